//! Points and convex outlines in the plane of a truss.

use super::Point;

pub fn distance(from: Point, to: Point) -> f64 {
    libm::hypot(to[0] - from[0], to[1] - from[1])
}

/// The unit vector from one point to another.
pub fn way(from: Point, to: Point) -> Point {
    [0, 1].map(|axis| (to[axis] - from[axis]) / distance(from, to).max(f64::MIN_POSITIVE))
}

pub fn moved(from: Point, way: Point, by: f64) -> Point {
    [from[0] + way[0] * by, from[1] + way[1] * by]
}

pub fn dot(one: Point, other: Point) -> f64 {
    one[0] * other[0] + one[1] * other[1]
}

pub fn sides(outline: &[Point]) -> impl Iterator<Item = [Point; 2]> {
    (0..outline.len()).map(|corner| [outline[corner], outline[(corner + 1) % outline.len()]])
}

/// The least and the greatest place of these points along a direction.
pub fn range(points: &[Point], axis: Point) -> [f64; 2] {
    points
        .iter()
        .map(|point| dot(*point, axis))
        .fold([f64::MAX, f64::MIN], |[low, high], at| [low.min(at), high.max(at)])
}

/// The widest gap between two convex outlines across any of their sides; negative by how deep they overlap.
pub fn gap(one: &[Point], other: &[Point]) -> f64 {
    let sides = sides(one).chain(sides(other)).filter(|[from, to]| from != to);
    let gaps = sides.map(|[from, to]| way(from, to)).map(|[x, y]| {
        let (one, other) = (range(one, [-y, x]), range(other, [-y, x]));
        (other[0] - one[1]).max(one[0] - other[1])
    });
    gaps.fold(f64::MIN, f64::max)
}

pub fn rectangle([left, right]: [f64; 2], [low, high]: [f64; 2]) -> [Point; 4] {
    [[left, low], [right, low], [right, high], [left, high]]
}

/// How far a line from a point runs before it leaves these ranges of x and y.
pub fn exit(ranges: [[f64; 2]; 2], from: Point, along: Point) -> f64 {
    let axes = (0..2).filter(|axis| along[*axis].abs() > 1e-9);
    axes.map(|axis| (ranges[axis][usize::from(along[axis] > 0.0)] - from[axis]) / along[axis]).fold(f64::MAX, f64::min)
}
