//! The triangular lacing of single angles on both faces of a lower part.

use super::laced::Laced;
use super::{Branches, Part, pinning};
use crate::calc::unit::Unit;
use crate::calc::{Cell, Error, Ground, Result, Term, Trace, Val, formulas, label, number};
use crate::catalog::angles::Angle;
use crate::design::column::lattice::{DIAGONAL, DIAGONAL_LENGTH, HEEL_FORCE};
use crate::design::input::{Fields, Given, Key};
use crate::design::pieces::{Piece, Stock};
use crate::design::sizes::{self, mm};
use crate::design::weld::{self, Height, Welding};
use crate::design::{rolled, select};
use crate::norms::axial::{self, Axis, Curve, Stability};
use crate::norms::eccentric::Loaded;
use crate::norms::steel::{Owner, Product, Steel};
use crate::norms::{built_up, few_panels, welds};

const INSET: &str = "Меньшее из расстояний от оси ветви до кромки её полки";

formulas! {
    HALF_SPACING: "Проекция раскоса на ось колонны", "l_b = l/2", "l мм -> мм", Ground::GEOMETRY;
    LACING_SHEAR: "Большая из фактической и условной поперечных сил",
        "Q_max = max(abs(Q), Q_fic)", "Q кН, Q_fic кН -> кН", Ground::sp("9.3.7", "").snip_as_textbook();
    ROLLED_NODE_INSET: INSET, "c = min(b_1/2, b_2 - z_0)", "b_1 мм, b_2 мм, z_0 мм -> мм", Ground::GEOMETRY;
    WELDED_NODE_INSET: INSET, "c = min(b_1/2, t_w + b_2 - z_0)", "b_1 мм, t_w мм, b_2 мм, z_0 мм -> мм", Ground::GEOMETRY;
    DIAGONAL_LAP: "Длина раскоса от кромки полки до центра узла", "l_н = c*d/h_0", "c мм, d мм, h_0 мм -> мм", Ground::GEOMETRY;
    WELDS_LIE_ON_FLANGE: "Размещение швов на полке ветви с отступом от центра узла", "l + 40 <= l_н", "!l мм, l_н мм -> мм", Ground::CONSTRUCTIVE;
}

pub const NODE_SPACING: Key =
    Key::size("node_spacing", Term::new("Расстояние между узлами решётки на ветви", "l_в", "мм"), 500.0, 6000.0)
        .step("l_nodes");
pub const LEG: Key = weld::leg_key("weld_leg", "lacing/weld/kf", "Катет швов раскосов");

/// γc of a single angle held by one leg.
pub(super) const ANGLE_FACTOR: f64 = 0.75;

/// How far a diagonal stops short of its node to clear the next one, in mm, as in [`WELDS_LIE_ON_FLANGE`].
const CLEARANCE: f64 = 40.0;

pub(super) struct Pins {
    spacing: Option<Val>,
    /// Lightest first.
    pub angles: Vec<&'static Angle>,
    leg: Option<Val>,
    welding: Welding,
}

impl Pins {
    pub fn read(trace: &mut Trace, fields: &Fields) -> Result<Self> {
        let (spacing, size) = (fields.quantity(trace, &NODE_SPACING)?, fields.size(trace, &DIAGONAL)?);
        let mut angles = rolled::angle_options(size).map_err(|error| fields.blame(&DIAGONAL, error))?;
        // The guide's least angle is 56×5.
        angles.retain(|angle| size.is_some() || angle.b_mm >= 56.0);
        Ok(Self { spacing, angles, leg: fields.quantity(trace, &LEG)?, welding: Welding::read(trace, fields)? })
    }

    /// The spacings to try, widest first: up to five whole numbers of panels, at about 45 to 60° to the branches.
    pub fn spacings(&self, part: &Part) -> Vec<f64> {
        let (length, depth) = (part.length.mm(), part.depth.mm());
        let fewest = (length / depth).ceil().max(if part.is_guide { 4.0 } else { 6.0 });
        let most = (length / (0.55 * depth)).floor().max(fewest);
        let counts = (0..5).map(|part| (fewest + (most - fewest) * f64::from(part) / 4.0).round());
        let mut spacings =
            select::options(self.spacing, counts.map(|count| number::step_down(2.0 * length / count, 10.0).max(10.0)));
        spacings.dedup();
        spacings
    }
}

/// The lacing before its angle is chosen.
pub(super) struct Lacing<'a> {
    laced: &'a Laced<'a>,
    pins: &'a Pins,
    /// Between the nodes on one branch.
    pub spacing: Val,
    panel: Val,
    diagonal: Val,
}

impl<'a> Lacing<'a> {
    pub fn lay_out(trace: &mut Trace, laced: &'a Laced, pins: &'a Pins, spacing: f64) -> Result<Self> {
        let Branches { crane, outer, distance, .. } = &laced.branches;
        trace.say("stepped_lacing_layout");
        let spacing = select::adopt(trace, pins.spacing, &NODE_SPACING.sized(), spacing, &[])?;
        let panel = trace.eval("l_b", &HALF_SPACING, [spacing])?;
        let diagonal = trace.eval("d", &DIAGONAL_LENGTH, [*distance, panel])?;
        let enough = if laced.part.is_guide { &few_panels::FOUR_PANELS } else { &built_up::ENOUGH_PANELS };
        trace.snip_as_2011(|trace| trace.require("panels", enough, [panel, laced.part.length]))?;
        if pins.spacing.is_some() && !(0.5..=1.5).contains(&(panel.mm() / distance.mm())) {
            trace.warn(|| "наклон раскосов далёк от рекомендуемого: от 45 до 55° к оси ветви".to_owned());
        }
        trace.figure("laced_elevation", || {
            let sizes = [laced.part.depth, *distance, crane.flange[0], outer.flange[0], spacing];
            vec![("sizes", Cell::from(&sizes[..]))]
        });
        Ok(Self { laced, pins, spacing, panel, diagonal })
    }

    /// Takes the lightest angle that carries the shear. Returns the stability of the member with it, the diagonals
    /// and the keys that pin the lacing.
    pub fn design(&self, trace: &mut Trace) -> Result<(Stability, Piece, Fields)> {
        let (rows, distance) = (&self.laced.part.rows, self.laced.branches.distance);
        trace.heading("stepped_lacing");
        let forces = [rows.greatest_shear(trace)?, rows.greatest_compression(trace)?];
        let rigid = self.laced.slenderness(trace)?;
        let factor = trace.eval("alpha_lacing", &built_up::LACING_FACTOR, [self.diagonal, distance, self.panel])?;
        // No strut carries more than Euler's force, here in кН.
        let least = forces[0].value().abs() / 2.0 * self.diagonal.mm() / distance.mm();
        let may_hold = |angle: &&Angle| {
            let slenderness = self.diagonal.mm() / (10.0 * angle.gyration_min_cm);
            slenderness <= 181.0 && least <= ANGLE_FACTOR * angle.area_cm2 * 9.87 * 20_600.0 / slenderness.powi(2)
        };
        let mut angles: Vec<&Angle> = self.pins.angles.iter().copied().filter(may_hold).collect();
        if angles.is_empty() {
            angles.extend(self.pins.angles.last());
        }
        select::settle(trace, angles, |trace, angle| self.check(trace, angle, forces, [rigid, factor]))
    }

    fn check(
        &self,
        trace: &mut Trace,
        angle: &Angle,
        [shear, compression]: [Val; 2],
        [rigid, factor]: [Val; 2],
    ) -> Result<(Stability, Piece, Fields)> {
        let (laced, steel) = (self.laced, self.laced.steel());
        trace.pin(DIAGONAL.name, || vec![angle.designation.clone()]);
        let [_, thickness, area, _, gyration, _, mass] = rolled::angle(trace, angle)?;
        let reduced = trace.eval("lambda_ef", &built_up::LACED_SLENDERNESS, [rigid, factor, laced.area, area])?;
        let axis = Axis { suffix: "_ef", index: "ef", words: "стержня в целом" };
        let whole = axial::stability(trace, axis, reduced, steel, Curve::B)?;
        let notional = trace.eval("Qfic", &built_up::NOTIONAL_SHEAR, [steel.e, steel.ry, compression, whole.phi])?;
        let shear = trace.eval("Q_max", &LACING_SHEAR, [shear, notional])?;
        let basis = laced.part.basis.as_detail();
        trace.scope("lacing", |trace| {
            let face =
                trace.eval(label("Qs").title("Поперечная сила на одну грань"), &built_up::FACE_SHEAR, [shear])?;
            let force = trace.eval("N", &built_up::DIAGONAL_FORCE, [face, self.diagonal, laced.branches.distance])?;
            let own = basis.steel(trace, Product::Shape, thickness.mm(), Owner::DIAGONALS)?;
            let axis = Axis { suffix: "", index: "d", words: "раскоса" };
            let slenderness = axis.eval(trace, "lambda", &axial::SLENDERNESS, [self.diagonal, gyration])?;
            let phi = axial::stability(trace, axis, slenderness, &own, Curve::B)?.phi;
            let term = Term::new("Коэффициент условий работы уголка, прикреплённого одной полкой", "γ_c.d", "");
            let ground = Ground::sp("", "").snip("").tables(["1", "1", "6"]);
            let operands = [force, phi, area, own.ry, trace.lookup("gamma_c", &term, ANGLE_FACTOR, &ground)?];
            let share = Loaded::check(trace, axis.label("buckling"), &axial::BUCKLING, operands)?.share(trace)?;
            let limit = trace.eval("lambda_u", &axial::SECONDARY_COLUMN_LIMIT, [share])?;
            let name = label("slenderness").title("Предельная гибкость раскоса");
            trace.check(name, &axial::LIMITING_SLENDERNESS, [slenderness, limit])?;
            let leg = trace.scope("weld", |trace| self.welds(trace, force, thickness, &own))?;
            let sizes = pinning([
                (&NODE_SPACING, Given::Quantity(self.spacing.quantity())),
                (&DIAGONAL, Given::Size([angle.b_mm, angle.t_mm])),
                (&LEG, Given::Quantity(leg.quantity())),
            ]);
            let count = 2.0 * (laced.part.length.mm() / self.panel.mm() - 0.25).ceil();
            let stock = Stock::Rolled(angle.describe(), mass);
            Ok((
                whole,
                Piece {
                    title: "Раскос".into(), stock, length: self.diagonal, count, grade: basis.grade_of(&own)
                },
                sizes,
            ))
        })
    }

    /// The weld at the heel is designed, and the one at the toe repeats it. Both branches get the same welds.
    /// Returns their leg.
    fn welds(&self, trace: &mut Trace, force: Val, thickness: Val, own: &Steel) -> Result<Val> {
        let Branches { crane, outer, distance, .. } = &self.laced.branches;
        let (welding, steel) = (self.pins.welding, own.weaker(&crane.steel).weaker(&outer.steel));
        let mut least_leg = |flange: Val| {
            let parts = [thickness.mm().min(flange.mm()), thickness.mm().max(flange.mm())];
            let found = trace.trial(|trace| welds::least_leg(trace, welding.process, steel.ryn.to(Unit::MPA), parts));
            found.map(|outcome| outcome.value.value())
        };
        let flanges = [crane.flange[1], outer.flange[1]];
        let side = usize::from(least_leg(flanges[1])? > least_leg(flanges[0])?);
        trace.heading("stepped_lacing_welds");
        let heel = trace.eval("N_heel", &HEEL_FORCE, [force])?;
        let back = outer.back.ok_or_else(|| Error::internal("наружная ветвь — не швеллер"))?;
        let inset = match outer.rolled {
            Some(_) => trace.eval("c", &ROLLED_NODE_INSET, [crane.flange[0], outer.flange[0], back])?,
            None => trace.eval("c", &WELDED_NODE_INSET, [crane.flange[0], outer.web[1], outer.flange[0], back])?,
        };
        let room = trace.eval("l_room", &DIAGONAL_LAP, [inset, self.diagonal, *distance])?;
        let joint = welding.tee(steel, [thickness, flanges[side]], self.laced.part.weld_factor, self.pins.leg);
        let (joint, size) =
            (joint.along_rolled_edge(0).named("(раскосы)"), mm("l", "Длина швов по обушку и по перу", "l_ш"));
        let design = |trace: &mut Trace, length: Option<f64>| {
            let pinned = length.map(|length| select::adopt(trace, None, &size, length, &[room])).transpose()?;
            let (leg, length) = joint.for_force(trace, heel, 1.0, Height { pinned, size: &size, at_least: &[] })?;
            trace.folded(true, |trace| {
                let greatest = trace.eval("kf_max_other", &welds::GREATEST_LEG, [flanges[1 - side]])?;
                sizes::fits(trace, "leg_other", "Катет шва на полке другой ветви", [leg, greatest])
            })?;
            Ok((leg, length))
        };
        // The least leg may need more length than the flange gives, where a greater one does not.
        let longest = number::step_down(room.mm() - CLEARANCE, 10.0);
        let is_long = trace.passing(|trace| design(trace, None))?.is_some_and(|(_, length)| length.mm() > longest);
        let is_cut = is_long && longest >= 50.0 && trace.passing(|trace| design(trace, Some(longest)))?.is_some();
        let (leg, length) = design(trace, is_cut.then_some(longest))?;
        let ways = ["Раскосы привариваем непосредственно к полкам ветвей", "Раскосы крепим через фасонки"];
        if !trace.branch("room", &WELDS_LIE_ON_FLANGE, [length, room], ways)? {
            trace.not_covered("фасонки решётки, их швы и масса");
        }
        trace.not_covered("расцентровка раскосов в узлах");
        Ok(leg)
    }
}
