//! The plates of a truss that a section and a length do not describe: shaped gussets and bent covers.

use super::items::Product;
use super::joints::SCALE;
use super::solids::{normal, points};
use crate::design::truss::assembly::{Joint, Point, Solid, dot, range};
use crate::drawing::draft::{Fill, Group, Side, View};

/// As it lies in its joint, but level. Each side has the corners that face it, and then the size of the blank.
fn gusset(view: &mut View, solid: &Solid, joint: &Joint) {
    let level = |corner: &Point| [dot(*corner, joint.along), dot(*corner, normal(joint.along))];
    let corners: Vec<Point> = solid.outline().iter().map(level).collect();
    view.polygon(Fill::Face, &points(&corners));
    let blank = [[1.0, 0.0], [0.0, 1.0]].map(|axis| range(&corners, axis));
    for (axis, sides) in [[Side::Below, Side::Above], [Side::Left, Side::Right]].into_iter().enumerate() {
        let mut has_whole = false;
        for (side, edge) in sides.into_iter().zip(blank[1 - axis]) {
            let places =
                corners.iter().filter(|corner| (corner[1 - axis] - edge).abs() < 0.5).map(|corner| corner[axis]);
            let inner: Vec<f64> =
                places.filter(|place| blank[axis].iter().all(|end| (place - end).abs() > 0.5)).collect();
            if !inner.is_empty() || !has_whole {
                view.chain(side, &[&blank[axis][..], &inner].concat());
                has_whole |= inner.is_empty();
            }
        }
        if !has_whole {
            view.chain(sides[1], &blank[axis]);
        }
    }
}

/// From its edge, measured on the outer face.
fn bent_cover(view: &mut View, solid: &Solid) {
    for (half, offset) in solid.prisms.iter().zip([-8.0, 8.0]) {
        view.polygon(Fill::Face, &points(&half.outline));
        view.dimension(half.outline[3].into(), half.outline[2].into(), offset);
    }
    let [.., end, ridge] = solid.corners();
    view.chain(Side::Left, &[end[1], ridge[1]]);
}

impl Product<'_> {
    pub fn plates(&self) -> Vec<Group> {
        let (truss, mut groups) = (self.truss, Vec::new());
        for item in &self.items {
            let mut view = View::new(format!("Дет. {}", self.number(item.solid)));
            let is_own = |place: usize| truss.solids[place].part == item.solid.part;
            match truss.joints.iter().find(|joint| is_own(joint.gusset) || joint.cover.is_some_and(is_own)) {
                Some(joint) if item.is_shaped() => gusset(&mut view, item.solid, joint),
                Some(_) if item.solid.prisms.len() > 1 => bent_cover(&mut view, item.solid),
                _ => continue,
            }
            groups.push(Group::at_scale("Детали", SCALE, vec![vec![view]]));
        }
        groups
    }
}
