//! Time and memory of whole notes. `docs/performance.md` gives the method and the results.

mod common;

use std::error::Error;
use std::time::Instant;

use common::{peak_memory, project};

const CASES: [&str; 6] = ["floor", "platform", "crane-building", "9", "30", "300"];

/// Prints pages, milliseconds of calculating and of typesetting, and memory.
fn measure(case: &str) -> Result<(), Box<dyn Error>> {
    let text = project(case)?;
    let start = Instant::now();
    let calculation = zapiska::calculate(case, text)?;
    let calculated = start.elapsed();
    let pdf = calculation.to_pdf()?;
    let typeset = start.elapsed() - calculated;
    let pages = common::pages(&pdf);
    println!(
        "{pages} {} {} {}",
        calculated.as_secs_f64() * 1e3,
        typeset.as_secs_f64() * 1e3,
        peak_memory().unwrap_or(f64::NAN)
    );
    Ok(())
}

fn main() -> Result<(), Box<dyn Error>> {
    if let Some(case) = common::own_case() {
        return measure(&case);
    }
    println!(
        "| project | pages | calculating, ms | typesetting, ms | share | peak memory, MB |\n|---|---|---|---|---|---|"
    );
    for case in CASES {
        let [pages, calculating, typesetting, memory] = common::medians(case)?;
        println!(
            "| {case} | {pages} | {calculating:.1} | {typesetting:.0} | {:.1} % | {memory:.0} |",
            100.0 * calculating / typesetting
        );
    }
    Ok(())
}
