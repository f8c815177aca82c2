//! The solids of a truss as a view shows them, and dimensions along any direction.

use crate::design::truss::assembly::{Assembly, Kind, Point, Solid, distance, dot, moved, range, way};
use crate::drawing::draft::{Fill, Stroke, View};

pub(super) fn points(outline: &[Point]) -> Vec<(f64, f64)> {
    outline.iter().map(|corner| (*corner).into()).collect()
}

pub(super) fn between(from: Point, to: Point, share: f64) -> Point {
    moved(from, way(from, to), share * distance(from, to))
}

/// A quarter turn anticlockwise.
pub(super) fn normal([x, y]: Point) -> Point {
    [-y, x]
}

/// Draws solids from the side. `fill` says whether a gusset shows through the angles. An outstanding leg is drawn no
/// thinner than `thinnest`, so that its line stands clear of the heel.
pub(super) fn from_side(view: &mut View, solids: &[&Solid], fill: Fill, thinnest: f64) {
    let (angles, plates): (Vec<&Solid>, Vec<&Solid>) =
        solids.iter().partition(|solid| matches!(solid.kind, Kind::Angles(_)));
    for prism in plates.iter().flat_map(|plate| &plate.prisms) {
        view.polygon(Fill::Face, &points(&prism.outline));
    }
    for solid in angles {
        let ([heel, far, _, toe], flange) = (solid.corners(), &solid.prisms[1].outline);
        view.polygon(fill, &points(solid.outline()));
        let thickness = distance(flange[0], flange[3]).max(thinnest);
        view.line(Stroke::Thin, &points(&[heel, far].map(|end| moved(end, way(heel, toe), thickness))));
    }
}

/// Draws solids from outside their chord, with `along` to the right and z up. The plates between the angles are
/// black, in a gap that is drawn no narrower than `narrowest`.
pub(super) fn from_outside(view: &mut View, solids: &[&Solid], along: Point, narrowest: f64) {
    let mut solids = solids.to_vec();
    solids.sort_by_key(|solid| [Kind::Shim, Kind::Cover].iter().position(|kind| *kind == solid.kind));
    let widened = |z: f64| z.abs().max(narrowest / 2.0).copysign(z);
    for solid in solids {
        let shown = if matches!(solid.kind, Kind::Angles(_)) { &solid.prisms[1..] } else { &solid.prisms[..] };
        let fill = if matches!(solid.kind, Kind::Gusset | Kind::Packing) { Fill::Cut } else { Fill::Face };
        for prism in shown {
            for side in [1.0, -1.0].into_iter().take(solid.count()) {
                view.plate(fill, range(&prism.outline, along), prism.across.map(|z| side * widened(z)));
            }
        }
    }
}

/// Dimensions the gaps between places along a line through `origin`. A place is a distance in the way `along`.
pub(super) fn chain_along(view: &mut View, (origin, along): (Point, Point), places: &[f64], offset: f64) {
    let mut places = places.to_vec();
    places.sort_by(f64::total_cmp);
    for pair in places.windows(2) {
        view.dimension(moved(origin, along, pair[0]).into(), moved(origin, along, pair[1]).into(), offset);
    }
}

/// The range of an outline along a direction, counted from `origin`.
pub(super) fn reach(outline: &[Point], origin: Point, along: Point) -> [f64; 2] {
    range(outline, along).map(|place| place - dot(origin, along))
}

/// The places of the solids that are welded to this one.
pub(super) fn neighbours(truss: &Assembly, solid: usize) -> Vec<usize> {
    let seams = truss.seams.iter().filter(|seam| seam.joins.contains(&solid));
    let mut found: Vec<usize> = seams.flat_map(|seam| seam.joins).filter(|other| *other != solid).collect();
    found.sort_unstable();
    found.dedup();
    found
}
