//! The loads of one case, and its equations of equilibrium.

use super::keys::*;
use super::model::Model;
use crate::calc::{Cell, Error, Ground, Product, Result, Source, Term, Trace, Val, formulas, label, number};
use crate::design::input::{Fields, Key};
use crate::statics::frame::{BarLoad, Load};

formulas! {
    ALONG_BAR: "Координата равнодействующей", "x = x_1 + (x_2 - x_1)*s/l", "x_1 м, x_2 м, s м, l м -> м", Ground::GEOMETRY;
    MIDWAY: "Середина участка", "s = (s_1 + s_2)/2", "s_1 м, s_2 м -> м", Ground::GEOMETRY;
    STRETCH: "Длина нагруженного участка", "c = s_2 - s_1", "s_1 м, s_2 м -> м", Ground::GEOMETRY;
    STRETCH_PROJECTION: "Проекция нагруженного участка", "c = c*abs(x_2 - x_1)/l", "c м, x_1 м, x_2 м, l м -> м", Ground::GEOMETRY;
    BALANCED_FORCES: "Равновесие сил", "abs(S) <= δ", "S кН, δ кН -> кН", Ground::MECHANICS;
    BALANCED_MOMENTS: "Равновесие моментов", "abs(S) <= δ", "S кН·м, δ кН·м -> кН·м", Ground::MECHANICS;
}

/// What four roundings to four digits can leave of a term.
const ROUNDING: f64 = 2e-3;
/// A place this far past the end of a bar, as a share of its length, is its end as the note prints it.
const OVERHANG: f64 = 6e-4;

/// One load as the solver, the note and the equations need it.
pub struct Applied {
    pub load: Load,
    /// Along x, along y and turning; of a uniform load, for a metre.
    pub parts: [Option<Val>; 3],
    /// The length that each part of a uniform load acts over.
    lengths: [Option<Val>; 2],
    /// Where the resultant acts.
    point: [Val; 2],
    distances: Vec<Val>,
}

struct Reading<'a> {
    model: &'a Model<'a>,
    fields: &'a Fields,
    /// The number of the load, for subscripts.
    index: String,
}

impl Reading<'_> {
    fn given(&self, trace: &mut Trace, key: &Key) -> Result<Option<Val>> {
        self.fields.quantity_as(trace, key, label(key.step).index(&self.index), &key.term)
    }

    fn point_parts(&self, trace: &mut Trace) -> Result<([Option<Val>; 3], [f64; 3])> {
        let [x, y, moment] = POINT.map(|key| self.given(trace, key));
        let parts = [x?, y?, moment?];
        Ok((parts, parts.map(|part| part.map_or(0.0, Val::value))))
    }

    /// A given distance along a bar, as the solver takes it.
    fn place(&self, bar: usize, key: &Key, distance: Val) -> Result<f64> {
        let length = self.model.frame.axis(bar).length;
        if distance.value() > length * (1.0 + OVERHANG) || distance.value() < 0.0 {
            let hint = format!(
                "длина стержня — {} м; расстояние отсчитывается от узла from",
                number::russian(self.model.rods[bar].length.value())
            );
            return Err(self.fields.refusal(
                key,
                format!("нагрузка выходит за стержень «{}»", self.model.bars.all[bar]),
                hint,
            ));
        }
        let is_at_end =
            distance.value() == self.model.rods[bar].length.value() || number::at_most(length, distance.value());
        Ok(if is_at_end { length } else { distance.value() })
    }

    /// The point at a distance along a bar; its middle if there is none.
    fn point(&self, trace: &mut Trace, bar: usize, distance: Option<Val>) -> Result<[Val; 2]> {
        let (rod, detail) = (&self.model.rods[bar], format!("нагрузки {}", self.index));
        let [x, y] = [(0, "x", "Абсцисса равнодействующей"), (1, "y", "Ордината равнодействующей")].map(
            |(axis, name, title)| {
                let (named, [first, second]) = (
                    label(name).symbol(name).index(&self.index).title(title).detail(&detail),
                    rod.ends.map(|end| end[axis]),
                );
                match distance {
                    _ if first.value() == second.value() => Ok(first),
                    Some(distance) => trace.eval(named, &ALONG_BAR, [first, second, distance, rod.length]),
                    None => trace.eval(named, &MIDWAY, [first, second]),
                }
            },
        );
        Ok([x?, y?])
    }

    fn on_node(&self, trace: &mut Trace, node: usize) -> Result<Applied> {
        self.fields.refuse(&[UNIFORM[0], UNIFORM[1], &AT, &START, &END, &PROJECTED], "нагрузка приложена к узлу")?;
        let (parts, force) = self.point_parts(trace)?;
        Ok(Applied {
            load: Load::Node(node, force),
            parts,
            lengths: [None; 2],
            point: self.model.points[node],
            distances: Vec::new(),
        })
    }

    fn at_point(&self, trace: &mut Trace, bar: usize) -> Result<Applied> {
        let others = [UNIFORM[0], UNIFORM[1], &START, &END, &PROJECTED];
        self.fields.refuse(&others, "распределённая нагрузка задаётся отдельной строкой, без сил")?;
        let (parts, force) = self.point_parts(trace)?;
        let distance = self.given(trace, &AT)?.ok_or_else(|| self.fields.missing(&AT))?;
        let load = Load::Bar(bar, BarLoad::Point { at: self.place(bar, &AT, distance)?, force });
        Ok(Applied {
            load,
            parts,
            lengths: [None; 2],
            point: self.point(trace, bar, Some(distance))?,
            distances: vec![distance],
        })
    }

    fn spread(&self, trace: &mut Trace, bar: usize) -> Result<Applied> {
        self.fields.refuse(&[&AT], "участок распределённой нагрузки задают start и end")?;
        let (rod, axis) = (&self.model.rods[bar], self.model.frame.axis(bar));
        let parts = [self.given(trace, UNIFORM[0])?, self.given(trace, UNIFORM[1])?, None];
        let (mut range, mut length, mut middle, mut distances) = ([0.0, axis.length], rod.length, None, Vec::new());
        if self.fields.has(&START) || self.fields.has(&END) {
            let zero = |trace: &mut Trace| {
                trace.input(label(START.step).index(&self.index), &START.term, 0.0, Source::ASSIGNMENT, None)
            };
            let edges = [
                self.given(trace, &START)?.map_or_else(|| zero(trace), Ok)?,
                self.given(trace, &END)?.unwrap_or(rod.length),
            ];
            range = [self.place(bar, &START, edges[0])?, self.place(bar, &END, edges[1])?];
            if range[1] <= range[0] {
                return Err(self.fields.refusal(
                    &END,
                    "конец нагруженного участка не дальше его начала",
                    "проверьте start и end",
                ));
            }
            length = trace.eval(label("c").index(&self.index), &STRETCH, edges)?;
            middle = Some(trace.eval(label("s").index(&self.index), &MIDWAY, edges)?);
            distances = edges.to_vec();
        }
        let (mut lengths, mut load) = ([None; 2], [0.0; 2]);
        for (direction, part) in parts.into_iter().enumerate().filter_map(|(direction, part)| Some((direction, part?)))
        {
            (lengths[direction], load[direction]) = (Some(length), part.value());
            if self.fields.is_true(&PROJECTED) {
                let ([first, second], name) = (rod.ends.map(|end| end[1 - direction]), ["c_y", "c_x"][direction]);
                let named = label(name).symbol(name).index(&self.index);
                lengths[direction] =
                    Some(trace.eval(named, &STRETCH_PROJECTION, [length, first, second, rod.length])?);
                load[direction] *= axis.direction[1 - direction].abs();
            }
        }
        let point = self.point(trace, bar, middle)?;
        Ok(Applied { load: Load::Bar(bar, BarLoad::Uniform { range, load }), parts, lengths, point, distances })
    }

    fn read(&self, trace: &mut Trace) -> Result<Applied> {
        let has_any = |keys: &[&Key]| keys.iter().any(|key| self.fields.has(key));
        let refusal = |message: &str| {
            let error = Error::refused(message).hint("например: {node: B, Fx: 10 кН} или {bar: BC, qy: -20 кН/м}");
            Err(error.at(self.fields.path.trim_end_matches('/')).fatal())
        };
        match (self.model.nodes.given(self.fields, &NODE)?, self.model.bars.given(self.fields, &BAR)?) {
            _ if !has_any(&POINT) && !has_any(&UNIFORM) => refusal("у нагрузки нет величины"),
            (Some(node), None) => self.on_node(trace, node),
            (None, Some(bar)) if has_any(&POINT) => self.at_point(trace, bar),
            (None, Some(bar)) => self.spread(trace, bar),
            _ => refusal("у нагрузки должен быть ровно один из ключей node и bar"),
        }
    }
}

/// Records the loads of a case in the current scope.
pub fn read(trace: &mut Trace, model: &Model, case: &Fields) -> Result<Vec<Applied>> {
    if case.list(&LOADS).is_empty() {
        return Err(case.refusal(&LOADS, "в загружении нет нагрузок", "добавьте нагрузку или уберите загружение"));
    }
    let read = |(fields, number): (&Fields, usize)| {
        let reading = Reading { model, fields, index: number.to_string() };
        trace.scope(&format!("loads/{number}"), |trace| reading.read(trace))
    };
    case.list(&LOADS).iter().zip(1..).map(read).collect()
}

impl Applied {
    pub fn reaction(node: usize, model: &Model, parts: [Option<Val>; 3]) -> Self {
        Self {
            load: Load::Node(node, [0.0; 3]),
            parts,
            lengths: [None; 2],
            point: model.points[node],
            distances: Vec::new(),
        }
    }

    /// The steps that the user gave.
    pub fn given(&self) -> impl Iterator<Item = Val> {
        self.parts.into_iter().flatten().chain(self.distances.iter().copied())
    }

    pub fn row(&self, model: &Model, number: usize) -> Vec<Cell> {
        let place = match self.load {
            Load::Node(node, _) => format!("узел {}", model.nodes.all[node]),
            Load::Bar(bar, _) => format!("стержень {}", model.bars.all[bar]),
        };
        let parts: Vec<Val> = self.parts.into_iter().flatten().collect();
        let sizes: Vec<Val> = self.distances.iter().copied().chain(self.lengths.into_iter().flatten()).collect();
        let [x, y] = self.point.map(Val::figure);
        vec![number.to_string().into(), place.into(), parts[..].into(), Cell::distinct(&sizes), x, y]
    }

    /// What it adds to the sums of forces along x and y, and of moments about the origin.
    fn add_to(&self, sums: &mut [Vec<Product>; 3]) {
        for axis in 0..2 {
            if let Some(part) = self.parts[axis] {
                let force = Product::of([part].into_iter().chain(self.lengths[axis]));
                sums[2].push(force.clone().times(self.point[1 - axis]).negated(axis == 0));
                sums[axis].push(force);
            }
        }
        sums[2].extend(self.parts[2].map(|moment| Product::of([moment])));
    }
}

/// Checks that loads and reactions balance. Returns the three sums, and then what rounding may leave of a sum of
/// forces and of one of moments.
pub fn balance(trace: &mut Trace, model: &Model, forces: &[&[Applied]], is_derived: bool) -> Result<[Val; 5]> {
    const SUMS: [(&str, Term); 3] = [
        ("sum_x", Term::new("Сумма проекций нагрузок и реакций на ось x", "ΣX", "кН")),
        ("sum_y", Term::new("Сумма проекций нагрузок и реакций на ось y", "ΣY", "кН")),
        ("sum_M", Term::new("Сумма моментов нагрузок и реакций относительно начала координат", "ΣM", "кН·м")),
    ];
    let mut terms = [const { Vec::new() }; 3];
    forces.iter().copied().flatten().for_each(|force| force.add_to(&mut terms));
    let [x, y, moment] = [0, 1, 2].map(|sum| {
        let is_bare = terms[sum].iter().all(|term| term.value() == 0.0);
        trace.folded(!is_derived || is_bare, |trace| {
            trace.products(SUMS[sum].0, &SUMS[sum].1, &terms[sum], &Ground::MECHANICS)
        })
    });
    let sums = [x?, y?, moment?];
    let [across, up, turning] = terms.each_ref().map(|terms| terms.iter().map(|term| term.value().abs()).sum::<f64>());
    // Forces that are taken for zero leave a trace in the sums of the other kind.
    let sizes = [across + up + 1e-3 * turning / model.extent(), turning + 1e-3 * (across + up) * model.extent()];
    trace.folded(true, |trace| {
        let term = |symbol: &'static str, unit: &'static str| Term::new("Допуск на округление", symbol, unit);
        let forces = trace.solved("tolerance_F", &term("δ_F", "кН"), ROUNDING * sizes[0], &sums[..2])?;
        let moments = trace.solved("tolerance_M", &term("δ_M", "кН·м"), ROUNDING * sizes[1], &sums[2..])?;
        trace.require(label("equilibrium_x").detail("вдоль оси x"), &BALANCED_FORCES, [sums[0], forces])?;
        trace.require(label("equilibrium_y").detail("вдоль оси y"), &BALANCED_FORCES, [sums[1], forces])?;
        trace.require("equilibrium_M", &BALANCED_MOMENTS, [sums[2], moments])?;
        Ok([sums[0], sums[1], sums[2], forces, moments])
    })
}
