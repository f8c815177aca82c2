//! Equal angles of ГОСТ 8509-93 and unequal ones of ГОСТ 8510-86.

use std::sync::LazyLock;

use serde::Deserialize;

use crate::calc::data;

pub const STANDARD: &str = "ГОСТ 8509-93";
pub const UNEQUAL_STANDARD: &str = "ГОСТ 8510-86";

/// `h` is the long leg, and x is parallel to the short one.
#[derive(Debug, Deserialize)]
pub struct Angle {
    pub designation: String,
    pub h_mm: f64,
    pub b_mm: f64,
    pub t_mm: f64,
    pub r_root_mm: f64,
    pub r_toe_mm: f64,
    pub area_cm2: f64,
    pub mass_kg_m: f64,
    pub inertia_x_cm4: f64,
    pub inertia_y_cm4: f64,
    pub gyration_x_cm: f64,
    pub gyration_y_cm: f64,
    pub gyration_min_cm: f64,
    /// From the centroid to the back of the long leg.
    pub x0_cm: f64,
    /// From the centroid to the back of the short leg.
    pub y0_cm: f64,
    /// Whether it is outside the main range, and so never selected.
    pub on_request: bool,
    status: String,
}

fn lightest_first(table: &'static str) -> Vec<Angle> {
    let mut angles: Vec<Angle> = data::rows(table);
    angles.sort_by(|one, other| one.mass_kg_m.total_cmp(&other.mass_kg_m));
    angles
}

pub static EQUAL: LazyLock<Vec<Angle>> = LazyLock::new(|| lightest_first(include_str!("gost_8509.csv")));
pub static UNEQUAL: LazyLock<Vec<Angle>> = LazyLock::new(|| lightest_first(include_str!("gost_8510.csv")));

impl Angle {
    /// Whether a misprint of its copies is replaced by the geometry's figure.
    pub fn is_corrected(&self) -> bool {
        self.status == "corrected"
    }

    /// «уголок 80×7 по ГОСТ 8509-93».
    pub fn describe(&self) -> String {
        super::stock::Item::Angle(self).describe()
    }
}
