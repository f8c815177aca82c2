//! The cross-section of a crane building, with grid line А at x = 0.

use super::Building;
use crate::drawing::Point;
use crate::drawing::draft::{Side, Stroke, View};

impl Building<'_> {
    /// The bars of the left half of the truss, in the coordinates of the section.
    pub(super) fn bars(&self) -> Option<Vec<[Point; 2]>> {
        let scheme = self.part.part("truss")?.figure("truss_scheme.figure")?;
        let [.., clear, top] = self.column.levels;
        let ends = scheme.points("ends");
        // The axes of the chords lie within the depth over their backs.
        let lever = ends
            .iter()
            .filter(|(x, _)| *x < 1.0)
            .map(|(_, y)| *y)
            .chain(scheme.points("nodes").into_iter().map(|(_, y)| y).find(|y| *y > 0.0));
        let (offset, bottom) = (scheme.mm("offset")?, f64::midpoint(clear, top - lever.fold(0.0, f64::max)));
        Some(ends.chunks_exact(2).map(|bar| [bar[0], bar[1]].map(|(x, y)| (x + offset, y + bottom))).collect())
    }

    pub(super) fn cross_section(&self, title: &str) -> Option<View> {
        let (mut view, span, bars) = (View::new(title), self.span, self.bars()?);
        let ([face, rail_offset], [foot, step, clear, top], [rail, crane, overhang]) =
            (self.offsets, self.column.levels, self.crane);
        view.line(Stroke::Thin, &[(-face - 1e3, 0.0), (span + face + 1e3, 0.0)]);
        let bridge = [rail_offset - overhang, span - rail_offset + overhang];
        view.line(
            Stroke::Thin,
            &[
                (bridge[0], rail),
                (bridge[0], rail + 0.55 * crane),
                (bridge[1], rail + 0.55 * crane),
                (bridge[1], rail),
                (bridge[0], rail),
            ],
        );
        let trolley = [(0.0, 0.55), (0.0, 1.0), (0.1, 1.0), (0.1, 0.55)];
        view.line(Stroke::Thin, &trolley.map(|(along, up)| ((0.3 + along) * span, rail + up * crane)));
        for (origin, hand) in [(0.0, 1.0), (span, -1.0)] {
            view.at((origin, 0.0), hand, |view| {
                view.at((rail_offset, step), 1.0, |view| self.runway.cut(view));
                view.at((-face, 0.0), 1.0, |view| self.column.outline(view));
                bars.iter().for_each(|bar| view.line(Stroke::Heavy, bar));
                view.mark((-face, 0.35 * step), "К1");
                view.mark((rail_offset, f64::midpoint(step, rail)), "БК1");
            });
        }
        let nodes: Vec<Point> =
            bars.iter().flatten().copied().filter(|(_, y)| *y > clear + 0.5 * (top - clear)).collect();
        let (ridge, quarter) = (nodes.iter().map(|(_, y)| *y).fold(top, f64::max), nodes.get(nodes.len() / 5)?);
        view.mark(*quarter, "Ф1");
        if self.runway.has_brake() {
            view.mark((span + face / 2.0, rail - 120.0), "ТБ1");
        }
        let duty = self.part.step("duty").map_or_else(String::new, |duty| format!(", режим {}", duty.printed));
        let capacity = self.part.step("capacity").map_or_else(String::new, |capacity| capacity.with_unit());
        view.along([(0.35 * span, rail), (0.75 * span, rail)], 1.0, format!("Мостовой кран {capacity}{duty}"));
        view.chain(
            Side::Above,
            &nodes.iter().flat_map(|(x, _)| [*x, span - x]).chain([0.0, span]).collect::<Vec<f64>>(),
        );
        view.chain(Side::Below, &[-face, 0.0, rail_offset, span - rail_offset, span, span + face]);
        view.chain(Side::Below, &[0.0, span]);
        view.chain(Side::Left, &[foot, step, rail, clear, top]);
        view.chain(Side::Left, &[foot, clear]);
        [(0.0, "А"), (span, "Б")].into_iter().for_each(|(x, name)| view.axis(Side::Below, x, name));
        let ridge = (ridge > top + 1.0).then_some(ridge);
        [foot, 0.0, step, rail, clear, top].into_iter().chain(ridge).for_each(|level| view.level(Side::Right, level));
        view.ring((rail_offset, step), "1");
        view.ring((self.column.lower.depth() / 2.0 - face, foot), "2");
        Some(view)
    }
}
