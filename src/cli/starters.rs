//! `zapiska new`.

use super::{error, report};
use crate::calc::nearest;
use crate::project::{EXAMPLES, TYPES};

/// The project of this name, or with no name the list of them all.
pub fn find(name: &str) -> Result<String, String> {
    let all = || TYPES.iter().map(|(kind, text)| (kind.name, *text)).chain(EXAMPLES);
    if name.is_empty() {
        return Err(error("не указан тип", &format!("вызов: zapiska new ТИП > проект.yaml; есть типы\n\n{}", list())));
    }
    all().find(|(known, _)| *known == name).map(|(_, text)| text.to_owned()).ok_or_else(|| {
        let names = || all().map(|(name, _)| name);
        let near = nearest(name, names()).map_or_else(String::new, |near| format!("возможно, имеется в виду {near}; "));
        let hint = format!("{near}есть типы {}", names().collect::<Vec<_>>().join(", "));
        error(&format!("нет типа элемента «{name}»"), &hint)
    })
}

fn list() -> String {
    let typed = TYPES.iter().map(|(kind, _)| (kind.name, kind.title));
    let further =
        EXAMPLES.map(|(name, text)| (name, text.trim_start_matches(['#', ' ']).split([':', '.']).next().unwrap_or("")));
    report::table(
        &typed.chain(further).map(|(name, title)| vec![name.to_owned(), title.to_owned()]).collect::<Vec<_>>(),
    )
}
