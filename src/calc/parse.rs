//! Reads the text of a formula into an expression tree.
//!
//! A name is a letter followed by letters, digits, a bar (U+0304), a prime and a subscript after `_`, in which a
//! point stands for a comma: `λ̄_w`, `l_ef.x`.

use super::expr::{Expr, Function, Operator};
use super::number;

const MAX_DEPTH: usize = 24;
const MAX_OPERATIONS: usize = 1000;
const SUPERSCRIPTS: [(&str, f64); 3] = [("²", 2.0), ("³", 3.0), ("⁴", 4.0)];

/// A fault in a formula, at a byte offset of its text.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct ParseError {
    pub offset: usize,
    pub message: String,
    /// The name, if the fault is that it is not known.
    pub unknown: Option<String>,
}

/// What a name stands for: the operand at this place.
#[derive(Debug, Clone, Copy)]
pub struct Meaning {
    pub place: usize,
    pub is_degrees: bool,
}

/// A tree, and the byte offset of each of its operations in the order of [`Expr::first_operation`].
#[derive(Debug, Clone)]
pub struct Located {
    pub expr: Expr,
    pub offsets: Vec<usize>,
}

/// Parses `text`; a name becomes the operand at its place in `names`.
pub fn parse(text: &str, names: &[&str]) -> Result<Expr, ParseError> {
    let mut resolve =
        |name: &str| names.iter().position(|known| *known == name).map(|place| Meaning { place, is_degrees: false });
    Ok(locate(text, &mut resolve, true)?.expr)
}

/// Parses `text`, asking `resolve` about each name. `Σ(…)` is known only `with_sums`.
pub fn locate(
    text: &str,
    resolve: &mut dyn FnMut(&str) -> Option<Meaning>,
    with_sums: bool,
) -> Result<Located, ParseError> {
    let mut parser = Parser { text, offset: 0, depth: 0, in_list: false, resolve, with_sums, offsets: Vec::new() };
    let expr = parser.sum()?;
    match parser.peek() {
        None => Ok(Located { expr, offsets: parser.offsets }),
        Some(sign) if sign.is_alphanumeric() || sign == '(' => Err(parser.fault("пропущен знак действия".to_owned())),
        Some(sign) => Err(parser.fault(format!("лишний знак «{sign}»"))),
    }
}

fn continues_name(sign: char) -> bool {
    sign.is_alphabetic() || sign.is_ascii_digit() || "_.'′\u{304}".contains(sign)
}

/// Whether the text reads as one name.
pub fn is_name(text: &str) -> bool {
    text.starts_with(char::is_alphabetic) && text.chars().all(continues_name)
}

struct Parser<'a> {
    text: &'a str,
    offset: usize,
    depth: usize,
    /// Whether a comma here may part arguments.
    in_list: bool,
    resolve: &'a mut dyn FnMut(&str) -> Option<Meaning>,
    with_sums: bool,
    offsets: Vec<usize>,
}

fn fault(offset: usize, message: String) -> ParseError {
    ParseError { offset, message, unknown: None }
}

impl<'a> Parser<'a> {
    fn fault(&self, message: String) -> ParseError {
        fault(self.offset, message)
    }

    fn rest(&self) -> &'a str {
        &self.text[self.offset..]
    }

    fn peek(&mut self) -> Option<char> {
        self.take_while(char::is_whitespace);
        self.rest().chars().next()
    }

    /// Takes the next sign if it is one of `signs`, and returns its offset.
    fn eat(&mut self, signs: &str) -> Option<usize> {
        let found = self.peek().filter(|sign| signs.contains(*sign))?;
        self.offset += found.len_utf8();
        Some(self.offset - found.len_utf8())
    }

    fn expect(&mut self, sign: &str) -> Result<(), ParseError> {
        self.eat(sign).map(drop).ok_or_else(|| self.fault(format!("ожидается «{sign}»")))
    }

    fn take_while(&mut self, keep: impl Fn(char) -> bool) -> &'a str {
        let rest = self.rest();
        let length = rest.find(|sign| !keep(sign)).unwrap_or(rest.len());
        self.offset += length;
        &rest[..length]
    }

    fn operation(&mut self, offset: usize, expr: Expr) -> Result<Expr, ParseError> {
        self.offsets.push(offset);
        if self.offsets.len() > MAX_OPERATIONS {
            Err(fault(offset, "слишком длинная формула".to_owned()))
        } else {
            Ok(expr)
        }
    }

    fn negated(&mut self, inner: fn(&mut Self) -> Result<Expr, ParseError>) -> Result<Expr, ParseError> {
        let Some(offset) = self.eat("-−–") else { return inner(self) };
        let inner = inner(self)?;
        self.operation(offset, Expr::Negate(Box::new(inner)))
    }

    fn sum(&mut self) -> Result<Expr, ParseError> {
        let mut sum = self.negated(Self::product)?;
        while let Some((offset, operator)) = self.operator([("+", Operator::Add), ("-−–", Operator::Subtract)]) {
            let right = self.product()?;
            sum = self.operation(offset, Expr::binary(operator, sum, right))?;
        }
        Ok(sum)
    }

    fn product(&mut self) -> Result<Expr, ParseError> {
        let mut product = self.power()?;
        while let Some((offset, operator)) = self.operator([("*·⋅×", Operator::Multiply), ("/", Operator::Divide)])
        {
            let right = self.negated(Self::power)?;
            product = self.operation(offset, Expr::binary(operator, product, right))?;
        }
        Ok(product)
    }

    fn operator(&mut self, choices: [(&str, Operator); 2]) -> Option<(usize, Operator)> {
        choices.into_iter().find_map(|(signs, operator)| Some((self.eat(signs)?, operator)))
    }

    fn power(&mut self) -> Result<Expr, ParseError> {
        self.depth += 1;
        if self.depth > MAX_DEPTH {
            return Err(self.fault("слишком глубокая вложенность".to_owned()));
        }
        let mut base = self.atom()?;
        if let Some((offset, power)) = SUPERSCRIPTS.into_iter().find_map(|(sign, power)| Some((self.eat(sign)?, power)))
        {
            base = self.operation(offset, Expr::binary(Operator::Power, base, Expr::Number(power)))?;
        } else if let Some(offset) = self.eat("^") {
            let power = self.negated(Self::power)?;
            base = self.operation(offset, Expr::binary(Operator::Power, base, power))?;
        }
        self.depth -= 1;
        Ok(base)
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

    fn radians(&mut self, offset: usize, degrees: Expr) -> Result<Expr, ParseError> {
        let product = self.operation(offset, Expr::binary(Operator::Multiply, degrees, Expr::Pi))?;
        self.operation(offset, Expr::binary(Operator::Divide, product, Expr::Number(180.0)))
    }

    fn number(&mut self) -> Result<Expr, ParseError> {
        let start = self.offset;
        self.take_while(|sign| sign.is_ascii_digit() || sign == '.');
        let is_digit = |text: &str| text.starts_with(|sign: char| sign.is_ascii_digit());
        if self.rest().strip_prefix(',').is_some_and(is_digit) {
            if self.in_list && !self.text.contains(';') {
                return Err(self.fault(
                    "неясно, десятичная это запятая или разделитель; разделяйте аргументы точкой с запятой".to_owned(),
                ));
            }
            self.offset += 1;
            self.take_while(|sign| sign.is_ascii_digit());
        }
        if let Some(power) = self
            .rest()
            .strip_prefix(['e', 'E'])
            .map(|power| power.strip_prefix(['+', '-']).unwrap_or(power))
            .filter(|power| is_digit(power))
        {
            self.offset = self.text.len() - power.len();
            self.take_while(|sign| sign.is_ascii_digit());
        }
        let text = &self.text[start..self.offset];
        let value = text.replace(',', ".").parse().ok().filter(|value: &f64| value.is_finite());
        let value = Expr::Number(number::clean(value.ok_or_else(|| fault(start, format!("«{text}» — не число")))?));
        if self.eat("°").is_some() { self.radians(start, value) } else { Ok(value) }
    }

    fn name(&mut self) -> Result<Expr, ParseError> {
        let start = self.offset;
        let name = self.take_while(continues_name);
        if let Some(Meaning { place, is_degrees }) = (self.resolve)(name) {
            return if is_degrees { self.radians(start, Expr::Operand(place)) } else { Ok(Expr::Operand(place)) };
        }
        let expr = match (name, Function::named(name)) {
            ("pi" | "π", _) => return Ok(Expr::Pi),
            ("Σ", _) if self.with_sums => Expr::Sum(Box::new(self.parenthesised()?)),
            (_, Some(function @ (Function::Min | Function::Max))) => {
                self.expect("(")?;
                let outer = std::mem::replace(&mut self.in_list, true);
                let mut arguments = vec![self.sum()?];
                while self.eat(",;").is_some() {
                    arguments.push(self.sum()?);
                }
                self.in_list = outer;
                self.expect(")")?;
                Expr::Call(function, arguments)
            }
            (_, Some(function)) => Expr::Call(function, vec![self.parenthesised()?]),
            (_, None) => {
                return Err(ParseError {
                    unknown: Some(name.to_owned()),
                    ..fault(start, format!("неизвестное имя «{name}»"))
                });
            }
        };
        self.operation(start, expr)
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};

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

    fn trees() -> impl Strategy<Value = Expr> {
        let numbers = (0..100_000_u32, -9..12_i32)
            .prop_map(|(digits, power)| Expr::Number(number::clean(number::shift(f64::from(digits), power))));
        let leaves = prop_oneof![numbers, Just(Expr::Pi), (0..NAMES.len()).prop_map(Expr::Operand)];
        leaves.prop_recursive(6, 40, 3, |inner| {
            let operators = prop::sample::select(&[Operator::Add, Operator::Subtract, Operator::Multiply, Operator::Divide, Operator::Power][..]);
            prop_oneof![
                4 => (operators, inner.clone(), inner.clone()).prop_map(|(operator, left, right)| Expr::binary(operator, left, right)),
                1 => inner.clone().prop_map(|inner| Expr::Negate(Box::new(inner))),
                1 => (prop::sample::select(&Function::ALL[..]), prop::collection::vec(inner, 1..4)).prop_map(|((function, ..), mut arguments)| {
                    arguments.truncate(if matches!(function, Function::Min | Function::Max) { 3 } else { 1 });
                    Expr::Call(function, arguments)
                }),
            ]
        })
    }

    const NAMES: [&str; 4] = ["a", "λ̄_w", "М_тр", "l_ef.x"];

    fn for_all<S: Strategy>(strategy: S, property: impl Fn(S::Value)) {
        let config = Config { cases: 2000, failure_persistence: None, ..Config::default() };
        let mut runner = TestRunner::new_with_rng(config, TestRng::from_seed(RngAlgorithm::ChaCha, &[7; 32]));
        let result = runner.run(&strategy, |value| {
            property(value);
            Ok(())
        });
        result.unwrap();
    }

    #[test]
    fn printing_and_then_parsing_gives_the_same_tree() {
        for_all(trees(), |tree| assert_eq!(parse(&tree.text(&|place| NAMES[place].to_owned()), &NAMES), Ok(tree)));
    }

    #[test]
    fn any_text_gives_a_tree_or_a_fault_within_it() {
        let words = [
            "a", "М_тр", "1", "2,5", "1e", "e9", ".", "(", ")", "-", "+", "*", "/", "^", "²", "°", ",", ";", " ",
            "max(", "ln", "Σ", "\u{304}", "💥",
        ];
        let soup = prop::collection::vec(prop::sample::select(words.to_vec()), 0..14).prop_map(|words| words.concat());
        for_all(prop_oneof![4 => soup, 1 => any::<String>()], |text| match parse(&text, &NAMES) {
            Ok(tree) => assert!(!tree.value(&[2.0; 4]).is_infinite(), "{text}"),
            Err(fault) => assert!(text.is_char_boundary(fault.offset), "{text}"),
        });
        for text in ["(".repeat(100_000), "1+".repeat(100_000) + "1", "2^".repeat(100_000) + "1"] {
            assert!(parse(&text, &[]).unwrap_err().message.starts_with("слишком"));
        }
    }
}
