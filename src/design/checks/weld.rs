//! A welded joint: butt, fillet, spot, or the seam between a flange and a web.

use super::fillets::{Fillets, LINES};
use super::group::{FORCES, M, MX, MY, N, NZ, Q};
use super::{bare, count, forces, size, summary};
use crate::calc::{Ground, Result, Summary, Term, Trace, Val, label, number};
use crate::design::basis::{self, Basis};
use crate::design::input::{Fields, Key, Shape};
use crate::design::weld::{self, Welding};
use crate::design::{ElementType, sizes};
use crate::norms::steel::Steel;
use crate::norms::{connections, welds};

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
    "Шов лежит",
    Shape::Choice(&[
        ("none", "в углу таврового соединения"),
        ("plate", "вдоль кромки тонкого листа"),
        ("rolled", "вдоль пера профиля"),
    ]),
)
.about("ограничивает катет; по умолчанию none");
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
    Key::quantity("F", Term::new("Расчётный сосредоточенный груз на поясе", "F", "кН"), 1.0, 3000.0);
pub const SPREAD: Key = size("spread", "Условная длина распределения груза", "l_ef", 2000.0);
pub static SEAM: &[&Key] = &[&HALF_MOMENT, &INERTIA, &PRESSURE, &SPREAD];

pub static TYPE: ElementType = ElementType {
    name: "weld",
    title: "Сварное соединение",
    keys: &[
        &[&KIND, &THICKNESS, &OTHER, &LEG, &EDGE, &LINES, &LENGTH, &RUN_OFF, &INSPECTED, &SPOTS, &DIAMETER, &SIDES],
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
        ("fillet", &[&LEG, &EDGE, &LINES, &N, &Q, &M, &NZ, &MX, &MY]),
        ("butt", &[&LENGTH, &RUN_OFF, &INSPECTED, &N, &Q, &M]),
        ("seam", &[&LEG, &SIDES, &Q, &HALF_MOMENT, &INERTIA, &PRESSURE, &SPREAD]),
        ("spot", &[&SPOTS, &DIAMETER, &N]),
    ];
    let is_used =
        |key: &&Key| own.iter().any(|(name, keys)| *name == kind && keys.iter().any(|used| used.name == key.name));
    fields.refuse(
        &own.iter().flat_map(|(_, keys)| keys.iter().copied()).filter(|key| !is_used(key)).collect::<Vec<&Key>>(),
        "он относится к другому виду шва (kind)",
    )?;
    let thin = fields.required(trace, &THICKNESS)?;
    let mut parts = [thin, fields.quantity(trace, &OTHER)?.unwrap_or(thin)];
    parts.sort_by(|one, other| one.mm().total_cmp(&other.mm()));
    if FORCES.iter().all(|key| !fields.has(key)) {
        return Err(fields.refusal(&N, "не заданы усилия", "добавьте N, Q или M"));
    }
    let (description, steel) = match kind {
        "butt" => butt(trace, fields, &basis, parts)?,
        "spot" => spots(trace, fields, &basis, parts)?,
        _ => fillet(trace, fields, &basis, parts, kind == "seam")?,
    };
    trace.not_covered("прочность соединяемых элементов");
    Ok(summary(description, Some(basis.grade_of(&steel))))
}

/// The shear flow of a flange seam, and the pressure of a load on it.
pub fn seam_flows(trace: &mut Trace, fields: &Fields, basis: &Basis) -> Result<(Val, Option<Val>)> {
    let (half, inertia) = (fields.required(trace, &HALF_MOMENT)?, fields.required(trace, &INERTIA)?);
    let spread = fields.has(&PRESSURE).then(|| fields.required(trace, &SPREAD)).transpose()?;
    let [shear, force] = forces(trace, fields, basis, [&Q, &PRESSURE])?.map(bare);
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

fn fillet(
    trace: &mut Trace,
    fields: &Fields,
    basis: &Basis,
    parts: [Val; 2],
    is_seam: bool,
) -> Result<(String, Steel)> {
    let (welding, pinned, gamma_c) = (Welding::read(trace, fields)?, fields.quantity(trace, &LEG)?, basis.gamma_c);
    let steel_of = |trace: &mut Trace| basis.plate(trace, parts[1]);
    let (leg, steel) = if is_seam {
        let sides = fields.quantity_or(trace, &SIDES, 2.0)?;
        if sides.value() != 2.0 && (sides.value() != 1.0 || fields.has(&PRESSURE)) {
            return Err(fields.refusal(
                &SIDES,
                "поясных швов бывает один или два, а под грузом — только два",
                "задайте sides: 2",
            ));
        }
        if sides.value() == 1.0 {
            trace.not_covered("наименьший катет одностороннего шва и допустимость такого шва (п. 14.1.9)");
        }
        let ((along, across), steel) = (seam_flows(trace, fields, basis)?, steel_of(trace)?);
        trace.heading("weld_checks");
        let (leg, ()) = welding.tee(&steel, parts, gamma_c, pinned).design(
            trace,
            |_, _| Ok(None),
            |trace, weld, leg| {
                let sections = [("metal", weld.beta_f, weld.rwf), ("boundary", weld.beta_z, weld.rwz)];
                sections.into_iter().enumerate().try_for_each(|(side, (name, beta, strength))| {
                    match across {
                        Some(across) => trace.check(
                            name,
                            [&connections::PRESSED_SEAM_METAL, &connections::PRESSED_SEAM_BOUNDARY][side],
                            [along, across, beta, leg, strength, gamma_c],
                        ),
                        None => trace.check(
                            name,
                            [&connections::PLAIN_SEAM_METAL, &connections::PLAIN_SEAM_BOUNDARY][side],
                            [along, sides, beta, leg, strength, gamma_c],
                        ),
                    }
                    .map(drop)
                })
            },
        )?;
        (leg, steel)
    } else {
        let (edge, given) = (fields.choice(trace, &EDGE, "none")?, forces(trace, fields, basis, FORCES)?);
        if given.iter().all(Option::is_none) {
            return Err(fields.refusal(&N, "все усилия равны нулю", "задайте N, Q или M"));
        }
        trace.heading("weld_geometry");
        let fillets = Fillets::read(trace, fields, given)?;
        trace.heading("weld_checks");
        let steel = steel_of(trace)?;
        let joint = welding.tee(&steel, parts, gamma_c, pinned);
        let joint = match edge {
            "plate" => joint.lapped(),
            "rolled" => joint.along_rolled_edge(0),
            _ => joint,
        };
        (joint.design(trace, |_, _| Ok(None), |trace, weld, leg| fillets.check(trace, weld, [leg, gamma_c]))?.0, steel)
    };
    Ok((format!("угловые швы с катетом {}\u{a0}мм", number::russian(leg.mm())), steel))
}

fn butt(trace: &mut Trace, fields: &Fields, basis: &Basis, [thickness, thick]: [Val; 2]) -> Result<(String, Steel)> {
    let (full, has_run_off, is_inspected) = (
        fields.required(trace, &LENGTH)?,
        fields.flag(trace, &RUN_OFF, false)?,
        fields.flag(trace, &INSPECTED, false)?,
    );
    let [force, shear, moment] = forces(trace, fields, basis, [&N, &Q, &M])?;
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
            let stress = trace.eval_lists(
                "sigma",
                &connections::BUTT_STRESS,
                &[force.as_slice(), &[thickness], &[length], &[moment]],
            )?;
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
    let [force] = forces(trace, fields, basis, [&N])?.map(bare);
    trace.heading("weld_checks");
    let (steel, ground) = (basis.plate(trace, thin)?, Ground::sp("14.1.20", ""));
    trace.require("thickness_max", &connections::SPOT_THICKNESS, [thin])?;
    let term = Term::new("Нормативное сопротивление металла шва, в запас наименьшее в таблице", "R_wun", "МПа");
    let metal = trace.lookup("Rwun", &term, 410.0, &Ground::as_2011("", "").table("Г.2"))?;
    let ratio = trace.eval(label("ratio"), &connections::THICKNESS_RATIO, [thick, thin])?;
    let beta = trace.interpolate_held(
        "beta",
        &Term::new("Коэффициент", "β", ""),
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
