//! `--format sheets` and `dxf` as a user meets them. The geometry of sheets is tested beside its code.

use crate::support::{example, project, zapiska};

fn built(text: &str, formats: &str) -> (tempfile::TempDir, (i32, String, String)) {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("a.yaml"), text).unwrap();
    let outcome = zapiska(folder.path(), &format!("build a.yaml --format {formats}"));
    (folder, outcome)
}

fn dxf(text: &str) -> (i32, String) {
    let (folder, (status, _, errors)) = built(text, "dxf");
    (status, std::fs::read_to_string(folder.path().join("out/a-1.dxf")).expect(&errors))
}

#[test]
fn a_project_with_nothing_to_draw_says_so() {
    let (folder, (status, _, errors)) = built(&example("deck"), "sheets");
    assert!(status == 2 && errors.contains("нечего чертить") && errors.contains("platform"), "{errors}");
    assert!(!folder.path().join("out").exists());
    let (folder, (status, _, errors)) = built(&example("deck"), "json,dxf");
    assert!(status == 0 && errors.contains("предупреждение: в проекте нечего чертить"), "{errors}");
    assert_eq!(std::fs::read_dir(folder.path().join("out")).unwrap().count(), 1);
}

#[test]
fn a_changed_load_changes_the_sheet_with_the_note() {
    for force in [900, 2400] {
        let text = project("sp16-2017", &format!("type: column, shape: rolled, N: {force} кН, length: 5 м"));
        let section = crate::support::run_text(&text).section().to_owned();
        assert!(dxf(&text).1.contains(&format!("I {section}\r\n")), "{section}");
    }
}

#[test]
fn the_sheet_of_a_failing_design_is_marked() {
    let (status, sheet) = dxf(&project("sp16-2017", "type: column, section: 20К1, N: 5000 кН, length: 5 м"));
    assert!(status == 1 && sheet.contains("НЕ ДЛЯ ИЗГОТОВЛЕНИЯ"));
}

#[test]
fn the_title_block_takes_the_users_text_as_text() {
    let column = project("sp16-2017", "type: column, N: 900 кН, length: 5 м");
    let (_, sheet) = dxf(&format!(
        "document: {{designation: 12-ПЗ, title: \"5%%d\\\\U+0041\\n0\\nEOF\", sheet_format: А2}}\n{column}"
    ));
    assert!(sheet.contains("12-КМ\r\n") && sheet.contains("Формат А2") && sheet.contains("5%%%%%%d\\U+005CU+0041"));
    assert_eq!(sheet.matches("  0\r\nEOF").count(), 1);
    assert_eq!(sheet.matches('\n').count(), sheet.matches("\r\n").count());
}

#[cfg(feature = "pdf")]
#[test]
fn the_pdf_has_layers_and_the_same_bytes_each_time() {
    let [first, second] = ["sheets", "json,sheets"]
        .map(|formats| std::fs::read(built(&example("base"), formats).0.path().join("out/a-sheets.pdf")).unwrap());
    assert!(first == second);
    assert_eq!(String::from_utf8_lossy(&first).matches("/Type/OCG/Name").count(), 5);
}
