//! A member as a bar of a frame, which needs its stiffness first and hands it its forces afterwards.

use super::choice::Member;
use super::forces::Envelope;
use super::keys::COMPONENTS;
use super::{Row, Rows, design, tried};
use crate::calc::{Notices, Result, Summary, Trace, Val};
use crate::design::input::Fields;

/// The area in см² and the inertia about x in см⁴ of a given section; `None` for a built-up one.
pub fn properties(trace: &mut Trace, fields: &Fields) -> Result<Option<[f64; 2]>> {
    tried(trace, fields, |trace, spec, choice| {
        Ok(match choice.build(trace, spec, choice.candidates[0])? {
            Member::Solid(solid) => Some([solid.section.area.value(), solid.section.inertia[0].value()]),
            Member::BuiltUp(_) => None,
        })
    })
}

fn row([axial, shear, moment]: [f64; 3]) -> Row {
    Row { values: [axial, moment, 0.0, shear, 0.0], number: 1 }
}

/// What the derivation of one row needs to know of all the rows of a bar.
pub struct Tried {
    envelope: Envelope,
    notices: Notices,
}

/// The place of the N, Q and M that use a given section most; the first among equals.
pub fn governing(trace: &mut Trace, fields: &Fields, forces: impl Iterator<Item = [f64; 3]>) -> Result<(usize, Tried)> {
    let rows: Vec<Row> = forces.map(row).collect();
    tried(trace, fields, |trace, spec, choice| {
        let (member, rows) = (choice.build(trace, spec, choice.candidates[0])?, Rows::new(&rows, &[]));
        let (place, notices) = trace
            .listening(|trace| trace.worst(rows.rows.len(), |trace, place| rows.check(trace, spec, &member, place)))?;
        Ok((place, Tried { envelope: rows.envelope, notices }))
    })
}

/// Derives the checks under N, Q and M.
pub fn derive(trace: &mut Trace, fields: &Fields, forces: [Val; 3], all: &Tried) -> Result<Summary> {
    let [axial, shear, moment] = forces;
    let keys = Fields::default().with(COMPONENTS[0], axial).with(COMPONENTS[1], moment).with(COMPONENTS[3], shear);
    let rows = Rows { rows: &[row(forces.map(Val::value))], keys: &[keys], envelope: all.envelope };
    let (summary, _) = design(trace, fields, rows)?;
    trace.tell(&all.notices);
    Ok(summary)
}
