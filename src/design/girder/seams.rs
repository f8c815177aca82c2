//! The welds between the flanges and the web of a girder.

use super::strength::Stage;
use super::{Cut, Member};
use crate::calc::{Ground, Result, Trace, Val, formulas};
use crate::design::spacing::is_among;
use crate::design::weld::Welding;

const RULE: Ground = Ground::sp("14.4.1", "").table("43").snip_as_textbook();

formulas! {
    SEAM_SHEAR: "Сдвигающее усилие на единицу длины пояса", "T = Q*S_f/I", "Q кН, S_f см³, I см⁴ -> кН/см", RULE;
    SEAM_PRESSURE: "Давление от сосредоточенной силы на единицу длины пояса", "V = F/l_ef", "F кН, l_ef см -> кН/см", RULE;
    SEAM_FLOW: "Усилие на единицу длины одного из двух швов", "T_w = T/2", "T кН/см -> кН/см", RULE;
    PRESSED_SEAM_FLOW: "Равнодействующая на единицу длины одного из двух швов", "T_w = sqrt(T^2 + V^2)/2", "T кН/см, V кН/см -> кН/см", RULE;
}

impl Member<'_> {
    /// Designs the welds for the worst of: a support, the start of the wide flange, and the first beam with no stiffener.
    pub(super) fn seams(&self, trace: &mut Trace, stage: &Stage, stiffeners: &[f64]) -> Result<()> {
        let (girder, span) = (self.girder, self.girder.span.mm());
        let mut cases: Vec<(f64, &Cut, bool)> = vec![(0.0, self.end_cut(), false)];
        let change = self.end.map(|(at, _)| at.mm());
        cases.extend(change.map(|place| (place, &self.middle, false)));
        if stage.pressure.is_some() {
            for from in [Some(0.0), change].into_iter().flatten() {
                let bare = girder.beams.iter().copied().find(|place| *place > from && !is_among(*place, stiffeners));
                let place = if girder.beams.is_empty() { Some(from) } else { bare };
                cases.extend(
                    place.map(|place| (place, if from == 0.0 { self.cut_at(place) } else { &self.middle }, true)),
                );
            }
        }
        if !girder.is_symmetric() {
            cases.extend(cases.clone().into_iter().map(|(place, cut, is_pressed)| (span - place, cut, is_pressed)));
        }
        trace.heading("girder_seams");
        trace.say("girder_seams_method");
        trace.scope("seam", |trace| {
            let mut worst = (cases[0], 0.0);
            for case in cases {
                let flow = trace.trial(|trace| self.seam_flow(trace, stage, case))?.value.value();
                if flow > worst.1 {
                    worst = (case, flow);
                }
            }
            let flow = self.seam_flow(trace, stage, worst.0)?;
            let (section, steel) = (self.middle.plates, self.web.steel.weaker(&self.flange_steel));
            Welding::SEAM
                .tee(steel, [section.web[1], section.flange[1]], self.web.gamma_c, girder.seam_leg)
                .named("(поясные швы)")
                .for_flow(trace, flow)
                .map(drop)
        })
    }

    fn seam_flow(&self, trace: &mut Trace, stage: &Stage, (place, cut, is_pressed): (f64, &Cut, bool)) -> Result<Val> {
        let shear = match place {
            0.0 => self.actions.forces.left_reaction,
            _ if place == self.girder.span.mm() => self.actions.forces.right_reaction,
            _ => {
                let x = Self::place(trace, place)?;
                self.actions.shear_at(trace, x, "x")?
            }
        };
        let along = trace.eval("T", &SEAM_SHEAR, [shear, cut.flange_moment, cut.plates.inertia])?;
        let Some((local, [_, length])) = self.girder.local.zip(stage.pressure).filter(|_| is_pressed) else {
            return trace.eval("T_w", &SEAM_FLOW, [along]);
        };
        let across = trace.eval("V", &SEAM_PRESSURE, [local.force, length])?;
        trace.eval("T_w", &PRESSED_SEAM_FLOW, [along, across])
    }
}
