//! Sizes that follow from other sizes, or that detailing fixes.

use crate::calc::{Formula, Ground, Result, Term, Trace, Val, formulas, label};

formulas! {
    PLUS: "Сумма размеров", "l = a + b", "a мм, b мм -> мм", Ground::GEOMETRY;
    PLUS_TWICE: "Размер с двумя добавками", "l = a + 2*b", "a мм, b мм -> мм", Ground::GEOMETRY;
    LESS: "Разность размеров", "l = a - b", "a мм, b мм -> мм", Ground::GEOMETRY;
    LESS_TWICE: "Размер за вычетом двух других", "l = a - 2*b", "a мм, b мм -> мм", Ground::GEOMETRY;
    LESS_BOTH: "Остаток размера", "l = a - b - c", "a мм, b мм, c мм -> мм", Ground::GEOMETRY;
    HALF_OF_REST: "Половина разности размеров", "l = (a - b)/2", "a мм, b мм -> мм", Ground::GEOMETRY;
    FITS: "Размещение детали", "a <= b", "a мм, b мм -> мм", Ground::CONSTRUCTIVE;
}

/// The name of a step and what its value is.
pub type Size = (&'static str, Term);

pub const fn mm(name: &'static str, title: &'static str, symbol: &'static str) -> Size {
    (name, Term::new(title, symbol, "мм"))
}

pub const fn count(name: &'static str, title: &'static str, symbol: &'static str) -> Size {
    (name, Term::new(title, symbol, ""))
}

/// Computes a formula under the name, the title and the symbol of `size`.
pub fn derive<const N: usize>(
    trace: &mut Trace,
    (name, term): Size,
    formula: &Formula,
    operands: [Val; N],
) -> Result<Val> {
    trace.eval(label(name).title(term.title).symbol(term.symbol), formula, operands)
}

/// A count or a size that detailing fixes. The note gives it in the legend of the formula that uses it.
pub fn fixed(trace: &mut Trace, (name, term): Size, value: f64) -> Result<Val> {
    trace.folded(true, |trace| trace.choose(name, &term, value, "", &[]))
}

/// Requires `needed ≤ available` under a title that names what must fit.
pub fn fits(trace: &mut Trace, name: &str, title: &'static str, [needed, available]: [Val; 2]) -> Result<bool> {
    trace.require(label(name).title(title), &FITS, [needed, available])
}

/// Sizes from `from` rounded up to `step`, as far as `to`.
pub fn steps(from: f64, to: f64, step: f64) -> impl Iterator<Item = f64> + Clone {
    let first = crate::calc::number::step_up(from, step);
    (0..1000).map(move |more| first + step * f64::from(more)).take_while(move |size| *size <= to.max(first))
}

/// `1640×12`.
pub fn plate_name([width, thickness]: [Val; 2]) -> String {
    [width, thickness].map(|size| crate::calc::number::russian(size.mm())).join("×")
}
