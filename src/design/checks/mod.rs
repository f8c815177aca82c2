//! Elements that make one kind of check of СП 16 from given forces.

pub mod bolts;
pub mod fatigue;
mod fillets;
mod group;
pub mod lamellar;
pub mod length;
pub mod shell;
pub mod tube_joint;
pub mod weld;

use super::basis::Basis;
use super::input::{Fields, Key};
use super::member::forces::{self, Force};
use crate::calc::{Formula, Result, Summary, Term, Trace, Val};

pub static FORMULAS: &[&[&Formula]] = &[bolts::loads::FORMULAS, fillets::FORMULAS, group::FORMULAS, shell::FORMULAS];

const fn size(name: &'static str, title: &'static str, symbol: &'static str, most: f64) -> Key {
    Key::quantity(name, Term::new(title, symbol, "мм"), 1.0, most)
}

const fn signed(name: &'static str, title: &'static str, symbol: &'static str, unit: &'static str) -> Key {
    Key::signed(name, Term::new(title, symbol, unit), 1e5)
}

const fn count(name: &'static str, title: &'static str, symbol: &'static str) -> Key {
    Key::quantity(name, Term::new(title, symbol, ""), 1.0, 100.0)
}

/// The same key under the title that it has in one variant of its element.
const fn titled(key: &Key, title: &'static str) -> Key {
    Key { term: Term { title, ..key.term }, ..*key }
}

/// Records given forces, and then their sizes with γn. One that is absent or zero is `None`.
fn forces<const N: usize>(
    trace: &mut Trace,
    fields: &Fields,
    basis: &Basis,
    keys: [&Key; N],
) -> Result<[Option<Force>; N]> {
    let (mut given, mut sizes) = ([None; N], [None; N]);
    for (val, key) in given.iter_mut().zip(keys) {
        *val = fields.nonzero(trace, key)?;
    }
    for ((size, val), key) in sizes.iter_mut().zip(given).zip(keys) {
        let (name, symbol) = (
            format!("{}_d", key.step),
            format!("{}{}d", key.term.symbol, if key.term.symbol.contains('_') { "" } else { "_" }),
        );
        *size = val.map(|val| forces::size(trace, &name, &symbol, val, basis)).transpose()?;
    }
    Ok(sizes)
}

/// Refuses the keys that belong only to variants other than the `chosen` one.
fn refuse_others<'a>(
    fields: &Fields,
    variants: impl IntoIterator<Item = (&'a str, &'a [&'a Key])>,
    chosen: &str,
    because: &str,
) -> Result<()> {
    let (own, others): (Vec<_>, Vec<_>) = variants.into_iter().partition(|(name, _)| *name == chosen);
    let is_own = |key: &Key| own.iter().flat_map(|(_, keys)| *keys).any(|used| used.name == key.name);
    let others: Vec<&Key> = others.iter().flat_map(|(_, keys)| *keys).copied().filter(|key| !is_own(key)).collect();
    fields.refuse(&others, because)
}

fn bare(force: Option<Force>) -> Option<Val> {
    force.map(|force| force.size)
}

fn summary(description: String, steel: Option<String>) -> Summary {
    Summary { description: Some(description), steel, ..Summary::default() }
}
