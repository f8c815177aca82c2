//! The command line: arguments, messages and exit codes.

mod arguments;
mod audit;
mod batch;
mod build;
mod completions;
mod lookup;
mod outputs;
mod progress;
mod report;
mod sections;
mod serve;
mod starters;
mod watch;

use std::ffi::OsString;
use std::io::{ErrorKind, Read, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::ArgMatches;

use crate::project;
use crate::{Calculation, calculate_in};

/// Whether all holds, or the whole text of an error.
type Outcome = Result<bool, String>;

/// The stack of a thread that calculates and typesets. Windows gives the main thread only 1 MB.
const STACK: usize = 16 << 20;

/// Runs the `zapiska` command. The first argument is the program's name.
///
/// The status is 0 if all holds, 1 if a check fails or a comparison finds a difference, and 2 on bad input or a file error.
pub fn run_command(arguments: impl IntoIterator<Item = OsString>) -> ExitCode {
    let outcome = match arguments::command().try_get_matches_from(arguments) {
        Ok(matches) => with_stack(|| dispatch(&matches)),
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

fn with_stack(work: impl Fn() -> Outcome + Sync) -> Outcome {
    std::thread::scope(|scope| match std::thread::Builder::new().stack_size(STACK).spawn_scoped(scope, &work) {
        Ok(thread) => thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
        Err(_) => work(),
    })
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
        "build" => {
            let templates = matches.get_one::<PathBuf>("templates").map(PathBuf::as_path);
            let formats: Vec<&str> =
                matches.get_many::<String>("format").into_iter().flatten().map(String::as_str).collect();
            let build = || build::run(&path("file"), &path("output"), templates, &formats);
            if matches.get_flag("watch") { watch::run(&path("file"), templates, build) } else { build() }
        }
        "serve" => serve::run(&path("file"), matches.get_one::<u16>("port").copied()),
        "check" => {
            let calculation = load(&path("file"), None)?;
            print(&if matches.get_flag("json") {
                calculation.to_json()
            } else {
                report::summary(&calculation.project)
            })?;
            Ok(calculation.passes() && calculation.agrees())
        }
        "batch" => batch::run(&batch::Request::of(matches)),
        "completions" => print(&completions::script(&text("shell"))),
        "verify" => audit::verify(&path("file")),
        "explain" => audit::explain(&path("file"), &text("step")),
        "diff" => audit::diff(&path("file"), &path("new")),
        "freeze" => audit::freeze(&path("file")),
        "templates" => build::templates(&path("folder")),
        "fonts" => build::fonts(&path("folder")),
        "new" => print(&starters::find(&text("type"))?),
        "schema" => print(&format!("{:#}\n", project::schema::schema())),
        "sections" => print(&sections::find(&text("query"))?),
        "formulas" if matches.get_flag("coverage") => print(&lookup::coverage()),
        "formulas" => print(&lookup::formulas(&text("query"))?),
        _ => print(&arguments::help(&text("command"))?),
    }
}

/// A file's bytes up to one past `limit`, which is enough to refuse a file of any size.
fn read(path: &Path, limit: usize) -> Result<Vec<u8>, String> {
    let mut bytes = Vec::new();
    let read = std::fs::File::open(path).and_then(|file| file.take(limit as u64 + 1).read_to_end(&mut bytes));
    read.map(|_| bytes).map_err(|cause| file_error("прочитать", path, &cause))
}

fn refusal(path: &Path, cause: &crate::calc::Error) -> String {
    format!(
        "{}: {}",
        path.display(),
        error(&project::shorten(cause.message(), 600), &project::shorten(cause.advice().unwrap_or_default(), 600))
    )
}

fn folder_of(file: &Path) -> &Path {
    file.parent().filter(|folder| *folder != Path::new("")).unwrap_or(Path::new("."))
}

/// Reads and calculates a project, and prints its warnings.
fn load(path: &Path, templates: Option<&Path>) -> Result<Calculation, String> {
    let (name, folder) = (path.display().to_string(), folder_of(path));
    progress::watch();
    let calculation = calculate_in(&name, read(path, project::MAX_BYTES)?, folder, templates);
    progress::finish();
    let calculation = calculation.map_err(|errors| errors.to_string())?;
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
        ErrorKind::InvalidFilename => {
            ("такое имя недопустимо или слишком длинно".to_owned(), "сократите его и уберите знаки < > : \" | ? *")
        }
        // Windows' sharing and lock violations, and a file mapped by a viewer.
        _ if cfg!(windows) && matches!(cause.raw_os_error(), Some(32 | 33 | 1224)) => {
            ("файл открыт в другой программе".to_owned(), "закройте его и повторите команду")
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
