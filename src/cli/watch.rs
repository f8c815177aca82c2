//! `zapiska build --watch`, and how a change to a project's files is seen. Files are polled, which works on any disk.

use std::path::{Path, PathBuf};
use std::time::Duration;

use super::{Outcome, complain, folder_of, print, read};
use crate::project::{self, assets};
use crate::render::typst;

const PAUSE: Duration = Duration::from_millis(200);

/// A text that changes when one of these files of the project `file` does. `templates` is a folder named apart from it.
pub fn stamp(file: &Path, named: &[String], templates: Option<&Path>) -> String {
    let places = named.iter().filter_map(|name| assets::inside(folder_of(file), name).ok());
    // The note's own source may be written among the templates, and must not start another build.
    let is_source = |path: &Path| {
        let is_built_in = typst::TEMPLATES.iter().any(|(name, _)| path.ends_with(name));
        path.file_stem() == file.file_stem() && path.extension().is_some_and(|kind| kind == "typ") && !is_built_in
    };
    let is_template = |path: &PathBuf| assets::is_template(path) && !is_source(path);
    let within = |place: PathBuf| match std::fs::read_dir(&place) {
        Ok(entries) => entries.flatten().map(|entry| entry.path()).filter(is_template).collect(),
        Err(_) => vec![place],
    };
    let mut files: Vec<PathBuf> = places.chain(templates.map(Path::to_owned)).flat_map(within).collect();
    files.sort();
    let state =
        |path: &PathBuf| format!("{path:?}{:?}", path.metadata().ok().map(|its| (its.len(), its.modified().ok())));
    project::sha256(files.iter().map(state).collect::<String>())
}

/// Builds now and after every change, until the program is stopped. A failed build leaves the last outputs in place.
pub fn run(file: &Path, templates: Option<&Path>, build: impl Fn() -> Outcome) -> Outcome {
    // A mistyped name would be waited for in vain.
    read(file, 0)?;
    let (mut bytes, mut named) = (None, Vec::new());
    let mut look = || {
        let now = read(file, project::MAX_BYTES).ok();
        if now != bytes {
            named = now
                .as_deref()
                .and_then(|now| project::decode(now).ok())
                .map_or(Vec::new(), |text| assets::named(&text));
            bytes.clone_from(&now);
        }
        (now, stamp(file, &named, templates))
    };
    let mut built = look();
    loop {
        if let Err(message) = build() {
            complain(message.trim_end());
        }
        print(&format!("Ожидание изменений в {}. Выход — Ctrl+C.\n\n", file.display()))?;
        // An editor saves in several steps, so a change counts once two looks agree.
        let mut last = built.clone();
        built = loop {
            std::thread::sleep(PAUSE);
            let now = look();
            if now != built && now == last {
                break now;
            }
            last = now;
        };
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_template_named_like_the_project_is_watched_and_the_notes_source_is_not() {
        for (project, written, is_seen) in
            [("truss.yaml", "truss.tera", true), ("frame.yaml", "frame.typ", true), ("truss.yaml", "truss.typ", false)]
        {
            let folder = tempfile::tempdir().unwrap();
            let stamp = || super::stamp(&folder.path().join(project), &[], Some(folder.path()));
            let before = stamp();
            std::fs::write(folder.path().join(written), "text").unwrap();
            assert_eq!(stamp() != before, is_seen, "{written}");
        }
    }
}
