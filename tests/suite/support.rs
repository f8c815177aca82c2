//! Builds small projects and reads their traces.

use std::path::Path;
use std::process::Command;

use serde_json::Value;
use zapiska::Calculation;

pub const SNIP: &str = "snip-ii-23-81";
pub const CODES: [&str; 3] = ["sp16-2017", "sp16-2011", SNIP];

/// A project of one element `X`, given by the inside of a flow map.
pub fn project(code: &str, element: &str) -> String {
    format!("code: {code}\nelements:\n  - {{id: X, {element}}}\n")
}

pub struct Run {
    pub calculation: Calculation,
    pub trace: Value,
}

/// Calculates a project and replays its trace, so that every test checks every printed line.
pub fn try_text(text: &str) -> Result<Run, String> {
    let calculation = zapiska::calculate("test.yaml", text).map_err(|errors| errors.to_string())?;
    let trace = serde_json::from_str(&calculation.to_json()).unwrap();
    assert_eq!(crate::replay::faults(&trace), Vec::<String>::new(), "{text}");
    Ok(Run { calculation, trace })
}

pub fn run_text(text: &str) -> Run {
    try_text(text).unwrap_or_else(|errors| panic!("{errors}\n{text}"))
}

pub fn run(code: &str, element: &str) -> Run {
    run_text(&project(code, element))
}

pub fn refusal(code: &str, element: &str) -> String {
    try_text(&project(code, element)).err().expect("the project is refused")
}

pub fn example(name: &str) -> String {
    std::fs::read_to_string(format!("{}/examples/{name}.yaml", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

/// The exit status, standard output and standard error.
pub fn zapiska(folder: &Path, arguments: &str) -> (i32, String, String) {
    let output = Command::new(env!("CARGO_BIN_EXE_zapiska"))
        .current_dir(folder)
        .args(arguments.split_whitespace())
        .output()
        .unwrap();
    (
        output.status.code().unwrap(),
        String::from_utf8(output.stdout).unwrap(),
        String::from_utf8(output.stderr).unwrap(),
    )
}

impl Run {
    pub fn passes(&self) -> bool {
        self.calculation.passes()
    }

    pub fn step(&self, name: &str) -> Option<&Value> {
        self.trace["steps"].as_array().unwrap().iter().find(|step| step["id"] == format!("X/{name}"))
    }

    pub fn value(&self, name: &str, unit: &str) -> f64 {
        self.calculation.value(&format!("X/{name}"), unit).unwrap_or_else(|| panic!("no step {name} in «{unit}»"))
    }

    pub fn section(&self) -> &str {
        self.trace["elements"][0]["section"].as_str().unwrap()
    }

    pub fn utilisation(&self) -> f64 {
        self.trace["elements"][0]["utilisation"].as_f64().unwrap()
    }

    pub fn failed(&self) -> Vec<&str> {
        let failed = self.trace["steps"].as_array().unwrap().iter().filter(|step| step["ok"] == false);
        failed.map(|step| step["id"].as_str().unwrap().trim_start_matches("X/")).collect()
    }

    /// Compares steps with expected values, each within `share` of it.
    #[track_caller]
    pub fn expect(&self, share: f64, expected: &[(&str, f64, &str)]) {
        let gaps = expected.iter().map(|(name, value, unit)| (name, value, self.value(name, unit)));
        let gaps: Vec<_> = gaps.filter(|(_, value, found)| (found - *value).abs() > share * value.abs()).collect();
        assert!(gaps.is_empty(), "(step, expected, found): {gaps:?}");
    }
}
