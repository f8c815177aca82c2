//! The results as a spreadsheet: a row for each element. Users' text is written as text, never as a formula.

use rust_xlsxwriter::{DocProperties, ExcelDateTime, Format, Workbook, XlsxError};

use crate::calc::{Error, Result, number};
use crate::project::Project;

/// Each head with the width of its column.
const COLUMNS: [(&str, u8); 15] = [
    ("Элемент", 16),
    ("Группа", 16),
    ("Сечение", 48),
    ("Сталь", 8),
    ("Строка", 8),
    ("N, кН", 10),
    ("Mx, кН·м", 10),
    ("My, кН·м", 10),
    ("Qx, кН", 10),
    ("Qy, кН", 10),
    ("Определяющая проверка", 48),
    ("Основание", 42),
    ("Коэффициент использования", 16),
    ("Вывод", 14),
    ("Масса, кг", 10),
];

pub fn write(project: &Project) -> Result<Vec<u8>> {
    workbook(project).map_err(|error| {
        Error::refused(format!("таблицу XLSX не удалось записать ({error})")).hint("в листе не больше 1 048 576 строк")
    })
}

fn workbook(project: &Project) -> std::result::Result<Vec<u8>, XlsxError> {
    let (trace, mut book) = (&project.trace, Workbook::new());
    // A fixed date keeps the bytes the same from run to run.
    book.set_properties(&DocProperties::new().set_creation_datetime(&ExcelDateTime::from_ymd(1970, 1, 1)?));
    let sheet = book.add_worksheet().set_name("Результаты")?;
    let (head, ratio) = (Format::new().set_bold().set_text_wrap(), Format::new().set_num_format("0.000"));
    let failing = ratio.clone().set_bold().set_background_color(0x00FF_D9D6);
    for ((title, width), column) in COLUMNS.into_iter().zip(0..) {
        sheet.write_string_with_format(0, column, title, &head)?.set_column_width(column, width)?;
    }
    // Two tables may use the same marks.
    let has_namesakes = trace.elements.iter().filter(|element| element.kind == "members").count() > 1;
    let mut last = 0;
    for (element, row) in trace.elements.iter().filter(|element| element.kind != "members").zip(1..) {
        let (governing, listing) =
            (element.governing.as_deref().and_then(|id| trace.find(id)), element.listing.as_deref());
        let texts = [
            (0, Some(if has_namesakes { &element.id } else { element.mark() }.to_owned())),
            (1, listing.map(|listing| listing.group.clone())),
            (2, element.description.clone().or_else(|| Some(element.title.clone()))),
            (3, element.steel.clone()),
            (10, governing.map(|step| step.title.to_string())),
            (11, governing.map(|step| step.source.citation())),
            (13, Some(if element.ok { "проходит" } else { "НЕ ПРОХОДИТ" }.to_owned())),
        ];
        for (column, text) in
            texts.into_iter().filter_map(|(column, text)| Some((column, text.filter(|text| !text.is_empty())?)))
        {
            sheet.write_string(row, column, text.replace('\u{a0}', " "))?;
        }
        let figures =
            listing.into_iter().flat_map(|listing| [f64::from(listing.row)].into_iter().chain(listing.forces));
        for (figure, column) in figures.zip(4..).chain(element.mass_kg.map(|mass| (mass, 14))) {
            sheet.write_number(row, column, number::clean(figure))?;
        }
        sheet.write_number_with_format(row, 12, element.utilisation, if element.ok { &ratio } else { &failing })?;
        last = row;
    }
    sheet.set_freeze_panes(1, 1)?.autofilter(0, 0, last, 14)?;
    book.save_to_buffer()
}
