//! The auditor's tools, which work on saved traces. They answer with text in Russian.

mod diff;
mod explain;
#[cfg(feature = "pdf")]
mod pages;
mod replay;
mod saved;
mod verify;

pub use diff::diff;
pub use explain::explain;
pub use saved::{Kind, Saved, open};
pub use verify::verify;

/// What a tool found, and whether that is all in order.
#[derive(Debug, Clone)]
pub struct Report {
    pub text: String,
    pub holds: bool,
}
