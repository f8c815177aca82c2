//! `expect`: someone else's numbers, compared with the steps of a trace.

use super::read::Reader;
use super::yaml::{Content, Node, Pair};
use crate::calc::unit::{self, Unit};
use crate::calc::{Error, Quantity, Trace, Value, number};
use crate::catalog::Catalog;

pub const KEYS: [&str; 2] = ["expect", "tolerance"];
const DEFAULT_TOLERANCE: f64 = 0.01;

/// A number as the project gives it.
#[derive(Debug, Clone)]
pub struct Expected {
    pub step: String,
    text: String,
    tolerance: f64,
}

/// One comparison.
#[derive(Debug, Clone)]
pub struct Expectation {
    /// The place of the step in the trace.
    pub step: usize,
    /// In the step's unit.
    pub theirs: Value,
    pub tolerance: f64,
    /// Theirs less ours, as a share of ours; absent for a name, or when ours is zero.
    pub deviation: Option<f64>,
    pub agrees: bool,
}

impl Reader {
    fn tolerance(&mut self, node: &Node, default: f64) -> f64 {
        let Some(pair) = node.get("tolerance") else { return default };
        let share = self
            .text(pair)
            .and_then(|text| self.quantity(text, pair.value.place, "2 %"))
            .map(|quantity| (quantity.to(Unit::ONE), quantity.unit));
        match share {
            // A bare 2 could mean 2 % or 200 %.
            Some((Some(share), unit)) if share < if unit == Unit::ONE { 0.2 } else { 1.0 } => share,
            None => default,
            _ => self
                .fail(pair.value.place, "непонятный допуск", "задайте его в процентах, менее 100: tolerance: 2 %")
                .unwrap_or(default),
        }
    }

    /// Reads the `expect` of an element or of its part `id`; `whole` is the element.
    pub fn expected(&mut self, whole: &Node, node: &Node, id: &str) -> Vec<Expected> {
        let Some(Pair { value: map, .. }) = node.get("expect") else { return Vec::new() };
        if !matches!(map.content, Content::Map(_)) {
            self.errors.push(
                map.place
                    .error("expect — это перечень шагов и ожидаемых значений", "например: expect: {M: 117.6 кН·м}"),
            );
        }
        let tolerance =
            [whole, node, map].into_iter().fold(DEFAULT_TOLERANCE, |default, node| self.tolerance(node, default));
        let read = |pair: &Pair| {
            let step = format!("{id}/{}", pair.key);
            self.places.insert(format!("expect/{step}"), pair.place);
            for other in pair.value.pairs().iter().filter(|other| !["value", "tolerance"].contains(&other.key.as_str()))
            {
                self.unknown_key(other, &["value", "tolerance"]);
            }
            let text = self.text(pair.value.get("value").unwrap_or(pair))?.to_owned();
            Some(Expected { step, text, tolerance: self.tolerance(&pair.value, tolerance) })
        };
        map.pairs().iter().filter(|pair| pair.key != "tolerance").filter_map(read).collect()
    }
}

impl Expected {
    /// Compares with the step at this place.
    pub fn compare(&self, trace: &Trace, place: usize) -> Result<Expectation, Error> {
        let step = &trace.steps[place];
        let (theirs, deviation, agrees) = match &step.value {
            Value::Text(ours) => {
                (Value::Text(self.text.clone()), None, Catalog::spelling(ours) == Catalog::spelling(&self.text))
            }
            Value::Number(ours) => {
                let quantity = unit::split_number(&self.text)
                    .and_then(|(value, unit)| Some(Quantity::new(value, Unit::parse(unit)?)));
                let theirs = quantity
                    .and_then(|quantity| quantity.to(Unit::of(step.unit)))
                    .filter(|value| value.is_finite())
                    .map(number::clean)
                    .ok_or_else(|| {
                        Error::refused(format!("значение для шага «{}» — не число или имеет не ту единицу", step.title))
                            .hint(format!("у программы здесь {}", step.with_unit()))
                    })?;
                (
                    Value::Number(theirs),
                    (*ours != 0.0).then(|| (theirs - ours) / ours.abs()),
                    number::at_most((theirs - ours).abs(), self.tolerance * ours.abs()),
                )
            }
        };
        Ok(Expectation { step: place, theirs, tolerance: self.tolerance, deviation, agrees })
    }
}

impl Expectation {
    /// Their value, ours and the deviation, as a table prints them.
    pub fn cells(&self, trace: &Trace) -> [String; 3] {
        let step = &trace.steps[self.step];
        let theirs = match &self.theirs {
            Value::Text(text) => text.clone(),
            Value::Number(value) => format!("{}\u{a0}{}", number::russian(*value), step.unit).trim_end().to_owned(),
        };
        let percent = |share: f64| {
            format!(
                "{}{}\u{a0}%",
                if share > 0.0 { "+" } else { "" },
                number::fixed((1000.0 * share).round() / 10.0 + 0.0, 1)
            )
        };
        [theirs, step.with_unit(), self.deviation.map_or_else(String::new, percent)]
    }
}
