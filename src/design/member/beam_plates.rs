//! A member as a beam: the stability of its flanges and web.

use super::forces::Forces;
use super::keys::{LOCAL_LOAD, RIB_LEVEL};
use super::section::{Form, derived};
use super::solid::Solid;
use super::stresses::Stresses;
use crate::calc::{Error, Formula, Ground, Result, Term, Trace, Val, label};
use crate::norms::web::{self, Panel, Web};
use crate::norms::{bending, plates, sections, stiffened};

const NEAR_EDGE: [&str; 3] = ["sigma_1", "Наибольшее сжимающее напряжение у края стенки", "σ_1"];

impl Solid<'_> {
    /// Clauses 8.5.1 to 8.5.18.
    pub(super) fn beam_plates(&self, trace: &mut Trace, forces: &Forces) -> Result<()> {
        trace.heading("member_plates");
        let (section, ry) = (&self.section, self.steel.ry);
        let mut stresses = Vec::new();
        let mut operands: Vec<[Val; 2]> = Vec::new();
        for (axis, moment) in forces.moments.into_iter().enumerate().filter_map(|(axis, moment)| Some((axis, moment?)))
        {
            operands.push([moment.size, self.compressed_modulus(trace, axis, moment.side())?]);
        }
        let stress = trace.scope("flange", |trace| {
            trace.folded(true, |trace| {
                stresses.extend(
                    forces
                        .compression()
                        .map(|force| trace.eval("sigma_N", &sections::AXIAL_STRESS, [force, section.area]))
                        .transpose()?,
                );
                for (operands, (name, index)) in operands.into_iter().zip([("sigma_M1", "1"), ("sigma_M2", "2")]) {
                    stresses.push(trace.eval(label(name).index(index), &sections::BENDING_STRESS, operands)?);
                }
                stresses.extend(forces.bimoment.map(|bimoment| self.warping_stress(trace, bimoment)).transpose()?);
                Ok(())
            })?;
            (!stresses.is_empty())
                .then(|| {
                    trace.eval_lists(
                        "sigma",
                        &plates::COMPRESSED_FLANGE_STRESS,
                        &[&stresses, &[self.spec.basis.gamma_c], &[ry]],
                    )
                })
                .transpose()
        })?;
        if section.form == Form::Tube {
            return self.tube_wall(trace, forces, false);
        }
        if let Some(stress) = stress {
            let side = forces.moments[0]
                .filter(|_| forces.moments[1].is_none())
                .map_or_else(|| self.slender_side(), |moment| moment.side());
            let is_stem_compressed = section.is_tee() && forces.moments[0].is_some_and(|moment| moment.is_negative);
            if !is_stem_compressed || forces.moments[1].is_some() {
                let flange = self.flange(trace, side)?.slenderness;
                trace.require(
                    "flange",
                    if section.form == Form::Box { &plates::BEAM_WALL } else { &plates::BEAM_OUTSTAND },
                    [flange, ry, stress],
                )?;
            }
            if is_stem_compressed || (forces.moments[1].is_some() && matches!(section.form, Form::Box | Form::Channel))
            {
                let (web, formula) = (
                    self.web(trace)?.slenderness,
                    if is_stem_compressed { &plates::BEAM_OUTSTAND } else { &plates::BEAM_WALL },
                );
                trace.require(
                    label("compressed_web").title("Местная устойчивость сжатой стенки"),
                    formula,
                    [web, ry, stress],
                )?;
            }
        }
        if !section.is_tee() {
            return self.beam_web(trace, forces, stress);
        }
        if forces.shears[0].is_some() {
            trace.not_covered("устойчивость стенки тавра при сдвиге");
        }
        Ok(())
    }

    /// The web between stiffeners of this pitch, after the check of that pitch.
    pub(super) fn stiffened_web(&self, trace: &mut Trace, pitch: Val) -> Result<Web> {
        let (plate, rs) = (self.web(trace)?, self.rs(trace)?);
        let formula =
            if plate.slenderness.value() >= 3.2 { &web::PITCH_OF_SLENDER_WEB } else { &web::PITCH_OF_STOCKY_WEB };
        let greatest = trace.eval("a_max", formula, [plate.width])?;
        trace.require("stiffener_pitch", &web::PITCH_ALLOWED, [pitch, greatest])?;
        trace.not_covered("размеры рёбер жёсткости");
        Ok(Web {
            depth: plate.width,
            thickness: plate.thickness,
            slenderness: plate.slenderness,
            steel: self.web_steel,
            rs,
            gamma_c: self.spec.basis.gamma_c,
        })
    }

    /// The slenderness up to which a web needs neither stiffeners nor a check.
    pub(super) fn unstiffened_limit(&self) -> &'static Formula {
        match self.spec.local {
            Some(load) if load.is_moving() => &plates::WEB_UNDER_WHEEL,
            Some(_) => &bending::STOCKY_WEB_LOCAL,
            None => &bending::STOCKY_WEB,
        }
    }

    /// `flange_stress` is that of the compressed flange, if there is one.
    fn beam_web(&self, trace: &mut Trace, forces: &Forces, flange_stress: Option<Val>) -> Result<()> {
        let (plate, local) = (self.web(trace)?, self.local_stress(trace)?);
        let unstiffened = self.unstiffened_limit();
        let Some(pitch) = self.spec.stiffeners else {
            return trace.require("web", unstiffened, [plate.slenderness]).map(drop);
        };
        if trace.branch("web", unstiffened, [plate.slenderness], ["", "Проверяем устойчивость отсека между рёбрами"])?
        {
            return Ok(());
        }
        let (web, webs, side) =
            (self.stiffened_web(trace, pitch)?, self.webs(trace)?, forces.moments[0].map_or(0, |moment| moment.side()));
        let arms = [self.edge_arm(trace, side)?, self.edge_arm(trace, 1 - side)?];
        // A tension only steadies the web.
        let forces = Forces { axial: forces.axial.filter(|force| force.is_negative), ..*forces };
        trace.scope("panel", |trace| {
            let zero = |trace: &mut Trace, name: &str, title: &'static str, symbol: &'static str| trace.lookup(name, &Term::new(title, symbol, "кН/см²"), 0.0, &Ground::MECHANICS);
            let tau = forces.shears[0].map(|shear| trace.eval("tau", &web::PANEL_SHEAR, [shear, webs, web.depth])).transpose()?;
            let tau = tau.map_or_else(|| zero(trace, "tau", web::PANEL_SHEAR.title, "τ"), Ok)?;
            let may_be_deep = forces.axial.is_some() || arms[0].value() > arms[1].value();
            let edges = forces.moments[0].filter(|_| may_be_deep).map(|_| self.edge_pair(trace, &forces, side)).transpose()?;
            let sigma = match edges {
                Some([first, _]) => first,
                None if forces.moments[0].is_none() && forces.axial.is_none() => zero(trace, "sigma", web::PANEL_STRESS.title, "σ")?,
                None => self.near_edge(trace, &forces, side)?.record(trace, NEAR_EDGE, true)?,
            };
            let mut flange = self.section.flanges[side];
            if self.section.form == Form::Box {
                flange[0] = derived(trace, ["b_half", "Ширина пояса, приходящаяся на одну стенку", "b_f1"], &super::section::HALF_SIZE, [flange[0]])?;
            }
            let panel = Panel { name: "", length: pitch, flange, sigma, tau, local };
            let is_deep = edges.is_some_and(|[first, second]| second.value() > -0.98 * first.value());
            if is_deep && (local.is_some() || self.spec.rib_level.is_some()) {
                let key = if local.is_some() { &LOCAL_LOAD } else { &RIB_LEVEL };
                return Err(Error::refused("сжата большая часть стенки, а для такой стенки нормы не учитывают местных напряжений и продольного ребра")
                    .hint("поставьте ребро под силой или увеличьте толщину стенки")
                    .at(key.name));
            }
            if let Some(rib) = self.spec.rib_level {
                return web.check_ribbed(trace, &panel, rib, side == 0);
            }
            if let Some(stress) = flange_stress.filter(|_| sigma.value() > 0.0) {
                trace.require("no_rib", &stiffened::NEEDS_NO_LONGITUDINAL, [web.slenderness, self.steel.ry, stress])?;
            }
            match edges.filter(|_| is_deep) {
                Some(edges) => {
                    let gradient = trace.eval("alpha", &plates::STRESS_GRADIENT, edges)?;
                    web.check_gradient(trace, &panel, gradient)
                }
                None => web.check(trace, &panel).map(drop),
            }
        })
    }

    /// The stresses at the edge of the web that the moment compresses, and at the other; compression is positive.
    pub(super) fn edge_pair(&self, trace: &mut Trace, forces: &Forces, side: usize) -> Result<[Val; 2]> {
        let near = self.near_edge(trace, forces, side)?;
        let first = near.record(trace, NEAR_EDGE, true)?;
        let far = if self.section.form == Form::Unequal {
            trace.scope("far", |trace| self.edge_stresses(trace, forces, 1 - side, false))?
        } else {
            near.with_last_reversed()
        };
        let names = ["sigma_2", "Напряжение у противоположного края стенки (сжатие положительно)", "σ_2"];
        Ok([first, far.record(trace, names, true)?])
    }

    fn near_edge(&self, trace: &mut Trace, forces: &Forces, side: usize) -> Result<Stresses> {
        trace.scope("near", |trace| trace.folded(true, |trace| self.edge_stresses(trace, forces, side, false)))
    }
}
