//! Selection: the first candidate that passes the same checks as verification.

use crate::calc::{Cell, Error, Result, Term, Trace, Val};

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

/// Runs `check` for the record on the first candidate that passes it, or on the nearest.
pub fn settle<C: Copy, T>(
    trace: &mut Trace,
    candidates: impl IntoIterator<Item = C> + Clone,
    mut check: impl FnMut(&mut Trace, C) -> Result<T>,
) -> Result<T> {
    let mut rest = candidates.clone().into_iter();
    if let (Some(only), None) = (rest.next(), rest.next()) {
        return check(trace, only);
    }
    if trace.is_quick() {
        for candidate in candidates {
            match trace.passing(|trace| check(trace, candidate)) {
                Ok(Some(result)) => return Ok(result),
                Err(error) if error.is_fatal() => return Err(error),
                _ => {}
            }
        }
        return Err(Error::Rejected);
    }
    let choice = first_passing(trace, candidates, &mut check)?.choice;
    check(trace, choice)
}

/// The sizes to try: the pinned one alone, in its own unit, or else all of `free`.
pub fn options(pinned: Option<Val>, free: impl IntoIterator<Item = f64>) -> Vec<f64> {
    pinned.map_or_else(|| free.into_iter().collect(), |size| vec![size.value()])
}

/// The plates to try, as width and thickness in mm: the pinned one alone, or else all of `free`, lightest first.
pub fn plate_options(pinned: Option<[Val; 2]>, free: impl IntoIterator<Item = [f64; 2]>) -> Vec<[f64; 2]> {
    let mut plates: Vec<[f64; 2]> = pinned.map_or_else(|| free.into_iter().collect(), |plate| vec![plate.map(Val::mm)]);
    plates.sort_by(|one, other| (one[0] * one[1]).total_cmp(&(other[0] * other[1])));
    plates
}

/// The pinned size, or else `value`, adopted in view of the required values in `because`.
/// A name such as `rib/h` is the step's id below its element: the caller is already in the scope `rib`.
pub fn adopt(
    trace: &mut Trace,
    pinned: Option<Val>,
    (name, term): &(&str, Term),
    value: f64,
    because: &[Val],
) -> Result<Val> {
    pinned.map_or_else(|| trace.choose(name.rsplit('/').next().unwrap_or(name), term, value, "", because), Ok)
}

/// As [`adopt`], for both sizes of a plate.
pub fn adopt_plate(
    trace: &mut Trace,
    pinned: Option<[Val; 2]>,
    sizes: &[(&str, Term); 2],
    values: [f64; 2],
    because: &[Val],
) -> Result<[Val; 2]> {
    let mut part = |part: usize| adopt(trace, pinned.map(|pinned| pinned[part]), &sizes[part], values[part], because);
    Ok([part(0)?, part(1)?])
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
