//! The effective lengths of the two parts of the column.

use super::forces::{ABOVE_STEP, BASE, Forces};
use super::layout::Layout;
use crate::calc::{Result, Term, Trace, Val, formulas, label};
use crate::design::sizes::{self, mm};
use crate::norms::axial::EFFECTIVE_LENGTH;
use crate::norms::lengths;

formulas! {
    BUILDING_FORCE_RATIO: "Отношение усилий в участках", "β = N_1/N_2", "N_1 кН, N_2 кН", lengths::STEPS;
}

/// In the plane of the frame and out of it; of the upper part and of the lower.
pub type Lengths = [[Val; 2]; 2];

/// Records them under `lengths/`. `inertias` are those of the upper and of the lower part.
pub fn find(
    trace: &mut Trace,
    layout: &Layout,
    forces: &Forces,
    inertias: [Val; 2],
    [is_rigid, has_brake]: [bool; 2],
) -> Result<Lengths> {
    trace.heading("building_lengths");
    trace.remark("building_lengths_method", || vec![("rigid", is_rigid.into())]);
    trace.scope("lengths", |trace| {
        let ([upper, lower], [upper_inertia, lower_inertia]) = (layout.lengths, inertias);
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
        trace.remark("building_lengths_out", || vec![("brake", has_brake.into())]);
        let size = mm("upper_y", "Расчётная длина верхней части из плоскости рамы", "l_ef.y2");
        let upper_y =
            if has_brake { sizes::derive(trace, size, &sizes::LESS, [upper, layout.girder_depth])? } else { upper };
        Ok([[upper_x, upper_y], [lower_x, lower]])
    })
}
