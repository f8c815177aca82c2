//! The keys of a crane girder, and its rail.

use super::brake;
use crate::calc::{Cell, Ground, Kind, Result, Source, Term, Trace, Val, label, nearest};
use crate::catalog::Catalog;
use crate::catalog::cranes::RAILS;
use crate::design::girder::{bearing, stiffeners};
use crate::design::input::{Fields, Key, Measure, Shape};
use crate::design::loads::passport::Crane;
use crate::design::sizes::{Size, mm};
use crate::design::{basis, loads, weld, welded};

/// In mm, for a bolt M20.
pub const USUAL_HOLES: f64 = 23.0;
/// How far a clamp reaches beyond the foot of the rail, in mm. Its bolt stands half way.
pub const CLAMP: f64 = 80.0;

pub const SPAN: Key = Key::quantity("span", Term::new("Пролёт балки", "l", "м"), 4.0, 18.0).step("l").required();
pub const BUILDING_SPAN: Key =
    Key { name: "building_span", ..loads::SPAN }.step("building_span").about("по нему кран выбирается из каталога");
pub const RAIL: Key =
    Key::new("rail", "Крановый рельс", Shape::Text).about("от КР70 до КР140; по умолчанию по грузоподъёмности крана");
pub const HOLES: Key = Key::measured(
    "rail_holes",
    Term::new("Диаметр отверстий для крепления рельса", "d", "мм"),
    Measure { zero: true, ..Measure::usual(0.0, 30.0) },
)
.about("по умолчанию 23 мм; 0 мм, если пояс не сверлят");
pub const STEELWORKS: Key = Key::new("steelworks", "Кран работает в цехе металлургического производства", Shape::Flag)
    .about("для группы 7К; по умолчанию, в запас, true");
pub const MAX_DEPTH: Key =
    Key::quantity("max_depth", Term::new("Наибольшая высота сечения балки", "h_max", "мм"), 500.0, 3000.0)
        .about("без выступа опорного ребра; по умолчанию не ограничена");
pub const DEFLECTION_LIMIT: Key =
    basis::DEFLECTION_LIMIT.about("400 означает l/400; по умолчанию по группе режима работы крана");

pub const FLANGE_SIZES: [[Size; 2]; 2] = [
    [mm("b1", "Ширина верхнего пояса", "b_1"), mm("t1", "Толщина верхнего пояса", "t_1")],
    [mm("b2", "Ширина нижнего пояса", "b_2"), mm("t2", "Толщина нижнего пояса", "t_2")],
];
pub const TOP: Key = Key::plate("top_flange", "Верхний пояс: ширина и толщина", &FLANGE_SIZES[0]);
pub const BOTTOM: Key = Key::plate("bottom_flange", "Нижний пояс: ширина и толщина", &FLANGE_SIZES[1]);
pub const PANELS: Key = Key::size("panels", Term::new("Число отсеков стенки", "n_a", ""), 2.0, 24.0);
pub const FLANGE_LEG: Key = weld::leg_key("flange_leg", "seam/kf", "Катет поясных швов");

/// The keys that a crane girder keeps as a part of a building.
pub static PART_KEYS: &[&Key] = &[
    &RAIL,
    &HOLES,
    &STEELWORKS,
    &brake::KIND,
    &brake::WIDTH,
    &brake::LIVE_LOAD,
    &brake::CHANNEL,
    &brake::SHEET,
    &MAX_DEPTH,
    &DEFLECTION_LIMIT,
    &welded::WEB,
    &TOP,
    &BOTTOM,
    &PANELS,
    &stiffeners::SIZE,
    &bearing::SIZE,
    &bearing::LEG,
    &FLANGE_LEG,
];

#[derive(Debug, Clone, Copy)]
pub(super) struct Rail {
    pub name: &'static str,
    pub height: Val,
    pub foot: Val,
    pub mass: Val,
    pub inertia: Val,
    pub torsion: Val,
}

impl Rail {
    pub fn read(trace: &mut Trace, fields: &Fields, crane: &Crane) -> Result<Self> {
        let names = || RAILS.iter().map(|rail| rail.name);
        let listed = format!("есть рельсы {}", names().collect::<Vec<&str>>().join(", "));
        let Some(name) = fields.text(&RAIL).or(crane.clearance.map(|row| row.rail.as_str())) else {
            return Err(fields.refusal(
                &RAIL,
                "для такого крана рельса в каталоге нет",
                format!("задайте rail: {listed}"),
            ));
        };
        let spelt = Catalog::spelling(name);
        let rail = RAILS.iter().find(|rail| rail.name == spelt).ok_or_else(|| {
            let hint = nearest(&spelt, names()).map_or(listed.clone(), |near| format!("возможно, {near}; {listed}"));
            fields.refusal(&RAIL, format!("в каталоге нет рельса «{name}»"), hint)
        })?;
        if fields.has(&RAIL) {
            fields.record(trace, &RAIL, rail.name, rail.name)?;
        } else {
            trace.named(RAIL.step, Kind::Input, RAIL.term.title, rail.name, rail.name, Source::DEFAULT)?;
        }
        if !fields.has(&RAIL) && crane.clearance.is_some_and(|row| !row.is_confirmed) {
            trace.warn(|| format!("рельс {} принят по обычной практике; задайте rail по паспорту крана", rail.name));
        }
        let steps = ["rail_I", "rail_It"];
        if !rail.is_confirmed && !steps.iter().all(|step| trace.is_overridden(step)) {
            let steps = steps.map(|step| trace.own_id(step)).join(" и ");
            trace.warn(|| {
                format!(
                    "моменты инерции рельса {} не сверены со стандартом; их можно задать в override: {steps}",
                    rail.name
                )
            });
        }
        let ground = Ground::all(Source::of("каталог рельсов"));
        trace.folded(true, |trace| {
            let mut figure = |name, title, symbol, unit, value| {
                trace.lookup(label(name), &Term::new(title, symbol, unit), value, &ground)
            };
            Ok(Self {
                name: rail.name,
                height: figure("rail_h", "Высота рельса", "h_r", "мм", rail.height)?,
                foot: figure("rail_b", "Ширина подошвы рельса", "b_р", "мм", rail.foot)?,
                mass: figure("rail_m", "Масса одного метра рельса", "m_r", "кг/м", rail.mass)?,
                inertia: figure(steps[0], "Момент инерции рельса", "I_р", "см⁴", rail.inertia[0])?,
                torsion: figure(steps[1], "Момент инерции рельса при кручении", "I_t.р", "см⁴", rail.inertia[1])?,
            })
        })
    }

    pub fn describe(&self, trace: &mut Trace) {
        trace.remark("crane_girder_rail", || {
            let values = [self.height, self.foot, self.mass, self.inertia, self.torsion];
            vec![("name", self.name.into()), ("values", Cell::from(&values[..]))]
        });
    }
}
