//! A column in axial compression.

pub mod built_up;
pub mod lattice;
pub mod outline;
mod rolled;
pub mod shaft;
mod shapes;

use super::basis::{self, Basis};
use super::input::{Fields, Key, Shape};
use super::pieces::Bill;
use super::weld::{self, Welding};
use super::{ElementType, Feedback, feed_back, method, welded};
use crate::calc::{Ground, Result, Summary, Term, Trace, Val, formulas, label};
use crate::norms::axial::{self, Axis, Curve, Stability};
use crate::norms::loads;
use crate::norms::steel::Steel;
use outline::Outline;
pub use shapes::{SHAPE, Shapes};

formulas! {
    WITH_OWN_WEIGHT: "Продольная сила с учётом веса колонны", "N_g = N + γ_n*γ_f*G*g", "N кН, γ_n, γ_f, G кг, g кН/кг -> кН", Ground::LOADS;
    REQUIRED_GYRATION: "Требуемый радиус инерции", "i_тр = l_ef/λ", "l_ef см, λ -> см", Ground::TEXTBOOK;
}

pub const FORCE: Key = Key::quantity("N", Term::new("Расчётная сжимающая сила", "N", "кН"), 1.0, 100_000.0)
    .about("положительная")
    .required();
pub const LENGTH: Key = Key::quantity("length", Term::new("Длина колонны", "l", "м"), 0.5, 40.0).step("l").required();
pub const SELF_WEIGHT: Key = Key::new("self_weight", "Вес колонны добавляется к заданной силе", Shape::Flag)
    .about("по умолчанию false: он считается входящим в N; в площадке — true");
const MU_X: Key =
    Key::quantity("mu_x", Term::new("Коэффициент расчётной длины относительно оси x", "μ_x", ""), 0.2, 4.0)
        .about("по умолчанию 1");
const MU_Y: Key =
    Key::quantity("mu_y", Term::new("Коэффициент расчётной длины относительно оси y", "μ_y", ""), 0.1, 4.0)
        .about("по умолчанию 1");
pub const ROLE: Key =
    Key::new("role", "Назначение колонны", Shape::Choice(&[("main", "основная"), ("secondary", "второстепенная")]))
        .about("определяет предельную гибкость; по умолчанию main");

/// The keys that a column keeps as a part of a platform.
pub static PART_KEYS: &[&Key] = &[
    &MU_X,
    &MU_Y,
    &SHAPE,
    &ROLE,
    &method::KEY,
    &SELF_WEIGHT,
    &welded::WEB,
    &welded::FLANGE,
    &built_up::WIDTH,
    &lattice::BATTEN,
    &lattice::BATTEN_SPACING,
    &lattice::DIAGONAL,
    &lattice::PANEL,
    &lattice::LEG,
];

pub static TYPE: ElementType = ElementType {
    name: "column",
    title: "Центрально-сжатая колонна",
    keys: &[&[&FORCE, &LENGTH], PART_KEYS, basis::KEYS, super::rolled::KEYS, weld::KEYS],
    run: |trace, fields| {
        Ok(design(trace, fields, None, super::rolled::usual_catalog(trace.code()), &|_, _| Ok(()))?.summary)
    },
};

/// A column whose section is still open.
struct Column<'a> {
    basis: Basis,
    force: Val,
    self_weight: bool,
    length: Val,
    /// The effective lengths about x and y.
    effective: [Val; 2],
    is_main: bool,
    is_guide: bool,
    /// The curve of an I-section in the plane of its flanges.
    weak_curve: Curve,
    welding: Welding,
    joints: Feedback<'a, Designed>,
}

/// A designed column.
#[derive(Debug, Clone)]
pub struct Designed {
    pub outline: Outline,
    /// The grade of the web.
    pub grade: String,
    /// The force at the foot.
    pub force: Val,
    pub bill: Bill,
    pub summary: Summary,
}

/// Designs a column. Selection also wants `joints` to pass; `catalog` is the default one of I-beams.
pub fn design(
    trace: &mut Trace,
    fields: &Fields,
    parent: Option<&Basis>,
    catalog: crate::catalog::Catalog,
    joints: Feedback<Designed>,
) -> Result<Designed> {
    let given = fields.required(trace, &FORCE)?;
    let length = fields.required(trace, &LENGTH)?;
    let factors = [fields.quantity_or(trace, &MU_X, 1.0)?, fields.quantity_or(trace, &MU_Y, 1.0)?];
    let basis = Basis::read(trace, fields, parent)?;
    let is_main = fields.choice(trace, &ROLE, "main")? == "main";
    let is_guide = method::is_guide(trace, fields)?;
    let self_weight = fields.has(&SELF_WEIGHT) && fields.flag(trace, &SELF_WEIGHT, false)?;
    let shapes = Shapes::read(trace, fields, catalog, parent.is_some())?;
    let welding = if shapes.has_lattice() { Welding::read(trace, fields)? } else { Welding::SEAM };

    trace.heading("column_scheme.heading");
    let force = basis.with_importance(trace, "N_design", "N_d", given)?;
    trace.figure("column_scheme", || {
        vec![
            ("force", force.into()),
            ("length", length.into()),
            ("mu_x", factors[0].into()),
            ("mu_y", factors[1].into()),
        ]
    });
    let effective = [
        Axis::X.eval(trace, "l_ef", &axial::EFFECTIVE_LENGTH, [factors[0], length])?,
        Axis::Y.eval(trace, "l_ef", &axial::EFFECTIVE_LENGTH, [factors[1], length])?,
    ];
    let weak_curve = Curve::of_i_weak(trace.code());
    let designed = shapes.design(
        trace,
        &Column { basis, force, self_weight, length, effective, is_main, is_guide, weak_curve, welding, joints },
    )?;
    if parent.is_none() {
        trace.not_covered("оголовок и база колонны");
    } else if factors.iter().any(|factor| factor.value() != 1.0) {
        trace.not_covered("закрепления, которые обеспечивают заданные коэффициенты расчётной длины");
    }
    Ok(designed)
}

impl Column<'_> {
    /// The textbook's first step: a slenderness by the force, and the area that follows from it.
    fn required_area(&self, trace: &mut Trace, steel: &Steel, curve: Curve, is_solid: bool) -> Result<[Val; 2]> {
        let guess = match (is_solid, self.force.value()) {
            (true, ..=3000.0) => 80.0,
            (true, ..=4000.0) => 70.0,
            (false, ..=2000.0) => 50.0,
            _ => 45.0,
        };
        let term = Term::new("Гибкость в первом приближении", "λ_0", "");
        let slenderness = trace.choose("lambda_trial", &term, guess, "по величине продольной силы", &[self.force])?;
        let trial = axial::stability(trace, Axis::TRIAL, slenderness, steel, curve)?;
        Ok([
            slenderness,
            trace.eval("A_required", &axial::REQUIRED_AREA, [self.force, trial.phi, steel.ry, self.basis.gamma_c])?,
        ])
    }

    /// The area of a solid section by the first step, and its radius of gyration, which is returned.
    fn requirements(&self, trace: &mut Trace, steel: &Steel, curve: Curve) -> Result<Val> {
        let [slenderness, _] = self.required_area(trace, steel, curve, true)?;
        trace.eval(
            label("i_required").detail("относительно оси y"),
            &REQUIRED_GYRATION,
            [self.effective[1], slenderness],
        )
    }

    /// The force at the foot of a column of this mass.
    fn force_with(&self, trace: &mut Trace, mass: Val) -> Result<Val> {
        if !self.self_weight {
            return Ok(self.force);
        }
        let (factor, gravity) = (loads::own_weight_factor(trace)?, loads::gravity(trace)?);
        trace.eval("N_total", &WITH_OWN_WEIGHT, [self.force, self.basis.gamma_n, factor, mass, gravity])
    }

    /// Records the slenderness and φ about x or y.
    fn about(&self, trace: &mut Trace, axis: Axis, gyration: Val, steel: &Steel, curve: Curve) -> Result<Stability> {
        let length = self.effective[usize::from(axis.index == "y")];
        let slenderness = axis.eval(trace, "lambda", &axial::SLENDERNESS, [length, gyration])?;
        axial::stability(trace, axis, slenderness, steel, curve)
    }

    /// Checks an I-section with these radii of gyration, for which `plates` records the sizes of its plates.
    fn check_solid(
        &self,
        trace: &mut Trace,
        [force, area]: [Val; 2],
        axes: [(Val, Curve); 2],
        (steel, is_welded): (&Steel, bool),
        plates: impl FnOnce(&mut Trace) -> Result<axial::Plates>,
    ) -> Result<[Stability; 2]> {
        trace.check("strength", &axial::AXIAL_STRENGTH, [force, area, steel.ry, self.basis.gamma_c])?;
        trace.heading("column_slenderness");
        let both = [
            self.about(trace, Axis::X, axes[0].0, steel, axes[0].1)?,
            self.about(trace, Axis::Y, axes[1].0, steel, axes[1].1)?,
        ];
        trace.heading("column_local_stability");
        let plates = plates(trace)?;
        let working = axial::local_stability(trace, &plates, area, governing(both).conditional, steel)?;
        if self.is_guide && is_welded {
            method::require_whole(trace, area, working)?;
        }
        self.check_buckling(trace, both, [force, working], steel).map(|()| both)
    }

    /// Checks buckling about both axes and the limiting slenderness; records `capacity`.
    fn check_buckling(
        &self,
        trace: &mut Trace,
        [x, y]: [Stability; 2],
        [force, area]: [Val; 2],
        steel: &Steel,
    ) -> Result<()> {
        trace.heading("column_buckling");
        for (name, title, stability) in
            [("buckling_x", "Устойчивость относительно оси x", x), ("buckling_y", "Устойчивость относительно оси y", y)]
        {
            trace.check(
                label(name).title(title),
                &axial::BUCKLING,
                [force, stability.phi, area, steel.ry, self.basis.gamma_c],
            )?;
        }
        let capacity =
            trace.eval("capacity", &axial::CAPACITY, [governing([x, y]).phi, area, steel.ry, self.basis.gamma_c])?;
        let degree = trace.eval("alpha", &axial::LOADING_DEGREE, [force, capacity])?;
        let limit = trace.eval(
            "lambda_u",
            if self.is_main { &axial::MAIN_COLUMN_LIMIT } else { &axial::SECONDARY_COLUMN_LIMIT },
            [degree],
        )?;
        let greater = if x.slenderness.value() > y.slenderness.value() { x } else { y };
        trace.check("slenderness", &axial::LIMITING_SLENDERNESS, [greater.slenderness, limit]).map(drop)
    }

    fn finish(&self, trace: &mut Trace, designed: Designed) -> Result<Designed> {
        feed_back(trace, self.joints, designed)
    }
}

/// The direction with the lesser φ.
fn governing([x, y]: [Stability; 2]) -> Stability {
    if x.phi.value() < y.phi.value() { x } else { y }
}
