//! Dimension lines with ticks, and the places that their figures may take.

use super::geometry::{along, distance, dot, left_of, minus};
use super::paper::{Dimension, Layer, Shape, Stroke};
use super::placing::Way;
use super::text::{SMALL, Text, width};
use crate::drawing::Point;

/// From a dimension line to the middle of its figure.
const RISE: f64 = 0.9 + SMALL / 2.0;

fn line(stroke: Stroke, points: [Point; 2]) -> Shape {
    Shape::line(Layer::Dimensions, stroke, points)
}

/// The gaps of a chain as their ends and their figures. Places are taken to the mm, so that the figures add up.
pub(super) fn gaps(places: &[f64], scale: f64) -> Vec<([f64; 2], String)> {
    let mut places: Vec<f64> = places.to_vec();
    places.sort_by(f64::total_cmp);
    let first = places.first().copied().unwrap_or_default();
    places.iter_mut().for_each(|place| *place = first + (*place - first + 1e-6).round());
    places.dedup_by(|one, other| *one - *other < 0.5);
    let pairs: Vec<[f64; 2]> = places.windows(2).map(|pair| [pair[0], pair[1]]).collect();
    let length = |[from, to]: [f64; 2]| (to - from).round();
    let mut gaps = Vec::new();
    for run in pairs.chunk_by(|one, next| length(*one) == length(*next)) {
        let (whole, pitch) = ([run[0][0], run[run.len() - 1][1]], length(run[0]));
        let is_narrow = width(&pitch.to_string(), SMALL) + 2.0 > pitch / scale;
        if run.len() > 7 || (run.len() > 1 && is_narrow) {
            gaps.push((whole, format!("{}×{pitch}={}", run.len(), length(whole))));
        } else {
            gaps.extend(run.iter().map(|pair| (*pair, pitch.to_string())));
        }
    }
    gaps
}

impl Dimension {
    /// With its figure in the usual place. `way` is the direction that the figure is read along.
    pub(super) fn new(ends: [Point; 2], through: Point, way: Point, scale: f64, figure: &str) -> Self {
        let mut feet = ends.map(|end| along(through, way, dot(minus(end, through), way)));
        let up = left_of(way);
        let mut shapes = Vec::new();
        for (end, foot) in ends.into_iter().zip(feet) {
            let beyond = if dot(minus(foot, end), up) < 0.0 { -2.0 } else { 2.0 };
            shapes.push(line(Stroke::Thin, [end, along(foot, up, beyond)]));
            shapes.push(line(Stroke::Outline, [-1.0, 1.0].map(|side| along(along(foot, way, side), up, side))));
        }
        feet.sort_by(|one, other| dot(*one, way).total_cmp(&dot(*other, way)));
        shapes.push(line(Stroke::Thin, [along(feet[0], way, -2.0), along(feet[1], way, 2.0)]));
        let middle = along(feet[0], way, distance(feet[0], feet[1]) / 2.0);
        let figure = Text::new(along(middle, up, RISE), SMALL, figure).turned(way);
        Self { ends, through: middle, scale, figure, shapes }
    }

    /// Over the line, under it, past either end, and then ever farther off on a leader.
    pub(super) fn ways(&self, outward: Point) -> impl Iterator<Item = Way> + use<> {
        let (figure, middle) = (self.figure.clone(), self.through);
        let (way, up, half) = (figure.direction, left_of(figure.direction), figure.width() / 2.0);
        let reach = dot(minus(self.ends[1], self.ends[0]), way).abs() / 2.0;
        let at = move |ahead: f64, aside: f64| along(along(middle, way, ahead), up, aside);
        let set = move |centre: Point, shapes: Vec<Shape>, cost: f64| Way {
            texts: vec![Text { centre, ..figure.clone() }],
            shapes,
            cost,
        };
        let slack = (reach - half - 1.5).max(0.0);
        let mut near: Vec<Way> = [0.0, -0.3, 0.3, -0.6, 0.6, -1.0, 1.0]
            .into_iter()
            .map(|share: f64| set(at(share * slack, RISE), Vec::new(), 5.0 * share.abs()))
            .collect();
        for side in [1.0, -1.0] {
            let shelf = line(Stroke::Thin, [at(side * (reach + 2.0), 0.0), at(side * (reach + 2.0 * half + 2.0), 0.0)]);
            near.push(set(at(side * (reach + half + 1.8), RISE), vec![shelf], 20.0));
        }
        near.push(set(at(0.0, -RISE), Vec::new(), 40.0));
        let out = dot(outward, up).signum();
        let far = (0..).flat_map(move |row| {
            [(1.0, out), (-1.0, out), (1.0, -out), (-1.0, -out)].map(|sides| (f64::from(row), sides))
        });
        near.into_iter().chain(far.map(move |(row, (side, rise))| {
            let (ahead, aside) = (2.5 + (row % 3.0) * 3.0, rise * (4.6 + 2.2 * (row / 3.0).floor()));
            let shelf = [middle, at(side * ahead, aside), at(side * (ahead + 2.0 * half + 0.6), aside)];
            let leader = Shape::line(Layer::Dimensions, Stroke::Thin, shelf);
            set(at(side * (ahead + half + 0.6), aside + RISE), vec![leader], 45.0 + 3.0 * row)
        }))
    }
}
