//! The part of a crane column under its girders, with its outer face at x = 0.

use crate::drawing::draft::{Fill, Side, Stroke, View};
use crate::drawing::sheets::SIDES;
use crate::drawing::sheets::part::{Part, Piece, flat, short_name};
use crate::drawing::sheets::profile::{Plate, Profile};
use crate::drawing::sheets::shaft::nodes;
use crate::drawing::view::about;

pub(super) enum Lower {
    Solid(Profile),
    Laced(Box<Laced>),
}

pub(super) struct Laced {
    crane: Profile,
    /// The depth over the flanges, the reach from the back to the toes, the web and a flange.
    outer: Profile,
    /// Of the outer branch's web, which may jut out beyond its flanges.
    wall: f64,
    /// The axes of the crane branch and of the outer one.
    pub axes: [f64; 2],
    /// The rise of a diagonal.
    panel: f64,
    diagonal: Piece,
    weld: String,
    diaphragm: Option<Piece>,
    parts: Vec<String>,
}

impl Laced {
    fn read(part: Part) -> Option<Self> {
        let section = part.figure("laced_section")?;
        let ([depth, _, web, width, flange], [outer_depth, wall, thickness, leg, leg_thickness]) =
            (section.sizes("crane")?, section.sizes("outer")?);
        let ([overall, back, ..], [.., spacing]) =
            (section.sizes::<5>("axes")?, part.figure("laced_elevation")?.sizes::<5>("sizes")?);
        let (is_welded, diagonal) = (section.flag("welded"), part.piece("Раскос")?);
        let outer = match is_welded {
            true => vec![flat([wall, thickness]), format!("2 {}", flat([leg, leg_thickness]))],
            false => vec![short_name(&format!("швеллер {}", section.text("outer_name")))],
        };
        let parts = [
            vec![short_name(&format!("двутавр {}", section.text("crane_name")))],
            outer,
            vec![diagonal.section.clone()],
        ]
        .concat();
        let length = part.mm("lacing/weld/l").map_or_else(String::new, |length| format!("-{length}"));
        Some(Self {
            crane: Profile { depth, width, web, flange, is_channel: false },
            outer: Profile {
                depth: outer_depth,
                width: leg + if is_welded { thickness } else { 0.0 },
                web: thickness,
                flange: leg_thickness,
                is_channel: true,
            },
            wall: wall.max(outer_depth),
            axes: [overall, back],
            panel: spacing / 2.0,
            diagonal,
            weld: part.leg("lacing/weld/kf").unwrap_or_default() + &length,
            diaphragm: part.piece("Диафрагма"),
            parts,
        })
    }

    fn branches(&self) -> [[f64; 2]; 2] {
        [about(self.crane.width).map(|edge| edge + self.axes[0]), [0.0, self.outer.width]]
    }

    fn nodes(&self, [bottom, top]: [f64; 2]) -> Vec<f64> {
        nodes(top, bottom, self.panel)
    }

    fn lace(&self, view: &mut View, up: [f64; 2]) {
        let nodes = self.nodes(up);
        for place in self.diaphragms(&nodes) {
            view.line(Stroke::Heavy, &[(self.outer.width, place), (self.branches()[0][0], place)]);
        }
        let [leg, _] = self.diagonal.sizes();
        for (order, pair) in nodes.windows(2).enumerate() {
            let [from, to] = [self.axes[order % 2], self.axes[1 - order % 2]];
            let at = |share: f64| (from + share * (to - from), pair[0] + share * (pair[1] - pair[0]));
            view.strip(Fill::Face, [at(0.05), at(0.95)], about(leg));
        }
    }

    /// At the nodes nearest to equal divisions of the height.
    fn diaphragms(&self, nodes: &[f64]) -> Vec<f64> {
        let count = self.diaphragm.as_ref().map_or(0, |piece| piece.count as usize);
        (1..=count)
            .filter_map(|place| nodes.get((place * (nodes.len() - 1) + count / 2) / (count + 1)).copied())
            .collect()
    }
}

impl Lower {
    pub fn read(part: Part) -> Option<Self> {
        Profile::of_pieces(part)
            .map(Self::Solid)
            .or_else(|| Laced::read(part).map(|laced| Self::Laced(Box::new(laced))))
    }

    /// Over all, in the plane of the frame.
    pub fn depth(&self) -> f64 {
        match self {
            Self::Solid(profile) => profile.depth,
            Self::Laced(laced) => laced.branches()[0][1],
        }
    }

    /// The axes of its feet: of a common base, or of the crane branch and the outer one.
    pub fn feet(&self) -> Vec<f64> {
        match self {
            Self::Solid(profile) => vec![profile.depth / 2.0],
            Self::Laced(laced) => laced.axes.into(),
        }
    }

    /// What its section is made of.
    pub fn parts(&self) -> Vec<String> {
        match self {
            Self::Solid(profile) => profile.parts(),
            Self::Laced(laced) => laced.parts.clone(),
        }
    }

    /// Its section, about y = 0.
    pub fn plates(&self) -> Vec<Plate> {
        let lying = |profile: Profile, x: f64| {
            profile.plates().map(|[across, up]| [across.map(|edge| edge + x), up.map(|y| y - profile.depth / 2.0)])
        };
        match self {
            Self::Solid(profile) => profile.plates().map(|[across, up]| [up, across]).into(),
            Self::Laced(laced) => {
                let wall = [[0.0, laced.outer.web], about(laced.wall)];
                [&lying(laced.crane, laced.axes[0])[..], &lying(laced.outer, laced.outer.width / 2.0)[1..], &[wall]]
                    .concat()
            }
        }
    }

    /// In the plane of the frame, from each foot's own height up to `top`, with its lacing between two other heights.
    pub fn elevation(&self, view: &mut View, feet: &[f64], top: f64, laced_between: [f64; 2]) {
        match self {
            Self::Solid(profile) => feet.iter().for_each(|foot| profile.upright(view, [*foot, top])),
            Self::Laced(laced) => {
                laced
                    .branches()
                    .into_iter()
                    .zip(feet)
                    .for_each(|(across, foot)| view.plate(Fill::Over, across, [*foot, top]));
                feet.iter().skip(1).for_each(|foot| view.plate(Fill::Face, [0.0, laced.outer.web], [*foot, top]));
                laced.axes.into_iter().for_each(|x| view.line(Stroke::Axis, &[(x, feet[0]), (x, top)]));
                laced.lace(view, laced_between);
            }
        }
    }

    /// The shaft over one of its feet as it faces that foot's traverse, about x = 0.
    pub fn over_foot(&self, view: &mut View, foot: usize, up: [f64; 2]) {
        let profile = match self {
            Self::Solid(profile) => *profile,
            Self::Laced(laced) => [laced.crane, laced.outer][foot],
        };
        if let (Self::Laced(laced), 1) = (self, foot) {
            view.plate(Fill::Face, about(laced.wall), up);
        }
        view.at((-profile.depth / 2.0, 0.0), 1.0, |view| profile.upright(view, up));
    }

    /// Dimensions and labels the lacing between two heights, within the ends of the part.
    pub fn describe(&self, view: &mut View, laced_between: [f64; 2], ends: [f64; 2]) {
        let Self::Laced(laced) = self else { return };
        let (nodes, middle) = (laced.nodes(laced_between), f64::midpoint(laced.axes[0], laced.axes[1]));
        view.chain(Side::Left, &[&nodes[..], &ends].concat());
        for pair in nodes.windows(2).skip(nodes.len() / 2).take(1) {
            view.leader(
                (middle, f64::midpoint(pair[0], pair[1])),
                format!("{}\n{}", laced.diagonal.section, laced.weld),
            );
        }
        for (piece, place) in laced.diaphragm.iter().zip(laced.diaphragms(&nodes)) {
            view.leader((middle, place), format!("Диафрагма\n{}", piece.with_length()));
        }
    }

    fn cut(&self, view: &mut View) {
        if let Self::Laced(laced) = self {
            SIDES.into_iter().for_each(|side| {
                view.line(Stroke::Thin, &laced.axes.map(|x| (x, side * (laced.crane.depth / 2.0 + 8.0))))
            });
        }
        self.plates().into_iter().for_each(|[across, up]| view.plate(Fill::Cut, across, up));
    }

    /// A point on each of [`Lower::parts`].
    fn points(&self) -> Vec<(f64, f64)> {
        match self {
            Self::Solid(profile) => vec![(0.35 * profile.depth, 0.0), (profile.depth, 0.3 * profile.width)],
            Self::Laced(laced) => {
                let (top, outer) = (
                    laced.crane.depth / 2.0,
                    [(0.0, -0.2 * laced.wall), (0.7 * laced.outer.width, -laced.outer.depth / 2.0)],
                );
                [&[(laced.axes[0], 0.4 * top)], &outer[..laced.parts.len() - 2], &[(0.5 * laced.axes[0], top + 8.0)]]
                    .concat()
            }
        }
    }

    pub fn cross_section(&self, title: String, seams: Option<String>) -> View {
        let mut view = View::new(title);
        self.cut(&mut view);
        view.axis(Side::Left, 0.0, "");
        match self {
            Self::Solid(profile) => {
                view.overall(Side::Below, &[0.0, profile.flange, profile.depth - profile.flange, profile.depth]);
                view.chain(Side::Left, &about(profile.width));
                seams.into_iter().for_each(|leg| view.leader((profile.flange, -profile.web / 2.0), leg));
            }
            Self::Laced(laced) => {
                laced.axes.into_iter().for_each(|x| view.axis(Side::Below, x, ""));
                view.overall(Side::Below, &[0.0, laced.axes[1], laced.axes[0]]);
                view.chain(Side::Left, &about(laced.wall));
                view.chain(Side::Right, &about(laced.crane.depth));
                seams
                    .into_iter()
                    .for_each(|leg| view.leader((laced.outer.web, laced.outer.depth / 2.0 - laced.outer.flange), leg));
            }
        }
        self.parts().into_iter().zip(self.points()).for_each(|(part, at)| view.leader(at, part));
        view
    }

    /// For the list of elements.
    pub fn sketch(&self) -> View {
        let laced = match self {
            Self::Solid(profile) => return profile.sketch(true),
            Self::Laced(laced) => laced,
        };
        let mut view = View::new("");
        self.cut(&mut view);
        let (step, last) = (0.13 * laced.axes[0], laced.parts.len() - 1);
        for (place, (x, y)) in self.points().into_iter().enumerate() {
            let (across, up) = match place {
                0 => (step, -y),
                1 => (-step, -y),
                _ if place == last => (0.0, step),
                _ => (0.0, -step),
            };
            view.label((x + across, y + up), (place + 1).to_string());
        }
        view
    }
}
