//! What nearly every element takes: its steel, its factors, and the limit of its deflection.

use super::input::{Fields, Key, Measure, Shape};
use crate::calc::{Result, Term, Trace, Val};
use crate::norms::{loads, steel};

const DEFAULT_GRADE: &str = "С245";

pub const STEEL: Key = Key::new("steel", "Сталь", Shape::Text).about("по умолчанию С245");
pub const GAMMA_C: Key =
    Key::quantity("gamma_c", Term::new("Коэффициент условий работы", "γ_c", ""), 0.7, 1.05).about("по умолчанию 1");
pub const GAMMA_N: Key =
    Key::quantity("gamma_n", Term::new("Коэффициент надёжности по ответственности", "γ_n", ""), 0.8, 1.2)
        .about("по умолчанию 1, как для сооружений класса КС-2");
pub const GAMMA_F: Key =
    Key::quantity("gamma_f", loads::LOAD_FACTOR, 1.0, 1.6).about("по умолчанию 1,2, а для нагрузки менее 2 кПа — 1,3");
pub const DEFLECTION_LIMIT: Key = Key::measured(
    "deflection_limit",
    loads::DEFLECTION_DIVISOR,
    Measure { divisor: true, ..Measure::usual(100.0, 1000.0) },
)
.about("200 означает l/200; по умолчанию — по нормам нагрузок в зависимости от пролёта");

pub static KEYS: &[&Key] = &[&STEEL, &GAMMA_C, &GAMMA_N];

#[derive(Debug, Clone)]
pub struct Basis {
    pub grade: String,
    pub gamma_c: Val,
    pub gamma_n: Val,
}

impl Basis {
    pub fn read(trace: &mut Trace, fields: &Fields) -> Result<Self> {
        let grade = fields.text(&STEEL).map_or_else(|| DEFAULT_GRADE.to_owned(), steel::spelling);
        fields.record(trace, &STEEL, &grade, &grade)?;
        Ok(Self {
            grade,
            gamma_c: fields.quantity_or(trace, &GAMMA_C, 1.0)?,
            gamma_n: fields.quantity_or(trace, &GAMMA_N, 1.0)?,
        })
    }
}

/// The default load factor of a live load; `pressure` is in кПа, for a load over an area.
pub fn live_factor(trace: &mut Trace, pressure: Option<f64>) -> f64 {
    if pressure.is_none_or(|pressure| pressure >= loads::LIGHT_LIVE_LOAD) {
        return loads::LIVE_FACTOR;
    }
    trace.warn(|| {
        "для нагрузки менее 2 кПа принят γf = 1,3, не сверенный с текстом норм; задайте gamma_f явно".to_owned()
    });
    loads::LIGHT_LIVE_FACTOR
}

/// Records γf of a uniform live load, given or assumed.
pub fn read_live_factor(trace: &mut Trace, fields: &Fields, load: Val) -> Result<Val> {
    let default = if fields.has(&GAMMA_F) { f64::NAN } else { live_factor(trace, Some(load.value())) };
    fields.quantity_or(trace, &GAMMA_F, default)
}
