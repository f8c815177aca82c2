//! What the columns of a table of forces mean, and their units.

use super::{Fault, fault};
use crate::calc::unit::{self, Unit};
use crate::design::input::{Fields, Key, Shape};
use crate::design::member::keys::{COMPONENTS, PROPERTIES};
use crate::design::member::many::{COLUMNS, FORCE_UNIT, GROUP, IGNORE, LENGTH_UNIT, MAPPED, MOMENT_UNIT, UNITS};
use crate::project::shorten;

/// The usual headers of each key besides its own name.
const NAMES: [(&str, &[&str]); 15] = [
    (
        "id",
        &[
            "элемент",
            "марка",
            "стержень",
            "№ элемента",
            "№ элем",
            "№ эл",
            "номер элемента",
            "марка элемента",
            "member",
            "element",
        ],
    ),
    ("group", &["группа", "конструктивная группа"]),
    ("catalog", &["сортамент", "гост", "стандарт"]),
    ("section", &["сечение", "профиль", "profile"]),
    ("steel", &["сталь", "марка стали"]),
    ("length", &["длина", "l"]),
    ("length_x", &["lx", "lefx", "длина x", "расчётная длина x", "расч. длина x", "расчётная длина по x"]),
    ("length_y", &["ly", "lefy", "длина y", "расчётная длина y", "расч. длина y", "расчётная длина по y"]),
    ("N", &["продольная сила", "продольное усилие"]),
    ("Mx", &["момент x", "момент Mx"]),
    ("My", &["момент y", "момент My"]),
    ("Qx", &["поперечная сила x", "поперечная сила Qx"]),
    ("Qy", &["поперечная сила y", "поперечная сила Qy"]),
    ("gamma_c", &["γc"]),
    ("role", &["назначение"]),
];
/// Forces whose axes are not those of the code.
const FOREIGN: [&str; 13] =
    ["M", "Q", "V", "Mz", "Qz", "Vx", "Vy", "Vz", "Fx", "Fy", "Fz", "момент", "поперечная сила"];
const TORQUES: [&str; 4] = ["Mk", "Mкр", "Mt", "T"];
/// Columns that only label a row.
const LABELS: [&str; 13] = [
    "№",
    "№ п/п",
    "РСУ",
    "РСН",
    "сочетание",
    "комбинация",
    "загружение",
    "№ сечения",
    "№ сечен",
    "примечание",
    "combination",
    "case",
    "note",
];

#[derive(Debug, Clone, Copy)]
pub enum Meaning {
    Id,
    /// Its place in a row, and whether its sign is to be changed.
    Force(usize, bool),
    Property(&'static Key),
    Foreign,
    Torque,
    Unknown,
    Skipped,
}

#[derive(Debug, Clone)]
pub struct Column {
    pub title: String,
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
        .filter(|sign| !sign.is_whitespace() && !"._".contains(*sign))
        .collect()
}

/// `N, кН`, `N (кН)` or `N [кН]` as the name and the unit.
fn split(header: &str) -> (&str, &str) {
    let (name, rest) = header.split_once([',', '(', '[']).unwrap_or((header, ""));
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

/// The names that a project lets its table use.
pub struct Vocabulary {
    /// The first that matches a header decides.
    names: Vec<(String, Meaning)>,
    /// The headers that `columns` names.
    mapped: Vec<String>,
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

impl Vocabulary {
    pub fn new(fields: &Fields, needs_id: bool) -> Self {
        let mut names: Vec<(String, Meaning)> =
            fields.texts(&IGNORE).iter().map(|name| (plain(split(name).0), Meaning::Skipped)).collect();
        let (columns, mut mapped) = (fields.map(&COLUMNS), Vec::new());
        for (key, header) in MAPPED.iter().filter_map(|key| Some((key, columns.text(key)?))) {
            let name = header.trim_start_matches(['-', '−']);
            names.extend(meaning(key.name, name.len() < header.len()).map(|meaning| (plain(split(name).0), meaning)));
            mapped.push(split(name).0.to_owned());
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
        for (list, meaning) in
            [(&FOREIGN[..], Meaning::Foreign), (&TORQUES, Meaning::Torque), (&LABELS, Meaning::Skipped)]
        {
            names.extend(list.iter().map(|name| (plain(name), meaning)));
        }
        let units =
            [&FORCE_UNIT, &MOMENT_UNIT, &LENGTH_UNIT].map(|key| fields.map(&UNITS).text(key).map(str::to_owned));
        Self { names, mapped, units, needs_id }
    }

    fn column(&self, header: &str) -> Column {
        let find = |name: &str| self.names.iter().find(|(known, _)| *known == plain(name)).map(|(_, meaning)| *meaning);
        let (mut name, mut unit) = split(header);
        // `N кН`, with nothing but a space before the unit.
        if let Some(parts) = name
            .split_once(char::is_whitespace)
            .filter(|(_, rest)| unit.is_empty() && find(name).is_none() && force_unit(rest).is_some())
        {
            (name, unit) = parts;
        }
        let meaning = find(name).unwrap_or(Meaning::Unknown);
        Column {
            title: shorten(header, 60),
            meaning,
            unit: Some(unit.trim().to_owned()).filter(|unit| !unit.is_empty()),
        }
    }

    /// The count of known columns, if the row is a header.
    pub fn score(&self, cells: &[&str]) -> usize {
        let meanings: Vec<Meaning> = cells.iter().take(500).map(|cell| self.column(cell).meaning).collect();
        let has = |is: fn(&Meaning) -> bool| meanings.iter().any(is);
        let known = meanings.iter().filter(|meaning| !matches!(meaning, Meaning::Unknown)).count();
        let is_header =
            has(|meaning| matches!(meaning, Meaning::Force(..) | Meaning::Foreign)) && (known > 1 || !self.needs_id);
        if is_header { known } else { 0 }
    }

    /// Reads a header row.
    pub fn columns(&self, cells: &[&str]) -> Result<Vec<Column>, Fault> {
        let columns: Vec<Column> = cells.iter().map(|cell| self.column(cell)).collect();
        if let Some(lost) =
            self.mapped.iter().find(|name| cells.iter().all(|cell| !plain(cell).starts_with(&plain(name))))
        {
            return Err(fault(
                format!("нет графы «{}», названной в ключе columns", shorten(lost, 60)),
                "проверьте заголовок",
            ));
        }
        if let Some(foreign) = columns.iter().find(|column| matches!(column.meaning, Meaning::Foreign)) {
            return Err(fault(
                format!("графа «{}»: непонятно, к какой оси сечения относится это усилие", foreign.title),
                "в программе x — ось наибольшей жёсткости двутавра, Qx действует вместе с Mx. Если у вас эта ось называется y, задайте \
                 columns: {Mx: My, My: Mz, Qx: Qz, Qy: Qy}; ненужные графы перечислите в ignore",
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
                    "оставьте одну или укажите нужную в ключе columns",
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
    pub fn take_units(columns: &mut [Column], cells: &[&str]) -> bool {
        let forces = || columns.iter().zip(cells).filter(|(column, _)| matches!(column.meaning, Meaning::Force(..)));
        if forces().next().is_none()
            || !forces()
                .all(|(column, cell)| column.unit.is_none() && !cell.is_empty() && force_unit(bare(cell)).is_some())
        {
            return false;
        }
        for (column, cell) in columns.iter_mut().zip(cells).filter(|(_, cell)| !cell.is_empty()) {
            column.unit.get_or_insert_with(|| bare(cell).to_owned());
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
                        format!("нужна единица вроде {wanted}"),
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
