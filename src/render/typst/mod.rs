//! The note as one self-contained Typst source. Text enters it only inside string literals.

mod breaking;
mod figure;
mod math;

use std::fmt::Write;

use super::fonts;
use crate::document::math::Atom;
use crate::document::{Block, Document, Span, Table};
use crate::project::settings::{Frame, Signature};

const TEMPLATE: &str =
    concat!(include_str!("../../../templates/typst/frame.typ"), include_str!("../../../templates/typst/note.typ"));

const PAGE_WIDTH: f64 = 210.0;
const MM_IN_POINT: f64 = 25.4 / 72.0;
/// A word longer than this may break anywhere, so that it cannot leave the frame.
const LONGEST_WORD: usize = 24;
/// The most rows of a table that is kept on one page.
const SHORT_TABLE: usize = 5;

pub fn source(document: &Document) -> String {
    let settings = &document.settings;
    let width = PAGE_WIDTH - settings.margins[0] - settings.margins[1];
    let mut out = format!("{}\n{TEMPLATE}\n#show: note\n", header(document));
    for block in &document.blocks {
        let call = match block {
            Block::Chapter { number: Some(number), title } => format!("chapter({}, {})", string(number), string(title)),
            Block::Chapter { number: None, title } => format!("part({})", string(title)),
            Block::Section { number, title } => format!("section({}, {})", string(number), string(title)),
            Block::Paragraph(words) => format!("par({})", text(words)),
            Block::LeadIn(words) => format!("lead({})", text(words)),
            Block::Legend(lines) => format!("legend({})", join(lines.iter().map(|line| text(line)))),
            Block::Item { marker, text: words } => format!("item({}, {})", string(marker), text(words)),
            Block::Equation { atoms, number } => {
                let room = width / (settings.font_size * MM_IN_POINT) - fonts::width(number) - 1.6;
                let lines = breaking::lines(atoms, room).into_iter().map(|line| {
                    // Only a line near the limit is worth measuring.
                    let is_tight = breaking::width(&line) > 0.9 * room;
                    format!(
                        "{}$ {} ${}",
                        if is_tight { "fit(" } else { "" },
                        math::row(&line),
                        if is_tight { ")" } else { "" }
                    )
                });
                let sticky = if atoms.last() == Some(&Atom::Mark(",")) { "sticky: true, " } else { "" };
                format!("formula({}, {sticky}{})", string(number), join(lines))
            }
            Block::Table(content) => table(content),
            Block::Figure { caption, drawing } => {
                format!("picture({}, {})", text(caption), figure::source(drawing, width))
            }
        };
        // Writing to a string cannot fail.
        let _ = writeln!(out, "#{call}");
    }
    out
}

fn header(document: &Document) -> String {
    let (settings, block) = (&document.settings, &document.title_block);
    let rows = |rows: &[Signature]| {
        format!(
            "({},)",
            join(rows.iter().map(|row| format!(
                "({}, {}, {})",
                string(&row.role),
                string(&row.name),
                string(&row.date)
            )))
        )
    };
    let frame = match settings.frame {
        Frame::Building => "building",
        Frame::Machine => "machine",
        Frame::None => "none",
    };
    let [left, right, top, bottom] = settings.margins;
    let year = settings.year.parse::<u16>().ok().filter(|year| (1970..=9999).contains(year)).unwrap_or(1970);
    let texts = [
        ("title", block.title.as_str()),
        ("kind", &block.kind),
        ("stage", &block.stage),
        ("contents", &block.contents),
        ("designation", &settings.designation),
        ("organization", &settings.organization),
        ("department", &settings.department),
        ("object", &settings.object),
        ("city", &settings.city),
        ("year", &settings.year),
        ("frame", frame),
    ];
    let mut fields: Vec<String> = texts.iter().map(|(name, text)| format!("{name}: {}", string(text))).collect();
    fields.extend([
        format!("stamp: {}", rows(&block.stamp)),
        format!("signatures: {}", rows(&block.signatures)),
        format!("size: {}pt", settings.font_size),
        format!("spacing: {}", settings.line_spacing),
        format!("margin: (left: {left}mm, right: {right}mm, top: {top}mm, bottom: {bottom}mm)"),
        // PDF/A needs a date, and the clock would change the bytes.
        format!("date: datetime(year: {year}, month: 1, day: 1)"),
    ]);
    format!("#let doc = (\n  {},\n)", fields.join(",\n  "))
}

fn table(table: &Table) -> String {
    let columns = &table.columns;
    format!(
        "tabular({}, {}, ({},), ({},), ({},), {},\n  {})",
        text(&table.caption),
        string(&table.continued),
        join(columns.iter().map(|column| format!("{}fr", column.weight))),
        join(columns.iter().map(|column| if column.is_words { "left" } else { "center" }.to_owned())),
        join(columns.iter().map(|column| text(&column.head))),
        table.rows.len() > SHORT_TABLE,
        table.rows.iter().map(|row| join(row.iter().map(|cell| text(cell)))).collect::<Vec<_>>().join(",\n  "),
    )
}

fn join(items: impl Iterator<Item = String>) -> String {
    items.collect::<Vec<_>>().join(", ")
}

/// Spans as one content block.
fn text(spans: &[Span]) -> String {
    let parts = spans.iter().map(|span| match span {
        Span::Plain(words) => format!("#{};", string(words)),
        Span::Strong(words) => format!("#strong({});", string(words)),
        // Boxed, because Typst would break a relation without repeating its sign.
        Span::Math(atoms) if atoms.len() > 1 => format!("#box(${}$);", math::row(atoms)),
        Span::Math(atoms) => format!("${}$", math::row(atoms)),
    });
    format!("[{}]", parts.collect::<String>())
}

/// A string literal. A character that no font has is spelt out, since PDF/A allows no missing glyph.
fn string(words: &str) -> String {
    let mut literal = String::from('"');
    let is_long = |word: &str| word.chars().count() > LONGEST_WORD;
    for word in words.split_inclusive(char::is_whitespace) {
        let may_break = is_long(word);
        for (place, sign) in word.chars().enumerate() {
            if may_break && place > 0 && place % 4 == 0 {
                literal.push_str("\\u{200b}");
            }
            match sign {
                '"' | '\\' => literal.extend(['\\', sign]),
                '\u{a0}' => literal.push(sign),
                _ if sign.is_whitespace() || sign.is_control() => literal.push(' '),
                _ if is_printable(sign) => literal.push(sign),
                _ => literal.push_str(&format!("[U+{:04X}]", u32::from(sign))),
            }
        }
    }
    literal + "\""
}

fn is_printable(sign: char) -> bool {
    let is_private = matches!(sign, '\u{e000}'..='\u{f8ff}' | '\u{feff}' | '\u{fffe}' | '\u{ffff}');
    !is_private && fonts::advance(sign).is_some()
}
