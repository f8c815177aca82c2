//! Vertical bracing between two columns, under the greater of the real forces along the building and the notional shear.

pub mod bar;
pub mod force;
pub mod scheme;

use super::basis::{self, Basis};
use super::input::{Fields, Key, Shape};
use super::member::part;
use super::pieces::{Bill, Piece};
use super::{ElementType, weld};
use crate::calc::{Cell, Result, Summary, Trace};
use bar::{Bar, Details, Work};
use scheme::Scheme;

pub const DIAGONAL: Key = bar::profile_key("diagonal", "Раскос");
pub const STRUT: Key = bar::profile_key("strut", "Распорка")
    .about("профиль; none, если распоркой служит подкрановая балка; по умолчанию подбирается");
pub const PLACE: Key = Key::new(
    "place",
    "Положение связи",
    Shape::Choice(&[("below", "ниже подкрановых балок или в бескрановом здании"), ("above", "выше подкрановых балок")]),
)
.about("определяет предельную гибкость; по умолчанию below");

/// The keys that stay the user's in a structure.
pub static PART_KEYS: &[&Key] = &[&force::PROCESS, &force::COUNTED, &DIAGONAL, &STRUT];

pub static TYPE: ElementType = ElementType {
    name: "bracing",
    title: "Вертикальная связь",
    keys: &[
        &[&scheme::BAY, &scheme::HEIGHT, &PLACE, &bar::HEAVY_CRANES],
        force::KEYS,
        scheme::KEYS,
        PART_KEYS,
        &[&bar::CATALOG],
        bar::KEYS,
        basis::KEYS,
        weld::KEYS,
    ],
    run: |trace, fields| design(trace, fields, None, 2).map(|(_, summary)| summary),
};

pub struct Designed {
    pub bill: Bill,
    /// One strut with its gussets, for the bays that have no diagonals.
    pub strut: Vec<Piece>,
    pub tiers: f64,
    /// The ends of every diagonal in mm, from the foot of the left column.
    pub diagonals: Vec<f64>,
}

/// The note derives the first `derived` of the diagonal and the strut, and tables both.
pub fn design(
    trace: &mut Trace,
    fields: &Fields,
    parent: Option<&Basis>,
    derived: usize,
) -> Result<(Designed, Summary)> {
    let basis = Basis::read(trace, fields, parent)?;
    let is_below = fields.choice(trace, &PLACE, "below")? == "below";
    let role = if is_below { "column_bracing" } else { "bracing" };
    let (given, loads) = (scheme::Given::read(trace, fields)?, force::Loads::read(trace, fields, &basis)?);
    let details = Details::read(trace, fields, &basis, role, &bar::CATALOG)?;
    let has_strut = fields.text(&STRUT) != Some("none");
    if !has_strut && given.has_tiers() {
        let hint = "уберите strut: none или задайте tiers: 1";
        return Err(fields.refusal(&STRUT, "между ярусами связи нужны распорки", hint));
    }
    if !has_strut && given.meets_strut() {
        let hint = "уберите strut: none или задайте scheme: cross";
        return Err(fields.refusal(&STRUT, "раскосы этой связи сходятся на распорке, и без неё связь изменяема", hint));
    }

    let force = loads.governing(trace)?;
    let scheme = Scheme::solve(trace, fields, &given, force)?;
    let gusset = details.gusset(trace, scheme.diagonal.greatest())?;
    part::state_edition(trace);
    let mut bars = vec![details.design(trace, &scheme.diagonal, gusset, derived > 0)?];
    if has_strut {
        let strut = Bar {
            key: &STRUT,
            work: Work::Compressed(scheme.strut_force),
            length: given.bay,
            lengths: [given.bay; 2],
            span: [given.bay; 2],
            count: scheme.tiers.value(),
            ends: 2.0,
        };
        bars.push(details.design(trace, &strut, gusset, derived > 1)?);
    } else {
        trace.not_covered("работа подкрановой балки или другого элемента, заменяющего распорку, на продольную силу");
    }
    bar::tabulate(trace, &bars);
    let bill = bar::weigh(trace, &bars)?;

    trace.finding("bracing_reactions", || {
        vec![
            ("below", is_below.into()),
            ("shear", force.into()),
            ("axial", scheme.lift.into()),
            ("shaft", scheme.column_force.into()),
        ]
    });
    trace.finding("bracing_detailing", || vec![("scheme", Cell::from(scheme.name))]);
    trace.not_covered("колонны, их базы и фундаменты под усилиями от связи; усилия от обжатия колонн и температуры");
    let summary = Summary { description: Some(bar::describe(&bars)), ..bars[0].profile.summary(&bill) };
    let strut = bars.get(1).map_or_else(Vec::new, |strut| strut.pieces(1.0).to_vec());
    Ok((Designed { bill, strut, tiers: scheme.tiers.value(), diagonals: given.lines() }, summary))
}
