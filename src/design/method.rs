//! The choice between the textbooks' method and that of the design office's guide to columns.

use super::input::{Fields, Key, Shape};
use crate::calc::{Result, Trace};

const NAMES: [(&str, &str); 2] =
    [("textbook", "по учебной методике"), ("design_guide", "по руководству ЦНИИпроектстальконструкции")];

pub const KEY: Key = Key::new("method", "Методика расчёта", Shape::Choice(&NAMES)).about("по умолчанию textbook");

/// Whether the element follows the guide. The method is recorded if it is given.
pub fn is_guide(trace: &mut Trace, fields: &Fields) -> Result<bool> {
    Ok(fields.has(&KEY) && fields.choice(trace, &KEY, NAMES[0].0)? == NAMES[1].0)
}
