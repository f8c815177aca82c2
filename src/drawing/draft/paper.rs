//! What a sheet is made of, in mm on paper with y up.

use super::geometry::{Rect, along, plus, sides};
use super::text::Text;
use crate::drawing::Point;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Layer {
    Frame,
    Axes,
    Steel,
    Dimensions,
    Text,
}

impl Layer {
    pub const ALL: [Self; 5] = [Self::Frame, Self::Axes, Self::Steel, Self::Dimensions, Self::Text];

    pub fn name(self) -> &'static str {
        ["Рамка", "Оси", "Сталь", "Размеры", "Текст"][self as usize]
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Stroke {
    /// Frames, ticks, and members drawn as single lines.
    Heavy,
    /// The visible edges of parts.
    Outline,
    Thin,
    Axis,
    Hidden,
}

impl Stroke {
    /// In mm.
    pub fn width(self) -> f64 {
        match self {
            Self::Heavy => 0.6,
            Self::Outline => 0.4,
            Self::Thin | Self::Axis | Self::Hidden => 0.2,
        }
    }

    /// Dashes and gaps in mm; none for a full line.
    pub fn dashes(self) -> &'static [f64] {
        match self {
            Self::Axis => &[10.0, 1.5, 0.5, 1.5],
            Self::Hidden => &[2.5, 1.2],
            Self::Heavy | Self::Outline | Self::Thin => &[],
        }
    }
}

#[derive(Debug, Clone)]
pub enum Form {
    Line(Vec<Point>),
    Closed(Vec<Point>),
    /// A convex outline filled with black.
    Solid(Vec<Point>),
    Circle(Point, f64),
}

#[derive(Debug, Clone)]
pub struct Shape {
    pub layer: Layer,
    pub stroke: Stroke,
    pub form: Form,
}

impl Shape {
    pub fn line(layer: Layer, stroke: Stroke, points: impl Into<Vec<Point>>) -> Self {
        Self { layer, stroke, form: Form::Line(points.into()) }
    }

    /// Its straight pieces; a circle as twelve chords.
    pub fn segments(&self) -> Vec<(Point, Point)> {
        match &self.form {
            Form::Line(points) => points.windows(2).map(|pair| (pair[0], pair[1])).collect(),
            Form::Closed(points) | Form::Solid(points) => sides(points).collect(),
            Form::Circle(centre, radius) => {
                let angles = (0..12).map(|part| f64::from(part) * std::f64::consts::TAU / 12.0);
                let points: Vec<Point> =
                    angles.map(|angle| along(*centre, (libm::cos(angle), libm::sin(angle)), *radius)).collect();
                sides(&points).collect()
            }
        }
    }

    pub fn bounds(&self) -> Rect {
        match &self.form {
            Form::Line(points) | Form::Closed(points) | Form::Solid(points) => Rect::around(points.iter().copied()),
            Form::Circle(centre, radius) => Rect::around([*centre]).grown(*radius),
        }
    }

    fn shift(&mut self, shift: Point) {
        match &mut self.form {
            Form::Line(points) | Form::Closed(points) | Form::Solid(points) => {
                points.iter_mut().for_each(|point| *point = plus(*point, shift));
            }
            Form::Circle(centre, _) => *centre = plus(*centre, shift),
        }
    }
}

/// A linear dimension: what it measures, and how it is drawn.
#[derive(Debug, Clone)]
pub struct Dimension {
    /// Where its extension lines start.
    pub ends: [Point; 2],
    /// A point of its line, which runs in the direction of its figure.
    pub through: Point,
    /// Real mm in one on paper.
    pub scale: f64,
    pub figure: Text,
    pub shapes: Vec<Shape>,
}

#[derive(Debug, Clone, Default)]
pub struct Paper {
    pub shapes: Vec<Shape>,
    pub texts: Vec<(Layer, Text)>,
    pub dimensions: Vec<Dimension>,
}

impl Paper {
    pub fn line(&mut self, layer: Layer, stroke: Stroke, points: impl Into<Vec<Point>>) {
        self.shapes.push(Shape::line(layer, stroke, points));
    }

    pub fn outline(&mut self, layer: Layer, stroke: Stroke, rect: Rect) {
        self.shapes.push(Shape { layer, stroke, form: Form::Closed(rect.corners().into()) });
    }

    pub fn write(&mut self, layer: Layer, texts: impl IntoIterator<Item = Text>) {
        self.texts.extend(texts.into_iter().map(|text| (layer, text)));
    }

    /// Adds another paper, moved.
    pub fn add(&mut self, mut other: Self, shift: Point) {
        other.shapes.iter_mut().for_each(|shape| shape.shift(shift));
        other.texts.iter_mut().for_each(|(_, text)| text.centre = plus(text.centre, shift));
        for dimension in &mut other.dimensions {
            dimension.shapes.iter_mut().for_each(|shape| shape.shift(shift));
            let [from, to] = &mut dimension.ends;
            for point in [from, to, &mut dimension.through, &mut dimension.figure.centre] {
                *point = plus(*point, shift);
            }
        }
        self.shapes.append(&mut other.shapes);
        self.texts.append(&mut other.texts);
        self.dimensions.append(&mut other.dimensions);
    }

    /// With those of the dimensions.
    pub fn all_shapes(&self) -> impl Iterator<Item = &Shape> {
        self.shapes.iter().chain(self.dimensions.iter().flat_map(|dimension| &dimension.shapes))
    }

    /// With the figures of the dimensions.
    pub fn all_texts(&self) -> impl Iterator<Item = (Layer, &Text)> {
        let figures = self.dimensions.iter().map(|dimension| (Layer::Dimensions, &dimension.figure));
        self.texts.iter().map(|(layer, text)| (*layer, text)).chain(figures)
    }

    pub fn bounds(&self) -> Rect {
        let shapes = self.all_shapes().map(Shape::bounds).flat_map(|bounds| [bounds.low, bounds.high]);
        Rect::around(shapes.chain(self.all_texts().flat_map(|(_, text)| text.corners(0.0))))
    }
}
