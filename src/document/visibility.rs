//! Which steps the note derives, and in which further units it shows their values.

use crate::calc::{Cell, Entry, Kind, MarkKind, Source, Trace};
use crate::project::settings::Detail;

pub struct Visibility<'a> {
    pub is_printed: Vec<bool>,
    pub is_tabulated: Vec<bool>,
    /// Each step's value in the other units that printed lines use it in.
    pub also: Vec<Vec<(f64, &'a str)>>,
}

impl<'a> Visibility<'a> {
    /// A folded step is printed if it fails, is assumed or set by the user, or feeds a printed step
    /// without standing in any table. A brief note derives only checks; the rest are values in their legends.
    pub fn find(trace: &'a Trace, detail: Detail) -> Self {
        let mut is_tabulated = vec![false; trace.steps.len()];
        for entry in &trace.entries {
            if let Entry::Mark(mark) = entry
                && let MarkKind::Table(rows) = &mark.kind
            {
                // A table may stand for checks of which it shows only the greatest.
                let summarised = mark.arguments.iter().filter(|(name, _)| *name == "summarised").map(|(_, cell)| cell);
                for place in rows.iter().flatten().chain(summarised).flat_map(places) {
                    is_tabulated[*place] = true;
                }
            }
        }
        let mut is_printed = vec![false; trace.steps.len()];
        let mut also = vec![Vec::new(); trace.steps.len()];
        for (place, step) in trace.steps.iter().enumerate().rev() {
            let is_borrowed = step.source == Source::ASSIGNMENT && !step.uses.is_empty();
            let must_show = step.fails() || is_borrowed || [Source::DEFAULT, Source::OVERRIDE].contains(&step.source);
            let is_wanted = detail != Detail::Brief
                || matches!(step.kind, Kind::Input | Kind::Choice | Kind::Check)
                || (step.kind == Kind::Branch && step.line.is_none());
            is_printed[place] |=
                (!step.folded && is_wanted) || must_show || (detail == Detail::Full && step.line.is_some());
            if !is_printed[place] {
                continue;
            }
            let is_derived =
                |used: &&usize| detail != Detail::Brief && trace.steps[**used].line.is_some() && !is_tabulated[**used];
            for used in step.uses.iter().filter(is_derived) {
                is_printed[*used] = true;
            }
            for operand in step.line.iter().flat_map(|line| &line.operands) {
                let known: &mut Vec<(f64, &str)> = &mut also[operand.step];
                if Some(operand.value) != trace.steps[operand.step].number()
                    && !known.iter().any(|(_, unit)| *unit == operand.unit)
                {
                    known.push((operand.value, operand.unit));
                }
            }
        }
        Self { is_printed, is_tabulated, also }
    }
}

/// The steps that a cell shows.
pub fn places(cell: &Cell) -> &[usize] {
    match cell {
        Cell::Step(place) | Cell::Figure(place) => std::slice::from_ref(place),
        Cell::Steps(places) => places,
        _ => &[],
    }
}
