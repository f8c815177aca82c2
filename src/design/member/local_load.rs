//! The web of a member under a fixed force or a crane wheel on its top flange.

use super::forces::Forces;
use super::keys::{
    BEARING, LOCAL_FORCE, RAIL_HEIGHT, RAIL_INERTIA, RAIL_TORSION, RAIL_WIDTH, SIDE_FORCE, STIFFENER_SPACING,
};
use super::solid::Solid;
use crate::calc::{Ground, Result, Trace, Val, formulas, label};
use crate::design::basis::Basis;
use crate::design::input::Fields;
use crate::norms::{Code, bending, crane, sections, web};

formulas! {
    REDUCED_STRESS_OPPOSED: "Прочность растянутой стенки по приведённым напряжениям с учётом местных",
        "0.87*sqrt(σ^2 + σ*σ_loc + σ_loc^2 + 3*τ^2)/(R_y*γ_c) <= 1", "σ кН/см², σ_loc кН/см², τ кН/см², R_y кН/см², γ_c", Ground::sp("8.2.1", "44");
}

#[derive(Debug, Clone, Copy)]
pub struct LocalLoad {
    force: Val,
    /// The length of bearing, or the inertia of the rail.
    spread: Val,
    is_wheel: bool,
    /// For heavy cranes: the rail's torsion constant, width and height, and the side force.
    heavy: Option<[Val; 4]>,
}

impl LocalLoad {
    pub fn read(trace: &mut Trace, fields: &Fields, basis: &Basis, is_heavy_crane: bool) -> Result<Self> {
        let (force, is_wheel) = (fields.required(trace, &LOCAL_FORCE)?, fields.has(&RAIL_INERTIA));
        let spread = fields.required(trace, if is_wheel { &RAIL_INERTIA } else { &BEARING })?;
        let keys = [&RAIL_TORSION, &RAIL_WIDTH, &RAIL_HEIGHT, &SIDE_FORCE];
        let heavy = if is_wheel && is_heavy_crane {
            let [torsion, width, height, side] = keys.map(|key| fields.required(trace, key));
            Some([torsion?, width?, height?, basis.with_importance(trace, "side_force_d", "Q_td", side?)?])
        } else {
            fields.refuse(&keys, "он нужен только для колеса крана при action: crane")?;
            None
        };
        Ok(Self { force: basis.with_importance(trace, "F_d", "F_d", force)?, spread, is_wheel, heavy })
    }

    pub fn is_moving(&self) -> bool {
        self.is_wheel
    }
}

impl Solid<'_> {
    /// The local stress and the length that it acts on.
    pub(super) fn local_stress(&self, trace: &mut Trace) -> Result<Option<[Val; 2]>> {
        let Some(load) = &self.spec.local else { return Ok(None) };
        let ([width, flange], web) = (self.section.flanges[0], self.section.web);
        let found = self.known.local.get(|| {
            let name = label("l_loc").symbol("l_loc");
            let length = match self.section.radius {
                _ if load.is_wheel => {
                    let inertia = trace.eval("I_1f", &crane::RAIL_AND_FLANGE, [load.spread, width, flange])?;
                    trace.eval(name, &crane::WHEEL_SPREAD, [inertia, web])?
                }
                Some(radius) => trace.eval(name, &bending::ROLLED_SPREAD, [load.spread, flange, radius])?,
                None => trace.eval(name, &bending::FLANGE_SPREAD, [load.spread, flange])?,
            };
            Ok([trace.eval("sigma_loc", &bending::LOCAL_STRESS, [load.force, length, web])?, length])
        })?;
        Ok(Some(found))
    }

    /// Checks the top edge of the web.
    pub(super) fn under_load(
        &self,
        trace: &mut Trace,
        forces: &Forces,
        [sigma, tau, local]: [Val; 3],
        is_compressed: bool,
    ) -> Result<()> {
        let (ry, gamma_c, section) = (self.steel.ry, self.spec.basis.gamma_c, &self.section);
        trace.check("local", &bending::LOCAL_STRENGTH, [local, ry, gamma_c])?;
        bending::reduced_stress(
            trace,
            [sigma, tau],
            Some(local).filter(|_| is_compressed),
            [ry, gamma_c],
            "у верхнего пояса",
        )?;
        if !is_compressed {
            trace.check("reduced_local", &REDUCED_STRESS_OPPOSED, [sigma, local, tau, ry, gamma_c])?;
        }
        let Some((load, [torsion, foot, height, side])) = self.spec.local.and_then(|load| Some((load, load.heavy?)))
        else {
            return Ok(());
        };
        let ([width, flange], depth) = (section.flanges[0], self.web_width(trace)?);
        let torque = trace.eval("Mt", &crane::WHEEL_TORQUE, [load.force, foot, side, height])?;
        let torsion = trace.eval("I_f", &crane::RAIL_TORSION, [torsion, width, flange])?;
        let flexure = if trace.code() == Code::Sp2011 {
            trace.eval("sigma_fy", &crane::WEB_FLEXURE_2011, [torque, section.web, torsion])?
        } else {
            let pitch = self.spec.stiffeners.ok_or_else(|| self.spec.fields.missing(&STIFFENER_SPACING))?;
            trace.eval("sigma_fy", &crane::WEB_FLEXURE_2017, [torque, section.web, pitch, torsion, depth])?
        };
        let modulus = self.net_modulus(trace, 0, 0)?;
        let along = forces.moments[0].map_or(Ok(sigma), |moment| {
            trace.eval(label("sigma_x").symbol("σ_x"), &sections::BENDING_STRESS, [moment.size, modulus])
        })?;
        let mean = forces.shears[0].map_or(Ok(tau), |shear| {
            trace.eval(label("tau_xy").symbol("τ_xy"), &web::PANEL_SHEAR, [shear, section.web, depth])
        })?;
        let (local_along, local_shear) = (
            trace.eval("sigma_loc_x", &crane::WHEEL_ALONG, [local])?,
            trace.eval("tau_loc", &crane::WHEEL_SHEAR, [local])?,
        );
        let (flexure_shear, rs) = (trace.eval("tau_f", &crane::FLEXURE_SHEAR, [flexure])?, self.rs(trace)?);
        trace.check("wheel_reduced", &crane::CRANE_WEB_REDUCED, [ry, along, local_along, local, mean, local_shear])?;
        trace.check("wheel_along", &crane::CRANE_WEB_ALONG, [along, local_along, ry])?;
        trace.check("wheel_across", &crane::CRANE_WEB_ACROSS, [local, flexure, ry])?;
        trace.check("wheel_shear", &crane::CRANE_WEB_SHEAR, [mean, local_shear, flexure_shear, rs]).map(drop)
    }
}
