//! Shells of revolution: section 11 of СП 16.

use super::steel::Steel;
use crate::calc::{Ground, Result, Term, Trace, Val, formulas};

const HOOP: &str = "Критическое кольцевое напряжение";
const C_TABLE: Ground = Ground::sp("11.2.1", "").table("34");

formulas! {
    SHELL_STRENGTH: "Прочность оболочки",
        "sqrt(σ_1^2 - σ_1*σ_2 + σ_2^2 + 3*τ^2)/(R_y*γ_c) <= 1", "σ_1 кН/см², σ_2 кН/см², τ кН/см², R_y кН/см², γ_c", Ground::sp("11.1.1", "148");
    SHELL_PRINCIPAL: "Прочность оболочки по главным напряжениям",
        "(abs(σ_1 + σ_2)/2 + sqrt((σ_1 - σ_2)^2/4 + τ^2))/(R_y*γ_c) <= 1", "σ_1 кН/см², σ_2 кН/см², τ кН/см², R_y кН/см², γ_c", Ground::sp("11.1.1", "");
    MERIDIAN_STRESS: "Меридиональное напряжение от осевой силы", "σ_1 = F/(2*pi*r*t*cos(β*pi/180))", "F кН, r см, t см, β ° -> кН/см²", Ground::sp("11.1.2", "149");
    CYLINDER_MERIDIAN: "Меридиональное напряжение от давления на днища", "σ_1 = p*r/(2*t)", "p кН/см², r см, t см -> кН/см²", Ground::sp("11.1.3", "151");
    CYLINDER_RING: "Кольцевое напряжение", "σ_2 = p*r/t", "p кН/см², r см, t см -> кН/см²", Ground::sp("11.1.3", "151");
    SPHERE_STRESS: "Напряжение в сфере", "σ = p*r/(2*t)", "p кН/см², r см, t см -> кН/см²", Ground::sp("11.1.3", "152");
    CONE_MERIDIAN: "Меридиональное напряжение от давления на днища", "σ_1 = p*r/(2*t*cos(β*pi/180))", "p кН/см², r см, t см, β ° -> кН/см²", Ground::sp("11.1.3", "153");
    CONE_RING: "Кольцевое напряжение", "σ_2 = p*r/(t*cos(β*pi/180))", "p кН/см², r см, t см, β ° -> кН/см²", Ground::sp("11.1.3", "153");

    THINNESS: "Отношение радиуса к толщине", "k_t = r/t", "r см, t см", Ground::GEOMETRY;
    THINNESS_IN_TABLE: "Область применения таблицы 34", "k_t <= 2500", "k_t", C_TABLE;
    SHELL_PSI: "Коэффициент устойчивости за пределом упругости", "ψ = 0.97 - (0.00025 + 0.95*R_y/E)*k_t", "R_y кН/см², E кН/см², k_t", Ground::sp("11.2.1", "155");
    THICK_SHELL_CRITICAL: "Критическое меридиональное напряжение", "σ_cr.1 = min(ψ*R_y, c*E/k_t)", "ψ, R_y кН/см², c, E кН/см², k_t -> кН/см²", Ground::sp("11.2.1", "");
    THIN_SHELL_CRITICAL: "Критическое меридиональное напряжение", "σ_cr.1 = c*E/k_t", "c, E кН/см², k_t -> кН/см²", Ground::sp("11.2.1", "");
    SHELL_SHEAR_IS_LOW: "Ограничение касательных напряжений", "τ <= 0.07*E/k_t^1.5", "τ кН/см², E кН/см², k_t -> кН/см²", Ground::sp("11.2.1", "");
    BENT_SHELL_CRITICAL: "Критическое напряжение при неравномерном сжатии",
        "σ_cr.e = σ_cr*(1.1 - 0.1*σ_2/σ_1)", "σ_cr кН/см², σ_2 кН/см², σ_1 кН/см² -> кН/см²", Ground::sp("11.2.1", "");
    SHELL_AXIAL: "Устойчивость оболочки при осевом сжатии", "σ/(σ_cr*γ_c) <= 1", "σ кН/см², σ_cr кН/см², γ_c", Ground::sp("11.2.1", "154");
    SHELL_IS_NO_STRUT: "Условие, при котором расчёт оболочки как стержня не требуется", "λ̄ < 0.65", "λ̄", Ground::sp("11.2.2", "");
    TUBE_WALL_LIMIT: "Наибольшая тонкостенность трубы", "k_t <= pi*sqrt(E/R_y)", "k_t, E кН/см², R_y кН/см²", Ground::sp("11.2.2", "156");
    TUBE_WALL_IS_STOCKY: "Условие, при котором устойчивость стенки трубы обеспечена", "k_t <= 0.5*pi*sqrt(E/R_y)", "k_t, E кН/см², R_y кН/см²", Ground::sp("11.2.2", "");
    PANEL_STRENGTH: "Прочность панели", "σ/(R_y*γ_c) <= 1", "σ кН/см², R_y кН/см², γ_c", Ground::sp("11.1.1", "");
    PANEL_IS_FLAT: "Условие расчёта панели как пластинки", "b^2/(r*t) <= 20", "b см, r см, t см", Ground::sp("11.2.3", "");
    ELASTIC_PANEL_LIMIT: "Наибольшее отношение ширины панели к толщине", "k_u = 1.9*sqrt(E/min(σ, 0.8*R_y))", "E кН/см², σ кН/см², R_y кН/см²", Ground::sp("11.2.3", "157");
    YIELDED_PANEL_LIMIT: "Наибольшее отношение ширины к толщине при напряжении, равном расчётному сопротивлению", "k_y = 37/sqrt(1 + 500*R_y/E)", "R_y кН/см², E кН/см²", Ground::sp("11.2.3", "158");
    FLAT_PANEL: "Устойчивость панели", "b/(t*k_u) <= 1", "b см, t см, k_u", Ground::sp("11.2.3", "");
    SHELL_LENGTH: "Отношение длины к радиусу", "k_l = l/r", "l см, r см", Ground::GEOMETRY;
    /// A shorter shell is stiffer, so (160) at its least length is safe.
    SHORT_SHELL_HOOP: HOOP, "σ_cr.2 = 0.55*E/(min(max(k_l, 0.5), 10)*k_t^1.5)", "E кН/см², k_l, k_t -> кН/см²", Ground::sp("11.2.4", "160");
    LONG_SHELL_HOOP: HOOP, "σ_cr.2 = 0.17*E/k_t^2", "E кН/см², k_t -> кН/см²", Ground::sp("11.2.4", "161");
    SHELL_EXTERNAL: "Устойчивость оболочки при внешнем давлении", "σ/(σ_cr*γ_c) <= 1", "σ кН/см², σ_cr кН/см², γ_c", Ground::sp("11.2.4", "159");
    SHELL_COMBINED: "Устойчивость оболочки при осевом сжатии и внешнем давлении",
        "(σ_1/σ_cr1 + σ_2/σ_cr2)/γ_c <= 1", "σ_1 кН/см², σ_cr1 кН/см², σ_2 кН/см², σ_cr2 кН/см², γ_c", Ground::sp("11.2.5", "162");
    CONE_ANGLE: "Угол между образующей и осью", "β = atan((r_2 - r_1)/h)*180/pi", "r_2 см, r_1 см, h см -> °", Ground::GEOMETRY;
    CONE_IS_STEEP: "Наибольший угол конусности", "β <= 60", "β ° -> °", Ground::sp("11.2.6", "");
    CONE_RADIUS: "Приведённый радиус", "r_m = (0.9*r_2 + 0.1*r_1)/cos(β*pi/180)", "r_2 см, r_1 см, β ° -> см", Ground::sp("11.2.6", "165");
    CONE_CRITICAL_FORCE: "Критическая сила", "N_cr = 6.28*t*σ_cr*r_m*cos(β*pi/180)^2", "t см, σ_cr кН/см², r_m см, β ° -> кН", Ground::sp("11.2.6", "164");
    CONE_AXIAL: "Устойчивость конуса при осевом сжатии", "N/(N_cr*γ_c) <= 1", "N кН, N_cr кН, γ_c", Ground::sp("11.2.6", "163");
    /// A short cone is held to the least length of (160), as a cylinder is.
    CONE_HOOP: HOOP, "σ_cr.2 = 0.55*E*min(r_m/h, 2)/k_t^1.5", "E кН/см², r_m см, h см, k_t -> кН/см²", Ground::sp("11.2.7", "167");
    CONE_EXTERNAL: "Устойчивость конуса при внешнем давлении", "σ/(σ_cr*γ_c) <= 1", "σ кН/см², σ_cr кН/см², γ_c", Ground::sp("11.2.7", "166");
    CONE_COMBINED: "Устойчивость конуса при осевом сжатии и внешнем давлении",
        "(N/N_cr + σ/σ_cr)/γ_c <= 1", "N кН, N_cr кН, σ кН/см², σ_cr кН/см², γ_c", Ground::sp("11.2.8", "168");
    SPHERE_IN_RANGE: "Область применения формулы (169)", "k_t <= 750", "k_t", Ground::sp("11.2.9", "");
    SPHERE_CRITICAL: "Критическое напряжение", "σ_cr = min(0.1*E/k_t, R_y)", "E кН/см², k_t, R_y кН/см² -> кН/см²", Ground::sp("11.2.9", "");
    SPHERE_EXTERNAL: "Устойчивость сферы при внешнем давлении", "σ/(σ_cr*γ_c) <= 1", "σ кН/см², σ_cr кН/см², γ_c", Ground::sp("11.2.9", "169");
}

/// r/t and c. Below 100, where c would be greater, its first value holds.
const C: [(f64, f64); 9] = [
    (100.0, 0.22),
    (200.0, 0.18),
    (300.0, 0.16),
    (400.0, 0.14),
    (600.0, 0.11),
    (800.0, 0.09),
    (1000.0, 0.08),
    (1500.0, 0.07),
    (2500.0, 0.06),
];

/// Records σcr,1 of a cylinder with this r/t.
pub fn axial_critical(trace: &mut Trace, thinness: Val, steel: &Steel) -> Result<Val> {
    trace.folded(true, |trace| trace.require("table_range", &THINNESS_IN_TABLE, [thinness]))?;
    let factor = trace.interpolate_held(
        "c_shell",
        &Term::new("Коэффициент, зависящий от отношения радиуса к толщине", "c", ""),
        &C,
        thinness,
        &C_TABLE,
    )?;
    if thinness.value() > 300.0 {
        return trace.eval("sigma_cr1", &THIN_SHELL_CRITICAL, [factor, steel.e, thinness]);
    }
    let psi = trace.eval("psi", &SHELL_PSI, [steel.ry, steel.e, thinness])?;
    trace.eval("sigma_cr1", &THICK_SHELL_CRITICAL, [psi, steel.ry, factor, steel.e, thinness])
}
