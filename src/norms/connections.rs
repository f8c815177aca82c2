//! Groups of welds and of bolts under any forces, and flange seams: section 14 of СП 16.

use super::Code;
use crate::calc::{Ground, formulas};

const METAL: &str = "Прочность по металлу шва";
const BOUNDARY: &str = "Прочность по металлу границы сплавления";
pub const BOLT_FACTORS: Ground = Ground::sp("14.2.9", "").table("41");
pub const SPACING: Ground = Ground::sp("14.2.2", "").table("40");

const fn seam(formula: &'static str) -> Ground {
    Ground::sp("14.4.1", formula).table("43")
}

formulas! {
    BUTT_LENGTH: "Расчётная длина шва без выводных планок", "l_w = l - 2*t", "l см, t см -> см", Ground::sp("14.1.14", "");
    BUTT_AXIAL: "Прочность стыкового шва", "N/(t*l_w*R_wy*γ_c) <= 1", "N кН, t см, l_w см, R_wy кН/см², γ_c", Ground::sp("14.1.14", "175");
    BUTT_STRESS: "Наибольшее нормальное напряжение в шве", "σ_w = N/(t*l_w) + 6*M/(t*l_w^2)", "N кН, t см, l_w см, M кН·см -> кН/см²", Ground::MECHANICS;
    BUTT_BENDING_STRESS: "Наибольшее нормальное напряжение в шве", "σ_w = 6*M/(t*l_w^2)", "M кН·см, t см, l_w см -> кН/см²", Ground::MECHANICS;
    BUTT_AXIAL_STRESS: "Нормальное напряжение в шве", "σ_w = N/(t*l_w)", "N кН, t см, l_w см -> кН/см²", Ground::MECHANICS;
    ULTIMATE_IN_PLACE_OF_YIELD: "Расчётное сопротивление высокопрочной стали", "R = min(R_y, R_u/γ_u)", "R_y МПа, R_u МПа, γ_u -> МПа", Ground::sp("14.1.14", "");
    THICKNESS_RATIO: "Отношение толщин", "k = t_1/t", "t_1 мм, t мм", Ground::GEOMETRY;
    BUTT_SHEAR: "Наибольшее касательное напряжение в шве", "τ_w = 1.5*Q/(t*l_w)", "Q кН, t см, l_w см -> кН/см²", Ground::MECHANICS;
    BUTT_NORMAL_CHECK: "Прочность стыкового шва по нормальным напряжениям", "σ/(R_wy*γ_c) <= 1", "σ кН/см², R_wy кН/см², γ_c", Ground::sp("14.1.15", "");
    BUTT_SHEAR_CHECK: "Прочность стыкового шва на срез", "τ/(R_ws*γ_c) <= 1", "τ кН/см², R_ws кН/см², γ_c", Ground::sp("14.1.15", "44");
    BUTT_REDUCED_CHECK: "Прочность стыкового шва по приведённым напряжениям",
        "0.87*sqrt(σ^2 + 3*τ^2)/(R_wy*γ_c) <= 1", "σ кН/см², τ кН/см², R_wy кН/см², γ_c", Ground::sp("14.1.15", "44");

    FILLET_AXIAL_METAL: METAL, "N/(β*k_f*l_w*R_w*γ_c) <= 1", "N кН, β, k_f см, l_w см, R_w кН/см², γ_c", Ground::sp("14.1.16", "176");
    FILLET_AXIAL_BOUNDARY: BOUNDARY, "N/(β*k_f*l_w*R_w*γ_c) <= 1", "N кН, β, k_f см, l_w см, R_w кН/см², γ_c", Ground::sp("14.1.16", "177");
    THROAT_MODULUS: "Момент сопротивления расчётного сечения", "W = β*k_f*J/y", "β, k_f см, J см³, y см -> см³", Ground::GEOMETRY;
    FILLET_BENT_METAL: METAL, "M/(W*R_w*γ_c) <= 1", "M кН·см, W см³, R_w кН/см², γ_c", Ground::sp("14.1.17", "178");
    FILLET_BENT_BOUNDARY: BOUNDARY, "M/(W*R_w*γ_c) <= 1", "M кН·см, W см³, R_w кН/см², γ_c", Ground::sp("14.1.17", "179");
    FILLET_TWISTED_METAL: METAL,
        "M*sqrt(x^2 + y^2)/(β*k_f*(J_x + J_y)*R_w*γ_c) <= 1", "M кН·см, x см, y см, β, k_f см, J_x см³, J_y см³, R_w кН/см², γ_c", Ground::sp("14.1.18", "180");
    FILLET_TWISTED_BOUNDARY: BOUNDARY,
        "M*sqrt(x^2 + y^2)/(β*k_f*(J_x + J_y)*R_w*γ_c) <= 1", "M кН·см, x см, y см, β, k_f см, J_x см³, J_y см³, R_w кН/см², γ_c", Ground::sp("14.1.18", "181");
    FILLET_STRESS: "Равнодействующее напряжение", "τ = sqrt(Σ(T^2))/(β*k_f)", "T кН/см, β, k_f см -> кН/см²", Ground::sp("14.1.19", "183");
    FILLET_METAL: METAL, "τ/(R_w*γ_c) <= 1", "τ кН/см², R_w кН/см², γ_c", Ground::sp("14.1.19", "182");
    FILLET_BOUNDARY: BOUNDARY, "τ/(R_w*γ_c) <= 1", "τ кН/см², R_w кН/см², γ_c", Ground::sp("14.1.19", "182");
    ONE_SIDED_STEEL: "Ограничение прочности стали при одностороннем шве", "R_yn <= 375", "R_yn МПа -> МПа", Ground::sp("14.1.9", "");
    ONE_SIDED_SEAM_WEB: "Наибольшая толщина стенки балки при одностороннем поясном шве", "t_w <= 10", "t_w мм -> мм", Ground::sp("14.1.9", "");
    ONE_SIDED_SEAM_LEG: "Катет одностороннего поясного шва по толщине стенки", "0.8*t_w/β_f <= k_f", "t_w мм, β_f, k_f мм -> мм", Ground::sp("14.1.9", "");
    SPOT_THICKNESS: "Наибольшая толщина для точечного шва", "t <= 4", "t мм -> мм", Ground::sp("14.1.20", "");
    SPOT_SHEAR: "Несущая способность точки на срез", "N_s = 0.28*d^2*R_wun", "d см, R_wun кН/см² -> кН", Ground::sp("14.1.20", "184");
    SPOT_PULL: "Несущая способность точки на вырыв", "N_t = β*d*t*R_un", "β, d см, t см, R_un кН/см² -> кН", Ground::sp("14.1.20", "185");
    SPOTS: "Прочность точечных швов", "N/(n*min(N_s, N_t)*γ_c) <= 1", "N кН, n, N_s кН, N_t кН, γ_c", Ground::sp("14.1.20", "");

    SEAM_SHEAR_FLOW: "Сдвигающее усилие на единицу длины", "T = Q*S/I", "Q кН, S см³, I см⁴ -> кН/см", seam("");
    SEAM_PRESSURE_FLOW: "Давление от сосредоточенного груза на единицу длины", "V = F/l_ef", "F кН, l_ef см -> кН/см", seam("");
    PLAIN_SEAM_METAL: METAL, "T/(n*β*k_f*R_w*γ_c) <= 1", "T кН/см, n, β, k_f см, R_w кН/см², γ_c", seam("193");
    PLAIN_SEAM_BOUNDARY: BOUNDARY, "T/(n*β*k_f*R_w*γ_c) <= 1", "T кН/см, n, β, k_f см, R_w кН/см², γ_c", seam("194");
    BOLTED_SEAM: "Прочность фрикционного поясного соединения", "T*s/(Q_bh*k*γ_c) <= 1", "T кН/см, s см, Q_bh кН, k, γ_c", seam("195");
    PRESSED_SEAM_METAL: METAL, "sqrt(T^2 + V^2)/(2*β*k_f*R_w*γ_c) <= 1", "T кН/см, V кН/см, β, k_f см, R_w кН/см², γ_c", seam("196");
    PRESSED_SEAM_BOUNDARY: BOUNDARY, "sqrt(T^2 + V^2)/(2*β*k_f*R_w*γ_c) <= 1", "T кН/см, V кН/см, β, k_f см, R_w кН/см², γ_c", seam("197");
    PRESSED_BOLTED_SEAM: "Прочность фрикционного поясного соединения",
        "s*sqrt(T^2 + α^2*V^2)/(Q_bh*k*γ_c) <= 1", "s см, T кН/см, α, V кН/см, Q_bh кН, k, γ_c", seam("198");

    PRECISE_BEARING_STRENGTH: "Расчётное сопротивление смятию под болтом класса точности А", "R_bp = 1.6*R_u", "R_u МПа -> МПа", Ground::sp("6.5", "").table("5");
    ORDINARY_BEARING_STRENGTH: "Расчётное сопротивление смятию под болтом класса точности В", "R_bp = 1.35*R_u", "R_u МПа -> МПа", Ground::sp("6.5", "").table("5");
    BEARING_YIELD: "Ограничение прочности соединяемой стали", "R_yn <= R_max", "R_yn МПа, R_max МПа -> МПа", Ground::sp("6.5", "").table("5");
    PLANES_SHEAR: "Несущая способность болта на срез", "N_bs = R_bs*A_b*n_s*γ_b*γ_c", "R_bs кН/см², A_b см², n_s, γ_b, γ_c -> кН", Ground::sp("14.2.9", "186");
    BOLT_TENSION: "Несущая способность болта на растяжение", "N_bt = R_bt*A_bn*γ_c", "R_bt кН/см², A_bn см², γ_c -> кН", Ground::sp("14.2.9", "188");
    END_FACTOR_MILD: "Коэффициент по расстоянию до края", "γ_a = min(0.4*a/d_0 + 0.2, 1)", "a мм, d_0 мм", BOLT_FACTORS;
    END_FACTOR_STRONG: "Коэффициент по расстоянию до края", "γ_a = min(0.5*a/d_0, 1)", "a мм, d_0 мм", BOLT_FACTORS;
    PITCH_FACTOR_MILD: "Коэффициент по шагу болтов", "γ_s = min(0.4*s/d_0, 1)", "s мм, d_0 мм", BOLT_FACTORS;
    PITCH_FACTOR_STRONG: "Коэффициент по шагу болтов", "γ_s = min(0.5*s/d_0 - 0.25, 1)", "s мм, d_0 мм", BOLT_FACTORS;
    CLOSE_BOLTS_FACTOR: "Коэффициент условий работы при смятии", "γ_b.p = γ_b*min(γ_a, γ_s)", "γ_b, γ_a, γ_s", BOLT_FACTORS;
    NEAR_END_FACTOR: "Коэффициент условий работы при смятии", "γ_b.p = γ_b*γ_a", "γ_b, γ_a", BOLT_FACTORS;
    LEAST_DISTANCE: "Наименьшее расстояние", "k*d_0 <= s", "k, d_0 мм, s мм -> мм", SPACING;
    GREATEST_END: "Наибольшее расстояние до края", "a <= min(4*d_0, 8*t)", "a мм, d_0 мм, t мм -> мм", SPACING;
    BOLT_SHEAR_CHECK: "Прочность болтов на срез", "N/(β*N_b) <= 1", "N кН, β, N_b кН", Ground::sp("14.2.10", "189");
    BOLT_BEARING_CHECK: "Прочность соединяемых элементов на смятие", "N/(β*N_b) <= 1", "N кН, β, N_b кН", Ground::sp("14.2.10", "189");
    BOLT_TENSION_CHECK: "Прочность болтов на растяжение", "N/N_bt <= 1", "N кН, N_bt кН", Ground::sp("14.2.10", "189");
    BOLT_COMBINED: "Прочность болтов на срез с растяжением", "sqrt((N_s/(β*N_bs))^2 + (N_t/N_bt)^2) <= 1", "N_s кН, β, N_bs кН, N_t кН, N_bt кН", Ground::sp("14.2.13", "190");
    PACKED_BOLT_FORCE: "Усилие, увеличенное при прокладках или односторонней накладке", "N_s.1 = 1.1*N_s", "N_s кН -> кН", Ground::sp("14.2.14", "");
    CLAMP_REMAINS: "Сохранение натяжения болта", "N_t/(P_b*min(γ_c, 1)) <= 1", "N_t кН, P_b кН, γ_c", Ground::sp("14.3.6", "");
    CLAMP_IS_KEPT: "Запас натяжения болта для передачи сдвига", "N_t <= 0.99*P_b", "N_t кН, P_b кН -> кН", super::ASSUMED;
    STRETCHED_FRICTION: "Коэффициент условий работы с учётом растяжения болтов", "γ_b.t = γ_b*(1 - N_t/P_b)", "γ_b, N_t кН, P_b кН", Ground::sp("14.3.6", "");
    FRICTION_CHECK: "Прочность фрикционного соединения", "N/(Q_bh*k*γ_b*γ_c) <= 1", "N кН, Q_bh кН, k, γ_b, γ_c", Ground::sp("14.3.4", "192");
    FRICTION_PACK: "Толщина элементов, сминаемых в одном направлении", "t <= 4*d", "t мм, d мм -> мм", Ground::sp("14.3.7", "");
}

pub const BOLT_CLASSES: [(&str, &str); 5] =
    [("5.6", "5.6"), ("5.8", "5.8"), ("8.8", "8.8"), ("10.9", "10.9"), ("12.9", "12.9")];

/// Rbs and Rbt in МПа. Where tables 5 and Г.5 differ, the lower value.
pub fn bolt_strengths(code: Code, class: &str) -> (f64, Option<f64>) {
    match (class, code == Code::Sp2017) {
        ("5.6", _) => (210.0, Some(225.0)),
        ("5.8", _) => (205.0, None),
        ("8.8", true) => (332.0, Some(448.0)),
        ("8.8", false) => (330.0, Some(450.0)),
        ("10.9", true) => (416.0, Some(728.0)),
        ("10.9", false) => (415.0, Some(560.0)),
        (_, true) => (427.0, Some(854.0)),
        (_, false) => (425.0, None),
    }
}
