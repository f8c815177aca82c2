//! Trials: the same calculation with recording off, for selection.

use super::error::{Error, Result};
use super::ground::Source;
use super::number;
use super::trace::Trace;

#[derive(Debug, Clone, Copy)]
pub(super) struct Trial {
    utilisation: f64,
    governing: &'static str,
    source: Source,
    /// Whether the first failed check ends the trial.
    quick: bool,
}

/// What a trial found.
#[derive(Debug, Clone)]
pub struct Outcome<T> {
    pub value: T,
    /// The greatest utilisation, not rounded.
    pub utilisation: f64,
    /// The title of the check that gave it.
    pub governing: &'static str,
    pub source: Source,
}

impl Trial {
    pub(super) fn has_failed(&self) -> bool {
        !number::at_most(self.utilisation, 1.0)
    }

    pub(super) fn count(&mut self, utilisation: f64, title: &'static str, source: Source) -> Result<()> {
        if utilisation > self.utilisation {
            self.utilisation = utilisation;
            (self.governing, self.source) = (title, source);
        }
        if self.quick && self.has_failed() { Err(Error::Rejected) } else { Ok(()) }
    }
}

impl Trace {
    /// Runs all of `work` without recording it. Its checks do not count towards the caller's.
    pub fn trial<T>(&mut self, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<Outcome<T>> {
        self.run_trial(false, work)
    }

    /// Runs `work` without recording it, up to its first failed check; `None` if there is one.
    pub fn passing<T>(&mut self, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<Option<T>> {
        match self.run_trial(true, work) {
            Ok(outcome) => Ok(Some(outcome.value)),
            Err(Error::Rejected) => Ok(None),
            Err(refusal) => Err(refusal),
        }
    }

    /// A trace with the same scope, steps and overrides, for trials on another thread.
    pub fn fork(&self) -> Self {
        let mut fork = Self::new(self.edition);
        (fork.steps, fork.places) = (self.steps.clone(), self.places.clone());
        (fork.overrides, fork.path) = (self.overrides.clone(), self.path.clone());
        fork
    }

    /// Whether the running trial ends at its first failed check.
    pub fn is_quick(&self) -> bool {
        self.trial.is_some_and(|trial| trial.quick)
    }

    /// Makes the check of the worst of `count` cases; in a trial, of them all.
    pub fn at_worst(&mut self, count: usize, mut case: impl FnMut(&mut Self, usize) -> Result<()>) -> Result<()> {
        if !self.is_recording() {
            return (0..count).try_for_each(|place| case(self, place));
        }
        let worst = self.worst(count, &mut case)?;
        case(self, worst)
    }

    /// Ends a quick trial that is known to fail, sparing the work of saying how.
    pub fn give_up_if_quick(&self) -> Result<()> {
        if self.is_quick() { Err(Error::Rejected) } else { Ok(()) }
    }

    /// The place of the case, out of `count`, with the greatest utilisation; the first among equals.
    pub fn worst<T>(&mut self, count: usize, mut case: impl FnMut(&mut Self, usize) -> Result<T>) -> Result<usize> {
        let mut worst = (0, f64::NEG_INFINITY);
        for place in (0..count).filter(|_| count > 1) {
            let utilisation = self.trial(|trace| case(trace, place))?.utilisation;
            if utilisation > worst.1 {
                worst = (place, utilisation);
            }
        }
        Ok(worst.0)
    }

    fn run_trial<T>(&mut self, quick: bool, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<Outcome<T>> {
        let fresh = Trial { utilisation: 0.0, governing: "", source: Source::DEFAULT, quick };
        let outer = self.trial.replace(fresh);
        let result = work(self);
        let trial = std::mem::replace(&mut self.trial, outer).unwrap_or(fresh);
        Ok(Outcome { value: result?, utilisation: trial.utilisation, governing: trial.governing, source: trial.source })
    }
}
