//! The section of a member of any shape, and the layout of a group of welds or bolts.

use super::canvas::{CUT, Drawing, Pen, Point, WHITE};
use super::section::axes;
use super::{Arguments, size};
use crate::calc::Cell;

/// The greatest size of a section on paper.
const EXTENT: f64 = 42.0;
/// The thinnest plate on paper.
const THINNEST: f64 = 0.9;

fn circle(radius: f64) -> Vec<Point> {
    (0..48)
        .map(|part| f64::from(part) * std::f64::consts::TAU / 48.0)
        .map(|angle| (radius * libm::cos(angle), radius * libm::sin(angle)))
        .collect()
}

/// The outline about the middle of its bounding box; of one angle for a pair.
fn outline(form: &str, [depth, width, web, flange, lower, lower_flange]: [f64; 6]) -> Vec<Point> {
    let (top, half) = (depth / 2.0, width / 2.0);
    let mirrored = |right: Vec<Point>| right.iter().copied().chain(right.iter().rev().map(|(x, y)| (-x, *y))).collect();
    let upper = vec![(half, top), (half, top - flange), (web / 2.0, top - flange)];
    match form {
        "Tube" => circle(top),
        "Box" => mirrored(vec![(half, top), (half, -top)]),
        "Tee" => mirrored([upper, vec![(web / 2.0, -top)]].concat()),
        "Angle" | "Pair" => vec![
            (-half, top),
            (half, top),
            (half, top - web),
            (web - half, top - web),
            (web - half, -top),
            (-half, -top),
        ],
        "Channel" => {
            let upper = [(-half, top), (half, top), (half, top - flange), (web - half, top - flange)];
            upper.into_iter().chain(upper.into_iter().rev().map(|(x, y)| (x, -y))).collect()
        }
        _ => mirrored(
            [upper, vec![(web / 2.0, lower_flange - top), (lower / 2.0, lower_flange - top), (lower / 2.0, -top)]]
                .concat(),
        ),
    }
}

pub(super) fn section(arguments: &Arguments) -> Option<Drawing> {
    let (real, Cell::Text(form)) = (arguments.sizes::<6>("sizes")?, arguments.cell("form")?) else { return None };
    let (overall, gap) = (arguments.sizes::<2>("overall"), arguments.mm("gap"));
    let is_four = overall.is_some() && form == "Angle";
    let whole_depth = overall.filter(|_| is_four).map_or(real[0], |[depth, _]| depth);
    let whole_width =
        overall.map(|[_, width]| width).or(gap.map(|gap| 2.0 * real[1] + gap)).unwrap_or(real[1].max(real[4]));
    let scale = if overall.is_some() { 1.4 } else { 1.0 } * EXTENT / whole_depth.max(whole_width);
    let sizes = real.map(|size| (size * scale).max(THINNEST));
    let (top, right, [depth, width, web, flange, lower, lower_flange]) =
        (whole_depth * scale / 2.0, whole_width * scale / 2.0, sizes);
    let (mut drawing, points) = (Drawing::default(), outline(form, sizes));
    let mut put = |(x, y): Point, (across, up): Point| {
        drawing.polygon(
            Pen::Thin,
            CUT,
            points.iter().map(|point| (across * (point.0 + x), up * (point.1 + y))).collect::<Vec<_>>(),
        );
    };
    match (overall, gap) {
        (Some(_), _) => {
            let turns = [(1.0, 1.0), (-1.0, 1.0), (1.0, -1.0), (-1.0, -1.0)];
            turns
                .into_iter()
                .take(if is_four { 4 } else { 2 })
                .for_each(|turn| put((width / 2.0 - right, top - depth / 2.0), turn));
            [top, -top].into_iter().for_each(|y| drawing.line(Pen::Dashed, [(width - right, y), (right - width, y)]));
            [right, -right]
                .into_iter()
                .filter(|_| is_four)
                .for_each(|x| drawing.line(Pen::Dashed, [(x, depth - top), (x, top - depth)]));
        }
        (_, Some(_)) => [1.0, -1.0].into_iter().for_each(|side| put((right - width / 2.0, 0.0), (side, 1.0))),
        _ => put((0.0, 0.0), (1.0, 1.0)),
    }
    match form.as_str() {
        "Tube" => drawing.polygon(Pen::Thin, WHITE, circle(top - web)),
        "Box" => drawing.rectangle(Pen::Thin, WHITE, (web - right, flange - top), (right - web, top - flange)),
        _ => {}
    }
    let centroid = arguments.mm("centroid").filter(|_| overall.is_none()).map(|centroid| centroid * scale);
    match centroid {
        Some(back) if form == "Channel" => axes(&mut drawing, (back - right, 0.0), (2.0 * right - back, top)),
        Some(down) => axes(&mut drawing, (0.0, top - down), (right, down.max(2.0 * top - down))),
        None if form == "Angle" && !is_four => {}
        None => axes(&mut drawing, (0.0, 0.0), (right, top)),
    }
    drawing.height((-right, -top), (-right, top), -right - 9.0, &size(whole_depth));
    if form == "Unequal" {
        drawing.width((-width / 2.0, top), (width / 2.0, top), top + 18.0, &size(real[1]));
        drawing.width((-lower / 2.0, -top), (lower / 2.0, -top), -top - 9.0, &size(real[4]));
        drawing.height((lower / 2.0, -top), (lower / 2.0, lower_flange - top), right + 10.0, &size(real[5]));
    } else if form != "Tube" {
        drawing.width((-right, -top), (right, -top), -top - 9.0, &size(whole_width));
    }
    if overall.is_none() {
        let x = match form.as_str() {
            "Channel" | "Angle" => web - right,
            "Pair" => right - width + web,
            "Box" => right,
            "Tube" => 0.94 * right,
            _ => web / 2.0,
        };
        // The thickness of another bottom flange stands lower on this side.
        let level = if form == "Unequal" { -0.35 * top } else { -0.7 * top };
        drawing.leader((x, level / 2.0), (right + 5.0, level), &size(real[2]));
        if real[3] != real[2] {
            drawing.height((width / 2.0, top - flange), (width / 2.0, top), right + 10.0, &size(real[3]));
        }
    }
    Some(drawing)
}
