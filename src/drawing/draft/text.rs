//! Lettering by ГОСТ 2.304: its font, the room that a text takes, and its fitting into a cell.

use std::sync::LazyLock;

use ttf_parser::Face;

use super::geometry::{Rect, along, left_of};
use crate::drawing::Point;

pub static FONT: &[u8] = include_bytes!("../../../fonts/ZapiskaDraft.ttf");

/// The height of a capital in em.
pub const CAPITAL: f64 = 0.7;

/// The heights in mm of dimension figures and small print, of labels and tables, and of marks and titles.
pub const SMALL: f64 = 2.5;
pub const MEDIUM: f64 = 3.5;
pub const LARGE: f64 = 5.0;
const SMALLEST: f64 = 1.8;
/// From one line to the next, in heights.
pub const LEADING: f64 = 1.6;

static FACE: LazyLock<Option<Face>> = LazyLock::new(|| Face::parse(FONT, 0).ok());

/// One line of plain text.
#[derive(Debug, Clone)]
pub struct Text {
    /// Halfway along the line and halfway up its capitals.
    pub centre: Point,
    /// The unit vector that it is read along.
    pub direction: Point,
    pub height: f64,
    pub words: String,
}

/// The length in mm of a line so high.
pub fn width(words: &str, height: f64) -> f64 {
    let advance = |sign: char| {
        let face = FACE.as_ref()?;
        Some(
            f64::from(face.glyph_hor_advance(face.glyph_index(sign).unwrap_or_default())?)
                / f64::from(face.units_per_em()),
        )
    };
    words.chars().map(|sign| advance(plain(sign)).unwrap_or(0.6)).sum::<f64>() * height / CAPITAL
}

fn plain(sign: char) -> char {
    if sign.is_control() || sign.is_whitespace() { ' ' } else { sign }
}

impl Text {
    pub fn new(centre: Point, height: f64, words: &str) -> Self {
        Self { centre, direction: (1.0, 0.0), height, words: words.chars().map(plain).collect() }
    }

    /// With the middle of its left end at `start`.
    pub fn from_left(start: Point, height: f64, words: &str) -> Self {
        Self::new((start.0 + width(words, height) / 2.0, start.1), height, words)
    }

    pub fn turned(self, direction: Point) -> Self {
        Self { direction, ..self }
    }

    pub fn width(&self) -> f64 {
        width(&self.words, self.height)
    }

    /// The two ends of the baseline.
    pub fn baseline(&self) -> [Point; 2] {
        let middle = along(self.centre, left_of(self.direction), -self.height / 2.0);
        [-0.5, 0.5].map(|share| along(middle, self.direction, share * self.width()))
    }

    /// The outline of its ink, descenders included, and `margin` more at its ends.
    pub fn corners(&self, margin: f64) -> [Point; 4] {
        let (half, up) = (self.width() / 2.0 + margin, left_of(self.direction));
        [(-half, -0.75), (half, -0.75), (half, 0.6), (-half, 0.6)]
            .map(|(ahead, rise)| along(along(self.centre, self.direction, ahead), up, rise * self.height))
    }
}

/// Breaks a text into lines so long at its spaces and newlines; a word that is longer than a line is cut.
pub fn wrap(words: &str, height: f64, length: f64) -> Vec<String> {
    let mut lines = Vec::new();
    for paragraph in words.lines() {
        let mut line = String::new();
        for word in paragraph.split(' ').filter(|word| !word.is_empty()) {
            if !line.is_empty() && width(&format!("{line} {word}"), height) > length {
                lines.push(std::mem::take(&mut line));
            } else if !line.is_empty() {
                line.push(' ');
            }
            for sign in word.chars() {
                if !line.is_empty() && width(&format!("{line}{sign}"), height) > length {
                    lines.push(std::mem::take(&mut line));
                }
                line.push(sign);
            }
        }
        lines.extend((!line.is_empty()).then_some(line));
    }
    lines
}

/// The lines of a text in a cell, reduced from `height` until they fit. What the smallest letters cannot hold is cut
/// off with an ellipsis.
pub fn fitted(cell: Rect, words: &str, height: f64, is_centred: bool) -> Vec<Text> {
    let (length, room) = (cell.size().0 - if is_centred { 0.8 } else { 2.0 }, cell.size().1);
    let most = |height: f64| ((room / (LEADING * height)) as usize).max(1);
    let fits = |height: &f64| {
        words.split([' ', '\n']).all(|word| width(word, *height) <= length)
            && wrap(words, *height, length).len() <= most(*height)
    };
    let heights = [LARGE, MEDIUM, 3.0, SMALL, 2.2, 2.0].into_iter().filter(|smaller| *smaller <= height);
    let height = heights.into_iter().find(fits).unwrap_or(SMALLEST);
    let mut lines = wrap(words, height, length);
    if lines.len() > most(height) {
        lines.truncate(most(height));
        if let Some(last) = lines.last_mut() {
            *last = last.chars().take(last.chars().count().saturating_sub(2)).chain(['…']).collect();
        }
    }
    let top = cell.centre().1 + (lines.len() as f64 - 1.0) * LEADING * height / 2.0;
    let line = |(line, row): (&String, u32)| match top - f64::from(row) * LEADING * height {
        y if is_centred => Text::new((cell.centre().0, y), height, line),
        y => Text::from_left((cell.low.0 + 1.0, y), height, line),
    };
    lines.iter().zip(0..).map(line).collect()
}
