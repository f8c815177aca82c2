//! A base plate on concrete: local bearing by the textbook, and the plate's panels by clause 8.6 of СП 16.

use super::steel::Steel;
use crate::calc::unit::{self, Unit};
use crate::calc::{Error, Ground, Result, Term, Trace, Val, formulas, label};

const fn rule(formula: &'static str) -> Ground {
    Ground::sp("8.6.2", formula).snip_as_textbook()
}

formulas! {
    REQUIRED_PLATE_AREA: "Требуемая площадь опорной плиты", "A_тр = N/(φ_b*R_b)", "N кН, φ_b, R_b кН/см² -> см²", Ground::TEXTBOOK;
    /// Concrete further away than the plate is wide does not help, which also keeps φb under the textbook's 2.5.
    LOCAL_BEARING_FACTOR: "Коэффициент повышения прочности бетона при местном сжатии",
        "φ_b = cbrt(min(L_f/L, 3)*min(B_f/B, 3))", "L_f см, B_f см, L см, B см", Ground::TEXTBOOK;
    FOOTING_HOLDS_PLATE: "Плита помещается на обрезе фундамента", "max(L/L_f, B/B_f) <= 1", "L мм, L_f мм, B мм, B_f мм", Ground::CONSTRUCTIVE;
    PLATE_PRESSURE: "Давление под плитой", "q = N/(L*B)", "N кН, L см, B см -> кН/см²", Ground::TEXTBOOK;
    CONCRETE_BEARING: "Прочность бетона на смятие", "q/(φ_b*R_b) <= 1", "q кН/см², φ_b, R_b кН/см²", Ground::TEXTBOOK;
    CANTILEVER_PANEL: "Изгибающий момент на консольном участке", "M = 0.5*q*c^2", "q кН/см², c см -> кН·см/см", rule("102");
    PANEL_SIDES: "Отношение сторон участка", "k = b/a", "b см, a см", Ground::GEOMETRY;
    FOUR_EDGE_PANEL: "Изгибающий момент на участке, опёртом по четырём сторонам", "M = α*q*a^2", "α, q кН/см², a см -> кН·см/см", rule("103");
    PANEL_IS_CANTILEVER: "Условие работы участка как консоли", "k < 0.5", "k", Ground::TEXTBOOK;
    THREE_EDGE_PANEL: "Изгибающий момент на участке, опёртом по трём сторонам", "M = α*q*d^2", "α, q кН/см², d см -> кН·см/см", rule("104");
    REQUIRED_PLATE_THICKNESS: "Требуемая толщина плиты", "t_тр = sqrt(6*M/(R_y*γ_c))", "M кН·см/см, R_y кН/см², γ_c -> см", rule("101");
    PLATE_BENDING: "Прочность плиты на изгиб", "6*M/(t^2*R_y*γ_c) <= 1", "M кН·см/см, t см, R_y кН/см², γ_c", rule("101");
}

/// Classes with Rb in МПа. Stronger concrete needs a further factor that the textbook does not give.
pub const CONCRETE: [(&str, f64); 6] =
    [("В7,5", 4.5), ("В10", 6.0), ("В12,5", 7.5), ("В15", 8.5), ("В20", 11.5), ("В25", 14.5)];

const FOUR_EDGES: [(f64, f64); 11] = [
    (1.0, 0.048),
    (1.1, 0.055),
    (1.2, 0.063),
    (1.3, 0.069),
    (1.4, 0.075),
    (1.5, 0.081),
    (1.6, 0.086),
    (1.7, 0.091),
    (1.8, 0.094),
    (1.9, 0.098),
    (2.0, 0.1),
];
const THREE_EDGES: [(f64, f64); 9] = [
    (0.5, 0.06),
    (0.6, 0.074),
    (0.7, 0.088),
    (0.8, 0.097),
    (0.9, 0.107),
    (1.0, 0.112),
    (1.2, 0.12),
    (1.4, 0.126),
    (2.0, 0.132),
];

/// The proper name of a class of concrete and its Rb, however the name is typed.
pub fn concrete(name: &str) -> Result<(&'static str, f64)> {
    let typed = unit::cyrillic(&name.to_uppercase()).replace('.', ",").replace(' ', "");
    CONCRETE.into_iter().find(|(known, _)| *known == typed).ok_or_else(|| {
        let classes = CONCRETE.map(|(name, _)| name).join("; ");
        Error::refused(format!("бетон «{name}» не поддерживается"))
            .hint(format!("есть классы {classes}; для более прочного бетона в запас задайте В25"))
            .fatal()
    })
}

fn factor(trace: &mut Trace, symbol: &'static str, nodes: &[(f64, f64)], beyond: f64, ratio: Val) -> Result<Val> {
    let (term, ground) = (Term::new("Коэффициент для расчёта плиты", symbol, ""), rule("").table("Е.2"));
    if ratio.value() <= 2.0 {
        return trace.interpolate("alpha", &term, nodes, ratio, &ground);
    }
    let factor = trace.lookup("alpha", &term, beyond, &ground)?;
    trace.annotate(|| "при отношении сторон более 2".to_owned());
    Ok(factor)
}

/// A part of a base plate between its supports.
#[derive(Debug, Clone, Copy)]
pub enum Panel {
    Cantilever(Val),
    FourEdges([Val; 2]),
    /// The free edge, and the depth from it to the far support.
    ThreeEdges([Val; 2]),
}

impl Panel {
    /// Records the moment of the panel with this number on the figure.
    pub fn moment(self, trace: &mut Trace, number: &str, pressure: Val) -> Result<Val> {
        let detail = format!("(участок\u{a0}{number})");
        let moment = label("M").index(number).detail(&detail);
        trace.scope(&format!("panel_{number}"), |trace| match self {
            Self::Cantilever(reach) => trace.eval(moment, &CANTILEVER_PANEL, [pressure, reach]),
            Self::FourEdges([one, other]) => {
                let [long, short] = if one.mm() > other.mm() { [one, other] } else { [other, one] };
                let ratio = trace.eval(label("ratio").detail(number), &PANEL_SIDES, [long, short])?;
                let factor = factor(trace, "α_1", &FOUR_EDGES, 0.125, ratio)?;
                trace.eval(moment, &FOUR_EDGE_PANEL, [factor, pressure, short])
            }
            Self::ThreeEdges([free, depth]) => {
                let ratio = trace.eval(label("ratio").detail(number), &PANEL_SIDES, [depth, free])?;
                if trace.branch(
                    "kind",
                    &PANEL_IS_CANTILEVER,
                    [ratio],
                    ["Участок рассчитываем как консоль", "Участок работает как опёртый по трём сторонам"],
                )? {
                    return trace.eval(moment, &CANTILEVER_PANEL, [pressure, depth]);
                }
                let factor = factor(trace, "α_3", &THREE_EDGES, 0.133, ratio)?;
                trace.eval(moment, &THREE_EDGE_PANEL, [factor, pressure, free])
            }
        })
    }
}

/// Records γc of a base plate under static load, unless the element's `general` γc is a lowering one.
/// Under the СНиП the textbook shows it for mild steel only.
pub fn plate_factor(trace: &mut Trace, steel: &Steel, thickness: f64, general: Val) -> Result<Val> {
    if general.value() < 1.0 {
        return Ok(general);
    }
    let is_mild = steel.ryn.to(Unit::MPA) <= if trace.is_snip() { 285.0 } else { 390.0 };
    let value = match thickness {
        ..=40.0 if is_mild => 1.2,
        ..=60.0 if is_mild => 1.15,
        ..=80.0 if is_mild => 1.1,
        _ => 1.0,
    };
    let term = Term::new("Коэффициент условий работы опорной плиты", "γ_c.пл", "");
    trace.lookup("gamma_c", &term, value, &Ground::sp("", "").snip("").tables(["1", "1", "6"]))
}
