//! Bolts with controlled tension: clause 14.3, and the flange seams of clause 14.4.

use super::{Joint, Loads};
use crate::calc::{Ground, Result, Term, Trace, Val};
use crate::norms::{bolts, connections};

impl Joint<'_> {
    /// Records the pretension of a bolt and what one plane of it carries.
    pub(super) fn friction_capacity(&self, trace: &mut Trace, (surface, is_dynamic): (&str, bool)) -> Result<[Val; 2]> {
        let is_loose = self.hole.mm() - self.diameter.mm() > if is_dynamic { 1.0 } else { 4.0 };
        let capacities = bolts::friction_capacity(trace, self.diameter, surface, is_loose)?;
        trace.require("pack", &connections::FRICTION_PACK, [self.thickness, self.diameter])?;
        Ok(capacities)
    }

    /// Formulas (195) and (198).
    pub(super) fn seam(
        &self,
        trace: &mut Trace,
        (along, across): (Val, Option<Val>),
        [pitch, capacity]: [Val; 2],
        is_planed: bool,
    ) -> Result<()> {
        let (planes, gamma_c) = (self.planes, self.basis.gamma_c);
        let Some(across) = across else {
            return trace
                .check("friction", &connections::BOLTED_SEAM, [along, pitch, capacity, planes, gamma_c])
                .map(drop);
        };
        let (term, ground) =
            (Term::new("Доля груза, передаваемая болтами", "α", ""), Ground::sp("14.4.1", "").table("43"));
        let alpha = trace.lookup("alpha", &term, if is_planed { 0.4 } else { 1.0 }, &ground)?;
        let operands = [pitch, along, alpha, across, capacity, planes, gamma_c];
        trace.check("friction", &connections::PRESSED_BOLTED_SEAM, operands).map(drop)
    }

    /// Formula (192) for the most loaded bolt, with clause 14.3.6.
    pub(super) fn friction(&self, trace: &mut Trace, loads: &Loads, [pretension, capacity]: [Val; 2]) -> Result<()> {
        let gamma_c = self.basis.gamma_c;
        if let Some(tension) = loads.tension {
            trace.check("tension", &connections::CLAMP_REMAINS, [tension, pretension, gamma_c])?;
        }
        let Some(shear) = loads.shear else { return Ok(()) };
        if let Some(tension) = loads.tension.filter(|tension| tension.value() > 0.999 * pretension.value()) {
            // No clamping is left, so the shear has nothing to stand on.
            return trace.require("clamp", &connections::CLAMP_IS_KEPT, [tension, pretension]).map(drop);
        }
        let mut factor = bolts::record_friction_factor(trace, loads.count)?;
        if let Some(tension) = loads.tension {
            factor = trace.eval("gamma_bt", &connections::STRETCHED_FRICTION, [factor, tension, pretension])?;
        }
        trace.check("friction", &connections::FRICTION_CHECK, [shear, capacity, self.planes, factor, gamma_c]).map(drop)
    }
}
