//! Joints of square and rectangular hollow sections.

use super::{Brace, Joint, Tube, factor};
use crate::calc::{Result, Trace, Val, label};
use crate::design::weld::{self, Welding};
use crate::norms::steel::Steel;
use crate::norms::tube_joints as rules;

/// k of clause Л.2.4.
fn wall_factor(trace: &mut Trace, name: &str, [wall, size]: [Val; 2], steel: &Steel) -> Result<Val> {
    if 4.0 * (wall.mm() / size.mm()).powi(2) <= steel.ry.value() / steel.e.value() {
        trace.eval(name, &rules::THIN_WALL_FACTOR, [wall, size, steel.e, steel.ry])
    } else {
        trace.eval(name, &rules::STOCKY_WALL_FACTOR, [wall, size, steel.ry, steel.e])
    }
}

impl Joint {
    /// Clause Л.2. `words` name the web member in the titles of its checks. Returns the leg of its welds.
    pub(super) fn rectangular(&self, trace: &mut Trace, brace: &Brace, welding: Welding, words: &str) -> Result<Val> {
        let named = |name: &'static str| label(name).detail(words);
        let (Tube { depth, width, wall, area, steel, .. }, chord, gamma_c) = (brace.tube, &self.chord, self.gamma_c);
        let (force, moment, angle) = (brace.force.size, brace.moment, brace.angle);
        let sign = factor(
            trace,
            ["gamma_d", "γ_d", "Коэффициент влияния знака усилия", "Л.2.2"],
            if brace.force.is_negative { 1.0 } else { 1.2 },
        )?;
        let (contact, overhang) = (
            trace.eval("b", &rules::CONTACT_LENGTH, [depth, angle])?,
            trace.eval("f", &rules::FACE_OVERHANG, [chord.width, width])?,
        );
        let half = self.gap.map(|gap| trace.eval("g", &rules::HALF_GAP, [gap])).transpose()?;
        let ways = ["Примыкание рассчитываем как в К-образном узле", "Примыкание рассчитываем как в У-образном узле"];
        let half = half
            .map(|half| Ok(trace.branch("close", &rules::BRACES_ARE_CLOSE, [half, contact], ways)?.then_some(half)))
            .transpose()?
            .flatten();
        if let Some(half) = half {
            trace.warn(|| "знаменатель формулы (Л.1) в доступном тексте норм повреждён и восстановлен; сверьте его с официальным изданием".to_owned());
            let operands = [
                force,
                moment,
                depth,
                half,
                contact,
                overhang,
                angle,
                gamma_c,
                sign,
                self.factor,
                chord.steel.ry,
                chord.wall,
                chord.width,
            ];
            trace.check(named("chord_wall"), &rules::K_JOINT_WALL, operands)?;
        }
        // A member that its neighbour does not balance is checked both ways, the second under names of its own.
        let (is_close, is_alone) = (half.is_some(), half.is_none() || !brace.is_balanced);
        let second = format!("как в У-образном узле {words}");
        let alone =
            |[sole, other]: [&'static str; 2]| if is_close { label(other).detail(&second) } else { named(sole) };
        if is_alone {
            if is_close {
                trace.say("joint_unbalanced");
            }
            let operands = [
                force,
                moment,
                depth,
                overhang,
                angle,
                gamma_c,
                sign,
                self.factor,
                chord.steel.ry,
                chord.wall,
                contact,
                chord.width,
            ];
            trace.check(alone(["chord_wall", "chord_wall_alone"]), &rules::Y_JOINT_WALL, operands)?;
        }
        if brace.force.is_negative && width.mm() > 0.85 * chord.width.mm() {
            let thin = factor(
                trace,
                ["gamma_t", "γ_t", "Коэффициент влияния тонкостенности пояса", "Л.2.4"],
                if chord.depth.mm() >= 25.0 * chord.wall.mm() { 0.8 } else { 1.0 },
            )?;
            let stable = wall_factor(trace, "k_chord", [chord.wall, chord.depth], &chord.steel)?;
            trace.check(
                named("side_wall"),
                &rules::CHORD_SIDE_WALL,
                [force, angle, gamma_c, thin, stable, chord.steel.ry, chord.wall, depth],
            )?;
        }
        let stable = wall_factor(trace, "k", [wall, if width.mm() > depth.mm() { width } else { depth }], &steel)?;
        if is_close {
            let shape = trace.eval("k_1", &rules::K_JOINT_SHAPE, [width, depth])?;
            let operands =
                [shape, force, moment, depth, chord.width, chord.wall, angle, gamma_c, sign, stable, steel.ry, area];
            trace.check(named("brace"), &rules::K_JOINT_BRACE, operands)?;
        }
        let peak = is_alone
            .then(|| trace.eval("k_2", &rules::Y_JOINT_CONCENTRATION, [width, chord.width, depth, wall, chord.wall]))
            .transpose()?;
        if let Some(peak) = peak {
            let name = if is_close { label("k_1_alone").index("у") } else { label("k_1") };
            let shape = trace.eval(name, &rules::Y_JOINT_SHAPE, [width, depth])?;
            let operands = [shape, force, moment, depth, peak, angle, gamma_c, sign, stable, steel.ry, area];
            trace.check(alone(["brace", "brace_alone"]), &rules::Y_JOINT_BRACE, operands)?;
        }
        let joint = welding.tee(steel.weaker(&chord.steel), [wall, chord.wall], gamma_c, brace.leg);
        let check = |trace: &mut Trace, weld: &weld::Strengths, leg: Val| {
            if is_close {
                let operands =
                    [force, moment, depth, chord.width, chord.wall, angle, weld.governing, leg, gamma_c, width];
                trace.check(named("strength"), &rules::K_JOINT_WELDS, operands)?;
            }
            let Some(peak) = peak else { return Ok(()) };
            let operands = [force, moment, depth, peak, angle, weld.governing, leg, gamma_c];
            trace.check(alone(["strength", "strength_alone"]), &rules::Y_JOINT_WELDS, operands).map(drop)
        };
        trace.scope("weld", |trace| joint.design(trace, |_, _| Ok(None), check)).map(|(leg, ())| leg)
    }
}
