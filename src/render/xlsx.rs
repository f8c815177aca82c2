//! The results as a spreadsheet: a row for each element, and a sheet for each table of capacities.
//! Users' text is written as text, never as a formula.

use rust_xlsxwriter::{DocProperties, ExcelDateTime, Format, Workbook, Worksheet, XlsxError};

use crate::calc::{Cell, Element, Entry, Error, Kind, MarkKind, Result, Trace, WideTable, number};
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
    book(|book, styles| fill(book, styles, project)).map_err(|error| {
        Error::refused(format!("таблицу XLSX не удалось записать ({error})")).hint("в листе не больше 1 048 576 строк")
    })
}

type Written<T> = std::result::Result<T, XlsxError>;

pub(super) struct Styles {
    head: Format,
    pub ratio: Format,
    pub failing: Format,
}

pub(super) fn book(fill: impl FnOnce(&mut Workbook, &Styles) -> Written<()>) -> Written<Vec<u8>> {
    let mut book = Workbook::new();
    // A fixed date keeps the bytes the same from run to run.
    book.set_properties(&DocProperties::new().set_creation_datetime(&ExcelDateTime::from_ymd(1970, 1, 1)?));
    let (head, ratio) = (Format::new().set_bold().set_text_wrap(), Format::new().set_num_format("0.000"));
    let failing = ratio.clone().set_bold().set_background_color(0x00FF_D9D6);
    fill(&mut book, &Styles { head, ratio, failing })?;
    book.save_to_buffer()
}

/// Writes the heads of the columns, with their widths, over rows that end at `last`.
pub(super) fn head(sheet: &mut Worksheet, styles: &Styles, columns: &[(&str, u8)], last: u32) -> Written<()> {
    for ((title, width), column) in columns.iter().zip(0..) {
        sheet.write_string_with_format(0, column, *title, &styles.head)?.set_column_width(column, *width)?;
    }
    sheet.set_freeze_panes(1, 1)?.autofilter(0, 0, last, columns.len() as u16 - 1).map(|_| ())
}

fn fill(book: &mut Workbook, styles: &Styles, project: &Project) -> Written<()> {
    let sheet = book.add_worksheet().set_name("Результаты")?;
    let trace = &project.trace;
    // Two tables may use the same marks.
    let has_namesakes = trace.elements.iter().filter(|element| element.kind == "members").count() > 1;
    let mut last = 0;
    let checked = trace.elements.iter().filter(|element| !["members", "capacity_table"].contains(&element.kind));
    for (element, row) in checked.zip(1..) {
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
        sheet.write_number_with_format(
            row,
            12,
            element.utilisation,
            if element.ok { &styles.ratio } else { &styles.failing },
        )?;
        last = row;
    }
    head(sheet, styles, &COLUMNS, last)?;
    let (mut owner, mut count) = (None, 0);
    for entry in &trace.entries {
        match entry {
            Entry::Open(place) => owner = trace.elements.get(*place),
            Entry::Mark(mark) => {
                let (MarkKind::Wide(table), Some(owner)) = (&mark.kind, owner) else { continue };
                count += 1;
                // A sheet's name is short and takes few signs, so the user's id stands inside it.
                let sheet = book.add_worksheet().set_name(format!("Таблица {count}"))?;
                sheet.set_active(last == 0 && count == 1).write_string(0, 0, heading(trace, owner))?;
                wide_table(sheet, trace, table)?;
            }
            _ => {}
        }
    }
    Ok(())
}

/// The element with the edition and the inputs that its tables hold for.
fn heading(trace: &Trace, element: &Element) -> String {
    let inputs = trace.steps[element.steps.clone()].iter().filter(|step| step.kind == Kind::Input);
    let inputs: Vec<String> = inputs.map(|step| format!("{}: {}", step.title, step.with_unit())).collect();
    let text = format!(
        "{} {}. {}. {}. Условия применения даны в записке.",
        element.title,
        element.id,
        trace.code().document(),
        inputs.join(". ")
    );
    text.replace('\u{a0}', " ")
}

/// Writes the caption in the second row, the heads in the third, and the values as numbers.
fn wide_table(sheet: &mut Worksheet, trace: &Trace, table: &WideTable) -> Written<()> {
    let (plain, bold) = (|markup: &str| markup.replace(['$', '_'], "").replace('~', " "), Format::new().set_bold());
    sheet.write_string_with_format(1, 0, plain(&table.caption), &bold)?;
    for (head, column) in table.heads.iter().zip(0..) {
        match head.replace(',', ".").parse::<f64>() {
            Ok(figure) => sheet.write_number_with_format(2, column, figure, &bold)?,
            Err(_) => sheet.write_string_with_format(2, column, plain(head), &bold)?,
        }
        .set_column_width(column, 11)?;
    }
    for (cells, row) in table.rows.iter().zip(3..) {
        for (cell, column) in cells.iter().zip(0..) {
            if let Cell::Text(text) = cell {
                sheet.write_string(row, column, text.replace('\u{a0}', " "))?;
            } else if let Cell::Figure(place) = cell {
                sheet.write_number(row, column, trace.steps[*place].number().unwrap_or_default())?;
            }
        }
    }
    sheet.set_freeze_panes(3, u16::try_from(table.repeated).unwrap_or(1)).map(drop)
}
