//! The library's interface: a project in, its trace and its note out.

use std::fmt;

use crate::calc::unit::Unit;
use crate::project::{self, Diagnostics, Project};
use crate::{document, render};

/// A calculated project.
#[derive(Debug)]
pub struct Calculation {
    pub(crate) project: Project,
}

/// A note that could not be made. Its text is in Russian.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct RenderError(String);

impl fmt::Display for RenderError {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "не удалось сверстать записку: {}", self.0)
    }
}

impl std::error::Error for RenderError {}

/// Reads a project in UTF-8, UTF-16 or Windows-1251 and calculates it. `name` stands for the file in errors.
///
/// A design that fails its checks is a result, not an error: see [`Calculation::passes`].
///
/// # Errors
/// If the project is malformed, or asks for what the chosen code or the program does not cover.
pub fn calculate(name: &str, project: impl AsRef<[u8]>) -> Result<Calculation, Diagnostics> {
    project::run(name, project.as_ref()).map(|project| Calculation { project })
}

impl Calculation {
    /// Whether every check holds.
    pub fn passes(&self) -> bool {
        self.project.trace.passes()
    }

    /// What the engineer should look at: implausible inputs and doubtful data. In Russian.
    pub fn warnings(&self) -> &[String] {
        &self.project.trace.warnings
    }

    /// The value of a step such as `Б1/M` in a unit such as `кН·м`; the empty unit is a pure number.
    ///
    /// `None` if there is no such numeric step, or the unit is unknown or of another dimension.
    pub fn value(&self, step: &str, unit: &str) -> Option<f64> {
        self.project.trace.val(step)?.quantity().to(Unit::parse(unit)?).map(crate::calc::number::clean)
    }

    /// The whole trace as JSON.
    pub fn to_json(&self) -> String {
        render::json::write(&self.project)
    }

    /// The note as one Typst source, which compiles with the fonts in `fonts/`.
    ///
    /// # Errors
    /// Only through a fault of the program.
    pub fn to_typst(&self) -> Result<String, RenderError> {
        let document = document::compose(&self.project).map_err(|error| RenderError(error.message().to_owned()))?;
        Ok(render::typst::source(&document))
    }

    /// The note as PDF/A. The same project gives the same bytes.
    ///
    /// # Errors
    /// If the crate is built without its `pdf` feature; otherwise only through a fault of the program.
    pub fn to_pdf(&self) -> Result<Vec<u8>, RenderError> {
        #[cfg(feature = "pdf")]
        return render::pdf::typeset(self.to_typst()?).map_err(RenderError);
        #[cfg(not(feature = "pdf"))]
        Err(RenderError("программа собрана без поддержки PDF".to_owned()))
    }
}
