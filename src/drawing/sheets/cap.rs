//! The cap of a column, whose top is at y = 0.

use super::part::{Part, Piece};
use super::shaft::{Facing, Shaft};
use super::{Cuts, SIDES, single};
use crate::drawing::draft::{Album, Fill, Group, Side, View, Weld};
use crate::drawing::shaft::Section;
use crate::drawing::view::about;

pub(super) struct Cap<'a> {
    part: Part<'a>,
    plate: Option<(Piece, [f64; 2])>,
    /// On the plate, under the girders.
    pad: Option<(Piece, [f64; 2])>,
    /// A rib on each side of the web, or a diaphragm between the branches.
    rib: Option<(Piece, [f64; 2])>,
    /// In the walls that hold the ribs, or without ribs in the walls under the girders.
    insert: Option<(Piece, [f64; 2])>,
    seat: Option<(Piece, [f64; 2])>,
    /// From the top of the column to the top of the seats.
    pub seat_drop: f64,
}

impl<'a> Cap<'a> {
    pub fn read(part: Part<'a>) -> Self {
        let plate = |title: &str| part.piece(title).and_then(|piece| piece.plate.map(|plate| (piece, plate)));
        let rib = plate("Ребро").or_else(|| plate("Диафрагма"));
        let [plate, pad, insert, seat] = ["Плита", "Опорная планка", "Вставка", "Столик"].map(plate);
        Self { part, plate, pad, rib, insert, seat, seat_drop: 200.0 }
    }

    /// How the column is seen from the side of the girders: a diaphragm lies across them, and all else along.
    pub fn beside_girders(&self, shaft: &Shaft) -> Facing {
        if self.rib.is_some() && !shaft.is_solid() { Facing::Side } else { Facing::Front }
    }

    pub fn has_seats(&self) -> bool {
        self.seat.is_some()
    }

    /// Of the plate with its pad.
    pub fn thickness(&self) -> f64 {
        self.plate.iter().chain(&self.pad).map(|(_, [_, thickness])| thickness).sum()
    }

    fn plate_top(&self) -> f64 {
        self.pad.as_ref().map_or(0.0, |(_, [_, thickness])| -thickness)
    }

    fn face_insert(&self) -> Option<&(Piece, [f64; 2])> {
        self.insert.as_ref().filter(|_| self.rib.is_none())
    }

    /// The plate and its pad.
    fn top(&self, view: &mut View, shaft: &Shaft, facing: Facing) {
        if let Some(sizes) = self.plate_sizes(shaft) {
            view.plate(Fill::Face, about(facing.seen(sizes)), [-self.thickness(), self.plate_top()]);
        }
        if let Some((pad, [width, _])) = &self.pad {
            let seen = if facing == self.beside_girders(shaft) { *width } else { pad.length };
            view.plate(Fill::Face, about(seen), [self.plate_top(), 0.0]);
        }
    }

    /// From the top to the lowest part.
    pub fn depth(&self) -> f64 {
        let seats = self.seat.as_ref().map_or(0.0, |(seat, _)| self.seat_drop + seat.length);
        self.rib.as_ref().or(self.face_insert()).map_or(seats, |(rib, _)| self.thickness() + rib.length)
    }

    /// The plate's sizes along the front and along the side.
    fn plate_sizes(&self, shaft: &Shaft) -> Option<[f64; 2]> {
        let (piece, [width, _]) = self.plate.as_ref()?;
        Some(if shaft.is_solid() { [piece.length, *width] } else { [*width, piece.length] })
    }

    /// The overall width of the ribs, and the places of the walls that they are welded to.
    fn ribbing(&self, shaft: &Shaft) -> Option<(f64, Vec<f64>)> {
        let (_, [width, _]) = self.rib.as_ref()?;
        Some(match shaft.is_solid() {
            true => (2.0 * width + shaft.section.web, vec![0.0]),
            false => (*width, SIDES.map(|side| side * shaft.section.wall()).into()),
        })
    }

    /// The cap on a shaft that runs down to `foot`, seen from outside.
    pub fn elevation(&self, view: &mut View, shaft: &Shaft, facing: Facing, foot: f64) {
        let (under, is_edgewise) = (-self.thickness(), facing == self.beside_girders(shaft));
        let rib = self.rib.as_ref().zip(self.ribbing(shaft));
        let rib = rib.map(|((_, [_, thickness]), (overall, _))| about(if is_edgewise { *thickness } else { overall }));
        let is_in_front = is_edgewise && shaft.is_solid();
        rib.filter(|_| !is_in_front)
            .into_iter()
            .for_each(|across| view.plate(Fill::Face, across, [-self.depth(), under]));
        shaft.elevation(view, facing, [foot, under]);
        rib.filter(|_| is_in_front)
            .into_iter()
            .for_each(|across| view.plate(Fill::Face, across, [-self.depth(), under]));
        self.top(view, shaft, facing);
        if let Some((_, [width, thickness])) = self.face_insert() {
            let (face, up) = (shaft.section.along / 2.0, [-self.depth(), under]);
            match facing {
                Facing::Front => SIDES
                    .into_iter()
                    .for_each(|side| view.plate(Fill::Face, [face - thickness, face].map(|x| x * side), up)),
                Facing::Side => view.plate(Fill::Face, about(*width), up),
            }
        }
        if let Some((_, [width, thickness])) = self.seat {
            let (face, up) = (shaft.section.along / 2.0, [-self.depth(), -self.seat_drop]);
            match facing {
                Facing::Front => SIDES
                    .into_iter()
                    .for_each(|side| view.plate(Fill::Face, [face, face + thickness].map(|x| x * side), up)),
                Facing::Side => view.plate(Fill::Face, about(width), up),
            }
        }
    }

    /// Seen along the girders, with its sizes and welds; cut just before its ribs if it has any.
    pub fn along_girders(&self, view: &mut View, shaft: &Shaft, foot: f64) {
        let (facing, under, bottom) = (self.beside_girders(shaft).turned(), -self.thickness(), -self.depth());
        let leg = self.part.leg("weld/kf").unwrap_or_default();
        if let Some(((rib, _), (overall, walls))) = self.rib.as_ref().zip(self.ribbing(shaft)) {
            let wall = self.insert.as_ref().map_or(shaft.section.web, |(_, [_, thickness])| *thickness);
            shaft.elevation(view, facing, [foot, under]);
            view.plate(Fill::Face, about(overall), [bottom, under]);
            for x in &walls {
                view.plate(Fill::Cut, about(shaft.section.web).map(|edge| edge + x), [foot, under]);
                view.plate(Fill::Cut, about(wall).map(|edge| edge + x), [bottom, under]);
                for side in SIDES.into_iter().filter(|side| side * x <= 0.0) {
                    view.at((x + side * wall / 2.0, 0.0), side, |view| {
                        view.weld(Weld::ShopFillet, (0.0, under), (0.0, bottom))
                    });
                }
            }
            self.top(view, shaft, facing);
            let count = if shaft.is_solid() { "2 " } else { "" };
            view.leader((0.3 * overall, 0.85 * bottom), format!("{count}{}\n{leg}", rib.with_length()));
            for ((insert, _), x) in self.insert.iter().zip(&walls) {
                view.leader((*x, 0.4 * bottom), format!("Вставка\n{}", insert.with_length()));
            }
        } else {
            self.elevation(view, shaft, facing, foot);
        }
        if let Some((insert, [width, _])) = self.face_insert() {
            view.leader((0.25 * width, 0.6 * bottom), format!("Вставка\n{}", insert.with_length()));
        }
        if let Some((pad, _)) = &self.pad {
            view.leader((0.25 * pad.length, 0.0), pad.with_length());
        }
        if let Some((seat, [width, _])) = &self.seat {
            for side in SIDES {
                view.at((side * width / 2.0, 0.0), side, |view| {
                    view.weld(Weld::ShopFillet, (0.0, -self.seat_drop), (0.0, bottom))
                });
            }
            view.leader((0.25 * width, bottom + seat.length / 2.0), format!("{}\n{leg}", seat.with_length()));
        }
        if let Some(((plate, _), sizes)) = self.plate.as_ref().zip(self.plate_sizes(shaft)) {
            view.leader((facing.seen(sizes) / 2.0, f64::midpoint(under, self.plate_top())), plate.with_length());
        }
        let top = if self.has_seats() { -self.seat_drop } else { 0.0 };
        view.chain(Side::Left, &[bottom.min(under), under.min(top), top]);
        view.chain(Side::Below, &about(shaft.width(facing)));
        view.axis(Side::Below, 0.0, "");
    }

    /// The section under the plate, looking up, with the girders running along x.
    pub fn plan(&self, title: String, shaft: &Shaft) -> View {
        let (mut view, facing) = (View::new(title), self.beside_girders(shaft));
        let sizes = self.plate_sizes(shaft).unwrap_or([shaft.section.along, shaft.section.across]);
        let [along, across] = [facing, facing.turned()].map(|facing| about(facing.seen(sizes)));
        self.plate.iter().for_each(|_| view.plate(Fill::Face, along, across));
        shaft.cut(&mut view, facing);
        if let Some(((_, [_, thickness]), (overall, _))) = self.rib.as_ref().zip(self.ribbing(shaft)) {
            view.plate(Fill::Cut, about(*thickness), about(overall));
        }
        for ((_, [width, thickness]), side) in self.seat.iter().flat_map(|seat| SIDES.map(|side| (seat, side))) {
            view.plate(Fill::Cut, [along[1], along[1] + thickness].map(|x| x * side), about(*width));
        }
        view.chain(Side::Below, &along);
        view.chain(Side::Left, &across);
        [Side::Below, Side::Left].into_iter().for_each(|side| view.axis(side, 0.0, ""));
        view
    }

    /// The height at which [`Cap::plan`] is cut.
    pub fn plan_level(&self) -> f64 {
        self.seat
            .as_ref()
            .map_or(-self.thickness() - 0.6 * self.depth().max(150.0), |(seat, _)| -self.seat_drop - seat.length / 2.0)
    }

    pub fn note(&self) -> String {
        let words = if self.has_seats() {
            "Верхние торцы опорных столиков строгать."
        } else {
            "Верхний торец колонны фрезеровать вместе с рёбрами оголовка."
        };
        if self.has_seats() || self.rib.is_some() {
            words
        } else {
            "Верхний торец колонны фрезеровать."
        }
        .to_owned()
    }
}

/// The sheet of a cap that stands alone.
pub(super) fn album(part: Part) -> Option<Album> {
    let figure =
        ["cap_top", "cap_flanges", "cap_seats", "cap_guide_seats"].into_iter().find_map(|key| part.figure(key))?;
    let (cap, shaft, mut cuts) = (Cap::read(part), Shaft::stub(Section::read(&figure)?), Cuts::default());
    let (title, along, below) = (format!("Оголовок {}", part.element.id), cuts.next(), cuts.next());
    let (mut side, mut front) = (View::new(&title), View::new(along.1));
    let (facing, foot) = (cap.beside_girders(&shaft), -cap.depth() - 250.0);
    cap.elevation(&mut side, &shaft, facing, 2.0 * foot);
    cap.along_girders(&mut front, &shaft, 2.0 * foot);
    [&mut side, &mut front].into_iter().for_each(|view| view.window(about(1e4), [foot, 1e3]));
    side.chain(Side::Below, &about(shaft.width(facing)));
    side.axis(Side::Below, 0.0, "");
    side.section(Side::Left, shaft.width(facing) * if cap.rib.is_some() { 0.2 } else { 0.7 }, &along.0);
    side.section(Side::Above, cap.plan_level(), &below.0);
    let group = Group::new(title, (70.0, 90.0), vec![vec![side, front], vec![cap.plan(below.1, &shaft)]]);
    Some(single(part, vec![group], vec![cap.note()]))
}
