//! The table of design combinations: for each section, each extreme force with those that accompany it.

use super::Cases;
use crate::calc::{Cell, Kind, Result, Source, Term, Trace, Val};
use crate::statics::combination::{Combination, Group, Weight};

const N: usize = 0;
const Q: usize = 1;
const M: usize = 2;

/// In the order of a section's forces.
pub const COMBINED: [(&str, Term); 3] = [
    ("N", Term::new("Продольная сила в сочетании", "N", "кН")),
    ("Q", Term::new("Поперечная сила в сочетании", "Q", "кН")),
    ("M", Term::new("Изгибающий момент в сочетании", "M", "кН·м")),
];

#[derive(Clone)]
pub struct Section {
    /// The scope of its steps.
    pub path: String,
    pub name: String,
    /// N, Q and M of each case.
    pub forces: Vec<[Val; 3]>,
    pub is_anchored: bool,
}

/// The combination that one or more aims lead to.
struct Row {
    section: usize,
    group: (Group, Weight),
    /// The step name and the symbol of each aim. One whose extreme has the wrong sign has no symbol.
    aims: Vec<(&'static str, Option<&'static str>)>,
    combination: Combination,
}

fn rows_of(cases: &Cases, place: usize, section: &Section, (group, dead): (Group, Weight)) -> Vec<Row> {
    let force = |case: usize, kind: usize| section.forces[case][kind].value();
    let total = |combination: &Combination, kind: usize| cases.total(combination, |case| force(case, kind));
    let greatest = |found: Vec<Combination>, kind: usize| {
        found
            .into_iter()
            .reduce(|best, next| if total(&next, kind).abs() > total(&best, kind).abs() { next } else { best })
    };
    // Among equals, the one with the greatest accompanying force of either sign.
    let extreme = |kind: usize, sign: f64| {
        let other = if kind == M { N } else { M };
        let worst =
            |tie: f64| cases.rules.worst(group, dead, |case| [sign * force(case, kind), tie * force(case, other)]);
        let acts = section.forces.iter().any(|forces| forces[kind].value() != 0.0);
        greatest([-1.0, 1.0].into_iter().filter(|_| acts).filter_map(worst).collect(), other)
    };
    let both =
        |kind: usize| [-1.0, 1.0].into_iter().filter_map(|sign| extreme(kind, sign)).collect::<Vec<Combination>>();
    let mut axial = both(N);
    axial.sort_by(|one, other| total(other, N).abs().total_cmp(&total(one, N).abs()));
    let bending = |name: &'static str, symbol: &'static str, sign: f64| {
        extreme(M, sign).map(|found| (name, Some(symbol).filter(|_| sign * total(&found, M) > 0.0), found))
    };
    let is_full = dead == Weight::Whole;
    let aims = [
        bending("M_max", "+$M_max$", 1.0),
        bending("M_min", "−$M_max$", -1.0),
        axial.first().filter(|_| is_full).map(|found| ("N_max", Some("$N_max$"), found.clone())),
        axial.last().map(|found| ("N_min", Some("$N_min$"), found.clone())),
        greatest(both(Q), Q).map(|found| ("Q_max", Some("$Q_max$"), found)),
    ];
    let mut rows: Vec<Row> = Vec::new();
    for (name, symbol, combination) in aims.into_iter().flatten() {
        match rows.iter_mut().find(|row| row.combination == combination) {
            Some(row) => row.aims.push((name, symbol)),
            None => rows.push(Row { section: place, group: (group, dead), aims: vec![(name, symbol)], combination }),
        }
    }
    rows
}

impl Row {
    fn group_name(&self) -> &'static str {
        if self.group.0 == Group::First { "I" } else { "II" }
    }

    fn symbols(&self) -> Vec<&'static str> {
        self.aims.iter().filter_map(|(_, symbol)| *symbol).collect()
    }

    /// Records the forces under each of its aims, and returns those of the first. Only these may be derived.
    fn record(&self, trace: &mut Trace, cases: &Cases, section: &Section, is_derived: bool) -> Result<Vec<Val>> {
        let (mut first, written) = (Vec::new(), cases.written(&self.combination));
        let part = if self.group.1 == Weight::Relieving { "anchors/" } else { "" };
        for (aim, _) in &self.aims {
            let forces = trace.scope(&format!("{}/{part}{}/{aim}", section.path, self.group_name()), |trace| {
                let source = Source::of(trace.code().loads_document());
                trace.folded(true, |trace| {
                    trace.named("cases", Kind::Solved, "Загружения сочетания", &written, &written, source)
                })?;
                let force = |kind: usize| {
                    let ((name, term), of_case) = (&COMBINED[kind], |case: usize| section.forces[case][kind]);
                    let is_zero = self.combination.iter().all(|((case, _), _)| of_case(*case).value() == 0.0);
                    trace.folded(!is_derived || is_zero || !first.is_empty(), |trace| {
                        cases.combine(trace, *name, term, &self.combination, of_case)
                    })
                };
                [M, N, Q].into_iter().map(force).collect::<Result<Vec<Val>>>()
            })?;
            if first.is_empty() {
                first = forces;
            }
        }
        Ok(first)
    }
}

/// M, N and Q of each case in each section.
pub fn by_case(cases: &Cases, sections: &[Section]) -> Vec<Vec<Cell>> {
    let rows = sections.iter().flat_map(|section| {
        section.forces.iter().zip(&cases.names.all).map(|(forces, case)| {
            let figures =
                [M, N, Q].map(|kind| if forces[kind].value() == 0.0 { Cell::Empty } else { forces[kind].figure() });
            [&[section.name.as_str().into(), (*case).into()][..], &figures].concat()
        })
    });
    rows.collect()
}

/// Records the extremes of every section, derives the one with the greatest moment, and tabulates them all.
pub fn tabulate(trace: &mut Trace, cases: &Cases, sections: &[Section]) -> Result<()> {
    let mut rows = Vec::new();
    for (place, section) in sections.iter().enumerate() {
        let relieved = (section.is_anchored && cases.relief().is_some()).then_some(Weight::Relieving);
        let groups =
            [Weight::Whole].into_iter().chain(relieved).flat_map(|dead| [(Group::First, dead), (Group::Second, dead)]);
        rows.extend(groups.flat_map(|group| rows_of(cases, place, section, group)));
    }
    let size = |row: &Row| {
        [M, N].map(|kind| cases.total(&row.combination, |case| sections[row.section].forces[case][kind].value()).abs())
    };
    let sample = (0..rows.len())
        .filter(|place| rows[*place].combination.len() > 1)
        .reduce(|best, next| if size(&rows[next]) > size(&rows[best]) { next } else { best });
    let mut tables = [Vec::new(), Vec::new()];
    for (place, row) in rows.iter().enumerate() {
        let (section, written) = (&sections[row.section], cases.written(&row.combination));
        if sample == Some(place) {
            trace.remark("combination_sample", || {
                vec![("section", section.name.as_str().into()), ("cases", written.as_str().into())]
            });
        }
        let forces = row.record(trace, cases, section, sample == Some(place))?;
        let acts = |kind: usize| section.forces.iter().any(|forces| forces[kind].value() != 0.0);
        let figures =
            forces.iter().zip([M, N, Q]).map(|(val, kind)| if acts(kind) { val.figure() } else { Cell::Empty });
        let has_groups = rows.iter().any(|row| row.group.0 == Group::Second);
        let words = [
            section.name.as_str().into(),
            has_groups.then(|| row.group_name()).into(),
            Cell::Symbols(row.symbols().join(", ")),
            written.into(),
        ];
        if !row.symbols().is_empty() {
            tables[usize::from(row.group.1 == Weight::Relieving)].push(words.into_iter().chain(figures).collect());
        }
    }
    for (key, rows) in
        ["combinations", "anchor_combinations"].into_iter().zip(tables).filter(|(_, rows)| !rows.is_empty())
    {
        trace.table(key, || rows);
    }
    Ok(())
}
