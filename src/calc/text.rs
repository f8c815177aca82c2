//! Help with names that users mistype.

/// The known name that a mistyped one most likely means.
pub fn nearest<'a>(typed: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let typed: String = typed.chars().take(64).collect();
    let (lower, likeness) = (typed.to_lowercase(), strsim::normalized_damerau_levenshtein);
    let scored = known.into_iter().map(|name| (likeness(&lower, &name.to_lowercase()), name));
    // The case only breaks ties.
    let rank = |(score, name): &(f64, &str)| score + 1e-6 * likeness(&typed, name);
    super::number::greatest(scored.filter(|(score, _)| *score >= 0.5), rank).map(|(_, name)| name)
}

/// A title as it reads inside a sentence.
pub fn lowered(title: &str) -> String {
    let mut signs = title.chars();
    signs.next().into_iter().flat_map(char::to_lowercase).chain(signs).collect()
}
