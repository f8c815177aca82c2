//! The files that a calculation gives in each format, and their writing.

use std::ffi::{OsStr, OsString};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use super::{complain, error, file_error};
use crate::drawing::sheets::DRAWN_TYPES;
use crate::render::sheets::dxf;
use crate::{Calculation, RenderError};

pub const FORMATS: [&str; 9] = ["pdf", "docx", "html", "json", "typ", "xlsx", "iul", "sheets", "dxf"];
const DRAWN: [&str; 2] = ["sheets", "dxf"];

/// The name and the bytes of each file of these formats. Every name starts with `stem`.
pub fn make(calculation: &Calculation, stem: &OsStr, formats: &[&str]) -> Result<Vec<(OsString, Vec<u8>)>, String> {
    let mut outputs: Vec<(OsString, Vec<u8>)> = Vec::new();
    // A certification sheet is true only of the PDF that is written with it.
    let is_wanted = |format: &&str| formats.contains(format) || (*format == "pdf" && formats.contains(&"iul"));
    for format in FORMATS.into_iter().filter(is_wanted).filter(|format| !DRAWN.contains(format)) {
        let bytes = match (format, outputs.first()) {
            ("json", _) => Ok(calculation.to_json().into_bytes()),
            ("typ", _) => calculation.to_typst().map(String::into_bytes),
            ("html", _) => calculation.to_html().map(String::into_bytes),
            ("xlsx", _) => calculation.to_xlsx(),
            ("docx", _) => calculation.to_docx(),
            ("iul", Some((note, pdf))) => calculation.to_certification(&note.to_string_lossy(), pdf),
            _ => calculation.to_pdf(),
        };
        let ending = if format == "iul" { "-iul.pdf".to_owned() } else { format!(".{format}") };
        outputs.push(named(stem, &ending, bytes)?);
    }
    if !DRAWN.iter().any(is_wanted) {
        return Ok(outputs);
    }
    let sheets = calculation.sheets().map_err(refusal)?;
    if sheets.is_empty() && outputs.is_empty() {
        return Err(error("в проекте нечего чертить", DRAWN_TYPES));
    } else if sheets.is_empty() {
        complain(&format!("{}: предупреждение: в проекте нечего чертить; {DRAWN_TYPES}", stem.display()));
    } else if is_wanted(&"sheets") {
        outputs.push(named(stem, "-sheets.pdf", calculation.to_sheets(&sheets))?);
    }
    for (sheet, number) in sheets.iter().zip(1_usize..).filter(|_| is_wanted(&"dxf")) {
        outputs.push(named(stem, &format!("-{number}.dxf"), Ok(dxf::write(sheet)))?);
    }
    Ok(outputs)
}

pub fn refusal(cause: RenderError) -> String {
    error(&cause.to_string(), &cause.hint)
}

fn named(stem: &OsStr, ending: &str, bytes: Result<Vec<u8>, RenderError>) -> Result<(OsString, Vec<u8>), String> {
    let mut name = stem.to_owned();
    name.push(ending);
    Ok((name, bytes.map_err(refusal)?))
}

/// The project `file` and the tables that its calculation has read.
pub fn inputs(file: &Path, calculation: &Calculation) -> Vec<PathBuf> {
    let tables = calculation.project.assets.tables.keys().map(|table| file.with_file_name(table.replace('\\', "/")));
    tables.chain([file.to_owned()]).collect()
}

/// The path of an output, unless it would replace one of the `inputs`.
pub fn place(folder: &Path, name: &OsStr, inputs: &[PathBuf]) -> Result<PathBuf, String> {
    let path = folder.join(name);
    let mut inputs = inputs.iter().filter_map(|input| input.canonicalize().ok());
    if path.canonicalize().is_ok_and(|path| inputs.any(|input| input == path)) {
        return Err(error(
            &format!("результат {} заменил бы сам проект или его таблицу", path.display()),
            "укажите другую папку в параметре -o",
        ));
    }
    Ok(path)
}

/// Writes each output beside its place, then renames them all, so that no file is ever half written.
pub fn write_all(folder: &Path, outputs: &[(PathBuf, Vec<u8>)]) -> Result<(), String> {
    std::fs::create_dir_all(folder).map_err(|cause| file_error("создать папку", folder, &cause))?;
    let staged = outputs
        .iter()
        .map(|(path, bytes)| stage(folder, path, bytes).map_err(|cause| file_error("записать", path, &cause)));
    for (file, (path, _)) in staged.collect::<Result<Vec<_>, _>>()?.into_iter().zip(outputs) {
        file.persist(path).map_err(|cause| file_error("записать", path, &cause.error))?;
    }
    Ok(())
}

/// A new file beside `path` that holds these bytes, ready to be renamed.
pub fn stage(folder: &Path, path: &Path, bytes: &[u8]) -> io::Result<NamedTempFile> {
    if path.is_dir() {
        return Err(io::ErrorKind::IsADirectory.into());
    }
    // Windows cannot replace a file that a viewer holds open, and that must be known before any other is replaced.
    if cfg!(windows) && path.exists() {
        std::fs::OpenOptions::new().write(true).open(path)?;
    }
    // Made as any new file is: a temporary file's own permissions would hide the note from other users.
    let mut file =
        tempfile::Builder::new().prefix(".zapiska").make_in(folder, |path| std::fs::File::create_new(path))?;
    file.write_all(bytes)?;
    file.as_file().sync_all()?;
    Ok(file)
}
