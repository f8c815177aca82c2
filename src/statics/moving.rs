//! A train of equal unit wheels on a simply supported span: its worst positions. Lengths are in м.

/// The wheels of one rail. The train reads the same from either end, so its envelopes are symmetric.
#[derive(Debug, Clone)]
pub struct Train {
    span: f64,
    /// From the first wheel, rising.
    offsets: Vec<f64>,
}

/// One wheel of a train at a place on the span, and the effect of all wheels there.
#[derive(Debug, Clone, Copy, Default)]
pub struct Position {
    pub wheel: usize,
    pub place: f64,
    pub effect: f64,
}

/// The first of the positions with the greatest effect.
fn greatest(positions: impl Iterator<Item = Position>) -> Position {
    positions.fold(Position::default(), |best, next| if next.effect > best.effect + 1e-9 { next } else { best })
}

impl Train {
    /// `gaps` are the distances between neighbouring wheels.
    pub fn new(span: f64, gaps: impl IntoIterator<Item = f64>) -> Self {
        let mut offsets = vec![0.0];
        for gap in gaps {
            offsets.push(offsets[offsets.len() - 1] + gap);
        }
        Self { span, offsets }
    }

    /// The wheels that are on the span, with their places, when `wheel` stands at `place`.
    pub fn on_span(&self, wheel: usize, place: f64) -> impl Iterator<Item = (usize, f64)> + '_ {
        let places = self.offsets.iter().map(move |offset| place + (offset - self.offsets[wheel]));
        places.enumerate().filter(|(_, place)| (0.0..self.span).contains(place))
    }

    fn position(&self, wheel: usize, place: f64, ordinate: impl Fn(f64) -> f64) -> Position {
        Position { wheel, place, effect: self.on_span(wheel, place).map(|(_, at)| ordinate(at)).sum() }
    }

    fn moment_under(&self, wheel: usize, place: f64) -> Position {
        self.position(wheel, place, |at| at.min(place) * (self.span - at.max(place)) / self.span)
    }

    /// The greatest moment in a section. Its influence line has one peak, so a wheel stands on it.
    pub fn moment_at(&self, place: f64) -> Position {
        greatest((0..self.offsets.len()).map(|wheel| self.moment_under(wheel, place)))
    }

    /// The greatest shear in a section, with a wheel just to the right of it.
    pub fn shear_at(&self, place: f64) -> Position {
        let ordinate = |at: f64| f64::from(at >= place) - at / self.span;
        greatest((0..self.offsets.len()).map(|wheel| self.position(wheel, place, ordinate)))
    }

    /// The greatest moment of all, in the left half. By Winkler's rule the middle of the span halves the distance
    /// from the wheel over that section to the resultant of the wheels on the span, whichever they are.
    pub fn greatest_moment(&self) -> Position {
        let count = self.offsets.len();
        let runs = (0..count).flat_map(|first| (first..count).map(move |last| first..last + 1));
        greatest(runs.flat_map(|run| {
            let resultant = self.offsets[run.clone()].iter().sum::<f64>() / run.len() as f64;
            let places = run.map(move |wheel| (wheel, resultant - self.offsets[wheel]));
            let left = places.filter(|(_, arm)| (-1e-9..self.span).contains(arm));
            left.map(|(wheel, arm)| self.moment_under(wheel, (self.span - arm.max(0.0)) / 2.0))
        }))
    }

    /// The greatest deflection of the middle, times EI, among positions a thousandth of the span apart.
    pub fn greatest_deflection(&self) -> Position {
        let ordinate = |at: f64| {
            let near = at.min(self.span - at);
            near * (3.0 * self.span * self.span - 4.0 * near * near) / 48.0
        };
        let places = |wheel| (0..=500).map(move |step| (wheel, self.span * (0.5 - f64::from(step) / 1000.0)));
        greatest((0..self.offsets.len()).flat_map(places).map(|(wheel, place)| self.position(wheel, place, ordinate)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The reaction, and the moment and the shear under each wheel, from equilibrium alone.
    fn swept(span: f64, offsets: &[f64]) -> [f64; 2] {
        let mut most = [0.0f64; 2];
        for step in -25_000..=(span * 1000.0) as i32 {
            let wheels = offsets.iter().map(|offset| f64::from(step) / 1000.0 + offset);
            let wheels: Vec<f64> = wheels.filter(|at| (-1e-9..=span).contains(at)).collect();
            let reaction: f64 = wheels.iter().map(|at| (span - at) / span).sum();
            for here in &wheels {
                let moment = reaction * here - wheels.iter().map(|at| (here - at).max(0.0)).sum::<f64>();
                most = [most[0].max(moment), most[1].max(reaction)];
            }
        }
        most
    }

    #[test]
    fn worst_positions_match_a_sweep_by_millimetres() {
        let bogies = [0.9, 4.35, 0.9];
        let trains = [
            vec![5.1],
            vec![3.7, 1.0, 3.7],
            vec![5.6, 1.26, 5.6],
            bogies.to_vec(),
            [&bogies[..], &[2.95], &bogies].concat(),
        ];
        for gaps in trains {
            for span in [1.0, 4.0, 6.0, 7.5, 9.0, 10.0, 12.0, 18.0, 24.0] {
                let train = Train::new(span, gaps.iter().copied());
                let [moment, shear] = swept(span, &train.offsets);
                assert!((train.greatest_moment().effect - moment).abs() < 1e-5, "{gaps:?} on {span}");
                assert!((train.shear_at(0.0).effect - shear).abs() < 1e-6, "{gaps:?} on {span}");
            }
        }
    }

    #[test]
    fn two_wheels_follow_the_closed_forms() {
        let train = Train::new(12.0, [4.0]);
        assert!((train.greatest_moment().effect - (12.0f64 - 2.0).powi(2) / 24.0).abs() < 1e-9);
        assert!((train.greatest_deflection().effect - 23.0 * 1728.0 / 648.0).abs() < 1e-3);
        assert!((train.shear_at(3.0).effect - (9.0 + 5.0) / 12.0).abs() < 1e-9);
    }
}
