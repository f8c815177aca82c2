//! A list of design combinations, of which every one is checked and the governing one is derived.

use super::input::{Fields, Key, Shape};
use crate::calc::{Result, Source, Trace, Val};

pub const NAME: Key = Key::new("name", "Название сочетания", Shape::Text);

/// The rows of a key, each with the same `K` forces. A force that a row leaves out is zero.
pub struct Loadings<'a, const K: usize> {
    items: &'a [Fields],
    keys: [&'static Key; K],
    /// The forces of each row in the units of their keys, for bounds and searches.
    pub values: Vec<[f64; K]>,
}

impl<'a, const K: usize> Loadings<'a, K> {
    /// Reads the list `key`, recording nothing.
    pub fn read(trace: &mut Trace, fields: &'a Fields, key: &Key, keys: [&'static Key; K]) -> Result<Self> {
        let items = fields.list(key);
        if items.is_empty() || items.iter().any(|row| keys.iter().all(|key| !row.has(key))) {
            let hint = format!("в каждой строке задайте усилия: {}", keys.map(|key| key.name).join(", "));
            return Err(fields.refusal(key, "в списке усилий нет ни одного значения или есть пустая строка", hint));
        }
        let mut loadings = Self { items, keys, values: Vec::new() };
        let values = |trace: &mut Trace| {
            (0..items.len()).map(|place| Ok(loadings.record(trace, place)?.map(Val::value))).collect::<Result<_>>()
        };
        loadings.values = trace.trial(values)?.value;
        Ok(loadings)
    }

    /// Records the forces of one row in the current scope.
    pub fn record(&self, trace: &mut Trace, place: usize) -> Result<[Val; K]> {
        let mut forces = [None; K];
        for (force, key) in forces.iter_mut().zip(self.keys) {
            *force = Some(match self.items[place].quantity(trace, key)? {
                Some(given) => given,
                None => trace.input(key.step, &key.term, 0.0, Source::DEFAULT, None)?,
            });
        }
        let first = forces.iter().find_map(|force| *force).ok_or_else(|| crate::calc::Error::internal("нет усилий"))?;
        Ok(forces.map(|force| force.unwrap_or(first)))
    }
}
