//! The joints of a stepped column: the step and the fixed base; and the bracket of a constant one.

pub mod base;
pub mod bracket;
pub mod lower;
pub mod rows;
pub mod step;
pub mod walkway;

use crate::calc::{Formula, Val};

/// Every formula of these joints.
pub static FORMULAS: &[&[&Formula]] = &[
    bracket::FORMULAS,
    bracket::column::FORMULAS,
    bracket::double::FORMULAS,
    bracket::single::FORMULAS,
    bracket::wall::FORMULAS,
    step::FORMULAS,
    step::guide::FORMULAS,
    walkway::FORMULAS,
    walkway::limb::FORMULAS,
    walkway::lining::FORMULAS,
    step::splice::FORMULAS,
    step::traverse::FORMULAS,
    base::FORMULAS,
    base::anchors::FORMULAS,
    base::beams::FORMULAS,
    base::common::FORMULAS,
    base::separate::FORMULAS,
];

/// The greatest of like values.
fn greatest(first: Val, others: impl IntoIterator<Item = Val>) -> Val {
    others.into_iter().fold(first, |most, next| if next.value() > most.value() { next } else { most })
}

/// The thicknesses in mm that a traverse or an insert is made in, from `least`.
fn thicknesses(least: f64) -> impl Iterator<Item = f64> + Clone {
    crate::catalog::plates::between(least.max(10.0), 40.0).filter(|thickness| *thickness != 11.0)
}
