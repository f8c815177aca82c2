//! Bases by the design office's guide: its examples of appendices 4–7, and its table 3 worked by hand.

use crate::support::{CODES, Run, SNIP, refusal, run};

/// A base by the guide, with the product Ry·γc that its tables take.
fn base(keys: &str, strength: u32) -> Run {
    run(SNIP, &format!("type: base, method: design_guide, {keys}, override: {{Ry: {strength} МПа, plate/gamma_c: 1}}"))
}

fn column(shape: &str, size: &str, web: f64, flange: f64) -> String {
    format!("column_shape: {shape}, column_size: {size}, column_web: {web} мм, column_flange: {flange} мм")
}

fn plain(column: &str, plate: &str, thickness: u32, force: u32) -> String {
    format!("kind: plain, {column}, plate: {plate}, plate_thickness: {thickness} мм, N: {force} кН, steel: С345")
}

#[test]
fn appendix_4_plain_bases_of_i_columns() {
    // The guide takes the nominal depth of 40К1. With its true 393 mm the base falls 0.3 % short.
    let keys_40k1 = plain(&column("rolled", "400x400", 11.0, 16.5), "700x440", 50, 2690);
    let milled = base(&format!("{keys_40k1}, bearing_strength: 10.5 МПа"), 270);
    milled.expect(0.005, &[("t_design", 45.0, "мм"), ("c_limit", 131.7, "мм"), ("capacity", 2700.0, "кН")]);
    let keys = plain(&column("rolled", "291x200", 8.0, 11.0), "450x240", 25, 860);
    let welded = base(&format!("{keys}, bearing_strength: 10.5 МПа, milled: false"), 258);
    // The guide's 910 кН is for a depth of 300 mm.
    welded.expect(0.005, &[("c_limit", 71.5, "мм"), ("capacity", 883.0, "кН")]);
    assert!(welded.passes() && welded.step("t_design").is_none() && welded.step("plate_weld/N").is_none());
    assert!(milled.passes(), "{:?}", milled.failed());
    let exact = base(&format!("{}, bearing_strength: 10.5 МПа", keys_40k1.replace("400x400", "393x400")), 270);
    assert_eq!(exact.failed(), ["concrete_bearing"]);
}

#[test]
fn appendix_5_plain_bases_of_two_channels() {
    let common = "bearing_strength: 10.5 МПа, milled: false";
    let boxed =
        base(&format!("{}, {common}", plain(&column("closed", "240x180", 5.6, 10.0), "300x360", 25, 1000)), 258);
    // All of 298·358 mm² works, as the hinged middle holds: 0.0714·1.05·18² < 25.8·2.5²/6. The guide prints 1020 кН.
    boxed.expect(0.005, &[("c_out", 59.0, "мм"), ("capacity", 1120.0, "кН")]);
    let battened =
        base(&format!("{}, {common}", plain(&column("channels", "300x300", 6.5, 11.0), "420x420", 25, 1500)), 258);
    battened.expect(0.005, &[("capacity", 1590.0, "кН")]);
    // A batten takes 6·36 + 30·7.15 of the 1518 см², and spans 30 cm.
    battened.expect(0.005, &[("batten/F", 425.5, "кН"), ("batten/M", 1596.0, "кН·см")]);
    // The guide designs no welds. With no milled end, those of a 5.6 mm web cannot be made large enough.
    assert_eq!(boxed.failed(), ["plate_weld/leg_max"]);
    assert!(
        battened.value("concrete_bearing", "") < 1.0
            && battened.failed().iter().all(|id| id.starts_with("plate_weld/"))
    );
}

#[test]
fn appendix_6_plain_base_of_a_closed_column() {
    let keys = plain(&column("closed", "320x320", 16.0, 16.0), "530x530", 60, 4000);
    let base = base(&format!("{keys}, bearing_strength: 16 МПа"), 270);
    base.expect(0.005, &[("t_design", 55.0, "мм"), ("capacity", 4494.0, "кН")]);
    assert!(base.passes() && base.step("A_idle").is_none());
}

#[test]
fn appendix_7_example_1_base_of_a_branch_with_uplift() {
    let branches = "inner_size: 484x300, inner_web: 11 мм, inner_flange: 15 мм, outer_size: 484x200, outer_web: 14 мм, \
                    outer_flange: 16 мм, outer_centroid: 50 мм, branch_distance: 2000 мм, centroid: 1000 мм";
    // 3100 кН down on the crane branch, and 830 кН up.
    let forces = "forces: [{N: -3600 кН, M: -2600 кН·м}], anchor_forces: [{N: -340 кН, M: 2000 кН·м}]";
    let pins = "inner_plate: 800x450, inner_traverse_thickness: 12 мм, inner_anchor_count: 2";
    let keys = format!(
        "type: frame_base, method: design_guide, steel: С345, anchor_steel: 09g2s, {branches}, {forces}, {pins}"
    );
    let base = run(SNIP, &keys);
    base.expect(
        0.005,
        &[("inner/compression/N", 3100.0, "кН"), ("inner/anchors/F", 415.0, "кН"), ("inner/anchors/d", 48.0, "мм")],
    );
    base.expect(
        0.005,
        &[("inner/anchors/capacity", 248.4, "кН"), ("inner/anchors/e", 66.0, "мм"), ("inner/anchors/d0", 56.0, "мм")],
    );
    // Scheme 9 between the flanges: 0.8611·max(14.45²/8 − 6.3²/4, 6.3²/2).
    base.expect(0.005, &[("inner/panel_3/M", 17.09, "кН·см/см")]);
    // The guide's 25 mm plate leaves the end panels out of the work. Here they bear: 0.064·0.8611·30².
    base.expect(0.005, &[("inner/panel_2/M", 49.6, "кН·см/см")]);
    assert!(base.value("inner/t", "мм") > 25.0);
}

#[test]
fn appendix_7_example_2_eccentric_base() {
    let forces = "forces: [{N: -1650 кН, M: 495 кН·м}], anchor_forces: [{N: -300 кН, M: 390 кН·м}]";
    let column = "kind: common, lower_web: 645x13.5, lower_flange: 320x19, steel: С345, anchor_steel: 09g2s";
    let pins =
        "plate: 1100x490, plate_thickness: 30 мм, traverse_thickness: 14 мм, anchor_diameter: 64 мм, anchor_count: 2";
    let base = run(SNIP, &format!("type: frame_base, method: design_guide, {column}, {forces}, {pins}"));
    // 1650/(49·110) + 6·49500/(49·110²), and formula (19) with c = 62.76 cm, a = 34.08 cm and y = a + 65 cm.
    base.expect(0.005, &[("edge/q", 0.807, "кН/см²"), ("anchors/F", 290.4, "кН"), ("t_design", 27.0, "мм")]);
    base.expect(0.015, &[("anchors/capacity", 442.0, "кН"), ("anchors/d0", 78.0, "мм"), ("anchors/e", 77.0, "мм")]);
    assert!(base.passes(), "{:?}", base.failed());
}

fn plate(panels: &str, more: &str) -> Run {
    run(CODES[0], &format!("type: base_plate, pressure: 10 МПа, steel: С255, panels: [{panels}]{more}"))
}

#[test]
fn every_scheme_of_table_3() {
    // q = 1 кН/см², so each moment is its coefficient times a size in cm squared.
    for (panel, moment) in [
        ("1, a: 200 мм, b: 200 мм", 0.0517 * 400.0),
        ("1, a: 240 мм, b: 200 мм", 0.0639 * 400.0), // Theory; the guide prints 0.0612.
        ("1, a: 100 мм, b: 300 мм", 0.0833 * 100.0),
        ("2, a: 200 мм, b: 300 мм", 0.0812 * 400.0),
        ("3, a: 200 мм, b: 120 мм", 0.077 * 400.0), // The side edges; the guide's back edge gives 0.148·144.
        ("3, a: 200 мм, b: 60 мм", 0.395 * 36.0),
        ("3, a: 200 мм, b: 40 мм", 0.5 * 16.0),
        ("4, a: 200 мм, b: 200 мм", 0.112 * 400.0),
        ("4, a: 200 мм, b: 80 мм", 0.5 * 64.0),
        ("5, a: 150 мм, b: 100 мм", 0.41 * 100.0),
        ("6, b: 300 мм, c: 60 мм", 36.0 * 114.0 / 180.0),
        ("6-inside, b: 300 мм, c: 150 мм", 900.0 / 24.0),
        ("7, c: 80 мм", 32.0),
        ("8, a: 200 мм, c: 57.8 мм", 400.0 / 12.0),
        ("8, a: 200 мм, c: 70.8 мм", 400.0 / 16.0),
        ("8, a: 200 мм, c: 81.6 мм", 400.0 / 12.0),
        ("9, a: 200 мм, c: 40 мм", 50.0 - 4.0),
        ("9, a: 200 мм, c: 81.6 мм", 400.0 / 12.0),
        ("9, a: 200 мм, c: 100 мм", 50.0),
    ] {
        let plate = plate(&format!("{{scheme: {panel}}}"), "");
        assert!((plate.value("panel_1/M", "кН·см/см") / moment - 1.0).abs() < 0.004, "{panel}");
        assert!(plate.calculation.to_typst().is_ok());
    }
}

#[test]
fn planing_takes_its_allowance_off_the_plate() {
    // √(6·32/(23·1.2)) = 26.4 mm: 28 mm as rolled, or 30 mm less 3.
    assert_eq!(plate("{scheme: 7, c: 80 мм}", ", milled: false").value("t", "мм"), 28.0);
    assert_eq!(plate("{scheme: 7, c: 80 мм}", "").value("t", "мм"), 30.0);
    assert_eq!(plate("{scheme: 7, c: 80 мм}", ", plate_thickness: 28 мм").failed(), ["plate"]);
}

#[test]
fn overhangs_relieve_a_panel_only_when_they_are_long_enough() {
    let moments = |shape: &str, plate: &str| {
        let pins = format!("N: 1200 кН, plate: {plate}, traverse_thickness: 10 мм, ribs: false, steel: С345");
        let base = base(&format!("{shape}, {pins}"), 300);
        ["panel_2/M", "panel_3/M"].map(|name| base.value(name, "кН·см/см") / base.value("q", "кН/см²"))
    };
    let (channels, beam) = (column("channels", "200x312", 6.0, 9.0), column("welded", "532x250", 10.0, 16.0));
    for (shape, plate, expected) in [
        // A panel of 200 by 300 mm and an end one of 200 by 200, with overhangs of 70 and of 75 mm.
        (&channels, "712x360", [0.0812 * 400.0, 0.112 * 400.0]),
        (&channels, "712x370", [0.0757 * 400.0, 0.088 * 400.0]),
        // Two spans of 120 mm with overhangs of 40, and a shallow end panel.
        (&beam, "732x350", [144.0 / 8.0 - 16.0 / 4.0, 50.0]),
    ] {
        let found = moments(shape, plate);
        assert!(
            found.iter().zip(expected).all(|(found, wanted)| (found / wanted - 1.0).abs() < 0.004),
            "{plate}: {found:?}"
        );
    }
}

#[test]
fn selected_bases_pass_in_every_edition() {
    let columns = [
        (column("rolled", "296x300", 9.0, 13.5), 1500),
        (column("welded", "560x450", 14.0, 25.0), 6000),
        (column("channels", "300x320", 6.5, 11.0), 1400),
        (column("closed", "400x400", 14.0, 14.0), 4500),
    ];
    for (code, (column, force)) in CODES.into_iter().flat_map(|code| columns.iter().map(move |column| (code, column))) {
        for kind in ["plain", "traverses"].into_iter().filter(|kind| *kind == "plain" || !column.contains("closed")) {
            let base = run(code, &format!("type: base, method: design_guide, kind: {kind}, {column}, N: {force} кН"));
            assert!(base.passes(), "{code}, {kind}, {column}: {:?}", base.failed());
            assert!(base.calculation.to_typst().unwrap().contains("по руководству"));
        }
    }
}

#[test]
fn a_plate_beyond_the_table_of_weld_legs_leaves_its_welds_to_the_engineer() {
    let keys = plain(&column("closed", "500x500", 30.0, 30.0), "850x850", 100, 9000);
    let base = base(&format!("{keys}, bearing_strength: 16 МПа"), 250);
    // Scheme 6 allows an overhang of 170 mm, so 1.6·84² works. Appendix 6 counts all 850 mm, and prints 11 550 кН.
    base.expect(0.005, &[("capacity", 11_290.0, "кН")]);
    assert!(base.passes() && base.trace["elements"][0]["not_covered"].to_string().contains("толще 80 мм"));
}

#[test]
fn what_the_methods_do_not_cover_is_refused() {
    let base =
        |shape: &str, more: &str| format!("type: base, N: 900 кН, {}, {more}", column(shape, "300x300", 8.0, 12.0));
    for (element, cause) in [
        (base("channels", "kind: plain"), "method: design_guide"),
        (base("closed", "method: design_guide"), "для замкнутого сечения"),
        (base("beams", "branch_width: 100 мм, kind: plain, method: design_guide"), "двух двутавров"),
        (base("welded", "milled: true"), "ключ milled не применяется"),
        (base("welded", "bearing_strength: 10 МПа, concrete: В20"), "ключ concrete не применяется"),
        ("type: base_plate, pressure: 9 МПа, panels: [{scheme: 7, a: 90 мм}]".to_owned(), "нет такого размера"),
        ("type: base_plate, pressure: 9 МПа, panels: [{scheme: 8, a: 90 мм}]".to_owned(), "не задан ключ c"),
        (
            "type: base_plate, pressure: 9 МПа, panels: [{scheme: 6-inside, b: 90 мм, c: 50 мм}]".to_owned(),
            "за середину",
        ),
    ] {
        let said = refusal(CODES[0], &element);
        assert!(said.contains(cause), "{element}: {said}");
    }
}

#[test]
fn a_traverse_is_checked_for_the_shear_at_its_axis() {
    let keys =
        "type: base, N: 2000 кН, steel: С255, plate: 640x500, traverse_thickness: 10 мм, traverse_height: 400 мм";
    let base = run(CODES[0], &format!("{keys}, {}", column("welded", "400x360", 10.0, 16.0)));
    // Each traverse takes 1000 кН over 64 cm, and half of the 40 cm between its welds shears it.
    let (shear, strength) = (1000.0 / 64.0 * 20.0, base.value("traverse/Rs", "кН/см²"));
    base.expect(0.005, &[("traverse/peak_shear", 1.5 * shear / (40.0 * strength), "")]);
}

#[test]
fn anchors_that_pierce_the_plate_are_named() {
    let keys = "type: frame_base, kind: common, lower_web: 645x13.5, lower_flange: 320x19, plate: 1100x490, \
                forces: [{N: -1000 кН, M: 200 кН·м}], anchor_offset: 540 мм";
    let is_named =
        |keys: &str| run(CODES[0], keys).trace["elements"][0]["not_covered"].to_string().contains("сквозь неё");
    assert!(is_named(keys) && !is_named(&keys.replace("540", "650")));
}
