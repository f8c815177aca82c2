//! A welded girder, with its left support at x = 0 and its underside at y = 0.

use super::joint::Joint;
use super::part::{Part, Piece, flat};
use super::profile::Profile;
use super::splice::Splice;
use super::{Cuts, SIDES, single};
use crate::drawing::draft::{Album, Bolt, Fill, Group, Side, Stroke, View, Weld};
use crate::drawing::view::about;
use crate::drawing::{Point, size};

/// The corners of a stiffener are cut clear of the flange welds by so much, across and along the web.
pub(super) const SNIPE: Point = (40.0, 60.0);
/// A wide flange narrows to a narrow one at one in five.
const TAPER: f64 = 5.0;

pub(super) struct Girder<'a> {
    part: Part<'a>,
    pub span: f64,
    /// In the middle.
    pub profile: Profile,
    end_width: f64,
    /// From a support to where the flanges change.
    change: Option<f64>,
    pub stiffeners: Vec<f64>,
    stiffener: Option<Piece>,
    /// The end plate, or one of a pair of bearing stiffeners.
    bearing: [f64; 2],
    /// Of an end plate below the flange; `None` for bearing stiffeners.
    pub projection: Option<f64>,
    /// From the axis of a support to the end of the girder.
    pub setback: f64,
    /// From the axis of a support to the bearing stiffeners.
    pub bearing_at: f64,
    is_symmetric: bool,
}

impl<'a> Girder<'a> {
    pub fn read(part: Part<'a>) -> Option<Self> {
        let (elevation, support) = (part.figure("girder_elevation")?, part.piece("Опорное ребро")?);
        let [span, _, _, end_width] = elevation.sizes("sizes")?;
        let bearing = support.plate?;
        Some(Self {
            part,
            span,
            profile: Profile::welded([part.mm("hw")?, part.mm("tw")?, part.mm("bf")?, part.mm("tf")?]),
            end_width,
            change: elevation.mm("change"),
            stiffeners: elevation.places("stiffeners").to_vec(),
            stiffener: part.piece("Поперечное ребро"),
            bearing,
            projection: part.mm("bearing/a"),
            setback: 0.0,
            bearing_at: bearing[1] / 2.0,
            is_symmetric: elevation.flag("symmetric"),
        })
    }

    fn web(&self) -> [f64; 2] {
        self.profile.plates()[0][1]
    }

    pub fn remark(&self) -> String {
        self.change
            .map_or_else(String::new, |_| format!("у опор полки {}", flat([self.end_width, self.profile.flange])))
    }

    /// The width and the thickness of a stiffener; an angle is drawn as its leg.
    fn rib(&self) -> Option<[f64; 2]> {
        self.stiffener.as_ref().map(Piece::sizes)
    }

    fn rib_sides(&self) -> &'static [f64] {
        let is_paired = self.stiffener.as_ref().is_some_and(|piece| piece.count > self.stiffeners.len() as f64);
        if is_paired { &SIDES } else { &[1.0] }
    }

    /// Runs `draw` at each support within `length`, with x running into the span.
    fn at_supports(&self, view: &mut View, length: f64, draw: impl Fn(&mut View)) {
        draw(view);
        if length >= self.span {
            view.at((self.span, 0.0), -1.0, draw);
        }
    }

    fn ends(&self, length: f64) -> [f64; 2] {
        let start = self.setback + self.projection.map_or(0.0, |_| self.bearing[1]);
        [start, length.min(self.span - start)]
    }

    fn bearing_range(&self) -> [f64; 2] {
        let start = if self.projection.is_some() { self.setback } else { self.bearing_at - self.bearing[1] / 2.0 };
        [start, start + self.bearing[1]]
    }

    /// From the side, up to `length` from the left support.
    pub fn elevation(&self, view: &mut View, length: f64) {
        self.profile.side(view, self.ends(length));
        for (place, [_, thickness]) in
            self.stiffeners.iter().filter(|place| **place < length).zip(self.rib().into_iter().cycle())
        {
            view.plate(Fill::Face, about(thickness).map(|edge| edge + place), self.web());
        }
        let up = self.projection.map_or(self.web(), |projection| [-projection, self.profile.depth]);
        self.at_supports(view, length, |view| view.plate(Fill::Face, self.bearing_range(), up));
    }

    /// The weld of the bearing stiffener at the left support, with its labels.
    pub fn describe_support(&self, view: &mut View) {
        let ([_, x], [bottom, top]) = (self.bearing_range(), self.web());
        view.weld(Weld::ShopFillet, (x, top), (x, bottom));
        let count = if self.projection.is_some() { "" } else { "2 " };
        let leg = self.part.leg("bearing/weld/kf").unwrap_or_default();
        view.leader((x, bottom + 0.12 * top), format!("{count}{}\n{leg}", flat(self.bearing)));
    }

    fn plan(&self, view: &mut View, length: f64) {
        let ([start, end], wide, narrow) = (self.ends(length), self.profile.width / 2.0, self.end_width / 2.0);
        for (place, [width, thickness]) in
            self.stiffeners.iter().filter(|place| **place < length).zip(self.rib().into_iter().cycle())
        {
            for side in self.rib_sides() {
                let across = [0.0, width].map(|edge| -side * (edge + self.profile.web / 2.0));
                view.plate(Fill::Face, about(thickness).map(|edge| edge + place), across);
            }
        }
        let change = self.change.unwrap_or(start);
        let left = [(start, narrow), (change, narrow), ((change + TAPER * (wide - narrow)).min(self.span / 2.0), wide)];
        let right = left.iter().rev().map(|(x, y)| (self.span - x, *y)).filter(|_| length >= self.span);
        let edge: Vec<Point> = left.into_iter().chain([(end.min(self.span / 2.0), wide)]).chain(right).collect();
        view.polygon(
            Fill::Over,
            &edge.iter().copied().chain(edge.iter().rev().map(|(x, y)| (*x, -y))).collect::<Vec<Point>>(),
        );
        view.line(Stroke::Axis, &[(start, 0.0), (end, 0.0)]);
        self.at_supports(view, length, |view| {
            if self.projection.is_some() {
                view.plate(Fill::Face, self.bearing_range(), about(self.bearing[0]));
            }
            if self.change.is_some() {
                view.line(Stroke::Outline, &[(change, -narrow), (change, narrow)]);
                view.weld(Weld::ShopButt, (change, -narrow), (change, narrow));
            }
        });
    }

    /// A pair of ribs on the web, or one.
    fn ribs(&self, view: &mut View, width: f64, sides: &[f64]) {
        let ([bottom, top], snipe) = (self.web(), SNIPE.0.min(width / 2.0));
        let outline = [
            (0.0, bottom + SNIPE.1),
            (snipe, bottom),
            (width, bottom),
            (width, top),
            (snipe, top),
            (0.0, top - SNIPE.1),
        ];
        for side in sides {
            view.at((side * self.profile.web / 2.0, 0.0), *side, |view| {
                view.polygon(Fill::Face, &outline);
                view.weld(Weld::ShopFillet, outline[5], outline[0]);
            });
        }
    }

    /// The section at a support, looking at its bearing stiffener.
    pub fn at_support(&self, view: &mut View) {
        match self.projection {
            Some(projection) => view.plate(Fill::Face, about(self.bearing[0]), [-projection, self.profile.depth]),
            None => self.ribs(view, self.bearing[0], &SIDES),
        }
        Profile { width: self.end_width, ..self.profile }.cut(view);
    }

    fn cross_sections(&self, [end, middle]: [String; 2]) -> Vec<View> {
        let (mut end, mut middle, Profile { depth, width, web, .. }) =
            (View::new(end), View::new(middle), self.profile);
        self.at_support(&mut end);
        let overall = if self.projection.is_some() { self.bearing[0] } else { 2.0 * self.bearing[0] + web };
        end.chain(Side::Below, &about(overall));
        end.chain(Side::Above, &about(self.end_width));
        end.chain(Side::Left, &[-self.projection.unwrap_or(0.0), 0.0, depth]);
        end.leader((0.35 * overall, 0.3 * depth), flat(self.bearing));
        if let (Some([rib, _]), Some(piece)) = (self.rib(), &self.stiffener) {
            self.ribs(&mut middle, rib, self.rib_sides());
            middle.leader((web / 2.0 + 0.7 * rib, 0.35 * depth), piece.section.clone());
        }
        self.profile.cut(&mut middle);
        middle.chain(Side::Below, &about(width));
        middle.chain(Side::Left, &[0.0, self.web()[0], self.web()[1], depth]);
        middle.chain(Side::Left, &[0.0, depth]);
        middle.leader((0.0, 0.7 * depth), self.profile.parts().remove(0));
        middle.leader((0.35 * width, depth), flat([width, self.profile.flange]));
        self.part.leg("seam/kf").into_iter().for_each(|leg| middle.leader((web / 2.0, self.web()[0]), leg));
        vec![end, middle]
    }

    /// The shipping piece over its plan, and two cross-sections. A spliced girder ships in halves.
    pub fn groups(
        &self,
        title: &str,
        details: (Option<&Splice>, Option<(&Joint, &[f64])>),
        rooms: [Point; 2],
        cuts: &mut Cuts,
    ) -> [Group; 2] {
        let (splice, joints) = details;
        let length = if splice.is_some() && self.is_symmetric { self.span / 2.0 } else { self.span };
        let (depth, [start, end]) = (self.profile.depth, self.ends(length));
        let (mut side, mut plan) = (View::new(title), View::new(""));
        self.elevation(&mut side, length);
        self.describe_support(&mut side);
        self.plan(&mut plan, length);
        let mut places: Vec<f64> = self.stiffeners.iter().copied().filter(|place| *place < length).collect();
        if let (Some(place), Some(piece)) = (places.first(), &self.stiffener) {
            let count = if self.rib_sides().len() > 1 { "2 " } else { "" };
            side.leader(
                (*place, 0.6 * depth),
                format!("{count}{}\n{}", piece.section, self.part.leg("stiffener/weld/kf").unwrap_or_default()),
            );
        }
        if let Some((joint, beams)) = joints {
            for place in beams.iter().filter(|place| (start..end).contains(place)) {
                side.at((*place, depth), 1.0, |view| joint.on_web(view, self.profile.flange));
                places.extend((!places.iter().any(|other| (other - place).abs() < 10.0)).then_some(*place));
            }
        }
        if let Some(splice) = splice {
            let is_shown = |(x, _): &Point| x + self.span / 2.0 < length;
            splice.web_bolts().filter(is_shown).for_each(|(x, y)| side.bolt(Bolt::Hole, (self.span / 2.0 + x, y)));
            splice.flange_bolts().filter(is_shown).for_each(|(x, y)| plan.bolt(Bolt::Hole, (self.span / 2.0 + x, y)));
            side.axis(Side::Above, self.span / 2.0, "");
            side.leader((self.span / 2.0, depth), "Ось монтажного стыка");
        }
        places.extend(
            [0.0, length]
                .into_iter()
                .chain(self.projection.is_none().then_some(self.bearing_at).filter(|at| *at > self.bearing[1])),
        );
        places.sort_by(f64::total_cmp);
        self.at_supports(&mut side, length, |view| view.axis(Side::Below, 0.0, ""));
        side.overall(Side::Below, &places);
        side.chain(Side::Left, &[0.0, depth]);
        let panel = |share: f64| {
            places
                .windows(2)
                .find(|pair| pair[1] >= share * self.span.min(2.0 * length))
                .map_or(0.0, |pair| f64::midpoint(pair[0], pair[1]))
        };
        let (near, far) = (cuts.next(), cuts.next());
        side.section(Side::Left, panel(0.02).min(self.change.unwrap_or(0.25 * self.span) / 2.0), &near.0);
        side.section(Side::Left, panel(0.42), &far.0);
        plan.chain(Side::Right, &about(if length < self.span { self.profile.width } else { self.end_width }));
        plan.leader((0.42 * self.span, 0.25 * self.profile.width), flat([self.profile.width, self.profile.flange]));
        if let Some(change) = self.change {
            plan.chain(Side::Below, &[0.0, change, (self.span - change).min(length), length]);
            plan.leader((change / 2.0, 0.25 * self.end_width), flat([self.end_width, self.profile.flange]));
        }
        [
            Group::new(title, rooms[0], vec![vec![side], vec![plan]]),
            Group::new("", rooms[1], vec![self.cross_sections([near.1, far.1])]),
        ]
    }

    pub fn notes(&self) -> Vec<String> {
        let seams =
            self.part.mm("seam/kf").map(|leg| format!("Поясные швы балки сплошные, катет {}\u{a0}мм.", size(leg)));
        let ends = if self.projection.is_some() {
            "Нижние торцы опорных рёбер строгать."
        } else {
            "Опорные рёбра плотно пригнать к нижнему поясу."
        };
        seams.into_iter().chain([ends.to_owned()]).collect()
    }
}

/// The sheet of a girder that stands alone.
pub(super) fn album(part: Part) -> Option<Album> {
    let (girder, title) = (Girder::read(part)?, format!("Балка {}", part.element.id));
    let groups = girder.groups(&title, (None, None), [(340.0, 45.0), (45.0, 75.0)], &mut Cuts::default());
    Some(single(part, groups.into(), girder.notes()))
}
