//! Rolled profiles, plates and cranes. Knows nothing of design codes.

pub mod angles;
pub mod cranes;
pub mod hollow;
#[cfg(test)]
mod outline;
pub mod plates;
mod rolled;
pub mod stock;

pub use rolled::{Catalog, Profile};
