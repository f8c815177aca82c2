//! One sheet as DXF (AutoCAD 2007, UTF-8), in model space in mm on paper.
//!
//! Each scale has a dimension style whose length factor turns paper into real sizes, so a dimension that is moved in CAD
//! measures anew.

use dxf::entities::{Circle, DimensionBase, Entity, EntityType, LwPolyline, RotatedDimension, Solid};
use dxf::enums::{AcadVersion, AttachmentPoint, DimensionType, DrawingUnits, HorizontalTextJustification, Units};
use dxf::tables::{DimStyle, LineType, Style};
use dxf::{Block, Color, Drawing, LwPolylineVertex};

use crate::calc::{Error, Result};
use crate::drawing::Point;
use crate::drawing::draft::{Dimension, Form, Layer, Shape, Sheet, Stroke, Text};

const LETTERING: &str = "GOST";
/// The colour of each layer, by AutoCAD's index.
const COLOURS: [u8; 5] = [7, 1, 7, 3, 4];
/// Header variables that the writer fills from the clock or at random.
const UNSTEADY: [&str; 6] = ["$TDCREATE", "$TDUCREATE", "$TDUPDATE", "$TDUUPDATE", "$FINGERPRINTGUID", "$VERSIONGUID"];

fn short(value: f64) -> f64 {
    (value * 1e5).round() / 1e5 + 0.0
}

fn point((x, y): Point) -> dxf::Point {
    dxf::Point::new(short(x), short(y), 0.0)
}

fn degrees((x, y): Point) -> f64 {
    short(libm::atan2(y, x).to_degrees())
}

fn line_type(stroke: Stroke) -> &'static str {
    match stroke {
        Stroke::Axis => "AXIS",
        Stroke::Hidden => "HIDDEN",
        Stroke::Heavy | Stroke::Outline | Stroke::Thin => "CONTINUOUS",
    }
}

fn entity(layer: Layer, stroke: Stroke, specific: EntityType) -> Entity {
    let mut entity = Entity::new(specific);
    entity.common.layer = layer.name().to_owned();
    entity.common.line_type_name = line_type(stroke).to_owned();
    entity.common.lineweight_enum_value = (stroke.width() * 100.0).round() as i16;
    entity
}

fn shape(shape: &Shape) -> Vec<Entity> {
    let polyline = |points: &[Point], is_closed: bool| {
        let vertex = |(x, y): &Point| LwPolylineVertex { x: short(*x), y: short(*y), ..LwPolylineVertex::default() };
        let mut line = LwPolyline { vertices: points.iter().map(vertex).collect(), ..LwPolyline::default() };
        line.set_is_closed(is_closed);
        EntityType::LwPolyline(line)
    };
    let parts = match &shape.form {
        Form::Line(points) => vec![polyline(points, false)],
        Form::Closed(points) => vec![polyline(points, true)],
        Form::Circle(centre, radius) => vec![EntityType::Circle(Circle::new(point(*centre), short(*radius)))],
        Form::Solid(points) => {
            // A SOLID has four corners, in the order of a Z.
            let solid = |second: usize| {
                let [a, b, c, d] =
                    [0, second, (second + 2).min(points.len() - 1), second + 1].map(|corner| point(points[corner]));
                EntityType::Solid(Solid::new(a, b, c, d))
            };
            (1..points.len().saturating_sub(1)).step_by(2).map(solid).chain([polyline(points, true)]).collect()
        }
    };
    parts.into_iter().map(|part| entity(shape.layer, shape.stroke, part)).collect()
}

/// A longer text is fitted between its ends, so that it keeps to its cell in whatever font stands in for ours.
fn text(layer: Layer, text: &Text) -> Entity {
    let [start, end] = text.baseline();
    let is_fitted = text.words.chars().count() > 2;
    let written = dxf::entities::Text {
        location: point(start),
        second_alignment_point: point(if is_fitted {
            end
        } else {
            (f64::midpoint(start.0, end.0), f64::midpoint(start.1, end.1))
        }),
        horizontal_text_justification: if is_fitted {
            HorizontalTextJustification::Fit
        } else {
            HorizontalTextJustification::Center
        },
        text_height: text.height,
        rotation: degrees(text.direction),
        // Left as they are, `%%d` and `\U+…` in a user's text would be read as codes.
        value: text.words.replace('\\', "\\U+005C").replace("%%", "%%%%%%"),
        text_style_name: LETTERING.to_owned(),
        ..dxf::entities::Text::default()
    };
    entity(layer, Stroke::Thin, EntityType::Text(written))
}

fn add_dimension(drawing: &mut Drawing, dimension: &Dimension, number: usize) {
    let (style, block, figure) = (format!("M1-{}", dimension.scale), format!("*D{number}"), &dimension.figure);
    if !drawing.dim_styles().any(|known| known.name == style) {
        drawing.add_dim_style(DimStyle {
            name: style.clone(),
            dimension_linear_measurement_scale_factor: dimension.scale,
            dimensioning_text_height: figure.height,
            dimensioning_tick_size: 1.0,
            dimension_line_extension: 2.0,
            dimension_extension_line_extension: 2.0,
            dimension_extension_line_offset: 0.0,
            dimension_line_gap: 0.9,
            dimension_distance_rounding_value: 1.0,
            dimension_unit_tolerance_decimal_places: 0,
            dimension_text_inside_horizontal: false,
            dimension_text_outside_horizontal: false,
            force_dimension_line_extensions_outside_if_text_exists: true,
            text_above_dimension_line: true,
            ..DimStyle::default()
        });
    }
    let entities = dimension.shapes.iter().flat_map(shape).chain([text(Layer::Dimensions, figure)]).collect();
    drawing.add_block(Block { name: block.clone(), layer: "0".to_owned(), flags: 1, entities, ..Block::default() });
    let dimension_base = DimensionBase {
        block_name: block,
        definition_point_1: point(dimension.through),
        text_mid_point: point(figure.centre),
        dimension_type: DimensionType::RotatedHorizontalOrVertical,
        attachment_point: AttachmentPoint::MiddleCenter,
        is_block_reference_referenced_by_this_block_only: true,
        text: figure.words.split_once('=').map_or_else(|| "<>".to_owned(), |(pitches, _)| format!("{pitches}=<>")),
        dimension_style_name: style,
        ..DimensionBase::default()
    };
    let measured = RotatedDimension {
        dimension_base,
        definition_point_2: point(dimension.ends[0]),
        definition_point_3: point(dimension.ends[1]),
        rotation_angle: degrees(figure.direction),
        ..RotatedDimension::default()
    };
    drawing.add_entity(entity(Layer::Dimensions, Stroke::Thin, EntityType::RotatedDimension(measured)));
}

fn blank(size: Point) -> Drawing {
    let mut drawing = Drawing::new();
    let header = &mut drawing.header;
    (header.version, header.default_drawing_units, header.drawing_units) =
        (AcadVersion::R2007, Units::Millimeters, DrawingUnits::Metric);
    (header.maximum_drawing_limits, header.maximum_drawing_extents) = (point(size), point(size));
    header.display_linewieght_in_model_and_layout_tab = true;
    for port in drawing.view_ports_mut() {
        (port.view_center, port.view_height) = (point((size.0 / 2.0, size.1 / 2.0)), size.1 * 1.05);
    }
    drawing.add_style(Style {
        name: LETTERING.to_owned(),
        primary_font_file_name: "ZapiskaDraft.ttf".to_owned(),
        ..Style::default()
    });
    for stroke in [Stroke::Axis, Stroke::Hidden] {
        let dashes = stroke.dashes();
        drawing.add_line_type(LineType {
            name: line_type(stroke).to_owned(),
            element_count: dashes.len() as i32,
            total_pattern_length: short(dashes.iter().sum()),
            dash_dot_space_lengths: dashes
                .iter()
                .zip([1.0, -1.0].iter().cycle())
                .map(|(dash, sign)| dash * sign)
                .collect(),
            ..LineType::default()
        });
    }
    for (layer, colour) in Layer::ALL.into_iter().zip(COLOURS) {
        drawing.add_layer(dxf::tables::Layer {
            name: layer.name().to_owned(),
            color: Color::from_index(colour),
            ..Default::default()
        });
    }
    drawing
}

pub fn write(sheet: &Sheet) -> Result<Vec<u8>> {
    let (mut drawing, paper) = (blank(sheet.format.size()), &sheet.paper);
    for entity in paper.shapes.iter().flat_map(shape).chain(paper.texts.iter().map(|(layer, own)| text(*layer, own))) {
        drawing.add_entity(entity);
    }
    paper.dimensions.iter().zip(1..).for_each(|(dimension, number)| add_dimension(&mut drawing, dimension, number));
    let mut bytes = Vec::new();
    drawing.save(&mut bytes).map_err(Error::internal)?;
    let written = String::from_utf8(bytes).map_err(Error::internal)?;
    let lines: Vec<&str> = written.split_inclusive('\n').collect();
    let (mut steady, mut pairs) = (String::with_capacity(written.len()), lines.chunks(2));
    while let Some(pair) = pairs.next() {
        match pair {
            [code, name] if code.trim() == "9" && UNSTEADY.contains(&name.trim()) => drop(pairs.next()),
            // Each dash of a line type must be followed by its kind, which the writer would list apart.
            [code, dash] if code.trim() == "49" => steady.extend([code, dash, " 74\r\n     0\r\n"]),
            _ => steady.extend(pair.iter().copied()),
        }
    }
    Ok(steady.into_bytes())
}
