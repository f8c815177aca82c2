//! The sizes of one plate and of what stands on it. A separate base has two such sets.

use crate::calc::{Result, Term, Trace, Val};
use crate::design::input::{Fields, Key};
use crate::design::sizes::mm;
use crate::design::weld;

/// How many keys a set has.
pub const COUNT: usize = 9;

pub struct Keys {
    pub plate: Key,
    thickness: Key,
    traverse_thickness: Key,
    traverse_height: Key,
    traverse_leg: Key,
    pub anchor_diameter: Key,
    pub anchor_count: Key,
    pub anchor_offset: Key,
    pub anchor_plate: Key,
}

/// The keys with this prefix, whose steps are in this scope and whose titles end so.
macro_rules! keys {
    ($prefix:literal, $scope:literal, $whose:literal) => {{
        macro_rules! size {
            ($name:literal, $step:literal, $title:literal, $symbol:literal, $unit:literal, $from:literal, $to:literal) => {
                Key::size(concat!($prefix, $name), Term::new(concat!($title, $whose), $symbol, $unit), $from, $to)
                    .step(concat!($scope, $step))
            };
        }
        Keys {
            plate: Key::plate(
                concat!($prefix, "plate"),
                concat!("Плита в плане: длина (вдоль траверс) и ширина", $whose),
                &const {
                    [
                        mm(concat!($scope, "L"), concat!("Длина плиты", $whose), "L"),
                        mm(concat!($scope, "B"), concat!("Ширина плиты", $whose), "B"),
                    ]
                },
            ),
            thickness: size!("plate_thickness", "t", "Толщина плиты", "t_пл", "мм", 16.0, 160.0),
            traverse_thickness: size!("traverse_thickness", "traverse/t", "Толщина траверс", "t_т", "мм", 8.0, 40.0),
            traverse_height: size!("traverse_height", "traverse/weld/h", "Высота траверс", "h_т", "мм", 100.0, 2000.0),
            traverse_leg: weld::leg_key(
                concat!($prefix, "traverse_leg"),
                concat!($scope, "traverse/weld/kf"),
                concat!("Катет швов крепления траверс", $whose),
            ),
            anchor_diameter: size!("anchor_diameter", "anchors/d", "Диаметр анкерных болтов", "d", "мм", 20.0, 140.0),
            anchor_count: size!("anchor_count", "anchors/n", "Число болтов у одного конца траверс", "n", "", 1.0, 4.0),
            anchor_offset: size!("anchor_offset", "anchors/z", "Расстояние от центра плиты до болтов", "z", "мм", 150.0, 3000.0),
            anchor_plate: Key::plate(
                concat!($prefix, "anchor_plate"),
                concat!("Анкерная плитка: ширина и толщина", $whose),
                &const {
                    [
                        mm(concat!($scope, "anchors/plate/b"), concat!("Ширина анкерной плитки", $whose), "b_a"),
                        mm(concat!($scope, "anchors/plate/t"), concat!("Толщина анкерной плитки", $whose), "t_a"),
                    ]
                },
            ),
        }
    }};
}

pub const COMMON: &Keys = &keys!("", "", "");
pub const INNER: &Keys = &keys!("inner_", "inner/", " (подкрановая ветвь)");
pub const OUTER: &Keys = &keys!("outer_", "outer/", " (наружная ветвь)");

impl Keys {
    pub const fn all(&self) -> [&Key; COUNT] {
        [
            &self.plate,
            &self.thickness,
            &self.traverse_thickness,
            &self.traverse_height,
            &self.traverse_leg,
            &self.anchor_diameter,
            &self.anchor_count,
            &self.anchor_offset,
            &self.anchor_plate,
        ]
    }
}

/// The keys `first`, and after them those of every set.
pub const fn with_all<const N: usize>(first: &[&'static Key]) -> [&'static Key; N] {
    let sets = [COMMON.all(), INNER.all(), OUTER.all()];
    let (mut keys, mut place) = ([sets[0][0]; N], 0);
    while place < N {
        keys[place] = match place.checked_sub(first.len()) {
            Some(further) => sets[further / COUNT][further % COUNT],
            None => first[place],
        };
        place += 1;
    }
    keys
}

/// The sizes that the user has pinned.
pub struct Pins {
    pub keys: &'static Keys,
    pub plate: Option<[Val; 2]>,
    pub thickness: Option<Val>,
    pub traverse_thickness: Option<Val>,
    pub traverse_height: Option<Val>,
    pub traverse_leg: Option<Val>,
    pub anchor_diameter: Option<Val>,
    pub anchor_count: Option<Val>,
    pub anchor_offset: Option<Val>,
    pub anchor_plate: Option<[Val; 2]>,
}

impl Pins {
    pub fn read(trace: &mut Trace, fields: &Fields, keys: &'static Keys) -> Result<Self> {
        let pins = Self {
            keys,
            plate: fields.size(trace, &keys.plate)?,
            thickness: fields.quantity(trace, &keys.thickness)?,
            traverse_thickness: fields.quantity(trace, &keys.traverse_thickness)?,
            traverse_height: fields.quantity(trace, &keys.traverse_height)?,
            traverse_leg: fields.quantity(trace, &keys.traverse_leg)?,
            anchor_diameter: fields.quantity(trace, &keys.anchor_diameter)?,
            anchor_count: fields.quantity(trace, &keys.anchor_count)?,
            anchor_offset: fields.quantity(trace, &keys.anchor_offset)?,
            anchor_plate: fields.size(trace, &keys.anchor_plate)?,
        };
        if pins.anchor_count.is_some_and(|count| ![1.0, 2.0, 4.0].contains(&count.value())) {
            let message = "такое число болтов у одного конца траверс не предусмотрено";
            return Err(fields.refusal(&keys.anchor_count, message, "задайте 1, 2 или 4"));
        }
        Ok(pins)
    }
}
