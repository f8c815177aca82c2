//! The conventional signs of welds, bolts and breaks, on paper.

use super::geometry::{along, direction, distance, left_of, plus};
use super::paper::{Form, Layer, Shape, Stroke};
use crate::drawing::Point;

/// The weld lines of ГОСТ 21.502. The marks of a fillet weld stand to the left of its direction.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Weld {
    ShopFillet,
    ShopButt,
    SiteFillet,
    SiteButt,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Bolt {
    Hole,
    Permanent,
    HighStrength,
    Anchor,
}

fn thin(points: impl Into<Vec<Point>>) -> Shape {
    Shape::line(Layer::Steel, Stroke::Thin, points)
}

impl Weld {
    pub(super) fn words(self) -> &'static str {
        ["заводской угловой шов", "заводской стыковой шов", "монтажный угловой шов", "монтажный стыковой шов"]
            [self as usize]
    }

    /// The marks along a joint, without the joint's own line.
    pub(super) fn marks(self, from: Point, to: Point) -> Vec<Shape> {
        let (way, length) = (direction(from, to), distance(from, to));
        let (pitch, [near, far]) = match self {
            Self::ShopFillet => (1.5, [0.0, 1.6]),
            Self::ShopButt => (1.5, [-1.0, 1.0]),
            Self::SiteFillet => (3.0, [0.0, 2.0]),
            Self::SiteButt => (4.5, [-1.0, 1.0]),
        };
        let count = (length / pitch).round().clamp(1.0, 1000.0);
        let leans: &[f64] = if self >= Self::SiteFillet { &[-0.9, 0.9] } else { &[0.0] };
        let centres = (0..count as u32).map(|mark| along(from, way, (f64::from(mark) + 0.5) * length / count));
        let mark = |centre: Point, lean: f64| {
            thin(
                [(-lean, near), (lean, far)]
                    .map(|(ahead, aside)| along(along(centre, way, ahead), left_of(way), aside)),
            )
        };
        centres.flat_map(|centre| leans.iter().map(move |lean| mark(centre, *lean))).collect()
    }
}

impl Bolt {
    pub(super) fn words(self) -> &'static str {
        ["отверстие", "постоянный болт", "высокопрочный болт", "анкерный болт"][self as usize]
    }

    pub(super) fn marks(self, centre: Point) -> Vec<Shape> {
        let placed = |points: &[Point]| points.iter().map(|point| plus(centre, *point)).collect::<Vec<Point>>();
        let form = match self {
            Self::Hole => Form::Circle(centre, 0.9),
            Self::Anchor => Form::Circle(centre, 1.3),
            Self::Permanent => Form::Closed(placed(&[(-1.1, 0.0), (0.0, -1.1), (1.1, 0.0), (0.0, 1.1)])),
            Self::HighStrength => Form::Closed(placed(&[(-1.0, -0.6), (1.0, -0.6), (0.0, 1.1)])),
        };
        let arm = if self == Self::Anchor { 2.2 } else { 1.5 };
        let stroke = if self == Self::Anchor { Stroke::Outline } else { Stroke::Thin };
        vec![
            Shape { layer: Layer::Steel, stroke, form },
            thin(placed(&[(-arm, 0.0), (arm, 0.0)])),
            thin(placed(&[(0.0, -arm), (0.0, arm)])),
        ]
    }
}

/// A thin line with a zigzag, which runs a little past what it breaks off.
pub(super) fn break_line(from: Point, to: Point) -> Shape {
    let (way, length) = (direction(from, to), distance(from, to));
    let middle = 0.35 * length;
    let zigzag = [(middle - 1.2, 0.0), (middle - 0.5, 1.8), (middle + 0.5, -1.8), (middle + 1.2, 0.0)];
    let points =
        [(-2.0, 0.0)].into_iter().chain(zigzag.into_iter().filter(|_| length > 6.0)).chain([(length + 2.0, 0.0)]);
    thin(points.map(|(ahead, aside)| along(along(from, way, ahead), left_of(way), aside)).collect::<Vec<Point>>())
}
