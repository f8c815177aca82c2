//! Coherent systems of units, and the Russian names of their units.

use std::collections::BTreeSet;
use std::sync::{Mutex, PoisonError};

use super::formula::Named;
use super::number;
use super::unit::{Dimension, Quantity, Unit};

/// Units of force and length, the usual ones first.
const BASES: [[&str; 2]; 14] = [
    ["кН", "м"],
    ["кН", "см"],
    ["Н", "мм"],
    ["кН", "мм"],
    ["Н", "м"],
    ["Н", "см"],
    ["МН", "м"],
    ["кН", "дм"],
    ["тс", "м"],
    ["кгс", "см"],
    ["кгс", "м"],
    ["тс", "см"],
    ["кгс", "мм"],
    ["тс", "мм"],
];
const STRESSES: [&str; 4] = ["Па", "кПа", "МПа", "ГПа"];
/// The greatest power that [`Unit::parse`] reads.
const MAX_POWER: u16 = 8;

/// A text that lives as long as the program, as units and grounds do. Equal texts share one copy.
pub fn intern(text: &str) -> &'static str {
    static TEXTS: Mutex<BTreeSet<&str>> = Mutex::new(BTreeSet::new());
    let mut texts = TEXTS.lock().unwrap_or_else(PoisonError::into_inner);
    texts.get(text).copied().unwrap_or_else(|| {
        let kept: &'static str = String::leak(text.to_owned());
        texts.insert(kept);
        kept
    })
}

/// One unit each of force, length and mass.
#[derive(Debug, Clone, Copy)]
pub struct System([&'static str; 3]);

impl System {
    pub fn all() -> impl Iterator<Item = Self> {
        ["кг", "т"].into_iter().flat_map(|mass| BASES.map(|[force, length]| Self([force, length, mass])))
    }

    pub fn is_gravitational(self) -> bool {
        Unit::of(self.0[0]).is_gravitational()
    }

    pub fn unit(self, dimension: Dimension) -> Unit {
        self.0
            .into_iter()
            .zip(dimension.0)
            .filter(|(_, power)| *power != 0)
            .fold(Unit::ONE, |unit, (name, power)| unit.times(Unit::of(name).powi(power)))
    }

    /// The unit of this dimension with its name; `None` if its powers are too high to be written.
    pub fn named(self, dimension: Dimension) -> Option<Named> {
        let unit = self.unit(dimension);
        if let Some(name) = STRESSES.into_iter().find(|name| Unit::of(name) == unit) {
            return Some(Named { unit, name });
        }
        let side = |sign: i16| {
            let factors = self.0.into_iter().zip(dimension.0).filter(|(_, power)| power.signum() == sign);
            let factor = |(name, power): (&str, i16)| {
                if power == sign {
                    name.to_owned()
                } else {
                    format!("{name}{}", number::superscript(power.unsigned_abs().into()))
                }
            };
            factors.map(factor).collect::<Vec<String>>()
        };
        let (above, below) = (side(1).join("·"), side(-1));
        let above = if above.is_empty() && !below.is_empty() { "1" } else { &above };
        let name = match &below[..] {
            [] => above.to_owned(),
            [only] => format!("{above}/{only}"),
            _ => format!("{above}/({})", below.join("·")),
        };
        dimension.0.iter().all(|power| power.unsigned_abs() <= MAX_POWER).then(|| Named { unit, name: intern(&name) })
    }

    /// How awkward the quantities look in this system: digits past the usual ones, and changes of unit.
    pub fn awkwardness(self, quantities: &[Quantity]) -> f64 {
        let one = |quantity: &Quantity| {
            let unit = self.unit(quantity.unit.dimension);
            let size = quantity.to(unit).filter(|value| *value != 0.0).map_or(0.0, |value| libm::log10(value.abs()));
            (-1.0 - size).max(size - 5.0).max(0.0) + if unit == quantity.unit { 0.0 } else { 0.3 }
        };
        quantities.iter().map(one).sum()
    }
}

/// The Russian name of a unit; for one that mixes systems, such as кН·см/м, the nearest unit that has a name.
pub fn name_of(unit: Unit) -> Option<Named> {
    if let Some(name) = ["%", "ГПа"].into_iter().find(|name| Unit::of(name) == unit) {
        return Some(Named { unit, name });
    }
    let mut systems = System::all();
    System::all().find(|system| system.unit(unit.dimension) == unit).or_else(|| systems.next())?.named(unit.dimension)
}
