//! The joints of a truss in detail: where its bars end, their welds, the covers of the splices and the flanges.

use super::items::Product;
use super::solids::{between, chain_along, from_outside, from_side, neighbours, normal, reach};
use crate::calc::number;
use crate::design::truss::assembly::{
    Drilling, Edge, Joint, Kind, Point, Seam, Shipment, Solid, distance, dot, exit, gap, moved, range, way,
};
use crate::drawing::draft::{Fill, Group, Side, Stroke, View, Weld};

pub(super) const SCALE: f64 = 10.0;
/// How far past the plates of a joint its bars are shown, in mm.
const SHOWN: f64 = 200.0;
const THINNEST_LEG: f64 = 8.0;

/// `6-240`.
fn size(seam: &Seam) -> String {
    format!("{}-{}", number::russian(seam.leg), number::russian(seam.length().round()))
}

/// Draws a weld with its marks towards `outward`.
fn weld(view: &mut View, is_field: bool, [from, to]: [Point; 2], outward: Point) {
    let (from, to) = if dot(normal(way(from, to)), outward) > 0.0 { (from, to) } else { (to, from) };
    view.weld(if is_field { Weld::SiteFillet } else { Weld::ShopFillet }, from.into(), to.into());
}

/// One joint with all that meets in it.
struct Detail<'a> {
    product: &'a Product<'a>,
    joint: &'a Joint,
    /// The places of the solids: the gusset, what is welded to it, and the plates of its splice.
    places: Vec<usize>,
}

impl<'a> Detail<'a> {
    fn solids(&self) -> impl Iterator<Item = &'a Solid> + use<'a, '_> {
        self.places.iter().map(|place| &self.product.truss.solids[*place])
    }

    fn gusset(&self) -> &'a Solid {
        &self.product.truss.solids[self.joint.gusset]
    }

    fn plate_corners(&self) -> Vec<Point> {
        let plates = self.solids().filter(|solid| !matches!(solid.kind, Kind::Angles(_)));
        plates.flat_map(|solid| &solid.prisms).flat_map(|prism| prism.outline.iter().copied()).collect()
    }

    /// The ranges of x and y that are shown.
    fn window(&self) -> [[f64; 2]; 2] {
        [[1.0, 0.0], [0.0, 1.0]]
            .map(|axis| range(&self.plate_corners(), axis))
            .map(|[from, to]| [from - SHOWN, to + SHOWN])
    }

    /// The axis, the setback, the place of the heel and the number of a pair of angles.
    fn bar(&self, view: &mut View, solid: &Solid) {
        let (at, [heel, far, _, toe]) = (self.joint.at, solid.corners());
        let is_outgoing = distance(heel, at) < distance(far, at);
        let (along, to_heel) = (if is_outgoing { way(heel, far) } else { way(far, heel) }, way(toe, heel));
        let ([near, _], [toe, heel]) = (reach(solid.outline(), at, along), reach(solid.outline(), at, to_heel));
        let window = self.window();
        let [to_toe_end, to_heel_end] = [toe, heel].map(|offset| exit(window, moved(at, to_heel, offset), along));
        let to_axis_end = exit(window, at, along);
        let (end, point) = (to_heel_end.min(to_axis_end), moved(moved(at, to_heel, toe), along, to_toe_end - 70.0));
        view.line(Stroke::Axis, &[at.into(), moved(at, along, to_axis_end).into()]);
        if near < -exit(window, at, along.map(|part| -part)) {
            view.line(Stroke::Axis, &[at.into(), moved(at, along, near).into()]);
        }
        if solid.shipment == Shipment::Right {
            return view.mark(point.into(), self.product.mark(Shipment::Right));
        }
        let side = dot(normal(to_heel), along).signum();
        chain_along(view, (moved(at, along, end), to_heel), &[0.0, heel], 7.0 * side);
        view.mark(point.into(), self.product.number(solid));
        if matches!(solid.kind, Kind::Angles(role) if !role.is_chord()) {
            chain_along(view, (at, along), &[0.0, near], 0.0);
        }
    }

    fn welds(&self, view: &mut View) {
        let truss = self.product.truss;
        for seam in truss.seams.iter().filter(|seam| seam.joins.contains(&self.joint.gusset)) {
            let solid = &truss.solids[seam.joins[0]];
            let outward = match (seam.edge, solid.corners()) {
                (Edge::Heel, [heel, .., toe]) => way(toe, heel),
                (Edge::Toe, [heel, .., toe]) => way(heel, toe),
                (Edge::Plain, _) => [1.0, 0.0],
            };
            weld(view, seam.is_field, seam.ends, outward);
            let is_like_heel =
                |heel: &Seam| heel.edge == Edge::Heel && heel.joins == seam.joins && size(heel) == size(seam);
            let is_chord = matches!(solid.kind, Kind::Angles(role) if role.is_chord());
            if is_chord && seam.edge == Edge::Toe && truss.seams.iter().any(is_like_heel) {
                continue;
            }
            let share = if seam.edge == Edge::Plain { 0.93 } else { 0.7 };
            view.small_leader(between(seam.ends[0], seam.ends[1], share).into(), size(seam));
        }
    }

    /// The gusset about the centre of the node, and the ends of the chord on it.
    fn dimensions(&self, view: &mut View) {
        let (Joint { at, along, is_top, .. }, outline) = (*self.joint, self.gusset().outline());
        let (up, outward) = (normal(along), if is_top { 1.0 } else { -1.0 });
        let ([left, right], heights) = (reach(outline, at, along), reach(outline, at, up));
        let chords = self.solids().filter(|solid| matches!(solid.kind, Kind::Angles(role) if role.is_chord()));
        let ends = chords.flat_map(|solid| {
            // Where its axis ends.
            let [heel, far, ..] = solid.corners();
            reach(solid.outline(), at, way(heel, far)).map(|end| end * dot(way(heel, far), along))
        });
        let places: Vec<f64> = ends.filter(|end| (left..right).contains(end)).chain([left, 0.0, right]).collect();
        let line = (moved(at, up, heights[usize::from(is_top)]), along);
        chain_along(view, line, &places, outward * 17.0);
        if places.len() > 3 || left < 0.0 {
            chain_along(view, line, &[left, right], outward * 24.0);
        }
        let beyond = reach(&self.plate_corners(), at, along)[1] - right + SHOWN;
        chain_along(view, (moved(at, along, right), up), &[heights[0], 0.0, heights[1]], -(beyond / SCALE + 17.0));
    }

    fn elevation(&self, title: String) -> View {
        let (mut view, [across, up]) = (View::new(title), self.window());
        view.window(across, up);
        from_side(&mut view, &self.solids().collect::<Vec<_>>(), Fill::Over, THINNEST_LEG);
        self.welds(&mut view);
        self.dimensions(&mut view);
        for solid in self.solids() {
            let [first, second, third, fourth] = solid.corners();
            let point = match solid.kind {
                Kind::Angles(_) => {
                    self.bar(&mut view, solid);
                    continue;
                }
                Kind::Gusset => self.product.bare_point(self.joint),
                Kind::Flange | Kind::Seat => between(first, fourth, 0.25),
                _ => between(between(first, fourth, 0.5), between(second, third, 0.5), 0.85),
            };
            view.mark(point.into(), self.product.number(solid));
        }
        view
    }

    /// The covers of a splice from outside the chord.
    fn plan(&self, cover: usize) -> View {
        let (truss, Joint { at, along, is_top, .. }) = (self.product.truss, *self.joint);
        let mut view = View::new(if is_top { "Вид сверху" } else { "Вид снизу" });
        let is_shown = |solid: &&Solid| !matches!(solid.kind, Kind::Angles(role) if !role.is_chord());
        let plates: Vec<usize> = [cover].into_iter().chain(self.joint.shim).collect();
        let [left, right] = range(&self.plate_corners(), along);
        view.at((at[0] - dot(at, along), 0.0), 1.0, |view| {
            view.window([left - SHOWN, right + SHOWN], [-1000.0, 1000.0]);
            from_outside(view, &self.solids().filter(is_shown).collect::<Vec<_>>(), along, 0.0);
            for seam in truss.seams.iter().filter(|seam| plates.contains(&seam.joins[0])) {
                let is_inner = seam.z == truss.solids[seam.joins[0]].prisms[0].across[0];
                let ends = |side: f64| seam.ends.map(|end| [dot(end, along), side * seam.z]);
                for side in [1.0, -1.0] {
                    weld(view, seam.is_field, ends(side), [0.0, if is_inner { -side } else { side }]);
                }
                if !is_inner {
                    let [from, to] = ends(if seam.joins[0] == cover { 1.0 } else { -1.0 });
                    view.small_leader(between(from, to, 0.4).into(), format!("{}, 4 шва", size(seam)));
                }
            }
            for (solid, side) in plates.iter().map(|place| &truss.solids[*place]).zip([Side::Right, Side::Left]) {
                let [near, far] = solid.prisms[0].across;
                view.chain(side, &[-far, -near, near, far]);
            }
            if let [prism] = &truss.solids[cover].prisms[..] {
                let [from, to] = range(&prism.outline, along);
                view.chain(Side::Below, &[from, f64::midpoint(from, to), to]);
            }
        });
        view
    }

    /// A flange from the column's side, on its seat if it has one.
    fn flange(&self, drilling: &Drilling) -> View {
        let (truss, mut view) = (self.product.truss, View::new("Вид слева"));
        let heights = |solid: &Solid| range(solid.outline(), [0.0, 1.0]);
        let (flange, half) = (&truss.solids[drilling.flange], drilling.gauge / 2.0);
        let ([low, high], edges) = (heights(flange), flange.prisms[0].across);
        view.plate(Fill::Face, self.gusset().prisms[0].across, heights(self.gusset()));
        view.plate(Fill::Over, edges, [low, high]);
        for (level, z) in drilling.levels.iter().flat_map(|level| [(*level, -half), (*level, half)]) {
            view.circle((z, level), drilling.hole);
            view.line(Stroke::Thin, &[(z - drilling.hole, level), (z + drilling.hole, level)]);
            view.line(Stroke::Thin, &[(z, level - drilling.hole), (z, level + drilling.hole)]);
        }
        view.chain(Side::Above, &[edges[0], -half, half, edges[1]]);
        view.chain(Side::Right, &[&[low, high][..], &drilling.levels].concat());
        let count = 2 * drilling.levels.len();
        let first = (-half - drilling.hole / 2.0, drilling.levels.first().copied().unwrap_or(low));
        view.leader(first, format!("{count} отв.\n⌀{}", number::russian(drilling.hole)));
        let mut outer = vec![low, self.joint.at[1], high];
        for seat in self.solids().filter(|solid| solid.kind == Kind::Seat) {
            let ([foot, head], [leg, length]) = (heights(seat), truss.terms.seat_weld.map(number::russian));
            view.plate(Fill::Face, seat.prisms[0].across, [foot, head]);
            for z in seat.prisms[0].across {
                weld(&mut view, false, [[z, foot], [z, head]], [z, 0.0]);
            }
            let side = seat.prisms[0].across[0];
            view.small_leader((side, f64::midpoint(foot, head)), format!("{leg}-{length}\nк колонне"));
            view.small_leader((0.6 * side, head), "Торцы\nстрогать");
            view.chain(Side::Below, &seat.prisms[0].across);
            outer.push(foot);
        }
        view.line(Stroke::Axis, &edges.map(|z| (1.2 * z, self.joint.at[1])));
        view.chain(Side::Right, &outer);
        view
    }
}

impl Product<'_> {
    /// The point of a gusset that is farthest from its edges and from the angles on it.
    pub fn bare_point(&self, joint: &Joint) -> Point {
        let (truss, outline) = (self.truss, self.truss.solids[joint.gusset].outline());
        let (others, [across, up]) =
            (neighbours(truss, joint.gusset), [[1.0, 0.0], [0.0, 1.0]].map(|axis| range(outline, axis)));
        let room = |point: &Point| {
            let aside = others.iter().map(|other| gap(truss.solids[*other].outline(), &[*point]));
            aside.fold(-gap(outline, &[*point]), f64::min)
        };
        let part = |[from, to]: [f64; 2], step: u32| from + (to - from) * f64::from(step) / 8.0;
        let points = (1..8).flat_map(|column| (1..8).map(move |row| [part(across, column), part(up, row)]));
        let best = points.map(|point| (room(&point), point)).max_by(|one, other| one.0.total_cmp(&other.0));
        best.map_or(joint.at, |(_, point)| point)
    }

    pub fn joints(&self) -> Vec<Group> {
        let truss = self.truss;
        let group = |(joint, number): (&Joint, usize)| {
            let mut places = neighbours(truss, joint.gusset);
            let drilling = truss.drillings.iter().find(|drilling| places.contains(&drilling.flange));
            let seat = truss.solids.iter().position(|solid| solid.kind == Kind::Seat);
            places.extend([joint.gusset].into_iter().chain(joint.cover).chain(joint.shim));
            places.extend(seat.filter(|_| drilling.is_some() && !joint.is_top));
            let is_field = places.iter().any(|place| truss.solids[*place].shipment == Shipment::Right);
            let detail = Detail { product: self, joint, places };
            let title = format!("Узел {number}{}", if is_field { ". Монтажный стык" } else { "" });
            let first = [detail.elevation(title)].into_iter().chain(drilling.map(|drilling| detail.flange(drilling)));
            let rows = [first.collect()].into_iter().chain(joint.cover.map(|cover| vec![detail.plan(cover)]));
            Group::at_scale("Узлы", SCALE, rows.collect())
        };
        let mut groups: Vec<Group> = truss.joints.iter().zip(1..).map(group).collect();
        // The tall ones first, which packs them tighter.
        groups.sort_by_key(|group| std::cmp::Reverse((group.rows.len(), group.rows[0].len())));
        groups
    }
}
