//! The command line: arguments, messages and exit codes.

mod arguments;
mod build;
mod lookup;
mod report;

use std::ffi::OsString;
use std::io::{ErrorKind, Read, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::ArgMatches;

use crate::design::input::nearest;
use crate::project::{self, TYPES};
use crate::{Calculation, calculate};

/// Whether all holds, or the whole text of an error.
type Outcome = Result<bool, String>;

/// Runs the `zapiska` command. The first argument is the program's name.
///
/// The status is 0 if all holds, 1 if a check fails, and 2 on bad input or a file error.
pub fn run_command(arguments: impl IntoIterator<Item = OsString>) -> ExitCode {
    let outcome = match arguments::command().try_get_matches_from(arguments) {
        Ok(matches) => dispatch(&matches),
        Err(error) if !error.use_stderr() => print(&error.to_string()),
        Err(error) => Err(arguments::explain(&error)),
    };
    match outcome {
        Ok(true) => ExitCode::SUCCESS,
        Ok(false) => ExitCode::from(1),
        Err(message) => {
            complain(message.trim_end());
            ExitCode::from(2)
        }
    }
}

fn dispatch(matches: &ArgMatches) -> Outcome {
    let Some((command, matches)) = matches.subcommand() else {
        return Err(arguments::command().render_help().to_string());
    };
    let text = |name: &str| {
        matches.get_many::<String>(name).map_or_else(String::new, |words| words.cloned().collect::<Vec<_>>().join(" "))
    };
    let path = |name: &str| matches.get_one::<PathBuf>(name).cloned().unwrap_or_default();
    match command {
        "build" => build::run(
            &path("file"),
            &path("output"),
            &matches.get_many::<String>("format").into_iter().flatten().map(String::as_str).collect::<Vec<_>>(),
        ),
        "check" => {
            let calculation = load(&path("file"))?;
            print(&if matches.get_flag("json") {
                calculation.to_json()
            } else {
                report::summary(&calculation.project.trace)
            })?;
            Ok(calculation.passes())
        }
        "new" => starter(&text("type")),
        "schema" => print(&format!("{:#}\n", project::schema::schema())),
        "sections" => print(&lookup::sections(&text("query"))?),
        "formulas" => print(&lookup::formulas(&text("query"))?),
        _ => print(&arguments::help(&text("command"))?),
    }
}

fn starter(name: &str) -> Outcome {
    let names = || TYPES.iter().map(|(kind, _)| kind.name);
    match TYPES.iter().find(|(kind, _)| kind.name == name) {
        Some((_, text)) => print(text),
        None => {
            let near =
                nearest(name, names()).map_or_else(String::new, |near| format!("возможно, имеется в виду {near}; "));
            Err(error(
                &format!("нет типа элемента «{name}»"),
                &format!("{near}есть типы {}", names().collect::<Vec<_>>().join(", ")),
            ))
        }
    }
}

/// Reads and calculates a project, and prints its warnings.
fn load(path: &Path) -> Result<Calculation, String> {
    let mut bytes = Vec::new();
    // One byte past the limit is enough to refuse a file of any size.
    let read =
        std::fs::File::open(path).and_then(|file| file.take(project::MAX_BYTES as u64 + 1).read_to_end(&mut bytes));
    read.map_err(|cause| file_error("прочитать", path, &cause))?;
    let name = path.display().to_string();
    let calculation = calculate(&name, bytes).map_err(|errors| errors.to_string())?;
    for warning in calculation.warnings() {
        complain(&format!("{name}: предупреждение: {warning}"));
    }
    Ok(calculation)
}

fn error(message: &str, hint: &str) -> String {
    format!("ошибка: {message}\n    подсказка: {hint}")
}

fn file_error(action: &str, path: &Path, cause: &std::io::Error) -> String {
    let (cause, hint) = match cause.kind() {
        ErrorKind::NotFound => ("нет такого файла или папки".to_owned(), "проверьте путь и имя"),
        ErrorKind::PermissionDenied | ErrorKind::ReadOnlyFilesystem => {
            ("нет доступа".to_owned(), "проверьте права; если файл открыт в другой программе, закройте его")
        }
        ErrorKind::IsADirectory => ("это папка".to_owned(), "здесь должен быть файл"),
        ErrorKind::NotADirectory | ErrorKind::AlreadyExists => {
            ("на месте папки находится файл".to_owned(), "укажите другой путь")
        }
        ErrorKind::StorageFull => ("на диске нет места".to_owned(), "освободите место"),
        _ => (format!("системная ошибка {}", cause.raw_os_error().unwrap_or(0)), "проверьте путь и состояние диска"),
    };
    error(&format!("не удалось {action} {}: {cause}", path.display()), hint)
}

/// Writes to standard output. A reader that has gone away, such as `head`, is no error.
fn print(text: &str) -> Outcome {
    match std::io::stdout().write_all(text.as_bytes()).and_then(|()| std::io::stdout().flush()) {
        Err(cause) if cause.kind() != ErrorKind::BrokenPipe => {
            Err(file_error("записать", Path::new("стандартный вывод"), &cause))
        }
        _ => Ok(true),
    }
}

fn complain(text: &str) {
    // With standard error closed there is nowhere left to report to.
    let _ = writeln!(std::io::stderr(), "{text}");
}
