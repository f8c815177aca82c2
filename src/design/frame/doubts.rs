//! Warnings of what is legal in a frame, but is more likely a slip or an unsafe default.

use super::model::Model;
use super::results::Answer;
use crate::calc::{Trace, Val};
use crate::design::combinations::Cases;
use crate::design::member::keys::{LENGTH_Y, ROLE};

const MOST_NAMED: usize = 10;
/// In м.
const TOUCHING: f64 = 1e-3;
/// Under this critical factor, sway adds more than a quarter to the moments that it causes.
const SENSITIVE: f64 = 5.0;

/// Warns once of all these names. `text` gets them as a list.
fn warn_of<'a>(trace: &mut Trace, names: impl Iterator<Item = &'a str>, text: impl FnOnce(String) -> String) {
    let names: Vec<&str> = names.take(MOST_NAMED + 1).collect();
    if !names.is_empty() {
        let more = if names.len() > MOST_NAMED { " и др." } else { "" };
        trace.warn(|| text(names[..names.len().min(MOST_NAMED)].join(", ") + more));
    }
}

pub fn of_model<'a>(trace: &mut Trace, model: &Model, cases: &Cases, answers: impl Iterator<Item = &'a Answer<'a>>) {
    let is_lifted = |(case, answer): &(usize, &Answer)| {
        let reactions = || answer.solution.reactions.iter().map(|reaction| reaction[1]);
        cases.is_weight(*case) && reactions().sum::<f64>() < -1e-6 * (1.0 + reactions().map(f64::abs).sum::<f64>())
    };
    warn_of(trace, answers.enumerate().filter(is_lifted).map(|(_, answer)| answer.name), |names| {
        format!(
            "вес направлен вверх (загружения: {names}); нагрузка вниз задаётся со знаком минус, а в ссылке from — с times: -1"
        )
    });
    let frame = &model.frame;
    let lies_on_bar = |node: &usize| {
        (0..frame.bars.len()).filter(|bar| !frame.bars[*bar].nodes.contains(node)).any(|bar| {
            let (axis, at) = (frame.axis(bar), frame.nodes[*node].at);
            let ([x, y], [cos, sin]) = ([0, 1].map(|part| at[part] - axis.start[part]), axis.direction);
            (y * cos - x * sin).abs() < TOUCHING && (-TOUCHING..axis.length + TOUCHING).contains(&(x * cos + y * sin))
        })
    };
    let meeting = model.meeting();
    // The search is quadratic, so a large frame has it only for the free ends of bars.
    let suspects = (0..frame.nodes.len())
        .filter(|node| model.is_shown() || (meeting[*node].len() == 1 && frame.nodes[*node].held == [false; 3]));
    warn_of(trace, suspects.filter(lies_on_bar).map(|node| model.nodes.all[node]), |names| {
        format!(
            "узел лежит на стержне, но не соединён с ним (узлы: {names}); чтобы соединить, разделите стержень в этом узле"
        )
    });
}

/// `compressions` are the greatest of each bar, and `factor` is the critical one of the frame.
pub fn of_members(trace: &mut Trace, model: &Model, compressions: &[f64], factor: Option<Val>) {
    let bars = |is_meant: &dyn Fn(usize) -> bool| {
        (0..model.rods.len())
            .filter(|bar| is_meant(*bar))
            .map(|bar| model.bars.all[bar])
            .collect::<Vec<&str>>()
            .into_iter()
    };
    let lacks = |bar: usize, key| model.rods[bar].member.as_ref().is_some_and(|keys| !keys.has(key));
    warn_of(trace, bars(&|bar| model.rods[bar].member.is_none()), |names| {
        format!("стержни без сечения не проверены: {names}")
    });
    warn_of(trace, bars(&|bar| lacks(bar, &LENGTH_Y)), |names| {
        format!(
            "не задана длина length_y стержней {names}: опоры и узлы сопряжения считаются закреплёнными из плоскости рамы"
        )
    });
    let is_strut = |bar: usize| model.frame.bars[bar].hinges == [true; 2] && compressions[bar] > 0.0;
    warn_of(trace, bars(&|bar| is_strut(bar) && lacks(bar, &ROLE)), |names| {
        format!(
            "не задано назначение role шарнирных стержней {names}; для решётки ферм коэффициент условий работы может быть меньше принятого"
        )
    });
    if factor.is_some_and(|factor| factor.value() < SENSITIVE) {
        trace.warn(|| {
            "критический множитель рамы меньше 5: линейный расчёт заметно занижает моменты от её смещения, \
             особенно в несжатых стержнях"
                .to_owned()
        });
    }
}
