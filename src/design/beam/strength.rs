//! The strength of a rolled beam: elastic, or with the plastic reserve where the code allows it.

use super::loads::Point;
use super::stability::Slenderness;
use super::{Member, Pressure};
use crate::calc::unit::Unit;
use crate::calc::{Ground, Result, Term, Trace, Val, formulas, label};
use crate::norms::bending;
use crate::norms::lateral::Exemption;

formulas! {
    FLANGE_AREA: "Площадь полки", "A_f = b_f*t_f", "b_f см, t_f см -> см²", Ground::GEOMETRY;
    WEB_AREA: "Площадь стенки", "A_w = (h - 2*t_f)*t_w", "h см, t_f см, t_w см -> см²", Ground::GEOMETRY;
    QUARTER_SPAN: "Расстояние от опоры до проверяемого сечения", "x = l/4", "l м -> м", Ground::TEXTBOOK;
    EDGE_STRESS: "Нормальное напряжение у края стенки",
        "σ_x = M*(h - 2*t_f)/(2*I)", "M кН·см, h см, t_f см, I см⁴ -> кН/см²", Ground::MECHANICS;
    FLANGE_MOMENT: "Статический момент полки", "S_f = b_f*t_f*(h - t_f)/2", "b_f см, t_f см, h см -> см³", Ground::GEOMETRY;
    SUPPORT_EDGE_SHEAR: "Касательное напряжение у края стенки на опоре",
        "τ_xy = Q*b_f*t_f*(h - t_f)/(2*I*t_w)", "Q кН, b_f см, t_f см, h см, I см⁴, t_w см -> кН/см²", Ground::MECHANICS;
    EDGE_SHEAR: "Касательное напряжение у края стенки",
        "τ_xy = Q*S_f/(I*t_w)", "Q кН, S_f см³, I см⁴, t_w см -> кН/см²", Ground::MECHANICS;
}

/// How the section was found to work, for the check of lateral buckling.
#[derive(Debug, Clone, Copy)]
pub(super) enum Stage {
    Plastic,
    /// With the condition of table 11, if it is already recorded.
    Elastic(Option<Exemption>),
}

/// What plastic design of this section rests on.
#[derive(Debug, Clone, Copy)]
struct Reserve {
    web_area: Val,
    ratio: Val,
}

/// A point load and the local stress under it.
type Pressed<'a> = (&'a Point, Val);

const TO_ELASTIC: [&str; 2] = ["", "Балку рассчитываем в упругой стадии"];

impl Member<'_> {
    pub(super) fn strength(&self, trace: &mut Trace, plates: Slenderness) -> Result<Stage> {
        let rs = self.steel.shear(trace)?;
        let mut exemption = None;
        let reserve = self.plastic_allowed(trace, plates, &mut exemption)?;
        if let Some(reserve) = reserve {
            let shear = self.shear_under_forces(trace, reserve)?;
            if shear.map_or(Ok(true), |tau| {
                trace.branch("shear_plastic", &bending::SHEAR_ALLOWS_PLASTIC, [tau, rs], TO_ELASTIC)
            })? {
                self.plastic(trace, reserve, shear, rs)?;
                self.local(trace)?;
                return Ok(Stage::Plastic);
            }
            // Kept from plastic design, so that more load can never lower the utilisation.
            trace.check(
                "shear_mean",
                &bending::SUPPORT_SHEAR,
                [self.actions.forces.shear, reserve.web_area, rs, self.beam.basis.gamma_c],
            )?;
        }
        self.elastic(trace, rs)?;
        Ok(Stage::Elastic(exemption))
    }

    /// Tests the conditions of plastic design that do not depend on the load.
    fn plastic_allowed(
        &self,
        trace: &mut Trace,
        plates: Slenderness,
        exemption: &mut Option<Exemption>,
    ) -> Result<Option<Reserve>> {
        let section = &self.section;
        if !self.beam.plastic || section.catalog.is_channel() {
            trace.say(if self.beam.plastic { "channel_is_elastic" } else { "elastic_by_choice" });
            return Ok(None);
        }
        if self.is_pressed() && !trace.is_snip() {
            trace.say("local_stress_is_elastic");
            return Ok(None);
        }
        trace.say("plastic_conditions");
        let (strength, flange) = if trace.is_snip() {
            (&bending::SNIP_YIELD_ALLOWS_PLASTIC, &bending::SNIP_FLANGE_ALLOWS_PLASTIC)
        } else {
            (&bending::YIELD_ALLOWS_PLASTIC, &bending::FLANGE_ALLOWS_PLASTIC)
        };
        if !(trace.branch("yield_plastic", strength, [self.steel.ryn], TO_ELASTIC)?
            && trace.branch("web_plastic", &bending::WEB_ALLOWS_PLASTIC, [plates.web], TO_ELASTIC)?
            && trace.branch("flange_plastic", flange, [plates.flange], TO_ELASTIC)?)
        {
            return Ok(None);
        }
        if let Some(segment) = self.segment() {
            *exemption = Exemption::find(trace, &segment, &self.steel)?;
            let Some(exemption) = exemption else {
                trace.say("plastic_needs_restraint");
                return Ok(None);
            };
            if !exemption.holds_plastic(trace)? {
                return Ok(None);
            }
        }
        let flange_area = trace.eval("Af", &FLANGE_AREA, [section.width, section.flange])?;
        let web_area = trace.eval("Aw", &WEB_AREA, [section.depth, section.flange, section.web])?;
        let ratio = trace.eval("alpha_f", &bending::AREA_RATIO, [flange_area, web_area])?;
        let in_table =
            ratio.value() <= 2.0 || trace.branch("alpha_f_range", &bending::RATIO_IN_TABLE, [ratio], TO_ELASTIC)?;
        Ok(in_table.then_some(Reserve { web_area, ratio }))
    }

    /// The greatest mean shear stress beside a point load.
    fn shear_under_forces(&self, trace: &mut Trace, reserve: Reserve) -> Result<Option<Val>> {
        let (loading, left) = (&self.actions.design, self.actions.forces.left_reaction);
        let diagram = loading.diagram();
        let (Some(first), Some(last)) = (loading.places.first(), loading.places.last()) else { return Ok(None) };
        // The shear falls along the span, so it is greatest beside the first force or the last.
        let x =
            if diagram.shear(first.m(), 0) >= -diagram.shear(last.m(), loading.places.len()) { *first } else { *last };
        let shear = loading.shear_at(
            trace,
            label("Q_F").index("F").title("Наибольшая поперечная сила в сечениях под силами"),
            left,
            x,
        )?;
        trace.eval("tau", &bending::MEAN_SHEAR, [shear, reserve.web_area]).map(Some)
    }

    fn plastic(&self, trace: &mut Trace, reserve: Reserve, shear: Option<Val>, rs: Val) -> Result<()> {
        let (forces, gamma_c) = (self.actions.forces, self.beam.basis.gamma_c);
        let factor = bending::plastic_reserve(trace, reserve.ratio, self.beam.table.least_factor)?;
        let ways =
            ["Поперечная сила несущую способность не снижает", "Влияние поперечной силы учитываем в сечении под силой"];
        let is_low = match shear {
            Some(tau) => trace.branch("shear_low", &bending::SHEAR_IS_LOW, [tau, rs], ways)?,
            None => {
                trace.say("no_shear_at_midspan");
                true
            }
        };
        let at_peak =
            if self.has_pure_bending() { trace.eval("c_m", &bending::PURE_BENDING_RESERVE, [factor])? } else { factor };
        trace.check(
            "bending",
            &bending::PLASTIC_BENDING,
            [forces.moment, at_peak, self.section.modulus_x, self.steel.ry, gamma_c],
        )?;
        if !is_low {
            self.at_worst_point(trace, "with_shear", |trace, point| {
                self.bending_with_shear(trace, point, reserve, factor, rs)
            })?;
        }
        trace.check("shear", &bending::SUPPORT_SHEAR, [forces.shear, reserve.web_area, rs, gamma_c])?;
        trace.exempt(
            "reduced",
            "Прочность стенки по приведённым напряжениям",
            "при расчёте с пластическими деформациями совместное действие момента и поперечной силы учтено в проверке на изгиб",
            &bending::PLASTIC_BENDING.ground,
        )?;
        let elastic_limit = self.section.modulus_x.value() * self.steel.ry.to(Unit::of("кН/см²")) * gamma_c.value();
        if !trace.is_snip() && forces.moment.to(Unit::of("кН·см")) > elastic_limit {
            trace.finding("plastic_zone_stiffeners", Vec::new);
        }
        Ok(())
    }

    /// Whether the point loads alone give a nearly constant greatest moment between two of them.
    fn has_pure_bending(&self) -> bool {
        let mut diagram = self.actions.design.diagram();
        diagram.uniform = 0.0;
        let moments: Vec<(f64, f64)> = diagram.points.iter().map(|(at, _)| (*at, diagram.moment(*at))).collect();
        let peak = moments.iter().map(|(_, moment)| *moment).fold(0.0, f64::max);
        moments.windows(2).any(|pair| pair[0].0 < pair[1].0 && pair[0].1.min(pair[1].1) >= 0.95 * peak)
    }

    fn bending_with_shear(
        &self,
        trace: &mut Trace,
        point: &Point,
        reserve: Reserve,
        factor: Val,
        rs: Val,
    ) -> Result<()> {
        let [moment, shear] = self.actions.at(trace, point.at, "1")?;
        let tau = trace.eval(label("tau").index("1"), &bending::MEAN_SHEAR, [shear, reserve.web_area])?;
        let (modulus, ry, gamma_c) = (self.section.modulus_x, self.steel.ry, self.beam.basis.gamma_c);
        let check = label("bending").title("Прочность при изгибе с поперечной силой");
        if tau.to(rs.quantity().unit) <= 0.5 * rs.value() {
            trace.check(check, &bending::PLASTIC_BENDING, [moment, factor, modulus, ry, gamma_c])?;
        } else if trace.is_snip() {
            let beta = trace.eval("beta", &bending::SNIP_SHEAR_FACTOR, [tau, rs])?;
            let reduced = trace.eval("c1", &bending::SNIP_REDUCED_RESERVE, [beta, factor])?;
            trace.check(check, &bending::PLASTIC_BENDING, [moment, reduced, modulus, ry, gamma_c])?;
        } else {
            let beta = trace.eval("beta", &bending::SHEAR_FACTOR, [reserve.ratio, tau, rs])?;
            trace.check(check, &bending::PLASTIC_BENDING_WITH_SHEAR, [moment, factor, beta, modulus, ry, gamma_c])?;
        }
        Ok(())
    }

    fn elastic(&self, trace: &mut Trace, rs: Val) -> Result<()> {
        let (section, forces, gamma_c) = (&self.section, self.actions.forces, self.beam.basis.gamma_c);
        trace.check(
            "bending",
            &bending::ELASTIC_BENDING,
            [forces.moment, section.modulus_x, self.steel.ry, gamma_c],
        )?;
        trace.check(
            "shear",
            &bending::ELASTIC_SHEAR,
            [forces.shear, section.half_moment, section.inertia_x, section.web, rs, gamma_c],
        )?;
        let (smeared, pressed) = self.local(trace)?;
        let flange_moment = trace.eval("Sf", &FLANGE_MOMENT, [section.width, section.flange, section.depth])?;
        let reduced = |trace: &mut Trace, x: Val, local: Option<Val>| {
            let [moment, shear] = self.actions.at(trace, x, "1")?;
            let sigma =
                trace.eval("sigma", &EDGE_STRESS, [moment, section.depth, section.flange, section.inertia_x])?;
            let tau = trace.eval("tau", &EDGE_SHEAR, [shear, flange_moment, section.inertia_x, section.web])?;
            bending::reduced_stress(trace, [sigma, tau], local, [self.steel.ry, gamma_c], "")
        };
        if self.beam.table.points.is_empty() {
            return trace.scope("edge", |trace| {
                let x = trace.eval("x", &QUARTER_SPAN, [self.beam.span])?;
                reduced(trace, x, smeared)
            });
        }
        self.at_worst_point(trace, "edge", |trace, point| {
            let own = match pressed {
                Some((checked, stress)) if std::ptr::eq(checked, point) => Some(stress),
                _ => self.pressure_at(trace, point)?.map(|pressure| self.local_stress(trace, pressure)).transpose()?,
            };
            reduced(trace, point.at, greater(own, smeared))
        })
    }

    /// Derives `check` in the scope `name` at the point load where it is worst.
    fn at_worst_point<'s, T>(
        &'s self,
        trace: &mut Trace,
        name: &str,
        check: impl Fn(&mut Trace, &'s Point) -> Result<T>,
    ) -> Result<T> {
        let points = &self.beam.table.points;
        trace.scope(name, |trace| {
            let point = &points[trace.worst(points.len(), |trace, place| check(trace, &points[place]))?];
            trace.remark("worst_section", || vec![("at", point.at.into()), ("several", (points.len() > 1).into())]);
            check(trace, point)
        })
    }

    /// The force at a point load, with those that stand near enough to press on the same part of the web.
    fn pressure_at(&self, trace: &mut Trace, point: &Point) -> Result<Option<Pressure>> {
        let Some(bearing) = point.bearing else { return Ok(None) };
        let spread = 2.0 * (self.section.flange.mm() + self.section.radius.mm());
        let overlaps = |other: &&Point| {
            other.bearing.is_some_and(|length| {
                (other.at.mm() - point.at.mm()).abs() < f64::midpoint(length.mm(), bearing.mm()) + spread
            })
        };
        let near: Vec<Val> = self.beam.table.points.iter().filter(overlaps).map(|other| other.design).collect();
        let term = Term::new("Сумма сил, давящих на один участок стенки", "F", "кН");
        let force = if near.len() > 1 { trace.sum("F", &term, &near, &Ground::MECHANICS)? } else { point.design };
        Ok(Some(Pressure { force, bearing }))
    }

    fn local_stress(&self, trace: &mut Trace, pressure: Pressure) -> Result<Val> {
        let (section, spread) = (&self.section, label("l_ef").symbol("l_loc"));
        let length = if trace.is_snip() {
            trace.eval(spread, &bending::FLANGE_SPREAD, [pressure.bearing, section.flange])?
        } else {
            trace.eval(spread, &bending::ROLLED_SPREAD, [pressure.bearing, section.flange, section.radius])?
        };
        trace.eval("sigma_loc", &bending::LOCAL_STRESS, [pressure.force, length, section.web])
    }

    /// Checks the web under forces and at the supports. Returns the local stress of the smeared beams above,
    /// and that under the worst point load.
    fn local(&self, trace: &mut Trace) -> Result<(Option<Val>, Option<Pressed<'_>>)> {
        let check = |trace: &mut Trace, pressure: Pressure| {
            let stress = self.local_stress(trace, pressure)?;
            trace
                .check("local", &bending::LOCAL_STRENGTH, [stress, self.steel.ry, self.beam.basis.gamma_c])
                .map(|_| stress)
        };
        let smeared = self.beam.local.map(|pressure| check(trace, pressure)).transpose()?;
        let mut pressed = None;
        if self.beam.table.points.iter().any(|point| point.bearing.is_some()) {
            pressed = self.at_worst_point(trace, "under_force", |trace, point| {
                self.pressure_at(trace, point)?.map(|pressure| Ok((point, check(trace, pressure)?))).transpose()
            })?;
        } else if smeared.is_none() {
            let reason = if self.beam.table.points.is_empty() {
                "сосредоточенных сил в пролёте нет"
            } else {
                "под всеми силами стоят рёбра жёсткости"
            };
            trace.exempt("local", bending::LOCAL_STRENGTH.title, reason, &bending::LOCAL_STRENGTH.ground)?;
        }
        if self.beam.table.points.iter().any(|point| point.bearing.is_none()) {
            trace.not_covered("рёбра жёсткости под сосредоточенными силами");
        }
        trace.scope("support", |trace| self.support(trace, smeared))?;
        Ok((smeared, pressed))
    }

    /// Checks the web at a support, where the shear is greatest, if a local stress acts there too.
    fn support(&self, trace: &mut Trace, smeared: Option<Val>) -> Result<()> {
        let (section, shear, ry, gamma_c) =
            (&self.section, self.actions.forces.shear, self.steel.ry, self.beam.basis.gamma_c);
        let mut own = None;
        if let Some(bearing) = self.beam.support_length {
            let length = trace.eval(
                label("l_ef").symbol("l_loc.оп"),
                &bending::END_SPREAD,
                [bearing, section.flange, section.radius],
            )?;
            let stress = trace.eval(
                label("sigma_loc").index("оп").detail("на опоре"),
                &bending::LOCAL_STRESS,
                [shear, length, section.web],
            )?;
            trace.check(
                label("local").title("Прочность стенки на опоре"),
                &bending::LOCAL_STRENGTH,
                [stress, ry, gamma_c],
            )?;
            super::support::check_bare_web(
                trace,
                section,
                &self.steel,
                [shear, bearing, gamma_c],
                self.beam.basis.is_part,
            )?;
            own = Some(stress);
        } else {
            trace.not_covered(
                "местные напряжения на опоре (принято, что реакция передаётся через ребро или крепление стенки)",
            );
        }
        let Some(local) = greater(own, smeared) else { return Ok(()) };
        let tau = trace.eval(
            label("tau").index("оп"),
            &SUPPORT_EDGE_SHEAR,
            [shear, section.width, section.flange, section.depth, section.inertia_x, section.web],
        )?;
        let formula = if trace.is_snip() { &bending::SNIP_REDUCED_STRESS } else { &bending::REDUCED_STRESS };
        trace
            .check(
                label("reduced").title("Прочность стенки у опоры по приведённым напряжениям"),
                formula,
                [local, tau, ry, gamma_c],
            )
            .map(drop)
    }
}

fn greater(one: Option<Val>, other: Option<Val>) -> Option<Val> {
    one.into_iter().chain(other).max_by(|one, other| one.value().total_cmp(&other.value()))
}
