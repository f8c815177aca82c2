//! A capacity table of a whole catalogue by 20 lengths: computing it against typesetting it.

#[expect(dead_code, reason = "the projects that the other benchmarks share")]
mod common;

use std::error::Error;
use std::time::Instant;

/// The kind of table, and the catalogue.
const CASES: [&str; 3] = ["i_columns gost-r-57837", "i_columns gost-26020", "two_channels gost-8240"];
/// Computing must take less than this share of typesetting.
const TARGET: f64 = 0.1;

/// Prints cells, pages, and milliseconds of computing and of typesetting.
fn measure(case: &str) -> Result<(), Box<dyn Error>> {
    let (kind, catalog) = case.split_once(' ').ok_or("a case is a kind and a catalogue")?;
    let lengths: Vec<String> = (3..23).map(|halves| format!("{} м", f64::from(halves) / 2.0)).collect();
    let keys = format!("kind: {kind}, catalog: {catalog}, steel: С355, lengths: [{}]", lengths.join(", "));
    let start = Instant::now();
    let calculation = zapiska::calculate(case, format!("elements:\n  - {{id: Т1, type: capacity_table, {keys}}}\n"))?;
    let computed = start.elapsed();
    let pdf = calculation.to_pdf()?;
    let typeset = start.elapsed() - computed;
    let cells = calculation.to_json().matches("\"id\": \"Т1/cells/").count();
    println!("{cells} {} {} {}", common::pages(&pdf), computed.as_secs_f64() * 1e3, typeset.as_secs_f64() * 1e3);
    Ok(())
}

fn main() -> Result<(), Box<dyn Error>> {
    if let Some(case) = common::own_case() {
        return measure(&case);
    }
    println!(
        "| table | cells | pages | computing, ms | typesetting, ms | share | under a tenth |\n|---|---|---|---|---|---|---|"
    );
    for case in CASES {
        let [cells, pages, computing, typesetting] = common::medians(case)?;
        let (share, verdict) = (computing / typesetting, if computing < TARGET * typesetting { "yes" } else { "NO" });
        println!(
            "| {case} | {cells} | {pages} | {computing:.1} | {typesetting:.0} | {:.1} % | {verdict} |",
            100.0 * share
        );
    }
    Ok(())
}
