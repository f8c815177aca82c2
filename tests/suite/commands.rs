//! The binary: outputs, messages and exit statuses.

use std::path::Path;

use serde_json::Value;

use crate::support::{example, project, run_text, zapiska};

fn says(arguments: &str) -> String {
    let (status, output, errors) = zapiska(Path::new("."), arguments);
    assert_eq!(status, 0, "{errors}");
    output
}

#[test]
fn the_status_tells_a_pass_from_a_failure_from_bad_input() {
    let folder = tempfile::tempdir().unwrap();
    let build = |element: &str| {
        std::fs::write(folder.path().join("к.1.yaml"), project("sp16-2017", element)).unwrap();
        let (status, _, errors) = zapiska(folder.path(), "build к.1.yaml --format json,typ");
        (status, std::fs::read_to_string(folder.path().join("out/к.1.json")).unwrap(), errors)
    };
    assert_eq!(build("type: column, N: 100 кН, length: 3 м").0, 0);
    let (status, failing, _) = build("type: column, N: 9000 кН, length: 3 м, section: 20К1");
    assert!(status == 1 && failing.contains("\"ok\": false"));
    let (status, kept, errors) = build("type: column, N: 100, length: 3 м");
    assert!(status == 2 && kept == failing && errors.starts_with("к.1.yaml:3:"), "{errors}");
    assert_eq!(std::fs::read_dir(folder.path().join("out")).unwrap().count(), 2);
}

#[test]
fn one_unwritable_output_leaves_the_others_alone() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("a.yaml"), example("deck")).unwrap();
    std::fs::create_dir_all(folder.path().join("out/a.typ")).unwrap();
    assert_eq!(zapiska(folder.path(), "build a.yaml --format json,typ").0, 2);
    assert_eq!(std::fs::read_dir(folder.path().join("out")).unwrap().count(), 1);
}

#[test]
fn an_output_never_replaces_the_project() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("a.json"), example("deck")).unwrap();
    assert_eq!(zapiska(folder.path(), "build a.json -o . --format json").0, 2);
    assert_eq!(std::fs::read_to_string(folder.path().join("a.json")).unwrap(), example("deck"));
}

#[test]
fn every_type_of_the_schema_has_a_starter_that_passes_and_documented_keys() {
    let schema: Value = serde_json::from_str(&says("schema")).unwrap();
    let pages = std::fs::read_dir("docs").unwrap().map(|entry| entry.unwrap().path());
    let pages = pages.filter(|path| path.extension().is_some_and(|extension| extension == "md"));
    let reference: String = pages.map(|path| std::fs::read_to_string(path).unwrap()).collect();
    let types = schema["properties"]["elements"]["items"]["oneOf"].as_array().unwrap();
    for kind in types {
        let starter = run_text(&says(&format!("new {}", kind["properties"]["type"]["const"].as_str().unwrap())));
        assert!(starter.passes() && starter.calculation.to_typst().is_ok());
        assert_eq!(starter.calculation.warnings(), [""; 0]);
    }
    for object in types.iter().chain([&schema["properties"]["document"]]) {
        for (key, property) in object["properties"].as_object().unwrap() {
            assert!(reference.contains(&format!("`{key}`")) && property["description"].is_string(), "{key}");
        }
    }
}

#[test]
fn check_prints_a_table_or_the_trace() {
    assert!(says("check examples/floor.yaml").contains("Все проверки выполнены"));
    let trace: Value = serde_json::from_str(&says("check examples/floor.yaml --json")).unwrap();
    assert_eq!((&trace["format"], &trace["project"]), (&Value::from(1), &Value::from(example("floor"))));
}

#[test]
fn look_ups_find_profiles_and_formulas() {
    let both = says("sections 30б1");
    assert!(both.contains("ГОСТ 26020-83") && both.contains("ГОСТ Р 57837-2017") && both.lines().count() == 3);
    assert_eq!(says("sections gost-8239").lines().count(), 18);
    assert!(says("formulas 7.1.3").contains("N/(φ·A·R_y·γ_c) ≤ 1"));
}

#[test]
fn help_and_usage_errors_are_in_russian() {
    for arguments in ["--help", "build --help", "help check"] {
        let help = says(arguments);
        assert!(
            help.contains("Вызов:")
                && !["Usage", "Options", "Arguments", "Commands", "default"].iter().any(|word| help.contains(word)),
            "{help}"
        );
    }
    let mistakes = [
        ("biuld", "build"),
        ("build", "ФАЙЛ"),
        ("build a --format doc", "pdf"),
        ("check none.yaml", "нет такого файла"),
        ("new baem", "beam"),
    ];
    for (arguments, words) in mistakes {
        let (status, _, errors) = zapiska(Path::new("."), arguments);
        assert!(status == 2 && errors.starts_with("ошибка") && errors.contains(words), "{errors}");
    }
}

#[test]
fn a_project_and_a_trace_of_format_1_keep_their_steps_and_fields() {
    let saved: Value = serde_json::from_str(include_str!("../data/format_1.json")).unwrap();
    let fresh = run_text(saved["project"].as_str().unwrap()).trace;
    let has_fields = |old: &Value, new: &Value| old.as_object().unwrap().keys().all(|field| new.get(field).is_some());
    assert!(has_fields(&saved, &fresh));
    for list in ["elements", "steps"] {
        for old in saved[list].as_array().unwrap() {
            let new = fresh[list].as_array().unwrap().iter().find(|new| new["id"] == old["id"]);
            assert!(new.is_some_and(|new| has_fields(old, new) && new["unit"] == old["unit"]), "{}", old["id"]);
        }
    }
}

#[test]
fn completions_name_commands_options_and_types() {
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        let script = says(&format!("completions {shell}"));
        assert!(script.contains("batch") && script.contains("templates"), "{shell}");
        assert!(!["bash", "zsh"].contains(&shell) || script.contains("crane_building"), "{shell}");
    }
    // «Показать версию», in a script that no code page can spoil.
    let script = says("completions powershell");
    assert!(script.is_ascii() && script.contains(r"[regex]::Unescape('\u041f\u043e\u043a"));
}

#[test]
fn a_project_saved_by_windows_powershell_is_read() {
    let saved = |text: &str| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<u8>>();
    let text = example("beam");
    let scrambled = encoding_rs::IBM866.decode(text.as_bytes()).0;
    let read = zapiska::calculate("a.yaml", saved(&scrambled.replace('\n', "\r\n"))).unwrap();
    assert_eq!(read.to_json(), run_text(&text).calculation.to_json());
    // In the code page 437 of an English Windows.
    let errors = zapiska::calculate("a.yaml", saved("title: ╨æ╨░╨╗╨║╨░")).unwrap_err();
    assert!(errors.to_string().contains("OutputEncoding"), "{errors}");
}

#[cfg(unix)]
#[test]
fn a_file_name_outside_unicode_and_a_closed_pipe_are_no_errors() {
    use std::os::unix::ffi::OsStrExt;
    let (folder, name) = (tempfile::tempdir().unwrap(), Path::new(std::ffi::OsStr::from_bytes(b"\xE1\xE0.yaml")));
    // Some file systems take no such names.
    let name = if std::fs::write(folder.path().join(name), "").is_ok() { name } else { Path::new("a.yaml") };
    std::fs::write(folder.path().join(name), example("deck")).unwrap();
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_zapiska"));
    command.current_dir(&folder).arg("build").arg(name).args(["--format", "json"]).stdout(writer);
    assert!(command.status().unwrap().success());
    assert!(folder.path().join("out").join(name.with_extension("json")).exists());
}

#[test]
fn a_newcomers_slips_are_answered_with_what_to_do() {
    let folder = tempfile::tempdir().unwrap();
    let table = "elements: [{id: Т, type: capacity_table, kind: i_columns, lengths: [3 м, 4,5 м]}]";
    std::fs::write(folder.path().join("a.yaml"), table).unwrap();
    std::fs::write(folder.path().join("a.pdf"), b"%PDF-1.7\n\x00").unwrap();
    for (arguments, words) in [("new", "crane_building"), ("check a.pdf", "zapiska verify"), ("check a.yaml", "4.5 м")]
    {
        let (status, _, errors) = zapiska(folder.path(), arguments);
        assert!(status == 2 && errors.contains(words), "{errors}");
    }
    assert_eq!(says("new light-crane-building"), example("light-crane-building"));
    assert_eq!(zapiska(folder.path(), "fonts шрифт").0, 0);
    for name in ["ZapiskaDraft.ttf", "LICENSE-ZapiskaDraft.txt"] {
        let written = std::fs::read(folder.path().join("шрифт").join(name)).unwrap();
        assert_eq!(written, std::fs::read(Path::new("fonts").join(name)).unwrap());
    }
}
