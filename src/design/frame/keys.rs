//! The keys of a frame, of its bars and of its loads.

use crate::calc::Term;
use crate::design::basis;
use crate::design::combinations::cases;
use crate::design::input::{Choices, Key, Measure, Shape};
use crate::design::member::keys as member;

const PLACE: Shape = Shape::Quantities(Measure { zero: true, signed: true, ..Measure::usual(0.0, 1e5) });

const fn vector(name: &'static str, title: &'static str, shape: Shape) -> Key {
    Key { term: Term::new(title, "", "м"), ..Key::new(name, title, shape) }
}

const fn force(name: &'static str, title: &'static str, symbol: &'static str, unit: &'static str) -> Key {
    Key::signed(name, Term::new(title, symbol, unit), 1e6)
}

const fn distance(name: &'static str, title: &'static str, symbol: &'static str) -> Key {
    Key::measured(name, Term::new(title, symbol, "м"), Measure { zero: true, ..Measure::usual(0.0, 1000.0) })
}

pub const SUPPORT_KINDS: Choices = &[
    ("fixed", "заделка"),
    ("pinned", "шарнирно-неподвижная"),
    ("roller", "подвижная, держит по y"),
    ("wall", "подвижная, держит по x"),
    ("guided", "скользящая заделка, держит по x"),
];
/// What each kind holds: x, y and the rotation.
pub const HELD: [[bool; 3]; 5] =
    [[true, true, true], [true, true, false], [false, true, false], [true, false, false], [true, false, true]];
pub const HINGES: Choices = &[("start", "в начале"), ("end", "в конце"), ("both", "на обоих концах")];

pub const NODES: Key =
    vector("nodes", "Узлы и их координаты", Shape::Named(&PLACE)).about("например: A: [0 м, 0 м]").required();
pub const SUPPORTS: Key =
    Key::new("supports", "Опоры", Shape::Named(&Shape::Choice(SUPPORT_KINDS))).about("например: A: fixed").required();

pub const ID: Key = Key::new("id", "Имя стержня", Shape::Text).required();
pub const FROM: Key = Key::new("from", "Начальный узел", Shape::Text).required();
pub const TO: Key = Key::new("to", "Конечный узел", Shape::Text).required();
pub const BENDING: Key =
    Key::quantity("EI", Term::new("Изгибная жёсткость", "EI", "кН·м²"), 1e-3, 1e12).about("по умолчанию — по сечению");
pub const AXIAL: Key = Key::quantity("EA", Term::new("Продольная жёсткость", "EA", "кН"), 1e-3, 1e12)
    .about("по умолчанию — по сечению, а без него стержень нерастяжим");
pub const HINGE: Key = Key::new("hinge", "Шарниры", Shape::Choice(HINGES)).about("по умолчанию оба конца жёсткие");
pub const OFFSETS: [&Key; 2] = [
    &vector("offset_start", "Жёсткая вставка от начального узла до стержня", PLACE).about("[по x, по y]"),
    &vector("offset_end", "Жёсткая вставка от конечного узла до стержня", PLACE).about("[по x, по y]"),
];
static BAR_KEYS: [&[&Key]; 3] = [&[&ID, &FROM, &TO, &BENDING, &AXIAL, &HINGE], &OFFSETS, member::PROPERTIES];
pub const BARS: Key = Key::new("bars", "Стержни", Shape::Maps(&BAR_KEYS)).required();

pub const NODE: Key = Key::new("node", "Нагруженный узел", Shape::Text);
pub const BAR: Key = Key::new("bar", "Нагруженный стержень", Shape::Text);
pub const POINT: [&Key; 3] = [
    &force("Fx", "Сила вдоль оси x", "F_x", "кН"),
    &force("Fy", "Сила вдоль оси y", "F_y", "кН").about("вниз — со знаком минус"),
    &force("M", "Сосредоточенный момент", "M", "кН·м").about("против часовой стрелки положителен"),
];
pub const UNIFORM: [&Key; 2] = [
    &force("qx", "Распределённая нагрузка вдоль оси x", "q_x", "кН/м"),
    &force("qy", "Распределённая нагрузка вдоль оси y", "q_y", "кН/м").about("вниз — со знаком минус"),
];
pub const AT: Key = distance("at", "Расстояние от начала стержня до силы", "s");
pub const START: Key = distance("start", "Начало нагруженного участка", "s_1").about("по умолчанию — начало стержня");
pub const END: Key = distance("end", "Конец нагруженного участка", "s_2").about("по умолчанию — конец стержня");
pub const PROJECTED: Key = Key::new("projected", "Нагрузка задана на метр проекции стержня", Shape::Flag)
    .about("по умолчанию false: на метр его длины");
pub const LOADS: Key = Key::new(
    "loads",
    "Расчётные нагрузки",
    Shape::Maps(&[&[&NODE, &BAR], &POINT, &UNIFORM, &[&AT, &START, &END, &PROJECTED]]),
)
.required();
pub const CASES: Key = Key::new("cases", "Загружения", Shape::Maps(&[cases::KEYS, &[&LOADS]])).required();

pub const COMBINE: Key = Key::new("combine", "Стержни для таблицы сочетаний", Shape::Texts)
    .about("по умолчанию все, если их не больше 30 и заданы виды нагрузок");

/// What a bar with a section takes from its frame, unless it sets the key itself.
pub static SHARED: &[&Key] = &[&basis::STEEL, &basis::GAMMA_C, &basis::GAMMA_N, &member::CATALOG];
