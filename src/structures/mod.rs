//! Whole structures, which chain the designs of their parts. Knows nothing of files or pages.

pub mod building;
pub mod platform;
mod takeoff;

use crate::calc::{Formula, Result, Summary, Trace};
use crate::design::input::{Fields, Key};
use crate::design::{ElementType, base, weld};
use crate::norms::footing;

/// Every formula of this layer.
pub static FORMULAS: &[&[&Formula]] = &[
    takeoff::FORMULAS,
    building::constant::FORMULAS,
    building::forces::FORMULAS,
    building::layout::FORMULAS,
    building::loads::FORMULAS,
    building::passage::FORMULAS,
    building::scheme::FORMULAS,
    building::spatial::FORMULAS,
    building::lengths::FORMULAS,
    building::lengthwise::FORMULAS,
    building::roof_bracing::FORMULAS,
    building::agreement::FORMULAS,
    building::sway::FORMULAS,
    building::steel::FORMULAS,
    platform::plan::FORMULAS,
    platform::floor::FORMULAS,
    platform::slab::FORMULAS,
    platform::frame::FORMULAS,
    platform::steel::FORMULAS,
];

/// Checks and records the keys that a structure only hands to its parts: its concrete and its welding.
fn read_shared(trace: &mut Trace, fields: &Fields) -> Result<()> {
    if let Some(class) = fields.text(&base::CONCRETE) {
        let (class, _) = footing::concrete(class).map_err(|error| fields.blame(&base::CONCRETE, error))?;
        fields.record(trace, &base::CONCRETE, class, class)?;
    }
    if weld::KEYS.iter().any(|key| fields.has(key)) {
        weld::Welding::read(trace, fields)?;
    }
    Ok(())
}

/// The user's keys of a part, with the structure's welding unless the part has its own.
fn keys_of(structure: &Fields, part: &Key) -> Fields {
    let own = structure.map(part).clone();
    if weld::KEYS.iter().any(|key| own.has(key)) {
        return own;
    }
    weld::KEYS.iter().fold(own, |own, key| own.with_some(key, structure.values.get(key.name).cloned()))
}

/// Runs `work` as the element of a part.
fn part<T>(
    trace: &mut Trace,
    part: &Key,
    kind: &ElementType,
    work: impl FnOnce(&mut Trace) -> Result<(T, Summary)>,
) -> Result<T> {
    trace
        .element(part.name, kind.name, part.term.title, work)
        .map_err(|error| error.in_part(part.name, part.term.title))
}
