//! Reads a YAML map by a table of keys.

use std::collections::BTreeMap;

use super::diagnostic::{Diagnostic, Place, shorten};
use super::yaml::{Content, Node, Pair};
use crate::calc::unit::{self, Unit};
use crate::calc::{Quantity, number};
use crate::design::input::{Choices, Fields, Given, Key, Measure, Shape, nearest};

const MAX_ITEMS: usize = 200;
const MAX_TEXT: usize = 2000;
/// The sizes of number that are accepted, in the key's own unit.
const MAGNITUDES: std::ops::RangeInclusive<f64> = 1e-9..=1e12;

/// What reading has found so far.
#[derive(Debug, Default)]
pub struct Reader {
    pub errors: Vec<Diagnostic>,
    pub warnings: Vec<String>,
    /// The place of each key by its path, for the errors that calculation finds.
    pub places: BTreeMap<String, Place>,
    /// The steps that `from` refers to.
    pub references: Vec<(String, Place)>,
}

fn quoted(text: &str) -> String {
    format!("«{}»", shorten(text, 60))
}

impl Reader {
    fn fail<T>(&mut self, place: Place, message: impl Into<String>, hint: impl Into<String>) -> Option<T> {
        self.errors.push(place.error(message, hint));
        None
    }

    /// Reads `node` by `keys`. `others` are keys of the same map that the caller reads itself.
    pub fn fields(&mut self, node: &Node, keys: &[&[&Key]], others: &[&str], path: &str) -> Fields {
        let mut fields = Fields { path: path.to_owned(), ..Fields::default() };
        let keys = || keys.iter().copied().flatten();
        if !matches!(node.content, Content::Map(_)) {
            let names: Vec<&str> = keys().map(|key| key.name).take(4).collect();
            self.errors.push(node.place.error(
                "здесь ожидаются строки вида «ключ: значение»",
                format!("например, ключи {}", names.join(", ")),
            ));
            return fields;
        }
        let mut suggested = Vec::new();
        for pair in node.pairs().iter().filter(|pair| !others.contains(&pair.key.as_str())) {
            let Some(key) = keys().find(|key| key.name == pair.key) else {
                let names: Vec<&str> = others.iter().copied().chain(keys().map(|key| key.name)).collect();
                suggested.extend(self.unknown_key(pair, &names));
                continue;
            };
            let path = format!("{path}{}", key.name);
            self.places.insert(path.clone(), pair.place);
            fields.values.extend(self.value(pair, key, &path).map(|value| (key.name, value)));
        }
        for key in keys().filter(|key| key.required && node.get(key.name).is_none() && !suggested.contains(&key.name)) {
            self.errors.push(
                node.place.error(
                    format!("не задан обязательный ключ {}", key.name),
                    format!("добавьте его: {}", describe(key)),
                ),
            );
        }
        fields
    }

    /// Reports a key that is not among `names`, and returns the name that it suggests.
    fn unknown_key<'a>(&mut self, pair: &Pair, names: &[&'a str]) -> Option<&'a str> {
        let near = nearest(pair.key.split(':').next().unwrap_or(""), names.iter().copied());
        let hint = match near {
            Some(_) if pair.key.contains(':') => "после двоеточия нужен пробел".to_owned(),
            Some(near) => format!("возможно, имеется в виду {near}"),
            None if matches!(pair.value.content, Content::Null) => {
                "если это часть текста с запятой, возьмите весь текст в кавычки".to_owned()
            }
            None => format!("здесь допустимы ключи {}", names.join(", ")),
        };
        self.errors.push(pair.place.error(format!("неизвестный ключ {}", quoted(&pair.key)), hint));
        near
    }

    fn value(&mut self, pair: &Pair, key: &Key, path: &str) -> Option<Given> {
        let node = &*pair.value;
        if key.blank.zip(node.scalar()).is_some_and(|(blank, text)| text.eq_ignore_ascii_case(blank)) {
            return Some(Given::Blank);
        }
        match (key.shape, &node.content) {
            (Shape::Quantity(_), Content::Map(_)) => self.reference(node),
            (Shape::Quantity(measure), _) => {
                let text = self.text(pair)?;
                self.measured(text, node.place, key, &measure).map(Given::Quantity)
            }
            (Shape::Quantities(measure), Content::List(items)) if items.len() <= MAX_ITEMS => {
                let read = |item: &std::rc::Rc<Node>| {
                    let pair = Pair { value: item.clone(), ..pair.clone() };
                    let text = self.text(&pair)?;
                    self.measured(text, item.place, key, &measure)
                };
                items.iter().map(read).collect::<Option<_>>().map(Given::Quantities)
            }
            (Shape::Quantities(_), _) => self.fail(
                pair.place,
                format!("значение ключа {} должно быть списком величин", key.name),
                "например: [1.35 м, 4.05 м]",
            ),
            (Shape::Size(_), Content::List(items)) => {
                let figures: Vec<&str> = items.iter().filter_map(|item| item.scalar()).collect();
                self.size(&figures.join("x"), node.place)
            }
            (Shape::Size(_), _) => {
                let text = self.text(pair)?;
                self.size(text, node.place)
            }
            (Shape::Part(keys), _) => Some(Given::Map(self.fields(node, keys, &["override"], &format!("{path}/")))),
            (Shape::Flag, _) => match self.text(pair)?.to_lowercase().as_str() {
                "true" | "yes" | "да" => Some(Given::Flag(true)),
                "false" | "no" | "нет" => Some(Given::Flag(false)),
                other => {
                    self.fail(node.place, format!("{} — не «да» и не «нет»", quoted(other)), "напишите true или false")
                }
            },
            // A title block's field may be left blank on purpose.
            (Shape::Text, Content::Scalar(text)) if text.is_empty() => None,
            (Shape::Text, _) => self.text(pair).map(|text| Given::Text(text.to_owned())),
            (Shape::Texts, Content::List(items)) => {
                let texts = items
                    .iter()
                    .take(MAX_ITEMS)
                    .map(|item| self.text(&Pair { value: item.clone(), ..pair.clone() }).map(str::to_owned));
                texts.collect::<Option<_>>().map(Given::Texts)
            }
            (Shape::Texts, _) => self.text(pair).map(|text| Given::Texts(vec![text.to_owned()])),
            (Shape::Choice(choices), _) => self.choice(pair, choices).map(Given::Choice),
            (Shape::Map(keys), _) => Some(Given::Map(self.fields(node, keys, &[], &format!("{path}/")))),
            (Shape::List(_), Content::List(items)) if items.len() > MAX_ITEMS => self.fail(
                pair.place,
                format!("в списке {} больше {MAX_ITEMS} строк", key.name),
                "объедините однотипные строки",
            ),
            (Shape::List(keys), Content::List(items)) => {
                let items = items
                    .iter()
                    .enumerate()
                    .map(|(place, item)| self.fields(item, &[keys], &[], &format!("{path}/{place}/")));
                Some(Given::List(items.collect()))
            }
            (Shape::List(_), _) => self.fail(
                pair.place,
                format!("значение ключа {} должно быть списком", key.name),
                "начните каждую его строку с «- »",
            ),
        }
    }

    /// Reads `500x30`, with any of the three crosses and an optional «мм».
    fn size(&mut self, text: &str, place: Place) -> Option<Given> {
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

    /// The value as one piece of text.
    pub fn text<'a>(&mut self, pair: &'a Pair) -> Option<&'a str> {
        let key = shorten(&pair.key, 60);
        match &pair.value.content {
            Content::Scalar(text) if text.chars().count() > MAX_TEXT => {
                self.fail(pair.place, format!("значение ключа {key} длиннее {MAX_TEXT} знаков"), "сократите его")
            }
            Content::Scalar(text) => Some(text),
            Content::Null => self.fail(
                pair.place,
                format!("у ключа {key} нет значения"),
                "задайте его или уберите ключ; текст, который начинается с «#», возьмите в кавычки",
            ),
            _ => self.fail(
                pair.place,
                format!("у ключа {key} должно быть одно значение"),
                "текст со скобками или двоеточием возьмите в кавычки",
            ),
        }
    }

    pub fn choice(&mut self, pair: &Pair, choices: Choices) -> Option<&'static str> {
        let text = self.text(pair)?;
        let names = || choices.iter().map(|(name, _)| *name);
        names().find(|name| name.eq_ignore_ascii_case(text)).or_else(|| {
            let near =
                nearest(text, names()).map_or_else(String::new, |near| format!("возможно, имеется в виду {near}; "));
            let hint = format!("{near}допустимы значения {}", names().collect::<Vec<_>>().join(", "));
            self.fail(pair.value.place, format!("у ключа {} не бывает значения {}", pair.key, quoted(text)), hint)
        })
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
                Some((times, "")) if MAGNITUDES.contains(&times) => number::clean(times),
                _ => {
                    return self.fail(
                        pair.value.place,
                        "множитель times должен быть положительным числом без единицы",
                        example,
                    );
                }
            },
        };
        self.references.push((step.to_owned(), from.value.place));
        Some(Given::From { step: step.to_owned(), times })
    }

    /// A number with any unit. `example` shows a good value.
    pub fn quantity(&mut self, text: &str, place: Place, example: &str) -> Option<Quantity> {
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
        if value < 0.0 {
            return self.fail(
                place,
                format!("значение {} отрицательно", quoted(text)),
                "размеры, нагрузки и сжимающие силы задаются положительными",
            );
        }
        Some(Quantity::new(value, unit))
    }

    fn measured(&mut self, text: &str, place: Place, key: &Key, measure: &Measure) -> Option<Quantity> {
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
        let units = || [(key.term.unit, measure.usual)].into_iter().chain(measure.others.iter().copied());
        let figure =
            unit::split_number(bare).map_or_else(|| "1,2".to_owned(), |(value, _)| number::russian(value.abs()));
        let examples: Vec<String> =
            units().map(|(unit, _)| format!("{figure} {unit}").trim().replace('\u{a0}', " ")).collect();
        let example = examples.join(" или ");
        let quantity = self.quantity(
            bare,
            place,
            &key.blank.map_or_else(|| example.clone(), |blank| format!("{example} или {blank}")),
        )?;
        let Some((value, unit, (least, greatest))) =
            units().find_map(|(unit, usual)| Some((quantity.to(Unit::of(unit))?, unit, usual)))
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
        if value != 0.0 && !MAGNITUDES.contains(&value) {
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

/// What a key is, in one line.
pub fn describe(key: &Key) -> String {
    let unit = if key.term.unit.is_empty() { String::new() } else { format!(", {}", key.term.unit) };
    let about = if key.about.is_empty() { String::new() } else { format!(" ({})", key.about) };
    format!("{}{unit}{about}", key.term.title)
}
