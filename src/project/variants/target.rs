//! The key that a header such as `П1.girder.web` or `Б1.loads.2.value` leads to, found by the tables of keys.

use std::rc::Rc;

use serde_json::Value;

use crate::calc::{nearest, unit};
use crate::design::ElementType;
use crate::design::input::{Key, Shape};
use crate::project::TYPES;
use crate::project::diagnostic::{Diagnostic, Place, shorten};
use crate::project::file::{APART, CODE, PROSE, TITLE};
use crate::project::settings::DOCUMENT;
use crate::project::table::{Fault, fault};
use crate::project::yaml::{Content, Node};

/// The keys by which an item of a list may be named in place of its number.
const LABELS: [&str; 4] = ["id", "name", "let", "role"];

#[derive(Debug, PartialEq, Eq)]
enum Step {
    Key(String),
    Item(usize),
}

#[derive(Debug)]
pub struct Target {
    path: Vec<Step>,
    /// Whether its value is words, in which a comma is no decimal sign.
    pub is_text: bool,
}

/// A walk down the project and the header together.
struct Walk<'a> {
    path: Vec<Step>,
    /// Absent where the project leaves the key out.
    node: Option<&'a Node>,
    rest: &'a str,
}

fn items(node: Option<&Node>) -> &[Rc<Node>] {
    if let Some(Content::List(items)) = node.map(|node| &node.content) { items } else { &[] }
}

fn elements(root: &Node) -> &[Rc<Node>] {
    items(root.get("elements").map(|pair| &*pair.value))
}

fn kind(element: &Node) -> Option<&'static ElementType> {
    let name = element.get("type")?.value.scalar()?;
    TYPES.iter().map(|(kind, _)| *kind).find(|kind| kind.name.eq_ignore_ascii_case(name))
}

fn label(item: &Node) -> Option<&str> {
    LABELS.iter().find_map(|key| item.get(key)?.value.scalar())
}

/// Whether the project has elements, each with an id and a known type.
pub fn can_address(root: &Node) -> bool {
    !elements(root).is_empty() && elements(root).iter().all(|element| label(element).and(kind(element)).is_some())
}

/// A header that would do for this project.
pub fn example(root: &Node) -> String {
    let header = |element: &Rc<Node>| {
        let mut keys = kind(element)?.keys.iter().copied().flatten();
        let key = keys.find(|key| matches!(key.shape, Shape::Quantity(_)) && !key.term.unit.is_empty())?;
        Some(format!("{}.{}, {}", label(element)?, key.name, key.term.unit))
    };
    elements(root).iter().find_map(header).unwrap_or_else(|| "document.title".to_owned())
}

pub fn starts_like_path(root: &Node, text: &str) -> bool {
    let heads = elements(root).iter().filter_map(|element| label(element)).chain([DOCUMENT.name]);
    let has_key = |tail: &str| tail.starts_with(|sign: char| sign.is_ascii_alphabetic());
    leading(text, heads.enumerate()).iter().any(|(_, rest)| !rest.is_empty())
        || text.split_once('.').is_some_and(|(head, tail)| !head.contains(' ') && has_key(tail))
}

/// The places of the longest of the `names` that `text` starts with, and what follows their point. Only if none
/// matches exactly are the case and the alphabet of look-alike letters let go.
fn leading<'a, 'n>(text: &'a str, names: impl Iterator<Item = (usize, &'n str)> + Clone) -> Vec<(usize, &'a str)> {
    let ends = || [text.len()].into_iter().chain(text.rmatch_indices('.').map(|(end, _)| end));
    let look = |name: &str| unit::cyrillic(&name.to_uppercase());
    let find = |is_same: &dyn Fn(&str, &str) -> bool| {
        let at = |end: usize| {
            let same = names.clone().filter(|(_, name)| is_same(name, text[..end].trim()));
            same.map(|(place, _)| (place, text.get(end + 1..).unwrap_or("").trim())).collect::<Vec<_>>()
        };
        ends().map(at).find(|found| !found.is_empty())
    };
    find(&|name, typed| name == typed).or_else(|| find(&|name, typed| look(name) == look(typed))).unwrap_or_default()
}

fn word(text: &str) -> (&str, &str) {
    text.split_once('.').map_or((text, ""), |(word, rest)| (word.trim(), rest.trim()))
}

fn offer(typed: &str, names: &[&str], all: &str) -> String {
    nearest(typed, names.iter().copied()).map_or_else(
        || format!("{all} {}", shorten(&names.join(", "), 400)),
        |near| format!("возможно, имеется в виду {near}"),
    )
}

impl<'a> Walk<'a> {
    fn enter(&mut self, key: &str, rest: &'a str) {
        self.path.push(Step::Key(key.to_owned()));
        (self.node, self.rest) = (self.node.and_then(|node| node.get(key)).map(|pair| &*pair.value), rest);
    }

    fn enter_item(&mut self, place: usize, rest: &'a str) {
        self.path.push(Step::Item(place));
        (self.node, self.rest) = (items(self.node).get(place).map(|item| &**item), rest);
    }

    /// Goes into a map of these keys, and on to the end. `is_element` adds the keys that every element and part has.
    fn map(&mut self, keys: &[&[&Key]], is_element: bool) -> Result<bool, Fault> {
        let keys: Vec<&Key> = keys.iter().copied().chain(is_element.then_some(PROSE)).flatten().copied().collect();
        let names: Vec<&str> =
            keys.iter().map(|key| key.name).chain(APART.into_iter().filter(|_| is_element)).collect();
        let [(place, rest)] = leading(self.rest, names.iter().copied().enumerate())[..] else {
            let typed = word(self.rest).0;
            let message = match typed {
                "" => "путь не доведён до одного значения".to_owned(),
                _ => format!("неизвестный ключ «{}»", shorten(typed, 60)),
            };
            return Err(fault(message, offer(typed, &names, "здесь допустимы ключи")));
        };
        self.enter(names[place], rest);
        match keys.get(place) {
            Some(key) => self.value(key.shape),
            None if names[place] == "tolerance" => self.value(Shape::Signed),
            None if rest.is_empty() => Err(fault("не указан шаг расчёта", format!("например, {}.M", names[place]))),
            None => {
                self.enter(rest, "");
                Ok(false)
            }
        }
    }

    /// Goes to an item that the project has: by its label, or else by its number from 1.
    fn item(&mut self) -> Result<(), Fault> {
        let items = items(self.node);
        let labels = items.iter().enumerate().filter_map(|(place, item)| Some((place, label(item)?)));
        let (typed, rest) = word(self.rest);
        let numbered = typed.parse::<usize>().ok().filter(|number| (1..=items.len()).contains(number));
        match (&leading(self.rest, labels.clone())[..], numbered) {
            (&[(place, rest)], _) => self.enter_item(place, rest),
            ([], Some(number)) => self.enter_item(number - 1, rest),
            ([], None) if items.is_empty() => {
                return Err(fault("в проекте нет этого списка", "таблица меняет строки списка, но не создаёт их"));
            }
            ([], None) => {
                let labels =
                    labels.map(|(_, label)| format!(", «{}»", shorten(label, 40))).take(20).collect::<String>();
                return Err(fault(
                    format!("в списке нет строки «{}»", shorten(typed, 60)),
                    format!("после имени списка ставят номер или имя строки: от 1 до {}{labels}", items.len()),
                ));
            }
            _ => return Err(fault("в списке несколько строк с таким именем", "укажите номер строки, считая с 1")),
        }
        Ok(())
    }

    /// Goes on through a value of this shape. Returns whether the end is a text.
    fn value(&mut self, shape: Shape) -> Result<bool, Fault> {
        match (shape, self.rest) {
            (Shape::Text | Shape::Texts | Shape::TextOr(_) | Shape::Choice(_), "") => Ok(true),
            (Shape::Quantity(_) | Shape::Signed | Shape::Size(_) | Shape::Flag, "") => Ok(false),
            (Shape::Quantity(_) | Shape::Signed, key @ ("from" | "times")) => {
                self.enter(key, "");
                Ok(key == "from")
            }
            (Shape::TextOr(shape), _) => self.value(*shape),
            (Shape::Map(keys), _) => self.map(keys, false),
            (Shape::Part(keys), _) => self.map(keys, true),
            (Shape::List(keys), _) => self.item().and_then(|()| self.map(&[keys], false)),
            (Shape::Maps(keys), _) => self.item().and_then(|()| self.map(keys, false)),
            (Shape::Texts, _) => self.item().and_then(|()| self.value(Shape::Text)),
            (Shape::Quantities(_) | Shape::Rows, _) => {
                self.item()?;
                self.value(if items(self.node).is_empty() { Shape::Signed } else { shape })
            }
            (Shape::Named(shape), _) => {
                let names: Vec<&str> = self.node.iter().flat_map(|node| node.pairs()).map(|pair| &*pair.key).collect();
                let [(place, rest)] = leading(self.rest, names.iter().copied().enumerate())[..] else {
                    let typed = word(self.rest).0;
                    return Err(fault(
                        format!("в проекте здесь нет имени «{}»", shorten(typed, 60)),
                        offer(typed, &names, "таблица меняет значения, но не создаёт имён; есть имена:"),
                    ));
                };
                self.enter(names[place], rest);
                self.value(*shape)
            }
            (_, rest) => {
                Err(fault(format!("лишнее окончание «{}»", shorten(rest, 60)), "у этого ключа нет вложенных ключей"))
            }
        }
    }
}

impl Target {
    /// The id of the element may be left out where the project has only one.
    pub fn find(root: &Node, header: &str) -> Result<Self, Fault> {
        let (header, elements) = (header.replace('[', ".").replace(']', ""), elements(root));
        let ids: Vec<&str> = elements.iter().map(|element| label(element).unwrap_or("")).collect();
        let (mut walk, head) = (Walk { path: Vec::new(), node: Some(root), rest: &header }, word(&header).0);
        let mut element = |place: usize, rest| {
            walk.enter("elements", "");
            walk.enter_item(place, rest);
            let keys = kind(&elements[place]).map(|kind| kind.keys).unwrap_or_default();
            walk.map(&[&[&[&TITLE][..]], keys].concat(), true)
        };
        let is_key = |element: &Node| {
            let mut keys = kind(element).into_iter().flat_map(|kind| kind.keys).copied().flatten().chain(PROSE);
            keys.any(|key| key.name.eq_ignore_ascii_case(head)) || APART.contains(&head) || head == TITLE.name
        };
        let is_text = match (&leading(&header, ids.iter().copied().enumerate())[..], elements) {
            (&[(place, rest)], _) => element(place, rest)?,
            _ if [CODE.name, DOCUMENT.name].iter().any(|name| name.eq_ignore_ascii_case(head)) => {
                walk.map(&[&[&CODE, &DOCUMENT]], false)?
            }
            (_, [only]) if is_key(only) => element(0, &header)?,
            _ if header.contains('.') && !head.contains(' ') => {
                let message = format!("в проекте нет элемента «{}»", shorten(head, 60));
                return Err(fault(message, offer(head, &ids, "есть элементы")));
            }
            _ => {
                let hint = format!(
                    "напишите путь к ключу, например «{}»; графу имён файлов озаглавьте name, а заголовок ненужной \
                     графы начните со знака #",
                    example(root)
                );
                return Err(fault("это не ключ проекта", hint));
            }
        };
        Ok(Self { path: walk.path, is_text })
    }

    /// Whether setting one would undo the other.
    pub fn overlaps(&self, other: &Self) -> bool {
        self.path.starts_with(&other.path) || other.path.starts_with(&self.path)
    }

    /// Sets the key among the values of a project, making the maps on its way. `None` if its list is gone.
    pub fn set(&self, project: &mut Value, text: String) -> Option<()> {
        let end = self.path.iter().try_fold(project, |value, step| match step {
            Step::Item(place) => value.get_mut(place),
            Step::Key(key) => {
                if !value.is_object() {
                    *value = Value::Null;
                }
                Some(&mut value[key])
            }
        });
        end.map(|end| *end = Value::from(text))
    }

    /// Whether an error in the project `root` stands at this key or at its value.
    pub fn holds(&self, root: &Node, error: &Diagnostic) -> bool {
        let end = self.path.iter().try_fold((root.place, root), |(_, node), step| match step {
            Step::Key(key) => node.get(key).map(|pair| (pair.place, &*pair.value)),
            Step::Item(place) => items(Some(node)).get(*place).map(|item| (item.place, &**item)),
        });
        let place = Place { line: error.line, column: error.column };
        end.is_some_and(|(key, value)| place == key || place == value.place)
    }
}
