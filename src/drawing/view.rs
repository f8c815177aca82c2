//! A view drawn to scale: it takes real sizes in mm, and offsets of lettering in mm on paper.

use super::canvas::{Anchor, Drawing, Pen, Point, WHITE};
use super::size;

/// The grey of a plate seen from its face, in front of another.
pub(super) const FACE: f64 = 0.9;
/// The thinnest that a plate is drawn, in mm on paper.
const THINNEST: f64 = 0.7;

pub(super) struct View {
    pub drawing: Drawing,
    scale: f64,
}

impl View {
    /// At the largest scale at which an object of `real` sizes fits `paper`.
    pub fn fitting(real: Point, paper: Point) -> Self {
        Self { drawing: Drawing::default(), scale: (paper.0 / real.0).min(paper.1 / real.1) }
    }

    /// An empty view at the same scale.
    pub fn another(&self) -> Self {
        Self { drawing: Drawing::default(), scale: self.scale }
    }

    pub fn at(&self, (x, y): Point) -> Point {
        (x * self.scale, y * self.scale)
    }

    pub fn line(&mut self, pen: Pen, points: &[Point]) {
        self.drawing.line(pen, points.iter().map(|point| self.at(*point)).collect::<Vec<Point>>());
    }

    pub fn polygon(&mut self, fill: f64, points: &[Point]) {
        self.drawing.polygon(Pen::Thin, fill, points.iter().map(|point| self.at(*point)).collect::<Vec<Point>>());
    }

    /// A rectangle between two ranges, each in any order.
    pub fn plate(&mut self, fill: f64, across: [f64; 2], up: [f64; 2]) {
        let widen = |[from, to]: [f64; 2]| {
            let (middle, half) =
                (f64::midpoint(from, to) * self.scale, ((to - from).abs() * self.scale).max(THINNEST) / 2.0);
            (middle - half, middle + half)
        };
        let ((left, right), (bottom, top)) = (widen(across), widen(up));
        self.drawing.rectangle(Pen::Thin, fill, (left, bottom), (right, top));
    }

    pub fn bolt(&mut self, at: Point) {
        self.drawing.circle(0.0, self.at(at), 0.55);
    }

    /// Dimensions each gap between `cuts` along x, on a line `offset` above the height `from`.
    pub fn widths(&mut self, cuts: &[f64], from: f64, offset: f64) {
        for pair in cuts.windows(2) {
            self.drawing.width(
                self.at((pair[0], from)),
                self.at((pair[1], from)),
                from * self.scale + offset,
                &size((pair[1] - pair[0]).abs()),
            );
        }
    }

    /// Dimensions a height, on a line `offset` to the right of `from`.
    pub fn height(&mut self, [bottom, top]: [f64; 2], from: f64, offset: f64) {
        self.drawing.height(
            self.at((from, bottom)),
            self.at((from, top)),
            from * self.scale + offset,
            &size((top - bottom).abs()),
        );
    }

    pub fn leader(&mut self, from: Point, (across, up): Point, text: &str) {
        let (x, y) = self.at(from);
        self.drawing.leader((x, y), (x + across, y + up), text);
    }

    /// A number in a circle.
    pub fn mark(&mut self, at: Point, number: usize) {
        self.drawing.circle(WHITE, self.at(at), 2.4);
        self.drawing.label(Anchor::Centre, self.at(at), number.to_string());
    }

    /// Adds another view to the right of this one, at the same height.
    pub fn beside(mut self, other: Self) -> Drawing {
        let shift = self.drawing.bounds().1.0 - other.drawing.bounds().0.0 + 8.0;
        self.drawing.add(other.drawing, (shift, 0.0));
        self.drawing
    }

    /// Adds another view below this one, on the same vertical.
    pub fn above(mut self, other: Self) -> Drawing {
        let shift = self.drawing.bounds().0.1 - other.drawing.bounds().1.1 - 4.0;
        self.drawing.add(other.drawing, (0.0, shift));
        self.drawing
    }
}

/// A range so long about zero.
pub(super) fn about(length: f64) -> [f64; 2] {
    [-length / 2.0, length / 2.0]
}

/// `120×9`.
pub(super) fn flat(width: f64, thickness: f64) -> String {
    format!("{}×{}", size(width), size(thickness))
}
