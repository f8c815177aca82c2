//! Joints of round tubes.

use super::{Brace, Joint, MEMBERS, factor};
use crate::calc::{Ground, Result, Source, Term, Trace, Val, label};
use crate::catalog::stock::{Item, Range};
use crate::norms::{tube_joints as rules, welds};

/// Records the modulus of a web member that has a moment.
fn modulus(trace: &mut Trace, brace: &Brace) -> Result<Option<Val>> {
    let Item::Tube(row) = brace.tube.item else { return Ok(None) };
    let term = Term::new("Момент сопротивления сечения элемента решётки", "W_d", "см³");
    let ground = Ground::all(Source::of(Range::Tubes.standard()));
    (brace.moment.value() > 0.0).then(|| trace.lookup("W", &term, row.modulus_cm3, &ground)).transpose()
}

impl Joint {
    /// Clause Л.3.
    pub(super) fn round(&self, trace: &mut Trace, braces: &[Brace]) -> Result<()> {
        trace.say("joint_bevelled");
        let (chord, gamma_c) = (&self.chord, self.gamma_c);
        let thinness = trace.eval("delta", &rules::CHORD_THINNESS, [chord.width, chord.wall])?;
        let capacity =
            trace.eval("S", &rules::ROUND_CHORD_CAPACITY, [thinness, chord.wall, chord.steel.ry, gamma_c])?;
        let gap = self
            .gap
            .filter(|_| braces.len() == 2)
            .map(|gap| trace.eval("zeta", &rules::GAP_FACTOR, [gap, chord.width]))
            .transpose()?;
        let neighbour = gap.map(|gap| trace.eval("epsilon", &rules::NEIGHBOUR_SHARE, [gap, thinness])).transpose()?;
        let mut loads = Vec::new();
        for (brace, index) in braces.iter().zip(["1", "2"]) {
            let (tube, name) = (&brace.tube, format!("psi_{index}"));
            let named = label(&name).index(index);
            let wrap = match tube.width.mm() <= 0.7 * chord.width.mm() {
                true => trace.eval(named, &rules::NARROW_WRAP, [tube.width, chord.width])?,
                false => trace.eval(named, &rules::WIDE_WRAP, [tube.width, tube.wall, chord.width])?,
            };
            loads.push(trace.eval(
                label(&format!("P_{index}")).index(index),
                &rules::BRACE_PRESSURE,
                [brace.force.size, brace.angle, wrap],
            )?);
        }
        for ((place, brace), words) in braces.iter().enumerate().zip(MEMBERS) {
            trace.scope(&format!("brace_{}", place + 1), |trace| {
                let (tube, force) = (&brace.tube, brace.force);
                let sign = factor(
                    trace,
                    ["gamma_d", "γ_d", "Коэффициент влияния знака усилия", "Л.3.2"],
                    if force.is_negative { 1.0 } else { 0.8 },
                )?;
                let own = trace.eval("mu", &rules::OWN_SHARE, [sign, brace.moment, force.size, tube.width])?;
                let (named, load) = (label("chord_wall").detail(words), loads[place]);
                match neighbour {
                    Some(share) => {
                        let formula = if braces[1 - place].force.is_negative == force.is_negative {
                            &rules::ROUND_CHORD_WALL_ALIKE
                        } else {
                            &rules::ROUND_CHORD_WALL
                        };
                        trace.check(named, formula, [own, load, share, loads[1 - place], self.factor, capacity])?
                    }
                    None => trace.check(named, &rules::ROUND_CHORD_WALL_SINGLE, [own, load, self.factor, capacity])?,
                };
                trace.check(label("alone").detail(words), &rules::ROUND_CHORD_ALONE, [load, capacity])?;
                // The lower value is only for a diagonal of a К joint, whose neighbour balances it.
                let is_diagonal = brace.is_balanced && brace.angle.value() < 90.0;
                let value = if is_diagonal && gap.is_some_and(|gap| gap.value() < 0.85) { 0.008 } else { 0.015 };
                let kappa = factor(trace, ["kappa", "κ", "Коэффициент неравномерности напряжений", "Л.3.3"], value)?;
                // Л.3.3 does not define γd again; the lower of its two meanings in the appendix is taken.
                trace.check(
                    label("brace").detail(words),
                    &rules::ROUND_BRACE,
                    [force.size, kappa, thinness, gamma_c, sign, tube.steel.ry, tube.area],
                )?;
                let weaker =
                    if chord.steel.ry.value() < tube.steel.ry.value() { chord.steel.ry } else { tube.steel.ry };
                let modulus = modulus(trace, brace)?;
                let is_stretched = !force.is_negative
                    || modulus.is_some_and(|modulus| {
                        100.0 * brace.moment.value() / modulus.value() > force.size.value() / tube.area.value()
                    });
                let strength = if is_stretched { trace.eval("Rwy", &welds::BUTT_STRENGTH, [weaker])? } else { weaker };
                trace.check(label("weld").detail(words), &rules::ROUND_WELDS, [force.size, tube.area, strength])?;
                let Some(modulus) = modulus else { return Ok(()) };
                let operands = [force.size, tube.area, brace.moment, modulus, tube.steel.ry, gamma_c];
                trace.check(label("brace_bent").detail(words), &rules::BENT_ROUND_BRACE, operands)?;
                let operands = [force.size, tube.area, brace.moment, modulus, strength];
                trace.check(label("weld_bent").detail(words), &rules::BENT_ROUND_WELDS, operands).map(drop)
            })?;
        }
        Ok(())
    }
}
