//! Forces on a plane group of welds or bolts, and what they give at one of its points. z is normal to the plane.

use super::signed;
use crate::calc::{Cell, Ground, Label, Result, Term, Trace, Val, formulas, label};
use crate::design::input::Key;
use crate::design::member::forces::Force;

formulas! {
    SIGNED_TERMS: "Составляющая усилия", "T = abs(Σ(T_1) - Σ(T_2))", "T_1 кН/см, T_2 кН/см -> кН/см", Ground::MECHANICS;
    SIGNED_FORCES: "Составляющая усилия", "N = abs(Σ(N_1) - Σ(N_2))", "N_1 кН, N_2 кН -> кН", Ground::MECHANICS;
}

pub const N: Key = signed("N", "Сила в плоскости соединения вдоль оси x", "N", "кН")
    .about("у стыкового шва — поперёк шва, растяжение положительно");
pub const Q: Key = signed("Q", "Сила в плоскости соединения вдоль оси y", "Q", "кН");
pub const M: Key = signed("M", "Момент в плоскости соединения относительно его центра", "M", "кН·м")
    .about("положителен против часовой стрелки");
pub const NZ: Key = signed("Nz", "Сила поперёк плоскости соединения", "N_z", "кН").about("отрыв положителен");
pub const MX: Key = signed("Mx", "Момент из плоскости соединения относительно оси x", "M_x", "кН·м")
    .about("положительный отрывает верх");
pub const MY: Key = signed("My", "Момент из плоскости соединения относительно оси y", "M_y", "кН·м")
    .about("положительный отрывает правый край");
pub const FORCES: [&Key; 6] = [&N, &Q, &M, &NZ, &MX, &MY];

/// A force's part in one direction: its place in [`FORCES`], and for a moment the coordinate that is its arm and its sign.
type Part = (usize, Option<(usize, f64)>);

/// Along x, y and z.
const PARTS: [&[Part]; 3] = [
    &[(0, None), (2, Some((1, -1.0)))],
    &[(1, None), (2, Some((0, 1.0)))],
    &[(3, None), (4, Some((1, 1.0))), (5, Some((0, 1.0)))],
];

pub struct Group {
    pub forces: [Option<Force>; 6],
    /// What each force is divided by: the length or the count, or an inertia in см.
    pub divisors: [Option<Val>; 6],
}

impl Group {
    /// Each term at a point in mm, as its force's place, its arm, and its signed value.
    fn terms(&self, direction: usize, point: [f64; 2]) -> impl Iterator<Item = (usize, Option<usize>, f64)> {
        PARTS[direction].iter().filter_map(move |(place, arm)| {
            let (force, divisor) = self.forces[*place].zip(self.divisors[*place])?;
            let lever = arm.map_or(1.0, |(axis, sign)| 10.0 * sign * point[axis]);
            let value = force.size.value() * if force.is_negative { -lever } else { lever } / divisor.value();
            Some((*place, arm.map(|(axis, _)| axis), value)).filter(|_| value != 0.0)
        })
    }

    pub fn total(&self, direction: usize, point: [f64; 2]) -> f64 {
        self.terms(direction, point).map(|(.., value)| value).sum()
    }

    /// The first of the points at which `load` is greatest.
    pub fn worst(points: &[[f64; 2]], load: impl Fn([f64; 2]) -> f64) -> [f64; 2] {
        points.iter().rev().copied().max_by(|one, other| load(*one).total_cmp(&load(*other))).unwrap_or_default()
    }

    /// The square of the resultant of the first `directions` at a point.
    pub fn squared(&self, directions: usize, point: [f64; 2]) -> f64 {
        (0..directions).map(|direction| self.total(direction, point).powi(2)).sum()
    }

    pub fn has_moment(forces: &[Option<Force>; 6]) -> bool {
        [2, 4, 5].iter().any(|place| forces[*place].is_some())
    }

    /// The sign of each force in the plane, or zero, for a figure.
    pub fn senses(&self) -> (&'static str, Cell) {
        let sense = |force: &Option<Force>| force.map_or(0.0, |force| if force.is_negative { -1.0 } else { 1.0 });
        ("senses", Cell::Places(self.forces[..3].iter().map(sense).collect()))
    }

    /// Records the distances of a point from the axes, and names them in the phrase `key`.
    pub fn point(trace: &mut Trace, key: &'static str, point: [f64; 2], because: &[Val]) -> Result<[Val; 2]> {
        let title = "Расстояние от центра соединения до наиболее нагруженной точки";
        let [x, y] = [0, 1].map(|axis| {
            let (name, detail) = [("x", "по оси x"), ("y", "по оси y")][axis];
            let term = Term::new(title, name, "см");
            trace.folded(true, |trace| {
                trace.solved(label(name).detail(detail), &term, point[axis].abs() / 10.0, because)
            })
        });
        let distances = [x?, y?];
        trace.remark(key, || vec![("distances", distances[..].into())]);
        Ok(distances)
    }

    /// Records the size of the total in one direction, with `term` deriving each part of it.
    pub fn record(
        &self,
        trace: &mut Trace,
        direction: usize,
        point: [f64; 2],
        is_flow: bool,
        mut term: impl FnMut(&mut Trace, Label, [Val; 2], Option<usize>) -> Result<Val>,
    ) -> Result<Option<Val>> {
        let (sign, axis, mut lists) =
            (self.total(direction, point).signum(), ["x", "y", "z"][direction], [Vec::new(), Vec::new()]);
        let detail = format!("вдоль оси {axis}");
        for (place, arm, value) in self.terms(direction, point) {
            let Some((force, divisor)) = self.forces[place].zip(self.divisors[place]) else { continue };
            let cause = FORCES[place].name;
            let (name, index) = (format!("{cause}_along_{axis}"), format!("{}.{axis}", cause.trim_end_matches('z')));
            lists[usize::from(value * sign < 0.0)].push(term(
                trace,
                label(&name).index(&index).detail(&detail),
                [force.size, divisor],
                arm,
            )?);
        }
        match (&lists[0][..], &lists[1][..]) {
            ([], _) => Ok(None),
            ([only], []) => Ok(Some(*only)),
            (plus, minus) => {
                let formula = if is_flow { &SIGNED_TERMS } else { &SIGNED_FORCES };
                trace
                    .eval_lists(label(&format!("along_{axis}")).index(axis).detail(&detail), formula, &[plus, minus])
                    .map(Some)
            }
        }
    }
}
