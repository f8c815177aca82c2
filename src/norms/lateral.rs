//! Lateral-torsional buckling of beams: clause 8.4 and appendix Ж of СП 16.

use super::steel::Steel;
use super::{ASSUMED, Code};
use crate::calc::{Error, Ground, Result, Term, Trace, Val, formulas, label};

const RIGID_DECK: Ground = Ground::sp("8.4.4", "").snip("");
const EXEMPTION: Ground = Ground::sp("8.4.4", "").table("11").snip_as_textbook();
const PSI: Ground = Ground::sp("", "").table("Ж.1");
const CANTILEVER: Ground = Ground::sp("", "").table("Ж.2");

formulas! {
    FLANGE_AXES: "Расстояние между осями поясов", "h_0 = h - t_f", "h см, t_f см -> см", Ground::GEOMETRY;
    FLANGE_RATIO: "Отношение ширины сжатого пояса к толщине, принимаемое не менее 15", "k_b = max(b/t, 15)", "b см, t см", EXEMPTION;
    FLANGE_LATERAL_SLENDERNESS: "Условная гибкость сжатого пояса",
        "λ̄_b = l_ef/b*sqrt(R_y/E)", "l_ef см, b см, R_y кН/см², E кН/см²", EXEMPTION;
    LIMIT_BETWEEN_BRACES: "Предельная условная гибкость сжатого пояса",
        "λ̄_ub = 0.41 + 0.0032*k_b + (0.73 - 0.016*k_b)*b/h", "k_b, b см, h см",
        Ground::sp("8.4.4", "73").table("11").snip_as_textbook();
    LIMIT_TOP_FLANGE: "Предельная условная гибкость сжатого пояса при нагрузке по верхнему поясу",
        "λ̄_ub = 0.35 + 0.0032*k_b + (0.76 - 0.02*k_b)*b/h", "k_b, b см, h см", Ground::sp("8.4.4", "71").table("11");
    LIMIT_BOTTOM_FLANGE: "Предельная условная гибкость сжатого пояса при нагрузке по нижнему поясу",
        "λ̄_ub = 0.57 + 0.0032*k_b + (0.92 - 0.02*k_b)*b/h", "k_b, b см, h см", Ground::sp("8.4.4", "72").table("11");
    PLASTIC_SHARE_USED: "Коэффициент развития пластических деформаций в сечении",
        "c_1x = min(max(M/(W*R_y*γ_c), β*c_x, 1), c_x)", "M кН·см, W см³, R_y кН/см², γ_c, β, c_x", Ground::sp("8.4.6", "77");
    PLASTIC_REDUCTION: "Коэффициент, понижающий предельную гибкость пояса", "δ = 1 - 0.6*(c_1x - 1)/(c_x - 1)", "c_1x, c_x", Ground::sp("8.4.6", "76");
    BRACED_FLANGE_FORCE: "Усилие в сжатом поясе для расчёта его креплений",
        "N_f = (A_f*r + 0.25*A_w)*R_yw", "A_f см², r, A_w см², R_yw кН/см² -> кН", Ground::sp("8.4.5", "74");
    CONTINUOUS_BRACE_LOAD: "Условная поперечная сила на единицу длины пояса", "q_fic = 3*Q_fic/l", "Q_fic кН, l м -> кН/м", Ground::sp("8.4.5", "75");
    IS_EXEMPT: "Условие, при котором общая устойчивость обеспечена", "λ̄_b <= λ̄_ub", "λ̄_b, λ̄_ub", EXEMPTION;
    IS_EXEMPT_PLASTIC: "Условие общей устойчивости при пластических деформациях",
        "λ̄_b <= δ*λ̄_ub", "λ̄_b, δ, λ̄_ub", Ground::sp("8.4.6", "").snip_as_textbook();

    TORSION_2011: "Момент инерции при свободном кручении",
        "I_t = (2*b*t_f^3 + (h - 2*t_f)*t_w^3)/3", "b см, t_f см, h см, t_w см -> см⁴", Ground::sp_2011("приложение Д", "");
    TORSION_2017: "Момент инерции при свободном кручении",
        "I_t = k*(2*b*t_f^3 + (h - 2*t_f)*t_w^3)/3", "k, b см, t_f см, h см, t_w см -> см⁴", Ground::sp_2017("приложение Д", "");
    ALPHA: "Параметр крутильной жёсткости",
        "α = k*(I_t/I_y)*(l_ef/h)^2", "k, I_t см⁴, I_y см⁴, l_ef см, h см", Ground::sp("", "Ж.4");
    WELDED_ALPHA: "Параметр крутильной жёсткости",
        "α = k*(l_ef*t_f/(h*b_f))^2*(1 + 0.5*h*t_w^3/(b_f*t_f^3))", "k, l_ef см, t_f см, h см, b_f см, t_w см", Ground::sp("", "Ж.5");
    ALPHA_IN_CANTILEVER_TABLE: "Область применения таблицы Ж.2", "α <= 100", "α", CANTILEVER;
    ALPHA_IN_TABLE: "Область применения таблицы Ж.1", "α <= 400", "α", PSI;
    /// A longer segment is less stable, so lengthening one to the start of the table is safe.
    LEAST_LENGTH: "Расчётная длина, увеличенная в запас до начала таблицы",
        "l_ef.0 = l_ef*sqrt(α_0/α)", "l_ef см, α_0, α -> см", ASSUMED;
    PSI_TIP_LOW: "Коэффициент для консоли с силой на конце, приложенной к растянутому поясу", "ψ = 1 + 0.16*α", "α", CANTILEVER;
    PSI_TIP_HIGH: "Коэффициент для консоли с силой на конце, приложенной к растянутому поясу", "ψ = 4 + 0.05*α", "α", CANTILEVER;
    PSI_TIP_BELOW_LOW: "Коэффициент для консоли с силой на конце, приложенной к сжатому поясу", "ψ = 6.2 + 0.08*α", "α", CANTILEVER;
    PSI_TIP_BELOW_HIGH: "Коэффициент для консоли с силой на конце, приложенной к сжатому поясу", "ψ = 7 + 0.05*α", "α", CANTILEVER;
    PSI_CANTILEVER: "Коэффициент для консоли с распределённой нагрузкой", "ψ = 1.42*sqrt(α)", "α", CANTILEVER;
    PSI_MIDSPAN_UNIFORM_BELOW: "Коэффициент при одном закреплении и нагрузке по растянутому поясу", "ψ = 1.3*ψ_1", "ψ_1", PSI;
    PSI_POINT_BELOW_LOW: "Коэффициент для сосредоточенной нагрузки по растянутому поясу", "ψ = 5.05 + 0.09*α", "α", PSI_2011;
    PSI_POINT_BELOW_HIGH: "Коэффициент для сосредоточенной нагрузки по растянутому поясу", "ψ = 6.6 + 0.053*α - 4.5e-5*α^2", "α", PSI_2011;
    PSI_UNIFORM_BELOW_LOW: "Коэффициент для распределённой нагрузки по растянутому поясу", "ψ = 3.8 + 0.08*α", "α", PSI_2011;
    PSI_UNIFORM_BELOW_HIGH: "Коэффициент для распределённой нагрузки по растянутому поясу", "ψ = 5.35 + 0.04*α - 2.7e-5*α^2", "α", PSI_2011;
    PSI_UNBRACED_BELOW: "Коэффициент для балки без закреплений при нагрузке по растянутому поясу",
        "ψ = C_1*(sqrt(0.95*α + 6.09*C_2^2 + 5.78) + 2.47*C_2)", "C_1, α, C_2", Ground::sp_2017("", "").table("Ж.1");
    PSI_BRACED_LOW: "Коэффициент при двух и более закреплениях сжатого пояса", "ψ_1 = 2.25 + 0.07*α", "α", PSI;
    PSI_BRACED_HIGH: "Коэффициент при двух и более закреплениях сжатого пояса", "ψ_1 = 3.6 + 0.04*α - 3.5e-5*α^2", "α", PSI;
    PSI_MIDSPAN_POINT: "Коэффициент при одном закреплении и силе в середине пролёта", "ψ = 1.75*ψ_1", "ψ_1", PSI;
    PSI_MIDSPAN_UNIFORM: "Коэффициент при одном закреплении и нагрузке по сжатому поясу", "ψ = 1.14*ψ_1", "ψ_1", PSI;
    PSI_POINT_LOW: "Коэффициент для сосредоточенной нагрузки по сжатому поясу", "ψ = 1.75 + 0.09*α", "α", PSI_2011;
    PSI_POINT_HIGH: "Коэффициент для сосредоточенной нагрузки по сжатому поясу", "ψ = 3.3 + 0.053*α - 4.5e-5*α^2", "α", PSI_2011;
    PSI_UNIFORM_LOW: "Коэффициент для распределённой нагрузки по сжатому поясу", "ψ = 1.6 + 0.08*α", "α", PSI_2011;
    PSI_UNIFORM_HIGH: "Коэффициент для распределённой нагрузки по сжатому поясу", "ψ = 3.15 + 0.04*α - 2.7e-5*α^2", "α", PSI_2011;
    /// 1.13 is the gain of a uniform load over pure bending in the 2017 table.
    PSI_MANY_POINTS: "Коэффициент для нескольких сил, которого нет в таблице Ж.1, уменьшенный в запас до случая чистого изгиба",
        "ψ = ψ_q/1.13", "ψ_q", ASSUMED;
    PSI_UNBRACED: "Коэффициент для балки без закреплений при нагрузке по сжатому поясу",
        "ψ = C_1*(sqrt(0.95*α + 6.09*C_2^2 + 5.78) - 2.47*C_2)", "C_1, α, C_2", Ground::sp_2017("", "").table("Ж.1");
    PHI_1: "Коэффициент устойчивости при упругой работе стали",
        "φ_1 = ψ*(I_y/I_x)*(h/l_ef)^2*E/R_y", "ψ, I_y см⁴, I_x см⁴, h см, l_ef см, E кН/см², R_y кН/см²", Ground::sp("", "Ж.3");
    IS_ELASTIC_BUCKLING: "Условие упругой работы стали", "φ_1 <= 0.85", "φ_1", Ground::sp("", "Ж.1");
    PHI_B_ELASTIC: "Коэффициент устойчивости при изгибе", "φ_b = φ_1", "φ_1", Ground::sp("", "Ж.1");
    PHI_B_INELASTIC: "Коэффициент устойчивости при изгибе", "φ_b = min(0.68 + 0.21*φ_1, 1)", "φ_1", Ground::sp("", "Ж.2");
    PHI_B_CHANNEL: "Коэффициент устойчивости швеллера при изгибе", "φ_b = min(0.7*φ_1, 1)", "φ_1", Ground::sp("Ж.7", "");
    /// Of the two readings of Ж.7 the lower one: 0.7·φ1 passed through (Ж.2).
    PHI_B_CHANNEL_INELASTIC: "Коэффициент устойчивости швеллера при изгибе",
        "φ_b = min(0.7*φ_1, 0.68 + 0.21*0.7*φ_1, 1)", "φ_1", Ground::sp("Ж.7", "");
    LATERAL_BUCKLING: "Общая устойчивость",
        "M/(φ_b*W*R_y*γ_c) <= 1", "M кН·см, φ_b, W см³, R_y кН/см², γ_c", Ground::sp("8.4.1", "69").snip("5.15");
}

const BRACING_FACTOR: Term = Term::new("Коэффициент для принятой схемы закреплений", "k", "");
const PSI_2011: Ground = Ground::sp_2011("", "").table("Ж.1");

/// Where the compressed flange is held.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Bracing {
    /// At the supports only, or at points more than half the span apart.
    Ends,
    Midspan,
    Several,
    /// Fixed at one end and free at the other.
    Cantilever,
}

impl Bracing {
    /// For restraints so far apart on this span.
    pub fn of(length: Val, span: Val) -> Self {
        match 2.0 * length.m() / span.m() {
            ..0.999 => Self::Several,
            ..=1.001 => Self::Midspan,
            _ => Self::Ends,
        }
    }
}

pub fn exempt_under_deck(trace: &mut Trace) -> Result<()> {
    let reason = "сжатый пояс непрерывно раскреплён жёстким настилом, надёжно связанным с ним";
    trace.exempt("lateral", LATERAL_BUCKLING.title, reason, &RIGID_DECK)
}

/// Refers to [`Exemption::holds_plastic`].
pub fn exempt_as_plastic(trace: &mut Trace) -> Result<()> {
    let reason = "условие по гибкости сжатого пояса выполнено (см. проверку прочности)";
    trace.exempt("lateral", LATERAL_BUCKLING.title, reason, &IS_EXEMPT_PLASTIC.ground)
}

/// The row of table Ж.1 or Ж.2. Loads act on the top flange, the worse case, unless the name says otherwise.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Loading {
    Uniform,
    MidspanPoint,
    ThirdPoints,
    /// One force anywhere, with or without a uniform load.
    OnePoint,
    ManyPoints,
    PureBending,
    UniformBelow,
    MidspanPointBelow,
}

impl Loading {
    pub fn is_below(self) -> bool {
        matches!(self, Self::UniformBelow | Self::MidspanPointBelow)
    }
}

/// A doubly symmetric I-section or a channel between two restraints.
#[derive(Debug, Clone, Copy)]
pub struct Segment {
    pub length: Val,
    pub bracing: Bracing,
    pub depth: Val,
    pub width: Val,
    pub flange: Val,
}

/// The two sides of the condition of table 11.
#[derive(Debug, Clone, Copy)]
pub struct Exemption {
    slenderness: Val,
    limit: Val,
}

impl Exemption {
    /// Records both sides, unless the section or the edition is outside table 11.
    pub fn find(trace: &mut Trace, segment: &Segment, steel: &Steel) -> Result<Option<Self>> {
        Self::under(trace, segment, Loading::Uniform, steel)
    }

    /// As [`Exemption::find`], for a known load.
    pub fn under(trace: &mut Trace, segment: &Segment, loading: Loading, steel: &Steel) -> Result<Option<Self>> {
        let Segment { length, bracing, depth, width, flange } = *segment;
        let proportion = (depth.mm() - flange.mm()) / width.mm();
        let in_table = (1.0..=6.0).contains(&proportion) && width.mm() <= 35.0 * flange.mm();
        if !in_table || bracing == Bracing::Cantilever || (trace.is_snip() && bracing == Bracing::Ends) {
            return Ok(None);
        }
        let axes = trace.eval("h_0", &FLANGE_AXES, [depth, flange])?;
        let ratio = trace.eval("k_b", &FLANGE_RATIO, [width, flange])?;
        let formula = match loading {
            _ if bracing != Bracing::Ends => &LIMIT_BETWEEN_BRACES,
            Loading::PureBending => &LIMIT_BETWEEN_BRACES,
            _ if loading.is_below() => &LIMIT_BOTTOM_FLANGE,
            _ => &LIMIT_TOP_FLANGE,
        };
        let limit = trace.eval("lambda_bar_ub", formula, [ratio, width, axes])?;
        let slenderness =
            trace.eval("lambda_bar_b", &FLANGE_LATERAL_SLENDERNESS, [length, width, steel.ry, steel.e])?;
        Ok(Some(Self { slenderness, limit }))
    }

    /// Whether an elastic beam needs no check.
    pub fn holds(&self, trace: &mut Trace) -> Result<bool> {
        let ways = ["Общая устойчивость обеспечена, её расчёт не требуется", "Требуется расчёт на общую устойчивость"];
        trace.branch("lateral_exempt", &IS_EXEMPT, [self.slenderness, self.limit], ways)
    }

    /// Whether the beam is held closely enough to use its whole plastic reserve.
    pub fn holds_plastic(&self, trace: &mut Trace) -> Result<bool> {
        let term = Term::new("Понижающий коэффициент при полном использовании пластического резерва", "δ", "");
        let value = if trace.is_snip() { 1.0 - 0.7 } else { 1.0 - 0.6 };
        let delta = trace.lookup("delta_b", &term, value, &Ground::sp("8.4.6", "76").snip_as_textbook())?;
        self.holds_reduced(trace, delta)
    }

    /// Whether the condition holds with its limit times δ of formula (76).
    pub fn holds_reduced(&self, trace: &mut Trace, delta: Val) -> Result<bool> {
        let ways = ["Общая устойчивость обеспечена", "Балку рассчитываем в упругой стадии"];
        trace.branch("lateral_plastic", &IS_EXEMPT_PLASTIC, [self.slenderness, delta, self.limit], ways)
    }
}

/// What φb needs beside its [`Segment`].
#[derive(Debug, Clone, Copy)]
pub struct Stiffness {
    pub web: Val,
    pub inertia_x: Val,
    pub inertia_y: Val,
    pub is_channel: bool,
}

/// Refuses φb under СНиП, unless the beam is known to fail, which is a better answer than a refusal.
pub fn give_up_in_snip(trace: &mut Trace) -> Result<()> {
    if trace.has_failed() {
        trace.say("phi_b_not_in_snip");
        trace.not_covered("общая устойчивость");
        return Ok(());
    }
    Err(    Error::refused("коэффициент φb по СНиП II-23-81* (приложение 7*) в программе не реализован, а без него общую устойчивость балки проверить нельзя")
        .hint("раскрепите сжатый пояс чаще (restraint) или считайте по СП 16: code: sp16-2017")
        .at("restraint"))
}

/// Records φb of a rolled beam; `None` if the beam is outside table Ж.1, which is recorded as a failure.
pub fn rolled_phi_b(
    trace: &mut Trace,
    segment: &Segment,
    section: &Stiffness,
    loading: Loading,
    steel: &Steel,
) -> Result<Option<Val>> {
    let Segment { length, bracing, depth, width, flange } = *segment;
    let is_2017 = trace.code() == Code::Sp2017;
    let torsion = if is_2017 {
        let term = Term::new("Коэффициент формы сечения", "k_t", "");
        let shape = trace.lookup("k_t", &term, if section.is_channel { 1.12 } else { 1.29 }, &TORSION_2017.ground)?;
        trace.eval("It", &TORSION_2017, [shape, width, flange, depth, section.web])?
    } else {
        trace.eval("It", &TORSION_2011, [width, flange, depth, section.web])?
    };
    let alpha = rolled_alpha(trace, bracing, [torsion, section.inertia_y, length, depth])?;
    phi_b(trace, segment, section, alpha, loading, steel)
}

/// Records α of formula (Ж.4) from `It`, `Iy`, the length and the depth.
pub fn rolled_alpha(trace: &mut Trace, bracing: Bracing, [torsion, inertia, length, depth]: [Val; 4]) -> Result<Val> {
    let factor = if trace.code() == Code::Sp2017 && bracing == Bracing::Ends { 1.0 } else { 1.54 };
    let factor = trace.lookup("k_alpha", &BRACING_FACTOR, factor, &ALPHA.ground)?;
    trace.eval("alpha", &ALPHA, [factor, torsion, inertia, length, depth])
}

/// As [`rolled_phi_b`], for a welded I-section.
pub fn welded_phi_b(
    trace: &mut Trace,
    segment: &Segment,
    section: &Stiffness,
    loading: Loading,
    steel: &Steel,
) -> Result<Option<Val>> {
    let is_unbraced_2017 = trace.code() == Code::Sp2017 && segment.bracing == Bracing::Ends;
    let axes = if is_unbraced_2017 {
        segment.depth
    } else {
        trace.eval("h_m", &FLANGE_AXES, [segment.depth, segment.flange])?
    };
    let factor =
        trace.lookup("k_alpha", &BRACING_FACTOR, if is_unbraced_2017 { 4.0 } else { 8.0 }, &WELDED_ALPHA.ground)?;
    let alpha = trace.eval(
        "alpha",
        &WELDED_ALPHA,
        [factor, segment.length, segment.flange, axes, segment.width, section.web],
    )?;
    phi_b(trace, &Segment { depth: axes, ..*segment }, section, alpha, loading, steel)
}

fn phi_b(
    trace: &mut Trace,
    segment: &Segment,
    section: &Stiffness,
    alpha: Val,
    loading: Loading,
    steel: &Steel,
) -> Result<Option<Val>> {
    let (Segment { mut length, bracing, depth, .. }, mut alpha) = (*segment, alpha);
    let (least, range) =
        if bracing == Bracing::Cantilever { (4.0, &ALPHA_IN_CANTILEVER_TABLE) } else { (0.1, &ALPHA_IN_TABLE) };
    if alpha.value() < least {
        let term = Term::new("Наименьшее значение параметра в таблице", "α_0", "");
        let start = trace.lookup("alpha_least", &term, least, &range.ground)?;
        (length, alpha) = (trace.eval("l_ef_least", &LEAST_LENGTH, [length, start, alpha])?, start);
    }
    if !trace.require("alpha_range", range, [alpha])? {
        return Ok(None);
    }
    let psi = psi(trace, alpha, bracing, loading)?;
    let phi =
        trace.eval("phi_1", &PHI_1, [psi, section.inertia_y, section.inertia_x, depth, length, steel.e, steel.ry])?;
    let formula = match section.is_channel {
        true if 0.7 * phi.value() <= 0.85 => &PHI_B_CHANNEL,
        true => &PHI_B_CHANNEL_INELASTIC,
        false
            if trace.branch(
                "phi_1_range",
                &IS_ELASTIC_BUCKLING,
                [phi],
                ["Балка теряет устойчивость в упругой стадии", "Учитываем развитие пластических деформаций"],
            )? =>
        {
            &PHI_B_ELASTIC
        }
        false => &PHI_B_INELASTIC,
    };
    trace.eval("phi_b", formula, [phi]).map(Some)
}

fn psi(trace: &mut Trace, alpha: Val, bracing: Bracing, loading: Loading) -> Result<Val> {
    let is_low = alpha.value() <= 40.0;
    if bracing == Bracing::Cantilever {
        let formula = match (loading, alpha.value() <= 28.0) {
            (Loading::Uniform | Loading::UniformBelow, _) => &PSI_CANTILEVER,
            (Loading::MidspanPointBelow, true) => &PSI_TIP_BELOW_LOW,
            (Loading::MidspanPointBelow, false) => &PSI_TIP_BELOW_HIGH,
            (_, true) => &PSI_TIP_LOW,
            (_, false) => &PSI_TIP_HIGH,
        };
        return trace.eval("psi", formula, [alpha]);
    }
    if bracing != Bracing::Ends || (loading == Loading::PureBending && trace.code() == Code::Sp2011) {
        let psi = trace.eval("psi_1", if is_low { &PSI_BRACED_LOW } else { &PSI_BRACED_HIGH }, [alpha])?;
        return match (bracing, loading) {
            (Bracing::Midspan, Loading::UniformBelow) => trace.eval("psi", &PSI_MIDSPAN_UNIFORM_BELOW, [psi]),
            (Bracing::Midspan, Loading::MidspanPoint | Loading::MidspanPointBelow) => {
                trace.eval("psi", &PSI_MIDSPAN_POINT, [psi])
            }
            (Bracing::Midspan, Loading::Uniform) => trace.eval("psi", &PSI_MIDSPAN_UNIFORM, [psi]),
            // ψ1 is the value for a uniform moment, the lower bound of any other diagram.
            _ => Ok(psi),
        };
    }
    if trace.code() == Code::Sp2011 {
        let formula = match loading {
            Loading::MidspanPoint => [&PSI_POINT_HIGH, &PSI_POINT_LOW],
            Loading::MidspanPointBelow => [&PSI_POINT_BELOW_HIGH, &PSI_POINT_BELOW_LOW],
            Loading::UniformBelow => [&PSI_UNIFORM_BELOW_HIGH, &PSI_UNIFORM_BELOW_LOW],
            _ => [&PSI_UNIFORM_HIGH, &PSI_UNIFORM_LOW],
        }[usize::from(is_low)];
        if matches!(loading, Loading::ThirdPoints | Loading::ManyPoints) {
            let uniform = trace.eval(label("psi_uniform").index("q"), formula, [alpha])?;
            return trace.eval("psi", &PSI_MANY_POINTS, [uniform]);
        }
        return trace.eval("psi", formula, [alpha]);
    }
    let (first, second, row) = match loading {
        Loading::PureBending => (1.0, 0.0, "для чистого изгиба"),
        Loading::Uniform | Loading::UniformBelow => (1.13, 0.46, "для равномерно распределённой нагрузки"),
        Loading::OnePoint => (1.13, 0.46, "в запас, как для равномерно распределённой нагрузки"),
        Loading::MidspanPoint | Loading::MidspanPointBelow => (1.37, 0.55, "для силы в середине пролёта"),
        Loading::ThirdPoints => (1.10, 0.50, "для двух сил в третях пролёта"),
        Loading::ManyPoints => (1.0, 0.50, "в запас, худший из случаев чистого изгиба и двух сил"),
    };
    let mut factor = |name: &str, symbol: &'static str, value: f64| {
        trace.lookup(label(name).detail(row), &Term::new("Коэффициент", symbol, ""), value, &PSI_UNBRACED.ground)
    };
    let (first, second) = (factor("C1", "C_1", first)?, factor("C2", "C_2", second)?);
    trace.eval("psi", if loading.is_below() { &PSI_UNBRACED_BELOW } else { &PSI_UNBRACED }, [first, alpha, second])
}
