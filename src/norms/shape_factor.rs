//! η, the factor of a section's shape: table Д.2 of СП 16.

use super::axial::Axis;
use crate::calc::{Formula, Ground, Result, Term, Trace, Val, formulas, label, number};

const TABLE: Ground = Ground::sp("9.2.2", "").table("Д.2");
const TITLE: &str = "Коэффициент влияния формы сечения";

formulas! {
    ETA_4: TITLE, "η = (1.35 - 0.05*m) - 0.01*(5 - m)*λ̄", "m, λ̄", TABLE;
    ETA_5_QUARTER: TITLE, "η = (1.45 - 0.05*m) - 0.01*(5 - m)*λ̄", "m, λ̄", TABLE;
    ETA_5_HALF: TITLE, "η = (1.75 - 0.1*m) - 0.02*(5 - m)*λ̄", "m, λ̄", TABLE;
    ETA_5_ONE: TITLE, "η = (1.9 - 0.1*m) - 0.02*(6 - m)*λ̄", "m, λ̄", TABLE;
    ETA_5_ONE_FAR: TITLE, "η = 1.4 - 0.02*λ̄", "λ̄", TABLE;
    ETA_8_QUARTER: TITLE, "η = (0.75 + 0.05*m) + 0.01*(5 - m)*λ̄", "m, λ̄", TABLE;
    ETA_8_HALF: TITLE, "η = (0.5 + 0.1*m) + 0.02*(5 - m)*λ̄", "m, λ̄", TABLE;
    ETA_8_ONE: TITLE, "η = (0.25 + 0.15*m) + 0.03*(5 - m)*λ̄", "m, λ̄", TABLE;
    ETA_9_HALF: TITLE, "η = (1.25 - 0.05*m) - 0.01*(5 - m)*λ̄", "m, λ̄", TABLE;
    ETA_9_ONE: TITLE, "η = (1.5 - 0.1*m) - 0.02*(5 - m)*λ̄", "m, λ̄", TABLE;
    ETA_10_ONE: TITLE, "η = 1.6 - 0.01*(5 - m)*λ̄", "m, λ̄", TABLE;
    ETA_10_ONE_SLENDER: TITLE, "η = 1.35 + 0.05*m", "m", TABLE;
    ETA_10_TWO: TITLE, "η = 1.8 - 0.02*(5 - m)*λ̄", "m, λ̄", TABLE;
    ETA_10_TWO_SLENDER: TITLE, "η = 1.3 + 0.1*m", "m", TABLE;
    ETA_11_HALF: TITLE, "η = 1.45 + 0.04*m", "m", TABLE;
    ETA_11_ONE: TITLE, "η = 1.8 + 0.12*m", "m", TABLE;
    ETA_11_ONE_AND_HALF: TITLE, "η = 2 + 0.25*m + 0.1*λ̄", "m, λ̄", TABLE;
    ETA_11_TWO: TITLE, "η = 3 + 0.25*m + 0.1*λ̄", "m, λ̄", TABLE;
}

#[derive(Clone, Copy)]
enum Cell {
    Is(f64),
    Of(&'static Formula),
    Absent,
}

use Cell::{Absent, Is, Of};

/// `Af/Aw`, and the cells for λ̄ ≤ 5 with m ≤ 5 and above, then for λ̄ > 5 likewise.
type Row = (f64, [Cell; 4]);

/// A type of section, with its number in words.
#[derive(Clone, Copy)]
pub struct Type(&'static str, &'static [Row]);

const fn row(ratio: f64, first: &'static Formula, rest: f64) -> Row {
    (ratio, [Of(first), Is(rest), Is(rest), Is(rest)])
}

pub static RECTANGLE: Type = Type("типа 1", &[(0.0, [Is(1.0); 4])]);
pub static TUBE: Type = Type("типа 4", &[row(0.0, &ETA_4, 1.1)]);
/// An I-section or a box in the plane of its web.
pub static STRONG_I: Type = Type(
    "типа 5",
    &[
        row(0.25, &ETA_5_QUARTER, 1.2),
        row(0.5, &ETA_5_HALF, 1.25),
        (1.0, [Of(&ETA_5_ONE), Of(&ETA_5_ONE_FAR), Is(1.3), Is(1.3)]),
    ],
);
/// With no web it is the rectangle of type 1.
pub static WEAK_I: Type = Type(
    "типа 8",
    &[(0.0, [Is(1.0); 4]), row(0.25, &ETA_8_QUARTER, 1.0), row(0.5, &ETA_8_HALF, 1.0), row(1.0, &ETA_8_ONE, 1.0)],
);
pub static FREE_EDGE_COMPRESSED: Type = Type("типа 9", &[row(0.5, &ETA_9_HALF, 1.0), row(1.0, &ETA_9_ONE, 1.0)]);
pub static LARGER_FLANGE_COMPRESSED: Type = Type(
    "типа 10",
    &[
        (0.5, [Is(1.4); 4]),
        (1.0, [Of(&ETA_10_ONE), Is(1.6), Of(&ETA_10_ONE_SLENDER), Is(1.6)]),
        (2.0, [Of(&ETA_10_TWO), Is(1.8), Of(&ETA_10_TWO_SLENDER), Is(1.8)]),
    ],
);
pub static BACK_COMPRESSED: Type = Type(
    "типа 11",
    &[
        (0.5, [Of(&ETA_11_HALF), Is(1.65), Of(&ETA_11_HALF), Is(1.65)]),
        (1.0, [Of(&ETA_11_ONE), Is(2.4), Of(&ETA_11_ONE), Is(2.4)]),
        (1.5, [Of(&ETA_11_ONE_AND_HALF), Absent, Absent, Absent]),
        (2.0, [Of(&ETA_11_TWO), Absent, Absent, Absent]),
    ],
);

fn column(eccentricity: f64, slenderness: f64) -> usize {
    usize::from(eccentricity > 5.0) + 2 * usize::from(slenderness > 5.0)
}

impl Type {
    /// Whether the table reaches this case. Types 10 and 11 rise with `Af/Aw`, so their last row does not hold beyond it.
    pub fn covers(&self, ratio: f64, eccentricity: f64, slenderness: f64) -> bool {
        let above = self.1.iter().find(|(node, _)| number::at_most(ratio, *node));
        above.is_some_and(|(_, cells)| !matches!(cells[column(eccentricity, slenderness)], Absent))
    }

    /// Records η under `name`. `ratio` is `Af/Aw`, for a type that has several rows.
    pub fn eta(
        &self,
        trace: &mut Trace,
        name: &str,
        axis: Axis,
        ratio: Option<Val>,
        [eccentricity, slenderness]: [Val; 2],
    ) -> Result<Val> {
        let (Self(kind, rows), term) = (self, Term::new(TITLE, "η", ""));
        let read = |trace: &mut Trace, name: &str, index: &str, detail: &str, (_, cells): &Row| {
            let label = label(name).index(index).detail(detail);
            match cells[column(eccentricity.value(), slenderness.value())] {
                Of(formula) if formula.signature == "m" => trace.eval(label, formula, [eccentricity]),
                Of(formula) if formula.signature == "λ̄" => trace.eval(label, formula, [slenderness]),
                Of(formula) => trace.eval(label, formula, [eccentricity, slenderness]),
                Is(value) => trace.lookup(label, &term, value, &TABLE),
                Absent => trace.lookup(label, &term, f64::NAN, &TABLE),
            }
        };
        let value = ratio.map_or(0.0, Val::value);
        let above = rows.iter().position(|(node, _)| number::at_most(value, *node)).unwrap_or(rows.len() - 1);
        let Some(ratio) = ratio.filter(|_| above > 0 && !number::at_most(rows[above].0, value)) else {
            return read(trace, name, axis.index, kind, &rows[above]);
        };
        let mut end = |side: &str, index: &str, row: &Row| {
            let detail = if trace.is_recording() {
                format!("{kind} при отношении площадей {}", number::russian(row.0))
            } else {
                String::new()
            };
            Ok((row.0, read(trace, &[name, side].concat(), index, &detail, row)?))
        };
        let ends = [end("_low", "a", &rows[above - 1])?, end("_high", "b", &rows[above])?];
        trace.interpolate_between(label(name).index(axis.index), &term, ends, ratio, &TABLE)
    }
}
