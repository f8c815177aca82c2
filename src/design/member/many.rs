//! All the members of a table of forces: checked on every core, with the governing ones derived.

use std::collections::BTreeMap;

use super::keys::{CATALOG, FORCES, PROPERTIES, SECTION};
use super::verdicts::{Verdict, is_overridden, judge_all, of_member};
use super::{ForceTable, Listed, Rows, derive};
use crate::calc::{Cell, Listing, Result, Summary, Trace};
use crate::design::ElementType;
use crate::design::input::{Fields, Key, Shape};

pub use super::verdicts::PROGRESS;

/// A larger table keeps the steps of only some members: those of one take about 70 kB.
const KEPT_IN_FULL: usize = 1000;
/// The most members that have a chapter: typesetting one takes about 10 MB.
const MOST_DERIVED: usize = 200;
/// The most members that one warning names.
const MOST_NAMED: usize = 5;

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
pub const MAPPED: [Key; 14] = [
    ID,
    text("group", "Графа с группой"),
    text("catalog", "Графа с сортаментом"),
    text("section", "Графа с сечением"),
    text("steel", "Графа со сталью"),
    text("role", "Графа с назначением элемента"),
    text("length", "Графа с геометрической длиной"),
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

/// The places of the most used member of each kind.
fn leaders<K: Ord>(verdicts: &[Verdict], kind: impl Fn(usize) -> K) -> impl Iterator<Item = usize> {
    let mut leaders = BTreeMap::new();
    for (place, verdict) in verdicts.iter().enumerate() {
        let leader = leaders.entry(kind(place)).or_insert(place);
        if verdict.outcome.utilisation > verdicts[*leader].outcome.utilisation {
            *leader = place;
        }
    }
    leaders.into_values()
}

/// Marks at most `most` of these members, the most used ones. Also says whether that left any out.
fn foremost(verdicts: &[Verdict], places: impl Iterator<Item = usize>, most: usize) -> (Vec<bool>, bool) {
    let (mut places, used) = (places.collect::<Vec<usize>>(), |place: &usize| verdicts[*place].outcome.utilisation);
    places.sort_by(|one, other| used(other).total_cmp(&used(one)).then(one.cmp(other)));
    places.dedup();
    let mut is_marked = vec![false; verdicts.len()];
    places.iter().take(most).for_each(|place| is_marked[*place] = true);
    (is_marked, places.len() > most)
}

/// The arguments of the phrase that says where the forces come from.
pub fn origin(table: &ForceTable) -> Vec<(&'static str, Cell)> {
    // A table that is written in the project is named after its key.
    let file = Some(table.name.clone()).filter(|name| name != TABLE.name && name != FORCES.name);
    vec![("file", file.into()), ("checksum", table.sha256.as_str().into()), ("reading", table.reading.as_str().into())]
}

/// The warnings of the members, each once with those that it concerns.
#[derive(Default)]
struct Remarks<'a>(Vec<(String, Vec<&'a str>)>);

impl<'a> Remarks<'a> {
    /// Takes the warnings that the trace gave the member with this mark and title.
    fn take(&mut self, trace: &mut Trace, mark: &'a str, title: &str) {
        for warning in std::mem::take(&mut trace.warnings) {
            // The title stands there with its first letter lowered.
            let start: String = title.chars().skip(1).chain(": ".chars()).collect();
            let text = warning.split_once(&start).map_or(warning.as_str(), |(_, text)| text);
            match self.0.iter_mut().find(|(known, _)| known == text) {
                Some((_, marks)) => marks.push(mark),
                None => self.0.push((text.to_owned(), vec![mark])),
            }
        }
    }

    /// `is_whole` says that every member was heard.
    fn written(self, owner: &str, is_whole: bool) -> impl Iterator<Item = String> {
        self.0.into_iter().map(move |(text, marks)| {
            let named = marks[..marks.len().min(MOST_NAMED)].join(", ");
            let noun = if marks.len() > 1 { "элементы" } else { "элемент" };
            match () {
                () if !is_whole => format!("{owner}, {noun} {named} и подобные: {text}"),
                () if marks.len() > MOST_NAMED => {
                    format!("{owner}, {noun} {named} и другие (всего {}): {text}", marks.len())
                }
                () => format!("{owner}, {noun} {named}: {text}"),
            }
        })
    }
}

/// Records one member: all its steps, or its verdict alone.
fn record(trace: &mut Trace, member: &Listed, verdict: Verdict, has_steps: bool) -> Result<Summary> {
    if has_steps {
        let rows = Rows::new(&member.rows, &[]);
        return derive(
            trace,
            &member.fields,
            rows,
            verdict.selection,
            &verdict.outcomes,
            verdict.worst,
            &verdict.notices,
        );
    }
    trace.verdict("verdict", &verdict.outcome)?;
    verdict.notices.warnings.into_iter().for_each(|text| trace.warn(|| text));
    if let Some(item) = verdict.selection.and_then(|selection| selection.choice) {
        trace.pin(CATALOG.name, || vec![item.range().key().to_owned()]);
        trace.pin(SECTION.name, || vec![item.designation().to_owned()]);
    }
    Ok(Summary::clone(&verdict.summary))
}

fn run(trace: &mut Trace, fields: &Fields) -> Result<Summary> {
    trace.needs_sp()?;
    let table = fields.table(&TABLE).ok_or_else(|| fields.missing(&TABLE))?;
    let verdicts = judge_all(trace, table)?;
    let section = |place: usize| (&verdicts[place].summary.description, &verdicts[place].summary.steel);
    let group = |place: usize| table.members[place].fields.text(&GROUP).ok_or_else(|| section(place));
    let failing = (0..verdicts.len()).filter(|place| verdicts[*place].fails());
    let failures = failing.clone().count();
    let (is_derived, is_cut) = foremost(&verdicts, failing.chain(leaders(&verdicts, group)), MOST_DERIVED);
    // Only recorded steps warn of a section or a steel, so each has a member that keeps them.
    let (is_sample, _) = foremost(&verdicts, leaders(&verdicts, section), KEPT_IN_FULL);
    trace.heading("members_heading");
    trace.remark("members_file", || origin(table));
    trace.remark("members_source", || {
        vec![
            ("members", table.members.len().to_string().into()),
            ("rows", table.members.iter().map(|member| member.rows.len()).sum::<usize>().to_string().into()),
            ("failures", Some(failures.to_string()).filter(|_| failures > 0).into()),
            ("cut", is_cut.then(|| MOST_DERIVED.to_string()).into()),
        ]
    });
    trace.members();
    let owner = trace.elements.last().map_or_else(String::new, |element| element.id.clone());
    let (earlier, mut remarks) = (std::mem::take(&mut trace.warnings), Remarks::default());
    let is_whole = table.members.len() <= KEPT_IN_FULL;
    for (place, (member, verdict)) in table.members.iter().zip(verdicts).enumerate() {
        // A value that the user sets is shown where it is used.
        let (is_derived, worst) = (is_derived[place] || is_overridden(trace, member), verdict.worst);
        let (row, group) = (member.rows[worst], member.fields.text(&GROUP).unwrap_or("").to_owned());
        let title = match group.as_str() {
            "" => format!("Элемент {}", member.id),
            group => format!("Элемент {} группы «{group}»", member.id),
        };
        let listing = Some(Box::new(Listing { group, row: row.number, forces: row.values, is_derived }));
        let has_steps = is_whole || is_derived || is_sample[place];
        let work = |trace: &mut Trace| Ok(((), Summary { listing, ..record(trace, member, verdict, has_steps)? }));
        trace.element(&member.id, super::TYPE.name, &title, work).map_err(|error| of_member(member, worst, error))?;
        remarks.take(trace, &member.id, &title);
    }
    trace.warnings = earlier.into_iter().chain(remarks.written(&owner, is_whole)).collect();
    Ok(Summary::default())
}
