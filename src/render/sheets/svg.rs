//! A sheet as SVG, for a preview. It carries its font, since a picture on a page can load none.

use base64::Engine;
use base64::engine::general_purpose::STANDARD as BASE64;

use crate::drawing::Point;
use crate::drawing::draft::{CAPITAL, FONT, Form, Sheet};
use crate::render::xml::escape;

pub fn write(sheet: &Sheet) -> String {
    let (width, height) = sheet.format.size();
    let path = |points: &[Point]| points.iter().map(|(x, y)| format!("{x:.2},{:.2} ", height - y)).collect::<String>();
    let font = BASE64.encode(FONT);
    let mut svg = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {width} {height}\" font-family=\"Zapiska Draft, sans-serif\">\
         <style>@font-face {{ font-family: 'Zapiska Draft'; src: url(data:font/ttf;base64,{font}); }}</style>\
         <rect width=\"{width}\" height=\"{height}\" fill=\"#fff\"/><g fill=\"none\" stroke=\"#000\" stroke-linecap=\"round\">"
    );
    for shape in sheet.paper.all_shapes() {
        svg += &match &shape.form {
            Form::Line(points) => format!("<polyline points=\"{}\"", path(points)),
            Form::Closed(points) => format!("<polygon points=\"{}\"", path(points)),
            Form::Solid(points) => format!("<polygon fill=\"#000\" points=\"{}\"", path(points)),
            Form::Circle((x, y), radius) => format!("<circle cx=\"{x:.2}\" cy=\"{:.2}\" r=\"{radius:.2}\"", height - y),
        };
        let dashes: String = shape.stroke.dashes().iter().map(|dash| format!("{dash} ")).collect();
        let dashes = if dashes.is_empty() { dashes } else { format!(" stroke-dasharray=\"{}\"", dashes.trim_end()) };
        svg += &format!(" stroke-width=\"{}\"{dashes}/>", shape.stroke.width());
    }
    svg += "</g>";
    for (_, text) in sheet.paper.all_texts() {
        let ([(x, y), _], (cos, sin)) = (text.baseline(), text.direction);
        svg += &format!(
            "<text transform=\"matrix({cos:.4} {:.4} {sin:.4} {cos:.4} {x:.2} {:.2})\" font-size=\"{:.2}\" textLength=\"{:.2}\" \
             lengthAdjust=\"spacingAndGlyphs\">{}</text>",
            -sin,
            height - y,
            text.height / CAPITAL,
            text.width(),
            escape(&text.words)
        );
    }
    svg + "</svg>"
}
