//! Units, their dimensions, and quantities as people type them.

use std::cell::RefCell;
use std::collections::BTreeMap;

use super::number;

/// Newtons in a kilogram-force.
const GRAVITY: f64 = 9.806_65;

/// Powers of force, length and mass. Mass stands apart from force: only a stated `g` links them.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub struct Dimension(pub [i16; 3]);

/// A unit: `10^power · 9.80665^gravity` of the base units Н, м and кг.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub struct Unit {
    pub dimension: Dimension,
    power: i16,
    gravity: i16,
}

/// A number with its unit.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Quantity {
    pub value: f64,
    pub unit: Unit,
}

const fn simple(dimension: [i16; 3], power: i16, gravity: i16) -> Unit {
    Unit { dimension: Dimension(dimension), power, gravity }
}

const FORCE: [i16; 3] = [1, 0, 0];
const LENGTH: [i16; 3] = [0, 1, 0];
const MASS: [i16; 3] = [0, 0, 1];
const STRESS: [i16; 3] = [1, -2, 0];

/// Lower-case names. Milli- and mega- never share a base here, so case carries no meaning.
const NAMES: &[(&[&str], Unit)] = &[
    (&["м", "m"], Unit::M),
    (&["дм", "dm"], simple(LENGTH, -1, 0)),
    (&["см", "cm"], Unit::CM),
    (&["мм", "mm"], Unit::MM),
    (&["н", "n"], simple(FORCE, 0, 0)),
    (&["кн", "kn"], Unit::KN),
    (&["мн", "mn"], simple(FORCE, 6, 0)),
    (&["кгс", "kgf"], simple(FORCE, 0, 1)),
    (&["тс", "tf"], simple(FORCE, 3, 1)),
    (&["па", "pa"], simple(STRESS, 0, 0)),
    (&["кпа", "kpa"], simple(STRESS, 3, 0)),
    (&["мпа", "mpa"], Unit::MPA),
    (&["гпа", "gpa"], simple(STRESS, 9, 0)),
    (&["кнм", "knm"], simple([1, 1, 0], 3, 0)),
    (&["тсм"], simple([1, 1, 0], 3, 1)),
    (&["кг", "kg"], Unit::KG),
    (&["т", "t"], simple(MASS, 3, 0)),
    // Only the formulas that users write know angles, and they write the conversion out.
    (&["°", "град"], Unit::ONE),
    (&["%"], simple([0; 3], -2, 0)),
];

impl Unit {
    pub const ONE: Self = simple([0; 3], 0, 0);
    pub const M: Self = simple(LENGTH, 0, 0);
    pub const CM: Self = simple(LENGTH, -2, 0);
    pub const MM: Self = simple(LENGTH, -3, 0);
    pub const KN: Self = simple(FORCE, 3, 0);
    pub const KG: Self = simple(MASS, 0, 0);
    pub const MPA: Self = simple(STRESS, 6, 0);

    /// Reads `кН/м²`, `kN*m`, `тс/м2`, `кг/(м·м)`; the empty text is a pure number.
    pub fn parse(text: &str) -> Option<Self> {
        let text = text.trim().trim_end_matches('.');
        let (above, below) = text.split_once('/').map_or((text, None), |(above, below)| (above, Some(below)));
        let above = if above.trim() == "1" && below.is_some() { Self::ONE } else { Self::product(above)? };
        match below.map(|below| below.trim().trim_start_matches('(').trim_end_matches(')')) {
            Some("") => None,
            Some(below) => Some(above.times(Self::product(below)?.powi(-1))),
            None => Some(above),
        }
    }

    /// A unit written in the program's own source, parsed once.
    ///
    /// # Panics
    /// If the text is not a unit. Users' text never gets here.
    pub fn of(text: &'static str) -> Self {
        thread_local! {
            /// By the address and the length of the text, which a `'static` text keeps.
            static KNOWN: RefCell<BTreeMap<(usize, usize), Unit>> = const { RefCell::new(BTreeMap::new()) };
        }
        if text.is_empty() {
            return Self::ONE;
        }
        KNOWN.with_borrow_mut(|known| {
            let parsed = || Self::parse(text).expect("a built-in unit is well formed");
            *known.entry((text.as_ptr().addr(), text.len())).or_insert_with(parsed)
        })
    }

    fn product(text: &str) -> Option<Self> {
        let factors: Vec<&str> = text
            .split(|sign: char| sign.is_whitespace() || "·*⋅∙×•".contains(sign))
            .filter(|factor| !factor.is_empty())
            .collect();
        if factors.len() > 8 {
            return None;
        }
        factors.into_iter().try_fold(Self::ONE, |unit, factor| Some(unit.times(Self::factor(factor)?)))
    }

    fn factor(text: &str) -> Option<Self> {
        let name = text.trim_end_matches(|sign: char| sign.is_numeric() || sign == '^');
        let power = match text[name.len()..].trim_start_matches('^') {
            "" => 1,
            "2" | "²" => 2,
            "3" | "³" => 3,
            "4" | "⁴" => 4,
            "5" | "⁵" => 5,
            "6" | "⁶" => 6,
            "7" | "⁷" => 7,
            "8" | "⁸" => 8,
            _ => return None,
        };
        let find = |name: String| NAMES.iter().find(|(names, _)| names.contains(&name.as_str()));
        let (_, unit) = find(name.to_lowercase()).or_else(|| find(cyrillic(name).to_lowercase()))?;
        Some(unit.powi(power))
    }

    pub fn times(self, other: Self) -> Self {
        let dimension = std::array::from_fn(|axis| self.dimension.0[axis].saturating_add(other.dimension.0[axis]));
        simple(dimension, self.power.saturating_add(other.power), self.gravity.saturating_add(other.gravity))
    }

    pub fn powi(self, power: i16) -> Self {
        let raise = |part: i16| part.saturating_mul(power);
        simple(self.dimension.0.map(raise), raise(self.power), raise(self.gravity))
    }

    /// The unit whose `degree`-th power this is, if there is one.
    pub fn root(self, degree: i16) -> Option<Self> {
        let root = simple(self.dimension.0.map(|part| part / degree), self.power / degree, self.gravity / degree);
        (root.powi(degree) == self).then_some(root)
    }

    /// Whether the unit is built on кгс or тс.
    pub fn is_gravitational(self) -> bool {
        self.gravity != 0
    }
}

impl Quantity {
    pub fn new(value: f64, unit: Unit) -> Self {
        Self { value, unit }
    }

    /// The value in another unit, or `None` if the dimensions differ.
    pub fn to(self, unit: Unit) -> Option<f64> {
        if self.unit == unit {
            return Some(self.value);
        }
        (self.unit.dimension == unit.dimension).then(|| {
            let value = number::shift(self.value, i32::from(self.unit.power) - i32::from(unit.power));
            match self.unit.gravity - unit.gravity {
                0 => value,
                power => value * libm::pow(GRAVITY, f64::from(power)),
            }
        })
    }
}

/// Replaces Latin letters with the Cyrillic letters that look the same.
pub fn cyrillic(text: &str) -> String {
    const LATIN: &str = "ABCEHKMOPTXYaceopxyk";
    const CYRILLIC: &str = "АВСЕНКМОРТХУасеорхук";
    let twin = |sign: char| LATIN.find(sign).and_then(|place| CYRILLIC.chars().nth(place));
    text.chars().map(|sign| twin(sign).unwrap_or(sign)).collect()
}

/// Splits `1 200,5 кН` into its number and the rest. Spaces may group digits in threes.
pub fn split_number(text: &str) -> Option<(f64, &str)> {
    let text = text.trim();
    let signs: Vec<(usize, char)> = text.char_indices().take(64).collect();
    let sign_at = |place: usize| signs.get(place).map(|(_, sign)| *sign);
    let digit_at = |place: usize| sign_at(place).is_some_and(|sign| sign.is_ascii_digit());
    let mut plain = String::new();
    let mut place = 0;
    while let Some(sign) = sign_at(place) {
        let in_mantissa = !plain.contains('e');
        let after_digit = place > 0 && digit_at(place - 1);
        let groups = after_digit && (1..=3).all(|ahead| digit_at(place + ahead)) && !digit_at(place + 4);
        let signed_power = matches!(sign_at(place + 1), Some('-' | '+')) && digit_at(place + 2);
        match sign {
            '0'..='9' => plain.push(sign),
            '-' | '−' | '–' if plain.is_empty() || plain.ends_with('e') => plain.push('-'),
            '+' if plain.is_empty() || plain.ends_with('e') => plain.push('+'),
            '.' | ',' if in_mantissa && !plain.contains('.') && digit_at(place + 1) => plain.push('.'),
            'e' | 'E' | 'е' | 'Е' if in_mantissa && after_digit && (digit_at(place + 1) || signed_power) => {
                plain.push('e');
            }
            _ if (sign.is_whitespace() || sign == '_') && in_mantissa && groups => {}
            _ => break,
        }
        place += 1;
    }
    let end = text.char_indices().nth(place).map_or(text.len(), |(offset, _)| offset);
    let value: f64 = plain.parse().ok()?;
    value.is_finite().then(|| (value, text[end..].trim()))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(text: &str, unit: &'static str) -> Option<f64> {
        let (value, rest) = split_number(text)?;
        Quantity::new(value, Unit::parse(rest)?).to(Unit::of(unit)).map(number::clean)
    }

    #[test]
    fn quantities_are_read_as_people_type_them() {
        let cases = [
            ("6000mm", "м", 6.0),
            ("6\u{a0}000 мм", "м", 6.0),
            ("0,9 М", "см", 90.0),
            ("25 кН/м2", "кПа", 25.0),
            ("25 kH/м^2", "кПа", 25.0),
            ("2,5 тс/м²", "кПа", 24.516_625),
            ("2400 кгс/см2", "МПа", 235.3596),
            ("150 kN*m", "кН·см", 15000.0),
            ("1e5 кН·м²", "кН·см²", 1e9),
            ("−1.5", "", -1.5),
        ];
        for (text, unit, value) in cases {
            assert_eq!(read(text, unit), Some(value), "{text}");
        }
    }

    #[test]
    fn nonsense_is_not_a_quantity() {
        for text in ["м", "6 футов", "6 5 м", "1,2,3 м", "1e999 м", "6 м/", "6 кН", "nan м", "6 м9"] {
            assert_eq!(read(text, "м"), None, "{text}");
        }
    }
}
