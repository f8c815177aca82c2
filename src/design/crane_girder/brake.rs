//! What carries the horizontal forces: a brake beam made of the top flange, a sheet and a channel, or that flange alone.

use super::keys::{CLAMP, FLANGE_SIZES};
use super::loads::Loads;
use super::section::RUNWAY_LINE_LOAD;
use super::{Girder, LEAST_GRADE};
use crate::calc::{Cell, Error, Ground, Kind, Result, Source, Term, Trace, Val, formulas, label};
use crate::catalog::{Catalog, Profile};
use crate::design::input::{Fields, Key, Measure, Shape};
use crate::design::loads::passport::Crane;
use crate::design::pieces::{Piece, Stock};
use crate::design::select;
use crate::design::sizes::{self, mm};
use crate::norms::loads;
use crate::norms::steel::{self, Owner, Product};

const GEOMETRY: Ground = Ground::GEOMETRY;
const MECHANICS: Ground = Ground::MECHANICS;
const CATALOG: Catalog = Catalog::Gost8240;
/// How far the sheet laps the flange and the channel, in mm.
pub(super) const LAP: f64 = 40.0;
const SHEETS: [f64; 5] = [6.0, 8.0, 10.0, 12.0, 14.0];
/// The flat that stiffens the sheet at each stiffener of the girder, in mm.
const RIB: [f64; 2] = [65.0, 6.0];

formulas! {
    BRAKE_FLANGE_AREA: "Площадь верхнего пояса нетто", "A_1 = (b - 2*d)*t", "b см, d см, t см -> см²", GEOMETRY;
    BRAKE_WHOLE_FLANGE_AREA: "Площадь верхнего пояса", "A_1 = b*t", "b см, t см -> см²", GEOMETRY;
    BRAKE_FLANGE_INERTIA: "Момент инерции верхнего пояса нетто относительно оси стенки",
        "I_1n = t*b^3/12 - 2*d*t*(c^2 + d^2/12)", "t см, b см, d см, c см -> см⁴", GEOMETRY;
    RUNWAY_FLANGE_INERTIA: "Момент инерции пояса относительно оси стенки", "I = t*b^3/12", "t см, b см -> см⁴", GEOMETRY;
    BRAKE_FLANGE_MODULUS: "Момент сопротивления верхнего пояса в горизонтальной плоскости", "W_y = 2*I/b", "I см⁴, b см -> см³", GEOMETRY;
    BRAKE_SHEET_WIDTH: "Ширина тормозного листа", "b_л = B - b_1/2 - b_ш + 2*c", "B мм, b_1 мм, b_ш мм, c мм -> мм", GEOMETRY;
    BRAKE_SHEET_PLACE: "Расстояние от оси стенки до середины листа", "x_л = (b_1 + b_л)/2 - c", "b_1 см, b_л см, c см -> см", GEOMETRY;
    BRAKE_CENTROID: "Расстояние от оси стенки до нейтральной оси тормозной балки",
        "x_c = (b*t*x + A_ш*(B - z_0))/(A_1 + b*t + A_ш)", "b см, t см, x см, A_ш см², B см, z_0 см, A_1 см² -> см", GEOMETRY;
    BRAKE_INERTIA: "Момент инерции тормозной балки",
        "I_y = I_1 + A_1*x_c^2 + t*b^3/12 + b*t*(x - x_c)^2 + I_ш + A_ш*(B - z_0 - x_c)^2",
        "I_1 см⁴, A_1 см², x_c см, t см, b см, x см, I_ш см⁴, A_ш см², B см, z_0 см -> см⁴", GEOMETRY;
    BRAKE_MODULUS: "Момент сопротивления тормозной балки для кромки верхнего пояса", "W_y = I_y/(x_c + b_1/2)", "I_y см⁴, x_c см, b_1 см -> см³", GEOMETRY;
    BRAKE_OUTER_MODULUS: "Момент сопротивления тормозной балки для швеллера", "W_y.ш = I_y/(B - x_c)", "I_y см⁴, B см, x_c см -> см³", GEOMETRY;
    BRAKE_HALF_SHEET: "Масса половины листа на метр длины", "m_л = ρ*b*t/2", "ρ кг/м³, b м, t м -> кг/м", GEOMETRY;
    BRAKE_HALF_LIVE: "Нормативная нагрузка на пояс от людей и материалов на тормозном листе", "p_n = p*B/2", "p кПа, B м -> кН/м", MECHANICS;
    BRAKE_CHANNEL_WEIGHT: "Нормативная нагрузка на швеллер от его веса и веса листа", "q_n.ш = (m_ш + m_л)*g", "m_ш кг/м, m_л кг/м, g кН/кг -> кН/м", MECHANICS;
    BRAKE_CHANNEL_MOMENT: "Момент в швеллере", "M_ш = q*l^2/8", "q кН/м, l м -> кН·м", MECHANICS;
    BRAKE_CHANNEL_DEFLECTION: "Прогиб швеллера", "f_ш = 5*γ_n*(q + p)*l^4/(384*E*I)", "γ_n, q кН/см, p кН/см, l см, E кН/см², I см⁴ -> см", MECHANICS;
    BRAKE_SHEET_BENDING: "Прочность листа как настила без учёта рёбер",
        "0.75*γ_n*(γ_f*p + γ_g*ρ*g*t)*b^2/(t^2*R_y*γ_c) <= 1", "γ_n, γ_f, p кПа, γ_g, ρ кг/м³, g кН/кг, t м, b м, R_y кПа, γ_c", MECHANICS;
    BRAKE_SHEET_SHEAR: "Касательное напряжение в листе", "τ_л = Q/(b*t)", "Q кН, b см, t см -> кН/см²", MECHANICS;
    /// Formula (83) for an endless panel.
    BRAKE_SHEET_CRITICAL: "Критическое касательное напряжение листа, в запас без учёта рёбер",
        "τ_cr = 10.3*R_s*(t/b)^2*E/R_y", "R_s кН/см², t см, b см, E кН/см², R_y кН/см² -> кН/см²", Ground::sp("8.5.3", "").snip_as_textbook();
    BRAKE_SHEET_HOLDS: "Прочность и устойчивость листа при сдвиге",
        "τ/(min(τ_cr, R_s)*γ_c) <= 1", "τ кН/см², τ_cr кН/см², R_s кН/см², γ_c", Ground::sp("8.5.3", "").snip_as_textbook();
    RUNWAY_BIAXIAL: "Прочность при изгибе в двух плоскостях",
        "(M_x/W_x + M_y/W_y)/(R_y*γ_c) <= 1", "M_x кН·см, W_x см³, M_y кН·см, W_y см³, R_y кН/см², γ_c", Ground::sp("8.2.1", "43").snip_as_2011();
}

pub const KIND: Key =
    Key::new("brake", "Тормозная конструкция", Shape::Choice(&[("beam", "тормозная балка"), ("none", "нет")]))
        .about("по умолчанию none при пролёте до 6 м и кранах до 50 т групп 1К–6К, иначе beam");
pub const WIDTH: Key = Key::quantity(
    "brake_width",
    Term::new("Расстояние от оси рельса до наружного края тормозной балки", "B_т", "мм"),
    600.0,
    2500.0,
)
.about("по умолчанию 1250 мм");
pub const LIVE_LOAD: Key = Key::measured(
    "brake_load",
    Term::new("Нормативная временная нагрузка на тормозной лист", "p", "кПа"),
    Measure { zero: true, ..Measure::usual(0.0, 5.0) },
)
.about("по умолчанию 2 кПа");
pub const CHANNEL: Key = Key::new("brake_channel", "Швеллер тормозной балки", Shape::Text)
    .or("auto")
    .about("номер по ГОСТ 8240-97; по умолчанию подбирается");
pub const SHEET: Key =
    Key::size("brake_sheet", Term::new("Толщина тормозного листа", "t_л", "мм"), 6.0, 14.0).step("brake/t");

/// What is given about a brake beam.
#[derive(Debug, Clone, Copy)]
pub(super) struct Brake {
    pub width: Val,
    live_load: Val,
    channel: Option<&'static Profile>,
    sheet: Option<Val>,
}

/// A channel, and the thickness of the sheet in mm.
#[derive(Debug, Clone, Copy)]
pub(super) struct Chosen(pub &'static Profile, pub f64);

/// A brake beam with its sizes.
#[derive(Debug, Clone, Copy)]
struct Beam {
    given: Brake,
    /// Width and thickness.
    sheet: [Val; 2],
    /// Depth, width, mass, strong inertia and strong modulus.
    channel: [Val; 5],
    centroid: Val,
    density: Val,
    /// What each chord takes of the sheet's mass and of the live load, with the factor of that load.
    shares: [Val; 3],
}

/// The section that bends in the horizontal plane.
#[derive(Debug, Clone, Copy)]
pub(super) struct Sideways {
    pub inertia: Val,
    /// For the edge of the top flange.
    pub modulus: Val,
    pub channel: Option<&'static Profile>,
    beam: Option<Beam>,
}

impl Brake {
    pub fn read(trace: &mut Trace, fields: &Fields, span: Val, crane: &Crane) -> Result<Option<Self>> {
        let own = [&WIDTH, &LIVE_LOAD, &CHANNEL, &SHEET];
        let is_light = span.m() <= 6.0 && crane.capacity.value() <= 50.0 && crane.duty <= 6;
        let is_needless = is_light && !own.iter().any(|key| fields.is_set(key));
        if fields.choice(trace, &KIND, if is_needless { "none" } else { "beam" })? == "none" {
            if !is_light {
                trace.warn(|| {
                    "без тормозной конструкции обычно делают только балки пролётом до 6 м под краны до 50 т групп 1К–6К".to_owned()
                });
            }
            return fields.refuse(&own, "тормозной конструкции нет").map(|()| None);
        }
        let channel = fields.text(&CHANNEL).map(|name| {
            CATALOG.find(name).ok_or_else(|| {
                fields.refusal(
                    &CHANNEL,
                    format!("в {} нет швеллера «{name}»", CATALOG.standard()),
                    "задайте номер, например 30П",
                )
            })
        });
        let channel = channel.transpose()?;
        if let Some(profile) = channel {
            fields.record(trace, &CHANNEL, &profile.designation, &profile.name())?;
        }
        let width = fields.quantity_or(trace, &WIDTH, 1250.0)?;
        if width.mm() < 500.0 {
            return Err(fields.refusal(
                &WIDTH,
                "тормозная балка уже 500 мм",
                "увеличьте ширину или задайте brake: none",
            ));
        }
        let live_load = fields.quantity_or(trace, &LIVE_LOAD, loads::LIGHT_LIVE_LOAD)?;
        Ok(Some(Self { width, live_load, channel, sheet: fields.quantity(trace, &SHEET)? }))
    }

    /// The lightest channel and sheet that pass with the smallest top flange. Each girder checks them again with its own.
    pub fn select(&self, trace: &mut Trace, girder: &Girder, loads: &Loads) -> Result<Chosen> {
        let listed = CATALOG.profiles().iter().filter(|profile| profile.series == "П" && profile.h_mm >= 160.0);
        let channels: Vec<&Profile> = self.channel.map_or_else(|| listed.collect(), |channel| vec![channel]);
        let sheets = select::options(self.sheet, SHEETS);
        let mut options: Vec<Chosen> =
            channels.iter().flat_map(|channel| sheets.iter().map(|sheet| Chosen(channel, *sheet))).collect();
        let mass = |Chosen(channel, sheet): &Chosen| channel.mass_kg_m + 7.85 * sheet * self.width.m();
        options.sort_by(|one, other| mass(one).total_cmp(&mass(other)));
        let check = |trace: &mut Trace, chosen| {
            let flange =
                select::adopt_plate(trace, girder.flanges[0], &FLANGE_SIZES[0], [girder.least_top_width(), 12.0], &[])?;
            let density = steel::density(trace)?;
            let sideways = Sideways::compose(trace, girder, flange, Some(chosen), density)?;
            sideways.check(trace, girder, loads)?;
            let unit = loads.unit_deflection(trace, girder.span)?;
            let modulus = steel::modulus(trace)?;
            let importance = loads::service_importance(trace, girder.basis.gamma_n)?;
            girder.side_deflection(trace, loads, [importance, unit, modulus, sideways.inertia])
        };
        Ok(select::first_passing(trace, options, check)?.choice)
    }
}

fn channel_figure(
    trace: &mut Trace,
    (name, title, symbol, unit): (&str, &'static str, &'static str, &'static str),
    value: f64,
) -> Result<Val> {
    let ground = Ground::all(Source::of(CATALOG.standard()));
    trace.folded(true, |trace| trace.lookup(name, &Term::new(title, symbol, unit), value, &ground))
}

impl Sideways {
    pub fn compose(
        trace: &mut Trace,
        girder: &Girder,
        [width, thickness]: [Val; 2],
        chosen: Option<Chosen>,
        density: Val,
    ) -> Result<Self> {
        let own = match girder.holes {
            Some(holes) => {
                let size = mm("c_holes", "Расстояние от оси стенки до оси отверстия", "c_d");
                let arm = sizes::fixed(trace, size, (girder.rail.foot.mm() + CLAMP) / 2.0)?;
                trace.eval("I_1n", &BRAKE_FLANGE_INERTIA, [thickness, width, holes, arm])?
            }
            None => trace.eval(label("I_1n").index("1"), &RUNWAY_FLANGE_INERTIA, [thickness, width])?,
        };
        let Some((given, Chosen(profile, sheet))) = girder.brake.zip(chosen) else {
            trace.say("crane_girder_no_brake");
            let modulus = trace.eval("Wy", &BRAKE_FLANGE_MODULUS, [own, width])?;
            return Ok(Self { inertia: own, modulus, channel: None, beam: None });
        };
        if given.channel.is_none() {
            trace.pin(CHANNEL.name, || vec![profile.designation.clone()]);
        }
        trace.scope("brake", |trace| {
            trace.say("crane_girder_brake_method");
            if given.channel.is_none() && trace.is_recording() {
                let (name, source) = (CATALOG.describe(profile), Source::of(CATALOG.standard()));
                trace.named("channel", Kind::Choice, CHANNEL.term.title, &profile.designation, &name, source)?;
            }
            let figures = [
                (("h", "Высота швеллера", "h_ш", "мм"), profile.h_mm),
                (("bf", "Ширина полки швеллера", "b_ш", "мм"), profile.b_mm),
                (("A", "Площадь сечения швеллера", "A_ш", "см²"), profile.area_cm2),
                (("m", "Масса одного метра швеллера", "m_ш", "кг/м"), profile.mass_kg_m),
                (("Ix", "Момент инерции швеллера в вертикальной плоскости", "I_x.ш", "см⁴"), profile.inertia_x_cm4),
                (
                    ("Wx", "Момент сопротивления швеллера в вертикальной плоскости", "W_x.ш", "см³"),
                    profile.modulus_x_cm3,
                ),
                (
                    ("I_own", "Момент инерции швеллера в горизонтальной плоскости", "I_y.ш", "см⁴"),
                    profile.inertia_y_cm4,
                ),
                (
                    ("z0", "Расстояние от наружной грани стенки до оси швеллера", "z_0", "см"),
                    profile.z0_cm.unwrap_or(0.0),
                ),
            ];
            let [depth, toe, area, mass, strong, modulus, weak, z0] =
                figures.map(|(term, value)| channel_figure(trace, term, value));
            let (channel @ [_, toe, ..], area, weak, z0) =
                ([depth?, toe?, mass?, strong?, modulus?], area?, weak?, z0?);
            trace.remark("section_properties", || {
                vec![("values", Cell::from(&[&channel[..], &[area, weak, z0]].concat()[..]))]
            });
            let sheet = select::adopt(trace, given.sheet, &SHEET.sized(), sheet, &[])?;
            let lap = sizes::fixed(trace, mm("lap", "Напуск листа на пояс и на швеллер", "c_л"), LAP)?;
            let breadth = trace.eval("b", &BRAKE_SHEET_WIDTH, [given.width, width, toe, lap])?;
            if breadth.mm() < 3.0 * LAP {
                return Err(Error::refused("между верхним поясом и швеллером не остаётся места для тормозного листа")
                    .hint("увеличьте brake_width")
                    .at(WIDTH.name));
            }
            let flange = match girder.holes {
                Some(holes) => trace.eval("A1", &BRAKE_FLANGE_AREA, [width, holes, thickness])?,
                None => trace.eval("A1", &BRAKE_WHOLE_FLANGE_AREA, [width, thickness])?,
            };
            let middle = trace.eval("x_sheet", &BRAKE_SHEET_PLACE, [width, breadth, lap])?;
            let centroid =
                trace.eval("xc", &BRAKE_CENTROID, [breadth, sheet, middle, area, given.width, z0, flange])?;
            let operands = [own, flange, centroid, sheet, breadth, middle, weak, area, given.width, z0];
            let inertia = trace.eval("Iy", &BRAKE_INERTIA, operands)?;
            let modulus = trace.eval("Wy", &BRAKE_MODULUS, [inertia, centroid, width])?;
            let pressure = given.live_load.value();
            let factor = crate::design::basis::live_factor(trace, (pressure > 0.0).then_some(pressure));
            let shares = [
                trace.eval("m_sheet", &BRAKE_HALF_SHEET, [density, breadth, sheet])?,
                trace.eval("p_n", &BRAKE_HALF_LIVE, [given.live_load, given.width])?,
                trace.lookup(
                    label("gamma_f").index("p").detail("для временной нагрузки на лист"),
                    &loads::LOAD_FACTOR,
                    factor,
                    &Ground::LOADS,
                )?,
            ];
            let beam = Beam { given, sheet: [breadth, sheet], channel, centroid, density, shares };
            Ok(Self { inertia, modulus, channel: Some(profile), beam: Some(beam) })
        })
    }

    /// The mass of the sheet that a metre of the girder carries, and the factor of the live load with that load.
    pub fn on_girder(&self) -> (Option<Val>, Option<(Val, Val)>) {
        self.beam.map(|Beam { shares: [mass, load, factor], .. }| (mass, (factor, load))).unzip()
    }

    /// The arguments that the figure of the section needs.
    pub fn figure(&self) -> Vec<(&'static str, Cell)> {
        let Some((beam, profile)) = self.beam.zip(self.channel) else { return Vec::new() };
        let sizes = [beam.given.width, beam.sheet[0], beam.sheet[1], beam.channel[0], beam.channel[1], beam.centroid];
        vec![("brake", Cell::from(&sizes[..])), ("channel", profile.name().into())]
    }

    /// Checks the channel and the sheet, and returns them as pieces.
    pub fn check(&self, trace: &mut Trace, girder: &Girder, loads: &Loads) -> Result<Vec<Piece>> {
        let Some((beam, profile)) = self.beam.zip(self.channel) else { return Ok(Vec::new()) };
        let (mut basis, span) = (girder.basis.as_detail(), girder.span);
        // Channels are not rolled of the strongest grades.
        if steel::nearest_listed(trace.code(), &basis.grade, Product::Shape, profile.tf_mm).is_none() {
            LEAST_GRADE.clone_into(&mut basis.grade);
        }
        let (Beam { given, sheet: [breadth, sheet], shares: [half, live, factor], .. }, gamma_c) =
            (beam, basis.gamma_c);
        let [.., mass, inertia, modulus] = beam.channel;
        trace.heading("crane_girder_brake");
        trace.not_covered("швы и рёбра тормозного листа, его прогиб и устойчивость при нормальных напряжениях");
        let channel = trace.scope("brake", |trace| {
            trace.say("crane_girder_channel");
            let steel = basis.steel(trace, Product::Shape, profile.tf_mm, Owner::CHANNEL)?;
            let own = trace.eval("q_n", &BRAKE_CHANNEL_WEIGHT, [mass, half, loads.gravity])?;
            let name = label("q").index("ш").detail("на швеллер");
            let line = trace.eval_lists(
                name,
                &RUNWAY_LINE_LOAD,
                &[&[basis.gamma_n], &[loads.own_weight_factor, factor], &[own, live]],
            )?;
            let moment = trace.eval("M", &BRAKE_CHANNEL_MOMENT, [line, span])?;
            let outer = trace.eval("Wy_channel", &BRAKE_OUTER_MODULUS, [self.inertia, given.width, beam.centroid])?;
            let operands = [moment, modulus, loads.moments[1], outer, steel.ry, gamma_c];
            trace.check(label("strength").title("Прочность швеллера тормозной балки"), &RUNWAY_BIAXIAL, operands)?;
            let importance = loads::service_importance(trace, basis.gamma_n)?;
            let sag = trace.eval("f", &BRAKE_CHANNEL_DEFLECTION, [importance, own, live, span, steel.e, inertia])?;
            let divisor = loads::deflection_divisor(trace, span)?;
            let limit = trace.eval("f_u", &loads::DEFLECTION_LIMIT, [span, divisor])?;
            trace.check(
                label("deflection").title("Жёсткость швеллера тормозной балки"),
                &loads::DEFLECTION,
                [sag, limit],
            )?;
            Ok(steel)
        })?;
        let plate = trace.scope("sheet", |trace| {
            let steel = basis.steel(trace, Product::Plate, sheet.mm(), Owner::SHEET)?;
            let (own, gravity) = (loads.own_weight_factor, loads.gravity);
            let operands =
                [basis.gamma_n, factor, given.live_load, own, beam.density, gravity, sheet, breadth, steel.ry, gamma_c];
            trace.check("bending", &BRAKE_SHEET_BENDING, operands)?;
            let (rs, tau) =
                (steel.shear(trace)?, trace.eval("tau", &BRAKE_SHEET_SHEAR, [loads.shears[1], breadth, sheet])?);
            let critical = trace.eval("tau_cr", &BRAKE_SHEET_CRITICAL, [rs, sheet, breadth, steel.e, steel.ry])?;
            trace.check("shear", &BRAKE_SHEET_HOLDS, [tau, critical, rs, gamma_c]).map(|_| steel)
        })?;
        let stock = Stock::Rolled(CATALOG.describe(profile), mass);
        Ok(vec![
            Piece::plate("Тормозной лист", beam.sheet, span, 1.0, basis.grade_of(&plate)),
            Piece {
                title: "Пояс тормозной балки".into(),
                stock,
                length: span,
                count: 1.0,
                grade: basis.grade_of(&channel),
            },
        ])
    }

    /// So many flats under the sheet.
    pub fn ribs(&self, trace: &mut Trace, girder: &Girder, count: f64) -> Result<Option<Piece>> {
        let Some(beam) = self.beam else { return Ok(None) };
        let width = sizes::fixed(trace, mm("sheet/rib_b", "Ширина ребра тормозного листа", "b_р.л"), RIB[0])?;
        let thickness = sizes::fixed(trace, mm("sheet/rib_t", "Толщина ребра тормозного листа", "t_р.л"), RIB[1])?;
        Ok(Some(Piece::plate(
            "Ребро тормозного листа",
            [width, thickness],
            beam.sheet[0],
            count,
            girder.basis.grade.clone(),
        )))
    }
}
