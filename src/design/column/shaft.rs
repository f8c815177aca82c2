//! A column welded of three plates.

use std::collections::BTreeMap;

use super::outline::{Form, Outline};
use super::{Column, Designed};
use crate::calc::unit::Unit;
use crate::calc::{Ground, Result, Source, Term, Trace, Val, formulas};
use crate::catalog::plates;
use crate::design::beam::strength::FLANGE_MOMENT;
use crate::design::girder::seams::{SEAM_FLOW, SEAM_SHEAR};
use crate::design::pieces::{Bill, Piece};
use crate::design::select;
use crate::design::weld::Welding;
use crate::design::welded::{self, FLANGE_SIZES, WEB_SIZES, Welded};
use crate::norms::axial::{self, Axis, Contour, Curve, Plates};
use crate::norms::built_up;
use crate::norms::steel::{self, Owner, Product};

formulas! {
    REQUIRED_FLANGE_WIDTH: "Требуемая ширина сечения", "b_тр = i/0.24", "i см -> см", Ground::TEXTBOOK;
    SHAFT_MASS: "Масса стержня", "G = ρ*A*l", "ρ кг/м³, A м², l м -> кг", Ground::GEOMETRY;
}

/// The web and the flange, pinned or in mm.
pub(super) type Pins = [Option<[Val; 2]>; 2];
type Sizes = [[f64; 2]; 2];

/// How many sections may pass the bounds and still fail before the search is given up.
const TRIALS: usize = 400;

fn area([web, flange]: Sizes) -> f64 {
    web[0] * web[1] + 2.0 * flange[0] * flange[1]
}

impl Column<'_> {
    /// Takes the lightest section that is at least as deep as it is wide and whose web needs no stiffeners.
    pub(super) fn design_welded(&self, trace: &mut Trace, pins: Pins) -> Result<Designed> {
        let flats = |least: f64, greatest: f64| {
            plates::FLATS.iter().flat_map(move |width| {
                plates::between(least.max(width / 70.0), greatest).map(|thickness| [*width, thickness])
            })
        };
        let (webs, flanges) =
            (select::plate_options(pins[0], flats(6.0, 16.0)), select::plate_options(pins[1], flats(8.0, 40.0)));
        let in_proportion = |[web, flange]: &Sizes| {
            let is_deep = web[0] + 2.0 * flange[1] >= flange[0] && web[0] <= 2.5 * flange[0];
            pins.iter().any(Option::is_some)
                || (is_deep && (web[1]..=3.0 * web[1]).contains(&flange[1]) && flange[0] <= 45.0 * flange[1])
        };
        let all = || webs.iter().flat_map(|web| flanges.iter().map(|flange| [*web, *flange])).filter(in_proportion);
        let mut known = BTreeMap::new();
        let mut candidates: Vec<Sizes> =
            all().filter(|sizes| self.may_hold(trace, *sizes, &mut known, pins[0].is_none())).collect();
        if candidates.len() > TRIALS {
            candidates.select_nth_unstable_by(TRIALS, order);
            candidates.truncate(TRIALS);
        }
        candidates.sort_by(order);
        if candidates.is_empty() {
            candidates.extend(all().max_by(order));
        }
        select::settle(trace, candidates, |trace, sizes| self.check_welded(trace, pins, sizes))
    }

    /// A quick test that only drops sections bound to fail. `known` keeps φ·Ry and √(Ry/E) by flange and slenderness.
    fn may_hold(
        &self,
        trace: &mut Trace,
        sizes: Sizes,
        known: &mut BTreeMap<(u32, u32), Option<[f64; 2]>>,
        is_web_free: bool,
    ) -> bool {
        let [[depth, web], [width, flange]] = sizes;
        let gyration = |inertia: f64| (inertia / area(sizes)).sqrt();
        let strong = self.effective[0].mm()
            / gyration(
                web * depth.powi(3) / 12.0 + width * flange * (flange.powi(2) / 6.0 + (depth + flange).powi(2) / 2.0),
            );
        let weak = self.effective[1].mm() / gyration(flange * width.powi(3) / 6.0 + depth * web.powi(3) / 12.0);
        let mut stress = |slenderness: f64, curve: Curve| {
            let (slenderness, thickness) = (slenderness.min(300.0) as u32 / 2 * 2, web.max(flange));
            *known.entry(((thickness * 10.0) as u32, slenderness + u32::from(curve == Curve::C))).or_insert_with(|| {
                let found = trace.trial(|trace| {
                    let steel = self.basis.steel(trace, Product::Plate, thickness, Owner::MAIN)?;
                    let slenderness = trace.input(
                        "bound",
                        &Term::new("", "", ""),
                        f64::from(slenderness).max(1.0),
                        Source::DEFAULT,
                        None,
                    )?;
                    let (phi, ry) = (
                        axial::stability(trace, Axis::TRIAL, slenderness, &steel, curve)?.phi.value(),
                        steel.ry.to(Unit::MPA),
                    );
                    Ok([phi * ry, (ry / steel.e.to(Unit::MPA)).sqrt()])
                });
                found.ok().map(|outcome| outcome.value)
            })
        };
        let curve = if strong > weak { (strong, Curve::B) } else { (weak, self.weak_curve) };
        let Some([stress, root]) = stress(curve.0, curve.1) else { return false };
        let conditional = (curve.0 * root).clamp(0.8, 4.0);
        self.force.to(Unit::KN) * 1000.0 <= 1.003 * stress * area(sizes) * self.basis.gamma_c.value()
            && curve.0 <= 181.0
            && (width - web) / 2.0 / flange * root <= 1.003 * (0.36 + 0.1 * conditional)
            && (!is_web_free || depth / web * root < 2.29)
            && (!self.is_guide || depth / web * root <= 1.05 * (1.3 + 0.15 * conditional.powi(2)))
    }

    fn check_welded(&self, trace: &mut Trace, pins: Pins, [web, flange]: Sizes) -> Result<Designed> {
        let is_selected = pins.iter().any(Option::is_none);
        trace.heading(if is_selected { "section_selection" } else { "section_given" });
        let steel = self.basis.steel(trace, Product::Plate, web[1].max(flange[1]), Owner::MAIN)?;
        if trace.is_recording() {
            let gyration = self.requirements(trace, &steel, self.weak_curve)?;
            trace.eval("b_required", &REQUIRED_FLANGE_WIDTH, [gyration])?;
        }
        if is_selected {
            trace.say("column_welded_choice");
        }
        let (web, flange) = (
            select::adopt_plate(trace, pins[0], &WEB_SIZES, web, &[])?,
            select::adopt_plate(trace, pins[1], &FLANGE_SIZES, flange, &[])?,
        );
        let section = Welded::of(trace, web, flange)?;
        section.draw(trace);
        let (area, weak) = (section.area(trace)?, section.weak_inertia(trace)?);
        let axes = [
            (Axis::X.eval(trace, "i", &welded::GYRATION, [section.inertia, area])?, Curve::of_i_strong(None)),
            (Axis::Y.eval(trace, "i", &welded::GYRATION, [weak, area])?, self.weak_curve),
        ];
        let mut force = self.force;
        if self.self_weight {
            let density = steel::density(trace)?;
            let mass = trace.eval("shaft_mass", &SHAFT_MASS, [density, area, self.length])?;
            force = self.force_with(trace, mass)?;
        }
        let [strong, _] = self.check_solid(trace, [force, area], axes, (&steel, true), |trace| {
            Ok(Plates {
                web_depth: web[0],
                web_thickness: web[1],
                outstand: section.outstand(trace)?,
                flange_thickness: flange[1],
                contour: Contour::I,
            })
        })?;
        trace.scope("seam", |trace| {
            trace.heading("girder_seams");
            trace.say("column_seams");
            let shear = trace.eval("Qfic", &built_up::NOTIONAL_SHEAR, [steel.e, steel.ry, force, strong.phi])?;
            let moment = trace.eval("Sf", &FLANGE_MOMENT, [flange[0], flange[1], section.depth])?;
            let along = trace.eval("T", &SEAM_SHEAR, [shear, moment, section.inertia])?;
            let flow = trace.eval("T_w", &SEAM_FLOW, [along])?;
            Welding::SEAM
                .tee(&steel, [web[1], flange[1]], self.basis.gamma_c, None)
                .named("(поясные швы)")
                .for_flow(trace, flow)
        })?;
        let grade = self.basis.grade_of(&steel);
        let bill = Bill::weigh(
            trace,
            &[
                Piece::plate("Стенка", web, self.length, 1.0, grade.clone()),
                Piece::plate("Полка", flange, self.length, 2.0, grade.clone()),
            ],
        )?;
        let outline =
            Outline { form: Form::Welded, depth: section.depth, width: flange[0], web: web[1], flange: flange[1] };
        self.finish(trace, Designed { outline, grade, force, summary: section.summary(&bill), bill })
    }
}

/// By area, and among equal areas by size, so that the order is the same everywhere.
fn order(one: &Sizes, other: &Sizes) -> std::cmp::Ordering {
    area(*one).total_cmp(&area(*other)).then(one.partial_cmp(other).unwrap_or(std::cmp::Ordering::Equal))
}
