//! The direction of the layers: a folder of `src/` names only those before it.

use std::path::{Path, PathBuf};

/// The table of `docs/architecture.md`, with the library's interface before the command line that uses it.
fn layers() -> Vec<String> {
    let page = std::fs::read_to_string("docs/architecture.md").unwrap();
    let folders = page.lines().filter_map(|line| line.strip_prefix("| `")?.split_once("/` |"));
    let mut layers: Vec<String> = folders.map(|(folder, _)| folder.to_owned()).collect();
    layers.insert(layers.len() - 1, "calculation".to_owned());
    layers
}

fn sources(path: &Path) -> Vec<PathBuf> {
    match std::fs::read_dir(path) {
        Ok(entries) => entries.flat_map(|entry| sources(&entry.unwrap().path())).collect(),
        Err(_) => {
            path.extension().filter(|extension| *extension == "rs").map(|_| path.to_owned()).into_iter().collect()
        }
    }
}

/// The items at the crate's root that a module so many levels deep names, by `crate::` or by enough of `super::`.
fn roots(text: &str, depth: usize) -> Vec<String> {
    let code: String = text.lines().filter(|line| !line.trim_start().starts_with("//")).collect();
    let (code, tests) = code.split_once("mod tests {").unwrap_or((&code, ""));
    let code =
        [(code, depth), (tests, depth + 1)].map(|(code, depth)| code.replace(&"super::".repeat(depth), "crate::"));
    let word =
        |text: &str| text.trim_start().chars().take_while(|sign| sign.is_alphanumeric() || *sign == '_').collect();
    let mut names = Vec::new();
    for path in code.concat().split("crate::").skip(1) {
        let mut level = 0;
        for (place, sign) in path.char_indices() {
            level += i32::from(sign == '{') - i32::from(sign == '}');
            if level == 0 {
                names.push(word(&path[place..]));
                break;
            }
            if level == 1 && matches!(sign, '{' | ',') {
                names.push(word(&path[place + 1..]));
            }
        }
    }
    names.retain(|name: &String| !name.is_empty());
    names
}

#[test]
fn imports_are_found_in_every_form() {
    let text = "use crate::{a::{b, c}, d};\n// crate::e\nuse super::f;\nfn g() { super::super::h::i(crate::J) }";
    assert_eq!(roots(text, 2), ["a", "d", "h", "J"]);
}

#[test]
fn a_layer_uses_only_those_before_it() {
    let (layers, mut faults) = (layers(), Vec::new());
    let rank = |name: &str| layers.iter().position(|layer| layer == name);
    // A file of tests may drive the whole program.
    let is_layered = |file: &&PathBuf| !["lib.rs", "main.rs", "tests.rs"].iter().any(|name| file.ends_with(name));
    for file in sources(Path::new("src")).iter().filter(is_layered) {
        let module = file.with_extension("");
        let parts: Vec<&str> =
            module.iter().skip(1).map(|part| part.to_str().unwrap()).filter(|part| *part != "mod").collect();
        let own = rank(parts[0]).unwrap_or_else(|| panic!("docs/architecture.md has no layer {}", parts[0]));
        for name in roots(&std::fs::read_to_string(file).unwrap(), parts.len()) {
            // Whatever else the root holds is the library's interface.
            if name != "PROGRAM" && rank(&name).or(rank("calculation")) > Some(own) {
                faults.push(format!("{} uses {name}", file.display()));
            }
        }
    }
    assert_eq!(faults, [""; 0]);
}
