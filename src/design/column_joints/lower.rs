//! The lower part of a stepped column as its joints see it. The step and the base take the same keys.

use crate::calc::{Error, Result, Term, Trace, Val};
use crate::design::basis::Basis;
use crate::design::input::{Fields, Key, Shape};
use crate::design::sizes::{Size, mm};
use crate::norms::steel::{Owner, Product, Steel};

const INNER_SIZES: [Size; 2] =
    [mm("inner_h", "Высота сечения подкрановой ветви", "h_1"), mm("inner_b", "Ширина полки подкрановой ветви", "b_1")];
const OUTER_SIZES: [Size; 2] =
    [mm("outer_h", "Высота сечения наружной ветви", "h_2"), mm("outer_b", "Ширина сечения наружной ветви", "b_2")];
const WEB_SIZES: [Size; 2] = [
    mm("lower_hw", "Высота стенки подкрановой части", "h_w.n"),
    mm("lower_tw", "Толщина стенки подкрановой части", "t_w.n"),
];
const FLANGE_SIZES: [Size; 2] = [
    mm("lower_bf", "Ширина полки подкрановой части", "b_f.n"),
    mm("lower_tf", "Толщина полки подкрановой части", "t_f.n"),
];

pub const INNER_SIZE: Key =
    Key::new("inner_size", "Подкрановая ветвь: высота сечения и ширина полки", Shape::Size(&INNER_SIZES))
        .about("прокатный двутавр, в мм, например 443x180");
pub const INNER_WEB: Key =
    Key::quantity("inner_web", Term::new("Толщина стенки подкрановой ветви", "t_w1", "мм"), 4.0, 40.0);
pub const INNER_FLANGE: Key =
    Key::quantity("inner_flange", Term::new("Толщина полки подкрановой ветви", "t_f1", "мм"), 5.0, 60.0);
pub const OUTER_SIZE: Key =
    Key::new("outer_size", "Наружная ветвь: высота и ширина сечения", Shape::Size(&OUTER_SIZES))
        .about("швеллер: по наружным граням полок и от наружной грани стенки до кромок полок, в мм");
pub const OUTER_WEB: Key =
    Key::quantity("outer_web", Term::new("Толщина стенки наружной ветви", "t_w2", "мм"), 4.0, 40.0);
pub const OUTER_WEB_WIDTH: Key =
    Key::quantity("outer_web_width", Term::new("Ширина стенки наружной ветви", "h_w2", "мм"), 150.0, 1300.0)
        .about("если лист стенки выступает за полки; нужна для размещения плиты и анкерных плиток базы");
pub const OUTER_FLANGE: Key =
    Key::quantity("outer_flange", Term::new("Толщина полки наружной ветви", "t_f2", "мм"), 5.0, 60.0);
pub const OUTER_SHAPE: Key = Key::new(
    "outer_shape",
    "Сечение наружной ветви",
    Shape::Choice(&[("welded", "сварной швеллер"), ("rolled", "прокатный швеллер")]),
)
.about("по умолчанию welded");
pub const OUTER_STEEL: Key =
    Key::new("outer_steel", "Сталь наружной ветви", Shape::Text).about("по умолчанию как lower_steel");
pub const WEB: Key = Key::new("lower_web", "Стенка сплошной подкрановой части", Shape::Size(&WEB_SIZES))
    .about("высота и толщина в мм, например 1460x12");
pub const FLANGE: Key = Key::new("lower_flange", "Полка сплошной подкрановой части", Shape::Size(&FLANGE_SIZES))
    .about("ширина и толщина в мм, например 450x20");
pub const STEEL: Key = Key::new("lower_steel", "Сталь подкрановой части", Shape::Text).about("по умолчанию как steel");

pub static LACED_KEYS: &[&Key] = &[
    &INNER_SIZE,
    &INNER_WEB,
    &INNER_FLANGE,
    &OUTER_SHAPE,
    &OUTER_SIZE,
    &OUTER_WEB,
    &OUTER_WEB_WIDTH,
    &OUTER_FLANGE,
    &OUTER_STEEL,
];
pub static SOLID_KEYS: &[&Key] = &[&WEB, &FLANGE];

/// One branch of a laced part. Its web lies across the plane of the frame.
pub(super) struct Branch {
    pub depth: Val,
    pub width: Val,
    pub web: Val,
    pub flange: Val,
    pub product: Product,
    /// The key that names its grade.
    steel_key: &'static Key,
    basis: Basis,
}

/// A solid part, a doubly symmetric welded I.
pub(super) struct Solid {
    pub web: [Val; 2],
    pub flange: [Val; 2],
    basis: Basis,
}

impl Branch {
    /// Reads the crane branch and the outer one.
    pub fn read_both(trace: &mut Trace, fields: &Fields, basis: &Basis) -> Result<[Self; 2]> {
        fields.refuse(SOLID_KEYS, "подкрановая часть сквозная")?;
        let basis = basis.of_neighbour(trace, fields, &STEEL)?;
        let inner = Self::read(trace, fields, [&INNER_SIZE, &INNER_WEB, &INNER_FLANGE], Product::ParallelI, &basis)?;
        let is_rolled = fields.choice(trace, &OUTER_SHAPE, "welded")? == "rolled";
        let (product, basis) =
            (if is_rolled { Product::Shape } else { Product::Plate }, basis.of_neighbour(trace, fields, &OUTER_STEEL)?);
        let outer = Self::read(trace, fields, [&OUTER_SIZE, &OUTER_WEB, &OUTER_FLANGE], product, &basis)?;
        Ok([inner, Self { steel_key: if fields.has(&OUTER_STEEL) { &OUTER_STEEL } else { &STEEL }, ..outer }])
    }

    fn read(trace: &mut Trace, fields: &Fields, keys: [&Key; 3], product: Product, basis: &Basis) -> Result<Self> {
        let [depth, width] = fields.required_size(trace, keys[0])?;
        let (web, flange) = (fields.required(trace, keys[1])?, fields.required(trace, keys[2])?);
        if 2.0 * flange.mm() >= depth.mm() || 2.0 * web.mm() >= width.mm() {
            let hint = format!("сверьте {} с {} и {}", keys[0].name, keys[1].name, keys[2].name);
            return Err(fields.refusal(keys[0], "стенка и полки ветви не помещаются в её габарите", hint));
        }
        Ok(Self { depth, width, web, flange, product, steel_key: &STEEL, basis: basis.clone() })
    }

    pub fn is_rolled(&self) -> bool {
        self.product != Product::Plate
    }

    /// Records the strengths: of a rolled branch by its flange, of a welded one by its weaker plate.
    pub fn steel(&self, trace: &mut Trace, owner: Owner) -> Result<Steel> {
        let parts = [self.flange, if self.is_rolled() { self.flange } else { self.web }];
        self.basis.weakest(trace, self.product, parts, owner).map_err(|error| at_own_key(error, self.steel_key))
    }
}

impl Solid {
    pub fn read(trace: &mut Trace, fields: &Fields, basis: &Basis) -> Result<Self> {
        fields.refuse(LACED_KEYS, "подкрановая часть сплошная")?;
        let basis = basis.of_neighbour(trace, fields, &STEEL)?;
        let (web, flange) = (fields.required_size(trace, &WEB)?, fields.required_size(trace, &FLANGE)?);
        if 2.0 * web[1].mm() >= flange[0].mm() {
            return Err(fields.refusal(&FLANGE, "полка слишком узка для этой стенки", "первый размер — ширина полки"));
        }
        Ok(Self { web, flange, basis })
    }

    /// Records the strengths of the thicker plate.
    pub fn steel(&self, trace: &mut Trace) -> Result<Steel> {
        let parts = [self.web[1], self.flange[1]];
        self.basis.weakest(trace, Product::Plate, parts, Owner::COLUMN).map_err(|error| at_own_key(error, &STEEL))
    }
}

/// Points a refusal of a neighbour's grade at the key that names it.
pub(super) fn at_own_key(mut error: Error, key: &Key) -> Error {
    if let Error::Refused(refusal) = &mut error {
        refusal.key = Some(key.name.to_owned());
    }
    error.fatal()
}
