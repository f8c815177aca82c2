//! A column of a crane building with its step or bracket and its bases. Its outer face is at x = 0; y is the level.

use super::foot::Foot;
use super::head::Head;
use super::lower::Lower;
use crate::drawing::draft::{Fill, Group, Side, View};
use crate::drawing::sheets::part::{Part, Piece};
use crate::drawing::sheets::profile::Profile;
use crate::drawing::sheets::{Cuts, SIDES};
use crate::drawing::view::about;

/// From a traverse to the nearest node of the lacing, in mm.
const CLEAR: f64 = 100.0;

pub(super) struct Column<'a> {
    /// The upper part and the lower one, which a constant column is both of.
    pub parts: [Part<'a>; 2],
    pub upper: Profile,
    pub lower: Lower,
    head: Head<'a>,
    feet: Vec<Foot>,
    walkway: Option<Part<'a>>,
    /// Of the footing, of the crane girders' bearing, of the truss's underside and of the top.
    pub levels: [f64; 4],
    /// From the outer face to the grid line and to the rail.
    offsets: [f64; 2],
}

impl<'a> Column<'a> {
    pub fn read(building: Part<'a>, levels: [f64; 4], offsets: [f64; 2]) -> Option<Self> {
        let parts = building.part("column").map_or_else(
            || Some([building.part("upper_column")?, building.part("lower_column")?]),
            |whole| Some([whole; 2]),
        )?;
        let upper = Profile::of_pieces(parts[0])?;
        let head = match building.part("bracket") {
            Some(bracket) => Head::bracket(bracket, upper.depth)?,
            None => Head::step(building.part("step_joint")?, upper)?,
        };
        let (lower, feet) = (Lower::read(parts[1])?, Foot::read_all(building.part("base")?)?);
        Some(Self { parts, upper, lower, head, feet, walkway: building.part("walkway"), levels, offsets })
    }

    pub fn is_stepped(&self) -> bool {
        self.head.joint().is_some()
    }

    fn is_laced(&self) -> bool {
        self.feet.len() > 1
    }

    fn laced_between(&self) -> [f64; 2] {
        let traverses = self.feet.iter().map(Foot::top).fold(0.0, f64::max);
        [self.levels[0] + traverses + 2.0 * CLEAR, self.levels[1] - self.head.depth - CLEAR].map(f64::round)
    }

    /// The width of the opening, its sill and its lintel, and the thickness and the overlap of its lining.
    fn opening(&self) -> Option<(f64, [f64; 2], [f64; 2])> {
        let (walkway, sill) = (self.walkway?, self.levels[1] + self.walkway?.mm("sill").unwrap_or(0.0));
        let [_, width, height, overlap, .., plate] = walkway.figure("walkway")?.sizes::<9>("sizes")?;
        Some((width, [sill, sill + height], [plate, overlap]))
    }

    /// The piece of a solid part's stiffeners and their heights, spread over stretches at the least pitch.
    fn stiffeners(part: Part, stretches: &[[f64; 2]]) -> Option<(Piece, Vec<f64>)> {
        let piece = part.piece("Поперечное ребро")?;
        let pitch = |([bottom, top], panels): ([f64; 2], u32)| (top - bottom) / f64::from(panels);
        let mut stretches: Vec<([f64; 2], u32)> = stretches.iter().map(|ends| (*ends, 1)).collect();
        for _ in 0..(piece.count / 2.0) as u32 {
            stretches.iter_mut().max_by(|one, other| pitch(**one).total_cmp(&pitch(**other)))?.1 += 1;
        }
        let heights = stretches.into_iter().flat_map(|stretch @ ([bottom, _], panels)| {
            (1..panels).map(move |place| (bottom + pitch(stretch) * f64::from(place)).round())
        });
        Some((piece, heights.collect()))
    }

    /// The stiffeners of each solid part, with its section. A bracket and an opening have plates of their own.
    fn all_stiffeners(&self) -> Vec<(Profile, Piece, Vec<f64>)> {
        let [foot, step, clear, _] = self.levels;
        let mut above =
            self.opening().map_or(vec![[step, clear]], |(_, [sill, lintel], _)| vec![[step, sill], [lintel, clear]]);
        let lower = match self.lower {
            Lower::Solid(profile) if self.is_stepped() => {
                Some((profile, Self::stiffeners(self.parts[1], &[[foot, step]])))
            }
            _ => None,
        };
        if !self.is_stepped() {
            above.insert(0, [foot, step - self.head.depth]);
        }
        [(self.upper, Self::stiffeners(self.parts[0], &above))]
            .into_iter()
            .chain(lower)
            .filter_map(|(profile, found)| found.map(|(piece, places)| (profile, piece, places)))
            .collect()
    }

    /// In the plane of the frame, with every part.
    fn elevation(&self, view: &mut View) {
        let [foot, step, _, top] = self.levels;
        let (joint, plates) =
            (self.head.joint().map(|joint| step + joint), self.feet.iter().map(|own| foot + own.thickness));
        if self.is_laced() {
            view.at((0.0, step), 1.0, |view| self.head.behind(view));
        }
        self.lower.elevation(view, &plates.collect::<Vec<f64>>(), joint.unwrap_or(top), self.laced_between());
        if !self.is_laced() {
            view.at((0.0, step), 1.0, |view| self.head.behind(view));
        }
        joint.into_iter().for_each(|joint| self.upper.upright(view, [joint, top]));
        for (profile, piece, places) in self.all_stiffeners() {
            let thickness = about(piece.plate.map_or(0.0, |[_, thickness]| thickness));
            places
                .into_iter()
                .for_each(|y| view.plate(Fill::Face, profile.plates()[0][1], thickness.map(|edge| edge + y)));
        }
        if let Some((width, [sill, lintel], [plate, overlap])) = self.opening() {
            view.at((self.upper.depth / 2.0, 0.0), 1.0, |view| {
                view.plate(Fill::Face, about(width), [sill - plate, lintel + plate]);
                view.plate(Fill::Face, about(width), [sill, lintel]);
                SIDES.into_iter().for_each(|side| {
                    view.plate(
                        Fill::Face,
                        [0.0, plate].map(|x| side * (width / 2.0 + x)),
                        [sill - overlap, lintel + overlap],
                    )
                });
            });
        }
        view.at((0.0, step), 1.0, |view| self.head.in_front(view));
        for (own, x) in self.feet.iter().zip(self.lower.feet()) {
            view.at((x, foot), 1.0, |view| if self.is_laced() { own.edgewise(view) } else { own.facing(view) });
        }
    }

    /// As the cross-section of the building shows it.
    pub fn outline(&self, view: &mut View) {
        let [foot, step, _, top] = self.levels;
        self.lower.elevation(
            view,
            &vec![foot; self.feet.len()],
            if self.is_stepped() { step } else { top },
            self.laced_between(),
        );
        view.plate(
            Fill::Face,
            [if self.is_stepped() { 0.0 } else { self.upper.depth }, self.head.tip],
            [step - self.head.depth, step],
        );
        if self.is_stepped() {
            view.plate(Fill::Face, [0.0, self.upper.depth], [step, top]);
        }
        self.opening()
            .into_iter()
            .for_each(|(width, up, _)| view.plate(Fill::Face, about(width).map(|x| x + self.upper.depth / 2.0), up));
        for (own, x) in self.feet.iter().zip(self.lower.feet()) {
            view.plate(
                Fill::Face,
                about(own.plate[usize::from(self.is_laced())]).map(|edge| edge + x),
                [foot, foot + own.top()],
            );
        }
    }

    /// The elevation, and the sections of its parts.
    pub fn groups(&self, cuts: &mut Cuts) -> [Group; 2] {
        let (mut view, levels @ [foot, step, clear, top]) = (View::new("Колонна К1"), self.levels);
        self.elevation(&mut view);
        self.lower.describe(&mut view, self.laced_between(), [foot, step]);
        let mut places = vec![foot, step, clear, top];
        for (profile, piece, heights) in self.all_stiffeners() {
            heights
                .iter()
                .rev()
                .take(1)
                .for_each(|y| view.leader((0.7 * profile.depth, *y), format!("2 {}", piece.section)));
            places.extend(heights);
        }
        if let Some((width, up, _)) = self.opening() {
            let lining = self
                .walkway
                .and_then(|walkway| walkway.pieces().into_iter().next())
                .map_or_else(String::new, |piece| piece.section);
            view.leader(
                (self.upper.depth / 2.0 + width / 2.0, up[1] - 300.0),
                format!("Проём {width}×{}\n{lining}", up[1] - up[0]),
            );
            places.extend(up);
        }
        view.overall(Side::Left, &places);
        levels.into_iter().for_each(|level| view.level(Side::Right, level));
        view.overall(Side::Below, &[0.0, self.offsets[0], self.offsets[1]]);
        view.chain(Side::Above, &[0.0, self.upper.depth]);
        view.axis(Side::Below, self.offsets[0], "А");
        view.ring((self.offsets[1], step), "1");
        view.ring((self.lower.feet()[0], foot), "2");
        let upper = Lower::Solid(self.upper);
        let parts = [(&upper, 0, clear - 0.08 * (clear - step)), (&self.lower, 1, foot + 0.3 * (step - foot))];
        let mut sections = Vec::new();
        for (section, part, level) in parts.into_iter().skip(usize::from(!self.is_stepped())) {
            let ((name, title), part) = (cuts.next(), self.parts[part]);
            view.section(Side::Below, level, &name);
            sections
                .push(vec![section.cross_section(title, part.leg("seam/kf").or_else(|| part.leg("outer/seam/kf")))]);
        }
        let room = (75.0 * self.upper.depth / self.lower.depth(), 60.0);
        [Group::new("Колонна К1", (80.0, 430.0), vec![vec![view]]), Group::new("", room, sections)]
    }

    /// The step or the bracket, under the end of a crane girder that `girder` draws about its bearing.
    pub fn head_detail(&self, girder: impl Fn(&mut View)) -> Group {
        let (mut view, step) = (View::new("Узел 1"), self.levels[1]);
        self.elevation(&mut view);
        view.at((self.offsets[1], step), 1.0, girder);
        view.at((0.0, step), 1.0, |view| self.head.describe(view));
        view.window([-1e3, 1e4], [step - self.head.depth - 350.0, step + 400.0]);
        view.level(Side::Right, step);
        view.axis(Side::Below, self.offsets[1], "");
        view.axis(Side::Below, self.offsets[0], "А");
        Group::new("Узел 1", (140.0, 150.0), vec![vec![view]])
    }

    /// The bases in the plane of the frame, each branch's from its side, and the plan.
    pub fn base_detail(&self, cuts: &mut Cuts) -> Group {
        let (mut front, foot, axes) = (View::new("Узел 2"), self.levels[0], self.lower.feet());
        let (up, above) = ([foot - 1e3, self.laced_between()[0] + 250.0], cuts.next());
        self.elevation(&mut front);
        front.window([-1e4, 1e4], up);
        front.section(Side::Below, up[1] - 60.0, &above.0);
        let (mut plan, mut sides, mut places) = (View::new(above.1), Vec::new(), vec![self.offsets[0]]);
        for (order, (own, x)) in self.feet.iter().zip(&axes).enumerate() {
            plan.at((*x, 0.0), 1.0, |view| own.plan(view, self.is_laced()));
            plan.axis(Side::Below, *x, "");
            let (along_frame, across_frame) = if self.is_laced() {
                (own.places_across(), own.places_along())
            } else {
                (own.places_along(), own.places_across())
            };
            places.extend(along_frame.into_iter().map(|place| place + x));
            plan.overall(if order == 0 { Side::Right } else { Side::Left }, &across_frame);
            if !self.is_laced() {
                front.at((*x, foot), 1.0, |view| own.describe_facing(view));
                continue;
            }
            let (name, title) = cuts.next();
            front.section([Side::Left, Side::Right][order], x - SIDES[order] * (own.plate[1] / 2.0 + 60.0), &name);
            let mut side = View::new(title);
            self.lower.over_foot(&mut side, order, [foot + own.thickness, foot + 1e4]);
            side.at((0.0, foot), 1.0, |view| {
                own.facing(view);
                own.describe_facing(view);
            });
            side.window([-1e4, 1e4], up);
            side.axis(Side::Below, 0.0, "");
            sides.push(side);
        }
        self.lower.plates().into_iter().for_each(|[across, along]| plan.plate(Fill::Cut, across, along));
        plan.chain(Side::Below, &places[1..]);
        plan.chain(Side::Below, &[&axes[..], &places[..1]].concat());
        plan.axis(Side::Left, 0.0, "");
        front.level(Side::Right, foot);
        [&mut front, &mut plan].into_iter().for_each(|view| view.axis(Side::Below, self.offsets[0], "А"));
        let rows = vec![[vec![front], sides].concat(), vec![plan]];
        Group::new("Узел 2", (150.0, 110.0), rows)
    }
}
