//! The load at which a frame buckles in its plane, by the exact stiffness of compressed bars.

use std::f64::consts::TAU;

use super::{Bar, Frame};

/// The least root of tan ν = ν: where a bar that is clamped at one end and hinged at the other buckles.
const PROPPED: f64 = 4.493_409;

/// A frame in which only pin-ended bars are compressed is not followed past this factor.
const REMOTE: f64 = 1e3;

/// The end moments from the turns of a bar with EI/l = 1, for ν = l·√(N/EI).
fn moments(hinges: [bool; 2], nu: f64) -> [[f64; 2]; 2] {
    let (sin, cos) = libm::sincos(nu);
    // The closed forms lose their digits near zero, where the series are exact enough.
    let [near, far] = if nu < 0.1 {
        [4.0 - nu * nu * 2.0 / 15.0, 2.0 + nu * nu / 30.0]
    } else {
        [sin - nu * cos, nu - sin].map(|part| nu * part / (2.0 - 2.0 * cos - nu * sin))
    };
    let propped = near - far * far / near;
    match hinges {
        [false, false] => [[near, -far], [-far, near]],
        [false, true] => [[propped, 0.0], [0.0, 0.0]],
        [true, false] => [[0.0, 0.0], [0.0, propped]],
        [true, true] => [[0.0; 2]; 2],
    }
}

impl Frame {
    /// The factor on these compressions of the bars at which the frame buckles; `None` if it is past any
    /// interest. A bar that is hinged at both ends leans on the frame, but its own buckling does not count.
    pub fn critical_factor(&self, compressions: &[f64]) -> Option<f64> {
        let elements = self.real_elements();
        let (_, free) = self.freedoms(&elements);
        let bars = || self.bars.iter().zip(&elements).zip(compressions);
        let is_pinned = |bar: &Bar| bar.hinges == [true; 2];
        let alone =
            bars().filter(|((bar, _), force)| !is_pinned(bar) && **force > 0.0).map(|((bar, element), force)| {
                let wave = if bar.hinges == [false; 2] { TAU } else { PROPPED } / element.axis.length;
                wave * wave * bar.bending / force
            });
        let bound = alone.reduce(f64::min);
        let mut unstable = bound.unwrap_or(REMOTE);
        let mut stable = unstable * 1e-12;
        for _ in 0..24 {
            let factor = (stable * unstable).sqrt();
            let matrices = bars().map(|((bar, element), force)| {
                let nu = if is_pinned(bar) { 0.0 } else { element.axis.length * (factor * force / bar.bending).sqrt() };
                element.softened(factor * force, moments(bar.hinges, nu))
            });
            let stands =
                free.is_empty() || self.factor(matrices, &free, |_| 0.0).is_ok_and(|found| found.is_positive());
            *(if stands { &mut stable } else { &mut unstable }) = factor;
        }
        (bound.is_some() || unstable < REMOTE).then_some(stable)
    }
}
