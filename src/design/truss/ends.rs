//! The welds that hold the end of a bar to a gusset, along the heels and the toes of its angles.

use super::fillet::{Fillet, Flanks, Run};
use super::geometry::Role;
use super::joints::Joints;
use super::options::text_of;
use crate::calc::{Cell, Ground, Result, Trace, Val, formulas, label};
use crate::norms::ASSUMED;

formulas! {
    TRUSS_HEEL_FORCE: "Усилие в швах по обушку", "N_об = abs(N)*(b - z)/b", "N кН, b см, z см -> кН", Ground::TEXTBOOK;
    TRUSS_TOE_FORCE: "Усилие в швах по перу", "N_п = abs(N)*z/b", "N кН, z см, b см -> кН", Ground::TEXTBOOK;
    /// Each line of welds shears the gusset along it, and tears half of the section at the end of the angles.
    TRUSS_TEAR_OUT: "Прочность фасонки на выкалывание",
        "N/(t*(R_s*l + R_y*b/2)*γ_c) <= 1", "N кН, t см, R_s кН/см², l см, R_y кН/см², b см, γ_c", ASSUMED;
}

/// The welds of one bar: along the heels, and along the toes.
#[derive(Debug, Clone, Copy)]
pub struct End {
    /// The bar's place in the scheme.
    pub place: usize,
    pub runs: [Run; 2],
    forces: [Val; 2],
    tear_out: [Val; 2],
}

impl Joints<'_> {
    /// The last diagonal of the right half is welded to the gusset at midspan on site.
    fn is_field_welded(&self, place: usize) -> bool {
        let bar = &self.scheme.bars[place];
        bar.role == Role::Diagonal && bar.number == self.scheme.half()
    }

    fn end(&self, trace: &mut Trace, place: usize, row: usize) -> Result<End> {
        let (section, force) = (&self.bars[place].section, self.forces.bars[place].greatest);
        let (width, mark) = (section.legs[0], self.scheme.bars[place].mark());
        let mut side = |side: usize, handy_length: f64| {
            let what = format!("({} стержня\u{a0}{mark})", ["обушок", "перо"][side]);
            trace.scope(["heel", "toe"][side], |trace| {
                let force = match side {
                    0 => trace.eval("N", &TRUSS_HEEL_FORCE, [force, width, section.centroid])?,
                    _ => trace.eval("N", &TRUSS_TOE_FORCE, [force, section.centroid, width])?,
                };
                let pinned = self.options.welds[side].get(row);
                let flanks = Flanks { force, moment: None, count: 2.0, pinned, handy_length };
                let fillet = Fillet {
                    shows_limits: true,
                    ..self.fillet(section, side == 1, self.is_field_welded(place), &what)
                };
                let (run, tear_out) = fillet.flanks(trace, &flanks, |trace, length| {
                    let operands = [force, self.gusset, self.shear, length, self.steel.ry, width, self.gamma_c];
                    trace.check(label("tear_out").detail(&what), &TRUSS_TEAR_OUT, operands)
                })?;
                Ok((run, force, tear_out))
            })
        };
        let heel = side(0, (2.0 * width.mm()).max(200.0))?;
        let toe = side(1, heel.0.length.mm())?;
        Ok(End { place, runs: [heel.0, toe.0], forces: [heel.1, toe.1], tear_out: [heel.2, toe.2] })
    }

    /// Designs the welds of the chords at the support and of every web bar, in the order of the bars.
    pub fn ends(&self, trace: &mut Trace) -> Result<Vec<End>> {
        let bars = &self.scheme.bars;
        let places = (0..bars.len()).filter(|place| !bars[*place].role.is_chord() || bars[*place].number == 1);
        let shown = self.scheme.find(Role::Diagonal, 1);
        trace.heading("truss_ends");
        trace.remark("truss_ends_method", || vec![("force", self.forces.bars[shown].greatest.into())]);
        let mut ends = Vec::new();
        for (row, place) in places.enumerate() {
            let end = |trace: &mut Trace| trace.scope(&bars[place].id(), |trace| self.end(trace, place, row));
            ends.push(trace.folded(place != shown, end)?);
        }
        for (side, listed) in self.options.welds.iter().enumerate() {
            listed
                .close(trace, ends.iter().map(|end| text_of(&[end.runs[side].leg, end.runs[side].length])).collect())?;
            trace.table(["truss_heel_welds", "truss_toe_welds"][side], || {
                let row = |end: &End| {
                    let mark = bars[end.place].mark() + if self.is_field_welded(end.place) { " (м)" } else { "" };
                    let (run, force) = (end.runs[side], self.forces.bars[end.place].greatest);
                    let figures =
                        [force, end.forces[side], run.least_leg, run.leg, run.length, run.check, end.tear_out[side]];
                    [Cell::from(mark)].into_iter().chain(figures.map(Val::figure)).collect()
                };
                ends.iter().map(row).collect()
            });
        }
        Ok(ends)
    }
}
