//! The design codes: their formulas and tables by edition. Knows nothing of particular structures.

pub mod axial;
pub mod bending;
mod code;
pub mod lateral;
pub mod loads;
pub mod steel;
pub mod welds;

pub use code::{Code, documents};

use crate::calc::Formula;

/// Every formula of this layer.
pub static FORMULAS: &[&[&Formula]] =
    &[steel::FORMULAS, loads::FORMULAS, axial::FORMULAS, bending::FORMULAS, lateral::FORMULAS, welds::FORMULAS];
