//! Seeded members of every shape, with any keys and forces. `MEMBER_FUZZ=20000` runs more of them.

use std::collections::BTreeMap;

use serde_json::Value;

use crate::support::{Run, project, try_text};

/// Each shape, a section of it, and a force in кН and a moment in кН·м of the order that it carries.
const SHAPES: [(&str, &str, f64, f64); 24] = [
    ("catalog: gost-26020", "35Б1", 900.0, 120.0),
    ("catalog: gost-r-57837", "30К1", 2000.0, 250.0),
    ("catalog: gost-8239", "12", 250.0, 12.0),
    ("catalog: gost-8240", "40П", 1000.0, 150.0),
    ("catalog: gost-8240", "12П", 200.0, 10.0),
    ("catalog: gost-8509, axial_only: true", "100x7", 200.0, 3.0),
    ("catalog: gost-8510, axial_only: true", "160x100x10", 300.0, 3.0),
    ("catalog: gost-8509, shape: pair", "100x7", 500.0, 8.0),
    ("catalog: gost-8510, shape: pair, gap: 0 мм", "160x100x10", 900.0, 25.0),
    ("catalog: gost-8510, shape: pair, legs: short", "160x100x10", 900.0, 10.0),
    ("catalog: gost-26020, shape: tee", "60Б1", 1000.0, 40.0),
    ("catalog: gost-r-57837, shape: tee", "30К1", 1000.0, 12.0),
    ("catalog: gost-30245", "200x100x4", 400.0, 25.0),
    ("catalog: gost-10704", "219x6", 700.0, 45.0),
    ("catalog: gost-10704", "1020x8", 4000.0, 1200.0),
    ("catalog: gost-8240, shape: battened, width: 400 мм, panel: 800 мм, batten: 200x8", "40П", 2000.0, 200.0),
    ("catalog: gost-26020, shape: laced, width: 1200 мм, panel: 1500 мм, diagonal: 90x7", "45Б1", 2500.0, 900.0),
    (
        "catalog: gost-8240, shape: laced, width: 600 мм, panel: 600 мм, diagonal: 50x5, lacing: cross_struts",
        "24П",
        900.0,
        90.0,
    ),
    (
        "catalog: gost-8509, shape: laced, width: 600 мм, depth: 900 мм, panel: 600 мм, diagonal: 50x5",
        "100x7",
        900.0,
        200.0,
    ),
    (
        "catalog: gost-8509, shape: battened, width: 400 мм, panel: 600 мм, batten: 150x8, axial_only: true",
        "100x7",
        900.0,
        1.0,
    ),
    ("shape: single", "", 2500.0, 900.0),
    ("shape: single", "", 2500.0, 900.0),
    ("shape: box", "", 4000.0, 900.0),
    ("shape: tee", "", 1500.0, 200.0),
];

/// Keys, each given to one member in so many.
const KEYS: [(u64, &[&str]); 16] = [
    (2, &["steel: С255", "steel: С390", "steel: С590"]),
    (6, &["gamma_n: 1.1"]),
    (8, &["gamma_c: 0.9"]),
    (8, &["gamma_f: 1.3"]),
    (3, &["role: secondary", "role: beam", "role: chord", "role: web", "role: column_bracing", "role: bracing"]),
    (6, &["action: dynamic", "action: crane"]),
    (20, &["slenderness_limit: 150"]),
    (3, &["class: 2", "class: 3", "class: 2, continuous: {M: 90 кН·м, at: 2 м, span: 6 м, M_inner: 120 кН·м}"]),
    (3, &["restraint: continuous", "restraint: 1 м", "restraint: 14 м", "restraint: 1 м, restraint_bottom: 3 м"]),
    (3, &["bracing: midspan", "bracing: several", "bracing: cantilever", "bracing: cantilever, length_x: 9 м"]),
    (3, &["load: point", "load: points", "load: moment", "load: uniform_below", "load: point_below"]),
    (8, &["brace_force: true"]),
    (2, &["stiffener_spacing: 700 мм", "stiffener_spacing: 1500 мм", "stiffener_spacing: 1200 мм, rib_level: 200 мм"]),
    (10, &["rib_inertia: 300 см⁴"]),
    (
        8,
        &[
            "holes: {diameter: 19 мм, flange: 1}",
            "holes: {diameter: 19 мм, flange: 2, web: 2, pitch: 80 мм, symmetric: true}",
            "holes: {diameter: 19 мм, flange: 2, web: 1, pitch: 80 мм}",
        ],
    ),
    (
        10,
        &[
            "local_load: {value: 90 кН, bearing: 120 мм}",
            "local_load: {value: 200 кН, rail_inertia: 1080 см⁴}",
            "local_load: {value: 200 кН, rail_inertia: 1080 см⁴, rail_torsion: 253 см⁴, rail_width: 120 мм, \
             rail_height: 120 мм, side_force: 20 кН}",
        ],
    ),
];

/// Parts of the refusals that these members may earn.
const REFUSALS: &[&str] = &[
    "не применяется",
    "учитывается только",
    "для консоли",
    "больше момента Mx",
    "слишком сильно ослабляют",
    "бистальн",
    "бимомент",
    "сжата большая часть стенки",
    "не задан ключ rail_torsion",
    "не задан ключ stiffener_spacing",
    "для сжатой консоли",
    "меньше половины момента Mx",
    "двух уголков нечётно",
    "С590",
    "С390",
];

pub struct Dice(pub u64);

impl Dice {
    pub fn below(&mut self, bound: u64) -> u64 {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (self.0 >> 33) % bound
    }

    pub fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.below(items.len() as u64) as usize]
    }

    fn plates(&mut self, may_differ: bool) -> String {
        let web = self.pick(&["200x10", "468x10", "600x6", "972x10", "1200x8", "1600x8"]);
        let flange = self.pick(&["300x14", "200x20", "400x25", "500x10"]);
        match self.below(5) {
            0 | 1 if may_differ => {
                let bottom = self.pick(&["100x10", "200x14", "280x14", "600x30"]);
                format!("{{web: {web}, flange: {flange}, bottom_flange: {bottom}}}")
            }
            2 if may_differ && self.below(2) == 0 => format!("{{web: {web}, flange: {flange}}}, web_steel: С245"),
            _ => format!("{{web: {web}, flange: {flange}}}"),
        }
    }

    fn row(&mut self, force: f64, moment: f64) -> String {
        let parts = [
            ("N", force, "кН", 7, 4),
            ("Mx", moment, "кН·м", 7, 2),
            ("My", moment / 5.0, "кН·м", 3, 2),
            ("Qx", force / 5.0, "кН", 5, 2),
            ("Qy", force / 20.0, "кН", 2, 2),
        ];
        let mut row = Vec::new();
        for (name, scale, unit, tenths, odds) in parts {
            let share =
                self.pick(&[1e-4, 0.004, 0.03, 0.1, 0.2, 0.4, 0.7, 1.0, 4.0]) * (0.5 + self.below(50) as f64 / 100.0);
            let sign = if self.below(odds) == 0 { 1.0 } else { -1.0 };
            let value = if self.below(10) < tenths { sign * share * scale } else { 0.0 };
            row.push(format!("{name}: {value:.5} {unit}"));
        }
        match self.below(24) {
            0 => row.push("B: 0.3 кН·м²".to_owned()),
            1 | 2 => row.push(format!("Mx_middle: {} кН·м", moment / 10.0)),
            3..=5 => row.push(format!("end_ratio: {}", self.pick(&[-1.0, -0.3, 0.4, 1.0]))),
            _ => {}
        }
        format!("{{{}}}", row.join(", "))
    }
}

/// A member without its section and forces, its section, and its rows.
fn member(dice: &mut Dice) -> (String, String, Vec<String>) {
    let (shape, name, force, moment) = dice.pick(&SHAPES);
    let lengths = [0.4, 1.5, 3.0, 4.5, 6.0, 12.0, 25.0];
    let mut keys =
        format!("type: member, {shape}, length: {} м, length_y: {} м", dice.pick(&lengths), dice.pick(&lengths));
    for (odds, texts) in KEYS {
        if dice.below(odds) == 0 {
            keys = format!("{keys}, {}", dice.pick(texts));
        }
    }
    let section = match name {
        "" => dice.plates(shape == "shape: single"),
        _ if dice.below(8) == 0 => "auto".to_owned(),
        _ => name.to_owned(),
    };
    let count = if keys.contains("continuous:") { 1 } else { dice.pick(&[1, 1, 1, 3]) };
    (keys, section, (0..count).map(|_| dice.row(force, moment)).collect())
}

/// What is wrong with one member, if anything; else whether it was calculated.
fn examine(code: &str, keys: &str, section: &str, rows: &[String]) -> Result<bool, String> {
    let calculate = |section: &str, rows: &[String]| -> Result<Run, String> {
        try_text(&project(code, &format!("{keys}, section: {section}, forces: [{}]", rows.join(", "))))
    };
    let run = match calculate(section, rows) {
        Ok(run) => run,
        Err(error) if REFUSALS.iter().any(|known| error.lines().next().is_some_and(|line| line.contains(known))) => {
            return Ok(false);
        }
        Err(error) => return Err(error.lines().next().unwrap_or_default().to_owned()),
    };
    let note = run.calculation.to_typst().map_err(|error| error.to_string())?;
    let steps = run.trace["steps"].as_array().unwrap();
    let is_nameless =
        |id: &Value| steps.iter().any(|step| step["id"] == *id && step["symbol"].as_str().is_none_or(str::is_empty));
    if let Some(step) =
        steps.iter().find(|step| step["kind"] == "formula" && step["uses"].as_array().unwrap().iter().any(is_nameless))
    {
        return Err(format!("{} prints an operand with no symbol", step["id"]));
    }
    if section == "auto" || rows.len() > 1 {
        let section = if section == "auto" { run.section() } else { section };
        let alone = rows.chunks(1).map(|row| calculate(section, row)).collect::<Result<Vec<Run>, String>>()?;
        let worst = alone.iter().map(Run::utilisation).fold(0.0, f64::max);
        // A row with no axial force, or a slight one, is spared the limits of a column if another makes the member a beam.
        let is_limit = |name: &&str| ["slenderness", "flange", "web", "web/limit", "wall/limit"].contains(name);
        let is_spared = |one: &Run| rows.len() > 1 && one.failed().iter().any(is_limit);
        let least = alone.iter().filter(|one| !is_spared(one)).map(Run::utilisation).fold(0.0, f64::max);
        if !(least..=worst).contains(&run.utilisation()) || (alone.iter().all(Run::passes) && !run.passes()) {
            return Err("the rows, one by one, give another verdict".to_owned());
        }
    }
    let says_none = note.contains("Ни один из рассматриваемых");
    if section == "auto" && says_none == run.passes() {
        return Err("selection and the record disagree".to_owned());
    }
    Ok(true)
}

#[test]
fn any_member_is_calculated_and_worded_or_clearly_refused() {
    let count: usize = std::env::var("MEMBER_FUZZ").map_or(250, |count| count.parse().unwrap());
    let (mut dice, mut faults, mut calculated) = (Dice(5), BTreeMap::new(), 0);
    for _ in 0..count {
        let (code, (keys, section, rows)) = (dice.pick(&["sp16-2017", "sp16-2011"]), member(&mut dice));
        let outcome = std::panic::catch_unwind(|| examine(code, &keys, &section, &rows));
        match outcome.unwrap_or_else(|_| Err("panic".to_owned())) {
            Ok(is_calculated) => calculated += usize::from(is_calculated),
            Err(fault) => {
                let kind: String = fault.chars().filter(|letter| !letter.is_ascii_digit()).collect();
                faults
                    .entry(kind)
                    .or_insert(format!("{code}: {keys}, section: {section}, forces: [{}]", rows.join(", ")));
            }
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
    assert!(2 * calculated > count, "only {calculated} members were calculated");
}
