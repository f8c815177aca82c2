//! A laced member of few panels, whose branches and whole buckle together: clause 1.6 of the design office's guide.

use super::axial::{self, Axis, Curve, Stability};
use super::built_up;
use super::steel::Steel;
use crate::calc::{Ground, Result, Trace, Val, formulas, label};

const RULE: Ground = Ground::guide("1.6", "");

formulas! {
    TWO_BAYS: "Число участков ветви между узлами решётки не менее двух", "2*l_1 <= l", "l_1 м, l м -> м", RULE;
    FOUR_PANELS: "Число участков ветви между узлами решётки не менее двух", "4*l_b <= l", "l_b м, l м -> м", RULE;
    BRANCH_DOES_NOT_INTERACT: "Условная гибкость ветви между узлами решётки", "λ̄_b <= 2.5", "λ̄_b", RULE;
    INTERACTING_SLENDERNESS: "Условная гибкость ветви при уменьшенной длине", "λ̄_1 = 0.7*max(λ̄_b, 3.2)", "λ̄_b", RULE;
    INTERACTION_FACTOR: "Коэффициент, учитывающий гибкость ветви",
        "φ_1 = 1 - (1 - φ)*(min(λ̄_b, 3.2) - 2.5)/(3.2 - 2.5)", "φ, λ̄_b", RULE;
    INTERACTING_STRENGTH: "Расчётное сопротивление с учётом гибкости ветви", "R_yd = φ_1*R_y", "φ_1, R_y МПа -> МПа", RULE;
    INTERACTING_PHI: "Коэффициент устойчивости относительно свободной оси, отнесённый к полному сопротивлению стали",
        "φ_y.1 = φ_1*φ", "φ_1, φ", RULE;
}

/// A branch between the nodes of the lacing.
#[derive(Debug, Clone, Copy)]
pub struct Branch<'a> {
    pub conditional: Val,
    pub steel: &'a Steel,
    pub curve: Curve,
}

/// The member with its strength reduced.
#[derive(Debug, Clone, Copy)]
pub struct Reduced {
    /// φ1·Ry.
    pub strength: Val,
    /// At that strength.
    pub whole: Stability,
}

/// Records φ1 of a branch, unless it is 1. The guide sets no greatest slenderness, so that of СП 16 is kept.
pub fn factor(trace: &mut Trace, branch: Branch) -> Result<Option<Val>> {
    trace.scope("few_panels", |trace| {
        let ways = ["Расчётное сопротивление не снижаем", "Снижаем расчётное сопротивление стержня в целом"];
        if trace.branch("stocky", &BRANCH_DOES_NOT_INTERACT, [branch.conditional], ways)? {
            return Ok(None);
        }
        trace.say("few_panels");
        trace.snip_as_2011(|trace| trace.require("limit", &built_up::SLENDER_BRANCH, [branch.conditional]))?;
        let shortened = trace.eval("lambda_bar", &INTERACTING_SLENDERNESS, [branch.conditional])?;
        let axis = Axis { suffix: "", index: "в", words: "ветви при уменьшенной длине" };
        let phi = axial::phi(trace, axis, shortened, branch.steel, branch.curve)?;
        trace.eval("phi_1", &INTERACTION_FACTOR, [phi, branch.conditional]).map(Some)
    })
}

/// Records the reduced strength, and φ at it for the reduced slenderness of the member.
pub fn reduce(trace: &mut Trace, factor: Val, slenderness: Val, steel: &Steel) -> Result<Reduced> {
    trace.scope("few_panels", |trace| {
        let mut steel = *steel;
        steel.ry = trace.eval(label("Ryd"), &INTERACTING_STRENGTH, [factor, steel.ry])?;
        let axis = Axis {
            suffix: "_whole", index: "d", words: "стержня в целом при сниженном сопротивлении"
        };
        let whole = axial::stability(trace, axis, slenderness, &steel, Curve::B)?;
        Ok(Reduced { strength: steel.ry, whole })
    })
}
