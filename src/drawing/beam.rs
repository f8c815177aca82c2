//! The loading scheme of a beam with its diagrams of M and Q.

use super::canvas::{Anchor, Drawing, Pen, Point, label_width};
use super::{Arguments, size, statement, value_in};
use crate::statics::beam::Diagram;

pub(super) const LENGTH: f64 = 105.0;
const SHADE: f64 = 0.9;

/// A row of arrows whose tips are at height `level`.
pub(super) fn uniform_load(drawing: &mut Drawing, from: f64, to: f64, level: f64) {
    drawing.line(Pen::Thin, [(from, level + 5.0), (to, level + 5.0)]);
    for arrow in 0..=20 {
        drawing.arrow(Pen::Thin, from + (to - from) * f64::from(arrow) / 20.0, level + 5.0, level);
    }
}

pub(super) fn scheme(arguments: &Arguments) -> Option<Drawing> {
    let (uniform, forces) = (arguments.step("uniform"), arguments.steps("forces"));
    let places = arguments.steps("places").into_iter().map(|at| value_in(at, "м"));
    let diagram = Diagram {
        span: value_in(arguments.step("span")?, "м"),
        uniform: uniform.map_or(0.0, |load| value_in(load, "кН/м")),
        points: places.zip(forces.iter().map(|force| value_in(force, "кН"))).collect(),
    };
    let scale = LENGTH / diagram.span;
    let mut drawing = Drawing::default();
    drawing.line(Pen::Thick, [(0.0, 0.0), (LENGTH, 0.0)]);
    drawing.support((0.0, 0.0), false);
    drawing.support((LENGTH, 0.0), true);
    if let Some(load) = uniform {
        uniform_load(&mut drawing, 0.0, LENGTH, 0.8);
        let (anchor, at) =
            if forces.is_empty() { (Anchor::Centre, (LENGTH / 2.0, 9.0)) } else { (Anchor::Left, (LENGTH + 2.0, 4.0)) };
        drawing.label(anchor, at, statement(load));
    }
    let mut cuts: Vec<f64> =
        [0.0].into_iter().chain(diagram.points.iter().map(|(at, _)| *at)).chain([diagram.span]).collect();
    let room = cuts[1..cuts.len() - 1].windows(2).map(|pair| (pair[1] - pair[0]) * scale).fold(f64::MAX, f64::min);
    let mut taken = f64::MIN;
    for (force, (at, _)) in forces.iter().zip(&diagram.points) {
        drawing.arrow(Pen::Thick, at * scale, 13.0, 0.5);
        // Values where they fit, else symbols, else nothing: the table of loads has them all.
        let text = if label_width(&statement(force)) < room { statement(force) } else { format!("${}$", force.symbol) };
        if at * scale - label_width(&text) / 2.0 > taken {
            taken = at * scale + label_width(&text) / 2.0;
            drawing.label(Anchor::Centre, (at * scale, 15.5), text);
        }
    }
    cuts.dedup();
    let mut level = -12.0;
    if cuts.len() > 2 && cuts.windows(2).all(|pair| (pair[1] - pair[0]) * scale > 9.0) {
        for pair in cuts.windows(2) {
            drawing.width((pair[0] * scale, -7.0), (pair[1] * scale, -7.0), level, &size((pair[1] - pair[0]) * 1000.0));
        }
        level -= 7.0;
    }
    drawing.width((0.0, -7.0), (LENGTH, -7.0), level, &size(diagram.span * 1000.0));
    drawing.add(moments(&diagram, &arguments.step("moment")?.printed), (0.0, level - 7.0));
    let reactions = arguments.steps("reactions");
    drawing.add(shears(&diagram, [&reactions.first()?.printed, &reactions.last()?.printed]), (0.0, level - 38.0));
    Some(drawing)
}

/// The moment diagram, on the side of the stretched fibres.
fn moments(diagram: &Diagram, greatest: &str) -> Drawing {
    let mut places: Vec<f64> = (0..=48)
        .map(|part| diagram.span * f64::from(part) / 48.0)
        .chain(diagram.points.iter().map(|(at, _)| *at))
        .collect();
    places.sort_by(f64::total_cmp);
    let (peak_at, peak) = places
        .iter()
        .map(|x| (*x, diagram.moment(*x)))
        .fold((0.0, f64::MIN_POSITIVE), |best, next| if next.1 > best.1 { next } else { best });
    let point = |x: f64| (x * LENGTH / diagram.span, -14.0 * diagram.moment(x) / peak);
    let mut drawing = plot(places.into_iter().map(point).collect(), "$M$, кН·м");
    let (x, y) = point(peak_at);
    drawing.line(Pen::Thin, [(x, 0.0), (x, y)]);
    drawing.label(Anchor::Centre, (x, y - 2.8), greatest);
    drawing
}

fn shears(diagram: &Diagram, [left, right]: [&str; 2]) -> Drawing {
    let count = diagram.points.len();
    let (first, last) = (diagram.shear(0.0, 0), diagram.shear(diagram.span, count));
    let point = |x: f64, passed: usize| (x * LENGTH / diagram.span, 9.0 * diagram.shear(x, passed) / first.max(-last));
    let jumps =
        diagram.points.iter().enumerate().flat_map(|(passed, (at, _))| [point(*at, passed), point(*at, passed + 1)]);
    let (start, end) = (point(0.0, 0), point(diagram.span, count));
    let mut drawing =
        plot([(0.0, 0.0), start].into_iter().chain(jumps).chain([end, (LENGTH, 0.0)]).collect(), "$Q$, кН");
    drawing.label(Anchor::Left, (0.0, start.1 + 2.5), left);
    drawing.label(Anchor::Right, (LENGTH, end.1 - 2.8), format!("−{right}"));
    drawing
}

fn plot(outline: Vec<Point>, name: &str) -> Drawing {
    let mut drawing = Drawing::default();
    drawing.polygon(Pen::Thin, SHADE, outline);
    drawing.line(Pen::Thick, [(0.0, 0.0), (LENGTH, 0.0)]);
    drawing.label(Anchor::Left, (LENGTH + 3.0, 0.0), name);
    drawing
}
