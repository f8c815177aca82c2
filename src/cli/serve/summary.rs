//! What the page shows of a calculation: errors at their fields, or the verdict and the utilisations.

use serde_json::{Value, json};

use crate::calc::{Element, Kind, Step, Trace, number};
use crate::project::edit::Locator;
use crate::project::{self, Diagnostic, Diagnostics, Expectation, Project};

const MOST_MESSAGES: usize = 100;
const MOST_MEMBERS: usize = 100;
const MOST_CHECKS: usize = 30;
const MOST_STEPS: usize = 3000;

pub fn of_errors(text: &str, errors: &Diagnostics) -> Value {
    let locator = Locator::new(text);
    let located = |error: &Diagnostic| {
        let (message, hint) = error.shown();
        json!({
            "line": error.line,
            "column": error.column,
            "message": message,
            "hint": hint,
            "path": locator.as_ref().map(|locator| locator.error(error)),
        })
    };
    json!({"errors": errors.errors().iter().take(MOST_MESSAGES).map(located).collect::<Value>()})
}

pub fn of_project(project: &Project) -> Value {
    let trace = &project.trace;
    let locator = if trace.warnings.is_empty() { None } else { Locator::new(&project.text) };
    let warning = |text: &String| json!({"message": text, "path": locator.as_ref().and_then(|at| at.warning(text))});
    let compared = |one: &Expectation| {
        let (step, cells) = (&trace.steps[one.step], one.cells(trace));
        json!({"step": step.id, "title": step.title, "cells": cells, "ok": one.agrees})
    };
    let (members, others): (Vec<&Element>, Vec<&Element>) =
        trace.elements.iter().partition(|one| one.listing.is_some());
    let shown = others.into_iter().chain(Element::foremost(&members, MOST_MEMBERS));
    // A link can take any step, but those of an element itself are the ones worth offering.
    let steps = trace.steps.iter().filter(|step| step.number().is_some() && step.id.matches('/').count() == 1);
    json!({
        "errors": [],
        "ok": trace.passes(),
        "warnings": trace.warnings.iter().take(MOST_MESSAGES).map(warning).collect::<Value>(),
        "elements": shown.map(|one| element(trace, one)).collect::<Value>(),
        "hidden": members.len().saturating_sub(MOST_MEMBERS),
        "expectations": project.expectations.iter().map(compared).collect::<Value>(),
        "steps": steps.take(MOST_STEPS).map(|step| json!([step.id, step.title, step.with_unit()])).collect::<Value>(),
        "selected": project::pinned(project).map(|tree| tree.to_json()),
    })
}

fn element(trace: &Trace, element: &Element) -> Value {
    let steps = trace.steps.get(element.steps.clone()).unwrap_or_default();
    let mut checks: Vec<&Step> = steps.iter().filter(|step| step.kind == Kind::Check).collect();
    let used = |step: &Step| step.number().unwrap_or(0.0);
    checks.sort_by(|one, other| other.fails().cmp(&one.fails()).then(used(other).total_cmp(&used(one))));
    let check = |step: &&Step| json!({"step": step.id, "title": step.title, "value": used(step), "printed": step.printed, "ok": !step.fails()});
    json!({
        "id": element.id,
        "title": element.title,
        "description": element.description,
        "steel": element.steel,
        "mass": element.mass_kg.map(number::russian),
        "ok": element.ok,
        "value": element.utilisation,
        "printed": number::fixed(element.utilisation, 3),
        "governing": element.governing.as_deref().and_then(|id| trace.find(id)).map(|step| &step.title),
        "checks": checks.iter().take(MOST_CHECKS).map(check).collect::<Value>(),
        "count": checks.len(),
        "not_covered": element.not_covered,
    })
}
