//! A rectangular group of bolts in bearing or in friction, or the bolts of a flange seam.

mod bearing;
mod friction;
pub(super) mod loads;

use super::group::{FORCES, M, MX, MY, N, NZ};
use super::weld::{HALF_MOMENT, PRESSURE, SEAM, seam_flows};
use super::{count, size, summary};
use crate::calc::{Ground, Result, Summary, Term, Trace, Val, label, number};
use crate::design::ElementType;
use crate::design::basis::{self, Basis};
use crate::design::input::{Fields, Key, Shape};
use crate::norms::bolts;
use crate::norms::connections::{self, BOLT_FACTORS, SPACING};
use crate::norms::steel::Steel;
use loads::Loads;

const KIND: Key = Key::new(
    "kind",
    "Соединение",
    Shape::Choice(&[("bearing", "на болтах без контроля натяжения"), ("friction", "фрикционное")]),
)
.about("по умолчанию bearing");
const DIAMETER: Key = Key::quantity("diameter", bolts::DIAMETER, 16.0, 48.0).step("d").required();
const CLASS: Key =
    Key::new("class", "Класс прочности болтов", Shape::Choice(&connections::BOLT_CLASSES)).about("по умолчанию 8.8");
const ACCURACY: Key =
    Key::new("accuracy", "Класс точности болтов", Shape::Choice(&[("A", "А"), ("B", "В")])).about("по умолчанию B");
const HOLE: Key = size("hole", "Диаметр отверстий", "d_0", 60.0)
    .about("по умолчанию на 2 мм больше болта, а для класса точности A — равен ему");
const COLUMNS: Key = count("columns", "Число болтов вдоль оси x", "n_x").about("по умолчанию 1");
const ROWS: Key = count("rows", "Число болтов вдоль оси y", "n_y").about("по умолчанию 1");
const PITCH_X: Key = size("pitch_x", "Шаг болтов вдоль оси x", "s_x", 1000.0);
const PITCH_Y: Key = size("pitch_y", "Шаг болтов вдоль оси y", "s_y", 1000.0);
const END: Key = size("end", "Расстояние от крайнего болта до края вдоль усилия", "a", 300.0).required();
const SIDE: Key = size("side", "Расстояние от крайнего болта до края поперёк усилия", "c", 300.0)
    .about("обязательно, если болты сдвигаются вдоль обеих осей; иначе без него не проверяется");
const THICKNESS: Key =
    size("thickness", "Наименьшая суммарная толщина элементов, сминаемых в одном направлении", "t", 200.0)
        .step("t")
        .required();
const OUTER: Key = size("outer_thickness", "Толщина наиболее тонкого наружного элемента", "t_н", 100.0)
    .about("по умолчанию thickness, делённая на число срезов");
const PLANES: Key = count("planes", "Число срезов или плоскостей трения", "n_s").about("по умолчанию 1");
const PACKED: Key = Key::new("packed", "Крепление через прокладки или с односторонней накладкой", Shape::Flag)
    .about("по умолчанию false");
const SURFACE: Key = Key::new("surface", "Обработка поверхностей трения", Shape::Choice(&bolts::SURFACES))
    .about("по умолчанию wire_brushed");
const DYNAMIC: Key = Key::new("dynamic", "Нагрузка динамическая", Shape::Flag)
    .about("по умолчанию false, а при грузе F на поясе — true");
const PLANED: Key =
    Key::new("planed", "Стенка пристрогана к нагруженному верхнему поясу", Shape::Flag).about("по умолчанию false");

pub static TYPE: ElementType = ElementType {
    name: "bolts",
    title: "Болтовое соединение",
    keys: &[
        &[
            &KIND, &DIAMETER, &CLASS, &ACCURACY, &HOLE, &COLUMNS, &ROWS, &PITCH_X, &PITCH_Y, &END, &SIDE, &THICKNESS,
            &OUTER, &PLANES, &PACKED, &SURFACE, &DYNAMIC, &PLANED,
        ],
        &FORCES,
        SEAM,
        basis::KEYS,
    ],
    run,
};

struct Joint<'a> {
    fields: &'a Fields,
    basis: Basis,
    diameter: Val,
    /// Of one bolt, gross and net, in см².
    areas: (f64, f64),
    hole: Val,
    /// Along x and y.
    pitches: [Option<Val>; 2],
    end: Val,
    side: Option<Val>,
    thickness: Val,
    planes: Val,
}

/// Refuses the keys that this kind of joint would ignore.
fn refuse_unused(fields: &Fields, is_friction: bool) -> Result<()> {
    let other_kind: &[&Key] = if is_friction { &[&CLASS, &ACCURACY] } else { &[&SURFACE, &DYNAMIC, &HALF_MOMENT] };
    fields.refuse(other_kind, "он относится к другому виду соединения (kind)")?;
    if fields.has(&HALF_MOMENT) {
        let because = "поясное соединение рассчитывается на силу Q для одного ряда болтов";
        fields.refuse(&[&ROWS, &COLUMNS, &PITCH_Y, &PACKED, &N, &M, &NZ, &MX, &MY], because)?;
    } else {
        fields.refuse(SEAM, "он относится к фрикционному поясному соединению, которое задаёт ключ S")?;
    }
    fields.refuse(if fields.has(&PRESSURE) { &[] } else { &[&PLANED] }, "не задан груз F на поясе")
}

/// Note 1 of table 40, and table 42 for friction.
fn read_hole(trace: &mut Trace, fields: &Fields, diameter: Val, is_friction: bool, is_precise: bool) -> Result<Val> {
    let (least, most, hint) = match (is_friction, is_precise) {
        (true, _) => (1.0, 6.0, "во фрикционном соединении оно больше болта на 1–6 мм"),
        (_, true) => {
            (0.0, 0.0, "для болтов класса точности A его диаметр равен диаметру болта; иначе задайте accuracy: B")
        }
        _ => (1.0, 3.0, "для болтов класса точности B оно больше болта на 1–3 мм"),
    };
    let hole = fields.quantity_or(trace, &HOLE, diameter.mm() + f64::min(most, 2.0))?;
    if (diameter.mm() + least..=diameter.mm() + most).contains(&hole.mm()) {
        return Ok(hole);
    }
    Err(fields.refusal(&HOLE, "отверстие не соответствует диаметру болта", hint))
}

fn read_count(trace: &mut Trace, fields: &Fields, key: &Key) -> Result<Val> {
    let count = fields.whole(trace, key, 1.0)?.map_or_else(|| fields.quantity_or(trace, key, 1.0), Ok)?;
    if count.value() > 100.0 {
        return Err(fields.refusal(key, format!("значение ключа {} больше 100", key.name), "проверьте число"));
    }
    Ok(count)
}

fn run(trace: &mut Trace, fields: &Fields) -> Result<Summary> {
    trace.needs_sp()?;
    let basis = Basis::read(trace, fields, None)?;
    let (is_friction, is_seam) = (fields.choice(trace, &KIND, "bearing")? == "friction", fields.has(&HALF_MOMENT));
    refuse_unused(fields, is_friction)?;
    let diameter = fields.required(trace, &DIAMETER)?;
    let areas = bolts::areas(diameter).map_err(|error| fields.blame(&DIAMETER, error))?;
    let is_precise = !is_friction && fields.choice(trace, &ACCURACY, "B")? == "A";
    let hole = read_hole(trace, fields, diameter, is_friction, is_precise)?;
    let counts =
        if is_seam { None } else { Some([read_count(trace, fields, &COLUMNS)?, read_count(trace, fields, &ROWS)?]) };
    let planes = read_count(trace, fields, &PLANES)?;
    let [x, y] = [0, 1].map(|axis| {
        let key = [&PITCH_X, &PITCH_Y][axis];
        if counts.map_or(axis == 0, |counts| counts[axis].value() > 1.0) {
            return fields.required(trace, key).map(Some);
        }
        fields.refuse(&[key], "вдоль этой оси стоит один болт (columns, rows)").map(|()| None)
    });
    let pitches = [x?, y?];
    let (end, side) = (fields.required(trace, &END)?, fields.quantity(trace, &SIDE)?);
    let thickness = fields.required(trace, &THICKNESS)?;
    let outer = fields.quantity_or(trace, &OUTER, number::round_result(thickness.mm() / planes.value()))?;
    // With more planes a thin middle part may govern the bearing between thicker covers.
    if planes.value() == 1.0 && fields.has(&OUTER) && outer.mm() > thickness.mm() {
        return Err(fields.refusal(
            &OUTER,
            "наиболее тонкий наружный элемент толще, чем thickness",
            "при одном срезе он не толще сминаемых элементов; проверьте обе толщины и planes",
        ));
    }
    let joint = Joint { fields, basis, diameter, areas, hole, pitches, end, side, thickness, planes };
    let (class, surface) = if is_friction {
        (
            None,
            Some((
                fields.choice(trace, &SURFACE, "wire_brushed")?,
                fields.flag(trace, &DYNAMIC, fields.has(&PRESSURE))?,
            )),
        )
    } else {
        (Some(fields.choice(trace, &CLASS, "8.8")?), None)
    };
    let is_planed = fields.has(&PRESSURE) && fields.flag(trace, &PLANED, false)?;
    let loads = counts.map_or(Ok(Loads::default()), |counts| joint.loads(trace, counts))?;
    if loads.is_oblique && side.is_none() {
        return Err(fields.refusal(
            &SIDE,
            "не задан ключ side, а усилие в болте направлено к обоим краям",
            "задайте в side расстояние от крайнего болта до второго края",
        ));
    }
    let flows = is_seam.then(|| seam_flows(trace, fields, &joint.basis)).transpose()?;
    trace.heading("bolt_checks");
    let steel = joint.basis.plate(trace, thickness)?;
    if let Some(surface) = surface {
        let capacities = joint.friction_capacity(trace, surface)?;
        match flows.zip(pitches[0]) {
            Some((flows, pitch)) => joint.seam(trace, flows, [pitch, capacities[1]], is_planed)?,
            None => joint.friction(trace, &loads, capacities)?,
        }
    }
    if let Some(class) = class {
        joint.bearing(trace, &steel, class, is_precise, &loads)?;
    }
    joint.spacing(trace, &steel, outer, &loads, is_friction)?;
    trace.not_covered("прочность соединяемых элементов по сечению нетто");
    if loads.tension.is_some() {
        trace.not_covered("изгиб фланца и рычажные усилия в болтах");
    }
    let size = number::russian(diameter.mm());
    let description = match class {
        Some(class) => format!("болты М{size} класса прочности {class}"),
        None => format!("высокопрочные болты М{size} с контролируемым натяжением"),
    };
    Ok(summary(description, Some(joint.basis.grade_of(&steel))))
}

impl Joint<'_> {
    /// Table 40.
    fn spacing(&self, trace: &mut Trace, steel: &Steel, outer: Val, loads: &Loads, is_friction: bool) -> Result<()> {
        trace.heading("bolt_spacing");
        let [pitch, mut end] = bolts::spacing(trace, steel)?;
        let mut pitches = [pitch; 2];
        let least = |trace: &mut Trace, name: &str, (title, symbol), value: f64, ground: &Ground| {
            trace.lookup(name, &Term::new(title, symbol, ""), value, ground)
        };
        let to_edge = "Наименьшее расстояние до края в диаметрах отверстия";
        if is_friction {
            end = least(trace, "k_end_friction", (to_edge, "k_e"), 1.3, &SPACING)?;
        } else if loads.shear.is_some() && self.stands_close(trace, steel, loads) {
            trace.warn(|| {
                "болты стоят теснее, чем требует таблица 40; это учтено коэффициентом γb по таблице 41".to_owned()
            });
            if let Some(axis) = loads.axis.filter(|_| self.close_pitch(loads).is_some()) {
                let term = ("Наименьший шаг вдоль усилия в диаметрах отверстия", "k_s");
                pitches[axis] = least(trace, "k_pitch_close", term, 2.0, &BOLT_FACTORS)?;
            }
            end = least(trace, "k_end_close", (to_edge, "k_e"), 1.5, &BOLT_FACTORS)?;
        }
        let along = label("end_min").detail("до края вдоль усилия");
        trace.require(along, &connections::LEAST_DISTANCE, [end, self.hole, self.end_along(loads)])?;
        trace.require("end_max", &connections::GREATEST_END, [self.end, self.hole, outer])?;
        if let Some(side) = self.side {
            let across = if is_friction { end } else { least(trace, "k_side", (to_edge, "k_c"), 1.5, &SPACING)? };
            let named = label("side_min").detail("до края поперёк усилия");
            trace.require(named, &connections::LEAST_DISTANCE, [across, self.hole, side])?;
            let named = label("side_max").detail("поперёк усилия");
            trace.require(named, &connections::GREATEST_END, [side, self.hole, outer])?;
        } else {
            trace.not_covered("расстояние от болтов до края поперёк усилия");
        }
        for (axis, own) in self.pitches.into_iter().enumerate().filter_map(|(axis, own)| Some((axis, own?))) {
            let named = |names: [&'static str; 2]| label(names[axis]).detail(["вдоль оси x", "вдоль оси y"][axis]);
            trace.require(
                named(["pitch_x_min", "pitch_y_min"]),
                &bolts::PITCH_NOT_TOO_SMALL,
                [pitches[axis], self.hole, own],
            )?;
            trace.require(
                named(["pitch_x_max", "pitch_y_max"]),
                &bolts::PITCH_NOT_TOO_LARGE,
                [own, self.hole, outer],
            )?;
        }
        Ok(())
    }

    /// The least distance to an edge that the bolts press towards: either edge, unless the shear is along one axis.
    fn end_along(&self, loads: &Loads) -> Val {
        self.side.filter(|side| loads.is_oblique && side.mm() < self.end.mm()).unwrap_or(self.end)
    }
}
