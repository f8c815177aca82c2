//! Quick tests that spare the search for a girder the trials that must fail. They never pass a candidate.

use super::{Girder, Sizes, layout};
use crate::calc::unit::Unit;
use crate::calc::{Result, Source, Term, Trace, Val};
use crate::catalog::plates;
use crate::design::pieces::DENSITY;
use crate::design::select;
use crate::norms::steel::{Owner, Product};
use crate::norms::{bending, loads};

/// Covers the rounding of printed values, which bounds do not repeat.
const MARGIN: f64 = 1.003;

/// What the loads ask of any section, in Н and мм, without the girder's own weight.
pub(super) struct Bounds {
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
    pub fn find(trace: &mut Trace, girder: &Girder) -> Result<Self> {
        let mut modulus = 0.0;
        let mut strengths = |trace: &mut Trace, pinned: Option<[Val; 2]>| {
            let thicknesses = select::options(pinned.map(|plate| plate[1]), plates::between(6.0, 40.0));
            let look_up = |thickness: f64| {
                let found = trace.trial(|trace| {
                    let steel = girder.basis.steel(trace, Product::Plate, thickness, Owner::MAIN)?;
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
        let (diagram, change) = (actions.design.diagram(), girder.change_place / 1000.0);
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

    pub fn allows_middle(&self, girder: &Girder, sizes: Sizes) -> bool {
        let Some([flange_ry, web_ry, _]) = self.strengths(sizes) else { return false };
        let Sizes { web: [depth, web], flange: [width, flange], .. } = sizes;
        let (inertia, areas) = (sizes.inertia(width), [width * flange, depth * web]);
        let moment = self.moment + self.own_weight * (2.0 * areas[0] + areas[1]) * girder.length.powi(2) / 8.0;
        let reserve = if girder.may_be_plastic() { bending::greatest_reserve(areas[0] / areas[1]) } else { 1.0 };
        (width - web) / 2.0 / flange * (flange_ry / self.modulus).sqrt() <= 0.5 * MARGIN
            && moment <= reserve * inertia / (depth / 2.0 + flange) * flange_ry.min(web_ry) * self.gamma_c
            && self.inertia <= inertia * MARGIN
    }

    pub fn allows_ends(&self, girder: &Girder, sizes: Sizes) -> bool {
        let Some([flange_ry, web_ry, _]) = self.strengths(sizes) else { return false };
        let share = if girder.change.is_some_and(|change| change.is_controlled) { 1.0 } else { 0.85 };
        let modulus = sizes.inertia(sizes.end) / (sizes.web[0] / 2.0 + sizes.flange[1]);
        sizes.end == sizes.flange[0] || self.moment_at_change <= modulus * share * flange_ry.min(web_ry) * self.gamma_c
    }

    /// The least mass of the stiffeners that a web must have; `None` if it is too slender, or too weak in shear.
    pub fn stiffeners(&self, girder: &Girder, [depth, thickness]: [f64; 2]) -> Option<f64> {
        let [_, ry, rs] = self.webs.iter().find(|row| row[0] == thickness)?;
        let slenderness = depth / thickness * (ry / self.modulus).sqrt() / MARGIN;
        let resisting = if girder.bearing.is_end { depth / 1.5 } else { depth + 80.0 };
        if slenderness > 5.5 || self.shear > resisting * thickness * rs * self.gamma_c {
            return None;
        }
        let longest = if slenderness > 3.2 { 2.0 * depth * MARGIN } else { f64::INFINITY };
        let count: f64 = layout::panels(girder.span.mm(), &girder.point_places())
            .iter()
            .map(|[from, to]| ((to - from) / longest).ceil().max(1.0))
            .sum();
        Some((count - 1.0) * girder.stiffeners.least_weight(depth))
    }
}
