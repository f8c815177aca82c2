//! The keys of each member of a table: its cells, over the project's `properties`, over the element's own keys.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::header::{Column, Meaning};
use super::{Draft, Fault, fault, figures};
use crate::design::basis::{GAMMA_C, STEEL};
use crate::design::input::{Fields, Given, Key, Shape};
use crate::design::member::Listed;
use crate::design::member::keys::{BOTTOM_FLANGE, FLANGE, PROPERTIES, ROLE, SECTION, SHAPE, WEB};
use crate::design::member::many::{GROUP, MEMBERS, SETS};
use crate::project::diagnostic::Place;
use crate::project::read::Reader;
use crate::project::shorten;
use crate::project::yaml::Pair;

/// `1-20` as its ends.
fn range(text: &str) -> Option<(u64, u64)> {
    let (from, to) = text.split_once(['-', '–'])?;
    from.trim().parse().ok().zip(to.trim().parse().ok())
}

/// The key of a choice that a cell gives in words: «ГОСТ 8239-89» or «основная колонна».
fn choice_name<'a>(key: &Key, text: &'a str) -> &'a str {
    let Shape::Choice(choices) = key.shape else { return text };
    let plain = |words: &str| words.to_lowercase().replace("гост", "").replace(['р', ' ', '\u{a0}'], "");
    let is_meant = |words: &str| plain(words) == plain(text) || plain(words).split('-').next() == Some(&plain(text));
    choices.iter().find(|(_, words)| is_meant(words)).map_or(text, |(name, _)| name)
}

/// Reads a cell into `fields`. A section may be `2L100x8` or `468x10+300x16`.
fn read_cell(reader: &mut Reader, fields: &mut Fields, column: &Column, line: u32, text: &str) {
    let Meaning::Property(key) = column.meaning else { return };
    let place = Place { line: line as usize, column: 1 };
    if key.name == SECTION.name && text.contains('+') {
        let keys = [&WEB, &FLANGE, &BOTTOM_FLANGE].into_iter().zip(text.splitn(3, '+'));
        let values = keys.filter_map(|(key, plate)| Some((key.name, reader.size(plate, place)?))).collect();
        fields.values.insert(key.name, Given::Map(Fields { values, ..Fields::default() }));
        return;
    }
    let pair =
        ["2L", "2∟", "2└", "2 L"].iter().find_map(|mark| text.strip_prefix(mark)).filter(|_| key.name == SECTION.name);
    fields.values.extend(pair.map(|_| (SHAPE.name, Given::Choice("pair"))));
    let text = match (&column.unit, figures::split(text)) {
        (Some(unit), Some((value, ""))) if !key.term.unit.is_empty() => format!("{value} {unit}"),
        _ => pair.unwrap_or(choice_name(key, text)).to_owned(),
    };
    let value = reader.value(&Pair::of_text(key.name, place, text), key, "");
    // `auto` leaves the section to the project, where `freeze` writes it.
    let is_pinned =
        key.name == SECTION.name && matches!(value, Some(Given::Blank)) && fields.passed.contains(&key.name);
    fields.values.extend(value.filter(|_| !is_pinned).map(|value| (key.name, value)));
}

/// For each member, the places of the `properties` that apply to it.
fn sets_of(drafts: &[Draft], columns: &[Column], sets: &[Fields]) -> Result<Vec<Vec<usize>>, Fault> {
    let group =
        columns.iter().position(|column| matches!(column.meaning, Meaning::Property(key) if key.name == GROUP.name));
    let places: BTreeMap<&str, usize> =
        drafts.iter().enumerate().map(|(place, draft)| (draft.id.as_str(), place)).collect();
    let mut applied = vec![Vec::new(); drafts.len()];
    for (number, set) in sets.iter().enumerate() {
        let by_group = set.text(&GROUP).filter(|_| !set.has(&MEMBERS));
        for name in set.texts(&MEMBERS).iter().map(String::as_str).chain(by_group) {
            let is_meant = |draft: &Draft| match (by_group, range(name)) {
                (Some(_), _) => draft.cells.iter().any(|(column, _, text)| Some(*column) == group && text == name),
                (_, Some((from, to))) => draft.id.parse().is_ok_and(|id: u64| (from..=to).contains(&id)),
                _ => false,
            };
            let own = places.get(name).filter(|_| by_group.is_none());
            let meant: Vec<usize> = own.map_or_else(
                || (0..drafts.len()).filter(|place| is_meant(&drafts[*place])).collect(),
                |place| vec![*place],
            );
            if meant.is_empty() {
                return Err(fault(
                    format!("нет элемента или группы «{}», которые названы в properties", shorten(name, 60)),
                    "проверьте марку и раскладку клавиатуры",
                ));
            }
            meant.into_iter().for_each(|place| applied[place].push(number));
        }
        if by_group.is_none() && !set.has(&MEMBERS) {
            return Err(fault(
                format!("в строке {} списка properties не сказано, к чему она относится", number + 1),
                "добавьте members или group",
            ));
        }
    }
    Ok(applied)
}

/// The members with their keys. `warnings` gets what the reader thinks implausible.
pub fn members(
    drafts: Vec<Draft>,
    columns: &[Column],
    own: &Fields,
    warnings: &mut Vec<String>,
) -> Result<Vec<Listed>, Fault> {
    let sets = own.list(&SETS);
    let applied = sets_of(&drafts, columns, sets)?;
    let (mut known, mut reader, mut members) = (BTreeMap::new(), Reader::default(), Vec::with_capacity(drafts.len()));
    // A merged cell that was saved as CSV leaves every member but its first without a value.
    let has_default = |key: &Key| [SECTION.name, STEEL.name, GROUP.name, ROLE.name, GAMMA_C.name].contains(&key.name);
    let gap = |(place, column): (usize, &Column)| match column.meaning {
        Meaning::Property(key) if has_default(key) => Some((place, key, 0, u32::MAX)),
        _ => None,
    };
    let mut gaps: Vec<(usize, &Key, usize, u32)> = columns.iter().enumerate().filter_map(gap).collect();
    for (draft, applied) in drafts.into_iter().zip(applied) {
        if draft.rows.is_empty() {
            return Err(fault(
                format!("строка {}: у элемента {} нет ни одного усилия", draft.line, draft.id),
                "задайте усилия, хотя бы нулевые, или удалите строку",
            ));
        }
        let key = (applied, draft.cells.iter().map(|(column, _, text)| (*column, text.clone())).collect::<Vec<_>>());
        let fields = match known.get(&key) {
            Some(fields) => Arc::clone(fields),
            None => {
                let mut fields = Fields::default();
                for source in [own].into_iter().chain(key.0.iter().map(|place| &sets[*place])) {
                    let keys = PROPERTIES.iter().chain([&&GROUP]);
                    fields.values.extend(keys.filter_map(|key| Some((key.name, source.values.get(key.name)?.clone()))));
                }
                fields.passed.extend(key.0.iter().any(|place| sets[*place].is_set(&SECTION)).then_some(SECTION.name));
                for (column, line, text) in &draft.cells {
                    read_cell(&mut reader, &mut fields, &columns[*column], *line, text);
                    if let Some(error) = reader.errors.pop() {
                        return Err(fault(
                            format!("строка {line}, графа «{}»: {}", columns[*column].title, error.message),
                            error.hint,
                        ));
                    }
                }
                fields.passed.clear();
                Arc::clone(known.entry(key).or_insert(Arc::new(fields)))
            }
        };
        for (column, key, count, first) in &mut gaps {
            if !fields.values.contains_key(key.name) && draft.cells.iter().all(|(given, ..)| given != column) {
                (*count, *first) = (*count + 1, (*first).min(draft.line));
            }
        }
        members.push(Listed { id: draft.id, fields, rows: draft.rows });
    }
    warnings.extend(gaps.into_iter().filter(|(_, _, count, _)| *count > 0).map(|(column, key, count, first)| {
        let taken = if key.name == SECTION.name {
            "сечение подобрано"
        } else {
            "принято значение по умолчанию"
        };
        format!("где графа «{}» пуста, {taken} (элементов: {count}, первый — в строке {first})", columns[column].title)
    }));
    warnings.extend(reader.warnings.into_iter().take(10));
    Ok(members)
}
