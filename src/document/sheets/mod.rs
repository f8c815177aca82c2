//! The drawing sheets of a project, with the title blocks of its note.

#[cfg(test)]
mod tests;

use super::note::title_block;
use super::wording::Wording;
use crate::calc::Result;
use crate::drawing::draft::{self, Format, Sheet, Stamp};
use crate::drawing::sheets::albums;
use crate::project::Project;

/// Empty if the project has nothing to draw.
///
/// # Errors
/// If a view fits no sheet, or a template of the user's is faulty.
pub fn sheets(project: &Project) -> Result<Vec<Sheet>> {
    let settings = &project.settings;
    let block = title_block(&Wording::new(&project.assets)?, settings)?;
    let stamp = Stamp {
        object: settings.object.clone(),
        title: block.title,
        stage: block.stage,
        organization: settings.organization.clone(),
        signatures: block.stamp.into_iter().map(|row| [row.role, row.name, row.date]).collect(),
    };
    let base = match settings.sheet_designation.as_str() {
        "" => ["ПЗ", "РР"]
            .iter()
            .find_map(|code| settings.designation.strip_suffix(code))
            .unwrap_or(&settings.designation),
        given => given,
    };
    let [general, shop] = ["КМ", "КМД"].map(|mark| match base.trim_end_matches(['-', '.', ' ']) {
        "" => mark.to_owned(),
        base => format!("{base}-{mark}"),
    });
    let format =
        settings.sheet_format.and_then(|number| [Format::A0, Format::A1, Format::A2, Format::A3].get(number).copied());
    draft::lay_out(&albums(&project.trace)?, format, &stamp, [&general, &shop])
}
