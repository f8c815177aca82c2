//! Look-up tables of capacities, as in the design office's guide, computed by the formulas of the checks.

pub mod anchors;
mod bases;
pub mod columns;
mod plates;
mod tabulate;

use super::base::BEARING_STRENGTH;
use super::base::plating::MILLED;
use super::basis::{GAMMA_C, STEEL};
use super::column::ROLE;
use super::input::{Fields, Key, Measure, Shape};
use super::rolled::{CATALOG, Pick, SECTION, SERIES};
use super::{ElementType, method};
use crate::calc::{Formula, Result, Summary, Term, Trace, number};
use crate::catalog::Catalog;

pub static FORMULAS: &[&[&Formula]] = &[anchors::FORMULAS, columns::FORMULAS];

/// The most values that a list of arguments may have.
const MOST_VALUES: usize = 40;

const KINDS: [(&str, &str); 9] = [
    ("i_columns", "колонны из двутавров"),
    ("two_channels", "колонны из двух швеллеров"),
    ("plate_overhangs", "вылеты консолей опорных плит"),
    ("plate_spans", "пролёты опорных плит"),
    ("anchors", "фундаментные болты"),
    ("anchor_plates", "анкерные плитки"),
    ("i_bases", "базы двутавров без траверс"),
    ("channel_bases", "базы двух швеллеров без траверс"),
    ("closed_bases", "базы квадратных замкнутых сечений без траверс"),
];
const KIND: Key = Key::new("kind", "Содержание таблицы", Shape::Choice(&KINDS)).required();

const fn list(name: &'static str, title: &'static str, unit: &'static str, from: f64, to: f64) -> Key {
    Key { term: Term::new(title, "", unit), ..Key::new(name, title, Shape::Quantities(Measure::usual(from, to))) }
}

const LENGTHS: Key = list("lengths", "Расчётные длины", "м", 0.5, 40.0).about("по умолчанию от 3 до 12 м");
const WIDTHS: Key = list("widths", "Ширины сквозных сечений", "мм", 100.0, 1500.0).about("по умолчанию 300 и 400 мм");
const SIDES: Key = list("sides", "Стороны сечений", "мм", 100.0, 1500.0).about("по умолчанию от 320 до 600 мм");
const THICKNESSES: Key = list("thicknesses", "Толщины плит", "мм", 10.0, 160.0).about("по умолчанию от 20 до 60 мм");
const BEARING_STRENGTHS: Key =
    list("bearing_strengths", "Сопротивления бетона смятию", "МПа", 4.0, 40.0).about("по умолчанию от 8 до 20 МПа");
const BEARING: Key = BEARING_STRENGTH.about("для таблиц баз; по умолчанию 10,5 МПа, как обычно для бетона В15");

/// The keys that only some kinds have, each with those kinds.
const OWN_KEYS: [(&Key, &[&str]); 16] = {
    const PROFILES: &[&str] = &["i_columns", "two_channels", "i_bases", "channel_bases"];
    const COLUMNS: &[&str] = &["i_columns", "two_channels"];
    const PLATES: &[&str] =
        &["anchor_plates", "plate_overhangs", "plate_spans", "i_bases", "channel_bases", "closed_bases"];
    const STEELS: &[&str] = &[COLUMNS[0], COLUMNS[1], PLATES[0], PLATES[1], PLATES[2], PLATES[3], PLATES[4], PLATES[5]];
    [
        (&STEEL, STEELS),
        (&GAMMA_C, STEELS),
        (&CATALOG, PROFILES),
        (&SERIES, PROFILES),
        (&SECTION, PROFILES),
        (&LENGTHS, COLUMNS),
        (&ROLE, COLUMNS),
        (&columns::AXIS, &["i_columns"]),
        (&WIDTHS, &["two_channels", "channel_bases"]),
        (&columns::SPACING, &["two_channels"]),
        (&THICKNESSES, PLATES),
        (&MILLED, PLATES.split_at(1).1),
        (&BEARING_STRENGTHS, &["plate_overhangs", "plate_spans"]),
        (&BEARING, PLATES.split_at(3).1),
        (&SIDES, &["closed_bases"]),
        (&method::KEY, &["anchors"]),
    ]
};

static KEYS: [&Key; OWN_KEYS.len()] = {
    let (mut keys, mut place) = ([&KIND; OWN_KEYS.len()], 0);
    while place < keys.len() {
        keys[place] = OWN_KEYS[place].0;
        place += 1;
    }
    keys
};

pub static TYPE: ElementType =
    ElementType {
        name: "capacity_table", title: "Таблица несущей способности", keys: &[&[&KIND], &KEYS], run
    };

fn run(trace: &mut Trace, fields: &Fields) -> Result<Summary> {
    let kind = fields.choice(trace, &KIND, KINDS[0].0)?;
    let foreign: Vec<&Key> = OWN_KEYS.iter().filter(|(_, kinds)| !kinds.contains(&kind)).map(|(key, _)| *key).collect();
    fields.refuse(&foreign, "в таблице этого вида нет такой величины")?;
    match kind {
        "i_columns" | "two_channels" => columns::run(trace, fields, kind == "two_channels"),
        "plate_overhangs" | "plate_spans" => plates::run(trace, fields, kind == "plate_spans"),
        "anchors" => anchors::run_bolts(trace, fields),
        "anchor_plates" => anchors::run_plates(trace, fields),
        _ => bases::run(trace, fields, kind),
    }
    .map(|()| Summary::default())
}

/// Records a list of values, given or by default, and returns them rising and each once.
fn read_list(trace: &mut Trace, fields: &Fields, key: &Key, default: &[f64]) -> Result<Vec<f64>> {
    let mut values = fields.quantities(key).unwrap_or_else(|| default.to_vec());
    values.sort_by(f64::total_cmp);
    values.dedup();
    if !(1..=MOST_VALUES).contains(&values.len()) {
        let hint = format!("задайте от 1 до {MOST_VALUES} значений или уберите ключ");
        return Err(fields.refusal(key, format!("в списке {} значений: {}", key.name, values.len()), hint));
    }
    let written = |write: fn(f64) -> String| values.iter().copied().map(write).collect::<Vec<String>>().join("; ");
    fields.record(
        trace,
        key,
        &written(number::ascii),
        &format!("{}\u{a0}{}", written(number::russian), key.term.unit),
    )?;
    Ok(values)
}

/// Reads the profiles of a table of I-beams or of channels.
fn read_pick(trace: &mut Trace, fields: &Fields, wants_channels: bool) -> Result<Pick> {
    let default = if wants_channels { Catalog::Gost8240 } else { super::rolled::usual_catalog(trace.code()) };
    let pick = Pick::read(trace, fields, default)?;
    if pick.catalog.is_channel() != wants_channels {
        let key = if fields.has(&CATALOG) { &CATALOG } else { &SECTION };
        let hint = if wants_channels {
            "нужны швеллеры: catalog: gost-8240"
        } else {
            "нужен сортамент двутавров"
        };
        return Err(fields.refusal(key, "профили не подходят для таблицы этого вида", hint));
    }
    Ok(pick)
}

/// The profiles by series, then by depth and mass.
fn profiles(pick: &Pick) -> Vec<&'static crate::catalog::Profile> {
    let mut profiles: Vec<_> = pick.candidates().collect();
    let nominal =
        |name: &str| name.split(|sign: char| !sign.is_ascii_digit()).next().and_then(|size| size.parse::<u32>().ok());
    profiles.sort_by_key(|profile| (&profile.series, nominal(&profile.designation)));
    profiles
}
