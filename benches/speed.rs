//! A build against the plain Typst command, a preview against a build, and a hundred variants against one.
//!
//! The Typst 0.15 command is taken from the variable `TYPST`, or else from the path.

#[expect(dead_code, reason = "this benchmark interleaves its runs")]
mod common;

use std::error::Error;
use std::ffi::OsString;
use std::path::Path;
use std::process::{Command, ExitCode};
use std::time::Instant;

type Fallible<T> = Result<T, Box<dyn Error>>;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");
const RUNS: usize = 5;
/// Each example with a number in it and its new value. Both are loads, so most of the note changes with them.
const CASES: [(&str, &str, &str); 2] = [("platform", "18 кПа", "19 кПа"), ("crane-building", "0.3 кПа", "0.4 кПа")];

/// The seconds that a command takes, and the last line that it prints.
fn run(command: &mut Command) -> Fallible<(f64, String)> {
    let start = Instant::now();
    let output = command.output().map_err(|cause| format!("{}: {cause}", command.get_program().display()))?;
    if !output.status.success() {
        return Err(format!("{command:?}: {}", String::from_utf8_lossy(&output.stderr)).into());
    }
    Ok((start.elapsed().as_secs_f64(), String::from_utf8(output.stdout)?.lines().last().unwrap_or("").to_owned()))
}

/// Runs a case in a process of its own. Returns the seconds of the whole process and the figure that it prints.
fn measured(case: &str, folder: &Path) -> Fallible<(f64, f64)> {
    let (time, figure) = run(Command::new(std::env::current_exe()?).args(["--measure", case]).current_dir(folder))?;
    Ok((time, figure.parse()?))
}

/// Prints the seconds of the second preview in a process, from the project's text to the note as `html` or `pdf`.
fn preview((example, old, new): (&str, &str, &str), format: &str) -> Fallible<()> {
    let note = |text: &str| -> Fallible<Vec<u8>> {
        let calculation = zapiska::calculate(example, text)?;
        Ok(if format == "pdf" { calculation.to_pdf()? } else { calculation.to_html()?.into_bytes() })
    };
    let text = common::project(example)?;
    let first = note(&text)?;
    let start = Instant::now();
    let second = note(&text.replacen(old, new, 1))?;
    println!("{}", start.elapsed().as_secs_f64());
    if first == second { Err("the change did not reach the note".into()) } else { Ok(()) }
}

/// Prints the peak memory of a batch of so many platforms, no two alike.
fn batch(count: u32) -> Fallible<()> {
    let row = |row: u32| format!("{};{};{}\n", 16 - row % 5, 6.0 - 0.5 * f64::from(row / 5 % 4), 18 + row / 20);
    let head = "П1.girder_span, м;П1.girder_spacing, м;П1.live_load, кПа\n";
    std::fs::write("variants.csv", head.to_owned() + &(0..count).map(row).collect::<String>())?;
    let arguments = ["zapiska", "batch", &format!("{ROOT}/examples/platform.yaml"), "variants.csv"];
    if zapiska::run_command(arguments.map(OsString::from)) == ExitCode::from(2) {
        return Err("a variant was refused".into());
    }
    println!("{}", common::peak_memory().unwrap_or(f64::NAN));
    Ok(())
}

/// The median of each figure. They are taken in turn, so that a drift of the machine touches them all.
fn medians<const N: usize>(round: impl Fn() -> Fallible<[f64; N]>) -> Fallible<[f64; N]> {
    let rounds = (0..RUNS).map(|_| round()).collect::<Fallible<Vec<_>>>()?;
    Ok(std::array::from_fn(|place| {
        let mut column: Vec<f64> = rounds.iter().map(|round| round[place]).collect();
        column.sort_by(f64::total_cmp);
        column[RUNS / 2]
    }))
}

fn notes(folder: &Path) -> Fallible<()> {
    println!(
        "| project | build, s | Typst, s | build over Typst (≤ 1.25) | note preview over build (≤ 0.5) | PDF preview over build |"
    );
    println!("|---|---|---|---|---|---|");
    for (example, ..) in CASES {
        let build = |format: &str| {
            let file = format!("{ROOT}/examples/{example}.yaml");
            run(Command::new(env!("CARGO_BIN_EXE_zapiska"))
                .args(["build", &file, "--format", format])
                .current_dir(folder))
        };
        // The same kind of PDF as ours, which is less work than the command's default with tags.
        let typst = || {
            run(Command::new(std::env::var_os("TYPST").unwrap_or_else(|| "typst".into()))
                .args(["compile", "--no-pdf-tags", "--pdf-standard", "a-3u", "--ignore-system-fonts", "--font-path"])
                .args([format!("{ROOT}/fonts"), format!("out/{example}.typ"), "plain.pdf".to_owned()])
                .current_dir(folder))
        };
        build("typ")?;
        let warm = |format: &str| measured(&format!("{example} {format}"), folder).map(|(_, time)| time);
        let [cold, plain, html, pdf] = medians(|| Ok([build("pdf")?.0, typst()?.0, warm("html")?, warm("pdf")?]))?;
        let [over, html, pdf] = [cold / plain, html / cold, pdf / cold];
        println!("| {example} | {cold:.2} | {plain:.2} | {over:.2} | {html:.2} | {pdf:.2} |");
    }
    Ok(())
}

fn main() -> Fallible<()> {
    if let Some(case) = common::own_case() {
        let Some((name, format)) = case.split_once(' ') else { return batch(case.parse()?) };
        return preview(CASES.into_iter().find(|(example, ..)| *example == name).ok_or("no such example")?, format);
    }
    let folder = tempfile::tempdir()?;
    notes(folder.path())?;
    let [one, memory] = medians(|| measured("1", folder.path()).map(Into::into))?;
    println!("\n| platforms | time, s | over one (≤ 60 for 100) | peak memory, MB |\n|---|---|---|---|");
    println!("| 1 | {one:.2} | 1 | {memory:.0} |");
    for count in ["20", "100"] {
        let (time, memory) = measured(count, folder.path())?;
        println!("| {count} | {time:.1} | {:.1} | {memory:.0} |", time / one);
    }
    Ok(())
}
