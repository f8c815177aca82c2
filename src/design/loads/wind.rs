//! Wind across a one-storey building: a uniform load on each column, and a force at the bottom chord of the truss.

use super::profile::{self, Profile};
use super::site::{self, Climate, SITE, Site};
use super::{BAY, SPAN, summary};
use crate::calc::{Cell, Error, Ground, Result, Summary, Term, Trace, Val, formulas, label, number};
use crate::design::ElementType;
use crate::design::basis::GAMMA_N;
use crate::design::input::{Fields, Key, Shape};
use crate::norms::wind::{self, Terrain};

const FORCE: &str = "Расчётная сила в уровне нижнего пояса ригеля";

formulas! {
    WIND_ON_COLUMN: "Расчётная равномерная нагрузка на колонну", "q_w = γ_n*w*B", "γ_n, w кПа, B м -> кН/м", Ground::TEXTBOOK;
    WIND_AT_TRUSS: FORCE, "W = γ_n*w_r*B*(h - H_0)", "γ_n, w_r кПа, B м, h м, H_0 м -> кН", Ground::TEXTBOOK;
    WIND_AT_TRUSS_WITH_POSTS: FORCE, "W = γ_n*(w_r*B*(h - H_0) + w*(B - B_1)*H_0/2)",
        "γ_n, w_r кПа, B м, h м, H_0 м, w кПа, B_1 м -> кН", Ground::TEXTBOOK;
}

/// The height in м up to which a one-storey frame is taken as stiff against gusts.
const LOW_BUILDING: f64 = 36.0;
/// The ratio of height to span under which the СНиП's textbook method, with no gusts, is the default.
const SQUAT_BUILDING: f64 = 1.5;

const TRUSS_LEVEL: Key =
    Key::quantity("truss_level", Term::new("Высота от земли до низа ригеля", "H_0", "м"), 2.5, 60.0).required();
const TOP_LEVEL: Key = Key::quantity("top_level", Term::new("Высота здания", "h", "м"), 3.0, 70.0)
    .about("от земли до верха парапета или конька")
    .required();
pub const LENGTH: Key = Key::quantity("length", Term::new("Длина здания", "l", "м"), 6.0, 500.0)
    .about("для корреляции пульсаций, если рамы связаны жёстким диском; по умолчанию, в запас, берётся шаг рам");
pub const POST_SPACING: Key =
    Key::quantity("post_spacing", Term::new("Расстояние от колонны до стойки фахверка", "B_1", "м"), 1.0, 12.0)
        .about("по умолчанию фахверка нет");
const PULSATION: Key = Key::new("pulsation", "Учитывается пульсация ветра", Shape::Flag)
    .about("по умолчанию true; по СНиП для невысокого здания в местности A или B — false");
const PROFILE: Key = Key::new(
    "profile",
    "Эпюра ветрового давления",
    Shape::Choice(&[("uniform", "постоянная по высоте"), ("by_height", "переменная по высоте")]),
)
.about("по умолчанию uniform, по СНиП — by_height");

/// The keys that [`Wind::read`] takes beside the site.
pub static KEYS: &[&Key] = &[&POST_SPACING, &PULSATION, &PROFILE];

pub static TYPE: ElementType = ElementType {
    name: "wind",
    title: "Ветровая нагрузка",
    keys: &[&[&SITE, &SPAN.required(), &BAY, &LENGTH, &TRUSS_LEVEL, &TOP_LEVEL, &GAMMA_N], KEYS],
    run,
};

/// The sizes that the wind sees, in м.
#[derive(Debug, Clone, Copy)]
pub struct Building {
    pub span: Val,
    pub bay: Val,
    pub length: Option<Val>,
    pub truss_level: Val,
    pub top_level: Val,
    pub gamma_n: Val,
}

#[derive(Debug, Clone, Copy)]
pub struct Wind {
    pub climate: Climate,
    pub terrain: Terrain,
    pub post_spacing: Option<Val>,
    pub has_gusts: bool,
    /// Whether the whole wall takes the pressure at the top of the building.
    pub is_uniform: bool,
}

/// The design loads on one side. Those of both sides are positive along the wind.
#[derive(Debug, Clone, Copy)]
pub struct Side {
    /// Per metre of the column, up to the truss.
    pub line: Val,
    /// At the bottom chord.
    pub force: Val,
}

#[derive(Debug, Clone, Copy)]
pub struct WindOutcome {
    pub windward: Side,
    pub leeward: Side,
    /// The two forces together.
    pub force: Val,
    /// What the wind along the building and on its wall framing is found from: w0, the terrain and the posts.
    pub pressure: Val,
    pub terrain: Terrain,
    pub post_spacing: Option<Val>,
}

impl Wind {
    pub fn read(trace: &mut Trace, fields: &Fields, site: &Site, building: &Building) -> Result<Self> {
        let (climate, terrain) = site.wind(trace)?;
        let post_spacing = fields.quantity(trace, &POST_SPACING)?;
        if post_spacing.is_some_and(|spacing| !number::at_most(2.0 * spacing.m(), building.bay.m())) {
            let hint = "между колоннами должна стоять хотя бы одна стойка; если фахверка нет, уберите ключ";
            return Err(fields.refusal(&POST_SPACING, "шаг стоек фахверка больше половины шага рам", hint));
        }
        let height = building.top_level.m();
        let is_calm = trace.is_snip()
            && terrain != Terrain::C
            && height <= LOW_BUILDING
            && height < SQUAT_BUILDING * building.span.m();
        let has_gusts = fields.flag(trace, &PULSATION, !is_calm)?;
        let is_uniform =
            fields.choice(trace, &PROFILE, if trace.is_snip() { "by_height" } else { "uniform" })? == "uniform";
        if !has_gusts && !is_calm {
            trace.warn(|| {
                "пульсация ветра исключена по заданию, и нагрузка занижена; уберите pulsation: false".to_owned()
            });
        }
        if !is_uniform && !trace.is_snip() {
            trace.warn(|| {
                "давление ветра по заданию убывает к земле, тогда как СП 20.13330 для зданий относит его к \
                 эквивалентной высоте; нагрузка может быть занижена"
                    .to_owned()
            });
        }
        Ok(Self { climate, terrain, post_spacing, has_gusts, is_uniform })
    }
}

fn run(trace: &mut Trace, fields: &Fields) -> Result<Summary> {
    let site = Site::read(trace, fields)?;
    let building = Building {
        span: fields.required(trace, &SPAN)?,
        bay: fields.required(trace, &BAY)?,
        length: fields.quantity(trace, &LENGTH)?,
        truss_level: fields.required(trace, &TRUSS_LEVEL)?,
        top_level: fields.required(trace, &TOP_LEVEL)?,
        gamma_n: fields.quantity_or(trace, &GAMMA_N, 1.0)?,
    };
    if building.length.is_some_and(|length| !number::at_most(building.bay.m(), length.m())) {
        return Err(fields.refusal(&LENGTH, "здание короче шага рам", "проверьте length и bay"));
    }
    let wind = Wind::read(trace, fields, &site, &building)?;
    let WindOutcome { windward, leeward, force, .. } =
        design(trace, &wind, &building).map_err(|error| fields.blame(&TOP_LEVEL, error))?;
    trace.not_covered("ветер вдоль здания");
    trace.finding("wind_result", || {
        let side = |side: Side| Cell::from(&[side.line, side.force][..]);
        vec![("windward", side(windward)), ("leeward", side(leeward)), ("force", force.into())]
    });
    Ok(summary(trace, &[("q", windward.line), ("q′", leeward.line), ("W + W′", force)]))
}

/// How the pressure depends on height.
enum Exposure {
    /// k, and ζ with ν if the gusts count.
    Uniform(Val, Option<[Val; 2]>),
    Varying(Profile),
}

/// Records `q_windward`, `q_leeward`, `W_windward`, `W_leeward` and their sum `W`.
pub fn design(trace: &mut Trace, wind: &Wind, building: &Building) -> Result<WindOutcome> {
    let Building { span, bay, truss_level, top_level, gamma_n, .. } = *building;
    if number::at_most(top_level.m(), truss_level.m()) {
        let hint = "top_level — высота от земли до верха парапета или конька, она больше truss_level";
        return Err(Error::refused("верх здания не выше низа ригеля").hint(hint).fatal());
    }
    let exposure = exposure(trace, wind, building)?;
    let (pressure, gamma_f) = (site::wind_pressure(trace, wind.climate)?, wind::load_factor(trace)?);
    let mut side = |name: &str, heading: &'static str, prime: &str| {
        trace.heading(heading);
        let shape = wind::wall_factor(trace, !prime.is_empty())?;
        let mut eval = |step: &str, letter: &str, index: &str, detail: &str, formula, operands: &[Val]| {
            let (step, symbol) = (format!("{step}_{name}"), format!("{letter}{prime}"));
            let label = label(&step).symbol(&symbol).index(index).detail(detail);
            trace.eval_lists(label, formula, &operands.chunks(1).collect::<Vec<_>>())
        };
        let [wall, roof] = match &exposure {
            Exposure::Uniform(factor, None) => {
                [eval("w", "w", "", "", &wind::WIND_PRESSURE, &[gamma_f, pressure, *factor, shape])?; 2]
            }
            Exposure::Uniform(factor, Some([gust, correlation])) => {
                let mean = eval("wm", "w", "m", "", &wind::WIND_MEAN, &[pressure, *factor, shape])?;
                let gusts = eval("wg", "w", "g", "", &wind::WIND_GUST, &[mean, *gust, *correlation])?;
                [eval("w", "w", "", "", &wind::WIND_WITH_GUSTS, &[gamma_f, mean, gusts])?; 2]
            }
            Exposure::Varying(Profile { equivalent, roof, .. }) => [
                eval(
                    "w",
                    "w",
                    "eq",
                    "на стену ниже ригеля",
                    &wind::WIND_PRESSURE,
                    &[gamma_f, pressure, *equivalent, shape],
                )?,
                eval("w_roof", "w", "r", "на шатёр", &wind::WIND_PRESSURE, &[gamma_f, pressure, *roof, shape])?,
            ],
        };
        let line = eval("q", "q", "w", "", &WIND_ON_COLUMN, &[gamma_n, wall, wind.post_spacing.unwrap_or(bay)])?;
        let above = [gamma_n, roof, bay, top_level, truss_level];
        let force = match wind.post_spacing {
            None => eval("W", "W", "", "", &WIND_AT_TRUSS, &above)?,
            Some(spacing) => {
                eval("W", "W", "", "", &WIND_AT_TRUSS_WITH_POSTS, &[&above[..], &[wall, spacing]].concat())?
            }
        };
        Result::Ok(Side { line, force })
    };
    let (windward, leeward) = (side("windward", "wind_windward", "")?, side("leeward", "wind_leeward", "′")?);

    trace.heading("wind_frame");
    let total = Term::new("Суммарная сила в уровне нижнего пояса ригеля", "W_tot", "кН");
    let force = trace.sum("W", &total, &[windward.force, leeward.force], &Ground::MECHANICS)?;
    trace.figure("wind_scheme", || {
        let (heights, factors) = match &exposure {
            Exposure::Uniform(..) => (&[][..], &[][..]),
            Exposure::Varying(profile) => (&profile.heights[..], &profile.factors[..]),
        };
        vec![
            ("sizes", Cell::from(&[span, truss_level, top_level][..])),
            ("lines", Cell::from(&[windward.line, leeward.line][..])),
            ("forces", Cell::from(&[windward.force, leeward.force][..])),
            ("heights", heights.into()),
            ("factors", factors.into()),
            ("varying", (!wind.is_uniform).into()),
        ]
    });
    trace.not_covered("отсос ветра на кровле, внутреннее давление и пиковые нагрузки на ограждения");
    Ok(WindOutcome { windward, leeward, force, pressure, terrain: wind.terrain, post_spacing: wind.post_spacing })
}

fn exposure(trace: &mut Trace, wind: &Wind, building: &Building) -> Result<Exposure> {
    let top = building.top_level;
    trace.heading("wind_factors");
    trace.remark("wind_method", || {
        vec![
            ("uniform", wind.is_uniform.into()),
            ("gusts", wind.has_gusts.into()),
            ("posts", wind.post_spacing.is_some().into()),
        ]
    });
    let correlation = |trace: &mut Trace| {
        let width = building.length.unwrap_or(building.bay);
        trace.remark("wind_surface", || {
            vec![("width", width.into()), ("height", top.into()), ("shared", (width.m() > building.bay.m()).into())]
        });
        trace.not_covered("динамическая реакция каркаса на пульсации: его первая частота принята выше предельной");
        if top.m() > LOW_BUILDING {
            trace.warn(|| {
                "здание выше 36 м: проверьте, что его первая частота выше предельной, иначе пульсация занижена"
                    .to_owned()
            });
        }
        wind::correlation(trace, width, top)
    };
    if !wind.is_uniform {
        let correlation = wind.has_gusts.then(|| correlation(trace)).transpose()?;
        return profile::reduce(trace, wind.terrain, [building.truss_level, top], correlation).map(Exposure::Varying);
    }
    let factor = wind::height_factor(trace, label("k"), wind.terrain, top)?;
    if !wind.has_gusts {
        return Ok(Exposure::Uniform(factor, None));
    }
    let gust = wind::gust_factor(trace, label("zeta"), wind.terrain, top)?;
    Ok(Exposure::Uniform(factor, Some([gust, correlation(trace)?])))
}
