//! Sets the notes of a view around its parts: dimensions, axes, levels, section marks and leaders.

use super::dimension::gaps;
use super::geometry::{Rect, along, direction, distance, dot, left_of, minus, readable};
use super::paper::{Dimension, Form, Layer, Paper, Shape, Stroke};
use super::placing::{Taken, Way};
use super::plot::Plot;
use super::text::{LARGE, MEDIUM, SMALL, Text, width};
use super::view::{Note, Side};
use crate::calc::number;
use crate::drawing::Point;

/// From the outline to the first row of dimensions, and from one row to the next.
const ROWS: [f64; 2] = [10.0, 7.0];
const BUBBLE: f64 = 5.0;
const RING: f64 = 6.0;

struct Annotator {
    plot: Plot,
    bounds: Rect,
    paper: Paper,
    taken: Taken,
    /// The rows of dimensions on each side.
    rows: [u32; 4],
}

pub(super) fn annotate(mut plot: Plot, notes: &[Note]) -> Paper {
    let paper = Paper { shapes: std::mem::take(&mut plot.shapes), ..Paper::default() };
    let mut taken = Taken::default();
    paper.shapes.iter().for_each(|shape| taken.shape(shape));
    taken.outlines = std::mem::take(&mut plot.outlines);
    let mut own = Annotator { plot, bounds: paper.bounds(), paper, taken, rows: [0; 4] };
    // Every line that has a fixed place goes first, so that the texts can keep off them all.
    let mut dimensions: Vec<(Dimension, Point, [f64; 2])> = Vec::new();
    for chain in notes.iter().map(|note| own.dimensions(note)) {
        let length = |place: Option<usize>| {
            place.and_then(|place| chain.get(place)).map_or(f64::INFINITY, |(other, _)| other.length())
        };
        let neighbours = |place: usize| [length(place.checked_sub(1)), length(Some(place + 1))];
        dimensions.extend(
            chain
                .iter()
                .cloned()
                .enumerate()
                .map(|(place, (dimension, outward))| (dimension, outward, neighbours(place))),
        );
    }
    // Figures that fit their gaps take them before the others look for room.
    dimensions.sort_by_key(|(dimension, ..)| dimension.figure.width() + 1.0 > dimension.length());
    for note in notes {
        match note {
            Note::Axis(side, place, name) => own.axis(*side, *place, name),
            Note::Level(side, height) => {
                let ends = [own.start(*side, *height), own.beside(*side, *height, own.reach(*side) + 7.0)];
                own.draw(Shape::line(Layer::Dimensions, Stroke::Thin, ends));
            }
            Note::Ring(at, _) => {
                own.draw(Shape { layer: Layer::Text, stroke: Stroke::Thin, form: Form::Circle(own.plot.at(*at), RING) })
            }
            _ => {}
        }
    }
    for note in notes {
        match note {
            Note::Section(side, place, name) => own.section(*side, *place, name),
            Note::Level(side, height) => own.level(*side, *height),
            _ => {}
        }
    }
    for (mut dimension, outward, neighbours) in dimensions {
        if let Some(Way { mut texts, shapes, .. }) = own.taken.choose(dimension.ways(outward, neighbours)) {
            dimension.figure = texts.pop().unwrap_or(dimension.figure);
            dimension.shapes.extend(shapes);
            own.paper.dimensions.push(dimension);
        }
    }
    let (texts_along, others): (Vec<&Note>, Vec<&Note>) =
        notes.iter().partition(|note| matches!(note, Note::Along { .. }));
    texts_along.into_iter().chain(others).for_each(|note| own.label(note));
    own.paper
}

impl Annotator {
    fn draw(&mut self, shape: Shape) {
        self.taken.shape(&shape);
        self.paper.shapes.push(shape);
    }

    /// The point at a real place along a side, `offset` mm beyond the parts.
    fn beside(&self, side: Side, place: f64, offset: f64) -> Point {
        let edge = dot(self.bounds.low, side.outward()).max(dot(self.bounds.high, side.outward()));
        along(along((0.0, 0.0), side.lengthwise(), place / self.plot.scale), side.outward(), edge + offset)
    }

    /// How far the rows of a side reach.
    fn reach(&self, side: Side) -> f64 {
        match self.rows[side as usize] {
            0 => 2.0,
            rows => {
                ROWS[0]
                    + ROWS[1] * f64::from(rows - 1)
                    + if matches!(side, Side::Left | Side::Above) { 4.0 } else { 2.0 }
            }
        }
    }

    /// Where an extension line to this side starts: at the nearest corner with this place, or else at the edge.
    fn start(&self, side: Side, place: f64) -> Point {
        let edge = self.beside(side, place, 0.0);
        let is_there = |corner: &&Point| dot(minus(**corner, edge), side.lengthwise()).abs() * self.plot.scale < 1.0;
        let depths = self.plot.corners.iter().filter(is_there).map(|corner| dot(minus(*corner, edge), side.outward()));
        along(edge, side.outward(), depths.reduce(f64::max).unwrap_or(0.0))
    }

    /// The dimensions of a note, each with the direction away from the parts.
    fn dimensions(&mut self, note: &Note) -> Vec<(Dimension, Point)> {
        let scale = self.plot.scale;
        let found: Vec<(Dimension, Point)> = match note {
            Note::Chain(side, places) => {
                let offset = ROWS[0] + ROWS[1] * f64::from(self.rows[*side as usize]);
                let gaps = gaps(places, scale);
                self.rows[*side as usize] += u32::from(!gaps.is_empty());
                let dimension = |(ends, figure): ([f64; 2], String)| {
                    let (starts, through) =
                        (ends.map(|end| self.start(*side, end)), self.beside(*side, ends[0], offset));
                    (Dimension::new(starts, through, side.lengthwise(), scale, &figure), side.outward())
                };
                gaps.into_iter().map(dimension).collect()
            }
            Note::Aligned { from, to, offset } if distance(*from, *to) >= 0.5 => {
                let (ends, way) = ([*from, *to].map(|end| self.plot.at(end)), direction(*from, *to));
                let (through, figure) =
                    (along(ends[0], left_of(way), *offset), distance(*from, *to).round().to_string());
                vec![(Dimension::new(ends, through, readable(way), scale, &figure), minus(through, ends[0]))]
            }
            _ => Vec::new(),
        };
        found.iter().flat_map(|(dimension, _)| &dimension.shapes).for_each(|shape| self.taken.shape(shape));
        found
    }

    fn axis(&mut self, side: Side, place: f64, name: &str) {
        let depth = dot(self.bounds.size(), side.outward()).abs();
        let end = self.beside(side, place, if name.is_empty() { 3.0 } else { self.reach(side) + 2.0 });
        self.draw(Shape::line(Layer::Axes, Stroke::Axis, [self.beside(side, place, -depth - 3.0), end]));
        if name.is_empty() {
            return;
        }
        // A bubble that would touch its neighbour steps aside, and then farther out.
        let shifts = (0..).flat_map(|row| [0.0, 1.0, -1.0].map(|aside| (f64::from(row), aside)));
        let ways = shifts.zip(0..).map(|((row, aside), order)| {
            let neck =
                along(along(end, side.outward(), row * 11.0 + 3.0 * f64::abs(aside)), side.lengthwise(), aside * 9.0);
            let centre = along(neck, side.outward(), BUBBLE);
            let circle = Shape { layer: Layer::Axes, stroke: Stroke::Thin, form: Form::Circle(centre, BUBBLE) };
            let stem = (order > 0).then(|| Shape::line(Layer::Axes, Stroke::Thin, [end, neck]));
            let text = Text::new(centre, if name.chars().count() > 2 { MEDIUM } else { LARGE }, name);
            Way { texts: vec![text], shapes: [circle].into_iter().chain(stem).collect(), cost: 20.0 * f64::from(order) }
        });
        self.taken.set(&mut self.paper, Layer::Axes, ways);
    }

    fn level(&mut self, side: Side, height: f64) {
        let sign = if height.round() > 0.0 {
            "+"
        } else if height.round() < 0.0 {
            "−"
        } else {
            ""
        };
        let words = format!("{sign}{}", number::fixed(height.round().abs() / 1000.0, 3));
        let (first, out) = (self.beside(side, height, self.reach(side) + 4.0), side.outward());
        let length = width(&words, MEDIUM) + 1.5;
        let shifts = (0..).flat_map(|column| [1.0, -1.0].map(|up| (f64::from(column), up)));
        let ways = shifts.map(|(column, up): (f64, f64)| {
            let tip = along(first, out, column * 9.0);
            let (bend, line) = ((tip.0, tip.1 + up * if up > 0.0 { 4.0 } else { 7.5 }), |stroke, points: &[Point]| {
                Shape::line(Layer::Dimensions, stroke, points)
            });
            let shapes = vec![
                line(Stroke::Thin, &[first, along(tip, out, 3.0)]),
                line(Stroke::Outline, &[(tip.0 - 2.0, tip.1 + 2.0 * up), tip, (tip.0 + 2.0, tip.1 + 2.0 * up)]),
                line(Stroke::Thin, &[tip, bend, along(bend, out, length + 0.5)]),
            ];
            let text = Text::new((bend.0 + out.0 * (length / 2.0 + 0.5), bend.1 + 1.1 + MEDIUM / 2.0), MEDIUM, &words);
            Way { texts: vec![text], shapes, cost: 30.0 * column + 5.0 * (1.0 - up) }
        });
        self.taken.set(&mut self.paper, Layer::Dimensions, ways);
    }

    fn section(&mut self, towards: Side, place: f64, name: &str) {
        let sight = towards.outward();
        for side in if sight.0 == 0.0 { [Side::Left, Side::Right] } else { [Side::Below, Side::Above] } {
            let (first, out) = (self.beside(side, place, self.reach(side) + 2.0), side.outward());
            let ways = (0..).map(|shift| {
                let at = |far: f64, ahead: f64| along(along(first, out, far + 4.0 * f64::from(shift)), sight, ahead);
                let head = Form::Solid(vec![at(6.0, -0.3), at(5.3, -3.3), at(6.7, -3.3)]);
                let shapes = vec![
                    Shape::line(Layer::Text, Stroke::Heavy, [at(0.0, 0.0), at(8.0, 0.0)]),
                    Shape::line(Layer::Text, Stroke::Thin, [at(6.0, -7.0), at(6.0, 0.0)]),
                    Shape { layer: Layer::Text, stroke: Stroke::Thin, form: head },
                ];
                Way { texts: vec![Text::new(at(11.5, -4.5), LARGE, name)], shapes, cost: 2.0 * f64::from(shift) }
            });
            self.taken.set(&mut self.paper, Layer::Text, ways);
        }
    }

    fn label(&mut self, note: &Note) {
        match note {
            Note::Leader { at, words, height } if self.plot.shows(self.plot.at(*at)) => {
                self.taken.set(&mut self.paper, Layer::Text, leaders(self.plot.at(*at), 0.0, words, *height));
            }
            Note::Ring(at, name) => {
                self.taken.set(&mut self.paper, Layer::Text, leaders(self.plot.at(*at), RING, name, LARGE))
            }
            Note::Label(at, words) => {
                let centres = (0..).map(|row| (f64::from(row), along(self.plot.at(*at), (0.0, 1.0), f64::from(row))));
                let ways = centres.map(|(row, centre)| Way {
                    texts: vec![Text::new(centre, SMALL, words)],
                    shapes: Vec::new(),
                    cost: 100.0 * row,
                });
                self.taken.set(&mut self.paper, Layer::Text, ways);
            }
            Note::Along { from, to, words, height, side } => {
                let (from, to) = (self.plot.at(*from), self.plot.at(*to));
                let (way, at) = (readable(direction(from, to)), |share: f64| along(from, minus(to, from), share));
                let places =
                    [*side, -side].into_iter().flat_map(|side| [0.5, 0.4, 0.6, 0.3, 0.7].map(|share| (side, share)));
                let beside = places.zip(0..).map(|((side, share), order)| {
                    let centre = along(at(share), left_of(way), side * (1.3 + height / 2.0));
                    Way {
                        texts: vec![Text::new(centre, *height, words).turned(way)],
                        shapes: Vec::new(),
                        cost: f64::from(order),
                    }
                });
                let away = leaders(at(0.5), 0.0, words, *height).map(|way| Way { cost: way.cost + 30.0, ..way });
                self.taken.set(&mut self.paper, Layer::Text, beside.chain(away));
            }
            _ => {}
        }
    }
}

/// Ever longer leaders in every slanting direction, which start `clear` mm from their point.
fn leaders(at: Point, clear: f64, words: &str, height: f64) -> impl Iterator<Item = Way> {
    const SLOPES: [(f64, f64); 4] = [(0.5, 0.866), (0.766, 0.643), (0.259, 0.966), (0.94, 0.342)];
    let shelf = words.lines().map(|line| width(line, height)).fold(0.0, f64::max) + 1.5;
    let turns =
        |slope: Point| [(1.0, 1.0), (-1.0, 1.0), (1.0, -1.0), (-1.0, -1.0)].map(|(x, y)| (x * slope.0, y * slope.1));
    let ways = (0..)
        .flat_map(move |ring| SLOPES.into_iter().flat_map(turns).zip(0..).map(move |(way, order)| (ring, way, order)));
    ways.map(move |(ring, way, order): (u32, Point, u32)| {
        let length = 8.0 + 4.0 * f64::from(ring);
        let (bend, side) = (along(at, way, clear + length), way.0.signum());
        let line =
            Shape::line(Layer::Text, Stroke::Thin, [along(at, way, clear), bend, (bend.0 + side * shelf, bend.1)]);
        let text = |(line, row): (&str, u32)| {
            let rise = 0.8 * height + 0.2 - f64::from(row) * (1.6 * height + 0.2);
            Text::new((bend.0 + side * (shelf / 2.0 + 0.3), bend.1 + rise), height, line)
        };
        Way {
            texts: words.lines().zip(0..).map(text).collect(),
            shapes: vec![line],
            cost: length + 0.2 * f64::from(order),
        }
    })
}
