//! The butt welds of the upper part's flanges: the inner one to the rib of the traverse, which repeats its section,
//! and the outer one to the outer wall of the lower part.

use super::super::rows::Rows;
use super::{Step, Wall};
use crate::calc::{Ground, Result, Trace, Val, formulas, label};
use crate::design::input::{Fields, Key, Shape};
use crate::design::{select, welded};
use crate::norms::welds;

const BUTT: Ground = Ground::sp("14.1.14", "").snip_as_textbook();

formulas! {
    STEP_STRESS_SUM: "Напряжение", "σ = abs(N/A + M/W)", "N кН, A см², M кН·см, W см³ -> кН/см²", Ground::MECHANICS;
    STEP_STRESS_DIFFERENCE: "Напряжение", "σ = abs(N/A - M/W)", "N кН, A см², M кН·см, W см³ -> кН/см²", Ground::MECHANICS;
    STEP_BUTT_NARROWING: "Отношение площади полки к площади шва",
        "k = b_f*t_f/(min(b_f, b)*min(t_f, t))", "b_f мм, t_f мм, b мм, t мм", Ground::GEOMETRY;
    STEP_BUTT: "Прочность стыкового шва", "σ/(R_wy*γ_c) <= 1", "σ кН/см², R_wy кН/см², γ_c", BUTT;
    STEP_NARROW_BUTT: "Прочность стыкового шва", "k*σ/(R_wy*γ_c) <= 1", "k, σ кН/см², R_wy кН/см², γ_c", BUTT;
}

pub const INSPECTION: Key = Key::new("inspection", "Физический контроль стыковых швов", Shape::Flag)
    .or("auto")
    .about("по умолчанию назначается, если без него швы не проходят");
pub const OUTER_INSERT: Key = Key::new("outer_insert", "Вставка под наружной полкой надкрановой части", Shape::Flag)
    .or("auto")
    .about("по умолчанию ставится, если без неё шов не проходит");

pub(super) struct Pins {
    inspection: Vec<bool>,
    insert: Vec<bool>,
}

impl Pins {
    /// By the guide the outer flange runs down along the traverse, as the inner one does.
    pub fn read(trace: &mut Trace, fields: &Fields, is_guide: bool) -> Result<Self> {
        let mut options = |key: &Key, free: &[bool]| match fields.is_set(key) {
            true => fields.flag(trace, key, false).map(|flag| vec![flag]),
            false => Ok(free.to_vec()),
        };
        Ok(Self {
            inspection: options(&INSPECTION, &[false, true])?,
            insert: options(&OUTER_INSERT, if is_guide { &[true] } else { &[false, true] })?,
        })
    }
}

/// One flange under one sign of stress.
struct Case {
    name: &'static str,
    is_outer: bool,
    is_tension: bool,
    /// The stress, in the accusative.
    what: &'static str,
    title: &'static str,
}

static CASES: [Case; 4] = [
    Case {
        name: "inner_compression",
        is_outer: false,
        is_tension: false,
        what: "сжатие внутренней полки",
        title: "Прочность стыкового шва внутренней полки при сжатии",
    },
    Case {
        name: "inner_tension",
        is_outer: false,
        is_tension: true,
        what: "растяжение внутренней полки",
        title: "Прочность стыкового шва внутренней полки при растяжении",
    },
    Case {
        name: "outer_compression",
        is_outer: true,
        is_tension: false,
        what: "сжатие наружной полки",
        title: "Прочность стыкового шва наружной полки при сжатии",
    },
    Case {
        name: "outer_tension",
        is_outer: true,
        is_tension: true,
        what: "растяжение наружной полки",
        title: "Прочность стыкового шва наружной полки при растяжении",
    },
];

impl Step {
    /// Checks the welds, and returns the outer wall at the traverse with whether it is an insert.
    pub(super) fn splice(&self, trace: &mut Trace, rows: &Rows, pins: &Pins, outer: Wall) -> Result<(Wall, bool)> {
        let area = self.upper.area(trace)?;
        let modulus = trace.eval("Wx", &welded::WELDED_MODULUS, [self.upper.inertia, self.upper.depth])?;
        let mut stresses = Vec::new();
        for (case, index) in CASES.iter().zip(["1", "2", "3", "4"]) {
            let [side, sign] = [!case.is_outer, case.is_tension].map(|is_plus| if is_plus { 1.0 } else { -1.0 });
            let (place, stress) =
                rows.greatest(|[n, m, _]| sign * (n / area.value() + side * 100.0 * m / modulus.value()));
            if stress > 0.0 {
                let formula = if case.is_outer { &STEP_STRESS_DIFFERENCE } else { &STEP_STRESS_SUM };
                let stress = trace.scope(case.name, |trace| {
                    let [n, m, _] = rows.record(trace, place, case.what)?;
                    trace.eval(label("sigma").index(index).title("Напряжение в полке"), formula, [n, area, m, modulus])
                })?;
                stresses.push((case, stress));
            }
        }
        let ways = pins.insert.iter().flat_map(|insert| pins.inspection.iter().map(move |is| (*insert, *is)));
        select::settle(trace, ways, |trace, (has_insert, is_inspected)| {
            trace.pin(INSPECTION.name, || vec![is_inspected.to_string()]);
            trace.pin(OUTER_INSERT.name, || vec![has_insert.to_string()]);
            trace.remark("step_splice_method", || {
                vec![
                    ("insert", has_insert.into()),
                    ("inspected", is_inspected.into()),
                    ("solid", self.lower_web.is_some().into()),
                ]
            });
            self.butt_welds(trace, &stresses, (!has_insert).then_some(outer), is_inspected)?;
            let [width, thickness] = self.upper.flange;
            let insert = Wall {
                width: super::super::greatest(width, [outer.width]),
                thickness: super::super::greatest(thickness, [outer.thickness]),
                steel: *self.upper_steel.weaker(&outer.steel),
            };
            Ok((if has_insert { insert } else { outer }, has_insert))
        })
    }

    /// `outer` is the wall that the outer flange is welded to, unless an insert as strong as the flange replaces it.
    fn butt_welds(
        &self,
        trace: &mut Trace,
        stresses: &[(&Case, Val)],
        outer: Option<Wall>,
        is_inspected: bool,
    ) -> Result<()> {
        let ([width, thickness], gamma_c) = (self.upper.flange, self.basis.gamma_c);
        let narrowing = outer
            .filter(|wall| wall.width.mm() < width.mm() || wall.thickness.mm() < thickness.mm())
            .map(|wall| trace.eval("narrowing", &STEP_BUTT_NARROWING, [width, thickness, wall.width, wall.thickness]))
            .transpose()?;
        let weaker = outer.map(|wall| wall.steel.ry).filter(|ry| ry.value() < self.upper_steel.ry.value());
        stresses.iter().try_for_each(|(case, stress)| {
            let (narrowing, weaker) = (narrowing.filter(|_| case.is_outer), weaker.filter(|_| case.is_outer));
            let ry = weaker.unwrap_or(self.upper_steel.ry);
            // A structure has checked the column itself, which may count on yielding or on a higher γc.
            let is_equal = self.basis.is_part && is_inspected && narrowing.is_none() && weaker.is_none();
            trace.scope(case.name, |trace| {
                if is_equal {
                    let reason = "шов с полным проваром и физическим контролем равнопрочен полке";
                    return trace.exempt("butt", case.title, reason, &Ground::sp("14.1.14", "").snip_as_2011());
                }
                let is_reduced = case.is_tension && !is_inspected;
                let strength = if is_reduced { trace.eval("Rwy", &welds::BUTT_STRENGTH, [ry])? } else { ry };
                let name = label("butt").title(case.title);
                match narrowing {
                    Some(factor) => trace.check(name, &STEP_NARROW_BUTT, [factor, *stress, strength, gamma_c]),
                    None => trace.check(name, &STEP_BUTT, [*stress, strength, gamma_c]),
                }
                .map(drop)
            })
        })
    }
}
