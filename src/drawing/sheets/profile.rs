//! I-beams and channels, cut and from the side.

use super::SIDES;
use super::part::{Part, flat, short_name};
use crate::drawing::draft::{Fill, Stroke, View};
use crate::drawing::view::about;

/// Two ranges, along x and along y.
pub(super) type Plate = [[f64; 2]; 2];

/// Flanges are drawn parallel, with their mean thickness.
#[derive(Debug, Clone, Copy)]
pub(super) struct Profile {
    pub depth: f64,
    pub width: f64,
    pub web: f64,
    pub flange: f64,
    pub is_channel: bool,
}

impl Profile {
    /// The rolled section of a part, and its short name.
    pub fn rolled(part: Part) -> Option<(Self, String)> {
        let figure = part.figure("rolled_section")?;
        let [depth, width, web, flange, _] = figure.sizes("sizes")?;
        Some((
            Self { depth, width, web, flange, is_channel: figure.ratio("centroid").is_some() },
            short_name(figure.text("name")),
        ))
    }

    /// A welded I, from the sizes of its web and of a flange.
    pub fn welded([depth, web, width, flange]: [f64; 4]) -> Self {
        Self { depth: depth + 2.0 * flange, width, web, flange, is_channel: false }
    }

    /// The welded I that a part's pieces make, if they do.
    pub fn of_pieces(part: Part) -> Option<Self> {
        let [web, flange] =
            ["Стенка", "Полка"].map(|title| part.pieces().into_iter().find(|piece| piece.title == title)?.plate);
        Some(Self::welded([web?[0], web?[1], flange?[0], flange?[1]]))
    }

    /// The web and the flanges of a welded I, as the list of elements has them.
    pub fn parts(self) -> Vec<String> {
        vec![flat([self.depth - 2.0 * self.flange, self.web]), format!("2 {}", flat([self.width, self.flange]))]
    }

    /// The web and the flanges, upright on y = 0 and centred on x = 0. A channel has its back to the left.
    pub fn plates(self) -> [Plate; 3] {
        let web = if self.is_channel { [-self.width / 2.0, self.web - self.width / 2.0] } else { about(self.web) };
        let (top, flanges) = (self.depth - self.flange, about(self.width));
        [[web, [self.flange, top]], [flanges, [0.0, self.flange]], [flanges, [top, self.depth]]]
    }

    pub fn cut(self, view: &mut View) {
        self.plates().into_iter().for_each(|[across, up]| view.plate(Fill::Cut, across, up));
    }

    /// A length of it from the side, on y = 0.
    pub fn side(self, view: &mut View, along: [f64; 2]) {
        view.plate(Fill::Face, along, [0.0, self.depth]);
        self.plates()[1..].iter().for_each(|[_, up]| view.plate(Fill::Face, along, *up));
    }

    /// A column of it from the side, to the right of x = 0.
    pub fn upright(self, view: &mut View, up: [f64; 2]) {
        view.plate(Fill::Face, [0.0, self.depth], up);
        self.plates()[1..].iter().for_each(|[_, across]| view.plate(Fill::Face, *across, up));
    }

    /// For a table: the section, with the numbers 1 at its web and 2 at its flange if it is welded.
    pub fn sketch(self, is_numbered: bool) -> View {
        let mut view = View::new("");
        let half = self.width.clamp(0.5 * self.depth, self.depth) / 2.0;
        let web = if self.is_channel { -half } else { 0.0 };
        view.line(Stroke::Heavy, &[(web, 0.0), (web, self.depth)]);
        [0.0, self.depth].into_iter().for_each(|y| view.line(Stroke::Heavy, &[(-half, y), (half, y)]));
        let numbers = SIDES.into_iter().zip([(0.0, 0.4, "1"), (half, 1.0, "2")]);
        for (side, (x, share, number)) in numbers.filter(|_| is_numbered) {
            let end = (side * (half + 0.15 * self.depth), (share - 0.15) * self.depth);
            view.line(Stroke::Thin, &[(x, share * self.depth), end]);
            view.label((end.0 + side * 0.14 * self.depth, end.1), number);
        }
        view
    }
}

/// For a table: the kind of a profile that is given in words.
pub(super) fn sketch_of(profile: &str) -> View {
    let (name, mut view) = (short_name(profile), View::new(""));
    let open = |is_channel: bool| Profile { depth: 10.0, width: 6.0, web: 0.0, flange: 0.0, is_channel }.sketch(false);
    let (sides, gap): (&[f64], f64) = if name.starts_with('2') { (&SIDES, 1.0) } else { (&[1.0], 0.0) };
    match name.chars().find(|sign| "I[∟□⌀".contains(*sign)) {
        Some('I') => return open(false),
        Some('[') => return open(true),
        Some('∟') => sides.iter().for_each(|side| {
            view.line(Stroke::Heavy, &[(gap, 0.0), (gap, 7.0), (gap + 7.0, 7.0)].map(|(x, y)| (side * x, y)))
        }),
        Some('⌀') => view.circle((0.0, 0.0), 8.0),
        _ => view.plate(Fill::Face, about(8.0), about(8.0)),
    }
    view
}
