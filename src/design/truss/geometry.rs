//! The scheme of a truss: a triangular web with posts, whose support diagonals rise.
//!
//! The truss is symmetric, so only the bars of its left half are named and designed.

use super::keys::{DEPTH, OFFSET, PANELS, SHAPE, SLOPE, SPAN};
use crate::calc::{Cell, Ground, Result, Source, Trace, Val, formulas, label, number};
use crate::design::input::Fields;

const GEOMETRY: Ground = Ground::GEOMETRY;

formulas! {
    TRUSS_SPAN: "Расчётный пролёт", "l_0 = L - 2*a", "L м, a м -> м", GEOMETRY;
    TRUSS_PANEL: "Длина панели верхнего пояса в плане", "d = L/n", "L м, n -> м", GEOMETRY;
    TRUSS_END_PANEL: "Длина крайней панели", "d_1 = d - a", "d м, a м -> м", GEOMETRY;
    TRUSS_DEPTH_AT: "Высота фермы в узле", "h = h_0 + i*(Σ(d))", "h_0 м, i, d м -> м", GEOMETRY;
    TRUSS_RIDGE_DEPTH: "Высота фермы в коньковом узле", "h = h_0 + i*l/2", "h_0 м, i, l м -> м", GEOMETRY;
    TRUSS_SLOPING_LENGTH: "Длина стержня", "l = d*sqrt(1 + i^2)", "d м, i -> м", GEOMETRY;
    TRUSS_LEVEL_LENGTH: "Длина стержня", "l = Σ(d)", "d м -> м", GEOMETRY;
    TRUSS_POST_LENGTH: "Длина стержня", "l = h", "h м -> м", GEOMETRY;
    TRUSS_DIAGONAL_LENGTH: "Длина стержня", "l = sqrt(d^2 + h^2)", "d м, h м -> м", GEOMETRY;
}

pub const MOST_PANELS: usize = 16;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Top,
    Bottom,
    Diagonal,
    Post,
}

impl Role {
    pub const ALL: [Self; 4] = [Self::Top, Self::Bottom, Self::Diagonal, Self::Post];

    pub fn is_chord(self) -> bool {
        matches!(self, Self::Top | Self::Bottom)
    }
}

/// A node of the top or the bottom chord, so many panels from the left support.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Node {
    pub is_top: bool,
    pub panel: usize,
}

pub const fn top(panel: usize) -> Node {
    Node { is_top: true, panel }
}

pub const fn bottom(panel: usize) -> Node {
    Node { is_top: false, panel }
}

#[derive(Debug, Clone, Copy)]
pub struct Bar {
    pub role: Role,
    /// Among the bars of its role, counted from the support.
    pub number: usize,
    /// The left node first; of a post, the bottom one.
    pub nodes: [Node; 2],
    pub length: Val,
}

fn scope(role: Role, number: usize) -> String {
    format!("{}_{number}", ["top", "bottom", "diagonal", "post"][role as usize])
}

impl Bar {
    /// The scope of its steps: `diagonal_2`.
    pub fn id(&self) -> String {
        scope(self.role, self.number)
    }

    /// `Р2`.
    pub fn mark(&self) -> String {
        format!("{}{}", ['В', 'Н', 'Р', 'С'][self.role as usize], self.number)
    }

    /// What follows the title of its checks.
    pub fn what(&self) -> String {
        format!("стержня\u{a0}{}", self.mark())
    }

    /// Whether the codes treat it as a chord: a support diagonal too.
    pub fn is_main(&self) -> bool {
        self.role.is_chord() || (self.role == Role::Diagonal && self.number == 1)
    }
}

#[derive(Debug, Clone)]
pub struct Geometry {
    /// Between the grid lines.
    pub nominal_span: Val,
    /// Between the axes of the chords, at the support.
    pub depth: Val,
    /// Absent if the chords are parallel.
    pub slope: Option<Val>,
    pub panels: Val,
    pub offset: Val,
}

/// The geometry with its panels and bars recorded.
#[derive(Debug, Clone)]
pub struct Scheme {
    pub geometry: Geometry,
    /// Between the supports.
    pub span: Val,
    pub panel: Val,
    pub end_panel: Val,
    /// The depth at each top node of the left half.
    pub depths: Vec<Val>,
    /// The bars of the left half, by role.
    pub bars: Vec<Bar>,
    /// Every node, clockwise from the left support.
    pub nodes: Vec<Node>,
}

impl Geometry {
    /// Records the keys of the scheme.
    pub fn read(trace: &mut Trace, fields: &Fields) -> Result<Self> {
        let nominal_span = fields.required(trace, &SPAN)?;
        let length = nominal_span.m();
        if !(18.0..=36.0).contains(&length) {
            let hint = "ферму другого пролёта можно рассчитать как type: frame";
            return Err(fields.refusal(&SPAN, "пролёт фермы должен быть от 18 до 36 м", hint));
        }
        let is_sloping = fields.choice(trace, &SHAPE, "parallel")? == "trapezoid";
        if !is_sloping {
            fields.refuse(&[&SLOPE], "пояса фермы параллельны")?;
        }
        let depth = fields.quantity_or(trace, &DEPTH, if is_sloping || length <= 24.0 { 2.15 } else { 3.05 })?;
        let slope = is_sloping.then(|| fields.quantity_or(trace, &SLOPE, 0.08)).transpose()?;
        let panels = match fields.whole(trace, &PANELS, 4.0)? {
            Some(panels) => panels,
            None => trace.input(PANELS.step, &PANELS.term, 2.0 * (length / 6.0).round(), Source::DEFAULT, None)?,
        };
        let offset = fields.quantity_or(trace, &OFFSET, 200.0)?;
        let panel = length / panels.value();
        if panels.value() % 2.0 != 0.0 || panels.value() > MOST_PANELS as f64 || !(1.5..=4.5).contains(&panel) {
            let message =
                format!("число панелей должно быть чётным, не более {MOST_PANELS}, а панель — от 1,5 до 4,5 м");
            return Err(fields.refusal(&PANELS, message, "уберите ключ: тогда панель будет около 3 м"));
        }
        if offset.m() > panel / 3.0 {
            let hint = "offset — расстояние от разбивочной оси до опоры фермы, обычно 200 мм";
            return Err(fields.refusal(&OFFSET, "опора отстоит от оси больше чем на треть панели", hint));
        }
        let rise = slope.map_or(0.0, Val::value);
        if rise > 0.25 {
            let hint = "уклон задают долей: 0,1 означает 1:10";
            return Err(fields.refusal(&SLOPE, "уклон верхнего пояса больше 0,25", hint));
        }
        if depth.m() < (0.4 * panel).max(1.2) || depth.m() + rise * length / 2.0 > 2.75 * panel {
            let message = format!(
                "при панели {} м ферма такой высоты не конструируется: раскосы слишком пологие или слишком крутые",
                number::russian(number::round_result(panel))
            );
            let hint = "высота должна быть не менее 1,2 м и 0,4 панели на опоре и не более 2,75 панели в коньке";
            return Err(fields.refusal(&DEPTH, message, hint));
        }
        Ok(Self { nominal_span, depth, slope, panels, offset })
    }
}

impl Scheme {
    pub fn build(trace: &mut Trace, geometry: &Geometry) -> Result<Self> {
        trace.heading("truss_scheme");
        let span = trace.eval("l0", &TRUSS_SPAN, [geometry.nominal_span, geometry.offset])?;
        let panel = trace.eval("d", &TRUSS_PANEL, [geometry.nominal_span, geometry.panels])?;
        let end_panel = trace.eval("d1", &TRUSS_END_PANEL, [panel, geometry.offset])?;
        let half = geometry.panels.value() as usize / 2;
        let widths: Vec<Val> = (0..half).map(|place| if place == 0 { end_panel } else { panel }).collect();
        let depth_at = |trace: &mut Trace, node: usize| match geometry.slope.filter(|_| node > 0) {
            Some(slope) => {
                let (name, index) = (format!("h_{node}"), (node + 1).to_string());
                let name = label(&name).index(&index).detail(&index);
                if node == half {
                    return trace.eval(name, &TRUSS_RIDGE_DEPTH, [geometry.depth, slope, span]);
                }
                trace.folded(true, |trace| {
                    trace.eval_lists(name, &TRUSS_DEPTH_AT, &[&[geometry.depth], &[slope], &widths[..node]])
                })
            }
            None => Ok(geometry.depth),
        };
        let depths = (0..=half).map(|node| depth_at(trace, node)).collect::<Result<Vec<Val>>>()?;
        // With an odd number of panels in a half, a hanger at midspan gives the field joint its bottom node.
        let lower: Vec<usize> = (0..=half).filter(|node| node % 2 == 0 || *node == half).collect();
        let mut bars = Vec::new();
        for role in Role::ALL {
            let ends: Vec<[Node; 2]> = match role {
                Role::Top => (0..half).map(|node| [top(node), top(node + 1)]).collect(),
                Role::Bottom => lower.windows(2).map(|pair| [bottom(pair[0]), bottom(pair[1])]).collect(),
                Role::Diagonal => {
                    let node = |panel: usize| Node { is_top: panel % 2 == 1, panel };
                    (0..half).map(|panel| [node(panel), node(panel + 1)]).collect()
                }
                Role::Post => lower[1..].iter().map(|node| [bottom(*node), top(*node)]).collect(),
            };
            for (nodes, number) in ends.into_iter().zip(1..) {
                let (name, across) = (format!("{}/l", scope(role, number)), &widths[nodes[0].panel..nodes[1].panel]);
                let depth = depths[nodes[usize::from(nodes[1].is_top)].panel];
                let length = trace.folded(true, |trace| match (role, geometry.slope) {
                    (Role::Post, _) => trace.eval(&*name, &TRUSS_POST_LENGTH, [depth]),
                    (Role::Diagonal, _) => trace.eval(&*name, &TRUSS_DIAGONAL_LENGTH, [across[0], depth]),
                    (Role::Top, Some(slope)) => trace.eval(&*name, &TRUSS_SLOPING_LENGTH, [across[0], slope]),
                    _ => trace.eval_lists(&*name, &TRUSS_LEVEL_LENGTH, &[across]),
                })?;
                bars.push(Bar { role, number, nodes, length });
            }
        }
        let under = (1..=2 * half).rev().filter(|node| node % 2 == 0 || *node == half).map(bottom);
        let nodes = [bottom(0)].into_iter().chain((0..=2 * half).map(top)).chain(under).collect();
        let scheme = Self { geometry: geometry.clone(), span, panel, end_panel, depths, bars, nodes };
        trace.remark("truss_scheme_method", || vec![("hanger", (half % 2 == 1).into())]);
        trace.figure("truss_scheme.figure", || scheme.figure());
        Ok(scheme)
    }

    /// The panels in half of the span.
    pub fn half(&self) -> usize {
        self.depths.len() - 1
    }

    /// In м, from the left support.
    pub fn at(&self, node: Node) -> [f64; 2] {
        let along =
            |panel: usize| if panel == 0 { 0.0 } else { self.end_panel.m() + (panel - 1) as f64 * self.panel.m() };
        let near = along(node.panel.min(2 * self.half() - node.panel));
        let x = if node.panel > self.half() { 2.0 * along(self.half()) - near } else { near };
        let rise = self.geometry.slope.map_or(0.0, Val::value) * near;
        [x, if node.is_top { self.geometry.depth.m() + rise } else { 0.0 }]
    }

    pub fn place(&self, node: Node) -> usize {
        self.nodes.iter().position(|known| *known == node).unwrap_or(0)
    }

    /// The place of a bar in [`Scheme::bars`].
    pub fn find(&self, role: Role, number: usize) -> usize {
        self.bars.iter().position(|bar| bar.role == role && bar.number == number).unwrap_or(0)
    }

    /// The nodes of the left half in the order of their numbers: the top chord, then the bottom one.
    pub fn joints(&self) -> Vec<Node> {
        let all = (0..=self.half()).map(top).chain((0..=self.half()).map(bottom));
        all.filter(|node| self.nodes.contains(node)).collect()
    }

    pub fn number(&self, node: Node) -> usize {
        self.joints().iter().position(|known| *known == node).map_or(0, |place| place + 1)
    }

    /// How many of this bar the whole truss has.
    pub fn count(&self, bar: &Bar) -> f64 {
        if bar.nodes[0].panel < self.half() { 2.0 } else { 1.0 }
    }

    /// The places of the bars of the left half that meet at a node.
    pub fn bars_at(&self, node: Node) -> impl Iterator<Item = usize> {
        (0..self.bars.len()).filter(move |place| self.bars[*place].nodes.contains(&node))
    }

    /// Every bar of the truss with the place of its like in the left half, which comes first and in order.
    pub fn whole(&self) -> Vec<([Node; 2], usize)> {
        let mirrored = |node: Node| Node { panel: 2 * self.half() - node.panel, ..node };
        let left = self.bars.iter().map(|bar| bar.nodes).zip(0..);
        let right = left.clone().filter(|(nodes, _)| nodes[0].panel < self.half());
        left.chain(right.map(|(nodes, place)| (nodes.map(mirrored), place))).collect()
    }

    /// The places of the nodes of [`Scheme::whole`], and then of the columns that close the outline.
    pub fn links(&self) -> Vec<[usize; 2]> {
        let columns = [0, 2 * self.half()].map(|panel| [bottom(panel), top(panel)]);
        let ends = self.whole().into_iter().map(|(nodes, _)| nodes).chain(columns);
        ends.map(|nodes| nodes.map(|node| self.place(node))).collect()
    }

    fn figure(&self) -> Vec<(&'static str, Cell)> {
        let places =
            |nodes: &[Node]| Cell::Places(nodes.iter().flat_map(|node| self.at(*node)).map(|m| m * 1e3).collect());
        let ends: Vec<Node> = self.bars.iter().flat_map(|bar| bar.nodes).collect();
        vec![
            ("nodes", places(&self.joints())),
            ("ends", places(&ends)),
            ("marks", self.bars.iter().map(Bar::mark).collect::<Vec<_>>().join(" ").into()),
            ("offset", self.geometry.offset.into()),
        ]
    }
}
