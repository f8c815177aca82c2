//! `zapiska batch`: a note for each row of a table of variants, and a summary of them all.

use std::collections::BTreeMap;
use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};

use clap::ArgMatches;

use super::outputs::{inputs, make, place, write_all};
use super::{Outcome, STACK, complain, error, file_error, folder_of, progress, report};
use crate::calc::number;
use crate::calculate_in;
use crate::project::variants::{Assignment, Base, Row};
use crate::project::{self, shorten};
use crate::render::summary::{self, Digest, Line, Verdict};

const MAX_TABLE: usize = 50_000_000;
/// Each worker holds a whole note in memory.
const MOST_WORKERS: usize = 8;
const MOST_ERRORS: usize = 5;

pub struct Request<'a> {
    file: &'a Path,
    table: &'a Path,
    sheet: Option<&'a str>,
    folder: &'a Path,
    templates: Option<&'a Path>,
    formats: Vec<&'a str>,
}

impl<'a> Request<'a> {
    pub fn of(matches: &'a ArgMatches) -> Self {
        let path = |name: &str| matches.get_one::<PathBuf>(name).map(PathBuf::as_path);
        let [file, table, folder] = ["file", "table", "output"].map(|name| path(name).unwrap_or(Path::new("")));
        let texts = |name: &str| matches.get_many::<String>(name).into_iter().flatten().map(String::as_str);
        Self {
            file,
            table,
            folder,
            sheet: texts("sheet").next(),
            templates: path("templates"),
            formats: texts("format").collect(),
        }
    }
}

/// What came of one row, with the whole texts of its warnings and errors.
struct Done {
    digest: Digest,
    messages: Vec<String>,
}

pub fn run(request: &Request) -> Outcome {
    let stem = request.file.file_stem().unwrap_or_default();
    let assignment = read(request, &stem.to_string_lossy())?;
    let mut name = stem.to_owned();
    name.push("-summary.xlsx");
    let summary_path = place(request.folder, &name, &[request.file.to_owned(), request.table.to_owned()])?;
    std::fs::create_dir_all(request.folder).map_err(|cause| file_error("создать папку", request.folder, &cause))?;

    let done = in_parallel(&assignment.rows, |row| {
        let mut messages: Vec<String> = row.remarks.iter().map(|remark| warning(remark)).collect();
        let digest = build(request, &assignment, row, &mut messages).unwrap_or_else(|errors| {
            messages = errors;
            Digest::REFUSED
        });
        Done { digest, messages }
    });
    tell(request.table, &assignment.rows, &done);

    let lines: Vec<Line> = assignment.rows.iter().zip(&done).map(|(row, done)| line(row, done)).collect();
    let refused = lines.iter().filter(|line| line.digest.verdict == Verdict::Refused).count();
    super::print(&table(&lines))?;
    if refused < lines.len() {
        let bytes = summary::write(&lines).map_err(|cause| super::refusal(&summary_path, &cause))?;
        let written = format!(
            "Записки в папке {}: {}. Сводка записана в файл {}\n",
            request.folder.display(),
            lines.len() - refused,
            summary_path.display()
        );
        write_all(request.folder, &[(summary_path, bytes)])?;
        super::print(&written)?;
    }
    if refused > 0 {
        return Err(error(
            &format!("не построено вариантов: {refused} из {}", lines.len()),
            "причины указаны выше; файлы этих вариантов не записаны и не заменены",
        ));
    }
    Ok(lines.iter().all(|line| line.digest.verdict.holds()))
}

fn line<'a>(row: &'a Row, done: &'a Done) -> Line<'a> {
    Line { name: &row.name, row: row.line, digest: &done.digest, remarks: done.messages.join("\n") }
}

fn warning(text: &str) -> String {
    format!("предупреждение: {text}")
}

fn read(request: &Request, stem: &str) -> Result<Assignment, String> {
    let base = Base::read(&request.file.display().to_string(), &super::read(request.file, project::MAX_BYTES)?)
        .map_err(|errors| errors.to_string())?;
    let (name, bytes) = (request.table.display(), super::read(request.table, MAX_TABLE)?);
    if bytes.len() > MAX_TABLE {
        return Err(error(&format!("таблица {name} больше 50 МБ"), "проверьте, тот ли это файл"));
    }
    let assignment = Assignment::read(base, &bytes, request.sheet, stem)
        .map_err(|(message, hint)| format!("{name}: {}", error(&message, &hint)))?;
    assignment.warnings.iter().for_each(|text| complain(&format!("{name}: {}", warning(text))));
    Ok(assignment)
}

/// Works through the rows on threads of its own. In Rayon's pool a thread that waits for a chapter would start another
/// row meanwhile, and any number of notes could be in memory at once.
fn in_parallel(rows: &[Row], work: impl Fn(&Row) -> Done + Sync) -> Vec<Done> {
    let (next, bar) = (AtomicUsize::new(0), progress::bar("Варианты", rows.len()));
    let results: Vec<OnceLock<Done>> = rows.iter().map(|_| OnceLock::new()).collect();
    let worker = || {
        let places = std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed));
        for (row, result) in places.map_while(|place| rows.get(place).zip(results.get(place))) {
            result.get_or_init(|| work(row));
            bar.inc(1);
        }
    };
    std::thread::scope(|scope| {
        for _ in 1..rayon::current_num_threads().min(MOST_WORKERS).min(rows.len()) {
            // If the system gives no thread, the others do its share.
            let _ = std::thread::Builder::new().stack_size(STACK).spawn_scoped(scope, worker);
        }
        worker();
    });
    bar.finish_and_clear();
    results.into_iter().filter_map(OnceLock::into_inner).collect()
}

/// Calculates one row and writes its files.
fn build(
    request: &Request,
    assignment: &Assignment,
    row: &Row,
    warnings: &mut Vec<String>,
) -> Result<Digest, Vec<String>> {
    let text = assignment.text(row).map_err(|(message, hint)| vec![error(&message, &hint)])?;
    let calculation = calculate_in("", &text, folder_of(request.file), request.templates).map_err(|errors| {
        let faults = errors.errors().iter().take(MOST_ERRORS).map(|cause| assignment.blame(row, &text, cause));
        faults.map(|(message, hint)| error(&message, &hint)).collect::<Vec<_>>()
    })?;
    // The line in a warning is the variant's, which no file shows.
    let unplaced = |text: &String| {
        let rest = text.strip_prefix("строка ").map(|rest| rest.trim_start_matches(|sign: char| sign.is_ascii_digit()));
        warning(rest.and_then(|rest| rest.strip_prefix(": ")).unwrap_or(text))
    };
    warnings.extend(calculation.warnings().iter().map(unplaced));
    let inputs = [inputs(request.file, &calculation), vec![request.table.to_owned()]].concat();
    let write = || {
        let outputs = make(&calculation, OsStr::new(&row.name), &request.formats)?.into_iter();
        let outputs = outputs.map(|(name, bytes)| Ok((place(request.folder, &name, &inputs)?, bytes)));
        write_all(request.folder, &outputs.collect::<Result<Vec<(PathBuf, Vec<u8>)>, String>>()?)
    };
    write().map(|()| Digest::of(&calculation.project)).map_err(|message| vec![message])
}

/// Prints each message once, with all the rows that have it: a fault of the project itself comes with every row.
fn tell(table: &Path, rows: &[Row], done: &[Done]) {
    let mut told = BTreeMap::<&str, (usize, Vec<&Row>)>::new();
    let messages = rows.iter().zip(done).flat_map(|(row, done)| done.messages.iter().map(move |text| (row, text)));
    for (order, (row, message)) in messages.enumerate() {
        told.entry(message).or_insert((order, Vec::new())).1.push(row);
    }
    let mut told: Vec<_> = told.into_iter().collect();
    told.sort_by_key(|(_, (order, _))| *order);
    for (message, (_, rows)) in told {
        let place = match &rows[..] {
            [row] => format!("строка {} ({})", row.line, row.name),
            _ => format!(
                "строки {}",
                shorten(&rows.iter().map(|row| row.line.to_string()).collect::<Vec<_>>().join(", "), 120)
            ),
        };
        complain(&format!("{}, {place}: {message}", table.display()));
    }
}

fn table(lines: &[Line]) -> String {
    let row = |Line { name, digest, .. }: &Line| {
        let sections = digest
            .sections
            .iter()
            .filter_map(|section| Some(format!("{} {}", section.id.rsplit('/').next()?, section.short.as_ref()?)));
        vec![
            (*name).to_owned(),
            digest.verdict.words().to_owned(),
            digest.governing.as_ref().map_or_else(String::new, |(utilisation, _)| number::fixed(*utilisation, 3)),
            digest.mass_kg.map_or_else(String::new, number::russian),
            shorten(&sections.collect::<Vec<String>>().join("; "), 200),
        ]
    };
    let head = ["Вариант", "Вывод", "Использование", "Масса, кг", "Сечения"].map(str::to_owned).to_vec();
    let count = |verdict: Verdict| lines.iter().filter(|line| line.digest.verdict == verdict).count();
    let counts =
        [("не проходят", Verdict::Fails), ("с расхождениями", Verdict::Disagrees), ("с ошибками", Verdict::Refused)]
            .into_iter()
            .filter(|(_, verdict)| count(*verdict) > 0)
            .map(|(words, verdict)| format!(", {words}: {}", count(verdict)));
    let rows: Vec<Vec<String>> = [head].into_iter().chain(lines.iter().map(row)).collect();
    format!("{}Вариантов: {}{}.\n", report::table(&rows), lines.len(), counts.collect::<String>())
}
