//! The packings under the covers of a shop splice, which level the heels of two sections on one axis.
//!
//! A thin one is cut flush with the cover's welds, whose leg grows by its thickness. A thick one stands out on both sides
//! of the cover, takes its force, and passes it to the angle by welds of its own.

use super::fillet::{Fillet, Flanks, Run};
use super::joints::{Joints, plate_steel};
use super::lap::{CLEAR, Lap};
use super::pair::Section;
use crate::calc::{Ground, Result, Trace, Val, formulas, label, number};
use crate::catalog::plates;
use crate::design::select;
use crate::design::sizes::{self, mm};
use crate::norms::ASSUMED;
use crate::norms::steel::{Owner, Steel};

formulas! {
    TRUSS_HEEL_STEP: "Уступ между обушками", "Δ_z = abs(z_1 - z_2)", "z_1 мм, z_2 мм -> мм", Ground::GEOMETRY;
    TRUSS_SHIMMED_LEG: "Катет шва, увеличенный на толщину подкладки", "k_f.п = k_f + t", "k_f мм, t мм -> мм", ASSUMED;
    TRUSS_SHIM_LENGTH: "Длина подкладки", "l_п = max(l_1, l_2)", "l_1 мм, l_2 мм -> мм", Ground::GEOMETRY;
    TRUSS_SHIM_SHEAR: "Прочность подкладок на срез вдоль шва",
        "N/(2*t*l*R_s*γ_c) <= 1", "N кН, t см, l см, R_s кН/см², γ_c", Ground::MECHANICS;
    /// Its welds past the end of the cover get their share through its section.
    TRUSS_SHIM_SECTION: "Прочность подкладок у конца накладки",
        "N*(1 - l_1/l)/(2*b*t*R_y*γ_c) <= 1", "N кН, l_1 см, l см, b см, t см, R_y кН/см², γ_c", Ground::MECHANICS;
}

/// A smaller step, in mm, is lost in rounding the axes to 5 mm, as clause 15.2.1 allows.
const LEAST_STEP: f64 = 3.0;
/// From this thickness in mm a packing has welds of its own, however thick the angles are.
const THICK: f64 = 10.0;

#[derive(Debug, Clone, Copy)]
pub struct Shim {
    /// Which of the two sections it lies on.
    pub side: usize,
    pub step: Val,
    pub thickness: Val,
    pub steel: Steel,
    /// How far a thick one stands out past each edge of the cover, and its `Rs`.
    ledge: Option<[Val; 2]>,
}

/// A packing under a cover of known size.
#[derive(Debug, Clone, Copy)]
pub struct Fitted {
    pub shim: Shim,
    pub width: Val,
    pub length: Val,
    /// The welds that hold it to the angle.
    pub weld: Run,
}

impl Shim {
    pub fn is_thick(&self) -> bool {
        self.ledge.is_some()
    }

    /// The room in mm that it takes between the gusset and the cover.
    pub fn room(&self) -> f64 {
        self.ledge.map_or(self.thickness, |[ledge, _]| ledge).mm()
    }

    /// Checks a thick packing along a pair of welds so long.
    pub fn check_shear(&self, trace: &mut Trace, what: &str, [force, length, gamma_c]: [Val; 3]) -> Result<()> {
        let Some([_, strength]) = self.ledge else { return Ok(()) };
        let operands = [force, self.thickness, length, strength, gamma_c];
        trace.check(label("shim_shear").detail(what), &TRUSS_SHIM_SHEAR, operands).map(drop)
    }
}

impl Joints<'_> {
    /// Records the packing that two sections need, if any. `thin` is the lesser of their thicknesses.
    pub fn shim(&self, trace: &mut Trace, sections: [&Section; 2], thin: Val) -> Result<Option<Shim>> {
        let centroids = sections.map(|section| section.centroid);
        if !number::at_most(LEAST_STEP, (centroids[0].mm() - centroids[1].mm()).abs()) {
            return Ok(None);
        }
        trace.scope("shim", |trace| {
            let step = trace.eval("step", &TRUSS_HEEL_STEP, centroids)?;
            let miss = |size: &f64| (size - step.mm()).abs();
            let listed = plates::THICKNESSES.iter().copied().min_by(|one, other| miss(one).total_cmp(&miss(other)));
            let size = listed.filter(|size| miss(size) <= LEAST_STEP).unwrap_or_else(|| step.mm().round());
            let thickness = select::adopt(trace, None, &mm("t", "Толщина подкладки", "t_п"), size, &[step])?;
            let steel = plate_steel(trace, self.options, thickness, Owner::SHIMS)?;
            let (greatest_leg, mut ledge) = (0.9 * thin.mm(), None);
            if thickness.mm() >= greatest_leg.min(THICK) {
                let size = mm("ledge", "Выступ подкладки за кромку накладки", "c_п");
                let size = sizes::fixed(trace, size, number::step_up(greatest_leg + CLEAR, 5.0))?;
                ledge = Some([size, steel.shear(trace)?]);
            }
            let side = usize::from(centroids[1].mm() < centroids[0].mm());
            Ok(Some(Shim { side, step, thickness, steel, ledge }))
        })
    }

    /// Sizes a packing on `section` under a cover with these welds. `force` is that of both covers.
    pub fn fit_shim(
        &self,
        trace: &mut Trace,
        (shim, section): (Shim, &Section),
        (cover, weld): (Lap, Run),
        force: Val,
        what: &str,
    ) -> Result<Fitted> {
        let leg = section.legs[1];
        let Some([ledge, _]) = shim.ledge else {
            let grown = trace.eval("kf", &TRUSS_SHIMMED_LEG, [weld.leg, shim.thickness])?;
            cover.require_shelf(trace, "shelf", what, [leg, grown])?;
            let width = cover.base(trace, leg)?;
            return Ok(Fitted { shim, width, length: weld.length, weld: Run { leg: grown, ..weld } });
        };
        let size = mm("a", "Расстояние от фасонки до подкладки", "a_п");
        let offset = sizes::derive(trace, size, &sizes::LESS, [cover.offset, ledge])?;
        let width = sizes::derive(trace, mm("b", "Ширина подкладки", "b_п"), &sizes::PLUS_TWICE, [cover.width, ledge])?;
        let lap = Lap { offset, width };
        let outer = lap.outer_force(trace, leg, force)?;
        let fillet = Fillet {
            steels: [&section.steel, &shim.steel],
            parts: [section.thickness, shim.thickness],
            ..self.fillet(section, true, false, what)
        };
        let flanks = Flanks { force: outer, moment: None, count: 2.0, pinned: None, handy_length: 300.0 };
        // The room beside the gusset is made for a leg that fits on the ledge.
        let largest = shim.thickness.mm().min(ledge.mm() - CLEAR);
        let (own, ()) = trace.scope("weld", |trace| {
            fillet.flanks_up_to(trace, &flanks, largest, |trace, length| {
                shim.check_shear(trace, what, [outer, length, self.gamma_c])
            })
        })?;
        let name = label("leg_on_edge").title("Катет шва вдоль кромки подкладки").detail(what);
        trace.folded(true, |trace| trace.require(name, &sizes::FITS, [own.leg, shim.thickness]))?;
        lap.require_shelf(trace, "shelf", what, [leg, own.leg])?;
        let length = trace.eval("l", &TRUSS_SHIM_LENGTH, [weld.length, own.length])?;
        if length.mm() > weld.length.mm() {
            let operands = [force, weld.length, length, width, shim.thickness, shim.steel.ry, self.gamma_c];
            trace.check(label("strength").detail(what), &TRUSS_SHIM_SECTION, operands)?;
        }
        Ok(Fitted { shim, width, length, weld: own })
    }
}
