//! The effective length of a truss bar, a column of a frame, or a column with one step.

mod frame;
mod stepped;

use super::{count, refuse_others, summary};
use crate::calc::{Formula, Ground, Result, Summary, Term, Trace, Val, label, number};
use crate::design::ElementType;
use crate::design::input::{Fields, Key, Measure, Shape};
use crate::norms::axial::EFFECTIVE_LENGTH;
use crate::norms::lengths::{self, MU};
use crate::norms::steel;

const fn quantity(name: &'static str, title: &'static str, symbol: &'static str, unit: &'static str) -> Key {
    Key::measured(name, Term::new(title, symbol, unit), Measure::usual(0.0, 1e9))
}

const fn or_zero(name: &'static str, title: &'static str, symbol: &'static str, unit: &'static str) -> Key {
    Key::measured(name, Term::new(title, symbol, unit), Measure { zero: true, ..Measure::usual(0.0, 1e12) })
}

const SCHEMES: [(&str, &str); 9] = [
    ("column", "стержень с простыми закреплениями"),
    ("truss", "элемент плоской фермы"),
    ("cross", "элемент перекрёстной решётки, из её плоскости"),
    ("chord", "неразрезной пояс с разными усилиями в панелях"),
    ("branch", "ветвь колонны с разными усилиями на участках"),
    ("sway_frame", "колонна свободной рамы"),
    ("braced_frame", "колонна несвободной рамы"),
    ("springs", "стержень с упругими закреплениями"),
    ("stepped", "ступенчатая колонна, защемлённая в основании"),
];
const SCHEME: Key = Key::new("scheme", "Схема", Shape::Choice(&SCHEMES)).required();
const LENGTH: Key =
    Key::quantity("length", Term::new("Длина стержня, панели или нижнего участка", "l", "м"), 0.2, 60.0)
        .step("l")
        .about("в перекрёстной решётке — полная длина элемента, а не расстояние до точки пересечения")
        .required();
const DIAGONAL: Key =
    Key { term: Term::new("Полная длина элемента решётки", "l_1", "м"), ..LENGTH };
const TO_CROSSING: Key = quantity("to_crossing", "Большее расстояние от узла до точки пересечения", "l", "м")
    .about("если оба элемента не прерываются, а поддерживающий растянут");
const ENDS: [(&str, &str); 4] = [
    ("pinned", "шарнир"),
    ("fixed", "заделка"),
    ("guided", "закреплён от поворота, но смещается"),
    ("free", "свободен"),
];
const BASE: Key = Key::new("base", "Нижний конец", Shape::Choice(&[ENDS[0], ENDS[1]]));
const TOP: Key = Key::new("top", "Верхний конец", Shape::Choice(&ENDS));
const PLANE: Key = Key::new("plane", "Направление", Shape::Choice(&[("in", "в плоскости"), ("out", "из плоскости")]))
    .about("из плоскости в length задаётся расстояние между закреплениями");
const BAR: Key = Key::new(
    "bar",
    "Элемент",
    Shape::Choice(&[
        ("chord", "пояс, опорный раскос или опорная стойка"),
        ("web", "элемент решётки на фасонках"),
        ("butted_web", "элемент решётки, приваренный впритык"),
        ("angle_web", "элемент решётки из одиночного уголка"),
    ]),
);
const CROSSING: Key = Key::new(
    "crossing",
    "В узле пересечения",
    Shape::Choice(&[
        ("continuous", "оба элемента не прерываются"),
        ("supporter_cut", "прерывается поддерживающий элемент"),
        ("both_cut", "прерываются оба элемента"),
    ]),
);
const SUPPORTER: Key = Key::new(
    "supporter",
    "Поддерживающий элемент",
    Shape::Choice(&[("tension", "растянут"), ("idle", "не работает"), ("compression", "сжат")]),
);
const RATIO: Key = Key::signed(
    "ratio",
    Term::new("Отношение соседнего усилия (из плоскости — суммы остальных) к наибольшему", "α", ""),
    20.0,
);
const PANELS: Key = count("panels", "Число участков равной длины", "k");
const INERTIA: Key = quantity("I", "Момент инерции стержня или нижнего участка", "I_c", "см⁴");
const BEAM: [&Key; 2] = [
    &quantity("I", "Момент инерции ригеля", "I_s", "см⁴").required(),
    &quantity("span", "Пролёт ригеля", "l_s", "м").required(),
];
const TOP_BEAMS: Key = Key::new("top_beams", "Ригели у верхнего конца: один или два", Shape::List(&BEAM));
const BOTTOM_BEAMS: Key = Key::new("bottom_beams", "Ригели у нижнего конца многоэтажной рамы", Shape::List(&BEAM));
const SPANS: Key =
    count("spans", "Число пролётов рамы", "k").about("для средней колонны свободной рамы; по умолчанию 2");
const STOREY: Key =
    Key::new("storey", "Этаж", Shape::Choice(&[("top", "верхний"), ("middle", "средний"), ("bottom", "нижний")]))
        .about("для многоэтажной рамы: при bottom_beams по умолчанию middle, при base — только bottom");
const UNEVEN_KEYS: [&Key; 3] = [
    &quantity("N", "Усилие в этой колонне", "N_c", "кН").required(),
    &quantity("N_sum", "Сумма усилий в колоннах пяти рам", "N_Σ", "кН").required(),
    &quantity("I_sum", "Сумма моментов инерции колонн пяти рам", "I_Σ", "см⁴").required(),
];
const UNEVEN: Key = Key::new(
    "uneven",
    "Неравномерное нагружение колонн одноэтажной рамы с жёстким диском",
    Shape::Map(&[&UNEVEN_KEYS]),
);
const RELIEF_KEYS: [&Key; 4] = [
    &quantity("M", "Момент в свободной раме", "M", "кН·м").required(),
    &quantity("M_braced", "Момент в том же сечении несвободной рамы", "M_1", "кН·м").required(),
    &quantity("lambda_bar", "Условная гибкость колонны", "λ̄", "").required(),
    &quantity("m", "Относительный эксцентриситет", "m", "").required(),
];
const RELIEF: Key =
    Key::new("relief", "Снижение по п. 10.3.8, если смещение рамы мало меняет момент", Shape::Map(&[&RELIEF_KEYS]));
const TOP_SPRING: Key = or_zero("top_rotation", "Жёсткость закрепления верха от поворота", "K_m", "кН·м");
const BASE_SPRING: Key = or_zero("base_rotation", "Жёсткость закрепления низа от поворота", "K_m1", "кН·м")
    .or("rigid")
    .about("rigid, если низ защемлён");
const SWAY_SPRING: Key = or_zero("top_sway", "Жёсткость закрепления верха от смещения", "K_n", "кН/м")
    .or("rigid")
    .about("rigid, если верх не смещается");
const UPPER: [&Key; 4] = [
    &quantity("upper_length", "Длина верхнего участка", "l_2", "м"),
    &quantity("upper_I", "Момент инерции верхнего участка", "I_2", "см⁴"),
    &or_zero("F1", "Сила на верху нижнего участка", "F_1", "кН"),
    &quantity("F2", "Сила на верху следующего участка", "F_2", "кН"),
];
const MIDDLE: [&Key; 3] = [
    &quantity("middle_length", "Длина среднего участка", "l_2", "м").about("для двухступенчатой колонны"),
    &quantity("middle_I", "Момент инерции среднего участка", "I_2", "см⁴"),
    &quantity("F3", "Сила на верху двухступенчатой колонны", "F_3", "кН"),
];
const FRAME: [&Key; 8] = [&INERTIA, &BASE, &TOP_BEAMS, &BOTTOM_BEAMS, &STOREY, &SPANS, &UNEVEN, &RELIEF];
const OWN: [&[&Key]; 9] = [
    &[&BASE, &TOP],
    &[&PLANE, &BAR],
    &[&CROSSING, &SUPPORTER, &TO_CROSSING],
    &[&PLANE, &RATIO, &PANELS],
    &[&PLANE, &RATIO, &PANELS],
    &FRAME,
    FRAME.split_at(5).0,
    &[&INERTIA, &TOP_SPRING, &BASE_SPRING, &SWAY_SPRING],
    &[&INERTIA, &TOP, UPPER[0], UPPER[1], UPPER[2], UPPER[3], MIDDLE[0], MIDDLE[1], MIDDLE[2]],
];

pub static TYPE: ElementType = ElementType {
    name: "effective_length",
    title: "Расчётная длина",
    keys: &[
        &[
            &SCHEME,
            &LENGTH,
            &TOP,
            &PLANE,
            &BAR,
            &CROSSING,
            &SUPPORTER,
            &TO_CROSSING,
            &RATIO,
            &PANELS,
            &TOP_SPRING,
            &BASE_SPRING,
            &SWAY_SPRING,
        ],
        &FRAME,
        &UPPER,
        &MIDDLE,
    ],
    run,
};

fn chosen(trace: &mut Trace, fields: &Fields, key: &Key) -> Result<&'static str> {
    if fields.has(key) { fields.choice(trace, key, "") } else { Err(fields.missing(key)) }
}

fn all<const N: usize>(trace: &mut Trace, fields: &Fields, keys: [&Key; N]) -> Result<[Val; N]> {
    let vals = keys.iter().map(|key| fields.required(trace, key)).collect::<Result<Vec<Val>>>()?;
    Ok(std::array::from_fn(|place| vals[place]))
}

fn run(trace: &mut Trace, fields: &Fields) -> Result<Summary> {
    trace.needs_sp()?;
    let scheme = chosen(trace, fields, &SCHEME)?;
    let length = fields.required(trace, if scheme == "cross" { &DIAGONAL } else { &LENGTH })?;
    refuse_others(
        fields,
        SCHEMES.iter().map(|(name, _)| *name).zip(OWN),
        scheme,
        "он относится к другой схеме (scheme)",
    )?;
    let factor = match scheme {
        "column" | "truss" | "cross" => listed(trace, fields, scheme, length)?,
        "chord" | "branch" => uneven_bar(trace, fields, scheme == "chord")?,
        "springs" => springs(trace, fields, length)?,
        "stepped" => stepped::factor(trace, fields, length)?,
        _ => frame::factor(trace, fields, length, scheme == "sway_frame")?,
    };
    let effective = trace.eval(
        label("l_ef").detail(if scheme == "stepped" { "нижнего участка" } else { "" }),
        &EFFECTIVE_LENGTH,
        [factor, length],
    )?;
    Ok(summary(format!("расчётная длина {}\u{a0}м", number::russian(effective.m())), None))
}

/// Tables 24, 25 and 30.
fn listed(trace: &mut Trace, fields: &Fields, scheme: &str, length: Val) -> Result<Val> {
    let (keys, ground) = match scheme {
        "column" => ([&BASE, &TOP], Ground::sp("10.3.3", "").table("30")),
        "truss" => ([&PLANE, &BAR], Ground::sp("10.1.1", "").table("24")),
        _ => ([&CROSSING, &SUPPORTER], Ground::sp("10.1.3", "").table("25")),
    };
    let value = match (chosen(trace, fields, keys[0])?, chosen(trace, fields, keys[1])?) {
        ("continuous", "tension") => return held_at_crossing(trace, fields, length),
        ("fixed", "fixed") => 0.5,
        ("fixed", "pinned")
        | ("pinned", "fixed")
        | ("continuous", "idle")
        | ("supporter_cut" | "both_cut", "tension") => 0.7,
        ("in", "web") => 0.8,
        (_, "butted_web") | ("in", "angle_web") => 0.9,
        ("supporter_cut", "compression") => 1.4,
        ("fixed", "free") | ("pinned", "guided") => 2.0,
        ("pinned", "free") | ("both_cut", _) => {
            return Err(fields.refusal(
                keys[1],
                "для такой схемы нормы не дают расчётной длины",
                "измените закрепления",
            ));
        }
        _ => 1.0,
    };
    if scheme == "cross" {
        fields.refuse(&[&TO_CROSSING], "для такого пересечения таблица 25 использует только полную длину")?;
        trace.say("length_cross");
    } else if fields.chosen(&PLANE) == Some("out") {
        trace.say("length_out");
    }
    trace.lookup("mu", &Term::new(MU, "μ", ""), value, &ground)
}

/// The one cell of table 25 that takes the distance to the crossing, and not the whole length.
fn held_at_crossing(trace: &mut Trace, fields: &Fields, length: Val) -> Result<Val> {
    let part = fields.required(trace, &TO_CROSSING)?;
    if !number::at_most(length.mm(), 2.0 * part.mm()) || part.mm() >= length.mm() {
        return Err(fields.refusal(
            &TO_CROSSING,
            "расстояние до точки пересечения должно быть не меньше половины length и меньше всей length",
            "в length задайте полную длину элемента, а в to_crossing — большую из двух его частей",
        ));
    }
    trace.eval("mu", &lengths::HELD_AT_CROSSING, [part, length])
}

/// Formulas (136) to (139).
fn uneven_bar(trace: &mut Trace, fields: &Fields, is_chord: bool) -> Result<Val> {
    let (is_in_plane, ratio) = (chosen(trace, fields, &PLANE)? == "in", fields.required(trace, &RATIO)?);
    let panels = if is_in_plane {
        fields.refuse(&[&PANELS], "в плоскости рассматривается одна панель")?;
        None
    } else {
        Some(fields.whole(trace, &PANELS, 2.0)?.ok_or_else(|| fields.missing(&PANELS))?)
    };
    let least = if !is_chord {
        0.0
    } else if is_in_plane {
        -0.55
    } else {
        -0.5
    };
    let greatest = panels.map_or(1.0, |panels| panels.value() - 1.0);
    if !(least..=greatest).contains(&ratio.value()) {
        return Err(fields.refusal(
            &RATIO,
            "отношение усилий вне области формулы",
            format!(
                "оно должно быть от {} до {greatest}; растягивающие усилия берутся со знаком минус",
                number::russian(least)
            ),
        ));
    }
    if !is_in_plane {
        trace.say("length_out");
    }
    match (panels, is_chord) {
        (None, _) => {
            trace.eval("mu", if is_chord { &lengths::CHORD_IN_PLANE } else { &lengths::BRANCH_IN_PLANE }, [ratio])
        }
        (Some(panels), true) => trace.eval("mu", &lengths::CHORD_OUT_OF_PLANE, [ratio, panels]),
        (Some(panels), false) => trace.eval("mu", &lengths::BRANCH_OUT_OF_PLANE, [panels, ratio]),
    }
}

/// Table И.1.
fn springs(trace: &mut Trace, fields: &Fields, length: Val) -> Result<Val> {
    let inertia = fields.required(trace, &INERTIA)?;
    if let Some(key) = [&BASE_SPRING, &SWAY_SPRING].into_iter().find(|key| !fields.has(key)) {
        let hint = "задайте жёсткость закрепления: нулевую, если его нет, или rigid, если оно жёсткое";
        return Err(fields.refusal(key, format!("не задан ключ {}", key.name), hint));
    }
    let (top, base, sway) = (
        fields.quantity_or(trace, &TOP_SPRING, 0.0)?,
        fields.quantity(trace, &BASE_SPRING)?,
        fields.quantity(trace, &SWAY_SPRING)?,
    );
    trace.remark("length_springs", || vec![("base", base.is_some().into()), ("sway", sway.is_some().into())]);
    let e = steel::modulus(trace)?;
    let mut relative = |name: &str, index: &str, formula: &Formula, spring: Val| {
        trace.eval(label(name).index(index), formula, [spring, length, e, inertia])
    };
    let (rotation, lateral) = (&lengths::ROTATION_SPRING, &lengths::LATERAL_SPRING);
    let (formula, operands) = match (base, sway) {
        (None, None) => {
            let alpha = relative("alpha", "", rotation, top)?;
            return trace.eval("mu", &lengths::SPRUNG_HELD_TOP, [alpha]);
        }
        (None, Some(sway)) => {
            (&lengths::SPRUNG_TOP, [relative("alpha", "", rotation, top)?, relative("beta", "", lateral, sway)?])
        }
        (Some(base), None) => {
            (&lengths::SPRUNG_ENDS, [relative("alpha", "", rotation, top)?, relative("alpha_1", "1", rotation, base)?])
        }
        (Some(base), Some(sway)) if top.value() == 0.0 && base.value() + sway.value() > 0.0 => {
            (&lengths::SPRUNG_BASE, [relative("alpha", "", rotation, base)?, relative("beta", "", lateral, sway)?])
        }
        _ => {
            let hint = "если ни base_rotation, ни top_sway не rigid, верх должен быть шарнирным, а хотя бы одна из этих жёсткостей — больше нуля";
            return Err(fields.refusal(&SWAY_SPRING, "такого сочетания закреплений нет в таблице И.1", hint));
        }
    };
    trace.eval("mu", formula, operands)
}
