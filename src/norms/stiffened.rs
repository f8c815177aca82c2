//! Webs whose compressed zone is deeper than half, and webs with a longitudinal stiffener: clauses 8.5.7 and 8.5.12 of СП 16.

use super::plates::{C_CR_BY_GRADIENT, GRADIENT_TABLE};
use super::web::{self, Panel, Web};
use crate::calc::{Ground, Result, Term, Trace, Val, formulas, label};

const CRITICAL: &str = "Критическое нормальное напряжение";

const fn rule(formula: &'static str) -> Ground {
    Ground::sp("8.5.12", formula)
}

formulas! {
    GRADIENT_SHEAR: "Коэффициент влияния касательных напряжений",
        "β = (σ_cr/σ_1)*(τ/τ_cr)", "σ_cr кН/см², σ_1 кН/см², τ кН/см², τ_cr кН/см²", Ground::sp("8.5.7", "");
    GRADIENT_PANEL: "Устойчивость стенки",
        "0.5*σ_1/(σ_cr*γ_c)*(2 - α + sqrt(α^2 + 4*β^2)) <= 1", "σ_1 кН/см², σ_cr кН/см², γ_c, α, β", Ground::sp("8.5.7", "85");
    NEEDS_NO_LONGITUDINAL: "Условие, при котором продольное ребро не требуется", "λ̄_w <= 5.5*sqrt(R_y/σ)", "λ̄_w, R_y кН/см², σ кН/см²", Ground::sp("8.5.11", "");
    RIB_IS_IN_COMPRESSION: "Положение продольного ребра", "h_1 <= 0.3*h_w", "h_1 мм, h_w мм -> мм", Ground::sp("8.5.15", "").table("19");
    PLATE_SLENDERNESS: "Условная гибкость пластинки", "λ̄ = h/t_w*sqrt(R_y/E)", "h см, t_w см, R_y кН/см², E кН/см²", rule("");
    UPPER_CRITICAL: CRITICAL, "σ_cr.1 = 4.76*R_y/((1 - h_1/h_w)*λ̄_1^2)", "R_y кН/см², h_1 см, h_w см, λ̄_1 -> кН/см²", rule("90");
    UPPER_ASPECT: "Отношение сторон пластинки, принимаемое не более 2", "μ_1 = min(a/h_1, 2)", "a см, h_1 см", rule("");
    UPPER_FACTOR: "Коэффициент", "ψ = (μ_1 + 1/μ_1)^2", "μ_1", rule("93");
    UPPER_PRESSED_CRITICAL: CRITICAL, "σ_cr.1 = 1.19*ψ*R_y/((1 - h_1/h_w)*λ̄_1^2)", "ψ, R_y кН/см², h_1 см, h_w см, λ̄_1 -> кН/см²", rule("91");
    UPPER_CRITICAL_LOCAL: "Критическое местное напряжение",
        "σ_loc.cr.1 = ψ*(1.24 + 0.476*μ_1)*R_y/λ̄_a^2", "ψ, μ_1, R_y кН/см², λ̄_a -> кН/см²", rule("92");
    UPPER_PLATE: "Устойчивость пластинки у сжатого пояса",
        "(Σ(σ/σ_cr) + (τ/τ_cr)^2)/γ_c <= 1", "σ кН/см², σ_cr кН/см², τ кН/см², τ_cr кН/см², γ_c", rule("89");
    /// (96) prints the depth of the lower plate; the constant 5.43 goes with the whole depth, which is also safer.
    WHOLE_DEPTH_SLENDERNESS: "Условная гибкость стенки, в запас по её полной высоте",
        "λ̄_w = h_w/t_w*sqrt(R_y/E)", "h_w см, t_w см, R_y кН/см², E кН/см²", rule("96");
    LOWER_CRITICAL: CRITICAL, "σ_cr.2 = 5.43*R_y/((0.5 - h_1/h_w)^2*λ̄_w^2)", "R_y кН/см², h_1 см, h_w см, λ̄_w -> кН/см²", rule("95");
    LOWER_STRESS: "Напряжение на уровне продольного ребра", "σ_2 = σ*(1 - 2*h_1/h_w)", "σ кН/см², h_1 см, h_w см -> кН/см²", rule("");
    LOWER_LOCAL_STRESS: "Местное напряжение на уровне продольного ребра", "σ_loc.2 = 0.4*σ_loc", "σ_loc кН/см² -> кН/см²", rule("");
    LOWER_DEPTH: "Высота второй пластинки", "h_2 = h_w - h_1", "h_w мм, h_1 мм -> мм", Ground::GEOMETRY;
    LOWER_PLATE: "Устойчивость пластинки у растянутого пояса",
        "sqrt(Σ(σ/σ_cr)^2 + (τ/τ_cr)^2)/γ_c <= 1", "σ кН/см², σ_cr кН/см², τ кН/см², τ_cr кН/см², γ_c", rule("94");
}

impl Web {
    /// Checks a panel with no local stress whose stresses have this gradient α.
    pub fn check_gradient(&self, trace: &mut Trace, panel: &Panel, gradient: Val) -> Result<()> {
        let shear = self.critical_shear(trace, panel.length, self.depth)?;
        let factor = if gradient.value() < 1.0 {
            // Table 17 begins at α = 1. A hinged plate in even compression has 4·π²/(12·(1 − ν²)).
            let title = "Коэффициент критического напряжения, в запас как для равномерно сжатой шарнирной пластинки";
            trace.lookup("c_cr", &Term::new(title, "c_cr", ""), 3.6, &super::ASSUMED)?
        } else {
            trace.interpolate("c_cr", &web::C_CR_TERM, &C_CR_BY_GRADIENT, gradient, &GRADIENT_TABLE)?
        };
        let critical = trace.eval("sigma_cr", &web::CRITICAL_STRESS, [factor, self.steel.ry, self.slenderness])?;
        let beta = trace.eval("beta", &GRADIENT_SHEAR, [critical, panel.sigma, panel.tau, shear])?;
        trace.check("stability", &GRADIENT_PANEL, [panel.sigma, critical, self.gamma_c, gradient, beta]).map(drop)
    }

    /// Checks both plates of a panel whose stiffener stands at `rib` from the compressed flange.
    /// `loads_compressed` says whether a local load stands on that flange.
    pub fn check_ribbed(&self, trace: &mut Trace, panel: &Panel, rib: Val, loads_compressed: bool) -> Result<()> {
        if !trace.require("rib_place", &RIB_IS_IN_COMPRESSION, [rib, self.depth])? {
            return Ok(());
        }
        let (ry, e) = (self.steel.ry, self.steel.e);
        let slenderness = |trace: &mut Trace, name: &str, index: &str, size: Val| {
            trace.eval(label(name).index(index), &PLATE_SLENDERNESS, [size, self.thickness, ry, e])
        };
        trace.scope("upper", |trace| {
            let (plate, shear) =
                (slenderness(trace, "lambda_bar", "1", rib)?, self.critical_shear(trace, panel.length, rib)?);
            let (stresses, limits) = match panel.local {
                None => {
                    (vec![panel.sigma], vec![trace.eval("sigma_cr", &UPPER_CRITICAL, [ry, rib, self.depth, plate])?])
                }
                Some([local, _]) => {
                    let aspect = trace.eval("mu_1", &UPPER_ASPECT, [panel.length, rib])?;
                    let factor = trace.eval("psi", &UPPER_FACTOR, [aspect])?;
                    let along = slenderness(trace, "lambda_bar_a", "a", panel.length)?;
                    let critical =
                        trace.eval("sigma_cr", &UPPER_PRESSED_CRITICAL, [factor, ry, rib, self.depth, plate])?;
                    (
                        vec![panel.sigma, local],
                        vec![critical, trace.eval("sigma_loc_cr", &UPPER_CRITICAL_LOCAL, [factor, aspect, ry, along])?],
                    )
                }
            };
            trace.check_lists(
                label("stability"),
                &UPPER_PLATE,
                &[&stresses, &limits, &[panel.tau], &[shear], &[self.gamma_c]],
            )
        })?;
        trace.scope("lower", |trace| {
            let depth = trace.eval("h_2", &LOWER_DEPTH, [self.depth, rib])?;
            let whole = trace.eval("lambda_bar_w", &WHOLE_DEPTH_SLENDERNESS, [self.depth, self.thickness, ry, e])?;
            let mut stresses = vec![trace.eval("sigma", &LOWER_STRESS, [panel.sigma, rib, self.depth])?];
            let mut limits = vec![trace.eval("sigma_cr", &LOWER_CRITICAL, [ry, rib, self.depth, whole])?];
            if let Some([local, _]) = panel.local {
                stresses.push(if loads_compressed {
                    trace.eval("sigma_loc", &LOWER_LOCAL_STRESS, [local])?
                } else {
                    local
                });
                let mut fixed = |name: &str, symbol: &'static str, value: f64| {
                    trace.lookup(name, &Term::new("Параметр для второй пластинки", symbol, ""), value, &rule(""))
                };
                let (fixity, spread) = (fixed("delta", "δ", 1.0)?, fixed("rho", "ρ", 0.4)?);
                let aspect = trace.eval("aspect", &web::PANEL_ASPECT, [panel.length, depth])?;
                let plate = Self { depth, slenderness: slenderness(trace, "lambda_bar", "2", depth)?, ..*self };
                limits.push(plate.critical_local(trace, fixity, aspect, Some(spread))?);
            }
            let shear = self.critical_shear(trace, panel.length, depth)?;
            trace
                .check_lists(
                    label("stability"),
                    &LOWER_PLATE,
                    &[&stresses, &limits, &[panel.tau], &[shear], &[self.gamma_c]],
                )
                .map(drop)
        })
    }
}
