//! Members and joints: check one, or select the lightest. Knows nothing of files or pages.

pub mod basis;
pub mod beam;
pub mod column;
pub mod deck;
pub mod input;
pub mod rolled;
pub mod select;
pub mod weld;

use crate::calc::{Formula, Result, Summary, Trace};
use input::{Fields, Key};

/// A type of element: its keys and its calculation.
pub struct ElementType {
    /// The value of `type` in a project file.
    pub name: &'static str,
    /// The title of an element that is given none.
    pub title: &'static str,
    pub keys: &'static [&'static [&'static Key]],
    pub run: fn(&mut Trace, &Fields) -> Result<Summary>,
}

/// Every formula of this layer.
pub static FORMULAS: &[&[&Formula]] = &[
    rolled::FORMULAS,
    deck::FORMULAS,
    beam::FORMULAS,
    beam::loads::FORMULAS,
    beam::strength::FORMULAS,
    column::FORMULAS,
];
