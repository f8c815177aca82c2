//! A plate that lies on the outstanding leg of an angle and is held by two flank welds.
//!
//! One weld runs along its inner edge. The other runs along its outer edge or, where it overhangs, along the toe of the
//! angle. The force is on the axis of the plate, so an overhang loads the outer weld more.

use crate::calc::{Error, Ground, Result, Trace, Val, formulas, label};

formulas! {
    TRUSS_LAP_BASE: "Расстояние между швами", "s_w = min(b, b_1 - a)", "b мм, b_1 мм, a мм -> мм", Ground::GEOMETRY;
    TRUSS_LAP_ARM: "Эксцентриситет усилия относительно швов", "e = (b - s)/2", "b мм, s мм -> мм", Ground::GEOMETRY;
    TRUSS_LAP_FORCE: "Усилие в паре наружных швов с учётом момента", "N_e = N/2 + N*e/s", "N кН, e мм, s мм -> кН", Ground::MECHANICS;
    TRUSS_LAP_SHELF: "Место для шва между кромкой листа и пером уголка",
        "min(a + b, b_1) + k + 5 <= max(a + b, b_1)", "!a мм, b мм, b_1 мм, k мм -> мм", Ground::CONSTRUCTIVE;
}

/// What a weld leaves free beside its leg, in mm.
pub const CLEAR: f64 = 5.0;

#[derive(Debug, Clone, Copy)]
pub struct Lap {
    /// From the face of the gusset to the inner edge.
    pub offset: Val,
    pub width: Val,
}

impl Lap {
    /// Records the distance between the welds on a leg so wide.
    pub fn base(self, trace: &mut Trace, leg: Val) -> Result<Val> {
        let base = trace.eval("s", &TRUSS_LAP_BASE, [self.width, leg, self.offset])?;
        if base.mm() <= 0.0 {
            let error = Error::refused("на выступающей полке поясного уголка не размещаются швы накладки");
            return Err(error.hint("примите в стыке уголки, более близкие по размерам, или chords: constant"));
        }
        Ok(base)
    }

    /// Records the force in the two outer welds, when the plates on both angles carry `force` together.
    pub fn outer_force(self, trace: &mut Trace, leg: Val, force: Val) -> Result<Val> {
        let base = self.base(trace, leg)?;
        let arm = trace.eval("e", &TRUSS_LAP_ARM, [self.width, base])?;
        trace.eval("N_outer", &TRUSS_LAP_FORCE, [force, arm, base])
    }

    /// A lap weld needs a shelf, so the outer edge must stop short of the toe or pass it.
    pub fn require_shelf(self, trace: &mut Trace, name: &str, what: &str, [leg, weld]: [Val; 2]) -> Result<()> {
        let operands = [self.offset, self.width, leg, weld];
        trace.folded(true, |trace| trace.require(label(name).detail(what), &TRUSS_LAP_SHELF, operands)).map(drop)
    }
}
