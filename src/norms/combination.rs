//! The factors of basic combinations of loads.

use crate::calc::{Ground, Result, Term, Trace, Val};

/// What the textbook multiplies a design dead load by where it relieves: 0.9/1.1, rounded down.
pub const RELIEVING: f64 = 0.8;

/// Records ψ of a long-term load among several loads; under СП 20, of any but the first.
pub fn long_term(trace: &mut Trace) -> Result<Val> {
    if trace.is_snip() {
        trace.warn(|| {
            "коэффициент сочетаний 0,95 для длительных нагрузок не сверен с текстом СНиП 2.01.07-85*; \
             другое значение задаётся в override, шаг psi_long"
                .to_owned()
        });
    }
    trace.lookup(
        "psi_long",
        &Term::new("Коэффициент сочетаний для длительной нагрузки", "ψ_l", ""),
        0.95,
        &Ground::LOADS,
    )
}

/// Records ψ of a short-term load among several loads; under СП 20, of the second.
pub fn short_term(trace: &mut Trace) -> Result<Val> {
    let symbol = if trace.is_snip() { "ψ_t" } else { "ψ_t2" };
    let term = Term::new("Коэффициент сочетаний для кратковременной нагрузки", symbol, "");
    trace.lookup("psi_short", &term, 0.9, &Ground::LOADS)
}

/// Records ψ of a third or later short-term load under СП 20.
pub fn minor(trace: &mut Trace) -> Result<Val> {
    let term = Term::new("Коэффициент сочетаний для третьей и следующих кратковременных нагрузок", "ψ_t3", "");
    trace.lookup("psi_minor", &term, 0.7, &Ground::LOADS)
}
