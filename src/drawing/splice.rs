//! The field splice of a girder. Its axis is at x = 0, and the middle of the web at y = 0.

use super::canvas::{Anchor, CUT, Drawing, Pen, Point, WHITE};
use super::view::{FACE, View, about, flat};
use super::{Arguments, size};

/// The covers and the bolts of a bolted splice.
pub(super) struct Bolted {
    /// From the axis to the end of a flange's covers, and of the web's.
    pub reach: f64,
    pub web_reach: f64,
    /// The thickness of a flange's covers.
    pub cover: f64,
    /// From the web to the middle of an inner cover.
    gauge: f64,
    pitch: f64,
    end: f64,
    /// Between the outermost rows of the web.
    span: f64,
    /// The rows across the girder on one side of the axis, and the bolts in a row: of a flange, then of the web.
    counts: [[u32; 2]; 2],
}

impl Bolted {
    /// Between the two halves of the girder, in mm.
    pub const GAP: f64 = 10.0;

    pub fn read(arguments: &Arguments) -> Option<Self> {
        let [_, width, _, pitch, end] = arguments.sizes("sizes")?;
        let ([reach, cover, inner, rows, lines], [web_reach, span, web_rows, web_lines]) =
            (arguments.figures("flange")?, arguments.figures("web")?);
        let counts = [[rows, lines], [web_lines, web_rows]].map(|pair| pair.map(|count| count as u32));
        Some(Self { reach, web_reach, cover, gauge: (width - inner) / 2.0, pitch, end, span, counts })
    }

    fn rows(&self, count: u32) -> impl Iterator<Item = (u32, f64)> {
        (0..count).flat_map(|row| {
            [-1.0, 1.0].map(|side| (row, side * (Self::GAP / 2.0 + self.end + self.pitch * f64::from(row))))
        })
    }

    pub fn web_bolts(&self) -> impl Iterator<Item = Point> {
        let [rows, count] = self.counts[1];
        let place = move |bolt: u32| self.span * (f64::from(bolt) / f64::from(count.max(2) - 1) - 0.5);
        self.rows(rows).flat_map(move |(_, x)| (0..count).map(move |bolt| (x, place(bolt))))
    }

    /// In plan. The outermost row has two bolts, so that it weakens the flange least.
    pub fn flange_bolts(&self) -> impl Iterator<Item = Point> {
        let [rows, count] = self.counts[0];
        self.rows(rows).flat_map(move |(row, x)| {
            let per_half = if row + 1 == rows { 1 } else { count / 2 };
            let place = move |bolt: u32| self.gauge + self.pitch * (f64::from(bolt) - f64::from(per_half - 1) / 2.0);
            (0..per_half).flat_map(move |bolt| [(x, -place(bolt)), (x, place(bolt))])
        })
    }
}

fn spliced_length(view: &mut View, half: f64, depth: f64, flange: f64) {
    view.plate(WHITE, [-half, half], about(depth));
    for sign in [-1.0, 1.0] {
        view.plate(CUT, [-half, half], [sign * (depth / 2.0 - flange), sign * depth / 2.0]);
    }
    view.height(about(depth), -half, -7.0);
}

pub(super) fn bolted(arguments: &Arguments) -> Option<Drawing> {
    let [depth, width, flange, pitch, end] = arguments.sizes("sizes")?;
    let splice @ Bolted { reach, web_reach, cover, span, .. } = Bolted::read(arguments)?;
    let half = reach.max(web_reach) + 120.0;
    let mut side = View::fitting((2.0 * half, depth), (55.0, 80.0));
    spliced_length(&mut side, half, depth, flange);
    for (level, outward) in [(depth / 2.0, 1.0), (depth / 2.0 - flange, -1.0)] {
        for sign in [-1.0, 1.0] {
            side.plate(0.2, [-reach, reach], [sign * level, sign * (level + outward * cover)]);
        }
    }
    side.plate(FACE, [-web_reach, web_reach], about(span + 2.0 * end));
    side.line(Pen::Dashed, &[(0.0, -depth / 2.0), (0.0, depth / 2.0)]);
    splice.web_bolts().for_each(|at| side.bolt(at));
    side.height(about(span), half, 8.0);
    side.widths(&[-web_reach, web_reach], -depth / 2.0 - cover, -8.0);

    let mut plan = side.another();
    plan.plate(WHITE, [-half, half], about(width));
    plan.plate(FACE, [-reach, reach], about(width));
    plan.line(Pen::Dashed, &[(0.0, -width / 2.0), (0.0, width / 2.0)]);
    splice.flange_bolts().for_each(|at| plan.bolt(at));
    plan.widths(&[-reach, reach], -width / 2.0, -8.0);
    let bolts = format!("болты М{}, шаг {}, до края {}", size(arguments.mm("diameter")?), size(pitch), size(end));
    let below = plan.at((0.0, -width / 2.0)).1 - 14.0;
    plan.drawing.label(Anchor::Centre, (0.0, below), bolts);
    plan.height(about(width), half, 8.0);
    plan.leader((0.0, width / 3.0), (2.0, 10.0), &flat(width, cover));
    Some(side.beside(plan))
}

pub(super) fn welded(arguments: &Arguments) -> Option<Drawing> {
    let [depth, width] = arguments.sizes("sizes")?;
    let half = depth / 2.0;
    let mut side = View::fitting((depth, depth), (45.0, 45.0));
    spliced_length(&mut side, half, depth, 0.0);
    side.line(Pen::Thick, &[(0.0, -half), (0.0, half)]);
    let (mut plan, lean) =
        (side.another(), if arguments.flag("straight") { 0.0 } else { width / 2.0 / 3.0_f64.sqrt() });
    plan.plate(FACE, [-half, half], about(width));
    plan.line(Pen::Thick, &[(-lean, -width / 2.0), (lean, width / 2.0)]);
    plan.height(about(width), half, 8.0);
    plan.leader((0.0, 0.0), (-4.0, 13.0), if lean > 0.0 { "шов под 60°" } else { "прямой шов" });
    let below = plan.at((0.0, -width / 2.0)).1 - 5.0;
    plan.drawing.label(Anchor::Centre, (0.0, below), "растянутая полка");
    Some(side.beside(plan))
}
