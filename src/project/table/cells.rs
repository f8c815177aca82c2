//! The rows of a CSV or XLSX file as text, with the numbers that an editor shows beside them.

use super::{Fault, fault, workbook};
use crate::project::decode;

pub const MAX_ROWS: usize = 2_000_000;
/// The rows in which the header is looked for.
const TITLE_ROWS: usize = 100;

/// Takes a row's number and its cells, and says whether to go on.
pub type Visitor<'a> = &'a mut dyn FnMut(u32, &[&str]) -> Result<bool, Fault>;
/// How many columns of a row are known as headers.
pub type Score<'a> = &'a dyn Fn(&[&str]) -> usize;

/// The kind of table that is looked for.
pub struct Sought<'a> {
    pub score: Score<'a>,
    /// What it is a table of, in the genitive.
    pub subject: &'a str,
    /// What its header holds, and how to name one sheet of several.
    pub header_hint: &'a str,
    pub sheet_hint: &'a str,
}

impl Sought<'_> {
    pub fn no_header(&self) -> Fault {
        fault("не найдена строка заголовков", self.header_hint)
    }
}

/// What the rows came from.
pub enum Origin {
    /// With this delimiter.
    Text(u8),
    /// With the names of the other sheets that are not empty.
    Workbook(String),
}

pub fn too_long() -> Fault {
    fault("в таблице больше 2 000 000 строк", "разделите её на несколько файлов")
}

/// A rule of dashes holds no more than an empty row.
pub fn is_blank(cells: &[&str]) -> bool {
    cells.iter().all(|cell| cell.chars().all(|sign| "-–—".contains(sign)))
}

/// Whether a cell holds a spreadsheet's error, or the words that stand for a value that cannot be read.
pub fn is_unread(cell: &str) -> bool {
    let is_error = cell.starts_with('#') && (cell.ends_with(['!', '?']) || ["#N/A", "#Н/Д"].contains(&cell));
    is_error || [workbook::UNSAVED, workbook::DATE].contains(&cell)
}

/// Whether an open quote has drawn whole rows of a table of this width into a cell.
pub fn has_swallowed_rows(cell: &str, width: usize) -> bool {
    cell.contains('\n') && cell.matches([';', ',', '\t']).count() + 1 >= width
}

pub fn open_quote() -> Fault {
    fault("в ячейку попали следующие строки таблицы", "закройте или уберите кавычку")
}

/// The best score among the first rows that `read` gives, if it gives any.
pub fn best_score(score: Score, read: impl FnOnce(Visitor) -> Result<(), Fault>) -> Result<Option<usize>, Fault> {
    let (mut best, mut seen) = (None, 0);
    read(&mut |_, cells| {
        (best, seen) = (best.max(Some(score(cells))), seen + 1);
        Ok(seen < TITLE_ROWS)
    })?;
    Ok(best)
}

/// Visits every row of the table. A workbook is known by its first bytes.
pub fn read(bytes: &[u8], sheet: Option<&str>, sought: &Sought, visit: Visitor) -> Result<Origin, Fault> {
    if bytes.starts_with(b"\xD0\xCF\x11\xE0") {
        return Err(fault("это книга XLS или книга с паролем", "сохраните её как XLSX без пароля или как CSV"));
    }
    if bytes.starts_with(b"PK\x03\x04") {
        return workbook::read(bytes, sheet, sought, visit);
    }
    if [b'\n', b'\r'].iter().any(|end| bytes.iter().filter(|byte| *byte == end).count() > MAX_ROWS + TITLE_ROWS) {
        return Err(too_long());
    }
    let text = decode::text(bytes).map_err(|error| {
        fault(format!("строка {}: {}", error.line, error.message), "сохраните таблицу как CSV или XLSX")
    })?;
    if text.lines().filter(|line| !line.is_empty()).count() > MAX_ROWS + 1 {
        return Err(too_long());
    }
    let mut best = (0, b';');
    for delimiter in [b';', b'\t', b','] {
        let found = best_score(sought.score, |visit| delimited(&text, delimiter, visit))?.unwrap_or(0);
        best = if found > best.0 { (found, delimiter) } else { best };
    }
    if best.0 == 0 { Err(sought.no_header()) } else { delimited(&text, best.1, visit).map(|()| Origin::Text(best.1)) }
}

fn delimited(text: &str, delimiter: u8, visit: Visitor) -> Result<(), Fault> {
    let mut reader =
        csv::ReaderBuilder::new().delimiter(delimiter).has_headers(false).flexible(true).from_reader(text.as_bytes());
    let mut record = csv::StringRecord::new();
    while reader
        .read_record(&mut record)
        .map_err(|_| fault("таблицу не удалось разобрать", "сохраните её заново как CSV"))?
    {
        // A record's position is that of the blank lines before it.
        let line = record.position().map_or(0, |at| {
            at.line() as usize + text.bytes().skip(at.byte() as usize).take_while(|byte| *byte == b'\n').count()
        });
        if !visit(line as u32, &record.iter().map(str::trim).collect::<Vec<&str>>())? {
            break;
        }
    }
    Ok(())
}
