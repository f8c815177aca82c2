//! Catalogues of rolled I-beams and channels.

use std::sync::OnceLock;

use serde::Deserialize;

use crate::calc::{data, unit};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Catalog {
    Gost8239,
    Gost26020,
    GostR57837,
    Gost8240,
}

/// One row of a catalogue. x is the strong axis.
#[derive(Debug, Deserialize)]
pub struct Profile {
    pub designation: String,
    pub series: String,
    pub h_mm: f64,
    pub b_mm: f64,
    pub tw_mm: f64,
    pub tf_mm: f64,
    pub r_root_mm: f64,
    pub r_toe_mm: f64,
    pub area_cm2: f64,
    pub mass_kg_m: f64,
    pub inertia_x_cm4: f64,
    pub modulus_x_cm3: f64,
    pub gyration_x_cm: f64,
    pub half_moment_x_cm3: f64,
    pub inertia_y_cm4: f64,
    pub modulus_y_cm3: f64,
    pub gyration_y_cm: f64,
    /// From the centroid of a channel to the back of its web.
    pub z0_cm: Option<f64>,
    /// `ok`, `deviates` (a figure is up to 1.5 % off the geometry) or `corrected` (a misprint is replaced).
    pub status: String,
    /// In how many independent copies of the standard the row was found.
    pub sources: u8,
}

impl Catalog {
    pub const ALL: [Self; 4] = [Self::Gost8239, Self::Gost26020, Self::GostR57837, Self::Gost8240];

    /// The key in a project file and the standard, in the order of [`Catalog::ALL`].
    pub const NAMES: [(&'static str, &'static str); 4] = [
        ("gost-8239", "ГОСТ 8239-89"),
        ("gost-26020", "ГОСТ 26020-83"),
        ("gost-r-57837", "ГОСТ Р 57837-2017"),
        ("gost-8240", "ГОСТ 8240-97"),
    ];

    pub fn from_key(key: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|catalog| catalog.key() == key)
    }

    pub fn key(self) -> &'static str {
        Self::NAMES[self as usize].0
    }

    pub fn standard(self) -> &'static str {
        Self::NAMES[self as usize].1
    }

    pub fn is_channel(self) -> bool {
        self == Self::Gost8240
    }

    pub fn has_parallel_flange_i(self) -> bool {
        matches!(self, Self::Gost26020 | Self::GostR57837)
    }

    /// The profiles, lightest first.
    pub fn profiles(self) -> &'static [Profile] {
        static READ: [OnceLock<Vec<Profile>>; 4] = [const { OnceLock::new() }; 4];
        READ[self as usize].get_or_init(|| {
            let mut profiles: Vec<Profile> = data::rows(match self {
                Self::Gost8239 => include_str!("gost_8239.csv"),
                Self::Gost26020 => include_str!("gost_26020.csv"),
                Self::GostR57837 => include_str!("gost_r_57837.csv"),
                Self::Gost8240 => include_str!("gost_8240.csv"),
            });
            profiles.sort_by(|one, other| one.mass_kg_m.total_cmp(&other.mass_kg_m));
            profiles
        })
    }

    /// The profile of this name, however it is typed. A channel with no series is of series У.
    pub fn find(self, name: &str) -> Option<&'static Profile> {
        let name = Self::spelling(name);
        let find = |name: &str| {
            let capitals = |profile: &'static Profile| profile.designation.chars().flat_map(char::to_uppercase);
            self.profiles().iter().find(|profile| capitals(profile).eq(name.chars()))
        };
        find(&name).or_else(|| find(&format!("{name}У")).filter(|_| self.is_channel()))
    }

    /// A profile's name in capital Cyrillic letters, without spaces and «№».
    pub fn spelling(name: &str) -> String {
        let name = unit::cyrillic(&name.to_uppercase()).replace(',', ".");
        name.chars().filter(|sign| !sign.is_whitespace() && !"№-".contains(*sign)).collect()
    }

    /// «двутавр 30Б1 по ГОСТ 26020-83».
    pub fn describe(self, profile: &Profile) -> String {
        let shape = if self.is_channel() { "швеллер" } else { "двутавр" };
        format!("{shape}\u{a0}{} по {}", profile.name(), self.standard())
    }
}

impl Profile {
    /// The designation as a note prints it.
    pub fn name(&self) -> String {
        self.designation.replace('.', ",")
    }
}
