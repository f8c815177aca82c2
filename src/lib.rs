//! Designs steel structures by the Russian codes and writes the calculation as a Russian explanatory note.
//!
//! Text goes in, a trace and a document come out:
//!
//! ```
//! let project = "
//! elements:
//!   - {id: К1, type: column, N: 900 кН, length: 4 м, steel: С255}
//! ";
//! let calculation = zapiska::calculate("column.yaml", project)?;
//! assert!(calculation.passes());
//! assert!(calculation.value("К1/capacity", "кН") >= Some(900.0));
//! let trace: String = calculation.to_json();
//! let note: String = calculation.to_typst()?;
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The project file and the JSON trace are described in `docs/project-file.md` and `docs/trace.md`.

mod audit;
mod calc;
mod calculation;
mod catalog;
mod cli;
mod design;
mod document;
mod drawing;
mod norms;
mod project;
mod render;
mod statics;
mod structures;

pub use calculation::{Calculation, RenderError, calculate, calculate_in};
pub use cli::run_command;
pub use project::{Diagnostic, Diagnostics};

/// The program and its version, as outputs name it.
const PROGRAM: &str = concat!("zapiska ", env!("CARGO_PKG_VERSION"));
