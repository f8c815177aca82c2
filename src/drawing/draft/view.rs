//! A view as it is recorded: parts in real mm, from the farthest to the nearest, and what is to be said about them.

use super::geometry::{Rect, along, direction, left_of, plus};
use super::paper::{Layer, Stroke};
use super::symbols::{Bolt, Weld};
use super::text::{LARGE, MEDIUM, SMALL};
use crate::drawing::Point;

/// How a part treats those drawn before it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Fill {
    /// Hides them.
    Face,
    /// Leaves their edges dashed.
    Over,
    /// Is black, as thin steel in a section. Its outline must be convex, and nothing hides it.
    Cut,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Side {
    Left,
    Right,
    Below,
    Above,
}

impl Side {
    pub(super) fn outward(self) -> Point {
        [(-1.0, 0.0), (1.0, 0.0), (0.0, -1.0), (0.0, 1.0)][self as usize]
    }

    /// The direction in which places on this side are counted.
    pub(super) fn lengthwise(self) -> Point {
        if matches!(self, Self::Left | Self::Right) { (0.0, 1.0) } else { (1.0, 0.0) }
    }
}

#[derive(Debug, Clone)]
pub(super) enum Part {
    Line(Layer, Stroke, Vec<Point>),
    Polygon(Fill, Vec<Point>),
    /// A rectangle that is never drawn too thin to see.
    Plate(Fill, Rect),
    Circle(Point, f64),
    Weld(Weld, Point, Point),
    Bolt(Bolt, Point),
}

#[derive(Debug, Clone)]
pub(super) enum Note {
    Chain(Side, Vec<f64>),
    Aligned {
        from: Point,
        to: Point,
        offset: f64,
    },
    Axis(Side, f64, String),
    Level(Side, f64),
    /// The side that it is looked towards, the place of its plane, and its name.
    Section(Side, f64, String),
    Ring(Point, String),
    Label(Point, String),
    Leader {
        at: Point,
        words: String,
        height: f64,
    },
    Along {
        from: Point,
        to: Point,
        words: String,
        height: f64,
        side: f64,
    },
}

#[derive(Debug, Clone)]
pub struct View {
    pub(super) title: String,
    pub(super) parts: Vec<Part>,
    pub(super) notes: Vec<Note>,
    pub(super) window: Option<Rect>,
    origin: Point,
    /// −1 while x is mirrored.
    hand: f64,
}

impl View {
    /// An empty title is left out.
    pub fn new(title: impl Into<String>) -> Self {
        Self { title: title.into(), parts: Vec::new(), notes: Vec::new(), window: None, origin: (0.0, 0.0), hand: 1.0 }
    }

    fn point(&self, (x, y): Point) -> Point {
        plus(self.origin, (self.hand * x, y))
    }

    fn points(&self, points: &[Point]) -> Vec<Point> {
        points.iter().map(|point| self.point(*point)).collect()
    }

    fn place(&self, side: Side, place: f64) -> f64 {
        if side.lengthwise().1 > 0.0 { self.point((0.0, place)).1 } else { self.point((place, 0.0)).0 }
    }

    /// Runs `draw` with its origin at this point, and with x mirrored if `hand` is −1.
    pub fn at<T>(&mut self, origin: Point, hand: f64, draw: impl FnOnce(&mut Self) -> T) -> T {
        let before = (self.origin, self.hand);
        (self.origin, self.hand) = (self.point(origin), self.hand * hand);
        let result = draw(self);
        (self.origin, self.hand) = before;
        result
    }

    /// Shows only what lies between these ranges, with break lines where parts are cut off.
    pub fn window(&mut self, across: [f64; 2], up: [f64; 2]) {
        self.window = Some(Rect::around(self.points(&[(across[0], up[0]), (across[1], up[1])])));
    }

    pub fn line(&mut self, stroke: Stroke, points: &[Point]) {
        let layer = if stroke == Stroke::Axis { Layer::Axes } else { Layer::Steel };
        self.parts.push(Part::Line(layer, stroke, self.points(points)));
    }

    pub fn polygon(&mut self, fill: Fill, points: &[Point]) {
        self.parts.push(Part::Polygon(fill, self.points(points)));
    }

    /// A rectangle between two ranges, each in any order.
    pub fn plate(&mut self, fill: Fill, across: [f64; 2], up: [f64; 2]) {
        self.parts.push(Part::Plate(fill, Rect::around(self.points(&[(across[0], up[0]), (across[1], up[1])]))));
    }

    /// A strip along a line, between two offsets to the left of it.
    pub fn strip(&mut self, fill: Fill, [from, to]: [Point; 2], [near, far]: [f64; 2]) {
        let aside = left_of(direction(from, to));
        self.polygon(fill, &[(from, near), (to, near), (to, far), (from, far)].map(|(end, by)| along(end, aside, by)));
    }

    pub fn circle(&mut self, centre: Point, diameter: f64) {
        self.parts.push(Part::Circle(self.point(centre), diameter / 2.0));
    }

    /// The marks of a fillet weld stand to the left of the way from `from` to `to`, or mirror that.
    pub fn weld(&mut self, weld: Weld, from: Point, to: Point) {
        let (from, to) = if self.hand > 0.0 { (from, to) } else { (to, from) };
        self.parts.push(Part::Weld(weld, self.point(from), self.point(to)));
    }

    pub fn bolt(&mut self, bolt: Bolt, at: Point) {
        self.parts.push(Part::Bolt(bolt, self.point(at)));
    }

    /// Dimensions the gaps between places along a side, in the next free row. Extension lines find the nearest
    /// corner or bolt by themselves, and a run of equal gaps that are too narrow becomes `n×a=l`.
    pub fn chain(&mut self, side: Side, places: &[f64]) {
        self.notes.push(Note::Chain(side, places.iter().map(|place| self.place(side, *place)).collect()));
    }

    /// A chain, and its whole length in the row after it.
    pub fn overall(&mut self, side: Side, places: &[f64]) {
        self.chain(side, places);
        let [first, last] = [f64::min, f64::max].map(|pick| places.iter().copied().reduce(pick).unwrap_or_default());
        // A chain that is one run of equal gaps has the overall size in its figure.
        if super::dimension::gaps(places, 0.0).len() > 1 {
            self.chain(side, &[first, last]);
        }
    }

    /// Dimensions the distance between two points, on a line `offset` mm of paper to the left of them.
    pub fn dimension(&mut self, from: Point, to: Point, offset: f64) {
        self.notes.push(Note::Aligned { from: self.point(from), to: self.point(to), offset: offset * self.hand });
    }

    /// A grid line through the whole view, with its bubble on this side; with no name, a centre line.
    pub fn axis(&mut self, side: Side, place: f64, name: &str) {
        self.notes.push(Note::Axis(side, self.place(side, place), name.to_owned()));
    }

    /// A level mark on the left or the right. Levels count from y = 0 of the whole view.
    pub fn level(&mut self, side: Side, height: f64) {
        self.notes.push(Note::Level(side, self.place(side, height)));
    }

    /// The marks of a section that looks towards `side`; its plane crosses that direction at `place`.
    pub fn section(&mut self, side: Side, place: f64, name: &str) {
        let across = if side.lengthwise().1 > 0.0 { Side::Below } else { Side::Left };
        self.notes.push(Note::Section(side, self.place(across, place), name.to_owned()));
    }

    /// Rings the place of a detail and numbers it.
    pub fn ring(&mut self, at: Point, name: &str) {
        self.notes.push(Note::Ring(self.point(at), name.to_owned()));
    }

    /// A leader with a text on its shelf; a second line goes under the shelf.
    pub fn leader(&mut self, at: Point, words: impl Into<String>) {
        self.notes.push(Note::Leader { at: self.point(at), words: words.into(), height: MEDIUM });
    }

    /// A leader in small print, for a crowded detail.
    pub fn small_leader(&mut self, at: Point, words: impl Into<String>) {
        self.notes.push(Note::Leader { at: self.point(at), words: words.into(), height: SMALL });
    }

    /// A leader with the mark of an element or the number of a part.
    pub fn mark(&mut self, at: Point, words: impl Into<String>) {
        self.notes.push(Note::Leader { at: self.point(at), words: words.into(), height: LARGE });
    }

    /// A text along a line, above it if there is room, or below it if `side` is −1. With no room it takes a leader.
    pub fn along(&mut self, [from, to]: [Point; 2], side: f64, words: impl Into<String>) {
        self.notes.push(Note::Along {
            from: self.point(from),
            to: self.point(to),
            words: words.into(),
            height: MEDIUM,
            side,
        });
    }

    /// A small text centred on a point, or as near it as there is room.
    pub fn label(&mut self, at: Point, words: impl Into<String>) {
        self.notes.push(Note::Label(self.point(at), words.into()));
    }

    /// The real bounds of what is shown.
    pub(super) fn extent(&self) -> Rect {
        let all = Rect::around(self.parts.iter().flat_map(|part| match part {
            Part::Line(_, _, points) | Part::Polygon(_, points) => points.clone(),
            Part::Plate(_, rect) => vec![rect.low, rect.high],
            Part::Circle((x, y), radius) => vec![(x - radius, y - radius), (x + radius, y + radius)],
            Part::Bolt(_, at) | Part::Weld(_, at, _) => vec![*at],
        }));
        self.window.map_or(all, |window| Rect::around([all.low, all.high].map(|corner| window.nearest(corner))))
    }
}
