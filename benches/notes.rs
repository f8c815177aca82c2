//! Time and memory of whole notes. `docs/performance.md` gives the method and the results.
//!
//! Each measurement runs in a process of its own, because Typst's caches and the peak of memory outlive a run.

use std::error::Error;
use std::process::Command;
use std::time::Instant;

const RUNS: usize = 5;
const CASES: [&str; 5] = ["floor", "platform", "9", "30", "300"];

/// An example by name, or a project of so many different elements, all to be selected.
fn project(case: &str) -> Result<String, Box<dyn Error>> {
    let Ok(count) = case.parse::<u32>() else {
        return Ok(std::fs::read_to_string(format!("{}/examples/{case}.yaml", env!("CARGO_MANIFEST_DIR")))?);
    };
    let element = |place: u32| {
        let size = 1.0 + f64::from(place) / f64::from(count);
        let keys = match place % 3 {
            0 => format!("type: deck, load: {:.3} кПа, span: 1 м", 12.0 * size),
            1 => format!(
                "type: beam, span: {:.3} м, restraint: 2 м, loads: [{{value: 20 кН/м}}, {{value: 50 кН, at: 1.5 м}}]",
                4.0 * size
            ),
            _ => format!("type: column, N: {:.1} кН, length: 5 м", 1000.0 * size),
        };
        format!("  - {{id: Э{place}, {keys}}}\n")
    };
    Ok(format!("elements:\n{}", (0..count).map(element).collect::<String>()))
}

/// The peak of resident memory in MB, where the system tells it.
fn peak_memory() -> Option<f64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let kibibytes: f64 = status.split("VmHWM:").nth(1)?.split_whitespace().next()?.parse().ok()?;
    Some(kibibytes * 1024.0 / 1e6)
}

/// Prints pages, milliseconds of calculating and of typesetting, and memory.
fn measure(case: &str) -> Result<(), Box<dyn Error>> {
    let text = project(case)?;
    let start = Instant::now();
    let calculation = zapiska::calculate(case, text)?;
    let calculated = start.elapsed();
    let pdf = calculation.to_pdf()?;
    let typeset = start.elapsed() - calculated;
    let pages = pdf.windows(9).filter(|window| window == b"/MediaBox").count();
    println!(
        "{pages} {} {} {}",
        calculated.as_secs_f64() * 1e3,
        typeset.as_secs_f64() * 1e3,
        peak_memory().unwrap_or(f64::NAN)
    );
    Ok(())
}

fn main() -> Result<(), Box<dyn Error>> {
    if let [_, flag, case] = &std::env::args().collect::<Vec<_>>()[..]
        && flag == "--measure"
    {
        return measure(case);
    }
    println!(
        "| project | pages | calculating, ms | typesetting, ms | share | peak memory, MB |\n|---|---|---|---|---|---|"
    );
    for case in CASES {
        let mut columns = [const { Vec::<f64>::new() }; 4];
        for _ in 0..RUNS {
            let output = Command::new(std::env::current_exe()?).args(["--measure", case]).output()?;
            if !output.status.success() {
                return Err(String::from_utf8(output.stderr)?.into());
            }
            for (column, figure) in columns.iter_mut().zip(String::from_utf8(output.stdout)?.split_whitespace()) {
                column.push(figure.parse()?);
            }
        }
        let [pages, calculating, typesetting, memory] = columns.map(|mut column| {
            column.sort_by(f64::total_cmp);
            column[RUNS / 2]
        });
        println!(
            "| {case} | {pages} | {calculating:.1} | {typesetting:.0} | {:.1} % | {memory:.0} |",
            100.0 * calculating / typesetting
        );
    }
    Ok(())
}
