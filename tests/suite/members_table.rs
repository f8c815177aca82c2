//! Tables of forces as people save them: each form gives the same forces, or a message that names the place.

use std::io::{Cursor, Write};

use rust_xlsxwriter::{Format, Workbook};
use serde_json::Value;

use crate::support::Run;

/// A welded I of 60 cm², with its flanges 10 mm thick.
pub const PLATES: &str = "steel: С245, section: {web: 200x10, flange: 200x10}, length: 2 м";
const TABLE: &str = "Элемент;N, кН;Mx, кН·м;Qx, кН\nК1;-100,5;10;2\nК1;-1200,5;12,25;3\nБ2;0;-40;25\n";
/// The governing row of each member of [`TABLE`].
const FORCES: [[f64; 5]; 2] = [[-1200.5, 12.25, 0.0, 3.0, 0.0], [0.0, -40.0, 0.0, 25.0, 0.0]];

/// Calculates an element `X` with these keys, beside the file `t`.
pub fn beside(keys: &str, table: impl AsRef<[u8]>) -> Result<Run, String> {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("t"), table).unwrap();
    let text = crate::support::project("sp16-2017", keys);
    let calculation =
        zapiska::calculate_in("test.yaml", text, folder.path(), None).map_err(|errors| errors.to_string())?;
    Ok(Run { trace: serde_json::from_str(&calculation.to_json()).unwrap(), calculation })
}

fn read(keys: &str, table: impl AsRef<[u8]>) -> Result<Run, String> {
    beside(&format!("type: members, table: t, {PLATES}, {keys}"), table)
}

pub fn members(run: &Run) -> &[Value] {
    &run.trace["elements"].as_array().unwrap()[1..]
}

fn forces(run: &Run) -> Vec<[f64; 5]> {
    members(run).iter().map(|member| serde_json::from_value(member["forces"].clone()).unwrap()).collect()
}

fn rows(run: &Run) -> Vec<u64> {
    members(run).iter().map(|member| member["row"].as_u64().unwrap()).collect()
}

#[track_caller]
fn same(keys: &str, table: impl AsRef<[u8]>) -> Run {
    let run = read(keys, table).unwrap();
    assert_eq!((forces(&run), run.calculation.warnings()), (FORCES.to_vec(), &[][..]));
    run
}

#[track_caller]
fn refused(keys: &str, table: impl AsRef<[u8]>, words: &str) {
    let message = read(keys, table).err().expect(words);
    assert!(message.contains(words) && message.contains("подсказка"), "{words}: {message}");
}

#[track_caller]
fn warned(keys: &str, table: impl AsRef<[u8]>, words: &str) -> Run {
    let run = read(keys, table).unwrap();
    let warnings = run.calculation.warnings().join("\n");
    assert!(warnings.contains(words), "{words}: {warnings}");
    run
}

/// A workbook with these sheets, each given as text with `;`. What reads as a number is written as one.
fn workbook(sheets: &[(&str, &str)]) -> Workbook {
    let mut book = Workbook::new();
    for (name, table) in sheets {
        let sheet = book.add_worksheet().set_name(*name).unwrap();
        for (line, row) in table.lines().zip(0..) {
            for (cell, column) in line.split(';').zip(0..).filter(|(cell, _)| !cell.is_empty()) {
                match cell.replace(',', ".").parse::<f64>() {
                    Ok(number) => sheet.write(row, column, number),
                    Err(_) => sheet.write(row, column, cell),
                }
                .unwrap();
            }
        }
    }
    book
}

fn xlsx(sheets: &[(&str, &str)]) -> Vec<u8> {
    workbook(sheets).save_to_buffer().unwrap()
}

#[test]
fn every_encoding_and_line_ending_reads_alike() {
    let units = || TABLE.encode_utf16();
    for bytes in [
        TABLE.into(),
        format!("\u{feff}{}", TABLE.replace('\n', "\r\n")).into(),
        TABLE.replace('\n', "\r").into(),
        TABLE.trim_end().into(),
        encoding_rs::WINDOWS_1251.encode(TABLE).0.into_owned(),
        [0xFEFF].into_iter().chain(units()).flat_map(u16::to_le_bytes).collect(),
        [0xFEFF].into_iter().chain(units()).flat_map(u16::to_be_bytes).collect(),
        units().flat_map(u16::to_le_bytes).collect(),
        xlsx(&[("Лист1", TABLE)]),
    ] {
        let run = same("", bytes);
        assert_eq!((rows(&run), &members(&run)[1]["id"]), (vec![3, 4], &"X/Б2".into()));
    }
}

#[test]
fn separators_numbers_and_headers_read_alike() {
    for table in [
        &TABLE.replace(';', "\t"),
        &TABLE.replace(';', " ; ").replace("-1200", "−1\u{a0}200").replace("12,25", "1,225E+01"),
        &format!("sep=;\n{}", TABLE.replace('\n', ";;\n")),
        "id,\"N, kN\",\"Mx, kN*m\",\"Qx, kN\"\nК1,-1200.5,12.25,3\nБ2,0,-40,25",
        "member,N (kN),MX [kNm],qx_kN\nК1,\"-1200,5\",\"12,25\",3\nБ2,0,-40.,+25",
        "Марка;Продольная сила, кН;Мх, кН.м;Qх кН\nК1;-1200,5;12,25;3\nБ2;0;-40;25",
        "id;N;Mx;Qx\n;кН;кН·м;кН\nК1;-1200,5;12,25;3\nБ2;0;-40;25",
        "id;N;Mx;Qx\nК1;-1,2005 МН;12,25 кН·м;3 кН\nБ2;0 кН;-40 кН·м;25 кН",
        "id;N, Н;Mx, кН·см;Qx, кН\nК1;-1200500;1225;3\nБ2;0;-4000;25",
        "Элемент;Силы, кН;;Моменты, кН·м\n;N, кН;Qx, кН;Mx, кН·м\nК1;-1200,5;3;12,25\nБ2;0;25;-40",
    ] {
        same("", table);
    }
}

#[test]
fn titles_and_empty_rows_keep_the_numbers_that_an_editor_shows() {
    let (header, _) = TABLE.split_once('\n').unwrap();
    let table = format!("Склад, оси 1–7\nУсилия, кН\n\n{}", TABLE.replace("Б2", &format!("\n;;;\n{header}\nБ2")));
    assert_eq!(rows(&same("", &table)), [6, 10]);
    assert_eq!(rows(&same("", xlsx(&[("РСУ", &table)]))), [6, 10]);
}

#[test]
fn units_come_from_the_header_or_the_project_and_are_never_guessed() {
    let bare = TABLE.replace(", кН·м", "").replace(", кН", "");
    same("units: {force: кН, moment: кН·м}", &bare);
    refused("", &bare, "строка 2, графа «N»: не указана единица");
    refused("units: {force: тс}", TABLE, "расходится с ключом units");
    refused("", TABLE.replace("кН·м", "кН"), "графа «Mx, кН»: единица «кН»");
    refused("", TABLE.replace("N, кН", "N, фунт"), "единица «фунт»");
    refused("", "id,N, кН\nК1,-1,0", "единица измерения стоит в отдельной графе");
    for (keys, header) in
        [("", "id;N, тс;Mx, тс·м"), ("", "id;N (т);Mx (т*м)"), ("units: {force: тс, moment: тс·м}", "id;N;Mx")]
    {
        let [n, mx, ..] = forces(&read(keys, format!("{header}\nК1;-50;2")).unwrap())[0];
        assert!((n + 50.0 * 9.80665).abs() < 0.001 && (mx - 2.0 * 9.80665).abs() < 0.001, "{n} {mx}");
    }
}

#[test]
fn other_axes_and_signs_need_a_mapping_which_the_note_states() {
    let local = "№ элем;N, кН;Mk, кН·м;My, кН·м;Qz, кН;Mz, кН·м;Qy, кН\n1;1200,5;0;12,25;3;0;0\n2;0;0;-40;25;0;0";
    refused("", local, "columns: {Mx: My, My: Mz, Qx: Qz, Qy: Qy}");
    refused("columns: {Mx: My, Qx: Qz}", local, "графа «Mz, кН·м»");
    refused("columns: {Mx: My, My: My}", local, "дважды");
    refused("columns: {Mx: M2}", local, "нет графы «M2»");
    let note = same("columns: {N: -N, Mx: My, My: Mz, Qx: Qz}", local).calculation.to_html().unwrap();
    assert!(note.contains("«N, кН» с обратным знаком") && note.contains("Mx\u{a0}— «My, кН·м»"));
    refused("", TABLE.replace("Mx", "M").replace("Qx", "Q"), "columns: {Mx: M, Qx: Q}");
    refused("units: {force: кН}", "id;N;Nсж\nК1;5;-900", "графа «Nсж»");
    refused("", "id;N, кН;Продольная сила, кН\nК1;5;-900", "означают одно и то же");
    same("columns: {id: Имя, N: Сила}", TABLE.replace("Элемент", "Имя").replace("N,", "Сила,"));
}

#[test]
fn a_table_without_compression_has_its_signs_questioned() {
    let table = "id;N, кН\nК1;900";
    warned("", table, "приняты растягивающими");
    refused("role: column", table, "непонятно правило знаков");
    refused("", "id;Группа;N, кН\nК1;Колонны;900", "непонятно правило знаков");
    assert_eq!(read("role: column, columns: {N: N}", table).unwrap().calculation.warnings(), [""; 0]);
    warned("", "id;My, кН·м\nБ1;9", "оси наименьшей жёсткости");
}

#[test]
fn shears_that_go_with_the_other_moment_are_questioned() {
    let table = "id;Mx, кН·м;My, кН·м;Qx, кН;Qy, кН\nБ1;40;2;1;60";
    warned("", table, "{Qx: Qy, Qy: Qx}");
    let mapped = read("columns: {Qx: Qy, Qy: Qx}", table).unwrap();
    assert_eq!((forces(&mapped), mapped.calculation.warnings()), (vec![[0.0, 40.0, 2.0, 60.0, 1.0]], &[][..]));
}

#[test]
fn a_bad_cell_is_named_by_row_and_column() {
    for cell in ["12,2,5", "abc", "—", "NaN", "inf", "1e999", "12 5", "#ЗНАЧ!", "12 м", "12-", "1e12", "01.02.2025"]
    {
        let table = TABLE.replace("12,25", cell);
        refused("", &table, &format!("строка 3, графа «Mx, кН·м»: «{cell}»"));
    }
    refused("", xlsx(&[("Лист1", &TABLE.replace("12,25", "нет"))]), "строка 3, графа «Mx, кН·м»: «нет»");
    refused("", "id;lx, м;N, кН\nК1;3;-1\nК2;три;-1", "строка 3, графа «lx, м»");
    refused("", "id;lx, м;N, кН\nК1;3;-1\nК1;4;-1", "здесь «4», а в строке 2 — «3»");
    refused("", "id;Сечение;N, кН\nК1;30К1;-1\nК2;30К99;-1", "элемент К2 (строка 3 таблицы)");
    refused("", "id;N, кН\nК1;-1,200\nК2;-3.5", "строка 2, графа «N, кН»: «-1,200» — непонятно");
}

#[test]
fn no_row_is_dropped_in_silence() {
    refused("", format!("{TABLE}Б3;1;2\n"), "строка 5: в строке значений: 3");
    refused("", format!("{TABLE}Б3;1;2;3;4\n"), "строка 5: в строке значений: 5");
    refused("", format!("{TABLE}Балки;;;\n"), "строка 5: в строке нет ни усилий");
    refused("", format!("{TABLE}Итого:;-1301;-17,75;30\n"), "строка 5: «Итого:» — итог таблицы");
    same("", TABLE.replace("\nБ2", "\n---;-;—;\nБ2"));
    refused("", TABLE.replace("К1;-100,5", "\"К1;-100,5"), "строка 2");
    refused("", "id,N (kN),Mx (kNm),note\nК1,-1,2,\nК1,-1,5,2,", "строка 3");
    refused("", "id;N, кН\n", "нет ни одной строки усилий");
    refused("", "a;b\n1;2", "не найдена строка заголовков");
    refused("", "", "не найдена строка заголовков");
    refused("", "N, кН;Mx, кН·м\n-1;2", "строка 1: нет графы с маркой");
    assert_eq!(forces(&warned("", TABLE.replace("К1;-1200", ";-1200"), "строки без марки")), FORCES);
    assert_eq!(forces(&warned("", TABLE.replace("Б2;0", "Б2;"), "равными нулю (строк: 1, первая — 4)")), FORCES);
    warned("", format!("К0;-5000;1;1\n{TABLE}"), "над заголовком не прочитаны (строк: 1, первая — 1)");
    warned("", "id;N, кН;Mк, кН·м\nК1;-1;3", "крутящие моменты не проверяются");
    warned("", "id;Загружение;N, кН\nК1;1;-1", "каждая строка проверена как расчётное сочетание");
    let extra = TABLE.replace('\n', ";ось\n");
    warned("", &extra, "не прочитаны графы «ось»");
    same("ignore: [ось]", &extra);
    assert_eq!(rows(&read("", format!("{TABLE}К1;-1300;13;3")).unwrap()), [5, 4]);
}

#[test]
fn a_cell_overrides_the_properties_and_they_override_the_element() {
    let table = "id;Группа;Сортамент;Сечение;Сталь;ly, мм;N, кН\n1;А;ГОСТ 8239-89;30;;1500;-1\n2;А;;2L100x8;С255;;-1\n\
                 3;Б;;300x8+200x12;;;-1\n4;Б;;;;;-1";
    let run = read("properties: [{group: А, steel: С355}, {members: [3-4], length_y: 1 м}]", table).unwrap();
    let facts: Vec<String> = members(&run).iter().map(|one| format!("{} {}", one["section"], one["steel"])).collect();
    let expected = ["30 С355", "100x8 С255", "300x8+200x12 С245", "200x10+200x10 С245"];
    assert_eq!(facts.join(";").replace('"', "").replace("100x100", "100"), expected.join(";"));
    assert_eq!([1, 3, 4].map(|mark| run.value(&format!("{mark}/length_y"), "м")), [1.5, 1.0, 1.0]);
    refused("properties: [{members: [K1], steel: С255}]", TABLE, "нет элемента или группы «K1»");
}

#[test]
fn a_workbook_has_its_sheets_and_merged_cells_read_or_asked_about() {
    let two = xlsx(&[("РСУ", TABLE), ("Старое", "id;N, кН\nК9;-1")]);
    refused("", &two, "на нескольких листах: РСУ, Старое");
    refused("sheet: РСН", &two, "в книге нет листа «РСН»");
    same("sheet: РСУ", &two);
    warned("", xlsx(&[("Титул", "Склад"), ("РСУ", TABLE)]), "не найдена таблица усилий: Титул");
    let mut book = workbook(&[("РСУ", &TABLE.replace("К1;", ";"))]);
    book.worksheet_from_index(0).unwrap().merge_range(1, 0, 2, 0, "К1", &Format::new()).unwrap();
    same("", book.save_to_buffer().unwrap());
    refused("", &two[..two.len() / 2], "книга XLSX повреждена");
    refused("", b"\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1", "это книга XLS");
}

#[test]
fn a_table_past_the_limits_is_refused_before_it_is_read() {
    // Reading would stop at the bad cell of the first row, with another message.
    refused("", format!("id;N, кН\n{}", "1;x\n".repeat(2_000_001)), "больше 2 000 000 строк");
    refused("", format!("id;N, кН\n{}", "1;x\n".repeat(2_000_000)), "строка 2, графа «N, кН»");
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    archive.start_file("xl/worksheets/sheet1.xml", zip::write::SimpleFileOptions::default()).unwrap();
    let megabyte = vec![b' '; 1_000_000];
    (0..401).for_each(|_| archive.write_all(&megabyte).unwrap());
    refused("", archive.finish().unwrap().into_inner(), "больше 400 МБ");
}

#[test]
fn one_member_takes_its_forces_from_a_file() {
    let keys = format!("type: member, {PLATES}, forces: t");
    let run = beside(&keys, "N, кН;Mx, кН·м\n-100;5\n1080;0\n").unwrap();
    // 1080 kN on 60 cm² at Ry = 24 kN/cm².
    assert_eq!((run.utilisation(), run.value("N", "кН")), (0.75, 1080.0));
    assert!(run.calculation.to_html().unwrap().contains("Усилия прочитаны из таблицы «t»"));
    assert!(beside(&keys, TABLE).err().unwrap().contains("в таблице несколько элементов"));
    assert!(beside(&keys.replace(": t", ": ../t"), TABLE).err().unwrap().contains("за пределы папки"));
}
