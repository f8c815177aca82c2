//! Any member under any forces: it decides which clauses of СП 16 apply, and derives its governing row.

mod beam_plates;
mod buckling;
mod built_up;
mod choice;
mod corners;
pub mod forces;
pub mod framed;
mod holes;
pub mod keys;
mod lateral;
mod lattice;
pub mod local_load;
pub mod many;
mod overall;
pub mod part;
mod plastic;
mod plates;
mod profiles;
mod section;
mod solid;
mod spec;
mod strength;
mod stresses;
mod twist;
mod verdicts;
mod walls;

pub use forces::{ForceTable, Listed, Row};

use super::input::Fields;
use super::{ElementType, select};
use crate::calc::{Cell, Error, Formula, Notices, Outcome, Result, Summary, Trace, number};
use choice::{Candidate, Choice, Member};
use forces::{Envelope, Forces};
use keys::{COMPONENTS, CONTINUOUS, FORCES, PROPERTIES};
use spec::Spec;

pub static TYPE: ElementType =
    ElementType {
        name: "member", title: "Элемент", keys: &[PROPERTIES, &[&CONTINUOUS, &FORCES], many::READING], run
    };

pub static FORMULAS: &[&[&Formula]] = &[
    buckling::FORMULAS,
    built_up::FORMULAS,
    corners::FORMULAS,
    forces::FORMULAS,
    holes::FORMULAS,
    lateral::FORMULAS,
    lattice::FORMULAS,
    local_load::FORMULAS,
    overall::FORMULAS,
    part::FORMULAS,
    section::FORMULAS,
    solid::FORMULAS,
    strength::FORMULAS,
    walls::FORMULAS,
];

/// The most rows that the chapter of a member lists.
const LISTED_ROWS: usize = 60;

/// The rows of one member. `keys` are those of each row, if the project lists them itself.
#[derive(Clone, Copy)]
struct Rows<'a> {
    rows: &'a [Row],
    keys: &'a [Fields],
    /// Of all the rows of the member, which may be more than these.
    envelope: Envelope,
}

impl<'a> Rows<'a> {
    fn new(rows: &'a [Row], keys: &'a [Fields]) -> Self {
        Self { rows, keys, envelope: Envelope::of(rows) }
    }

    fn forces(&self, trace: &mut Trace, spec: &Spec, place: usize) -> Result<Forces> {
        Forces::record(trace, &self.rows[place], self.keys.get(place), spec, self.envelope)
    }

    fn check(&self, trace: &mut Trace, spec: &Spec, member: &Member, place: usize) -> Result<()> {
        let forces = self.forces(trace, spec, place)?;
        member.check(trace, &forces)
    }

    /// Tries every row in turn, and gives each outcome to `note`.
    fn try_each(
        &self,
        trace: &mut Trace,
        spec: &Spec,
        member: &Member,
        mut note: impl FnMut(usize, Outcome<()>),
    ) -> Result<()> {
        (0..self.rows.len()).try_for_each(|place| {
            trace.trial(|trace| self.check(trace, spec, member, place)).map(|outcome| note(place, outcome))
        })
    }

    fn check_all(&self, trace: &mut Trace, spec: &Spec, choice: &Choice, candidate: Candidate) -> Result<()> {
        let member = choice.build(trace, spec, candidate)?;
        (0..self.rows.len()).try_for_each(|place| self.check(trace, spec, &member, place))
    }

    fn select(&self, trace: &mut Trace, spec: &Spec, choice: &Choice) -> Result<select::Selection<Candidate>> {
        select::first_passing(trace, choice.candidates.iter().copied(), |trace, candidate| {
            self.check_all(trace, spec, choice, candidate)
        })
    }
}

/// Runs `work` as a trial, on keys read for it alone.
fn tried<T>(
    trace: &mut Trace,
    fields: &Fields,
    work: impl FnOnce(&mut Trace, &Spec, &Choice) -> Result<T>,
) -> Result<T> {
    let outcome = trace.trial(|trace| {
        let spec = Spec::read(trace, fields)?;
        let choice = Choice::read(trace, &spec)?;
        work(trace, &spec, &choice)
    });
    outcome.map(|outcome| outcome.value)
}

fn run(trace: &mut Trace, fields: &Fields) -> Result<Summary> {
    let keys = fields.list(&FORCES);
    let values = |trace: &mut Trace, (row, number): (&Fields, u32)| {
        let [n, mx, my, qx, qy] = COMPONENTS.map(|key| Ok(row.quantity(trace, key)?.map_or(0.0, |val| val.value())));
        Ok(Row { values: [n?, mx?, my?, qx?, qy?], number })
    };
    let own =
        trace.trial(|trace| keys.iter().zip(1..).map(|row| values(trace, row)).collect::<Result<Vec<Row>>>())?.value;
    let rows = fields.table(&FORCES).and_then(|table| table.members.first()).map_or(&own, |member| &member.rows);
    if rows.is_empty() || keys.iter().any(|row| row.values.is_empty()) {
        return Err(fields.refusal(
            &FORCES,
            "в списке усилий нет ни одного значения или есть пустая строка",
            "например: forces: [{N: -500 кН, Mx: 40 кН·м}]",
        ));
    }
    if rows.len() > 1 {
        fields.refuse(&[&CONTINUOUS], "моменты перераспределяются для одного сочетания, а задано несколько")?;
    }
    let (summary, _) = design(trace, fields, Rows::new(rows, keys))?;
    if let Some(table) = fields.table(&FORCES) {
        trace.finding("members_file", || many::origin(table));
    }
    Ok(summary)
}

/// Selects the section if it is free, and derives the governing row, whose place it also returns.
fn design(trace: &mut Trace, fields: &Fields, rows: Rows) -> Result<(Summary, usize)> {
    let (selection, outcomes, notices) = tried(trace, fields, |trace, spec, choice| {
        let selection = choice.is_free.then(|| rows.select(trace, spec, choice)).transpose()?;
        let member =
            choice.build(trace, spec, selection.as_ref().map_or(choice.candidates[0], |selection| selection.choice))?;
        let mut outcomes = Vec::new();
        let ((), notices) =
            trace.listening(|trace| rows.try_each(trace, spec, &member, |_, outcome| outcomes.push(outcome)))?;
        Ok((selection, outcomes, notices))
    })?;
    let worst = number::greatest(0..outcomes.len(), |place| outcomes[*place].utilisation);
    let worst = worst.ok_or_else(|| Error::internal("нет усилий"))?;
    Ok((derive(trace, fields, rows, selection, &outcomes, worst, &notices)?, worst))
}

/// Records what the trials found. `outcomes` are needed only for rows that are few enough to be listed.
fn derive(
    trace: &mut Trace,
    fields: &Fields,
    rows: Rows,
    selection: Option<select::Selection<Candidate>>,
    outcomes: &[Outcome<()>],
    worst: usize,
    notices: &Notices,
) -> Result<Summary> {
    let spec = Spec::read(trace, fields)?;
    let choice = Choice::read(trace, &spec)?;
    let candidate = selection.as_ref().map_or(choice.candidates[0], |selection| selection.choice);
    let forces = rows.forces(trace, &spec, worst)?;
    describe(trace, rows.rows, outcomes, worst, &forces);
    let member = choice.build(trace, &spec, candidate)?;
    member.check(trace, &forces)?;
    trace.tell(notices);
    state_limits(trace);
    trace.not_covered("прогибы; крепления элемента; кручение");
    if let Some(selection) = selection {
        let name = |candidate: Candidate| candidate.map_or_else(String::new, |item| format!("профиль {}", item.name()));
        // The keys are read anew, so that the trial records nothing in those of the member itself.
        selection.explain(trace, name, |trace, candidate| {
            let spec = Spec::read(trace, fields)?;
            let choice = Choice::read(trace, &spec)?;
            rows.check_all(trace, &spec, &choice, candidate)
        });
    }
    let mass = member.mass(trace)?;
    Ok(choice.summary(candidate, member.grade(), mass))
}

/// Says which row governs and what state it puts the member in.
fn describe(trace: &mut Trace, rows: &[Row], outcomes: &[Outcome<()>], worst: usize, forces: &Forces) {
    if (2..=LISTED_ROWS).contains(&rows.len()) {
        let cells = |(row, outcome): (&Row, &Outcome<()>)| {
            let forces = row.values.map(|value| {
                if value == 0.0 { Cell::Empty } else { number::russian(number::round_result(value)).into() }
            });
            [
                &[row.number.to_string().into()][..],
                &forces,
                &[outcome.governing.into(), Cell::Ratio(outcome.utilisation)],
            ]
            .concat()
        };
        trace.table("member_rows", || rows.iter().zip(outcomes).map(cells).collect());
    }
    trace.remark("member_state", || {
        let planes = forces.moments.iter().flatten().count();
        vec![
            ("several", (rows.len() > 1).into()),
            ("count", rows.len().to_string().into()),
            ("row", rows[worst].number.to_string().into()),
            ("compressed", forces.compression().is_some().into()),
            ("stretched", forces.axial.is_some_and(|force| !force.is_negative).into()),
            ("bent", (planes > 0).into()),
            ("biaxial", (planes > 1).into()),
            ("sheared", forces.shears.iter().any(Option::is_some).into()),
        ]
    });
}

/// A limit that holds has no utilisation and so no row in the results, which name it in words instead.
fn state_limits(trace: &mut Trace) {
    let has = |names: &[&str]| names.iter().any(|name| trace.has_step(name));
    let plates = has(&["flange", "web", "flange_range", "compressed_web", "wall/stocky", "branch/flange"]);
    let (slenderness, reduced) = (has(&["slenderness"]), has(&["A_d"]));
    if (slenderness || plates) && !trace.has_failed() {
        trace.finding("member_limits", || {
            vec![("slenderness", slenderness.into()), ("plates", plates.into()), ("reduced", reduced.into())]
        });
    }
}
