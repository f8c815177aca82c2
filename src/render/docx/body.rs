//! The pages of a Word note: its title page, its contents and its blocks.

use super::shapes::Shapes;
use super::{frame, omml, paging, twips};
use crate::document::math::Atom;
use crate::document::{Block, Document, Run, Span, Table, symbol_runs};
use crate::render::xml::escape;
use crate::render::{MM_IN_POINT, breaking, fonts};

fn run(text: &str, properties: &str) -> String {
    format!("<w:r>{properties}<w:t xml:space=\"preserve\">{}</w:t></w:r>", escape(text))
}

/// A run in its own style, and so many points high if that is not its paragraph's size.
pub fn styled_run(part: &Run, points: Option<f64>) -> String {
    let italic = if part.is_italic { "<w:i/>" } else { "" };
    let size = points.map_or_else(String::new, |points| format!("<w:sz w:val=\"{}\"/>", (2.0 * points).round()));
    let lowered = if part.is_subscript { "<w:vertAlign w:val=\"subscript\"/>" } else { "" };
    run(&part.text, &format!("<w:rPr>{italic}{size}{lowered}</w:rPr>"))
}

pub fn styled(style: &str, properties: &str, runs: &str) -> String {
    format!("<w:p><w:pPr><w:pStyle w:val=\"{style}\"/>{properties}</w:pPr>{runs}</w:p>")
}

pub fn paragraph(style: &str, runs: &str) -> String {
    styled(style, "", runs)
}

fn field_mark(kind: &str, properties: &str) -> String {
    format!("<w:r>{properties}<w:fldChar w:fldCharType=\"{kind}\"/></w:r>")
}

fn field_start(instruction: &str, properties: &str) -> String {
    format!(
        "{}<w:r>{properties}<w:instrText xml:space=\"preserve\"> {instruction} </w:instrText></w:r>{}",
        field_mark("begin", properties),
        field_mark("separate", properties)
    )
}

/// A field with the text that it shows until it is updated.
pub fn field(instruction: &str, shown: &str, properties: &str) -> String {
    field_start(instruction, properties) + &run(shown, properties) + &field_mark("end", properties)
}

fn text(spans: &[Span]) -> String {
    let span = |span: &Span| match span {
        Span::Plain(words) => run(words, ""),
        Span::Strong(words) => run(words, "<w:rPr><w:b/></w:rPr>"),
        Span::Math(atoms) => symbol_runs(atoms).map_or_else(
            || omml::equation(std::slice::from_ref(atoms)),
            |runs| runs.iter().map(|part| styled_run(part, None)).collect(),
        ),
        Span::Anchor(_) => String::new(),
    };
    spans.iter().map(span).collect()
}

/// A table of fixed widths in mm, from rows of cells that each hold their paragraphs. Its first row may be a repeated head.
fn grid(properties: &str, widths: &[f64], has_head: bool, rows: impl Iterator<Item = Vec<String>>) -> String {
    let columns: String = widths.iter().map(|width| format!("<w:gridCol w:w=\"{}\"/>", twips(*width))).collect();
    let cell = |(content, width): (String, &f64)| {
        format!(
            "<w:tc><w:tcPr><w:tcW w:w=\"{}\" w:type=\"dxa\"/><w:vAlign w:val=\"center\"/></w:tcPr>{content}</w:tc>",
            twips(*width)
        )
    };
    let row = |(place, cells): (usize, Vec<String>)| {
        format!(
            "<w:tr><w:trPr><w:cantSplit/>{}</w:trPr>{}</w:tr>",
            if has_head && place == 0 { "<w:tblHeader/>" } else { "" },
            cells.into_iter().zip(widths).map(cell).collect::<String>()
        )
    };
    let margin = if has_head { 85 } else { 0 };
    format!(
        "<w:tbl><w:tblPr>{properties}<w:tblW w:w=\"{}\" w:type=\"dxa\"/><w:tblLayout w:type=\"fixed\"/>\
         <w:tblCellMar><w:left w:w=\"{margin}\" w:type=\"dxa\"/><w:right w:w=\"{margin}\" w:type=\"dxa\"/></w:tblCellMar></w:tblPr><w:tblGrid>{columns}</w:tblGrid>{}</w:tbl>",
        twips(widths.iter().sum()),
        rows.enumerate().map(row).collect::<String>(),
    )
}

fn table(table: &Table, width: f64) -> String {
    let total: f64 = table.columns.iter().map(|column| f64::from(column.weight)).sum();
    let widths: Vec<f64> = table.columns.iter().map(|column| width * f64::from(column.weight) / total).collect();
    let head = table.columns.iter().map(|column| styled("Cell", "<w:keepNext/>", &text(&column.head))).collect();
    let rows = table.rows.iter().map(|row| {
        row.iter()
            .zip(&table.columns)
            .map(|(cell, column)| paragraph(if column.is_words { "CellWords" } else { "Cell" }, &text(cell)))
            .collect()
    });
    paragraph("TableCaption", &text(&table.caption))
        + &grid("<w:tblStyle w:val=\"TableGrid\"/>", &widths, true, [head].into_iter().chain(rows))
        + &paragraph("Gap", "")
}

/// A table with no rules: Word sets an equation in display style only if it is alone in its paragraph.
fn equation(document: &Document, atoms: &[Atom], number: &str) -> String {
    let settings = document.settings;
    // Cambria Math is wider than the face that the widths come from.
    let lines = breaking::lines(atoms, 0.92 * breaking::room(settings, number));
    let keep = if atoms.last() == Some(&Atom::Mark(",")) { "<w:keepNext/>" } else { "" };
    let side = (1.25 * fonts::width(number) + 1.2) * settings.font_size * MM_IN_POINT;
    let cells = vec![
        styled("Formula", keep, &format!("<m:oMathPara>{}</m:oMathPara>", omml::equation(&lines))),
        styled("FormulaNumber", keep, &run(&format!("({number})"), "")),
    ];
    grid("", &[settings.text_width() - side, side], false, [cells].into_iter())
}

fn section(document: &Document, references: &str, last: &str) -> String {
    let [left, right, top, bottom] = document.settings.margins.map(twips);
    format!(
        "<w:sectPr>{references}<w:pgSz w:w=\"11906\" w:h=\"16838\"/><w:pgMar w:top=\"{top}\" w:right=\"{right}\" w:bottom=\"{bottom}\" w:left=\"{left}\" w:header=\"170\" w:footer=\"{}\" w:gutter=\"0\"/>{last}</w:sectPr>",
        twips(frame::FOOTER)
    )
}

fn title_page(document: &Document) -> String {
    let (settings, block) = (document.settings, &document.title_block);
    let line = |words: &str, above: f64| {
        styled("TitlePage", &format!("<w:spacing w:before=\"{}\"/>", twips(above)), &run(words, ""))
    };
    let signed = block.signatures.iter().map(|row| {
        [row.role.as_str(), "______________", &row.name]
            .map(|words| styled("TitlePage", "<w:jc w:val=\"left\"/>", &run(words, "")))
            .to_vec()
    });
    let side = (settings.text_width() - 44.0) / 2.0;
    [
        line(&settings.organization.to_uppercase(), 0.0),
        line(&settings.department, 0.0),
        line(&settings.object, 35.0),
        paragraph("Title", &run(&block.title, "")),
        line(&block.kind, 0.0),
        line(&settings.designation, 0.0),
        line("", 15.0),
        grid("", &[side, 44.0, side], false, signed),
        line(format!("{} {}", settings.city, settings.year).trim(), 70.0 - 10.0 * block.signatures.len() as f64),
        styled("Gap", &section(document, "", ""), ""),
    ]
    .concat()
}

fn bookmark(place: usize) -> String {
    format!("_Toc{:08}", place + 1)
}

/// A contents field with its entries written in.
fn contents(document: &Document) -> String {
    let pages = paging::pages(document);
    let headings: Vec<_> =
        document.blocks.iter().enumerate().filter_map(|(place, block)| Some((place, block.heading()?))).collect();
    let entry = |(order, (place, (level, title))): (usize, &(usize, (u8, String)))| {
        let start = if order == 0 { field_start("TOC \\o \"1-2\" \\h \\z \\u", "") } else { String::new() };
        let end = if order + 1 == headings.len() { field_mark("end", "") } else { String::new() };
        let page = field(&format!("PAGEREF {} \\h", bookmark(*place)), &pages[*place].to_string(), "");
        paragraph(
            &format!("TOC{level}"),
            &format!(
                "{start}<w:hyperlink w:anchor=\"{}\">{}<w:r><w:tab/></w:r>{page}</w:hyperlink>{end}",
                bookmark(*place),
                run(title, "")
            ),
        )
    };
    paragraph("TOCHeading", &run(&document.title_block.contents, ""))
        + &headings.iter().enumerate().map(entry).collect::<String>()
}

pub fn write(document: &Document) -> String {
    let (width, mut shapes) = (document.settings.text_width(), Shapes(0));
    let mut body = format!("<w:body>{}{}", title_page(document), contents(document));
    for (place, block) in document.blocks.iter().enumerate() {
        let heading = |style: &str, title: &str| {
            paragraph(
                style,
                &format!(
                    "<w:bookmarkStart w:id=\"{place}\" w:name=\"{}\"/>{}<w:bookmarkEnd w:id=\"{place}\"/>",
                    bookmark(place),
                    run(title, "")
                ),
            )
        };
        body += &match block {
            Block::Chapter { number: Some(_), title } => heading("Heading1", title),
            Block::Chapter { number: None, title } => heading("Part", title),
            Block::Section { title, .. } => heading("Heading2", title),
            Block::Paragraph(words) => paragraph("Normal", &text(words)),
            Block::LeadIn(words) => paragraph("Lead", &text(words)),
            Block::Item { marker, text: words } => {
                paragraph("ListParagraph", &(run(&format!("{marker}\u{a0}"), "") + &text(words)))
            }
            Block::Legend(lines) => {
                let line = |(place, line): (usize, &Vec<Span>)| {
                    paragraph(
                        "Legend",
                        &format!(
                            "{}<w:r><w:tab/></w:r>{}",
                            if place == 0 { run("где", "") } else { String::new() },
                            text(line)
                        ),
                    )
                };
                lines.iter().enumerate().map(line).collect()
            }
            Block::Equation { atoms, number, .. } => equation(document, atoms, number),
            Block::Table(content) => table(content, width),
            Block::Figure { caption, drawing } => {
                paragraph("Figure", &shapes.figure(drawing, width)) + &paragraph("Caption", &text(caption))
            }
            Block::Picture { caption, picture } => {
                paragraph("Figure", &shapes.picture(picture)) + &paragraph("Caption", &text(caption))
            }
        };
    }
    let references =
        [("header", "default", 2), ("header", "first", 1), ("footer", "default", 2), ("footer", "first", 1)];
    let references = references
        .map(|(part, kind, number)| format!("<w:{part}Reference w:type=\"{kind}\" r:id=\"{part}{number}\"/>"))
        .concat();
    body + &section(document, &references, "<w:titlePg/>") + "</w:body>"
}
