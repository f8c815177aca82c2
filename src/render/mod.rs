//! Output formats. Knows nothing of steel.

mod breaking;
pub mod docx;
mod fonts;
pub mod html;
pub mod json;
#[cfg(feature = "pdf")]
pub mod pdf;
#[cfg(not(feature = "pdf"))]
#[path = "no_pdf.rs"]
pub mod pdf;
pub mod sheets;
pub mod summary;
pub mod typst;
pub mod xlsx;
mod xml;

/// The names under which a PDF carries its project and its trace.
pub const PROJECT_FILE: &str = "project.yaml";
#[cfg(feature = "pdf")]
pub const TRACE_FILE: &str = "trace.json";

const MM_IN_POINT: f64 = 25.4 / 72.0;
