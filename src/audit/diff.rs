//! `diff`: what changed between two calculations in their inputs, sections, utilisations and verdicts.

use std::collections::{BTreeMap, BTreeSet};

use super::Report;
use super::saved::{Element, Saved, Step};
use crate::calc::{Source, number};
use crate::project::shorten;

/// The items of both lists paired by id: those of the new one in its order, then those that are gone.
fn paired<'a, T>(
    old: Vec<&'a T>,
    new: Vec<&'a T>,
    id: impl Fn(&'a T) -> &'a str,
) -> Vec<(&'a str, Option<&'a T>, Option<&'a T>)> {
    let mut left: BTreeMap<&str, &T> = old.iter().map(|item| (id(item), *item)).collect();
    let mut pairs: Vec<_> = new.into_iter().map(|item| (id(item), left.remove(id(item)), Some(item))).collect();
    pairs.extend(old.into_iter().filter(|item| left.contains_key(id(item))).map(|item| (id(item), Some(item), None)));
    pairs
}

/// A line for each step that `is_wanted` and that has changed, outside the elements that came or went as a whole.
fn steps(old: &Saved, new: &Saved, is_wanted: impl Fn(&Step) -> bool) -> Vec<String> {
    let [known, kept] =
        [old, new].map(|trace| trace.elements.iter().map(|element| element.id.as_str()).collect::<BTreeSet<&str>>());
    let is_shared = |step: &Step| {
        let mut owners = step.id.match_indices('/').map(|(end, _)| &step.id[..end]);
        owners.all(|owner| known.contains(owner) == kept.contains(owner))
    };
    let [olds, news] =
        [old, new].map(|trace| trace.steps.iter().filter(|step| is_wanted(step)).collect::<Vec<&Step>>());
    let shown = |step: Option<&Step>| {
        step.map_or_else(
            || "нет".to_owned(),
            |step| step.with_unit() + if step.ok == Some(false) { " (не выполнена)" } else { "" },
        )
    };
    let changed = paired(olds, news, |step| &step.id).into_iter().filter(|(_, old, new)| shown(*old) != shown(*new));
    changed
        .filter_map(|(id, old, new)| {
            Some(format!(
                "{id} ({}): {} → {}",
                new.or(old).filter(|step| is_shared(step))?.title,
                shown(old),
                shown(new)
            ))
        })
        .collect()
}

fn element((id, old, new): (&str, Option<&Element>, Option<&Element>)) -> Option<String> {
    let Some((old, new)) = old.zip(new) else {
        return Some(format!("{id}: {}", if new.is_some() { "добавлен" } else { "удалён" }));
    };
    let facts = |element: &Element| {
        let verdict = if element.ok { "проходит" } else { "НЕ ПРОХОДИТ" };
        [
            element.description.clone().unwrap_or_default(),
            element.steel.clone().unwrap_or_default(),
            number::fixed(element.utilisation, 3),
            verdict.to_owned(),
        ]
    };
    let pairs = ["сечение", "сталь", "использование", "вывод"].into_iter().zip(facts(old).into_iter().zip(facts(new)));
    let changes: Vec<String> =
        pairs.filter(|(_, (old, new))| old != new).map(|(name, (old, new))| format!("{name}: {old} → {new}")).collect();
    (!changes.is_empty()).then(|| format!("{id}: {}", changes.join("; ")))
}

pub fn diff(old: &Saved, new: &Saved) -> Report {
    let is_given =
        |step: &Step| step.kind == "input" && step.source.document != Source::PASSED.document && step.uses.is_empty();
    let code = (old.code != new.code).then(|| format!("редакция норм: {} → {}", old.code, new.code));
    // A row that governs nothing has no step.
    let tables = new.tables.iter().filter(|(path, text)| old.tables.get(*path).is_some_and(|known| known != *text));
    let tables = tables.map(|(path, _)| format!("таблица усилий {path}: файл изменён"));
    let mut groups = vec![
        ("Исходные данные", code.into_iter().chain(tables).chain(steps(old, new, is_given)).collect::<Vec<String>>()),
        (
            "Элементы",
            paired(old.elements.iter().collect(), new.elements.iter().collect(), |element| &element.id)
                .into_iter()
                .filter_map(element)
                .collect(),
        ),
        (
            "Принятые размеры",
            steps(old, new, |step| {
                step.kind == "choice" && !step.id.contains("/pieces/") && !step.id.contains("/panel_")
            }),
        ),
        ("Проверки", steps(old, new, |step| step.kind == "check")),
    ];
    groups.retain(|(_, lines)| !lines.is_empty());
    if groups.is_empty() {
        groups.extend(
            Some(("Прочие шаги", steps(old, new, |step| step.kind == "formula" || step.kind == "lookup")))
                .filter(|(_, lines)| !lines.is_empty()),
        );
    }
    let version = (old.program != new.program).then(|| {
        format!("Версии программы различны: {} и {}.\n", shorten(&old.program, 60), shorten(&new.program, 60))
    });
    let group = |(title, lines): &(&str, Vec<String>)| {
        format!("{title}:\n{}", lines.iter().map(|line| format!("    {}\n", shorten(line, 600))).collect::<String>())
    };
    let text = if groups.is_empty() {
        "Различий в исходных данных, сечениях и проверках нет.\n".to_owned()
    } else {
        groups.iter().map(group).collect()
    };
    Report { text: version.unwrap_or_default() + &text, holds: groups.is_empty() }
}
