//! Chooses among the places where a label could stand the one that crosses least. No text ever covers another.

use super::geometry::{Rect, crossing, is_inside, meet};
use super::paper::{Layer, Paper, Shape, Stroke};
use super::text::Text;
use crate::drawing::Point;

/// One way to set a label: its texts, the lines that come with them, and how much worse than the first way it is.
pub(super) struct Way {
    pub texts: Vec<Text>,
    pub shapes: Vec<Shape>,
    pub cost: f64,
}

/// What a way costs more for each line through a text, line of its own across steel or across another label's line,
/// and text within a part. A mm of leader costs about 1.
const STRUCK_TEXT: f64 = 150.0;
const CROSSED_STEEL: f64 = 1.5;
const CROSSED_LABEL: f64 = 25.0;
const CROSSED_DIMENSION: f64 = 7.0;
const WITHIN_PART: f64 = 12.0;

/// What is on the paper so far.
#[derive(Default)]
pub(super) struct Taken {
    segments: Vec<(Rect, (Point, Point), f64)>,
    texts: Vec<(Rect, [Point; 4])>,
    pub outlines: Vec<Vec<Point>>,
}

impl Taken {
    pub fn shape(&mut self, shape: &Shape) {
        let cost = match (shape.layer, shape.stroke) {
            (Layer::Text, _) => CROSSED_LABEL,
            (Layer::Dimensions, _) => CROSSED_DIMENSION,
            (_, Stroke::Thin | Stroke::Axis) => CROSSED_STEEL / 2.0,
            _ => CROSSED_STEEL,
        };
        self.segments
            .extend(shape.segments().into_iter().map(|(from, to)| (Rect::around([from, to]), (from, to), cost)));
    }

    /// `None` if it covers a text, or costs `limit` or more.
    fn cost(&self, way: &Way, limit: f64) -> Option<f64> {
        let mut cost = way.cost;
        for text in &way.texts {
            let corners = text.corners(0.4);
            let bounds = Rect::around(corners);
            if self.texts.iter().any(|(near, other)| near.meets(bounds) && meet(&corners, other)) {
                return None;
            }
            let near = self.segments.iter().filter(|(near, ..)| near.meets(bounds));
            cost += STRUCK_TEXT * near.filter(|(_, (from, to), _)| meet(&corners, &[*from, *to])).count() as f64;
            cost += WITHIN_PART * f64::from(self.outlines.iter().any(|outline| is_inside(text.centre, outline)));
        }
        for segment @ (from, to) in way.shapes.iter().flat_map(Shape::segments) {
            if cost >= limit {
                return None;
            }
            let bounds = Rect::around([from, to]);
            let struck = self.texts.iter().filter(|(near, other)| near.meets(bounds) && meet(other, &[from, to]));
            cost += STRUCK_TEXT * struck.count() as f64;
            let is_crossed = |(near, other, _): &&(Rect, (Point, Point), f64)| {
                near.meets(bounds) && crossing(segment, *other).is_some_and(|share| share > 0.02)
            };
            cost += self.segments.iter().filter(is_crossed).map(|(.., cost)| cost).sum::<f64>();
        }
        (cost < limit).then_some(cost)
    }

    /// Takes the cheapest of these ways, which come in the order of their own costs. They may be endless, provided
    /// that they move away from the drawing.
    pub fn choose(&mut self, ways: impl IntoIterator<Item = Way>) -> Option<Way> {
        let mut best: Option<(f64, Way)> = None;
        for way in ways {
            let limit = best.as_ref().map_or(f64::INFINITY, |(cost, _)| *cost);
            if way.cost >= limit {
                break;
            }
            best = self.cost(&way, limit).map(|cost| (cost, way)).or(best);
        }
        let (_, way) = best?;
        way.shapes.iter().for_each(|shape| self.shape(shape));
        self.texts
            .extend(way.texts.iter().map(|text| text.corners(0.4)).map(|corners| (Rect::around(corners), corners)));
        Some(way)
    }

    /// Chooses a way and draws it.
    pub fn set(&mut self, paper: &mut Paper, layer: Layer, ways: impl IntoIterator<Item = Way>) {
        if let Some(way) = self.choose(ways) {
            paper.shapes.extend(way.shapes);
            paper.write(layer, way.texts);
        }
    }
}
