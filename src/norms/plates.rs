//! The limits of webs and flanges of any solid section: clauses 7.3, 8.5.18, 8.5.19 and 9.4 of СП 16.

use super::ASSUMED;
use crate::calc::{Ground, formulas};

const WEB: &str = "Предельная условная гибкость стенки";
const FLANGE: &str = "Предельная условная гибкость свеса полки";
pub const WEBS: Ground = Ground::sp("9.4.2", "").table("22");
pub const FLANGES: Ground = Ground::sp("9.4.7", "").table("23");

const fn central(formula: &'static str) -> Ground {
    Ground::sp("7.3.2", formula).table("9")
}

const fn eccentric(formula: &'static str) -> Ground {
    Ground::sp("9.4.2", formula).table("22")
}

const fn outstand(formula: &'static str) -> Ground {
    Ground::sp("9.4.7", formula).table("23")
}

formulas! {
    BOX_WEB_LIMIT_STOCKY: WEB, "λ̄_uw = 1.2", "", central("25");
    BOX_WEB_LIMIT: WEB, "λ̄_uw = min(1 + 0.2*λ̄, 1.6)", "λ̄", central("26");
    TEE_WEB_LIMIT: WEB, "λ̄_uw = (0.4 + 0.07*min(max(λ̄, 0.8), 4))*(1 + 0.25*sqrt(2 - k))", "λ̄, k", central("29");
    TEE_PROPORTION: "Отношение ширины полки к высоте стенки, принимаемое в пределах от 1 до 2", "k = min(max(b/h, 1), 2)", "b см, h см", central("");
    /// Formula (29) counts on a flange at least as wide as the stem is deep.
    TEE_STEM_AS_OUTSTAND: "Предельная условная гибкость стенки тавра с узкой полкой, как для свеса",
        "λ̄_uw = 0.4 + 0.07*min(max(λ̄, 0.8), 4)", "λ̄", ASSUMED;
    ANGLE_LEG_LIMIT: FLANGE, "λ̄_uf = 0.4 + 0.07*min(max(λ̄, 0.8), 4)", "λ̄", Ground::sp("7.3.8", "39").table("10");
    RIB_STIFFNESS: "Относительная жёсткость продольного ребра, принимаемая не более 6", "k_r = min(I/(h*t^3), 6)", "I см⁴, h см, t см", Ground::sp("7.3.4", "");
    RIBBED_WEB_LIMIT: "Предельная условная гибкость стенки с продольным ребром", "λ̄_uw.r = λ̄_uw*(1 + 0.4*k_r*(1 - 0.1*k_r))", "λ̄_uw, k_r", Ground::sp("7.3.4", "30");
    BOX_WALL_EFFECTIVE: "Устойчивая часть стенки",
        "h_d = t*(λ̄_uw - (λ̄_w/λ̄_uw - 1)*(λ̄_uw - 2.9 - 0.2*min(λ̄, 2.3) + 0.7*λ̄_w))*sqrt(E/R_y)",
        "t см, λ̄_uw, λ̄_w, λ̄, E кН/см², R_y кН/см² -> см", Ground::sp("7.3.6", "35");
    BOX_REDUCED_AREA: "Уменьшенная площадь сечения",
        "A_d = A - 2*Σ((h_ef - min(max(h_d, 0), h_ef))*t)", "A см², h_ef см, h_d см, t см -> см²", Ground::sp("7.3.6", "32");
    BENT_BOX_REDUCED_AREA: "Уменьшенная площадь сечения",
        "A_d = A - 2*Σ((h_ef - min(max(h_d, 0), h_ef))*t)", "A см², h_ef см, h_d см, t см -> см²", Ground::sp("7.3.6", "33");
    /// The code doubles the limit only in axial compression; this is as far as formula (34) stays positive.
    BENT_WEB_REDUCIBLE: "Допустимость расчёта по уменьшенной площади", "λ̄_w <= k*λ̄_uw", "λ̄_w, k, λ̄_uw", ASSUMED;

    BENT_WEB_STOCKY: WEB, "λ̄_uw1 = 1.3 + 0.15*λ̄^2", "λ̄", eccentric("125");
    BENT_WEB_SLENDER: WEB, "λ̄_uw1 = min(1.2 + 0.35*λ̄, 3.1)", "λ̄", eccentric("126");
    STRESS_GRADIENT: "Коэффициент неравномерности напряжений в стенке", "α = min((σ_1 - σ_2)/σ_1, 2)", "σ_1 кН/см², σ_2 кН/см²", WEBS;
    SHEAR_INFLUENCE: "Коэффициент влияния касательных напряжений", "β = 0.15*c_cr*τ/σ_1", "c_cr, τ кН/см², σ_1 кН/см²", WEBS;
    GRADIENT_WEB_LIMIT: WEB,
        "λ̄_uw2 = min(1.42*sqrt(c_cr*R_y*γ_c/(σ_1*(2 - α + sqrt(α^2 + 4*β^2)))), 0.7 + 2.4*α)", "c_cr, R_y кН/см², γ_c, σ_1 кН/см², α, β", eccentric("127");
    BENT_CHANNEL_WEB_LIMIT: WEB, "λ̄_uw = min(0.75*λ̄_uw2, 0.52 + 1.8*α)", "λ̄_uw2, α", eccentric("128");
    BENT_TEE_WEB_LIMIT: WEB, "λ̄_uw = (0.4 + 0.07*min(max(λ̄, 0.8), 4))*(1 + 0.25*sqrt(2 - k))", "λ̄, k", eccentric("129");
    SIDEWAYS_WEB_LIMIT: WEB, "λ̄_uw = min(2*sqrt(A*R_y*γ_c/N), 5.5)", "A см², R_y кН/см², γ_c, N кН", eccentric("130");
    WEB_LOADING: "Степень загружения в плоскости действия момента", "u = N/(φ_e*A*R_y*γ_c)", "N кН, φ_e, A см², R_y кН/см², γ_c", Ground::sp("9.4.3", "");
    UNDERLOADED_WEB_LIMIT: "Предельная условная гибкость стенки с учётом недогрузки",
        "λ̄_uw = λ̄_uw1 + 5*(λ̄_uw2 - λ̄_uw1)*(1 - max(u, 0.8))", "λ̄_uw1, λ̄_uw2, u", Ground::sp("9.4.3", "131");
    BENT_FLANGE_LIMIT: FLANGE, "λ̄_uf = λ̄_ufc - 0.01*(1.5 + 0.7*min(max(λ̄, 0.8), 4))*min(m, 5)", "λ̄_ufc, λ̄, m", outstand("132");
    BENT_WALL_LIMIT: "Предельная условная гибкость сжатого поясного листа",
        "λ̄_uf1 = λ̄_ufc - 0.01*(5.3 + 1.3*min(max(λ̄, 0.8), 4))*min(m, 5)", "λ̄_ufc, λ̄, m", outstand("133");
    BENT_CHANNEL_FLANGE_LIMIT: FLANGE, "λ̄_uf = 0.36 + 0.1*min(max(λ̄, 0.8), 4)", "λ̄", outstand("134");
    SIDEWAYS_FLANGE_LIMIT: FLANGE, "λ̄_uf = 0.36 + 0.1*min(max(λ̄, 0.8), 4)", "λ̄", outstand("135");
    /// Formulas (80) and (83) for a long panel in shear alone: a reduced area allows for no shear.
    REDUCED_WEB_SHEAR: "Устойчивость стенки при сдвиге без учёта рёбер",
        "τ*λ̄_w^2/(10.3*R_s*γ_c) <= 1", "τ кН/см², λ̄_w, R_s кН/см², γ_c", ASSUMED;
    WEB_HOLDS: "Местная устойчивость стенки", "λ̄_w <= λ̄_uw", "λ̄_w, λ̄_uw", Ground::sp("7.3.2", "");
    FLANGE_HOLDS: "Местная устойчивость полки", "λ̄_f <= λ̄_uf", "λ̄_f, λ̄_uf", Ground::sp("7.3.8", "").snip("7.23");
    BENT_WEB_HOLDS: "Местная устойчивость стенки", "λ̄_w <= λ̄_uw", "λ̄_w, λ̄_uw", Ground::sp("9.4.2", "");
    BENT_FLANGE_HOLDS: "Местная устойчивость полки", "λ̄_f <= λ̄_uf", "λ̄_f, λ̄_uf", Ground::sp("9.4.7", "");

    COMPRESSED_FLANGE_STRESS: "Напряжение в сжатом поясе", "σ_c = min(Σ(σ)/γ_c, R_y)", "σ кН/см², γ_c, R_y кН/см² -> кН/см²", Ground::sp("8.5.18", "");
    BEAM_OUTSTAND: "Местная устойчивость сжатого свеса", "λ̄_f <= 0.5*sqrt(R_y/σ_c)", "λ̄_f, R_y кН/см², σ_c кН/см²", Ground::sp("8.5.18", "97");
    BEAM_WALL: "Местная устойчивость сжатого поясного листа", "λ̄_f <= 1.5*sqrt(R_y/σ_c)", "λ̄_f, R_y кН/см², σ_c кН/см²", Ground::sp("8.5.18", "98");
    WEB_UNDER_WHEEL: "Устойчивость стенки без рёбер при подвижной нагрузке", "λ̄_w <= 2.2", "λ̄_w", Ground::sp("8.5.9", "");
    PLASTIC_WALL: "Устойчивость сжатого поясного листа при пластических деформациях",
        "λ̄_f <= 0.675 + 0.15*min(max(λ̄_w, 2.2), 5.5)", "λ̄_f, λ̄_w", Ground::sp("8.5.19", "100");
}

/// α and ccr of table 17.
pub const C_CR_BY_GRADIENT: [(f64, f64); 6] =
    [(1.0, 10.2), (1.2, 12.7), (1.4, 15.5), (1.6, 20.0), (1.8, 25.0), (2.0, 30.0)];
pub const GRADIENT_TABLE: Ground = Ground::sp("", "").table("17");
