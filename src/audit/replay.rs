//! Recomputes each line of a saved trace from its printed numbers alone.

use std::collections::BTreeSet;

use super::saved::Step;
use crate::calc::{Relation, number, parse};

fn value(text: &str) -> Option<f64> {
    Some(parse(text, &[]).ok()?.value(&[])).filter(|value| value.is_finite())
}

/// What is wrong with a step's arithmetic, if anything is.
fn fault(step: &Step) -> Option<String> {
    let is_check = step.kind == "check";
    if step
        .number()
        .is_some_and(|value| step.printed != if is_check { number::fixed(value, 3) } else { number::russian(value) })
    {
        return Some(format!("напечатано {}, а в расчёт идёт другое число", step.printed));
    }
    if let Some(condition) = &step.condition {
        let (left, right) = condition.split_once(" <")?;
        let (relation, right) =
            right.strip_prefix('=').map_or((Relation::Below, right), |right| (Relation::AtMost, right));
        let Some((left, right)) = value(left).zip(value(right)) else {
            return Some(format!("условие {condition} не вычисляется"));
        };
        // Sides are compared as they are printed, so within the rounding either answer is sound.
        let is_clear = (left - right).abs() > 1e-3 * right.abs();
        return (is_clear && step.holds != Some(relation.holds(left, right)))
            .then(|| format!("исход условия {condition} указан неверно"));
    }
    let Some(text) = &step.substitution else {
        return matches!(step.kind.as_str(), "formula" | "check").then(|| "нет подстановки чисел".to_owned());
    };
    let Some((result, shown)) = value(text).zip(step.number()) else {
        return Some(format!("подстановка {text} не вычисляется"));
    };
    // Operands are printed to twelve digits, so a result on the very edge may round either way.
    let rounded = |nudge: f64| {
        if is_check {
            number::round_utilisation(result * nudge)
        } else {
            number::clean(number::round_result(result * nudge))
        }
    };
    if [1.0, 1.0 - 1e-9, 1.0 + 1e-9].into_iter().all(|nudge| rounded(nudge) != shown) {
        return Some(format!("{text} = {}, а напечатано {}", number::russian(rounded(1.0)), step.printed));
    }
    (is_check && step.ok != Some(shown <= 1.0))
        .then(|| format!("вывод проверки не соответствует коэффициенту {}", step.printed))
}

/// The place and the fault of every step that does not hold.
pub fn faults(steps: &[Step]) -> Vec<(usize, String)> {
    let mut earlier = BTreeSet::new();
    let check = |(place, step): (usize, _)| {
        let step: &Step = step;
        let unknown = step
            .uses
            .iter()
            .find(|used| !earlier.contains(used))
            .map(|used| format!("использует {used}, которого нет среди предыдущих шагов"));
        let repeated = (!earlier.insert(&step.id)).then(|| "такой шаг уже был".to_owned());
        Some((place, fault(step).or(unknown).or(repeated)?))
    };
    steps.iter().enumerate().filter_map(check).collect()
}
