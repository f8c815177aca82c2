//! Points, rectangles and convex outlines in the plane.

use crate::drawing::Point;

pub fn plus(one: Point, other: Point) -> Point {
    (one.0 + other.0, one.1 + other.1)
}

pub fn minus(one: Point, other: Point) -> Point {
    (one.0 - other.0, one.1 - other.1)
}

/// The point `distance` along `direction` from `start`.
pub fn along(start: Point, direction: Point, distance: f64) -> Point {
    (start.0 + direction.0 * distance, start.1 + direction.1 * distance)
}

pub fn dot(one: Point, other: Point) -> f64 {
    one.0 * other.0 + one.1 * other.1
}

pub fn distance(from: Point, to: Point) -> f64 {
    libm::hypot(to.0 - from.0, to.1 - from.1)
}

/// The unit vector from one point to another; along x if they coincide.
pub fn direction(from: Point, to: Point) -> Point {
    let length = distance(from, to);
    if length < 1e-9 { (1.0, 0.0) } else { ((to.0 - from.0) / length, (to.1 - from.1) / length) }
}

/// A quarter turn anticlockwise.
pub fn left_of((x, y): Point) -> Point {
    (-y, x)
}

/// This direction or its opposite, whichever text is read along: rightward or upward.
pub fn readable((x, y): Point) -> Point {
    if x < -1e-6 || (x.abs() <= 1e-6 && y < 0.0) { (-x, -y) } else { (x, y) }
}

/// The sides of a closed outline.
pub fn sides(points: &[Point]) -> impl Iterator<Item = (Point, Point)> {
    points.iter().copied().zip(points.iter().copied().cycle().skip(1))
}

/// The share of the first segment at which the second one crosses it.
pub fn crossing((from, to): (Point, Point), (start, end): (Point, Point)) -> Option<f64> {
    let (own, other, gap) = (minus(to, from), minus(end, start), minus(start, from));
    let across = dot(left_of(own), other);
    let [share, theirs] = [other, own].map(|side| dot(left_of(gap), side) / across);
    (across.abs() > 1e-12 && (0.0..=1.0).contains(&share) && (-1e-9..=1.0 + 1e-9).contains(&theirs)).then_some(share)
}

/// Whether a point lies inside an outline, and not on it.
pub fn is_inside(point: Point, outline: &[Point]) -> bool {
    let is_on = |(from, to): (Point, Point)| {
        let way = direction(from, to);
        distance(point, along(from, way, dot(minus(point, from), way).clamp(0.0, distance(from, to)))) < 1e-4
    };
    let is_passed = |(from, to): &(Point, Point)| {
        (from.1 > point.1) != (to.1 > point.1)
            && point.0 < from.0 + (point.1 - from.1) / (to.1 - from.1) * (to.0 - from.0)
    };
    sides(outline).filter(is_passed).count() % 2 == 1 && !sides(outline).any(is_on)
}

/// Whether two convex outlines, or an outline and a segment, share any point.
pub fn meet(one: &[Point], other: &[Point]) -> bool {
    let reach = |points: &[Point], axis: Point| {
        points
            .iter()
            .map(|point| dot(*point, axis))
            .fold((f64::MAX, f64::MIN), |(low, high), at| (low.min(at), high.max(at)))
    };
    !sides(one).chain(sides(other)).any(|(from, to)| {
        let axis = left_of(minus(to, from));
        let (first, second) = (reach(one, axis), reach(other, axis));
        first.1 < second.0 || second.1 < first.0
    })
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Rect {
    pub low: Point,
    pub high: Point,
}

impl Rect {
    /// Between two ranges, each in any order.
    pub fn between([left, right]: [f64; 2], [bottom, top]: [f64; 2]) -> Self {
        Self { low: (left.min(right), bottom.min(top)), high: (left.max(right), bottom.max(top)) }
    }

    /// The bounds of these points; the origin if there are none.
    pub fn around(points: impl IntoIterator<Item = Point>) -> Self {
        let single = points.into_iter().map(|point| Self { low: point, high: point });
        single.reduce(Self::with).unwrap_or(Self { low: (0.0, 0.0), high: (0.0, 0.0) })
    }

    pub fn with(self, other: Self) -> Self {
        Self {
            low: (self.low.0.min(other.low.0), self.low.1.min(other.low.1)),
            high: (self.high.0.max(other.high.0), self.high.1.max(other.high.1)),
        }
    }

    pub fn size(self) -> Point {
        minus(self.high, self.low)
    }

    pub fn centre(self) -> Point {
        along(self.low, self.size(), 0.5)
    }

    pub fn grown(self, margin: f64) -> Self {
        Self { low: along(self.low, (1.0, 1.0), -margin), high: along(self.high, (1.0, 1.0), margin) }
    }

    pub fn moved(self, shift: Point) -> Self {
        Self { low: plus(self.low, shift), high: plus(self.high, shift) }
    }

    pub fn meets(self, other: Self) -> bool {
        self.low.0 <= other.high.0
            && other.low.0 <= self.high.0
            && self.low.1 <= other.high.1
            && other.low.1 <= self.high.1
    }

    pub fn holds(self, other: Self) -> bool {
        self.with(other) == self
    }

    /// Anticlockwise from the bottom left.
    pub fn corners(self) -> [Point; 4] {
        [self.low, (self.high.0, self.low.1), self.high, (self.low.0, self.high.1)]
    }

    /// The nearest point of the rectangle.
    pub fn nearest(self, (x, y): Point) -> Point {
        (x.clamp(self.low.0, self.high.0), y.clamp(self.low.1, self.high.1))
    }
}
