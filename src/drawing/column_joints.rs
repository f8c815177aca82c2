//! The step of a crane column and its fixed bases.

use super::canvas::{Anchor, CUT, Drawing, Pen, WHITE};
use super::view::{FACE, View, about, flat};
use super::{Arguments, size};

const SIDES: [f64; 2] = [-1.0, 1.0];

/// In the plane of the frame, with the outer face at x = 0 and the top of the traverse at y = 0.
pub(super) fn step(arguments: &Arguments) -> Option<Drawing> {
    let [upper, lower, height, thickness, cap, bearing, belt] = arguments.sizes("sizes")?;
    let [rib_width, rib] = arguments.sizes("rib")?;
    let (top, bottom, end) = (0.4 * lower, -height - 0.3 * lower, lower + bearing / 2.0);
    let mut view = View::fitting((end, top - bottom), (80.0, 72.0));
    view.plate(WHITE, [0.0, upper], [0.0, top]);
    if arguments.flag("solid") {
        view.plate(WHITE, [0.0, lower], [bottom, -height]);
    } else {
        view.plate(WHITE, [0.0, 0.1 * lower], [bottom, -height]);
        view.plate(WHITE, [0.93 * lower, 1.07 * lower], [bottom, -height]);
        view.line(Pen::Thick, &[(0.93 * lower, -height - belt), (0.45 * lower, bottom)]);
    }
    view.plate(FACE, [0.0, end], [-height, 0.0]);
    view.plate(CUT, [0.0, rib], [bottom, top]);
    view.plate(CUT, [upper - rib, upper], [-height, top]);
    view.plate(CUT, about(rib).map(|edge| edge + lower), [bottom, 0.0]);
    view.plate(CUT, [rib, upper - rib], [-0.15 * height - belt, -0.15 * height]);
    view.plate(CUT, [rib, lower], [-height - belt, -height]);
    view.plate(CUT, [upper, end], [0.0, cap]);
    view.line(Pen::Dashed, &[(0.0, 0.0), (upper, 0.0)]);
    view.plate(WHITE, about(bearing - 2.0 * cap).map(|edge| edge + lower), [cap, top / 2.0]);
    let (x, y) = view.at((lower, top / 2.0));
    view.drawing.arrow(Pen::Thick, x, y + 10.0, y + 0.7);
    view.drawing.label(Anchor::Left, (x + 1.5, y + 7.5), "$D$");
    view.widths(&[0.0, upper], top, 6.0);
    view.widths(&[0.0, lower], bottom, -8.0);
    view.height([-height, 0.0], 0.0, -8.0);
    view.leader((end, cap / 2.0), (5.0, 5.0), &format!("плита $t$ = {}", size(cap)));
    view.leader((end - bearing / 4.0, -0.25 * height), (9.0, 0.0), &format!("траверса {}", flat(height, thickness)));
    let clear = view.at((end - upper, 0.0)).0 + 5.0;
    view.leader((upper, -0.6 * height), (clear, -1.0), &format!("ребро {}", flat(rib_width, rib)));
    if let Some(insert) = arguments.mm("insert") {
        let clear = view.at((bearing / 2.0, 0.0)).0 + 5.0;
        view.leader((lower, -0.9 * height), (clear, -5.0), &format!("вставка $t$ = {}", size(insert)));
    }
    Some(view.drawing)
}

/// The plan under one branch, with its web along x.
pub(super) fn branch_plan(arguments: &Arguments) -> Option<Drawing> {
    let [length, width, traverse, gap] = arguments.sizes("sizes")?;
    let [depth, branch, web, flange] = arguments.sizes("branch")?;
    let is_channel = arguments.flag("channel");
    let mut view = View::fitting((length, width), (85.0, 62.0));
    view.plate(WHITE, about(length), about(width));
    let (toe, back) = (gap / 2.0, gap / 2.0 - branch);
    let web = if is_channel { [back, back + web] } else { about(web) };
    view.plate(CUT, about(depth), web);
    for side in SIDES {
        let across = [side * depth / 2.0, side * (depth / 2.0 - flange)];
        view.plate(FACE, across, about(gap));
        view.plate(CUT, across, [back, toe]);
        view.plate(FACE, about(length), [side * toe, side * (toe + traverse)]);
    }
    view.mark((-depth / 4.0, f64::midpoint(toe + traverse, width / 2.0)), 1);
    view.mark(((length + depth) / 4.0, 0.0), 2);
    view.mark((0.0, f64::midpoint(web[1], toe)), 3);
    if is_channel {
        view.mark((0.0, f64::midpoint(-toe, back)), 4);
    }
    view.widths(&about(depth), -width / 2.0, -8.0);
    view.widths(&about(length), -width / 2.0, -15.0);
    view.height(about(gap), -length / 2.0, -7.0);
    view.height(about(width), -length / 2.0, -14.0);
    view.leader((length / 2.0, toe + traverse / 2.0), (5.0, 6.0), &format!("траверса $t$ = {}", size(traverse)));
    Some(view.drawing)
}

/// The plan under a solid column, with its web along x.
pub(super) fn common_plan(arguments: &Arguments) -> Option<Drawing> {
    let [length, width, traverse, end] = arguments.sizes("sizes")?;
    let [web_depth, web, flange_width, flange] = arguments.sizes("column")?;
    let (ribs, face, toe) = (arguments.count("ribs"), web_depth / 2.0 + flange, flange_width / 2.0);
    let mut view = View::fitting((length, width), (135.0, 60.0));
    view.plate(WHITE, about(length), about(width));
    let pitch = web_depth / f64::from(ribs.unwrap_or(0) + 1);
    for rib in 1..=ribs.unwrap_or(0) {
        view.plate(FACE, about(traverse).map(|edge| edge + pitch * f64::from(rib) - web_depth / 2.0), about(width));
    }
    view.plate(CUT, about(web_depth), about(web));
    for side in SIDES {
        view.plate(CUT, [side * web_depth / 2.0, side * face], about(flange_width));
        view.plate(FACE, [side * (face + end), side * (face + end + traverse)], about(flange_width));
        let across = [side * toe, side * (toe + traverse)];
        if ribs.is_none() {
            view.plate(FACE, about(length), across);
        }
        for end in SIDES.into_iter().filter(|_| ribs.is_some()) {
            view.plate(FACE, [end * web_depth / 2.0, end * length / 2.0], across);
        }
    }
    view.mark((f64::midpoint(face + end + traverse, length / 2.0), -toe / 2.0), 1);
    view.mark((face + end / 2.0, toe / 3.0), 2);
    view.mark(((web_depth - pitch) / 2.0, toe / 2.0), 3);
    view.mark((face + end / 2.0, f64::midpoint(toe + traverse, width / 2.0)), 4);
    view.widths(&[-face, face, face + end], -width / 2.0, -8.0);
    view.widths(&about(length), -width / 2.0, -15.0);
    view.height(about(flange_width), -length / 2.0, -7.0);
    view.height(about(width), -length / 2.0, -14.0);
    Some(view.drawing)
}

/// A traverse with the anchors at its ends, beside the view along it.
pub(super) fn base_side(arguments: &Arguments) -> Option<Drawing> {
    let [length, plate, depth, height] = arguments.sizes("sizes")?;
    let [gap, traverse] = arguments.sizes("traverses")?;
    let [offset, diameter, _, width, thickness, span] = arguments.figures("anchors")?;
    let (reach, top) = ((offset + width / 2.0).max(length / 2.0), height + thickness);
    let bolt = [-plate - 0.3 * height, top + 2.0 * diameter];
    let mut side = View::fitting((2.0 * reach + span, bolt[1] - bolt[0] + 0.3 * height), (105.0, 55.0));
    let mut end = side.another();
    side.plate(WHITE, about(depth), [0.0, bolt[1] + 0.3 * height]);
    side.plate(CUT, about(length), [-plate, 0.0]);
    if !arguments.flag("cut") {
        side.plate(FACE, about(2.0 * reach), [0.0, height]);
    }
    for sign in SIDES {
        if arguments.flag("cut") {
            side.plate(FACE, [sign * depth / 2.0, sign * reach], [0.0, height]);
        }
        side.plate(WHITE, about(diameter).map(|edge| edge + sign * offset), bolt);
        side.plate(CUT, about(width).map(|edge| edge + sign * offset), [height, top]);
        end.plate(CUT, [sign * gap / 2.0, sign * (gap / 2.0 + traverse)], [0.0, height]);
    }
    side.widths(&about(length), bolt[0], -6.0);
    side.widths(&about(2.0 * offset), bolt[0], -13.0);
    side.height([0.0, height], -reach, -7.0);
    for place in arguments.places("across") {
        end.plate(WHITE, about(diameter).map(|edge| edge + place), bolt);
    }
    end.plate(FACE, about(span), [height, top]);
    end.widths(&about(gap), bolt[0], -6.0);
    end.leader((arguments.places("across").last().copied()?, bolt[1]), (3.0, 5.0), &format!("М{}", size(diameter)));
    end.leader((span / 2.0, height), (3.0, -6.0), &flat(width, thickness));
    Some(side.beside(end))
}
