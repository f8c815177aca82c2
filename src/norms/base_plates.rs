//! Base plates by the design office's guide: the nine schemes of its table 3, and the allowance for planing.
//!
//! Each coefficient is the greater of the printed one and that of thin-plate theory for ν = 0.3.

use super::footing::PANEL_SIDES;
use crate::calc::{Formula, Ground, Label, Result, Term, Trace, Val, formulas, label};

pub const RULE: Ground = Ground::guide("1.23", "");
const TABLE: Ground = RULE.tables(["3"; 3]);
pub const LIMITS: Ground = Ground::guide("приложение 3", "");

formulas! {
    PLATE_SCHEME_1: "Изгибающий момент по схеме 1: четыре защемлённые кромки", "M = α*q*a^2", "α, q кН/см², a см -> кН·см/см", TABLE;
    PLATE_SCHEME_2: "Изгибающий момент по схеме 2: четыре шарнирно опёртые кромки", "M = α*q*a^2", "α, q кН/см², a см -> кН·см/см", TABLE;
    PLATE_SCHEME_3: "Изгибающий момент по схеме 3: три защемлённые кромки", "M = β*q*a^2", "β, q кН/см², a см -> кН·см/см", TABLE;
    PLATE_SCHEME_4: "Изгибающий момент по схеме 4: три шарнирно опёртые кромки", "M = β*q*a^2", "β, q кН/см², a см -> кН·см/см", TABLE;
    PLATE_SCHEME_5: "Изгибающий момент по схеме 5: две смежные защемлённые кромки", "M = α*q*a^2", "α, q кН/см², a см -> кН·см/см", TABLE;
    PLATE_SCHEME_6_OUTER: "Изгибающий момент по схеме 6: трапеция снаружи сечения", "M = q*c^2*(3*b + 4*c)/(6*b)", "q кН/см², c см, b см -> кН·см/см", TABLE;
    PLATE_SCHEME_6_INNER: "Изгибающий момент по схеме 6: трапеция внутри сечения", "M = q*c^2*(3*b - 4*c)/(6*b)", "q кН/см², c см, b см -> кН·см/см", TABLE;
    PLATE_SCHEME_7: "Изгибающий момент по схеме 7: консоль", "M = q*c^2/2", "q кН/см², c см -> кН·см/см", TABLE;
    PLATE_SCHEME_8: "Наибольший изгибающий момент по схеме 8: один пролёт с консолями",
        "M = q*max(a^2/8 - c^2/2, c^2/2)", "q кН/см², a см, c см -> кН·см/см", TABLE;
    PLATE_SCHEME_9: "Наибольший изгибающий момент по схеме 9: два пролёта с консолями",
        "M = q*max(a^2/8 - c^2/4, c^2/2)", "q кН/см², a см, c см -> кН·см/см", TABLE;
    PLANED_THICKNESS: "Расчётная толщина плиты после строжки", "t_ef = t - Δ", "t мм, Δ мм -> мм", Ground::guide("приложение 4", "");
    LOCAL_BEARING_STRENGTH: "Расчётное сопротивление бетона смятию", "R_b.loc = φ_b*R_b", "φ_b, R_b МПа -> МПа", Ground::TEXTBOOK;
    LOCAL_BEARING_AREA: "Требуемая площадь опорной плиты", "A_тр = N/R", "N кН, R кН/см² -> см²", Ground::guide("1.23", "16");
    LOCAL_BEARING: "Прочность бетона на смятие", "q/R <= 1", "q кН/см², R кН/см²", Ground::guide("1.23", "16");
    LIMITING_OVERHANG: "Предельный вылет консоли плиты", "c_u = t*sqrt(R_y*γ_c/(3*R))", "t мм, R_y МПа, γ_c, R МПа -> мм", LIMITS;
    LIMITING_SPAN: "Предельный пролёт плиты, защемлённой на опорах", "l_u = t*sqrt(2*R_y*γ_c/R)", "t мм, R_y МПа, γ_c, R МПа -> мм", LIMITS;
    LIMITING_PLATE_MOMENT: "Предельный момент на полосу плиты единичной ширины",
        "M_u = t^2*R_y*γ_c/6", "t см, R_y кН/см², γ_c -> кН·см/см", Ground::guide("1.23", "18");
}

/// The thicknesses in mm that the guide uses beyond those of the catalogue of plate.
pub const HEAVY_SLABS: [f64; 5] = [80.0, 100.0, 120.0, 140.0, 160.0];

/// A coefficient by the ratio of a panel's sides, up to 2.
struct Factor {
    symbol: &'static str,
    nodes: &'static [(f64, f64)],
    beyond: f64,
    /// Whether theory raises it above the printed value by more than the rounding.
    is_raised: bool,
}

#[rustfmt::skip]
const FACTORS: [Factor; 5] = [
    Factor { symbol: "α_1", beyond: 0.0833, is_raised: true, nodes: &[
        (1.0, 0.0517), (1.1, 0.0581), (1.2, 0.0639), (1.3, 0.0687), (1.4, 0.0726), (1.5, 0.0757),
        (1.6, 0.0784), (1.7, 0.0807), (1.8, 0.0821), (1.9, 0.0826), (2.0, 0.0829),
    ] },
    Factor { symbol: "α_2", beyond: 0.125, is_raised: false, nodes: &[
        (1.0, 0.0479), (1.1, 0.0555), (1.2, 0.0627), (1.3, 0.0694), (1.4, 0.0755), (1.5, 0.0812),
        (1.6, 0.0862), (1.7, 0.0908), (1.8, 0.0948), (1.9, 0.0985), (2.0, 0.1017),
    ] },
    // All on the square of the free edge. The guide gives the back edge, but from 0.4 on the side edges govern.
    Factor { symbol: "β_1", beyond: 0.0845, is_raised: true, nodes: &[
        (0.3, 0.0356), (0.4, 0.052), (0.5, 0.067), (0.6, 0.077), (0.7, 0.083), (0.8, 0.086),
        (0.9, 0.087), (1.0, 0.088), (1.2, 0.088), (1.5, 0.086), (2.0, 0.0845),
    ] },
    Factor { symbol: "β_2", beyond: 0.133, is_raised: true, nodes: &[
        (0.5, 0.06), (0.6, 0.075), (0.7, 0.088), (0.8, 0.097), (0.9, 0.107), (1.0, 0.112),
        (1.2, 0.121), (1.5, 0.128), (2.0, 0.132),
    ] },
    // The curve bulges, so the quarter points follow its parabola. A long panel is a cantilever from its long edge.
    Factor { symbol: "α", beyond: 0.5, is_raised: true, nodes: &[
        (1.0, 0.29), (1.25, 0.36), (1.5, 0.41), (1.75, 0.45), (2.0, 0.47),
    ] },
];

/// A part of a base plate with its supports.
#[derive(Debug, Clone, Copy)]
pub enum Scheme {
    /// Schemes 1 and 2, with the sides in any order.
    FourEdges { sides: [Val; 2], is_clamped: bool },
    /// Schemes 3 and 4.
    ThreeEdges { free: Val, depth: Val, is_clamped: bool },
    /// Scheme 5, with the sides in any order.
    Corner([Val; 2]),
    /// Scheme 6, at a side of a closed section.
    Trapezium { side: Val, reach: Val, is_inside: bool },
    /// Scheme 7.
    Cantilever(Val),
    /// Schemes 8 and 9.
    Beam { span: Val, overhang: Val, has_two_spans: bool },
}

impl Scheme {
    /// Records the greatest moment as `M` of the current scope, for the panel with this number on the figure.
    pub fn moment(self, trace: &mut Trace, number: &str, pressure: Val) -> Result<Val> {
        let detail = format!("(участок\u{a0}{number})");
        let name = label("M").index(number).detail(&detail);
        let by_table = |trace: &mut Trace, scheme: usize, [b, a]: [Val; 2]| {
            let ratio = trace.eval(label("ratio").detail(number), &PANEL_SIDES, [b, a])?;
            tabulated(trace, name, scheme, ratio, [pressure, b, a])
        };
        match self {
            Self::FourEdges { sides, is_clamped } => by_table(trace, 2 - usize::from(is_clamped), longer_first(sides)),
            Self::ThreeEdges { free, depth, is_clamped } => by_table(trace, 4 - usize::from(is_clamped), [depth, free]),
            Self::Corner(sides) => by_table(trace, 5, longer_first(sides)),
            Self::Trapezium { side, reach, is_inside } => {
                let formula = if is_inside { &PLATE_SCHEME_6_INNER } else { &PLATE_SCHEME_6_OUTER };
                trace.eval(name, formula, [pressure, reach, side])
            }
            Self::Cantilever(reach) => trace.eval(name, &PLATE_SCHEME_7, [pressure, reach]),
            Self::Beam { span, overhang, has_two_spans } => {
                let formula = if has_two_spans { &PLATE_SCHEME_9 } else { &PLATE_SCHEME_8 };
                trace.eval(name, formula, [pressure, span, overhang])
            }
        }
    }
}

pub fn longer_first([one, other]: [Val; 2]) -> [Val; 2] {
    if one.mm() >= other.mm() { [one, other] } else { [other, one] }
}

/// The moment of schemes 1 to 5. A panel on three edges that is too shallow for its table is a cantilever.
fn tabulated(trace: &mut Trace, name: Label, scheme: usize, ratio: Val, [pressure, b, a]: [Val; 3]) -> Result<Val> {
    let formulas: [&Formula; 5] = [&PLATE_SCHEME_1, &PLATE_SCHEME_2, &PLATE_SCHEME_3, &PLATE_SCHEME_4, &PLATE_SCHEME_5];
    let factor = &FACTORS[scheme - 1];
    if ratio.value() < factor.nodes[0].0 {
        trace.say("plate_panel_is_shallow");
        return trace.eval(name, &PLATE_SCHEME_7, [pressure, b]);
    }
    let title = match factor.is_raised {
        true => "Коэффициент для расчёта плиты, уточнённый в запас по теории пластинок",
        false => "Коэффициент для расчёта плиты",
    };
    let term = Term::new(title, factor.symbol, "");
    let value = if ratio.value() <= 2.0 {
        trace.interpolate("alpha", &term, factor.nodes, ratio, &TABLE)?
    } else {
        let value = trace.lookup("alpha", &term, factor.beyond, &TABLE)?;
        trace.annotate(|| "при отношении сторон более 2".to_owned());
        value
    };
    trace.eval(name, formulas[scheme - 1], [value, pressure, a])
}

/// What planing takes off a blank so thick, in mm. At 25 and 50 mm the guide has two values; this is the greater.
pub fn allowance(blank: f64) -> f64 {
    match blank {
        ..25.0 => 2.0,
        ..50.0 => 3.0,
        ..80.0 => 5.0,
        _ => 10.0,
    }
}

/// Records the thickness that planing leaves of a blank.
pub fn planed(trace: &mut Trace, blank: Val) -> Result<Val> {
    let term = Term::new("Припуск на строжку", "Δ", "мм");
    let allowance = trace.lookup("planing", &term, allowance(blank.mm()), &PLANED_THICKNESS.ground)?;
    let left = trace.eval("t_design", &PLANED_THICKNESS, [blank, allowance])?;
    if left.value() <= 0.0 {
        let error = crate::calc::Error::refused("плита не толще припуска на строжку");
        return Err(error.hint("задайте толщину заготовки, обычно от 20 мм").at("plate_thickness"));
    }
    Ok(left)
}
