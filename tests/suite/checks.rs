//! Welds, bolts, fatigue, shells, tube joints and effective lengths against cases worked from СП 16.13330.2011.
//!
//! The working is in кН and см. С245 has Ry = 24, Ru = 36 and Run = 37; Э42 has Rwf = 18 with βf = 0.7 and βz = 1.

use std::f64::consts::PI;

use crate::member_fuzz::Dice;
use crate::support::{Run, SNIP, refusal, run};

const OLD: &str = "sp16-2011";
const E: f64 = 20_600.0;
const WELD: &str = "type: weld, welding: manual, consumable: Э42, thickness: 10 мм";
const BOLTS: &str = "type: bolts, diameter: 20 мм, end: 50 мм, thickness: 10 мм";
const FRICTION: &str =
    "type: bolts, kind: friction, surface: shot_blasted, diameter: 24 мм, end: 50 мм, thickness: 20 мм, planes: 2";

pub fn case(base: &str, keys: &str) -> Run {
    run(OLD, &format!("{base}, {keys}"))
}

/// Compares pure numbers to within the rounding of the steps behind them.
#[track_caller]
pub fn near(run: &Run, expected: &[(&str, f64)]) {
    for (name, value) in expected {
        let found = run.value(name, "");
        assert!((found - value).abs() <= 0.0011 + 0.002 * value.abs(), "{name}: {found}, not {value}");
    }
}

#[track_caller]
pub fn refused(base: &str, keys: &str, words: &str) {
    let message = refusal(OLD, &format!("{base}, {keys}"));
    assert!(message.contains(words), "{message}");
}

fn flanks(length: u32) -> String {
    format!("welds: [{{length: {length} мм}}, {{length: {length} мм}}]")
}

#[test]
fn fillets_under_a_force() {
    let short = case(WELD, &format!("{}, leg: 6 мм, N: 250 кН", flanks(200)));
    near(&short, &[("metal", 250.0 / (0.7 * 0.6 * 38.0 * 18.0)), ("boundary", 250.0 / (0.6 * 38.0 * 0.45 * 37.0))]);
    // 300/(0.7·38·18) = 0.627 см.
    assert_eq!(case(WELD, &format!("{}, N: -300 кН", flanks(200))).value("kf", "мм"), 7.0);

    let welds = "welds: [{length: 600 мм, along: x}, {length: 600 мм, along: x}]";
    let long = |force: &str| case(WELD, &format!("{welds}, leg: 6 мм, {force}: 600 кН"));
    near(&long("N"), &[("metal", 600.0 / (0.7 * 0.6 * 2.0 * 85.0 * 0.7 * 0.6 * 18.0))]);
    near(&long("Q"), &[("metal", 600.0 / (0.7 * 0.6 * 118.0 * 18.0))]);
    assert!(!long("N").passes() && long("Q").passes());
}

#[test]
fn a_fillet_keeps_to_the_limits_of_its_leg_and_length() {
    let failed = |keys: &str| case(WELD, &format!("{keys}, N: 5 кН")).failed().join(" ");
    assert_eq!(failed(&format!("{}, leg: 12 мм", flanks(200))), "");
    assert_eq!(failed(&format!("{}, leg: 13 мм", flanks(200))), "leg_max");
    assert_eq!(failed(&format!("{}, leg: 10 мм, edge: rolled", flanks(200))), "leg_max");
    assert_eq!(failed(&format!("{}, leg: 3 мм", flanks(200))), "leg_min");
    assert_eq!(failed(&format!("{}, leg: 6 мм", flanks(45))), "length_min");
    assert_eq!(failed("welds: [{length: 200 мм}], leg: 5 мм"), "one_sided_leg");
}

#[test]
fn fillets_under_a_moment() {
    let pair = "leg: 6 мм, welds: [{length: 310 мм, along: y, x: 50 мм}, {length: 310 мм, along: y, x: -50 мм}]";
    let modulus = 2.0 * 0.7 * 0.6 * 900.0 / 6.0;
    near(&case(WELD, &format!("{pair}, Mx: 15 кН·м")), &[("metal", 1500.0 / (modulus * 18.0))]);
    let stress = f64::hypot(1500.0 / modulus, 100.0 / (0.7 * 0.6 * 60.0));
    near(&case(WELD, &format!("{pair}, Mx: -15 кН·м, Q: 100 кН")), &[("metal", stress / 18.0)]);
    let polar = 0.7 * 0.6 * 2.0 * (27_000.0 / 12.0 + 30.0 * 25.0);
    near(&case(WELD, &format!("{pair}, M: 20 кН·м")), &[("metal", 2000.0 * f64::hypot(5.0, 15.0) / (polar * 18.0))]);
}

/// N, Q, M, Nz, Mx and My in кН and кН·м, and the keys that give them.
fn any_forces(dice: &mut Dice) -> ([f64; 6], String) {
    let mut forces = [40.0, 40.0, 5.0, 40.0, 3.0, 3.0].map(|scale| scale * (dice.below(7) as f64 - 3.0));
    forces[1] += 10.0;
    let keys = ["N", "Q", "M", "Nz", "Mx", "My"].iter().zip(forces);
    let keys = keys.map(|(key, value)| format!("{key}: {value} кН{}", if key.starts_with('M') { "·м" } else { "" }));
    (forces, keys.collect::<Vec<String>>().join(", "))
}

/// The force along x, y and z at each of these equal points of a rigid group that is symmetric about x.
fn shares(points: &[[f64; 2]], [n, q, m, nz, mx, my]: [f64; 6]) -> Vec<[f64; 3]> {
    let count = points.len() as f64;
    let centre = points.iter().map(|[x, _]| x).sum::<f64>() / count;
    let points = points.iter().map(|[x, y]| [x - centre, *y]);
    let [jy, jx] = [0, 1].map(|axis| points.clone().map(|point| point[axis].powi(2)).sum::<f64>());
    let twist = 100.0 * m / (jx + jy);
    let share = |[x, y]: [f64; 2]| {
        [n / count - twist * y, q / count + twist * x, nz / count + 100.0 * (mx * y / jx + my * x / jy)]
    };
    points.map(share).collect()
}

#[test]
fn a_group_of_fillets_agrees_with_a_sum_over_its_points() {
    let welds = "leg: 8 мм, welds: [{length: 310 мм, along: y}, {length: 210 мм, x: 100 мм, y: 150 мм}, \
                 {length: 210 мм, x: 100 мм, y: -150 мм}]";
    let along = |count: u32| (0..count).map(|place| (f64::from(place) + 0.5) / 100.0);
    let upright = along(3000).map(|y| [0.0, y - 15.0]);
    let points: Vec<[f64; 2]> = upright.chain(along(2000).flat_map(|x| [[x, 15.0], [x, -15.0]])).collect();
    let mut dice = Dice(1);
    for _ in 0..40 {
        let (forces, keys) = any_forces(&mut dice);
        let flows = shares(&points, forces).into_iter().map(|[x, y, z]| 100.0 * x.hypot(y).hypot(z));
        near(&case(WELD, &format!("{welds}, {keys}")), &[("metal", flows.fold(0.0, f64::max) / (0.7 * 0.8 * 18.0))]);
    }
}

#[test]
fn butt_welds() {
    let butt = |keys: &str| case("type: weld, kind: butt, thickness: 10 мм, length: 400 мм", keys);
    near(&butt("N: 700 кН"), &[("strength", 700.0 / (38.0 * 0.85 * 24.0))]);
    near(&butt("N: -700 кН"), &[("strength", 700.0 / (38.0 * 24.0))]);
    near(&butt("N: 700 кН, run_off: true, inspected: true, gamma_n: 1.1"), &[("strength", 770.0 / (40.0 * 24.0))]);
    let (sigma, tau): (f64, f64) = (100.0 / 40.0 + 6.0 * 4000.0 / 1600.0, 1.5 * 200.0 / 40.0);
    near(
        &butt("N: -100 кН, M: 40 кН·м, Q: 200 кН, run_off: true"),
        &[
            ("strength", sigma / 20.4),
            ("shear", tau / (0.58 * 24.5 / 1.025)),
            ("reduced", 0.87 * (sigma * sigma + 3.0 * tau * tau).sqrt() / 20.4),
        ],
    );
}

#[test]
fn flange_seams_and_spots() {
    // T = 5.4 and V = 15 кН/см.
    let (beam, load) = ("Q: 900 кН, S: 6000 см3, I: 1000000 см4", "F: 300 кН, spread: 200 мм");
    let seam = |keys: &str| case(WELD, &format!("kind: seam, leg: 7 мм, {keys}"));
    near(&seam(beam), &[("metal", 5.4 / (2.0 * 0.7 * 0.7 * 18.0)), ("boundary", 5.4 / (2.0 * 0.7 * 16.65))]);
    near(&seam(&format!("{beam}, {load}")), &[("metal", f64::hypot(5.4, 15.0) / (2.0 * 0.7 * 0.7 * 18.0))]);

    let plane = 75.5 * 3.53 * 0.58 / 1.12;
    near(&case(FRICTION, &format!("{beam}, pitch_x: 120 мм")), &[("friction", 5.4 * 12.0 / (2.0 * plane))]);
    let planed = case(FRICTION, &format!("{beam}, {load}, pitch_x: 120 мм, planed: true, dynamic: false"));
    near(&planed, &[("friction", 12.0 * f64::hypot(5.4, 6.0) / (2.0 * plane))]);

    // Ns = 0.28·1²·41 = 11.48, and Nt = 1.5·1·0.2·37 = 11.1.
    let spots = "thickness: 2 мм, other_thickness: 3 мм, spots: 4, diameter: 10 мм, N: 40 кН";
    near(&case("type: weld, kind: spot", spots), &[("strength", 10.0 / 11.1)]);
}

#[test]
fn bolts_in_bearing() {
    // Class 8.8: Rbs = 33 and Rbt = 45. Under a bolt of accuracy В, Rbp = 1.35·36; of А, 1.6·36.
    let (shear, bearing, tension) = (33.0 * PI, 48.6 * 2.0, 45.0 * 2.45);
    near(&case(BOLTS, "N: 80 кН"), &[("shear", 80.0 / shear), ("bearing", 80.0 / bearing)]);
    let four = "columns: 2, rows: 2, pitch_x: 60 мм, pitch_y: 60 мм, N: 280 кН";
    near(
        &case(BOLTS, &format!("{four}, Nz: 200 кН")),
        &[
            ("shear", 70.0 / (0.9 * shear)),
            ("bearing", 70.0 / (0.9 * bearing)),
            ("tension", 50.0 / tension),
            ("combined", f64::hypot(70.0 / (0.9 * shear), 50.0 / tension)),
        ],
    );
    near(
        &case(BOLTS, &format!("{four}, accuracy: A, packed: true")),
        &[("shear", 77.0 / shear), ("bearing", 77.0 / 115.2)],
    );
    let long = case(BOLTS, "columns: 12, pitch_x: 80 мм, N: 720 кН");
    near(&long, &[("shear", 60.0 / (0.9 * shear * (1.0 - 0.005 * (880.0 / 22.0 - 16.0))))]);
}

#[test]
fn bolts_keep_the_distances_of_table_40_or_pay_by_table_41() {
    let keys = "type: bolts, diameter: 20 мм, thickness: 10 мм, columns: 2, N: 100 кН";
    let close = format!("{keys}, end: 35 мм, pitch_x: 50 мм");
    near(&run(OLD, &close), &[("bearing", 50.0 / (97.2 * 0.9 * (0.4 * 35.0 / 22.0 + 0.2)))]);
    assert!(run(OLD, &close).passes());
    assert_eq!(run("sp16-2017", &close).failed(), ["end_min", "pitch_x_min"]);
    assert_eq!(case(keys, "end: 30 мм, side: 30 мм, pitch_x: 40 мм").failed(), ["end_min", "side_min", "pitch_x_min"]);
    assert_eq!(case(keys, "end: 85 мм, pitch_x: 125 мм").failed(), ["end_max", "pitch_x_max"]);
    assert_eq!(case(keys, "end: 60 мм, pitch_x: 70 мм, steel: С390").failed(), ["steel_limit"]);
}

#[test]
fn a_group_of_bolts_agrees_with_a_sum_over_its_bolts() {
    let points: Vec<[f64; 2]> =
        [-7.0, 0.0, 7.0].iter().flat_map(|x| [-12.0, -4.0, 4.0, 12.0].map(|y| [*x, y])).collect();
    let mut dice = Dice(2);
    for _ in 0..40 {
        let (forces, keys) = any_forces(&mut dice);
        let (found, bolts) = (
            case(BOLTS, &format!("columns: 3, rows: 4, pitch_x: 70 мм, pitch_y: 80 мм, side: 50 мм, {keys}")),
            shares(&points, forces),
        );
        let shear = bolts.iter().map(|[x, y, _]| x.hypot(*y)).fold(0.0, f64::max);
        let tension = bolts.iter().map(|[.., z]| *z).fold(0.0, f64::max);
        near(&found, &[("shear", shear / (0.9 * 33.0 * PI))]);
        if tension > 1e-9 {
            near(&found, &[("tension", tension / (45.0 * 2.45))]);
        }
    }
}

#[test]
fn bolts_in_friction() {
    let pretension = 75.5 * 3.53;
    let row = |count: u32, keys: &str| case(FRICTION, &format!("columns: {count}, pitch_x: 70 мм, N: 800 кН{keys}"));
    let capacity = |safety: f64| 2.0 * pretension * 0.58 / safety;
    for (count, factor) in [(4, 0.8), (5, 0.9), (10, 1.0)] {
        near(&row(count, ""), &[("friction", 800.0 / (f64::from(count) * factor * capacity(1.12)))]);
    }
    near(&row(5, ", dynamic: true, hole: 27 мм"), &[("friction", 160.0 / (0.9 * capacity(1.35)))]);
    near(&row(5, ", Nz: 400 кН"), &[("friction", 160.0 / (0.9 * (1.0 - 80.0 / pretension) * capacity(1.12)))]);
    assert!(!row(5, ", Nz: 1332 кН").passes() && !row(5, ", Nz: 2000 кН").passes());
}

#[test]
fn fatigue() {
    let detail = |keys: &str, [most, least]: [i32; 2]| {
        case("type: fatigue", &format!("{keys}, sigma_max: {most} МПа, sigma_min: {least} МПа"))
    };
    // α = 0.07·4 − 0.64·2 + 2.2 = 1.2, and ρ = 0.2.
    near(&detail("detail: stiffener, cycles: 2000000", [125, 25]), &[("fatigue", 125.0 / (1.2 * 60.0 * 2.0))]);
    // α = 0.064 − 0.5 + 1.75, and ρ = −0.5.
    near(
        &detail("thickness: 10 мм, group: 2, cycles: 1000000", [100, -50]),
        &[("fatigue", 100.0 / (1.314 * 100.0 * 1.25))],
    );
    near(&detail("group: 7, cycles: 5000000", [-60, 15]), &[("fatigue", 60.0 / (0.77 * 36.0 * 1.6))]);
    near(&detail("thickness: 10 мм, group: 8, crane: other", [200, 180]), &[("fatigue", 200.0 / (360.0 / 1.3))]);
    near(
        &detail("thickness: 10 мм, group: 1, crane: heavy, steel: С345", [150, 0]),
        &[("fatigue", 150.0 / (0.77 * 132.0 * 2.5 / 1.5))],
    );

    let web = "sigma_x: 100 МПа, tau: 40 МПа, sigma_loc: 30 МПа, sigma_fy: 10 МПа";
    let stress = 0.5 * f64::hypot(100.0, 24.0) + 12.0 + 5.0;
    for (flags, strength) in [("", 75.0), (", friction: true", 96.0), (", stretched: true", 65.0)] {
        near(&case("type: fatigue", &format!("crane_web: {{{web}{flags}}}")), &[("web/fatigue", stress / strength)]);
    }
}

#[test]
fn lamellar_tearing() {
    let plate = |keys: &str| case("type: lamellar, thickness: 40 мм, leg: 20 мм", keys);
    // 3 + 8 + 6 + 5 − 2.
    near(&plate("joint: penetrated_tee, multipass: true"), &[("tearing", 20.0 / 25.0)]);
    near(&plate("joint: tee, restraint: medium, action: compression"), &[("tearing", 8.5 / 15.0)]);
    near(&plate("joint: near_edge, preheated: true, alternating: true"), &[("tearing", 14.0 / 15.0)]);
    near(&plate("joint: penetrated_corner, action: dynamic, quality: 25"), &[("tearing", 29.7 / 25.0)]);
    assert!(plate("joint: unstressed").passes());
}

#[test]
fn cylinders() {
    let cylinder = |keys: &str| case("type: shell, radius: 2 м, thickness: 10 мм", keys);
    // σ2 = 20 and σ1 = 10.
    near(
        &cylinder("pressure: 1 МПа"),
        &[("internal/strength", 300.0_f64.sqrt() / 24.0), ("internal/principal", 20.0 / 24.0)],
    );
    assert_eq!(case("type: shell, radius: 2 м", "pressure: 1 МПа").value("t", "мм"), 9.0);

    // r/t = 200: c = 0.18, and ψ·Ry is the lesser.
    let critical = 24.0 * (0.97 - (0.00025 + 0.95 * 24.0 / E) * 200.0);
    let (axial, bending) = (5000.0 / (2.0 * PI * 200.0), 300_000.0 / (PI * 40_000.0));
    near(&cylinder("N: -5000 кН, length: 4 м"), &[("axial", axial / critical)]);
    let raised = critical * (1.1 - 0.1 * (axial - bending) / (axial + bending));
    near(&cylinder("N: -5000 кН, length: 4 м, M: 3000 кН·м"), &[("axial", (axial + bending) / raised)]);
    near(
        &case("type: shell, radius: 3 м, thickness: 6 мм", "N: -5000 кН, length: 4 м"),
        &[("axial", 5000.0 / (2.0 * PI * 180.0) / (0.125 * E / 500.0))],
    );

    let (short, long) = (|ratio: f64| 0.55 * E / ratio / 200.0_f64.powf(1.5), 0.17 * E / 40_000.0);
    for (length, hoop) in [(4, short(2.0)), (30, (short(10.0) + long) / 2.0), (50, long)] {
        let both =
            cylinder(&format!("external_pressure: 10 кПа, length: {length} м, effective_length: 20 м, N: -5000 кН"));
        near(&both, &[("external", 0.2 / hoop), ("combined", (axial + 0.1) / critical + 0.2 / hoop)]);
    }
    // Without its ends, the wall has σ1 = −3.98 beside σ2 = 22.
    let open = (axial * axial + 22.0 * axial + 484.0).sqrt() / 24.0;
    near(&cylinder("pressure: 1.1 МПа, length: 4 м, N: -5000 кН"), &[("internal_open/strength", open)]);
    assert!(open > 1.0 && cylinder("pressure: 1.1 МПа, length: 4 м, N: -5000 кН, closed: true").passes());
}

#[test]
fn cones_spheres_and_panels() {
    let cone = |keys: &str| {
        case("type: shell, shape: cone, radius: 4 м, small_radius: 1 м, length: 4 м, thickness: 8 мм", keys)
    };
    near(&cone("pressure: 300 кПа"), &[("internal/principal", 0.03 * 400.0 / (0.8 * 0.8) / 24.0)]);
    // cos β = 0.8, rm = 462.5, and rm/t = 578.1.
    let thinness: f64 = 462.5 / 0.8;
    let force = 2.0 * PI * 0.8 * (0.14 - 0.03 * (thinness - 400.0) / 200.0) * E / thinness * 462.5 * 0.64;
    let ring = 0.001 * thinness / (0.55 * E * 462.5 / 400.0 / thinness.powf(1.5));
    near(
        &cone("N: -1500 кН, external_pressure: 10 кПа, closed: false"),
        &[
            ("axial", 1500.0 / force),
            ("external", ring),
            ("combined", 1500.0 / force + ring),
            ("forces_top/strength", 1500.0 / (2.0 * PI * 100.0 * 0.8 * 0.8) / 24.0),
        ],
    );

    let sphere = |keys: &str| case("type: shell, shape: sphere, radius: 5 м, external_pressure: 100 кПа", keys);
    near(&sphere("thickness: 10 мм"), &[("stability", 2.5 / (0.1 * E / 500.0))]);
    assert!(sphere("thickness: 6 мм").failed().contains(&"range"));

    let panel = |keys: &str| case("type: shell, shape: panel, radius: 2 м, thickness: 10 мм", keys);
    near(&panel("width: 600 мм, stress: 150 МПа"), &[("stability", 60.0 / (1.9 * (E / 15.0).sqrt()))]);
    let between = (1.9 * (E / 19.2).sqrt() + 37.0 / (1.0 + 500.0 * 24.0 / E).sqrt()) / 2.0;
    near(&panel("width: 600 мм, stress: 216 МПа"), &[("stability", 60.0 / between)]);
    let critical = 24.0 * (0.97 - (0.00025 + 0.95 * 24.0 / E) * 200.0);
    near(&panel("width: 700 мм, stress: 150 МПа"), &[("stability", 15.0 / critical)]);
}

#[test]
fn joints_of_square_tubes() {
    let joint = |keys: &str| case("type: tube_joint, welding: manual, consumable: Э42, chord: 160x160x6", keys);
    let brace = |angle: u32, force: i32| format!("{{section: 100x100x4, angle: {angle}°, N: {force} кН, leg: 4 мм}}");
    // A = 36.03 and Ad = 14.95; f = 3, g = 1, and k = 1.
    let (sine, gamma) = (0.5_f64.sqrt(), 1.5 - 600.0 / (36.03 * 24.0));
    let (contact, root) = (10.0 / sine, 96.0_f64.sqrt());
    let wall = 150.0 * (0.4 + 1.8 / contact) * 3.0 * sine / (gamma * 24.0 * 0.36 * (contact + 1.0 + root));
    let k = joint(&format!("chord_force: -600 кН, gap: 20 мм, braces: [{}, {}]", brace(45, -150), brace(45, 150)));
    near(
        &k,
        &[
            ("brace_1/chord_wall", wall),
            ("brace_2/chord_wall", wall / 1.2),
            ("brace_1/brace", 150.0 * (1.4 + 0.018 * 16.0 / 0.6) * sine / (24.0 * 14.95)),
            (
                "brace_1/weld/strength",
                150.0 * (1.06 + 0.014 * 16.0 / 0.6) * sine / (0.7 * 0.4 * 18.0 * (2.0 * contact + 10.0)),
            ),
        ],
    );
    assert!(k.calculation.warnings().iter().any(|warning| warning.contains("(Л.1)")));

    let peak = 1.0 + 0.01 * (3.0 + 5.0 * 10.0 / 16.0 - 2.5) * 16.0 / 0.6;
    near(
        &joint(&format!("chord_force: 600 кН, braces: [{}]", brace(90, -60))),
        &[
            ("brace_1/chord_wall", 60.0 * 3.0 / (24.0 * 0.36 * (10.0 + 2.0 * root))),
            ("brace_1/brace", 60.0 * peak / (24.0 * 14.95)),
            ("brace_1/weld/strength", 60.0 * peak / (4.0 * 0.7 * 0.4 * 10.0 * 18.0)),
        ],
    );
    let wide = joint("chord_force: 0 кН, braces: [{section: 140x140x5, angle: 90°, N: -200 кН}]");
    near(&wide, &[("brace_1/side_wall", 200.0 / (2.0 * 0.8 * 24.0 * 0.6 * 14.0))]);
    assert!(!joint(&format!("chord_force: -900 кН, braces: [{}]", brace(90, -5))).passes());
}

#[test]
fn joints_of_round_tubes() {
    let keys = "chord_force: -520 кН, gap: 30 мм, braces: [{section: 114x4, angle: 45°, N: 170 кН}, \
                {section: 114x4, angle: 45°, N: -170 кН, M: 1 кН·м}]";
    let (thinness, area) = (219.0 / 8.0, PI * 11.0 * 0.4);
    let capacity = 13.0 * (1.0 + 0.02 * thinness) * 0.64 * 24.0;
    let gamma = 1.0 - 0.5 * (520.0 / (PI * 21.1 * 0.8 * 24.0)).powi(2);
    let zeta = 1.0 - 0.4 * (1.0 - 30.0 / 219.0_f64).powi(4);
    let neighbour = 1.0 - 1.3 * zeta * (1.0 + 0.02 * thinness) / (1.0 + 0.04 * thinness);
    let load = 170.0 * 0.5_f64.sqrt() / (1.05 * 114.0 / 219.0);
    near(
        &case("type: tube_joint, catalog: gost-10704, chord: 219x8", keys),
        &[
            ("brace_1/chord_wall", (0.8 - neighbour) * load / (gamma * capacity)),
            ("brace_2/chord_wall", (1.0 + 1.7 * 100.0 / (170.0 * 11.4) - neighbour) * load / (gamma * capacity)),
            ("brace_1/alone", load / (2.0 * capacity)),
            ("brace_2/brace", 170.0 * (1.0 + 0.008 * thinness) / (24.0 * area)),
            ("brace_1/weld", 1.05 * 170.0 / (area * 0.85 * 24.0)),
        ],
    );
}

fn length(keys: &str) -> Run {
    case("type: effective_length, length: 6 м", keys)
}

#[test]
fn lengths_of_bars() {
    for (keys, factor) in [
        ("column, base: pinned, top: pinned", 1.0),
        ("column, base: fixed, top: pinned", 0.7),
        ("column, base: fixed, top: fixed", 0.5),
        ("column, base: fixed, top: free", 2.0),
        ("column, base: fixed, top: guided", 1.0),
        ("column, base: pinned, top: guided", 2.0),
        ("truss, plane: in, bar: chord", 1.0),
        ("truss, plane: in, bar: web", 0.8),
        ("truss, plane: out, bar: web", 1.0),
        ("truss, plane: out, bar: butted_web", 0.9),
        ("truss, plane: in, bar: angle_web", 0.9),
        ("cross, crossing: continuous, supporter: tension, to_crossing: 3.6 м", 0.6),
        ("cross, crossing: continuous, supporter: idle", 0.7),
        ("cross, crossing: supporter_cut, supporter: idle", 1.0),
        ("cross, crossing: supporter_cut, supporter: compression", 1.4),
        ("chord, plane: in, ratio: 0.8", 0.17 * 0.512 + 0.83),
        ("chord, plane: out, ratio: 1.6, panels: 3", 0.75 + 0.25 * 0.512),
        ("branch, plane: in, ratio: 0.8", f64::sqrt(0.36 + 0.59 * 0.512)),
        ("branch, plane: out, ratio: 2, panels: 4", (1.2 + 1.08) / 4.0),
    ] {
        length(&format!("scheme: {keys}")).expect(0.001, &[("l_ef", 6.0 * factor, "м")]);
    }
}

#[test]
fn lengths_of_frame_columns() {
    // Each beam is as stiff as the column, for its length.
    let (one, two) = ("[{I: 2000 см4, span: 12 м}]", "[{I: 2000 см4, span: 12 м}, {I: 1000 см4, span: 6 м}]");
    let sway = |p: f64, n: f64| (p + 0.63) * (n + 0.28).sqrt() / (p * n * (p + 0.9) + 0.1 * n).sqrt();
    let braced =
        |p: f64, n: f64| ((1.0 + 0.46 * (p + n) + 0.18 * p * n) / (1.0 + 0.93 * (p + n) + 0.71 * p * n)).sqrt();
    for (keys, factor) in [
        (format!("sway_frame, base: pinned, top_beams: {one}"), 2.0 * 1.38_f64.sqrt()),
        (format!("sway_frame, base: fixed, top_beams: {two}, spans: 3"), f64::sqrt(2.06 / 1.64)),
        (format!("sway_frame, base: fixed, storey: bottom, top_beams: {one}"), f64::sqrt(0.78 / 0.5)),
        (format!("sway_frame, top_beams: {one}, bottom_beams: {one}"), sway(0.5, 0.5)),
        (format!("sway_frame, top_beams: {two}, bottom_beams: {two}, storey: top"), sway(4.0 / 3.0, 8.0 / 3.0)),
        (format!("braced_frame, top_beams: {two}, bottom_beams: {two}, storey: bottom"), braced(2.0, 1.0)),
        (format!("braced_frame, base: pinned, top_beams: {one}"), braced(0.0, 1.0)),
        (format!("braced_frame, base: fixed, top_beams: {one}"), f64::sqrt(1.39 / 3.54)),
    ] {
        near(&length(&format!("I: 1000 см4, scheme: {keys}")), &[("mu", factor)]);
    }
    let portal =
        |keys: &str| length(&format!("I: 1000 см4, scheme: sway_frame, base: pinned, top_beams: {one}, {keys}"));
    let plain = 2.0 * 1.38_f64.sqrt();
    near(&portal("uneven: {N: 500 кН, N_sum: 3200 кН, I_sum: 10000 см4}"), &[("mu_ef", plain * 0.8)]);
    let relieved = portal("relief: {M: 100 кН·м, M_braced: 90 кН·м, lambda_bar: 4, m: 3}");
    near(&relieved, &[("mu_ef", plain * (1.0 - 0.5625 * 0.84_f64.powf(1.25)))]);
}

/// μ = π/x for the least x above `from` at which `gap` changes its sign.
pub fn exact(from: f64, gap: impl Fn(f64) -> f64) -> f64 {
    PI / (1..).map(|step| from + f64::from(step) * 1e-4).find(|x| gap(*x) * gap(from) <= 0.0).unwrap()
}

#[test]
fn elastic_ends_agree_with_the_exact_buckling_loads() {
    // EI = 6180 кН·м², so that these springs have α = 2 and β = 3.
    let springs = |keys: &str, factor: f64| {
        length(&format!("scheme: springs, I: 3000 см4, {keys}")).expect(0.02, &[("mu", factor, "")]);
    };
    springs("base_rotation: rigid, top_sway: rigid", 0.7);
    springs(
        "top_rotation: 2060 кН·м, base_rotation: 2060 кН·м, top_sway: rigid",
        exact(3.2, |x| (x / 2.0).tan() + x / 2.0),
    );
    springs("top_sway: 85.83 кН/м, base_rotation: rigid", exact(1.6, |x| x.tan() - x + x.powi(3) / 3.0));
    // Formula (И.3) errs on the safe side.
    let cantilever = length("scheme: springs, I: 3000 см4, top_sway: 0 кН/м, base_rotation: 2060 кН·м");
    assert!((1.0..1.05).contains(&(cantilever.value("mu", "") / exact(0.1, |x| x * x.tan() - 2.0))));
}

#[test]
fn stepped_columns() {
    let step = |top: &str| {
        length(&format!(
            "scheme: stepped, top: {top}, I: 50000 см4, upper_length: 3 м, upper_I: 10000 см4, F1: 300 кН, F2: 100 кН"
        ))
    };
    let (n, alpha) = (0.4, 0.5 * 1.25_f64.sqrt());
    let free = |n: f64, alpha: f64| exact(0.1, |x| n * alpha * x.tan() * (alpha * x).tan() - 1.0);
    step("free").expect(0.015, &[("mu", free(n, alpha), ""), ("l_ef_2", 9.0, "м")]);
    let guided = exact(0.1, |x| 1.0 / x.tan() + n * alpha / (alpha * x).tan());
    step("guided").expect(0.015, &[("mu", guided, ""), ("mu_2", (guided / alpha).min(3.0), "")]);
    // Tables И.5 and И.6 at I2/I1 = 0.2 and l2/l1 = 0.5.
    for (top, [upper, lower]) in [("pinned", [1.67_f64, 0.89]), ("fixed", [1.07, 0.66])] {
        let factor = ((upper * upper + 3.0 * lower * lower) / 4.0).sqrt();
        near(&step(top), &[("mu", factor), ("mu_2", factor / alpha)]);
    }

    let two = "scheme: stepped, top: free, I: 60000 см4, middle_length: 3 м, middle_I: 30000 см4, upper_length: 3 м, \
               upper_I: 10000 см4, F1: 300 кН, F2: 200 кН, F3: 100 кН";
    // Im1 = 50000, over 9 м.
    let top = free(0.6, 5.0_f64.sqrt() / 3.0);
    let factor = ((3.0 * 4.0 + (2.0 * 4.0 + top * top) * 2.25 * 1.2) / 6.0).sqrt();
    length(two).expect(0.01, &[("mu_code", factor, ""), ("l_ef_3", 9.0, "м")]);
    near(&length(two), &[("mu_2", length(two).value("mu", "") / 0.5)]);
}

#[test]
fn what_the_code_does_not_cover_is_refused() {
    assert!(refusal(SNIP, &format!("{BOLTS}, N: 80 кН")).contains("не рассчитывается"));
    refused(WELD, &flanks(200), "усилия не заданы");
    refused(WELD, "N: 10 кН", "не заданы швы");
    refused(WELD, "kind: butt, length: 200 мм, N: 10 кН", "другому виду шва");
    refused(WELD, "welds: [{length: 200 мм}], Mx: 1 кН·м", "на этот момент не рассчитываются");
    let corner = "welds: [{length: 200 мм, x: 100 мм}, {length: 200 мм, along: y, y: 100 мм}], Mx: 1 кН·м";
    refused(WELD, corner, "на этот момент не рассчитываются");
    refused(BOLTS, "M: 5 кН·м", "нет плеча");
    refused(BOLTS, "Nz: -50 кН", "не срезают и не растягивают");
    refused(BOLTS, "Nz: 50 кН, class: \"5.8\"", "не дают сопротивления растяжению");
    refused(BOLTS, "N: 50 кН, hole: 24 мм", "отверстие не соответствует");
    refused(BOLTS, "N: 50 кН, rows: 2", "pitch_y");
    refused("type: fatigue, cycles: 1000000, sigma_max: 50 МПа", "group: 4, sigma_min: -80 МПа", "по модулю больше");
    refused("type: fatigue, cycles: 1000000, sigma_max: 50 МПа", "group: 9, sigma_min: 0 МПа", "от 1 до 8");
    refused("type: shell, radius: 1 м", "thickness: 10 мм", "не заданы нагрузки");
    refused("type: shell, radius: 1 м", "external_pressure: 10 кПа", "length");
    refused("type: shell, radius: 100 мм", "thickness: 20 мм, pressure: 1 МПа", "не тонкостенная");
    refused("type: lamellar, thickness: 40 мм, leg: 8 мм", "joint: tee, quality: 20", "такой группы качества нет");
    let (joint, brace) = ("type: tube_joint, chord_force: 0 кН", "{section: 140x140x5, angle: 45°, N: 50 кН}");
    refused(joint, &format!("chord: 100x100x4, braces: [{brace}]"), "шире пояса");
    refused(joint, &format!("chord: 160x160x6, gap: 20 мм, braces: [{brace}, {brace}]"), "одного знака");
    refused(joint, &format!("chord: 160x160x6, braces: [{brace}, {brace}, {brace}]"), "с одним или двумя");
    let bar = "type: effective_length, length: 6 м";
    refused(bar, "scheme: column, base: pinned, top: free", "не дают расчётной длины");
    refused(bar, "scheme: chord, plane: in, ratio: 1.2", "вне области формулы");
    refused(bar, "scheme: column, base: fixed, top: free, I: 100 см4", "другой схеме");
    let slender = "scheme: stepped, top: pinned, I: 50000 см4, upper_length: 3 м, upper_I: 500 см4, F1: 1 кН, F2: 1 кН";
    refused(bar, slender, "вне таблицы И.5");
}
