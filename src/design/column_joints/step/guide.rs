//! Where the design office's guide departs from the textbook at the step: its clauses 1.18 and 1.19.

use super::super::rows::Rows;
use super::{CAP, Forces, Step, greatest_pressure};
use crate::calc::{Ground, Result, Trace, Val, formulas};
use crate::catalog::plates;
use crate::design::select;
use crate::design::weld::Height;
use crate::norms::steel::{Owner, Product, Steel};

const TRAVERSE: Ground = Ground::guide("1.18", "");
const WELDS: Ground = Ground::guide("1.19", "");

formulas! {
    STEP_OUTER_FLANGE_FORCE: "Усилие в наружной полке надкрановой части", "F_н = abs(N/2 - M/h_v)", "N кН, M кН·см, h_v см -> кН", TRAVERSE;
    STEP_GREATER_FLANGE_FORCE: "Большее из усилий в полках", "F_max = max(F_1, F_2)", "F_1 кН, F_2 кН -> кН", WELDS;
    STEP_GREATER_REACTION: "Большая из опорных реакций траверсы от надкрановой части",
        "A_т = max(F*h_v/h_n, F_2)", "F кН, h_v см, h_n см, F_2 кН -> кН", WELDS;
    STEP_WHOLE_REACTION: "Опорная реакция траверсы вместе со всем давлением подкрановых балок", "F_1 = A + D", "A кН, D кН -> кН", TRAVERSE;
    STEP_CAP_THICKNESS: "Толщина плиты, требуемая по срезу", "t_пл.тр = D/(b*R_s*γ_c)", "D кН, b см, R_s кН/см², γ_c -> см", TRAVERSE;
    STEP_CAP_SHEAR: "Прочность опорной плиты на срез", "D/(b*t*R_s*γ_c) <= 1", "D кН, b см, t см, R_s кН/см², γ_c", TRAVERSE;
    STEP_RIB_LIKE_WEB: "Стенка траверсы не тоньше стенки подкрановой части", "t_w <= t", "t_w мм, t мм -> мм", TRAVERSE;
    STEP_BRANCH_SHEAR: "Прочность на срез вдоль швов", "F/(2*t*h*R_s*γ_c) <= 1", "F кН, t см, h см, R_s кН/см², γ_c", Ground::guide("1.19", "12");
}

impl Step {
    /// The greatest reaction and the greatest pressure of the girders are added, though their rows may differ.
    pub(super) fn forces_by_guide(
        &self,
        trace: &mut Trace,
        rows: &Rows,
        [inner, moment, far]: [Val; 3],
    ) -> Result<Forces> {
        let upper = self.upper.depth;
        trace.say("step_guide_method");
        let outer = trace.scope("outer_flange", |trace| {
            let [n, m, _] = rows.worst(trace, "усилие в наружной полке", |[n, m, _]| {
                (n / 2.0 - m / upper.m()).abs()
            })?;
            trace.eval("F", &STEP_OUTER_FLANGE_FORCE, [n, m, upper])
        })?;
        let flange = trace.eval("F_max", &STEP_GREATER_FLANGE_FORCE, [inner, outer])?;
        let own = trace.eval("reaction/A", &STEP_GREATER_REACTION, [inner, upper, self.lower_depth, far])?;
        let crane = greatest_pressure(trace, rows)?;
        let reaction = trace.eval("reaction/F", &STEP_WHOLE_REACTION, [own, crane])?;
        Ok(Forces { crane, flange, moment, reaction, outer_reaction: flange, shear: reaction })
    }

    /// The plate under stiffeners of this width that may stand off the traverse.
    pub(super) fn sheared_cap(&self, trace: &mut Trace, pinned: Option<Val>, [force, width]: [Val; 2]) -> Result<Val> {
        let (basis, gamma_c) = (self.basis.as_detail(), self.basis.gamma_c);
        trace.say("step_cap_shear");
        let sizes = select::options(pinned, plates::with_slabs(20.0));
        select::settle(trace, sizes, |trace, size| {
            let rs = trace
                .scope("cap", |trace| basis.steel(trace, Product::Plate, size, Owner::STEP_PLATE)?.shear(trace))?;
            let needed = trace.eval("cap/t_required", &STEP_CAP_THICKNESS, [force, width, rs, gamma_c])?;
            let thickness = select::adopt(trace, pinned, &CAP.sized(), size, &[needed])?;
            trace.check("cap/shear", &STEP_CAP_SHEAR, [force, width, thickness, rs, gamma_c]).map(|_| thickness)
        })
    }

    /// The greater of the legs that the two flanges need, in mm. Each comes as its steel and thicknesses, and its number of welds.
    pub(super) fn common_leg(
        &self,
        trace: &mut Trace,
        joints: [((Steel, [Val; 2]), f64); 2],
        force: Val,
        height: Height,
    ) -> Result<f64> {
        joints.iter().try_fold(0.0_f64, |most, ((steel, parts), count)| {
            let joint = self.welding.tee(steel, *parts, self.basis.gamma_c, None);
            let (leg, _) = trace.trial(|trace| joint.for_force(trace, force, *count, height))?.value;
            Ok(most.max(leg.mm()))
        })
    }
}
