//! The values of an element's keys, and how they become steps.

use std::collections::BTreeMap;
use std::sync::Arc;

pub use super::key::{Choices, Key, Measure, Shape};
use super::member::ForceTable;
use crate::calc::unit::Unit;
use crate::calc::{
    Error, Ground, Kind, Label, Product, Quantity, Result, Source, Term, Trace, Val, label, nearest, number,
};

/// A value that has passed its key's checks.
#[derive(Debug, Clone)]
pub enum Given {
    Quantity(Quantity),
    /// The value of another element's step.
    From {
        step: String,
        times: f64,
    },
    Quantities(Vec<Quantity>),
    /// Of either sign, with whether it is an angle in degrees.
    Signed(Quantity, bool),
    Rows(Vec<Vec<Quantity>>),
    Size([f64; 2]),
    /// A value that a structure hands to its part.
    Passed(Val),
    PassedSize([Val; 2]),
    /// A combination of loads that a structure hands to its part. It is derived only where the part records it.
    Combined(Vec<Product>),
    /// The key's [`Key::blank`] word.
    Blank,
    Flag(bool),
    Text(String),
    Texts(Vec<String>),
    Choice(&'static str),
    List(Vec<Fields>),
    Map(Fields),
    Named(Vec<(String, Given)>),
    /// The table of forces that the key names.
    Table(Arc<ForceTable>),
}

impl From<Val> for Given {
    fn from(val: Val) -> Self {
        Self::Passed(val)
    }
}

impl From<[Val; 2]> for Given {
    fn from(vals: [Val; 2]) -> Self {
        Self::PassedSize(vals)
    }
}

/// The values of one map of keys.
#[derive(Debug, Clone, Default)]
pub struct Fields {
    /// The path of this map below its element, with a closing slash.
    pub path: String,
    pub values: BTreeMap<&'static str, Given>,
    /// The keys that a structure has filled in.
    pub passed: Vec<&'static str>,
}

static EMPTY: Fields = Fields { path: String::new(), values: BTreeMap::new(), passed: Vec::new() };

impl Fields {
    pub fn has(&self, key: &Key) -> bool {
        self.values.contains_key(key.name)
    }

    /// Whether the user gives the key a value other than its blank word.
    pub fn is_set(&self, key: &Key) -> bool {
        !self.passed.contains(&key.name)
            && self.values.get(key.name).is_some_and(|given| !matches!(given, Given::Blank))
    }

    /// Hands a value to a part, unless the user has set that key of the part.
    pub fn with(mut self, key: &Key, value: impl Into<Given>) -> Self {
        if self.values.get(key.name).is_none_or(|given| matches!(given, Given::Blank)) {
            self.values.insert(key.name, value.into());
            self.passed.push(key.name);
        }
        self
    }

    /// As [`Fields::with`], for a value that may be absent.
    pub fn with_some(self, key: &Key, value: Option<impl Into<Given>>) -> Self {
        match value {
            Some(value) => self.with(key, value),
            None => self,
        }
    }

    pub fn source(&self, key: &Key) -> Source {
        match self.has(key) {
            true if self.passed.contains(&key.name) => Source::PASSED,
            true => Source::ASSIGNMENT,
            false => Source::DEFAULT,
        }
    }

    /// Records both figures of a size, if it is given.
    pub fn size(&self, trace: &mut Trace, key: &Key) -> Result<Option<[Val; 2]>> {
        let (Shape::Size(parts), Some(given)) = (key.shape, self.values.get(key.name)) else { return Ok(None) };
        let figures = match given {
            Given::Size(figures) => figures.map(|figure| (figure, None)),
            Given::PassedSize(vals) => vals.map(|val| (val.mm(), Some(val))),
            _ => return Ok(None),
        };
        let mut record = |part: usize| {
            trace.input(parts[part].0, &parts[part].1, figures[part].0, self.source(key), figures[part].1)
        };
        Ok(Some([record(0)?, record(1)?]))
    }

    pub fn required_size(&self, trace: &mut Trace, key: &Key) -> Result<[Val; 2]> {
        self.size(trace, key)?.ok_or_else(|| self.missing(key))
    }

    /// A list of quantities in the unit of its key, not recorded.
    pub fn quantities(&self, key: &Key) -> Option<Vec<f64>> {
        let Some(Given::Quantities(quantities)) = self.values.get(key.name) else { return None };
        quantities.iter().map(|quantity| quantity.to(Unit::of(key.term.unit)).map(number::clean)).collect()
    }

    /// Refuses the first of `keys` that is given, since it would have no effect.
    pub fn refuse(&self, keys: &[&Key], because: &str) -> Result<()> {
        keys.iter().find(|key| self.is_set(key)).map_or(Ok(()), |key| {
            Err(self.blame(
                key,
                Error::refused(format!("ключ {} не применяется: {because}", key.name))
                    .hint("уберите его или измените тип конструкции")
                    .fatal(),
            ))
        })
    }

    /// Points an error at this key.
    pub fn blame(&self, key: &Key, error: Error) -> Error {
        error.at(format!("{}{}", self.path, key.name))
    }

    /// Records the quantity, if it is given.
    pub fn quantity(&self, trace: &mut Trace, key: &Key) -> Result<Option<Val>> {
        self.quantity_as(trace, key, label(key.step), &key.term)
    }

    /// Records the quantity, or the default as an assumption.
    pub fn quantity_or(&self, trace: &mut Trace, key: &Key, default: f64) -> Result<Val> {
        self.quantity(trace, key)?.map_or_else(|| trace.input(key.step, &key.term, default, Source::DEFAULT, None), Ok)
    }

    /// Records a count, which must be a whole number of at least `least`.
    pub fn whole(&self, trace: &mut Trace, key: &Key, least: f64) -> Result<Option<Val>> {
        let count = self.quantity(trace, key)?;
        if count.is_some_and(|count| count.value().fract() != 0.0 || count.value() < least) {
            let error = Error::refused(format!("{} — не целое число или меньше {least}", key.name));
            return Err(self.blame(key, error.hint("задайте число штук или уберите ключ").fatal()));
        }
        Ok(count)
    }

    pub fn required(&self, trace: &mut Trace, key: &Key) -> Result<Val> {
        self.quantity(trace, key)?.ok_or_else(|| self.missing(key))
    }

    /// Records a force of either sign; `None` if it is absent or zero.
    pub fn nonzero(&self, trace: &mut Trace, key: &Key) -> Result<Option<Val>> {
        Ok(self.quantity(trace, key)?.filter(|val| val.value() != 0.0))
    }

    /// A refusal at this key that no other size could escape.
    pub fn refusal(&self, key: &Key, message: impl Into<String>, hint: impl Into<String>) -> Error {
        self.blame(key, Error::refused(message).hint(hint).fatal())
    }

    pub fn missing(&self, key: &Key) -> Error {
        self.blame(
            key,
            Error::refused(format!("не задан ключ {}", key.name))
                .hint(format!("{} — {}", key.name, key.term.title.to_lowercase()))
                .fatal(),
        )
    }

    /// The unit of a quantity, before it is recorded.
    pub fn unit(&self, trace: &Trace, key: &Key) -> Result<Option<Unit>> {
        match self.values.get(key.name) {
            Some(Given::Quantity(quantity)) => Ok(Some(quantity.unit)),
            Some(Given::Passed(val)) => Ok(Some(val.quantity().unit)),
            Some(Given::From { step, .. }) => Ok(Some(self.origin(trace, key, step)?.quantity().unit)),
            _ => Ok(None),
        }
    }

    /// Records the quantity under another label and term.
    pub fn quantity_as(&self, trace: &mut Trace, key: &Key, label: Label, term: &Term) -> Result<Option<Val>> {
        let convert = |quantity: Quantity| {
            quantity.to(Unit::of(term.unit)).map(number::clean).ok_or_else(|| {
                let wanted = if term.unit.is_empty() {
                    "число без единицы".to_owned()
                } else {
                    format!("величина в {}", term.unit)
                };
                self.blame(
                    key,
                    Error::refused(format!("значение ключа {} имеет не ту размерность", key.name))
                        .hint(format!("нужна {wanted}"))
                        .fatal(),
                )
            })
        };
        match self.values.get(key.name) {
            Some(Given::Quantity(quantity)) => {
                let val = trace.input(label, term, convert(*quantity)?, self.source(key), None)?;
                if quantity.unit.is_gravitational() {
                    trace.annotate(|| "1\u{a0}тс = 9,80665\u{a0}кН".to_owned());
                }
                Ok(Some(val))
            }
            Some(Given::Passed(val)) => {
                trace.input(label, term, convert(val.quantity())?, Source::PASSED, Some(*val)).map(Some)
            }
            Some(Given::Combined(terms)) => trace.products(label, term, terms, &Ground::LOADS).map(Some),
            Some(Given::From { step, times }) => {
                let origin = self.origin(trace, key, step)?;
                let value = convert(origin.quantity())?;
                if value * times <= 0.0 && !matches!(key.shape, Shape::Quantity(Measure { signed: true, .. })) {
                    return Err(self.blame(
                        key,
                        Error::refused(format!("значение, взятое из {step}, не больше нуля"))
                            .hint("сошлитесь на другой шаг или измените знак множителя times")
                            .fatal(),
                    ));
                }
                let val = if *times == 1.0 {
                    trace.input(label, term, value, Source::ASSIGNMENT, Some(origin))?
                } else {
                    trace.scaled(label, term, *times, origin, Source::ASSIGNMENT)?
                };
                trace.annotate(|| format!("из расчёта элемента {}", step.split('/').next().unwrap_or(step)));
                Ok(Some(val))
            }
            _ => Ok(None),
        }
    }

    pub fn origin(&self, trace: &Trace, key: &Key, step: &str) -> Result<Val> {
        trace.val(step).ok_or_else(|| {
            let element = step.split('/').next().unwrap_or(step);
            let steps = trace
                .steps
                .iter()
                .filter(|known| known.number().is_some() && known.id.split('/').next() == Some(element));
            let hint = nearest(step, steps.map(|known| known.id.as_str())).map_or_else(
                || "имена шагов выводит команда zapiska check --json".to_owned(),
                |known| format!("возможно, имеется в виду {known}"),
            );
            self.blame(key, Error::refused(format!("нет числового шага {step}")).hint(hint).fatal())
        })
    }

    /// Records a yes or no.
    pub fn flag(&self, trace: &mut Trace, key: &Key, default: bool) -> Result<bool> {
        let flag = if let Some(Given::Flag(flag)) = self.values.get(key.name) { *flag } else { default };
        self.record(trace, key, if flag { "true" } else { "false" }, if flag { "да" } else { "нет" })?;
        Ok(flag)
    }

    /// Whether a flag is given as true; not recorded.
    pub fn is_true(&self, key: &Key) -> bool {
        matches!(self.values.get(key.name), Some(Given::Flag(true)))
    }

    /// Whether a quantity is given and is below zero; not recorded.
    pub fn is_negative(&self, trace: &mut Trace, key: &Key) -> bool {
        trace
            .trial(|trace| self.quantity(trace, key))
            .is_ok_and(|found| found.value.is_some_and(|val| val.value() < 0.0))
    }

    pub fn table(&self, key: &Key) -> Option<&ForceTable> {
        if let Some(Given::Table(table)) = self.values.get(key.name) { Some(table) } else { None }
    }

    /// The chosen name, not recorded.
    pub fn chosen(&self, key: &Key) -> Option<&'static str> {
        if let Some(Given::Choice(name)) = self.values.get(key.name) { Some(name) } else { None }
    }

    /// Records one of the key's choices.
    pub fn choice(&self, trace: &mut Trace, key: &Key, default: &'static str) -> Result<&'static str> {
        let name = self.chosen(key).unwrap_or(default);
        let choices = if let Shape::Choice(choices) = key.shape { choices } else { &[] };
        self.record(
            trace,
            key,
            name,
            choices.iter().find(|(known, _)| *known == name).map_or(name, |(_, words)| words),
        )?;
        Ok(name)
    }

    /// Records a named value as given or as assumed, according to whether the key is present.
    pub fn record(&self, trace: &mut Trace, key: &Key, value: &str, printed: &str) -> Result<()> {
        trace.named(key.step, Kind::Input, key.term.title, value, printed, self.source(key))
    }

    pub fn text(&self, key: &Key) -> Option<&str> {
        if let Some(Given::Text(text)) = self.values.get(key.name) { Some(text) } else { None }
    }

    pub fn texts(&self, key: &Key) -> &[String] {
        if let Some(Given::Texts(texts)) = self.values.get(key.name) { texts } else { &[] }
    }

    pub fn list(&self, key: &Key) -> &[Self] {
        if let Some(Given::List(items)) = self.values.get(key.name) { items } else { &[] }
    }

    pub fn named(&self, key: &Key) -> &[(String, Given)] {
        if let Some(Given::Named(items)) = self.values.get(key.name) { items } else { &[] }
    }

    /// A nested map; an empty one if it is not given.
    pub fn map(&self, key: &Key) -> &Self {
        if let Some(Given::Map(fields)) = self.values.get(key.name) { fields } else { &EMPTY }
    }
}
