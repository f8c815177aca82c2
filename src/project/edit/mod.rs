//! Changes the values of a project in its own text, so that comments and layout stay.

mod outline;
mod patch;
#[cfg(test)]
mod tests;
mod tree;

use serde_json::Value;

use super::Diagnostic;
use super::read::MISSING;
use outline::{Form, Outline};
pub use tree::Tree;

/// The text with these values, changed only where they differ from its own.
///
/// The result is read back before it is returned: `None` if the text is faulty, or too unusual to be changed safely.
pub fn rewrite(text: &str, wanted: &Tree) -> Option<String> {
    let old = Tree::parse(text)?;
    patch::apply(text, &Outline::of(text)?, &old, wanted).filter(|new| Tree::parse(new).as_ref() == Some(wanted))
}

/// Finds the value that a message is about.
pub struct Locator<'a> {
    lines: Vec<(usize, &'a str)>,
    root: Outline,
}

impl<'a> Locator<'a> {
    pub fn new(text: &'a str) -> Option<Self> {
        Tree::parse(text)?;
        let lines =
            text.split('\n').scan(0, |start, line| Some((std::mem::replace(start, *start + line.len() + 1), line)));
        Some(Self { lines: lines.collect(), root: Outline::of(text)? })
    }

    /// The keys and the places in lists that lead to the cause of an error. The last key may be a missing one.
    pub fn error(&self, error: &Diagnostic) -> Vec<Value> {
        let Some((start, line)) = self.lines.get(error.line.saturating_sub(1)) else { return Vec::new() };
        let column = line.char_indices().nth(error.column.saturating_sub(1)).map_or(line.len(), |(offset, _)| offset);
        let missing = error.message.strip_prefix(MISSING);
        let mut path = self.path(start + column, missing.is_some());
        path.extend(missing.map(Value::from));
        path
    }

    /// The same for a warning that starts with its line and names its key.
    pub fn warning(&self, warning: &str) -> Option<Vec<Value>> {
        let (number, rest) = warning.strip_prefix("строка ")?.split_once(':')?;
        let (start, line) = self.lines.get(number.parse::<usize>().ok()?.checked_sub(1)?)?;
        let key = rest.rsplit_once(" ключа ")?.1.split(' ').next()?;
        let paths = line.match_indices(key).map(|(offset, _)| self.path(start + offset, false));
        paths.into_iter().find(|path| path.last().is_some_and(|last| last == key))
    }

    /// A map without braces starts where its first key does. `is_of_map` says which of the two is meant.
    fn path(&self, at: usize, is_of_map: bool) -> Vec<Value> {
        let (mut node, mut path) = (&self.root, Vec::new());
        while let Some(place) = node.entries().partition_point(|entry| entry.start <= at).checked_sub(1) {
            let entry = &node.entries()[place];
            let is_shared = node.start == at && matches!(node.form, Form::Collection { is_map: true, .. });
            // What is wrong with an id is shown at its value, so an error at this key is the whole element's.
            if is_shared && (is_of_map || entry.key.as_deref() == Some("id")) {
                break;
            }
            path.push(entry.key.as_deref().map_or_else(|| Value::from(place), Value::from));
            node = &entry.value;
        }
        path
    }
}
