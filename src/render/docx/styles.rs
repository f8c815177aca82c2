//! The named styles of a Word note, the numbering of its headings, and its settings.

use super::twips;
use crate::project::settings::{Frame, Settings};

/// The indent of a paragraph's first line, in mm.
pub const INDENT: f64 = 12.5;

/// `updateFields` has Word correct the estimated page numbers of the contents on opening.
pub const SETTINGS: &str = "<w:autoHyphenation/><w:updateFields w:val=\"true\"/><w:compat><w:compatSetting w:name=\"compatibilityMode\" \
    w:uri=\"http://schemas.microsoft.com/office/word\" w:val=\"15\"/></w:compat>\
    <m:mathPr><m:mathFont m:val=\"Cambria Math\"/><m:brkBin m:val=\"repeat\"/><m:brkBinSub m:val=\"--\"/><m:dispDef/><m:defJc m:val=\"center\"/></m:mathPr>";

/// The size of the text of tables, in points.
pub fn small(settings: &Settings) -> f64 {
    (settings.font_size - 2.0).max(10.0)
}

fn size(points: f64) -> String {
    format!("<w:sz w:val=\"{0}\"/><w:szCs w:val=\"{0}\"/>", (2.0 * points).round())
}

/// Space above and below in points, with single line spacing.
fn single(before: u32, after: u32) -> String {
    format!("<w:spacing w:before=\"{}\" w:after=\"{}\" w:line=\"240\" w:lineRule=\"auto\"/>", 20 * before, 20 * after)
}

pub fn styles(settings: &Settings) -> String {
    let (indent, width) = (twips(INDENT), twips(settings.text_width()));
    let (flush, centred) =
        ("<w:ind w:firstLine=\"0\"/><w:jc w:val=\"left\"/>", "<w:ind w:firstLine=\"0\"/><w:jc w:val=\"center\"/>");
    let large = format!("<w:b/>{}", size(settings.font_size + if settings.frame == Frame::None { 0.0 } else { 2.0 }));
    let heading = |level: u32, start: &str| {
        format!(
            "<w:keepNext/><w:keepLines/>{start}<w:numPr><w:ilvl w:val=\"{level}\"/><w:numId w:val=\"1\"/></w:numPr><w:suppressAutoHyphens/>{}<w:jc w:val=\"left\"/><w:outlineLvl w:val=\"{level}\"/>",
            single(18 * level, 12)
        )
    };
    let entry = |left: i64| {
        format!(
            "<w:tabs><w:tab w:val=\"right\" w:leader=\"dot\" w:pos=\"{width}\"/></w:tabs><w:ind w:left=\"{left}\" w:firstLine=\"0\"/><w:jc w:val=\"left\"/>"
        )
    };
    // Its id, its name, its paragraph properties and those of its text. Word knows its own styles by their English names.
    let styles = [
        ("Heading1", "heading 1", heading(0, "<w:pageBreakBefore/>"), large.clone()),
        ("Heading2", "heading 2", heading(1, ""), "<w:b/>".to_owned()),
        (
            "Part",
            "Заголовок без номера",
            format!("<w:keepNext/><w:pageBreakBefore/>{}{centred}<w:outlineLvl w:val=\"0\"/>", single(0, 12)),
            large,
        ),
        ("TOCHeading", "TOC Heading", format!("<w:keepNext/>{}{centred}", single(0, 12)), "<w:b/>".to_owned()),
        ("TOC1", "toc 1", entry(0), String::new()),
        ("TOC2", "toc 2", entry(twips(5.0)), String::new()),
        (
            "Title",
            "Title",
            format!("<w:suppressAutoHyphens/>{}{centred}", single(12, 24)),
            format!("<w:b/>{}", size(20.0)),
        ),
        ("TitlePage", "Титульный лист", format!("<w:suppressAutoHyphens/>{}{centred}", single(0, 12)), size(14.0)),
        ("Lead", "Текст перед формулой", "<w:keepNext/>".to_owned(), String::new()),
        ("Formula", "Формула", format!("{}{centred}", single(4, 8)), String::new()),
        (
            "FormulaNumber",
            "Номер формулы",
            format!("{}<w:ind w:firstLine=\"0\"/><w:jc w:val=\"right\"/>", single(4, 8)),
            String::new(),
        ),
        (
            "Legend",
            "Пояснение к формуле",
            "<w:tabs><w:tab w:val=\"left\" w:pos=\"567\"/></w:tabs><w:ind w:left=\"567\" w:hanging=\"567\"/>"
                .to_owned(),
            String::new(),
        ),
        ("ListParagraph", "List Paragraph", String::new(), String::new()),
        ("Figure", "Рисунок", format!("<w:keepNext/>{}{centred}", single(6, 6)), String::new()),
        ("Caption", "caption", format!("<w:suppressAutoHyphens/>{}{centred}", single(0, 12)), String::new()),
        ("TableCaption", "Название таблицы", format!("<w:keepNext/>{}{flush}", single(6, 6)), String::new()),
        ("Cell", "Текст таблицы", format!("{}{centred}", single(3, 3)), size(small(settings))),
        ("CellWords", "Текст таблицы слева", format!("{}{flush}", single(3, 3)), size(small(settings))),
        ("Gap", "Отбивка после таблицы", "<w:spacing w:line=\"160\" w:lineRule=\"exact\"/>".to_owned(), String::new()),
        ("Stamp", "Надпись", format!("<w:suppressAutoHyphens/>{}{centred}", single(0, 0)), size(8.0)),
        ("Footer", "footer", format!("{}{centred}", single(0, 0)), String::new()),
    ];
    let style = |(id, name, paragraph, text): (&str, &str, String, String)| {
        let own = if name.is_ascii() { "" } else { " w:customStyle=\"1\"" };
        format!(
            "<w:style w:type=\"paragraph\"{own} w:styleId=\"{id}\"><w:name w:val=\"{name}\"/><w:basedOn w:val=\"Normal\"/><w:qFormat/><w:pPr>{paragraph}</w:pPr><w:rPr>{text}</w:rPr></w:style>"
        )
    };
    let borders: String = ["top", "left", "bottom", "right", "insideH", "insideV"]
        .map(|side| format!("<w:{side} w:val=\"single\" w:sz=\"4\" w:space=\"0\" w:color=\"000000\"/>"))
        .concat();
    format!(
        "<w:docDefaults><w:rPrDefault><w:rPr><w:rFonts w:ascii=\"Times New Roman\" w:hAnsi=\"Times New Roman\" w:cs=\"Times New Roman\"/>{}<w:lang w:val=\"ru-RU\"/></w:rPr></w:rPrDefault></w:docDefaults>\
         <w:style w:type=\"paragraph\" w:default=\"1\" w:styleId=\"Normal\"><w:name w:val=\"Normal\"/><w:qFormat/>\
         <w:pPr><w:widowControl/><w:spacing w:line=\"{}\" w:lineRule=\"auto\"/><w:ind w:firstLine=\"{indent}\"/><w:jc w:val=\"both\"/></w:pPr></w:style>{}\
         <w:style w:type=\"table\" w:styleId=\"TableGrid\"><w:name w:val=\"Table Grid\"/><w:tblPr><w:tblBorders>{borders}</w:tblBorders></w:tblPr></w:style>",
        size(settings.font_size),
        (240.0 * settings.line_spacing).round(),
        styles.map(style).concat(),
    )
}

pub fn numbering() -> String {
    let level = |(level, text): (u32, &str)| {
        format!(
            "<w:lvl w:ilvl=\"{level}\"><w:start w:val=\"1\"/><w:numFmt w:val=\"decimal\"/><w:pStyle w:val=\"Heading{}\"/><w:suff w:val=\"space\"/><w:lvlText w:val=\"{text}\"/>\
             <w:lvlJc w:val=\"left\"/><w:pPr><w:ind w:left=\"{}\" w:firstLine=\"0\"/></w:pPr></w:lvl>",
            level + 1,
            twips(INDENT)
        )
    };
    format!(
        "<w:abstractNum w:abstractNumId=\"0\"><w:multiLevelType w:val=\"multilevel\"/>{}</w:abstractNum><w:num w:numId=\"1\"><w:abstractNumId w:val=\"0\"/></w:num>",
        [(0, "%1"), (1, "%1.%2")].map(level).concat()
    )
}
