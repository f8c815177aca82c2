//! The trace as JSON, format 1.

use std::collections::BTreeMap;

use base64::Engine;
use base64::engine::general_purpose::STANDARD as BASE64;
use serde::Serialize;

use crate::calc::{Element, Expr, Kind, Line, Relation, Source, Step, Value};
use crate::project::{FORMAT, Project};

#[derive(Serialize)]
struct Root<'a> {
    format: u32,
    program: &'a str,
    code: &'static str,
    input_sha256: &'a str,
    ok: bool,
    warnings: &'a [String],
    elements: &'a [Element],
    #[serde(skip_serializing_if = "Vec::is_empty")]
    expectations: Vec<Compared<'a>>,
    steps: Vec<Record<'a>>,
    project: &'a str,
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    tables: BTreeMap<&'a str, String>,
}

#[derive(Serialize)]
struct Compared<'a> {
    step: &'a str,
    expected: &'a Value,
    tolerance: f64,
    ok: bool,
}

#[derive(Serialize)]
struct Record<'a> {
    id: &'a str,
    kind: Kind,
    title: &'a str,
    symbol: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    formula: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    substitution: Option<String>,
    /// The condition of a branch in numbers.
    #[serde(skip_serializing_if = "Option::is_none")]
    condition: Option<String>,
    value: &'a Value,
    unit: &'static str,
    printed: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    ok: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    holds: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    note: Option<&'a str>,
    uses: Vec<&'a str>,
    source: Source,
}

/// A line with each side written by `side`.
fn written(line: &Line, side: impl Fn(&Expr) -> String) -> String {
    match &line.limit {
        None => side(&line.expr),
        Some((relation, limit, _)) => {
            format!("{} {} {}", side(&line.expr), if *relation == Relation::AtMost { "<=" } else { "<" }, side(limit))
        }
    }
}

fn record<'a>(step: &'a Step, steps: &'a [Step]) -> Record<'a> {
    let letters = |line: &Line| {
        written(line, |side| {
            side.text(&|place| {
                line.operands.get(place).map_or_else(String::new, |operand| steps[operand.step].symbol.to_string())
            })
        })
    };
    let numbers = |line: &Line| {
        let values: Vec<f64> = line.operands.iter().map(|operand| operand.value).collect();
        written(line, |side| side.substitution(&values))
    };
    let (line, is_branch) = (step.line.as_deref(), step.kind == Kind::Branch);
    Record {
        id: &step.id,
        kind: step.kind,
        title: &step.title,
        symbol: &step.symbol,
        formula: line.map(letters),
        substitution: line.filter(|_| !is_branch).map(numbers),
        condition: line.filter(|_| is_branch).map(numbers),
        value: &step.value,
        unit: step.unit,
        printed: &step.printed,
        ok: step.holds.filter(|_| !is_branch),
        holds: step.holds.filter(|_| is_branch),
        note: step.note.as_deref(),
        uses: step.uses.iter().map(|used| steps[*used].id.as_str()).collect(),
        source: step.source,
    }
}

pub fn write(project: &Project) -> String {
    let trace = &project.trace;
    let root = Root {
        format: FORMAT,
        program: &project.program,
        code: trace.code().key(),
        input_sha256: &project.sha256,
        ok: trace.passes(),
        tables: project.assets.tables.iter().map(|(path, bytes)| (path.as_str(), BASE64.encode(bytes))).collect(),
        warnings: &trace.warnings,
        elements: &trace.elements,
        expectations: project
            .expectations
            .iter()
            .map(|one| Compared {
                step: &trace.steps[one.step].id,
                expected: &one.theirs,
                tolerance: one.tolerance,
                ok: one.agrees,
            })
            .collect(),
        steps: trace.steps.iter().map(|step| record(step, &trace.steps)).collect(),
        project: &project.text,
    };
    // Serialising fails only on a map with keys that are not text, and there is none.
    serde_json::to_string_pretty(&root).unwrap_or_default() + "\n"
}
