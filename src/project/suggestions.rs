//! The values that a form offers for keys which are read as free text.

use serde_json::{Map, Value, json};

use crate::catalog::cranes;
use crate::catalog::stock::Range;
use crate::design::input::{Key, Shape};
use crate::norms::{Code, cities, footing, snow, steel, welds, wind};

/// The name of the list in [`lists`] that suits a key.
pub fn list_for(key: &Key) -> Option<&'static str> {
    if !matches!(key.shape, Shape::Text | Shape::TextOr(_)) {
        return None;
    }
    match key.name {
        name if name == "steel" || name.ends_with("_steel") => Some("steel"),
        "section" | "chord" => Some("section"),
        "outer_section" | "brake_channel" => Some("channel"),
        name @ ("concrete" | "consumable" | "city" | "snow_region" | "wind_region" | "terrain" | "duty" | "rail") => {
            Some(name)
        }
        _ => None,
    }
}

/// Steels are listed by edition and sections by catalogue, in the order of their sizes.
pub fn lists() -> Value {
    let sections = |range: Range| {
        let mut items = range.items();
        items.sort_by_key(|item| item.sizes().map(|size| (size * 10.0) as u32));
        items.into_iter().map(|item| item.designation()).collect::<Value>()
    };
    json!({
        "steel": Map::from_iter(Code::ALL.map(|code| (code.key().to_owned(), json!(steel::grades(code))))),
        "section": Map::from_iter(Range::ALL.map(|range| (range.key().to_owned(), sections(range)))),
        "channel": Range::from_key("gost-8240").map(sections),
        "concrete": footing::CONCRETE.map(|(name, _)| name),
        "consumable": welds::CONSUMABLES.iter().flat_map(|(names, _)| *names).collect::<Vec<_>>(),
        "city": cities::names(),
        "snow_region": snow::REGIONS,
        "wind_region": wind::REGIONS,
        "terrain": ["A", "B", "C"],
        "duty": (1..=8).map(|group| format!("{group}К")).collect::<Vec<_>>(),
        "rail": cranes::RAILS.iter().map(|rail| rail.name).collect::<Vec<_>>(),
    })
}
