//! A project with every selected size written in.

use std::collections::BTreeMap;

use super::edit::{Tree, rewrite};
use super::read::MAX_ITEMS;
use super::{Project, TYPES};
use crate::calc::{Element, Kind, Trace, number};
use crate::design::input::{Key, Shape};

const HEADING: &str = "# Проект с закреплёнными размерами: программа их только проверяет.";

/// The keys of an element that its selection has settled, with their values.
fn pins(trace: &Trace, element: &Element, keys: &[&[&Key]]) -> Vec<(&'static str, Tree)> {
    let chosen = |name: &str| {
        trace
            .find(&format!("{}/{name}", element.id))
            .filter(|step| step.kind == Kind::Choice)
            .and_then(|step| Some((number::ascii(step.number()?), step.unit)))
    };
    let size = |key: &&&Key| {
        let text = match key.shape {
            Shape::Quantity(_) => {
                chosen(key.step).map(|(value, unit)| format!("{value} {unit}").trim_end().to_owned())?
            }
            Shape::Size([first, second]) => format!("{}x{}", chosen(first.0)?.0, chosen(second.0)?.0),
            _ => return None,
        };
        Some((key.name, Tree::Text(text)))
    };
    let keys = || keys.iter().copied().flatten();
    let noted = element.pins.iter().map(|(name, texts)| {
        match (keys().find(|key| key.name == *name).map(|key| key.shape), &texts[..]) {
            (Some(Shape::Quantities(_)), _) | (_, [] | [_, _, ..]) => {
                (*name, Tree::List(texts.iter().cloned().map(Tree::Text).collect()))
            }
            (_, [text]) => (*name, Tree::Text(text.clone())),
        }
    });
    keys().collect::<Vec<_>>().iter().filter(|key| key.blank == Some("auto")).filter_map(size).chain(noted).collect()
}

/// Adds the sections that were selected for the members of a table to the `properties` of its element.
fn pin_listed(item: &mut Tree, members: &[Element]) {
    let mut marks = BTreeMap::<_, Vec<Tree>>::new();
    for member in members.iter().take_while(|member| member.listing.is_some()).filter(|one| !one.pins.is_empty()) {
        marks.entry(&member.pins).or_default().push(Tree::Text(member.mark().to_owned()));
    }
    for (pins, marks) in marks.iter().flat_map(|(pins, marks)| marks.chunks(MAX_ITEMS).map(move |some| (pins, some))) {
        let pins = pins.iter().map(|(key, texts)| ((*key).to_owned(), Tree::Text(texts.concat())));
        let set = Tree::Map([("members".to_owned(), Tree::List(marks.to_vec()))].into_iter().chain(pins).collect());
        match item.at("properties") {
            Tree::List(sets) => sets.push(set),
            empty => *empty = Tree::List(vec![set]),
        }
    }
}

/// The values of the project with its selected sizes among them.
pub fn pinned(project: &Project) -> Option<Tree> {
    let (mut root, trace) = (Tree::parse(&project.text)?, &project.trace);
    let Tree::List(items) = root.at("elements") else { return None };
    let id = |item: &mut Tree| if let Tree::Text(id) = item.at("id") { id.clone() } else { String::new() };
    let places: BTreeMap<String, usize> = items.iter_mut().map(id).zip(0..).collect();
    let mut whole: &[&[&Key]] = &[];
    for (place, element) in trace.elements.iter().enumerate().filter(|(_, element)| element.listing.is_none()) {
        let (id, part) = element.id.split_once('/').map_or((element.id.as_str(), None), |(id, part)| (id, Some(part)));
        let keys = match part {
            None => {
                whole = TYPES.iter().find(|(kind, _)| kind.name == element.kind)?.0.keys;
                whole
            }
            // The bars of a frame are parts too, but nothing is selected for them.
            Some(part) => match whole.iter().copied().flatten().find(|key| key.name == part).map(|key| key.shape) {
                Some(Shape::Part(keys)) => keys,
                _ => continue,
            },
        };
        let item = items.get_mut(*places.get(id)?)?;
        if let Tree::Map(pairs) = item {
            // The other variants would not pass with this one's sizes.
            pairs.retain(|(key, _)| key != "variants");
        }
        pin_listed(item, &trace.elements[place + 1..]);
        for (name, value) in pins(trace, element, keys) {
            *item.at(&part.map_or_else(|| name.to_owned(), |part| format!("{part}/{name}"))) = value;
        }
    }
    Some(root)
}

/// The text of the frozen project. It keeps the user's comments unless the text is too unusual to be changed in place.
pub fn freeze(project: &Project) -> Option<String> {
    let root = pinned(project)?;
    let text = rewrite(&project.text, &root).unwrap_or_else(|| {
        let mut text = String::new();
        root.write(&mut text, 0, false);
        text.trim_start().to_owned()
    });
    Some(format!("{HEADING}\n{}\n", text.trim_start_matches(HEADING).trim_matches('\n')))
}
