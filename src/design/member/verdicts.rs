//! The trials of all the members of a table, on every core.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;
use std::ops::Range;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, OnceLock};

use rayon::prelude::*;

use super::choice::{Candidate, Choice, Member};
use super::forces::Envelope;
use super::keys::SECTION;
use super::many::TABLE;
use super::spec::Spec;
use super::{ForceTable, LISTED_ROWS, Listed, Rows, tried};
use crate::calc::{Error, Notices, Outcome, Result, Summary, Trace, number};
use crate::design::input::Given;
use crate::design::select::{self, Selection};

/// The rows of one task.
const BATCH: usize = 1000;

/// Told how many rows are checked, and how many there are.
pub static PROGRESS: OnceLock<fn(usize, usize)> = OnceLock::new();

/// What the trials found of one member.
pub struct Verdict {
    pub outcome: Outcome<()>,
    /// The place of the governing row.
    pub worst: usize,
    pub selection: Option<Selection<Candidate>>,
    /// Of every row, if a chapter would list them.
    pub outcomes: Vec<Outcome<()>>,
    pub summary: Arc<Summary>,
    /// Of all the rows.
    pub notices: Notices,
}

impl Verdict {
    pub fn fails(&self) -> bool {
        !number::at_most(self.outcome.utilisation, 1.0)
    }
}

/// The place of a member, those of some of its rows, and what all of them come to.
type Piece = (usize, Range<usize>, Envelope);

/// A refusal that names its member and the row at this place.
pub fn of_member(member: &Listed, place: usize, error: Error) -> Error {
    let row = member.rows.get(place).map_or(0, |row| row.number);
    let message = format!("элемент {} (строка {row} таблицы): {}", member.id, error.message());
    let hint = match error.message().starts_with("не задан ключ") {
        true => "добавьте такую графу в таблицу или ключ в проект",
        false => error.advice().unwrap_or("проверьте свойства этого элемента"),
    };
    Error::refused(message).hint(hint).at(TABLE.name)
}

/// A section that is prepared once for all the members that share their keys.
struct Prepared<'a> {
    /// With the checks that no force affects.
    built: Outcome<Member<'a>>,
    summary: Option<Arc<Summary>>,
}

struct Bench<'a> {
    spec: &'a Spec<'a>,
    choice: &'a Choice,
    sections: BTreeMap<Option<&'static str>, Prepared<'a>>,
}

impl<'a> Bench<'a> {
    fn section(&mut self, trace: &mut Trace, candidate: Candidate) -> Result<&mut Prepared<'a>> {
        Ok(match self.sections.entry(candidate.map(|item| item.designation())) {
            Entry::Occupied(known) => known.into_mut(),
            Entry::Vacant(free) => {
                let built = trace.trial(|trace| self.choice.build(trace, self.spec, candidate))?;
                free.insert(Prepared { built, summary: None })
            }
        })
    }

    fn select(&mut self, trace: &mut Trace, rows: Rows) -> Result<Selection<Candidate>> {
        let (spec, choice) = (self.spec, self.choice);
        // The row that rejected one profile is the likeliest to reject the next.
        let mut culprit = 0;
        select::first_passing(trace, choice.candidates.iter().copied(), |trace, candidate| {
            let built = &self.section(trace, candidate)?.built;
            if !number::at_most(built.utilisation, 1.0) {
                return rows.check_all(trace, spec, choice, candidate);
            }
            (culprit..rows.rows.len())
                .chain(0..culprit)
                .try_for_each(|place| rows.check(trace, spec, &built.value, place).inspect_err(|_| culprit = place))
        })
    }

    /// `at` is kept at the row in hand, for a refusal.
    fn judge(&mut self, trace: &mut Trace, rows: Rows, places: Range<usize>, at: &mut usize) -> Result<Verdict> {
        let (spec, choice) = (self.spec, self.choice);
        let selection = choice.is_free.then(|| self.select(trace, rows)).transpose()?;
        let candidate = selection.as_ref().map_or(choice.candidates[0], |selection| selection.choice);
        let Prepared { built, summary } = self.section(trace, candidate)?;
        let (member, mut worst) = (&built.value, places.start);
        let mut outcome =
            Outcome { value: (), utilisation: built.utilisation, governing: built.governing, source: built.source };
        let is_listed = (2..=LISTED_ROWS).contains(&rows.rows.len());
        let mut outcomes = Vec::with_capacity(if is_listed { places.len() } else { 0 });
        let ((), notices) = trace.listening(|trace| {
            for place in places {
                *at = place;
                let found = trace.trial(|trace| rows.check(trace, spec, member, place))?;
                if found.utilisation > outcome.utilisation {
                    (worst, outcome) = (place, found.clone());
                }
                outcomes.extend(is_listed.then_some(found));
            }
            Ok(())
        })?;
        let summary = match summary {
            Some(known) => known,
            None => summary.insert(choice.summary(candidate, member.grade(), member.mass(trace)?).into()),
        };
        Ok(Verdict { outcome, worst, selection, outcomes, summary: Arc::clone(summary), notices })
    }
}

/// Checks pieces of members that share their keys.
fn judge(trace: &mut Trace, table: &ForceTable, pieces: &[Piece]) -> Result<Vec<Verdict>> {
    let first = &table.members[pieces[0].0];
    let (mut member, mut row) = (first, 0);
    let verdicts = trace.scope(&first.id, |trace| {
        tried(trace, &first.fields, |trace, spec, choice| {
            let mut bench = Bench { spec, choice, sections: BTreeMap::new() };
            let one = |(place, rows, envelope): &Piece| {
                (member, row) = (&table.members[*place], rows.start);
                bench.judge(trace, Rows { rows: &member.rows, keys: &[], envelope: *envelope }, rows.clone(), &mut row)
            };
            pieces.iter().map(one).collect()
        })
    });
    verdicts.map_err(|error| of_member(member, row, error))
}

/// Whether the user sets any step of this member.
pub fn is_overridden(trace: &mut Trace, member: &Listed) -> bool {
    trace.scope(&member.id, |trace| Ok(trace.has_overrides())).unwrap_or(true)
}

/// Tasks of about [`BATCH`] rows, each of members that share their keys.
fn tasks(trace: &mut Trace, table: &ForceTable) -> Vec<(Vec<Piece>, usize)> {
    let (mut tasks, mut open) = (Vec::<(Vec<Piece>, usize)>::new(), BTreeMap::new());
    for (place, member) in table.members.iter().enumerate() {
        // A selection needs all its rows at once.
        let is_given = matches!(member.fields.values.get(SECTION.name), Some(Given::Text(_) | Given::Map(_)));
        let (count, own) = (member.rows.len(), is_overridden(trace, member).then_some(place));
        let (size, envelope) = (if is_given { BATCH } else { count.max(1) }, Envelope::of(&member.rows));
        for rows in (0..count).step_by(size).map(|start| start..count.min(start + size)) {
            let task = open.entry((Arc::as_ptr(&member.fields), own)).or_insert(tasks.len());
            if tasks.get(*task).is_none_or(|(_, rows)| *rows >= BATCH) {
                *task = tasks.len();
                tasks.push(Default::default());
            }
            tasks[*task].1 += rows.len();
            tasks[*task].0.push((place, rows, envelope));
        }
    }
    tasks
}

/// The verdicts in the order of the members.
pub fn judge_all(trace: &mut Trace, table: &ForceTable) -> Result<Vec<Verdict>> {
    let tasks = tasks(trace, table);
    let (done, total) = (AtomicUsize::new(0), tasks.iter().map(|(_, rows)| rows).sum());
    let work = |fork: &mut Trace, (pieces, rows): &(Vec<Piece>, usize)| {
        let verdicts = judge(fork, table, pieces);
        PROGRESS.get().inspect(|tell| tell(done.fetch_add(*rows, Ordering::Relaxed) + rows, total));
        verdicts
    };
    let results: Vec<Result<Vec<Verdict>>> = tasks.par_iter().map_init(|| trace.fork(), work).collect();
    let mut verdicts: Vec<Option<Verdict>> = table.members.iter().map(|_| None).collect();
    // The pieces of a member come in order, so the first of equal rows governs.
    for ((pieces, _), found) in tasks.iter().zip(results) {
        for ((place, ..), mut verdict) in pieces.iter().zip(found?) {
            let Some(known) = &mut verdicts[*place] else {
                verdicts[*place] = Some(verdict);
                continue;
            };
            if verdict.outcome.utilisation > known.outcome.utilisation {
                std::mem::swap(known, &mut verdict);
            }
            known.notices.merge(verdict.notices);
        }
    }
    verdicts.into_iter().map(|verdict| verdict.ok_or_else(|| Error::internal("нет усилий"))).collect()
}
