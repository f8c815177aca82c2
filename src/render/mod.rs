//! Output formats. Knows nothing of steel.

mod fonts;
pub mod json;
#[cfg(feature = "pdf")]
pub mod pdf;
pub mod typst;
