//! `capacity_table` against the printed tables of the design office's guide, and against the elements that it tabulates.

use std::collections::{BTreeMap, BTreeSet};
use std::io::Cursor;

use calamine::{Data, Reader, Xlsx};

use crate::support::{CODES, Run, SNIP, example, refusal, run, run_text, zapiska};

fn rows(text: &str) -> Vec<Vec<&str>> {
    text.lines().skip(1).map(|line| line.split(',').collect()).collect()
}

/// The values of a column, each once, as a list of quantities.
fn listed(rows: &[Vec<&str>], column: usize, unit: &str) -> String {
    let values: BTreeSet<String> = rows.iter().map(|row| format!("{} {unit}", row[column])).collect();
    format!("[{}]", Vec::from_iter(values).join(", "))
}

/// Computes one table by the СНиП for each set of `keys`, and wants 95 % of the printed cells within 2 %.
#[track_caller]
fn agrees(
    rows: &[Vec<&str>],
    keys: impl Fn(&[&str]) -> String,
    cell: impl Fn(&[&str]) -> String,
    unit: &str,
    printed: usize,
) {
    let mut tables = BTreeMap::new();
    let mut is_near = |row: &&Vec<&str>| {
        let table =
            tables.entry(keys(row)).or_insert_with_key(|keys| run(SNIP, &format!("type: capacity_table, {keys}")));
        let found = table.calculation.value(&format!("X/cells/{}", cell(row)), unit);
        found.is_some_and(|found| (found / row[printed].parse::<f64>().unwrap() - 1.0).abs() <= 0.02)
    };
    let near = rows.iter().filter(|row| is_near(row)).count();
    println!("{near} of {}", rows.len());
    assert!(100 * near >= 95 * rows.len(), "{near} of {}", rows.len());
}

// The guide's cells leave out the lessening by slenderness, which up to its λ = 150 only a main column has.

#[test]
fn i_columns_agree_with_the_guide() {
    let rows = rows(include_str!("../data/i_columns.csv"));
    let lengths = listed(&rows, 2, "м");
    let keys = |row: &[&str]| {
        format!("kind: i_columns, role: secondary, lengths: {lengths}, override: {{Ry: {} МПа}}", row[1])
    };
    agrees(&rows, keys, |row| format!("{}/{}", row[0], row[2]), "кН", 3);
}

#[test]
fn two_channels_agree_with_the_guide() {
    let rows = rows(include_str!("../data/two_channels.csv"));
    let common = format!("kind: two_channels, series: У, role: secondary, lengths: {}", listed(&rows, 4, "м"));
    let keys = |row: &[&str]| format!("{common}, widths: [200 мм, 300 мм, 400 мм], override: {{Ry: {} МПа}}", row[3]);
    agrees(&rows, keys, |row| format!("{}У/{}/{}", row[0], if row[1] == "x" { "x" } else { row[2] }, row[4]), "кН", 5);
}

fn plates_agree(kind: &str, text: &str) {
    let rows = rows(text);
    let lists = format!("thicknesses: {}, bearing_strengths: {}", listed(&rows, 0, "мм"), listed(&rows, 3, "МПа"));
    let keys = |row: &[&str]| {
        format!(
            "kind: {kind}, {lists}, milled: {}, override: {{Ry: {} МПа, plate/gamma_c: 1}}",
            row[0] != row[1],
            row[2]
        )
    };
    agrees(&rows, keys, |row| format!("{}/{}", row[0], row[3]), "мм", 4);
}

#[test]
fn plate_overhangs_agree_with_the_guide() {
    plates_agree("plate_overhangs", include_str!("../data/plate_overhangs.csv"));
}

#[test]
fn plate_spans_agree_with_the_guide() {
    plates_agree("plate_spans", include_str!("../data/plate_spans.csv"));
}

#[test]
fn anchor_bolts_agree_with_the_guide() {
    let steel = |name: &str| {
        ["st3", "09g2s", "10g2s1"][["ВСт3кп2", "09Г2С", "10Г2С1"].iter().position(|known| *known == name).unwrap()]
    };
    let keys = |_: &[&str]| "kind: anchors, method: design_guide".to_owned();
    agrees(
        &rows(include_str!("../data/anchor_bolts.csv")),
        keys,
        |row| format!("{}/{}", row[0], steel(row[1])),
        "кН",
        2,
    );
}

fn old(keys: &str, strength: u32) -> Run {
    run(SNIP, &format!("type: capacity_table, {keys}, override: {{Ry: {strength} МПа}}"))
}

#[test]
fn the_examples_of_appendices_1_and_2() {
    old("kind: i_columns, section: 50Ш2, lengths: [5 м]", 310).expect(0.005, &[("cells/50Ш2/5", 3587.0, "кН")]);
    let wide = old("kind: i_columns, series: Ш, lengths: [4 м, 5 м, 5.15 м]", 270);
    wide.expect(
        0.005,
        &[("cells/35Ш2/4", 2113.0, "кН"), ("cells/40Ш1/5", 2434.0, "кН"), ("cells/40Ш1/5.15", 2376.0, "кН")],
    );
    old("kind: i_columns, section: 35Ш2, axis: x, lengths: [12 м]", 270)
        .expect(0.005, &[("cells/35Ш2/12", 1785.0, "кН")]);

    let first = old("kind: two_channels, section: 30, lengths: [10 м]", 310);
    first.expect(0.005, &[("cells/30У/x/10", 1467.0, "кН"), ("cells/30У/300/10", 1420.0, "кН")]);
    let second = "kind: two_channels, section: 22, lengths: [4 м, 7 м]";
    old(second, 235).expect(0.005, &[("cells/22У/x/4", 1098.0, "кН"), ("cells/22У/300/7", 1027.0, "кН")]);
    // The example sets its battens 1000 mm apart, which makes the branch more slender than the 40 allowed.
    assert!(old(&format!("{second}, batten_spacing: 1000 мм"), 235).step("cells/22У/300/7").is_none());
}

#[test]
fn anchor_plates_and_closed_bases_of_the_examples() {
    let plates = old("kind: anchor_plates", 270);
    plates.expect(0.005, &[("cells/48/45", 1677.0, "кН·см"), ("cells/64/60", 3272.0, "кН·см")]);
    let keys =
        "kind: closed_bases, sides: [320 мм], bearing_strength: 16 МПа, override: {Ry: 270 МПа, plate/gamma_c: 1}";
    let bases = run(SNIP, &format!("type: capacity_table, {keys}"));
    bases.expect(0.005, &[("cells/320/60", 4494.0, "кН"), ("overhangs/320/60", 105.0, "мм")]);
    // Thinner plates, whose middle does not work: the printed cells.
    bases.expect(0.02, &[("cells/320/36", 2810.0, "кН"), ("cells/320/40", 3200.0, "кН")]);
}

#[test]
fn a_column_passes_just_below_its_cell_and_fails_just_above() {
    for code in CODES {
        let common = "catalog: gost-26020, steel: С255";
        let table = run(code, &format!("type: capacity_table, kind: i_columns, {common}, lengths: [2 м, 5.5 м, 7 м]"));
        // A reduced web, a plain case, and a slenderness of 139, which lessens the force.
        for (section, length) in [("60Б1", 2.0), ("30К1", 5.5), ("20К1", 7.0)] {
            let cell = table.value(&format!("cells/{section}/{length}"), "кН");
            let passes = |share: f64| {
                run(
                    code,
                    &format!("type: column, {common}, section: {section}, length: {length} м, N: {} кН", share * cell),
                )
                .passes()
            };
            assert!(passes(0.997) && !passes(1.005), "{code}, {section}");
        }
        // λ = 700/3.03 is beyond any limit.
        assert!(table.step("cells/30Б1/7").is_none() && table.step("cells/30Б1/2").is_some());
    }
}

#[test]
fn a_base_passes_just_below_its_cell_and_fails_just_above() {
    let common = "steel: С255, bearing_strength: 12 МПа";
    let table =
        run(CODES[0], &format!("type: capacity_table, kind: i_bases, catalog: gost-26020, section: 30К1, {common}"));
    let (cell, length) = (table.value("cells/30К1/36", "кН"), table.value("lengths/30К1/36", "мм"));
    let base = |share: f64| {
        let column = "column_shape: rolled, column_size: 296x300, column_web: 9 мм, column_flange: 13.5 мм";
        let plate = format!("kind: plain, method: design_guide, plate: {length}x340, plate_thickness: 36 мм");
        run(CODES[0], &format!("type: base, {common}, {column}, {plate}, N: {} кН", share * cell))
    };
    assert!(base(0.999).passes());
    assert_eq!(base(1.002).failed(), ["concrete_bearing"]);
}

#[test]
fn every_kind_is_worded_in_every_edition() {
    let kinds = ["i_columns", "two_channels", "plate_overhangs", "plate_spans", "anchors", "anchor_plates"];
    for (kind, code) in
        kinds.into_iter().chain(["i_bases", "channel_bases", "closed_bases"]).zip(CODES.into_iter().cycle())
    {
        let few = if kind.starts_with("i_") { ", catalog: gost-8239" } else { "" };
        for code in [code, CODES[0]] {
            let table = run(code, &format!("type: capacity_table, kind: {kind}{few}"));
            assert!(table.passes() && table.calculation.to_typst().unwrap().contains("Расчёт одной ячейки"), "{kind}");
        }
    }
}

#[test]
fn the_spreadsheet_holds_the_cells_and_verify_sees_an_edited_one() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("t.yaml"), example("capacity_table")).unwrap();
    assert_eq!(zapiska(folder.path(), "build t.yaml --format json,xlsx").0, 0);
    let mut book = Xlsx::new(Cursor::new(std::fs::read(folder.path().join("out/t.xlsx")).unwrap())).unwrap();
    let sheet = book.worksheet_range("Таблица 1").unwrap();
    let row = sheet.rows().find(|row| row[0] == Data::String("30К1".to_owned())).unwrap();
    let column = sheet.rows().nth(2).unwrap().iter().position(|head| *head == Data::Float(6.0)).unwrap();
    let cell = run_text(&example("capacity_table")).calculation.value("Т1/cells/30К1/6", "кН").unwrap();
    assert_eq!(row[column], Data::Float(cell));

    assert_eq!(zapiska(folder.path(), "verify out/t.json").0, 0);
    let path = folder.path().join("out/t.json");
    let mut trace: serde_json::Value = serde_json::from_slice(&std::fs::read(&path).unwrap()).unwrap();
    let step = trace["steps"].as_array_mut().unwrap().iter_mut().find(|step| step["id"] == "Т1/cells/30К1/6").unwrap();
    (step["value"], step["printed"]) = (9000.into(), "9000".into());
    std::fs::write(&path, trace.to_string()).unwrap();
    let (status, said, _) = zapiska(folder.path(), "verify out/t.json");
    assert!(status == 1 && said.contains("Т1/cells/30К1/6"), "{said}");
}

#[test]
fn a_table_that_cannot_be_made_is_refused() {
    for (keys, cause) in [
        ("kind: anchors, lengths: [3 м]", "ключ lengths не применяется"),
        ("kind: i_columns, catalog: gost-8240", "не подходят для таблицы"),
        ("kind: two_channels, section: 30Б1", "не подходят для таблицы"),
        ("kind: i_columns, lengths: []", "lengths"),
        ("kind: i_columns, catalog: gost-8239, lengths: [30 м]", "нет ни одного значения"),
        ("kind: i_columns, catalog: gost-8239, steel: С999", "нет стали С999"),
        ("kind: anchors, override: {cells/24/st3: 500 кН}", "задать нельзя"),
    ] {
        let said = refusal(CODES[0], &format!("type: capacity_table, {keys}"));
        assert!(said.contains(cause), "{keys}: {said}");
    }
}
