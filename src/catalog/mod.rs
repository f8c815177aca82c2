//! Rolled profiles and plates. Knows nothing of design codes.

pub mod angles;
#[cfg(test)]
mod outline;
pub mod plates;
mod rolled;

pub use rolled::{Catalog, Profile};
