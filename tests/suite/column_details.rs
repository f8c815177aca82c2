//! Caps, seats, the step, the walkway opening and few panels by the design office's guide. It has no worked examples of
//! these, so the figures are worked by hand from its formulas; its table 2 is the outside evidence for seats.

use proptest::prelude::*;

use crate::properties::for_all;
use crate::support::{CODES, Run, SNIP, example, project, refusal, run, run_text, zapiska};

const SP: &str = "sp16-2017";

fn cap(more: &str) -> String {
    format!("type: cap, method: design_guide, steel: С255, bearing: 240x20, {more}")
}

const WELDED: &str = "column_size: 500x320, column_web: 8 мм, column_flange: 16 мм";

fn ribbed(more: &str) -> Run {
    let sizes = "plate_thickness: 30 мм, thickness: 18 мм, rib_width: 140 мм, height: 520 мм";
    run(SP, &cap(&format!("N: 900 кН, {WELDED}, {sizes}, {more}")))
}

fn note(run: &Run) -> String {
    run.calculation.to_typst().unwrap()
}

#[test]
fn a_ribbed_cap_follows_formulas_1_to_5() {
    let loads = "web_load: 700 кН, web_bearing: 220 мм, eccentricity: 60 мм, Q: 80 кН";
    let cap = ribbed(&format!("pad_thickness: 20 мм, insert: 12 мм, {loads}"));
    let (flanges, whole) =
        (2.0 * 51.2 * 24.2_f64.powi(2), 0.8 * 46.8_f64.powi(3) / 12.0 + 2.0 * 51.2 * 24.2_f64.powi(2));
    let share = 1600.0 * 51.2 / 139.84 + 1600.0 * 6.0 * flanges / (whole * 46.8);
    cap.expect(
        0.003,
        &[
            ("t_required", 1350.0 / ((28.8 - 1.2 - 3.0) * 36.1), "см"),
            ("h_shear", 1350.0 / (2.0 * 1.8 * 13.86), "см"),
            ("weld/T", 1350.0 / (4.0 * 51.0), "кН/см"),
            ("plate_t_required", 1350.0 / (13.3 * 24.0), "см"),
            ("plate_shear", 1350.0 / (5.0 * 24.0 * 13.3), ""),
            ("sigma_loc", 700.0 / (28.0 * 1.2), "кН/см²"),
            ("flange/Ff", share, "кН"),
            ("seam/T", share / 52.0 + 80.0 * 51.2 * 24.2 / whole, "кН/см"),
        ],
    );
    assert!(cap.passes() && note(&cap).contains("Руководство по подбору сечений"));
    let centred = ribbed("insert: 12 мм");
    centred.expect(0.001, &[("flange/Ff", 900.0 * 51.2 / 139.84, "кН")]);
}

#[test]
fn a_cap_fails_by_name() {
    assert_eq!(ribbed("pad_thickness: 10 мм, insert: 12 мм").failed(), ["plate_shear"]);
    assert_eq!(ribbed("insert: 8 мм").failed(), ["web_shear"]);
    assert_eq!(ribbed("insert: 20 мм, eccentricity: 230 мм").failed(), ["eccentricity_room"]);
    assert!(ribbed("insert: 10 мм, web_load: 700 кН, web_bearing: 220 мм").failed().contains(&"web_local"));
}

#[test]
fn a_flange_that_would_crush_gets_an_insert() {
    let over = |more: &str| run(SP, &cap(&format!("support: flanges, N: 2000 кН, {WELDED}, {more}")));
    let even = over("reaction: 1000 кН");
    even.expect(0.002, &[("end_bearing", 1500.0 / (29.0 * 1.6 * 36.1), "")]);
    assert!(even.passes() && even.step("insert_t").is_none());
    // 1300/(29·24) = 1.87 cm.
    over("reaction: 1300 кН").expect(0.0, &[("insert_t", 20.0, "мм")]);
}

#[test]
fn a_flange_under_a_girder_has_the_steel_of_the_column() {
    let keys =
        format!("type: cap, support: flanges, N: 2000 кН, bearing: 240x20, {WELDED}, steel: С355, column_steel: С255");
    run(SP, &keys).expect(0.002, &[("bearing", 1000.0 / (29.0 * 1.6 * 24.0), "")]);
}

const THICK: &str = "support: side, column_size: 600x420, column_web: 12 мм, column_flange: 20 мм";

#[test]
fn the_welds_of_the_listed_seats_are_a_little_weaker_than_table_2_says() {
    let printed = [539, 637, 834, 981, 1177, 1422, 1270, 1520, 1860];
    for (number, capacity) in (6..).zip(printed) {
        let seat = run(SNIP, &cap(&format!("{THICK}, seat: П{number}, N: {} кН", 2 * capacity)));
        let welds = seat.value("weld/metal", "").max(seat.value("weld/boundary", ""));
        assert!(seat.value("listed", "") == 1.0 && (1.0..1.16).contains(&welds), "П{number}: {welds}");
    }
}

#[test]
fn a_seat_takes_one_and_a_half_reactions_and_their_moment() {
    let seat = run(
        SP,
        &cap(&format!("{THICK}, N: 1300 кН, reaction: 800 кН, thickness: 30 мм, height: 450 мм, weld_leg: 10 мм")),
    );
    let flow = f64::hypot(1200.0 / (44.0 + 44.0 + 25.0), 6.0 * 1200.0 * 3.0 / (2.0 * 44.0 * 44.0));
    seat.expect(0.003, &[("weld/T", flow, "кН/см"), ("weld/wall_shear", 1200.0 / (2.0 * 2.0 * 45.0 * 13.86), "")]);
    let listed = run(SP, &cap(&format!("{THICK}, N: 1600 кН, seat: table")));
    assert!(listed.passes() && listed.step("mark").unwrap()["value"] == "П9");
    assert_eq!(run(SP, &cap(&format!("support: side, {WELDED}, N: 1600 кН, seat: П9"))).failed(), ["room"]);
}

#[test]
fn keys_of_the_guide_are_refused_where_they_would_do_nothing() {
    let textbook = format!("type: cap, N: 900 кН, bearing: 240x20, {WELDED}, eccentricity: 50 мм");
    assert!(refusal(SP, &textbook).contains("только при method: design_guide"));
    let refused = |more: &str| refusal(SP, &cap(&format!("N: 900 кН, {WELDED}, {more}")));
    assert!(refused("seat: П6").contains("другому способу опирания"));
    assert!(refused("web_load: 100 кН").contains("не задан ключ web_bearing"));
    assert!(refused("support: side, reaction: 400 кН").contains("от N/2 до N"));
    assert!(refused("support: side, seat: П6, height: 300 мм").contains("заданы его маркой"));
    assert!(refused("column_shape: channels, Q: 10 кН").contains("только для двутавровой"));
}

#[test]
fn seeded_caps_pass() {
    let kinds = prop::sample::select(vec!["top", "side", "flanges"]);
    let shapes = prop::sample::select(vec!["welded", "rolled", "channels"]);
    for_all(30, (0..3_usize, kinds, shapes, 200..2000), |(code, kind, shape, force)| {
        let column = format!("column_shape: {shape}, column_size: 400x400, column_web: 10 мм, column_flange: 16 мм");
        let keys =
            format!("type: cap, method: design_guide, bearing: 240x20, support: {kind}, N: {force} кН, {column}");
        let cap = run(CODES[code], &keys);
        assert!(cap.passes(), "{keys}: {:?}", cap.failed());
    });
}

fn step(more: &str) -> Run {
    let keys = "type: step_joint, method: design_guide, steel: С255, upper_web: 972x10, upper_flange: 300x14, \
        lower_depth: 1500 мм, bearing_width: 300 мм, inner_size: 443x180, inner_web: 7.8 мм, inner_flange: 11 мм, \
        outer_size: 450x194, outer_web: 14 мм, outer_flange: 14 мм, \
        forces: [{N: -544 кН, M: 725 кН·м, D: 1111 кН}, {N: -922 кН, M: -382 кН·м}]";
    run(SP, &format!("{keys}, {more}"))
}

#[test]
fn a_step_by_the_guide_adds_the_whole_crane_load_and_shears_its_plate() {
    let joint = step("traverse_height: 900 мм, traverse_thickness: 14 мм, insert: 10 мм");
    let reaction = (461.0 + 382.0) * 1000.0 / 1500.0 + 1111.0;
    joint.expect(
        0.002,
        &[
            ("F_max", 272.0 + 725.0, "кН"),
            ("reaction/F", reaction, "кН"),
            ("branch_wall/shear", reaction / (2.0 * 90.0 * 1.0 * 13.86), ""),
            ("traverse/shear", reaction / (90.0 * 1.4 * 13.86), ""),
            ("outer_wall/shear", 997.0 / (2.0 * 90.0 * 1.4 * 13.86), ""),
            ("cap/t_required", 1111.0 / (30.0 * 13.3), "см"),
            ("t_cap", 28.0, "мм"),
        ],
    );
    assert_eq!(joint.step("branch_wall/shear").unwrap()["source"]["formula"], "12");
    assert_eq!(joint.value("rib_weld/kf", "мм"), joint.value("outer_weld/kf", "мм"));
    assert_eq!(step("cap_thickness: 25 мм").failed(), ["cap/shear"]);
}

fn walkway(more: &str) -> String {
    format!(
        "type: walkway, steel: С255, length_y: 3.5 м, forces: [{{N: -600 кН, M: -800 кН·м, Q: 40 кН}}, {{N: -300 кН, M: 0 кН·м, Q: -120 кН}}], {more}"
    )
}

const DEEP: &str = "upper_web: 968x10, upper_flange: 300x16";

#[test]
fn a_limb_with_equal_flanges_is_the_member_that_formulas_13_and_14_describe() {
    let opening = run(SP, &walkway(&format!("{DEEP}, plate: 300x16")));
    let force = 300.0 + 800.0 / 0.7;
    opening.expect(
        0.001,
        &[
            ("a", 700.0, "мм"),
            ("axial/N_b", force, "кН"),
            ("bending/M_b", 120.0 * 1.8 / 4.0, "кН·м"),
            ("N_1", 48.0 * 24.0, "кН"),
            ("l_required", 1152.0 / (2.0 * 13.86) + 1.0, "см"),
        ],
    );
    let member = run(
        SP,
        &format!(
            "type: member, steel: С255, section: {{web: 268x10, flange: 300x16}}, length_x: 1.8 м, length_y: 3.5 м, \
             forces: [{{N: -{force} кН, Mx: 54 кН·м}}]"
        ),
    );
    let checks = [("buckling_x", "buckling_x"), ("buckling_y", "out_of_plane")];
    opening.expect(0.004, &checks.map(|(own, other)| (own, member.value(other, ""), "")));
    assert!(opening.passes() && opening.step("plate_seam/kf").is_some());
}

#[test]
fn a_limb_with_a_small_plate_is_no_stronger_than_that_member_bent_either_way() {
    let opening = run(SP, &walkway(&format!("{DEEP}, plate: 200x12, web_insert: 10 мм, flange_insert: 16 мм")));
    // 48 cm² at 0.8 cm from the face, 27.2 at 15.2 and 24 at 29.4.
    let centroid = (48.0 * 0.8 + 27.2 * 15.2 + 24.0 * 29.4) / 99.2;
    let force = 300.0 + 80_000.0 / (100.0 - 2.0 * centroid);
    opening.expect(0.001, &[("y", centroid, "см"), ("axial/N_b", force, "кН")]);
    let own = opening.value("buckling_x", "").max(opening.value("buckling_y", ""));
    let section = "section: {web: 272x10, flange: 300x16, bottom_flange: 200x12}, length_x: 1.8 м, length_y: 3.5 м";
    let rows = format!("[{{N: -{force} кН, Mx: 54 кН·м}}, {{N: -{force} кН, Mx: -54 кН·м}}]");
    let other = run(SP, &format!("type: member, steel: С255, {section}, forces: {rows}")).utilisation();
    assert!((0.997 * other..1.1 * other).contains(&own), "{own} against {other}");
}

#[test]
fn a_narrow_limb_is_lined_with_two_plates() {
    let opening = run(SP, &walkway("upper_web: 664x10, upper_flange: 360x18"));
    assert!(opening.passes() && opening.step("weld/kf").is_none() && note(&opening).contains("двумя листами"));
}

#[test]
fn an_opening_that_cannot_be_built_fails_by_name() {
    let failed = |keys: &str| {
        let opening = run(SP, &walkway(keys));
        assert!(!note(&opening).is_empty());
        opening.failed().join(" ")
    };
    assert_eq!(failed(&format!("{DEEP}, width: 380 мм")), "width_min");
    assert_eq!(failed(&format!("{DEEP}, height: 1700 мм")), "height_min");
    assert_eq!(failed("upper_web: 422x10, upper_flange: 300x14"), "room");
    assert_eq!(failed("upper_web: 300x10, upper_flange: 300x14"), "room");
    assert_eq!(failed(&format!("{DEEP}, length: 2.7 м, sill: 1 м")), "length_room");
    assert_eq!(failed(&format!("{DEEP}, length: 3 м, sill: 1 м, plate: 300x16, web_insert: 10 мм")), "overlap_room");
    assert!(refusal(SP, &walkway(&format!("{DEEP}, sill: 1 м"))).contains("не задан ключ length"));
    let unsheared = format!("type: walkway, {DEEP}, length_y: 3 м, forces: [{{N: -600 кН, M: 100 кН·м}}]");
    assert!(refusal(SP, &unsheared).contains("поперечной силы"));
}

#[test]
fn a_short_room_above_the_opening_calls_for_an_insert() {
    let opening = run(SP, &walkway(&format!("{DEEP}, length: 3.1 м, sill: 1 м, plate: 300x16")));
    // 1152/(2·13.86·29) = 1.43 cm.
    assert!(opening.passes() && opening.value("web_insert/t", "мм") == 16.0, "{:?}", opening.failed());
}

#[test]
fn seeded_openings_in_selected_columns_pass() {
    let depths = prop::sample::select(vec![1000, 1250]);
    for_all(12, (0..3_usize, depths, 300..1500, 200..1500, 30..200), |(code, depth, force, moment, shear)| {
        let rows = format!("[{{N: -{force} кН, M_top: {moment} кН·м, Q: {shear} кН}}]");
        let lengths = "length: 5 м, length_y: 3.8 м, steel: С255";
        let column = run(
            CODES[code],
            &format!("type: upper_column, {lengths}, length_x: 14 м, depth: {depth} мм, forces: {rows}"),
        );
        let (web, flange) = column.section().split_once('+').unwrap();
        let keys = format!(
            "type: walkway, {lengths}, sill: 1.2 м, upper_web: {web}, upper_flange: {flange}, forces: {}",
            rows.replace("M_top", "M")
        );
        let opening = run(CODES[code], &keys);
        assert!(opening.passes(), "{keys}: {:?}", opening.failed());
    });
}

fn building(more: &str) -> String {
    format!(
        "type: crane_building, span: 24 м, bay: 6 м, length: 60 м, rail_level: 9 м, \
         site: {{snow_region: III, wind_region: II}}, roof: [{{value: 1 кПа}}], {more}"
    )
}

const HEAVY: &str = "crane: {capacity: 32/5 т, duty: 7К}";

#[test]
fn a_building_of_heavy_duty_has_an_opening_in_each_column() {
    let both = run(SP, &building(&format!("{HEAVY}, walkway: {{width: 450 мм, height: 2300 мм}}")));
    assert!(both.passes() && !note(&both).contains("проём для прохода вдоль"), "{:?}", both.failed());
    assert!(both.value("layout/hv", "мм") >= 750.0 && both.value("layout/H2", "мм") >= 2700.0);
    both.expect(
        1e-3,
        &[("takeoff/element_5/mass", 22.0 * both.value("walkway/mass", "кг"), "кг"), ("layout/side_gap", 450.0, "мм")],
    );
    let through = run(SP, &building(&format!("{HEAVY}, passage: opening, method: design_guide")));
    through.expect(0.0, &[("layout/side_gap", 75.0, "мм"), ("layout/lambda", 1000.0, "мм")]);
    assert!(run(SP, &building(&format!("{HEAVY}, passage: beside"))).step("walkway/mass").is_none());
    assert!(refusal(SP, &building(&format!("{HEAVY}, passage: none"))).contains("обязателен"));
    assert!(
        refusal(SP, &building(&format!("{HEAVY}, passage: beside, walkway: {{width: 450 мм}}"))).contains("нет проёма")
    );
}

/// φ of the СНиП up to λ̄ = 2.5, for a strength in МПа.
fn snip_phi(conditional: f64, strength: f64) -> f64 {
    1.0 - (0.073 - 5.53 * strength / 206_000.0) * conditional.powf(1.5)
}

#[test]
fn a_slender_branch_lowers_the_strength_of_a_laced_column() {
    let keys = "type: column, shape: laced, catalog: gost-8240, section: 22У, steel: С245, N: 600 кН, length: 6 м, \
        width: 700 мм, diagonal: 50x5";
    let root = (240.0_f64 / 206_000.0).sqrt();
    for panel in [800.0, 1000.0, 1200.0] {
        let column = run(SNIP, &format!("{keys}, lacing_panel: {panel} мм, method: design_guide"));
        let own = 2.0 * panel / 23.7 * root;
        if own <= 2.5 {
            assert!(column.step("few_panels/phi_1").is_none());
            continue;
        }
        let factor = if own < 3.2 {
            1.0 - (1.0 - snip_phi(2.24, 240.0)) * (own - 2.5) / 0.7
        } else {
            snip_phi(0.7 * own, 240.0)
        };
        let phi = snip_phi(column.value("lambda_ef", "") * root * factor.sqrt(), 240.0 * factor);
        column.expect(
            0.003,
            &[("few_panels/phi_1", factor, ""), ("buckling_y", 600.0 / (phi * 53.4 * factor * 24.0), "")],
        );
        assert!(run(SNIP, &format!("{keys}, lacing_panel: {panel} мм")).failed().contains(&"branch"));
    }
    let lone = run(SP, &format!("{keys}, lacing_panel: 1600 мм, method: design_guide"));
    assert!(["panels", "few_panels/limit"].iter().all(|name| lone.failed().contains(name)));
}

#[test]
fn a_lower_part_and_a_member_take_the_same_factor() {
    let keys = "type: lower_column, length: 8 м, length_x: 16 м, depth: 1500 мм, steel: С245, catalog: gost-26020, section: 45Б1, \
        outer_web: 480x12, outer_flange: 140x12, node_spacing: 4000 мм, \
        forces: [{N_top: -1200 кН, M_top: -300 кН·м, M_bottom: 500 кН·м, Q: 100 кН}]";
    assert!(run(SNIP, keys).failed().contains(&"panels"));
    let lower = run(SNIP, &format!("{keys}, method: design_guide"));
    let factors =
        ["crane", "outer"].map(|branch| snip_phi(0.7 * lower.value(&format!("{branch}/lambda_bar_x"), ""), 240.0));
    let strength = 24.0 * factors[0].min(factors[1]);
    let used = 1200.0 / (lower.value("whole_outer/phi_e", "") * lower.value("A", "см²") * strength);
    lower.expect(0.005, &[("few_panels/Ryd", strength, "кН/см²")]);
    assert!(lower.value("whole_outer/buckling", "") >= 0.995 * used && lower.step("panels").unwrap()["ok"] != false);

    let keys = "type: member, shape: laced, catalog: gost-8240, section: 22У, steel: С245, length: 6 м, width: 700 мм, \
        diagonal: 50x5, panel: 900 мм, forces: [{N: -600 кН}]";
    // λ̄ = 2.59 lies between the guide's limit and that of СП 16, and φ(2.24) = 0.7015 on curve c.
    let factor = 1.0 - (1.0 - 0.7015) * (1800.0 / 23.7 * (240.0_f64 / 206_000.0).sqrt() - 2.5) / 0.7;
    let [plain, guided] = ["textbook", "design_guide"].map(|method| run(SP, &format!("{keys}, method: {method}")));
    guided.expect(0.002, &[("few_panels/Ryd", 240.0 * factor, "МПа"), ("Qfic", plain.value("Qfic", "кН"), "кН")]);
    assert!(guided.value("buckling_y", "") > plain.value("buckling_y", ""));
}

#[test]
fn battens_under_a_real_shear_draw_a_warning_and_have_their_welds_checked() {
    let member = run(
        SP,
        "type: member, shape: battened, catalog: gost-8240, section: 30У, steel: С245, length: 6 м, width: 400 мм, \
         batten: 250x10, panel: 900 мм, batten_leg: 8 мм, forces: [{N: -600 кН, My: 40 кН·м, Qy: 30 кН}]",
    );
    let flow = f64::hypot(15.0 * 90.0 / 34.96 / 24.0, 6.0 * 15.0 * 45.0 / (24.0 * 24.0));
    member.expect(0.003, &[("lattice/weld/metal", flow / (0.7 * 0.8 * 20.0), "")]);
    assert!(member.calculation.warnings().iter().any(|warning| warning.contains("решёткой, а не планками")));
}

#[test]
fn the_guide_composes_no_section_with_a_buckled_web() {
    let column = "type: column, N: 1000 кН, length: 5 м, shape: welded";
    let upper = "type: upper_column, length: 5 м, length_x: 12 м, depth: 1000 мм, forces: [{N: -700 кН, M_top: 600 кН·м, Q: 120 кН}]";
    let member = "type: member, length: 5 м, forces: [{N: -1000 кН}], section: {web: 500x6, flange: 300x14}";
    for keys in [
        format!("{column}, web: 500x6, flange: 300x14"),
        format!("{upper}, web_thickness: 10 мм, flange: 300x14"),
        member.to_owned(),
    ] {
        assert!(run(SP, &keys).passes(), "{keys}");
        let guided = run(SP, &format!("{keys}, method: design_guide"));
        assert!(guided.failed().iter().any(|name| name.ends_with("whole_section")), "{keys}");
    }
    for keys in [column, upper] {
        let guided = run(SP, &format!("{keys}, method: design_guide"));
        assert!(guided.passes() && guided.step("A_d").or(guided.step("in_plane/A_d")).is_none(), "{keys}");
    }
}

#[test]
fn the_example_passes_and_keeps_its_results_when_frozen() {
    let folder = tempfile::tempdir().unwrap();
    for text in [example("column-details"), project(SP, &walkway(DEEP))] {
        std::fs::write(folder.path().join("a.yaml"), &text).unwrap();
        let (free, frozen) = (run_text(&text), run_text(&zapiska(folder.path(), "freeze a.yaml").1));
        assert!(free.passes() && free.calculation.warnings().is_empty() && !note(&free).is_empty());
        let results = |run: &Run| {
            let elements = run.trace["elements"].as_array().unwrap().iter();
            elements.map(|element| (element["utilisation"].clone(), element["mass_kg"].clone())).collect::<Vec<_>>()
        };
        assert_eq!(results(&free), results(&frozen));
    }
}

#[test]
fn a_thin_web_gains_nothing_from_the_stronger_grade_of_a_thick_flange() {
    // The default С245 is not made 50 mm thick. Its Ryn for the web is 245 МПа.
    let keys = "type: cap, N: 1800 кН, bearing: 220x18, column_size: 500x400, column_web: 10 мм, column_flange: 50 мм";
    run(SP, keys).expect(0.002, &[("column/Rs", 0.58 * 245.0 / 1.025, "МПа")]);
}
