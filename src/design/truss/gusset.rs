//! A gusset as it is cut: a blank whose idle corners are sheared off, with the covers that lie beside it.

use super::geometry::Node;
use super::layout::{Layout, MARGIN, Point};
use super::splice::Splice;
use crate::calc::{Val, number};

/// A corner that holds a lesser share of the blank is not worth a cut.
const WORTH_CUTTING: f64 = 0.03;
/// The least that a cut takes off the inner edge, or leaves of it, in mm.
const SHORTEST_EDGE: f64 = 100.0;

#[derive(Debug, Clone, Copy)]
pub struct Gusset {
    pub node: Node,
    /// The length and the height of its blank.
    pub sizes: [Val; 2],
    /// Where the blank begins, in the frame of its layout.
    pub corner: Point,
    /// The depth that it keeps over its whole length.
    pub kept: f64,
    /// Of the welds that hold it to a chord that goes on, or to a flange.
    pub leg: Val,
    /// With the middle of its gap, along the chord.
    pub splice: Option<(Splice, f64)>,
}

/// The greatest cut across the corner (0, `height`) that spares `points` and leaves `kept` of the end.
/// Returns how much it takes off the inner edge, of which `room` is left, and off the end.
fn corner_cut(points: &[Point], [length, height]: [f64; 2], kept: f64, room: f64) -> [f64; 2] {
    let cut = |drop: f64| {
        let above = points.iter().filter(|[_, depth]| *depth > height - drop + 1e-6);
        let run = above.map(|[along, depth]| along * drop / (depth - height + drop)).fold(room, f64::min);
        [
            if run >= length && length > 2.0 * SHORTEST_EDGE {
                length
            } else {
                number::step_down(run.min(length - SHORTEST_EDGE), 10.0)
            },
            drop,
        ]
    };
    let drops = (4..200).map(|step| 10.0 * f64::from(step)).take_while(|drop| *drop <= height - kept);
    let best = drops
        .map(cut)
        .filter(|[run, _]| *run >= SHORTEST_EDGE)
        .max_by(|one, other| (one[0] * one[1]).total_cmp(&(other[0] * other[1])));
    best.filter(|[run, drop]| run * drop / 2.0 >= WORTH_CUTTING * length * height).unwrap_or([0.0; 2])
}

impl Gusset {
    /// The ranges of the blank, along the chord and in depth.
    pub fn ranges(&self) -> [[f64; 2]; 2] {
        [0, 1].map(|axis| [self.corner[axis], self.corner[axis] + self.sizes[axis].mm()])
    }

    /// How far from the centre of the node a line leaves the blank.
    pub fn exit(&self, layout: &Layout, from: Point, along: Point) -> f64 {
        super::assembly::exit(self.ranges(), layout.local(from), layout.local(along))
    }

    /// The cuts across the left and the right inner corner. What the blank has to spare in height stays all round.
    fn cuts(&self, layout: &Layout) -> [[f64; 2]; 2] {
        let ([[left, right], [outer, inner]], sizes) = (self.ranges(), self.sizes.map(Val::mm));
        let spare = (inner - layout.depths[1].max(self.kept)).max(0.0);
        let ends: Vec<Point> = layout.arms.iter().flat_map(|arm| arm.seams()).flatten().collect();
        let cut = |side: usize, room: f64| {
            let seen = ends.iter().map(|end| layout.local(*end)).map(|[along, depth]| {
                let along = if layout.is_middle { -along.abs() - left } else { [along - left, right - along][side] };
                [(along - MARGIN).max(0.0), depth + MARGIN + spare - outer]
            });
            corner_cut(&seen.collect::<Vec<Point>>(), sizes, self.kept + spare - outer, room)
        };
        if layout.is_middle {
            return [cut(0, (sizes[0] - SHORTEST_EDGE) / 2.0); 2];
        }
        let mut cuts = [0, 1].map(|side| cut(side, sizes[0]));
        let lesser = usize::from(cuts[1][0] * cuts[1][1] < cuts[0][0] * cuts[0][1]);
        cuts[lesser] = cut(lesser, sizes[0] - cuts[1 - lesser][0] - SHORTEST_EDGE);
        cuts
    }

    /// Its corners in the frame of its layout, the outer edge first and from left to right. It is convex.
    pub fn outline(&self, layout: &Layout) -> Vec<Point> {
        let ([[left, right], [outer, inner]], [near, far]) = (self.ranges(), self.cuts(layout));
        let mut corners = match layout.ridge() {
            Some(slope) => vec![[left, outer - slope * left], [0.0, outer], [right, outer + slope * right]],
            None => vec![[left, outer], [right, outer]],
        };
        corners.extend([[right, inner - far[1]], [right - far[0], inner], [left + near[0], inner]]);
        corners.push([left, inner - near[1]]);
        corners.dedup_by(|one, other| (one[0] - other[0]).abs() + (one[1] - other[1]).abs() < 1e-6);
        corners
    }

    /// The depths of the inner and the outer face of the covers. They lie on the heels or the packing, whichever is higher.
    fn cover_depths(splice: &Splice, layout: &Layout) -> [f64; 2] {
        let raised = splice.cover.shim.map(|fitted| layout.heel(fitted.shim.side) - fitted.shim.thickness.mm());
        let face = layout.chord()[0].min(raised.unwrap_or(0.0));
        [face, face - splice.cover.plate[1].mm()]
    }

    /// The left and the right half of a cover seen from its edge, from the middle of the inner face to the end and back.
    pub fn cover(&self, layout: &Layout) -> Option<[[Point; 4]; 2]> {
        let (splice, cut) = self.splice?;
        let ([near, far], slope) = (Self::cover_depths(&splice, layout), layout.ridge().unwrap_or(0.0));
        // At a ridge the halves meet on the upright, and the length is measured on the outer face.
        let end = splice.length.mm() / 2.0 + far * slope;
        let corners = [(near * slope, near), (end, near), (end, far), (far * slope, far)];
        Some([0, 1].map(|side| corners.map(|(past, depth)| layout.on_chord(side, cut + [-past, past][side], depth))))
    }

    /// The packing under a cover: its face on the angle first, from the gap outward.
    pub fn shim(&self, layout: &Layout) -> Option<[Point; 4]> {
        let (splice, cut) = self.splice?;
        let (fitted, near) = (splice.cover.shim?, splice.gap.mm() / 2.0);
        let (side, far) = (fitted.shim.side, near + fitted.length.mm());
        let (heel, face) = (layout.heel(side), layout.heel(side) - fitted.shim.thickness.mm());
        let corners = [(near, heel), (far, heel), (far, face), (near, face)];
        Some(corners.map(|(past, depth)| layout.on_chord(side, cut + [-past, past][side], depth)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_corner_is_cut_as_far_as_the_welds_allow() {
        // The line from (0, 100) through (200, 200) meets the inner edge at 400.
        assert_eq!(corner_cut(&[[200.0, 200.0], [400.0, 300.0]], [600.0, 300.0], 100.0, 600.0), [400.0, 200.0]);
        assert_eq!(corner_cut(&[[600.0, 300.0]], [600.0, 300.0], 100.0, 600.0), [600.0, 200.0]);
        assert_eq!(corner_cut(&[[30.0, 290.0]], [600.0, 300.0], 100.0, 600.0), [0.0, 0.0]);
    }
}
