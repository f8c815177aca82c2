//! What the columns of a table of forces mean, and their units.

use super::names::{CASES, ENDINGS, FOREIGN, LABELS, LETTERS, NAMES, TORQUES};
use super::{Fault, fault};
use crate::calc::unit::{self, Unit};
use crate::design::input::{Fields, Key, Shape};
use crate::design::member::keys::{COMPONENTS, PROPERTIES};
use crate::design::member::many::{COLUMNS, FORCE_UNIT, GROUP, IGNORE, LENGTH_UNIT, MAPPED, MOMENT_UNIT, UNITS};
use crate::project::shorten;

#[derive(Debug, Clone, Copy)]
pub enum Meaning {
    Id,
    /// Its place in a row, and whether its sign is to be changed.
    Force(usize, bool),
    Property(&'static Key),
    Foreign,
    Torque,
    Case,
    Unknown,
    Skipped,
}

#[derive(Debug, Clone)]
pub struct Column {
    pub title: String,
    /// The title without its unit.
    name: String,
    pub meaning: Meaning,
    /// As it is written, if the header or the project gives it.
    pub unit: Option<String>,
}

/// A name without case, spaces, points and the difference between the two alphabets.
fn plain(name: &str) -> String {
    unit::cyrillic(&name.to_uppercase())
        .replace('Y', "У")
        .replace('Ё', "Е")
        .chars()
        .filter(|sign| !sign.is_whitespace() && !".,_\u{200b}\u{feff}".contains(*sign))
        .collect()
}

/// `N, кН`, `N (кН)` or `N [кН]` as the name and the unit.
fn split(header: &str) -> (&str, &str) {
    // The comma of `lef,x` starts an index.
    let is_index =
        |at: usize| header[at..].strip_prefix([',']).is_some_and(|rest| rest.starts_with(['x', 'y', 'х', 'у']));
    let start = header.match_indices([',', '(', '[']).map(|(at, _)| at).find(|at| !is_index(*at));
    let (name, rest) = start.map_or((header, ""), |at| (&header[..at], &header[at + 1..]));
    (name.trim(), bare(rest))
}

fn bare(unit: &str) -> &str {
    unit.trim().trim_matches(['(', ')', '[', ']']).trim()
}

/// A unit of force or moment. Analysis programs write т and кг for тс and кгс, and a point for a product.
pub fn force_unit(text: &str) -> Option<Unit> {
    let factor = |factor: &str| match factor.to_lowercase().as_str() {
        "т" | "t" => "тс".to_owned(),
        "тм" | "tm" => "тсм".to_owned(),
        "кг" | "kg" => "кгс".to_owned(),
        _ => factor.to_owned(),
    };
    Unit::parse(&text.split(['*', '·', '.', '×', '-', ' ']).map(factor).collect::<Vec<String>>().join("·"))
}

/// Which column gave each force, in words for the note.
pub fn reading(columns: &[Column]) -> String {
    let words = |column: &Column| {
        let Meaning::Force(place, is_negated) = column.meaning else { return None };
        let unit = column.unit.as_ref().filter(|unit| !column.title.contains(*unit));
        let unit = unit.map_or_else(String::new, |unit| format!(" ({unit})"));
        let sign = if is_negated { " с обратным знаком" } else { "" };
        Some(format!("{}\u{a0}— «{}»{unit}{sign}", COMPONENTS[place].name, column.title))
    };
    let mut units = columns.iter().filter_map(|column| force_unit(column.unit.as_deref()?));
    let tonne = units.any(Unit::is_gravitational).then(|| "1\u{a0}тс = 9,80665\u{a0}кН".to_owned());
    columns.iter().filter_map(words).chain(tonne).collect::<Vec<String>>().join("; ")
}

/// The names that a project lets its table use.
#[derive(Clone, Default)]
pub struct Vocabulary {
    /// The first that matches a header decides.
    names: Vec<(String, Meaning)>,
    /// The keys of `columns` with their headers.
    mapped: Vec<(&'static str, String)>,
    units: [Option<String>; 3],
    needs_id: bool,
}

fn meaning(name: &str, is_negated: bool) -> Option<Meaning> {
    let force = COMPONENTS.iter().position(|key| key.name == name).map(|place| Meaning::Force(place, is_negated));
    let property = || {
        PROPERTIES.iter().copied().chain([&GROUP]).find(|key| key.name == name && !matches!(key.shape, Shape::Map(_)))
    };
    force.or_else(|| property().map(Meaning::Property)).or((name == "id").then_some(Meaning::Id))
}

/// The mapping that headers like these usually need.
fn proposal(columns: &[Column]) -> String {
    let has = |name: &str| columns.iter().any(|column| plain(&column.name) == plain(name));
    let pairs = |pairs: &[(&str, &str)]| {
        let found = pairs.iter().filter(|(_, header)| has(header));
        found.map(|(key, header)| format!("{key}: {header}")).collect::<Vec<String>>().join(", ")
    };
    if has("Mz") || has("Qz") {
        let pairs = pairs(&[("Mx", "My"), ("My", "Mz"), ("Qx", "Qz"), ("Qy", "Qy")]);
        format!("Если у вас эта ось называется y, задайте columns: {{{pairs}}}")
    } else if has("M") || has("Q") {
        format!("Если изгиб происходит относительно неё, задайте columns: {{{}}}", pairs(&[("Mx", "M"), ("Qx", "Q")]))
    } else {
        "Сопоставьте графы усилиям N, Mx, My, Qx и Qy в ключе columns; минус перед заголовком меняет знак".to_owned()
    }
}

impl Vocabulary {
    pub fn new(fields: &Fields, needs_id: bool) -> Self {
        let mut names: Vec<(String, Meaning)> =
            fields.texts(&IGNORE).iter().map(|name| (plain(split(name).0), Meaning::Skipped)).collect();
        let (columns, mut mapped) = (fields.map(&COLUMNS), Vec::new());
        for (key, header) in MAPPED.iter().filter_map(|key| Some((key, columns.text(key)?))) {
            let name = header.trim_start_matches(['-', '−']);
            names.extend(meaning(key.name, name.len() < header.len()).map(|meaning| (plain(split(name).0), meaning)));
            mapped.push((key.name, split(name).0.trim().to_owned()));
        }
        let is_free = |name: &str| MAPPED.iter().all(|key| key.name != name || !columns.has(key));
        let own =
            PROPERTIES.iter().chain(&COMPONENTS).map(|key| key.name).chain(["id", "group"]).map(|name| (name, name));
        let usual = NAMES.iter().flat_map(|(name, headers)| headers.iter().map(|header| (*name, *header)));
        // A force that the mapping has displaced is foreign, so that it is never dropped in silence.
        let displaced =
            |known: Meaning| if matches!(known, Meaning::Force(..)) { Meaning::Foreign } else { Meaning::Unknown };
        names.extend(own.chain(usual).filter_map(|(name, header)| {
            meaning(name, false).map(|known| (plain(header), if is_free(name) { known } else { displaced(known) }))
        }));
        let lettered = LETTERS.iter().flat_map(|letter| ["", "x", "y", "z"].map(|axis| format!("{letter}{axis}")));
        let lettered = lettered.flat_map(|force| ENDINGS.map(|ending| plain(&format!("{force}{ending}"))));
        names.extend(lettered.map(|name| (name, Meaning::Foreign)));
        for (list, meaning) in [
            (&FOREIGN[..], Meaning::Foreign),
            (&TORQUES, Meaning::Torque),
            (&CASES, Meaning::Case),
            (LABELS, Meaning::Skipped),
        ] {
            names.extend(list.iter().map(|name| (plain(name), meaning)));
        }
        let units =
            [&FORCE_UNIT, &MOMENT_UNIT, &LENGTH_UNIT].map(|key| fields.map(&UNITS).text(key).map(str::to_owned));
        Self { names, mapped, units, needs_id }
    }

    fn column(&self, header: &str) -> Column {
        let find = |name: &str| {
            let name = plain(name);
            self.names.iter().find(|(known, _)| *known == name).map(|(_, meaning)| *meaning)
        };
        let (mut name, mut unit) = split(header);
        if unit.is_empty() && find(name).is_none() {
            // `N кН` or `N_kN`, with no other sign before the unit.
            let mut cuts = name.match_indices([' ', '\u{a0}', '\n', '_']).take(8);
            let parts = cuts.find_map(|(at, sign)| {
                Some((&name[..at], &name[at + sign.len()..])).filter(|(_, rest)| force_unit(rest).is_some())
            });
            (name, unit) = parts.unwrap_or((name, unit));
        }
        let is_force = force_unit(unit).is_some_and(|unit| matches!(unit.dimension.0, [1, 0..=2, 0]));
        Column {
            title: shorten(&header.split_whitespace().collect::<Vec<&str>>().join(" "), 60),
            name: name.trim().to_owned(),
            meaning: find(name).unwrap_or(if is_force { Meaning::Foreign } else { Meaning::Unknown }),
            unit: Some(unit.trim().to_owned()).filter(|unit| !unit.is_empty()),
        }
    }

    /// Whether `columns` says which column holds this key.
    pub fn maps(&self, key: &str) -> bool {
        self.mapped.iter().any(|(name, _)| *name == key)
    }

    /// A header of two tiers as one row: a cell that spans both is written in the upper one alone.
    pub fn joined(&self, above: &[String], cells: &[&str]) -> Vec<String> {
        let cell = |(place, cell): (usize, &&str)| {
            let is_known = |upper: &&String| !matches!(self.column(upper).meaning, Meaning::Unknown);
            above.get(place).filter(|_| cell.is_empty()).filter(is_known).map_or(*cell, String::as_str).to_owned()
        };
        cells.iter().enumerate().map(cell).collect()
    }

    /// The count of known columns, if the row is a header.
    pub fn score(&self, cells: &[&str]) -> usize {
        let meanings: Vec<Meaning> = cells.iter().take(500).map(|cell| self.column(cell).meaning).collect();
        let has = |is: fn(&Meaning) -> bool| meanings.iter().any(is);
        let known = meanings.iter().filter(|meaning| !matches!(meaning, Meaning::Unknown)).count();
        // «Усилие» alone is a title, or the upper tier of a header.
        let foreign = meanings.iter().filter(|meaning| matches!(meaning, Meaning::Foreign)).count();
        let is_lettered = || cells.iter().take(500).any(|cell| LETTERS.map(plain).contains(&plain(split(cell).0)));
        let is_header =
            (has(|meaning| matches!(meaning, Meaning::Force(..))) || foreign > 1 || foreign == 1 && is_lettered())
                && (known > 1 || !self.needs_id);
        if is_header { known } else { 0 }
    }

    /// Reads a header row.
    pub fn columns(&self, cells: &[String]) -> Result<Vec<Column>, Fault> {
        let columns: Vec<Column> = cells.iter().map(|cell| self.column(cell)).collect();
        for (place, (key, name)) in self.mapped.iter().enumerate() {
            let shown = shorten(name, 60);
            if columns.iter().all(|column| plain(&column.name) != plain(name)) {
                return Err(fault(format!("нет графы «{shown}», названной в ключе columns"), "проверьте заголовок"));
            }
            if let Some((other, _)) = self.mapped[..place].iter().find(|(_, other)| plain(other) == plain(name)) {
                return Err(fault(
                    format!("графа «{shown}» названа в ключе columns дважды: как {other} и как {key}"),
                    "оставьте одно из двух",
                ));
            }
        }
        if let Some(foreign) = columns.iter().find(|column| matches!(column.meaning, Meaning::Foreign)) {
            return Err(fault(
                format!("графа «{}»: непонятно, что это за усилие и к какой оси сечения оно относится", foreign.title),
                format!(
                    "в программе x — ось наибольшей жёсткости двутавра, Qx действует вместе с Mx, растяжение положительно. {}; \
                     ненужные графы перечислите в ignore",
                    proposal(&columns)
                ),
            ));
        }
        if columns.iter().any(|column| {
            matches!(column.meaning, Meaning::Unknown)
                && !column.title.is_empty()
                && force_unit(&column.title).is_some()
        }) {
            return Err(fault(
                "единица измерения стоит в отдельной графе заголовка",
                "при разделителе «,» возьмите заголовок в кавычки: \"N, кН\"",
            ));
        }
        let name = |column: &Column| match column.meaning {
            Meaning::Id => Some("id"),
            Meaning::Force(place, _) => Some(COMPONENTS[place].name),
            Meaning::Property(key) => Some(key.name),
            _ => None,
        };
        for (place, column) in columns.iter().enumerate().filter(|(_, column)| name(column).is_some()) {
            if let Some(twin) = columns[..place].iter().find(|other| name(other) == name(column)) {
                return Err(fault(
                    format!("графы «{}» и «{}» означают одно и то же", twin.title, column.title),
                    "укажите нужную в ключе columns, а лишнюю перечислите в ignore",
                ));
            }
        }
        if self.needs_id && columns.iter().all(|column| name(column) != Some("id")) {
            return Err(fault(
                "нет графы с маркой элемента",
                "назовите её id или «Элемент» либо укажите в columns: {id: заголовок}",
            ));
        }
        Ok(columns)
    }

    /// Takes the units from the row under the header, if that is what it holds.
    pub fn take_units(columns: &mut [Column], header: &[String], cells: &[&str]) -> bool {
        // A merged cell of the header shows in this row too.
        let own = |place: usize| cells.get(place).filter(|cell| !cell.is_empty() && **cell != header[place]);
        let forces = columns.iter().enumerate().filter(|(_, column)| matches!(column.meaning, Meaning::Force(..)));
        let mut given = forces.filter_map(|(place, column)| Some((column, own(place)?))).peekable();
        let is_unit = |(column, cell): (&Column, &&str)| {
            force_unit(bare(cell)).is_some_and(|unit| {
                unit != Unit::ONE && column.unit.as_deref().is_none_or(|known| force_unit(known) == Some(unit))
            })
        };
        if given.peek().is_none() || !given.all(is_unit) {
            return false;
        }
        for (place, column) in columns.iter_mut().enumerate() {
            column.unit = column.unit.take().or_else(|| own(place).map(|cell| bare(cell).to_owned()));
        }
        true
    }

    /// Gives the project's units to the columns that have none.
    pub fn settle_units(&self, columns: &mut [Column]) -> Result<(), Fault> {
        for column in columns {
            let (wanted, project) = match column.meaning {
                Meaning::Force(place, _) => {
                    (COMPONENTS[place].term.unit, &self.units[usize::from(matches!(place, 1 | 2))])
                }
                Meaning::Property(key) if key.term.unit == "м" => ("м", &self.units[2]),
                _ => continue,
            };
            let read = |text: &String| {
                force_unit(text).filter(|unit| unit.dimension == Unit::of(wanted).dimension).ok_or_else(|| {
                    fault(
                        format!("графа «{}»: единица «{}» непонятна или не подходит", column.title, shorten(text, 30)),
                        format!("нужна единица вроде {wanted}; знак усилия меняют в ключе columns: {{N: -N}}"),
                    )
                })
            };
            let (own, common) = (column.unit.as_ref().map(read).transpose()?, project.as_ref().map(read).transpose()?);
            if own.zip(common).is_some_and(|(own, common)| own != common) {
                return Err(fault(
                    format!("графа «{}»: единица в заголовке расходится с ключом units", column.title),
                    "оставьте верную",
                ));
            }
            column.unit = column.unit.take().or_else(|| project.clone());
        }
        Ok(())
    }
}
