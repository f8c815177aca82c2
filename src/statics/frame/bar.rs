//! One bar: its stiffness, what its loads do to it, and the forces along it.

use super::Bar;

/// The flexible part of a bar, between its rigid arms.
#[derive(Debug, Clone, Copy)]
pub struct Axis {
    pub start: [f64; 2],
    pub length: f64,
    /// The cosine and the sine of its slope.
    pub direction: [f64; 2],
}

/// A load on a bar, along the axes of the frame. Places count from the start of the bar.
#[derive(Debug, Clone, Copy)]
pub enum BarLoad {
    /// Fx, Fy and M.
    Point { at: f64, force: [f64; 3] },
    /// qx and qy, for each metre of the bar between two places.
    Uniform { range: [f64; 2], load: [f64; 2] },
}

/// A cut through a bar.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Section {
    pub at: f64,
    /// Whether it lies after a point load that stands at the same place.
    pub is_past: bool,
}

impl Axis {
    pub fn between([start, end]: [[f64; 2]; 2]) -> Self {
        let (across, up) = (end[0] - start[0], end[1] - start[1]);
        let length = (across * across + up * up).sqrt();
        Self { start, length, direction: [across / length, up / length] }
    }

    pub fn point(&self, at: f64) -> [f64; 2] {
        [0, 1].map(|axis| self.start[axis] + at * self.direction[axis])
    }

    /// The parts of a vector along the bar and to its left.
    fn local(&self, x: f64, y: f64) -> [f64; 2] {
        let [cos, sin] = self.direction;
        [x * cos + y * sin, y * cos - x * sin]
    }

    /// Just inside the bar at each end: a point load that stands on an end goes straight to the node.
    pub fn ends(&self) -> [Section; 2] {
        [Section { at: 0.0, is_past: true }, Section { at: self.length, is_past: false }]
    }

    /// N, Q and M at a section, from those at the start.
    pub fn forces(&self, [axial, shear, moment]: [f64; 3], loads: &[BarLoad], section: Section) -> [f64; 3] {
        let passed = loads.iter().map(|load| match *load {
            BarLoad::Point { at, force } if at < section.at || (at == section.at && section.is_past) => (at, force),
            BarLoad::Point { at, .. } => (at, [0.0; 3]),
            BarLoad::Uniform { range: [from, to], load: [x, y] } => {
                let length = (to.min(section.at) - from).max(0.0);
                (from + length / 2.0, [x * length, y * length, 0.0])
            }
        });
        passed.fold([axial, shear, moment + shear * section.at], |[axial, shear, moment], (at, [x, y, couple])| {
            let [along, left] = self.local(x, y);
            [axial - along, shear + left, moment + left * (section.at - at) - couple]
        })
    }

    /// The ends, the edges of the loads, and both sides of each point load, in order. N and Q are linear between them.
    pub fn breaks(&self, loads: &[BarLoad]) -> Vec<Section> {
        let inner = loads.iter().flat_map(|load| match *load {
            BarLoad::Point { at, .. } => [false, true].map(|is_past| Section { at, is_past }),
            BarLoad::Uniform { range, .. } => range.map(|at| Section { at, is_past: false }),
        });
        let mut sections: Vec<Section> =
            inner.filter(|section| 0.0 < section.at && section.at < self.length).chain(self.ends()).collect();
        sections.sort_by(|one, other| one.at.total_cmp(&other.at).then(one.is_past.cmp(&other.is_past)));
        sections.dedup();
        sections
    }

    /// The breaks, and between them the sections where Q passes zero and M has its extreme.
    pub fn critical(&self, start: [f64; 3], loads: &[BarLoad]) -> Vec<Section> {
        let breaks = self.breaks(loads);
        let mut sections = vec![breaks[0]];
        for pair in breaks.windows(2) {
            let ([first, second], length) =
                ([0, 1].map(|side| self.forces(start, loads, pair[side])[1]), pair[1].at - pair[0].at);
            let share = first / (first - second);
            if length > 0.0 && (1e-3..1.0 - 1e-3).contains(&share) {
                sections.push(Section { at: pair[0].at + share * length, is_past: false });
            }
            sections.push(pair[1]);
        }
        sections
    }
}

/// What the loads of a bar do to it as a simply supported beam that is held lengthwise at its start.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Span {
    /// The resultant along the bar and to its left.
    total: [f64; 2],
    /// N and Q at the start if the ends cannot part and are free to turn.
    start: [f64; 2],
    /// EI times the turn of each end, positive where a positive moment turns it.
    turns: [f64; 2],
}

impl Span {
    pub fn add(&mut self, axis: &Axis, load: &BarLoad) {
        match *load {
            BarLoad::Point { at, force } => self.add_point(axis, at, force),
            // Two Gauss points integrate the cubics of a point load exactly.
            BarLoad::Uniform { range: [from, to], load: [x, y] } => {
                let half = (to - from) / 2.0;
                for side in [-1.0, 1.0] {
                    self.add_point(axis, from + half * (1.0 + side / 3f64.sqrt()), [x * half, y * half, 0.0]);
                }
            }
        }
    }

    fn add_point(&mut self, axis: &Axis, before: f64, [x, y, couple]: [f64; 3]) {
        let ([along, left], length) = (axis.local(x, y), axis.length);
        let after = length - before;
        let turn = |far: f64, sign: f64| {
            (sign * couple * (length * length - 3.0 * far * far) - left * before * after * (length + far))
                / (6.0 * length)
        };
        self.total = [self.total[0] + along, self.total[1] + left];
        self.start = [self.start[0] + along * after / length, self.start[1] + (couple - left * after) / length];
        self.turns = [self.turns[0] + turn(after, 1.0), self.turns[1] + turn(before, -1.0)];
    }
}

/// A bar in terms of its three strains: the stretch, and the turn of each end against the chord.
pub(super) struct Element {
    pub axis: Axis,
    offsets: [[f64; 2]; 2],
    /// Each strain from the six displacements of the nodes.
    strains: [[f64; 6]; 3],
    /// EA/l.
    axial: f64,
    bending: f64,
    /// The end moments from the turns, for EI = 1.
    moments: [[f64; 2]; 2],
}

impl Element {
    pub fn new(bar: &Bar, axis: &Axis, bending: f64, axial: f64) -> Self {
        let ([cos, sin], length) = (axis.direction, axis.length);
        // How far the end of the bar moves along a direction, against how far its start does.
        let parting = |x: f64, y: f64| {
            let [first, second] = bar.offsets.map(|[across, up]| y * across - x * up);
            [-x, -y, -first, x, y, second]
        };
        let chord = parting(-sin / length, cos / length);
        let mut strains = [parting(cos, sin), chord, chord.map(|part| -part)];
        strains[1][2] -= 1.0;
        strains[2][5] += 1.0;
        let moments = match bar.hinges {
            [false, false] => [[4.0, -2.0], [-2.0, 4.0]],
            [false, true] => [[3.0, 0.0], [0.0, 0.0]],
            [true, false] => [[0.0, 0.0], [0.0, 3.0]],
            [true, true] => [[0.0; 2]; 2],
        };
        let moments = moments.map(|row| row.map(|part| part / length));
        Self { axis: *axis, offsets: bar.offsets, strains, axial: axial / length, bending, moments }
    }

    fn strained(&self, moved: [f64; 6]) -> [f64; 3] {
        self.strains.map(|row| row.iter().zip(moved).map(|(part, value)| part * value).sum())
    }

    /// N and both end moments under these strains, less the turns that the loads alone would give.
    fn resisted(&self, [stretch, first, second]: [f64; 3], free: [f64; 2]) -> [f64; 3] {
        let turns = [self.bending * first - free[0], self.bending * second - free[1]];
        let [start, end] = self.moments.map(|row| row[0] * turns[0] + row[1] * turns[1]);
        [self.axial * stretch, start, end]
    }

    pub fn matrix(&self) -> [[f64; 6]; 6] {
        std::array::from_fn(|row| {
            let forces = self.resisted(self.strains.map(|strain| strain[row]), [0.0; 2]);
            std::array::from_fn(|column| (0..3).map(|strain| forces[strain] * self.strains[strain][column]).sum())
        })
    }

    /// The matrix under a compression, with the end moments from the turns as that leaves them, for EI/l = 1.
    pub fn softened(&self, compression: f64, moments: [[f64; 2]; 2]) -> [[f64; 6]; 6] {
        let moments = moments.map(|row| row.map(|part| part / self.axis.length));
        let (mut matrix, mut chord) = (Self { moments, ..*self }.matrix(), self.strains[1]);
        chord[2] += 1.0;
        for (row, cells) in matrix.iter_mut().enumerate() {
            (0..6).for_each(|column| cells[column] -= compression * self.axis.length * chord[row] * chord[column]);
        }
        let [first, second] = self.offsets.map(|[across, up]| self.axis.local(across, up)[0]);
        matrix[2][2] -= compression * first;
        matrix[5][5] += compression * second;
        matrix
    }

    /// Twice the strain energy.
    pub fn energy(&self, moved: [f64; 6]) -> f64 {
        let strains = self.strained(moved);
        self.resisted(strains, [0.0; 2]).iter().zip(strains).map(|(force, strain)| force * strain).sum()
    }

    /// Makes the force of its stretch a part of its loads, so that the bar can carry that force unstretched.
    pub fn prestress(&self, moved: [f64; 6], span: &mut Span) {
        span.start[0] += self.axial * self.strained(moved)[0];
    }

    /// N, Q and M at the start, and the forces that the bar takes from its nodes.
    pub fn forces(&self, moved: [f64; 6], span: &Span) -> ([f64; 3], [f64; 6]) {
        let [axial, first, second] = self.resisted(self.strained(moved), span.turns);
        let (axial, shear) = (axial + span.start[0], (second - first) / self.axis.length + span.start[1]);
        let ends = [[-axial, shear, -first], [axial - span.total[0], -shear - span.total[1], second]];
        let [cos, sin] = self.axis.direction;
        let taken = [0, 1].map(|end| {
            let ([along, left, moment], [across, up]) = (ends[end], self.offsets[end]);
            let (x, y) = (along * cos - left * sin, along * sin + left * cos);
            [x, y, moment + across * y - up * x]
        });
        ([axial, shear, first], std::array::from_fn(|place| taken[place / 3][place % 3]))
    }
}
