//! The strength of a crane girder, of its web under a wheel and of its flange welds, and its lateral buckling.

use super::brake::{RUNWAY_BIAXIAL, RUNWAY_FLANGE_INERTIA};
use super::section::{Member, RUNWAY_MODULUS};
use crate::calc::{Error, Ground, Result, Term, Trace, Val, formulas, label};
use crate::design::girder::seams::{PRESSED_SEAM_FLOW, SEAM_FLOW, SEAM_PRESSURE, SEAM_SHEAR};
use crate::design::girder::strength::END_WEB_SHEAR;
use crate::design::sizes::{self, mm};
use crate::design::weld::Welding;
use crate::norms::lateral::{self, Bracing, Loading};
use crate::norms::unequal::{self, Span, Unequal};
use crate::norms::{Code, bending, crane, sections, web};

/// Into how many steps half the span is cut in the search for the worst section of the web.
const STATIONS: usize = 10;

formulas! {
    RUNWAY_TORSION: "Момент инерции при свободном кручении",
        "I_t = (b_1*t_1^3 + h_w*t_w^3 + b_2*t_2^3)/3", "b_1 см, t_1 см, h_w см, t_w см, b_2 см, t_2 см -> см⁴", Ground::GEOMETRY;
    RUNWAY_EDGE_STRESS: "Нормальное напряжение у верхнего края стенки", "σ = M*h_c/I", "M кН·см, h_c см, I см⁴ -> кН/см²",
        Ground::sp("8.5.2", "").snip_as_textbook();
    RUNWAY_NET_STRESS: "Нормальное напряжение, в запас по кромке пояса", "σ_x = M/W", "M кН·см, W см³ -> кН/см²", Ground::MECHANICS;
    RUNWAY_EDGE_SHEAR: "Касательное напряжение у верхнего края стенки",
        "τ = Q*S_f/(I*t_w)", "Q кН, S_f см³, I см⁴, t_w см -> кН/см²", Ground::MECHANICS;
    RUNWAY_CENTRED_TORQUE: "Местный крутящий момент от смещения рельса", "M_t = F*0.2*b", "F кН, b см -> кН·см", Ground::sp("8.3.3", "");
}

/// What a wheel does to the web.
#[derive(Debug, Clone, Copy)]
pub(super) struct Local {
    pub length: Val,
    pub stress: Val,
}

impl Member<'_> {
    pub fn bending(&self, trace: &mut Trace) -> Result<()> {
        let (ry, gamma_c, [width, thickness]) = (self.steel.ry, self.web.gamma_c, self.flanges[0]);
        trace.heading("crane_girder_bending");
        let operands = [self.moment, self.moduli[0], self.loads.moments[1], self.sideways.modulus, ry, gamma_c];
        trace.check(
            label("top").title("Прочность верхнего пояса при изгибе в двух плоскостях"),
            &RUNWAY_BIAXIAL,
            operands,
        )?;
        let name = label("bottom").title("Прочность нижнего пояса");
        trace.check(name, &bending::ELASTIC_BENDING, [self.moment, self.moduli[1], ry, gamma_c])?;
        let size = mm("b_ef", "Свес верхнего пояса", "b_ef");
        let outstand = sizes::derive(trace, size, &sizes::HALF_OF_REST, [width, self.web.thickness])?;
        let slenderness =
            trace.eval("lambda_bar_f", &bending::BEAM_FLANGE_SLENDERNESS, [outstand, thickness, ry, self.steel.e])?;
        trace.require("flange", &bending::BEAM_FLANGE, [slenderness]).map(drop)
    }

    pub fn lateral(&self, trace: &mut Trace) -> Result<()> {
        if self.girder.brake.is_some() {
            let reason = "сжатый пояс непрерывно раскреплён приваренным к нему тормозным листом";
            return trace.exempt("lateral", lateral::LATERAL_BUCKLING.title, reason, &Ground::sp("8.4.4", "").snip(""));
        }
        trace.heading("beam_lateral");
        trace.say("crane_girder_lateral");
        let ([[b1, t1], [b2, t2]], steel) = (self.flanges, &self.steel);
        trace.snip_as_2011(|trace| {
            trace.scope("buckling", |trace| {
                let first =
                    trace.eval(label("I_1").index("1").detail("(верхний пояс)"), &RUNWAY_FLANGE_INERTIA, [t1, b1])?;
                let second =
                    trace.eval(label("I_2").index("2").detail("(нижний пояс)"), &RUNWAY_FLANGE_INERTIA, [t2, b2])?;
                let term = Term::new("Момент инерции сечения относительно оси стенки", "I_y", "см⁴");
                let weak = trace.sum("Iy", &term, &[first, second], &Ground::GEOMETRY)?;
                let term = Term::new("Расстояние между осями поясов", "h_0", "см");
                let depth = trace.sum("h_0", &term, &self.arms, &Ground::GEOMETRY)?;
                let torsion =
                    trace.eval("It", &RUNWAY_TORSION, [b1, t1, self.web.depth, self.web.thickness, b2, t2])?;
                let share = trace.eval(label("n").symbol("n_f"), &unequal::FLANGE_SHARE, [first, second])?;
                let section = Unequal {
                    depth,
                    arms: self.arms,
                    width: b1,
                    smaller: Some([b2, first, second]),
                    share,
                    asymmetry: trace.eval(label("beta").index("a"), &unequal::ASYMMETRY, [share, b1, depth])?,
                    torsion,
                    inertia: [self.inertia, weak],
                };
                let (length, bracing, loading) = (self.girder.span, Bracing::Ends, Loading::ManyPoints);
                let span = Span { length, bracing, loading, compresses_larger: true };
                let Some(phi) = section.phi_b(trace, &span, steel)? else { return Ok(()) };
                let name = label("Wc").symbol("W_cx").detail("брутто для сжатого пояса");
                let modulus = trace.eval(name, &RUNWAY_MODULUS, [self.inertia, self.arms[0], t1])?;
                let name = label("sigma_y").symbol("σ_y").detail("в горизонтальной плоскости");
                let aside =
                    trace.eval(name, &sections::BENDING_STRESS, [self.loads.moments[1], self.sideways.modulus])?;
                let operands = [self.moment, phi, modulus, steel.ry, self.web.gamma_c, aside];
                trace.check("lateral", &sections::BIAXIAL_LATERAL, operands).map(drop)
            })
        })
    }

    /// Checks the worst of the sections along half the span, each under its greatest moment and shear at once.
    fn at_worst_station(
        &self,
        trace: &mut Trace,
        name: &str,
        check: impl Fn(&mut Trace, [Val; 2]) -> Result<()>,
    ) -> Result<()> {
        let half = self.girder.span.m() / 2.0;
        trace.scope(name, |trace| {
            trace.at_worst(STATIONS + 2, |trace, station| {
                let place = if station == 0 {
                    self.loads.critical_place
                } else {
                    half * (station - 1) as f64 / STATIONS as f64
                };
                let [_, moment, shear] = self.forces_at(trace, place)?;
                check(trace, [moment, shear])
            })
        })
    }

    pub fn web_strength(&self, trace: &mut Trace) -> Result<Local> {
        let (web, rail, [width, flange]) = (&self.web, &self.girder.rail, self.flanges[0]);
        let limits = [web.steel.ry, web.gamma_c];
        trace.heading("girder_web_strength");
        trace.check("shear", &END_WEB_SHEAR, [self.shear, web.depth, web.thickness, web.rs, web.gamma_c])?;
        let length = trace.snip_as_2011(|trace| {
            let inertia = trace.eval("I_1f", &crane::RAIL_AND_FLANGE, [rail.inertia, width, flange])?;
            trace.eval("l_ef", &crane::WHEEL_SPREAD, [inertia, web.thickness])
        })?;
        let stress = trace.eval("sigma_loc", &bending::LOCAL_STRESS, [self.loads.local[0], length, web.thickness])?;
        trace.check("local", &bending::LOCAL_STRENGTH, [stress, limits[0], limits[1]])?;
        trace.say("crane_girder_edge");
        let stresses = |trace: &mut Trace, [moment, shear]: [Val; 2]| {
            let sigma = trace.eval("sigma", &RUNWAY_NET_STRESS, [moment, self.moduli[0]])?;
            let tau =
                trace.eval("tau", &RUNWAY_EDGE_SHEAR, [shear, self.flange_moment, self.inertia, web.thickness])?;
            Ok([sigma, tau])
        };
        self.at_worst_station(trace, "edge", |trace, forces| {
            let stresses = stresses(trace, forces)?;
            bending::reduced_stress(trace, stresses, None, limits, "")
        })?;
        trace.say("crane_girder_wheel_edge");
        let formula =
            if trace.is_snip() { &bending::SNIP_REDUCED_STRESS_LOCAL } else { &bending::REDUCED_STRESS_LOCAL };
        self.at_worst_station(trace, "wheel_edge", |trace, forces| {
            let [sigma, tau] = stresses(trace, forces)?;
            trace.check("reduced_local", formula, [sigma, stress, tau, limits[0], limits[1]]).map(drop)
        })?;
        Ok(Local { length, stress })
    }

    /// Records σfy under a local torque, for stiffeners at this pitch.
    pub fn web_flexure(&self, trace: &mut Trace, torque: Val, pitch: Val) -> Result<Val> {
        let (web, [width, flange]) = (&self.web, self.flanges[0]);
        let torsion = trace.eval("I_f", &crane::RAIL_TORSION, [self.girder.rail.torsion, width, flange])?;
        if trace.code() == Code::Sp2017 {
            trace.eval("sigma_fy", &crane::WEB_FLEXURE_2017, [torque, web.thickness, pitch, torsion, web.depth])
        } else {
            trace.eval("sigma_fy", &crane::WEB_FLEXURE_2011, [torque, web.thickness, torsion])
        }
    }

    /// The four conditions of clause 8.3.3, for heavy cranes.
    pub fn twisted_web(&self, trace: &mut Trace, local: Local, pitch: Val) -> Result<()> {
        let (web, rail, ry) = (&self.web, &self.girder.rail, self.web.steel.ry);
        if web.steel.is_high_strength() {
            return Err(Error::refused(
                "для кранов 7К и 8К нормы проверяют стенку только из стали с пределом текучести до 440 МПа",
            )
            .hint("выберите менее прочную сталь")
            .at("steel"));
        }
        trace.heading("crane_girder_twist");
        trace.snip_as_2011(|trace| {
            trace.scope("twist", |trace| {
                let operands = [self.loads.local[0], rail.foot, self.loads.wheel[1], rail.height];
                let torque = trace.eval("Mt", &crane::WHEEL_TORQUE, operands)?;
                let flexure = self.web_flexure(trace, torque, pitch)?;
                trace.check("across", &crane::CRANE_WEB_ACROSS, [local.stress, flexure, ry])?;
                let along = trace.eval("sigma_loc_x", &crane::WHEEL_ALONG, [local.stress])?;
                let sigma = trace.eval("sigma_x", &RUNWAY_NET_STRESS, [self.moment, self.moduli[0]])?;
                trace.check("along", &crane::CRANE_WEB_ALONG, [sigma, along, ry])?;
                let tau = trace.eval(
                    label("tau").detail("на опоре"),
                    &web::PANEL_SHEAR,
                    [self.shear, web.thickness, web.depth],
                )?;
                let local_shear = trace.eval("tau_loc", &crane::WHEEL_SHEAR, [local.stress])?;
                let flexure_shear = trace.eval("tau_f", &crane::FLEXURE_SHEAR, [flexure])?;
                trace.check("shear", &crane::CRANE_WEB_SHEAR, [tau, local_shear, flexure_shear, web.rs])?;
                trace.say("crane_girder_edge");
                self.at_worst_station(trace, "edge", |trace, [moment, shear]| {
                    let sigma = trace.eval("sigma", &RUNWAY_NET_STRESS, [moment, self.moduli[0]])?;
                    let tau = trace.eval("tau", &web::PANEL_SHEAR, [shear, web.thickness, web.depth])?;
                    trace
                        .check("reduced", &crane::CRANE_WEB_REDUCED, [ry, sigma, along, local.stress, tau, local_shear])
                        .map(drop)
                })
            })
        })
    }

    /// Designs one leg for all fillet welds. The top flange has the greater static moment, so it is safe for both.
    pub fn seams(&self, trace: &mut Trace, local: Local) -> Result<()> {
        let (girder, web) = (self.girder, &self.web);
        trace.heading("girder_seams");
        trace.remark("crane_girder_seams", || vec![("heavy", girder.is_heavy.into())]);
        trace.scope("seam", |trace| {
            let along =
                trace.eval(label("T").index("f"), &SEAM_SHEAR, [self.shear, self.flange_moment, self.inertia])?;
            let flow = if girder.is_heavy {
                trace.eval("T_w", &SEAM_FLOW, [along])?
            } else {
                let across = trace.eval("V", &SEAM_PRESSURE, [self.loads.local[0], local.length])?;
                trace.eval("T_w", &PRESSED_SEAM_FLOW, [along, across])?
            };
            let flange = self.flanges[usize::from(girder.is_heavy)][1];
            let joint =
                Welding::SEAM.tee(web.steel.weaker(&self.steel), [web.thickness, flange], web.gamma_c, girder.seam_leg);
            joint.named("(поясные швы)").for_flow(trace, flow).map(drop)
        })
    }
}
