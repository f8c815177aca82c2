//! A welded girder: its section, its elevation and its support.

use super::canvas::{Anchor, CUT, Drawing, Pen, WHITE, label_width};
use super::section::axes;
use super::view::{FACE, View, about, flat};
use super::{Arguments, size};

/// The plates of an I-section about its centre.
fn plates(view: &mut View, fill: f64, [depth, web, width, flange]: [f64; 4]) {
    view.plate(fill, about(web), about(depth));
    for side in [-1.0, 1.0] {
        view.plate(fill, about(width), [side * depth / 2.0, side * (depth / 2.0 + flange)]);
    }
}

pub(super) fn section(arguments: &Arguments) -> Option<Drawing> {
    let sizes @ [depth, web, width, flange] = arguments.sizes("sizes")?;
    let top = depth / 2.0 + flange;
    let mut view = View::fitting((width, 2.0 * top), (45.0, 55.0));
    plates(&mut view, CUT, sizes);
    let half = view.at((width / 2.0, top));
    axes(&mut view.drawing, (0.0, 0.0), half);
    view.height(about(depth), -width / 2.0, -8.0);
    view.height([-top, top], -width / 2.0, -16.0);
    view.widths(&about(width), -top, -9.0);
    view.leader((0.0, -depth / 4.0), (half.0 + 4.0, 3.0), &flat(depth, web));
    view.leader((width / 3.0, top), (half.0 / 3.0 + 4.0, 4.0), &flat(width, flange));
    Some(view.drawing)
}

/// The girder, or the left half of a symmetric one, over the plan of its flange.
pub(super) fn elevation(arguments: &Arguments) -> Option<Drawing> {
    let [span, depth, width, end_width] = arguments.sizes("sizes")?;
    let shown = if arguments.flag("symmetric") { span / 2.0 } else { span };
    let within =
        |name: &str| arguments.places(name).iter().copied().filter(|place| *place <= shown + 1.0).collect::<Vec<f64>>();
    let mut view = View::fitting((shown, depth), (140.0, 32.0));
    view.plate(WHITE, [0.0, shown], [0.0, depth]);
    for level in [0.0, depth] {
        view.plate(CUT, [0.0, shown], [level, level]);
    }
    let mut cuts = [vec![0.0], within("stiffeners"), vec![shown]].concat();
    cuts.dedup_by(|one, other| (*one - *other).abs() < 2.0);
    let has_far_end = shown == span;
    for place in within("stiffeners").into_iter().chain([0.0]).chain(has_far_end.then_some(span)) {
        view.plate(0.2, [place, place], [0.0, depth]);
    }
    for (pair, number) in cuts.windows(2).zip(1..) {
        let centre = view.at((f64::midpoint(pair[0], pair[1]), depth / 2.0));
        view.drawing.label(Anchor::Centre, centre, format!("{number}"));
    }
    for place in within("beams") {
        let (x, y) = view.at((place, depth));
        view.drawing.arrow(Pen::Thin, x, y + 5.5, y + 0.5);
    }
    let (middle, top) = view.at((span / 2.0, depth));
    view.drawing.line(Pen::Axis, [(middle, -3.0), (middle, top + 12.0)]);
    view.drawing.label(
        Anchor::Right,
        (middle - 1.0, top + 9.0),
        if arguments.flag("spliced") { "ось стыка" } else { "середина пролёта" },
    );
    let mut is_raised = false;
    for pair in cuts.windows(2) {
        // Figures that are wider than their panel stand in two staggered rows.
        let ([from, to], text) =
            ([view.at((pair[0], 0.0)).0, view.at((pair[1], 0.0)).0], size((pair[1] - pair[0]).round()));
        is_raised = label_width(&text) > to - from && !is_raised;
        view.drawing.width((from, 0.0), (to, 0.0), -8.0, "");
        view.drawing.label(Anchor::Centre, (f64::midpoint(from, to), if is_raised { -11.0 } else { -5.9 }), text);
    }
    view.widths(&[0.0, shown], 0.0, -18.0);
    view.height([0.0, depth], 0.0, -7.0);

    let mut plan = view.another();
    let change = arguments.mm("change");
    plan.plate(FACE, [0.0, shown], about(end_width));
    if let Some(change) = change {
        plan.plate(FACE, [change, shown.min(span - change)], about(width));
        plan.widths(&[0.0, change], -width / 2.0, -7.0);
        plan.leader((change / 2.0, 0.0), (3.0, 6.0), &format!("$b_f.1$ = {}", size(end_width)));
    }
    plan.leader((0.36 * span, 0.0), (3.0, 6.0), &format!("$b_f$ = {}", size(width)));
    Some(view.above(plan))
}

/// The end of the girder from the side and from the end.
pub(super) fn bearing(arguments: &Arguments) -> Option<Drawing> {
    let [depth, web, width, flange, rib, thickness] = arguments.sizes("sizes")?;
    let (is_end, top, length) = (arguments.flag("end"), depth / 2.0 + flange, 0.5 * depth);
    let reach = if is_end { [-top - 20.0, top] } else { about(depth) };
    let mut side = View::fitting((length, 2.0 * top), (40.0, 50.0));
    side.plate(WHITE, [0.0, length], about(depth));
    for sign in [-1.0, 1.0] {
        side.plate(CUT, [0.0, length], [sign * depth / 2.0, sign * top]);
    }
    let place = if is_end { -thickness / 2.0 } else { length / 3.0 };
    side.plate(0.2, [place - thickness / 2.0, place + thickness / 2.0], reach);
    let (x, y) = side.at((place, -top - 20.0));
    side.drawing.arrow(Pen::Thick, x, y - 9.0, y - 0.5);
    side.drawing.label(Anchor::Left, (x + 2.0, y - 6.0), "$Q$");
    side.height([-top, top], -thickness, -7.0);
    let (mut end, overall) = (side.another(), if is_end { rib } else { 2.0 * rib + web });
    end.plate(FACE, about(overall), reach);
    plates(&mut end, CUT, [depth, web, width, flange]);
    end.widths(&about(overall), reach[0].min(-top), -8.0);
    end.leader((overall / 3.0, depth / 6.0), (10.0, 4.0), &flat(rib, thickness));
    Some(side.beside(end))
}
