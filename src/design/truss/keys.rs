//! The keys of a truss.

use crate::calc::Term;
use crate::design::basis;
use crate::design::input::{Key, Measure, Shape};

const fn zero_or(from: f64, to: f64) -> Measure {
    Measure { zero: true, ..Measure::usual(from, to) }
}

const fn list(name: &'static str, title: &'static str, about: &'static str) -> Key {
    Key::new(name, title, Shape::Texts).about(about)
}

pub const SPAN: Key =
    Key::quantity("span", Term::new("Пролёт между разбивочными осями", "L", "м"), 18.0, 36.0).required();
pub const SHAPE: Key = Key::new(
    "shape",
    "Очертание фермы",
    Shape::Choice(&[("parallel", "с параллельными поясами"), ("trapezoid", "трапециевидная")]),
)
.about("по умолчанию parallel");
pub const DEPTH: Key = Key::quantity("depth", Term::new("Высота на опоре между осями поясов", "h_0", "м"), 1.2, 4.0)
    .about("по умолчанию 2,15 м, а при параллельных поясах и пролёте более 24 м — 3,05 м");
pub const SLOPE: Key =
    Key::quantity("slope", Term::new("Уклон верхнего пояса", "i", ""), 0.01, 0.25).about("по умолчанию 0,08");
pub const PANELS: Key = Key::quantity("panels", Term::new("Число панелей верхнего пояса", "n", ""), 4.0, 16.0)
    .about("чётное; по умолчанию панель около 3 м");
pub const OFFSET: Key =
    Key::measured("offset", Term::new("Расстояние от разбивочной оси до опоры", "a_0", "мм"), zero_or(0.0, 750.0))
        .about("по умолчанию 200 мм");

/// In кПа.
pub const USUAL_DEAD: (f64, f64) = (0.2, 10.0);
pub const USUAL_SNOW: (f64, f64) = (0.0, 10.0);
const OTHER_UNITS: &[(&str, (f64, f64))] = &[("кН/м", (0.5, 120.0)), ("кН", (1.0, 360.0))];
pub const SPACING: Key =
    Key::quantity("spacing", Term::new("Шаг ферм", "B", "м"), 3.0, 12.0).about("нужен для нагрузок в кПа");
pub const DEAD: Key = Key::measured(
    "dead",
    Term::new("Расчётная постоянная нагрузка", "g_0", "кПа"),
    Measure { others: OTHER_UNITS, ..Measure::usual(USUAL_DEAD.0, USUAL_DEAD.1) },
)
.about("с весом ферм и связей; в кПа, в кН/м или в кН на узел")
.required();
pub const SNOW: Key = Key::measured(
    "snow",
    Term::new("Расчётная снеговая нагрузка", "s_0", "кПа"),
    Measure { others: OTHER_UNITS, ..zero_or(USUAL_SNOW.0, USUAL_SNOW.1) },
)
.about("в кПа, в кН/м или в кН на узел")
.required();
pub const DEAD_FACTOR: Key = Key::quantity(
    "gamma_f_dead",
    Term::new("Средний коэффициент надёжности по постоянной нагрузке", "γ_f.ср", ""),
    1.0,
    1.3,
)
.about("для прогиба; по умолчанию 1,05");
pub const SNOW_FACTOR: Key =
    Key::quantity("gamma_f_snow", Term::new("Коэффициент надёжности по снеговой нагрузке", "γ_f.s", ""), 1.0, 1.6)
        .about("для прогиба; по умолчанию 1,4");
pub const DEAD_RELIEF: Key = Key::quantity(
    "dead_relief",
    Term::new("Коэффициент к постоянной нагрузке, когда она разгружает", "k_g", ""),
    0.6,
    1.0,
)
.about("по умолчанию 0,8, но не более 0,9/gamma_f_dead");

const HOGGING: &str = "отрицателен, когда растягивает верхний пояс";
pub const LEFT_MOMENT: Key =
    Key::signed("M_left", Term::new("Момент на левой опоре", "M_л", "кН·м"), 5000.0).about(HOGGING).required();
pub const RIGHT_MOMENT: Key =
    Key::signed("M_right", Term::new("Момент на правой опоре", "M_п", "кН·м"), 5000.0).about(HOGGING).required();
pub const THRUST: Key = Key::signed("thrust", Term::new("Распор рамы", "H_р", "кН"), 1000.0)
    .about("продольная сила в ригеле, при сжатии отрицательна; по умолчанию 0");
pub const SNOW_SHARE: Key =
    Key::measured("psi_snow", Term::new("Коэффициент сочетания для снега", "ψ", ""), zero_or(0.0, 1.0))
        .about("с каким коэффициентом снег входит в это сочетание; 0 — без снега")
        .required();
pub const FRAME: Key =
    Key::new("frame_forces", "Воздействия рамы", Shape::List(&[&LEFT_MOMENT, &RIGHT_MOMENT, &THRUST, &SNOW_SHARE]))
        .about("по строке на сочетание; без них или при нулевых моментах ферма опёрта шарнирно");

const BRACED: &str = "округляется вверх до целого числа панелей пояса; по умолчанию две панели верхнего пояса";
pub const TOP_RESTRAINT: Key =
    Key::quantity("top_restraint", Term::new("Шаг закреплений верхнего пояса из плоскости", "l_1в", "м"), 1.5, 12.0)
        .about(BRACED);
pub const BOTTOM_RESTRAINT: Key =
    Key::quantity("bottom_restraint", Term::new("Шаг закреплений нижнего пояса из плоскости", "l_1н", "м"), 1.5, 18.0)
        .about(BRACED);
pub const HEAVY_CRANES: Key = Key::new("heavy_cranes", "Краны режима 8К или 7К в металлургическом цехе", Shape::Flag)
    .about("ужесточает предельную гибкость растянутых стержней; по умолчанию false");
pub const CHORDS: Key = Key::new(
    "chords",
    "Сечение поясов",
    Shape::Choice(&[("constant", "постоянное"), ("stepped", "с одним изменением")]),
)
.about("по умолчанию constant при пролёте до 24 м, иначе stepped");
pub const PROFILES: Key =
    Key::quantity("profiles", Term::new("Наибольшее число профилей", "n_уг", ""), 1.0, 20.0).about("по умолчанию 6");
const ANGLES: &str = "от опоры к середине: 100x8, 160x100x10 или auto; первой пишут полку, прилегающую к фасонке";
/// In the order of the roles of the bars.
pub static SECTIONS: [Key; 4] = [
    list("top_chord", "Уголки участков верхнего пояса", ANGLES),
    list("bottom_chord", "Уголки участков нижнего пояса", ANGLES),
    list("diagonals", "Уголки раскосов", ANGLES),
    list("posts", "Уголки стоек", ANGLES),
];
pub const GUSSET_STEEL: Key =
    Key::new("gusset_steel", "Сталь фасонок, накладок и фланцев", Shape::Text).about("по умолчанию как у уголков");
pub const GUSSET: Key = Key::size("gusset", Term::new("Толщина фасонок", "t_ф", "мм"), 6.0, 25.0);
const WELDS: &str = "катет и длина в мм, например 6x180, или auto; в порядке таблицы швов";
pub const HEEL_WELDS: Key = list("heel_welds", "Швы по обушку", WELDS);
pub const TOE_WELDS: Key = list("toe_welds", "Швы по перу", WELDS);
pub const CHORD_WELDS: Key = list("chord_welds", "Катеты швов поясов", "в мм или auto; в порядке таблицы этих швов");
pub const GUSSETS: Key =
    list("gussets", "Фасонки", "длина и высота в мм, например 500x300, или auto; по номерам узлов");
pub const COVERS: Key = list(
    "covers",
    "Горизонтальные накладки",
    "ширина и толщина в мм, например 140x12, или auto; в порядке таблицы стыков",
);
pub const COVER_WELDS: Key = list("cover_welds", "Швы накладок", WELDS);
pub const SPLICE_WELDS: Key = list("splice_welds", "Швы меньшего сечения в заводских стыках", WELDS);
pub const FLANGE_WELDS: Key =
    list("flange_welds", "Катеты швов фланцев", "в мм или auto; нижнего фланца, затем верхнего");
pub const SEAT_WELDS: Key = list("seat_welds", "Швы опорного столика", "катет и длина в мм, например 10x300, или auto");
pub const FLANGES: [Key; 2] = [
    Key::size("bottom_flange", Term::new("Толщина нижнего фланца", "t_фл", "мм"), 16.0, 40.0).step("support/bottom/t"),
    Key::size("top_flange", Term::new("Толщина верхнего фланца", "t_фл", "мм"), 16.0, 40.0).step("support/top/t"),
];
pub const BOLTS: Key =
    Key::size("bolt_diameter", Term::new("Диаметр болтов", "d_b", "мм"), 20.0, 30.0).step("support/d");
pub const COLUMN_FLANGE: Key =
    Key::quantity("column_flange", Term::new("Толщина полки колонны", "t_к", "мм"), 8.0, 40.0)
        .about("для швов столика и для болтов; по умолчанию 16 мм");

/// The keys of the scheme, but for its span.
pub static SCHEME_KEYS: &[&Key] = &[&SHAPE, &DEPTH, &SLOPE, &PANELS, &OFFSET];
pub static LOAD_KEYS: &[&Key] = &[&SPAN, &SPACING, &DEAD, &SNOW, &DEAD_FACTOR, &SNOW_FACTOR, &DEAD_RELIEF, &FRAME];
/// The keys of how the truss is built, and of its sizes.
pub static PART_KEYS: &[&Key] = &[
    &TOP_RESTRAINT,
    &BOTTOM_RESTRAINT,
    &HEAVY_CRANES,
    &basis::DEFLECTION_LIMIT,
    &CHORDS,
    &PROFILES,
    &SECTIONS[0],
    &SECTIONS[1],
    &SECTIONS[2],
    &SECTIONS[3],
    &GUSSET_STEEL,
    &GUSSET,
    &HEEL_WELDS,
    &TOE_WELDS,
    &CHORD_WELDS,
    &GUSSETS,
    &COVERS,
    &COVER_WELDS,
    &SPLICE_WELDS,
    &FLANGE_WELDS,
    &SEAT_WELDS,
    &FLANGES[0],
    &FLANGES[1],
    &BOLTS,
    &COLUMN_FLANGE,
];
