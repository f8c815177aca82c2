//! The files of wording, built in and the user's: lists of Tera phrases, each after a line `{#= key #}`.

use std::collections::BTreeMap;

use crate::calc::{Error, Result, nearest};
use crate::project::assets::Assets;
use crate::project::shorten;

/// The name and the text of each built-in file.
pub const FILES: &[(&str, &str)] = &[
    ("note.tera", include_str!("../../templates/wording/note.tera")),
    ("steps.tera", include_str!("../../templates/wording/steps.tera")),
    ("section.tera", include_str!("../../templates/wording/section.tera")),
    ("deck.tera", include_str!("../../templates/wording/deck.tera")),
    ("beam.tera", include_str!("../../templates/wording/beam.tera")),
    ("column.tera", include_str!("../../templates/wording/column.tera")),
    ("stepped.tera", include_str!("../../templates/wording/stepped.tera")),
    ("girder.tera", include_str!("../../templates/wording/girder.tera")),
    ("crane_girder.tera", include_str!("../../templates/wording/crane_girder.tera")),
    ("joints.tera", include_str!("../../templates/wording/joints.tera")),
    ("supports.tera", include_str!("../../templates/wording/supports.tera")),
    ("bases.tera", include_str!("../../templates/wording/bases.tera")),
    ("column_joints.tera", include_str!("../../templates/wording/column_joints.tera")),
    ("bracket.tera", include_str!("../../templates/wording/bracket.tera")),
    ("column_details.tera", include_str!("../../templates/wording/column_details.tera")),
    ("loads.tera", include_str!("../../templates/wording/loads.tera")),
    ("member.tera", include_str!("../../templates/wording/member.tera")),
    ("checks.tera", include_str!("../../templates/wording/checks.tera")),
    ("frame.tera", include_str!("../../templates/wording/frame.tera")),
    ("building.tera", include_str!("../../templates/wording/building.tera")),
    ("bracing.tera", include_str!("../../templates/wording/bracing.tera")),
    ("wall.tera", include_str!("../../templates/wording/wall.tera")),
    ("platform.tera", include_str!("../../templates/wording/platform.tera")),
    ("truss.tera", include_str!("../../templates/wording/truss.tera")),
];

/// Verdicts and disclosures, which no template may reword.
const FIXED: [&str; 10] = [
    "members_source",
    "check_holds",
    "check_fails",
    "cell_holds",
    "cell_fails",
    "element_verdict",
    "failure_notice",
    "disclosures",
    "conclusion",
    "comparison_verdict",
];

#[derive(Debug, Clone, Copy)]
pub struct Phrase<'a> {
    pub key: &'a str,
    pub text: &'a str,
    file: &'a str,
    /// What stands before it in its file.
    before: &'a str,
}

impl Phrase<'_> {
    /// «шаблон beam.tera, строка 12, фраза loads».
    pub fn place(&self) -> String {
        format!(
            "шаблон {}, строка {}, фраза {}",
            self.file,
            self.before.matches('\n').count() + 1,
            shorten(self.key, 60)
        )
    }
}

fn of_file<'a>((file, text): (&'a str, &'a str)) -> impl Iterator<Item = Phrase<'a>> {
    text.match_indices("{#= ").filter_map(move |(start, opening)| {
        let (key, rest) = text[start + opening.len()..].split_once(" #}")?;
        Some(Phrase { key, text: rest.split(opening).next()?.trim(), file, before: &text[..start] })
    })
}

pub fn built_in() -> impl Iterator<Item = Phrase<'static>> {
    FILES.iter().copied().flat_map(of_file)
}

/// The user's phrases that differ from the built-in ones.
///
/// # Errors
/// If one has an unknown key, or rewords a verdict.
pub fn changed_phrases(assets: &Assets) -> Result<Vec<Phrase<'_>>> {
    let mut own = assets.templates("tera").flat_map(of_file).peekable();
    if own.peek().is_none() {
        return Ok(Vec::new());
    }
    let known: BTreeMap<&str, &str> = built_in().map(|phrase| (phrase.key, phrase.text)).collect();
    let changed: Vec<Phrase> = own.filter(|phrase| known.get(phrase.key) != Some(&phrase.text)).collect();
    for phrase in &changed {
        let is_formula =
            || crate::project::formulas().any(|formula| formula.name == phrase.key.trim_end_matches(".holds"));
        if FIXED.contains(&phrase.key) {
            return Err(Error::refused(format!("{}: выводы и оговорки записки изменять нельзя", phrase.place()))
                .hint("уберите эту фразу из шаблона"));
        }
        if !known.contains_key(phrase.key) && !is_formula() {
            let hint = nearest(phrase.key, known.keys().copied()).map_or_else(
                || "встроенные фразы записывает команда zapiska templates".to_owned(),
                |near| format!("возможно, имеется в виду {near}"),
            );
            return Err(Error::refused(format!("{}: такой фразы нет", phrase.place())).hint(hint));
        }
    }
    Ok(changed)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn keys_are_unique_and_capital_ones_name_formulas() {
        let mut keys = std::collections::BTreeSet::new();
        for Phrase { key, .. } in built_in() {
            assert!(keys.insert(key), "{key} is repeated");
            let name = key.split('.').next().unwrap();
            assert!(
                !key.starts_with(char::is_uppercase) || crate::project::formulas().any(|formula| formula.name == name),
                "{key}"
            );
        }
    }
}
