//! A truss with its fields lettered, and its Maxwell–Cremona diagram below it.

use super::Arguments;
use super::canvas::{Anchor, Drawing, LETTER, Pen, Point, WHITE, label_width};
use super::lettering::Lettering;
use super::view::View;
use crate::calc::number;

const LETTERS: &str = "АБВГДЕЖИКЛМНПРСТУФ";
/// The length of an arrow, in mm.
const ARROW: f64 = 8.0;
const AROUND: [Point; 8] =
    [(0.0, 1.0), (0.0, -1.0), (1.0, 0.0), (-1.0, 0.0), (0.7, 0.7), (-0.7, 0.7), (0.7, -0.7), (-0.7, -0.7)];

fn indices(arguments: &Arguments, name: &str) -> Vec<usize> {
    arguments.places(name).iter().map(|place| *place as usize).collect()
}

fn extent(points: impl Iterator<Item = Point>) -> Point {
    let start = [f64::MAX, f64::MIN, f64::MAX, f64::MIN];
    let [left, right, low, high] =
        points.fold(start, |[left, right, low, high], (x, y)| [left.min(x), right.max(x), low.min(y), high.max(y)]);
    ((right - left).max(1e-6), (high - low).max(1e-6))
}

/// Draws one component of a force outside the truss. `outward` is a unit vector along its axis.
fn force(drawing: &mut Drawing, (x, y): Point, outward: Point, value: f64) {
    let at = |reach: f64| (x + outward.0 * reach, y + outward.1 * reach);
    let (near, far) = (at(0.8), at(ARROW));
    if value * (outward.0 + outward.1) > 0.0 {
        drawing.pointer(Pen::Thick, near, far);
    } else {
        drawing.pointer(Pen::Thick, far, near);
    }
    let text = number::russian(number::round_result(value.abs()));
    let place = if outward.0 == 0.0 { at(ARROW + 2.4) } else { (at(ARROW * 0.7).0, y + 2.8) };
    drawing.label(Anchor::Centre, place, text);
}

fn truss(arguments: &Arguments, names: &[String]) -> Option<Drawing> {
    let (nodes, bars) = (arguments.points("nodes"), indices(arguments, "bars"));
    let span = extent(nodes.iter().copied());
    let mut view = View::fitting(span, (140.0, 60.0));
    let node = |place: usize| nodes.get(place).copied();
    for (bar, place) in bars.chunks_exact(2).zip(1..) {
        let is_column = place + 2 > bars.len() / 2;
        view.line(if is_column { Pen::Thin } else { Pen::Thick }, &[node(bar[0])?, node(bar[1])?]);
    }
    for (node, (across, up)) in nodes.iter().zip(arguments.points("forces")) {
        let at = view.at(*node);
        view.drawing.circle(WHITE, at, 0.5);
        if across != 0.0 {
            force(&mut view.drawing, at, (if node.0 < span.0 / 2.0 { -1.0 } else { 1.0 }, 0.0), across);
        }
        if up != 0.0 {
            force(&mut view.drawing, at, (0.0, if node.1 > 0.0 { 1.0 } else { -1.0 }), up);
        }
    }
    let sides = indices(arguments, "outer");
    for (side, name) in sides.iter().zip(names) {
        let (from, to) = (view.at(node((side + nodes.len() - 1) % nodes.len())?), view.at(node(*side)?));
        let share = 3.4 / libm::hypot(to.0 - from.0, to.1 - from.1);
        let at = (
            f64::midpoint(from.0, to.0) - share * (to.1 - from.1),
            f64::midpoint(from.1, to.1) + share * (to.0 - from.0),
        );
        view.drawing.label(Anchor::Centre, at, name);
    }
    for (corners, name) in indices(arguments, "inner").chunks_exact(3).zip(names.get(sides.len()..)?) {
        let corners = [node(corners[0])?, node(corners[1])?, node(corners[2])?];
        // The centre of the inscribed circle leaves the most room.
        let weights = [(1, 2), (0, 2), (0, 1)].map(|(one, other)| extent([corners[one], corners[other]].into_iter()));
        let weights = weights.map(|(across, up)| libm::hypot(across, up));
        let mean = |part: fn(&Point) -> f64| {
            corners.iter().zip(weights).map(|(corner, weight)| part(corner) * weight).sum::<f64>()
                / weights.iter().sum::<f64>()
        };
        let at = view.at((mean(|corner| corner.0), mean(|corner| corner.1)));
        view.drawing.label(Anchor::Centre, at, name);
    }
    Some(view.drawing)
}

/// Each bar's segment as the places of its two fields, with whether it is stretched.
fn segments(arguments: &Arguments, points: &[Point]) -> Option<Vec<([usize; 2], bool)>> {
    let (nodes, bars, fields) = (arguments.points("nodes"), indices(arguments, "bars"), indices(arguments, "fields"));
    let middle = extent(nodes.iter().copied()).0 / 2.0 + 1e-6;
    let mut segments = Vec::new();
    for (bar, sides) in bars.chunks_exact(2).zip(fields.chunks_exact(2)) {
        let (start, end, left, right) =
            (nodes.get(bar[0])?, nodes.get(bar[1])?, points.get(sides[0])?, points.get(sides[1])?);
        if !arguments.flag("half") || start.0.max(end.0) <= middle {
            let along = (right.0 - left.0) * (end.0 - start.0) + (right.1 - left.1) * (end.1 - start.1);
            segments.push(([sides[0], sides[1]], along > 0.0));
        }
    }
    Some(segments)
}

/// Names each point beside it or, where there is no room, farther off on a leader that crosses no other name.
fn name_points(drawing: &mut Drawing, lettering: &mut Lettering, spots: &[(Point, Vec<&str>)]) {
    let level = spots.iter().map(|(at, _)| at.1).sum::<f64>() / spots.len() as f64;
    let mut crowded = Vec::new();
    spots.iter().for_each(|(at, _)| lettering.take(*at, (0.5, 0.5)));
    for (at, names) in spots {
        let around = AROUND.map(|(across, up)| (*at, (across, if at.1 < level { -up } else { up })));
        drawing.circle(0.0, *at, 0.5);
        let text = names.join(", ");
        if ![1.2, 2.2].into_iter().any(|gap| lettering.beside(drawing, &text, gap, around).is_some()) {
            crowded.push((*at, text, around));
        }
    }
    for (at, text, around) in crowded {
        let is_on_name = |(x, y): Point| {
            let mut names = drawing.labels.iter();
            names.any(|name| {
                (x - name.at.0).abs() < label_width(&name.text) / 2.0 && (y - name.at.1).abs() < LETTER / 2.0
            })
        };
        let is_clear = |((x, y), (across, up)): &(Point, Point)| {
            !(1..20).map(f64::from).any(|reach| is_on_name((x + reach * across, y + reach * up)))
        };
        let clear: Vec<(Point, Point)> = around.into_iter().filter(is_clear).collect();
        let mut tries = [&clear[..], &around].into_iter().flat_map(|ways| (2..40).map(move |step| (ways, step)));
        let centre = tries
            .find_map(|(ways, step)| lettering.beside(drawing, &text, 2.0 * f64::from(step), ways.iter().copied()));
        let Some((x, y)) = centre else { continue };
        let inside = (label_width(&text) / 2.0 / (x - at.0).abs()).min(LETTER / 2.0 / (y - at.1).abs());
        let end = (x + inside * (at.0 - x), y + inside * (at.1 - y));
        drawing.line(Pen::Thin, [at, end]);
        lettering.take_line(at, end);
    }
}

pub(super) fn diagram(arguments: &Arguments) -> Option<Drawing> {
    let (points, outer) = (arguments.points("points"), arguments.places("outer").len());
    let letters = LETTERS.chars().take(outer).map(String::from);
    let names: Vec<String> = letters.chain((1..).map(|field: usize| field.to_string())).take(points.len()).collect();
    let segments = segments(arguments, &points)?;
    let shown: Vec<usize> =
        (0..points.len()).filter(|field| segments.iter().any(|(fields, _)| fields.contains(field))).collect();
    let size = extent(shown.iter().map(|field| points[*field]));
    let (mut view, mut lettering) = (View::fitting(size, (130.0, 70.0)), Lettering::default());
    let loads: Vec<Point> = shown.iter().filter(|field| **field < outer).map(|field| points[*field]).collect();
    let upright = loads.iter().zip(loads.iter().cycle().skip(1)).filter(|(from, to)| (from.0 - to.0).abs() < 1e-9);
    // Dashes drawn over dashes would close up into a solid line.
    let is_hidden = |fields: &[usize; 2]| {
        let length = |from: Point, to: Point| libm::hypot(to.0 - from.0, to.1 - from.1);
        let [from, to] = fields.map(|field| points[field]);
        segments.iter().filter(|(_, is_stretched)| *is_stretched).any(|(other, _)| {
            let [start, end] = other.map(|field| points[field]);
            let is_on = |point: Point| length(start, point) + length(point, end) < length(start, end) + 1e-9;
            is_on(from) && is_on(to) && length(from, to) < length(start, end) - 1e-9
        })
    };
    let bars = segments.iter().filter(|(fields, is_stretched)| !(*is_stretched && is_hidden(fields))).map(
        |(fields, is_stretched)| {
            (fields.map(|field| points[field]), if *is_stretched { Pen::Dashed } else { Pen::Thick })
        },
    );
    for (ends, pen) in upright.map(|(from, to)| ([*from, *to], Pen::Thin)).chain(bars) {
        view.line(pen, &ends);
        // A one-figure label would fit between the points of a single pass.
        let [from, to] = ends.map(|end| view.at(end));
        let length = libm::hypot(to.0 - from.0, to.1 - from.1).max(1.0);
        lettering.take_line(from, to);
        lettering.take_line((from.0 + (to.0 - from.0) / length, from.1 + (to.1 - from.1) / length), to);
    }
    // Fields that a bar with no force parts have one point.
    let mut spots: Vec<(Point, Vec<&str>)> = Vec::new();
    for field in shown {
        let (at, name) = (view.at(points[field]), names.get(field)?.as_str());
        match spots.iter_mut().find(|(known, _)| libm::hypot(known.0 - at.0, known.1 - at.1) < 0.05) {
            Some((_, names)) => names.push(name),
            None => spots.push((at, vec![name])),
        }
    }
    name_points(&mut view.drawing, &mut lettering, &spots);
    let unit = if size.0 > 2.0 { 1.0 } else { 0.1 };
    let ((left, bottom), (right, top)) = view.drawing.bounds();
    let scale = view.at((unit, 0.0)).0;
    view.drawing.width((right - scale, bottom - 7.0), (right, bottom - 7.0), bottom - 6.0, &number::russian(unit));
    view.drawing.label(Anchor::Right, (right - scale - 4.0, bottom - 6.0), "Масштаб сил:");
    let mut drawing = truss(arguments, &names)?;
    let ((from, low), (to, _)) = drawing.bounds();
    drawing.add(view.drawing, (f64::midpoint(from, to) - f64::midpoint(left, right), low - top - 4.0));
    Some(drawing)
}
