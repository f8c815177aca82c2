//! Seeded welds, bolts, shells and the other single checks. `CHECKS_FUZZ=20000` runs more of them.

use std::collections::BTreeMap;

use crate::member_fuzz::Dice;
use crate::support::{project, try_text};

const STEEL: &str = "steel: С245|С255|С345|С390|С590|-|-; gamma_c: 0.8|1.1|-|-; gamma_n: 0.9|1.2|-|-";
const PLANE: &str = "N: 90 кН|-900 кН|0.001 кН|-; Q: 60 кН|-200 кН|-; M: 8 кН·м|-90 кН·м|-|-";
const OUT: &str = "Nz: 70 кН|-70 кН|3000 кН|-|-; Mx: 6 кН·м|-6 кН·м|-|-|-; My: 4 кН·м|-|-|-";
const PARTS: &str = "thickness: 3 мм|8 мм|20 мм; other_thickness: 4 мм|12 мм|40 мм|-";
const SEAM: &str = "Q: 900 кН|-50 кН; S: 6000 см3; I: 1000000 см4";
const GRID: &str = "columns: 2|3|14; pitch_x: 30 мм|50 мм|80 мм; rows: 2|5; pitch_y: 48 мм|70 мм|300 мм";
const BOLT: &str = "type: bolts; diameter: 16 мм|20 мм|48 мм; end: 20 мм|36 мм|60 мм; side: 34 мм|60 мм|-; \
                    thickness: 6 мм|20 мм; planes: 1|2|-";
const SHELL: &str = "type: shell; radius: 0.3 м|2 м|30 м; thickness: 4 мм|12 мм|30 мм|-";
const PRESSURES: &str = "pressure: 50 кПа|2 МПа|-; external_pressure: 1 кПа|300 кПа|-";
const LENGTH: &str = "type: effective_length; length: 3 м|12 м; I: 20000 см4|90000 см4";
const BEAMS: &str = "top_beams: [{I: 300 см4, span: 9 м}]|[{I: 90000 см4, span: 6 м}, {I: 9000 см4, span: 6 м}]";
const STEP: &str = "scheme: stepped; top: free|guided|pinned|fixed; upper_length: 1.5 м|4 м; upper_I: 5000 см4|20000 см4; \
                    F1: 0 кН|900 кН; F2: 10 кН|400 кН";

/// Each key of a variant takes one of its values, or is left out for `-`.
const VARIANTS: &[&[&str]] = &[
    &[
        "type: weld; leg: 4 мм|9 мм|-|-; edge: plate|rolled|-; welding: manual|automatic|-",
        "welds: [{length: 200 мм}]|[{length: 900 мм, y: 50 мм}, {length: 900 мм, y: -50 мм}]|\
         [{length: 300 мм, along: y}, {length: 90 мм, x: 45 мм, y: 150 мм}, {length: 90 мм, x: 45 мм, y: -150 мм}]|\
         [{length: 30 мм, along: y}, {length: 400 мм, x: 200 мм, y: 15 мм}]",
        PARTS,
        PLANE,
        OUT,
        STEEL,
    ],
    &["type: weld; kind: butt; length: 30 мм|500 мм; run_off: true|-; inspected: true|-", PARTS, PLANE, STEEL],
    &["type: weld; kind: seam; sides: 1|-", SEAM, PARTS, STEEL],
    &["type: weld; kind: seam; F: 200 кН; spread: 150 мм; leg: 6 мм|-", SEAM, PARTS, STEEL],
    &["type: weld; kind: spot; spots: 1|6; diameter: 8 мм; N: 20 кН|-300 кН", PARTS, STEEL],
    &[BOLT, GRID, "class: '5.6'|'5.8'|'10.9'|'12.9'|-; accuracy: A|-; packed: true|-", PLANE, OUT, STEEL],
    &[BOLT, "N: 50 кН|-; Q: 30 кН|-; Nz: 40 кН|-", STEEL],
    &[BOLT, GRID, "kind: friction; surface: untreated|-; dynamic: true|-", PLANE, OUT, STEEL],
    &[BOLT, SEAM, "kind: friction; pitch_x: 100 мм; F: 200 кН; spread: 150 мм; planed: true|-", STEEL],
    &[
        "type: fatigue; steel: С255|С390|С590; group: 1|2|3|8; cycles: 20000|1000000|9000000",
        "sigma_max: 200 МПа|-200 МПа; sigma_min: 0 МПа|199.999 МПа|-200 МПа|-90 МПа|170 МПа",
        "crane_web: {sigma_x: 0 МПа, tau: 30 МПа, sigma_loc: 50 МПа, sigma_fy: 0 МПа}|-",
    ],
    &["type: lamellar; thickness: 10 мм|150 мм; leg: 6 мм|40 мм; joint: unstressed|tee|near_edge; quality: 15|-"],
    &[SHELL, PRESSURES, "length: 0.1 м|5 м|40 м|-; closed: true|false|-|-", PLANE, STEEL],
    &[SHELL, PRESSURES, "shape: cone; small_radius: 0.1 м|0.3 м; length: 0.5 м|9 м; N: 500 кН|-500 кН|-", STEEL],
    &[SHELL, PRESSURES, "shape: sphere", STEEL],
    &[SHELL, "shape: panel; width: 200 мм|3 м; stress: 20 МПа|220 МПа|500 МПа", STEEL],
    &[
        "type: tube_joint; chord: 160x160x6|120x160x5|200x160x5; chord_force: 0 кН|-500 кН|-5000 кН; gap: 0 мм|200 мм|-",
        "braces: [{section: 140x100x5, angle: 90°, N: -90 кН, M: 2 кН·м}]|[{section: 140x140x5, angle: 35°, N: -200 кН}]|\
         [{section: 100x100x4, angle: 45°, N: 90 кН, leg: 4 мм}, {section: 80x80x3, angle: 90°, N: -60 кН}]",
        STEEL,
    ],
    &[
        "type: tube_joint; chord: 160x160x6; chord_force: 0 кН|900 кН; support: true; gap: 0 мм|200 мм",
        "braces: [{section: 100x100x4, angle: 45°, N: -90 кН}]",
    ],
    &[
        "type: tube_joint; catalog: gost-10704; chord: 114x4|219x8; chord_force: 300 кН|-300 кН; gap: 0 мм|300 мм|-",
        "braces: [{section: 114x4, angle: 90°, N: 90 кН, M: 2 кН·м}]|\
         [{section: 114x4, angle: 40°, N: 90 кН}, {section: 114x4, angle: 90°, N: -60 кН}]|\
         [{section: 114x4, angle: 40°, N: -90 кН}, {section: 114x4, angle: 40°, N: -60 кН}]",
        STEEL,
    ],
    &[LENGTH, BEAMS, "scheme: sway_frame|braced_frame; base: fixed|pinned; storey: bottom|-"],
    &[LENGTH, BEAMS, "scheme: sway_frame|braced_frame; bottom_beams: [{I: 9000 см4, span: 6 м}]; storey: top|bottom|-"],
    &[
        LENGTH,
        "scheme: springs; top_rotation: 900 кН·м|-; base_rotation: 0 кН·м|900 кН·м|rigid; top_sway: 0 кН/м|50 кН/м|rigid",
    ],
    &[LENGTH, STEP],
    &[LENGTH, STEP, "middle_length: 2 м|5 м; middle_I: 20000 см4; F3: 5 кН|200 кН"],
];

fn element(dice: &mut Dice, variant: &[&str]) -> String {
    let key = |key: &str| {
        let (name, values) = key.split_once(": ").unwrap();
        let value = dice.pick(&values.split('|').collect::<Vec<&str>>());
        (value != "-").then(|| format!("{name}: {value}"))
    };
    variant.iter().flat_map(|keys| keys.split("; ")).filter_map(key).collect::<Vec<String>>().join(", ")
}

/// What is wrong with one element, if anything; else whether it was calculated.
fn examine(text: &str) -> Result<bool, String> {
    match try_text(text) {
        Ok(run) => run.calculation.to_typst().map(|_| true).map_err(|error| error.to_string()),
        Err(error) if error.contains("внутренняя ошибка") || error.contains("значение не определено") => {
            Err(error.lines().next().unwrap_or_default().to_owned())
        }
        Err(_) => Ok(false),
    }
}

#[test]
fn any_check_is_calculated_and_worded_or_clearly_refused() {
    let count: usize = std::env::var("CHECKS_FUZZ").map_or(440, |count| count.parse().unwrap());
    let (mut dice, mut faults, mut calculated) = (Dice(7), BTreeMap::new(), vec![0; VARIANTS.len()]);
    for place in (0..VARIANTS.len()).cycle().take(count) {
        let text = project(dice.pick(&["sp16-2017", "sp16-2011"]), &element(&mut dice, VARIANTS[place]));
        match std::panic::catch_unwind(|| examine(&text)).unwrap_or_else(|_| Err("panic".to_owned())) {
            Ok(is_calculated) => calculated[place] += usize::from(is_calculated),
            Err(fault) => drop(faults.entry((place, fault)).or_insert(text)),
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
    assert!(calculated.iter().all(|done| 5 * done * VARIANTS.len() > count), "{calculated:?}");
}
