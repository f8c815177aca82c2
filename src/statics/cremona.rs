//! The Maxwell–Cremona diagram of a truss of triangles whose nodes all lie on its outline.
//!
//! It is constructed as on paper, by intersecting lines, and so is independent of the stiffness solver.

type Point = [f64; 2];

/// A field is a point of the diagram. The outer fields come first, clockwise from the one before the first node.
#[derive(Debug, Clone)]
pub struct Diagram {
    pub points: Vec<Point>,
    /// For each outer field, the sides of the outline that bound it; side `k` ends at node `k`.
    pub outer: Vec<Vec<usize>>,
    /// The nodes of each inner field, from left to right.
    pub inner: Vec<[usize; 3]>,
    /// The fields to the left and to the right of each bar, as one walks from its start to its end.
    pub fields: Vec<[usize; 2]>,
}

fn between(from: Point, to: Point) -> Point {
    [to[0] - from[0], to[1] - from[1]]
}

fn cross(one: Point, other: Point) -> f64 {
    one[0] * other[1] - one[1] * other[0]
}

fn triangles(nodes: &[Point], bars: &[[usize; 2]]) -> Vec<[usize; 3]> {
    let joins = |one: usize, other: usize| bars.contains(&[one, other]) || bars.contains(&[other, one]);
    let closed = |&[one, other]: &[usize; 2]| {
        let thirds = one.max(other) + 1..nodes.len();
        thirds.filter(move |third| joins(one, *third) && joins(other, *third)).map(move |third| [one, other, third])
    };
    let mut found: Vec<[usize; 3]> = bars.iter().flat_map(closed).collect();
    let place = |corners: &[usize; 3]| corners.iter().map(|node| nodes[*node][0]).sum::<f64>();
    found.sort_by(|one, other| place(one).total_cmp(&place(other)));
    found
}

impl Diagram {
    /// `nodes` go clockwise round the outline, and `forces` act on them, reactions included.
    /// `None` if the truss is not a chain of triangles.
    pub fn construct(nodes: &[Point], bars: &[[usize; 2]], forces: &[Point]) -> Option<Self> {
        let (mut points, mut outer) = (vec![Some([0.0; 2])], vec![Vec::new()]);
        let last_loaded = forces.iter().rposition(|force| *force != [0.0; 2])?;
        let mut current = 0;
        for (node, force) in forces.iter().enumerate() {
            outer[current].push(node);
            if node == last_loaded {
                current = 0;
            } else if *force != [0.0; 2] {
                points.push(points[current].map(|[x, y]| [x + force[0], y + force[1]]));
                outer.push(Vec::new());
                current = outer.len() - 1;
            }
        }
        let inner = triangles(nodes, bars);
        let beside = |[start, end]: [usize; 2], side: f64| {
            let along = between(nodes[start], nodes[end]);
            let is_there = |corners: &[usize; 3]| {
                let is_aside = |node: &usize| side * cross(along, between(nodes[start], nodes[*node])) > 1e-9;
                corners.contains(&start) && corners.contains(&end) && corners.iter().any(is_aside)
            };
            let outline = if (start + 1) % nodes.len() == end { end } else { start };
            let triangle = inner.iter().position(is_there).map(|place| outer.len() + place);
            triangle.or_else(|| outer.iter().position(|sides| sides.contains(&outline)))
        };
        let fields: Vec<[usize; 2]> =
            bars.iter().map(|bar| Some([beside(*bar, 1.0)?, beside(*bar, -1.0)?])).collect::<Option<_>>()?;
        for field in outer.len()..outer.len() + inner.len() {
            let mut lines = bars.iter().zip(&fields).filter(|(_, sides)| sides.contains(&field)).filter_map(
                |([start, end], sides)| {
                    let known = (*points.get(sides[usize::from(sides[0] == field)])?)?;
                    Some((known, between(nodes[*start], nodes[*end])))
                },
            );
            let ((from, along), (other, across)) = (lines.next()?, lines.next()?);
            let reach = cross(between(from, other), across) / cross(along, across);
            points.push(Some([from[0] + reach * along[0], from[1] + reach * along[1]]));
        }
        Some(Self { points: points.into_iter().collect::<Option<_>>()?, outer, inner, fields })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_loaded_triangle_gives_the_classical_forces() {
        // A 3-4-5 roof of span 8 with 6 at the ridge: the rafters carry 5 and the tie 4.
        let nodes = [[0.0, 0.0], [4.0, 3.0], [8.0, 0.0]];
        let diagram = Diagram::construct(&nodes, &[[0, 1], [1, 2], [0, 2]], &[[0.0, 3.0], [0.0, -6.0], [0.0, 3.0]]);
        let diagram = diagram.unwrap();
        let segments: Vec<Point> =
            diagram.fields.iter().map(|[left, right]| between(diagram.points[*left], diagram.points[*right])).collect();
        assert_eq!(segments, [[-4.0, -3.0], [-4.0, 3.0], [4.0, 0.0]]);
    }
}
