//! Whole structures, which chain the designs of their parts. Knows nothing of files or pages.

pub mod platform;
mod takeoff;

use crate::calc::Formula;

/// Every formula of this layer.
pub static FORMULAS: &[&[&Formula]] = &[
    takeoff::FORMULAS,
    platform::plan::FORMULAS,
    platform::floor::FORMULAS,
    platform::slab::FORMULAS,
    platform::frame::FORMULAS,
    platform::steel::FORMULAS,
];
