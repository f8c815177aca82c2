//! The answer to one load case, as steps, tables and diagrams.

use super::loads::Applied;
use super::model::Model;
use crate::calc::{Cell, Error, Label, Result, Term, Trace, Val, label, number};
use crate::design::names::subscript;
use crate::statics::frame::{BarLoad, Load, Section, Solution};

/// A result below this share of the greatest of its kind is what rounding leaves of zero.
const NOISE: f64 = 1e-7;
/// In м and in radians.
const LEAST_MOTION: f64 = 1e-11;

/// The most bars whose loads and diagrams share a figure.
const MOST_IN_ONE_FIGURE: usize = 9;

pub const FORCES: [Term; 3] = [
    Term::new("Продольная сила", "N", "кН"),
    Term::new("Поперечная сила", "Q", "кН"),
    Term::new("Изгибающий момент", "M", "кН·м"),
];
const AT_ENDS: [[&str; 3]; 2] = [["N_start", "Q_start", "M_start"], ["N_end", "Q_end", "M_end"]];
const MOTIONS: [(&str, Term, f64); 3] = [
    ("ux", Term::new("Перемещение узла вдоль оси x", "u_x", "мм"), 1e3),
    ("uy", Term::new("Перемещение узла вдоль оси y", "u_y", "мм"), 1e3),
    ("phi", Term::new("Угол поворота узла в радианах", "φ", ""), 1.0),
];
const REACTIONS: [(&str, Term); 3] = [
    ("Rx", Term::new("Горизонтальная реакция", "H", "кН")),
    ("Ry", Term::new("Вертикальная реакция", "V", "кН")),
    ("RM", Term::new("Реактивный момент", "M", "кН·м")),
];
pub const DISTANCE: Term = Term::new("Расстояние от начала стержня до сечения", "s", "м");

/// One case as the solver answered it.
pub struct Answer<'a> {
    pub name: &'a str,
    pub solution: Solution,
    /// The loads of each bar.
    pub loads: Vec<Vec<BarLoad>>,
    /// The step that stands for the model and the loads.
    ground: Val,
    /// The least N, Q and M that are not zero.
    least: [f64; 3],
    /// Whether its steps name their case, so that formulas can tell them apart.
    is_named: bool,
}

/// A section of a bar and its N, Q and M. An inner one has its distance from the start.
pub struct Cut {
    pub bar: usize,
    pub at: f64,
    pub distance: Option<Val>,
    pub forces: [Val; 3],
}

/// The steps of one case.
pub struct Recorded {
    pub cuts: Vec<Cut>,
    motions: Vec<[Option<Val>; 3]>,
    pub reactions: Vec<Applied>,
}

fn denoised(value: f64, least: f64) -> f64 {
    if value.abs() < least { 0.0 } else { value }
}

fn figure(val: Option<Val>) -> Cell {
    val.map_or(Cell::Empty, Val::figure)
}

impl<'a> Answer<'a> {
    pub fn new(
        model: &Model,
        name: &'a str,
        applied: &[Applied],
        solution: Solution,
        ground: Val,
        is_named: bool,
    ) -> Self {
        let mut loads = vec![Vec::new(); model.rods.len()];
        for applied in applied {
            if let Load::Bar(bar, load) = applied.load {
                loads[bar].push(load);
            }
        }
        let extent = model.extent();
        let all = solution.starts.iter().chain(&solution.reactions);
        let greatest = all
            .map(|[axial, shear, moment]| axial.abs().max(shear.abs()).max(moment.abs() / extent))
            .fold(0.0, f64::max);
        let least = NOISE * greatest;
        Self { name, solution, loads, ground, least: [least, least, least * extent.min(100.0)], is_named }
    }

    /// N, Q and M at a section, as their steps would hold them.
    pub fn forces(&self, model: &Model, bar: usize, section: Section) -> [f64; 3] {
        let forces = model.frame.axis(bar).forces(self.solution.starts[bar], &self.loads[bar], section);
        [0, 1, 2].map(|kind| number::round_result(denoised(forces[kind], self.least[kind])))
    }

    /// Records a force of the kind N (0), Q (1) or M (2).
    pub fn record_force(&self, trace: &mut Trace, name: &str, kind: usize, value: f64) -> Result<Val> {
        if trace.is_overridden(name) {
            let error = Error::refused("усилие, найденное из расчёта рамы, задать нельзя");
            let hint = "измените нагрузки; на произвольные усилия стержень проверяет тип member";
            return Err(error.hint(hint).at(format!("override/{}", trace.full_id(name))).fatal());
        }
        let words = self.is_named.then(|| (subscript(self.name), format!("от загружения {}", self.name)));
        let named: Label =
            words.as_ref().map_or(label(name), |(index, detail)| label(name).index(index).detail(detail));
        trace.solved(named, &FORCES[kind], value, &[self.ground])
    }

    pub fn record_section(
        &self,
        trace: &mut Trace,
        model: &Model,
        bar: usize,
        section: Section,
        names: [&str; 3],
    ) -> Result<[Val; 3]> {
        let forces = self.forces(model, bar, section);
        let [axial, shear, moment] = [0, 1, 2].map(|kind| self.record_force(trace, names[kind], kind, forces[kind]));
        Ok([axial?, shear?, moment?])
    }

    fn record_bar(&self, trace: &mut Trace, model: &Model, bar: usize, cuts: &mut Vec<Cut>) -> Result<()> {
        let axis = model.frame.axis(bar);
        let sections = if self.loads[bar].is_empty() {
            axis.ends().to_vec()
        } else {
            axis.critical(self.solution.starts[bar], &self.loads[bar])
        };
        for (place, section) in sections.iter().enumerate() {
            let (distance, forces) = if place == 0 || place + 1 == sections.len() {
                (None, self.record_section(trace, model, bar, *section, AT_ENDS[place.min(1)])?)
            } else {
                let [distance, axial, shear, moment] = ["s", "N", "Q", "M"].map(|name| format!("{name}_{place}"));
                let distance = trace.solved(distance.as_str(), &DISTANCE, section.at, &[self.ground])?;
                (Some(distance), self.record_section(trace, model, bar, *section, [&axial, &shear, &moment])?)
            };
            cuts.push(Cut { bar, at: section.at, distance, forces });
        }
        Ok(())
    }

    /// Records every force, displacement and reaction in the current scope.
    pub fn record(&self, trace: &mut Trace, model: &Model) -> Result<Recorded> {
        let mut recorded = Recorded { cuts: Vec::new(), motions: Vec::new(), reactions: Vec::new() };
        for (bar, name) in model.bars.all.iter().enumerate() {
            trace.scope(name, |trace| self.record_bar(trace, model, bar, &mut recorded.cuts))?;
        }
        let mut turns = vec![false; model.points.len()];
        for bar in &model.frame.bars {
            (0..2).for_each(|end| turns[bar.nodes[end]] |= !bar.hinges[end] || bar.offsets[end] != [0.0; 2]);
        }
        let greatest =
            |part: usize| self.solution.displacements.iter().map(|motion| motion[part].abs()).fold(0.0, f64::max);
        let shift = greatest(0).max(greatest(1));
        let least = [shift, shift, greatest(2)].map(|greatest| (NOISE * greatest).max(LEAST_MOTION));
        for (node, name) in model.nodes.all.iter().enumerate() {
            let (mut motions, mut parts, held) = ([None; 3], [None; 3], model.frame.nodes[node].held);
            trace.scope(name, |trace| {
                for (part, (step, term, scale)) in MOTIONS.iter().enumerate().take(2 + usize::from(turns[node])) {
                    let value = scale * denoised(self.solution.displacements[node][part], least[part]);
                    motions[part] = Some(trace.solved(*step, term, value, &[self.ground])?);
                }
                for (part, (step, term)) in REACTIONS.iter().enumerate().filter(|(part, _)| held[*part]) {
                    let (index, detail) = (subscript(name), format!("опоры {name}"));
                    let value = denoised(self.solution.reactions[node][part], self.least[part]);
                    parts[part] =
                        Some(trace.solved(label(step).index(&index).detail(&detail), term, value, &[self.ground])?);
                }
                Ok(())
            })?;
            recorded.motions.push(motions);
            recorded.reactions.extend(held.contains(&true).then(|| Applied::reaction(node, model, parts)));
        }
        Ok(recorded)
    }
}

impl Recorded {
    /// Shows the loads, the diagrams, the forces, the displacements and the reactions.
    pub fn show(&self, trace: &mut Trace, model: &Model, name: &str, applied: &[Applied]) {
        let table = |trace: &mut Trace, key: &'static str, rows: Vec<Vec<Cell>>| {
            trace.table_of(key, || (vec![("case", name.into())], rows))
        };
        table(trace, "frame_loads", applied.iter().zip(1..).map(|(load, number)| load.row(model, number)).collect());
        let acts = [0, 1, 2].map(|kind| self.cuts.iter().any(|cut| cut.forces[kind].value() != 0.0));
        let sketch = || model.outline().into_iter().chain(self.sketch(model, name, applied));
        if model.rods.len() > MOST_IN_ONE_FIGURE
            && model.frame.nodes.iter().any(|node| node.at[1] != model.frame.nodes[0].at[1])
        {
            for view in [3, 2, 1, 0].into_iter().filter(|view| acts.get(*view).is_none_or(|acts| *acts)) {
                let own = [("view", Cell::Places(vec![view as f64])), ("force", ["N", "Q", "M", ""][view].into())];
                trace.figure("frame_view", || sketch().chain(own).collect());
            }
        } else {
            trace.figure("frame_case", || sketch().collect());
        }
        let mut rows = Vec::new();
        for cuts in self.cuts.chunk_by(|one, other| one.bar == other.bar) {
            let is_even = cuts.iter().all(|cut| cut.forces.map(Val::value) == cuts[0].forces.map(Val::value));
            for (place, cut) in cuts.iter().enumerate().take(if is_even { 1 } else { cuts.len() }) {
                let end = if is_even { "любое" } else { ["начало", "конец"][place.min(1)] };
                let figures = [2, 1, 0].map(|kind| figure(Some(cut.forces[kind]).filter(|_| acts[kind])));
                rows.push(
                    [&[model.bars.all[cut.bar].into(), cut.distance.map_or(end.into(), Cell::from)][..], &figures]
                        .concat(),
                );
            }
        }
        table(trace, "frame_forces", rows);
        let row = |(node, motions): (usize, &[Option<Val>; 3])| {
            let held =
                self.reactions.iter().find(|reaction| matches!(reaction.load, Load::Node(place, _) if place == node));
            let reactions = held.map_or([None; 3], |reaction| reaction.parts);
            [model.nodes.all[node].into()]
                .into_iter()
                .chain(motions.iter().copied().chain(reactions).map(figure))
                .collect()
        };
        table(trace, "frame_motions", self.motions.iter().enumerate().map(row).collect());
    }

    /// The arguments of the figure of a case. Each part of a load has its direction, its kind and its two ends.
    fn sketch(&self, model: &Model, name: &str, applied: &[Applied]) -> Vec<(&'static str, Cell)> {
        let (mut places, mut sizes) = (Vec::new(), Vec::new());
        for load in applied {
            let (ends, is_spread) = match load.load {
                Load::Node(node, _) => ([model.frame.nodes[node].at; 2], false),
                Load::Bar(bar, BarLoad::Point { at, .. }) => ([model.frame.axis(bar).point(at); 2], false),
                Load::Bar(bar, BarLoad::Uniform { range, .. }) => {
                    (range.map(|at| model.frame.axis(bar).point(at)), true)
                }
            };
            for (direction, part) in [0.0, 1.0, 2.0].into_iter().zip(load.parts) {
                if let Some(part) = part.filter(|part| part.value() != 0.0) {
                    places.extend([direction, f64::from(is_spread)].into_iter().chain(ends.into_iter().flatten()));
                    sizes.push(part);
                }
            }
        }
        let forces: Vec<Val> = self.cuts.iter().flat_map(|cut| cut.forces).collect();
        vec![
            ("case", name.into()),
            ("loads", Cell::Places(places)),
            ("sizes", sizes[..].into()),
            ("cuts", Cell::Places(self.cuts.iter().flat_map(|cut| [cut.bar as f64, cut.at]).collect())),
            ("forces", forces[..].into()),
        ]
    }

    /// The greatest size of M, Q, N, ux and uy, each with the name of its bar or node.
    pub fn extremes(&self, model: &Model, name: &str) -> Vec<Vec<Cell>> {
        let greatest = |items: &mut dyn Iterator<Item = (Val, &str)>| {
            let (val, place) = number::greatest(items, |(val, _)| val.value().abs())?;
            Some(vec![name.into(), val.into(), place.into()])
        };
        let forces = [2, 1, 0]
            .map(|kind| greatest(&mut self.cuts.iter().map(|cut| (cut.forces[kind], model.bars.all[cut.bar]))));
        let motions = [0, 1].map(|part| {
            greatest(
                &mut self
                    .motions
                    .iter()
                    .zip(&model.nodes.all)
                    .filter_map(|(motions, node)| Some((motions[part]?, *node))),
            )
        });
        forces.into_iter().chain(motions).flatten().collect()
    }
}
