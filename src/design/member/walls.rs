//! The walls of a compressed box or tube.

use super::buckling::Column;
use super::forces::Forces;
use super::solid::Solid;
use crate::calc::{Ground, Result, Trace, Val, formulas};
use crate::norms::{plates, sections, shells};

formulas! {
    TUBE_THINNESS: "Отношение радиуса срединной поверхности к толщине", "k_t = (D - t)/(2*t)", "D мм, t мм", Ground::GEOMETRY;
}

impl Solid<'_> {
    /// A wall that a marked moment compresses evenly must hold whole; any other may be reduced.
    pub(super) fn box_walls(&self, trace: &mut Trace, column: &Column) -> Result<Val> {
        let walls = [self.flange(trace, 0)?, self.web(trace)?];
        let (central, is_bent) =
            (self.central_web_limit(trace, column, &walls[1])?, column.planes.iter().any(Option::is_some));
        let is_marked = |axis: usize| column.planes[axis].is_some_and(|plane| plane.is_marked());
        let mut reduced: [Vec<Val>; 3] = Default::default();
        for (axis, wall) in walls.iter().enumerate() {
            let name = ["flange", "web"][axis];
            let slenderness = if is_marked(1 - axis) { column.axes[1 - axis] } else { column.governing() }.conditional;
            let limit = match (column.planes[axis], column.planes[1 - axis]) {
                (Some(plane), _) => {
                    let (name, formula) = (["lambda_bar_uf", "lambda_bar_uf_y"][axis], &plates::BENT_WALL_LIMIT);
                    self.bent_flange(
                        trace,
                        name,
                        formula,
                        [central, column.axes[axis].conditional, plane.eccentricity],
                        1.5,
                    )?
                }
                (None, Some(plane)) => self.first_limit(trace, column.axes[1 - axis].conditional, &plane, central)?,
                (None, None) => central,
            };
            if is_marked(axis) {
                trace.require(name, &plates::BENT_FLANGE_HOLDS, [wall.slenderness, limit])?;
                continue;
            }
            let holds = if is_bent { &plates::BENT_WEB_HOLDS } else { &plates::WEB_HOLDS };
            if let Some(stable) =
                self.stable_part(trace, name, holds, &plates::BOX_WALL_EFFECTIVE, wall, [limit, slenderness], false)?
            {
                reduced.iter_mut().zip([wall.width, stable, wall.thickness]).for_each(|(list, val)| list.push(val));
            }
        }
        if reduced[0].is_empty() {
            return Ok(self.section.area);
        }
        let formula =
            if is_marked(0) || is_marked(1) { &plates::BENT_BOX_REDUCED_AREA } else { &plates::BOX_REDUCED_AREA };
        trace.eval_lists("A_d", formula, &[&[self.section.area], &reduced[0], &reduced[1], &reduced[2]])
    }

    /// Clause 11.2.2.
    pub(super) fn tube_wall(&self, trace: &mut Trace, forces: &Forces, is_slender: bool) -> Result<()> {
        let (section, steel) = (&self.section, &self.steel);
        trace.scope("wall", |trace| {
            let thinness = trace.eval("k_t", &TUBE_THINNESS, [section.depth, section.web])?;
            if trace.branch(
                "stocky",
                &shells::TUBE_WALL_IS_STOCKY,
                [thinness, steel.e, steel.ry],
                ["", "Проверяем стенку как оболочку"],
            )? {
                return Ok(());
            }
            if is_slender {
                trace.require("limit", &shells::TUBE_WALL_LIMIT, [thinness, steel.e, steel.ry])?;
            }
            let mut stresses = super::stresses::Stresses::default();
            if let Some(force) = forces.compression() {
                stresses.add(trace.eval("sigma_N", &sections::AXIAL_STRESS, [force, section.area])?, true);
            }
            if let Some(moment) = forces.moments[0] {
                let modulus = self.modulus(trace, 0, 0)?;
                stresses.add(trace.eval("sigma_M", &sections::BENDING_STRESS, [moment.size, modulus])?, true);
            }
            if stresses.total() <= 0.0 {
                return Ok(());
            }
            let (stress, critical) = (
                stresses.size(trace, ["sigma", "Наибольшее сжимающее напряжение", "σ"])?,
                shells::axial_critical(trace, thinness, steel)?,
            );
            trace.check("stability", &shells::SHELL_AXIAL, [stress, critical, self.spec.basis.gamma_c]).map(drop)
        })
    }
}
