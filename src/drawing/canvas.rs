//! A drawing as plain shapes, in mm on paper with y up, and the draughtsman's marks made of them.

use std::f64::consts::{FRAC_PI_2, TAU};

pub type Point = (f64, f64);

/// The height of lettering, in mm.
pub const LETTER: f64 = 3.6;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Pen {
    Thick,
    Thin,
    Axis,
    Dashed,
}

impl Pen {
    /// In mm.
    pub fn width(self) -> f64 {
        match self {
            Self::Thick => 0.45,
            Self::Thin | Self::Dashed => 0.2,
            Self::Axis => 0.15,
        }
    }
}

/// Which point of a label stands at its place.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Anchor {
    Left,
    Centre,
    Right,
    /// The centre of a label turned to be read upward.
    Upright,
}

#[derive(Debug, Clone)]
pub struct Shape {
    pub points: Vec<Point>,
    pub pen: Pen,
    /// The grey of a closed shape, from 0 (black) to 1 (white).
    pub fill: Option<f64>,
}

#[derive(Debug, Clone)]
pub struct Label {
    pub at: Point,
    pub anchor: Anchor,
    /// Text with symbols between dollar signs.
    pub text: String,
}

#[derive(Debug, Clone, Default)]
pub struct Drawing {
    pub shapes: Vec<Shape>,
    pub labels: Vec<Label>,
}

/// The grey of steel that a section cuts.
pub const CUT: f64 = 0.72;
pub const WHITE: f64 = 1.0;

/// A generous estimate of a label's length in mm.
pub fn label_width(text: &str) -> f64 {
    text.chars().filter(|sign| !"$_".contains(*sign)).count() as f64 * LETTER * 0.52
}

/// Points of an arc, with angles in quarter turns from the x axis.
pub fn arc(centre: Point, radius: f64, from: f64, to: f64) -> impl Iterator<Item = Point> {
    (0..=6).map(move |part| {
        let angle = (from + (to - from) * f64::from(part) / 6.0) * FRAC_PI_2;
        (centre.0 + radius * libm::cos(angle), centre.1 + radius * libm::sin(angle))
    })
}

impl Drawing {
    pub fn line(&mut self, pen: Pen, points: impl Into<Vec<Point>>) {
        self.shapes.push(Shape { points: points.into(), pen, fill: None });
    }

    pub fn polygon(&mut self, pen: Pen, fill: f64, points: impl Into<Vec<Point>>) {
        self.shapes.push(Shape { points: points.into(), pen, fill: Some(fill) });
    }

    pub fn rectangle(&mut self, pen: Pen, fill: f64, (left, bottom): Point, (right, top): Point) {
        self.polygon(pen, fill, [(left, bottom), (right, bottom), (right, top), (left, top)]);
    }

    pub fn circle(&mut self, fill: f64, centre: Point, radius: f64) {
        let angles = (0..16).map(|part| f64::from(part) * TAU / 16.0);
        self.polygon(
            Pen::Thin,
            fill,
            angles
                .map(|angle| (centre.0 + radius * libm::cos(angle), centre.1 + radius * libm::sin(angle)))
                .collect::<Vec<_>>(),
        );
    }

    pub fn label(&mut self, anchor: Anchor, at: Point, text: impl Into<String>) {
        self.labels.push(Label { at, anchor, text: text.into() });
    }

    /// A vertical arrow from `tail` to `tip`.
    pub fn arrow(&mut self, pen: Pen, x: f64, tail: f64, tip: f64) {
        self.pointer(pen, (x, tail), (x, tip));
    }

    /// An arrow in any direction.
    pub fn pointer(&mut self, pen: Pen, tail: Point, tip: Point) {
        let (across, up) = (tail.0 - tip.0, tail.1 - tip.1);
        let share = if pen == Pen::Thick { 2.8 } else { 1.6 } / libm::hypot(across, up).max(f64::MIN_POSITIVE);
        let (neck, (dx, dy)) =
            ((tip.0 + share * across, tip.1 + share * up), (share * up / 4.0, -share * across / 4.0));
        self.line(pen, [tail, neck]);
        self.polygon(Pen::Thin, 0.0, [tip, (neck.0 - dx, neck.1 - dy), (neck.0 + dx, neck.1 + dy)]);
    }

    /// A dimension along x between two points of the object, with its line at height `level`.
    pub fn width(&mut self, from: Point, to: Point, level: f64, text: &str) {
        self.dimension(from, to, level, text, |point| point, Anchor::Centre, 1.0);
    }

    /// A dimension along y, with its line at `level` on the x axis.
    pub fn height(&mut self, from: Point, to: Point, level: f64, text: &str) {
        self.dimension(
            (from.1, from.0),
            (to.1, to.0),
            level,
            text,
            |(along, across)| (across, along),
            Anchor::Upright,
            -1.0,
        );
    }

    /// Works in (along, across) coordinates, which `turn` maps to the paper; `side` is where the figures go.
    #[expect(clippy::too_many_arguments, reason = "the one body of `width` and `height`")]
    fn dimension(
        &mut self,
        from: Point,
        to: Point,
        level: f64,
        text: &str,
        turn: fn(Point) -> Point,
        anchor: Anchor,
        side: f64,
    ) {
        let (start, end) = (from.0.min(to.0), from.0.max(to.0));
        // Figures that do not fit between the ticks stand past the far one.
        let overhang = if label_width(text) + 1.0 > end - start { label_width(text) + 2.0 } else { 0.0 };
        self.line(Pen::Thin, [(start - 2.0, level), (end + overhang.max(2.0), level)].map(turn));
        for (along, across) in [from, to] {
            self.line(Pen::Thin, [(along, across), (along, level + 1.5 * (level - across).signum())].map(turn));
            self.line(Pen::Thick, [(along - 0.9, level - 0.9), (along + 0.9, level + 0.9)].map(turn));
        }
        let middle = if overhang > 0.0 { end + overhang / 2.0 + 0.5 } else { f64::midpoint(start, end) };
        self.label(anchor, turn((middle, level + side * (LETTER / 2.0 + 0.3))), text);
    }

    /// A line from a part to a shelf with a label on it.
    pub fn leader(&mut self, from: Point, bend: Point, text: &str) {
        let (direction, anchor) = if bend.0 >= from.0 { (1.0, Anchor::Left) } else { (-1.0, Anchor::Right) };
        self.line(Pen::Thin, [from, bend, (bend.0 + direction * (label_width(text) * 0.92 + 1.0), bend.1)]);
        self.label(anchor, (bend.0 + direction * 0.5, bend.1 + LETTER / 2.0 + 0.4), text);
    }

    /// A hatched ground line under a point.
    pub fn ground(&mut self, (x, y): Point) {
        self.line(Pen::Thick, [(x - 4.0, y), (x + 4.0, y)]);
        for stroke in 0..5 {
            let start = x - 3.0 + 1.7 * f64::from(stroke);
            self.line(Pen::Thin, [(start, y), (start - 1.3, y - 1.3)]);
        }
    }

    /// A pin under a point; a roller stands clear of the ground.
    pub fn support(&mut self, (x, y): Point, is_roller: bool) {
        self.polygon(Pen::Thin, WHITE, [(x, y), (x - 2.2, y - 3.8), (x + 2.2, y - 3.8)]);
        self.circle(WHITE, (x, y), 0.8);
        self.ground((x, y - if is_roller { 4.8 } else { 3.8 }));
    }

    /// Adds another drawing, moved.
    pub fn add(&mut self, other: Self, (dx, dy): Point) {
        let shift = |(x, y): Point| (x + dx, y + dy);
        self.shapes.extend(
            other
                .shapes
                .into_iter()
                .map(|shape| Shape { points: shape.points.into_iter().map(shift).collect(), ..shape }),
        );
        self.labels.extend(other.labels.into_iter().map(|label| Label { at: shift(label.at), ..label }));
    }

    /// The bottom left and top right corners of everything drawn.
    pub fn bounds(&self) -> (Point, Point) {
        let labels = self.labels.iter().flat_map(|Label { at: (x, y), anchor, text }| {
            let (length, half) = (label_width(text), LETTER * 0.6);
            match anchor {
                Anchor::Left => [(*x, y - half), (x + length, y + half)],
                Anchor::Centre => [(x - length / 2.0, y - half), (x + length / 2.0, y + half)],
                Anchor::Right => [(x - length, y - half), (*x, y + half)],
                Anchor::Upright => [(x - half, y - length / 2.0), (x + half, y + length / 2.0)],
            }
        });
        let points = self.shapes.iter().flat_map(|shape| shape.points.iter().copied()).chain(labels);
        let widen =
            |(low, high): (Point, Point), (x, y): Point| ((low.0.min(x), low.1.min(y)), (high.0.max(x), high.1.max(y)));
        points.fold(((f64::MAX, f64::MAX), (f64::MIN, f64::MIN)), widen)
    }
}
