//! Where a step comes from.

use serde::Serialize;

/// How many editions of the codes a [`Ground`] tells apart.
pub const EDITIONS: usize = 3;

/// A document and the place in it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
pub struct Source {
    pub document: &'static str,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub clause: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub formula: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub table: Option<&'static str>,
}

/// The source of a rule in each edition. A rule with no source in an edition is refused there.
#[derive(Debug, Clone, Copy)]
pub struct Ground(pub [Option<Source>; EDITIONS]);

impl Source {
    pub const ASSIGNMENT: Self = Self::of("задание");
    pub const DEFAULT: Self = Self::of("принято по умолчанию");
    /// A value that a structure hands to one of its parts.
    pub const PASSED: Self = Self::of("расчёт выше");
    pub const OVERRIDE: Self = Self::of("задано пользователем");

    pub const fn of(document: &'static str) -> Self {
        Self { document, clause: None, formula: None, table: None }
    }

    /// The document, with the number of a standard tied to its letters.
    pub fn designation(&self) -> String {
        let is_standard = self.document.starts_with(char::is_uppercase);
        if is_standard { self.document.replace(' ', "\u{a0}") } else { self.document.to_owned() }
    }

    /// `СП 16.13330.2017, п. 8.2.3, формула (50)`.
    pub fn citation(&self) -> String {
        let clause = self.clause.map(|clause| match clause.strip_prefix("приложение ") {
            Some(letter) => format!("приложение\u{a0}{letter}"),
            None => format!("п.\u{a0}{clause}"),
        });
        let table = self.table.map(|table| format!("таблица\u{a0}{table}"));
        let formula = self.formula.map(|formula| format!("формула\u{a0}({formula})"));
        let parts: Vec<String> = [Some(self.designation()), clause, table, formula].into_iter().flatten().collect();
        parts.join(", ")
    }
}

impl Ground {
    pub const MECHANICS: Self = Self::all(Source::of("строительная механика"));
    pub const GEOMETRY: Self = Self::all(Source::of("геометрия"));
    pub const TEXTBOOK: Self = Self::all(Source::of("учебная методика"));
    pub const CONSTRUCTIVE: Self = Self::all(Source::of("конструктивно"));

    /// The same source in every edition.
    pub const fn all(source: Source) -> Self {
        Self([Some(source); EDITIONS])
    }
}
