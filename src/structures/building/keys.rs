//! The keys of a crane building.

use crate::calc::Term;
use crate::design::input::{Key, Measure, Shape};
use crate::design::loads::{passport, roof, site, snow, wind};
use crate::design::{base, basis, weld};

pub use super::constant::{BRACKET, COLUMN};
pub use super::parts::{BASE, CRANE_GIRDER, LOWER_COLUMN, STEP_JOINT, TRUSS, UPPER_COLUMN};

const fn mm(name: &'static str, title: &'static str, symbol: &'static str, from: f64, to: f64) -> Key {
    Key::quantity(name, Term::new(title, symbol, "мм"), from, to)
}

const fn or_zero(name: &'static str, term: Term, to: f64) -> Key {
    Key::measured(name, term, Measure { zero: true, ..Measure::usual(0.0, to) })
}

/// A size that the building selects unless it is given.
const fn free(key: Key, step: &'static str) -> Key {
    key.or("auto").step(step).about("по умолчанию подбирается")
}

/// A figure that the frame is solved with before the sections are known.
const fn assumed(key: Key, step: &'static str) -> Key {
    free(key, step).about("по умолчанию согласуется с подобранными сечениями")
}

pub const SPAN: Key = Key::quantity("span", Term::new("Пролёт здания", "L", "м"), 18.0, 36.0).required();
pub const BAY: Key = Key::quantity("bay", Term::new("Шаг рам", "B", "м"), 6.0, 12.0).required();
pub const LENGTH: Key = Key::quantity("length", Term::new("Длина здания", "l", "м"), 12.0, 500.0).required();
pub const RAIL_LEVEL: Key =
    Key::quantity("rail_level", Term::new("Заданная отметка головки рельса", "H_1.0", "м"), 6.0, 24.0).required();
pub const CRANE_SIZES: [&Key; 2] = [
    &mm("height", "Высота крана от головки рельса", "H_cr", 1000.0, 6000.0)
        .step("crane_height")
        .about("по паспорту; по умолчанию по каталогу"),
    &mm("overhang", "Свес моста крана за ось рельса", "B_1", 150.0, 600.0)
        .step("crane_overhang")
        .about("по паспорту; по умолчанию по каталогу"),
];
pub const CRANE: Key = Key { shape: Shape::Map(&[passport::KEYS, &CRANE_SIZES]), ..passport::CRANE };

const KINDS: [(&str, &str); 2] = [("stepped", "ступенчатые"), ("constant", "постоянного сечения, с консолями")];
pub const COLUMNS: Key = Key::new("columns", "Колонны", Shape::Choice(&KINDS))
    .about("по умолчанию stepped; constant — при кранах до 20 т групп 1К–6К");
pub const JOINT: Key =
    Key::new("joint", "Сопряжение фермы с колоннами", Shape::Choice(&[("rigid", "жёсткое"), ("pinned", "шарнирное")]))
        .about("по умолчанию rigid");
pub const SPATIAL: Key = Key::new("spatial", "Учитывается пространственная работа каркаса", Shape::Flag)
    .about("только при жёстком диске покрытия; по умолчанию false");
pub const HEATED: Key = Key::new("heated", "Здание отапливаемое", Shape::Flag).about("по умолчанию true");
pub const COLD: Key =
    Key::new("cold", "Расчётная температура ниже минус 45 °C", Shape::Flag).about("по умолчанию false");
pub const WALL_LOAD: Key = or_zero("wall_load", Term::new("Расчётный вес 1 м² навесных стен", "w_ст", "кПа"), 5.0)
    .about("по умолчанию 0: стены самонесущие");
pub const BASE_DEPTH: Key =
    or_zero("base_depth", Term::new("Заглубление базы ниже пола", "H_b", "мм"), 1500.0).about("по умолчанию 750 мм");
pub const SAG_GAP: Key =
    mm("sag_gap", "Зазор на прогиб фермы", "C", 200.0, 400.0).about("по умолчанию 200–400 мм по пролёту");
pub const PARAPET: Key = or_zero("parapet", Term::new("Высота кровли с парапетом над фермой", "h_п", "мм"), 2000.0)
    .about("по умолчанию 600 мм");

pub const OVER_RAIL: Key = free(mm("H2", "Высота от головки рельса до низа фермы", "H_2", 1800.0, 6000.0), "layout/H2");
pub const CLEAR_HEIGHT: Key = free(mm("H0", "Высота от пола до низа фермы", "H_0", 8000.0, 30_000.0), "layout/H0");
pub const GIRDER_DEPTH: Key =
    free(mm("girder_depth", "Высота подкрановой балки на опоре", "h_b", 500.0, 2500.0), "layout/h_b");
pub const FACE: Key =
    free(or_zero("face_offset", Term::new("Привязка наружной грани колонны", "a", "мм"), 750.0), "layout/a");
pub const UPPER_DEPTH: Key =
    free(mm("upper_depth", "Высота сечения верхней части колонны", "h_v", 400.0, 1250.0), "layout/hv");
pub const COLUMN_DEPTH: Key = free(mm("column_depth", "Высота сечения колонны", "h_к", 400.0, 1000.0), "layout/h");
pub const RAIL_OFFSET: Key = free(mm("rail_offset", "Привязка оси рельса", "λ", 750.0, 2500.0), "layout/lambda");

pub const TRUSS_WEIGHT: Key =
    free(or_zero("truss_weight", Term::new("Нагрузка от веса ферм", "g_ф", "кПа"), 1.0), "loads/truss_weight")
        .about("нормативная; 0, если фермы и связи уже есть в roof; по умолчанию по подобранной ферме");
pub const BRACING_WEIGHT: Key = free(
    Key::quantity("bracing_weight", Term::new("Нормативный вес связей покрытия", "g_св.0", "кПа"), 0.02, 0.6),
    "loads/bracing_weight",
)
.about("по умолчанию 0,06 кПа или вес подобранных связей, если он больше");
pub const MASSES: [Key; 2] = [
    assumed(
        Key::quantity("upper_mass", Term::new("Масса верхней части колонны до верха фермы", "m_v", "кг"), 100.0, 1e4),
        "loads/upper_mass",
    ),
    assumed(
        Key::quantity("lower_mass", Term::new("Масса нижней части колонны с опорой балок", "m_n", "кг"), 300.0, 4e4),
        "loads/lower_mass",
    ),
];
pub const CENTROID: Key = assumed(
    mm("centroid", "Расстояние от наружной грани до оси нижней части колонны", "y_0", 200.0, 2000.0),
    "loads/y0",
);
pub const INERTIAS: [Key; 3] = [
    assumed(
        Key::quantity("I_upper", Term::new("Момент инерции верхней части колонны", "I_v", "см⁴"), 1e4, 1e7),
        "statics/I_upper",
    ),
    assumed(
        Key::quantity("I_lower", Term::new("Момент инерции нижней части колонны", "I_n", "см⁴"), 5e4, 5e7),
        "statics/I_lower",
    ),
    assumed(Key::quantity("I_truss", Term::new("Момент инерции ригеля", "I_r", "см⁴"), 1e5, 5e7), "statics/I_truss"),
];

pub const COLUMN_INERTIA: Key =
    assumed(Key::quantity("I_column", Term::new("Момент инерции колонны", "I_к", "см⁴"), 1e4, 1e7), "statics/I_column");

pub static ALL: &[&[&Key]] = &[
    &[&SPAN, &BAY, &LENGTH, &RAIL_LEVEL, &CRANE, &site::SITE, &roof::ROOF, &base::CONCRETE],
    &[&JOINT, &SPATIAL, &HEATED, &COLD, &WALL_LOAD, &BASE_DEPTH, &SAG_GAP, &PARAPET],
    &[&OVER_RAIL, &CLEAR_HEIGHT, &GIRDER_DEPTH, &FACE, &UPPER_DEPTH, &RAIL_OFFSET],
    &[&TRUSS_WEIGHT, &MASSES[0], &MASSES[1], &CENTROID, &INERTIAS[0], &INERTIAS[1], &INERTIAS[2]],
    &[&COLUMNS, &COLUMN_DEPTH, &COLUMN_INERTIA, &COLUMN, &BRACKET],
    &[&BRACING_WEIGHT],
    super::passage::KEYS,
    snow::KEYS,
    wind::KEYS,
    &[&basis::STEEL, &basis::GAMMA_N],
    weld::KEYS,
    &[&CRANE_GIRDER, &TRUSS, &UPPER_COLUMN, &LOWER_COLUMN, &STEP_JOINT, &BASE],
    super::lengthwise::PARTS,
];
