//! A table of any width, cut into parts that fit the page.

use tera::Context;

use super::steps::Narrator;
use crate::calc::{Cell, Result, WideTable};

/// The most columns of six figures that a page holds.
const MOST_COLUMNS: usize = 10;

impl Narrator<'_> {
    /// Each part repeats the first columns, and leaves out the rows that have no value in it.
    pub(super) fn wide_table(&mut self, key: &str, table: &WideTable) -> Result<()> {
        let own: Vec<usize> = (table.repeated..table.heads.len()).collect();
        let count = own.len().div_ceil(MOST_COLUMNS.saturating_sub(table.repeated).max(1)).max(1);
        let has_value = |row: &[Cell], part: &[usize]| part.iter().any(|place| !matches!(row[*place], Cell::Empty));
        let parts: Vec<&[usize]> = own
            .chunks(own.len().div_ceil(count).max(1))
            .filter(|part| table.rows.iter().any(|row| has_value(row, part)))
            .collect();
        for (number, part) in parts.iter().enumerate() {
            let places = || (0..table.repeated).chain(part.iter().copied());
            let rows = table.rows.iter().filter(|row| has_value(row, part));
            let rows: Vec<Vec<String>> =
                rows.map(|row| places().map(|place| self.cell(&row[place])).collect()).collect();
            let heads = places().map(|place| format!("{} {}", if place == 0 { 5 } else { 4 }, table.heads[place]));
            let mut context = Context::new();
            context.insert("caption", &table.caption);
            context.insert("heads", &heads.collect::<Vec<String>>().join(" | "));
            context.insert("is_first", &(number == 0));
            context.insert("part", &if parts.len() > 1 { (number + 1).to_string() } else { String::new() });
            self.pages.table(key, context, &rows)?;
        }
        Ok(())
    }
}
