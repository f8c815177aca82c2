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
    let (first, last) = (places.first().copied().unwrap_or_default(), places.last().copied().unwrap_or_default());
    let whole = (last - first).round();
    // Each half is measured from its own end, so that a symmetric chain stays symmetric.
    let rounded = |place: f64| match place - first <= last - place {
        true => first + (place - first + 1e-6).round(),
        false => first + whole - (last - place + 1e-6).round(),
    };
    places.dedup_by(|one, other| rounded(*one) - rounded(*other) < 0.5);
    let pairs: Vec<[f64; 2]> = places.windows(2).map(|pair| [pair[0], pair[1]]).collect();
    let gap = |ends: [f64; 2]| (ends.map(rounded), (rounded(ends[1]) - rounded(ends[0])).round());
    let mut gaps = Vec::new();
    for run in pairs.chunk_by(|one, next| (one[1] - one[0] - next[1] + next[0]).abs() < 0.01) {
        let ((ends, length), count) = (gap([run[0][0], run[run.len() - 1][1]]), run.len());
        let pitch = ((10.0 * length / count as f64).round() / 10.0).to_string().replace('.', ",");
        let is_narrow = width(&pitch, SMALL) + 3.0 > length / count as f64 / scale;
        if count > 12 || (count > 2 && is_narrow) {
            gaps.push((ends, format!("{count}×{pitch}={length}")));
        } else {
            gaps.extend(run.iter().copied().map(gap).map(|(ends, length)| (ends, length.to_string())));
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

    /// On paper.
    pub(super) fn length(&self) -> f64 {
        dot(minus(self.ends[1], self.ends[0]), self.figure.direction).abs()
    }

    /// Over the line, past either end, and then ever farther off on a leader. A figure may stand past an end only if
    /// the gap there, one of `neighbours`, is too long to be taken for its own.
    pub(super) fn ways(&self, outward: Point, neighbours: [f64; 2]) -> impl Iterator<Item = Way> + use<> {
        let (figure, middle) = (self.figure.clone(), self.through);
        let (way, up, half) = (figure.direction, left_of(figure.direction), figure.width() / 2.0);
        let reach = self.length() / 2.0;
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
        let is_free = |side: &f64| neighbours[usize::from(*side > 0.0)] > 4.0 * half + 14.0;
        for side in [1.0, -1.0].into_iter().filter(is_free) {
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
