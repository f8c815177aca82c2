//! A beam of class 2 or 3, or of two steels: its strength, and the stability that lets it yield.

use super::forces::{Force, Forces};
use super::keys::{CONTINUOUS, INNER_MOMENT, SPAN, SPAN_MOMENT, SPAN_PLACE, STIFFENER_SPACING};
use super::section::Form;
use super::solid::Solid;
use crate::calc::{Error, Ground, Result, Term, Trace, Val, label};
use crate::design::basis::Basis;
use crate::design::input::Fields;
use crate::norms::lateral::{self, Loading};
use crate::norms::{bending, plates, sections, web};

const ELASTIC: [&str; 2] = ["", "Сечение рассчитываем в упругой стадии"];

/// Records `Mef` of a continuous or a fixed beam: the greater of what its end span and its inner span give.
pub fn conditional_moment(trace: &mut Trace, fields: &Fields, basis: &Basis) -> Result<Val> {
    let inner = fields.quantity(trace, &INNER_MOMENT)?;
    let inner = inner.map(|inner| basis.with_importance(trace, "M_inner_d", "M_2d", inner)).transpose()?;
    if let Some(inner) = inner.filter(|_| !fields.has(&SPAN_MOMENT)) {
        return trace.eval("M_ef", &sections::INNER_SPAN_MOMENT, [inner]);
    }
    let [moment, place, span] = [&SPAN_MOMENT, &SPAN_PLACE, &SPAN].map(|key| fields.required(trace, key));
    let (moment, place, span) = (basis.with_importance(trace, "M_1_d", "M_1d", moment?)?, place?, span?);
    if place.m() >= span.m() {
        return Err(fields.refusal(&SPAN_PLACE, "сечение лежит вне крайнего пролёта", "at должно быть меньше span"));
    }
    let end = trace.eval("M_ef", &sections::END_SPAN_MOMENT, [moment, place, span])?;
    let inner = inner
        .map(|inner| trace.eval(label("M_ef_inner").index("2"), &sections::INNER_SPAN_MOMENT, [inner]))
        .transpose()?;
    Ok(inner.filter(|inner| inner.value() > end.value()).unwrap_or(end))
}

impl Solid<'_> {
    /// Designs the section as plastic if it is asked for and allowed, and says whether it did.
    pub(super) fn plastic_beam(&self, trace: &mut Trace, forces: &Forces) -> Result<bool> {
        let is_hybrid = self.spec.web_grade.is_some();
        // With an axial force, clause 9.1.1 decides whether the section yields.
        if (!self.spec.is_plastic && !is_hybrid) || forces.axial.is_some() {
            return Ok(false);
        }
        let is_suited =
            matches!(self.section.form, Form::I | Form::Box) && self.may_yield() && self.spec.local.is_none();
        let moment = forces.moments[0].filter(|_| is_suited && forces.bimoment.is_none());
        let is_done = match moment {
            Some(moment) => self.yielded(trace, forces, moment)?,
            None => {
                trace.say("member_stays_elastic");
                false
            }
        };
        if is_hybrid && !is_done {
            return Err(Error::refused("условия расчёта бистальной балки (п. 8.2.8) не выполнены")
                .hint("нужны статическая нагрузка, момент Mx, τ до 0,9Rs, пояс не более двух площадей стенки и условная гибкость стенки до 2,2, а с рёбрами (stiffener_spacing) до 5,5; иначе задайте одну сталь"));
        }
        Ok(is_done)
    }

    fn yielded(&self, trace: &mut Trace, forces: &Forces, given: Force) -> Result<bool> {
        let (spec, ry, gamma_c) = (self.spec, self.steel.ry, self.spec.basis.gamma_c);
        let ([_, web_area], ratio, rs) = (self.areas(trace)?, self.area_ratio(trace)?, self.rs(trace)?);
        let shear = forces.shears[0].map(|shear| self.web_shear(trace, "Q_plastic", shear)).transpose()?;
        let tau = shear.map(|shear| trace.eval("tau_mean", &bending::MEAN_SHEAR, [shear, web_area])).transpose()?;
        let flanges = forces.shears[1].map(|shear| Ok([shear, self.flanges_area(trace)?])).transpose()?;
        let web = self.web(trace)?;
        let outstand = |trace: &mut Trace| self.flange(trace, 0).map(|flange| flange.slenderness);
        let flange_limit = if self.section.form == Form::Box { &plates::PLASTIC_WALL } else { &web::PLASTIC_FLANGE };
        let is_allowed = trace.branch("ratio_range", &bending::RATIO_IN_TABLE, [ratio], ELASTIC)?
            && tau.map_or(Ok(true), |tau| {
                trace.branch("shear_range", &bending::SHEAR_ALLOWS_PLASTIC, [tau, rs], ELASTIC)
            })?
            && flanges.map_or(Ok(true), |[shear, area]| {
                trace.branch("flange_shear_range", &sections::FLANGE_SHEAR_ALLOWS_PLASTIC, [shear, area, rs], ELASTIC)
            })?
            && (spec.web_grade.is_some()
                || outstand(trace).and_then(|flange| trace.branch("flange_range", flange_limit, [flange, web.slenderness], ELASTIC))?)
            // A moment about y makes a flange of the web of a box.
            && (self.section.form != Form::Box
                || forces.moments[1].is_none()
                || outstand(trace).and_then(|flange| trace.branch("wall_range", flange_limit, [web.slenderness, flange], ELASTIC))?)
            && trace.branch(
                "web_range",
                if spec.stiffeners.is_some() { &web::NO_LONGITUDINAL_STIFFENER } else { &bending::WEB_ALLOWS_PLASTIC },
                [web.slenderness],
                ELASTIC,
            )?;
        if !is_allowed {
            return Ok(false);
        }
        let steels = spec
            .web_grade
            .as_ref()
            .map(|_| trace.eval("r_steels", &sections::STEEL_RATIO, [ry, self.web_steel.ry]))
            .transpose()?;
        let beta = match (tau.filter(|tau| tau.value() > 0.5 * rs.to(crate::calc::unit::Unit::of("кН/см²"))), steels)
        {
            (Some(tau), Some(steels)) => {
                trace.eval("beta", &sections::HYBRID_SHEAR_FACTOR, [ratio, steels, tau, rs])?
            }
            (Some(tau), None) => trace.eval("beta", &bending::SHEAR_FACTOR, [ratio, tau, rs])?,
            (None, _) => trace.lookup(
                "beta",
                &Term::new("Коэффициент при касательных напряжениях до 0,5Rs", "β", ""),
                1.0,
                &Ground::sp("8.2.3", ""),
            )?,
        };
        // A force next to a fixed end gives the least ratio that any beam has.
        if spec.conditional_moment.is_some_and(|other| other.value() < 0.499 * given.size.value()) {
            return Err(spec.fields.refusal(
                &CONTINUOUS,
                "условный момент Mef меньше половины момента Mx, чего в неразрезной балке не бывает",
                "M и M_inner — моменты от той же нагрузки, найденные как в разрезной балке",
            ));
        }
        let moment = spec.conditional_moment.map_or(Ok(given.size), |other| {
            trace.eval("M_redistributed", &sections::REDISTRIBUTED_MOMENT, [given.size, other])
        })?;
        let modulus = self.net_modulus(trace, 0, 0)?;
        let mut reserve = match steels {
            Some(steels) => trace.eval("c_xr", &sections::HYBRID_RESERVE, [ratio, steels])?,
            None => self.reserve(trace, 0)?,
        };
        if steels.is_none() && !self.is_held_for_yielding(trace, given, [moment, modulus, beta, reserve])? {
            return Ok(false);
        }
        let is_pure = spec.loading(trace, given)? == Loading::PureBending;
        let halved = |trace: &mut Trace, name: &str, index: &str, reserve: Val| {
            if is_pure {
                trace.eval(label(name).symbol("c").index(index), &sections::HALVED_RESERVE, [reserve])
            } else {
                Ok(reserve)
            }
        };
        // For two steels the elastic value of the factor is not 1, but halving towards 1 is still safe.
        reserve = halved(trace, "c_xm", "xm", reserve)?;
        let sideways = forces.moments[1].map(|moment| {
            let reserve = match steels {
                Some(_) => trace.lookup(
                    "c_yr",
                    &Term::new("Коэффициент для бистальной балки", "c_yr", ""),
                    1.15,
                    &Ground::sp("8.2.8", ""),
                )?,
                None => self.reserve(trace, 1)?,
            };
            Ok([moment.size, halved(trace, "c_ym", "ym", reserve)?, self.net_modulus(trace, 1, 0)?])
        });
        let strength = self.web_steel.ry;
        match (sideways.transpose()?, steels) {
            (None, None) => trace.check(
                "bending",
                &bending::PLASTIC_BENDING_WITH_SHEAR,
                [moment, reserve, beta, modulus, ry, gamma_c],
            )?,
            (None, Some(_)) => trace.check(
                "bending",
                &sections::HYBRID_BENDING,
                [moment, reserve, beta, modulus, strength, gamma_c],
            )?,
            (Some([my, cy, wy]), None) => trace.check(
                "bending",
                &sections::PLASTIC_BIAXIAL,
                [moment, reserve, beta, modulus, ry, gamma_c, my, cy, wy],
            )?,
            (Some([my, cy, wy]), Some(_)) => trace.check(
                "bending",
                &sections::HYBRID_BIAXIAL,
                [moment, reserve, beta, modulus, strength, gamma_c, my, cy, wy, ry],
            )?,
        };
        if let Some(shear) = shear {
            trace.check(
                label("shear").title("Прочность стенки на срез"),
                &bending::SUPPORT_SHEAR,
                [shear, web_area, rs, gamma_c],
            )?;
        }
        if let Some([shear, area]) = flanges {
            trace.check("shear_y", &sections::FLANGE_SUPPORT_SHEAR, [shear, area, rs, gamma_c])?;
        }
        if self.section.form == Form::Box && flanges.is_some() {
            self.corner_shear(trace, forces, [None; 2])?;
        }
        if web.slenderness.value() > 2.2 {
            self.yielded_web(trace, moment, tau, steels)?;
        }
        if spec.conditional_moment.is_some() {
            trace.not_covered("различие смежных пролётов, которое не должно превышать 20\u{a0}% (п.\u{a0}8.2.5)");
            trace.not_covered("устойчивость нижнего пояса у опор, где он сжат");
        }
        if steels.is_some() {
            let flange = outstand(trace)?;
            trace.require("flange", &bending::BEAM_FLANGE, [flange])?;
            self.lateral(trace, forces, None)?;
        }
        trace.not_covered("поперечные рёбра на участке с пластическими деформациями");
        Ok(true)
    }

    /// Clause 8.4.6.
    fn is_held_for_yielding(
        &self,
        trace: &mut Trace,
        given: Force,
        [moment, modulus, beta, reserve]: [Val; 4],
    ) -> Result<bool> {
        if self.spec.deck_holds(given) || self.section.form == Form::Box {
            return self.exempt_from_lateral(trace).map(|()| true);
        }
        let Some(exemption) = self.exemption(trace, 0, given)? else {
            trace.say("member_stays_elastic");
            return Ok(false);
        };
        let used = trace.eval(
            "c_1x",
            &lateral::PLASTIC_SHARE_USED,
            [moment, modulus, self.steel.ry, self.spec.basis.gamma_c, beta, reserve],
        )?;
        let delta = trace.eval("delta_b", &lateral::PLASTIC_REDUCTION, [used, reserve])?;
        exemption.holds_reduced(trace, delta)
    }

    /// Formula (86).
    fn yielded_web(&self, trace: &mut Trace, moment: Val, tau: Option<Val>, steels: Option<Val>) -> Result<()> {
        let pitch = self.spec.stiffeners.ok_or_else(|| self.spec.fields.missing(&STIFFENER_SPACING))?;
        let (web, webs, ratio) = (self.stiffened_web(trace, pitch)?, self.webs(trace)?, self.area_ratio(trace)?);
        let share = match tau {
            Some(tau) => trace.eval("k_tau", &web::SHEAR_SHARE, [tau, web.rs])?,
            None => trace.lookup("k_tau", &Term::new(web::SHEAR_SHARE.title, "k_τ", ""), 0.0, &Ground::MECHANICS)?,
        };
        let alpha = trace.scope("web", |trace| web.plastic_share(trace, share))?;
        match steels {
            Some(steels) => trace.check(
                "web_stability",
                &sections::HYBRID_PANEL_BOUND,
                [moment, self.web_steel.ry, web.gamma_c, web.depth, webs, steels, ratio, alpha],
            ),
            None => trace.check(
                "web_stability",
                &web::PLASTIC_PANEL_STABILITY,
                [moment, self.steel.ry, web.gamma_c, web.depth, webs, ratio, alpha],
            ),
        }
        .map(drop)
    }
}
