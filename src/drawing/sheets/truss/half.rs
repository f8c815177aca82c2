//! The shipping piece of a truss: its elevation, with the top chord seen from above and the bottom one from below.

use super::items::Product;
use super::solids::{between, chain_along, from_outside, from_side, neighbours, normal, reach};
use crate::design::truss::assembly::{Joint, Kind, Point, Role, Shipment, Solid, distance, dot, moved, range, way};
use crate::drawing::draft::{Fill, Group, Side, Stroke, View};

const ACROSS: Point = [1.0, 0.0];
/// What a leg's thickness is drawn as at least, in mm: under 1 mm on paper.
const THINNEST_LEG: f64 = 18.0;
/// The same for the gap between two angles.
const NARROWEST_GAP: f64 = 32.0;

impl Product<'_> {
    fn chord_joints(&self, role: Role) -> impl Iterator<Item = &Joint> {
        self.truss.joints.iter().filter(move |joint| joint.is_top == (role == Role::Top))
    }

    /// The angles of a chord with every plate on them.
    fn chord(&self, role: Role) -> Vec<&Solid> {
        let truss = self.truss;
        let mut places: Vec<usize> =
            truss.members.iter().filter(|bar| bar.role == role).map(|bar| bar.angles).collect();
        places.extend(places.clone().into_iter().flat_map(|angles| neighbours(truss, angles)));
        places.extend(self.chord_joints(role).flat_map(|joint| joint.shim));
        places.extend(truss.drillings.get(usize::from(role == Role::Top)).map(|drilling| drilling.flange));
        places.sort_unstable();
        places.dedup();
        places.into_iter().map(|place| &truss.solids[place]).filter(|solid| solid.shipment == Shipment::Left).collect()
    }

    fn chord_view(&self, role: Role) -> View {
        let title = if role == Role::Top {
            "Верхний пояс, вид сверху"
        } else {
            "Нижний пояс, вид снизу"
        };
        let (solids, mut view) = (self.chord(role), View::new(title));
        from_outside(&mut view, &solids, ACROSS, NARROWEST_GAP);
        let mut widths = Vec::new();
        for solid in &solids {
            let ([from, to], z) = (range(solid.outline(), ACROSS), solid.prisms[solid.prisms.len() - 1].across[1]);
            match solid.kind {
                Kind::Angles(_) => {
                    view.mark((from + 0.3 * (to - from), z), self.number(solid));
                    widths.push(z);
                }
                Kind::Cover => view.mark((from + 0.3 * (to - from), z), self.number(solid)),
                Kind::Flange => view.mark((from, -z), self.number(solid)),
                _ => {}
            }
        }
        for (side, z) in [(Side::Left, widths.first()), (Side::Right, widths.last())] {
            view.chain(side, &z.map_or([0.0; 2], |z| [-z, *z]));
        }
        view
    }

    /// The ends of a chord's angles and the centres of its nodes, and then its nodes alone.
    fn dimension_chord(&self, view: &mut View, role: Role) {
        let nodes: Vec<Point> = self.chord_joints(role).map(|joint| joint.at).collect();
        let (origin, along, solids) = (nodes[0], way(nodes[0], nodes[nodes.len() - 1]), self.chord(role));
        let centres: Vec<f64> = nodes.iter().map(|node| distance(origin, *node)).collect();
        let angles = solids.iter().filter(|solid| solid.kind == Kind::Angles(role));
        let mut ends: Vec<f64> = angles.flat_map(|solid| reach(solid.outline(), origin, along)).collect();
        ends.extend([0.0, centres[centres.len() - 1]]);
        if role == Role::Top {
            chain_along(view, (origin, along), &centres, 19.0);
            chain_along(view, (origin, along), &ends, 28.0);
        } else {
            view.chain(Side::Below, &centres);
            view.chain(Side::Below, &ends);
        }
    }

    fn web(&self, view: &mut View) {
        let truss = self.truss;
        for member in truss.members.iter().filter(|member| !member.role.is_chord()) {
            let (solid, [from, to]) = (&truss.solids[member.angles], member.joints.map(|joint| truss.joints[joint].at));
            let (along, [heel, _, far_toe, toe]) = (way(from, to), solid.corners());
            let [near, far] = reach(solid.outline(), from, along);
            let side = dot(way(toe, heel), normal(along)).signum();
            chain_along(view, (from, along), &[near, far], 8.0 * side);
            let share = if self.packings_on(member.angles).count().is_multiple_of(2) { 0.5 } else { 0.62 };
            view.mark(between(toe, far_toe, share).into(), self.number(solid));
        }
    }

    fn packings_on(&self, angles: usize) -> impl Iterator<Item = &Solid> {
        let solids = neighbours(self.truss, angles).into_iter().map(|place| &self.truss.solids[place]);
        solids.filter(|solid| solid.kind == Kind::Packing)
    }

    /// Numbers the first packing plate of each bar, at the end that faces the toe.
    fn number_packings(&self, view: &mut View) {
        let truss = self.truss;
        for (place, _) in truss
            .solids
            .iter()
            .enumerate()
            .filter(|(_, solid)| solid.shipment == Shipment::Left && matches!(solid.kind, Kind::Angles(_)))
        {
            if let Some(packing) = self.packings_on(place).next() {
                let [.., one, other] = packing.corners();
                view.mark(between(one, other, 0.5).into(), self.number(packing));
            }
        }
    }

    fn elevation(&self) -> View {
        let (truss, mut view) = (self.truss, View::new(self.mark(Shipment::Left)));
        let solids: Vec<&Solid> = truss.solids.iter().filter(|solid| solid.shipment == Shipment::Left).collect();
        from_side(&mut view, &solids, Fill::Face, THINNEST_LEG);
        for member in &truss.members {
            view.line(Stroke::Axis, &member.joints.map(|joint| truss.joints[joint].at.into()));
        }
        self.dimension_chord(&mut view, Role::Top);
        self.dimension_chord(&mut view, Role::Bottom);
        let corners: Vec<Point> = solids.iter().flat_map(|solid| solid.outline()).copied().collect();
        let [left, right] = range(&corners, ACROSS);
        view.chain(Side::Below, &[left, 0.0, truss.span / 2.0, right]);
        view.chain(Side::Below, &[left, right]);
        let flanges = truss.drillings.iter().flat_map(|drilling| truss.solids[drilling.flange].outline());
        let [foot, head] = range(&flanges.copied().collect::<Vec<Point>>(), normal(ACROSS));
        view.chain(Side::Left, &[foot, 0.0, truss.joints[0].at[1], head]);
        let ([low, high], ridge) = (range(&corners, normal(ACROSS)), self.chord_joints(Role::Top).last());
        view.chain(Side::Right, &[0.0, ridge.map_or(0.0, |joint| joint.at[1])]);
        view.chain(Side::Right, &[low, high]);
        for (joint, number) in truss.joints.iter().zip(1_usize..) {
            view.ring(joint.at.into(), &format!("Узел {number}"));
        }
        self.web(&mut view);
        for role in [Role::Top, Role::Bottom] {
            for solid in self.chord(role).into_iter().filter(|solid| solid.kind == Kind::Angles(role)) {
                let [.., far, near] = solid.corners();
                view.mark(moved(near, way(near, far), 0.3 * distance(near, far) + 350.0).into(), self.number(solid));
            }
        }
        for joint in &truss.joints {
            view.mark(self.bare_point(joint).into(), self.number(&truss.solids[joint.gusset]));
        }
        self.number_packings(&mut view);
        view
    }

    pub fn half(&self) -> Group {
        let rows = vec![vec![self.chord_view(Role::Top)], vec![self.elevation()], vec![self.chord_view(Role::Bottom)]];
        let scale = if self.truss.span < 22_000.0 { 20.0 } else { 25.0 };
        Group::at_scale(format!("Марка {}", self.mark(Shipment::Left)), scale, rows)
    }
}
