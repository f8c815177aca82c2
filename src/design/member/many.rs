//! All the members of a table of forces: checked on every core, with the governing ones derived.

use std::collections::BTreeMap;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, OnceLock};

use rayon::prelude::*;

use super::keys::{CATALOG, PROPERTIES, SECTION};
use super::{ForceTable, Listed, Rows, design, tried};
use crate::calc::{Error, Listing, Outcome, Result, Summary, Trace, number};
use crate::design::ElementType;
use crate::design::input::{Fields, Key, Shape};

/// A larger table keeps the steps of its derived members alone.
const KEPT_IN_FULL: usize = 1000;
/// The most failing members that are derived.
const DERIVED_FAILURES: usize = 200;
/// The rows that one task checks between two looks at its section.
const BATCH: usize = 2000;

/// Told how many rows are checked, and how many there are.
pub static PROGRESS: OnceLock<fn(usize, usize)> = OnceLock::new();

const fn text(name: &'static str, title: &'static str) -> Key {
    Key::new(name, title, Shape::Text)
}

pub const TABLE: Key = text("table", "Таблица усилий")
    .about("файл CSV или XLSX в папке проекта; короткую таблицу можно вписать сюда же")
    .required();
pub const SHEET: Key = text("sheet", "Лист книги XLSX").about("нужен, если таблиц в книге несколько");
pub const FORCE_UNIT: Key = text("force", "Единица сил");
pub const MOMENT_UNIT: Key = text("moment", "Единица моментов");
pub const LENGTH_UNIT: Key = text("length", "Единица длин");
pub const UNITS: Key = Key::new(
    "units",
    "Единицы граф, в заголовках которых их нет",
    Shape::Map(&[&[&FORCE_UNIT, &MOMENT_UNIT, &LENGTH_UNIT]]),
);
pub const ID: Key = text("id", "Графа с маркой элемента");
pub const GROUP: Key =
    text("group", "Группа элементов").about("по умолчанию группу составляют элементы одного сечения");
/// The columns that `columns` may rename.
pub const MAPPED: [Key; 12] = [
    ID,
    text("group", "Графа с группой"),
    text("catalog", "Графа с сортаментом"),
    text("section", "Графа с сечением"),
    text("steel", "Графа со сталью"),
    text("length_x", "Графа с расчётной длиной относительно оси x"),
    text("length_y", "Графа с расчётной длиной относительно оси y"),
    text("N", "Графа с продольной силой"),
    text("Mx", "Графа с моментом относительно оси x"),
    text("My", "Графа с моментом относительно оси y"),
    text("Qx", "Графа с поперечной силой в плоскости момента Mx"),
    text("Qy", "Графа с поперечной силой в плоскости момента My"),
];
pub const COLUMNS: Key = Key::new("columns", "Заголовки граф, названных иначе", Shape::Map(&[&MAPPED.each_ref()]))
    .about("например {Mx: My, My: Mz, Qx: Qz}; минус перед заголовком меняет знак");
pub const IGNORE: Key = Key::new("ignore", "Заголовки граф, которые не нужно читать", Shape::Texts);
pub static READING: &[&Key] = &[&SHEET, &UNITS, &COLUMNS, &IGNORE];
pub const MEMBERS: Key =
    Key::new("members", "Марки элементов", Shape::Texts).about("номера можно задать диапазоном: 1-20");
pub static SETS: Key =
    Key::new("properties", "Свойства отдельных элементов или групп", Shape::Maps(&[&[&MEMBERS, &GROUP], PROPERTIES]))
        .about("относятся к перечисленным members, а без них — к группе group из таблицы");

pub static TYPE: ElementType =
    ElementType { name: "members", title: "Элементы", keys: &[&[&TABLE, &SETS], READING, PROPERTIES], run };

/// What the trials found of one member.
struct Verdict {
    outcome: Outcome<()>,
    /// The place of the governing row.
    worst: usize,
    summary: Summary,
}

fn of_member(member: &Listed, error: Error) -> Error {
    let row = member.rows.first().map_or(0, |row| row.number);
    let message = format!("элемент {} (строка {row} таблицы): {}", member.id, error.message());
    let hint = match error.message().starts_with("не задан ключ") {
        true => "добавьте такую графу в таблицу или ключ в проект",
        false => error.advice().unwrap_or("проверьте свойства этого элемента"),
    };
    Error::refused(message).hint(hint).at(TABLE.name)
}

/// Checks members that share their keys. A given section is prepared once for them all.
fn judge(trace: &mut Trace, members: &[&Listed]) -> Result<Vec<Verdict>> {
    let mut at_fault = members[0];
    let verdicts = trace.scope(&members[0].id, |trace| {
        tried(trace, &members[0].fields, |trace, spec, choice| {
            let given = (!choice.is_free).then(|| choice.build(trace, spec, choice.candidates[0])).transpose()?;
            let one = |listed: &&'_ Listed| {
                let rows = Rows { rows: &listed.rows, keys: &[] };
                let candidate =
                    if choice.is_free { rows.select(trace, spec, choice)?.choice } else { choice.candidates[0] };
                let selected = choice.is_free.then(|| choice.build(trace, spec, candidate)).transpose()?;
                let member = selected.as_ref().or(given.as_ref()).ok_or_else(|| Error::internal("нет сечения"))?;
                let mut worst: Option<(usize, Outcome<()>)> = None;
                rows.try_each(trace, spec, member, |place, outcome| {
                    worst = worst
                        .take()
                        .filter(|(_, known)| known.utilisation >= outcome.utilisation)
                        .or(Some((place, outcome)));
                })?;
                let ((worst, outcome), mass) =
                    (worst.ok_or_else(|| Error::internal("нет усилий"))?, member.mass(trace)?);
                Ok(Verdict { outcome, worst, summary: choice.summary(candidate, member.grade(), mass) })
            };
            members.iter().inspect(|listed| at_fault = listed).map(one).collect()
        })
    });
    verdicts.map_err(|error| of_member(at_fault, error))
}

/// The verdicts in the order of the members.
fn judge_all(trace: &Trace, table: &ForceTable) -> Result<Vec<Verdict>> {
    // An override names its member, which then shares nothing.
    let is_shared = !trace.has_overrides();
    let mut tasks: Vec<(Vec<usize>, usize)> = Vec::new();
    let mut open = BTreeMap::new();
    for (place, member) in table.members.iter().enumerate() {
        let task = open.entry(Arc::as_ptr(&member.fields)).or_insert(tasks.len());
        if *task < tasks.len() && (!is_shared || tasks[*task].1 >= BATCH) {
            *task = tasks.len();
        }
        tasks.resize_with(tasks.len().max(*task + 1), Default::default);
        tasks[*task].0.push(place);
        tasks[*task].1 += member.rows.len();
    }
    let (done, total) = (AtomicUsize::new(0), tasks.iter().map(|(_, rows)| rows).sum());
    let work = |fork: &mut Trace, (places, rows): &(Vec<usize>, usize)| {
        let verdicts = judge(fork, &places.iter().map(|place| &table.members[*place]).collect::<Vec<_>>());
        PROGRESS.get().inspect(|tell| tell(done.fetch_add(*rows, Ordering::Relaxed) + rows, total));
        verdicts
    };
    let results: Vec<Result<Vec<Verdict>>> = tasks.par_iter().map_init(|| trace.fork(), work).collect();
    let mut verdicts = Vec::with_capacity(table.members.len());
    for ((places, _), found) in tasks.iter().zip(results) {
        verdicts.extend(places.iter().copied().zip(found?));
    }
    verdicts.sort_by_key(|(place, _)| *place);
    Ok(verdicts.into_iter().map(|(_, verdict)| verdict).collect())
}

/// Whether each member has a chapter: the governing one of its group, or one that fails.
fn derived(table: &ForceTable, verdicts: &[Verdict]) -> Vec<bool> {
    let mut leaders = BTreeMap::new();
    for (place, (member, verdict)) in table.members.iter().zip(verdicts).enumerate() {
        let group = member.fields.text(&GROUP).ok_or((&verdict.summary.description, &verdict.summary.steel));
        let leader = leaders.entry(group).or_insert(place);
        if verdict.outcome.utilisation > verdicts[*leader].outcome.utilisation {
            *leader = place;
        }
    }
    let mut failing: Vec<usize> =
        (0..verdicts.len()).filter(|place| !number::at_most(verdicts[*place].outcome.utilisation, 1.0)).collect();
    failing.sort_by(|one, other| verdicts[*other].outcome.utilisation.total_cmp(&verdicts[*one].outcome.utilisation));
    let mut is_derived = vec![false; verdicts.len()];
    leaders.into_values().chain(failing.into_iter().take(DERIVED_FAILURES)).for_each(|place| is_derived[place] = true);
    is_derived
}

fn run(trace: &mut Trace, fields: &Fields) -> Result<Summary> {
    trace.needs_sp()?;
    let table = fields.table(&TABLE).ok_or_else(|| fields.missing(&TABLE))?;
    let verdicts = judge_all(trace, table)?;
    let is_derived = derived(table, &verdicts);
    let failures = verdicts.iter().filter(|verdict| !number::at_most(verdict.outcome.utilisation, 1.0)).count();
    trace.heading("members_heading");
    trace.remark("members_source", || {
        vec![
            ("file", table.name.as_str().into()),
            ("checksum", table.sha256.as_str().into()),
            ("members", table.members.len().to_string().into()),
            ("rows", table.members.iter().map(|member| member.rows.len()).sum::<usize>().to_string().into()),
            ("failures", Some(failures.to_string()).filter(|_| failures > 0).into()),
            ("cut", (failures > DERIVED_FAILURES).into()),
        ]
    });
    trace.members();
    let keeps_all = table.members.len() <= KEPT_IN_FULL || trace.has_overrides();
    for ((member, verdict), is_derived) in table.members.iter().zip(verdicts).zip(is_derived) {
        let record = |trace: &mut Trace| {
            let (mut summary, worst) = if is_derived || keeps_all {
                design(trace, &member.fields, Rows { rows: &member.rows, keys: &[] })?
            } else {
                trace.verdict("verdict", &verdict.outcome)?;
                if let Some((catalog, section)) = verdict
                    .summary
                    .catalog
                    .zip(verdict.summary.section.as_ref())
                    .filter(|_| member.fields.text(&SECTION).is_none())
                {
                    trace.pin(CATALOG.name, || vec![catalog.to_owned()]);
                    trace.pin(SECTION.name, || vec![section.clone()]);
                }
                (verdict.summary, verdict.worst)
            };
            let (row, group) = (member.rows[worst], member.fields.text(&GROUP).unwrap_or("").to_owned());
            summary.listing = Some(Box::new(Listing { group, row: row.number, forces: row.values, is_derived }));
            Ok(((), summary))
        };
        trace
            .element(&member.id, super::TYPE.name, &format!("Элемент {}", member.id), record)
            .map_err(|error| of_member(member, error))?;
    }
    Ok(Summary::default())
}
