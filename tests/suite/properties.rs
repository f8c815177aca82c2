//! Seeded properties of every element. Each calculation is also replayed from its printed text.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};

use crate::support::{CODES, Run, project, run, try_text};

const CATALOGS: [(&str, &str); 4] = [
    ("gost-8239", include_str!("../../src/catalog/gost_8239.csv")),
    ("gost-26020", include_str!("../../src/catalog/gost_26020.csv")),
    ("gost-r-57837", include_str!("../../src/catalog/gost_r_57837.csv")),
    ("gost-8240", include_str!("../../src/catalog/gost_8240.csv")),
];

pub fn for_all<S: Strategy>(cases: u32, strategy: S, property: impl Fn(S::Value)) {
    let config = Config { cases, failure_persistence: None, max_shrink_iters: 0, ..Config::default() };
    let mut runner = TestRunner::new_with_rng(config, TestRng::from_seed(RngAlgorithm::ChaCha, &[7; 32]));
    let result = runner.run(&strategy, |value| {
        property(value);
        Ok(())
    });
    result.unwrap();
}

/// A beam or a column. Lengths are in cm and loads in tenths, so that other units can be written exactly.
#[derive(Debug, Clone)]
struct Member {
    code: &'static str,
    steel: &'static str,
    catalog: usize,
    length: u32,
    load: u32,
    /// Force, and place in hundredths of the span. A column has `None`.
    points: Option<Vec<(u32, u32)>>,
    bays: u32,
}

fn members() -> impl Strategy<Value = Member> {
    let points = prop::option::weighted(0.7, prop::collection::vec((10..2500_u32, 3..97_u32), 0..4));
    let (codes, steels) = (prop::sample::select(&CODES[..]), prop::sample::select(&["С245", "С255", "С345"][..]));
    (codes, steels, 0..4_usize, 100..900_u32, 5..600_u32, points, 0..7_u32).prop_map(
        |(code, steel, catalog, length, load, points, bays)| Member {
            code,
            steel,
            catalog: if points.is_some() { catalog } else { catalog % 3 },
            length,
            load,
            points,
            bays,
        },
    )
}

impl Member {
    fn text(&self, section: &str, percent: u32, is_converted: bool) -> String {
        let length = |tenths_of_mm: u32| {
            if is_converted {
                format!("{} mm", f64::from(tenths_of_mm) / 10.0)
            } else {
                format!("{} м", f64::from(tenths_of_mm) / 1e4)
            }
        };
        let force = |tenths: u32| {
            if is_converted {
                format!("{} Н", tenths * percent)
            } else {
                format!("{} кН", f64::from(tenths * percent) / 1000.0)
            }
        };
        let common = format!("steel: {}, catalog: {}, section: {section}", self.steel, CATALOGS[self.catalog].0);
        let span = length(self.length * 100);
        let Some(points) = &self.points else {
            return format!(
                "type: column, {common}, length: {span}, N: {}, mu_x: {}",
                force(self.load * 40),
                1 + self.bays % 2
            );
        };
        let points: String = points
            .iter()
            .map(|(value, at)| {
                format!(
                    ", {{value: {}, at: {}, stiffener: {}}}",
                    force(*value),
                    length(self.length * at),
                    self.load.is_multiple_of(2)
                )
            })
            .collect();
        let restraint = (self.length * 100).checked_div(self.bays).map_or_else(|| "continuous".to_owned(), length);
        format!(
            "type: beam, {common}, span: {span}, restraint: {restraint}, loads: [{{value: {}/м}}{points}]",
            force(self.load)
        )
    }

    fn run(&self, section: &str, percent: u32) -> Option<Run> {
        let result = try_text(&project(self.code, &self.text(section, percent, false)));
        result.inspect_err(|refusal| assert!(refusal.contains("φb") || refusal.contains("нет стали"), "{refusal}")).ok()
    }

    /// Names and masses.
    fn profiles(&self) -> Vec<(&'static str, f64)> {
        let rows = CATALOGS[self.catalog].1.lines().skip(1).map(|line| line.split(',').collect::<Vec<_>>());
        rows.map(|row| (row[0], row[9].parse().unwrap())).collect()
    }
}

#[test]
fn the_selected_section_passes_and_no_lighter_one_does() {
    for_all(40, members(), |member| {
        let Some(selected) = member.run("auto", 100) else { return };
        assert!(selected.calculation.to_typst().is_ok());
        let pinned = member.run(selected.section(), 100).unwrap();
        assert_eq!((pinned.passes(), pinned.utilisation()), (selected.passes(), selected.utilisation()));
        let profiles = member.profiles();
        let mass = profiles.iter().find(|(name, _)| *name == selected.section()).unwrap().1;
        for (name, _) in profiles.iter().filter(|(_, other)| *other < mass || !selected.passes()) {
            assert!(!member.run(name, 100).is_some_and(|lighter| lighter.passes()), "{name} passes");
        }
    });
}

#[test]
fn units_change_no_result() {
    for_all(60, members(), |member| {
        if let Some(plain) = member.run("auto", 100) {
            assert_eq!(run(member.code, &member.text("auto", 100, true)).trace["steps"], plain.trace["steps"]);
        }
    });
}

#[test]
fn more_load_never_lowers_the_utilisation() {
    for_all(400, (members(), any::<prop::sample::Index>(), 101..200_u32), |(member, section, percent)| {
        let section = section.get(&member.profiles()).0;
        if let (Some(less), Some(more)) = (member.run(section, 100), member.run(section, percent)) {
            assert!(more.utilisation() >= less.utilisation());
        }
    });
}

#[test]
fn a_deck_is_the_thinnest_that_passes_and_more_load_never_helps_it() {
    for_all(60, (prop::sample::select(&CODES[..]), 2..45_u32, 40..200_u32), |(code, load, span)| {
        let deck = |load: u32, thickness: &str| {
            run(
                code,
                &format!(
                    "type: deck, steel: С255, self_weight: true, load: {load} кПа, span: {span} см, thickness: {thickness}"
                ),
            )
        };
        let selected = deck(load, "auto");
        assert!(selected.passes());
        let thickness = selected.value("thickness", "мм");
        for thinner in [6, 7, 8, 9, 10, 11, 12, 14, 16, 18, 20, 22, 25]
            .into_iter()
            .filter(|thinner| f64::from(*thinner) < thickness)
        {
            assert!(!deck(load, &format!("{thinner} мм")).passes());
        }
        assert!(deck(load + 1, &format!("{thickness} мм")).utilisation() >= selected.utilisation());
    });
}
