//! The loads of a beam: read, gathered into a table, and turned into design and service actions.

use crate::calc::unit::Unit;
use crate::calc::{Cell, Error, Ground, Result, Source, Term, Trace, Val, formulas, label};
use crate::design::basis::{self, GAMMA_F};
use crate::design::input::{Fields, Key, Measure, Shape};
use crate::norms::loads;
use crate::statics::beam::{Forces, Loading};

const LOAD_CODE: Ground = Ground::LOADS;

formulas! {
    DESIGN_PRESSURE: "Расчётная нагрузка", "p = γ_f*p_n", "γ_f, p_n кПа -> кПа", LOAD_CODE;
    DESIGN_LINE_LOAD: "Расчётная нагрузка", "w = γ_f*w_n", "γ_f, w_n кН/м -> кН/м", LOAD_CODE;
    DESIGN_FORCE: "Расчётная сила", "F = γ_f*F_n", "γ_f, F_n кН -> кН", LOAD_CODE;
    FORCE_WITH_IMPORTANCE: "Сила с учётом ответственности сооружения", "P = γ_n*F", "γ_n, F кН -> кН", LOAD_CODE;
    OWN_WEIGHT: "Нормативная нагрузка от собственного веса балки", "g_n = m*g", "m кг/м, g кН/кг -> кН/м", Ground::TEXTBOOK;
    SERVICE_LINE_LOAD: "Нормативная погонная нагрузка",
        "q_n = γ_n*(Σ(p_n*a) + Σ(w_n))", "γ_n, p_n кПа, a м, w_n кН/м -> кН/м", LOAD_CODE;
    TOTAL_LINE_LOAD: "Расчётная погонная нагрузка",
        "q = γ_n*(Σ(p*a) + Σ(w) + Σ(γ_f*g_n))", "γ_n, p кПа, a м, w кН/м, γ_f, g_n кН/м -> кН/м", LOAD_CODE;
}

const PRESSURE: Term = Term::new("Нормативная нагрузка", "p_n", "кПа");
const LINE_LOAD: Term = Term::new("Нормативная нагрузка", "w_n", "кН/м");
const FORCE: Term = Term::new("Нормативная сила", "F_n", "кН");
/// The length under a point load that is given none, in mm: the flange of a light beam.
const DEFAULT_BEARING: f64 = 100.0;

pub const NAME: Key = Key::new("name", "Наименование нагрузки", Shape::Text);
pub const VALUE: Key = Key::measured(
    "value",
    PRESSURE,
    Measure { others: &[("кН/м", (0.01, 2000.0)), ("кН", (0.01, 10_000.0))], ..Measure::usual(0.01, 200.0) },
)
.about("в кПа — по площади, в кН/м — погонная, в кН — сосредоточенная")
.required();
pub const AT: Key = Key::quantity("at", Term::new("Расстояние от левой опоры до силы", "a", "м"), 0.01, 36.0)
    .about("только для силы в кН");
pub const BEARING: Key = Key::measured(
    "bearing",
    Term::new("Длина площадки, через которую передаётся сила", "b", "мм"),
    Measure { zero: true, ..Measure::usual(0.0, 600.0) },
)
.about("вдоль балки; по умолчанию 100 мм");
pub const STIFFENER: Key =
    Key::new("stiffener", "Под силой стоит ребро жёсткости", Shape::Flag).about("по умолчанию false");
pub const LOADS: Key =
    Key::new("loads", "Нагрузки", Shape::List(&[&NAME, &VALUE, &GAMMA_F, &AT, &BEARING, &STIFFENER])).required();

#[derive(Debug, Clone, Copy)]
pub enum Spread {
    Area,
    Line,
    /// `bearing` is absent under a stiffener, where the web has no local stress.
    Point {
        at: Val,
        bearing: Option<Val>,
    },
}

#[derive(Debug, Clone)]
pub struct Load {
    pub name: String,
    pub normative: Val,
    pub gamma_f: Val,
    pub spread: Spread,
}

/// Records the list `loads`. The note shows them in the table that [`Table::build`] makes.
pub fn read(trace: &mut Trace, fields: &Fields, span: Val) -> Result<Vec<Load>> {
    let items = fields.list(&LOADS).iter().zip(1..);
    trace.folded(true, |trace| {
        items
            .map(|(item, number): (_, usize)| {
                trace.scope(&format!("load_{number}"), |trace| read_one(trace, item, &number.to_string(), span))
            })
            .collect()
    })
}

fn read_one(trace: &mut Trace, fields: &Fields, index: &str, span: Val) -> Result<Load> {
    let dimension = fields.unit(trace, &VALUE)?.map(|unit| unit.dimension);
    let term = [LINE_LOAD, FORCE]
        .into_iter()
        .find(|term| Some(Unit::of(term.unit).dimension) == dimension)
        .unwrap_or(PRESSURE);
    let read = |trace: &mut Trace, key: &Key, term: &Term| {
        fields.quantity_as(trace, key, label(key.step).index(index).detail(index), term)
    };
    let assume = |trace: &mut Trace, key: &Key, value: f64| {
        trace.input(label(key.step).index(index).detail(index), &key.term, value, Source::DEFAULT, None)
    };
    let normative = read(trace, &VALUE, &term)?.ok_or_else(|| fields.missing(&VALUE))?;
    let gamma_f = match read(trace, &GAMMA_F, &GAMMA_F.term)? {
        Some(factor) => factor,
        None => {
            let factor = basis::live_factor(trace, (term.unit == PRESSURE.unit).then(|| normative.value()));
            assume(trace, &GAMMA_F, factor)?
        }
    };
    let name = fields.text(&NAME).map_or_else(|| format!("Нагрузка {index}"), str::to_owned);
    if term.unit != FORCE.unit {
        if let Some(key) = [&AT, &BEARING, &STIFFENER].into_iter().find(|key| fields.has(key)) {
            let error = Error::refused(format!("ключ {} относится только к сосредоточенной силе", key.name));
            return Err(fields.blame(
                key,
                error.hint("уберите его или задайте value в кН; нагрузка на части пролёта не поддерживается"),
            ));
        }
        return Ok(Load {
            name,
            normative,
            gamma_f,
            spread: if term.unit == PRESSURE.unit { Spread::Area } else { Spread::Line },
        });
    }
    let at = read(trace, &AT, &AT.term)?.ok_or_else(|| {
        fields.blame(
            &VALUE,
            Error::refused("для сосредоточенной силы не задано место")
                .hint("добавьте расстояние от левой опоры, например at: 3 м"),
        )
    })?;
    if at.m() >= span.m() {
        return Err(fields.blame(
            &AT,
            Error::refused("сила стоит на опоре или за пределами пролёта")
                .hint("at должно быть меньше span; консоли не поддерживаются"),
        ));
    }
    let is_stiffened = fields.has(&STIFFENER) && fields.flag(trace, &STIFFENER, false)?;
    let bearing = match read(trace, &BEARING, &BEARING.term)? {
        _ if is_stiffened => None,
        Some(bearing) => Some(bearing),
        None => Some(assume(trace, &BEARING, DEFAULT_BEARING)?),
    };
    Ok(Load { name, normative, gamma_f, spread: Spread::Point { at, bearing } })
}

/// A normative and a design value.
type Pair = [Val; 2];

#[derive(Debug, Clone, Copy)]
pub struct Point {
    pub at: Val,
    pub bearing: Option<Val>,
    pub service: Val,
    pub design: Val,
}

/// The loads of a beam other than its own weight.
#[derive(Debug, Clone)]
pub struct Table {
    /// The pressure and the width that it acts on.
    area: Option<(Pair, Val)>,
    lines: Vec<Pair>,
    /// In order from the left support.
    pub points: Vec<Point>,
    /// γn of service loads and of design loads.
    importance: Pair,
    pub least_factor: Val,
}

/// What acts on a beam.
#[derive(Debug, Clone)]
pub struct Actions {
    pub design: Loading,
    pub service: Loading,
    pub forces: Forces,
}

impl Table {
    /// Records the design value of each load, and the table of loads.
    pub fn build(trace: &mut Trace, loads: &[Load], spacing: Option<Val>, gamma_n: Val) -> Result<Self> {
        let least_factor =
            loads.iter().map(|load| load.gamma_f).min_by(|one, other| one.value().total_cmp(&other.value()));
        let least_factor = least_factor
            .ok_or_else(|| Error::refused("список нагрузок пуст").hint("задайте хотя бы одну нагрузку").at("loads"))?;
        trace.heading("beam_loads");
        let mut pairs = Vec::new();
        for (load, number) in loads.iter().zip(1_usize..) {
            let formula = match load.spread {
                Spread::Area => &DESIGN_PRESSURE,
                Spread::Line => &DESIGN_LINE_LOAD,
                Spread::Point { .. } => &DESIGN_FORCE,
            };
            let (name, index) = (format!("load_{number}/design"), number.to_string());
            let design = trace.folded(true, |trace| {
                trace.eval(label(&name).index(&index).detail(&index), formula, [load.gamma_f, load.normative])
            })?;
            pairs.push((load, [load.normative, design]));
        }
        let of = |wanted: fn(&Spread) -> bool| {
            pairs.iter().filter(|(load, _)| wanted(&load.spread)).map(|(_, pair)| *pair).collect::<Vec<Pair>>()
        };
        let (pressures, lines) =
            (of(|spread| matches!(spread, Spread::Area)), of(|spread| matches!(spread, Spread::Line)));
        let pressure = if pressures.len() > 1 {
            Some(trace.folded(true, |trace| total_pressure(trace, &pressures))?)
        } else {
            pressures.first().copied()
        };
        trace.table("loads", || {
            let mut rows: Vec<Vec<Cell>> = pairs.iter().map(|(load, pair)| row(load, *pair)).collect();
            let total = pressure.filter(|_| pressures.len() > 1);
            rows.extend(total.map(|[normative, design]| {
                vec!["Итого по площади".into(), normative.into(), Cell::Empty, design.into(), Cell::Empty]
            }));
            rows
        });
        let area = match (pressure, spacing) {
            (Some(_), None) => {
                return Err(Error::refused("для нагрузки в кПа не задан шаг балок")
                    .hint("добавьте ширину грузовой площади, например spacing: 1 м"));
            }
            (pressure, spacing) => pressure.zip(spacing),
        };
        let importance = [loads::service_importance(trace, gamma_n)?, gamma_n];
        let mut points = Vec::new();
        for ((load, pair), number) in pairs.iter().zip(1_usize..) {
            if let Spread::Point { at, bearing } = load.spread {
                let mut weigh = |name: &str, symbol: &str, kind: usize| {
                    let (name, index) = (format!("load_{number}/{name}"), number.to_string());
                    let operands = [importance[kind], pair[kind]];
                    if importance[kind].value() == 1.0 {
                        Ok(pair[kind])
                    } else {
                        trace.eval(label(&name).symbol(symbol).index(&index), &FORCE_WITH_IMPORTANCE, operands)
                    }
                };
                points.push(Point { at, bearing, service: weigh("Pn", "P_n", 0)?, design: weigh("P", "P", 1)? });
            }
        }
        points.sort_by(|one, other| one.at.m().total_cmp(&other.at.m()));
        Ok(Self { area, lines, points, importance, least_factor })
    }

    /// Records the line loads `qn` and `q` and the greatest forces. `mass` is the beam's own, per metre.
    pub fn actions(&self, trace: &mut Trace, span: Val, mass: Option<Val>, index: &str) -> Result<Actions> {
        let (mut weight, mut factor) = (None, None);
        if let Some(mass) = mass {
            let gravity = loads::gravity(trace)?;
            weight = Some(trace.eval("own_weight", &OWN_WEIGHT, [mass, gravity])?);
            factor = Some(loads::own_weight_factor(trace)?);
        }
        let [mut service, mut design] = [None, None];
        if self.area.is_some() || !self.lines.is_empty() || weight.is_some() {
            let pressure = |kind: usize| self.area.map(|(pair, _)| pair[kind]);
            let width = self.area.map(|(_, width)| width);
            let lines = |kind: usize| self.lines.iter().map(move |pair| pair[kind]);
            let (normative, factored): (Vec<Val>, Vec<Val>) = (lines(0).chain(weight).collect(), lines(1).collect());
            service = Some(trace.eval_lists(
                label("qn").index(index),
                &SERVICE_LINE_LOAD,
                &[&[self.importance[0]], pressure(0).as_slice(), width.as_slice(), &normative],
            )?);
            design = Some(trace.eval_lists(
                label("q").index(index),
                &TOTAL_LINE_LOAD,
                &[
                    &[self.importance[1]],
                    pressure(1).as_slice(),
                    width.as_slice(),
                    &factored,
                    factor.as_slice(),
                    weight.as_slice(),
                ],
            )?);
        }
        let loading = |uniform: Option<Val>, force: fn(&Point) -> Val| Loading {
            span,
            uniform,
            forces: self.points.iter().map(force).collect(),
            places: self.points.iter().map(|point| point.at).collect(),
        };
        let (design, service) = (loading(design, |point| point.design), loading(service, |point| point.service));
        Ok(Actions { forces: design.forces(trace, index)?, design, service })
    }
}

fn total_pressure(trace: &mut Trace, pressures: &[Pair]) -> Result<Pair> {
    let column = |kind: usize| pressures.iter().map(|pair| pair[kind]).collect::<Vec<Val>>();
    Ok([
        trace.sum("pn", &Term::new("Нормативная нагрузка по площади", "p_n", "кПа"), &column(0), &LOAD_CODE)?,
        trace.sum("p", &Term::new("Расчётная нагрузка по площади", "p", "кПа"), &column(1), &LOAD_CODE)?,
    ])
}

fn row(load: &Load, [normative, design]: Pair) -> Vec<Cell> {
    let place = match load.spread {
        Spread::Point { at, bearing } => Cell::from(&[Some(at), bearing].into_iter().flatten().collect::<Vec<_>>()[..]),
        _ => Cell::Empty,
    };
    vec![load.name.as_str().into(), normative.into(), load.gamma_f.into(), design.into(), place]
}

impl Actions {
    /// Records the design moment and shear at `x`. `index` goes into their symbols.
    pub fn at(&self, trace: &mut Trace, x: Val, index: &str) -> Result<[Val; 2]> {
        let moment = label("M").index(index).detail("в этом сечении");
        Ok([self.design.moment_at(trace, moment, self.forces.left_reaction, x)?, self.shear_at(trace, x, index)?])
    }

    pub fn shear_at(&self, trace: &mut Trace, x: Val, index: &str) -> Result<Val> {
        self.design.shear_at(trace, label("Q").index(index).detail("в этом сечении"), self.forces.left_reaction, x)
    }

    /// Draws the loading scheme with the diagrams of M and Q.
    pub fn draw(&self, trace: &mut Trace) {
        trace.figure("beam_scheme", || {
            vec![
                ("span", self.design.span.into()),
                ("uniform", self.design.uniform.into()),
                ("forces", Cell::from(&self.design.forces[..])),
                ("places", Cell::from(&self.design.places[..])),
                ("moment", self.forces.moment.into()),
                ("reactions", Cell::from(&[self.forces.left_reaction, self.forces.right_reaction][..])),
            ]
        });
    }
}
