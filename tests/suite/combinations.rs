//! Table 3.5 of the crane-building guide, as recomputed, and the factors of each edition.

use crate::support::{Run, SNIP, example, refusal, run, run_text};

fn textbook(code: &str) -> Run {
    run_text(&example("combinations").replace("id: К1", "id: X").replace("zapiska: 1", &format!("code: {code}")))
}

#[track_caller]
fn expect(run: &Run, row: &str, [moment, axial]: [f64; 2], shear: Option<f64>) {
    let step = |name: &str| format!("sections/{row}/{name}");
    run.expect(1e-3, &[(&step("M"), moment, "кН·м"), (&step("N"), axial, "кН")]);
    shear.into_iter().for_each(|shear| run.expect(1e-3, &[(&step("Q"), shear, "кН")]));
}

fn cases(run: &Run, row: &str) -> String {
    run.step(&format!("sections/{row}/cases")).unwrap()["printed"].as_str().unwrap().replace('\u{a0}', " ")
}

#[test]
fn the_table_of_the_textbook_is_reproduced() {
    let run = textbook(SNIP);
    for (row, forces, shear) in [
        ("1-1/I/M_max", [-173.0, -317.0], Some(-8.0)),
        ("1-1/I/M_min", [-660.0, -695.0], Some(-59.0)),
        ("2-2/I/M_max", [125.0, -317.0], None),
        ("2-2/I/M_min", [-382.0, -695.0], None),
        ("3-3/I/M_max", [-22.0, -317.0], None),
        ("3-3/I/M_min", [-678.0, -1428.0], None),
        ("4-4/I/M_max", [604.0, -317.0], Some(-69.0)),
        ("4-4/I/M_min", [-180.0, -317.0], Some(25.5)),
        ("4-4/I/N_max", [498.0, -1428.0], Some(-107.0)),
        ("4-4/anchors/I/M_max", [560.2, -253.6], Some(-64.2)),
        ("4-4/anchors/I/M_min", [-223.8, -253.6], Some(30.3)),
        ("1-1/II/M_max", [-222.3, -317.0], Some(-56.4)),
        ("1-1/II/M_min", [-854.1, -657.2], Some(-124.3)),
        ("2-2/II/M_max", [117.5, -317.0], None),
        ("2-2/II/M_min", [-381.1, -657.2], None),
        ("3-3/II/M_max", [-117.3, -657.2], None),
        ("3-3/II/M_min", [-726.6, -1657.1], None),
        ("4-4/II/M_max", [1110.0, -1021.7], Some(-144.6)),
        ("4-4/II/M_min", [-69.0, -1316.9], Some(-24.0 + 0.9 * (-69.0 + 14.0 + 49.5))),
        ("4-4/II/N_max", [1071.3, -1657.1], Some(-170.7)),
        ("4-4/II/Q_max", [1071.3, -1657.1], Some(-170.7)),
    ] {
        expect(&run, row, forces, shear);
    }
    assert_eq!(cases(&run, "3-3/I/M_min"), "[1] + [3] − [5]");
    assert_eq!(cases(&run, "4-4/II/M_max"), "[1] + 0,9·([2] + [4] − [5] + [10])");
}

#[test]
fn the_later_editions_rank_the_short_term_loads() {
    for code in ["sp16-2011", "sp16-2017"] {
        // At the base the wind gives 385 кН·м, the crane with its braking 222 + 100, and the snow 283.
        let forces = [219.0 + 385.0 + 0.9 * 322.0 + 0.7 * 283.0, -317.0 - 0.9 * 405.0 - 0.7 * 378.0];
        expect(&textbook(code), "4-4/II/M_max", forces, None);
    }
}

fn with_cases(cases: &[(&str, i32)]) -> String {
    let case =
        |((keys, moment), id): (&(&str, i32), u32)| format!("{{id: {id}, {keys} forces: {{A: {{M: {moment} кН·м}}}}}}");
    format!("type: combinations, cases: [{}]", cases.iter().zip(1..).map(case).collect::<Vec<String>>().join(", "))
}

#[test]
fn groups_signs_and_durations_follow_their_rules() {
    let greatest = |code: &str, group: &str, cases: &[(&str, i32)]| {
        run(code, &with_cases(cases)).value(&format!("sections/A/{group}/M_max/M"), "кН·м")
    };
    let mixed = [("kind: dead,", 100), ("kind: long,", 40), ("kind: long,", 20), ("kind: short,", 10)];
    assert_eq!(greatest("sp16-2017", "II", &mixed), 100.0 + 40.0 + 19.0 + 10.0);
    assert_eq!(greatest(SNIP, "II", &mixed), 100.0 + 38.0 + 19.0 + 9.0);
    let rivals =
        [("kind: short, group: а,", 30), ("kind: short, group: а, reversible: true,", -50), ("kind: snow,", 10)];
    assert_eq!(greatest("sp16-2017", "II", &rivals), 50.0 + 9.0);
    // Braking is worth having only with the crane that relieves.
    let braking = [("kind: crane,", -5), ("kind: crane,", 20), ("kind: braking, with: [1],", -40)];
    assert_eq!(greatest("sp16-2017", "I", &braking), 35.0);
    assert_eq!(greatest("sp16-2017", "I", &[("", 30), ("", 20), ("", -10), ("kind: snow,", 10)]), 60.0);
}

#[test]
fn contradictory_cases_are_refused() {
    for (cases, words) in [
        (&[("kind: dead, reversible: true,", 1)][..], "постоянная нагрузка действует всегда"),
        (&[("kind: long, group: а,", 1), ("kind: snow, group: а,", 1)], "нагрузки разной длительности"),
        (&[("kind: snow,", 1), ("kind: braking, with: [1],", 1)], "торможение действует только вместе"),
    ] {
        let error = refusal("sp16-2017", &with_cases(cases));
        assert!(error.contains(words), "{error}");
    }
    let uneven = with_cases(&[("", 1), ("", 2)]).replacen("{A: ", "{B: {}, A: ", 1);
    assert!(refusal("sp16-2017", &uneven).contains("в загружении нет сечения «B»"));
}

#[test]
fn the_greatest_force_comes_with_a_moment_of_either_sign_and_only_a_relieving_dead_load_is_reduced() {
    let table = |cases: &str| run("sp16-2017", &format!("type: combinations, anchors: [A], cases: [{cases}]"));
    let column = table(
        "{id: 1, kind: dead, forces: {A: {N: -300 кН, M: 10 кН·м}}}, {id: 2, kind: crane, forces: {A: {N: -900 кН}}}, \
         {id: 3, kind: wind, reversible: true, forces: {A: {M: 100 кН·м}}}",
    );
    expect(&column, "A/II/N_max", [100.0, -1200.0], None);
    expect(&column, "A/II/N_max_opposite", [-80.0, -1200.0], None);
    let balanced = table(
        "{id: 1, kind: dead, forces: {A: {N: -300 кН}}}, {id: 2, kind: dead, forces: {A: {N: 280 кН}}}, \
         {id: 3, kind: wind, forces: {A: {N: 20 кН, M: 1 кН·м}}}",
    );
    expect(&balanced, "A/anchors/I/M_max", [1.0, -240.0 + 280.0 + 20.0], None);
}
