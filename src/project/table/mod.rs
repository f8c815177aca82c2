//! A table of forces as engineers save it. No row is dropped, and what is ambiguous is refused with a question.

mod cells;
mod header;
mod properties;

use std::collections::HashMap;

use sha2::{Digest, Sha256};

use super::shorten;
use crate::calc::unit::{self, Unit};
use crate::calc::{Quantity, number};
use crate::design::input::Fields;
use crate::design::member::keys::COMPONENTS;
use crate::design::member::many::SHEET;
use crate::design::member::{ForceTable, Row};
use header::{Column, Meaning, Vocabulary};

const MAX_ID: usize = 40;
/// In кН and кН·м.
const MAX_FORCE: f64 = 1e9;

/// A message and a hint.
pub type Fault = (String, String);

fn fault(message: impl Into<String>, hint: impl Into<String>) -> Fault {
    (message.into(), hint.into())
}

/// A member as the table gives it.
struct Draft {
    id: String,
    line: u32,
    /// Each property with its column and the row that first gives it.
    cells: Vec<(usize, u32, String)>,
    rows: Vec<Row>,
}

struct Builder {
    vocabulary: Vocabulary,
    is_single: bool,
    header: Vec<String>,
    columns: Vec<Column>,
    /// The unit of each force column, once the row under the header has been seen.
    units: Option<Vec<Option<Unit>>>,
    drafts: Vec<Draft>,
    /// Only looked up, never iterated.
    places: HashMap<String, usize>,
    last: Option<usize>,
    /// How many rows have no mark, an empty force or a torque, and the first of each.
    oddities: [(usize, u32); 3],
}

impl Builder {
    fn visit(&mut self, line: u32, cells: &[&str]) -> Result<(), Fault> {
        if cells.iter().all(|cell| cell.is_empty()) {
            return Ok(());
        }
        if self.columns.is_empty() {
            if self.vocabulary.score(cells) > 0 {
                self.columns = self.vocabulary.columns(cells)?;
                self.header = cells.iter().map(|cell| (*cell).to_owned()).collect();
            }
            return Ok(());
        }
        if self.units.is_none() {
            let has_units = Vocabulary::take_units(&mut self.columns, cells);
            self.vocabulary.settle_units(&mut self.columns)?;
            self.units =
                Some(self.columns.iter().map(|column| column.unit.as_deref().and_then(header::force_unit)).collect());
            if has_units {
                return Ok(());
            }
        }
        // Printed tables repeat their header on each page.
        if cells == self.header {
            return Ok(());
        }
        let width = self.header.iter().rposition(|title| !title.is_empty()).map_or(0, |last| last + 1);
        if cells.len() < width || cells[width..].iter().any(|cell| !cell.is_empty()) {
            let hint = "проверьте разделители и кавычки; при разделителе «,» дробную часть отделяйте точкой";
            return Err(fault(format!("в строке значений: {}, а граф в заголовке: {width}", cells.len()), hint));
        }
        if cells.iter().any(|cell| cell.contains('\n') && cell.matches([';', ',', '\t']).count() + 1 >= width) {
            return Err(fault("в ячейку попали следующие строки таблицы", "закройте или уберите кавычку"));
        }
        self.row(line, cells)
    }

    fn note(&mut self, oddity: usize, line: u32) {
        let (count, first) = self.oddities[oddity];
        self.oddities[oddity] = (count + 1, if count == 0 { line } else { first });
    }

    /// The place of the member that a row belongs to.
    fn member(&mut self, line: u32, id: Option<&str>) -> Result<usize, Fault> {
        let id = match (id, self.last) {
            (Some(""), Some(last)) => {
                self.note(0, line);
                return Ok(last);
            }
            (Some(id), _) if id.is_empty() || id.contains(['/', '\n']) || id.chars().count() > MAX_ID => {
                return Err(fault(
                    format!("марка элемента «{}» не годится", shorten(id, 60)),
                    format!("нужна марка до {MAX_ID} знаков без косой черты"),
                ));
            }
            (id, _) => id.unwrap_or(""),
        };
        let place = self.places.get(id).copied().unwrap_or(self.drafts.len());
        if place == self.drafts.len() {
            if self.is_single && place > 0 {
                return Err(fault("в таблице несколько элементов", "для такой таблицы служит type: members"));
            }
            self.places.insert(id.to_owned(), place);
            self.drafts.push(Draft { id: id.to_owned(), line, cells: Vec::new(), rows: Vec::new() });
        }
        self.last = Some(place);
        Ok(place)
    }

    fn force(&self, column: usize, place: usize, text: &str) -> Result<f64, Fault> {
        let (title, wanted) = (&self.columns[column].title, COMPONENTS[place].term.unit);
        let bad = |cause: &str, hint: &str| fault(format!("графа «{title}»: «{}» — {cause}", shorten(text, 40)), hint);
        let (value, rest) = unit::split_number(text.trim_end_matches('.'))
            .ok_or_else(|| bad("не число", "впишите число, а вместо прочерка — 0"))?;
        let unit = match rest {
            "" => self.units.as_ref().and_then(|units| units[column]).ok_or_else(|| {
                fault(
                    format!("графа «{title}»: не указана единица измерения"),
                    "допишите её в заголовок («N, кН») или задайте units: {force: кН, moment: кН·м, length: м}",
                )
            })?,
            _ => header::force_unit(rest).ok_or_else(|| bad("не число", "уберите из ячейки лишние знаки"))?,
        };
        let converted = Quantity::new(value, unit)
            .to(Unit::of(wanted))
            .ok_or_else(|| bad("не та единица", "уберите её из ячейки"))?;
        if converted.abs() > MAX_FORCE {
            return Err(bad("слишком большое значение", "проверьте число и единицу"));
        }
        Ok(if converted == value { value } else { number::clean(converted) })
    }

    fn row(&mut self, line: u32, cells: &[&str]) -> Result<(), Fault> {
        let id =
            self.columns.iter().position(|column| matches!(column.meaning, Meaning::Id)).map(|column| cells[column]);
        let member = self.member(line, id)?;
        let (mut values, mut given, mut empty, mut has_property) = ([0.0; 5], 0, 0, false);
        for (column, text) in cells.iter().enumerate().take(self.columns.len()) {
            match self.columns[column].meaning {
                Meaning::Force(..) if text.is_empty() => empty += 1,
                Meaning::Force(place, is_negated) => {
                    values[place] = self.force(column, place, text)? * if is_negated { -1.0 } else { 1.0 } + 0.0;
                    given += 1;
                }
                Meaning::Property(_) if !text.is_empty() => {
                    has_property = true;
                    self.property(member, column, line, text)?;
                }
                Meaning::Torque if unit::split_number(text).is_some_and(|(value, _)| value != 0.0) => {
                    self.note(2, line)
                }
                _ => {}
            }
        }
        match (given, has_property) {
            (0, false) => {
                return Err(fault(
                    "в строке нет ни усилий, ни свойств элемента",
                    "если это подзаголовок или итог, удалите строку",
                ));
            }
            (0, true) => return Ok(()),
            _ if empty > 0 => self.note(1, line),
            _ => {}
        }
        self.drafts[member].rows.push(Row { values, number: line });
        Ok(())
    }

    fn property(&mut self, member: usize, column: usize, line: u32, text: &str) -> Result<(), Fault> {
        let (draft, title) = (&mut self.drafts[member], &self.columns[column].title);
        if self.is_single {
            return Err(fault(
                format!("графа «{title}»: свойства одного элемента задаются в проекте"),
                "перечислите графу в ignore или используйте type: members",
            ));
        }
        let is_same = |known: &str| {
            known == text || unit::split_number(known).is_some_and(|known| Some(known) == unit::split_number(text))
        };
        match draft.cells.iter().find(|(known, ..)| *known == column) {
            None => draft.cells.push((column, line, text.to_owned())),
            Some((_, first, known)) if !is_same(known) => {
                return Err(fault(
                    format!(
                        "графа «{title}»: у элемента {} здесь «{}», а в строке {first} — «{}»",
                        draft.id,
                        shorten(text, 40),
                        shorten(known, 40)
                    ),
                    "задайте свойство один раз; если графа означает другое, перечислите её в ignore",
                ));
            }
            Some(_) => {}
        }
        Ok(())
    }

    fn warnings(&self) -> Vec<String> {
        let words = [
            "строки без марки отнесены к элементу из предыдущей строки",
            "пустые ячейки усилий приняты равными нулю",
            "крутящие моменты не проверяются",
        ];
        let odd = self.oddities.iter().zip(words).filter(|((count, _), _)| *count > 0);
        let mut warnings: Vec<String> =
            odd.map(|((count, first), words)| format!("{words} (строк: {count}, первая — {first})")).collect();
        let unknown =
            self.columns.iter().filter(|column| matches!(column.meaning, Meaning::Unknown) && !column.title.is_empty());
        let unknown: Vec<String> = unknown.map(|column| format!("«{}»", column.title)).collect();
        warnings.extend((!unknown.is_empty()).then(|| {
            format!(
                "не прочитаны графы {}; если они не нужны, перечислите их в ignore",
                shorten(&unknown.join(", "), 300)
            )
        }));
        warnings
    }
}

/// Reads the table of an element with these keys: of one member, or of many. Also returns its warnings.
pub fn read(name: &str, bytes: &[u8], fields: &Fields, is_single: bool) -> Result<(ForceTable, Vec<String>), Fault> {
    let shown = shorten(name, 120);
    let named = |(message, hint): Fault| {
        (format!("{shown}{} {message}", if message.starts_with("строка") { "," } else { ":" }), hint)
    };
    let vocabulary = || Vocabulary::new(fields, !is_single);
    let (header, columns, units, drafts, places, last, oddities) = Default::default();
    let mut builder =
        Builder { vocabulary: vocabulary(), is_single, header, columns, units, drafts, places, last, oddities };
    let scorer = vocabulary();
    let mut visit = |line: u32, cells: &[&str]| {
        let placed = |(message, hint): Fault| {
            (format!("строка {line}{} {message}", if message.starts_with("графа") { "," } else { ":" }), hint)
        };
        builder.visit(line, cells).map(|()| true).map_err(placed)
    };
    cells::read(bytes, fields.text(&SHEET), &|cells| scorer.score(cells), &mut visit).map_err(named)?;
    if builder.drafts.is_empty() {
        return Err(named(fault("под заголовком нет ни одной строки усилий", "проверьте, тот ли это файл")));
    }
    let mut warnings = builder.warnings();
    let members = properties::members(builder.drafts, &builder.columns, fields, &mut warnings).map_err(named)?;
    let sha256 = Sha256::digest(bytes).iter().map(|byte| format!("{byte:02x}")).collect();
    Ok((
        ForceTable { name: name.to_owned(), sha256, members },
        warnings.into_iter().map(|warning| format!("{shown}: {warning}")).collect(),
    ))
}
