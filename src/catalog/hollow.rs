//! Square and rectangular sections of ГОСТ 30245-2003, and round tubes of ГОСТ 10704-91. Each list is lightest first.

use std::sync::LazyLock;

use serde::Deserialize;

use crate::calc::data;

/// `h` is the longer side.
#[derive(Debug, Deserialize)]
pub struct Hollow {
    pub designation: String,
    pub h_mm: f64,
    pub b_mm: f64,
    pub t_mm: f64,
    pub r_outer_mm: f64,
    pub area_cm2: f64,
    pub mass_kg_m: f64,
    pub inertia_x_cm4: f64,
    pub modulus_x_cm3: f64,
    pub gyration_x_cm: f64,
    pub half_moment_x_cm3: f64,
    pub inertia_y_cm4: f64,
    pub modulus_y_cm3: f64,
    pub gyration_y_cm: f64,
}

#[derive(Debug, Deserialize)]
pub struct Tube {
    pub designation: String,
    pub d_mm: f64,
    pub t_mm: f64,
    pub area_cm2: f64,
    pub mass_kg_m: f64,
    pub inertia_cm4: f64,
    pub modulus_cm3: f64,
    pub gyration_cm: f64,
}

pub static BOXES: LazyLock<Vec<Hollow>> = LazyLock::new(|| {
    let mut rows: Vec<Hollow> = data::rows(include_str!("gost_30245.csv"));
    rows.sort_by(|one, other| one.mass_kg_m.total_cmp(&other.mass_kg_m));
    rows
});

pub static TUBES: LazyLock<Vec<Tube>> = LazyLock::new(|| {
    let mut rows: Vec<Tube> = data::rows(include_str!("gost_10704.csv"));
    rows.sort_by(|one, other| one.mass_kg_m.total_cmp(&other.mass_kg_m));
    rows
});
