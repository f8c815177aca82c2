//! The bars that have sections, checked as members under every combination.

use std::collections::BTreeSet;

use super::doubts;
use super::keys::CASES;
use super::model::Model;
use super::results::{Answer, DISTANCE};
use crate::calc::{Cell, Ground, Product, Result, Term, Trace, Val, formulas, label, number};
use crate::design::combinations::Cases;
use crate::design::combinations::table::COMBINED;
use crate::design::input::{Fields, Given};
use crate::design::member::framed;
use crate::design::member::keys::{AXIAL_ONLY, BRACING, LENGTH, LENGTH_X, LENGTH_Y, ROLE, SECTION};
use crate::statics::combination::{Combination, Weight};
use crate::statics::frame::{BarLoad, Section};

formulas! {
    BUCKLING_LENGTH: "Расчётная длина в плоскости рамы", "l_ef.x = max(l, π*sqrt(EI/(k*N)))", "l м, EI кН·м², k, N кН -> м", Ground::MECHANICS;
    FREE_END_LENGTH: "Расчётная длина консоли из плоскости рамы", "l_ef.y = 2*l", "l м -> м", Ground::MECHANICS;
    FRAME_STABILITY: "Устойчивость рамы в целом", "1.3/k <= 1", "k", Ground::as_2011("4.3.2", "");
    TURNED_MOMENT: "Момент, сжимающий верхнюю полку", "M_x = -M", "M кН·м -> кН·м", Ground::MECHANICS;
}

const MOST_COMBINATIONS: usize = 10_000;
/// Of combinations times bars.
const MOST_WORK: usize = 1_000_000;
/// The sine of the greatest kink that still leaves two bars one straight run.
const STRAIGHT: f64 = 0.02;

/// A level bar is a beam if M/N is over this share of its length.
const BEAM_ARM: f64 = 0.2;

/// The forces that one combination gives at one section.
struct Row {
    combination: usize,
    /// Where N is taken, and where Q and M are.
    sections: [Section; 2],
    forces: [f64; 3],
}

struct Checking<'a> {
    model: &'a Model<'a>,
    cases: &'a Cases<'a>,
    answers: &'a [Answer<'a>],
    combinations: Vec<Combination>,
    meeting: Vec<Vec<usize>>,
}

/// A bar that is ready for its own chapter.
struct Governed {
    bar: usize,
    keys: Fields,
    forces: [Val; 3],
    tried: framed::Tried,
}

impl Checking<'_> {
    /// The rows of a bar: its ends, the edges of its loads, and the peaks of M, under each combination. A bar buckles
    /// as a whole, so the greatest compression of a combination accompanies the moments of all its sections.
    fn rows(&self, bar: usize) -> Vec<Row> {
        let loads: Vec<BarLoad> = self.answers.iter().flat_map(|answer| answer.loads[bar].iter().copied()).collect();
        let breaks = self.model.frame.axis(bar).breaks(&loads);
        let of_cases = |section: Section| {
            self.answers.iter().map(|answer| answer.forces(self.model, bar, section)).collect::<Vec<_>>()
        };
        let known: Vec<Vec<[f64; 3]>> = breaks.iter().copied().map(of_cases).collect();
        let mut rows = Vec::new();
        for (place, combination) in self.combinations.iter().enumerate() {
            let total =
                |forces: &Vec<[f64; 3]>| [0, 1, 2].map(|kind| self.cases.total(combination, |case| forces[case][kind]));
            let mut cuts: Vec<(Section, [f64; 3])> = breaks.iter().copied().zip(known.iter().map(total)).collect();
            let peak = |pair: &[(Section, [f64; 3])]| {
                let ([from, to], [first, second]) = ([pair[0].0.at, pair[1].0.at], [pair[0].1[1], pair[1].1[1]]);
                let section = Section { at: from + (to - from) * first / (first - second), is_past: false };
                (from < to && first * second < 0.0).then(|| (section, total(&of_cases(section))))
            };
            cuts.extend(cuts.windows(2).filter_map(peak).collect::<Vec<_>>());
            let pressed = cuts.iter().copied().reduce(|most, next| if next.1[0] < most.1[0] { next } else { most });
            for (section, [axial, shear, moment]) in cuts {
                let own = (axial > 0.0 || pressed.is_none_or(|(_, most)| most[0] >= 0.0)).then_some((section, axial));
                let most = pressed
                    .filter(|(_, most)| most[0] < 0.0)
                    .map(|(at, most)| (if most[0] == axial { section } else { at }, most[0]));
                let row = |(at, axial): (Section, f64)| Row {
                    combination: place,
                    sections: [at, section],
                    forces: [axial, shear, moment],
                };
                rows.extend(own.into_iter().chain(most).map(row));
            }
        }
        rows
    }

    /// Whether a support can be reached from a node without passing along `run`.
    fn reaches_support(&self, node: usize, run: &[usize]) -> bool {
        let (frame, mut seen, mut next) = (&self.model.frame, BTreeSet::from([node]), vec![node]);
        while let Some(node) = next.pop() {
            if frame.nodes[node].held.contains(&true) {
                return true;
            }
            let others = self.meeting[node].iter().filter(|bar| !run.contains(bar));
            next.extend(others.flat_map(|bar| frame.bars[*bar].nodes).filter(|node| seen.insert(*node)));
        }
        false
    }

    /// The bars that lie in one line with this one between supports or joints, and whether that run has a free end.
    fn run(&self, bar: usize) -> (Vec<usize>, bool) {
        let (frame, mut run, mut is_free) = (&self.model.frame, vec![bar], false);
        let [cos, sin] = frame.axis(bar).direction;
        for mut node in frame.bars[bar].nodes {
            while !frame.nodes[node].held.contains(&true) {
                let continues = |other: &&usize| {
                    let [x, y] = frame.axis(**other).direction;
                    self.meeting[node].len() == 2 && !run.contains(other) && (x * sin - y * cos).abs() < STRAIGHT
                };
                let Some(&next) = self.meeting[node].iter().find(continues) else {
                    is_free |= !self.reaches_support(node, &run);
                    break;
                };
                run.push(next);
                node = frame.bars[next].nodes.into_iter().sum::<usize>() - node;
            }
        }
        run.sort_unstable();
        (run, is_free)
    }

    /// The keys of a bar with the lengths that the user left out. `buckling` is the critical factor and the bar's force.
    fn with_lengths(
        &self,
        trace: &mut Trace,
        bar: usize,
        keys: &Fields,
        buckling: Option<(Val, f64)>,
    ) -> Result<Fields> {
        let rod = &self.model.rods[bar];
        let mut keys = keys.clone();
        if let (Some((factor, force)), Some(bending)) = (buckling, rod.stiffness[0]) {
            let term = Term::new("Наибольшее сжатие стержня по всем сочетаниям", "N_max", "кН");
            let force = trace.folded(true, |trace| trace.solved("N_max", &term, force, &[factor]))?;
            keys =
                keys.with(&LENGTH_X, trace.eval("length_x", &BUCKLING_LENGTH, [rod.length, bending, factor, force])?);
        }
        if !keys.has(&LENGTH_Y) {
            let (run, is_free) = self.run(bar);
            let terms: Vec<Product> = run.iter().map(|bar| Product::of([self.model.rods[*bar].length])).collect();
            let term = Term::new("Длина прямого участка между опорами или узлами сопряжения", "L", "м");
            let mut length =
                if run.len() > 1 { trace.products("run", &term, &terms, &Ground::GEOMETRY)? } else { rod.length };
            if is_free {
                length = trace.eval("length_y", &FREE_END_LENGTH, [length])?;
                keys = keys.with(&BRACING, Given::Choice("cantilever"));
            }
            keys = keys.with(&LENGTH_Y, length);
        }
        Ok(keys.with(&LENGTH, rod.length))
    }

    /// Finds the governing row of a bar, and derives its forces from those of the cases.
    fn govern(&self, trace: &mut Trace, bar: usize, mut keys: Fields, mut rows: Vec<Row>) -> Result<Governed> {
        let [cos, sin] = self.model.frame.axis(bar).direction;
        let [axial, _, moment] =
            [0, 1, 2].map(|kind| rows.iter().map(|row| row.forces[kind].abs()).fold(0.0, f64::max));
        if cos.abs() > sin.abs() && moment > BEAM_ARM * self.model.rods[bar].length.m() * axial {
            keys = keys.with(&ROLE, Given::Choice("beam"));
        }
        if keys.is_true(&AXIAL_ONLY) && moment > 0.0 {
            if self.answers.iter().any(|answer| !answer.loads[bar].is_empty()) {
                let hint = "уберите ключ или перенесите нагрузку стержня в его узлы";
                return Err(keys.refusal(&AXIAL_ONLY, "изгиб от нагрузки на сам стержень отбросить нельзя", hint));
            }
            let (name, moment) = (self.model.bars.all[bar], number::russian(moment));
            trace.warn(|| format!("в стержне {name} по ключу axial_only не учтён момент до {moment} кН·м"));
        }
        // A member's positive moment compresses its top flange, whichever way the bar is drawn.
        let is_turned = cos < -1e-9;
        let order = |one: &Row, other: &Row| one.forces.partial_cmp(&other.forces).unwrap_or(std::cmp::Ordering::Equal);
        rows.sort_by(|one, other| other.forces[2].abs().total_cmp(&one.forces[2].abs()).then(order(one, other)));
        rows.dedup_by(|next, last| next.forces == last.forces);
        let turned = |row: &Row| [row.forces[0], row.forces[1], if is_turned { -row.forces[2] } else { row.forces[2] }];
        let (place, tried) =
            framed::governing(trace, &keys, rows.iter().map(turned)).map_err(|error| keys.blame(&SECTION, error))?;
        let row = &rows[place];
        let combination = &self.combinations[row.combination];

        let mut of_cases = vec![None; self.answers.len()];
        let distances = trace.folded(true, |trace| {
            for ((case, _), _) in combination {
                let answer = &self.answers[*case];
                let [axial, shear, moment] = [0, 1, 2].map(|kind| {
                    let value = answer.forces(self.model, bar, row.sections[kind.min(1)])[kind];
                    answer.record_force(trace, &format!("cases/{}/{}", answer.name, COMBINED[kind].0), kind, value)
                });
                of_cases[*case] = Some([axial?, shear?, moment?]);
            }
            let because = [self.model.rods[bar].length];
            let apart = (row.sections[0] != row.sections[1])
                .then(|| trace.solved(label("s_N").index("N"), &DISTANCE, row.sections[0].at, &because));
            Ok([Some(trace.solved("s", &DISTANCE, row.sections[1].at, &because)?), apart.transpose()?])
        })?;
        trace.remark("frame_governing", || {
            vec![
                ("cases", self.cases.written(combination).into()),
                ("place", distances[0].into()),
                ("apart", distances[1].into()),
            ]
        });
        let fallback = self.model.rods[bar].length;
        let [moment, axial, shear] = [2, 0, 1].map(|kind| {
            let ((name, term), of_case) =
                (&COMBINED[kind], |case: usize| of_cases[case].map_or(fallback, |forces| forces[kind]));
            trace.folded(row.forces[kind] == 0.0, |trace| self.cases.combine(trace, *name, term, combination, of_case))
        });
        let moment =
            if is_turned && row.forces[2] != 0.0 { trace.eval("Mx", &TURNED_MOMENT, [moment?]) } else { moment };
        Ok(Governed { bar, keys, forces: [axial?, shear?, moment?], tried })
    }
}

/// Every combination, with the dead loads whole and with any of them reduced.
fn combinations(fields: &Fields, cases: &Cases, bars: usize) -> Result<Vec<Combination>> {
    let most = MOST_COMBINATIONS.min(MOST_WORK / bars);
    let refusal = || {
        let hint = "задайте загружениям kind, объедините взаимоисключающие в group или сложите действующие вместе";
        fields.refusal(&CASES, format!("для проверки стержней нужно перебрать больше {most} сочетаний"), hint)
    };
    let mut all = cases.rules.all(Weight::Whole, most).ok_or_else(refusal)?;
    for dead in cases.dead().filter(|_| cases.relief().is_some()) {
        if all.len() > most {
            return Err(refusal());
        }
        let reduced = |parts: &Combination| {
            parts
                .iter()
                .map(|(part, weight)| (*part, if part.0 == dead { Weight::Relieving } else { *weight }))
                .collect()
        };
        all.extend(all.iter().map(reduced).collect::<Vec<Combination>>());
    }
    all.retain(|parts| parts.iter().any(|(_, weight)| *weight != Weight::Relieving));
    Ok(all)
}

/// Checks each bar that has a section, as an element of its own.
pub fn check(
    trace: &mut Trace,
    fields: &Fields,
    model: &Model,
    cases: &Cases,
    answers: &[Answer],
    grounds: &[Val],
) -> Result<()> {
    let combinations = combinations(fields, cases, model.rods.len())?;
    let checking = Checking { model, cases, answers, combinations, meeting: model.meeting() };
    let compression = |bar: usize| checking.rows(bar).iter().map(|row| -row.forces[0]).fold(0.0, f64::max);
    let compressions: Vec<f64> = (0..model.rods.len()).map(compression).collect();
    let members = || model.rods.iter().enumerate().filter_map(|(bar, rod)| Some((bar, rod.member.as_ref()?)));
    let needs_length = |bar: usize, keys: &Fields| {
        compressions[bar] > 0.0 && model.frame.bars[bar].hinges != [true; 2] && !keys.has(&LENGTH_X)
    };
    let term = Term::new("Критический множитель сжимающих сил рамы", "k_cr", "");
    let factor = compressions
        .iter()
        .any(|force| *force > 0.0)
        .then(|| model.frame.critical_factor(&compressions))
        .flatten()
        .map(|factor| trace.folded(true, |trace| trace.solved("critical_factor", &term, factor, grounds)))
        .transpose()?;
    doubts::of_members(trace, model, &compressions, factor);
    trace.heading("frame_members");
    trace.remark("frame_checking", || {
        let count = number::russian(checking.combinations.len() as f64);
        vec![("count", count.into()), ("relieved", cases.relief().is_some().into()), ("factor", Cell::from(factor))]
    });
    if let Some(factor) = factor {
        trace.check("frame_stability", &FRAME_STABILITY, [factor])?;
    }
    let mut governed = Vec::new();
    for (bar, keys) in members() {
        let name = model.bars.all[bar];
        trace.remark("frame_member", || vec![("name", name.into())]);
        governed.push(trace.scope(&format!("governing/{name}"), |trace| {
            let buckling = factor.filter(|_| needs_length(bar, keys)).map(|factor| (factor, compressions[bar]));
            let keys = checking.with_lengths(trace, bar, keys, buckling)?;
            checking.govern(trace, bar, keys, checking.rows(bar))
        })?);
    }
    governed.iter().try_for_each(|Governed { bar, keys, forces, tried }| {
        let name = model.bars.all[*bar];
        let derive = |trace: &mut Trace| Ok(((), framed::derive(trace, keys, *forces, tried)?));
        trace.element(name, "member", &format!("Стержень {name}"), derive).map_err(|error| keys.blame(&SECTION, error))
    })
}
