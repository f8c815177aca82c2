//! Drafting by ГОСТ: views at standard scales, tables, and their packing onto framed sheets. Knows nothing of steel.
//!
//! A [`View`] is recorded in real mm and plotted later, at the scale that fits. Plotting removes hidden lines, so a
//! sheet is lines alone and looks the same in PDF and in CAD, and then finds a free place for every figure and label.

mod annotate;
mod dimension;
mod frame;
mod geometry;
mod hidden;
mod packing;
mod paper;
mod placing;
mod plot;
mod symbols;
mod table;
mod text;
mod view;

pub use frame::{Format, Stamp};
pub use packing::{Album, Group, Kind, Sheet, lay_out};
pub use paper::{Dimension, Form, Layer, Shape, Stroke};
pub use symbols::{Bolt, Weld};
pub use table::{Entry, Head, Table};
pub use text::{CAPITAL, FONT, Text};
pub use view::{Fill, Side, View};
