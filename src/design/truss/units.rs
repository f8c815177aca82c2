//! Forces in the bars under unit loads, and their Maxwell–Cremona diagrams.

use super::geometry::{Bar, Node, Role, Scheme, bottom, top};
use crate::calc::{Cell, Error, Ground, Result, Term, Trace, Val, formulas, label};
use crate::statics::cremona::Diagram;
use crate::statics::frame::{self, Frame, Load, Solution};

formulas! {
    TRUSS_SECTION_METHOD: "Усилие в стержне Н1 по способу моментной точки",
        "N̄_пр = (n - 1)*d_1/(2*h)", "n, d_1 м, h м", Ground::MECHANICS;
    TRUSS_SOLUTION_AGREES: "Сравниваем его с усилием из таблицы", "abs(N̄ - N̄_1) <= 0.005*N̄_1", "N̄, N̄_1", Ground::MECHANICS;
}

/// The step, the subscript and the words of each unit case.
const CASES: [[&str; 3]; 5] = [
    ["unit", "F", "от единичных сил на всём пролёте"],
    ["unit_left", "F.л", "от единичных сил на левой половине"],
    ["unit_right", "F.п", "от единичных сил на правой половине"],
    ["unit_ML", "л", "от единичной пары на левой опоре"],
    ["unit_MR", "п", "от единичной пары на правой опоре"],
];

/// The force in each unit case: the three of vertical loads, and the two couples if the truss is rigidly joined.
#[derive(Debug, Clone)]
pub struct Units {
    /// Of [`Scheme::bars`].
    pub bars: Vec<Vec<Val>>,
    /// On the seat, without the load of the end node.
    pub reaction: Vec<Val>,
    /// What pulls the bottom support joint from the column.
    pub pull: Vec<Val>,
    /// Of each bar, from a unit force at the bottom node of midspan.
    pub middle: Vec<Val>,
    /// Of each bar, from unit couples at both supports together.
    pub ends: Vec<f64>,
}

/// The forces on the nodes in each of [`CASES`], and then under the force at midspan.
fn unit_cases(scheme: &Scheme) -> Vec<Vec<[f64; 2]>> {
    let half = scheme.half();
    let case = |case: usize| {
        let force = |node: &Node| {
            let is_inner = node.is_top && !node.panel.is_multiple_of(2 * half);
            let left = match node.panel.cmp(&half) {
                std::cmp::Ordering::Less => 1.0,
                std::cmp::Ordering::Equal => 0.5,
                std::cmp::Ordering::Greater => 0.0,
            };
            let outward = if node.is_top { 1.0 } else { -1.0 };
            match case {
                0..3 if is_inner => [0.0, -[1.0, left, 1.0 - left][case]],
                3 if node.panel == 0 => [-outward, 0.0],
                4 if node.panel == 2 * half => [outward, 0.0],
                5 if *node == bottom(half) => [0.0, -1.0],
                _ => [0.0; 2],
            }
        };
        scheme.nodes.iter().map(force).collect()
    };
    (0..=CASES.len()).map(case).collect()
}

/// Solves the pin-jointed truss. It is determinate, so the stiffness of its bars does not matter.
fn solve(scheme: &Scheme, cases: &[Vec<[f64; 2]>]) -> Result<Vec<Solution>> {
    let node = |node: &Node| frame::Node {
        at: scheme.at(*node),
        held: [*node == bottom(0), [bottom(0), bottom(2 * scheme.half())].contains(node), false],
    };
    let bars = scheme.links().into_iter().map(|nodes| frame::Bar::pinned(nodes, 1.0));
    let model = Frame { nodes: scheme.nodes.iter().map(node).collect(), bars: bars.collect() };
    let loads =
        |case: &Vec<[f64; 2]>| case.iter().zip(0..).map(|([x, y], node)| Load::Node(node, [*x, *y, 0.0])).collect();
    model.solve(&cases.iter().map(loads).collect::<Vec<Vec<Load>>>()).map_err(|_| {
        Error::refused("расчётная схема фермы геометрически изменяема").hint("проверьте размеры, заданные в override")
    })
}

/// What the solver leaves of a zero is no force.
fn clean(value: f64) -> f64 {
    if value.abs() < 1e-7 { 0.0 } else { value }
}

/// The diagram of a unit case, and the forces on the nodes with the reactions among them.
fn diagram(scheme: &Scheme, case: &[[f64; 2]], solution: &Solution) -> Option<(Diagram, Vec<[f64; 2]>)> {
    let both = |(load, reaction): (&[f64; 2], &[f64; 3])| [0, 1].map(|axis| clean(load[axis] + reaction[axis]));
    let forces: Vec<[f64; 2]> = case.iter().zip(&solution.reactions).map(both).collect();
    let nodes: Vec<[f64; 2]> = scheme.nodes.iter().map(|node| scheme.at(*node)).collect();
    Some((Diagram::construct(&nodes, &scheme.links(), &forces)?, forces))
}

fn draw_diagram(trace: &mut Trace, scheme: &Scheme, case: &[[f64; 2]], solution: &Solution, is_half: bool) {
    trace.figure(if is_half { "truss_cremona_loads" } else { "truss_cremona_moment" }, || {
        let Some((diagram, forces)) = diagram(scheme, case, solution) else { return Vec::new() };
        let indices = |places: Vec<usize>| Cell::Places(places.into_iter().map(|place| place as f64).collect());
        // The middle side of an outer field, where its letter stands.
        let sides =
            diagram.outer.iter().map(|sides| sides[(sides.len() / 2 + usize::from(sides[0] == 0)) % sides.len()]);
        vec![
            ("nodes", Cell::Places(scheme.nodes.iter().flat_map(|node| scheme.at(*node)).collect())),
            ("bars", indices(scheme.links().concat())),
            ("forces", Cell::Places(forces.concat())),
            ("outer", indices(sides.collect())),
            ("inner", indices(diagram.inner.concat())),
            ("points", Cell::Places(diagram.points.concat())),
            ("fields", indices(diagram.fields.concat())),
            ("half", is_half.into()),
        ]
    });
}

impl Units {
    pub fn find(trace: &mut Trace, scheme: &Scheme, is_rigid: bool) -> Result<Self> {
        trace.heading("truss_unit_forces");
        let count = if is_rigid { 5 } else { 3 };
        let unit_loads = unit_cases(scheme);
        let solutions = solve(scheme, &unit_loads)?;
        let because = [scheme.panel, scheme.end_panel, scheme.geometry.depth, scheme.geometry.panels];
        let because = [&because[..], scheme.geometry.slope.as_slice()].concat();
        let record = |trace: &mut Trace, scope: &str, value: &dyn Fn(usize) -> f64| {
            let step = |trace: &mut Trace, case: usize| {
                let ([name, index, words], term) = (CASES[case], Term::new("Усилие", "N̄", ""));
                trace.solved(label(name).index(index).detail(words), &term, clean(value(case)), &because)
            };
            trace.folded(true, |trace| {
                trace.scope(scope, |trace| (0..count).map(|case| step(trace, case)).collect::<Result<Vec<Val>>>())
            })
        };
        let (mut units, mut middle) = (Vec::new(), Vec::new());
        for (place, bar) in scheme.bars.iter().enumerate() {
            units.push(record(trace, &bar.id(), &|case| solutions[case].starts[place][0])?);
            let term = Term::new("Усилие от единичной силы в середине пролёта", "N̄_1", "");
            let (name, value) = (format!("{}/unit_middle", bar.id()), clean(solutions[CASES.len()].starts[place][0]));
            middle.push(trace.folded(true, |trace| trace.solved(&*name, &term, value, &because))?);
        }
        let (diagonal, [across, up]) = (scheme.find(Role::Diagonal, 1), scheme.at(top(1)));
        let seat = |case: usize| -solutions[case].starts[diagonal][0] * up / libm::hypot(across, up);
        let reaction = record(trace, "support/reaction", &seat)?;
        let pull = record(trace, "support/pull", &|case| if case == 3 { -1.0 } else { 0.0 })?;

        trace.remark("truss_unit_method", || vec![("rigid", is_rigid.into())]);
        draw_diagram(trace, scheme, &unit_loads[0], &solutions[0], true);
        if is_rigid {
            draw_diagram(trace, scheme, &unit_loads[3], &solutions[3], false);
        }
        trace.table("truss_units", || {
            let row = |(bar, units): (&Bar, &Vec<Val>)| {
                [bar.mark().into(), bar.length.figure()]
                    .into_iter()
                    .chain(units.iter().map(|unit| unit.figure()))
                    .collect()
            };
            scheme.bars.iter().zip(&units).map(row).collect()
        });
        let tie = scheme.find(Role::Bottom, 1);
        let by_hand = [scheme.geometry.panels, scheme.end_panel, scheme.depths[1]];
        let by_hand = trace.eval("unit_by_section", &TRUSS_SECTION_METHOD, by_hand)?;
        let ways = ["Равновесие соблюдается", "Усилия расходятся: одно из них задано пользователем"];
        trace.branch("equilibrium", &TRUSS_SOLUTION_AGREES, [units[tie][0], by_hand], ways)?;
        let ends =
            (0..units.len()).map(|place| solutions[3].starts[place][0] + solutions[4].starts[place][0]).collect();
        Ok(Self { bars: units, reaction, pull, middle, ends })
    }
}

#[cfg(test)]
mod tests {
    use super::super::geometry::Geometry;
    use super::super::keys::{SHAPE, SPAN};
    use super::*;
    use crate::calc::Quantity;
    use crate::calc::unit::Unit;
    use crate::design::input::{Fields, Given};

    #[test]
    fn the_segments_of_the_diagram_equal_the_forces_of_the_solver() {
        for (span, shape) in
            [18.0, 24.0, 30.0, 36.0].into_iter().flat_map(|span| [(span, "parallel"), (span, "trapezoid")])
        {
            let fields = Fields::default().with(&SPAN, Given::Quantity(Quantity::new(span, Unit::M)));
            let mut trace = Trace::new(0);
            let geometry = Geometry::read(&mut trace, &fields.with(&SHAPE, Given::Choice(shape))).unwrap();
            let scheme = Scheme::build(&mut trace, &geometry).unwrap();
            let cases = unit_cases(&scheme);
            for (case, solution) in cases.iter().zip(solve(&scheme, &cases).unwrap()) {
                let (diagram, _) = diagram(&scheme, case, &solution).unwrap();
                for (place, nodes) in scheme.links().into_iter().enumerate() {
                    let [start, end] = nodes.map(|node| scheme.at(scheme.nodes[node]));
                    let [left, right] = diagram.fields[place].map(|field| diagram.points[field]);
                    let per_length = solution.starts[place][0] / (end[0] - start[0]).hypot(end[1] - start[1]);
                    for axis in 0..2 {
                        let gap = right[axis] - left[axis] - per_length * (end[axis] - start[axis]);
                        assert!(gap.abs() < 1e-7, "{span} {shape}, bar {place}: {gap}");
                    }
                }
            }
        }
    }
}
