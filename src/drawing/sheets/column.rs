//! An axially loaded column as a whole: its shaft, with its cap and its base if it has them.

use super::base::Base;
use super::cap::Cap;
use super::part::Part;
use super::shaft::{Facing, Shaft};
use super::{Cuts, single};
use crate::drawing::Point;
use crate::drawing::draft::{Album, Group, Side, View};

pub(super) struct Column<'a> {
    pub part: Part<'a>,
    pub shaft: Shaft,
    pub ends: Option<(Cap<'a>, Base<'a>)>,
    /// The levels of its foot and of its top.
    pub levels: [f64; 2],
}

impl Column<'_> {
    /// Between the base and the cap's plate.
    fn laced(&self) -> [f64; 2] {
        let [foot, top] = self.levels;
        self.ends.as_ref().map_or(self.levels, |(cap, base)| [foot + base.height(), top - cap.thickness()])
    }

    pub fn elevation(&self, view: &mut View, facing: Facing) {
        let [foot, top] = self.levels;
        match &self.ends {
            Some((cap, base)) => {
                view.at((0.0, top), 1.0, |view| cap.elevation(view, &self.shaft, facing, foot + base.thickness - top));
                view.at((0.0, foot), 1.0, |view| base.elevation(view, &self.shaft, facing));
            }
            None => self.shaft.elevation(view, facing, self.levels),
        }
        self.shaft.lace(view, facing, self.laced());
    }

    /// Two elevations, and the cross-section.
    pub fn groups(&self, title: &str, rooms: [Point; 2], cuts: &mut Cuts) -> [Group; 2] {
        let (beside, across, [foot, top]) = (cuts.next(), cuts.next(), self.levels);
        let (mut front, mut side) = (View::new(title), View::new(beside.1));
        for (view, facing) in [(&mut front, Facing::Front), (&mut side, Facing::Side)] {
            self.elevation(view, facing);
            view.axis(Side::Below, 0.0, "");
        }
        self.shaft.describe_lattice(&mut front, self.laced(), self.levels);
        front.chain(Side::Left, &self.levels);
        front.section(Side::Right, -self.shaft.section.along, &beside.0);
        front.section(Side::Below, foot + 0.3 * (top - foot), &across.0);
        if let Some((cap, base)) = &self.ends {
            side.chain(Side::Right, &[foot, foot + base.height(), top - cap.depth().max(cap.thickness()), top]);
            self.levels.into_iter().for_each(|level| side.level(Side::Right, level));
        }
        let section = self.shaft.cross_section(across.1, self.part.leg("seam/kf"));
        [Group::new(title, rooms[0], vec![vec![front, side]]), Group::new("", rooms[1], vec![vec![section]])]
    }
}

/// The sheet of a column that stands alone.
pub(super) fn album(part: Part) -> Option<Album> {
    let column = Column { part, shaft: Shaft::read(part)?, ends: None, levels: [0.0, part.mm("l")?] };
    let groups =
        column.groups(&format!("Колонна {}", part.element.id), [(45.0, 200.0), (55.0, 50.0)], &mut Cuts::default());
    Some(single(part, groups.into(), Vec::new()))
}
