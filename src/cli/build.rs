//! `zapiska build`, `templates` and `fonts`: each makes every output, and only then writes any file.

use std::path::{Path, PathBuf};

use super::outputs::{inputs, make, place, write_all};
use super::{Outcome, error, report};

pub fn run(file: &Path, folder: &Path, templates: Option<&Path>, formats: &[&str]) -> Outcome {
    let calculation = super::load(file, templates)?;
    let mut outputs: Vec<(PathBuf, Vec<u8>)> = Vec::new();
    for (name, bytes) in make(&calculation, file.file_stem().unwrap_or_default(), formats)? {
        outputs.push((place(folder, &name, &inputs(file, &calculation))?, bytes));
    }
    write_all(folder, &outputs)?;
    super::print(&(report::summary(&calculation.project) + &written(&outputs)))?;
    Ok(calculation.passes() && calculation.agrees())
}

/// Writes the built-in templates out, for editing. It replaces no file.
pub fn templates(folder: &Path) -> Outcome {
    let files = crate::document::WORDING.iter().chain(crate::render::typst::TEMPLATES);
    write_new(folder, files.map(|(name, text)| (*name, text.as_bytes())))
}

/// Writes out the lettering of the sheets, which a DXF file names but cannot hold.
pub fn fonts(folder: &Path) -> Outcome {
    let licence = include_bytes!("../../fonts/LICENSE-ZapiskaDraft.txt");
    write_new(folder, [("ZapiskaDraft.ttf", crate::drawing::draft::FONT), ("LICENSE-ZapiskaDraft.txt", licence)])
}

fn write_new<'a>(folder: &Path, files: impl IntoIterator<Item = (&'a str, &'a [u8])>) -> Outcome {
    let outputs: Vec<(PathBuf, Vec<u8>)> =
        files.into_iter().map(|(name, bytes)| (folder.join(name), bytes.to_vec())).collect();
    if let Some((path, _)) = outputs.iter().find(|(path, _)| path.exists()) {
        return Err(error(
            &format!("файл {} уже есть", path.display()),
            "укажите новую папку, чтобы не потерять свои правки",
        ));
    }
    write_all(folder, &outputs)?;
    super::print(&written(&outputs))
}

fn written(outputs: &[(PathBuf, Vec<u8>)]) -> String {
    outputs.iter().map(|(path, _)| format!("Записан файл {}\n", path.display())).collect()
}
