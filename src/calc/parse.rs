//! Reads the text of a formula into an expression tree.
//!
//! A name is a letter followed by letters, digits, a bar (U+0304) and a subscript after `_`, in which a
//! point stands for a comma: `λ̄_w`, `l_ef.x`.

use super::expr::{Expr, Function, Operator};

const MAX_DEPTH: usize = 64;

/// A fault in a formula, at a byte offset of its text.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct ParseError {
    pub offset: usize,
    pub message: String,
}

/// Parses `text`; a name becomes the operand at its place in `names`.
pub fn parse(text: &str, names: &[&str]) -> Result<Expr, ParseError> {
    let mut parser = Parser { text, offset: 0, depth: 0, names };
    let expr = parser.sum()?;
    match parser.peek() {
        None => Ok(expr),
        Some(sign) => Err(parser.fault(format!("лишний знак «{sign}»"))),
    }
}

struct Parser<'a> {
    text: &'a str,
    offset: usize,
    depth: usize,
    names: &'a [&'a str],
}

impl<'a> Parser<'a> {
    fn fault(&self, message: String) -> ParseError {
        ParseError { offset: self.offset, message }
    }

    fn peek(&mut self) -> Option<char> {
        self.take_while(char::is_whitespace);
        self.text[self.offset..].chars().next()
    }

    fn eat(&mut self, signs: &str) -> bool {
        let found = self.peek().filter(|sign| signs.contains(*sign));
        self.offset += found.map_or(0, char::len_utf8);
        found.is_some()
    }

    fn expect(&mut self, sign: &str) -> Result<(), ParseError> {
        if self.eat(sign) { Ok(()) } else { Err(self.fault(format!("ожидается «{sign}»"))) }
    }

    fn take_while(&mut self, keep: impl Fn(char) -> bool) -> &'a str {
        let rest = &self.text[self.offset..];
        let length = rest.find(|sign| !keep(sign)).unwrap_or(rest.len());
        self.offset += length;
        &rest[..length]
    }

    fn sum(&mut self) -> Result<Expr, ParseError> {
        let mut sum = if self.eat("-−") { Expr::Negate(Box::new(self.product()?)) } else { self.product()? };
        while let Some(operator) = self.operator([("+", Operator::Add), ("-−", Operator::Subtract)]) {
            sum = Expr::binary(operator, sum, self.product()?);
        }
        Ok(sum)
    }

    fn product(&mut self) -> Result<Expr, ParseError> {
        let mut product = self.power()?;
        while let Some(operator) = self.operator([("*·", Operator::Multiply), ("/", Operator::Divide)]) {
            product = Expr::binary(operator, product, self.power()?);
        }
        Ok(product)
    }

    fn operator(&mut self, choices: [(&str, Operator); 2]) -> Option<Operator> {
        choices.into_iter().find(|(signs, _)| self.eat(signs)).map(|(_, operator)| operator)
    }

    fn power(&mut self) -> Result<Expr, ParseError> {
        self.depth += 1;
        if self.depth > MAX_DEPTH {
            return Err(self.fault("слишком глубокая вложенность".to_owned()));
        }
        let base = self.atom()?;
        let power = if self.eat("^") { Expr::binary(Operator::Power, base, self.power()?) } else { base };
        self.depth -= 1;
        Ok(power)
    }

    fn atom(&mut self) -> Result<Expr, ParseError> {
        match self.peek() {
            Some('(') => self.parenthesised(),
            Some(sign) if sign.is_ascii_digit() => self.number(),
            Some(sign) if sign.is_alphabetic() => self.name(),
            _ => Err(self.fault("ожидается число, имя или скобка".to_owned())),
        }
    }

    fn parenthesised(&mut self) -> Result<Expr, ParseError> {
        self.expect("(")?;
        let inner = self.sum()?;
        self.expect(")")?;
        Ok(inner)
    }

    fn number(&mut self) -> Result<Expr, ParseError> {
        let start = self.offset;
        self.take_while(|sign| sign.is_ascii_digit() || sign == '.');
        if self.text[self.offset..].starts_with('e') {
            self.offset += 1;
            self.eat("+-");
            self.take_while(|sign| sign.is_ascii_digit());
        }
        let text = &self.text[start..self.offset];
        text.parse()
            .map(Expr::Number)
            .map_err(|_| ParseError { offset: start, message: format!("«{text}» — не число") })
    }

    fn name(&mut self) -> Result<Expr, ParseError> {
        let start = self.offset;
        let name = self.take_while(|sign| sign.is_alphanumeric() || "_.\u{304}".contains(sign));
        if let Some(place) = self.names.iter().position(|known| *known == name) {
            return Ok(Expr::Operand(place));
        }
        match (name, Function::ALL.iter().find(|(_, known)| *known == name)) {
            ("pi" | "π", _) => Ok(Expr::Pi),
            ("Σ", _) => Ok(Expr::Sum(Box::new(self.parenthesised()?))),
            (_, Some((function @ (Function::Min | Function::Max), _))) => {
                self.expect("(")?;
                let mut arguments = vec![self.sum()?];
                while self.eat(",;") {
                    arguments.push(self.sum()?);
                }
                self.expect(")")?;
                Ok(Expr::Call(*function, arguments))
            }
            (_, Some((function, _))) => Ok(Expr::Call(*function, vec![self.parenthesised()?])),
            (_, None) => {
                Err(ParseError { offset: start, message: format!("неизвестное имя «{name}»") })
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::calc::unit::Unit;

    #[test]
    fn one_tree_gives_the_value_and_both_lines() {
        let expr = parse("q·l^2/8 - (a - b)", &["q", "l", "a", "b"]).unwrap();
        assert_eq!(expr.value(&[2.0, 6.0, 1.0, -3.0]), 5.0);
        assert_eq!(expr.text(&|place| ["q", "l", "a", "b"][place].to_owned()), "q*l^2/8 - (a - b)");
        assert_eq!(expr.substitution(&[2.0, 6.0, 1.0, -3.0]), "2*6^2/8 - (1 - (-3))");
    }

    #[test]
    fn a_sum_is_written_out_and_an_empty_one_vanishes() {
        let expr = parse("R - Σ(F*(x - a))", &["R", "F", "x", "a"]).unwrap();
        let values = [10.0, 1.0, 2.0, 5.0, 3.0, 4.0];
        assert_eq!(expr.expand(&[0..1, 1..3, 3..4, 4..6]).substitution(&values), "10 - (1*(5 - 3) + 2*(5 - 4))");
        assert_eq!(expr.expand(&[0..1, 1..1, 1..2, 2..2]).substitution(&values), "10");
    }

    #[test]
    fn a_root_of_a_negative_or_a_division_by_zero_is_never_hidden() {
        for text in ["min(1, sqrt(0 - 1))", "max(sqrt(0 - 1), 1)", "1/(1/0)"] {
            assert!(parse(text, &[]).unwrap().value(&[]).is_nan(), "{text}");
        }
    }

    #[test]
    fn mixed_units_are_found() {
        let expr = parse("a + b", &["a", "b"]).unwrap();
        assert_eq!(expr.unit(&[Unit::CM, Unit::CM]), Ok(Unit::CM));
        assert!(expr.unit(&[Unit::CM, Unit::MM]).is_err());
    }

    #[test]
    fn a_fault_points_at_its_place() {
        assert_eq!(parse("a + z", &["a"]).unwrap_err().offset, 4);
        assert!(parse(&"(".repeat(1000), &[]).is_err());
    }
}
