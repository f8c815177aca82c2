//! What stands for the PDF writer in a build without Typst.

use crate::calc::{Error, Result};
use crate::project::Project;

pub fn note(_source: String, _project: &Project) -> Result<Vec<u8>> {
    Err(unsupported())
}

pub fn unsupported() -> Error {
    Error::refused("программа собрана без поддержки PDF")
        .hint("выберите другой формат или соберите её с возможностями по умолчанию")
}

pub use note as sheet;
