//! Members in compression with bending: φe and the checks of clause 9.2 of СП 16, with the limits of clause 10.4.

use std::sync::LazyLock;

use super::axial::{Axis, Stability};
use super::{ASSUMED, Code};
use crate::calc::{Formula, Grid, Ground, Label, Result, Term, Trace, Val, formulas, label};

/// Of [`TABLES`].
const GROUNDS: [[Ground; 2]; 2] = [
    [Ground::sp("9.2.2", "").table("Д.3"), Ground::as_2011("9.2.2", "").table("Д.3")],
    [Ground::sp("9.3.2", "").table("Д.4"), Ground::as_2011("9.3.2", "").table("Д.4")],
];
const END_MOMENTS: Ground = Ground::sp("9.2.3", "").table("Д.5");
pub const COMPRESSED_LIMIT: Ground = Ground::sp("10.4.1", "").snip("6.15").tables(["32", "32", "19"]);
pub const STRETCHED_LIMIT: Ground = Ground::sp("10.4.1", "").table("33");

formulas! {
    ECCENTRICITY: "Относительный эксцентриситет", "m = M*A/(N*W_c)", "M кН·см, A см², N кН, W_c см³", Ground::sp("9.2.2", "").snip("");
    ECCENTRICITY_X: "Относительный эксцентриситет", "m = M*A/(N*W_c)", "M кН·см, A см², N кН, W_c см³", Ground::sp("9.2.9", "118");
    ECCENTRICITY_Y: "Относительный эксцентриситет", "m = M*A/(N*W_c)", "M кН·см, A см², N кН, W_c см³", Ground::sp("9.2.9", "119");
    UNSYMMETRIC_PLANE: "Относительный эксцентриситет, увеличенный, так как плоскость изгиба не является плоскостью симметрии",
        "m_1 = 1.25*m", "m", Ground::sp("9.2.9", "");
    REDUCED_ECCENTRICITY: "Приведённый относительный эксцентриситет", "m_ef = η*m", "η, m", Ground::sp("9.2.2", "110").snip("");
    IS_COLUMN: "Область расчёта на внецентренное сжатие", "m_ef <= 20", "m_ef", Ground::sp("9.2.2", "");
    SLENDERNESS_IN_TABLE: "Область применения таблицы коэффициентов устойчивости по гибкости", "λ̄ <= λ̄_max", "λ̄, λ̄_max", Ground::sp("приложение Д", "");
    ECCENTRICITY_IN_TABLE: "Область применения таблицы коэффициентов устойчивости по эксцентриситету", "m <= m_max", "m, m_max", Ground::sp("приложение Д", "");
    PHI_E: "Коэффициент устойчивости при сжатии с изгибом, принимаемый не более коэффициента для центрального сжатия",
        "φ_e = min(φ_1, φ)", "φ_1, φ", Ground::sp("приложение Д", "");
    PHI_E_NEAR_AXIAL: "Коэффициент устойчивости при эксцентриситете менее первого табличного",
        "φ_e = φ - max(φ - φ_1, 0)*m/0.1", "φ, φ_1, m", ASSUMED;
    IN_PLANE: "Устойчивость в плоскости действия момента", "N/(φ_e*A*R_y*γ_c) <= 1", "N кН, φ_e, A см², R_y кН/см², γ_c", Ground::sp("9.2.2", "109").snip("");
    OUT_OF_PLANE: "Устойчивость из плоскости действия момента",
        "N/(c*φ*A*R_y*γ_c) <= 1", "N кН, c, φ, A см², R_y кН/см², γ_c", Ground::sp("9.2.4", "111").snip("");
    ACROSS_WEAK_BENDING: "Устойчивость из плоскости действия момента", "N/(φ*A*R_y*γ_c) <= 1", "N кН, φ, A см², R_y кН/см², γ_c", Ground::sp("9.2.8", "115");
    PHI_EXY: "Коэффициент устойчивости при сжатии с изгибом в двух плоскостях",
        "φ_exy = φ_ey*(0.6*cbrt(c) + 0.4*c^0.25)", "φ_ey, c", Ground::sp("9.2.9", "117");
    BOTH_PLANES: "Устойчивость при сжатии с изгибом в двух плоскостях",
        "N/(φ_exy*A*R_y*γ_c) <= 1", "N кН, φ_exy, A см², R_y кН/см², γ_c", Ground::sp("9.2.9", "116");
    BOX_FACTOR: "Коэффициент, учитывающий прогиб стержня", "δ = 1 - 0.1*N*λ̄^2/(A*R_y)", "N кН, λ̄, A см², R_y кН/см²", Ground::sp("9.2.10", "122");
    BOX_ABOUT_X: "Устойчивость стержня коробчатого сечения при моменте относительно оси x",
        "N/(φ*A*R_y*γ_c) + M/(c*δ*W*R_y*γ_c) <= 1", "N кН, φ, A см², R_y кН/см², γ_c, M кН·см, c, δ, W см³", Ground::sp("9.2.10", "120");
    BOX_ABOUT_Y: "Устойчивость стержня коробчатого сечения при моменте относительно оси y",
        "N/(φ*A*R_y*γ_c) + M/(c*δ*W*R_y*γ_c) <= 1", "N кН, φ, A см², R_y кН/см², γ_c, M кН·см, c, δ, W см³", Ground::sp("9.2.10", "121");
    MIDDLE_THIRD_MOMENT: "Расчётный момент для проверки из плоскости", "M_c = max(M_1, 0.5*M)", "M_1 кН·м, M кН·м -> кН·м", Ground::sp("9.2.6", "").snip("5.31");
    PACKING_PITCH: "Наибольшее расстояние между прокладками", "s = k*i", "k, i см -> см", Ground::sp("7.2.6", "");

    USED_SHARE: "Степень загружения",
        "α = min(max(N/(φ*A*R_y*γ_c), 0.5), 1)", "N кН, φ, A см², R_y кН/см², γ_c", COMPRESSED_LIMIT;
    USED_SHARE_OUT_OF_PLANE: "Степень загружения",
        "α = min(max(N/(c*φ*A*R_y*γ_c), 0.5), 1)", "N кН, c, φ, A см², R_y кН/см², γ_c", COMPRESSED_LIMIT;
    SLOPING_LIMIT: "Предельная гибкость", "λ_u = λ_0 - k*α", "λ_0, k, α", COMPRESSED_LIMIT;
    COMPRESSED_SLENDERNESS: "Предельная гибкость сжатого элемента", "λ <= λ_u", "λ, λ_u", COMPRESSED_LIMIT;
    STRETCHED_SLENDERNESS: "Предельная гибкость растянутого элемента", "λ <= λ_u", "λ, λ_u", STRETCHED_LIMIT;
}

/// Solid and built-up, each of 2017 and of 2011.
static TABLES: [[LazyLock<Grid>; 2]; 2] = [
    [
        LazyLock::new(|| Grid::read(include_str!("tables/d3_2017.csv"))),
        LazyLock::new(|| Grid::read(include_str!("tables/d3_2011.csv"))),
    ],
    [
        LazyLock::new(|| Grid::read(include_str!("tables/d4_2017.csv"))),
        LazyLock::new(|| Grid::read(include_str!("tables/d4_2011.csv"))),
    ],
];

/// Table Д.5 for each ratio of the end moments.
static END_TABLES: [(f64, LazyLock<Grid>); 4] = [
    (-1.0, LazyLock::new(|| Grid::read(include_str!("tables/d5_1.csv")))),
    (-0.5, LazyLock::new(|| Grid::read(include_str!("tables/d5_2.csv")))),
    (0.0, LazyLock::new(|| Grid::read(include_str!("tables/d5_3.csv")))),
    (0.5, LazyLock::new(|| Grid::read(include_str!("tables/d5_4.csv")))),
];

/// A buckling check that has been made, from which table 32 takes its α.
#[derive(Debug, Clone, Copy)]
pub struct Loaded {
    /// N, φ, A, Ry and γc.
    pub operands: [Val; 5],
    twist: Option<Val>,
    used: f64,
}

impl Loaded {
    pub fn check<'a>(
        trace: &mut Trace,
        name: impl Into<Label<'a>>,
        formula: &Formula,
        operands: [Val; 5],
    ) -> Result<Self> {
        Ok(Self { operands, twist: None, used: trace.check(name, formula, operands)?.value() })
    }

    /// Formula (111).
    pub fn out_of_plane(trace: &mut Trace, name: Label, twist: Val, operands: [Val; 5]) -> Result<Self> {
        let [force, phi, area, ry, gamma_c] = operands;
        let used = trace.check(name, &OUT_OF_PLANE, [force, twist, phi, area, ry, gamma_c])?.value();
        Ok(Self { operands, twist: Some(twist), used })
    }

    /// The utilisation, rounded up.
    pub fn used(&self) -> f64 {
        self.used
    }

    pub fn worse(self, other: Self) -> Self {
        if other.used > self.used { other } else { self }
    }

    /// Records α.
    pub fn share(&self, trace: &mut Trace) -> Result<Val> {
        let [force, phi, area, ry, gamma_c] = self.operands;
        match self.twist {
            Some(twist) => trace.eval("alpha_used", &USED_SHARE_OUT_OF_PLANE, [force, twist, phi, area, ry, gamma_c]),
            None => trace.eval("alpha_used", &USED_SHARE, self.operands),
        }
    }
}

/// Whether the member is still a column at this eccentricity, and not a beam.
pub fn is_column(trace: &mut Trace, axis: Axis, eccentricity: Val) -> Result<bool> {
    let ways = ["", "В этой плоскости элемент рассчитываем как изгибаемый"];
    let name = axis.name("as_column");
    trace.folded(eccentricity.value() <= 15.0, |trace| trace.branch(&*name, &IS_COLUMN, [eccentricity], ways))
}

/// The cell of table Д.4 at a conditional slenderness and an eccentricity, for the bounds of a search.
pub fn built_up_estimate(code: Code, slenderness: f64, eccentricity: f64) -> f64 {
    TABLES[1][usize::from(code != Code::Sp2017)].rough(slenderness, eccentricity)
}

/// Records φe under `name`. Outside the table there is a failed check, and the value is that of the table's edge.
pub fn phi_e(
    trace: &mut Trace,
    name: &str,
    axis: Axis,
    is_built_up: bool,
    axial: &Stability,
    eccentricity: Val,
) -> Result<Val> {
    let (kind, row) = (usize::from(is_built_up), axial.conditional.value());
    // The 2017 tables repeat those of 2011, without their most slender rows.
    let is_dropped = row > TABLES[kind][0].last_row() || eccentricity.value() > TABLES[kind][0].last_column(row);
    if is_dropped && trace.code() == Code::Sp2017 && !trace.is_overridden(name) {
        trace.warn(|| {
            let table = ["Д.3", "Д.4"][kind];
            format!("таблица {table} не охватывает таких гибкости и эксцентриситета, поэтому коэффициент φe взят из более полной таблицы редакции 2011 года")
        });
    }
    let edition = usize::from(is_dropped || trace.code() == Code::Sp2011);
    let (grid, ground) = (&TABLES[kind][edition], &GROUNDS[kind][edition]);
    let ranges = [
        ("table_rows", "λ̄_max", &SLENDERNESS_IN_TABLE, axial.conditional, grid.last_row()),
        ("table_columns", "m_max", &ECCENTRICITY_IN_TABLE, eccentricity, grid.last_column(axial.conditional.value())),
    ];
    for (stem, symbol, formula, value, last) in ranges {
        if value.value() > last && !trace.is_overridden(name) {
            let term = Term::new("Наибольшее значение в таблице", symbol, "");
            let last = trace.lookup(&*axis.name(&format!("{stem}_end")), &term, last, ground)?;
            trace.require(&*axis.name(stem), formula, [value, last])?;
        }
    }
    let term = Term::new("Табличный коэффициент устойчивости при сжатии с изгибом", "φ_т", "");
    let table =
        trace.interpolate_grid(&axis.name("phi_table"), &term, grid, [axial.conditional, eccentricity], ground)?;
    let symbol = ["φ_e", axis.index].concat();
    let result = label(name).symbol(&symbol);
    if eccentricity.value() < 0.1 {
        return trace.eval(result, &PHI_E_NEAR_AXIAL, [axial.phi, table, eccentricity]);
    }
    trace.eval(result, &PHI_E, [table, axial.phi])
}

/// Records mef of a pinned member with end moments in this ratio, by the next less favourable block of table Д.5.
/// Where the table does not reach, the eccentricity stays as it is.
pub fn with_end_moments(trace: &mut Trace, ratio: Val, slenderness: Val, eccentricity: Val) -> Result<Val> {
    let block = END_TABLES.iter().find(|(node, _)| ratio.value() <= *node);
    let Some((_, grid)) =
        block.filter(|_| (1.0..=7.0).contains(&slenderness.value()) && (0.1..=20.0).contains(&eccentricity.value()))
    else {
        return Ok(eccentricity);
    };
    let term = Term::new("Приведённый эксцентриситет с учётом соотношения моментов на концах", "m_ef.1", "");
    trace.interpolate_grid("m_ef_ends", &term, grid, [slenderness, eccentricity], &END_MOMENTS)
}
