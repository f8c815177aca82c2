//! A drawing as inline SVG, in mm.

use crate::document::label_runs;
use crate::drawing::{Anchor, Drawing, LETTER, Pen, Point};
use crate::render::xml::escape;

pub fn write(drawing: &Drawing) -> String {
    let ((left, bottom), (right, top)) = drawing.bounds();
    let (width, height) = (right - left + 1.0, top - bottom + 1.0);
    let place = |(x, y): Point| format!("{:.2},{:.2}", x - left + 0.5, top - y + 0.5);
    let mut svg = format!(
        "<svg viewBox=\"0 0 {width:.2} {height:.2}\" style=\"width:{width:.2}mm\" font-size=\"{LETTER}\" role=\"img\">"
    );
    for shape in &drawing.shapes {
        let dashes = match shape.pen {
            Pen::Axis => " stroke-dasharray=\"4 0.8 0.5 0.8\"",
            Pen::Dashed => " stroke-dasharray=\"1.5 0.8\"",
            Pen::Thick | Pen::Thin => "",
        };
        let (tag, fill) = shape.fill.map_or_else(
            || ("polyline", "none".to_owned()),
            |grey| ("polygon", format!("#{0:02x}{0:02x}{0:02x}", (grey * 255.0) as u8)),
        );
        let points = shape.points.iter().copied().map(place).collect::<Vec<String>>().join(" ");
        svg += &format!(
            "<{tag} points=\"{points}\" fill=\"{fill}\" stroke=\"#000\" stroke-width=\"{}\"{dashes}/>",
            shape.pen.width()
        );
    }
    for label in &drawing.labels {
        let (anchor, turn) = match label.anchor {
            Anchor::Left => ("start", ""),
            Anchor::Centre => ("middle", ""),
            Anchor::Right => ("end", ""),
            Anchor::Upright => ("middle", " rotate(-90)"),
        };
        let run = |run: crate::document::Run| {
            let (italic, lowered) = (
                if run.is_italic { " font-style=\"italic\"" } else { "" },
                if run.is_subscript { " font-size=\"75%\" baseline-shift=\"-25%\"" } else { "" },
            );
            format!("<tspan{italic}{lowered}>{}</tspan>", escape(&run.text))
        };
        svg += &format!(
            "<text transform=\"translate({}){turn}\" text-anchor=\"{anchor}\">{}</text>",
            place(label.at),
            label_runs(&label.text).into_iter().map(run).collect::<String>()
        );
    }
    svg + "</svg>"
}
