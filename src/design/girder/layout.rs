//! Ways to place the stiffeners of a girder. Places are in mm from the left support.

use crate::design::spacing::{TOLERANCE, is_among};

/// How near a splice a stiffener may stand that need not stand there.
const CLEAR_OF_SPLICE: f64 = 400.0;

pub(super) struct Needs<'a> {
    pub span: f64,
    /// Where stiffeners must stand, rising.
    pub fixed: &'a [f64],
    /// A symmetric row of beams, under which stiffeners are best placed.
    pub beams: &'a [f64],
    pub longest: f64,
    pub is_spliced: bool,
}

/// The places of the left half together with their mirror images, rising.
pub(super) fn mirrored(span: f64, half: &[f64]) -> Vec<f64> {
    tidy(half.iter().flat_map(|place| [*place, span - place]).collect())
}

fn tidy(mut places: Vec<f64>) -> Vec<f64> {
    places.sort_by(f64::total_cmp);
    places.dedup_by(|one, other| (*one - *other).abs() < TOLERANCE);
    places
}

/// The ends of each panel.
pub(super) fn panels(span: f64, places: &[f64]) -> Vec<[f64; 2]> {
    let cuts = [&[0.0], places, &[span]].concat();
    cuts.windows(2).map(|pair| [pair[0], pair[1]]).collect()
}

impl Needs<'_> {
    /// The layouts to try, fewest stiffeners first. Each regular one also comes with its one or two end panels halved.
    pub fn layouts(&self) -> Vec<Vec<f64>> {
        let pitch = if let [.., first, second] = self.beams[..(self.beams.len() / 2 + 1).min(self.beams.len())] {
            second - first
        } else {
            f64::INFINITY
        };
        let most = ((self.longest / pitch).floor() as usize).min(12);
        let regular: Vec<Vec<f64>> = if most >= 2 && self.fixed.iter().all(|place| is_among(*place, self.beams)) {
            (1..=most).rev().map(|bays| self.under_beams(bays)).collect()
        } else {
            [1.0, 0.8, 0.65, 0.5, 0.35].map(|share| self.even(self.longest * share)).into()
        };
        let mut layouts: Vec<Vec<f64>> =
            regular.iter().flat_map(|places| (0..3).map(|ends| self.halved(places, ends))).collect();
        layouts.sort_by_key(Vec::len);
        layouts.dedup();
        layouts
    }

    /// Under every so many beams, counting outward from the fixed stiffeners or from midspan.
    fn under_beams(&self, bays: usize) -> Vec<f64> {
        let half = &self.beams[..self.beams.len() / 2];
        let start = half
            .iter()
            .position(|place| is_among(*place, self.fixed))
            .unwrap_or(half.len().saturating_sub(1 + (bays - 1) / 2));
        let outward: Vec<f64> = half[..=start].iter().rev().step_by(bays).copied().collect();
        // A stiffener next to the bearing one adds nothing.
        let is_idle = |place: usize| {
            place > 0
                && place + 1 == outward.len()
                && outward[place - 1] <= self.longest
                && outward[place] < self.longest / 6.0
        };
        let outward = outward.iter().enumerate().filter(|(place, _)| !is_idle(*place)).map(|(_, place)| *place);
        mirrored(self.span, &outward.chain(self.fixed.iter().copied()).collect::<Vec<f64>>())
    }

    /// Each gap between fixed stiffeners in equal panels of at most `length`.
    fn even(&self, length: f64) -> Vec<f64> {
        let mut places = self.fixed.to_vec();
        for [from, to] in panels(self.span, self.fixed) {
            let cut = |parts: u32| {
                (1..parts).map(move |part| (from + (to - from) * f64::from(part) / f64::from(parts)).round())
            };
            let parts = ((to - from) / length).ceil().min(100.0) as u32;
            let crowds_splice =
                self.is_spliced && cut(parts).any(|place| (place - self.span / 2.0).abs() < CLEAR_OF_SPLICE);
            places.extend(cut(parts + u32::from(crowds_splice)));
        }
        tidy(places)
    }

    fn halved(&self, places: &[f64], ends: usize) -> Vec<f64> {
        let panels = panels(self.span, places);
        let outer = panels.iter().take(ends).chain(panels.iter().rev().take(ends));
        let middles = outer
            .map(|[from, to]| f64::midpoint(*from, *to))
            .filter(|place| !self.is_spliced || (place - self.span / 2.0).abs() >= CLEAR_OF_SPLICE);
        // Whole millimetres, the same way from both supports.
        let middles =
            middles.map(
                |place| if place <= self.span / 2.0 { place.round() } else { self.span - (self.span - place).round() },
            );
        tidy(places.iter().copied().chain(middles).collect())
    }
}
