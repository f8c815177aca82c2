//! Groups of welds and of bolts about their centres, and a joint of hollow sections.

use std::f64::consts::PI;

use super::canvas::{Anchor, Drawing, Pen, Point, WHITE, arc};
use super::view::{FACE, View, about};
use super::{Arguments, size};

/// The most that a group takes on paper, in mm.
const PAPER: Point = (90.0, 60.0);
/// In mm on paper.
const ARROW: f64 = 11.0;

fn points(places: &[f64]) -> Vec<Point> {
    places.chunks_exact(2).map(|point| (point[0], point[1])).collect()
}

/// A thick line with a head at its last point.
fn arrow(drawing: &mut Drawing, mut path: Vec<Point>) {
    let [.., from, tip] = path[..] else { return };
    let length = libm::hypot(tip.0 - from.0, tip.1 - from.1);
    let (dx, dy) = ((tip.0 - from.0) / length, (tip.1 - from.1) / length);
    let neck = (tip.0 - 2.8 * dx, tip.1 - 2.8 * dy);
    path.pop();
    path.extend((length > 2.8).then_some(neck));
    drawing.line(Pen::Thick, path);
    drawing.polygon(
        Pen::Thin,
        0.0,
        [tip, (neck.0 - 0.7 * dy, neck.1 + 0.7 * dx), (neck.0 + 0.7 * dy, neck.1 - 0.7 * dx)],
    );
}

/// The axes through the centre of a group that lies between two corners, and beside it the forces in its plane.
fn finish(arguments: &Arguments, mut view: View, low: Point, high: Point) -> Drawing {
    let ((left, bottom), (right, top)) = (view.at(low), view.at(high));
    view.drawing.line(Pen::Axis, [(left - 4.0, 0.0), (right + 10.0, 0.0)]);
    view.drawing.line(Pen::Axis, [(0.0, bottom - 4.0), (0.0, top + 10.0)]);
    view.drawing.label(Anchor::Left, (right + 10.5, 0.0), "$x$");
    view.drawing.label(Anchor::Centre, (0.0, top + 12.5), "$y$");
    if let [point] = points(arguments.places("point"))[..] {
        view.drawing.circle(0.0, view.at(point), 0.9);
        view.leader(point, (5.0_f64.copysign(point.0), 3.5), "А");
    }
    let mut forces = view.another();
    let &[along, up, turn] = arguments.places("senses") else { return view.drawing };
    if along != 0.0 {
        arrow(&mut forces.drawing, vec![(0.0, 0.0), (along * ARROW, 0.0)]);
        forces.drawing.label(Anchor::Centre, (along * (ARROW + 2.5), 0.0), "$N$");
    }
    if up != 0.0 {
        arrow(&mut forces.drawing, vec![(0.0, 0.0), (0.0, up * ARROW)]);
        forces.drawing.label(Anchor::Centre, (0.0, up * (ARROW + 2.5)), "$Q$");
    }
    if turn != 0.0 {
        // In the quarter that the arrows of the forces leave free.
        let away = (if along > 0.0 { -1.0 } else { 1.0 }, if up > 0.0 { -1.0 } else { 1.0 });
        let middle = libm::atan2(away.1, away.0) / PI * 2.0;
        arrow(&mut forces.drawing, arc((0.0, 0.0), 6.5, middle - turn, middle + turn).collect());
        forces.drawing.label(Anchor::Centre, (7.5 * away.0, 7.5 * away.1), "$M$");
    }
    if forces.drawing.shapes.is_empty() {
        return view.drawing;
    }
    forces.drawing.circle(WHITE, (0.0, 0.0), 0.7);
    view.beside(forces)
}

pub(super) fn welds(arguments: &Arguments) -> Option<Drawing> {
    let ends = points(arguments.places("lines"));
    let bound = |pick: fn(f64, f64) -> f64| {
        ends.iter().copied().reduce(|one, other| (pick(one.0, other.0), pick(one.1, other.1)))
    };
    let (low, high) = (bound(f64::min)?, bound(f64::max)?);
    let mut view = View::fitting(((high.0 - low.0).max(100.0), (high.1 - low.1).max(100.0)), PAPER);
    let mut numbers: Vec<(Point, Anchor, String)> = Vec::new();
    for (line, number) in ends.chunks_exact(2).zip(1_usize..) {
        let (from, to) = (line[0], line[1]);
        view.plate(0.0, [from.0, to.0], [from.1, to.1]);
        // Off the middle, where an axis often crosses, and on the side away from the centre.
        let (x, y) = view.at((0.3 * from.0 + 0.7 * to.0, 0.3 * from.1 + 0.7 * to.1));
        let (at, anchor) = match (from.1 == to.1, x < 0.0) {
            (true, _) => ((x, y + 2.8_f64.copysign(y)), Anchor::Centre),
            (_, true) => ((x - 1.2, y), Anchor::Right),
            _ => ((x + 1.2, y), Anchor::Left),
        };
        match numbers.iter_mut().find(|(known, ..)| libm::hypot(known.0 - at.0, known.1 - at.1) < 3.0) {
            Some((.., text)) if text.len() < 12 => text.push_str(&format!(", {number}")),
            Some(_) => {}
            None => numbers.push((at, anchor, number.to_string())),
        }
    }
    numbers.into_iter().for_each(|(at, anchor, text)| view.drawing.label(anchor, at, text));
    if high.0 > low.0 {
        view.widths(&[low.0, high.0], low.1, -12.0);
    }
    if high.1 > low.1 {
        view.height([low.1, high.1], low.0, -13.0);
    }
    Some(finish(arguments, view, low, high))
}

pub(super) fn bolts(arguments: &Arguments) -> Option<Drawing> {
    let ([columns, rows], hole) = (arguments.figures("counts")?, arguments.mm("hole")?);
    let &[across, up] = arguments.places("pitches") else { return None };
    let ([left, right], [bottom, top]) = (about(across * (columns - 1.0)), about(up * (rows - 1.0)));
    let mut view = View::fitting(((right - left).max(200.0), (top - bottom).max(200.0)), PAPER);
    let radius = (view.at((hole, 0.0)).0 / 2.0).min(2.0);
    for (column, row) in (0..columns as u32).flat_map(|column| (0..rows as u32).map(move |row| (column, row))) {
        view.drawing.circle(WHITE, view.at((left + across * f64::from(column), bottom + up * f64::from(row))), radius);
    }
    let chain = |count: f64, pitch: f64| match count - 1.0 {
        ..=1.0 => size(pitch),
        gaps => format!("{}×{}={}", size(gaps), size(pitch), size(gaps * pitch)),
    };
    let (low, high) = (view.at((left, bottom)), view.at((right, top)));
    if columns > 1.0 {
        view.drawing.width(low, (high.0, low.1), low.1 - 11.0, &chain(columns, across));
    }
    if rows > 1.0 {
        view.drawing.height(low, (low.0, high.1), low.0 - 11.0, &chain(rows, up));
    }
    Some(finish(arguments, view, (left, bottom), (right, top)))
}

/// The chord lies under the height 0. The first brace leans left and the second right, with the gap between their toes.
pub(super) fn tube_joint(arguments: &Arguments) -> Option<Drawing> {
    let (depth, gap) = (arguments.mm("chord")?, arguments.mm("gap"));
    let (half, braces) = (gap.unwrap_or(0.0) / 2.0, arguments.places("braces"));
    let length = 1.6 * braces.iter().step_by(3).copied().fold(depth, f64::max);
    // A very flat brace is drawn steeper, so that it fits.
    let slope = |brace: &[f64]| libm::sincos(brace[1].max(15.0).to_radians());
    let reach = braces.chunks_exact(3).map(|brace| brace[0] / slope(brace).0).fold(0.0, f64::max) + half + length;
    let mut view = View::fitting((2.0 * reach, depth + 1.5 * length), (110.0, 55.0));
    let right = if braces.len() > 3 { reach } else { half + depth };
    view.plate(WHITE, [-reach, right], [-depth, 0.0]);
    view.line(Pen::Axis, &[(-reach, -depth / 2.0), (right, -depth / 2.0)]);
    for (brace, (side, number)) in braces.chunks_exact(3).zip([(-1.0, "1"), (1.0, "2")]) {
        let ((sin, cos), width) = (slope(brace), brace[0]);
        let (contact, rise) = (width / sin, width * cos / sin);
        let along = |foot: f64, distance: f64| (side * (half + foot + distance * cos), distance * sin);
        view.polygon(FACE, &[along(0.0, 0.0), along(0.0, length + rise), along(contact, length), along(contact, 0.0)]);
        let end = along(contact / 2.0, length + rise / 2.0);
        view.line(Pen::Axis, &[along(contact / 2.0, -depth / 2.0 / sin), end]);
        let beyond = |distance: f64| (view.at(end).0 + side * cos * distance, view.at(end).1 + sin * distance);
        let (mut path, name) = (vec![beyond(1.0), beyond(ARROW)], beyond(ARROW + 3.5));
        if brace[2] < 0.0 {
            path.reverse();
        }
        arrow(&mut view.drawing, path);
        view.drawing.label(Anchor::Centre, name, format!("$N_{number}$"));
        let (heel, anchor) = (view.at(along(contact, 0.0)), if side < 0.0 { Anchor::Right } else { Anchor::Left });
        view.drawing.label(anchor, (heel.0 + side * (1.5 + 4.5 * cos / sin), 2.4), format!("{}°", size(brace[1])));
    }
    if gap.is_some() && braces.len() == 3 {
        view.plate(0.0, [half, half], [0.0, length]);
    }
    if half > 0.0 {
        view.drawing.width(
            view.at((-half, 0.0)),
            view.at((half, 0.0)),
            view.at((0.0, -depth)).1 - 7.0,
            &size(2.0 * half),
        );
    }
    view.height([-depth, 0.0], -reach, -5.0);
    Some(view.drawing)
}
