//! Steps that a formula computes: values, checks and conditions.

use std::ops::Range;

use super::error::{Error, Result};
use super::expr::{Expr, Operator, Relation};
use super::formula::{Formula, Parsed, Statement};
use super::ground::{Ground, Source};
use super::number;
use super::record::{Label, Term};
use super::step::{Kind, Line, Operand, Step, Value};
use super::trace::{Trace, Val};
use super::trial::Outcome;
use super::unit::{Quantity, Unit};

/// A formula with its operands in place.
struct Bound<'f> {
    parsed: &'f Parsed,
    source: Source,
    values: Vec<f64>,
    lists: Vec<Range<usize>>,
}

impl Bound<'_> {
    /// The expression with its sums written out.
    fn written(&self, expr: &Expr) -> Expr {
        if self.parsed.has_sums { expr.expand(&self.lists) } else { expr.clone() }
    }

    fn value(&self, formula: &Formula, expr: &Expr) -> Result<f64> {
        let value = expr.value_of_item(&self.values, &self.lists, 0);
        if value.is_finite() {
            return Ok(value);
        }
        let numbers = self.written(expr).substitution(&self.values);
        Err(Error::refused(format!("«{}»: выражение {numbers} не имеет конечного значения", formula.title))
            .hint("проверьте порядок исходных величин и значения, заданные в override"))
    }

    /// A side of a condition as it is printed and compared. A single number is not rounded again.
    fn shown(&self, formula: &Formula, side: &Expr) -> Result<f64> {
        let value = self.value(formula, side)?;
        Ok(if matches!(side, Expr::Operand(_) | Expr::Number(_)) { value } else { number::round_result(value) })
    }

    fn line(&self, expr: Expr, limit: Option<(Relation, Expr, f64)>, lists: &[&[Val]]) -> Line {
        let vals = lists
            .iter()
            .zip(&self.parsed.operands)
            .flat_map(|(list, named)| list.iter().map(|val| (val.step, named.name)));
        let operands = vals.zip(&self.values).map(|((step, unit), value)| Operand { step, value: *value, unit });
        Line { expr, operands: operands.collect(), limit }
    }
}

impl Trace {
    /// Computes a formula and rounds its result once.
    pub fn eval<'a, const N: usize>(
        &mut self,
        label: impl Into<Label<'a>>,
        formula: &Formula,
        operands: [Val; N],
    ) -> Result<Val> {
        self.eval_lists(label, formula, &operands.each_ref().map(std::slice::from_ref))
    }

    /// Computes a formula with `Σ(…)`, whose operands may be lists.
    pub fn eval_lists<'a>(&mut self, label: impl Into<Label<'a>>, formula: &Formula, lists: &[&[Val]]) -> Result<Val> {
        let (label, bound) = (label.into(), self.bind(formula, lists)?);
        let Statement::Definition { symbol, expr } = &bound.parsed.statement else {
            return Err(Error::internal(format!("{} — не определение", formula.name)));
        };
        let (term, unit) = (Term::new(formula.title, symbol, bound.parsed.result.name), bound.parsed.result.unit);
        if let Some(val) = self.replaced(label, &term)? {
            return Ok(val);
        }
        let value = number::round_result(bound.value(formula, expr)?);
        let step = self.commit(|trace| {
            let step = trace.draft(label, Kind::Formula, &term, value, bound.source);
            with_line(step, formula, label, bound.line(bound.written(expr), None, lists))
        })?;
        Ok(Val { quantity: Quantity::new(value, unit), step })
    }

    /// Makes a check `… ≤ 1` and returns its utilisation, rounded up.
    pub fn check<'a, const N: usize>(
        &mut self,
        label: impl Into<Label<'a>>,
        formula: &Formula,
        operands: [Val; N],
    ) -> Result<Val> {
        self.check_lists(label.into(), formula, &operands.each_ref().map(std::slice::from_ref))
    }

    /// Records what a trial found as a check of one number, for a member that is one of too many to keep their steps.
    pub fn verdict<T>(&mut self, name: &str, outcome: &Outcome<T>) -> Result<()> {
        let value = number::round_utilisation(outcome.utilisation);
        let term = Term::new(outcome.governing, "", "");
        let mut step = self.draft(name.into(), Kind::Check, &term, value, outcome.source);
        (step.printed, step.holds) = (number::fixed(value, 3), Some(number::at_most(outcome.utilisation, 1.0)));
        step.line = Some(Box::new(Line { expr: Expr::Number(value), operands: Vec::new(), limit: None }));
        self.push(step).map(drop)
    }

    pub fn check_lists(&mut self, label: Label, formula: &Formula, lists: &[&[Val]]) -> Result<Val> {
        let bound = self.bind(formula, lists)?;
        let Statement::Comparison { left, relation: Relation::AtMost, right: Expr::Number(1.0) } =
            &bound.parsed.statement
        else {
            return Err(Error::internal(format!("{} — не проверка", formula.name)));
        };
        self.judge(label, formula, &bound, left, lists)
    }

    fn judge(&mut self, label: Label, formula: &Formula, bound: &Bound, left: &Expr, lists: &[&[Val]]) -> Result<Val> {
        self.refuse_override(label)?;
        let utilisation = bound.value(formula, left)?;
        if utilisation < 0.0 {
            // A negative capacity would otherwise read as a pass.
            let numbers = left.substitution(&bound.values);
            return Err(Error::refused(format!(
                "«{}»: выражение {numbers} отрицательно и не имеет смысла",
                formula.title
            ))
            .hint("проверьте заданные размеры и значения в override"));
        }
        if let Some(trial) = &mut self.trial {
            trial.count(utilisation, label.title.unwrap_or(formula.title), bound.source)?;
        }
        let value = number::round_utilisation(utilisation);
        let step = self.commit(|trace| {
            let mut step = trace.draft(label, Kind::Check, &Term::new(formula.title, "", ""), value, bound.source);
            (step.value, step.printed) = (Value::Number(value), number::fixed(value, 3));
            step.holds = Some(number::at_most(utilisation, 1.0));
            with_line(step, formula, label, bound.line(bound.written(left), None, lists))
        })?;
        Ok(Val { quantity: Quantity::new(value, Unit::ONE), step })
    }

    /// Tests a condition. `ways` says what follows when it holds and when it does not.
    pub fn branch<'a, const N: usize>(
        &mut self,
        label: impl Into<Label<'a>>,
        formula: &Formula,
        operands: [Val; N],
        ways: [&'static str; 2],
    ) -> Result<bool> {
        self.branch_lists(label.into(), formula, &operands.each_ref().map(std::slice::from_ref), ways)
    }

    pub(super) fn branch_lists(
        &mut self,
        label: Label,
        formula: &Formula,
        lists: &[&[Val]],
        ways: [&'static str; 2],
    ) -> Result<bool> {
        let bound = self.bind(formula, lists)?;
        let Statement::Comparison { left, relation, right } = &bound.parsed.statement else {
            return Err(Error::internal(format!("{} — не условие", formula.name)));
        };
        self.refuse_override(label)?;
        let (value, limit) = (bound.shown(formula, left)?, bound.shown(formula, right)?);
        let holds = relation.holds(value, limit);
        self.commit(|trace| {
            let term = Term::new(formula.title, "", bound.parsed.result.name);
            let mut step = trace.draft(label, Kind::Branch, &term, value, bound.source);
            step.holds = Some(holds);
            step.note = Some(ways[usize::from(!holds)].to_owned()).filter(|way| !way.is_empty());
            with_line(step, formula, label, bound.line(left.clone(), Some((*relation, right.clone(), limit)), lists))
        })?;
        Ok(holds)
    }

    /// A constructive or applicability limit `a ≤ b`: a branch while it holds, a failed check when it does not.
    /// So a size that sits on its limit does not pose as the governing check.
    pub fn require<'a, const N: usize>(
        &mut self,
        label: impl Into<Label<'a>>,
        formula: &Formula,
        operands: [Val; N],
    ) -> Result<bool> {
        let lists = operands.each_ref().map(std::slice::from_ref);
        let (label, bound) = (label.into(), self.bind(formula, &lists)?);
        let Statement::Comparison { left, relation: Relation::AtMost, right } = &bound.parsed.statement else {
            return Err(Error::internal(format!("{} — не ограничение", formula.name)));
        };
        let holds = number::at_most(bound.value(formula, left)?, bound.value(formula, right)?);
        if holds && number::at_most(bound.shown(formula, left)?, bound.shown(formula, right)?) {
            return if self.is_recording() { self.branch(label, formula, operands, ["", ""]) } else { Ok(true) };
        }
        let ratio = Expr::binary(Operator::Divide, left.clone(), right.clone());
        self.judge(label, formula, &bound, &ratio, &lists)?;
        Ok(holds)
    }

    /// `times` a value, in the unit of `term`.
    pub fn scaled<'a>(
        &mut self,
        label: impl Into<Label<'a>>,
        term: &Term,
        times: f64,
        origin: Val,
        source: Source,
    ) -> Result<Val> {
        let expr = Expr::binary(Operator::Multiply, Expr::Number(times), Expr::Operand(0));
        self.uniform(label.into(), term, expr, &[origin], source)
    }

    /// The sum of like values, in the unit of `term`.
    pub fn sum<'a>(&mut self, label: impl Into<Label<'a>>, term: &Term, items: &[Val], ground: &Ground) -> Result<Val> {
        let expr = Expr::Sum(Box::new(Expr::Operand(0))).expand(std::slice::from_ref(&(0..items.len())));
        self.uniform(label.into(), term, expr, items, self.source(ground, term.title)?)
    }

    /// A formula whose operands and result all have one unit.
    fn uniform(&mut self, label: Label, term: &Term, expr: Expr, items: &[Val], source: Source) -> Result<Val> {
        let unit = Unit::of(term.unit);
        let values: Vec<f64> = items.iter().map(|item| item.to(unit)).collect();
        self.plain(label, Kind::Formula, term, number::round_result(expr.value(&values)), source, |step| {
            let operands =
                items.iter().zip(values).map(|(item, value)| Operand { step: item.step, value, unit: term.unit });
            attach(step, Line { expr, operands: operands.collect(), limit: None });
        })
    }

    fn bind<'f>(&self, formula: &'f Formula, lists: &[&[Val]]) -> Result<Bound<'f>> {
        let parsed = formula.parsed()?;
        let source = self.source(&formula.ground, formula.title)?;
        let mismatch = || Error::internal(format!("операнды не соответствуют формуле {}", formula.name));
        if lists.len() != parsed.operands.len() {
            return Err(mismatch());
        }
        let values = Vec::with_capacity(lists.iter().map(|list| list.len()).sum());
        let mut bound =
            Bound { parsed, source, values, lists: Vec::with_capacity(if parsed.has_sums { lists.len() } else { 0 }) };
        for (list, named) in lists.iter().zip(&parsed.operands) {
            let start = bound.values.len();
            for val in *list {
                bound.values.push(val.quantity.to(named.unit).ok_or_else(mismatch)?);
            }
            if parsed.has_sums {
                bound.lists.push(start..bound.values.len());
            }
        }
        Ok(bound)
    }
}

fn with_line(mut step: Step, formula: &Formula, label: Label, line: Line) -> Step {
    // A formula's own wording would be untrue of a use that renames it.
    step.wording = if label.title.is_none() { formula.name } else { "" };
    attach(&mut step, line);
    step
}

pub(super) fn attach(step: &mut Step, line: Line) {
    let mut add = |place: usize| {
        let used = line.operands.get(place).map(|operand| operand.step);
        step.uses.extend(used.filter(|used| !step.uses.contains(used)));
    };
    line.expr.each_operand(&mut add);
    if let Some((_, limit, _)) = &line.limit {
        limit.each_operand(&mut add);
    }
    step.line = Some(Box::new(line));
}
