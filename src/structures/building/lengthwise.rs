//! The building along its length: the wind on its gable, and the vertical bracing and the wall framing that take it.
//!
//! Only the weight of the roof bracing acts on the transverse frame, so all this is designed after the search.

use super::blocks::Blocks;
use super::constant::COLUMN;
use super::layout::Layout;
use super::loads::Loads;
use super::parts::{LOWER_COLUMN, Members, UPPER_COLUMN};
use super::{Building, roof_bracing};
use crate::calc::{Ground, Result, Term, Trace, Val, formulas, label};
use crate::design::bracing::{self, bar, force, scheme};
use crate::design::input::{Fields, Given, Key};
use crate::design::pieces::Bill;
use crate::design::stepped::{self, Form};
use crate::design::wall::{self, girt, post};
use crate::design::welded::WELDED_AREA;
use crate::design::{basis, sizes, weld};
use crate::norms::{ASSUMED, wind};
use crate::structures::takeoff::Lot;
use crate::structures::{keys_of, part};

formulas! {
    GABLE_PRESSURE: "Расчётное давление ветра на оба торца вместе",
        "w = γ_n*γ_f*w_0*k*(c_e + abs(c_1))*(1 + ζ*ν)", "γ_n, γ_f, w_0 кПа, k, c_e, c_1, ζ, ν -> кПа", Ground::LOADS;
    FRAMING_PRESSURE: "Нормативное давление ветра на фахверк", "w_ф = w_0*k*abs(c)*(1 + ζ*ν)", "w_0 кПа, k, c, ζ, ν -> кПа", Ground::LOADS;
    GABLE_ROW_LOAD: "Нагрузка на ряд колонн с одного метра высоты торца", "q = w*(L/2 + a)", "w кПа, L м, a м -> кН/м", Ground::MECHANICS;
    GABLE_AT_ROOF: "Сила от ветра в уровне нижних поясов ферм", "W_v = q*h^2/(2*H_0)", "q кН/м, h м, H_0 м -> кН", Ground::MECHANICS;
    GABLE_AT_GIRDER: "Сила от ветра в уровне подкрановых балок",
        "W_n = max(q*(h - (H_0 - H_v)/2), W_v)", "q кН/м, h м, H_0 м, H_v м, W_v кН -> кН", Ground::MECHANICS;
    GABLE_TOP: "Высота стены над нижними поясами ферм", "c = h - H_0", "h м, H_0 м -> м", Ground::GEOMETRY;
    GABLE_CELL: "Шаг стоек торца и узлов связей покрытия", "s = L/n", "L м, n -> м", Ground::GEOMETRY;
}

const BRACING: &[&[&Key]] =
    &[scheme::KEYS, bracing::PART_KEYS, &[&bar::CATALOG], bar::KEYS, basis::PART_KEYS, weld::KEYS];
const POST: &[&[&Key]] = &[post::PART_KEYS, basis::PART_KEYS, weld::KEYS];
const GIRT_SPACING: Key = Key { required: false, ..girt::SPACING }.about("по умолчанию 3 м");
const GIRT_WALL: Key =
    Key { required: false, ..wall::WALL_LOAD }.about("по умолчанию вес стен здания; 0, если панели стоят на столиках");

static LOWER_BRACING: Key = Key::part("lower_bracing", "Вертикальная связь ниже подкрановых балок", BRACING);
static UPPER_BRACING: Key = Key::part("upper_bracing", "Вертикальная связь выше подкрановых балок", BRACING);
static GABLE_POST: Key = Key::part("gable_post", "Стойка торцевого фахверка", POST);
static SIDE_POST: Key = Key::part("side_post", "Стойка продольного фахверка", POST);
static GIRT: Key =
    Key::part("girt", "Ригель фахверка", &[&[&GIRT_SPACING, &GIRT_WALL], girt::PART_KEYS, basis::PART_KEYS]);

pub static PARTS: &[&Key] = &[&LOWER_BRACING, &UPPER_BRACING, &roof_bracing::PART, &GABLE_POST, &SIDE_POST, &GIRT];

/// The wind along the building.
pub(super) struct Gable {
    /// On one row of columns, for a metre of height.
    pub line: Val,
    /// On one row: at the bottom chords, and at the crane girders.
    pub forces: [Val; 2],
    /// Of the wall above the bottom chords.
    pub top: Val,
    /// The number of panels of the roof's transverse bracing, and their width.
    pub cells: [Val; 2],
    /// The frames of the longest block.
    pub frames: Val,
    /// Normative, on a post or a girt.
    pressure: Val,
}

/// The steel that is not in the transverse frames, by kind: its title, its count and its bill.
pub struct Lengthwise(Vec<(&'static str, f64, Bill)>);

impl Lengthwise {
    pub fn lots(&self) -> impl Iterator<Item = Lot<'_>> {
        self.0.iter().filter(|(_, count, _)| *count > 0.0).map(|(title, count, bill)| Lot {
            title,
            count: *count,
            bill,
        })
    }
}

/// The area that one plane of bracing holds, its grade, and the number of planes.
fn held(trace: &mut Trace, column: &stepped::Designed, words: &str) -> Result<(Val, String, f64)> {
    Ok(match &column.form {
        Form::Solid { section, grade } => {
            let plates = [section.web[0], section.web[1], section.flange[0], section.flange[1]];
            let area = trace.folded(true, |trace| trace.eval(label("A").detail(words), &WELDED_AREA, plates))?;
            (area, grade.clone(), 1.0)
        }
        Form::Laced(branches) => {
            let is_outer = branches.outer.area.value() > branches.crane.area.value();
            let branch = if is_outer { &branches.outer } else { &branches.crane };
            (branch.area, branch.grade.clone(), 2.0)
        }
    })
}

impl Building<'_> {
    pub(super) fn lengthwise(
        &self,
        trace: &mut Trace,
        (layout, blocks): (&Layout, Blocks),
        loads: &Loads,
        members: &Members,
    ) -> Result<Lengthwise> {
        trace.chapter("building_lengthwise");
        let cells = roof_bracing::cells(trace, self.span)?;
        let (gable, clear, columns) = trace.scope("gable", |trace| {
            let gable = self.gable(trace, (layout, blocks), loads, cells)?;
            let size = sizes::mm("upper_height", "Высота связи выше подкрановых балок", "H_св");
            let clear = sizes::derive(trace, size, &sizes::LESS, [layout.lengths[0], layout.girder_depth])?;
            let mut held = |name: &str, column, words| trace.scope(name, |trace| held(trace, column, words));
            let lower = held("lower", &members.lower, "подкрановой части колонны")?;
            Ok((gable, clear, [lower, held("upper", &members.upper, "надкрановой части колонны")?]))
        })?;
        let planes = columns[0].2;
        let mut brace = |key: &Key, (area, grade, _): &(Val, String, f64), own: &dyn Fn(Fields) -> Fields, derived| {
            let fields = own(keys_of(self.fields, key))
                .with(&scheme::BAY, self.bay)
                .with(&force::COLUMNS, gable.frames)
                .with(&force::COLUMN_AREA, *area)
                .with(&force::COLUMN_STEEL, Given::Text(grade.clone()))
                .with(&bar::HEAVY_CRANES, self.has_heavy_cranes());
            part(trace, key, &bracing::TYPE, |trace| bracing::design(trace, &fields, Some(&self.basis), derived))
        };
        let tier = |fields: Fields, place: &'static str, height: Val, wind: Val| {
            fields.with(&bracing::PLACE, Given::Choice(place)).with(&scheme::HEIGHT, height).with(&force::WIND, wind)
        };
        let below = |fields| {
            tier(fields, "below", layout.lengths[1], gable.forces[1]).with(&force::BRAKING, loads.crane.braking_along)
        };
        let lower = brace(&LOWER_BRACING, &columns[0], &below, 1)?;
        let upper = brace(&UPPER_BRACING, &columns[1], &|fields| tier(fields, "above", clear, gable.forces[0]), 0)?;
        if upper.strut.is_empty() {
            let (message, hint) = ("по верху колонн нужны распорки", "уберите strut: none");
            return Err(self.fields.map(&UPPER_BRACING).refusal(&bracing::STRUT, message, hint));
        }
        let strut =
            trace.folded(true, |trace| trace.scope("column_strut", |trace| Bill::weigh(trace, &upper.strut)))?;
        let roof = self.roof_bracing(trace, blocks, &gable)?;
        self.show_bracing(trace, (layout, blocks), cells, [&lower, &upper]);

        let rows = 2.0 * blocks.count as f64;
        let [lower_bays, upper_bays] = blocks.braced.map(|bays| rows * bays as f64);
        let mut steel = Lengthwise(vec![
            (LOWER_BRACING.term.title, planes * lower_bays, lower.bill),
            (UPPER_BRACING.term.title, upper_bays, upper.bill),
            ("Распорка по верху колонн", 2.0 * blocks.bays as f64 - upper_bays, strut),
            (roof_bracing::PART.term.title, 1.0, roof),
        ]);
        self.frame_walls(trace, layout, loads, &gable, &mut steel)?;
        trace.not_covered("трение ветра о кровлю и стены; удар крана о тупиковый упор");
        trace.not_covered("колонны, базы, подкрановые балки и пояса ферм под усилиями от связей и фахверка");
        trace.not_covered("прогоны, стеновые панели и их столики; решётка между плоскостями связей");
        if [&UPPER_COLUMN, &LOWER_COLUMN, &COLUMN].iter().any(|part| self.fields.map(part).is_set(&stepped::LENGTH_Y)) {
            trace.not_covered("распорки, уменьшающие расчётную длину колонн из плоскости рамы");
        }
        Ok(steel)
    }

    fn gable(
        &self,
        trace: &mut Trace,
        (layout, blocks): (&Layout, Blocks),
        loads: &Loads,
        cells: f64,
    ) -> Result<Gable> {
        trace.heading("building_gable_wind");
        trace.say("building_gable_wind_method");
        let (height, terrain, base) = (layout.top_level, loads.wind.terrain, loads.wind.pressure);
        let factor = wind::height_factor(trace, label("k"), terrain, height)?;
        let gust = wind::gust_factor(trace, label("zeta"), terrain, height)?;
        let correlation = wind::correlation(trace, self.span, height)?;
        let [front, back] = [wind::wall_factor(trace, false)?, wind::wall_factor(trace, true)?];
        let operands = [self.basis.gamma_n, wind::load_factor(trace)?, base, factor, front, back, gust, correlation];
        let pressure = trace.eval("w", &GABLE_PRESSURE, operands)?;
        let term = Term::new("Аэродинамический коэффициент у края боковой стены", "c_A", "");
        let edge = trace.lookup("c_edge", &term, -1.0, &Ground::LOADS.tables(["В.2", "", ""]))?;
        let term = Term::new("Наибольший коэффициент корреляции пульсаций", "ν_max", "");
        let local = trace.lookup("nu_max", &term, 0.95, &ASSUMED)?;
        let on_framing = trace.eval("w_framing", &FRAMING_PRESSURE, [base, factor, edge, gust, local])?;

        trace.heading("building_gable_forces");
        trace.say("building_gable_forces_method");
        let line = trace.eval("q", &GABLE_ROW_LOAD, [pressure, self.span, layout.face])?;
        let above = trace.eval("W_upper", &GABLE_AT_ROOF, [line, height, layout.clear_height])?;
        let below =
            trace.eval("W_lower", &GABLE_AT_GIRDER, [line, height, layout.clear_height, layout.lengths[0], above])?;
        let top = trace.eval("top", &GABLE_TOP, [height, layout.clear_height])?;
        let term = Term::new("Число панелей поперечной связевой фермы", "n_п", "");
        let cells = trace.choose("cells", &term, cells, "по числу панелей нижнего пояса фермы", &[])?;
        let cells = [cells, trace.eval("cell", &GABLE_CELL, [self.span, cells])?];
        let frames = sizes::count("frames", "Число рам в блоке", "n_р");
        let frames = sizes::fixed(trace, frames, (blocks.longest() + 1) as f64)?;
        Ok(Gable { line, forces: [above, below], top, cells, frames, pressure: on_framing })
    }

    /// The side walls have posts and girts only if `post_spacing` says so; otherwise their panels span the bay.
    fn frame_walls(
        &self,
        trace: &mut Trace,
        layout: &Layout,
        loads: &Loads,
        gable: &Gable,
        steel: &mut Lengthwise,
    ) -> Result<()> {
        let ([cells, cell], side) = (gable.cells, loads.wind.post_spacing);
        if side.is_none() {
            self.fields.refuse(&[&SIDE_POST], "стоек продольного фахверка нет, пока не задан post_spacing")?;
        }
        let loaded = |key: &Key| {
            keys_of(self.fields, key).with(&wall::WIND, gable.pressure).with(&wall::WALL_LOAD, self.wall_load)
        };
        let span = side.filter(|side| side.m() > cell.m()).unwrap_or(cell);
        let (girt, pitch) = part(trace, &GIRT, &girt::TYPE, |trace| {
            let fields = loaded(&GIRT).with(&girt::SPAN, span);
            let (pitch, (bill, summary)) = girt::design(trace, &fields, Some(&self.basis))?;
            Ok(((bill, pitch), summary))
        })?;
        let mut post = |key: &'static Key, spacing: Val, is_derived: bool| {
            let fields = loaded(key)
                .with(&post::HEIGHT, layout.height)
                .with(&post::OVERHANG, gable.top)
                .with(&post::SPACING, spacing)
                .with(&post::RESTRAINT, pitch);
            part(trace, key, &post::TYPE, |trace| post::design(trace, &fields, Some(&self.basis), is_derived))
        };
        let mut girts = 2.0 * cells.value();
        steel.0.push((GABLE_POST.term.title, girts - 2.0, post(&GABLE_POST, cell, true)?));
        if let Some(spacing) = side {
            let (spans, bays) = ((self.bay.m() / spacing.m() - 1e-6).ceil(), 2.0 * self.bays as f64);
            steel.0.push((SIDE_POST.term.title, (spans - 1.0) * bays, post(&SIDE_POST, spacing, false)?));
            girts += spans * bays;
            trace.not_covered("ветровые фермы, на которые опираются стойки продольного фахверка");
        }
        steel.0.push((GIRT.term.title, girts * (layout.top_level.m() / pitch.m()).ceil(), girt));
        Ok(())
    }
}
