//! The forces of the wheels on a crane girder, and what they give in their worst positions.

use super::Girder;
use crate::calc::{Cell, Ground, Result, Term, Trace, Val, formulas, label, number};
use crate::design::loads::crane::{self, CRANE_WEIGHT};
use crate::design::loads::passport::Crane;
use crate::norms::crane_loads::{self, CRANE_WHEEL_BRAKING, GirderFactors};
use crate::norms::loads;
use crate::statics::moving::{Position, Train};

const MECHANICS: Ground = Ground::MECHANICS;
const PLACE: Term = Term::new("Расстояние от левой опоры до колеса", "x", "м");
const ORDINATE: &str = "Ордината линии влияния под колесом";

formulas! {
    RUNWAY_WHEEL: "Расчётная вертикальная сила на колесе", "F = γ_n*γ_f*k_d*F_n", "γ_n, γ_f, k_d, F_n кН -> кН", Ground::LOADS;
    RUNWAY_SKEW: "Нормативная поперечная сила на колесе от перекоса крана", "T_п = k*F_n", "k, F_n кН -> кН", Ground::LOADS;
    RUNWAY_SIDE_WHEEL: "Расчётная горизонтальная сила на колесе", "T = γ_n*γ_f*k_d*T_n", "γ_n, γ_f, k_d, T_n кН -> кН", Ground::LOADS;
    RUNWAY_LOCAL_WHEEL: "Расчётная сила для проверки стенки на местное давление колеса",
        "F_loc = γ_n*γ_f*γ_f1*F_n", "γ_n, γ_f, γ_f1, F_n кН -> кН", Ground::LOADS;
    RUNWAY_CRITICAL_PLACE: "Расстояние от опоры до сечения под критическим колесом", "x_0 = (l - c)/2", "l м, c м -> м", MECHANICS;
    RUNWAY_NEXT_WHEEL: PLACE.title, "x = x_0 + a", "x_0 м, a м -> м", Ground::GEOMETRY;
    RUNWAY_PREVIOUS_WHEEL: PLACE.title, "x = x_0 - a", "x_0 м, a м -> м", Ground::GEOMETRY;
    RUNWAY_MOMENT_ORDINATE: ORDINATE, "y = x_1*(l - x_2)/l", "x_1 м, l м, x_2 м -> м", MECHANICS;
    RUNWAY_SHEAR_ORDINATE: ORDINATE, "y = 1 - x/l", "x м, l м", MECHANICS;
    RUNWAY_MOMENT: "Наибольший момент от вертикального давления колёс", "M_F = ψ*F*y", "ψ, F кН, y м -> кН·м", MECHANICS;
    RUNWAY_SHEAR: "Наибольшая поперечная сила от вертикального давления колёс", "Q_F = ψ*F*y", "ψ, F кН, y -> кН", MECHANICS;
    RUNWAY_UNIT_DEFLECTION: "Прогиб середины пролёта от единичных сил при единичной жёсткости",
        "Δ = Σ(a*(3*l^2 - 4*a^2))/48", "a м, l м -> м³", MECHANICS;
}

/// One crane alone, or two buffer to buffer.
#[derive(Debug, Clone)]
struct Column {
    /// Between neighbouring wheels.
    gaps: Vec<Val>,
    train: Train,
    psi: Val,
    is_pair: bool,
}

/// What the cranes put on the girder, whatever its section.
#[derive(Debug, Clone)]
pub(super) struct Loads {
    /// One crane first.
    columns: Vec<Column>,
    pub gravity: Val,
    pub own_weight_factor: Val,
    /// The normative forces of a wheel: downwards, and from braking.
    pub normative: [Val; 2],
    /// The design forces of a wheel: downwards and across the rail.
    pub wheel: [Val; 2],
    /// The force of one wheel on the web: for its strength and for its stability.
    pub local: [Val; 2],
    pub local_factor: Val,
    /// The share of the normative load that fatigue is checked under.
    pub reduced_share: Val,
    /// In the vertical plane and in the horizontal one, as are the shears.
    pub moments: [Val; 2],
    pub shears: [Val; 2],
    /// The section of the greatest moment, in м.
    pub critical_place: f64,
    /// The greatest moment and shear of one crane with unit wheels, and its deflection times EI.
    pub lone: (f64, f64, Position),
}

impl Loads {
    pub fn find(trace: &mut Trace, girder: &Girder, crane: &Crane) -> Result<Self> {
        let (span, gamma_n, is_snip) = (girder.span, girder.basis.gamma_n, trace.is_snip());
        trace.heading("crane_girder_loads");
        let load = crane.loads.1.filter(|second| second.value() > crane.loads.0.value()).unwrap_or(crane.loads.0);
        trace.remark("crane_girder_method", || {
            vec![("unequal", crane.loads.1.is_some().into()), ("snip", is_snip.into())]
        });
        girder.rail.describe(trace);
        let (factors, mut doubts) = (GirderFactors::of(is_snip, crane.duty, crane.is_rigid, span.m()), Vec::new());
        let (gamma_f, dynamic) = (crane_loads::load_factor(trace)?, factors.dynamic[0].record(trace, &mut doubts)?);
        let down = trace.eval("F", &RUNWAY_WHEEL, [gamma_n, gamma_f, dynamic, load])?;

        let gravity = loads::gravity(trace)?;
        let lifted =
            trace.eval(label("G_load").symbol("G_Q").detail("груза"), &CRANE_WEIGHT, [crane.capacity, gravity])?;
        let trolley =
            trace.eval(label("Gt").symbol("G_t").detail("тележки"), &CRANE_WEIGHT, [crane.trolley_mass, gravity])?;
        let share = crane_loads::braking_share(trace, crane.is_rigid)?;
        let braking = trace.eval("Tk", &CRANE_WHEEL_BRAKING, [share, lifted, trolley, crane.wheels])?;
        let mut sideways = braking;
        if let Some(skew) = factors.skew {
            let share = skew.record(trace, &mut doubts)?;
            let skew = trace.eval("T_skew", &RUNWAY_SKEW, [share, load])?;
            trace.say("crane_girder_skew");
            sideways = if skew.value() > braking.value() { skew } else { braking };
        }
        let dynamic = factors.dynamic[1].record(trace, &mut doubts)?;
        let across = trace.eval("T", &RUNWAY_SIDE_WHEEL, [gamma_n, gamma_f, dynamic, sideways])?;
        let local_factor = factors.local[0].record(trace, &mut doubts)?;
        let mut local = [trace.eval("F_loc", &RUNWAY_LOCAL_WHEEL, [gamma_n, gamma_f, local_factor, load])?; 2];
        if factors.local[1].value != factors.local[0].value {
            let factor = factors.local[1].record(trace, &mut doubts)?;
            let name = label("F_web").symbol("F_loc.w").title("Расчётная сила для проверки устойчивости стенки");
            local[1] = trace.eval(name, &RUNWAY_LOCAL_WHEEL, [gamma_n, gamma_f, factor, load])?;
        }
        let reduced_share =
            trace.snip_as_2011(|trace| crane_loads::reduced_share(crane.duty).record(trace, &mut doubts))?;
        if !doubts.is_empty() {
            trace.warn(|| {
                format!(
                    "не сверены с текстом норм нагрузок коэффициенты {}; их можно задать в override",
                    doubts.join("; ")
                )
            });
        }

        trace.heading("crane_girder_positions");
        let column = |gaps: Vec<Val>, psi, is_pair| Column {
            train: Train::new(span.m(), gaps.iter().map(|gap| gap.m())),
            gaps,
            psi,
            is_pair,
        };
        let own = crane::wheel_gaps(crane);
        let mut columns = vec![column(
            own.clone(),
            trace.folded(true, |trace| crane_loads::single_factor(trace, "psi_single"))?,
            false,
        )];
        if crane.count.value() > 1.0 {
            let gaps = [&own[..], &[crane::gap_between(trace, crane)?], &own].concat();
            columns.push(column(gaps, crane_loads::pair_factor(trace, crane.duty)?, true));
        }
        let worst = |find: fn(&Train) -> Position| {
            let found = columns.iter().map(|column| (column, find(&column.train)));
            let effect = |(column, position): &(&Column, Position)| column.psi.value() * position.effect;
            found.fold(
                (&columns[0], find(&columns[0].train)),
                |best, next| if effect(&next) > effect(&best) { next } else { best },
            )
        };
        let (wheel, has_pair) = ([down, across], columns.len() > 1);
        let (bent, at) = worst(Train::greatest_moment);
        let sum = trace.scope("for_M", |trace| bent.ordinates(trace, span, at, has_pair))?;
        let horizontal = label("My").symbol("M_y").title("Наибольший момент в горизонтальной плоскости");
        let moments = [
            trace.eval("M_F", &RUNWAY_MOMENT, [bent.psi, down, sum])?,
            trace.eval(horizontal, &RUNWAY_MOMENT, [bent.psi, across, sum])?,
        ];
        let (sheared, end) = worst(|train| train.shear_at(0.0));
        let sum = trace.scope("for_Q", |trace| sheared.ordinates(trace, span, end, has_pair))?;
        let horizontal = label("Qy").symbol("Q_y").title("Наибольшая поперечная сила в горизонтальной плоскости");
        let shears = [
            trace.eval("Q_F", &RUNWAY_SHEAR, [sheared.psi, down, sum])?,
            trace.eval(horizontal, &RUNWAY_SHEAR, [sheared.psi, across, sum])?,
        ];
        let train = &columns[0].train;
        Ok(Self {
            lone: (train.greatest_moment().effect, train.shear_at(0.0).effect, train.greatest_deflection()),
            columns,
            gravity,
            own_weight_factor: loads::own_weight_factor(trace)?,
            normative: [load, braking],
            wheel,
            local,
            local_factor,
            reduced_share,
            moments,
            shears,
            critical_place: at.place,
        })
    }

    /// The greatest moment and shear that unit wheels give in a section at `place` м, times ψ.
    pub fn envelope(&self, place: f64) -> [f64; 2] {
        [Train::moment_at, Train::shear_at].map(|find| {
            self.columns.iter().map(|column| column.psi.value() * find(&column.train, place).effect).fold(0.0, f64::max)
        })
    }

    /// Records the deflection times EI under one crane with unit wheels.
    pub fn unit_deflection(&self, trace: &mut Trace, span: Val) -> Result<Val> {
        let (column, Position { wheel, place, .. }) = (&self.columns[0], self.lone.2);
        let term = Term::new("Расстояние от ближайшей опоры до колеса", "a", "м");
        let record = |(wheel, place): (usize, f64)| {
            let (index, near) = ((wheel + 1).to_string(), place.min(span.m() - place));
            let name = format!("a_{index}");
            trace.folded(true, |trace| {
                trace.solved(label(&name).index(&index).detail(&index), &term, near, &column.gaps)
            })
        };
        let places = column.train.on_span(wheel, place).map(record).collect::<Result<Vec<Val>>>()?;
        trace.eval_lists("unit", &RUNWAY_UNIT_DEFLECTION, &[&places, &[span]])
    }
}

impl Column {
    /// Records the wheels in a position, with their figure and table, and returns the sum of the ordinates under
    /// them: of the reaction if a wheel is on the support, else of the moment. `has_pair` says that there are two cranes.
    fn ordinates(&self, trace: &mut Trace, span: Val, at: Position, has_pair: bool) -> Result<Val> {
        let is_shear = at.place == 0.0;
        // A wheel within a millimetre of a support adds nothing, and rounding could take it off the span.
        let is_inside = |(wheel, place): &(usize, f64)| *wheel == at.wheel || place.min(span.m() - place) > 0.001;
        let wheels: Vec<(usize, f64)> = self.train.on_span(at.wheel, at.place).filter(is_inside).collect();
        trace.remark(if is_shear { "crane_girder_for_shear" } else { "crane_girder_for_moment" }, || {
            vec![
                ("pair", self.is_pair.into()),
                ("lone", (has_pair && !self.is_pair).into()),
                ("count", wheels.len().to_string().into()),
                ("wheel", (at.wheel + 1).to_string().into()),
            ]
        });
        let origin = if is_shear {
            trace.folded(true, |trace| trace.lookup(label("x").index("0"), &PLACE, 0.0, &MECHANICS))?
        } else {
            let term = Term::new("Расстояние от критического колеса до равнодействующей", "c", "м");
            let arm = trace.solved("c", &term, number::clean(span.m() - 2.0 * at.place).max(0.0), &self.gaps)?;
            trace.eval("x", &RUNWAY_CRITICAL_PLACE, [span, arm])?
        };
        let (mut rows, mut ordinates) = (Vec::new(), Vec::new());
        for (wheel, _) in wheels.iter().copied() {
            let index = (wheel + 1).to_string();
            let names = ["a", "x", "y"].map(|name| format!("{name}_{index}"));
            let [a, x, y] = names.each_ref().map(|name| label(name).index(&index).detail(&index));
            let [place, ordinate] = trace.folded(true, |trace| {
                let place = if wheel == at.wheel {
                    trace.sum(x, &PLACE, &[origin], &Ground::GEOMETRY)?
                } else {
                    let between = &self.gaps[wheel.min(at.wheel)..wheel.max(at.wheel)];
                    let term = Term::new("Расстояние от расчётного сечения до колеса", "a", "м");
                    let distance = trace.sum(a, &term, between, &Ground::GEOMETRY)?;
                    let formula = if wheel > at.wheel { &RUNWAY_NEXT_WHEEL } else { &RUNWAY_PREVIOUS_WHEEL };
                    trace.eval(x, formula, [origin, distance])?
                };
                let ordinate = match (is_shear, wheel > at.wheel) {
                    (true, _) => trace.eval(y, &RUNWAY_SHEAR_ORDINATE, [place, span])?,
                    (_, true) => trace.eval(y, &RUNWAY_MOMENT_ORDINATE, [origin, span, place])?,
                    _ => trace.eval(y, &RUNWAY_MOMENT_ORDINATE, [place, span, origin])?,
                };
                Ok([place, ordinate])
            })?;
            rows.push(vec![index.into(), place.figure(), ordinate.figure()]);
            ordinates.push(ordinate);
        }
        trace.figure("crane_girder_wheels", || {
            vec![
                ("span", span.into()),
                ("shear", is_shear.into()),
                ("section", origin.into()),
                ("places", Cell::Places(wheels.iter().map(|(_, place)| (place * 1000.0).round()).collect())),
                ("numbers", Cell::Places(wheels.iter().map(|(wheel, _)| (wheel + 1) as f64).collect())),
                ("ordinates", Cell::from(&ordinates[..])),
            ]
        });
        trace.table(if is_shear { "crane_girder_shear_ordinates" } else { "crane_girder_moment_ordinates" }, || rows);
        let term = match is_shear {
            true => Term::new("Сумма ординат линии влияния опорной реакции", "Σy_Q", ""),
            false => Term::new("Сумма ординат линии влияния момента", "Σy_M", "м"),
        };
        trace.sum("sum_y", &term, &ordinates, &MECHANICS)
    }
}
