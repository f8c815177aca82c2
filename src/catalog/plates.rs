//! Sizes of hot-rolled plate that both editions of ГОСТ 19903 list.

use std::sync::LazyLock;

use serde::Deserialize;

use crate::calc::data;

pub const STANDARD: &str = "ГОСТ 19903-2015";

#[derive(Deserialize)]
struct Row {
    dimension: String,
    value_mm: f64,
}

fn sizes(dimension: &str) -> Vec<f64> {
    let rows: Vec<Row> = data::rows(include_str!("plates.csv"));
    rows.into_iter().filter(|row| row.dimension == dimension).map(|row| row.value_mm).collect()
}

/// Thicknesses in mm, rising.
pub static THICKNESSES: LazyLock<Vec<f64>> = LazyLock::new(|| sizes("thickness"));

/// Thicknesses above [`THICKNESSES`], for base plates. One copy of ГОСТ 19903-2015 and ГОСТ 82 list them.
pub static SLABS: LazyLock<Vec<f64>> = LazyLock::new(|| sizes("slab"));

/// Widths of plate in mm, rising.
pub static WIDTHS: LazyLock<Vec<f64>> = LazyLock::new(|| sizes("width"));

/// Widths of wide flats by ГОСТ 82-70 in mm, rising.
pub static FLATS: LazyLock<Vec<f64>> = LazyLock::new(|| sizes("flat"));

/// The thicknesses within a range.
pub fn between(least: f64, greatest: f64) -> impl Iterator<Item = f64> + Clone {
    THICKNESSES.iter().copied().filter(move |thickness| (least..=greatest).contains(thickness))
}

/// The thicknesses from `least` to 40 mm, and then all the [`SLABS`].
pub fn with_slabs(least: f64) -> impl Iterator<Item = f64> + Clone {
    between(least, 40.0).chain(SLABS.iter().copied())
}
