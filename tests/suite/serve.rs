//! `zapiska serve` and `build --watch`, each as a process that the test starts.

use std::fs;
use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::path::{Path, PathBuf};
use std::process::{Child, ChildStdout, Command, Stdio};

use serde_json::{Value, json};
use tempfile::TempDir;

use crate::support::{example, run_text, zapiska};

/// The program, which is stopped when this is dropped.
struct Running(Child, BufReader<ChildStdout>);

impl Running {
    fn start(folder: &Path, arguments: &str) -> Self {
        let mut command = Command::new(env!("CARGO_BIN_EXE_zapiska"));
        command.current_dir(folder).args(arguments.split(' ')).stdout(Stdio::piped()).stderr(Stdio::null());
        let mut child = command.spawn().unwrap();
        let output = BufReader::new(child.stdout.take().unwrap());
        Self(child, output)
    }

    /// Its output up to the end of the next line with these words.
    fn until(&mut self, words: &str) -> String {
        let mut text = String::new();
        while !text.contains(words) {
            assert!(self.1.read_line(&mut text).unwrap() > 0, "{text}");
        }
        text
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        self.0.kill().and_then(|()| self.0.wait()).unwrap();
    }
}

pub struct Served {
    _running: Running,
    pub port: u16,
    /// The project's folder is `work` in it.
    pub top: TempDir,
}

struct Answer {
    status: u16,
    head: String,
    body: Vec<u8>,
}

impl Answer {
    fn json(&self) -> Value {
        serde_json::from_slice(&self.body).unwrap()
    }
}

impl Served {
    /// Serves `work/проект.yaml`, which is not there if it has no text.
    pub fn new(text: Option<&[u8]>) -> Self {
        let top = tempfile::tempdir().unwrap();
        fs::create_dir(top.path().join("work")).unwrap();
        text.inspect(|text| fs::write(top.path().join("work/проект.yaml"), text).unwrap());
        let mut running = Running::start(top.path(), "serve work/проект.yaml --port 0");
        let port = running.until("http://127.0.0.1:").rsplit(':').next().unwrap().trim_end_matches(['/', '\n']).parse();
        Self { _running: running, port: port.unwrap(), top }
    }

    pub fn file(&self) -> PathBuf {
        self.top.path().join("work/проект.yaml")
    }

    fn raw(&self, line: &str, headers: &str, body: &str) -> Answer {
        let (mut stream, mut bytes) = (TcpStream::connect(("127.0.0.1", self.port)).unwrap(), Vec::new());
        let headers = headers.replace("PORT", &self.port.to_string());
        stream
            .write_all(format!("{line} HTTP/1.1\r\n{headers}\r\nConnection: close\r\n\r\n{body}").as_bytes())
            .unwrap();
        stream.read_to_end(&mut bytes).unwrap();
        let end = bytes.windows(4).position(|four| four == b"\r\n\r\n").unwrap();
        let head = String::from_utf8(bytes[..end].to_vec()).unwrap();
        Answer { status: head[9..12].parse().unwrap(), head, body: bytes[end + 4..].to_vec() }
    }

    fn get(&self, path: &str) -> Answer {
        self.raw(&format!("GET {path}"), "Host: 127.0.0.1:PORT", "")
    }

    fn send(&self, line: &str, body: Value) -> Answer {
        let body = body.to_string();
        let headers = "Host: 127.0.0.1:PORT\r\nOrigin: http://127.0.0.1:PORT\r\nContent-Type: application/json";
        self.raw(line, &format!("{headers}\r\nContent-Length: {}", body.len()), &body)
    }

    fn calculate(&self, text: &str) -> Value {
        self.send("POST /api/calculate", json!({"text": text})).json()
    }

    fn save(&self, text: &str, version: &Value) -> Answer {
        self.send("PUT /api/file", json!({"text": text, "version": version}))
    }
}

const BY_TABLE: &str = "elements:\n  - {id: Т, type: members, table: усилия.csv, steel: С255}\n";
const TABLE: &str = "id;section;length_x, м;length_y, м;N, кН\nК1;30К1;4;4;-900\n";

#[test]
fn the_page_and_all_that_it_needs_are_embedded() {
    let served = Served::new(None);
    let page = served.get("/");
    assert!(page.status == 200 && page.head.contains("default-src 'none'; script-src 'self';"), "{}", page.head);
    for entry in fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/templates/page")).unwrap().flatten() {
        let text = fs::read_to_string(entry.path()).unwrap();
        assert_eq!(served.get(&format!("/page/{}", entry.file_name().display())).body, text.as_bytes());
        // The ways by which a text could become markup.
        assert!(!["innerHTML", "outerHTML", "insertAdjacentHTML", "srcdoc"].iter().any(|way| text.contains(way)));
    }
    let setup = served.get("/api/setup").json();
    let types = setup["schema"]["properties"]["elements"]["items"]["oneOf"].as_array().unwrap();
    let examples = setup["examples"].as_array().unwrap();
    for name in types.iter().map(|kind| &kind["properties"]["type"]["const"]) {
        assert!(examples.iter().any(|example| example["type"] == *name && example["values"].is_object()), "{name}");
    }
    let beam = &types.iter().find(|kind| kind["properties"]["type"]["const"] == "beam").unwrap()["properties"];
    assert_eq!(beam["loads"]["items"]["properties"]["value"]["x-form"]["units"], json!(["кПа", "кН/м", "кН"]));
    assert!(beam["section"]["x-form"]["blank"] == "auto" && beam["steel"]["x-form"]["list"] == "steel");
    let has = |list: &Value, value: &str| list.as_array().unwrap().contains(&json!(value));
    let lists = &setup["schema"]["x-lists"];
    assert!(has(&lists["steel"]["sp16-2017"], "С355") && !has(&lists["steel"]["snip-ii-23-81"], "С355"));
    assert!(has(&lists["section"]["gost-26020"], "30Б1") && has(&lists["city"], "Киров (Калужская область)"));
}

#[test]
fn only_the_page_itself_is_answered() {
    let served = Served::new(Some(b"# secret"));
    for (headers, status) in [
        ("Host: localhost:PORT", 200),
        ("Host: localhost:PORT\r\nOrigin: http://localhost:PORT\r\nSec-Fetch-Site: same-origin", 200),
        ("Host: other.example:PORT", 403),
        ("Host: 127.0.0.1.other.example:PORT", 403),
        ("Host: 127.0.0.1", 403),
        ("Accept: */*", 403),
        ("Host: 127.0.0.1:PORT\r\nOrigin: http://other.example", 403),
        ("Host: 127.0.0.1:PORT\r\nOrigin: http://127.0.0.1:1", 403),
        ("Host: 127.0.0.1:PORT\r\nOrigin: null", 403),
        ("Host: 127.0.0.1:PORT\r\nSec-Fetch-Site: cross-site", 403),
    ] {
        let answer = served.raw("GET /api/file", headers, "");
        assert_eq!((answer.status, answer.json()["text"] == "# secret"), (status, status == 200), "{headers}");
    }
    let post =
        |headers: &str, body: &str| served.raw("POST /api/edit", &format!("Host: localhost:PORT\r\n{headers}"), body);
    assert_eq!(post("Content-Type: text/plain\r\nContent-Length: 0", "").status, 415);
    assert_eq!(post("Content-Type: application/json\r\nContent-Length: 1", "{").status, 400);
    assert_eq!(post("Content-Type: application/json\r\nContent-Length: 30000001", "").status, 413);
    assert_eq!(served.send("POST /api/calculate", json!({"text": "#".repeat(10_000_001)})).status, 413);
}

#[test]
fn nothing_outside_the_folder_of_the_project_is_read() {
    let served = Served::new(None);
    let outside = served.top.path().join("усилия.csv");
    fs::write(&outside, TABLE).unwrap();
    fs::write(served.top.path().join("work/a.js"), "").unwrap();
    for path in ["/a.js", "/page/a.js", "/page/..%2Fa.js", "/page/../a.js", "/results/x/..%2Fa.js"] {
        assert_eq!(served.get(path).status, 404, "{path}");
    }
    let stamp = |files: Value| served.send("POST /api/poll", json!({"files": files})).json()["stamp"].clone();
    for path in ["../усилия.csv", outside.to_str().unwrap()] {
        let error = &served.calculate(&BY_TABLE.replace("усилия.csv", &json!(path).to_string()))["errors"][0];
        assert!(error["message"].as_str().unwrap().contains("за пределы папки"), "{error}");
        assert_eq!(stamp(json!([path])), stamp(json!([])));
    }
}

#[test]
fn an_edit_keeps_the_comments_and_its_error_names_the_field() {
    let (served, text) = (Served::new(None), example("beam"));
    let mut values = served.send("POST /api/edit", json!({"text": text})).json()["values"].clone();
    values["elements"][0]["loads"][0]["value"] = json!("7 кг");
    let edited = served.send("POST /api/edit", json!({"text": text, "values": values})).json()["text"].clone();
    assert_eq!(edited, text.replace("4 кПа ", "7 кг  "));
    let errors = &served.calculate(edited.as_str().unwrap())["errors"];
    assert!(errors[0]["path"] == json!(["elements", 0, "loads", 0, "value"]) && errors[1].is_null(), "{errors}");

    assert_eq!(served.send("POST /api/edit", json!({"text": "a: ["})).json()["values"], Value::Null);
    assert_eq!(served.send("POST /api/edit", json!({"text": "a: [", "values": values})).status, 422);
    assert!(served.calculate("a: [")["errors"][0]["path"].is_null() && !served.file().exists());
}

#[test]
fn a_result_is_that_of_the_library_in_every_format() {
    let (served, text) = (Served::new(None), example("column"));
    let (result, own) = (served.calculate(&text), run_text(&text));
    assert!(result["ok"] == true && result["elements"][0]["value"] == own.utilisation());
    assert_eq!(result["selected"]["elements"][0]["section"], own.section());
    let url = |format: &str| format!("/results/{}/{format}", result["id"].as_str().unwrap());
    assert_eq!(served.get(&url("json")).body, own.calculation.to_json().as_bytes());
    assert!(served.get(&url("html")).head.contains("sandbox"));
    assert!(served.get(&url("svg")).json()[0]["svg"].as_str().unwrap().contains(own.section()));
    let starts =
        [("html", "<!DOCTYPE"), ("docx", "PK"), ("xlsx", "PK"), ("pdf", "%PDF"), ("sheets", "%PDF"), ("iul", "PK")];
    for (format, start) in &starts[..if cfg!(feature = "pdf") { 6 } else { 3 }] {
        assert!(served.get(&url(format)).body.starts_with(start.as_bytes()), "{format}");
    }
    assert!(["typ", "dxf"].iter().all(|format| served.get(&url(format)).status == 200));
    // Old results are let go, and an old address never gives a newer note.
    for force in 9001..9006 {
        let failing =
            served.calculate(&text.replace("1500", &force.to_string()).replace("section: auto", "section: 20К1"));
        assert!(failing["ok"] == false && failing["elements"][0]["checks"][0]["ok"] == false, "{failing}");
    }
    assert_eq!(served.get(&url("json")).status, 410);
}

#[test]
fn saving_never_overwrites_what_the_page_has_not_seen() {
    let served = Served::new(None);
    assert_eq!(served.get("/api/file").json(), json!({"name": "проект.yaml", "text": null, "version": null}));
    let first = served.save("a: 1\n", &Value::Null).json()["version"].clone();
    assert_eq!(served.save("a: 2\n", &Value::Null).status, 409);
    assert_eq!(served.send("POST /api/poll", json!({})).json()["version"], first);

    fs::write(served.file(), "\u{feff}a: 3\r\n").unwrap();
    assert_eq!(served.save("a: 2\n", &first).status, 409);
    let loaded = served.get("/api/file").json();
    assert!(loaded["text"] == "a: 3\n" && loaded["version"] != first);
    assert_eq!(served.save("a: \u{1}\n", &loaded["version"]).status, 422);
    assert_eq!(served.save("a: 4\n", &loaded["version"]).status, 200);
    assert_eq!(fs::read_to_string(served.file()).unwrap(), "\u{feff}a: 4\r\n");
    assert_eq!(fs::read_dir(served.file().parent().unwrap()).unwrap().count(), 1);
}

#[cfg(unix)]
#[test]
fn saving_keeps_a_link_and_the_permissions() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let served = Served::new(None);
    let real = served.file().with_file_name("real.yaml");
    fs::write(&real, "a: 1\n").and_then(|()| symlink(&real, served.file())).unwrap();
    for (mode, status, text) in [(0o444, 422, "a: 1\n"), (0o600, 200, "a: 2\n")] {
        fs::set_permissions(&real, fs::Permissions::from_mode(mode)).unwrap();
        assert_eq!(served.save("a: 2\n", &served.get("/api/file").json()["version"]).status, status);
        assert!(fs::read_to_string(&real).unwrap() == text && served.file().is_symlink());
        assert_eq!(real.metadata().unwrap().permissions().mode() & 0o777, mode);
    }
}

#[test]
fn a_table_that_appears_or_changes_is_noticed() {
    let served = Served::new(None);
    let mut result = served.calculate(BY_TABLE);
    for (table, ok) in [(TABLE.to_owned(), true), (TABLE.replace("900", "9000"), false)] {
        let poll = || served.send("POST /api/poll", json!({"files": result["files"]})).json()["stamp"].clone();
        assert_eq!(poll(), result["stamp"]);
        fs::write(served.file().with_file_name("усилия.csv"), table).unwrap();
        assert_ne!(poll(), result["stamp"]);
        let next = served.calculate(BY_TABLE);
        assert!(next["ok"] == ok && next["id"] != result["id"], "{next}");
        result = next;
    }
}

#[test]
fn what_cannot_be_served_or_watched_is_refused_at_the_start() {
    let served = Served::new(Some(b""));
    fs::write(served.top.path().join("binary.yaml"), [1, 2, 3]).unwrap();
    for (arguments, words) in [
        (&*format!("serve a.yaml --port {}", served.port), "занят"),
        ("serve a.yaml --port 70000", "не бывает значения «70000»"),
        ("serve nowhere/a.yaml --port 0", "нет такого файла или папки"),
        ("serve work --port 0", "не удалось прочитать work"),
        ("serve binary.yaml --port 0", "не является текстом"),
        ("build a.yaml --watch", "нет такого файла"),
    ] {
        let (status, _, errors) = zapiska(served.top.path(), arguments);
        assert!(status == 2 && errors.contains(words), "{arguments}: {errors}");
    }
}

#[test]
fn watching_builds_after_each_change_and_outlives_an_error() {
    let folder = tempfile::tempdir().unwrap();
    let write = |name: &str, text: &str| {
        fs::write(folder.path().join("new"), text)
            .and_then(|()| fs::rename(folder.path().join("new"), folder.path().join(name)))
            .unwrap();
    };
    let trace = || fs::read_to_string(folder.path().join("out/a.json")).unwrap();
    write("a.yaml", BY_TABLE);
    write("усилия.csv", TABLE);
    let mut running = Running::start(folder.path(), "build a.yaml --watch --format json");
    assert!(running.until("Ожидание").contains("Все проверки выполнены"));
    let first = trace();
    write("a.yaml", "elements: [");
    assert!(!running.until("Ожидание").contains("Записан") && trace() == first);
    write("a.yaml", &BY_TABLE.replace("С255", "С345"));
    assert!(running.until("Ожидание").contains("С345") && trace() != first);
    write("усилия.csv", &TABLE.replace("900", "9000"));
    assert!(running.until("Ожидание").contains("НЕ ПРОХОДИТ"));
}
