//! Equal angles of the main range of ГОСТ 8509-93, without the rows that its copies misprint.

use std::sync::LazyLock;

use serde::Deserialize;

use crate::calc::data;

pub const STANDARD: &str = "ГОСТ 8509-93";

#[derive(Debug, Deserialize)]
pub struct Angle {
    pub designation: String,
    pub b_mm: f64,
    pub t_mm: f64,
    #[cfg(test)]
    pub r_root_mm: f64,
    #[cfg(test)]
    pub r_toe_mm: f64,
    pub area_cm2: f64,
    pub mass_kg_m: f64,
    pub inertia_x_cm4: f64,
    pub gyration_min_cm: f64,
    pub z0_cm: f64,
}

/// Lightest first.
pub static ANGLES: LazyLock<Vec<Angle>> = LazyLock::new(|| {
    let mut angles: Vec<Angle> = data::rows(include_str!("gost_8509.csv"));
    angles.sort_by(|one, other| one.mass_kg_m.total_cmp(&other.mass_kg_m));
    angles
});

impl Angle {
    /// «уголок 80×7 по ГОСТ 8509-93».
    pub fn describe(&self) -> String {
        format!("уголок\u{a0}{} по {STANDARD}", self.designation.replace('x', "×").replace('.', ","))
    }
}
