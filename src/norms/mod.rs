//! The design codes: their formulas and tables by edition. Knows nothing of particular structures.

pub mod anchors;
pub mod axial;
pub mod base_plates;
pub mod bending;
pub mod bolts;
pub mod building;
pub mod built_up;
pub mod cities;
mod code;
pub mod combination;
pub mod connections;
pub mod coverage;
pub mod crane;
pub mod crane_loads;
pub mod eccentric;
pub mod fatigue;
pub mod few_panels;
pub mod footing;
pub mod lateral;
pub mod lengths;
pub mod loads;
pub mod plates;
#[cfg(test)]
mod reference;
pub mod sections;
pub mod shape_factor;
pub mod shells;
pub mod snow;
pub mod steel;
pub mod stiffened;
pub mod trusses;
pub mod tube_joints;
pub mod twisting;
pub mod unequal;
pub mod web;
pub mod welds;
pub mod wind;

pub use code::{ASSUMED, Code, documents};

use crate::calc::Formula;

/// Every formula of this layer.
pub static FORMULAS: &[&[&Formula]] = &[
    steel::FORMULAS,
    loads::FORMULAS,
    snow::FORMULAS,
    wind::FORMULAS,
    crane_loads::FORMULAS,
    axial::FORMULAS,
    few_panels::FORMULAS,
    bending::FORMULAS,
    lateral::FORMULAS,
    welds::FORMULAS,
    bolts::FORMULAS,
    building::FORMULAS,
    built_up::FORMULAS,
    footing::FORMULAS,
    base_plates::FORMULAS,
    web::FORMULAS,
    eccentric::FORMULAS,
    shape_factor::FORMULAS,
    twisting::FORMULAS,
    unequal::FORMULAS,
    plates::FORMULAS,
    sections::FORMULAS,
    stiffened::FORMULAS,
    crane::FORMULAS,
    lengths::FORMULAS,
    shells::FORMULAS,
    fatigue::FORMULAS,
    trusses::FORMULAS,
    tube_joints::FORMULAS,
    connections::FORMULAS,
];
