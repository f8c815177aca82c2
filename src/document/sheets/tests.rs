//! What must hold of every sheet, on the examples and on seeded designs.
//!
//! With `ZAPISKA_SHEETS` set to a folder, the tests leave their sheets there for `tests/audit_dxf.py`.

use rayon::prelude::*;

use crate::drawing::Point;
use crate::drawing::draft::{Layer, Sheet, Text};
use crate::project::assets::Files;
use crate::project::{self, Project, TYPES};
use crate::render::sheets;

struct Dice(u64);

impl Dice {
    fn pick<T: Copy>(&mut self, options: &[T]) -> T {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        options[(self.0 >> 33) as usize % options.len()]
    }
}

fn platform(dice: &mut Dice) -> String {
    let plans = [
        "layout: normal, connection: stacked",
        "layout: normal, connection: flush",
        "layout: complex, connection: stacked",
        "layout: complex, connection: lowered",
    ];
    let parts = [
        "column: {shape: welded}, cap: {support: side}",
        "column: {shape: welded}, base: {kind: plain}",
        "column: {shape: battened}, splice: {fastening: welded}",
        "column: {shape: laced}",
        "column: {shape: battened, catalog: gost-8240}",
        "column: {shape: rolled}, girder: {bearing_type: inner}",
        "deck: {kind: ribbed}",
        "deck: {kind: concrete}",
    ];
    format!(
        "type: platform, girder_span: {} м, girder_spacing: {} м, cells: {}, live_load: {} кПа, deck_level: {} м, {}, {}",
        dice.pick(&[9, 12, 14, 15, 18]),
        dice.pick(&[4.5, 5.0, 6.0, 7.0]),
        dice.pick(&["1x1", "2x3", "3x3", "4x2", "8x10"]),
        dice.pick(&[8, 14, 20, 26]),
        dice.pick(&[5.4, 7.0, 9.6]),
        dice.pick(&plans),
        dice.pick(&parts),
    )
}

fn building(dice: &mut Dice) -> String {
    let bay = dice.pick(&[6, 12]);
    format!(
        "type: crane_building, span: {} м, bay: {bay} м, length: {} м, rail_level: {} м, crane: {{capacity: {}, duty: {}}}, \
         site: {{city: Тула}}, roof: [{{name: Кровля, value: 0.9 кПа, gamma_f: 1.2}}], {}",
        dice.pick(&[18, 24, 30, 36]),
        bay * dice.pick(&[4, 9, 16, 21]),
        dice.pick(&[8, 10, 13]),
        dice.pick(&["16 т", "32/5 т", "50/12.5 т"]),
        dice.pick(&["3К", "5К"]),
        dice.pick(&["joint: rigid", "joint: pinned", "lower_column: {shape: solid}"]),
    )
}

/// What the design office's guide adds.
fn by_guide(seed: u64) -> String {
    let building = "type: crane_building, span: 24 м, bay: 6 м, length: 60 м, rail_level: 9 м, site: {city: Тула}, \
                    roof: [{name: Кровля, value: 0.9 кПа, gamma_f: 1.2}]";
    let cap = "type: cap, method: design_guide, bearing: 240x16, column_size: 412x400, column_web: 10 мм, \
               column_flange: 16 мм";
    match seed % 7 {
        0 => format!("{building}, crane: {{capacity: 32/5 т, duty: 7К}}, lower_bracing: {{scheme: portal}}"),
        1 => format!("{building}, crane: {{capacity: 16 т, duty: 3К}}, columns: constant"),
        2 => format!("{building}, crane: {{capacity: 16 т, duty: 5К}}, columns: constant, joint: pinned"),
        3 => format!("{cap}, N: 2600 кН, pad_thickness: 30 мм"),
        4 => format!("{cap}, N: 2600 кН, support: flanges"),
        5 => format!("{cap}, N: 1500 кН, support: side"),
        _ => format!("{building}, crane: {{capacity: 20/5 т, duty: 5К}}, post_spacing: 3 м, cold: true, steel: С345"),
    }
}

fn single(dice: &mut Dice, kind: u64) -> String {
    let force = dice.pick(&[700, 1500, 2600]);
    let column = dice.pick(&[
        "column_size: 412x400, column_web: 10, column_flange: 16",
        "column_shape: channels, column_size: 360x380, column_web: 7.5, column_flange: 12.6",
        "column_shape: beams, branch_width: 174, column_size: 346x550, column_web: 6, column_flange: 9",
    ]);
    let column = column.replace(", column_flange", " мм, column_flange") + " мм";
    let column = column.replace("174,", "174 мм,");
    match kind % 4 {
        0 => format!(
            "type: girder, span: {} м, loads: [{{name: Нагрузка, value: {} кН/м, gamma_f: 1.2}}], stiffener_type: {}",
            dice.pick(&[8, 12, 18]),
            dice.pick(&[60, 110, 170]),
            dice.pick(&["pair", "one_sided", "angle"])
        ),
        1 => format!(
            "type: column, N: {force} кН, length: {} м, shape: {}",
            dice.pick(&[4, 7, 11]),
            dice.pick(&["rolled", "welded", "battened", "laced"])
        ),
        2 => format!("type: base, N: {force} кН, {column}"),
        _ => format!("type: cap, N: {force} кН, bearing: 240x16, {column}"),
    }
}

fn seeded(seed: u64) -> String {
    let dice = &mut Dice(seed.wrapping_mul(0x9e37_79b9_7f4a_7c15));
    let element = match seed {
        ..24 => platform(dice),
        24..36 => single(dice, seed),
        36..44 => building(dice),
        _ => by_guide(seed),
    };
    let format = dice.pick(&["", "", "", "sheet_format: A0", "sheet_format: А2", "sheet_format: A3"]);
    format!(
        "code: {}\ndocument: {{{format}}}\nelements:\n  - {{id: X, {element}}}\n",
        dice.pick(&["sp16-2017", "sp16-2011", "snip-ii-23-81"])
    )
}

/// Points over the capitals of a text.
fn ink(text: &Text) -> impl Iterator<Item = Point> {
    let ([start, _], (cos, sin), steps) = (text.baseline(), text.direction, text.width().ceil().max(1.0));
    let grid = (0..=steps as u32)
        .flat_map(move |step| [0.0, 0.5, 1.0].map(|rise| (f64::from(step) / steps * text.width(), rise * text.height)));
    grid.map(move |(ahead, up)| (start.0 + ahead * cos - up * sin, start.1 + ahead * sin + up * cos))
}

fn covers(text: &Text, (x, y): Point) -> bool {
    let ((dx, dy), (cos, sin)) = ((x - text.centre.0, y - text.centre.1), text.direction);
    (dy * cos - dx * sin).abs() < text.height / 2.0 && (dx * cos + dy * sin).abs() < text.width() / 2.0
}

fn faults(sheet: &Sheet) -> Vec<String> {
    let (mut faults, (width, height)) = (Vec::new(), sheet.format.size());
    let texts: Vec<(Layer, &Text)> = sheet.paper.all_texts().collect();
    let corners = sheet
        .paper
        .all_shapes()
        .flat_map(|shape| [shape.bounds().low, shape.bounds().high].map(|at| (shape.layer, at)));
    for (layer, (x, y)) in corners.chain(texts.iter().flat_map(|(layer, text)| ink(text).map(|at| (*layer, at)))) {
        let is_framed = (19.99..=width - 4.99).contains(&x) && (4.99..=height - 4.99).contains(&y);
        if layer != Layer::Frame && (!is_framed || (x > width - 189.99 && y < 59.99)) {
            faults.push(format!("({x}, {y}) is outside the frame or on the title block"));
        }
    }
    for (place, block) in sheet.blocks.iter().enumerate() {
        faults.extend(
            sheet.blocks[..place]
                .iter()
                .filter(|other| other.meets(*block))
                .map(|other| format!("{block:?} meets {other:?}")),
        );
    }
    let reaches: Vec<f64> = texts.iter().map(|(_, text)| text.width() / 2.0 + text.height).collect();
    for (place, (_, text)) in texts.iter().enumerate() {
        let is_near = |other: &usize| {
            libm::hypot(texts[*other].1.centre.0 - text.centre.0, texts[*other].1.centre.1 - text.centre.1)
                < reaches[place] + reaches[*other]
        };
        for other in (0..texts.len()).filter(|other| *other != place).filter(is_near).map(|other| texts[other].1) {
            faults.extend(
                ink(text).any(|at| covers(other, at)).then(|| format!("«{}» covers «{}»", text.words, other.words)),
            );
        }
        faults.extend(
            (text.words.contains("NaN") || text.words.ends_with('…')).then(|| format!("«{}» is spoilt", text.words)),
        );
    }
    for dimension in &sheet.paper.dimensions {
        let ([from, to], (cos, sin), words) = (dimension.ends, dimension.figure.direction, &dimension.figure.words);
        let length = ((to.0 - from.0) * cos + (to.1 - from.1) * sin).abs() * dimension.scale;
        let figures: Vec<f64> = words
            .split(['×', '='])
            .map(|figure| figure.replace(',', ".").replace(char::is_whitespace, "").parse().unwrap())
            .collect();
        let is_true = match figures[..] {
            [whole] => (whole - length).abs() <= 0.501,
            [count, pitch, whole] => (whole - length).abs() <= 0.501 && (count * pitch - whole).abs() <= 0.051 * count,
            _ => false,
        };
        faults.extend((!is_true).then(|| format!("«{words}» measures {length}")));
    }
    faults
}

/// The last figure in the table row that has these words, up to `reach` mm from their middle.
fn total(sheets: &[Sheet], words: &str, reach: f64) -> Option<f64> {
    sheets.iter().find_map(|sheet| {
        let (_, head) = sheet.paper.all_texts().find(|(_, text)| text.words == words)?;
        let is_in_row = |text: &&Text| {
            (text.centre.1 - head.centre.1).abs() < 1.0 && (0.0..reach).contains(&(text.centre.0 - head.centre.0))
        };
        let last = sheet
            .paper
            .all_texts()
            .map(|(_, text)| text)
            .filter(is_in_row)
            .max_by(|one, other| one.centre.0.total_cmp(&other.centre.0))?;
        last.words.replace(',', ".").replace(char::is_whitespace, "").parse().ok()
    })
}

fn calculated(text: &str) -> Result<Project, String> {
    project::run("test.yaml", text.as_bytes(), Files::None).map_err(|errors| errors.to_string())
}

/// Checks the sheets of a project, and tells whether it has any.
fn check(name: &str, project: &Project) -> bool {
    let drawn = super::sheets(project).unwrap_or_else(|error| panic!("{name}: {}\n{}", error.message(), project.text));
    if let Some(folder) = std::env::var_os("ZAPISKA_SHEETS").map(std::path::PathBuf::from).filter(|_| !drawn.is_empty())
    {
        for (sheet, number) in drawn.iter().zip(1..) {
            std::fs::write(folder.join(format!("{name}-{number}.dxf")), sheets::dxf::write(sheet)).unwrap();
        }
        std::fs::write(folder.join(format!("{name}.pdf")), sheets::pdf(&drawn, name).unwrap_or_default()).unwrap();
    }
    assert_eq!(drawn.iter().flat_map(faults).collect::<Vec<_>>(), Vec::<String>::new(), "{name}\n{}", project.text);
    let element = &project.trace.elements[0];
    let (row, reach, in_kg) = match element.kind {
        "platform" | "crane_building" => ("Всего масса металла", 170.0, 1000.0),
        "girder" | "column" | "cap" | "base" if project.trace.elements.len() == 1 => ("Итого", 170.0, 1.0),
        "truss" => ("Всего деталей на ферму, без наплавленного металла", 110.0, 1.0),
        _ => return !drawn.is_empty(),
    };
    let (found, mass) =
        (total(&drawn, row, reach).unwrap_or_else(|| panic!("{name} has no total")) * in_kg, element.mass_kg.unwrap());
    assert!((found - mass).abs() < 1e-6, "{name}: {found} кг on the sheet, {mass} кг in the note");
    let is_marked = |sheet: &Sheet| sheet.name.contains("НЕ ДЛЯ ИЗГОТОВЛЕНИЯ");
    assert!(drawn.iter().all(|sheet| is_marked(sheet) != element.ok), "{name}");
    true
}

#[test]
fn the_sheets_of_the_examples_are_sound() {
    let drawn =
        TYPES.par_iter().filter(|(kind, text)| calculated(text).is_ok_and(|project| check(kind.name, &project)));
    let mut kinds: Vec<&str> = drawn.map(|(kind, _)| kind.name).collect();
    kinds.sort_unstable();
    let listed: Vec<&str> = crate::drawing::sheets::DRAWN_TYPES
        .split([' ', ','])
        .filter(|word| !word.is_empty() && word.is_ascii())
        .collect();
    assert!(kinds.len() == listed.len() && kinds.iter().all(|kind| listed.contains(kind)), "{kinds:?}");
}

/// Some seeds ask for what the program refuses, such as seats on two I-beams; they are passed over.
fn check_seeds(seeds: std::ops::Range<u64>, least: usize) {
    let outcomes: Vec<_> = seeds
        .into_par_iter()
        .map(|seed| calculated(&seeded(seed)).map(|project| check(&format!("seed-{seed}"), &project)))
        .collect();
    assert!(outcomes.iter().filter(|outcome| **outcome == Ok(true)).count() >= least, "{outcomes:#?}");
}

#[test]
fn the_sheets_of_seeded_platforms_are_sound() {
    check_seeds(0..24, 22);
}

#[test]
fn the_sheets_of_seeded_trusses_are_sound() {
    let cases = crate::design::truss::assembly::tests::CASES.par_iter().enumerate().step_by(3);
    assert!(cases.all(|(seed, case)| check(&format!("truss-{seed}"), &case.project)));
}

#[test]
fn the_sheets_of_seeded_single_elements_are_sound() {
    check_seeds(24..36, 12);
}

#[test]
fn the_sheets_of_seeded_buildings_are_sound() {
    check_seeds(36..44, 8);
}

#[test]
fn the_sheets_of_the_guides_variants_are_sound() {
    check_seeds(44..51, 7);
}
