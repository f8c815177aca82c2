//! Bridge cranes: 5–50 т by ГОСТ 25711-83, and 80–125 т from a designer's handbook. Both come from secondary copies.

use std::sync::LazyLock;

use serde::Deserialize;

use crate::calc::{data, number};

/// The figures of a row that no source confirms.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Doubt {
    /// One copy misprints the wheel load.
    Load,
    /// The base and the width are those of the 5К crane.
    Sizes,
    Masses,
}

/// In т, м and кН.
#[derive(Debug, Deserialize)]
pub struct Row {
    pub capacity: f64,
    auxiliary: Option<f64>,
    pub duty: u8,
    pub span: f64,
    /// Between the two wheels of a side, or between the inner two of four.
    pub base: f64,
    /// Between the wheels of a bogie, where a side has two bogies.
    pub bogie: Option<f64>,
    pub width: f64,
    pub load: f64,
    /// On a wheel of the second bogie.
    pub second_load: Option<f64>,
    pub trolley_mass: Option<f64>,
    /// With the trolley.
    pub mass: Option<f64>,
    pub doubt: Option<Doubt>,
}

static ROWS: LazyLock<Vec<Row>> = LazyLock::new(|| data::rows(include_str!("cranes.csv")));

/// The capacities of the main hook, rising.
pub fn capacities() -> Vec<f64> {
    let mut all: Vec<f64> = ROWS.iter().map(|row| row.capacity).collect();
    all.sort_by(f64::total_cmp);
    all.dedup();
    all
}

/// The rows of a capacity at the least span that is not under `span`, by rising duty.
/// Within a duty, the row that agrees about the auxiliary hook comes first.
pub fn rows(capacity: f64, has_auxiliary: bool, span: f64) -> Vec<&'static Row> {
    let mut rows: Vec<&Row> =
        ROWS.iter().filter(|row| row.capacity == capacity && number::at_most(span, row.span)).collect();
    let least = rows.iter().map(|row| row.span).fold(f64::INFINITY, f64::min);
    rows.retain(|row| row.span == least);
    rows.sort_by_key(|row| (row.duty, row.auxiliary.is_some() != has_auxiliary));
    rows
}

/// The room that a crane takes, and its rail.
#[derive(Debug, Deserialize)]
pub struct Clearance {
    /// In т.
    pub capacity: f64,
    auxiliary: Option<f64>,
    /// The greatest crane span of the row, in м.
    pub span: f64,
    /// Hcr, from the rail head to the top of the trolley, in мм.
    pub height: f64,
    /// B1, of the bridge beyond the rail axis, in мм.
    pub overhang: f64,
    pub rail: String,
    /// Whether a source gives the sizes. The other rows are customary figures, and their use must warn.
    pub is_confirmed: bool,
}

static CLEARANCES: LazyLock<Vec<Clearance>> = LazyLock::new(|| data::rows(include_str!("clearances.csv")));

/// The row of the least capacity and span that are not under those given, in т and м.
pub fn clearance(capacity: f64, has_auxiliary: bool, span: f64) -> Option<&'static Clearance> {
    let order = |row: &Clearance| (row.capacity, row.span, row.auxiliary.is_some() != has_auxiliary);
    let fitting =
        CLEARANCES.iter().filter(|row| number::at_most(capacity, row.capacity) && number::at_most(span, row.span));
    fitting.reduce(|best, next| if order(next) < order(best) { next } else { best })
}

/// A crane rail of ГОСТ 4121.
#[derive(Debug)]
pub struct Rail {
    pub name: &'static str,
    /// In мм, as is the width of the foot.
    pub height: f64,
    pub foot: f64,
    /// In кг/м.
    pub mass: f64,
    /// In bending and in torsion, in см⁴.
    pub inertia: [f64; 2],
    /// Whether a source gives the mass and the inertia. The other rows have the customary figures of the 1976 edition.
    pub is_confirmed: bool,
}

const fn rail(name: &'static str, [height, foot]: [f64; 2], mass: f64, inertia: [f64; 2]) -> Rail {
    Rail { name, height, foot, mass, inertia, is_confirmed: false }
}

pub static RAILS: [Rail; 5] = [
    Rail { is_confirmed: true, ..rail("КР70", [120.0, 120.0], 46.1, [1040.18, 253.0]) },
    rail("КР80", [130.0, 130.0], 64.24, [1523.69, 387.0]),
    rail("КР100", [150.0, 150.0], 89.05, [2805.88, 765.0]),
    rail("КР120", [170.0, 170.0], 118.29, [4794.22, 1310.0]),
    rail("КР140", [170.0, 170.0], 146.98, [5528.27, 2130.0]),
];

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_clearance_is_never_that_of_a_smaller_crane() {
        let height = |capacity, has_auxiliary, span| clearance(capacity, has_auxiliary, span).map(|row| row.height);
        assert_eq!([height(16.0, false, 22.5), height(16.0, true, 22.5)], [Some(2200.0), Some(2300.0)]);
        assert_eq!([height(80.0, true, 22.0), height(80.0, true, 22.5)], [Some(3700.0), Some(4000.0)]);
        assert_eq!([height(8.0, false, 16.5), height(160.0, false, 22.0)], [Some(1900.0), None]);
        assert!(CLEARANCES.iter().all(|row| RAILS.iter().any(|rail| rail.name == row.rail)));
    }

    #[test]
    fn wheel_loads_agree_with_the_equilibrium_of_the_bridge() {
        for row in ROWS.iter() {
            let (Some(mass), Some(trolley)) = (row.mass, row.trolley_mass) else { continue };
            let (wheels, approach) = if row.bogie.is_some() { (4.0, 1.9) } else { (2.0, 1.2) };
            let side = (mass - trolley) / 2.0 + (row.capacity + trolley) * (row.span - approach) / row.span;
            let ratio = f64::midpoint(row.load, row.second_load.unwrap_or(row.load)) / (9.81 * side / wheels);
            assert!((0.93..1.21).contains(&ratio), "{row:?}: {ratio}");
        }
    }

    #[test]
    fn every_crane_has_a_like_one_with_masses() {
        for row in ROWS.iter() {
            assert!(rows(row.capacity, false, row.span).iter().any(|like| like.mass.is_some()), "{row:?}");
            assert!(row.base + 2.0 * row.bogie.unwrap_or(0.0) < row.width, "{row:?}");
        }
    }
}
