//! A joint laid out as on the drawing board: where its bars end, and how far its gusset must reach.
//!
//! Sizes are in mm from the centre of the node. A gusset has upright ends and edges parallel to the chord, so it is
//! measured along x and by `depth`, the height from the axis of the chord into the truss.

use super::ends::End;
use super::geometry::{Node, Role};
use super::joints::Joints;
use crate::calc::{Cell, Val, number};

pub type Point = [f64; 2];

/// How far a gusset stands out past the heels of the chord.
pub const OUTSTAND: f64 = 15.0;
/// From the end of a weld to the edge of the gusset.
const MARGIN: f64 = 20.0;
/// The least between the ends of a spliced chord.
pub const SPLICE_GAP: f64 = 50.0;

/// A bar as it leaves a node.
#[derive(Debug, Clone)]
pub struct Arm {
    /// Its place in the scheme.
    pub place: usize,
    role: Role,
    along: Point,
    /// From the axis to the heel and to the toe.
    edges: [Point; 2],
    /// From the centre of the node to its end.
    pub setback: f64,
    /// The leg and the length of the welds along the heel and the toe; absent for a chord that goes on.
    welds: Option<[[f64; 2]; 2]>,
}

impl Arm {
    /// The point of the heel (0) or the toe (1), so far past the end.
    fn point(&self, edge: usize, past: f64) -> Point {
        [0, 1].map(|axis| self.along[axis] * (self.setback + past) + self.edges[edge][axis])
    }

    /// Where its welds begin and end.
    fn seams(&self) -> impl Iterator<Item = [Point; 2]> {
        let lengths = self.welds.into_iter().flatten().zip(0..);
        lengths.map(|([_, length], edge)| [self.point(edge, 0.0), self.point(edge, length)])
    }
}

#[derive(Debug, Clone)]
pub struct Layout {
    pub node: Node,
    /// Of the chord, to the left of the node and to the right.
    slopes: [f64; 2],
    pub arms: Vec<Arm>,
    /// The least range of the gusset along x.
    pub across: [f64; 2],
    /// The least range of its depth.
    pub depths: [f64; 2],
}

/// What a figure of a joint shows beside its gusset and bars.
#[derive(Default)]
pub struct Extras {
    /// Plates seen from their edge, each by its four corners.
    pub plates: Vec<[Point; 4]>,
    /// The ends of the axes of bolts.
    pub bolts: Vec<[Point; 2]>,
    /// A point, the way to its text in mm on paper, and the text.
    pub leaders: Vec<(Point, Point, String)>,
    /// Where the chord is cut, along x, and the gap on its axis.
    pub cut: Option<[f64; 2]>,
    /// The lines that follow the sizes of the gusset.
    pub notes: Vec<String>,
}

impl Layout {
    fn inward(&self) -> f64 {
        if self.node.is_top { -1.0 } else { 1.0 }
    }

    fn depth(&self, [x, y]: Point) -> f64 {
        self.inward() * (y - self.slopes[usize::from(x > 0.0)] * x)
    }

    pub fn point(&self, x: f64, depth: f64) -> Point {
        [x, self.slopes[usize::from(x > 0.0)] * x + self.inward() * depth]
    }

    /// The depths of the outermost heel and of the innermost toe of the chord.
    pub fn chord(&self) -> [f64; 2] {
        let edges = self.arms.iter().filter(|arm| arm.role.is_chord());
        let depths = edges.flat_map(|arm| [0, 1].map(|edge| self.depth(arm.point(edge, 1000.0))));
        depths.fold([0.0; 2], |[outer, inner], depth| [outer.min(depth), inner.max(depth)])
    }

    /// Moves each web bar out until it is `gap` clear of the chord, the post, the other diagonal and the column.
    fn set_back(&mut self, gap: f64) {
        let clear = self.chord()[1] + gap * libm::hypot(1.0, self.slopes[0]);
        let post = self.arms.iter().find(|arm| arm.role == Role::Post).map(|post| post.edges.map(|[x, _]| x.abs()));
        for place in 0..self.arms.len() {
            let arm = &self.arms[place];
            let aside = match post {
                Some(edges) => edges[usize::from(arm.along[0] > 0.0)] + gap,
                None if self.node.panel == 0 => gap,
                None => gap / 2.0,
            };
            let is_clear = |setback: &f64| {
                let corners = [0, 1].map(|edge| arm.point(edge, *setback));
                let is_inside = arm.role.is_chord() || corners.iter().all(|corner| self.depth(*corner) >= clear - 1e-6);
                let is_aside = corners.iter().all(|[x, _]| x * arm.along[0].signum() >= aside - 1e-6);
                arm.welds.is_none() || (is_inside && (arm.role == Role::Post || is_aside))
            };
            self.arms[place].setback = (0..2000).map(|step| 5.0 * f64::from(step)).find(is_clear).unwrap_or(10_000.0);
        }
    }

    fn cover_welds(&mut self) {
        let [outer, inner] = self.chord();
        let (mut across, mut depths) = ([-75.0_f64, 75.0_f64], [outer - OUTSTAND, inner + MARGIN]);
        for arm in &self.arms {
            for point in arm.seams().flatten() {
                across = [across[0].min(point[0] - MARGIN), across[1].max(point[0] + MARGIN)];
                depths[1] = depths[1].max(self.depth(point) + MARGIN);
            }
        }
        if self.node.panel == 0 {
            across[0] = 0.0;
        }
        (self.across, self.depths) = (across, depths.map(|depth| number::step_up(depth.abs(), 5.0).copysign(depth)));
    }
}

impl Joints<'_> {
    /// At midspan the bars of the right half are there too.
    pub fn layout(&self, node: Node, ends: &[End]) -> Layout {
        let (scheme, is_middle) = (self.scheme, node.panel == self.scheme.half());
        let mut arms = Vec::new();
        for place in scheme.bars_at(node) {
            let (bar, section) = (&scheme.bars[place], &self.bars[place].section);
            let [from, to] = [node, bar.nodes[usize::from(bar.nodes[0] == node)]].map(|node| scheme.at(node));
            let length = libm::hypot(to[0] - from[0], to[1] - from[1]);
            let along = [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
            // Heels look up, but those of the bottom chord look down and those of a post to the support.
            let to_heel = match bar.role {
                Role::Post => [-1.0, 0.0],
                Role::Bottom => [0.0, -1.0],
                _ => [-along[1] * along[0].signum(), along[0].abs()],
            };
            let offsets = [section.centroid.mm(), section.centroid.mm() - section.legs[0].mm()];
            let edges = offsets.map(|offset| to_heel.map(|part| part * offset));
            let end = ends.iter().find(|end| end.place == place).filter(|_| !bar.role.is_chord() || node.panel == 0);
            let welds = end.map(|end| end.runs.map(|run| [run.leg.mm(), run.length.mm()]));
            let arm = Arm { place, role: bar.role, along, edges, setback: 0.0, welds };
            let mirror = |[x, y]: Point| [-x, y];
            let beyond = Arm { along: mirror(along), edges: edges.map(mirror), ..arm.clone() };
            arms.extend([arm].into_iter().chain((is_middle && bar.role != Role::Post).then_some(beyond)));
        }
        let slope = scheme.geometry.slope.filter(|_| node.is_top).map_or(0.0, Val::value);
        let slopes = [slope, if is_middle { -slope } else { slope }];
        let mut layout = Layout { node, slopes, arms, across: [0.0; 2], depths: [0.0; 2] };
        layout.set_back(self.gap.mm());
        layout.cover_welds();
        layout
    }

    /// The arguments of the figure of a joint whose gusset has these ranges.
    pub fn joint_figure(
        &self,
        layout: &Layout,
        [across, depths]: [[f64; 2]; 2],
        extras: &Extras,
    ) -> Vec<(&'static str, Cell)> {
        let corners = [(0, 0), (2, 0), (1, 0), (1, 1), (2, 1), (0, 1)];
        let gusset = corners.map(|(x, depth)| layout.point([across[0], across[1], 0.0][x], depths[depth]));
        let (mut bars, mut axes, mut seams, mut names) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
        // Where the outline of a chord that is not cut begins in `bars`.
        let mut whole_chord: Option<usize> = None;
        for arm in &layout.arms {
            let is_through = arm.role.is_chord() && arm.welds.is_none();
            let cut = extras.cut.filter(|_| is_through).map_or(0.0, |[x, gap]| x / arm.along[0] + gap / 2.0);
            let covers = extras.plates.iter().flatten().filter(|_| is_through);
            let [left, right] = covers.fold(across, |[left, right], [x, _]| [left.min(*x), right.max(*x)]);
            let is_out = |past: &f64| {
                let is_out = |point: Point| point[0] < left || point[0] > right || layout.depth(point) > depths[1];
                is_out(arm.point(0, *past)) && is_out(arm.point(1, *past))
            };
            let reach = (0..1000).map(|step| 10.0 * f64::from(step)).find(is_out).unwrap_or(0.0) + 90.0;
            let outline = [arm.point(0, cut), arm.point(0, reach), arm.point(1, reach), arm.point(1, cut)];
            match whole_chord.filter(|_| is_through && extras.cut.is_none()) {
                Some(start) => [bars[start], bars[start + 3]] = [outline[1], outline[2]],
                None => {
                    whole_chord = whole_chord.or(is_through.then_some(bars.len()));
                    bars.extend(outline);
                }
            }
            axes.push(arm.along.map(|part| part * (arm.setback + reach + 30.0)));
            seams.extend(arm.seams().flatten());
            let mut lines =
                vec![format!("{}: 2L{}", self.scheme.bars[arm.place].mark(), self.bars[arm.place].section.pair.name())];
            for (name, sizes) in ["обушок", "перо"].into_iter().zip(arm.welds.into_iter().flatten()) {
                lines.push(format!("{name} {}", sizes.map(number::russian).join("–")));
            }
            names.push(lines.join("\n"));
        }
        let sizes =
            [across[1] - across[0], depths[1] - depths[0], self.gusset.mm()].map(|size| number::russian(size.round()));
        let notes = [&[format!("Фасонка {}", sizes.join("×"))][..], &extras.notes].concat();
        let leaders = extras.leaders.iter().flat_map(|(from, way, _)| [*from, *way]);
        let texts: Vec<&str> = extras.leaders.iter().map(|(.., text)| text.as_str()).collect();
        vec![
            ("node", self.scheme.number(layout.node).to_string().into()),
            ("top", layout.node.is_top.into()),
            ("gusset", Cell::Places(gusset.concat())),
            ("notes", notes.join("|").into()),
            ("bars", Cell::Places(bars.concat())),
            ("axes", Cell::Places(axes.concat())),
            ("seams", Cell::Places(seams.concat())),
            ("names", names.join("|").into()),
            ("plates", Cell::Places(extras.plates.concat().concat())),
            ("bolts", Cell::Places(extras.bolts.concat().concat())),
            ("leaders", Cell::Places(leaders.flatten().collect())),
            ("texts", texts.join("|").into()),
        ]
    }
}
