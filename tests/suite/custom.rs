//! Users' own formulas.

use crate::support::{Run, example, refusal, run, run_text, try_text};

fn own(steps: &str) -> Run {
    run("sp16-2017", &format!("type: custom, steps: [{steps}]"))
}

#[test]
fn the_example_agrees_with_a_hand_calculation() {
    let calculation = run_text(&example("custom")).calculation;
    let stress = 40e3 * 30_f64.to_radians().cos() * 350.0 / (10.0 * 200.0 * 200.0 / 6.0) + 20e3 / 2000.0;
    assert!((calculation.value("Р1/σ", "МПа").unwrap() / stress - 1.0).abs() < 1e-3);
    assert_eq!(calculation.value("Р1/k_зап", ""), Some(1.175));
    assert!((calculation.value("Р1/check_1", "").unwrap() - stress * 1.175 / 240.0).abs() < 2e-3);
}

#[test]
fn mixed_units_need_no_hidden_factor() {
    let beam =
        own("{let: q, value: 2.5 тс/м}, {let: l, value: 6000 мм}, {let: W, value: 472 см3}, {let: Ry, value: 240 МПа},
        {let: M, formula: q*l^2/8, unit: кН·м}, {check: M/(W*Ry) <= 1}");
    beam.expect(0.002, &[("M", 2.5 * 9.806_65 * 4.5, "кН·м"), ("check_1", 11_032.5 / (472.0 * 24.0), "")]);
}

#[test]
fn a_check_fails_exactly_when_its_inequality_does() {
    for a in [-3, 0, 2, 3] {
        for b in [-3, -2, 0, 3] {
            for (sign, holds) in [("<=", a <= b), (">=", a >= b), ("<", a < b), (">", a > b)] {
                let steps = format!("{{let: a, value: {a} кН}}, {{let: b, value: {b} кН}}, {{check: a {sign} b}}");
                let passes =
                    try_text(&format!("elements: [{{id: X, type: custom, steps: [{steps}]}}]")).map(|run| run.passes());
                assert!(
                    passes.clone().map_or(a <= 0 || b <= 0 || a == b, |passes| passes == holds),
                    "{steps}: {passes:?}"
                );
            }
        }
    }
}

#[test]
fn a_table_of_two_entries_is_interpolated_and_never_extrapolated() {
    let table = |x: f64| {
        format!(
            "{{let: x, value: {x} м}}, {{let: y, value: 15}}, {{let: k, at: [x, y], columns: [10, 20], table: [[1 м, 1, 2], [3 м, 3, 6]]}}"
        )
    };
    own(&table(2.0)).expect(1e-9, &[("k", 3.0, "")]);
    assert!(refusal("sp16-2017", &format!("type: custom, steps: [{}]", table(3.5))).contains("3,5"));
}

#[test]
fn values_pass_to_and_from_other_elements() {
    let text = "elements:
  - {id: К, type: column, N: {from: X/N}, length: 3 м}
  - {id: X, type: custom, steps: [{let: Q, value: {from: Б/Q, times: 2}}, {let: N, formula: 1.5*Q}]}
  - {id: Б, type: beam, span: 6 м, self_weight: false, loads: [{value: 10 кН/м, gamma_f: 1}]}";
    assert_eq!(run_text(text).calculation.value("К/N", "кН"), Some(90.0));
}

#[test]
fn an_error_points_at_its_place_in_the_formula() {
    let start = "elements:\n- id: X\n  type: custom\n  steps:\n  - {let: q, value: 2 кН/м}\n  - {let: длина, value: 6 м}\n  - let: M\n    formula: ";
    // The formula starts in column 14.
    for (formula, column, words) in [
        ("q*длина + q", 22, "размерност"),
        ("q*длнна", 16, "длина"),
        ("q/(длина - длина)", 15, "ноль"),
        ("sqrt(1 - 2)", 14, "корень"),
        ("q*(длина", 22, "«)»"),
    ] {
        let errors = try_text(&format!("{start}{formula}\n")).err().unwrap();
        assert!(errors.starts_with(&format!("test.yaml:8:{column}:")) && errors.contains(words), "{errors}");
    }
}
