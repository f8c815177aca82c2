//! A beam at the side of a girder. The face of the girder's web is at x = 0, and the top of the girder at y = 0.

use super::girder::SNIPE;
use super::part::{Part, Piece};
use super::profile::Profile;
use crate::drawing::draft::{Bolt, Fill, Side, View, Weld};
use crate::drawing::view::about;
use crate::drawing::{Point, size};

/// From the girder's web to the end of the beam, and between their flanges.
const GAPS: [f64; 2] = [20.0, 10.0];

pub(super) struct Joint<'a> {
    part: Part<'a>,
    beam: Profile,
    rib: Piece,
    /// The width and the thickness of the rib.
    sizes: [f64; 2],
    /// The seat, and how far under the top of the girder the beam's top is.
    seat: Option<(Piece, [f64; 2], f64)>,
}

impl<'a> Joint<'a> {
    pub fn read(part: Part<'a>, beam: Profile) -> Option<Self> {
        let rib = part.piece("Ребро")?;
        let seat =
            part.piece("Столик").and_then(|seat| seat.plate.map(|plate| (seat, plate, part.mm("drop").unwrap_or(0.0))));
        Some(Self { part, beam, sizes: rib.plate?, rib, seat })
    }

    /// The top of the rib, under a flange so thick or under the seat.
    fn top(&self, flange: f64) -> f64 {
        self.seat.as_ref().map_or(-flange, |(_, [_, thickness], drop)| -drop - self.beam.depth - thickness)
    }

    /// The rib and the seat as the girder's elevation shows them, about x = 0.
    pub fn on_web(&self, view: &mut View, flange: f64) {
        let top = self.top(flange);
        view.plate(Fill::Face, about(self.sizes[1]), [top - self.rib.length, top]);
        if let Some((_, [width, thickness], _)) = self.seat {
            view.plate(Fill::Face, about(width), [top, top + thickness]);
        }
    }

    /// The height of the web that is left at the end of a coped beam, and the bolts in it.
    fn bolts(&self) -> Option<(f64, Vec<Point>)> {
        let figure = self.part.figure("joint_bolted")?;
        let ([depth, coped, _, _, _, gauge, pitch, _], count) = (figure.sizes("sizes")?, figure.count("count")?);
        let place =
            |bolt: u32| (gauge, coped / 2.0 - depth + pitch * (f64::from(bolt) - f64::from(count.max(1) - 1) / 2.0));
        Some((coped, (0..count).map(place).collect()))
    }

    /// The beam out to `reach`, with its rib and its seat or bolts. Returns the lowest point drawn.
    pub fn draw(&self, view: &mut View, girder: Profile, reach: f64) -> f64 {
        let (top, width, Profile { depth, flange, .. }) = (self.top(girder.flange), self.sizes[0], self.beam);
        let bottom = top - self.rib.length;
        match (&self.seat, self.bolts()) {
            (Some((seat, [_, thickness], drop)), _) => {
                view.at((0.0, -drop - depth), 1.0, |view| self.beam.side(view, [GAPS[0], reach]));
                view.plate(Fill::Face, [0.0, seat.length], [top, top + thickness]);
            }
            (None, Some((coped, _))) => {
                let cope = (girder.width - girder.web) / 2.0 + GAPS[1];
                let end = [
                    (GAPS[0], -depth),
                    (GAPS[0], coped - depth),
                    (cope, coped - depth),
                    (cope, 0.0),
                    (reach, 0.0),
                    (reach, -depth),
                ];
                view.polygon(Fill::Face, &end);
                view.plate(Fill::Face, [cope, reach], [-flange, 0.0]);
                view.plate(Fill::Face, [GAPS[0], reach], [-depth, flange - depth]);
            }
            (None, None) => {}
        }
        view.polygon(Fill::Over, &[(SNIPE.0, top), (width, top), (width, bottom), (0.0, bottom), (0.0, top - SNIPE.1)]);
        view.weld(Weld::ShopFillet, (0.0, top - SNIPE.1), (0.0, bottom));
        self.bolts().into_iter().flat_map(|(_, bolts)| bolts).for_each(|at| view.bolt(Bolt::Permanent, at));
        bottom.min(-depth)
    }

    pub fn describe(&self, view: &mut View, girder: Profile) {
        let (top, width, depth) = (self.top(girder.flange), self.sizes[0], self.beam.depth);
        let bottom = top - self.rib.length;
        view.leader((0.8 * width, bottom + 20.0), self.rib.with_length());
        self.part
            .leg("rib/weld/kf")
            .into_iter()
            .for_each(|leg| view.leader((0.0, bottom + 0.25 * self.rib.length), leg));
        if let Some((seat, [_, thickness], drop)) = &self.seat {
            view.leader((seat.length, top + thickness / 2.0), seat.with_length());
            view.chain(Side::Right, &[bottom, top, top + thickness, -drop, 0.0]);
            view.chain(Side::Below, &[0.0, GAPS[0], seat.length]);
        } else if let Some((coped, bolts)) = self.bolts() {
            let diameter = self.part.mm("d").map_or_else(String::new, size);
            bolts
                .iter()
                .take(1)
                .for_each(|at| view.leader(*at, format!("Болты М{diameter}, {}\u{a0}шт.", bolts.len())));
            let (gauges, heights): (Vec<f64>, Vec<f64>) = bolts.into_iter().unzip();
            view.chain(Side::Right, &[&heights[..], &[-depth, coped - depth, 0.0]].concat());
            view.chain(Side::Right, &[-depth, 0.0]);
            view.chain(Side::Below, &[&gauges[..], &[0.0, width]].concat());
        }
    }
}
