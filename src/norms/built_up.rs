//! Members of branches on battens or lacing: clauses 7.2 and 9.3 of СП 16.

use crate::calc::{Ground, formulas};

const fn rule(clause: &'static str, formula: &'static str) -> Ground {
    Ground::sp(clause, formula).snip_as_textbook()
}

formulas! {
    BATTEN_FLEXIBILITY: "Отношение погонных жёсткостей ветви и планки",
        "n = I_b*b/(I_s*l_b)", "I_b см⁴, b см, I_s см⁴, l_b см", rule("7.2.2", "");
    BATTENS_ARE_RIGID: "Жёсткость планок", "n <= 0.2", "n", Ground::TEXTBOOK;
    BATTENED_SLENDERNESS: "Приведённая гибкость относительно свободной оси",
        "λ_ef = sqrt(λ_y^2 + 0.82*(1 + n)*λ_b^2)", "λ_y, n, λ_b", rule("7.2.2", "12");
    RIGIDLY_BATTENED_SLENDERNESS: "Приведённая гибкость относительно свободной оси", "λ_ef = sqrt(λ_y^2 + λ_b^2)", "λ_y, λ_b", Ground::TEXTBOOK;
    LACING_FACTOR: "Коэффициент податливости решётки", "α = 10*d^3/(b^2*l_b)", "d см, b см, l_b см", rule("7.2.2", "");
    LACED_SLENDERNESS: "Приведённая гибкость относительно свободной оси",
        "λ_ef = sqrt(λ_y^2 + α*A/(2*A_d))", "λ_y, α, A см², A_d см²", rule("7.2.2", "15");
    ENOUGH_PANELS: "Число панелей не менее шести", "6*l_b <= l", "l_b м, l м -> м", Ground::sp("7.2.2", "");
    BATTENED_BRANCH: "Гибкость ветви между планками", "λ_b*sqrt(R_y/E) <= 1.4", "λ_b, R_y кН/см², E кН/см²", Ground::sp("7.2.3", "");
    SNIP_BATTENED_BRANCH: "Гибкость ветви между планками", "λ_b <= 40", "λ_b", Ground::TEXTBOOK;
    LACED_BRANCH: "Гибкость ветви между узлами решётки",
        "λ_b <= min(2.7*sqrt(E/R_y), λ_ef)", "λ_b, E кН/см², R_y кН/см², λ_ef", Ground::sp("7.2.4", "");
    SNIP_LACED_BRANCH: "Гибкость ветви между узлами решётки", "λ_b <= min(80, λ_ef)", "λ_b, λ_ef", Ground::TEXTBOOK;
    BRANCH_BUCKLING: "Устойчивость ветви между узлами решётки",
        "N/(2*φ*A_b*R_y*γ_c) <= 1", "N кН, φ, A_b см², R_y кН/см², γ_c", rule("7.2.4", "");
    NOTIONAL_SHEAR: "Условная поперечная сила",
        "Q_fic = 7.15e-6*(2330 - E/R_y)*N/φ", "E кН/см², R_y кН/см², N кН, φ -> кН", Ground::sp("7.2.7", "18").snip("5.8");
    FACE_SHEAR: "Условная поперечная сила на одну грань", "Q_s = Q_fic/2", "Q_fic кН -> кН", Ground::sp("7.2.7", "").snip("5.8");
    BATTEN_SHEAR: "Сила, срезывающая планку", "F_s = Q_s*l_b/b", "Q_s кН, l_b см, b см -> кН", rule("7.2.8", "19");
    BATTEN_MOMENT: "Момент, изгибающий планку", "M_s = Q_s*l_b/2", "Q_s кН, l_b см -> кН·см", rule("7.2.8", "20");
    FOUR_BATTENED_SLENDERNESS: "Приведённая гибкость",
        "λ_ef = sqrt(λ_max^2 + 0.82*((1 + n_1)*λ_b^2 + (1 + n_2)*λ_b^2))", "λ_max, n_1, n_2, λ_b", Ground::sp("7.2.2", "13");
    /// Every face has the same diagonals, and two faces resist each way.
    FOUR_LACED_SLENDERNESS: "Приведённая гибкость",
        "λ_ef = sqrt(λ_max^2 + (α_1 + α_2)*A/(2*A_d))", "λ_max, α_1, α_2, A см², A_d см²", Ground::sp("7.2.2", "16");
    SLENDER_BRANCH: "Наибольшая условная гибкость ветви", "λ̄_b <= 4.1", "λ̄_b", Ground::sp("7.2.4", "");
    SHORTENED_BRANCH: "Условная гибкость ветви при расчётной длине 0,7 от её длины", "λ̄_1 = 0.7*λ̄_b", "λ̄_b", Ground::sp("7.2.5", "");
    BRANCH_REDUCED_STRENGTH: "Расчётное сопротивление с учётом гибкости ветви", "R_yd = φ_1*R_y", "φ_1, R_y МПа -> МПа", Ground::sp("7.2.5", "");
    CROSS_DIAGONAL_FORCE: "Усилие в раскосе крестовой решётки", "N_d = 0.5*Q_s*d/b", "Q_s кН, d см, b см -> кН", Ground::sp("7.2.9", "21");
    SQUEEZE_FORCE: "Усилие в раскосе от обжатия ветвей",
        "N_ad = d*l_b^2/(2*b^3 + d^3)*N_b*A_d/A_b", "d см, l_b см, b см, N_b кН, A_d см², A_b см² -> кН", Ground::sp("7.2.9", "22");
    BUILT_UP_ECCENTRICITY: "Относительный эксцентриситет", "m = M*A*a/(N*I)", "M кН·см, A см², a см, N кН, I см⁴", Ground::sp("9.3.2", "123").snip("");
    TWO_BRANCH_COUPLE: "Дополнительное усилие в ветви от момента", "N_ad = M/b", "M кН·см, b см -> кН", Ground::sp("9.3.3", "");
    FOUR_BRANCH_COUPLE: "Дополнительное усилие в ветви от моментов", "N_ad = 0.5*Σ(M/b)", "M кН·см, b см -> кН", Ground::sp("9.3.3", "124");
    DIAGONAL_FORCE: "Усилие в раскосе", "N_d = Q_s*d/b", "Q_s кН, d см, b см -> кН", rule("7.2.9", "21");
}
