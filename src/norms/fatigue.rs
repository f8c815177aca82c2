//! Fatigue and lamellar tearing: sections 12 and 13 and appendix К of СП 16.

use crate::calc::{Ground, formulas};

const ASYMMETRY_TABLE: Ground = Ground::sp("12.1.2", "").table("36");
const CYCLES: &str = "Коэффициент, учитывающий число циклов нагружения";
const GAMMA: &str = "Коэффициент, учитывающий асимметрию цикла";
pub const STRENGTHS: Ground = Ground::sp("12.1.2", "").table("35");
pub const GROUPS: Ground = Ground::as_2011("", "").table("К.1");
pub const RISKS: Ground = Ground::sp("13.5", "").table("37");

formulas! {
    CYCLE_ASYMMETRY: "Коэффициент асимметрии напряжений", "ρ = σ_min/σ_max", "σ_min МПа, σ_max МПа", Ground::sp("12.1.2", "");
    SMOOTH_CYCLES: CYCLES, "α = 0.064*(n/10^6)^2 - 0.5*(n/10^6) + 1.75", "n", Ground::sp("12.1.2", "171");
    /// The 2011 text prints 0.6 for 0.64, which alone meets 0.77 at 3.9 million cycles.
    NOTCHED_CYCLES: CYCLES, "α = 0.07*(n/10^6)^2 - 0.64*(n/10^6) + 2.2", "n", Ground::sp("12.1.2", "172");
    REVERSED_TENSION: GAMMA, "γ_v = 2.5/(1.5 - ρ)", "ρ", ASYMMETRY_TABLE;
    PULSING_TENSION: GAMMA, "γ_v = 2/(1.2 - ρ)", "ρ", ASYMMETRY_TABLE;
    STEADY_TENSION: GAMMA, "γ_v = 1/(1 - ρ)", "ρ", ASYMMETRY_TABLE;
    PULSING_COMPRESSION: GAMMA, "γ_v = 2/(1 - ρ)", "ρ", ASYMMETRY_TABLE;
    FATIGUE: "Усталостная прочность",
        "abs(σ_max)/min(α*R_v*γ_v, R_u/γ_u) <= 1", "σ_max МПа, α, R_v МПа, γ_v, R_u МПа, γ_u", Ground::sp("12.1.2", "170");
    CRANE_WEB_FATIGUE: "Усталостная прочность верхней зоны стенки",
        "(0.5*sqrt(σ_x^2 + 0.36*τ^2) + 0.4*σ_loc + 0.5*σ_fy)/R_v <= 1", "σ_x МПа, τ МПа, σ_loc МПа, σ_fy МПа, R_v МПа", Ground::sp("12.2", "173");

    THICKNESS_RISK: "Фактор риска от толщины листа", "ψ_zт = 0.2*t", "!t мм", RISKS;
    LEG_RISK: "Фактор риска от катета шва", "ψ_zш = 0.3*k_f", "!k_f мм", RISKS;
    TOTAL_RISK: "Суммарный фактор риска", "ψ_zр = ψ_ф + ψ_т + ψ_ш + ψ_ж + ψ_с", "ψ_ф, ψ_т, ψ_ш, ψ_ж, ψ_с", Ground::sp("13.5", "174");
    LOADED_RISK: "Фактор риска с учётом характера нагрузки", "ψ_z = max(k*ψ_zр, 0)", "k, ψ_zр", Ground::sp("13.5", "");
    LAMELLAR_TEARING: "Стойкость против слоистого разрушения", "ψ_z/ψ_zн <= 1", "ψ_z, ψ_zн", Ground::sp("13.5", "");
}

/// Rv in МПа for a group from 1 to 8 and a steel with this Run.
pub fn strength(group: usize, ultimate: f64) -> Option<f64> {
    let column = [420.0, 440.0, 520.0, 580.0, 675.0].iter().position(|last| ultimate <= *last);
    match group {
        1 => Some([120.0, 128.0, 132.0, 136.0, 145.0][column?]),
        2 => Some([100.0, 106.0, 108.0, 110.0, 116.0][column?]),
        _ => [90.0, 75.0, 60.0, 45.0, 36.0, 27.0].get(group.checked_sub(3)?).copied(),
    }
}

/// The details of table К.1 that its text defines without its figures.
pub const DETAILS: [(&str, &str); 21] = [
    ("rolled_edge", "основной металл с прокатными или механически обработанными кромками"),
    ("flame_cut_edge", "основной металл с кромками после машинной газовой резки"),
    ("friction_joint", "основной металл во фрикционном соединении"),
    ("bolted_two_covers", "сечение по отверстию для болта класса точности А при парных накладках"),
    ("bolted_one_cover", "сечение по отверстию для болта класса точности А при односторонней накладке"),
    ("square_gusset", "прямоугольная фасонка, приваренная встык или втавр без обработки перехода"),
    ("tapered_gusset", "фасонка со скосом до 45°, приваренная встык или втавр"),
    ("lapped_gusset", "фасонка, приваренная внахлёстку по контуру без обработки швов"),
    ("butt", "необработанный стыковой шов между элементами одного сечения"),
    ("butt_unequal", "необработанный стыковой шов между элементами разных сечений"),
    ("ground_butt", "стыковой шов со снятым усилением между элементами одного сечения"),
    ("ground_butt_unequal", "стыковой шов со снятым усилением между элементами разных сечений"),
    ("backed_butt", "стык на подкладке или стык прокатных профилей"),
    ("long_seam", "сечение, сваренное непрерывными продольными швами"),
    ("cover_end", "обрыв поясного листа без обработки лобового шва"),
    ("smooth_cross_weld", "основной металл у двустороннего поперечного шва с плавным переходом"),
    ("stiffener", "растянутый пояс у ребра или диафрагмы на угловых швах"),
    ("end_fillet", "основной металл у лобового углового шва, по худшему из двух случаев таблицы"),
    ("side_fillets", "основной металл у концов двойных фланговых швов"),
    ("side_and_end_fillets", "основной металл у фланговых и лобовых швов"),
    ("tube_brace", "труба растянутого раскоса у пояса со стенкой не тоньше 1/20 диаметра"),
];

/// The groups of [`DETAILS`], in their order.
pub const DETAIL_GROUPS: [u8; 21] = [1, 2, 1, 4, 5, 7, 4, 7, 4, 5, 2, 3, 4, 2, 7, 4, 5, 6, 8, 7, 8];
