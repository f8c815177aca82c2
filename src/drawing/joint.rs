//! A beam at the side of a girder, whose web stands at x = 0.

use super::canvas::{CUT, Drawing, Pen, WHITE};
use super::view::{FACE, View, flat};
use super::{Arguments, size};

const SNIPE: [f64; 2] = [40.0, 60.0];

/// A rib that hangs from the height 0.
fn rib(view: &mut View, width: f64, height: f64) {
    view.polygon(FACE, &[(SNIPE[0], 0.0), (width, 0.0), (width, -height), (0.0, -height), (0.0, -SNIPE[1])]);
}

pub(super) fn bolted(arguments: &Arguments) -> Option<Drawing> {
    let [depth, coped, width, thickness, height, eccentricity, pitch, diameter] = arguments.sizes("sizes")?;
    let (count, cope) = (arguments.count("count")?, depth - coped);
    let (top, length) = ((cope - 30.0).max(10.0), width + 380.0);
    let (lowest, bottom) = ((-height).min(top - depth) - 60.0, top - depth);
    let mut view = View::fitting((length, top - lowest), (80.0, 60.0));
    view.polygon(
        WHITE,
        &[
            (20.0, top - cope),
            (width + 70.0, top - cope),
            (width + 70.0, top),
            (length, top),
            (length, bottom),
            (20.0, bottom),
        ],
    );
    view.plate(CUT, [width + 70.0, length], [top, top - 10.0]);
    view.plate(CUT, [20.0, length], [bottom, bottom + 10.0]);
    rib(&mut view, width, height);
    view.line(Pen::Dashed, &[(width, top - cope), (20.0, top - cope), (20.0, bottom), (width, bottom)]);
    view.plate(CUT, [-12.0, 0.0], [lowest, 0.0]);
    view.plate(CUT, [-80.0, width + 60.0], [0.0, top]);
    let places: Vec<f64> =
        (0..count).map(|bolt| bottom + coped / 2.0 + pitch * (f64::from(bolt) - f64::from(count - 1) / 2.0)).collect();
    places.iter().for_each(|y| view.bolt((eccentricity, *y)));
    view.leader(
        (eccentricity, *places.last()?),
        (20.0, -3.0),
        &format!("{count} М{}, шаг {}", size(diameter), size(pitch)),
    );
    view.leader((width * 0.8, 15.0 - height), (10.0, -9.0), &flat(width, thickness));
    view.widths(&[0.0, eccentricity], lowest, -7.0);
    view.height([-height, 0.0], -80.0, -5.0);
    view.height([bottom, top - cope], length, 8.0);
    view.height([bottom, top], length, 15.0);
    Some(view.drawing)
}

pub(super) fn seat(arguments: &Arguments) -> Option<Drawing> {
    let [depth, width, thickness, height, bearing, plate, eccentricity] = arguments.sizes("sizes")?;
    let (length, top) = (width + 350.0, plate + depth);
    let mut view = View::fitting((length, top + height + 100.0), (70.0, 70.0));
    view.plate(CUT, [-12.0, 0.0], [-height - 50.0, top + 50.0]);
    rib(&mut view, width, height);
    view.plate(WHITE, [20.0, length], [plate, top]);
    for level in [plate + 6.0, top - 6.0] {
        view.plate(CUT, [20.0, length], [level - 6.0, level + 6.0]);
    }
    view.plate(0.2, [0.0, 20.0 + bearing], [0.0, plate]);
    let (x, y) = view.at((eccentricity, plate));
    view.drawing.arrow(Pen::Thick, x, y + 11.0, y + 1.0);
    view.drawing.label(super::Anchor::Left, (x + 1.5, y + 8.0), "$F$");
    view.leader((width * 0.7, -height / 2.0), (10.0, -3.0), &flat(width, thickness));
    view.widths(&[0.0, eccentricity], -height - 50.0, -7.0);
    view.height([-height, 0.0], -12.0, -6.0);
    view.height([plate, top], length, 8.0);
    Some(view.drawing)
}
