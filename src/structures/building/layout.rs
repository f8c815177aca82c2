//! The sizes of the transverse frame.

use super::keys::*;
use super::{Building, Guess};
use crate::calc::{Cell, Ground, Result, Source, Term, Trace, Val, formulas, label, lowered, number};
use crate::design::input::Key;
use crate::design::sizes::{self, PLUS, mm};
use crate::design::{select, truss};

const TEXTBOOK: Ground = Ground::TEXTBOOK;

formulas! {
    LAYOUT_OVER_RAIL: "Наименьшее расстояние от головки рельса до низа фермы", "H_2.min = H_cr + Δ + C", "H_cr мм, Δ мм, C мм -> мм", TEXTBOOK;
    LAYOUT_CLEAR_HEIGHT: "Наименьшая высота от пола до низа фермы", "H_0.min = H_1 + H_2", "H_1 мм, H_2 мм -> мм", TEXTBOOK;
    LAYOUT_RAIL_LEVEL: "Уточнённая отметка головки рельса", "H_1 = H_0 - H_2", "H_0 мм, H_2 мм -> мм", TEXTBOOK;
    LAYOUT_UPPER_LENGTH: "Длина верхней части колонны", "H_v = h_b + h_rs + H_2", "h_b мм, h_rs мм, H_2 мм -> мм", TEXTBOOK;
    LAYOUT_LOWER_LENGTH: "Длина нижней части колонны", "H_n = H_0 - H_v + H_b", "H_0 мм, H_v мм, H_b мм -> мм", TEXTBOOK;
    LAYOUT_HEIGHT: "Полная высота колонны", "H = H_v + H_n", "H_v м, H_n м -> м", TEXTBOOK;
    LAYOUT_STIFF_ENOUGH: "Жёсткость", "l/n <= h", "l мм, n, h мм -> мм", TEXTBOOK;
    LAYOUT_RAIL_OFFSET: "Наименьшее расстояние от оси здания до оси рельса", "λ_min = B_1 + c + (h_v - a)", "B_1 мм, c мм, h_v мм, a мм -> мм", TEXTBOOK;
    LAYOUT_LOWER_DEPTH: "Высота сечения нижней части колонны", "h_n = a + λ", "a мм, λ мм -> мм", TEXTBOOK;
    LAYOUT_CRANE_SPAN: "Пролёт крана", "L_cr = L - 2*λ", "L м, λ м -> м", TEXTBOOK;
    LAYOUT_RIDGE: "Высота фермы в коньке", "h_ф.1 = h_ф + i*(L/2 - a_0)", "h_ф мм, i, L мм, a_0 мм -> мм", Ground::GEOMETRY;
    LAYOUT_TOP: "Высота здания", "h = H_0 + h_ф + h_п", "H_0 м, h_ф м, h_п м -> м", Ground::GEOMETRY;
}

/// The offsets of the outer face and the depths of the upper part that go together, in мм.
pub const UPPER_SIZES: [[f64; 2]; 4] = [[250.0, 450.0], [500.0, 700.0], [500.0, 1000.0], [500.0, 1250.0]];
/// From the grid line to the support of a standard truss, in мм.
const TRUSS_OFFSET: f64 = 200.0;
/// What the backs of a truss's chords add to the depth between their axes, in мм.
const CHORD_BACKS: f64 = 100.0;

#[derive(Debug, Clone, Copy)]
pub struct Layout {
    /// H0.
    pub clear_height: Val,
    pub rail_level: Val,
    /// Of the crane girder.
    pub girder_depth: Val,
    /// Hv and Hn.
    pub lengths: [Val; 2],
    /// Their sum, in м.
    pub height: Val,
    /// From the grid line outwards to the face of the column, and inwards to the support of the truss.
    pub face: Val,
    pub truss_offset: Val,
    /// hv and hn, which are the same in a constant column.
    pub depths: [Val; 2],
    /// From the outer face to the axis of the rail.
    pub reach: Val,
    /// From the inner face of a constant column to that axis.
    pub bracket_arm: Option<Val>,
    /// At the support, over the backs of the chords.
    pub truss_depth: Val,
    /// The same between their axes.
    pub lever: Val,
    /// Of the top chord, if it slopes.
    pub slope: Option<Val>,
    /// From the floor to the top of the parapet or the ridge.
    pub top_level: Val,
}

/// The pinned size, which must be at least `least`, or else `value`.
pub(super) fn at_least(
    trace: &mut Trace,
    pinned: Option<Val>,
    key: &Key,
    value: f64,
    least: Val,
    reason: &'static str,
) -> Result<Val> {
    let name = key.step.trim_start_matches("layout/");
    let Some(size) = pinned else { return trace.choose(name, &key.term, value, reason, &[least]) };
    let (name, words) = (format!("{name}_fits"), format!("({})", lowered(key.term.title)));
    let name = label(&name).title("Заданный размер не меньше требуемого").detail(&words);
    trace.require(name, &sizes::FITS, [least, size])?;
    Ok(size)
}

fn stiff_enough(
    trace: &mut Trace,
    name: &str,
    title: &'static str,
    [length, depth]: [Val; 2],
    ratio: f64,
) -> Result<()> {
    let term = Term::new("Наибольшее отношение длины к высоте сечения", "n", "");
    let ratio = trace.lookup(&*format!("{name}_ratio"), &term, ratio, &TEXTBOOK)?;
    trace.require(label(name).title(title), &LAYOUT_STIFF_ENOUGH, [length, ratio, depth]).map(drop)
}

impl Building<'_> {
    pub(super) fn is_heavy_duty(&self) -> bool {
        self.crane.duty >= 7
    }

    /// Hcr and B1: those of the passport, or else the catalogue's.
    fn crane_sizes(&self, trace: &mut Trace) -> Result<[Val; 2]> {
        let mut size = |place: usize| {
            let key = CRANE_SIZES[place];
            if let Some(given) = self.crane_sizes[place] {
                return Ok(given);
            }
            let row = self.crane.clearance.ok_or_else(|| self.fields.map(&CRANE).missing(key))?;
            if !row.is_confirmed {
                trace.warn(|| {
                    "габариты крана не подтверждены источниками; задайте в crane по паспорту: height, overhang"
                        .to_owned()
                });
            }
            trace.lookup(
                key.step,
                &key.term,
                [row.height, row.overhang][place],
                &Ground::all(Source::of("каталог кранов")),
            )
        };
        Ok([size(0)?, size(1)?])
    }

    /// Records the sizes under `layout/`.
    pub(super) fn lay_out(&self, trace: &mut Trace, guess: &Guess) -> Result<Layout> {
        trace.scope("layout", |trace| {
            trace.heading("building_heights");
            let [crane_height, overhang] = self.crane_sizes(trace)?;
            let allowance =
                trace.lookup("allowance", &mm("", "Допуск на изготовление крана", "Δ").1, 100.0, &TEXTBOOK)?;
            let least = trace.eval("H2_min", &LAYOUT_OVER_RAIL, [crane_height, allowance, self.sag_gap])?;
            let least = self.least_over_rail(trace, least)?;
            // What a pinned H0 leaves over goes above the crane, not under it.
            let spare = self
                .pinned
                .clear_height
                .map_or(0.0, |height| number::step_down(height.mm() - self.rail_level.mm(), 200.0));
            let value = number::step_up(least.mm(), 200.0).max(spare);
            let over_rail = at_least(trace, self.pinned.over_rail, &OVER_RAIL, value, least, "(кратно 200\u{a0}мм)")?;
            let least = trace.eval("H0_min", &LAYOUT_CLEAR_HEIGHT, [self.rail_level, over_rail])?;
            let value = number::step_up(least.mm(), 600.0);
            let clear_height =
                at_least(trace, self.pinned.clear_height, &CLEAR_HEIGHT, value, least, "(кратно 600\u{a0}мм)")?;
            let rail_level = trace.eval("H1", &LAYOUT_RAIL_LEVEL, [clear_height, over_rail])?;
            if rail_level.mm() >= self.rail_level.mm() + 600.0 {
                trace.warn(|| {
                    format!("при заданных H0 и H2 рельс поднят до отметки {} м", number::russian(rail_level.m()))
                });
            }
            trace.say("building_girder_depth");
            let girder_depth =
                select::adopt(trace, self.pinned.girder_depth, &GIRDER_DEPTH.sized(), guess.girder[0], &[])?;
            let rail_height =
                trace.choose("h_rs", &mm("", "Высота кранового рельса", "h_rs").1, guess.girder[1], "", &[])?;
            let upper = trace.eval("Hv", &LAYOUT_UPPER_LENGTH, [girder_depth, rail_height, over_rail])?;
            let lower = trace.eval("Hn", &LAYOUT_LOWER_LENGTH, [clear_height, upper, self.base_depth])?;
            if lower.mm() < upper.mm() / 2.0 {
                let hint = "увеличьте rail_level: нижняя часть должна быть не короче половины верхней";
                return Err(self.fields.refusal(
                    &RAIL_LEVEL,
                    "под подкрановой балкой не остаётся высоты для колонны",
                    hint,
                ));
            }
            let height = trace.eval("H", &LAYOUT_HEIGHT, [upper, lower])?;

            trace.heading("building_widths");
            let [face, upper_depth] = match self.is_constant {
                true => self.constant_sizes(trace, [height, overhang], guess.levels[0])?,
                false => self.upper_sizes(trace, upper, guess.levels[0])?,
            };
            let reach = self.reach(trace, [overhang, upper_depth, face, height], guess.levels[1])?;
            let size = mm("bracket_arm", "Расстояние от грани колонны до оси подкрановой балки", "l_оп");
            let bracket_arm =
                self.is_constant.then(|| sizes::derive(trace, size, &sizes::LESS, [reach, upper_depth])).transpose()?;
            let lower_depth = if self.is_constant { upper_depth } else { reach };

            trace.heading("building_truss_depth");
            let offset = mm("a0", "Расстояние от оси здания до опоры фермы", "a_0");
            let truss_offset = sizes::derive(trace, offset, &sizes::LESS, [upper_depth, face])?;
            let ([lever, truss_depth, ridge], slope) = self.truss_depths(trace, truss_offset)?;
            let top_level = trace.eval("top_level", &LAYOUT_TOP, [clear_height, ridge, self.parapet])?;
            trace.figure("building_section", || {
                let sizes = [self.span, clear_height, rail_level, upper, lower, girder_depth, face, upper_depth, reach];
                vec![
                    ("sizes", Cell::from(&sizes[..])),
                    ("roof", Cell::from(&[truss_depth, ridge, crane_height, overhang][..])),
                    ("brackets", self.is_constant.into()),
                ]
            });
            Ok(Layout {
                clear_height,
                rail_level,
                girder_depth,
                lengths: [upper, lower],
                height,
                face,
                truss_offset,
                depths: [upper_depth, lower_depth],
                reach,
                bracket_arm,
                truss_depth,
                lever,
                slope,
                top_level,
            })
        })
    }

    /// a and hv, so many sizes above the least.
    fn upper_sizes(&self, trace: &mut Trace, length: Val, level: usize) -> Result<[Val; 2]> {
        let least = match self.crane.capacity.value() {
            tonnes if tonnes >= 100.0 || self.is_heavy_duty() => 500.0,
            tonnes if tonnes <= 30.0 && self.crane.duty <= 3 => 0.0,
            _ => 250.0,
        };
        let least = trace.lookup(
            "a_min",
            &mm("", "Привязка для крана этой грузоподъёмности и режима работы", "a_min").1,
            least,
            &TEXTBOOK,
        )?;
        let least = self.least_face(trace, least)?;
        let fits = |[face, depth]: &[f64; 2]| {
            *face >= least.mm() && *depth >= (length.mm() / 12.0).max(self.usual_upper_depth())
        };
        let first = UPPER_SIZES.iter().position(fits).unwrap_or(UPPER_SIZES.len());
        let [mut face, depth] = UPPER_SIZES[(first + level).min(UPPER_SIZES.len() - 1)];
        if let Some(pinned) = self.pinned.upper_depth {
            face = face.max(500.0_f64.min(number::step_down(pinned.mm() - TRUSS_OFFSET, 250.0)));
            face = face.min(number::step_down(pinned.mm() - TRUSS_OFFSET, 250.0)).max(least.mm());
        }
        let reason = if face > least.mm() {
            "по высоте сечения верхней части колонны"
        } else {
            ""
        };
        let face = at_least(trace, self.pinned.face, &FACE, face, least, reason)?;
        let term = mm("", "Привязка опоры типовой фермы", "a_ф").1;
        let operands = [face, trace.lookup("truss_offset", &term, TRUSS_OFFSET, &TEXTBOOK)?];
        let least = sizes::derive(
            trace,
            mm("hv_min", "Наименьшая высота сечения верхней части колонны", "h_v.min"),
            &PLUS,
            operands,
        )?;
        let least = self.least_upper_depth(trace, least)?;
        let reason = if depth > least.mm() {
            "по условиям жёсткости и устойчивости"
        } else {
            ""
        };
        let depth = at_least(trace, self.pinned.upper_depth, &UPPER_DEPTH, depth.max(least.mm()), least, reason)?;
        stiff_enough(trace, "upper_stiffness", "Жёсткость верхней части колонны", [length, depth], 12.0)?;
        Ok([face, depth])
    }

    /// Records λ, so many sizes above the least, and returns the distance from the outer face to the rail: hn of a
    /// stepped column.
    fn reach(&self, trace: &mut Trace, [overhang, upper_depth, face, height]: [Val; 4], level: usize) -> Result<Val> {
        let ratio = if self.is_heavy_duty() { 15.0 } else { 20.0 };
        let (title, gap) = match self.has_side_passage() {
            true => ("Ширина прохода с ограждением между краном и колонной", 450.0),
            false => ("Зазор между краном и колонной", 75.0),
        };
        let gap = trace.lookup("side_gap", &mm("", title, "c").1, gap, &TEXTBOOK)?;
        let least = trace.eval("lambda_min", &LAYOUT_RAIL_OFFSET, [overhang, gap, upper_depth, face])?;
        let least = self.least_rail_offset(trace, least)?;
        let usual = number::step_up(least.mm().max(750.0), 250.0);
        let stiff = usual.max(number::step_up(height.mm() / ratio - face.mm(), 250.0)) + 250.0 * level as f64;
        let (value, reason) = match self.crane.span {
            Some(span) => (number::clean((self.span.mm() - span.mm()) / 2.0), "по заданному пролёту крана"),
            None if stiff > usual => (stiff, "по условиям жёсткости и устойчивости колонны"),
            None => (usual, "(кратно 250\u{a0}мм и не менее 750\u{a0}мм)"),
        };
        let offset = at_least(trace, self.pinned.rail_offset, &RAIL_OFFSET, value, least, reason)?;
        let depth = if self.is_constant {
            sizes::derive(
                trace,
                mm("to_rail", "Расстояние от наружной грани колонны до оси рельса", "a_р"),
                &PLUS,
                [face, offset],
            )?
        } else {
            let depth = trace.eval("hn", &LAYOUT_LOWER_DEPTH, [face, offset])?;
            stiff_enough(trace, "lower_stiffness", "Жёсткость нижней части колонны", [height, depth], ratio)?;
            depth
        };
        let crane_span = trace.eval("crane_span", &LAYOUT_CRANE_SPAN, [self.span, offset])?;
        if let Some(span) = self.crane.span {
            if (span.mm() - crane_span.mm()).abs() > 10.0 {
                return Err(self.fields.refusal(
                    &RAIL_OFFSET,
                    "привязка рельса не соответствует пролёту крана",
                    "уберите rail_offset",
                ));
            }
            if self.pinned.rail_offset.is_none() {
                sizes::fits(trace, "crane_fits", "Размещение крана между колоннами", [least, offset])?;
            }
        } else if offset.mm() > 1000.0 {
            let span = number::russian(crane_span.m());
            trace.warn(|| format!("нужен кран пролётом {span} м, короче каталожного; нагрузки взяты для каталожного"));
        }
        Ok(depth)
    }

    /// The depth between the axes of the chords, those over their backs at the support and at the ridge, and the slope.
    fn truss_depths(&self, trace: &mut Trace, offset: Val) -> Result<([Val; 3], Option<Val>)> {
        let fields = self.fields.map(&TRUSS).clone().with(&truss::keys::SPAN, self.span);
        let geometry = trace
            .trial(|trace| {
                trace.beside(|trace| trace.scope(TRUSS.name, |trace| truss::Geometry::read(trace, &fields)))
            })?
            .value;
        let lever = trace.choose(
            "truss_lever",
            &mm("", "Высота фермы на опоре между осями поясов", "h_0").1,
            geometry.depth.mm(),
            "",
            &[],
        )?;
        let term = mm("", "Высота фермы на опоре по обушкам поясов", "h_ф").1;
        let depth = trace.choose("truss_depth", &term, geometry.depth.mm() + CHORD_BACKS, "", &[])?;
        if self.is_rigid {
            stiff_enough(
                trace,
                "truss_stiffness",
                "Жёсткость фермы, жёстко сопряжённой с колоннами",
                [self.span, depth],
                17.0,
            )?;
        }
        let term = Term::new("Уклон верхнего пояса", "i", "");
        let slope = geometry.slope.map(|slope| trace.choose("slope", &term, slope.value(), "", &[])).transpose()?;
        let ridge = slope
            .map_or(Ok(depth), |slope| trace.eval("ridge_depth", &LAYOUT_RIDGE, [depth, slope, self.span, offset]))?;
        let gauge = trace.lookup("gauge", &mm("", "Железнодорожный габарит", "h_max").1, 3850.0, &TEXTBOOK)?;
        sizes::fits(trace, "transport", "Перевозка фермы", [ridge, gauge])?;
        Ok(([lever, depth, ridge], slope))
    }
}
