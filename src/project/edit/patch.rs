//! The least changes to a text that give it other values.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use super::outline::{Entry, Form, Outline};
use super::tree::{Tree, by_key, scalar};

/// A map in braces that grows longer than this, in characters, is written a key to a line.
const LONGEST: usize = 80;

/// What becomes of the entries of one list or map.
#[derive(Default)]
struct Plan<'a> {
    /// The old and the new value of each entry that stays, by its place.
    kept: BTreeMap<usize, (&'a Tree, &'a Tree)>,
    /// Each new key and value, with the place of the entry that it follows.
    added: Vec<(Option<usize>, Option<&'a str>, &'a Tree)>,
    renamed: Option<(usize, &'a str)>,
}

struct Patch<'a> {
    text: &'a str,
    splices: Vec<(Range<usize>, String)>,
    /// The anchors whose values change or go. An alias of one is written out, so that it keeps its own value.
    broken: BTreeSet<usize>,
}

/// `None` unless both values are maps with a key in common.
pub fn apply(text: &str, root: &Outline, old: &Tree, new: &Tree) -> Option<String> {
    let mut patch = Patch { text, splices: Vec::new(), broken: BTreeSet::new() };
    patch.collection(root, old, new)?;
    // The sort is stable, so what is added to an inner list comes before what is added after that list.
    patch.splices.sort_by_key(|(range, _)| (range.start, range.end));
    let (mut out, mut cursor) = (String::new(), 0);
    for (range, new) in &patch.splices {
        out += text.get(cursor..range.start).unwrap_or("");
        out += new;
        cursor = cursor.max(range.end);
    }
    Some(out + &text[cursor..])
}

fn is_long(value: &Tree) -> bool {
    value.inline().chars().count() > LONGEST
}

/// Items that are the same at either end stay, and those between are paired in order.
fn plan_list<'a>(old: &'a [Tree], new: &'a [Tree]) -> Plan<'a> {
    let head = old.iter().zip(new).take_while(|(old, new)| old == new).count();
    let tail = old[head..].iter().rev().zip(new[head..].iter().rev()).take_while(|(old, new)| old == new).count();
    let paired = old.len().min(new.len()) - tail;
    let ends = (old.len() - tail..old.len()).zip(new.len() - tail..);
    Plan {
        kept: (0..paired).zip(0..).chain(ends).map(|(from, to)| (from, (&old[from], &new[to]))).collect(),
        added: new[paired..new.len() - tail].iter().map(|item| (paired.checked_sub(1), None, item)).collect(),
        renamed: None,
    }
}

impl Patch<'_> {
    fn line_start(&self, at: usize) -> usize {
        self.text[..at].rfind('\n').map_or(0, |offset| offset + 1)
    }

    fn line_end(&self, at: usize) -> usize {
        self.text[at..].find('\n').map_or(self.text.len(), |offset| at + offset)
    }

    fn column(&self, at: usize) -> usize {
        self.text[self.line_start(at)..at].chars().count()
    }

    /// The rest of the line, with its spaces, if it is a comment.
    fn comment(&self, at: usize) -> Option<&str> {
        Some(&self.text[at..self.line_end(at)]).filter(|rest| rest.trim_start().starts_with('#'))
    }

    fn forget(&mut self, node: &Outline) {
        node.walk(&mut |inner| self.broken.extend(Some(inner.anchor).filter(|anchor| *anchor != 0)));
    }

    fn has_broken_alias(&self, node: &Outline) -> bool {
        let mut found = false;
        if !self.broken.is_empty() {
            node.walk(&mut |inner| found |= matches!(inner.form, Form::Alias(anchor) if self.broken.contains(&anchor)));
        }
        found
    }

    fn plan_map<'a>(&self, entries: &[Entry], old: &'a [(String, Tree)], new: &'a [(String, Tree)]) -> Plan<'a> {
        let places: BTreeMap<&str, usize> =
            entries.iter().enumerate().filter_map(|(place, entry)| Some((entry.key.as_deref()?, place))).collect();
        let (before, after, mut plan) = (by_key(old), by_key(new), Plan::default());
        let gone: Vec<&str> = before.keys().copied().filter(|key| !after.contains_key(key)).collect();
        // A key cannot be taken out of what `<<` brings, so then its keys are written out instead.
        let merge = places.get("<<").filter(|place| gone.is_empty() && !self.has_broken_alias(&entries[**place].value));
        plan.kept.extend(merge.map(|place| (*place, (&Tree::Null, &Tree::Null))));
        let mut last = None;
        for (key, value) in new {
            match (places.get(key.as_str()), before.get(key.as_str())) {
                (Some(&place), Some(&was)) => {
                    plan.kept.insert(place, (was, value));
                    last = last.max(Some(place));
                }
                (_, Some(&was)) if merge.is_some() && was == value => {}
                _ => plan.added.push((last, Some(key), value)),
            }
        }
        if let ([gone], &[(_, Some(key), value)]) = (&gone[..], &plan.added[..])
            && let Some(&place) = places.get(gone).filter(|_| before[gone] == value)
        {
            plan.kept.insert(place, (value, value));
            (plan.added, plan.renamed) = (Vec::new(), Some((place, key)));
        }
        plan
    }

    /// Changes a list or a map entry by entry. `None` if none of its entries can stay.
    fn collection(&mut self, node: &Outline, old: &Tree, new: &Tree) -> Option<()> {
        let Form::Collection { in_brackets, ref entries, .. } = node.form else { return None };
        let plan = match (old, new) {
            (Tree::List(old), Tree::List(new)) => plan_list(old, new),
            (Tree::Map(old), Tree::Map(new)) => self.plan_map(entries, old, new),
            _ => return None,
        };
        let (first, last) = (*plan.kept.first_key_value()?.0, *plan.kept.last_key_value()?.0);
        for (place, entry) in entries.iter().enumerate() {
            if let Some((old, new)) = plan.kept.get(&place) {
                self.value(entry, old, new, in_brackets);
                continue;
            }
            self.forget(&entry.value);
            self.splices.push(match in_brackets {
                true if place < last => (entry.start..entries[place + 1].start, String::new()),
                true => (entries[place - 1].value.end..entry.value.end, String::new()),
                false => self.removal(entry, entries.get(place + 1).filter(|_| first == 1 && place == 0)),
            });
        }
        if let Some((place, key)) = plan.renamed {
            self.splices.push((entries[place].start..entries[place].after, format!("{}:", scalar(key, in_brackets))));
        }
        let indent = self.column(entries.first()?.start);
        let gap = if in_brackets { ", ".to_owned() } else { format!("\n{:indent$}", "") };
        for (follows, key, value) in plan.added {
            let beside = entries.get(follows.unwrap_or(first))?;
            let mut line = key.map_or_else(|| "-".to_owned(), |key| format!("{}:", scalar(key, in_brackets)));
            let is_like = key.is_none() && matches!(beside.value.form, Form::Collection { in_brackets: true, .. });
            match (in_brackets, key) {
                (true, None) => line = value.inline(),
                _ if in_brackets || is_like => line += &format!(" {}", value.inline()),
                _ => value.write(&mut line, indent + 2, key.is_none()),
            }
            let end = if in_brackets { beside.value.end } else { self.line_end(beside.value.end) };
            self.splices.push(match follows {
                Some(_) => (end..end, format!("{gap}{line}")),
                None => (beside.start..beside.start, line + &gap),
            });
        }
        Some(())
    }

    /// Takes an entry's lines out. `heir` is the entry that may move up to a dash which this one follows.
    fn removal(&self, entry: &Entry, heir: Option<&Entry>) -> (Range<usize>, String) {
        let (start, end) = (self.line_start(entry.start), self.line_end(entry.value.end));
        if entry.key.is_some() && end == self.line_end(entry.start) && self.comment(entry.value.end).is_some() {
            // The remark means nothing without its key, so the whole line becomes a comment.
            return (entry.start..entry.start, "# ".to_owned());
        }
        let range = match heir.filter(|heir| self.text[end..heir.start].trim().is_empty()) {
            Some(heir) => entry.start..heir.start,
            None if !self.text[start..entry.start].trim().is_empty() => entry.start..end,
            None => start.saturating_sub(1)..end,
        };
        (range, String::new())
    }

    fn value(&mut self, entry: &Entry, old: &Tree, new: &Tree, in_brackets: bool) {
        let (node, is_same) = (&entry.value, old == new);
        if is_same && !self.has_broken_alias(node) {
            return;
        }
        self.broken.extend(Some(node.anchor).filter(|anchor| *anchor != 0 && !is_same));
        let has_grown = matches!((old, new), (Tree::Map(old), Tree::Map(new)) if new.len() > old.len());
        let is_one_line = entry.key.is_some() && !in_brackets && node.end <= self.line_end(entry.start);
        if (has_grown && is_one_line && is_long(new)) || self.collection(node, old, new).is_none() {
            self.forget(node);
            self.splices.push(self.replacement(entry, new, in_brackets));
        }
    }

    fn replacement(&self, entry: &Entry, new: &Tree, in_brackets: bool) -> (Range<usize>, String) {
        let node = &entry.value;
        if in_brackets {
            let space = if entry.key.is_some() { " " } else { "" };
            return (entry.after..node.end, format!("{space}{}", new.inline()));
        }
        let is_block = matches!(node.form, Form::Lines | Form::Collection { in_brackets: false, .. });
        let mut written = String::new();
        match new {
            Tree::Map(pairs)
                if !is_block && !is_long(new) && pairs.iter().all(|(_, value)| matches!(value, Tree::Text(_))) =>
            {
                written = format!(" {}", new.inline());
            }
            _ => new.write(&mut written, self.column(entry.start) + 2, entry.key.is_none()),
        }
        // The comment on the key's line stays on it, and in its column if there is room.
        let head = match node.form {
            Form::Lines => self.text[node.start..].find(char::is_whitespace).map_or(node.end, |end| node.start + end),
            _ if is_block => entry.after,
            _ => node.end,
        };
        if let Some(comment) = self.comment(head) {
            let first = written.find('\n').unwrap_or(written.len());
            let column = self.column(self.line_end(head) - comment.trim_start().len());
            let width =
                column.saturating_sub(self.column(entry.after) + written[..first].chars().count()).clamp(1, 200);
            written.insert_str(first, &format!("{:width$}{}", "", comment.trim_start()));
        }
        (entry.after..self.line_end(node.end), written)
    }
}
