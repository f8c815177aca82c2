//! Labels that find a free place by themselves.

use super::canvas::{Anchor, Drawing, LETTER, Point, label_width};

/// The boxes of a drawing that are taken, as centres and half sizes.
#[derive(Default)]
pub(super) struct Lettering(Vec<(Point, Point)>);

/// A user's name as a label, with nothing in it read as markup.
pub(super) fn literal(name: &str) -> String {
    name.chars().flat_map(|sign| "\\$*~|".contains(sign).then_some('\\').into_iter().chain([sign])).collect()
}

impl Lettering {
    pub fn take(&mut self, centre: Point, half: Point) {
        self.0.push((centre, half));
    }

    /// Keeps labels off a line.
    pub fn take_line(&mut self, from: Point, to: Point) {
        let count = (libm::hypot(to.0 - from.0, to.1 - from.1) / 2.0).ceil().clamp(1.0, 100.0) as u32;
        for share in (0..=count).map(|part| f64::from(part) / f64::from(count)) {
            self.take((from.0 + share * (to.0 - from.0), from.1 + share * (to.1 - from.1)), (0.1, 0.1));
        }
    }

    /// Writes a text beside the first of these points that has room in its direction, and returns its centre.
    /// A text with no room is left out: the tables have every figure.
    pub fn beside(
        &mut self,
        drawing: &mut Drawing,
        text: &str,
        gap: f64,
        places: impl IntoIterator<Item = (Point, Point)>,
    ) -> Option<Point> {
        let half = (label_width(text) / 2.0, LETTER * 0.45);
        let centres = places.into_iter().map(|((x, y), (dx, dy))| {
            let reach = gap + half.0 * dx.abs() + half.1 * dy.abs();
            (x + dx * reach, y + dy * reach)
        });
        let is_free = |(x, y): &Point| {
            self.0
                .iter()
                .all(|(centre, size)| (x - centre.0).abs() > half.0 + size.0 || (y - centre.1).abs() > half.1 + size.1)
        };
        let centre = centres.into_iter().find(is_free)?;
        self.take(centre, half);
        drawing.label(Anchor::Centre, centre, text);
        Some(centre)
    }
}
