//! A base with no traverses by the design office's guide, under an I-section, two channels or a closed section.

use super::area::{Bed, MARGIN, Working};
use super::traverses::{
    HEIGHT_FOR_PEAK_SHEAR, TRAVERSE_BENDING, TRAVERSE_HEIGHT, TRAVERSE_IN_SHEAR, UPRIGHT_PEAK_SHEAR,
};
use super::{Base, THICKNESS, plating};
use crate::calc::{Cell, Error, Ground, Result, Trace, Val, formulas, label, number};
use crate::design::column::outline::Form;
use crate::design::pieces::Piece;
use crate::design::select;
use crate::design::sizes::{self, mm};
use crate::design::weld::Height;
use crate::norms::base_plates;
use crate::norms::steel::{Owner, Product, Steel};

const BEAMS: Ground = Ground::guide("1.24", "");

formulas! {
    WORKING_AREA_HOLDS: "Прочность бетона и плиты в пределах расчётной площади", "N/N_u <= 1", "N кН, N_u кН", Ground::guide("1.23", "16");
    FOOT_BATTEN_LOAD: "Нагрузка на планку с её грузовой площади", "F = N*(c*(a + c) + a*s)/A_ef", "N кН, c см, a см, s см, A_ef см² -> кН", BEAMS;
    FOOT_BATTEN_LOAD_WHOLE: "Нагрузка на планку с её грузовой площади", "F = N*(c*(a + c) + a*h/2)/A_ef", "N кН, c см, a см, h см, A_ef см² -> кН", BEAMS;
    FOOT_BATTEN_MOMENT: "Изгибающий момент в планке", "M_s = F*a/8", "F кН, a см -> кН·см", BEAMS;
    FOOT_BATTEN_SHEAR: "Поперечная сила в планке", "Q_s = F/2", "F кН -> кН", BEAMS;
    FOOT_BATTEN_HEIGHT: "Высота, требуемая по срезу полок колонны", "h_к = Q/(t_f*R_s*γ_c)", "Q кН, t_f см, R_s кН/см², γ_c -> см", Ground::MECHANICS;
    WELDS_AROUND_BOX: "Суммарная длина швов по контуру сечения", "L_w = 2*(a - 1) + 2*(h - 1)", "!a см, h см -> см", Ground::GEOMETRY;
    WELDS_OF_TWO_SIDES: "Суммарная длина швов двух сторон сечения", "L_w = 2*(a - 1)", "!a см -> см", Ground::GEOMETRY;
}

/// A plate that bears the column.
struct Laid {
    plan: [Val; 2],
    blank: Val,
    steel: Steel,
    working: Working,
}

impl Base {
    /// The lightest plate whose working area bears the column.
    pub(super) fn on_strips(&self, trace: &mut Trace) -> Result<Vec<Piece>> {
        if let Form::Beams(_) = self.column.form {
            return Err(
                Error::refused("база без траверс для двух двутавров не предусмотрена").hint("примите kind: traverses")
            );
        }
        let laid = select::settle(trace, self.plates(), |trace, plate| self.lay(trace, plate))?;
        let mut pieces = vec![plating::piece(&self.basis, laid.plan, laid.blank, &laid.steel)];
        let (column, mut steel) = (&self.column, *laid.steel.weaker(&self.column_steel));
        if column.is_solid() {
            let clear = column.clear(trace)?;
            self.weld_i(trace, clear, laid.blank, &steel, self.plating.is_planed)?;
            return Ok(pieces);
        }
        // The walls that run along the plate, and their length.
        let mut sides = [column.flange, self.along];
        if self.is_closed {
            trace.not_covered("ограничения на односторонние угловые швы у плиты");
        } else {
            let (piece, thickness, own) = trace.scope("batten", |trace| self.foot_battens(trace, &laid))?;
            (sides, steel) = ([thickness, piece.length], *steel.weaker(&own));
            pieces.push(piece);
        }
        self.say_welds(trace, self.plating.is_planed);
        trace.scope("plate_weld", |trace| {
            // With no milled end, every wall must be welded for its share.
            let ways = [true, false].into_iter().filter(|with_webs| *with_webs || self.plating.is_planed);
            select::settle(trace, ways, |trace, with_webs| {
                let (length, part) = if with_webs {
                    let thinnest = if column.web.mm() < sides[0].mm() { column.web } else { sides[0] };
                    (trace.eval("lw", &WELDS_AROUND_BOX, [sides[1], self.across])?, thinnest)
                } else {
                    (trace.eval("lw", &WELDS_OF_TWO_SIDES, [sides[1]])?, sides[0])
                };
                self.weld_to_plate(trace, length, [part, laid.blank], &steel, self.plating.is_planed)
            })
        })?;
        Ok(pieces)
    }

    /// The length, the width and the thickness of the plates to try in mm, lightest first.
    fn plates(&self) -> Vec<[f64; 3]> {
        let (along, across, least) = (self.along.mm(), self.across.mm(), 3.0 * self.anchor.mm());
        let mut plates = Vec::new();
        for thickness in self.plating.thicknesses(self.thickness) {
            if let Some([length, width]) = self.plate {
                plates.push([length.mm(), width.mm(), thickness]);
                continue;
            }
            // No plate holds an overhang of more than five thicknesses on any concrete.
            for overhang in sizes::steps(least, 5.0 * thickness, 5.0) {
                let margins = match self.column.is_solid() {
                    true => sizes::steps(MARGIN, overhang, MARGIN).step_by(2).collect(),
                    false => vec![overhang],
                };
                let side = |column: f64, beyond: f64| number::step_up(column + 2.0 * beyond, 10.0);
                plates
                    .extend(margins.into_iter().map(|margin| [side(along, overhang), side(across, margin), thickness]));
            }
        }
        plates.sort_by(|one, other| one.iter().product::<f64>().total_cmp(&other.iter().product()));
        plates
    }

    fn lay(&self, trace: &mut Trace, [length, width, thickness]: [f64; 3]) -> Result<Laid> {
        let (plan, factor) = self.adopt_sizes(trace, [length, width])?;
        let bearing = match factor {
            Some(factor) => trace.eval("Rb_loc", &base_plates::LOCAL_BEARING_STRENGTH, [factor, self.rb])?,
            None => self.rb,
        };
        if 1.001 * length * width * bearing.value() < 1000.0 * self.force.value() {
            trace.give_up_if_quick()?;
        }
        self.end_overhang(trace, plan[0])?;
        trace.heading("base_working_area");
        let is_solid = self.column.is_solid();
        trace.remark("base_strips_method", || {
            vec![
                ("solid", is_solid.into()),
                ("closed", self.is_closed.into()),
                ("planed", self.plating.is_planed.into()),
            ]
        });
        let blank = select::adopt(trace, self.thickness, &THICKNESS.sized(), thickness, &[])?;
        let slab = self.plating.slab(trace, &self.basis, blank)?;
        let (bed, outline) = (Bed::new(trace, slab, bearing)?, [self.along, self.across]);
        let working = if is_solid { bed.under_i(trace, outline, plan)? } else { bed.under_box(trace, outline, plan)? };
        trace.figure("base_plain", || {
            let own = vec![
                ("sizes", Cell::from(&plan[..])),
                ("guide", true.into()),
                ("closed", self.is_closed.into()),
                ("working", Cell::from(&working.sizes[..])),
                ("inward", working.inward.into()),
                ("thickness", blank.into()),
            ];
            [self.column.drawn(), own].concat()
        });
        trace.check("concrete_bearing", &WORKING_AREA_HOLDS, [self.force, working.capacity])?;
        Ok(Laid { plan, blank, steel: slab.steel, working })
    }

    /// The two battens that stand on the plate and close the outline of two channels: their piece, thickness and steel.
    fn foot_battens(&self, trace: &mut Trace, laid: &Laid) -> Result<(Piece, Val, Steel)> {
        let (gamma_c, flange, Working { outward, inward, area, .. }) =
            (self.basis.gamma_c, self.column.flange, laid.working);
        trace.heading("base_battens");
        trace.say("base_battens_method");
        let formula = if inward.is_some() { &FOOT_BATTEN_LOAD } else { &FOOT_BATTEN_LOAD_WHOLE };
        let force = trace.eval("F", formula, [self.force, outward, self.along, inward.unwrap_or(self.across), area])?;
        let moment = trace.eval("M", &FOOT_BATTEN_MOMENT, [force, self.along])?;
        let shear = trace.eval("Q", &FOOT_BATTEN_SHEAR, [force])?;
        let column_rs = trace.scope("column", |trace| self.column_steel.shear(trace))?;
        let setback = sizes::fixed(trace, mm("setback", "Отступ планки от грани колонны для шва", "c_w"), 15.0)?;
        let length = sizes::derive(trace, mm("l", "Длина планки", "l_s"), &sizes::LESS_TWICE, [self.along, setback])?;
        let room = trace.folded(true, |trace| {
            let size = mm("c_side", "Свес плиты вдоль её ширины", "c_2");
            sizes::derive(trace, size, &sizes::HALF_OF_REST, [laid.plan[1], self.across])
        })?;
        select::settle(trace, [10.0, 12.0, 14.0, 16.0, 20.0], |trace, thickness| {
            let thickness = select::adopt(trace, None, &mm("t", "Толщина планок", "t_s"), thickness, &[])?;
            sizes::fits(trace, "room", "Размещение планки на плите", [thickness, room])?;
            let steel = self.basis.as_detail().steel(trace, Product::Plate, thickness.mm(), Owner::BATTENS)?;
            let rs = steel.shear(trace)?;
            let needed = [
                trace.eval("h_strength", &TRAVERSE_HEIGHT, [moment, thickness, steel.ry, gamma_c, shear, rs])?,
                trace.eval("h_peak", &HEIGHT_FOR_PEAK_SHEAR, [shear, thickness, rs, gamma_c])?,
                trace.eval("h_flanges", &FOOT_BATTEN_HEIGHT, [shear, flange, column_rs, gamma_c])?,
            ];
            let joint = self.welding.tee(steel.weaker(&self.column_steel), [thickness, flange], gamma_c, None);
            let wanted = Height { pinned: None, size: &mm("h", "Высота планок", "h_s"), at_least: &needed };
            let (_, height) =
                trace.scope("weld", |trace| joint.lapped().named("(планки)").for_force(trace, force, 2.0, wanted))?;
            let name = label("bending").title("Прочность планки при изгибе");
            trace.check(name, &TRAVERSE_BENDING, [moment, thickness, height, steel.ry, gamma_c])?;
            let name = label("shear").title("Прочность планки на срез");
            trace.check(name, &UPRIGHT_PEAK_SHEAR, [shear, thickness, height, rs, gamma_c])?;
            let name = label("flanges").title("Прочность полок колонны на срез вдоль швов");
            trace.check(name, &TRAVERSE_IN_SHEAR, [shear, flange, height, column_rs, gamma_c])?;
            let piece = Piece::plate("Опорная планка", [height, thickness], length, 2.0, self.basis.grade_of(&steel));
            Ok((piece, thickness, steel))
        })
    }
}
