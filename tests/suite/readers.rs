//! Notes in real readers. `.ci/run` installs the readers and runs these tests with `--ignored`.

use std::path::Path;
use std::process::Command;

use serde_json::Value;

use crate::formats::{HOSTILE, hostile_project};
use crate::support::{example, run_text};

pub fn tool(folder: &Path, program: &str, arguments: &[&str]) -> String {
    let output = Command::new(program).current_dir(folder).args(arguments).output().expect(program);
    assert!(output.status.success(), "{program}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

fn pages(folder: &Path) -> Vec<String> {
    tool(folder, "pdftotext", &["note.pdf", "-"]).split_terminator('\u{c}').map(str::to_owned).collect()
}

#[test]
#[ignore = "needs pandoc"]
fn pandoc_reads_back_every_equation() {
    let folder = tempfile::tempdir().unwrap();
    for name in ["platform", "custom"] {
        let calculation = run_text(&example(name)).calculation;
        std::fs::write(folder.path().join("note.docx"), calculation.to_docx().unwrap()).unwrap();
        let read = tool(folder.path(), "pandoc", &["note.docx", "-t", "json"]);
        assert_eq!(read.matches("DisplayMath").count(), calculation.to_typst().unwrap().matches("\n#formula(").count());
        assert!(read.contains("\\\\frac") && read.contains("\"Header\""));
    }
}

#[test]
#[ignore = "needs LibreOffice and Poppler"]
fn libreoffice_sets_the_frame_the_page_numbers_and_the_formulas() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("note.docx"), run_text(&example("floor")).calculation.to_docx().unwrap())
        .unwrap();
    let profile = format!("-env:UserInstallation=file://{}/profile", folder.path().display());
    tool(folder.path(), "soffice", &[&profile, "--headless", "--convert-to", "pdf", "note.docx"]);
    let pages = pages(folder.path());
    let has_line = |page: &str, wanted: usize| page.lines().any(|line| line.trim() == wanted.to_string());
    assert!(pages[1].contains("Содержание") && pages[1].contains("Листов") && has_line(&pages[1], pages.len()));
    for (page, number) in pages.iter().zip(1..).skip(1) {
        assert!(page.contains("08.03.01-КП1-ПЗ") && has_line(page, number), "page {number}");
        // The sign that LibreOffice puts where it cannot read a formula.
        assert!(!page.contains('¿'), "page {number}");
    }
    assert!(pages.concat().contains("(3.11)") && pages.concat().contains("68,49"));
}

/// Finds whether each link lies under the pointer and has a target, and then clicks one.
const PROBE: &str = r#"<script>document.fonts.ready.then(() => {
  const missed = [], links = [...document.querySelectorAll("math a, #checks a, nav a")];
  document.querySelector("details").open = true;
  for (const link of links) {
    link.scrollIntoView({block: "center"});
    const box = link.getClientRects()[0];
    const isHit = link.contains(document.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2));
    if (!isHit || !document.getElementById(link.hash.slice(1))) missed.push(link.hash);
  }
  const first = document.querySelector(`[data-step$="/M"] math a`);
  first.click();
  document.body.textContent = "REPORT" + JSON.stringify({
    links: links.length, missed, reached: document.querySelector(":target").dataset.step,
    requests: performance.getEntriesByType("resource").length, scripts: document.scripts.length,
    found: window.find("Проверка"), text: document.body.innerText.replace(/[<>&]/g, "_"),
  }) + "REPORT";
});</script>"#;

/// The arguments of a Chromium that has no window, no network and a profile of its own.
pub fn headless(folder: &Path) -> Vec<String> {
    let flags = "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking \
                 --disable-component-update --disable-sync";
    // Chromium's sandbox does not start for root.
    let sandbox = (tool(folder, "id", &["-u"]).trim() == "0").then_some("--no-sandbox");
    let profile = format!("--user-data-dir={}/profile", folder.display());
    flags.split_whitespace().chain(sandbox).map(str::to_owned).chain([profile]).collect()
}

fn chromium(folder: &Path, action: &str) -> String {
    let (flags, page) = (headless(folder), format!("file://{}/note.html", folder.display()));
    let own = ["--virtual-time-budget=60000", "--window-size=1000,800", action, &page];
    tool(folder, "chromium", &flags.iter().map(String::as_str).chain(own).collect::<Vec<_>>())
}

fn probed(folder: &Path, html: &str) -> Value {
    let open = html.replacen("Content-Security-Policy", "Off", 1);
    std::fs::write(folder.join("note.html"), open + PROBE).unwrap();
    serde_json::from_str(&chromium(folder, "--dump-dom").split("REPORT").nth(1).unwrap().replace("&nbsp;", " "))
        .unwrap()
}

#[test]
#[ignore = "needs Chromium and Poppler"]
fn chromium_follows_every_number_and_prints_the_note() {
    let folder = tempfile::tempdir().unwrap();
    let html = run_text(&example("girder")).calculation.to_html().unwrap();
    let report = probed(folder.path(), &html);
    assert!(
        report["links"].as_u64().unwrap() > 300 && report["missed"] == serde_json::json!([]),
        "{}",
        report["missed"]
    );
    assert!(report["reached"].as_str().unwrap().ends_with("/q") && report["requests"] == 0 && report["found"] == true);

    std::fs::write(folder.path().join("note.html"), html).unwrap();
    chromium(folder.path(), "--print-to-pdf=note.pdf");
    let pages = pages(folder.path());
    assert!(pages.len() > 10 && pages[1].contains("Содержание") && pages.concat().contains("Заключение"));
}

#[test]
#[ignore = "needs Chromium"]
fn chromium_shows_hostile_text_as_text() {
    let folder = tempfile::tempdir().unwrap();
    let report = probed(folder.path(), &run_text(&hostile_project()).calculation.to_html().unwrap());
    assert!(report["scripts"] == 1 && report["requests"] == 0);
    assert!(report["text"].as_str().unwrap().contains(&HOSTILE.replace(['<', '>', '&'], "_")));
}

#[cfg(feature = "pdf")]
#[test]
#[ignore = "needs Poppler"]
fn the_certification_sheet_gives_the_checksum_of_the_note() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("a.yaml"), example("deck")).unwrap();
    assert_eq!(crate::support::zapiska(folder.path(), "build a.yaml -o . --format iul").0, 0);
    let note = std::fs::read(folder.path().join("a.pdf")).unwrap();
    let shifted = |crc: u32, _| (crc >> 1) ^ (0xEDB8_8320 * (crc & 1));
    let crc = !note.iter().fold(!0_u32, |crc, byte| (0..8).fold(crc ^ u32::from(*byte), shifted));
    let sheet: String = tool(folder.path(), "pdftotext", &["a-iul.pdf", "-"]).split_whitespace().collect();
    assert!(sheet.contains(&format!("{crc:08X}")) && sheet.contains(&note.len().to_string()), "{sheet}");
    let attached = tool(folder.path(), "pdfdetach", &["-list", "a.pdf"]);
    assert!(attached.contains("project.yaml") && attached.contains("trace.json"), "{attached}");
}
