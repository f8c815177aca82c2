//! A friction splice: three cover plates on each flange, and two on the web.

use super::Splice;
use crate::calc::{Cell, Error, Ground, Result, Summary, Term, Trace, Val, formulas, label, number};
use crate::catalog::plates;
use crate::design::beam::strength::FLANGE_AREA;
use crate::design::girder::strength::GIRDER_WEB_AREA;
use crate::design::input::{Fields, Key, Shape};
use crate::design::pieces::{Bill, Piece};
use crate::design::select;
use crate::design::sizes::{self, count, mm};
use crate::norms::bolts;
use crate::norms::steel::{Owner, Product};

const METHOD: Ground = Ground::TEXTBOOK;
const FRICTION: Ground = Ground::sp("14.3.4", "").snip_as_textbook();
const WEAKENING: Ground = Ground::sp("14.3.11", "").snip_as_textbook();

formulas! {
    FLANGE_FORCE: "Усилие в поясе", "N_f = M*(I - I_w)/(I*(h - t_f))", "M кН·см, I см⁴, I_w см⁴, h см, t_f см -> кН", METHOD;
    COVERS_AREA: "Площадь накладок пояса", "A_н = (b_f + 2*b_н)*t_н", "b_f см, b_н см, t_н см -> см²", Ground::GEOMETRY;
    COVERS_SUFFICE: "Площадь накладок не меньше площади пояса", "A_f <= A_н", "A_f см², A_н см² -> см²", METHOD;
    FLANGE_BOLTS: "Требуемое число болтов с одной стороны стыка при двух плоскостях трения", "n_тр = N/(2*Q_bh*γ_b*γ_c)", "N кН, Q_bh кН, γ_b, γ_c", FRICTION;
    FLANGE_BOLTS_HOLD: "Прочность соединения пояса", "n_тр/n <= 1", "n_тр, n", FRICTION;
    BOLT_LINES_FIT: "Размещение болтов по ширине внутренней накладки", "(m/2 - 1)*s + 3*d_0 <= b", "m, s мм, d_0 мм, b мм -> мм", Ground::sp("", "").table("40").snip_as_2011();
    COVER_REACH: "Длина накладки с одной стороны стыка", "l = (n - 1)*s + 2*e + 5", "!n, s мм, e мм -> мм", Ground::CONSTRUCTIVE;
    NET_AREA: "Площадь сечения нетто", "A_n = A - m*d_0*t", "A см², m, d_0 см, t см -> см²", Ground::GEOMETRY;
    COVERS_NET_AREA: "Площадь сечения накладок нетто", "A_n = A - 2*m*d_0*t", "A см², m, d_0 см, t см -> см²", Ground::GEOMETRY;
    FIRST_ROW: "Прочность сечения с отверстиями", "N*(1 - 0.5*m/n)/(A*R_y*γ_c) <= 1", "N кН, m, n, A см², R_y кН/см², γ_c", WEAKENING;
    SECOND_ROW: "Прочность сечения с отверстиями", "N*(1 - (m_1 + 0.5*m)/n)/(A*R_y*γ_c) <= 1", "N кН, m_1, m, n, A см², R_y кН/см², γ_c", WEAKENING;
    WEB_MOMENT: "Момент, приходящийся на стенку", "M_w = M*I_w/I", "M кН·см, I_w см⁴, I см⁴ -> кН·см", METHOD;
    WEB_BOLT_FACTOR: "Коэффициент стыка стенки", "α = n*(n + 1)/(6*(n - 1))", "n", METHOD;
    WEB_BOLT_FORCE: "Усилие на крайний болт стенки", "S_b = sqrt((M/(m*a*α))^2 + (Q/(m*n))^2)", "M кН·см, m, a см, α, Q кН, n -> кН", METHOD;
    WEB_BOLT_FORCE_NO_SHEAR: "Усилие на крайний болт стенки", "S_b = M/(m*a*α)", "M кН·см, m, a см, α -> кН", METHOD;
    WEB_MOMENT_WITH_SHEAR: "Момент относительно центра болтов стенки", "M_b = M + Q*l/2", "M кН·см, Q кН, l см -> кН·см", Ground::MECHANICS;
    WEB_BOLTS_HOLD: "Прочность соединения стенки", "S_b/(2*Q_bh*γ_b*γ_c) <= 1", "S_b кН, Q_bh кН, γ_b, γ_c", FRICTION;
    WEB_PITCH: "Шаг болтов по высоте стенки", "s_w = a/(n - 1)", "a мм, n -> мм", Ground::GEOMETRY;
    WEB_COVERS_SUFFICE: "Площадь накладок стенки не меньше площади стенки", "A_w <= 2*h*t", "A_w см², h см, t см -> см²", METHOD;
    WEB_COVERS_FIT: "Размещение накладок стенки между поясными", "h + 2*t <= h_w", "h мм, t мм, h_w мм -> мм", Ground::CONSTRUCTIVE;
    WEB_COVERS_STRENGTH: "Прочность накладок стенки",
        "sqrt((6*M/h)^2 + 3*Q^2)/(2*h*t*R_y*γ_c) <= 1", "M кН·см, h см, Q кН, t см, R_y кН/см², γ_c", Ground::sp("8.2.1", "").snip("");
    NET_WEB: "Прочность стенки в сечении с отверстиями",
        "sqrt((6*M/h)^2 + 3*Q^2)*(1 - 0.5/m)/(A*R_y*γ_c) <= 1", "M кН·см, h см, Q кН, m, A см², R_y кН/см², γ_c", WEAKENING;
}

pub const DIAMETER: Key = Key::size("bolt_diameter", bolts::DIAMETER, 16.0, 30.0).step("d");
pub const SURFACE: Key = Key::new("surface", "Обработка поверхностей трения", Shape::Choice(&bolts::SURFACES))
    .about("по умолчанию shot_blasted");
pub const COVER: Key =
    Key::size("flange_cover", Term::new("Толщина накладок пояса", "t_н", "мм"), 6.0, 40.0).step("flange/t");
pub const WEB_COVER: Key =
    Key::size("web_cover", Term::new("Толщина накладок стенки", "t_н.w", "мм"), 6.0, 25.0).step("web/t");
pub const WEB_SPAN: Key = Key::size(
    "web_bolt_span",
    Term::new("Расстояние между крайними рядами болтов стенки", "a_max", "мм"),
    200.0,
    3000.0,
)
.step("web/a_max");
pub const WEB_ROWS: Key =
    Key::size("web_rows", Term::new("Число болтов в вертикальном ряду", "n_1", ""), 2.0, 40.0).step("web/n");

pub(super) struct Pins {
    diameter: Option<Val>,
    surface: &'static str,
    cover: Option<Val>,
    web_cover: Option<Val>,
    web_span: Option<Val>,
    web_rows: Option<Val>,
}

impl Pins {
    pub fn read(trace: &mut Trace, fields: &Fields) -> Result<Self> {
        Ok(Self {
            diameter: fields.quantity(trace, &DIAMETER)?,
            surface: if fields.has(&SURFACE) { fields.choice(trace, &SURFACE, "")? } else { bolts::SURFACES[0].0 },
            cover: fields.quantity(trace, &COVER)?,
            web_cover: fields.quantity(trace, &WEB_COVER)?,
            web_span: fields.quantity(trace, &WEB_SPAN)?,
            web_rows: fields.whole(trace, &WEB_ROWS, 2.0)?,
        })
    }
}

/// The bolts of a splice and the distances between them.
#[derive(Debug, Clone, Copy)]
struct Bolt {
    diameter: Val,
    hole: Val,
    capacity: Val,
    least_pitch: Val,
    pitch: Val,
    end: Val,
}

/// The designed joint of a flange or of the web.
struct Covered {
    pieces: Vec<Piece>,
    thickness: Val,
    /// What the figure needs.
    drawn: Vec<Val>,
}

/// Records the area that stands for a section with holes.
fn working_area(trace: &mut Trace, gross: Val, net: Val) -> Result<Val> {
    let is_ample = trace.branch(
        "weakening",
        &bolts::NET_IS_AMPLE,
        [gross, net],
        ["В расчёт вводим площадь брутто", "В расчёт вводим условную площадь"],
    )?;
    if is_ample { Ok(gross) } else { trace.eval("A_ef", &bolts::CONDITIONAL_AREA, [net]) }
}

impl Splice {
    pub(super) fn bolted(&self, trace: &mut Trace, pins: &Pins) -> Result<(Bill, Summary)> {
        select::settle(trace, select::options(pins.diameter, [24.0, 20.0, 27.0, 30.0, 16.0]), |trace, diameter| {
            trace.heading("splice_bolts");
            let surface = bolts::SURFACES.iter().find(|(name, _)| *name == pins.surface).map(|(_, words)| *words);
            trace.remark("splice_bolts_method", || vec![("surface", surface.into())]);
            let diameter = select::adopt(trace, pins.diameter, &DIAMETER.sized(), diameter, &[])?;
            let hole = trace.eval("d0", &bolts::HOLE, [diameter])?;
            let capacity = bolts::friction_bolt(trace, diameter, pins.surface)?;
            let [least_pitch, least_end] = bolts::spacing(trace, &self.web_steel)?;
            let pitch = select::adopt(
                trace,
                None,
                &mm("s", "Шаг болтов вдоль балки", "s"),
                number::step_up(least_pitch.value() * hole.mm(), 5.0),
                &[],
            )?;
            let end = select::adopt(
                trace,
                None,
                &mm("e", "Расстояние от болта до края", "e"),
                number::step_up(least_end.value() * hole.mm(), 5.0),
                &[],
            )?;
            trace.require("pitch_min", &bolts::PITCH_NOT_TOO_SMALL, [least_pitch, hole, pitch])?;
            let bolt = Bolt { diameter, hole, capacity, least_pitch, pitch, end };
            let flange = trace.scope("flange", |trace| self.flange_joint(trace, pins, &bolt))?;
            let web = trace.scope("web", |trace| self.web_joint(trace, pins, &bolt, flange.thickness))?;
            trace.figure("splice_bolted", || {
                let girder = [self.section.depth, self.section.flange[0], self.section.flange[1], pitch, end];
                vec![
                    ("sizes", Cell::from(&girder[..])),
                    ("diameter", diameter.into()),
                    ("flange", Cell::from(&flange.drawn[..])),
                    ("web", Cell::from(&web.drawn[..])),
                ]
            });
            let bill = Bill::weigh(trace, &[flange.pieces, web.pieces].concat())?;
            let summary = bill.summary(None, format!("стык на высокопрочных болтах М{} с накладками", diameter.mm()));
            Ok((bill, summary))
        })
    }

    /// Requires a cover that reaches so far to stay clear of the stiffener and, on a flange, of the beam.
    fn clear(&self, trace: &mut Trace, reach: Val, is_flange: bool) -> Result<Val> {
        let limits = self.to_stiffener.into_iter().chain(self.to_beam.filter(|_| is_flange));
        if let Some(limit) = limits.min_by(|one, other| one.mm().total_cmp(&other.mm())) {
            sizes::fits(trace, "room", "Размещение накладок до ближайшей балки или ребра", [reach, limit])?;
        }
        trace.folded(true, |trace| {
            sizes::derive(trace, mm("l_cover", "Длина накладки", "L_н"), &sizes::PLUS, [reach, reach])
        })
    }

    fn flange_joint(&self, trace: &mut Trace, pins: &Pins, bolt: &Bolt) -> Result<Covered> {
        let (section, gamma_c) = (&self.section, self.basis.gamma_c);
        let [width, flange] = section.flange;
        trace.heading("splice_flange");
        let force = trace.eval(
            "N",
            &FLANGE_FORCE,
            [self.moment, section.inertia, section.web_inertia, section.depth, flange],
        )?;
        let area = trace.eval("Af", &FLANGE_AREA, section.flange)?;
        let inner = number::step_down((width.mm() - section.web[1].mm()) / 2.0 - 20.0, 10.0);
        if inner < 10.0 {
            return Err(
                Error::refused("полка слишком узка для накладок").hint("примите сварной стык: fastening: welded")
            );
        }
        trace.say("splice_flange_method");
        let inner = select::adopt(trace, None, &mm("b_inner", "Ширина внутренних накладок", "b_н"), inner, &[])?;
        let least = 100.0 * area.value() / (width.mm() + 2.0 * inner.mm());
        let thicknesses = select::options(pins.cover, plates::between(least.min(40.0), 40.0).take(4));
        let options =
            [4.0, 6.0, 2.0].into_iter().flat_map(|lines| thicknesses.iter().map(move |thickness| (lines, *thickness)));
        select::settle(trace, options, |trace, (lines, thickness)| {
            let thickness = select::adopt(trace, pins.cover, &COVER.sized(), thickness, &[])?;
            let covers = trace.eval("A_covers", &COVERS_AREA, [width, inner, thickness])?;
            trace.require("covers_area", &COVERS_SUFFICE, [area, covers])?;
            trace.require("pack", &bolts::PACK_NOT_TOO_THICK, [flange, thickness, bolt.diameter])?;
            trace.require("pitch_max", &bolts::PITCH_NOT_TOO_LARGE, [bolt.pitch, bolt.hole, thickness])?;
            let per_bolt = 2.0 * bolt.capacity.value() * gamma_c.value();
            let bolts_in = |rows: f64| 2.0 + lines * (rows - 1.0);
            let rows = sizes::steps(2.0, 40.0, 1.0)
                .find(|rows| {
                    bolts_in(*rows) * bolts::friction_factor(bolts_in(*rows)) * per_bolt >= force.value() * 1.001
                })
                .unwrap_or(40.0);
            let factor = bolts::record_friction_factor(trace, bolts_in(rows))?;
            let needed = trace.eval("n_required", &FLANGE_BOLTS, [force, bolt.capacity, factor, gamma_c])?;
            let total = select::adopt(
                trace,
                None,
                &count("n", "Число болтов с одной стороны стыка", "n"),
                bolts_in(rows),
                &[needed],
            )?;
            let first = sizes::fixed(trace, count("m_first", "Число болтов в крайнем ряду", "m_1"), 2.0)?;
            let lines = sizes::fixed(trace, count("m", "Число болтов в остальных рядах", "m"), lines)?;
            let rows = sizes::fixed(trace, count("rows", "Число поперечных рядов", "n_р"), rows)?;
            if (rows.value() - 1.0) * bolt.pitch.mm() > 16.0 * bolt.hole.mm() {
                trace.not_covered("неравномерность работы болтов в длинном соединении пояса");
            }
            trace.check("bolts", &FLANGE_BOLTS_HOLD, [needed, total])?;
            let has_room = trace.require("lines", &BOLT_LINES_FIT, [lines, bolt.pitch, bolt.hole, inner])?;
            let reach = trace.eval("reach", &COVER_REACH, [rows, bolt.pitch, bolt.end])?;
            let length = self.clear(trace, reach, true)?;
            let steel =
                trace.scope("cover", |trace| self.basis.steel(trace, Product::Plate, thickness.mm(), Owner::COVERS))?;
            if has_room {
                let ry = self.flange_steel.ry;
                let row = |trace: &mut Trace, holes: Val, index: &str, place: &str| {
                    let net = trace.eval(
                        label("A_n").index(index).detail(place),
                        &NET_AREA,
                        [area, holes, bolt.hole, flange],
                    )?;
                    working_area(trace, area, net)
                };
                let working = trace.scope("row_1", |trace| row(trace, first, "1", "пояса по крайнему ряду"))?;
                trace.check(
                    label("row_1/strength").detail("(пояс, крайний ряд)"),
                    &FIRST_ROW,
                    [force, first, total, working, ry, gamma_c],
                )?;
                if lines.value() > 2.0 {
                    let working = trace.scope("row_2", |trace| row(trace, lines, "2", "пояса по второму ряду"))?;
                    trace.check(
                        label("row_2/strength").detail("(пояс, второй ряд)"),
                        &SECOND_ROW,
                        [force, first, lines, total, working, ry, gamma_c],
                    )?;
                }
                trace.scope("cover", |trace| {
                    let net = trace.eval("A_n", &COVERS_NET_AREA, [covers, lines, bolt.hole, thickness])?;
                    let working = working_area(trace, covers, net)?;
                    trace.check(
                        label("strength").detail("(накладки)"),
                        &FIRST_ROW,
                        [force, lines, total, working, steel.ry, gamma_c],
                    )
                })?;
            }
            let piece = |title, width, count| {
                Piece::plate(title, [width, thickness], length, count, self.basis.grade_of(&steel))
            };
            let pieces =
                vec![piece("Наружная накладка пояса", width, 2.0), piece("Внутренняя накладка пояса", inner, 4.0)];
            Ok(Covered { pieces, thickness, drawn: vec![reach, thickness, inner, rows, lines] })
        })
    }

    fn web_joint(&self, trace: &mut Trace, pins: &Pins, bolt: &Bolt, flange_cover: Val) -> Result<Covered> {
        let (section, gamma_c) = (&self.section, self.basis.gamma_c);
        let [depth, web] = section.web;
        trace.heading("splice_web");
        let moment = trace.eval("M", &WEB_MOMENT, [self.moment, section.web_inertia, section.inertia])?;
        let area = trace.eval("Aw", &GIRDER_WEB_AREA, section.web)?;
        let thickness = select::adopt(
            trace,
            pins.web_cover,
            &WEB_COVER.sized(),
            plates::between(web.mm(), 40.0).next().unwrap_or(40.0),
            &[],
        )?;
        let span =
            number::step_down(depth.mm() - 2.0 * (flange_cover.mm() + 20.0 + bolt.end.mm()), 10.0).max(bolt.pitch.mm());
        let span = select::adopt(trace, pins.web_span, &WEB_SPAN.sized(), span, &[])?;
        let height =
            sizes::derive(trace, mm("h", "Высота накладок стенки", "h_н"), &sizes::PLUS_TWICE, [span, bolt.end])?;
        trace.require("height", &WEB_COVERS_FIT, [height, flange_cover, depth])?;
        trace.require("covers_area", &WEB_COVERS_SUFFICE, [area, height, thickness])?;
        trace.require("pack", &bolts::PACK_NOT_TOO_THICK, [web, thickness, bolt.diameter])?;
        let fewest = span.mm() / (8.0 * bolt.hole.mm()).min(12.0 * thickness.mm()) + 1.0;
        let counts = select::options(pins.web_rows, sizes::steps(fewest, span.mm() / bolt.pitch.mm() + 1.0, 1.0));
        let options = [2.0, 3.0].into_iter().flat_map(|lines| counts.iter().map(move |rows| (lines, *rows)));
        select::settle(trace, options, |trace, (lines, rows)| {
            let lines = select::adopt(
                trace,
                None,
                &count("m", "Число вертикальных рядов с одной стороны стыка", "m"),
                lines,
                &[],
            )?;
            let rows = select::adopt(trace, pins.web_rows, &WEB_ROWS.sized(), rows, &[])?;
            let pitch = trace.eval("s", &WEB_PITCH, [span, rows])?;
            let has_room =
                trace.require("pitch_min", &bolts::PITCH_NOT_TOO_SMALL, [bolt.least_pitch, bolt.hole, pitch])?;
            trace.require("pitch_max", &bolts::PITCH_NOT_TOO_LARGE, [pitch, bolt.hole, thickness])?;
            let reach = trace.eval("reach", &COVER_REACH, [lines, bolt.pitch, bolt.end])?;
            let length = self.clear(trace, reach, false)?;
            let alpha = trace.eval("alpha", &WEB_BOLT_FACTOR, [rows])?;
            let force = if self.shear.value() > 0.0 {
                let moment = trace.eval("M_bolts", &WEB_MOMENT_WITH_SHEAR, [moment, self.shear, reach])?;
                trace.eval("S", &WEB_BOLT_FORCE, [moment, lines, span, alpha, self.shear, rows])?
            } else {
                trace.eval("S", &WEB_BOLT_FORCE_NO_SHEAR, [moment, lines, span, alpha])?
            };
            let factor = bolts::record_friction_factor(trace, lines.value() * rows.value())?;
            trace.check("bolts", &WEB_BOLTS_HOLD, [force, bolt.capacity, factor, gamma_c])?;
            if has_room && rows.value() * bolt.hole.mm() < depth.mm() {
                let net = trace.eval(label("A_n").detail("стенки"), &NET_AREA, [area, rows, bolt.hole, web])?;
                let working = working_area(trace, area, net)?;
                trace.check(
                    "strength",
                    &NET_WEB,
                    [moment, depth, self.shear, lines, working, self.web_steel.ry, gamma_c],
                )?;
            }
            let steel = trace.folded(true, |trace| {
                trace.scope("cover", |trace| self.basis.steel(trace, Product::Plate, thickness.mm(), Owner::COVERS))
            })?;
            trace.check(
                "cover/strength",
                &WEB_COVERS_STRENGTH,
                [moment, height, self.shear, thickness, steel.ry, gamma_c],
            )?;
            let pieces =
                vec![Piece::plate("Накладка стенки", [length, thickness], height, 2.0, self.basis.grade_of(&steel))];
            Ok(Covered { pieces, thickness, drawn: vec![reach, span, rows, lines] })
        })
    }
}
