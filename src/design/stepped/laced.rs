//! A lower part of two branches: its section, the branches under their forces, and the member as a whole.

use super::branches::{self, Branch};
use super::cases::{self, Cases};
use super::forces::PART_COMPRESSION;
use super::lacing::{self, Lacing};
use super::search::{Candidate, Search};
use super::{Branches, Designed, Form, IN_PLANE, OUT_OF_PLANE, Part, greatest, limit_slenderness, worst_of};
use crate::calc::{Cell, Error, Ground, Result, Summary, Term, Trace, Val, formulas, label, number};
use crate::design::input::Fields;
use crate::design::member::forces::MOMENT_SIZE;
use crate::design::pieces::{Bill, Piece};
use crate::design::sizes::{self, mm};
use crate::design::{method, select, welded};
use crate::norms::axial::{self, Axis, Stability};
use crate::norms::eccentric::{self, Loaded};
use crate::norms::steel::{Owner, Product, Steel};
use crate::norms::{built_up, few_panels, sections};

const GEOMETRY: Ground = Ground::GEOMETRY;
const FORCES: Ground = Ground::sp("9.3.3", "").snip_as_textbook();
const OPERANDS: &str = "N кН, y см, h_0 см, M кН·см -> кН";

formulas! {
    FACES_AGREE: "Совпадение граней ветвей, к которым крепится решётка", "abs(h_1 - h_2) <= 15", "!h_1 мм, h_2 мм -> мм", Ground::CONSTRUCTIVE;
    CRANE_ARM: "Расстояние от центра тяжести сечения до оси подкрановой ветви", "y_1 = A_2*h_0/A", "A_2 см², h_0 см, A см² -> см", GEOMETRY;
    OUTER_ARM: "Расстояние от центра тяжести сечения до оси наружной ветви", "y_2 = h_0 - y_1", "h_0 см, y_1 см -> см", GEOMETRY;
    OUTER_FACE_ARM: "Расстояние от центра тяжести сечения до наружной грани", "y_c = y_2 + z_0", "y_2 см, z_0 см -> см", GEOMETRY;
    LACED_INERTIA: "Момент инерции сечения в плоскости рамы", "I_x = A_1*y_1^2 + A_2*y_2^2", "A_1 см², y_1 см, A_2 см², y_2 см -> см⁴", GEOMETRY;
    CRANE_BRANCH_FORCE: "Усилие в подкрановой ветви (растяжение положительно)", "N_1 = N*y/h_0 + M/h_0", OPERANDS, FORCES;
    OUTER_BRANCH_FORCE: "Усилие в наружной ветви (растяжение положительно)", "N_2 = N*y/h_0 - M/h_0", OPERANDS, FORCES;
    BRANCH_COMPRESSION: "Сжимающая сила в ветви", "N_c = max(-N, 0)", "N кН -> кН", Ground::MECHANICS;
    /// Up to this limit φ1 of clause 7.2.5 is 1, so a branch may be more slender than the member.
    BRANCH_IS_STOCKY: "Условная гибкость ветви между узлами решётки", "λ̄ <= 2.7", "λ̄", Ground::sp("7.2.5", "");
    SNIP_BRANCH_IS_STOCKY: "Гибкость ветви между узлами решётки", "λ <= 80", "λ", Ground::TEXTBOOK;
    DIAPHRAGM_LENGTH: "Длина диафрагмы между стенками ветвей", "l_д = h - t_1/2 - t_2", "h мм, t_1 мм, t_2 мм -> мм", GEOMETRY;
}

/// The least gap between the flanges of the branches, in mm, for painting.
pub(super) const GAP: f64 = 100.0;

pub(super) struct Pins {
    pub branches: branches::Pins,
    pub lacing: lacing::Pins,
}

impl Pins {
    pub fn read(trace: &mut Trace, fields: &Fields) -> Result<Self> {
        Ok(Self { branches: branches::Pins::read(trace, fields)?, lacing: lacing::Pins::read(trace, fields)? })
    }
}

/// The two branches at their distance.
pub(super) struct Laced<'a> {
    pub part: &'a Part<'a>,
    pub branches: Branches,
    pub area: Val,
    pub inertia: Val,
    centroid: Val,
}

/// What the checks of a branch found.
struct Strut {
    force: Val,
    axes: [Stability; 2],
    /// Less than the branch's if a part of its web has buckled.
    area: Val,
    worst: Option<Loaded>,
    /// φ1 of the guide, unless it is 1.
    factor: Option<Val>,
}

/// How the steps of the crane branch and of the outer one are named.
const SCOPES: [&str; 2] = ["crane", "outer"];
const WORDS: [&str; 2] = ["подкрановой ветви", "наружной ветви"];

/// Takes the lightest branches, their lacing counted, that pass under every row.
pub(super) fn design(trace: &mut Trace, part: &Part, pins: &Pins) -> Result<(Designed, Summary)> {
    let cases = Cases::default();
    let check = |trace: &mut Trace, candidate: Candidate| check(trace, part, pins, &cases, candidate);
    let search = Search::new(trace, part, pins);
    let strongest = search.strongest();
    if let Some(only) = strongest.first().filter(|_| search.is_settled()) {
        return check(trace, *only);
    }
    let candidates = search.candidates(trace);
    cases::lightest(trace, candidates, &strongest, check)
}

fn check(trace: &mut Trace, part: &Part, pins: &Pins, cases: &Cases, choice: Candidate) -> Result<(Designed, Summary)> {
    let laced = Laced::adopt(trace, part, &pins.branches, choice)?;
    let lacing = Lacing::lay_out(trace, &laced, &pins.lacing, choice.spacing)?;
    let struts = [laced.check_branch(trace, 0, lacing.spacing)?, laced.check_branch(trace, 1, lacing.spacing)?];
    let (whole, diagonals, mut sizes) = lacing.design(trace)?;
    cases.screened(trace, |trace| {
        let worst = laced.check_whole(trace, cases, &whole, &struts)?;
        let slenderness: Vec<Val> =
            struts.iter().flat_map(|strut| strut.axes).chain([whole]).map(|axis| axis.slenderness).collect();
        limit_slenderness(trace, &slenderness, worst_of([worst, struts[0].worst, struts[1].worst]))
    })?;
    let Branches { crane, outer, .. } = &laced.branches;
    trace.scope("outer/seam", |trace| outer.seams(trace, part, [struts[1].force, struts[1].axes[1].phi]))?;
    let diaphragms = laced.diaphragms(trace)?;
    let pieces = [crane.pieces(part.length), outer.pieces(part.length), vec![diagonals, diaphragms]].concat();
    let bill = Bill::weigh(trace, &pieces)?;
    let ([crane_name, crane_words], [outer_name, outer_words]) = (crane.names(), outer.names());
    let words = format!(
        "сквозное сечение высотой {}\u{a0}мм: подкрановая ветвь\u{a0}— {crane_words}, наружная\u{a0}— {outer_words}",
        number::russian(part.depth.mm())
    );
    let summary = Summary {
        catalog: Some(pins.branches.crane.catalog.key()),
        ..bill.summary(Some(format!("{crane_name}+{outer_name}")), words)
    };
    sizes.values.extend([crane, outer].into_iter().flat_map(|branch| branch.sizes().values));
    let Laced { branches, inertia, centroid, .. } = laced;
    Ok((Designed { sizes, inertia, centroid, form: Form::Laced(Box::new(branches)), bill }, summary))
}

impl<'a> Laced<'a> {
    fn adopt(trace: &mut Trace, part: &'a Part, pins: &branches::Pins, choice: Candidate) -> Result<Self> {
        trace.heading("stepped_branches");
        trace.remark("stepped_laced_method", || vec![("selected", pins.crane.pinned.is_none().into())]);
        let crane = trace.scope(SCOPES[0], |trace| Branch::crane(trace, part, pins, choice.crane))?;
        let outer = trace.scope(SCOPES[1], |trace| Branch::outer(trace, part, pins, choice.outer, crane.depth))?;
        if crane.reach() + outer.reach() + GAP > part.depth.mm() {
            return Err(Error::refused("ветви не помещаются в заданной высоте сечения")
                .hint("между их полками нужен зазор 100 мм: увеличьте depth или задайте shape: solid")
                .at("depth"));
        }
        let is_flush = crane.depth.mm() == outer.depth.mm();
        trace.folded(is_flush, |trace| trace.require("faces", &FACES_AGREE, [crane.depth, outer.depth]))?;
        let back = outer.back.ok_or_else(|| Error::internal("наружная ветвь — не швеллер"))?;

        trace.heading("stepped_laced_section");
        let term = Term::new("Площадь сечения колонны", "A", "см²");
        let area = trace.sum("A", &term, &[crane.area, outer.area], &GEOMETRY)?;
        let size = mm("h0", "Расстояние между осями ветвей", "h_0");
        let distance = sizes::derive(trace, size, &sizes::LESS, [part.depth, back])?;
        let arm = trace.eval("y1", &CRANE_ARM, [outer.area, distance, area])?;
        let arms = [arm, trace.eval("y2", &OUTER_ARM, [distance, arm])?];
        let centroid = trace.eval("y_c", &OUTER_FACE_ARM, [arms[1], back])?;
        let inertia = trace.eval("Ix", &LACED_INERTIA, [crane.area, arms[0], outer.area, arms[1]])?;
        trace.figure("laced_section", || {
            let sizes = |branch: &Branch| Cell::from(&[&[branch.depth], &branch.web[..], &branch.flange].concat()[..]);
            vec![
                ("crane", sizes(&crane)),
                ("outer", sizes(&outer)),
                ("welded", outer.rolled.is_none().into()),
                ("axes", Cell::from(&[part.depth, back, distance, arms[0], arms[1]][..])),
                ("crane_name", choice.crane.name().into()),
                ("outer_name", outer.rolled.map(|section| section.profile.name()).into()),
            ]
        });
        Ok(Self { part, branches: Branches { crane, outer, distance, arms }, area, inertia, centroid })
    }

    fn branch(&self, side: usize) -> &Branch {
        [&self.branches.crane, &self.branches.outer][side]
    }

    /// The steel of the branch with the lower `Ry`, which stands for the member's.
    pub fn steel(&self) -> &Steel {
        &self.branch(usize::from(self.branch(1).steel.ry.value() < self.branch(0).steel.ry.value())).steel
    }

    /// The force in a branch, tension positive, under N and M in кН and кН·м.
    fn share(&self, side: usize, [force, moment]: [f64; 2]) -> f64 {
        (force * self.branches.arms[1 - side].m() + [moment, -moment][side]) / self.branches.distance.m()
    }

    fn branch_force(&self, trace: &mut Trace, side: usize, case: usize) -> Result<Val> {
        let [force, moment] = self.part.rows.record_end(trace, case)?;
        let operands = [force, self.branches.arms[1 - side], self.branches.distance, moment];
        trace.eval("N_b", [&CRANE_BRANCH_FORCE, &OUTER_BRANCH_FORCE][side], operands)
    }

    /// Checks a branch as a strut under its greatest compression, and under its greatest tension if it has any.
    fn check_branch(&self, trace: &mut Trace, side: usize, spacing: Val) -> Result<Strut> {
        let (part, branch) = (self.part, self.branch(side));
        trace.heading(["stepped_crane_branch", "stepped_outer_branch"][side]);
        trace.scope(SCOPES[side], |trace| {
            let signed = self.branch_force(trace, side, part.rows.greatest_end(|end| -self.share(side, end)))?;
            let formula = if signed.value() < 0.0 { &PART_COMPRESSION } else { &BRANCH_COMPRESSION };
            let force =
                trace.eval(label("N_c").index(["1", "2"][side]).title(BRANCH_COMPRESSION.title), formula, [signed])?;
            let (lengths, curves) = ([spacing, part.effective[1]], branch.curves(trace));
            let mut about = |place: usize, axis: Axis| {
                let axis = Axis { index: [["x1", "x2"], ["y1", "y2"]][place][side], ..axis };
                let operands = [lengths[place], branch.gyration[place]];
                let slenderness = axis.eval(trace, "lambda", &axial::SLENDERNESS, operands)?;
                axial::stability(trace, axis, slenderness, &branch.steel, curves[place])
            };
            let axes = [about(0, IN_PLANE)?, about(1, OUT_OF_PLANE)?];
            let mut factor = None;
            if part.is_guide {
                let own =
                    few_panels::Branch { conditional: axes[0].conditional, steel: &branch.steel, curve: curves[0] };
                factor = few_panels::factor(trace, own)?;
            } else if trace.is_snip() {
                trace.require("between_nodes", &SNIP_BRANCH_IS_STOCKY, [axes[0].slenderness])?;
            } else {
                trace.require("between_nodes", &BRANCH_IS_STOCKY, [axes[0].conditional])?;
            }
            let governing = greatest(axes, |axis| -axis.phi.value()).unwrap_or(axes[1]);
            let first = trace.steps.len();
            let area = branch.local_stability(trace, governing.conditional)?;
            if part.is_guide && branch.rolled.is_none() {
                method::require_whole(trace, branch.area, area)?;
            }
            trace.qualify_checks(first, WORDS[side]);
            let mut check = |place: usize, name: &str, title: &'static str| {
                let operands = [force, axes[place].phi, area, branch.steel.ry, part.basis.gamma_c];
                Loaded::check(trace, label(name).title(title), &axial::BUCKLING, operands).map(Some)
            };
            let titles = [
                ["Устойчивость подкрановой ветви в плоскости рамы", "Устойчивость подкрановой ветви из плоскости рамы"],
                ["Устойчивость наружной ветви в плоскости рамы", "Устойчивость наружной ветви из плоскости рамы"],
            ][side];
            let worst = worst_of([check(0, "buckling_x", titles[0])?, check(1, "buckling_y", titles[1])?]);
            trace.scope("tension", |trace| self.check_tension(trace, side))?;
            Ok(Strut { force, axes, area, worst, factor })
        })
    }

    fn check_tension(&self, trace: &mut Trace, side: usize) -> Result<()> {
        let (rows, branch, gamma_c) = (&self.part.rows, self.branch(side), self.part.basis.gamma_c);
        let case = rows.greatest_end(|end| self.share(side, end));
        if self.share(side, rows.end(case)) <= 1e-6 {
            trace.say("stepped_never_stretched");
            return Ok(());
        }
        trace.say("stepped_stretched");
        let force = self.branch_force(trace, side, case)?;
        let name = label("strength").title("Прочность при растяжении").detail(WORDS[side]);
        if force.value() <= 0.0 {
            return Ok(());
        }
        if !branch.steel.is_high_strength() {
            return trace.check(name, &axial::AXIAL_STRENGTH, [force, branch.area, branch.steel.ry, gamma_c]).map(drop);
        }
        trace.snip_as_2011(|trace| {
            let [strength, factor] = branch.steel.ultimate(trace)?;
            trace
                .check(name, &sections::NET_ULTIMATE_STRENGTH, [force, factor, branch.area, strength, gamma_c])
                .map(drop)
        })
    }

    /// Records the slenderness in the plane of the frame, with a rigid lacing.
    pub fn slenderness(&self, trace: &mut Trace) -> Result<Val> {
        let gyration = IN_PLANE.eval(trace, "i", &welded::GYRATION, [self.inertia, self.area])?;
        IN_PLANE.eval(trace, "lambda", &axial::SLENDERNESS, [self.part.effective[0], gyration])
    }

    /// Clause 9.3.2, for the moments that load each branch.
    fn check_whole(
        &self,
        trace: &mut Trace,
        cases: &Cases,
        whole: &Stability,
        struts: &[Strut; 2],
    ) -> Result<Option<Loaded>> {
        let rows = &self.part.rows;
        trace.heading("stepped_whole");
        let mut working = self.area;
        if (0..2).any(|side| struts[side].area.value() < self.branch(side).area.value()) {
            let term = Term::new("Площадь сечения с уменьшенными стенками ветвей", "A_red", "см²");
            working = trace.sum("A_d", &term, &[struts[0].area, struts[1].area], &GEOMETRY)?;
        }
        let least = greatest(struts.iter().filter_map(|strut| strut.factor), |factor| -factor.value());
        let reduced =
            least.map(|factor| few_panels::reduce(trace, factor, whole.slenderness, self.steel())).transpose()?;
        let (whole, strength) = reduced.as_ref().map_or((whole, self.steel().ry), |own| (&own.whole, own.strength));
        let mut checks = [None; 2];
        for side in [1, 0] {
            let loads = |[force, moment]: [f64; 2]| force < 0.0 && (moment >= 0.0) == (side == 1);
            let ends: Vec<usize> = (0..2 * rows.values.len()).filter(|case| loads(rows.end(*case))).collect();
            if !ends.is_empty() {
                trace.remark("stepped_whole_side", || vec![("outer", (side == 1).into())]);
            }
            let check = |trace: &mut Trace, case: usize| {
                let [force, moment] = rows.record_end(trace, case)?;
                let force = trace.eval("N_c", &PART_COMPRESSION, [force])?;
                let moment = if side == 1 { moment } else { trace.eval("M", &MOMENT_SIZE, [moment])? };
                let operands = [moment, self.area, [self.branches.arms[0], self.centroid][side], force, self.inertia];
                let eccentricity = trace.eval("m", &built_up::BUILT_UP_ECCENTRICITY, operands)?;
                if !trace.snip_as_2011(|trace| eccentric::is_column(trace, Axis::SOLE, eccentricity))? {
                    return Ok(None);
                }
                let phi = trace
                    .snip_as_2011(|trace| eccentric::phi_e(trace, "phi_e", Axis::SOLE, true, whole, eccentricity))?;
                let name = label("buckling").title("Устойчивость стержня в целом при догружении").detail(WORDS[side]);
                let operands = [force, phi, working, strength, self.part.basis.gamma_c];
                Loaded::check(trace, name, &eccentric::IN_PLANE, operands).map(Some)
            };
            checks[side] =
                trace.scope(["whole_crane", "whole_outer"][side], |trace| cases.governing(trace, &ends, check))?;
        }
        trace.say("stepped_whole_out_of_plane");
        Ok(worst_of(checks))
    }

    /// The joints stand for the end diaphragms of clause 15.3.1; its 4 m for one plane of lacing is kept between them.
    fn diaphragms(&self, trace: &mut Trace) -> Result<Piece> {
        let (part, Branches { crane, outer, .. }) = (self.part, &self.branches);
        trace.heading("stepped_diaphragms");
        trace.say("stepped_diaphragms_rule");
        trace.scope("diaphragm", |trace| {
            let pitch = trace.choose("a", &Term::new("Предельный шаг диафрагм", "a", "мм"), 4000.0, "", &[])?;
            let count =
                super::count_between(trace, &Term::new("Число промежуточных диафрагм", "n", ""), part.length, pitch)?;
            let basis = part.basis.as_detail();
            // The strongest grades are not made as thin as 8 mm.
            let (steel, thickness) = select::settle(trace, [8.0, 10.0], |trace, size| {
                let steel = trace.folded(true, |trace| basis.steel(trace, Product::Plate, size, Owner::RIB))?;
                Ok((steel, trace.choose("t", &Term::new("Толщина диафрагмы", "t_д", "мм"), size, "", &[])?))
            })?;
            trace.folded(true, |trace| {
                let size = mm("b", "Ширина диафрагмы", "b_д");
                let width = sizes::derive(trace, size, &sizes::LESS_TWICE, [crane.depth, crane.flange[1]])?;
                let length = trace.eval("l", &DIAPHRAGM_LENGTH, [part.depth, crane.web[1], outer.web[1]])?;
                Ok(Piece::plate("Диафрагма", [width, thickness], length, count.value(), basis.grade_of(&steel)))
            })
        })
    }
}
