//! The strength and the deflection of a girder, and the stability of its compressed flange.

use super::{Cut, Girder, Member};
use crate::calc::{Ground, Result, Term, Trace, Val, formulas, label};
use crate::design::beam::strength::{EDGE_SHEAR, EDGE_STRESS, FLANGE_AREA};
use crate::design::welded;
use crate::norms::lateral::Exemption;
use crate::norms::{bending, loads, web};

formulas! {
    ELASTIC_SUFFICES: "Условие прочности в упругой стадии", "M <= W*R_y*γ_c", "M кН·см, W см³, R_y кН/см², γ_c -> кН·см", Ground::sp("8.2.1", "41").snip("");
    GIRDER_WEB_AREA: "Площадь стенки", "A_w = h_w*t_w", "h_w см, t_w см -> см²", Ground::GEOMETRY;
    RATIO_SUITS_PLASTIC: "Область применения расчёта с пластическими деформациями", "max(0.25/α_f, α_f/2) <= 1", "α_f", Ground::sp("8.5.8", "").snip_as_textbook();
    WEB_YIELDS: "Условие, при котором пластические деформации достигают стенки", "h < c*h_w", "h см, c, h_w см -> см", Ground::TEXTBOOK;
    PLASTIC_ZONE: "Длина зоны пластических деформаций в стенке", "s = l*sqrt(1 - h/(c*h_w))", "l м, h м, c, h_w м -> м", Ground::TEXTBOOK;
    END_WEB_SHEAR: "Прочность стенки на срез у торцевого ребра",
        "1.5*Q/(h_w*t_w*R_s*γ_c) <= 1", "Q кН, h_w см, t_w см, R_s кН/см², γ_c", Ground::TEXTBOOK;
    /// Mohr's integral over the two narrow ends, with the greater reaction at both.
    NARROW_ENDS_DEFLECTION: "Добавочный прогиб от уменьшения ширины полок",
        "Δf = (Q_n*x^3/3 - Σ(q_n)*x^4/8)*(1/I_1 - 1/I)/E", "Q_n кН, x см, q_n кН/см, I_1 см⁴, I см⁴, E кН/см² -> см", Ground::MECHANICS;
}

/// How the middle of the girder was found to work.
#[derive(Debug, Clone, Copy)]
pub(super) struct Stage {
    /// αf and the length of the plastic zone.
    pub plastic: Option<[Val; 2]>,
    /// The condition of table 11, if it is already recorded.
    pub exemption: Option<Exemption>,
    /// The local stress under a beam with no stiffener, and the length that it acts on.
    pub pressure: Option<[Val; 2]>,
    pub divisor: Val,
}

const TO_ELASTIC: [&str; 2] = ["", "Пластические деформации не учитываем"];

impl Girder {
    /// The textbook gives the plastic zone for a uniform load. Beams in it need stiffeners, so their places must be known.
    pub(super) fn may_be_plastic(&self) -> bool {
        self.plastic && self.table.points.is_empty() && (self.local.is_none() || !self.beams.is_empty())
    }
}

impl Member<'_> {
    /// Checks the section of the greatest moment and its flange, and the web under a beam.
    pub(super) fn bending(&self, trace: &mut Trace, divisor: Val) -> Result<Stage> {
        let (section, moment, gamma_c) = (self.middle.plates, self.actions.forces.moment, self.web.gamma_c);
        trace.heading("beam_strength");
        let mut stage = Stage { plastic: None, exemption: None, pressure: None, divisor };
        let ways = ["Балка работает упруго", "Выясняем, можно ли учесть развитие пластических деформаций"];
        let is_elastic = !self.girder.may_be_plastic()
            || trace.branch("elastic", &ELASTIC_SUFFICES, [moment, self.middle.modulus, self.ry, gamma_c], ways)?;
        let reserve = if is_elastic { None } else { self.reserve(trace, &mut stage)? };
        match reserve {
            Some(factor) => trace.check(
                "bending",
                &bending::PLASTIC_BENDING,
                [moment, factor, self.middle.modulus, self.ry, gamma_c],
            )?,
            None => {
                trace.check("bending", &bending::ELASTIC_BENDING, [moment, self.middle.modulus, self.ry, gamma_c])?
            }
        };
        let outstand = section.outstand(trace)?;
        let flange = trace.eval(
            "lambda_bar_f",
            &bending::BEAM_FLANGE_SLENDERNESS,
            [outstand, section.flange[1], self.flange_steel.ry, self.flange_steel.e],
        )?;
        if reserve.is_some() {
            trace.require(
                "flange",
                if trace.is_snip() { &web::SNIP_PLASTIC_FLANGE } else { &web::PLASTIC_FLANGE },
                [flange, self.web.slenderness],
            )?;
        } else {
            trace.require("flange", &bending::BEAM_FLANGE, [flange])?;
        }
        let Some(local) = self.girder.local else {
            trace.exempt(
                "local",
                bending::LOCAL_STRENGTH.title,
                "сосредоточенных сил, под которыми нет рёбер, на верхнем поясе нет",
                &bending::LOCAL_STRENGTH.ground,
            )?;
            return Ok(stage);
        };
        let length =
            trace.eval(label("l_loc").symbol("l_loc"), &bending::FLANGE_SPREAD, [local.bearing, section.flange[1]])?;
        let stress = trace.eval("sigma_loc", &bending::LOCAL_STRESS, [local.force, length, self.web.thickness])?;
        trace.check("local", &bending::LOCAL_STRENGTH, [stress, self.web.steel.ry, gamma_c])?;
        Ok(Stage { pressure: Some([stress, length]), ..stage })
    }

    /// Records the plastic reserve and the plastic zone, if every condition of plastic design holds.
    fn reserve(&self, trace: &mut Trace, stage: &mut Stage) -> Result<Option<Val>> {
        let section = self.middle.plates;
        let strongest = if self.web.steel.ryn.value() > self.flange_steel.ryn.value() {
            self.web.steel.ryn
        } else {
            self.flange_steel.ryn
        };
        let limit = if trace.is_snip() { &bending::SNIP_YIELD_ALLOWS_PLASTIC } else { &bending::YIELD_ALLOWS_PLASTIC };
        if !trace.branch("yield_plastic", limit, [strongest], TO_ELASTIC)? {
            return Ok(None);
        }
        if let Some(segment) = self.segment(&self.middle) {
            stage.exemption = Exemption::find(trace, &segment, &self.flange_steel)?;
            let Some(exemption) = stage.exemption else {
                trace.say("plastic_needs_restraint");
                return Ok(None);
            };
            if !exemption.holds_plastic(trace)? {
                return Ok(None);
            }
        }
        let areas = [trace.eval("Af", &FLANGE_AREA, section.flange)?, trace.eval("Aw", &GIRDER_WEB_AREA, section.web)?];
        let ratio = trace.eval("alpha_f", &bending::AREA_RATIO, areas)?;
        if !(0.25..=2.0).contains(&ratio.value())
            && !trace.branch("alpha_f_range", &RATIO_SUITS_PLASTIC, [ratio], TO_ELASTIC)?
        {
            return Ok(None);
        }
        let factor = bending::plastic_reserve(trace, ratio, self.girder.table.least_factor)?;
        if !trace.branch("web_yields", &WEB_YIELDS, [section.depth, factor, section.web[0]], TO_ELASTIC)? {
            return Ok(None);
        }
        stage.plastic = Some([
            ratio,
            trace.eval("plastic_zone", &PLASTIC_ZONE, [self.girder.span, section.depth, factor, section.web[0]])?,
        ]);
        trace.say("no_shear_at_midspan");
        Ok(Some(factor))
    }

    /// Checks the reduced stress at the edge of the web.
    pub(super) fn reduced_stress(
        &self,
        trace: &mut Trace,
        cut: &Cut,
        [moment, shear]: [Val; 2],
        pressure: Option<[Val; 2]>,
        place: &str,
    ) -> Result<()> {
        let section = cut.plates;
        let sigma = trace.eval("sigma", &EDGE_STRESS, [moment, section.depth, section.flange[1], section.inertia])?;
        let tau = trace.eval("tau", &EDGE_SHEAR, [shear, cut.flange_moment, section.inertia, self.web.thickness])?;
        bending::reduced_stress(
            trace,
            [sigma, tau],
            pressure.map(|[stress, _]| stress),
            [self.web.steel.ry, self.web.gamma_c],
            place,
        )
    }

    /// Checks the web in shear at a support, and its reduced stress away from the change of section.
    pub(super) fn web_strength(&self, trace: &mut Trace, stage: &Stage) -> Result<()> {
        let (girder, web, end) = (self.girder, &self.web, self.end_cut());
        trace.heading("girder_web_strength");
        let shear = self.actions.forces.shear;
        let half = trace.eval("Sx", &welded::HALF_SECTION_MOMENT, [end.flange_moment, web.thickness, web.depth])?;
        trace.check(
            "shear",
            &bending::ELASTIC_SHEAR,
            [shear, half, end.plates.inertia, web.thickness, web.rs, web.gamma_c],
        )?;
        if girder.bearing.is_end {
            trace.check("shear_end", &END_WEB_SHEAR, [shear, web.depth, web.thickness, web.rs, web.gamma_c])?;
        }
        let span = girder.span.mm();
        let mut places = girder.point_places();
        if places.is_empty() && self.end.is_none() {
            places.push(span / 4.0);
        }
        if stage.pressure.is_some() {
            let first = girder.beams.first().copied().unwrap_or(0.0);
            places.extend([first, span - first]);
        }
        if places.is_empty() {
            return Ok(());
        }
        trace.scope("edge", |trace| {
            let check = |trace: &mut Trace, case: usize| {
                let [_, moment, shear] = self.forces_at(trace, places[case])?;
                self.reduced_stress(trace, self.cut_at(places[case]), [moment, shear], stage.pressure, "")
            };
            trace.say("girder_edge");
            trace.at_worst(places.len(), check)
        })
    }

    pub(super) fn deflection(&self, trace: &mut Trace, stage: &Stage) -> Result<()> {
        let (service, modulus, inertia) = (&self.actions.service, self.flange_steel.e, self.middle.plates.inertia);
        trace.heading("beam_deflection");
        let reaction = trace.folded(self.end.is_none(), |trace| service.reaction(trace, "Qn"))?;
        let deflection = match &self.end {
            None => service.deflection(trace, modulus, inertia)?,
            Some((at, cut)) => {
                let constant = trace.scope("constant", |trace| service.deflection(trace, modulus, inertia))?;
                let more = trace.eval_lists(
                    "f_ends",
                    &NARROW_ENDS_DEFLECTION,
                    &[&[reaction], &[*at], service.uniform.as_slice(), &[cut.plates.inertia], &[inertia], &[modulus]],
                )?;
                trace.sum(
                    "f",
                    &Term::new("Прогиб балки переменного сечения", "f_пер", "см"),
                    &[constant, more],
                    &Ground::MECHANICS,
                )?
            }
        };
        loads::check_deflection(trace, deflection, self.girder.span, stage.divisor, self.girder.limit.is_none())
    }
}
