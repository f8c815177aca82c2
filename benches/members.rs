//! `zapiska check` on long tables of forces, against typesetting a note. `docs/performance.md` gives the results.
//!
//! The time is that of the whole command: reading the file, checking, and printing. On a terminal it draws its progress bar.

mod common;
#[path = "common/yardstick.rs"]
mod yardstick;

use std::error::Error;
use std::path::Path;
use std::process::ExitCode;
use std::time::Instant;

const ROWS_OF_MEMBER: u32 = 10;
const HEADER: [&str; 10] =
    ["Элемент", "Группа", "Сечение", "lx, м", "ly, м", "N, кН", "Mx, кН·м", "My, кН·м", "Qx, кН", "Qy, кН"];
/// A group, its section, and the greatest N, Mx, My, Qx and Qy of its rows, which that section carries.
const KINDS: [(&str, &str, [f64; 5]); 5] = [
    ("Колонны", "35К1", [-1200.0, 90.0, 15.0, 40.0, 8.0]),
    ("Стойки", "35Ш1", [-450.0, 70.0, 0.0, 30.0, 0.0]),
    ("Балки", "45Б1", [0.0, 130.0, 0.0, 110.0, 0.0]),
    ("Пояса", "160x160x6", [-450.0, 6.0, 0.0, 4.0, 0.0]),
    ("Раскосы", "120x120x5", [-220.0, 0.0, 0.0, 0.0, 0.0]),
];
const PROJECT: &str = "
elements:
  - id: Т
    type: members
    table: forces
    steel: С255
    properties:
      - {group: Балки, role: beam}
      - {group: Пояса, role: chord, catalog: gost-30245}
      - {group: Раскосы, role: web, catalog: gost-30245}
";

/// The three texts and the seven numbers of a row. The members have 100 different sets of properties.
fn row(place: u32) -> ([String; 3], Vec<f64>) {
    let member = place / ROWS_OF_MEMBER;
    let (group, section, greatest) = KINDS[member as usize % KINDS.len()];
    let length = f64::from(25 + member / 5 % 20) / 10.0;
    // Multiples of an irrational number spread evenly, and differently for each force.
    let force = |(greatest, root): (f64, f64)| {
        (greatest * (1.3 * (f64::from(place) * root.sqrt()).fract() - 0.3) * 100.0).round() / 100.0 + 0.0
    };
    let forces = greatest.into_iter().zip([2.0, 3.0, 5.0, 7.0, 11.0]).map(force);
    ([format!("Э{member}"), group.to_owned(), section.to_owned()], [length; 2].into_iter().chain(forces).collect())
}

fn csv(rows: u32) -> Vec<u8> {
    let line = |(texts, numbers): ([String; 3], Vec<f64>)| {
        let numbers = numbers.iter().map(|number| number.to_string().replace('.', ","));
        texts.into_iter().chain(numbers).collect::<Vec<String>>().join(";") + "\r\n"
    };
    let text = HEADER.join(";") + "\r\n" + &(0..rows).map(row).map(line).collect::<String>();
    encoding_rs::WINDOWS_1251.encode(&text).0.into_owned()
}

fn xlsx(rows: u32) -> Result<Vec<u8>, rust_xlsxwriter::XlsxError> {
    let mut book = rust_xlsxwriter::Workbook::new();
    let sheet = book.add_worksheet().write_row(0, 0, HEADER)?;
    for (place, (texts, numbers)) in (1..).zip((0..rows).map(row)) {
        sheet.write_row(place, 0, texts)?.write_row(place, 3, numbers)?;
    }
    book.save_to_buffer()
}

/// Prints milliseconds and memory of checking the project at this path.
fn measure(case: &str) -> Result<(), Box<dyn Error>> {
    let start = Instant::now();
    if zapiska::run_command(["zapiska", "check", case].map(Into::into)) != ExitCode::SUCCESS {
        return Err("the table does not pass".into());
    }
    println!("{} {}", start.elapsed().as_secs_f64() * 1e3, common::peak_memory().unwrap_or(f64::NAN));
    Ok(())
}

/// Prints the line of one table, and returns its time.
fn report(folder: &Path, name: &str, table: Vec<u8>, hundred_pages: f64) -> Result<f64, Box<dyn Error>> {
    let project = folder.join("project.yaml");
    std::fs::write(&project, PROJECT)?;
    std::fs::write(folder.join("forces"), table)?;
    yardstick::report(name, &project.to_string_lossy(), hundred_pages)
}

fn main() -> Result<(), Box<dyn Error>> {
    if let Some(case) = common::own_case() {
        return if case == yardstick::CASE { yardstick::measure() } else { measure(&case) };
    }
    let (hundred_pages, folder) = (yardstick::hundred_pages()?, tempfile::tempdir()?);
    let short = report(folder.path(), "10,000 rows, CSV", csv(10_000), hundred_pages)?;
    let long = report(folder.path(), "100,000 rows, CSV", csv(100_000), hundred_pages)?;
    report(folder.path(), "100,000 rows, XLSX", xlsx(100_000)?, hundred_pages)?;
    println!("\n100,000 rows of CSV cost {:.1} times what 10,000 do.", long / short);
    Ok(())
}
