//! Crane brackets. The guide has no worked example, so every figure is worked out here from its formulas, in кН and см.

use proptest::prelude::*;

use crate::properties::for_all;
use crate::support::{CODES, Run, project, refusal, run, run_text};

const SP: &str = "sp16-2017";
/// Of С255 from 10 to 20 mm thick.
const RY: f64 = 24.0;
const RS: f64 = 0.58 * 24.5 / 1.025;
const RWZ: f64 = 0.45 * 37.0;

const SOLID: &str = "column_web: 568x12, column_flange: 320x16";
/// 40Б2 is 396 × 165 with a web of 7.5 and flanges of 11.5 mm; r = 21 mm, A = 69.72 см².
const LACED: &str = "column: laced, catalog: gost-26020, branch: 40Б2, branch_distance: 800 мм";

/// The first row has the greater F, and the second the greater stress in the column.
fn bracket(more: &str) -> String {
    format!(
        "type: bracket, steel: С255, arm: 400 мм, bearing_width: 240 мм, forces: [\
         {{N: -200 кН, M: 90 кН·м, Q: 30 кН, F: 400 кН}}, {{N: -500 кН, M: -150 кН·м, Q: -40 кН, F: 360 кН}}], {more}"
    )
}

#[track_caller]
fn expect_checks(run: &Run, checks: &[(&str, f64)]) {
    for (name, expected) in checks {
        let found = run.value(name, "");
        assert!((found - expected).abs() <= 0.003, "{name}: {found}, not {expected}");
    }
}

#[test]
fn one_wall_on_a_solid_column_follows_formulas_6_to_11() {
    let sizes = "web: 400x12, flange: 240x16, flange_leg: 8 мм, web_leg: 6 мм, seam_leg: 6 мм, rib_width: 120 мм";
    let run = run(SP, &bracket(&format!("{SOLID}, {sizes}, reaction: 300 кН")));
    let (lever, spread) = (41.6, 24.0 + 3.2);
    let thrust = 400.0 * 40.0 / lever;
    let (area, inertia) = (56.8 * 1.2 + 2.0 * 32.0 * 1.6, (32.0 * 60.0_f64.powi(3) - 30.8 * 56.8_f64.powi(3)) / 12.0);
    let sigma = 860.0 / area + (15_000.0 + 360.0 * 70.0 + 40.0 * lever) * 28.4 / inertia;
    let tau = |force: f64, shear: f64| (force * 40.0 / lever + shear) / (56.8 * 1.2);
    expect_checks(
        &run,
        &[
            ("bending", thrust / (24.0 * 1.6 * RY)),
            ("shear", 400.0 / (48.0 * RS)),
            ("local", 1.1 * 400.0 / (1.2 * spread * RY)),
            ("top_flange", 300.0 / (24.0 * 1.6 * RS)),
            ("flange_weld/boundary", thrust / ((23.0 + 2.0 * 10.4) * 1.05 * 0.8 * RWZ)),
            ("web_weld/metal", 400.0 / (2.0 * 39.0 * 0.9 * 0.6 * 21.5)),
            ("seam/boundary", (400.0 / lever).hypot(400.0 / spread) / (2.0 * 1.05 * 0.6 * RWZ)),
            ("column_web/reduced", (sigma.powi(2) + 3.0 * tau(360.0, 40.0).powi(2)).sqrt() / (1.15 * RY)),
            ("column_web/shear", tau(400.0, 30.0) / RS),
            ("column_web/strength", (860.0 / area + (sigma - 860.0 / area) * 30.0 / 28.4) / RY),
            ("rib/strength", thrust / (2.0 * 10.5 * 1.6 * RY)),
        ],
    );
    let stiffener = run.value("stiffener/b", "см") * run.value("stiffener/t", "см");
    let volume = (48.0 + 2.0 * 38.4) * 57.0 + 2.0 * stiffener * 40.0 + 4.0 * 12.0 * 1.6 * 56.8;
    run.expect(2e-3, &[("mass", 7.85e-3 * volume, "кг")]);
    assert!(run.passes() && run.step("insert/t").is_none(), "{:?}", run.failed());
}

#[test]
fn one_wall_on_a_laced_column_loads_the_branch_and_the_insert() {
    let run = run(SP, &bracket(&format!("{LACED}, web: 500x12, flange: 371x16, flange_leg: 8 мм")));
    let thrust = 400.0 * 40.0 / 51.6;
    let sigma = (430.0 + (15_000.0 + 360.0 * 80.0 + 40.0 * 51.6) / 80.0) / 69.72;
    let tau = |force: f64| force * 120.0 / 80.0 / (2.0 * 0.75 * 50.0);
    let [ry, rs] = ["Ry", "Rs"].map(|name| run.value(&format!("column/{name}"), "кН/см²"));
    expect_checks(
        &run,
        &[
            ("flange_weld/metal", thrust / (4.0 * ((16.5 - 0.75) / 2.0 - 2.1 - 1.0) * 0.9 * 0.8 * 21.5)),
            ("toe_shear", thrust / (2.0 * 5.775 * 1.6 * RS)),
            ("branch_toe_shear", thrust / (4.0 * 5.775 * 1.15 * rs)),
            ("tie/shear", (thrust + 30.0) / (79.25 * 1.2 * RS)),
            ("branch/strength", sigma / ry),
            ("branch/shear", tau(400.0) / rs),
            ("branch/reduced", (sigma.powi(2) + 3.0 * tau(360.0).powi(2)).sqrt() / (1.15 * ry)),
        ],
    );
}

#[test]
fn each_of_two_walls_takes_six_tenths() {
    // 40П is 400 × 115 with a web of 8 and flanges of 13.5 mm.
    let [laced, solid] =
        [LACED, SOLID].map(|column| run(SP, &bracket(&format!("kind: double, channel: 40П, web_leg: 8 мм, {column}"))));
    let [ry, rs] = ["Ry", "Rs"].map(|name| laced.value(name, "кН/см²"));
    laced.expect(1e-3, &[("F1", 240.0, "кН"), ("S1", 360.0, "кН"), ("S2", 120.0, "кН")]);
    let weld = 39.0 * 0.9 * 0.8 * 21.5;
    expect_checks(
        &laced,
        &[
            ("bending", 240.0 * 40.0 / (38.65 * 11.5 * 1.35 * ry)),
            ("shear", 240.0 / (37.3 * 0.8 * rs)),
            ("web_weld/metal", 360.0 / (2.0 * weld)),
            ("branch/shear", 360.0 / (2.0 * 1.15 * 40.0 * laced.value("column/Rs", "кН/см²"))),
        ],
    );
    expect_checks(&solid, &[("web_weld/metal", 400.0 / weld), ("column_flange_shear", 400.0 / (1.6 * 40.0 * RS))]);
    assert!(laced.passes() && solid.passes());
}

#[test]
fn a_thin_column_web_gets_an_insert() {
    let run = run(SP, &bracket("column_web: 568x8, column_flange: 320x16, web: 250x16, flange: 240x20"));
    // The web itself would be at (400·40/27 + 30)/(56.8·0.8) = 13.7 кН/см², on top of a normal stress of 18.
    let insert = run.value("insert/t", "см");
    assert!(run.passes() && insert > 0.8, "{:?}", run.failed());
    expect_checks(&run, &[("column_web/shear", (16_000.0 / 27.0 + 30.0) / (56.8 * insert * RS))]);
}

#[test]
fn no_lighter_section_passes() {
    let lightest = run(SP, &bracket(SOLID)).value("mass", "кг");
    let mut passing = 0;
    for web in ["300x12", "350x10", "350x11", "400x9", "400x10", "450x8", "450x9", "500x8"] {
        for flange in ["160x12", "160x14", "160x16", "180x14", "200x14"] {
            let other = run(SP, &bracket(&format!("{SOLID}, web: {web}, flange: {flange}")));
            passing += usize::from(other.passes());
            assert!(!other.passes() || other.value("mass", "кг") >= lightest - 0.05, "{web}, {flange}");
        }
    }
    assert!(passing > 0);
}

#[test]
fn a_layout_that_cannot_be_built_fails_by_name() {
    let fixed = |more: &str| bracket(&format!("{SOLID}, web: 400x12, {more}"));
    for (keys, step) in [
        (fixed("flange: 240x16").replace("arm: 400", "arm: 100"), "room"),
        (fixed("flange: 400x20"), "flange_fits"),
        (fixed("flange: 240x16, max_depth: 400 мм"), "depth_fits"),
        (fixed("flange: 240x16, rib_width: 200 мм"), "rib/fits"),
        (fixed("flange: 160x20, stiffener: 100x8"), "stiffener/fits"),
        (fixed("flange: 240x16, insert: 8 мм"), "insert/thick_enough"),
        (bracket(&format!("{LACED}, web: 500x12, flange: 300x16")), "flange_reaches"),
        (bracket(&format!("{LACED}, kind: double")).replace("F: 400", "F: 1200"), "bending"),
    ] {
        let run = run(SP, &keys);
        assert!(run.failed().contains(&step), "{step}: {:?}", run.failed());
    }
}

#[test]
fn bad_input_is_refused_at_its_key() {
    let solid = bracket(SOLID);
    for (keys, words) in [
        (solid.replace("N: -200", "N: 200"), "растягивает колонну"),
        (solid.replace("N: -200 кН, ", ""), "не задана продольная сила"),
        (solid.replace("F: 400", "F: 0").replace("F: 360", "F: 0"), "нет давления"),
        (solid.replace("320x16", "16x320"), "не получается двутавр"),
        (format!("{solid}, reaction: 150 кН"), "меньше половины"),
        (format!("{solid}, channel: 30П"), "консоль одностенчатая"),
        (format!("{solid}, kind: double, web: 400x10"), "консоль двухстенчатая"),
        (format!("{solid}, branch: 35Б1"), "колонна сплошная"),
        (bracket(&LACED.replace("40Б2", "41Б9")), "нет профиля"),
        (bracket(&LACED.replace("800", "200")), "слишком близко"),
        (bracket(&LACED.replace("gost-26020", "gost-8240")), "из швеллеров"),
    ] {
        let error = refusal(SP, &keys);
        assert!(error.contains(words) && error.contains("test.yaml:3:"), "{error}");
    }
}

#[test]
fn a_selected_bracket_holds_its_load_in_every_edition() {
    let cases = (prop::sample::select(&CODES[..]), 10..60_u32, 30..60_u32, prop::sample::select(&[SOLID, LACED][..]));
    for_all(24, cases, |(code, force, arm, column)| {
        let (force, arm) = (10.0 * f64::from(force), f64::from(arm));
        let keys = format!(
            "type: bracket, arm: {arm} см, bearing_width: 220 мм, {column}, \
             forces: [{{N: -200 кН, M: 80 кН·м, Q: 30 кН, F: {force} кН}}]"
        );
        let run = run_text(&project(code, &keys));
        assert!(run.passes(), "{code}, {keys}: {:?}", run.failed());
        let [depth, web, width, flange] = ["hw", "tw", "bf", "tf"].map(|size| run.value(size, "см"));
        let ry = run.value("Ry", "кН/см²");
        assert!(force * arm / ((depth + flange) * width * flange) <= ry && force / (depth * web) <= 0.6 * ry);
    });
}
