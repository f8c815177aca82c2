//! Puts the parts of a view on paper, at a scale.

use super::annotate::annotate;
use super::geometry::Rect;
use super::hidden;
use super::paper::{Form, Layer, Paper, Shape, Stroke};
use super::symbols::break_line;
use super::text::{LARGE, Text};
use super::view::{Fill, Part, View};
use crate::drawing::Point;

/// The thinnest that a plate is drawn, in mm on paper: seen from its edge, and cut.
const THINNEST: [f64; 2] = [0.8, 0.4];

/// The parts of a view on paper.
pub(super) struct Plot {
    pub shapes: Vec<Shape>,
    /// The outlines of its parts, which labels keep out of.
    pub outlines: Vec<Vec<Point>>,
    /// The true corners of parts and the centres of bolts, where extension lines start.
    pub corners: Vec<Point>,
    pub window: Option<Rect>,
    /// Real mm in one on paper.
    pub scale: f64,
}

impl Plot {
    pub fn at(&self, (x, y): Point) -> Point {
        (x / self.scale, y / self.scale)
    }

    pub fn shows(&self, point: Point) -> bool {
        self.window.is_none_or(|window| window.grown(1e-6).holds(Rect::around([point])))
    }

    fn fill(&mut self, fill: Fill, outline: Vec<Point>) {
        hidden::cover(&mut self.shapes, &outline, fill == Fill::Over);
        self.shapes.push(match fill {
            Fill::Cut => Shape { layer: Layer::Steel, stroke: Stroke::Thin, form: Form::Solid(outline.clone()) },
            _ => Shape { layer: Layer::Steel, stroke: Stroke::Outline, form: Form::Closed(outline.clone()) },
        });
        self.outlines.push(outline);
    }

    fn add(&mut self, part: &Part) {
        let scale = self.scale;
        let at = |(x, y): Point| (x / scale, y / scale);
        match part {
            Part::Line(layer, stroke, points) => {
                self.corners.extend(points.iter().copied().map(at));
                self.shapes.push(Shape::line(*layer, *stroke, points.iter().copied().map(at).collect::<Vec<Point>>()));
            }
            Part::Polygon(fill, points) => {
                self.corners.extend(points.iter().copied().map(at));
                self.fill(*fill, points.iter().copied().map(at).collect());
            }
            Part::Plate(fill, rect) => {
                let (centre, size) = (at(rect.centre()), at(rect.size()));
                let range = |middle: f64, size: f64| {
                    [-0.5, 0.5].map(|side| middle + side * size.max(THINNEST[usize::from(*fill == Fill::Cut)]))
                };
                self.corners.extend(rect.corners().map(at));
                self.fill(*fill, Rect::between(range(centre.0, size.0), range(centre.1, size.1)).corners().into());
            }
            Part::Circle(centre, radius) => {
                self.corners.push(at(*centre));
                let form = Form::Circle(at(*centre), (radius / scale).max(0.6));
                self.shapes.push(Shape { layer: Layer::Steel, stroke: Stroke::Outline, form });
            }
            Part::Weld(weld, from, to) => self.shapes.extend(weld.marks(at(*from), at(*to))),
            Part::Bolt(bolt, centre) => {
                self.corners.push(at(*centre));
                self.shapes.extend(bolt.marks(at(*centre)));
            }
        }
    }
}

impl View {
    /// The view with its notes and its title, with the real origin at the paper's. `suffix` follows a title.
    pub(super) fn plot(&self, scale: f64, suffix: &str) -> Paper {
        let mut plot = Plot { shapes: Vec::new(), outlines: Vec::new(), corners: Vec::new(), window: None, scale };
        self.parts.iter().for_each(|part| plot.add(part));
        plot.window = self.window.map(|window| Rect::around([window.low, window.high].map(|corner| plot.at(corner))));
        if let Some(window) = plot.window {
            hidden::crop(&mut plot.shapes, window);
            plot.shapes
                .extend(hidden::breaks(&plot.outlines, window).into_iter().map(|(from, to)| break_line(from, to)));
            plot.corners.iter_mut().for_each(|corner| *corner = window.nearest(*corner));
        }
        let middle = plot.at(self.extent().centre()).0;
        let mut paper = annotate(plot, &self.notes);
        if !self.title.is_empty() {
            let centre = (middle, paper.bounds().high.1 + 1.5 * LARGE);
            paper.write(Layer::Text, [Text::new(centre, LARGE, &format!("{}{suffix}", self.title))]);
        }
        paper
    }
}
