//! Members and joints: check one, or select the lightest. Knows nothing of files or pages.

pub mod base;
pub mod basis;
pub mod beam;
pub mod bracing;
pub mod cap;
pub mod capacity;
pub mod checks;
pub mod column;
pub mod column_joints;
pub mod combinations;
pub mod crane_girder;
pub mod custom;
pub mod deck;
pub mod frame;
pub mod girder;
pub mod input;
pub mod joint;
mod key;
pub mod loadings;
pub mod loads;
pub mod member;
pub mod method;
mod names;
pub mod pieces;
pub mod rolled;
pub mod select;
pub mod sizes;
pub mod spacing;
pub mod splice;
pub mod stepped;
pub mod truss;
pub mod wall;
pub mod weld;
pub mod welded;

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

/// The checks of the joints that a member's size must leave room for. They are recorded as elements of their own.
pub type Feedback<'a, T> = &'a dyn Fn(&mut Trace, &T) -> Result<()>;

/// Counts the joints against a candidate while sizes are being tried.
fn feed_back<T>(trace: &mut Trace, joints: Feedback<T>, designed: T) -> Result<T> {
    if !trace.is_recording() {
        trace.beside(|trace| joints(trace, &designed))?;
    }
    Ok(designed)
}

/// Every formula of this layer.
pub static FORMULAS: &[&[&Formula]] = &[
    rolled::FORMULAS,
    deck::FORMULAS,
    loads::FORMULAS,
    loads::roof::FORMULAS,
    loads::snow::FORMULAS,
    loads::wind::FORMULAS,
    loads::profile::FORMULAS,
    loads::crane::FORMULAS,
    beam::FORMULAS,
    beam::loads::FORMULAS,
    beam::strength::FORMULAS,
    beam::support::FORMULAS,
    column::FORMULAS,
    column::built_up::FORMULAS,
    column::lattice::FORMULAS,
    column::shaft::FORMULAS,
    deck::ribs::FORMULAS,
    pieces::FORMULAS,
    welded::FORMULAS,
    girder::sizing::FORMULAS,
    girder::strength::FORMULAS,
    girder::seams::FORMULAS,
    girder::stiffeners::FORMULAS,
    girder::bearing::FORMULAS,
    crane_girder::loads::FORMULAS,
    crane_girder::section::FORMULAS,
    crane_girder::brake::FORMULAS,
    crane_girder::strength::FORMULAS,
    crane_girder::service::FORMULAS,
    joint::FORMULAS,
    joint::bolted::FORMULAS,
    joint::seat::FORMULAS,
    sizes::FORMULAS,
    basis::FORMULAS,
    splice::FORMULAS,
    splice::bolted::FORMULAS,
    cap::FORMULAS,
    cap::guide::FORMULAS,
    cap::ribs::FORMULAS,
    cap::seats::FORMULAS,
    method::FORMULAS,
    base::FORMULAS,
    base::traverses::FORMULAS,
    base::plain::FORMULAS,
    base::plating::FORMULAS,
    base::area::FORMULAS,
    base::strips::FORMULAS,
    bracing::force::FORMULAS,
    bracing::scheme::FORMULAS,
    bracing::bar::FORMULAS,
    wall::FORMULAS,
    wall::post::FORMULAS,
    wall::girt::FORMULAS,
    wall::seat::FORMULAS,
    frame::bars::FORMULAS,
    frame::loads::FORMULAS,
    frame::model::FORMULAS,
];
