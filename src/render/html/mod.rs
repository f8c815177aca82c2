//! The note as one HTML file that uses no script and no network. Each number of a substitution links to its step.

mod mathml;
mod svg;

use base64::Engine;
use base64::engine::general_purpose::STANDARD as BASE64;

use super::xml::escape;
use super::{breaking, fonts};
use crate::calc::{Kind, Step};
use crate::document::{Block, Document, Run, Span, Table, symbol_runs};

const STYLE: &str = include_str!("../../../templates/html/note.css");
/// The font's own line is tall enough for its largest brackets, and a link within a formula would take all of it.
const METRICS: &str = "ascent-override: 76%; descent-override: 24%; line-gap-override: 0%;";
const POLICY: &str = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:";

struct Writer<'a> {
    document: &'a Document<'a>,
    /// Whether each step has its anchor. Steps with a formula of their own are anchored there.
    is_anchored: Vec<bool>,
    out: String,
}

pub fn write(document: &Document) -> String {
    let mut is_anchored = vec![false; document.project.trace.steps.len()];
    for block in &document.blocks {
        if let Block::Equation { step, .. } = block {
            is_anchored[*step] = true;
        }
    }
    let mut writer = Writer { document, is_anchored, out: String::new() };
    document.blocks.iter().enumerate().for_each(|(place, block)| writer.block(place, block));
    let opening = head(document) + &title_page(document) + &checks(document, &writer.is_anchored) + &contents(document);
    [&opening, "<main>\n", &writer.out, "</main>\n</body>\n</html>\n"].concat()
}

fn head(document: &Document) -> String {
    let settings = document.settings;
    let [left, right, top, bottom] = settings.margins;
    let font = BASE64.encode(fonts::FILES[1]);
    format!(
        "<!DOCTYPE html>\n<html lang=\"ru\">\n<head>\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         <meta http-equiv=\"Content-Security-Policy\" content=\"{POLICY}\">\n<title>{}</title>\n<style>\n\
         :root {{ --width: {}mm; --size: {}pt; --spacing: {}; }}\n@page {{ size: A4; margin: {top}mm {right}mm {bottom}mm {left}mm; }}\n{STYLE}\
         @font-face {{ font-family: \"STIX Math\"; src: url(data:font/otf;base64,{font}); {METRICS} }}\n</style>\n</head>\n<body>\n",
        escape(&document.title_block.title),
        settings.text_width(),
        settings.font_size,
        1.15 * settings.line_spacing,
    )
}

fn title_page(document: &Document) -> String {
    let (settings, block) = (document.settings, &document.title_block);
    let lines = |texts: &[&String]| {
        texts
            .iter()
            .filter(|text| !text.is_empty())
            .map(|text| format!("<p>{}</p>\n", escape(text)))
            .collect::<String>()
    };
    let signed = block.signatures.iter().filter(|row| !row.name.is_empty());
    let signed: String = signed
        .map(|row| format!("<p class=\"signature\">{}: {}</p>\n", escape(&row.role), escape(&row.name)))
        .collect();
    format!(
        "<header>\n{}<h1>{}</h1>\n{}{signed}{}</header>\n",
        lines(&[&settings.organization, &settings.department, &settings.object]),
        escape(&block.title),
        lines(&[&block.kind, &settings.designation]),
        lines(&[&settings.city, &settings.year]),
    )
}

/// Every check that the note gives, the most used first. It starts open if one fails.
fn checks(document: &Document, is_anchored: &[bool]) -> String {
    let trace = &document.project.trace;
    let mut checks: Vec<(usize, &Step)> = trace
        .steps
        .iter()
        .enumerate()
        .filter(|(place, step)| step.kind == Kind::Check && is_anchored[*place])
        .collect();
    checks.sort_by(|(_, one), (_, other)| other.number().unwrap_or(0.0).total_cmp(&one.number().unwrap_or(0.0)));
    let Some((_, worst)) = checks.first() else { return String::new() };
    let row = |(place, step): &(usize, &Step)| {
        let (class, verdict) =
            if step.fails() { (" class=\"fails\"", "не выполнена") } else { ("", "выполнена") };
        format!(
            "<tr{class}><td class=\"words\"><a href=\"#s{place}\">{}</a></td><td class=\"words\">{}</td><td>{}</td><td>{verdict}</td></tr>\n",
            escape(&step.title),
            escape(&step.id),
            step.printed
        )
    };
    format!(
        "<details id=\"checks\"{}>\n<summary>Проверки по коэффициенту использования (наибольший {})</summary>\n<table>\n\
         <thead><tr><th style=\"width:40%\">Проверка</th><th style=\"width:28%\">Шаг</th><th>Коэффициент</th><th>Вывод</th></tr></thead>\n{}</table>\n</details>\n",
        if trace.passes() { "" } else { " open" },
        worst.printed,
        checks.iter().map(row).collect::<String>(),
    )
}

fn contents(document: &Document) -> String {
    let entry = |(place, block): (usize, &Block)| {
        let (level, title) = block.heading()?;
        Some(format!(
            "<a href=\"#h{place}\"{}>{}</a>\n",
            if level == 2 { " class=\"section\"" } else { "" },
            escape(&title)
        ))
    };
    format!(
        "<nav>\n<p><b>{}</b></p>\n{}</nav>\n",
        escape(&document.title_block.contents),
        document.blocks.iter().enumerate().filter_map(entry).collect::<String>()
    )
}

fn run(run: &Run) -> String {
    let text = if run.is_italic { format!("<i>{}</i>", escape(&run.text)) } else { escape(&run.text) };
    if run.is_subscript { format!("<sub>{text}</sub>") } else { text }
}

impl Writer<'_> {
    fn block(&mut self, place: usize, block: &Block) {
        let heading = block.heading().map_or_else(String::new, |(_, title)| escape(&title));
        let html = match block {
            Block::Chapter { number: None, .. } => format!("<h2 id=\"h{place}\" class=\"part\">{heading}</h2>"),
            Block::Chapter { .. } => format!("<h2 id=\"h{place}\">{heading}</h2>"),
            Block::Section { .. } => format!("<h3 id=\"h{place}\">{heading}</h3>"),
            Block::Paragraph(text) => format!("<p>{}</p>", self.text(text)),
            Block::LeadIn(text) => format!("<p class=\"lead\">{}</p>", self.text(text)),
            Block::Item { marker, text } => format!("<p>{}\u{a0}{}</p>", escape(marker), self.text(text)),
            Block::Legend(lines) => {
                let line = |(place, line): (usize, &Vec<Span>)| {
                    format!(
                        "<p class=\"legend\">{}{}</p>",
                        if place == 0 { "<span class=\"where\">где </span>" } else { "" },
                        self.text(line)
                    )
                };
                lines.iter().enumerate().map(line).collect()
            }
            Block::Equation { atoms, number, step } => {
                let lines = breaking::lines(atoms, breaking::room(self.document.settings, number));
                let lines: String =
                    lines.iter().map(|line| format!("<math display=\"block\">{}</math>", mathml::row(line))).collect();
                let id = escape(&self.document.project.trace.steps[*step].id);
                format!(
                    "<div class=\"equation\" id=\"s{step}\" data-step=\"{id}\"><div>{lines}</div><span title=\"{id}\">({number})</span></div>"
                )
            }
            Block::Table(table) => self.table(table),
            Block::Figure { caption, drawing } => {
                format!("<figure>{}<figcaption>{}</figcaption></figure>", svg::write(drawing), self.text(caption))
            }
            Block::Picture { caption, picture } => {
                let data =
                    BASE64.encode(self.document.project.assets.files.get(&picture.file).map_or(&[][..], Vec::as_slice));
                let kind = if picture.is_png { "png" } else { "jpeg" };
                format!(
                    "<figure><img alt=\"\" style=\"width:{:.1}mm\" src=\"data:image/{kind};base64,{data}\"><figcaption>{}</figcaption></figure>",
                    picture.width,
                    self.text(caption)
                )
            }
        };
        self.out += &html;
        self.out.push('\n');
    }

    fn table(&mut self, table: &Table) -> String {
        let total: u32 = table.columns.iter().map(|column| column.weight).sum();
        let mut html = format!("<table><caption>{}</caption><thead><tr>", self.text(&table.caption));
        for column in &table.columns {
            html += &format!(
                "<th style=\"width:{:.1}%\">{}</th>",
                100.0 * f64::from(column.weight) / f64::from(total),
                self.text(&column.head)
            );
        }
        html += "</tr></thead>\n";
        for row in &table.rows {
            let cell = |(cell, column): (&Vec<Span>, &crate::document::Column)| {
                format!("<td{}>{}</td>", if column.is_words { " class=\"words\"" } else { "" }, self.text(cell))
            };
            html += &format!("<tr>{}</tr>\n", row.iter().zip(&table.columns).map(cell).collect::<String>());
        }
        html + "</table>"
    }

    fn text(&mut self, spans: &[Span]) -> String {
        let span = |span: &Span| match span {
            Span::Plain(words) => escape(words),
            Span::Strong(words) => format!("<b>{}</b>", escape(words)),
            Span::Math(atoms) => symbol_runs(atoms)
                .map_or_else(|| format!("<math>{}</math>", mathml::row(atoms)), |runs| runs.iter().map(run).collect()),
            Span::Anchor(step) => match self.is_anchored.get_mut(*step) {
                Some(is_anchored @ false) => {
                    *is_anchored = true;
                    format!(
                        "<span id=\"s{step}\" data-step=\"{}\"></span>",
                        escape(&self.document.project.trace.steps[*step].id)
                    )
                }
                _ => String::new(),
            },
        };
        spans.iter().map(span).collect()
    }
}
