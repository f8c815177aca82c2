//! Cuts lines where a nearer part covers them, and where a detail ends.

use super::geometry::{Rect, along, crossing, is_inside, minus, sides};
use super::paper::{Form, Shape, Stroke};
use crate::drawing::Point;

/// The runs of a shape's line, each with whether it lies inside `outline`.
fn runs(shape: &Shape, outline: &[Point]) -> Vec<(bool, Vec<Point>)> {
    let mut runs: Vec<(bool, Vec<Point>)> = Vec::new();
    for segment @ (from, to) in shape.segments() {
        let mut shares: Vec<f64> =
            sides(outline).filter_map(|side| crossing(segment, side)).chain([0.0, 1.0]).collect();
        shares.sort_by(f64::total_cmp);
        let at = |share: f64| along(from, minus(to, from), share);
        for pair in shares.windows(2).filter(|pair| pair[1] - pair[0] > 1e-9) {
            let is_within = is_inside(at(f64::midpoint(pair[0], pair[1])), outline);
            match runs.last_mut() {
                Some((was_within, points)) if *was_within == is_within => points.push(at(pair[1])),
                _ => runs.push((is_within, vec![at(pair[0]), at(pair[1])])),
            }
        }
    }
    runs
}

/// What is left of a shape when its lines inside `outline` take the first stroke and those outside it the second.
/// No stroke removes them.
fn divide(shape: Shape, outline: &[Point], strokes: [Option<Stroke>; 2]) -> Vec<Shape> {
    let stroke = |is_within: bool| strokes[usize::from(!is_within)];
    let runs = match &shape.form {
        Form::Circle(centre, _) => vec![(is_inside(*centre, outline), Vec::new())],
        _ => runs(&shape, outline),
    };
    if let [(is_within, _)] = runs[..] {
        return stroke(is_within).map(|stroke| Shape { stroke, ..shape }).into_iter().collect();
    }
    runs.into_iter()
        .filter_map(|(is_within, points)| Some(Shape::line(shape.layer, stroke(is_within)?, points)))
        .collect()
}

/// Removes the lines that an opaque outline covers, or dashes them if they are to show through it.
pub fn cover(shapes: &mut Vec<Shape>, outline: &[Point], shows_through: bool) {
    let bounds = Rect::around(outline.iter().copied());
    for shape in std::mem::take(shapes) {
        if matches!(shape.form, Form::Solid(_)) || !shape.bounds().meets(bounds) {
            shapes.push(shape);
        } else {
            let is_edge = matches!(shape.stroke, Stroke::Outline | Stroke::Hidden);
            let strokes = [(shows_through && is_edge).then_some(Stroke::Hidden), Some(shape.stroke)];
            shapes.extend(divide(shape, outline, strokes));
        }
    }
}

/// Keeps only what lies in `window`.
pub fn crop(shapes: &mut Vec<Shape>, window: Rect) {
    let outline = window.grown(1e-3).corners();
    for shape in std::mem::take(shapes).into_iter().filter(|shape| shape.bounds().meets(window)) {
        if let Form::Solid(points) = &shape.form {
            let form = Form::Solid(points.iter().map(|point| window.nearest(*point)).collect());
            shapes.push(Shape { form, ..shape });
        } else {
            let strokes = [Some(shape.stroke), None];
            shapes.extend(divide(shape, &outline, strokes));
        }
    }
}

/// The stretches of a window's edges that run through these outlines: where break lines go.
pub fn breaks(outlines: &[Vec<Point>], window: Rect) -> Vec<(Point, Point)> {
    let mut found = Vec::new();
    for edge @ (from, to) in sides(&window.corners()) {
        let at = |share: f64| along(from, minus(to, from), share);
        let crossings = outlines.iter().flat_map(|outline| sides(outline).filter_map(move |side| crossing(edge, side)));
        let mut shares: Vec<f64> = crossings.chain([0.0, 1.0]).collect();
        shares.sort_by(f64::total_cmp);
        let is_cut =
            |pair: &&[f64]| outlines.iter().any(|outline| is_inside(at(f64::midpoint(pair[0], pair[1])), outline));
        let cut: Vec<&[f64]> = shares.windows(2).filter(is_cut).collect();
        // Parts that stand close together share one line.
        for run in cut.chunk_by(|one, next| next[0] - one[1] < 0.25) {
            found.extend(run.first().zip(run.last()).map(|(first, last)| (at(first[0]), at(last[1]))));
        }
    }
    found
}

#[cfg(test)]
mod tests {
    use super::super::paper::Layer;
    use super::*;

    #[test]
    fn a_plate_hides_the_line_behind_it_but_not_one_along_its_edge() {
        let plate = Rect::between([2.0, 5.0], [0.0, 2.0]).corners();
        let line = |y: f64| Shape::line(Layer::Steel, Stroke::Outline, [(0.0, y), (8.0, y)]);
        let mut shapes = vec![line(1.0), line(2.0)];
        cover(&mut shapes, &plate, false);
        let spans: Vec<_> = shapes.iter().map(|shape| (shape.bounds().low, shape.bounds().high.0)).collect();
        assert_eq!(spans, [((0.0, 1.0), 2.0), ((5.0, 1.0), 8.0), ((0.0, 2.0), 8.0)]);
    }
}
