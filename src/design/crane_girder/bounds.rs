//! Rough conditions that every passing crane girder meets. They only spare trials. Figures are in кН and см.

use super::Girder;
use super::brake::{Chosen, LAP};
use super::keys::CLAMP;
use super::loads::Loads;
use super::panels::square_middle;
use super::section::DETAILS;
use super::service::WEB_STRENGTH;
use crate::calc::Val;
use crate::norms::{Code, crane_loads, web};

const E: f64 = 20_600.0;
/// A rough condition gives this much away, for the rounding of the real one.
const SLACK: f64 = 1.005;

fn holds(demand: f64, capacity: f64) -> bool {
    demand <= SLACK * capacity
}

/// A plate in mm, with the strengths of its steel.
#[derive(Debug, Clone, Copy)]
pub(super) struct Plate {
    pub sizes: [f64; 2],
    pub ry: f64,
    pub rs: f64,
}

/// An even spacing of stiffeners on a web of some depth.
#[derive(Debug, Clone)]
pub(super) struct Layout {
    /// A lower bound of the mass of the stiffeners, in кг.
    pub mass: f64,
    pitch: f64,
    /// The place, the moment of the wheels and their shear in each section that the panels are checked in.
    sections: Vec<[f64; 3]>,
}

pub(super) struct Bounds<'a> {
    pub girder: &'a Girder,
    pub loads: &'a Loads,
    pub brake: Option<Chosen>,
    pub code: Code,
}

/// What the conditions of the web need of a section.
struct Bent {
    /// The load on a unit of length, without that of the brake beam.
    line: f64,
    /// For the top edge of the web, and net for the top flange.
    moduli: [f64; 2],
    moment: f64,
    shear: f64,
}

impl Bounds<'_> {
    fn span(&self) -> f64 {
        self.girder.span.mm() / 10.0
    }

    /// The layouts of a web so many mm deep, lightest first.
    pub fn layouts(&self, depth: f64) -> Vec<Layout> {
        let (girder, wheel) = (self.girder, self.loads.wheel[0].value());
        let layout = |count: f64| {
            let sections = (0..(count as usize).div_ceil(2).min(30)).flat_map(|panel| [(panel, 0), (panel, 1)]);
            let sections = sections.map(|(panel, end)| {
                let place = square_middle([girder.span.m(), depth / 1000.0], count as usize, panel, end);
                let [moment, shear] = self.loads.envelope(place);
                [100.0 * place, 100.0 * wheel * moment, wheel * shear]
            });
            let mass = (count - 1.0) * girder.least_pair(depth);
            Layout { mass, pitch: self.span() / count, sections: sections.collect() }
        };
        girder.panel_counts(depth).into_iter().map(layout).collect()
    }

    /// The lightest layout that a section may pass with; `None` if it is sure to fail.
    pub fn first_layout<'a>(
        &self,
        web: &Plate,
        top: &Plate,
        bottom: [f64; 2],
        layouts: &'a [Layout],
    ) -> Option<&'a Layout> {
        let bent = self.bent(web, top, bottom)?;
        let [[_, tw], [b1, t1]] = [web.sizes, top.sizes].map(|plate| plate.map(|size| size / 10.0));
        let spread = 3.25 * libm::cbrt((self.girder.rail.inertia.value() + b1 * t1.powi(3) / 12.0) / tw);
        layouts.iter().find(|layout| {
            self.bears_wheel(web, [b1, t1], &bent, [spread, layout.pitch])
                && self.is_stable(web, [b1, t1], &bent, spread, layout)
        })
    }

    /// The inertia in the horizontal plane and the modulus for the edge of a top flange, in см.
    fn sideways(&self, [width, thickness]: [f64; 2], hole: f64) -> [f64; 2] {
        let arm = (self.girder.rail.foot.mm() + CLAMP) / 20.0;
        let own = thickness * (width.powi(3) / 12.0 - 2.0 * hole * arm * arm);
        let Some((brake, Chosen(channel, sheet))) = self.girder.brake.zip(self.brake) else {
            return [own, 2.0 * own / width];
        };
        let (edge, lap) = (brake.width.mm() / 10.0, LAP / 10.0);
        let breadth = edge - width / 2.0 - channel.b_mm / 10.0 + 2.0 * lap;
        let parts = [
            ((width - 2.0 * hole) * thickness, 0.0),
            (breadth * sheet / 10.0, (width + breadth) / 2.0 - lap),
            (channel.area_cm2, edge - channel.z0_cm.unwrap_or(0.0)),
        ];
        let moment = |power: i32, about: f64| parts.iter().map(|(area, x)| area * (x - about).powi(power)).sum::<f64>();
        let centroid = moment(1, 0.0) / moment(0, 0.0);
        let inertia = own + parts[1].0 * breadth * breadth / 12.0 + channel.inertia_y_cm4 + moment(2, centroid);
        [inertia, inertia / (centroid + width / 2.0)]
    }

    /// `None` for a section that is too deep, too weak or too flexible.
    fn bent(&self, web: &Plate, top: &Plate, bottom: [f64; 2]) -> Option<Bent> {
        let (girder, loads, span) = (self.girder, self.loads, self.span());
        let [[hw, tw], [b1, t1], [b2, t2]] = [web.sizes, top.sizes, bottom].map(|plate| plate.map(|size| size / 10.0));
        let (gamma_c, gamma_n) = (girder.basis.gamma_c.value(), girder.basis.gamma_n.value());
        let area = b1 * t1 + hw * tw + b2 * t2;
        let line =
            gamma_n * loads.own_weight_factor.value() * (DETAILS * 0.785 * area + girder.rail.mass.value()) * 1e-4;
        let shear = loads.shears[0].value() + line * span / 2.0;
        if girder.max_depth.is_some_and(|limit| hw + t1 + t2 > limit.mm() / 10.0 + 1e-6)
            || !holds(1.5 * shear, hw * tw * web.rs * gamma_c)
            || !holds(((b1 - tw) / t1).powi(2) * top.ry, E)
        {
            return None;
        }
        let compressed = (tw * hw * hw / 2.0 + b2 * t2 * (hw + t2 / 2.0) - b1 * t1 * t1 / 2.0) / area;
        let (h1, h2) = (compressed + t1 / 2.0, hw - compressed + t2 / 2.0);
        let inertia =
            tw * (compressed.powi(3) + (hw - compressed).powi(3)) / 3.0 + b1 * t1 * h1 * h1 + b2 * t2 * h2 * h2;
        let hole = girder.holes.map_or(0.0, Val::mm) / 10.0;
        let shift = 2.0 * hole * t1 * h1 / (area - 2.0 * hole * t1);
        let net = inertia - 2.0 * hole * t1 * h1 * (h1 + shift);
        let (upper, lower) = (net / (h1 + t1 / 2.0 + shift), net / (h2 + t2 / 2.0 - shift));
        let moment = 100.0 * loads.moments[0].value() + line * span * span / 8.0;
        if !holds(moment, upper.min(lower) * top.ry * gamma_c) {
            return None;
        }
        let [weak, side] = self.sideways([b1, t1], hole);
        let [down, aside] = crane_loads::girder_deflection_divisors(girder.duty);
        let flexibility = gamma_n * 1e6 * loads.lone.2.effect / (E * span);
        let passes = holds(moment / upper + 100.0 * loads.moments[1].value() / side, top.ry * gamma_c)
            && holds(flexibility * loads.normative[0].value() * girder.limit.map_or(down, Val::value), inertia)
            && holds(flexibility * loads.normative[1].value() * aside, weak);
        passes.then_some(Bent { line, moduli: [inertia / compressed, upper], moment, shear })
    }

    /// The fatigue of the top of the web, and its strength under a heavy crane.
    fn bears_wheel(&self, web: &Plate, [b1, t1]: [f64; 2], bent: &Bent, [spread, pitch]: [f64; 2]) -> bool {
        let (girder, loads, [hw, tw]) = (self.girder, self.loads, web.sizes.map(|size| size / 10.0));
        let restraint = if self.code == Code::Sp2017 { pitch / (0.75 * hw) } else { 2.0 };
        let flexure = restraint * tw / (girder.rail.torsion.value() + b1 * t1.powi(3) / 3.0);
        let offset = 0.02 * girder.rail.foot.mm();
        let wheel = girder.basis.gamma_n.value() * loads.reduced_share.value() * loads.normative[0].value();
        let cyclic = 0.5 * wheel * libm::hypot(100.0 * loads.lone.0 / bent.moduli[1], 0.6 * loads.lone.1 / (hw * tw))
            + wheel * loads.local_factor.value() * (0.4 / (spread * tw) + 0.5 * offset * flexure);
        let (force, side) = (loads.local[0].value(), loads.wheel[1].value());
        let (local, twist) =
            (force / (spread * tw), (force * offset + 0.075 * side * girder.rail.height.mm()) * flexure);
        let bears_twist = holds(local + twist, web.ry)
            && holds(bent.moment / bent.moduli[1] + 0.25 * local, web.ry)
            && holds(bent.shear / (hw * tw) + 0.3 * local + 0.25 * twist, web.rs);
        holds(cyclic, WEB_STRENGTH / 10.0) && (bears_twist || !girder.is_heavy)
    }

    fn is_stable(&self, web: &Plate, [b1, t1]: [f64; 2], bent: &Bent, spread: f64, layout: &Layout) -> bool {
        let ([hw, tw], is_snip, span) = (web.sizes.map(|size| size / 10.0), self.code == Code::Snip, self.span());
        let (squared, aspect, ratio) = ((hw / tw).powi(2) * web.ry / E, layout.pitch / hw, 1.04 * spread / hw);
        if !holds(aspect, if holds(squared, 3.2 * 3.2) { 2.5 } else { 2.0 }) {
            return false;
        }
        if holds(squared, 2.5 * 2.5) {
            return true;
        }
        if !is_snip && !holds(ratio, 0.4) {
            return false;
        }
        let (short, long) = (aspect.min(1.0), aspect.max(1.0));
        let critical_shear = 10.3 * (1.0 + 0.76 * (short / long).powi(2)) * web.rs / (squared * short * short);
        let modes = web::rough_modes(is_snip, [2.0 * b1 / hw * (t1 / tw).powi(3), ratio, aspect]);
        let (local, gamma_c) = (self.loads.local[1].value() / (spread * tw), self.girder.basis.gamma_c.value());
        layout.sections.iter().all(|[place, moment, shear]| {
            let sigma = (moment + bent.line * place * (span - place) / 2.0) / bent.moduli[0];
            let sheared = (shear + bent.line * (span / 2.0 - place)) / (hw * tw * critical_shear);
            modes.iter().all(|[along, across]| {
                let pressed = (sigma / along + local / across) * squared / web.ry;
                holds((pressed * pressed + sheared * sheared).sqrt(), gamma_c)
            })
        })
    }
}
