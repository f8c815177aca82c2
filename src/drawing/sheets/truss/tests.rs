//! The tables of the seeded trusses against their notes.

use super::*;
use crate::design::truss::assembly::tests::CASES;
use crate::drawing::draft::{Entry, Table};

fn words(entry: &Entry) -> &str {
    if let Entry::Centred(words) | Entry::Left(words) = entry { words } else { "" }
}

fn figure(entry: &Entry) -> f64 {
    words(entry).replace(',', ".").replace(char::is_whitespace, "").parse().unwrap_or(0.0)
}

fn sum<'a>(rows: impl IntoIterator<Item = &'a Vec<Entry>>, column: usize) -> f64 {
    rows.into_iter().map(|row| figure(&row[column])).sum()
}

fn tables(trace: &crate::calc::Trace, count: f64) -> [Table; 2] {
    album(Part::new(trace, 0).unwrap(), count).unwrap().tables.try_into().unwrap()
}

#[test]
fn the_specification_adds_up_to_the_mass_in_the_note() {
    for case in CASES.iter() {
        let ([list, specification], mass) =
            (tables(&case.project.trace, 3.0), case.project.trace.val("X/mass").unwrap().value());
        let (total, rows) = specification.rows.split_last().unwrap();
        let (welds, parts): (Vec<_>, Vec<_>) = rows.iter().partition(|row| words(&row[1]).starts_with("Наплавленный"));
        assert_eq!(figure(&total[7]), mass, "{}", case.keys);
        // The note rounds its total to a kilogram, and the table each of its rows to a tenth.
        assert!((sum(parts, 7) - mass).abs() < 1.5, "{}", case.keys);
        assert!((sum(rows, 8) - sum(rows, 7)).abs() < 1e-6 && (sum(welds, 7) / mass - 0.0095).abs() < 0.0006);
        assert!((figure(&list.rows[4][4]) - 3.0 * sum(rows, 8)).abs() < 1e-6, "{}", case.keys);
    }
}

#[test]
fn the_mass_of_a_plate_follows_from_its_row() {
    for case in CASES.iter() {
        for row in &tables(&case.project.trace, 1.0)[1].rows {
            let Some((width, thickness)) = words(&row[4]).strip_prefix('—').and_then(|sizes| sizes.split_once('×'))
            else {
                continue;
            };
            let one =
                [width, thickness].map(|size| figure(&size.into())).iter().product::<f64>() * figure(&row[5]) * 7.85e-6;
            let all = one * figure(&row[2]);
            assert!(
                (figure(&row[6]) - one).abs() < 0.1 && (figure(&row[7]) - all).abs() < 0.1,
                "{}: {row:?}",
                case.keys
            );
        }
    }
}
