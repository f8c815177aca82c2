//! `zapiska build` and `templates`: each makes every output, and only then writes any file.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use super::{Outcome, error, file_error, report};

pub const FORMATS: [&str; 7] = ["pdf", "docx", "html", "json", "typ", "xlsx", "iul"];

pub fn run(file: &Path, folder: &Path, templates: Option<&Path>, formats: &[&str]) -> Outcome {
    let calculation = super::load(file, templates)?;
    let mut outputs: Vec<(PathBuf, Vec<u8>)> = Vec::new();
    // A certification sheet is true only of the PDF that is written with it.
    let is_wanted = |format: &&str| formats.contains(format) || (*format == "pdf" && formats.contains(&"iul"));
    for format in FORMATS.into_iter().filter(is_wanted) {
        let bytes = match (format, outputs.first()) {
            ("json", _) => Ok(calculation.to_json().into_bytes()),
            ("typ", _) => calculation.to_typst().map(String::into_bytes),
            ("html", _) => calculation.to_html().map(String::into_bytes),
            ("xlsx", _) => calculation.to_xlsx(),
            ("docx", _) => calculation.to_docx(),
            ("iul", Some((note, pdf))) => {
                calculation.to_certification(&note.file_name().unwrap_or_default().to_string_lossy(), pdf)
            }
            _ => calculation.to_pdf(),
        };
        let mut name = file.file_stem().unwrap_or_default().to_owned();
        name.push(if format == "iul" { "-iul.pdf".to_owned() } else { format!(".{format}") });
        let path = folder.join(name);
        let tables =
            calculation.project.assets.tables.keys().map(|table| file.with_file_name(table.replace('\\', "/")));
        let mut inputs = tables.chain([file.to_owned()]).filter_map(|input| input.canonicalize().ok());
        if path.canonicalize().is_ok_and(|path| inputs.any(|input| input == path)) {
            return Err(error(
                &format!("результат {} заменил бы сам проект или его таблицу", path.display()),
                "укажите другую папку в параметре -o",
            ));
        }
        outputs.push((path, bytes.map_err(|cause| error(&cause.to_string(), &cause.hint))?));
    }
    write_all(folder, &outputs)?;
    super::print(&(report::summary(&calculation.project) + &written(&outputs)))?;
    Ok(calculation.passes() && calculation.agrees())
}

/// Writes the built-in templates out, for editing. It replaces no file.
pub fn templates(folder: &Path) -> Outcome {
    let files = crate::document::WORDING.iter().chain(crate::render::typst::TEMPLATES);
    let outputs: Vec<(PathBuf, Vec<u8>)> =
        files.map(|(name, text)| (folder.join(name), text.as_bytes().to_vec())).collect();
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

/// Writes each output beside its place, then renames them all, so that no file is ever half written.
fn write_all(folder: &Path, outputs: &[(PathBuf, Vec<u8>)]) -> Result<(), String> {
    std::fs::create_dir_all(folder).map_err(|cause| file_error("создать папку", folder, &cause))?;
    let staged = outputs
        .iter()
        .map(|(path, bytes)| stage(folder, path, bytes).map_err(|cause| file_error("записать", path, &cause)));
    for (file, (path, _)) in staged.collect::<Result<Vec<_>, _>>()?.into_iter().zip(outputs) {
        file.persist(path).map_err(|cause| file_error("записать", path, &cause.error))?;
    }
    Ok(())
}

fn stage(folder: &Path, path: &Path, bytes: &[u8]) -> io::Result<NamedTempFile> {
    if path.is_dir() {
        return Err(io::ErrorKind::IsADirectory.into());
    }
    // Made as any new file is: a temporary file's own permissions would hide the note from other users.
    let mut file =
        tempfile::Builder::new().prefix(".zapiska").make_in(folder, |path| std::fs::File::create_new(path))?;
    file.write_all(bytes)?;
    file.as_file().sync_all()?;
    Ok(file)
}
