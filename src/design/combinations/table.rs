//! The table of design combinations: for each section, each extreme force with those that accompany it.

use super::Cases;
use crate::calc::{Cell, Kind, Result, Source, Term, Trace, Val, number};
use crate::statics::combination::{Combination, Group, Weight};

/// Places among the forces of a section.
pub const N: usize = 0;
pub const Q: usize = 1;
pub const M: usize = 2;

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
    // Equals with the least and with the greatest accompanying force; that of greater size comes first.
    let extremes = |kind: usize, sign: f64| {
        let other = if kind == M { N } else { M };
        let worst = |tie: f64| {
            let mut found =
                cases.rules.worst(group, dead, |case| [sign * force(case, kind), tie * force(case, other)])?;
            // A dead load that pulls the anchors does not relieve them.
            for (_, weight) in
                found.iter_mut().filter(|((case, _), weight)| *weight == Weight::Relieving && force(*case, N) > 0.0)
            {
                *weight = Weight::Whole;
            }
            Some(found)
        };
        let acts = section.forces.iter().any(|forces| forces[kind].value() != 0.0);
        let mut found: Vec<Combination> = [-1.0, 1.0].into_iter().filter(|_| acts).filter_map(worst).collect();
        found.sort_by(|one, next| total(next, other).abs().total_cmp(&total(one, other).abs()));
        found
    };
    // The extremes of both signs, that of greater size first.
    let both = |kind: usize| {
        let mut found = [-1.0, 1.0].map(|sign| extremes(kind, sign));
        let size = |equals: &Vec<Combination>| equals.first().map_or(0.0, |first| total(first, kind).abs());
        found.sort_by(|one, next| size(next).total_cmp(&size(one)));
        found
    };
    let bending = |name: &'static str, symbol: &'static str, sign: f64| {
        let found = extremes(M, sign).into_iter().next()?;
        Some((name, Some(symbol).filter(|_| sign * total(&found, M) > 0.0), found))
    };
    // A column whose sides differ needs the extreme N with a moment of either sign.
    let axial = |names: [&'static str; 2], symbol: &'static str, equals: Vec<Combination>| {
        let is_opposite = matches!(&equals[..], [one, other] if total(one, M) * total(other, M) < 0.0);
        names
            .into_iter()
            .zip(equals)
            .take(1 + usize::from(is_opposite))
            .map(move |(name, found)| (name, Some(symbol), found))
    };
    let ([most, least], [shear, _]) = (both(N), both(Q));
    let aims = [bending("M_max", "+$M_max$", 1.0), bending("M_min", "−$M_max$", -1.0)]
        .into_iter()
        .flatten()
        .chain(axial(["N_max", "N_max_opposite"], "$N_max$", most).filter(|_| dead == Weight::Whole))
        .chain(axial(["N_min", "N_min_opposite"], "$N_min$", least))
        .chain(shear.into_iter().take(1).map(|found| ("Q_max", Some("$Q_max$"), found)));
    let mut rows: Vec<Row> = Vec::new();
    for (name, symbol, combination) in aims {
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
    let sums = (0..rows.len()).filter(|place| rows[*place].combination.len() > 1);
    let sample = number::greatest(sums, |place| size(&rows[*place]));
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
