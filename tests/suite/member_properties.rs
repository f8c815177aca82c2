//! What must hold of `member` whatever the figures.

use crate::support::{Run, run};

const CODES: [&str; 2] = ["sp16-2017", "sp16-2011"];

/// Sections, with a compression in кН that each is well loaded by. The first five are symmetric both ways.
const SECTIONS: [(&str, f64); 11] = [
    ("catalog: gost-r-57837, section: 30К1", 1500.0),
    ("section: {web: 468x10, flange: 300x16}", 1500.0),
    ("catalog: gost-30245, section: 200x100x4", 300.0),
    ("catalog: gost-10704, section: 219x6", 600.0),
    ("catalog: gost-8240, section: 24П, shape: laced, width: 400 мм, panel: 400 мм, diagonal: 50x5", 900.0),
    ("catalog: gost-8240, section: 24П", 250.0),
    ("section: 100x7, shape: pair", 250.0),
    ("catalog: gost-r-57837, section: 30К1, shape: tee", 600.0),
    ("section: {web: 468x10, flange: 300x16, bottom_flange: 200x12}", 1200.0),
    ("section: {web: 300x10, flange: 300x12}, shape: box", 2000.0),
    ("section: 30У, shape: battened, width: 350 мм, panel: 500 мм, batten: 200x10", 1500.0),
];

/// N, Mx, My, Qx and Qy in кН and кН·м.
fn row([n, mx, my, qx, qy]: [f64; 5]) -> String {
    format!("{{N: {n:.6} кН, Mx: {mx:.6} кН·м, My: {my:.6} кН·м, Qx: {qx:.6} кН, Qy: {qy:.6} кН}}")
}

fn member(code: &str, keys: &str, forces: [f64; 5]) -> Run {
    run(code, &format!("type: member, {keys}, forces: [{}]", row(forces)))
}

#[test]
fn a_vanishing_moment_leaves_the_axial_check() {
    for (code, (section, force)) in CODES.into_iter().flat_map(|code| SECTIONS.map(|section| (code, section))) {
        let keys = format!("{section}, length: 3 м");
        for axial in [-force, force] {
            let central = member(code, &keys, [axial, 0.0, 0.0, 0.0, 0.0]).utilisation();
            for (x, y) in [(1e-3, 0.0), (-1e-3, 0.0), (0.0, 1e-3), (0.0, -1e-3), (1e-3, 1e-3)] {
                let bent = member(code, &keys, [axial, x, y, 0.0, 0.0]).utilisation();
                assert!((bent - central).abs() <= 0.002, "{code}, {section}, {axial} {x} {y}: {bent} for {central}");
            }
        }
    }
}

#[test]
fn the_signs_of_moments_and_shears_do_not_matter_to_a_symmetric_section() {
    for (section, force) in &SECTIONS[..5] {
        let keys = format!("{section}, length: 4 м");
        for axial in [-0.5, -0.01, 0.0, 0.3] {
            let used = |x: f64, y: f64| {
                let forces = [axial, 0.04 * x, 0.01 * y, 0.05 * y, 0.02 * x].map(|share| share * force);
                member(CODES[0], &keys, forces).utilisation()
            };
            assert_eq!([used(-1.0, 1.0), used(1.0, -1.0), used(-1.0, -1.0)], [used(1.0, 1.0); 3], "{section}, {axial}");
        }
    }
}

#[test]
fn square_and_round_tubes_do_not_tell_their_axes_apart() {
    for section in ["catalog: gost-30245, section: 160x160x6", "catalog: gost-10704, section: 219x6"] {
        for [axial, first, second] in [[-400.0, 20.0, 0.0], [-400.0, 15.0, 6.0], [300.0, 20.0, 5.0], [0.0, 30.0, 0.0]] {
            let one =
                member(CODES[0], &format!("{section}, length_x: 6 м, length_y: 3 м"), [axial, first, second, 0.0, 0.0]);
            let other =
                member(CODES[0], &format!("{section}, length_x: 3 м, length_y: 6 м"), [axial, second, first, 0.0, 0.0]);
            assert_eq!(one.utilisation(), other.utilisation(), "{section}, {axial}");
        }
    }
}

#[test]
fn turning_unequal_flanges_over_with_their_moment_changes_nothing() {
    let keys = |top: &str, bottom: &str| {
        format!("section: {{web: 468x10, flange: {top}, bottom_flange: {bottom}}}, length: 4 м")
    };
    for [axial, moment] in
        [[-900.0, 100.0], [-900.0, -100.0], [-150.0, 200.0], [0.0, 250.0], [0.0, -250.0], [500.0, 90.0]]
    {
        let upright = member(CODES[0], &keys("300x16", "200x12"), [axial, moment, 5.0, 90.0, 0.0]).utilisation();
        let turned = member(CODES[0], &keys("200x12", "300x16"), [axial, -moment, 5.0, 90.0, 0.0]).utilisation();
        assert!((upright - turned).abs() <= 0.002, "{axial} {moment}: {upright} and {turned}");
    }
}

#[test]
#[expect(clippy::approx_constant, reason = "the code puts this branch point at 3.14")]
fn factors_are_continuous_across_their_branch_points() {
    let points: [(&str, f64, &[&str]); 8] = [
        ("m_ef", 0.1, &["phi_e"]),
        ("m_x", 1.0, &["c", "lambda_bar_uf"]),
        ("m_x", 5.0, &["c", "eta", "phi_e"]),
        ("m_x", 10.0, &["c"]),
        ("lambda_bar_y", 3.14, &["c_0"]),
        ("lambda_bar_y", 2.0, &["lambda_bar_uwc"]),
        ("lambda_bar_x", 2.0, &["lambda_bar_uw1", "phi_e"]),
        ("alpha_f", 0.5, &["eta", "c_x"]),
    ];
    for (code, (name, point, results)) in CODES.into_iter().flat_map(|code| points.map(|point| (code, point))) {
        let [below, above] = [-1e-4, 1e-4].map(|step| {
            let keys = format!(
                "section: {{web: 468x10, flange: 300x16}}, length: 6 м, override: {{{name}: {:.4}}}",
                point + step
            );
            member(code, &keys, [-900.0, 200.0, 0.0, 0.0, 0.0])
        });
        for result in results {
            // Until a floor or a cap applies, the first value of c is the last.
            let [low, high] =
                [&below, &above].map(|run| run.value(if run.step(result).is_some() { result } else { "c" }, ""));
            assert!((low - high).abs() <= 0.002 * high, "{code}, {result} at {name} = {point}: {low} and {high}");
        }
    }
}

#[test]
fn a_greater_moment_never_eases_a_column() {
    for (section, force) in SECTIONS {
        let used = |share: f64| {
            member(CODES[1], &format!("{section}, length: 3 м"), [-0.4 * force, share * force, 0.0, 0.0, 0.0])
                .utilisation()
        };
        for sign in [1.0, -1.0] {
            let series = [0.0, 0.002, 0.01, 0.03, 0.08, 0.2, 0.5, 1.5].map(|share| used(sign * share));
            assert!(series.is_sorted(), "{section}: {series:?}");
        }
    }
}

#[test]
fn selection_finds_the_lightest_section_that_passes_every_row() {
    let rows = [[-500.0, 10.0, 0.0, 0.0, 0.0], [-60.0, 90.0, 4.0, 70.0, 0.0], [700.0, -30.0, 0.0, 0.0, 0.0]].map(row);
    let catalogue: Vec<Vec<&str>> = include_str!("../../src/catalog/gost_26020.csv")
        .lines()
        .skip(1)
        .map(|line| line.split(',').collect())
        .collect();
    let calculate = |section: &str, rows: &[String]| {
        let keys = "type: member, catalog: gost-26020, length_x: 8 м, length_y: 4 м";
        run(CODES[0], &format!("{keys}, section: {section}, forces: [{}]", rows.join(", ")))
    };
    let chosen = calculate("auto", &rows);
    let mass = |line: &Vec<&str>| line[9].parse::<f64>().unwrap();
    let own = catalogue.iter().find(|line| line[0] == chosen.section()).map(mass).unwrap();
    let passes = |section: &str| rows.chunks(1).all(|row| calculate(section, row).passes());
    assert!(chosen.passes() && passes(chosen.section()));
    let lighter: Vec<&str> = catalogue.iter().filter(|line| mass(line) < own).map(|line| line[0]).collect();
    assert!(lighter.len() > 10 && !lighter.iter().any(|section| passes(section)), "{lighter:?}");
}
