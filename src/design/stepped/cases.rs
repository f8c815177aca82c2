//! Checking many cases of forces while many sections are tried.

use std::cell::{Cell, RefCell};
use std::collections::BTreeSet;

use crate::calc::{Result, Trace};
use crate::design::select;
use crate::norms::eccentric::Loaded;

/// Remembers the cases that governed earlier candidates, since a few of them reject nearly all the rest.
#[derive(Default)]
pub(super) struct Cases {
    suspects: RefCell<BTreeSet<usize>>,
    /// The case that rejected the last candidate.
    culprit: Cell<Option<usize>>,
    /// The only cases to check, while a candidate is screened.
    few: RefCell<Option<Vec<usize>>>,
}

impl Cases {
    /// Runs `work`; a quick trial first runs it on the last culprit, and then on the suspects.
    pub fn screened<T>(&self, trace: &mut Trace, work: impl Fn(&mut Trace) -> Result<T>) -> Result<T> {
        if trace.is_quick() {
            let suspects = self.suspects.borrow().iter().copied().collect();
            for few in [Vec::from_iter(self.culprit.get()), suspects] {
                self.few.replace(Some(few));
                let result = work(trace);
                self.few.replace(None);
                result?;
            }
        }
        work(trace)
    }

    pub fn suspect(&self, case: usize) {
        self.suspects.borrow_mut().insert(case);
    }

    fn accuse(&self, case: usize) {
        self.culprit.set(Some(case));
        self.suspect(case);
    }

    /// Makes `check` in every one of the rising `cases`, records the worst, and returns the worst buckling check.
    pub fn governing(
        &self,
        trace: &mut Trace,
        cases: &[usize],
        mut check: impl FnMut(&mut Trace, usize) -> Result<Option<Loaded>>,
    ) -> Result<Option<Loaded>> {
        if trace.is_recording() {
            let worst = trace.worst(cases.len(), |trace, place| check(trace, cases[place]))?;
            return cases.get(worst).map_or(Ok(None), |case| check(trace, *case));
        }
        let few = self.few.borrow();
        let mut found = Vec::new();
        for case in few.as_deref().unwrap_or(cases).iter().filter(|case| cases.binary_search(case).is_ok()) {
            let loaded = check(trace, *case).inspect_err(|_| self.accuse(*case))?;
            found.extend(loaded.map(|loaded| (*case, loaded)));
        }
        let worst = super::greatest(found, |(_, loaded)| loaded.used());
        Ok(worst.inspect(|(case, _)| self.suspect(*case)).map(|(_, loaded)| loaded))
    }
}

/// Runs `check` on the first of `candidates` that passes it, or else on the one of `strongest` that comes nearest.
pub(super) fn lightest<C: Copy, T>(
    trace: &mut Trace,
    candidates: impl IntoIterator<Item = C>,
    strongest: &[C],
    check: impl Fn(&mut Trace, C) -> Result<T>,
) -> Result<T> {
    for candidate in candidates {
        match trace.passing(|trace| check(trace, candidate)) {
            Ok(Some(result)) if trace.is_quick() => return Ok(result),
            Ok(Some(_)) => return check(trace, candidate),
            Err(error) if error.is_fatal() => return Err(error),
            _ => {}
        }
    }
    let selection = select::first_passing(trace, strongest.iter().copied(), &check)?;
    let result = check(trace, selection.choice)?;
    if !selection.passes {
        trace.finding("stepped_nothing_passes", Vec::new);
    }
    Ok(result)
}
