//! `verify`, `explain`, `diff`, `freeze` and `expect`.

use serde_json::Value;
use tempfile::TempDir;

use crate::support::{example, run_text, zapiska};

struct Desk(TempDir);

impl Desk {
    /// A folder with the project `a.yaml`, built in these formats.
    fn new(project: &str, formats: &str) -> Self {
        let desk = Self(tempfile::tempdir().unwrap());
        desk.put("a.yaml", project);
        assert!(desk.run(&format!("build a.yaml -o . --format {formats}")).0 < 2);
        desk
    }

    fn put(&self, name: &str, content: impl AsRef<[u8]>) {
        std::fs::write(self.0.path().join(name), content).unwrap();
    }

    fn get(&self, name: &str) -> Vec<u8> {
        std::fs::read(self.0.path().join(name)).unwrap()
    }

    /// The exit status and all that is said.
    fn run(&self, arguments: &str) -> (i32, String) {
        let (status, output, errors) = zapiska(self.0.path(), arguments);
        (status, output + &errors)
    }

    fn verify_edited(&self, edit: impl FnOnce(&mut Value)) -> (i32, String) {
        let mut trace = serde_json::from_slice(&self.get("a.json")).unwrap();
        edit(&mut trace);
        self.put("b.json", trace.to_string());
        self.run("verify b.json")
    }
}

fn next_digit(text: &str) -> Option<String> {
    let place = text.rfind(|sign: char| sign.is_ascii_digit())?;
    Some(format!("{}{}{}", &text[..place], (text.as_bytes()[place] - b'0' + 1) % 10, &text[place + 1..]))
}

#[test]
fn verify_names_the_step_in_which_one_digit_was_changed() {
    let desk = Desk::new(&example("column"), "json");
    assert_eq!(desk.verify_edited(|_| ()).0, 0);
    let trace: Value = serde_json::from_slice(&desk.get("a.json")).unwrap();
    let mut edits = 0;
    for (place, step) in trace["steps"].as_array().unwrap().iter().enumerate() {
        let field = ["value", "printed", "substitution"][place % 3];
        let Some(changed) = next_digit(&step[field].to_string()) else { continue };
        let (status, report) =
            desk.verify_edited(|trace| trace["steps"][place][field] = serde_json::from_str(&changed).unwrap());
        let named = format!("Первое расхождение — шаг {} ", step["id"].as_str().unwrap());
        assert!(status == 1 && report.contains(&named), "{field} of {}: {report}", step["id"]);
        edits += 1;
    }
    assert!(edits > 30);
}

#[test]
fn verify_sees_a_changed_project_a_dropped_check_and_a_forged_verdict() {
    let desk = Desk::new("elements: [{id: К, type: column, N: 2000 кН, length: 3 м, section: 20К1}]", "json");
    let (status, report) = desk
        .verify_edited(|trace| trace["project"] = trace["project"].as_str().unwrap().replace("2000", "1000").into());
    assert!(status == 1 && report.contains("Контрольная сумма") && report.contains("— шаг К/N "), "{report}");
    let (status, report) =
        desk.verify_edited(|trace| trace["steps"].as_array_mut().unwrap().retain(|step| step["id"] != "К/buckling_y"));
    assert!(status == 1 && report.contains("К/buckling_y"), "{report}");
    let (status, report) = desk.verify_edited(|trace| trace["ok"] = true.into());
    assert!(status == 1 && report.contains("Общий вывод"), "{report}");
    let (status, report) = desk.verify_edited(|trace| trace["program"] = "zapiska 0.0.1".into());
    assert!(status == 0 && report.contains("другой версией программы: zapiska 0.0.1"), "{report}");
}

#[test]
fn a_cut_or_foreign_file_is_bad_input() {
    let desk = Desk::new(&example("deck"), "json");
    let trace = desk.get("a.json");
    let files: [(&str, &[u8]); 5] = [
        ("b.json", &trace[..trace.len() / 2]),
        ("b.json", b"{\"name\": 1}"),
        ("b.json", b""),
        ("b.pdf", b"%PDF-1.7\n%%EOF"),
        ("b.pdf", b"PK\x03\x04"),
    ];
    for (name, bytes) in files {
        desk.put(name, bytes);
        let (status, report) = desk.run(&format!("verify {name}"));
        assert!(status == 2 && report.contains(name) && report.contains("подсказка"), "{report}");
    }
    assert_eq!(desk.verify_edited(|trace| trace["format"] = 99.into()).0, 2);
}

#[cfg(feature = "pdf")]
mod pdf {
    use std::io::Read;

    use super::*;

    fn latin(bytes: &[u8]) -> String {
        bytes.iter().copied().map(char::from).collect()
    }

    fn bytes(text: &str) -> Vec<u8> {
        text.chars().map(|sign| sign as u8).collect()
    }

    /// Verifies the note after `edit` has changed the first stream that it accepts. The change is appended, as editors do.
    fn edited(desk: &Desk, edit: impl Fn(&str) -> Option<String>) -> (i32, String) {
        let pdf = latin(&desk.get("a.pdf"));
        let change = |object: &str| {
            let (head, packed) = object.split_once("\nstream\n")?;
            let (packed, mut content) = (bytes(packed.rsplit_once("\nendstream")?.0), Vec::new());
            let is_packed = flate2::read::ZlibDecoder::new(&packed[..]).read_to_end(&mut content).is_ok();
            Some((
                head.split_whitespace().next()?.to_owned(),
                edit(&latin(if is_packed { &content } else { &packed }))?,
            ))
        };
        let (number, content) = pdf.split("endobj").find_map(change).unwrap();
        let (trailer, previous) = pdf.rsplit_once("trailer\n<<").unwrap().1.split_once("startxref").unwrap();
        let object = format!(
            "\n{number} 0 obj\n<</Length {}>>\nstream\n{content}\nendstream\nendobj\n",
            content.chars().count()
        );
        let (start, previous) = (pdf.chars().count(), previous.split_whitespace().next().unwrap());
        let table = format!("xref\n{number} 1\n{:010} 00000 n \ntrailer\n<</Prev {previous}{trailer}", start + 1);
        let bytes = bytes(&format!("{pdf}{object}{table}startxref\n{}\n%%EOF", start + object.chars().count()));
        desk.put("b.pdf", bytes);
        desk.run("verify b.pdf")
    }

    #[test]
    fn verify_catches_an_edited_attachment_or_page() {
        let desk = Desk::new("elements: [{id: K, type: column, N: 2000 kN, length: 3 m}]", "pdf");
        assert_eq!(desk.run("verify a.pdf").0, 0);
        let (status, report) = edited(&desk, |text| Some(text.to_owned()));
        assert_eq!(status, 0, "saved again with no change: {report}");
        let (status, report) = edited(&desk, |text| text.starts_with("elements").then(|| text.replace("2000", "2001")));
        assert!(status == 1 && report.contains("Вложенный проект") && report.contains("— шаг K/N "), "{report}");
        let (status, report) = edited(&desk, |text| {
            text.contains("input_sha256").then(|| text.replacen("\"printed\": \"3\"", "\"printed\": \"2\"", 1))
        });
        assert!(status == 1 && report.contains("— шаг K/l "), "{report}");
        let (status, report) = edited(&desk, |text| {
            text.contains("TJ").then(|| text.replacen("\\000\\002", "\\000\\003", 1)).filter(|new| new != text)
        });
        assert!(status == 1 && report.contains("Текст страницы"), "{report}");
        let (status, report) =
            edited(&desk, |text| text.contains("TJ").then(|| format!("{text}\n1 g 0 0 500 500 re f")));
        assert!(status == 1 && report.contains("графика"), "{report}");

        let whole = desk.get("a.pdf");
        desk.put("b.pdf", &whole[..whole.len() - 2000]);
        assert_eq!(desk.run("verify b.pdf").0, 2);
    }
}

#[test]
fn explain_goes_down_to_inputs_and_tables() {
    let desk = Desk::new(&example("beam"), "json");
    for file in ["a.yaml", "a.json"] {
        let (status, tree) = desk.run(&format!("explain {file} Б1/bending"));
        assert!(
            status == 0 && ["Б1/M", "Б1/l", "Б1/Ry", "задание", "таблица"].iter().all(|word| tree.contains(word)),
            "{tree}"
        );
    }
    let (status, report) = desk.run("explain a.json Б1/bendng");
    assert!(status == 2 && report.contains("Б1/bending"), "{report}");
}

#[test]
fn diff_lists_inputs_sections_and_verdicts() {
    let column = |keys: &str| format!("elements: [{{id: К, type: column, length: 3 м, {keys}}}]");
    let desk = Desk::new(&column("N: 500 кН, section: 25К1"), "json");
    assert_eq!(desk.run("diff a.yaml a.json").0, 0);
    desk.put("b.yaml", column("N: 5000 кН, section: 20К1"));
    let (status, report) = desk.run("diff a.json b.yaml");
    assert!(
        status == 1 && ["К/N", "5000", "25К1", "20К1", "НЕ ПРОХОДИТ"].iter().all(|word| report.contains(word)),
        "{report}"
    );
}

#[test]
fn a_frozen_project_selects_nothing_and_gives_the_same_results() {
    for name in ["floor", "platform", "girder", "joint", "splice", "cap", "base", "custom"] {
        let desk = Desk::new(&example(name), "json");
        let (status, frozen) = desk.run("freeze a.yaml");
        assert!(status == 0 && !frozen.contains("auto\n"), "{frozen}");
        let results = |text: &str| {
            let elements = run_text(text).trace["elements"].as_array().unwrap().clone();
            elements
                .iter()
                .map(|element| [&element["description"], &element["utilisation"]].map(Value::clone))
                .collect::<Vec<_>>()
        };
        assert_eq!(results(&frozen), results(&example(name)), "{name}");
    }
    let frozen = Desk::new(&example("column"), "json").run("freeze a.yaml").1;
    assert!(frozen.contains("# расчётная сжимающая сила") && frozen.contains("# или номер профиля"), "{frozen}");
    let heavier = frozen.replace("    N: ", "    N: 9");
    assert!(heavier != frozen && !run_text(&heavier).passes());
}

#[test]
fn the_audit_example_finds_the_slips_of_the_textbook() {
    let desk = Desk::new(&example("audit"), "json");
    let trace: Value = serde_json::from_slice(&desk.get("a.json")).unwrap();
    let slips = trace["expectations"].as_array().unwrap().iter().filter(|row| row["ok"] == false);
    let slips: Vec<&str> = slips.map(|row| row["step"].as_str().unwrap()).collect();
    assert_eq!(slips[0], "ГБ/panel_1/tau_cr");
    assert!(
        slips.contains(&"ГБ/panel_2/sigma")
            && slips.contains(&"ГБ/panel_2/short_waves/sigma_loc_cr")
            && !slips.contains(&"ГБ/M")
    );
}

#[test]
fn a_disagreement_alone_sets_the_exit_status() {
    let beam = |moment: f64| {
        format!(
            "elements: [{{id: Б, type: beam, span: 6 м, self_weight: false, loads: [{{value: 10 кН/м, gamma_f: 1}}], expect: {{M: {moment} кН·см}}}}]"
        )
    };
    assert_eq!(Desk::new(&beam(4540.0), "json").run("check a.yaml").0, 0);
    assert_eq!(Desk::new(&beam(4550.0), "json").run("check a.yaml").0, 1);
}
