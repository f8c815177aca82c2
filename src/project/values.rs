//! Reads the numbers of a project: quantities, sizes, tables and references.

use std::rc::Rc;

use super::diagnostic::Place;
use super::read::{MAX_ITEMS, Reader, quoted};
use super::yaml::{Content, Node, Pair};
use crate::calc::unit::{self, Unit};
use crate::calc::{Quantity, number};
use crate::design::input::{Given, Key, Measure};

/// The sizes of number that are accepted, in the key's own unit.
const MAGNITUDES: std::ops::RangeInclusive<f64> = 1e-9..=1e12;

/// The value of `1:8` or `1/8`.
fn ratio(text: &str) -> Option<f64> {
    let (above, below) = text.split_once([':', '/'])?;
    match (unit::split_number(above)?, unit::split_number(below)?) {
        ((above, ""), (below, "")) => Some(above / below).filter(|share| MAGNITUDES.contains(share)),
        _ => None,
    }
}

/// Whether two items of a list of quantities with a unit are `4,5 м` cut at its comma.
pub fn is_split(items: &[Rc<Node>], key: &Key) -> bool {
    let [one, other] = items else { return false };
    let Content::Scalar(whole) = &one.content else { return false };
    let is_next = other.place.line == one.place.line && other.place.column == one.place.column + whole.len() + 1;
    !key.term.unit.is_empty() && is_next && whole.bytes().all(|sign| sign.is_ascii_digit())
}

impl Reader {
    /// Reads `500x30`, with any of the three crosses and an optional «мм».
    pub fn size(&mut self, text: &str, place: Place) -> Option<Given> {
        let figure = |text: &str| {
            let (value, rest) = unit::split_number(text)?;
            let is_plain = rest.is_empty() || Unit::parse(rest) == Some(Unit::MM);
            (is_plain && (1.0..=20_000.0).contains(&value)).then(|| number::clean(value))
        };
        let figures: Option<Vec<f64>> = text.split(['x', 'X', 'х', 'Х', '×', '*']).map(figure).collect();
        match figures.as_deref() {
            Some(&[first, second]) => Some(Given::Size([first, second])),
            _ => self.fail(
                place,
                format!("{} — не два размера", quoted(text)),
                "напишите два числа от 1 до 20 000 через «x», например 500x30; размеры — в мм",
            ),
        }
    }

    /// Reads a list of rows, or one row.
    pub fn rows(&mut self, pair: &Pair) -> Option<Vec<Vec<Quantity>>> {
        let items = |node: &Rc<Node>| match &node.content {
            Content::List(items) if items.len() <= MAX_ITEMS => Some(items.clone()),
            _ => None,
        };
        let Some(all) = items(&pair.value) else {
            return self.fail(
                pair.place,
                format!("значение ключа {} должно быть списком не более чем из {MAX_ITEMS} строк", pair.key),
                "например: [[0.5, 1.12], [1, 1.07]]",
            );
        };
        let rows = all.iter().map(items).collect::<Option<Vec<_>>>().unwrap_or_else(|| vec![all]);
        let mut cell = |node: &Rc<Node>| {
            let pair = Pair { value: node.clone(), ..pair.clone() };
            let text = self.text(&pair)?;
            self.signed(text, node.place, "1.12")
        };
        rows.iter().map(|row| row.iter().map(&mut cell).collect()).collect()
    }

    /// Reads `{from: Б1/Q, times: 2}`.
    pub fn reference(&mut self, node: &Node) -> Option<Given> {
        for pair in node.pairs().iter().filter(|pair| !matches!(pair.key.as_str(), "from" | "times")) {
            self.unknown_key(pair, &["from", "times"]);
        }
        let example = "величина задаётся как «6 м» или как {from: Б1/Q, times: 2}";
        let Some(from) = node.get("from") else {
            return self.fail(node.place, "в ссылке нет ключа from", example);
        };
        let step = self.text(from)?;
        if !step.contains('/') {
            return self.fail(
                from.value.place,
                format!("{} — не имя шага", quoted(step)),
                "оно состоит из id элемента и шага через косую черту: Б1/Q",
            );
        }
        let times = match node.get("times") {
            None => 1.0,
            Some(pair) => match unit::split_number(self.text(pair)?) {
                Some((times, "")) if MAGNITUDES.contains(&times.abs()) => number::clean(times),
                _ => {
                    return self.fail(
                        pair.value.place,
                        "множитель times должен быть числом без единицы, отличным от нуля",
                        example,
                    );
                }
            },
        };
        self.references.push((step.to_owned(), from.value.place));
        Some(Given::From { step: step.to_owned(), times })
    }

    /// A number of either sign with any unit. `example` shows a good value.
    pub fn signed(&mut self, text: &str, place: Place, example: &str) -> Option<Quantity> {
        let Some((value, rest)) = unit::split_number(text) else {
            return self.fail(place, format!("{} — не число", quoted(text)), format!("пример значения: {example}"));
        };
        let Some(unit) = Unit::parse(rest) else {
            return self.fail(
                place,
                format!("непонятная единица {}", quoted(rest)),
                format!("пример значения: {example}"),
            );
        };
        if value != 0.0 && !(1e-30..=1e30).contains(&value.abs()) {
            return self.fail(
                place,
                format!("значение {} слишком велико или мало", quoted(text)),
                "проверьте порядок числа и единицу",
            );
        }
        Some(Quantity::new(value, unit))
    }

    /// As [`Reader::signed`], for a number that cannot be negative.
    pub fn quantity(&mut self, text: &str, place: Place, example: &str) -> Option<Quantity> {
        let Quantity { value, unit } = self.signed(text, place, example)?;
        if value < 0.0 {
            return self.fail(
                place,
                format!("значение {} отрицательно", quoted(text)),
                "размеры, нагрузки и сжимающие силы задаются положительными",
            );
        }
        Some(Quantity::new(value, unit))
    }

    pub fn measured(&mut self, text: &str, place: Place, key: &Key, measure: &Measure) -> Option<Quantity> {
        let bare = ["l/", "L/", "1/"]
            .iter()
            .find_map(|start| text.strip_prefix(start))
            .filter(|_| measure.divisor)
            .unwrap_or(text);
        let bare = if key.term.title.ends_with(", пт") {
            bare.trim_end_matches("пт").trim_end_matches("pt")
        } else {
            bare
        };
        if let Some(share) = ratio(bare).filter(|_| key.term.unit.is_empty() && !measure.divisor) {
            return self.fail(
                place,
                format!("значение ключа {} задаётся десятичной дробью, а не отношением", key.name),
                format!("вместо {} напишите {}", quoted(text), number::russian(number::round_result(share))),
            );
        }
        let units = || [(key.term.unit, measure.usual)].into_iter().chain(measure.others.iter().copied());
        let figure =
            unit::split_number(bare).map_or_else(|| "1,2".to_owned(), |(value, _)| number::russian(value.abs()));
        let examples: Vec<String> =
            units().map(|(unit, _)| format!("{figure} {unit}").trim().replace('\u{a0}', " ")).collect();
        let example = examples.join(" или ");
        let read = if measure.signed { Self::signed } else { Self::quantity };
        let quantity = read(
            self,
            bare,
            place,
            &key.blank.map_or_else(|| example.clone(), |blank| format!("{example} или {blank}")),
        )?;
        let Some((value, unit, (least, greatest))) =
            units().find_map(|(unit, usual)| Some((quantity.to(Unit::of(unit))?.abs(), unit, usual)))
        else {
            return match (quantity.unit == Unit::ONE, key.term.unit.is_empty()) {
                (true, _) => self.fail(
                    place,
                    format!("у значения ключа {} нет единицы измерения", key.name),
                    format!("добавьте её, например: {example}"),
                ),
                (_, true) => self.fail(
                    place,
                    format!("значение ключа {} — число без единицы", key.name),
                    format!("уберите единицу: {example}"),
                ),
                _ if quantity.unit.dimension == Unit::of("кг/м²").dimension && key.term.unit == "кПа" => self
                    .fail(
                        place,
                        format!("единица в {} не подходит для ключа {}", quoted(text), key.name),
                        format!("нагрузка задаётся силой, а не массой: {figure} кгс/м²"),
                    ),
                _ => {
                    let mass = if quantity.unit.dimension.0[2] == 0 {
                        ""
                    } else {
                        "; сила задаётся в кгс и тс, а не в кг и т"
                    };
                    self.fail(
                        place,
                        format!("единица в {} не подходит для ключа {}", quoted(text), key.name),
                        format!("нужно, например, {example}{mass}"),
                    )
                }
            };
        };
        if value == 0.0 && !measure.zero {
            return self.fail(
                place,
                format!("значение ключа {} должно быть больше нуля", key.name),
                "задайте положительное значение",
            );
        }
        if value != 0.0 && !MAGNITUDES.contains(&value) && !(measure.signed && value < 1.0) {
            return self.fail(
                place,
                format!("значение {} слишком велико или мало", quoted(text)),
                "проверьте порядок числа и единицу",
            );
        }
        if measure.divisor && value < 10.0 {
            return self.fail(
                place,
                format!("в ключе {} задаётся знаменатель дроби", key.name),
                "для предела l/200 напишите 200",
            );
        }
        if !(number::at_most(least, value) && number::at_most(value, greatest)) {
            let range = format!("от {} до {} {unit}", number::russian(least), number::russian(greatest));
            self.warnings.push(format!(
                "строка {}: значение {} ключа {} неправдоподобно (обычно {}); проверьте число и единицу",
                place.line,
                quoted(text),
                key.name,
                range.trim()
            ));
        }
        Some(quantity)
    }
}
