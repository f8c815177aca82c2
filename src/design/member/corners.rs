//! The corners of a box, where the shear flows of its webs and of its flanges meet.
//!
//! A wall is numbered as the shear that runs along it: 0 is a web, and 1 a flange.

use super::forces::Forces;
use super::section::{HALF_SIZE, TWICE_SIZE, derived};
use super::solid::Solid;
use super::stresses::Stresses;
use crate::calc::{Ground, Result, Trace, Val, formulas, label};
use crate::norms::{bending, sections};

formulas! {
    BOX_HALF_MOMENT: "Статический момент полусечения относительно оси y",
        "S_y = h*t_w*(b - t_w)/2 + t_f*(b - 2*t_w)^2/4", "h см, t_w см, b см, t_f см -> см³", Ground::GEOMETRY;
    WALL_MOMENT: "Статический момент листа относительно параллельной ему оси сечения",
        "S_2 = c*t*(a - t)/2", "c см, t см, a см -> см³", Ground::GEOMETRY;
    CORNER_SHEAR: "Касательное напряжение у края листа от обеих поперечных сил",
        "τ = τ_1 + τ_2", "τ_1 кН/см², τ_2 кН/см² -> кН/см²", Ground::MECHANICS;
    /// Along a wall its own shear falls off as a parabola, and that across it grows as a straight line.
    PEAK_PLACE: "Относительное расстояние от середины листа до точки с наибольшим касательным напряжением",
        "u = τ_2/max(2*(τ_0 - τ_1), τ_2)", "τ_2 кН/см², τ_0 кН/см², τ_1 кН/см²", Ground::MECHANICS;
    PEAK_SHEAR: "Наибольшее касательное напряжение в листе от обеих поперечных сил",
        "τ_max = τ_0 - (τ_0 - τ_1)*u^2 + τ_2*u", "τ_0 кН/см², τ_1 кН/см², u, τ_2 кН/см² -> кН/см²", Ground::MECHANICS;
}

const SCOPES: [&str; 2] = ["web_edge", "flange_edge"];
const PLACES: [&str; 2] = ["в стенке у угла сечения", "в поясе у угла сечения"];

/// The shear stresses of one wall.
#[derive(Debug, Clone, Copy)]
pub struct WallShear {
    edge: Val,
    pub greatest: Val,
}

impl Solid<'_> {
    fn wall_thickness(&self, wall: usize) -> Val {
        [self.section.web, self.section.flanges[0][1]][wall]
    }

    /// Half the flat width of a wall, the thickness of both like walls, and the static moments at its edge for the shear
    /// along it and for that across it.
    fn wall(&self, trace: &mut Trace, wall: usize) -> Result<[Val; 4]> {
        let (section, thickness) = (&self.section, self.wall_thickness(wall));
        let width = section.flanges[0][0];
        self.known.walls[wall].get(|| {
            let (flat, both) = if wall == 0 {
                (self.web_width(trace)?, self.webs(trace)?)
            } else {
                let names = ["t_flanges", "Суммарная толщина поясов", "t_Σf"];
                (
                    trace.folded(true, |trace| self.flange(trace, 0))?.width,
                    derived(trace, names, &TWICE_SIZE, [thickness])?,
                )
            };
            let half = section.listed[2].filter(|_| wall == 0).map_or_else(
                || trace.eval("Sy", &BOX_HALF_MOMENT, [section.depth, section.web, width, thickness]),
                Ok,
            )?;
            trace.scope(SCOPES[wall], |trace| {
                trace.folded(true, |trace| {
                    let names = [
                        ["y", "Расстояние от оси x до края стенки", "y_w"],
                        ["x", "Расстояние от оси y до края пояса", "x_f"],
                    ];
                    let arm = derived(trace, names[wall], &HALF_SIZE, [flat])?;
                    let title = [
                        "Статический момент части сечения за краем стенки",
                        "Статический момент части сечения за краем пояса",
                    ][wall];
                    let index = ["w", "f"][wall];
                    Ok([
                        arm,
                        both,
                        trace.eval(
                            label("S").title(title).index(index),
                            &sections::EDGE_HALF_MOMENT,
                            [half, both, arm],
                        )?,
                        trace.eval(
                            label("S_across").index(index),
                            &WALL_MOMENT,
                            [flat, thickness, [width, section.depth][wall]],
                        )?,
                    ])
                })
            })
        })
    }

    /// Formula (42) for each wall that the shear across it may overload. `peaks` are the stresses at the middle of each
    /// wall, where an elastic section has them.
    pub(super) fn corner_shear(
        &self,
        trace: &mut Trace,
        forces: &Forces,
        peaks: [Option<Val>; 2],
    ) -> Result<[Option<WallShear>; 2]> {
        let (mut found, mut is_told) = ([None; 2], false);
        let is_stressed = forces.axial.is_some() || forces.is_bent();
        for wall in [0, 1] {
            // A shear that is taken both ways acts in one of them, and its flow alone strains only the thinner wall more.
            let is_summed = forces.shears[wall].is_some() && !forces.is_shear_doubled;
            let is_thinner = self.wall_thickness(wall).mm() < self.wall_thickness(1 - wall).mm();
            let across = forces.shears[1 - wall].filter(|_| is_summed || is_thinner);
            let along = forces.shears[wall].filter(|_| is_stressed || across.is_some());
            if along.is_none() && across.is_none() {
                continue;
            }
            if across.is_some() && !std::mem::replace(&mut is_told, true) {
                trace.say("member_corners");
            }
            let ([_, both, own, other], rs) = (self.wall(trace, wall)?, self.rs(trace)?);
            found[wall] = trace.scope(SCOPES[wall], |trace| {
                let mut stress = |shear: Val, axis: usize, moment: Val| {
                    let is_pierced = wall == 0 && forces.shears[0].is_some();
                    let shear =
                        if is_pierced { self.web_shear(trace, ["Qx_holes", "Qy_holes"][axis], shear)? } else { shear };
                    let name = label(["tau_x", "tau_y"][axis])
                        .index([["wx", "wy"], ["fx", "fy"]][wall][axis])
                        .detail(PLACES[wall]);
                    trace.eval(name, &sections::WEB_SHEAR_STRESS, [shear, moment, self.section.inertia[axis], both])
                };
                let along = along.map(|shear| stress(shear, wall, own)).transpose()?;
                let Some(across) = across.map(|shear| stress(shear, 1 - wall, other)).transpose()? else {
                    return Ok(along.map(|edge| WallShear { edge, greatest: edge }));
                };
                let edge = match along {
                    Some(along) if is_summed => {
                        trace.eval(label("tau").index(["w", "f"][wall]), &CORNER_SHEAR, [along, across])?
                    }
                    Some(along) if along.value() > across.value() => along,
                    _ => across,
                };
                let greatest = match peaks[wall].zip(along).filter(|_| is_summed) {
                    Some((peak, along)) => {
                        let place = trace.eval("u", &PEAK_PLACE, [across, peak, along])?;
                        trace.eval("tau_max", &PEAK_SHEAR, [peak, along, place, across])?
                    }
                    None => edge,
                };
                let name = label("shear")
                    .detail(["стенки с учётом потока от поясов", "пояса с учётом потока от стенок"][wall]);
                trace.check(name, &sections::SHEAR_STRESS_CHECK, [greatest, rs, self.spec.basis.gamma_c])?;
                Ok(Some(WallShear { edge, greatest }))
            })?;
        }
        Ok(found)
    }

    /// Formula (44) at the edge of each sheared wall. At one corner or another all the stresses add up.
    pub(super) fn corner_stress(
        &self,
        trace: &mut Trace,
        forces: &Forces,
        shears: [Option<WallShear>; 2],
    ) -> Result<()> {
        for (wall, shear) in shears.into_iter().enumerate().filter(|_| forces.axial.is_some() || forces.is_bent()) {
            let Some(shear) = shear else { continue };
            let ([arm, ..], area) = (self.wall(trace, wall)?, self.net_area(trace)?);
            let own = forces.moments[wall]
                .map(|moment| Ok([moment.size, arm, self.net_inertia(trace, wall)?]))
                .transpose()?;
            let other = forces.moments[1 - wall]
                .map(|moment| Ok([moment.size, self.net_modulus(trace, 1 - wall, 0)?]))
                .transpose()?;
            trace.scope(SCOPES[wall], |trace| {
                let mut stresses = Stresses::default();
                let name = |axis: usize| {
                    label(["sigma_Mx", "sigma_My"][axis])
                        .symbol(["σ_Mx", "σ_My"][axis])
                        .title("Напряжение от момента")
                        .detail(PLACES[wall])
                };
                if let Some(force) = forces.axial {
                    stresses.add(trace.eval("sigma_N", &sections::AXIAL_STRESS, [force.size, area])?, true);
                }
                if let Some(operands) = own {
                    stresses.add(trace.eval(name(wall), &sections::FIBRE_STRESS, operands)?, true);
                }
                if let Some(operands) = other {
                    stresses.add(trace.eval(name(1 - wall), &sections::BENDING_STRESS, operands)?, true);
                }
                let sigma =
                    stresses.size(trace, ["sigma", "Нормальное напряжение у края листа", ["σ_w", "σ_f"][wall]])?;
                let name =
                    [label("reduced"), label("reduced").title("Прочность пояса по приведённым напряжениям")][wall];
                let operands = [sigma, shear.edge, self.steel.ry, self.spec.basis.gamma_c];
                trace.check(name.detail("у угла сечения"), &bending::REDUCED_STRESS, operands).map(drop)
            })?;
        }
        Ok(())
    }
}
