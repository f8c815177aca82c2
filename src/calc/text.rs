//! Help with names that users mistype.

/// The known name that a mistyped one most likely means.
pub fn nearest<'a>(typed: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let typed: String = typed.to_lowercase().chars().take(64).collect();
    let scored =
        known.into_iter().map(|name| (strsim::normalized_damerau_levenshtein(&typed, &name.to_lowercase()), name));
    super::number::greatest(scored.filter(|(score, _)| *score >= 0.5), |(score, _)| *score).map(|(_, name)| name)
}

/// A title as it reads inside a sentence.
pub fn lowered(title: &str) -> String {
    let mut signs = title.chars();
    signs.next().into_iter().flat_map(char::to_lowercase).chain(signs).collect()
}
