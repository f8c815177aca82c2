//! Time and memory of a project's sheets against its note. `docs/performance.md` gives the method and the results.

#[expect(dead_code, reason = "this benchmark reads no page counts or generated projects")]
mod common;

use std::error::Error;
use std::time::Instant;

const PROJECTS: [&str; 3] = ["platform", "crane-building", "truss"];

/// Prints the milliseconds and the memory of a whole `build`. A case is an example and its formats.
fn measure(case: &str) -> Result<(), Box<dyn Error>> {
    let (example, formats) = case.split_once(' ').ok_or("a case is an example and its formats")?;
    let (file, folder) = (format!("{}/examples/{example}.yaml", env!("CARGO_MANIFEST_DIR")), tempfile::tempdir()?);
    let arguments = ["zapiska", "build", &file, "--format", formats, "-o"].map(Into::into);
    let start = Instant::now();
    if zapiska::run_command(arguments.into_iter().chain([folder.path().into()])) != std::process::ExitCode::SUCCESS {
        return Err(format!("{case} was not built").into());
    }
    println!("{} {}", start.elapsed().as_secs_f64() * 1e3, common::peak_memory().unwrap_or(f64::NAN));
    Ok(())
}

fn main() -> Result<(), Box<dyn Error>> {
    if let Some(case) = common::own_case() {
        return measure(&case);
    }
    println!(
        "| project | note, ms | sheets in PDF and DXF, ms | share | their peak memory, MB |\n|---|---|---|---|---|"
    );
    for project in PROJECTS {
        let ([note, _], [sheets, memory]) =
            (common::medians(&format!("{project} pdf"))?, common::medians(&format!("{project} sheets,dxf"))?);
        println!("| {project} | {note:.0} | {sheets:.0} | {:.2} | {memory:.0} |", sheets / note);
    }
    Ok(())
}
