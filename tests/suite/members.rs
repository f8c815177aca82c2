//! All the members of a table: their verdicts, the note, the spreadsheet and the auditor's commands.

use std::path::Path;

use calamine::{Data, Reader};
use proptest::prelude::RngExt;
use proptest::test_runner::{RngAlgorithm, TestRng};
use serde_json::Value;
use tempfile::TempDir;

use crate::members_table::{PLATES, beside, members};
use crate::support::{run, zapiska};

/// Ties of 60 cm² at Ry = 24 kN/cm², which carry 1440 kN.
fn ties() -> String {
    format!("type: members, table: t, columns: {{N: N}}, {PLATES}")
}

/// A folder with the project `p.yaml` and its table `t`.
fn folder(keys: &str, table: &str) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("p.yaml"), crate::support::project("sp16-2017", keys)).unwrap();
    std::fs::write(folder.path().join("t"), table).unwrap();
    folder
}

fn derived(members: &[Value]) -> Vec<&str> {
    let derived = members.iter().filter(|member| member["derived"] == true);
    derived.map(|member| member["id"].as_str().unwrap().split_once('/').unwrap().1).collect()
}

fn spreadsheet(path: &Path) -> Vec<Vec<Data>> {
    let mut book: calamine::Xlsx<_> = calamine::open_workbook(path).unwrap();
    let name = book.sheet_names()[0].clone();
    assert!(book.worksheet_formula(&name).unwrap().is_empty());
    book.worksheet_range(&name).unwrap().rows().map(<[Data]>::to_vec).collect()
}

#[test]
fn the_note_lists_all_and_derives_the_governing_and_the_failing() {
    let table = "id;Группа;N, кН\nА1;А;360\nА2;А;720\nА2;;1080\nБ1;Б;1441\nБ2;Б;1800\nБ3;Б;1440";
    let run = beside(&ties(), table).unwrap();
    assert_eq!(crate::replay::faults(&run.trace), [""; 0]);
    let found: Vec<(f64, bool)> =
        members(&run).iter().map(|one| (one["utilisation"].as_f64().unwrap(), one["ok"] == true)).collect();
    assert_eq!(found, [(0.25, true), (0.75, true), (1.001, false), (1.25, false), (1.0, true)]);
    assert_eq!((derived(members(&run)), run.passes()), (vec!["А2", "Б1", "Б2"], false));
    let note = run.calculation.to_html().unwrap().replace('\u{a0}', " ");
    assert_eq!(note.matches("не прошедших проверок: 2 из 5").count(), 2);
    assert!(note.contains("Элемент А2 группы «А»") && !note.contains("Элемент А1") && note.contains(">А1<"));
    assert!(note.contains("строк усилий: 6") && note.contains("формула (5)"));
}

/// Members share prepared sections and their cached values, which must never carry one's result over to another.
#[test]
fn a_member_of_a_large_table_gets_the_verdict_of_its_worst_row_alone() {
    let kinds = [
        "section: 30К1",
        "section: 30Б1, role: beam, class: 2, restraint: continuous",
        "section: {web: 900x8, flange: 250x14, bottom_flange: 200x12}",
        "section: 120x120x4, catalog: gost-30245",
        "section: 100x8, shape: pair, role: web",
        "section: 24П, catalog: gost-8240",
        "section: 24П, catalog: gost-8240, shape: battened, width: 350 мм, panel: 800 мм, batten: 200x8",
        "section: auto, series: [К]",
    ];
    let mut random = TestRng::deterministic_rng(RngAlgorithm::ChaCha);
    let mut force = |most: i32| if random.random_bool(0.7) { random.random_range(-most..most) } else { 0 };
    let rows: Vec<[[i32; 4]; 3]> =
        (0..64).map(|_| [(); 3].map(|()| [force(400) | 1, force(25), force(4), force(40)])).collect();
    let mut table = "id;Группа;N, кН;Mx, кН·м;My, кН·м;Qx, кН\n".to_owned();
    for (mark, rows) in rows.iter().enumerate() {
        table.extend(rows.map(|[n, mx, my, q]| format!("{mark};Г{};{n};{mx};{my};{q}\n", mark % kinds.len())));
    }
    table.extend((100..1100).map(|mark| format!("{mark};Г0;1;0;0;0\n")));
    let sets: Vec<String> =
        kinds.iter().enumerate().map(|(kind, keys)| format!("{{group: Г{kind}, {keys}}}")).collect();
    let common = "steel: С255, length: 3 м";
    let all = beside(&format!("type: members, table: t, {common}, properties: [{}]", sets.join(", ")), table).unwrap();
    for ((member, rows), keys) in members(&all).iter().zip(rows).zip(kinds.iter().cycle()) {
        let rows = rows.map(|[n, mx, my, q]| format!("{{N: {n} кН, Mx: {mx} кН·м, My: {my} кН·м, Qx: {q} кН}}"));
        let alone =
            |keys: &str, rows: &str| run("sp16-2017", &format!("type: member, {common}, {keys}, forces: [{rows}]"));
        let section = alone(keys, &rows.join(", ")).section().to_owned();
        let keys = keys.replace("auto, series: [К]", &section);
        let worst = rows.iter().map(|row| alone(&keys, row).utilisation()).fold(0.0, f64::max);
        assert_eq!((&member["section"], &member["utilisation"]), (&section.into(), &worst.into()), "{keys} {rows:?}");
    }
    assert!(all.step("1099/verdict").is_some() && all.step("1099/N").is_none());
}

#[test]
fn the_worst_row_of_a_long_member_is_found_wherever_it_stands() {
    for place in [0, 999, 1000, 2499] {
        let rows: String = (0..2500).map(|row| if row == place { "Т;1800\n" } else { "Т;360\n" }).collect();
        let run = beside(&ties(), format!("id;N, кН\n{rows}")).unwrap();
        assert_eq!((run.utilisation(), &members(&run)[0]["row"]), (1.25, &(place + 2).into()));
    }
}

#[test]
fn failures_past_the_limit_of_chapters_are_still_counted_and_audited() {
    let rows: String = (1..=1100).map(|mark| format!("{mark};{}\n", 590 + mark)).collect();
    let table = format!("id;N, кН\n{rows}");
    let run = beside(&ties(), &table).unwrap();
    let chapters = derived(members(&run));
    assert_eq!((chapters.len(), chapters[0]), (200, "901"));
    let note = run.calculation.to_html().unwrap();
    assert!(
        note.contains("не прошедших проверок: 250 из 1100") && note.contains("не приведён (всего 50): 851 (1,001)")
    );
    let folder = folder(&ties(), &table);
    let (status, summary, _) = zapiska(folder.path(), "build p.yaml --format json,xlsx");
    assert!(status == 1 && summary.contains("1100, не проходят: 250"), "{summary}");
    assert_eq!(spreadsheet(&folder.path().join("out/p.xlsx")).len(), 1101);
    assert_eq!(zapiska(folder.path(), "verify out/p.json").0, 0);
    assert!(zapiska(folder.path(), "explain out/p.json X/5/N").2.contains("сохранён только итог"));
}

#[test]
fn a_warning_names_the_members_that_it_concerns() {
    let rows: String = (1..=7).map(|mark| format!("Р{mark};-10\n")).collect();
    let keys = "type: members, table: t, catalog: gost-8509, section: 100x8, length: 2 м, gamma_c: 1";
    let run = beside(keys, format!("id;N, кН\n{rows}Р8;10")).unwrap();
    let warnings = run.calculation.warnings().join("\n");
    assert!(
        warnings.contains("X, элементы Р1, Р2, Р3, Р4, Р5 и другие (всего 7): принят заданный gamma_c"),
        "{warnings}"
    );
}

#[test]
fn the_spreadsheet_keeps_text_as_text() {
    let folder = folder(&ties(), "id;Группа;N, кН\n=1+1;@SUM(A1);720\n007;<b>&;1800");
    assert_eq!(zapiska(folder.path(), "build p.yaml --format xlsx").0, 1);
    let rows = spreadsheet(&folder.path().join("out/p.xlsx"));
    let expected =
        [("=1+1", "@SUM(A1)", 2.0, 720.0, 0.5, "проходит"), ("007", "<b>&", 3.0, 1800.0, 1.25, "НЕ ПРОХОДИТ")];
    assert_eq!(rows.len(), 3);
    for (row, (mark, group, line, force, used, verdict)) in rows[1..].iter().zip(expected) {
        assert_eq!([0, 1, 13].map(|column| row[column].clone()), [mark, group, verdict].map(Data::from));
        assert_eq!([4, 5, 12].map(|column| row[column].clone()), [line, force, used].map(Data::Float));
    }
}

#[test]
fn the_auditor_needs_no_file_beside_the_trace() {
    let folder = folder(&ties(), "id;N, кН\nТ1;720\nТ1;360\nТ2;1080");
    let (path, command) = (folder.path(), |line: &str| zapiska(folder.path(), line));
    assert_eq!(command("build p.yaml --format json").0, 0);
    std::fs::write(path.join("t"), "id;N, кН\nТ1;720\nТ1;361\nТ2;1080").unwrap();
    let (status, text, _) = command("diff out/p.json p.yaml");
    assert!(status == 1 && text.contains("таблица усилий t: файл изменён"), "{text}");
    std::fs::write(path.join("t"), "id;N, кН\nТ1;1800\nТ3;1").unwrap();
    let text = command("diff out/p.json p.yaml").1;
    assert!(["0,500 → 1,250", "X/Т2: удалён", "X/Т3: добавлен"].iter().all(|words| text.contains(words)), "{text}");
    assert_eq!(command("build p.yaml --format json -o new").0, 1);
    std::fs::remove_file(path.join("t")).unwrap();
    assert_eq!(command("verify out/p.json").0, 0);
    assert!(command("explain out/p.json X/Т2/N").1.contains("1080"));
    let [mut old, new] = ["out", "new"]
        .map(|name| serde_json::from_slice::<Value>(&std::fs::read(path.join(name).join("p.json")).unwrap()).unwrap());
    old["tables"] = new["tables"].clone();
    std::fs::write(path.join("forged.json"), old.to_string()).unwrap();
    assert_eq!(command("verify forged.json").0, 1);
}

#[test]
fn freezing_pins_the_selected_sections_against_a_later_table() {
    let table = "id;Сечение;N, кН\nК1;auto;-900\nК2;auto;-2500\nК3;30К1;-900";
    let folder = folder("type: members, table: t, steel: С255, length: 4 м", table);
    let (status, frozen, _) = zapiska(folder.path(), "freeze p.yaml");
    std::fs::write(folder.path().join("frozen.yaml"), frozen).unwrap();
    let before = zapiska(folder.path(), "check p.yaml");
    assert_eq!((status, zapiska(folder.path(), "check frozen.yaml").1), (0, before.1));
    std::fs::write(folder.path().join("t"), table.replace("-2500", "-4000")).unwrap();
    assert_eq!(["p", "frozen"].map(|name| zapiska(folder.path(), &format!("check {name}.yaml")).0), [0, 1]);
}

#[test]
fn the_submittal_example_passes_with_a_chapter_for_each_group() {
    let (out, examples) =
        (tempfile::tempdir().unwrap(), Path::new(env!("CARGO_MANIFEST_DIR")).join("examples/submittal"));
    for name in ["warehouse.yaml", "forces.csv"] {
        std::fs::copy(examples.join(name), out.path().join(name)).unwrap();
    }
    let note = if cfg!(feature = "pdf") { "pdf" } else { "json" };
    let (status, _, warnings) = zapiska(out.path(), &format!("build warehouse.yaml --format json,xlsx,{note} -o ."));
    assert_eq!((status, warnings.as_str()), (0, ""));
    assert_eq!(zapiska(out.path(), &format!("verify warehouse.{note}")).0, 0);
    let trace: Value = serde_json::from_slice(&std::fs::read(out.path().join("warehouse.json")).unwrap()).unwrap();
    let members = &trace["elements"].as_array().unwrap()[1..];
    assert_eq!((members.len(), derived(members).len(), crate::replay::faults(&trace)), (200, 10, vec![]));
    // The table stretches this 100×100×4 brace by 27.37 тс. Its area is 14.95 cm², and Ry = 24 kN/cm².
    let brace = members.iter().find(|member| member["id"] == "КМ/Ф4-Р1").unwrap();
    assert!((brace["utilisation"].as_f64().unwrap() - 27.37 * 9.80665 / (14.95 * 24.0)).abs() < 0.001);
}

#[test]
fn a_row_that_does_not_govern_warns_from_any_batch() {
    let keys = "type: members, table: t, steel: С255, shape: box, section: {web: 800x10, flange: 100x20}, length: 10 м";
    let folder = folder(keys, &format!("id;N, кН;Mx, кН·м\n{}A;0;600\n", "A;4500;0\n".repeat(1001)));
    let (_, _, warnings) = zapiska(folder.path(), "check p.yaml");
    assert!(warnings.contains("вчетверо"), "{warnings}");
}
