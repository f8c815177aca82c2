//! Word and HTML notes, levels of detail, and users' templates, paragraphs and pictures.

use std::io::Read;
use std::path::Path;

use base64::Engine;

use crate::support::{example, run_text, zapiska};

pub const HOSTILE: &str = r#"</p><script>alert(1)</script></w:t>]]> &amp; "{{ 7*7 }}" #read("x") $a$ *b* <img src=x>"#;
/// A PNG of one pixel.
const PIXEL: &str = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==";

pub fn hostile_project() -> String {
    format!(
        "document: {{title: &h '{HOSTILE}', organization: *h, designation: *h, text_before: *h, signatures: [{{role: *h, name: *h}}]}}
elements:
  - {{id: '<a>\"', type: beam, title: *h, text_after: *h, span: 6 м, loads: [{{name: *h, value: 10 кН/м}}]}}
  - {{id: Р, type: custom, steps: [{{heading: *h}}, {{text: *h}}, {{let: a, value: 1, text: *h, source: *h}},
      {{let: b, formula: 2*a, text: *h, source: *h}}, {{check: a <= b, text: *h}}]}}"
    )
}

fn parts(docx: Vec<u8>) -> Vec<(String, Vec<u8>)> {
    let mut archive = zip::ZipArchive::new(std::io::Cursor::new(docx)).unwrap();
    let count = archive.len();
    let part = |place| {
        let (mut file, mut bytes) = (archive.by_index(place).unwrap(), Vec::new());
        file.read_to_end(&mut bytes).unwrap();
        (file.name().unwrap().into_owned(), bytes)
    };
    (0..count).map(part).collect()
}

#[test]
fn hostile_text_stays_text_in_word_and_html() {
    let calculation = run_text(&hostile_project()).calculation;
    let mut copies = 0;
    for (name, bytes) in parts(calculation.to_docx().unwrap()) {
        let xml = String::from_utf8(bytes).unwrap();
        let tree = roxmltree::Document::parse(&xml).unwrap_or_else(|error| panic!("{name}: {error}"));
        assert!(tree.descendants().all(|node| !["script", "img"].contains(&node.tag_name().name())));
        copies += tree.descendants().filter(|node| node.is_text() && node.text().unwrap().contains(HOSTILE)).count();
    }
    assert!(copies > 15, "{copies}");
    let html = calculation.to_html().unwrap();
    assert!(!html.contains("<script") && !html.contains("<img") && !html.contains("<a>"));
    assert!(html.contains("&lt;script&gt;alert(1)") && html.contains("{{ 7*7 }}"));
}

#[test]
fn a_word_note_has_filled_contents_repeated_heads_and_the_same_bytes_each_time() {
    let docx = || run_text(&example("beam")).calculation.to_docx().unwrap();
    assert_eq!(docx(), docx());
    let all: String = parts(docx()).into_iter().map(|(_, bytes)| String::from_utf8(bytes).unwrap()).collect();
    for wanted in
        ["<m:oMathPara>", "<m:f>", "TOC \\o", "PAGEREF", "NUMPAGES", "<w:tblHeader/>", "<w:numPr>", "<wpg:wgp>"]
    {
        assert!(all.contains(wanted), "{wanted}");
    }
}

#[test]
fn every_link_of_an_html_note_has_one_target_and_none_leaves_the_file() {
    for name in ["platform", "floor", "custom", "audit"] {
        for detail in ["brief", "normal", "full"] {
            let text = example(name).replacen("document:\n", &format!("document:\n  detail: {detail}\n"), 1);
            let html = run_text(&text).calculation.to_html().unwrap();
            let quoted =
                |start: &str| html.split(start).skip(1).map(|rest| rest.split('"').next().unwrap()).collect::<Vec<_>>();
            let ids = quoted(" id=\"");
            let unique: std::collections::BTreeSet<&str> = ids.iter().copied().collect();
            let lost: Vec<_> = quoted(" href=\"").into_iter().filter(|link| !unique.contains(&link[1..])).collect();
            assert!(
                lost.is_empty() && unique.len() == ids.len() && !html.contains("://"),
                "{name}, {detail}: {lost:?}"
            );
        }
    }
}

#[test]
fn less_detail_drops_formulas_but_no_failed_check() {
    let note = |detail: &str| {
        let text = example("audit").replacen("document:\n", &format!("document:\n  detail: {detail}\n"), 1);
        run_text(&text).calculation.to_html().unwrap()
    };
    let notes = ["brief", "normal", "full"].map(note);
    let counts = notes.each_ref().map(|html| html.matches("class=\"equation\"").count());
    assert!(counts[0] < counts[1] && counts[1] < counts[2], "{counts:?}");
    assert!(notes.iter().all(|html| html.contains("<mn>1,309</mn>")));
}

fn folder_with(project: &str) -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    std::fs::create_dir(folder.path().join("in")).unwrap();
    std::fs::write(folder.path().join("in/a.yaml"), project).unwrap();
    for name in ["in/own.png", "foreign.png"] {
        std::fs::write(folder.path().join(name), base64::engine::general_purpose::STANDARD.decode(PIXEL).unwrap())
            .unwrap();
    }
    folder
}

fn written(folder: &Path, name: &str) -> String {
    std::fs::read_to_string(folder.join("out").join(name)).unwrap()
}

fn with_picture(path: &str) -> String {
    format!("elements: [{{id: Р, type: custom, steps: [{{picture: '{path}', text: Схема}}]}}]")
}

#[test]
fn pictures_come_only_from_the_project_folder() {
    let folder = folder_with(&with_picture("own.png"));
    assert_eq!(zapiska(folder.path(), "build in/a.yaml --format html,docx").0, 0);
    assert!(written(folder.path(), "a.html").contains(PIXEL));
    let absolute = folder.path().join("foreign.png").display().to_string();
    let mut escapes = vec!["../foreign.png", "..\\foreign.png", &absolute];
    #[cfg(unix)]
    {
        std::os::unix::fs::symlink(&absolute, folder.path().join("in/link.png")).unwrap();
        escapes.push("link.png");
    }
    for path in escapes {
        std::fs::write(folder.path().join("in/a.yaml"), with_picture(path)).unwrap();
        let (status, _, errors) = zapiska(folder.path(), "build in/a.yaml --format html");
        assert!(status == 2 && errors.contains("a.yaml:1:") && errors.contains("за пределы"), "{errors}");
    }
}

#[test]
fn templates_reword_a_note_but_not_its_verdicts() {
    let folder = folder_with(&example("beam"));
    let build = |arguments: &str| zapiska(folder.path(), &format!("build in/a.yaml --format html {arguments}"));
    build("");
    let plain = written(folder.path(), "a.html");
    assert_eq!(zapiska(folder.path(), "templates own").0, 0);
    assert_eq!(zapiska(folder.path(), "templates own").0, 2);
    assert!(build("--templates own").0 == 0 && written(folder.path(), "a.html") == plain);

    std::fs::create_dir(folder.path().join("few")).unwrap();
    let reword = |phrase: &str| {
        std::fs::write(folder.path().join("few/my.tera"), phrase).unwrap();
        build("--templates few")
    };
    assert_eq!(reword("{#= DEFLECTION.holds #}\nБалка жёсткая.").0, 0);
    assert!(written(folder.path(), "a.html").contains("Балка жёсткая."));
    for phrase in ["{#= check_fails #}\nВсё хорошо.", "{#= no_such #}\nА", "{#= DEFLECTION.holds #}\n{{ oops"]
    {
        let (status, _, errors) = reword(phrase);
        assert!(status == 2 && errors.contains("my.tera, строка 1"), "{errors}");
    }
}

#[cfg(feature = "pdf")]
#[test]
fn a_page_template_reads_nothing_outside_its_folder_and_verify_names_it() {
    let folder = folder_with(&with_picture("own.png").replacen("elements", "document: {templates: own}\nelements", 1));
    zapiska(folder.path(), "templates in/own");
    let title = folder.path().join("in/own/title.typ");
    let built_in = std::fs::read_to_string(&title).unwrap();
    std::fs::write(&title, format!("{built_in}\n#let changed = 1\n")).unwrap();
    assert_eq!(zapiska(folder.path(), "build in/a.yaml").0, 0);
    let (status, report, _) = zapiska(folder.path(), "verify out/a.pdf");
    assert!(status == 0 && report.contains("изменён шаблон страницы title.typ"), "{report}");

    std::fs::write(&title, format!("{built_in}\n#let stolen = read(\"../a.yaml\")\n")).unwrap();
    let (status, _, errors) = zapiska(folder.path(), "build in/a.yaml");
    assert!(status == 2 && errors.contains("title.typ"), "{errors}");
}
