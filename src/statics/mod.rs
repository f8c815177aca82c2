//! Forces and displacements. Knows nothing of steel.

pub mod beam;

use crate::calc::Formula;

/// Every formula of this layer.
pub static FORMULAS: &[&[&Formula]] = &[beam::FORMULAS];
