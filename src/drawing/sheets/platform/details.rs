//! Where the members of a platform meet: girders on a column, and beams on a girder.

use super::Platform;
use crate::drawing::draft::{Fill, Group, Side, View};
use crate::drawing::sheets::cap::Cap;
use crate::drawing::sheets::{Cuts, SIDES};
use crate::drawing::view::about;

impl Platform<'_> {
    pub(super) fn cap_detail(&self, cap: &Cap, cuts: &mut Cuts) -> Group {
        let (along, below, shaft, top) = (cuts.next(), cuts.next(), &self.column.shaft, self.column.levels[1]);
        let (mut side, mut front) = (View::new("Узел 1"), View::new(along.1));
        let (foot, width) = (top - cap.depth() - 200.0, shaft.width(self.facing()));
        self.column.elevation(&mut side, self.facing());
        for hand in SIDES {
            side.at((0.0, self.soffit), hand, |view| self.girder.elevation(view, self.girder.span / 2.0));
        }
        side.at((0.0, self.soffit), 1.0, |view| self.girder.describe_support(view));
        side.window(about(width + 500.0), [foot, self.soffit + 400.0]);
        side.axis(Side::Below, 0.0, "");
        side.chain(Side::Below, &about(width));
        side.level(Side::Left, if cap.has_seats() { top - cap.seat_drop } else { top });
        side.mark((-width / 2.0 - 150.0, self.soffit + 250.0), "Б1");
        side.mark((width / 2.0, foot + 80.0), "К1");
        side.section(Side::Left, if cap.has_seats() { width / 2.0 + 150.0 } else { 0.2 * width }, &along.0);
        side.section(Side::Above, top + cap.plan_level(), &below.0);
        front.at((0.0, top), 1.0, |view| cap.along_girders(view, shaft, 2.0 * (foot - top)));
        front.at((0.0, self.soffit), 1.0, |view| self.girder.at_support(view));
        front.window(about(1e4), [foot, self.soffit + 400.0]);
        Group::new("Узел 1", (95.0, 115.0), vec![vec![side, front], vec![cap.plan(below.1, shaft)]])
    }

    /// Looking along the girder.
    pub(super) fn joint_detail(&self) -> Group {
        let (mut view, girder, cross) = (View::new("Узел 3"), self.girder.profile, &self.cross_beams);
        let (top, reach) = (self.soffit + girder.depth, girder.width / 2.0 + 250.0);
        let mut lowest = top - 250.0;
        for hand in SIDES {
            match &self.joint {
                Some(joint) => {
                    lowest = top - 100.0
                        + view.at((hand * girder.web / 2.0, top), hand, |view| joint.draw(view, girder, 2.0 * reach))
                }
                None => view.at((0.0, top), hand, |view| cross.profile.side(view, [10.0, 2.0 * reach])),
            }
        }
        match &self.joint {
            Some(joint) => view.at((girder.web / 2.0, top), 1.0, |view| joint.describe(view, girder)),
            None => {
                let beams = self.upper_beams.iter().map(super::Tier::top);
                view.chain(Side::Right, &[top, cross.top(), self.level].into_iter().chain(beams).collect::<Vec<f64>>());
                view.chain(Side::Below, &[-girder.width / 2.0, -10.0, 10.0, girder.width / 2.0]);
            }
        }
        if let Some(tier) = &self.upper_beams {
            let first = tier.places.first().copied().unwrap_or(0.0).max(tier.inner.first().copied().unwrap_or(0.0));
            let on_axis = tier.places.contains(&self.grid[1].1).then_some(0.0);
            for x in on_axis.into_iter().chain([-first, first]) {
                view.at((x, tier.bottom), 1.0, |view| tier.profile.cut(view));
            }
            view.mark((on_axis.unwrap_or(-first), tier.bottom + tier.profile.depth / 2.0), tier.mark);
        }
        view.at((0.0, self.soffit), 1.0, |view| girder.cut(view));
        let is_thin = self.level - self.under_deck() < 30.0;
        view.plate(if is_thin { Fill::Cut } else { Fill::Face }, about(4.0 * reach), [self.under_deck(), self.level]);
        view.window(about(2.0 * reach), [lowest, self.level + 100.0]);
        view.axis(Side::Below, 0.0, "");
        view.level(Side::Left, self.level);
        view.mark((0.0, lowest + 40.0), "Б1");
        view.mark((40.0 - reach, cross.bottom + cross.profile.depth / 2.0), cross.mark);
        view.mark((0.6 * reach, self.level), "Н1");
        Group::new("Узел 3", (110.0, 115.0), vec![vec![view]])
    }
}
