//! The library's interface: a project in, its trace and its note out.

use std::fmt;
use std::path::Path;

use crate::calc::Error;
use crate::calc::unit::Unit;
use crate::document::Document;
use crate::drawing::draft::Sheet;
use crate::project::assets::Files;
use crate::project::{self, Diagnostics, Project};
use crate::{document, render};

/// A calculated project.
#[derive(Debug)]
pub struct Calculation {
    pub(crate) project: Project,
}

/// A note that could not be made. Its text is in Russian.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct RenderError {
    /// What could not be made, in the accusative.
    subject: &'static str,
    message: String,
    pub(crate) hint: String,
}

impl RenderError {
    fn of(error: Error) -> Self {
        Self {
            subject: "записку",
            message: error.message().to_owned(),
            hint: error.advice().unwrap_or_default().to_owned(),
        }
    }

    fn of_sheets(error: Error) -> Self {
        Self { subject: "чертежи", ..Self::of(error) }
    }
}

impl fmt::Display for RenderError {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "не удалось сверстать {}: {}", self.subject, self.message)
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
    project::run(name, project.as_ref(), Files::None).map(|project| Calculation { project })
}

/// As [`calculate`], for a project that has pictures, templates or tables of forces. They are read from inside `folder` alone, and
/// templates from `templates` instead if it is given.
///
/// # Errors
/// Also if such a file is missing, unsuitable or outside its folder.
pub fn calculate_in(
    name: &str,
    project: impl AsRef<[u8]>,
    folder: &Path,
    templates: Option<&Path>,
) -> Result<Calculation, Diagnostics> {
    project::run(name, project.as_ref(), Files::Folders(folder, templates)).map(|project| Calculation { project })
}

impl Calculation {
    /// Whether every check holds.
    pub fn passes(&self) -> bool {
        self.project.trace.passes()
    }

    /// Whether every value under `expect` agrees with the calculation.
    pub fn agrees(&self) -> bool {
        self.project.expectations.iter().all(|expectation| expectation.agrees)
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

    fn render<T>(&self, write: impl FnOnce(&Document) -> Result<T, Error>) -> Result<T, RenderError> {
        document::compose(&self.project).and_then(|document| write(&document)).map_err(RenderError::of)
    }

    /// The note as one Typst source, which compiles with the fonts in `fonts/`.
    ///
    /// # Errors
    /// If a template of the user's is faulty, or a picture was not read. So for every format of the note.
    pub fn to_typst(&self) -> Result<String, RenderError> {
        self.render(|document| Ok(render::typst::source(document, true)))
    }

    /// The note as one self-contained HTML page.
    ///
    /// # Errors
    /// As for [`Calculation::to_typst`].
    pub fn to_html(&self) -> Result<String, RenderError> {
        self.render(|document| Ok(render::html::write(document)))
    }

    /// The note as a Word document.
    ///
    /// # Errors
    /// As for [`Calculation::to_typst`].
    pub fn to_docx(&self) -> Result<Vec<u8>, RenderError> {
        self.render(render::docx::write)
    }

    /// The note as PDF/A-3, with its project and its trace attached. The same project gives the same bytes.
    ///
    /// # Errors
    /// As for [`Calculation::to_typst`], and if the crate is built without its `pdf` feature.
    pub fn to_pdf(&self) -> Result<Vec<u8>, RenderError> {
        // The composed document is freed before typesetting, where memory peaks.
        let source = self.render(|document| Ok(render::typst::source(document, false)))?;
        render::pdf::note(source, &self.project).map_err(RenderError::of)
    }

    /// The drawing sheets; none if the project has nothing to draw.
    pub(crate) fn sheets(&self) -> Result<Vec<Sheet>, RenderError> {
        document::sheets(&self.project).map_err(RenderError::of_sheets)
    }

    /// These sheets as one PDF.
    pub(crate) fn to_sheets(&self, sheets: &[Sheet]) -> Result<Vec<u8>, RenderError> {
        render::sheets::pdf(sheets, &self.project.settings.title).map_err(RenderError::of_sheets)
    }

    /// The results as a spreadsheet, with a row for each element.
    pub(crate) fn to_xlsx(&self) -> Result<Vec<u8>, RenderError> {
        render::xlsx::write(&self.project).map_err(RenderError::of)
    }

    /// The certification sheet of the note `pdf`, whose file has this name.
    pub(crate) fn to_certification(&self, file: &str, pdf: &[u8]) -> Result<Vec<u8>, RenderError> {
        self.render(|document| render::pdf::sheet(render::typst::certification(document, file, pdf), &self.project))
    }
}
