//! The crane building: the guide's layout, the frame against independent statics, and seeded assignments.

use proptest::prelude::*;

use crate::properties::for_all;
use crate::support::{CODES, Run, SNIP, example, project, refusal, run, run_text, try_text, zapiska};

const SP: &str = "sp16-2017";

/// The building of the guide's example 2.1.
fn textbook(more: &str) -> String {
    format!(
        "type: crane_building, span: 30 м, bay: 12 м, length: 96 м, rail_level: 11.5 м, steel: С255, \
         crane: {{capacity: 32/5 т, duty: 7К}}, site: {{snow_region: III, wind_region: II, terrain: B}}, \
         roof: [{{value: 1.2 кПа, gamma_f: 1.2}}], {more}"
    )
}

fn light(more: &str) -> String {
    format!(
        "type: crane_building, span: 24 м, bay: 6 м, rail_level: 9 м, crane: {{capacity: 16 т, duty: 5К}}, \
         site: {{snow_region: III, wind_region: II}}, roof: [{{value: 1 кПа}}], {more}"
    )
}

fn force(run: &Run, section: &str, case: u32, name: &str) -> f64 {
    run.value(&format!("frame/sections/{section}/{case}/{name}"), if name == "M" { "кН·м" } else { "кН" })
}

#[track_caller]
fn assert_near(found: f64, expected: f64, slack: f64) {
    assert!((found - expected).abs() <= slack, "{found}, not {expected}");
}

#[test]
fn the_layout_is_that_of_the_guide() {
    let run = run(SNIP, &textbook("girder_depth: 1330 мм, passage: beside"));
    let sizes = [
        ("H2_min", 3150),
        ("H2", 3200),
        ("H0_min", 14_700),
        ("H0", 15_000),
        ("H1", 11_800),
        ("Hv", 4650),
        ("Hn", 11_100),
        ("H", 15_750),
        ("hv", 700),
        ("lambda_min", 950),
        ("lambda", 1000),
        ("hn", 1500),
        ("crane_span", 28_000),
        ("truss_depth", 3150),
    ];
    for (name, size) in sizes {
        run.expect(1e-9, &[(&format!("layout/{name}"), f64::from(size), "мм")]);
    }
    run.expect(1e-3, &[("layout/upper_stiffness", 387.5, "мм"), ("layout/lower_stiffness", 1050.0, "мм")]);
    assert!(run.passes(), "{:?}", run.failed());
}

#[test]
fn a_pinned_frame_has_the_forces_of_two_linked_cantilevers() {
    let run = run(SP, &light("length: 60 м, joint: pinned, wall_load: 1.5 кПа"));
    let (m, kn) = (|name: &str| run.value(name, "м"), |name: &str| run.value(&format!("loads/{name}"), "кН"));
    let (lower, height, depth, shift) = (m("layout/Hn"), m("layout/H"), m("layout/hv"), m("statics/e0"));
    let [upper_stiffness, lower_stiffness] =
        ["upper", "lower"].map(|part| run.value(&format!("statics/EI_{part}"), "кН·м²"));
    // The sway of a cantilever's top under a diagram of moments that stretch its outer face, by Mohr's integral.
    let sway = |moment: &dyn Fn(f64) -> f64| {
        let piece = |from: f64, to: f64, stiffness: f64| {
            let heights = (0..2000).map(|part| from + (to - from) * (f64::from(part) + 0.5) / 2000.0);
            heights.map(|y| moment(y) * (height - y)).sum::<f64>() * (to - from) / 2000.0 / stiffness
        };
        piece(0.0, lower, lower_stiffness) + piece(lower, height, upper_stiffness)
    };
    let own = sway(&|y| height - y);

    // Under snow the tops stay in place, and the truss bears on the inner face.
    let reaction = run.value("loads/s", "кН/м") * (24.0 - 2.0 * m("layout/a0")) / 2.0;
    let snow =
        |y: f64| reaction * depth / 2.0 - if y < lower { (reaction + kn("snow_on_column")) * shift } else { 0.0 };
    assert_near(force(&run, "1-1", 2, "M"), -snow(height), 0.05);
    assert_near(force(&run, "4-4", 2, "M"), sway(&snow) / own * height - snow(0.0), 0.05);

    // The link makes the two tops sway alike.
    let arm = m("loads/e_k");
    let [near, far] = ["Dmax", "Dmin"].map(|name| sway(&|y| if y < lower { kn(name) * arm } else { 0.0 }));
    assert_near(force(&run, "3-3", 3, "N"), -kn("Dmax"), 0.5);
    assert_near(force(&run, "4-4", 3, "M"), (near + far) / (2.0 * own) * height - kn("Dmax") * arm, 0.2);
    let [windward, leeward] = ["windward", "leeward"].map(|side| {
        let (line, top) = (run.value(&format!("loads/q_{side}"), "кН/м"), kn(&format!("W_{side}")));
        move |y: f64| line * (height - y).powi(2) / 2.0 + top * (height - y)
    });
    let link = (sway(&windward) - sway(&leeward)) / (2.0 * own);
    assert_near(force(&run, "4-4", 7, "M"), link * height - windward(0.0), 0.3);
    assert_near(force(&run, "4-4", 8, "M"), link * height + leeward(0.0), 0.3);

    // The base carries the roof up to the outer face, the walls, the crane girder and the column.
    let walls = 1.5 * 6.0 * (height + m("layout/truss_depth") + 0.6);
    let steel = 0.0105 * (run.value("loads/upper_mass", "кг") + run.value("loads/lower_mass", "кг"));
    let roof = run.value("loads/g", "кН/м") * (12.0 + m("layout/a"));
    assert_near(-force(&run, "4-4", 1, "N"), roof + walls + steel + run.value("crane_girder/weight", "кН"), 0.5);

    let drift = (sway(&windward) + sway(&leeward)) / 2.0 / 1.4;
    assert_near(m("sway/wind/f"), drift, 0.15 * drift);
    assert!(run.passes(), "{:?}", run.failed());
}

#[test]
fn a_rigid_roof_leaves_the_loaded_frame_its_share_of_the_sway() {
    let assumed = "length: 60 м, I_upper: 4e4 см⁴, I_lower: 2e5 см⁴, I_truss: 1e6 см⁴, centroid: 500 мм";
    let [plane, held] = ["false", "true"].map(|spatial| run(SP, &light(&format!("{assumed}, spatial: {spatial}"))));
    // Eleven frames at −5…5 bays from the middle, and four wheels on a rail.
    let factor = (1.0 / 11.0 + 16.0 / 110.0) * 4.0 / held.value("loads/sum_y", "");
    held.expect(1e-3, &[("statics/alpha", factor, "")]);
    for case in 3..=6 {
        let step = format!("frame/{case}/D/ux");
        held.expect(5e-3, &[(&step, factor * plane.value(&step, "мм"), "мм")]);
    }
}

#[test]
fn assumptions_that_the_sections_belie_fail() {
    let stiff = run(SP, &light("length: 60 м, I_upper: 4e4 см⁴, I_lower: 4e6 см⁴, truss_weight: 0.02 кПа"));
    assert!(
        stiff.failed().contains(&"agreement/m_agrees") && stiff.failed().contains(&"agreement/truss_weight_covered")
    );
    let weak = run(SP, &light("length: 60 м, upper_depth: 450 мм, upper_column: {flange: 160x8, web_thickness: 6 мм}"));
    assert!(weak.failed().iter().any(|step| step.starts_with("upper_column/")), "{:?}", weak.failed());
}

#[test]
fn a_long_building_is_cut_into_blocks_and_its_steel_is_counted() {
    let run = run(SP, &light("length: 240 м, heated: false"));
    run.expect(1e-9, &[("layout/blocks", 2.0, ""), ("layout/block_length", 120.0, "м"), ("layout/reach", 63.0, "м")]);
    let mass = |part: &str| run.value(&format!("{part}/mass"), "кг");
    let column: f64 = ["upper_column", "stub", "lower_column", "step_joint", "base"].map(mass).iter().sum();
    assert_near(mass("stub") / mass("upper_column"), 2.25 / run.value("layout/Hv", "м"), 0.05);
    // Each of four rows has solid columns, one braced bay below the girders and three above; girts are 3 m apart.
    let bracing = 4.0 * mass("lower_bracing") + 12.0 * mass("upper_bracing") + 68.0 * mass("column_strut");
    let walls = 6.0 * mass("gable_post") + 8.0 * (run.value("layout/top_level", "м") / 3.0).ceil() * mass("girt");
    let frames = 42.0 * (mass("truss") + 2.0 * column) + 80.0 * mass("crane_girder");
    let total = frames + bracing + mass("roof_bracing") + walls;
    run.expect(1e-3, &[("total_mass", total, "кг"), ("total_mass_per_area", total / 240.0 / 24.0, "кг/м²")]);
}

#[test]
fn the_example_is_short_and_its_frozen_copy_gives_the_same_elements() {
    let (text, folder) = (example("crane-building"), tempfile::tempdir().unwrap());
    assert!(text.lines().count() < 35);
    std::fs::write(folder.path().join("a.yaml"), &text).unwrap();
    let (status, frozen, _) = zapiska(folder.path(), "freeze a.yaml");
    assert_eq!(status, 0);
    let summary = |text: &str| {
        let elements = run_text(text).trace["elements"].as_array().unwrap().clone();
        elements
            .iter()
            .map(|element| ["id", "ok", "section", "mass_kg"].map(|field| element[field].clone()))
            .collect::<Vec<_>>()
    };
    assert_eq!(summary(&frozen), summary(&text));
}

#[test]
fn an_impossible_assignment_is_refused_at_its_key() {
    for (keys, words) in [
        (light("length: 61 м"), "кратна шагу рам"),
        (light("length: 60 м").replace("24 м", "42 м"), "span — вне пределов"),
        (
            light("length: 60 м").replace("9 м", "4 м").replace("16 т", "125 т").replace("bay: 6", "bay: 12"),
            "не остаётся высоты",
        ),
        (light("length: 60 м").replace("[{value: 1 кПа}]", "[]"), "состав покрытия пуст"),
        (light("length: 60 м, cold: true"), "сталь С245 не применяют"),
        (light("length: 60 м, centroid: 3 м"), "центр тяжести"),
        (light("length: 60 м, truss: {panels: 5}"), "число панелей"),
    ] {
        let error = refusal(SP, &keys);
        assert!(error.contains(words) && error.contains("test.yaml:3:"), "{error}");
    }
}

fn assignments() -> impl Strategy<Value = String> {
    let pick = |items: &'static [&'static str]| prop::sample::select(items);
    let cranes = pick(&[
        "10 т, duty: 3К",
        "10 т, duty: 5К",
        "16 т, duty: 4К",
        "20/5 т, duty: 5К",
        "20/5 т, duty: 8К, wheel_load: 260 кН",
        "32/5 т, duty: 5К",
        "32/5 т, duty: 7К",
        "50/12.5 т, duty: 6К",
        "50/12.5 т, duty: 7К",
        "50/12.5 т, duty: 8К, wheel_load: 540 кН",
        "80 т, duty: 3К",
        "80 т, duty: 6К",
        "100 т, duty: 5К",
        "125 т, duty: 5К",
    ]);
    let frames = (pick(&["18", "24", "30", "36"]), pick(&["6", "12"]), 9..19_u32, 3..20_u32);
    let sites = (1..=8_u32, pick(&["Ia", "I", "II", "III", "IV", "V", "VI", "VII"]), pick(&["A", "B"]), 6..30_u32);
    let options =
        pick(&["", "", "", "joint: pinned", "spatial: true", "wall_load: 2 кПа", "truss: {shape: trapezoid}"]);
    (pick(&CODES), frames, cranes, sites, pick(&["С245", "С255", "С345"]), options).prop_map(
        |(code, (span, bay, level, length), crane, (snow, wind, terrain, roof), steel, options)| {
            let keys = format!(
                "type: crane_building, span: {span} м, bay: {bay} м, length: {} м, rail_level: {level} м, steel: {steel}, \
                 crane: {{capacity: {crane}}}, site: {{snow_region: {snow}, wind_region: {wind}, terrain: {terrain}}}, \
                 roof: [{{value: {} кПа, gamma_f: 1.2}}], {options}",
                12 * length,
                f64::from(roof) / 10.0
            );
            project(code, &keys)
        },
    )
}

#[test]
fn of_60_assignments_nine_in_ten_pass_and_the_rest_name_their_fault() {
    let faults = std::cell::RefCell::new(Vec::new());
    for_all(60, assignments(), |text| match try_text(&text) {
        Ok(run) if run.passes() => assert!(run.value("total_mass_per_area", "кг/м²") > 20.0),
        Ok(run) => faults.borrow_mut().push(format!("{text}{:?}", run.failed())),
        Err(refusal) => {
            assert!(!refusal.contains("внутренняя ошибка"), "{text}{refusal}");
            faults.borrow_mut().push(text + &refusal);
        }
    });
    let faults = faults.into_inner();
    println!("{}", faults.join("\n\n"));
    assert!(faults.len() <= 6, "{} do not pass", faults.len());
}

#[test]
fn the_frame_carries_all_of_its_roof_bracing() {
    let free = run(SP, &textbook(""));
    let found = free.value("roof_bracing/mass", "кг") / (100.0 * 30.0 * 96.0);
    let assumed = free.value("loads/bracing_weight", "кПа");
    assert!(free.passes() && found > 0.06 && (found..found + 0.02).contains(&assumed), "{found} {assumed}");
    assert_eq!(run(SP, &textbook("bracing_weight: 0.06 кПа")).failed(), ["roof_bracing/weight_covered"]);
}

#[test]
fn the_roof_bracing_meets_the_truss_at_its_nodes() {
    run(SP, &light("length: 60 м, truss: {panels: 12}")).expect(1e-9, &[("gable/cell", 4.0, "м")]);
}

#[test]
fn restraints_that_the_roof_bracing_does_not_give_draw_a_warning() {
    let warns =
        |more: &str| run(SP, &light(more)).calculation.warnings().join(" ").contains("промежуточные закрепления");
    assert!(warns("length: 60 м, truss: {top_restraint: 3 м}") && !warns("length: 60 м"));
}
