//! Selection: the first candidate that passes the same checks as verification.

use crate::calc::{Cell, Error, Result, Trace};

/// The candidate to adopt, and what the note says about the one before it.
#[derive(Debug, Clone)]
pub struct Selection<C> {
    pub choice: C,
    /// False if nothing passes; the choice is then the candidate that comes nearest.
    pub passes: bool,
    previous: Option<C>,
}

/// Tries the candidates in order, best first. A candidate that is refused is passed over.
///
/// # Errors
/// If every candidate is refused, or a refusal is one that no candidate could escape.
pub fn first_passing<C: Copy, T>(
    trace: &mut Trace,
    candidates: impl IntoIterator<Item = C> + Clone,
    mut check: impl FnMut(&mut Trace, C) -> Result<T>,
) -> Result<Selection<C>> {
    let mut previous = None;
    for candidate in candidates.clone() {
        match trace.passing(|trace| check(trace, candidate)) {
            Ok(Some(_)) => return Ok(Selection { choice: candidate, passes: true, previous }),
            Err(error) if error.is_fatal() => return Err(error),
            Ok(None) | Err(_) => previous = Some(candidate),
        }
    }
    trace.give_up_if_quick()?;
    let mut nearest: Result<(C, f64)> =
        Err(Error::refused("не из чего выбирать: ни один размер не подходит под заданные ограничения"));
    for (place, candidate) in candidates.into_iter().enumerate() {
        match trace.trial(|trace| check(trace, candidate)) {
            Ok(outcome) if !nearest.as_ref().is_ok_and(|(_, least)| *least <= outcome.utilisation) => {
                nearest = Ok((candidate, outcome.utilisation));
            }
            Err(error) if error.is_fatal() => return Err(error),
            Err(error) if place == 0 => nearest = Err(error),
            _ => {}
        }
    }
    Ok(Selection { choice: nearest?.0, passes: false, previous: None })
}

impl<C: Copy> Selection<C> {
    /// Says why the next better candidate does not do, or that none does.
    pub fn explain<T>(
        &self,
        trace: &mut Trace,
        name: impl Fn(C) -> String,
        check: impl FnOnce(&mut Trace, C) -> Result<T>,
    ) {
        if !trace.is_recording() {
            return;
        }
        let Some(previous) = self.previous else {
            return trace.finding(if self.passes { "first_candidate_passes" } else { "nothing_passes" }, Vec::new);
        };
        let name = ("name", Cell::Text(name(previous)));
        match trace.trial(|trace| check(trace, previous)) {
            Ok(outcome) => {
                trace.finding("lighter_fails", || {
                    vec![name, ("check", outcome.governing.into()), ("ratio", Cell::Ratio(outcome.utilisation))]
                });
            }
            Err(error) => trace.finding("lighter_refused", || vec![name, ("reason", error.message().into())]),
        }
    }
}
