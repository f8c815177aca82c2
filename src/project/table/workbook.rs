//! The rows of an XLSX workbook.

use std::collections::BTreeMap;
use std::io::{Cursor, Read};

use calamine::{DataRef, Dimensions, Reader, Xlsx};

use super::cells::{MAX_ROWS, Origin, Sought, Visitor, best_score, too_long};
use super::{Fault, fault};
use crate::calc::number;
use crate::project::shorten;

/// With every part of the archive unpacked.
const MAX_UNPACKED: u64 = 400_000_000;
const MAX_COLUMNS: u32 = 500;
/// What stands in a cell whose value cannot be read.
pub const UNSAVED: &str = "формула без сохранённого значения";
pub const DATE: &str = "дата или время";

type Book<'a> = Xlsx<Cursor<&'a [u8]>>;

fn damaged<E>(_: E) -> Fault {
    fault("книга XLSX повреждена или это другой архив", "откройте её в табличном редакторе и сохраните заново")
}

/// Refuses an archive that is too large, by the sizes that it states and then by those that it has.
/// Returns whether it may have merged cells, since finding them takes a second reading of the sheet.
fn survey(bytes: &[u8]) -> Result<bool, Fault> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let too_large = || fault("в распакованном виде книга больше 400 МБ", "сохраните таблицу как CSV или разделите её");
    if archive.decompressed_size().is_some_and(|size| size > MAX_UNPACKED.into()) {
        return Err(too_large());
    }
    let (mut room, mut chunk, mut has_merges) = (MAX_UNPACKED, Vec::new(), false);
    for place in 0..archive.len() {
        let mut part = archive.by_index(place).map_err(damaged)?;
        while part.by_ref().take(1 << 16).read_to_end(&mut chunk).map_err(damaged)? > 0 {
            room = room.checked_sub(chunk.len() as u64).ok_or_else(too_large)?;
            // The word opens and closes the list, so the end of a chunk cannot cut them both.
            has_merges |= chunk.utf8_chunks().any(|text| text.valid().contains("mergeCell"));
            chunk.clear();
        }
    }
    Ok(has_merges)
}

/// Visits the rows of the `wanted` sheet, or of the only one that has the table sought.
pub fn read(bytes: &[u8], wanted: Option<&str>, sought: &Sought, visit: Visitor) -> Result<Origin, Fault> {
    let has_merges = survey(bytes)?;
    let mut book = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let names = book.sheet_names();
    let listed = |names: &[String]| shorten(&names.join(", "), 300);
    if let Some(name) = wanted.filter(|name| !names.iter().any(|known| known == name)) {
        return Err(fault(
            format!("в книге нет листа «{}»", shorten(name, 60)),
            format!("есть листы: {}", listed(&names)),
        ));
    }
    let (mut tables, mut unread) = (Vec::new(), Vec::new());
    for name in names.into_iter().filter(|name| wanted.is_none_or(|wanted| wanted == name)) {
        match best_score(sought.score, |visit| worksheet(&mut book, &name, &[], visit))? {
            Some(0) => unread.push(name),
            Some(_) => tables.push(name),
            None => {}
        }
    }
    match &tables[..] {
        [] => Err(sought.no_header()),
        [name] => {
            let merges = if has_merges { book.merge_cells_by_sheet_name(name).map_err(damaged)? } else { Vec::new() };
            worksheet(&mut book, name, &merges, visit).map(|()| Origin::Workbook(listed(&unread)))
        }
        _ => Err(fault(
            format!("таблицы {} есть на нескольких листах: {}", sought.subject, listed(&tables)),
            sought.sheet_hint,
        )),
    }
}

/// A cell that is merged with those below it stands in each of their rows.
struct Merges {
    /// The last row of each, by its first row and its column.
    ends: BTreeMap<(u32, u32), u32>,
    /// The last row and the text of the latest one in each column.
    open: BTreeMap<usize, (u32, String)>,
}

impl Merges {
    fn fill(&mut self, row: u32, cells: &mut [String]) {
        self.open.retain(|_, (last, _)| *last >= row);
        for (column, (_, text)) in &self.open {
            cells.get_mut(*column).into_iter().for_each(|cell| cell.clone_from(text));
        }
        for ((_, column), last) in self.ends.range((row, 0)..=(row, MAX_COLUMNS)) {
            self.open.extend(cells.get(*column as usize).map(|text| (*column as usize, (*last, text.clone()))));
        }
    }
}

fn worksheet(book: &mut Book, name: &str, merges: &[Dimensions], visit: Visitor) -> Result<(), Fault> {
    let mut reader = match book.worksheet_cells_reader(name) {
        Err(calamine::XlsxError::NotAWorksheet(_)) => return Ok(()),
        other => other.map_err(damaged)?,
    };
    let ends = merges.iter().map(|merge| (merge.start, merge.end.0)).collect();
    let mut merges = Merges { ends, open: BTreeMap::new() };
    let (mut row, mut cells, mut count, mut width) = (0_u32, Vec::<String>::new(), 0, 0);
    loop {
        let cell = reader.next_cell_with_formula().map_err(damaged)?;
        if !cells.is_empty() && cell.as_ref().is_none_or(|cell| cell.pos.0 != row) {
            // A sheet leaves out the empty cells that end a row.
            width = width.max(cells.len());
            cells.resize(width, String::new());
            merges.fill(row, &mut cells);
            count += 1;
            if count > MAX_ROWS + 1 {
                return Err(too_long());
            }
            if !visit(row.saturating_add(1), &cells.iter().map(|cell| cell.trim()).collect::<Vec<&str>>())? {
                return Ok(());
            }
            cells.clear();
        }
        let Some(cell) = cell else { return Ok(()) };
        let text = match cell.value {
            DataRef::Empty if cell.formula.is_some() => UNSAVED.to_owned(),
            DataRef::Empty => continue,
            DataRef::Int(value) => value.to_string(),
            DataRef::Float(value) => Some(value.to_string())
                .filter(|text| text.len() < 13)
                .unwrap_or_else(|| number::clean(value).to_string()),
            DataRef::String(text) => text,
            DataRef::SharedString(text) => text.to_owned(),
            DataRef::Bool(flag) => flag.to_string(),
            DataRef::Error(error) => error.to_string(),
            _ => DATE.to_owned(),
        };
        let column;
        (row, column) = cell.pos;
        if column >= MAX_COLUMNS {
            return Err(fault(
                format!("строка {}: в таблице больше {MAX_COLUMNS} граф", row.saturating_add(1)),
                "удалите лишние",
            ));
        }
        cells.resize(cells.len().max(column as usize + 1), String::new());
        cells[column as usize] = text;
    }
}
