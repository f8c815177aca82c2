//! The bracing of one temperature block as lines in mm, for figures and sheets alike. x runs along the building.

use super::{Arguments, Point};

/// What a line of the bracing is.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Member {
    /// Of the crosses in the planes of the chords.
    Diagonal,
    /// Between the trusses of a braced bay.
    Strut,
    /// Between the other trusses: along the top chords, and along the bottom ones.
    Spacer,
    Tie,
    /// A vertical bracing between two trusses.
    Vertical,
    /// Along the tops of the columns.
    ColumnStrut,
    /// Between two columns, below and above the crane girders.
    Lower,
    Upper,
}

pub(super) type Bar = (Member, [Point; 2]);

pub(super) struct Block {
    pub bays: u32,
    pub bay: f64,
    pub span: f64,
    /// The panels of a transverse bracing.
    pub cells: u32,
    /// The bays with transverse bracing in the roof, and those with bracing below the crane girders.
    across: Vec<f64>,
    braced: Vec<f64>,
    has_longitudinal: bool,
    /// The number of diagonals of a vertical bracing, and whether one stands at the ridge of every bay.
    webs: u32,
    is_ridge_braced: bool,
    ridges: u32,
    /// Below the girders, of the girders, above them, and of the truss.
    pub heights: [f64; 4],
    /// The diagonals of one bay below and above the girders, from their bottom left, with the number of their tiers.
    tiers: [(Vec<Point>, u32); 2],
}

impl Block {
    pub fn read(arguments: &Arguments) -> Option<Self> {
        let [span, bay, lower, upper, girder, truss] = arguments.sizes("sizes")?;
        let &[bays, cells, webs, ridges, below, above] = arguments.places("counts") else { return None };
        Some(Self {
            bays: bays as u32,
            bay,
            span,
            cells: (cells as u32).max(1),
            across: arguments.places("across").to_vec(),
            braced: arguments.places("braced").to_vec(),
            has_longitudinal: arguments.flag("longitudinal"),
            webs: (webs as u32).max(1),
            is_ridge_braced: arguments.flag("cold"),
            ridges: ridges as u32,
            heights: [lower, girder, upper - girder, truss],
            tiers: [(arguments.points("lower"), below as u32), (arguments.points("upper"), above as u32)],
        })
    }

    pub fn length(&self) -> f64 {
        f64::from(self.bays) * self.bay
    }

    /// The places of the frames.
    pub fn frames(&self) -> impl Iterator<Item = f64> {
        (0..=self.bays).map(|frame| f64::from(frame) * self.bay)
    }

    /// The places of the nodes of a transverse bracing, across the span.
    pub fn nodes(&self) -> Vec<f64> {
        (0..=self.cells).map(|node| self.span * f64::from(node) / f64::from(self.cells)).collect()
    }

    /// The sides of each bay, and whether it has transverse bracing and bracing below the girders.
    fn each_bay(&self) -> impl Iterator<Item = ([f64; 2], bool, bool)> {
        let sides = |bay: f64| [bay * self.bay, (bay + 1.0) * self.bay];
        (0..self.bays)
            .map(f64::from)
            .map(move |bay| (sides(bay), self.across.contains(&bay), self.braced.contains(&bay)))
    }

    /// The plan of the top or the bottom chords.
    pub fn plan(&self, is_bottom: bool) -> Vec<Bar> {
        let (nodes, last, mut bars) = (self.nodes(), self.cells as usize, Vec::new());
        let ridges = match self.ridges {
            1 => vec![self.span / 2.0],
            _ => vec![nodes[(last + 1) / 3], nodes[last - (last + 1) / 3]],
        };
        for ([left, right], is_across, _) in self.each_bay() {
            let mut along = |member: Member, y: f64| bars.push((member, [(left, y), (right, y)]));
            let verticals: Vec<f64> = match (is_across, self.is_ridge_braced) {
                (true, _) => [&ridges[..], &[0.0, self.span]].concat(),
                (false, true) => vec![self.span / 2.0],
                (false, false) => Vec::new(),
            };
            let lines = if is_across || is_bottom { nodes.clone() } else { vec![0.0, self.span / 2.0, self.span] };
            for y in lines.into_iter().filter(|y| verticals.iter().all(|other| (other - y).abs() > 1.0)) {
                let is_edge = y < 1.0 || y > self.span - 1.0;
                along(
                    if is_across {
                        Member::Strut
                    } else if !is_bottom {
                        Member::Spacer
                    } else if is_edge {
                        Member::ColumnStrut
                    } else {
                        Member::Tie
                    },
                    y,
                );
            }
            verticals.into_iter().for_each(|y| along(Member::Vertical, y));
            let is_crossed =
                |cell: &usize| is_across || (is_bottom && self.has_longitudinal && (*cell == 0 || cell + 1 == last));
            for [near, far] in (0..last).filter(is_crossed).map(|cell| [nodes[cell], nodes[cell + 1]]) {
                bars.extend(
                    [[(left, near), (right, far)], [(left, far), (right, near)]].map(|ends| (Member::Diagonal, ends)),
                );
            }
        }
        bars
    }

    /// Along a row of columns, with their feet at y = 0.
    pub fn elevation(&self) -> Vec<Bar> {
        let ([lower, girder, upper, truss], mut bars) = (self.heights, Vec::new());
        let top = lower + girder + upper;
        for ([left, right], is_across, is_braced) in self.each_bay() {
            let level = |member: Member, y: f64| (member, [(left, y), (right, y)]);
            let tiers = [
                (Member::Lower, 0.0, lower, is_braced),
                (Member::Upper, lower + girder, upper, is_braced || is_across),
            ];
            for ((member, foot, height, _), (ends, count)) in
                tiers.into_iter().zip(&self.tiers).filter(|(tier, _)| tier.3)
            {
                bars.extend(
                    ends.chunks_exact(2).map(|bar| (member, [bar[0], bar[1]].map(|(x, y)| (left + x, foot + y)))),
                );
                bars.extend((1..*count).map(|tier| level(member, foot + height * f64::from(tier) / f64::from(*count))));
            }
            bars.push(level(Member::ColumnStrut, top));
            bars.push(level(if is_across { Member::Strut } else { Member::Spacer }, top + truss));
            let node = |place: u32| {
                (left + self.bay * f64::from(place) / f64::from(self.webs), top + truss * f64::from(place % 2))
            };
            bars.extend(
                (0..self.webs).filter(|_| is_across).map(|place| (Member::Vertical, [node(place), node(place + 1)])),
            );
        }
        bars
    }
}
