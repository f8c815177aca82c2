//! The note as one self-contained Typst source. Text enters it only inside string literals.

mod figure;
mod math;

use std::fmt::Write;

use super::{breaking, fonts};
use crate::calc::number;
use crate::document::math::Atom;
use crate::document::{Block, Document, Span, Table};
use crate::project::settings::{Frame, Signature};

/// The name and the text of each template. The last is that of the certification sheet, and the others make a note.
pub const TEMPLATES: &[(&str, &str)] = &[
    ("frame.typ", include_str!("../../../templates/typst/frame.typ")),
    ("title.typ", include_str!("../../../templates/typst/title.typ")),
    ("note.typ", include_str!("../../../templates/typst/note.typ")),
    ("iul.typ", include_str!("../../../templates/typst/iul.typ")),
];
/// Starts the line that names a template in the source, by which an error is traced to its file.
pub const FILE_MARK: &str = "// файл: ";

/// A word longer than this may break anywhere, so that it cannot leave the frame.
const LONGEST_WORD: usize = 24;
/// The most rows of a table that is kept on one page.
const SHORT_TABLE: usize = 5;

/// The names of the user's templates that differ from the built-in ones.
#[cfg(feature = "pdf")]
pub fn changed_templates(assets: &crate::project::assets::Assets) -> Vec<&str> {
    assets.templates("typ").filter(|own| !TEMPLATES.contains(own)).map(|(name, _)| name).collect()
}

fn preamble(document: &Document, templates: &[(&str, &str)]) -> String {
    let text = |(name, built_in): &(&str, &str)| {
        let own = document.project.assets.templates("typ").find(|(own, _)| own == name);
        format!("{FILE_MARK}{name}\n{}\n", own.map_or(*built_in, |(_, text)| text))
    };
    format!("{}\n{}{FILE_MARK}\n", header(document), templates.iter().map(text).collect::<String>())
}

/// The certification sheet of a finished file.
pub fn certification(document: &Document, file: &str, bytes: &[u8]) -> String {
    let texts = [
        file,
        &format!("{:08X}", crc32fast::hash(bytes)),
        &bytes.len().to_string(),
        &document.settings.revision,
        &document.settings.file_date,
    ];
    format!("{}#certification({})\n", preamble(document, &TEMPLATES[3..]), join(texts.into_iter().map(string)))
}

/// With `holds_pictures` the source needs no file beside it; otherwise it names the project's assets.
pub fn source(document: &Document, holds_pictures: bool) -> String {
    let settings = document.settings;
    let mut out = preamble(document, &TEMPLATES[..3]) + "#show: note\n";
    for block in &document.blocks {
        let call = match block {
            Block::Chapter { number: Some(number), title } => format!("chapter({}, {})", string(number), string(title)),
            Block::Chapter { number: None, title } => format!("part({})", string(title)),
            Block::Section { number, title } => format!("section({}, {})", string(number), string(title)),
            Block::Paragraph(words) => format!("par({})", text(words)),
            Block::LeadIn(words) => format!("lead({})", text(words)),
            Block::Legend(lines) => format!("legend({})", join(lines.iter().map(|line| text(line)))),
            Block::Item { marker, text: words } => format!("item({}, {})", string(marker), text(words)),
            Block::Equation { atoms, number, .. } => {
                let room = breaking::room(settings, number);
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
                format!("picture({}, {})", text(caption), figure::source(drawing, settings.text_width()))
            }
            Block::Picture { caption, picture } => {
                let bytes = document.project.assets.files.get(&picture.file).filter(|_| holds_pictures);
                let data = bytes.map_or_else(
                    || format!("\"{}\"", picture.file),
                    |bytes| format!("bytes(({},))", join(bytes.iter().map(u8::to_string))),
                );
                format!(
                    "picture({}, image({data}, format: \"{}\", width: {:.2}mm))",
                    text(caption),
                    if picture.is_png { "png" } else { "jpg" },
                    picture.width
                )
            }
        };
        // Writing to a string cannot fail.
        let _ = writeln!(out, "#{call}");
    }
    out
}

fn header(document: &Document) -> String {
    let (settings, block) = (document.settings, &document.title_block);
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
        Span::Plain(words) => plain(words),
        Span::Strong(words) => format!("#strong({});", string(words)),
        // Boxed, because Typst would break a relation without repeating its sign.
        Span::Math(atoms) if atoms.len() > 1 => format!("#box(${}$);", math::row(atoms)),
        Span::Math(atoms) => format!("${}$", math::row(atoms)),
        Span::Anchor(_) => String::new(),
    });
    format!("[{}]", parts.collect::<String>())
}

/// Words as content. The fonts have no superscript minus, so a negative power is set as a raised line.
fn plain(words: &str) -> String {
    let digit = |sign: char| number::SUPERSCRIPTS.iter().position(|raised| *raised == sign);
    let Some((before, after)) = words.split_once('⁻') else { return format!("#{};", string(words)) };
    let powers = after.split('⁻').map(|piece| {
        let power: String = piece.chars().map_while(digit).map(|digit| digit.to_string()).collect();
        let rest = piece.trim_start_matches(number::SUPERSCRIPTS);
        format!("#super(typographic: false, \"−{power}\");#{};", string(rest))
    });
    format!("#{};{}", string(before), powers.collect::<String>())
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
