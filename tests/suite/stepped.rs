//! The two parts of a stepped column: examples 3.5 and 3.6 of the crane-frame guide as recomputed, and cases worked here.

use crate::support::{CODES, Run, SNIP, project, refusal, run, zapiska};

const UPPER: &str = "type: upper_column, length: 4.7 м, length_x: 14.1 м, length_y: 3.5 м, depth: 1000 мм";
const UPPER_FORCES: &str = "forces: [{N: -657 кН, M_top: -855 кН·м, M_bottom: -251 кН·м, Q: -124 кН}]";
const UPPER_SIZES: &str = "web_thickness: 10 мм, flange: 300x14";
const LOWER: &str = "type: lower_column, length: 11.3 м, length_x: 22.6 м, length_y: 11.3 м, depth: 1500 мм";
const LOWER_FORCES: &str =
    "forces: [{N_top: -1884 кН, M_top: -727 кН·м, N_bottom: -2110 кН, M_bottom: 1072 кН·м, Q: -172 кН}]";
const LOWER_SIZES: &str = "catalog: gost-26020, section: 45Б1, outer_web: 480x14, outer_flange: 180x14, \
    outer_flange_spacing: 436 мм, node_spacing: 2100 мм, diagonal: 90x7";

/// The guide's steel, which СП 16 no longer lists in these thicknesses.
fn steel(code: &str, scopes: &[&str]) -> String {
    let set = |scope: &&str| format!("{scope}Ry: 230 МПа, {scope}Run: 360 МПа");
    let overrides = scopes.iter().map(set).collect::<Vec<_>>().join(", ");
    if code == SNIP { "steel: С235".to_owned() } else { format!("steel: С245, override: {{{overrides}}}") }
}

fn upper(code: &str, sizes: &str) -> Run {
    run(code, &format!("{UPPER}, {UPPER_FORCES}, {}, {sizes}", steel(code, &[""])))
}

fn lower(code: &str, sizes: &str) -> Run {
    run(code, &format!("{LOWER}, {LOWER_FORCES}, {}, {sizes}", steel(code, &["crane/", "outer/", "lacing/"])))
}

#[test]
fn example_3_5_upper_part() {
    let column = upper(SNIP, UPPER_SIZES);
    assert!(column.passes(), "{:?}", column.failed());
    column.expect(
        0.005,
        &[
            ("A", 181.2, "см²"),
            ("Ix", 280_702.0, "см⁴"),
            ("Iy", 6308.0, "см⁴"),
            ("Wx", 5614.0, "см³"),
            ("lambda_bar_x", 1.197, ""),
            ("lambda_bar_y", 1.98, ""),
            ("alpha_f", 0.432, ""),
            ("in_plane/m", 4.2, ""),
            ("in_plane/eta", 1.289, ""),
            ("in_plane/m_ef", 5.41, ""),
            ("in_plane/phi_e", 0.236, ""),
            ("in_plane/lambda_bar_uf", 14.36 / 29.93, ""),
            ("in_plane/lambda_bar_uw1", 45.34 / 29.93, ""),
            ("in_plane/h_d", 40.7, "см"),
            ("in_plane/A_d", 124.7, "см²"),
            ("in_plane/buckling", 22.28 / 23.0, ""),
            ("out_of_plane/M_c", 705.1, "кН·м"),
            ("out_of_plane/m_x", 3.46, ""),
            ("out_of_plane/alpha_c", 0.823, ""),
            ("out_of_plane/c", 0.26, ""),
            ("phi_y", 0.814, ""),
            ("out_of_plane/buckling", 17.17 / 23.0, ""),
        ],
    );
    // Formula (127) worked from σ1 = 18.43, σ2 = −11.18 and τ = 1.276 kN/cm²: its cap 0.7 + 2.4·1.607 governs.
    column.expect(0.005, &[("out_of_plane/web/lambda_bar_uw2", 4.556, ""), ("strength/check", 18.86 / 23.0, "")]);
    column
        .expect(0.003, &[("reduced/check", (18.43_f64.powi(2) + 3.0 * 1.276_f64.powi(2)).sqrt() / (1.15 * 23.0), "")]);
    // λ̄w = 3.25, so the web needs ribs of 972/30 + 40 mm.
    column.expect(0.001, &[("stiffener/b", 75.0, "мм"), ("stiffener/t", 6.0, "мм"), ("stiffener/n", 2.0, "")]);
}

#[test]
fn example_3_5_by_the_later_editions() {
    let expected = [("gamma_c", 1.05, ""), ("in_plane/buckling", 0.923, ""), ("phi_y", 0.829, "")];
    let column = upper("sp16-2011", UPPER_SIZES);
    column.expect(0.005, &expected);
    column.expect(0.005, &[("out_of_plane/buckling", 0.698, "")]);
    // The 2017 edition raises c to 0.3, and the part is then also checked as a beam.
    let latest = upper("sp16-2017", UPPER_SIZES);
    latest.expect(0.001, &[("out_of_plane/c", 0.3, "")]);
    assert!(latest.passes() && latest.step("lateral/buckling").is_some() && column.step("lateral/buckling").is_none());
}

#[test]
fn example_3_6_lower_part() {
    let column = lower(SNIP, LOWER_SIZES);
    assert!(column.passes(), "{:?}", column.failed());
    column.expect(
        0.005,
        &[
            ("outer/A_b", 117.6, "см²"),
            ("outer/z0", 4.86, "см"),
            ("outer/Ix", 4082.0, "см⁴"),
            ("outer/Iy", 36_863.0, "см⁴"),
            ("A", 193.8, "см²"),
            ("y1", 88.06, "см"),
            ("y2", 57.08, "см"),
            ("Ix", 974_324.0, "см⁴"),
            ("outer/N_c", 2019.0, "кН"),
            ("crane/N_c", 1242.0, "кН"),
            ("crane/lambda_x", 56.0, ""),
            ("crane/lambda_y", 62.47, ""),
            ("crane/phi_y", 0.798, ""),
            ("outer/lambda_x", 35.65, ""),
            ("outer/lambda_y", 63.82, ""),
            ("outer/phi_y", 0.792, ""),
            ("lambda_x", 31.88, ""),
            ("alpha_lacing", 25.98, ""),
            ("lambda_ef", 34.94, ""),
            ("whole_outer/m", 0.626, ""),
            ("whole_outer/phi_e", 0.583, ""),
            ("whole_outer/buckling", 18.66 / 23.0, ""),
            ("whole_crane/m", 0.676, ""),
            ("whole_crane/phi_e", 0.566, ""),
            ("whole_crane/buckling", 17.16 / 23.0, ""),
        ],
    );
    // The guide spans its diagonals over the whole 150 cm, and the program between the branch axes, 145.1 cm.
    let length = 145.14_f64.hypot(105.0);
    column.expect(0.002, &[("d", length, "см"), ("lacing/N", 86.0 * length / 145.14, "кН")]);
    column.expect(0.025, &[("lacing/N", 105.0, "кН"), ("lacing/buckling", 15.92 / 17.25, "")]);
}

#[test]
fn example_3_6_by_sp_16_and_its_first_trial() {
    let column = lower("sp16-2011", LOWER_SIZES);
    column.expect(
        0.005,
        &[
            ("crane/phi_y", 0.813, ""),
            ("crane/buckling_y", 0.83, ""),
            ("outer/phi_y", 0.721, ""),
            ("outer/buckling_y", 0.986, ""),
        ],
    );
    column.expect(0.025, &[("lacing/buckling", 0.893, "")]);
    let trial = lower(SNIP, &LOWER_SIZES.replace("180x14", "150x14"));
    trial.expect(0.005, &[("outer/A_b", 109.2, "см²"), ("outer/z0", 3.85, "см"), ("outer/lambda_y", 65.13, "")]);
    // The guide rejects it under the force of its first guess, 2005 kN; the section's own centroid gives 1976 kN.
    let force = 2110.0 * 109.2 / 185.43 + 107_200.0 / 146.15;
    trial.expect(0.003, &[("outer/buckling_y", force / 109.2 / 18.07, "")]);
}

#[test]
fn free_sizes_are_no_heavier_than_the_guides() {
    for code in CODES {
        for (book, free) in [
            (upper(code, UPPER_SIZES), upper(code, "flange: auto")),
            (lower(code, LOWER_SIZES), lower(code, "catalog: gost-26020")),
        ] {
            assert!(free.passes(), "{code}: {:?}", free.failed());
            for (name, unit) in [("A", "см²"), ("mass", "кг")] {
                let (found, printed) = (free.value(name, unit), book.value(name, unit));
                assert!(!book.passes() || found <= printed, "{code} {}: {found} {printed}", free.section());
            }
        }
    }
    upper(SNIP, "flange: auto").expect(0.005, &[("required/W", 5346.0, "см³"), ("required/I", 267_280.0, "см⁴")]);
}

#[test]
fn every_row_is_checked_and_each_check_takes_its_own() {
    // The second row has the smaller moment, and still governs buckling.
    let forces = "forces: [{N: -100 кН, M_top: -900 кН·м}, {N: -1500 кН, M_top: 500 кН·м, M_bottom: 500 кН·м}]";
    let column = run("sp16-2011", &format!("{UPPER}, {UPPER_SIZES}, {forces}"));
    column.expect(0.001, &[("in_plane/N_c", 1500.0, "кН"), ("out_of_plane/M_c", 500.0, "кН·м")]);
    // With m_ef over 20 the first row is a beam's.
    column.expect(
        0.001,
        &[("lateral/M", 900.0, "кН·м"), ("strength/sigma", 1500.0 / 181.2 + 50_000.0 / 5614.0, "кН/см²")],
    );
}

#[test]
fn the_moment_out_of_plane_follows_the_diagram() {
    let middle = |keys: &str, row: &str| {
        run("sp16-2011", &format!("{keys}, {UPPER_SIZES}, forces: [{{{row}}}]")).value("out_of_plane/M_c", "кН·м")
    };
    assert_eq!(middle(UPPER, "N: -600 кН, M_top: -300 кН·м, M_brake: -600 кН·м, M_bottom: -100 кН·м"), 500.0);
    assert_eq!(middle(UPPER, "N: -600 кН, M_top: -600 кН·м, M_brake: 300 кН·м, M_bottom: 100 кН·м"), 300.0);
    let solid = "type: lower_column, length: 12 м, length_x: 24 м, length_y: 6 м, depth: 1000 мм";
    assert_eq!(middle(solid, "N_top: -500 кН, M_top: -300 кН·м, N_bottom: -600 кН, M_bottom: 600 кН·м"), 450.0);
    // Half of the part lies below the restraint, and the greater moment is there.
    let halved = UPPER.replace("3.5 м", "2.35 м");
    let column = run(SNIP, &format!("{halved}, {UPPER_SIZES}, forces: [{{N: -600 кН, M_bottom: 600 кН·м}}]"));
    column.expect(0.001, &[("out_of_plane/M_c", 300.0, "кН·м"), ("below_brake/M_c", 600.0, "кН·м")]);
}

#[test]
fn one_axial_force_stands_for_both_ends() {
    for given in ["N_top", "N_bottom"] {
        let forces = format!("forces: [{{{given}: -2110 кН, M_top: -727 кН·м, M_bottom: 1072 кН·м, Q: -172 кН}}]");
        let column = run(SNIP, &format!("{LOWER}, {LOWER_SIZES}, {forces}"));
        let [outer, crane] = [2110.0 * 88.06 + 107_200.0, 2110.0 * 57.08 + 72_700.0].map(|moment| moment / 145.14);
        column.expect(0.002, &[("outer/N_c", outer, "кН"), ("crane/N_c", crane, "кН")]);
        let solid = run(SNIP, &format!("{LOWER}, shape: solid, {forces}"));
        solid.expect(0.001, &[("in_plane/N_c", 2110.0, "кН")]);
    }
}

#[test]
fn the_whole_length_below_the_brake_is_checked() {
    let column = |braced: &str, brake: &str| {
        let sizes = "length: 5 м, length_x: 15 м, depth: 450 мм, web_thickness: 8 мм, flange: 250x12";
        let forces = format!("forces: [{{N: -700 кН, M_top: -200 кН·м, M_bottom: -200 кН·м{brake}}}]");
        run("sp16-2017", &format!("type: upper_column, {sizes}, length_y: {braced}, {forces}"))
    };
    // A = 94.08 cm² and Iy = 3127 cm⁴.
    let (high, low) = (column("1 м", ""), column("4 м", ""));
    high.expect(0.002, &[("below_brake/lambda_y", 400.0 / (3127.0_f64 / 94.08).sqrt(), "")]);
    high.expect(0.001, &[("below_brake/buckling", low.value("out_of_plane/buckling", ""), "")]);
    assert!(!high.passes());
    column("5 м", ", M_brake: -250 кН·м").expect(0.001, &[("out_of_plane/M_c", 250.0, "кН·м")]);
}

#[test]
fn a_channel_of_plates_has_the_lower_web_limit() {
    let slenderness = 63.82 * (230.0_f64 / 206_000.0).sqrt();
    lower(SNIP, LOWER_SIZES).expect(0.003, &[("outer/lambda_bar_uw", 0.85 + 0.19 * slenderness, "")]);
}

#[test]
fn a_diagonal_laps_only_as_far_as_its_node() {
    let column = lower(SNIP, LOWER_SIZES);
    column.expect(0.002, &[("lacing/weld/l_room", 90.0 * 145.14_f64.hypot(105.0) / 145.14, "мм")]);
    let is_short = column.value("lacing/weld/l", "мм") <= 71.0;
    assert_eq!(column.trace["elements"][0]["not_covered"].to_string().contains("фасонки"), !is_short);
}

#[test]
fn a_stretched_branch_is_checked() {
    let forces = "forces: [{N_top: -100 кН, N_bottom: -100 кН, M_bottom: 2700 кН·м, Q: 100 кН}]";
    let column = run(SNIP, &format!("{LOWER}, {LOWER_SIZES}, steel: С235, {forces}"));
    let tension = 270_000.0 / 145.14 - 100.0 * 57.08 / 145.14;
    column.expect(0.002, &[("crane/tension/strength", tension / (76.23 * 23.0), "")]);
    assert_eq!(column.failed(), ["crane/tension/strength"]);
}

#[test]
fn the_notional_shear_governs_a_lacing_with_no_real_one() {
    let column = run(SNIP, &format!("{LOWER}, {LOWER_SIZES}, steel: С235, {}", LOWER_FORCES.replace("-172", "0")));
    let phi = 1.0 - (0.073 - 5.53 * 23.0 / 20_600.0) * 1.168_f64.powf(1.5);
    column.expect(0.003, &[("Q_max", 7.15e-6 * (2330.0 - 20_600.0 / 23.0) * 2110.0 / phi, "кН")]);
}

#[test]
fn doubtful_forces_and_lengths_raise_warnings() {
    let warnings = |forces: &str| run(SNIP, &format!("{LOWER}, {forces}")).trace["warnings"].to_string();
    assert_eq!(warnings(LOWER_FORCES), "[]");
    assert!(warnings(&LOWER_FORCES.replace("-172", "0")).contains("не менее 159,2"));
    assert!(warnings(&LOWER_FORCES.replace("-1884", "1884")).contains("колонна растянута"));
    assert!(warnings(&LOWER_FORCES.replace("-2110", "-211")).contains("сжатие внизу меньше"));
    let short = run(SNIP, &format!("{}, {UPPER_FORCES}", UPPER.replace("14.1 м", "2 м")));
    assert!(short.trace["warnings"].to_string().contains("проверьте length_x"));
}

#[test]
fn the_shape_follows_the_depth_and_the_outer_branch_is_the_lighter_kind() {
    let light = |depth: &str| {
        let forces = "forces: [{N_top: -600 кН, M_top: -300 кН·м, N_bottom: -650 кН, M_bottom: 300 кН·м, Q: 80 кН}]";
        run("sp16-2017", &format!("type: lower_column, length: 7 м, length_x: 14 м, depth: {depth}, {forces}"))
    };
    let (solid, laced) = (light("1000 мм"), light("1250 мм"));
    assert!(solid.passes() && solid.step("tw").is_some());
    assert_eq!(solid.step("shape").unwrap()["value"], "solid");
    let [rolled, welded] = ["rolled", "welded"].map(|kind| light(&format!("1250 мм, outer_branch: {kind}")));
    assert!(laced.passes() && rolled.passes() && welded.passes());
    assert!(rolled.step("outer/section").is_some() && welded.step("outer/hw").is_some());
    assert_eq!(laced.value("mass", "кг"), rolled.value("mass", "кг").min(welded.value("mass", "кг")));
}

#[test]
fn what_cannot_be_built_fails_by_name() {
    let huge = "forces: [{N_top: -90000 кН, N_bottom: -90000 кН, M_bottom: 900 кН·м}]";
    assert!(run(SNIP, &format!("{LOWER}, {huge}")).failed().contains(&"outer/buckling_y"));
    assert!(run(SNIP, &format!("{UPPER}, forces: [{{N: -90000 кН}}]")).failed().contains(&"in_plane/buckling"));
    assert!(upper(SNIP, "web_thickness: 6 мм, flange: 400x20").failed().contains(&"in_plane/web_limit"));
    assert!(upper(SNIP, "web_thickness: 12 мм, flange: 500x12").failed().contains(&"in_plane/flange"));
    assert!(lower(SNIP, "section: 60Б1, outer_section: 40У").failed().contains(&"faces"));
    assert!(lower(SNIP, &LOWER_SIZES.replace("2100", "3200")).failed().contains(&"crane/between_nodes"));
}

#[test]
fn bad_input_is_refused_with_its_cause() {
    for (keys, cause) in [
        (format!("{UPPER}, forces: [{{N: 657 кН, M_top: 100 кН·м}}]"), "со знаком минус"),
        (format!("{UPPER}, forces: [{{name: a}}]"), "пустая строка"),
        (format!("{UPPER}, {UPPER_FORCES}, flange: 14x300"), "шириной и толщиной"),
        (format!("{UPPER}, {UPPER_FORCES}, steel: С999"), "С999"),
        (format!("{LOWER}, {LOWER_FORCES}, steel: С999"), "С999"),
        (format!("{LOWER}, {LOWER_FORCES}, section: 40У"), "должна быть двутавром"),
        (format!("{LOWER}, {LOWER_FORCES}, outer_section: 45Б1"), "нет швеллера"),
        (format!("{LOWER}, {LOWER_FORCES}, shape: solid, diagonal: 90x7"), "diagonal не применяется"),
        (format!("{LOWER}, {LOWER_FORCES}, outer_section: 40У, outer_web: 480x14"), "outer_web не применяется"),
        (format!("{LOWER}, {LOWER_FORCES}, diagonal: 91x7"), "нет такого уголка"),
        (format!("{}, {LOWER_FORCES}, shape: laced", LOWER.replace("1500", "200")), "не помещаются"),
    ] {
        let message = refusal("sp16-2017", &keys);
        assert!(message.contains(cause), "{keys}\n{message}");
    }
}

#[test]
fn a_frozen_part_has_the_same_section_and_nothing_left_to_select() {
    let folder = tempfile::tempdir().unwrap();
    let light = LOWER_FORCES.replace("1884", "500").replace("2110", "500").replace("1072", "400").replace("727", "300");
    for keys in [
        format!("{UPPER}, {UPPER_FORCES}"),
        format!("{LOWER}, {LOWER_FORCES}"),
        format!("{LOWER}, {light}, outer_branch: rolled"),
        format!("{}, {LOWER_FORCES}", LOWER.replace("1500", "1000")),
    ] {
        std::fs::write(folder.path().join("x.yaml"), project("sp16-2017", &keys)).unwrap();
        let (free, frozen) = (run("sp16-2017", &keys), zapiska(folder.path(), "freeze x.yaml").1);
        let again = crate::support::run_text(&frozen);
        assert_eq!(
            (free.section(), free.value("mass", "кг")),
            (again.section(), again.value("mass", "кг")),
            "{frozen}"
        );
        assert!(["required/W", "crane/required/A", "outer/required/A"].iter().all(|name| again.step(name).is_none()));
    }
}
