//! `zapiska verify`, `explain`, `diff` and `freeze`.

use std::path::Path;

use super::{Outcome, error, print, refusal};
use crate::audit::{self, Kind, Report, Saved};
use crate::calc::Element;
use crate::project::assets::Files;
use crate::project::{self, Project};

/// The largest note or trace that is read.
const MAX_BYTES: usize = 300_000_000;

fn read(path: &Path) -> Result<(Kind, Vec<u8>), String> {
    let bytes = super::read(path, MAX_BYTES)?;
    if bytes.len() > MAX_BYTES {
        return Err(error(&format!("файл {} больше 300 МБ", path.display()), "проверьте, тот ли это файл"));
    }
    Ok((Kind::of(&path.to_string_lossy(), &bytes), bytes))
}

/// The trace of a project, of a JSON file or of a PDF.
fn trace(path: &Path) -> Result<Saved, String> {
    let saved = match read(path)? {
        (Kind::Project, _) => Saved::of(&super::load(path, None)?.project),
        (kind, bytes) => audit::open(kind, &bytes),
    };
    saved.map_err(|cause| refusal(path, &cause))
}

fn tell(report: &Report) -> Outcome {
    print(&report.text.replace('\u{a0}', " ")).map(|_| report.holds)
}

pub fn verify(path: &Path) -> Outcome {
    let (kind, bytes) = read(path)?;
    let report =
        audit::open(kind, &bytes).and_then(|saved| audit::verify(&saved, (kind == Kind::Pdf).then_some(&bytes)));
    tell(&report.map_err(|cause| refusal(path, &cause))?)
}

pub fn explain(path: &Path, step: &str) -> Outcome {
    tell(&Report { text: audit::explain(&trace(path)?, step).map_err(|cause| refusal(path, &cause))?, holds: true })
}

pub fn diff(old: &Path, new: &Path) -> Outcome {
    tell(&audit::diff(&trace(old)?, &trace(new)?))
}

/// Prints the frozen project, after making sure that it gives the same results.
pub fn freeze(path: &Path) -> Outcome {
    let calculation = super::load(path, None)?;
    let result = |element: &Element| (element.id.clone(), element.description.clone(), element.utilisation, element.ok);
    let results = |project: &Project| project.trace.elements.iter().map(result).collect::<Vec<_>>();
    let assets = &calculation.project.assets;
    let is_faithful = |text: &String| {
        project::run("", text.as_bytes(), Files::Attached(&assets.files, &assets.tables))
            .is_ok_and(|frozen| results(&frozen) == results(&calculation.project))
    };
    let text = project::freeze(&calculation.project).filter(is_faithful).ok_or_else(|| {
        error(
            "с закреплёнными размерами проект даёт другие результаты",
            "так бывает, если проект не проходит проверок или его размеры заданы через override; закрепите их вручную",
        )
    })?;
    print(&text).map(|_| calculation.passes())
}
