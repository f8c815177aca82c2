//! Reads a YAML map by a table of keys.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::diagnostic::{Diagnostic, Place, shorten};
use super::file;
use super::yaml::{Content, Node, Pair};
use crate::calc::{nearest, unit};
use crate::design::custom;
use crate::design::input::{Choices, Fields, Given, Key, Shape};

pub(super) const MAX_ITEMS: usize = 200;
const MAX_STEPS: usize = 10_000;
/// What ends the path of a text's own place, as against that of its key.
pub const VALUE: &str = ":";
const MAX_TEXT: usize = 2000;
/// What the error for a missing key says before its name.
pub const MISSING: &str = "не задан обязательный ключ ";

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

pub(super) fn quoted(text: &str) -> String {
    format!("«{}»", shorten(text, 60))
}

impl Reader {
    pub fn fail<T>(&mut self, place: Place, message: impl Into<String>, hint: impl Into<String>) -> Option<T> {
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
            self.errors
                .push(node.place.error(format!("{MISSING}{}", key.name), format!("добавьте его: {}", describe(key))));
        }
        fields
    }

    /// Reports a key that is not among `names`, and returns the name that it suggests.
    pub fn unknown_key<'a>(&mut self, pair: &Pair, names: &[&'a str]) -> Option<&'a str> {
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

    pub fn value(&mut self, pair: &Pair, key: &Key, path: &str) -> Option<Given> {
        let node = &*pair.value;
        if key.blank.zip(node.scalar()).is_some_and(|(blank, text)| text.eq_ignore_ascii_case(blank)) {
            return Some(Given::Blank);
        }
        let is_long = key.name == custom::STEPS.name || matches!(key.shape, Shape::Maps(_));
        let most = if is_long { MAX_STEPS } else { MAX_ITEMS };
        match (key.shape, &node.content) {
            (Shape::TextOr(_), Content::Scalar(_)) => self.value(pair, &Key { shape: Shape::Text, ..*key }, path),
            (Shape::TextOr(shape), _) => self.value(pair, &Key { shape: *shape, ..*key }, path),
            (Shape::List(_) | Shape::Maps(_) | Shape::Texts, Content::List(items)) if items.len() > most => self.fail(
                pair.place,
                format!("в списке {} больше {most} строк", key.name),
                "объедините однотипные строки или разделите список",
            ),
            (Shape::Quantity(_), Content::Map(_)) => self.reference(node),
            (Shape::Quantity(measure), _) => {
                let text = self.text(pair)?;
                self.measured(text, node.place, key, &measure).map(Given::Quantity)
            }
            (Shape::Quantities(measure), Content::List(items)) if items.len() <= MAX_ITEMS => {
                if let Some([whole, _]) = items.windows(2).find(|two| super::values::is_split(two, key)) {
                    return self.fail(
                        whole.place,
                        "в квадратных скобках запятая разделяет значения, а не целую и дробную части",
                        "пишите дробь через точку: [3 м, 4.5 м]",
                    );
                }
                let read = |item: &Rc<Node>| {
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
            (Shape::Signed, Content::Map(_)) => self.reference(node),
            (Shape::Signed, _) => {
                let text = self.text(pair)?;
                Some(Given::Signed(
                    self.signed(text, node.place, "26 кН/м")?,
                    text.ends_with('°') || text.ends_with("град"),
                ))
            }
            (Shape::Rows, _) => self.rows(pair).map(Given::Rows),
            (Shape::Size(_), Content::List(items)) => {
                let figures: Vec<&str> = items.iter().filter_map(|item| item.scalar()).collect();
                self.size(&figures.join("x"), node.place)
            }
            (Shape::Size(_), _) => {
                let text = self.text(pair)?;
                self.size(text, node.place)
            }
            (Shape::Part(keys), _) => {
                Some(Given::Map(self.fields(node, &[keys, &[file::PROSE]].concat(), &file::APART, &format!("{path}/"))))
            }
            (Shape::Flag, _) => match self.text(pair)?.to_lowercase().as_str() {
                "true" | "yes" | "да" => Some(Given::Flag(true)),
                "false" | "no" | "нет" => Some(Given::Flag(false)),
                other => {
                    self.fail(node.place, format!("{} — не «да» и не «нет»", quoted(other)), "напишите true или false")
                }
            },
            // A title block's field may be left blank on purpose.
            (Shape::Text, Content::Scalar(text)) if text.is_empty() => None,
            (Shape::Text, _) => {
                self.places.insert(format!("{path}/{VALUE}"), node.place);
                self.text(pair).map(|text| Given::Text(text.to_owned()))
            }
            (Shape::Texts, Content::List(items)) => {
                let texts = items
                    .iter()
                    .map(|item| self.text(&Pair { value: item.clone(), ..pair.clone() }).map(str::to_owned));
                texts.collect::<Option<_>>().map(Given::Texts)
            }
            (Shape::Texts, _) => self.text(pair).map(|text| Given::Texts(vec![text.to_owned()])),
            (Shape::Choice(choices), _) => self.choice(pair, choices).map(Given::Choice),
            (Shape::Map(keys), _) => Some(Given::Map(self.fields(node, keys, &[], &format!("{path}/")))),
            (Shape::Named(shape), Content::Map(pairs)) if pairs.len() <= MAX_STEPS => {
                let read = |pair: &Pair| {
                    let path = format!("{path}/{}", pair.key);
                    let value = self.value(pair, &Key { shape: *shape, ..*key }, &path);
                    self.places.insert(path, pair.place);
                    Some((pair.key.clone(), value?))
                };
                Some(Given::Named(pairs.iter().filter_map(read).collect()))
            }
            (Shape::Named(_), _) => self.fail(
                pair.place,
                format!(
                    "значение ключа {} должно быть перечнем «имя: значение» не длиннее {MAX_STEPS} строк",
                    key.name
                ),
                describe(key),
            ),
            (Shape::List(keys), Content::List(items)) => Some(self.maps(items, &[keys], path)),
            (Shape::Maps(keys), Content::List(items)) => Some(self.maps(items, keys, path)),
            (Shape::List(_) | Shape::Maps(_), _) => self.fail(
                pair.place,
                format!("значение ключа {} должно быть списком", key.name),
                "начните каждую его строку с «- »",
            ),
        }
    }

    fn maps(&mut self, items: &[Rc<Node>], keys: &[&[&Key]], path: &str) -> Given {
        let read = |(place, item): (usize, &Rc<Node>)| {
            self.places.insert(format!("{path}/{place}"), item.place);
            self.fields(item, keys, &[], &format!("{path}/{place}/"))
        };
        Given::List(items.iter().enumerate().map(read).collect())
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
        // A class such as «А», or a format such as «А1», may be typed in either alphabet.
        let look = |name: &str| unit::cyrillic(&name.to_uppercase());
        let twin = || names().find(|name| name.len() <= 2 && look(name) == look(text));
        names().find(|name| name.eq_ignore_ascii_case(text)).or_else(twin).or_else(|| {
            let near =
                nearest(text, names()).map_or_else(String::new, |near| format!("возможно, имеется в виду {near}; "));
            let hint = format!("{near}допустимы значения {}", names().collect::<Vec<_>>().join(", "));
            self.fail(pair.value.place, format!("у ключа {} не бывает значения {}", pair.key, quoted(text)), hint)
        })
    }
}

/// What a key is, in one line.
pub fn describe(key: &Key) -> String {
    let unit = if key.term.unit.is_empty() { String::new() } else { format!(", {}", key.term.unit) };
    let about = if key.about.is_empty() { String::new() } else { format!(" ({})", key.about) };
    format!("{}{unit}{about}", key.term.title)
}
