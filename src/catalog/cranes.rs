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

#[cfg(test)]
mod tests {
    use super::*;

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
