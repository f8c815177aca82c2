//! A joint laid out as on the drawing board: where its bars end, and how far its gusset must reach.
//!
//! Sizes are in mm from the centre of the node. The blank of a gusset is a rectangle, measured in a frame of its own:
//! along the chord, and by `depth` from its axis into the truss. At a support and at a ridge that frame is level.

use super::ends::End;
use super::geometry::{Node, Role};
use super::gusset::Gusset;
use super::joints::Joints;
use crate::calc::{Cell, Val, number};

pub type Point = [f64; 2];

/// How far a gusset stands out past the heels of the chord.
pub const OUTSTAND: f64 = 15.0;
/// From the end of a weld to the edge of the gusset.
pub const MARGIN: f64 = 20.0;
/// The least between the ends of a spliced chord.
pub const SPLICE_GAP: f64 = 50.0;

/// A bar as it leaves a node.
#[derive(Debug, Clone)]
pub struct Arm {
    /// Its place in the scheme.
    pub place: usize,
    role: Role,
    pub along: Point,
    /// From the axis to the heel and to the toe.
    pub edges: [Point; 2],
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
    pub fn seams(&self) -> impl Iterator<Item = [Point; 2]> {
        let lengths = self.welds.into_iter().flatten().zip(0..);
        lengths.map(|([_, length], edge)| [self.point(edge, 0.0), self.point(edge, length)])
    }
}

#[derive(Debug, Clone)]
pub struct Layout {
    pub node: Node,
    /// Of the chord, to the left of the node and to the right.
    slopes: [f64; 2],
    pub is_middle: bool,
    /// The way of the gusset's length.
    pub along: Point,
    pub arms: Vec<Arm>,
    /// The least range of the gusset along its length.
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
    /// The lines that follow the sizes of the gusset.
    pub notes: Vec<String>,
}

impl Layout {
    fn inward(&self) -> f64 {
        if self.node.is_top { -1.0 } else { 1.0 }
    }

    /// The distance from the axis of the chord.
    fn off_chord(&self, [x, y]: Point) -> f64 {
        let slope = self.slopes[usize::from(x > 0.0)];
        self.inward() * (y - slope * x) / libm::hypot(1.0, slope)
    }

    fn turned(&self, [cos, sin]: Point, [along, depth]: Point) -> Point {
        [along * cos - self.inward() * depth * sin, along * sin + self.inward() * depth * cos]
    }

    /// A point or a direction in the frame of the gusset.
    pub fn local(&self, [x, y]: Point) -> Point {
        let [cos, sin] = self.along;
        [x * cos + y * sin, self.inward() * (y * cos - x * sin)]
    }

    /// The inverse of [`Layout::local`].
    pub fn point(&self, local: Point) -> Point {
        self.turned(self.along, local)
    }

    /// The point so far along the chord of the left (0) or the right side, and so deep under its axis.
    pub fn on_chord(&self, side: usize, along: f64, depth: f64) -> Point {
        self.turned(direction(self.slopes[side]), [along, depth])
    }

    /// The slope of the chord, if this is its ridge.
    pub fn ridge(&self) -> Option<f64> {
        Some(self.slopes[0]).filter(|slope| *slope != self.slopes[1])
    }

    fn chord_depths(&self, is_taken: impl Fn(&Arm) -> bool) -> [f64; 2] {
        let edges = self.arms.iter().filter(|arm| arm.role.is_chord() && is_taken(arm));
        let depths = edges.flat_map(|arm| [0, 1].map(|edge| self.off_chord(arm.point(edge, 1000.0))));
        depths.fold([0.0; 2], |[outer, inner], depth| [outer.min(depth), inner.max(depth)])
    }

    /// The depths of the outermost heel and of the innermost toe of the chord, from its axis.
    pub fn chord(&self) -> [f64; 2] {
        self.chord_depths(|_| true)
    }

    /// The depth of the chord's heel on one side.
    pub fn heel(&self, side: usize) -> f64 {
        self.chord_depths(|arm| usize::from(arm.along[0] > 0.0) == side)[0]
    }

    /// The depth that a gusset so long needs at its ends for the welds along the toes of the chord.
    pub fn past_toes(&self, length: f64) -> f64 {
        let slope = self.ridge().unwrap_or(0.0);
        (self.chord()[1] + MARGIN) * libm::hypot(1.0, slope) + slope * length / 2.0
    }

    /// Moves each web bar out until it is `gap` clear of the chord, the post, the other diagonal and the column.
    fn set_back(&mut self, gap: f64) {
        let clear = self.chord()[1] + gap;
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
                let is_inside =
                    arm.role.is_chord() || corners.iter().all(|corner| self.off_chord(*corner) >= clear - 1e-6);
                let is_aside = corners.iter().all(|[x, _]| x * arm.along[0].signum() >= aside - 1e-6);
                arm.welds.is_none() || (is_inside && (arm.role == Role::Post || is_aside))
            };
            self.arms[place].setback = (0..2000).map(|step| 5.0 * f64::from(step)).find(is_clear).unwrap_or(10_000.0);
        }
        // The diagonals that meet at midspan are one part, though the post between them is not symmetric.
        for place in 1..self.arms.len() {
            if let [one, other] = &mut self.arms[place - 1..=place]
                && one.place == other.place
            {
                [one.setback, other.setback] = [one.setback.max(other.setback); 2];
            }
        }
    }

    fn cover_welds(&mut self) {
        let outer = (self.chord()[0] - OUTSTAND) * libm::hypot(1.0, self.ridge().unwrap_or(0.0));
        let (mut across, mut depths) = ([-75.0_f64, 75.0_f64], [outer, self.past_toes(0.0)]);
        for [along, depth] in self.arms.iter().flat_map(Arm::seams).flatten().map(|point| self.local(point)) {
            across = [across[0].min(along - MARGIN), across[1].max(along + MARGIN)];
            depths = [depths[0].min(depth - OUTSTAND), depths[1].max(depth + MARGIN)];
        }
        if self.node.panel == 0 {
            across[0] = 0.0;
        }
        let outward = |size: f64, step: f64| number::step_up(size.abs(), step).copysign(size);
        (self.across, self.depths) = (across.map(|end| outward(end, 1.0)), depths.map(|depth| outward(depth, 5.0)));
    }
}

fn direction(slope: f64) -> Point {
    [1.0, slope].map(|part| part / libm::hypot(1.0, slope))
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
        let along = direction(if is_middle || node.panel == 0 { 0.0 } else { slope });
        let mut layout = Layout { node, slopes, is_middle, along, arms, across: [0.0; 2], depths: [0.0; 2] };
        layout.set_back(self.gap.mm());
        layout.cover_welds();
        layout
    }

    /// The arguments of the figure of a joint.
    pub fn joint_figure(&self, layout: &Layout, gusset: &Gusset, extras: &Extras) -> Vec<(&'static str, Cell)> {
        let [across, depths] = gusset.ranges();
        // Where the chord is cut, along the gusset, and the gap on its axis.
        let splice = gusset.splice.as_ref().map(|(splice, cut)| [*cut, splice.axis_gap.mm()]);
        let gusset: Vec<Point> = gusset.outline(layout).into_iter().map(|corner| layout.point(corner)).collect();
        let (mut bars, mut axes, mut seams, mut names) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
        // Where the outline of a chord that is not cut begins in `bars`.
        let mut whole_chord: Option<usize> = None;
        for arm in &layout.arms {
            let is_through = arm.role.is_chord() && arm.welds.is_none();
            let cut = splice.filter(|_| is_through).map_or(0.0, |[x, gap]| x * arm.along[0].signum() + gap / 2.0);
            let covers = extras.plates.iter().flatten().filter(|_| is_through).map(|point| layout.local(*point));
            let [left, right] = covers.fold(across, |[left, right], [x, _]| [left.min(x), right.max(x)]);
            let is_out = |past: &f64| {
                let is_out = |[along, depth]: Point| along < left || along > right || depth > depths[1];
                (0..2).all(|edge| is_out(layout.local(arm.point(edge, *past))))
            };
            let reach = (0..1000).map(|step| 10.0 * f64::from(step)).find(is_out).unwrap_or(0.0) + 90.0;
            let outline = [arm.point(0, cut), arm.point(0, reach), arm.point(1, reach), arm.point(1, cut)];
            match whole_chord.filter(|_| is_through && splice.is_none()) {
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
            ("edge", Cell::Places(gusset[..2 + usize::from(layout.ridge().is_some())].concat())),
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
