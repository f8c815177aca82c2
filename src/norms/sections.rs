//! The strength of a solid section under any forces: clauses 7.1, 8.2 and 9.1 of СП 16.

use super::ASSUMED;
use crate::calc::{Ground, Result, Term, Trace, Val, formulas, label};

const ELASTIC: Ground = Ground::sp("9.1.1", "106");
pub const RESERVES: Ground = Ground::sp("", "").table("Е.1");

formulas! {
    NET_STRENGTH: "Прочность при действии продольной силы", "N/(A_n*R_y*γ_c) <= 1", "N кН, A_n см², R_y кН/см², γ_c", Ground::sp("7.1.1", "5");
    NET_ULTIMATE_STRENGTH: "Прочность при действии продольной силы по временному сопротивлению",
        "N*γ_u/(A_n*R_u*γ_c) <= 1", "N кН, γ_u, A_n см², R_u кН/см², γ_c", Ground::sp("7.1.1", "5");
    ANGLE_TOE_AREA: "Площадь части полки между краем отверстия и пером", "A_n1 = (c - d/2)*t", "c см, d см, t см -> см²", Ground::sp("7.1.2", "");
    ANGLE_JOINT_FACTOR: "Коэффициент условий работы уголка, прикреплённого одной полкой",
        "γ_c1 = (α_1*A_n1/A_n + α_2)*β", "α_1, A_n1 см², A_n см², α_2, β", Ground::sp("7.1.2", "");
    BOLTED_ANGLE: "Прочность уголка в месте крепления", "N*γ_u/(A_n*R_u*γ_c1) <= 1", "N кН, γ_u, A_n см², R_u кН/см², γ_c1", Ground::sp("7.1.2", "6");

    AXIAL_STRESS: "Напряжение от продольной силы", "σ_N = N/A", "N кН, A см² -> кН/см²", Ground::MECHANICS;
    BENDING_STRESS: "Напряжение от момента", "σ_M = M/W", "M кН·см, W см³ -> кН/см²", Ground::MECHANICS;
    FIBRE_STRESS: "Напряжение от момента у края стенки", "σ_M = M*y/I", "M кН·см, y см, I см⁴ -> кН/см²", Ground::MECHANICS;
    WARPING_STRESS: "Напряжение от бимомента", "σ_B = B/W_ω", "B кН·см², W_ω см⁴ -> кН/см²", Ground::MECHANICS;
    WARPING_MODULUS: "Секториальный момент сопротивления", "W_ω = I_y*(h - t_f)/b", "I_y см⁴, h см, t_f см, b см -> см⁴", Ground::GEOMETRY;
    STRESS_SUM: "Напряжение в наиболее нагруженной точке", "σ = Σ(σ_1) - Σ(σ_2)", "σ_1 кН/см², σ_2 кН/см² -> кН/см²", Ground::MECHANICS;
    BIAXIAL_BENDING: "Прочность по нормальным напряжениям", "σ/(R_y*γ_c) <= 1", "σ кН/см², R_y кН/см², γ_c", Ground::sp("8.2.1", "43");
    ELASTIC_COMBINED: "Прочность при действии продольной силы с изгибом", "σ/(R_y*γ_c) <= 1", "σ кН/см², R_y кН/см², γ_c", ELASTIC;
    AXIAL_FORCE_IS_LARGE: "Условие применения формулы (105)", "0.1*R_y < N/A_n", "R_y кН/см², N кН, A_n см² -> кН/см²", Ground::sp("9.1.1", "");
    SHEAR_ALLOWS_YIELD: "Ограничение касательных напряжений для формулы (105)", "τ < 0.5*R_s", "τ кН/см², R_s кН/см² -> кН/см²", Ground::sp("9.1.1", "");
    PLASTIC_COMBINED: "Прочность при действии продольной силы с изгибом",
        "(N/(A_n*R_y*γ_c))^n + M/(c*W*R_y*γ_c) <= 1", "N кН, A_n см², R_y кН/см², γ_c, n, M кН·см, c, W см³", Ground::sp("9.1.1", "105");
    PLASTIC_COMBINED_BIAXIAL: "Прочность при действии продольной силы с изгибом",
        "(N/(A_n*R_y*γ_c))^n + M_x/(c_x*W_x*R_y*γ_c) + M_y/(c_y*W_y*R_y*γ_c) <= 1",
        "N кН, A_n см², R_y кН/см², γ_c, n, M_x кН·см, c_x, W_x см³, M_y кН·см, c_y, W_y см³", Ground::sp("9.1.1", "105");
    SECOND_ORDER_FACTOR: "Коэффициент, учитывающий прогиб стержня", "δ = 1 - 0.1*N*λ̄^2/(A*R_y)", "N кН, λ̄, A см², R_y кН/см²", Ground::sp("9.1.3", "108");
    STRETCHED_FIBRE: "Прочность растянутого волокна",
        "γ_u/(R_u*γ_c)*abs(N/A_n - M/(δ*W_t)) <= 1", "γ_u, R_u кН/см², γ_c, N кН, A_n см², M кН·см, δ, W_t см³", Ground::sp("9.1.3", "107");

    WEB_SHEAR_STRESS: "Касательное напряжение", "τ = Q*S/(I*t)", "Q кН, S см³, I см⁴, t см -> кН/см²", Ground::sp("8.2.1", "");
    PLATE_SHEAR_STRESS: "Наибольшее касательное напряжение", "τ = 1.5*Q/A", "Q кН, A см² -> кН/см²", Ground::MECHANICS;
    TUBE_SHEAR_STRESS: "Наибольшее касательное напряжение", "τ = 2*Q/A", "Q кН, A см² -> кН/см²", Ground::MECHANICS;
    PERFORATION_FACTOR: "Коэффициент, учитывающий ослабление стенки отверстиями", "α = s/(s - d)", "s мм, d мм", Ground::sp("8.2.1", "45");
    PERFORATED_SHEAR: "Поперечная сила, увеличенная ввиду ослабления стенки", "Q_α = α*Q", "α, Q кН -> кН", Ground::sp("8.2.1", "");
    SHEAR_STRESS_CHECK: "Прочность на срез", "τ/(R_s*γ_c) <= 1", "τ кН/см², R_s кН/см², γ_c", Ground::sp("8.2.1", "42");
    EDGE_HALF_MOMENT: "Статический момент части сечения за краем стенки", "S_1 = S - t*y^2/2", "S см³, t см, y см -> см³", Ground::GEOMETRY;

    FLANGE_SHEAR_ALLOWS_PLASTIC: "Ограничение касательных напряжений в полках",
        "Q/A_f <= 0.5*R_s", "Q кН, A_f см², R_s кН/см² -> кН/см²", Ground::sp("8.2.3", "");
    FLANGE_SUPPORT_SHEAR: "Прочность полок на срез", "Q/(A_f*R_s*γ_c) <= 1", "Q кН, A_f см², R_s кН/см², γ_c", Ground::sp("8.2.3", "55");
    HALVED_RESERVE: "Коэффициент развития пластических деформаций в зоне чистого изгиба", "c_m = 0.5*(1 + c)", "c", {
        let mut ground = Ground::sp("8.2.3", "");
        ground.0[1] = Ground::sp("8.2.3", "53").0[1];
        ground
    };
    PLASTIC_BIAXIAL: "Прочность при изгибе в двух плоскостях",
        "M_x/(c_x*β*W_x*R_y*γ_c) + M_y/(c_y*W_y*R_y*γ_c) <= 1",
        "M_x кН·см, c_x, β, W_x см³, R_y кН/см², γ_c, M_y кН·см, c_y, W_y см³", Ground::sp("8.2.3", "51");
    END_SPAN_MOMENT: "Условный момент в крайнем пролёте", "M_ef = M_1/(1 + a/l)", "M_1 кН·м, a м, l м -> кН·м", Ground::sp("8.2.5", "57");
    INNER_SPAN_MOMENT: "Условный момент в промежуточном или защемлённом пролёте", "M_ef = 0.5*M_2", "M_2 кН·м -> кН·м", Ground::sp("8.2.5", "58");
    REDISTRIBUTED_MOMENT: "Расчётный момент с учётом перераспределения", "M = 0.5*(M_max + M_ef)", "M_max кН·м, M_ef кН·м -> кН·м", Ground::sp("8.2.5", "56");
    STEEL_RATIO: "Отношение сопротивлений стали поясов и стенки", "r = R_yf/R_yw", "R_yf МПа, R_yw МПа", Ground::sp("8.2.8", "");
    HYBRID_RESERVE: "Коэффициент для бистальной балки", "c_xr = (α_f*r + 0.25 - 0.0833/r^2)/(α_f + 0.167)", "α_f, r", Ground::sp("8.2.8", "61");
    HYBRID_SHEAR_FACTOR: "Коэффициент, учитывающий влияние поперечной силы",
        "β_r = 1 - 0.2/(α_f*r + 0.25)*(τ/R_sw)^4", "α_f, r, τ кН/см², R_sw кН/см²", Ground::sp("8.2.8", "62");
    HYBRID_BENDING: "Прочность бистальной балки", "M/(c_xr*β_r*W*R_yw*γ_c) <= 1", "M кН·см, c_xr, β_r, W см³, R_yw кН/см², γ_c", Ground::sp("8.2.8", "59");
    HYBRID_BIAXIAL: "Прочность бистальной балки при изгибе в двух плоскостях",
        "M_x/(c_xr*β_r*W_x*R_yw*γ_c) + M_y/(c_yr*W_y*R_yf*γ_c) <= 1",
        "M_x кН·см, c_xr, β_r, W_x см³, R_yw кН/см², γ_c, M_y кН·см, c_yr, W_y см³, R_yf кН/см²", Ground::sp("8.2.8", "60");
    /// Formula (86) with the strength of the web: with that of the flanges, as printed, it counts r twice.
    HYBRID_PANEL_BOUND: "Устойчивость стенки бистальной балки при сопротивлении стали стенки",
        "M/(R_yw*γ_c*h_w^2*t_w*(r*α_f + α)) <= 1", "M кН·см, R_yw кН/см², γ_c, h_w см, t_w см, r, α_f, α", ASSUMED;
    BIAXIAL_LATERAL: "Общая устойчивость при изгибе в двух плоскостях",
        "M/(φ_b*W*R_y*γ_c) + σ/(R_y*γ_c) <= 1", "M кН·см, φ_b, W см³, R_y кН/см², γ_c, σ кН/см²", Ground::sp("8.4.1", "70");
}

/// The rows of table Е.1 whose sections are known.
#[derive(Debug, Clone, Copy)]
pub enum Reserve {
    /// With `Af/Aw`.
    I(Val),
    Box(Val),
    Tube,
}

/// Records `cx` (axis 0) or `cy`, at most 1.15·γf. Past the end of the table where it falls, it is 1.
pub fn reserve(trace: &mut Trace, kind: Reserve, axis: usize, gamma_f: Val) -> Result<Val> {
    const FALLING: [(f64, f64); 4] = [(0.25, 1.19), (0.5, 1.12), (1.0, 1.07), (2.0, 1.04)];
    const RISING: [(f64, f64); 4] = [(0.25, 1.07), (0.5, 1.12), (1.0, 1.19), (2.0, 1.26)];
    let (name, capped, symbol) = [("c_x", "c_x_capped", "c_x"), ("c_y", "c_y_capped", "c_y")][axis];
    let term = Term::new("Коэффициент, учитывающий развитие пластических деформаций", symbol, "");
    let reserve = match (kind, axis) {
        (Reserve::Tube, _) => trace.lookup(name, &term, 1.26, &RESERVES)?,
        (Reserve::I(_), 1) => trace.lookup(name, &term, 1.47, &RESERVES)?,
        (Reserve::Box(ratio), 1) if ratio.value() >= 0.25 => {
            trace.interpolate_held(name, &term, &RISING, ratio, &RESERVES)?
        }
        (Reserve::I(ratio) | Reserve::Box(ratio), 0) if ratio.value() <= 2.0 => {
            trace.interpolate_held(name, &term, &FALLING, ratio, &RESERVES)?
        }
        _ => trace.lookup(name, &term, 1.0, &ASSUMED)?,
    };
    if reserve.value() <= 1.15 * gamma_f.value() {
        return Ok(reserve);
    }
    trace.eval(label(capped).symbol(symbol).index("lim"), &super::bending::RESERVE_CAP, [reserve, gamma_f])
}

/// α1, α2 and β of table 6, for so many bolts in the row and an end distance of so many hole diameters.
pub fn bolted_angle_factors(bolts: f64, end: f64) -> Option<[f64; 3]> {
    match (bolts, end) {
        (_, ..1.5) => None,
        (..1.5, ..2.0) => Some([1.7, 0.05, 0.85]),
        (..1.5, _) => Some([1.7, 0.05, 1.0]),
        (..2.5, _) => Some([1.77, 0.19, 1.0]),
        (..3.5, _) => Some([1.45, 0.36, 1.0]),
        (..4.5, _) => Some([1.17, 0.47, 1.0]),
        _ => None,
    }
}
