//! Load factors and deflection limits.

use crate::calc::{Ground, Result, Source, Term, Trace, Val, formulas};

formulas! {
    DEFLECTION_LIMIT: "Предельный прогиб", "f_u = l/n_0", "l см, n_0 -> см", Ground::LOADS;
    DEFLECTION: "Прогиб", "f/f_u <= 1", "f см, f_u см", Ground::LOADS;
}

/// A rule of every loads code, with its place in СП 20.13330.2016, where alone it is confirmed.
pub const fn in_2016(clause: &'static str, formula: &'static str) -> Ground {
    let mut ground = Ground::LOADS;
    if let Some(source) = &mut ground.0[0] {
        source.clause = Some(clause);
        source.formula = if formula.is_empty() { None } else { Some(formula) };
    }
    ground
}

pub const LOAD_FACTOR: Term = Term::new("Коэффициент надёжности по нагрузке", "γ_f", "");
pub const DEFLECTION_DIVISOR: Term = Term::new("Отношение пролёта к предельному прогибу", "n_0", "");

/// The factor of a uniform live load of 2 кПа or more.
pub const LIVE_FACTOR: f64 = 1.2;
/// The factor of a uniform live load under 2 кПа. No source at hand confirms it.
pub const LIGHT_LIVE_FACTOR: f64 = 1.3;
/// The load in кПа that parts the two.
pub const LIGHT_LIVE_LOAD: f64 = 2.0;

/// Spans in metres and divisors, for floors and roofs that are open to view.
const DIVISORS: [(f64, f64); 5] = [(1.0, 120.0), (3.0, 150.0), (6.0, 200.0), (24.0, 250.0), (36.0, 300.0)];

/// Records the load factor of a steel structure's own weight.
pub fn own_weight_factor(trace: &mut Trace) -> Result<Val> {
    let term = Term::new("Коэффициент надёжности по нагрузке для веса стальных конструкций", "γ_f.g", "");
    trace.lookup("gamma_f_steel", &term, 1.05, &Ground::LOADS)
}

/// Records the weight of one kilogram. Taking g as 10 м/с² errs on the safe side by 2 %.
pub fn gravity(trace: &mut Trace) -> Result<Val> {
    trace.lookup("gravity", &Term::new("Коэффициент перехода от массы к весу", "g", "кН/кг"), 0.01, &Ground::TEXTBOOK)
}

/// The importance factor of service loads. СНиП applies γn to them; under СП 16 it may only raise them.
pub fn service_importance(trace: &mut Trace, gamma_n: Val) -> Result<Val> {
    if trace.is_snip() || gamma_n.value() >= 1.0 {
        return Ok(gamma_n);
    }
    let term =
        Term::new("Коэффициент надёжности по ответственности для второй группы предельных состояний", "γ_n.ser", "");
    trace.lookup("gamma_n_service", &term, 1.0, &Ground::all(Source::of("ГОСТ 27751-2014")))
}

/// Records `n0` of the limit `l/n0` for a span given in metres.
pub fn deflection_divisor(trace: &mut Trace, span: Val) -> Result<Val> {
    trace.interpolate_held("deflection_limit", &DEFLECTION_DIVISOR, &DIVISORS, span, &Ground::LOADS)
}

/// Checks a deflection against `l/n0`. If the divisor is `from_table`, warns when the verdict rests on
/// interpolating it, a rule that no source at hand confirms.
pub fn check_deflection(trace: &mut Trace, deflection: Val, span: Val, divisor: Val, from_table: bool) -> Result<()> {
    let limit = trace.eval("f_u", &DEFLECTION_LIMIT, [span, divisor])?;
    let utilisation = trace.check("deflection", &DEFLECTION, [deflection, limit])?;
    let stricter = DIVISORS.iter().find(|(node, _)| *node >= span.m()).map_or(0.0, |(_, divisor)| *divisor);
    if from_table && utilisation.value() <= 1.0 && utilisation.value() * stricter > divisor.value() {
        trace.warn(|| {
            format!(
                "предельный прогиб найден интерполяцией по пролёту; при ближайшем более строгом значении l/{stricter} \
                 проверка не выполняется. Сверьте предел с нормами и задайте его в deflection_limit"
            )
        });
    }
    Ok(())
}
