//! The crane girder. No source has a worked one, so the expected values come from a separate derivation from the text
//! of the code: wheels swept along the span in steps of 5 mm, and sections summed from rectangles.

use crate::support::{CODES, Run, SNIP, example, project, refusal, run, run_text, zapiska};

const MEDIUM: &str = "type: crane_girder, span: 12 м, building_span: 30 м, crane: {capacity: 32/5 т, duty: 5К}";
const LIGHT: &str = "type: crane_girder, span: 6 м, building_span: 24 м, crane: {capacity: 20/5 т, duty: 5К}";
const HEAVY: &str = "type: crane_girder, span: 12 м, building_span: 36 м, \
    crane: {capacity: 125 т, duty: 8К, wheel_load: 560 кН}, web: 2400x18, top_flange: 600x40, bottom_flange: 600x40, \
    panels: 8, brake_width: 1500 мм, brake_channel: 30П, brake_sheet: 10 мм";

fn warnings(run: &Run) -> String {
    run.trace["warnings"].to_string()
}

#[test]
fn a_girder_with_a_brake_beam_matches_the_derivation() {
    let sizes = "web: 1250x10, top_flange: 400x16, panels: 6, brake_channel: 30П";
    let run = run("sp16-2017", &format!("{MEDIUM}, {sizes}"));
    assert!(run.passes() && warnings(&run) == "[]");
    run.expect(
        0.003,
        &[
            ("Mx", 2_126.0, "кН·м"),
            ("Qx", 842.4, "кН"),
            ("My", 61.81, "кН·м"),
            ("Ix", 675_700.0, "см⁴"),
            ("Wx1", 9_778.0, "см³"),
            ("Wx2", 10_370.0, "см³"),
            ("top", 0.953, ""),
            ("bottom", 0.8541, ""),
            ("shear", 0.7292, ""),
            ("local", 0.508, ""),
            ("deflection/vertical", 0.3705, ""),
            ("deflection/f_y", 0.06412, "см"),
            ("brake/strength", 0.4436, ""),
            ("brake/f", 4.07, "см"),
            ("panel_1/short_waves/stability", 0.7506, ""),
            ("panel_1/one_wave/stability", 0.8678, ""),
            ("fatigue/web", 0.8195, ""),
            ("fatigue/bottom/fatigue", 0.4646, ""),
            ("seam/T_w", 6.598, "кН/см"),
        ],
    );
    // With no wheel's pressure, (44) is no less than what the greatest moment alone gives.
    assert!(run.value("edge/reduced", "") >= 0.87 * 212_600.0 / 9_778.0 / 24.0 && run.value("edge/M", "кН·м") > 1900.0);
    // The plates, a sheet 1030×6 and the channel; ten ribs 90×7, two end plates 180×16 and seven flats 65×6.
    let steel =
        12.0 * (0.00785 * (25_300.0 + 6180.0) + 31.8) + 0.00785 * (6300.0 * 1.25 + 5760.0 * 1.302 + 2730.0 * 1.03);
    run.expect(0.001, &[("mass", steel, "кг"), ("weight", 0.0105 * (steel + 46.1 * 12.0), "кН"), ("hb", 1302.0, "мм")]);
}

#[test]
fn a_girder_with_a_wide_top_flange_matches_the_derivation() {
    let run = run("sp16-2011", &format!("{LIGHT}, web: 1000x8, top_flange: 360x14, bottom_flange: 250x10, panels: 6"));
    assert!(run.passes() && run.step("brake/Iy").is_none());
    run.expect(
        0.003,
        &[
            ("Mx", 544.5, "кН·м"),
            ("Qx", 417.3, "кН"),
            ("My", 16.3, "кН·м"),
            ("Ix", 249_200.0, "см⁴"),
            ("Wx1", 5_280.0, "см³"),
            ("Wx2", 4_126.0, "см³"),
            ("top", 0.6845, ""),
            ("bottom", 0.5499, ""),
            ("shear", 0.5644, ""),
            ("local", 0.3796, ""),
            ("deflection/f", 0.1052 * 600.0 / 400.0, "см"),
            ("deflection/f_y", 0.2995, "см"),
            ("buckling/phi_b", 0.8806, ""),
            ("buckling/lateral", 0.7002, ""),
            ("panel_1/short_waves/stability", 0.3954, ""),
            ("panel_1/one_wave/stability", 0.5433, ""),
            ("fatigue/web", 0.4789, ""),
            ("fatigue/bottom/fatigue", 0.3007, ""),
            ("seam/T_w", 4.059, "кН/см"),
        ],
    );
}

#[test]
fn a_girder_under_a_heavy_crane_matches_the_derivation() {
    let run = run("sp16-2011", HEAVY);
    run.expect(
        0.003,
        &[
            ("Mx", 6_623.0, "кН·м"),
            ("Qx", 2_801.0, "кН"),
            ("My", 1_173.0, "кН·м"),
            ("Ix", 9_219_000.0, "см⁴"),
            ("Wx1", 70_660.0, "см³"),
            ("Wx2", 73_580.0, "см³"),
            ("top", 0.6984, ""),
            ("bottom", 0.3914, ""),
            ("shear", 0.7016, ""),
            ("local", 0.5745, ""),
            ("deflection/vertical", 0.1547, ""),
            ("deflection/f_y", 0.08262, "см"),
            ("brake/strength", 0.9227, ""),
            ("brake/f", 5.128, "см"),
            ("panel_1/stability", 0.3598, ""),
            ("twist/across", 0.9086, ""),
            ("twist/along", 0.5342, ""),
            ("twist/shear", 0.9107, ""),
            ("fatigue/web", 0.9168, ""),
            ("fatigue/bottom/fatigue", 0.4857, ""),
            ("seam/T_w", 4.449, "кН/см"),
        ],
    );
    assert!(["k_skew = 0,2", "rail_I", "рельс КР120"].iter().all(|doubt| warnings(&run).contains(doubt)));
}

#[test]
fn the_snip_has_its_own_factors_and_cites_what_it_borrows() {
    let run = run(SNIP, HEAVY);
    run.expect(
        0.003,
        &[
            ("Mx", 6_090.0, "кН·м"),
            ("Qx", 2_574.0, "кН"),
            ("My", 537.6, "кН·м"),
            ("Ix", 9_219_000.0, "см⁴"),
            ("Wx1", 70_660.0, "см³"),
            ("Wx2", 73_580.0, "см³"),
            ("top", 0.5081, ""),
            ("bottom", 0.3599, ""),
            ("shear", 0.6421, ""),
            ("local", 0.4337, ""),
            ("deflection/vertical", 0.1547, ""),
            ("deflection/f_y", 0.08262, "см"),
            ("brake/strength", 0.6965, ""),
            ("brake/f", 5.128, "см"),
            ("twist/across", 0.6535, ""),
            ("twist/along", 0.4676, ""),
            ("twist/shear", 0.7471, ""),
            ("fatigue/web", 0.8041, ""),
            ("fatigue/bottom/fatigue", 0.4857, ""),
            ("seam/T_w", 4.088, "кН/см"),
        ],
    );
    let source = |step: &str| run.step(step).unwrap()["source"].to_string();
    assert!(source("fatigue/web").contains("СП 16.13330.2011") && source("local").contains("СНиП II-23-81*"));
}

#[test]
fn one_crane_governs_where_the_second_adds_less_than_psi_takes() {
    // Bogies 0.9 m long, 2.95 m from those of the next crane, on 4 m: M = F·(l − a/2)²/(2·l).
    let run = run("sp16-2017", "type: crane_girder, span: 4 м, building_span: 24 м, crane: {capacity: 80 т, duty: 5К}");
    run.expect(0.001, &[("M_F", 1.44 * 367.0 * 3.55 * 3.55 / 8.0, "кН·м"), ("Q_F", 1.44 * 367.0 * 1.775, "кН")]);
}

#[test]
fn only_a_steelworks_crane_of_group_7_twists_the_web() {
    let crane = "type: crane_girder, span: 12 м, building_span: 24 м, crane: {capacity: 50 т, duty: 7К}";
    let [usual, other] = ["", ", steelworks: false"].map(|key| run("sp16-2017", &format!("{crane}{key}")));
    assert!(usual.step("twist/across").is_some() && other.step("twist/across").is_none());
    assert_eq!([usual.value("fatigue/alpha", ""), other.value("fatigue/alpha", "")], [0.77, 1.1]);
    other.expect(0.001, &[("T", 1.2 * 0.2 * 470.0, "кН")]);
}

#[test]
fn the_whole_range_of_cranes_gets_a_girder() {
    let cranes = [(10, 130), (20, 230), (32, 345), (50, 505), (80, 450), (125, 590)];
    let cases =
        cranes.into_iter().flat_map(|crane| (3..=8).flat_map(move |duty| [6, 12].map(|span| (crane, duty, span))));
    for (place, ((capacity, load), duty, span)) in cases.enumerate() {
        let (code, building) = (CODES[place / 2 % 7 % 3], 18 + 6 * (place % 7 % 4));
        let load = if duty > 5 { format!(", wheel_load: {load} кН") } else { String::new() };
        let width = if span == 12 { format!(", brake_width: {} мм", 750 + 250 * (place % 5)) } else { String::new() };
        let element = format!(
            "type: crane_girder, span: {span} м, building_span: {building} м, \
             crane: {{capacity: {capacity} т, duty: {duty}К{load}}}{width}"
        );
        let run = run(code, &element);
        assert!(run.passes() && !warnings(&run).contains("перебор"), "{code} {element}: {:?}", run.failed());
    }
}

#[test]
fn no_neighbour_of_the_selected_section_is_lighter_and_passes() {
    let heavy = "type: crane_girder, span: 12 м, building_span: 24 м, crane: {capacity: 32 т, duty: 7К}";
    let lists: [&[f64]; 4] = [
        &[900.0, 1000.0, 1100.0, 1250.0, 1400.0, 1500.0, 1600.0, 1700.0, 1800.0, 1900.0, 2000.0],
        &[8.0, 9.0, 10.0, 11.0, 12.0, 14.0, 16.0, 18.0],
        &[360.0, 380.0, 400.0, 420.0, 450.0, 480.0],
        &[12.0, 14.0, 16.0, 18.0, 20.0, 22.0, 25.0, 28.0, 30.0, 32.0, 36.0, 40.0],
    ];
    let mass = |run: &Run| (1..=4).map(|piece| run.value(&format!("pieces/{piece}/mass"), "кг")).sum::<f64>();
    for (code, element) in [("sp16-2017", MEDIUM), (SNIP, MEDIUM), ("sp16-2017", heavy)] {
        let best = run(code, element);
        let near = |part: usize, step: &str| {
            let place = lists[part].iter().position(|size| *size == best.value(step, "мм")).unwrap();
            lists[part].iter().skip(place.saturating_sub(1)).take(if place == 0 { 2 } else { 3 }).copied()
        };
        for (hw, tw) in near(0, "hw").flat_map(|hw| near(1, "tw").map(move |tw| (hw, tw))) {
            for (b, t) in near(2, "b1").flat_map(|b| near(3, "t1").map(move |t| (b, t))) {
                if (tw..=3.0 * tw).contains(&t) && 0.0942 * (hw * tw + 2.0 * b * t) < mass(&best) {
                    let other = run(code, &format!("{element}, web: {hw}x{tw}, top_flange: {b}x{t}"));
                    assert!(!other.passes() || mass(&other) > mass(&best) - 1.0, "{code} {hw}x{tw} {b}x{t}");
                }
            }
        }
    }
}

#[test]
fn a_frozen_girder_is_the_same_girder() {
    let folder = tempfile::tempdir().unwrap();
    for text in [project("sp16-2017", MEDIUM), project(SNIP, LIGHT)] {
        std::fs::write(folder.path().join("a.yaml"), &text).unwrap();
        let frozen = zapiska(folder.path(), "freeze a.yaml").1;
        let (free, pinned) = (run_text(&text), run_text(&frozen));
        assert_eq!(free.value("mass", "кг"), pinned.value("mass", "кг"));
        assert_eq!(free.utilisation(), pinned.utilisation());
        assert!(["web:", "bottom_flange:", "panels:", "bearing_stiffener:"].iter().all(|key| frozen.contains(key)));
        assert_eq!(frozen.contains("brake_channel: 30П"), text.contains(MEDIUM));
    }
    assert!(run_text(&example("crane_girder")).passes());
}

#[test]
fn what_cannot_be_built_fails_by_name() {
    let failed = |keys: &str| run("sp16-2017", &format!("{MEDIUM}, {keys}")).failed().join(" ");
    assert!(failed("max_depth: 400 мм").contains("depth"));
    assert!(failed("web: 1250x10, top_flange: 360x12").contains("top"));
    assert!(failed("web: 1250x7, top_flange: 500x20, panels: 6").contains("stability"));
    assert!(failed("web: 1250x10, panels: 3").contains("stiffener_pitch"));
    assert!(failed("brake_channel: 16П").contains("brake/deflection"));
    assert!(failed("stiffener: 60x6").contains("stiffener/width"));
    assert!(run("sp16-2017", &format!("{MEDIUM}, steel: С590")).passes());
    let shallow = run("sp16-2017", &format!("{MEDIUM}, max_depth: 1000 мм, rail_holes: 0 мм, brake_load: 0 кПа"));
    assert!(shallow.passes() && shallow.value("h", "мм") <= 1000.0);
}

#[test]
fn bad_input_is_refused_with_its_cause() {
    for (keys, cause) in [
        ("rail: Р43", "нет рельса «Р43»"),
        ("brake_channel: 31П", "нет швеллера"),
        ("brake: none, brake_width: 1 м", "тормозной конструкции нет"),
        ("brake_width: 300 мм", "уже 500 мм"),
        ("brake_width: 500 мм, top_flange: 800x40", "не остаётся места"),
        ("steelworks: true", "только краны группы 7К"),
        ("top_flange: 200x20", "не размещаются рельс"),
        ("top_flange: 400x16, bottom_flange: 500x16", "нижний пояс развит сильнее"),
        ("bottom_flange: 1000x40", "задайте и top_flange"),
        ("panels: 1500", "отсеков больше 60"),
        ("panels: 2.5", "не целое число"),
        ("rail_holes: 200 мм", "отверстия шире"),
        ("steel: С999", "нет стали"),
    ] {
        let message = refusal("sp16-2017", &format!("{MEDIUM}, {keys}"));
        assert!(message.contains(cause), "{keys}: {message}");
    }
    assert!(warnings(&run("sp16-2011", &format!("{MEDIUM}, steel: С245"))).contains("таблице В.1"));
}
