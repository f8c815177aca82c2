//! A rectangular group of bolts in bearing or in friction, or the bolts of a flange seam.

use super::group::{FORCES, Group};
use super::weld::{HALF_MOMENT, SEAM, seam_flows};
use super::{count, forces, size, summary};
use crate::calc::unit::Unit;
use crate::calc::{Cell, Ground, Result, Summary, Term, Trace, Val, formulas, label, number};
use crate::design::ElementType;
use crate::design::basis::{self, Basis};
use crate::design::input::{Fields, Key, Shape};
use crate::norms::connections::{self, BOLT_FACTORS, SPACING};
use crate::norms::steel::Steel;
use crate::norms::{Code, bolts};

formulas! {
    BOLTS_COUNT: "Число болтов", "n = n_x*n_y", "n_x, n_y", Ground::GEOMETRY;
    BOLTS_SPREAD: "Сумма квадратов расстояний болтов от оси", "J = n*s^2*(n_1^2 - 1)/12", "n, s см, n_1 -> см²", Ground::GEOMETRY;
    BOLTS_POLAR: "Сумма квадратов расстояний болтов от центра", "J_p = Σ(J)", "J см² -> см²", Ground::GEOMETRY;
    SHARE_OF_FORCE: "Усилие в болте от силы", "N = F/n", "F кН, n -> кН", Ground::sp("14.2.10", "");
    SHARE_OF_MOMENT: "Усилие в болте от момента", "N = M*y/J", "M кН·см, y см, J см² -> кН", Ground::sp("14.2.11", "");
    BOLT_RESULTANT: "Равнодействующее сдвигающее усилие в болте", "N_s = sqrt(N_x^2 + N_y^2)", "N_x кН, N_y кН -> кН", Ground::sp("14.2.12", "");
}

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
const DYNAMIC: Key = Key::new("dynamic", "Нагрузка динамическая", Shape::Flag).about("по умолчанию false");
const PLANED: Key =
    Key::new("planed", "Стенка пристрогана к нагруженному верхнему поясу", Shape::Flag).about("по умолчанию false");

pub static TYPE: ElementType = ElementType {
    name: "bolts",
    title: "Болтовое соединение",
    keys: &[
        &[
            &KIND, &DIAMETER, &CLASS, &ACCURACY, &HOLE, &COLUMNS, &ROWS, &PITCH_X, &PITCH_Y, &END, &THICKNESS, &OUTER,
            &PLANES, &PACKED, &SURFACE, &DYNAMIC, &PLANED,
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
    hole: Val,
    /// Along x and y.
    counts: [Val; 2],
    pitches: [Option<Val>; 2],
    end: Val,
    thickness: Val,
    planes: Val,
}

/// The shear and the tension of the most loaded bolts.
type Loads = [Option<Val>; 2];

fn run(trace: &mut Trace, fields: &Fields) -> Result<Summary> {
    trace.needs_sp()?;
    let (basis, is_friction) =
        (Basis::read(trace, fields, None)?, fields.choice(trace, &KIND, "bearing")? == "friction");
    fields.refuse(
        if is_friction { &[&CLASS, &ACCURACY] } else { &[&SURFACE, &DYNAMIC, &PLANED, &HALF_MOMENT] },
        "он относится к другому виду соединения (kind)",
    )?;
    let diameter = fields.required(trace, &DIAMETER)?;
    let is_precise = !is_friction && fields.choice(trace, &ACCURACY, "B")? == "A";
    let hole = fields.quantity_or(trace, &HOLE, diameter.mm() + if is_precise { 0.0 } else { 2.0 })?;
    if !(diameter.mm()..=diameter.mm() + 6.0).contains(&hole.mm()) {
        return Err(fields.refusal(
            &HOLE,
            "отверстие меньше болта или больше его более чем на 6 мм",
            "проверьте hole и diameter",
        ));
    }
    let [columns, rows, planes] = [&COLUMNS, &ROWS, &PLANES]
        .map(|key| fields.whole(trace, key, 1.0)?.map_or_else(|| fields.quantity_or(trace, key, 1.0), Ok));
    let (counts, planes, is_seam) = ([columns?, rows?], planes?, fields.has(&HALF_MOMENT));
    if counts.iter().any(|count| count.value() > 100.0) {
        return Err(fields.refusal(&ROWS, "в ряду больше 100 болтов", "проверьте rows и columns"));
    }
    let [x, y] = [0, 1].map(|axis| {
        (counts[axis].value() > 1.0 || (is_seam && axis == 0))
            .then(|| fields.required(trace, [&PITCH_X, &PITCH_Y][axis]))
            .transpose()
    });
    let (end, thickness) = (fields.required(trace, &END)?, fields.required(trace, &THICKNESS)?);
    let outer = fields.quantity_or(trace, &OUTER, number::round_result(thickness.mm() / planes.value()))?;
    let joint = Joint { fields, basis, diameter, hole, counts, pitches: [x?, y?], end, thickness, planes };
    let class = if is_friction { "" } else { fields.choice(trace, &CLASS, "8.8")? };
    let friction = is_friction
        .then(|| Ok((fields.choice(trace, &SURFACE, "wire_brushed")?, fields.flag(trace, &DYNAMIC, false)?)))
        .transpose()?;
    let (loads, count) = if is_seam { ([None; 2], planes) } else { joint.loads(trace)? };
    let flows = is_seam.then(|| seam_flows(trace, fields, &joint.basis)).transpose()?;
    trace.heading("bolt_checks");
    let steel = joint.basis.plate(trace, thickness)?;
    match friction {
        Some(surface) => joint.friction(trace, surface, loads, count, flows)?,
        None => joint.bearing(trace, &steel, class, is_precise, loads, count)?,
    }
    joint.spacing(trace, &steel, outer, is_friction)?;
    trace.not_covered("прочность соединяемых элементов по сечению нетто; расстояние до края поперёк усилия");
    if loads[1].is_some() {
        trace.not_covered("изгиб фланца и рычажные усилия в болтах");
    }
    let words = if is_friction {
        "фрикционное соединение на болтах".to_owned()
    } else {
        format!("соединение на болтах класса {class}")
    };
    Ok(summary(format!("{words} М{}", number::russian(diameter.mm())), Some(joint.basis.grade_of(&steel))))
}

impl Joint<'_> {
    /// The greatest shear and the greatest tension act on one corner bolt, since a rectangle has a corner for any signs.
    fn loads(&self, trace: &mut Trace) -> Result<(Loads, Val)> {
        let given = forces(trace, self.fields, &self.basis, FORCES)?;
        trace.heading("bolt_forces");
        let count = trace.eval("n", &BOLTS_COUNT, self.counts)?;
        let has_moment = [2, 4, 5].iter().any(|place| given[*place].is_some());
        let [about_y, about_x] = [0, 1].map(|axis| {
            let named = label(["Jy", "Jx"][axis]).index(["y", "x"][axis]).detail(["y", "x"][axis]);
            self.pitches[axis]
                .filter(|_| has_moment)
                .map(|pitch| trace.eval(named, &BOLTS_SPREAD, [count, pitch, self.counts[axis]]))
                .transpose()
        });
        let spreads: Vec<Val> = [about_x.clone()?, about_y.clone()?].into_iter().flatten().collect();
        let polar = (given[2].is_some() && !spreads.is_empty())
            .then(|| trace.eval_lists("Jp", &BOLTS_POLAR, &[&spreads]))
            .transpose()?;
        let group =
            Group { forces: given, divisors: [Some(count), Some(count), polar, Some(count), about_x?, about_y?] };
        if let Some(place) = (0..6).find(|place| given[*place].is_some() && group.divisors[*place].is_none()) {
            return Err(self.fields.refusal(
                FORCES[place],
                "болты в один ряд или один болт такого момента не воспринимают",
                "задайте rows и columns",
            ));
        }
        let half = [0, 1].map(|axis| self.pitches[axis].map_or(0.0, Val::mm) * (self.counts[axis].value() - 1.0) / 2.0);
        let places = |axis: usize| {
            (0..self.counts[axis].value() as u32)
                .map(move |place| f64::from(place) * self.pitches[axis].map_or(0.0, Val::mm) - half[axis])
        };
        if count.value() > 1.0 {
            trace.figure("bolt_group", || {
                vec![("bolts", Cell::Places(places(0).flat_map(|x| places(1).flat_map(move |y| [x, y])).collect()))]
            });
        }
        let arms = has_moment.then(|| Group::point(trace, half, &self.counts)).transpose()?;
        let corners = [[1.0, 1.0], [1.0, -1.0], [-1.0, 1.0], [-1.0, -1.0]]
            .map(|signs: [f64; 2]| [signs[0] * half[0], signs[1] * half[1]]);
        let worst = |load: &dyn Fn([f64; 2]) -> f64| {
            corners.into_iter().max_by(|one, other| load(*one).total_cmp(&load(*other))).unwrap_or_default()
        };
        let (sheared, stretched) = (
            worst(&|point| group.total(0, point).powi(2) + group.total(1, point).powi(2)),
            worst(&|point| group.total(2, point)),
        );
        let mut part = |direction: usize, point: [f64; 2]| {
            group.record(trace, direction, point, false, |trace, label, [force, divisor], arm| match arm.zip(arms) {
                Some((axis, arms)) => trace.eval(label, &SHARE_OF_MOMENT, [force, arms[axis], divisor]),
                None => trace.eval(label, &SHARE_OF_FORCE, [force, divisor]),
            })
        };
        let (along, across) = (part(0, sheared)?, part(1, sheared)?);
        let tension = if group.total(2, stretched) > 0.0 { part(2, stretched)? } else { None };
        let mut shear = along
            .zip(across)
            .map_or(Ok(along.or(across)), |(x, y)| trace.eval("Ns", &BOLT_RESULTANT, [x, y]).map(Some))?;
        if self.fields.has(&PACKED) && self.fields.flag(trace, &PACKED, false)? {
            shear = shear.map(|shear| trace.eval("Ns_packed", &connections::PACKED_BOLT_FORCE, [shear])).transpose()?;
        }
        if shear.is_none() && tension.is_none() {
            return Err(self.fields.refusal(
                FORCES[0],
                "усилия не срезают и не растягивают болты",
                "задайте N, Q, M или отрывающую силу Nz",
            ));
        }
        Ok(([shear, tension], count))
    }

    /// β of clause 14.2.10, by the longer side that a force acts along.
    fn long_joint(&self, trace: &mut Trace) -> Result<Val> {
        let length = |axis: &usize| self.pitches[*axis].map_or(0.0, Val::mm) * (self.counts[*axis].value() - 1.0);
        let loaded = (0..2).filter(|axis| self.fields.has(FORCES[*axis]) && length(axis) > 16.0 * self.hole.mm());
        match loaded
            .max_by(|one, other| length(one).total_cmp(&length(other)))
            .and_then(|axis| Some((self.counts[axis], self.pitches[axis]?)))
        {
            Some((count, pitch)) => trace.eval("beta", &bolts::LONG_JOINT, [count, pitch, self.hole]),
            None => trace.lookup(
                "beta",
                &Term::new("Коэффициент для соединения длиной до 16 диаметров", "β", ""),
                1.0,
                &bolts::LONG_JOINT.ground,
            ),
        }
    }

    fn least_pitch(&self) -> Option<Val> {
        self.pitches.into_iter().flatten().min_by(|one, other| one.mm().total_cmp(&other.mm()))
    }

    /// Whether table 41 of 2011 lets the bolts stand closer than table 40, at the price of γb.
    fn may_stand_close(trace: &Trace, steel: &Steel) -> bool {
        trace.code() == Code::Sp2011 && steel.ryn.to(Unit::MPA) <= 375.0
    }

    fn bearing(
        &self,
        trace: &mut Trace,
        steel: &Steel,
        class: &str,
        is_precise: bool,
        [shear, tension]: Loads,
        count: Val,
    ) -> Result<()> {
        let ((rbs, rbt), gamma_c) = (connections::bolt_strengths(trace.code(), class), self.basis.gamma_c);
        let (strengths, areas) =
            (Ground::sp("6.5", "").table("5"), bolts::areas(self.diameter).map_err(|error| error.at(DIAMETER.name))?);
        let mut sheared = None;
        if let Some(shear) = shear {
            let strength = trace.lookup(
                "Rbs",
                &Term::new("Расчётное сопротивление болта срезу", "R_bs", "МПа"),
                rbs,
                &strengths,
            )?;
            let area =
                trace.lookup("Ab", &Term::new("Площадь сечения болта", "A_b", "см²"), areas.0, &bolts::AREA_TABLE)?;
            let is_loose = !is_precise && count.value() > 1.0;
            let factor = trace.lookup(
                "gamma_b",
                &Term::new("Коэффициент условий работы соединения", "γ_b", ""),
                if is_loose { 0.9 } else { 1.0 },
                &BOLT_FACTORS,
            )?;
            let (capacity, beta) = (
                trace.eval("Nbs", &connections::PLANES_SHEAR, [strength, area, self.planes, factor, gamma_c])?,
                self.long_joint(trace)?,
            );
            trace.check("shear", &connections::BOLT_SHEAR_CHECK, [shear, beta, capacity])?;
            sheared = Some([shear, beta, capacity]);

            let most = if is_loose {
                375.0
            } else if trace.code() == Code::Sp2017 {
                450.0
            } else {
                440.0
            };
            if steel.ryn.to(Unit::MPA) > most {
                let most = trace.lookup(
                    "Ryn_max",
                    &Term::new("Наибольший предел текучести для таких болтов", "R_max", "МПа"),
                    most,
                    &strengths,
                )?;
                trace.require("steel_limit", &connections::BEARING_YIELD, [steel.ryn, most])?;
            }
            let [ultimate, _] = steel.ultimate(trace)?;
            let strength = trace.eval(
                "Rbp",
                if is_precise {
                    &connections::PRECISE_BEARING_STRENGTH
                } else {
                    &connections::ORDINARY_BEARING_STRENGTH
                },
                [ultimate],
            )?;
            let factor = self.bearing_factor(trace, steel, factor)?;
            let capacity =
                trace.eval("Nbp", &bolts::BOLT_BEARING, [strength, self.diameter, self.thickness, factor, gamma_c])?;
            trace.check("bearing", &connections::BOLT_BEARING_CHECK, [shear, beta, capacity])?;
        }
        let Some(tension) = tension else { return Ok(()) };
        let rbt = rbt.ok_or_else(|| {
            self.fields.refusal(
                &CLASS,
                format!("для болтов класса {class} нормы не дают сопротивления растяжению"),
                "выберите класс 5.6, 8.8 или 10.9",
            )
        })?;
        let strength = trace.lookup(
            "Rbt",
            &Term::new("Расчётное сопротивление болта растяжению", "R_bt", "МПа"),
            rbt,
            &strengths,
        )?;
        let area = trace.lookup(
            "Abn",
            &Term::new("Площадь сечения болта нетто", "A_bn", "см²"),
            areas.1,
            &bolts::AREA_TABLE,
        )?;
        let capacity = trace.eval("Nbt", &connections::BOLT_TENSION, [strength, area, gamma_c])?;
        trace.check("tension", &connections::BOLT_TENSION_CHECK, [tension, capacity])?;
        sheared.map_or(Ok(()), |[shear, beta, own]| {
            trace.check("combined", &connections::BOLT_COMBINED, [shear, beta, own, tension, capacity]).map(drop)
        })
    }

    /// γb in bearing, lowered for bolts that stand close to the end or to each other.
    fn bearing_factor(&self, trace: &mut Trace, steel: &Steel, factor: Val) -> Result<Val> {
        let (hole, pitch) =
            (self.hole.mm(), self.least_pitch().filter(|pitch| (2.0..2.5).contains(&(pitch.mm() / self.hole.mm()))));
        if !Self::may_stand_close(trace, steel) || (self.end.mm() >= 2.0 * hole && pitch.is_none()) {
            return Ok(factor);
        }
        let is_mild = steel.ryn.to(Unit::MPA) <= 285.0;
        let end = trace.eval(
            "gamma_end",
            if is_mild { &connections::END_FACTOR_MILD } else { &connections::END_FACTOR_STRONG },
            [self.end, self.hole],
        )?;
        let Some(pitch) = pitch else { return trace.eval("gamma_bp", &connections::NEAR_END_FACTOR, [factor, end]) };
        let between = trace.eval(
            "gamma_pitch",
            if is_mild { &connections::PITCH_FACTOR_MILD } else { &connections::PITCH_FACTOR_STRONG },
            [pitch, self.hole],
        )?;
        trace.eval("gamma_bp", &connections::CLOSE_BOLTS_FACTOR, [factor, end, between])
    }

    fn friction(
        &self,
        trace: &mut Trace,
        (surface, is_dynamic): (&str, bool),
        [shear, tension]: Loads,
        count: Val,
        flows: Option<(Val, Option<Val>)>,
    ) -> Result<()> {
        let is_loose = self.hole.mm() - self.diameter.mm() > if is_dynamic { 1.0 } else { 4.0 };
        let [pretension, capacity] = bolts::friction_capacity(trace, self.diameter, surface, is_loose)
            .map_err(|error| error.at(DIAMETER.name))?;
        trace.require("pack", &connections::FRICTION_PACK, [self.thickness, self.diameter])?;
        let gamma_c = self.basis.gamma_c;
        if let Some(((along, across), pitch)) = flows.zip(self.pitches[0]) {
            self.fields.refuse(
                &[&ROWS, &COLUMNS, FORCES[0], FORCES[2], FORCES[3], FORCES[4], FORCES[5]],
                "поясное соединение рассчитывается на Q для одного ряда болтов",
            )?;
            let Some(across) = across else {
                return trace
                    .check("friction", &connections::BOLTED_SEAM, [along, pitch, capacity, self.planes, gamma_c])
                    .map(drop);
            };
            let value = if self.fields.flag(trace, &PLANED, false)? { 0.4 } else { 1.0 };
            let alpha = trace.lookup(
                "alpha",
                &Term::new("Доля груза, передаваемая болтами", "α", ""),
                value,
                &Ground::sp("14.4.1", "").table("43"),
            )?;
            return trace
                .check(
                    "friction",
                    &connections::PRESSED_BOLTED_SEAM,
                    [pitch, along, alpha, across, capacity, self.planes, gamma_c],
                )
                .map(drop);
        }
        let used = tension
            .map(|tension| trace.check("tension", &connections::CLAMP_REMAINS, [tension, pretension]))
            .transpose()?;
        if used.is_some_and(|used| used.value() >= 1.0) && shear.is_some() {
            // No clamping is left, so the shear has nothing to stand on.
            return tension.map_or(Ok(()), |tension| {
                trace.require("clamp", &connections::CLAMP_IS_KEPT, [tension, pretension]).map(drop)
            });
        }
        let Some(shear) = shear else { return Ok(()) };
        let mut factor = bolts::record_friction_factor(trace, count.value())?;
        if let Some(tension) = tension {
            factor = trace.eval("gamma_bt", &connections::STRETCHED_FRICTION, [factor, tension, pretension])?;
        }
        trace.check("friction", &connections::FRICTION_CHECK, [shear, capacity, self.planes, factor, gamma_c]).map(drop)
    }

    /// Table 40.
    fn spacing(&self, trace: &mut Trace, steel: &Steel, outer: Val, is_friction: bool) -> Result<()> {
        trace.heading("bolt_spacing");
        let [mut pitch, mut end] = bolts::spacing(trace, steel)?;
        let term = |title: &'static str, symbol: &'static str| Term::new(title, symbol, "");
        if is_friction {
            end = trace.lookup(
                "k_end_friction",
                &term("Наименьшее расстояние до края в диаметрах отверстия", "k_e"),
                1.3,
                &SPACING,
            )?;
        } else if Self::may_stand_close(trace, steel) {
            pitch = trace.lookup(
                "k_pitch_close",
                &term("Наименьший шаг в диаметрах отверстия", "k_s"),
                2.0,
                &BOLT_FACTORS,
            )?;
            end = trace.lookup(
                "k_end_close",
                &term("Наименьшее расстояние до края в диаметрах отверстия", "k_e"),
                1.5,
                &BOLT_FACTORS,
            )?;
        }
        trace.require(label("end_min").detail("до края"), &connections::LEAST_DISTANCE, [end, self.hole, self.end])?;
        trace.require("end_max", &connections::GREATEST_END, [self.end, self.hole, outer])?;
        for (axis, own) in self.pitches.into_iter().enumerate().filter_map(|(axis, own)| Some((axis, own?))) {
            let along = ["вдоль оси x", "вдоль оси y"][axis];
            trace.require(
                label(["pitch_x_min", "pitch_y_min"][axis]).detail(along),
                &bolts::PITCH_NOT_TOO_SMALL,
                [pitch, self.hole, own],
            )?;
            trace.require(
                label(["pitch_x_max", "pitch_y_max"][axis]).detail(along),
                &bolts::PITCH_NOT_TOO_LARGE,
                [own, self.hole, outer],
            )?;
        }
        Ok(())
    }
}
