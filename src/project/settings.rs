//! The `document` map of a project: what the title page says and how the pages are set.

use super::diagnostic::Place;
use super::file::{TEXT_AFTER, TEXT_BEFORE};
use super::read::Reader;
use crate::calc::unit::Unit;
use crate::calc::{Term, number};
use crate::design::input::{Fields, Given, Key, Shape};

const fn text(name: &'static str, title: &'static str) -> Key {
    Key::new(name, title, Shape::Text)
}

/// The limits of a setting are checked here as errors, so the reader has none to warn of.
const fn setting(name: &'static str, title: &'static str, unit: &'static str) -> Key {
    Key::quantity(name, Term::new(title, "", unit), 0.0, f64::INFINITY)
}

const TITLE: Key = text("title", "Название работы");
const DESIGNATION: Key = text("designation", "Обозначение документа");
const ORGANIZATION: Key = text("organization", "Учебное заведение или организация");
const DEPARTMENT: Key = text("department", "Кафедра или отдел");
const KIND: Key = text("kind", "Вид документа на титульном листе").about("по умолчанию зависит от profile");
const OBJECT: Key = text("object", "Объект строительства или дисциплина");
const STAGE: Key =
    text("stage", "Стадия или литера в основной надписи").about("по умолчанию У для course и П для submittal");
const CITY: Key = text("city", "Город");
const YEAR: Key = text("year", "Год");
const PROFILE: Key = Key::new(
    "profile",
    "Назначение записки",
    Shape::Choice(&[("course", "курсовой проект"), ("submittal", "расчёт для экспертизы")]),
)
.about("по умолчанию course");
const FRAME: Key = Key::new(
    "frame",
    "Рамка и основная надпись",
    Shape::Choice(&[
        ("gost-21.101", "формы 5 и 6 ГОСТ Р 21.101"),
        ("gost-2.104", "формы 2 и 2а ГОСТ 2.104"),
        ("none", "без рамки, по ГОСТ 7.32"),
    ]),
)
.about("по умолчанию gost-21.101");
const DETAIL: Key = Key::new(
    "detail",
    "Подробность",
    Shape::Choice(&[
        ("brief", "только исходные данные, принятые размеры и проверки"),
        ("normal", "однотипные шаги сведены в таблицы"),
        ("full", "выписан каждый шаг"),
    ]),
)
.about("по умолчанию normal");
const FONT_SIZE: Key =
    setting("font_size", "Размер шрифта, пт", "").about("от 10 до 16; по умолчанию 14 для course и 12 для submittal");
const LINE_SPACING: Key = setting("line_spacing", "Межстрочный интервал", "")
    .about("от 1 до 2; по умолчанию 1,5 для course и 1,15 для submittal");
const LEFT: Key = setting("left", "Левое поле", "мм");
const RIGHT: Key = setting("right", "Правое поле", "мм");
const TOP: Key = setting("top", "Верхнее поле", "мм");
const BOTTOM: Key = setting("bottom", "Нижнее поле", "мм");
const MARGINS: Key = Key::new("margins", "Поля от края листа", Shape::Map(&[&[&LEFT, &RIGHT, &TOP, &BOTTOM]]))
    .about("по умолчанию 25, 10, 15 и 30 мм с рамкой; 30, 15, 20 и 20 мм без неё");
const ROLE: Key = text("role", "Характер работы").about("например Разраб.").required();
const NAME: Key = text("name", "Фамилия");
const DATE: Key = text("date", "Дата подписания");
const SIGNATURES: Key = Key::new("signatures", "Подписи", Shape::List(&[&ROLE, &NAME, &DATE])).about("не более пяти");

const TEMPLATES: Key = text("templates", "Папка своих шаблонов")
    .about("внутри папки проекта; встроенные записывает команда zapiska templates");
const REVISION: Key = text("revision", "Номер последнего изменения, для ИУЛ");
const FILE_DATE: Key = text("file_date", "Дата и время последнего изменения файла, для ИУЛ");
const SHEET_FORMAT: Key = Key::new(
    "sheet_format",
    "Формат листов чертежей",
    Shape::Choice(&[("A0", "А0, 1189×841"), ("A1", "А1, 841×594"), ("A2", "А2, 594×420"), ("A3", "А3, 420×297")]),
)
.about("по умолчанию A1, а для отдельного элемента A3");
const SHEET_DESIGNATION: Key = text("sheet_designation", "Обозначение чертежей без марки")
    .about("к нему добавляется «-КМ» или «-КМД»; по умолчанию — обозначение записки без «-ПЗ» или «-РР»");
const INTRODUCTION: Key = TEXT_BEFORE.about("первого, о задаче расчёта");
const CLOSING: Key = TEXT_AFTER.about("последнего, заключения");

pub const DOCUMENT: Key = Key::new(
    "document",
    "Оформление записки",
    Shape::Map(&[&[
        &TITLE,
        &DESIGNATION,
        &PROFILE,
        &FRAME,
        &DETAIL,
        &ORGANIZATION,
        &DEPARTMENT,
        &KIND,
        &OBJECT,
        &STAGE,
        &CITY,
        &YEAR,
        &SIGNATURES,
        &FONT_SIZE,
        &LINE_SPACING,
        &MARGINS,
        &TEMPLATES,
        &REVISION,
        &FILE_DATE,
        &SHEET_FORMAT,
        &SHEET_DESIGNATION,
        &INTRODUCTION,
        &CLOSING,
    ]]),
);

/// The signature rows of a title block.
const MAX_SIGNATURES: usize = 5;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Frame {
    /// ГОСТ Р 21.101.
    Building,
    /// ГОСТ 2.104.
    Machine,
    None,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Detail {
    Brief,
    Normal,
    Full,
}

#[derive(Debug, Clone, Default)]
pub struct Signature {
    pub role: String,
    pub name: String,
    pub date: String,
}

/// A text that is not given is empty.
#[derive(Debug, Clone)]
pub struct Settings {
    pub title: String,
    pub designation: String,
    pub organization: String,
    pub department: String,
    pub kind: String,
    pub object: String,
    pub stage: String,
    pub city: String,
    pub year: String,
    pub signatures: Vec<Signature>,
    pub is_submittal: bool,
    pub detail: Detail,
    pub templates: String,
    pub revision: String,
    pub file_date: String,
    /// The number of the sheets' format: 1 for А1.
    pub sheet_format: Option<usize>,
    pub sheet_designation: String,
    /// The user's paragraphs in the first chapter and in the conclusion.
    pub prose: [Vec<String>; 2],
    pub frame: Frame,
    /// In points.
    pub font_size: f64,
    pub line_spacing: f64,
    /// Left, right, top and bottom, in mm from the edge of the sheet.
    pub margins: [f64; 4],
}

impl Settings {
    /// In mm, on an A4 sheet.
    pub fn text_width(&self) -> f64 {
        210.0 - self.margins[0] - self.margins[1]
    }

    pub(super) fn read(fields: &Fields, reader: &mut Reader) -> Self {
        let text = |fields: &Fields, key: &Key| fields.text(key).unwrap_or("").to_owned();
        let is_submittal = fields.chosen(&PROFILE) == Some("submittal");
        let frame = match fields.chosen(&FRAME) {
            Some("none") => Frame::None,
            Some("gost-2.104") => Frame::Machine,
            _ => Frame::Building,
        };
        // The default and the least value of each margin. Text stays 3 mm inside a frame and clear of its block.
        let margins = if frame == Frame::None {
            [(30.0, 10.0), (15.0, 10.0), (20.0, 10.0), (20.0, 15.0)]
        } else {
            [(25.0, 23.0), (10.0, 8.0), (15.0, 8.0), (30.0, 23.0)]
        };
        let sides = [&LEFT, &RIGHT, &TOP, &BOTTOM];
        let signatures = fields.list(&SIGNATURES);
        if signatures.len() > MAX_SIGNATURES {
            reader.errors.push(
                place(reader, fields, &SIGNATURES)
                    .error("в основной надписи помещается не более пяти подписей", "сократите список"),
            );
        }
        Self {
            title: text(fields, &TITLE),
            designation: text(fields, &DESIGNATION),
            organization: text(fields, &ORGANIZATION),
            department: text(fields, &DEPARTMENT),
            kind: text(fields, &KIND),
            object: text(fields, &OBJECT),
            stage: text(fields, &STAGE),
            city: text(fields, &CITY),
            year: text(fields, &YEAR),
            signatures: signatures
                .iter()
                .map(|row| Signature { role: text(row, &ROLE), name: text(row, &NAME), date: text(row, &DATE) })
                .collect(),
            is_submittal,
            detail: match fields.chosen(&DETAIL) {
                Some("brief") => Detail::Brief,
                Some("full") => Detail::Full,
                _ => Detail::Normal,
            },
            templates: text(fields, &TEMPLATES),
            revision: text(fields, &REVISION),
            file_date: text(fields, &FILE_DATE),
            sheet_format: fields.chosen(&SHEET_FORMAT).and_then(|name| name.strip_prefix('A')?.parse().ok()),
            sheet_designation: text(fields, &SHEET_DESIGNATION),
            prose: [&INTRODUCTION, &CLOSING].map(|key| fields.texts(key).to_vec()),
            frame,
            font_size: bounded(reader, fields, &FONT_SIZE, if is_submittal { 12.0 } else { 14.0 }, [10.0, 16.0]),
            line_spacing: bounded(reader, fields, &LINE_SPACING, if is_submittal { 1.15 } else { 1.5 }, [1.0, 2.0]),
            margins: std::array::from_fn(|side| {
                bounded(reader, fields.map(&MARGINS), sides[side], margins[side].0, [margins[side].1, 40.0])
            }),
        }
    }
}

fn place(reader: &Reader, fields: &Fields, key: &Key) -> Place {
    reader.places.get(&format!("{}{}", fields.path, key.name)).copied().unwrap_or(Place::START)
}

fn bounded(reader: &mut Reader, fields: &Fields, key: &Key, default: f64, [least, greatest]: [f64; 2]) -> f64 {
    let value = match fields.values.get(key.name) {
        None => return default,
        Some(Given::Quantity(quantity)) => quantity.to(Unit::of(key.term.unit)).map(number::clean),
        Some(_) => None,
    };
    value.filter(|value| (least..=greatest).contains(value)).unwrap_or_else(|| {
        let hint =
            format!("задайте число от {} до {} {}", number::russian(least), number::russian(greatest), key.term.unit);
        reader.errors.push(
            place(reader, fields, key)
                .error(format!("значение ключа {} вне допустимых пределов", key.name), hint.trim()),
        );
        default
    })
}
