//! PDF/A from Typst source, with the compiler as a library and no access to the disk or the clock.

use std::collections::BTreeMap;
use std::sync::LazyLock;
use std::sync::atomic::{AtomicUsize, Ordering};

use typst::diag::{FileError, FileResult, SourceDiagnostic, SourceResult};
use typst::foundations::{Bytes, Datetime, Duration};
use typst::syntax::{FileId, Source};
use typst::text::{Font, FontBook};
use typst::utils::LazyHash;
use typst::{Library, LibraryExt, World, WorldExt};
use typst_layout::PagedDocument;
use typst_pdf::{PdfOptions, PdfStandard, PdfStandards};

use super::typst::{FILE_MARK, changed_templates};
use super::{PROJECT_FILE, TRACE_FILE, fonts, json};
use crate::calc::{Error, Result};
use crate::project::Project;

static LIBRARY: LazyLock<LazyHash<Library>> = LazyLock::new(|| LazyHash::new(Library::default()));
static FONTS: LazyLock<Vec<Font>> =
    LazyLock::new(|| fonts::FILES.iter().filter_map(|file| Font::new(Bytes::new(*file), 0)).collect());
static BOOK: LazyLock<LazyHash<FontBook>> = LazyLock::new(|| LazyHash::new(FontBook::from_fonts(FONTS.iter())));

/// The bytes of source whose layout stays cached for later notes: about 400 pages, or 300 MB.
const CACHED_SOURCE: usize = 1_200_000;
/// The most earlier notes that stay cached, however short they are.
const CACHED_NOTES: usize = 8;
/// How many notes are being typeset now.
static RUNNING: AtomicUsize = AtomicUsize::new(0);

/// A source, and the only files that it can read.
struct Note(Source, BTreeMap<String, Bytes>);

impl World for Note {
    fn library(&self) -> &LazyHash<Library> {
        &LIBRARY
    }

    fn book(&self) -> &LazyHash<FontBook> {
        &BOOK
    }

    fn main(&self) -> FileId {
        self.0.id()
    }

    fn source(&self, id: FileId) -> FileResult<Source> {
        if id == self.0.id() { Ok(self.0.clone()) } else { Err(FileError::AccessDenied) }
    }

    fn file(&self, id: FileId) -> FileResult<Bytes> {
        self.1.get(id.vpath().get_without_slash()).cloned().ok_or(FileError::AccessDenied)
    }

    fn font(&self, index: usize) -> Option<Font> {
        FONTS.get(index).cloned()
    }

    fn today(&self, _: Option<Duration>) -> Option<Datetime> {
        None
    }
}

/// Typesets a note that carries its project, its trace and its assets.
pub fn note(mut source: String, project: &Project) -> Result<Vec<u8>> {
    let mut files = assets(project);
    files.insert(PROJECT_FILE.to_owned(), Bytes::from_string(project.text.clone()));
    files.insert(TRACE_FILE.to_owned(), Bytes::from_string(json::write(project)));
    for name in files.keys() {
        let (relationship, kind, words) = match name.rsplit('.').next() {
            Some("yaml") => ("source", "application/yaml", "Проект"),
            Some("json") => ("data", "application/json", "Ход расчёта"),
            Some("tera" | "typ") => ("source", "text/plain", "Шаблон"),
            _ => ("source", "application/octet-stream", "Рисунок"),
        };
        let name = name.escape_default();
        source += &format!(
            "#pdf.attach(\"{name}\", relationship: \"{relationship}\", mime-type: \"{kind}\", description: \"{words}\")\n"
        );
    }
    // A result ages by one with each note that starts, and those under way will come back to theirs.
    let running = RUNNING.fetch_add(1, Ordering::Relaxed);
    typst::comemo::evict((CACHED_SOURCE / source.len()).clamp(1, CACHED_NOTES) + running);
    let pdf = typeset(source, files, project);
    RUNNING.fetch_sub(1, Ordering::Relaxed);
    pdf
}

/// Typesets a sheet with no attachments.
pub fn sheet(source: String, project: &Project) -> Result<Vec<u8>> {
    typeset(source, assets(project), project)
}

fn assets(project: &Project) -> BTreeMap<String, Bytes> {
    project.assets.files.iter().map(|(name, bytes)| (name.clone(), Bytes::new(bytes.clone()))).collect()
}

/// A source whose nodes all have one position. Typst's caches are keyed by positions too, so only then is a symbol,
/// a cell or a paragraph set once, wherever it stands in this note or in the next.
fn unplaced(text: &str) -> Source {
    let (empty, mut root) = (Source::detached(""), typst::syntax::parse(text));
    root.synthesize(empty.root().span());
    Source::with_root(empty.id(), String::new(), root)
}

fn typeset(text: String, files: BTreeMap<String, Bytes>, project: &Project) -> Result<Vec<u8>> {
    let standards = PdfStandards::new(&[PdfStandard::A_3u]).map_err(|error| Error::internal(error.message()))?;
    let options = PdfOptions { standards, tagged: false, ..PdfOptions::default() };
    let is_kept = text.len() <= 2 * CACHED_SOURCE;
    let export = |note: &Note| -> SourceResult<Vec<u8>> {
        let document = typst::compile::<PagedDocument>(note).output;
        if !is_kept {
            typst::comemo::evict(0);
        }
        typst_pdf::pdf(&document?, &options)
    };
    let note = Note(unplaced(&text), files);
    export(&note).or_else(|_| {
        // Again with true positions, which name the line at fault.
        let note = Note(Source::detached(text), note.1);
        export(&note).map_err(|errors| fault(&note, project, &errors))
    })
}

/// The source is generated, so an error is the program's unless the user's templates or pictures take part.
fn fault(note: &Note, project: &Project, errors: &[SourceDiagnostic]) -> Error {
    let Some(error) = errors.first() else { return Error::internal("вёрстка не удалась") };
    if changed_templates(&project.assets).is_empty() && project.assets.pictures.is_empty() {
        return Error::internal(&error.message);
    }
    let before = note.range(error.span).and_then(|range| note.0.text().get(..range.start)).unwrap_or("");
    let (template, lines) =
        before.rsplit_once(&format!("\n{FILE_MARK}")).and_then(|(_, rest)| rest.split_once('\n')).unwrap_or(("", ""));
    let place = if template.is_empty() {
        "рисунок повреждён или шаблон неполон".to_owned()
    } else {
        format!("шаблон {template}, строка {}", lines.matches('\n').count() + 1)
    };
    Error::refused(format!("{place}; Typst сообщает: {}", error.message))
        .hint("проверьте рисунки и сравните шаблоны со встроенными: их записывает команда zapiska templates")
}
