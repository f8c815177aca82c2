//! The strength of a solid member's section.

use super::forces::{Force, Forces};
use super::keys::{ANGLE_BOLTS, CLASS, HOLE_PITCH, HOLES};
use super::section::{Form, HALF_SIZE, PLATES_AREA, derived};
use super::solid::{Solid, TWICE_PLATE_AREA};
use super::stresses::Stresses;
use crate::calc::{Ground, Result, Term, Trace, Val, formulas, label, number, unit::Unit};
use crate::design::sizes;
use crate::norms::bending;
use crate::norms::sections::{self, Reserve};

formulas! {
    RESULTANT_MOMENT: "Равнодействующий момент", "M = sqrt(M_x^2 + M_y^2)", "M_x кН·м, M_y кН·м -> кН·м", Ground::MECHANICS;
    RESULTANT_SHEAR: "Равнодействующая поперечная сила", "Q = sqrt(Q_x^2 + Q_y^2)", "Q_x кН, Q_y кН -> кН", Ground::MECHANICS;
}

impl Solid<'_> {
    /// A round tube has no axes of its own, so its moments and its shears become one each.
    pub fn resolved(&self, trace: &mut Trace, forces: &Forces) -> Result<Forces> {
        if self.section.form != Form::Tube {
            return Ok(*forces);
        }
        let moment = match forces.moments {
            [Some(x), Some(y)] => {
                Some(Force { size: trace.eval("M", &RESULTANT_MOMENT, [x.size, y.size])?, is_negative: false })
            }
            [x, y] => x.or(y),
        };
        let shear = match forces.shears {
            [Some(x), Some(y)] if !forces.is_shear_doubled => Some(trace.eval("Q", &RESULTANT_SHEAR, [x, y])?),
            [x, y] => x.or(y),
        };
        // The ratio of the end moments describes Mx alone.
        let end_ratio = forces.end_ratio.filter(|_| forces.moments[1].is_none());
        Ok(Forces { moments: [moment, None], shears: [shear, None], end_ratio, is_shear_doubled: false, ..*forces })
    }

    /// Checks the section, and says whether it was designed as a plastic beam, whose stability is then checked too.
    pub(super) fn strength(&self, trace: &mut Trace, forces: &Forces) -> Result<bool> {
        trace.heading("member_strength");
        if let Some(force) = forces.axial {
            self.axial_strength(trace, force)?;
        }
        if forces.is_bent() && self.plastic_beam(trace, forces)? {
            return Ok(true);
        }
        let peaks = self.shear(trace, forces)?;
        let corners = (self.section.form == Form::Box).then(|| self.corner_shear(trace, forces, peaks)).transpose()?;
        let summed = corners.into_iter().flatten().flatten().map(|wall| wall.greatest);
        let shears = number::greatest(peaks.into_iter().flatten().chain(summed), |shear| shear.value());
        if forces.is_bent() {
            if !self.plastic_combined(trace, forces, shears)? {
                self.elastic(trace, forces)?;
            } else if self.spec.local.is_none() {
                // Formula (44) is for an elastic web; (105) has bounded the shear instead.
                return Ok(false);
            }
        }
        match corners {
            Some(corners) => self.corner_stress(trace, forces, corners),
            None => self.web_edge(trace, forces),
        }
        .map(|()| false)
    }

    fn axial_strength(&self, trace: &mut Trace, force: Force) -> Result<()> {
        let (area, gamma_c) = (self.net_area(trace)?, self.spec.basis.gamma_c);
        if self.steel.is_high_strength() {
            let [strength, factor] = self.ultimate(trace)?;
            trace.check(
                self.label("strength"),
                &sections::NET_ULTIMATE_STRENGTH,
                [force.size, factor, area, strength, gamma_c],
            )?;
        } else {
            trace.check(self.label("strength"), &sections::NET_STRENGTH, [force.size, area, self.steel.ry, gamma_c])?;
        }
        let Some((holes, [bolts, toe, end])) =
            self.spec.holes.as_ref().and_then(|holes| Some((holes, holes.attachment?)))
        else {
            return Ok(());
        };
        let diameter = holes.diameter.mm();
        let is_in_range = self.section.form == Form::Angle
            && self.steel.ryn.to(Unit::MPA) <= 380.0
            && (1.2 * diameter..=0.5 * self.section.depth.mm()).contains(&toe.mm());
        let factors = sections::bolted_angle_factors(bolts.value(), end.mm() / diameter).filter(|_| is_in_range).ok_or_else(|| {
            let hint = "она требует одиночного уголка из стали с Ryn до 380 МПа, от 1 до 4 болтов, end не менее 1,5d и toe от 1,2d до половины полки";
            self.spec.fields.map(&HOLES).blame(&ANGLE_BOLTS, crate::calc::Error::refused("формула (6) к такому креплению не применима").hint(hint))
        })?;
        if force.is_negative {
            return Ok(());
        }
        let mut factor = |name: &str, symbol: &'static str, value: f64| {
            trace.lookup(name, &Term::new("Коэффициент", symbol, ""), value, &Ground::sp("7.1.2", "").table("6"))
        };
        let [first, second, beta] = [
            factor("alpha_1", "α_1", factors[0])?,
            factor("alpha_2", "α_2", factors[1])?,
            factor("beta_end", "β", factors[2])?,
        ];
        let part = trace.eval("An1", &sections::ANGLE_TOE_AREA, [toe, holes.diameter, self.section.web])?;
        let joint = trace.eval("gamma_c1", &sections::ANGLE_JOINT_FACTOR, [first, part, area, second, beta])?;
        let [strength, safety] = self.ultimate(trace)?;
        trace.check("attachment", &sections::BOLTED_ANGLE, [force.size, safety, area, strength, joint]).map(drop)
    }

    /// The shear in the plane of the web, raised if the web has holes.
    pub(super) fn web_shear(&self, trace: &mut Trace, name: &str, shear: Val) -> Result<Val> {
        let Some(holes) = self.spec.holes.as_ref().filter(|holes| holes.counts[1].is_some()) else { return Ok(shear) };
        let pitch = holes.pitch.ok_or_else(|| self.spec.fields.map(&HOLES).missing(&HOLE_PITCH))?;
        let factor = trace.eval(&*format!("{name}_factor"), &sections::PERFORATION_FACTOR, [pitch, holes.diameter])?;
        trace.eval(name, &sections::PERFORATED_SHEAR, [factor, shear])
    }

    /// The area of all flanges.
    pub(super) fn flanges_area(&self, trace: &mut Trace) -> Result<Val> {
        let ([top, bottom], names) = (self.section.flanges, ["A_flanges", "Площадь полок", "A_Σf"]);
        self.known.both_flanges.get(|| match self.section.form {
            Form::Tee => Ok(self.areas(trace)?[0]),
            Form::Unequal => trace.eval_lists(
                label(names[0]).title(names[1]).symbol(names[2]),
                &PLATES_AREA,
                &[&[top[0], bottom[0]], &[top[1], bottom[1]]],
            ),
            _ => derived(trace, names, &TWICE_PLATE_AREA, top),
        })
    }

    /// Checks both shears, and returns the greatest stress of each.
    fn shear(&self, trace: &mut Trace, forces: &Forces) -> Result<[Option<Val>; 2]> {
        let (section, mut greatest) = (&self.section, [None; 2]);
        for (axis, shear) in forces.shears.into_iter().enumerate().filter_map(|(axis, shear)| Some((axis, shear?))) {
            let name = label(["tau_x", "tau_y"][axis]).index(["x", "y"][axis]);
            let shear = if axis == 0 { self.web_shear(trace, "Q_holes", shear)? } else { shear };
            let stress = match section.listed[2].filter(|_| axis == 0 && !section.is_tee()) {
                _ if section.form == Form::Tube => {
                    trace.eval(name, &sections::TUBE_SHEAR_STRESS, [shear, section.area])?
                }
                Some(half) => {
                    let webs = self.webs(trace)?;
                    trace.eval(name, &sections::WEB_SHEAR_STRESS, [shear, half, section.inertia[0], webs])?
                }
                None => {
                    let area = match (axis, section.form) {
                        (0, _) => self.areas(trace)?[1],
                        // The stiffer flange takes nearly all of it.
                        (_, Form::Unequal) => self.areas(trace)?[0],
                        _ => self.flanges_area(trace)?,
                    };
                    trace.eval(name, &sections::PLATE_SHEAR_STRESS, [shear, area])?
                }
            };
            let name = [self.label("shear"), label("shear_y").detail("в плоскости полок")][axis];
            let strength = self.rs(trace)?;
            trace.check(name, &sections::SHEAR_STRESS_CHECK, [stress, strength, self.spec.basis.gamma_c])?;
            greatest[axis] = Some(stress);
        }
        Ok(greatest)
    }

    /// `cx` or `cy`, for a section that table Е.1 is known to have.
    pub(super) fn reserve(&self, trace: &mut Trace, axis: usize) -> Result<Val> {
        self.known.reserves[axis].get(|| {
            let kind = match self.section.form {
                Form::Tube => Reserve::Tube,
                Form::Box => Reserve::Box(self.area_ratio(trace)?),
                _ => Reserve::I(self.area_ratio(trace)?),
            };
            let gamma_f = self.spec.gamma_f(trace)?;
            sections::reserve(trace, kind, axis, gamma_f)
        })
    }

    /// Formula (105), if it applies.
    fn plastic_combined(&self, trace: &mut Trace, forces: &Forces, shear: Option<Val>) -> Result<bool> {
        let is_listed = matches!(self.section.form, Form::I | Form::Box | Form::Tube);
        let Some(force) =
            forces.axial.filter(|_| is_listed && forces.bimoment.is_none() && self.may_yield_under_force())
        else {
            return Ok(false);
        };
        let (area, ry, gamma_c) = (self.net_area(trace)?, self.steel.ry, self.spec.basis.gamma_c);
        let ways = ["", "Прочность проверяем в упругой стадии"];
        if !trace.branch("axial_share", &sections::AXIAL_FORCE_IS_LARGE, [ry, force.size, area], ways)? {
            return Ok(false);
        }
        if let Some(shear) = shear {
            let strength = self.rs(trace)?;
            if !trace.branch("low_shear", &sections::SHEAR_ALLOWS_YIELD, [shear, strength], ways)? {
                return Ok(false);
            }
        }
        let power = trace.lookup("n", &Term::new("Показатель степени", "n", ""), 1.5, &sections::RESERVES)?;
        let mut term = |axis: usize, moment: Force| {
            Ok([moment.size, self.reserve(trace, axis)?, self.net_modulus(trace, axis, 0)?])
        };
        match forces.moments {
            [Some(x), Some(y)] => {
                let ([mx, cx, wx], [my, cy, wy]) = (term(0, x)?, term(1, y)?);
                trace.check(
                    self.label("combined"),
                    &sections::PLASTIC_COMBINED_BIAXIAL,
                    [force.size, area, ry, gamma_c, power, mx, cx, wx, my, cy, wy],
                )?
            }
            [Some(moment), None] | [None, Some(moment)] => {
                let [moment, reserve, modulus] = term(usize::from(forces.moments[0].is_none()), moment)?;
                trace.check(
                    self.label("combined"),
                    &sections::PLASTIC_COMBINED,
                    [force.size, area, ry, gamma_c, power, moment, reserve, modulus],
                )?
            }
            [None, None] => return Ok(false),
        };
        Ok(true)
    }

    /// Whether the steel and the load let the section yield.
    pub(super) fn may_yield(&self) -> bool {
        self.spec.action == "static" && !self.spec.has_wheel() && !self.steel.is_high_strength()
    }

    /// The same with an axial force, when no class is needed but a given class 1 forbids it.
    pub(super) fn may_yield_under_force(&self) -> bool {
        self.may_yield() && self.spec.fields.chosen(&CLASS) != Some("1")
    }

    pub(super) fn warping_stress(&self, trace: &mut Trace, bimoment: Val) -> Result<Val> {
        let [width, flange] = self.section.flanges[0];
        let modulus = self.known.warping.get(|| {
            let inertia = self.net_inertia(trace, 1)?;
            trace.eval("W_omega", &sections::WARPING_MODULUS, [inertia, self.section.depth, flange, width])
        })?;
        trace.eval("sigma_B", &sections::WARPING_STRESS, [bimoment, modulus])
    }

    /// The sides about x and y of the corner with the greatest stress, and whether the moment about y compresses it.
    fn worst_corner(&self, trace: &mut Trace, forces: &Forces) -> Result<([usize; 2], bool)> {
        let mut worst = (([0, 0], true), -1.0);
        let stress = |force: Option<Force>, property: f64| force.map_or(0.0, |force| force.size.value() / property);
        let axial = stress(forces.axial, self.net_area(trace)?.value())
            * if forces.compression().is_some() { 1.0 } else { -1.0 };
        for (level, edge) in [(0, 0), (0, 1), (1, 0), (1, 1)] {
            let sides = [level, if self.section.form == Form::Channel { edge } else { level }];
            let mut total = axial;
            for (axis, moment) in
                forces.moments.into_iter().enumerate().filter_map(|(axis, moment)| Some((axis, moment?)))
            {
                let modulus = trace.folded(true, |trace| self.net_modulus(trace, axis, sides[axis]))?.value();
                total += stress(Some(moment), modulus / 100.0)
                    * if moment.side() == [level, edge][axis] { 1.0 } else { -1.0 };
            }
            if total.abs() > worst.1 * (1.0 + 1e-9) {
                worst = ((sides, forces.moments[1].is_some_and(|moment| moment.side() == edge)), total.abs());
            }
        }
        Ok(worst.0)
    }

    /// Formulas (41), (43), (106) and (107).
    fn elastic(&self, trace: &mut Trace, forces: &Forces) -> Result<()> {
        let ((sides, is_edge_compressed), ry, gamma_c) =
            (self.worst_corner(trace, forces)?, self.steel.ry, self.spec.basis.gamma_c);
        if let (None, None, [Some(moment), None] | [None, Some(moment)]) =
            (forces.axial, forces.bimoment, forces.moments)
        {
            let axis = usize::from(forces.moments[0].is_none());
            let modulus = self.net_modulus(trace, axis, sides[axis])?;
            return trace
                .check(self.label("bending"), &bending::ELASTIC_BENDING, [moment.size, modulus, ry, gamma_c])
                .map(drop);
        }
        let (mut stresses, area) = (Stresses::default(), self.net_area(trace)?);
        if let Some(force) = forces.axial {
            stresses.add(trace.eval("sigma_N", &sections::AXIAL_STRESS, [force.size, area])?, force.is_negative);
        }
        for (axis, moment) in forces.moments.into_iter().enumerate().filter_map(|(axis, moment)| Some((axis, moment?)))
        {
            let (name, modulus) = (
                label(["sigma_Mx", "sigma_My"][axis]).symbol(["σ_Mx", "σ_My"][axis]),
                self.net_modulus(trace, axis, sides[axis])?,
            );
            let is_compressed = if axis == 0 { moment.side() == sides[0] } else { is_edge_compressed };
            stresses.add(trace.eval(name, &sections::BENDING_STRESS, [moment.size, modulus])?, is_compressed);
        }
        if let Some(bimoment) = forces.bimoment {
            stresses.add(self.warping_stress(trace, bimoment)?, stresses.total() >= 0.0);
        }
        let stress = stresses.size(trace, ["sigma", "Напряжение в наиболее нагруженной точке", "σ"])?;
        let (name, formula) = if forces.axial.is_some() {
            ("combined", &sections::ELASTIC_COMBINED)
        } else {
            ("bending", &sections::BIAXIAL_BENDING)
        };
        trace.check(self.label(name), formula, [stress, ry, gamma_c])?;

        let axis = usize::from(self.section.form == Form::Channel);
        let Some((force, moment)) = forces
            .compression()
            .zip(forces.moments[axis])
            .filter(|_| self.steel.is_high_strength() && self.section.centroid.is_some())
        else {
            return Ok(());
        };
        let (slenderness, modulus) =
            (self.stability(trace, axis)?.conditional, self.net_modulus(trace, axis, 1 - moment.side())?);
        let delta =
            trace.eval("delta_t", &sections::SECOND_ORDER_FACTOR, [force, slenderness, self.section.area, ry])?;
        // With no stiffness left the member fails in buckling.
        if delta.value() > 0.0 {
            let [strength, factor] = self.ultimate(trace)?;
            trace.check(
                "stretched_fibre",
                &sections::STRETCHED_FIBRE,
                [factor, strength, gamma_c, force, area, moment.size, delta, modulus],
            )?;
        }
        Ok(())
    }

    /// From the centroid to the top (0) or the bottom edge of the web.
    pub(super) fn edge_arm(&self, trace: &mut Trace, side: usize) -> Result<Val> {
        let side = if self.section.form == Form::Unequal { side } else { 0 };
        self.known.edge_arms[side].get(|| {
            let names = [
                ["y_web", "Расстояние от оси x до края стенки", "y_w"],
                ["y_web_2", "Расстояние от оси x до нижнего края стенки", "y_w2"],
            ][side];
            match self.reach(trace, side)? {
                Some(reach) => derived(trace, names, &sizes::LESS, [reach, self.section.flanges[side][1]]),
                None => {
                    let width = self.web_width(trace)?;
                    derived(trace, names, &HALF_SIZE, [width])
                }
            }
        })
    }

    /// The stresses at an edge of the web from N and Mx, over the gross section or the net one.
    pub(super) fn edge_stresses(
        &self,
        trace: &mut Trace,
        forces: &Forces,
        side: usize,
        is_net: bool,
    ) -> Result<Stresses> {
        let mut stresses = Stresses::default();
        if let Some(force) = forces.axial {
            let area = if is_net { self.net_area(trace)? } else { self.section.area };
            stresses.add(trace.eval("sigma_N", &sections::AXIAL_STRESS, [force.size, area])?, force.is_negative);
        }
        if let Some(moment) = forces.moments[0] {
            let (arm, inertia) = (
                self.edge_arm(trace, side)?,
                if is_net { self.net_inertia(trace, 0)? } else { self.section.inertia[0] },
            );
            stresses.add(
                trace.eval("sigma_M", &sections::FIBRE_STRESS, [moment.size, arm, inertia])?,
                (moment.side() == side) == (arm.value() >= 0.0),
            );
        }
        Ok(stresses)
    }

    /// Formula (44) where the web meets a flange, and the checks under a local load.
    fn web_edge(&self, trace: &mut Trace, forces: &Forces) -> Result<()> {
        let section = &self.section;
        let has_local = self.spec.local.is_some();
        let is_stressed = forces.shears[0].is_some() && (forces.moments[0].is_some() || forces.axial.is_some());
        let Some(half) = section.listed[2].filter(|_| !section.is_tee() && (is_stressed || has_local)) else {
            return Ok(());
        };
        let (webs, strengths) = (self.webs(trace)?, [self.steel.ry, self.spec.basis.gamma_c]);
        // Of two like edges, the worse is the one where N and Mx act together.
        let together = forces.moments[0]
            .map_or(0, |moment| moment.side() ^ usize::from(forces.axial.is_some_and(|force| !force.is_negative)));
        for side in [0, 1]
            .into_iter()
            .filter(|side| section.form == Form::Unequal || *side == together || (has_local && *side == 0))
        {
            let arm = self.edge_arm(trace, side)?;
            // Recorded here, so that they stay outside the scope of one edge.
            self.net_area(trace).and_then(|_| self.net_inertia(trace, 0))?;
            let sideways = forces.moments[1].filter(|_| section.form == Form::Channel);
            let sideways = sideways.map(|moment| Ok((moment.size, self.net_modulus(trace, 1, 1)?))).transpose()?;
            let local = if side == 0 { self.local_stress(trace)? } else { None };
            trace.scope(["top_edge", "bottom_edge"][side], |trace| {
                let mut stresses = self.edge_stresses(trace, forces, side, true)?;
                if let Some((moment, modulus)) = sideways {
                    stresses.add(
                        trace.eval(label("sigma_My").symbol("σ_My"), &sections::BENDING_STRESS, [moment, modulus])?,
                        stresses.total() >= 0.0,
                    );
                }
                let zero = |trace: &mut Trace, name: &str, title: &'static str, symbol: &'static str| {
                    trace.lookup(name, &Term::new(title, symbol, "кН/см²"), 0.0, &Ground::MECHANICS)
                };
                let title = "Нормальное напряжение у края стенки";
                let sigma = if stresses.is_empty() {
                    zero(trace, "sigma", title, "σ_w")?
                } else {
                    stresses.size(trace, ["sigma", title, "σ_w"])?
                };
                let tau = match forces.shears[0] {
                    Some(shear) => {
                        let (shear, part) = (
                            self.web_shear(trace, "Q_holes", shear)?,
                            trace.eval("S", &sections::EDGE_HALF_MOMENT, [half, webs, arm])?,
                        );
                        trace.eval(
                            label("tau").index("w"),
                            &sections::WEB_SHEAR_STRESS,
                            [shear, part, section.inertia[0], webs],
                        )?
                    }
                    None => zero(trace, "tau", "Касательное напряжение", "τ_w")?,
                };
                let place = if section.form == Form::Unequal || has_local {
                    ["у верхнего пояса", "у нижнего пояса"][side]
                } else {
                    self.part.get()
                };
                match local {
                    Some([local, _]) => self.under_load(trace, forces, [sigma, tau, local], stresses.total() >= 0.0),
                    None => bending::reduced_stress(trace, [sigma, tau], None, strengths, place),
                }
            })?;
        }
        Ok(())
    }
}
