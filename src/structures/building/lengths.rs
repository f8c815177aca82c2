//! The effective lengths of the two parts of the column.

use super::forces::{ABOVE_STEP, BASE, Forces};
use super::layout::Layout;
use crate::calc::{Ground, Result, Term, Trace, Val, formulas, label};
use crate::design::sizes::{self, mm};
use crate::norms::axial::EFFECTIVE_LENGTH;
use crate::norms::lengths;

formulas! {
    BUILDING_FORCE_RATIO: "Отношение усилий в участках", "β = N_1/N_2", "N_1 кН, N_2 кН", lengths::STEPS;
}

/// In the plane of the frame and out of it; of the upper part and of the lower.
pub type Lengths = [[Val; 2]; 2];

/// Records them under `lengths/`. `inertias` are those of the upper part, the lower part and the truss.
pub fn find(
    trace: &mut Trace,
    (layout, span): (&Layout, Val),
    forces: &Forces,
    inertias: [Val; 3],
    [is_rigid, has_brake]: [bool; 2],
) -> Result<Lengths> {
    let ([upper, lower], is_constant) = (layout.lengths, layout.bracket_arm.is_some());
    trace.heading("building_lengths");
    trace.remark("building_lengths_method", || vec![("rigid", is_rigid.into()), ("constant", is_constant.into())]);
    trace.scope("lengths", |trace| {
        let [upper_x, lower_x] = match is_constant {
            true => [of_constant(trace, [layout.height, span], inertias, is_rigid)?; 2],
            false => of_stepped(trace, layout, forces, inertias, is_rigid)?,
        };
        trace.remark("building_lengths_out", || vec![("brake", has_brake.into()), ("constant", is_constant.into())]);
        let size = mm("upper_y", "Расчётная длина верхней части из плоскости рамы", "l_ef.y2");
        let upper_y =
            if has_brake { sizes::derive(trace, size, &sizes::LESS, [upper, layout.girder_depth])? } else { upper };
        Ok([[upper_x, upper_y], [lower_x, lower]])
    })
}

/// In the plane of the frame, as if the crane load too stood at the top.
fn of_constant(
    trace: &mut Trace,
    [height, span]: [Val; 2],
    [column, _, truss]: [Val; 3],
    is_rigid: bool,
) -> Result<Val> {
    let factor = trace.snip_as_2011(|trace| {
        if !is_rigid {
            return trace.lookup("mu", &Term::new(lengths::MU, "μ", ""), 2.0, &Ground::sp("10.3.3", "").table("30"));
        }
        let restraint = trace.eval(
            label("n").symbol("n").title("Отношение погонных жёсткостей ригеля и колонны"),
            &lengths::BEAM_RESTRAINT,
            [truss, height, column, span],
        )?;
        trace.eval("mu", &lengths::SWAY_FIXED, [restraint])
    })?;
    trace.eval(label("x").index("x").detail("в плоскости рамы"), &EFFECTIVE_LENGTH, [factor, height])
}

/// In the plane of the frame, of the upper part and of the lower.
fn of_stepped(
    trace: &mut Trace,
    layout: &Layout,
    forces: &Forces,
    [upper_inertia, lower_inertia, _]: [Val; 3],
    is_rigid: bool,
) -> Result<[Val; 2]> {
    let [upper, lower] = layout.lengths;
    let term = |title, symbol| Term::new(title, symbol, "кН");
    let below = forces.greatest_compression(trace, "N_1", &term("Наибольшее сжатие нижней части", "N_1"), BASE)?;
    let above =
        forces.greatest_compression(trace, "N_2", &term("Наибольшее сжатие верхней части", "N_2"), ABOVE_STEP)?;
    let beta = trace.eval("beta", &BUILDING_FORCE_RATIO, [below, above])?;
    let alpha = trace.eval("alpha_1", &lengths::STEP_ALPHA, [upper, lower, lower_inertia, beta, upper_inertia])?;
    let stiffness = trace.eval("n", &lengths::STEP_STIFFNESS, [upper_inertia, lower, lower_inertia, upper])?;
    let table = if is_rigid { &lengths::GUIDED_TOP } else { &lengths::FREE_TOP };
    let lower_factor = table.read(trace, "mu_1", "μ_1", [alpha, stiffness])?;
    let upper_factor = trace.eval("mu_2", &lengths::UPPER_STEP, [lower_factor, alpha])?;
    let mut effective = |name: &str, index: &str, detail: &str, operands: [Val; 2]| {
        trace.eval(label(name).index(index).detail(detail), &EFFECTIVE_LENGTH, operands)
    };
    let lower_x = effective("lower_x", "x1", "нижней части в плоскости рамы", [lower_factor, lower])?;
    let upper_x = effective("upper_x", "x2", "верхней части в плоскости рамы", [upper_factor, upper])?;
    Ok([upper_x, lower_x])
}
