//! A column with one step or two, fixed at its base: clauses И.1 to И.4.

use super::{INERTIA, MIDDLE, TOP, UPPER, all, chosen};
use crate::calc::{Error, Result, Term, Trace, Val, label};
use crate::design::input::{Fields, Key};
use crate::norms::axial::EFFECTIVE_LENGTH;
use crate::norms::lengths::{self, STEP_SCHEMES, StepTable};
use crate::statics::frame::{Bar, Frame, Node};

/// A part's length and inertia.
type Part = [Val; 2];

/// μ of the lowest part. The effective lengths of the others are recorded here.
pub(super) fn factor(trace: &mut Trace, fields: &Fields, length: Val) -> Result<Val> {
    let (top, lower) = (chosen(trace, fields, &TOP)?, [length, fields.required(trace, &INERTIA)?]);
    if MIDDLE.iter().any(|key| fields.has(key)) {
        return two_steps(trace, fields, top, lower);
    }
    let [upper_length, upper_inertia, first, second] = all(trace, fields, UPPER)?;
    let upper = [upper_length, upper_inertia];
    let loads = trace.eval("beta", &lengths::STEP_LOADS, [first, second])?;
    let alpha = trace.eval("alpha_1", &lengths::STEP_ALPHA, [upper_length, length, lower[1], loads, upper_inertia])?;
    let factor = if let Some(table) = swaying(top) {
        let stiffness = stiffness(trace, lower, upper)?;
        table.read(trace, "mu", "μ_1", [alpha, stiffness])?
    } else {
        let (arguments, [by_upper, by_lower]) = (ratios(trace, lower, upper)?, held(top));
        let by_upper = by_upper.read(trace, "mu_12", "μ_12", arguments)?;
        let by_lower = by_lower.read(trace, "mu_11", "μ_11", arguments)?;
        trace.eval("mu", &lengths::HELD_STEPPED, [by_upper, by_lower, loads])?
    };
    let upper_factor = trace.eval("mu_2", &lengths::UPPER_STEP, [factor, alpha])?;
    trace.eval(
        label("l_ef_2").index("2").detail("верхнего участка"),
        &EFFECTIVE_LENGTH,
        [upper_factor, upper_length],
    )?;
    Ok(factor)
}

fn swaying(top: &str) -> Option<&'static StepTable> {
    match top {
        "free" => Some(&lengths::FREE_TOP),
        "guided" => Some(&lengths::GUIDED_TOP),
        _ => None,
    }
}

fn held(top: &str) -> &'static [StepTable; 2] {
    if top == "pinned" { &lengths::PINNED_TOP } else { &lengths::FIXED_TOP }
}

fn stiffness(trace: &mut Trace, lower: Part, upper: Part) -> Result<Val> {
    trace.eval("n", &lengths::STEP_STIFFNESS, [upper[1], lower[0], lower[1], upper[0]])
}

fn ratios(trace: &mut Trace, lower: Part, upper: Part) -> Result<[Val; 2]> {
    Ok([
        trace.eval("k_I", &lengths::STEP_INERTIAS, [upper[1], lower[1]])?,
        trace.eval("k_l", &lengths::STEP_LENGTHS, [upper[0], lower[0]])?,
    ])
}

/// Two neighbouring parts as one.
fn merged(trace: &mut Trace, index: &str, [one, other]: [Part; 2]) -> Result<Part> {
    Ok([
        trace.eval(label("l_m").symbol(&format!("l_m{index}")), &lengths::MERGED_LENGTH, [one[0], other[0]])?,
        trace.eval(
            label("I_m").symbol(&format!("I_m{index}")),
            &lengths::MERGED_INERTIA,
            [one[1], one[0], other[1], other[0]],
        )?,
    ])
}

/// Table И.7: μ of a column with one step under a force at that step.
fn loaded_at_step(trace: &mut Trace, top: &str, symbol: &'static str, [lower, upper]: [Part; 2]) -> Result<Val> {
    let Some(table) = swaying(top) else {
        let arguments = ratios(trace, lower, upper)?;
        return held(top)[1].read(trace, "mu", symbol, arguments);
    };
    if top == "free" {
        return trace.lookup(
            "mu",
            &Term::new("Коэффициент расчётной длины нижнего участка", symbol, ""),
            2.0,
            &STEP_SCHEMES,
        );
    }
    let term = Term::new("Параметр колонны с ненагруженным верхним участком", "α_1", "");
    let alpha = trace.folded(true, |trace| trace.lookup("alpha", &term, 0.0, &STEP_SCHEMES))?;
    let arguments = [alpha, stiffness(trace, lower, upper)?];
    table.read(trace, "mu", symbol, arguments)
}

/// Table И.7: the same under a force at the top.
fn loaded_at_top(trace: &mut Trace, top: &str, [lower, upper]: [Part; 2]) -> Result<Val> {
    let Some(table) = swaying(top) else {
        let arguments = ratios(trace, lower, upper)?;
        return held(top)[0].read(trace, "mu", "μ_m3", arguments);
    };
    let alpha = trace.eval("alpha", &lengths::TOP_LOADED_ALPHA, [upper[0], lower[0], lower[1], upper[1]])?;
    let arguments = [alpha, stiffness(trace, lower, upper)?];
    table.read(trace, "mu", "μ_m3", arguments)
}

/// μ of the lowest part at the load that buckles the whole column. `forces` act at the tops of the parts.
fn exact_factor(top: &str, parts: [Part; 3], forces: [Val; 3]) -> Option<f64> {
    // Lengths, stiffnesses and compressions are shares of those of the lowest part.
    let mut frame = Frame { nodes: vec![Node { at: [0.0; 2], held: [true; 3] }], bars: Vec::new() };
    let (top, mut height) = ([matches!(top, "pinned" | "fixed"), false, matches!(top, "guided" | "fixed")], 0.0);
    for (place, part) in parts.iter().enumerate() {
        let [length, bending] = [0, 1].map(|figure| part[figure].value() / parts[0][figure].value());
        height += length;
        frame.nodes.push(Node { at: [0.0, height], held: if place == 2 { top } else { [false; 3] } });
        frame.bars.push(Bar { bending, hinges: [false; 2], ..Bar::pinned([place, place + 1], f64::INFINITY) });
    }
    let above = |place: usize| forces[place..].iter().map(|force| force.value()).sum::<f64>();
    let critical = frame.critical_factor(&[0, 1, 2].map(|place| above(place) / above(0)))?;
    Some(std::f64::consts::PI / critical.sqrt())
}

/// Formulas (И.6) to (И.8).
fn two_steps(trace: &mut Trace, fields: &Fields, top: &str, lower: Part) -> Result<Val> {
    let middle = all(trace, fields, [MIDDLE[0], MIDDLE[1]])?;
    let mut third = |key: &Key, symbol: &str| {
        fields.quantity_as(trace, key, label(key.step).symbol(symbol), &key.term)?.ok_or_else(|| fields.missing(key))
    };
    let upper = [third(UPPER[0], "l_3")?, third(UPPER[1], "I_3")?];
    let [first, second, last] = all(trace, fields, [UPPER[2], UPPER[3], MIDDLE[2]])?;
    let case = |trace: &mut Trace, force: &'static str| {
        let is_unloaded = force != "3" && swaying(top).is_some();
        trace.remark("length_case", || vec![("force", force.into()), ("unloaded", is_unloaded.into())]);
    };
    case(trace, "1");
    let by_first = trace.scope("m1", |trace| {
        let above = if top == "free" { upper } else { merged(trace, "2", [middle, upper])? };
        loaded_at_step(trace, top, "μ_m1", [lower, above])
    })?;
    case(trace, "2");
    let below = merged(trace, "1", [lower, middle])?;
    let by_second = trace.scope("m2", |trace| loaded_at_step(trace, top, "μ_m2", [below, upper]))?;
    case(trace, "3");
    let by_last = trace.scope("m3", |trace| loaded_at_top(trace, top, [below, upper]))?;
    trace.say("length_whole");
    let beta_1 = trace.eval(label("beta_1").index("1"), &lengths::TWO_STEP_LOADS, [first, last])?;
    let beta_2 = trace.eval(label("beta_2").index("2"), &lengths::TWO_STEP_LOADS, [second, last])?;
    let delta = trace.eval(label("delta_2").symbol("δ_2"), &lengths::STEP_LENGTHS, [middle[0], lower[0]])?;
    let operands = [beta_1, by_first, beta_2, by_second, by_last, delta, lower[1], below[1]];
    let by_code = trace.eval(label("mu_code").index("н"), &lengths::TWO_STEPS, operands)?;
    trace.say("length_exact");
    let (column, forces) = ([lower, middle, upper], [first, second, last]);
    let exact = exact_factor(top, column, forces).ok_or_else(|| Error::internal("критическая сила колонны"))?;
    let term = Term::new("Коэффициент расчётной длины нижнего участка по точному решению", "μ_1.т", "");
    let exact = trace.solved("mu_exact", &term, exact, &[column.as_flattened(), &forces].concat())?;
    let factor = trace.eval("mu", &lengths::GREATER_FACTOR, [by_code, exact])?;
    let parts = [
        ("2", "среднего участка", middle, &[second, last][..], &lengths::MIDDLE_STEP),
        ("3", "верхнего участка", upper, &[last], &lengths::THIRD_STEP),
    ];
    for (index, words, [length, inertia], own, formula) in parts {
        let [alpha, mu, effective] = ["alpha", "mu", "l_ef"].map(|stem| format!("{stem}_{index}"));
        let operands: [&[Val]; 6] = [&[length], &[lower[0]], &[lower[1]], own, &[inertia], &[first, second, last]];
        let alpha = trace.eval_lists(label(&alpha).index(index).detail(words), &lengths::PART_ALPHA, &operands)?;
        let mu = trace.eval(&*mu, formula, [factor, alpha])?;
        trace.eval(label(&effective).index(index).detail(words), &EFFECTIVE_LENGTH, [mu, length])?;
    }
    Ok(factor)
}
