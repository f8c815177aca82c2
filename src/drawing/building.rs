//! A crane building: its cross-section, and the plans and the elevation of its bracing.

use super::Arguments;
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
    view.widths(&[-face, offset], base, -7.0);
    view.widths(&[-face, inner], clear + truss, 4.0);
    view.widths(&[0.0, span], base, -14.0);
    [(0.0, "А"), (span, "Б")].into_iter().for_each(|(x, name)| bubble(&mut view, (x, base), (0.0, -19.5), name));
    let beside = span + face + 4.0 / view.at((1.0, 1.0)).0;
    [base, rail, clear].into_iter().for_each(|height| level(&mut view, (beside, height)));
    level(&mut view, (0.6 * span, 0.0));
    Some(view.drawing)
}

/// The number of bays, and those with bracing across the roof and between the columns.
fn grid<'a>(arguments: &'a Arguments) -> Option<(u32, &'a [f64], &'a [f64])> {
    Some((*arguments.places("bays").first()? as u32, arguments.places("across"), arguments.places("braced")))
}

fn cross(view: &mut View, [left, right]: [f64; 2], [bottom, top]: [f64; 2]) {
    view.line(Pen::Thin, &[(left, bottom), (right, top)]);
    view.line(Pen::Thin, &[(left, top), (right, bottom)]);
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
    let ([span, bay], (bays, across, _)) = (arguments.sizes("sizes")?, grid(arguments)?);
    let (length, count) = (f64::from(bays) * bay, panels(span) / 2);
    let mut view = View::fitting((length, span), (135.0, 50.0));
    let strut = |place: u32| span * f64::from(place) / f64::from(count);
    (0..=count).for_each(|place| view.line(Pen::Thin, &[(0.0, strut(place)), (length, strut(place))]));
    for place in 0..bays {
        let sides = [place, place + 1].map(|line| f64::from(line) * bay);
        let is_edge = |cell: &u32| arguments.flag("longitudinal") && (*cell == 0 || cell + 1 == count);
        for cell in (0..count).filter(|cell| across.contains(&f64::from(place)) || is_edge(cell)) {
            cross(&mut view, sides, [strut(cell), strut(cell + 1)]);
        }
    }
    (0..=bays).map(|line| f64::from(line) * bay).for_each(|x| view.line(Pen::Thick, &[(x, 0.0), (x, span)]));
    ends(&mut view, bays, bay);
    view.height([0.0, span], 0.0, -5.0);
    [(0.0, "А"), (span, "Б")].into_iter().for_each(|(y, name)| bubble(&mut view, (0.0, y), (-11.0, 0.0), name));
    Some(view.drawing)
}

pub(super) fn column_bracing(arguments: &Arguments) -> Option<Drawing> {
    let ([bay, lower, upper, girder, truss], (bays, across, braced)) = (arguments.sizes("sizes")?, grid(arguments)?);
    let (length, top) = (f64::from(bays) * bay, lower + upper);
    let mut view = View::fitting((length, top + truss), (145.0, 55.0));
    view.plate(FACE, [0.0, length], [lower, lower + girder]);
    [0.0, top, top + truss].into_iter().for_each(|y| view.line(Pen::Thin, &[(0.0, y), (length, y)]));
    for place in 0..bays {
        let (sides, has) =
            ([place, place + 1].map(|line| f64::from(line) * bay), |list: &[f64]| list.contains(&f64::from(place)));
        if has(braced) {
            cross(&mut view, sides, [0.0, lower]);
        }
        if has(braced) || has(across) {
            cross(&mut view, sides, [lower + girder, top]);
            cross(&mut view, sides, [top, top + truss]);
        }
    }
    (0..=bays).map(|line| f64::from(line) * bay).for_each(|x| view.line(Pen::Thick, &[(x, 0.0), (x, top + truss)]));
    ends(&mut view, bays, bay);
    view.height([0.0, top], 0.0, -5.0);
    Some(view.drawing)
}
