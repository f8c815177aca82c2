//! The field splice of a girder, with its axis at x = 0 and the girder's underside at y = 0.

use super::part::{Part, Piece};
use super::profile::Profile;
use super::{Cuts, SIDES};
use crate::drawing::draft::{Bolt, Fill, Group, Side, Stroke, View, Weld};
use crate::drawing::splice::Bolted;
use crate::drawing::view::about;
use crate::drawing::{Point, size};

pub(super) struct Splice<'a> {
    part: Part<'a>,
    girder: Profile,
    bolted: Option<Bolted>,
}

impl<'a> Splice<'a> {
    pub fn read(part: Part<'a>, girder: Profile) -> Self {
        Self { part, girder, bolted: part.figure("splice_bolted").and_then(|figure| Bolted::read(&figure)) }
    }

    pub fn web_bolts(&self) -> impl Iterator<Item = Point> {
        self.bolted.iter().flat_map(Bolted::web_bolts).map(|(x, y)| (x, y + self.girder.depth / 2.0))
    }

    /// In plan, about the web.
    pub fn flange_bolts(&self) -> impl Iterator<Item = Point> {
        self.bolted.iter().flat_map(Bolted::flange_bolts)
    }

    fn welded(&self, [side, plan]: [&mut View; 2], reach: f64) {
        let Profile { depth, width, flange, .. } = self.girder;
        let is_straight = self.part.figure("splice_welded.figure").is_none_or(|figure| figure.flag("straight"));
        let lean = if is_straight { 0.0 } else { width / 2.0 / 3.0_f64.sqrt() };
        self.girder.side(side, about(4.0 * reach));
        plan.plate(Fill::Face, about(4.0 * reach), about(width));
        for (view, ends) in [
            (&mut *side, [(0.0, flange), (0.0, depth - flange)]),
            (&mut *plan, [(-lean, -width / 2.0), (lean, width / 2.0)]),
        ] {
            view.line(Stroke::Outline, &ends);
            view.weld(Weld::SiteButt, ends[0], ends[1]);
        }
        side.leader((0.0, 0.6 * depth), "Шов с полным проваром");
        side.leader((0.0, depth), "Прямой шов");
        plan.leader((0.0, 0.0), if is_straight { "Прямой шов" } else { "Шов под углом 60°" });
        plan.chain(Side::Below, &[-lean, lean]);
    }

    fn bolted(&self, bolted: &Bolted, [side, plan]: [&mut View; 2], reach: f64) -> Option<()> {
        let Profile { depth, width, flange, .. } = self.girder;
        let [outer, inner, web]: [Piece; 3] = self.part.pieces().try_into().ok()?;
        for hand in SIDES {
            let along = [hand * Bolted::GAP / 2.0, hand * 2.0 * reach];
            self.girder.side(side, along);
            plan.plate(Fill::Face, along, about(width));
        }
        for (face, outward) in [(depth, 1.0), (depth - flange, -1.0), (flange, 1.0), (0.0, -1.0)] {
            side.plate(Fill::Face, about(outer.length), [face, face + outward * bolted.cover]);
        }
        let covered = about(web.length).map(|edge| edge + depth / 2.0);
        side.plate(Fill::Over, about(2.0 * bolted.web_reach), covered);
        plan.plate(Fill::Over, about(outer.length), about(width));
        let bolts: [Vec<Point>; 2] = [self.web_bolts().collect(), self.flange_bolts().collect()];
        for ((view, bolts), (half, edges)) in [&mut *side, &mut *plan]
            .into_iter()
            .zip(&bolts)
            .zip([(bolted.web_reach, covered), (bolted.reach, about(width))])
        {
            bolts.iter().for_each(|at| view.bolt(Bolt::HighStrength, *at));
            let along: Vec<f64> = bolts.iter().map(|(x, _)| *x).collect();
            let nearest = along.iter().map(|x| x.abs()).fold(f64::MAX, f64::min);
            let across: Vec<f64> = bolts.iter().filter(|(x, _)| *x == nearest).map(|(_, y)| *y).collect();
            view.chain(Side::Below, &[&along[..], &about(2.0 * half)].concat());
            view.chain(Side::Below, &about(2.0 * half));
            view.chain(Side::Left, &[&across[..], &edges].concat());
        }
        side.leader((0.9 * bolted.web_reach, 0.55 * depth), format!("2 {}", web.with_length()));
        side.leader((0.8 * bolted.reach, depth + bolted.cover), outer.with_length());
        side.leader((0.8 * bolted.reach, depth - flange - bolted.cover), format!("2 {}", inner.with_length()));
        let diameter = self.part.mm("d")?;
        side.leader(*bolts[0].last()?, format!("Болты М{}", size(diameter)));
        Some(())
    }

    /// The splice from the side, over the plan of its lower flange.
    pub fn group(&self, title: &str, cuts: &mut Cuts) -> Option<Group> {
        let (cut, depth) = (cuts.next(), self.girder.depth);
        let (mut side, mut plan) = (View::new(title), View::new(cut.1));
        let reach = self.bolted.as_ref().map_or(0.3 * depth, |bolted| bolted.reach.max(bolted.web_reach) + 100.0);
        match &self.bolted {
            Some(bolted) => self.bolted(bolted, [&mut side, &mut plan], reach)?,
            None => self.welded([&mut side, &mut plan], reach),
        }
        for view in [&mut side, &mut plan] {
            view.window(about(2.0 * reach), about(4.0 * depth));
            view.axis(Side::Below, 0.0, "");
        }
        side.chain(Side::Left, &[0.0, depth]);
        side.section(Side::Above, -0.06 * depth, &cut.0);
        plan.chain(Side::Left, &about(self.girder.width));
        Some(Group::new(title, (110.0, 135.0), vec![vec![side], vec![plan]]))
    }

    pub fn note(&self) -> String {
        let hole = self
            .part
            .mm("d0")
            .map_or_else(String::new, |hole| format!(" в отверстиях диаметром {}\u{a0}мм", size(hole)));
        match self.part.mm("d").filter(|_| self.bolted.is_some()) {
            Some(bolt) => format!(
                "Монтажный стык балки — на высокопрочных болтах М{}{hole}; натяжение болтов и обработка поверхностей — по пояснительной записке.",
                size(bolt)
            ),
            None => "Монтажный стык балки сварной, с полным проваром; концы швов выводить на планки.".to_owned(),
        }
    }
}
