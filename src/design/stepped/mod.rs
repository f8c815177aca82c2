//! The two parts of the stepped column of a crane building. The frame's plane is that of bending about x.

pub mod bounds;
mod branches;
mod cases;
pub mod constant;
pub mod forces;
mod laced;
mod lacing;
pub mod lower;
mod plates;
mod search;
mod solid;
mod stability;
pub mod upper;

use super::basis::{self, Basis};
use super::input::{Fields, Given, Key};
use super::pieces::Bill;
use super::welded::Welded;
use crate::calc::{Formula, Ground, Result, Term, Trace, Val, label};
use crate::norms::ASSUMED;
use crate::norms::axial::{self, Axis};
use crate::norms::eccentric::Loaded;
pub use branches::Branch;
use forces::Rows;

pub static FORMULAS: &[&[&Formula]] = &[
    branches::FORMULAS,
    forces::FORMULAS,
    laced::FORMULAS,
    lacing::FORMULAS,
    plates::FORMULAS,
    solid::FORMULAS,
    stability::FORMULAS,
];

pub const LENGTH: Key =
    Key::quantity("length", Term::new("Длина части колонны", "l", "м"), 1.5, 30.0).step("l").required();
pub const LENGTH_X: Key =
    Key::quantity("length_x", Term::new("Расчётная длина в плоскости рамы", "l_ef.x", "м"), 1.5, 90.0)
        .step("l_x")
        .required();
pub const LENGTH_Y: Key =
    Key::quantity("length_y", Term::new("Расчётная длина из плоскости рамы", "l_ef.y", "м"), 1.0, 30.0)
        .step("l_y")
        .about("по умолчанию равна length");
const GAMMA_C: Key = basis::GAMMA_C.about("по умолчанию 1,05 по СП 16.13330 и 1 по СНиП II-23-81*");

const IN_PLANE: Axis = Axis { words: "в плоскости рамы", ..Axis::X };
const OUT_OF_PLANE: Axis = Axis { words: "из плоскости рамы", ..Axis::Y };

/// A designed part of a column.
#[derive(Debug, Clone)]
pub struct Designed {
    /// The keys that pin every selected size. They hold no steps, so they outlive a trial.
    pub sizes: Fields,
    /// In the plane of the frame. That of a laced section leaves out the branches' own.
    pub inertia: Val,
    /// From the outer face to the centroid.
    pub centroid: Val,
    pub form: Form,
    pub bill: Bill,
}

#[derive(Debug, Clone)]
pub enum Form {
    Solid { section: Box<Welded>, grade: String },
    Laced(Box<Branches>),
}

/// The section of a laced part.
#[derive(Debug, Clone)]
pub struct Branches {
    pub crane: Branch,
    pub outer: Branch,
    /// Between the centroids of the branches.
    pub distance: Val,
    /// From the centroid of the section to that of the crane branch, and to that of the outer one.
    pub arms: [Val; 2],
}

/// A part whose section is still open.
#[derive(Clone)]
struct Part<'a> {
    basis: Basis,
    /// Whether the user sets γc, for the part or for its structure.
    is_factor_given: bool,
    is_guide: bool,
    /// γc of the welds, which the increase for columns does not reach.
    weld_factor: Val,
    length: Val,
    /// In the plane of the frame and out of it.
    effective: [Val; 2],
    depth: Val,
    rows: &'a Rows<'a>,
    /// In the lower part of a constant column: its upper part, which shares its section, and the length of both.
    above: Option<(&'a Part<'a>, Val)>,
}

impl<'a> Part<'a> {
    fn read(trace: &mut Trace, fields: &Fields, parent: Option<&Basis>, depth: &Key, rows: &'a Rows) -> Result<Self> {
        Self::read_as(trace, fields, parent, [&LENGTH, &LENGTH_Y, depth], rows)
    }

    /// As [`Part::read`], with its own keys of the length, the length out of the frame's plane, and the depth.
    fn read_as(
        trace: &mut Trace,
        fields: &Fields,
        parent: Option<&Basis>,
        [length, braced, depth]: [&Key; 3],
        rows: &'a Rows,
    ) -> Result<Self> {
        let length = fields.required(trace, length)?;
        let effective = [fields.required(trace, &LENGTH_X)?, fields.quantity_or(trace, braced, length.value())?];
        if fields.is_set(&LENGTH_X) && effective[0].mm() < length.mm() {
            trace.warn(|| "расчётная длина в плоскости рамы меньше длины части колонны; проверьте length_x".to_owned());
        }
        let depth = fields.required(trace, depth)?;
        let basis = if parent.is_some() {
            Basis::read(trace, fields, parent)?
        } else {
            let mut basis = Basis::of_steel(trace, fields)?;
            basis.gamma_c = fields.quantity(trace, &GAMMA_C)?.unwrap_or(basis.gamma_c);
            basis
        };
        let is_factor_given = fields.has(&GAMMA_C) || basis.gamma_c.value() != 1.0;
        let is_guide = super::method::is_guide(trace, fields)?;
        if is_guide && rows.is_upper() && depth.mm() < length.mm() / 10.0 {
            trace.warn(|| {
                "высота сечения меньше рекомендуемой руководством: от 1/10 до 1/6 длины надкрановой части".to_owned()
            });
        }
        Ok(Self {
            weld_factor: basis.gamma_c,
            basis,
            is_factor_given,
            is_guide,
            length,
            effective,
            depth,
            rows,
            above: None,
        })
    }

    /// Ends the inputs, opens the calculation, and returns the part with the γc of its edition.
    fn begin(&self, trace: &mut Trace) -> Result<Self> {
        let (mut part, is_snip) = (self.clone(), trace.is_snip());
        trace.heading("stepped_forces");
        trace.remark("stepped_signs", || vec![("snip", is_snip.into())]);
        if !self.basis.is_part {
            self.rows.tabulate(trace);
            self.rows.doubt_shear(trace, self.length);
            self.rows.doubt_axial(trace);
            trace.not_covered("сопряжение частей колонны, её оголовок и база");
        }
        trace.not_covered("изгиб из плоскости рамы; усталость");
        if !self.is_factor_given {
            part.basis.gamma_c = if is_snip {
                trace.lookup(GAMMA_C.step, &GAMMA_C.term, 1.0, &Ground::TEXTBOOK)?
            } else {
                let name = label(GAMMA_C.step).detail("колонн одноэтажных зданий с мостовыми кранами");
                trace.lookup(name, &GAMMA_C.term, 1.05, &Ground::sp("", "").table("1"))?
            };
        }
        part.weld_factor = part.basis.gamma_c;
        if part.weld_factor.value() > 1.0 {
            let term = Term::new("Коэффициент условий работы швов", "γ_c.w", "");
            part.weld_factor = trace.lookup("gamma_c_weld", &term, 1.0, &ASSUMED)?;
        }
        Ok(part)
    }
}

fn pinning<const N: usize>(sizes: [(&Key, Given); N]) -> Fields {
    Fields { values: sizes.into_iter().map(|(key, given)| (key.name, given)).collect(), ..Fields::default() }
}

fn plate(sizes: [Val; 2]) -> Given {
    Given::Size(sizes.map(Val::mm))
}

/// Adopts the number of pieces that divide a length into parts of at most `pitch`; never fewer than two.
fn count_between(trace: &mut Trace, term: &Term, length: Val, pitch: Val) -> Result<Val> {
    trace.choose("n", term, ((length.mm() / pitch.mm()).ceil() - 1.0).max(2.0), "", &[])
}

/// Compares the greatest slenderness with the limit that the worst buckling check sets.
fn limit_slenderness(trace: &mut Trace, slenderness: &[Val], worst: Option<Loaded>) -> Result<()> {
    let (Some(worst), Some(greatest)) = (worst, greatest(slenderness.iter().copied(), |val| val.value())) else {
        return Ok(());
    };
    trace.heading("stepped_slenderness");
    let share = worst.share(trace)?;
    let limit = trace.eval("lambda_u", &axial::MAIN_COLUMN_LIMIT, [share])?;
    trace.check("slenderness", &axial::LIMITING_SLENDERNESS, [greatest, limit]).map(drop)
}

/// The first item with the greatest measure.
fn greatest<T>(items: impl IntoIterator<Item = T>, measure: impl Fn(&T) -> f64) -> Option<T> {
    items.into_iter().reduce(|best, next| if measure(&next) > measure(&best) { next } else { best })
}

/// The worst of the buckling checks that were made.
fn worst_of(checks: impl IntoIterator<Item = Option<Loaded>>) -> Option<Loaded> {
    checks.into_iter().flatten().reduce(Loaded::worse)
}
