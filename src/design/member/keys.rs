//! The keys of a member.

use crate::calc::Term;
use crate::catalog::stock::Range;
use crate::design::input::{Key, Measure, Shape};
use crate::design::sizes::{Size, mm};
use crate::design::{basis, method, rolled, welded};

const fn length(name: &'static str, title: &'static str, symbol: &'static str) -> Key {
    Key::quantity(name, Term::new(title, symbol, "м"), 0.1, 60.0)
}

const fn size(name: &'static str, title: &'static str, symbol: &'static str, most: f64) -> Key {
    Key::quantity(name, Term::new(title, symbol, "мм"), 3.0, most)
}

const fn count(name: &'static str, title: &'static str, symbol: &'static str) -> Key {
    Key::measured(name, Term::new(title, symbol, ""), Measure { zero: true, ..Measure::usual(0.0, 50.0) })
}

const fn force(name: &'static str, title: &'static str, symbol: &'static str, unit: &'static str) -> Key {
    Key::signed(name, Term::new(title, symbol, unit), 1e5)
}

const fn inertia(name: &'static str, title: &'static str, symbol: &'static str) -> Key {
    Key::quantity(name, Term::new(title, symbol, "см⁴"), 1.0, 1e6)
}

pub const CATALOG: Key = Key { shape: Shape::Choice(&Range::NAMES), ..rolled::CATALOG };
const BOTTOM_SIZES: [Size; 2] = [mm("bf2", "Ширина нижней полки", "b_f2"), mm("tf2", "Толщина нижней полки", "t_f2")];
pub const WEB: Key = Key::new("web", welded::WEB.term.title, Shape::Size(&welded::WEB_SIZES)).required();
pub const FLANGE: Key = Key::new("flange", welded::FLANGE.term.title, Shape::Size(&welded::FLANGE_SIZES)).required();
pub const BOTTOM_FLANGE: Key = Key::new("bottom_flange", "Нижняя полка, если она другая", Shape::Size(&BOTTOM_SIZES));
pub const SECTION: Key =
    Key::new("section", "Сечение", Shape::TextOr(&Shape::Map(&[&[&WEB, &FLANGE, &BOTTOM_FLANGE]])))
        .or("auto")
        .about("профиль или сварное сечение {web: 468x10, flange: 300x16} в мм; по умолчанию профиль подбирается");
pub const SHAPE: Key = Key::new(
    "shape",
    "Составление сечения",
    Shape::Choice(&[
        ("single", "одиночный профиль или сварной двутавр"),
        ("pair", "два уголка, составленные тавром"),
        ("tee", "тавр"),
        ("box", "сварная коробка"),
        ("battened", "сквозное на планках"),
        ("laced", "сквозное с решёткой"),
    ]),
)
.about("по умолчанию single; сквозное сечение — из двух швеллеров или двутавров либо из четырёх уголков");
pub const GAP: Key = Key::measured(
    "gap",
    Term::new("Зазор между уголками", "t_g", "мм"),
    Measure { zero: true, ..Measure::usual(0.0, 30.0) },
)
.about("по умолчанию 8 мм");
pub const LEGS: Key = Key::new(
    "legs",
    "Уголки составлены",
    Shape::Choice(&[("long", "большими полками"), ("short", "меньшими полками")]),
)
.about("для неравнополочных уголков; по умолчанию long");
pub const WEB_STEEL: Key = Key::new("web_steel", "Сталь стенки бистальной балки", Shape::Text);

pub const LENGTH: Key =
    length("length", "Геометрическая длина", "l").about("нужна для массы; заменяет незаданные расчётные длины");
pub const LENGTH_X: Key = length("length_x", "Расчётная длина относительно оси x", "l_ef.x");
pub const LENGTH_Y: Key = length("length_y", "Расчётная длина относительно оси y", "l_ef.y");
pub const ROLE: Key = Key::new(
    "role",
    "Назначение элемента",
    Shape::Choice(&[
        ("column", "основная колонна"),
        ("secondary", "второстепенная колонна"),
        ("beam", "балка"),
        ("chord", "пояс, опорный раскос или опорная стойка фермы"),
        ("web", "элемент решётки фермы"),
        ("column_bracing", "связь между колоннами"),
        ("bracing", "прочая связь"),
    ]),
)
.about("определяет предельную гибкость; по умолчанию column");
pub const ACTION: Key = Key::new(
    "action",
    "Характер нагрузки",
    Shape::Choice(&[
        ("static", "статическая"),
        ("dynamic", "динамическая"),
        ("crane", "от кранов режимов 7К и 8К или железнодорожных составов"),
    ]),
)
.about("по умолчанию static");
pub const SLENDERNESS_LIMIT: Key =
    Key::quantity("slenderness_limit", Term::new("Предельная гибкость", "λ_u", ""), 100.0, 500.0)
        .about("по умолчанию — по назначению элемента");
pub const AXIAL_ONLY: Key =
    Key::new("axial_only", "Элемент считается шарнирным: учитывается только продольная сила", Shape::Flag)
        .about("по умолчанию false");
pub const GAMMA_F: Key =
    Key::quantity("gamma_f", Term::new("Отношение расчётной нагрузки к нормативной", "γ_f", ""), 1.0, 1.6)
        .about("ограничивает пластический резерв; по умолчанию 1, в запас");

pub const CLASS: Key = Key::new(
    "class",
    "Класс сечения при изгибе",
    Shape::Choice(&[
        ("1", "1, упругая работа"),
        ("2", "2, с пластическими деформациями"),
        ("3", "3, с пластическим шарниром"),
    ]),
)
.about("по умолчанию 1, но при продольной силе применяется формула (105); заданный class: 1 исключает и её");
pub const RESTRAINT: Key = length("restraint", "Расстояние между закреплениями верхнего пояса", "l_ef.b")
    .or("continuous")
    .about("или continuous при жёстком настиле; по умолчанию length_y");
pub const RESTRAINT_BOTTOM: Key = length("restraint_bottom", "Расстояние между закреплениями нижнего пояса", "l_ef.b2")
    .about("нужно при отрицательном Mx; по умолчанию большее из length_y и restraint");
pub const BRACING: Key = Key::new(
    "bracing",
    "Закрепления сжатого пояса в пролёте",
    Shape::Choice(&[
        ("none", "нет"),
        ("midspan", "одно, в середине"),
        ("several", "два и более"),
        ("cantilever", "консоль без закреплений"),
    ]),
)
.about("по умолчанию none");
pub const LOAD: Key = Key::new(
    "load",
    "Нагрузка при расчёте общей устойчивости",
    Shape::Choice(&[
        ("uniform", "распределённая по верхнему поясу"),
        ("point", "сосредоточенная по верхнему поясу"),
        ("points", "несколько сил по верхнему поясу"),
        ("moment", "чистый изгиб"),
        ("uniform_below", "распределённая по нижнему поясу"),
        ("point_below", "сосредоточенная по нижнему поясу"),
    ]),
)
.about("по умолчанию uniform");
pub const BRACE_FORCE: Key =
    Key::new("brace_force", "Найти усилие в креплениях сжатого пояса", Shape::Flag).about("по умолчанию false");
pub const STIFFENER_SPACING: Key =
    size("stiffener_spacing", "Шаг поперечных рёбер", "a", 10_000.0).about("по умолчанию рёбер нет");
pub const RIB_LEVEL: Key = size("rib_level", "Расстояние от сжатого пояса балки до продольного ребра", "h_1", 2000.0);
pub const RIB_INERTIA: Key =
    inertia("rib_inertia", "Момент инерции продольного ребра посередине стенки колонны", "I_rl");

pub const LOCAL_FORCE: Key =
    Key::quantity("value", Term::new("Расчётная сосредоточенная сила", "F", "кН"), 1.0, 3000.0).step("F").required();
pub const BEARING: Key = size("bearing", "Длина опирания", "b", 1000.0).about("для неподвижной силы");
pub const RAIL_INERTIA: Key = inertia("rail_inertia", "Момент инерции рельса", "I_r").about("для кранового колеса");
pub const RAIL_TORSION: Key = inertia("rail_torsion", "Момент инерции рельса при кручении", "I_t.r");
pub const RAIL_WIDTH: Key = size("rail_width", "Ширина подошвы рельса", "b_r", 200.0);
pub const RAIL_HEIGHT: Key = size("rail_height", "Высота рельса", "h_r", 200.0);
pub const SIDE_FORCE: Key =
    Key::quantity("side_force", Term::new("Расчётная боковая сила колеса", "Q_t", "кН"), 0.5, 200.0);
pub const LOCAL_LOAD: Key = Key::new(
    "local_load",
    "Сила на поясе балки в месте, где нет ребра",
    Shape::Map(&[&[&LOCAL_FORCE, &BEARING, &RAIL_INERTIA, &RAIL_TORSION, &RAIL_WIDTH, &RAIL_HEIGHT, &SIDE_FORCE]]),
);

pub const SPAN_MOMENT: Key =
    Key::quantity("M", Term::new("Момент в крайнем пролёте как в разрезной балке", "M_1", "кН·м"), 1.0, 1e5)
        .step("M_1");
pub const SPAN_PLACE: Key = length("at", "Расстояние от крайней опоры до этого сечения", "a")
    .about("сечение выбирается так, чтобы M/(1 + at/span) было наибольшим; при равномерной нагрузке at = 0,414·span");
pub const SPAN: Key = length("span", "Длина крайнего пролёта", "l_1");
pub const INNER_MOMENT: Key = Key::quantity(
    "M_inner",
    Term::new("Момент в промежуточном или защемлённом пролёте как в разрезной балке", "M_2", "кН·м"),
    1.0,
    1e5,
);
pub const CONTINUOUS: Key = Key::new(
    "continuous",
    "Перераспределение моментов в неразрезной балке",
    Shape::Map(&[&[&SPAN_MOMENT, &SPAN_PLACE, &SPAN, &INNER_MOMENT]]),
);

pub const HOLE: Key = size("diameter", "Диаметр отверстий", "d", 60.0).step("hole").required();
pub const FLANGE_HOLES: Key = count("flange", "Число отверстий в полках", "n_f").step("flange_holes");
pub const WEB_HOLES: Key = count("web", "Число отверстий в стенке", "n_w").step("web_holes");
pub const SYMMETRIC_HOLES: Key =
    Key::new("symmetric", "Отверстия расположены симметрично относительно осей сечения", Shape::Flag)
        .about("по умолчанию false: в запас все отверстия в полках относятся к одной из них");
pub const HOLE_PITCH: Key = size("pitch", "Шаг отверстий в стенке", "s", 500.0).step("hole_pitch");
pub const ANGLE_BOLTS: Key = count("bolts", "Число болтов в ряду, которыми прикреплён одиночный уголок", "n");
pub const TOE: Key = size("toe", "Расстояние от оси болтов до пера", "c", 150.0);
pub const END: Key = size("end", "Расстояние от крайнего болта до торца", "a", 200.0);
pub const HOLES: Key = Key::new(
    "holes",
    "Отверстия в одном поперечном сечении",
    Shape::Map(&[&[&HOLE, &FLANGE_HOLES, &WEB_HOLES, &SYMMETRIC_HOLES, &HOLE_PITCH, &ANGLE_BOLTS, &TOE, &END]]),
);

pub const WIDTH: Key = size("width", "Ширина сквозного сечения по наружным граням", "B", 4000.0);
pub const DEPTH: Key = size("depth", "Высота сечения из четырёх уголков по наружным граням", "H", 4000.0)
    .about("по умолчанию равна ширине");
pub const PANEL: Key = size("panel", "Шаг планок или проекция раскоса на ось стержня", "l_b", 5000.0);
const BATTEN_SIZES: [Size; 2] = [mm("hs", "Высота планки", "h_s"), mm("ts", "Толщина планки", "t_s")];
pub const BATTEN: Key = Key::new("batten", "Планка: высота и толщина", Shape::Size(&BATTEN_SIZES));
const DIAGONAL_SIZES: [Size; 2] =
    [mm("diagonal_b", "Полка уголка раскоса", "b_d"), mm("diagonal_t", "Толщина уголка раскоса", "t_d")];
pub const DIAGONAL: Key = Key::new("diagonal", "Уголок раскоса", Shape::Size(&DIAGONAL_SIZES));
pub const LACING: Key = Key::new(
    "lacing",
    "Решётка",
    Shape::Choice(&[
        ("triangular", "треугольная"),
        ("struts", "треугольная с распорками"),
        ("cross", "крестовая"),
        ("cross_struts", "крестовая с распорками"),
    ]),
)
.about("по умолчанию triangular");
pub const BATTEN_LEG: Key =
    size("batten_leg", "Катет швов планок", "k_f", 20.0).about("если задан, швы планок проверяются");
pub static LATTICE: &[&Key] = &[&WIDTH, &DEPTH, &PANEL, &BATTEN, &BATTEN_LEG, &DIAGONAL, &LACING];

/// All that describes a member but its forces.
pub static PROPERTIES: &[&Key] = &[
    &CATALOG,
    &SECTION,
    &rolled::SERIES,
    &SHAPE,
    &GAP,
    &LEGS,
    &basis::STEEL,
    &WEB_STEEL,
    &basis::GAMMA_C,
    &basis::GAMMA_N,
    &GAMMA_F,
    &LENGTH,
    &LENGTH_X,
    &LENGTH_Y,
    &ROLE,
    &ACTION,
    &SLENDERNESS_LIMIT,
    &AXIAL_ONLY,
    &CLASS,
    &RESTRAINT,
    &RESTRAINT_BOTTOM,
    &BRACING,
    &LOAD,
    &BRACE_FORCE,
    &STIFFENER_SPACING,
    &RIB_LEVEL,
    &RIB_INERTIA,
    &LOCAL_LOAD,
    &HOLES,
    &WIDTH,
    &DEPTH,
    &PANEL,
    &BATTEN,
    &BATTEN_LEG,
    &DIAGONAL,
    &LACING,
    &method::KEY,
];

/// The forces that a table may hold, in the order of a row's values.
pub const COMPONENTS: [&Key; 5] = [
    &force("N", "Продольная сила (растяжение положительно)", "N", "кН"),
    &force("Mx", "Момент относительно оси x", "M_x", "кН·м").about("положительный сжимает верхнюю полку"),
    &force("My", "Момент относительно оси y", "M_y", "кН·м").about("положительный сжимает перья швеллера"),
    &force("Qx", "Поперечная сила в плоскости момента Mx", "Q_x", "кН").about("в плоскости стенки"),
    &force("Qy", "Поперечная сила в плоскости момента My", "Q_y", "кН"),
];
pub const BIMOMENT: Key = force("B", "Бимомент", "B", "кН·м²");
pub const MIDDLE_MOMENT: Key =
    force("Mx_middle", "Наибольший момент в средней трети длины", "M_1", "кН·м").about("по умолчанию равен Mx");
pub const END_RATIO: Key = Key::signed(
    "end_ratio",
    Term::new("Отношение меньшего момента на конце шарнирного стержня к большему", "δ", ""),
    1.0,
)
.about("для линейной эпюры: 1 — постоянный момент, −1 — равные моменты, растягивающие противоположные стороны стержня");
pub const FORCES: Key = Key::new(
    "forces",
    "Расчётные усилия",
    Shape::TextOr(&Shape::Maps(&[&COMPONENTS, &[&BIMOMENT, &MIDDLE_MOMENT, &END_RATIO]])),
)
.about("список сочетаний или имя файла CSV или XLSX")
.required();
