//! A working platform: a deck on rolled beams, welded girders, and columns with their caps and bases.
//!
//! Each part is designed by the function behind its own element type. The platform only fills in its keys.

pub mod floor;
pub mod frame;
pub mod plan;
pub mod slab;
pub mod steel;
mod variants;

use crate::calc::{Error, Result, Summary, Term, Trace, Val};
use crate::catalog::Catalog;
use crate::design::basis::{self, Basis};
use crate::design::girder::Search;
use crate::design::input::{Fields, Key, Shape};
use crate::design::sizes::{Size, count};
use crate::design::{ElementType, base, beam, cap, column, deck, girder, joint, rolled, splice, weld};

const SPAN: Key =
    Key::quantity("girder_span", Term::new("Пролёт главных балок", "L", "м"), 6.0, 30.0).step("L").required();
const SPACING: Key =
    Key::quantity("girder_spacing", Term::new("Шаг главных балок", "B", "м"), 3.0, 12.0).step("B").required();
const CELL_COUNTS: [Size; 2] = [
    count("cells_along", "Число ячеек вдоль главных балок", "n_L"),
    count("cells_across", "Число ячеек поперёк главных балок", "n_B"),
];
const CELLS: Key =
    Key::new("cells", "Число ячеек вдоль и поперёк главных балок", Shape::Size(&CELL_COUNTS)).about("по умолчанию 3x3");
const LIVE_LOAD: Key =
    Key::quantity("live_load", Term::new("Нормативная временная нагрузка", "p_n", "кПа"), 2.0, 60.0).required();
const LEVEL: Key = Key::quantity("deck_level", Term::new("Отметка верха настила", "H", "м"), 3.0, 20.0).required();
const MAX_DEPTH: Key =
    Key::quantity("max_depth", Term::new("Наибольшая строительная высота перекрытия", "H_стр", "м"), 0.6, 4.0)
        .about("по умолчанию не ограничена");
const BASE_DEPTH: Key = Key::measured(
    "base_depth",
    Term::new("Заглубление базы ниже пола", "h_з", "м"),
    crate::design::input::Measure { zero: true, ..crate::design::input::Measure::usual(0.0, 1.5) },
)
.about("по умолчанию 0,6 м");
const CATALOG: Key = rolled::CATALOG.about("двутавров для всех частей; по умолчанию — как для beam");

static BEAM_KEYS: [&[&Key]; 3] = [beam::PART_KEYS, basis::PART_KEYS, rolled::KEYS];
static DECK: Key =
    Key::part("deck", "Настил", &[&[&slab::KIND, &slab::UNIT_WEIGHT], deck::PART_KEYS, basis::PART_KEYS, weld::KEYS]);
static DECK_BEAM: Key = Key::part("deck_beam", "Балка настила", &BEAM_KEYS);
static SECONDARY_BEAM: Key = Key::part("secondary_beam", "Вспомогательная балка", &BEAM_KEYS);
static GIRDER: Key = Key::part("girder", "Главная балка", &[girder::PART_KEYS, basis::PART_KEYS, weld::KEYS]);
static JOINT: Key = Key::part("joint", "Сопряжение балок", &[joint::PART_KEYS, basis::PART_KEYS, weld::KEYS]);
static SPLICE: Key = Key::part("splice", "Монтажный стык главной балки", &[splice::PART_KEYS, &[&basis::GAMMA_C]]);
static COLUMN: Key = Key::part("column", "Колонна", &[column::PART_KEYS, basis::PART_KEYS, rolled::KEYS, weld::KEYS]);
static CAP: Key = Key::part("cap", "Оголовок колонны", &[cap::PART_KEYS, basis::PART_KEYS, weld::KEYS]);
static BASE: Key = Key::part("base", "База колонны", &[base::PART_KEYS, basis::PART_KEYS, weld::KEYS]);

pub static TYPE: ElementType = ElementType {
    name: "platform",
    title: "Рабочая площадка",
    keys: &[
        &[
            &SPAN,
            &SPACING,
            &CELLS,
            &LIVE_LOAD,
            &basis::GAMMA_F,
            &LEVEL,
            &MAX_DEPTH,
            &BASE_DEPTH,
            &base::CONCRETE,
            &CATALOG,
        ],
        &[&plan::LAYOUT, &plan::CONNECTION, &plan::VARIANTS, &girder::SEARCH],
        basis::KEYS,
        weld::KEYS,
        &[&DECK, &DECK_BEAM, &SECONDARY_BEAM, &GIRDER, &JOINT, &SPLICE, &COLUMN, &CAP, &BASE],
    ],
    run,
};

/// The assignment.
struct Platform<'a> {
    fields: &'a Fields,
    basis: Basis,
    span: Val,
    spacing: Val,
    cells: [Val; 2],
    live_load: Val,
    gamma_f: Val,
    level: Val,
    max_depth: Option<Val>,
    base_depth: Val,
    catalog: Catalog,
    /// One of [`slab::KIND`].
    deck_kind: &'static str,
    search: Search,
}

fn run(trace: &mut Trace, fields: &Fields) -> Result<Summary> {
    let platform = Platform::read(trace, fields)?;
    let plan = platform.compare(trace)?;
    trace.heading("platform_adopted");
    let grid = platform.lay_out(trace, &plan)?;
    grid.keep(trace);
    let floor = platform.floor(trace, &grid)?;
    let carrier = platform.carrier(trace, &grid, &floor)?;
    let supports = platform.supports(trace, &carrier)?;
    let mass = platform.take_off(trace, &floor, &carrier, &supports)?;
    Ok(Summary { mass: Some(mass), ..Summary::default() })
}

impl<'a> Platform<'a> {
    fn read(trace: &mut Trace, fields: &'a Fields) -> Result<Self> {
        let (span, spacing) = (fields.required(trace, &SPAN)?, fields.required(trace, &SPACING)?);
        let assumed =
            |trace: &mut Trace, (name, term): &Size| trace.input(*name, term, 3.0, crate::calc::Source::DEFAULT, None);
        let cells = match fields.size(trace, &CELLS)? {
            Some(cells) => cells,
            None => [assumed(trace, &CELL_COUNTS[0])?, assumed(trace, &CELL_COUNTS[1])?],
        };
        if cells.iter().any(|count| count.value().fract() != 0.0) {
            return Err(
                fields.blame(&CELLS, Error::refused("число ячеек должно быть целым").hint("например, cells: 3x3"))
            );
        }
        let live_load = fields.required(trace, &LIVE_LOAD)?;
        let platform = Self {
            fields,
            span,
            spacing,
            cells,
            live_load,
            gamma_f: basis::read_live_factor(trace, fields, live_load)?,
            level: fields.required(trace, &LEVEL)?,
            max_depth: fields.quantity(trace, &MAX_DEPTH)?,
            base_depth: fields.quantity_or(trace, &BASE_DEPTH, 0.6)?,
            basis: Basis::read(trace, fields, None)?,
            catalog: Catalog::from_key(fields.choice(trace, &CATALOG, rolled::usual_catalog(trace.code()).key())?)
                .unwrap_or(Catalog::GostR57837),
            deck_kind: fields.map(&DECK).choice(trace, &slab::KIND, "steel")?,
            search: Search::read(trace, fields)?,
        };
        if platform.catalog.is_channel() {
            return Err(fields.blame(
                &CATALOG,
                Error::refused("общий сортамент площадки должен быть сортаментом двутавров")
                    .hint("швеллеры задайте для отдельной части: deck_beam: {catalog: gost-8240}"),
            ));
        }
        super::read_shared(trace, fields)?;
        Ok(platform)
    }

    fn keys_of(&self, part: &Key) -> Fields {
        super::keys_of(self.fields, part)
    }
}
