//! Names for the files of variants: distinct, inside their folder, and valid on Windows too.

use std::collections::BTreeSet;

use crate::project::shorten;

/// Leaves room for a suffix within the 255 bytes of a file's name.
const MAX_BYTES: usize = 160;
/// The names of Windows' devices, which no file may have, whatever its extension.
const DEVICES: [&str; 6] = ["CON", "PRN", "AUX", "NUL", "CONIN$", "CONOUT$"];
/// What the program itself appends to a name.
const SUFFIXES: [&str; 3] = ["-iul", "-sheets", "-summary"];

pub struct Names {
    stem: String,
    digits: usize,
    /// In lower case, since Windows and macOS do not tell the cases apart.
    taken: BTreeSet<String>,
}

fn is_device(name: &str) -> bool {
    let head = name.split('.').next().unwrap_or(name).trim_end().to_uppercase();
    let port = head.strip_prefix("COM").or_else(|| head.strip_prefix("LPT"));
    DEVICES.contains(&head.as_str())
        || port.is_some_and(|number| number.chars().count() == 1 && number.chars().all(char::is_numeric))
}

/// The name with single plain spaces and no points at its ends: a change that needs no warning.
fn tidy(name: &str) -> String {
    let composed = [("и\u{306}", "й"), ("И\u{306}", "Й"), ("е\u{308}", "ё"), ("Е\u{308}", "Ё")]
        .iter()
        .fold(name.to_owned(), |name, (parts, letter)| name.replace(parts, letter));
    composed.split_whitespace().collect::<Vec<&str>>().join(" ").trim_matches(['.', ' ']).to_owned()
}

fn safe(name: &str) -> String {
    let is_unseen = |sign: char| {
        sign.is_control() || matches!(sign, '\u{200b}'..='\u{206f}' | '\u{feff}') && !"–—‘’“”„…".contains(sign)
    };
    let mut name = name.replace(|sign: char| is_unseen(sign) || "<>:\"/\\|?*".contains(sign), "_");
    name.truncate(name.floor_char_boundary(MAX_BYTES));
    let mut name = tidy(&name);
    if let Some(suffix) = SUFFIXES.iter().find(|suffix| name.to_ascii_lowercase().ends_with(*suffix)) {
        let hyphen = name.len() - suffix.len();
        name.replace_range(hyphen..=hyphen, "_");
    }
    if is_device(&name) { format!("_{name}") } else { name }
}

impl Names {
    pub fn new(stem: &str, count: usize) -> Self {
        Self { stem: safe(stem), digits: count.to_string().len(), taken: BTreeSet::new() }
    }

    /// The name of the variant with this number and line, and a warning if it is not the `wanted` one.
    pub fn claim(&mut self, wanted: &str, number: usize, line: u32) -> (String, Option<String>) {
        let wanted = tidy(wanted);
        let mut name = if wanted.is_empty() {
            format!("{}-{number:0digits$}", self.stem, digits = self.digits)
        } else {
            safe(&wanted)
        };
        let mut cause = (!wanted.is_empty() && name != wanted).then_some("не годится для файла");
        while !self.taken.insert(name.to_lowercase()) {
            name += &format!(" (строка {line})");
            cause = (!wanted.is_empty()).then_some("повторяется");
        }
        let remark = cause.map(|cause| format!("имя «{}» {cause}; файлы названы «{name}»", shorten(&wanted, 60)));
        (name, remark)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_are_valid_on_windows_and_distinct_in_any_case() {
        let mut names = Names::new("задание", 12);
        let cases = [
            ("Иванов\u{a0} И.И.", "Иванов И.И", false),
            ("ИВАНОВ и.и", "ИВАНОВ и.и (строка 2)", true),
            ("../../x", "_.._x", true),
            ("C:\\x", "C__x", true),
            ("..", "задание-05", false),
            ("nul.txt", "_nul.txt", true),
            ("Com¹", "_Com¹", true),
            ("Comet", "Comet", false),
            ("а-IUL", "а_IUL", true),
            ("a\u{202e}b?", "a_b_", true),
            ("Андреи\u{306}", "Андрей", false),
        ];
        for ((wanted, expected, warns), number) in cases.into_iter().zip(1..) {
            let (name, remark) = names.claim(wanted, number, number as u32);
            assert_eq!((name.as_str(), remark.is_some()), (expected, warns));
        }
        assert_eq!(names.claim(&"я".repeat(500), 12, 12).0, "я".repeat(80));
    }
}
