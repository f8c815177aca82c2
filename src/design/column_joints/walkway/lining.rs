//! The plates along the opening: how they are made, their welds, and the length that they run on past it.

use super::limb::Limb;
use crate::calc::{Ground, Result, Term, Trace, Val, formulas, label, number};
use crate::design::girder::seams::{SEAM_FLOW, SEAM_SHEAR};
use crate::design::input::Key;
use crate::design::pieces::Piece;
use crate::design::select;
use crate::design::sizes::{self, mm};
use crate::design::weld::{self, Height};

formulas! {
    LINING_IS_DOUBLE: "Способ усиления", "b_0 <= 200", "b_0 мм -> мм", Ground::guide("1.20", "");
    LINING_FORCE: "Усилие, на которое прикрепляем усиление", "N_1 = A_1*R_y", "A_1 см², R_y кН/см² -> кН", Ground::guide("1.21", "15");
    LINING_LENGTH: "Длина, требуемая по срезу вдоль швов", "l_s = N/(2*t*R_s*γ_c) + 1", "!N кН, t см, R_s кН/см², γ_c -> см", Ground::MECHANICS;
    LINING_SHEAR: "Прочность на срез вдоль швов усиления",
        "N/(2*t*(l - 1)*R_s*γ_c) <= 1", "!N кН, t см, l см, R_s кН/см², γ_c", Ground::MECHANICS;
    LINING_MOMENT: "Статический момент усиления", "S_1 = A_1*(d - t_1/2 - y)", "A_1 см², d см, t_1 см, y см -> см³", Ground::GEOMETRY;
    LIMB_FLANGE_MOMENT: "Статический момент полки", "S_f = b_f*t_f*(y - t_f/2)", "b_f см, t_f см, y см -> см³", Ground::GEOMETRY;
}

pub const OVERLAP: Key =
    Key::size("overlap", Term::new("Длина заведения усиления за край проёма", "l_1", "мм"), 100.0, 1500.0)
        .step("weld/l");
pub const LEG: Key = weld::leg_key("weld_leg", "weld/kf", "Катет швов усиления за краями проёма");

impl Limb<'_> {
    /// Whether the lining is two plates with groove welds, one on each side of the web, and not one slotted plate.
    pub fn is_lined_in_two(&self, trace: &mut Trace) -> Result<bool> {
        let ways = [
            "Каждую кромку усиливаем двумя листами, которые привариваем к стенке с разделкой кромок и подваркой корня шва",
            "Каждую кромку усиливаем одним листом на угловых швах; его делаем из двух частей, заводим на стенку «в вилку» и стыкуем с полным проваром и физическим контролем",
        ];
        trace.branch("double", &LINING_IS_DOUBLE, [self.stub], ways)
    }

    /// Designs the welds, and returns how far the plates run past the opening. `rs` is that of the web.
    pub fn weld(&self, trace: &mut Trace, is_double: bool, rs: Val) -> Result<Val> {
        let (walkway, wall, thickness) = (self.walkway, self.web.sizes[1], self.lining.sizes[1]);
        let (pins, gamma_c) = (&walkway.pins, walkway.basis.gamma_c);
        trace.heading("walkway_welds");
        trace.remark("walkway_welds_method", || vec![("double", is_double.into())]);
        if is_double && pins.leg.is_some() {
            trace.warn(|| "катет weld_leg не использован: листы усиления приварены с разделкой кромок".to_owned());
        }
        let force = trace.eval("N_1", &LINING_FORCE, [self.lining_area, self.lining.steel.ry])?;
        // The plates and their groove welds are sheared in two planes, as the web is.
        let own = trace.scope("plate", |trace| self.lining.steel.shear(trace))?;
        let is_web_weaker = wall.mm() * rs.value() <= thickness.mm() * own.value();
        let ([sheared, rs], words) =
            if is_web_weaker { ([wall, rs], "(стенка)") } else { ([thickness, own], "(листы)") };
        let needed = trace.eval("l_required", &LINING_LENGTH, [force, sheared, rs, gamma_c])?;
        let room = walkway.room.map(|[below, above]| if above.mm() < below.mm() { above } else { below });
        let size = OVERLAP.sized();
        // The least leg may need more length than there is, where a greater one does not.
        let cut = room.map(|room| number::step_down(room.mm(), 10.0)).filter(|length| *length > needed.mm());
        let lengths = [None].into_iter().chain(cut.filter(|_| !is_double && pins.overlap.is_none()).map(Some));
        let overlap = select::settle(trace, lengths, |trace, length| {
            let overlap = trace.scope("weld", |trace| {
                if is_double {
                    return select::adopt(
                        trace,
                        pins.overlap,
                        &size,
                        number::step_up(1.001 * needed.mm(), 10.0),
                        &[needed],
                    );
                }
                let pinned = length.map(|length| select::adopt(trace, None, &size, length, &[needed])).transpose()?;
                let steel = self.lining.steel.weaker(&self.web.steel);
                let joint = walkway.welding.tee(steel, [thickness, wall], gamma_c, pins.leg).named("(концы усиления)");
                let wanted = Height { pinned: pins.overlap.or(pinned), size: &size, at_least: &[needed] };
                Ok(joint.for_force(trace, force, 4.0, wanted)?.1)
            })?;
            trace.check(label("anchorage").detail(words), &LINING_SHEAR, [force, sheared, overlap, rs, gamma_c])?;
            if let Some(room) = room {
                sizes::fits(
                    trace,
                    "overlap_room",
                    "Размещение концов усиления под проёмом и над ним",
                    [overlap, room],
                )?;
            }
            Ok(overlap)
        })?;
        self.seams(trace, is_double).map(|()| overlap)
    }

    /// The fillet welds along the opening, under the shear of the limb.
    fn seams(&self, trace: &mut Trace, is_double: bool) -> Result<()> {
        let (walkway, [width, thickness]) = (self.walkway, self.flange.sizes);
        let seam = |trace: &mut Trace, moment: Val, plate: &super::Plate, name: &'static str| {
            let along = trace.eval("T", &SEAM_SHEAR, [walkway.bending[1], moment, self.inertia])?;
            let flow = trace.eval("T_w", &SEAM_FLOW, [along])?;
            let (steel, parts) = (plate.steel.weaker(&self.web.steel), [plate.sizes[1], self.web.sizes[1]]);
            walkway.welding.tee(steel, parts, walkway.basis.gamma_c, None).named(name).for_flow(trace, flow).map(drop)
        };
        trace.say("walkway_flange_seams");
        trace.scope("seam", |trace| {
            let moment = trace.eval("S", &LIMB_FLANGE_MOMENT, [width, thickness, self.centroid])?;
            seam(trace, moment, &self.flange, "(поясные швы)")
        })?;
        if is_double {
            return Ok(());
        }
        trace.say("walkway_plate_seams");
        trace.scope("plate_seam", |trace| {
            let operands = [self.lining_area, walkway.limb_depth, self.lining.sizes[1], self.centroid];
            let moment = trace.eval("S", &LINING_MOMENT, operands)?;
            seam(trace, moment, &self.lining, "(вдоль проёма)")
        })
    }

    /// `inserts` says whether the web and the flanges have them. What they replace is not deducted.
    pub fn pieces(&self, trace: &mut Trace, overlap: Val, is_double: bool, inserts: [bool; 2]) -> Result<Vec<Piece>> {
        let ([width, height], [whole, thickness]) = (self.walkway.opening, self.lining.sizes);
        let grade = |plate: &super::Plate| self.walkway.basis.grade_of(&plate.steel);
        trace.folded(true, |trace| {
            let length = sizes::derive(trace, mm("l", "Длина усиления", "L_1"), &sizes::PLUS_TWICE, [height, overlap])?;
            let size = mm("b_half", "Ширина одного листа", "b_л");
            let half = sizes::derive(trace, size, &sizes::HALF_OF_REST, [whole, self.web.sizes[1]])?;
            let (own, count) = if is_double { (half, 4.0) } else { (whole, 2.0) };
            let mut pieces = vec![
                Piece::plate("Лист усиления", [own, thickness], length, count, grade(&self.lining)),
                Piece::plate("Окаймляющее ребро", self.lining.sizes, width, 2.0, grade(&self.lining)),
            ];
            let replaced = [("Вставка в стенку", self.web, 1.0), ("Вставка в полку", self.flange, 2.0)];
            for ((title, plate, count), _) in replaced.into_iter().zip(inserts).filter(|(_, is_there)| *is_there) {
                pieces.push(Piece::plate(title, plate.sizes, length, count, grade(&plate)));
            }
            Ok(pieces)
        })
    }
}
