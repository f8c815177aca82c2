//! The nodes, supports and bars of a frame, as steps and as the solver takes them.

use super::keys::*;
use crate::calc::unit::Unit;
use crate::calc::{
    Cell, Error, Ground, Kind, Label, Product, Result, Source, Term, Trace, Val, formulas, label, number,
};
use crate::design::input::{Fields, Given};
use crate::design::member::framed;
use crate::design::member::keys::{LENGTH, PROPERTIES, SECTION};
use crate::design::names::{Names, subscript};
use crate::norms::steel;
use crate::statics::frame::{Bar, Fault, Frame, Node};

formulas! {
    BAR_LENGTH: "Длина стержня", "l = sqrt((x_2 - x_1)^2 + (y_2 - y_1)^2)", "x_1 м, y_1 м, x_2 м, y_2 м -> м", Ground::GEOMETRY;
    BAR_BENDING: "Изгибная жёсткость", "EI = E*I", "E кН/м², I м⁴ -> кН·м²", Ground::MECHANICS;
    BAR_AXIAL: "Продольная жёсткость", "EA = E*A", "E кН/см², A см² -> кН", Ground::MECHANICS;
}

/// In м.
const SHORTEST: f64 = 1e-3;
/// The most bars that a note lists and draws.
const MOST_SHOWN: usize = 500;
const COORDINATES: [Term; 2] = [Term::new("Абсцисса", "x", "м"), Term::new("Ордината", "y", "м")];
const AXES: [&str; 2] = ["x", "y"];

pub struct Rod {
    /// x and y of the start and of the end, past the rigid arms.
    pub ends: [[Val; 2]; 2],
    pub length: Val,
    /// EI and EA.
    pub stiffness: [Option<Val>; 2],
    /// The keys of its check, if it has a section.
    pub member: Option<Fields>,
    offsets: Vec<Val>,
}

pub struct Model<'a> {
    pub frame: Frame,
    pub nodes: Names<'a>,
    pub bars: Names<'a>,
    pub points: Vec<[Val; 2]>,
    pub rods: Vec<Rod>,
}

fn at_node(name: &str, error: Error) -> Error {
    error.at(format!("{}/{name}", NODES.name)).fatal()
}

/// Two lengths in м, each with the step that it is passed from.
fn pair(given: Option<&Given>) -> Result<[(f64, Option<Val>); 2]> {
    if let Some(Given::PassedSize(vals)) = given {
        return Ok(vals.map(|val| (number::clean(val.m()), Some(val))));
    }
    let quantities = if let Some(Given::Quantities(quantities)) = given { &quantities[..] } else { &[] };
    let metres: Vec<_> =
        quantities.iter().filter_map(|length| Some((number::clean(length.to(Unit::M)?), None))).collect();
    metres.try_into().map_err(|_| Error::refused("нужны два числа: по x и по y").hint("например: [1.5 м, 0 м]").fatal())
}

fn length(trace: &mut Trace, label: Label, term: &Term, (metres, origin): (f64, Option<Val>)) -> Result<Val> {
    trace.input(label, term, metres, if origin.is_some() { Source::PASSED } else { Source::ASSIGNMENT }, origin)
}

/// The keys of a bar's check, with those that it takes from the frame.
fn member_keys(frame: &Fields, bar: &Fields) -> Result<Option<Fields>> {
    if !bar.is_set(&SECTION) {
        if bar.has(&SECTION) {
            let hint = "назовите профиль: от него зависят жёсткости и усилия; по найденным усилиям сечение подбирает тип member";
            return Err(bar.refusal(&SECTION, "в раме сечения не подбираются", hint));
        }
        return bar.refuse(PROPERTIES, "у стержня нет сечения (section)").map(|()| None);
    }
    if bar.has(&LENGTH) {
        let hint = "уберите ключ; расчётные длины задают length_x и length_y";
        return Err(bar.refusal(&LENGTH, "длину стержня рамы определяют его узлы", hint));
    }
    let mut keys = bar.clone();
    for (name, given) in SHARED.iter().filter_map(|key| frame.values.get_key_value(key.name)) {
        keys.values.entry(name).or_insert_with(|| given.clone());
    }
    Ok(Some(keys))
}

/// Records EI and EA, as given or from the section.
fn stiffness(
    trace: &mut Trace,
    bar: &Fields,
    member: Option<&Fields>,
    modulus: Option<Val>,
) -> Result<[Option<Val>; 2]> {
    let given = [bar.quantity(trace, &BENDING)?, bar.quantity(trace, &AXIAL)?];
    let Some((keys, modulus)) = member.zip(modulus).filter(|_| given.iter().any(Option::is_none)) else {
        return Ok(given);
    };
    let Some([area, inertia]) = framed::properties(trace, keys).map_err(|error| bar.blame(&SECTION, error))? else {
        let hint = "задайте EI с учётом податливости решётки и EA";
        return Err(bar.refusal(&SECTION, "жёсткости сквозного стержня по сечению не вычисляются", hint));
    };
    let mut own = |key: &str, term: Term, value: f64, formula| {
        let property = trace.lookup(&key[1..], &term, value, &Ground::GEOMETRY)?;
        trace.eval(key, formula, [modulus, property])
    };
    let bending = given[0]
        .map_or_else(|| own("EI", Term::new("Момент инерции сечения", "I_x", "см⁴"), inertia, &BAR_BENDING), Ok)?;
    let axial = given[1].map_or_else(|| own("EA", Term::new("Площадь сечения", "A", "см²"), area, &BAR_AXIAL), Ok)?;
    Ok([Some(bending), Some(axial)])
}

impl<'a> Model<'a> {
    pub fn read(trace: &mut Trace, fields: &'a Fields) -> Result<Self> {
        let items = fields.list(&BARS);
        if items.is_empty() {
            return Err(fields.refusal(&BARS, "в раме нет стержней", "образец выводит команда zapiska new frame"));
        }
        let (nodes, bars) = (Names::new("узла"), Names::of_items("стержня", items, &ID)?);
        let mut model = Self { frame: Frame::default(), nodes, bars, points: Vec::new(), rods: Vec::new() };
        trace.folded(true, |trace| {
            fields.named(&NODES).iter().try_for_each(|(name, given)| model.add_node(trace, name, given))?;
            model.hold(fields)?;
            let modulus = items.iter().any(|bar| bar.is_set(&SECTION)).then(|| steel::modulus(trace)).transpose()?;
            items.iter().zip(model.bars.all.clone()).try_for_each(|(bar, name)| {
                trace.scope(&format!("bars/{name}"), |trace| model.add_bar(trace, fields, bar, modulus))
            })
        })?;
        if let Some(loose) = model.meeting().iter().position(Vec::is_empty) {
            let name = model.nodes.all[loose];
            let error = Error::refused(format!("к узлу «{name}» не примыкает ни один стержень"));
            return Err(at_node(
                name,
                error.hint(
                    "уберите узел или назовите его в from или to; стержень, проходящий через узел, разделите на два",
                ),
            ));
        }
        Ok(model)
    }

    fn add_node(&mut self, trace: &mut Trace, name: &'a str, given: &Given) -> Result<()> {
        let at = self.nodes.add(name).and_then(|()| pair(Some(given))).map_err(|error| at_node(name, error))?;
        let (index, detail) = (subscript(name), format!("узла {name}"));
        let [x, y] = [0, 1].map(|axis| {
            let step = format!("nodes/{name}/{}", AXES[axis]);
            length(trace, label(&step).index(&index).detail(&detail), &COORDINATES[axis], at[axis])
        });
        let point = [x?, y?];
        self.frame.nodes.push(Node { at: point.map(Val::value), held: [false; 3] });
        self.points.push(point);
        Ok(())
    }

    fn hold(&mut self, fields: &Fields) -> Result<()> {
        for (name, given) in fields.named(&SUPPORTS) {
            let node = self.nodes.find(name).map_err(|error| error.at(format!("{}/{name}", SUPPORTS.name)))?;
            let kind =
                SUPPORT_KINDS.iter().position(|(kind, _)| matches!(given, Given::Choice(chosen) if chosen == kind));
            self.frame.nodes[node].held = kind.map_or([false; 3], |kind| HELD[kind]);
        }
        Ok(())
    }

    fn add_bar(&mut self, trace: &mut Trace, fields: &Fields, bar: &Fields, modulus: Option<Val>) -> Result<()> {
        let [from, to] = [&FROM, &TO].map(|key| self.nodes.given(bar, key)?.ok_or_else(|| bar.missing(key)));
        let (nodes, name) = ([from?, to?], self.bars.all[self.rods.len()]);
        let (mut ends, mut arms, mut offsets) = (nodes.map(|node| self.points[node]), [[0.0; 2]; 2], Vec::new());
        for (end, key) in OFFSETS.into_iter().enumerate().filter(|(_, key)| bar.has(key)) {
            let given = pair(bar.values.get(key.name)).map_err(|error| bar.blame(key, error))?;
            for axis in (0..2).filter(|axis| given[*axis].0 != 0.0) {
                let (step, index) = (format!("{}_{}", key.name, AXES[axis]), ["н", "к"][end]);
                let term = Term::new(key.term.title, ["e_x", "e_y"][axis], "м");
                let offset = length(trace, label(&step).index(index), &term, given[axis])?;
                let (step, terms) =
                    (format!("{}_{}", AXES[axis], end + 1), [ends[end][axis], offset].map(|val| Product::of([val])));
                let named = label(&step).index(index).detail(["начала стержня", "конца стержня"][end]);
                ends[end][axis] = trace.products(named, &COORDINATES[axis], &terms, &Ground::GEOMETRY)?;
                arms[end][axis] = offset.value();
                offsets.push(offset);
            }
        }
        let (index, [[x1, y1], [x2, y2]]) = (subscript(name), ends);
        let length = trace.eval(label("l").index(&index).detail(name), &BAR_LENGTH, [x1, y1, x2, y2])?;
        let member = member_keys(fields, bar)?;
        if member.is_some() && trace.is_snip() {
            let hint = "замените section на EI и EA или выберите code: sp16-2017";
            return Err(bar.refusal(&SECTION, "по СНиП усилия в раме определяются, но стержни не проверяются", hint));
        }
        let stiffness = stiffness(trace, bar, member.as_ref(), modulus)?;
        let hinges =
            ["start", "end"].map(|end| bar.chosen(&HINGE).is_some_and(|hinge| hinge == end || hinge == "both"));
        if stiffness[0].is_none() && hinges != [true; 2] {
            let hint = "задайте EI или section; без них обходится только стержень с hinge: both";
            return Err(bar.refusal(&BENDING, format!("у стержня «{name}» нет изгибной жёсткости"), hint));
        }
        let [bending, axial] = stiffness.map(|val| val.map(Val::value));
        if [bending, axial].into_iter().flatten().any(|value| value <= 0.0) {
            return Err(bar.refusal(&BENDING, format!("жёсткость стержня «{name}» равна нулю"), "проверьте override"));
        }
        let (bending, axial) = (bending.unwrap_or(0.0), axial.unwrap_or(f64::INFINITY));
        self.frame.bars.push(Bar { nodes, bending, axial, hinges, offsets: arms });
        if nodes[0] == nodes[1] || length.value().min(self.frame.axis(self.rods.len()).length) < SHORTEST {
            let hint = "проверьте from, to и координаты узлов; длина стержня — не менее 1 мм";
            return Err(bar.refusal(&TO, format!("стержень «{name}» имеет нулевую длину"), hint));
        }
        self.rods.push(Rod { ends, length, stiffness, member, offsets });
        Ok(())
    }

    /// The bars at each node.
    pub fn meeting(&self) -> Vec<Vec<usize>> {
        let mut meeting = vec![Vec::new(); self.points.len()];
        for (place, bar) in self.frame.bars.iter().enumerate() {
            bar.nodes.into_iter().for_each(|node| meeting[node].push(place));
        }
        meeting
    }

    /// The greater side of the rectangle that holds the frame, in м.
    pub fn extent(&self) -> f64 {
        let side = |axis: usize| {
            let places = || self.frame.nodes.iter().map(|node| node.at[axis]);
            places().fold(f64::MIN, f64::max) - places().fold(f64::MAX, f64::min)
        };
        side(0).max(side(1)).max(SHORTEST)
    }

    pub fn is_shown(&self) -> bool {
        self.rods.len() <= MOST_SHOWN
    }

    pub fn refusal(&self, fault: Fault) -> Error {
        let (Fault::Mechanism { node, .. } | Fault::Imprecise { node }) = fault;
        let name = self.nodes.all[node];
        let error = match fault {
            Fault::Mechanism { direction, .. } => {
                let motion =
                    ["смещается по горизонтали (x)", "смещается по вертикали (y)", "поворачивается"][direction];
                Error::refused(format!("схема геометрически изменяема (механизм): узел «{name}» свободно {motion}"))
                    .hint("добавьте опору или стержень либо уберите шарнир")
            }
            Fault::Imprecise { .. } => {
                Error::refused(format!("равновесие узла «{name}» не удаётся найти с нужной точностью"))
                    .hint("жёсткости стержней различаются слишком сильно: уменьшите наибольшие и задайте EA")
            }
        };
        at_node(name, error)
    }

    /// What every figure of the frame is drawn from.
    pub fn outline(&self) -> Vec<(&'static str, Cell)> {
        let kind = |node: &Node| HELD.iter().position(|held| *held == node.held).map_or(0.0, |kind| kind as f64 + 1.0);
        let nodes = self.frame.nodes.iter().flat_map(|node| [node.at[0], node.at[1], kind(node)]);
        let bars = self.frame.bars.iter().flat_map(|bar| {
            let ends = [0, 1].map(|end| {
                [bar.nodes[end] as f64, f64::from(bar.hinges[end]), bar.offsets[end][0], bar.offsets[end][1]]
            });
            ends.into_iter().flatten()
        });
        vec![("nodes", Cell::Places(nodes.collect())), ("bars", Cell::Places(bars.collect()))]
    }

    /// Shows the model, and records the step that every result stands on.
    pub fn describe(&self, trace: &mut Trace) -> Result<Val> {
        let counts = [self.points.len(), self.rods.len()].map(|count| number::russian(count as f64));
        trace.remark("frame_method", || {
            vec![
                ("nodes", counts[0].as_str().into()),
                ("bars", counts[1].as_str().into()),
                ("shown", self.is_shown().into()),
            ]
        });
        if self.rods.iter().any(|rod| rod.stiffness[1].is_none()) {
            let title = "Стержни без заданной жёсткости EA";
            trace.named("inextensible", Kind::Input, title, "true", "нерастяжимы", Source::DEFAULT)?;
        }
        if self.is_shown() {
            let names =
                [("node_names", self.nodes.all.join("\n").into()), ("bar_names", self.bars.all.join("\n").into())];
            trace.figure("frame_scheme", || self.outline().into_iter().chain(names).collect());
            trace.table("frame_nodes", || (0..self.points.len()).map(|node| self.node_row(node)).collect());
            let has_sections = self.rods.iter().any(|rod| rod.member.is_some());
            let modulus = trace.val(&trace.full_id("E")).filter(|_| has_sections);
            let rows = (0..self.rods.len()).map(|bar| self.bar_row(trace, bar)).collect();
            trace.table_of("frame_bars", || (vec![("modulus", modulus.into())], rows));
        }
        let of_bars = self.rods.iter().flat_map(|rod| rod.stiffness.into_iter().flatten().chain(rod.offsets.clone()));
        let given: Vec<Val> = self.points.iter().flatten().copied().chain(of_bars).collect();
        let term = Term::new("Число стержней расчётной схемы", "n", "");
        trace.folded(true, |trace| trace.solved("model", &term, self.rods.len() as f64, &given))
    }

    fn node_row(&self, node: usize) -> Vec<Cell> {
        let support =
            HELD.iter().position(|held| *held == self.frame.nodes[node].held).map(|kind| SUPPORT_KINDS[kind].1);
        vec![self.nodes.all[node].into(), self.points[node][0].figure(), self.points[node][1].figure(), support.into()]
    }

    fn bar_row(&self, trace: &Trace, place: usize) -> Vec<Cell> {
        let (rod, bar, name) = (&self.rods[place], &self.frame.bars[place], self.bars.all[place]);
        let hinge = match bar.hinges {
            [false, false] => None,
            [start, end] => Some(HINGES[usize::from(end) + usize::from(start && end)].1),
        };
        let figure = |val: Option<Val>| val.map_or(Cell::Empty, Val::figure);
        let property = |step: &str| figure(trace.val(&trace.full_id(&format!("bars/{name}/{step}"))));
        vec![
            name.into(),
            bar.nodes.map(|node| self.nodes.all[node]).join(" – ").into(),
            rod.length.figure(),
            property("I"),
            property("A"),
            figure(rod.stiffness[0]),
            figure(rod.stiffness[1]),
            hinge.into(),
            rod.offsets[..].into(),
        ]
    }
}
