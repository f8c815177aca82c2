//! A crane bracket on its column.

use super::canvas::{Anchor, CUT, Drawing, Pen, WHITE};
use super::view::{FACE, View, about, flat};
use super::{Arguments, size};

/// The elevation and a section under the girders. The arm starts at x = 0, and the top of the bracket is at y = 0.
pub(super) fn views(arguments: &Arguments) -> Option<Drawing> {
    let [arm, length, bearing, depth] = arguments.sizes("sizes")?;
    let [web_depth, web, width, flange] = arguments.sizes("section")?;
    let [column, across, column_web, column_width, column_flange] = arguments.sizes("column")?;
    let (is_laced, double) = (arguments.flag("laced"), arguments.sizes::<2>("double"));
    let reach = 0.35 * depth.max(column) + 100.0;
    let (top, bottom, back) = (reach, -depth - reach, -column - if is_laced { column_width / 2.0 } else { 0.0 });
    let mut view = View::fitting((length - back, top - bottom), (72.0, 70.0));
    let flanges = [[-flange, 0.0], [-depth, flange - depth]];

    if is_laced {
        for axis in [-column, 0.0] {
            view.plate(WHITE, about(column_width).map(|edge| edge + axis), [bottom, top]);
        }
        for (from, to) in [(0.0, top), (-depth, bottom)] {
            view.line(Pen::Thick, &[(-column_width / 2.0, from), (-0.6 * column, to)]);
        }
    } else {
        view.plate(WHITE, [-column, 0.0], [bottom, top]);
        if let Some([thickness, height]) = arguments.sizes("insert") {
            let ends = about(height).map(|end| end - depth / 2.0);
            view.plate(FACE, [column_flange - column, -column_flange], ends);
            let clear = view.at((0.5 * column, 0.0)).0 + 5.0;
            let words = format!("вставка {}", flat(height, thickness));
            view.leader((-0.5 * column, ends[0] + 40.0), (clear, -9.0), &words);
        }
        view.plate(CUT, [-column, column_flange - column], [bottom, top]);
        view.plate(CUT, [-column_flange, 0.0], [bottom, top]);
    }
    let start = match double {
        Some([whole, _]) => length - whole,
        None if is_laced => -column,
        None => 0.0,
    };
    view.plate(FACE, [start, length], [-depth, 0.0]);
    flanges.into_iter().for_each(|level| view.plate(CUT, [start, length], level));
    if is_laced {
        [-column, 0.0].into_iter().for_each(|axis| view.line(Pen::Axis, &[(axis, bottom), (axis, top)]));
    }
    if let Some([rib_width, rib]) = arguments.sizes("rib") {
        flanges.into_iter().for_each(|level| view.plate(CUT, [column_flange - column, -column_flange], level));
        let (rise, words) = (view.at((0.0, top)).1 + 4.0, format!("рёбра {}", flat(rib_width, rib)));
        view.leader((-0.8 * column, 0.0), (4.0, rise), &words);
    }
    let stiffener = arguments.sizes::<2>("stiffener");
    match stiffener {
        Some([_, thickness]) => view.plate(CUT, about(thickness).map(|edge| edge + arm), [flange - depth, -flange]),
        None => view.line(Pen::Dashed, &[(arm, -depth), (arm, 0.0)]),
    }
    view.plate(WHITE, about(bearing).map(|edge| edge + arm), [0.0, 0.5 * top]);
    let (x, y) = view.at((arm, 0.5 * top));
    view.drawing.arrow(Pen::Thick, x, y + 10.0, y + 0.7);
    view.drawing.label(Anchor::Left, (x + 1.5, y + 7.5), "$F$");
    view.widths(&[-column, 0.0, arm], bottom, -8.0);
    view.line(Pen::Axis, &[(arm, bottom), (arm, -depth)]);
    view.widths(&[0.0, length], bottom, -15.0);
    view.height([-depth, 0.0], back.min(start), -6.0);

    let mut cut = view.another();
    let half = if is_laced { across } else { column_width } / 2.0;
    cut.plate(WHITE, [-half, half], [bottom, top]);
    let beyond = |cut: &View, from: f64, edge: f64| cut.at((edge - from, 0.0)).0 + 4.0;
    if let Some([_, diaphragm]) = double {
        cut.plate(FACE, [-half, half], [-depth, 0.0]);
        for side in [-1.0, 1.0] {
            cut.plate(CUT, [side * half, side * (half + web)], [-depth, 0.0]);
            flanges.into_iter().for_each(|level| cut.plate(CUT, [side * half, side * (half + width)], level));
        }
        cut.leader((half + width, 0.0), (4.0, 5.0), &format!("швеллер {}", arguments.text("channel")));
        let words = format!("диафрагма $t$ = {}", size(diaphragm));
        cut.leader((0.5 * half, -0.6 * depth), (beyond(&cut, 0.5 * half, half + width), 0.0), &words);
        cut.widths(&[-half, half], bottom, -8.0);
    } else {
        let [rib_width, rib] = stiffener?;
        cut.plate(FACE, about(2.0 * rib_width + web), [flange - depth, -flange]);
        cut.plate(CUT, about(web), [-depth, 0.0]);
        flanges.into_iter().for_each(|level| cut.plate(CUT, about(width), level));
        let parts = [
            ((0.4 * width, 0.0), 5.0, format!("полка {}", flat(width, flange))),
            ((0.0, -0.3 * depth), 0.0, format!("стенка {}", flat(web_depth, web))),
            ((0.6 * rib_width + column_web, -0.8 * depth), -2.0, format!("рёбра {}", flat(rib_width, rib))),
        ];
        for (at, rise, words) in parts {
            cut.leader(at, (beyond(&cut, at.0, half), rise), &words);
        }
        cut.widths(&about(2.0 * half), bottom, -8.0);
    }
    let legs = arguments.steps("legs");
    for ((leg, whose), line) in legs.iter().rev().zip(["стенки", "полок"]).zip(0..) {
        let (x, y) = cut.at((-half, bottom));
        let words = format!("швы {whose} $k_f$ = {}", size(super::mm(leg)));
        cut.drawing.label(Anchor::Left, (x, y - 14.0 - 5.0 * f64::from(line)), words);
    }
    Some(view.beside(cut))
}
