//! The pinned base of a column in axial compression: a plate on concrete, with traverses or plain.

pub mod area;
pub mod plain;
pub mod plate;
pub mod plating;
pub mod strips;
pub mod traverses;

use super::basis::{self, Basis};
use super::column::outline::{self, Form, Outline};
use super::input::{Fields, Key, Shape};
use super::pieces::{Bill, Piece};
use super::sizes::{self, Size, mm};
use super::weld::{self, Welding};
use super::{ElementType, method, select};
use crate::calc::{Error, Ground, Result, Summary, Term, Trace, Val, formulas, number};
use crate::norms::steel::Steel;
use crate::norms::{Code, base_plates, footing};
use plating::{MILLED, Plating};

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
pub const BEARING_STRENGTH: Key =
    Key::quantity("bearing_strength", Term::new("Расчётное сопротивление бетона смятию", "R_b.loc", "МПа"), 4.0, 40.0)
        .step("Rb_loc")
        .about("если задано, заменяет concrete и footing");
const KIND: Key =
    Key::new("kind", "Тип базы", Shape::Choice(&[("traverses", "с траверсами"), ("plain", "без траверс")]))
        .about("по умолчанию traverses");
pub const PLATE_SIZES: [Size; 2] = [mm("L", "Длина плиты", "L"), mm("B", "Ширина плиты", "B")];
const PLATE: Key = Key::plate("plate", "Плита в плане: длина (вдоль траверс) и ширина", &PLATE_SIZES);
pub const THICKNESS: Key =
    Key::size("plate_thickness", Term::new("Толщина плиты", "t_пл", "мм"), 12.0, 160.0).step("t");
const FOOTING_SIZES: [Size; 2] =
    [mm("L_f", "Длина обреза фундамента", "L_f"), mm("B_f", "Ширина обреза фундамента", "B_f")];
const FOOTING: Key = Key::plate("footing", "Обрез фундамента: длина и ширина", &FOOTING_SIZES);
const ANCHOR: Key =
    Key::size("anchor_diameter", Term::new("Диаметр анкерных болтов", "d_a", "мм"), 16.0, 48.0).step("anchor_d");
const PLATE_LEG: Key = weld::leg_key("plate_leg", "plate_weld/kf", "Катет швов у плиты");

/// The keys that a base keeps as a part of a platform.
pub static PART_KEYS: &[&Key] = &[
    &KIND,
    &method::KEY,
    &MILLED,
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
    keys: &[&[&FORCE, &CONCRETE, &BEARING_STRENGTH], outline::BASE_KEYS, PART_KEYS, basis::KEYS, weld::KEYS],
    run: |trace, fields| design(trace, fields, None).map(|(_, summary)| summary),
};

struct Base {
    basis: Basis,
    force: Val,
    column: Outline,
    is_closed: bool,
    column_steel: Steel,
    plating: Plating,
    /// The column's sizes along the length of the plate and across it.
    along: Val,
    across: Val,
    /// The strength of the concrete, and whether it is that in local bearing, which takes no factor.
    rb: Val,
    is_local: bool,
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
    let is_guide = method::is_guide(trace, fields)?;
    if !is_guide {
        fields.refuse(&[&MILLED], "припуск на строжку учитывается только при method: design_guide")?;
    }
    let plating = Plating { is_guide, is_planed: is_guide && fields.flag(trace, &MILLED, true)? };
    let given = fields.required(trace, &FORCE)?;
    let basis = Basis::read(trace, fields, parent)?;
    let (column, column_basis) = Outline::read(trace, fields, &basis)?;
    let is_closed = outline::is_closed(fields);
    if is_closed && !(is_plain && is_guide) {
        let hint = "задайте kind: plain и method: design_guide";
        return Err(fields.refusal(
            &KIND,
            "для замкнутого сечения предусмотрена только база без траверс по руководству",
            hint,
        ));
    }
    let local = fields.quantity(trace, &BEARING_STRENGTH)?;
    let (class, strength) =
        footing::concrete(fields.text(&CONCRETE).unwrap_or("В15")).map_err(|error| fields.blame(&CONCRETE, error))?;
    match local {
        Some(_) => fields.refuse(&[&CONCRETE, &FOOTING], "сопротивление бетона смятию задано")?,
        None => fields.record(trace, &CONCRETE, class, class)?,
    }
    let (plate, thickness, footing) =
        (fields.size(trace, &PLATE)?, fields.quantity(trace, &THICKNESS)?, fields.size(trace, &FOOTING)?);
    let (anchor, welding, plate_leg) =
        (fields.quantity(trace, &ANCHOR)?, Welding::read(trace, fields)?, fields.quantity(trace, &PLATE_LEG)?);
    if is_plain {
        fields.refuse(&PART_KEYS[8..], "у базы нет траверс")?;
    }
    let pins = traverses::Pins::read(trace, fields)?;

    trace.heading("base_plan");
    let force = basis.with_importance(trace, "N_design", "N_d", given)?;
    let column_steel =
        Outline { form: if is_closed { Form::Welded } else { column.form }, ..column }.steel(trace, &column_basis)?;
    let (rb, required_area) = match local {
        Some(local) => (local, trace.eval("A_required", &base_plates::LOCAL_BEARING_AREA, [force, local])?),
        None => first_area(trace, force, strength)?,
    };
    trace.say("base_anchors");
    let anchor = select::adopt(trace, anchor, &ANCHOR.sized(), if force.value() <= 3000.0 { 20.0 } else { 24.0 }, &[])?;
    let [along, across] = if column.is_solid() { [column.depth, column.width] } else { [column.width, column.depth] };
    let base = Base {
        basis,
        force,
        column,
        is_closed,
        column_steel,
        plating,
        along,
        across,
        rb,
        is_local: local.is_some(),
        required_area,
        plate,
        thickness,
        footing,
        anchor,
        welding,
        plate_leg,
    };
    let pieces = if is_plain {
        if is_guide { base.on_strips(trace) } else { base.plain(trace) }.map_err(|error| fields.blame(&KIND, error))?
    } else {
        base.with_traverses(trace, &pins)?
    };
    if parent.is_none() {
        trace.not_covered("прочность и устойчивость стержня колонны");
    }
    trace.not_covered("фундамент и заделка анкерных болтов");
    trace.not_covered("передача на фундамент поперечной силы и усилий от вертикальных связей");
    let super::pieces::Stock::Plate([width, thickness]) = pieces[0].stock else {
        return Err(Error::internal("первая деталь базы — не плита"));
    };
    base.plating.ask_for_vents(trace, [pieces[0].length, width]);
    let plate = format!("{}×{}\u{a0}мм", number::russian(pieces[0].length.mm()), sizes::plate_name([width, thickness]));
    let bill = Bill::weigh(trace, &pieces)?;
    let summary =
        bill.summary(None, format!("опорный лист {plate} {}", if is_plain { "без траверс" } else { "с траверсами" }));
    Ok((bill, summary))
}

/// Records Rb of a concrete so strong, and the area that a first guess of φb gives the plate.
fn first_area(trace: &mut Trace, force: Val, strength: f64) -> Result<(Val, Val)> {
    let term = Term::new("Расчётное сопротивление бетона осевому сжатию", "R_b", "МПа");
    let rb = trace.lookup("Rb", &term, strength, &Ground::TEXTBOOK)?;
    let term =
        Term::new("Предварительное значение коэффициента повышения прочности бетона при местном сжатии", "φ_b.0", "");
    let trial = trace.lookup("phi_b_trial", &term, 1.2, &Ground::TEXTBOOK)?;
    Ok((rb, trace.eval("A_required", &footing::REQUIRED_PLATE_AREA, [force, trial, rb])?))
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

    /// Records the plan of the plate and, unless the strength in local bearing is given, the footing and its φb.
    fn adopt_sizes(&self, trace: &mut Trace, sizes: [f64; 2]) -> Result<([Val; 2], Option<Val>)> {
        let [length, width] = select::adopt_plate(trace, self.plate, &PLATE_SIZES, sizes, &[self.required_area])?;
        if sizes[0] <= self.along.mm() || sizes[1] <= self.across.mm() {
            return Err(Error::refused("плита не больше сечения колонны")
                .hint("первый размер plate — вдоль стенки двутавра или вдоль планок")
                .at(PLATE.name));
        }
        if self.is_local {
            return Ok(([length, width], None));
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
        Ok(([length, width], Some(factor)))
    }

    fn adopt_plan(&self, trace: &mut Trace, sizes: [f64; 2]) -> Result<Plan> {
        let ([length, width], factor) = self.adopt_sizes(trace, sizes)?;
        let pressure = trace.eval("q", &footing::PLATE_PRESSURE, [self.force, length, width])?;
        match factor {
            Some(factor) => trace.check("concrete_bearing", &footing::CONCRETE_BEARING, [pressure, factor, self.rb])?,
            None => trace.check("concrete_bearing", &base_plates::LOCAL_BEARING, [pressure, self.rb])?,
        };
        Ok(Plan { length, width, pressure, overhang: self.end_overhang(trace, length)? })
    }

    /// Records the overhang along the plate, which must hold an anchor.
    fn end_overhang(&self, trace: &mut Trace, length: Val) -> Result<Val> {
        let overhang = sizes::derive(
            trace,
            mm("c_end", "Свес плиты вдоль её длины", "c_1"),
            &sizes::HALF_OF_REST,
            [length, self.along],
        )?;
        trace.require("anchor_room", &ANCHOR_FITS, [self.anchor, overhang])?;
        Ok(overhang)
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
        if self.plating.is_planed && parts[1].mm() > 80.0 && trace.code() != Code::Sp2017 {
            trace.say("base_welds_special");
            trace.not_covered("катет швов у плиты толще 80 мм, назначаемый по специальным техническим условиям");
            return Ok(());
        }
        self.welding
            .tee(steel, parts, self.basis.gamma_c, self.plate_leg)
            .named("(у плиты)")
            .for_flow(trace, flow)
            .map(drop)
    }
}

/// The mass of plates, for comparing candidates.
fn weight(pieces: &[Piece]) -> f64 {
    pieces.iter().map(Piece::weight).sum()
}
