//! The stability of a solid member in compression, with or without bending.

use super::forces::{Force, Forces};
use super::section::Form;
use super::solid::{AXES, Solid};
use crate::calc::{Ground, Result, Term, Trace, Val, formulas, label};
use crate::norms::axial::{self, Axis, Stability};
use crate::norms::eccentric::Loaded;
use crate::norms::twisting;
use crate::norms::{ASSUMED, eccentric, shape_factor};

formulas! {
    WEB_TO_FLANGES: "Отношение площадей стенки и полок", "α_w = A_w/A_f", "A_w см², A_f см²", Ground::sp("9.2.2", "").table("Д.2");
    WALL_TO_WALLS: "Отношение площади одной стенки к площади полок", "α_w = A_w/(2*A_f)", "A_w см², A_f см²", Ground::sp("9.2.2", "").table("Д.2");
    FLANGE_INERTIA_RATIO: "Отношение моментов инерции меньшей и большей полок", "k = I_2/I_1", "I_2 см⁴, I_1 см⁴", Ground::sp("9.2.5", "").table("21");
}

/// What the stability checks found.
#[derive(Debug, Clone, Copy)]
pub struct Buckling {
    /// The worst of them.
    pub used: Loaded,
    /// Whether the moments are so large that the member is also checked as a beam.
    pub is_beam: bool,
    /// The phrase that says why a column is checked for lateral buckling too.
    pub lateral_reason: Option<&'static str>,
    /// Less than the section's if a part of its web has buckled.
    pub area: Val,
}

/// Bending about one axis.
#[derive(Debug, Clone, Copy)]
pub struct Plane {
    pub moment: Force,
    pub eccentricity: Val,
    /// Absent if the member is a beam in this plane.
    pub phi: Option<Val>,
}

impl Plane {
    /// Whether the eccentricity reaches the tables of appendix Д. Below them plates are taken as evenly compressed.
    pub fn is_marked(&self) -> bool {
        self.eccentricity.value() >= 0.1
    }
}

/// A compressed member under one row of forces.
pub struct Column<'a> {
    pub forces: &'a Forces,
    pub force: Val,
    pub axes: [Stability; 2],
    pub planes: [Option<Plane>; 2],
    pub twist: Option<Val>,
}

impl Column<'_> {
    /// The direction with the lower φ.
    pub fn governing(&self) -> Stability {
        self.axes[usize::from(self.axes[1].phi.value() < self.axes[0].phi.value())]
    }
}

impl Solid<'_> {
    pub(super) fn buckling(&self, trace: &mut Trace, forces: &Forces, force: Val) -> Result<Buckling> {
        trace.heading("member_buckling");
        let mut column = Column {
            forces,
            force,
            axes: [self.stability(trace, 0)?, self.stability(trace, 1)?],
            planes: [None; 2],
            twist: None,
        };
        let (form, strong) = (self.section.form, self.strong_axis());
        for axis in [strong, 1 - strong] {
            column.planes[axis] =
                forces.moments[axis].map(|moment| self.plane(trace, &column, axis, moment)).transpose()?;
        }
        let mut lateral_reason = None;
        let is_decked_beam = |plane: &Plane| strong == 0 && plane.phi.is_none() && self.spec.deck_holds(plane.moment);
        if let Some(plane) = column.planes[strong].filter(|plane| !self.section.is_closed() && !is_decked_beam(plane)) {
            let (factor, is_raised) = self.twist_factor(trace, &column, &plane)?;
            column.twist = Some(factor);
            lateral_reason = if is_raised {
                Some("member_raised_c")
            } else {
                self.bends_as_beam(&plane).then_some("member_also_beam")
            };
        }
        let is_eccentric_beam = column.planes.iter().flatten().any(|plane| plane.phi.is_none());
        let is_beam = is_eccentric_beam || forces.is_axial_slight;
        if is_beam && !is_eccentric_beam {
            trace.say("member_slight_force");
        }
        let area = if is_beam { self.section.area } else { self.column_plates(trace, &column)? };
        trace.heading("member_buckling_checks");
        let ry = self.steel.ry;
        let gamma_c = if self.is_branch {
            self.spec.basis.gamma_c
        } else {
            self.spec.buckling_factor(trace, form, &column.axes)?
        };
        let (operands, mut checks) = (|phi: Val| [force, phi, area, ry, gamma_c], Vec::new());
        for axis in [0, 1] {
            let (named, phi) = (self.axis(axis), column.axes[axis].phi);
            let twist = column.twist.filter(|_| axis != strong);
            if let Some(twist) = twist {
                checks.push(Loaded::out_of_plane(trace, self.label("out_of_plane"), twist, operands(phi))?);
            }
            let (formula, phi) = match column.planes[axis].and_then(|plane| plane.phi) {
                Some(phi) => (&eccentric::IN_PLANE, phi),
                None if twist.is_some() => continue,
                None if axis == strong && column.planes[1 - axis].is_some() && !self.section.is_closed() => {
                    (&eccentric::ACROSS_WEAK_BENDING, phi)
                }
                None => (&axial::BUCKLING, phi),
            };
            let (name, is_round) = (named.name("buckling"), form == Form::Tube && column.planes[axis].is_some());
            let name = label(&name).detail(if is_round { "" } else { named.words });
            checks.push(Loaded::check(trace, name, formula, operands(phi))?);
        }
        if let Some((weak, twist)) = column.planes[1 - strong].and_then(|plane| plane.phi).zip(column.twist) {
            let phi = trace.eval("phi_exy", &eccentric::PHI_EXY, [weak, twist])?;
            checks.push(Loaded::check(trace, self.label("both_planes"), &eccentric::BOTH_PLANES, operands(phi))?);
        }
        match form {
            Form::Box => self.box_checks(trace, &column, [area, gamma_c])?,
            // Battens or lacing keep a branch from twisting.
            Form::Channel if !self.is_branch => {
                let phi = self.channel_twisting(trace, &column)?;
                checks.push(Loaded::check(trace, "twisting", &twisting::TWISTING, operands(phi))?);
            }
            _ => {}
        }
        let used = checks.iter().copied().fold(checks[0], Loaded::worse);
        Ok(Buckling { used, is_beam, lateral_reason, area })
    }

    /// Whether formula (69) may govern. The factor `c` knows only a uniform moment between restraints, so a compression
    /// would otherwise let a beam pass that fails without it.
    fn bends_as_beam(&self, plane: &Plane) -> bool {
        let is_described = !self.is_branch && plane.is_marked() && self.spec.describes_beam();
        self.strong_axis() == 0 && (plane.eccentricity.value() > 5.0 || is_described)
    }

    /// The type of table Д.2, its `Af/Aw`, and the side whose modulus gives m.
    fn shape_type(
        &self,
        trace: &mut Trace,
        axis: usize,
        moment: Force,
        [force, slenderness]: [Val; 2],
    ) -> Result<(shape_factor::Type, Option<Val>, usize)> {
        let (form, side) = (self.section.form, moment.side());
        let ratio = match (form, axis) {
            (Form::Tube, _) => return Ok((shape_factor::TUBE, None, 0)),
            (Form::Tee | Form::Pair, 1) => return Ok((shape_factor::RECTANGLE, None, 0)),
            (_, 0) => self.area_ratio(trace)?,
            _ => {
                let operands = [self.areas(trace)?[1], self.flanges_area(trace)?];
                trace.eval("alpha_w", if form == Form::Box { &WALL_TO_WALLS } else { &WEB_TO_FLANGES }, operands)?
            }
        };
        // A section whose heavy side is compressed has its own type, and beyond that type's rows is taken by its other side.
        let (heavy, own, other) = match (form, axis) {
            (Form::I | Form::Unequal, 1) => return Ok((shape_factor::WEAK_I, Some(ratio), side)),
            (Form::Channel, 1) => (1, shape_factor::BACK_COMPRESSED, shape_factor::FREE_EDGE_COMPRESSED),
            (Form::Tee | Form::Pair, _) => (0, shape_factor::BACK_COMPRESSED, shape_factor::FREE_EDGE_COMPRESSED),
            (Form::Unequal, _) => (
                usize::from(2.0 * self.section.centroid.map_or(0.0, Val::mm) > self.section.depth.mm()),
                shape_factor::LARGER_FLANGE_COMPRESSED,
                shape_factor::STRONG_I,
            ),
            _ => return Ok((shape_factor::STRONG_I, Some(ratio), side)),
        };
        if side != heavy {
            return Ok((other, Some(ratio), side));
        }
        let modulus = trace.folded(true, |trace| self.modulus(trace, axis, side))?;
        let eccentricity = 100.0 * moment.size.value() * self.section.area.value() / (force.value() * modulus.value());
        let [large, small] =
            [heavy, 1 - heavy].map(|side| self.section.flanges[side].map(Val::mm).iter().product::<f64>());
        // The margin keeps a rounded eccentricity within the column of the table that this estimate is in.
        if own.covers(ratio.value(), 1.002 * eccentricity, slenderness.value())
            && (form != Form::Unequal || (0.5..=0.55).contains(&(small / large)))
        {
            return Ok((own, Some(ratio), side));
        }
        trace.say("member_other_side");
        Ok((other, Some(ratio), 1 - side))
    }

    fn plane(&self, trace: &mut Trace, column: &Column, axis: usize, moment: Force) -> Result<Plane> {
        let is_second = column.planes[1 - axis].is_some();
        // A round tube buckles the worse way, whatever the plane of its moment.
        let (axial, named) = if self.section.form == Form::Tube {
            (column.governing(), Axis::SOLE)
        } else {
            (column.axes[axis], self.axis(axis))
        };
        let (kind, ratio, side) = self.shape_type(trace, axis, moment, [column.force, axial.conditional])?;
        let formula = if column.forces.moments.iter().all(Option::is_some) {
            [&eccentric::ECCENTRICITY_X, &eccentric::ECCENTRICITY_Y][axis]
        } else {
            &eccentric::ECCENTRICITY
        };
        let modulus = self.compressed_modulus(trace, axis, side)?;
        let eccentricity = trace.eval(
            label(["m_x", "m_y"][axis]).index(named.index),
            formula,
            [moment.size, self.section.area, column.force, modulus],
        )?;
        let [eta, reduced, phi] = if is_second {
            [["eta_x", "m_ef_x", "phi_ex"], ["eta_y", "m_ef_y", "phi_ey"]][axis]
        } else {
            ["eta", "m_ef", "phi_e"]
        };
        let eta = kind.eta(trace, eta, named, ratio, [eccentricity, axial.conditional])?;
        let mut reduced =
            trace.eval(label(reduced).index(named.index), &eccentric::REDUCED_ECCENTRICITY, [eta, eccentricity])?;
        if !eccentric::is_column(trace, named, reduced)? {
            return Ok(Plane { moment, eccentricity, phi: None });
        }
        if let Some(ends) = column.forces.end_ratio.filter(|_| axis == 0 && self.section.centroid.is_none()) {
            reduced = eccentric::with_end_moments(trace, ends, axial.conditional, reduced)?;
        }
        Ok(Plane { moment, eccentricity, phi: Some(eccentric::phi_e(trace, phi, named, false, &axial, reduced)?) })
    }

    /// Formulas (120) and (121): each moment with the buckling about the other axis.
    fn box_checks(&self, trace: &mut Trace, column: &Column, [area, gamma_c]: [Val; 2]) -> Result<()> {
        for (axis, plane) in column.planes.into_iter().enumerate().filter_map(|(axis, plane)| Some((axis, plane?))) {
            let Some(phi) = column.planes[1 - axis].map_or(Some(column.axes[1 - axis].phi), |other| other.phi) else {
                continue;
            };
            let (name, slenderness) = (["delta_box_x", "delta_box_y"][axis], column.axes[axis].conditional);
            let delta = if slenderness.value() <= 1.0 {
                trace.lookup(
                    name,
                    &Term::new("Коэффициент при условной гибкости до 1", "δ", ""),
                    1.0,
                    &Ground::sp("9.2.10", ""),
                )?
            } else {
                trace.eval(
                    label(name).index(AXES[axis].index),
                    &eccentric::BOX_FACTOR,
                    [column.force, slenderness, self.section.area, self.steel.ry],
                )?
            };
            // With no stiffness left the member has already failed in this plane.
            if delta.value() <= 0.0 {
                continue;
            }
            let elastic = |trace: &mut Trace| {
                trace.lookup(["c_x", "c_y"][axis], &Term::new("Коэффициент при упругой работе", "c", ""), 1.0, &ASSUMED)
            };
            let reserve = if self.may_yield_under_force() { self.reserve(trace, axis)? } else { elastic(trace)? };
            let operands = [
                column.force,
                phi,
                area,
                self.steel.ry,
                gamma_c,
                plane.moment.size,
                reserve,
                delta,
                self.modulus(trace, axis, 0)?,
            ];
            trace.check(
                ["box_x", "box_y"][axis],
                [&eccentric::BOX_ABOUT_X, &eccentric::BOX_ABOUT_Y][axis],
                operands,
            )?;
        }
        Ok(())
    }

    /// Clause 7.2.6.
    pub(super) fn packings(&self, trace: &mut Trace, forces: &Forces) -> Result<()> {
        let Some(crate::catalog::stock::Item::Angle(angle)) =
            self.section.item.filter(|_| self.section.form == Form::Pair && trace.is_recording())
        else {
            return Ok(());
        };
        trace.heading("member_packings");
        trace.say("member_packings_rule");
        let own = if self.section.depth.mm() == angle.h_mm { angle.gyration_y_cm } else { angle.gyration_x_cm };
        let ground = Ground::all(crate::calc::Source::of(crate::catalog::stock::Item::Angle(angle).range().standard()));
        let radius = trace.lookup(
            "i_own",
            &Term::new("Радиус инерции уголка относительно оси, параллельной прокладкам", "i_1", "см"),
            own,
            &ground,
        )?;
        let (title, count) = if forces.compression().is_some() || forces.envelope.is_compressed {
            ("Коэффициент для сжатого элемента", 40.0)
        } else {
            ("Коэффициент для растянутого элемента", 80.0)
        };
        let count = trace.lookup("k_packing", &Term::new(title, "k", ""), count, &eccentric::PACKING_PITCH.ground)?;
        trace.eval("packing_pitch", &eccentric::PACKING_PITCH, [count, radius]).map(drop)
    }
}
