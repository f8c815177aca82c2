//! The schemes of snow and wind, and the influence line of a column's load from cranes.

use super::canvas::{Anchor, Drawing, LETTER, Pen, WHITE, label_width};
use super::{Arguments, mm, size, statement};
use crate::calc::Step;

const SHADE: f64 = 0.9;

/// A horizontal arrow from `tail` to `tip`.
fn level_arrow(drawing: &mut Drawing, pen: Pen, y: f64, tail: f64, tip: f64) {
    let mut upright = Drawing::default();
    upright.arrow(pen, y, tail, tip);
    upright.shapes.iter_mut().flat_map(|shape| &mut shape.points).for_each(|point| *point = (point.1, point.0));
    drawing.add(upright, (0.0, 0.0));
}

/// A block of load `depth` deep that stands on `level`, with its value above it.
fn snow_block(drawing: &mut Drawing, [from, to]: [f64; 2], level: f64, depth: f64, load: &Step) {
    drawing.rectangle(Pen::Thin, WHITE, (from, level), (to, level + depth));
    let count = ((to - from) / 5.0).round();
    for arrow in 0..=count as u32 {
        drawing.arrow(Pen::Thin, from + (to - from) * f64::from(arrow) / count, level + depth, level);
    }
    drawing.label(Anchor::Centre, (f64::midpoint(from, to), level + depth + 2.6), statement(load));
}

pub(super) fn snow(arguments: &Arguments) -> Option<Drawing> {
    const SPAN: f64 = 100.0;
    const HALF: f64 = SPAN / 2.0;
    let (load, slope) = (arguments.step("load")?, arguments.step("slope")?);
    let mut cases = vec![
        ("по всему пролёту", vec![([0.0, SPAN], 5.0, load)]),
        ("на половине пролёта", vec![([0.0, HALF], 5.0, load)]),
    ];
    if let [light, heavy] = arguments.steps("uneven")[..] {
        cases.push(("неравномерно", vec![([0.0, HALF], 3.75, light), ([HALF, SPAN], 6.25, heavy)]));
    }
    let mut drawing = Drawing::default();
    let rise = HALF * libm::tan(slope.number()?.clamp(0.0, 35.0).to_radians());
    drawing.polygon(Pen::Thick, SHADE, [(0.0, 0.0), (0.0, 4.0), (HALF, 4.0 + rise), (SPAN, 4.0), (SPAN, 0.0)]);
    drawing.support((0.0, 0.0), false);
    drawing.support((SPAN, 0.0), true);
    drawing.label(Anchor::Left, (SPAN + 4.0, 4.0), format!("$α$ = {}°", slope.printed));
    let span = arguments.mm("span").map_or_else(|| "$L$".to_owned(), size);
    drawing.width((0.0, -7.0), (SPAN, -7.0), -12.0, &span);
    for ((name, blocks), row) in cases.into_iter().rev().zip(0..) {
        let level = rise + 9.0 + 15.0 * f64::from(row);
        blocks.into_iter().for_each(|(stretch, depth, load)| snow_block(&mut drawing, stretch, level, depth, load));
        drawing.line(Pen::Thick, [(0.0, level), (SPAN, level)]);
        drawing.label(Anchor::Left, (SPAN + 4.0, level + 2.0), name);
    }
    Some(drawing)
}

/// The columns and the roof zone keep their sizes on paper, whatever the building's.
const COLUMN: f64 = 40.0;
const ROOF: f64 = 11.0;

pub(super) fn wind(arguments: &Arguments) -> Option<Drawing> {
    let [span, truss, top] = arguments.sizes("sizes")?;
    let (lines, forces) = (arguments.steps("lines"), arguments.steps("forces"));
    let width = if arguments.flag("varying") { 48.0 } else { 70.0 };
    let mut drawing = Drawing::default();
    drawing.rectangle(Pen::Thin, SHADE, (0.0, COLUMN), (width, COLUMN + ROOF));
    drawing.line(Pen::Thick, [(0.0, 0.0), (0.0, COLUMN), (width, COLUMN), (width, 0.0)]);
    drawing.line(Pen::Thin, [(0.0, 0.0), (width, 0.0)]);
    drawing.ground((0.0, 0.0));
    drawing.ground((width, 0.0));
    // Pressure points at the windward column, and suction away from the leeward one.
    for (side, [tail, tip], outer) in [(0, [-8.0, -1.0], -8.0), (1, [width + 1.0, width + 6.5], width + 6.5)] {
        let direction = f64::signum(outer);
        drawing.line(Pen::Thin, [(outer, 2.0), (outer, COLUMN - 3.0)]);
        (0..=7).for_each(|arrow| level_arrow(&mut drawing, Pen::Thin, 2.0 + 5.0 * f64::from(arrow), tail, tip));
        drawing.label(Anchor::Upright, (outer + 3.2 * direction, COLUMN / 2.0 - 1.0), statement(lines.get(side)?));
        let (tail, anchor) = if side == 0 { (-14.5, Anchor::Right) } else { (width + 0.5, Anchor::Left) };
        level_arrow(&mut drawing, Pen::Thick, COLUMN, tail, tail + 14.0);
        drawing.label(anchor, (outer - 5.5 * direction, COLUMN + 3.5), statement(forces.get(side)?));
    }
    drawing.width((0.0, -2.5), (width, -2.5), -9.0, &size(span));
    let middle = width / 2.0;
    drawing.height((middle + 2.0, 0.0), (middle + 2.0, COLUMN), middle - 3.0, &size(truss));
    drawing.height((middle + 2.0, 0.0), (middle + 2.0, COLUMN + ROOF), middle + 7.0, &size(top));
    if arguments.flag("varying") {
        let diagram = height_diagram(arguments, truss, top)?;
        let shift = drawing.bounds().0.0 - diagram.bounds().1.0 - 3.0;
        drawing.add(diagram, (shift, 0.0));
    }
    Some(drawing)
}

/// The height factor, with its values on the left and the heights in м on the right.
fn height_diagram(arguments: &Arguments, truss: f64, top: f64) -> Option<Drawing> {
    let (heights, factors) = (arguments.steps("heights"), arguments.steps("factors"));
    let greatest = factors.iter().filter_map(|factor| factor.number()).fold(f64::MIN_POSITIVE, f64::max);
    let point = |(height, factor): (&&Step, &&Step)| {
        let z = mm(height);
        let y = if z <= truss { COLUMN * z / truss } else { COLUMN + ROOF * (z - truss) / (top - truss) };
        (-14.0 * factor.number().unwrap_or(0.0) / greatest, y)
    };
    let points: Vec<(f64, f64)> = heights.iter().zip(&factors).map(point).collect();
    let mut drawing = Drawing::default();
    let outline = [(0.0, 0.0), (points.first()?.0, 0.0)].into_iter().chain(points.iter().copied());
    drawing.polygon(Pen::Thin, SHADE, outline.chain([(0.0, COLUMN + ROOF)]).collect::<Vec<_>>());
    drawing.line(Pen::Thick, [(0.0, 0.0), (0.0, COLUMN + ROOF)]);
    let mut taken = f64::MAX;
    for (((x, y), height), factor) in points.into_iter().zip(&heights).zip(&factors).rev() {
        drawing.line(Pen::Thin, [(x, y), (0.0, y)]);
        if taken - y >= LETTER {
            taken = y;
            drawing.label(Anchor::Right, (x - 1.0, y), factor.printed.as_str());
            drawing.label(Anchor::Left, (1.0, y), height.printed.as_str());
        }
    }
    let symbol = if factors.first()?.symbol.starts_with("k_p") { "$k_p$" } else { "$k$" };
    drawing.label(Anchor::Centre, (-8.0, COLUMN + ROOF + 5.0), symbol);
    drawing.label(Anchor::Left, (1.0, COLUMN + ROOF + 5.0), "$z$, м");
    Some(drawing)
}

pub(super) fn influence_line(arguments: &Arguments) -> Option<Drawing> {
    const BAY: f64 = 72.0;
    const BASE: f64 = -27.0;
    const PEAK: f64 = 20.0;
    let bay = arguments.mm("bay")?;
    let (places, scale) = (arguments.places("places"), BAY / bay);
    let mut drawing = Drawing::default();
    drawing.line(Pen::Thick, [(-BAY, 0.0), (BAY, 0.0)]);
    for x in [-BAY, 0.0, BAY] {
        drawing.support((x, 0.0), x != 0.0);
    }
    for (ends, number) in arguments.places("cranes").chunks_exact(2).zip(1..) {
        let [from, to] = [ends[0] * scale - 1.5, ends[1] * scale + 1.5].map(|end| end.clamp(-BAY, BAY));
        if to > from {
            drawing.rectangle(Pen::Thin, SHADE, (from, 3.8), (to, 8.8));
        }
        if to - from > label_width("кран 1") {
            drawing.label(Anchor::Centre, (f64::midpoint(from, to), 6.3), format!("кран {number}"));
        }
    }
    drawing.polygon(Pen::Thin, SHADE, [(-BAY, BASE), (0.0, BASE - PEAK), (BAY, BASE)]);
    drawing.line(Pen::Thick, [(-BAY, BASE), (BAY, BASE)]);
    let mut taken = f64::MIN;
    for (place, ordinate) in places.iter().zip(arguments.steps("ordinates")) {
        let (x, depth) = (place * scale, PEAK * ordinate.number()?);
        drawing.circle(WHITE, (x, 2.3), 1.5);
        drawing.arrow(Pen::Thick, x, 17.0, 8.8);
        drawing.line(Pen::Thick, [(x, BASE), (x, BASE - depth)]);
        // The table has the ordinates that find no room here.
        if x - taken >= LETTER {
            taken = x;
            let y = BASE - depth - 2.0 - label_width(&ordinate.printed) / 2.0;
            drawing.label(Anchor::Upright, (x, y), ordinate.printed.as_str());
        }
    }
    let cuts: Vec<f64> = [-bay].into_iter().chain(places.iter().copied()).chain([bay]).collect();
    for pair in cuts.windows(2) {
        let (from, to, text) = (pair[0] * scale, pair[1] * scale, size(pair[1] - pair[0]));
        drawing.line(Pen::Thin, [(from, 21.0), (to, 21.0)]);
        let middle = f64::midpoint(from, to);
        if label_width(&text) + 1.0 < to - from {
            drawing.label(Anchor::Centre, (middle, 23.1), text);
        } else if to - from >= LETTER {
            drawing.label(Anchor::Upright, (middle, 23.0 + label_width(&text) / 2.0), text);
        }
    }
    for x in cuts.iter().map(|cut| cut * scale) {
        drawing.line(Pen::Thin, [(x, if x.abs() < BAY - 0.01 { 18.0 } else { 2.0 }), (x, 22.5)]);
        drawing.line(Pen::Thick, [(x - 0.9, 20.1), (x + 0.9, 21.9)]);
    }
    for from in [-BAY, 0.0] {
        drawing.width((from, -7.0), (from + BAY, -7.0), -14.0, &size(bay));
    }
    drawing.label(Anchor::Centre, (0.0, BASE + 3.5), "линия влияния опорной реакции");
    Some(drawing)
}
