//! The dead load of a roof: its layers in a table, per square metre and per metre of the girder.

use super::{GIRDER_KEYS, Girder, GirderLoad, summary};
use crate::calc::unit::Unit;
use crate::calc::{Cell, Error, Ground, Result, Source, Summary, Term, Trace, Val, formulas, label};
use crate::design::ElementType;
use crate::design::input::{Fields, Key, Measure, Shape};
use crate::norms::loads;

const WEIGHT: Term = Term::new("Нормативный вес слоя", "p_n", "кПа");

formulas! {
    ROOF_LAYER_BY_DENSITY: WEIGHT.title, "p_n = t*ρ*g", "t м, ρ кг/м³, g кН/кг -> кПа", Ground::TEXTBOOK;
    ROOF_LAYER_BY_WEIGHT: WEIGHT.title, "p_n = t*γ", "t м, γ кН/м³ -> кПа", Ground::TEXTBOOK;
    ROOF_LAYER_DESIGN: "Расчётный вес слоя", "p = γ_f*p_n", "γ_f, p_n кПа -> кПа", Ground::LOADS;
    ROOF_SERVICE_LINE: "Нормативная постоянная нагрузка на 1 м ригеля",
        "g_n = g_0n*B/cos(α*pi/180)", "g_0n кПа, B м, α ° -> кН/м", Ground::TEXTBOOK;
    ROOF_DESIGN_LINE: "Расчётная постоянная нагрузка на 1 м ригеля",
        "g = γ_n*g_0*B/cos(α*pi/180)", "γ_n, g_0 кПа, B м, α ° -> кН/м", Ground::TEXTBOOK;
}

/// The greatest factor of a dead load, that of layers made on site.
const DEFAULT_FACTOR: f64 = 1.3;
const UNIT_WEIGHT: Term = Term::new("Удельный вес материала слоя", "γ", "кН/м³");

const NAME: Key = Key::new("name", "Наименование слоя", Shape::Text);
const VALUE: Key = Key::quantity("value", WEIGHT, 0.001, 10.0).about("на 1 м² ската; или задайте thickness и density");
const THICKNESS: Key = Key::quantity("thickness", Term::new("Толщина слоя", "t", "мм"), 0.1, 1000.0);
const DENSITY: Key = Key::measured(
    "density",
    Term::new("Плотность материала слоя", "ρ", "кг/м³"),
    Measure { others: &[("кН/м³", (0.1, 80.0))], ..Measure::usual(10.0, 8000.0) },
)
.about("или удельный вес в кН/м³");
const GAMMA_F: Key = Key::quantity("gamma_f", loads::LOAD_FACTOR, 1.0, 1.4)
    .about("1,05 — сталь, 1,1 — бетон и дерево, 1,2 — заводские слои, 1,3 — построечные; по умолчанию 1,3");
pub const ROOF: Key =
    Key::new("roof", "Состав покрытия", Shape::List(&[&NAME, &VALUE, &THICKNESS, &DENSITY, &GAMMA_F])).required();

pub static TYPE: ElementType =
    ElementType {
        name: "roof_load", title: "Постоянная нагрузка от покрытия", keys: &[&[&ROOF], GIRDER_KEYS], run
    };

#[derive(Debug, Clone, Copy)]
pub enum Weight {
    PerArea(Val),
    /// A thickness, and a density or a unit weight.
    Solid([Val; 2]),
}

#[derive(Debug, Clone)]
pub struct Layer {
    pub name: String,
    pub weight: Weight,
    pub gamma_f: Val,
}

#[derive(Debug, Clone, Copy)]
pub struct RoofOutcome {
    /// The normative and the design weight of a square metre of the slope.
    pub pressures: [Val; 2],
    pub line: GirderLoad,
}

fn run(trace: &mut Trace, fields: &Fields) -> Result<Summary> {
    let layers = read(trace, fields)?;
    let girder = Girder::read(trace, fields)?;
    let RoofOutcome { pressures, line } = design(trace, &layers, &girder)?;
    trace.finding("roof_load_result", || [line.cells(), vec![("pressures", Cell::from(&pressures[..]))]].concat());
    trace.not_covered("вес конструкций и оборудования, не включённых в состав покрытия");
    Ok(summary(trace, &[("g", line.design)]))
}

/// Records the list `roof`. The note shows it in the table that [`design`] makes.
pub fn read(trace: &mut Trace, fields: &Fields) -> Result<Vec<Layer>> {
    let read = |(item, number): (&Fields, usize)| {
        let index = number.to_string();
        trace.folded(true, |trace| trace.scope(&format!("layer_{index}"), |trace| read_layer(trace, item, &index)))
    };
    fields.list(&ROOF).iter().zip(1..).map(read).collect()
}

fn read_layer(trace: &mut Trace, fields: &Fields, index: &str) -> Result<Layer> {
    let is_weight = fields.unit(trace, &DENSITY)?.is_some_and(|unit| unit.dimension == Unit::of("кН/м³").dimension);
    let numbered = |key: &Key| label(key.step).index(index).detail(index);
    let mut read = |key: &Key, term: &Term| fields.quantity_as(trace, key, numbered(key), term);
    let (value, thickness) = (read(&VALUE, &VALUE.term)?, read(&THICKNESS, &THICKNESS.term)?);
    let density = read(&DENSITY, if is_weight { &UNIT_WEIGHT } else { &DENSITY.term })?;
    let weight = match (value, thickness, density) {
        (Some(value), None, None) => Weight::PerArea(value),
        (None, Some(thickness), Some(density)) => Weight::Solid([thickness, density]),
        _ => {
            let fault = if value.is_some() { "задан дважды" } else { "не задан" };
            let hint = "задайте либо value, например 0,4 кПа, либо thickness вместе с density";
            return Err(fields.refusal(&VALUE, format!("вес слоя {index} {fault}"), hint));
        }
    };
    let factor = numbered(&GAMMA_F).title("Коэффициент надёжности по нагрузке для слоя");
    let gamma_f = match fields.quantity_as(trace, &GAMMA_F, factor, &GAMMA_F.term)? {
        Some(given) => given,
        None => trace.input(factor, &GAMMA_F.term, DEFAULT_FACTOR, Source::DEFAULT, None)?,
    };
    Ok(Layer { name: fields.text(&NAME).map_or_else(|| format!("Слой {index}"), str::to_owned), weight, gamma_f })
}

/// Records the table of layers, `g0n` and `g0` per square metre, and `gn` and `g` per metre of the girder's plan.
pub fn design(trace: &mut Trace, layers: &[Layer], girder: &Girder) -> Result<RoofOutcome> {
    if layers.is_empty() {
        return Err(Error::refused("состав покрытия пуст").hint("задайте хотя бы один слой").at(ROOF.name).fatal());
    }
    trace.heading("roof_load_layers");
    let (weights, pressures) = trace.folded(true, |trace| {
        let weigh = |(layer, number): (&Layer, usize)| {
            trace.scope(&format!("layer_{number}"), |trace| weigh(trace, layer, &number.to_string()))
        };
        let weights = layers.iter().zip(1..).map(weigh).collect::<Result<Vec<[Val; 2]>>>()?;
        let mut total = |name: &str, title, symbol, kind: usize| {
            let column: Vec<Val> = weights.iter().map(|pair| pair[kind]).collect();
            trace.sum(name, &Term::new(title, symbol, "кПа"), &column, &Ground::LOADS)
        };
        let service = total("g0n", "Нормативный вес 1 м² покрытия", "g_0n", 0)?;
        let pressures = [service, total("g0", "Расчётный вес 1 м² покрытия", "g_0", 1)?];
        Ok((weights, pressures))
    })?;
    if layers
        .iter()
        .any(|layer| matches!(layer.weight, Weight::Solid([_, density]) if trace.unit_of(density) == "кг/м³"))
    {
        trace.say("roof_load_gravity");
    }
    trace.table("roof_load_table", || {
        let row = |(layer, [service, design]): (&Layer, &[Val; 2])| {
            let solid = if let Weight::Solid(solid) = &layer.weight { Cell::from(&solid[..]) } else { Cell::Empty };
            vec![layer.name.as_str().into(), solid, service.figure(), layer.gamma_f.figure(), design.figure()]
        };
        let total = vec!["Итого".into(), Cell::Empty, pressures[0].figure(), Cell::Empty, pressures[1].figure()];
        layers.iter().zip(&weights).map(row).chain([total]).collect()
    });
    trace.heading("roof_load_line");
    let service = trace.eval("gn", &ROOF_SERVICE_LINE, [pressures[0], girder.bay, girder.slope])?;
    let design = trace.eval("g", &ROOF_DESIGN_LINE, [girder.gamma_n, pressures[1], girder.bay, girder.slope])?;
    Ok(RoofOutcome { pressures, line: girder.carry(trace, "g", service, design)? })
}

/// The normative and the design weight of a layer.
fn weigh(trace: &mut Trace, layer: &Layer, index: &str) -> Result<[Val; 2]> {
    let numbered = |name| label(name).index(index).detail(index);
    let service = match layer.weight {
        Weight::PerArea(value) => value,
        Weight::Solid([thickness, density]) if density.to(Unit::of(UNIT_WEIGHT.unit)).is_nan() => {
            let gravity = loads::gravity(trace)?;
            trace.eval(numbered("value"), &ROOF_LAYER_BY_DENSITY, [thickness, density, gravity])?
        }
        Weight::Solid(solid) => trace.eval(numbered("value"), &ROOF_LAYER_BY_WEIGHT, solid)?,
    };
    Ok([service, trace.eval(numbered("design"), &ROOF_LAYER_DESIGN, [layer.gamma_f, service])?])
}
