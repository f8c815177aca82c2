//! The note as format-neutral blocks, made from the trace and the wording. Knows nothing of file formats.

mod chapter;
pub mod math;
mod model;
mod note;
mod page;
mod steps;
mod visibility;
mod wording;

pub use model::{Block, Document, Span, Table};
pub use note::compose;
pub use wording::spans;
