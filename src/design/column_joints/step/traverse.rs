//! The web of the traverse at the step, its welds, and the walls of the lower part along them.

use super::super::thicknesses;
use super::{Forces, METHOD, Step, Wall, guide};
use crate::calc::{Cell, Ground, Result, Term, Trace, Val, formulas, label};
use crate::design::base::traverses::{TRAVERSE_BENDING, TRAVERSE_HEIGHT, TRAVERSE_IN_SHEAR};
use crate::design::cap::{CAP_BEARING, CAP_RIB_THICKNESS};
use crate::design::input::{Fields, Key};
use crate::design::pieces::Piece;
use crate::design::select;
use crate::design::sizes::{self, mm};
use crate::design::weld::{self, Height};
use crate::norms::bending;
use crate::norms::steel::{Owner, Product, Steel};

formulas! {
    STEP_LEAST_HEIGHT: "Наименьшая рекомендуемая высота траверсы", "h_min = 0.5*h_n", "h_n мм -> мм", METHOD;
    STEP_HEIGHT_FOR_WALL: "Высота, требуемая по срезу", "h_s = F/(2*t*R_s*γ_c)", "F кН, t см, R_s кН/см², γ_c -> см", METHOD;
    STEP_WALL_SHEAR: "Прочность на срез вдоль швов", "F/(2*t*h*R_s*γ_c) <= 1", "F кН, t см, h см, R_s кН/см², γ_c", METHOD;
    STEP_TRAVERSE_LENGTH: "Длина траверсы", "l_т = h_n + l_ef/2", "h_n мм, l_ef мм -> мм", Ground::GEOMETRY;
}

pub const THICKNESS: Key =
    Key::size("traverse_thickness", Term::new("Толщина стенки траверсы", "t_т", "мм"), 8.0, 40.0).step("traverse/t");
pub const HEIGHT: Key =
    Key::size("traverse_height", Term::new("Высота траверсы", "h_т", "мм"), 300.0, 3000.0).step("branch_weld/h");
pub const INSERT: Key =
    Key::size("insert", Term::new("Толщина вставки под подкрановыми балками", "t_вс", "мм"), 8.0, 40.0)
        .step("insert/t")
        .about("в стенке подкрановой ветви или во внутренней полке; по умолчанию ставится при необходимости");
pub const BRANCH_LEG: Key =
    weld::leg_key("branch_leg", "branch_weld/kf", "Катет швов траверсы под подкрановыми балками");
pub const RIB_LEG: Key = weld::leg_key("rib_leg", "rib_weld/kf", "Катет швов вертикального ребра");
pub const OUTER_LEG: Key = weld::leg_key("outer_leg", "outer_weld/kf", "Катет швов траверсы у наружной грани");

/// The textbook's greatest height of a traverse, as a share of the depth of the lower part.
const HIGHEST: f64 = 0.8;

pub(super) struct Pins {
    thickness: Option<Val>,
    height: Option<Val>,
    insert: Option<Val>,
    legs: [Option<Val>; 3],
}

impl Pins {
    pub fn read(trace: &mut Trace, fields: &Fields) -> Result<Self> {
        let mut pin = |key: &Key| fields.quantity(trace, key);
        Ok(Self {
            thickness: pin(&THICKNESS)?,
            height: pin(&HEIGHT)?,
            insert: pin(&INSERT)?,
            legs: [pin(&BRANCH_LEG)?, pin(&RIB_LEG)?, pin(&OUTER_LEG)?],
        })
    }
}

pub(super) struct Task<'a> {
    pub step: &'a Step,
    pub pins: Pins,
    pub forces: Forces,
    pub inner: Wall,
    pub outer: Wall,
    pub has_outer_insert: bool,
    /// The thickness of the cap plate.
    pub cap: Val,
    /// The length that the girders bear on.
    pub length: Val,
}

/// The web of a traverse: its height and thickness, and its steel.
type Web = ([Val; 2], Steel);

impl Task<'_> {
    /// Takes the thinnest insert, or none, and then the thinnest web with which the traverse is not too high.
    /// Returns the pieces and the section of the web.
    pub fn design(&self, trace: &mut Trace) -> Result<(Vec<Piece>, [Val; 2])> {
        let step = self.step;
        let inserts: Vec<Option<f64>> = match self.pins.insert {
            Some(insert) => vec![Some(insert.mm())],
            None => [None].into_iter().chain(thicknesses(self.inner.thickness.mm() + 2.0).map(Some)).collect(),
        };
        let thinnest = step.lower_web.map_or(0.0, Val::mm).max(step.upper.web[1].mm()).clamp(12.0, 40.0);
        let webs = select::options(self.pins.thickness, thicknesses(thinnest));
        let candidates = inserts.iter().flat_map(|insert| webs.iter().map(move |web| (*insert, *web)));
        let highest = self.pins.height.map_or(HIGHEST * step.lower_depth.mm(), Val::mm);
        let mut lowest: Option<(f64, (Option<f64>, f64))> = None;
        for candidate in candidates.clone() {
            match trace.passing(|trace| self.check(trace, candidate)) {
                Ok(Some((([height, _], _), _))) if lowest.is_none_or(|(least, _)| height.mm() < least) => {
                    lowest = Some((height.mm(), candidate));
                }
                Err(error) if error.is_fatal() => return Err(error),
                _ => {}
            }
            if lowest.is_some_and(|(height, _)| height <= highest) {
                break;
            }
        }
        let (web, insert) = match lowest {
            Some((_, candidate)) => self.check(trace, candidate)?,
            None => select::settle(trace, candidates, |trace, candidate| self.check(trace, candidate))?,
        };
        Ok((self.pieces(trace, &web, insert)?, web.0))
    }

    fn check(&self, trace: &mut Trace, (insert, thickness): (Option<f64>, f64)) -> Result<(Web, Option<Wall>)> {
        let (step, forces, gamma_c) = (self.step, self.forces, self.step.basis.gamma_c);
        let is_solid = step.lower_web.is_some();
        let (thickness, steel, rs, for_strength) = trace.scope("traverse", |trace| {
            let steel = step.basis.steel(trace, Product::Plate, thickness, Owner::TRAVERSE)?;
            let rp = steel.bearing(trace)?;
            let needed = trace.eval("t_required", &CAP_RIB_THICKNESS, [forces.crane, self.length, rp, gamma_c])?;
            let thickness = select::adopt(trace, self.pins.thickness, &THICKNESS.sized(), thickness, &[needed])?;
            let name = label("bearing").title("Прочность стенки траверсы на смятие");
            trace.check(name, &CAP_BEARING, [forces.crane, self.length, thickness, rp, gamma_c])?;
            if step.is_guide {
                trace.require(
                    "like_web",
                    &guide::STEP_RIB_LIKE_WEB,
                    [step.lower_web.unwrap_or(self.inner.thickness), thickness],
                )?;
            }
            let rs = steel.shear(trace)?;
            let operands = [forces.moment, thickness, steel.ry, gamma_c, forces.shear, rs];
            Ok((thickness, steel, rs, trace.eval("h_strength", &TRAVERSE_HEIGHT, operands)?))
        })?;
        let least = trace.eval("h_least", &STEP_LEAST_HEIGHT, [step.lower_depth])?;

        let insert = insert.map(|size| trace.scope("insert", |trace| self.insert(trace, size))).transpose()?;
        let inner = insert.unwrap_or(self.inner);
        let rib = Wall { width: step.upper.flange[0], thickness: step.upper.flange[1], steel: step.upper_steel };
        let [inner_title, outer_title] = if is_solid {
            ["внутренней полки подкрановой части", "наружной полки подкрановой части"]
        } else {
            ["стенки подкрановой ветви", "стенки наружной ветви"]
        };
        // Each wall with the force that its welds pass, their number and their name.
        let walls = [
            ("branch", inner, forces.reaction, inner_title, 4.0, "(под подкрановыми балками)"),
            ("rib", rib, forces.flange, "вертикального ребра", 4.0, "(у вертикального ребра)"),
            ("outer", self.outer, forces.outer_reaction, outer_title, 2.0, "(у наружной грани)"),
        ];
        let (mut needed, mut strengths) = (vec![least, for_strength], Vec::new());
        for ((name, wall, force, title, ..), index) in walls.iter().zip(["1", "r", "2"]) {
            trace.scope(&format!("{name}_wall"), |trace| {
                let rs = wall.steel.shear(trace)?;
                let name = label("h_required").index(index).detail(title);
                needed.push(trace.eval(name, &STEP_HEIGHT_FOR_WALL, [*force, wall.thickness, rs, gamma_c])?);
                strengths.push(rs);
                Ok(())
            })?;
        }

        let (size, mut height) = (HEIGHT.sized(), self.pins.height);
        let joint_at = |wall: &Wall| (*steel.weaker(&wall.steel), [thickness, wall.thickness]);
        let mut common_leg = None;
        for (((name, wall, force, title, count, place), mut leg), rs) in
            walls.into_iter().zip(self.pins.legs).zip(strengths)
        {
            trace.heading(match name {
                "branch" => "step_branch_welds",
                "rib" => "step_rib_welds",
                _ => "step_outer_welds",
            });
            let wanted = Height { pinned: height, size: &size, at_least: &needed };
            if name == "rib" && step.is_guide && self.pins.legs[1..].iter().all(Option::is_none) {
                let joints = [(joint_at(&rib), 4.0), (joint_at(&self.outer), 2.0)];
                common_leg = Some(step.common_leg(trace, joints, force, wanted)?);
            }
            if let Some(size) = common_leg {
                let reason = "одинаковым для обеих полок";
                leg = Some(trace.choose(&*format!("{name}_weld/kf"), &weld::LEG, size, reason, &[])?);
            }
            let (weaker, parts) = joint_at(&wall);
            let joint = step.welding.tee(&weaker, parts, gamma_c, leg).named(place);
            let (_, found) =
                trace.scope(&format!("{name}_weld"), |trace| joint.for_force(trace, force, count, wanted))?;
            height = Some(found);
            let operands = [force, wall.thickness, found, rs, gamma_c];
            trace.check(
                label(&format!("{name}_wall/shear")).title("Прочность на срез").detail(title),
                if step.is_guide && name == "branch" { &guide::STEP_BRANCH_SHEAR } else { &STEP_WALL_SHEAR },
                operands,
            )?;
        }
        let height = height.unwrap_or(least);

        trace.heading("step_strength");
        trace.scope("traverse", |trace| {
            let name = label("bending").title("Прочность траверсы при изгибе");
            trace.check(name, &TRAVERSE_BENDING, [forces.moment, thickness, height, steel.ry, gamma_c])?;
            let name = label("shear").title("Прочность траверсы на срез");
            trace.check(name, &TRAVERSE_IN_SHEAR, [forces.shear, thickness, height, rs, gamma_c])?;
            let slenderness =
                trace.eval("lambda_bar_w", &bending::BEAM_WEB_SLENDERNESS, [height, thickness, steel.ry, steel.e])?;
            trace.require("stability", &bending::STOCKY_WEB_LOCAL, [slenderness])
        })?;
        Ok((([height, thickness], steel), insert))
    }

    fn insert(&self, trace: &mut Trace, thickness: f64) -> Result<Wall> {
        trace.remark("step_insert", || vec![("solid", self.step.lower_web.is_some().into())]);
        let thickness = select::adopt(trace, self.pins.insert, &INSERT.sized(), thickness, &[])?;
        let title = "Вставка не тоньше листа, который она заменяет";
        trace.folded(true, |trace| sizes::fits(trace, "thick_enough", title, [self.inner.thickness, thickness]))?;
        let steel = self.step.basis.steel(trace, Product::Plate, thickness.mm(), Owner::INSERT)?;
        Ok(Wall { thickness, steel, ..self.inner })
    }

    fn pieces(&self, trace: &mut Trace, (web, steel): &Web, insert: Option<Wall>) -> Result<Vec<Piece>> {
        let (step, height) = (self.step, web[0]);
        let thickness = match self.inner.width.mm() {
            ..=500.0 => 10.0,
            ..=700.0 => 12.0,
            _ => 14.0,
        };
        let belt = select::adopt(trace, None, &mm("t_belt", "Толщина поясов траверсы", "t_п"), thickness, &[])?;
        let length =
            trace.folded(true, |trace| trace.eval("l", &STEP_TRAVERSE_LENGTH, [step.lower_depth, self.length]))?;
        let shelf = trace.folded(true, |trace| {
            sizes::derive(trace, mm("l_cap", "Длина опорной плиты", "l_пл"), &sizes::LESS, [length, step.upper.depth])
        })?;
        let cap_steel = trace.trial(|trace| step.basis.as_detail().plate(trace, self.cap))?.value;
        trace.figure("step_joint", || {
            let sizes = [step.upper.depth, step.lower_depth, height, web[1], self.cap, self.length, belt];
            vec![
                ("sizes", Cell::from(&sizes[..])),
                ("rib", Cell::from(&step.upper.flange[..])),
                ("insert", Cell::from(&Vec::from_iter(insert.map(|wall| wall.thickness))[..])),
                ("solid", step.lower_web.is_some().into()),
            ]
        });
        let (own, upper) =
            (|steel: &Steel| step.basis.grade_of(steel), || step.upper_basis.grade_of(&step.upper_steel));
        let mut pieces = vec![
            Piece::plate("Стенка траверсы", *web, length, 1.0, own(steel)),
            Piece::plate("Вертикальное ребро", step.upper.flange, height, 1.0, upper()),
            Piece::plate("Опорная плита", [self.inner.width, self.cap], shelf, 1.0, own(&cap_steel)),
            Piece::plate("Верхний пояс", [step.upper.flange[0], belt], step.upper.web[0], 1.0, own(steel)),
            Piece::plate("Нижний пояс", [self.inner.width, belt], step.lower_depth, 1.0, own(steel)),
        ];
        if let Some(wall) = insert {
            pieces.push(Piece::plate(
                "Вставка под балками",
                [wall.width, wall.thickness],
                height,
                1.0,
                own(&wall.steel),
            ));
        }
        if self.has_outer_insert {
            pieces.push(Piece::plate(
                "Наружная вставка",
                [self.outer.width, self.outer.thickness],
                height,
                1.0,
                upper(),
            ));
        }
        Ok(pieces)
    }
}
