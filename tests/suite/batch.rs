//! `zapiska batch`. Moments are checked against q·l²/8, worked out here.

use std::collections::BTreeSet;
use std::path::Path;

use calamine::{Data, Reader, Xlsx};
use serde_json::Value;
use tempfile::TempDir;

use crate::support::{example, zapiska};

const BEAM: &str = "# Задание
elements:
  - id: Б1
    type: beam
    span: 6 м   # пролёт
    self_weight: false
    gamma_n: 1
    restraint: continuous
    loads:
      - {name: Полезная, value: 10 кН/м, gamma_f: 1}
";

struct Batch {
    folder: TempDir,
    status: i32,
    output: String,
    errors: String,
}

fn run(project: &str, table: impl AsRef<[u8]>, options: &str) -> Batch {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("а.yaml"), project).unwrap();
    std::fs::write(folder.path().join("т.csv"), table).unwrap();
    let (status, output, errors) = zapiska(folder.path(), &format!("batch а.yaml т.csv {options}"));
    Batch { folder, status, output, errors }
}

fn beams(table: impl AsRef<[u8]>) -> Batch {
    run(BEAM, table, "--format json")
}

fn names(folder: &Path) -> BTreeSet<String> {
    let entries = std::fs::read_dir(folder).into_iter().flatten();
    entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect()
}

impl Batch {
    fn read(&self, file: &str) -> Vec<u8> {
        std::fs::read(self.folder.path().join("out").join(file)).unwrap_or_else(|_| panic!("{file}: {}", self.errors))
    }

    fn trace(&self, name: &str) -> Value {
        serde_json::from_slice(&self.read(&format!("{name}.json"))).unwrap()
    }

    fn value(&self, name: &str, step: &str) -> Value {
        self.trace(name)["steps"].as_array().unwrap().iter().find(|one| one["id"] == step).unwrap()["value"].clone()
    }

    fn files(&self) -> Vec<String> {
        names(&self.folder.path().join("out")).into_iter().collect()
    }

    fn summary(&self) -> Vec<Vec<Data>> {
        let mut book = Xlsx::new(std::io::Cursor::new(self.read("а-summary.xlsx"))).unwrap();
        book.worksheet_range("Варианты").unwrap().rows().map(<[Data]>::to_vec).collect()
    }
}

#[test]
fn each_row_gives_a_note_of_its_own_project_and_a_line_of_the_summary() {
    let batch = beams(
        "name;Б1.span, м;Б1.loads.1.value, кН/м;Б1.catalog;Б1.section\n\
         =первый;4;12,5;gost-8239;30\nвторой;8000 мм;20;gost-8239;10\n",
    );
    assert_eq!((batch.status, batch.errors.as_str()), (1, ""));
    assert_eq!((batch.value("=первый", "Б1/M"), batch.value("второй", "Б1/M")), (25.0.into(), 160.0.into()));
    let project = batch.trace("=первый")["project"].as_str().unwrap().to_owned();
    assert!(project.starts_with("# Задание") && project.contains("span: 4 м   # пролёт"), "{project}");
    assert_eq!(zapiska(batch.folder.path(), "verify out/=первый.json").0, 0);

    // Beam 30 weighs 36.5 kg a metre.
    let summary = batch.summary();
    assert!(summary[1][0] == "=первый" && summary[1][2] == "проходит" && summary[1][5] == 146.0, "{summary:?}");
    assert!(summary[0][7] == "Б1" && summary[2][7] == "двутавр 10 по ГОСТ 8239-89" && summary[2][2] == "НЕ ПРОХОДИТ");
    let line = batch.output.lines().nth(1).unwrap();
    assert!(["=первый", "проходит", "146", "Б1 30"].iter().all(|words| line.contains(words)), "{line}");
    assert!(batch.output.contains("Вариантов: 2, не проходят: 1."));
}

#[cfg(feature = "pdf")]
#[test]
fn a_note_set_after_others_has_the_bytes_of_one_set_alone() {
    let batch = run(BEAM, "Б1.span, м\n4\n5\n6\n", "");
    assert_eq!(batch.files(), ["а-1.pdf", "а-2.pdf", "а-3.pdf", "а-summary.xlsx"]);
    assert_eq!(zapiska(batch.folder.path(), "build а.yaml").0, 0);
    assert!(batch.read("а-3.pdf") == batch.read("а.pdf"));
    assert_eq!(zapiska(batch.folder.path(), "verify out/а-2.pdf").0, 0);
}

#[test]
fn paths_lead_into_parts_lists_names_and_the_document() {
    let batch = run(
        &example("frame"),
        "code;document.title;document.margins.left (мм);P1.nodes.C.1 [м];Р1.nodes.D[1], м;Р1.bars.К2.section;Р1.cases.2.loads.1.qy, кН/м\n\
         sp16-2011;Рама: #1, {а};28;9;9;40Ш2;-5\n",
        "--format json",
    );
    let trace = batch.trace("а-1");
    let project = trace["project"].as_str().unwrap();
    assert_eq!((&trace["code"], &trace["elements"][3]["section"]), (&"sp16-2011".into(), &"40Ш2".into()));
    for words in ["C: [9 м, 6 м]", "D: [9 м, 0 м]", "qy: -5 кН/м", "\"Рама: #1, {а}\"", "left: 28 мм", "qy: -12 кН/м"]
    {
        assert!(project.contains(words), "{words}: {project}");
    }
    let batch = beams("SPAN, м;loads.Полезная.value, кН/м;override.Ry, МПа;Б1.expect.M, кН·м\n2;8;200;5\n");
    assert_eq!((batch.status, batch.value("а-1", "Б1/M")), (1, 4.0.into()));
    assert!(batch.output.contains("РАСХОДИТСЯ") && batch.trace("а-1")["project"].to_string().contains("Ry: 200 МПа"));
}

#[test]
fn the_example_table_sets_the_keys_of_a_platform_and_its_parts() {
    let table = std::fs::read_to_string("examples/batch/variants.csv").unwrap();
    let batch = run(&example("platform"), table.lines().step_by(4).collect::<Vec<_>>().join("\n"), "--format json");
    let trace = batch.trace("Вариант 04");
    assert_eq!(batch.status, 0, "{}", batch.errors);
    assert!(trace["project"].as_str().unwrap().contains("girder: {deflection_limit: 400}"));
    assert_eq!(batch.summary()[1][5], trace["elements"][0]["mass_kg"].as_f64().unwrap());
}

#[test]
fn a_bad_row_is_reported_and_the_rest_go_on() {
    let batch = beams("name;Б1.span, м;Б1.steel\nа;4;С245\nб;четыре;С245\nв;4;С999\nг;4\nд;;\nе;#REF!;С245\nж;2;\n");
    assert_eq!((batch.status, batch.files()), (2, ["а-summary.xlsx", "а.json", "ж.json"].map(String::from).to_vec()));
    let expected = [
        "т.csv, строка 3 (б): ошибка: графа «Б1.span, м»: «четыре» — не число",
        "строка 4 (в): ошибка: графа «Б1.steel»",
        "строка 5 (г): ошибка: в строке значений: 2",
        "строка 6 (д): ошибка: в строке не задано",
        "строка 7 (е): ошибка: графа «Б1.span, м»: в ячейке #REF!",
        "строка 8 (ж): предупреждение: на месте пустых ячеек оставлены значения проекта: «Б1.steel»",
        "не построено вариантов: 5 из 7",
    ];
    assert!(expected.iter().all(|words| batch.errors.contains(words)), "{}", batch.errors);
    assert!(batch.summary()[2][2] == "ОШИБКА" && batch.summary()[2][6].to_string().contains("не число"));

    let batch = run(&BEAM.replace("gamma_n", "gama_n"), "Б1.span, м\n4\n5\n", "--format json");
    assert!(batch.errors.starts_with("т.csv, строки 2, 3: ошибка: в проекте «gama_n: 1»"), "{}", batch.errors);
    assert_eq!((batch.status, batch.files().len()), (2, 0));
}

#[test]
fn a_bad_header_stops_everything() {
    let cases = [
        ("name;Б1.spam, м\nа;4", "имеется в виду span"),
        ("name;Б2.span, м\nа;4", "нет элемента «Б2»"),
        ("Пролёт, м;Б1.steel\n4;С245", "«Пролёт, м»: это не ключ проекта"),
        ("Б1.span, аршин;name\n4;а", "непонятная единица «аршин»"),
        ("name,Б1.span, м\nа,4", "возьмите его в кавычки"),
        ("Б1.loads.0.value\n4 кН/м", "от 1 до 1, «Полезная»"),
        ("Б1.loads.1\n4 кН/м", "не доведён"),
        ("Б1.span.x\n4 м", "лишнее окончание"),
        ("Б1.span;span\n4 м;5 м", "одно и то же"),
        ("name\nа", "ни одна графа"),
        ("Б1.span, м\n", "нет ни одного варианта"),
        ("1;2\n3;4", "«Б1.span, м»"),
        ("Б1.span, мм;Б1.gamma_n\n6,000;0.95", "дробная часть или тысячи"),
    ];
    for (table, words) in cases {
        let batch = beams(table);
        assert!(
            batch.status == 2 && batch.errors.contains(words) && batch.files().is_empty(),
            "{table}: {}",
            batch.errors
        );
    }
    assert!(run("elements: [", "name\nа", "").errors.starts_with("а.yaml:"));
}

#[test]
fn names_stay_inside_the_folder_and_replace_no_input() {
    let batch = beams("name;span, м\n../вне;2\n/корень;2\nCON;2\nДва;2\nдва;4\n;2\n");
    let expected = ["_CON", "_вне", "_корень", "Два", "а-6"].map(|name| format!("{name}.json"));
    assert_eq!(batch.files(), [&expected[..], &["а-summary.xlsx".into(), "два (строка 6).json".into()]].concat());
    assert_eq!(names(batch.folder.path()), ["out", "а.yaml", "т.csv"].map(String::from).into());
    assert_eq!((batch.value("Два", "Б1/M"), batch.value("два (строка 6)", "Б1/M")), (5.0.into(), 20.0.into()));

    std::fs::write(batch.folder.path().join("т.json"), "name;span, м\nт;2\n").unwrap();
    let (status, _, errors) = zapiska(batch.folder.path(), "batch а.yaml т.json -o . --format json");
    assert!(status == 2 && errors.contains("заменил бы"), "{errors}");
}

#[test]
fn tables_are_read_as_spreadsheets_save_them() {
    let text = "Задание на 2 семестр;;\r\n\r\n№;Имя;Б1.span, м\r\n1;а;4,0\r\n;;\r\n";
    let mut book = rust_xlsxwriter::Workbook::new();
    for (name, span) in [("Группа", 4), ("Запас", 2)] {
        let sheet = book.add_worksheet().set_name(name).unwrap();
        sheet.write_row(1, 1, ["name", "Б1.span,\nм"]).unwrap().write(2, 1, "а").unwrap().write(2, 2, span).unwrap();
    }
    let book = book.save_to_buffer().unwrap();
    let tables = [
        (encoding_rs::WINDOWS_1251.encode(text).0.into_owned(), ""),
        ("\u{feff}name,\"Б1.span, м\"\nа,4.0".into(), ""),
        ("name\tБ1.span, м\nа\t4".into(), ""),
        (book.clone(), "--sheet Группа"),
    ];
    for (table, option) in tables {
        assert_eq!(run(BEAM, table, &format!("--format json {option}")).value("а", "Б1/M"), 20.0);
    }
    assert!(beams(book).errors.contains("--sheet"));
}
