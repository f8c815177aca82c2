//! Puts the designed pieces in their places: the left half first, and then its mirror image.

use super::super::cutting::Rod;
use super::super::geometry::Node;
use super::super::gusset::Gusset;
use super::super::joints::{Detailed, Joints};
use super::super::layout::Layout;
use super::super::support::NOSE;
use super::{
    Assembly, Drilling, Edge, Joint, Kind, Member, Part, Point, Prism, Seam, Shipment, Solid, Terms, distance, dot,
    moved, way,
};
use crate::calc::Val;
use crate::calc::unit::Unit;
use crate::design::pieces::{Bill, Stock};
use crate::norms::welds::Process;

struct Placing<'a> {
    joints: &'a Joints<'a>,
    detailed: &'a Detailed,
    /// The rods first and the gussets next, so each has the place of its piece.
    solids: Vec<Solid>,
    /// Whether each of them stands at midspan, with no mirror image.
    singles: Vec<bool>,
    seams: Vec<Seam>,
    /// The first piece that is not placed yet.
    part: usize,
}

fn about(width: f64) -> [f64; 2] {
    [-width / 2.0, width / 2.0]
}

impl Placing<'_> {
    fn at(&self, node: Node) -> Point {
        self.joints.scheme.at(node).map(|metres| metres * 1000.0)
    }

    /// The face of a gusset.
    fn face(&self) -> f64 {
        self.joints.gusset.mm() / 2.0
    }

    fn rod_of(&self, place: usize) -> usize {
        self.detailed.rods.iter().position(|rod| rod.places.contains(&place)).unwrap_or(0)
    }

    fn gusset_of(&self, node: Node) -> usize {
        self.detailed.rods.len() + self.joints.scheme.number(node) - 1
    }

    /// Adds a solid of the next piece.
    fn add(&mut self, kind: Kind, prisms: Vec<Prism>, is_single: bool) -> usize {
        let shipment = match kind {
            Kind::Seat => Shipment::Column,
            Kind::Cover if is_single => Shipment::Loose,
            _ => Shipment::Left,
        };
        self.solids.push(Solid { part: self.part, kind, shipment, prisms });
        self.singles.push(is_single);
        self.part += 1;
        self.solids.len() - 1
    }

    fn weld(&mut self, joins: [usize; 2], ends: [Point; 2], z: f64, leg: Val, edge: Edge) {
        self.seams.push(Seam { ends, z, leg: leg.mm(), edge, joins, is_field: false });
    }

    /// The heel (0) or the toe of a rod, from its first end to its last.
    fn edge(&self, rod: usize, edge: usize) -> [Point; 2] {
        let outline = self.solids[rod].outline();
        [[outline[0], outline[1]], [outline[3], outline[2]]][edge]
    }

    /// Welds a rod to a plate along its heel (0) or its toe, between two distances from a point on its axis.
    fn weld_along(&mut self, joins: [usize; 2], edge: usize, (origin, range): (Point, [f64; 2]), leg: Val) {
        let [from, to] = self.edge(joins[0], edge);
        let along = way(from, to);
        let ends = range.map(|past| moved(from, along, dot(origin, along) - dot(from, along) + past));
        self.weld(joins, ends, self.face(), leg, [Edge::Heel, Edge::Toe][edge]);
    }

    fn rod(&mut self, rod: &Rod) {
        let (scheme, place) = (self.joints.scheme, rod.places[0]);
        let (bar, section) = (&scheme.bars[place], &self.joints.bars[place].section);
        let nodes = [bar.nodes[0], scheme.bars[rod.places[rod.places.len() - 1]].nodes[1]];
        let ([from, to], length) = (nodes.map(|node| self.at(node)), self.detailed.pieces[self.part].length.mm());
        // What the rounding of the length leaves is shared by the ends.
        let slack = (distance(from, to) - rod.setbacks[0] - rod.setbacks[1] - length) / 2.0;
        let (along, layout) = (way(from, to), &self.detailed.layouts[scheme.number(nodes[0]) - 1]);
        let [heel, toe] = layout.arms.iter().find(|arm| arm.place == place).map_or([[0.0; 2]; 2], |arm| arm.edges);
        let start = moved(moved(from, along, rod.setbacks[0] + slack), heel, 1.0);
        let leg = |width: f64, across: [f64; 2]| {
            let inner = moved(start, way(heel, toe), width);
            Prism { outline: vec![start, moved(start, along, length), moved(inner, along, length), inner], across }
        };
        let (face, [width, outstanding, thickness]) = (self.face(), section.pair.sizes());
        let legs = vec![leg(width, [face, face + thickness]), leg(thickness, [face, face + outstanding])];
        self.add(Kind::Angles(bar.role), legs, scheme.count(bar) == 1.0);
    }

    fn end_welds(&mut self) {
        for end in &self.detailed.ends {
            let (bar, rod) = (&self.joints.scheme.bars[end.place], self.rod_of(end.place));
            for (side, node) in bar.nodes.into_iter().enumerate().take(if bar.role.is_chord() { 1 } else { 2 }) {
                for (edge, run) in end.runs.into_iter().enumerate() {
                    let range = [0.0, [1.0, -1.0][side] * run.length.mm()];
                    self.weld_along([rod, self.gusset_of(node)], edge, (self.edge(rod, edge)[side], range), run.leg);
                }
            }
        }
    }

    /// The chord's rods to the left and to the right of an inner node; at midspan, the left one twice.
    fn chords(&self, node: Node) -> [usize; 2] {
        let scheme = self.joints.scheme;
        let places: Vec<usize> = scheme.bars_at(node).filter(|place| scheme.bars[*place].role.is_chord()).collect();
        [places[0], places[places.len() - 1]].map(|place| self.rod_of(place))
    }

    fn chord_welds(&mut self, layout: &Layout, gusset: &Gusset) {
        let (node, [left, right]) = (gusset.node, gusset.ranges()[0]);
        let (rods, origin) = (self.chords(node), self.at(node));
        let runs = match gusset.splice {
            None => vec![(rods[0], [left, right], gusset.leg)],
            Some((splice, cut)) => {
                let (gap, area) = (splice.gap.mm() / 2.0, |side: usize| {
                    self.joints.bars[self.detailed.rods[rods[side]].places[0]].section.area.value()
                });
                let lighter = usize::from(area(1) < area(0));
                let leg = |side: usize| splice.past.filter(|_| side == lighter).map_or(gusset.leg, |run| run.leg);
                let both = [(rods[0], [left, cut - gap], leg(0)), (rods[1], [cut + gap, right], leg(1))];
                both[..if layout.is_middle { 1 } else { 2 }].to_vec()
            }
        };
        for (rod, range, leg) in runs {
            for (edge, depth) in layout.chord().into_iter().enumerate() {
                // Under a ridge the upright end of the gusset crosses the heel and the toe at different places.
                let shift = layout.ridge().map_or(0.0, |slope| {
                    (left * (libm::hypot(1.0, slope) - 1.0) - depth * slope).min(self.end_of(rod, origin) - range[1])
                });
                self.weld_along([rod, self.gusset_of(node)], edge, (origin, range.map(|past| past + shift)), leg);
            }
        }
    }

    /// How far past a point of its axis a rod has its last end.
    fn end_of(&self, rod: usize, origin: Point) -> f64 {
        let [from, to] = self.edge(rod, 0);
        dot(to, way(from, to)) - dot(origin, way(from, to))
    }

    /// Welds a plate to what it lies on along both edges, or along the toe that it overhangs.
    fn lap(&mut self, joins: [usize; 2], ends: [Point; 2], leg: Val) {
        let [near, far] = self.solids[joins[0]].prisms[0].across;
        let reach = self.solids[joins[1]].prisms.iter().map(|prism| prism.across[1]).fold(0.0, f64::max);
        for z in [near, far.min(reach)] {
            self.weld(joins, ends, z, leg, Edge::Plain);
        }
    }

    fn covers(&mut self, layout: &Layout, gusset: &Gusset, joint: &mut Joint) {
        let (Some((splice, _)), Some(halves)) = (gusset.splice, gusset.cover(layout)) else { return };
        let (origin, cover, rods) = (self.at(gusset.node), splice.cover, self.chords(gusset.node));
        let halves = halves.map(|half| half.map(|corner| moved(origin, corner, 1.0)));
        let near = self.face() + cover.offset.mm();
        let outlines = match (layout.ridge(), halves) {
            (Some(_), _) => halves.map(Vec::from).to_vec(),
            (None, [left, right]) => vec![vec![left[1], right[1], right[2], left[2]]],
        };
        let across = [near, near + cover.plate[0].mm()];
        let prisms = outlines.into_iter().map(|outline| Prism { outline, across }).collect();
        let plate = self.add(Kind::Cover, prisms, layout.is_middle);
        joint.cover = Some(plate);
        let mut beds = rods.map(|rod| (rod, cover.weld.leg));
        if let (Some(fitted), Some(corners)) = (cover.shim, gusset.shim(layout)) {
            let (side, corners) = (fitted.shim.side, corners.map(|corner| moved(origin, corner, 1.0)));
            let near = if fitted.shim.is_thick() { near - fitted.shim.room() } else { near };
            let prism = Prism { outline: corners.to_vec(), across: [near, near + fitted.width.mm()] };
            let shim = self.add(Kind::Shim, vec![prism], false);
            joint.shim = Some(shim);
            if fitted.shim.is_thick() {
                let end = moved(corners[0], way(corners[0], corners[1]), fitted.weld.length.mm());
                self.lap([shim, rods[side]], [corners[0], end], fitted.weld.leg);
                beds[side].0 = shim;
            } else {
                beds[side].1 = fitted.weld.leg;
            }
        }
        for ([middle, end, ..], (bed, leg)) in halves.into_iter().zip(beds).take(if layout.is_middle { 1 } else { 2 }) {
            self.lap([plate, bed], [end, moved(end, way(end, middle), cover.weld.length.mm())], leg);
        }
    }

    fn supports(&mut self) -> Vec<Drilling> {
        let (supports, mut drillings) = (&self.detailed.supports, Vec::new());
        let bolting = &supports.bolting;
        for support in &supports.joints {
            let (node, thickness) = (support.gusset.node, support.flange.thickness.mm());
            let level = self.at(node)[1];
            let [low, high] = support.heights().map(|height| level + height);
            let outline =
                super::rectangle([-thickness, 0.0], [if node.is_top { low } else { low - NOSE }, high]).to_vec();
            let flange = self.add(Kind::Flange, vec![Prism { outline, across: about(bolting.width.mm()) }], false);
            let ends = [[0.0, low], [0.0, high]];
            self.weld([self.gusset_of(node), flange], ends, self.face(), support.gusset.leg, Edge::Plain);
            let levels = support.bolt_levels(bolting).into_iter().map(|height| level + height).collect();
            let [gauge, hole, bolt] = [bolting.gauge, bolting.hole, bolting.diameter].map(Val::mm);
            drillings.push(Drilling { flange, levels, gauge, hole, bolt });
        }
        let (seat, [left, top]) = (supports.seat, self.solids[drillings[0].flange].outline()[0]);
        let outline = super::rectangle([left, left + seat.thickness.mm()], [top - seat.weld.length.mm(), top]).to_vec();
        self.add(Kind::Seat, vec![Prism { outline, across: about(seat.width.mm()) }], false);
        drillings
    }

    /// How far from the centres of its nodes the welds of a bar end: those of a chord that goes on end with the gusset.
    fn welded_reach(&self, place: usize) -> [f64; 2] {
        let (bar, rod) = (&self.joints.scheme.bars[place], &self.detailed.rods[self.rod_of(place)]);
        let end = self.detailed.ends.iter().find(|end| end.place == place);
        [0, 1].map(|side| match end.filter(|_| side == 0 || !bar.role.is_chord()) {
            Some(end) => rod.setbacks[side] + end.runs[0].length.mm().max(end.runs[1].length.mm()),
            None => self.detailed.packings[place].exits[side],
        })
    }

    /// They stand equally apart between the welds of a bar, unless that brings one close to a gusset.
    fn packings(&mut self) {
        let (scheme, first) = (self.joints.scheme, self.part);
        for (place, (bar, packings)) in scheme.bars.iter().zip(&self.detailed.packings).enumerate() {
            let (rod, [from, to]) = (self.rod_of(place), bar.nodes.map(|node| self.at(node)));
            let piece = &self.detailed.pieces[first + packings.size];
            let Stock::Plate([width, _]) = piece.stock else { continue };
            let (count, width) = (packings.count.value().clamp(0.0, 50.0), width.mm());
            let step = |[near, far]: [f64; 2]| (distance(from, to) - near - far - count * width) / (count + 1.0);
            let (welded, exits) = (self.welded_reach(place), packings.exits);
            let held = [0, 1].map(|side| welded[side].max(exits[side] - step(exits) / 2.0));
            let between = step(held);
            let (along, [heel, toe]) = (way(from, to), [0, 1].map(|edge| self.edge(rod, edge)[0]));
            let (inward, outstand) = (way(heel, toe), (piece.length.mm() - distance(heel, toe)) / 2.0);
            for earlier in 0..count as u32 {
                let start = held[0] + between + f64::from(earlier) * (between + width);
                let near = moved(moved(heel, along, dot(from, along) - dot(heel, along) + start), inward, -outstand);
                let far = moved(near, inward, piece.length.mm());
                let outline = vec![near, moved(near, along, width), moved(far, along, width), far];
                self.part = first + packings.size;
                let prism = Prism { outline, across: about(2.0 * self.face()) };
                let plate = self.add(Kind::Packing, vec![prism], scheme.count(bar) == 1.0);
                for edge in 0..2 {
                    self.weld_along([rod, plate], edge, (from, [start, start + width]), packings.leg);
                }
            }
        }
    }

    /// Adds the right half, and finds which welds join different shipments.
    fn mirror(&mut self, span: f64) {
        let flip = |[x, y]: Point| [span - x, y];
        let mut images: Vec<usize> = (0..self.solids.len()).collect();
        for place in (0..self.singles.len()).filter(|place| !self.singles[*place]) {
            let mut image = self.solids[place].clone();
            image.prisms.iter_mut().flat_map(|prism| &mut prism.outline).for_each(|corner| *corner = flip(*corner));
            if image.shipment == Shipment::Left {
                image.shipment = Shipment::Right;
            }
            images[place] = self.solids.len();
            self.solids.push(image);
        }
        let image = |seam: &Seam| {
            let joins = seam.joins.map(|solid| images[solid]);
            (joins != seam.joins).then(|| Seam { ends: seam.ends.map(flip), joins, ..*seam })
        };
        let images: Vec<Seam> = self.seams.iter().filter_map(image).collect();
        self.seams.extend(images);
        for seam in &mut self.seams {
            seam.is_field = self.solids[seam.joins[0]].shipment != self.solids[seam.joins[1]].shipment;
        }
    }

    fn parts(&self, bill: &Bill) -> Vec<Part> {
        let parts = self.detailed.pieces.iter().zip(&bill.items).enumerate().map(|(place, (piece, item))| {
            let section = match piece.stock {
                Stock::Plate(sizes) => sizes.map(Val::mm).to_vec(),
                Stock::Rolled(..) => {
                    let angle = self.joints.bars[self.detailed.rods[place].places[0]].section.pair.angle;
                    vec![angle.h_mm, angle.b_mm, angle.t_mm]
                }
            };
            let (length, mass) = (piece.length.mm(), item.mass.to(Unit::KG));
            Part { section, length, count: piece.count as usize, grade: piece.grade.clone(), mass }
        });
        parts.collect()
    }

    fn members(&self) -> Vec<Member> {
        let scheme = self.joints.scheme;
        let members =
            scheme.bars.iter().zip(&self.joints.forces.bars).enumerate().map(|(place, (bar, forces))| Member {
                mark: bar.mark(),
                role: bar.role,
                joints: bar.nodes.map(|node| scheme.number(node) - 1),
                length: bar.length.mm(),
                forces: [forces.tension(), forces.compression()].map(|force| force.map(|force| force.to(Unit::KN))),
                angles: self.rod_of(place),
            });
        members.collect()
    }
}

impl Joints<'_> {
    fn terms(&self, detailed: &Detailed, camber: Option<Val>, has_reduced_legs: bool) -> Terms {
        let supports = &detailed.supports;
        Terms {
            is_manual: self.metal(false).process == Process::Manual,
            consumables: [false, true].map(|is_field| self.metal(is_field).consumable),
            has_reduced_legs,
            is_pulled: supports.bolting.is_pulled(),
            play: supports.joints[1].play.map(Val::mm),
            camber: camber.map(Val::mm),
            restraints: self.options.restraints.map(Val::mm),
            seat_weld: [supports.seat.weld.leg, supports.seat.weld.length].map(Val::mm),
        }
    }

    pub fn assemble(&self, detailed: &Detailed, bill: &Bill, camber: Option<Val>, has_reduced_legs: bool) -> Assembly {
        let mut placing =
            Placing { joints: self, detailed, solids: Vec::new(), singles: Vec::new(), seams: Vec::new(), part: 0 };
        detailed.rods.iter().for_each(|rod| placing.rod(rod));
        let (nodes, mut joints) = (detailed.layouts.iter().zip(&detailed.gussets), Vec::new());
        for (layout, gusset) in nodes.clone() {
            let at = placing.at(gusset.node);
            let outline = gusset.outline(layout).into_iter().map(|corner| moved(at, layout.point(corner), 1.0));
            let prism = Prism { outline: outline.collect(), across: about(self.gusset.mm()) };
            let solid = placing.add(Kind::Gusset, vec![prism], layout.is_middle);
            joints.push(Joint {
                at,
                is_top: gusset.node.is_top,
                along: layout.along,
                gusset: solid,
                cover: None,
                shim: None,
            });
        }
        placing.end_welds();
        for ((layout, gusset), joint) in nodes.zip(&mut joints).filter(|((layout, _), _)| layout.node.panel > 0) {
            placing.chord_welds(layout, gusset);
            placing.covers(layout, gusset, joint);
        }
        let drillings = placing.supports();
        placing.packings();
        let span = 2.0 * joints.last().map_or(0.0, |joint| joint.at[0]);
        placing.mirror(span);
        Assembly {
            span,
            offset: self.scheme.geometry.offset.mm(),
            parts: placing.parts(bill),
            members: placing.members(),
            solids: placing.solids,
            seams: placing.seams,
            joints,
            drillings,
            terms: self.terms(detailed, camber, has_reduced_legs),
            mass: bill.mass.to(Unit::KG),
        }
    }
}
