//! The whole platform: its search, what its parts hand to each other, and its refusals.

use proptest::prelude::*;

use crate::platform_book::ASSIGNMENT;
use crate::properties::for_all;
use crate::support::{CODES, Run, SNIP, project, refusal, run, try_text};

const SMALL: &str =
    "type: platform, girder_span: 12 м, girder_spacing: 5 м, live_load: 16 кПа, deck_level: 7 м, steel: С255";
const SP: &str = "sp16-2017";

fn books_platform(more: &str) -> Run {
    run(
        SNIP,
        &format!("{ASSIGNMENT}, max_depth: 2.1 м, secondary_beam: {{steel: С245, deflection_limit: 200}}, {more}"),
    )
}

#[test]
fn the_books_assignment_comes_out_at_least_3_percent_lighter() {
    let platform =
        books_platform("deck_beam: {steel: С245, deflection_limit: 200}, girder: {steel: С255, deflection_limit: 225}");
    assert!(platform.passes());
    let mass = platform.value("floor_mass", "кг/м²") + platform.value("girder/plates_mass", "кг") / (18.0 * 6.0);
    println!("{mass} кг/м²");
    assert!(mass <= 0.97 * 155.85, "{mass}");
}

#[test]
fn the_books_sizes_hand_down_the_books_forces() {
    let platform = books_platform("layout: normal, connection: stacked, base_depth: 0.9 м, deck_beam: {steel: С245, deflection_limit: 200, spacing: 0.9 м},
        girder: {steel: С255, deflection_limit: 225, web: 1640x12, flange: 500x30, end_width: 320 мм}, column: {web: 410x14, flange: 410x16}");
    assert!(platform.passes());
    platform.expect(
        0.005,
        &[
            ("floor_mass", 95.51, "кг/м²"),
            ("girder/max_depth", 174.3, "см"),
            ("girder/M", 7315.0, "кН·м"),
            ("girder/Q", 1625.0, "кН"),
            ("girder/plates_mass", 6511.0, "кг"),
            ("splice/M", 7315.0, "кН·м"),
            ("column/N", 3251.0, "кН"),
            ("column/l", 6873.0, "мм"),
            ("column/A", 188.6, "см²"),
            ("cap/N", 3251.0, "кН"),
            ("base/N", 3260.0, "кН"),
        ],
    );
    // Three by three cells: 12 girders, 16 columns, and 62 lines of beams with those at the edges.
    let mass = |part: &str| platform.value(&format!("{part}/mass"), "кг");
    let total = 54.95 * 972.0
        + 62.0 * 3.0 * 219.0
        + 12.0 * (mass("girder") + mass("splice"))
        + 16.0 * (mass("column") + mass("cap") + mass("base"));
    platform.expect(0.001, &[("total_mass", total, "кг"), ("total_mass_per_area", total / 972.0, "кг/м²")]);
    let profiles = (1..).map_while(|row| platform.calculation.value(&format!("X/takeoff/profile_{row}"), "кг"));
    assert!((profiles.sum::<f64>() / total - 1.0).abs() < 0.001);
}

#[test]
fn bounds_never_change_what_the_search_finds() {
    let girders = [
        (
            SP,
            "span: 15 м, spacing: 6 м, loads: [{value: 24 кПа}], beam_pitch: 1 м, local_load: {value: 170 кН, bearing: 150 мм}",
        ),
        (SNIP, "span: 18 м, steel: С255, loads: [{value: 170 кН/м}], max_depth: 1.6 м, restraint: 1 м"),
        (
            "sp16-2011",
            "span: 12 м, steel: С345, loads: [{value: 500 кН, at: 3 м}, {value: 700 кН, at: 8 м}], restraint: 4 м, deflection_limit: 500",
        ),
    ];
    let platforms =
        [(SP, "girder_span: 10 м, girder_spacing: 4 м, live_load: 14 кПа, deck_level: 6 м, max_depth: 1.1 м")];
    let elements = girders.map(|(code, keys)| (code, format!("type: girder, {keys}"), "mass"));
    for (code, element, step) in elements
        .into_iter()
        .chain(platforms.map(|(code, keys)| (code, format!("type: platform, {keys}"), "total_mass")))
    {
        let [bounded, exhaustive] =
            ["bounded", "exhaustive"].map(|search| run(code, &format!("{element}, search: {search}")));
        assert!(bounded.passes(), "{element}");
        assert_eq!(bounded.value(step, "кг"), exhaustive.value(step, "кг"), "{element}");
    }
}

fn assignments() -> impl Strategy<Value = (&'static str, String)> {
    (0..3_usize, 0..4_usize, 90..=200_u32, 40..=80_u32, 8..=40_u32, 50..=120_u32).prop_map(|(code, steel, span, spacing, load, level)| {
        let steel = ["С245", "С255", "С345", if CODES[code] == SNIP { "С235" } else { "С255" }][steel];
        let keys = format!("type: platform, girder_span: {span} дм, girder_spacing: {spacing} дм, live_load: {load} кПа, deck_level: {level} дм, steel: {steel}");
        (CODES[code], keys)
    })
}

/// Whether the assignment is solved. One that is not must say why: by a failed check, or by a refusal with a hint.
fn is_solved(code: &str, element: &str) -> bool {
    match try_text(&project(code, element)) {
        Ok(platform) => {
            assert_eq!(platform.passes(), platform.failed().is_empty());
            platform.calculation.to_typst().unwrap_or_else(|error| panic!("{error}\n{element}"));
            platform.passes()
        }
        Err(message) => {
            assert!(!message.contains("внутренняя ошибка"), "{message}");
            false
        }
    }
}

#[test]
fn at_least_95_percent_of_200_assignments_are_solved() {
    let all = std::cell::RefCell::new(Vec::new());
    for_all(200, assignments(), |assignment| all.borrow_mut().push(assignment));
    let all = all.into_inner();
    let solved: usize = std::thread::scope(|threads| {
        let count = |part: &[(&str, String)]| part.iter().filter(|(code, element)| is_solved(code, element)).count();
        let running: Vec<_> = all.chunks(50).map(|part| threads.spawn(move || count(part))).collect();
        running.into_iter().map(|thread| thread.join().unwrap()).sum()
    });
    println!("solved {solved} of {}", all.len());
    assert!(solved >= 190, "{solved}");
}

#[test]
fn every_option_gives_a_note_that_passes() {
    let options = [
        "layout: normal, connection: flush, column: {shape: rolled}, base: {kind: plain}",
        "layout: complex, connection: lowered, column: {shape: laced}, splice: {fastening: welded}",
        "layout: complex, connection: stacked, column: {shape: battened, catalog: gost-26020}, splice: {fastening: bolted}",
        "deck: {kind: ribbed}, column: {shape: welded}, base: {ribs: true}, cap: {support: side}",
        "deck: {kind: concrete}, girder: {bearing_type: inner, flange_change: false}, welding: manual",
        "layout: normal, deck_beam: {spacing: 0.85 м}, girder: {stiffener_type: angle, plastic: false}",
    ];
    for (code, keys) in CODES.into_iter().flat_map(|code| options.map(|keys| (code, keys))) {
        assert!(is_solved(code, &format!("{SMALL}, {keys}")), "{code}: {keys}");
    }
}

#[test]
fn few_beams_load_the_girder_as_forces() {
    let platform = run(SP, &format!("{SMALL}, connection: stacked, variants: [{{secondary_spacing: 4 м}}]"));
    let force = (1.2 * 16.0 + 1.05 * 0.01 * platform.value("floor_mass", "кг/м²")) * 4.0 * 5.0;
    let weight = platform.value("girder/q", "кН/м");
    // Forces at the thirds of the span; a third beam stands on the column.
    platform.expect(
        0.003,
        &[("girder/M", force * 4.0 + weight * 18.0, "кН·м"), ("column/N", 3.0 * force + weight * 12.0, "кН")],
    );
}

#[test]
fn a_plate_too_thick_for_the_projects_grade_moves_to_the_next_one() {
    let base = "N: 2500 кН, column_size: 400x400, column_web: 10 мм, column_flange: 16 мм";
    let platform = run(SP, &SMALL.replace("С255", "С245"));
    let steel_of = |id: &str| {
        platform.trace["elements"].as_array().unwrap().iter().find(|element| element["id"] == id).unwrap()["steel"]
            .clone()
    };
    assert_eq!(
        (steel_of("X/deck"), steel_of("X/cap")),
        ("С245".into(), "С245, С255".into()),
        "the cap's plate is 25 mm"
    );
    assert!(
        run(SP, &format!("type: base, {base}"))
            .calculation
            .to_typst()
            .unwrap()
            .contains("принимаем ближайшую сталь С255")
    );
    assert!(
        refusal(SP, &format!("type: base, {base}, steel: С245, plate_thickness: 30 мм")).contains("нет стали С245")
    );
}

#[test]
fn an_impossible_assignment_names_its_constraint() {
    let heavy = "type: platform, girder_span: 20 м, girder_spacing: 8 м, live_load: 40 кПа, deck_level: 8 м";
    assert!(run(SP, &format!("{heavy}, max_depth: 1.2 м")).failed().contains(&"girder/bending"));
    assert!(run(SP, &format!("{SMALL}, max_depth: 0.6 м")).failed().contains(&"girder/depth"));
    assert!(refusal(SP, &format!("{heavy}, max_depth: 0.3 м, connection: stacked")).contains("строительную высоту"));
    assert!(refusal(SP, &format!("{SMALL}, layout: normal, connection: lowered")).contains("несовместимы"));
    assert!(refusal(SP, &SMALL.replace("7 м", "1 м")).contains("высоты для колонн"));
}

#[test]
fn a_joint_that_cannot_be_built_fails_by_name_or_changes_the_member() {
    let joint = run(SP, "type: joint, section: 20Б1, Q: 250 кН, girder_web: 1000x10");
    assert!(joint.failed().contains(&"room"), "{:?}", joint.failed());
    let short = "type: platform, girder_span: 9 м, girder_spacing: 2 м, live_load: 30 кПа, deck_level: 6 м, layout: normal, deck_beam: {spacing: 0.75 м}";
    let [stacked, flush] =
        ["stacked", "flush"].map(|connection| run(SP, &format!("{short}, connection: {connection}")));
    assert!(flush.passes() && flush.value("deck_beam/h", "мм") > stacked.value("deck_beam/h", "мм"));
}

#[test]
fn a_part_gives_the_same_as_an_element_of_its_own() {
    let platform = run(SP, &format!("{SMALL}, column: {{shape: welded}}"));
    let size = |step: &str| platform.value(&format!("base/{step}"), "мм");
    let column = format!(
        "column_size: {}×{}, column_web: {} мм, column_flange: {} мм",
        size("column_h"),
        size("column_b"),
        size("column_web"),
        size("column_flange")
    );
    let base = run(SP, &format!("type: base, steel: С255, N: {} кН, {column}", platform.value("base/N", "кН")));
    assert_eq!(base.value("mass", "кг"), platform.value("base/mass", "кг"));
}

#[test]
fn forces_at_one_place_load_the_stiffener_together() {
    let girder = |loads: &str| {
        run(
            SP,
            &format!(
                "type: girder, span: 9 м, steel: С255, restraint: 3 м, web: 1400x12, flange: 450x25, stiffener: 80x7, loads: [{loads}]"
            ),
        )
    };
    let (two, one) =
        (girder("{value: 700 кН, at: 3 м}, {value: 700 кН, at: 3 м}"), girder("{value: 1400 кН, at: 3 м}"));
    assert_eq!(two.value("stiffener/buckling", ""), one.value("stiffener/buckling", ""));
    // 1680 кН on two ends of (80 − 40)×7 mm with Rp = 380/1.025 МПа.
    two.expect(0.002, &[("stiffener/bearing", 1680.0 / (2.0 * 4.0 * 0.7 * 37.07), "")]);
}

#[test]
fn a_peak_moment_within_the_narrow_end_is_checked_there() {
    let girder = run(SP, "type: girder, span: 12 м, steel: С255, self_weight: false, restraint: 1 м, web: 800x8, flange: 280x14, end_width: 200 мм, change_at: 4 м,
        loads: [{value: 320 кН, at: 2.5 м}]");
    let modulus = (0.8 * 80.0_f64.powi(3) / 12.0 + 20.0 * 1.4 * 81.4_f64.powi(2) / 2.0) / 41.4;
    girder.expect(0.003, &[("change/bending", 384.0 * 250.0 * 9.5 / 12.0 / (modulus * 24.0), "")]);
    assert!(!girder.passes());
}

#[test]
fn a_weakly_braced_girder_is_no_heavier_for_being_allowed_narrow_ends() {
    for (code, restraint) in [(SP, 12), (SNIP, 6)] {
        let mass = |change: bool| {
            run(code, &format!("type: girder, span: 12 м, restraint: {restraint} м, loads: [{{value: 40 кН/м}}], flange_change: {change}")).value("mass", "кг")
        };
        assert!(mass(true) <= mass(false), "{code}");
    }
}

#[test]
fn weak_details_fail_by_name() {
    let splice = "type: splice, fastening: bolted, web: 1400x10, flange: 400x25, steel: С255";
    let column = "column_size: 412x400, column_web: 10 мм, column_flange: 16 мм";
    for (element, check) in [
        (format!("{splice}, M: 4440 кН·м"), "section/bending"),
        (format!("{splice}, M: 500 кН·м, Q: 2100 кН"), "section/shear"),
        (format!("{splice}, M: 3900 кН·м, web_cover: 8 мм, web_bolt_span: 800 мм"), "web/cover/strength"),
        (format!("type: base, kind: plain, N: 1200 кН, {column}, plate: 1000x440, plate_thickness: 32 мм"), "plate"),
        (format!("type: cap, N: 1200 кН, {column}, bearing: 600x20"), "bearing_room"),
        (format!("type: cap, N: 300 кН, {column}, bearing: 200x20, insert: 6 мм"), "insert_room"),
        ("type: beam, span: 4 м, section: 40Б1, restraint: continuous, loads: [{value: 60 кН/м}], support_length: 130 мм".to_owned(), "support/strut/buckling"),
    ] {
        let result = run(SP, &element);
        assert!(result.failed().contains(&check), "{element}: {:?}", result.failed());
    }
}
