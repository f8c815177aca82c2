//! Every catalogue under one name, for elements that take a profile of any shape.

use super::angles::{self, Angle};
use super::hollow::{self, Hollow, Tube};
use super::{Catalog, Profile};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Range {
    Rolled(Catalog),
    EqualAngles,
    UnequalAngles,
    Boxes,
    Tubes,
}

#[derive(Debug, Clone, Copy)]
pub enum Item<'a> {
    Rolled(Catalog, &'a Profile),
    Angle(&'a Angle),
    Hollow(&'a Hollow),
    Tube(&'a Tube),
}

impl Range {
    pub const ALL: [Self; 8] = [
        Self::Rolled(Catalog::ALL[0]),
        Self::Rolled(Catalog::ALL[1]),
        Self::Rolled(Catalog::ALL[2]),
        Self::Rolled(Catalog::ALL[3]),
        Self::EqualAngles,
        Self::UnequalAngles,
        Self::Boxes,
        Self::Tubes,
    ];

    /// The key in a project file and the standard, in the order of [`Range::ALL`].
    pub const NAMES: [(&'static str, &'static str); 8] = [
        Catalog::NAMES[0],
        Catalog::NAMES[1],
        Catalog::NAMES[2],
        Catalog::NAMES[3],
        ("gost-8509", angles::STANDARD),
        ("gost-8510", angles::UNEQUAL_STANDARD),
        ("gost-30245", "ГОСТ 30245-2003"),
        ("gost-10704", "ГОСТ 10704-91"),
    ];

    fn names(self) -> (&'static str, &'static str) {
        Self::NAMES[Self::ALL.iter().position(|range| *range == self).unwrap_or(0)]
    }

    pub fn from_key(key: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|range| range.key() == key)
    }

    pub fn key(self) -> &'static str {
        self.names().0
    }

    pub fn standard(self) -> &'static str {
        self.names().1
    }

    /// Lightest first.
    pub fn items(self) -> Vec<Item<'static>> {
        match self {
            Self::Rolled(catalog) => catalog.profiles().iter().map(|profile| Item::Rolled(catalog, profile)).collect(),
            Self::EqualAngles => angles::EQUAL.iter().map(Item::Angle).collect(),
            Self::UnequalAngles => angles::UNEQUAL.iter().map(Item::Angle).collect(),
            Self::Boxes => hollow::BOXES.iter().map(Item::Hollow).collect(),
            Self::Tubes => hollow::TUBES.iter().map(Item::Tube).collect(),
        }
    }

    /// The item of this name, however it is typed: `L100х8`, `100×100×8`, `Ø159x4,5`.
    pub fn find(self, name: &str) -> Option<Item<'static>> {
        if let Self::Rolled(catalog) = self {
            return catalog.find(name).map(|profile| Item::Rolled(catalog, profile));
        }
        let sizes =
            name.trim_start_matches(['L', '∟', '└', '□', 'Ø', 'ø', '⌀', ' ']).split(['x', 'X', 'х', 'Х', '×', '*']);
        let sizes: Vec<f64> = sizes.map(|size| size.trim().replace(',', ".").parse().ok()).collect::<Option<_>>()?;
        let wanted = match sizes[..] {
            [side, thickness] => [side, side, thickness],
            [long, short, thickness] if self != Self::Tubes => [long, short, thickness],
            _ => return None,
        };
        self.items().into_iter().find(|item| item.sizes() == wanted)
    }
}

impl<'a> Item<'a> {
    pub fn range(self) -> Range {
        match self {
            Self::Rolled(catalog, _) => Range::Rolled(catalog),
            Self::Angle(angle) if angle.h_mm == angle.b_mm => Range::EqualAngles,
            Self::Angle(_) => Range::UnequalAngles,
            Self::Hollow(_) => Range::Boxes,
            Self::Tube(_) => Range::Tubes,
        }
    }

    pub fn designation(self) -> &'a str {
        match self {
            Self::Rolled(_, profile) => &profile.designation,
            Self::Angle(angle) => &angle.designation,
            Self::Hollow(hollow) => &hollow.designation,
            Self::Tube(tube) => &tube.designation,
        }
    }

    /// The designation as a note prints it.
    pub fn name(self) -> String {
        self.designation().replace('x', "×").replace('.', ",")
    }

    /// The depth, the width and the thickness that decides its steel, in mm.
    pub fn sizes(self) -> [f64; 3] {
        match self {
            Self::Rolled(_, profile) => [profile.h_mm, profile.b_mm, profile.tf_mm],
            Self::Angle(angle) => [angle.h_mm, angle.b_mm, angle.t_mm],
            Self::Hollow(hollow) => [hollow.h_mm, hollow.b_mm, hollow.t_mm],
            Self::Tube(tube) => [tube.d_mm, tube.d_mm, tube.t_mm],
        }
    }

    /// «труба 159×4,5 по ГОСТ 10704-91».
    pub fn describe(self) -> String {
        let shape = match self {
            Self::Rolled(catalog, profile) => return catalog.describe(profile),
            Self::Angle(_) => "уголок",
            Self::Hollow(_) => "гнутосварной профиль",
            Self::Tube(_) => "труба",
        };
        format!("{shape}\u{a0}{} по {}", self.name(), self.range().standard())
    }
}
