//! Tests every formula of СП 16 against a value worked from the standard, and the list of those not covered.
//!
//! A row of `tests/data/formulas.csv` holds a formula's name, its number, its operands in the units of its signature
//! (`|` parts the items of a sum), and its value, its utilisation, or both sides of its condition. The figures
//! come from the standard's formulas written out apart from the program: never fill a row from the program's output.

use std::collections::BTreeSet;

use crate::calc::{Expr, Formula, Source, Statement, data};
use crate::norms::Code;
use crate::norms::coverage::{self, CAVEATS, NEW_IN_2017};

fn rows() -> Vec<[String; 4]> {
    data::rows(include_str!("../../tests/data/formulas.csv"))
}

fn places(formula: &Formula) -> impl Iterator<Item = &Source> {
    formula.ground.0.iter().flatten().filter(|source| source.document.starts_with("СП 16."))
}

fn numbers(formula: &Formula) -> BTreeSet<&'static str> {
    places(formula).filter_map(|source| source.formula).collect()
}

fn evaluate(formula: &Formula, operands: &str) -> Result<Vec<f64>, String> {
    let declared = formula.signature.trim_start_matches('!').split("->").next().unwrap().split(',');
    let declared: Vec<&str> = declared.filter_map(|operand| operand.split_whitespace().next()).collect();
    let (names, given): (Vec<&str>, Vec<&str>) =
        operands.split_whitespace().map(|operand| operand.split_once('=').unwrap()).unzip();
    if names != declared {
        return Err(format!("its operands are {declared:?}"));
    }
    let (mut values, mut lists) = (Vec::new(), Vec::new());
    for items in given {
        let start = values.len();
        values.extend(items.split('|').map(|item| item.parse::<f64>().unwrap()));
        lists.push(start..values.len());
    }
    let sides = match &formula.parsed().unwrap().statement {
        Statement::Comparison { left, right: Expr::Number(1.0), .. } => vec![left],
        statement => statement.sides(),
    };
    Ok(sides.into_iter().map(|side| side.expand(&lists).value(&values)).collect())
}

#[test]
fn every_formula_gives_its_worked_values() {
    let fault = |[name, number, operands, expected]: &[String; 4]| {
        let Some(formula) = super::formulas().find(|formula| formula.name == name) else {
            return Some("no such formula".to_owned());
        };
        if !numbers(formula).into_iter().eq(number.split_whitespace()) {
            return Some(format!("cites {:?}", numbers(formula)));
        }
        let expected: Vec<f64> = expected.split(' ').map(|value| value.parse().unwrap()).collect();
        let is_near = |(found, expected): (&f64, &f64)| (found - expected).abs() <= 1e-6 * expected.abs();
        match evaluate(formula, operands) {
            Ok(found) if found.len() == expected.len() && found.iter().zip(&expected).all(is_near) => None,
            found => Some(format!("{found:?}")),
        }
    };
    let faults: Vec<String> = rows().iter().filter_map(|row| Some(format!("{row:?}: {}", fault(row)?))).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn every_numbered_formula_has_a_worked_value() {
    let worked: BTreeSet<String> = rows().into_iter().map(|[name, ..]| name).collect();
    let lacking = super::formulas().filter(|formula| !numbers(formula).is_empty() && !worked.contains(formula.name));
    let lacking: Vec<&str> = lacking.map(|formula| formula.name).collect();
    assert!(
        lacking.is_empty(),
        "work these out from the standard and add them to tests/data/formulas.csv: {lacking:?}"
    );
}

#[test]
fn a_number_is_a_gap_exactly_when_no_formula_cites_it() {
    let cited: BTreeSet<String> = super::formulas().flat_map(numbers).map(str::to_owned).collect();
    let runs = coverage::runs();
    let covered: BTreeSet<String> = runs.iter().filter(|run| run.gap.is_none()).flat_map(|run| run.numbers()).collect();
    let wrong: Vec<&String> = cited.symmetric_difference(&covered).collect();
    assert!(wrong.is_empty(), "src/norms/coverage.rs is wrong about {wrong:?}");
    let mut qualified = CAVEATS.iter().flat_map(|(numbers, _)| numbers.split(", "));
    assert!(qualified.all(|number| covered.contains(number.trim_matches(['(', ')']))));

    let all: BTreeSet<String> = runs.iter().flat_map(|run| run.numbers()).collect();
    assert_eq!([all.len(), coverage::count()[1]], [219 + 4 + 13 + 8 + 16 + 20; 2]);

    for source in super::formulas().flat_map(places).filter(|source| source.document == Code::Sp2017.document()) {
        assert!(NEW_IN_2017.iter().all(|(number, _)| source.formula != Some(number)), "{source:?}");
    }
}

#[test]
fn the_manual_holds_the_table_of_coverage() {
    let row = |name: String, gap: Option<coverage::Reason>| match gap {
        Some([_, reason]) => format!("| {name} | not covered: {reason} |\n"),
        None => format!("| {name} | implemented and tested |\n"),
    };
    let old = coverage::runs().into_iter().map(|run| row(run.name(), run.gap));
    let new = NEW_IN_2017.map(|(number, reason)| row(format!("({number}) of 2017"), Some(reason)));
    let caveats = CAVEATS.map(|(numbers, [_, caveat])| format!("| {numbers} | {caveat} |\n"));
    let [covered, all] = coverage::count();
    let tables = format!(
        "\n\nThe program has {covered} of the {all} numbered formulas of the 2011 edition.\n\n\
         | formulas | state |\n|---|---|\n{}\n| formulas | caveat |\n|---|---|\n{}\n",
        old.chain(new).collect::<String>(),
        caveats.concat()
    );

    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/docs/codes.md");
    let manual = std::fs::read_to_string(path).unwrap().replace('\r', "");
    let [start, end] = ["<!-- generated from src/norms/coverage.rs -->", "<!-- end of the generated part -->"];
    let held = manual.find(start).unwrap() + start.len()..manual.find(end).unwrap();
    if std::env::var_os("UPDATE_DOCS").is_some() {
        std::fs::write(path, [&manual[..held.start], &tables, &manual[held.end..]].concat()).unwrap();
    } else {
        assert!(
            manual[held] == tables,
            "docs/codes.md is stale: run `UPDATE_DOCS=1 cargo test --release --lib manual`"
        );
    }
}
