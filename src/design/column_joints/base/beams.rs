//! The traverses and the ribs of a fixed base: upright plates that work as beams under the pressure of the concrete.

use super::Site;
use super::anchors::Anchors;
use super::pins::Pins;
use crate::calc::{Ground, Result, Trace, Val, formulas, label};
use crate::design::base::traverses::{
    self, BASE_TRAVERSE_STOCKY, FLANGES_IN_SHEAR, HEIGHT_FOR_FLANGES, HEIGHT_FOR_PEAK_SHEAR, OVERHANG_MOMENT,
    OVERHANG_SHEAR, TRAVERSE_BENDING, UPRIGHT_PEAK_SHEAR,
};
use crate::design::select;
use crate::design::sizes::{self, mm};
use crate::design::weld::{Height, Joint};
use crate::norms::steel::Steel;

const METHOD: Ground = Ground::TEXTBOOK;

formulas! {
    BASE_STRIP_LOAD: "Погонная нагрузка", "q_r = q*b", "q кН/см², b см -> кН/см", METHOD;
    BASE_SPAN_MOMENT: "Изгибающий момент в середине пролёта", "M = q*l^2/8", "q кН/см, l см -> кН·см", Ground::MECHANICS;
    BASE_ANCHOR_SHEAR: "Поперечная сила в траверсе от анкерных болтов", "Q_a = F/2", "F кН -> кН", Ground::MECHANICS;
    BASE_LEVER_MOMENT: "Изгибающий момент", "M = Q*c", "Q кН, c см -> кН·см", Ground::MECHANICS;
    BASE_HEIGHT_FOR_STRESS: "Высота, требуемая по приведённым напряжениям",
        "h_п = sqrt(1.5*Q^2 + sqrt(2.25*Q^4 + 36*(M*t*R_y*γ_c)^2))/(t*R_y*γ_c)", "Q кН, M кН·см, t см, R_y кН/см², γ_c -> см", METHOD;
    BASE_HEIGHT_FOR_BENDING: "Высота, требуемая по изгибу в пролёте", "h_и = sqrt(6*M/(t*R_y*γ_c))", "M кН·см, t см, R_y кН/см², γ_c -> см", METHOD;
    BASE_REDUCED_STRESS: "Прочность по приведённым напряжениям",
        "sqrt((6*M/(t*h^2))^2 + 3*(Q/(t*h))^2)/(R_y*γ_c) <= 1", "M кН·см, t см, h см, Q кН, R_y кН/см², γ_c", METHOD;
}

/// A plate on edge.
#[derive(Debug, Clone, Copy)]
pub(super) struct Upright {
    pub thickness: Val,
    pub steel: Steel,
}

/// The flanges of a column, whose edges the traverses are welded to.
#[derive(Debug, Clone, Copy)]
pub(super) struct Flanges {
    pub plate: Upright,
    pub is_rolled: bool,
}

/// What a traverse carries.
#[derive(Debug, Clone, Copy)]
pub(super) struct Loads<'a> {
    /// The shear and the moment at the face of the column.
    pub face: [Val; 2],
    /// The moment between the flanges, if the traverse runs between them.
    pub span: Option<Val>,
    /// The force that four welds pass from the column; none if each traverse is a cantilever on two welds.
    pub force: Option<Val>,
    /// Heights that other parts need.
    pub at_least: &'a [Val],
}

/// Records the shear and the moment at the root of a cantilever under a uniform load.
pub(super) fn cantilever(trace: &mut Trace, load: Val, reach: Val, index: &str) -> Result<[Val; 2]> {
    Ok([
        trace.eval(label("Q").index(index), &OVERHANG_SHEAR, [load, reach])?,
        trace.eval(label("M").symbol("M").index(index), &OVERHANG_MOMENT, [load, reach])?,
    ])
}

/// Records the shear and the moment that the anchors cause in one traverse.
pub(super) fn from_anchors(trace: &mut Trace, anchors: &Anchors) -> Result<Option<[Val; 2]>> {
    let Some(force) = anchors.force else { return Ok(None) };
    let shear = trace.eval("Q_anchors", &BASE_ANCHOR_SHEAR, [force])?;
    let name = label("M_anchors").symbol("M_a.т").detail("в траверсе от анкерных болтов");
    Ok(Some([shear, trace.eval(name, &BASE_LEVER_MOMENT, [shear, anchors.reach])?]))
}

impl Site<'_> {
    /// Records the height that a plate needs under a shear and a moment.
    pub(super) fn height_for(&self, trace: &mut Trace, [shear, moment]: [Val; 2], plate: Upright) -> Result<Val> {
        let (Upright { thickness, steel }, gamma_c) = (plate, self.basis.gamma_c);
        let reduced =
            trace.eval("h_strength", &BASE_HEIGHT_FOR_STRESS, [shear, moment, thickness, steel.ry, gamma_c])?;
        let rs = trace.scope("height", |trace| steel.shear(trace))?;
        let sheared = trace.eval("h_peak", &HEIGHT_FOR_PEAK_SHEAR, [shear, thickness, rs, gamma_c])?;
        Ok(super::super::greatest(reduced, [sheared]))
    }

    /// Checks a plate under a shear and a moment. `whose` ends the title.
    pub(super) fn stress(
        &self,
        trace: &mut Trace,
        [shear, moment]: [Val; 2],
        plate: Upright,
        height: Val,
        whose: &str,
    ) -> Result<()> {
        let operands = [moment, plate.thickness, height, shear, plate.steel.ry, self.basis.gamma_c];
        trace.check(label("reduced").detail(whose), &BASE_REDUCED_STRESS, operands)?;
        let rs = trace.folded(true, |trace| trace.scope("peak", |trace| plate.steel.shear(trace)))?;
        let operands = [shear, plate.thickness, height, rs, self.basis.gamma_c];
        trace.check(label("peak_shear").detail(whose), &UPRIGHT_PEAK_SHEAR, operands).map(drop)
    }

    /// Designs the height of the traverses and their welds to the flanges, in the current scope.
    pub(super) fn traverse(
        &self,
        trace: &mut Trace,
        pins: &Pins,
        plate: Upright,
        flanges: Flanges,
        loads: Loads,
    ) -> Result<Val> {
        let (gamma_c, flange) = (self.basis.gamma_c, flanges.plate.thickness);
        let mut needed = [loads.at_least, &[self.height_for(trace, loads.face, plate)?]].concat();
        if let Some(moment) = loads.span {
            needed.push(trace.eval(
                "h_span",
                &BASE_HEIGHT_FOR_BENDING,
                [moment, plate.thickness, plate.steel.ry, gamma_c],
            )?);
        }
        if needed.iter().any(|height| 0.999 * height.mm() > 50.0 * plate.thickness.mm()) {
            trace.give_up_if_quick()?;
        }
        let steel = plate.steel.weaker(&flanges.plate.steel);
        let joint = self.welding.tee(steel, [plate.thickness, flange], gamma_c, pins.traverse_leg).named("(траверсы)");
        let joint = if flanges.is_rolled { joint.along_rolled_edge(1) } else { joint };
        let size = traverses::HEIGHT.sized();
        let height = if let Some(force) = loads.force {
            let rs = trace.scope("column", |trace| flanges.plate.steel.shear(trace))?;
            needed.push(trace.eval("h_flanges", &HEIGHT_FOR_FLANGES, [force, flange, rs, gamma_c])?);
            let wanted = Height { pinned: pins.traverse_height, size: &size, at_least: &needed };
            let (_, height) = trace.scope("weld", |trace| joint.for_force(trace, force, 4.0, wanted))?;
            trace.check("flanges", &FLANGES_IN_SHEAR, [force, flange, height, rs, gamma_c])?;
            height
        } else {
            let root = Upright { thickness: flange, steel: flanges.plate.steel };
            let heights = select::options(pins.traverse_height, heights(&needed, 50.0 * plate.thickness.mm()));
            select::settle(trace, heights, |trace, height| {
                let height = trace.scope("weld", |trace| {
                    let height = select::adopt(trace, pins.traverse_height, &size, height, &needed)?;
                    joint.for_moment(trace, loads.face, 2.0, height).map(|_| height)
                })?;
                let rs = trace.scope("column", |trace| root.steel.shear(trace))?;
                let name = label("flanges").title("Прочность полок колонны на срез вдоль швов");
                trace.check(
                    name,
                    &traverses::TRAVERSE_IN_SHEAR,
                    [loads.face[0], root.thickness, height, rs, gamma_c],
                )?;
                Ok(height)
            })?
        };
        self.stress(trace, loads.face, plate, height, "(траверса)")?;
        if let Some(moment) = loads.span {
            let name = label("bending").title("Прочность траверсы при изгибе в пролёте");
            trace.check(name, &TRAVERSE_BENDING, [moment, plate.thickness, height, plate.steel.ry, gamma_c])?;
        }
        trace.require("stability", &BASE_TRAVERSE_STOCKY, [height, plate.thickness])?;
        Ok(height)
    }

    /// Designs the height of a rib, no more than `highest` mm, and its two welds at each support. A cantilever passes its
    /// moment through them.
    pub(super) fn rib(
        &self,
        trace: &mut Trace,
        forces: [Val; 2],
        plate: Upright,
        joint: Joint,
        is_cantilever: bool,
        highest: f64,
    ) -> Result<Val> {
        let needed = [self.height_for(trace, forces, plate)?];
        let size = mm("h", "Высота рёбер", "h_r");
        let heights = heights(&needed, highest).filter(|height| *height < highest).chain([highest]);
        select::settle(trace, heights, |trace, height| {
            let height = select::adopt(trace, None, &size, height, &needed)?;
            self.stress(trace, forces, plate, height, "(ребро)")?;
            trace.scope("weld", |trace| match is_cantilever {
                true => joint.for_moment(trace, forces, 2.0, height).map(drop),
                false => joint
                    .for_force(trace, forces[0], 2.0, Height { pinned: Some(height), size: &size, at_least: &[] })
                    .map(drop),
            })?;
            Ok(height)
        })
    }
}

/// The heights to try, in mm.
fn heights(needed: &[Val], highest: f64) -> impl Iterator<Item = f64> + Clone + use<> {
    sizes::steps(needed.iter().map(|height| 1.001 * height.mm()).fold(150.0, f64::max), highest, 50.0)
}
