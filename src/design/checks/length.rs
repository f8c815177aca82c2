//! The effective length of a truss bar, a column of a frame, or a column with one step.

use super::{count, summary};
use crate::calc::{Formula, Ground, Result, Summary, Term, Trace, Val, label, number};
use crate::design::ElementType;
use crate::design::input::{Fields, Key, Measure, Shape};
use crate::norms::axial::EFFECTIVE_LENGTH;
use crate::norms::lengths::{self, MU};

const fn quantity(name: &'static str, title: &'static str, symbol: &'static str, unit: &'static str) -> Key {
    Key::measured(name, Term::new(title, symbol, unit), Measure::usual(0.0, 1e9))
}

const fn spring(name: &'static str, title: &'static str, symbol: &'static str, unit: &'static str) -> Key {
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
    ("stepped", "одноступенчатая колонна"),
];
const SCHEME: Key = Key::new("scheme", "Схема", Shape::Choice(&SCHEMES)).required();
const LENGTH: Key =
    Key::quantity("length", Term::new("Длина стержня, панели или нижнего участка", "l", "м"), 0.2, 60.0)
        .step("l")
        .required();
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
        .about("при bottom_beams; по умолчанию middle");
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
const TOP_SPRING: Key = spring("top_rotation", "Жёсткость закрепления верха от поворота", "K_m", "кН·м");
const BASE_SPRING: Key = spring("base_rotation", "Жёсткость закрепления низа от поворота", "K_m1", "кН·м")
    .about("по умолчанию низ защемлён");
const SWAY_SPRING: Key = spring("top_sway", "Жёсткость закрепления верха от смещения", "K_n", "кН/м")
    .about("по умолчанию верх не смещается");
const UPPER: [&Key; 4] = [
    &quantity("upper_length", "Длина верхнего участка", "l_2", "м"),
    &quantity("upper_I", "Момент инерции верхнего участка", "I_2", "см⁴"),
    &quantity("F1", "Сила на уступе", "F_1", "кН"),
    &quantity("F2", "Сила на верху колонны", "F_2", "кН"),
];
const FRAME: [&Key; 8] = [&INERTIA, &BASE, &TOP_BEAMS, &BOTTOM_BEAMS, &STOREY, &SPANS, &UNEVEN, &RELIEF];
const OWN: [&[&Key]; 9] = [
    &[&BASE, &TOP],
    &[&PLANE, &BAR],
    &[&CROSSING, &SUPPORTER],
    &[&PLANE, &RATIO, &PANELS],
    &[&PLANE, &RATIO, &PANELS],
    &FRAME,
    FRAME.split_at(5).0,
    &[&INERTIA, &TOP_SPRING, &BASE_SPRING, &SWAY_SPRING],
    &[&INERTIA, &TOP, UPPER[0], UPPER[1], UPPER[2], UPPER[3]],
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
            &RATIO,
            &PANELS,
            &TOP_SPRING,
            &BASE_SPRING,
            &SWAY_SPRING,
        ],
        &FRAME,
        &UPPER,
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
    let (scheme, length) = (chosen(trace, fields, &SCHEME)?, fields.required(trace, &LENGTH)?);
    let own = SCHEMES.iter().zip(OWN).find(|((name, _), _)| *name == scheme).map_or(&[][..], |(_, keys)| keys);
    let others: Vec<&Key> =
        OWN.into_iter().flatten().copied().filter(|key| own.iter().all(|used| used.name != key.name)).collect();
    fields.refuse(&others, "он относится к другой схеме (scheme)")?;
    let factor = match scheme {
        "column" | "truss" | "cross" => listed(trace, fields, scheme)?,
        "chord" | "branch" => uneven_bar(trace, fields, scheme == "chord")?,
        "springs" => springs(trace, fields, length)?,
        "stepped" => stepped(trace, fields, length)?,
        _ => frame(trace, fields, length, scheme == "sway_frame")?,
    };
    let effective = trace.eval("l_ef", &EFFECTIVE_LENGTH, [factor, length])?;
    Ok(summary(format!("расчётная длина {}\u{a0}м", number::russian(effective.m())), None))
}

/// Tables 24, 25 and 30.
fn listed(trace: &mut Trace, fields: &Fields, scheme: &str) -> Result<Val> {
    let (keys, ground) = match scheme {
        "column" => ([&BASE, &TOP], Ground::sp("10.3.3", "").table("30")),
        "truss" => ([&PLANE, &BAR], Ground::sp("10.1.1", "").table("24")),
        _ => ([&CROSSING, &SUPPORTER], Ground::sp("10.1.3", "").table("25")),
    };
    let value = match (chosen(trace, fields, keys[0])?, chosen(trace, fields, keys[1])?) {
        ("fixed", "fixed") | ("continuous", "tension") => 0.5,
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
                "такая схема неустойчива, и нормы не дают для неё расчётной длины",
                "измените закрепления",
            ));
        }
        _ => 1.0,
    };
    if scheme == "cross" {
        trace.say("length_cross");
    }
    trace.lookup("mu", &Term::new(MU, "μ", ""), value, &ground)
}

/// Formulas (136) to (139).
fn uneven_bar(trace: &mut Trace, fields: &Fields, is_chord: bool) -> Result<Val> {
    let (is_in_plane, ratio) = (chosen(trace, fields, &PLANE)? == "in", fields.required(trace, &RATIO)?);
    let panels = if is_in_plane {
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
    match (panels, is_chord) {
        (None, _) => {
            trace.eval("mu", if is_chord { &lengths::CHORD_IN_PLANE } else { &lengths::BRANCH_IN_PLANE }, [ratio])
        }
        (Some(panels), true) => trace.eval("mu", &lengths::CHORD_OUT_OF_PLANE, [ratio, panels]),
        (Some(panels), false) => trace.eval("mu", &lengths::BRANCH_OUT_OF_PLANE, [panels, ratio]),
    }
}

/// Table 31, with clauses 10.3.6 and 10.3.8.
fn frame(trace: &mut Trace, fields: &Fields, length: Val, is_sway: bool) -> Result<Val> {
    let (inertia, is_tall) = (fields.required(trace, &INERTIA)?, fields.has(&BOTTOM_BEAMS));
    fields.refuse(
        if is_tall { &[&BASE, &UNEVEN] } else { &[&STOREY] },
        "одноэтажную раму задаёт base, а многоэтажную — bottom_beams",
    )?;
    let place = if is_tall { fields.choice(trace, &STOREY, "middle")? } else { chosen(trace, fields, &BASE)? };
    let is_inner = is_sway && fields.list(&TOP_BEAMS).len() == 2;
    let spans = is_inner
        .then(|| fields.whole(trace, &SPANS, 2.0)?.map_or_else(|| fields.quantity_or(trace, &SPANS, 2.0), Ok))
        .transpose()?;
    let mut restraint = |key: &Key, symbol: &'static str, is_doubled: bool| {
        let beams = fields.list(key);
        if !(1..=2).contains(&beams.len()) {
            return Err(fields.refusal(
                key,
                "у конца колонны должен быть один ригель или два",
                "например: top_beams: [{I: 20000 см4, span: 6 м}]",
            ));
        }
        let read = |(beam, number): (&Fields, usize)| {
            trace.scope(&format!("{}_{number}", key.name), |trace| all(trace, beam, BEAM))
        };
        let (inertias, lengths): (Vec<Val>, Vec<Val>) = beams
            .iter()
            .zip(1..)
            .map(read)
            .collect::<Result<Vec<[Val; 2]>>>()?
            .into_iter()
            .map(<(Val, Val)>::from)
            .unzip();
        let sum = trace.eval_lists(
            label(&format!("{symbol}_0")).symbol(symbol).index("0"),
            &lengths::BEAM_RESTRAINT,
            &[&inertias, &[length], &[inertia], &lengths],
        )?;
        let times =
            if is_doubled { 2.0 } else { 1.0 } * if is_tall && (!is_sway || beams.len() == 1) { 0.5 } else { 1.0 };
        let times = trace.lookup(
            &*format!("{symbol}_times"),
            &Term::new("Множитель для этого этажа и этой рамы", "j", ""),
            times,
            &lengths::BEAM_RESTRAINT.ground,
        )?;
        match spans.filter(|_| beams.len() == 2) {
            Some(spans) => trace.eval(label(symbol).symbol(symbol), &lengths::INNER_RESTRAINT, [times, spans, sum]),
            None => trace.eval(label(symbol).symbol(symbol), &lengths::SCALED_RESTRAINT, [times, sum]),
        }
    };
    let top = restraint(&TOP_BEAMS, "n", place == "top")?;
    let mut factor = if is_tall {
        let bottom = restraint(&BOTTOM_BEAMS, "p", place == "bottom")?;
        let formula = if !is_sway {
            &lengths::BRACED_FRAME
        } else if top.value() <= 0.2 {
            &lengths::SWAY_WEAK_TOP
        } else {
            &lengths::SWAY_STIFF_TOP
        };
        trace.eval("mu", formula, [bottom, top])?
    } else {
        let formulas: [[&Formula; 2]; 2] =
            [[&lengths::BRACED_PINNED, &lengths::BRACED_FIXED], [&lengths::SWAY_PINNED, &lengths::SWAY_FIXED]];
        trace.eval("mu", formulas[usize::from(is_sway)][usize::from(place == "fixed")], [top])?
    };
    if fields.has(&UNEVEN) {
        fields.refuse(&[&RELIEF], "он допустим только без жёсткого диска покрытия")?;
        let [force, forces, inertias] = all(trace, fields.map(&UNEVEN), UNEVEN_KEYS)?;
        factor = trace.eval("mu_ef", &lengths::UNEVEN_LOADS, [factor, inertia, forces, force, inertias])?;
    }
    if fields.has(&RELIEF) {
        let [moment, braced, slenderness, eccentricity] = all(trace, fields.map(&RELIEF), RELIEF_KEYS)?;
        let share = trace.eval("beta", &lengths::SWAY_SHARE, [braced, moment])?;
        if !(0.0..=0.2).contains(&share.value()) {
            return Err(fields.refusal(
                &RELIEF,
                "снижение допустимо, только если M_braced составляет от 80 до 100 % момента M",
                "уберите relief",
            ));
        }
        let (alpha, omega) = (
            trace.eval("alpha", &lengths::SWAY_RELIEF_ALPHA, [share])?,
            trace.eval("omega", &lengths::SWAY_RELIEF_OMEGA, [slenderness, eccentricity])?,
        );
        factor = trace.eval("mu_ef", &lengths::SWAY_RELIEF, [factor, alpha, omega])?;
    }
    Ok(factor)
}

/// Table И.1.
fn springs(trace: &mut Trace, fields: &Fields, length: Val) -> Result<Val> {
    let inertia = fields.required(trace, &INERTIA)?;
    let (top, base, sway) = (
        fields.quantity_or(trace, &TOP_SPRING, 0.0)?,
        fields.quantity(trace, &BASE_SPRING)?,
        fields.quantity(trace, &SWAY_SPRING)?,
    );
    let e = crate::norms::steel::modulus(trace)?;
    let mut relative = |name: &str, index: &str, formula: &Formula, spring: Val| {
        trace.eval(label(name).index(index), formula, [spring, length, e, inertia])
    };
    let (rotation, lateral) = (&lengths::ROTATION_SPRING, &lengths::LATERAL_SPRING);
    let (formula, operands) = match (base, sway) {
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
            let hint = "задайте top_sway с top_rotation, base_rotation с top_rotation либо base_rotation с top_sway";
            return Err(fields.refusal(&SCHEME, "такого сочетания закреплений нет в таблице И.1", hint));
        }
    };
    trace.eval("mu", formula, operands)
}

/// Clauses И.1 and И.2. Returns μ of the lower part.
fn stepped(trace: &mut Trace, fields: &Fields, length: Val) -> Result<Val> {
    let (top, inertia) = (chosen(trace, fields, &TOP)?, fields.required(trace, &INERTIA)?);
    let [upper, upper_inertia, first, second] = all(trace, fields, UPPER)?;
    let loads = trace.eval("beta", &lengths::STEP_LOADS, [first, second])?;
    let alpha = trace.eval("alpha_1", &lengths::STEP_ALPHA, [upper, length, inertia, loads, upper_inertia])?;
    let factor = if ["free", "guided"].contains(&top) {
        let stiffness = trace.eval("n", &lengths::STEP_STIFFNESS, [upper_inertia, length, inertia, upper])?;
        if top == "free" { &lengths::FREE_TOP } else { &lengths::GUIDED_TOP }.read(
            trace,
            "mu",
            "μ_1",
            [alpha, stiffness],
        )?
    } else {
        let arguments = [
            trace.eval("k_I", &lengths::STEP_INERTIAS, [upper_inertia, inertia])?,
            trace.eval("k_l", &lengths::STEP_LENGTHS, [upper, length])?,
        ];
        let [by_upper, by_lower] = if top == "pinned" { &lengths::PINNED_TOP } else { &lengths::FIXED_TOP };
        let (by_upper, by_lower) =
            (by_upper.read(trace, "mu_12", "μ_12", arguments)?, by_lower.read(trace, "mu_11", "μ_11", arguments)?);
        trace.eval("mu", &lengths::HELD_STEPPED, [by_upper, by_lower, loads])?
    };
    let upper_factor = trace.eval("mu_2", &lengths::UPPER_STEP, [factor, alpha])?;
    trace.eval(label("l_ef_2").index("2").detail("верхнего участка"), &EFFECTIVE_LENGTH, [upper_factor, upper])?;
    Ok(factor)
}
