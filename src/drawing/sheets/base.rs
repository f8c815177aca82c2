//! The base of an axially loaded column, with the underside of its plate at y = 0.

use super::part::{Part, Piece};
use super::shaft::{Facing, Shaft};
use super::{Cuts, SIDES, single};
use crate::drawing::draft::{Album, Bolt, Fill, Group, Side, Stroke, View, Weld};
use crate::drawing::shaft::Section;
use crate::drawing::view::about;
use crate::drawing::{Point, size};

pub(super) struct Base<'a> {
    part: Part<'a>,
    plate: Piece,
    /// Along the front and along the side.
    sizes: [f64; 2],
    pub thickness: f64,
    /// Each with its height and its thickness.
    traverse: Option<(Piece, [f64; 2])>,
    rib: Option<(Piece, [f64; 2])>,
}

impl<'a> Base<'a> {
    pub fn read(part: Part<'a>) -> Option<Self> {
        let sized = |title: &str| part.piece(title).and_then(|piece| piece.plate.map(|plate| (piece, plate)));
        let (plate, [width, thickness]) = sized("Плита")?;
        Some(Self {
            part,
            sizes: [plate.length, width],
            plate,
            thickness,
            traverse: sized("Траверса").or_else(|| sized("Опорная планка")),
            rib: sized("Ребро"),
        })
    }

    /// The top of the traverses, or of the plate.
    pub fn height(&self) -> f64 {
        self.thickness + self.traverse.as_ref().map_or(0.0, |(_, [height, _])| *height)
    }

    /// Battens that stand on the plate are drawn as short traverses.
    fn traverse_length(&self) -> f64 {
        self.traverse.as_ref().map_or(self.sizes[0], |(piece, _)| piece.length)
    }

    /// In plan, in the middle of each overhang and clear of a rib.
    fn anchors(&self, shaft: &Shaft) -> [Point; 2] {
        let aside = if self.rib.is_some() { -shaft.section.across / 4.0 } else { 0.0 };
        SIDES.map(|side| (side * ((self.sizes[0] + shaft.section.along) / 20.0).round() * 5.0, side * aside.round()))
    }

    /// Over a shaft that is already drawn.
    pub fn elevation(&self, view: &mut View, shaft: &Shaft, facing: Facing) {
        let (foot, top, Section { along, across, .. }) = (self.thickness, self.height(), shaft.section);
        let end = self.traverse_length() / 2.0;
        for (_, [height, thickness]) in self.rib.iter().filter(|_| facing == Facing::Side) {
            view.plate(Fill::Face, about(*thickness), [foot, foot + height]);
        }
        match (&self.traverse, facing) {
            (Some(_), Facing::Front) => {
                let (shoulder, toe) = ((along / 2.0 + 20.0).min(end), f64::midpoint(foot, top));
                view.polygon(
                    Fill::Over,
                    &[(-end, foot), (end, foot), (end, toe), (shoulder, top), (-shoulder, top), (-end, toe)],
                );
            }
            (Some((_, [_, thickness])), Facing::Side) => {
                SIDES.into_iter().for_each(|side| {
                    view.plate(Fill::Face, [0.0, *thickness].map(|x| side * (across / 2.0 + x)), [foot, top])
                });
            }
            (None, _) => {}
        }
        view.plate(Fill::Face, about(facing.seen(self.sizes)), [0.0, foot]);
    }

    fn side_view(&self, title: String, shaft: &Shaft, facing: Facing, level: f64) -> View {
        let (mut view, foot, top) = (View::new(title), self.thickness, self.height());
        let (half, face) = (facing.seen(self.sizes) / 2.0, shaft.width(facing) / 2.0);
        view.at((0.0, level), 1.0, |view| {
            view.window(about(4.0 * half), [-1e3, top + 250.0]);
            shaft.elevation(view, facing, [foot, top + 1e3]);
            self.elevation(view, shaft, facing);
            for (x, y) in self.anchors(shaft) {
                view.line(Stroke::Axis, &[-120.0, foot + 80.0].map(|up| (facing.seen([x, y]), up)));
            }
            view.axis(Side::Below, 0.0, "");
            let outer = self
                .traverse
                .as_ref()
                .filter(|_| facing == Facing::Side)
                .map_or(face, |(_, [_, thickness])| face + thickness);
            view.chain(Side::Below, &[-half, -outer, -face, face, outer, half]);
            view.chain(Side::Below, &[-half, half]);
            if facing == Facing::Side {
                self.rib.iter().for_each(|(rib, [height, _])| {
                    view.leader((0.0, foot + height / 2.0), format!("2 {}", rib.with_length()))
                });
                return;
            }
            view.chain(Side::Left, &[0.0, foot, top]);
            let reach = if self.traverse.is_some() { self.traverse_length() / 2.0 } else { face };
            view.weld(Weld::ShopFillet, (-reach, foot), (reach, foot));
            self.part.leg("plate_weld/kf").into_iter().for_each(|leg| view.leader((0.8 * reach, foot), leg));
            if let Some((traverse, _)) = &self.traverse {
                for side in SIDES {
                    view.at((side * face.min(reach), 0.0), side, |view| {
                        view.weld(Weld::ShopFillet, (0.0, top), (0.0, foot))
                    });
                }
                view.leader((-0.2 * face, 0.9 * top), format!("2 {}", traverse.with_length()));
                let leg = self.part.leg("traverse/weld/kf").or_else(|| self.part.leg("batten/weld/kf"));
                leg.into_iter().for_each(|leg| view.leader((face.min(reach), 0.8 * top), leg));
            }
        });
        view
    }

    fn plan(&self, title: String, shaft: &Shaft) -> View {
        let (mut view, [length, width], Section { along, across, .. }) =
            (View::new(title), self.sizes.map(about), shaft.section);
        view.plate(Fill::Face, length, width);
        for side in SIDES {
            if let Some((_, [_, thickness])) = &self.traverse {
                view.plate(
                    Fill::Face,
                    about(self.traverse_length()),
                    [0.0, *thickness].map(|y| side * (across / 2.0 + y)),
                );
            }
            self.rib.iter().for_each(|(_, [_, thickness])| {
                view.plate(Fill::Face, [along / 2.0, length[1]].map(|x| x * side), about(*thickness))
            });
        }
        shaft.cut(&mut view, Facing::Front);
        let anchors = self.anchors(shaft);
        anchors.into_iter().for_each(|at| view.bolt(Bolt::Anchor, at));
        [Side::Below, Side::Left].into_iter().for_each(|side| view.axis(side, 0.0, ""));
        view.chain(Side::Below, &[length[0], anchors[0].0, anchors[1].0, length[1]]);
        view.chain(Side::Below, &length);
        if self.rib.is_some() {
            view.chain(Side::Left, &[width[0], anchors[0].1, anchors[1].1, width[1]]);
        }
        view.chain(Side::Left, &width);
        view.leader((length[1] - 15.0, width[1] - 15.0), self.plate.with_length());
        self.part
            .mm("anchor_d")
            .into_iter()
            .for_each(|bolt| view.leader(anchors[1], format!("Анкерные болты М{}", size(bolt))));
        view
    }

    /// The front, the side and the plan. `level` is that of the footing, where it is known.
    pub fn group(&self, title: &str, shaft: &Shaft, level: Option<f64>, room: Point, cuts: &mut Cuts) -> Group {
        let (beside, above, foot) = (cuts.next(), cuts.next(), level.unwrap_or(0.0));
        let mut front = self.side_view(title.to_owned(), shaft, Facing::Front, foot);
        level.into_iter().for_each(|level| front.level(Side::Right, level));
        front.section(Side::Right, -self.sizes[0] / 2.0 - 40.0, &beside.0);
        front.section(Side::Below, foot + self.height() + 180.0, &above.0);
        Group::new(
            title,
            room,
            vec![vec![front, self.side_view(beside.1, shaft, Facing::Side, foot)], vec![self.plan(above.1, shaft)]],
        )
    }

    pub fn notes(&self) -> Vec<String> {
        let concrete = self.part.step("concrete").map(|class| format!("Бетон фундаментов класса {}.", class.printed));
        let milled = self.part.step("plate_weld/N").map(|_| {
            let given = if self.part.step("t_design").is_some() {
                "для заготовки"
            } else {
                "после строжки"
            };
            format!("Нижний торец колонны фрезеровать, плиту базы строгать; её толщина дана {given}.")
        });
        concrete.into_iter().chain(milled).collect()
    }
}

/// The sheet of a base that stands alone.
pub(super) fn album(part: Part) -> Option<Album> {
    let figure = part.figure("base_traverses").or_else(|| part.figure("base_plain"))?;
    let (base, shaft) = (Base::read(part)?, Shaft::stub(Section::read(&figure)?));
    let group = base.group(&format!("База {}", part.element.id), &shaft, None, (90.0, 95.0), &mut Cuts::default());
    Some(single(part, vec![group], base.notes()))
}
