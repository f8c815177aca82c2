//! The loads on a truss: as they are given, and as forces on its nodes.

use super::doubts;
use super::geometry::Scheme;
use super::keys::{self, DEAD, DEAD_FACTOR, DEAD_RELIEF, FRAME, SNOW, SNOW_FACTOR, SNOW_SHARE, SPACING};
use crate::calc::unit::Unit;
use crate::calc::{Cell, Ground, Result, Term, Trace, Val, formulas, label, number};
use crate::design::basis::Basis;
use crate::design::input::{Fields, Key};
use crate::norms::loads;

formulas! {
    TRUSS_LINE_LOAD: "Погонная нагрузка", "q = γ_n*p*B", "γ_n, p кПа, B м -> кН/м", Ground::LOADS;
    TRUSS_SLOPING_LOAD: "Погонная нагрузка", "q = γ_n*p*B*sqrt(1 + i^2)", "γ_n, p кПа, B м, i -> кН/м", Ground::LOADS;
    TRUSS_IMPORTANT_LOAD: "Погонная нагрузка", "q = γ_n*w", "γ_n, w кН/м -> кН/м", Ground::LOADS;
    TRUSS_NODE_LOAD: "Узловая нагрузка", "F = q*d", "q кН/м, d м -> кН", Ground::TEXTBOOK;
    TRUSS_COUPLE: "Сила пары, заменяющей опорный момент", "H = -M/h_0", "M кН·м, h_0 м -> кН", Ground::TEXTBOOK;
    TRUSS_SERVICE_FORCE: "Нормативная узловая нагрузка", "F_n = Σ(F/γ_f)", "F кН, γ_f -> кН", Ground::LOADS;
    TRUSS_RESTORED_FORCE: "Нормативная узловая нагрузка без понижения по ответственности",
        "F_ser = F/γ_n", "F кН, γ_n -> кН", Ground::LOADS;
    TRUSS_OWN_WEIGHT: "Расчётная нагрузка на узел от веса фермы", "F_ф = γ_f*g*G/n", "γ_f, g кН/кг, G кг, n -> кН", Ground::LOADS;
    TRUSS_WEIGHT_IS_INCLUDED: "Учёт веса фермы в постоянной нагрузке", "F_ф <= F", "F_ф кН, F кН -> кН", Ground::LOADS;
}

/// Each has its own rows in the envelope of every bar.
const MOST_FRAME_CASES: usize = 24;

/// What the frame does to the truss in one combination of loads.
#[derive(Debug, Clone, Copy)]
pub struct FrameForces {
    /// At the left and at the right support: the moments as given, and then the forces of their couples.
    pub ends: [Val; 2],
    /// The axial force that the bottom chord takes; negative in compression.
    pub thrust: Option<Val>,
    /// The combination factor of the snow; absent if the combination has none.
    pub snow: Option<Val>,
}

/// Design forces on an inner node of the top chord, with γn in them.
#[derive(Debug, Clone)]
pub struct Loads {
    /// The truss's own weight is a part of it.
    pub dead: Val,
    pub snow: Option<Val>,
    /// What is left of the dead load where it relieves a bar; absent if all of it.
    pub relief: Option<Val>,
    /// Each odd case mirrors the one before.
    pub frame: Vec<FrameForces>,
    /// Whether the frame gives any moment. With a thrust alone the truss is hinged.
    pub is_rigid: bool,
    factors: Vec<Val>,
}

pub struct GivenLoads {
    pub spacing: Option<Val>,
    /// Each with its load factor.
    pub dead: [Val; 2],
    pub snow: Option<[Val; 2]>,
    relief: Val,
    pub frame: Vec<FrameForces>,
}

impl GivenLoads {
    pub fn read(trace: &mut Trace, fields: &Fields) -> Result<Self> {
        let spacing = fields.quantity(trace, &SPACING)?;
        let mut read = |key: &Key, factor: &Key, default: f64| {
            let dimension = fields.unit(trace, key)?.map(|unit| unit.dimension);
            let unit = ["кН/м", "кН"].into_iter().find(|unit| Some(Unit::of(unit).dimension) == dimension);
            let term = Term { unit: unit.unwrap_or("кПа"), ..key.term };
            let load = fields.quantity_as(trace, key, label(key.step), &term)?.ok_or_else(|| fields.missing(key))?;
            if load.value() == 0.0 {
                return Ok(None);
            }
            if unit.is_none() && spacing.is_none() {
                return Err(fields.refusal(
                    key,
                    "для нагрузки в кПа не задан шаг ферм",
                    "добавьте его, например spacing: 6 м",
                ));
            }
            Ok(Some([load, fields.quantity_or(trace, factor, default)?]))
        };
        let (dead, snow) = (read(&DEAD, &DEAD_FACTOR, 1.05)?, read(&SNOW, &SNOW_FACTOR, 1.4)?);
        let dead =
            dead.ok_or_else(|| fields.refusal(&DEAD, "постоянная нагрузка равна нулю", "в неё входит и вес фермы"))?;
        let relief = fields.quantity_or(
            trace,
            &DEAD_RELIEF,
            number::clean(number::step_down(0.9 / dead[1].value(), 0.01)).min(0.8),
        )?;
        if relief.value() > 1.0 {
            return Err(fields.refusal(&DEAD_RELIEF, "коэффициент dead_relief больше 1", "обычно он равен 0,8 или 1"));
        }
        if fields.list(&FRAME).len() > MOST_FRAME_CASES {
            let message = format!("в списке frame_forces больше {MOST_FRAME_CASES} сочетаний");
            return Err(fields.refusal(&FRAME, message, "оставьте сочетания с крайними значениями моментов и распора"));
        }
        let row = |trace: &mut Trace, item: &Fields| {
            let ends = [item.required(trace, &keys::LEFT_MOMENT)?, item.required(trace, &keys::RIGHT_MOMENT)?];
            let (thrust, snow) = (item.nonzero(trace, &keys::THRUST)?, item.required(trace, &SNOW_SHARE)?);
            if snow.value() > 1.0 {
                return Err(item.refusal(
                    &SNOW_SHARE,
                    "коэффициент сочетания больше 1",
                    "обычно он равен 1, 0,9, 0,7 или 0",
                ));
            }
            Ok(FrameForces { ends, thrust, snow: Some(snow).filter(|snow| snow.value() > 0.0) })
        };
        let mut frame = Vec::new();
        for (item, number) in fields.list(&FRAME).iter().zip(1..) {
            frame.push(trace.folded(true, |trace| trace.scope(&format!("frame_{number}"), |trace| row(trace, item)))?);
        }
        Ok(Self { spacing, dead, snow, relief, frame })
    }

    /// A structure's forces and line loads already hold γn; its pressures do not.
    fn on_node(&self, trace: &mut Trace, scheme: &Scheme, basis: &Basis, load: Val, is_snow: bool) -> Result<Val> {
        let [name, index, words] =
            if is_snow { ["snow", "s", "от снега"] } else { ["dead", "g", "от покрытия"] };
        let (line, force, gamma_n) = (format!("q_{name}"), format!("F_{name}"), basis.gamma_n);
        if !load.to(Unit::KN).is_nan() {
            return basis.with_importance(trace, &force, &format!("F_{index}"), load);
        }
        let named = label(&line).index(index).detail(words);
        let line = match (self.spacing.filter(|_| !load.to(Unit::MPA).is_nan()), scheme.geometry.slope) {
            (Some(spacing), Some(slope)) if !is_snow => {
                trace.eval(named, &TRUSS_SLOPING_LOAD, [gamma_n, load, spacing, slope])?
            }
            (Some(spacing), _) => trace.eval(named, &TRUSS_LINE_LOAD, [gamma_n, load, spacing])?,
            _ if basis.is_part || gamma_n.value() == 1.0 => load,
            _ => trace.eval(named, &TRUSS_IMPORTANT_LOAD, [gamma_n, load])?,
        };
        trace.eval(label(&force).index(index).detail(words), &TRUSS_NODE_LOAD, [line, scheme.panel])
    }

    pub fn gather(&self, trace: &mut Trace, scheme: &Scheme, basis: &Basis) -> Result<Loads> {
        if !basis.is_part {
            doubts::warn(trace, self, scheme);
        }
        let is_rigid = self.frame.iter().flat_map(|row| row.ends).any(|moment| moment.value() != 0.0);
        trace.heading("truss_loads");
        trace.say("truss_loads_method");
        let dead = self.on_node(trace, scheme, basis, self.dead[0], false)?;
        let snow = self.snow.map(|[load, _]| self.on_node(trace, scheme, basis, load, true)).transpose()?;
        let (mut frame, mut rows) = (Vec::new(), Vec::new());
        for (given, number) in self.frame.iter().zip(1..) {
            let scope = format!("frame_{number}");
            let mut weigh = |name: &str, symbol: &str, val: Val| {
                trace.folded(true, |trace| basis.with_importance(trace, &format!("{scope}/{name}_design"), symbol, val))
            };
            let moments = [weigh("M_left", "M_л.d", given.ends[0])?, weigh("M_right", "M_п.d", given.ends[1])?];
            let thrust = given.thrust.map(|thrust| weigh("thrust", "H_р.d", thrust)).transpose()?;
            let mut couple = |side: usize| {
                let name = format!("{scope}/{}", ["H_left", "H_right"][side]);
                trace.folded(number > 1 || side > 0 || !is_rigid, |trace| {
                    let name = label(&name).index(["л", "п"][side]).detail(["слева", "справа"][side]);
                    trace.eval(name, &TRUSS_COUPLE, [moments[side], scheme.geometry.depth])
                })
            };
            let [left, right] = [couple(0)?, couple(1)?];
            frame.extend([[left, right], [right, left]].map(|ends| FrameForces { ends, thrust, snow: given.snow }));
            let figures = moments.into_iter().chain([left, right]).map(|val| is_rigid.then_some(val));
            let figures = figures.chain([thrust, given.snow]);
            let figures = figures.map(|val| Cell::from(val.map(Val::figure)));
            rows.push([format!("М{number}").into()].into_iter().chain(figures).collect());
        }
        if !rows.is_empty() {
            trace.table("truss_frame", || rows);
        }
        let factors = [Some(self.dead), self.snow].into_iter().flatten().map(|[_, factor]| factor).collect();
        Ok(Loads {
            dead,
            snow,
            relief: Some(self.relief).filter(|relief| relief.value() < 1.0),
            frame,
            is_rigid,
            factors,
        })
    }
}

impl Loads {
    /// The dead load, and the snow if there is any.
    pub fn vertical(&self) -> Vec<Val> {
        [Some(self.dead), self.snow].into_iter().flatten().collect()
    }

    /// The dead load is given with the truss's weight in it, so it cannot be less than that.
    pub fn require_own_weight(&self, trace: &mut Trace, mass: Val, panels: Val) -> Result<()> {
        let operands = [loads::own_weight_factor(trace)?, loads::gravity(trace)?, mass, panels];
        let weight = trace.eval("F_own", &TRUSS_OWN_WEIGHT, operands)?;
        trace.require("own_weight", &TRUSS_WEIGHT_IS_INCLUDED, [weight, self.dead]).map(drop)
    }

    /// Records the whole normative load on a node, for the deflection.
    pub fn service(&self, trace: &mut Trace, gamma_n: Val) -> Result<Val> {
        let service = trace.eval_lists("F_service", &TRUSS_SERVICE_FORCE, &[&self.vertical(), &self.factors])?;
        if trace.trial(|trace| loads::service_importance(trace, gamma_n))?.value.value() > gamma_n.value() {
            return trace.eval("F_restored", &TRUSS_RESTORED_FORCE, [service, gamma_n]);
        }
        Ok(service)
    }
}
