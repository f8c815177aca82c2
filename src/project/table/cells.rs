//! The rows of a CSV or XLSX file as text, with the numbers that an editor shows beside them.

use std::io::{Cursor, Read};

use calamine::{DataRef, Reader, Xlsx};

use super::{Fault, fault};
use crate::project::{decode, shorten};

const MAX_ROWS: usize = 2_000_000;
/// With every part of the archive unpacked.
const MAX_UNPACKED: u64 = 400_000_000;
const MAX_COLUMNS: u32 = 500;
/// The rows in which the header is looked for.
const TITLE_ROWS: usize = 100;

/// Takes a row's number and its cells, and says whether to go on.
pub type Visitor<'a> = &'a mut dyn FnMut(u32, &[&str]) -> Result<bool, Fault>;
/// How many columns of a row are known as headers.
pub type Score<'a> = &'a dyn Fn(&[&str]) -> usize;

fn too_long() -> Fault {
    fault("в таблице больше 2 000 000 строк", "разделите её на несколько файлов")
}

fn no_header() -> Fault {
    fault(
        "не найдена строка заголовков",
        "в ней должны быть марка элемента и усилия: id; N, кН; Mx, кН·м. Другие заголовки сопоставьте в ключе columns",
    )
}

/// The best score among the first rows that `read` gives.
fn best_score(score: Score, read: impl FnOnce(Visitor) -> Result<(), Fault>) -> Result<usize, Fault> {
    let (mut best, mut seen) = (0, 0);
    read(&mut |_, cells| {
        (best, seen) = (best.max(score(cells)), seen + 1);
        Ok(seen < TITLE_ROWS)
    })?;
    Ok(best)
}

/// Visits every row of the table. A workbook is known by its first bytes.
pub fn read(bytes: &[u8], sheet: Option<&str>, score: Score, visit: Visitor) -> Result<(), Fault> {
    if bytes.starts_with(b"\xD0\xCF\x11\xE0") {
        return Err(fault("это книга XLS или книга с паролем", "сохраните её как XLSX без пароля или как CSV"));
    }
    if bytes.starts_with(b"PK") {
        return workbook(bytes, sheet, score, visit);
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
        let found = best_score(score, |visit| delimited(&text, delimiter, visit))?;
        best = if found > best.0 { (found, delimiter) } else { best };
    }
    if best.0 == 0 { Err(no_header()) } else { delimited(&text, best.1, visit) }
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

fn damaged<E>(_: E) -> Fault {
    fault("книга XLSX повреждена или это другой архив", "откройте её в табличном редакторе и сохраните заново")
}

/// Refuses an archive that is too large, by the sizes that it states and then by those that it has.
fn check_size(bytes: &[u8]) -> Result<(), Fault> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let too_large = || fault("в распакованном виде книга больше 400 МБ", "сохраните таблицу как CSV или разделите её");
    if archive.decompressed_size().is_some_and(|size| size > MAX_UNPACKED.into()) {
        return Err(too_large());
    }
    let mut room = MAX_UNPACKED;
    for place in 0..archive.len() {
        let size = std::io::copy(&mut archive.by_index(place).map_err(damaged)?.take(room + 1), &mut std::io::sink())
            .map_err(damaged)?;
        room = room.checked_sub(size).ok_or_else(too_large)?;
    }
    Ok(())
}

fn workbook(bytes: &[u8], wanted: Option<&str>, score: Score, visit: Visitor) -> Result<(), Fault> {
    check_size(bytes)?;
    let mut book = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let names = book.sheet_names();
    let listed = |names: &[String]| shorten(&names.join(", "), 300);
    if let Some(name) = wanted.filter(|name| !names.iter().any(|known| known == name)) {
        return Err(fault(
            format!("в книге нет листа «{}»", shorten(name, 60)),
            format!("есть листы: {}", listed(&names)),
        ));
    }
    let mut tables = Vec::new();
    for name in names.into_iter().filter(|name| wanted.is_none_or(|wanted| wanted == name)) {
        if best_score(score, |visit| worksheet(&mut book, &name, visit))? > 0 {
            tables.push(name);
        }
    }
    match &tables[..] {
        [] => Err(no_header()),
        [name] => worksheet(&mut book, name, visit),
        _ => Err(fault(
            format!("таблицы усилий есть на нескольких листах: {}", listed(&tables)),
            "укажите нужный в ключе sheet",
        )),
    }
}

fn worksheet(book: &mut Xlsx<Cursor<&[u8]>>, name: &str, visit: Visitor) -> Result<(), Fault> {
    let mut reader = match book.worksheet_cells_reader(name) {
        Err(calamine::XlsxError::NotAWorksheet(_)) => return Ok(()),
        other => other.map_err(damaged)?,
    };
    let (mut number, mut cells, mut count, mut width) = (0_u32, Vec::<String>::new(), 0, 0);
    loop {
        let cell = reader.next_cell().map_err(damaged)?;
        if !cells.is_empty() && cell.as_ref().is_none_or(|cell| cell.get_position().0 != number) {
            // A sheet leaves out the empty cells that end a row.
            width = width.max(cells.len());
            cells.resize(width, String::new());
            count += 1;
            if count > MAX_ROWS + 1 {
                return Err(too_long());
            }
            if !visit(number.saturating_add(1), &cells.iter().map(|cell| cell.trim()).collect::<Vec<&str>>())? {
                return Ok(());
            }
            cells.clear();
        }
        let Some(cell) = cell else { return Ok(()) };
        let text = match cell.get_value() {
            DataRef::Empty => continue,
            DataRef::Int(value) => value.to_string(),
            DataRef::Float(value) => crate::calc::number::clean(*value).to_string(),
            DataRef::String(text) => text.clone(),
            DataRef::SharedString(text) => (*text).to_owned(),
            DataRef::Bool(flag) => flag.to_string(),
            DataRef::Error(error) => error.to_string(),
            _ => "дата или время".to_owned(),
        };
        let column;
        (number, column) = cell.get_position();
        if column >= MAX_COLUMNS {
            return Err(fault(
                format!("строка {}: в таблице больше {MAX_COLUMNS} граф", number.saturating_add(1)),
                "удалите лишние",
            ));
        }
        cells.resize(cells.len().max(column as usize + 1), String::new());
        cells[column as usize] = text;
    }
}
