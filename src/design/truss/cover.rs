//! The two covers of a splice: their place on the outstanding legs, their section and their welds.

use super::fillet::{Fillet, Flanks, LARGEST_LEG, Run};
use super::geometry::Node;
use super::joints::{Joints, plate_steel, usual_plates};
use super::lap::{CLEAR, Lap};
use super::options::adopt;
use super::pair::{Section, most};
use super::shim::{Fitted, Shim};
use crate::calc::{Ground, Result, Trace, Val, formulas, label, number};
use crate::design::select;
use crate::design::sizes::{self, Size, mm};
use crate::norms::steel::{Owner, Steel};

formulas! {
    TRUSS_COVER_AREA: "Требуемая площадь сечения одной накладки",
        "A_н.тр = N/(2*R_y*γ_c)", "N кН, R_y кН/см², γ_c -> см²", Ground::MECHANICS;
    TRUSS_COVER_STRENGTH: "Прочность накладок",
        "N/(2*b*t*R_y*γ_c) <= 1", "N кН, b см, t см, R_y кН/см², γ_c", Ground::MECHANICS;
    TRUSS_COVER_WIDTH: "Наименьшая ширина накладки", "b_1/2 <= b", "b_1 мм, b мм -> мм", Ground::CONSTRUCTIVE;
    TRUSS_COVER_OVERHANG: "Наибольший свес накладки", "a + b <= b_1 + 60", "!a мм, b мм, b_1 мм -> мм", Ground::CONSTRUCTIVE;
}

const WIDTH: Size = mm("b", "Ширина накладки", "b_н");
const THICKNESS: Size = mm("t", "Толщина накладки", "t_н");

#[derive(Debug, Clone, Copy)]
pub struct Cover {
    /// From the face of the gusset.
    pub offset: Val,
    /// The width and the thickness.
    pub plate: [Val; 2],
    pub steel: Steel,
    pub check: Val,
    pub weld: Run,
    pub shim: Option<Fitted>,
}

/// What the covers of one splice join.
struct Seat<'a> {
    node: Node,
    /// The place among the splices.
    row: usize,
    sections: [&'a Section; 2],
    thin: &'a Section,
    /// The narrower outstanding leg.
    narrow: Val,
    shim: Option<Shim>,
    offset: Val,
    /// In both covers.
    force: Val,
}

/// The covers to try on a leg so wide at such an offset, in mm. Those that overhang come first. Each kind is in the order
/// of its steel, as the length grows with the force in the outer weld.
fn candidates(leg: f64, offset: f64, thinnest: f64) -> Vec<[f64; 2]> {
    let reach = (leg - offset).max(0.0);
    let plates = |from: f64, to: f64| {
        let widths = sizes::steps(from, to, 10.0).filter(move |width| *width <= to);
        let mut plates: Vec<[f64; 2]> =
            widths.flat_map(|width| usual_plates(thinnest, 40.0).map(move |thickness| [width, thickness])).collect();
        let cost = |[width, thickness]: &[f64; 2]| width * thickness * width.max(reach);
        plates.sort_by(|one, other| cost(one).total_cmp(&cost(other)));
        plates
    };
    [plates(reach + 15.0, reach + 60.0), plates((leg / 2.0).max(30.0), reach + 14.0)].concat()
}

impl Joints<'_> {
    fn cover_plate(&self, trace: &mut Trace, seat: &Seat, [width, thickness]: [f64; 2]) -> Result<([Val; 3], Steel)> {
        let (pinned, what) = (self.options.covers.get(seat.row), self.what(seat.node));
        let unrecorded = trace.trial(|trace| adopt(trace, &THICKNESS, None, thickness, &[]))?.value;
        let steel = plate_steel(trace, self.options, unrecorded, Owner::COVERS)?;
        let needed = trace.eval("A_required", &TRUSS_COVER_AREA, [seat.force, steel.ry, self.gamma_c])?;
        let width = adopt(trace, &WIDTH, pinned.map(|_| width), width, &[needed])?;
        let thickness = adopt(trace, &THICKNESS, pinned.map(|_| thickness), thickness, &[needed])?;
        trace.folded(true, |trace| {
            trace.require(label("b_min").detail(&what), &TRUSS_COVER_WIDTH, [seat.narrow, width])?;
            trace.require(label("b_max").detail(&what), &TRUSS_COVER_OVERHANG, [seat.offset, width, seat.narrow])
        })?;
        let operands = [seat.force, width, thickness, steel.ry, self.gamma_c];
        Ok(([width, thickness, trace.check(label("strength").detail(&what), &TRUSS_COVER_STRENGTH, operands)?], steel))
    }

    /// All welds of the covers are like the outer ones on the narrowest leg that they lie on.
    fn cover_welds(&self, trace: &mut Trace, seat: &Seat, lap: Lap, thickness: Val, steel: &Steel) -> Result<Run> {
        let what = format!("(накладки в узле\u{a0}{})", self.scheme.number(seat.node));
        let thick = seat.shim.filter(Shim::is_thick);
        trace.say("truss_cover_welds");
        let leg = thick.map_or(seat.narrow, |shim| seat.sections[1 - shim.side].legs[1]);
        let force = lap.outer_force(trace, leg, seat.force)?;
        let fillet = Fillet {
            steels: [
                seat.sections[0].steel.weaker(&seat.sections[1].steel),
                thick.as_ref().map_or(steel, |shim| steel.weaker(&shim.steel)),
            ],
            parts: [seat.thin.thickness, thickness],
            ..self.fillet(seat.thin, true, seat.node.panel == self.scheme.half(), &what)
        };
        let pinned = self.options.cover_welds.get(seat.row);
        let flanks = Flanks { force, moment: None, count: 2.0, pinned, handy_length: 300.0 };
        let edge = thick.map(|shim| shim.thickness).filter(|shim| shim.mm() < thickness.mm()).unwrap_or(thickness);
        let weld = trace.scope("weld", |trace| {
            let (weld, ()) = fillet.flanks_up_to(trace, &flanks, edge.mm(), |trace, length| {
                thick.map_or(Ok(()), |shim| shim.check_shear(trace, &what, [force, length, self.gamma_c]))
            })?;
            let name = label("leg_on_edge").title("Катет шва вдоль кромки накладки").detail(&what);
            trace.folded(true, |trace| trace.require(name, &sizes::FITS, [weld.leg, edge])).map(|_| weld)
        })?;
        let is_even = seat.shim.is_none() && seat.sections[0].legs[1].mm() == seat.sections[1].legs[1].mm();
        for (side, name) in ["shelf", "shelf_right"].into_iter().enumerate().take(if is_even { 1 } else { 2 }) {
            if seat.shim.is_none_or(|shim| shim.side != side) {
                lap.require_shelf(trace, name, &what, [seat.sections[side].legs[1], weld.leg])?;
            }
        }
        Ok(weld)
    }

    /// Designs the covers that carry `force` together, with their packings. `row` is the place among the splices.
    pub fn cover(
        &self,
        trace: &mut Trace,
        node: Node,
        row: usize,
        sections: [&Section; 2],
        force: Val,
    ) -> Result<Cover> {
        let thin = most(sections, |section| -section.thickness.mm());
        let narrow = most(sections, |section| -section.legs[1].mm()).legs[1];
        let shim = self.shim(trace, sections, thin.thickness)?;
        // The weld of the chord's heel and that of the cover lie side by side, each with its greatest leg.
        let room = |side: usize| {
            let shim = shim.filter(|shim| shim.side == side).map_or(0.0, |shim| shim.room());
            0.9 * (sections[side].thickness.mm() + thin.thickness.mm()) + CLEAR + shim
        };
        let (name, term) = mm("cover/a", "Расстояние от фасонки до накладки", "a_н");
        let offset =
            trace.choose(name, &term, number::step_up(room(0).max(room(1)), 5.0), "по размещению швов", &[])?;
        let seat = Seat { node, row, sections, thin, narrow, shim, offset, force };
        // No thinner than the greatest leg that the angles allow, since the welds run along its edges too.
        let thinnest = (0.9 * thin.thickness.mm()).clamp(10.0, LARGEST_LEG);
        let pinned = self.options.covers.get(row);
        let plates = pinned.map_or_else(|| candidates(narrow.mm(), offset.mm(), thinnest), |cover| vec![cover]);
        let of_shims = format!("(подкладки в узле\u{a0}{})", self.scheme.number(node));
        select::settle(trace, plates, |trace, plate| {
            let ([width, thickness, check], steel) =
                trace.scope("cover", |trace| self.cover_plate(trace, &seat, plate))?;
            let lap = Lap { offset, width };
            let weld = trace.scope("cover", |trace| self.cover_welds(trace, &seat, lap, thickness, &steel))?;
            let fit = |shim: Shim| {
                trace.scope("shim", |trace| {
                    self.fit_shim(trace, (shim, sections[shim.side]), (lap, weld), force, &of_shims)
                })
            };
            Ok(Cover { offset, plate: [width, thickness], steel, check, weld, shim: shim.map(fit).transpose()? })
        })
    }
}
