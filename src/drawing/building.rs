//! A crane building: its cross-section, and the plans and the elevation of its bracing.

use super::Arguments;
use super::block::{Block, Member};
use super::canvas::{Anchor, Drawing, LETTER, Pen, Point, WHITE};
use super::view::{FACE, View};
use crate::calc::number;

/// The usual panel of a truss, in mm.
const PANEL: f64 = 3000.0;
/// A bracket as the cross-section shows it, before it is designed: its depth, and its reach past the rail, in mm.
const BRACKET_DEPTH: f64 = 450.0;
const BRACKET_TIP: f64 = 200.0;

/// A level mark whose point stands at a place of the view, with its shelf to the right.
fn level(view: &mut View, at: Point) {
    let ((x, y), sign) = (view.at(at), if at.1 > 0.0 { "+" } else { "" });
    let text = format!("{sign}{}", number::fixed(at.1 / 1000.0, 3));
    view.drawing.line(Pen::Thin, [(x - 1.3, y + 1.3), (x, y), (x + 1.3, y + 1.3)]);
    view.drawing.line(Pen::Thin, [(x - 3.0, y), (x + 3.0, y)]);
    view.drawing.line(Pen::Thin, [(x, y), (x, y + 2.5), (x + 13.0, y + 2.5)]);
    view.drawing.label(Anchor::Left, (x + 0.5, y + 2.9 + LETTER / 2.0), text);
}

/// The name of a grid line in its circle, `offset` on paper from a place of the view.
fn bubble(view: &mut View, at: Point, (across, up): Point, name: &str) {
    let (x, y) = view.at(at);
    view.drawing.line(Pen::Axis, [(x, y), (x + across, y + up)]);
    view.drawing.circle(WHITE, (x + across, y + up), 2.8);
    view.drawing.label(Anchor::Centre, (x + across, y + up), name);
}

fn panels(span: f64) -> u32 {
    (2.0 * (span / PANEL / 2.0).round()).clamp(2.0, 16.0) as u32
}

pub(super) fn section(arguments: &Arguments) -> Option<Drawing> {
    let [span, clear, rail, upper, lower, girder, face, upper_depth, lower_depth] = arguments.sizes("sizes")?;
    let [truss, ridge, crane, overhang] = arguments.sizes("roof")?;
    let (step, offset, inner) = (clear - upper, lower_depth - face, upper_depth - face);
    let (base, has_brackets) = (step - lower, arguments.flag("brackets"));
    let mut view = View::fitting((span, clear + ridge - base), (118.0, 105.0));
    view.line(Pen::Thin, &[(offset, 0.0), (span - offset, 0.0)]);
    for side in [1.0, -1.0] {
        let x = |from_axis: f64| span / 2.0 - side * (span / 2.0 - from_axis);
        if has_brackets {
            view.plate(FACE, [x(-face), x(inner)], [base, clear + truss]);
            view.plate(FACE, [x(inner), x(offset + BRACKET_TIP)], [step - BRACKET_DEPTH, step]);
        } else {
            view.plate(FACE, [x(-face), x(offset)], [base, step]);
            view.plate(FACE, [x(-face), x(inner)], [step, clear + truss]);
        }
        view.plate(0.0, [x(offset); 2], [step, rail]);
        view.line(Pen::Thin, &[(x(inner), step + girder), (x(offset), step + girder)]);
        view.line(Pen::Axis, &[(x(0.0), base), (x(0.0), clear + truss)]);
    }
    let count = panels(span);
    let node = |place: u32, is_top: bool| {
        let x = (span * f64::from(place) / f64::from(count)).clamp(inner, span - inner);
        let rise = (ridge - truss) * (x.min(span - x) - inner) / (span / 2.0 - inner);
        (x, clear + if is_top { truss + rise } else { 0.0 })
    };
    view.line(Pen::Thick, &[node(0, true), node(count / 2, true), node(count, true)]);
    view.line(Pen::Thick, &[node(0, false), node(count, false)]);
    view.line(Pen::Thin, &(0..=count).map(|place| node(place, place % 2 == 1)).collect::<Vec<Point>>());
    (2..count).step_by(2).for_each(|place| view.line(Pen::Thin, &[node(place, false), node(place, true)]));
    view.plate(WHITE, [offset - overhang, span - offset + overhang], [rail, rail + 0.55 * crane]);
    view.plate(WHITE, [0.3 * span, 0.3 * span + PANEL], [rail + 0.55 * crane, rail + crane]);

    let left = -face;
    view.height([base, step], left, -5.0);
    view.height([step, clear], left, -5.0);
    view.height([clear, clear + truss], left, -5.0);
    view.height([base, clear], left, -12.0);
    view.widths(&[offset, span - offset], rail, -7.0);
    view.widths(&[-face, if has_brackets { inner } else { offset }], base, -7.0);
    view.widths(&[-face, inner], clear + truss, 4.0);
    view.widths(&[0.0, span], base, -14.0);
    [(0.0, "А"), (span, "Б")].into_iter().for_each(|(x, name)| bubble(&mut view, (x, base), (0.0, -19.5), name));
    let beside = span + face + 4.0 / view.at((1.0, 1.0)).0;
    [base, rail, clear].into_iter().for_each(|height| level(&mut view, (beside, height)));
    level(&mut view, (0.6 * span, 0.0));
    Some(view.drawing)
}

/// The length of the block, and the names of its end lines.
fn ends(view: &mut View, bays: u32, bay: f64) {
    let (length, [count, pitch]) = (f64::from(bays) * bay, [f64::from(bays), bay].map(number::russian));
    let (from, to) = (view.at((0.0, 0.0)), view.at((length, 0.0)));
    view.drawing.width(from, to, -7.0, &format!("{count} × {pitch} = {}", number::russian(length)));
    bubble(view, (0.0, 0.0), (0.0, -12.5), "1");
    bubble(view, (length, 0.0), (0.0, -12.5), &(bays + 1).to_string());
}

pub(super) fn roof_bracing(arguments: &Arguments) -> Option<Drawing> {
    let block = Block::read(arguments)?;
    let mut view = View::fitting((block.length(), block.span), (135.0, 50.0));
    for (member, ends) in block.plan(arguments.flag("bottom")) {
        view.line(if member == Member::Vertical { Pen::Dashed } else { Pen::Thin }, &ends);
    }
    block.frames().for_each(|x| view.line(Pen::Thick, &[(x, 0.0), (x, block.span)]));
    ends(&mut view, block.bays, block.bay);
    view.height([0.0, block.span], 0.0, -5.0);
    [(0.0, "А"), (block.span, "Б")].into_iter().for_each(|(y, name)| bubble(&mut view, (0.0, y), (-11.0, 0.0), name));
    Some(view.drawing)
}

pub(super) fn column_bracing(arguments: &Arguments) -> Option<Drawing> {
    let block = Block::read(arguments)?;
    let ([lower, girder, upper, truss], length) = (block.heights, block.length());
    let top = lower + girder + upper;
    let mut view = View::fitting((length, top + truss), (145.0, 55.0));
    view.plate(FACE, [0.0, length], [lower, lower + girder]);
    view.line(Pen::Thin, &[(0.0, 0.0), (length, 0.0)]);
    block.elevation().into_iter().for_each(|(_, ends)| view.line(Pen::Thin, &ends));
    block.frames().for_each(|x| view.line(Pen::Thick, &[(x, 0.0), (x, top + truss)]));
    ends(&mut view, block.bays, block.bay);
    view.height([0.0, top], 0.0, -5.0);
    Some(view.drawing)
}
