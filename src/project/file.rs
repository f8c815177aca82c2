//! The top level of a project file: its edition, its document and its list of elements.

use std::collections::BTreeMap;

use super::diagnostic::{Diagnostic, Place, shorten};
use super::expect::{self, Expected};
use super::read::Reader;
use super::registry::TYPES;
use super::settings::{self, Settings};
use super::yaml::{self, Content, Node};
use crate::calc::nearest;
use crate::design::ElementType;
use crate::design::input::{Fields, Given, Key, Shape};
use crate::norms::Code;

const MAX_ELEMENTS: usize = 10_000;
const MAX_ID: usize = 40;

pub const CODE: Key =
    Key::new("code", "Нормы проектирования", Shape::Choice(&Code::NAMES)).about("по умолчанию sp16-2017");
pub const TITLE: Key = Key::new("title", "Название элемента в записке", Shape::Text);

pub const TEXT_BEFORE: Key = Key::new("text_before", "Свои абзацы в начале раздела", Shape::Texts);
pub const TEXT_AFTER: Key = Key::new("text_after", "Свои абзацы в конце раздела", Shape::Texts);
/// The keys of any element or part that its calculation never sees.
pub static PROSE: &[&Key] = &[&TEXT_BEFORE, &TEXT_AFTER];
/// The keys of any element or part that are read apart from the tables.
pub const APART: [&str; 3] = ["override", expect::KEYS[0], expect::KEYS[1]];

/// An element as the file gives it.
pub struct Entry {
    pub id: String,
    pub kind: &'static ElementType,
    pub fields: Fields,
    pub overrides: Vec<(String, Given)>,
    pub expected: Vec<Expected>,
    /// The paragraphs before and after the chapter of the element and of each part.
    pub prose: Vec<(String, [Vec<String>; 2])>,
    pub place: Place,
    pub places: BTreeMap<String, Place>,
    pub references: Vec<(String, Place)>,
}

pub struct File {
    pub code: Code,
    pub is_code_given: bool,
    pub settings: Settings,
    pub templates_place: Place,
    pub entries: Vec<Entry>,
    pub warnings: Vec<String>,
}

/// Reads a project, reporting every error that can be found without calculating.
pub fn read(text: &str) -> Result<File, Vec<Diagnostic>> {
    let mut reader = Reader::default();
    let root = match yaml::parse(text, &mut reader.errors) {
        Ok(root) => root,
        Err(error) => return Err(reader.errors.into_iter().chain([error]).collect()),
    };
    if !matches!(root.content, Content::Map(_)) {
        return Err(vec![
            root.place
                .error("в файле нет проекта: не найден ключ elements", "образец выводит команда zapiska new beam"),
        ]);
    }
    if let Some(pair) = root.get("zapiska").filter(|pair| pair.value.scalar() != Some(&super::FORMAT.to_string())) {
        return Err(vec![pair.place.error(
            "эта версия формата проекта программе не известна",
            "программа читает формат «zapiska: 1»; для более нового обновите её",
        )]);
    }
    let top = reader.fields(&root, &[&[&CODE, &settings::DOCUMENT]], &["zapiska", "elements"], "");
    let settings = Settings::read(top.map(&settings::DOCUMENT), &mut reader);
    let templates_place = reader.places.get("document/templates").copied().unwrap_or(Place::START);
    let (items, place) = match root.get("elements") {
        Some(pair) => (if let Content::List(items) = &pair.value.content { items.as_slice() } else { &[] }, pair.place),
        None => (&[][..], root.place),
    };
    if items.len() > MAX_ELEMENTS {
        return Err(vec![place.error("в проекте больше 10 000 элементов", "разделите его на несколько файлов")]);
    }
    if items.is_empty() {
        reader.errors.push(place.error(
            "в проекте нет списка элементов",
            "добавьте ключ elements, а под ним элементы, каждый со строки «- id: …»",
        ));
    }
    let mut lines = BTreeMap::new();
    let entries = items.iter().filter_map(|item| entry(&mut reader, item, &mut lines)).collect::<Vec<_>>();
    for (step, place) in entries.iter().flat_map(|entry| &entry.references) {
        let id = step.split('/').next().unwrap_or(step);
        if !lines.contains_key(id) && reader.errors.len() < 100 {
            let hint = nearest(id, lines.keys().map(String::as_str)).map_or_else(
                || "перед косой чертой стоит id элемента".to_owned(),
                |near| format!("возможно, имеется в виду {near}; проверьте также раскладку клавиатуры"),
            );
            reader.errors.push(place.error(format!("в проекте нет элемента «{}»", shorten(id, MAX_ID)), hint));
        }
    }
    if !reader.errors.is_empty() {
        return Err(reader.errors);
    }
    let code = top.chosen(&CODE).and_then(Code::from_key);
    Ok(File {
        code: code.unwrap_or_default(),
        is_code_given: code.is_some(),
        settings,
        templates_place,
        entries,
        warnings: reader.warnings,
    })
}

/// Reads one element. `lines` holds the line of each id met so far.
fn entry(reader: &mut Reader, node: &Node, lines: &mut BTreeMap<String, usize>) -> Option<Entry> {
    reader.places.clear();
    reader.references.clear();
    let mut required = |key: &str, hint: &str| {
        let pair = node.get(key);
        if pair.is_none() {
            reader.errors.push(node.place.error(format!("у элемента нет ключа {key}"), hint));
        }
        pair
    };
    let names: Vec<&str> = TYPES.iter().map(|(kind, _)| kind.name).collect();
    let types = format!("есть типы {}", names.join(", "));
    let (id, kind) = (required("id", "дайте элементу марку, например id: Б1"), required("type", &types));
    let id = id.and_then(|pair| Some((reader.text(pair)?, pair.value.place)));
    if let Some((id, place)) = id {
        if id.is_empty() || id.contains(['/', '\n']) || id.chars().count() > MAX_ID {
            reader.errors.push(place.error(
                "такой id не годится",
                format!("id — короткая марка до {MAX_ID} знаков без косой черты; название задаётся в title"),
            ));
        } else if let Some(first) = lines.insert(id.to_owned(), place.line) {
            reader.errors.push(place.error(
                format!("id «{id}» повторяется"),
                format!("он уже занят в строке {first}; дайте элементу другую марку"),
            ));
        }
    }
    let (name, place) = kind.and_then(|pair| Some((reader.text(pair)?, pair.value.place)))?;
    let Some((kind, _)) = TYPES.iter().find(|(kind, _)| kind.name.eq_ignore_ascii_case(name)) else {
        let near = nearest(name, names).map_or_else(String::new, |near| format!("возможно, имеется в виду {near}; "));
        reader.errors.push(place.error(format!("неизвестный тип элемента «{}»", shorten(name, MAX_ID)), near + &types));
        return None;
    };
    let fields = reader.fields(
        node,
        &[&[&[&TITLE][..], PROSE], kind.keys].concat(),
        &[&["id", "type"], &APART[..]].concat(),
        "",
    );
    let id = id?.0.to_owned();
    let (mut overrides, mut expected, mut prose) = (Vec::new(), Vec::new(), Vec::new());
    let parts = kind.keys.iter().copied().flatten().filter(|key| matches!(key.shape, Shape::Part(_)));
    let parts = parts.filter_map(|key| Some((&*node.get(key.name)?.value, Some(key.name))));
    for (holder, part) in [(node, None)].into_iter().chain(parts) {
        let id = part.map_or_else(|| id.clone(), |part| format!("{id}/{part}"));
        overrides
            .extend(holder.get("override").map(|pair| read_overrides(reader, &pair.value, &id)).unwrap_or_default());
        expected.extend(reader.expected(node, holder, &id));
        let own = match part.and_then(|part| fields.values.get(part)) {
            Some(Given::Map(own)) => own,
            _ => &fields,
        };
        if PROSE.iter().any(|key| own.has(key)) {
            prose.push((id, [own.texts(&TEXT_BEFORE).to_vec(), own.texts(&TEXT_AFTER).to_vec()]));
        }
    }
    let (places, references) = (std::mem::take(&mut reader.places), std::mem::take(&mut reader.references));
    Some(Entry { id, kind, fields, overrides, expected, prose, place: node.place, places, references })
}

fn read_overrides(reader: &mut Reader, node: &Node, id: &str) -> Vec<(String, Given)> {
    if !matches!(node.content, Content::Map(_)) {
        reader
            .errors
            .push(node.place.error("override — это перечень шагов и их значений", "например: override: {Ry: 239 МПа}"));
    }
    let read = |pair: &yaml::Pair| {
        let step = format!("{id}/{}", pair.key);
        reader.places.insert(format!("override/{step}"), pair.place);
        let value = match pair.value.content {
            Content::Map(_) => reader.reference(&pair.value)?,
            _ => {
                let text = reader.text(pair)?;
                Given::Quantity(reader.quantity(text, pair.value.place, "239 МПа")?)
            }
        };
        Some((step, value))
    };
    node.pairs().iter().filter_map(read).collect()
}
