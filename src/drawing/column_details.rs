//! A side seat, and the walkway opening in the web of a column.

use super::canvas::{Anchor, CUT, Drawing, Pen, WHITE};
use super::view::{FACE, View, about, flat};
use super::{Arguments, size};

const SIDES: [f64; 2] = [-1.0, 1.0];

/// One seat from its face, beside the section through it. Its top is at y = 0.
pub(super) fn seat(arguments: &Arguments) -> Option<Drawing> {
    let [face, wall, width, thickness, height, leg, bearing, rib] = arguments.sizes("sizes")?;
    let (margin, span) = (0.25 * height.max(width), face.max(width + 2.0 * leg));
    let column = [-height - margin, 1.5 * margin];
    let mut front = View::fitting((span, height + 2.5 * margin), (55.0, 62.0));
    front.plate(WHITE, about(face), column);
    front.plate(0.0, about(width + 2.0 * leg), [-height - leg, 0.0]);
    front.plate(FACE, about(width), [-height, 0.0]);
    front.plate(WHITE, about(bearing), [0.0, margin]);
    front.widths(&about(width), column[0], -8.0);
    front.widths(&about(face), column[0], -15.0);
    front.height([-height, 0.0], -span / 2.0, -7.0);
    front.leader(
        (width / 2.0 + leg, -0.7 * height),
        (front.at((span - width, 0.0)).0 / 2.0 + 4.0, 3.0),
        &format!("$k_f$ = {}", size(leg)),
    );
    let mut side = front.another();
    side.plate(CUT, [-wall, 0.0], column);
    side.plate(FACE, [0.0, thickness], [-height, 0.0]);
    side.plate(WHITE, [0.0, rib], [0.0, margin]);
    let (x, y) = side.at((rib / 2.0, margin));
    side.drawing.arrow(Pen::Thick, x + 1.0, y + 10.0, y + 0.7);
    side.drawing.label(Anchor::Left, (x + 2.5, y + 7.5), "$F$");
    side.leader((thickness, -height / 2.0), (5.0, 3.0), &format!("$t$ = {}", size(thickness)));
    Some(front.beside(side))
}

/// The column in the plane of the frame, beside the section through the opening. The centre of the opening is the origin.
pub(super) fn walkway(arguments: &Arguments) -> Option<Drawing> {
    let [depth, width, height, overlap, flange_width, flange, web, plate_width, plate] = arguments.sizes("sizes")?;
    let (axes, lined) = (arguments.mm("axes")?, height + 2.0 * overlap);
    let (length, edge) = (lined + 0.3 * depth, width / 2.0);
    let mut front = View::fitting((depth, length), (40.0, 85.0));
    front.plate(FACE, about(depth), about(length));
    front.plate(WHITE, about(width), about(height));
    for side in SIDES {
        front.plate(CUT, [side * depth / 2.0, side * (depth / 2.0 - flange)], about(length));
        front.plate(0.2, [side * edge, side * (edge + plate)], about(lined));
        front.plate(0.2, about(width), [side * height / 2.0, side * (height / 2.0 + plate)]);
        front.height([side * height / 2.0, side * lined / 2.0], -depth / 2.0, -7.0);
    }
    front.height(about(height), -depth / 2.0, -7.0);
    front.widths(&about(depth), -length / 2.0, -8.0);

    let widest = flange_width.max(plate_width);
    let mut cut = View::fitting((depth, widest), (70.0, 42.0));
    let is_double = arguments.flag("double");
    for side in SIDES {
        cut.plate(CUT, [side * depth / 2.0, side * (depth / 2.0 - flange)], about(flange_width));
        cut.plate(0.2, [side * edge, side * (edge + plate)], about(plate_width));
        let inner = if is_double { edge } else { edge + plate };
        cut.plate(CUT, [side * inner, side * (depth / 2.0 - flange)], about(web));
        cut.line(Pen::Axis, &[(side * axes / 2.0, -0.55 * widest), (side * axes / 2.0, 0.55 * widest)]);
    }
    for (between, offset) in [(width, -9.0), (axes, -16.0), (depth, -23.0)] {
        cut.widths(&about(between), -widest / 2.0, offset);
    }
    let rise = |from: f64| cut.at((0.0, widest / 2.0 - from)).1 + 4.0;
    let [to_plate, to_flange] = [plate_width, flange_width].map(|own| rise(own / 3.0));
    let lining = if is_double {
        format!("2 листа {}", flat((plate_width - web) / 2.0, plate))
    } else {
        flat(plate_width, plate)
    };
    cut.leader((-edge, plate_width / 3.0), (3.0, to_plate), &lining);
    cut.leader((depth / 2.0, flange_width / 3.0), (3.0, to_flange), &flat(flange_width, flange));
    cut.leader(
        (f64::midpoint(edge, depth / 2.0), 0.0),
        (cut.at((depth / 4.0 - edge / 2.0, 0.0)).0 + 4.0, -5.0),
        &format!("$t_w$ = {}", size(web)),
    );
    Some(front.beside(cut))
}
