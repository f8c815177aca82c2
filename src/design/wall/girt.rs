//! A girt: a simple span whose strong axis takes the wind, and whose weak one takes its own weight and that of the wall.

use super::{DEFLECTION_LIMIT, Designed, GAMMA_F, SECTION, Strip, WALL_LOAD, WIND};
use crate::calc::{Ground, Result, Term, Trace, Val, formulas, label};
use crate::catalog::stock::Range;
use crate::design::ElementType;
use crate::design::basis::{self, Basis};
use crate::design::input::{Fields, Key, Measure, Shape};
use crate::design::member::forces::{Force, Forces};
use crate::design::member::part::{self, Options, Part, Profile};
use crate::design::pieces::Bill;
use crate::statics::beam::{UNIFORM_MOMENT, UNIFORM_SHEAR};

formulas! {
    GIRT_WALL_WEIGHT: "Расчётная нагрузка от веса стены", "q_ст = γ_n*w*s", "γ_n, w кПа, s м -> кН/м", Ground::LOADS;
    GIRT_HUNG_SPAN: "Пролёт между тяжами", "l_1 = l/(n + 1)", "l м, n -> м", Ground::GEOMETRY;
    GIRT_HUNG_SHEAR: "Наибольшая поперечная сила у тяжа", "Q = 0.625*q*l", "q кН/м, l м -> кН", Ground::MECHANICS;
    GIRT_SERVICE_WEIGHT: "Вертикальная нагрузка для расчёта прогиба", "q_y.n = q/γ_n", "q кН/м, γ_n -> кН/м", crate::norms::ASSUMED;
}

pub const SPAN: Key = Key::quantity("span", Term::new("Пролёт ригеля", "l", "м"), 2.0, 12.0).required();
pub const SPACING: Key = Key::quantity("spacing", Term::new("Шаг ригелей по высоте", "s", "м"), 0.6, 6.0).required();
const HANGERS: Key = Key::measured(
    "hangers",
    Term::new("Число тяжей в пролёте", "n", ""),
    Measure { zero: true, ..Measure::usual(0.0, 3.0) },
)
.about("по умолчанию нет");
const FORCE: Key = Key::quantity("N", Term::new("Расчётное сжатие ригеля как распорки", "N", "кН"), 1.0, 1000.0)
    .about("если ригель входит в систему связей");
const CATALOGS: [(&str, &str); 5] =
    [Range::NAMES[6], Range::NAMES[0], Range::NAMES[1], Range::NAMES[2], Range::NAMES[3]];
const CATALOG: Key = Key::new("catalog", "Сортамент", Shape::Choice(&CATALOGS)).about("по умолчанию gost-30245");

pub static PART_KEYS: &[&Key] = &[&HANGERS, &FORCE, &DEFLECTION_LIMIT, &CATALOG, &SECTION];

pub static TYPE: ElementType = ElementType {
    name: "girt",
    title: "Ригель фахверка",
    keys: &[&[&SPAN, &SPACING, &WIND, &GAMMA_F, &WALL_LOAD], PART_KEYS, basis::KEYS],
    run: |trace, fields| design(trace, fields, None).map(|(_, (_, summary))| summary),
};

/// In м, for a structure.
const USUAL_SPACING: f64 = 3.0;
const MOST_HANGERS: f64 = 5.0;

/// The note derives the checks only of a girt on its own. Returns the spacing too.
pub fn design(trace: &mut Trace, fields: &Fields, parent: Option<&Basis>) -> Result<(Val, Designed)> {
    let (span, spacing) = (fields.required(trace, &SPAN)?, fields.quantity_or(trace, &SPACING, USUAL_SPACING)?);
    let strip = Strip::read(trace, fields, parent, spacing)?;
    let hangers = fields.whole(trace, &HANGERS, 0.0)?.filter(|count| count.value() > 0.0);
    if hangers.is_some_and(|count| count.value() > MOST_HANGERS) {
        return Err(fields.refusal(&HANGERS, "тяжей в пролёте более пяти", "обычно ставят один или два"));
    }
    let (force, basis) = (fields.quantity(trace, &FORCE)?, &strip.basis);
    let range = Range::from_key(fields.choice(trace, &CATALOG, Range::Boxes.key())?).unwrap_or(Range::Boxes);
    let options = Options::read(fields, &SECTION, range, |_| true)?;

    trace.heading("wall_loads");
    trace.remark("girt_method", || {
        vec![
            ("walls", strip.weight.is_some().into()),
            ("hung", hangers.is_some().into()),
            ("strut", force.is_some().into()),
        ]
    });
    let [wind, service] = strip.wind(trace)?;
    trace.figure("girt_scheme", || vec![("span", span.into()), ("hangers", hangers.into()), ("load", wind.into())]);
    let bending = trace.eval(label("Mx").index("x").detail("от ветра"), &UNIFORM_MOMENT, [wind, span])?;
    let shear = trace.eval(label("Qx").index("x").detail("от ветра"), &UNIFORM_SHEAR, [wind, span])?;
    let weigh = |weight| trace.eval("q_wall", &GIRT_WALL_WEIGHT, [basis.gamma_n, weight, spacing]);
    let wall = strip.weight.map(weigh).transpose()?;
    let hung = hangers.map_or(Ok(span), |count| trace.eval("l_hung", &GIRT_HUNG_SPAN, [span, count]))?;
    let force = force.map(|force| basis.own_with_importance(trace, "N_d", "N_d", force)).transpose()?;

    part::state_edition(trace);
    let part = Part {
        basis,
        options: &options,
        gap: None,
        role: if force.is_some() { "bracing" } else { "beam" },
        action: "static",
        lengths: [span; 2],
        is_loaded_across: true,
        second_row: "при обратном положении полок",
    };
    let weight = std::cell::Cell::new(wind);
    let forces = |trace: &mut Trace, profile: &Profile| {
        let own = part::own_weight(trace, basis, profile)?;
        let term = Term::new("Расчётная вертикальная нагрузка", "q_y", "кН/м");
        weight.set(wall.map_or(Ok(own), |wall| trace.sum("q_y", &term, &[own, wall], &Ground::MECHANICS))?);
        let named = |name: &'static str| label(name).index("y").detail("от веса");
        let sagging = trace.eval(named("My"), &UNIFORM_MOMENT, [weight.get(), hung])?;
        let formula = if hangers.is_some() { &GIRT_HUNG_SHEAR } else { &UNIFORM_SHEAR };
        let shears = [Some(shear), Some(trace.eval(named("Qy"), formula, [weight.get(), hung])?)];
        let row = |is_negative: bool| Forces {
            axial: force.map(|size| Force { size, is_negative: true }),
            moments: [Some(Force { size: bending, is_negative: false }), Some(Force { size: sagging, is_negative })],
            shears,
            ..Forces::default()
        };
        // The toes of a channel may point up or down.
        let is_channel = matches!(range, Range::Rolled(catalog) if catalog.is_channel());
        Ok([false, true].into_iter().take(1 + usize::from(is_channel)).map(row).collect())
    };
    let (profile, ()) = trace.folded(parent.is_some(), |trace| {
        trace.heading("wall_section");
        part.design(trace, forces, |trace, profile| {
            trace.heading("wall_deflection");
            strip.check_deflection(trace, profile, 0, [service, span])?;
            trace.say("girt_sag_method");
            let load = service_weight(trace, weight.get(), basis.gamma_n)?;
            strip.check_deflection(trace, profile, 1, [load, hung])
        })
    })?;
    let bill = Bill::weigh(trace, &[profile.piece("Ригель", span, 1.0)])?;
    trace.not_covered(
        "крепления ригеля и тяжи; кручение от внецентренного опирания стены; пиковое и внутреннее давление ветра",
    );
    let summary = profile.summary(&bill);
    Ok((spacing, (bill, summary)))
}

/// The design weight stands for the service one, but a γn under 1 does not lessen it.
fn service_weight(trace: &mut Trace, weight: Val, gamma_n: Val) -> Result<Val> {
    if gamma_n.value() >= 1.0 { Ok(weight) } else { trace.eval("qn_y", &GIRT_SERVICE_WEIGHT, [weight, gamma_n]) }
}
