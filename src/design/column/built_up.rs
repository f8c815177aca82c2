//! A column of two rolled branches: channels with their flanges inward, or I-beams. x is the material axis.

use super::lattice::{Frame, Pins};
use super::outline::{Form, Outline};
use super::{Column, Designed, REQUIRED_GYRATION, governing};
use crate::calc::{Ground, Result, Term, Trace, Val, formulas, label, number};
use crate::catalog::Profile;
use crate::design::input::Key;
use crate::design::pieces::{Bill, Piece, Stock};
use crate::design::rolled::{Pick, Section};
use crate::design::sizes::{self, mm};
use crate::design::{select, welded};
use crate::norms::Code;
use crate::norms::axial::{self, Axis, Contour, Curve, Plates, Stability};
use crate::norms::steel::Steel;

const METHOD: Ground = Ground::TEXTBOOK;

formulas! {
    TWO_BRANCHES: "Площадь сечения двух ветвей", "A = 2*A_b", "A_b см² -> см²", Ground::GEOMETRY;
    BRANCHES_MASS: "Масса стержня (массу решётки принимаем равной 20 % массы ветвей)", "G_0 = 1.2*2*m*l", "m кг/м, l м -> кг", METHOD;
    EQUAL_STABILITY: "Гибкость относительно свободной оси, требуемая по условию равноустойчивости", "λ_y.тр = sqrt(λ_x^2 - λ_b^2)", "λ_x, λ_b", METHOD;
    CHANNELS_WIDTH: "Требуемая ширина сечения", "b_тр = i/0.44", "i см -> см", METHOD;
    BEAMS_WIDTH: "Требуемая ширина сечения", "b_тр = 2*i + b_f", "i см, b_f см -> см", METHOD;
    FREE_AXIS_INERTIA: "Момент инерции относительно свободной оси", "I_y = 2*(I_b + A_b*(b/2)^2)", "I_b см⁴, A_b см², b см -> см⁴", Ground::GEOMETRY;
}

pub const WIDTH: Key = Key::size("width", Term::new("Ширина сквозного сечения", "b", "мм"), 150.0, 1500.0)
    .step("b")
    .about("по наружным граням ветвей; по умолчанию — из условия равноустойчивости");

/// The least gap between the flanges of the branches, in mm, for painting.
pub const GAP: f64 = 100.0;

/// A chosen profile, with what is known before the width.
pub(super) struct Branches {
    pub section: Section,
    pub steel: Steel,
    pub area: Val,
    pub force: Val,
    pub material: Stability,
    /// The slenderness that a branch between battens aims at.
    pub aim: Option<Val>,
}

impl Column<'_> {
    pub(super) fn design_built_up(
        &self,
        trace: &mut Trace,
        pick: &Pick,
        pins: &Pins,
        is_laced: bool,
    ) -> Result<Designed> {
        pick.design(trace, |trace, profile, selected| {
            let branches = self.branches(trace, pick, profile, selected, is_laced)?;
            if trace.is_quick() {
                trace.check(
                    "buckling_x",
                    &axial::BUCKLING,
                    [branches.force, branches.material.phi, branches.area, branches.steel.ry, self.basis.gamma_c],
                )?;
            }
            trace.heading("column_width");
            let needed = self.required_width(trace, &branches)?;
            let first = needed.mm().max(2.0 * profile.b_mm + GAP);
            let widths = select::options(pins.width, sizes::steps(first, first * 1.5, 10.0).step_by(2));
            let designed = select::settle(trace, widths, |trace, width| {
                let width = select::adopt(trace, pins.width, &WIDTH.sized(), width, &[needed])?;
                self.check_built_up(trace, &branches, pins, width)
            })?;
            self.finish(trace, designed)
        })
    }

    fn branches(
        &self,
        trace: &mut Trace,
        pick: &Pick,
        profile: &'static Profile,
        selected: bool,
        is_laced: bool,
    ) -> Result<Branches> {
        trace.heading(if selected { "section_selection" } else { "section_given" });
        let steel = pick.steel(trace, &self.basis, profile)?;
        let curve = if pick.catalog.is_channel() && trace.code() == Code::Sp2017 { Curve::C } else { Curve::B };
        if selected {
            self.required_area(trace, &steel, curve, false)?;
            trace.say("column_branch_choice");
        }
        let section = Section::adopt_branch(trace, pick.catalog, profile, selected)?;
        section.show(trace, &[section.area, section.gyration_x, section.inertia_y, section.gyration_y]);
        let area = trace.eval("A", &TWO_BRANCHES, [section.area])?;
        let mut force = self.force;
        if self.self_weight {
            let mass = trace.eval("mass_estimate", &BRANCHES_MASS, [section.mass, self.length])?;
            force = self.force_with(trace, mass)?;
        }
        let material = self.about(trace, Axis::X, section.gyration_x, &steel, curve)?;
        let term = Term::new("Гибкость ветви между планками в первом приближении", "λ_b.0", "");
        let greatest = (0.7 * material.slenderness.value()).min(1.4 * (steel.e.value() / steel.ry.value()).sqrt());
        let aim = if greatest >= 1.0 { greatest.floor().min(30.0) } else { number::round_result(greatest) };
        let aim = (!is_laced)
            .then(|| trace.folded(true, |trace| trace.choose("lambda_b_trial", &term, aim, "", &[])))
            .transpose()?;
        Ok(Branches { section, steel, area, force, material, aim })
    }

    /// The width at which the column is as stable about the free axis as about the material one.
    fn required_width(&self, trace: &mut Trace, branches: &Branches) -> Result<Val> {
        let material = branches.material.slenderness;
        let slenderness = branches
            .aim
            .map_or(Ok(material), |aim| trace.eval("lambda_y_required", &EQUAL_STABILITY, [material, aim]))?;
        let gyration = trace.eval(
            label("i_required").detail("относительно свободной оси"),
            &REQUIRED_GYRATION,
            [self.effective[1], slenderness],
        )?;
        if branches.section.catalog.is_channel() {
            trace.eval("b_required", &CHANNELS_WIDTH, [gyration])
        } else {
            trace.eval("b_required", &BEAMS_WIDTH, [gyration, branches.section.width])
        }
    }

    fn check_built_up(&self, trace: &mut Trace, branches: &Branches, pins: &Pins, width: Val) -> Result<Designed> {
        let (section, steel) = (&branches.section, &branches.steel);
        if width.mm() <= 2.0 * section.width.mm() {
            return Err(crate::calc::Error::refused("ветви не помещаются в заданную ширину сечения")
                .hint("width — ширина по наружным граням обеих ветвей")
                .at(WIDTH.name));
        }
        let gap = sizes::derive(
            trace,
            mm("gap", "Зазор между полками ветвей", "c"),
            &sizes::LESS_TWICE,
            [width, section.width],
        )?;
        let least = sizes::fixed(trace, mm("gap_min", "Наименьший зазор, необходимый для окраски", "c_min"), GAP)?;
        sizes::fits(trace, "gap_room", "Зазор между ветвями", [least, gap])?;
        let between = mm("b0", "Расстояние между осями ветвей", "b_0");
        let axes = match section.centroid(trace)? {
            Some(centroid) => sizes::derive(trace, between, &sizes::LESS_TWICE, [width, centroid])?,
            None => sizes::derive(trace, between, &sizes::LESS, [width, section.width])?,
        };
        let inertia = trace.eval("Iy", &FREE_AXIS_INERTIA, [section.inertia_y, section.area, axes])?;
        let gyration = Axis::Y.eval(trace, "i", &welded::GYRATION, [inertia, branches.area])?;
        let slenderness = Axis::Y.eval(trace, "lambda", &axial::SLENDERNESS, [self.effective[1], gyration])?;
        let frame = Frame { column: self, branches, pins, width, gap, axes, slenderness };
        let (free, lattice) = if branches.aim.is_some() { frame.battens(trace)? } else { frame.lacing(trace)? };

        trace.heading("column_local_stability");
        let [web_depth, outstand] = section.plates(trace)?;
        let plates = Plates {
            web_depth,
            web_thickness: section.web,
            outstand,
            flange_thickness: section.flange,
            contour: if section.catalog.is_channel() { Contour::RolledChannel } else { Contour::I },
        };
        let both = [branches.material, free];
        let working = axial::local_stability(trace, &plates, section.area, governing(both).conditional, steel)?;
        let area = if working.value() < section.area.value() {
            trace.eval(label("A_reduced").index("red"), &TWO_BRANCHES, [working])?
        } else {
            branches.area
        };
        self.check_buckling(trace, both, [branches.force, area], steel)?;
        trace.not_covered("поперечные диафрагмы жёсткости");

        let grade = self.basis.grade_of(steel);
        let profile = section.catalog.describe(section.profile);
        let words = format!(
            "сквозное сечение шириной {}\u{a0}мм {} (ветви — {profile})",
            number::russian(width.mm()),
            if branches.aim.is_some() { "на планках" } else { "с раскосной решёткой" }
        );
        let bill = Bill::weigh(
            trace,
            &[
                Piece {
                    title: "Ветвь".into(),
                    stock: Stock::Rolled(profile, section.mass),
                    length: self.length,
                    count: 2.0,
                    grade: grade.clone(),
                },
                lattice,
            ],
        )?;
        let summary = crate::calc::Summary {
            catalog: Some(section.catalog.key()),
            ..bill.summary(Some(section.profile.designation.clone()), words)
        };
        let form = if section.catalog.is_channel() { Form::Channels } else { Form::Beams(section.width) };
        Ok(Designed {
            outline: Outline { form, depth: section.depth, width, web: section.web, flange: section.flange },
            grade,
            force: branches.force,
            bill,
            summary,
        })
    }
}
