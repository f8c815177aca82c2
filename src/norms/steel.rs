//! Strengths of steel by grade, product and thickness.

use std::sync::LazyLock;

use serde::Deserialize;

use super::Code;
use crate::calc::{Cell, Error, Ground, Result, Source, Term, Trace, Val, data, formulas, label, number, unit};

formulas! {
    SHEAR_STRENGTH: "Расчётное сопротивление стали сдвигу",
        "R_s = 0.58*R_yn/γ_m", "R_yn МПа, γ_m -> МПа", Ground::sp("6.1", "").table("2");
    BEARING_STRENGTH: "Расчётное сопротивление стали смятию торцевой поверхности",
        "R_p = R_un/γ_m", "R_un МПа, γ_m -> МПа", Ground::sp("6.1", "").table("2").snip("3.1");
    ULTIMATE_STRENGTH: "Расчётное сопротивление стали по временному сопротивлению",
        "R_u = R_un/γ_m", "R_un МПа, γ_m -> МПа", Ground::sp("6.1", "").table("2");
    SHEAR_STRENGTH_FROM_RY: "Расчётное сопротивление стали сдвигу",
        "R_s = 0.58*R_y", "R_y МПа -> МПа", Ground::sp("6.1", "").table("2").snip("3.1");
}

const DESIGN_YIELD: Term = Term::new("Расчётное сопротивление стали по пределу текучести", "R_y", "МПа");
const YIELD: Term = Term::new("Нормативное сопротивление стали по пределу текучести", "R_yn", "МПа");
const ULTIMATE: Term = Term::new("Нормативное сопротивление стали по временному сопротивлению", "R_un", "МПа");
const MODULUS: Term = Term::new("Модуль упругости стали", "E", "МПа");
const MATERIAL_FACTOR: Term = Term::new("Коэффициент надёжности по материалу", "γ_m", "");
const PHYSICAL: Ground = Ground::sp("", "").snip("").tables(["Б.1", "Г.10", ""]);

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Product {
    Plate,
    /// The wall of a tube or of a hollow section, which takes the strengths of plate.
    Wall,
    Shape,
    /// An I-beam with parallel flanges, which the 2017 edition also gives the Б grades.
    ParallelI,
}

#[derive(Debug, Deserialize)]
struct Row {
    code: String,
    product: String,
    table: String,
    grade: String,
    t_min_mm: f64,
    t_min_inclusive: u8,
    t_max_mm: f64,
    ryn_mpa: f64,
    run_mpa: f64,
    ry_mpa: f64,
    gamma_m: f64,
    doubt: String,
}

static ROWS: LazyLock<Vec<Row>> = LazyLock::new(|| data::rows(include_str!("steels.csv")));

impl Row {
    fn lists(&self, code: Code, product: Product) -> bool {
        let fits = match self.product.as_str() {
            "plate" => matches!(product, Product::Plate | Product::Wall),
            "shape" => matches!(product, Product::Shape | Product::ParallelI),
            "parallel_i" => product == Product::ParallelI,
            _ => true,
        };
        fits && self.code == code.key()
    }

    fn covers(&self, thickness: f64) -> bool {
        let from_below = if self.t_min_inclusive == 1 {
            number::at_most(self.t_min_mm, thickness)
        } else {
            !number::at_most(thickness, self.t_min_mm)
        };
        from_below && number::at_most(thickness, self.t_max_mm)
    }

    fn range(&self) -> String {
        let (from, to) = (number::russian(self.t_min_mm), number::russian(self.t_max_mm));
        match (self.t_min_mm == 0.0, self.t_max_mm.is_finite(), self.t_min_inclusive == 1) {
            (true, ..) => format!("до {to}\u{a0}мм"),
            (_, false, _) => format!("свыше {from}\u{a0}мм"),
            (_, _, true) => format!("от {from} до {to}\u{a0}мм"),
            (_, _, false) => format!("свыше {from} до {to}\u{a0}мм"),
        }
    }

    fn warning(&self) -> Option<String> {
        let cause = match self.doubt.as_str() {
            "withdrawn" => "взяты из прежнего текста таблицы: в действующем тексте этой стали, по-видимому, нет",
            "misprint" => "исправлены в меньшую сторону: в таблице, по-видимому, опечатка",
            "boundary" => "сомнительны: источники расходятся в границе толщин",
            _ => return None,
        };
        Some(format!(
            "сопротивления листа из стали {} толщиной {} {cause}; сверьте их с нормами и при необходимости задайте Ry в override",
            self.grade,
            self.range()
        ))
    }
}

/// A grade's name in capital Cyrillic letters, however it is typed.
pub fn spelling(grade: &str) -> String {
    unit::cyrillic(&grade.to_uppercase()).chars().filter(|sign| !sign.is_whitespace()).collect()
}

/// The grades that an edition lists, in the order of their names.
pub fn grades(code: Code) -> std::collections::BTreeSet<&'static str> {
    ROWS.iter().filter(|row| row.code == code.key()).map(|row| row.grade.as_str()).collect()
}

fn rows_for(code: Code, product: Product, thickness: f64) -> impl Iterator<Item = &'static Row> {
    ROWS.iter().filter(move |row| row.covers(thickness) && row.lists(code, product))
}

/// The grade to use for a thickness: `grade` itself if it is listed, else the weakest plain grade above it.
pub fn nearest_listed(code: Code, grade: &str, product: Product, thickness: f64) -> Option<&'static str> {
    let nominal = |grade: &str| grade.trim_start_matches('С').parse::<u32>().ok();
    let rows = || rows_for(code, product, thickness);
    rows().find(|row| row.grade == grade).map(|row| row.grade.as_str()).or_else(|| {
        let wanted =
            nominal(grade.trim_end_matches(['Б', 'К', 'П'])).filter(|_| ROWS.iter().any(|row| row.grade == grade))?;
        let stronger = rows().filter(|row| row.doubt.is_empty() && nominal(&row.grade) >= Some(wanted));
        stronger.min_by_key(|row| nominal(&row.grade)).map(|row| row.grade.as_str())
    })
}

fn unlisted(code: Code, grade: &str, product: Product, thickness: f64, step: &str) -> Error {
    let listed: Vec<&str> = rows_for(code, product, thickness).map(|row| row.grade.as_str()).collect();
    let form = match product {
        Product::Plate => "листового проката толщиной",
        Product::Wall => "труб со стенкой толщиной",
        Product::Shape | Product::ParallelI => "фасонного проката с толщиной полки",
    };
    let hint = if listed.is_empty() {
        format!(
            "для такой толщины таблицы не дают ни одной стали; сопротивление можно задать: override: {{{step}: 230 МПа}}"
        )
    } else {
        format!(
            "для этой толщины есть стали {}; иначе задайте сопротивление: override: {{{step}: 230 МПа}}",
            listed.join(", ")
        )
    };
    let message = format!("в {} нет стали {grade} для {form} {} мм", code.document(), number::russian(thickness));
    Error::refused(message).hint(hint).at("steel")
}

/// Whose steel it is, where an element has several.
#[derive(Debug, Clone, Copy)]
pub struct Owner {
    /// Goes into the symbols: `w` gives `R_y.w`.
    index: &'static str,
    /// In the genitive.
    words: &'static str,
}

impl Owner {
    pub const WEB: Self = Self { index: "w", words: "стенки" };
    pub const RIB: Self = Self { index: "r", words: "ребра" };
    pub const BEARING_RIB: Self = Self { index: "h", words: "опорного ребра" };
    pub const COVERS: Self = Self { index: "н", words: "накладок" };
    pub const SHIMS: Self = Self { index: "п", words: "подкладок" };
    pub const BATTENS: Self = Self { index: "s", words: "планок" };
    pub const DIAGONALS: Self = Self { index: "d", words: "раскосов" };
    pub const TRAVERSES: Self = Self { index: "т", words: "траверс" };
    pub const TRAVERSE: Self = Self { index: "т", words: "траверсы" };
    pub const ANCHOR_PLATES: Self = Self { index: "a", words: "анкерных плиток" };
    pub const UPPER_PART: Self = Self { index: "v", words: "надкрановой части" };
    pub const CRANE_BRANCH: Self = Self { index: "1", words: "подкрановой ветви" };
    pub const OUTER_BRANCH: Self = Self { index: "2", words: "наружной ветви" };
    pub const COLUMN: Self = Self { index: "к", words: "колонны" };
    pub const INSERT: Self = Self { index: "вс", words: "вставки" };
    pub const PAD: Self = Self { index: "3", words: "опорной планки" };
    pub const STEP_PLATE: Self = Self { index: "пл", words: "опорной плиты" };
    pub const LINING: Self = Self { index: "1", words: "листов усиления" };
    pub const GUSSETS: Self = Self { index: "ф", words: "фасонок" };
    pub const FLANGE: Self = Self { index: "фл", words: "фланца" };
    pub const SEAT: Self = Self { index: "ст", words: "столика" };
    pub const HINGE: Self = Self { index: "ш", words: "шарнира" };
    pub const CHANNEL: Self = Self { index: "ш", words: "швеллера" };
    pub const SHEET: Self = Self { index: "л", words: "тормозного листа" };
    pub const MAIN: Self = Self { index: "", words: "" };
}

/// The strengths of one product, as steps of the current scope.
#[derive(Debug, Clone, Copy)]
pub struct Steel {
    /// The grade, unless it is outside the tables.
    pub grade: Option<&'static str>,
    owner: Owner,
    pub ry: Val,
    pub e: Val,
    /// The normative yield strength; `ry` where the user's `Ry` stands for a grade outside the tables.
    pub ryn: Val,
    run: Option<Val>,
    /// Absent when the user sets `Ry`, so that the other strengths follow the user's value.
    gamma_m: Option<f64>,
}

impl Steel {
    /// Looks the strengths up and says in the note where they come from.
    ///
    /// # Errors
    /// If the edition does not list the grade for this product and thickness, and the user does not set `Ry`.
    pub fn look_up(trace: &mut Trace, grade: &str, product: Product, thickness: f64, owner: Owner) -> Result<Self> {
        let code = trace.code();
        let row = rows_for(code, product, thickness).find(|row| row.grade == grade);
        let is_set = trace.is_overridden("Ry");
        if row.is_none() && !is_set {
            return Err(unlisted(code, grade, product, thickness, &trace.own_id("Ry")));
        }
        let source = Source { table: row.map(|row| row.table.as_str()), ..Source::of(code.document()) };
        let strength = |trace: &mut Trace, name: &str, term: &Term, value: Option<f64>| {
            let known = value.is_some() || trace.is_overridden(name);
            known.then(|| trace.lookup(name, term, value.unwrap_or(f64::NAN), &Ground::all(source))).transpose()
        };
        let (ry, ryn, run, e) = trace.folded(true, |trace| {
            let ry = trace.lookup(
                label("Ry").index(owner.index),
                &DESIGN_YIELD,
                row.map_or(f64::NAN, |row| row.ry_mpa),
                &Ground::all(source),
            )?;
            let ryn = strength(trace, "Ryn", &YIELD, row.map(|row| row.ryn_mpa))?;
            let run = strength(trace, "Run", &ULTIMATE, row.map(|row| row.run_mpa))?;
            Ok((ry, ryn, run, modulus(trace)?))
        })?;
        if let Some(row) = row.filter(|_| !is_set && trace.is_recording()) {
            trace.remark("steel_strengths", || {
                vec![
                    ("grade", grade.into()),
                    ("owner", owner.words.into()),
                    ("plate", (product == Product::Plate).into()),
                    ("wall", (product == Product::Wall).into()),
                    ("range", row.range().into()),
                    ("source", source.citation().into()),
                    ("values", Cell::from(&[Some(ry), ryn, run].into_iter().flatten().collect::<Vec<_>>()[..])),
                ]
            });
        }
        if let Some(warning) = row.filter(|_| !is_set).and_then(Row::warning) {
            trace.warn(|| warning);
        }
        Ok(Self {
            grade: row.map(|row| row.grade.as_str()),
            owner,
            ry,
            e,
            ryn: ryn.unwrap_or(ry),
            run,
            gamma_m: row.filter(|_| !is_set).map(|row| row.gamma_m),
        })
    }

    /// The normative ultimate strength.
    pub fn run(&self) -> Result<Val> {
        self.run.ok_or_else(|| {
            Error::refused("для стали, которой нет в таблицах норм, не задано временное сопротивление Run")
                .hint("добавьте его в override: {Ry: 230 МПа, Run: 360 МПа}")
                .at("steel")
        })
    }

    /// Records `Rp`, the strength of a planed end in bearing.
    pub fn bearing(&self, trace: &mut Trace) -> Result<Val> {
        let factor = material_factor(trace, "gamma_m_bearing", self.gamma_m.unwrap_or(1.025))?;
        trace.eval("Rp", &BEARING_STRENGTH, [self.run()?, factor])
    }

    /// Records `Ru` and the factor `γu` that goes with it.
    pub fn ultimate(&self, trace: &mut Trace) -> Result<[Val; 2]> {
        let factor = material_factor(trace, "gamma_m_ultimate", self.gamma_m.unwrap_or(1.05))?;
        let strength = trace.eval("Ru", &ULTIMATE_STRENGTH, [self.run()?, factor])?;
        let term = Term::new("Коэффициент надёжности для расчёта по временному сопротивлению", "γ_u", "");
        Ok([strength, trace.lookup("gamma_u", &term, 1.3, &Ground::sp("", ""))?])
    }

    /// Whether it yields above 440 МПа, so that the code has it designed by `Ru` and as elastic.
    pub fn is_high_strength(&self) -> bool {
        self.ryn.to(unit::Unit::MPA) > 440.0
    }

    /// The one of two steels that a weld between them must be designed for.
    pub fn weaker<'a>(&'a self, other: &'a Self) -> &'a Self {
        let strength = |steel: &Self| steel.run.map_or(0.0, Val::value);
        if strength(other) < strength(self) { other } else { self }
    }

    /// Records `Rs`, the strength in shear.
    pub fn shear(&self, trace: &mut Trace) -> Result<Val> {
        match self.gamma_m.filter(|_| !trace.is_snip()) {
            Some(factor) => {
                let factor = material_factor(trace, "gamma_m", factor)?;
                trace.eval(label("Rs").index(self.owner.index), &SHEAR_STRENGTH, [self.ryn, factor])
            }
            None => trace.eval(label("Rs").index(self.owner.index), &SHEAR_STRENGTH_FROM_RY, [self.ry]),
        }
    }
}

fn material_factor(trace: &mut Trace, name: &str, value: f64) -> Result<Val> {
    trace.folded(true, |trace| {
        trace.lookup(label(name), &MATERIAL_FACTOR, value, &Ground::sp("", "").table("3").snip(""))
    })
}

/// Records `E`.
pub fn modulus(trace: &mut Trace) -> Result<Val> {
    trace.lookup("E", &MODULUS, 206_000.0, &PHYSICAL)
}

/// Records Poisson's ratio.
pub fn poisson(trace: &mut Trace) -> Result<Val> {
    trace.lookup("nu", &Term::new("Коэффициент Пуассона", "ν", ""), 0.3, &PHYSICAL)
}

/// Records the density of steel.
pub fn density(trace: &mut Trace) -> Result<Val> {
    trace.lookup("density", &Term::new("Плотность стали", "ρ", "кг/м³"), 7850.0, &PHYSICAL)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn ry(code: Code, grade: &str, product: Product, thickness: f64) -> Result<f64> {
        Steel::look_up(&mut Trace::new(code as usize), grade, product, thickness, Owner::MAIN)
            .map(|steel| steel.ry.value())
    }

    #[test]
    fn the_row_follows_edition_product_and_thickness() {
        assert_eq!(ry(Code::Sp2017, "С255", Product::Shape, 10.0), Ok(250.0));
        assert_eq!(ry(Code::Sp2017, "С255", Product::Shape, 10.2), Ok(240.0));
        assert_eq!(ry(Code::Sp2017, "С255", Product::Plate, 10.0), Ok(240.0));
        assert_eq!(ry(Code::Sp2017, "С345Б", Product::ParallelI, 12.0), Ok(315.0));
        assert_eq!(ry(Code::Sp2011, "С345", Product::Shape, 12.0), Ok(320.0));
        assert_eq!(ry(Code::Snip, "С345", Product::Shape, 12.0), Ok(315.0));
        assert!(ry(Code::Sp2017, "С345Б", Product::Shape, 12.0).is_err());
        assert!(ry(Code::Sp2017, "С245", Product::Plate, 22.0).is_err());
    }

    #[test]
    fn no_design_strength_exceeds_the_normative_one() {
        assert!(ROWS.iter().all(|row| row.ry_mpa < row.ryn_mpa && row.ryn_mpa < row.run_mpa));
    }
}
