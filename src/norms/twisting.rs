//! Flexural-torsional buckling: the factor c of clause 9.2.5, and cmax of appendix Д of СП 16.

use super::axial::{self, Axis, Curve, Stability};
use super::steel::Steel;
use super::{ASSUMED, Code};
use crate::calc::{Ground, Label, Result, Term, Trace, Val, formulas, label};

const FACTORS: Ground = Ground::sp("9.2.5", "").snip("5.31").table("21");
const PARAMETERS: Ground = Ground::sp("", "Д.2");
pub const SHAPES: Ground = Ground::sp("", "").table("Д.6");
const C: &str = "Коэффициент, учитывающий влияние момента на устойчивость из плоскости";

formulas! {
    TWIST_ALPHA: "Коэффициент влияния эксцентриситета", "α = 0.65 + 0.05*max(m, 1)", "m", FACTORS;
    TWIST_ALPHA_SMALL_FLANGE: "Коэффициент влияния эксцентриситета", "α = 1 - (0.35 - 0.05*max(m, 1))*k", "m, k", FACTORS;
    TWIST_BETA: "Коэффициент влияния гибкости", "β = sqrt(φ_c/φ_y)", "φ_c, φ_y", FACTORS.snip_as_2011();
    TWIST_BETA_SMALL_FLANGE: "Коэффициент влияния гибкости", "β = 1 - (1 - sqrt(φ_c/φ_y))*(2*k - 1)", "φ_c, φ_y, k", FACTORS;
    C_NEAR: C, "c = min(β/(1 + α*m), 1)", "β, α, m", Ground::sp("9.2.5", "112").snip("5.31");
    C_FAR: C, "c = 1/(1 + m*φ_y/φ_b)", "m, φ_y, φ_b", Ground::sp("9.2.5", "113").snip_as_2011();
    C_BETWEEN: C, "c = c_5*(2 - 0.2*m) + c_10*(0.2*m - 1)", "c_5, c_10, m", Ground::sp("9.2.5", "114").snip_as_2011();
    C_FLOOR: "Этот коэффициент принимаем не менее 0,3", "c = max(c_0, 0.3)", "c_0", Ground::sp_2017("9.2.5", "");
    C_CAPPED: "Этот коэффициент принимаем не более наибольшего", "c = min(c_0, c_max)", "c_0, c_max", Ground::sp("9.2.5", "").snip_as_2011();
    /// Plain addition of the stresses, for a section that table 21 does not have.
    C_LINEAR: C, "c = 1/(1 + m)", "m", ASSUMED;

    ECCENTRICITY_TO_LARGER: "Эксцентриситет", "e = M/N", "M кН·см, N кН -> см", Ground::sp("приложение Д", "");
    ECCENTRICITY_TO_SMALLER: "Эксцентриситет, направленный к меньшему поясу", "e = -M/N", "M кН·см, N кН -> см", Ground::sp("приложение Д", "");
    TWIST_RHO: "Параметр полярного момента инерции", "ρ = (I_x + I_y)/(A*h^2) + α^2", "I_x см⁴, I_y см⁴, A см², h см, α", PARAMETERS;
    TWIST_MU: "Параметр крутильной жёсткости", "μ = 8*ω + 0.156*I_t*λ^2/(A*h^2)", "ω, I_t см⁴, λ, A см², h см", PARAMETERS;
    TWIST_DELTA: "Отношение критических сил по изгибной и крутильной формам", "δ = 4*ρ/μ", "ρ, μ", PARAMETERS;
    TWIST_B: "Параметр асимметрии сечения", "B = 1 + 2*(β/ρ)*(e/h)", "β, ρ, e см, h см", PARAMETERS;
    C_MAX: "Наибольшее значение коэффициента по упругой изгибно-крутильной форме",
        "c_max = 2/(1 + δ*B + sqrt((1 - δ*B)^2 + 16/μ*(α - e/h)^2))", "δ, B, μ, α, e см, h см", Ground::sp("", "Д.1");
    UNEQUAL_OMEGA: "Коэффициент секториальной жёсткости", "ω = I_1*I_2/I_y^2", "I_1 см⁴, I_2 см⁴, I_y см⁴", SHAPES;
    UNEQUAL_OFFSET: "Относительное расстояние от центра тяжести до центра изгиба",
        "α = (I_1*h_1 - I_2*h_2)/(I_y*h)", "I_1 см⁴, h_1 см, I_2 см⁴, h_2 см, I_y см⁴, h см", SHAPES;
    TEE_OFFSET: "Относительное расстояние от центра тяжести до центра изгиба", "α = h_1/h", "h_1 см, h см", SHAPES;
    CHANNEL_RATIO: "Отношение площадей стенки и полки", "η = h*t_w/(b*t_f)", "h см, t_w см, b см, t_f см", SHAPES;
    CHANNEL_OMEGA: "Коэффициент секториальной жёсткости", "ω = (3 + 2*η)/(6 + η)^2", "η", SHAPES;
    CHANNEL_OFFSET: "Относительное расстояние от центра тяжести до центра изгиба", "α = 4*(3 + η)/((2 + η)*(6 + η))", "η", SHAPES;
    CHANNEL_WARPING: "Секториальный момент инерции",
        "I_ω = t_f*b^3*h^2*(3 + 2*η)/(12*(6 + η))", "t_f см, b см, h см, η -> см⁶", Ground::as_2011("", "Д.3");
    OMEGA: "Коэффициент секториальной жёсткости", "ω = I_ω/(I_y*h^2)", "I_ω см⁶, I_y см⁴, h см", PARAMETERS;
    TWISTING_PHI: "Коэффициент устойчивости по упругой изгибно-крутильной форме", "φ_1 = 7.6*c_max/λ̄^2", "c_max, λ̄", Ground::sp("7.1.5", "11");
    TWISTING_PHI_INELASTIC: "Коэффициент устойчивости по изгибно-крутильной форме", "φ_c = min(0.68 + 0.21*φ_1, 1)", "φ_1", Ground::sp("7.1.5", "");
    TWISTING: "Устойчивость по изгибно-крутильной форме", "N/(φ_c*A*R_y*γ_c) <= 1", "N кН, φ_c, A см², R_y кН/см², γ_c", Ground::sp("7.1.5", "10");
}

/// The conditional slenderness above which buckling out of the plane is elastic.
#[expect(clippy::approx_constant, reason = "the code prints 3.14, not π")]
pub const ELASTIC_FROM: f64 = 3.14;

/// A member about its weak axis.
#[derive(Debug, Clone, Copy)]
pub struct Across {
    pub stability: Stability,
    pub curve: Curve,
    pub steel: Steel,
    /// `I2/I1`, if the smaller flange is the compressed one.
    pub small_flange: Option<Val>,
}

impl Across {
    /// Formula (112).
    fn near(&self, trace: &mut Trace, label: Label, eccentricity: Val) -> Result<Val> {
        let alpha = match self.small_flange {
            Some(ratio) => trace.eval("alpha_c", &TWIST_ALPHA_SMALL_FLANGE, [eccentricity, ratio])?,
            None => trace.eval("alpha_c", &TWIST_ALPHA, [eccentricity])?,
        };
        if self.stability.conditional.value() <= ELASTIC_FROM
            || self.small_flange.is_some_and(|ratio| ratio.value() < 0.5)
        {
            let beta = trace.lookup("beta_c", &Term::new(TWIST_BETA.title, "β", ""), 1.0, &FACTORS)?;
            return trace.eval(label, &C_NEAR, [beta, alpha, eccentricity]);
        }
        let term = Term::new("Условная гибкость на границе упругой работы", "λ̄_c", "");
        let border = trace.lookup("lambda_bar_c", &term, ELASTIC_FROM, &FACTORS)?;
        let axis = Axis { suffix: "_border", index: "c", words: "на границе упругой работы" };
        let (border, phi) = (axial::phi(trace, axis, border, &self.steel, self.curve)?, self.stability.phi);
        let beta = match self.small_flange {
            Some(ratio) => trace.eval("beta_c", &TWIST_BETA_SMALL_FLANGE, [border, phi, ratio])?,
            None => trace.eval("beta_c", &TWIST_BETA, [border, phi])?,
        };
        trace.eval(label, &C_NEAR, [beta, alpha, eccentricity])
    }

    /// Records `c`, and says whether the least value of the 2017 edition has raised it.
    pub fn factor(
        &self,
        trace: &mut Trace,
        eccentricity: Val,
        phi_b: impl FnOnce(&mut Trace) -> Result<Val>,
        c_max: impl FnOnce(&mut Trace) -> Result<Val>,
    ) -> Result<(Val, bool)> {
        let (has_floor, has_cap) = (trace.code() == Code::Sp2017, self.stability.conditional.value() > ELASTIC_FROM);
        let first = if has_floor || has_cap { label("c_0").index("0") } else { label("c") };
        let raw = match eccentricity.value() {
            ..=5.0 => self.near(trace, first, eccentricity)?,
            10.0.. => {
                let phi_b = phi_b(trace)?;
                trace.eval(first, &C_FAR, [eccentricity, self.stability.phi, phi_b])?
            }
            _ => {
                let mut end = |name: &str, symbol: &'static str, value: f64| {
                    trace.lookup(
                        name,
                        &Term::new("Относительный эксцентриситет на границе интервала", symbol, ""),
                        value,
                        &C_BETWEEN.ground,
                    )
                };
                let (five, ten) = (end("m_5", "m_5", 5.0)?, end("m_10", "m_10", 10.0)?);
                let near = self.near(trace, label("c_5").index("5"), five)?;
                let phi_b = phi_b(trace)?;
                let far = trace.eval(label("c_10").index("10"), &C_FAR, [ten, self.stability.phi, phi_b])?;
                trace.eval(first, &C_BETWEEN, [near, far, eccentricity])?
            }
        };
        let mut factor = raw;
        if has_floor {
            factor = trace.eval(if has_cap { label("c_1").index("1") } else { label("c") }, &C_FLOOR, [factor])?;
        }
        if has_cap {
            let most = c_max(trace)?;
            factor = trace.eval("c", &C_CAPPED, [factor, most])?;
        }
        Ok((factor, has_floor && raw.value() < 0.3))
    }
}

/// What cmax needs of a section.
#[derive(Debug, Clone, Copy)]
pub struct Twist {
    pub omega: Val,
    pub alpha: Val,
    /// Absent for a section that is symmetric about the axis of the moment.
    pub beta: Option<Val>,
    pub torsion: Val,
    pub inertia: [Val; 2],
    pub area: Val,
    pub depth: Val,
}

/// Records a factor of table Д.6 that is a constant.
pub fn constant(trace: &mut Trace, name: &str, symbol: &'static str, value: f64) -> Result<Val> {
    trace.lookup(name, &Term::new("Коэффициент для этого типа сечения", symbol, ""), value, &SHAPES)
}

impl Twist {
    /// Records cmax under `name`; the steps before it go into the scope of that name.
    pub fn c_max(&self, trace: &mut Trace, name: &str, slenderness: Val, eccentricity: Val) -> Result<Val> {
        let Self { omega, alpha, beta, torsion, inertia: [x, y], area, depth } = *self;
        let [delta, b, mu] = trace.scope(name, |trace| {
            let rho = trace.eval("rho", &TWIST_RHO, [x, y, area, depth, alpha])?;
            let mu = trace.eval("mu", &TWIST_MU, [omega, torsion, slenderness, area, depth])?;
            let delta = trace.eval("delta", &TWIST_DELTA, [rho, mu])?;
            let b = match beta {
                Some(beta) => trace.eval("B", &TWIST_B, [beta, rho, eccentricity, depth])?,
                None => constant(trace, "B", "B", 1.0)?,
            };
            Ok([delta, b, mu])
        })?;
        trace.eval(name, &C_MAX, [delta, b, mu, alpha, eccentricity, depth])
    }
}
