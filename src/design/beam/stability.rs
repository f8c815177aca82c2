//! The stability of a rolled beam: of its plates, and of the whole against lateral buckling.

use super::Member;
use super::strength::Stage;
use crate::calc::{Result, Trace, Val};
use crate::norms::bending;
use crate::norms::lateral::{self, Bracing, Exemption, Loading, Segment, Stiffness};

/// The conditional slenderness of the web and of the flange.
#[derive(Debug, Clone, Copy)]
pub(super) struct Slenderness {
    pub web: Val,
    pub flange: Val,
}

fn same(one: f64, other: f64) -> bool {
    (one - other).abs() <= 1e-3 * other
}

impl Member<'_> {
    pub(super) fn local_stability(&self, trace: &mut Trace) -> Result<Slenderness> {
        let (section, steel) = (&self.section, &self.steel);
        let [depth, outstand] = section.plates(trace)?;
        let web =
            trace.eval("lambda_bar_w", &bending::BEAM_WEB_SLENDERNESS, [depth, section.web, steel.ry, steel.e])?;
        let is_pressed = self.is_pressed() || self.beam.support_length.is_some();
        trace.require("web", if is_pressed { &bending::STOCKY_WEB_LOCAL } else { &bending::STOCKY_WEB }, [web])?;
        let flange = trace.eval(
            "lambda_bar_f",
            &bending::BEAM_FLANGE_SLENDERNESS,
            [outstand, section.flange, steel.ry, steel.e],
        )?;
        if trace.is_snip() || flange.value() <= 0.5 {
            trace.require("flange", &bending::BEAM_FLANGE, [flange])?;
        } else {
            let stress = trace.eval(
                "sigma_c",
                &bending::FLANGE_STRESS,
                [self.actions.forces.moment, section.modulus_x, self.beam.basis.gamma_c, steel.ry],
            )?;
            trace.check("flange", &bending::UNDERSTRESSED_FLANGE, [flange, steel.ry, stress])?;
        }
        Ok(Slenderness { web, flange })
    }

    /// Whether a force in the span presses on the web with no stiffener under it.
    pub(super) fn is_pressed(&self) -> bool {
        self.beam.local.is_some() || self.beam.table.points.iter().any(|point| point.bearing.is_some())
    }

    /// The length between restraints, unless a deck holds the flange all along.
    pub(super) fn segment(&self) -> Option<Segment> {
        let length = self.beam.restraint?;
        Some(Segment {
            length,
            bracing: Bracing::of(length, self.beam.span),
            depth: self.section.depth,
            width: self.section.width,
            flange: self.section.flange,
        })
    }

    fn loading(&self) -> Loading {
        let diagram = self.actions.design.diagram();
        match (diagram.points.as_slice(), diagram.uniform > 0.0) {
            ([], _) => Loading::Uniform,
            ([(at, _)], false) if same(*at, diagram.span / 2.0) => Loading::MidspanPoint,
            ([(first, one), (second, other)], _)
                if same(*first, diagram.span / 3.0) && same(*second, 2.0 * first) && same(*one, *other) =>
            {
                Loading::ThirdPoints
            }
            ([(first, _), rest @ ..], _) if rest.iter().all(|(at, _)| at == first) => Loading::OnePoint,
            _ => Loading::ManyPoints,
        }
    }

    pub(super) fn lateral(&self, trace: &mut Trace, stage: Stage) -> Result<()> {
        let section = &self.section;
        let is_channel = section.catalog.is_channel();
        if is_channel {
            trace.not_covered("кручение швеллера (принято, что нагрузка проходит через центр изгиба или настил не даёт сечению повернуться)");
            if self.beam.restraint.is_some() {
                trace.warn(|| {
                    "кручение швеллера не учтено: расчёт верен, только если нагрузка проходит через центр изгиба"
                        .to_owned()
                });
            }
        }
        let Some(segment) = self.segment() else {
            return lateral::exempt_under_deck(trace);
        };
        trace.not_covered("прочность закреплений сжатого пояса");
        let exemption = match stage {
            Stage::Plastic => return lateral::exempt_as_plastic(trace),
            Stage::Elastic(_) if is_channel => None,
            Stage::Elastic(None) => Exemption::find(trace, &segment, &self.steel)?,
            Stage::Elastic(exemption) => exemption,
        };
        if exemption.map_or(Ok(false), |exemption| exemption.holds(trace))? {
            return Ok(());
        }
        if trace.is_snip() {
            return lateral::give_up_in_snip(trace);
        }
        trace.remark("phi_b_scheme", || vec![("braced", (segment.bracing != Bracing::Ends).into())]);
        let stiffness =
            Stiffness { web: section.web, inertia_x: section.inertia_x, inertia_y: section.inertia_y, is_channel };
        if let Some(phi) = lateral::rolled_phi_b(trace, &segment, &stiffness, self.loading(), &self.steel)? {
            trace.check(
                "lateral",
                &lateral::LATERAL_BUCKLING,
                [self.actions.forces.moment, phi, section.modulus_x, self.steel.ry, self.beam.basis.gamma_c],
            )?;
        }
        Ok(())
    }
}
