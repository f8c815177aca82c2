//! The scheme of a plane frame, and a load case with its diagrams.

use super::canvas::{Anchor, Drawing, LETTER, Pen, Point, WHITE, arc, label_width};
use super::diagram::{self, Cut};
use super::lettering::{Lettering, literal};
use super::{Arguments, size};
use crate::calc::{Cell, Step};

/// The widest that two views side by side may be, in mm.
const PAGE: f64 = 168.0;
const AROUND: [Point; 8] =
    [(-0.7, 0.7), (0.7, 0.7), (0.7, -0.7), (-0.7, -0.7), (0.0, 1.0), (-1.0, 0.0), (1.0, 0.0), (0.0, -1.0)];

/// A frame on paper.
pub(super) struct Outline<'a> {
    /// x, y and the kind of support, counted from 1.
    nodes: &'a [[f64; 3]],
    /// For each end: its node, whether it is hinged, and its rigid arm.
    bars: &'a [[[f64; 4]; 2]],
    /// In mm for a metre.
    pub scale: f64,
}

impl<'a> Outline<'a> {
    fn new(arguments: &'a Arguments) -> Self {
        let bars = arguments.places("bars").as_chunks().0.as_chunks().0;
        Self { nodes: arguments.places("nodes").as_chunks().0, bars, scale: 1.0 }
    }

    /// The different coordinates of the nodes along an axis, in м and in order.
    fn levels(&self, axis: usize) -> Vec<f64> {
        let mut levels: Vec<f64> = self.nodes.iter().map(|node| node[axis]).collect();
        levels.sort_by(f64::total_cmp);
        levels.dedup();
        levels
    }

    fn side(&self, axis: usize) -> f64 {
        let levels = self.levels(axis);
        levels.last().zip(levels.first()).map_or(0.0, |(last, first)| last - first).max(1e-3)
    }

    fn fitted(self, (width, height): Point) -> Self {
        Self { scale: (width / self.side(0)).min(height / self.side(1)), ..self }
    }

    fn at(&self, x: f64, y: f64) -> Point {
        (x * self.scale, y * self.scale)
    }

    fn node(&self, place: f64) -> Option<Point> {
        self.nodes.get(place as usize).map(|[x, y, _]| self.at(*x, *y))
    }

    pub fn ends(&self, bar: usize) -> Option<[Point; 2]> {
        let [start, end] = self
            .bars
            .get(bar)?
            .map(|[node, _, across, up]| self.node(node).map(|(x, y)| (x + across * self.scale, y + up * self.scale)));
        Some([start?, end?])
    }

    fn length(&self, bar: usize) -> Option<f64> {
        self.ends(bar).map(|[start, end]| libm::hypot(end.0 - start.0, end.1 - start.1))
    }

    pub fn direction(&self, bar: usize) -> Option<Point> {
        let ([start, end], length) = (self.ends(bar)?, self.length(bar)?);
        Some(((end.0 - start.0) / length, (end.1 - start.1) / length))
    }

    /// How tall an ordinate may be without covering the next bars, in mm.
    pub fn room(&self) -> f64 {
        let mean = (0..self.bars.len()).filter_map(|bar| self.length(bar)).sum::<f64>() / self.bars.len() as f64;
        if self.side(1) * self.scale < 1.0 { f64::MAX } else { mean * if self.bars.len() > 12 { 0.15 } else { 0.4 } }
    }

    /// Draws the bars with their rigid arms and hinges.
    pub fn bars(&self, drawing: &mut Drawing, lettering: &mut Lettering) {
        let mut hinges = Vec::new();
        let is_rigid = |node: f64| self.bars.iter().flatten().any(|end| end[0] == node && end[1] == 0.0);
        for (bar, sides) in self.bars.iter().enumerate() {
            let (Some(ends), Some((cos, sin))) = (self.ends(bar), self.direction(bar)) else { continue };
            let [from, to] = [0, 1].map(|end| self.node(sides[end][0]).unwrap_or(ends[end]));
            let mut points = vec![from, ends[0], ends[1], to];
            points.dedup();
            drawing.line(Pen::Thick, points);
            lettering.take_line(ends[0], ends[1]);
            for ((side, (x, y)), inward) in
                sides.iter().zip(ends).zip([1.3, -1.3]).filter(|((side, _), _)| side[1] != 0.0)
            {
                let shift = if is_rigid(side[0]) { inward } else { 0.0 };
                hinges.push((x + shift * cos, y + shift * sin));
            }
        }
        hinges.into_iter().for_each(|centre| drawing.circle(WHITE, centre, 0.7));
    }

    /// Draws the bars and the supports.
    fn whole(&self) -> (Drawing, Lettering) {
        let (mut drawing, mut lettering) = (Drawing::default(), Lettering::default());
        self.bars(&mut drawing, &mut lettering);
        for (place, [x, y, kind]) in self.nodes.iter().enumerate().filter(|(_, node)| node[2] > 0.0) {
            // Where the first bar leaves the node, so that the ground is on the other side.
            let leaves = self.bars.iter().enumerate().find_map(|(bar, sides)| {
                let (end, (cos, sin)) =
                    (sides.iter().position(|side| side[0] as usize == place)?, self.direction(bar)?);
                Some(if end == 0 { (cos, sin) } else { (-cos, -sin) })
            });
            let ((cos, sin), mut symbol) = (leaves.unwrap_or((0.0, 1.0)), Drawing::default());
            let sideways = (if cos < -0.1 { -1.0 } else { 1.0 }, 0.0);
            let (across, up): Point = match *kind as usize {
                1 if sin.abs() > cos.abs() => (0.0, sin.signum()),
                2 | 3 => (0.0, 1.0),
                _ => sideways,
            };
            match *kind as usize {
                1 => symbol.ground((0.0, 0.0)),
                5 => {
                    symbol.line(Pen::Thick, [(-2.5, 0.0), (2.5, 0.0)]);
                    symbol.ground((0.0, -1.2));
                }
                kind => symbol.support((0.0, 0.0), kind > 2),
            }
            for point in symbol.shapes.iter_mut().flat_map(|shape| &mut shape.points) {
                *point = (point.0 * up + point.1 * across, point.1 * up - point.0 * across);
            }
            let ((left, bottom), (right, top), at) = (symbol.bounds().0, symbol.bounds().1, self.at(*x, *y));
            lettering.take(
                (at.0 + f64::midpoint(left, right), at.1 + f64::midpoint(bottom, top)),
                ((right - left) / 2.0, (top - bottom) / 2.0),
            );
            drawing.add(symbol, at);
        }
        (drawing, lettering)
    }

    /// A chain of dimensions between the levels of the nodes where it fits, else the overall one.
    fn dimensions(&self, drawing: &mut Drawing) {
        let (low, _) = drawing.bounds();
        for axis in 0..2 {
            let mut levels = self.levels(axis);
            if levels
                .windows(2)
                .any(|pair| (pair[1] - pair[0]) * self.scale < label_width(&size((pair[1] - pair[0]) * 1e3)) + 1.0)
            {
                levels.drain(1..levels.len() - 1);
            }
            for pair in levels.windows(2).filter(|pair| (pair[1] - pair[0]) * self.scale > 3.0) {
                let ([from, to], text) =
                    ([pair[0] * self.scale, pair[1] * self.scale], size((pair[1] - pair[0]) * 1e3));
                match axis {
                    0 => drawing.width((from, low.1 - 1.0), (to, low.1 - 1.0), low.1 - 7.0, &text),
                    _ => drawing.height((low.0 - 1.0, from), (low.0 - 1.0, to), low.0 - 4.0, &text),
                }
            }
        }
    }
}

pub(super) fn scheme(arguments: &Arguments) -> Option<Drawing> {
    let outline = Outline::new(arguments).fitted((125.0, 75.0));
    let names = |name: &str| if let Some(Cell::Text(text)) = arguments.cell(name) { text.lines() } else { "".lines() };
    let (mut drawing, mut lettering) = outline.whole();
    for ([x, y, _], name) in outline.nodes.iter().zip(names("node_names")) {
        let places = [1.6, 4.5].into_iter().flat_map(|gap| {
            let (x, y) = outline.at(*x, *y);
            AROUND.map(|(dx, dy)| ((x + gap * dx, y + gap * dy), (dx, dy)))
        });
        if let Some(centre) = lettering.beside(&mut drawing, &literal(name), 0.6, places) {
            let (radius, half) = (LETTER * 0.65, (label_width(name) / 2.0 - LETTER * 0.4).max(0.0));
            let side = |sign: f64| arc((centre.0 + sign * half, centre.1), radius, -sign, 2.0 - sign);
            drawing.polygon(Pen::Thin, WHITE, side(1.0).chain(side(-1.0)).collect::<Vec<Point>>());
            lettering.take(centre, (half + radius, radius));
        }
    }
    for (bar, name) in names("bar_names").enumerate() {
        let ([start, end], (cos, sin)) = (outline.ends(bar)?, outline.direction(bar)?);
        let places = [0.5, 0.35, 0.65].into_iter().flat_map(|share| {
            let at = (start.0 + share * (end.0 - start.0), start.1 + share * (end.1 - start.1));
            [(at, (-sin, cos)), (at, (sin, -cos))]
        });
        lettering.beside(&mut drawing, &literal(name), 0.8, places);
    }
    outline.dimensions(&mut drawing);
    Some(drawing)
}

/// Draws one part of a load, and returns the places for its label.
fn load(
    drawing: &mut Drawing,
    outline: &Outline,
    [direction, is_spread, x1, y1, x2, y2]: [f64; 6],
    value: f64,
) -> Vec<(Point, Point)> {
    let (from, to, sign) = (outline.at(x1, y1), outline.at(x2, y2), value.signum());
    if direction == 2.0 {
        let points: Vec<Point> = arc(from, 6.0, 1.0 - 1.3 * sign, 1.0 + 1.3 * sign).collect();
        drawing.line(Pen::Thick, &points[..6]);
        drawing.pointer(Pen::Thick, points[5], points[6]);
        return AROUND.map(|(dx, dy)| ((from.0 + 6.0 * dx, from.1 + 6.0 * dy), (dx, dy))).to_vec();
    }
    let back: Point = if direction == 0.0 { (-sign, 0.0) } else { (0.0, -sign) };
    let moved = |(x, y): Point, (dx, dy): Point, by: f64| (x + dx * by, y + dy * by);
    let across = [(back.1.abs(), back.0.abs()), (-back.1.abs(), -back.0.abs())];
    if is_spread == 0.0 {
        let tail = moved(from, back, 9.0);
        drawing.pointer(Pen::Thick, tail, moved(from, back, 0.8));
        let middle = moved(from, back, 7.0);
        return if direction == 0.0 {
            vec![(middle, across[0]), (middle, across[1]), (tail, back)]
        } else {
            vec![(tail, back), (middle, across[0]), (middle, across[1])]
        };
    }
    let (span, length) = ((to.0 - from.0, to.1 - from.1), libm::hypot(to.0 - from.0, to.1 - from.1));
    // A load along its bar is drawn beside it.
    let is_along = (span.0 * back.1 - span.1 * back.0).abs() < 0.3 * length;
    let [from, to] = [from, to].map(|end| moved(end, across[0], if is_along { 1.6 } else { 0.0 }));
    let count = (length / if is_along { 5.0 } else { 3.5 }).ceil().clamp(1.0, 60.0) as u32;
    for part in 0..=count {
        let tip = moved(from, span, f64::from(part) / f64::from(count));
        drawing.pointer(Pen::Thin, moved(tip, back, 4.0), moved(tip, back, 0.5));
    }
    if !is_along {
        drawing.line(Pen::Thin, [moved(from, back, 4.0), moved(to, back, 4.0)]);
    }
    let side = if is_along { across[0] } else { back };
    [0.5, 0.25, 0.75]
        .map(|share| (moved(moved(from, span, share), side, if is_along { 0.5 } else { 4.3 }), side))
        .to_vec()
}

fn loading(outline: &Outline, arguments: &Arguments) -> Drawing {
    let (mut drawing, mut lettering) = outline.whole();
    let first = drawing.shapes.len();
    let loads = arguments.places("loads").as_chunks().0.iter().zip(arguments.steps("sizes"));
    let labels: Vec<(&Step, Vec<(Point, Point)>)> =
        loads.map(|(place, step)| (step, load(&mut drawing, outline, *place, step.number().unwrap_or(0.0)))).collect();
    for line in &drawing.shapes[first..] {
        line.points.windows(2).for_each(|pair| lettering.take_line(pair[0], pair[1]));
    }
    for (step, places) in labels {
        // Further out, where other loads are in the way.
        let moved = |by: f64| places.iter().map(move |((x, y), (dx, dy))| ((x + by * dx, y + by * dy), (*dx, *dy)));
        let places = [0.0, 1.5, 3.0, 6.0, 9.0].into_iter().flat_map(moved);
        lettering.beside(&mut drawing, step.with_unit().trim_start_matches('−'), 0.7, places);
    }
    drawing
}

pub(super) fn case(arguments: &Arguments) -> Option<Drawing> {
    let outline = Outline::new(arguments);
    let forces = arguments.steps("forces");
    let cuts = arguments.places("cuts").as_chunks().0.iter().zip(forces.as_chunks().0);
    let cuts: Vec<Cut> = cuts.map(|([bar, at], forces)| Cut { bar: *bar as usize, at: *at, forces: *forces }).collect();
    let is_truss = outline.bars.len() > 2 && cuts.iter().all(|cut| cut.value(1) == 0.0 && cut.value(2) == 0.0);
    let is_long = is_truss || outline.side(0) > 3.5 * outline.side(1);
    // A frame of many bars has each view in a figure of its own.
    let only = arguments.places("view").first().map(|view| *view as usize);
    let outline = outline.fitted(match (only, is_long) {
        (Some(_), _) => (135.0, 115.0),
        (None, true) => (135.0, if is_truss { 70.0 } else { 30.0 }),
        (None, false) => (48.0, 52.0),
    });
    let diagram = |kind: usize| match kind {
        0 if is_truss => diagram::of_truss(&outline, &cuts),
        _ => diagram::draw(&outline, &cuts, kind),
    };
    if let Some(view) = only {
        return if view > 2 { Some(loading(&outline, arguments)) } else { diagram(view) };
    }
    let diagrams = [(2, "$M$, кН·м"), (1, "$Q$, кН"), (0, "$N$, кН")].map(|(kind, name)| Some((diagram(kind)?, name)));
    let views: Vec<(Drawing, &str)> =
        [(loading(&outline, arguments), "Нагрузки")].into_iter().chain(diagrams.into_iter().flatten()).collect();
    let middle = (outline.levels(0).first()? + outline.side(0) / 2.0) * outline.scale;
    let reach = views
        .iter()
        .map(|(view, _)| view.bounds())
        .map(|(low, high)| (middle - low.0).max(high.0 - middle))
        .fold(0.0, f64::max);
    let (mut sheet, mut level) = (Drawing::default(), 0.0);
    for row in views.chunks(if is_long { 1 } else { 2 }) {
        let top = row.iter().map(|(view, _)| view.bounds().1.1).fold(f64::MIN, f64::max) + LETTER;
        let bottom = row.iter().map(|(view, _)| view.bounds().0.1).fold(f64::MAX, f64::min);
        let pitch =
            (2.0 * reach + 2.0).min(PAGE - reach).max(row[0].0.bounds().1.0 - row[row.len() - 1].0.bounds().0.0 + 3.0);
        for ((view, name), column) in row.iter().zip([0.0, 1.0]) {
            sheet.label(Anchor::Centre, (middle + column * pitch, level), *name);
            sheet.add(view.clone(), (column * pitch, level - top));
        }
        level -= top - bottom + LETTER * 1.6;
    }
    Some(sheet)
}
