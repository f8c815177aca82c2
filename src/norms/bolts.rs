//! Bolts in bearing and in friction: clauses 14.2 and 14.3 of СП 16.
//!
//! The bolt tables of the СНиП are not at hand. Its shear strengths follow from the textbook's table of
//! capacities; spacing and friction are taken from the 2011 edition.

use super::Code;
use super::steel::Steel;
use crate::calc::unit::Unit;
use crate::calc::{Error, Ground, Result, Source, Term, Trace, Val, formulas, number};

const SPACING: Ground = Ground::sp("", "").table("40").snip_as_2011();

formulas! {
    HOLE: "Диаметр отверстия", "d_0 = d + 2", "!d мм -> мм", Ground::CONSTRUCTIVE;
    /// 1.35·Ru of table 5, with Ru = Run/1.025.
    BOLT_BEARING_STRENGTH: "Расчётное сопротивление смятию под болтом класса точности В",
        "R_bp = 1.35*R_un/1.025", "R_un МПа -> МПа", Ground::sp("6.5", "").table("5");
    /// Just under the 450 МПа that goes with С245 in the textbook's example.
    SNIP_BOLT_BEARING_STRENGTH: "Расчётное сопротивление смятию под болтом класса точности В, принятое в запас",
        "R_bp = 1.2*R_un", "R_un МПа -> МПа", Ground::all(Source::of("допущение расчёта"));
    BEARING_STEEL: "Ограничение прочности стали для болтов класса точности В", "R_yn <= 375", "R_yn МПа -> МПа", Ground::sp("14.2.3", "").snip_as_2011();
    BOLT_SHEAR: "Несущая способность одного болта на срез по одной плоскости",
        "N_bs = R_bs*A_b*γ_b*γ_c", "R_bs кН/см², A_b см², γ_b, γ_c -> кН", Ground::sp("14.2.9", "186").snip_as_textbook();
    BOLT_BEARING: "Несущая способность одного болта на смятие",
        "N_bp = R_bp*d*t*γ_b*γ_c", "R_bp кН/см², d см, t см, γ_b, γ_c -> кН", Ground::sp("14.2.9", "187").snip_as_textbook();
    LONG_JOINT: "Коэффициент для длинного соединения",
        "β = max(1 - 0.005*((n - 1)*s/d_0 - 16), 0.75)", "n, s мм, d_0 мм", Ground::sp("14.2.10", "").snip_as_2011();
    FRICTION_CAPACITY: "Усилие, воспринимаемое одной плоскостью трения одного болта",
        "Q_bh = R_bh*A_bn*μ/γ_h", "R_bh кН/см², A_bn см², μ, γ_h -> кН", Ground::sp("14.3.3", "191").snip_as_textbook();
    PRETENSION: "Усилие натяжения болта", "P_b = R_bh*A_bn", "R_bh кН/см², A_bn см² -> кН", Ground::sp("14.3.6", "").snip_as_2011();
    NET_IS_AMPLE: "Ослабление сечения отверстиями", "0.85*A <= A_n", "A см², A_n см² -> см²", Ground::sp("14.3.11", "").snip_as_textbook();
    CONDITIONAL_AREA: "Условная площадь ослабленного сечения", "A_ef = 1.18*A_n", "A_n см² -> см²", Ground::sp("14.3.11", "").snip_as_textbook();
    PACK_NOT_TOO_THICK: "Толщина стягиваемого пакета", "t + 2*t_н <= 4*d", "t мм, t_н мм, d мм -> мм", Ground::sp("14.3.7", "").snip_as_2011();
    PITCH_NOT_TOO_SMALL: "Наименьший шаг болтов", "k_s*d_0 <= s", "k_s, d_0 мм, s мм -> мм", SPACING;
    PITCH_NOT_TOO_LARGE: "Наибольший шаг болтов", "s <= min(8*d_0, 12*t)", "s мм, d_0 мм, t мм -> мм", SPACING;
}

pub const DIAMETER: Term = Term::new("Диаметр болтов", "d", "мм");

/// Diameter in mm, gross and net area in см².
#[expect(clippy::approx_constant, reason = "3.14 is the area of an М20 bolt")]
const AREAS: [(f64, f64, f64); 9] = [
    (16.0, 2.01, 1.57),
    (20.0, 3.14, 2.45),
    (22.0, 3.8, 3.03),
    (24.0, 4.52, 3.53),
    (27.0, 5.72, 4.59),
    (30.0, 7.06, 5.61),
    (36.0, 10.17, 8.16),
    (42.0, 13.85, 11.2),
    (48.0, 18.09, 14.72),
];

/// The classes with Rbs in МПа by edition. For 5.8 the two tables of СП 16 give 210 and 205.
const SHEAR: [(&str, [f64; 3]); 3] =
    [("5.8", [205.0, 205.0, 200.0]), ("8.8", [332.0, 330.0, 320.0]), ("10.9", [416.0, 415.0, 400.0])];
pub const CLASSES: [(&str, &str); 3] = [("5.8", "5.8"), ("8.8", "8.8"), ("10.9", "10.9")];

pub const SURFACES: [(&str, &str); 4] = [
    ("shot_blasted", "дробемётная или дробеструйная"),
    ("flame_cleaned", "газопламенная"),
    ("wire_brushed", "стальными щётками"),
    ("untreated", "без обработки"),
];
/// μ, and γh for close and for loose holes, in the order of [`SURFACES`].
const FRICTION: [(f64, [f64; 2]); 4] =
    [(0.58, [1.12, 1.35]), (0.42, [1.12, 1.35]), (0.35, [1.17, 1.35]), (0.25, [1.3, 1.7])];

/// The gross and the net area in см².
pub fn areas(diameter: Val) -> Result<(f64, f64)> {
    let row = AREAS.iter().find(|(known, ..)| *known == diameter.mm()).ok_or_else(|| {
        Error::refused(format!("нет болтов диаметром {} мм", number::russian(diameter.mm())))
            .hint("есть 16, 20, 22, 24, 27, 30, 36, 42 и 48 мм")
            .fatal()
    })?;
    Ok((row.1, row.2))
}

pub const AREA_TABLE: Ground = Ground::sp("", "").table("Г.9").snip_as_2011();

/// Records the capacities in shear and in bearing of one bolt among several, of accuracy class В.
pub fn bearing_bolt(
    trace: &mut Trace,
    class: &str,
    [diameter, thickness]: [Val; 2],
    steels: [&Steel; 2],
    gamma_c: Val,
) -> Result<[Val; 2]> {
    let strength =
        SHEAR.iter().find(|(known, _)| *known == class).map_or(f64::NAN, |(_, values)| values[trace.code() as usize]);
    let rbs = trace.lookup(
        "Rbs",
        &Term::new("Расчётное сопротивление болта срезу", "R_bs", "МПа"),
        strength,
        &Ground::sp("6.5", "").table("5").snip_as_textbook(),
    )?;
    let area =
        trace.lookup("Ab", &Term::new("Площадь сечения болта", "A_b", "см²"), areas(diameter)?.0, &AREA_TABLE)?;
    let factor = trace.lookup(
        "gamma_b",
        &Term::new("Коэффициент условий работы многоболтового соединения", "γ_b", ""),
        0.9,
        &Ground::sp("", "").table("41").snip_as_textbook(),
    )?;
    let shear = trace.eval("Nbs", &BOLT_SHEAR, [rbs, area, factor, gamma_c])?;
    if let Some(steel) = steels.into_iter().find(|steel| steel.ryn.to(Unit::MPA) > 375.0) {
        trace.require("bearing_steel", &BEARING_STEEL, [steel.ryn])?;
    }
    let steel = steels[0].weaker(steels[1]);
    let rbp = trace.eval(
        "Rbp",
        if trace.is_snip() { &SNIP_BOLT_BEARING_STRENGTH } else { &BOLT_BEARING_STRENGTH },
        [steel.run()?],
    )?;
    Ok([shear, trace.eval("Nbp", &BOLT_BEARING, [rbp, diameter, thickness, factor, gamma_c])?])
}

/// Records `Qbh` of a bolt of steel 40Х, or of class 10.9 under the 2017 edition.
pub fn friction_bolt(trace: &mut Trace, diameter: Val, surface: &str) -> Result<Val> {
    friction_capacity(trace, diameter, surface, false).map(|[_, capacity]| capacity)
}

/// Records the pretension and `Qbh`. A hole is loose above 4 mm of play, or 1 mm under a dynamic load.
pub fn friction_capacity(trace: &mut Trace, diameter: Val, surface: &str, is_loose: bool) -> Result<[Val; 2]> {
    let (title, value, ground) = match trace.code() {
        Code::Sp2017 => {
            ("Расчётное сопротивление растяжению болта класса 10.9", 728.0, Ground::sp_2017("", "").table("Г.5"))
        }
        _ => (
            "Расчётное сопротивление растяжению высокопрочного болта из стали 40Х",
            [(27.0, 755.0), (30.0, 630.0), (36.0, 560.0), (42.0, 455.0)]
                .iter()
                .find(|(most, _)| diameter.mm() <= *most)
                .map_or(420.0, |(_, value)| *value),
            Ground::sp_2011("", "").table("Г.8").snip_as_2011(),
        ),
    };
    let strength = trace.lookup(
        "Rbh",
        &Term::new(title, if trace.code() == Code::Sp2017 { "R_bt" } else { "R_bh" }, "МПа"),
        value,
        &ground,
    )?;
    let area = trace.lookup(
        "Abn",
        &Term::new("Площадь сечения болта нетто", "A_bn", "см²"),
        areas(diameter)?.1,
        &AREA_TABLE,
    )?;
    let (friction, safety) = SURFACES
        .iter()
        .position(|(known, _)| *known == surface)
        .map_or((f64::NAN, f64::NAN), |row| (FRICTION[row].0, FRICTION[row].1[usize::from(is_loose)]));
    let table = Ground::sp("", "").table("42").snip_as_2011();
    let friction = trace.lookup("mu", &Term::new("Коэффициент трения", "μ", ""), friction, &table)?;
    let safety = trace.lookup(
        "gamma_h",
        &Term::new("Коэффициент надёжности при натяжении болтов по моменту", "γ_h", ""),
        safety,
        &table,
    )?;
    Ok([
        trace.eval("Pb", &PRETENSION, [strength, area])?,
        trace.eval("Qbh", &FRICTION_CAPACITY, [strength, area, friction, safety])?,
    ])
}

/// γb of a friction joint with so many bolts.
pub fn friction_factor(count: f64) -> f64 {
    match count {
        ..5.0 => 0.8,
        ..10.0 => 0.9,
        _ => 1.0,
    }
}

/// Records [`friction_factor`].
pub fn record_friction_factor(trace: &mut Trace, count: f64) -> Result<Val> {
    let term = Term::new("Коэффициент условий работы фрикционного соединения при таком числе болтов", "γ_b", "");
    trace.lookup("gamma_b", &term, friction_factor(count), &Ground::sp("14.3.4", "").snip_as_textbook())
}

/// Records the least pitch and the least end distance, in hole diameters.
pub fn spacing(trace: &mut Trace, steel: &Steel) -> Result<[Val; 2]> {
    let strength = steel.ryn.to(Unit::MPA);
    let is_strong = if trace.code() == Code::Sp2017 { strength >= 540.0 } else { strength > 375.0 };
    let (pitch, end) = if is_strong { (3.0, 2.5) } else { (2.5, 2.0) };
    trace.folded(true, |trace| {
        Ok([
            trace.lookup(
                "k_pitch",
                &Term::new("Наименьший шаг болтов в диаметрах отверстия", "k_s", ""),
                pitch,
                &SPACING,
            )?,
            trace.lookup(
                "k_end",
                &Term::new("Наименьшее расстояние до края вдоль усилия в диаметрах отверстия", "k_e", ""),
                end,
                &SPACING,
            )?,
        ])
    })
}
