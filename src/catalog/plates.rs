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
