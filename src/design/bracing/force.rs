//! The force that a bracing takes: the real one, or the notional shear of the columns that it holds.

use crate::calc::{Ground, Result, Term, Trace, Val, formulas};
use crate::design::basis::Basis;
use crate::design::input::{Fields, Key, Measure, Shape};
use crate::norms::steel::{Owner, Product};
use crate::norms::{ASSUMED, built_up};

const GUIDE: Ground = Ground::guide("", "");
const COUNT: &str = "Расчётное число раскрепляемых элементов";

formulas! {
    BRACED_BY_CUBE_ROOT: COUNT, "n_c = max(cbrt(n), 2)", "n", Ground::guide("", "20");
    BRACED_BY_SQUARE_ROOT: COUNT, "n_c = max(sqrt(n), 2)", "n", ASSUMED;
    /// A member that passes has N/φ within A·Ry·γc, and table 1 gives no compressed member a γc above 1.05.
    NOTIONAL_SHEAR_OF_AREA: "Условная поперечная сила при полном использовании сечения",
        "Q_fic = 7.15e-6*(2330 - E/R_y)*1.05*A*R_y", "E кН/см², R_y кН/см², A см² -> кН", ASSUMED;
    NOTIONAL_SHEAR_OF_ROW: "Условная поперечная сила от всего ряда", "F_fic = n_c*Q_fic", "n_c, Q_fic кН -> кН", GUIDE;
    BRACING_FORCE: "Расчётная горизонтальная сила", "F = max(F_1, F_fic)", "F_1 кН, F_fic кН -> кН", GUIDE;
}

const fn force(name: &'static str, title: &'static str, symbol: &'static str) -> Key {
    Key::measured(name, Term::new(title, symbol, "кН"), Measure { zero: true, ..Measure::usual(0.0, 2000.0) })
        .about("приходящаяся на эту связь; по умолчанию нет")
}

pub const WIND: Key = force("wind", "Расчётная сила от ветра на торец", "W");
pub const BRAKING: Key = force("braking", "Расчётная сила продольного торможения кранов", "T_l");
pub const PROCESS: Key = force("process", "Расчётная горизонтальная технологическая сила", "F_т");
pub const COLUMNS: Key = Key::quantity("columns", Term::new("Число колонн в ряду", "n", ""), 2.0, 60.0).required();
const COLUMN_FORCE: Key =
    Key::quantity("column_force", Term::new("Расчётное сжатие одной колонны", "N_к", "кН"), 20.0, 30_000.0)
        .about("вместе с column_phi; либо задайте column_area");
const COLUMN_PHI: Key =
    Key::quantity("column_phi", Term::new("Коэффициент устойчивости колонны в плоскости связи", "φ_к", ""), 0.15, 1.0);
pub const COLUMN_AREA: Key =
    Key::quantity("column_area", Term::new("Площадь сечения колонны или её ветви", "A_к", "см²"), 10.0, 2000.0)
        .about("вместо column_force и column_phi: колонна считается загруженной полностью");
pub const COLUMN_STEEL: Key = Key::new("column_steel", "Сталь колонн", Shape::Text).about("по умолчанию как у связи");
pub const COUNTED: Key = Key::new(
    "counted",
    COUNT,
    Shape::Choice(&[
        ("sqrt", "квадратный корень из их числа"),
        ("cbrt", "кубический корень из их числа"),
        ("all", "все элементы ряда"),
    ]),
)
.about("по умолчанию sqrt, в запас; cbrt — как напечатано в руководстве");

pub static KEYS: &[&Key] = &[&WIND, &BRAKING, &COLUMNS, &COLUMN_FORCE, &COLUMN_PHI, &COLUMN_AREA, &COLUMN_STEEL];

/// In mm. Thin steel is the strongest, and so gives the greatest notional shear.
const THIN_COLUMN: f64 = 10.0;

enum Column {
    /// N and φ.
    Loaded([Val; 2]),
    Area(Val),
}

pub struct Loads {
    /// The wind and the braking.
    real: [Option<Val>; 2],
    process: Option<Val>,
    columns: Val,
    counted: &'static str,
    column: Column,
    /// With the grade of the columns.
    basis: Basis,
}

impl Loads {
    pub fn read(trace: &mut Trace, fields: &Fields, basis: &Basis) -> Result<Self> {
        let real = [fields.nonzero(trace, &WIND)?, fields.nonzero(trace, &BRAKING)?];
        let process = fields.nonzero(trace, &PROCESS)?;
        let columns = fields.whole(trace, &COLUMNS, 2.0)?.ok_or_else(|| fields.missing(&COLUMNS))?;
        let column = if let Some(area) = fields.quantity(trace, &COLUMN_AREA)? {
            fields.refuse(&[&COLUMN_FORCE, &COLUMN_PHI], "условную поперечную силу определяет column_area")?;
            Column::Area(area)
        } else if fields.has(&COLUMN_FORCE) {
            let [force, phi] = [fields.required(trace, &COLUMN_FORCE)?, fields.required(trace, &COLUMN_PHI)?];
            if phi.value() > 1.0 {
                return Err(fields.refusal(&COLUMN_PHI, "коэффициент устойчивости больше единицы", "например, 0,65"));
            }
            Column::Loaded([force, phi])
        } else {
            let hint = "задайте column_force и column_phi либо column_area";
            return Err(fields.refusal(&COLUMN_FORCE, "нет данных для условной поперечной силы колонн", hint));
        };
        let basis = basis.of_neighbour(trace, fields, &COLUMN_STEEL)?;
        Ok(Self { real, process, columns, counted: fields.choice(trace, &COUNTED, "sqrt")?, column, basis })
    }

    /// Records `Qfic`, `F_fic` and the greater force `F`.
    pub fn governing(&self, trace: &mut Trace) -> Result<Val> {
        trace.heading("bracing_force");
        trace.remark("bracing_force_method", || vec![("square", (self.counted == "sqrt").into())]);
        let steel =
            trace.scope("column", |trace| self.basis.steel(trace, Product::Plate, THIN_COLUMN, Owner::COLUMN))?;
        let shear = match self.column {
            Column::Area(area) => trace.eval("Qfic", &NOTIONAL_SHEAR_OF_AREA, [steel.e, steel.ry, area])?,
            Column::Loaded([force, phi]) => {
                let force = self.basis.with_importance(trace, "column/N_d", "N_к.d", force)?;
                trace.eval("Qfic", &built_up::NOTIONAL_SHEAR, [steel.e, steel.ry, force, phi])?
            }
        };
        let notional = of_row(trace, shear, self.columns, self.counted)?;
        let mut real = Vec::new();
        for (force, [name, symbol]) in self.real.into_iter().zip([["wind_d", "W_d"], ["braking_d", "T_l.d"]]) {
            real.extend(force.map(|force| self.basis.with_importance(trace, name, symbol, force)).transpose()?);
        }
        let process = self.process.map(|force| self.basis.own_with_importance(trace, "process_d", "F_т.d", force));
        real.extend(process.transpose()?);
        let real = match real[..] {
            [] => return trace.sum("F", &Term::new(BRACING_FORCE.title, "F", "кН"), &[notional], &GUIDE),
            [only] => only,
            _ => {
                let term = Term::new("Сумма действительных продольных сил", "F_1", "кН");
                trace.sum("F_real", &term, &real, &Ground::MECHANICS)?
            }
        };
        trace.eval("F", &BRACING_FORCE, [real, notional])
    }
}

/// Records `F_fic` of a row of so many members. `counted` is a value of [`COUNTED`].
pub fn of_row(trace: &mut Trace, shear: Val, members: Val, counted: &str) -> Result<Val> {
    let count = match counted {
        "all" => members,
        "cbrt" => trace.eval("n_counted", &BRACED_BY_CUBE_ROOT, [members])?,
        _ => trace.eval("n_counted", &BRACED_BY_SQUARE_ROOT, [members])?,
    };
    trace.eval("F_fic", &NOTIONAL_SHEAR_OF_ROW, [count, shear])
}
