//! The laced lower part of a stepped column, with its outer face on the left.

use super::canvas::{Anchor, CUT, Drawing, Pen, WHITE};
use super::view::{View, about, flat};
use super::{Arguments, size};
use crate::calc::Cell;

pub(super) fn section(arguments: &Arguments) -> Option<Drawing> {
    let [depth, _, web, width, flange] = arguments.sizes("crane")?;
    let [outer_depth, wall_width, wall, leg, leg_thickness] = arguments.sizes("outer")?;
    let [overall, back, distance, crane_arm, outer_arm] = arguments.sizes("axes")?;
    let centroid = back + outer_arm;
    let name = |key: &str| if let Some(Cell::Text(name)) = arguments.cell(key) { Some(name.as_str()) } else { None };
    let (top, right) = (wall_width.max(depth) / 2.0, overall + width / 2.0);
    let mut view = View::fitting((right, 2.0 * top), (105.0, 48.0));
    let toe = if arguments.flag("welded") { wall + leg } else { leg };
    view.plate(CUT, [0.0, wall], about(wall_width));
    view.plate(CUT, about(web).map(|edge| edge + overall), about(depth));
    for side in [-1.0, 1.0] {
        view.plate(CUT, [wall, toe], [outer_depth / 2.0 - leg_thickness, outer_depth / 2.0].map(|y| y * side));
        view.plate(CUT, [overall - width / 2.0, right], [depth / 2.0 - flange, depth / 2.0].map(|y| y * side));
        view.line(Pen::Dashed, &[(toe, side * outer_depth / 2.0), (overall - width / 2.0, side * depth / 2.0)]);
    }
    let (end, half) = view.at((right, top));
    for (place, text) in [(back, "$x_2$"), (centroid, "$x$"), (overall, "$x_1$")] {
        let x = view.at((place, 0.0)).0;
        view.drawing.line(Pen::Axis, [(x, -half - 2.0), (x, half + 3.0)]);
        view.drawing.label(Anchor::Centre, (x, half + 5.5), text);
    }
    view.drawing.line(Pen::Axis, [(-3.0, 0.0), (end + 2.0, 0.0)]);
    view.drawing.label(Anchor::Centre, (-5.5, 0.5), "$y$");
    // The labels are the rounded figures of the text, which need not add up exactly.
    for (from, to, level, figure) in [
        (back, centroid, 8.0, outer_arm),
        (centroid, overall, 8.0, crane_arm),
        (0.0, back, 15.0, back),
        (back, overall, 15.0, distance),
        (0.0, overall, 22.0, overall),
    ] {
        let ends = [from, to].map(|x| view.at((x, -top)));
        view.drawing.width(ends[0], ends[1], -half - level, &size(figure));
    }
    view.height(about(depth), right, 9.0);
    let clear = view.at((toe, 0.0)).0 + 3.0;
    match name("outer_name") {
        Some(name) => view.leader((wall, -top / 2.0), (clear, 2.0), name),
        None => {
            view.leader((wall, -top * 0.7), (clear, 2.0), &flat(wall_width, wall));
            view.leader((0.8 * toe, outer_depth / 2.0), (4.0, 5.0), &flat(leg, leg_thickness));
        }
    }
    let reach = view.at((width / 2.0, 0.0)).0 + 3.0;
    view.leader((overall, -top * 0.7), (-reach, 2.0), name("crane_name")?);
    Some(view.drawing)
}

/// Three panels of the lacing.
pub(super) fn elevation(arguments: &Arguments) -> Option<Drawing> {
    let [overall, distance, crane, outer, spacing] = arguments.sizes("sizes")?;
    let (back, panel) = (overall - distance, spacing / 2.0);
    let (right, ends) = (overall + crane / 2.0, [-0.2 * panel, 3.2 * panel]);
    let mut view = View::fitting((right, ends[1] - ends[0]), (50.0, 62.0));
    view.plate(WHITE, [0.0, outer], ends);
    view.plate(WHITE, [overall - crane / 2.0, right], ends);
    for axis in [back, overall] {
        view.line(Pen::Axis, &[(axis, ends[0]), (axis, ends[1])]);
    }
    view.line(Pen::Thick, &[(overall, 0.0), (back, panel), (overall, spacing), (back, 3.0 * panel)]);
    view.height([0.0, spacing], right, 8.0);
    view.height([panel, 3.0 * panel], 0.0, -7.0);
    view.widths(&[back, overall], ends[0], -8.0);
    Some(view.drawing)
}
