//! Projects as people type them, and as they mistype them.

use serde_json::Value;

use crate::support::run_text;

const CLEAN: &str = "\
elements:
  - id: Б1
    type: beam
    span: 6 м
    spacing: 0.9 м
    steel: С245
    loads:
      - value: 25 кПа
        gamma_f: 1.2
    catalog: gost-26020
    section: 30К1
";

fn steps(bytes: &[u8]) -> Value {
    let calculation = zapiska::calculate("test.yaml", bytes).unwrap_or_else(|errors| panic!("{errors}"));
    serde_json::from_str::<Value>(&calculation.to_json()).unwrap()["steps"].take()
}

fn errors(text: impl AsRef<[u8]>) -> Vec<zapiska::Diagnostic> {
    zapiska::calculate("test.yaml", text).expect_err("the project is refused").errors().to_vec()
}

#[test]
fn every_encoding_gives_the_same_steps() {
    let utf_16 = |mark: &str, order: fn(u16) -> [u8; 2]| {
        format!("{mark}{CLEAN}").encode_utf16().flat_map(order).collect::<Vec<u8>>()
    };
    let files = [
        format!("\u{feff}{CLEAN}").into_bytes(),
        CLEAN.replace('\n', "\r\n").into_bytes(),
        encoding_rs::WINDOWS_1251.encode(CLEAN).0.into_owned(),
        utf_16("\u{feff}", u16::to_le_bytes),
        utf_16("\u{feff}", u16::to_be_bytes),
        utf_16("", u16::to_le_bytes),
    ];
    for file in files {
        assert_eq!(steps(&file), steps(CLEAN.as_bytes()));
    }
}

#[test]
fn every_spelling_gives_the_same_steps() {
    let spellings = [
        ("6 м", "6 000 мм"),
        ("6 м", "6\u{a0}000\u{202f}мм"),
        ("6 м", "6000mm"),
        ("span: 6", "span:\u{a0}6"),
        ("    span", "\u{a0}\u{a0}\u{a0}\u{a0}span"),
        ("0.9 м", "0,9 м"),
        ("0.9 м", "90 СМ"),
        ("1.2", "1,2"),
        ("С245", "C245"),
        ("С245", "c 245"),
        ("30К1", "30K1"),
        ("30К1", "30к1"),
        ("25 кПа", "25 кН/м2"),
        ("25 кПа", "25 кН/м²"),
        ("25 кПа", "0,025 MPa"),
        ("gost-26020", "GOST-26020"),
    ];
    for (clean, typed) in spellings {
        assert_eq!(steps(CLEAN.replace(clean, typed).as_bytes()), steps(CLEAN.as_bytes()), "{typed}");
    }
}

#[test]
fn tonnes_of_force_are_converted_exactly() {
    for load in ["2,5 тс/м2", "2500 кгс/м²"] {
        assert_eq!(
            run_text(&CLEAN.replace("25 кПа", load)).calculation.value("Б1/load_1/value", "кПа"),
            Some(24.516_625)
        );
    }
}

#[test]
fn each_mistake_has_its_line_cause_and_hint() {
    let cases = [
        ("span: 6 м", "spna: 6 м", 4, "неизвестный ключ", "span"),
        ("span: 6 м", "span: 6", 4, "нет единицы", "6 м"),
        ("span: 6 м", "span: 6 кН", 4, "не подходит", "6 м"),
        ("span: 6 м", "span: 6 футов", 4, "непонятная единица", "6 м"),
        ("span: 6 м", "span: -6 м", 4, "отрицательно", "положительными"),
        ("span: 6 м", "span: 0 м", 4, "больше нуля", "положительное"),
        ("span: 6 м", "span: .nan", 4, "не число", "пример"),
        ("span: 6 м", "span: 1e300 м", 4, "слишком велико", "порядок"),
        ("    span: 6 м\n", "", 2, "обязательный ключ span", "Пролёт"),
        ("    spacing: 0.9 м\n", "", 2, "шаг балок", "spacing"),
        ("steel: С245", "span: 7 м", 6, "повторяется", "строке 4"),
        ("    steel", "\tsteel", 6, "табуляции", "пробелами"),
        ("25 кПа", "250 кг/м2", 8, "не подходит", "кгс"),
        ("25 кПа", "25 кН", 8, "не задано место", "at:"),
        (
            "- value: 25 кПа\n        gamma_f: 1.2",
            "- {value: 0,55 кПа}",
            8,
            "запятая разделила число 0,55 кПа",
            "кавычки",
        ),
        ("type: beam", "type: baem", 3, "неизвестный тип", "beam"),
        ("gost-26020", "gost-2602", 10, "не бывает", "gost-26020"),
        ("30К1", "30К99", 11, "нет профиля", "30К"),
        ("С245", "С999", 6, "нет стали С999", "С255"),
        ("6 м", "{from: Б2/l}", 4, "нет элемента", "Б1"),
        ("elements:", "zapiska: 2\nelements:", 1, "версия", "zapiska: 1"),
        ("elements:", "document: {font_size: 40}\nelements:", 1, "вне допустимых", "от 10 до 16"),
    ];
    for (clean, typed, line, cause, hint) in cases {
        let found = errors(CLEAN.replacen(clean, typed, 1));
        assert!(
            found.len() == 1
                && found[0].line == line
                && found[0].message.contains(cause)
                && found[0].hint.contains(hint),
            "{typed}: {found:?}"
        );
    }
}

#[test]
fn several_errors_come_in_one_run() {
    let text = CLEAN.replace("6 м", "6").replace("steel", "stel") + &CLEAN.replace("elements:\n", "");
    assert_eq!(errors(text).iter().map(|error| error.line).collect::<Vec<_>>(), [4, 6, 12]);
}

#[test]
fn an_implausible_span_is_a_warning() {
    let run = run_text(&CLEAN.replace("6 м", "6000 м"));
    assert!(run.calculation.warnings()[0].starts_with("строка 4: значение «6000 м»"));
    assert!(!run.passes());
}

#[test]
fn anchors_and_merges_are_read() {
    let text =
        "elements:\n  - &first {id: А, type: column, N: 500 кН, length: 3 м}\n  - {<<: *first, id: X, N: 700 кН}\n";
    run_text(text).expect(0.0, &[("N", 700.0, "кН"), ("l", 3.0, "м")]);
}

#[test]
fn oversized_and_damaged_files_are_refused() {
    let bomb: String =
        (1..30).map(|level| format!("a{level}: &a{level} [*a{0}, *a{0}, *a{0}, *a{0}]\n", level - 1)).collect();
    let mut damaged = CLEAN.as_bytes().to_vec();
    damaged[CLEAN.find('Б').unwrap()] = 0xff;
    let cases = [
        (vec![b'#'; 10_000_001], "10 МБ"),
        (format!("elements:\n{}", "- {}\n".repeat(10_001)).into_bytes(), "10 000"),
        (format!("elements: {}{}", "[".repeat(65), "]".repeat(65)).into_bytes(), "64"),
        (format!("a0: &a0 [x]\n{bomb}").into_bytes(), "слишком много"),
        (damaged, "повреждён"),
        (b"PK\x03\x04\x14\x00".to_vec(), "не является текстом"),
        (Vec::new(), "нет проекта"),
    ];
    for (file, cause) in cases {
        assert!(errors(file)[0].message.contains(cause), "{cause}");
    }
}

#[test]
fn a_file_cut_anywhere_never_panics_and_errors_stay_inside_it() {
    let text = crate::support::example("beam");
    for end in (0..text.len()).step_by(3) {
        let errors = zapiska::calculate("cut.yaml", &text.as_bytes()[..end]).err();
        assert!(
            errors
                .iter()
                .flat_map(zapiska::Diagnostics::errors)
                .all(|error| error.line <= text.lines().count() && !error.hint.is_empty())
        );
    }
}
