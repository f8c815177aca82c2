//! Sheets as one PDF, with layers, bookmarks and searchable text.

use printpdf::{
    FontId, LayerInternalId, Line, LineCapStyle, LineDashPattern, LineJoinStyle, LinePoint, Mm, Op, PageAnnotId,
    PageAnnotation, PaintMode, ParsedFont, PdfDocument, PdfFont, PdfFontHandle, PdfPage, PdfSaveOptions, Polygon,
    PolygonRing, Pt, TextItem, TextMatrix, WindingOrder,
};

use crate::calc::{Error, Result};
use crate::drawing::Point;
use crate::drawing::draft::{CAPITAL, FONT, Form, Layer, Shape, Sheet, Text};
use crate::render::MM_IN_POINT;

/// The handle of a Bézier quarter circle, in radii.
const KAPPA: f64 = 0.5523;

/// To a hundredth of a point, which keeps the file small.
fn points(mm: f64) -> Pt {
    Pt(((mm / MM_IN_POINT * 100.0).round() / 100.0) as f32)
}

fn vertex((x, y): Point, bezier: bool) -> LinePoint {
    LinePoint { p: printpdf::Point { x: points(x), y: points(y) }, bezier }
}

fn shape(shape: &Shape) -> Op {
    let path = |corners: &[Point]| corners.iter().map(|corner| vertex(*corner, false)).collect();
    let line = |points: Vec<LinePoint>, is_closed: bool| Op::DrawLine { line: Line { points, is_closed } };
    match &shape.form {
        Form::Line(corners) => line(path(corners), false),
        Form::Closed(corners) => line(path(corners), true),
        Form::Solid(corners) => {
            let rings = vec![PolygonRing { points: path(corners) }];
            Op::DrawPolygon {
                polygon: Polygon { rings, mode: PaintMode::FillStroke, winding_order: WindingOrder::NonZero },
            }
        }
        Form::Circle((x, y), radius) => {
            let quarter = |(cos, sin): Point| {
                [(1.0, KAPPA, true), (KAPPA, 1.0, true), (0.0, 1.0, false)].map(|(u, v, is_handle)| {
                    vertex((x + radius * (u * cos - v * sin), y + radius * (u * sin + v * cos)), is_handle)
                })
            };
            let quarters = [(1.0, 0.0), (0.0, 1.0), (-1.0, 0.0), (0.0, -1.0)].into_iter().flat_map(quarter);
            line([vertex((x + radius, *y), false)].into_iter().chain(quarters).collect(), true)
        }
    }
}

fn text(text: &Text, font: &FontId) -> [Op; 5] {
    let ([(x, y), _], (cos, sin)) = (text.baseline(), (text.direction.0 as f32, text.direction.1 as f32));
    [
        Op::StartTextSection,
        Op::SetFont { font: PdfFontHandle::External(font.clone()), size: points(text.height / CAPITAL) },
        Op::SetTextMatrix { matrix: TextMatrix::Raw([cos, sin, -sin, cos, points(x).0, points(y).0]) },
        Op::ShowText { items: vec![TextItem::Text(text.words.clone())] },
        Op::EndTextSection,
    ]
}

fn layer_id(layer: Layer) -> LayerInternalId {
    LayerInternalId(format!("L{}", layer as usize))
}

fn page(sheet: &Sheet, font: &FontId) -> PdfPage {
    let mut ops =
        vec![Op::SetLineCapStyle { cap: LineCapStyle::Round }, Op::SetLineJoinStyle { join: LineJoinStyle::Round }];
    for layer in Layer::ALL {
        ops.push(Op::BeginLayer { layer_id: layer_id(layer) });
        let mut shapes: Vec<&Shape> = sheet.paper.all_shapes().filter(|shape| shape.layer == layer).collect();
        shapes.sort_by_key(|shape| shape.stroke as usize);
        for alike in shapes.chunk_by(|one, next| one.stroke == next.stroke) {
            let dashes: Vec<f32> = alike[0].stroke.dashes().iter().map(|dash| points(*dash).0).collect();
            ops.push(Op::SetOutlineThickness { pt: points(alike[0].stroke.width()) });
            ops.push(Op::SetLineDashPattern { dash: LineDashPattern::new(0.0, &dashes) });
            ops.extend(alike.iter().copied().map(shape));
        }
        ops.extend(sheet.paper.all_texts().filter(|(own, _)| *own == layer).flat_map(|(_, own)| text(own, font)));
        ops.push(Op::EndLayer);
    }
    let (width, height) = sheet.format.size();
    PdfPage::new(Mm(width as f32), Mm(height as f32), ops)
}

/// Every name in the file is given here: those that printpdf makes up depend on what the process wrote before.
pub fn write(sheets: &[Sheet], title: &str) -> Result<Vec<u8>> {
    let mut document = PdfDocument::new(title);
    document.metadata.info.creator = crate::PROGRAM.to_owned();
    let parsed = ParsedFont::from_bytes(FONT, 0, &mut Vec::new())
        .ok_or_else(|| Error::internal("чертёжный шрифт не читается"))?;
    let font = FontId("ZapiskaDraft".to_owned());
    document.resources.fonts.map.insert(font.clone(), PdfFont::new(parsed));
    for layer in Layer::ALL {
        let named = printpdf::Layer { creator: crate::PROGRAM.to_owned(), ..printpdf::Layer::new(layer.name()) };
        document.resources.layers.map.insert(layer_id(layer), named);
    }
    for (sheet, page) in sheets.iter().zip(1..) {
        document
            .bookmarks
            .map
            .insert(PageAnnotId(format!("S{page:05}")), PageAnnotation { name: sheet.name.clone(), page });
    }
    document.pages = sheets.iter().map(|sheet| page(sheet, &font)).collect();
    let mut file = document.to_lopdf_document(&PdfSaveOptions::default(), &mut Vec::new());
    file.trailer.remove(b"ID");
    file.compress();
    let mut bytes = Vec::new();
    file.save_to(&mut bytes).map_err(Error::internal)?;
    Ok(bytes)
}
