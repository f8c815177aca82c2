//! The loads on the transverse frame of a one-storey building: roof, snow, wind and bridge cranes.
//!
//! Each has a `design` that takes values already read. Their step names differ, so all four may share one scope.
//! Design loads on the frame hold γn; pressures and normative loads do not.

pub mod crane;
pub mod passport;
pub mod profile;
pub mod roof;
pub mod site;
pub mod snow;
pub mod wind;

use super::basis::GAMMA_N;
use super::input::{Fields, Key, Shape};
use crate::calc::unit::split_number;
use crate::calc::{Cell, Ground, Result, Source, Summary, Term, Trace, Val, formulas, label, number};

const ANGLE: Term = Term::new("Угол наклона кровли", "α", "°");

formulas! {
    ROOF_ANGLE_BY_GRADE: ANGLE.title, "α = atan(i)*180/pi", "i -> °", Ground::GEOMETRY;
    ROOF_ANGLE_BY_RUN: ANGLE.title, "α = atan(1/n)*180/pi", "n -> °", Ground::GEOMETRY;
    ROOF_NODE_FORCE: "Расчётная сила в промежуточном узле фермы", "F = q*d", "q кН/м, d м -> кН", Ground::TEXTBOOK;
    ROOF_REACTION: "Расчётное давление ригеля на колонну", "R = q*L/2", "q кН/м, L м -> кН", Ground::MECHANICS;
}

pub const BAY: Key = Key::quantity("bay", Term::new("Шаг рам", "B", "м"), 1.0, 24.0).required();
pub const SPAN: Key = Key::quantity("span", Term::new("Пролёт здания", "L", "м"), 6.0, 100.0);
pub const PANEL: Key = Key::quantity("panel", Term::new("Длина панели верхнего пояса в плане", "d", "м"), 0.5, 6.0)
    .about("для силы в узле фермы");
pub const SLOPE: Key = Key::new("slope", "Уклон кровли", Shape::Text)
    .about("угол или уклон: 7°, 1,5 % или 1:8; по умолчанию кровля плоская");

static GIRDER_KEYS: &[&Key] = &[&BAY, &SPAN, &PANEL, &SLOPE, &GAMMA_N];

/// A truss or a beam of the roof, and the strip that it carries.
#[derive(Debug, Clone, Copy)]
pub struct Girder {
    pub bay: Val,
    pub span: Option<Val>,
    pub panel: Option<Val>,
    /// In degrees.
    pub slope: Val,
    pub gamma_n: Val,
}

/// A uniform load on the plan of a girder, and the forces that its span and panel allow.
#[derive(Debug, Clone, Copy)]
pub struct GirderLoad {
    pub service: Val,
    pub design: Val,
    pub node: Option<Val>,
    pub reaction: Option<Val>,
}

impl Girder {
    /// Reads the keys. Call it last: a slope that is not an angle ends the table of inputs with a formula.
    fn read(trace: &mut Trace, fields: &Fields) -> Result<Self> {
        let (bay, span, panel) =
            (fields.required(trace, &BAY)?, fields.quantity(trace, &SPAN)?, fields.quantity(trace, &PANEL)?);
        if span.zip(panel).is_some_and(|(span, panel)| !number::at_most(2.0 * panel.m(), span.m())) {
            return Err(fields.refusal(&PANEL, "панель длиннее половины пролёта", "проверьте panel и span"));
        }
        let gamma_n = fields.quantity_or(trace, &GAMMA_N, 1.0)?;
        Ok(Self { bay, span, panel, gamma_n, slope: read_slope(trace, fields)? })
    }

    /// Records the node force and the reaction from a design load, as `F` and `R` with `letter` added.
    fn carry(&self, trace: &mut Trace, letter: &str, service: Val, design: Val) -> Result<GirderLoad> {
        let mut force = |name: &str, formula, length: Option<Val>| {
            let name = format!("{name}{letter}");
            length.map(|length| trace.eval(label(&name).index(letter), formula, [design, length])).transpose()
        };
        let (node, reaction) = (force("F", &ROOF_NODE_FORCE, self.panel)?, force("R", &ROOF_REACTION, self.span)?);
        Ok(GirderLoad { service, design, node, reaction })
    }
}

impl GirderLoad {
    /// The arguments of a finding about this load.
    fn cells(&self) -> Vec<(&'static str, Cell)> {
        vec![
            ("service", self.service.into()),
            ("design", self.design.into()),
            ("node", self.node.into()),
            ("reaction", self.reaction.into()),
        ]
    }
}

/// Records the angle `alpha` of the roof. A degree is a pure number to the units, so the key is read as text:
/// otherwise `50 %` would pass for half a degree.
pub fn read_slope(trace: &mut Trace, fields: &Fields) -> Result<Val> {
    let Some(text) = fields.text(&SLOPE) else { return trace.input("alpha", &ANGLE, 0.0, Source::DEFAULT, None) };
    let run = text.split_once([':', '/']).filter(|(rise, _)| rise.trim() == "1").and_then(|(_, run)| split_number(run));
    let given = |trace: &mut Trace, name: &str, term: Term, value: f64| {
        trace.input(name, &term, number::clean(value), Source::ASSIGNMENT, None)
    };
    match (run, split_number(text)) {
        (Some((run @ 0.1..=1000.0, "")), _) => {
            let run = given(trace, "slope", Term::new("Заложение ската на единицу его подъёма", "n", ""), run)?;
            trace.eval("alpha", &ROOF_ANGLE_BY_RUN, [run])
        }
        (_, Some((angle @ 0.0..=85.0, "°" | "град" | "град.") | (angle @ 0.0, ""))) => {
            given(trace, "alpha", ANGLE, angle)
        }
        (_, Some((grade @ 0.0..=1000.0, "%"))) => {
            let grade = given(trace, "slope", Term::new("Уклон кровли", "i", "%"), grade)?;
            trace.eval("alpha", &ROOF_ANGLE_BY_GRADE, [grade])
        }
        _ => Err(fields.refusal(
            &SLOPE,
            "уклон кровли не распознан или слишком крут",
            "напишите угол от 0° до 85°, уклон в процентах или отношение: 7°, 1,5 %, 1:8",
        )),
    }
}

/// What the table of elements says of a load: `g = 21,13 кН/м`.
fn summary(trace: &Trace, results: &[(&str, Val)]) -> Summary {
    let words = |(name, val): &(&str, Val)| {
        format!("{name}\u{a0}=\u{a0}{}\u{a0}{}", number::russian(val.value()), trace.unit_of(*val))
    };
    Summary { description: Some(results.iter().map(words).collect::<Vec<_>>().join("; ")), ..Summary::default() }
}
