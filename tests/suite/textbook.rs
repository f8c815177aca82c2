//! Worked examples of the textbook and the capacity table of the column guide, both by СНиП II-23-81*.
//! Expected values are the examples recomputed with no rounding and with the book's slips put right.

use crate::support::{SNIP, run, run_text};

const BEAM: &str = "type: beam, steel: С245, gamma_n: 0.95, catalog: gost-8239, self_weight: false, deflection_limit: 200, override: {Rs: 14 кН/см2}";
const LIVE: &str = "{value: 25 кПа, gamma_f: 1.2}";

#[test]
fn example_1_deck() {
    let deck = |sizes: &str| {
        let welds = "flange_thickness: 10.2 мм, consumable: Св-08А, override: {weld/Rwz: 16 кН/см2}";
        run(
            SNIP,
            &format!("type: deck, load: 25 кПа, gamma_f: 1.2, steel: С235, deflection_limit: 120, {welds}, {sizes}"),
        )
    };
    let first = deck("span: 0.9 м");
    assert_eq!(first.section(), "7");
    assert!(first.passes());
    first.expect(
        0.005,
        &[
            ("E1", 22637.0, "кН/см²"),
            ("span_max", 928.3, "мм"),
            ("f0", 3.301, "см"),
            ("alpha", 3.418, ""),
            ("f", 0.747, "см"),
            ("H", 3.258, "кН/см"),
            ("sigma", 13.07, "кН/см²"),
            ("mass", 54.95, "кг/м²"),
            ("weld/beta_Rw", 16.2, "кН/см²"),
            ("weld/kf_required", 0.201, "см"),
            ("weld/kf", 5.0, "мм"),
        ],
    );
    deck("thickness: 12 мм, span: 1.5 м").expect(0.005, &[("span_max", 1591.0, "мм"), ("mass", 94.2, "кг/м²")]);
    deck("thickness: 7 мм").expect(0.0, &[("span", 0.9, "м")]);
}

#[test]
fn example_1_variant_2_fails_with_the_limit_interpolated_by_span() {
    let deck = run(SNIP, "type: deck, load: 25 кПа, steel: С235, thickness: 12 мм, span: 1.5 м");
    deck.expect(0.005, &[("deflection_limit", 127.5, ""), ("span_max", 1415.0, "мм")]);
    assert_eq!(deck.failed(), ["span_limit", "deflection"]);
}

#[test]
fn example_2_deck_beams() {
    let beam = |span: f64, spacing: f64, deck: f64, more: &str| {
        run(
            SNIP,
            &format!(
                "{BEAM}, span: {span} м, spacing: {spacing} м, loads: [{LIVE}, {{value: {deck} кПа, gamma_f: 1.05}}]{more}"
            ),
        )
    };
    let first = beam(6.0, 0.9, 0.5495, "");
    assert_eq!((first.section(), first.passes()), ("30", true));
    first.expect(
        0.005,
        &[
            ("qn", 21.84, "кН/м"),
            ("q", 26.14, "кН/м"),
            ("M", 117.6, "кН·м"),
            ("Q", 78.43, "кН"),
            ("W_required", 445.6, "см³"),
            ("alpha_f", 0.758, ""),
            ("c", 1.094, ""),
            ("bending", 0.949, ""),
            ("shear", 0.308, ""),
            ("f", 2.528, "см"),
            ("mass", 219.0, "кг"),
        ],
    );
    let second = beam(6.0, 1.5, 0.942, "");
    second.expect(0.005, &[("W_required", 752.7, "см³")]);
    assert_eq!(second.section(), "40");
    let lighter = beam(6.0, 1.5, 0.942, ", section: 36");
    lighter.expect(0.005, &[("bending", 1.014, "")]);
    assert!(!lighter.passes());
    let third = beam(4.5, 0.857, 0.5495, "");
    third.expect(0.005, &[("W_required", 238.7, "см³"), ("Q", 56.0, "кН")]);
    assert_eq!(third.section(), "24");
}

#[test]
fn example_3_secondary_beam() {
    let loads = format!("loads: [{LIVE}, {{value: 0.5495 кПа, gamma_f: 1.05}}, {{value: 0.319 кПа, gamma_f: 1.05}}]");
    let beam = run(
        SNIP,
        &format!(
            "{BEAM}, span: 6 м, spacing: 4.5 м, restraint: 0.857 м, local_load: {{value: 113.2 кН, bearing: 115 мм}}, {loads}"
        ),
    );
    assert_eq!((beam.section(), beam.passes()), ("60", true));
    beam.expect(
        0.005,
        &[
            ("qn", 110.6, "кН/м"),
            ("q", 132.1, "кН/м"),
            ("Q", 396.4, "кН"),
            ("M", 594.7, "кН·м"),
            ("W_required", 2252.0, "см³"),
            ("Ix", 76806.0, "см⁴"),
            ("alpha_f", 0.499, ""),
            ("c", 1.12, ""),
            ("bending", 0.864, ""),
            ("shear", 0.418, ""),
            ("l_ef", 15.06, "см"),
            ("sigma_loc", 6.267, "кН/см²"),
            ("f", 1.179, "см"),
            ("delta_b", 0.3, ""),
        ],
    );
    // The book compares l_ef/b = 4.511 with its limit 5.431; the note compares both times √(Ry/E).
    let root = (24.0_f64 / 20600.0).sqrt();
    beam.expect(0.005, &[("lambda_bar_b", 4.511 * root, ""), ("lambda_bar_ub", 5.431 * root / 0.3, "")]);
}

/// The share of the guide's rows whose capacity is within 2 % of the given column.
fn share_of_capacities(code: &str, column: usize) -> f64 {
    let rows: Vec<Vec<&str>> =
        include_str!("../data/i_columns.csv").lines().skip(1).map(|line| line.split(',').collect()).collect();
    assert_eq!(rows.len(), 881);
    let element = |(place, row): (usize, &Vec<&str>)| {
        format!(
            "  - {{id: {place}, type: column, N: 100 кН, catalog: gost-26020, section: {}, length: {} м, override: {{Ry: {} МПа}}}}\n",
            row[0], row[2], row[1]
        )
    };
    let run =
        run_text(&format!("code: {code}\nelements:\n{}", rows.iter().enumerate().map(element).collect::<String>()));
    let is_near = |(place, row): &(usize, &Vec<&str>)| {
        let capacity = run.calculation.value(&format!("{place}/capacity"), "кН").unwrap();
        (capacity / row[column].parse::<f64>().unwrap() - 1.0).abs() <= 0.02
    };
    rows.iter().enumerate().filter(is_near).count() as f64 / rows.len() as f64
}

#[test]
fn column_capacities_agree_with_the_guide_and_with_both_curves_of_sp_16() {
    for (code, column) in [(SNIP, 3), (SNIP, 4), ("sp16-2011", 5), ("sp16-2017", 6)] {
        let share = share_of_capacities(code, column);
        println!("{code}, column {column}: {share:.4}");
        assert!(share >= 0.95, "{code}, column {column}: {share}");
    }
}
