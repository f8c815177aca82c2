//! The shaft of an axially loaded column, about x = 0.

use super::SIDES;
use super::part::{Part, Piece};
use super::profile::Profile;
use crate::drawing::draft::{Fill, Side, Stroke, View, Weld};
use crate::drawing::shaft::Section;
use crate::drawing::view::about;

/// Which way a column is seen.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Facing {
    /// The web of an I-section, or the lattice between two branches.
    Front,
    /// A flange, or the web of a branch.
    Side,
}

impl Facing {
    pub fn turned(self) -> Self {
        if self == Self::Front { Self::Side } else { Self::Front }
    }

    /// Of a size along the front and one along the side, the one that is seen.
    pub fn seen(self, sizes: [f64; 2]) -> f64 {
        sizes[self as usize]
    }
}

/// Battens or diagonals.
struct Lattice {
    piece: Piece,
    /// Between the middles of battens, or the rise of a diagonal.
    panel: f64,
    /// Between the axes of the branches.
    between: f64,
    leg: String,
}

pub(super) struct Shaft {
    pub section: Section,
    /// What the section is made of, as the list of elements has it.
    pub parts: Vec<String>,
    lattice: Option<Lattice>,
}

/// Heights from `first` down to `last`, a panel apart. Only the last one or two panels are shorter than the design's.
pub(super) fn nodes(first: f64, last: f64, panel: f64) -> Vec<f64> {
    let whole = (0..400).map(|node| first - f64::from(node) * panel).take_while(|y| *y > last + 1.0);
    let mut nodes: Vec<f64> = whole.chain([last]).collect();
    if let [.., before, short, end] = &mut nodes[..]
        && *short - *end < 0.5 * panel
    {
        *short = *before - ((*before - *end) / 20.0).round() * 10.0;
    }
    nodes
}

impl Shaft {
    /// The end of a column that only a cap or a base knows of.
    pub fn stub(section: Section) -> Self {
        Self { section, parts: Vec::new(), lattice: None }
    }

    pub fn read(part: Part) -> Option<Self> {
        let solid = |Profile { depth, width, web, flange, .. }: Profile, parts: Vec<String>| Self {
            parts,
            ..Self::stub(Section { along: depth, across: width, web, flange, branch: None })
        };
        if let Some(figure) = part.figure("built_up_column") {
            let [depth, branch, web, flange, width, between, panel] = figure.sizes("sizes")?;
            let [branches, piece]: [Piece; 2] = part.pieces().try_into().ok()?;
            let leg = part.leg("lattice/weld/kf").unwrap_or_default();
            return Some(Self {
                section: Section {
                    along: width,
                    across: depth,
                    web,
                    flange,
                    branch: Some((branch, figure.flag("channels"))),
                },
                parts: vec![format!("2 {}", branches.section), piece.section.clone()],
                lattice: Some(Lattice { piece, panel, between, leg }),
            });
        }
        let welded = Profile::of_pieces(part).map(|profile| solid(profile, profile.parts()));
        welded.or_else(|| Profile::rolled(part).map(|(profile, name)| solid(profile, vec![name])))
    }

    pub fn width(&self, facing: Facing) -> f64 {
        facing.seen([self.section.along, self.section.across])
    }

    pub fn is_solid(&self) -> bool {
        self.section.branch.is_none()
    }

    /// The section with its front along x, or turned a quarter.
    pub fn cut(&self, view: &mut View, facing: Facing) {
        for [along, across] in self.section.plates() {
            if facing == Facing::Front {
                view.plate(Fill::Cut, along, across)
            } else {
                view.plate(Fill::Cut, across, along)
            }
        }
    }

    /// The branches or the solid shaft between two heights. What was drawn within it stays dashed.
    pub fn elevation(&self, view: &mut View, facing: Facing, up: [f64; 2]) {
        let Section { along, across, web, flange, branch } = self.section;
        let hidden = |view: &mut View, x: f64| view.line(Stroke::Hidden, &[(x, up[0]), (x, up[1])]);
        if branch.is_none() || facing == Facing::Side {
            view.plate(Fill::Over, about(self.width(facing)), up);
        }
        for side in SIDES {
            match (facing, branch) {
                (Facing::Front, None) => {
                    view.plate(Fill::Face, [along / 2.0 - flange, along / 2.0].map(|x| x * side), up)
                }
                (Facing::Side, None) => hidden(view, side * web / 2.0),
                (Facing::Front, Some((width, is_channel))) => {
                    view.plate(Fill::Over, [along / 2.0 - width, along / 2.0].map(|x| x * side), up);
                    if !is_channel {
                        view.line(Stroke::Axis, &up.map(|y| (side * self.section.wall(), y)));
                    }
                }
                (Facing::Side, Some((_, true))) => hidden(view, side * (across / 2.0 - flange)),
                (Facing::Side, Some((_, false))) => {
                    view.plate(Fill::Face, [across / 2.0 - flange, across / 2.0].map(|x| x * side), up)
                }
            }
        }
    }

    /// The heights of the middles of battens, or of the nodes of diagonals.
    fn nodes(&self, [bottom, top]: [f64; 2]) -> Vec<f64> {
        let Some(Lattice { piece, panel, .. }) = &self.lattice else { return Vec::new() };
        let margin = piece.plate.map_or(80.0, |[depth, _]| depth / 2.0 + 20.0);
        nodes(top - margin, bottom + margin, *panel)
    }

    /// The lattice between two heights.
    pub fn lace(&self, view: &mut View, facing: Facing, up: [f64; 2]) {
        let Some(Lattice { piece, between, .. }) = &self.lattice else { return };
        let (nodes, face) = (self.nodes(up), self.section.across / 2.0);
        if let Some([depth, thickness]) = piece.plate {
            for (level, side) in nodes.iter().flat_map(|y| SIDES.map(|side| (about(depth).map(|edge| edge + y), side)))
            {
                match facing {
                    Facing::Side => view.plate(Fill::Face, [face, face + thickness].map(|x| x * side), level),
                    Facing::Front if side < 0.0 => view.plate(Fill::Face, about(piece.length), level),
                    Facing::Front => {}
                }
            }
        } else if facing == Facing::Front {
            let [leg, _] = piece.sizes();
            for (pair, side) in nodes.windows(2).zip(SIDES.iter().cycle()) {
                let at = |share: f64| (side * between * (0.5 - share), pair[0] + share * (pair[1] - pair[0]));
                view.strip(Fill::Face, [at(0.07), at(0.93)], about(leg));
            }
        }
    }

    /// Dimensions the lattice of the front view between two heights, within the ends of the column.
    pub fn describe_lattice(&self, view: &mut View, up: [f64; 2], ends: [f64; 2]) {
        let Some(Lattice { piece, leg, .. }) = &self.lattice else { return };
        let nodes = self.nodes(up);
        view.chain(Side::Left, &[&nodes[..], &ends].concat());
        let (Some(first), Some(second)) =
            (nodes.get(nodes.len() / 2 - usize::from(nodes.len() > 1)), nodes.get(nodes.len() / 2))
        else {
            return;
        };
        match piece.plate {
            Some([depth, _]) => {
                let x = piece.length / 2.0;
                view.weld(Weld::ShopFillet, (x, second + depth / 2.0), (x, second - depth / 2.0));
                view.leader((0.0, *second), format!("{}\n{leg}", piece.with_length()));
            }
            None => view.leader((0.0, f64::midpoint(*first, *second)), format!("{}\n{leg}", piece.section)),
        }
    }

    /// The cross-section with its sizes.
    pub fn cross_section(&self, title: String, seams: Option<String>) -> View {
        let (mut view, Section { along, across, web, flange, .. }) = (View::new(title), self.section);
        if let Some(Lattice { piece, between, .. }) = &self.lattice {
            let (length, thickness) = piece.plate.map_or((*between, 6.0), |[_, thickness]| (piece.length, thickness));
            SIDES.into_iter().for_each(|side| {
                view.plate(Fill::Face, about(length), [0.0, thickness].map(|y| side * (across / 2.0 + y)))
            });
            view.chain(Side::Below, &about(*between));
        }
        self.cut(&mut view, Facing::Front);
        [Side::Below, Side::Left].into_iter().for_each(|side| view.axis(side, 0.0, ""));
        view.chain(Side::Below, &about(along));
        view.chain(Side::Left, &about(across));
        let wall = (self.section.wall(), 0.3 * across);
        let places =
            if self.is_solid() { [(-0.2 * along, 0.0), wall] } else { [wall, (-0.1 * along, across / 2.0 + 3.0)] };
        self.parts.iter().zip(places).for_each(|(part, at)| view.leader(at, part));
        seams.into_iter().for_each(|leg| view.leader((along / 2.0 - flange, -web / 2.0), leg));
        view
    }

    /// For the list of elements.
    pub fn sketch(&self) -> View {
        let Section { along, across, web, flange, branch } = self.section;
        let Some(_) = branch else {
            return Profile { depth: along, width: across, web, flange, is_channel: false }
                .sketch(self.parts.len() > 1);
        };
        let mut view = View::new("");
        self.cut(&mut view, Facing::Front);
        SIDES.into_iter().for_each(|side| view.line(Stroke::Thin, &about(along).map(|x| (x, side * across / 2.0))));
        view.label((along / 2.0 + 0.08 * along, 0.0), "1");
        view.label((0.0, 0.28 * across), "2");
        view
    }
}
