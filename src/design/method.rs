//! The choice between the textbooks' method and that of the design office's guide to columns.

use super::input::{Fields, Key, Shape};
use crate::calc::{Ground, Result, Trace, Val, formulas};

formulas! {
    WHOLE_SECTION_WORKS: "Включение в работу всего сечения", "A <= A_d", "A см², A_d см² -> см²", Ground::guide("1.4", "");
}

const NAMES: [(&str, &str); 2] = [("textbook", "по учебной методике"), ("design_guide", "по руководству ЦНИИПСК")];

pub const KEY: Key = Key::new("method", "Методика расчёта", Shape::Choice(&NAMES)).about("по умолчанию textbook");

/// Whether the element follows the guide. The method is recorded if it is given.
pub fn is_guide(trace: &mut Trace, fields: &Fields) -> Result<bool> {
    Ok(fields.has(&KEY) && fields.choice(trace, &KEY, NAMES[0].0)? == NAMES[1].0)
}

/// Fails a welded section of which only `working` is left by a buckled web, as the guide composes none such.
pub fn require_whole(trace: &mut Trace, area: Val, working: Val) -> Result<()> {
    if working.value() < area.value() {
        trace.require("whole_section", &WHOLE_SECTION_WORKS, [area, working])?;
    }
    Ok(())
}
