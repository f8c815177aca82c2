//! Project files in, a trace out, with located errors. Knows nothing of pages.

pub mod assets;
mod decode;
mod diagnostic;
pub mod edit;
mod expect;
mod file;
mod freeze;
mod read;
mod registry;
mod run;
pub mod schema;
pub mod settings;
mod suggestions;
mod table;
mod values;
pub mod variants;
#[cfg(test)]
mod worked;
mod yaml;

pub use decode::{MAX_BYTES, decode};
pub use diagnostic::{Diagnostic, Diagnostics, shorten};
pub use expect::Expectation;
pub use freeze::{freeze, pinned};
pub use registry::{EXAMPLES, TYPES, formulas};
pub use run::{Project, run, sha256};

/// The version of the project file and of the JSON trace.
pub const FORMAT: u32 = 1;
