//! A crane girder: the wheels on its span, its section with the brake beam, and its elevation.

use super::canvas::{Anchor, CUT, Drawing, LETTER, Pen, WHITE, label_width};
use super::view::{FACE, View, about, flat};
use super::{Arguments, size};
use crate::calc::Cell;

fn text<'a>(arguments: &'a Arguments, name: &str) -> &'a str {
    if let Some(Cell::Text(text)) = arguments.cell(name) { text } else { "" }
}

/// The wheels in one position, over the influence line of the moment or of the reaction.
pub(super) fn wheels(arguments: &Arguments) -> Option<Drawing> {
    const SPAN: f64 = 130.0;
    const BASE: f64 = -19.0;
    const PEAK: f64 = 14.0;
    let (span, places, ordinates) = (arguments.mm("span")?, arguments.places("places"), arguments.steps("ordinates"));
    let (scale, section) = (SPAN / span, arguments.mm("section")?);
    let highest = ordinates.iter().filter_map(|step| step.number()).fold(f64::MIN_POSITIVE, f64::max);
    let mut drawing = Drawing::default();
    drawing.line(Pen::Thick, [(0.0, 0.0), (SPAN, 0.0)]);
    drawing.support((0.0, 0.0), false);
    drawing.support((SPAN, 0.0), true);
    drawing.polygon(Pen::Thin, FACE, [(0.0, BASE), (section * scale, BASE - PEAK), (SPAN, BASE)]);
    drawing.line(Pen::Thick, [(0.0, BASE), (SPAN, BASE)]);
    let mut taken = f64::MIN;
    for ((place, number), ordinate) in places.iter().zip(arguments.places("numbers")).zip(ordinates) {
        let (x, depth) = (place * scale, PEAK * ordinate.number()? / highest);
        drawing.circle(WHITE, (x, 2.0), 1.5);
        drawing.arrow(Pen::Thick, x, 12.0, 3.5);
        drawing.label(Anchor::Left, (x + 1.2, 9.5), size(*number));
        drawing.line(Pen::Thick, [(x, BASE), (x, BASE - depth)]);
        // A figure that would touch the one before it stands in a second row.
        let half = label_width(&ordinate.printed) / 2.0;
        let is_lowered = x - half < taken;
        taken = if is_lowered { taken } else { x + half };
        let fall = if is_lowered { 2.4 * LETTER } else { LETTER };
        drawing.label(Anchor::Centre, (x, BASE - depth - fall), ordinate.printed.as_str());
    }
    let mut cuts: Vec<f64> = [0.0].into_iter().chain(places.iter().copied()).chain([span]).collect();
    cuts.dedup();
    for pair in cuts.windows(2) {
        let ([from, to], text) = ([pair[0] * scale, pair[1] * scale], size(pair[1] - pair[0]));
        drawing.width((from, 13.0), (to, 13.0), 17.0, "");
        match label_width(&text) + 1.0 < to - from {
            true => drawing.label(Anchor::Centre, (f64::midpoint(from, to), 19.1), text),
            false => drawing.label(Anchor::Upright, (f64::midpoint(from, to), 19.5 + label_width(&text) / 2.0), text),
        }
    }
    drawing.width((0.0, -7.0), (SPAN, -7.0), -11.0, &size(span));
    let caption = if arguments.flag("shear") {
        "линия влияния опорной реакции"
    } else {
        "линия влияния момента, м"
    };
    drawing.label(Anchor::Centre, (SPAN / 2.0, BASE + 3.0), caption);
    Some(drawing)
}

/// The origin is at the top edge of the web, and the brake beam lies to the left.
pub(super) fn section(arguments: &Arguments) -> Option<Drawing> {
    let [depth, web, top, upper, bottom, lower, compressed, rail, foot] = arguments.sizes("sizes")?;
    let brake: Option<[f64; 6]> = arguments.sizes("brake");
    let (reach, base) = (brake.map_or(top / 2.0, |[width, ..]| width), -depth - lower);
    let mut view = View::fitting((reach + top / 2.0, depth + rail), (90.0, 75.0));
    view.plate(CUT, about(web), [-depth, 0.0]);
    view.plate(CUT, about(top), [0.0, upper]);
    view.plate(CUT, about(bottom), [base, -depth]);
    let outline = [(0.5, 0.0), (0.5, 0.15), (0.12, 0.3), (0.12, 0.65), (0.33, 0.72), (0.33, 1.0)];
    let right = outline.map(|(x, y)| (x * foot, upper + y * rail));
    view.polygon(WHITE, &right.into_iter().chain(right.into_iter().rev().map(|(x, y)| (-x, y))).collect::<Vec<_>>());
    view.leader((0.33 * foot, upper + 0.9 * rail), (6.0, 7.0), text(arguments, "rail"));
    let (edge, level) = view.at((top / 2.0, -compressed));
    view.drawing.line(Pen::Axis, [(-edge - 2.0, level), (edge + 2.0, level)]);
    view.drawing.label(Anchor::Right, (-edge - 3.0, level), "$x$");
    view.leader((0.0, -0.72 * depth), (-edge - 3.0, 2.0), &flat(depth, web));
    view.leader((-bottom / 3.0, -depth), (-edge / 2.0 - 5.0, 4.0), &flat(bottom, lower));
    view.leader((top / 2.0, upper), (4.0, 2.0), &flat(top, upper));
    view.height([-compressed, 0.0], top / 2.0, 8.0);
    view.height([base, upper], top / 2.0, 25.0);
    view.widths(&about(bottom), base, -8.0);
    if let Some([width, breadth, sheet, channel, toe, centroid]) = brake {
        // The sheet laps the flange and the channel equally.
        let near = -(width - toe + top / 2.0 + breadth) / 2.0;
        view.plate(CUT, [near, near + breadth], [upper, upper + sheet]);
        view.plate(CUT, [-width, -width + 7.0], [upper - channel, upper]);
        for level in [upper - 10.0, upper - channel] {
            view.plate(CUT, [-width, toe - width], [level, level + 10.0]);
        }
        view.leader((-width, upper - channel), (-4.0, -5.0), &format!("швеллер {}", text(arguments, "channel")));
        let overhang = view.at((toe, 0.0)).0;
        view.leader((toe - width, upper + sheet), (-overhang - 4.0, 3.0), &flat(breadth, sheet));
        let (x, y) = view.at((-centroid, upper));
        view.drawing.line(Pen::Axis, [(x, y - 6.0), (x, y + 2.0)]);
        view.drawing.label(Anchor::Centre, (x, y - 8.0), "$y$");
        view.widths(&[-width, 0.0], upper + rail, 8.0);
    }
    Some(view.drawing)
}

pub(super) fn elevation(arguments: &Arguments) -> Option<Drawing> {
    let ([span, depth, pitch], count) = (arguments.sizes("sizes")?, arguments.count("panels")?);
    let mut view = View::fitting((span, depth), (145.0, 32.0));
    view.plate(WHITE, [0.0, span], [0.0, depth]);
    for level in [0.0, depth] {
        view.plate(CUT, [0.0, span], [level, level]);
    }
    let place = |number: f64| number * span / f64::from(count);
    for rib in 0..=count {
        let (x, is_end) = (place(rib.into()), rib == 0 || rib == count);
        view.plate(0.2, [x, x], [if is_end { -0.06 * depth } else { 0.06 * depth }, depth]);
    }
    for panel in 1..=count {
        let centre = view.at((place(f64::from(panel) - 0.5), depth / 2.0));
        view.drawing.label(Anchor::Centre, centre, panel.min(count + 1 - panel).to_string());
    }
    let (end, foot) = view.at((span, -0.06 * depth));
    view.drawing.width((0.0, foot), (end, foot), foot - 8.0, &format!("{count}×{} = {}", size(pitch), size(span)));
    view.height([0.0, depth], 0.0, -7.0);
    Some(view.drawing)
}
