//! Vertical bracing and wall framing, against statics worked here and the frame solver.

use proptest::prelude::*;

use crate::properties::for_all;
use crate::support::{CODES, Run, project, refusal, run, try_text};

const SP: &str = "sp16-2017";
/// Qfic over N/φ for Ry = 240 МПа.
const NOTIONAL: f64 = 7.15e-6 * (2330.0 - 20_600.0 / 24.0);

fn bracing(more: &str) -> String {
    format!("type: bracing, bay: 12 м, height: 9 м, columns: 16, column_force: 1500 кН, column_phi: 0.6, {more}")
}

fn section<'a>(run: &'a Run, name: &str) -> &'a str {
    run.step(&format!("{name}section")).unwrap()["value"].as_str().unwrap()
}

#[test]
fn the_greater_of_the_real_and_the_notional_force_governs() {
    let one = NOTIONAL * 1500.0 / 0.6;
    for (keys, force) in [
        ("wind: 100 кН, braking: 40 кН, process: 10 кН, gamma_n: 1.1", 165.0),
        ("wind: 20 кН", 4.0 * one),
        ("gamma_n: 1.1", 4.4 * one),
        ("counted: cbrt", 16_f64.cbrt() * one),
        ("counted: all", 16.0 * one),
    ] {
        run(SP, &bracing(keys)).expect(2e-3, &[("F", force, "кН")]);
    }
    let few = run(SP, "type: bracing, bay: 6 м, height: 6 м, columns: 3, column_area: 100 см², counted: cbrt");
    few.expect(2e-3, &[("F", 2.0 * NOTIONAL * 1.05 * 2400.0, "кН")]);
}

#[test]
fn straight_diagonals_have_the_forces_of_their_triangles() {
    let scheme = |name: &str| run(SP, &bracing(&format!("wind: 200 кН, scheme: {name}")));
    // A 3-4-5 triangle.
    let expected = [("N", 250.0, "кН"), ("N_c", 125.0, "кН"), ("lx", 7.5, "м"), ("ly", 10.5, "м"), ("V", 150.0, "кН")];
    scheme("cross").expect(1e-9, &expected);
    scheme("half_diagonal").expect(1e-3, &[("N", 100.0 * 117_f64.sqrt() / 6.0, "кН"), ("strut/N", 200.0, "кН")]);
    scheme("diagonal, tiers: 2").expect(1e-3, &[("N", 200.0 * 12_f64.hypot(4.5) / 12.0, "кН"), ("V", 150.0, "кН")]);
    let slack = scheme("cross, tension_only: true");
    slack.expect(1e-9, &[("diagonal/lambda_u", 300.0, "")]);
    scheme("cross, tension_only: true, heavy_cranes: true").expect(1e-9, &[("diagonal/lambda_u", 200.0, "")]);
    scheme("cross, place: above").expect(1e-9, &[("diagonal/lambda_u", 200.0, "")]);
    assert!(slack.passes() && slack.step("diagonal/phi_x").is_none());
}

#[test]
fn a_portal_has_the_forces_that_the_frame_solver_finds() {
    let portal = run(SP, &bracing("wind: 200 кН, scheme: portal, knee_offset: 2 м, knee_height: 6.5 м"));
    let bars = ["AK", "KT", "KC", "CT", "AC", "BL", "LT", "LD", "DT", "BD"].map(|bar| {
        format!("{{id: {bar}, from: {}, to: {}, EI: 1e3 кН·м², EA: 1e6 кН, hinge: both}}", &bar[..1], &bar[1..])
    });
    let truss = run(
        SP,
        &format!(
            "type: frame, nodes: {{A: [0 м, 0 м], B: [12 м, 0 м], C: [0 м, 9 м], D: [12 м, 9 м], T: [6 м, 9 м], \
             K: [2 м, 6.5 м], L: [10 м, 6.5 м]}}, supports: {{A: pinned, B: pinned}}, bars: [{}], \
             cases: [{{id: W, loads: [{{node: C, Fx: 200 кН}}]}}]",
            bars.join(", ")
        ),
    );
    for (step, bar) in [("N_1", "AK"), ("N_2", "KT"), ("N_3", "KC"), ("N_strut", "CT"), ("N_column", "AC")] {
        portal.expect(2e-3, &[(step, truss.value(&format!("W/{bar}/N_start"), "кН").abs(), "кН")]);
    }
    portal.expect(1e-3, &[("ly", 2.0 * 2_f64.hypot(6.5), "м")]);
    assert!(portal.passes());
}

#[test]
fn a_pinned_diagonal_and_its_end_are_checked_as_by_hand() {
    let keys = "wind: 120 кН, scheme: diagonal, diagonal: 200x6, gusset: 10 мм, weld_leg: 5 мм, weld_length: 200 мм";
    let run = run(SP, &bracing(keys));
    let (area, radius, ry) = (45.63, 7.88, run.value("diagonal/Ry", "кН/см²"));
    // Formulas (8) and (9) on curve a, with the bound of a slender member.
    let slenderness: f64 = 1500.0 / radius * (ry / 20_600.0).sqrt();
    let delta = 9.87 * (1.0 - 0.03 + 0.06 * slenderness) + slenderness.powi(2);
    let phi = (0.5 * (delta - (delta.powi(2) - 39.48 * slenderness.powi(2)).sqrt())).min(7.6) / slenderness.powi(2);
    let expected = [
        ("diagonal/buckling_y", 150.0 / (phi * area * ry), ""),
        ("diagonal/M_g", 1.05 * 0.01 * 0.785 * area * 12.0 * 15.0 / 8.0, "кН·м"),
        ("diagonal/end/T", 150.0 / 4.0 / 19.0, "кН/см"),
        ("diagonal/end/A_n", area - 2.0 * 0.6 * 1.2, "см²"),
        ("diagonal/end/b_gusset", 43.0, "см"),
    ];
    run.expect(5e-3, &expected);
    assert!(run.value("diagonal/buckling_x", "") > run.value("diagonal/buckling_y", ""), "its weight counts");
    assert!(run.failed().contains(&"diagonal/slenderness"), "λ = 191 is above 210 − 60α");
}

#[test]
fn no_lighter_square_than_the_selected_one_passes() {
    let keys = |more: &str| bracing(&format!("wind: 300 кН, strut: none, {more}"));
    let free = run(SP, &keys(""));
    let rows = include_str!("../../src/catalog/gost_30245.csv").lines().skip(1).map(|row| row.split(',').collect());
    let rows: Vec<Vec<&str>> = rows.collect();
    let figure = |row: &[&str], place: usize| row[place].parse::<f64>().unwrap();
    let mass = figure(rows.iter().find(|row| row[0] == section(&free, "diagonal/")).unwrap(), 6);
    let lighter = rows.iter().filter(|row| row[1] == row[2] && figure(row, 3) >= 4.0 && figure(row, 6) < mass);
    let near: Vec<_> = lighter.filter(|row| figure(row, 6) > 0.7 * mass).collect();
    assert!(free.passes() && near.len() > 3);
    for row in near {
        let pinned = try_text(&project(SP, &keys(&format!("diagonal: {}", row[0]))));
        assert!(!pinned.is_ok_and(|run| run.passes()), "{}", row[0]);
    }
}

const POST: &str = "type: wall_post, height: 12 м, spacing: 6 м, wind: 0.5 кПа, catalog: gost-26020";

#[test]
fn a_post_carries_the_wind_the_wall_and_its_own_weight() {
    let keys = "overhang: 2 м, wall_load: 1 кПа, force: 30 кН, restraint: 3 м, section: 45Б1, gamma_n: 1.1";
    let post = run(SP, &format!("{POST}, {keys}"));
    let (wind, wall, arm) = (1.1 * 1.4 * 3.0, 1.1 * 6.0 * 14.0, 0.443 / 2.0 + 0.2);
    let expected = [
        ("N", wall + 33.0 + 1.1 * 1.05 * 0.598 * 14.0, "кН"),
        ("M", wind * 18.0 + wall * arm, "кН·м"),
        ("R", (wind * 14.0 * 7.0 + wall * arm) / 12.0, "кН"),
        ("f", 5.0 * 0.033 * 1200_f64.powi(4) / (384.0 * 20_600.0 * 24_940.0), "см"),
        ("f_u", 6.0, "см"),
        // The span turns the support by qH³/24EI, less qc²H/6EI from the overhang, which itself bends by qc⁴/8EI.
        ("f_tip", 0.033 * (200.0 * (7.2e7 - 8e6) - 2e8) / (20_600.0 * 24_940.0), "см"),
        ("f_u_tip", 2.0, "см"),
        ("lambda_y", 300.0 / 3.75, ""),
    ];
    post.expect(3e-3, &expected);
    assert!(post.passes() && post.step("out_of_plane").is_some() && post.step("hinge/buckling").is_some());
    let free = run(SP, &format!("{POST}, wall_load: 0 кПа, section: 45Б1"));
    assert!(free.failed().contains(&"slenderness"), "nothing holds it by default: {:?}", free.failed());
}

#[test]
fn a_girt_bends_in_two_planes() {
    let girt = |more: &str| {
        run(
            SP,
            &format!(
                "type: girt, span: 6 м, spacing: 2 м, wind: 0.5 кПа, wall_load: 0.4 кПа, section: 160x80x4, {more}"
            ),
        )
    };
    let (plain, weight) = (girt(""), 0.8 + 1.05 * 0.1425);
    let sag = |load: f64, span: f64, inertia: f64| 5.0 * load / 100.0 * span.powi(4) / (384.0 * 20_600.0 * inertia);
    let expected = [
        ("Mx", 6.3, "кН·м"),
        ("My", weight * 4.5, "кН·м"),
        ("f", sag(1.0, 600.0, 597.6), "см"),
        ("f_y", sag(weight, 600.0, 203.4), "см"),
        ("sigma", 630.0 / 74.71 + 450.0 * weight / 50.85, "кН/см²"),
    ];
    plain.expect(3e-3, &expected);
    assert_eq!(plain.failed(), ["deflection_y"]);
    let hung = girt("hangers: 1");
    hung.expect(3e-3, &[("My", weight * 9.0 / 8.0, "кН·м"), ("f_u_y", 1.5, "см")]);
    assert!(hung.passes() && !girt("hangers: 1, N: 120 кН").passes());
}

const SEAT: &str = "type: panel_seat, F: 60 кН, bearing_length: 120 мм, Rb: 2.8 МПа, panel_thickness: 250 мм";

#[test]
fn a_seat_follows_formulas_21_to_23() {
    let seat = run(SP, &format!("{SEAT}, column_flange: 300x14, height: 200 мм"));
    let width: f64 = 30.0 / (0.28 * 0.85 * 12.0);
    let (lever, ry) = (width / 2.0 + 3.0, seat.value("Ry", "кН/см²"));
    let expected = [
        ("a", width, "см"),
        ("M", 30.0 * lever / 12.0, "кН·см/см"),
        ("t_required", (6.0 * 2.5 * lever / ry).sqrt(), "см"),
        ("t", 25.0, "мм"),
        ("weld/T", (30.0_f64 / 19.0).hypot(3.0 * 60.0 * lever / 361.0), "кН/см"),
        ("column/M", 0.75 * 60.0 * lever / 20.0 * 13.0 / (10.0 + 13.0), "кН·см/см"),
    ];
    seat.expect(2e-3, &expected);
    assert_eq!(seat.failed(), ["column/flange"]);
    assert!(run(SP, &format!("{SEAT}, column_flange: 300x14")).passes());
}

#[test]
fn a_layout_that_cannot_be_built_is_named() {
    assert_eq!(run(SP, &format!("{SEAT}, column_flange: 200x20")).failed(), ["B_fits"]);
    assert!(run(SP, &format!("{SEAT}, column_flange: 300x30").replace("2.8", "1")).failed().contains(&"a_fits"));
    assert_eq!(run(SP, &bracing("scheme: cross, tiers: 4")).failed(), ["slope"]);
    for (keys, words) in [
        (bracing("scheme: portal, knee_offset: 5 м, knee_height: 3 м"), "не выходит за прямую"),
        (bracing("scheme: portal, knee_height: 9 м"), "не помещается под распоркой"),
        (bracing("scheme: portal, tiers: 2"), "ярусов не более 1"),
        (bracing("scheme: diagonal, tension_only: true"), "заменить нечем"),
        (bracing("tiers: 2, strut: none"), "нужны распорки"),
        (bracing("diagonal: 121x4"), "нет профиля «121x4»"),
        (bracing("column_area: 50 см²"), "column_force не применяется"),
        ("type: bracing, bay: 6 м, height: 6 м, columns: 5".to_owned(), "нет данных для условной"),
        (format!("{POST}, wall_load: 0 кПа, overhang: 13 м"), "консоль стойки длиннее"),
    ] {
        let error = refusal(SP, &keys);
        assert!(error.contains(words) && error.contains("test.yaml:3:"), "{error}");
    }
}

#[test]
fn a_building_hands_its_gable_wind_and_its_braking_to_the_bracing() {
    let run = run(
        SP,
        "type: crane_building, span: 24 м, bay: 12 м, length: 96 м, rail_level: 9 м, post_spacing: 6 м, gamma_n: 1.1, \
         crane: {capacity: 16 т, duty: 5К}, site: {snow_region: III, wind_region: IV, terrain: A}, roof: [{value: 1 кПа}]",
    );
    let m = |name: &str| run.value(&format!("layout/{name}"), "м");
    let (height, clear) = (m("top_level"), m("H0"));
    // Tables 11.2 and 11.4 between 10 and 20 m.
    let (k, gust) = (1.0 + 0.025 * (height - 10.0), 0.76 - 0.007 * (height - 10.0));
    let pressure = 1.1 * 1.4 * 0.48 * k * 1.3 * (1.0 + gust * run.value("gable/nu", ""));
    let wind = pressure * (12.0 + m("a")) * height * height / 2.0 / clear;
    let expected = [
        ("upper_bracing/wind", wind, "кН"),
        ("upper_bracing/F_fic", 3.0 * NOTIONAL * 1.05 * 24.0 * run.value("gable/upper/A", "см²"), "кН"),
        ("lower_bracing/F", run.value("gable/W_lower", "кН") + run.value("loads/T_along", "кН"), "кН"),
        ("roof_bracing/diagonal/N", wind * 6_f64.hypot(12.0) / 12.0, "кН"),
        ("gable_post/q", 1.1 * 1.4 * 0.48 * k * (1.0 + 0.95 * gust) * 6.0, "кН/м"),
    ];
    run.expect(3e-3, &expected);
    assert!(run.value("gable/W_lower", "кН") >= 0.999 * wind && run.passes(), "{:?}", run.failed());
    let members = ["lower_bracing/diagonal/", "upper_bracing/strut/", "roof_bracing/tie/", "side_post/", "girt/"];
    assert!(members.iter().all(|member| !section(&run, member).is_empty()));
    assert!(run.calculation.to_typst().is_ok());
}

fn elements() -> impl Strategy<Value = String> {
    let pick = |items: &'static [&'static str]| prop::sample::select(items);
    let schemes = pick(&["cross", "cross, tension_only: true", "diagonal", "half_diagonal", "portal"]);
    let catalogs = pick(&["gost-30245", "gost-10704", "gost-8509"]);
    let braces = (schemes, catalogs, pick(&["6", "12"]), 4..12, 0..300).prop_map(|(scheme, catalog, bay, height, wind)| {
        format!(
            "type: bracing, scheme: {scheme}, catalog: {catalog}, bay: {bay} м, height: {height} м, wind: {wind} кН, \
             columns: 9, column_area: 80 см²"
        )
    });
    let walls = pick(&["0", "0.3", "1"]);
    let posts = (4..20, walls.clone(), pick(&["gost-26020", "gost-r-57837"])).prop_map(|(height, wall, catalog)| {
        format!(
            "type: wall_post, height: {height} м, spacing: 6 м, wind: 0.7 кПа, wall_load: {wall} кПа, restraint: 3 м, \
             catalog: {catalog}"
        )
    });
    let options = pick(&["", "hangers: 2", "N: 40 кН"]);
    let girts = (walls, pick(&["gost-30245", "gost-8240", "gost-26020"]), options).prop_map(|(wall, catalog, more)| {
        format!(
            "type: girt, span: 6 м, spacing: 1.5 м, wind: 0.6 кПа, wall_load: {wall} кПа, catalog: {catalog}, {more}"
        )
    });
    (pick(&CODES), pick(&["С245", "С345"]), prop_oneof![2 => braces, 1 => posts, 1 => girts])
        .prop_map(|(code, steel, keys)| project(code, &format!("steel: {steel}, {keys}")))
}

#[test]
fn usual_elements_pass_in_every_edition_and_have_a_note() {
    for_all(40, elements(), |text| {
        let run = crate::support::run_text(&text);
        // The largest angles do not reach the limit of slenderness in a long bar.
        assert!(run.passes() || text.contains("gost-8509"), "{text}{:?}", run.failed());
        assert!(run.calculation.to_typst().is_ok(), "{text}");
    });
}

#[test]
fn diagonals_that_meet_on_the_strut_need_it() {
    for scheme in ["half_diagonal", "portal"] {
        assert!(refusal(SP, &bracing(&format!("scheme: {scheme}, strut: none"))).contains("сходятся на распорке"));
    }
}
