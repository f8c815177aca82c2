//! The part of a stepped column above the crane girder.

use super::forces::{self, Rows};
pub use super::solid::{STIFFENER, WEB_THICKNESS};
use super::{Designed, GAMMA_C, LENGTH, LENGTH_X, LENGTH_Y, Part, solid};
use crate::calc::{Result, Summary, Term, Trace};
use crate::design::basis::{self, Basis};
use crate::design::input::{Fields, Key};
use crate::design::{ElementType, method, welded};

pub const DEPTH: Key = Key::quantity("depth", Term::new("Высота сечения", "h", "мм"), 300.0, 1500.0)
    .step("h")
    .about("по наружным граням полок")
    .required();
pub const FORCES: Key = forces::UPPER;

/// The keys that the part keeps in a structure, its steel and γc among them.
pub static PART_KEYS: &[&Key] = &[&WEB_THICKNESS, &welded::FLANGE, &STIFFENER, &method::KEY, &basis::STEEL, &GAMMA_C];

pub static TYPE: ElementType = ElementType {
    name: "upper_column",
    title: "Надкрановая часть колонны",
    keys: &[&[&LENGTH, &LENGTH_X, &LENGTH_Y, &DEPTH, &FORCES], PART_KEYS],
    run: |trace, fields| Ok(design(trace, fields, None)?.1),
};

/// Designs a welded I-section of the given depth.
pub fn design(trace: &mut Trace, fields: &Fields, parent: Option<&Basis>) -> Result<(Designed, Summary)> {
    let rows = Rows::upper(trace, fields)?;
    let part = Part::read(trace, fields, parent, &DEPTH, &rows)?;
    let pins = solid::Pins::read(trace, fields)?;
    let part = part.begin(trace)?;
    solid::design(trace, &part, &pins, &Default::default())
}
