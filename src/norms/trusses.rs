//! Welded roof trusses of paired angles: lengths, working conditions, limits and detailing.

use super::{ASSUMED, bolts, connections};
use crate::calc::{Ground, Result, Source, Term, Trace, Val, formulas, label, number};

pub const LENGTHS: Ground = Ground::sp("10.1.1", "").table("24").snip_as_textbook();
const STRETCHED: Ground = Ground::sp("10.4.1", "").table("33").snip_as_2011();
const COMPRESSED: Ground = Ground::sp("10.4.1", "").snip("6.15").tables(["32", "32", "19"]);
const OUTSTAND: Ground = Ground::sp("7.3.8", "").snip_as_2011();
pub const PACKING: Ground = Ground::sp("7.2.6", "").snip_as_2011();

formulas! {
    TRUSS_LENGTH_IN_PLANE: "Расчётная длина в плоскости фермы", "l_x = μ*l", "μ, l см -> см", LENGTHS;
    TRUSS_LENGTH_BETWEEN_BRACES: "Расчётная длина из плоскости фермы", "l_y = max(l, l_1)", "l см, l_1 см -> см", LENGTHS;
    TRUSS_WEB_LENGTH: "Расчётная длина из плоскости фермы", "l_y = l", "l см -> см", LENGTHS;
    /// The code gives no upper bound; above 1 the bar already fails, and the limit must stay positive.
    TRUSS_LOADING: "Степень загружения",
        "α = min(max(N/(φ*A*R_y*γ_c), 0.5), 1)", "N кН, φ, A см², R_y кН/см², γ_c", COMPRESSED;
    TRUSS_CHORD_LIMIT: "Предельная гибкость сжатого пояса или опорного раскоса", "λ_u = 180 - 60*α", "α", COMPRESSED;
    TRUSS_WEB_LIMIT: "Предельная гибкость сжатого элемента решётки", "λ_u = 210 - 60*α", "α", COMPRESSED;
    TRUSS_TIE_SLENDERNESS: "Предельная гибкость", "λ/λ_u <= 1", "λ, λ_u", STRETCHED;
    TRUSS_TENSION: "Прочность при растяжении",
        "N/(A*R_y*γ_c) <= 1", "N кН, A см², R_y кН/см², γ_c", Ground::sp("7.1.1", "5").snip("5.1");
    TRUSS_TIE_AREA: "Требуемая площадь сечения",
        "A_тр = N/(R_y*γ_c)", "N кН, R_y кН/см², γ_c -> см²", Ground::sp("7.1.1", "5").snip("5.1");
    TRUSS_LEG_SLENDERNESS: "Условная гибкость свеса полки",
        "λ̄_f = (b - t - r)/t*sqrt(R_y/E)", "b см, t см, r см, R_y кН/см², E кН/см²", OUTSTAND;
    TRUSS_EQUAL_LEG: "Местная устойчивость полки уголка",
        "λ̄_f <= 0.4 + 0.07*min(max(λ̄, 0.8), 4)", "λ̄_f, λ̄", Ground::sp("7.3.8", "39").table("10").snip_as_2011();
    TRUSS_LONG_LEG: "Местная устойчивость большей полки уголка",
        "λ̄_f <= 0.43 + 0.08*min(max(λ̄, 0.8), 4)", "λ̄_f, λ̄", Ground::sp("7.3.8", "38").table("10").snip_as_2011();
    TRUSS_PACKING_PITCH: "Наибольшее расстояние между прокладками", "s_пр = k*i", "k, i см -> см", PACKING;
    TRUSS_PACKINGS: "Требуемое число прокладок", "n_тр = max(l/s - 1, n_min)", "l см, s см, n_min", PACKING;
    TRUSS_CLEARANCE: "Расстояние между краями элементов решётки и пояса",
        "a = min(6*t - 20, 80)", "!t мм -> мм", Ground::as_2011("15.2.3", "").snip_as_textbook();
    TRUSS_RIDGE_GAP: "Зазор по оси пояса, при котором между перьями остаётся 50\u{a0}мм",
        "c_тр = 50*sqrt(1 + i^2) + 2*(b - z)*i", "!i, b мм, z мм -> мм", Ground::as_2011("15.2.3", "").snip_as_2011();
    TRUSS_CAMBER: "Строительный подъём при плоской кровле",
        "f_стр = f + l/200", "f см, l см -> см", Ground::as_2011("15.2.6", "").snip_as_2011();
    TRUSS_FLANK_WELDS: "Прочность швов",
        "N/(n*k_f*l_w*βR_w*γ_c) <= 1", "N кН, n, k_f см, l_w см, βR_w кН/см², γ_c", Ground::sp("14.1.16", "").snip("");
    TRUSS_WELD_FLOW: "Прочность швов",
        "T/(k_f*βR_w*γ_c) <= 1", "T кН/см, k_f см, βR_w кН/см², γ_c", Ground::sp("14.1.19", "").snip_as_textbook();
    TRUSS_LAP: "Наименьшая длина нахлёстки", "5*t <= l", "t мм, l мм -> мм", Ground::sp("14.1.7", "").snip_as_2011();
    TRUSS_BOLT_CAPACITY: "Несущая способность болта на растяжение",
        "N_bt = R_bt*A_bn*γ_c", "R_bt кН/см², A_bn см², γ_c -> кН", Ground::sp("14.2.9", "188").snip_as_2011();
    TRUSS_BOLT_IN_TENSION: "Прочность болтов на растяжение",
        "N/N_bt <= 1", "N кН, N_bt кН", Ground::sp("14.2.10", "189").snip_as_2011();
    TRUSS_BOLT_IN_SHEAR: "Прочность болтов на срез и смятие",
        "N/min(N_bs, N_bp) <= 1", "N кН, N_bs кН, N_bp кН", Ground::sp("14.2.10", "189").snip_as_2011();
    TRUSS_BOLT_COMBINED: "Прочность болтов на срез с растяжением",
        "sqrt((N_s/N_bs)^2 + (N_t/N_bt)^2) <= 1", "N_s кН, N_bs кН, N_t кН, N_bt кН", Ground::sp("14.2.13", "190").snip_as_2011();
}

/// The weakest steel that clause 15.9.1 of the 2011 edition allows for a flange.
const FLANGE_GRADE: (&str, u32) = ("С255", 255);

/// The grade of a flange in tension among plates of `grade`.
pub fn flange_grade(grade: &str) -> &str {
    let nominal = grade.strip_prefix('С').and_then(|figures| figures.parse::<u32>().ok());
    if nominal.is_some_and(|nominal| nominal < FLANGE_GRADE.1) { FLANGE_GRADE.0 } else { grade }
}

pub const BOLT_CLASS: &str = "8.8";

/// Records the capacity of a bolt in tension.
///
/// The СНиП's table is not at hand. Its shear strengths are a little below those of СП 16, so a tenth is taken off.
pub fn bolt_in_tension(trace: &mut Trace, diameter: Val, gamma_c: Val) -> Result<Val> {
    let (value, ground) = match trace.is_snip() {
        true => (400.0, ASSUMED),
        false => (
            connections::bolt_strengths(trace.code(), BOLT_CLASS).1.unwrap_or(f64::NAN),
            Ground::sp("6.5", "").table("5"),
        ),
    };
    let strength =
        trace.lookup("Rbt", &Term::new("Расчётное сопротивление болта растяжению", "R_bt", "МПа"), value, &ground)?;
    let term = Term::new("Площадь сечения болта нетто", "A_bn", "см²");
    let area = trace.lookup("Abn", &term, bolts::areas(diameter)?.1, &bolts::AREA_TABLE)?;
    trace.eval("Nbt", &TRUSS_BOLT_CAPACITY, [strength, area, gamma_c])
}

/// The greatest force of the web in кН, and the gusset in mm. A force between two columns takes the thicker gusset.
const GUSSETS: [(f64, f64); 7] =
    [(150.0, 6.0), (250.0, 8.0), (400.0, 10.0), (600.0, 12.0), (1000.0, 14.0), (1400.0, 16.0), (1800.0, 18.0)];

/// Records the gusset thickness that the textbook advises for this force.
pub fn advised_gusset(trace: &mut Trace, force: Val) -> Result<Val> {
    let thickness =
        GUSSETS.iter().find(|(most, _)| force.value().abs() <= *most).map_or(20.0, |(_, thickness)| *thickness);
    let term = Term::new("Рекомендуемая толщина фасонок", "t_рек", "мм");
    let advised = trace.lookup("gusset_advised", &term, thickness, &Ground::TEXTBOOK)?;
    trace.annotate(|| format!("при наибольшем усилии в решётке {}\u{a0}кН", number::russian(force.value().abs())));
    Ok(advised)
}

/// Records μ in the plane of the truss. `is_main` is true of chords and support diagonals.
pub fn length_factor(trace: &mut Trace, is_main: bool) -> Result<Val> {
    let term = Term::new("Коэффициент расчётной длины в плоскости фермы", "μ", "");
    trace.lookup("mu", &term, if is_main { 1.0 } else { 0.8 }, &LENGTHS)
}

const WORKING: Term = Term::new("Коэффициент условий работы", "γ_c", "");

/// Factors below 1 do not multiply, so the element's own γc stands where it is the lower.
fn lower_factor(trace: &mut Trace, name: &str, own: Val, (value, words, ground): (f64, &str, Ground)) -> Result<Val> {
    if own.value() < value {
        return Ok(own);
    }
    trace.lookup(label(name).detail(words), &WORKING, value, &ground)
}

/// γc of a check of stability. `is_slender_web` is true of a web bar, other than a support diagonal, with λ ≥ 60.
pub fn buckling_factor(trace: &mut Trace, own: Val, is_slender_web: bool) -> Result<Val> {
    let row = match (is_slender_web, trace.is_snip()) {
        (true, _) => (0.8, "сжатого элемента решётки при гибкости от 60", Ground::sp("", "").table("1").snip_as_2011()),
        (_, true) => (0.95, "сжатого стержня фермы", Ground::only_snip("").tables(["", "", "6"])),
        _ => return Ok(own),
    };
    lower_factor(trace, "gamma_c", own, row)
}

/// γc in tension. The textbook quotes the СНиП's 0.95 for a strut only; it is kept for ties, to be safe.
pub fn tension_factor(trace: &mut Trace, own: Val) -> Result<Val> {
    if !trace.is_snip() {
        return Ok(own);
    }
    lower_factor(trace, "gamma_c_tension", own, (0.95, "растянутого стержня фермы", ASSUMED))
}

/// Records the limiting slenderness of a bar that is never compressed.
pub fn tie_limit(trace: &mut Trace, is_main: bool, under_heavy_cranes: bool) -> Result<Val> {
    let value = match (under_heavy_cranes, is_main) {
        (false, _) => 400.0,
        (true, true) => 250.0,
        (true, false) => 300.0,
    };
    trace.lookup(
        "lambda_u_tension",
        &Term::new("Предельная гибкость растянутого стержня", "λ_u", ""),
        value,
        &STRETCHED,
    )
}

/// Records the limiting slenderness of a bar that no load strains.
pub fn idle_limit(trace: &mut Trace) -> Result<Val> {
    let ground = Ground::sp("10.4.1", "").table("32").snip_as_2011();
    trace.lookup("lambda_u", &Term::new("Предельная гибкость ненагруженного стержня", "λ_u", ""), 200.0, &ground)
}

/// Records the least leg that is allowed where the table's leg is more than the edge can take.
pub fn reduced_leg(trace: &mut Trace, name: &str) -> Result<Val> {
    let term = Term::new("Наименьший катет шва при глубоком проваре и дополнительном контроле", "k_f.min", "мм");
    let source = Source { clause: Some("14.1.7"), ..Source::of(super::Code::Sp2011.document()) };
    trace.lookup(name, &term, 4.0, &Ground::all(source))
}
