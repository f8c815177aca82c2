//! The note as format-neutral blocks, made from the trace and the wording. Knows nothing of file formats.

mod chapter;
mod listing;
mod markup;
pub mod math;
mod model;
mod note;
mod page;
mod phrases;
mod sheets;
mod steps;
mod visibility;
mod wide;
mod wording;

pub use markup::{Run, label_runs, spans, symbol_runs};
pub use model::{Block, Column, Document, Picture, Span, Table};
pub use note::compose;
pub use phrases::FILES as WORDING;
#[cfg(feature = "pdf")]
pub use phrases::changed_phrases;
pub use sheets::sheets;
