//! `zapiska build`: makes every output, and only then replaces any file.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use super::{Outcome, error, file_error, report};

pub const FORMATS: [&str; 3] = ["pdf", "json", "typ"];

pub fn run(file: &Path, folder: &Path, formats: &[&str]) -> Outcome {
    let calculation = super::load(file)?;
    let mut outputs = Vec::new();
    for format in FORMATS.into_iter().filter(|format| formats.contains(format)) {
        let bytes = match format {
            "json" => Ok(calculation.to_json().into_bytes()),
            "typ" => calculation.to_typst().map(String::into_bytes),
            _ => calculation.to_pdf(),
        };
        let mut name = file.file_stem().unwrap_or_default().to_owned();
        name.push(format!(".{format}"));
        let path = folder.join(name);
        if path.canonicalize().is_ok_and(|path| file.canonicalize().is_ok_and(|file| file == path)) {
            return Err(error(
                &format!("результат {} заменил бы сам проект", path.display()),
                "укажите другую папку в параметре -o",
            ));
        }
        outputs.push((
            path,
            bytes
                .map_err(|cause| error(&cause.to_string(), "сообщите об этом разработчикам, приложив файл проекта"))?,
        ));
    }
    write_all(folder, &outputs)?;
    let written: String = outputs.iter().map(|(path, _)| format!("Записан файл {}\n", path.display())).collect();
    super::print(&(report::summary(&calculation.project.trace) + &written))?;
    Ok(calculation.passes())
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
