//! Snow on a gable or flat roof with no lanterns or steps: over the whole span, on half of it, and uneven.

use super::site::{self, Climate, SITE, Site};
use super::{GIRDER_KEYS, Girder, GirderLoad, summary};
use crate::calc::{Cell, Error, Ground, Result, Summary, Term, Trace, Val, formulas};
use crate::design::ElementType;
use crate::design::input::{Fields, Key};
use crate::norms::snow;

formulas! {
    SNOW_SERVICE_LINE: "Нормативная снеговая нагрузка на 1 м ригеля", "s_n = S_0*B", "S_0 кПа, B м -> кН/м", Ground::TEXTBOOK;
    SNOW_DESIGN_LINE: "Расчётная снеговая нагрузка на 1 м ригеля", "s = γ_n*S*B", "γ_n, S кПа, B м -> кН/м", Ground::TEXTBOOK;
    SNOW_NEAR_REACTION: "Давление на колонну со стороны снега", "R_s.1 = 3*s*L/8", "s кН/м, L м -> кН", Ground::MECHANICS;
    SNOW_FAR_REACTION: "Давление на противоположную колонну", "R_s.2 = s*L/8", "s кН/м, L м -> кН", Ground::MECHANICS;
}

/// The greatest slope, in degrees, from which wind may be taken to blow snow away.
const STEEPEST_DRIFTED: f64 = 10.0;
/// The grade over which melted snow runs off.
const LEAST_DRAINED: f64 = 0.03;

const DRIFT: Key = Key::quantity("c_e", Term::new("Коэффициент сноса снега ветром", "c_e", ""), 0.5, 1.0)
    .step("c_drift")
    .about("по умолчанию 1; кроме СНиП");
const THERMAL: Key = Key::quantity("c_t", Term::new("Термический коэффициент", "c_t", ""), 0.8, 1.0)
    .step("c_thermal")
    .about("0,8 для неутеплённого покрытия горячего цеха с уклоном более 3 %; по умолчанию 1; кроме СНиП");

/// The keys that [`Snow::read`] takes beside the site.
pub static KEYS: &[&Key] = &[&DRIFT, &THERMAL];

pub static TYPE: ElementType =
    ElementType { name: "snow", title: "Снеговая нагрузка", keys: &[&[&SITE], GIRDER_KEYS, KEYS], run };

#[derive(Debug, Clone, Copy)]
pub struct Snow {
    pub climate: Climate,
    /// ce and ct; `None` under the СНиП.
    pub reliefs: Option<[Val; 2]>,
    is_sheltered: bool,
}

#[derive(Debug, Clone, Copy)]
pub struct SnowOutcome {
    /// The normative and the design load on a square metre of the plan.
    pub pressures: [Val; 2],
    /// Over the whole span; the one-sided case has the same load on either half alone.
    pub line: GirderLoad,
    /// The design loads on the lighter and the heavier slope, where the slope calls for that case.
    pub uneven: Option<[Val; 2]>,
}

impl Snow {
    pub fn read(trace: &mut Trace, fields: &Fields, site: &Site) -> Result<Self> {
        let (climate, is_sheltered) = (site.snow(trace)?, site.is_sheltered());
        if !trace.is_snip() {
            let reliefs = [fields.quantity_or(trace, &DRIFT, 1.0)?, fields.quantity_or(trace, &THERMAL, 1.0)?];
            return Ok(Self { climate, reliefs: Some(reliefs), is_sheltered });
        }
        match KEYS.iter().find(|key| fields.has(key)) {
            Some(key) => Err(fields.refusal(
                key,
                format!("коэффициент {} по СНиП в программе не учитывается", key.name),
                "уберите его или выберите code: sp16-2017 или sp16-2011",
            )),
            None => Ok(Self { climate, reliefs: None, is_sheltered }),
        }
    }
}

fn run(trace: &mut Trace, fields: &Fields) -> Result<Summary> {
    let site = Site::read(trace, fields)?;
    let snow = Snow::read(trace, fields, &site)?;
    let girder = Girder::read(trace, fields)?;
    let SnowOutcome { pressures, line, uneven } = design(trace, &snow, &girder)?;
    trace.finding("snow_result", || {
        let uneven = uneven.as_ref().map(|loads| Cell::from(&loads[..]));
        [line.cells(), vec![("pressures", Cell::from(&pressures[..])), ("uneven", uneven.into())]].concat()
    });
    Ok(summary(trace, &[("s", line.design)]))
}

/// Records `S0` and `S` per square metre, `sn` and `s` per metre of the girder, and the schemes.
pub fn design(trace: &mut Trace, snow: &Snow, girder: &Girder) -> Result<SnowOutcome> {
    trace.heading("snow_pressure");
    let cover = site::snow_cover(trace, snow.climate)?;
    let shape = snow::shape_factor(trace, girder.slope)?;
    if let Some([drift, thermal]) = snow.reliefs {
        let refusal = |key: &Key, hint: &str| {
            let error = Error::refused(format!("для этого покрытия коэффициент {} не может быть меньше 1", key.name));
            Err(error.hint(hint).at(key.name).fatal())
        };
        if drift.value() < 1.0 && (girder.slope.value() > STEEPEST_DRIFTED || snow.is_sheltered) {
            return refusal(&DRIFT, "снос снега учитывают при уклоне до 10° в местности типа A или B");
        }
        if thermal.value() < 1.0 && libm::tan(girder.slope.value().to_radians()) <= LEAST_DRAINED {
            return refusal(&THERMAL, "таяние снега учитывают при уклоне более 3 %");
        }
    }
    let pressures = snow::pressures(trace, cover, shape, snow.reliefs)?;
    trace.heading("snow_line");
    let service = trace.eval("sn", &SNOW_SERVICE_LINE, [pressures[0], girder.bay])?;
    let design = trace.eval("s", &SNOW_DESIGN_LINE, [girder.gamma_n, pressures[1], girder.bay])?;
    let line = girder.carry(trace, "s", service, design)?;

    trace.heading("snow_cases");
    trace.say("snow_one_sided");
    if let Some(span) = girder.span {
        trace.eval("Rs_near", &SNOW_NEAR_REACTION, [design, span])?;
        trace.eval("Rs_far", &SNOW_FAR_REACTION, [design, span])?;
    }
    let is_uneven = snow::UNEVEN_SLOPES.contains(&girder.slope.value());
    trace.remark("snow_uneven", || vec![("needed", is_uneven.into())]);
    let mut uneven = None;
    if is_uneven {
        let light = trace.eval("s_light", &snow::SNOW_LIGHT_SLOPE, [design])?;
        uneven = Some([light, trace.eval("s_heavy", &snow::SNOW_HEAVY_SLOPE, [design])?]);
    }
    trace.figure("snow_schemes", || {
        let uneven = uneven.as_ref().map(|loads| Cell::from(&loads[..]));
        vec![
            ("load", design.into()),
            ("uneven", uneven.into()),
            ("slope", girder.slope.into()),
            ("span", girder.span.into()),
        ]
    });
    trace.not_covered("снеговые мешки у фонарей, парапетов, перепадов высоты и в ендовах");
    Ok(SnowOutcome { pressures, line, uneven })
}
