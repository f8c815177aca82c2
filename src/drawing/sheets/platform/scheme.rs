//! The plan of a platform and its two sections.

use super::{Platform, Tier};
use crate::calc::number;
use crate::drawing::draft::{Fill, Group, Side, Stroke, View};
use crate::drawing::sheets::shaft::Facing;
use crate::drawing::sheets::{Cuts, axis_letter};
use crate::drawing::view::about;

impl Platform<'_> {
    /// The places of the grid lines along the girders (0) or across them (1).
    fn axes(&self, way: usize) -> Vec<f64> {
        let (cells, length) = self.grid[way];
        (0..=cells).map(|axis| f64::from(axis) * length).collect()
    }

    fn name_axes(&self, view: &mut View, side: Side, way: usize) {
        let axes = self.axes(way);
        view.overall(side, &axes);
        for (order, place) in axes.into_iter().enumerate() {
            view.axis(side, place, &if way == 0 { (order + 1).to_string() } else { axis_letter(order) });
        }
    }

    /// How a column is seen when the girders run across the sheet.
    pub(super) fn facing(&self) -> Facing {
        self.column.ends.as_ref().map_or(Facing::Front, |(cap, _)| cap.beside_girders(&self.column.shaft))
    }

    /// The middle of a bay between beams, near a share of a cell.
    fn between(tier: &Tier, place: f64) -> f64 {
        tier.places.windows(2).find(|pair| pair[1] > place).map_or(place, |pair| f64::midpoint(pair[0], pair[1]))
    }

    fn plan(&self) -> View {
        let mut view =
            View::new(format!("Схема расположения элементов на отм. +{}", number::fixed(self.level / 1000.0, 3)));
        let ([along, across], [(_, span), (_, spacing)]) = ([0, 1].map(|way| self.axes(way)), self.grid);
        // Members stop short of what carries them, as a scheme draws them.
        let gap = along[along.len() - 1].max(across[across.len() - 1]) / 350.0;
        let clear = [self.facing(), self.facing().turned()].map(|facing| self.column.shaft.width(facing) / 2.0 + gap);
        let bays =
            |axes: &[f64], gap: f64| axes.windows(2).map(|pair| [pair[0] + gap, pair[1] - gap]).collect::<Vec<_>>();
        for y in self.upper_beams.iter().flat_map(|tier| &tier.places) {
            view.line(Stroke::Thin, &[(0.0, *y), (along[along.len() - 1], *y)]);
        }
        for x in &self.cross_beams.places {
            let gap = if along.contains(x) { clear[1] } else { gap };
            bays(&across, gap).into_iter().for_each(|ends| view.line(Stroke::Outline, &ends.map(|y| (*x, y))));
        }
        for y in &across {
            bays(&along, clear[0]).into_iter().for_each(|ends| view.line(Stroke::Heavy, &ends.map(|x| (x, *y))));
            along.iter().for_each(|x| view.at((*x, *y), 1.0, |view| self.column.shaft.cut(view, self.facing())));
        }
        view.chain(Side::Below, &[&[0.0, span], &self.cross_beams.inner[..]].concat());
        self.upper_beams.iter().for_each(|tier| view.chain(Side::Left, &[&[0.0, spacing], &tier.inner[..]].concat()));
        self.name_axes(&mut view, Side::Below, 0);
        self.name_axes(&mut view, Side::Left, 1);
        let (end, top) = (along[along.len() - 1], across[across.len() - 1]);
        along.iter().take(4).for_each(|x| view.mark((*x, top), "К1"));
        along
            .iter()
            .skip(1)
            .take(3)
            .for_each(|x| view.mark((Self::between(&self.cross_beams, x - 0.3 * span), top), "Б1"));
        let (upper, cross) = (self.upper_beams.as_ref(), &self.cross_beams);
        let near = top - upper.and_then(|tier| tier.inner.first()).map_or(0.15 * spacing, |first| first / 2.0);
        cross.inner.get(cross.inner.len() / 4).into_iter().for_each(|x| view.mark((*x, near), cross.mark));
        if let Some((tier, y)) = upper.and_then(|tier| Some((tier, tier.inner.first()?))) {
            view.mark((Self::between(cross, end - 0.03 * span), top - y), tier.mark);
        }
        view
    }

    /// A section that shows the girders from the side (0) or cuts them (1).
    fn section(&self, title: String, way: usize) -> View {
        let (mut view, axes, [foot, top]) = (View::new(title), self.axes(way), self.column.levels);
        let (end, girder, cross) = (axes[axes.len() - 1], &self.girder, &self.cross_beams);
        let width = self.column.shaft.width(if way == 0 { self.facing() } else { self.facing().turned() });
        let levels = [self.soffit, self.soffit + girder.profile.depth];
        view.line(Stroke::Thin, &[(-3.0 * width, 0.0), (end + 3.0 * width, 0.0)]);
        for x in &axes {
            view.plate(Fill::Face, about(width).map(|edge| edge + x), [foot, top]);
            view.line(Stroke::Heavy, &about(1.6 * width).map(|edge| (edge + x, foot)));
        }
        let [seen, cut] =
            if way == 0 { [self.upper_beams.as_ref(), Some(cross)] } else { [Some(cross), self.upper_beams.as_ref()] };
        for pair in axes.windows(2) {
            if way == 0 {
                view.plate(Fill::Face, [pair[0] + girder.setback, pair[1] - girder.setback], levels);
                self.splice
                    .iter()
                    .for_each(|_| view.line(Stroke::Hidden, &levels.map(|y| (f64::midpoint(pair[0], pair[1]), y))));
                girder.stiffeners.iter().for_each(|x| view.line(Stroke::Thin, &levels.map(|y| (pair[0] + x, y))));
            }
            seen.into_iter().for_each(|tier| view.plate(Fill::Face, [pair[0], pair[1]], [tier.bottom, tier.top()]));
        }
        for (tier, x) in cut.into_iter().flat_map(|tier| tier.places.iter().map(move |x| (tier, x))) {
            view.at((*x, tier.bottom), 1.0, |view| tier.profile.cut(view));
        }
        axes.iter().filter(|_| way == 1).for_each(|x| view.at((*x, self.soffit), 1.0, |view| girder.profile.cut(view)));
        view.plate(Fill::Cut, [0.0, end], [self.under_deck(), self.level]);
        self.name_axes(&mut view, Side::Below, way);
        [foot, 0.0, self.soffit, self.level].into_iter().for_each(|level| view.level(Side::Left, level));
        let (middle, length) = (axes[1], self.grid[way].1);
        view.mark((middle - width / 2.0, 0.45 * top), "К1");
        view.mark((0.2 * length, self.level), "Н1");
        if way == 0 {
            view.mark((0.3 * length, self.soffit), "Б1");
            view.ring((middle, top), "1");
            view.ring((middle, foot), "2");
            self.splice.iter().for_each(|_| view.ring((length / 2.0, f64::midpoint(levels[0], levels[1])), "4"));
        } else {
            view.mark((middle, self.soffit + 0.3 * girder.profile.depth), "Б1");
            view.mark((length / 2.0, cross.bottom), cross.mark);
            view.ring((middle, cross.bottom + cross.profile.depth / 2.0), "3");
            self.upper_beams
                .iter()
                .for_each(|tier| view.mark((tier.inner.last().copied().unwrap_or(0.0), tier.top()), tier.mark));
        }
        view
    }

    pub(super) fn schemes(&self, cuts: &mut Cuts) -> Vec<Group> {
        let (mut plan, along, across) = (self.plan(), cuts.next(), cuts.next());
        let bay = self.grid[1].1 / 2.0;
        plan.section(Side::Above, self.upper_beams.as_ref().map_or(bay, |tier| Self::between(tier, bay)), &along.0);
        plan.section(Side::Left, Self::between(&self.cross_beams, 0.4 * self.grid[0].1), &across.0);
        let [along, across] = [(along.1, 0), (across.1, 1)].map(|(cut, way)| (format!("Разрез {cut}"), way));
        let section = |(title, way): (String, usize)| {
            Group::new(title.clone(), (480.0, 110.0), vec![vec![self.section(title, way)]])
        };
        vec![
            Group::new("Схема расположения элементов", (480.0, 200.0), vec![vec![plan]]),
            section(along),
            section(across),
        ]
    }
}
