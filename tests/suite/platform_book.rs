//! Examples 4–19 of the platform textbook and the example of the battened-column guide, with the books' sizes pinned.
//! Expected values are the examples recomputed with no rounding and with the books' slips put right.

use crate::support::{Run, SNIP, run};

/// The textbook's assignment with its steels and limits.
pub const ASSIGNMENT: &str =
    "type: platform, girder_span: 18 м, girder_spacing: 6 м, live_load: 25 кПа, gamma_f: 1.2, gamma_n: 0.95,
    deck_level: 8 м, catalog: gost-8239, steel: С235, deck: {deflection_limit: 120}";
const MANUAL: &str = "welding: manual, consumable: Э42";

fn girder(more: &str) -> Run {
    girder_with(more, "")
}

fn girder_with(more: &str, overrides: &str) -> Run {
    run(SNIP, &format!("type: girder, span: 18 м, spacing: 6 м, steel: С255, gamma_n: 0.95, deflection_limit: 225, max_depth: 1743 мм,
        loads: [{{value: 25 кПа, gamma_f: 1.2}}, {{value: 0.5495 кПа, gamma_f: 1.05}}, {{value: 0.4056 кПа, gamma_f: 1.05}}],
        beam_pitch: 0.9 м, local_load: {{value: 156.9 кН, bearing: 135 мм}}, web: 1640x12, flange: 500x30, end_width: 320 мм,
        stiffeners_at: [1.35 м, 4.05 м, 6.75 м, 7.65 м, 8.55 м], bearing_stiffener: 250x18, bearing_leg: 11 мм, {MANUAL},
        override: {{web/Rs: 14 кН/см2, bearing/Rp: 37 кН/см2, seam/Rwz: 16.5 кН/см2, {overrides}}}, {more}"))
}

#[test]
fn example_4_choice_of_layout() {
    let beams = "{steel: С245, deflection_limit: 200, self_weight: false}";
    let variants = "[{layout: normal, spacing: 0.9 м}, {layout: normal, spacing: 1.5 м}, {spacing: 0.857 м, secondary_spacing: 4.5 м}]";
    let platform = run(
        SNIP,
        &format!(
            "{ASSIGNMENT}, connection: stacked, deck_beam: {beams}, secondary_beam: {beams}, girder: {{steel: С255}}, variants: {variants}"
        ),
    );
    platform.expect(
        0.005,
        &[
            ("variant_1/floor_mass", 95.51, "кг/м²"),
            ("variant_2/floor_mass", 132.2, "кг/м²"),
            ("variant_3/floor_mass", 110.8, "кг/м²"),
            ("variant_1/pieces", 20.0, ""),
            ("variant_2/pieces", 12.0, ""),
            ("variant_3/pieces", 32.0, ""),
            ("floor_mass", 95.51, "кг/м²"),
        ],
    );
}

#[test]
fn examples_5_to_7_girder_with_narrower_ends() {
    girder("stiffener_type: one_sided").expect(
        0.005,
        &[
            ("W_required", 28854.0, "см³"),
            ("h_opt", 178.3, "см"),
            ("h_min", 86.75, "см"),
            ("tw_shear", 1.06, "см"),
            ("tw_stability", 1.018, "см"),
            ("Iw", 441_094.0, "см⁴"),
            ("bf_required", 144.3 / 3.0, "см"),
            ("b_ef", 24.4, "см"),
            ("A", 496.8, "см²"),
            ("Ix", 2_532_994.0, "см⁴"),
            ("Wx", 29800.0, "см³"),
            ("qn", 151.6, "кН/м"),
            ("q", 180.6, "кН/м"),
            ("M", 7315.0, "кН·м"),
            ("Q", 1625.0, "кН"),
            ("alpha_f", 0.762, ""),
            ("c", 1.094, ""),
            ("bending", 0.976, ""),
            ("l_loc", 19.5, "см"),
            ("sigma_loc", 6.703, "кН/см²"),
            ("Rwy", 19.55, "кН/см²"),
            ("change/M", 4064.0, "кН·м"),
            ("change/Q", 1084.0, "кН"),
            ("change/W_required", 20786.0, "см³"),
            ("change/bf_required", 31.69, "см"),
            ("change/Ix", 1_779_910.0, "см⁴"),
            ("change/Wx", 20940.0, "см³"),
            ("change/Sf", 8016.0, "см³"),
            ("change/butt", 0.993, ""),
            ("change/sigma", 18.72, "кН/см²"),
            ("change/tau", 4.067, "кН/см²"),
            ("change/reduced", 20.0 / 27.6, ""),
            ("shear", 9.171 / 14.0, ""),
            ("constant/f", 3.973, "см"),
            ("f", 4.06, "см"),
            ("plates_mass", 6511.0, "кг"),
            // The book's limits of lef/b, times √(Ry/E); at midspan before its δ = 0.3.
            ("lambda_bar_ub", 5.405 / 0.3 * 0.033_41, ""),
            ("end/lambda_bar_ub", 16.52 * 0.033_41, ""),
            ("end/lambda_bar_b", 2.812 * 0.033_41, ""),
        ],
    );
}

#[test]
fn example_8_web_panels_and_stiffeners() {
    // The program checks more sections of a panel than the book, so the book's own are set.
    let flats = girder_with("stiffener_type: one_sided", "panel_1/x: 0.45 м, panel_2/x: 2.25 м");
    flats.expect(
        0.005,
        &[
            ("lambda_bar_w", 4.665, ""),
            ("a_max", 328.0, "см"),
            ("panel_6/alpha", 0.188, ""),
            ("panel_6/stability", 0.993, ""),
            ("panel_1/delta", 2.439, ""),
            ("panel_1/tau_cr", 14.82, "кН/см²"),
            ("panel_1/one_wave/sigma_cr", 37.91, "кН/см²"),
            ("panel_1/one_wave/sigma_loc_cr", 27.22, "кН/см²"),
            ("panel_1/M", 713.2, "кН·м"),
            ("panel_1/tau", 7.846, "кН/см²"),
            ("panel_1/one_wave/stability", 0.626, ""),
            ("panel_2/tau_cr", 8.485, "кН/см²"),
            ("stiffener/b_min", 118.3, "мм"),
            ("stiffener/b", 120.0, "мм"),
            ("stiffener/t", 9.0, "мм"),
        ],
    );
    flats.expect(
        0.005,
        &[
            ("panel_2/M", 3200.0, "кН·м"),
            ("panel_2/sigma", 14.74, "кН/см²"),
            ("panel_2/tau", 6.195, "кН/см²"),
            ("panel_2/short_waves/stability", 0.974, ""),
        ],
    );
}

#[test]
fn example_8_the_angle_that_the_book_accepts_fails() {
    let angle = girder("stiffener_type: angle, stiffener: 80x7");
    angle.expect(
        0.005,
        &[("stiffener/b_min", 94.67, "мм"), ("stiffener/pair/I", 555.8, "см⁴"), ("stiffener/I", 424.9, "см⁴")],
    );
    assert!(angle.failed().contains(&"stiffener/stiffness"));
    let larger = girder("stiffener_type: angle, stiffener: 90х7");
    larger.expect(0.005, &[("stiffener/I", 618.0, "см⁴")]);
    assert!(!larger.failed().contains(&"stiffener/stiffness"));
}

#[test]
fn examples_9_and_12_bearing_stiffener_and_flange_welds() {
    girder("flange_leg: 7 мм").expect(
        0.005,
        &[
            ("bearing/A_required", 43.92, "см²"),
            ("bearing/b_ef", 119.0, "мм"),
            ("bearing/c", 22.85, "см"),
            ("bearing/A", 72.42, "см²"),
            ("bearing/lambda", 28.81, ""),
            ("bearing/phi", 0.935, ""),
            ("bearing/buckling", 1.0, ""),
            ("bearing/weld/beta_Rw", 12.6, "кН/см²"),
            ("bearing/weld/kf_required", 1.041, "см"),
            ("bearing/weld/kf_max", 14.4, "мм"),
            ("bearing/weld/lw", 65.45, "см"),
            ("seam/T", 6.954, "кН/см"),
            ("seam/V", 8.044, "кН/см"),
            ("seam/T_w", 10.63 / 2.0, "кН/см"),
            ("seam/beta_Rw", 18.97, "кН/см²"),
            ("seam/kf_required", 0.28, "см"),
        ],
    );
}

#[test]
fn examples_10_and_11_joints() {
    let common = format!("type: joint, catalog: gost-8239, girder_web: 1640x12, {MANUAL}");
    let bolted = run(
        SNIP,
        &format!(
            "{common}, section: 30, Q: 78.3 кН, steel: С245, girder_flange: 500x30, rib: 120x9, weld_leg: 6 мм, override: {{Rs: 14 кН/см2, Rbp: 45 кН/см2}}"
        ),
    );
    assert!(bolted.passes());
    bolted.expect(
        0.005,
        &[
            ("d", 16.0, "мм"),
            ("Nbs", 36.18, "кН"),
            ("Nbp", 42.12, "кН"),
            ("n_required", 2.597, ""),
            ("n", 3.0, ""),
            ("rib/weld/lw", 230.0, "мм"),
            ("rib/weld/metal", 8.438 / 18.0, ""),
            ("net_shear", 6.476 / 14.0, ""),
        ],
    );
    let seat = run(
        SNIP,
        &format!(
            "{common}, fastening: seat, section: 60, Q: 396.6 кН, steel: С235, rib: 150x12, rib_height: 850 мм, weld_leg: 8 мм"
        ),
    );
    assert!(seat.passes());
    seat.expect(
        0.005,
        &[
            ("l_ef", 15.0, "см"),
            ("sigma_loc", 22.03, "кН/см²"),
            ("rib/weld/lw", 476.0, "мм"),
            ("e", 106.7, "мм"),
            ("rib/weld/metal", 12.47 / 18.0, ""),
        ],
    );
}

#[test]
fn example_13_friction_splice() {
    let splice = run(SNIP, "type: splice, M: 7314.3 кН·м, web: 1640x12, flange: 500x30, steel: С255, bolt_diameter: 24 мм, flange_cover: 18 мм, web_cover: 18 мм,
        web_bolt_span: 1400 мм, web_rows: 8, override: {Rbh: 77 кН/см2, Abn: 3.52 см2, mu: 0.5, gamma_h: 1.02}");
    splice.expect(
        0.005,
        &[
            ("Qbh", 132.9, "кН"),
            ("flange/A_covers", 169.2, "см²"),
            ("flange/N", 3617.0, "кН"),
            ("flange/n_required", 13.61, ""),
            ("flange/n", 14.0, ""),
            ("flange/row_1/A_n", 134.4, "см²"),
            ("flange/row_1/strength", 22.39 / 23.0, ""),
            ("web/M", 1274.0, "кН·м"),
            ("web/alpha", 1.714, ""),
            ("web/S", 265.4, "кН"),
        ],
    );
}

#[test]
fn example_14_welded_column() {
    let column = "type: column, N: 3250 кН, length: 6.873 м, steel: С235, web: 410x14, flange: 410x16";
    run(SNIP, column).expect(
        0.005,
        &[
            ("phi_trial", 0.761, ""),
            ("A_required", 185.7, "см²"),
            ("i_required", 9.819, "см"),
            ("b_required", 40.91, "см"),
            ("A", 188.6, "см²"),
            ("h", 442.0, "мм"),
            ("b_ef", 198.0, "мм"),
            ("Ix", 67593.0, "см⁴"),
            ("Iy", 18388.0, "см⁴"),
            ("i_y", 9.874, "см"),
            ("lambda_y", 69.61, ""),
            ("lambda_bar_y", 2.326, ""),
            ("lambda_bar_uf", 17.73 * 0.033_41, ""),
            ("lambda_bar_uw", 60.28 * 0.033_41, ""),
            ("phi_y", 0.763, ""),
            ("buckling_y", 0.982, ""),
            ("mass", 1018.0, "кг"),
        ],
    );
    for (code, phi, ratio) in [("sp16-2011", 0.773, 0.969), ("sp16-2017", 0.686, 1.092)] {
        let column = run(code, &format!("{column}, override: {{Ry: 230 МПа, Run: 360 МПа}}"));
        column.expect(0.005, &[("phi_y", phi, ""), ("buckling_y", ratio, "")]);
        assert_eq!(column.passes(), ratio < 1.0);
    }
}

#[test]
fn example_15_battened_column() {
    let column = format!("type: column, shape: battened, N: 1800 кН, length: 6.78 м, steel: С235, {MANUAL}");
    let pinned = format!("{column}, section: 33, width: 370 мм, batten: 250x6, batten_spacing: 900 мм, weld_leg: 6 мм");
    run(SNIP, &pinned).expect(
        0.005,
        &[
            ("A", 93.0, "см²"),
            ("lambda_x", 51.76, ""),
            ("phi_x", 0.848, ""),
            ("buckling_x", 0.992, ""),
            ("lambda_y_required", 42.17, ""),
            ("i_required", 16.08, "см"),
            ("b_required", 36.54, "см"),
            ("gap", 160.0, "мм"),
            ("l_b", 115.0, "см"),
            ("b0", 31.82, "см"),
            ("Qfic", 21.77, "кН"),
            ("lattice/F", 39.34, "кН"),
            ("lattice/M", 625.8, "кН·см"),
            ("lattice/bending", 0.435, ""),
            ("lattice/weld/metal", 16.0 / 18.0, ""),
            ("Is", 781.2, "см⁴"),
            ("n", 1.0 / 6.887, ""),
            ("lambda_b", 30.3, ""),
            ("Iy", 24361.0, "см⁴"),
            ("i_y", 16.18, "см"),
            ("lambda_y", 41.89, ""),
            ("lambda_ef", 51.7, ""),
        ],
    );
    run("sp16-2011", &format!("{pinned}, override: {{Ry: 230 МПа, Run: 360 МПа}}"))
        .expect(0.005, &[("lambda_ef", 51.16, ""), ("phi_x", 0.865, "")]);
    let free = run(SNIP, &format!("{column}, catalog: gost-8240, series: У"));
    assert_eq!(free.section(), "33У");
    free.expect(0.005, &[("phi_trial", 0.856, ""), ("A_required", 91.46, "см²"), ("b", 370.0, "мм")]);
}

const SOLID: &str =
    "steel: С235, welding: manual, consumable: Э42, column_size: 442x410, column_web: 14 мм, column_flange: 16 мм";
const BATTENED: &str = "steel: С235, welding: manual, consumable: Э42, column_shape: channels, column_size: 330x370, column_web: 7 мм, column_flange: 11.7 мм";

#[test]
fn examples_16_and_17_caps() {
    let ribs =
        format!("type: cap, {SOLID}, N: 3250 кН, bearing: 250x18, thickness: 32 мм, height: 550 мм, weld_leg: 12 мм");
    let strengths = "Rp: 35 кН/см2, Rs: 12.5 кН/см2";
    let solid = run(SNIP, &format!("{ribs}, insert: 25 мм, override: {{{strengths}, insert/Rs: 12.5 кН/см2}}"));
    assert!(solid.passes());
    solid.expect(
        0.005,
        &[
            ("plate_l", 480.0, "мм"),
            ("plate_b", 440.0, "мм"),
            ("b_required", 143.0, "мм"),
            ("b_r", 150.0, "мм"),
            ("l_ef", 300.0, "мм"),
            ("t_required", 3.095, "см"),
            ("weld/h_required", 54.74, "см"),
            ("shear", 9.233 / 12.5, ""),
            ("web_shear", 11.82 / 12.5, ""),
        ],
    );
    let thin = run(SNIP, &format!("{ribs}, insert: 14 мм, override: {{{strengths}, insert/Rs: 13.5 кН/см2}}"));
    thin.expect(0.005, &[("web_shear", 21.1 / 13.5, ""), ("weld/kf_max", 16.8, "мм")]);
    assert_eq!(thin.failed(), ["web_shear"]);
    let battened = run(
        SNIP,
        &format!(
            "type: cap, {BATTENED}, N: 1800 кН, bearing: 200x18, height: 480 мм, weld_leg: 8 мм, override: {{{strengths}, column/Rs: 13.5 кН/см2}}"
        ),
    );
    assert!(battened.passes());
    battened.expect(
        0.005,
        &[
            ("clear", 356.0, "мм"),
            ("l_ef", 250.0, "мм"),
            ("t_required", 2.057, "см"),
            ("t", 22.0, "мм"),
            ("weld/kf_max", 8.4, "мм"),
            ("weld/h_required", 45.64, "см"),
            ("shear", 8.523 / 12.5, ""),
            ("web_shear", 13.39 / 13.5, ""),
        ],
    );
}

#[test]
fn examples_18_and_19_bases() {
    let rs = "override: {traverse/Rs: 13.5 кН/см2}";
    let solid = run(
        SNIP,
        &format!(
            "type: base, {SOLID}, N: 3260 кН, plate: 620x520, footing: 800x700, traverse_thickness: 12 мм, traverse_leg: 12 мм, plate_leg: 10 мм, {rs}"
        ),
    );
    assert!(solid.passes());
    solid.expect(
        0.005,
        &[
            ("A_required", 3196.0, "см²"),
            ("phi_b", 1.202, ""),
            ("q", 1.011, "кН/см²"),
            ("c_side", 4.3, "см"),
            ("panel_1/M", 9.349, "кН"),
            ("panel_2/ratio", 2.071, ""),
            ("panel_2/M", 49.55, "кН"),
            ("panel_3/ratio", 0.217, ""),
            ("panel_3/M", 40.05, "кН"),
            ("t_required", 3.356, "см"),
            ("t", 36.0, "мм"),
            ("traverse/weld/h_required", 54.9, "см"),
            ("traverse/weld/h", 550.0, "мм"),
            ("traverse/q", 26.29, "кН/см"),
            ("traverse/M_face", 1041.0, "кН·см"),
            ("traverse/Q", 815.0, "кН"),
            ("traverse/bending", 8.891 / 23.0, ""),
            ("traverse/shear", 12.35 / 13.5, ""),
            ("plate_weld/lw", 388.8, "см"),
            ("plate_weld/kf_required", 0.665, "см"),
        ],
    );
    let battened = run(
        SNIP,
        &format!(
            "type: base, {BATTENED}, N: 1805 кН, plate: 550x430, footing: 700x600, traverse_thickness: 10 мм, traverse_leg: 10 мм, {rs}"
        ),
    );
    assert!(battened.passes());
    battened.expect(
        0.005,
        &[
            ("A_required", 1770.0, "см²"),
            ("phi_b", 1.211, ""),
            ("q", 0.763, "кН/см²"),
            ("panel_1/M", 6.105, "кН"),
            ("panel_2/ratio", 1.079, ""),
            ("panel_2/M", 44.48, "кН"),
            ("panel_3/M", 30.91, "кН"),
            ("t_required", 3.179, "см"),
            ("t", 32.0, "мм"),
            ("traverse/weld/h_required", 36.81, "см"),
            ("traverse/q", 16.41, "кН/см"),
            ("traverse/M_face", 664.5, "кН·см"),
            ("traverse/M_span", 2143.0, "кН·см"),
            ("traverse/Q", 451.2, "кН"),
            ("traverse/bending", 9.394 / 23.0, ""),
            ("traverse/shear", 12.2 / 13.5, ""),
            ("plate_weld/lw", 204.0, "см"),
            ("plate_weld/kf_required", 0.702, "см"),
        ],
    );
}

#[test]
fn the_guides_battened_column() {
    let column = "type: column, shape: battened, N: 2132 кН, length: 9.18 м, steel: С345";
    let pinned = |sizes: &str| {
        run(
            SNIP,
            &format!(
                "{column}, section: 40, batten_spacing: 1290 мм, weld_leg: 8 мм, {sizes}, override: {{lambda_b_trial: 40, lattice/weld/Rwf: 21 кН/см2}}"
            ),
        )
    };
    pinned("width: 500 мм, batten: 300x10").expect(
        0.005,
        &[
            ("A", 123.0, "см²"),
            ("lambda_x", 58.47, ""),
            ("phi_x", 0.777, ""),
            ("lambda_y_required", 42.65, ""),
            ("i_required", 21.52, "см"),
            ("b_required", 48.92, "см"),
            ("Iy", 62177.0, "см⁴"),
            ("i_y", 22.48, "см"),
            ("lambda_y", 40.83, ""),
            ("lambda_ef", 57.16, ""),
            ("phi_y", 0.784, ""),
        ],
    );
    let adopted = pinned("width: 330 мм, batten: 300x10");
    adopted.expect(
        0.005,
        &[
            ("Iy", 24539.0, "см⁴"),
            ("lambda_y", 64.99, ""),
            ("lambda_ef", 76.32, ""),
            ("phi_y", 0.637, ""),
            ("gap", 100.0, "мм"),
            ("Qs", 20.05, "кН"),
            ("n", 1.0 / 20.26, ""),
        ],
    );
    // The guide's figures are for E = 21 000 кН/см², which gives 19.90 кН on a face.
    adopted.expect(0.005, &[("lattice/F", 115.0 * 20.05 / 19.9, "кН"), ("lattice/M", 1582.0 * 20.05 / 19.9, "кН·см")]);
    assert!(adopted.passes());
    assert!(pinned("width: 330 мм, batten: 200x10").failed().contains(&"lattice/weld/metal"));
    assert_eq!(run(SNIP, &format!("{column}, catalog: gost-8240, series: У")).section(), "36У");
}

#[test]
fn the_guides_base_and_cap() {
    let column = "steel: С345, column_shape: channels, column_size: 400x330, column_web: 8 мм, column_flange: 13.5 мм";
    // The guide takes 0.9·21 кН/см² for the welds and does not look at the fusion boundary.
    let base = run(SNIP, &format!("type: base, {column}, N: 2143 кН, concrete: B12.5, plate: 500x620, footing: 500x620, traverse_thickness: 10 мм, traverse_leg: 8 мм,
        traverse_height: 400 мм, override: {{traverse/weld/Rwf: 21 кН/см2}}"));
    base.expect(
        0.005,
        &[
            ("phi_b", 1.0, ""),
            ("c_end", 8.5, "см"),
            ("q", 0.691, "кН/см²"),
            ("panel_1/M", 34.56, "кН"),
            ("panel_3/M", 24.97, "кН"),
            ("traverse/q", 21.43, "кН/см"),
            ("traverse/M_face", 774.0, "кН·см"),
            ("traverse/M_span", 2143.0, "кН·см"),
            ("traverse/weld/h_required", 35.43 + 1.0, "см"),
        ],
    );
    let cap = run(SNIP, &format!("type: cap, {column}, N: 2132 кН, bearing: 300x20, shear_peak: true, thickness: 40 мм, height: 400 мм, weld_leg: 8 мм,
        override: {{Rs: 17.5 кН/см2, Rp: 44.9 кН/см2, column/Rs: 17.5 кН/см2, weld/Rwf: 21 кН/см2}}"));
    cap.expect(
        0.005,
        &[
            ("clear", 31.4, "см"),
            ("t_required", 1.512, "см"),
            ("weld/h_required", 35.25 + 1.0, "см"),
            ("shear", 9.994 / 17.5, ""),
            ("web_shear", 16.66 / 17.5, ""),
        ],
    );
}
