//! The frames of a block under a rigid roof: those that the cranes do not load hold the one that they do.

use super::blocks::Blocks;
use super::loads::Loads;
use super::scheme::{self, BRAKE_NODE, SWAY, Scheme, Signs, TOP_NODES};
use crate::calc::{Ground, Result, Trace, Val, formulas, label};
use crate::design::loads::passport::Crane;
use crate::design::sizes::{self, count};

formulas! {
    SPATIAL_SHARE: "Доля нагрузки блока, приходящаяся на вторую от торца раму", "k_2 = 1/n + 3*(n - 3)^2/(n*(n^2 - 1))", "n", Ground::MECHANICS;
    SPATIAL_FACTOR: "Коэффициент пространственной работы", "α_пр = min(k_2*n_cr*n_0/y, 1)", "k_2, n_cr, n_0, y", Ground::MECHANICS;
    SPATIAL_REACTION: "Отпор диска покрытия", "R = (1 - α)*F*Δ/δ", "α, F кН, Δ мм, δ мм -> кН", Ground::MECHANICS;
}

/// What the disc does to the frame.
#[derive(Debug, Clone, Copy)]
pub struct Disc {
    pub factor: Val,
    /// To the left, under the cranes with their trolleys on the left, and under braking to the right.
    pub reactions: [Val; 2],
}

pub fn find(
    signs: &mut Signs,
    scheme: &Scheme,
    stiffnesses: [Val; 3],
    (crane, loads): (&Crane, &Loads),
    blocks: Blocks,
) -> Result<Disc> {
    let vertical = scheme.crane_loads(signs, loads, 0)?;
    let trace: &mut Trace = signs.0;
    trace.heading("building_spatial");
    trace.say("building_spatial_method");
    let frames = sizes::fixed(
        trace,
        count("frames", "Число рам в наименьшем температурном блоке", "n"),
        blocks.frames() as f64,
    )?;
    let share = trace.eval("share", &SPATIAL_SHARE, [frames])?;
    let factor = trace.eval("alpha", &SPATIAL_FACTOR, [share, crane.count, crane.wheels, loads.crane.ordinates])?;
    let force = loads.crane.braking;
    let cases = [vertical, vec![scheme::push(BRAKE_NODE, force)], vec![scheme::push(TOP_NODES[0], force)]];
    let sways = scheme.sways(trace, stiffnesses, cases, TOP_NODES)?;
    let words = [
        ("sway_crane", "Δ_M", "верха плоской рамы от давления кранов"),
        ("sway_braking", "Δ_T", "верха плоской рамы от торможения"),
        ("sway_top", "δ", "верха плоской рамы от силы T, приложенной к ригелю"),
    ];
    let [vertical, braking, own] = [0, 1, 2].map(|case| {
        let (named, because) =
            (label(words[case].0).symbol(words[case].1).detail(words[case].2), [&stiffnesses[..], &[force]].concat());
        trace.folded(true, |trace| trace.solved(named, &SWAY, sways[case][0], &because))
    });
    let own = own?;
    let mut reaction = |name: &str, index: &str, detail: &str, sway: Val| {
        trace.eval(label(name).index(index).detail(detail), &SPATIAL_REACTION, [factor, force, sway, own])
    };
    let reactions = [
        reaction("R_crane", "M", "при давлении кранов", vertical?)?,
        reaction("R_braking", "T", "при торможении", braking?)?,
    ];
    Ok(Disc { factor, reactions })
}
