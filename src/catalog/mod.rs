//! Rolled profiles and plates. Knows nothing of design codes.

#[cfg(test)]
mod outline;
pub mod plates;
mod rolled;

pub use rolled::{Catalog, Profile};
