//! The steel frame of a one-storey, one-span building with bridge cranes.
//!
//! Its forces depend on its sections, and its layout on its crane girder. So the whole design is one pass from a
//! [`Guess`]; `search` repeats that pass in trials until the guess agrees with what it gives, and it is then recorded.

pub mod agreement;
mod blocks;
pub mod constant;
pub mod forces;
mod keys;
pub mod layout;
pub mod lengths;
pub mod lengthwise;
pub mod loads;
mod parts;
pub mod passage;
pub mod roof_bracing;
pub mod scheme;
mod schemes;
mod search;
pub mod spatial;
pub mod steel;
pub mod sway;

use crate::calc::{Result, Summary, Trace, Val, number};
use crate::design::basis::Basis;
use crate::design::input::{Fields, Key};
use crate::design::loads::passport::Crane;
use crate::design::loads::roof::{self, Layer};
use crate::design::loads::site::Site;
use crate::design::loads::snow::Snow;
use crate::design::{ElementType, frame, select};
use forces::Forces;
use keys::*;
use layout::Layout;
use loads::Loads;
use scheme::{Scheme, Signs};
use search::Guess;

pub static TYPE: ElementType =
    ElementType { name: "crane_building", title: "Каркас здания", keys: ALL, run };

/// The sizes and the assumptions that the user gives.
struct Pinned {
    over_rail: Option<Val>,
    clear_height: Option<Val>,
    girder_depth: Option<Val>,
    face: Option<Val>,
    /// Of the upper part, or of a constant column.
    upper_depth: Option<Val>,
    rail_offset: Option<Val>,
    truss_weight: Option<Val>,
    bracing_weight: Option<Val>,
    masses: [Option<Val>; 2],
    centroid: Option<Val>,
    inertias: [Option<Val>; 3],
}

/// The assignment.
struct Building<'a> {
    fields: &'a Fields,
    basis: Basis,
    span: Val,
    bay: Val,
    length: Val,
    bays: usize,
    rail_level: Val,
    base_depth: Val,
    sag_gap: Val,
    parapet: Val,
    wall_load: Val,
    /// Whether the columns have one section and brackets.
    is_constant: bool,
    is_rigid: bool,
    is_spatial: bool,
    is_heated: bool,
    is_cold: bool,
    site: Site<'a>,
    snow: Snow,
    layers: Vec<Layer>,
    crane: Crane,
    crane_sizes: [Option<Val>; 2],
    pinned: Pinned,
}

/// The frame as one pass solves it.
struct Pass {
    loads: Loads,
    scheme: Scheme,
    disc: Option<spatial::Disc>,
    /// Those that it was solved with.
    inertias: [Val; 3],
}

/// The steels that table В.1 of СП 16.13330.2011 does not allow in such a frame below −45 °C.
const UNFIT_FOR_COLD: [&str; 3] = ["С235", "С245", "С255"];

/// How often the design is repeated because its roof bracing outweighs what the frame was loaded with.
const MOST_REDESIGNS: usize = 2;

fn run(trace: &mut Trace, fields: &Fields) -> Result<Summary> {
    let building = Building::read(trace, fields)?;
    building.read_passage(trace)?;
    let (start, mut near, mut redesigns) = (trace.checkpoint(), None, 0);
    loop {
        let (guess, rechecked) = building.search(trace, near)?;
        let summary = record(trace, &building, &guess, rechecked)?;
        let Some(bracing_weight) = building.heavier_bracing(trace).filter(|_| redesigns < MOST_REDESIGNS) else {
            return Ok(summary);
        };
        (near, redesigns) = (Some(Guess { bracing_weight, ..guess }), redesigns + 1);
        trace.rewind(&start);
    }
}

fn record(trace: &mut Trace, building: &Building, guess: &Guess, rechecked: [f64; 2]) -> Result<Summary> {
    let layout = building.lay_out(trace, guess)?;
    let blocks = building.divide(trace)?;
    let girder = building.crane_girder(trace, &layout)?;
    let (pass, members) = building.pass(trace, guess, (&layout, blocks, &girder), Building::members)?;
    trace.chapter("building_agreement");
    building.compare(trace, &layout, &girder, &pass, &members)?;
    agreement::report_recheck(trace, rechecked, building.is_constant)?;
    building.check_sway(trace, (&layout, &pass.loads), &pass.scheme, pass.disc, members.inertias)?;
    let lengthwise = building.lengthwise(trace, (&layout, blocks), &pass.loads, &members)?;
    let mass = building.take_off(trace, (&layout, blocks), &girder, &members, &lengthwise)?;
    Ok(Summary { mass: Some(mass), ..Summary::default() })
}

fn refuse_brittle_steel(fields: &Fields, basis: &Basis) -> Result<()> {
    let parts = [&CRANE_GIRDER, &TRUSS, &UPPER_COLUMN, &LOWER_COLUMN, &STEP_JOINT, &BASE].map(|part| fields.map(part));
    let parts = parts.into_iter().chain(lengthwise::PARTS.iter().map(|part| fields.map(part)));
    let grades = [fields, fields.map(&COLUMN), fields.map(&BRACKET), fields.map(&passage::WALKWAY)]
        .into_iter()
        .chain(parts)
        .map(|keys| (keys, basis.of_part(keys).grade));
    grades.into_iter().find(|(_, grade)| UNFIT_FOR_COLD.contains(&grade.as_str())).map_or(Ok(()), |(keys, grade)| {
        let message = format!("сталь {grade} не применяют при расчётной температуре ниже минус 45 °C");
        Err(keys.refusal(&crate::design::basis::STEEL, message, "задайте, например, steel: С345"))
    })
}

impl<'a> Building<'a> {
    fn read(trace: &mut Trace, fields: &'a Fields) -> Result<Self> {
        let [span, bay, length, rail_level] =
            [&SPAN, &BAY, &LENGTH, &RAIL_LEVEL].map(|key| fields.required(trace, key));
        let (span, bay, length, rail_level) = (span?, bay?, length?, rail_level?);
        for (key, size, range) in
            [(&SPAN, span, 18.0..=36.0), (&BAY, bay, 4.0..=12.0), (&RAIL_LEVEL, rail_level, 4.0..=40.0)]
        {
            if !range.contains(&size.m()) {
                let message = format!("{} — вне пределов от {} до {} м", key.name, range.start(), range.end());
                return Err(fields.refusal(
                    key,
                    message,
                    "другое здание можно рассчитать по частям, начав с type: frame",
                ));
            }
        }
        let bays = (length.m() / bay.m()).round();
        if !(1.0..=1000.0).contains(&bays) || (bays * bay.mm() - length.mm()).abs() > 1.0 {
            let hint = format!("например, {} м", number::russian(bays.clamp(1.0, 1000.0) * bay.m()));
            return Err(fields.refusal(
                &LENGTH,
                "длина здания должна быть кратна шагу рам, не более тысячи шагов",
                hint,
            ));
        }
        let site = Site::read(trace, fields)?;
        let snow = Snow::read(trace, fields, &site)?;
        let is_constant = constant::read(trace, fields)?;
        let is_rigid = fields.choice(trace, &JOINT, "rigid")? == "rigid";
        let [is_spatial, is_heated, is_cold] =
            [(&SPATIAL, false), (&HEATED, true), (&COLD, false)].map(|(key, default)| fields.flag(trace, key, default));
        let usual_gap = match span.m() {
            ..=18.0 => 200.0,
            ..=30.0 => 300.0,
            _ => 400.0,
        };
        let [base_depth, sag_gap, parapet, wall_load] =
            [(&BASE_DEPTH, 750.0), (&SAG_GAP, usual_gap), (&PARAPET, 600.0), (&WALL_LOAD, 0.0)]
                .map(|(key, default)| fields.quantity_or(trace, key, default));
        let basis = Basis::of_structure(trace, fields)?;
        if fields.is_true(&COLD) {
            refuse_brittle_steel(fields, &basis)?;
        }
        super::read_shared(trace, fields)?;
        let mut given = |key: &Key| fields.quantity(trace, key);
        let (column_depth, column_inertia) = (given(&COLUMN_DEPTH)?, given(&COLUMN_INERTIA)?);
        let pinned = Pinned {
            over_rail: given(&OVER_RAIL)?,
            clear_height: given(&CLEAR_HEIGHT)?,
            girder_depth: given(&GIRDER_DEPTH)?,
            face: given(&FACE)?,
            upper_depth: given(&UPPER_DEPTH)?.or(column_depth),
            rail_offset: given(&RAIL_OFFSET)?,
            truss_weight: given(&TRUSS_WEIGHT)?,
            bracing_weight: given(&BRACING_WEIGHT)?,
            masses: [given(&MASSES[0])?, given(&MASSES[1])?],
            centroid: given(&CENTROID)?,
            inertias: [
                given(&INERTIAS[0])?.or(column_inertia),
                given(&INERTIAS[1])?.or(column_inertia),
                given(&INERTIAS[2])?,
            ],
        };
        if pinned.truss_weight.is_some_and(|weight| weight.value() == 0.0) && pinned.bracing_weight.is_some() {
            fields.refuse(&[&BRACING_WEIGHT], "при truss_weight: 0 вес ферм и связей входит в roof")?;
        }
        let [crane_height, overhang] = CRANE_SIZES.map(|key| fields.map(&CRANE).quantity(trace, key));
        let layers = trace.scope("loads", |trace| roof::read(trace, fields))?;
        if layers.is_empty() {
            return Err(fields.refusal(&roof::ROOF, "состав покрытия пуст", "задайте хотя бы один слой"));
        }
        let crane = Crane::read(trace, fields, Some(span))?;
        if is_constant {
            constant::refuse_heavy_crane(fields, &crane)?;
        }
        Ok(Self {
            fields,
            basis,
            span,
            bay,
            length,
            bays: bays as usize,
            rail_level,
            base_depth: base_depth?,
            sag_gap: sag_gap?,
            parapet: parapet?,
            wall_load: wall_load?,
            is_constant,
            is_rigid,
            is_spatial: is_spatial?,
            is_heated: is_heated?,
            is_cold: is_cold?,
            site,
            snow,
            layers,
            crane,
            crane_sizes: [crane_height?, overhang?],
            pinned,
        })
    }

    /// Gathers the loads and solves the frame, and gives its forces and its assumed inertias to `then`.
    fn pass<T>(
        &self,
        trace: &mut Trace,
        guess: &Guess,
        (layout, blocks, girder): (&Layout, blocks::Blocks, &parts::Girder),
        then: impl FnOnce(&Self, &mut Trace, parts::Setting, &Forces, [Val; 3]) -> Result<T>,
    ) -> Result<(Pass, T)> {
        let loads = self.gather(trace, layout, girder, guess)?;
        trace.chapter("building_statics");
        let (scheme, inertias, disc, keys) = trace.scope("statics", |trace| {
            trace.heading("building_scheme");
            trace.remark("building_scheme_method", || {
                vec![("rigid", self.is_rigid.into()), ("constant", self.is_constant.into())]
            });
            let scheme = Scheme::record(trace, self.span, layout, loads.centroid, self.is_rigid)?;
            let mut assume = |part: usize, key: &Key| {
                let pinned = self.pinned.inertias[part].filter(|_| !guess.is_exact);
                select::adopt(trace, pinned, &key.sized(), guess.inertias[part], &[])
            };
            let upper = assume(0, if self.is_constant { &COLUMN_INERTIA } else { &INERTIAS[0] })?;
            let lower = if self.is_constant { upper } else { assume(1, &INERTIAS[1])? };
            let inertias = [upper, lower, assume(2, &INERTIAS[2])?];
            let (stiffnesses, signs) = (Scheme::stiffnesses(trace, inertias, self.is_constant)?, &mut Signs(trace, 0));
            let disc = self
                .is_spatial
                .then(|| spatial::find(signs, &scheme, stiffnesses, (&self.crane, &loads), blocks))
                .transpose()?;
            Ok((
                scheme,
                inertias,
                disc,
                scheme.keys(stiffnesses, scheme.cases(signs, &loads, disc.map(|disc| disc.reactions))?),
            ))
        })?;
        let forces =
            trace.element("frame", frame::TYPE.name, "Статический расчёт рамы", |trace| {
                let analysis = frame::analyse(trace, &keys)?;
                let summary =
                    Summary { description: Some("поперечная рама".to_owned()), ..Summary::default() };
                Ok((Forces::find(trace, &keys, analysis, self.is_constant)?, summary))
            })?;
        let found = then(self, trace, (layout, &loads, girder), &forces, inertias)?;
        Ok((Pass { loads, scheme, disc, inertias }, found))
    }
}
