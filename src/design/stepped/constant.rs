//! A column of one welded section over its whole height, with the crane girders on a bracket. Its two parts are checked
//! as those of a stepped column are.

use super::forces::{self, Rows};
use super::solid::{self, STIFFENER, WEB_THICKNESS};
use super::upper::DEPTH;
use super::{Designed, GAMMA_C, LENGTH_X, Part};
use crate::calc::{Entry, MarkKind, Result, Summary, Term, Trace};
use crate::design::basis::{self, Basis};
use crate::design::input::{Fields, Key};
use crate::design::loadings::NAME;
use crate::design::sizes::{self, mm};
use crate::design::{ElementType, welded};

pub const LENGTH: Key =
    Key { term: Term::new("Длина подкрановой части", "l_n", "м"), ..super::LENGTH };
pub const LENGTH_Y: Key = Key {
    term: Term::new("Расчётная длина подкрановой части из плоскости рамы", "l_ef.y", "м"),
    ..super::LENGTH_Y
};
pub const FORCES: Key = Key {
    term: Term::new("Сочетания усилий в подкрановой части", "", ""), ..forces::LOWER
};
pub const UPPER_LENGTH: Key =
    Key::quantity("upper_length", Term::new("Длина надкрановой части", "l_v", "м"), 1.5, 10.0).required();
pub const UPPER_LENGTH_Y: Key = Key::quantity(
    "upper_length_y",
    Term::new("Расчётная длина надкрановой части из плоскости рамы", "l_ef.y.v", "м"),
    1.0,
    10.0,
)
.about("по умолчанию равна upper_length");
pub const UPPER_FORCES: Key = Key {
    name: "upper_forces",
    step: "upper_forces",
    term: Term::new("Сочетания усилий в надкрановой части", "", ""),
    about: "те же сочетания и в том же порядке, что в forces",
    ..forces::UPPER
};

/// The keys that the column keeps in a structure, its steel and γc among them.
pub static PART_KEYS: &[&Key] = &[&WEB_THICKNESS, &welded::FLANGE, &STIFFENER, &basis::STEEL, &GAMMA_C];

pub static TYPE: ElementType = ElementType {
    name: "constant_column",
    title: "Колонна постоянного сечения",
    keys: &[
        &[&LENGTH, &UPPER_LENGTH, &LENGTH_X, &LENGTH_Y, &UPPER_LENGTH_Y, &DEPTH, &FORCES, &UPPER_FORCES],
        PART_KEYS,
    ],
    run: |trace, fields| Ok(design(trace, fields, None)?.1),
};

/// Designs a welded I-section of the given depth.
pub fn design(trace: &mut Trace, fields: &Fields, parent: Option<&Basis>) -> Result<(Designed, Summary)> {
    let (below, above) = (Rows::lower(trace, fields)?, Rows::upper_at(trace, fields, &UPPER_FORCES)?);
    if above.values.len() != below.values.len() {
        let hint = "перечислите в обоих списках одни и те же сочетания в одном порядке";
        return Err(fields.refusal(&UPPER_FORCES, "число строк в upper_forces и forces не совпадает", hint));
    }
    let mut names = fields.list(&FORCES).iter().zip(fields.list(&UPPER_FORCES));
    if let Some((_, row)) =
        names.find(|(one, other)| one.text(&NAME).zip(other.text(&NAME)).is_some_and(|(one, other)| one != other))
    {
        let hint = "перечислите в обоих списках одни и те же сочетания в одном порядке";
        return Err(row.refusal(&NAME, "в той же строке списка forces сочетание названо иначе", hint));
    }
    let lower = Part::read_as(trace, fields, parent, [&LENGTH, &LENGTH_Y, &DEPTH], &below)?;
    let length = fields.required(trace, &UPPER_LENGTH)?;
    let braced = fields.quantity_or(trace, &UPPER_LENGTH_Y, length.value())?;
    let pins = solid::Pins::read(trace, fields)?;
    let lower = lower.begin(trace)?;
    if parent.is_none() {
        above.tabulate(trace);
        above.doubt_shear(trace, length);
    }
    trace.say("constant_column_method");
    let whole = sizes::derive(trace, mm("H", "Длина колонны", "H"), &sizes::PLUS, [lower.length, length])?;
    if fields.is_set(&LENGTH_X) && lower.effective[0].mm() < whole.mm() {
        trace.warn(|| "расчётная длина в плоскости рамы меньше всей длины колонны; проверьте length_x".to_owned());
    }
    let upper = Part { length, effective: [lower.effective[0], braced], rows: &above, ..lower.clone() };
    solid::design(trace, &Part { above: Some((&upper, whole)), ..lower }, &pins, &Default::default())
}

/// Runs the checks of one part in the scope `name`, and adds `words` to their titles and headings.
pub(super) fn in_part<T>(
    trace: &mut Trace,
    name: &str,
    words: &str,
    work: impl FnOnce(&mut Trace) -> Result<T>,
) -> Result<T> {
    let (step, entry) = (trace.steps.len(), trace.entries.len());
    let result = trace.scope(name, work)?;
    trace.qualify_checks(step, words);
    for entry in &mut trace.entries[entry..] {
        if let Entry::Mark(mark) = entry
            && matches!(mark.kind, MarkKind::Heading)
        {
            mark.arguments.push(("text", words.into()));
        }
    }
    Ok(result)
}
