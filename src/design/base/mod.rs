//! The pinned base of a column in axial compression: a plate on concrete, with traverses or plain.

pub mod plain;
pub mod traverses;

use super::basis::{self, Basis};
use super::column::outline::{self, Outline};
use super::input::{Fields, Key, Shape};
use super::pieces::{Bill, Piece};
use super::sizes::{self, Size, mm};
use super::weld::{self, Welding};
use super::{ElementType, select};
use crate::calc::{Error, Ground, Result, Summary, Term, Trace, Val, formulas, number};
use crate::catalog::plates;
use crate::norms::footing;
use crate::norms::steel::{Owner, Product, Steel};

formulas! {
    MILLED_END_FORCE: "Усилие, передаваемое швами при фрезерованном торце", "N_w = 0.15*N", "N кН -> кН", Ground::TEXTBOOK;
    PLATE_WELD_FLOW: "Усилие на единицу длины швов", "T = N/L_w", "N кН, L_w см -> кН/см", Ground::TEXTBOOK;
    ANCHOR_FITS: "Размещение проушины анкерного болта на свесе плиты", "3*d <= c", "d мм, c мм -> мм", Ground::TEXTBOOK;
}

pub const FORCE: Key = Key::quantity("N", Term::new("Расчётная сила на уровне базы", "N", "кН"), 10.0, 30_000.0)
    .about("с учётом веса колонны")
    .required();
pub const CONCRETE: Key =
    Key::new("concrete", "Класс бетона фундамента", Shape::Text).about("от В7,5 до В25; по умолчанию В15");
const KIND: Key = Key::new(
    "kind",
    "Тип базы",
    Shape::Choice(&[("traverses", "с траверсами"), ("plain", "без траверс, с фрезерованным торцом")]),
)
.about("по умолчанию traverses");
pub const PLATE_SIZES: [Size; 2] = [mm("L", "Длина плиты", "L"), mm("B", "Ширина плиты", "B")];
const PLATE: Key = Key::plate("plate", "Плита в плане: длина (вдоль траверс) и ширина", &PLATE_SIZES);
const THICKNESS: Key = Key::size("plate_thickness", Term::new("Толщина плиты", "t_пл", "мм"), 12.0, 120.0).step("t");
const FOOTING_SIZES: [Size; 2] =
    [mm("L_f", "Длина обреза фундамента", "L_f"), mm("B_f", "Ширина обреза фундамента", "B_f")];
const FOOTING: Key = Key::plate("footing", "Обрез фундамента: длина и ширина", &FOOTING_SIZES);
const ANCHOR: Key =
    Key::size("anchor_diameter", Term::new("Диаметр анкерных болтов", "d_a", "мм"), 16.0, 48.0).step("anchor_d");
const PLATE_LEG: Key = weld::leg_key("plate_leg", "plate_weld/kf", "Катет швов у плиты");

/// The keys that a base keeps as a part of a platform.
pub static PART_KEYS: &[&Key] = &[
    &KIND,
    &PLATE,
    &THICKNESS,
    &FOOTING,
    &ANCHOR,
    &PLATE_LEG,
    &traverses::THICKNESS,
    &traverses::HEIGHT,
    &traverses::LEG,
    &traverses::RIBS,
];

pub static TYPE: ElementType = ElementType {
    name: "base",
    title: "База колонны",
    keys: &[&[&FORCE, &CONCRETE], outline::KEYS, PART_KEYS, basis::KEYS, weld::KEYS],
    run: |trace, fields| design(trace, fields, None).map(|(_, summary)| summary),
};

struct Base {
    basis: Basis,
    force: Val,
    column: Outline,
    column_steel: Steel,
    /// The column's sizes along the length of the plate and across it.
    along: Val,
    across: Val,
    rb: Val,
    required_area: Val,
    plate: Option<[Val; 2]>,
    thickness: Option<Val>,
    footing: Option<[Val; 2]>,
    anchor: Val,
    welding: Welding,
    plate_leg: Option<Val>,
}

/// The plan of a plate on its concrete.
#[derive(Debug, Clone, Copy)]
struct Plan {
    length: Val,
    width: Val,
    pressure: Val,
    /// Beyond the column, along the length.
    overhang: Val,
}

pub fn design(trace: &mut Trace, fields: &Fields, parent: Option<&Basis>) -> Result<(Bill, Summary)> {
    let is_plain = fields.choice(trace, &KIND, "traverses")? == "plain";
    let given = fields.required(trace, &FORCE)?;
    let basis = Basis::read(trace, fields, parent)?;
    let (column, column_basis) = Outline::read(trace, fields, &basis)?;
    let (class, strength) =
        footing::concrete(fields.text(&CONCRETE).unwrap_or("В15")).map_err(|error| fields.blame(&CONCRETE, error))?;
    fields.record(trace, &CONCRETE, class, class)?;
    let (plate, thickness, footing) =
        (fields.size(trace, &PLATE)?, fields.quantity(trace, &THICKNESS)?, fields.size(trace, &FOOTING)?);
    let (anchor, welding, plate_leg) =
        (fields.quantity(trace, &ANCHOR)?, Welding::read(trace, fields)?, fields.quantity(trace, &PLATE_LEG)?);
    if is_plain {
        fields.refuse(&PART_KEYS[6..], "у базы нет траверс")?;
    }
    let pins = traverses::Pins::read(trace, fields)?;

    trace.heading("base_plan");
    let force = basis.with_importance(trace, "N_design", "N_d", given)?;
    let column_steel = column.steel(trace, &column_basis)?;
    let rb = trace.lookup(
        "Rb",
        &Term::new("Расчётное сопротивление бетона осевому сжатию", "R_b", "МПа"),
        strength,
        &Ground::TEXTBOOK,
    )?;
    let term =
        Term::new("Предварительное значение коэффициента повышения прочности бетона при местном сжатии", "φ_b.0", "");
    let trial = trace.lookup("phi_b_trial", &term, 1.2, &Ground::TEXTBOOK)?;
    let required_area = trace.eval("A_required", &footing::REQUIRED_PLATE_AREA, [force, trial, rb])?;
    trace.say("base_anchors");
    let anchor = select::adopt(trace, anchor, &ANCHOR.sized(), if force.value() <= 3000.0 { 20.0 } else { 24.0 }, &[])?;
    let [along, across] = if column.is_solid() { [column.depth, column.width] } else { [column.width, column.depth] };
    let base = Base {
        basis,
        force,
        column,
        column_steel,
        along,
        across,
        rb,
        required_area,
        plate,
        thickness,
        footing,
        anchor,
        welding,
        plate_leg,
    };
    let pieces = if is_plain {
        base.plain(trace).map_err(|error| fields.blame(&KIND, error))?
    } else {
        base.with_traverses(trace, &pins)?
    };
    if parent.is_none() {
        trace.not_covered("прочность и устойчивость стержня колонны");
    }
    trace.not_covered("фундамент и заделка анкерных болтов");
    let super::pieces::Stock::Plate([width, thickness]) = pieces[0].stock else {
        return Err(Error::internal("первая деталь базы — не плита"));
    };
    let plate = format!("{}×{}\u{a0}мм", number::russian(pieces[0].length.mm()), sizes::plate_name([width, thickness]));
    let bill = Bill::weigh(trace, &pieces)?;
    let summary =
        bill.summary(None, format!("опорный лист {plate} {}", if is_plain { "без траверс" } else { "с траверсами" }));
    Ok((bill, summary))
}

impl Base {
    /// The least overhang that has room for an anchor and its washer, in mm.
    fn least_overhang(&self) -> f64 {
        (3.0 * self.anchor.mm()).max(80.0)
    }

    /// The plan in mm with this width: the pinned one, or the shortest that the concrete bears.
    fn plan_for(&self, trace: &mut Trace, width: f64) -> [f64; 2] {
        if let Some(plate) = self.plate {
            return plate.map(Val::mm);
        }
        let first = (100.0 * self.required_area.value() / width).max(self.along.mm() + 2.0 * self.least_overhang());
        let bears =
            |length: &f64| matches!(trace.passing(|trace| self.adopt_plan(trace, [*length, width])), Ok(Some(_)));
        [sizes::steps(first, 1.3 * first, 10.0).find(bears).unwrap_or(number::step_up(first, 10.0)), width]
    }

    fn adopt_plan(&self, trace: &mut Trace, sizes: [f64; 2]) -> Result<Plan> {
        let [length, width] = select::adopt_plate(trace, self.plate, &PLATE_SIZES, sizes, &[self.required_area])?;
        if sizes[0] <= self.along.mm() || sizes[1] <= self.across.mm() {
            return Err(Error::refused("плита не больше сечения колонны")
                .hint("первый размер plate — вдоль стенки двутавра или вдоль планок")
                .at(PLATE.name));
        }
        let footing = select::adopt_plate(
            trace,
            self.footing,
            &FOOTING_SIZES,
            sizes.map(|size| number::step_up(size + 250.0, 50.0)),
            &[],
        )?;
        if self.footing.is_some() {
            trace.require("footing", &footing::FOOTING_HOLDS_PLATE, [length, footing[0], width, footing[1]])?;
        }
        let factor = trace.eval("phi_b", &footing::LOCAL_BEARING_FACTOR, [footing[0], footing[1], length, width])?;
        let pressure = trace.eval("q", &footing::PLATE_PRESSURE, [self.force, length, width])?;
        trace.check("concrete_bearing", &footing::CONCRETE_BEARING, [pressure, factor, self.rb])?;
        let overhang = sizes::derive(
            trace,
            mm("c_end", "Свес плиты вдоль её длины", "c_1"),
            &sizes::HALF_OF_REST,
            [length, self.along],
        )?;
        trace.require("anchor_room", &ANCHOR_FITS, [self.anchor, overhang])?;
        Ok(Plan { length, width, pressure, overhang })
    }

    /// Designs the welds on the plate, of this total length and on a part so thick. A milled end leaves them 15 % of the force.
    fn weld_to_plate(
        &self,
        trace: &mut Trace,
        length: Val,
        parts: [Val; 2],
        steel: &Steel,
        is_milled: bool,
    ) -> Result<()> {
        let force = if is_milled { trace.eval("N", &MILLED_END_FORCE, [self.force])? } else { self.force };
        let flow = trace.eval("T", &PLATE_WELD_FLOW, [force, length])?;
        self.welding
            .tee(steel, parts, self.basis.gamma_c, self.plate_leg)
            .named("(у плиты)")
            .for_flow(trace, flow)
            .map(drop)
    }
}

/// Takes the thinnest plate, from 20 mm, that bears the greatest of `moments` and passes `more`.
pub fn adopt_thickness(
    trace: &mut Trace,
    basis: &Basis,
    pinned: Option<Val>,
    [length, width]: [Val; 2],
    moments: &[Val],
    more: impl Fn(&mut Trace, Val, &Steel, Val) -> Result<()>,
) -> Result<(Piece, Val, Steel)> {
    let moment = moments
        .iter()
        .copied()
        .max_by(|one, other| one.value().total_cmp(&other.value()))
        .ok_or_else(|| Error::internal("у плиты нет участков"))?;
    let thicknesses = select::options(pinned, plates::between(20.0, 40.0).chain(plates::SLABS.iter().copied()));
    select::settle(trace, thicknesses, |trace, thickness| {
        let steel = basis.steel(trace, Product::Plate, thickness, Owner::MAIN)?;
        let factor = trace.scope("plate", |trace| footing::plate_factor(trace, &steel, thickness, basis.gamma_c))?;
        let needed = trace.eval("t_required", &footing::REQUIRED_PLATE_THICKNESS, [moment, steel.ry, factor])?;
        let thickness = select::adopt(trace, pinned, &THICKNESS.sized(), thickness, &[needed])?;
        trace.check("plate", &footing::PLATE_BENDING, [moment, thickness, steel.ry, factor])?;
        if pinned.is_none() && needed.mm() > thickness.mm() {
            trace.warn(|| "более толстой плиты из этой стали в таблицах норм и в сортаменте нет; задайте другую сталь, бетон или тип базы".to_owned());
        }
        more(trace, thickness, &steel, factor)?;
        Ok((Piece::plate("Плита", [width, thickness], length, 1.0, basis.grade_of(&steel)), thickness, steel))
    })
}

/// The mass of plates, for comparing candidates.
fn weight(pieces: &[Piece]) -> f64 {
    pieces.iter().map(Piece::weight).sum()
}
