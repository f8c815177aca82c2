//! Effective lengths: clauses 10.1 and 10.3 and appendix И of СП 16.

use std::sync::LazyLock;

use crate::calc::{Error, Grid, Ground, Result, Term, Trace, Val, formulas, number};

pub const MU: &str = "Коэффициент расчётной длины";
const FRAMES: Ground = Ground::sp("10.3.4", "").table("31");
pub const STEPS: Ground = Ground::as_2011("И.1", "").snip_as_2011();
pub const STEP_SCHEMES: Ground = Ground::as_2011("И.3", "").table("И.7");

const fn frame(formula: &'static str) -> Ground {
    Ground::sp("10.3.4", formula).table("31")
}

formulas! {
    CHORD_IN_PLANE: MU, "μ = max(0.17*α^3 + 0.83, 0.8)", "α", Ground::sp("10.1.2", "136");
    CHORD_OUT_OF_PLANE: MU, "μ = max(0.75 + 0.25*(β/(k - 1))^(2*k - 3), 0.5)", "β, k", Ground::sp("10.1.2", "137");
    BRANCH_IN_PLANE: MU, "μ = max(sqrt(0.36 + 0.59*α^3), 0.6)", "α", Ground::sp("10.1.2", "138");
    BRANCH_OUT_OF_PLANE: MU, "μ = max((0.6*sqrt(k) + 0.54*β)/k, 0.5)", "k, β", Ground::sp("10.1.2", "139");
    HELD_AT_CROSSING: MU, "μ = l/l_1", "l м, l_1 м", Ground::sp("10.1.3", "").table("25");

    BEAM_RESTRAINT: "Сумма отношений погонных жёсткостей ригелей и колонны",
        "n_0 = Σ(I*l_c/(I_c*l))", "I см⁴, l_c м, I_c см⁴, l м", FRAMES;
    INNER_RESTRAINT: "Параметр защемления средней колонны", "n = j*k*n_0/(k + 1)", "j, k, n_0", FRAMES;
    SCALED_RESTRAINT: "Параметр защемления", "n = j*n_0", "j, n_0", FRAMES;
    SWAY_PINNED: MU, "μ = 2*sqrt(1 + 0.38/n)", "n", frame("141");
    SWAY_FIXED: MU, "μ = sqrt((n + 0.56)/(n + 0.14))", "n", frame("142");
    SWAY_WEAK_TOP: MU, "μ = (p + 0.68)*sqrt(n + 0.22)/sqrt(0.68*p*(p + 0.9)*(n + 0.08) + 0.1*n)", "p, n", frame("143");
    SWAY_STIFF_TOP: MU, "μ = (p + 0.63)*sqrt(n + 0.28)/sqrt(p*n*(p + 0.9) + 0.1*n)", "p, n", frame("144");
    GROUND_PINNED_WEAK: MU, "μ = 2.15*sqrt((n + 0.22)/n)", "n", FRAMES;
    GROUND_PINNED_STIFF: MU, "μ = 2*sqrt((n + 0.28)/n)", "n", FRAMES;
    GROUND_FIXED_WEAK: MU, "μ = 1.21*sqrt((n + 0.22)/(n + 0.08))", "n", FRAMES;
    GROUND_FIXED_STIFF: MU, "μ = sqrt((n + 0.28)/n)", "n", FRAMES;
    BRACED_FRAME: MU, "μ = sqrt((1 + 0.46*(p + n) + 0.18*p*n)/(1 + 0.93*(p + n) + 0.71*p*n))", "p, n", frame("145");
    BRACED_PINNED: MU, "μ = sqrt((1 + 0.46*n)/(1 + 0.93*n))", "n", FRAMES;
    BRACED_FIXED: MU, "μ = sqrt((1 + 0.39*n)/(2 + 1.54*n))", "n", FRAMES;
    UNEVEN_LOADS: "Коэффициент расчётной длины при неравномерном нагружении колонн",
        "μ_ef = max(μ*sqrt(I_c*N_Σ/(N_c*I_Σ)), 0.7)", "μ, I_c см⁴, N_Σ кН, N_c кН, I_Σ см⁴", Ground::sp("10.3.6", "146");
    SWAY_SHARE: "Доля момента, вызванная смещением рамы", "β = 1 - M_1/M", "M_1 кН·м, M кН·м", Ground::sp("10.3.8", "");
    SWAY_RELIEF_ALPHA: "Параметр, зависящий от этой доли", "α = 0.65 - 0.9*β + 0.25*β^2", "β", Ground::sp("10.3.8", "");
    SWAY_RELIEF_OMEGA: "Параметр гибкости и эксцентриситета", "ω = min(λ̄/sqrt(1 + m), 5)", "λ̄, m", Ground::sp("10.3.8", "");
    SWAY_RELIEF: "Коэффициент расчётной длины с учётом малого влияния смещения рамы",
        "μ_ψ = μ*(1 - α*(1 - (ω/5)^2)^1.25)", "μ, α, ω", Ground::sp("10.3.8", "147");

    ROTATION_SPRING: "Относительная жёсткость закрепления от поворота", "α = K*l/(E*I)", "K кН·см, l см, E кН/см², I см⁴", Ground::as_2011("", "").table("И.1");
    LATERAL_SPRING: "Относительная жёсткость закрепления от смещения", "β = K*l^3/(E*I)", "K кН/см, l см, E кН/см², I см⁴", Ground::as_2011("", "").table("И.1");
    SPRUNG_TOP: MU, "μ = max(sqrt((5.4*(α + 4) + β*(0.25*α + 1.2))/(5.4*(α + 1) + β*(α + 2.4))), 0.5)", "α, β", Ground::as_2011("", "И.1");
    SPRUNG_ENDS: MU, "μ = 0.5*sqrt((α + 4.8)*(α_1 + 4.8)/((α + 2.4)*(α_1 + 2.4)))", "α, α_1", Ground::as_2011("", "И.2");
    /// (И.2) with ψ = ∞, as table И.2 uses it.
    SPRUNG_HELD_TOP: MU, "μ = 0.5*sqrt((α + 4.8)/(α + 2.4))", "α", Ground::as_2011("", "").table("И.1");
    SPRUNG_BASE: MU, "μ = max(3.14*sqrt((3 + 1.3*α)/(α*β + 3*(α + β))), 1)", "α, β", Ground::as_2011("", "И.3");

    STEP_STIFFNESS: "Отношение погонных жёсткостей участков", "n = I_2*l_1/(I_1*l_2)", "I_2 см⁴, l_1 м, I_1 см⁴, l_2 м", STEPS;
    STEP_LOADS: "Отношение усилий в участках", "β = (F_1 + F_2)/F_2", "F_1 кН, F_2 кН", STEPS;
    STEP_ALPHA: "Параметр ступенчатой колонны", "α_1 = l_2/l_1*sqrt(I_1/(β*I_2))", "l_2 м, l_1 м, I_1 см⁴, β, I_2 см⁴", STEPS;
    STEP_INERTIAS: "Отношение моментов инерции участков", "k_I = I_2/I_1", "I_2 см⁴, I_1 см⁴", STEPS;
    STEP_LENGTHS: "Отношение длин участков", "k_l = l_2/l_1", "l_2 м, l_1 м", STEPS;
    HELD_STEPPED: "Коэффициент расчётной длины нижнего участка", "μ_1 = sqrt((μ_12^2 + μ_11^2*(β - 1))/β)", "μ_12, μ_11, β", Ground::as_2011("", "И.4");
    UPPER_STEP: "Коэффициент расчётной длины верхнего участка", "μ_2 = min(μ_1/α_1, 3)", "μ_1, α_1", Ground::as_2011("", "И.5").snip_as_2011();

    MERGED_LENGTH: "Длина объединённого участка", "l_m = l_1 + l_2", "l_1 м, l_2 м -> м", Ground::GEOMETRY;
    MERGED_INERTIA: "Приведённый момент инерции объединённого участка",
        "I_m = (I_1*l_1 + I_2*l_2)/(l_1 + l_2)", "I_1 см⁴, l_1 м, I_2 см⁴, l_2 м -> см⁴", Ground::as_2011("И.3", "");
    TOP_LOADED_ALPHA: "Параметр колонны, нагруженной по верху", "α_1 = l_2/l_1*sqrt(I_1/I_2)", "l_2 м, l_1 м, I_1 см⁴, I_2 см⁴", STEP_SCHEMES;
    TWO_STEP_LOADS: "Отношение сил", "β = F/F_3", "F кН, F_3 кН", Ground::as_2011("И.3", "");
    TWO_STEPS: "Коэффициент расчётной длины нижнего участка",
        "μ_1 = sqrt((β_1*μ_m1^2 + (β_2*μ_m2^2 + μ_m3^2)*(1 + δ_2)^2*I_1/I_m1)/(1 + β_1 + β_2))",
        "β_1, μ_m1, β_2, μ_m2, μ_m3, δ_2, I_1 см⁴, I_m1 см⁴", Ground::as_2011("И.3", "И.6");
    GREATER_FACTOR: "Принятый коэффициент расчётной длины нижнего участка", "μ_1 = max(μ_a, μ_b)", "μ_a, μ_b", Ground::MECHANICS;
    /// Cut in the source. It follows from all parts buckling under one load, as α1 of a single step does.
    PART_ALPHA: "Параметр", "α = l/l_1*sqrt(I_1*Σ(F)/(I*Σ(F_1)))", "l м, l_1 м, I_1 см⁴, F кН, I см⁴, F_1 кН", Ground::MECHANICS;
    MIDDLE_STEP: "Коэффициент расчётной длины среднего участка", "μ_2 = μ_1/α_2", "μ_1, α_2", Ground::as_2011("И.4", "И.7");
    THIRD_STEP: "Коэффициент расчётной длины верхнего участка", "μ_3 = min(μ_1/α_3, 3)", "μ_1, α_3", Ground::as_2011("И.4", "И.8");
}

/// A table of a column with one step. A doubtful cell holds the greater of the printed and the exact value.
pub struct StepTable {
    grid: LazyLock<Grid>,
    number: &'static str,
    /// The first row and the first column.
    start: [f64; 2],
}

const fn table(number: &'static str, start: [f64; 2], read: fn() -> Grid) -> StepTable {
    StepTable { grid: LazyLock::new(read), number, start }
}

pub static FREE_TOP: StepTable = table("И.3", [0.0; 2], || Grid::read(include_str!("tables/i3.csv")));
pub static GUIDED_TOP: StepTable = table("И.4", [0.0; 2], || Grid::read(include_str!("tables/i4.csv")));
/// μ12 and μ11.
pub static PINNED_TOP: [StepTable; 2] = [
    table("И.5", [0.04, 0.1], || Grid::read(include_str!("tables/i5_mu12.csv"))),
    table("И.5", [0.04, 0.1], || Grid::read(include_str!("tables/i5_mu11.csv"))),
];
pub static FIXED_TOP: [StepTable; 2] = [
    table("И.6", [0.04, 0.1], || Grid::read(include_str!("tables/i6_mu12.csv"))),
    table("И.6", [0.04, 0.1], || Grid::read(include_str!("tables/i6_mu11.csv"))),
];

impl StepTable {
    /// # Errors
    /// Outside the table, unless the user sets the step.
    pub fn read(&self, trace: &mut Trace, name: &str, symbol: &'static str, arguments: [Val; 2]) -> Result<Val> {
        let [row, column] = arguments.map(Val::value);
        let is_inside = (self.start[0]..=self.grid.last_row()).contains(&row)
            && (self.start[1]..=self.grid.last_column(row)).contains(&column);
        if !is_inside && !trace.is_overridden(name) {
            let [row, column] = [row, column].map(number::russian);
            let name = trace.own_id(name);
            return Err(Error::refused(format!("аргументы {row} и {column} вне таблицы {}", self.number)).hint(
                format!("найдите коэффициент расчётом рамы на устойчивость и задайте его: override: {{{name}: 2}}"),
            ));
        }
        let term = Term::new("Коэффициент расчётной длины нижнего участка", symbol, "");
        trace.interpolate_grid(
            name,
            &term,
            &self.grid,
            arguments,
            &Ground::as_2011("", "").table(self.number).snip_as_2011(),
        )
    }
}
