//! Formulas as rows of typographic atoms, from the tree that computed them.

use crate::calc::{Expr, Function, Kind, Line, Operator, Precedence, Step, number};

#[derive(Debug, Clone, PartialEq)]
pub enum Atom {
    /// A letter with its bar and subscript, as formulas write it: `λ̄_ef.x`.
    Symbol(String),
    Number(String),
    /// A number that the step at this place of the trace gave.
    Value(String, usize),
    /// A unit, after a space.
    Unit(String),
    /// A sign between two terms.
    Sign(&'static str),
    /// A sign that needs no space: a leading minus, a slash, punctuation, a lone parenthesis.
    Mark(&'static str),
    Fraction(Vec<Atom>, Vec<Atom>),
    Root {
        degree: u8,
        body: Vec<Atom>,
    },
    Power(Box<Atom>, Vec<Atom>),
    Parentheses(Vec<Atom>),
    Bars(Vec<Atom>),
    /// `min` or `max` of arguments parted by `Sign(";")`.
    Call(&'static str, Vec<Atom>),
}

/// The runs of a symbol's letters, each with whether it is italic. Latin and Greek letters are; Cyrillic, digits
/// and the abbreviations min and max are not.
pub fn letter_runs(text: &str) -> Vec<(String, bool)> {
    let is_italic = |sign: char| sign.is_ascii_alphabetic() || ('\u{391}'..='\u{3c9}').contains(&sign);
    let part = |part: &str| {
        if matches!(part.trim_end_matches(','), "min" | "max") {
            return vec![(part.to_owned(), false)];
        }
        let signs: Vec<char> = part.chars().collect();
        signs
            .chunk_by(|one, other| is_italic(*one) == is_italic(*other))
            .map(|run| (run.iter().collect(), is_italic(run[0])))
            .collect()
    };
    text.split_inclusive(',').flat_map(part).collect()
}

/// The parts of a symbol: its letters, whether it has a bar, and its subscript as printed.
pub fn symbol_parts(symbol: &str) -> (String, bool, String) {
    let (base, subscript) = symbol.split_once('_').unwrap_or((symbol, ""));
    (base.replace('\u{304}', ""), base.contains('\u{304}'), subscript.replace('.', ","))
}

pub fn figure(value: f64) -> Vec<Atom> {
    match number::russian_parts(value) {
        (mantissa, None) => vec![Atom::Number(mantissa)],
        (mantissa, Some(power)) => {
            let ten = Atom::Power(Box::new(Atom::Number("10".to_owned())), figure(f64::from(power)));
            vec![Atom::Number(mantissa), Atom::Sign("·"), ten]
        }
    }
}

/// A number with its unit.
pub fn quantity(value: f64, unit: &str) -> Vec<Atom> {
    figure(value).into_iter().chain((!unit.is_empty()).then(|| Atom::Unit(unit.to_owned()))).collect()
}

/// The step under which the note gives the value of a step: itself, or an equal one.
pub type Shown<'a> = &'a dyn Fn(usize) -> usize;

/// Ties the figures of a constant to a step.
fn linked(mut row: Vec<Atom>, step: usize) -> Vec<Atom> {
    match row.first_mut() {
        Some(Atom::Parentheses(inner)) => *inner = linked(std::mem::take(inner), step),
        Some(Atom::Number(figures)) => row[0] = Atom::Value(std::mem::take(figures), step),
        _ => {}
    }
    row
}

/// Sets an expression in letters or in numbers.
struct Setter<'a> {
    line: &'a Line,
    /// The steps that give the letters; absent for numbers.
    steps: Option<&'a [Step]>,
    shown_as: Shown<'a>,
}

impl Setter<'_> {
    /// `is_nested` inside a fraction or an exponent, where a further division takes a slash.
    fn row(&self, expr: &Expr, is_nested: bool) -> Vec<Atom> {
        let side = |inner: &Expr, least: Precedence| {
            let is_stacked =
                !is_nested && least <= Precedence::Power && matches!(inner, Expr::Binary(Operator::Divide, ..));
            let row = self.row(inner, is_nested);
            if inner.precedence() < least && !is_stacked { vec![Atom::Parentheses(row)] } else { row }
        };
        let joined = |left: Vec<Atom>, sign: Atom, right: Vec<Atom>| [left, vec![sign], right].concat();
        match expr {
            Expr::Number(value) => constant(*value),
            Expr::Pi => vec![Atom::Symbol("π".to_owned())],
            Expr::Operand(place) => self.line.operands.get(*place).map_or_else(Vec::new, |operand| match self.steps {
                Some(steps) => vec![Atom::Symbol(steps[operand.step].symbol.to_string())],
                None => linked(constant(operand.value), (self.shown_as)(operand.step)),
            }),
            Expr::Negate(inner) => joined(Vec::new(), Atom::Mark("−"), side(inner, Precedence::Product)),
            Expr::Sum(inner) => vec![Atom::Call("Σ", self.row(inner, is_nested))],
            Expr::Binary(Operator::Add, left, right) => {
                joined(side(left, Precedence::Sum), Atom::Sign("+"), side(right, Precedence::Product))
            }
            Expr::Binary(Operator::Subtract, left, right) => {
                joined(side(left, Precedence::Sum), Atom::Sign("−"), side(right, Precedence::Product))
            }
            Expr::Binary(Operator::Multiply, left, right) => {
                // `a/b·c` on one line reads as `a/(b·c)`.
                let is_slashed = is_nested && matches!(**left, Expr::Binary(Operator::Divide, ..));
                let is_product = matches!(**right, Expr::Binary(Operator::Multiply, ..));
                let least = |is_loose: bool| if is_loose { Precedence::Product } else { Precedence::Power };
                joined(side(left, least(!is_slashed)), Atom::Sign("·"), side(right, least(is_product)))
            }
            Expr::Binary(Operator::Divide, left, right) if is_nested => {
                let below = side(right, Precedence::Power);
                joined(side(left, Precedence::Product), Atom::Mark("/"), vec![single(below)])
            }
            Expr::Binary(Operator::Divide, left, right) => {
                vec![Atom::Fraction(self.row(left, true), self.row(right, true))]
            }
            Expr::Binary(Operator::Power, base, power) => {
                vec![Atom::Power(Box::new(single(side(base, Precedence::Atom))), self.row(power, true))]
            }
            Expr::Call(function, arguments) => {
                let body = arguments
                    .iter()
                    .map(|argument| self.row(argument, is_nested))
                    .collect::<Vec<_>>()
                    .join(&Atom::Sign(";"));
                vec![match function {
                    Function::Sqrt => Atom::Root { degree: 2, body },
                    Function::Cbrt => Atom::Root { degree: 3, body },
                    Function::Abs => Atom::Bars(match &body[..] {
                        [Atom::Parentheses(negative)] => negative.clone(),
                        _ => body,
                    }),
                    _ => Atom::Call(function.printed(), body),
                }]
            }
        }
    }
}

/// A row as one atom.
fn single(mut row: Vec<Atom>) -> Atom {
    if row.len() == 1 { row.remove(0) } else { Atom::Parentheses(row) }
}

fn constant(value: f64) -> Vec<Atom> {
    if value < 0.0 { vec![Atom::Parentheses(figure(value))] } else { figure(value) }
}

/// One side as `letters = numbers = result`, without the parts that would repeat each other.
fn side(line: &Line, expr: &Expr, steps: Option<&[Step]>, shown_as: Shown, result: Vec<Atom>) -> Vec<Atom> {
    let mut parts = Vec::new();
    if let Some(steps) = steps.filter(|_| !matches!(expr, Expr::Number(_))) {
        parts.push(Setter { line, steps: Some(steps), shown_as }.row(expr, false));
    }
    // With its number put in, `−a` already reads as the result.
    let is_positive = |place: usize| line.operands.get(place).is_some_and(|operand| operand.value > 0.0);
    let is_result =
        matches!(expr, Expr::Negate(inner) if matches!(**inner, Expr::Operand(place) if is_positive(place)));
    if !is_result && !matches!(expr, Expr::Number(_) | Expr::Operand(_)) {
        parts.push(Setter { line, steps: None, shown_as }.row(expr, false));
    }
    parts.push(if let Expr::Operand(place) = expr {
        line.operands.get(*place).map_or(result.clone(), |operand| linked(result, shown_as(operand.step)))
    } else {
        result
    });
    parts.dedup();
    parts.join(&Atom::Sign("="))
}

/// The whole line of a step. `also` is its value in the other units that later lines use.
pub fn equation(step: &Step, line: &Line, steps: &[Step], also: &[(f64, &str)], shown_as: Shown) -> Vec<Atom> {
    let value = step.number().unwrap_or(f64::NAN);
    let holds = step.holds == Some(true);
    match (step.kind, &line.limit) {
        (Kind::Check, _) => {
            let verdict = [Atom::Sign(if holds { "≤" } else { ">" }), Atom::Number("1".to_owned())];
            [side(line, &line.expr, Some(steps), shown_as, vec![Atom::Number(step.printed.clone())]), verdict.to_vec()]
                .concat()
        }
        (_, Some((relation, limit, bound))) => [
            side(line, &line.expr, Some(steps), shown_as, quantity(value, step.unit)),
            side(line, limit, Some(steps), shown_as, quantity(*bound, step.unit)),
        ]
        .join(&Atom::Sign(relation.sign(holds))),
        (kind, None) => {
            let derivation =
                side(line, &line.expr, (kind != Kind::Lookup).then_some(steps), shown_as, quantity(value, step.unit));
            let parts = [vec![Atom::Symbol(step.symbol.to_string())], derivation]
                .into_iter()
                .chain(also.iter().map(|(value, unit)| quantity(*value, unit)));
            parts.collect::<Vec<_>>().join(&Atom::Sign("="))
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Reads a typeset row as a person would: powers, then products from the left, then sums.
    fn read(row: &[Atom]) -> f64 {
        let (mut sum, mut term, mut divides) = (0.0, None::<f64>, false);
        let mut sign = 1.0;
        for atom in row {
            let factor = match atom {
                Atom::Sign(next @ ("+" | "−")) | Atom::Mark(next @ "−") => {
                    sum += sign * term.take().unwrap_or(0.0);
                    sign = if *next == "+" { 1.0 } else { -1.0 };
                    continue;
                }
                Atom::Sign(next) | Atom::Mark(next) => {
                    divides = *next == "/";
                    continue;
                }
                Atom::Number(text) | Atom::Value(text, _) => {
                    text.replace(',', ".").replace('−', "-").replace('\u{a0}', "").parse().unwrap()
                }
                Atom::Symbol(_) | Atom::Unit(_) => std::f64::consts::PI,
                Atom::Fraction(above, below) => read(above) / read(below),
                Atom::Root { degree: 3, body } => read(body).cbrt(),
                Atom::Root { body, .. } => read(body).sqrt(),
                Atom::Power(base, power) => read(std::slice::from_ref(base)).powf(read(power)),
                Atom::Parentheses(body) => read(body),
                Atom::Bars(body) => read(body).abs(),
                Atom::Call("sin", body) => read(body).sin(),
                Atom::Call("cos", body) => read(body).cos(),
                Atom::Call("tg", body) => read(body).tan(),
                Atom::Call("arctg", body) => read(body).atan(),
                Atom::Call("arcsin", body) => read(body).asin(),
                Atom::Call("arccos", body) => read(body).acos(),
                Atom::Call("exp", body) => read(body).exp(),
                Atom::Call("ln", body) => read(body).ln(),
                Atom::Call(name, body) => body
                    .split(|atom| *atom == Atom::Sign(";"))
                    .map(read)
                    .reduce(if *name == "min" { f64::min } else { f64::max })
                    .unwrap(),
            };
            term = Some(term.map_or(factor, |term| if divides { term / factor } else { term * factor }));
        }
        sum + sign * term.unwrap()
    }

    #[test]
    fn every_typeset_formula_reads_as_the_tree_computes() {
        let mut compared = 0;
        for formula in crate::project::formulas() {
            for values in [[3.7, 2.9, 2.3, 1.9, 1.3, 0.7, 0.3], [31.0, 0.4, -1.7, 2.2, 0.00002, 5.0, 7.0]] {
                let operands =
                    values.into_iter().cycle().take(16).map(|value| crate::calc::Operand { step: 0, value, unit: "" });
                let line = Line { expr: Expr::Pi, operands: operands.collect(), limit: None };
                let numbers: Vec<f64> = line.operands.iter().map(|operand| operand.value).collect();
                let singles: Vec<_> = (0..16).map(|place| place..place + 1).collect();
                for side in formula.parsed().unwrap().statement.sides().into_iter().map(|side| side.expand(&singles)) {
                    let (computed, printed) = (
                        side.value(&numbers),
                        read(&Setter { line: &line, steps: None, shown_as: &|step| step }.row(&side, false)),
                    );
                    assert!(
                        computed.is_nan() || (computed - printed).abs() <= 1e-9 * computed.abs() + 1e-12,
                        "{}: {computed}, {printed}",
                        formula.name
                    );
                    compared += usize::from(computed.is_finite());
                }
            }
        }
        assert!(compared > 200);
    }
}
