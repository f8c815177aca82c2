//! A rolled beam joined to the side of a girder: bolted to a rib, or resting on a seat.

pub mod bolted;
pub mod seat;

use super::ElementType;
use super::basis::{self, Basis};
use super::input::{Fields, Key, Measure, Shape};
use super::pieces::Bill;
use super::rolled::{self, Pick, Section};
use super::select;
use super::sizes::{self, Size, mm};
use super::weld::{self, Welding};
use crate::calc::{Ground, Result, Summary, Term, Trace, Val, formulas};
use crate::norms::steel::{Owner, Product, Steel};
use crate::norms::web;

formulas! {
    ECCENTRIC_MOMENT: "Момент от внецентренного приложения реакции", "M = F*e", "F кН, e см -> кН·см", Ground::MECHANICS;
}

pub const KIND: Key = Key::new(
    "fastening",
    "Крепление балки",
    Shape::Choice(&[("bolted", "на болтах к ребру"), ("seat", "на опорном столике")]),
)
.about("по умолчанию bolted");
pub const REACTION: Key =
    Key::quantity("Q", Term::new("Расчётная опорная реакция балки", "F", "кН"), 1.0, 2000.0).required();
const GIRDER_WEB_SIZES: [Size; 2] =
    [mm("girder_hw", "Высота стенки главной балки", "h_w"), mm("girder_tw", "Толщина стенки главной балки", "t_w.г")];
pub const GIRDER_WEB: Key =
    Key::new("girder_web", "Стенка главной балки: высота и толщина", Shape::Size(&GIRDER_WEB_SIZES))
        .about("в мм, например 1640x12")
        .required();
const GIRDER_FLANGE_SIZES: [Size; 2] =
    [mm("girder_bf", "Ширина полки главной балки", "b_f.г"), mm("girder_tf", "Толщина полки главной балки", "t_f.г")];
pub const GIRDER_FLANGE: Key =
    Key::new("girder_flange", "Полка главной балки: ширина и толщина", Shape::Size(&GIRDER_FLANGE_SIZES))
        .about("определяет вырез в балке; без неё сечение у выреза на изгиб не проверяется");
pub const BEAM_STEEL: Key =
    Key::new("beam_steel", "Сталь примыкающей балки", Shape::Text).about("по умолчанию та же, что steel");
pub const GIRDER_STEEL: Key =
    Key::new("girder_steel", "Сталь главной балки", Shape::Text).about("по умолчанию та же, что steel");
pub const DROP: Key = Key::measured(
    "drop",
    Term::new("Понижение верха балки относительно верха главной", "Δh", "мм"),
    Measure { zero: true, ..Measure::usual(0.0, 1000.0) },
)
.about("для столика; по умолчанию 0");
const RIB_SIZES: [Size; 2] = [mm("rib/b", "Ширина ребра", "b_r"), mm("rib/t", "Толщина ребра", "t_r")];
const RIB: Key = Key::plate("rib", "Ребро: ширина и толщина", &RIB_SIZES);
const RIB_HEIGHT: Key = Key::size("rib_height", Term::new("Высота ребра", "h_r", "мм"), 100.0, 2500.0).step("rib/h");
const LEG: Key = weld::leg_key("weld_leg", "rib/weld/kf", "Катет швов ребра");

/// The keys that a joint keeps as a part of a platform.
pub static PART_KEYS: &[&Key] =
    &[&RIB, &RIB_HEIGHT, &LEG, &bolted::DIAMETER, &bolted::CLASS, &bolted::COUNT, &seat::LENGTH];

pub static TYPE: ElementType = ElementType {
    name: "joint",
    title: "Узел сопряжения балок",
    keys: &[
        &[
            &KIND,
            &REACTION,
            &rolled::CATALOG,
            &rolled::SECTION,
            &BEAM_STEEL,
            &GIRDER_STEEL,
            &GIRDER_WEB,
            &GIRDER_FLANGE,
            &DROP,
        ],
        PART_KEYS,
        basis::KEYS,
        weld::KEYS,
    ],
    run: |trace, fields| design(trace, fields, None).map(|(_, summary)| summary),
};

struct Joint {
    basis: Basis,
    beam_basis: Basis,
    girder_basis: Basis,
    force: Val,
    pick: Pick,
    beam: Section,
    girder_web: [Val; 2],
    rib: Option<[Val; 2]>,
    rib_height: Option<Val>,
    welding: Welding,
    leg: Option<Val>,
}

/// Designs one joint, and returns its steel.
pub fn design(trace: &mut Trace, fields: &Fields, parent: Option<&Basis>) -> Result<(Bill, Summary)> {
    let is_bolted = fields.choice(trace, &KIND, "bolted")? == "bolted";
    let given = fields.required(trace, &REACTION)?;
    let basis = Basis::read(trace, fields, parent)?;
    let (pick, beam) = Section::read(trace, fields, rolled::usual_catalog(trace.code()))?;
    let joint = Joint {
        beam_basis: basis.of_neighbour(trace, fields, &BEAM_STEEL)?,
        girder_basis: basis.of_neighbour(trace, fields, &GIRDER_STEEL)?,
        girder_web: fields.required_size(trace, &GIRDER_WEB)?,
        rib: fields.size(trace, &RIB)?,
        rib_height: fields.quantity(trace, &RIB_HEIGHT)?,
        welding: Welding::read(trace, fields)?,
        leg: fields.quantity(trace, &LEG)?,
        force: basis.with_importance(trace, "Q_design", "F_d", given)?,
        basis,
        pick,
        beam,
    };
    if is_bolted {
        fields.refuse(&[&seat::LENGTH, &DROP], "балка крепится на болтах")?;
        joint.bolted(trace, fields)
    } else {
        fields.refuse(&[&bolted::DIAMETER, &bolted::CLASS, &bolted::COUNT], "балка опирается на столик")?;
        joint.seat(trace, fields)
    }
}

impl Joint {
    /// Adopts a rib in the scope `rib` and checks its proportions.
    fn adopt_rib(&self, trace: &mut Trace, sizes: [f64; 2]) -> Result<([Val; 2], Steel)> {
        trace.scope("rib", |trace| {
            let [width, thickness] = select::adopt_plate(trace, self.rib, &RIB_SIZES, sizes, &[])?;
            let steel = self.basis.steel(trace, Product::Plate, sizes[1], Owner::RIB)?;
            trace.require("thickness", &web::RIB_THICK_ENOUGH, [width, steel.ry, steel.e, thickness])?;
            Ok(([width, thickness], steel))
        })
    }

    /// Takes the least height of the rib, from `least` up to `room`, whose two welds hold the eccentric reaction.
    fn weld_rib(
        &self,
        trace: &mut Trace,
        (thickness, steel): (Val, &Steel),
        eccentricity: Val,
        least: f64,
        room: Val,
    ) -> Result<Val> {
        trace.heading("joint_welds");
        trace.scope("rib", |trace| {
            let moment = trace.eval("M", &ECCENTRIC_MOMENT, [self.force, eccentricity])?;
            let web = trace.folded(true, |trace| {
                trace.scope("girder", |trace| self.girder_basis.plate(trace, self.girder_web[1]))
            })?;
            let joint = self
                .welding
                .tee(steel.weaker(&web), [thickness, self.girder_web[1]], self.basis.gamma_c, self.leg)
                .named("(ребро)");
            select::settle(
                trace,
                select::options(self.rib_height, sizes::steps(least, room.mm(), 50.0)),
                |trace, height| {
                    let height = select::adopt(trace, self.rib_height, &RIB_HEIGHT.sized(), height, &[])?;
                    sizes::fits(trace, "room", "Размещение ребра на стенке главной балки", [height, room])?;
                    let snipe = sizes::fixed(trace, mm("snipe", "Высота скоса ребра", "h_с"), 60.0)?;
                    let length = sizes::derive(
                        trace,
                        mm("l", "Длина приваренной кромки", "l_r"),
                        &sizes::LESS,
                        [height, snipe],
                    )?;
                    trace
                        .scope("weld", |trace| joint.for_moment(trace, [self.force, moment], 2.0, length))
                        .map(|_| height)
                },
            )
        })
    }
}
