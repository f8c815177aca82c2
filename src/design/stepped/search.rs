//! The pairs of branches that are worth a trial, lightest first. Sizes are in mm, forces in Н.

use super::Part;
use super::bounds::{self, Curves, GREATEST_SLENDERNESS, MARGIN, Metal, Metals};
use super::branches::{MISMATCH, Outer};
use super::laced::{GAP, Pins};
use super::lacing::ANGLE_FACTOR;
use crate::calc::{Trace, Val};
use crate::catalog::{Catalog, Profile, plates};
use crate::design::{select, sizes};
use crate::norms::axial::Curve;
use crate::norms::eccentric;
use crate::norms::steel::Product;

/// The shallowest crane branch that is selected: the traverse and the diaphragms need room between its flanges.
const LEAST_DEPTH: f64 = 195.0;

/// Candidates this much heavier than the lightest one within the bounds are still tried.
const WINDOW: f64 = 1.25;

#[derive(Debug, Clone, Copy)]
pub(super) struct Candidate {
    pub crane: &'static Profile,
    pub outer: Outer,
    /// Between the nodes of the lacing on one branch.
    pub spacing: f64,
}

/// A branch as the bounds see it. Pairs are in the plane of the frame and out of it.
#[derive(Clone, Copy)]
struct Strut<'a> {
    metal: &'a Metal,
    area: f64,
    gyration: [f64; 2],
    curves: [Curve; 2],
    /// From the outer face to the centroid of a channel.
    back: f64,
    outstand: f64,
}

/// A spacing of nodes, with the likely area of one diagonal and that of the lacing spread along the column.
#[derive(Clone, Copy)]
struct Panels {
    spacing: f64,
    angle: f64,
    area: f64,
}

pub(super) struct Search<'a> {
    part: &'a Part<'a>,
    pins: &'a Pins,
    cranes: Vec<&'static Profile>,
    flanges: Vec<[f64; 2]>,
    spacings: Vec<f64>,
    /// Of the crane branch, of a rolled channel and of plates.
    metals: [Metals; 3],
    /// The compressions and moments that load the crane branch most, and the outer one.
    fronts: [Vec<[f64; 2]>; 2],
}

impl<'a> Search<'a> {
    pub fn new(trace: &mut Trace, part: &'a Part, pins: &'a Pins) -> Self {
        let own = &pins.branches;
        let is_confirmed = |profile: &Profile| profile.sources > 1 || own.crane.catalog != Catalog::GostR57837;
        let is_tried = |profile: &&Profile| profile.h_mm >= LEAST_DEPTH && (own.has_series || is_confirmed(profile));
        let mut cranes: Vec<&Profile> = own.crane.candidates().filter(is_tried).collect();
        if cranes.is_empty() {
            cranes.extend(own.crane.candidates());
        }
        let flats = sizes::steps(100.0, 500.0, 20.0)
            .flat_map(|width| plates::between((width / 22.0).max(8.0), 40.0).map(move |thickness| [width, thickness]));
        let pinned = [own.web, own.flange].into_iter().flatten().map(|plate| plate[1].mm());
        let mut metals = |scope: &str, product: Product, sizes: Vec<f64>| {
            let found = trace.scope(scope, |trace| Ok(Metals::of(trace, &part.basis, product, sizes.into_iter())));
            found.unwrap_or_default()
        };
        let metals = [
            metals("crane", own.product(), cranes.iter().map(|profile| profile.tf_mm).collect()),
            metals("outer", Product::Shape, own.channels.iter().map(|profile| profile.tf_mm).collect()),
            metals("outer", Product::Plate, plates::between(8.0, 40.0).chain(pinned).collect()),
        ];
        let ends = || (0..2 * part.rows.values.len()).map(|case| part.rows.end(case));
        let fronts = [-1e6, 1e6].map(|sign| bounds::front(ends().map(|[force, moment]| [-1e3 * force, sign * moment])));
        let (flanges, spacings) = (select::plate_options(own.flange, flats), pins.lacing.spacings(part));
        Self { part, pins, cranes, flanges, spacings, metals, fronts }
    }

    /// Whether the pins leave one candidate.
    pub fn is_settled(&self) -> bool {
        let own = &self.pins.branches;
        let has_one_outer = if own.may_weld { own.web.and(own.flange).is_some() } else { own.channels.len() == 1 };
        self.cranes.len() == 1 && self.spacings.len() == 1 && has_one_outer
    }

    /// The outer branches that suit a crane branch, in runs that each rise in area.
    fn outers(&self, crane: &Profile) -> impl Iterator<Item = Box<dyn Iterator<Item = Outer> + '_>> {
        let (own, depth) = (&self.pins.branches, crane.h_mm);
        let room = self.part.depth.mm() - GAP - crane.b_mm / 2.0;
        let suits = move |channel: &&Profile| (channel.h_mm - depth).abs() <= MISMATCH && channel.b_mm <= room;
        let rolled: Box<dyn Iterator<Item = Outer>> = Box::new(own.channels.iter().filter(suits).map(Outer::Rolled));
        let is_pinned = own.web.or(own.flange).is_some();
        let welded = move |web: [f64; 2]| -> Box<dyn Iterator<Item = Outer>> {
            let suits = move |[width, thickness]: &&[f64; 2]| {
                (is_pinned || (web[1] / 1.5..=2.0 * web[1]).contains(thickness))
                    && (own.flange.is_some() || *width <= 0.6 * depth)
                    && width + web[1] <= room
            };
            Box::new(self.flanges.iter().filter(suits).map(move |flange| Outer::Welded(web, *flange)))
        };
        [rolled].into_iter().chain(if own.may_weld { own.webs(depth) } else { Vec::new() }.into_iter().map(welded))
    }

    /// What to derive when nothing passes: the deepest and the heaviest crane branch, each with its heaviest partner.
    pub fn strongest(&self) -> Vec<Candidate> {
        let (own, spacing) = (&self.pins.branches, self.spacings.last().copied().unwrap_or(0.0));
        let paired = |crane: &&'static Profile| {
            self.crane(crane, Curve::B)?;
            let areas = self.outers(crane).flatten().filter_map(|outer| Some((outer, self.outer(outer, crane)?.area)));
            Some(Candidate { crane, outer: super::greatest(areas, |(_, area)| *area)?.0, spacing })
        };
        let mut by_depth = self.cranes.clone();
        by_depth.sort_by(|one, other| one.h_mm.total_cmp(&other.h_mm));
        let found: Vec<Candidate> =
            [&by_depth, &self.cranes].into_iter().filter_map(|cranes| cranes.iter().rev().find_map(paired)).collect();
        // Where nothing fits or no steel is listed, the check of any pair says so.
        let any = |crane: &&'static Profile| {
            let nearest = super::greatest(own.channels, |channel| -(channel.h_mm - crane.h_mm).abs());
            let outer = match nearest {
                Some(channel) => Outer::Rolled(channel),
                None => Outer::Welded(*own.webs(crane.h_mm).first()?, *self.flanges.first()?),
            };
            Some(Candidate { crane, outer, spacing })
        };
        if found.is_empty() { self.cranes.first().and_then(any).into_iter().collect() } else { found }
    }

    fn rolled(&self, profile: &Profile, metals: usize, curves: [Curve; 2]) -> Option<Strut<'_>> {
        Some(Strut {
            metal: self.metals[metals].at(profile.tf_mm)?,
            area: 100.0 * profile.area_cm2,
            gyration: [10.0 * profile.gyration_y_cm, 10.0 * profile.gyration_x_cm],
            curves,
            back: 10.0 * profile.z0_cm.unwrap_or(0.0),
            outstand: 0.0,
        })
    }

    fn crane(&self, profile: &Profile, weak: Curve) -> Option<Strut<'_>> {
        self.rolled(profile, 0, [weak, Curve::of_i_strong(Some(profile.h_mm))])
    }

    fn outer(&self, outer: Outer, crane: &Profile) -> Option<Strut<'_>> {
        let ([depth, web], [width, flange]) = match outer {
            Outer::Rolled(profile) => return self.rolled(profile, 1, [Curve::C; 2]),
            Outer::Welded(web, flange) => (web, flange),
        };
        let apart = self.pins.branches.spacing.map_or(crane.h_mm - flange, Val::mm);
        let (wall, both, arm) = (depth * web, 2.0 * width * flange, f64::midpoint(web, width));
        let area = wall + both;
        let inertia = [
            both * (width * width / 12.0 + wall * arm * arm / area),
            wall * depth * depth / 12.0 + both * apart * apart / 4.0,
        ];
        Some(Strut {
            metal: self.metals[2].at(web.max(flange))?,
            area,
            gyration: inertia.map(|inertia| (inertia / area).sqrt()),
            curves: [Curve::C; 2],
            back: web / 2.0 + both * arm / area,
            outstand: width / flange,
        })
    }

    /// The spacings with their likely angles, lightest lacing first.
    fn panels(&self, trace: &mut Trace, curves: &mut Curves) -> Vec<Panels> {
        let (part, angles) = (self.part, &self.pins.lacing.angles);
        let shear = |row: &super::forces::Row<f64>| row.shear.abs().max(row.compression() / 100.0);
        let (shear, across) = (1e3 * shear(&part.rows.values[part.rows.greatest(shear)]), 0.97 * part.depth.mm());
        let metal = Metal::of(trace, &part.basis.as_detail(), Product::Shape, 8.0);
        let mut lay = |spacing: f64| {
            let length = libm::hypot(across, spacing / 2.0);
            let holds = |angle: &&&crate::catalog::angles::Angle| {
                let slenderness = length / (10.0 * angle.gyration_min_cm);
                let stress =
                    metal.as_ref().map_or(0.0, |metal| metal.ry * curves.phi(trace, metal, Curve::B, slenderness));
                slenderness <= GREATEST_SLENDERNESS
                    && shear / 2.0 * length / across <= ANGLE_FACTOR * stress * 100.0 * angle.area_cm2
            };
            let angle = angles.iter().find(holds).or(angles.last()).map_or(1.0, |angle| 100.0 * angle.area_cm2);
            Panels { spacing, angle, area: 4.0 * angle * length / spacing }
        };
        let mut panels: Vec<Panels> = self.spacings.iter().map(|spacing| lay(*spacing)).collect();
        panels.sort_by(|one, other| one.area.total_cmp(&other.area));
        panels
    }

    /// The greatest compression of a branch that has this share of the area, with the branches so far apart.
    fn force(&self, side: usize, share: f64, distance: f64) -> f64 {
        self.fronts[side].iter().map(|[force, moment]| force * share + moment / distance).fold(0.0, f64::max)
    }

    /// Whether a pair may pass with this lacing; `None` if it fails with any.
    fn may_hold(&self, trace: &mut Trace, curves: &mut Curves, pair: [&Strut; 2], panels: Panels) -> Option<bool> {
        let (part, area) = (self.part, pair[0].area + pair[1].area);
        let (distance, factor) = (part.depth.mm() - pair[1].back, MARGIN * part.basis.gamma_c.value());
        let (mut used, mut slenderest, mut holds) = (0.5_f64, 0.0_f64, true);
        for side in [1, 0] {
            let strut = pair[side];
            let load = self.force(side, strut.area / area, distance) / (strut.area * strut.metal.ry * factor);
            if load > 1.0 {
                return None;
            }
            let [along, across] = [panels.spacing / strut.gyration[0], part.effective[1].mm() / strut.gyration[1]];
            used = used.max(load / curves.phi(trace, strut.metal, strut.curves[1], across));
            slenderest = slenderest.max(across);
            if used > 1.0 || slenderest > MARGIN * (180.0 - 60.0 * used) {
                return None;
            }
            let root = strut.metal.root;
            holds &= along <= MARGIN * (if part.is_guide { 4.1 } else { 2.7 } / root).max(80.0)
                && load <= curves.phi(trace, strut.metal, strut.curves[0], along)
                && strut.outstand * root <= MARGIN * (0.43 + 0.08 * (along.max(across) * root).clamp(0.8, 4.0));
        }
        if !holds {
            return Some(false);
        }
        let metal = pair[usize::from(pair[1].metal.ry < pair[0].metal.ry)].metal;
        let arm = pair[1].area / area * distance;
        let square = arm * (distance - arm);
        // The welds may call for a heavier angle than the likely one.
        let lacing = 10.0 * libm::hypot(distance, panels.spacing / 2.0).powi(3) * area
            / (distance.powi(2) * panels.spacing * 1.5 * panels.angle);
        let slenderness = (part.effective[0].mm().powi(2) / square + lacing).sqrt();
        for (front, arm) in self.fronts.iter().zip([arm, part.depth.mm() - arm]) {
            for [force, moment] in front.iter().filter(|[force, moment]| *force > 0.0 && *moment >= 0.0) {
                let eccentricity = moment * arm / (force * square);
                if (0.1..=19.9).contains(&eccentricity) {
                    let phi = eccentric::built_up_estimate(trace.code(), slenderness * metal.root, eccentricity);
                    used = used.max(force / (phi * area * metal.ry * factor));
                }
            }
        }
        Some(used <= 1.0 && slenderest.max(slenderness) <= MARGIN * (180.0 - 60.0 * used))
    }

    /// The candidates within the bounds. A run of outer branches gives its lightest few, then ever sparser ones.
    pub fn candidates(&self, trace: &mut Trace) -> Vec<Candidate> {
        let (mut curves, weak) = (Curves::default(), Curve::of_i_weak(trace.code()));
        let panels = self.panels(trace, &mut curves);
        let least_lacing = panels.first().map_or(0.0, |panels| panels.area);
        let (mut found, mut lightest) = (Vec::new(), f64::INFINITY);
        for (profile, crane) in self.cranes.iter().filter_map(|profile| Some((*profile, self.crane(profile, weak)?))) {
            let slenderness = self.part.effective[1].mm() / crane.gyration[1];
            let stress = MARGIN * self.part.basis.gamma_c.value() * crane.metal.ry;
            let capacity = crane.area * stress * curves.phi(trace, crane.metal, crane.curves[1], slenderness);
            // The heaviest partner in the window, or one four times as heavy, relieves the crane branch most.
            let most = if self.cranes.len() > 1 { 5.0 * crane.area } else { f64::INFINITY };
            let share = crane.area / most.min(WINDOW * lightest - least_lacing);
            if slenderness > MARGIN * GREATEST_SLENDERNESS || self.force(0, share, self.part.depth.mm()) > capacity {
                continue;
            }
            for run in self.outers(profile) {
                let (mut next, mut step) = (0.0, 0.002);
                for (outer, strut) in run.filter_map(|outer| Some((outer, self.outer(outer, profile)?))) {
                    let area = crane.area + strut.area;
                    if area + least_lacing > WINDOW * lightest {
                        break;
                    }
                    if area < next {
                        continue;
                    }
                    let before = found.len();
                    for panels in &panels {
                        match self.may_hold(trace, &mut curves, [&crane, &strut], *panels) {
                            None => break,
                            Some(false) => continue,
                            Some(true) => lightest = lightest.min(area + panels.area),
                        }
                        found.push((area + panels.area, Candidate { crane: profile, outer, spacing: panels.spacing }));
                        if found.len() > before + 1 {
                            break;
                        }
                    }
                    if found.len() > before {
                        (next, step) = (area * (1.0 + step), 2.0 * step);
                    }
                }
            }
        }
        found.sort_by(|one, other| one.0.total_cmp(&other.0));
        found.into_iter().map(|(_, candidate)| candidate).collect()
    }
}
