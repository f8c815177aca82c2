//! Columns of constant section, alone and in a building, against closed forms.

use proptest::prelude::*;

use crate::properties::for_all;
use crate::support::{CODES, example, project, refusal, run, run_text, zapiska};

const SP: &str = "sp16-2017";
const LOWER: &str = "depth: 600 мм, length: 8 м, length_x: 12 м, web_thickness: 8 мм, flange: 320x14, \
                     forces: [{N_top: -600 кН, M_top: -150 кН·м, M_bottom: 180 кН·м, Q: 45 кН}]";

fn column(top_moment: f64) -> String {
    format!(
        "type: constant_column, {LOWER}, upper_length: 3 м, \
         upper_forces: [{{N: -200 кН, M_top: {top_moment} кН·м, M_bottom: 50 кН·м, Q: 150 кН}}]"
    )
}

fn building(more: &str) -> String {
    format!(
        "type: crane_building, columns: constant, span: 24 м, bay: 6 м, length: 60 м, rail_level: 8 м, \
         crane: {{capacity: 16 т, duty: 5К}}, site: {{snow_region: III, wind_region: II}}, roof: [{{value: 1 кПа}}], {more}"
    )
}

#[test]
fn the_column_buckles_in_its_plane_under_the_greatest_moment_of_its_whole_length() {
    let (part, mild, bent) =
        (run(SP, &format!("type: lower_column, {LOWER}")), run(SP, &column(-100.0)), run(SP, &column(-300.0)));
    for check in ["in_plane/buckling", "out_of_plane/buckling", "strength/check"] {
        assert_eq!(mild.value(&format!("lower/{check}"), ""), part.value(check, ""), "{check}");
    }
    let (area, inertia) = (57.2 * 0.8 + 2.0 * 32.0 * 1.4, (32.0 * 60.0_f64.powi(3) - 31.2 * 57.2_f64.powi(3)) / 12.0);
    let modulus = inertia / 30.0;
    bent.expect(
        2e-3,
        &[
            ("lower/in_plane/m", 30_000.0 / 600.0 * area / modulus, ""),
            ("upper/strength/sigma", 200.0 / area + 30_000.0 / modulus, "кН/см²"),
            ("upper/lambda_y", 300.0 / (1.4 * 32.0_f64.powi(3) / 6.0 / area).sqrt(), ""),
            ("pieces/2/mass", 2.0 * 32.0 * 1.4 * 1100.0 * 7.85e-3, "кг"),
        ],
    );
    assert!(run(SP, &column(-900.0)).failed().contains(&"upper/strength/check"));
    let unpaired = column(-100.0).replace("Q: 150 кН}", "Q: 150 кН}, {N: -1 кН}");
    assert!(refusal(SP, &unpaired).contains("число строк"));
}

#[test]
fn a_pinned_frame_has_the_forces_of_two_linked_prismatic_cantilevers() {
    let run = run(SP, &building("joint: pinned, column_depth: 700 мм"));
    let m = |name: &str| run.value(name, "м");
    let (level, height) = (m("layout/Hn"), m("layout/H"));
    // The face is 500 mm outside the grid line and the rail 750 mm inside it.
    run.expect(
        1e-9,
        &[("layout/bracket_arm", 550.0, "мм"), ("loads/e_k", 900.0, "мм"), ("lengths/x", 2.0 * height, "м")],
    );
    let [near, far] = ["Dmax", "Dmin"].map(|name| run.value(&format!("loads/{name}"), "кН"));
    // A moment M at the height a moves the top by M·a·(H − a/2)/EI, and a force X there by X·H³/(3·EI).
    let link = 0.9 * (near + far) / 2.0 * level * (height - level / 2.0) * 3.0 / height.powi(3);
    run.expect(
        3e-3,
        &[
            ("frame/sections/2-2/3/M", link * (height - level), "кН·м"),
            ("frame/sections/3-3/3/M", link * (height - level) - 0.9 * near, "кН·м"),
            ("bracket/M", 0.55 * (near + run.value("crane_girder/weight", "кН")), "кН·м"),
        ],
    );
    let mass = |part: &str| run.value(&format!("{part}/mass"), "кг");
    let column: f64 = ["column", "stub", "bracket", "base"].map(mass).iter().sum();
    run.expect(1e-3, &[("takeoff/element_3/mass", 22.0 * mass("column"), "кг")]);
    assert!(
        run.value("total_mass", "кг") >= 0.999 * (11.0 * (mass("truss") + 2.0 * column) + 20.0 * mass("crane_girder"))
    );
    assert!(run.passes(), "{:?}", run.failed());
}

#[test]
fn the_example_passes_and_its_frozen_copy_gives_the_same_elements() {
    let (text, folder) = (example("light-crane-building"), tempfile::tempdir().unwrap());
    std::fs::write(folder.path().join("a.yaml"), &text).unwrap();
    let (status, frozen, _) = zapiska(folder.path(), "freeze a.yaml");
    assert_eq!(status, 0);
    let [first, second] = [&text, &frozen].map(|text| run_text(text));
    let [before, after] = [&first, &second].map(|run| {
        let elements = run.trace["elements"].as_array().unwrap().iter();
        elements.map(|element| ["id", "ok", "section", "mass_kg"].map(|field| &element[field])).collect::<Vec<_>>()
    });
    assert_eq!(before, after);
    let value = |name: &str, unit: &str| first.calculation.value(&format!("Зд1/{name}"), unit).unwrap();
    let ratio = value("statics/I_truss", "см⁴") / 24.0 / (value("statics/I_column", "см⁴") / value("layout/H", "м"));
    assert!((value("lengths/mu", "") - ((ratio + 0.56) / (ratio + 0.14)).sqrt()).abs() < 1e-3);
}

#[test]
fn what_the_guide_does_not_allow_is_refused_with_a_hint() {
    for (keys, words) in [
        (building("").replace("16 т", "32/5 т"), "до 20 т"),
        (building("").replace("5К", "7К, wheel_load: 200 кН"), "7К и 8К"),
        (building("").replace("8 м", "16 м"), "выше 18 м"),
    ] {
        let error = refusal(SP, &keys);
        assert!(error.contains(words) && error.contains("columns: stepped"), "{error}");
    }
    assert!(refusal(SP, &building("upper_depth: 700 мм")).contains("column_depth"));
    assert!(
        refusal(SP, &building("column_depth: 600 мм").replace("constant", "stepped")).contains("columns: constant")
    );
    let shallow = run(SP, &building("column_depth: 450 мм"));
    assert!(shallow.failed().contains(&"layout/h_fits"), "{:?}", shallow.failed());
}

#[test]
fn seeded_light_buildings_pass_and_leave_the_crane_its_room() {
    let pick = |items: &'static [&'static str]| prop::sample::select(items);
    let cranes = pick(&["5 т, duty: 3К", "10 т, duty: 5К", "16 т, duty: 4К", "20/5 т, duty: 5К"]);
    let frames = (pick(&["18", "24", "30"]), pick(&["6", "6", "12"]), 6..14_u32, pick(&["rigid", "rigid", "pinned"]));
    let sites = (1..=5_u32, pick(&["I", "II", "III", "IV"]), pick(&["С245", "С255", "С345"]));
    for_all(
        10,
        (pick(&CODES), cranes, frames, sites),
        |(code, crane, (span, bay, level, joint), (snow, wind, steel))| {
            let keys = format!(
                "type: crane_building, columns: constant, span: {span} м, bay: {bay} м, length: 60 м, rail_level: {level} м, \
             joint: {joint}, steel: {steel}, crane: {{capacity: {crane}}}, roof: [{{value: 1 кПа}}], \
             site: {{snow_region: {snow}, wind_region: {wind}}}"
            );
            let run = run_text(&project(code, &keys));
            assert!(run.passes(), "{code}, {keys}: {:?}", run.failed());
            let mm = |name: &str| run.value(name, "мм");
            assert!(mm("layout/h") >= mm("layout/H") / 20.0 && mm("layout/lambda") == 750.0);
            assert!(mm("bracket/l") >= mm("layout/crane_overhang") + 75.0);
        },
    );
}
