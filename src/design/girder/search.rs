//! The search for the lightest girder: candidates are tried in the order of their mass until none can be lighter.

use std::cell::Cell;

use super::bounds::Bounds;
use super::candidates::Candidates;
use super::{Designed, Girder, Sizes};
use crate::calc::{Result, Trace};
use crate::design::input::{Fields, Key, Shape};
use crate::design::select;

/// What one search may spend, and all the searches of an element, so that a hopeless assignment ends in seconds.
/// A trial that ends in the checks of strength costs one.
const TRIALS_OF_SEARCH: u32 = 80_000;
const TRIALS: u32 = 400_000;
pub(super) const COST_OF_PANELS: u32 = 10;
pub(super) const COST_OF_JOINTS: u32 = 400;
/// Past its allowance with nothing found, a search tries one candidate in so many.
const STRIDE: usize = 101;

pub const METHOD: Key = Key::new(
    "search",
    "Способ подбора",
    Shape::Choice(&[("bounded", "перебор с отсечением"), ("exhaustive", "полный перебор")]),
)
.about("по умолчанию bounded; exhaustive даёт тот же ответ намного медленнее и служит для контроля");

#[derive(Debug, Clone)]
pub struct Search {
    pub is_exhaustive: bool,
    /// A girder this heavy, in кг, is of no use to the caller.
    pub ceiling: Cell<f64>,
    trials_left: Cell<u32>,
}

impl Search {
    pub fn read(trace: &mut Trace, fields: &Fields) -> Result<Self> {
        let is_exhaustive = fields.has(&METHOD) && fields.choice(trace, &METHOD, "bounded")? == "exhaustive";
        Ok(Self {
            is_exhaustive,
            ceiling: Cell::new(f64::INFINITY),
            trials_left: Cell::new(if is_exhaustive { u32::MAX } else { TRIALS }),
        })
    }

    fn spend(&self, trials: u32) {
        self.trials_left.set(self.trials_left.get().saturating_sub(trials));
    }

    /// Whether the search was cut short. Also gives it a fresh allowance.
    pub fn renew(&self) -> bool {
        self.trials_left.replace(self.trials_left.get().max(TRIALS)) == 0
    }

    /// Runs `check` for the record on the lightest sizes that pass it, or else on those that come nearest.
    pub(super) fn run(
        &self,
        trace: &mut Trace,
        girder: &Girder,
        check: impl Fn(&mut Trace, Sizes, f64) -> Result<(Designed, f64)>,
    ) -> Result<Designed> {
        let bounds = (!self.is_exhaustive).then(|| Bounds::find(trace, girder)).transpose()?;
        let mut ceiling = if self.is_exhaustive { f64::INFINITY } else { self.ceiling.get() };
        let (candidates, mut best, mut is_cut, mut failed) = (Candidates::new(girder), None, false, Vec::new());
        let reserve = if self.is_exhaustive { 0 } else { self.trials_left.get().saturating_sub(TRIALS_OF_SEARCH) };
        // Listing every candidate would cost more than trying those that matter, so they come in bands of mass.
        let mut band = 0.0..if self.is_exhaustive || ceiling.is_finite() { ceiling } else { 100.0 * girder.span.m() };
        let is_done = |is_cut: bool, has_best: bool, trace: &Trace| is_cut && (has_best || trace.is_quick());
        while band.start < ceiling && !is_done(is_cut, best.is_some(), trace) {
            for (place, (least, sizes)) in candidates.within(band.clone(), bounds.as_ref()).into_iter().enumerate() {
                is_cut |= least < ceiling && self.trials_left.get() <= reserve;
                if least >= ceiling || is_done(is_cut, best.is_some(), trace) {
                    break;
                }
                if is_cut && !place.is_multiple_of(STRIDE) {
                    continue;
                }
                match trace
                    .passing(|trace| check(trace, sizes, if self.is_exhaustive { f64::INFINITY } else { ceiling }))
                {
                    Ok(Some((designed, weight))) if weight < ceiling => {
                        (best, ceiling) = (Some((sizes, designed)), weight)
                    }
                    Err(error) if error.is_fatal() => return Err(error),
                    _ => failed.push(sizes),
                }
                self.spend(1 + girder.effort.take());
            }
            band = band.end..if band.end > 2000.0 * girder.span.m() { ceiling } else { ceiling.min(1.25 * band.end) };
        }
        if is_cut {
            trace.warn(|| "перебор сечений остановлен по числу попыток; более лёгкое решение не исключено".to_owned());
        }
        let is_free = girder.web.is_none() || girder.flange.is_none();
        let sizes = match best {
            Some((_, designed)) if trace.is_quick() => return Ok(designed),
            Some((sizes, _)) => sizes,
            None => {
                trace.give_up_if_quick()?;
                if is_free {
                    trace.finding("nothing_passes", Vec::new);
                }
                let nearest = failed.iter().copied().step_by(failed.len() / 24 + 1).chain([candidates.last_resort()?]);
                select::first_passing(trace, nearest.collect::<Vec<Sizes>>(), |trace, sizes| {
                    check(trace, sizes, f64::INFINITY)
                })?
                .choice
            }
        };
        Ok(check(trace, sizes, f64::INFINITY)?.0)
    }
}
