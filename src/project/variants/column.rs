//! What the columns of a table of variants mean. None is dropped in silence: that would give a note of other numbers.

use super::target::{self, Target};
use crate::calc::unit::{self, Unit};
use crate::project::shorten;
use crate::project::table::{Fault, fault};
use crate::project::yaml::Node;

const NAMES: [&str; 3] = ["name", "имя", "имя файла"];
const NUMBERINGS: [&str; 3] = ["№", "№ п/п", "п/п"];
/// What keys accept after a number, beside the units.
const MARKS: [&str; 4] = ["°", "град", "пт", "pt"];

#[derive(Debug)]
pub enum Meaning {
    /// The names of the files.
    Name,
    Key(Target),
    Skipped,
}

#[derive(Debug)]
pub struct Column {
    pub title: String,
    pub meaning: Meaning,
    unit: String,
}

fn is_unit(text: &str) -> bool {
    MARKS.contains(&text)
        || (text.contains(|sign: char| sign.is_alphabetic() || sign == '%') && Unit::parse(text).is_some())
}

/// `П1.live_load, кПа`, `П1.live_load (кПа)` or `П1.live_load [кПа]` as the path and the unit.
fn split(title: &str) -> (&str, &str) {
    let at = |(place, sign): (usize, &str)| {
        let rest = title[place + 1..].trim();
        let unit = if sign == "," { rest } else { rest.strip_suffix([')', ']'])?.trim() };
        is_unit(unit).then(|| (title[..place].trim(), unit))
    };
    title.match_indices([',', '(', '[']).find_map(at).unwrap_or((title, ""))
}

impl Column {
    fn read(root: &Node, cell: &str) -> Result<Self, Fault> {
        let title = cell.replace(['\u{200b}', '\u{feff}'], "").split_whitespace().collect::<Vec<&str>>().join(" ");
        let ((path, unit), lower) = (split(&title), title.to_lowercase());
        let meaning = if title.is_empty() || title.starts_with('#') || NUMBERINGS.contains(&lower.as_str()) {
            Meaning::Skipped
        } else if NAMES.contains(&lower.as_str()) {
            Meaning::Name
        } else {
            Meaning::Key(Target::find(root, path).map_err(|(message, hint)| {
                let hint = match path.split_once(',') {
                    _ if is_unit(path) => {
                        "похоже, запятая отделила единицу от заголовка: возьмите его в кавычки".to_owned()
                    }
                    Some((path, unit)) if Target::find(root, path.trim()).is_ok() => {
                        return fault(
                            format!(
                                "графа «{}»: непонятная единица «{}»",
                                shorten(&title, 80),
                                shorten(unit.trim(), 40)
                            ),
                            "после запятой пишут единицу, например кПа, кН·м или м; у чисел без единицы её опускают",
                        );
                    }
                    _ => hint,
                };
                (format!("графа «{}»: {message}", shorten(&title, 80)), hint)
            })?)
        };
        Ok(Self { unit: unit.to_owned(), title: shorten(&title, 80), meaning })
    }

    pub fn is_numeric(&self) -> bool {
        matches!(&self.meaning, Meaning::Key(target) if !target.is_text)
    }

    /// A cell as the project would give it: bare figures get the unit of the header.
    pub fn value(&self, cell: &str) -> String {
        let is_bare = match unit::split_number(cell) {
            Some((_, rest)) => rest.chars().all(|sign| sign.is_ascii_digit() || " .,/xXхХ×*".contains(sign)),
            None => false,
        };
        if is_bare && !self.unit.is_empty() { format!("{cell} {}", self.unit) } else { cell.to_owned() }
    }
}

/// How much a cell looks like a header. One that only starts like a path counts for less, so that the right
/// delimiter wins and a mistyped header is still found.
pub fn score(root: &Node, cell: &str) -> usize {
    match Column::read(root, cell).map(|column| column.meaning) {
        Ok(Meaning::Skipped) => 0,
        Ok(_) => 2,
        Err(_) => usize::from(target::starts_like_path(root, cell)),
    }
}

pub fn read(root: &Node, cells: &[&str]) -> Result<Vec<Column>, Fault> {
    let columns = cells.iter().map(|cell| Column::read(root, cell)).collect::<Result<Vec<_>, _>>()?;
    for (place, column) in columns.iter().enumerate() {
        let is_twin = |earlier: &&Column| match (&earlier.meaning, &column.meaning) {
            (Meaning::Key(one), Meaning::Key(other)) => one.overlaps(other),
            (one, other) => matches!((one, other), (Meaning::Name, Meaning::Name)),
        };
        if let Some(twin) = columns[..place].iter().find(is_twin) {
            return Err(fault(
                format!("графы «{}» и «{}» задают одно и то же", twin.title, column.title),
                "оставьте одну из них",
            ));
        }
    }
    if !columns.iter().any(|column| matches!(column.meaning, Meaning::Key(_))) {
        return Err(fault(
            "ни одна графа не задаёт ключа проекта",
            format!("добавьте графу с заголовком вида «{}»", target::example(root)),
        ));
    }
    Ok(columns)
}
