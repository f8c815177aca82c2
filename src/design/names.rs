//! The names that a user gives to nodes, bars, sections and cases. They become parts of step ids.

use std::collections::BTreeMap;

use super::input::{Fields, Key};
use crate::calc::{Error, Result, nearest};

const LONGEST: usize = 40;

/// Unique names of one kind, in the order in which they were given.
#[derive(Debug, Clone)]
pub struct Names<'a> {
    /// The kind in the genitive: «узла».
    kind: &'static str,
    pub all: Vec<&'a str>,
    places: BTreeMap<&'a str, usize>,
}

impl<'a> Names<'a> {
    pub fn new(kind: &'static str) -> Self {
        Self { kind, all: Vec::new(), places: BTreeMap::new() }
    }

    /// The texts under `key` in each of `items`.
    pub fn of_items(kind: &'static str, items: &'a [Fields], key: &Key) -> Result<Self> {
        let mut names = Self::new(kind);
        for item in items {
            names.add(item.text(key).unwrap_or("")).map_err(|error| item.blame(key, error))?;
        }
        Ok(names)
    }

    pub fn add(&mut self, name: &'a str) -> Result<()> {
        if name.is_empty()
            || name.chars().count() > LONGEST
            || name.contains(|sign: char| sign == '/' || sign.is_control())
        {
            let error = Error::refused(format!("такое имя {} не годится", self.kind));
            return Err(error.hint(format!("имя — от 1 до {LONGEST} знаков без косой черты")).fatal());
        }
        if self.places.insert(name, self.all.len()).is_some() {
            return Err(Error::refused(format!("имя {} «{name}» повторяется", self.kind))
                .hint("дайте другое имя")
                .fatal());
        }
        self.all.push(name);
        Ok(())
    }

    pub fn find(&self, name: &str) -> Result<usize> {
        self.places.get(name).copied().ok_or_else(|| {
            let hint = nearest(name, self.all.iter().copied()).map_or_else(
                || format!("есть имена {}", self.all.iter().take(12).copied().collect::<Vec<&str>>().join(", ")),
                |near| format!("возможно, имеется в виду {near}"),
            );
            let shown: String = name.chars().take(LONGEST).collect();
            Error::refused(format!("нет {} «{shown}»", self.kind))
                .hint(hint + "; проверьте раскладку клавиатуры")
                .fatal()
        })
    }

    /// The place of the name that a key holds, if it holds one.
    pub fn given(&self, fields: &Fields, key: &Key) -> Result<Option<usize>> {
        fields.text(key).map(|name| self.find(name).map_err(|error| fields.blame(key, error))).transpose()
    }

    /// The places of the names that a key lists.
    pub fn listed(&self, fields: &Fields, key: &Key) -> Result<Vec<usize>> {
        fields.texts(key).iter().map(|name| self.find(name).map_err(|error| fields.blame(key, error))).collect()
    }
}

/// As much of a name as may stand in a subscript.
pub fn subscript(name: &str) -> String {
    name.chars().filter(|sign| sign.is_alphanumeric()).take(10).collect()
}
