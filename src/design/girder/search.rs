//! The search for the lightest girder over real plate sizes, within the textbook's proportions.
//!
//! Candidates are tried in the order of their plates' mass. Bounds only spare trials that must fail: they never
//! pass a candidate.

use std::cell::Cell;

use super::{Designed, Girder, Sizes};
use crate::calc::unit::Unit;
use crate::calc::{Error, Result, Source, Term, Trace, Val};
use crate::catalog::plates;
use crate::design::input::{Fields, Key, Shape};
use crate::design::pieces::DENSITY;
use crate::design::select;
use crate::norms::{bending, loads};

/// How many girders one search may try, and all the searches of an element, so that a hopeless assignment ends in seconds.
const TRIALS_OF_SEARCH: u32 = 6000;
const TRIALS: u32 = 60_000;
/// What a trial counts for if it fails only in the joints, which are slow to try.
const LATE_FAILURE: u32 = 40;
/// Covers the rounding of printed values, which bounds do not repeat.
const MARGIN: f64 = 1.003;

pub const METHOD: Key = Key::new(
    "search",
    "Способ подбора",
    Shape::Choice(&[("bounded", "перебор с отсечением"), ("exhaustive", "полный перебор")]),
)
.about("по умолчанию bounded; exhaustive даёт тот же ответ намного медленнее и служит для контроля");

#[derive(Debug, Clone)]
pub struct Search {
    pub is_exhaustive: bool,
    /// A girder this heavy, in кг, is of no use to the caller.
    pub ceiling: Cell<f64>,
    trials_left: Cell<u32>,
}

impl Search {
    pub fn read(trace: &mut Trace, fields: &Fields) -> Result<Self> {
        let is_exhaustive = fields.has(&METHOD) && fields.choice(trace, &METHOD, "bounded")? == "exhaustive";
        Ok(Self {
            is_exhaustive,
            ceiling: Cell::new(f64::INFINITY),
            trials_left: Cell::new(if is_exhaustive { u32::MAX } else { TRIALS }),
        })
    }

    pub(super) fn count_late_failure(&self) {
        self.spend(LATE_FAILURE);
    }

    fn spend(&self, trials: u32) {
        self.trials_left.set(self.trials_left.get().saturating_sub(trials));
    }

    /// Whether the search was cut short. Also gives it a fresh allowance.
    pub fn renew(&self) -> bool {
        self.trials_left.replace(self.trials_left.get().max(TRIALS)) == 0
    }

    /// Runs `check` for the record on the lightest sizes that pass it, or else on those that come nearest.
    pub(super) fn run(
        &self,
        trace: &mut Trace,
        girder: &Girder,
        check: impl Fn(&mut Trace, Sizes, f64) -> Result<(Designed, f64)>,
    ) -> Result<Designed> {
        let bounds = (!self.is_exhaustive).then(|| Bounds::find(trace, girder)).transpose()?;
        let mut ceiling = if self.is_exhaustive { f64::INFINITY } else { self.ceiling.get() };
        let mut candidates = Vec::new();
        each_size(
            girder,
            true,
            |sizes| bounds.as_ref().is_none_or(|bounds| bounds.allows_middle(girder, sizes)),
            |sizes| {
                let least = girder.plates_weight(sizes);
                if least < ceiling && bounds.as_ref().is_none_or(|bounds| bounds.allows_ends(girder, sizes)) {
                    candidates
                        .push((least + bounds.as_ref().map_or(0.0, |bounds| bounds.stiffeners(girder, sizes)), sizes));
                }
            },
        );
        candidates.sort_by(|one, other| one.0.total_cmp(&other.0));
        let (mut best, mut is_cut) = (None, false);
        let reserve = if self.is_exhaustive { 0 } else { self.trials_left.get().saturating_sub(TRIALS_OF_SEARCH) };
        for (least, sizes) in &candidates {
            is_cut = *least < ceiling && self.trials_left.get() <= reserve;
            if *least >= ceiling || is_cut {
                break;
            }
            self.spend(1);
            match trace.passing(|trace| check(trace, *sizes, if self.is_exhaustive { f64::INFINITY } else { ceiling }))
            {
                Ok(Some((designed, weight))) if weight < ceiling => {
                    (best, ceiling) = (Some((*sizes, designed)), weight)
                }
                Err(error) if error.is_fatal() => return Err(error),
                _ => {}
            }
        }
        if is_cut {
            trace.warn(|| "перебор сечений остановлен по числу попыток; более лёгкое решение не исключено".to_owned());
        }
        let is_free = girder.web.is_none() || girder.flange.is_none();
        let sizes = match best {
            Some((_, designed)) if trace.is_quick() => return Ok(designed),
            Some((sizes, _)) => sizes,
            None => {
                trace.give_up_if_quick()?;
                if is_free {
                    trace.finding("nothing_passes", Vec::new);
                }
                let nearest = candidates
                    .iter()
                    .step_by(candidates.len() / 24 + 1)
                    .map(|(_, sizes)| *sizes)
                    .chain(last_resort(girder)?);
                select::first_passing(trace, nearest.collect::<Vec<Sizes>>(), |trace, sizes| {
                    check(trace, sizes, f64::INFINITY)
                })?
                .choice
            }
        };
        Ok(check(trace, sizes, f64::INFINITY)?.0)
    }
}

/// The strongest section that the depth allows; if none fits, the shallowest, which then fails on its depth.
fn last_resort(girder: &Girder) -> Result<Option<Sizes>> {
    let mut found: Option<(f64, Sizes)> = None;
    for keeps_depth in [true, false] {
        each_size(
            girder,
            keeps_depth,
            |_| true,
            |sizes| {
                let depth = sizes.web[0] + 2.0 * sizes.flange[1];
                let merit = if keeps_depth { inertia(sizes, sizes.end) / depth } else { -depth };
                if found.is_none_or(|(best, _)| merit > best) {
                    found = Some((merit, sizes));
                }
            },
        );
        if let Some((_, sizes)) = found {
            return Ok(Some(sizes));
        }
    }
    Err(Error::refused("к заданным размерам нельзя подобрать остальные в пределах обычных пропорций сварной балки")
        .hint("задайте и стенку (web), и полки (flange)"))
}

/// Visits every candidate whose middle section is `worth` it. A pinned size is free of the proportions.
fn each_size(girder: &Girder, keeps_depth: bool, worth: impl Fn(Sizes) -> bool, mut visit: impl FnMut(Sizes)) {
    let greatest = girder.max_depth.filter(|_| keeps_depth).map_or(f64::INFINITY, Val::mm);
    let depths = plates::WIDTHS
        .iter()
        .copied()
        .filter(|depth| (600.0..=(girder.span.mm() / 5.0).clamp(600.0, 3000.0)).contains(depth));
    let webs = select::plate_options(
        girder.web,
        depths.flat_map(|depth| plates::between(8.0, 25.0).map(move |thickness| [depth, thickness])),
    );
    let flanges = select::plate_options(
        girder.flange,
        plates::FLATS.iter().flat_map(|width| plates::between(width / 30.0, 40.0).map(|thickness| [*width, thickness])),
    );
    let pinned_end = girder.change.and_then(|change| change.width).map(Val::mm);
    for web in webs {
        for flange in flanges.iter().copied() {
            let depth = web[0] + 2.0 * flange[1];
            let in_proportion =
                (web[1]..=3.0 * web[1]).contains(&flange[1]) && (depth / 5.0..=depth / 3.0).contains(&flange[0]);
            let sizes = Sizes { web, flange, end: pinned_end.unwrap_or(flange[0]) };
            if depth > greatest
                || !(in_proportion
                    || (girder.flange.is_some() && girder.web.is_some())
                    || (girder.flange.is_some() && flange[1] <= 3.0 * web[1]))
                || !worth(sizes)
            {
                continue;
            }
            if girder.change.is_some() && pinned_end.is_none() {
                let least = (depth / 6.0).max(flange[0] / 2.0);
                plates::FLATS
                    .iter()
                    .filter(|end| (least..flange[0]).contains(end))
                    .for_each(|end| visit(Sizes { end: *end, ..sizes }));
            }
            visit(sizes);
        }
    }
}

/// In мм⁴, with flanges so wide.
fn inertia(Sizes { web: [depth, web], flange: [_, flange], .. }: Sizes, width: f64) -> f64 {
    web * depth.powi(3) / 12.0 + width * flange.powi(3) / 6.0 + width * flange * (depth + flange).powi(2) / 2.0
}

/// What the loads ask of any section, in Н and мм, without the girder's own weight.
struct Bounds {
    moment: f64,
    shear: f64,
    moment_at_change: f64,
    inertia: f64,
    /// The design line load of one мм² of section.
    own_weight: f64,
    gamma_c: f64,
    /// Thickness, Ry and Rs of the flange and the web that have a steel.
    flanges: Vec<[f64; 3]>,
    webs: Vec<[f64; 3]>,
    modulus: f64,
}

impl Bounds {
    fn find(trace: &mut Trace, girder: &Girder) -> Result<Self> {
        let mut modulus = 0.0;
        let mut strengths = |trace: &mut Trace, pinned: Option<[Val; 2]>| {
            let thicknesses = select::options(pinned.map(|plate| plate[1]), plates::between(6.0, 40.0));
            let look_up = |thickness: f64| {
                let found = trace.trial(|trace| {
                    let steel = girder.basis.steel(trace, crate::norms::steel::Product::Plate, thickness, "")?;
                    Ok([steel.ry, steel.shear(trace)?, steel.e].map(|strength| strength.to(Unit::MPA)))
                });
                let [ry, rs, e] = found.ok()?.value;
                modulus = e;
                Some([thickness, ry, rs])
            };
            thicknesses.into_iter().filter_map(look_up).collect::<Vec<[f64; 3]>>()
        };
        let flanges = strengths(trace, girder.flange);
        let webs = trace.scope("web", |trace| Ok(strengths(trace, girder.web)))?;
        let outcome = trace.trial(|trace| {
            let actions = girder.table.actions(trace, girder.span, None, "")?;
            let mut given = |unit: &'static str, value: f64| {
                trace.input("bound", &Term::new("", "", unit), value, Source::DEFAULT, None)
            };
            let (unit_modulus, unit_inertia) = (given("МПа", modulus.max(1.0))?, given("мм⁴", 1e9)?);
            let deflection = actions.service.deflection(trace, unit_modulus, unit_inertia)?.mm();
            let divisor = girder.limit.map_or_else(|| loads::deflection_divisor(trace, girder.span), Ok)?.value();
            Ok((actions, 1e9 * deflection * divisor / girder.span.mm()))
        })?;
        let (actions, inertia) = outcome.value;
        let (diagram, change) = (actions.design.diagram(), girder.change_place() / 1000.0);
        Ok(Self {
            moment: actions.forces.moment.to(Unit::of("Н·мм")),
            shear: actions.forces.shear.to(Unit::of("Н")),
            moment_at_change: diagram.moment(change).max(diagram.moment(diagram.span - change)) * 1e6,
            inertia,
            own_weight: if girder.self_weight && actions.design.forces.is_empty() {
                girder.basis.gamma_n.value() * DENSITY * 10.0
            } else {
                0.0
            },
            gamma_c: girder.basis.gamma_c.value() * MARGIN,
            flanges,
            webs,
            modulus,
        })
    }

    /// Ry of the flange, and Ry and Rs of the web.
    fn strengths(&self, sizes: Sizes) -> Option<[f64; 3]> {
        let of = |rows: &[[f64; 3]], thickness: f64| rows.iter().find(|row| row[0] == thickness).copied();
        let ([_, flange, _], [_, web, shear]) = (of(&self.flanges, sizes.flange[1])?, of(&self.webs, sizes.web[1])?);
        Some([flange, web, shear])
    }

    fn web_slenderness(&self, Sizes { web: [depth, thickness], .. }: Sizes, ry: f64) -> f64 {
        depth / thickness * (ry / self.modulus).sqrt() / MARGIN
    }

    fn allows_middle(&self, girder: &Girder, sizes: Sizes) -> bool {
        let Some([flange_ry, web_ry, rs]) = self.strengths(sizes) else { return false };
        let Sizes { web: [depth, web], flange: [width, flange], .. } = sizes;
        let (inertia, areas) = (inertia(sizes, width), [width * flange, depth * web]);
        let moment = self.moment + self.own_weight * (2.0 * areas[0] + areas[1]) * girder.span.mm().powi(2) / 8.0;
        let reserve = if girder.may_be_plastic() { bending::greatest_reserve(areas[0] / areas[1]) } else { 1.0 };
        self.web_slenderness(sizes, web_ry) <= 5.5
            && (width - web) / 2.0 / flange * (flange_ry / self.modulus).sqrt() <= 0.5 * MARGIN
            && self.shear * if girder.bearing.is_end { 1.5 } else { 1.0 }
                <= (depth + 2.0 * flange) * web * rs * self.gamma_c
            && moment <= reserve * inertia / (depth / 2.0 + flange) * flange_ry.min(web_ry) * self.gamma_c
            && self.inertia <= inertia * MARGIN
    }

    fn allows_ends(&self, girder: &Girder, sizes: Sizes) -> bool {
        let Some([flange_ry, web_ry, _]) = self.strengths(sizes) else { return false };
        let share = if girder.change.is_some_and(|change| change.is_controlled) { 1.0 } else { 0.85 };
        let modulus = inertia(sizes, sizes.end) / (sizes.web[0] / 2.0 + sizes.flange[1]);
        sizes.end == sizes.flange[0] || self.moment_at_change <= modulus * share * flange_ry.min(web_ry) * self.gamma_c
    }

    /// The least mass of the stiffeners that a slender web must have.
    fn stiffeners(&self, girder: &Girder, sizes: Sizes) -> f64 {
        let is_slender = self.strengths(sizes).is_some_and(|[_, ry, _]| self.web_slenderness(sizes, ry) > 3.2);
        let count = if is_slender { (girder.span.mm() / (2.0 * sizes.web[0]) / MARGIN).ceil() - 1.0 } else { 0.0 };
        count * girder.stiffeners.least_weight(sizes.web[0])
    }
}
