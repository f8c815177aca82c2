//! `member` against textbook examples, and against values worked from the formulas of СП 16 apart from the program.

use crate::support::{Run, SNIP, refusal, run, run_text};

/// A = 142.8 см², Wx = 2591 см³, Wy = 480.3 см³, Ry = 240 МПа.
const WELDED: &str = "section: {web: 468x10, flange: 300x16}";
const GIRDER: &str = "section: {web: 1200x8, flange: 400x20}, restraint: continuous, stiffener_spacing: 1500 мм";

fn old(keys: &str, forces: &str) -> Run {
    run("sp16-2011", &format!("type: member, {keys}, forces: [{{{forces}}}]"))
}

fn new(keys: &str, forces: &str) -> Run {
    run("sp16-2017", &format!("type: member, {keys}, forces: [{{{forces}}}]"))
}

/// Compares pure numbers within half a per cent.
#[track_caller]
fn near(run: &Run, expected: &[(&str, f64)]) {
    run.expect(0.005, &expected.iter().map(|(name, value)| (*name, *value, "")).collect::<Vec<_>>());
}

#[test]
fn the_top_chord_of_the_textbook_truss() {
    let keys = "catalog: gost-8510, section: 160x100x10, shape: pair, legs: short, gap: 12 мм, role: chord, \
                length_x: 302 см, length_y: 604 см";
    let chord = old(keys, "N: -535 кН");
    chord.expect(0.005, &[("A", 50.56, "см²"), ("ix", 2.84, "см"), ("iy", 7.77, "см")]);
    near(&chord, &[("lambda_x", 106.3), ("lambda_y", 77.78), ("phi_x", 0.456), ("buckling_x", 0.968)]);
    assert!(chord.passes());
    let stricter = old(&format!("{keys}, gamma_c: 0.95"), "N: -535 кН");
    near(&stricter, &[("buckling_x", 1.019)]);
    assert!(!stricter.passes());
}

#[test]
fn the_upper_column_of_the_textbook_frame() {
    let keys = "section: {web: 972x10, flange: 300x14}, length_x: 1410 см, gamma_c: 1.05, override: {Ry: 230 МПа}";
    let (keys, braced) = (format!("{keys}, length_y: 350 см"), format!("{keys}, length_y: 100 см"));
    let forces = "N: -657 кН, Mx: -855 кН·м, Mx_middle: 705.1 кН·м";
    let column = old(&keys, forces);
    column.expect(0.005, &[("A", 181.2, "см²"), ("Ix", 280_702.0, "см⁴"), ("Iy", 6308.0, "см⁴"), ("Ry", 230.0, "МПа")]);
    near(&column, &[("m_x", 4.2), ("eta", 1.289), ("m_ef", 5.41), ("phi_e", 0.236), ("m_c", 3.46), ("c", 0.26)]);
    near(&column, &[("phi_y", 0.829), ("out_of_plane", 0.698), ("lambda_bar_uw1", 1.515)]);
    // Here c·φy < φe, so the web is of type 2 and holds whole.
    assert!(column.passes() && column.step("A_d").is_none());
    // Braced and overloaded at the same eccentricity, it is of type 1 and is reduced as in the book.
    let reduced = old(&braced, "N: -1051.2 кН, Mx: -1368 кН·м, Mx_middle: 1128 кН·м");
    reduced.expect(0.005, &[("web/h_d", 40.7, "см"), ("A_d", 124.7, "см²"), ("buckling_x", 1.6 * 0.923, "")]);
    let raised = new(&keys, forces);
    near(&raised, &[("c", 0.3)]);
    assert!(raised.step("lateral_exempt").is_some() && column.step("lateral_exempt").is_none());
}

#[test]
fn the_crane_branch_and_the_diagonal_of_the_textbook_column() {
    let keys = "catalog: gost-26020, section: 45Б1, length_x: 1130 см, length_y: 210 см, gamma_c: 1.05";
    let branch = old(&format!("{keys}, override: {{Ry: 230 МПа}}"), "N: -1242 кН");
    near(&branch, &[("lambda_x", 62.47), ("lambda_y", 56.0), ("phi_x", 0.813), ("buckling_x", 0.83)]);
    let keys = "catalog: gost-8509, section: 90x7, length: 183.1 см, role: web, override: {Ry: 230 МПа}";
    near(&old(keys, "N: -105 кН"), &[("lambda_x", 102.9), ("phi_x", 0.555), ("buckling_x", 0.893)]);
}

#[test]
fn the_lower_column_of_the_textbook_frame_with_two_like_branches() {
    let keys = "catalog: gost-26020, section: 45Б1, shape: laced, width: 1680 мм, panel: 1050 мм, diagonal: 90x7, \
                length_x: 1130 см, length_y: 2260 см, gamma_c: 1.05, override: {Ry: 230 МПа, lattice/Ry: 230 МПа}";
    let column = old(keys, "N: -1200 кН, My: 727 кН·м, Qy: 172 кН");
    column.expect(0.005, &[("d_y", 183.1, "см"), ("lattice/N_d", 105.0, "кН"), ("N_b", 1085.0, "кН")]);
    near(&column, &[("alpha_lacing_y", 25.98), ("lattice/buckling", 0.893), ("branch/lambda_y", 56.0)]);
    near(&column, &[("lambda_ef", 32.67), ("m_y", 0.8058), ("phi_e", 0.5311), ("branch/buckling_x", 0.725)]);
}

#[test]
fn the_battened_column_of_the_textbook() {
    let keys = "catalog: gost-8240, section: 40У, shape: battened, width: 330 мм, panel: 1590 мм, batten: 300x10, \
                length: 918 см, steel: С345, override: {Ry: 315 МПа}";
    let column = old(keys, "N: -2132 кН");
    column.expect(0.005, &[("Iy", 24_539.0, "см⁴"), ("lambda_y", 64.99, ""), ("branch/lambda_x", 58.47, "")]);
    near(&column, &[("lambda_ef", 74.81), ("phi_y", 0.658)]);
    // The book's limit of 40 for a branch is above λ̄ = 1.4 for this steel, and it has fewer than six panels.
    assert_eq!(column.failed(), ["branch_limit", "panels"]);
    assert!(column.step("branch/twisting").is_none());
}

#[test]
fn rolled_columns_carry_what_the_design_guide_gives() {
    let rows: Vec<Vec<&str>> = include_str!("../data/i_columns.csv")
        .lines()
        .skip(1)
        .step_by(8)
        .map(|line| line.split(',').collect())
        .collect();
    for (code, column) in [("sp16-2011", 5), ("sp16-2017", 6)] {
        let element = |(place, row): (usize, &Vec<&str>)| {
            let (section, ry, length, force) = (row[0], row[1], row[2], row[column]);
            format!(
                "  - {{id: {place}, type: member, catalog: gost-26020, section: {section}, length: {length} м, \
                 override: {{Ry: {ry} МПа}}, forces: [{{N: -{force} кН}}]}}\n"
            )
        };
        let run =
            run_text(&format!("code: {code}\nelements:\n{}", rows.iter().enumerate().map(element).collect::<String>()));
        let used = |place: usize| run.calculation.value(&format!("{place}/buckling_y"), "").unwrap();
        let agreeing = (0..rows.len()).filter(|place| (used(*place) - 1.0).abs() <= 0.02).count();
        assert!(100 * agreeing >= 95 * rows.len(), "{code}: {agreeing} of {}", rows.len());
    }
}

#[test]
fn compression_with_two_moments() {
    let (keys, forces) = (format!("{WELDED}, length_x: 12 м, length_y: 6 м"), "N: -900 кН, Mx: 200 кН·м, My: 20 кН·м");
    let column = old(&keys, forces);
    near(&column, &[("phi_y", 0.6665), ("eta", 1.594), ("phi_e", 0.4089), ("c", 0.5345), ("phi_ey", 0.5261)]);
    near(&column, &[("phi_exy", 0.4361), ("buckling_x", 0.6421), ("out_of_plane", 0.7372), ("both_planes", 0.6022)]);
    near(&column, &[("combined", 0.5862), ("lambda_u", 135.8)]);
    near(&old(&format!("{keys}, action: dynamic"), forces), &[("combined", 0.7577)]);
}

#[test]
fn large_eccentricities_take_phi_b_and_then_make_a_beam() {
    let keys = format!("{WELDED}, length_x: 12 м, length_y: 9 м");
    let between = old(&keys, "N: -150 кН, Mx: 200 кН·м");
    near(&between, &[("phi_b", 0.8031), ("c", 0.197), ("c_max", 0.2494), ("out_of_plane", 0.5509)]);
    near(&old(&keys, "N: -100 кН, Mx: 220 кН·м"), &[("c", 0.1411), ("c_max", 0.1621), ("out_of_plane", 0.5129)]);
    // In 2017 cmax still caps the least value of c.
    assert!(new(&keys, "N: -100 кН, Mx: 220 кН·м").value("c", "") < 0.2);
    let beam = old(&keys, "N: -40 кН, Mx: 300 кН·м");
    near(&beam, &[("as_beam/phi_b", 0.6496), ("lateral", 0.7425)]);
    assert!(beam.step("phi_e").is_none() && beam.step("out_of_plane").is_some());
}

#[test]
fn end_moments_of_opposite_curvature_lower_the_eccentricity() {
    let keys = format!("{WELDED}, length: 6 м, override: {{lambda_bar_x: 2, m_ef: 3}}");
    near(&old(&keys, "N: -900 кН, Mx: 200 кН·м, end_ratio: -1"), &[("m_ef_ends", 1.8)]);
    near(&old(&keys, "N: -900 кН, Mx: 200 кН·м, end_ratio: -0.4"), &[("m_ef_ends", 1.96)]);
    near(&old(&keys, "N: -900 кН, Mx: 200 кН·м, end_ratio: 0.8"), &[("phi_e", 0.315)]);
}

#[test]
fn the_shorter_table_of_2017_is_continued_by_that_of_2011_and_no_further() {
    let keys = format!("{WELDED}, length: 3 м, role: bracing, override: {{lambda_bar_x: 7, m_ef: 10}}");
    near(&old(&keys, "N: -50 кН, Mx: 20 кН·м"), &[("phi_e", 0.07)]);
    let continued = new(&keys, "N: -50 кН, Mx: 20 кН·м");
    near(&continued, &[("phi_e", 0.07)]);
    assert_eq!(continued.step("phi_table_x").unwrap()["source"]["document"], "СП 16.13330.2011");
    assert!(continued.calculation.warnings()[0].contains("редакции 2011 года"));
    assert_eq!(new(&keys.replace("x: 7", "x: 15"), "N: -50 кН, Mx: 20 кН·м").failed(), ["table_rows_x"]);
}

#[test]
fn an_elastic_beam() {
    let keys = format!("{WELDED}, length: 9 м");
    let beam = old(&keys, "Mx: 300 кН·м, Qx: 400 кН");
    near(&beam, &[("bending", 0.4824), ("shear", 0.6393), ("top_edge/reduced", 0.5976)]);
    near(&beam, &[("alpha", 9.418), ("phi_b", 0.6496), ("lateral", 0.7425)]);
    near(&old(&keys, "Mx: 300 кН·м, My: 15 кН·м, B: 2 кН·м²"), &[("bending", 0.6842), ("lateral", 0.9444)]);
    let cantilever = old(&format!("{WELDED}, length: 7 м, bracing: cantilever, load: point"), "Mx: -300 кН·м");
    near(&cantilever, &[("alpha", 5.697), ("phi_b", 0.8632)]);
}

#[test]
fn a_deck_does_not_hold_the_bottom_flange() {
    let keys = format!("{WELDED}, length: 9 м, restraint: continuous");
    assert_eq!(old(&keys, "Mx: 450 кН·м").step("lateral").unwrap()["value"], "exempt");
    assert_eq!(old(&keys, "Mx: -450 кН·м").failed(), ["lateral"]);
}

#[test]
fn plastic_continuous_and_two_steel_beams() {
    let keys = "section: {web: 468x10, flange: 250x16}, class: 2, restraint: continuous, gamma_f: 1.2";
    let beam = old(keys, "Mx: 450 кН·м, Qx: 500 кН");
    near(&beam, &[("c_x", 1.085), ("beta", 0.9361), ("bending", 0.8332), ("shear", 0.7706)]);
    near(&old(keys, "Mx: 450 кН·м, My: 10 кН·м, Qx: 500 кН"), &[("bending", 0.9237)]);
    let spans = format!("{keys}, continuous: {{M: 400 кН·м, at: 2.4 м, span: 6 м, M_inner: 500 кН·м}}");
    old(&spans, "Mx: 450 кН·м").expect(0.005, &[("M_ef", 285.7, "кН·м"), ("bending", 0.6376, "")]);
    let keys = "section: {web: 1000x10, flange: 360x20}, steel: С345, web_steel: С245, restraint: continuous, \
                stiffener_spacing: 1500 мм";
    near(&old(keys, "Mx: 2200 кН·м"), &[("c_xr", 1.311), ("bending", 0.7938), ("web_stability", 0.7719)]);
}

#[test]
fn a_plastic_box_whose_web_a_second_moment_compresses_stays_elastic() {
    let keys = "section: {web: 500x8, flange: 300x16}, shape: box, class: 2";
    assert!(old(keys, "Mx: 300 кН·м").step("c_x").is_some());
    assert!(old(keys, "Mx: 300 кН·м, My: 60 кН·м").step("compressed_web").is_some());
}

#[test]
fn a_slender_web_with_and_without_a_longitudinal_rib() {
    near(&old(GIRDER, "Mx: 2000 кН·м, Qx: 500 кН"), &[("panel/stability", 0.8353)]);
    let keys = format!("{GIRDER}, rib_level: 240 мм");
    let ribbed = old(&keys, "Mx: 2000 кН·м, Qx: 500 кН");
    ribbed.expect(0.01, &[("panel/upper/stability", 0.1254, ""), ("panel/lower/stability", 0.5014, "")]);
    // The plate at the stretched flange takes the whole of a load on that flange.
    let keys = format!("{keys}, length: 3 м, local_load: {{value: 100 кН, bearing: 120 мм}}");
    let (sagging, hogging) = (old(&keys, "Mx: 500 кН·м"), old(&keys, "Mx: -500 кН·м"));
    sagging.expect(0.005, &[("sigma_loc", 7.812, "кН/см²"), ("panel/lower/sigma_loc", 3.125, "кН/см²")]);
    assert!(hogging.value("panel/lower/stability", "") > 1.5 * sagging.value("panel/lower/stability", ""));
    assert_eq!(old("section: {web: 1200x8, flange: 400x20}, restraint: continuous", "Mx: 10 кН·м").failed(), ["web"]);
}

#[test]
fn unequal_flanges() {
    let keys = "section: {web: 1200x8, flange: 400x20, bottom_flange: 280x14}, stiffener_spacing: 1500 мм";
    near(&old(&format!("{keys}, length: 12 м"), "Mx: 500 кН·м"), &[("psi_a", 2.489), ("phi_b", 0.4467)]);
    let hogging = old(&format!("{keys}, length: 6 м"), "Mx: -500 кН·м");
    near(&hogging, &[("psi_a", 0.696), ("phi_2", 0.7317), ("phi_b", 0.5148)]);
    assert_eq!(old(&format!("{keys}, length: 8 м"), "Mx: -50 кН·м").failed(), ["small_flange"]);
}

#[test]
fn hollow_sections() {
    let keys = "catalog: gost-30245, section: 200x100x4";
    near(&new(&format!("{keys}, length: 3 м"), "N: -200 кН, Mx: 10 кН·м"), &[("phi_e", 0.5509), ("box_x", 0.77)]);
    new(&format!("{keys}, length: 1 м"), "N: -200 кН").expect(0.002, &[("A_d", 21.68, "см²")]);
    assert_eq!(new(&format!("{keys}, length: 1 м"), "N: -200 кН, My: 2 кН·м").failed(), ["web"]);
    let tube = new("catalog: gost-10704, section: 219x6, length: 5 м", "N: -400 кН, Mx: 15 кН·м, My: 20 кН·м");
    near(&tube, &[("eta", 1.204), ("phi_e", 0.4389), ("combined", 0.7027)]);
}

#[test]
fn a_round_tube_is_adopted_in_the_accusative() {
    let note = new("catalog: gost-10704, length: 3 м", "N: -100 кН").calculation.to_typst().unwrap();
    assert!(note.contains("ринимаем трубу") && !note.contains("ринимаем труба"));
}

#[test]
fn paired_angles_differ_by_the_side_that_is_compressed() {
    let keys = "section: 100x7, shape: pair, gap: 10 мм, length: 3 м";
    near(&new(keys, "N: -200 кН, Mx: 4 кН·м"), &[("eta", 1.868), ("phi_e", 0.3856)]);
    near(&new(keys, "N: -200 кН, Mx: -4 кН·м"), &[("eta", 1.116), ("phi_e", 0.3201), ("combined", 0.7682)]);
    new(keys, "N: -200 кН").expect(0.001, &[("packing_pitch", 40.0 * 3.08, "см")]);
    near(&new(&format!("{keys}, role: web"), "N: -200 кН"), &[("gamma_c_buckling", 0.8)]);
    let given = new(&format!("{keys}, role: web, gamma_c: 1"), "N: -200 кН");
    assert!(given.step("gamma_c_buckling").is_none() && given.calculation.warnings()[0].contains("даёт 0,8"));
}

#[test]
fn a_channel_twists_as_it_buckles() {
    let strut = old("catalog: gost-8240, section: 24П, length: 2 м", "N: -300 кН");
    near(&strut, &[("twisting/c_max", 0.1386), ("twisting/phi_1", 2.148), ("twisting", 0.4085)]);
}

#[test]
fn net_sections() {
    let tie = new(&format!("{WELDED}, length: 3 м, holes: {{diameter: 23 мм, flange: 4, web: 2}}"), "N: 2000 кН");
    tie.expect(0.005, &[("An", 123.5, "см²"), ("strength", 0.6749, ""), ("lambda_u", 400.0, "")]);
    let holes = "holes: {diameter: 23 мм, flange: 1, bolts: 3, toe: 45 мм, end: 50 мм}";
    let angle = new(&format!("catalog: gost-8509, section: 100x7, length: 3 м, {holes}"), "N: 200 кН");
    near(&angle, &[("gamma_c1", 0.6401), ("attachment", 0.9294)]);
}

#[test]
fn four_laced_angles() {
    let keys = "catalog: gost-8509, section: 100x7, shape: laced, width: 600 мм, panel: 600 мм, diagonal: 50x5";
    let mast = new(&format!("{keys}, length: 12 м"), "N: -600 кН, Mx: 50 кН·м, My: 30 кН·м");
    mast.expect(0.005, &[("lambda_ef", 47.45, ""), ("N_b", 223.3, "кН")]);
}

#[test]
fn the_material_axis_sets_the_limit_of_a_built_up_column() {
    // λx = 1300/9.75 = 133, and the branches are 90 % used, which allows 126.
    let keys = "catalog: gost-8240, section: 24П, shape: battened, width: 600 мм, panel: 800 мм, batten: 300x10";
    assert_eq!(new(&format!("{keys}, length: 13 м"), "N: -440 кН").failed(), ["slenderness"]);
}

#[test]
fn a_shear_with_no_moment_in_its_plane_is_taken_both_ways() {
    let beam = new(&format!("{WELDED}, length: 3 м"), "Mx: 100 кН·м, Qy: 400 кН");
    near(&beam, &[("shear", 0.6393)]);
    assert!(beam.step("shear_y").is_some() && beam.calculation.warnings()[0].contains("в обеих плоскостях"));
}

#[test]
fn what_cannot_be_checked_is_refused() {
    let member = |keys: &str| format!("type: member, length: 3 м, {keys}");
    assert!(refusal(SNIP, &member("forces: [{N: -100 кН}]")).contains("sp16-2017"));
    for (keys, words) in [
        ("catalog: gost-8509, forces: [{N: -100 кН, Mx: 1 кН·м}]", "axial_only"),
        ("forces: [{N: -100 кН, Mx: 10 кН·м, Mx_middle: 20 кН·м}]", "больше момента Mx"),
        ("forces: [{N: -100 кН, Mx: 10 кН·м, end_ratio: 2}]", "больше единицы"),
        ("forces: [{}]", "пустая строка"),
        ("width: 400 мм, forces: [{N: -100 кН}]", "только сквозному"),
        ("section: {web: 10x468, flange: 300x16}, forces: [{N: -100 кН}]", "сначала пишется ширина"),
        ("catalog: gost-8240, forces: [{B: 1 кН·м²}]", "бимомент"),
    ] {
        let error = refusal("sp16-2017", &member(keys));
        assert!(error.contains(words), "{error}");
    }
    assert!(refusal("sp16-2017", "type: member, length_x: 3 м, forces: [{N: -100 кН}]").contains("length_y"));
}
