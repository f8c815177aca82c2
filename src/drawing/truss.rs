//! A roof truss: the scheme of its left half, the section of a bar, and its joints.

use super::canvas::{Anchor, CUT, Drawing, LETTER, Pen, Point, WHITE, label_width};
use super::lettering::Lettering;
use super::view::{FACE, View};
use super::{Arguments, size};

pub(super) fn scheme(arguments: &Arguments) -> Option<Drawing> {
    let (nodes, ends, offset) = (arguments.points("nodes"), arguments.points("ends"), arguments.mm("offset")?);
    let tops: Vec<Point> = nodes.iter().copied().filter(|(_, y)| *y > 0.0).collect();
    let (depth, (half, ridge)) = (tops.first()?.1, *tops.last()?);
    let (mut view, mut lettering) = (View::fitting((half + offset, ridge), (132.0, 70.0)), Lettering::default());
    view.line(Pen::Dashed, &[(0.0, 0.0), (0.0, depth)]);
    for bar in ends.chunks_exact(2) {
        view.line(Pen::Thick, bar);
        lettering.take_line(view.at(bar[0]), view.at(bar[1]));
    }
    let (right, top) = view.at((half, ridge));
    view.drawing.line(Pen::Axis, [(right, -16.0), (right, top + 9.0)]);
    let mut cuts: Vec<f64> = tops.iter().map(|(x, _)| x.round()).collect();
    view.widths(&cuts, 0.0, -12.0);
    cuts = vec![-offset, half.round()];
    view.widths(&cuts, 0.0, -19.0);
    view.height([0.0, depth], 0.0, -9.0);
    if ridge > depth {
        view.height([0.0, ridge.round()], half, 15.0);
    }
    view.drawing.support((0.0, -2.4), false);
    for (node, number) in nodes.iter().zip(1..) {
        view.mark(*node, number);
        lettering.take(view.at(*node), (2.4, 2.4));
    }
    for (bar, mark) in ends.chunks_exact(2).zip(arguments.text("marks").split(' ')) {
        let (from, to) = (view.at(bar[0]), view.at(bar[1]));
        let length = libm::hypot(to.0 - from.0, to.1 - from.1);
        let side = if bar[0].1 + bar[1].1 == 0.0 || bar[0].0 == bar[1].0 { -1.0 } else { 1.0 };
        let normal = (side * (from.1 - to.1) / length, side * (to.0 - from.0) / length);
        let shares = if bar[0].1 + bar[1].1 == 0.0 { [0.3, 0.5, 0.7] } else { [0.5, 0.65, 0.35] };
        let along = shares.map(|share| (from.0 + share * (to.0 - from.0), from.1 + share * (to.1 - from.1)));
        let places = along.into_iter().flat_map(|at| [(at, normal), (at, (-normal.0, -normal.1))]);
        lettering.beside(&mut view.drawing, mark, 1.0, places);
    }
    Some(view.drawing)
}

pub(super) fn section(arguments: &Arguments) -> Option<Drawing> {
    let [down, aside, thickness, centroid, gusset] = arguments.sizes("sizes")?;
    let (inner, outer) = (gusset / 2.0, gusset / 2.0 + aside);
    let mut view = View::fitting((2.0 * outer, down), (62.0, 32.0));
    for side in [-1.0, 1.0] {
        let corners = [
            (inner, 0.0),
            (outer, 0.0),
            (outer, -thickness),
            (inner + thickness, -thickness),
            (inner + thickness, -down),
            (inner, -down),
        ];
        view.polygon(CUT, &corners.map(|(x, y)| (side * x, y)));
    }
    let ((right, bottom), level) = (view.at((outer, -down)), view.at((0.0, -centroid)).1);
    view.drawing.line(Pen::Axis, [(-right - 3.0, level), (right + 13.0, level)]);
    view.drawing.line(Pen::Axis, [(0.0, bottom - 3.0), (0.0, 12.0)]);
    view.drawing.label(Anchor::Left, (right + 14.0, level), "$x$");
    view.drawing.label(Anchor::Centre, (0.0, 14.5), "$y$");
    view.widths(&[-outer, -inner], 0.0, 5.0);
    view.widths(&[inner, outer], 0.0, 5.0);
    view.widths(&[-inner, inner], -down, -7.0);
    view.height([-down, 0.0], -outer, -7.0);
    view.height([-centroid, 0.0], outer, 8.0);
    Some(view.drawing)
}

/// Writes the name of a bar and its welds past the end of its axis.
fn name_bar(drawing: &mut Drawing, (x, y): Point, name: &str) {
    let lines: Vec<&str> = name.lines().collect();
    let (height, length) = (lines.len() as f64 * (LETTER + 0.4), libm::hypot(x, y));
    let (anchor, x) = match x / length {
        ..-0.1 => (Anchor::Right, x - 2.0),
        0.1.. => (Anchor::Left, x + 2.0),
        _ => (Anchor::Centre, x),
    };
    let rise = if anchor == Anchor::Centre { y.signum() * (height / 2.0 + 1.0) } else { y / length * 2.0 };
    for (line, place) in lines.into_iter().zip(0..) {
        drawing.label(anchor, (x, y + rise + height / 2.0 - (f64::from(place) + 0.5) * (LETTER + 0.4)), line);
    }
}

pub(super) fn joint(arguments: &Arguments) -> Option<Drawing> {
    let (gusset, bars, plates) = (arguments.points("gusset"), arguments.points("bars"), arguments.points("plates"));
    let all = || gusset.iter().chain(&bars).chain(&plates);
    let range = |part: fn(&Point) -> f64| {
        all().map(part).fold([f64::MAX, f64::MIN], |[from, to], next| [from.min(next), to.max(next)])
    };
    let ([left, right], [low, high]) = (range(|point| point.0), range(|point| point.1));
    let mut view = View::fitting(((right - left).max(800.0), high - low), (92.0, 80.0));
    view.polygon(FACE, &gusset);
    bars.chunks_exact(4).for_each(|bar| view.polygon(WHITE, bar));
    plates.chunks_exact(4).for_each(|plate| view.polygon(CUT, plate));
    for seam in arguments.points("seams").chunks_exact(2) {
        // A weld is a row of strokes across the edge.
        let (from, to) = (view.at(seam[0]), view.at(seam[1]));
        let length = libm::hypot(to.0 - from.0, to.1 - from.1).max(0.1);
        let along = ((to.0 - from.0) / length, (to.1 - from.1) / length);
        for reach in (0..200).map(|stroke| 0.8 * f64::from(stroke)).take_while(|reach| *reach <= length) {
            let at = |side: f64| (from.0 + reach * along.0 - side * along.1, from.1 + reach * along.1 + side * along.0);
            view.drawing.line(Pen::Thin, [at(-0.6), at(0.6)]);
        }
    }
    arguments.points("bolts").chunks_exact(2).for_each(|bolt| view.line(Pen::Thick, bolt));
    let mut ends: Vec<(Point, &str)> = Vec::new();
    for (end, name) in arguments.points("axes").into_iter().zip(arguments.text("names").split('|')) {
        view.line(Pen::Axis, &[(0.0, 0.0), end]);
        ends.push((view.at(end), name));
    }
    // The name of a post stands beyond those of the diagonals that it would run into.
    let is_post = |(end, _): &&(Point, &str)| end.0.abs() < 1e-6;
    let crowded = ends
        .iter()
        .filter(|bar| !is_post(bar) && bar.0.0.abs() < label_width(bar.1.lines().last().unwrap_or("")) / 2.0 + 2.0);
    let clear = crowded.map(|(end, _)| end.1.abs() + 8.0).fold(0.0, f64::max);
    for bar @ ((x, y), name) in &ends {
        name_bar(&mut view.drawing, (*x, if is_post(&bar) { y.abs().max(clear).copysign(*y) } else { *y }), name);
    }
    for (way, text) in arguments.points("leaders").chunks_exact(2).zip(arguments.text("texts").split('|')) {
        view.leader(way[0], way[1], text);
    }
    let outer = arguments.points("edge");
    let (first, last) = (*outer.first()?, *outer.last()?);
    // The notes give the length of a gusset that lies on a slope.
    if (first.1 - last.1).abs() < 1e-6 {
        let levels = outer.iter().map(|corner| view.at(*corner).1);
        let level = match arguments.flag("top") {
            true => levels.fold(f64::MIN, f64::max) + 7.0,
            false => levels.fold(f64::MAX, f64::min) - 9.0,
        };
        view.drawing.width(view.at(first), view.at(last), level, &size(last.0 - first.0));
    }
    let ((edge, mut line), _) = view.drawing.bounds();
    for note in arguments.text("notes").split('|') {
        line -= LETTER + 0.6;
        view.drawing.label(Anchor::Left, (edge, line), note);
    }
    Some(view.drawing)
}
