//! The forces in the design sections of the left column, and the combinations that each part must carry.

use super::loads::Loads;
use super::scheme::{CRANE_CASES, DEAD_CASE, GIRDER_BAR, SNOW_CASE};
use crate::calc::unit::Unit;
use crate::calc::{Cell, Error, Ground, Product, Quantity, Result, Source, Term, Trace, Val, formulas, label};
use crate::design::combinations::Cases;
use crate::design::combinations::table::{self, M, N, Q, Section};
use crate::design::frame::results::FORCES;
use crate::design::frame::{self, Analysis};
use crate::design::input::{Fields, Given, Key};
use crate::design::loadings::NAME;
use crate::design::truss;
use crate::statics::combination::{Combination, Weight};

formulas! {
    BUILDING_STUB_SHEAR: "Поперечная сила в колонне между поясами фермы", "Q = M/h_0", "M кН·м, h_0 м -> кН", Ground::MECHANICS;
}

/// Places among the sections.
pub const TOP: usize = 0;
pub const BRAKE: usize = 1;
pub const ABOVE_STEP: usize = 2;
pub const BELOW_STEP: usize = 3;
pub const BASE: usize = 4;
const TRUSS_ENDS: [usize; 2] = [5, 6];

/// The name of each section, its letter in subscripts, its bar, and whether it is at the bar's end.
const SECTIONS: [(&str, &str, usize, bool); 7] = [
    ("1-1", "1", 2, true),
    ("т-т", "т", 2, false),
    ("2-2", "2", 1, false),
    ("3-3", "3", 0, true),
    ("4-4", "4", 0, false),
    ("л-л", "л", GIRDER_BAR, false),
    ("п-п", "п", GIRDER_BAR, true),
];
const SCOPES: [&str; 7] = ["1-1", "brake", "2-2", "3-3", "4-4", "truss_left", "truss_right"];
/// Well over the number of combinations of the eight cases.
const MOST_COMBINATIONS: usize = 1000;

pub struct Forces<'a> {
    cases: Cases<'a>,
    sections: Vec<Section>,
    /// Every combination, and the extremes with the dead load reduced.
    pub design: Vec<Combination>,
    /// Every combination with the dead load reduced.
    pub relieved: Vec<Combination>,
}

impl<'a> Forces<'a> {
    /// Records the forces of each case in each section, and the table of their combinations.
    pub fn find(trace: &mut Trace, fields: &Fields, analysis: Analysis<'a>, has_brackets: bool) -> Result<Self> {
        let Analysis { model, mut cases, answers, .. } = analysis;
        let mut sections = Vec::new();
        for (place, (name, index, bar, is_end)) in SECTIONS.into_iter().enumerate() {
            let (path, cut) =
                (format!("sections/{}", SCOPES[place]), model.frame.axis(bar).ends()[usize::from(is_end)]);
            let solved =
                frame::sections::forces(trace, &model, &answers, (bar, ["start", "end"][usize::from(is_end)]), cut)?;
            let of_case = |(forces, case): (&[Val; 3], &&str)| {
                let (index, detail) = (format!("{index}.{case}"), format!("в сечении {name} от загружения {case}"));
                let [axial, shear, moment] = [N, Q, M].map(|kind| {
                    let (step, origin) = (format!("{path}/{case}/{}", FORCES[kind].symbol), forces[kind]);
                    let named = label(&step).index(&index).detail(&detail);
                    trace.folded(true, |trace| {
                        trace.input(named, &FORCES[kind], origin.value(), Source::PASSED, Some(origin))
                    })
                });
                Ok([axial?, shear?, moment?])
            };
            let forces = solved.iter().zip(&cases.names.all).map(of_case).collect::<Result<_>>()?;
            sections.push(Section { path, name: name.to_owned(), forces, is_anchored: place == BASE });
        }
        trace.heading("combination_table");
        cases.state_rules(trace, fields, true)?;
        trace.remark("building_sections", || {
            let all: Vec<Val> = sections.iter().flat_map(|section| section.forces.concat()).collect();
            vec![("explained", Cell::from(&all[..])), ("constant", has_brackets.into())]
        });
        trace.table("case_forces", || table::by_case(&cases, &sections));
        if trace.is_recording() {
            table::tabulate(trace, &cases, &[TOP, ABOVE_STEP, BELOW_STEP, BASE].map(|place| sections[place].clone()))?;
        }
        let all =
            |dead| cases.rules.all(dead, MOST_COMBINATIONS).ok_or_else(|| Error::internal("слишком много сочетаний"));
        let (design, relieved) = (all(Weight::Whole)?, all(Weight::Relieving)?);
        let mut forces = Self { cases, sections, design, relieved };
        for (section, sign) in (TOP..=BASE).flat_map(|section| [(section, -1.0), (section, 1.0)]) {
            let found = forces.cases.worst(Weight::Relieving, |case| sign * forces.force(section, M, case).value());
            forces.design.extend(found.map(|(found, _)| found).filter(|found| !forces.design.contains(found)));
        }
        Ok(forces)
    }

    fn force(&self, section: usize, kind: usize, case: usize) -> Val {
        self.sections[section].forces[case][kind]
    }

    pub fn combined(&self, combination: &Combination, section: usize, kind: usize) -> Given {
        Given::Combined(self.terms(combination, section, kind))
    }

    fn terms(&self, combination: &Combination, section: usize, kind: usize) -> Vec<Product> {
        self.cases.terms(combination, |case| Some(self.force(section, kind, case)))
    }

    /// Records, for each case, the shear in the column between the chords of a rigidly joined truss of this depth.
    pub fn stub_shears(&self, trace: &mut Trace, depth: Val) -> Result<Vec<Val>> {
        trace.heading("building_stub");
        trace.say("building_stub_method");
        let mut shears = Vec::new();
        for (case, name) in self.cases.names.all.iter().enumerate() {
            let (step, index, detail) =
                (format!("stub/{name}/Q"), format!("ф.{name}"), format!("от загружения {name}"));
            let (named, operands) =
                (label(&step).index(&index).detail(&detail), [self.force(TRUSS_ENDS[0], M, case), depth]);
            shears.push(trace.folded(case != DEAD_CASE, |trace| trace.eval(named, &BUILDING_STUB_SHEAR, operands))?);
        }
        trace.table("building_stub_shears", || {
            shears
                .iter()
                .zip(&self.cases.names.all)
                .map(|(shear, name)| vec![(*name).into(), (*shear).into()])
                .collect()
        });
        Ok(shears)
    }

    /// The greatest shear of these sections, and of one more whose shear in each case is `other`.
    pub fn shear(&self, combination: &Combination, sections: &[usize], other: &[Val]) -> Given {
        let all = sections.iter().map(|section| self.terms(combination, *section, Q));
        let all = all.chain([self.cases.terms(combination, |case| other.get(case).copied())]);
        let size = |terms: &Vec<Product>| Product::total(terms).abs();
        Given::Combined(all.max_by(|one, other| size(one).total_cmp(&size(other))).unwrap_or_default())
    }

    /// What the crane girders put on the left step or bracket: their weight, and Dmax with the load on the brake sheet, or Dmin.
    pub fn on_step(&self, combination: &Combination, loads: &Loads) -> Given {
        let of_case = |case: usize| match case {
            DEAD_CASE => Some(loads.dead.girder),
            _ => CRANE_CASES.iter().position(|crane| *crane == case).map(|side| loads.crane.pressures[side]),
        };
        let walkway = self.cases.terms(combination, |case| loads.walkway.filter(|_| case == CRANE_CASES[0]));
        Given::Combined([self.cases.terms(combination, of_case), walkway].concat())
    }

    /// A row for each combination, with the keys that `fill` gives.
    pub fn rows<const K: usize>(
        &self,
        trace: &Trace,
        combinations: &[Combination],
        fill: impl Fn(&Combination) -> [(&'static Key, Given); K],
    ) -> Given {
        let row = |combination: &Combination| {
            let name = trace.is_recording().then(|| Given::Text(self.cases.written(combination)));
            fill(combination)
                .into_iter()
                .fold(Fields::default().with_some(&NAME, name), |row, (key, given)| row.with(key, given))
        };
        Given::List(combinations.iter().map(row).collect())
    }

    /// Records the greatest compression of a section.
    pub fn greatest_compression(&self, trace: &mut Trace, name: &str, term: &Term, section: usize) -> Result<Val> {
        let (combination, _) = self
            .cases
            .worst(Weight::Whole, |case| -self.force(section, N, case).value())
            .ok_or_else(|| Error::internal("нет сочетаний"))?;
        let terms: Vec<Product> =
            self.terms(&combination, section, N).into_iter().map(|term| term.negated(true)).collect();
        trace.products(name, term, &terms, &Ground::LOADS)
    }

    /// The combinations in which the frame does more to some bar or support of the truss than snow alone does, as the
    /// truss's `frame_forces`. `snow` is the load on it in кН/м.
    pub fn on_truss(&self, trace: &mut Trace, influences: &[truss::Influence], snow: f64) -> Option<Given> {
        let mut chosen: Vec<Combination> = Vec::new();
        for (bar, sign) in influences.iter().flat_map(|bar| [(bar, -1.0), (bar, 1.0)]) {
            let effect = |case: usize| {
                let [left, right] = TRUSS_ENDS.map(|end| self.force(end, M, case).value());
                let own = if case == SNOW_CASE { bar.line * snow } else { 0.0 };
                sign * (bar.moments[0] * left
                    + bar.moments[1] * right
                    + bar.thrust * self.force(TRUSS_ENDS[0], N, case).value()
                    + own)
            };
            let hinged = (sign * bar.line * snow).max(0.0);
            let found = self
                .cases
                .worst(Weight::Whole, effect)
                .filter(|(found, effect)| *effect > hinged * 1.001 && !chosen.contains(found));
            chosen.extend(found.map(|(found, _)| found));
        }
        if chosen.is_empty() {
            return None;
        }
        trace.heading("building_truss_forces");
        trace.table("building_truss_cases", || {
            let row = |(found, number): (&Combination, u32)| {
                vec![Cell::from(format!("М{number}")), self.cases.written(found).into()]
            };
            chosen.iter().zip(1..).map(row).collect()
        });
        let row = |combination: &Combination| {
            let snow = combination.iter().find(|((case, _), _)| *case == SNOW_CASE);
            let share = snow.and_then(|(_, weight)| self.cases.factor(*weight));
            Fields::default()
                .with(&truss::keys::LEFT_MOMENT, self.combined(combination, TRUSS_ENDS[0], M))
                .with(&truss::keys::RIGHT_MOMENT, self.combined(combination, TRUSS_ENDS[1], M))
                .with(&truss::keys::THRUST, self.combined(combination, TRUSS_ENDS[0], N))
                .with(
                    &truss::keys::SNOW_SHARE,
                    share.map_or(Given::Quantity(Quantity::new(f64::from(snow.is_some()), Unit::ONE)), Given::from),
                )
        };
        Some(Given::List(chosen.iter().map(row).collect()))
    }
}
