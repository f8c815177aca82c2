//! Snow on a roof: section 10 of СП 20.13330.2016 and its forerunners.

use super::Code;
use super::loads::{LOAD_FACTOR, in_2016};
use crate::calc::{Ground, Result, Term, Trace, Val, formulas};

const SERVICE: &str = "Нормативная снеговая нагрузка на горизонтальную проекцию покрытия";
const DESIGN: &str = "Расчётная снеговая нагрузка на горизонтальную проекцию покрытия";
const SHAPES: Ground = Ground::LOADS.tables(["Б.1", "", ""]);

formulas! {
    SNOW_SERVICE_2016: SERVICE, "S_0 = c_e*c_t*μ*S_g", "c_e, c_t, μ, S_g кПа -> кПа", in_2016("10.1", "10.1");
    SNOW_SERVICE_2011: SERVICE, "S_0 = 0.7*c_e*c_t*μ*S_g", "c_e, c_t, μ, S_g кПа -> кПа", Ground::LOADS;
    SNOW_SERVICE_SNIP: SERVICE, "S_0 = 0.7*S", "S кПа -> кПа", Ground::LOADS;
    SNOW_DESIGN: DESIGN, "S = γ_f*S_0", "γ_f, S_0 кПа -> кПа", in_2016("10.12", "");
    SNOW_DESIGN_SNIP: DESIGN, "S = S_g*μ", "S_g кПа, μ -> кПа", Ground::LOADS;
    SNOW_LIGHT_SLOPE: "Нагрузка на менее загруженном скате", "s_1 = 0.75*s", "s кН/м -> кН/м", SHAPES;
    SNOW_HEAVY_SLOPE: "Нагрузка на более загруженном скате", "s_2 = 1.25*s", "s кН/м -> кН/м", SHAPES;
}

pub const REGIONS: [&str; 8] = ["I", "II", "III", "IV", "V", "VI", "VII", "VIII"];
/// Sg in кПа: normative in the 2016 edition.
const COVER_2016: [f64; 8] = [0.5, 1.0, 1.5, 2.0, 2.5, 3.0, 3.5, 4.0];
/// A design value in the older two. No source at hand confirms these.
const COVER_OLDER: [f64; 8] = [0.8, 1.2, 1.8, 2.4, 3.2, 4.0, 4.8, 5.6];
/// The slopes of a gable roof, in degrees, at which the wind moves snow from one side to the other.
pub const UNEVEN_SLOPES: std::ops::RangeInclusive<f64> = 15.0..=40.0;

pub const COVER: Term = Term::new("Вес снегового покрова на 1 м² поверхности земли", "S_g", "кПа");
pub const REGION_TABLE: Ground = Ground::LOADS.tables(["10.1", "", ""]);
pub const CITY_TABLE: Ground = in_2016("приложение К", "");

/// Sg of the region at this place of [`REGIONS`].
pub fn cover(code: Code, region: usize) -> f64 {
    if code == Code::Sp2017 { COVER_2016[region] } else { COVER_OLDER[region] }
}

/// Records μ of a roof with one or two slopes. The СНиП's own bend at 25° is unconfirmed, and the later 30° is safer.
pub fn shape_factor(trace: &mut Trace, slope: Val) -> Result<Val> {
    let term = Term::new("Коэффициент формы покрытия", "μ", "");
    // The СНиП is not cited for a value that may not be its own.
    let is_snips = trace.is_snip() && slope.value() <= 25.0;
    let ground = if is_snips { SHAPES } else { SHAPES.snip_as_2011() };
    let (factor, words) = match slope.value() {
        _ if is_snips => (1.0, "для пологой кровли"),
        ..=30.0 => (1.0, "при угле наклона до 30°"),
        60.0.. => (0.0, "при угле наклона от 60°"),
        _ => return trace.interpolate("mu", &term, &[(30.0, 1.0), (60.0, 0.0)], slope, &ground),
    };
    let factor = trace.interpolate("mu", &term, &[(slope.value(), factor)], slope, &ground)?;
    trace.annotate(|| words.to_owned());
    Ok(factor)
}

/// Records the normative and the design load on a square metre. `reliefs` are ce and ct, which the СНиП lacks.
pub fn pressures(trace: &mut Trace, cover: Val, shape: Val, reliefs: Option<[Val; 2]>) -> Result<[Val; 2]> {
    let Some([drift, thermal]) = reliefs else {
        let design = trace.eval("S", &SNOW_DESIGN_SNIP, [cover, shape])?;
        return Ok([trace.eval("S0", &SNOW_SERVICE_SNIP, [design])?, design]);
    };
    let formula = if trace.code() == Code::Sp2017 { &SNOW_SERVICE_2016 } else { &SNOW_SERVICE_2011 };
    let service = trace.eval("S0", formula, [drift, thermal, shape, cover])?;
    let factor = trace.lookup("gamma_f_snow", &LOAD_FACTOR, 1.4, &in_2016("10.12", ""))?;
    Ok([service, trace.eval("S", &SNOW_DESIGN, [factor, service])?])
}
