//! Wall framing (фахверк): posts, girts, and the seats of wall panels.

pub mod girt;
pub mod post;
pub mod seat;

use super::basis::{self, Basis};
use super::input::{Fields, Key, Measure};
use super::member::part::Profile;
use super::pieces::Bill;
use super::rolled;
use crate::calc::{Ground, Result, Summary, Term, Trace, Val, formulas, label};
use crate::norms::loads;
use crate::statics::beam::UNIFORM_DEFLECTION;

formulas! {
    WALL_WIND: "Расчётная ветровая нагрузка на один метр", "q_w = γ_n*γ_f*w*s", "γ_n, γ_f, w кПа, s м -> кН/м", Ground::LOADS;
    WALL_SERVICE_WIND: "Нормативная ветровая нагрузка на один метр", "q_w.n = γ_n*w*s", "γ_n, w кПа, s м -> кН/м", Ground::LOADS;
}

/// What the loads code is taken to allow a post or a girt: l/200.
const DEFLECTION_DIVISOR: f64 = 200.0;

pub const WIND: Key = Key::quantity("wind", Term::new("Нормативное давление ветра на стену", "w", "кПа"), 0.1, 4.0)
    .about("наибольшее из напора и отсоса, с пульсацией")
    .required();
pub const GAMMA_F: Key = Key::quantity("gamma_f", loads::LOAD_FACTOR, 1.0, 1.6).about("для ветра; по умолчанию 1,4");
pub const WALL_LOAD: Key = Key::measured(
    "wall_load",
    Term::new("Расчётный вес 1 м² стены", "w_ст", "кПа"),
    Measure { zero: true, ..Measure::usual(0.0, 6.0) },
)
.about("0, если стена не передаёт свой вес на этот элемент")
.required();
const DEFLECTION_LIMIT: Key = basis::DEFLECTION_LIMIT.about("по умолчанию 200, то есть l/200");
const SECTION: Key = rolled::SECTION;

/// A member of the framing with all that belongs to it.
pub type Designed = (Bill, Summary);

/// The strip of wall that a post or a girt carries.
struct Strip {
    basis: Basis,
    width: Val,
    /// Normative, and its load factor.
    wind: [Val; 2],
    /// Absent if the wall carries itself.
    weight: Option<Val>,
    divisor: Val,
}

impl Strip {
    fn read(trace: &mut Trace, fields: &Fields, parent: Option<&Basis>, width: Val) -> Result<Self> {
        Ok(Self {
            width,
            wind: [fields.required(trace, &WIND)?, fields.quantity_or(trace, &GAMMA_F, 1.4)?],
            weight: fields.nonzero(trace, &WALL_LOAD)?,
            divisor: fields.quantity_or(trace, &DEFLECTION_LIMIT, DEFLECTION_DIVISOR)?,
            basis: Basis::read(trace, fields, parent)?,
        })
    }

    /// Records the wind on one metre: its design value and its service one.
    fn wind(&self, trace: &mut Trace) -> Result<[Val; 2]> {
        let ([pressure, factor], gamma_n) = (self.wind, self.basis.gamma_n);
        let design = trace.eval("q", &WALL_WIND, [gamma_n, factor, pressure, self.width])?;
        let importance = loads::service_importance(trace, gamma_n)?;
        Ok([design, trace.eval("qn", &WALL_SERVICE_WIND, [importance, pressure, self.width])?])
    }

    /// Checks a simple span bent about x by the wind (0), or about y by weight.
    fn check_deflection(
        &self,
        trace: &mut Trace,
        profile: &Profile,
        axis: usize,
        [load, span]: [Val; 2],
    ) -> Result<()> {
        let ([f, limit, check], index, words) = [
            (["f", "f_u", "deflection"], "", "от ветра"),
            (["f_y", "f_u_y", "deflection_y"], "y", "в вертикальной плоскости"),
        ][axis];
        let named = |name: &'static str| label(name).index(index).detail(words);
        let operands = [load, span, profile.steel.e, profile.inertia[axis]];
        let deflection = trace.eval(named(f).title("Прогиб"), &UNIFORM_DEFLECTION, operands)?;
        let limit = trace.eval(label(limit).index(index), &loads::DEFLECTION_LIMIT, [span, self.divisor])?;
        trace.check(named(check), &loads::DEFLECTION, [deflection, limit]).map(drop)
    }
}
