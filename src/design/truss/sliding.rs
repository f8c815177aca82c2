//! The top joint of a hinged truss, which must let the end of the chord move away from the column.

use super::joints::Joints;
use crate::calc::unit::Unit;
use crate::calc::{Cell, Result, Term, Trace, Val, number};
use crate::design::select;
use crate::design::sizes::{self, mm};

/// What the play has over the movement, in mm.
const SPARE: f64 = 5.0;

impl Joints<'_> {
    /// Records how far the top node moves against the bottom one under the design loads, and the play under its nuts.
    pub fn play(&self, trace: &mut Trace) -> Result<Val> {
        let (units, mut because) = (&self.forces.units, self.forces.loads.vertical());
        let load: f64 = because.iter().map(|load| load.to(Unit::KN)).sum();
        because.push(self.steel.e);
        let mut sum = 0.0;
        for (place, bar) in self.scheme.bars.iter().enumerate() {
            let (unit, area) = (units.bars[place][0], self.bars[place].section.area);
            let stiffness = self.steel.e.to(Unit::of("кН/см²")) * area.to(Unit::of("см²"));
            // Mohr's sum for the couples at both ends gives the movements of both.
            sum += self.scheme.count(bar) / 2.0 * load * unit.value() * units.ends[place] * bar.length.mm() / stiffness;
            because.extend([unit, bar.length, area]);
        }
        let term = Term::new("Смещение верхнего узла от колонны при расчётной нагрузке по формуле Мора", "u", "мм");
        let movement = trace.solved("slide", &term, sum.abs(), &because)?;
        let size = number::step_up(movement.mm() + SPARE, 5.0);
        let play = select::adopt(trace, None, &mm("play", "Зазор под гайками", "δ"), size, &[movement])?;
        trace.folded(true, |trace| {
            sizes::fits(trace, "play_min", "Свобода смещения верхнего опорного узла", [movement, play])
        })?;
        trace.finding("truss_sliding", || vec![("play", Cell::from(play))]);
        trace.not_covered("смещения в скользящем верхнем опорном узле от распора и от поворота колонны");
        Ok(play)
    }
}
