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
    /// Clause Л.2. `words` name the web member in the titles of its checks.
    pub(super) fn rectangular(&self, trace: &mut Trace, brace: &Brace, welding: Welding, words: &str) -> Result<()> {
        let named = |name: &'static str| label(name).detail(words);
        let (Tube { depth, width, wall, area, steel, .. }, chord, gamma_c) = (brace.tube, &self.chord, self.gamma_c);
        let (force, moment, angle) = (brace.force.size, brace.moment, brace.angle);
        if !trace.require("narrow", &rules::BRACE_IS_NARROW, [width, chord.width])? {
            return Ok(());
        }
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
        match half {
            Some(half) => {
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
                trace.check(named("chord_wall"), &rules::K_JOINT_WALL, operands)?
            }
            None => {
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
                trace.check(named("chord_wall"), &rules::Y_JOINT_WALL, operands)?
            }
        };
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
        let shape = trace.eval(
            "k_1",
            if half.is_some() { &rules::K_JOINT_SHAPE } else { &rules::Y_JOINT_SHAPE },
            [width, depth],
        )?;
        let peak = half
            .is_none()
            .then(|| trace.eval("k_2", &rules::Y_JOINT_CONCENTRATION, [width, chord.width, depth, wall, chord.wall]))
            .transpose()?;
        match peak {
            None => trace.check(
                named("brace"),
                &rules::K_JOINT_BRACE,
                [shape, force, moment, depth, chord.width, chord.wall, angle, gamma_c, sign, stable, steel.ry, area],
            )?,
            Some(peak) => trace.check(
                named("brace"),
                &rules::Y_JOINT_BRACE,
                [shape, force, moment, depth, peak, angle, gamma_c, sign, stable, steel.ry, area],
            )?,
        };
        let joint = welding.tee(steel.weaker(&chord.steel), [wall, chord.wall], gamma_c, brace.leg);
        let check = |trace: &mut Trace, weld: &weld::Strengths, leg: Val| match peak {
            None => trace.check(
                named("strength"),
                &rules::K_JOINT_WELDS,
                [force, moment, depth, chord.width, chord.wall, angle, weld.governing, leg, gamma_c, width],
            ),
            Some(peak) => trace.check(
                named("strength"),
                &rules::Y_JOINT_WELDS,
                [force, moment, depth, peak, angle, weld.governing, leg, gamma_c],
            ),
        };
        trace.scope("weld", |trace| joint.design(trace, |_, _| Ok(None), check)).map(drop)
    }
}
