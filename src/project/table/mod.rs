//! A table of forces as engineers save it. No row is dropped, and what is ambiguous is refused with a question.

pub mod cells;
pub mod figures;
mod header;
mod names;
mod properties;
mod workbook;

use std::collections::HashMap;

use super::shorten;
use crate::calc::unit::{self, Unit};
use crate::calc::{Quantity, number};
use crate::design::input::Fields;
use crate::design::member::keys::{COMPONENTS, ROLE};
use crate::design::member::many::{GROUP, SHEET};
use crate::design::member::{ForceTable, Listed, Row};
use cells::{Origin, Sought};
use figures::Separators;
use header::{Column, Meaning, Vocabulary};

const MAX_ID: usize = 40;
/// In кН and кН·м.
const MAX_FORCE: f64 = 1e9;

/// A message and a hint.
pub type Fault = (String, String);

pub fn fault(message: impl Into<String>, hint: impl Into<String>) -> Fault {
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

/// What is read in a stated way, and told as a warning.
#[derive(Clone, Copy)]
enum Oddity {
    NoMark,
    EmptyForce,
    Torque,
    Untitled,
    Numbering,
    AboveHeader,
}

/// In the order of [`Oddity`].
const ODDITIES: [&str; 6] = [
    "строки без марки отнесены к элементу из предыдущей строки",
    "пустые ячейки усилий приняты равными нулю",
    "крутящие моменты не проверяются",
    "не прочитаны значения в графах без заголовка",
    "строка под заголовком принята за нумерацию граф",
    "строки с числами над заголовком не прочитаны",
];

#[derive(Default)]
struct Builder {
    vocabulary: Vocabulary,
    is_single: bool,
    /// Until the header is found, the latest title row.
    header: Vec<String>,
    /// Why that row does not do as a header, if it looks like one. It may yet be the upper tier of the real one.
    doubt: Option<Fault>,
    unit_row: Vec<String>,
    columns: Vec<Column>,
    /// The unit of each force column, once the row under the header has been seen.
    units: Option<Vec<Option<Unit>>>,
    drafts: Vec<Draft>,
    /// Only looked up, never iterated.
    places: HashMap<String, usize>,
    last: Option<usize>,
    separators: Separators,
    /// The first row of each length, if two differ: a stray comma would shift the cells of one.
    lengths: [Option<(u32, usize)>; 2],
    /// How many rows have each oddity, and the first of them.
    oddities: [(usize, u32); 6],
}

fn owned(cells: &[&str]) -> Vec<String> {
    cells.iter().map(|cell| (*cell).to_owned()).collect()
}

pub fn misaligned(count: usize, expected: &str) -> Fault {
    let hint = "проверьте разделители и кавычки; при разделителе «,» дробную часть отделяйте точкой";
    fault(format!("в строке значений: {count}, а {expected}"), hint)
}

impl Builder {
    fn visit(&mut self, line: u32, cells: &[&str]) -> Result<(), Fault> {
        if cells::is_blank(cells) {
            return Ok(());
        }
        if self.columns.is_empty() {
            return self.title(line, cells);
        }
        if self.units.is_none() {
            let has_units = Vocabulary::take_units(&mut self.columns, &self.header, cells);
            self.vocabulary.settle_units(&mut self.columns)?;
            self.units =
                Some(self.columns.iter().map(|column| column.unit.as_deref().and_then(header::force_unit)).collect());
            if has_units {
                self.unit_row = owned(cells);
                return Ok(());
            }
        }
        // Printed tables repeat their header on each page.
        if cells == self.header || cells == self.unit_row {
            return Ok(());
        }
        let width = self.columns.iter().rposition(|column| !column.title.is_empty()).map_or(0, |last| last + 1);
        if cells.len() < width || cells[width..].iter().any(|cell| !cell.is_empty()) {
            return Err(misaligned(cells.len(), &format!("граф в заголовке: {width}")));
        }
        if cells.iter().any(|cell| cells::has_swallowed_rows(cell, width)) {
            return Err(cells::open_quote());
        }
        if self.drafts.is_empty() && width > 3 && cells[..width].iter().zip(1..).all(|(cell, n)| cell.parse() == Ok(n))
        {
            self.note(Oddity::Numbering, line);
            return Ok(());
        }
        let first = *self.lengths[0].get_or_insert((line, cells.len()));
        self.lengths[1] = self.lengths[1].or((first.1 != cells.len()).then_some((line, cells.len())));
        self.row(line, cells)
    }

    /// Takes a row that comes before any header.
    fn title(&mut self, line: u32, cells: &[&str]) -> Result<(), Fault> {
        let earlier = self.doubt.take();
        if self.vocabulary.score(cells) > 0 {
            match self.vocabulary.columns(&self.vocabulary.joined(&self.header, cells)) {
                Ok(columns) => self.columns = columns,
                Err(fault) => self.doubt = Some(placed(line, fault)),
            }
        } else if let Some(fault) = earlier {
            return Err(fault);
        } else if cells.iter().filter(|cell| matches!(figures::split(cell), Some((_, "")))).count() > 1 {
            self.note(Oddity::AboveHeader, line);
        }
        self.header = owned(cells);
        Ok(())
    }

    fn note(&mut self, oddity: Oddity, line: u32) {
        let oddity = oddity as usize;
        let (count, first) = self.oddities[oddity];
        self.oddities[oddity] = (count + 1, if count == 0 { line } else { first });
    }

    /// The place of the member that a row belongs to.
    fn member(&mut self, line: u32, id: Option<&str>) -> Result<usize, Fault> {
        let id = match (id, self.last) {
            (Some(""), Some(last)) => {
                self.note(Oddity::NoMark, line);
                return Ok(last);
            }
            (Some(id), Some(last)) if self.drafts[last].id == id => return Ok(last),
            (Some(""), None) => return Err(fault("не указана марка элемента", "впишите её")),
            (Some(id), _) if id.contains(['/', '\n']) || id.chars().count() > MAX_ID => {
                return Err(fault(
                    format!("марка элемента «{}» не годится", shorten(id, 60)),
                    format!("нужна марка до {MAX_ID} знаков без косой черты"),
                ));
            }
            (id, _) => id.unwrap_or(""),
        };
        let place = self.places.get(id).copied().unwrap_or(self.drafts.len());
        if place == self.drafts.len() {
            if names::TOTALS.contains(&id.trim_end_matches(':').to_lowercase().as_str()) {
                return Err(fault(format!("«{id}» — итог таблицы, а не марка элемента"), "удалите строку"));
            }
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
        let (value, rest) =
            figures::split(text).ok_or_else(|| bad("не число", "впишите число; вместо прочерка нужен 0"))?;
        let unit = match rest {
            "" => self.units.as_ref().and_then(|units| units[column]).ok_or_else(|| {
                fault(
                    format!("графа «{title}»: не указана единица измерения"),
                    "допишите её в заголовок («N, кН») или задайте units: {force: кН, moment: кН·м, length: м}",
                )
            })?,
            _ => header::force_unit(rest)
                .filter(|unit| *unit != Unit::ONE)
                .ok_or_else(|| bad("не число", "уберите из ячейки лишние знаки"))?,
        };
        let converted = Quantity::new(value, unit)
            .to(Unit::of(wanted))
            .ok_or_else(|| bad("не та единица", "уберите её из ячейки"))?;
        if converted.abs() > MAX_FORCE {
            return Err(bad("слишком большое значение", "проверьте число и единицу"));
        }
        // The note prints every digit that it uses, so tonnes are taken to the nearest newton.
        Ok(match () {
            () if unit.is_gravitational() => (converted * 1e3).round() / 1e3,
            () if converted != value || text.len() > 12 => number::clean(converted),
            () => converted,
        })
    }

    fn row(&mut self, line: u32, cells: &[&str]) -> Result<(), Fault> {
        let id =
            self.columns.iter().position(|column| matches!(column.meaning, Meaning::Id)).map(|column| cells[column]);
        let member = self.member(line, id)?;
        let (mut values, mut given, mut empty, mut has_property) = ([0.0; 5], 0, 0, false);
        let mut is_untitled = false;
        for (column, text) in cells.iter().enumerate().take(self.columns.len()) {
            match self.columns[column].meaning {
                Meaning::Force(..) if text.is_empty() => empty += 1,
                Meaning::Force(place, is_negated) => {
                    values[place] = self.force(column, place, text)? * if is_negated { -1.0 } else { 1.0 } + 0.0;
                    self.separators.note(text, line, &self.columns[column].title);
                    given += 1;
                }
                Meaning::Property(_) if !text.is_empty() => {
                    has_property = true;
                    self.property(member, column, line, text)?;
                }
                Meaning::Unknown if !text.is_empty() && self.columns[column].title.is_empty() => is_untitled = true,
                Meaning::Torque if figures::split(text).is_some_and(|(value, _)| value != 0.0) => {
                    self.note(Oddity::Torque, line)
                }
                _ => {}
            }
        }
        if is_untitled {
            self.note(Oddity::Untitled, line);
        }
        match (given, has_property) {
            (0, false) => {
                return Err(fault(
                    "в строке нет ни усилий, ни свойств элемента",
                    "если это подзаголовок или итог, удалите строку",
                ));
            }
            (0, true) => return Ok(()),
            _ if empty > 0 => self.note(Oddity::EmptyForce, line),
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
                    "задайте свойство один раз; если графа означает другое, например номер сечения по длине, перечислите её в ignore",
                ));
            }
            Some(_) => {}
        }
        Ok(())
    }

    /// What the table shows of its axes, signs and loads, where the project does not settle them.
    fn doubts(&self) -> Vec<String> {
        let has = |place: usize| {
            self.columns.iter().any(|column| matches!(column.meaning, Meaning::Force(own, _) if own == place))
        };
        let case = self.columns.iter().find(|column| matches!(column.meaning, Meaning::Case)).map(|column| {
            format!(
                "графа «{}» бывает в таблицах отдельных загружений, а каждая строка проверена как расчётное сочетание; \
                 если это сочетания, перечислите графу в ignore",
                column.title
            )
        });
        let axis = (has(2) && !has(1) && !self.vocabulary.maps("My")).then(|| {
            "единственный момент My принят действующим относительно оси наименьшей жёсткости; подтвердите это в columns: \
             {My: My} или задайте {Mx: My}"
                .to_owned()
        });
        let sign = self.is_sign_doubtful().then(|| {
            "все продольные силы положительны и приняты растягивающими; подтвердите это в columns: {N: N} или задайте {N: -N}"
                .to_owned()
        });
        let shears = self.are_shears_crossed().then(|| {
            "большая поперечная сила сопутствует меньшему моменту, а принято, что Qx действует вместе с Mx; подтвердите это \
             в columns: {Qx: Qx, Qy: Qy} или задайте {Qx: Qy, Qy: Qx}"
                .to_owned()
        });
        [case, axis, sign, shears].into_iter().flatten().collect()
    }

    /// Whether the table seems to name a shear by its own direction. One that stands alone is taken both ways anyway.
    fn are_shears_crossed(&self) -> bool {
        let rows = || self.drafts.iter().flat_map(|draft| &draft.rows);
        let [mx, my, qx, qy] = [1, 2, 3, 4].map(|place| rows().map(|row| row.values[place].abs()).sum::<f64>());
        let is_crossed = (mx > 3.0 * my && qy > 3.0 * qx) || (my > 3.0 * mx && qx > 3.0 * qy);
        is_crossed && qx * qy > 0.0 && !self.vocabulary.maps("Qx") && !self.vocabulary.maps("Qy")
    }

    /// Whether a table that compresses nothing may count compression as positive.
    fn is_sign_doubtful(&self) -> bool {
        let forces = || self.drafts.iter().flat_map(|draft| &draft.rows).map(|row| row.values[0]);
        !self.vocabulary.maps("N") && forces().all(|force| force >= 0.0) && forces().any(|force| force > 0.0)
    }

    /// Refuses what only the whole table shows to be ambiguous.
    fn settle(&self, origin: &Origin) -> Result<(), Fault> {
        if let Some(fault) = &self.doubt {
            return Err(fault.clone());
        }
        if self.drafts.is_empty() {
            return Err(fault("под заголовком нет ни одной строки усилий", "проверьте, тот ли это файл"));
        }
        match (origin, self.lengths) {
            (Origin::Text(b','), [Some((first, expected)), Some((line, count))]) => {
                Err(placed(line, misaligned(count, &format!("в строке {first}: {expected}"))))
            }
            (Origin::Text(delimiter), _) => self.separators.settle(*delimiter),
            (Origin::Workbook(_), _) => Ok(()),
        }
    }

    fn warnings(&self) -> Vec<String> {
        let odd = self.oddities.iter().zip(ODDITIES).filter(|((count, _), _)| *count > 0);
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
        warnings.extend(self.doubts());
        warnings
    }
}

pub fn placed(line: u32, (message, hint): Fault) -> Fault {
    if message.starts_with("строка") {
        return (message, hint);
    }
    (format!("строка {line}{} {message}", if message.starts_with("графа") { "," } else { ":" }), hint)
}

/// Columns that are only ever stretched are a mistake of sign, and would pass unchecked for buckling.
fn refuse_stretched_columns(members: &[Listed]) -> Result<(), Fault> {
    let is_column = |member: &&Listed| {
        let group = member.fields.text(&GROUP).unwrap_or("").to_lowercase();
        match member.fields.chosen(&ROLE) {
            Some(role) => ["column", "secondary"].contains(&role),
            None => ["колонн", "стойк", "column"].iter().any(|word| group.starts_with(word)),
        }
    };
    let stretched = |member: &Listed| member.rows.iter().find(|row| row.values[0] > 0.0).map(|row| row.number);
    members.iter().filter(is_column).find_map(stretched).map_or(Ok(()), |line| {
        let hint = "если в таблице положительно сжатие, задайте columns: {N: -N}, а если растяжение — columns: {N: N}";
        Err(placed(line, fault("колонна растянута, а сжатых элементов в таблице нет: непонятно правило знаков", hint)))
    })
}

/// Reads the table of an element with these keys: of one member, or of many. Also returns its warnings.
pub fn read(name: &str, bytes: &[u8], fields: &Fields, is_single: bool) -> Result<(ForceTable, Vec<String>), Fault> {
    let shown = shorten(name, 120);
    let named = |(message, hint): Fault| {
        (format!("{shown}{} {message}", if message.starts_with("строка") { "," } else { ":" }), hint)
    };
    let vocabulary = &Vocabulary::new(fields, !is_single);
    let mut builder = Builder { vocabulary: vocabulary.clone(), is_single, ..Builder::default() };
    let mut visit =
        |line: u32, cells: &[&str]| builder.visit(line, cells).map(|()| true).map_err(|fault| placed(line, fault));
    let sought = Sought {
        score: &|cells| vocabulary.score(cells),
        subject: "усилий",
        header_hint: "в ней должны быть марка элемента и усилия: id; N, кН; Mx, кН·м. Другие заголовки сопоставьте в ключе columns",
        sheet_hint: "укажите нужный в ключе sheet",
    };
    let origin = cells::read(bytes, fields.text(&SHEET), &sought, &mut visit).map_err(named)?;
    builder.settle(&origin).map_err(named)?;
    let (mut warnings, is_sign_doubtful) = (builder.warnings(), builder.is_sign_doubtful());
    if let Origin::Workbook(unread) = origin
        && !unread.is_empty()
    {
        warnings.push(format!(
            "не прочитаны листы, на которых не найдена таблица усилий: {unread}; если они не нужны, укажите sheet"
        ));
    }
    let members = properties::members(builder.drafts, &builder.columns, fields, &mut warnings).map_err(named)?;
    if is_sign_doubtful {
        refuse_stretched_columns(&members).map_err(named)?;
    }
    let sha256 = super::sha256(bytes);
    Ok((
        ForceTable { name: name.to_owned(), sha256, reading: header::reading(&builder.columns), members },
        warnings.into_iter().map(|warning| format!("{shown}: {warning}")).collect(),
    ))
}
