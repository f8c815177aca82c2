//! The step of a crane column: the upper part stands on a traverse, which spans between the walls of the lower part
//! and carries the crane girders.

pub mod guide;
pub mod splice;
pub mod traverse;

use super::lower::{self, Branch, Solid};
use super::rows::{self, Rows};
use crate::calc::{Ground, Result, Summary, Term, Trace, Val, formulas, label, number};
use crate::design::basis::{self, Basis};
use crate::design::input::{Fields, Key, Measure, Shape};
use crate::design::loadings::NAME;
use crate::design::pieces::Bill;
use crate::design::sizes::{self, Size, mm};
use crate::design::weld::{self, Welding};
use crate::design::welded::Welded;
use crate::design::{ElementType, method, select};
use crate::norms::steel::{Owner, Product, Steel};

const METHOD: Ground = Ground::TEXTBOOK;

formulas! {
    STEP_FLANGE_FORCE: "Усилие во внутренней полке надкрановой части", "F = abs(N/2 + M/h_v)", "N кН, M кН·см, h_v см -> кН", METHOD;
    STEP_MOMENT: "Изгибающий момент в траверсе", "M_т = F*h_v*(h_n - h_v)/h_n", "F кН, h_v см, h_n см -> кН·см", METHOD;
    STEP_OUTER_REACTION: "Опорная реакция траверсы у наружной грани", "F_2 = F*(h_n - h_v)/h_n", "F кН, h_n см, h_v см -> кН", Ground::MECHANICS;
    STEP_REACTION: "Опорная реакция траверсы вместе с давлением подкрановых балок",
        "F_1 = abs(D - N*h_v/(2*h_n) - M/h_n)", "D кН, N кН, h_v см, h_n см, M кН·см -> кН", METHOD;
    STEP_SHEAR: "Поперечная сила в траверсе с учётом неравномерной передачи давления балок",
        "Q_т = abs(N*h_v/(2*h_n) + M/h_n) + 1.2*D/2", "N кН, h_v см, h_n см, M кН·см, D кН -> кН", METHOD;
    STEP_HAS_ROOM: "Размещение опорного ребра подкрановой балки на уступе", "b/2 + h_v <= h_n", "b мм, h_v мм, h_n мм -> мм", Ground::CONSTRUCTIVE;
}

pub const KIND: Key =
    Key::new("kind", "Подкрановая часть колонны", Shape::Choice(&[("laced", "сквозная"), ("solid", "сплошная")]))
        .about("по умолчанию laced");
pub const D: Key = Key::measured(
    "D",
    Term::new("Давление подкрановых балок на уступ", "D", "кН"),
    Measure { zero: true, ..Measure::usual(0.0, 10_000.0) },
)
.about("в том же сочетании, с коэффициентом сочетания и весом балок");
pub const FORCES: Key =
    Key::new("forces", "Сочетания усилий над уступом", Shape::List(&[&NAME, &rows::N, &rows::M, &D])).required();
const WEB_SIZES: [Size; 2] = [
    mm("upper_hw", "Высота стенки надкрановой части", "h_w"),
    mm("upper_tw", "Толщина стенки надкрановой части", "t_w"),
];
const FLANGE_SIZES: [Size; 2] =
    [mm("upper_bf", "Ширина полки надкрановой части", "b_f"), mm("upper_tf", "Толщина полки надкрановой части", "t_f")];
pub const UPPER_WEB: Key = Key::new("upper_web", "Стенка надкрановой части", Shape::Size(&WEB_SIZES))
    .about("высота и толщина в мм, например 972x10")
    .required();
pub const UPPER_FLANGE: Key = Key::new("upper_flange", "Полка надкрановой части", Shape::Size(&FLANGE_SIZES))
    .about("ширина и толщина в мм, например 300x14")
    .required();
pub const UPPER_STEEL: Key =
    Key::new("upper_steel", "Сталь надкрановой части", Shape::Text).about("по умолчанию как steel");
pub const LOWER_DEPTH: Key =
    Key::quantity("lower_depth", Term::new("Высота сечения подкрановой части", "h_n", "мм"), 600.0, 3000.0)
        .about("от наружной грани колонны до оси подкрановой балки")
        .required();
pub const BEARING_WIDTH: Key =
    Key::quantity("bearing_width", Term::new("Ширина опорного ребра подкрановой балки", "b_h", "мм"), 120.0, 800.0)
        .required();
const CAP: Key =
    Key::size("cap_thickness", Term::new("Толщина опорной плиты уступа", "t_пл", "мм"), 16.0, 100.0).step("t_cap");

/// The keys that the joint keeps as a part of a structure.
pub static PART_KEYS: &[&Key] = &[
    &method::KEY,
    &splice::INSPECTION,
    &splice::OUTER_INSERT,
    &CAP,
    &traverse::THICKNESS,
    &traverse::HEIGHT,
    &traverse::INSERT,
    &traverse::BRANCH_LEG,
    &traverse::RIB_LEG,
    &traverse::OUTER_LEG,
];

pub static TYPE: ElementType = ElementType {
    name: "step_joint",
    title: "Узел сопряжения надкрановой и подкрановой частей колонны",
    keys: &[
        &[&KIND, &FORCES, &UPPER_WEB, &UPPER_FLANGE, &UPPER_STEEL, &LOWER_DEPTH, &BEARING_WIDTH, &lower::STEEL],
        lower::LACED_KEYS,
        lower::SOLID_KEYS,
        PART_KEYS,
        basis::KEYS,
        weld::KEYS,
    ],
    run: |trace, fields| design(trace, fields, None).map(|(_, summary)| summary),
};

#[derive(Debug, Clone)]
pub struct Designed {
    pub bill: Bill,
}

/// A plate of the lower part that the traverse is welded to: the web of a branch, or a flange of a solid part.
#[derive(Debug, Clone, Copy)]
struct Wall {
    width: Val,
    thickness: Val,
    steel: Steel,
}

/// The greatest forces of the traverse over all rows.
#[derive(Debug, Clone, Copy)]
struct Forces {
    crane: Val,
    flange: Val,
    moment: Val,
    reaction: Val,
    outer_reaction: Val,
    shear: Val,
}

struct Step {
    basis: Basis,
    welding: Welding,
    upper: Welded,
    upper_basis: Basis,
    upper_steel: Steel,
    lower_depth: Val,
    /// The thickness of the web of a solid lower part.
    lower_web: Option<Val>,
    is_guide: bool,
}

pub fn design(trace: &mut Trace, fields: &Fields, parent: Option<&Basis>) -> Result<(Designed, Summary)> {
    let is_solid = fields.choice(trace, &KIND, "laced")? == "solid";
    let is_guide = method::is_guide(trace, fields)?;
    let basis = Basis::read(trace, fields, parent)?;
    let rows = Rows::read(trace, fields, &FORCES, &D, &basis)?;
    if rows.greatest(|[.., d]| d).1 <= 0.0 {
        let hint = "задайте D в сочетаниях с крановой нагрузкой: от него зависят траверса и её швы";
        return Err(fields.refusal(&FORCES, "ни в одном сочетании нет давления подкрановых балок", hint));
    }
    let (web, flange) = (fields.required_size(trace, &UPPER_WEB)?, fields.required_size(trace, &UPPER_FLANGE)?);
    let upper_basis = basis.of_neighbour(trace, fields, &UPPER_STEEL)?;
    let (lower_depth, bearing) = (fields.required(trace, &LOWER_DEPTH)?, fields.required(trace, &BEARING_WIDTH)?);
    let solid = is_solid.then(|| Solid::read(trace, fields, &basis)).transpose()?;
    let branches = (!is_solid).then(|| Branch::read_both(trace, fields, &basis)).transpose()?;
    let (cap, welding) = (fields.quantity(trace, &CAP)?, Welding::read(trace, fields)?);
    let (splice_pins, pins) = (splice::Pins::read(trace, fields, is_guide)?, traverse::Pins::read(trace, fields)?);
    if web[0].mm() + 2.0 * flange[1].mm() >= lower_depth.mm() {
        let hint = "lower_depth должна быть больше высоты сечения надкрановой части";
        return Err(fields.refusal(&LOWER_DEPTH, "у колонны нет уступа", hint));
    }
    if let Some(solid) = &solid {
        let [least, most] = [1.0, 2.0].map(|flanges| number::clean(solid.web[0].mm() + flanges * solid.flange[1].mm()));
        if !(number::at_most(least, lower_depth.mm()) && number::at_most(lower_depth.mm(), most)) {
            let [least, most] = [least, most].map(number::russian);
            let hint = format!(
                "ось подкрановой балки лежит над полкой: при таких lower_web и lower_flange нужно от {least} до {most}\u{a0}мм"
            );
            return Err(fields.refusal(&LOWER_DEPTH, "lower_depth не соответствует сечению подкрановой части", hint));
        }
    }

    trace.heading("step_splice");
    let upper_steel = trace
        .scope("upper", |trace| upper_basis.weakest(trace, Product::Plate, [web[1], flange[1]], Owner::UPPER_PART))
        .map_err(|error| lower::at_own_key(error, &UPPER_STEEL))?;
    let [inner, outer] = walls(trace, solid.as_ref(), branches.as_ref())?;
    let depth = sizes::derive(
        trace,
        mm("hv", "Высота сечения надкрановой части", "h_v"),
        &sizes::PLUS_TWICE,
        [web[0], flange[1]],
    )?;
    let known = [depth, crate::design::welded::web_inertia(trace, web)?];
    let upper = Welded::with_flange(trace, web, flange, known, "")?;
    let lower_web = solid.map(|solid| solid.web[1]);
    let step = Step { basis, welding, upper, upper_basis, upper_steel, lower_depth, lower_web, is_guide };
    let (outer, has_outer_insert) = step.splice(trace, &rows, &splice_pins, outer)?;

    trace.heading("step_forces");
    trace.require("room", &STEP_HAS_ROOM, [bearing, depth, lower_depth])?;
    let forces = step.forces(trace, &rows)?;

    trace.heading("step_traverse");
    let cap = match is_guide {
        true => step.sheared_cap(trace, cap, [forces.crane, bearing])?,
        false => {
            select::adopt(trace, cap, &CAP.sized(), if forces.crane.value() <= 2000.0 { 20.0 } else { 30.0 }, &[])?
        }
    };
    let length =
        sizes::derive(trace, mm("l_ef", "Длина сминаемой поверхности", "l_ef"), &sizes::PLUS_TWICE, [bearing, cap])?;
    let task = traverse::Task { step: &step, pins, forces, inner, outer, has_outer_insert, cap, length };
    let pieces = task.design(trace)?;

    if parent.is_none() {
        trace.not_covered("прочность и устойчивость стержня колонны");
    }
    trace.not_covered("стыковой шов стенки надкрановой части, швы поясов траверсы, опорной плиты и вставок");
    if !is_guide {
        trace.not_covered("смещение опорных рёбер подкрановых балок с оси траверсы");
    }
    let bill = Bill::weigh(trace, &pieces.0)?;
    let summary = bill.summary(None, format!("узел со стенкой траверсы {}\u{a0}мм", sizes::plate_name(pieces.1)));
    Ok((Designed { bill }, summary))
}

/// Records the steels of the wall under the crane girders and of the outer one.
fn walls(trace: &mut Trace, solid: Option<&Solid>, branches: Option<&[Branch; 2]>) -> Result<[Wall; 2]> {
    let of_branch = |trace: &mut Trace, scope: &str, branch: &Branch, owner: Owner| {
        let steel = trace.scope(scope, |trace| branch.steel(trace, owner))?;
        Ok(Wall { width: branch.depth, thickness: branch.web, steel })
    };
    match (solid, branches) {
        (Some(solid), _) => {
            let steel = trace.scope("lower", |trace| solid.steel(trace))?;
            Ok([Wall { width: solid.flange[0], thickness: solid.flange[1], steel }; 2])
        }
        (None, Some([inner, outer])) => Ok([
            of_branch(trace, "inner", inner, Owner::CRANE_BRANCH)?,
            of_branch(trace, "outer", outer, Owner::OUTER_BRANCH)?,
        ]),
        (None, None) => Err(crate::calc::Error::internal("нет подкрановой части")),
    }
}

fn greatest_pressure(trace: &mut Trace, rows: &Rows) -> Result<Val> {
    Ok(trace.scope("crane", |trace| {
        rows.worst(trace, "давление подкрановых балок", |row| row[2])
    })?[2])
}

impl Step {
    fn forces(&self, trace: &mut Trace, rows: &Rows) -> Result<Forces> {
        let (upper, lower) = (self.upper.depth, self.lower_depth);
        // The compression of the inner flange, and the share of it that goes to the crane side.
        let (pressed, share) = (|[n, m, _]: [f64; 3]| -n / 2.0 - m / upper.m(), upper.m() / lower.m());
        trace.remark("step_method", || vec![("solid", self.lower_web.is_some().into())]);
        let flange = trace.scope("flange", |trace| {
            let [n, m, _] =
                rows.worst(trace, "усилие во внутренней полке", |row| pressed(row).abs())?;
            trace.eval("F", &STEP_FLANGE_FORCE, [n, m, upper])
        })?;
        let moment = trace.eval("M", &STEP_MOMENT, [flange, upper, lower])?;
        let outer_reaction = trace.eval("outer_reaction", &STEP_OUTER_REACTION, [flange, lower, upper])?;
        if self.is_guide {
            return self.forces_by_guide(trace, rows, [flange, moment, outer_reaction]);
        }
        let reaction = trace.scope("reaction", |trace| {
            let [n, m, d] = rows.worst(trace, "опорную реакцию траверсы", |row| {
                (pressed(row) * share + row[2]).abs()
            })?;
            trace.eval("F", &STEP_REACTION, [d, n, upper, lower, m])
        })?;
        let shear = trace.scope("shear", |trace| {
            let measure = |row: [f64; 3]| (pressed(row) * share).abs() + 0.6 * row[2];
            let [n, m, d] = rows.worst(trace, "поперечную силу в траверсе", measure)?;
            trace.eval(label("Q"), &STEP_SHEAR, [n, upper, lower, m, d])
        })?;
        let crane = greatest_pressure(trace, rows)?;
        let shear = super::greatest(shear, [outer_reaction]);
        Ok(Forces { crane, flange, moment, reaction, outer_reaction, shear })
    }
}
