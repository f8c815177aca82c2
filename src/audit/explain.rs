//! `explain`: the tree of steps behind one value, down to inputs and tables.

use std::collections::{BTreeMap, BTreeSet};

use super::saved::{Saved, Step};
use crate::calc::{Error, Result, nearest};
use crate::project::shorten;

/// Deeper branches are drawn at this depth.
const DEEPEST: usize = 30;

/// The step of this id, or the only one whose id ends so.
fn find<'a>(saved: &'a Saved, name: &str) -> Result<&'a Step> {
    let ending: Vec<&Step> = saved.steps.iter().filter(|step| step.id.ends_with(&format!("/{name}"))).collect();
    let own: Vec<&Step> =
        ending.iter().copied().filter(|step| step.id.split_once('/').is_some_and(|(_, rest)| rest == name)).collect();
    match (saved.steps.iter().find(|step| step.id == name), &own[..], &ending[..]) {
        (Some(step), ..) | (_, &[step], _) | (_, _, &[step]) => Ok(step),
        (_, _, []) => {
            let verdict = name.rsplit_once('/').map(|(member, _)| format!("{member}/verdict"));
            if saved.steps.iter().any(|step| Some(&step.id) == verdict.as_ref() && step.uses.is_empty()) {
                return Err(Error::refused(format!(
                    "нет шага «{name}»: для этого элемента большой таблицы сохранён только итог"
                ))
                .hint("чтобы получить все шаги, вынесите его строки в отдельную таблицу"));
            }
            let near = nearest(name, saved.steps.iter().map(|step| step.id.as_str()));
            let hint = near.map_or_else(
                || "имена шагов выводит команда zapiska check --json".to_owned(),
                |near| format!("возможно, имеется в виду {near}"),
            );
            Err(Error::refused(format!("нет шага «{name}»")).hint(hint))
        }
        (.., several) => Err(Error::refused(format!("шагов «{name}» несколько")).hint(format!(
            "укажите один: {}",
            several.iter().take(12).map(|step| step.id.as_str()).collect::<Vec<_>>().join(", ")
        ))),
    }
}

fn line(step: &Step) -> String {
    let letters = step.formula.as_deref().filter(|_| step.kind != "lookup");
    let parts = [Some(step.symbol.as_str()), letters, step.substitution.as_deref(), step.condition.as_deref()];
    let parts: Vec<&str> = parts.into_iter().flatten().filter(|part| !part.is_empty()).collect();
    let statement = match (step.holds, step.ok) {
        (Some(holds), _) if step.condition.is_some() => {
            format!("{} — {}", parts.join(", то есть "), if holds { "верно" } else { "неверно" })
        }
        (_, Some(ok)) => format!("{} = {} {} 1", parts.join(" = "), step.printed, if ok { "≤" } else { ">" }),
        _ => [parts, vec![&step.with_unit()]].concat().join(" = "),
    };
    format!(
        "{}: {statement} — {}{} [{}]",
        step.id,
        step.title,
        step.note.as_ref().map_or_else(String::new, |note| format!(", {note}")),
        step.citation()
    )
}

pub fn explain(saved: &Saved, name: &str) -> Result<String> {
    let steps: BTreeMap<&str, &Step> = saved.steps.iter().map(|step| (step.id.as_str(), step)).collect();
    let (mut text, mut seen) = (String::new(), BTreeSet::new());
    // An explicit stack of (step, what stands before it, what stands before its operands): a chain may be very long.
    let mut stack = vec![(find(saved, name)?, String::new(), String::new())];
    while let Some((step, branch, stem)) = stack.pop() {
        let is_new = seen.insert(&step.id);
        let words = if is_new { line(step) } else { format!("{}: {} (см. выше)", step.id, step.with_unit()) };
        text += &format!("{branch}{}\n", shorten(&words, 4000));
        let operands = step.uses.iter().filter(|_| is_new).filter_map(|used| steps.get(used.as_str()));
        for (place, operand) in operands.rev().enumerate() {
            let (fork, trunk) = if place == 0 { ("└ ", "  ") } else { ("├ ", "│ ") };
            stack.push((
                operand,
                format!("{stem}{fork}"),
                if stem.chars().count() < 2 * DEEPEST { format!("{stem}{trunk}") } else { stem.clone() },
            ));
        }
    }
    Ok(text)
}
