//! Lateral buckling of a girder, in its middle and in its narrower ends.

use super::strength::Stage;
use super::{Cut, Member};
use crate::calc::{Result, Trace, label};
use crate::norms::lateral::{self, Bracing, Exemption, Segment, Stiffness};

impl Member<'_> {
    /// The length between restraints, unless a deck holds the flange all along.
    pub(super) fn segment(&self, cut: &Cut) -> Option<Segment> {
        let (length, [width, flange]) = (self.girder.restraint?, cut.plates.flange);
        Some(Segment { length, bracing: Bracing::of(length, self.girder.span), depth: cut.plates.depth, width, flange })
    }

    pub(super) fn lateral(&self, trace: &mut Trace, stage: &Stage) -> Result<()> {
        trace.heading("beam_lateral");
        let Some(segment) = self.segment(&self.middle) else { return lateral::exempt_under_deck(trace) };
        trace.not_covered("прочность закреплений сжатого пояса");
        if stage.plastic.is_some() {
            lateral::exempt_as_plastic(trace)?;
        } else {
            self.check_segment(trace, &self.middle, &segment, stage.exemption, "")?;
        }
        let Some((cut, segment)) = self.end.as_ref().and_then(|(_, cut)| Some((cut, self.segment(cut)?))) else {
            return Ok(());
        };
        trace.say("girder_end_lateral");
        trace.scope("end", |trace| self.check_segment(trace, cut, &segment, None, "у опор"))
    }

    /// A narrow end is checked under the greatest moment of the span, since a segment may reach past the change.
    fn check_segment(
        &self,
        trace: &mut Trace,
        cut: &Cut,
        segment: &Segment,
        known: Option<Exemption>,
        place: &str,
    ) -> Result<()> {
        let exemption = if known.is_some() { known } else { Exemption::find(trace, segment, &self.flange_steel)? };
        if exemption.map_or(Ok(false), |exemption| exemption.holds(trace))? {
            return Ok(());
        }
        if trace.is_snip() {
            return lateral::give_up_in_snip(trace);
        }
        trace.remark("phi_b_scheme", || vec![("braced", (segment.bracing != Bracing::Ends).into())]);
        let stiffness = Stiffness {
            web: self.web.thickness,
            inertia_x: cut.plates.inertia,
            inertia_y: cut.plates.weak_inertia(trace)?,
            is_channel: false,
        };
        if let Some(phi) =
            lateral::welded_phi_b(trace, segment, &stiffness, lateral::Loading::ManyPoints, &self.flange_steel)?
        {
            trace.check(
                label("lateral").detail(place),
                &lateral::LATERAL_BUCKLING,
                [self.actions.forces.moment, phi, cut.modulus, self.ry, self.web.gamma_c],
            )?;
        }
        Ok(())
    }
}
