//! The working area of a plate with no traverses: the parts that it can bend against the full strength of the concrete.
//!
//! The walls of the column count as lines on its outline, as in the guide's tables.

use super::plating::{Plating, Relief, Slab};
use crate::calc::{Ground, Result, Trace, Val, formulas, label};
use crate::design::select;
use crate::design::sizes::{self, mm};
use crate::norms::ASSUMED;
use crate::norms::base_plates::{self, RULE, Scheme};
use crate::norms::footing::Panel;

formulas! {
    WORKING_LENGTH: "Расчётная длина плиты", "L_ef = min(L, h + 2*c)", "L мм, h мм, c мм -> мм", RULE;
    /// Half of each margin counts, as the corners hang on the tips of the flanges.
    WORKING_FLANGE_WIDTH: "Расчётная ширина плиты", "B_ef = b + min(c, (B - b)/2)", "b мм, c мм, B мм -> мм", ASSUMED;
    IDLE_AREA: "Площадь участков, исключаемых из работы", "A_0 = max(h - 2*c, 0)*max(b - 2*c, 0)", "!h см, c см, b см -> см²", RULE;
    WORKING_AREA: "Расчётная площадь плиты", "A_ef = L*B - A_0", "L см, B см, A_0 см² -> см²", RULE;
    WHOLE_WORKING_AREA: "Расчётная площадь плиты", "A_ef = L*B", "L см, B см -> см²", RULE;
    LEAST_WORKING_OVERHANG: "Наименьший работающий свес", "c = min(L - a, B - b)/2", "L мм, a мм, B мм, b мм -> мм", Ground::GEOMETRY;
    INNER_STRIP: "Ширина работающей полосы внутри сечения", "c_in = min(c, a/2)", "c мм, a мм -> мм", RULE;
    PANEL_HOLDS: "Прочность участка плиты", "M <= M_u", "M кН·см/см, M_u кН·см/см -> кН·см/см", Ground::guide("1.23", "18");
    BASE_CAPACITY: "Предельное усилие на базу", "N_u = A_ef*R", "A_ef см², R кН/см² -> кН", Ground::guide("1.23", "16");
}

/// How far the plate of an I-section reaches beyond the tips of the flanges, in mm.
pub const MARGIN: f64 = 20.0;

#[derive(Debug, Clone, Copy)]
pub struct Working {
    /// The length and the width that work.
    pub sizes: [Val; 2],
    /// How far the work reaches outward from a wall.
    pub outward: Val,
    /// How far it reaches inward; none if the whole inside works.
    pub inward: Option<Val>,
    pub area: Val,
    pub capacity: Val,
}

/// A plate on concrete of the strength `bearing`.
pub struct Bed {
    pub slab: Slab,
    pub bearing: Val,
    /// The limiting overhang of a cantilever.
    pub reach: Val,
}

impl Bed {
    pub fn new(trace: &mut Trace, slab: Slab, bearing: Val) -> Result<Self> {
        Ok(Self { slab, bearing, reach: slab.overhang(trace, bearing)? })
    }

    /// Under an I-section so deep and so wide: strips along the flanges and the web.
    pub fn under_i(&self, trace: &mut Trace, [depth, flange]: [Val; 2], [length, width]: [Val; 2]) -> Result<Working> {
        let sizes = [
            trace.eval("L_ef", &WORKING_LENGTH, [length, depth, self.reach])?,
            trace.eval("B_ef", &WORKING_FLANGE_WIDTH, [flange, self.reach, width])?,
        ];
        let idle = trace.eval("A_idle", &IDLE_AREA, [depth, self.reach, sizes[1]])?;
        self.total(trace, sizes, self.reach, Some((self.reach, idle)))
    }

    /// The greatest whole number of mm that a trapezium on a side so many mm long may reach outward.
    pub fn trapezium_reach(&self, side: f64) -> f64 {
        // The hair's breadth covers the rounding of the limiting overhang.
        let cantilever = 0.999 * self.reach.mm();
        let holds = |reach: &f64| reach * reach * (1.0 + 4.0 * reach / (3.0 * side)) <= cantilever * cantilever;
        sizes::steps(1.0, cantilever, 1.0).take_while(holds).last().unwrap_or(1.0)
    }

    /// Under a closed outline with these sides: trapezia outside it, and inside it the whole panel or trapezia again.
    pub fn under_box(&self, trace: &mut Trace, sides: [Val; 2], [length, width]: [Val; 2]) -> Result<Working> {
        let (slab, [long, short]) = (&self.slab, base_plates::longer_first(sides));
        let limit =
            trace.eval("M_limit", &base_plates::LIMITING_PLATE_MOMENT, [slab.thickness, slab.steel.ry, slab.factor])?;
        let trapezium = |trace: &mut Trace, number: &str, side: Val, reach: Val, is_inside: bool| {
            trace.scope(&format!("panel_{number}"), |trace| {
                let moment = Scheme::Trapezium { side, reach, is_inside }.moment(trace, number, self.bearing)?;
                trace.require("holds", &PANEL_HOLDS, [moment, limit])
            })
        };
        let size = mm("c_out", "Ширина работающей полосы снаружи сечения", "c_out");
        let overhang = ((length.mm() - sides[0].mm()).max(width.mm() - sides[1].mm()) / 2.0).ceil();
        let outward = select::adopt(trace, None, &size, self.trapezium_reach(short.mm()).min(overhang), &[])?;
        trapezium(trace, "1", short, outward, false)?;
        let size = mm("B_ef", "Расчётная ширина плиты", "B_ef");
        let sizes = [
            trace.eval("L_ef", &WORKING_LENGTH, [length, sides[0], outward])?,
            sizes::derive(trace, size, &WORKING_LENGTH, [width, sides[1], outward])?,
        ];
        let least = trace.eval("c_least", &LEAST_WORKING_OVERHANG, [sizes[0], sides[0], sizes[1], sides[1]])?;
        let inside = (Panel::FourEdges([long, short]), Relief::OneSpan(least));
        let moment = Plating { is_guide: true, is_planed: false }.moment(trace, "2", inside, self.bearing)?;
        let ways = ["Плита внутри сечения работает целиком", "Середину плиты исключаем из работы"];
        if trace.branch(
            label("inside").title("Условие работы всего участка внутри сечения"),
            &PANEL_HOLDS,
            [moment, limit],
            ways,
        )? {
            return self.total(trace, sizes, outward, None);
        }
        let inward = trace.eval("c_in", &INNER_STRIP, [self.reach, short])?;
        trapezium(trace, "3", long, inward, true)?;
        let idle = trace.eval("A_idle", &IDLE_AREA, [sides[0], inward, sides[1]])?;
        self.total(trace, sizes, outward, Some((inward, idle)))
    }

    /// `inside` is the inward reach, with the area that it leaves idle.
    fn total(&self, trace: &mut Trace, sizes: [Val; 2], outward: Val, inside: Option<(Val, Val)>) -> Result<Working> {
        let area = match inside {
            Some((_, idle)) => trace.eval("A_ef", &WORKING_AREA, [sizes[0], sizes[1], idle])?,
            None => trace.eval("A_ef", &WHOLE_WORKING_AREA, sizes)?,
        };
        let capacity = trace.eval("capacity", &BASE_CAPACITY, [area, self.bearing])?;
        Ok(Working { sizes, outward, inward: inside.map(|(inward, _)| inward), area, capacity })
    }
}
