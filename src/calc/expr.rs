//! The expression tree. The same tree gives the value, the line in letters and the line in numbers.

use super::number;
use super::unit::Unit;

/// An arithmetic expression over numbered operands.
#[derive(Debug, Clone, PartialEq)]
pub enum Expr {
    Number(f64),
    Pi,
    Operand(usize),
    Negate(Box<Expr>),
    Binary(Operator, Box<Expr>, Box<Expr>),
    Call(Function, Vec<Expr>),
    /// A sum over the items of its list operands. [`Expr::expand`] writes it out term by term.
    Sum(Box<Expr>),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Function {
    Sqrt,
    Cbrt,
    Abs,
    Min,
    Max,
    Ln,
    Exp,
    Sin,
    Cos,
    Tan,
    Asin,
    Acos,
    Atan,
    Ceil,
    Floor,
}

/// The sign of a condition.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Relation {
    AtMost,
    Below,
}

/// How tightly a node binds, loosest first.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Precedence {
    Sum,
    Product,
    Power,
    Atom,
}

impl Function {
    /// Each with its name in a substitution, and in a Russian note.
    pub const ALL: [(Self, &'static str, &'static str); 15] = [
        (Self::Sqrt, "sqrt", "sqrt"),
        (Self::Cbrt, "cbrt", "cbrt"),
        (Self::Abs, "abs", "abs"),
        (Self::Min, "min", "min"),
        (Self::Max, "max", "max"),
        (Self::Ln, "ln", "ln"),
        (Self::Exp, "exp", "exp"),
        (Self::Sin, "sin", "sin"),
        (Self::Cos, "cos", "cos"),
        (Self::Tan, "tan", "tg"),
        (Self::Asin, "asin", "arcsin"),
        (Self::Acos, "acos", "arccos"),
        (Self::Atan, "atan", "arctg"),
        (Self::Ceil, "ceil", "ceil"),
        (Self::Floor, "floor", "floor"),
    ];

    pub fn name(self) -> &'static str {
        Self::ALL[self as usize].1
    }

    pub fn printed(self) -> &'static str {
        Self::ALL[self as usize].2
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().find(|(_, plain, printed)| [*plain, *printed].contains(&name)).map(|(function, ..)| *function)
    }
}

impl Relation {
    pub fn holds(self, left: f64, right: f64) -> bool {
        match self {
            Self::AtMost => number::at_most(left, right),
            Self::Below => !number::at_most(right, left),
        }
    }

    /// The sign that is true of the two sides.
    pub fn sign(self, holds: bool) -> &'static str {
        match (self, holds) {
            (Self::AtMost, true) => "≤",
            (Self::AtMost, false) => ">",
            (Self::Below, true) => "<",
            (Self::Below, false) => "≥",
        }
    }
}

impl Expr {
    pub fn binary(operator: Operator, left: Self, right: Self) -> Self {
        Self::Binary(operator, Box::new(left), Box::new(right))
    }

    /// The value. A NaN anywhere in the tree reaches the result.
    pub fn value(&self, operands: &[f64]) -> f64 {
        self.value_of_item(operands, &[], 0)
    }

    /// The value that [`Expr::expand`] with these lists would have, without building that tree. With no lists,
    /// each parameter is one operand.
    pub fn value_of_item(&self, operands: &[f64], lists: &[std::ops::Range<usize>], item: usize) -> f64 {
        let value = |inner: &Self| inner.value_of_item(operands, lists, item);
        match self {
            Self::Number(value) => *value,
            Self::Pi => std::f64::consts::PI,
            Self::Operand(place) => {
                let place = lists
                    .get(*place)
                    .map_or(*place, |list| if list.len() == 1 { list.start } else { list.start + item });
                operands.get(place).copied().unwrap_or(f64::NAN)
            }
            Self::Negate(inner) => -value(inner),
            Self::Sum(_) if lists.is_empty() => f64::NAN,
            Self::Sum(term) => (0..term.items(lists)).map(|item| term.value_of_item(operands, lists, item)).sum(),
            Self::Binary(operator, left, right) => {
                let (left, right) = (value(left), value(right));
                let result = match operator {
                    Operator::Add => number::add(left, right),
                    Operator::Subtract => number::add(left, -right),
                    Operator::Multiply => left * right,
                    Operator::Divide => left / right,
                    Operator::Power if right == 2.0 => left * left,
                    Operator::Power if right == 3.0 => left * left * left,
                    Operator::Power if left.is_nan() || right.is_nan() => f64::NAN,
                    Operator::Power => libm::pow(left, right),
                };
                if result.is_finite() { result } else { f64::NAN }
            }
            Self::Call(function, arguments) => {
                let mut values = arguments.iter().map(value);
                let first = values.next().unwrap_or(f64::NAN);
                match function {
                    Function::Sqrt => first.sqrt(),
                    Function::Cbrt => libm::cbrt(first),
                    Function::Abs => first.abs(),
                    Function::Sin => libm::sin(first),
                    Function::Cos => libm::cos(first),
                    Function::Tan => libm::tan(first),
                    Function::Asin => libm::asin(first),
                    Function::Acos => libm::acos(first),
                    Function::Atan => libm::atan(first),
                    Function::Ln if first > 0.0 => libm::log(first),
                    Function::Exp if first < 700.0 => libm::exp(first),
                    Function::Ln | Function::Exp => f64::NAN,
                    // Binary noise must not add or drop a whole unit.
                    Function::Ceil => number::clean(first).ceil(),
                    Function::Floor => number::clean(first).floor(),
                    Function::Min => {
                        values.fold(first, |best, next| if next < best || next.is_nan() { next } else { best })
                    }
                    Function::Max => {
                        values.fold(first, |best, next| if next > best || next.is_nan() { next } else { best })
                    }
                }
            }
        }
    }

    /// The unit of the value, given those of the operands.
    ///
    /// # Errors
    /// If terms of different units meet, which is a wrong dimension or a hidden power of ten.
    pub fn unit(&self, operands: &[Unit]) -> Result<Unit, &'static str> {
        let common = |terms: &[&Self]| {
            let mut units = terms.iter().filter(|term| ***term != Self::Number(0.0)).map(|term| term.unit(operands));
            let first = units.next().unwrap_or(Ok(Unit::ONE))?;
            units.try_fold(first, |first, next| {
                if next? == first { Ok(first) } else { Err("единицы слагаемых различны") }
            })
        };
        match self {
            Self::Number(_) | Self::Pi => Ok(Unit::ONE),
            Self::Operand(place) => operands.get(*place).copied().ok_or("величина не задана"),
            Self::Negate(inner) | Self::Sum(inner) => inner.unit(operands),
            Self::Binary(Operator::Add | Operator::Subtract, left, right) => common(&[left, right]),
            Self::Binary(Operator::Multiply, left, right) => Ok(left.unit(operands)?.times(right.unit(operands)?)),
            Self::Binary(Operator::Divide, left, right) => {
                Ok(left.unit(operands)?.times(right.unit(operands)?.powi(-1)))
            }
            Self::Binary(Operator::Power, base, power) => match (base.unit(operands)?, &**power) {
                (Unit::ONE, _) if power.unit(operands)? == Unit::ONE => Ok(Unit::ONE),
                (unit, Self::Number(power)) if power.fract() == 0.0 => Ok(unit.powi(*power as i16)),
                (unit, Self::Negate(inner)) if matches!(**inner, Self::Number(power) if power.fract() == 0.0) => {
                    Ok(unit.powi(power.value(&[]) as i16))
                }
                _ => Err(
                    "размерную величину можно возводить только в целую степень, записанную числом, а показатель должен быть безразмерным",
                ),
            },
            Self::Call(function, arguments) => {
                let unit = common(&arguments.iter().collect::<Vec<_>>())?;
                match function {
                    Function::Sqrt => unit.root(2).ok_or("из единицы не извлекается квадратный корень"),
                    Function::Cbrt => unit.root(3).ok_or("из единицы не извлекается кубический корень"),
                    Function::Abs | Function::Min | Function::Max => Ok(unit),
                    _ if unit == Unit::ONE => Ok(unit),
                    _ => Err("аргумент этой функции должен быть безразмерным"),
                }
            }
        }
    }

    /// Writes sums out. `lists[parameter]` is the range of operands that a parameter stands for.
    /// An empty sum vanishes, and so does a product that holds one.
    pub fn expand(&self, lists: &[std::ops::Range<usize>]) -> Self {
        self.expand_item(lists, 0).unwrap_or(Self::Number(0.0))
    }

    fn expand_item(&self, lists: &[std::ops::Range<usize>], item: usize) -> Option<Self> {
        let expand = |inner: &Self| inner.expand_item(lists, item);
        match self {
            Self::Number(_) | Self::Pi => Some(self.clone()),
            Self::Operand(parameter) => {
                let list = lists.get(*parameter)?;
                Some(Self::Operand(if list.len() == 1 { list.start } else { list.start + item }))
            }
            Self::Negate(inner) => Some(Self::Negate(Box::new(expand(inner)?))),
            Self::Call(function, arguments) => {
                let arguments = arguments.iter().map(|argument| expand(argument).unwrap_or(Self::Number(0.0)));
                Some(Self::Call(*function, arguments.collect()))
            }
            Self::Sum(term) => {
                (0..term.items(lists)).filter_map(|item| term.expand_item(lists, item)).reduce(Self::plus)
            }
            Self::Binary(operator, left, right) => match (operator, expand(left), expand(right)) {
                (Operator::Add, Some(left), Some(right)) => Some(left.plus(right)),
                (_, Some(left), Some(right)) => Some(Self::binary(*operator, left, right)),
                (Operator::Add | Operator::Subtract, left, None) => left,
                (Operator::Add, None, right) => right,
                (Operator::Subtract, None, Some(right)) => Some(Self::Negate(Box::new(right))),
                (Operator::Divide, Some(_), None) => Some(Self::Number(f64::NAN)),
                _ => None,
            },
        }
    }

    /// How many times a sum repeats this term: as often as its longest list, and never if one is empty.
    fn items(&self, lists: &[std::ops::Range<usize>]) -> usize {
        let (mut least, mut most) = (usize::MAX, 0);
        self.each_operand(&mut |parameter| {
            let length = lists.get(parameter).map_or(0, ExactSizeIterator::len);
            (least, most) = (least.min(length), most.max(length));
        });
        if least == 0 { 0 } else { most }
    }

    /// `self + other` as one flat sum, so that no needless parentheses are printed.
    fn plus(self, other: Self) -> Self {
        match other {
            Self::Binary(Operator::Add, left, right) => Self::binary(Operator::Add, self.plus(*left), *right),
            other => Self::binary(Operator::Add, self, other),
        }
    }

    /// Visits the operands in reading order.
    pub fn each_operand(&self, visit: &mut impl FnMut(usize)) {
        match self {
            Self::Number(_) | Self::Pi => {}
            Self::Operand(place) => visit(*place),
            Self::Negate(inner) | Self::Sum(inner) => inner.each_operand(visit),
            Self::Binary(_, left, right) => {
                left.each_operand(visit);
                right.each_operand(visit);
            }
            Self::Call(_, arguments) => arguments.iter().for_each(|argument| argument.each_operand(visit)),
        }
    }

    /// The first operation, innermost and leftmost, that `is_faulty`, with the count of those before it.
    pub fn first_operation(&self, count: &mut usize, is_faulty: &impl Fn(&Self) -> bool) -> Option<&Self> {
        let inner: Vec<&Self> = match self {
            Self::Number(_) | Self::Pi | Self::Operand(_) => return None,
            Self::Negate(inner) | Self::Sum(inner) => vec![inner],
            Self::Binary(_, left, right) => vec![left, right],
            Self::Call(_, arguments) => arguments.iter().collect(),
        };
        let found = inner
            .into_iter()
            .find_map(|inner| inner.first_operation(count, is_faulty))
            .or_else(|| is_faulty(self).then_some(self));
        *count += usize::from(found.is_none());
        found
    }

    pub fn precedence(&self) -> Precedence {
        match self {
            Self::Negate(_) | Self::Binary(Operator::Add | Operator::Subtract, ..) => Precedence::Sum,
            Self::Binary(Operator::Multiply | Operator::Divide, ..) => Precedence::Product,
            Self::Binary(Operator::Power, ..) => Precedence::Power,
            _ => Precedence::Atom,
        }
    }

    /// The expression on one line of plain text, with `operand` naming each operand.
    pub fn text(&self, operand: &impl Fn(usize) -> String) -> String {
        let side = |inner: &Self, least: Precedence| {
            let text = inner.text(operand);
            if inner.precedence() < least { format!("({text})") } else { text }
        };
        match self {
            Self::Number(value) => signed(*value),
            Self::Pi => "pi".to_owned(),
            Self::Operand(place) => operand(*place),
            Self::Negate(inner) => format!("-{}", side(inner, Precedence::Product)),
            Self::Sum(inner) => format!("Σ({})", inner.text(operand)),
            Self::Call(function, arguments) => {
                let arguments: Vec<String> = arguments.iter().map(|argument| argument.text(operand)).collect();
                format!("{}({})", function.name(), arguments.join(", "))
            }
            Self::Binary(operator, left, right) => {
                let (sign, least_left, least_right) = match operator {
                    Operator::Add => (" + ", Precedence::Sum, Precedence::Product),
                    Operator::Subtract => (" - ", Precedence::Sum, Precedence::Product),
                    Operator::Multiply => ("*", Precedence::Product, Precedence::Power),
                    Operator::Divide => ("/", Precedence::Product, Precedence::Power),
                    Operator::Power => ("^", Precedence::Atom, Precedence::Atom),
                };
                format!("{}{sign}{}", side(left, least_left), side(right, least_right))
            }
        }
    }

    /// The expression in numbers, as the JSON trace holds it.
    pub fn substitution(&self, operands: &[f64]) -> String {
        self.text(&|place| signed(operands.get(place).copied().unwrap_or(f64::NAN)))
    }
}

fn signed(value: f64) -> String {
    let text = number::ascii(value);
    if value < 0.0 { format!("({text})") } else { text }
}
