//! A column of one rolled I-section.

use super::outline::{Form, Outline};
use super::{Column, Designed};
use crate::calc::{Result, Trace};
use crate::catalog::Profile;
use crate::design::rolled::{self, Pick, Section};
use crate::norms::axial::{Contour, Curve, Plates};

impl Column<'_> {
    /// Checks the pinned section or selects the lightest.
    pub(super) fn design_rolled(&self, trace: &mut Trace, pick: &Pick) -> Result<Designed> {
        pick.design(trace, |trace, profile, selected| self.check_rolled(trace, pick, profile, selected))
    }

    fn check_rolled(
        &self,
        trace: &mut Trace,
        pick: &Pick,
        profile: &'static Profile,
        selected: bool,
    ) -> Result<Designed> {
        trace.heading(if selected { "section_selection" } else { "section_given" });
        let steel = pick.steel(trace, &self.basis, profile)?;
        let curves = [Curve::of_i_strong(Some(profile.h_mm)), self.weak_curve];
        if selected {
            self.requirements(trace, &steel, curves[1])?;
            trace.say("column_choice");
        }
        let section = Section::adopt(trace, pick.catalog, profile, selected)?;
        section.show(trace, &[section.area, section.gyration_x, section.gyration_y]);
        let mass = trace.eval("mass", &rolled::MEMBER_MASS, [section.mass, self.length])?;
        let force = self.force_with(trace, mass)?;
        self.check_solid(
            trace,
            [force, section.area],
            [(section.gyration_x, curves[0]), (section.gyration_y, curves[1])],
            (&steel, false),
            |trace| {
                let [web_depth, outstand] = section.plates(trace)?;
                Ok(Plates {
                    web_depth,
                    web_thickness: section.web,
                    outstand,
                    flange_thickness: section.flange,
                    contour: Contour::I,
                })
            },
        )?;
        let grade = self.basis.grade_of(&steel);
        let outline = Outline {
            form: Form::Rolled,
            depth: section.depth,
            width: section.width,
            web: section.web,
            flange: section.flange,
        };
        self.finish(
            trace,
            Designed {
                outline,
                force,
                bill: section.bill(grade.clone(), mass),
                summary: section.summary(grade.clone(), mass),
                grade,
            },
        )
    }
}
