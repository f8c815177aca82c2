//! Beams: strength and the local stability of flanges and stocky webs, clauses 8.2 and 8.5 of СП 16.

use crate::calc::{Ground, Result, Source, Term, Trace, Val, formulas, label};

const PLASTIC: Ground = Ground::sp("8.2.3", "").snip("5.18");

formulas! {
    REQUIRED_MODULUS: "Требуемый момент сопротивления",
        "W_тр = M/(R_y*γ_c)", "M кН·см, R_y кН/см², γ_c -> см³", Ground::sp("8.2.1", "41").snip("");
    REQUIRED_PLASTIC_MODULUS: "Требуемый момент сопротивления",
        "W_тр = M/(c*R_y*γ_c)", "M кН·см, c, R_y кН/см², γ_c -> см³", Ground::sp("8.2.3", "50").snip("5.18");
    ELASTIC_BENDING: "Прочность при изгибе",
        "M/(W*R_y*γ_c) <= 1", "M кН·см, W см³, R_y кН/см², γ_c", Ground::sp("8.2.1", "41").snip("");
    ELASTIC_SHEAR: "Прочность на срез",
        "Q*S/(I*t_w*R_s*γ_c) <= 1", "Q кН, S см³, I см⁴, t_w см, R_s кН/см², γ_c", Ground::sp("8.2.1", "42").snip("");
    REDUCED_STRESS: "Прочность стенки по приведённым напряжениям",
        "0.87*sqrt(σ^2 + 3*τ^2)/(R_y*γ_c) <= 1", "σ кН/см², τ кН/см², R_y кН/см², γ_c", Ground::sp("8.2.1", "44");
    REDUCED_STRESS_LOCAL: "Прочность стенки по приведённым напряжениям с учётом местных",
        "0.87*sqrt(σ^2 - σ*σ_loc + σ_loc^2 + 3*τ^2)/(R_y*γ_c) <= 1",
        "σ кН/см², σ_loc кН/см², τ кН/см², R_y кН/см², γ_c", Ground::sp("8.2.1", "44");
    SNIP_REDUCED_STRESS: "Прочность стенки по приведённым напряжениям",
        "sqrt(σ^2 + 3*τ^2)/(1.15*R_y*γ_c) <= 1", "σ кН/см², τ кН/см², R_y кН/см², γ_c", Ground::only_snip("5.14*");
    SNIP_REDUCED_STRESS_LOCAL: "Прочность стенки по приведённым напряжениям с учётом местных",
        "sqrt(σ^2 - σ*σ_loc + σ_loc^2 + 3*τ^2)/(1.15*R_y*γ_c) <= 1",
        "σ кН/см², σ_loc кН/см², τ кН/см², R_y кН/см², γ_c", Ground::only_snip("5.14*");

    ROLLED_SPREAD: "Условная длина распределения нагрузки",
        "l_ef = b + 2*(t_f + r)", "b см, t_f см, r см -> см", Ground::sp("8.2.2", "48");
    FLANGE_SPREAD: "Условная длина распределения нагрузки",
        "l_ef = b + 2*t_f", "b см, t_f см -> см", Ground::sp("8.2.2", "48").snip("5.13");
    END_SPREAD: "Условная длина распределения опорной реакции",
        "l_ef = b + t_f + r", "b см, t_f см, r см -> см", Ground::sp("8.2.2", "").snip_as_2011();
    LOCAL_STRESS: "Местное напряжение в стенке",
        "σ_loc = F/(l_ef*t_w)", "F кН, l_ef см, t_w см -> кН/см²", Ground::sp("8.2.2", "47").snip("5.13");
    LOCAL_STRENGTH: "Прочность стенки по местным напряжениям",
        "σ_loc/(R_y*γ_c) <= 1", "σ_loc кН/см², R_y кН/см², γ_c", Ground::sp("8.2.2", "46").snip("5.13");

    YIELD_ALLOWS_PLASTIC: "Ограничение прочности стали для расчёта с учётом пластических деформаций",
        "R_yn <= 440", "R_yn МПа -> МПа", Ground::sp("8.2.3", "");
    SNIP_YIELD_ALLOWS_PLASTIC: "Ограничение прочности стали для расчёта с учётом пластических деформаций",
        "R_yn <= 530", "R_yn МПа -> МПа", Ground::only_snip("5.18");
    AREA_RATIO: "Отношение площадей полки и стенки", "α_f = A_f/A_w", "A_f см², A_w см²", PLASTIC;
    RATIO_IN_TABLE: "Область таблицы коэффициентов развития пластических деформаций",
        "α_f <= 2", "α_f", Ground::sp("", "").table("Е.1").snip_as_textbook();
    /// Table 18 begins at 2.2. A stockier web is taken as stable in the plastic range, and the note says so.
    WEB_ALLOWS_PLASTIC: "Устойчивость стенки при пластических деформациях",
        "λ̄_w <= 2.2", "λ̄_w", Ground::all(Source::of("допущение расчёта"));
    FLANGE_ALLOWS_PLASTIC: "Устойчивость сжатой полки при пластических деформациях",
        "λ̄_f <= 0.17 + 0.06*2.2", "λ̄_f", Ground::sp("8.5.19", "99");
    SNIP_FLANGE_ALLOWS_PLASTIC: "Устойчивость сжатой полки при пластических деформациях",
        "λ̄_f <= 0.3", "λ̄_f", Ground::only_snip("7.24").tables(["", "", "30"]);
    MEAN_SHEAR: "Среднее касательное напряжение", "τ = Q/A_w", "Q кН, A_w см² -> кН/см²", PLASTIC;
    SHEAR_ALLOWS_PLASTIC: "Ограничение касательных напряжений", "τ <= 0.9*R_s", "τ кН/см², R_s кН/см² -> кН/см²", PLASTIC;
    SHEAR_IS_LOW: "Влияние поперечной силы на несущую способность при изгибе",
        "τ <= 0.5*R_s", "τ кН/см², R_s кН/см² -> кН/см²", PLASTIC;
    SHEAR_FACTOR: "Коэффициент, учитывающий влияние поперечной силы",
        "β = 1 - 0.2/(α_f + 0.25)*(τ/R_s)^4", "α_f, τ кН/см², R_s кН/см²", Ground::sp("8.2.3", "52");
    SNIP_SHEAR_FACTOR: "Коэффициент, учитывающий влияние поперечной силы",
        "β = sqrt((1 - (τ/R_s)^2)/(1 - 0.7*(τ/R_s)^2))", "τ кН/см², R_s кН/см²", Ground::only_snip("5.18");
    SNIP_REDUCED_RESERVE: "Коэффициент развития пластических деформаций с учётом поперечной силы",
        "c_1 = min(max(1.05*β*c, 1), c)", "β, c", Ground::only_snip("5.18");
    RESERVE_CAP: "Коэффициент развития пластических деформаций, ограниченный по нагрузке",
        "c_x = min(c, 1.15*γ_f)", "c, γ_f", Ground::sp("", "").table("Е.1");
    PURE_BENDING_RESERVE: "Коэффициент развития пластических деформаций в зоне чистого изгиба",
        "c_xm = 0.5*(1 + c)", "c", Ground::sp("8.2.3", "").snip_as_2011();
    PLASTIC_BENDING: "Прочность при изгибе",
        "M/(c*W*R_y*γ_c) <= 1", "M кН·см, c, W см³, R_y кН/см², γ_c", Ground::sp("8.2.3", "50").snip("5.18");
    PLASTIC_BENDING_WITH_SHEAR: "Прочность при изгибе",
        "M/(c*β*W*R_y*γ_c) <= 1", "M кН·см, c, β, W см³, R_y кН/см², γ_c", Ground::sp("8.2.3", "50");
    SUPPORT_SHEAR: "Прочность опорного сечения на срез",
        "Q/(A_w*R_s*γ_c) <= 1", "Q кН, A_w см², R_s кН/см², γ_c", Ground::sp("8.2.3", "54").snip("5.18");

    BEAM_WEB_SLENDERNESS: "Условная гибкость стенки",
        "λ̄_w = h_ef/t_w*sqrt(R_y/E)", "h_ef см, t_w см, R_y кН/см², E кН/см²", Ground::sp("8.5.1", "").snip("7.3");
    BEAM_FLANGE_SLENDERNESS: "Условная гибкость свеса полки",
        "λ̄_f = b_ef/t_f*sqrt(R_y/E)", "b_ef см, t_f см, R_y кН/см², E кН/см²", Ground::sp("8.5.18", "").snip("7.24");
    /// Above 3.2 the web needs stiffeners, which a rolled beam is not given.
    STOCKY_WEB: "Устойчивость стенки без рёбер жёсткости", "λ̄_w <= 3.2", "λ̄_w", Ground::sp("8.5.9", "").snip("7.10");
    STOCKY_WEB_LOCAL: "Устойчивость стенки при местных напряжениях", "λ̄_w <= 2.5", "λ̄_w", Ground::sp("8.5.1", "").snip("7.3");
    /// Formula (97) with the flange stressed to its design strength.
    BEAM_FLANGE: "Устойчивость сжатой полки",
        "λ̄_f <= 0.5", "λ̄_f", Ground::sp("8.5.18", "97").snip("7.24").tables(["", "", "30"]);
    FLANGE_STRESS: "Напряжение в сжатой полке",
        "σ_c = min(M/(W*γ_c), R_y)", "M кН·см, W см³, γ_c, R_y кН/см² -> кН/см²", Ground::sp("8.5.18", "");
    UNDERSTRESSED_FLANGE: "Устойчивость сжатой полки",
        "λ̄_f/(0.5*sqrt(R_y/σ_c)) <= 1", "λ̄_f, R_y кН/см², σ_c кН/см²", Ground::sp("8.5.18", "97");
}

/// `Af/Aw` and `c` of a symmetric I-section.
const RESERVE: [(f64, f64); 4] = [(0.25, 1.19), (0.5, 1.12), (1.0, 1.07), (2.0, 1.04)];

/// Records `c`, the plastic reserve of a symmetric I-section. `least_factor` is the least γf of its loads.
pub fn plastic_reserve(trace: &mut Trace, ratio: Val, least_factor: Val) -> Result<Val> {
    let term = Term::new("Коэффициент, учитывающий развитие пластических деформаций", "c_x", "");
    let ground = Ground::sp("", "").table("Е.1").snip("5.18");
    let reserve = trace.interpolate("c", &term, &RESERVE, ratio, &ground)?;
    if trace.is_snip() || reserve.value() <= 1.15 * least_factor.value() {
        return Ok(reserve);
    }
    trace.eval(label("c_capped").index("lim"), &RESERVE_CAP, [reserve, least_factor])
}

/// The most that [`plastic_reserve`] can give for this `Af/Aw`, for the bounds of a search.
pub fn greatest_reserve(ratio: f64) -> f64 {
    let pair = RESERVE.windows(2).find(|pair| (pair[0].0..=pair[1].0).contains(&ratio));
    pair.map_or(RESERVE[0].1, |pair| {
        pair[0].1 + (pair[1].1 - pair[0].1) * (ratio - pair[0].0) / (pair[1].0 - pair[0].0)
    })
}

/// Checks the reduced stress at the edge of a web: without the local stress, and with it if there is one.
pub fn reduced_stress(
    trace: &mut Trace,
    [sigma, tau]: [Val; 2],
    local: Option<Val>,
    [ry, gamma_c]: [Val; 2],
    place: &str,
) -> Result<()> {
    let (plain, with_local) = if trace.is_snip() {
        (&SNIP_REDUCED_STRESS, &SNIP_REDUCED_STRESS_LOCAL)
    } else {
        (&REDUCED_STRESS, &REDUCED_STRESS_LOCAL)
    };
    trace.check(label("reduced").detail(place), plain, [sigma, tau, ry, gamma_c])?;
    if let Some(local) = local {
        trace.check(label("reduced_local").detail(place), with_local, [sigma, local, tau, ry, gamma_c])?;
    }
    Ok(())
}
