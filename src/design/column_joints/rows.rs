//! The combinations of a joint. Each of its checks grows with one force, so the row that makes that force greatest
//! stands for them all.

use std::cell::RefCell;
use std::collections::BTreeMap;

use crate::calc::{Cell, Result, Term, Trace, Val};
use crate::design::basis::Basis;
use crate::design::input::{Fields, Given, Key};
use crate::design::loadings::{Loadings, NAME};

pub const N: Key = Key::signed("N", Term::new("Продольная сила", "N", "кН"), 30_000.0).about("сжатие отрицательно");
pub const M: Key = Key::signed("M", Term::new("Изгибающий момент", "M", "кН·м"), 30_000.0)
    .about("положительный растягивает внутреннюю (подкрановую) грань");

/// Rows of N, M and further forces.
pub(super) struct Rows<'a, const K: usize = 3> {
    loadings: Loadings<'a, K>,
    items: &'a [Fields],
    keys: [&'static Key; K],
    basis: Basis,
    /// The rows of combined loads that the note has derived.
    derived: RefCell<BTreeMap<usize, [Val; K]>>,
}

impl<'a> Rows<'a> {
    /// Reads the list `key` of N, M and a third force.
    pub fn read(trace: &mut Trace, fields: &'a Fields, key: &Key, third: &'static Key, basis: &Basis) -> Result<Self> {
        Self::read_all(trace, fields, key, [&N, &M, third], basis)
    }

    /// The rows of several lists as the one list `keys[0]`.
    pub fn joined(fields: &Fields, keys: [&Key; 2]) -> Fields {
        let rows = keys.iter().flat_map(|key| fields.list(key)).cloned().collect();
        Fields { path: fields.path.clone(), ..Fields::default() }.with(keys[0], Given::List(rows))
    }
}

impl<'a, const K: usize> Rows<'a, K> {
    /// Reads the list `key`, whose first force is N. A column in tension is refused, which also catches a compression
    /// typed as positive.
    pub fn read_all(
        trace: &mut Trace,
        fields: &'a Fields,
        key: &Key,
        keys: [&'static Key; K],
        basis: &Basis,
    ) -> Result<Self> {
        let loadings = Loadings::read(trace, fields, key, keys)?;
        let items = fields.list(key);
        if let Some((row, _)) = items.iter().zip(&loadings.values).find(|(_, forces)| forces[0] > 0.0) {
            let hint = "сжатие задаётся со знаком минус; узлы растянутой колонны не рассчитываются";
            return Err(row.refusal(&N, "продольная сила растягивает колонну", hint));
        }
        Ok(Self { loadings, items, keys, basis: basis.clone(), derived: RefCell::default() })
    }

    /// The place of the row with the greatest `measure` of its forces in кН and кН·м, and that measure.
    pub fn greatest(&self, measure: impl Fn([f64; K]) -> f64) -> (usize, f64) {
        let measures = self.loadings.values.iter().map(|forces| measure(*forces)).enumerate();
        measures.fold((0, f64::NEG_INFINITY), |most, next| if next.1 > most.1 { next } else { most })
    }

    /// A combination of loads is derived only at its first use.
    fn steps(&self, trace: &mut Trace, place: usize) -> Result<[Val; K]> {
        let is_kept = trace.is_recording() && matches!(self.items[place].values.get(N.name), Some(Given::Combined(_)));
        if is_kept && let Some(forces) = self.derived.borrow().get(&place) {
            return Ok(*forces);
        }
        let forces = trace.scope("row", |trace| trace.folded(true, |trace| self.loadings.record(trace, place)))?;
        if is_kept {
            self.derived.borrow_mut().insert(place, forces);
        }
        Ok(forces)
    }

    /// Records a row in the current scope, and says that it governs `what`, a noun in the accusative.
    pub fn record(&self, trace: &mut Trace, place: usize, what: &'static str) -> Result<[Val; K]> {
        let given = self.steps(trace, place)?;
        trace.remark("joint_row", || {
            vec![
                ("count", self.items.len().to_string().into()),
                ("several", (self.items.len() > 1).into()),
                ("row", (place + 1).to_string().into()),
                ("name", self.items[place].text(&NAME).into()),
                ("what", what.into()),
                ("values", Cell::from(&given[..])),
            ]
        });
        let mut forces = given;
        for (force, name) in forces.iter_mut().zip(self.keys.map(|key| key.name)) {
            *force = self.basis.with_importance(trace, &format!("row/{name}_design"), &format!("{name}_d"), *force)?;
        }
        Ok(forces)
    }

    /// Records the row with the greatest `measure`.
    pub fn worst(&self, trace: &mut Trace, what: &'static str, measure: impl Fn([f64; K]) -> f64) -> Result<[Val; K]> {
        self.record(trace, self.greatest(measure).0, what)
    }
}
