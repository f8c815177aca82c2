//! Project files in, a trace out, with located errors. Knows nothing of pages.

mod decode;
mod diagnostic;
mod file;
mod read;
mod registry;
mod run;
pub mod schema;
pub mod settings;
mod yaml;

pub use decode::{MAX_BYTES, decode};
pub use diagnostic::{Diagnostic, Diagnostics};
pub use registry::{TYPES, formulas};
pub use run::{Project, run};

/// The version of the project file and of the JSON trace.
pub const FORMAT: u32 = 1;
