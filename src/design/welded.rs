//! A doubly symmetric I-section welded of three plates.

use super::input::Key;
use super::pieces::Bill;
use super::sizes::{self, Size, mm};
use crate::calc::{Cell, Ground, Result, Summary, Trace, Val, formulas, label, number};

const GEOMETRY: Ground = Ground::GEOMETRY;

formulas! {
    WELDED_AREA: "Площадь сечения", "A = h_w*t_w + 2*b_f*t_f", "h_w см, t_w см, b_f см, t_f см -> см²", GEOMETRY;
    WEB_INERTIA: "Момент инерции стенки", "I_w = t_w*h_w^3/12", "t_w см, h_w см -> см⁴", GEOMETRY;
    WELDED_INERTIA: "Момент инерции сечения",
        "I_x = I_w + b_f*t_f^3/6 + b_f*t_f*(h_w + t_f)^2/2", "I_w см⁴, b_f см, t_f см, h_w см -> см⁴", GEOMETRY;
    WELDED_WEAK_INERTIA: "Момент инерции относительно оси y",
        "I_y = t_f*b_f^3/6 + h_w*t_w^3/12", "t_f см, b_f см, h_w см, t_w см -> см⁴", GEOMETRY;
    WELDED_MODULUS: "Момент сопротивления", "W_x = 2*I_x/h", "I_x см⁴, h см -> см³", GEOMETRY;
    HALF_SECTION_MOMENT: "Статический момент полусечения", "S_x = S_f + t_w*h_w^2/8", "S_f см³, t_w см, h_w см -> см³", GEOMETRY;
    GYRATION: "Радиус инерции", "i = sqrt(I/A)", "I см⁴, A см² -> см", GEOMETRY;
}

pub const WEB_SIZES: [Size; 2] = [mm("hw", "Высота стенки", "h_w"), mm("tw", "Толщина стенки", "t_w")];
pub const FLANGE_SIZES: [Size; 2] = [mm("bf", "Ширина полки", "b_f"), mm("tf", "Толщина полки", "t_f")];
pub const WEB: Key = Key::plate("web", "Стенка: высота и толщина", &WEB_SIZES);
pub const FLANGE: Key = Key::plate("flange", "Полка: ширина и толщина", &FLANGE_SIZES);

#[derive(Debug, Clone, Copy)]
pub struct Welded {
    /// Depth and thickness.
    pub web: [Val; 2],
    /// Width and thickness.
    pub flange: [Val; 2],
    pub depth: Val,
    pub web_inertia: Val,
    pub inertia: Val,
}

/// Records the depth `h` of a section.
pub fn depth(trace: &mut Trace, web_depth: Val, flange: Val) -> Result<Val> {
    sizes::derive(trace, mm("h", "Высота сечения", "h"), &sizes::PLUS_TWICE, [web_depth, flange])
}

pub fn web_inertia(trace: &mut Trace, [depth, thickness]: [Val; 2]) -> Result<Val> {
    trace.eval("Iw", &WEB_INERTIA, [thickness, depth])
}

impl Welded {
    /// Records the depth and the inertia.
    pub fn of(trace: &mut Trace, web: [Val; 2], flange: [Val; 2]) -> Result<Self> {
        let known = [depth(trace, web[0], flange[1])?, web_inertia(trace, web)?];
        Self::with_flange(trace, web, flange, known, "")
    }

    /// Records the inertia, when the depth and the inertia of the web are known. `index` goes into its symbol.
    pub fn with_flange(
        trace: &mut Trace,
        web: [Val; 2],
        flange: [Val; 2],
        [depth, web_inertia]: [Val; 2],
        index: &str,
    ) -> Result<Self> {
        let inertia =
            trace.eval(label("Ix").index(index), &WELDED_INERTIA, [web_inertia, flange[0], flange[1], web[0]])?;
        Ok(Self { web, flange, depth, web_inertia, inertia })
    }

    pub fn area(&self, trace: &mut Trace) -> Result<Val> {
        trace.eval("A", &WELDED_AREA, [self.web[0], self.web[1], self.flange[0], self.flange[1]])
    }

    pub fn weak_inertia(&self, trace: &mut Trace) -> Result<Val> {
        trace.eval("Iy", &WELDED_WEAK_INERTIA, [self.flange[1], self.flange[0], self.web[0], self.web[1]])
    }

    pub fn outstand(&self, trace: &mut Trace) -> Result<Val> {
        sizes::derive(trace, mm("b_ef", "Свес полки", "b_ef"), &sizes::HALF_OF_REST, [self.flange[0], self.web[1]])
    }

    pub fn draw(&self, trace: &mut Trace) {
        trace.figure("welded_section", || vec![("sizes", Cell::from(&[self.web, self.flange].concat()[..]))]);
    }

    pub fn summary(&self, bill: &Bill) -> Summary {
        let [web, flange] = [self.web, self.flange].map(|plate| plate.map(|size| number::ascii(size.mm())).join("x"));
        let words = format!(
            "сварной двутавр со стенкой {} и полками {}\u{a0}мм",
            sizes::plate_name(self.web),
            sizes::plate_name(self.flange)
        );
        bill.summary(Some(format!("{web}+{flange}")), words)
    }
}
