//! The diagram of one force along the bars of a frame, with its ordinates.

use super::canvas::{Drawing, LETTER, Pen, Point, WHITE, label_width};
use super::frame::Outline;
use super::lettering::Lettering;
use crate::calc::Step;

/// The greatest ordinate, in mm.
const TALLEST: f64 = 9.0;
const SHADE: f64 = 0.9;

/// A section of a bar: its distance from the start in м, and its N, Q and M.
pub(super) struct Cut<'a> {
    pub bar: usize,
    pub at: f64,
    pub forces: [&'a Step; 3],
}

impl Cut<'_> {
    pub fn value(&self, kind: usize) -> f64 {
        self.forces[kind].number().unwrap_or(0.0)
    }
}

/// Distances and values along one bar. Between two cuts Q is linear, so M is a parabola.
fn curve(cuts: &[Cut], kind: usize) -> Vec<(f64, f64)> {
    let between = |pair: &[Cut]| {
        let (length, [from, to]) = (pair[1].at - pair[0].at, [pair[0].value(kind), pair[1].value(kind)]);
        let bulge = if kind == 2 { (pair[0].value(1) - pair[1].value(1)) * length / 2.0 } else { 0.0 };
        let (start, count) = (pair[0].at, if bulge == 0.0 { 1 } else { 10 });
        (0..=count).map(move |part| {
            let share = f64::from(part) / f64::from(count);
            (start + share * length, from + (to - from) * share + bulge * share * (1.0 - share))
        })
    };
    cuts.windows(2).flat_map(between).collect()
}

/// The diagram of N (0), Q (1) or M (2); `None` if that force is zero throughout.
pub(super) fn draw(outline: &Outline, cuts: &[Cut], kind: usize) -> Option<Drawing> {
    let greatest = cuts.iter().map(|cut| cut.value(kind).abs()).fold(0.0, f64::max);
    if greatest == 0.0 {
        return None;
    }
    let scale = outline.room().min(TALLEST) / greatest;
    let (mut drawing, mut lettering, mut ordinates) = (Drawing::default(), Lettering::default(), Vec::new());
    for cuts in cuts.chunk_by(|one, other| one.bar == other.bar) {
        let ([start, end], (cos, sin)) = (outline.ends(cuts[0].bar)?, outline.direction(cuts[0].bar)?);
        // M lies on the stretched side, to the right of the bar. Positive N and Q lie above it, or to the left of a post.
        let is_backward = if cos.abs() < 1e-9 { sin < 0.0 } else { cos < 0.0 };
        let scale = if kind == 2 || is_backward { -scale } else { scale };
        let point = |at: f64, value: f64| -> Point {
            let (along, left) = (at * outline.scale, value * scale);
            (start.0 + along * cos - left * sin, start.1 + along * sin + left * cos)
        };
        let edge: Vec<Point> = curve(cuts, kind).into_iter().map(|(at, value)| point(at, value)).collect();
        edge.windows(2).for_each(|pair| lettering.take_line(pair[0], pair[1]));
        drawing.polygon(Pen::Thin, SHADE, [&[start][..], &edge, &[end]].concat());
        let length = cuts.last()?.at;
        for level in
            cuts.chunk_by(|one, other| one.value(kind) == other.value(kind)).filter(|level| level[0].value(kind) != 0.0)
        {
            let (at, value) = (f64::midpoint(level[0].at, level[level.len() - 1].at), level[0].value(kind));
            let (side, inward) = ((value * scale).signum(), if at < length / 2.0 { 1.0 } else { -1.0 });
            let places = [0.0, 2.0, 4.5, 7.0, -3.0].into_iter().flat_map(move |shift| {
                let (x, y) = point(at, value);
                [0.0, 2.0].map(|out| {
                    (
                        (x + inward * shift * cos - side * out * sin, y + inward * shift * sin + side * out * cos),
                        (-side * sin, side * cos),
                    )
                })
            });
            let other_side = [0.0, 3.0, 6.0]
                .map(|shift| (point(at + inward * shift / outline.scale, 0.0), (side * sin, -side * cos)));
            let text = if kind == 2 {
                level[0].forces[kind].printed.trim_start_matches('−')
            } else {
                &level[0].forces[kind].printed
            };
            ordinates.push((value.abs(), text, point(at, 0.0), places.chain(other_side).collect::<Vec<_>>()));
        }
    }
    outline.bars(&mut drawing, &mut lettering);
    ordinates.sort_by(|one, other| other.0.total_cmp(&one.0));
    let mut written: Vec<(&str, Point)> = Vec::new();
    for (_, text, foot, places) in ordinates {
        // The bars of one joint, or of one straight run, often share an ordinate.
        let is_repeated =
            |(other, at): &(&str, Point)| *other == text && libm::hypot(at.0 - foot.0, at.1 - foot.1) < 4.0;
        if !written.iter().any(is_repeated) && lettering.beside(&mut drawing, text, 0.7, places).is_some() {
            written.push((text, foot));
        }
    }
    Some(drawing)
}

/// The axial forces of a truss, written on its bars, since bands would cover one another.
pub(super) fn of_truss(outline: &Outline, cuts: &[Cut]) -> Option<Drawing> {
    let (mut drawing, mut lettering) = (Drawing::default(), Lettering::default());
    outline.bars(&mut drawing, &mut Lettering::default());
    for cuts in cuts.chunk_by(|one, other| one.bar == other.bar) {
        let ([start, end], text) = (outline.ends(cuts[0].bar)?, &cuts[0].forces[0].printed);
        let on_bar =
            |share: f64| ((start.0 + share * (end.0 - start.0), start.1 + share * (end.1 - start.1)), (0.0, 0.0));
        if let Some((x, y)) = lettering.beside(&mut drawing, text, 0.0, [0.5, 0.3, 0.7].map(on_bar)) {
            let (across, up) = (label_width(text) / 2.0 + 0.6, LETTER * 0.6);
            drawing.rectangle(Pen::Thin, WHITE, (x - across, y - up), (x + across, y + up));
        }
    }
    Some(drawing)
}
