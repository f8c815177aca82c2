//! The files of the page and the examples that it offers. All are embedded: no request names a file on the disk.

use serde_json::{Value, json};

use crate::design::input::Shape;
use crate::project::edit::Tree;
use crate::project::{EXAMPLES, TYPES};

macro_rules! embedded {
    ($($name:literal),*) => { &[$(($name, include_str!(concat!("../../../templates/page/", $name)))),*] };
}

const FILES: &[(&str, &str)] = embedded![
    "index.html",
    "page.css",
    "icon.svg",
    "main.js",
    "api.js",
    "dom.js",
    "values.js",
    "draft.js",
    "file.js",
    "form.js",
    "fields.js",
    "controls.js",
    "source.js",
    "gallery.js",
    "results.js",
    "preview.js"
];

/// The media type and the text of one of the page's files.
pub fn file(name: &str) -> Option<(&'static str, &'static str)> {
    let kind = match name.rsplit('.').next()? {
        "html" => "text/html; charset=utf-8",
        "css" => "text/css; charset=utf-8",
        "svg" => "image/svg+xml",
        _ => "text/javascript; charset=utf-8",
    };
    FILES.iter().find(|(known, _)| *known == name).map(|(_, text)| (kind, *text))
}

/// Each is described by the first sentence of its opening comment.
pub fn examples() -> Value {
    let example = |text: &str, kind: Option<&str>, title: Option<&str>, is_structure: bool| {
        let opening = text.lines().next().unwrap_or("").trim_start_matches(['#', ' ']);
        let about = opening.split(". ").next().unwrap_or("").trim_end_matches('.');
        let (title, about) =
            title.map_or_else(|| about.split_once(": ").unwrap_or((about, "")), |title| (title, about));
        let values = Tree::parse(text).map(|tree| tree.to_json());
        json!({"type": kind, "title": title, "about": about, "structure": is_structure, "text": text, "values": values})
    };
    let typed = TYPES.iter().map(|(kind, text)| {
        let has_parts = kind.keys.iter().copied().flatten().any(|key| matches!(key.shape, Shape::Part(_)));
        example(text, Some(kind.name), Some(kind.title), has_parts)
    });
    typed.chain(EXAMPLES.map(|(_, text)| example(text, None, None, false))).collect()
}
