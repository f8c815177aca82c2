//! What keeps `member` from passing in silence, and from failing on the noise of an analysis.

use crate::support::{Run, refusal, run};

/// A = 142.8 см², Wx = 2591 см³, Ry = 240 МПа. Under 2011 and a uniform load, φb = 0.6496 over 9 м.
const WELDED: &str = "section: {web: 468x10, flange: 300x16}";
const LACED: &str = "shape: laced, section: 30У, width: 500 мм, panel: 500 мм, diagonal: 40x4, length: 6 м";
const DEEP_BOX: &str = "shape: box, section: {web: 800x10, flange: 100x20}, length: 10 м";

fn element(keys: &str, forces: &str) -> String {
    format!("type: member, steel: С255, {keys}, forces: [{{{forces}}}]")
}

fn old(keys: &str, forces: &str) -> Run {
    run("sp16-2011", &element(keys, forces))
}

fn new(keys: &str, forces: &str) -> Run {
    run("sp16-2017", &element(keys, forces))
}

#[track_caller]
fn refused(keys: &str, forces: &str, words: &str) {
    let error = refusal("sp16-2017", &element(keys, forces));
    assert!(error.contains(words), "{error}");
}

fn warns(run: &Run, words: &str) -> bool {
    run.calculation.warnings().iter().any(|warning| warning.contains(words))
}

fn says(run: &Run, words: &str) -> bool {
    run.calculation.to_typst().unwrap().contains(words)
}

#[test]
fn a_compression_does_not_lift_the_lateral_check() {
    let lateral = 30_000.0 / (0.6496 * 2591.0 * 24.0);
    // m = 11 with no keys, and m = 3.3 with those of a beam.
    for (keys, force) in [("", 150), (", role: beam", 500), (", load: uniform", 500), (", bracing: none", 500)] {
        let member = old(&format!("{WELDED}, length: 9 м{keys}"), &format!("N: -{force} кН, Mx: 300 кН·м"));
        member.expect(0.005, &[("lateral", lateral, "")]);
    }
    let keys = "section: 40Б1, length_x: 8 м, length_y: 4 м, role: beam, bracing: cantilever, load: point";
    let [bent, pressed] = ["Mx: -120 кН·м", "N: -70 кН, Mx: -120 кН·м"].map(|forces| old(keys, forces));
    assert!(!pressed.passes() && pressed.value("lateral", "") == bent.value("lateral", ""));
    let channel = "section: 24П, length_x: 3 м, length_y: 3 м, bracing: cantilever";
    assert!(new(channel, "N: -100 кН, Mx: 5 кН·м").step("lateral").is_some());
}

#[test]
fn the_shear_flows_of_a_box_add_up() {
    // Ix = 108 356 см⁴ and Iy = 55 360 см⁴; a flange has S = 120·20.5, and a web 30.4·19.6.
    let keys = "shape: box, section: {web: 380x8, flange: 400x30}, length: 1 м";
    let tau: f64 = 700.0 * 2460.0 / (108_356.0 * 1.6) + 1500.0 * 595.8 / (55_360.0 * 1.6);
    let sigma: f64 = 20_000.0 * 19.0 / 108_356.0 + 30_000.0 * 20.0 / 55_360.0;
    let reduced = 0.87 * (sigma * sigma + 3.0 * tau * tau).sqrt() / 23.0;
    let both = new(keys, "Mx: 200 кН·м, My: 300 кН·м, Qx: 700 кН, Qy: 1500 кН");
    both.expect(0.005, &[("web_edge/tau_max", tau, "кН/см²"), ("web_edge/reduced", reduced, "")]);
    assert!(both.failed().contains(&"web_edge/shear"));
    let plastic = new(&format!("{keys}, class: 2"), "Mx: 200 кН·м, My: 300 кН·м, Qx: 700 кН, Qy: 1500 кН");
    assert!(plastic.failed().contains(&"web_edge/shear"));
}

#[test]
fn a_box_on_its_side_has_the_same_reduced_stress() {
    let upright = new("shape: box, section: {web: 340x12, flange: 224x30}, length: 2 м", "Mx: 620 кН·м, Qx: 850 кН");
    let turned = new("shape: box, section: {web: 200x30, flange: 400x12}, length: 2 м", "My: 620 кН·м, Qy: 850 кН");
    turned.expect(0.003, &[("flange_edge/reduced", upright.value("web_edge/reduced", ""), "")]);
}

#[test]
fn holes_in_one_flange_move_the_centroid() {
    // 20Б1 has A = 27.16 см² and I = 1844 см⁴; the holes take 3.68 см² at 10 см.
    let keys =
        |more: &str| format!("section: 20Б1, restraint: continuous, holes: {{diameter: 23 мм, flange: 2{more}}}");
    let shift = 36.8 / 23.48;
    let beam = new(&keys(""), "Mx: 35 кН·м");
    beam.expect(0.003, &[("Wxn", (1844.0 - 368.0 - 23.48 * shift * shift) / (10.0 + shift), "см³")]);
    assert_eq!(beam.failed(), ["bending"]);
    new(&keys(", symmetric: true"), "Mx: 35 кН·м").expect(0.003, &[("Wxn", 147.6, "см³")]);
}

#[test]
fn a_bolt_pierces_both_angles_of_a_pair() {
    let keys = |holes: &str| format!("shape: pair, section: 100x8, length: 3 м, holes: {{diameter: 23 мм, {holes}}}");
    refused(&keys("web: 1"), "N: 700 кН", "оба уголка");
    assert!(warns(&new(&keys("flange: 1"), "N: 700 кН"), "нечётно"));
    new(&keys("web: 2"), "N: 700 кН").expect(0.002, &[("An", 31.2 - 3.68, "см²")]);
}

#[test]
fn the_compressed_face_of_four_angles_is_a_strut() {
    let keys = "shape: laced, catalog: gost-8509, section: 75x6, depth: 1500 мм, width: 250 мм, panel: 750 мм, \
                diagonal: 50x5, lacing: struts, length: 36 м";
    // An angle has z0 = 2.06 см and i = 2.3 см.
    let (forces, radius) = ("Mx: 480 кН·м, Qx: 20 кН", 10.44_f64.hypot(2.3));
    let girder = new(keys, forces);
    girder.expect(0.003, &[("face/N", 48_000.0 / 145.88, "кН"), ("face/lambda", 3600.0 / radius, "")]);
    assert_eq!(girder.failed(), ["face/buckling"]);
    let braced = new(&format!("{keys}, restraint: 3 м"), forces);
    braced.expect(0.003, &[("face/lambda", 300.0 / radius, "")]);
    assert!(braced.passes() && new(&format!("{keys}, restraint: continuous"), forces).passes());
}

#[test]
fn two_branches_bent_in_their_stiffer_plane_raise_a_warning() {
    let keys = "shape: laced, section: 40У, width: 260 мм, panel: 300 мм, diagonal: 50x5, length: 12 м";
    let member = new(keys, "N: -1 кН, Mx: 330 кН·м");
    assert!(warns(&member, "проверить отдельно") && says(&member, "общая устойчивость сквозного стержня"));
}

#[test]
fn a_compressed_cantilever_needs_its_effective_lengths() {
    let (keys, forces) = ("section: 30К1, bracing: cantilever, length: 5 м", "N: -1200 кН, Mx: 50 кН·м");
    refused(keys, forces, "length_x");
    refused(&format!("{keys}, length_x: 10 м"), forces, "расчётная длина length_y");
    let keys = format!("{keys}, length_x: 10 м, length_y: 10 м");
    assert!(!new(&keys, forces).passes() && new(&keys, forces).step("mu").is_none());
    refused(&keys, &format!("{forces}, Mx_middle: 33 кН·м"), "момент в заделке");
    refused(&keys, &format!("{forces}, end_ratio: 0"), "момент в заделке");
    assert!(says(&new("section: 30К1, length: 5 м", forces), "равна геометрической"));
}

#[test]
fn a_restraint_holds_the_top_flange_only() {
    let keys = format!("{WELDED}, length: 9 м, restraint: 1.5 м, bracing: several");
    assert!(old(&keys, "Mx: 450 кН·м").passes());
    old(&keys, "Mx: -450 кН·м").expect(0.005, &[("restraint_bottom", 9.0, "м"), ("phi_b", 0.6496, "")]);
    assert!(old(&format!("{keys}, restraint_bottom: 1.5 м"), "Mx: -450 кН·м").passes());
    refused("section: 40Б1, restraint: 1.5 м", "Mx: -200 кН·м", "restraint_bottom");
}

#[test]
fn rows_that_do_not_govern_are_heard() {
    let member = new(DEEP_BOX, "N: 4500 кН}, {Mx: 600 кН·м");
    assert!(member.step("bending").is_none() && warns(&member, "вчетверо"));
    let tee = new("section: 30К1, shape: tee, length: 2 м", "N: 1000 кН}, {Qx: 5 кН");
    assert!(says(&tee, "устойчивость стенки тавра при сдвиге"));
}

#[test]
fn a_lattice_under_a_moment_asks_for_its_shear() {
    let forces = "N: -300 кН, My: 250 кН·м";
    assert!(warns(&new(LACED, forces), "без поперечной силы Qy"));
    assert!(!warns(&new(LACED, &format!("{forces}}}, {{N: -300 кН, My: 1 кН·м, Qy: 40 кН")), "без поперечной силы"));
    let misnamed = new(LACED, &format!("{forces}, Mx: 0.01 кН·м, Qx: 83 кН, Qy: 0.01 кН"));
    misnamed.expect(0.001, &[("lattice/Q_s", 41.5, "кН")]);
}

#[test]
fn impossible_diagrams_are_refused() {
    let (keys, forces) = ("section: 30К1, length: 3 м", "N: -1100 кН, Mx: 150 кН·м, end_ratio: 0");
    assert!(new(keys, &format!("{forces}, Mx_middle: 100 кН·м")).passes());
    for middle in [80, 150] {
        refused(keys, &format!("{forces}, Mx_middle: {middle} кН·м"), "равен 100");
    }
    let keys = "section: 30Б1, class: 2, restraint: continuous, continuous: {M_inner: 1 кН·м}";
    refused(keys, "Mx: 210 кН·м", "меньше половины");
}

#[test]
fn a_notable_moment_is_not_dropped_in_silence() {
    // A tenth of W·Ry is 4.6 кН·м.
    let keys = "section: 20Б1, length: 3 м, axial_only: true";
    assert!(warns(&new(keys, "N: -10 кН, Mx: 5 кН·м"), "axial_only"));
    assert!(!warns(&new(keys, "N: -10 кН, Mx: 4 кН·м"), "axial_only"));
}

#[test]
fn a_beam_stays_one_under_noise() {
    let keys = "section: 30Б1, length: 15 м, restraint: continuous";
    for row in ["N: 0.01 кН, Mx: 50 кН·м", "Mx: 0 кН·м", "N: -0.01 кН, Qx: 13 кН", "N: 0.01 кН"] {
        assert!(new(keys, &format!("Mx: 50 кН·м}}, {{{row}")).passes(), "{row}");
    }
    assert!(new("section: 30Б1, restraint: continuous", "Mx: 50 кН·м}, {Mx: 0 кН·м").passes());
    // λy = 1500/3.29 is over any limit, and a real force brings it back.
    for row in ["N: 300 кН", "N: -10 кН"] {
        assert_eq!(new(keys, &format!("Mx: 50 кН·м}}, {{{row}")).failed(), ["slenderness"]);
    }
}

#[test]
fn a_given_first_class_stays_elastic_under_an_axial_force() {
    let member = new("section: 30Б1, restraint: continuous, class: 1, length: 3 м", "N: 105 кН, Mx: 109 кН·м");
    member.expect(0.002, &[("combined", (105.0 / 40.8 + 10_900.0 / 424.0) / 25.0, "")]);
}

#[test]
fn the_note_names_what_it_means() {
    let column = new("catalog: gost-10704, section: 219x6, length: 5 м", "N: -400 кН, Mx: 15 кН·м");
    for words in
        ["Для труб", "Гибкость элемента не превышает", "местной устойчивости выполнены", "в строке таблицы для"]
    {
        assert!(says(&column, words), "{words}");
    }
    let laced = new(LACED, "My: 100 кН·м, Qy: 20 кН");
    assert!(says(&laced, "сжатая ветвь)") && says(&laced, "растянутая ветвь)") && !says(&laced, "Сечение: сквозное"));
    assert!(laced.step("N_b").is_none());
}
