//! Where each key and value stands in the text of a project. Places are byte offsets.

use granit_parser::{Event, Parser, ScalarStyle, Span, StructureStyle};

use crate::project::yaml;

#[derive(Debug)]
pub struct Outline {
    pub start: usize,
    pub end: usize,
    /// The number of its anchor, or zero.
    pub anchor: usize,
    pub form: Form,
}

#[derive(Debug)]
pub enum Form {
    /// Nothing after the colon or the dash.
    Empty,
    Scalar,
    /// Lines under `|` or `>`.
    Lines,
    Alias(usize),
    Collection {
        is_map: bool,
        in_brackets: bool,
        entries: Vec<Entry>,
    },
}

/// A pair of a map or an item of a list.
#[derive(Debug)]
pub struct Entry {
    pub key: Option<String>,
    /// At the key or the dash.
    pub start: usize,
    /// Past the colon or the dash.
    pub after: usize,
    pub value: Outline,
}

impl Outline {
    /// The text must be one that [`yaml::parse`] takes, which limits its depth.
    pub fn of(text: &str) -> Option<Self> {
        let plain = yaml::plain_spaces(text);
        let events: Vec<(Event, Span)> = Parser::new_from_str(&plain).collect::<Result<_, _>>().ok()?;
        let offsets = text.char_indices().map(|(offset, _)| offset).collect();
        let mut scan = Scan { text, offsets, events: events.into_iter() };
        let first = scan.next()?;
        scan.node(first, 0)
    }

    pub fn entries(&self) -> &[Entry] {
        if let Form::Collection { entries, .. } = &self.form { entries } else { &[] }
    }

    /// Calls `visit` for it and for everything in it.
    pub fn walk(&self, visit: &mut impl FnMut(&Self)) {
        visit(self);
        self.entries().iter().for_each(|entry| entry.value.walk(visit));
    }
}

struct Scan<'a> {
    text: &'a str,
    /// Of each character: the parser counts those, and in a text with other spaces.
    offsets: Vec<usize>,
    events: std::vec::IntoIter<(Event<'a>, Span)>,
}

impl<'a> Scan<'a> {
    /// The next event that opens or closes a value.
    fn next(&mut self) -> Option<(Event<'a>, Span)> {
        self.events.find(|(event, _)| {
            !matches!(event, Event::StreamStart { .. } | Event::DocumentStart { .. } | Event::Comment { .. })
        })
    }

    fn offset(&self, character: usize) -> usize {
        self.offsets.get(character).copied().unwrap_or(self.text.len())
    }

    /// The first sign from `at` that is not a space, a comma, a comment, or a word that starts with one of `marks`.
    fn skip(&self, mut at: usize, marks: &[char]) -> usize {
        loop {
            let rest = self.text[at..].trim_start_matches(|sign: char| sign.is_whitespace() || sign == ',');
            at = self.text.len() - rest.len();
            at += match rest.chars().next() {
                Some('#') => rest.find('\n').unwrap_or(rest.len()),
                Some(sign) if marks.contains(&sign) => rest.find(char::is_whitespace).unwrap_or(rest.len()),
                _ => return at,
            };
        }
    }

    /// Past the sign at `at`, if it is one of `signs`.
    fn past(&self, at: usize, signs: &[char]) -> Option<usize> {
        self.text[at..].starts_with(signs).then_some(at + 1)
    }

    fn closing_quote(&self, start: usize) -> Option<usize> {
        let mut signs = self.text[start..].char_indices().peekable();
        let (_, quote) = signs.next()?;
        while let Some((offset, sign)) = signs.next() {
            let is_doubled = sign == '\'' && signs.peek().is_some_and(|(_, next)| *next == '\'');
            if (quote == '"' && sign == '\\') || (quote == '\'' && is_doubled) {
                signs.next();
            } else if sign == quote {
                return Some(start + offset + 1);
            }
        }
        None
    }

    /// The value that this event opens, somewhere after `cursor`.
    fn node(&mut self, (event, span): (Event<'a>, Span), cursor: usize) -> Option<Outline> {
        let (start, end) = (self.offset(span.start.index()), self.offset(span.end.index()));
        let end = self.text[..end].trim_end().len();
        match event {
            Event::Alias { anchor_id, .. } => Some(Outline { start, end, anchor: 0, form: Form::Alias(anchor_id) }),
            Event::Scalar { value, style, anchor_id, .. } => {
                let is_empty = value.is_empty() || (value == "~" && self.text.get(start..end) != Some("~"));
                let (start, end, form) = match style {
                    ScalarStyle::Plain { .. } if is_empty => (cursor, cursor, Form::Empty),
                    ScalarStyle::Plain { .. } => (start, end, Form::Scalar),
                    ScalarStyle::SingleQuoted { .. } | ScalarStyle::DoubleQuoted { .. } => {
                        (start, self.closing_quote(start)?, Form::Scalar)
                    }
                    _ => {
                        let start = self.skip(cursor, &['&', '!']);
                        (start, end.max(self.past(start, &['|', '>'])?), Form::Lines)
                    }
                };
                Some(Outline { start, end, anchor: anchor_id, form })
            }
            Event::SequenceStart { style, anchor_id, .. } | Event::MappingStart { style, anchor_id, .. } => {
                let (is_map, in_brackets) =
                    (matches!(event, Event::MappingStart { .. }), style == StructureStyle::Flow);
                let mut end = if in_brackets { self.past(start, &['[', '{'])? } else { cursor };
                let mut entries = Vec::new();
                loop {
                    let event = self.next()?;
                    if matches!(event.0, Event::SequenceEnd { .. } | Event::MappingEnd { .. }) {
                        break;
                    }
                    let entry = if is_map { self.pair(event, end)? } else { self.item(event, end, in_brackets)? };
                    end = entry.value.end;
                    entries.push(entry);
                }
                let (start, end) = match in_brackets {
                    true => (start, self.past(self.skip(end, &[]), &[']', '}'])?),
                    false => (entries.first()?.start, end),
                };
                Some(Outline { start, end, anchor: anchor_id, form: Form::Collection { is_map, in_brackets, entries } })
            }
            _ => None,
        }
    }

    fn pair(&mut self, event: (Event<'a>, Span), cursor: usize) -> Option<Entry> {
        let key = if let Event::Scalar { value, .. } = &event.0 { value.trim().to_owned() } else { return None };
        let name = self.node(event, cursor)?;
        let after = self.past(self.skip(name.end, &[]), &[':']).unwrap_or(name.end);
        let value = self.next()?;
        Some(Entry { key: Some(key), start: name.start, after, value: self.node(value, after)? })
    }

    fn item(&mut self, event: (Event<'a>, Span), cursor: usize, in_brackets: bool) -> Option<Entry> {
        let start = self.skip(cursor, if in_brackets { &[] } else { &['&', '!'] });
        let after = if in_brackets { start } else { self.past(start, &['-'])? };
        Some(Entry { key: None, start, after, value: self.node(event, after)? })
    }
}
