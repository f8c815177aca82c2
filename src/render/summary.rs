//! The results of a table of variants side by side, as a spreadsheet. Users' text is written as text, never as a formula.

use std::collections::BTreeMap;

use rust_xlsxwriter::{Worksheet, XlsxError};

use super::xlsx::{self, Styles};
use crate::calc::{Element, Error, Result, number};
use crate::project::Project;

/// The most sections of one variant that are listed: a frame may have thousands.
const MOST_SECTIONS: usize = 40;
/// A cell holds 32,767 characters.
const LONGEST_REMARK: usize = 10_000;

/// Each head with the width of its column. The sections follow them.
const COLUMNS: [(&str, u8); 7] = [
    ("Вариант", 24),
    ("Строка", 8),
    ("Вывод", 16),
    ("Коэффициент использования", 16),
    ("Определяющая проверка", 48),
    ("Масса, кг", 12),
    ("Замечания", 24),
];

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Verdict {
    Passes,
    /// Calculated, with nothing to check.
    Unchecked,
    Fails,
    /// The checks hold, but a value under `expect` differs.
    Disagrees,
    /// Bad input or a file error: no note was written.
    Refused,
}

impl Verdict {
    pub fn words(self) -> &'static str {
        match self {
            Self::Passes => "проходит",
            Self::Unchecked => "рассчитан",
            Self::Fails => "НЕ ПРОХОДИТ",
            Self::Disagrees => "РАСХОДИТСЯ",
            Self::Refused => "ОШИБКА",
        }
    }

    pub fn holds(self) -> bool {
        matches!(self, Self::Passes | Self::Unchecked)
    }
}

/// The section of one element.
#[derive(Debug)]
pub struct Section {
    pub id: String,
    /// As a project would pin it, where it can.
    pub short: Option<String>,
    words: String,
}

/// All that is kept of a variant once its files are written.
#[derive(Debug)]
pub struct Digest {
    pub verdict: Verdict,
    /// The greatest utilisation, and the element and the check that have it.
    pub governing: Option<(f64, String)>,
    /// Of the elements that have a mass, parts of structures not counted twice.
    pub mass_kg: Option<f64>,
    pub sections: Vec<Section>,
}

/// One row of the summary.
pub struct Line<'a> {
    pub name: &'a str,
    pub row: u32,
    pub digest: &'a Digest,
    pub remarks: String,
}

impl Digest {
    pub const REFUSED: Self = Self { verdict: Verdict::Refused, governing: None, mass_kg: None, sections: Vec::new() };

    pub fn of(project: &Project) -> Self {
        let trace = &project.trace;
        let checks =
            trace.elements.iter().filter_map(|element| Some((element, trace.find(element.governing.as_deref()?)?)));
        // The last of equals is taken, so a part is named rather than its structure.
        let governing = checks.max_by(|(one, _), (other, _)| one.utilisation.total_cmp(&other.utilisation));
        let is_in = |element: &Element, whole: &Element| {
            element.id.strip_prefix(&whole.id).is_some_and(|rest| rest.starts_with('/'))
        };
        let (mut mass_kg, mut weighed) = (None, None);
        for element in &trace.elements {
            if let Some(mass) = element.mass_kg.filter(|_| !weighed.is_some_and(|whole| is_in(element, whole))) {
                (mass_kg, weighed) = (Some(mass_kg.unwrap_or(0.0) + mass), Some(element));
            }
        }
        let section = |element: &Element| {
            let words = element.description.as_ref().filter(|_| element.governing.is_some())?;
            Some(Section {
                id: element.id.clone(),
                short: element.section.clone(),
                words: words.replace('\u{a0}', " "),
            })
        };
        Self {
            verdict: match (trace.passes(), project.expectations.iter().all(|one| one.agrees), governing) {
                (false, ..) => Verdict::Fails,
                (_, false, _) => Verdict::Disagrees,
                (.., None) => Verdict::Unchecked,
                _ => Verdict::Passes,
            },
            governing: governing
                .map(|(element, step)| (element.utilisation, format!("{}: {}", element.id, step.title))),
            mass_kg: mass_kg.map(number::clean),
            sections: trace.elements.iter().filter_map(section).take(MOST_SECTIONS).collect(),
        }
    }
}

pub fn write(lines: &[Line]) -> Result<Vec<u8>> {
    xlsx::book(|book, styles| fill(book.add_worksheet().set_name("Варианты")?, styles, lines))
        .map_err(|error| Error::refused(format!("сводку не удалось записать ({error})")).hint("разделите таблицу"))
}

fn fill(sheet: &mut Worksheet, styles: &Styles, lines: &[Line]) -> std::result::Result<(), XlsxError> {
    let mut heads: Vec<(&str, u8)> = COLUMNS.to_vec();
    let mut places = BTreeMap::new();
    for (Line { name, row: line, digest, remarks }, row) in lines.iter().zip(1..) {
        let style = if digest.verdict.holds() { &styles.ratio } else { &styles.failing };
        sheet.write_string(row, 0, *name)?.write_number(row, 1, *line)?;
        sheet.write_string_with_format(row, 2, digest.verdict.words(), style)?;
        if let Some((utilisation, check)) = &digest.governing {
            sheet.write_number_with_format(row, 3, *utilisation, style)?.write_string(row, 4, check)?;
        }
        digest.mass_kg.map(|mass| sheet.write_number(row, 5, mass)).transpose()?;
        sheet.write_string(row, 6, remarks.chars().take(LONGEST_REMARK).collect::<String>())?;
        for section in &digest.sections {
            let column = *places.entry(&section.id).or_insert_with(|| {
                heads.push((&section.id, 40));
                heads.len() - 1
            });
            sheet.write_string(row, u16::try_from(column).unwrap_or(u16::MAX), &section.words)?;
        }
    }
    xlsx::head(sheet, styles, &heads, lines.len() as u32)
}
