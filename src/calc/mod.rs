//! Quantities, formulas, table look-up and the trace. Knows nothing of steel.

mod compute;
pub mod data;
mod error;
mod expr;
mod formula;
mod ground;
mod interpolate;
mod marks;
mod notices;
pub mod number;
pub mod own;
mod parse;
mod places;
mod products;
mod record;
mod step;
pub mod system;
mod text;
mod trace;
mod trial;
pub mod unit;

pub use error::{Error, Result};
pub use expr::{Expr, Function, Operator, Precedence, Relation};
pub use formula::Formula;
#[cfg(test)]
pub use formula::Statement;
pub(crate) use formula::formulas;
pub use ground::{EDITIONS, Ground, Source};
pub use interpolate::Grid;
pub use notices::Notices;
pub use parse::{is_name, parse};
pub use products::Product;
pub use record::{Label, Term, label};
#[cfg(test)]
pub use step::Operand;
pub use step::{Cell, Element, Entry, Kind, Line, Listing, Mark, MarkKind, Step, Value, WideTable};
pub use text::{lowered, nearest};
pub use trace::{Summary, Trace, Val};
pub use trial::Outcome;
pub use unit::Quantity;
