//! The keys of a bracket.

pub use super::super::base::Q;
use super::super::rows;
pub use super::super::step::BEARING_WIDTH;
use crate::calc::{Result, Term, Trace, Val};
use crate::catalog::{Catalog, Profile};
use crate::design::girder::stiffeners;
use crate::design::input::{Fields, Key, Measure, Shape};
use crate::design::loadings::NAME;
use crate::design::sizes::{Size, mm};
use crate::design::{rolled, weld, welded};

const KINDS: [(&str, &str); 2] = [("single", "одностенчатая, сварная"), ("double", "двухстенчатая, из швеллеров")];
pub const KIND: Key = Key::new("kind", "Консоль", Shape::Choice(&KINDS)).about("по умолчанию single");
pub const COLUMN: Key = Key::new("column", "Колонна", Shape::Choice(&[("solid", "сплошная"), ("laced", "сквозная")]))
    .about("по умолчанию solid");
pub const F: Key = Key::measured(
    "F",
    Term::new("Давление подкрановых балок на консоль", "F", "кН"),
    Measure { zero: true, ..Measure::usual(0.0, 1500.0) },
)
.about("в том же сочетании, с коэффициентом сочетания и весом балок");
pub const FORCES: Key = Key::new(
    "forces",
    "Сочетания усилий в колонне над консолью и давления на консоль",
    Shape::List(&[&NAME, &rows::N, &rows::M, &Q, &F]),
)
.required();
pub const ARM: Key = Key::quantity("arm", Term::new("Плечо давления подкрановых балок", "l", "мм"), 150.0, 1200.0)
    .step("l")
    .about("от грани сплошной колонны или от оси ближней ветви до оси балки")
    .required();
pub const REACTION: Key =
    Key::quantity("reaction", Term::new("Наибольшая опорная реакция одной балки", "R", "кН"), 10.0, 1500.0)
        .about("для среза верхнего пояса; по умолчанию всё давление F");

const WEB_SIZES: [Size; 2] =
    [mm("column_hw", "Высота стенки колонны", "h_w.к"), mm("column_tw", "Толщина стенки колонны", "t_w.к")];
const FLANGE_SIZES: [Size; 2] =
    [mm("column_bf", "Ширина полки колонны", "b_f.к"), mm("column_tf", "Толщина полки колонны", "t_f.к")];
pub const COLUMN_WEB: Key = Key::new("column_web", "Стенка сплошной колонны", Shape::Size(&WEB_SIZES))
    .about("высота между полками и толщина в мм, например 568x10");
pub const COLUMN_FLANGE: Key = Key::new("column_flange", "Полка сплошной колонны", Shape::Size(&FLANGE_SIZES))
    .about("ширина и толщина в мм, например 320x16");
pub const COLUMN_STEEL: Key = Key::new("column_steel", "Сталь колонны", Shape::Text).about("по умолчанию как steel");
pub const BRANCH: Key =
    Key::new("branch", "Ветви сквозной колонны", Shape::Text).about("прокатный двутавр из catalog, например 35Б1");
pub const DISTANCE: Key =
    Key::quantity("branch_distance", Term::new("Расстояние между осями ветвей", "c", "мм"), 400.0, 2000.0);

pub const CHANNEL: Key = Key::new("channel", "Швеллер двухстенчатой консоли", Shape::Text)
    .or("auto")
    .about("номер по ГОСТ 8240; по умолчанию подбирается из серии П");
pub const MAX_DEPTH: Key =
    Key::quantity("max_depth", Term::new("Наибольшая высота консоли", "h_max", "мм"), 200.0, 1300.0)
        .about("по умолчанию не ограничена");
pub const RIB_WIDTH: Key =
    Key::size("rib_width", Term::new("Ширина ребра колонны", "b_р", "мм"), 50.0, 400.0).step("rib/b");
pub const INSERT: Key = Key::size("insert", Term::new("Толщина вставки", "t_вс", "мм"), 8.0, 40.0)
    .step("insert/t")
    .about("по умолчанию ставится при необходимости");
pub const FLANGE_LEG: Key = weld::leg_key("flange_leg", "flange_weld/kf", "Катет швов полок консоли у колонны");
pub const WEB_LEG: Key = weld::leg_key("web_leg", "web_weld/kf", "Катет швов стенки консоли у колонны");
pub const SEAM_LEG: Key = weld::leg_key("seam_leg", "seam/kf", "Катет поясных швов консоли");

pub static SOLID_KEYS: &[&Key] = &[&COLUMN_WEB, &COLUMN_FLANGE];
pub static LACED_KEYS: &[&Key] = &[&BRANCH, &rolled::CATALOG, &DISTANCE];

/// The keys that the bracket keeps as a part of a structure. The last three serve two walls as well.
pub static PART_KEYS: &[&Key] = &[
    &welded::WEB,
    &welded::FLANGE,
    &stiffeners::SIZE,
    &REACTION,
    &FLANGE_LEG,
    &SEAM_LEG,
    &RIB_WIDTH,
    &INSERT,
    &WEB_LEG,
    &MAX_DEPTH,
];

pub(super) const CHANNELS: Catalog = Catalog::Gost8240;

pub(super) struct Pins {
    pub web: Option<[Val; 2]>,
    pub flange: Option<[Val; 2]>,
    pub stiffener: Option<[Val; 2]>,
    pub channel: Option<&'static Profile>,
    pub reaction: Option<Val>,
    pub max_depth: Option<Val>,
    pub rib_width: Option<Val>,
    pub insert: Option<Val>,
    pub flange_leg: Option<Val>,
    pub web_leg: Option<Val>,
    pub seam_leg: Option<Val>,
}

/// Records the profile that `key` names, if it names one.
pub(super) fn profile(
    trace: &mut Trace,
    fields: &Fields,
    key: &Key,
    catalog: Catalog,
) -> Result<Option<&'static Profile>> {
    let Some(name) = fields.text(key) else { return Ok(None) };
    let profile = catalog.find(name).ok_or_else(|| {
        let message = format!("в {} нет профиля «{name}»", catalog.standard());
        fields.refusal(key, message, "список профилей выводит команда zapiska sections")
    })?;
    fields.record(trace, key, &profile.designation, &profile.name())?;
    Ok(Some(profile))
}

impl Pins {
    pub fn read(trace: &mut Trace, fields: &Fields, [is_double, is_laced]: [bool; 2]) -> Result<Self> {
        match is_double {
            true => fields.refuse(&PART_KEYS[..PART_KEYS.len() - 3], "консоль двухстенчатая")?,
            false => fields.refuse(&[&CHANNEL], "консоль одностенчатая")?,
        }
        fields.refuse(if is_laced { &[&RIB_WIDTH, &INSERT] } else { &[] }, "колонна сквозная")?;
        let pins = Self {
            web: fields.size(trace, &welded::WEB)?,
            flange: fields.size(trace, &welded::FLANGE)?,
            stiffener: fields.size(trace, &stiffeners::SIZE)?,
            channel: profile(trace, fields, &CHANNEL, CHANNELS)?,
            reaction: fields.quantity(trace, &REACTION)?,
            max_depth: fields.quantity(trace, &MAX_DEPTH)?,
            rib_width: fields.quantity(trace, &RIB_WIDTH)?,
            insert: fields.quantity(trace, &INSERT)?,
            flange_leg: fields.quantity(trace, &FLANGE_LEG)?,
            web_leg: fields.quantity(trace, &WEB_LEG)?,
            seam_leg: fields.quantity(trace, &SEAM_LEG)?,
        };
        for (key, plate) in [(&welded::WEB, pins.web), (&welded::FLANGE, pins.flange)] {
            if plate.is_some_and(|[width, thickness]| width.mm() < 100.0 || width.mm() <= 2.0 * thickness.mm()) {
                let hint = "первый размер — ширина листа, не менее 100 мм; второй — толщина";
                return Err(fields.refusal(key, "из такого листа не получается консоль", hint));
            }
        }
        if pins.rib_width.is_some_and(|width| width.mm() < 40.0) {
            return Err(fields.refusal(&RIB_WIDTH, "на ребре уже 40 мм не размещаются швы", "увеличьте ширину"));
        }
        Ok(pins)
    }
}
