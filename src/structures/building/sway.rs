//! The sway of the designed frame under the braking of one crane and under wind.

use super::Building;
use super::layout::Layout;
use super::loads::Loads;
use super::scheme::{self, BRAKE_NODE, SWAY, Scheme, Signs, TOP_NODES};
use super::spatial::Disc;
use crate::calc::{Ground, Result, Trace, Val, formulas, label};
use crate::design::sizes::{self, mm};
use crate::norms::building::{self, SWAY_LIMIT};
use crate::norms::{loads, wind};

const ORDINATES: &str = "Сумма ординат линии влияния под колёсами одного крана";

formulas! {
    SWAY_TWO_WHEELS: ORDINATES, "y_1 = 1 + max(1 - K/B, 0)", "K м, B м", Ground::MECHANICS;
    SWAY_FOUR_WHEELS: ORDINATES, "y_1 = 1 + max(1 - c/B, 0) + max(1 - K/B, 0) + max(1 - (K + c)/B, 0)", "c м, K м, B м", Ground::MECHANICS;
    SWAY_BRAKING: "Нормативная тормозная сила от одного крана", "T_n = γ_n*T_k*y", "γ_n, T_k кН, y -> кН", Ground::LOADS;
    SWAY_HELD: "Перемещение с учётом пространственной работы", "f = Δ - (1 - α)*Δ_1^2/δ", "Δ мм, α, Δ_1 мм, δ мм -> мм", Ground::MECHANICS;
    SWAY_SERVICE: "Перемещение от нормативной ветровой нагрузки", "f = γ_ser*Δ/(γ_n*γ_f)", "γ_ser, Δ мм, γ_n, γ_f -> мм", Ground::LOADS;
}

fn check(trace: &mut Trace, title: &'static str, sway: Val, [height, divisor]: [Val; 2]) -> Result<()> {
    let limit = trace.eval("f_u", &SWAY_LIMIT, [height, divisor])?;
    trace.check(label("check").title(title), &building::SWAY, [sway, limit]).map(drop)
}

impl Building<'_> {
    /// Records both checks under `sway/`, for the inertias of the designed sections.
    pub(super) fn check_sway(
        &self,
        trace: &mut Trace,
        (layout, loads): (&Layout, &Loads),
        scheme: &Scheme,
        disc: Option<Disc>,
        inertias: [Val; 3],
    ) -> Result<()> {
        trace.heading("building_sway");
        trace.say("building_sway_method");
        trace.scope("sway", |trace| {
            let (stiffnesses, gamma_n) = (Scheme::stiffnesses(trace, inertias, self.is_constant)?, self.basis.gamma_n);
            let importance = loads::service_importance(trace, gamma_n)?;
            let solved = |trace: &mut Trace, [name, symbol, words]: [&str; 3], value: f64, load: Val| {
                trace.solved(
                    label(name).symbol(symbol).detail(words),
                    &SWAY,
                    value,
                    &[&stiffnesses[..], &[load]].concat(),
                )
            };
            trace.scope("crane", |trace| {
                let ordinates = match self.crane.bogie {
                    Some(bogie) => trace.eval("sum_y", &SWAY_FOUR_WHEELS, [bogie, self.crane.base, self.bay])?,
                    None => trace.eval("sum_y", &SWAY_TWO_WHEELS, [self.crane.base, self.bay])?,
                };
                let force = trace.eval("T", &SWAY_BRAKING, [importance, loads.crane.wheel_braking, ordinates])?;
                let nodes = [BRAKE_NODE, TOP_NODES[0]];
                let [[own, top], [_, by_top]] =
                    scheme.sways(trace, stiffnesses, nodes.map(|node| vec![scheme::push(node, force)]), nodes)?;
                let mut sway = solved(
                    trace,
                    ["u", "Δ_T", "плоской рамы от этой силы на уровне тормозной конструкции"],
                    own,
                    force,
                )?;
                if let Some(disc) = disc {
                    let top = solved(trace, ["u_top", "Δ_1", "её верха от той же силы"], top, force)?;
                    let by_top = solved(
                        trace,
                        ["u_by_top", "δ", "её верха от такой же силы, приложенной к ригелю"],
                        by_top,
                        force,
                    )?;
                    sway = trace.eval("f", &SWAY_HELD, [sway, disc.factor, top, by_top])?;
                }
                let height = mm("h", "Высота от базы до головки рельса", "h");
                let height = sizes::derive(trace, height, &sizes::PLUS, [layout.rail_level, self.base_depth])?;
                let divisor = building::crane_sway_divisor(trace, self.crane.duty)?;
                check(trace, "Перемещение колонны от торможения крана", sway, [height, divisor])
            })?;
            trace.scope("wind", |trace| {
                let blown = Scheme::wind_loads(&mut Signs(trace, 0), loads, 0)?;
                let [[sway, _]] = scheme.sways(trace, stiffnesses, [blown], TOP_NODES)?;
                let sway =
                    solved(trace, ["u", "Δ_w", "верха рамы от расчётной ветровой нагрузки"], sway, loads.wind.force)?;
                let operands = [importance, sway, gamma_n, wind::load_factor(trace)?];
                let sway = trace.eval("f", &SWAY_SERVICE, operands)?;
                let divisor = building::wind_sway_divisor(trace, layout.height)?;
                check(trace, "Перемещение рамы от ветра", sway, [layout.height, divisor])
            })
        })
    }
}
