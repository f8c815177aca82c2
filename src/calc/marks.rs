//! What stands between the steps of a trace: headings, prose, figures and tables.

use super::step::{Cell, Entry, Mark, MarkKind, WideTable};
use super::trace::{Trace, Val};

impl Trace {
    fn mark(&mut self, key: &'static str, content: impl FnOnce() -> (MarkKind, Vec<(&'static str, Cell)>)) {
        if self.is_recording() && !self.folded {
            let (kind, arguments) = content();
            self.entries.push(Entry::Mark(Box::new(Mark { kind, key, arguments })));
        }
    }

    /// Starts a chapter of the current element, after those of its parts.
    pub fn chapter(&mut self, key: &'static str) {
        self.mark(key, || (MarkKind::Chapter, Vec::new()));
    }

    pub fn heading(&mut self, key: &'static str) {
        if !self.hides_headings {
            self.mark(key, || (MarkKind::Heading, Vec::new()));
        }
    }

    /// Runs `work` within the current section of the note.
    pub fn without_headings<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let before = std::mem::replace(&mut self.hides_headings, true);
        let result = work(self);
        self.hides_headings = before;
        result
    }

    /// A paragraph of fixed prose.
    pub fn say(&mut self, key: &'static str) {
        self.remark(key, Vec::new);
    }

    /// A paragraph whose wording takes arguments.
    pub fn remark(&mut self, key: &'static str, arguments: impl FnOnce() -> Vec<(&'static str, Cell)>) {
        self.mark(key, || (MarkKind::Remark, arguments()));
    }

    /// A paragraph for the results of the current element.
    pub fn finding(&mut self, key: &'static str, arguments: impl FnOnce() -> Vec<(&'static str, Cell)>) {
        self.mark(key, || (MarkKind::Finding, arguments()));
    }

    pub fn figure(&mut self, key: &'static str, arguments: impl FnOnce() -> Vec<(&'static str, Cell)>) {
        self.mark(key, || (MarkKind::Figure, arguments()));
    }

    pub fn table(&mut self, key: &'static str, rows: impl FnOnce() -> Vec<Vec<Cell>>) {
        self.mark(key, || (MarkKind::Table(rows()), Vec::new()));
    }

    /// A table whose wording takes arguments.
    pub fn table_of(
        &mut self,
        key: &'static str,
        content: impl FnOnce() -> (Vec<(&'static str, Cell)>, Vec<Vec<Cell>>),
    ) {
        self.mark(key, || {
            let (arguments, rows) = content();
            (MarkKind::Table(rows), arguments)
        });
    }

    pub fn wide_table(&mut self, table: WideTable) {
        self.mark("wide_table", || (MarkKind::Wide(Box::new(table)), Vec::new()));
    }

    pub fn members(&mut self) {
        self.mark("members", || (MarkKind::Members, Vec::new()));
    }

    pub fn own_heading(&mut self, text: &str) {
        self.heading_of("own_text", text);
    }

    /// A heading whose wording takes a name as `text`.
    pub fn heading_of(&mut self, key: &'static str, text: &str) {
        self.mark(key, || (MarkKind::Heading, vec![("text", text.into())]));
    }

    pub fn own_table(&mut self, arguments: &[Val], unit: &str, rows: Vec<Vec<Cell>>) {
        self.mark("own_table", || {
            (MarkKind::OwnTable(rows), vec![("arguments", arguments.into()), ("unit", unit.into())])
        });
    }

    pub fn picture(&mut self, file: &str, width: f64, arguments: impl FnOnce() -> Vec<(&'static str, Cell)>) {
        self.mark("own_picture", || (MarkKind::Picture(file.to_owned(), width), arguments()));
    }
}
