//! The bare web of a rolled beam over its support, as a strut.

use crate::calc::{Ground, Result, Trace, Val, formulas, label};
use crate::design::rolled::Section;
use crate::norms::axial::{self, Axis, Curve};
use crate::norms::steel::Steel;

const RULE: Ground = Ground::sp("8.5.17", "");

formulas! {
    BARE_WEB_SLENDERNESS: "Гибкость стенки над опорой", "λ = (h - 2*(t_f + r))*sqrt(12)/t_w", "h см, t_f см, r см, t_w см", RULE;
    BARE_WEB_STABILITY: "Устойчивость стенки над опорой", "Q/(φ*b*t_w*R_y*γ_c) <= 1", "Q кН, φ, b см, t_w см, R_y кН/см², γ_c", RULE;
}

/// Checks the strip of web over a bearing so long. If ribs `may_be_added`, a web that fails gets them instead.
pub fn check_bare_web(
    trace: &mut Trace,
    section: &Section,
    steel: &Steel,
    [force, bearing, gamma_c]: [Val; 3],
    may_be_added: bool,
) -> Result<()> {
    if trace.is_snip() {
        trace.not_covered("устойчивость стенки балки над опорой");
        return Ok(());
    }
    if may_be_added && !trace.is_recording() {
        return Ok(());
    }
    trace.scope("strut", |trace| {
        let slenderness = trace.eval(
            "lambda",
            &BARE_WEB_SLENDERNESS,
            [section.depth, section.flange, section.radius, section.web],
        )?;
        let phi = axial::stability(trace, Axis::SOLE, slenderness, steel, Curve::C)?.phi;
        let operands = [force, phi, bearing, section.web, steel.ry, gamma_c];
        if !may_be_added {
            return trace.check("buckling", &BARE_WEB_STABILITY, operands).map(drop);
        }
        if !trace.branch(
            label("buckling"),
            &BARE_WEB_STABILITY,
            operands,
            ["Опорные рёбра не требуются", "Стенку над опорой необходимо укрепить рёбрами"],
        )? {
            trace.finding("support_needs_ribs", Vec::new);
            trace.not_covered("размеры опорных рёбер прокатной балки");
        }
        Ok(())
    })
}
