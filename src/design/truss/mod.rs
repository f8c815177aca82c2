//! A welded roof truss of paired angles, hinged on its columns or rigidly joined to them.

pub mod assembly;
mod bar;
mod choice;
mod cover;
mod cutting;
mod doubts;
mod ends;
mod fillet;
mod flange;
mod forces;
mod geometry;
mod gusset;
mod joints;
pub mod keys;
mod lap;
mod layout;
mod loads;
mod nodes;
mod options;
mod pair;
mod shim;
mod sliding;
mod splice;
mod stiffness;
mod support;
mod unify;
mod units;

use super::basis::{self, Basis};
use super::input::Fields;
use super::pieces::Bill;
use super::{ElementType, select, sizes, weld};
use crate::calc::{Cell, Formula, Result, Summary, Trace, Val, number};
use crate::norms::trusses;
use choice::{Choice, Chooser};
use forces::Forces;
pub use geometry::Geometry;
use geometry::{Role, Scheme};
use joints::Joints;
use options::Options;

/// Every formula of the truss.
pub static FORMULAS: &[&[&Formula]] = &[
    bar::FORMULAS,
    cover::FORMULAS,
    cutting::FORMULAS,
    ends::FORMULAS,
    flange::FORMULAS,
    forces::FORMULAS,
    geometry::FORMULAS,
    lap::FORMULAS,
    loads::FORMULAS,
    nodes::FORMULAS,
    options::FORMULAS,
    pair::FORMULAS,
    shim::FORMULAS,
    splice::FORMULAS,
    stiffness::FORMULAS,
    support::FORMULAS,
    units::FORMULAS,
];

pub static TYPE: ElementType = ElementType {
    name: "truss",
    title: "Стропильная ферма",
    keys: &[keys::LOAD_KEYS, keys::SCHEME_KEYS, keys::PART_KEYS, basis::KEYS, weld::KEYS],
    run: |trace, fields| design(trace, fields, None).map(|(_, summary)| summary),
};

type Parts<'a> = (&'a Scheme, &'a Forces, &'a Options);

/// The thickness in mm from which the toe of a chord takes a weld of 6 mm.
const STURDY_CHORD: f64 = 7.0;

/// The advised gusset, or the first thicker one with which the joints pass, and the sections that go with it.
/// Where no gusset helps, thin chords are given up, since their small welds may not carry a splice.
fn choose(trace: &mut Trace, parts: Parts, advised: Val) -> Result<(f64, Choice)> {
    let (scheme, forces, options) = parts;
    let thicker = joints::usual_plates(advised.mm() + 1.0, (advised.mm() + 6.0).min(25.0));
    let sizes = select::options(options.gusset, [advised.mm()].into_iter().chain(thicker));
    let mut attempt = |size: f64, thinnest: f64| {
        let outcome = trace.trial(|trace| {
            let gusset = select::adopt(trace, options.gusset, &keys::GUSSET.sized(), size, &[])?;
            let chooser = Chooser { scheme, forces, options, gusset };
            let choice = chooser.choose(trace, thinnest)?;
            if sizes.len() == 1 {
                return Ok((choice, true));
            }
            let bars = chooser.record(trace, &choice)?;
            let joints = trace.passing(|trace| Joints::new(trace, parts, &bars, gusset)?.design(trace));
            Ok((choice, matches!(joints, Ok(Some(_)))))
        });
        outcome.map(|outcome| outcome.value)
    };
    let (first, passes) = attempt(sizes[0], 0.0)?;
    let gussets = sizes[1..].iter().map(|size| (*size, 0.0));
    for (size, thinnest) in gussets.chain([(sizes[0], STURDY_CHORD)]).filter(|_| !passes) {
        if let (choice, true) = attempt(size, thinnest)? {
            return Ok((size, choice));
        }
    }
    Ok((sizes[0], first))
}

fn gusset_and_sections(trace: &mut Trace, parts: Parts) -> Result<(Val, Vec<bar::Checked>)> {
    let (scheme, forces, options) = parts;
    trace.heading("truss_sections_heading");
    let web = (0..scheme.bars.len()).filter(|place| !scheme.bars[*place].role.is_chord());
    let advised = trusses::advised_gusset(trace, forces.greatest(web).unwrap_or(forces.reaction.greatest))?;
    let (size, choice) = choose(trace, parts, advised)?;
    let gusset = match options.gusset {
        Some(gusset) => gusset,
        None => {
            let reason = if size > advised.mm() { "по прочности узлов" } else { "" };
            trace.choose(keys::GUSSET.step, &keys::GUSSET.term, size, reason, &[advised])?
        }
    };
    // No check covers the buckling of a gusset, so the advice is binding.
    trace.folded(options.gusset.is_none(), |trace| {
        sizes::fits(trace, "gusset_min", "Толщина фасонок не менее рекомендуемой", [advised, gusset])
    })?;
    Ok((gusset, Chooser { scheme, forces, options, gusset }.record(trace, &choice)?))
}

fn list_what_is_left(trace: &mut Trace, scheme: &Scheme, is_part: bool) {
    trace.not_covered("фонари, снеговые мешки, подвесной транспорт, ветровой отсос и внеузловые нагрузки");
    if !is_part {
        trace.not_covered("связи покрытия");
    }
    trace.not_covered("устойчивость фермы при монтаже");
    trace.not_covered("выбор стали по группе конструкций и расчётной температуре, слоистое разрушение фланцев");
    trace.not_covered("местная прочность колонны в опорных узлах");
    if scheme.geometry.slope.is_some() {
        trace.not_covered("рёбра, удерживающие накладки в месте их перегиба в коньке");
    }
}

fn summary(bill: &Bill, scheme: &Scheme, bars: &[bar::Checked], gusset: Val) -> Summary {
    let heaviest = |role: Role| {
        let pairs = scheme.bars.iter().zip(bars).filter(|(bar, _)| bar.role == role).map(|(_, bar)| bar.section.pair);
        pairs
            .max_by(|one, other| one.angle.mass_kg_m.total_cmp(&other.angle.mass_kg_m))
            .map_or_else(String::new, pair::Pair::name)
    };
    let gusset = number::russian(gusset.mm());
    let description = format!("парные уголки по ведомости деталей и фасонки толщиной {gusset}\u{a0}мм");
    bill.summary(Some(format!("2L{} / 2L{}", heaviest(Role::Top), heaviest(Role::Bottom))), description)
}

pub struct Designed {
    /// With the two seats.
    pub bill: Bill,
    /// Of a solid girder with the same deflection.
    pub inertia: Val,
}

/// How the force of a bar or of a support joint follows the frame.
#[derive(Debug, Clone, Copy)]
pub struct Influence {
    /// From 1 кН·м at the left and at the right support, which stretches the bottom chord.
    pub moments: [f64; 2],
    /// From 1 кН of tension in the girder.
    pub thrust: f64,
    /// From 1 кН/м on the whole span.
    pub line: f64,
}

/// The influences of the left half and of its support, by which a structure picks the combinations to hand over.
pub fn influences(trace: &mut Trace, fields: &Fields) -> Result<Vec<Influence>> {
    let found = trace.trial(|trace| {
        let geometry = Geometry::read(trace, fields)?;
        let scheme = Scheme::build(trace, &geometry)?;
        let units = units::Units::find(trace, &scheme, true)?;
        let influence = |(units, has_thrust): (&Vec<Val>, bool)| Influence {
            moments: [3, 4].map(|case| -units[case].value() / geometry.depth.m()),
            thrust: f64::from(has_thrust),
            line: units[0].value() * scheme.panel.m(),
        };
        let bars = units.bars.iter().zip(scheme.bars.iter().map(|bar| bar.role == Role::Bottom));
        Ok(bars.chain([(&units.reaction, false), (&units.pull, true)]).map(influence).collect())
    });
    Ok(found?.value)
}

/// Designs the truss.
///
/// A structure hands it the keys of [`keys::LOAD_KEYS`]. Its forces and line loads must already hold γn.
pub fn design(trace: &mut Trace, fields: &Fields, parent: Option<&Basis>) -> Result<(Designed, Summary)> {
    let first_step = trace.steps.len();
    let geometry = Geometry::read(trace, fields)?;
    let given = loads::GivenLoads::read(trace, fields)?;
    let basis = Basis::read(trace, fields, parent)?;
    let options = Options::read(trace, fields, &geometry, basis)?;

    let scheme = Scheme::build(trace, &geometry)?;
    let options = options.braced_at_nodes(trace, &scheme)?;
    let loads = given.gather(trace, &scheme, &options.basis)?;
    let forces = Forces::find(trace, &scheme, loads)?;
    let parts = (&scheme, &forces, &options);
    let (gusset, bars) = gusset_and_sections(trace, parts)?;
    let areas: Vec<Val> = bars.iter().map(|bar| bar.section.area).collect();
    let (inertia, camber) = stiffness::check(trace, &scheme, &forces, &options, &areas)?;
    let joints = Joints::new(trace, parts, &bars, gusset)?;
    let detailed = joints.design(trace)?;

    let bill = Bill::weigh(trace, &detailed.pieces)?;
    trace.say("truss_mass");
    forces.loads.require_own_weight(trace, bill.mass, geometry.panels)?;

    let has_reduced_legs = trace.steps[first_step..].iter().any(|step| step.id.ends_with(fillet::REDUCED_LEG));
    trace.keep_model(|| joints.assemble(&detailed, &bill, camber, has_reduced_legs));
    if has_reduced_legs {
        trace.finding("truss_reduced_legs", Vec::new);
    }
    trace.finding("truss_braces", || {
        vec![("top", Cell::from(options.restraints[0])), ("bottom", options.restraints[1].into())]
    });
    list_what_is_left(trace, &scheme, parent.is_some());
    let summary = summary(&bill, &scheme, &bars, gusset);
    Ok((Designed { bill, inertia }, summary))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::calc::unit::Unit;
    use crate::calc::{Quantity, Source, Term};
    use crate::design::input::Given;

    #[test]
    fn a_part_takes_its_loads_with_the_importance_factor_already_in_them() {
        let mut trace = Trace::new(0);
        let whole = Fields::default().with(&basis::GAMMA_N, Given::Quantity(Quantity::new(1.1, Unit::ONE)));
        let basis = Basis::read(&mut trace, &whole, None).unwrap();
        let mut given = |name: &str, unit: &'static str, value: f64| {
            trace.input(name, &Term::new("", "x", unit), value, Source::ASSIGNMENT, None).unwrap()
        };
        let row = Fields::default()
            .with(&keys::LEFT_MOMENT, given("left", "кН·м", -215.0))
            .with(&keys::RIGHT_MOMENT, given("right", "кН·м", -100.0))
            .with(&keys::SNOW_SHARE, given("share", "", 1.0));
        let fields = Fields::default()
            .with(&keys::SPAN, given("span", "мм", 24_000.0))
            .with(&keys::SPACING, given("spacing", "м", 6.0))
            .with(&keys::DEAD, given("dead", "кН/м", 10.0))
            .with(&keys::SNOW, given("snow", "кН", 25.0))
            .with(&keys::FRAME, Given::List(vec![row]));
        let bill =
            trace.element("truss", TYPE.name, TYPE.title, |trace| design(trace, &fields, Some(&basis))).unwrap().bill;
        let value = |step: &str| trace.val(&format!("truss/{step}")).unwrap().value();
        assert_eq!([value("F_dead"), value("F"), value("top_1/N_max")], [30.0, 55.0, 100.0]);
        assert!(trace.passes() && bill.mass.value() == value("mass"));
        assert!(!trace.warnings.iter().any(|warning| warning.contains("frame_forces") || warning.contains("spacing")));
    }
}
