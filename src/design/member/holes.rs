//! The net section of a solid member with holes.

use super::keys::{FLANGE_HOLES, HOLES, WEB_HOLES};
use super::section::{Form, derived};
use super::solid::{Lazy, Solid};
use crate::calc::{Error, Ground, Result, Trace, Val, formulas, label};
use crate::norms::ASSUMED;

formulas! {
    ARM_OF_MODULUS: "Расстояние до крайнего волокна", "y = I/W", "I см⁴, W см³ -> см", Ground::GEOMETRY;
    HOLES_AREA: "Площадь отверстий", "A_h = n*d*t", "n, d см, t см -> см²", Ground::GEOMETRY;
    NET_AREA_LEFT: "Площадь сечения нетто", "A_n = A - Σ(A_h)", "A см², A_h см² -> см²", Ground::GEOMETRY;
    NET_INERTIA_LEFT: "Момент инерции нетто при отверстиях, в запас отнесённых к краям", "I_n = I - Σ(A_h*y^2)", "I см⁴, A_h см², y см -> см⁴", ASSUMED;
    /// Holes in the one flange of a tee also move the centroid away from it, which the radius of gyration allows for.
    TEE_HOLES_ARM: "Плечо отверстий в полке тавра с учётом смещения центра тяжести", "y_h = sqrt(y_c^2 + i_x^2)", "y_c см, i_x см -> см", ASSUMED;
    CENTROID_SHIFT: "Смещение центра тяжести при отверстиях, в запас отнесённых к одной стороне сечения", "e = A_h*y/A_n", "A_h см², y см, A_n см² -> см", ASSUMED;
    SHIFTED_INERTIA: "Момент инерции нетто при отверстиях, в запас отнесённых к краю",
        "I_n = I - Σ(A_h*y^2) - A_n*e^2", "I см⁴, A_h см², y см, A_n см², e см -> см⁴", ASSUMED;
    SHIFTED_MODULUS: "Момент сопротивления нетто с учётом смещения центра тяжести", "W_n = I_n/(I/W + e)", "I_n см⁴, I см⁴, W см³, e см -> см³", Ground::GEOMETRY;
    NET_MODULUS: "Момент сопротивления нетто", "W_n = W*I_n/I", "W см³, I_n см⁴, I см⁴ -> см³", Ground::GEOMETRY;
}

impl Solid<'_> {
    /// The areas of the holes in the flanges and in the web.
    fn holes(&self, trace: &mut Trace) -> Result<[Option<Val>; 2]> {
        let Some(holes) = &self.spec.holes else { return Ok([None; 2]) };
        self.known.holes.get(|| {
            let [[_, top], [_, bottom]] = self.section.flanges;
            let mut area = |names: [&'static str; 3], count: Option<Val>, thickness: Val| {
                count.map(|count| derived(trace, names, &HOLES_AREA, [count, holes.diameter, thickness])).transpose()
            };
            Ok([
                area(
                    ["A_hf", "Площадь отверстий в полках", "A_hf"],
                    holes.counts[0],
                    if top.mm() >= bottom.mm() { top } else { bottom },
                )?,
                area(["A_hw", "Площадь отверстий в стенке", "A_hw"], holes.counts[1], self.section.web)?,
            ])
        })
    }

    fn too_many_holes(&self, left: Val, whole: Val) -> Result<Val> {
        if left.value() > 0.2 * whole.value() {
            return Ok(left);
        }
        let holes = self.spec.fields.map(&HOLES);
        let error = Error::refused("отверстия слишком сильно ослабляют сечение")
            .hint("проверьте их число и диаметр; если они поровну в обеих полках, задайте symmetric: true");
        Err(holes.blame(if holes.has(&FLANGE_HOLES) { &FLANGE_HOLES } else { &WEB_HOLES }, error))
    }

    pub fn net_area(&self, trace: &mut Trace) -> Result<Val> {
        if self.spec.holes.is_none() {
            return Ok(self.section.area);
        }
        self.known.net_area.get(|| {
            let holes: Vec<Val> = self.holes(trace)?.into_iter().flatten().collect();
            self.too_many_holes(
                trace.eval_lists("An", &NET_AREA_LEFT, &[&[self.section.area], &holes])?,
                self.section.area,
            )
        })
    }

    /// The area of the holes that may all lie on one side of this axis.
    fn one_sided(&self, trace: &mut Trace, axis: usize) -> Result<Option<Val>> {
        let ([flange, web], section) = (self.holes(trace)?, &self.section);
        let is_symmetric = self.spec.holes.as_ref().is_some_and(|holes| holes.is_symmetric);
        Ok(match axis {
            0 => flange.filter(|_| !is_symmetric || section.is_tee()),
            _ => web.filter(|_| !is_symmetric && section.is_closed()),
        })
    }

    /// How far those holes move the centroid. Their `arm` is needed the first time, when the net inertia is found.
    fn shift(&self, trace: &mut Trace, axis: usize, arm: Option<Val>) -> Result<Option<Val>> {
        let Some(area) = self.one_sided(trace, axis)? else { return Ok(None) };
        self.known.shifts[axis].get_some(|| {
            let name = label(["e_holes_y", "e_holes_x"][axis]).index(["y", "x"][axis]);
            let net = self.net_area(trace)?;
            arm.map(|arm| trace.eval(name, &CENTROID_SHIFT, [area, arm, net])).transpose()
        })
    }

    pub fn net_inertia(&self, trace: &mut Trace, axis: usize) -> Result<Val> {
        let section = &self.section;
        if self.spec.holes.is_none() {
            return Ok(section.inertia[axis]);
        }
        self.known.net_inertia[axis].get(|| {
            let [flange, web] = self.holes(trace)?;
            let moduli = [self.modulus(trace, axis, 0)?, self.modulus(trace, axis, 1)?];
            let least = moduli[usize::from(moduli[1].value() < moduli[0].value())];
            let names = [
                ["y_edge", "Расстояние от оси x до крайнего волокна", "y_max"],
                ["x_edge", "Расстояние от оси y до крайнего волокна", "x_max"],
            ];
            // The web of an open section lies on the y axis or close to it.
            let web = web.filter(|_| axis == 0 || section.is_closed() || section.form == Form::Channel);
            let tee_top = section.centroid.filter(|_| axis == 0 && section.is_tee());
            let (mut holes, mut arms, edge) = (Vec::new(), Vec::new(), Lazy::default());
            for (area, top) in [(flange, tee_top), (web, None)] {
                let Some(area) = area else { continue };
                holes.push(area);
                arms.push(match top {
                    Some(top) => trace.eval("y_holes", &TEE_HOLES_ARM, [top, section.gyration[0]])?,
                    None => {
                        edge.get(|| derived(trace, names[axis], &ARM_OF_MODULUS, [section.inertia[axis], least]))?
                    }
                });
            }
            if holes.is_empty() {
                return Ok(section.inertia[axis]);
            }
            let name = label(["Ixn", "Iyn"][axis]).symbol(["I_xn", "I_yn"][axis]);
            // The arm of the holes of a tee allows for the shift already.
            let arm = tee_top.or(if axis == 0 { arms.first() } else { arms.last() }.copied());
            if let Some(shift) = self.shift(trace, axis, arm)?.filter(|_| tee_top.is_none()) {
                let lists: [&[Val]; 5] = [&[section.inertia[axis]], &holes, &arms, &[self.net_area(trace)?], &[shift]];
                let net = trace.eval_lists(name, &SHIFTED_INERTIA, &lists)?;
                return self.too_many_holes(net, section.inertia[axis]);
            }
            let net = trace.eval_lists(name, &NET_INERTIA_LEFT, &[&[section.inertia[axis]], &holes, &arms])?;
            self.too_many_holes(net, section.inertia[axis])
        })
    }

    pub fn net_modulus(&self, trace: &mut Trace, axis: usize, side: usize) -> Result<Val> {
        let (gross, side) = (self.modulus(trace, axis, side)?, if self.has_sides(axis) { side } else { 0 });
        if self.spec.holes.is_none() {
            return Ok(gross);
        }
        self.known.net_moduli[axis][side].get(|| {
            let (name, symbol) =
                [[("Wxn", "W_xn"), ("Wxn_2", "W_xn.2")], [("Wyn", "W_yn"), ("Wyn_2", "W_yn.2")]][axis][side];
            let net = self.net_inertia(trace, axis)?;
            let (name, inertia) = (label(name).symbol(symbol), self.section.inertia[axis]);
            // The centroid of a tee moves towards the tip of its stem.
            match self.shift(trace, axis, None)?.filter(|_| side == 0 || !self.section.is_tee()) {
                Some(shift) => trace.eval(name, &SHIFTED_MODULUS, [net, inertia, gross, shift]),
                None => trace.eval(name, &NET_MODULUS, [gross, net, inertia]),
            }
        })
    }
}
