//! Members in axial compression: section 7 and clause 10.4 of СП 16.

use super::Code;
use super::steel::Steel;
use crate::calc::{Formula, Ground, Label, Result, Term, Trace, Val, formulas, label};

const BUCKLING_GROUND: Ground = {
    let mut ground = Ground::sp("7.1.3", "7").snip("5.3");
    if let Some(source) = &mut ground.0[2] {
        source.formula = Some("7");
    }
    ground
};

formulas! {
    EFFECTIVE_LENGTH: "Расчётная длина", "l_ef = μ*l", "μ, l м -> м", Ground::sp("10.3.1", "140").snip("6.8");
    SLENDERNESS: "Гибкость", "λ = l_ef/i", "l_ef см, i см", Ground::sp("7.1.3", "").snip("5.3");
    CONDITIONAL_SLENDERNESS: "Условная гибкость",
        "λ̄ = λ*sqrt(R_y/E)", "λ, R_y кН/см², E кН/см²", Ground::sp("7.1.3", "").snip("5.3");
    PHI_PARAMETER: "Параметр кривой устойчивости",
        "δ = 9.87*(1 - α + β*λ̄) + λ̄^2", "α, β, λ̄", Ground::sp("7.1.3", "9");
    PHI: "Коэффициент устойчивости",
        "φ = 0.5*(δ - sqrt(δ^2 - 39.48*λ̄^2))/λ̄^2", "δ, λ̄", Ground::sp("7.1.3", "8");
    PHI_AT_MOST_ONE: "Коэффициент устойчивости",
        "φ = min(0.5*(δ - sqrt(δ^2 - 39.48*λ̄^2))/λ̄^2, 1)", "δ, λ̄", Ground::sp("7.1.3", "8");
    PHI_SLENDER: "Коэффициент устойчивости",
        "φ = min(0.5*(δ - sqrt(δ^2 - 39.48*λ̄^2))/λ̄^2, 7.6/λ̄^2)", "δ, λ̄", Ground::sp("7.1.3", "8");
    SNIP_PHI_STOCKY: "Коэффициент устойчивости",
        "φ = 1 - (0.073 - 5.53*R_y/E)*λ̄*sqrt(λ̄)", "R_y кН/см², E кН/см², λ̄", Ground::only_snip("5.3");
    SNIP_PHI_MEDIUM: "Коэффициент устойчивости",
        "φ = 1.47 - 13*R_y/E - (0.371 - 27.3*R_y/E)*λ̄ + (0.0275 - 5.53*R_y/E)*λ̄^2",
        "R_y кН/см², E кН/см², λ̄", Ground::only_snip("5.3");
    SNIP_PHI_SLENDER: "Коэффициент устойчивости", "φ = 332/(λ̄^2*(51 - λ̄))", "λ̄", Ground::only_snip("5.3");
    /// The СНиП formula for φ turns upward here; limiting slenderness is passed long before.
    SNIP_PHI_RANGE: "Область применения формулы для коэффициента устойчивости", "λ̄ <= 34", "λ̄", Ground::only_snip("5.3");
    EULER_PHI: "Коэффициент устойчивости", "φ = 7.6/λ̄^2", "λ̄", Ground::sp("7.1.3", "").snip_as_2011();
    AXIAL_STRENGTH: "Прочность при центральном сжатии",
        "N/(A*R_y*γ_c) <= 1", "N кН, A см², R_y кН/см², γ_c", Ground::sp("7.1.1", "5").snip("5.1");
    BUCKLING: "Устойчивость", "N/(φ*A*R_y*γ_c) <= 1", "N кН, φ, A см², R_y кН/см², γ_c", BUCKLING_GROUND;
    REQUIRED_AREA: "Требуемая площадь сечения",
        "A_тр = N/(φ*R_y*γ_c)", "N кН, φ, R_y кН/см², γ_c -> см²", BUCKLING_GROUND;
    CAPACITY: "Несущая способность по устойчивости",
        "N_u = φ*A*R_y*γ_c", "φ, A см², R_y кН/см², γ_c -> кН", BUCKLING_GROUND;
    /// The code gives no upper bound; above 1 the member already fails, and the limit must stay positive.
    LOADING_DEGREE: "Степень загружения",
        "α = min(max(N/N_u, 0.5), 1)", "N кН, N_u кН", LIMIT_GROUND;
    MAIN_COLUMN_LIMIT: "Предельная гибкость основной колонны", "λ_u = 180 - 60*α", "α", LIMIT_GROUND;
    SECONDARY_COLUMN_LIMIT: "Предельная гибкость второстепенного элемента", "λ_u = 210 - 60*α", "α", LIMIT_GROUND;
    LIMITING_SLENDERNESS: "Предельная гибкость", "λ/λ_u <= 1", "λ, λ_u", LIMIT_GROUND;

    WEB_SLENDERNESS: "Условная гибкость стенки",
        "λ̄_w = h_ef/t_w*sqrt(R_y/E)", "h_ef см, t_w см, R_y кН/см², E кН/см²", Ground::sp("7.3.2", "").snip("7.14");
    FLANGE_SLENDERNESS: "Условная гибкость свеса полки",
        "λ̄_f = b_ef/t_f*sqrt(R_y/E)", "b_ef см, t_f см, R_y кН/см², E кН/см²", Ground::sp("7.3.8", "").snip("7.23");
    I_WEB_LIMIT_STOCKY: "Предельная условная гибкость стенки",
        "λ̄_uw = 1.3 + 0.15*λ̄^2", "λ̄", Ground::sp("7.3.2", "23").table("9").snip("7.14");
    I_WEB_LIMIT_SLENDER: "Предельная условная гибкость стенки",
        "λ̄_uw = min(1.2 + 0.35*λ̄, 2.3)", "λ̄", Ground::sp("7.3.2", "24").table("9").snip("7.14");
    WEB_IS_STABLE: "Условие устойчивости стенки", "λ̄_w <= λ̄_uw", "λ̄_w, λ̄_uw", Ground::sp("7.3.2", "").snip("7.14");
    WEB_REDUCIBLE: "Допустимость расчёта по уменьшенной площади",
        "λ̄_w <= 2*λ̄_uw", "λ̄_w, λ̄_uw", Ground::sp("7.3.6", "").snip("7.20");
    I_WEB_EFFECTIVE: "Устойчивая часть высоты стенки",
        "h_d = t_w*(λ̄_uw - (λ̄_w/λ̄_uw - 1)*(λ̄_uw - 1.2 - 0.15*min(λ̄, 3.5)))*sqrt(E/R_y)",
        "t_w см, λ̄_uw, λ̄_w, λ̄, E кН/см², R_y кН/см² -> см", Ground::sp("7.3.6", "34").snip("7.20");
    REDUCED_AREA: "Уменьшенная площадь сечения",
        "A_d = A - (h_ef - h_d)*t_w", "A см², h_ef см, h_d см, t_w см -> см²", Ground::sp("7.3.6", "31").snip("7.20");
    I_FLANGE_LIMIT: "Предельная условная гибкость свеса полки",
        "λ̄_uf = 0.36 + 0.1*λ̄", "λ̄", Ground::sp("7.3.8", "37").table("10").snip("7.23");
    I_FLANGE_LIMIT_AT_END: "Предельная условная гибкость свеса полки",
        "λ̄_uf = 0.36 + 0.1*min(max(λ̄, 0.8), 4)", "λ̄", Ground::sp("7.3.8", "37").table("10").snip("7.23");
    CHANNEL_WEB_LIMIT: "Предельная условная гибкость стенки швеллера",
        "λ̄_uw = min(max(1 + 0.2*λ̄, 1.2), 1.6)", "λ̄", Ground::sp("7.3.2", "").table("9").snip("7.14");
    /// Table 9 has no welded channel; that of a cold-formed one is the lower of its two limits.
    PLATE_CHANNEL_WEB_LIMIT: "Предельная условная гибкость стенки швеллера из листов",
        "λ̄_uw = min(max(0.85 + 0.19*λ̄, 1), 1.6)", "λ̄", Ground::sp("7.3.2", "").table("9").snip_as_2011();
    CHANNEL_WEB_EFFECTIVE: "Устойчивая часть высоты стенки",
        "h_d = t_w*λ̄_uw*sqrt(E/R_y)", "t_w см, λ̄_uw, E кН/см², R_y кН/см² -> см", Ground::sp("7.3.6", "36").snip("7.20");
    CHANNEL_FLANGE_LIMIT: "Предельная условная гибкость свеса полки",
        "λ̄_uf = 0.43 + 0.08*min(max(λ̄, 0.8), 4)", "λ̄", Ground::sp("7.3.8", "38").table("10").snip_as_2011();
    FLANGE_STABILITY: "Местная устойчивость полки", "λ̄_f/λ̄_uf <= 1", "λ̄_f, λ̄_uf", Ground::sp("7.3.8", "").snip("7.23");
    NEEDS_NO_STIFFENERS: "Необходимость поперечных рёбер жёсткости", "λ̄_w < 2.3", "λ̄_w", Ground::sp("7.3.3", "").snip("7.21");
}

pub const LIMIT_GROUND: Ground = Ground::sp("10.4.1", "").snip("6.15").tables(["32", "32", "19"]);
const CURVE_GROUND: Ground = Ground::sp("7.1.3", "").table("7");

/// A buckling curve of table 7. СНиП has one curve for all sections.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Curve {
    A,
    B,
    C,
}

impl Curve {
    /// The curve of an I-section in the plane of its web. `rolled_depth` is in mm.
    pub fn of_i_strong(rolled_depth: Option<f64>) -> Self {
        if rolled_depth.is_some_and(|depth| depth > 500.0) { Self::A } else { Self::B }
    }

    /// The curve of an I-section in the plane of its flanges.
    pub fn of_i_weak(code: Code) -> Self {
        if code == Code::Sp2017 { Self::C } else { Self::B }
    }

    /// Its name, α, β, and the slenderness above which φ is at most 7.6/λ̄².
    fn row(self) -> (&'static str, f64, f64, f64) {
        match self {
            Self::A => ("для сечения типа a", 0.03, 0.06, 3.8),
            Self::B => ("для сечения типа b", 0.04, 0.09, 4.4),
            Self::C => ("для сечения типа c", 0.04, 0.14, 5.8),
        }
    }
}

/// How the steps of one direction of buckling are named.
#[derive(Debug, Clone, Copy)]
pub struct Axis {
    /// Added to step names: `phi_x`.
    pub suffix: &'static str,
    /// Added to symbols.
    pub index: &'static str,
    /// Added to titles.
    pub words: &'static str,
}

impl Axis {
    pub const X: Self = Self { suffix: "_x", index: "x", words: "относительно оси x" };
    pub const Y: Self = Self { suffix: "_y", index: "y", words: "относительно оси y" };
    /// The only direction of a strut.
    pub const SOLE: Self = Self { suffix: "", index: "", words: "" };
    pub const BRANCH: Self = Self { suffix: "_b", index: "b", words: "ветви" };
    pub const TRIAL: Self = Self { suffix: "_trial", index: "0", words: "в первом приближении" };

    pub fn name(self, stem: &str) -> String {
        [stem, self.suffix].concat()
    }

    pub fn label(self, name: &str) -> Label<'_> {
        label(name).index(self.index).detail(self.words)
    }

    pub fn eval<const N: usize>(
        self,
        trace: &mut Trace,
        stem: &str,
        formula: &Formula,
        operands: [Val; N],
    ) -> Result<Val> {
        trace.eval(self.label(&self.name(stem)), formula, operands)
    }
}

/// Slenderness and the stability factor in one direction.
#[derive(Debug, Clone, Copy)]
pub struct Stability {
    pub slenderness: Val,
    pub conditional: Val,
    pub phi: Val,
}

/// Records the conditional slenderness and φ.
pub fn stability(trace: &mut Trace, axis: Axis, slenderness: Val, steel: &Steel, curve: Curve) -> Result<Stability> {
    let conditional = axis.eval(trace, "lambda_bar", &CONDITIONAL_SLENDERNESS, [slenderness, steel.ry, steel.e])?;
    Ok(Stability { slenderness, conditional, phi: phi(trace, axis, conditional, steel, curve)? })
}

/// Records φ of the edition in use for a conditional slenderness.
pub fn phi(trace: &mut Trace, axis: Axis, conditional: Val, steel: &Steel, curve: Curve) -> Result<Val> {
    if trace.is_snip() { snip_phi(trace, axis, conditional, steel) } else { sp_phi(trace, axis, conditional, curve) }
}

fn snip_phi(trace: &mut Trace, axis: Axis, conditional: Val, steel: &Steel) -> Result<Val> {
    match conditional.value() {
        ..=2.5 => axis.eval(trace, "phi", &SNIP_PHI_STOCKY, [steel.ry, steel.e, conditional]),
        ..=4.5 => axis.eval(trace, "phi", &SNIP_PHI_MEDIUM, [steel.ry, steel.e, conditional]),
        ..=34.0 => axis.eval(trace, "phi", &SNIP_PHI_SLENDER, [conditional]),
        _ => {
            // Past its range the curve is continued by Euler's parabola; the failed limit stands in the verdict.
            trace.require(axis.label(&axis.name("phi_range")), &SNIP_PHI_RANGE, [conditional])?;
            axis.eval(trace, "phi", &EULER_PHI, [conditional])
        }
    }
}

/// Records φ of СП 16 for a conditional slenderness.
pub fn sp_phi(trace: &mut Trace, axis: Axis, conditional: Val, curve: Curve) -> Result<Val> {
    let (kind, alpha, beta, capped_above) = curve.row();
    let stocky_below = match (trace.code(), curve) {
        (Code::Sp2017, Curve::C) => 0.0,
        (Code::Sp2017, _) => 0.6,
        _ => 0.4,
    };
    if conditional.value() < stocky_below {
        let name = axis.name("phi");
        let phi = trace.lookup(axis.label(&name), &Term::new(PHI.title, "φ", ""), 1.0, &Ground::sp("7.1.3", ""))?;
        trace.annotate(|| format!("при условной гибкости менее {}", crate::calc::number::russian(stocky_below)));
        return Ok(phi);
    }
    let mut factor = |stem: &str, symbol: &'static str, value: f64| {
        trace.lookup(label(&axis.name(stem)).detail(kind), &Term::new("Коэффициент", symbol, ""), value, &CURVE_GROUND)
    };
    let (alpha, beta) = (factor("alpha", "α", alpha)?, factor("beta", "β", beta)?);
    let delta = axis.eval(trace, "delta", &PHI_PARAMETER, [alpha, beta, conditional])?;
    let formula = match conditional.value() {
        // The clause says «above»; table Д.1 applies the cap from the limit itself, which is safer.
        slenderness if slenderness >= capped_above => &PHI_SLENDER,
        ..0.7 => &PHI_AT_MOST_ONE,
        _ => &PHI,
    };
    axis.eval(trace, "phi", formula, [delta, conditional])
}

/// The sizes of the plates of an I-section or a channel that local stability needs.
#[derive(Debug, Clone, Copy)]
pub struct Plates {
    pub web_depth: Val,
    pub web_thickness: Val,
    pub outstand: Val,
    pub flange_thickness: Val,
    pub contour: Contour,
}

/// The sections that tables 9 and 10 tell apart.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Contour {
    I,
    RolledChannel,
    PlateChannel,
}

/// Checks the flange and the web, and returns the area that resists buckling.
pub fn local_stability(trace: &mut Trace, plates: &Plates, area: Val, conditional: Val, steel: &Steel) -> Result<Val> {
    let flange = trace.eval(
        "lambda_bar_f",
        &FLANGE_SLENDERNESS,
        [plates.outstand, plates.flange_thickness, steel.ry, steel.e],
    )?;
    let (within, is_channel) = ((0.8..=4.0).contains(&conditional.value()), plates.contour != Contour::I);
    let formula = match (is_channel, within) {
        (true, _) => &CHANNEL_FLANGE_LIMIT,
        (_, true) => &I_FLANGE_LIMIT,
        _ => &I_FLANGE_LIMIT_AT_END,
    };
    let limit = trace.eval("lambda_bar_uf", formula, [conditional])?;
    trace.check("flange", &FLANGE_STABILITY, [flange, limit])?;

    let web =
        trace.eval("lambda_bar_w", &WEB_SLENDERNESS, [plates.web_depth, plates.web_thickness, steel.ry, steel.e])?;
    let formula = match (plates.contour, conditional.value() <= 2.0) {
        (Contour::RolledChannel, _) => &CHANNEL_WEB_LIMIT,
        (Contour::PlateChannel, _) => &PLATE_CHANNEL_WEB_LIMIT,
        (_, true) => &I_WEB_LIMIT_STOCKY,
        _ => &I_WEB_LIMIT_SLENDER,
    };
    let limit = trace.eval("lambda_bar_uw", formula, [conditional])?;
    let ways = ["Устойчивость стенки обеспечена", "Стенка включается в расчёт не полностью"];
    let mut area = area;
    if !trace.branch("web", &WEB_IS_STABLE, [web, limit], ways)?
        && trace.require("web_limit", &WEB_REDUCIBLE, [web, limit])?
    {
        let stable = if is_channel {
            trace.eval("h_d", &CHANNEL_WEB_EFFECTIVE, [plates.web_thickness, limit, steel.e, steel.ry])?
        } else {
            trace.eval("h_d", &I_WEB_EFFECTIVE, [plates.web_thickness, limit, web, conditional, steel.e, steel.ry])?
        };
        area = trace.eval("A_d", &REDUCED_AREA, [area, plates.web_depth, stable, plates.web_thickness])?;
    }
    let ways = [
        "Поперечные рёбра по расчёту не требуются",
        "Стенку укрепляем поперечными рёбрами с шагом от 2,5 до 3 её расчётных высот",
    ];
    if !trace.branch("stiffeners", &NEEDS_NO_STIFFENERS, [web], ways)? {
        trace.not_covered("размеры поперечных рёбер жёсткости стенки");
    }
    Ok(area)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::calc::Source;

    fn phi(code: Code, curve: Curve, conditional: f64) -> f64 {
        let mut trace = Trace::new(code as usize);
        let conditional = trace.input("l", &Term::new("", "λ̄", ""), conditional, Source::ASSIGNMENT, None).unwrap();
        sp_phi(&mut trace, Axis::X, conditional, curve).unwrap().value()
    }

    #[test]
    fn phi_agrees_with_table_d1_of_2017() {
        for line in include_str!("../../tests/data/phi_2017.csv").lines().skip(1) {
            let cells: Vec<&str> = line.split(',').collect();
            let curve = [Curve::A, Curve::B, Curve::C]["abc".find(cells[1]).unwrap()];
            let found = phi(Code::Sp2017, curve, cells[0].parse().unwrap());
            assert!((found - cells[2].parse::<f64>().unwrap()).abs() < 0.0016, "{line}: {found}");
        }
    }
}
