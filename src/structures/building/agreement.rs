//! What the frame was solved with, against what its sections turned out to be.

use super::layout::Layout;
use super::parts::{Girder, Members};
use super::{Building, Pass, constant};
use crate::calc::unit::Unit;
use crate::calc::{Cell, Ground, Outcome, Result, Source, Term, Trace, Val, formulas, label, number};
use crate::design::sizes;
use crate::norms::{ASSUMED, loads};

formulas! {
    AGREED_RATIO: "Отношение жёсткостей", "k = I/I_v", "I см⁴, I_v см⁴", Ground::TEXTBOOK;
    AGREED_STIFFNESS: "Расхождение отношений жёсткостей", "abs(k/k_0 - 1) <= 0.15", "k, k_0", ASSUMED;
    AGREED_CENTROID: "Положение оси нижней части колонны", "abs(y - y_0) <= 0.05*h_n", "y мм, y_0 мм, h_n мм -> мм", ASSUMED;
    AGREED_TRUSS_WEIGHT: "Нагрузка от веса подобранной фермы", "g_ф.1 = g*G/(L*B)", "g кН/кг, G кг, L м, B м -> кПа", Ground::LOADS;
    AGREED_UPPER_MASS: "Масса верхней части вместе с её продолжением на высоту фермы", "m_v.1 = G*(H_v + h_ф)/H_v", "G кг, H_v м, h_ф м -> кг", Ground::GEOMETRY;
    AGREED_PRESSURE: "Учёт веса ферм", "g_1 <= g", "g_1 кПа, g кПа -> кПа", Ground::LOADS;
    AGREED_MASS: "Учёт веса", "G <= m", "G кг, m кг -> кг", Ground::LOADS;
}

/// What the sections give for the assumptions of the loads.
pub struct Found {
    pub truss_weight: Val,
    pub masses: [Val; 2],
    pub centroid: Val,
}

/// A result of a part, under the symbol and in the unit that the comparison gives it.
fn restated(trace: &mut Trace, name: &str, term: &Term, origin: Val) -> Result<Val> {
    let value = number::clean(origin.to(Unit::of(term.unit)));
    trace.folded(true, |trace| trace.input(name, term, value, Source::PASSED, Some(origin)))
}

impl Building<'_> {
    pub(super) fn found(&self, trace: &mut Trace, layout: &Layout, members: &Members) -> Result<Found> {
        let operands = [loads::gravity(trace)?, members.truss.mass, self.span, self.bay];
        let truss_weight = trace.eval("truss_weight", &AGREED_TRUSS_WEIGHT, operands)?;
        let term = Term::new("Расстояние от наружной грани до оси подобранной нижней части", "y_0.1", "мм");
        let centroid = restated(trace, "y0", &term, members.lower.centroid)?;
        if self.is_constant {
            let bracket = restated(trace, "bracket", &Term::new("Масса консоли", "G_к", "кг"), members.step.mass)?;
            let masses = constant::masses(trace, layout, [members.lower.bill.mass, bracket])?;
            return Ok(Found { truss_weight, masses, centroid });
        }
        let upper = trace.eval(
            "whole_upper",
            &AGREED_UPPER_MASS,
            [members.upper.bill.mass, layout.lengths[0], layout.truss_depth],
        )?;
        let term = Term::new("Масса нижней части вместе с узлом сопряжения", "m_n.1", "кг");
        let lower = trace.folded(true, |trace| {
            trace.sum("whole_lower", &term, &[members.lower.bill.mass, members.step.mass], &Ground::GEOMETRY)
        })?;
        Ok(Found { truss_weight, masses: [upper, lower], centroid })
    }

    /// Records the comparison under `agreement/`.
    pub(super) fn compare(
        &self,
        trace: &mut Trace,
        layout: &Layout,
        girder: &Girder,
        pass: &Pass,
        members: &Members,
    ) -> Result<()> {
        trace.heading("building_comparison");
        trace.remark("building_comparison_method", || vec![("rigid", self.is_rigid.into())]);
        trace.scope("agreement", |trace| {
            let (found, loads) = (self.found(trace, layout, members)?, &pass.loads);
            let parts = [
                ("I_upper", "Момент инерции подобранной верхней части", "I_v.1"),
                ("I_lower", "Момент инерции подобранной нижней части", "I_n.1"),
                ("I_truss", "Момент инерции подобранного ригеля", "I_r.1"),
            ];
            let mut of = |part: usize, (name, title, symbol)| {
                restated(trace, name, &Term::new(title, symbol, "см⁴"), members.inertias[part])
            };
            let [upper, lower] = match self.is_constant {
                true => [of(0, ("I_column", "Момент инерции подобранной колонны", "I_к.1"))?; 2],
                false => [of(0, parts[0])?, of(1, parts[1])?],
            };
            let inertias = [upper, lower, of(2, parts[2])?];
            trace.table("building_assumptions", || {
                let mut rows = vec![
                    ("Высота подкрановой балки на опоре, мм", layout.girder_depth, girder.depth),
                    ("Нагрузка от веса ферм, кПа", loads.truss_weight, found.truss_weight),
                    ("Масса верхней части колонны до верха фермы, кг", loads.masses[0], found.masses[0]),
                ];
                if self.is_constant {
                    rows.push(("Масса нижней части колонны с консолью, кг", loads.masses[1], found.masses[1]));
                    rows.push(("Момент инерции колонны, см⁴", pass.inertias[0], inertias[0]));
                } else {
                    rows.extend([
                        ("Масса нижней части колонны с узлом сопряжения, кг", loads.masses[1], found.masses[1]),
                        ("От наружной грани до оси нижней части, мм", loads.centroid, found.centroid),
                        ("Момент инерции верхней части, см⁴", pass.inertias[0], inertias[0]),
                        ("Момент инерции нижней части, см⁴", pass.inertias[1], inertias[1]),
                    ]);
                }
                rows.push(("Момент инерции ригеля, см⁴", pass.inertias[2], inertias[2]));
                let cells = |(title, assumed, actual): (&str, Val, Val)| {
                    vec![Cell::from(title), assumed.figure(), actual.figure()]
                };
                rows.into_iter().map(cells).collect()
            });
            let packing = layout.girder_depth.mm() - girder.depth.mm();
            if packing > 0.0 {
                trace.warn(|| {
                    format!(
                        "подкрановая балка ниже отведённой ей высоты: под неё нужна подставка высотой {} мм",
                        number::russian(packing)
                    )
                });
            }
            if loads.truss_weight.value() == 0.0 {
                trace.say("building_truss_in_roof");
            }
            trace.folded(true, |trace| {
                sizes::fits(
                    trace,
                    "girder_depth",
                    "Размещение подкрановой балки",
                    [girder.depth, layout.girder_depth],
                )?;
                if loads.truss_weight.value() > 0.0 {
                    trace.require(
                        "truss_weight_covered",
                        &AGREED_PRESSURE,
                        [found.truss_weight, loads.truss_weight],
                    )?;
                }
                let parts = [("upper_mass", "верхней части колонны"), ("lower_mass", "нижней части колонны")];
                parts.into_iter().enumerate().try_for_each(|(part, (name, words))| {
                    trace
                        .require(label(name).detail(words), &AGREED_MASS, [found.masses[part], loads.masses[part]])
                        .map(drop)
                })
            })?;
            if !self.is_constant {
                trace.require("centroid", &AGREED_CENTROID, [found.centroid, loads.centroid, layout.depths[1]])?;
            }
            let truss = if self.is_constant {
                "ригеля и колонны"
            } else {
                "ригеля и верхней части колонны"
            };
            let ratios = [("m", "нижней и верхней частей колонны"), ("n", truss)];
            let ratios = ratios.into_iter().zip(1..).take(1 + usize::from(self.is_rigid));
            for ((name, words), part) in ratios.skip(usize::from(self.is_constant)) {
                let (first, detail) = (format!("{name}_0"), format!("{words}, принятое в расчёте рамы"));
                let assumed = trace.eval(
                    label(&first).symbol(&first).detail(&detail),
                    &AGREED_RATIO,
                    [pass.inertias[part], pass.inertias[0]],
                )?;
                let actual = trace.eval(
                    label(name).symbol(name).detail("по подобранным сечениям"),
                    &AGREED_RATIO,
                    [inertias[part], inertias[0]],
                )?;
                trace.require(label(&format!("{name}_agrees")).detail(words), &AGREED_STIFFNESS, [actual, assumed])?;
            }
            Ok(())
        })
    }
}

/// Records the utilisations that the upper and the lower part have in the frame with its real stiffnesses and axes.
pub fn report_recheck(trace: &mut Trace, utilisations: [f64; 2], is_constant: bool) -> Result<()> {
    let whole = [("agreement/column", "Колонна в раме с фактическими жёсткостями")];
    let parts = [
        ("agreement/upper_column", "Верхняя часть колонны в раме с фактическими жёсткостями"),
        ("agreement/lower_column", "Нижняя часть колонны в раме с фактическими жёсткостями"),
    ];
    trace.remark("building_recheck", || {
        vec![
            ("upper", Cell::Ratio(utilisations[0])),
            ("lower", Cell::Ratio(utilisations[1])),
            ("constant", is_constant.into()),
        ]
    });
    let parts: &[_] = if is_constant { &whole } else { &parts };
    parts.iter().copied().zip(utilisations).try_for_each(|((name, governing), utilisation)| {
        let outcome =
            Outcome { value: (), utilisation, governing, source: Source::of("повторный расчёт") };
        trace.folded(true, |trace| trace.verdict(name, &outcome))
    })
}
