//! A column of one rolled I-section.

use super::{Column, governing};
use crate::calc::{Error, Result, Trace, Val};
use crate::catalog::Profile;
use crate::design::input::Fields;
use crate::design::rolled::{self, Pick, Section};
use crate::norms::axial::{self, Axis, Curve, Plates};

pub(super) fn read(trace: &mut Trace, fields: &Fields) -> Result<Pick> {
    let pick = Pick::read(trace, fields, rolled::usual_catalog(trace.code()))?;
    if pick.catalog.is_channel() {
        let error = Error::refused(
            "колонна из одиночного швеллера не поддерживается: для неё нужен расчёт на изгибно-крутильную форму потери устойчивости",
        );
        return Err(fields.blame(&rolled::CATALOG, error.hint("выберите сортамент двутавров").fatal()));
    }
    Ok(pick)
}

impl Column {
    /// Checks the pinned section or selects the lightest; returns it with the mass of the shaft.
    pub(super) fn design_rolled(&self, trace: &mut Trace, pick: &Pick) -> Result<(Section, Val)> {
        pick.design(trace, |trace, profile, selected| self.check_rolled(trace, pick, profile, selected))
    }

    fn check_rolled(
        &self,
        trace: &mut Trace,
        pick: &Pick,
        profile: &'static Profile,
        selected: bool,
    ) -> Result<(Section, Val)> {
        trace.heading(if selected { "section_selection" } else { "section_given" });
        let steel = pick.steel(trace, &self.basis.grade, profile)?;
        let curves = [Curve::of_i_strong(Some(profile.h_mm)), Curve::of_i_weak(trace.code())];
        if selected {
            self.requirements(trace, &steel, curves[1])?;
        }
        let section = Section::adopt(trace, pick.catalog, profile, selected)?;
        section.show(trace, &[section.area, section.gyration_x, section.gyration_y]);
        let mass = trace.eval("mass", &rolled::MEMBER_MASS, [section.mass, self.length])?;
        trace.check("strength", &axial::AXIAL_STRENGTH, [self.force, section.area, steel.ry, self.basis.gamma_c])?;

        trace.heading("column_slenderness");
        let mut about = |axis: Axis, place: usize, gyration: Val| {
            let slenderness = axis.eval(trace, "lambda", &axial::SLENDERNESS, [self.effective[place], gyration])?;
            axial::stability(trace, axis, slenderness, &steel, curves[place])
        };
        let both = [about(Axis::X, 0, section.gyration_x)?, about(Axis::Y, 1, section.gyration_y)?];

        trace.heading("column_local_stability");
        let [web_depth, outstand] = section.plates(trace)?;
        let plates = Plates { web_depth, web_thickness: section.web, outstand, flange_thickness: section.flange };
        let area = axial::local_stability(trace, &plates, section.area, governing(both).conditional, &steel)?;

        trace.heading("column_buckling");
        self.check_buckling(trace, both, area, &steel)?;
        Ok((section, mass))
    }
}
