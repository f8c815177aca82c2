//! What nearly every element takes: its steel, its factors, and the limit of its deflection.

use super::input::{Fields, Key, Measure, Shape};
use crate::calc::unit::Unit;
use crate::calc::{Ground, Result, Term, Trace, Val, formulas, label, number};
use crate::norms::steel::{self, Owner, Product, Steel};
use crate::norms::{ASSUMED, loads};

formulas! {
    IMPORTANT_FORCE: "Расчётная сила с учётом ответственности сооружения", "N_d = γ_n*N", "γ_n, N кН -> кН", Ground::LOADS;
    IMPORTANT_MOMENT: "Расчётный момент с учётом ответственности сооружения", "M_d = γ_n*M", "γ_n, M кН·м -> кН·м", Ground::LOADS;
}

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

/// The keys that a part of a structure may set for itself.
pub static PART_KEYS: &[&Key] = &[&STEEL, &GAMMA_C];

#[derive(Debug, Clone)]
pub struct Basis {
    pub grade: String,
    /// Whether the grade is the element's own. Any other gives way where it is not made in the needed thickness.
    is_own: bool,
    /// Whether the element is a part of a structure, whose forces already hold γn.
    pub is_part: bool,
    pub gamma_c: Val,
    pub gamma_n: Val,
}

impl Basis {
    /// Reads the keys. A part of a structure takes from its `parent` those that it does not set.
    pub fn read(trace: &mut Trace, fields: &Fields, parent: Option<&Self>) -> Result<Self> {
        Self::read_or(trace, fields, parent, DEFAULT_GRADE)
    }

    /// As [`Basis::read`], with another grade for an element that is given none.
    pub fn read_or(trace: &mut Trace, fields: &Fields, parent: Option<&Self>, default: &str) -> Result<Self> {
        let own = fields.text(&STEEL).map(steel::spelling);
        let is_own = own.is_some();
        let grade = own.unwrap_or_else(|| parent.map_or(default, |parent| &parent.grade).to_owned());
        if is_own || parent.is_none() {
            fields.record(trace, &STEEL, &grade, &grade)?;
        }
        let mut factor = |key: &Key, inherited: Option<Val>| match inherited {
            Some(inherited) => Ok(fields.quantity(trace, key)?.unwrap_or(inherited)),
            None => fields.quantity_or(trace, key, 1.0),
        };
        let gamma_c = factor(&GAMMA_C, parent.map(|parent| parent.gamma_c))?;
        Ok(Self {
            grade,
            is_own,
            is_part: parent.is_some(),
            gamma_c,
            gamma_n: factor(&GAMMA_N, parent.map(|parent| parent.gamma_n))?,
        })
    }

    /// For a structure whose parts each have their own γc.
    pub fn of_structure(trace: &mut Trace, fields: &Fields) -> Result<Self> {
        let steel = Self::of_steel(trace, fields)?;
        let gamma_n = fields.quantity_or(trace, &GAMMA_N, 1.0)?;
        let gamma_c = trace.folded(true, |trace| trace.lookup(GAMMA_C.step, &GAMMA_C.term, 1.0, &ASSUMED))?;
        Ok(Self { gamma_c, gamma_n, ..steel })
    }

    /// For a check that takes the grade alone, and no factors.
    pub fn of_steel(trace: &mut Trace, fields: &Fields) -> Result<Self> {
        let own = fields.text(&STEEL).map(steel::spelling);
        let grade = own.clone().unwrap_or_else(|| DEFAULT_GRADE.to_owned());
        fields.record(trace, &STEEL, &grade, &grade)?;
        let unused = trace.trial(|trace| Fields::default().quantity_or(trace, &GAMMA_C, 1.0))?.value;
        Ok(Self { grade, is_own: own.is_some(), is_part: false, gamma_c: unused, gamma_n: unused })
    }

    /// For an element that takes the grade and γc, and has no forces that γn could multiply.
    pub fn without_importance(trace: &mut Trace, fields: &Fields) -> Result<Self> {
        let steel = Self::of_steel(trace, fields)?;
        Ok(Self { gamma_c: fields.quantity_or(trace, &GAMMA_C, 1.0)?, ..steel })
    }

    /// The same factors with the grade of a neighbouring member, if `key` names one.
    pub fn of_neighbour(&self, trace: &mut Trace, fields: &Fields, key: &Key) -> Result<Self> {
        let Some(grade) = fields.text(key).map(steel::spelling) else { return Ok(self.clone()) };
        fields.record(trace, key, &grade, &grade)?;
        Ok(Self { grade, is_own: fields.is_set(key), ..self.clone() })
    }

    /// For small pieces of another product than the member's, whose grade may give way even if it is the member's own.
    pub fn as_detail(&self) -> Self {
        Self { is_own: false, ..self.clone() }
    }

    /// With a grade that gives way to no other, even if it is the default.
    pub fn fixed_grade(&self) -> Self {
        Self { is_own: true, ..self.clone() }
    }

    /// What the details of a part inherit: its own grade, if it has one.
    pub fn of_part(&self, fields: &Fields) -> Self {
        Self { grade: fields.text(&STEEL).map_or_else(|| self.grade.clone(), steel::spelling), ..self.clone() }
    }

    /// A given force or moment times γn, recorded as `name` if that changes it.
    pub fn with_importance(&self, trace: &mut Trace, name: &str, symbol: &str, given: Val) -> Result<Val> {
        if self.is_part || self.gamma_n.value() == 1.0 {
            return Ok(given);
        }
        let formula = if given.to(Unit::KN).is_nan() { &IMPORTANT_MOMENT } else { &IMPORTANT_FORCE };
        trace.eval(label(name).symbol(symbol), formula, [self.gamma_n, given])
    }

    /// As [`Basis::with_importance`], for a force that the user gives to a part and its structure knows nothing of.
    pub fn own_with_importance(&self, trace: &mut Trace, name: &str, symbol: &str, given: Val) -> Result<Val> {
        Self { is_part: false, ..self.clone() }.with_importance(trace, name, symbol, given)
    }

    /// Records the strengths of a product in the current scope.
    pub fn steel(&self, trace: &mut Trace, product: Product, thickness: f64, owner: Owner) -> Result<Steel> {
        let may_move = !self.is_own && !trace.is_overridden("Ry");
        let grade = may_move
            .then(|| steel::nearest_listed(trace.code(), &self.grade, product, thickness))
            .flatten()
            .unwrap_or(&self.grade);
        if grade != self.grade {
            trace.remark("steel_moved", || {
                vec![
                    ("from", self.grade.as_str().into()),
                    ("to", grade.into()),
                    ("thickness", number::russian(thickness).into()),
                ]
            });
        }
        Steel::look_up(trace, grade, product, thickness, owner)
    }

    /// One steel for a member that the user describes, with parts so thick. It is that of the thicker part, unless only
    /// that part has moved to a stronger grade.
    pub fn weakest(&self, trace: &mut Trace, product: Product, parts: [Val; 2], owner: Owner) -> Result<Steel> {
        let [one, other] = parts.map(Val::mm);
        let (thin, thick) = (one.min(other), one.max(other));
        let mut strength =
            |size: f64| trace.trial(|trace| Ok(self.steel(trace, product, size, owner)?.ry.value())).ok();
        let is_thin = strength(thin).zip(strength(thick)).is_some_and(|(thin, thick)| thin.value < thick.value);
        self.steel(trace, product, if is_thin { thin } else { thick }, owner)
    }

    pub fn plate(&self, trace: &mut Trace, thickness: Val) -> Result<Steel> {
        self.steel(trace, Product::Plate, thickness.mm(), Owner::MAIN)
    }

    /// The grade that a product turned out to have.
    pub fn grade_of(&self, steel: &Steel) -> String {
        steel.grade.unwrap_or(&self.grade).to_owned()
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
