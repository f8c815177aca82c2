//! Formulas that users write: parsed, checked for dimensions, set in one coherent system of units, and computed.

use std::collections::BTreeMap;

use super::error::{Error, Result};
use super::expr::{Expr, Function, Operator, Relation};
pub use super::formula::Named;
use super::formula::{Formula, Parsed, Statement};
use super::ground::Source;
use super::parse::{self, Located, Meaning};
use super::record::Label;
use super::system::{System, name_of};
use super::trace::{Trace, Val};
use super::unit::{Dimension, Quantity, Unit};
use super::{number, text};

pub const DEGREES: &str = "°";
const MAX_LENGTH: usize = 1000;
/// Each with whether it is strict, and whether the greater side is on its left.
const RELATIONS: [(&str, bool, bool); 8] = [
    ("<=", false, false),
    ("≤", false, false),
    ("⩽", false, false),
    (">=", false, true),
    ("≥", false, true),
    ("⩾", false, true),
    ("<", true, false),
    (">", true, true),
];

/// The values that a formula may name, each with whether it is an angle in degrees.
pub type Names = BTreeMap<String, (Val, bool)>;

/// The text of a formula and the values that it names.
struct Reading<'a> {
    text: &'a str,
    names: &'a Names,
    used: Vec<(&'a str, Val)>,
}

/// A side of a formula with its dimension.
struct Side {
    tree: Located,
    dimension: Dimension,
}

fn words(dimension: Dimension) -> String {
    let named = System::all().next().and_then(|system| system.named(dimension));
    named
        .map_or("необычная единица", |named| {
            if named.name.is_empty() { "число без единицы" } else { named.name }
        })
        .to_owned()
}

impl<'a> Reading<'a> {
    fn new(text: &'a str, names: &'a Names) -> Result<Self> {
        let reading = Self { text, names, used: Vec::new() };
        match text.char_indices().nth(MAX_LENGTH) {
            Some((offset, _)) => Err(reading.fault(
                offset,
                format!("формула длиннее {MAX_LENGTH} знаков"),
                "разбейте её на несколько шагов",
            )),
            None => Ok(reading),
        }
    }

    fn fault(&self, offset: usize, message: String, hint: impl Into<String>) -> Error {
        Error::refused(message).hint(hint).in_formula(self.text, offset).fatal()
    }

    /// Reads the part of the text in this range of bytes.
    fn side(&mut self, from: usize, to: usize) -> Result<Side> {
        let (names, used) = (self.names, &mut self.used);
        let mut resolve = |name: &str| {
            let (name, (val, is_degrees)) = names.get_key_value(name)?;
            let place = used.iter().position(|(known, _)| known == name).unwrap_or_else(|| {
                used.push((name, *val));
                used.len() - 1
            });
            Some(Meaning { place, is_degrees: *is_degrees })
        };
        let mut tree = parse::locate(&self.text[from..to], &mut resolve, false).map_err(|error| {
            let known = || names.keys().map(String::as_str).chain(Function::ALL.map(|(_, name, _)| name));
            let twin = |name: &str| known().find(|other| super::unit::cyrillic(other) == super::unit::cyrillic(name));
            let hint = match error.unknown.as_deref().map(|name| (twin(name), text::nearest(name, known()))) {
                Some((Some(twin), _)) => format!("имя {twin} набрано в другой раскладке"),
                Some((_, Some(near))) => format!("возможно, имеется в виду {near}"),
                Some(_) => "задайте эту величину в одном из предыдущих шагов".to_owned(),
                None => "пример формулы: q*l^2/8; величину с единицей задайте отдельным шагом".to_owned(),
            };
            self.fault(from + error.offset, error.message, hint)
        })?;
        tree.offsets.iter_mut().for_each(|offset| *offset += from);
        let system = System::all().next().ok_or_else(|| Error::internal("нет системы единиц"))?;
        let units: Vec<Unit> = self.used.iter().map(|(_, val)| system.unit(val.quantity().unit.dimension)).collect();
        let unit = tree.expr.unit(&units).map_err(|cause| {
            let (offset, faulty) = locate(&tree, &|expr| expr.unit(&units).is_err());
            let of = |expr: &Expr| words(expr.unit(&units).unwrap_or_default().dimension);
            let message = match faulty {
                Expr::Binary(Operator::Add | Operator::Subtract, left, right) => {
                    format!("размерности слагаемых различны: {} и {}", of(left), of(right))
                }
                Expr::Call(Function::Min | Function::Max, all) => {
                    format!("размерности аргументов различны: {}", all.iter().map(of).collect::<Vec<_>>().join(", "))
                }
                _ => cause.to_owned(),
            };
            self.fault(
                offset,
                message,
                "проверьте формулу; размерную постоянную задайте отдельным шагом, например {let: c, value: 25 мм}",
            )
        })?;
        Ok(Side { tree, dimension: unit.dimension })
    }

    /// The two sides of an inequality, the lesser first, whether it is strict, and the offset of its sign.
    fn inequality(&mut self) -> Result<([Side; 2], bool, usize)> {
        let found = RELATIONS
            .into_iter()
            .find_map(|(sign, is_strict, is_reversed)| Some((self.text.find(sign)?, sign, is_strict, is_reversed)));
        let (offset, sign, is_strict, is_reversed) = found
            .ok_or_else(|| self.fault(0, "в условии нет знака неравенства".to_owned(), "пример: M/(W*Ry) <= 1"))?;
        let (left, right) = (self.side(0, offset)?, self.side(offset + sign.len(), self.text.len())?);
        if left.dimension != right.dimension && [&left, &right].iter().all(|side| side.tree.expr != Expr::Number(0.0)) {
            let message = format!(
                "размерности частей неравенства различны: {} и {}",
                words(left.dimension),
                words(right.dimension)
            );
            return Err(self.fault(offset, message, "предел с единицей задайте отдельным шагом"));
        }
        Ok((if is_reversed { [right, left] } else { [left, right] }, is_strict, offset))
    }

    fn quantities(&self) -> Vec<Quantity> {
        self.used.iter().map(|(_, val)| val.quantity()).collect()
    }

    /// The system that suits the operands best, among those that `suits`. Кгс and тс are kept only if no force is in Н.
    fn system(&self, suits: impl Fn(&System) -> bool) -> Option<System> {
        let quantities = self.quantities();
        let has_newtons =
            quantities.iter().any(|quantity| quantity.unit.dimension.0[0] != 0 && !quantity.unit.is_gravitational());
        let systems = System::all().filter(|system| !(has_newtons && system.is_gravitational()) && suits(system));
        systems
            .map(|system| (system.awkwardness(&quantities), system))
            .min_by(|one, other| one.0.total_cmp(&other.0))
            .map(|(_, system)| system)
    }

    fn named(&self, system: System, dimension: Dimension) -> Result<Named> {
        system.named(dimension).ok_or_else(|| {
            self.fault(0, "у результата слишком высокая степень единицы".to_owned(), "проверьте показатели степеней")
        })
    }

    /// The value of a side, or the place where it stops being a number.
    fn value(&self, side: &Side, system: System) -> Result<f64> {
        let values: Vec<f64> = self
            .quantities()
            .iter()
            .map(|quantity| quantity.to(system.unit(quantity.unit.dimension)).unwrap_or(f64::NAN))
            .collect();
        let value = side.tree.expr.value(&values);
        if value.is_finite() {
            return Ok(value);
        }
        let (offset, faulty) = locate(&side.tree, &|expr| !expr.value(&values).is_finite());
        let cause = match faulty {
            Expr::Binary(Operator::Divide, _, below) if below.value(&values) == 0.0 => "деление на ноль",
            Expr::Call(Function::Sqrt, _) => "корень из отрицательного числа",
            Expr::Call(..) => "аргумент вне области определения функции",
            _ => "результат не определён или слишком велик",
        };
        Err(self.fault(
            offset,
            format!("{cause}: {}", faulty.substitution(&values)),
            "проверьте значения, которые входят в формулу",
        ))
    }

    fn formula(&self, system: System, statement: Statement, result: Named, source: Source) -> Result<Formula> {
        let operands = self
            .used
            .iter()
            .map(|(_, val)| self.named(system, val.quantity().unit.dimension))
            .collect::<Result<_>>()?;
        Ok(Formula::own(Parsed { statement, operands, result, has_sums: false }, source))
    }

    fn lists(&self) -> Vec<&[Val]> {
        self.used.iter().map(|(_, val)| std::slice::from_ref(val)).collect()
    }

    fn best_system(&self) -> Result<System> {
        self.system(|_| true).ok_or_else(|| Error::internal("нет системы единиц"))
    }
}

/// The first faulty operation of a tree, and its offset.
fn locate<'a>(tree: &'a Located, is_faulty: &impl Fn(&Expr) -> bool) -> (usize, &'a Expr) {
    let mut count = 0;
    let faulty = tree.expr.first_operation(&mut count, is_faulty).unwrap_or(&tree.expr);
    (tree.offsets.get(count).copied().unwrap_or(0), faulty)
}

/// The unit that a user names, with its Russian name.
pub fn unit(text: &str) -> Option<Named> {
    if [DEGREES, "град"].contains(&text.trim()) {
        Some(Named { unit: Unit::ONE, name: DEGREES })
    } else {
        name_of(Unit::parse(text)?)
    }
}

impl Trace {
    /// Computes a user's formula, in the `wanted` unit if there is one. Where no coherent system has that unit, the
    /// result in such a system is the step `coherent` and its conversion follows.
    pub fn own_formula(
        &mut self,
        [label, coherent]: [Label; 2],
        text: &str,
        names: &Names,
        wanted: Option<Named>,
        source: Source,
    ) -> Result<Val> {
        let mut reading = Reading::new(text, names)?;
        let side = reading.side(0, text.len())?;
        if let Some(wanted) = wanted.filter(|wanted| wanted.unit.dimension != side.dimension) {
            let message = format!(
                "формула даёт {}, а в unit указано {}",
                words(side.dimension),
                if wanted.name.is_empty() { "иное" } else { wanted.name }
            );
            return Err(reading.fault(0, message, "исправьте формулу или единицу"));
        }
        let direct = reading.system(|system| wanted.is_none_or(|wanted| system.unit(side.dimension) == wanted.unit));
        let system = direct.map_or_else(|| reading.best_system(), Ok)?;
        reading.value(&side, system)?;
        let result = wanted.filter(|_| direct.is_some()).map_or_else(|| reading.named(system, side.dimension), Ok)?;
        let mut expr = side.tree.expr;
        if result.name == DEGREES {
            expr =
                Expr::binary(Operator::Divide, Expr::binary(Operator::Multiply, expr, Expr::Number(180.0)), Expr::Pi);
        }
        let formula = reading.formula(system, Statement::Definition { symbol: "", expr }, result, source)?;
        let Some(wanted) = wanted.filter(|_| direct.is_none()) else {
            return self.eval_lists(label, &formula, &reading.lists());
        };
        let val = self.eval_lists(coherent, &formula, &reading.lists())?;
        let size = number::clean(Quantity::new(1.0, wanted.unit).to(result.unit).unwrap_or(f64::NAN));
        let statement = Statement::Definition {
            symbol: "",
            expr: Expr::binary(Operator::Divide, Expr::Operand(0), Expr::Number(size)),
        };
        self.eval(
            label,
            &Formula::own(Parsed { statement, operands: vec![result], result: wanted, has_sums: false }, source),
            [val],
        )
    }

    /// Makes a user's check. Its utilisation is the lesser side over the greater one, so both must be positive.
    pub fn own_check(&mut self, label: Label, text: &str, names: &Names, source: Source) -> Result<Val> {
        let mut reading = Reading::new(text, names)?;
        let ([lesser, greater], is_strict, offset) = reading.inequality()?;
        let system = reading.best_system()?;
        let [demand, capacity] = [reading.value(&lesser, system)?, reading.value(&greater, system)?];
        if demand < 0.0 || capacity <= 0.0 || lesser.tree.expr == Expr::Number(0.0) {
            let message = format!(
                "из чисел {} и {} нельзя составить коэффициент использования",
                number::russian(number::round_result(demand)),
                number::russian(number::round_result(capacity))
            );
            return Err(reading.fault(offset, message, "сравнивайте положительные величины, например abs(N) <= Nu"));
        }
        if is_strict && number::at_most(demand, capacity) && number::at_most(capacity, demand) {
            return Err(reading.fault(
                offset,
                "части строгого неравенства равны".to_owned(),
                "если равенство допустимо, напишите <= или >=",
            ));
        }
        let left = if greater.tree.expr == Expr::Number(1.0) {
            lesser.tree.expr
        } else {
            Expr::binary(Operator::Divide, lesser.tree.expr, greater.tree.expr)
        };
        let statement = Statement::Comparison { left, relation: Relation::AtMost, right: Expr::Number(1.0) };
        let formula = reading.formula(system, statement, Named { unit: Unit::ONE, name: "" }, source)?;
        self.check_lists(label, &formula, &reading.lists())
    }

    /// Tests a user's condition.
    pub fn own_branch(&mut self, label: Label, text: &str, names: &Names, source: Source) -> Result<bool> {
        let mut reading = Reading::new(text, names)?;
        let (sides, is_strict, _) = reading.inequality()?;
        let system = reading.best_system()?;
        sides.iter().try_for_each(|side| reading.value(side, system).map(drop))?;
        let dimension = sides
            .iter()
            .map(|side| side.dimension)
            .find(|dimension| *dimension != Dimension::default())
            .unwrap_or_default();
        let [left, right] = sides.map(|side| side.tree.expr);
        let statement =
            Statement::Comparison { left, relation: if is_strict { Relation::Below } else { Relation::AtMost }, right };
        let formula = reading.formula(system, statement, reading.named(system, dimension)?, source)?;
        self.branch_lists(label, &formula, &reading.lists(), ["", ""])
    }
}
