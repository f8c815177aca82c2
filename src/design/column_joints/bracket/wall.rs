//! One wall of a bracket as a cantilever: its flanges take the moment and its web the shear.

use super::Bracket;
use crate::calc::{Ground, Result, Trace, Val, formulas, label};
use crate::design::member::local_load::REDUCED_STRESS_OPPOSED;
use crate::design::sizes::{self, mm};
use crate::norms::steel::Steel;
use crate::norms::{ASSUMED, bending, web};

formulas! {
    BRACKET_FLANGES: "Прочность полок консоли",
        "M/(h_1*b_f*t_f*R_y*γ_c) <= 1", "M кН·см, h_1 см, b_f см, t_f см, R_y кН/см², γ_c", Ground::guide("1.14", "6");
    BRACKET_WEB: "Прочность стенки консоли на срез",
        "F/(h_w*t_w*R_s*γ_c) <= 1", "F кН, h_w см, t_w см, R_s кН/см², γ_c", Ground::guide("1.14", "7");
    BRACKET_WEB_PRESSED: "Прочность стенки консоли на местное смятие",
        "1.1*σ_loc/(R_y*γ_c) <= 1", "σ_loc кН/см², R_y кН/см², γ_c", Ground::guide("1.14", "8");
    BRACKET_TOP_FLANGE: "Прочность верхнего пояса на срез при смещении балки с оси консоли",
        "R/(b*t_f*R_s*γ_c) <= 1", "R кН, b см, t_f см, R_s кН/см², γ_c", Ground::guide("1.14", "");
    BRACKET_MOMENT_AT_BEARING: "Момент у ближнего к колонне края площадки опирания",
        "M_1 = F*l_ef/2", "F кН, l_ef см -> кН·см", Ground::MECHANICS;
    /// No limit of table 11 of СП 16 for a flange whose load is on the beam's top is lower.
    BRACKET_IS_SHORT: "Устойчивость плоской формы изгиба при расчётной длине, равной двум вылетам",
        "2*l/b_f*sqrt(R_y/E) <= 0.35", "l см, b_f см, R_y кН/см², E кН/см²", ASSUMED;
}

#[derive(Debug, Clone, Copy)]
pub(super) struct Wall {
    /// The depth between the flanges, and the thickness.
    pub web: [Val; 2],
    pub flange: [Val; 2],
    pub depth: Val,
    /// Between the axes of the flanges.
    pub lever: Val,
    pub inertia: Val,
    pub steel: Steel,
    pub rs: Val,
}

/// What one wall carries.
#[derive(Debug, Clone, Copy)]
pub(super) struct Load {
    pub force: Val,
    pub moment: Val,
    /// The greatest along the wall.
    pub shear: Val,
    /// What shears the top flange.
    pub reaction: Val,
}

pub(super) fn lever(trace: &mut Trace, depth: Val, flange: Val) -> Result<Val> {
    sizes::derive(trace, mm("h1", "Расстояние между осями полок консоли", "h_1"), &sizes::LESS, [depth, flange])
}

impl Bracket<'_> {
    /// Formulas (6)–(8) of the guide, and the code's reduced stresses. Returns the length that the girders bear on.
    pub(super) fn strength(&self, trace: &mut Trace, wall: &Wall, load: Load) -> Result<Val> {
        let ([depth, web], [width, flange]) = (wall.web, wall.flange);
        let (ry, gamma_c) = (wall.steel.ry, self.basis.gamma_c);
        trace.heading("bracket_strength");
        trace.check("bending", &BRACKET_FLANGES, [load.moment, wall.lever, width, flange, ry, gamma_c])?;
        trace.check("shear", &BRACKET_WEB, [load.shear, depth, web, wall.rs, gamma_c])?;
        let length = trace.eval("l_ef", &bending::FLANGE_SPREAD, [self.bearing, flange])?;
        let local = trace.eval("sigma_loc", &bending::LOCAL_STRESS, [load.force, length, web])?;
        trace.check("local", &BRACKET_WEB_PRESSED, [local, ry, gamma_c])?;
        trace.check("top_flange", &BRACKET_TOP_FLANGE, [load.reaction, self.bearing, flange, wall.rs, gamma_c])?;

        trace.say("bracket_reduced");
        let at_edge = |trace: &mut Trace, name: &str, symbol: &str, moment: Val| {
            let name = label(name).symbol(symbol).title("Нормальное напряжение у края стенки");
            trace.eval(name, &web::PANEL_STRESS, [moment, depth, wall.inertia])
        };
        let sigma = at_edge(trace, "sigma", "σ", load.moment)?;
        let tau = trace.eval("tau", &web::PANEL_SHEAR, [load.shear, web, depth])?;
        bending::reduced_stress(trace, [sigma, tau], None, [ry, gamma_c], "в опорном сечении консоли")?;
        let moment = trace.eval("M_1", &BRACKET_MOMENT_AT_BEARING, [load.force, length])?;
        let operands = [at_edge(trace, "sigma_1", "σ_1", moment)?, local, tau, ry, gamma_c];
        trace.snip_as_2011(|trace| trace.check("reduced_local", &REDUCED_STRESS_OPPOSED, operands))?;
        Ok(length)
    }

    /// Checks the plates, given their design depth and outstand, and returns the slenderness of the web.
    pub(super) fn stability(&self, trace: &mut Trace, wall: &Wall, [depth, outstand]: [Val; 2]) -> Result<Val> {
        let Steel { ry, e, .. } = wall.steel;
        let flange =
            trace.eval("lambda_bar_f", &bending::BEAM_FLANGE_SLENDERNESS, [outstand, wall.flange[1], ry, e])?;
        trace.require("flange_stability", &bending::BEAM_FLANGE, [flange])?;
        let web = trace.eval("lambda_bar_w", &bending::BEAM_WEB_SLENDERNESS, [depth, wall.web[1], ry, e])?;
        trace.require("web_stability", &bending::STOCKY_WEB_LOCAL, [web])?;
        trace.require("lateral", &BRACKET_IS_SHORT, [self.arm, wall.flange[0], ry, e])?;
        Ok(web)
    }
}
