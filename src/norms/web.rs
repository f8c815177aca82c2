//! The stability of a stiffened beam web: clause 8.5 of СП 16, and section 7 of the СНиП as its textbook gives it.

use std::sync::LazyLock;

use super::steel::Steel;
use crate::calc::{Formula, Grid, Ground, Result, Term, Trace, Val, formulas, label};

const fn rule(clause: &'static str, formula: &'static str) -> Ground {
    Ground::sp(clause, formula).snip_as_textbook()
}

const SNIP_METHOD: Ground = Ground([None, None, Ground::TEXTBOOK.0[2]]);

formulas! {
    NO_LONGITUDINAL_STIFFENER: "Условие, при котором продольное ребро не требуется", "λ̄_w <= 5.5", "λ̄_w", rule("8.5.11", "");
    PANEL_STRESS: "Сжимающее напряжение у края стенки", "σ = M*h_w/(2*I)", "M кН·см, h_w см, I см⁴ -> кН/см²", rule("8.5.2", "78");
    PANEL_SHEAR: "Среднее касательное напряжение", "τ = Q/(t_w*h_w)", "Q кН, t_w см, h_w см -> кН/см²", rule("8.5.2", "79");
    PANEL_ASPECT: "Отношение длины отсека к высоте стенки", "k_a = a/h_w", "a см, h_w см", Ground::GEOMETRY;
    HALVED_ASPECT: "То же для укороченной длины отсека", "k_a = 0.5*a/h_w", "a см, h_w см", rule("8.5.5", "");
    FLANGE_FIXITY: "Степень защемления стенки в поясах", "δ = 0.8*(b_f/h_w)*(t_f/t_w)^3", "b_f см, h_w см, t_f см, t_w см", rule("8.5.4", "84");
    /// With β = 2 of table 13, for a rail that is not welded on.
    RAILED_FLANGE_FIXITY: "Степень защемления стенки в поясах", "δ = 2*(b_f/h_w)*(t_f/t_w)^3", "b_f см, h_w см, t_f см, t_w см",
        Ground::sp("8.5.4", "84").table("13").snip_as_2011();
    SIDE_RATIO: "Отношение большей стороны отсека к меньшей", "μ = a/d", "a см, d см", rule("8.5.3", "");
    SIDE_SLENDERNESS: "Условная гибкость по меньшей стороне отсека",
        "λ̄_d = d/t_w*sqrt(R_y/E)", "d см, t_w см, R_y кН/см², E кН/см²", rule("8.5.3", "");
    CRITICAL_SHEAR: "Критическое касательное напряжение",
        "τ_cr = 10.3*(1 + 0.76/μ^2)*R_s/λ̄_d^2", "μ, R_s кН/см², λ̄_d -> кН/см²", rule("8.5.3", "83");
    CRITICAL_STRESS: "Критическое нормальное напряжение", "σ_cr = c_cr*R_y/λ̄_w^2", "c_cr, R_y кН/см², λ̄_w -> кН/см²", rule("8.5.3", "81");
    LOAD_SPREAD_RATIO: "Относительная длина загружения", "ρ = 1.04*l_ef/h_w", "l_ef см, h_w см", Ground::sp("8.5.5", "");
    SPREAD_IN_TABLE: "Область применения таблицы 14", "ρ <= 0.4", "ρ", Ground::sp("8.5.5", "").table("14");
    CRITICAL_LOCAL: "Критическое местное напряжение",
        "σ_loc.cr = c_1*c_2*R_y/λ̄_w^2", "c_1, c_2, R_y кН/см², λ̄_w -> кН/см²", Ground::sp("8.5.3", "82");
    /// The textbook's c1·Ry/λ̄a², with λ̄a = λ̄w·a/hef and a at most 2·hef.
    SNIP_CRITICAL_LOCAL: "Критическое местное напряжение",
        "σ_loc.cr = c_1*R_y/(min(k_a, 2)*λ̄_w)^2", "c_1, R_y кН/см², k_a, λ̄_w -> кН/см²", SNIP_METHOD;
    PANEL_STABILITY: "Устойчивость стенки",
        "sqrt((σ/σ_cr)^2 + (τ/τ_cr)^2)/γ_c <= 1", "σ кН/см², σ_cr кН/см², τ кН/см², τ_cr кН/см², γ_c", rule("8.5.3", "80");
    PRESSED_PANEL_STABILITY: "Устойчивость стенки",
        "sqrt((σ/σ_cr + σ_loc/σ_loc.cr)^2 + (τ/τ_cr)^2)/γ_c <= 1",
        "σ кН/см², σ_cr кН/см², σ_loc кН/см², σ_loc.cr кН/см², τ кН/см², τ_cr кН/см², γ_c", rule("8.5.3", "80");

    SHEAR_SHARE: "Отношение касательного напряжения к сопротивлению сдвигу", "k_τ = τ/R_s", "τ кН/см², R_s кН/см²", rule("8.5.8", "");
    SHARE_IN_TABLE: "Ограничение касательных напряжений в пластической зоне", "k_τ <= 0.9", "k_τ", rule("8.5.8", "");
    SNIP_WEB_SHARE: "Коэффициент, учитывающий работу стенки",
        "α = 0.24 - 0.15*k_τ^2 - 0.0085*(max(λ̄_w, 2.2) - 2.2)^2", "k_τ, λ̄_w", SNIP_METHOD;
    PLASTIC_PANEL_STABILITY: "Устойчивость стенки при пластических деформациях",
        "M/(R_y*γ_c*h_w^2*t_w*(α_f + α)) <= 1", "M кН·см, R_y кН/см², γ_c, h_w см, t_w см, α_f, α", rule("8.5.8", "86");
    PLASTIC_FLANGE: "Устойчивость сжатого пояса при пластических деформациях",
        "λ̄_f <= 0.17 + 0.06*min(max(λ̄_w, 2.2), 5.5)", "λ̄_f, λ̄_w", Ground::sp("8.5.19", "99");
    SNIP_PLASTIC_FLANGE: "Устойчивость сжатого пояса при пластических деформациях",
        "λ̄_f <= min(0.11*λ̄_w, 0.5)", "λ̄_f, λ̄_w", Ground::only_snip("7.24").tables(["", "", "30"]);

    PITCH_OF_SLENDER_WEB: "Наибольший шаг поперечных рёбер", "a_max = 2*h_w", "h_w мм -> мм", Ground::sp("8.5.9", "").snip("7.10");
    PITCH_OF_STOCKY_WEB: "Наибольший шаг поперечных рёбер", "a_max = 2.5*h_w", "h_w мм -> мм", Ground::sp("8.5.9", "").snip("7.10");
    PITCH_ALLOWED: "Шаг поперечных рёбер", "a <= a_max", "a мм, a_max мм -> мм", Ground::sp("8.5.9", "").snip("7.10");
    PAIR_WIDTH: "Наименьшая ширина парного ребра", "b_r.min = h_w/30 + 25", "!h_w мм -> мм", Ground::sp("8.5.9", "");
    SINGLE_WIDTH: "Наименьшая ширина одностороннего ребра", "b_r.min = h_w/24 + 40", "!h_w мм -> мм", Ground::sp("8.5.9", "");
    SNIP_PAIR_WIDTH: "Наименьшая ширина парного ребра", "b_r.min = h_w/30 + 40", "!h_w мм -> мм", Ground::only_snip("7.10");
    SNIP_SINGLE_WIDTH: "Наименьшая ширина одностороннего ребра", "b_r.min = h_w/24 + 50", "!h_w мм -> мм", Ground::only_snip("7.10");
    RIB_WIDE_ENOUGH: "Ширина ребра", "b_r.min <= b_r", "b_r.min мм, b_r мм -> мм", Ground::sp("8.5.9", "").snip("7.10");
    RIB_THICK_ENOUGH: "Толщина ребра по условию его устойчивости",
        "2*b_r*sqrt(R_y/E) <= t_r", "b_r мм, R_y кН/см², E кН/см², t_r мм -> мм", Ground::sp("8.5.9", "").snip("7.10");
    BEARING_RIB_THICK_ENOUGH: "Толщина опорного ребра по условию его устойчивости",
        "3*b_r*sqrt(R_y/E) <= t_r", "b_r мм, R_y кН/см², E кН/см², t_r мм -> мм", Ground::sp("8.5.17", "");
    WEB_STRIP: "Ширина полосы стенки, работающей вместе с ребром",
        "c_w = 0.65*t_w*sqrt(E/R_y)", "t_w см, E кН/см², R_y кН/см² -> см", Ground::sp("8.5.10", "").snip("7.12");
}

/// δ and ccr.
const C_CR: [(f64, f64); 7] =
    [(0.8, 30.0), (1.0, 31.5), (2.0, 33.3), (4.0, 34.6), (6.0, 34.8), (10.0, 35.1), (30.0, 35.5)];
/// a/hef and ccr of a long panel under local stress, but for the last node, which differs by edition.
const C_CR_PRESSED: [(f64, f64); 6] = [(0.9, 37.0), (1.0, 39.2), (1.2, 45.2), (1.4, 52.8), (1.6, 62.0), (1.8, 72.6)];
pub const C_CR_TERM: Term = Term::new("Коэффициент критического нормального напряжения", "c_cr", "");
const C1_TERM: Term = Term::new("Коэффициент критического местного напряжения", "c_1", "");

static C1: LazyLock<Grid> = LazyLock::new(|| Grid::read(include_str!("web_c1.csv")));
static C2: LazyLock<Grid> = LazyLock::new(|| Grid::read(include_str!("web_c2.csv")));
static SNIP_C1: LazyLock<Grid> = LazyLock::new(|| Grid::read(include_str!("web_c1_snip.csv")));
static ALPHA: LazyLock<Grid> = LazyLock::new(|| Grid::read(include_str!("web_alpha.csv")));

/// σcr and σloc,cr, over Ry/λ̄w², of the buckling modes that [`Web::check`] tries under local stress, from δ, ρ and
/// a/hw. For the bounds of a search.
pub fn rough_modes(is_snip: bool, [fixity, spread, aspect]: [f64; 3]) -> [[f64; 2]; 2] {
    let local = |aspect: f64| match is_snip {
        true => SNIP_C1.rough(fixity, aspect) / aspect.min(2.0).powi(2),
        false => C1.rough(spread, aspect) * C2.rough(fixity, aspect),
    };
    let plain = Grid::rough_along(&C_CR, fixity);
    if aspect <= 0.8 {
        return [[plain, local(aspect)]; 2];
    }
    let [first, .., last] = C_CR_PRESSED;
    let pressed = match aspect {
        ..0.9 => Grid::rough_along(&[(0.8, plain), first], aspect),
        1.8.. => Grid::rough_along(&[last, (2.0, 84.7)], aspect),
        _ => Grid::rough_along(&C_CR_PRESSED, aspect),
    };
    [[plain, local(if is_snip || aspect <= 1.33 { aspect / 2.0 } else { 0.67 })], [pressed, local(aspect)]]
}

/// The web of a symmetric welded beam.
#[derive(Debug, Clone, Copy)]
pub struct Web {
    pub depth: Val,
    pub thickness: Val,
    pub slenderness: Val,
    pub steel: Steel,
    pub rs: Val,
    pub gamma_c: Val,
}

/// One section of a panel.
#[derive(Debug, Clone, Copy)]
pub struct Panel<'a> {
    /// Goes into the titles of the checks: «отсека 2».
    pub name: &'a str,
    pub length: Val,
    pub flange: [Val; 2],
    pub sigma: Val,
    pub tau: Val,
    /// The local stress and the length that it acts on.
    pub local: Option<[Val; 2]>,
}

impl Web {
    /// Checks an elastic panel and returns its greatest utilisation.
    ///
    /// A long panel under local stress is checked in both of its buckling modes. СП 16 says so; the СНиП picks
    /// one by a table that is not at hand, so checking both is safe.
    pub fn check(&self, trace: &mut Trace, panel: &Panel) -> Result<Val> {
        self.check_fixed(trace, panel, &FLANGE_FIXITY)
    }

    /// As [`Web::check`], with this formula of δ.
    pub fn check_fixed(&self, trace: &mut Trace, panel: &Panel, fixity: &Formula) -> Result<Val> {
        let (ry, [width, flange]) = (self.steel.ry, panel.flange);
        let shear = self.critical_shear(trace, panel.length, self.depth)?;
        let fixity = trace.eval("delta", fixity, [width, self.depth, flange, self.thickness])?;
        let factor = trace.interpolate_held("c_cr", &C_CR_TERM, &C_CR, fixity, &rule("8.5.4", "").table("12"))?;
        let critical = trace.eval("sigma_cr", &CRITICAL_STRESS, [factor, ry, self.slenderness])?;
        let check = label("stability").detail(panel.name);
        let Some([local, spread]) = panel.local else {
            return trace.check(check, &PANEL_STABILITY, [panel.sigma, critical, panel.tau, shear, self.gamma_c]);
        };
        let aspect = trace.eval("aspect", &PANEL_ASPECT, [panel.length, self.depth])?;
        let spread =
            (!trace.is_snip()).then(|| trace.eval("rho", &LOAD_SPREAD_RATIO, [spread, self.depth])).transpose()?;
        if let Some(spread) = spread.filter(|spread| spread.value() > 0.4) {
            trace.require("rho_range", &SPREAD_IN_TABLE, [spread])?;
        }
        let mode = |trace: &mut Trace, critical: Val, aspect: Val| {
            let limit = self.critical_local(trace, fixity, aspect, spread)?;
            trace.check(
                check,
                &PRESSED_PANEL_STABILITY,
                [panel.sigma, critical, local, limit, panel.tau, shear, self.gamma_c],
            )
        };
        if aspect.value() <= 0.8 {
            return mode(trace, critical, aspect);
        }
        let first = trace.scope("short_waves", |trace| {
            trace.say("short_waves");
            let halved = if trace.is_snip() || aspect.value() <= 1.33 {
                trace.eval(label("aspect").index("1"), &HALVED_ASPECT, [panel.length, self.depth])?
            } else {
                trace.lookup(
                    "aspect",
                    &Term::new("Отношение укороченной длины отсека к высоте стенки", "k_a.1", ""),
                    0.67,
                    &HALVED_ASPECT.ground,
                )?
            };
            mode(trace, critical, halved)
        })?;
        let second = trace.scope("one_wave", |trace| {
            trace.say("one_wave");
            let nodes =
                [&[(0.8, factor.value())], &C_CR_PRESSED[..], &[(2.0, if trace.is_snip() { 84.6 } else { 84.7 })]]
                    .concat();
            let factor = trace.interpolate_held("c_cr", &C_CR_TERM, &nodes, aspect, &rule("8.5.5", "").table("16"))?;
            let critical = trace.eval("sigma_cr", &CRITICAL_STRESS, [factor, ry, self.slenderness])?;
            mode(trace, critical, aspect)
        })?;
        Ok(if second.value() > first.value() { second } else { first })
    }

    /// Records τcr of a plate of this web.
    pub fn critical_shear(&self, trace: &mut Trace, length: Val, depth: Val) -> Result<Val> {
        let [long, short] = if length.mm() > depth.mm() { [length, depth] } else { [depth, length] };
        let sides = trace.eval("mu", &SIDE_RATIO, [long, short])?;
        let side =
            trace.eval("lambda_bar_d", &SIDE_SLENDERNESS, [short, self.thickness, self.steel.ry, self.steel.e])?;
        trace.eval("tau_cr", &CRITICAL_SHEAR, [sides, self.rs, side])
    }

    /// `spread` is ρ, which only СП 16 has.
    pub fn critical_local(&self, trace: &mut Trace, fixity: Val, aspect: Val, spread: Option<Val>) -> Result<Val> {
        let Some(spread) = spread else {
            let first = trace.interpolate_grid("c1", &C1_TERM, &SNIP_C1, [fixity, aspect], &SNIP_METHOD)?;
            return trace.eval("sigma_loc_cr", &SNIP_CRITICAL_LOCAL, [first, self.steel.ry, aspect, self.slenderness]);
        };
        let first = trace.interpolate_grid("c1", &C1_TERM, &C1, [spread, aspect], &SPREAD_IN_TABLE.ground)?;
        let term = Term::new("Коэффициент защемления стенки при местной нагрузке", "c_2", "");
        let second =
            trace.interpolate_grid("c2", &term, &C2, [fixity, aspect], &Ground::sp("8.5.5", "").table("15"))?;
        trace.eval("sigma_loc_cr", &CRITICAL_LOCAL, [first, second, self.steel.ry, self.slenderness])
    }

    /// Records α, the web's share of the plastic moment, for a ratio τ/Rs.
    pub fn plastic_share(&self, trace: &mut Trace, shear: Val) -> Result<Val> {
        if trace.is_snip() {
            return trace.eval("alpha", &SNIP_WEB_SHARE, [shear, self.slenderness]);
        }
        let term = Term::new(SNIP_WEB_SHARE.title, "α", "");
        trace.interpolate_grid("alpha", &term, &ALPHA, [shear, self.slenderness], &Ground::sp("8.5.8", "").table("18"))
    }
}
