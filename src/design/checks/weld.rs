//! A welded joint: butt, fillet, spot, or the seam between a flange and a web.

use super::fillets::{Fillets, LINES};
use super::group::{FORCES, M, MX, MY, N, NZ, Q};
use super::{bare, count, forces, refuse_others, size, summary, titled};
use crate::calc::unit::Unit;
use crate::calc::{Ground, Result, Summary, Term, Trace, Val, label, number};
use crate::design::basis::{self, Basis};
use crate::design::input::{Fields, Key, Shape};
use crate::design::weld::{self, CONSUMABLE, WELDING, Welding};
use crate::design::{ElementType, sizes};
use crate::norms::steel::Steel;
use crate::norms::welds::Process;
use crate::norms::{Code, connections, welds};

const KIND: Key = Key::new(
    "kind",
    "Вид шва",
    Shape::Choice(&[("fillet", "угловой"), ("butt", "стыковой"), ("seam", "поясной"), ("spot", "точечный")]),
)
.about("по умолчанию fillet");
const THICKNESS: Key = size("thickness", "Толщина более тонкого элемента", "t", 100.0).step("t").required();
const OTHER: Key = size("other_thickness", "Толщина более толстого элемента", "t_1", 100.0).about("по умолчанию та же");
const LEG: Key = weld::leg_key("leg", "kf", "Катет шва");
const EDGE: Key = Key::new(
    "edge",
    "Расположение шва",
    Shape::Choice(&[
        ("none", "в углу таврового соединения"),
        ("plate", "вдоль кромки тонкого листа"),
        ("rolled", "вдоль пера профиля"),
    ]),
)
.about("ограничивает катет; по умолчанию none");
const ONE_SIDED: Key = Key::new("one_sided", "Тавровое соединение с односторонним швом", Shape::Flag)
    .about("по умолчанию true, если шов один, иначе false");
const LENGTH: Key = size("length", "Длина стыкового шва", "l", 10_000.0);
const RUN_OFF: Key = Key::new("run_off", "Концы шва выведены на планки", Shape::Flag).about("по умолчанию false");
const INSPECTED: Key =
    Key::new("inspected", "Физический контроль качества шва", Shape::Flag).about("по умолчанию false");
const SPOTS: Key = count("spots", "Число точек", "n");
const DIAMETER: Key = size("diameter", "Диаметр точки", "d", 30.0);
const SIDES: Key = count("sides", "Число поясных швов", "n").about("по умолчанию 2");
pub const HALF_MOMENT: Key = Key::quantity("S", Term::new("Статический момент пояса", "S_f", "см³"), 10.0, 1e6);
pub const INERTIA: Key = Key::quantity("I", Term::new("Момент инерции балки", "I", "см⁴"), 100.0, 1e8);
pub const PRESSURE: Key =
    Key::quantity("F", Term::new("Расчётный сосредоточенный груз на поясе", "F", "кН"), 1.0, 3000.0)
        .about("с коэффициентом γf, а подвижный — и с γf1");
pub const SPREAD: Key = size("spread", "Условная длина распределения груза", "l_ef", 2000.0);
const BEAM_SHEAR: Key = titled(&Q, "Поперечная сила в балке");
const BUTT_FORCES: [&Key; 3] = [
    &titled(&N, "Сила поперёк шва (растяжение положительно)"),
    &titled(&Q, "Сила вдоль шва"),
    &titled(&M, "Момент в плоскости соединяемых листов"),
];
pub static SEAM: &[&Key] = &[&HALF_MOMENT, &INERTIA, &PRESSURE, &SPREAD];

pub static TYPE: ElementType = ElementType {
    name: "weld",
    title: "Сварное соединение",
    keys: &[
        &[&KIND, &THICKNESS, &OTHER, &LEG, &EDGE, &ONE_SIDED, &LINES],
        &[&LENGTH, &RUN_OFF, &INSPECTED, &SPOTS, &DIAMETER, &SIDES],
        &FORCES,
        SEAM,
        basis::KEYS,
        weld::KEYS,
    ],
    run,
};

fn run(trace: &mut Trace, fields: &Fields) -> Result<Summary> {
    trace.needs_sp()?;
    let (basis, kind) = (Basis::read(trace, fields, None)?, fields.choice(trace, &KIND, "fillet")?);
    let own: [(&str, &[&Key]); 4] = [
        ("fillet", &[&LEG, &WELDING, &CONSUMABLE, &EDGE, &ONE_SIDED, &LINES, &N, &Q, &M, &NZ, &MX, &MY]),
        ("butt", &[&LENGTH, &RUN_OFF, &INSPECTED, &N, &Q, &M]),
        ("seam", &[&LEG, &WELDING, &CONSUMABLE, &SIDES, &Q, &HALF_MOMENT, &INERTIA, &PRESSURE, &SPREAD]),
        ("spot", &[&SPOTS, &DIAMETER, &N]),
    ];
    refuse_others(fields, own, kind, "он относится к другому виду шва (kind)")?;
    let thin = fields.required(trace, &THICKNESS)?;
    let mut parts = [thin, fields.quantity(trace, &OTHER)?.unwrap_or(thin)];
    parts.sort_by(|one, other| one.mm().total_cmp(&other.mm()));
    if trace.trial(|trace| forces(trace, fields, &basis, FORCES))?.value.iter().all(Option::is_none) {
        let (key, hint) = match kind {
            "seam" => (&Q, "задайте поперечную силу Q"),
            "spot" => (&N, "задайте силу N"),
            _ => (&N, "задайте N, Q или M"),
        };
        return Err(fields.refusal(key, "усилия не заданы или равны нулю", hint));
    }
    let (description, steel) = match kind {
        "butt" => butt(trace, fields, &basis, parts)?,
        "spot" => spots(trace, fields, &basis, parts)?,
        "seam" => seam(trace, fields, &basis, parts)?,
        _ => fillet(trace, fields, &basis, parts)?,
    };
    trace.not_covered("прочность соединяемых элементов");
    Ok(summary(description, Some(basis.grade_of(&steel))))
}

/// The shear flow of a flange seam, and the pressure of a load on it.
pub fn seam_flows(trace: &mut Trace, fields: &Fields, basis: &Basis) -> Result<(Val, Option<Val>)> {
    let (half, inertia) = (fields.required(trace, &HALF_MOMENT)?, fields.required(trace, &INERTIA)?);
    if !fields.has(&PRESSURE) {
        fields.refuse(&[&SPREAD], "не задан груз F")?;
    }
    let spread = fields.has(&PRESSURE).then(|| fields.required(trace, &SPREAD)).transpose()?;
    let [shear, force] = forces(trace, fields, basis, [&BEAM_SHEAR, &PRESSURE])?.map(bare);
    if force.is_some() {
        trace.say("seam_load");
    }
    let along =
        trace.eval("T", &connections::SEAM_SHEAR_FLOW, [shear.ok_or_else(|| fields.missing(&Q))?, half, inertia])?;
    Ok((
        along,
        force
            .zip(spread)
            .map(|(force, spread)| trace.eval("V", &connections::SEAM_PRESSURE_FLOW, [force, spread]))
            .transpose()?,
    ))
}

fn fillets_of(leg: Val) -> String {
    format!("угловые швы с катетом {}\u{a0}мм", number::russian(leg.mm()))
}

/// The lower bounds of clause 14.1.8. Metal above its upper bounds is only wasteful.
fn warn_of_weak_metal(trace: &mut Trace, process: Process, steel: &Steel, weld: &weld::Strengths) {
    let [metal, boundary] = [weld.rwf, weld.rwz].map(|strength| strength.to(Unit::MPA));
    let has_margin = process == Process::Manual && (trace.code() == Code::Sp2017 || steel.ryn.to(Unit::MPA) <= 285.0);
    let (is_weak, rule) = if has_margin {
        (!number::at_most(1.1 * boundary, metal), "Rwf ≥ 1,1·Rwz")
    } else {
        (metal <= boundary, "Rwf > Rwz")
    };
    if is_weak {
        trace.warn(|| {
            let [metal, boundary] = [metal, boundary].map(number::russian);
            format!(
                "сварочный материал слаб для этой стали: п. 14.1.8 рекомендует {rule}, а Rwf = {metal} МПа \
                 и Rwz = {boundary} МПа; задайте более прочный в ключе consumable"
            )
        });
    }
}

/// Clause 14.1.9 and the rows of table 38 for a weld on one side of a tee.
fn one_sided(trace: &mut Trace, welding: Welding, steel: &Steel, parts: [Val; 2], leg: Val) -> Result<()> {
    trace.require("one_sided_steel", &connections::ONE_SIDED_STEEL, [steel.ryn])?;
    let least = welds::least_one_sided_leg(trace, welding.process, parts.map(Val::mm))?;
    trace.require(
        label("one_sided_leg").title("Наименьший катет одностороннего шва"),
        &welds::LEG_NOT_TOO_SMALL,
        [least, leg],
    )?;
    trace.not_covered("допустимость одностороннего шва по группе конструкции и условиям эксплуатации (п. 14.1.9)");
    Ok(())
}

fn seam(trace: &mut Trace, fields: &Fields, basis: &Basis, parts: [Val; 2]) -> Result<(String, Steel)> {
    let (welding, pinned, gamma_c) = (Welding::read(trace, fields)?, fields.quantity(trace, &LEG)?, basis.gamma_c);
    let sides = fields.quantity_or(trace, &SIDES, 2.0)?;
    if sides.value() != 2.0 && (sides.value() != 1.0 || fields.has(&PRESSURE)) {
        return Err(fields.refusal(
            &SIDES,
            "поясных швов бывает один или два, а под грузом — только два",
            "задайте sides: 2",
        ));
    }
    if sides.value() == 1.0 && welding.process == Process::Manual {
        return Err(fields.refusal(
            &WELDING,
            "односторонний поясной шов выполняют только механизированной сваркой (п. 14.1.9)",
            "задайте sides: 2 или другой вид сварки",
        ));
    }
    let (along, across) = seam_flows(trace, fields, basis)?;
    trace.heading("weld_checks");
    let steel = basis.plate(trace, parts[1])?;
    if sides.value() == 1.0 {
        trace.require("one_sided_web", &connections::ONE_SIDED_SEAM_WEB, [parts[0]])?;
    }
    let check = |trace: &mut Trace, weld: &weld::Strengths, leg: Val| {
        warn_of_weak_metal(trace, welding.process, &steel, weld);
        if sides.value() == 1.0 {
            one_sided(trace, welding, &steel, parts, leg)?;
            trace.require("one_sided_depth", &connections::ONE_SIDED_SEAM_LEG, [parts[0], weld.beta_f, leg])?;
        }
        let sections = [("metal", weld.beta_f, weld.rwf), ("boundary", weld.beta_z, weld.rwz)];
        for (side, (name, beta, strength)) in sections.into_iter().enumerate() {
            let (formulas, operands) = match across {
                Some(across) => (
                    [&connections::PRESSED_SEAM_METAL, &connections::PRESSED_SEAM_BOUNDARY],
                    [along, across, beta, leg, strength, gamma_c],
                ),
                None => (
                    [&connections::PLAIN_SEAM_METAL, &connections::PLAIN_SEAM_BOUNDARY],
                    [along, sides, beta, leg, strength, gamma_c],
                ),
            };
            trace.check(name, formulas[side], operands)?;
        }
        Ok(())
    };
    let (leg, ()) = welding.tee(&steel, parts, gamma_c, pinned).design(trace, |_, _| Ok(None), check)?;
    Ok((fillets_of(leg), steel))
}

fn fillet(trace: &mut Trace, fields: &Fields, basis: &Basis, parts: [Val; 2]) -> Result<(String, Steel)> {
    let (welding, pinned, gamma_c) = (Welding::read(trace, fields)?, fields.quantity(trace, &LEG)?, basis.gamma_c);
    let edge = fields.choice(trace, &EDGE, "none")?;
    if edge != "none" {
        fields.refuse(&[&ONE_SIDED], "швы вдоль кромки (edge) образуют нахлёсточное соединение, а не тавровое")?;
        trace.not_covered("длина нахлёстки (п. 14.1.7, д)");
    }
    let is_one_sided = edge == "none" && fields.flag(trace, &ONE_SIDED, fields.list(&LINES).len() == 1)?;
    let given = forces(trace, fields, basis, FORCES)?;
    trace.heading("weld_geometry");
    let fillets = Fillets::read(trace, fields, given)?;
    trace.heading("weld_checks");
    let steel = basis.plate(trace, parts[1])?;
    let joint = welding.tee(&steel, parts, gamma_c, pinned);
    let joint = match edge {
        "plate" => joint.lapped(),
        "rolled" => joint.along_rolled_edge(0),
        _ => joint,
    };
    let check = |trace: &mut Trace, weld: &weld::Strengths, leg: Val| {
        warn_of_weak_metal(trace, welding.process, &steel, weld);
        if is_one_sided {
            one_sided(trace, welding, &steel, parts, leg)?;
        }
        fillets.check(trace, weld, [leg, gamma_c])
    };
    let (leg, ()) = joint.design(trace, |_, _| Ok(None), check)?;
    Ok((fillets_of(leg), steel))
}

fn butt(trace: &mut Trace, fields: &Fields, basis: &Basis, [thickness, thick]: [Val; 2]) -> Result<(String, Steel)> {
    let (full, has_run_off, is_inspected) = (
        fields.required(trace, &LENGTH)?,
        fields.flag(trace, &RUN_OFF, false)?,
        fields.flag(trace, &INSPECTED, false)?,
    );
    let [force, shear, moment] = forces(trace, fields, basis, BUTT_FORCES)?;
    if !has_run_off && full.mm() <= 2.0 * thickness.mm() {
        return Err(fields.refusal(&LENGTH, "шов не длиннее двух толщин", "проверьте length и thickness"));
    }
    trace.heading("weld_checks");
    let (steel, gamma_c) = (basis.plate(trace, thick)?, basis.gamma_c);
    let length = if has_run_off { full } else { trace.eval("lw", &connections::BUTT_LENGTH, [full, thickness])? };
    let mut strength = steel.ry;
    if steel.is_high_strength() {
        let operands = steel.ultimate(trace)?;
        strength =
            trace.eval("Ru_reduced", &connections::ULTIMATE_IN_PLACE_OF_YIELD, [steel.ry, operands[0], operands[1]])?;
    }
    if !is_inspected && (moment.is_some() || force.is_some_and(|force| !force.is_negative)) {
        strength = trace.eval("Rwy", &welds::BUTT_STRENGTH, [strength])?;
    }
    let normal = match (bare(force), bare(moment)) {
        (force, Some(moment)) => {
            let stress = match force {
                Some(force) => trace.eval("sigma", &connections::BUTT_STRESS, [force, thickness, length, moment])?,
                None => trace.eval("sigma", &connections::BUTT_BENDING_STRESS, [moment, thickness, length])?,
            };
            trace.check("strength", &connections::BUTT_NORMAL_CHECK, [stress, strength, gamma_c])?;
            Some(stress)
        }
        (Some(force), None) => {
            trace.check("strength", &connections::BUTT_AXIAL, [force, thickness, length, strength, gamma_c])?;
            shear
                .map(|_| trace.eval("sigma", &connections::BUTT_AXIAL_STRESS, [force, thickness, length]))
                .transpose()?
        }
        (None, None) => None,
    };
    if let Some(shear) = bare(shear) {
        let (tau, rs) = (trace.eval("tau", &connections::BUTT_SHEAR, [shear, thickness, length])?, steel.shear(trace)?);
        trace.check("shear", &connections::BUTT_SHEAR_CHECK, [tau, rs, gamma_c])?;
        if let Some(sigma) = normal {
            trace.say("butt_combined");
            trace.check("reduced", &connections::BUTT_REDUCED_CHECK, [sigma, tau, strength, gamma_c])?;
        }
    }
    Ok((format!("стыковой шов {}\u{a0}мм с полным проваром", sizes::plate_name([full, thickness])), steel))
}

fn spots(trace: &mut Trace, fields: &Fields, basis: &Basis, [thin, thick]: [Val; 2]) -> Result<(String, Steel)> {
    let (count, diameter) =
        (fields.whole(trace, &SPOTS, 1.0)?.ok_or_else(|| fields.missing(&SPOTS))?, fields.required(trace, &DIAMETER)?);
    let [force] = forces(trace, fields, basis, [&titled(&N, "Сила, действующая на соединение")])?.map(bare);
    trace.heading("weld_checks");
    let (steel, ground) = (basis.plate(trace, thick)?, Ground::sp("14.1.20", ""));
    trace.require("thickness_max", &connections::SPOT_THICKNESS, [thick])?;
    let term = Term::new("Нормативное сопротивление металла шва, в запас наименьшее в таблице", "R_wun", "МПа");
    let metal = trace.lookup("Rwun", &term, 410.0, &Ground::as_2011("", "").table("Г.2"))?;
    let ratio = trace.eval(label("ratio"), &connections::THICKNESS_RATIO, [thick, thin])?;
    let beta = trace.interpolate_held(
        "beta",
        &Term::new("Коэффициент, учитывающий соотношение толщин", "β", ""),
        &[(1.0, 1.1), (2.0, 1.9)],
        ratio,
        &ground,
    )?;
    let (shear, pull) = (
        trace.eval("Ns", &connections::SPOT_SHEAR, [diameter, metal])?,
        trace.eval("Nt", &connections::SPOT_PULL, [beta, diameter, thin, steel.run()?])?,
    );
    trace.check(
        "strength",
        &connections::SPOTS,
        [force.ok_or_else(|| fields.missing(&N))?, count, shear, pull, basis.gamma_c],
    )?;
    Ok((format!("точечные швы диаметром {}\u{a0}мм", number::russian(diameter.mm())), steel))
}
