//! Figures for the bounds of a search. They skip sections that are bound to fail, and never pass one.

use std::collections::BTreeMap;

use crate::calc::unit::Unit;
use crate::calc::{Source, Term, Trace};
use crate::design::basis::Basis;
use crate::norms::axial::{self, Axis, Curve};
use crate::norms::steel::{Owner, Product, Steel};

/// Covers the rounding of steps, so that a bound keeps a section that only just passes.
pub const MARGIN: f64 = 1.003;

/// No column passes beyond this, whatever its load.
pub(super) const GREATEST_SLENDERNESS: f64 = 150.0;

/// A steel in Н and мм.
#[derive(Debug, Clone, Copy)]
pub struct Metal {
    steel: Steel,
    pub ry: f64,
    /// √(Ry/E).
    pub root: f64,
}

impl Metal {
    /// `None` if the grade is not made so thick.
    pub fn of(trace: &mut Trace, basis: &Basis, product: Product, thickness: f64) -> Option<Self> {
        let steel = trace.trial(|trace| basis.steel(trace, product, thickness, Owner::MAIN)).ok()?.value;
        let ry = steel.ry.to(Unit::MPA);
        Some(Self { steel, ry, root: (ry / steel.e.to(Unit::MPA)).sqrt() })
    }
}

/// The steels of one product by thickness.
#[derive(Default)]
pub struct Metals(Vec<(f64, Option<Metal>)>);

impl Metals {
    pub fn of(trace: &mut Trace, basis: &Basis, product: Product, thicknesses: impl Iterator<Item = f64>) -> Self {
        let mut sizes: Vec<f64> = thicknesses.collect();
        sizes.sort_by(f64::total_cmp);
        sizes.dedup();
        Self(sizes.into_iter().map(|size| (size, Metal::of(trace, basis, product, size))).collect())
    }

    pub fn at(&self, thickness: f64) -> Option<&Metal> {
        self.0.get(self.0.partition_point(|(size, _)| *size < thickness))?.1.as_ref()
    }
}

/// φ by steel, curve and half units of slenderness, rounded down so that φ errs upward.
#[derive(Default)]
pub(super) struct Curves(BTreeMap<(u32, u8, u32), f64>);

impl Curves {
    pub fn phi(&mut self, trace: &mut Trace, metal: &Metal, curve: Curve, slenderness: f64) -> f64 {
        let halves = (2.0 * slenderness).clamp(1.0, 600.0) as u32;
        *self.0.entry((metal.ry as u32, curve as u8, halves)).or_insert_with(|| {
            let found = trace.trial(|trace| {
                let value = f64::from(halves) / 2.0;
                let slenderness = trace.input("bound", &Term::new("", "", ""), value, Source::DEFAULT, None)?;
                axial::stability(trace, Axis::TRIAL, slenderness, &metal.steel, curve)
            });
            found.map_or(1.0, |outcome| outcome.value.phi.value())
        })
    }
}

/// The pairs that no other exceeds in both figures.
pub(super) fn front(pairs: impl Iterator<Item = [f64; 2]>) -> Vec<[f64; 2]> {
    let mut pairs: Vec<[f64; 2]> = pairs.collect();
    pairs.sort_by(|one, other| other[0].total_cmp(&one[0]).then(other[1].total_cmp(&one[1])));
    pairs.dedup_by(|next, kept| next[1] <= kept[1]);
    pairs
}
