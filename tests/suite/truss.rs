//! The roof truss: the textbook's examples 3.1–3.4, its reference truss, and figures worked out here.

use crate::support::{CODES, Run, SNIP, example, project, refusal, run, run_text, try_text, zapiska};

const SP: &str = "sp16-2017";
/// The truss of example 3.3, with its node loads.
const T1: &str = "type: truss, span: 30 м, depth: 3.05 м, dead: 56.9 кН, snow: 50.4 кН";
const FRAME: &str = "frame_forces: [{M_left: -854.1 кН·м, M_right: -595.8 кН·м, psi_snow: 0.9}, \
                     {M_left: -527.4 кН·м, M_right: -269.1 кН·м, thrust: -113.1 кН, psi_snow: 0}]";
const LIGHT: &str = "type: truss, span: 24 м, spacing: 6 м, dead: 1 кПа, snow: 1.4 кПа";

fn text(run: &Run, step: &str) -> String {
    run.step(step).unwrap_or_else(|| panic!("no step {step}"))["value"].as_str().unwrap().to_owned()
}

#[test]
fn example_3_1_gives_the_forces_at_the_support() {
    run(SNIP, "type: truss, span: 24 м, depth: 2.25 м, dead: 30 кН, snow: 0 кН")
        .expect(0.001, &[("diagonal_1/unit", -5.59, ""), ("bottom_1/unit", 4.356, "")]);
}

/// Example 3.2 keeps no figures; the reference truss stands for it. Its moments are of 100 кН·м.
#[test]
fn the_reference_truss_is_solved_for_unit_forces_and_support_moments() {
    // The length; F; F on the left half, in the bar and in its mirror image; the left and the right moment.
    let table: [(&str, [f64; 6]); 15] = [
        ("top_1", [2.8, 0.0, 0.0, 0.0, 32.787, 0.0]),
        ("top_2", [3.0, -7.574, -5.222, -2.351, 26.362, 6.424]),
        ("top_3", [3.0, -7.574, -5.222, -2.351, 26.362, 6.424]),
        ("top_4", [3.0, -11.508, -6.724, -4.784, 19.716, 13.070]),
        ("top_5", [3.0, -11.508, -6.724, -4.784, 19.716, 13.070]),
        ("bottom_1", [5.8, 4.131, 2.996, 1.135, -29.685, -3.101]),
        ("bottom_2", [6.0, 10.033, 6.465, 3.568, -23.039, -9.747]),
        ("bottom_3", [3.0, 12.0, 6.0, 6.0, -16.393, -16.393]),
        ("diagonal_1", [4.140, -6.109, -4.430, -1.679, -4.586, 4.586]),
        ("diagonal_2", [4.278, 4.909, 3.175, 1.734, 4.739, -4.739]),
        ("diagonal_3", [4.278, -3.507, -1.772, -1.734, -4.739, 4.739]),
        ("diagonal_4", [4.278, 2.104, 0.370, 1.734, 4.739, -4.739]),
        ("diagonal_5", [4.278, -0.701, 1.033, -1.734, -4.739, 4.739]),
        ("post_1", [3.05, -1.0, -1.0, 0.0, 0.0, 0.0]),
        ("post_2", [3.05, -1.0, -1.0, 0.0, 0.0, 0.0]),
    ];
    let truss = run(SP, &format!("{T1}, {FRAME}"));
    for (bar, [length, forces @ ..]) in table {
        truss.expect(0.001, &[(&format!("{bar}/lx"), length * truss.value(&format!("{bar}/mu"), ""), "м")]);
        for ((case, scale), expected) in
            [("", 1.0), ("_left", 1.0), ("_right", 1.0), ("_ML", 100.0 / 3.05), ("_MR", 100.0 / 3.05)]
                .into_iter()
                .zip(forces)
        {
            // The table has three decimals.
            let found = truss.value(&format!("{bar}/unit{case}"), "") * scale;
            assert!((found - expected).abs() <= (0.001 * expected.abs()).max(0.0005), "{bar}{case}: {found}");
        }
    }
    truss.expect(0.001, &[("support/reaction/unit", 4.5, ""), ("support/reaction/unit_ML", 3.378 * 0.0305, "")]);
    run(SP, &format!("{T1}, offset: 0 мм, {FRAME}")).expect(
        0.001,
        &[
            ("diagonal_1/unit", -6.312, ""),
            ("bottom_3/unit", 12.295, ""),
            ("top_5/unit", -11.803, ""),
            ("bottom_1/unit_ML", -29.508 * 0.0305, ""),
        ],
    );
}

#[test]
fn example_3_3_finds_compression_in_the_bottom_chord() {
    let truss = run(SNIP, &format!("{T1}, {FRAME}, dead_relief: 1"));
    truss.expect(0.001, &[("bottom_1/N_dead", 235.1, "кН"), ("bottom_1/N_frame_2", -164.9 - 113.1, "кН")]);
    assert!((truss.value("bottom_1/N_min", "кН") + 42.9).abs() < 0.2);
    truss.expect(0.001, &[("bottom_1/N_max", 4.131 * 107.3, "кН"), ("diagonal_1/N_min", -6.109 * 107.3, "кН")]);
    assert!(truss.passes() && truss.step("bottom_1/buckling").is_some() && truss.step("bottom_1/strength").is_some());
    run(SNIP, &format!("{T1}, {FRAME}")).expect(0.003, &[("bottom_1/N_min", 0.8 * 235.1 - 278.0, "кН")]);
}

#[test]
fn example_3_4_checks_the_top_chord() {
    let truss = "type: truss, span: 24 м, dead: 20 кН, snow: 20 кН, gusset: 12 мм, \
                 override: {top_4/N_c: 535 кН, top_4/lx: 302 см, top_4/ly: 604 см}";
    let pinned = format!("{truss}, top_chord: 100x160x10");
    run(SNIP, &pinned).expect(
        0.003,
        &[
            ("top_4/A", 50.56, "см²"),
            ("top_4/iy", 7.77, "см"),
            ("top_4/lambda_x", 106.3, ""),
            ("top_4/lambda_y", 77.78, ""),
            ("top_4/phi", 0.501, ""),
            ("top_4/buckling", 21.12 / 22.8, ""),
        ],
    );
    run("sp16-2011", &pinned).expect(0.003, &[("top_4/phi", 0.456, ""), ("top_4/buckling", 0.968, "")]);
    let selected = run(SNIP, truss);
    selected.expect(
        0.002,
        &[
            ("top_4/estimate/phi_trial", 0.686, ""),
            ("top_4/estimate/A", 34.22, "см²"),
            ("top_4/estimate/i_x", 3.775, "см"),
        ],
    );
    assert!(selected.passes() && selected.value("top_4/A", "см²") <= 50.56);
}

#[test]
fn a_trapezoid_follows_the_method_of_sections() {
    let truss = run(
        SP,
        "type: truss, span: 24 м, shape: trapezoid, slope: 0.1, depth: 2 м, offset: 0 мм, dead: 10 кН, snow: 0 кН",
    );
    // The beam moment of seven unit forces 3 м apart, over the depth at the moment's point.
    let lever = |node: f64| 1.5 * node * (8.0 - node) / (2.0 + 0.3 * node);
    let secant = 1.01_f64.sqrt();
    truss.expect(
        0.001,
        &[
            ("bottom_1/unit", lever(1.0), ""),
            ("top_2/unit", -lever(2.0) * secant, ""),
            ("bottom_2/unit", lever(3.0), ""),
            ("top_4/unit", -lever(4.0) * secant, ""),
            ("post_2/unit", 0.2 * lever(4.0) - 1.0, ""),
        ],
    );
}

#[test]
fn the_deflection_is_mohrs_sum() {
    let truss = run(
        SP,
        "type: truss, span: 18 м, panels: 4, depth: 3 м, offset: 0 мм, dead: 21 кН, snow: 14 кН, \
         top_chord: 160x10, bottom_chord: 100x8, diagonals: [100x8, 100x8], posts: 100x8",
    );
    // Three forces of 30 кН and a unit force at midspan; the forces and the lengths of half of the bars.
    let (diagonal, slope) = (4.5_f64.hypot(3.0), 4.5 / 3.0);
    let web = (1.5 + 0.5) * 0.5 * (diagonal / 3.0).powi(2) * diagonal + 1.5 * 0.5 * slope * slope * 9.0;
    let sum = 2.0 * (web / 31.2 + 2.0 * slope * slope * 4.5 / 62.86);
    truss.expect(0.002, &[("f", 30.0 * sum * 100.0 / 20600.0, "см")]);
}

#[test]
fn snow_on_half_of_the_span_reverses_a_middle_diagonal() {
    let truss = run(SP, "type: truss, span: 30 м, dead: 10 кН, snow: 40 кН");
    truss.expect(
        0.002,
        &[("diagonal_5/N_max", 1.033 * 40.0 - 0.8 * 7.01, "кН"), ("diagonal_5/N_min", -1.734 * 40.0 - 7.01, "кН")],
    );
    let loading = truss.value("diagonal_5/loading", "");
    truss.expect(0.001, &[("diagonal_5/gamma_c", 0.8, ""), ("diagonal_5/lambda_u", 210.0 - 60.0 * loading, "")]);
    truss.expect(
        0.001,
        &[("diagonal_5/lx", 0.8 * 427.8, "см"), ("diagonal_1/lx", 414.0, "см"), ("top_4/ly", 600.0, "см")],
    );
}

#[test]
fn joints_follow_their_hand_calculation() {
    // 125×10: z0 = 3.45 см. С245 with Св-08Г2С: βz·Rwz = 1.05·0.45·37 at legs to 8 мм; by hand βf·Rwf = 0.7·20.
    let truss = run(
        "sp16-2011",
        &format!(
            "{T1}, {FRAME}, gusset: 14 мм, diagonals: [125x10], top_chord: [160x12, 160x12], bottom_chord: [160x10, 160x10], \
             heel_welds: [auto, auto, 8x200], toe_welds: [auto, auto, 6x110], covers: [160x20], cover_welds: [8x350], \
             top_flange: 25 мм, bolt_diameter: 24 мм, gussets: [300x310]"
        ),
    );
    let (force, strength, chord, pull) = (6.109 * 107.3, 1.05 * 0.45 * 37.0, 1.2 * 11.508 * 107.3, 854.1 / 3.05);
    let rows = truss.value("support/top/rows", "");
    truss.expect(
        0.004,
        &[
            ("diagonal_1/heel/strength", force * 9.05 / 12.5 / (2.0 * 0.8 * 19.0 * strength), ""),
            ("diagonal_1/toe/strength", force * 3.45 / 12.5 / (2.0 * 0.6 * 10.0 * strength), ""),
            ("node_2/dN", 7.574 * 107.3, "кН"),
            ("node_6/cover/strength", chord * (16.0 - 4.39) / 16.0 / (2.0 * 16.0 * 2.0 * 24.0), ""),
            // The cover lies from 30 to 190 мм off the gusset, and its welds at 30 and 160 мм.
            ("node_6/cover/weld/strength", chord * (16.0 - 4.39) / 16.0 * (8.0 / 13.0) / (2.0 * 0.8 * 34.0 * 14.0), ""),
            (
                "node_6/strip/strength",
                (chord * (4.39 + 1.0) / 17.0 + 0.701 * 56.9 + 1.734 * 45.36 + 4.739 * 2.583) / (32.0 * 1.4 * 24.0),
                "",
            ),
            ("support/top/bolts", pull / (2.0 * rows * 45.0 * 3.53), ""),
            ("support/top/M", pull / rows * 11.0 / 4.0, "кН·см"),
            ("support/seat/V", 1.5 * (5.0 * 56.9 + 5.0 * 50.4), "кН"),
            ("diagonal_1/packings/n", (414.0 / (40.0 * 3.85_f64)).ceil() - 1.0, ""),
        ],
    );
}

fn warns(run: &Run, words: &str) -> bool {
    run.calculation.warnings().iter().any(|warning| warning.contains(words))
}

/// The note with plain spaces.
fn note(run: &Run) -> String {
    run.calculation.to_html().unwrap().replace('\u{a0}', " ")
}

#[test]
fn an_overhanging_cover_loads_its_outer_welds_more() {
    // 140×10: z0 = 3.82 см. The cover begins 25 мм from the gusset, so its welds are 115 мм apart.
    let with = |cover: &str| {
        let keys = "chords: constant, bottom_chord: 140x10, cover_welds: [auto, 8x270]";
        run(SP, &format!("{T1}, steel: С255, {keys}, covers: [auto, {cover}]"))
    };
    let (force, welds) = (1.2 * 12.0 * 107.3 * (14.0 - 3.82) / 14.0, 2.0 * 0.8 * 26.0 * 14.0);
    let wide = with("170x14");
    wide.expect(0.003, &[("node_10/cover/weld/strength", force * 85.0 / 115.0 / welds, "")]);
    assert!(wide.failed().contains(&"node_10/cover/weld/strength"));
    with("100x25").expect(0.003, &[("node_10/cover/weld/strength", force / 2.0 / welds, "")]);
    assert!(with("200x12").failed().contains(&"node_10/cover/b_max"));
    assert!(with("115x22").failed().contains(&"node_10/cover/shelf"));
}

#[test]
fn a_thick_packing_is_welded_for_the_force_of_its_cover_and_billed() {
    let keys = format!("{T1}, steel: С255, bottom_chord: [90x7, 200x12]");
    let truss = run(SP, &format!("{keys}, covers: [auto, auto, 70x12]"));
    // z0 = 2.47 and 5.37 см. The packing lies from 20 to 120 мм off the gusset, and its welds at 20 and 90 мм.
    let chord = 1.2 * 4.131 * 107.3;
    let outer = chord * (20.0 - 5.37) / 20.0 * 50.0 / 70.0;
    let [leg, length] = ["kf", "l"].map(|size| truss.value(&format!("node_8/shim/weld/{size}"), "см"));
    truss.expect(
        0.003,
        &[
            ("node_8/shim/step", 29.0, "мм"),
            ("node_8/shim/t", 28.0, "мм"),
            ("node_8/shim/b", 100.0, "мм"),
            ("node_8/shim/weld/strength", outer / (2.0 * leg * (length - 1.0) * 1.05 * 0.45 * 37.0), ""),
            ("node_8/strip/N", chord * (2.47 + 2.8 + 0.6) / (9.0 + 2.8 + 0.6), "кН"),
        ],
    );
    let mass = 4.0 * 7850.0 * 0.1 * 0.028 * truss.value("node_8/shim/l", "м");
    let mut masses = (1..60).filter_map(|piece| truss.calculation.value(&format!("X/pieces/{piece}/mass"), "кг"));
    assert!(
        truss.passes() && masses.any(|piece| (piece - mass).abs() < 0.01) && note(&truss).contains("Подкладка узла 8")
    );
    assert!(run(SP, &format!("{keys}, covers: [auto, auto, 200x10]")).failed().contains(&"node_8/cover/b_max"));
}

#[test]
fn a_chord_too_thin_for_its_splice_is_given_up() {
    let keys = "span: 30 м, spacing: 6 м, dead: 3.5 кПа, snow: 3.5 кПа, steel: С345, welding: manual";
    let thin = run(SP, &format!("type: truss, {keys}, bottom_chord: [90x56x5.5, 140x90x10]"));
    assert_eq!(thin.failed(), ["node_8/past/strength"]);
    assert!(run(SP, &format!("type: truss, {keys}")).passes());
}

#[test]
fn a_thin_packing_adds_to_the_leg_of_the_weld() {
    // z0 = 4.30 and 4.89 см.
    let truss = run(SP, &format!("{T1}, top_chord: [160x10, 180x12], cover_welds: [6x300]"));
    truss.expect(0.001, &[("node_4/shim/step", 5.9, "мм"), ("node_4/shim/kf", 6.0 + 6.0, "мм")]);
}

#[test]
fn the_toes_at_a_ridge_stay_50_mm_apart() {
    let truss = run(SP, &format!("{LIGHT}, shape: trapezoid, slope: 0.2, top_chord: 140x10"));
    let (gap, angle) = (truss.value("node_5/gap", "мм"), 0.2_f64.atan());
    let toes = gap * angle.cos() - 2.0 * (140.0 - 38.2) * angle.sin();
    assert!((50.0..55.0).contains(&toes), "{toes}");
    let bare = truss.value("node_5/cover/l", "мм") - 2.0 * truss.value("node_5/cover/weld/l", "мм");
    assert!(bare >= gap + 2.0 * 38.2 * 0.2 && truss.value("node_8/gap", "мм") == 50.0);
}

#[test]
fn doubtful_frame_forces_are_warned_of() {
    let with = |rows: &[[i32; 3]]| {
        let row = |[left, right, snow]: &[i32; 3]| {
            format!("{{M_left: {left} кН·м, M_right: {right} кН·м, psi_snow: {snow}}}")
        };
        run(SP, &format!("{LIGHT}, frame_forces: [{}]", rows.iter().map(row).collect::<Vec<_>>().join(", ")))
    };
    let snowy = with(&[[-200, -100, 1]]);
    assert!(
        warns(&snowy, "нет сочетания без снега") && note(&snowy).contains("сжатие нижнего пояса от воздействий рамы")
    );
    assert!(warns(&with(&[[200, 0, 1], [100, 50, 0]]), "нет ни одного отрицательного"));
    assert!(warns(&with(&[[-100, 50, 0], [200, 100, 1]]), "М2 со снегом оба"));
    let sound = with(&[[-200, 100, 1], [100, 50, 0]]);
    assert!(!warns(&sound, "без снега") && !warns(&sound, "знаки"));
}

#[test]
fn an_unused_spacing_is_warned_of() {
    let with = |loads: &str| run(SP, &format!("type: truss, span: 24 м, spacing: 6 м, {loads}"));
    assert!(warns(
        &with("dead: 3 кН/м, snow: 18 кН"),
        "dead соответствует 0,5\u{a0}кПа, snow соответствует 1\u{a0}кПа"
    ));
    let mixed = with("dead: 0.9 кН/м, snow: 1 кПа");
    assert!(warns(&mixed, "0,15\u{a0}кПа, что неправдоподобно") && !warns(&mixed, "не использован"));
}

#[test]
fn a_pulled_flange_is_of_c255_at_least() {
    let rigid = note(&run("sp16-2011", &format!("{T1}, {FRAME}, steel: С245, top_flange: 25 мм")));
    // The top flange comes first. The bottom one is only pressed.
    let grades: Vec<String> =
        rigid.split("Сталь фланца — ").skip(1).map(|rest| rest.chars().take(4).collect()).collect();
    assert_eq!(grades, ["С255", "С245"]);
    assert!(rigid.contains("В отступление от п. 15.9.1"));
    assert!(note(&run("sp16-2011", &format!("{T1}, {FRAME}, steel: С345"))).contains("Сталь фланца — С345"));
    let hinged = note(&run("sp16-2011", &format!("{T1}, steel: С245")));
    assert!(hinged.contains("Сталь фланца — С245") && !hinged.contains("15.9.1"));
}

#[test]
fn the_top_joint_of_a_hinged_truss_slides() {
    let truss = run(
        SP,
        "type: truss, span: 18 м, panels: 4, depth: 3 м, offset: 0 мм, dead: 60 кН, snow: 40 кН, \
         top_chord: 160x10, bottom_chord: 100x8",
    );
    // Midspan stays upright, so the top node gains the shortening of В2 and the stretch of Н1.
    let movement = 300.0 * 4500.0 / (20600.0 * 62.86) + 225.0 * 9000.0 / (20600.0 * 31.2);
    truss.expect(0.002, &[("support/top/slide", movement, "мм"), ("support/top/play", 10.0, "мм")]);
    assert!(note(&truss).contains("Гайки верхних опорных узлов не затягивают"));
    assert!(run(SP, &format!("{T1}, {FRAME}")).step("support/top/play").is_none());
}

#[test]
fn a_thrust_alone_leaves_the_truss_hinged() {
    let frame = "frame_forces: [{M_left: 0 кН·м, M_right: 0 кН·м, thrust: -300 кН, psi_snow: 0}]";
    let truss = run(SP, &format!("{T1}, {frame}"));
    truss.expect(0.002, &[("bottom_1/N_min", 0.8 * 4.131 * 56.9 - 300.0, "кН"), ("support/bottom/H", 300.0, "кН")]);
    assert!(truss.step("support/top/play").is_some() && truss.step("top_1/unit_ML").is_none());
    assert!(truss.passes() && !warns(&truss, "знаки") && note(&truss).contains("только распор"));
}

#[test]
fn braces_are_counted_between_nodes() {
    for (given, top, bottom) in [([4, 7], 6.0, 12.0), ([3, 3], 3.0, 5.8), ([9, 12], 9.0, 12.0)] {
        run(SP, &format!("{LIGHT}, top_restraint: {} м, bottom_restraint: {} м", given[0], given[1]))
            .expect(0.001, &[("top_3/ly", top, "м"), ("bottom_1/ly", bottom, "м")]);
    }
    run(SP, &format!("{LIGHT}, shape: trapezoid, slope: 0.2, top_restraint: 6 м"))
        .expect(0.001, &[("top_3/ly", 6.0 * 1.04_f64.sqrt(), "м")]);
}

#[test]
fn angles_that_the_grade_lacks_are_named() {
    let truss = run("sp16-2011", &format!("{T1}, steel: С235"));
    assert!(!truss.passes() && warns(&truss, "9\u{a0}мм и более") && warns(&truss, "например С245"));
    assert!(!warns(&run("sp16-2011", &format!("{LIGHT}, steel: С285")), "исключены"));
    let message = refusal(SNIP, &format!("{LIGHT}, steel: С390"));
    assert!(message.contains("нет стали С390 для уголков") && message.contains("например С345"), "{message}");
}

#[test]
fn the_note_shows_the_governing_check_and_the_compressed_bottom_chord() {
    let truss = run_text(&example("truss"));
    let steps = truss.trace["steps"].as_array().unwrap();
    let governing = steps.iter().find(|step| step["id"] == truss.trace["elements"][0]["governing"]).unwrap();
    let (title, note) = (governing["title"].as_str().unwrap().replace('\u{a0}', " "), note(&truss));
    assert!(note.matches(&title).count() >= 2 && note.contains("Устойчивость стержня Н1"), "{title}");
    assert!(note.contains("Нижний пояс при сжатии") && note.contains("Наименьший катет у каждого шва свой"));
}

#[test]
fn close_points_of_a_diagram_have_their_names_apart() {
    let note = note(&run(
        SNIP,
        &format!("type: truss, span: 30 м, shape: trapezoid, slope: 0.2, dead: 36 кН, snow: 32 кН, {FRAME}"),
    ));
    let place = |name: &str| -> Vec<f64> {
        let (before, _) = note.split_once(&format!("<tspan>{name}</tspan>")).unwrap();
        let (pair, _) = before.rsplit_once("translate(").unwrap().1.split_once(')').unwrap();
        pair.split(',').map(|part| part.parse().unwrap()).collect()
    };
    let (one, other) = (place("10, 11"), place("13, 14"));
    assert!((one[0] - other[0]).abs() > 10.0 || (one[1] - other[1]).abs() > 3.2, "{one:?} {other:?}");
}

#[test]
fn profiles_are_unified_to_the_set_number() {
    let mut masses = Vec::new();
    for most in [20, 6, 3, 1] {
        let truss = run(SP, &format!("{T1}, profiles: {most}"));
        let steps = truss.trace["steps"].as_array().unwrap().iter();
        let sections = steps.filter(|step| step["id"].as_str().unwrap().ends_with("/section"));
        let mut angles: Vec<Vec<&str>> =
            sections.map(|step| step["value"].as_str().unwrap().split('x').collect()).collect();
        angles.iter_mut().for_each(|sizes| sizes.sort_unstable());
        angles.sort();
        angles.dedup();
        assert!(truss.passes() && angles.len() <= most, "{angles:?}");
        masses.push(truss.value("mass", "кг"));
    }
    assert!(masses[1] < masses[2] && masses[2] < masses[3] && masses[1] < 1.08 * masses[0], "{masses:?}");
}

#[test]
fn a_strict_deflection_limit_makes_the_chords_heavier() {
    let (usual, stiff) = (run(SP, LIGHT), run(SP, &format!("{LIGHT}, deflection_limit: 900")));
    assert!(stiff.passes() && stiff.value("deflection", "") > 0.85);
    assert!(stiff.value("bottom_2/A", "см²") > usual.value("bottom_2/A", "см²"));
}

#[test]
fn a_pinned_size_that_is_too_small_is_kept_and_fails() {
    let cases = [
        ("top_chord: [auto, 100x8]", "top_4/buckling"),
        ("bottom_chord: [auto, 100x8]", "bottom_3/strength"),
        ("posts: 40x4", "post_1/slenderness"),
        ("gusset: 10 мм", "gusset_min"),
        ("heel_welds: [auto, auto, 6x100]", "diagonal_1/heel/strength"),
        ("toe_welds: [auto, auto, 16x200]", "diagonal_1/toe/leg_max"),
        ("chord_welds: 2", "node_2/weld/strength"),
        ("gussets: [auto, 200x150]", "node_2/l_min"),
        ("splice_welds: 4x60", "node_4/past/strength"),
        ("gussets: 200x900", "support/top/spread"),
        ("covers: 160x4", "node_4/cover/strength"),
        ("cover_welds: 6x60", "node_4/cover/weld/strength"),
        ("flange_welds: 3", "support/bottom/weld/strength"),
        ("top_flange: 6 мм", "support/top/bending"),
        ("seat_welds: 6x100", "support/seat/weld/strength"),
    ];
    for (keys, check) in cases {
        let truss = run(SP, &format!("{T1}, {FRAME}, {keys}"));
        assert!(!truss.passes() && truss.failed().contains(&check), "{keys}: {:?}", truss.failed());
        assert!(truss.calculation.to_typst().is_ok(), "{keys}");
    }
    assert_eq!(text(&run(SP, &format!("{T1}, posts: [auto, 40x4]")), "post_2/section"), "40x4");
    assert_eq!(run(SP, "type: truss, span: 36 м, dead: 1 кН, snow: 60 кН").failed(), ["own_weight"]);
}

#[test]
fn uplift_goes_to_the_bolts() {
    let frame = "frame_forces: [{M_left: 600 кН·м, M_right: -600 кН·м, psi_snow: 0}]";
    let truss = run(SP, &format!("type: truss, span: 24 м, offset: 0 мм, dead: 8 кН, snow: 30 кН, {frame}"));
    truss.expect(
        0.002,
        &[("support/bottom/V_uplift", 50.0 - 0.8 * 28.0, "кН"), ("support/bottom/H", 600.0 / 2.15, "кН")],
    );
    assert!(truss.passes() && truss.step("support/bottom/bolts_combined").is_some());
}

#[test]
fn a_frozen_truss_has_nothing_left_to_select() {
    let folder = tempfile::tempdir().unwrap();
    for source in [example("truss"), project(SNIP, &format!("{LIGHT}, shape: trapezoid, welding: manual"))] {
        std::fs::write(folder.path().join("a.yaml"), &source).unwrap();
        let (status, frozen, errors) = zapiska(folder.path(), "freeze a.yaml");
        assert_eq!(status, 0, "{errors}");
        for key in [
            "top_chord",
            "posts",
            "gusset:",
            "toe_welds",
            "gussets",
            "covers",
            "seat_welds",
            "top_flange",
            "bolt_diameter",
        ] {
            assert!(frozen.contains(key), "{key}\n{frozen}");
        }
        let [before, after] = [&source, &frozen].map(|text| run_text(text).trace["elements"][0].clone());
        assert_eq!(before, after);
    }
}

#[test]
fn a_sweep_passes_or_names_what_is_impossible() {
    let mut seed = 2026_u64;
    let mut pick = |count: usize| {
        seed = seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (seed >> 33) as usize % count
    };
    let count = std::env::var("TRUSS_SWEEP").map_or(24, |count| count.parse().unwrap());
    let mut failures = Vec::new();
    for case in 0..count {
        let (span, spacing) = ([18, 21, 24, 27, 30, 33, 36][pick(7)], [6, 12][pick(2)]);
        let (dead, snow) = ([0.7, 1.2, 2.0, 3.5][pick(4)], [0.0, 0.7, 1.4, 2.1, 3.5][pick(5)]);
        let shape = ["parallel", "trapezoid", "trapezoid, slope: 0.125"][pick(3)];
        let (steel, welding) = (["С245", "С255", "С345"][pick(3)], ["mechanized", "manual"][pick(2)]);
        let moment = (dead + snow) * f64::from(spacing * span * span) / [30.0, 60.0][pick(2)];
        let frame = format!(
            ", frame_forces: [{{M_left: -{moment:.0} кН·м, M_right: -{:.0} кН·м, psi_snow: 0.9}}, \
             {{M_left: {:.0} кН·м, M_right: -{:.0} кН·м, thrust: -60 кН, psi_snow: 0}}]",
            0.6 * moment,
            0.1 * moment,
            0.5 * moment
        );
        let element = format!(
            "type: truss, span: {span} м, spacing: {spacing} м, dead: {dead} кПа, snow: {snow} кПа, shape: {shape}, \
             steel: {steel}, welding: {welding}, heavy_cranes: {}{}",
            pick(4) == 0,
            ["", &frame][pick(2)]
        );
        let code = CODES[case % 3];
        let truss = try_text(&project(code, &element)).unwrap_or_else(|error| panic!("{code} {element}\n{error}"));
        assert!(truss.calculation.to_typst().is_ok(), "{code} {element}");
        if !truss.passes() {
            // Only a truss whose chords carry thousands of кН may be out of the catalogue's reach.
            assert!(!truss.failed().is_empty());
            let line = (dead + snow) * f64::from(spacing);
            failures.push((line * f64::from(span * span) / 8.0, format!("{code} {element}: {:?}", truss.failed())));
        }
    }
    assert!(failures.iter().all(|(moment, _)| *moment > 8000.0), "{failures:#?}");
}

#[test]
fn bad_input_is_refused_with_its_place_and_a_hint() {
    let cases = [
        ("panels: 7", "чётным"),
        ("panels: 4", "от 1,5 до 4,5 м"),
        ("depth: 0.5 м", "раскосы слишком пологие"),
        ("depth: 30 м", "раскосы слишком пологие"),
        ("slope: 0.1", "пояса фермы параллельны"),
        ("shape: trapezoid, slope: 8", "уклон задают долей"),
        ("shape: trapezoid, slope: \"1:8\"", "напишите 0,125"),
        ("offset: 2 м", "треть панели"),
        ("top_chord: 101x8", "не распознано значение «101x8»"),
        ("top_chord: [100x8, 125x8]", "длиннее, чем нужно"),
        ("heel_welds: [6]", "не распознано"),
        ("heel_welds: [6x5]", "не длиннее 10 мм"),
        ("gussets: [200x60]", "не размещаются болты"),
        ("bolt_diameter: 16 мм", "есть 20, 24, 27 и 30 мм"),
        ("welding: automatic", "mechanized или manual"),
        ("profiles: 2.5", "не целое"),
        ("steel: С590", "С590"),
        ("gusset_steel: Ст3", "нет стали"),
        ("dead_relief: 1.1", "больше 1"),
        ("frame_forces: [{M_left: -5 кН·м, M_right: 0 кН·м, psi_snow: 9}]", "больше 1"),
        ("frame_forces: [{M_left: -5 кН·м, psi_snow: 1}]", "M_right"),
    ];
    for (keys, words) in cases {
        let message = refusal(SP, &format!("{LIGHT}, {keys}"));
        assert!(message.contains(words) && message.contains("test.yaml:3:"), "{keys}: {message}");
    }
    assert!(refusal(SP, &LIGHT.replace("24 м", "42 м")).contains("от 18 до 36 м"));
    assert!(refusal(SP, &LIGHT.replace("spacing: 6 м, ", "")).contains("не задан шаг ферм"));
    assert!(refusal(SP, &format!("{}, chords: stepped", LIGHT.replace("24 м", "18 м"))).contains("восьми панелях"));
}

#[test]
fn extreme_loads_and_overrides_never_pass_or_crash() {
    for keys in ["dead: 5000 кН, snow: 5000 кН", "dead: 1e9 кН, snow: 0 кН", "dead: 1e-6 кН, snow: 0 кН"] {
        if let Ok(truss) = try_text(&project(SP, &format!("type: truss, span: 36 м, {keys}"))) {
            assert!(!truss.passes() && truss.calculation.to_typst().is_ok(), "{keys}");
        }
    }
    for step in ["d: 100 м", "d1: 1 мм", "l0: 1 м", "joints/gap: 9 м", "top_2/z0: 5 м"] {
        match try_text(&project(SP, &format!("{LIGHT}, override: {{{step}}}"))) {
            Ok(truss) => assert!(truss.calculation.to_typst().is_ok(), "{step}"),
            Err(message) => assert!(!message.contains("внутренняя"), "{step}: {message}"),
        }
    }
}
