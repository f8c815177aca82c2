//! A linear plane frame by the stiffness method, in кН and м.
//!
//! x points right, y up, and moments turn anticlockwise. In a bar, tension is positive, M > 0 stretches the side on
//! the right as one walks from its start to its end, and Q = dM/dx.

mod bar;
mod buckling;
mod factor;

pub use bar::{Axis, BarLoad, Section};

use bar::Element;
use factor::Factor;

/// An inextensible bar has an EA this many times the greatest EI/l² of the frame.
const RIGID: f64 = 1e7;
/// The share of the diagonal that lets the matrix of a mechanism be factorised.
const SHIFT: f64 = 1e-13;
/// A motion whose strains, squared, are below this share of its own square strains nothing.
const UNSTRAINED: f64 = 1e-19;
/// The greatest unbalanced force at a node, as a share of the greatest force of its case.
const UNBALANCED: f64 = 2e-5;

#[derive(Debug, Clone, Copy)]
pub struct Node {
    pub at: [f64; 2],
    /// Whether a support holds it along x, along y and against rotation.
    pub held: [bool; 3],
}

#[derive(Debug, Clone, Copy)]
pub struct Bar {
    pub nodes: [usize; 2],
    /// EI; not used if both ends are hinged.
    pub bending: f64,
    /// EA; infinite for a bar whose axial strain is neglected.
    pub axial: f64,
    pub hinges: [bool; 2],
    /// Rigid arms from each node to the end of the bar.
    pub offsets: [[f64; 2]; 2],
}

#[derive(Debug, Clone, Copy)]
pub enum Load {
    /// Fx, Fy and M at the node with this place.
    Node(usize, [f64; 3]),
    Bar(usize, BarLoad),
}

/// Every bar must have a length, and name nodes that exist.
#[derive(Debug, Clone, Default)]
pub struct Frame {
    pub nodes: Vec<Node>,
    pub bars: Vec<Bar>,
}

/// The answer to one load case.
#[derive(Debug, Clone)]
pub struct Solution {
    /// ux, uy and the rotation of each node. A node where every bar is hinged has no rotation.
    pub displacements: Vec<[f64; 3]>,
    /// Rx, Ry and M of each node; zero where it is not held.
    pub reactions: Vec<[f64; 3]>,
    /// N, Q and M at the start of each bar, before any load that stands there.
    pub starts: Vec<[f64; 3]>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Fault {
    /// This node moves freely along x (0), along y (1) or by turning (2).
    Mechanism { node: usize, direction: usize },
    /// The stiffnesses differ too much for the equilibrium of this node to be met.
    Imprecise { node: usize },
}

impl Bar {
    /// A bar of a pin-jointed truss.
    pub fn pinned(nodes: [usize; 2], axial: f64) -> Self {
        Self { nodes, bending: 0.0, axial, hinges: [true; 2], offsets: [[0.0; 2]; 2] }
    }

    fn freedoms(&self) -> [usize; 6] {
        std::array::from_fn(|place| 3 * self.nodes[place / 3] + place % 3)
    }
}

/// The place of the value of greatest size; the first among those that only rounding parts.
fn greatest(values: impl Iterator<Item = f64>) -> (usize, f64) {
    let larger = |best: (usize, f64), next: (usize, f64)| if next.1 > best.1 * (1.0 + 1e-6) { next } else { best };
    values.map(f64::abs).enumerate().fold((0, 0.0), larger)
}

impl Frame {
    pub fn axis(&self, bar: usize) -> Axis {
        let Bar { nodes, offsets, .. } = self.bars[bar];
        Axis::between([0, 1].map(|end| [0, 1].map(|axis| self.nodes[nodes[end]].at[axis] + offsets[end][axis])))
    }

    /// Solves every case on one factorisation.
    pub fn solve(&self, cases: &[Vec<Load>]) -> Result<Vec<Solution>, Fault> {
        // With like stiffnesses throughout, only the geometry can make the matrix singular.
        let alike = self.elements(|_, axis| [axis.length, 1.0 / axis.length]);
        let (diagonal, free) = self.freedoms(&alike);
        let scale = |freedom: usize| match freedom % 3 {
            2 => diagonal[freedom],
            direction => (diagonal[freedom - direction] + diagonal[freedom - direction + 1]).max(f64::EPSILON),
        };
        let scales: Vec<f64> = (0..diagonal.len()).map(scale).collect();
        self.refuse_mechanism(&alike, &free, &scales)?;

        let elements = self.real_elements();
        let factor = self.factor(elements.iter().map(Element::matrix), &free, |_| 0.0)?;
        cases.iter().map(|loads| self.solve_case(&elements, &factor, &diagonal, loads)).collect()
    }

    /// The bars with the EI and EA that `stiffness` gives.
    fn elements(&self, stiffness: impl Fn(&Bar, &Axis) -> [f64; 2]) -> Vec<Element> {
        let element = |(place, bar): (usize, &Bar)| {
            let axis = self.axis(place);
            let [bending, axial] = stiffness(bar, &axis);
            Element::new(bar, &axis, bending, axial)
        };
        self.bars.iter().enumerate().map(element).collect()
    }

    fn real_elements(&self) -> Vec<Element> {
        let sway = |(place, bar): (usize, &Bar)| bar.bending / self.axis(place).length / self.axis(place).length;
        let stiffest = self.bars.iter().enumerate().map(sway).fold(1.0, f64::max);
        self.elements(|bar, _| [bar.bending, if bar.axial.is_finite() { bar.axial } else { RIGID * stiffest }])
    }

    /// The diagonal of the stiffness matrix, and the freedoms that are unknown.
    fn freedoms(&self, elements: &[Element]) -> (Vec<f64>, Vec<usize>) {
        let mut diagonal = vec![0.0; 3 * self.nodes.len()];
        for (bar, matrix) in self.bars.iter().zip(elements.iter().map(Element::matrix)) {
            bar.freedoms()
                .into_iter()
                .enumerate()
                .for_each(|(place, freedom)| diagonal[freedom] += matrix[place][place]);
        }
        let is_free = |freedom: &usize| {
            !self.nodes[freedom / 3].held[freedom % 3] && (freedom % 3 < 2 || diagonal[*freedom] > 0.0)
        };
        let free = (0..diagonal.len()).filter(is_free).collect();
        (diagonal, free)
    }

    fn factor(
        &self,
        matrices: impl Iterator<Item = [[f64; 6]; 6]>,
        free: &[usize],
        shift: impl Fn(usize) -> f64,
    ) -> Result<Factor, Fault> {
        let entries = self.bars.iter().zip(matrices).flat_map(|(bar, matrix)| {
            let freedoms = bar.freedoms();
            (0..36).map(move |cell| (freedoms[cell / 6], freedoms[cell % 6], matrix[cell / 6][cell % 6]))
        });
        let shifts = free.iter().map(|freedom| (*freedom, *freedom, shift(*freedom)));
        Factor::new(3 * self.nodes.len(), free, entries.chain(shifts))
            .map_err(|freedom| Fault::Imprecise { node: freedom / 3 })
    }

    /// Finds the softest motion by inverse iteration, and refuses it if it strains no bar.
    fn refuse_mechanism(&self, elements: &[Element], free: &[usize], scales: &[f64]) -> Result<(), Fault> {
        if free.is_empty() {
            return Ok(());
        }
        let factor = self.factor(elements.iter().map(Element::matrix), free, |freedom| SHIFT * scales[freedom])?;
        // A start with no symmetry, so that it holds some of every motion.
        let mut motion: Vec<f64> =
            (0..scales.len()).map(|freedom| 1.5 + libm::sin((freedom * freedom) as f64)).collect();
        for _ in 0..5 {
            motion = factor.solve(&motion.iter().zip(scales).map(|(part, scale)| part * scale).collect::<Vec<f64>>());
            let size = motion.iter().zip(scales).map(|(part, scale)| part * part * scale).sum::<f64>().sqrt();
            motion.iter_mut().for_each(|part| *part /= size);
        }
        let strained = |(bar, element): (&Bar, &Element)| element.energy(bar.freedoms().map(|freedom| motion[freedom]));
        if self.bars.iter().zip(elements).map(strained).sum::<f64>() > UNSTRAINED {
            return Ok(());
        }
        // A shift says more to the user than a rotation does.
        let weight = |(freedom, part): (usize, &f64)| if freedom % 3 == 2 { 1e-4 * part } else { *part };
        let (freedom, _) = greatest(motion.iter().enumerate().map(weight));
        Err(Fault::Mechanism { node: freedom / 3, direction: freedom % 3 })
    }

    fn solve_case(
        &self,
        elements: &[Element],
        factor: &Factor,
        diagonal: &[f64],
        loads: &[Load],
    ) -> Result<Solution, Fault> {
        let (mut applied, mut spans) = (vec![0.0; diagonal.len()], vec![bar::Span::default(); elements.len()]);
        for load in loads {
            match *load {
                Load::Node(node, force)
                    if force[2] != 0.0 && diagonal[3 * node + 2] == 0.0 && !self.nodes[node].held[2] =>
                {
                    return Err(Fault::Mechanism { node, direction: 2 });
                }
                Load::Node(node, force) => {
                    (0..3).for_each(|direction| applied[3 * node + direction] += force[direction])
                }
                Load::Bar(bar, load) => spans[bar].add(&elements[bar].axis, &load),
            }
        }
        let balance = |moved: &[f64], spans: &[bar::Span]| {
            let (mut unbalanced, mut starts) = (applied.clone(), Vec::with_capacity(elements.len()));
            for ((bar, element), span) in self.bars.iter().zip(elements).zip(spans) {
                let (start, taken) = element.forces(bar.freedoms().map(|freedom| moved[freedom]), span);
                bar.freedoms().into_iter().zip(taken).for_each(|(freedom, force)| unbalanced[freedom] -= force);
                starts.push(start);
            }
            (unbalanced, starts)
        };
        let mut moved = vec![0.0; diagonal.len()];
        let (mut unbalanced, mut starts) = balance(&moved, &spans);
        let (_, size) = greatest(unbalanced.iter().copied());
        // The later rounds take up the stretch of inextensible bars, and what rounding left unbalanced.
        for round in 0..4 {
            moved.iter_mut().zip(factor.solve(&unbalanced)).for_each(|(total, step)| *total += step);
            for ((bar, element), span) in self.bars.iter().zip(elements).zip(&mut spans) {
                if round == 1 && bar.axial.is_infinite() {
                    element.prestress(bar.freedoms().map(|freedom| moved[freedom]), span);
                }
            }
            (unbalanced, starts) = balance(&moved, &spans);
        }
        let is_held = |freedom: usize| self.nodes[freedom / 3].held[freedom % 3];
        let limit = UNBALANCED * size.max(greatest(starts.iter().flatten().copied()).1);
        let is_balanced = |freedom: &usize| {
            unbalanced[*freedom].is_finite() && (is_held(*freedom) || unbalanced[*freedom].abs() <= limit)
        };
        if let Some(freedom) = (0..moved.len()).find(|freedom| !is_balanced(freedom)) {
            return Err(Fault::Imprecise { node: freedom / 3 });
        }
        let by_node = |value: &dyn Fn(usize) -> f64| {
            (0..self.nodes.len()).map(|node| [0, 1, 2].map(|direction| value(3 * node + direction))).collect()
        };
        Ok(Solution {
            displacements: by_node(&|freedom| moved[freedom]),
            reactions: by_node(&|freedom| if is_held(freedom) { -unbalanced[freedom] } else { 0.0 }),
            starts,
        })
    }
}
