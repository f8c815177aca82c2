//! Wind on the walls of a building: section 11 of СП 20.13330.2016, whose tables serve the older editions too.

use std::sync::LazyLock;

use super::loads::LOAD_FACTOR;
use crate::calc::{Grid, Ground, Label, Result, Term, Trace, Val, formulas, label};

const DESIGN: &str = "Расчётное давление ветра";

formulas! {
    WIND_MEAN: "Средняя составляющая ветровой нагрузки", "w_m = w_0*k*abs(c_e)", "w_0 кПа, k, c_e -> кПа", Ground::LOADS;
    WIND_GUST: "Пульсационная составляющая", "w_g = w_m*ζ*ν", "w_m кПа, ζ, ν -> кПа", Ground::LOADS;
    WIND_WITH_GUSTS: DESIGN, "w = γ_f*(w_m + w_g)", "γ_f, w_m кПа, w_g кПа -> кПа", Ground::LOADS;
    WIND_PRESSURE: DESIGN, "w = γ_f*w_0*k*abs(c_e)", "γ_f, w_0 кПа, k, c_e -> кПа", Ground::LOADS;
    WIND_GUSTY_FACTOR: "Коэффициент высоты с учётом пульсации", "k_p = k*(1 + ζ*ν)", "k, ζ, ν", Ground::LOADS;
}

pub const REGIONS: [&str; 8] = ["Ia", "I", "II", "III", "IV", "V", "VI", "VII"];
/// w0 in кПа, in the order of [`REGIONS`].
pub const PRESSURES: [f64; 8] = [0.17, 0.23, 0.3, 0.38, 0.48, 0.6, 0.73, 0.85];
pub const PRESSURE: Term = Term::new("Нормативное давление ветра", "w_0", "кПа");
pub const REGION_TABLE: Ground = Ground::LOADS.tables(["11.1", "", ""]);

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Terrain {
    A,
    B,
    C,
}

impl Terrain {
    pub fn name(self) -> &'static str {
        ["A", "B", "C"][self as usize]
    }
}

/// The height in м, then k and ζ for terrains A, B and C. The first row holds down to the ground.
pub const HEIGHTS: [(f64, [f64; 3], [f64; 3]); 11] = [
    (5.0, [0.75, 0.5, 0.4], [0.85, 1.22, 1.78]),
    (10.0, [1.0, 0.65, 0.4], [0.76, 1.06, 1.78]),
    (20.0, [1.25, 0.85, 0.55], [0.69, 0.92, 1.5]),
    (40.0, [1.5, 1.1, 0.8], [0.62, 0.8, 1.26]),
    (60.0, [1.7, 1.3, 1.0], [0.58, 0.74, 1.14]),
    (80.0, [1.85, 1.45, 1.15], [0.56, 0.7, 1.06]),
    (100.0, [2.0, 1.6, 1.25], [0.54, 0.67, 1.0]),
    (150.0, [2.25, 1.9, 1.55], [0.51, 0.62, 0.9]),
    (200.0, [2.45, 2.1, 1.8], [0.49, 0.58, 0.84]),
    (250.0, [2.65, 2.3, 2.0], [0.47, 0.56, 0.8]),
    (300.0, [2.75, 2.5, 2.2], [0.46, 0.54, 0.76]),
];
pub const HEIGHT_TABLE: Ground = Ground::LOADS.tables(["11.2", "", ""]);

static CORRELATION: LazyLock<Grid> = LazyLock::new(|| Grid::read(include_str!("tables/wind_correlation.csv")));

/// Records k at a height in м.
pub fn height_factor(trace: &mut Trace, label: Label, terrain: Terrain, height: Val) -> Result<Val> {
    let term = Term::new("Коэффициент изменения ветрового давления по высоте", "k", "");
    let nodes = HEIGHTS.map(|(height, factors, _)| (height, factors[terrain as usize]));
    by_height(trace, label, &term, &nodes, height, &HEIGHT_TABLE)
}

/// Records ζ at a height in м.
pub fn gust_factor(trace: &mut Trace, label: Label, terrain: Terrain, height: Val) -> Result<Val> {
    let term = Term::new("Коэффициент пульсации давления ветра", "ζ", "");
    let nodes = HEIGHTS.map(|(height, _, factors)| (height, factors[terrain as usize]));
    by_height(trace, label, &term, &nodes, height, &Ground::LOADS.tables(["11.4", "", ""]))
}

/// The tables hold below their first row, and end at their last.
fn by_height(
    trace: &mut Trace,
    label: Label,
    term: &Term,
    nodes: &[(f64, f64)],
    height: Val,
    ground: &Ground,
) -> Result<Val> {
    if height.value() < HEIGHTS[0].0 {
        trace.interpolate_held(label, term, nodes, height, ground)
    } else {
        trace.interpolate(label, term, nodes, height, ground)
    }
}

/// Records ν of a wall that faces the wind, from its width and height in м.
pub fn correlation(trace: &mut Trace, width: Val, height: Val) -> Result<Val> {
    let term = Term::new("Коэффициент пространственной корреляции пульсаций", "ν", "");
    trace.interpolate_grid("nu", &term, &CORRELATION, [width, height], &Ground::LOADS.tables(["11.6", "", ""]))
}

/// Records ce of the windward or the leeward wall.
pub fn wall_factor(trace: &mut Trace, is_leeward: bool) -> Result<Val> {
    let (label, value) = match is_leeward {
        false => (label("c_windward").detail("наветренной стены"), 0.8),
        true => {
            (label("c_leeward").symbol("c′_e").detail("подветренной стены"), if trace.is_snip() { -0.6 } else { -0.5 })
        }
    };
    let term = Term::new("Аэродинамический коэффициент", "c_e", "");
    trace.lookup(label, &term, value, &Ground::LOADS.tables(["В.2", "", ""]))
}

pub fn load_factor(trace: &mut Trace) -> Result<Val> {
    trace.lookup("gamma_f_wind", &LOAD_FACTOR, 1.4, &Ground::LOADS)
}
