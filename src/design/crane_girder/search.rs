//! The search for the lightest crane girder. Candidates come in bands of mass; those that the bounds let through are
//! tried with the real checks, lightest first, until none can be lighter.

use std::ops::Range;

use super::Girder;
use super::bounds::{Bounds, Layout, Plate};
use super::brake::Chosen;
use super::loads::Loads;
use super::section::{Sizes, is_top_heavy};
use crate::calc::unit::Unit;
use crate::calc::{Error, Result, Trace, Val};
use crate::catalog::plates;
use crate::design::pieces::{DENSITY, Piece};
use crate::design::select;

/// How much heavier each band is than the one before.
const BAND: f64 = 1.06;
/// After so many failures the sturdiest sections are tried. If they fail too, the assignment is likely hopeless.
const PATIENCE: usize = 500;
/// What a search may spend. Past it, or in a hopeless assignment, a band gets only [`SAMPLES`] trials.
const TRIALS: usize = 15_000;
const SAMPLES: usize = 20;
/// The mass of a metre, in кг, of the first band and of the last.
const MASSES: [f64; 2] = [60.0, 2000.0];
const DEPTHS: [f64; 19] = [
    500.0, 600.0, 700.0, 800.0, 900.0, 1000.0, 1100.0, 1250.0, 1400.0, 1500.0, 1600.0, 1700.0, 1800.0, 1900.0, 2000.0,
    2200.0, 2400.0, 2600.0, 2800.0,
];
/// The least thickness of a web under a wheel, in mm.
const THINNEST_WEB: f64 = 8.0;

fn area([width, thickness]: [f64; 2]) -> f64 {
    width * thickness
}

/// Wide flats for a flange, from the least width in mm.
fn flats(least: f64) -> impl Iterator<Item = [f64; 2]> {
    let is_wanted =
        move |width: &f64| (least..=800.0).contains(width) && ![210.0, 260.0, 460.0, 520.0, 670.0].contains(width);
    let thicknesses = || plates::between(10.0, 40.0).filter(|thickness| *thickness != 11.0);
    plates::FLATS
        .iter()
        .copied()
        .filter(is_wanted)
        .flat_map(move |width| thicknesses().map(move |thickness| [width, thickness]))
}

/// Those of `options` that the steel is made in.
fn with_steel(trace: &mut Trace, girder: &Girder, is_web: bool, options: Vec<[f64; 2]>) -> Result<Vec<Plate>> {
    let mut known: Vec<(f64, Result<[f64; 2]>)> = Vec::new();
    for [_, thickness] in &options {
        if known.iter().all(|(other, _)| other != thickness) {
            let found = trace.trial(|trace| {
                let steel = girder.steel(trace, is_web, *thickness)?;
                Ok([steel.ry, trace.scope("web", |trace| steel.shear(trace))?].map(|val| val.to(Unit::MPA) / 10.0))
            });
            known.push((*thickness, found.map(|outcome| outcome.value)));
        }
    }
    let plate = |sizes: [f64; 2]| {
        let [ry, rs] = *known.iter().find(|(thickness, _)| *thickness == sizes[1])?.1.as_ref().ok()?;
        Some(Plate { sizes, ry, rs })
    };
    let made: Vec<Plate> = options.into_iter().filter_map(plate).collect();
    match known.into_iter().next() {
        Some((_, Err(refusal))) if made.is_empty() => Err(refusal),
        _ => Ok(made),
    }
}

struct Search<'a> {
    girder: &'a Girder,
    bounds: Bounds<'a>,
    webs: Vec<Plate>,
    /// By the depth of the web.
    layouts: Vec<(f64, Vec<Layout>)>,
    /// By rising area, as are the bottom flanges. There are none of those where they repeat the top one.
    tops: Vec<Plate>,
    bottoms: Vec<[f64; 2]>,
}

impl<'a> Search<'a> {
    fn new(trace: &mut Trace, girder: &'a Girder, loads: &'a Loads, brake: Option<Chosen>) -> Result<Self> {
        let bounds = Bounds { girder, loads, brake, code: trace.code() };
        let deepest = (girder.span.mm() / 4.0).max(1000.0);
        let depths =
            select::options(girder.web.map(|[depth, _]| depth), DEPTHS.into_iter().filter(|depth| *depth <= deepest));
        let webs = depths
            .iter()
            .flat_map(|depth| plates::between(THINNEST_WEB, 32.0).map(move |thickness| [*depth, thickness]));
        let tops = select::plate_options(girder.flanges[0], flats(girder.least_top_width()));
        let is_symmetric = brake.is_some() && girder.flanges[1].is_none();
        let narrow = flats(200.0).filter(|[width, _]| width % 50.0 == 0.0 || [280.0, 320.0, 360.0].contains(width));
        Ok(Self {
            girder,
            webs: with_steel(trace, girder, true, select::plate_options(girder.web, webs))?,
            layouts: depths.iter().map(|depth| (*depth, bounds.layouts(*depth))).collect(),
            tops: with_steel(trace, girder, false, tops)?,
            bottoms: if is_symmetric { Vec::new() } else { select::plate_options(girder.flanges[1], narrow) },
            bounds,
        })
    }

    /// Adds the candidates whose mass with the fewest stiffeners lies in `band`, each with a lower bound of its real
    /// mass, in кг.
    fn add_within(&self, band: &Range<f64>, found: &mut Vec<(f64, Sizes)>) {
        let (girder, per_area) = (self.girder, self.girder.span.mm() * DENSITY);
        let is_free = girder.web.is_none() && girder.flanges[0].is_none();
        for web in &self.webs {
            let Some((_, layouts)) = self.layouts.iter().find(|(depth, _)| *depth == web.sizes[0]) else { continue };
            let fewest = layouts.first().map_or(0.0, |layout| layout.mass);
            let [from, to] = [band.start, band.end].map(|mass| (mass - fewest) / per_area - area(web.sizes));
            let tops = self.tops.iter().take_while(|top| area(top.sizes) < to);
            // Plates of very unlike thickness are not welded together.
            let is_like = |top: &Plate| !is_free || (web.sizes[1]..=3.0 * web.sizes[1]).contains(&top.sizes[1]);
            for top in tops.filter(|top| 2.0 * area(top.sizes) >= from && is_like(top)) {
                let bottoms = if self.bottoms.is_empty() { std::slice::from_ref(&top.sizes) } else { &self.bottoms };
                let lighter = |limit: f64| bottoms.partition_point(|bottom| area(*bottom) < limit - area(top.sizes));
                let thinnest = if girder.flanges[1].is_some() { 0.0 } else { web.sizes[1].min(top.sizes[1]) };
                let suits = |bottom: &&[f64; 2]| is_top_heavy(top.sizes, **bottom) && bottom[1] >= thinnest;
                found.extend(bottoms[lighter(from)..lighter(to)].iter().filter(suits).filter_map(|bottom| {
                    let layout = self.bounds.first_layout(web, top, *bottom, layouts)?;
                    let mass = (area(web.sizes) + area(top.sizes) + area(*bottom)) * per_area + layout.mass;
                    Some((mass, Sizes { web: web.sizes, flanges: [top.sizes, *bottom] }))
                }));
            }
        }
    }

    /// The sturdiest sections of the deepest webs that are allowed, to show why nothing passes.
    fn last_resorts(&self) -> Vec<Sizes> {
        let room = self.girder.max_depth.map_or(f64::INFINITY, Val::mm);
        let mut found = Vec::new();
        for top in self.tops.iter().rev().step_by(self.tops.len() / 6 + 1) {
            let fitting = self.bottoms.iter().rfind(|bottom| is_top_heavy(top.sizes, **bottom));
            let Some(bottom) = fitting.or(self.girder.flanges[1].is_none().then_some(&top.sizes)) else { continue };
            let depths = || self.webs.iter().map(|web| web.sizes[0]);
            let deepest = depths().filter(|depth| depth + top.sizes[1] + bottom[1] <= room).reduce(f64::max);
            let depth = deepest.or(depths().reduce(f64::min));
            let webs = self.webs.iter().filter(|web| Some(web.sizes[0]) == depth).step_by(2);
            found.extend(webs.map(|web| Sizes { web: web.sizes, flanges: [top.sizes, *bottom] }));
        }
        found
    }
}

/// The lightest sizes that pass, by the mass of the plates with the stiffeners; else those that come nearest.
pub(super) fn lightest(trace: &mut Trace, girder: &Girder, loads: &Loads, brake: Option<Chosen>) -> Result<Sizes> {
    if let (Some(web), [Some(top), Some(bottom)]) = (girder.web, girder.flanges) {
        return Ok(Sizes { web: web.map(Val::mm), flanges: [top, bottom].map(|flange| flange.map(Val::mm)) });
    }
    let search = Search::new(trace, girder, loads, brake)?;
    let check = |trace: &mut Trace, sizes: Sizes, ceiling: f64| {
        Ok(girder.check(trace, loads, sizes, brake, ceiling)?.1.iter().take(4).map(Piece::weight).sum::<f64>())
    };
    let (mut best, mut ceiling, mut is_cut, mut failed) = (None, f64::INFINITY, false, Vec::new());
    let [first, mut last] = MASSES.map(|mass| mass * girder.span.m());
    let (mut band, mut waiting, mut trials, mut is_hopeless) = (0.0..first, Vec::new(), 0, None);
    while band.start < ceiling.min(last) {
        search.add_within(&band, &mut waiting);
        waiting.sort_by(|one, other| one.0.total_cmp(&other.0));
        let due = waiting.partition_point(|(least, _)| *least < band.end);
        failed.extend(waiting[..due].first().map(|(_, sizes)| *sizes));
        for (place, (least, sizes)) in waiting.drain(..due).enumerate() {
            if least >= ceiling {
                break;
            }
            if best.is_none() && is_hopeless.is_none() && trials >= PATIENCE {
                let passes = |sizes: Sizes| {
                    trace.passing(|trace| check(trace, sizes, ceiling)).is_ok_and(|found| found.is_some())
                };
                is_hopeless = Some(!search.last_resorts().into_iter().any(passes));
            }
            let is_spared = (best.is_none() && is_hopeless == Some(true)) || trials >= TRIALS;
            is_cut |= is_spared;
            if is_spared && !place.is_multiple_of(due / SAMPLES + 1) {
                continue;
            }
            trials += 1;
            match trace.passing(|trace| check(trace, sizes, ceiling)) {
                Ok(Some(weight)) if weight < ceiling => (best, ceiling) = (Some(sizes), weight),
                Err(error) if error.is_fatal() => return Err(error),
                _ => {}
            }
        }
        if best.is_none() && is_hopeless == Some(true) {
            last = last.min(2.0 * band.end);
        }
        band = band.end..BAND * band.end;
    }
    if let Some(sizes) = best {
        if is_cut {
            warn_of_cut(trace);
        }
        return Ok(sizes);
    }
    trace.give_up_if_quick()?;
    if is_hopeless == Some(true) {
        // The fault is not in the section, so a likely one shows it best.
        failed.truncate(3);
    } else {
        failed.extend(search.last_resorts());
    }
    if failed.is_empty() {
        return Err(Error::refused(
            "среди листов сортамента нет верхнего пояса, который был бы не меньше заданного нижнего",
        )
        .hint("задайте и top_flange")
        .at("bottom_flange"));
    }
    let nearest = select::first_passing(trace, failed, |trace, sizes| check(trace, sizes, f64::INFINITY))?;
    if nearest.passes {
        warn_of_cut(trace);
    } else {
        trace.finding("nothing_passes", Vec::new);
    }
    Ok(nearest.choice)
}

fn warn_of_cut(trace: &mut Trace) {
    trace.warn(|| "перебор сечений сокращён по числу попыток; более лёгкое решение не исключено".to_owned());
}
