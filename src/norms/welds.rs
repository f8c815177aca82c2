//! Fillet welds: consumables, penetration factors and the limits of the leg, clause 14.1 of СП 16.

use std::sync::LazyLock;

use serde::Deserialize;

use super::Code;
use crate::calc::{Error, Ground, Result, Term, Trace, Val, data, formulas, number, unit};

const METAL: Ground = Ground::sp("14.1.16", "176").snip("");
const BOUNDARY: Ground = Ground::sp("14.1.16", "177").snip("");
const LIMITS: Ground = Ground::sp("14.1.7", "").snip("");

formulas! {
    BOUNDARY_STRENGTH: "Расчётное сопротивление срезу по металлу границы сплавления",
        "R_wz = 0.45*R_un", "R_un МПа -> МПа", Ground::sp("6.4", "").table("4").snip("");
    GREATEST_LEG: "Наибольший катет шва", "k_f.max = 1.2*t", "t мм -> мм", LIMITS;
    GREATEST_LAP_LEG: "Наибольший катет шва вдоль кромки листа", "k_f.max = min(t, 1.2*t_1)", "t мм, t_1 мм -> мм", Ground::CONSTRUCTIVE;
    GREATEST_TOE_LEG: "Наибольший катет шва вдоль кромки фасонного проката",
        "k_f.max = min(0.9*t, 1.2*t_1)", "t мм, t_1 мм -> мм", Ground::sp("14.1.7", "").snip_as_2011();
    LEG_NOT_TOO_SMALL: "Катет шва не менее наименьшего", "k_f.min <= k_f", "k_f.min мм, k_f мм -> мм", LIMITS;
    LEG_NOT_TOO_LARGE: "Катет шва не более наибольшего", "k_f <= k_f.max", "k_f мм, k_f.max мм -> мм", LIMITS;
    GOVERNING_STRENGTH: "Меньшее из сопротивлений по металлу шва и по металлу границы сплавления",
        "βR_w = min(β_f*R_wf, β_z*R_wz)", "β_f, R_wf кН/см², β_z, R_wz кН/см² -> кН/см²", Ground::sp("14.1.16", "").snip("");
    LEG_FOR_FLOW: "Требуемый катет шва",
        "k_f.тр = T/(βR_w*γ_c)", "T кН/см, βR_w кН/см², γ_c -> см", Ground::sp("14.1.16", "").snip("");
    LEG_FOR_LONGEST: "Требуемый катет при наибольшей расчётной длине шва",
        "k_f.тр = sqrt(N/(85*n*β_f*βR_w*γ_c))", "N кН, n, β_f, βR_w кН/см², γ_c -> см", LIMITS;
    HEIGHT_FOR_WELDS: "Длина, необходимая для размещения швов",
        "h_тр = N/(n*k_f*βR_w*γ_c) + 1", "!N кН, n, k_f см, βR_w кН/см², γ_c -> см", Ground::sp("14.1.16", "").snip("");
    FLANK_LENGTH: "Расчётная длина шва", "l_w = min(h - 1, 85*β_f*k_f)", "!h см, β_f, k_f см -> см", LIMITS;
    FULL_LENGTH: "Расчётная длина шва", "l_w = h - 1", "!h см -> см", Ground::sp("14.1.16", "").snip("");
    WELD_NOT_TOO_SHORT: "Наименьшая длина шва", "max(4*k_f, 40) <= l_w", "!k_f мм, l_w мм -> мм", LIMITS;
    FLOW_OF_FORCE: "Усилие на единицу длины одного шва", "T = N/(n*l_w)", "N кН, n, l_w см -> кН/см", Ground::sp("14.1.16", "").snip("");
    FLOW_OF_FORCE_AND_MOMENT: "Равнодействующее усилие на единицу длины одного шва",
        "T = sqrt((F/(n*l_w))^2 + (6*M/(n*l_w^2))^2)", "F кН, n, l_w см, M кН·см -> кН/см", Ground::sp("14.1.19", "").snip_as_textbook();
    BUTT_STRENGTH: "Расчётное сопротивление растянутого стыкового шва без физического контроля",
        "R_wy = 0.85*R_y", "R_y МПа -> МПа", Ground::sp("6.4", "").table("4").snip("");
    FLOW_METAL: "Прочность шва по металлу шва",
        "T/(β_f*k_f*R_wf*γ_c) <= 1", "T кН/см, β_f, k_f см, R_wf кН/см², γ_c", METAL;
    FLOW_BOUNDARY: "Прочность шва по металлу границы сплавления",
        "T/(β_z*k_f*R_wz*γ_c) <= 1", "T кН/см, β_z, k_f см, R_wz кН/см², γ_c", BOUNDARY;
}

/// A way of welding, with the position that is usual for it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Process {
    Manual,
    Mechanized,
    Automatic,
}

impl Process {
    pub const ALL: [Self; 3] = [Self::Manual, Self::Mechanized, Self::Automatic];

    /// The key in a project file and the words, in the order of [`Process::ALL`].
    pub const NAMES: [(&'static str, &'static str); 3] = [
        ("manual", "ручная"),
        ("mechanized", "механизированная, проволокой 1,4–2 мм"),
        ("automatic", "автоматическая в лодочку, проволокой 3–5 мм"),
    ];

    pub fn from_key(key: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|process| Self::NAMES[*process as usize].0 == key)
    }

    /// The consumable that table Г.1 gives for steel of this yield strength in МПа.
    pub fn consumable(self, yield_strength: f64) -> &'static str {
        match (self, yield_strength < 290.0) {
            (Self::Manual, true) => "Э46",
            (Self::Manual, false) => "Э50",
            (Self::Mechanized, _) => "Св-08Г2С",
            (Self::Automatic, true) => "Св-08А",
            (Self::Automatic, false) => "Св-10ГА",
        }
    }
}

/// Electrodes and wires with their Rwf in МПа.
pub const CONSUMABLES: [(&[&str], f64); 5] = [
    (&["Э42", "Э42А", "Св-08", "Св-08А"], 180.0),
    (&["Э46", "Э46А", "Св-08ГА"], 200.0),
    (&["Э50", "Э50А", "Св-08Г2С", "Св-10ГА"], 215.0),
    (&["Э60", "Св-10НМА", "Св-10Г2"], 240.0),
    (&["Э70", "Св-10ХГ2СМА", "Св-08ХН2ГМЮ"], 280.0),
];

/// The proper name of a consumable, however it is typed.
///
/// # Errors
/// If it is unknown, or is a wire for manual welding or an electrode for machine welding.
pub fn consumable(name: &str, process: Process) -> Result<&'static str> {
    let spelling = |name: &str| unit::cyrillic(&name.to_uppercase()).replace([' ', '-'], "");
    let suited = CONSUMABLES
        .iter()
        .flat_map(|(names, _)| *names)
        .filter(|known| known.starts_with('Э') == (process == Process::Manual));
    let suited: Vec<&str> = suited.copied().collect();
    suited.iter().copied().find(|known| spelling(known) == spelling(name)).ok_or_else(|| {
        Error::refused(format!("сварочный материал «{name}» неизвестен или не подходит к виду сварки"))
            .hint(format!("для этого вида сварки (welding) есть: {}", suited.join(", ")))
    })
}

/// Records Rwf of a consumable named by [`consumable`].
pub fn metal_strength(trace: &mut Trace, consumable: &str) -> Result<Val> {
    let value = CONSUMABLES.iter().find(|(names, _)| names.contains(&consumable)).map_or(f64::NAN, |(_, value)| *value);
    let term = Term::new("Расчётное сопротивление срезу по металлу шва", "R_wf", "МПа");
    let rwf = trace.lookup("Rwf", &term, value, &Ground::sp("6.4", "").snip("").tables(["4", "Г.2", ""]))?;
    trace.annotate(|| {
        format!("для {} {consumable}", if consumable.starts_with('Э') { "электродов" } else { "проволоки" })
    });
    Ok(rwf)
}

#[derive(Deserialize)]
struct Factors {
    welding: String,
    position: String,
    kf_to_mm: f64,
    beta_f: f64,
    beta_z: f64,
}

/// Records βf and βz for a leg in mm. A leg between two columns takes the lower factors.
pub fn penetration(trace: &mut Trace, process: Process, leg: f64) -> Result<[Val; 2]> {
    static ROWS: LazyLock<Vec<Factors>> = LazyLock::new(|| data::rows(include_str!("weld_factors.csv")));
    let (welding, position) = match process {
        Process::Manual => ("manual_or_wire_under_1.4_or_flux_cored", "any"),
        Process::Mechanized => ("automatic_mechanized_wire_1.4_to_2", "flat_horizontal_vertical"),
        Process::Automatic => ("automatic_wire_3_to_5", "boat"),
    };
    let row = ROWS.iter().find(|row| leg <= row.kf_to_mm && row.welding == welding && row.position == position);
    let (metal, boundary) = row.map_or((f64::NAN, f64::NAN), |row| (row.beta_f, row.beta_z));
    let ground = Ground::sp("", "").snip("").tables(["39", "39", "34*"]);
    Ok([
        trace.lookup(
            "beta_f",
            &Term::new("Коэффициент глубины проплавления по металлу шва", "β_f", ""),
            metal,
            &ground,
        )?,
        trace.lookup(
            "beta_z",
            &Term::new("Коэффициент глубины проплавления по границе сплавления", "β_z", ""),
            boundary,
            &ground,
        )?,
    ])
}

#[derive(Deserialize)]
struct LeastLeg {
    code: String,
    welding: String,
    yield_to_mpa: f64,
    t_to_mm: f64,
    kf_min_mm: f64,
}

/// Records the least leg of a two-sided tee or a lap weld between parts `thin` and `thick`, in mm.
///
/// The 2017 table holds only while the thinner part is at least 0.6 of the thicker and up to 40 mm, and
/// leaves other joints to calculation; they get the table's leg for the thinner part. The СНиП table is
/// not at hand: its place is taken by the 2011 rows for stronger steel, which give the textbook's legs.
pub fn least_leg(trace: &mut Trace, process: Process, yield_strength: f64, [thin, thick]: [f64; 2]) -> Result<Val> {
    static ROWS: LazyLock<Vec<LeastLeg>> = LazyLock::new(|| data::rows(include_str!("least_legs.csv")));
    let is_2017 = trace.code() == Code::Sp2017;
    let by_thinner = is_2017 && (thin < 0.6 * thick || thick > 40.0);
    let thickness = if by_thinner { thin.min(40.0) } else { thick };
    let strength = if trace.is_snip() { yield_strength.max(390.0) } else { yield_strength };
    let (code, welding) = match process {
        _ if is_2017 => (Code::Sp2017, "any"),
        Process::Manual => (Code::Sp2011, "manual"),
        _ => (Code::Sp2011, "automatic_mechanized"),
    };
    let row = ROWS.iter().find(|row| {
        thickness <= row.t_to_mm && strength <= row.yield_to_mpa && row.code == code.key() && row.welding == welding
    });
    let row = row.ok_or_else(|| {
        Error::refused(format!("для толщины {} мм нормы не дают наименьшего катета шва", number::russian(thick)))
    })?;
    let ground = Ground::sp("14.1.7", "").table("38").snip_as_2011();
    let leg = trace.lookup("kf_min", &Term::new("Наименьший катет шва", "k_f.min", "мм"), row.kf_min_mm, &ground)?;
    let is_snip = trace.is_snip();
    trace.annotate(|| {
        let thickness = number::russian(thickness);
        match (by_thinner, is_snip) {
            (true, _) => format!("по толщине более тонкого элемента {thickness}\u{a0}мм (при такой разнице толщин нормы определяют катет только расчётом)"),
            (_, true) => format!("при толщине более толстого элемента {thickness}\u{a0}мм, в запас — как для стали повышенной прочности"),
            _ => format!("при толщине более толстого элемента {thickness}\u{a0}мм"),
        }
    });
    Ok(leg)
}

/// Records the least leg of a tee welded on one side. Where the 2017 table is silent it is read as in [`least_leg`].
pub fn least_one_sided_leg(trace: &mut Trace, process: Process, [thin, thick]: [f64; 2]) -> Result<Val> {
    const THICKNESSES: [f64; 7] = [5.0, 10.0, 16.0, 22.0, 32.0, 40.0, 80.0];
    let (legs, thickness): (&[f64], f64) = match (trace.code(), process) {
        (Code::Sp2017, _) => (
            &[3.0, 5.0, 8.0, 12.0, 16.0, 22.0],
            if thin < 0.6 * thick || thick > 40.0 { thin.min(40.0) } else { thick },
        ),
        (_, Process::Manual) => (&[5.0, 6.0, 7.0, 8.0, 9.0, 10.0, 12.0], thick),
        _ => (&[4.0, 5.0, 6.0, 7.0, 8.0, 9.0, 10.0], thick),
    };
    let leg = THICKNESSES.iter().zip(legs).find(|(most, _)| thickness <= **most).map_or(f64::NAN, |(_, leg)| *leg);
    let term = Term::new("Наименьший катет одностороннего шва", "k_f.min.1", "мм");
    trace.lookup("kf_min_one_sided", &term, leg, &Ground::sp("14.1.9", "").table("38"))
}
