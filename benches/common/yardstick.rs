//! Typesetting a hundred pages, which large tables and frames are measured against.

use std::error::Error;
use std::time::Instant;

use crate::common::{medians, pages, peak_memory, project};

/// So many elements make a note of about 100 pages.
pub const CASE: &str = "11";

/// Prints milliseconds, memory and pages.
pub fn measure() -> Result<(), Box<dyn Error>> {
    let (calculation, start) = (zapiska::calculate(CASE, project(CASE)?)?, Instant::now());
    let pdf = calculation.to_pdf()?;
    println!("{} {} {}", start.elapsed().as_secs_f64() * 1e3, peak_memory().unwrap_or(f64::NAN), pages(&pdf));
    Ok(())
}

/// Starts the table of results, and returns the milliseconds of a hundred pages.
pub fn hundred_pages() -> Result<f64, Box<dyn Error>> {
    let [time, memory, pages] = medians(CASE)?;
    println!("| work | time, ms | over 100 pages | peak memory, MB |\n|---|---|---|---|");
    println!("| typesetting {pages} pages | {time:.0} | {:.2} | {memory:.0} |", pages / 100.0);
    Ok(time * 100.0 / pages)
}

/// Prints the line of one case, and returns its time.
pub fn report(title: &str, case: &str, hundred_pages: f64) -> Result<f64, Box<dyn Error>> {
    let [time, memory] = medians(case)?;
    println!("| {title} | {time:.0} | {:.2} | {memory:.0} |", time / hundred_pages);
    Ok(time)
}
