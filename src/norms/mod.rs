//! The design codes: their formulas and tables by edition. Knows nothing of particular structures.

pub mod axial;
pub mod bending;
pub mod bolts;
pub mod built_up;
mod code;
pub mod footing;
pub mod lateral;
pub mod loads;
pub mod steel;
pub mod web;
pub mod welds;

pub use code::{Code, documents};

use crate::calc::Formula;

/// Every formula of this layer.
pub static FORMULAS: &[&[&Formula]] = &[
    steel::FORMULAS,
    loads::FORMULAS,
    axial::FORMULAS,
    bending::FORMULAS,
    lateral::FORMULAS,
    welds::FORMULAS,
    bolts::FORMULAS,
    built_up::FORMULAS,
    footing::FORMULAS,
    web::FORMULAS,
];
