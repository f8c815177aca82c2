//! What the note says, and that it typesets.

use crate::support::{example, project, run, run_text};

const TYPED: &str = r#"#read("x") $ {{ 1 }} <b> *a* \ ~"#;

fn with_typed_text() -> String {
    let loads = format!("loads: [{{name: '{TYPED}', value: 5 кН/м}}]");
    format!(
        "document: {{title: '{TYPED} 😀', designation: '{TYPED}'}}\n{}",
        project("sp16-2017", &format!("type: beam, title: '{TYPED}', span: 4 м, {loads}"))
    )
}

/// The blocks of the note, without the template.
fn body(source: &str) -> &str {
    source.split_once("#show: note\n").unwrap().1
}

#[test]
fn wording_and_layout_of_a_beam() {
    let source = run_text(&example("beam")).calculation.to_typst().unwrap();
    let lines = body(&source).lines().filter(|line| !line.starts_with("  shape(") && !line.contains("SHA-256"));
    insta::assert_snapshot!(lines.collect::<Vec<_>>().join("\n"));
}

#[test]
fn every_check_and_every_default_reaches_the_note() {
    let run = run_text(&example("floor"));
    let source = run.calculation.to_typst().unwrap();
    let steps = run.trace["steps"].as_array().unwrap();
    for check in steps.iter().filter(|step| step["kind"] == "check") {
        assert!(source.contains(&format!("\"{}\"⩽\"1\"", check["printed"].as_str().unwrap())), "{}", check["id"]);
    }
    let defaults = steps.iter().filter(|step| step["source"]["document"] == "принято по умолчанию").count();
    assert!(defaults > 10 && body(&source).matches("принято по умолчанию").count() > defaults);
}

#[test]
fn a_failure_opens_the_text_and_the_conclusion() {
    let source =
        run("sp16-2017", "type: column, N: 5000 кН, length: 6 м, section: 20К1").calculation.to_typst().unwrap();
    let chapters: Vec<&str> = body(&source).split("#chapter(").collect();
    for chapter in [chapters[1], chapters[chapters.len() - 1]] {
        assert!(chapter.lines().nth(1).unwrap().contains("требования норм не выполнены"));
    }
    assert!(!source.contains("Окончательно принимаем"));
}

#[test]
fn users_text_stays_inside_string_literals() {
    let source = run_text(&with_typed_text()).calculation.to_typst().unwrap();
    let literal = TYPED.replace('\\', "\\\\").replace('"', "\\\"");
    assert!(source.matches(&literal).count() >= 6);
    assert!(!source.replace(&literal, "").contains("#read"));
    assert!(source.contains("[U+1F600]"));
}

#[cfg(feature = "pdf")]
#[test]
fn the_pdf_is_pdf_a_with_bookmarks_and_the_same_bytes_every_time() {
    let pdf = || run_text(&with_typed_text()).calculation.to_pdf().unwrap();
    let first = pdf();
    let text = String::from_utf8_lossy(&first);
    assert!(text.starts_with("%PDF-") && text.contains("pdfaid:part") && text.contains("/Outlines"));
    assert!(first == pdf());
}

#[cfg(feature = "pdf")]
#[test]
fn every_frame_typesets_at_the_extremes_of_its_settings() {
    let long = "Очень длинное название ".repeat(40);
    for frame in ["gost-21.101", "gost-2.104", "none"] {
        let document = format!(
            "document: {{frame: {frame}, detail: full, font_size: 16, line_spacing: 2, margins: {{left: 40 мм, right: 40 мм}}, title: {long}, \
             signatures: [{{role: Разраб., date: 01.02.27}}]}}\n"
        );
        let pdf =
            run_text(&(document + &project("sp16-2017", "type: column, N: 900 кН, length: 4 м"))).calculation.to_pdf();
        assert!(pdf.unwrap().starts_with(b"%PDF-"));
    }
}
