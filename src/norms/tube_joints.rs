//! Joints of trusses whose web members are welded straight to the chords: appendix Л of СП 16.13330.2011.

use crate::calc::{Ground, formulas};

const CHORD_WALL: &str = "Несущая способность стенки пояса";
const BRACE: &str = "Несущая способность элемента решётки у пояса";
const WELDS: &str = "Прочность швов, прикрепляющих элемент решётки";

pub const fn rule(clause: &'static str) -> Ground {
    Ground::as_2011(clause, "")
}

const ROUND_TABLE: Ground = rule("Л.3.2").table("Л.1");

formulas! {
    CHORD_FORCE_FACTOR: "Коэффициент влияния сжимающей силы в поясе", "γ_D = min(1.5 - F/(A*R_y), 1)", "F кН, A см², R_y кН/см²", rule("Л.2.2");
    CHORD_IS_NOT_CRUSHED: "Область применения формул по силе в поясе", "F <= A*R_y", "F кН, A см², R_y кН/см² -> кН", Ground::sp("7.1.1", "");
    TUBE_STRENGTH: "Прочность сечения", "N/(A*R_y*γ_c) <= 1", "N кН, A см², R_y кН/см², γ_c", Ground::sp("7.1.1", "5");
    HALF_GAP: "Половина просвета", "g = g_0/2", "g_0 см -> см", rule("Л.2.2");
    CONTACT_LENGTH: "Длина примыкания вдоль пояса", "b = d_b/sin(α*pi/180)", "d_b см, α ° -> см", rule("Л.2.2");
    FACE_OVERHANG: "Расстояние от элемента решётки до боковой стенки пояса", "f = (D - d)/2", "D см, d см -> см", rule("Л.2.2");
    BRACES_ARE_CLOSE: "Совместная работа соседних примыканий", "g/b <= 0.25", "g см, b см", rule("Л.2.2");
    /// The denominator of (Л.1) is cut in the source; its symbols are those defined under it, in the pattern of (Л.2).
    K_JOINT_WALL: CHORD_WALL,
        "(N + 1.5*M/d_b)*(0.4 + 1.8*g/b)*f*sin(α*pi/180)/(γ_c*γ_d*γ_D*R_y*t^2*(b + g + sqrt(2*D*f))) <= 1",
        "N кН, M кН·см, d_b см, g см, b см, f см, α °, γ_c, γ_d, γ_D, R_y кН/см², t см, D см", Ground::as_2011("Л.2.2", "Л.1");
    Y_JOINT_WALL: CHORD_WALL,
        "(N + 1.7*M/d_b)*f*sin(α*pi/180)/(γ_c*γ_d*γ_D*R_y*t^2*(b + 2*sqrt(2*D*f))) <= 1",
        "N кН, M кН·см, d_b см, f см, α °, γ_c, γ_d, γ_D, R_y кН/см², t см, b см, D см", Ground::as_2011("Л.2.3", "Л.2");
    THIN_WALL_FACTOR: "Коэффициент устойчивости стенки", "k = 3.6*(t/h)^2*E/R_y", "t см, h см, E кН/см², R_y кН/см²", rule("Л.2.4");
    STOCKY_WALL_FACTOR: "Коэффициент устойчивости стенки", "k = min(0.9 + 670*(t/h)^2 - 170*R_y/E, 1)", "t см, h см, R_y кН/см², E кН/см²", rule("Л.2.4");
    CHORD_SIDE_WALL: "Несущая способность боковой стенки пояса",
        "N*sin(α*pi/180)^2/(2*γ_c*γ_t*k*R_y*t*d_b) <= 1", "N кН, α °, γ_c, γ_t, k, R_y кН/см², t см, d_b см", Ground::as_2011("Л.2.4", "Л.3");
    K_JOINT_SHAPE: "Множитель для формы сечения", "k_1 = 3*(1 + d/d_b)/(2*(2 + d/d_b))", "d см, d_b см", rule("Л.2.5");
    Y_JOINT_SHAPE: "Множитель для формы сечения", "k_1 = (1 + d/d_b)/2", "d см, d_b см", rule("Л.2.5");
    Y_JOINT_CONCENTRATION: "Коэффициент концентрации напряжений",
        "k_2 = 1 + 0.01*max(3 + 5*d/D - 0.1*d_b/t_d, 0)*D/t", "d см, D см, d_b см, t_d см, t см", rule("Л.2.5");
    K_JOINT_BRACE: BRACE,
        "k_1*(N + 0.5*M/d_b)*(1.4 + 0.018*D/t)*sin(α*pi/180)/(γ_c*γ_d*k*R_yd*A_d) <= 1",
        "k_1, N кН, M кН·см, d_b см, D см, t см, α °, γ_c, γ_d, k, R_yd кН/см², A_d см²", Ground::as_2011("Л.2.5", "Л.4");
    Y_JOINT_BRACE: BRACE,
        "k_1*(N + 0.5*M/d_b)*k_2*sin(α*pi/180)/(γ_c*γ_d*k*R_yd*A_d) <= 1",
        "k_1, N кН, M кН·см, d_b см, k_2, α °, γ_c, γ_d, k, R_yd кН/см², A_d см²", Ground::as_2011("Л.2.5", "Л.5");
    K_JOINT_WELDS: WELDS,
        "(N + 0.5*M/d_b)*(1.06 + 0.014*D/t)*sin(α*pi/180)/(βR_w*k_f*γ_c*(2*d_b/sin(α*pi/180) + d)) <= 1",
        "N кН, M кН·см, d_b см, D см, t см, α °, βR_w кН/см², k_f см, γ_c, d см", Ground::as_2011("Л.2.6", "Л.6");
    Y_JOINT_WELDS: WELDS,
        "(N + 0.5*M/d_b)*k_2*sin(α*pi/180)/(4*βR_w*k_f*d_b*γ_c) <= 1", "N кН, M кН·см, d_b см, k_2, α °, βR_w кН/см², k_f см, γ_c", Ground::as_2011("Л.2.6", "Л.7");

    CHORD_THINNESS: "Тонкостенность пояса", "δ = D/t", "D мм, t мм", rule("Л.3.2");
    ROUND_CHORD_CAPACITY: "Характеристика несущей способности пояса", "S = 13*(1 + 0.02*δ)*t^2*R_y*γ_c", "δ, t см, R_y кН/см², γ_c -> кН", Ground::as_2011("Л.3.2", "Л.10");
    ROUND_CHORD_FORCE_FACTOR: "Коэффициент влияния сжимающей силы в поясе", "γ_D = 1 - 0.5*(F/(A*R_y))^2", "F кН, A см², R_y кН/см²", rule("Л.3.2");
    NARROW_WRAP: "Угол охвата пояса", "ψ = 1.05*d/D", "d мм, D мм", rule("Л.3.2");
    WIDE_WRAP: "Угол охвата пояса", "ψ = asin((d - t_d)/D)", "d мм, t_d мм, D мм", rule("Л.3.2");
    OWN_SHARE: "Коэффициент влияния знака усилия и момента", "μ = γ_d + 1.7*M/(N*d)", "γ_d, M кН·см, N кН, d см", rule("Л.3.2");
    GAP_FACTOR: "Коэффициент влияния просвета", "ζ = 1 - 0.4*(1 - min(g/D, 1))^4", "g мм, D мм", ROUND_TABLE;
    NEIGHBOUR_SHARE: "Коэффициент влияния смежного элемента", "ε = 1 - 1.3*ζ*(1 + 0.02*δ)/(1 + 0.04*δ)", "ζ, δ", ROUND_TABLE;
    BRACE_PRESSURE: "Приведённое давление элемента решётки на пояс", "P = N*sin(α*pi/180)/ψ", "N кН, α °, ψ -> кН", rule("Л.3.2");
    ROUND_CHORD_WALL: CHORD_WALL, "abs(μ*P - ε*P_1)/(γ_D*S) <= 1", "μ, P кН, ε, P_1 кН, γ_D, S кН", Ground::as_2011("Л.3.2", "Л.8");
    ROUND_CHORD_WALL_ALIKE: CHORD_WALL, "abs(μ*P + ε*P_1)/(γ_D*S) <= 1", "μ, P кН, ε, P_1 кН, γ_D, S кН", Ground::as_2011("Л.3.2", "Л.8");
    ROUND_CHORD_WALL_SINGLE: CHORD_WALL, "μ*P/(γ_D*S) <= 1", "μ, P кН, γ_D, S кН", Ground::as_2011("Л.3.2", "Л.8");
    ROUND_CHORD_ALONE: "Несущая способность стенки пояса без учёта смежных элементов", "P/(2*S) <= 1", "P кН, S кН", Ground::as_2011("Л.3.2", "Л.9");
    ROUND_BRACE: BRACE,
        "N*(1 + κ*δ)/(γ_c*γ_d*R_yd*A_d) <= 1", "N кН, κ, δ, γ_c, γ_d, R_yd кН/см², A_d см²", Ground::as_2011("Л.3.3", "Л.11");
    ROUND_WELDS: WELDS, "1.05*N/(A_d*R_wy) <= 1", "N кН, A_d см², R_wy кН/см²", Ground::as_2011("Л.3.5", "Л.12");
    /// (Л.11) and (Л.12) have no moment, so its stress is added to that of the force.
    BENT_ROUND_BRACE: "Прочность элемента решётки с учётом момента",
        "(N/A_d + M/W_d)/(R_yd*γ_c) <= 1", "N кН, A_d см², M кН·см, W_d см³, R_yd кН/см², γ_c", Ground::MECHANICS;
    BENT_ROUND_WELDS: "Прочность швов с учётом момента",
        "1.05*(N/A_d + M/W_d)/R_wy <= 1", "N кН, A_d см², M кН·см, W_d см³, R_wy кН/см²", Ground::MECHANICS;
}
