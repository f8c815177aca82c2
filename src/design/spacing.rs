//! Where a row of beams stands along the member that carries it.

/// Places nearer than this, in mm, are one place. It absorbs the rounding of a pitch.
pub const TOLERANCE: f64 = 10.0;

/// A row that is symmetric about midspan and has no beam there, so that a splice stays clear.
#[derive(Debug, Clone)]
pub struct Row {
    /// From the left support, in mm, rising.
    pub inner: Vec<f64>,
    /// Whether beams also stand over the supports.
    pub on_supports: bool,
    /// Whether the supports themselves carry the deck, so that no beam is needed over them or at an edge.
    pub is_bounded: bool,
}

impl Row {
    /// No bay is longer than `pitch`, the one across a support included. Sizes are in mm.
    pub fn new(span: f64, pitch: f64) -> Self {
        let half = span / 2.0;
        let places = (0..200).map(|bay| half - (f64::from(bay) + 0.5) * pitch);
        let mut left: Vec<f64> = places.take_while(|place| *place > TOLERANCE).collect();
        let rest = left.last().copied().unwrap_or(half);
        if let [.., before, last] = &mut left[..]
            && rest < pitch / 4.0
        {
            // Too near the support to be worth a beam of its own: share the two bays evenly.
            *last = *before / 3.0;
        }
        let left: Vec<f64> = left.into_iter().rev().map(f64::round).collect();
        let inner = left.iter().copied().chain(left.iter().rev().map(|place| span - place)).collect();
        Self { inner, on_supports: left.is_empty() || rest > pitch / 2.0 + TOLERANCE, is_bounded: false }
    }

    pub fn bounded(self) -> Self {
        Self { on_supports: false, is_bounded: true, ..self }
    }

    /// The number of beams over so many spans: a row that is clear of the supports needs a beam at each edge.
    pub fn count_over(&self, spans: f64) -> f64 {
        self.count() * spans
            + if self.is_bounded {
                0.0
            } else if self.on_supports {
                1.0
            } else {
                2.0
            }
    }

    /// The number of beams for one span of a continuous row.
    pub fn count(&self) -> f64 {
        (self.inner.len() + usize::from(self.on_supports)) as f64
    }
}

/// Whether `place` is one of `places`.
pub fn is_among(place: f64, places: &[f64]) -> bool {
    places.iter().any(|other| (other - place).abs() < TOLERANCE)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_bay_exceeds_the_pitch_and_midspan_is_clear() {
        for pitch in (600..3000).step_by(7).map(f64::from) {
            let row = Row::new(18_000.0, pitch);
            let end = if row.on_supports { row.inner[0] } else { 2.0 * row.inner[0] };
            let longest = row.inner.windows(2).map(|pair| pair[1] - pair[0]).fold(end, f64::max);
            assert!(longest <= pitch + 2.0 * TOLERANCE && !is_among(9000.0, &row.inner), "{pitch}");
        }
        assert_eq!([900.0, 720.0, 857.1].map(|pitch| Row::new(18_000.0, pitch).count()), [20.0, 25.0, 21.0]);
    }
}
