//! Forces and displacements. Knows nothing of steel.

pub mod beam;
pub mod combination;
pub mod cremona;
pub mod frame;
pub mod moving;

use crate::calc::Formula;

/// Every formula of this layer.
pub static FORMULAS: &[&[&Formula]] = &[beam::FORMULAS];
