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
