//! The search for the lightest girder: candidates are tried in the order of their mass until none can be lighter.

use std::cell::Cell;

use super::bounds::Bounds;
use super::candidates::Candidates;
use super::{Designed, Girder, Sizes};
use crate::calc::{Result, Trace};
use crate::design::input::{Fields, Key, Shape};
use crate::design::select;

/// How many girders one search may try, and all the searches of an element, so that a hopeless assignment ends in seconds.
const TRIALS_OF_SEARCH: u32 = 6000;
const TRIALS: u32 = 60_000;
/// What a trial counts for if it fails only in the joints, which are slow to try.
const LATE_FAILURE: u32 = 40;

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

    pub(super) fn count_late_failure(&self) {
        self.spend(LATE_FAILURE);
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
        while band.start < ceiling && !is_cut {
            for (least, sizes) in candidates.within(band.clone(), bounds.as_ref()) {
                is_cut = least < ceiling && self.trials_left.get() <= reserve;
                if least >= ceiling || is_cut {
                    break;
                }
                self.spend(1);
                match trace
                    .passing(|trace| check(trace, sizes, if self.is_exhaustive { f64::INFINITY } else { ceiling }))
                {
                    Ok(Some((designed, weight))) if weight < ceiling => {
                        (best, ceiling) = (Some((sizes, designed)), weight)
                    }
                    Err(error) if error.is_fatal() => return Err(error),
                    _ => failed.push(sizes),
                }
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
