//! A drawing as a call of the template's `drawing`.

use super::{join, text};
use crate::document::spans;
use crate::drawing::{Anchor, Drawing, LETTER, Pen, Point};

/// `room` is the width of the text in mm; a wider drawing is reduced to it.
pub fn source(drawing: &Drawing, room: f64) -> String {
    let ((left, bottom), (right, top)) = drawing.bounds();
    let scale = (room / (right - left)).min(1.0);
    let place = |(x, y): Point| format!("({:.2}mm, {:.2}mm)", (x - left) * scale, (top - y) * scale);
    let shapes = drawing.shapes.iter().map(|shape| {
        let pen = match shape.pen {
            Pen::Thick => "thick",
            Pen::Thin => "thin-line",
            Pen::Axis => "axis-line",
            Pen::Dashed => "dashed",
        };
        let fill = shape.fill.map_or_else(|| "none".to_owned(), |grey| format!("luma({:.0}%)", grey * 100.0));
        format!("shape({pen}, {fill}, {})", join(shape.points.iter().copied().map(place)))
    });
    let labels = drawing.labels.iter().map(|label| {
        let anchor = match label.anchor {
            Anchor::Left => "left",
            Anchor::Centre => "center",
            Anchor::Right => "right",
            Anchor::Upright => "top",
        };
        format!("inscription({anchor}, {}, {})", place(label.at), text(&spans(&label.text)))
    });
    format!(
        "drawing({}, {:.2}mm,\n  {})",
        place((right, bottom)),
        LETTER * scale,
        shapes.chain(labels).collect::<Vec<_>>().join(",\n  ")
    )
}
