//! Sums of products whose terms are known only at run time: equations of equilibrium and combinations of loads.

use super::compute::attach;
use super::error::{Error, Result};
use super::expr::{Expr, Operator};
use super::ground::Ground;
use super::number;
use super::record::{Label, Term};
use super::step::{Kind, Line, Operand};
use super::trace::{Trace, Val};
use super::unit::Unit;

/// The most terms that a line is written out with.
const MOST_TERMS: usize = 60;

/// One term of a sum.
#[derive(Debug, Clone)]
pub struct Product {
    pub is_negative: bool,
    pub factors: Vec<Val>,
}

impl Product {
    pub fn of(factors: impl IntoIterator<Item = Val>) -> Self {
        Self { is_negative: false, factors: factors.into_iter().collect() }
    }

    pub fn negated(self, is_negated: bool) -> Self {
        Self { is_negative: self.is_negative != is_negated, ..self }
    }

    pub fn times(mut self, factor: Val) -> Self {
        self.factors.push(factor);
        self
    }

    pub fn value(&self) -> f64 {
        self.factors.iter().fold(if self.is_negative { -1.0 } else { 1.0 }, |product, factor| product * factor.value())
    }

    /// The sum as its step holds it.
    pub fn total(terms: &[Self]) -> f64 {
        number::round_result(terms.iter().map(Self::value).fold(0.0, number::add))
    }
}

impl Trace {
    /// Records a sum of products, each of which has the unit of `term`. Terms that are zero are left out.
    /// A sum of none, or of too many to print, is recorded as the solver's.
    pub fn products<'a>(
        &mut self,
        label: impl Into<Label<'a>>,
        term: &Term,
        terms: &[Product],
        ground: &Ground,
    ) -> Result<Val> {
        if !self.is_recording() {
            return self.solved(label, term, Product::total(terms), &[]);
        }
        let unit =
            |product: &Product| product.factors.iter().fold(Unit::ONE, |unit, val| unit.times(val.quantity.unit));
        if terms.iter().any(|product| unit(product) != Unit::of(term.unit)) {
            return Err(Error::internal(format!("слагаемые величины «{}» имеют разные единицы", term.title)));
        }
        let kept: Vec<&Product> = terms.iter().filter(|product| product.value() != 0.0).collect();
        let mut operands = Vec::new();
        let mut sum = None;
        for product in kept.iter().take(MOST_TERMS) {
            let factors = product.factors.iter().map(|val| {
                operands.push(Operand { step: val.step, value: val.value(), unit: self.unit_of(*val) });
                Expr::Operand(operands.len() - 1)
            });
            let next = factors.reduce(|left, right| Expr::binary(Operator::Multiply, left, right));
            sum = next.map(|next| match (sum, product.is_negative) {
                (None, false) => next,
                (None, true) => Expr::Negate(Box::new(next)),
                (Some(sum), false) => Expr::binary(Operator::Add, sum, next),
                (Some(sum), true) => Expr::binary(Operator::Subtract, sum, next),
            });
        }
        let Some(expr) = sum.filter(|_| kept.len() <= MOST_TERMS) else {
            let mut because: Vec<Val> = terms.iter().flat_map(|product| &product.factors).copied().collect();
            because.sort_by_key(|val| val.step);
            because.dedup_by_key(|val| val.step);
            return self.solved(label, term, Product::total(terms), &because);
        };
        let source = self.source(ground, term.title)?;
        self.plain(label.into(), Kind::Formula, term, Product::total(terms), source, |step| {
            attach(step, Line { expr, operands, limit: None });
        })
    }
}
