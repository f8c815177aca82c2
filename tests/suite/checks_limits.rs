//! The single checks at the edges of their formulas, and with keys left out. The working is in кН and см.

use std::f64::consts::PI;

use crate::checks::{case, exact, near, refused};
use crate::support::{Run, run};

const E: f64 = 20_600.0;
const BEAM: &str = "Q: 900 кН, S: 6000 см3, I: 1000000 см4";
const BOLTS: &str = "type: bolts, diameter: 20 мм, end: 45 мм, thickness: 10 мм";
const BOXES: &str = "type: tube_joint, welding: manual, consumable: Э42, chord: 160x160x5";
const TUBES: &str = "type: tube_joint, catalog: gost-10704, chord: 219x9, chord_force: 300 кН";
const LENGTH: &str = "type: effective_length, length: 10 м";

fn warns(run: &Run, words: &str) -> bool {
    run.calculation.warnings().iter().any(|warning| warning.contains(words))
}

fn note(run: &Run) -> String {
    run.calculation.to_typst().unwrap().replace('\u{a0}', " ")
}

#[test]
fn a_slender_shell_is_left_to_member() {
    let tube = "type: shell, radius: 500 мм, N: -2500 кН";
    refused(tube, "length: 60 м", "member");
    refused(tube, "thickness: 10 мм", "length");
    // λ̄ = 0.65 at 673 см.
    refused(tube, "length: 3.4 м", "member");
    refused(tube, "shape: cone, small_radius: 400 мм, length: 60 м", "member");
    near(&case(tube, "effective_length: 6.7 м"), &[("lambda_bar", 670.0 / 50.0 * (2.0 * 24.0 / E).sqrt())]);
    refused("type: shell, radius: 1 м", "pressure: 1 МПа, length: 5 м", "не применяется");
    refused("type: shell, radius: 1 м", "shape: panel, width: 15 м, stress: 100 МПа", "шире всей окружности");
}

#[test]
fn shear_limits_the_thinness_of_a_cylinder() {
    // Q/(π·r·t) = 0.07·E·(t/r)^1.5 at t = 3.25.
    let cylinder = "type: shell, steel: С255, radius: 3 м, Q: 5000 кН";
    assert_eq!(case(cylinder, "thickness: auto").value("t", "мм"), 36.0);
    let thin = case(cylinder, "thickness: 32 мм");
    assert!(thin.failed() == ["low_shear"] && warns(&thin, "member"));
}

#[test]
fn a_short_cone_is_no_stiffer_than_a_short_cylinder() {
    let ring = "type: shell, radius: 3 м, length: 300 мм, thickness: 6 мм, external_pressure: 150 кПа, closed: false";
    for shape in ["shape: cylinder", "shape: cone, small_radius: 3 м"] {
        near(&case(ring, shape), &[("external", 7.5 / (0.55 * E * 2.0 / 500.0_f64.powf(1.5)))]);
    }
}

#[test]
fn a_weld_without_a_direction_is_a_flank_weld() {
    let weld = "type: weld, welding: manual, thickness: 10 мм, leg: 6 мм, welds: [{length: 600 мм}, {length: 600 мм}]";
    for force in ["N: 600 кН", "Q: 600 кН"] {
        near(&case(weld, force), &[("metal", 600.0 / (0.7 * 0.6 * 2.0 * 85.0 * 0.7 * 0.6 * 20.0))]);
    }
}

#[test]
fn a_one_sided_seam_keeps_to_clause_14_1_9() {
    let seam = format!("type: weld, kind: seam, sides: 1, other_thickness: 16 мм, {BEAM}");
    assert!(case(&seam, "thickness: 10 мм").passes());
    assert_eq!(case(&seam, "thickness: 10 мм, leg: 7 мм").failed(), ["one_sided_depth"]);
    assert_eq!(case(&seam, "thickness: 12 мм").failed(), ["one_sided_web"]);
    refused(&seam, "thickness: 10 мм, welding: manual", "механизированной");
}

#[test]
fn weak_weld_metal_draws_a_warning() {
    let weld = "type: weld, thickness: 12 мм, welds: [{length: 200 мм}, {length: 200 мм}], N: 200 кН";
    let is_weak = |keys: &str| warns(&case(weld, keys), "14.1.8");
    // С245 has 1.1·Rwz = 183 МПа, between Э42 and Э46.
    assert!(is_weak("welding: manual, consumable: Э42") && !is_weak("welding: manual, consumable: Э46"));
    assert!(is_weak("steel: С590, consumable: Св-08Г2С") && !is_weak("consumable: Св-08А"));
}

#[test]
fn an_oblique_force_needs_both_edges() {
    let column = "rows: 6, pitch_y: 70 мм, Q: 100 кН";
    assert!(case(BOLTS, column).passes());
    refused(BOLTS, &format!("{column}, M: 20 кН·м"), "side");
}

#[test]
fn only_the_pitch_along_the_force_may_be_close() {
    let grid = format!("{BOLTS}, columns: 2, rows: 3, pitch_x: 70 мм, pitch_y: 44 мм, side: 45 мм");
    assert_eq!(case(&grid, "N: 300 кН").failed(), ["pitch_y_min"]);
    assert_eq!(case(&grid, "N: 30 кН, Q: 300 кН").failed(), ["pitch_y_min"]);
    let along = case(&grid, "Q: 300 кН");
    near(&along, &[("bearing", 50.0 / (97.2 * 0.9 * 0.4 * 2.0))]);
    assert!(along.passes());
}

#[test]
fn a_load_on_a_friction_seam_is_dynamic() {
    let seam = format!("kind: friction, planes: 2, pitch_x: 60 мм, hole: 23 мм, {BEAM}, F: 300 кН, spread: 200 мм");
    let plane = 75.5 * 2.45 * 0.35 / 1.35;
    near(&case(BOLTS, &seam), &[("friction", 6.0 * f64::hypot(5.4, 15.0) / (2.0 * plane))]);
}

#[test]
fn the_sizes_of_a_bolted_joint_must_agree() {
    refused(BOLTS, "N: 50 кН, hole: 20 мм", "отверстие не соответствует");
    refused(BOLTS, "N: 50 кН, outer_thickness: 12 мм", "толще");
    assert!(case(BOLTS, "N: 50 кН, outer_thickness: 12 мм, planes: 2").passes());
    // The classes are in Cyrillic letters.
    assert_eq!(
        ["А", "В"].map(|class| case(BOLTS, &format!("N: 50 кН, accuracy: {class}")).value("hole", "мм")),
        [20.0, 22.0]
    );
}

#[test]
fn fatigue_needs_the_thickness_where_the_steel_matters() {
    let detail = "type: fatigue, steel: С345, cycles: 4000000, sigma_max: 165 МПа";
    refused(detail, "group: 1, sigma_min: 0 МПа", "thickness");
    refused(detail, "group: 4, sigma_min: 160 МПа", "thickness");
    near(&case(detail, "group: 4, sigma_min: 0 МПа"), &[("fatigue", 165.0 / (0.77 * 75.0 * 2.5 / 1.5))]);
}

#[test]
fn a_plate_outside_clause_13_3_needs_no_quality() {
    let has_quality = |keys: &str| case("type: lamellar, leg: 5 мм", keys).step("quality").is_some();
    assert!(!has_quality("thickness: 40 мм, joint: unstressed") && !has_quality("thickness: 24 мм, joint: tee"));
    assert!(has_quality("thickness: 25 мм, joint: tee") && has_quality("thickness: 10 мм, joint: penetrated_tee"));
}

#[test]
fn a_token_neighbour_does_not_make_a_k_joint() {
    let joint = |second: f64| {
        let brace = |force: f64| format!("{{section: 100x100x4, angle: 45°, N: {force} кН, leg: 4 мм}}");
        case(BOXES, &format!("chord_force: 300 кН, gap: 20 мм, braces: [{}, {}]", brace(-130.0), brace(second)))
    };
    let (sine, peak) = (0.5_f64.sqrt(), 1.0 + 0.01 * (3.0 + 5.0 * 10.0 / 16.0 - 2.5) * 32.0);
    near(
        &joint(0.1),
        &[
            ("brace_1/chord_wall_alone", 130.0 * 3.0 * sine / (24.0 * 0.25 * (10.0 / sine + 2.0 * 96.0_f64.sqrt()))),
            ("brace_1/brace_alone", 130.0 * peak * sine / (24.0 * 14.95)),
            ("brace_1/weld/strength_alone", 130.0 * peak * sine / (4.0 * 0.7 * 0.4 * 10.0 * 18.0)),
        ],
    );
    assert!(!joint(100.0).passes() && joint(110.0).passes());
    let round = "gap: 30 мм, braces: [{section: 114x4, angle: 45°, N: -170 кН}, {section: 114x4, angle: 45°, N: 1 кН}]";
    assert_eq!(case(TUBES, round).value("brace_1/kappa", ""), 0.015);
}

#[test]
fn a_support_joint_is_named_and_a_wide_brace_is_refused() {
    let single = "chord_force: 300 кН, braces: [{section: 100x100x4, angle: 45°, N: -160 кН}]";
    refused(BOXES, &format!("{single}, gap: 0 мм"), "support: true");
    refused(BOXES, &format!("{single}, support: true"), "gap");
    let sine = 0.5_f64.sqrt();
    let wall = 160.0 * 0.4 * 3.0 * sine / (24.0 * 0.25 * (10.0 / sine + 96.0_f64.sqrt()));
    near(&case(BOXES, &format!("{single}, support: true, gap: 0 мм")), &[("brace_1/chord_wall", wall)]);
    refused(BOXES, "chord_force: 0 кН, braces: [{section: 160x160x5, angle: 90°, N: -20 кН}]", "шире 0,9");
}

#[test]
fn the_tubes_of_a_joint_carry_their_own_forces() {
    let boxes = "type: tube_joint, chord: 160x160x6, gamma_c: 0.9, chord_force: 3000 кН";
    near(
        &case(boxes, "braces: [{section: 100x100x4, angle: 30°, N: 430 кН}]"),
        &[("chord_strength", 3000.0 / (36.03 * 21.6)), ("brace_1/strength", 430.0 / (14.95 * 21.6))],
    );
    let (area, modulus) = (PI * 11.0 * 0.4, PI * (11.4_f64.powi(4) - 10.6_f64.powi(4)) / 32.0 / 11.4);
    for (force, moment, share) in [(150.0_f64, 8.0, 0.85), (-150.0, 8.0, 0.85), (-150.0, 1.0, 1.0)] {
        let stress = force.abs() / area + 100.0 * moment / modulus;
        near(
            &case(TUBES, &format!("braces: [{{section: 114x4, angle: 45°, N: {force} кН, M: {moment} кН·м}}]")),
            &[("brace_1/brace_bent", stress / 24.0), ("brace_1/weld_bent", 1.05 * stress / (share * 24.0))],
        );
    }
}

#[test]
fn restraints_are_never_assumed() {
    let cross = "scheme: cross, crossing: continuous";
    refused(LENGTH, &format!("{cross}, supporter: tension"), "to_crossing");
    refused(LENGTH, &format!("{cross}, supporter: tension, to_crossing: 4 м"), "большую из двух");
    refused(LENGTH, &format!("{cross}, supporter: tension, to_crossing: 10 м"), "полную длину");
    refused(LENGTH, &format!("{cross}, supporter: idle, to_crossing: 5 м"), "не применяется");
    refused(LENGTH, "scheme: springs, I: 3000 см4, base_rotation: rigid", "top_sway");
    refused(LENGTH, "scheme: springs, I: 3000 см4, top_sway: rigid", "base_rotation");
}

/// The sway, slope, moment and shear at the top of `parts` (length, EI, compression) from those at a fixed base.
fn carried(parts: [[f64; 3]; 3], mut moment: f64, shear: f64) -> [f64; 4] {
    let (mut sway, mut slope) = (0.0, 0.0);
    for [length, stiffness, force] in parts {
        let k = (force / stiffness).sqrt();
        let (a, b, (sin, cos)) = (slope - shear / force, moment / stiffness / k, (k * length).sin_cos());
        sway += shear / force * length + (a * sin + b * (1.0 - cos)) / k;
        (slope, moment) = (shear / force + a * cos + b * sin, stiffness * k * (b * cos - a * sin));
    }
    [sway, slope, moment, shear]
}

#[test]
fn two_steps_are_never_under_the_exact_length() {
    let column = "scheme: stepped, I: 100000 см4, middle_length: 7 м, middle_I: 10000 см4, upper_length: 4 м, \
                  upper_I: 5000 см4, F1: 50 кН, F2: 100 кН, F3: 200 кН";
    for (top, [one, other]) in [("free", [2, 3]), ("guided", [1, 3]), ("pinned", [0, 2]), ("fixed", [0, 1])] {
        let factor = exact(0.1, |x| {
            let parts = [[1.0, 1.0, x * x], [0.7, 0.1, x * x * 300.0 / 350.0], [0.4, 0.05, x * x * 200.0 / 350.0]];
            let (bent, sheared) = (carried(parts, 1.0, 0.0), carried(parts, 0.0, 1.0));
            bent[one] * sheared[other] - bent[other] * sheared[one]
        });
        let found = case(LENGTH, &format!("{column}, top: {top}"));
        near(&found, &[("mu_exact", factor), ("mu", factor.max(found.value("mu_code", "")))]);
    }
}

#[test]
fn each_variant_has_its_own_words() {
    let title = |run: &Run, name: &str| run.step(name).unwrap()["title"].as_str().unwrap().to_owned();
    let butt = case("type: weld, kind: butt", "thickness: 10 мм, length: 400 мм, N: 100 кН");
    assert!(title(&butt, "N").contains("поперёк шва"));
    assert!(title(&case("type: weld, kind: seam, thickness: 10 мм", BEAM), "Q").contains("в балке"));
    assert!(!note(&case("type: shell, radius: 2 м", "length: 4 м, N: -500 кН")).contains("конус"));
    assert_eq!(note(&case(BOLTS, "N: 50 кН")).matches("8.8 для деталей из стали С245").count(), 2);
    let boxes = case(BOXES, "chord_force: 0 кН, braces: [{section: 100x100x4, angle: 45°, N: 20 кН, leg: 4 мм}]");
    assert!(note(&boxes).contains("узел с катетом швов 4 мм"));
    let round = run("sp16-2017", &format!("{TUBES}, braces: [{{section: 114x4, angle: 45°, N: 50 кН}}]"));
    assert_eq!(round.step("gamma_D").unwrap()["source"]["clause"], "Л.3.2");
}
