//! The deflection of the truss on two hinges, by Mohr's formula.

use super::forces::Forces;
use super::geometry::{Role, Scheme};
use super::options::Options;
use crate::calc::{Cell, Ground, Result, Term, Trace, Val, formulas, label};
use crate::design::sizes;
use crate::norms::{loads, steel, trusses};

formulas! {
    TRUSS_SHARE_OF_SAG: "Вклад в прогиб",
        "f_i = m*F*N̄*N̄_1*l/(E*A)", "m, F кН, N̄, N̄_1, l см, E кН/см², A см² -> см", Ground::MECHANICS;
    TRUSS_EQUAL_BEAM: "Момент инерции сплошного ригеля с тем же прогибом",
        "I_ef = 5*F*l^4/(384*d*E*f)", "F кН, l см, d см, E кН/см², f см -> см⁴", Ground::MECHANICS;
}

/// Checks the deflection, given the area of each of [`Scheme::bars`], and returns the inertia of an equal beam
/// with the camber of a flat roof.
pub fn check(
    trace: &mut Trace,
    scheme: &Scheme,
    forces: &Forces,
    options: &Options,
    areas: &[Val],
) -> Result<(Val, Option<Val>)> {
    trace.heading("truss_stiffness");
    let service = forces.loads.service(trace, options.basis.gamma_n)?;
    trace.say("truss_stiffness_method");
    let (modulus, shown) = (steel::modulus(trace)?, scheme.find(Role::Top, scheme.half()));
    let (mut shares, mut rows) = (Vec::new(), Vec::<Vec<Cell>>::new());
    for (place, bar) in scheme.bars.iter().enumerate() {
        let (unit, middle) = (forces.units.bars[place][0], forces.units.middle[place]);
        if unit.value() * middle.value() == 0.0 {
            continue;
        }
        let [count, share] = trace.scope(&bar.id(), |trace| {
            let count =
                sizes::fixed(trace, sizes::count("count", "Число таких стержней в ферме", "m_i"), scheme.count(bar))?;
            let operands = [count, service, unit, middle, bar.length, modulus, areas[place]];
            let share = |trace: &mut Trace| trace.eval(label("f").detail(&bar.what()), &TRUSS_SHARE_OF_SAG, operands);
            Ok([count, trace.folded(place != shown, share)?])
        })?;
        let figures = [count, unit, middle, bar.length, areas[place], share].map(Val::figure);
        rows.push([bar.mark().into()].into_iter().chain(figures).collect());
        shares.push(share);
    }
    let term = Term::new("Прогиб в середине пролёта", "f", "см");
    let deflection = trace.folded(true, |trace| trace.sum("f", &term, &shares, &Ground::MECHANICS))?;
    rows.push([vec!["Итого".into()], vec![Cell::Empty; 5], vec![deflection.figure()]].concat());
    trace.table("truss_sag", || rows);
    let divisor = options.deflection_limit.map_or_else(|| loads::deflection_divisor(trace, scheme.span), Ok)?;
    loads::check_deflection(trace, deflection, scheme.span, divisor, options.deflection_limit.is_none())?;
    let is_flat = scheme.geometry.slope.is_none();
    let camber =
        is_flat.then(|| trace.eval("camber", &trusses::TRUSS_CAMBER, [deflection, scheme.span])).transpose()?;
    let operands = [service, scheme.span, scheme.panel, modulus, deflection];
    Ok((trace.folded(forces.loads.frame.is_empty(), |trace| trace.eval("I_ef", &TRUSS_EQUAL_BEAM, operands))?, camber))
}
