//! A span of deck on two beams, and the ribs of a panel.

use super::canvas::{Anchor, CUT, Drawing, Pen};
use super::section::i_outline;
use super::view::{View, about, flat};
use super::{Arguments, beam, size};

const SPAN: f64 = 70.0;

pub(super) fn section(arguments: &Arguments) -> Option<Drawing> {
    let mut drawing = Drawing::default();
    for x in [0.0, SPAN] {
        let mut beam = Drawing::default();
        beam.polygon(Pen::Thin, CUT, i_outline([18.0, 12.0, 0.9, 1.2, 1.0]));
        drawing.add(beam, (x, -9.0));
    }
    for (from, to) in [(-14.0, -2.5), (2.5, SPAN - 2.5), (SPAN + 2.5, SPAN + 14.0)] {
        drawing.rectangle(Pen::Thin, CUT, (from, 0.0), (to, 1.3));
    }
    for (edge, toward) in [(-2.5, 1.0), (2.5, -1.0), (SPAN - 2.5, 1.0), (SPAN + 2.5, -1.0)] {
        drawing.polygon(Pen::Thin, 0.0, [(edge, 0.0), (edge, 1.3), (edge + 1.5 * toward, 0.0)]);
    }
    beam::uniform_load(&mut drawing, -14.0, SPAN + 14.0, 2.5);
    drawing.label(Anchor::Centre, (SPAN / 2.0, 10.5), "$q$");
    drawing.leader((SPAN * 0.35, 0.0), (SPAN * 0.42, -9.0), &format!("$t$ = {}", size(arguments.mm("thickness")?)));
    drawing.width((0.0, -18.0), (SPAN, -18.0), -25.0, &format!("$l$ = {}", size(arguments.mm("span")?)));
    Some(drawing)
}

pub(super) fn ribs(arguments: &Arguments) -> Option<Drawing> {
    let [depth, web, plate, pitch] = arguments.sizes("sizes")?;
    let mut view = View::fitting((1.4 * pitch, depth), (120.0, 30.0));
    view.plate(CUT, [-0.2 * pitch, 1.2 * pitch], [0.0, plate]);
    for x in [0.0, pitch] {
        view.plate(CUT, about(web).map(|edge| edge + x), [-depth, 0.0]);
    }
    view.widths(&[0.0, pitch], -depth, -8.0);
    view.leader((pitch, -depth / 2.0), (-8.0, -3.0), &flat(depth, web));
    view.leader((pitch / 2.0, plate), (4.0, 5.0), &format!("$t$ = {}", size(plate)));
    Some(view.drawing)
}
