//! The part of a stepped column below the crane girder.

pub use super::branches::{FLANGE_SPACING, OUTER, OUTER_FLANGE, OUTER_SECTION, OUTER_WEB};
use super::forces::{self, Rows};
pub use super::lacing::{LEG, NODE_SPACING};
use super::solid::{STIFFENER, WEB_THICKNESS};
use super::{Designed, GAMMA_C, LENGTH, LENGTH_X, LENGTH_Y, Part, laced, solid};
use crate::calc::{Result, Summary, Term, Trace};
use crate::design::basis::{self, Basis};
use crate::design::column::lattice::DIAGONAL;
use crate::design::input::{Fields, Given, Key, Shape};
use crate::design::rolled::{CATALOG, SECTION, SERIES};
use crate::design::weld::{CONSUMABLE, WELDING};
use crate::design::{ElementType, method, welded};

const SHAPES: [(&str, &str); 3] =
    [("laced", "две ветви с раскосной решёткой"), ("solid", "сварной двутавр"), ("auto", "по высоте сечения")];
pub const SHAPE: Key = Key::new("shape", "Тип сечения", Shape::Choice(&SHAPES))
    .about("по умолчанию следует из заданных размеров, иначе auto: solid при высоте сечения до 1 м, laced при большей");
pub const DEPTH: Key = Key::quantity("depth", Term::new("Высота сечения", "h_n", "мм"), 500.0, 3000.0)
    .step("h")
    .about("от наружной грани до оси подкрановой ветви; у сплошного сечения — по наружным граням полок")
    .required();
pub const FORCES: Key = forces::LOWER;

/// The greatest depth, in mm, at which a solid section is preferred.
const SOLID_UP_TO: f64 = 1000.0;

static SOLID_KEYS: &[&Key] = &[&WEB_THICKNESS, &welded::FLANGE, &STIFFENER];
static LACED_KEYS: &[&Key] = &[
    &CATALOG,
    &SERIES,
    &SECTION,
    &OUTER,
    &OUTER_SECTION,
    &OUTER_WEB,
    &OUTER_FLANGE,
    &FLANGE_SPACING,
    &NODE_SPACING,
    &DIAGONAL,
    &LEG,
];

/// The keys that the part keeps in a structure, its steel, γc and welding among them.
pub static PART_KEYS: &[&Key] = &[
    &SHAPE,
    &WEB_THICKNESS,
    &welded::FLANGE,
    &STIFFENER,
    &CATALOG,
    &SECTION,
    &SERIES,
    &OUTER,
    &OUTER_SECTION,
    &OUTER_WEB,
    &OUTER_FLANGE,
    &FLANGE_SPACING,
    &NODE_SPACING,
    &DIAGONAL,
    &LEG,
    &method::KEY,
    &WELDING,
    &CONSUMABLE,
    &basis::STEEL,
    &GAMMA_C,
];

pub static TYPE: ElementType = ElementType {
    name: "lower_column",
    title: "Подкрановая часть колонны",
    keys: &[&[&LENGTH, &LENGTH_X, &LENGTH_Y, &DEPTH, &FORCES], PART_KEYS],
    run: |trace, fields| Ok(design(trace, fields, None)?.1),
};

/// Designs two laced branches or a welded I-section.
pub fn design(trace: &mut Trace, fields: &Fields, parent: Option<&Basis>) -> Result<(Designed, Summary)> {
    let rows = Rows::lower(trace, fields)?;
    let part = Part::read(trace, fields, parent, &DEPTH, &rows)?;
    let sets = |keys: &[&Key]| keys.iter().any(|key| fields.is_set(key));
    let implied = if sets(LACED_KEYS) {
        "laced"
    } else if sets(SOLID_KEYS) {
        "solid"
    } else {
        "auto"
    };
    let found = solid::Found::default();
    let build = |trace: &mut Trace, is_solid: bool| {
        fields.refuse(if is_solid { LACED_KEYS } else { SOLID_KEYS }, "у сечения этого типа нет такого размера")?;
        let (name, words) = SHAPES[usize::from(is_solid)];
        fields.record(trace, &SHAPE, name, words)?;
        trace.pin(SHAPE.name, || vec![name.to_owned()]);
        let (mut designed, summary) = if is_solid {
            let pins = solid::Pins::read(trace, fields)?;
            let part = part.begin(trace)?;
            solid::design(trace, &part, &pins, &found)?
        } else {
            let pins = laced::Pins::read(trace, fields)?;
            let part = part.begin(trace)?;
            laced::design(trace, &part, &pins)?
        };
        designed.sizes.values.insert(SHAPE.name, Given::Choice(name));
        Ok((designed, summary))
    };
    let shape = fields.chosen(&SHAPE).filter(|given| *given != "auto").unwrap_or(implied);
    if shape != "auto" {
        return build(trace, shape == "solid");
    }
    if part.depth.mm() > SOLID_UP_TO {
        return build(trace, false);
    }
    // A tall column of small depth may be beyond the widest plates and still within reach of two branches.
    for is_solid in [true, false] {
        match trace.passing(|trace| build(trace, is_solid)) {
            Ok(Some(_)) => return build(trace, is_solid),
            Err(error) if error.is_fatal() => return Err(error),
            _ => {}
        }
    }
    build(trace, true)
}
