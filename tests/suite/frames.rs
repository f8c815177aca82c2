//! Plane frames: the crane-building guide's reference frame and truss, closed forms, and the laws of linear statics.

use std::f64::consts::PI;

use proptest::prelude::*;

use crate::properties::for_all;
use crate::support::{Run, example, refusal, run, run_text, zapiska};

const CODE: &str = "sp16-2017";

fn frame(nodes: &str, supports: &str, bars: &str, cases: &str) -> String {
    format!("type: frame, nodes: {{{nodes}}}, supports: {{{supports}}}, bars: [{bars}], cases: [{cases}]")
}

/// One case named `1`.
fn loaded(nodes: &str, supports: &str, bars: &str, loads: &str) -> Run {
    run(CODE, &frame(nodes, supports, bars, &format!("{{id: 1, loads: [{loads}]}}")))
}

fn unit(step: &str) -> &'static str {
    match step.rsplit('/').next().unwrap() {
        "ux" | "uy" => "мм",
        "phi" => "",
        name if name.starts_with('M') || name == "RM" => "кН·м",
        _ => "кН",
    }
}

/// Compares steps of the case `1` within 0.1 %.
#[track_caller]
fn expect(run: &Run, expected: &[(&str, f64)]) {
    for (step, value) in expected {
        run.expect(1e-3, &[(&format!("1/{step}"), *value, unit(step))]);
    }
}

#[test]
fn the_stepped_frame_agrees_with_its_reference_solution() {
    let nodes = "A: [0.25 м, 0 м], SL: [0 м, 11.3 м], TL: [0 м, 12.5 м], B: [0 м, 16 м], O: [15 м, 16 м], \
                 D: [29.75 м, 0 м], SR: [30 м, 11.3 м], TR: [30 м, 12.5 м], C: [30 м, 16 м]";
    let bar = |(id, from, to, ratio, more): (&str, &str, &str, u32, &str)| {
        format!("{{id: {id}, from: {from}, to: {to}, EI: {} кН·м²{more}}}", ratio * 100_000)
    };
    let bars = [
        ("L1", "A", "SL", 5, ", offset_end: [0.25 м, 0 м]"),
        ("L2", "SL", "TL", 1, ""),
        ("L3", "TL", "B", 1, ""),
        ("R1", "D", "SR", 5, ", offset_end: [-0.25 м, 0 м]"),
        ("R2", "SR", "TR", 1, ""),
        ("R3", "TR", "C", 1, ""),
        ("G1", "B", "O", 20, ""),
        ("G2", "O", "C", 20, ""),
    ];
    let wind = |side: &str| [1, 2, 3].map(|part| format!("{{bar: {side}{part}, qx: 1 кН/м}}")).join(", ");
    let cases = [
        ("G", "{bar: G1, qy: -1 кН/м}, {bar: G2, qy: -1 кН/м}".to_owned()),
        ("ML", "{node: SL, M: -100 кН·м}".to_owned()),
        ("MR", "{node: SR, M: 100 кН·м}".to_owned()),
        ("T", "{node: TL, Fx: 10 кН}".to_owned()),
        ("wL", wind("L")),
        ("wR", wind("R")),
        ("W", "{node: B, Fx: 10 кН}".to_owned()),
    ];
    let listed = cases.each_ref().map(|(id, loads)| format!("{{id: {id}, loads: [{loads}]}}")).join(", ");
    let run = run(CODE, &frame(nodes, "A: fixed, D: fixed", &bars.map(bar).join(", "), &listed));
    // The reference takes M > 0 on the inner face, which is the left side of the right column.
    let reference = [
        ("L3/M_end", 1.0, [-14.516, 10.021, -21.124, 4.200, 4.700, 16.064, 23.858]),
        ("L3/M_start", 1.0, [-9.719, 25.857, -5.289, 17.896, 10.670, 3.969, 6.358]),
        ("L2/M_start", 1.0, [-8.075, 31.286, 0.140, 10.593, 9.896, -0.177, 0.358]),
        ("L1/M_end", 1.0, [-4.325, -68.974, 0.400, 10.406, 9.723, -0.350, -0.040]),
        ("L1/M_start", 1.0, [11.160, -17.848, 51.525, -58.372, -68.185, -39.397, -56.540]),
        ("L3/Q_end", 1.0, [-1.370, -4.524, -4.524, -3.913, -3.455, 3.455, 5.000]),
        ("L1/Q_start", 1.0, [-1.370, -4.524, -4.524, 6.087, 12.545, 3.456, 5.000]),
        ("L1/N_start", 1.0, [-15.000, 1.038, -1.038, 0.745, 0.692, 0.692, 1.591]),
        ("R3/M_end", -1.0, [-14.516, -21.124, 10.021, -18.144, -16.064, -4.700, -23.858]),
        ("R3/M_start", -1.0, [-9.719, -5.289, 25.857, -4.447, -3.969, -10.670, -6.358]),
        ("R2/M_start", -1.0, [-8.075, 0.140, 31.286, 0.249, 0.177, -9.896, -0.358]),
        ("R1/M_end", -1.0, [-4.325, 0.400, -68.974, 0.435, 0.350, -9.723, 0.040]),
        ("R1/M_start", -1.0, [11.160, 51.525, -17.848, 44.656, 39.397, 68.185, 56.540]),
        ("R3/Q_end", -1.0, [-1.370, -4.524, -4.524, -3.913, -3.455, 3.455, -5.000]),
        ("R1/Q_start", -1.0, [-1.370, -4.524, -4.524, -3.913, -3.456, -12.545, -5.000]),
        ("R1/N_start", 1.0, [-15.000, -1.038, 1.038, -0.745, -0.692, -0.692, -1.591]),
        ("G1/M_end", 1.0, [97.984, -5.551, -5.551, -6.972, -5.682, 5.682, 0.000]),
        ("B/ux", 1.0, [0.000, 6.394, -6.394, 5.565, 4.901, 4.901, 6.915]),
    ];
    for (step, sign, values) in reference {
        for ((case, _), value) in cases.iter().zip::<[f64; 7]>(values) {
            let found = sign * run.value(&format!("{case}/{step}"), unit(step));
            // The reference prints three decimals.
            assert!((found - value).abs() <= 1e-3 * value.abs() + 1e-3, "{case}/{step}: {found}, not {value}");
        }
    }
    assert!(run.passes());
}

#[test]
fn a_pin_jointed_truss_agrees_with_its_reference_solution() {
    let x = |place: usize| [0.0, 2.8, 5.8, 8.8, 11.8, 14.8, 17.8, 20.8, 23.8, 26.8, 29.6][place];
    let tops = (0..=10).map(|place| format!("T{place}: [{} м, 3.05 м]", x(place)));
    let nodes: Vec<String> =
        tops.chain((0..=10).step_by(2).map(|place| format!("B{place}: [{} м, 0 м]", x(place)))).collect();
    let mut ends: Vec<[String; 2]> = (0..10).map(|place| [format!("T{place}"), format!("T{}", place + 1)]).collect();
    for place in (0..10).step_by(2) {
        let [left, apex, right] = [format!("B{place}"), format!("T{}", place + 1), format!("B{}", place + 2)];
        ends.extend([[left.clone(), right.clone()], [left, apex.clone()], [apex, right]]);
    }
    ends.extend((0..=10).step_by(2).map(|place| [format!("B{place}"), format!("T{place}")]));
    let bars: Vec<String> =
        ends.iter().map(|[from, to]| format!("{{id: {from}{to}, from: {from}, to: {to}, hinge: both}}")).collect();
    let loads: Vec<String> = (1..10).map(|place| format!("{{node: T{place}, Fy: -1 кН}}")).collect();
    let run = loaded(&nodes.join(", "), "B0: pinned, B10: roller", &bars.join(", "), &loads.join(", "));
    expect(
        &run,
        &[
            ("T1T2/N_start", -7.574),
            ("T4T5/N_end", -11.508),
            ("B0B2/N_start", 4.131),
            ("B4B6/N_start", 12.0),
            ("B0T1/N_start", -6.109),
            ("T1B2/N_start", 4.909),
            ("B4T5/N_start", -0.701),
            ("B2T2/N_start", -1.0),
            ("B0T0/N_start", 0.0),
            ("B0/Ry", 4.5),
        ],
    );
}

#[test]
fn beams_agree_with_their_closed_forms() {
    let (nodes, bar) = ("A: [0 м, 0 м], B: [6 м, 0 м]", "{id: b, from: A, to: B, EI: 1e4 кН·м²}");
    let beam = |supports: &str, loads: &str| loaded(nodes, supports, bar, loads);
    let (q, l, stiffness, uniform) = (10.0, 6.0_f64, 1e4, "{bar: b, qy: -10 кН/м}");
    let turn = q * l.powi(3) / (24.0 * stiffness);
    expect(
        &beam("A: pinned, B: roller", uniform),
        &[("b/Q_start", q * l / 2.0), ("b/M_1", q * l * l / 8.0), ("b/M_end", 0.0), ("A/phi", -turn), ("B/phi", turn)],
    );
    expect(&beam("A: fixed, B: fixed", uniform), &[("b/M_start", -q * l * l / 12.0), ("b/M_1", q * l * l / 24.0)]);
    expect(
        &beam("A: fixed, B: roller", uniform),
        &[("b/M_start", -q * l * l / 8.0), ("b/M_1", 9.0 * q * l * l / 128.0), ("B/Ry", 3.0 * q * l / 8.0)],
    );
    expect(
        &beam("A: fixed", uniform),
        &[("A/RM", q * l * l / 2.0), ("B/uy", -1e3 * q * l.powi(4) / (8.0 * stiffness))],
    );
    expect(&beam("A: pinned, B: guided", uniform), &[("b/M_end", q * l * l / 2.0)]);
    // F·a·b²/l² and F·a²·b/l².
    expect(
        &beam("A: fixed, B: fixed", "{bar: b, Fy: -90 кН, at: 2 м}"),
        &[("b/M_start", -80.0), ("b/M_end", -40.0), ("A/Ry", 90.0 * 16.0 * 10.0 / 216.0)],
    );
    expect(
        &beam("A: fixed, B: fixed", "{bar: b, qy: -10 кН/м, end: 3 м}"),
        &[("b/M_start", -11.0 * q * l * l / 192.0), ("b/M_end", -5.0 * q * l * l / 192.0)],
    );
    expect(
        &beam("A: fixed, B: fixed", "{bar: b, M: 40 кН·м, at: 3 м}"),
        &[("b/M_start", -10.0), ("b/M_1", 20.0), ("b/M_2", -20.0), ("b/Q_start", 1.5 * 40.0 / l)],
    );
}

#[test]
fn a_continuous_beam_and_a_hinged_one_agree_with_their_closed_forms() {
    let nodes = "A: [0 м, 0 м], B: [4 м, 0 м], C: [8 м, 0 м]";
    let bars = |hinge: &str| {
        format!("{{id: a, from: A, to: B, EI: 1e4 кН·м²}}, {{id: b, from: B, to: C, EI: 1e4 кН·м²{hinge}}}")
    };
    let loads = "{bar: a, qy: -10 кН/м}, {bar: b, qy: -10 кН/м}";
    let continuous = loaded(nodes, "A: pinned, B: roller, C: roller", &bars(""), loads);
    expect(&continuous, &[("a/M_end", -20.0), ("A/Ry", 15.0), ("B/Ry", 50.0)]);
    // The suspended span hands 20 кН to the end of the cantilever.
    let hinged = loaded(nodes, "A: fixed, C: roller", &bars(", hinge: start"), loads);
    expect(&hinged, &[("b/M_start", 0.0), ("b/M_1", 20.0), ("a/M_start", -160.0), ("C/Ry", 20.0)]);
}

#[test]
fn portals_agree_with_their_closed_forms() {
    let nodes = "A: [0 м, 0 м], B: [0 м, 4 м], C: [10 м, 4 м], D: [10 м, 0 м]";
    let bars = "{id: l, from: A, to: B, EI: 1e4 кН·м²}, {id: g, from: B, to: C, EI: 3e4 кН·м²}, \
                {id: r, from: C, to: D, EI: 1e4 кН·м²}";
    let (q, force, l, h, k) = (12.0, 20.0, 10.0, 4.0, 3.0 * 4.0 / 10.0);
    let portal = |support: &str, load: &str| loaded(nodes, &format!("A: {support}, D: {support}"), bars, load);
    let (uniform, sway) = ("{bar: g, qy: -12 кН/м}", "{node: B, Fx: 20 кН}");
    expect(&portal("pinned", uniform), &[("g/M_start", -q * l * l / (4.0 * (2.0 * k + 3.0)))]);
    expect(&portal("pinned", sway), &[("g/M_start", force * h / 2.0), ("l/N_start", force * h / l)]);
    let knee = q * l * l / (6.0 * (k + 2.0));
    expect(&portal("fixed", uniform), &[("g/M_start", -knee), ("l/M_start", knee / 2.0)]);
    let share = force * h / 2.0 / (6.0 * k + 1.0);
    expect(&portal("fixed", sway), &[("l/M_start", -share * (3.0 * k + 1.0)), ("l/M_end", share * 3.0 * k)]);
}

#[test]
fn a_sloping_bar_takes_loads_by_its_length_or_its_projection_and_stretches() {
    let rafter = |loads: &str| {
        let bar = "{id: b, from: A, to: B, EI: 1e4 кН·м², EA: 1e5 кН}";
        loaded("A: [0 м, 0 м], B: [4 м, 3 м]", "A: pinned, B: roller", bar, loads)
    };
    expect(&rafter("{bar: b, qy: -10 кН/м}"), &[("B/Ry", 25.0), ("b/M_1", 25.0), ("b/N_start", -15.0)]);
    expect(&rafter("{bar: b, qy: -10 кН/м, projected: true}"), &[("B/Ry", 20.0), ("b/M_1", 20.0)]);
    // N = 80/0.8, and the stretch N·l/EA is 0.8 of the shift.
    expect(&rafter("{node: B, Fx: 80 кН}"), &[("b/N_end", 100.0), ("B/ux", 5.0 / 0.8)]);
}

/// A gable frame with a tie, of random sizes and stiffnesses, with offsets and perhaps a hinge at its ridge.
fn gables() -> impl Strategy<Value = [String; 3]> {
    let stiffnesses = prop::array::uniform5((1..200_u32, 1..200_u32));
    (30..90_u32, 30..90_u32, 5..30_u32, 40..120_u32, stiffnesses, any::<[bool; 3]>()).prop_map(
        |(left, right, rise, half, stiffnesses, [is_fixed, is_hinged, has_arms])| {
            let [left, right, ridge, half] =
                [left, right, left.max(right) + rise, half].map(|size| f64::from(size) / 10.0);
            let span = 2.0 * half;
            let nodes = format!(
                "A: [0 м, 0 м], B: [0 м, {left} м], C: [{half} м, {ridge} м], D: [{span} м, {right} м], E: [{span} м, 0 м]"
            );
            let arms = if has_arms { ", offset_start: [0.2 м, 0.1 м], offset_end: [-0.3 м, 0 м]" } else { "" };
            let more = ["", if is_hinged { ", hinge: end" } else { "" }, arms, "", ", hinge: both"];
            let bars = ["AB", "BC", "CD", "DE", "BD"].iter().zip(stiffnesses).zip(more).map(|((id, stiffness), more)| {
                let ((bending, axial), (from, to)) = (stiffness, id.split_at(1));
                format!("{{id: {id}, from: {from}, to: {to}, EI: {bending}e3 кН·м², EA: {axial}e4 кН{more}}}")
            });
            let supports = format!("A: pinned, E: {}", if is_fixed { "fixed" } else { "pinned" });
            [nodes, supports, bars.collect::<Vec<String>>().join(", ")]
        },
    )
}

#[test]
fn reactions_balance_the_loads_and_cases_add_up() {
    for_all(25, (gables(), prop::array::uniform4(1..50_i32)), |([nodes, supports, bars], [x, y, q, couple])| {
        let first = format!("{{node: B, Fx: {x} кН}}, {{bar: CD, Fy: -{y} кН, M: {couple} кН·м, at: 1 м}}");
        let second = format!("{{bar: BC, qy: -{q} кН/м, start: 1 м, end: 3 м}}, {{bar: DE, qx: {q} кН/м, end: 2 м}}");
        let cases =
            format!("{{id: 1, loads: [{first}]}}, {{id: 2, loads: [{second}]}}, {{id: 3, loads: [{first}, {second}]}}");
        let run = run(CODE, &frame(&nodes, &supports, &bars, &cases));
        assert!(run.passes(), "{:?}", run.failed());
        let sums = ["sum_x", "sum_y"].map(|sum| run.value(&format!("3/{sum}"), "кН").abs());
        assert!(sums.iter().all(|sum| *sum == 0.0 || *sum > 1e-9), "binary noise is printed: {sums:?}");
        assert!(!run.calculation.to_typst().unwrap().contains("[U+"));
        for (reaction, load) in [("Rx", x + 2 * q), ("Ry", -y - 2 * q)] {
            let [left, right] = ["A", "E"].map(|node| run.value(&format!("3/{node}/{reaction}"), "кН"));
            assert!((left + right + f64::from(load)).abs() <= 1e-3 * (left.abs() + right.abs()));
        }
        for step in ["AB/M_end", "BC/Q_start", "CD/M_end", "BD/N_start", "DE/N_end", "C/uy", "D/ux", "B/phi"] {
            let [one, other, both] = [1, 2, 3].map(|case| run.value(&format!("{case}/{step}"), unit(step)));
            assert!((one + other - both).abs() <= 1e-3 * (one.abs() + other.abs()), "{step}");
        }
    });
}

#[test]
fn displacements_are_reciprocal() {
    for_all(25, gables(), |[nodes, supports, bars]| {
        let cases = "{id: 1, loads: [{node: B, Fx: 10 кН}]}, {id: 2, loads: [{node: C, Fy: 10 кН}]}, \
                     {id: 3, loads: [{node: D, M: 10 кН·м}]}";
        let run = run(CODE, &frame(&nodes, &supports, &bars, cases));
        let motion = |case: usize, place: usize| match place {
            2 => run.value(&format!("{}/D/phi", case + 1), ""),
            _ => run.value(&format!("{}/{}", case + 1, ["B/ux", "C/uy"][place]), "м"),
        };
        for (one, other) in [(0, 1), (0, 2), (1, 2)] {
            let (there, back) = (motion(one, other), motion(other, one));
            assert!((there - back).abs() <= 1e-3 * there.abs() + 1e-10, "{there} and {back}");
        }
    });
}

#[test]
fn effective_lengths_are_those_of_euler() {
    let length = |supports: &str, hinge: &str| {
        let bar = format!("{{id: К, from: A, to: B, section: 30К1, length_y: 2 м{hinge}}}");
        let column = loaded("A: [0 м, 0 м], B: [0 м, 5 м]", supports, &bar, "{node: B, Fy: -300 кН}");
        column.value("governing/К/length_x", "м")
    };
    assert!((length("A: fixed", "") - 10.0).abs() < 0.01);
    assert!((length("A: pinned, B: wall", "") - 5.0).abs() < 0.005);
    // A held column is never taken shorter than it is.
    assert_eq!(length("A: fixed, B: wall", ""), 5.0);

    // A pinned portal sways at ν·tan ν = 6·(Ig/l)/(Ic/h), and then μ = π/ν.
    let nodes = "A: [0 м, 0 м], B: [0 м, 5 м], C: [10 м, 5 м], D: [10 м, 0 м]";
    let bars = "{id: l, from: A, to: B, section: 30К1, EI: 4e4 кН·м², EA: 1e10 кН, length_y: 2 м}, \
                {id: g, from: B, to: C, EI: 8e4 кН·м²}, {id: r, from: D, to: C, EI: 4e4 кН·м²}";
    let portal = loaded(nodes, "A: pinned, D: pinned", bars, "{node: B, Fy: -300 кН}, {node: C, Fy: -300 кН}");
    let nu = (0..50).fold(1.0_f64, |nu, _| (6.0 / nu).atan());
    portal.expect(1e-3, &[("governing/l/length_x", 5.0 * PI / nu, "м")]);
}

#[test]
fn a_bar_is_checked_as_a_member_under_its_worst_combination() {
    let cases = "{id: G, kind: dead, loads: [{bar: Б, qy: -10 кН/м}]}, {id: S, kind: snow, loads: [{bar: Б, qy: -8 кН/м}]}, \
                 {id: P, kind: short, loads: [{bar: Б, Fy: -20 кН, at: 3 м}]}, {id: W, kind: wind, loads: [{bar: Б, qy: 5 кН/м}]}";
    // Snow gives 36 кН·м and the force 30, so snow ranks first; the wind relieves.
    let member =
        "type: member, role: beam, section: 35Б1, length: 6 м, length_y: 2 м, forces: [{Mx: 108 кН·м, Qx: 9 кН}]";
    for ends in ["from: A, to: B", "from: B, to: A"] {
        let beam = |section: &str| {
            let bar = format!("{{id: Б, {ends}, section: {section}, length_y: 2 м}}");
            run(CODE, &frame("A: [0 м, 0 м], B: [6 м, 0 м]", "A: pinned, B: roller", &bar, cases))
        };
        let checked = beam("35Б1");
        assert_eq!(checked.value("governing/Б/M", "кН·м").abs(), 45.0 + 36.0 + 0.9 * 30.0);
        assert_eq!(checked.trace["elements"][1]["id"], "X/Б");
        assert_eq!(checked.trace["elements"][1]["utilisation"], run(CODE, member).utilisation());
        assert!(checked.passes());
        assert!(!beam("25Б1").passes());
    }
}

#[test]
fn a_hanger_that_any_combination_compresses_is_checked_for_buckling() {
    let bar = "{id: Т, from: A, to: B, hinge: both, catalog: gost-30245, section: 60x60x4}";
    let hanger = |uplift: u32| {
        let cases = format!(
            "{{id: G, kind: dead, loads: [{{node: B, Fy: -100 кН}}]}}, {{id: W, kind: wind, loads: [{{node: B, Fy: {uplift} кН}}]}}"
        );
        run(CODE, &frame("A: [0 м, 6 м], B: [0 м, 0 м]", "A: pinned, B: wall", bar, &cases))
    };
    assert!(hanger(70).passes());
    // The wind is less than the dead load, but more than 0.8 of it; λ is over 260.
    let lifted = hanger(90);
    assert_eq!((lifted.passes(), lifted.value("governing/Т/N", "кН")), (false, -10.0));
}

#[test]
fn a_faulty_model_is_refused_at_its_place() {
    let good = example("frame");
    for (from, to, words) in [
        ("      A: fixed\n      D: fixed", "      A: roller\n      D: roller", "свободно смещается по горизонтали"),
        ("D: [12 м, 0 м]", "D: [12 м, 6 м]", "стержень «К2» имеет нулевую длину"),
        ("D: [12 м, 0 м]", "D: [12 м, 0 м]\n      E: [5 м, 5 м]", "к узлу «E» не примыкает ни один стержень"),
        ("D: [12 м, 0 м]", "D: [12 м]", "нужны два числа"),
        ("from: D, to: C", "from: D, to: Z", "«Z»"),
        ("D: fixed", "Z: fixed", "«Z»"),
        ("{bar: К2, qx", "{bar: К3, qx", "«К3»"),
        ("{id: К2,", "{id: К1,", "«К1»"),
        ("at: 4 м", "at: 14 м", "нагрузка выходит за стержень «Р»"),
        ("{node: B, Fx: 8 кН}", "{node: B}", "у нагрузки нет величины"),
        ("section: 55Б2", "section: auto", "в раме сечения не подбираются"),
        ("section: 55Б2, length_x: 12 м, length_y: 3 м", "EA: 1e6 кН", "нет изгибной жёсткости"),
        ("length_x: 12 м", "length: 12 м", "длину стержня рамы определяют его узлы"),
        ("length_x: 12 м", "axial_only: true", "изгиб от нагрузки на сам стержень отбросить нельзя"),
        ("    nodes:", "    override: {1/Р/M_end: 5 кН·м}\n    nodes:", "задать нельзя"),
        ("kind: wind", "kind: braking", "торможение действует только вместе"),
    ] {
        assert!(good.contains(from), "{from}");
        let text = good.replace(from, to);
        let error = zapiska::calculate("рама.yaml", text.as_str()).expect_err(to).to_string();
        assert!(error.contains(words), "{to}: {error}");
        let line: usize = error.split("рама.yaml:").nth(1).unwrap().split(':').next().unwrap().parse().unwrap();
        assert!(line > 8, "{to}: {error}");
    }
}

#[test]
fn a_mechanism_names_its_free_node_and_direction() {
    let nodes = "A: [0 м, 0 м], B: [3 м, 0 м], C: [6 м, 0 м]";
    let bars = "{id: a, from: A, to: B, hinge: both}, {id: b, from: B, to: C, hinge: both}";
    let refused = |supports: &str, load: &str| {
        refusal(CODE, &frame(nodes, supports, bars, &format!("{{id: 1, loads: [{{node: B, {load}}}]}}")))
    };
    // Three hinges in a line, even though this load would not move them.
    assert!(refused("A: pinned, C: pinned", "Fx: 1 кН").contains("узел «B» свободно смещается по вертикали"));
    assert!(refused("A: pinned, B: roller, C: pinned", "M: 1 кН·м").contains("узел «B» свободно поворачивается"));
}

#[test]
fn a_frame_freezes_and_one_without_sections_claims_no_strength() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("a.yaml"), example("frame")).unwrap();
    let (status, frozen, _) = zapiska(folder.path(), "freeze a.yaml");
    assert_eq!(status, 0);
    assert_eq!(run_text(&frozen).trace["elements"], run_text(&example("frame")).trace["elements"]);

    let bar = "{id: b, from: A, to: B, EI: 1e4 кН·м²}";
    let bare = frame("A: [0 м, 0 м], B: [6 м, 0 м]", "A: fixed", bar, "{id: 1, loads: [{node: B, Fy: -1 кН}]}");
    std::fs::write(folder.path().join("a.yaml"), crate::support::project(CODE, &bare)).unwrap();
    let (status, report, _) = zapiska(folder.path(), "check a.yaml");
    assert!(status == 0 && report.contains("не проверяется") && !report.contains("проходит"), "{report}");
}

fn warnings(run: &Run) -> String {
    run.trace["warnings"].to_string()
}

#[test]
fn a_frame_that_leans_too_hard_on_an_uncompressed_post_fails() {
    let nodes = "A: [0 м, 0 м], B: [0 м, 6 м], C: [6 м, 6 м], D: [6 м, 0 м]";
    let bars = "{id: l, from: A, to: B, section: 20К1, EI: 7200 кН·м², length_y: 3 м}, \
                {id: g, from: B, to: C, hinge: both}, {id: r, from: D, to: C, hinge: both}";
    let leaning = |force: u32| {
        loaded(nodes, "A: fixed, D: pinned", bars, &format!("{{node: C, Fy: -{force} кН}}, {{node: B, Fx: 1 кН}}"))
    };
    // The post resists with 3·EI/H³, so the frame sways at 3·EI/H² = 600 кН.
    let heavy = leaning(500);
    heavy.expect(1e-3, &[("critical_factor", 1.2, "")]);
    assert_eq!(heavy.failed(), ["frame_stability"]);
    assert!(leaning(400).passes() && warnings(&leaning(400)).contains("занижает моменты"));
    assert!(warnings(&heavy).contains("стержни без сечения не проверены: g, r"));
}

#[test]
fn defaults_of_a_bar_do_not_drop_its_checks() {
    let tie = "{id: Т, from: A, to: B, hinge: both, catalog: gost-10704, section: 57x3.5}";
    let weighed = "{node: B, Fx: 20 кН}, {bar: Т, qy: -0.03 кН/м}";
    assert!(!loaded("A: [0 м, 0 м], B: [9 м, 0 м]", "A: pinned, B: roller", tie, weighed).passes());

    let bars = "{id: С, from: A, to: B, section: 30К1}, {id: К, from: B, to: C, EI: 1e4 кН·м²}";
    let post = loaded("A: [0 м, 0 м], B: [0 м, 5 м], C: [0.5 м, 5 м]", "A: fixed", bars, "{node: C, Fy: -50 кН}");
    assert_eq!(post.value("С/length_y", "м"), 10.0);
}

#[test]
fn snow_is_taken_from_its_element_downwards_and_once() {
    let beam = |load: &str, factor: &str| {
        let bar = "{id: Б, from: A, to: B, section: 35Б1, length_y: 2 м}";
        let cases = format!("{{id: 1, kind: snow, loads: [{{bar: Б, qy: {load}}}]}}");
        let beam = frame("A: [0 м, 0 м], B: [6 м, 0 м]", "A: pinned, B: roller", bar, &cases);
        let snow = format!("  - {{id: С, type: snow, site: {{snow_region: III}}, bay: 6 м{factor}}}\n");
        crate::support::try_text(&(crate::support::project(CODE, &(beam + factor)) + &snow))
    };
    let down = beam("{from: С/s, times: -1}", "").unwrap();
    expect(&down, &[("Б/M_1", 1.4 * 1.5 * 6.0 * 4.5)]);
    assert_eq!(warnings(&down), "[]");
    assert!(warnings(&beam("{from: С/s}", "").unwrap()).contains("вес направлен вверх"));
    assert!(beam("{from: С/s, times: -1}", ", gamma_n: 0.8").is_err());
}

#[test]
fn the_table_of_combinations_has_the_peak_of_the_moment_and_every_pattern_of_a_load() {
    let nodes = "A: [0 м, 0 м], B: [6 м, 0 м]";
    let cases = "{id: G, kind: dead, loads: [{bar: a, qy: -1 кН/м}]}, {id: P, kind: short, loads: [{bar: a, Fy: -100 кН, at: 1.5 м}]}";
    let bar = "{id: a, from: A, to: B, EI: 1e4 кН·м²}";
    let simple = run(CODE, &frame(nodes, "A: pinned, B: roller", bar, cases));
    simple.expect(1e-3, &[("sections/a/peak/I/M_max/M", 112.5 + 1.5 * 4.5 / 2.0, "кН·м")]);

    let span = |bar: &str| format!("{{id: {bar}1, kind: snow, part_of: снег, loads: [{{bar: {bar}, qy: -10 кН/м}}]}}");
    let (nodes, bars) =
        (format!("{nodes}, C: [12 м, 0 м]"), format!("{bar}, {{id: b, from: B, to: C, EI: 1e4 кН·м²}}"));
    let continuous =
        run(CODE, &frame(&nodes, "A: pinned, B: roller, C: roller", &bars, &["a", "b"].map(span).join(", ")));
    // Both spans give q·l²/8 over the support, and one alone 49·q·l²/512 in itself.
    let expected =
        [("sections/a/end/I/M_min/M", -45.0, "кН·м"), ("sections/a/peak/I/M_max/M", 49.0 * 360.0 / 512.0, "кН·м")];
    continuous.expect(1e-3, &expected);
}

#[test]
fn a_node_that_only_touches_a_bar_draws_a_warning() {
    let nodes = "A: [0 м, 3 м], B: [6 м, 3 м], C: [3 м, 0 м], D: [3 м, 3 м]";
    let bars = "{id: a, from: A, to: B, EI: 1e4 кН·м²}, {id: b, from: C, to: D, EI: 1e4 кН·м²}";
    let run = loaded(nodes, "A: pinned, B: roller, C: fixed", bars, "{bar: a, qy: -1 кН/м}");
    assert!(warnings(&run).contains("не соединён с ним (узлы: D)"));
}
