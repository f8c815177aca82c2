//! The lateral buckling of a built-up member in bending, for which the code gives no φb.

use super::built_up::BuiltUp;
use super::choice::NOTABLE;
use super::forces::{Force, Forces};
use super::section::{TWICE_AREA, derived};
use super::solid::AXES;
use crate::calc::{Ground, Result, Trace, Val, formulas, label, unit::Unit};
use crate::design::welded;
use crate::norms::axial::{self, Axis, Curve};
use crate::norms::{ASSUMED, built_up, lateral};

formulas! {
    FACE_FORCE: "Усилие в сжатой грани", "N_f = M/b + N/2", "M кН·см, b см, N кН -> кН", Ground::MECHANICS;
    BENT_FACE_FORCE: "Усилие в сжатой грани", "N_f = M/b", "M кН·см, b см -> кН", Ground::MECHANICS;
    FACE_BUCKLING: "Устойчивость сжатой грани из плоскости изгиба", "N/(φ*A*R_y*γ_c) <= 1", "N кН, φ, A см², R_y кН/см², γ_c", ASSUMED;
}

impl BuiltUp<'_> {
    /// Only a moment in the plane of the greater stiffness can turn the member over.
    pub(super) fn overall(&self, trace: &mut Trace, forces: &Forces) -> Result<()> {
        let [Some(x), Some(y)] = self.free else {
            self.disclaim_overall(trace, forces);
            return Ok(());
        };
        let axis = usize::from(y[0].mm() > x[0].mm());
        let Some(moment) = forces.moments[axis].filter(|_| x[0].mm() != y[0].mm()) else { return Ok(()) };
        trace.heading("member_lateral");
        if axis == 0 && self.branch.spec.deck_holds(moment) {
            return lateral::exempt_under_deck(trace);
        }
        self.face(trace, axis, moment, forces.compression(), [x, y])
    }

    /// Two branches under a moment about their material axis.
    fn disclaim_overall(&self, trace: &mut Trace, forces: &Forces) {
        let (branch, Some(moment)) = (&self.branch, forces.moments[0]) else { return };
        if branch.spec.deck_holds(moment) {
            return;
        }
        trace.not_covered("общая устойчивость сквозного стержня в целом при изгибе относительно оси x");
        let is_stiffer =
            self.free[1].is_some_and(|[_, across]| 2.0 * branch.section.inertia[0].value() > across.value());
        if is_stiffer && 1000.0 * moment.size.value() / self.rough_moduli()[0] > NOTABLE * branch.steel.ry.to(Unit::MPA)
        {
            trace.warn(|| "сквозной стержень изогнут в плоскости наибольшей жёсткости; коэффициента φb для него в нормах нет, и общую устойчивость нужно проверить отдельно".to_owned());
        }
    }

    /// Checks the two compressed angles as a laced strut. It is half of the section, so it has the slenderness of the whole.
    fn face(
        &self,
        trace: &mut Trace,
        axis: usize,
        moment: Force,
        force: Option<Val>,
        free: [[Val; 2]; 2],
    ) -> Result<()> {
        let (spec, steel, across) = (self.branch.spec, &self.branch.steel, 1 - axis);
        let [distance, inertia] = free[across];
        trace.say("member_face");
        let length =
            if axis == 0 { spec.unbraced(trace, moment, spec.lengths[1])? } else { spec.effective_length(trace, 0)? };
        let (diagonal, lacing) = (self.diagonal_length(trace, across, distance)?, self.lacing_area(trace)?);
        trace.scope("face", |trace| {
            let force = match force {
                Some(force) => trace.eval("N", &FACE_FORCE, [moment.size, free[axis][0], force])?,
                None => trace.eval("N", &BENT_FACE_FORCE, [moment.size, free[axis][0]])?,
            };
            let area =
                derived(trace, ["A", "Площадь двух ветвей грани", "A_f"], &TWICE_AREA, [self.branch.section.area])?;
            let named = Axis { suffix: "", index: "f", words: "сжатой грани" };
            let radius = AXES[across].eval(trace, "i", &welded::GYRATION, [inertia, self.area])?;
            let plain = named.eval(trace, "lambda", &axial::SLENDERNESS, [length, radius])?;
            let factor = named.eval(
                trace,
                "alpha_lacing",
                &built_up::LACING_FACTOR,
                [diagonal, distance, self.lattice.panel],
            )?;
            let name = label("lambda_ef").title("Приведённая гибкость сжатой грани").index("f");
            let reduced = trace.eval(name, &built_up::LACED_SLENDERNESS, [plain, factor, self.area, lacing])?;
            let phi = axial::stability(trace, named, reduced, steel, Curve::B)?.phi;
            trace.check("buckling", &FACE_BUCKLING, [force, phi, area, steel.ry, spec.basis.gamma_c]).map(drop)
        })
    }
}
