//! What the benchmarks share.
//!
//! Each measurement runs in a process of its own, because Typst's caches and the peak of memory outlive a run.

use std::error::Error;
use std::process::{Command, Stdio};

const RUNS: usize = 5;

/// An example by name, or a project of so many different elements, all to be selected.
pub fn project(case: &str) -> Result<String, Box<dyn Error>> {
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
pub fn peak_memory() -> Option<f64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let kibibytes: f64 = status.split("VmHWM:").nth(1)?.split_whitespace().next()?.parse().ok()?;
    Some(kibibytes * 1024.0 / 1e6)
}

pub fn pages(pdf: &[u8]) -> usize {
    pdf.windows(9).filter(|window| window == b"/MediaBox").count()
}

/// The case that this process was started to measure, if it was.
pub fn own_case() -> Option<String> {
    std::env::args().skip_while(|argument| argument != "--measure").nth(1)
}

/// The medians of the figures that the runs of a case print as their last line.
pub fn medians<const N: usize>(case: &str) -> Result<[f64; N], Box<dyn Error>> {
    let mut columns = [const { Vec::<f64>::new() }; N];
    for _ in 0..RUNS {
        let output =
            Command::new(std::env::current_exe()?).args(["--measure", case]).stderr(Stdio::inherit()).output()?;
        if !output.status.success() {
            return Err(format!("the run of {case} failed").into());
        }
        let text = String::from_utf8(output.stdout)?;
        for (column, figure) in columns.iter_mut().zip(text.lines().last().unwrap_or("").split_whitespace()) {
            column.push(figure.parse()?);
        }
    }
    Ok(columns.map(|mut column| {
        column.sort_by(f64::total_cmp);
        column[RUNS / 2]
    }))
}
