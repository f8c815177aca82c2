//! The sections of a bar that the table of combinations lists.

use super::model::Model;
use super::results::Answer;
use crate::calc::{Result, Trace, Val, number};
use crate::design::combinations::Cases;
use crate::design::combinations::table::Section;
use crate::statics::combination::Weight;
use crate::statics::frame::{self, BarLoad};

/// How many equal parts a loaded bar is searched in.
const STATIONS: u32 = 200;
/// A peak that passes the listed sections by less than this share is not listed.
const NEGLIGIBLE: f64 = 1e-3;

/// Whether each end of a bar stands on anchor bolts: it is fixed, or is the pinned foot of a post.
pub fn anchored(model: &Model, bar: usize) -> [bool; 2] {
    let ([cos, sin], bar) = (model.frame.axis(bar).direction, &model.frame.bars[bar]);
    [0, 1].map(|end| match model.frame.nodes[bar.nodes[end]].held {
        [true, true, true] if !bar.hinges[end] => true,
        held => held[0] && held[1] && sin.abs() > cos.abs(),
    })
}

/// N, Q and M of each case at a section, as the steps `<case>/<bar>/N_<place>` and their like.
pub fn forces(
    trace: &mut Trace,
    model: &Model,
    answers: &[Answer],
    (bar, place): (usize, &str),
    section: frame::Section,
) -> Result<Vec<[Val; 3]>> {
    let names = ["N", "Q", "M"].map(|force| format!("{force}_{place}"));
    let of_case = |answer: &Answer| {
        trace.scope(&format!("{}/{}", answer.name, model.bars.all[bar]), |trace| {
            match names.each_ref().map(|name| trace.val(&trace.full_id(name))) {
                [Some(axial), Some(shear), Some(moment)] => Ok([axial, shear, moment]),
                _ => answer.record_section(trace, model, bar, section, names.each_ref().map(String::as_str)),
            }
        })
    };
    answers.iter().map(of_case).collect()
}

/// Where the combined moment of one sign is greatest, unless that is at one of the `listed` sections.
fn peak(
    model: &Model,
    cases: &Cases,
    answers: &[Answer],
    bar: usize,
    listed: &[frame::Section],
    sign: f64,
) -> Option<frame::Section> {
    let envelope = |section: frame::Section| {
        let moments: Vec<f64> = answers.iter().map(|answer| sign * answer.forces(model, bar, section)[2]).collect();
        cases.worst(Weight::Whole, |case| moments[case]).map_or(0.0, |(_, moment)| moment.max(0.0))
    };
    let axis = model.frame.axis(bar);
    let loads: Vec<BarLoad> = answers.iter().flat_map(|answer| answer.loads[bar].iter().copied()).collect();
    let station = |part: u32| {
        let at = number::round_result(axis.length * f64::from(part) / f64::from(STATIONS));
        frame::Section { at, is_past: false }
    };
    let candidates = axis.breaks(&loads).into_iter().chain((1..STATIONS).map(station));
    let (section, moment) = number::greatest(candidates.map(|section| (section, envelope(section))), |found| found.1)?;
    listed.iter().all(|other| moment > envelope(*other) * (1.0 + NEGLIGIBLE)).then_some(section)
}

/// The ends of a bar and, if it carries loads, its middle and the peaks of its moment.
pub fn of_bar(trace: &mut Trace, model: &Model, cases: &Cases, answers: &[Answer], bar: usize) -> Result<Vec<Section>> {
    let (axis, name, [at_start, at_end]) = (model.frame.axis(bar), model.bars.all[bar], anchored(model, bar));
    let ([start, end], middle) = (axis.ends(), frame::Section { at: axis.length / 2.0, is_past: false });
    let is_loaded = answers.iter().any(|answer| !answer.loads[bar].is_empty());
    let is_even = |answer: &Answer| answer.forces(model, bar, start) == answer.forces(model, bar, end);
    let mut places = vec![("start", String::new(), start, at_start || at_end)];
    if is_loaded || !answers.iter().all(is_even) {
        places = vec![("start", ", начало".to_owned(), start, at_start), ("end", ", конец".to_owned(), end, at_end)];
    }
    if is_loaded {
        places.insert(1, ("middle", ", середина".to_owned(), middle, false));
        for (place, sign) in [("peak", 1.0), ("trough", -1.0)] {
            if let Some(section) = peak(model, cases, answers, bar, &[start, middle, end], sign) {
                let past = if section.is_past { ", за нагрузкой" } else { "" };
                places.push((
                    place,
                    format!(", s\u{a0}=\u{a0}{}\u{a0}м{past}", number::russian(section.at)),
                    section,
                    false,
                ));
            }
        }
        places.sort_by(|one, other| one.2.at.total_cmp(&other.2.at));
    }
    let section = |(place, words, section, is_anchored): (&str, String, frame::Section, bool)| {
        let forces = forces(trace, model, answers, (bar, place), section)?;
        Ok(Section { path: format!("sections/{name}/{place}"), name: format!("{name}{words}"), forces, is_anchored })
    };
    places.into_iter().map(section).collect()
}
