//! The keys of an element and their values. One table of keys drives reading, the schema and the input steps.

use std::collections::BTreeMap;

use crate::calc::unit::Unit;
use crate::calc::{Error, Kind, Label, Quantity, Result, Source, Term, Trace, Val, label, number};

/// Names that a key accepts, each with its meaning in words.
pub type Choices = &'static [(&'static str, &'static str)];

#[derive(Debug, Clone, Copy)]
pub struct Key {
    pub name: &'static str,
    /// The name of the step that the value becomes.
    pub step: &'static str,
    pub term: Term,
    /// What the title leaves unsaid, the default above all.
    pub about: &'static str,
    pub shape: Shape,
    pub required: bool,
    /// A word that means the same as leaving the key out: `auto`, `continuous`.
    pub blank: Option<&'static str>,
}

#[derive(Debug, Clone, Copy)]
pub enum Shape {
    Quantity(Measure),
    Flag,
    Text,
    /// One text or a list of them.
    Texts,
    Choice(Choices),
    List(&'static [&'static Key]),
    Map(&'static [&'static [&'static Key]]),
}

/// What a quantity may be. It is positive unless `zero` lets it be zero.
#[derive(Debug, Clone, Copy)]
pub struct Measure {
    /// The range outside which a value draws a warning, in the unit of the key's term.
    pub usual: (f64, f64),
    /// Further units, of other dimensions, with their usual ranges.
    pub others: &'static [(&'static str, (f64, f64))],
    pub zero: bool,
    /// Whether it is the divisor of a fraction, which may be written `l/200`.
    pub divisor: bool,
}

impl Measure {
    pub const fn usual(from: f64, to: f64) -> Self {
        Self { usual: (from, to), others: &[], zero: false, divisor: false }
    }
}

impl Key {
    pub const fn new(name: &'static str, title: &'static str, shape: Shape) -> Self {
        Self { name, step: name, term: Term::new(title, "", ""), about: "", shape, required: false, blank: None }
    }

    pub const fn measured(name: &'static str, term: Term, measure: Measure) -> Self {
        Self { term, ..Self::new(name, term.title, Shape::Quantity(measure)) }
    }

    pub const fn quantity(name: &'static str, term: Term, from: f64, to: f64) -> Self {
        Self::measured(name, term, Measure::usual(from, to))
    }

    /// A size that the design selects unless it is given.
    pub const fn size(name: &'static str, term: Term, from: f64, to: f64) -> Self {
        Self::quantity(name, term, from, to).or("auto").about("по умолчанию подбирается")
    }

    pub const fn step(self, step: &'static str) -> Self {
        Self { step, ..self }
    }

    pub const fn about(self, about: &'static str) -> Self {
        Self { about, ..self }
    }

    pub const fn required(self) -> Self {
        Self { required: true, ..self }
    }

    pub const fn or(self, blank: &'static str) -> Self {
        Self { blank: Some(blank), ..self }
    }
}

/// A value that has passed its key's checks.
#[derive(Debug, Clone)]
pub enum Given {
    Quantity(Quantity),
    /// The value of another element's step.
    From {
        step: String,
        times: f64,
    },
    /// The key's [`Key::blank`] word.
    Blank,
    Flag(bool),
    Text(String),
    Texts(Vec<String>),
    Choice(&'static str),
    List(Vec<Fields>),
    Map(Fields),
}

/// The values of one map of keys.
#[derive(Debug, Clone, Default)]
pub struct Fields {
    /// The path of this map below its element, with a closing slash.
    pub path: String,
    pub values: BTreeMap<&'static str, Given>,
}

static EMPTY: Fields = Fields { path: String::new(), values: BTreeMap::new() };

impl Fields {
    pub fn has(&self, key: &Key) -> bool {
        self.values.contains_key(key.name)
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

    pub fn required(&self, trace: &mut Trace, key: &Key) -> Result<Val> {
        self.quantity(trace, key)?.ok_or_else(|| self.missing(key))
    }

    pub fn missing(&self, key: &Key) -> Error {
        self.blame(
            key,
            Error::refused(format!("не задан ключ {}", key.name)).hint(format!(
                "{} — {}",
                key.name,
                key.term.title.to_lowercase()
            )),
        )
    }

    /// The unit of a quantity, before it is recorded.
    pub fn unit(&self, trace: &Trace, key: &Key) -> Result<Option<Unit>> {
        match self.values.get(key.name) {
            Some(Given::Quantity(quantity)) => Ok(Some(quantity.unit)),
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
                let val = trace.input(label, term, convert(*quantity)?, Source::ASSIGNMENT, None)?;
                if quantity.unit.is_gravitational() {
                    trace.annotate(|| "1\u{a0}тс = 9,80665\u{a0}кН".to_owned());
                }
                Ok(Some(val))
            }
            Some(Given::From { step, times }) => {
                let origin = self.origin(trace, key, step)?;
                let value = convert(origin.quantity())?;
                if value * times <= 0.0 {
                    return Err(self.blame(
                        key,
                        Error::refused(format!("значение, взятое из {step}, не больше нуля"))
                            .hint("сошлитесь на другой шаг")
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

    fn origin(&self, trace: &Trace, key: &Key, step: &str) -> Result<Val> {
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
        let source = if self.has(key) { Source::ASSIGNMENT } else { Source::DEFAULT };
        trace.named(key.step, Kind::Input, key.term.title, value, printed, source)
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

    /// A nested map; an empty one if it is not given.
    pub fn map(&self, key: &Key) -> &Self {
        if let Some(Given::Map(fields)) = self.values.get(key.name) { fields } else { &EMPTY }
    }
}

/// The known name that a mistyped one most likely means.
pub fn nearest<'a>(typed: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let typed: String = typed.to_lowercase().chars().take(64).collect();
    let scored =
        known.into_iter().map(|name| (strsim::normalized_damerau_levenshtein(&typed, &name.to_lowercase()), name));
    scored
        .filter(|(score, _)| *score >= 0.5)
        .reduce(|best, next| if next.0 > best.0 { next } else { best })
        .map(|(_, name)| name)
}
