//! Wall framing: the schemes of a post and a girt, and the seat of wall panels.

use super::canvas::{Anchor, CUT, Drawing, Pen, WHITE};
use super::view::{FACE, View, about};
use super::{Arguments, size, statement};

/// The arrows of a uniform load.
const ARROWS: u32 = 10;

fn along(length: f64) -> impl Iterator<Item = f64> {
    (0..=ARROWS).map(move |place| length * f64::from(place) / f64::from(ARROWS))
}

pub(super) fn post(arguments: &Arguments) -> Option<Drawing> {
    let (height, overhang) = (arguments.mm("height")?, arguments.mm("overhang").unwrap_or(0.0));
    let mut view = View::fitting((1.0, height + overhang), (1.0, 55.0));
    let ((_, held), (_, top)) = (view.at((0.0, height)), view.at((0.0, height + overhang)));
    let drawing = &mut view.drawing;
    drawing.line(Pen::Thick, [(0.0, 0.0), (0.0, top)]);
    drawing.support((0.0, 0.0), false);
    drawing.line(Pen::Thin, [(0.0, held), (7.0, held)]);
    drawing.line(Pen::Thick, [(7.8, held - 3.0), (7.8, held + 3.0)]);
    [0.0, 7.0].into_iter().for_each(|x| drawing.circle(WHITE, (x, held), 0.8));
    along(top).for_each(|y| drawing.pointer(Pen::Thin, (-9.0, y), (-2.0, y)));
    drawing.line(Pen::Thin, [(-9.0, 0.0), (-9.0, top)]);
    drawing.label(Anchor::Right, (-11.0, top / 2.0), statement(arguments.step("load")?));
    drawing.arrow(Pen::Thick, 0.0, top + 9.0, top + 1.0);
    drawing.label(Anchor::Left, (1.5, top + 6.5), "$N$");
    view.height([0.0, height], 0.0, 17.0);
    if overhang > 0.0 {
        view.height([height, height + overhang], 0.0, 17.0);
    }
    Some(view.drawing)
}

/// In plan, under the wind; and in elevation, under its weight.
pub(super) fn girt(arguments: &Arguments) -> Option<Drawing> {
    let (span, hangers) = (arguments.mm("span")?, arguments.count("hangers").unwrap_or(0));
    let loaded = |text: String| {
        let mut view = View::fitting((span, 1.0), (90.0, 1.0));
        let (end, drawing) = (view.at((span, 0.0)).0, &mut view.drawing);
        drawing.line(Pen::Thick, [(0.0, 0.0), (end, 0.0)]);
        drawing.support((0.0, 0.0), false);
        drawing.support((end, 0.0), true);
        along(end).for_each(|x| drawing.arrow(Pen::Thin, x, 6.0, 1.0));
        drawing.line(Pen::Thin, [(0.0, 6.0), (end, 6.0)]);
        drawing.label(Anchor::Centre, (end / 2.0, 9.0), text);
        view
    };
    let plan = loaded(format!("в плане: {}", statement(arguments.step("load")?)));
    let mut side = loaded("в плоскости стены: вес".to_owned());
    let cuts: Vec<f64> = (0..=hangers + 1).map(|place| span * f64::from(place) / f64::from(hangers + 1)).collect();
    cuts[1..=hangers as usize].iter().for_each(|x| side.drawing.support(side.at((*x, 0.0)), true));
    side.widths(&cuts, 0.0, -13.0);
    Some(plan.above(side))
}

pub(super) fn seat(arguments: &Arguments) -> Option<Drawing> {
    let [width, reach, thickness, height, leg, contact, gap, panel, bearing, flange] = arguments.sizes("sizes")?;
    let (top, bottom, outer) = (0.7 * panel, -height - 40.0, gap + panel);
    let mut side = View::fitting((outer + flange.max(width) + 80.0, top - bottom), (95.0, 55.0));
    let mut front = side.another();
    side.plate(CUT, [-14.0, 0.0], [bottom, top]);
    side.plate(FACE, [gap, outer], [0.0, top]);
    side.plate(WHITE, [0.0, thickness], [-height, -thickness]);
    side.plate(WHITE, [0.0, reach], [-thickness, 0.0]);
    let (x, y) = side.at((gap + contact / 2.0, 0.0));
    side.drawing.arrow(Pen::Thick, x, y + 10.0, y);
    side.drawing.label(Anchor::Left, (x + 1.5, y + 7.0), "$F$");
    side.leader((0.8 * reach, -thickness), (4.0, -8.0), &format!("$t$ = {}", size(thickness)));
    side.widths(&[gap, gap + contact.round()], top, 4.0);
    side.widths(&[gap, outer], top, 11.0);
    side.widths(&[0.0, reach], bottom, -6.0);
    side.height([-height, 0.0], -14.0, -5.0);

    front.plate(WHITE, about(flange), [bottom, top]);
    front.plate(WHITE, about(width), [-height, 0.0]);
    front.line(Pen::Thin, &about(width).map(|x| (x, -thickness)));
    for sign in [-1.0, 1.0] {
        front.plate(FACE, [width / 2.0 - bearing, flange.max(width) / 2.0 + 30.0].map(|x| sign * x), [0.0, top]);
        front.plate(0.0, [sign * width / 2.0; 2], [-height, 0.0]);
    }
    front.leader((width / 2.0, -height / 2.0), (10.0, -4.0), &format!("$k_f$ = {}", size(leg)));
    front.widths(&[width / 2.0 - bearing, width / 2.0], top, 4.0);
    front.widths(&about(width), bottom, -6.0);
    Some(side.beside(front))
}
