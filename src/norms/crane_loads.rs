//! What bridge cranes put on a column, by the loads codes.

use super::loads::LOAD_FACTOR;
use crate::calc::{Ground, Result, Term, Trace, Val, formulas};

formulas! {
    CRANE_WHEEL_BRAKING: "Нормативная поперечная сила на одном колесе от торможения тележки",
        "T_k = β*(Q + G_t)/n_0", "β, Q кН, G_t кН, n_0 -> кН", Ground::LOADS;
    CRANE_REACTION: "Нагрузка на колонну от кранов", "D = γ_n*γ_f*ψ*F*y", "γ_n, γ_f, ψ, F кН, y -> кН", Ground::LOADS;
    CRANE_BRAKING_ALONG: "Расчётная сила вдоль одного рельса от торможения мостов",
        "T_l = 0.1*γ_n*γ_f*ψ*n*n_b*F", "γ_n, γ_f, ψ, n, n_b, F кН -> кН", Ground::LOADS;
}

const COMBINATION: Term = Term::new("Коэффициент сочетаний", "ψ", "");

pub fn load_factor(trace: &mut Trace) -> Result<Val> {
    trace.lookup("gamma_f_crane", &LOAD_FACTOR, if trace.is_snip() { 1.1 } else { 1.2 }, &Ground::LOADS)
}

/// Records ψ of two cranes of a duty group from 1 to 8.
pub fn pair_factor(trace: &mut Trace, duty: u8) -> Result<Val> {
    let (value, groups) = if duty >= 7 { (0.95, "7К и 8К") } else { (0.85, "1К–6К") };
    let factor = trace.lookup("psi", &COMBINATION, value, &Ground::LOADS)?;
    trace.annotate(|| format!("для двух кранов групп режимов работы {groups}"));
    Ok(factor)
}

/// Records ψ of a lone crane as the step `name`.
pub fn single_factor(trace: &mut Trace, name: &str) -> Result<Val> {
    let factor = trace.lookup(name, &COMBINATION, 1.0, &Ground::LOADS)?;
    trace.annotate(|| "для одного крана".to_owned());
    Ok(factor)
}

/// Records β, the share of the load and the trolley that braking turns into a force across the runway.
pub fn braking_share(trace: &mut Trace, is_rigid: bool) -> Result<Val> {
    let term = Term::new("Коэффициент тормозной силы", "β", "");
    let share = trace.lookup("beta", &term, if is_rigid { 0.1 } else { 0.05 }, &Ground::LOADS)?;
    trace.annotate(|| format!("при {} подвесе груза", if is_rigid { "жёстком" } else { "гибком" }));
    Ok(share)
}

/// A factor that depends on the duty group, and whether any source confirms it.
#[derive(Debug, Clone, Copy)]
pub struct Factor {
    name: &'static str,
    term: Term,
    pub value: f64,
    is_confirmed: bool,
}

const fn factor(
    name: &'static str,
    title: &'static str,
    symbol: &'static str,
    value: f64,
    is_confirmed: bool,
) -> Factor {
    Factor { name, term: Term::new(title, symbol, ""), value, is_confirmed }
}

/// The factors of the loads on a crane girder.
#[derive(Debug, Clone, Copy)]
pub struct GirderFactors {
    /// Downwards and across the rail.
    pub dynamic: [Factor; 2],
    /// Of one wheel: for the strength of the web, and for its stability.
    pub local: [Factor; 2],
    /// The share of a wheel's load that a skewed crane of group 7К or 8К puts across the rail.
    pub skew: Option<Factor>,
}

impl GirderFactors {
    /// For a duty group from 1 to 8 and a span in м.
    pub fn of(is_snip: bool, duty: u8, is_rigid: bool, span: f64) -> Self {
        let dynamic = match (is_snip, duty, span <= 12.0) {
            (false, ..) | (_, 8, true) => 1.2,
            (_, 8, false) | (_, 6 | 7, true) => 1.1,
            _ => 1.0,
        };
        let [sp, snip] = match duty {
            8 if is_rigid => [1.8, 1.6],
            8 => [1.7, 1.4],
            7 => [1.6, 1.3],
            6 => [1.4, 1.1],
            _ => [1.2, 1.1],
        };
        let (local, buckling, skew) = if is_snip { (snip, 1.1, 0.1) } else { (sp, 1.2, 0.2) };
        // Only the СНиП is known to have it; СП 20 keeps it on the safe side.
        let across = if duty == 8 { 1.1 } else { 1.0 };
        Self {
            dynamic: [
                factor("k_d", "Коэффициент динамичности", "k_d", dynamic, !is_snip),
                factor(
                    "k_d_across",
                    "Коэффициент динамичности горизонтальной нагрузки",
                    "k_d.h",
                    across,
                    across == 1.0,
                ),
            ],
            local: [
                factor("k_loc", "Коэффициент увеличения нагрузки от одного колеса", "γ_f1", local, !is_snip),
                factor(
                    "k_loc_web",
                    "Коэффициент увеличения нагрузки от колеса при проверке устойчивости стенки",
                    "γ_f1.w",
                    buckling,
                    !is_snip && buckling == local,
                ),
            ],
            skew: (duty >= 7)
                .then(|| factor("k_skew", "Доля давления колеса, действующая поперёк пути", "k_п", skew, false)),
        }
    }
}

/// The share of one crane's load that fatigue is checked under, by СП 20.
pub fn reduced_share(duty: u8) -> Factor {
    let value = match duty {
        ..=3 => 0.4,
        4..=6 => 0.5,
        7 => 0.6,
        _ => 0.7,
    };
    factor("k_v", "Коэффициент перехода к пониженному значению крановой нагрузки", "k_v", value, duty != 7)
}

impl Factor {
    /// Records the factor, and adds it to `doubts` as `name = value` if it is unconfirmed and not the user's.
    pub fn record(&self, trace: &mut Trace, doubts: &mut Vec<String>) -> Result<Val> {
        if !self.is_confirmed && !trace.is_overridden(self.name) {
            doubts.push(format!("{} = {}", trace.own_id(self.name), crate::calc::number::russian(self.value)));
        }
        trace.lookup(self.name, &self.term, self.value, &Ground::LOADS)
    }
}

/// The divisors of a crane girder's span that limit its deflection under a crane with a cab: downwards and sideways.
pub fn girder_deflection_divisors(duty: u8) -> [f64; 2] {
    match duty {
        ..=3 => [400.0, 500.0],
        4..=6 => [400.0, 1000.0],
        7 => [500.0, 2000.0],
        _ => [600.0, 2000.0],
    }
}
