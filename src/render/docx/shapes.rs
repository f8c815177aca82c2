//! Word's own shapes: figures as groups that can be edited, pictures, and shapes fixed on the sheet. Sizes are in mm.

use super::body::styled_run;
use crate::document::{Picture, label_runs};
use crate::drawing::{Anchor, Drawing, LETTER, Pen, Point};
use crate::render::{MM_IN_POINT, fonts};

const SHAPE: &str = "http://schemas.microsoft.com/office/word/2010/wordprocessingShape";
const GROUP: &str = "http://schemas.microsoft.com/office/word/2010/wordprocessingGroup";
const PICTURE: &str = "http://schemas.openxmlformats.org/drawingml/2006/picture";

/// The top left corner and the size, with y down.
pub type Rectangle = (Point, Point);

fn emu(mm: f64) -> i64 {
    (mm * 36_000.0).round() as i64
}

fn extent((width, height): Point) -> String {
    format!("cx=\"{}\" cy=\"{}\"", emu(width).max(1), emu(height).max(1))
}

fn transform(((x, y), size): Rectangle) -> String {
    format!("<a:xfrm><a:off x=\"{}\" y=\"{}\"/><a:ext {}/></a:xfrm>", emu(x), emu(y), extent(size))
}

/// Lines in one pen, closed and filled if there is a `fill`. Their points count from the corner of `place`.
pub fn lines(place: Rectangle, paths: &[Vec<Point>], pen: Pen, fill: Option<f64>) -> String {
    let point = |(place, (x, y)): (usize, &Point)| {
        format!(
            "<a:{0}><a:pt x=\"{1}\" y=\"{2}\"/></a:{0}>",
            if place == 0 { "moveTo" } else { "lnTo" },
            emu(*x),
            emu(*y)
        )
    };
    let path: String = paths
        .iter()
        .flat_map(|path| path.iter().enumerate().map(point).chain(fill.map(|_| "<a:close/>".to_owned())))
        .collect();
    let fill = fill.map_or_else(
        || "<a:noFill/>".to_owned(),
        |grey| format!("<a:solidFill><a:srgbClr val=\"{0:02X}{0:02X}{0:02X}\"/></a:solidFill>", (grey * 255.0) as u8),
    );
    let dashes = match pen {
        Pen::Axis => "lgDashDot",
        Pen::Dashed => "dash",
        Pen::Thick | Pen::Thin => "solid",
    };
    format!(
        "<wps:cNvSpPr/><wps:spPr>{}<a:custGeom><a:avLst/><a:gdLst/><a:ahLst/><a:cxnLst/><a:rect l=\"0\" t=\"0\" r=\"r\" b=\"b\"/><a:pathLst><a:path w=\"{}\" h=\"{}\">{path}</a:path></a:pathLst></a:custGeom>\
         {fill}<a:ln w=\"{}\"><a:solidFill><a:srgbClr val=\"000000\"/></a:solidFill><a:prstDash val=\"{dashes}\"/></a:ln></wps:spPr><wps:bodyPr/>",
        transform(place),
        emu(place.1.0).max(1),
        emu(place.1.1).max(1),
        emu(pen.width()),
    )
}

/// A box with no outline that holds `runs`, centred from top to bottom.
fn text_box(place: Rectangle, runs: &str, side: &str, is_upright: bool) -> String {
    format!(
        "<wps:cNvSpPr txBox=\"1\"/><wps:spPr>{}<a:prstGeom prst=\"rect\"><a:avLst/></a:prstGeom><a:noFill/><a:ln><a:noFill/></a:ln></wps:spPr>\
         <wps:txbx><w:txbxContent><w:p><w:pPr><w:pStyle w:val=\"Stamp\"/><w:ind w:firstLine=\"0\"/><w:jc w:val=\"{side}\"/></w:pPr>{runs}</w:p></w:txbxContent></wps:txbx>\
         <wps:bodyPr vert=\"{}\" wrap=\"square\" lIns=\"0\" tIns=\"0\" rIns=\"0\" bIns=\"0\" anchor=\"ctr\"><a:noAutofit/></wps:bodyPr>",
        transform(place),
        if is_upright { "vert270" } else { "horz" },
    )
}

/// Gives out the ids that Word wants on every shape.
pub struct Shapes(pub usize);

fn graphic(kind: &str, content: &str) -> String {
    format!("<a:graphic><a:graphicData uri=\"{kind}\">{content}</a:graphicData></a:graphic>")
}

/// Shapes came with Word 2010, and a reader is told so.
fn needing(namespace: &str, drawing: &str) -> String {
    format!(
        "<w:r><mc:AlternateContent><mc:Choice Requires=\"{namespace}\"><w:drawing>{drawing}</w:drawing></mc:Choice></mc:AlternateContent></w:r>"
    )
}

impl Shapes {
    fn named(&mut self, tag: &str) -> String {
        self.0 += 1;
        format!("<{tag} id=\"{0}\" name=\"Фигура {0}\"/>", self.0)
    }

    fn inline(&mut self, size: Point, graphic: &str) -> String {
        format!(
            "<wp:inline distT=\"0\" distB=\"0\" distL=\"0\" distR=\"0\"><wp:extent {}/>{}{graphic}</wp:inline>",
            extent(size),
            self.named("wp:docPr")
        )
    }

    /// A shape behind the text, at a place on the sheet. `shape` is made for that size at the origin.
    pub fn on_sheet(&mut self, ((x, y), size): Rectangle, shape: impl FnOnce(Rectangle) -> String) -> String {
        let graphic = graphic(SHAPE, &format!("<wps:wsp>{}</wps:wsp>", shape(((0.0, 0.0), size))));
        let anchor = format!(
            "<wp:anchor distT=\"0\" distB=\"0\" distL=\"0\" distR=\"0\" simplePos=\"0\" relativeHeight=\"{}\" behindDoc=\"1\" locked=\"0\" layoutInCell=\"0\" allowOverlap=\"1\">\
             <wp:simplePos x=\"0\" y=\"0\"/><wp:positionH relativeFrom=\"page\"><wp:posOffset>{}</wp:posOffset></wp:positionH>\
             <wp:positionV relativeFrom=\"page\"><wp:posOffset>{}</wp:posOffset></wp:positionV><wp:extent {}/><wp:wrapNone/>{}{graphic}</wp:anchor>",
            self.0 + 1,
            emu(x),
            emu(y),
            extent(size),
            self.named("wp:docPr"),
        );
        needing("wps", &anchor)
    }

    pub fn picture(&mut self, picture: &Picture) -> String {
        let size = (picture.width, picture.height);
        let content = format!(
            "<pic:pic><pic:nvPicPr>{}<pic:cNvPicPr/></pic:nvPicPr><pic:blipFill><a:blip r:embed=\"{}\"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>\
             <pic:spPr>{}<a:prstGeom prst=\"rect\"><a:avLst/></a:prstGeom></pic:spPr></pic:pic>",
            self.named("pic:cNvPr"),
            picture.file,
            transform(((0.0, 0.0), size)),
        );
        format!("<w:r><w:drawing>{}</w:drawing></w:r>", self.inline(size, &graphic(PICTURE, &content)))
    }

    /// A drawing in the line of text, reduced to `room` if it is wider.
    pub fn figure(&mut self, drawing: &Drawing, room: f64) -> String {
        let ((left, bottom), (right, top)) = drawing.bounds();
        let scale = (room / (right - left + 4.0)).min(1.0);
        let place = |(x, y): Point| ((x - left + 2.0) * scale, (top - y + 1.0) * scale);
        let size = place((right + 2.0, bottom - 1.0));
        let mut parts = Vec::new();
        for shape in &drawing.shapes {
            let points: Vec<Point> = shape.points.iter().copied().map(place).collect();
            let corner = |pick: fn(f64, f64) -> f64| {
                points
                    .iter()
                    .copied()
                    .reduce(|one, other| (pick(one.0, other.0), pick(one.1, other.1)))
                    .unwrap_or_default()
            };
            let (low, high) = (corner(f64::min), corner(f64::max));
            let path = points.iter().map(|(x, y)| (x - low.0, y - low.1)).collect();
            parts.push(lines((low, (high.0 - low.0, high.1 - low.1)), &[path], shape.pen, shape.fill));
        }
        for label in drawing.labels.iter().filter(|label| !label.text.is_empty()) {
            let (runs, (x, y)) = (label_runs(&label.text), place(label.at));
            let (length, height) = (
                (runs.iter().map(|run| fonts::width(&run.text)).sum::<f64>() * 1.25 * LETTER + 2.0) * scale,
                1.3 * LETTER * scale,
            );
            let (rectangle, side) = match label.anchor {
                Anchor::Left => (((x, y - height / 2.0), (length, height)), "left"),
                Anchor::Centre => (((x - length / 2.0, y - height / 2.0), (length, height)), "center"),
                Anchor::Right => (((x - length, y - height / 2.0), (length, height)), "right"),
                // Square, so that the label stays on one line in a reader that does not turn it.
                Anchor::Upright => (((x - length / 2.0, y - length / 2.0), (length, length)), "center"),
            };
            let runs: String =
                runs.iter().map(|run| styled_run(run, Some(LETTER * scale / MM_IN_POINT - 0.25))).collect();
            parts.push(text_box(rectangle, &runs, side, label.anchor == Anchor::Upright));
        }
        let parts: String =
            parts.iter().map(|part| format!("<wps:wsp>{}{part}</wps:wsp>", self.named("wps:cNvPr"))).collect();
        let whole = extent(size);
        let group = format!(
            "<wpg:wgp><wpg:cNvGrpSpPr/><wpg:grpSpPr><a:xfrm><a:off x=\"0\" y=\"0\"/><a:ext {whole}/><a:chOff x=\"0\" y=\"0\"/><a:chExt {whole}/></a:xfrm></wpg:grpSpPr>{parts}</wpg:wgp>"
        );
        needing("wpg", &self.inline(size, &graphic(GROUP, &group)))
    }
}
