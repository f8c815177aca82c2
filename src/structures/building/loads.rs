//! The loads on one frame.

use super::keys::*;
use super::layout::Layout;
use super::{Building, Guess};
use crate::calc::{Ground, Result, Source, Term, Trace, Val, formulas, label};
use crate::design::input::Key;
use crate::design::loads::crane::{self, CraneOutcome, Runway};
use crate::design::loads::roof::{self, Layer, RoofOutcome, Weight};
use crate::design::loads::snow::{self, SnowOutcome};
use crate::design::loads::wind::{self, WindOutcome};
use crate::design::loads::{Girder, ROOF_ANGLE_BY_GRADE};
use crate::design::select;
use crate::design::sizes::{self, LESS, mm};
use crate::norms::loads;

formulas! {
    BUILDING_OWN_WEIGHT: "Расчётный вес", "G = γ_n*γ_f*g*m", "γ_n, γ_f, g кН/кг, m кг -> кН", Ground::LOADS;
    BUILDING_WALL_WEIGHT: "Расчётный вес стены", "G_w = γ_n*w*B*(Σ(h))", "γ_n, w кПа, B м, h м -> кН", Ground::LOADS;
    BUILDING_EAVES_LOAD: "Нагрузка с полосы покрытия над колонной", "F = q*h_v", "q кН/м, h_v м -> кН", Ground::MECHANICS;
    BUILDING_ROOF_WALL: "Высота стены над низом фермы", "h_w = h_ф + h_п", "h_ф м, h_п м -> м", Ground::GEOMETRY;
    BUILDING_WALL_MOMENT: "Момент от веса стены у верха колонны", "M_v = G*h_v/2", "G кН, h_v м -> кН·м", Ground::MECHANICS;
    BUILDING_STEP_MOMENT: "Момент на уступе относительно оси нижней части", "M_n = G*e_k - Σ(G_w*y_0)", "G кН, e_k м, G_w кН, y_0 м -> кН·м", Ground::MECHANICS;
    BUILDING_WALKWAY: "Расчётная нагрузка на колонну от людей и материалов на тормозном листе", "F_p = 2*γ_n*γ_f*p*B", "γ_n, γ_f, p кН/м, B м -> кН", Ground::LOADS;
    BUILDING_MEAN_FACTOR: "Средний коэффициент надёжности по нагрузке", "γ_f.m = p/p_n", "p кПа, p_n кПа", Ground::LOADS;
}

/// What a column carries besides the truss.
#[derive(Debug, Clone, Copy)]
pub struct Dead {
    /// At the top and at the step, downwards.
    pub forces: [Val; 2],
    /// At the top, turning the column outwards; absent if the walls carry themselves.
    pub top_moment: Option<Val>,
    /// At the step, turning it inwards.
    pub step_moment: Val,
    /// Of one span of the crane girder.
    pub girder: Val,
}

#[derive(Debug, Clone, Copy)]
pub struct Loads {
    pub roof: RoofOutcome,
    pub snow: SnowOutcome,
    /// The snow over one column.
    pub snow_on_column: Val,
    /// The load factors of the roof and of the snow.
    pub factors: [Val; 2],
    pub wind: WindOutcome,
    pub crane: CraneOutcome,
    /// On the brake sheet. It acts with Dmax, on the axis of the lower part.
    pub walkway: Option<Val>,
    pub dead: Dead,
    /// What was assumed: the weight of the trusses, the masses of the column's parts, and the place of its centroid.
    pub truss_weight: Val,
    pub masses: [Val; 2],
    pub centroid: Val,
    /// From that centroid to the axis of the crane girder.
    pub arm: Val,
}

fn assume(trace: &mut Trace, pinned: Option<Val>, key: &Key, value: f64) -> Result<Val> {
    select::adopt(trace, pinned, &key.sized(), value, &[])
}

impl Building<'_> {
    /// Records the loads under `loads/`.
    pub(super) fn gather(
        &self,
        trace: &mut Trace,
        layout: &Layout,
        runway: &super::parts::Girder,
        guess: &Guess,
    ) -> Result<Loads> {
        trace.chapter("building_loads");
        trace.scope("loads", |trace| {
            trace.heading("building_assumed");
            trace.remark("building_assumed_method", || vec![("constant", self.is_constant.into())]);
            let truss_weight = assume(trace, self.pinned.truss_weight, &TRUSS_WEIGHT, guess.truss_weight)?;
            let bracing = (truss_weight.value() > 0.0)
                .then(|| assume(trace, self.pinned.bracing_weight, &BRACING_WEIGHT, guess.bracing_weight))
                .transpose()?;
            let masses = [0, 1].map(|part| assume(trace, self.pinned.masses[part], &MASSES[part], guess.masses[part]));
            let [upper_mass, lower_mass] = masses;
            let masses = [upper_mass?, lower_mass?];
            let centroid = (guess.centroid * layout.depths[1].mm()).round();
            let centroid = match self.is_constant {
                true => trace.eval("y0", &super::constant::CONSTANT_AXIS, [layout.depths[1]])?,
                false => assume(trace, self.pinned.centroid.filter(|_| !guess.is_exact), &CENTROID, centroid)?,
            };
            if centroid.mm() >= layout.depths[1].mm() {
                return Err(self.fields.refusal(
                    &CENTROID,
                    "центр тяжести лежит за осью подкрановой ветви",
                    "уберите ключ",
                ));
            }
            let arm = mm("e_k", "Расстояние от оси подкрановой балки до оси нижней части колонны", "e_k");
            let arm = sizes::derive(trace, arm, &LESS, [layout.reach, centroid])?;

            let (gamma_n, steel_factor) = (self.basis.gamma_n, loads::own_weight_factor(trace)?);
            let slope = match layout.slope {
                Some(slope) => trace.eval("alpha", &ROOF_ANGLE_BY_GRADE, [slope])?,
                None => sizes::fixed(trace, ("alpha", Term::new("Угол наклона кровли", "α", "°")), 0.0)?,
            };
            let girder = Girder { bay: self.bay, span: Some(self.span), panel: None, slope, gamma_n };
            let mut layers = self.layers.clone();
            if let Some(bracing) = bracing {
                let layer = |(name, weight): (&str, Val)| Layer {
                    name: name.to_owned(),
                    weight: Weight::PerArea(weight),
                    gamma_f: steel_factor,
                };
                layers.extend([("Стропильные фермы", truss_weight), ("Связи покрытия", bracing)].map(layer));
            }
            let roof = roof::design(trace, &layers, &girder)?;
            trace.heading("building_column_loads");
            let dead =
                self.dead(trace, layout, roof.line.design, masses, [steel_factor, runway.weight, centroid, arm])?;

            let snow = snow::design(trace, &self.snow, &girder)?;
            let named = label("snow_on_column").symbol("F_s").title("Снег с полосы покрытия над колонной");
            let snow_on_column = trace.eval(named, &BUILDING_EAVES_LOAD, [snow.line.design, layout.depths[0]])?;
            let mut factor = |name: &str, words: &str, [service, design]: [Val; 2]| {
                trace.folded(true, |trace| {
                    trace.eval(
                        label(name).index(if name.ends_with("snow") { "s" } else { "g" }).detail(words),
                        &BUILDING_MEAN_FACTOR,
                        [design, service],
                    )
                })
            };
            let factors = [
                factor("mean_factor_roof", "от покрытия", roof.pressures)?,
                factor("mean_factor_snow", "от снега", snow.pressures)?,
            ];

            let (term, level) = (Term::new("Высота от земли до низа ригеля", "H_0", "м"), layout.clear_height);
            let truss_level = trace
                .folded(true, |trace| trace.input("truss_level", &term, level.m(), Source::PASSED, Some(level)))?;
            let seen = wind::Building {
                span: self.span,
                bay: self.bay,
                length: None,
                truss_level,
                top_level: layout.top_level,
                gamma_n,
            };
            trace.heading("building_wind");
            let wind = wind::Wind::read(trace, self.fields, &self.site, &seen)?;
            let wind = trace.without_headings(|trace| wind::design(trace, &wind, &seen))?;
            let crane = crane::design(trace, &self.crane, &Runway { bay: self.bay, eccentricity: Some(arm), gamma_n })?;
            let mut walkway = None;
            if let Some((factor, load)) = runway.live.filter(|(_, load)| load.value() > 0.0) {
                walkway = Some(trace.eval("walkway", &BUILDING_WALKWAY, [gamma_n, factor, load, self.bay])?);
            }
            trace.remark("building_crane_cases", || vec![("walkway", walkway.is_some().into())]);
            Ok(Loads {
                roof,
                snow,
                snow_on_column,
                factors,
                wind,
                crane,
                walkway,
                dead,
                truss_weight,
                masses,
                centroid,
                arm,
            })
        })
    }

    fn dead(
        &self,
        trace: &mut Trace,
        layout: &Layout,
        roof: Val,
        masses: [Val; 2],
        [factor, girder, centroid, arm]: [Val; 4],
    ) -> Result<Dead> {
        let (gamma_n, gravity) = (self.basis.gamma_n, trace.scope("column", loads::gravity)?);
        trace.remark("building_column_loads_method", || {
            vec![
                ("walls", (self.wall_load.value() > 0.0).into()),
                ("girder", girder.into()),
                ("constant", self.is_constant.into()),
            ]
        });
        let (mut parts, mut walls) = ([Vec::new(), vec![girder]], [None; 2]);
        for (part, (index, words)) in
            [("v", "верхней части колонны"), ("n", "нижней части колонны")].into_iter().enumerate()
        {
            let named = format!("G_{index}");
            parts[part].push(trace.eval(
                label(&named).index(index).detail(words),
                &BUILDING_OWN_WEIGHT,
                [gamma_n, factor, gravity, masses[part]],
            )?);
            if self.wall_load.value() > 0.0 {
                let above = (part == 0)
                    .then(|| trace.eval("wall_above", &BUILDING_ROOF_WALL, [layout.truss_depth, self.parapet]))
                    .transpose()?;
                let heights: Vec<Val> = [layout.lengths[part]].into_iter().chain(above).collect();
                let (named, words) = (format!("G_wall_{index}"), format!("в пределах {words}"));
                let operands: [&[Val]; 4] = [&[gamma_n], &[self.wall_load], &[self.bay], &heights];
                walls[part] = Some(trace.eval_lists(
                    label(&named).index(index).detail(&words),
                    &BUILDING_WALL_WEIGHT,
                    &operands,
                )?);
                parts[part].extend(walls[part]);
            }
        }
        parts[0].push(trace.eval(
            label("roof_on_column").symbol("F_g"),
            &BUILDING_EAVES_LOAD,
            [roof, layout.depths[0]],
        )?);
        let top = trace.sum(
            "F_top",
            &Term::new("Постоянная сила у верха колонны", "F_v", "кН"),
            &parts[0],
            &Ground::MECHANICS,
        )?;
        let (force, moment) = match self.is_constant {
            true => (
                "Постоянная сила на уровне консоли",
                label("M_step").title("Момент на уровне консоли относительно оси колонны"),
            ),
            false => ("Постоянная сила на уступе", label("M_step")),
        };
        let step = trace.sum("F_step", &Term::new(force, "F_n", "кН"), &parts[1], &Ground::MECHANICS)?;
        let top_moment =
            walls[0].map(|wall| trace.eval("M_top", &BUILDING_WALL_MOMENT, [wall, layout.depths[0]])).transpose()?;
        let operands: [&[Val]; 4] = [&[girder], &[arm], walls[1].as_slice(), &[centroid]];
        Ok(Dead {
            forces: [top, step],
            top_moment,
            step_moment: trace.eval_lists(moment, &BUILDING_STEP_MOMENT, &operands)?,
            girder,
        })
    }
}
