//! The step and the fixed bases of a crane column. The figures of examples 3.7–3.9 are recomputed from the inputs of
//! the guide to the frame of a crane building.

use crate::support::{CODES, Run, SNIP, project, refusal, run, zapiska};

const BRANCHES: &str = "inner_size: 443x180, inner_web: 7.8 мм, inner_flange: 11 мм, \
    outer_size: 450x194, outer_web: 14 мм, outer_flange: 14 мм";
const STEP_ROWS: &str = "forces: [{N: -544 кН, M: 125 кН·м, D: 1111 кН}, {N: -922 кН, M: -382 кН·м}, \
    {N: -884 кН, M: -199 кН·м, D: 999.9 кН}]";

fn step(more: &str) -> String {
    format!(
        "type: step_joint, upper_web: 972x10, upper_flange: 300x14, lower_depth: 1500 мм, bearing_width: 300 мм, \
         {BRANCHES}, {more}"
    )
}

fn separate(more: &str) -> String {
    format!(
        "type: frame_base, {BRANCHES}, outer_centroid: 49 мм, branch_distance: 1451.4 мм, centroid: 880.6 мм, {more}"
    )
}

fn common(more: &str) -> String {
    format!("type: frame_base, kind: common, lower_web: 968x10, lower_flange: 360x16, {more}")
}

fn example_3_7(height: u32) -> Run {
    let sizes = "steel: С235, traverse_thickness: 12 мм, branch_leg: 6 мм, rib_leg: 6 мм";
    run(SNIP, &step(&format!("{STEP_ROWS}, {sizes}, traverse_height: {height} мм")))
}

#[test]
fn example_3_7_gives_the_recomputed_figures() {
    let joint = example_3_7(800);
    assert!(joint.passes() && joint.step("insert/t").is_none());
    joint.expect(
        0.005,
        &[
            ("inner_compression/sigma", 11.90, "кН/см²"),
            ("l_ef", 34.0, "см"),
            ("traverse/t_required", 0.934, "см"),
            ("flange/F", 843.0, "кН"),
            ("rib_weld/beta_Rw", 17.01, "кН/см²"),
            // The lengths of the welds, with a centimetre for their ends.
            ("rib_weld/h_required", 20.65 + 1.0, "см"),
            ("branch_weld/h_required", 34.96 + 1.0, "см"),
            ("reaction/F", 1427.0, "кН"),
            ("branch_wall/h_required", 68.58, "см"),
            ("shear/Q", 1027.0, "кН"),
        ],
    );
}

/// The example leaves out the check of bending that its own text asks for: 843·100·50/150 over 1.2·70²/6.
#[test]
fn the_traverse_of_example_3_7_holds_in_shear_and_fails_in_bending() {
    let joint = example_3_7(700);
    assert_eq!(joint.failed(), ["traverse/bending"]);
    joint.expect(0.005, &[("traverse/shear", 12.23 / 13.34, ""), ("traverse/bending", 28_100.0 / 980.0 / 23.0, "")]);
}

#[test]
fn a_thin_web_of_the_crane_branch_gets_an_insert() {
    let joint = run(CODES[0], &step("forces: [{N: -900 кН, M: -200 кН·м, D: 3500 кН}]"));
    // 3500 + 900/3 + 200/1.5 кН would need 1.8 m of the 7.8 mm web.
    let (insert, height) = (joint.value("insert/t", "см"), joint.value("branch_weld/h", "см"));
    assert!(joint.passes() && height <= 120.0 && 3933.0 / (2.0 * insert * height) <= 13.87);
}

#[test]
fn a_stretched_butt_weld_is_inspected_only_if_it_must_be() {
    // 20.6 кН/см², between 0.85·Ry and Ry.
    let rows = "forces: [{N: -300 кН, M: 1250 кН·м, D: 500 кН}]";
    let stress = 125_000.0 / 5614.0 - 300.0 / 181.2;
    run(CODES[1], &step(rows)).expect(0.003, &[("inner_tension/butt", stress / 24.0, "")]);
    let plain = run(CODES[1], &step(&format!("{rows}, inspection: false")));
    assert_eq!(plain.failed(), ["inner_tension/butt"]);
    plain.expect(0.003, &[("inner_tension/butt", stress / 20.4, "")]);
}

#[test]
fn a_thin_outer_web_takes_the_flange_on_its_own_thickness() {
    let rows = "forces: [{N: -900 кН, M: 600 кН·м, D: 500 кН}]";
    let thin = |more: &str| run(CODES[0], &step(&format!("{rows}{more}")).replace("outer_web: 14", "outer_web: 8"));
    let stress = 60_000.0 / 5614.0 + 900.0 / 181.2;
    thin(", outer_insert: false").expect(0.003, &[("outer_compression/butt", stress * 14.0 / 8.0 / 24.0, "")]);
    assert!(thin("").passes());
}

#[test]
fn example_3_8_gives_the_recomputed_figures() {
    let base = run(
        SNIP,
        &separate(
            "steel: С235, forces: [{N: -2110 кН, M: 1072 кН·м}], anchor_forces: [{N: -616 кН, M: 560 кН·м}], \
             outer_plate: 550x450, outer_plate_thickness: 36 мм, outer_traverse_thickness: 12 мм, \
             outer_traverse_height: 400 мм, outer_traverse_leg: 8 мм, \
             override: {outer/Ry: 205 МПа, outer/plate/gamma_c: 1}",
        ),
    );
    // The book does not design the ribs that prolong the flanges.
    assert_eq!(base.failed(), ["outer/rib/peak_shear"]);
    base.expect(
        0.005,
        &[
            ("outer/rib/peak_shear", 1.5 * 2019.0 / 4.0 / (1.4 * 40.0 * 0.58 * 23.0), ""),
            ("outer/compression/N", 2019.0, "кН"),
            ("outer/A_required", 1980.0, "см²"),
            ("outer/q", 0.816, "кН/см²"),
            ("outer/gap", 29.0, "см"),
            ("outer/c_side", 6.8, "см"),
            ("outer/panel_1/M", 18.87, "кН"),
            ("outer/panel_2/M", 10.20, "кН"),
            ("outer/panel_3/M", 33.05, "кН"),
            ("outer/panel_4/M", 9.40, "кН"),
            ("outer/t_required", 3.11, "см"),
            ("outer/traverse/weld/h_required", 37.13 + 1.0, "см"),
            ("inner/tension/F", 144.1, "кН"),
            ("inner/anchors/A_required", 9.93 / 2.0, "см²"),
            ("inner/anchors/d", 30.0, "мм"),
            ("inner/anchors/n", 1.0, ""),
        ],
    );
}

fn example_3_9(thickness: u32, plate_factor: f64) -> Run {
    let sizes = "traverses: cantilevers, plate: 1400x480, end_panel: 115 мм, web_ribs: 2, traverse_thickness: 10 мм, \
        traverse_height: 400 мм, traverse_leg: 10 мм, anchor_offset: 627 мм, welding: manual, consumable: Э42";
    run(
        SNIP,
        &common(&format!(
            "concrete: В12.5, phi_b: 1.1, forces: [{{N: -1238 кН, M: 805.3 кН·м}}], \
             anchor_forces: [{{N: -407 кН, M: 651 кН·м}}], {sizes}, plate_thickness: {thickness} мм, \
             override: {{Ry: 225 МПа, traverse/Ry: 215 МПа, plate/gamma_c: {plate_factor}}}"
        )),
    )
}

#[test]
fn example_3_9_gives_the_recomputed_figures() {
    let base = example_3_9(40, 1.0);
    // The book checks only the mean shear stress of its traverse.
    assert_eq!(base.failed(), ["traverse/peak_shear"]);
    base.expect(
        0.008,
        &[
            ("length/L_required", 127.6, "см"),
            ("edge/q", 0.698, "кН/см²"),
            ("panel_1/M", 19.63, "кН"),
            ("panel_2/M", 10.58, "кН"),
            ("panel_3/M", 50.77, "кН"),
            ("t_required", 3.68, "см"),
            ("traverse/Q", 334.9, "кН"),
            ("traverse/M", 3349.0, "кН·см"),
            ("traverse/weld/metal", 11.26 / 18.0, ""),
            ("traverse/reduced", 19.19 / 21.5, ""),
            ("traverse/peak_shear", 1.5 * 8.37 / (0.58 * 21.5), ""),
            ("anchors/a", 43.26, "см"),
            ("anchors/F", 448.0, "кН"),
        ],
    );
}

#[test]
fn the_plate_that_example_3_9_accepts_fails() {
    for (factor, needed) in [(1.0, 36.8), (1.2, 33.6)] {
        let base = example_3_9(28, factor);
        assert_eq!(base.failed(), ["plate", "traverse/peak_shear"]);
        base.expect(0.005, &[("t_required", needed, "мм")]);
    }
}

#[test]
fn the_row_that_governs_differs_from_place_to_place() {
    let rows = "forces: [{N: -3000 кН, M: 0 кН·м}, {N: -500 кН, M: -900 кН·м}], plate: 1600x500";
    run(CODES[0], &common(rows)).expect(
        0.002,
        &[
            ("edge/q", 500.0 / 8000.0 + 6.0 * 90_000.0 / (50.0 * 160.0 * 160.0), "кН/см²"),
            ("at_flange/q", 3000.0 / 8000.0, "кН/см²"),
        ],
    );
}

#[test]
fn the_anchor_plate_bears_the_capacity_of_its_bolts() {
    let sizes = "traverse_thickness: 12 мм, anchor_diameter: 48 мм, anchor_count: 2, anchor_plate: 200x40, steel: С255";
    let base = run(CODES[1], &common(&format!("forces: [{{N: -400 кН, M: 600 кН·м}}], {sizes}")));
    // Tables Г.7 and Г.9; the design guide's example has the same lever of 66 mm.
    let moment = 18.0 * 14.72 * 6.6;
    base.expect(0.002, &[("anchors/plate/bending", moment / (14.4 * 16.0 / 6.0 * 23.0), "")]);
    assert_eq!(base.failed(), ["anchors/plate/bending"]);
}

#[test]
fn the_anchor_plate_clears_a_web_that_juts_out() {
    let keys = "forces: [{N: -1000 кН, M: 500 кН·м}], outer_anchor_offset: 300 мм, outer_anchor_plate: 140x30";
    // Half of the plate is 70 mm, against 300 − 450/2 and 300 − 480/2.
    assert!(run(CODES[0], &separate(keys)).passes());
    let base = run(CODES[0], &separate(&format!("{keys}, outer_web_width: 480 мм")));
    assert!(base.failed().contains(&"outer/anchors/plate/clears"));
}

#[test]
fn an_anchor_row_with_no_moment_raises_a_warning() {
    let base = run(CODES[0], &common("forces: [{N: -1238 кН, M: 805 кН·м}], anchor_forces: [{N: -407 кН}]"));
    assert!(base.trace["warnings"].to_string().contains("не задан момент"));
}

#[test]
fn shear_goes_to_friction_or_is_listed_as_not_covered() {
    let rows = "forces: [{N: -2000 кН, M: 100 кН·м, Q: 170 кН}], anchor_forces: [{N: -300 кН, Q: -90 кН}]";
    let keyed = run(CODES[0], &separate(rows));
    assert!(keyed.passes() && keyed.trace["elements"][0]["not_covered"].to_string().contains("упоры"));
    let rubbing = run(CODES[0], &separate(&format!("{rows}, friction: 0.25")));
    assert_eq!(rubbing.failed(), ["shear/friction"]);
    rubbing.expect(0.001, &[("shear/friction", 1.2, "")]);
}

#[test]
fn the_importance_factor_raises_every_force() {
    let base = run(CODES[0], &common("forces: [{N: -1000 кН, M: 800 кН·м}], gamma_n: 1.1"));
    let [length, width] = ["L", "B"].map(|name| base.value(name, "см"));
    base.expect(0.002, &[("edge/q", 1.1 * (1000.0 + 480_000.0 / length) / (length * width), "кН/см²")]);
    assert!(base.passes());
    run(CODES[0], &step(&format!("{STEP_ROWS}, gamma_n: 1.1"))).expect(0.002, &[("reaction/F", 1.1 * 1427.3, "кН")]);
}

#[test]
fn bad_input_is_refused_with_its_cause() {
    let rows = "forces: [{N: -1000 кН, M: 500 кН·м}]";
    let cases = [
        (separate("forces: [{N: 1000 кН}]"), "растягивает колонну"),
        (separate("forces: [{M: 100 кН·м}]"), "не сжата"),
        (separate(&format!("{rows}, anchor_forces: [{{name: а}}]")), "пустая строка"),
        (separate(rows).replace("880.6", "1500"), "не между ветвями"),
        (separate(rows).replace("49 мм", "120 мм"), "задан неверно"),
        (separate(rows).replace("443x180", "20x180"), "не помещаются"),
        (separate(&format!("{rows}, plate: 900x500")), "база раздельная"),
        (separate(&format!("{rows}, outer_plate: 400x400")), "не помещается на плите"),
        (separate(&format!("{rows}, inner_anchor_diameter: 33 мм")), "нет фундаментных болтов"),
        (separate(&format!("{rows}, lower_steel: С999")), "нет стали"),
        (common(&format!("{rows}, anchor_count: 3")), "1, 2 или 4"),
        (common(&format!("{rows}, anchor_offset: 300 мм")), "попадают в сечение"),
        (common(&format!("{rows}, anchor_plate: 30x200")), "не шире отверстия"),
        (common(&format!("{rows}, plate: 480x1400")), "не помещается на плите"),
        (common(&format!("{rows}, phi_b: 3")), "от 1 до 2,5"),
        (common(&format!("{rows}, web_ribs: 2")), "рёбер у стенки нет"),
        (common(&format!("{rows}, inner_web: 8 мм")), "часть сплошная"),
        (step("forces: [{N: -900 кН, M: -500 кН·м}]"), "нет давления подкрановых балок"),
        (step(STEP_ROWS).replace(BRANCHES, "kind: solid, lower_web: 1960x12, lower_flange: 450x20"), "от 1980 до 2000"),
        (separate(&format!("{rows}, outer_web_width: 400 мм")), "не доходит до её полок"),
        (step(STEP_ROWS).replace("1500 мм", "900 мм"), "нет уступа"),
        (step(STEP_ROWS).replace("inner_web: 7.8 мм,", ""), "не задан ключ inner_web"),
    ];
    for (element, cause) in cases {
        let message = refusal(CODES[0], &element);
        assert!(message.contains(cause), "{element}\n{message}");
    }
    assert!(refusal(SNIP, &common(&format!("{rows}, anchor_steel: 09g2s"))).contains("ВСт3кп2"));
}

/// The joints of columns from a light shop to one with 125 t cranes, with sections that suit their forces.
fn assignments(seed: u64) -> [String; 4] {
    let mut state = seed.wrapping_mul(0x9E37_79B9_7F4A_7C15) | 1;
    let mut between = |from: f64, to: f64| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (from + (to - from) * (state >> 11) as f64 / (1u64 << 53) as f64).round()
    };
    // Depth, width, web and flange of the crane branch, and the depth of the upper part.
    let classes = [
        [296.0, 140.0, 5.8, 8.5, 450.0],
        [443.0, 180.0, 7.8, 11.0, 700.0],
        [593.0, 230.0, 10.5, 15.5, 700.0],
        [691.0, 260.0, 12.0, 15.5, 1000.0],
        [791.0, 280.0, 13.5, 17.0, 1000.0],
    ];
    let class = (seed % 5) as usize;
    let [depth, width, web, flange, upper] = classes[class];
    let (lower, size) = (1000.0 + 250.0 * class as f64, [0.45, 1.0, 1.6, 2.2, 2.8][class]);
    let (plate, wall) = ([10, 14, 16, 20, 20][class], [8, 10, 12, 14, 16][class]);
    let laced = format!(
        "inner_size: {depth}x{width}, inner_web: {web} мм, inner_flange: {flange} мм, \
         outer_size: {depth}x{width}, outer_web: {plate} мм, outer_flange: {plate} мм"
    );
    let solid = format!(
        "lower_web: {}x{wall}, lower_flange: {}x{}",
        lower - 2.0 * f64::from(plate + 2),
        0.8 * depth,
        plate + 2
    );
    let steel = format!("lower_steel: С255, concrete: {}", ["В12.5", "В15", "В20"][(seed / 5 % 3) as usize]);
    let (mut above, mut below) = (Vec::new(), Vec::new());
    for _ in 0..12 {
        let [n, m, d] = [between(200.0, 1100.0), between(-0.6, 0.6) * 0.3 * upper, between(0.0, 1400.0 * size)];
        above.push(format!("{{N: -{} кН, M: {m} кН·м, D: {d} кН}}", (n * size.min(1.3)).round()));
        let [n, m] = [between(350.0 * size, 2100.0 * size), between(-0.8 * size * lower, 0.8 * size * lower)];
        below.push(format!("{{N: -{n} кН, M: {m} кН·м, Q: {} кН}}", between(-150.0, 150.0)));
    }
    let step = format!(
        "type: step_joint, steel: С255, upper_web: {}x10, upper_flange: {}x{plate}, lower_depth: {lower} мм, \
         bearing_width: {} мм, forces: [{}]",
        upper - 30.0,
        between(240.0, 400.0),
        between(200.0, 400.0),
        above.join(", ")
    );
    let base = format!("type: frame_base, {steel}, forces: [{}]", below.join(", "));
    let axes = format!(
        "outer_centroid: {} мм, branch_distance: {} мм, centroid: {} мм",
        0.25 * width,
        lower - 0.25 * width,
        between(0.45 * lower, 0.58 * lower)
    );
    [
        format!("{step}, {laced}"),
        format!("{step}, kind: solid, {solid}"),
        format!("{base}, {laced}, {axes}"),
        format!("{base}, kind: common, {solid}"),
    ]
}

#[test]
fn seeded_joints_pass_in_every_edition() {
    let mut failed = Vec::new();
    for seed in 0..45 {
        for (kind, element) in assignments(seed).iter().enumerate() {
            let joint = run(CODES[(seed / 15) as usize], element);
            if !joint.passes() {
                failed.push(format!("seed {seed}, kind {kind}: {:?} {}", joint.failed(), joint.utilisation()));
            }
        }
    }
    assert!(failed.is_empty(), "{}", failed.join("\n"));
}

#[test]
fn frozen_joints_keep_their_steel() {
    let folder = tempfile::tempdir().unwrap();
    let cantilevers = common("traverses: cantilevers, forces: [{N: -1238 кН, M: 805 кН·м}]");
    for element in assignments(3).into_iter().chain([cantilevers]) {
        std::fs::write(folder.path().join("a.yaml"), project(CODES[0], &element)).unwrap();
        let frozen = crate::support::run_text(&zapiska(folder.path(), "freeze a.yaml").1);
        assert!(frozen.passes() && frozen.calculation.to_typst().is_ok());
        assert_eq!(frozen.value("mass", "кг"), run(CODES[0], &element).value("mass", "кг"), "{element}");
    }
}
