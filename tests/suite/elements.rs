//! Branches that the worked examples do not reach. Expected values are worked out here from the code's text.

use crate::support::{CODES, SNIP, project, refusal, run, run_text, try_text};

/// I №30 of ГОСТ 8239: h 30, b 13.5, tw 0.65, tf 1.02, r 1.2 см; Ix 7080, Iy 337 см⁴; Wx 472 см³; Ry 24 кН/см².
const I30: &str = "type: beam, steel: С245, catalog: gost-8239, section: 30, self_weight: false";
const UNIFORM: &str = "span: 6 м, loads: [{value: 5 кН/м, gamma_f: 1.2}]";
const TORSION: f64 = (2.0 * 13.5 * 1.02 * 1.02 * 1.02 + 27.96 * 0.65 * 0.65 * 0.65) / 3.0;

fn phi_1(psi: f64, length: f64) -> f64 {
    psi * 337.0 / 7080.0 * (30.0 / length).powi(2) * 20600.0 / 24.0
}

#[test]
fn a_point_load_gives_the_classical_forces_and_deflection() {
    let beam =
        run("sp16-2017", &format!("{I30}, span: 6 м, loads: [{{value: 60 кН, gamma_f: 1, at: 2 м, bearing: 120 мм}}]"));
    let deflection = 60.0 * 200.0 * (600.0_f64.powi(2) - 200.0_f64.powi(2)).powf(1.5)
        / (9.0 * 3.0_f64.sqrt() * 600.0 * 20600.0 * 7080.0);
    let local = 60.0 / ((12.0 + 2.0 * (1.02 + 1.2)) * 0.65);
    beam.expect(
        0.001,
        &[("M", 80.0, "кН·м"), ("Q", 40.0, "кН"), ("f", deflection, "см"), ("under_force/sigma_loc", local, "кН/см²")],
    );
}

#[test]
fn the_greatest_moment_may_lie_between_the_forces() {
    // R_A = 30 + 12·5/6 = 40; the shear is zero at (40 − 12)/10 = 2.8 м.
    let beam = run(
        "sp16-2017",
        &format!("{I30}, span: 6 м, loads: [{{value: 12 кН, gamma_f: 1, at: 1 м}}, {{value: 10 кН/м, gamma_f: 1}}]"),
    );
    beam.expect(0.001, &[("x_M", 2.8, "м"), ("M", 40.0 * 2.8 - 5.0 * 2.8 * 2.8 - 12.0 * 1.8, "кН·м")]);
}

#[test]
fn forces_at_one_place_press_on_the_web_together() {
    let beam = run(
        "sp16-2017",
        &format!(
            "{I30}, span: 1 м, loads: [{{value: 90 кН, at: 0.5 м, bearing: 50 мм}}, {{value: 90 кН, at: 0.5 м, bearing: 50 мм}}]"
        ),
    );
    beam.expect(0.002, &[("under_force/local", 216.0 / (9.44 * 0.65 * 24.0), "")]);
    assert!(beam.failed().contains(&"under_force/local"));
}

#[test]
fn high_shear_lowers_the_plastic_reserve() {
    let beam = format!("{I30}, span: 1 м, loads: [{{value: 300 кН, gamma_f: 1.2, at: 0.5 м, stiffener: true}}]");
    let (tau, ratio) = (180.0 / (27.96 * 0.65), 13.5 * 1.02 / (27.96 * 0.65));
    let share: f64 = tau / (0.58 * 24.5 / 1.025);
    run("sp16-2017", &beam).expect(0.001, &[("with_shear/beta", 1.0 - 0.2 / (ratio + 0.25) * share.powi(4), "")]);
    let share: f64 = tau / (0.58 * 24.0);
    let beta = ((1.0 - share * share) / (1.0 - 0.7 * share * share)).sqrt();
    run(SNIP, &beam).expect(0.001, &[("with_shear/c1", (1.05 * beta * 1.094).max(1.0), "")]);
}

#[test]
fn a_zone_of_pure_bending_halves_the_reserve() {
    let beam = run(
        "sp16-2011",
        &format!(
            "{I30}, span: 6 м, loads: [{{value: 30 кН, at: 2 м, stiffener: true}}, {{value: 30 кН, at: 4 м, stiffener: true}}]"
        ),
    );
    beam.expect(0.002, &[("bending", 7200.0 / (1.047 * 472.0 * 24.0), "")]);
}

#[test]
fn elastic_design_checks_the_reduced_stress() {
    let beam = run("sp16-2017", &format!("{I30}, {UNIFORM}, plastic: false"));
    let (sigma, tau): (f64, f64) = (2025.0 * 13.98 / 7080.0, 9.0 * 13.5 * 1.02 * 14.49 / (7080.0 * 0.65));
    let expected = [
        ("bending", 2700.0 / (472.0 * 24.0), ""),
        ("shear", 18.0 * 268.0 / (7080.0 * 0.65 * 13.86), ""),
        ("edge/reduced", 0.87 * (sigma * sigma + 3.0 * tau * tau).sqrt() / 24.0, ""),
    ];
    beam.expect(0.013, &expected);
}

#[test]
fn phi_b_of_an_unbraced_beam_follows_each_edition() {
    let beam = format!("{I30}, {UNIFORM}, restraint: 6 м");
    let alpha = 1.54 * TORSION / 337.0 * 400.0;
    run("sp16-2011", &beam).expect(0.002, &[("phi_b", phi_1(1.6 + 0.08 * alpha, 600.0), "")]);
    let alpha = 1.29 * TORSION / 337.0 * 400.0;
    let psi = 1.13 * ((0.95 * alpha + 6.09 * 0.46 * 0.46 + 5.78).sqrt() - 2.47 * 0.46);
    run("sp16-2017", &beam).expect(
        0.002,
        &[("phi_b", phi_1(psi, 600.0), ""), ("lateral", 2700.0 / (phi_1(psi, 600.0) * 472.0 * 24.0), "")],
    );
}

#[test]
fn phi_b_with_a_restraint_at_midspan_is_inelastic() {
    let psi = 1.14 * (2.25 + 0.07 * 1.54 * TORSION / 337.0 * 100.0);
    run("sp16-2011", &format!("{I30}, {UNIFORM}, restraint: 3 м"))
        .expect(0.002, &[("phi_b", 0.68 + 0.21 * phi_1(psi, 300.0), "")]);
}

#[test]
fn a_channel_is_elastic_and_keeps_seven_tenths_of_phi_1() {
    let beam = run(
        "sp16-2011",
        &format!("type: beam, catalog: gost-8240, section: 30У, self_weight: false, {UNIFORM}, restraint: 6 м"),
    );
    let torsion = (2.0 * 10.0 * 1.1_f64.powi(3) + 27.8 * 0.65_f64.powi(3)) / 3.0;
    let phi = (1.6 + 0.08 * 1.54 * torsion / 327.0 * 400.0) * 327.0 / 5810.0 / 400.0 * 20600.0 / 24.0;
    beam.expect(0.004, &[("phi_b", 0.7 * phi, ""), ("bending", 2700.0 / (387.0 * 24.0), "")]);
}

#[test]
fn snip_refuses_phi_b_by_name() {
    assert!(refusal(SNIP, &format!("{I30}, {UNIFORM}, restraint: 6 м")).contains("φb по СНиП II-23-81*"));
}

#[test]
fn an_importance_factor_below_one_lowers_the_deflection_only_under_snip() {
    let beam = format!("{I30}, {UNIFORM}, gamma_n: 0.8");
    run(SNIP, &beam).expect(0.0, &[("qn", 4.0, "кН/м"), ("q", 4.8, "кН/м")]);
    run("sp16-2017", &beam).expect(0.0, &[("qn", 5.0, "кН/м"), ("q", 4.8, "кН/м")]);
}

#[test]
fn own_weight_is_added_by_default() {
    let beam = run("sp16-2017", &format!("type: beam, catalog: gost-8239, section: 30, {UNIFORM}"));
    beam.expect(0.0005, &[("qn", 5.365, "кН/м"), ("q", 6.0 + 1.05 * 0.365, "кН/м")]);
}

#[test]
fn a_deep_column_takes_curve_a_in_the_plane_of_its_web() {
    // 60Б1 has ix = 24.13 см, so λ̄x = 3 at this length; table Д.1 gives 0.704 on curve a.
    let length = 3.0 * 0.2413 / (240.0_f64 / 206_000.0).sqrt();
    let column = run(
        "sp16-2017",
        &format!("type: column, N: 500 кН, length: {length} м, mu_y: 0.1, catalog: gost-26020, section: 60Б1"),
    );
    column.expect(0.002, &[("phi_x", 0.704, "")]);
}

#[test]
fn a_lightly_loaded_column_fails_on_slenderness_alone() {
    let column = "type: column, N: 10 кН, length: 4.3 м, catalog: gost-8239, section: 30";
    let main = run("sp16-2017", column);
    main.expect(0.001, &[("slenderness", 430.0 / 2.69 / 150.0, "")]);
    assert_eq!(main.failed(), ["slenderness"]);
    assert!(run("sp16-2017", &format!("{column}, role: secondary")).passes());
}

#[test]
fn when_nothing_passes_the_nearest_section_is_shown_failing() {
    for code in CODES {
        let beam = run(code, "type: beam, span: 12 м, catalog: gost-8239, loads: [{value: 200 кН/м}]");
        assert_eq!((beam.section(), beam.passes()), ("60", false));
        assert!(!run(code, "type: column, N: 900000 кН, length: 200 м, catalog: gost-8239").passes());
    }
}

#[test]
fn an_unlisted_grade_names_those_that_are_listed_unless_ry_is_set() {
    let deck = "type: deck, load: 10 кПа, thickness: 7 мм, span: 1 м, steel: С235";
    let message = refusal("sp16-2017", deck);
    assert!(message.contains("нет стали С235") && message.contains("С245, С255"), "{message}");
    let set = run("sp16-2017", &format!("{deck}, override: {{Ry: 230 МПа, Run: 360 МПа}}"));
    assert_eq!(set.step("Ry").unwrap()["source"]["document"], "задано пользователем");
    set.expect(0.0, &[("weld/Rwz", 162.0, "МПа")]);
}

#[test]
fn doubtful_data_raises_a_warning() {
    let warns = |element: &str, words: &str| {
        run("sp16-2017", element).calculation.warnings().iter().any(|warning| warning.contains(words))
    };
    assert!(warns("type: deck, load: 10 кПа, span: 1 м, steel: С345", "прежнего текста"));
    assert!(warns("type: deck, load: 1 кПа, span: 1 м", "γf = 1,3"));
    assert!(warns("type: column, N: 100 кН, length: 3 м, section: 18ДК0", "одной копии"));
    assert!(warns(&format!("{I30}, {UNIFORM}"), "restraint"));
}

#[test]
fn an_override_feeds_later_steps_but_cannot_set_a_verdict() {
    run("sp16-2017", &format!("{I30}, {UNIFORM}, plastic: false, override: {{M: 10 тс·м, Ry: 239 МПа}}"))
        .expect(0.002, &[("bending", 9806.65 / (472.0 * 23.9), ""), ("Rs", 0.58 * 239.0, "МПа")]);
    assert!(refusal("sp16-2017", &format!("{I30}, {UNIFORM}, override: {{bending: 0.5}}")).contains("задать нельзя"));
    assert!(refusal("sp16-2017", &format!("{I30}, {UNIFORM}, override: {{Ry: 240}}")).contains("неверная единица"));
    assert!(
        refusal("sp16-2017", &format!("{I30}, {UNIFORM}, override: {{RY: 240 МПа}}")).contains("имеется в виду Ry")
    );
}

#[test]
fn from_takes_a_value_of_a_later_element_and_a_cycle_is_an_error() {
    let column = project("sp16-2017", "type: column, length: 3 м, N: {from: Б1/Q, times: 2}");
    let linked = run_text(&format!("{column}  - {{id: Б1, {I30}, {UNIFORM}}}\n"));
    linked.expect(0.0, &[("N", 36.0, "кН")]);
    assert_eq!(linked.step("N").unwrap()["uses"][0], "Б1/Q");
    let cycle = format!("{column}  - {{id: Б1, {I30}, span: {{from: X/l}}, loads: [{{value: 5 кН/м}}]}}\n");
    assert!(try_text(&cycle).err().unwrap().contains("цикл: X → Б1 → X"));
    let wrong = format!("{}  - {{id: Б1, {I30}, {UNIFORM}}}\n", column.replace("Б1/Q", "Б1/M"));
    assert!(try_text(&wrong).err().unwrap().contains("не ту размерность"));
}

#[test]
fn a_lowering_importance_factor_is_never_applied_twice() {
    let column = project(SNIP, "type: column, length: 3 м, gamma_n: 0.95, N: {from: Б1/Q, times: 2}");
    let text = format!("{column}  - {{id: Б1, {I30}, {UNIFORM}, gamma_n: 0.95}}\n");
    assert!(try_text(&text).err().unwrap().contains("повторно"));
    run_text(&text.replacen("0.95", "1", 1)).expect(0.0, &[("N", 34.2, "кН")]);
}

#[test]
fn shear_and_local_stress_meet_at_a_support() {
    let beam = run(
        "sp16-2017",
        &format!("{I30}, span: 1.5 м, support_length: 120 мм, loads: [{{value: 240 кН/м, gamma_f: 1.2}}]"),
    );
    let (local, tau): (f64, f64) = (216.0 / (14.22 * 0.65), 216.0 * 13.5 * 1.02 * 14.49 / (7080.0 * 0.65));
    beam.expect(0.002, &[("support/reduced", 0.87 * (local * local + 3.0 * tau * tau).sqrt() / 24.0, "")]);
    assert!(beam.failed().contains(&"support/reduced"));
}
