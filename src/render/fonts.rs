//! The embedded fonts and their metrics.

use std::sync::LazyLock;

use ttf_parser::Face;

/// The text face first and the math face second.
pub static FILES: [&[u8]; 5] = [
    include_bytes!("../../fonts/LiberationSerif-Regular.ttf"),
    include_bytes!("../../fonts/STIXMath-Regular.otf"),
    include_bytes!("../../fonts/LiberationSerif-Italic.ttf"),
    include_bytes!("../../fonts/LiberationSerif-Bold.ttf"),
    include_bytes!("../../fonts/LiberationSerif-BoldItalic.ttf"),
];

static FACES: LazyLock<Vec<Face>> =
    LazyLock::new(|| FILES[..2].iter().filter_map(|file| Face::parse(file, 0).ok()).collect());

/// The advances of Latin, Greek and Cyrillic, which every character of a note is looked up among.
static COMMON: LazyLock<Vec<Option<f64>>> = LazyLock::new(|| ('\0'..'\u{460}').map(find_advance).collect());

/// The advance of a character in em, if a font has it.
pub fn advance(sign: char) -> Option<f64> {
    COMMON.get(sign as usize).copied().unwrap_or_else(|| find_advance(sign))
}

fn find_advance(sign: char) -> Option<f64> {
    FACES.iter().find_map(|face| {
        Some(f64::from(face.glyph_hor_advance(face.glyph_index(sign)?)?) / f64::from(face.units_per_em()))
    })
}

/// The width of upright text in em.
pub fn width(text: &str) -> f64 {
    text.chars().map(|sign| advance(sign).unwrap_or(0.6)).sum()
}
