//! A column in axial compression.

mod rolled;

use super::ElementType;
use super::basis::{self, Basis};
use super::input::{Fields, Key, Shape};
use crate::calc::{Ground, Result, Summary, Term, Trace, Val, formulas, label};
use crate::norms::axial::{self, Axis, Curve, Stability};
use crate::norms::steel::Steel;

formulas! {
    COLUMN_FORCE: "Расчётная сила с учётом ответственности сооружения", "N_d = γ_n*N", "γ_n, N кН -> кН", Ground::LOADS;
    REQUIRED_GYRATION: "Требуемый радиус инерции", "i_тр = l_ef/λ", "l_ef см, λ -> см", Ground::TEXTBOOK;
}

const FORCE: Key = Key::quantity("N", Term::new("Расчётная сжимающая сила", "N", "кН"), 1.0, 100_000.0)
    .about("положительная, с учётом веса колонны")
    .required();
const LENGTH: Key = Key::quantity("length", Term::new("Длина колонны", "l", "м"), 0.5, 40.0).step("l").required();
const MU_X: Key =
    Key::quantity("mu_x", Term::new("Коэффициент расчётной длины относительно оси x", "μ_x", ""), 0.2, 4.0)
        .about("по умолчанию 1");
const MU_Y: Key =
    Key::quantity("mu_y", Term::new("Коэффициент расчётной длины относительно оси y", "μ_y", ""), 0.1, 4.0)
        .about("по умолчанию 1");
const SHAPE: Key =
    Key::new("shape", "Тип сечения", Shape::Choice(&[("rolled", "прокатный двутавр")])).about("по умолчанию rolled");
const ROLE: Key =
    Key::new("role", "Назначение колонны", Shape::Choice(&[("main", "основная"), ("secondary", "второстепенная")]))
        .about("определяет предельную гибкость; по умолчанию main");

pub static TYPE: ElementType = ElementType {
    name: "column",
    title: "Центрально-сжатая колонна",
    keys: &[&[&FORCE, &LENGTH, &MU_X, &MU_Y, &SHAPE, &ROLE], basis::KEYS, super::rolled::KEYS],
    run,
};

/// A column whose section is still open.
#[derive(Debug, Clone)]
pub struct Column {
    pub basis: Basis,
    pub force: Val,
    pub length: Val,
    /// The effective lengths about x and y.
    pub effective: [Val; 2],
    pub is_main: bool,
}

fn run(trace: &mut Trace, fields: &Fields) -> Result<Summary> {
    let given = fields.required(trace, &FORCE)?;
    let length = fields.required(trace, &LENGTH)?;
    let factors = [fields.quantity_or(trace, &MU_X, 1.0)?, fields.quantity_or(trace, &MU_Y, 1.0)?];
    let basis = Basis::read(trace, fields)?;
    let is_main = fields.choice(trace, &ROLE, "main")? == "main";
    fields.choice(trace, &SHAPE, "rolled")?;
    let pick = rolled::read(trace, fields)?;

    trace.heading("column_scheme.heading");
    let force = if basis.gamma_n.value() == 1.0 {
        given
    } else {
        trace.eval("N_design", &COLUMN_FORCE, [basis.gamma_n, given])?
    };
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
    let column = Column { basis, force, length, effective, is_main };
    let (section, mass) = column.design_rolled(trace, &pick)?;
    trace.not_covered("оголовок и база колонны");
    Ok(section.summary(&column.basis.grade, mass))
}

impl Column {
    /// The textbook's first step: a slenderness by the force, and the area and radius that follow from it.
    fn requirements(&self, trace: &mut Trace, steel: &Steel, curve: Curve) -> Result<()> {
        let guess = match self.force.value() {
            ..=3000.0 => 80.0,
            ..=4000.0 => 60.0,
            _ => 45.0,
        };
        let term = Term::new("Гибкость в первом приближении", "λ_0", "");
        let slenderness = trace.choose("lambda_trial", &term, guess, "по величине продольной силы", &[self.force])?;
        let trial = axial::stability(trace, Axis::TRIAL, slenderness, steel, curve)?;
        trace.eval("A_required", &axial::REQUIRED_AREA, [self.force, trial.phi, steel.ry, self.basis.gamma_c])?;
        trace.eval(
            label("i_required").detail("относительно оси y"),
            &REQUIRED_GYRATION,
            [self.effective[1], slenderness],
        )?;
        trace.say("column_choice");
        Ok(())
    }

    /// Checks buckling about both axes and the limiting slenderness; records `capacity`.
    fn check_buckling(&self, trace: &mut Trace, [x, y]: [Stability; 2], area: Val, steel: &Steel) -> Result<()> {
        for (axis, name, stability) in [(Axis::X, "buckling_x", x), (Axis::Y, "buckling_y", y)] {
            let title = if axis.index == "x" {
                "Устойчивость относительно оси x"
            } else {
                "Устойчивость относительно оси y"
            };
            trace.check(
                label(name).title(title),
                &axial::BUCKLING,
                [self.force, stability.phi, area, steel.ry, self.basis.gamma_c],
            )?;
        }
        let capacity =
            trace.eval("capacity", &axial::CAPACITY, [governing([x, y]).phi, area, steel.ry, self.basis.gamma_c])?;
        let degree = trace.eval("alpha", &axial::LOADING_DEGREE, [self.force, capacity])?;
        let limit = trace.eval(
            "lambda_u",
            if self.is_main { &axial::MAIN_COLUMN_LIMIT } else { &axial::SECONDARY_COLUMN_LIMIT },
            [degree],
        )?;
        let greater = if x.slenderness.value() > y.slenderness.value() { x } else { y };
        trace.check("slenderness", &axial::LIMITING_SLENDERNESS, [greater.slenderness, limit]).map(drop)
    }
}

/// The direction with the lesser φ.
fn governing([x, y]: [Stability; 2]) -> Stability {
    if x.phi.value() < y.phi.value() { x } else { y }
}
