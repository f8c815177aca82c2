//! The page of `zapiska serve` in Chromium, driven with a mouse and a keyboard. `.ci/run` runs these with `--ignored`.
//!
//! With `ZAPISKA_SCREENSHOTS` set to a folder, pictures of the page are written there.
#![cfg(all(unix, feature = "pdf"))]

use std::fs;
use std::io::{BufRead, BufReader, Write};
use std::path::Path;
use std::process::{Child, ChildStdout, Command, Stdio};
use std::time::Duration;

use base64::Engine;
use serde_json::{Value, json};

use crate::readers::{headless, tool};
use crate::serve::Served;
use crate::support::example;

/// Finds a thing as a user does: by its selector and the words on it.
const FIND: &str = "window.find = (selector, words = '') => [...document.querySelectorAll(selector)]
    .find((node) => node.checkVisibility() && node.textContent.includes(words))";

/// Chromium, spoken to by its debugging protocol over a pipe.
struct Browser {
    child: Child,
    answers: BufReader<ChildStdout>,
    session: Value,
    /// Exceptions in scripts, and what the page's own policy has blocked.
    faults: Vec<String>,
}

fn eventually(what: &str, mut holds: impl FnMut() -> bool) {
    let pause = || std::thread::sleep(Duration::from_millis(100));
    assert!((0..1800).any(|_| holds() || (pause(), false).1), "never came: {what}");
}

/// The selector of the field at a path in the first element.
fn field(path: &str) -> String {
    format!("[data-path='[\"elements\",0,{path}]']")
}

impl Browser {
    fn open(served: &Served) -> Self {
        let mut command = Command::new("sh");
        command.args(["-c", "exec chromium --remote-debugging-pipe \"$@\" 3<&0 4>&1 >/dev/null 2>&1", "sh"]);
        command.args(headless(served.top.path())).arg("--window-size=1440,1000");
        let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let answers = BufReader::new(child.stdout.take().unwrap());
        let mut browser = Self { child, answers, session: Value::Null, faults: Vec::new() };
        browser.call("Browser.setDownloadBehavior", json!({"behavior": "allow", "downloadPath": served.top.path()}));
        let target = browser.call("Target.createTarget", json!({"url": "about:blank"}))["targetId"].take();
        let mut attached = browser.call("Target.attachToTarget", json!({"targetId": target, "flatten": true}));
        browser.session = attached["sessionId"].take();
        for domain in ["Page", "Runtime", "Log"] {
            browser.call(&format!("{domain}.enable"), json!({}));
        }
        browser.call("Page.addScriptToEvaluateOnNewDocument", json!({"source": FIND}));
        browser.call("Page.navigate", json!({"url": format!("http://127.0.0.1:{}/", served.port)}));
        browser
    }

    fn call(&mut self, method: &str, params: Value) -> Value {
        let mut message = json!({"id": 1, "method": method, "params": params});
        if !self.session.is_null() {
            message["sessionId"] = self.session.clone();
        }
        self.child.stdin.as_ref().unwrap().write_all(format!("{message}\0").as_bytes()).unwrap();
        loop {
            let mut bytes = Vec::new();
            self.answers.read_until(0, &mut bytes).unwrap();
            let mut answer: Value = serde_json::from_slice(bytes.strip_suffix(&[0]).expect("Chromium runs")).unwrap();
            if answer["id"] == 1 {
                assert!(answer["error"].is_null(), "{method}: {answer}");
                return answer["result"].take();
            }
            let entry = &answer["params"]["entry"];
            if answer["method"] == "Runtime.exceptionThrown"
                || (entry["source"] == "security" && entry["level"] == "error")
            {
                self.faults.push(answer.to_string());
            }
        }
    }

    fn run(&mut self, script: &str) -> Value {
        let params = json!({"expression": script, "returnByValue": true, "awaitPromise": true});
        let mut answer = self.call("Runtime.evaluate", params);
        assert!(answer["exceptionDetails"].is_null() && self.faults.is_empty(), "{script}: {answer} {:?}", self.faults);
        answer["result"]["value"].take()
    }

    fn wait(&mut self, condition: &str) {
        eventually(condition, || self.run(&format!("Boolean({condition})")) == true);
    }

    /// Waits for a thing, and returns the expression that finds it.
    fn see(&mut self, selector: &str, words: &str) -> String {
        let node = format!("find({}, {})", json!(selector), json!(words));
        self.wait(&node);
        node
    }

    fn click(&mut self, selector: &str, words: &str) {
        let node = self.see(selector, words);
        let place = self.run(&format!(
            "{{ {node}.scrollIntoView({{block: 'center'}}); const box = {node}.getBoundingClientRect();
               [box.x + box.width / 2, box.y + box.height / 2] }}"
        ));
        for kind in ["mousePressed", "mouseReleased"] {
            let event = json!({"type": kind, "x": place[0], "y": place[1], "button": "left", "clickCount": 1});
            self.call("Input.dispatchMouseEvent", event);
        }
    }

    fn fill(&mut self, path: &str, text: &str) {
        self.click(&format!("{} input", field(path)), "");
        self.run("document.activeElement.select()");
        self.call("Input.insertText", json!({"text": text}));
    }

    /// The protocol cannot reach into an open drop-down list, so the option is picked by a script.
    fn pick(&mut self, path: &str, label: &str) {
        let node = self.see(&format!("{} select", field(path)), "");
        self.run(&format!(
            "{{ const list = {node}; list.dispatchEvent(new Event('focus'));
               [...list.options].find((option) => option.text === {}).selected = true;
               list.dispatchEvent(new Event('change')) }}",
            json!(label)
        ));
    }

    fn picture(&mut self, name: &str) {
        let Some(folder) = std::env::var_os("ZAPISKA_SCREENSHOTS") else { return };
        let data = self.call("Page.captureScreenshot", json!({}))["data"].take();
        let bytes = base64::engine::general_purpose::STANDARD.decode(data.as_str().unwrap()).unwrap();
        fs::write(Path::new(&folder).join(format!("{name}.png")), bytes).unwrap();
    }
}

impl Drop for Browser {
    fn drop(&mut self) {
        // Chromium ends, with all its processes, when the pipe closes.
        drop(self.child.stdin.take());
        self.child.wait().unwrap();
    }
}

#[test]
#[ignore = "needs Chromium and Poppler"]
fn a_student_fills_the_form_mends_an_error_and_downloads_the_note() {
    const MARKUP: &str = "<img src=x onerror=alert(1)>";
    let served = Served::new(None);
    let mut page = Browser::open(&served);
    page.see(".card", "Рабочая площадка");
    page.picture("examples");
    page.click(".card", "Прокатная балка");
    page.see("#verdict.good", "Все проверки выполнены");

    page.fill("\"span\"", "-7");
    page.see(&format!("{} .error", field("\"span\"")), "отрицательно");
    page.see("#output.stale #verdict.bad", "Ошибок в исходных данных: 1");
    page.picture("error");
    page.fill("\"span\"", "7,5");
    page.pick("\"steel\"", "С345");
    page.click("button.add", "Добавить строку");
    page.see(&format!("{} .error", field("\"loads\",2,\"value\"")), "Заполните");
    page.fill("\"loads\",2,\"name\"", MARKUP);
    page.fill("\"loads\",2,\"value\"", "1,5");
    page.pick("\"loads\",2,\"value\"", "кН/м");
    page.pick("\"section\"", "20Б1");
    page.see("#verdict.bad", "Есть невыполненные проверки");
    page.see(".check .fails", "");
    page.picture("failing");
    page.click("#undo", "");
    page.see("#verdict.good", "");
    page.see(&format!("{} select", field("\"section\"")), "авто: ");

    page.click(".check", "");
    let note = "document.querySelector('#html iframe:not(.loading)')?.contentDocument";
    page.wait(&format!("{note}?.querySelector(':target') && {note}.body.textContent.includes({})", json!(MARKUP)));
    assert_eq!(page.run(&format!("document.images.length + {note}.images.length")), 1);
    page.picture("note");

    page.click("#downloads summary", "");
    page.click("#get-pdf", "");
    eventually("the note", || served.top.path().join("проект.pdf").exists());
    let text = tool(served.top.path(), "pdftotext", &["проект.pdf", "-"]);
    assert!(["7,5", "С345", "onerror"].iter().all(|words| text.contains(words)) && !served.file().exists());

    page.click("#save", "");
    page.see("#saved", "сохранено");
    let added = format!("1,05\n      - {{name: \"{MARKUP}\", value: \"1,5 кН/м\"}}\n");
    let expected = example("beam").replace("6 м", "7,5 м").replace("С255", "С345").replace("1,05\n", &added);
    assert_eq!(fs::read_to_string(served.file()).unwrap(), expected);

    // An outside edit comes by itself, unless it would cost the user's own.
    let span = page.see(&format!("{} input", field("\"span\"")), "");
    fs::write(served.file(), expected.replace("7,5 м", "5 м")).unwrap();
    page.wait(&format!("{span}.value === '5'"));
    page.fill("\"span\"", "8");
    fs::write(served.file(), expected.replace("7,5 м", "4 м")).unwrap();
    page.see("#conflict", "");
    page.click("#save", "");
    page.see("#toast.bad", "не перезаписан");
    page.picture("conflict");
    assert!(
        page.run(&format!("{span}.value")) == "8" && fs::read_to_string(served.file()).unwrap().contains("span: 4 м")
    );
    page.click("#reload", "");
    page.wait(&format!("{span}.value === '4'"));

    page.click("button.add", "Добавить элемент");
    page.click(".card", "Центрально-сжатая колонна");
    page.click("[role=tab]", "Проверки");
    page.see(".outcome", "К1");
    page.click("[role=tab]", "Чертежи");
    page.wait("find('#sheets img')?.naturalWidth");
    page.picture("sheets");
    page.click(".element > .tools button", "Удалить");
    page.see("#sheets .nothing", "нечего чертить");
    page.see("#saved", "сохранено");
}

#[test]
#[ignore = "needs Chromium"]
fn the_form_has_a_field_for_every_value_of_every_example() {
    let served = Served::new(Some(example("deck").as_bytes()));
    let mut page = Browser::open(&served);
    page.see("#verdict.good", "");
    let missing = page.run(
        "(async () => {
            const [{draft}, form] = await Promise.all([import('/page/draft.js'), import('/page/form.js')]);
            const {examples} = await (await fetch('/api/setup')).json(), missing = [];
            const leaves = (value, path) => typeof value === 'string' ? [[path, value]]
                : Object.entries(value).flatMap(([key, inner]) => leaves(inner, [...path, Array.isArray(value) ? +key : key]));
            for (const {values, title} of examples) {
                draft.values = values;
                for (const [path, value] of leaves(values, []).filter(([path]) => !['zapiska', 'type'].includes(path.at(-1)))) {
                    form.reveal(path);
                    const controls = document.activeElement.closest('.field, .pair')?.querySelectorAll('input, select, textarea') ?? [];
                    const shown = [...controls].map((control) => control.value).join('').replace(/\\s/g, '');
                    if (!['auto', 'continuous', 'none'].includes(value) && !shown.includes(value.replace(/\\s/g, ''))) {
                        missing.push(`${title}: ${path} = ${value}`);
                    }
                }
            }
            return missing;
        })()",
    );
    assert_eq!(missing, json!([]));
}
