//! Bracing: its scheme between two columns or two trusses, and the end of a bar on its gusset.

use super::canvas::{Anchor, Drawing, Pen, WHITE};
use super::view::{FACE, View, about, flat};
use super::{Arguments, size, statement};

pub(super) fn scheme(arguments: &Arguments) -> Option<Drawing> {
    let ([bay, height], tiers) = (arguments.sizes("sizes")?, arguments.count("tiers")?.max(1));
    let mut view = View::fitting((bay, height), (80.0, 62.0));
    for x in [0.0, bay] {
        view.line(Pen::Thin, &[(x, 0.0), (x, height)]);
        view.drawing.support(view.at((x, 0.0)), false);
    }
    let ends = arguments.points("diagonals");
    ends.chunks_exact(2).for_each(|bar| view.line(Pen::Thick, bar));
    let pen = if arguments.flag("strut") { Pen::Thick } else { Pen::Dashed };
    for level in (1..=tiers).map(|tier| height * f64::from(tier) / f64::from(tiers)) {
        view.line(pen, &[(0.0, level), (bay, level)]);
    }
    ends.iter().for_each(|end| view.drawing.circle(WHITE, view.at(*end), 0.7));
    let (_, top) = view.at((0.0, height));
    view.drawing.pointer(Pen::Thick, (-16.0, top), (-1.0, top));
    view.drawing.label(Anchor::Right, (-2.0, top + 3.5), statement(arguments.step("force")?));
    let mut level = 7.0;
    if let Some([offset, knee]) = arguments.sizes("knee") {
        view.widths(&[0.0, offset], height, 5.0);
        view.height([0.0, knee], bay, level);
        level += 7.0;
    } else if tiers > 1 {
        view.height([0.0, (height / f64::from(tiers)).round()], bay, level);
        level += 7.0;
    }
    view.height([0.0, height], bay, level);
    view.widths(&[0.0, bay], 0.0, -12.0);
    Some(view.drawing)
}

pub(super) fn end(arguments: &Arguments) -> Option<Drawing> {
    let [depth, lap, leg, side, thickness] = arguments.sizes("sizes")?;
    let far = side + 1.5 * depth;
    let mut view = View::fitting((far, side), (75.0, 40.0));
    view.plate(FACE, [0.0, side], about(side));
    view.plate(WHITE, [side - lap, far], about(depth));
    view.line(Pen::Axis, &[(-0.1 * side, 0.0), (far + 0.1 * side, 0.0)]);
    for edge in about(depth) {
        view.plate(0.0, [side - lap, side], [edge; 2]);
    }
    view.leader((side - lap / 2.0, depth / 2.0), (16.0, 13.0), &format!("$k_f$ = {}", size(leg)));
    view.leader((far - depth / 2.0, -depth / 4.0), (8.0, -12.0), arguments.text("name"));
    view.leader((0.15 * side, 0.4 * side), (-6.0, 8.0), &flat(side, thickness));
    view.widths(&[side - lap, side], -side / 2.0, -7.0);
    view.height(about(side), 0.0, -5.0);
    Some(view.drawing)
}

/// The transverse bracing at a gable, in plan.
pub(super) fn roof(arguments: &Arguments) -> Option<Drawing> {
    let ([span, bay], cells) = (arguments.sizes("sizes")?, arguments.count("cells")?.max(1));
    let mut view = View::fitting((span, bay), (120.0, 40.0));
    let node = |place: u32| span * f64::from(place) / f64::from(cells);
    [0.0, bay].into_iter().for_each(|y| view.line(Pen::Thick, &[(0.0, y), (span, y)]));
    for place in 0..=cells {
        view.line(Pen::Thick, &[(node(place), 0.0), (node(place), bay)]);
        view.drawing.arrow(Pen::Thin, view.at((node(place), 0.0)).0, -6.0, -0.5);
    }
    for [left, right] in (0..cells).map(|place| [node(place), node(place + 1)]) {
        view.line(Pen::Thin, &[(left, 0.0), (right, bay)]);
        view.line(Pen::Thin, &[(left, bay), (right, 0.0)]);
    }
    view.drawing.label(Anchor::Centre, (view.at((span / 2.0, 0.0)).0, -9.0), "ветер на торец");
    view.widths(&[0.0, node(1).round()], bay, 5.0);
    view.widths(&[0.0, span], bay, 12.0);
    view.height([0.0, bay], 0.0, -6.0);
    Some(view.drawing)
}
