//! Dimensioned cross-sections.

use super::canvas::{Anchor, CUT, Drawing, Pen, Point, arc};
use super::{Arguments, size};

/// The outline of a channel whose back is at x = 0, or of the right half of an I-section.
/// The sizes are the depth, the reach of the flange, the reach of the web, the flange and the root radius.
fn half([depth, reach, web, flange, radius]: [f64; 5]) -> Vec<Point> {
    let inner = depth / 2.0 - flange;
    let mut upper = vec![(0.0, depth / 2.0), (reach, depth / 2.0), (reach, inner)];
    upper.extend(arc((web + radius, inner - radius), radius, 1.0, 2.0));
    let lower: Vec<Point> = upper.iter().rev().map(|(x, y)| (*x, -y)).collect();
    [upper, lower].concat()
}

/// The outline of an I-section about its centre, from `h`, `b`, `tw`, `tf` and `r` on paper.
pub(super) fn i_outline([depth, width, web, flange, radius]: [f64; 5]) -> Vec<Point> {
    let right = half([depth, width / 2.0, web / 2.0, flange, radius]);
    let left: Vec<Point> = right.iter().rev().map(|(x, y)| (-x, *y)).collect();
    [right, left].concat()
}

/// Draws the axes x and y through `centre`, out to the given half sizes.
pub(super) fn axes(drawing: &mut Drawing, (x, y): Point, (across, along): Point) {
    drawing.line(Pen::Axis, [(x - across - 3.0, y), (x + across + 3.0, y)]);
    drawing.line(Pen::Axis, [(x, y - along - 3.0), (x, y + along + 3.0)]);
    drawing.label(Anchor::Left, (x + across + 3.5, y + 0.5), "$x$");
    drawing.label(Anchor::Centre, (x, y + along + 5.5), "$y$");
}

/// An I-section or a channel. Flanges are drawn parallel, with their mean thickness.
pub(super) fn rolled(arguments: &Arguments) -> Option<Drawing> {
    let real: [f64; 5] = arguments.sizes("sizes")?;
    let scale = 40.0 / real[0].max(real[1]);
    let [depth, width, web, flange, radius] = real.map(|size| size * scale);
    let (web, flange) = (web.max(0.9), flange.max(1.0));
    let (left, right, top) = (-width / 2.0, width / 2.0, depth / 2.0);
    let mut drawing = Drawing::default();
    let (centre, web_left) = match arguments.ratio("centroid") {
        Some(share) => {
            let outline = half([depth, width, web, flange, radius]).into_iter().map(|(x, y)| (x + left, y));
            drawing.polygon(Pen::Thin, CUT, outline.collect::<Vec<_>>());
            (left + share * width, left)
        }
        None => {
            drawing.polygon(Pen::Thin, CUT, i_outline([depth, width, web, flange, radius]));
            (0.0, -web / 2.0)
        }
    };
    axes(&mut drawing, (centre, 0.0), (right - centre.min(0.0) * 0.5, top));
    drawing.height((left, -top), (left, top), left - 9.0, &size(real[0]));
    drawing.width((left, -top), (right, -top), -top - 9.0, &size(real[1]));
    drawing.width((web_left, -top / 2.0), (web_left + web, -top / 2.0), -top / 2.0, &size(real[2]));
    drawing.height((right, top - flange), (right, top), right + 8.0, &size(real[3]));
    Some(drawing)
}
