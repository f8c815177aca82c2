//! A thousand of a user's formulas, whole process, against the Python package efficalc. See `docs/performance.md`.

use std::error::Error;
use std::process::Command;
use std::time::Instant;

const COUNT: usize = 1000;

/// The median of so many runs, in milliseconds.
fn time(command: &mut Command, runs: usize) -> Result<f64, Box<dyn Error>> {
    let mut times = Vec::new();
    for _ in 0..runs {
        let start = Instant::now();
        let output = command.output()?;
        times.push(start.elapsed().as_secs_f64() * 1e3);
        if !output.status.success() {
            return Err(String::from_utf8(output.stderr)?.into());
        }
    }
    times.sort_by(f64::total_cmp);
    Ok(times[runs / 2])
}

fn main() -> Result<(), Box<dyn Error>> {
    let folder = tempfile::tempdir()?;
    let step = |place: usize| format!("  - {{let: M_{place}, formula: {place}*q*l^2/8, unit: кН·м}}\n");
    let steps: String = (1..=COUNT).map(step).collect();
    let inputs = "  - {let: q, value: 26 кН/м}\n  - {let: l, value: 6 м}";
    let project = format!("elements:\n- id: Р\n  type: custom\n  steps:\n{inputs}\n{steps}");
    std::fs::write(folder.path().join("a.yaml"), project)?;

    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/benches/rival.py");
    let rival = time(Command::new("python3").current_dir(&folder).args([script, &COUNT.to_string(), "b.html"]), 3)
        .map_err(|cause| format!("efficalc did not run; try `pip install efficalc`: {cause}"))?;
    println!("| program | ms | times faster |\n|---|---|---|\n| efficalc, HTML | {rival:.0} | 1 |");
    for format in ["html", "docx", "pdf"] {
        let mut command = Command::new(env!("CARGO_BIN_EXE_zapiska"));
        let own = time(command.current_dir(&folder).args(["build", "a.yaml", "--format", format]), 5)?;
        println!("| zapiska, {format} | {own:.0} | {:.1} |", rival / own);
    }
    Ok(())
}
