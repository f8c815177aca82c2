//! A calculation that the user writes: values, formulas, tables, checks, prose and pictures.

mod table;

use super::ElementType;
use super::input::{Fields, Given, Key, Shape};
use crate::calc::own::{self, Names};
use crate::calc::{
    Cell, Error, Function, Label, Result, Source, Summary, Term, Trace, Val, is_name, label, number, system,
};

const MAX_NAME: usize = 32;
const GREEK: [(&str, char); 24] = [
    ("alpha", 'α'),
    ("beta", 'β'),
    ("gamma", 'γ'),
    ("delta", 'δ'),
    ("epsilon", 'ε'),
    ("zeta", 'ζ'),
    ("eta", 'η'),
    ("theta", 'θ'),
    ("kappa", 'κ'),
    ("lambda", 'λ'),
    ("mu", 'μ'),
    ("nu", 'ν'),
    ("xi", 'ξ'),
    ("rho", 'ρ'),
    ("sigma", 'σ'),
    ("tau", 'τ'),
    ("phi", 'φ'),
    ("chi", 'χ'),
    ("psi", 'ψ'),
    ("omega", 'ω'),
    ("Delta", 'Δ'),
    ("Phi", 'Φ'),
    ("Psi", 'Ψ'),
    ("Omega", 'Ω'),
];

const fn text(name: &'static str, title: &'static str) -> Key {
    Key::new(name, title, Shape::Text)
}

const LET: Key = text("let", "Имя величины").about("латинские, греческие или русские буквы; индекс после «_»");
const VALUE: Key = Key::new("value", "Значение", Shape::Signed).about("число с единицей или {from: Б1/M}");
const FORMULA: Key = text("formula", "Формула").about("например q*l^2/8");
const IF: Key = text("if", "Условие").about("например λ <= 2.5; у последнего случая его можно опустить");
const CASES: Key = Key::new("cases", "Формулы по условиям", Shape::List(&[&IF, &FORMULA.required()]))
    .about("берётся первая, условие которой выполнено");
const UNIT: Key = text("unit", "Единица результата").about("по умолчанию следует из единиц операндов");
const CHECK: Key = text("check", "Проверка").about("неравенство, например M/(W*Ry) <= 1");
const NAME: Key = text("name", "Имя шага проверки").about("по умолчанию check_1, check_2 и так далее");
const TEXT: Key = text("text", "Наименование величины, проверки или рисунка; отдельно — абзац");
const SYMBOL: Key = text("symbol", "Обозначение в записке").about("по умолчанию — имя");
const SOURCE: Key = text("source", "Основание").about("например СП 16.13330.2017, п. 8.2.1");
const HEADING: Key = text("heading", "Заголовок подраздела");
pub const PICTURE: Key = text("picture", "Файл рисунка").about("PNG или JPEG в папке проекта");
const WIDTH: Key =
    Key::quantity("width", Term::new("Ширина рисунка", "", "мм"), 10.0, 175.0).about("по умолчанию 100 мм");
pub const STEPS: Key = Key::new(
    "steps",
    "Шаги расчёта",
    Shape::List(&[
        &LET,
        &VALUE,
        &FORMULA,
        &CASES,
        &table::TABLE,
        &table::COLUMNS,
        &table::AT,
        &UNIT,
        &CHECK,
        &NAME,
        &TEXT,
        &SYMBOL,
        &SOURCE,
        &HEADING,
        &PICTURE,
        &WIDTH,
    ]),
)
.required();

/// The key that makes a step of each kind, and the other keys that such a step may have.
const KINDS: [(&Key, &[&Key]); 8] = [
    (&VALUE, &[&LET, &UNIT, &TEXT, &SYMBOL, &SOURCE]),
    (&FORMULA, &[&LET, &UNIT, &TEXT, &SYMBOL, &SOURCE]),
    (&CASES, &[&LET, &UNIT, &TEXT, &SYMBOL, &SOURCE]),
    (&table::TABLE, &[&LET, &table::COLUMNS, &table::AT, &TEXT, &SYMBOL, &SOURCE]),
    (&CHECK, &[&NAME, &TEXT, &SOURCE]),
    (&HEADING, &[]),
    (&PICTURE, &[&TEXT, &WIDTH]),
    (&TEXT, &[]),
];

/// The ground of a formula that names none.
pub const OWN: Source = Source::of("формула пользователя");

pub static TYPE: ElementType = ElementType { name: "custom", title: "Расчёт", keys: &[&[&STEPS]], run };

fn run(trace: &mut Trace, fields: &Fields) -> Result<Summary> {
    let (mut names, mut checks) = (Names::new(), 0_usize);
    if fields.list(&STEPS).is_empty() {
        return Err(fields
            .blame(&STEPS, Error::refused("список шагов пуст").hint("образец выводит команда zapiska new custom")));
    }
    for step in fields.list(&STEPS) {
        let kind = kind_of(step)?;
        let words = step.text(kind).unwrap_or("");
        match kind.name {
            "text" => words.lines().for_each(|line| trace.remark("own_text", || vec![("text", line.into())])),
            "heading" => trace.own_heading(words),
            "picture" => {
                let width = trace.trial(|trace| step.quantity(trace, &WIDTH))?.value.map_or(100.0, Val::mm);
                trace.picture(words, width, || vec![("text", Cell::from(step.text(&TEXT).unwrap_or("")))]);
            }
            "check" => {
                checks += 1;
                let name = step.text(&NAME).map_or_else(
                    || Ok(format!("check_{checks}")),
                    |_| free_name(trace, step, &NAME).map(str::to_owned),
                )?;
                if trace.has_step(&name) {
                    return Err(step.blame(
                        &CHECK,
                        Error::refused(format!("имя {name} уже занято")).hint("дайте проверке своё имя в ключе name"),
                    ));
                }
                let title = step.text(&TEXT).map_or_else(|| format!("Проверка {checks}"), str::to_owned);
                trace
                    .own_check(label(&name).detail(&title), words, &names, source(step, OWN))
                    .map_err(|error| step.blame(&CHECK, error))?;
            }
            _ => {
                let name = free_name(trace, step, &LET)?;
                let val = define(trace, step, kind, name, &names).map_err(|error| step.blame(kind, error))?;
                names.insert(name.to_owned(), (val, trace.unit_of(val) == own::DEGREES));
            }
        }
    }
    Ok(Summary::default())
}

fn kind_of(step: &Fields) -> Result<&'static Key> {
    let lone = || {
        let error = Error::refused("непонятно, что делает этот шаг").hint(
            "рядом с let нужен ключ value, formula, cases или table; отдельно бывают check, text, heading и picture",
        );
        error.at(format!("{}{}", step.path, step.values.keys().next().unwrap_or(&"")))
    };
    let (kind, others) = KINDS
        .into_iter()
        .find(|(key, _)| step.has(key))
        .filter(|(key, _)| key.name != TEXT.name || !step.has(&LET))
        .ok_or_else(lone)?;
    match step.values.keys().find(|name| **name != kind.name && others.iter().all(|key| key.name != **name)) {
        Some(name) => Err(Error::refused(format!("ключ {name} не сочетается с ключом {}", kind.name))
            .hint("уберите его или вынесите в отдельный шаг")
            .at(format!("{}{name}", step.path))),
        None => Ok(kind),
    }
}

fn source(step: &Fields, default: Source) -> Source {
    let given = step.text(&SOURCE).map(|text| Source::of(system::intern(text)));
    // The program's own marks would change how the step is treated.
    given
        .filter(|given| ![Source::ASSIGNMENT, Source::OVERRIDE, Source::DEFAULT, Source::PASSED].contains(given))
        .unwrap_or(default)
}

fn check_name<'a>(step: &Fields, key: &Key, name: &'a str) -> Result<&'a str> {
    if is_name(name) && name.chars().count() <= MAX_NAME {
        return Ok(name);
    }
    let hint = format!(
        "имя начинается с буквы и состоит из букв и цифр, индекс пишется после «_»: M, λ_x, W_тр; не длиннее {MAX_NAME} знаков"
    );
    Err(step.blame(key, Error::refused(format!("значение ключа {} не годится как имя", key.name)).hint(hint)))
}

fn free_name<'a>(trace: &Trace, step: &'a Fields, key: &Key) -> Result<&'a str> {
    let name = check_name(step, key, step.text(key).ok_or_else(|| step.missing(key))?)?;
    if trace.has_step(name) || Function::named(name).is_some() || ["pi", "π"].contains(&name) {
        return Err(step.blame(
            key,
            Error::refused(format!("имя {name} уже занято"))
                .hint("каждая величина задаётся один раз; добавьте к имени индекс"),
        ));
    }
    Ok(name)
}

/// `gamma_c` as `γ_c`.
fn lettered(name: &str) -> String {
    let (base, rest) = name.split_at(name.find(|sign: char| !sign.is_ascii_alphabetic()).unwrap_or(name.len()));
    GREEK
        .iter()
        .find(|(word, _)| *word == base)
        .map_or_else(|| name.to_owned(), |(_, letter)| format!("{letter}{rest}"))
}

fn define(trace: &mut Trace, step: &Fields, kind: &Key, name: &str, names: &Names) -> Result<Val> {
    let symbol = lettered(check_name(step, &SYMBOL, &step.text(&SYMBOL).unwrap_or(name).replace(',', "."))?);
    let title = step.text(&TEXT).map_or_else(|| format!("Величина {name}"), str::to_owned);
    let named = label(name).symbol(&symbol).detail(&title);
    let unknown = |text: &str| {
        step.blame(&UNIT, Error::refused(format!("непонятная единица «{text}»")).hint("например кН·м, МПа, см3"))
    };
    let unit = step.text(&UNIT).map(|text| own::unit(text).ok_or_else(|| unknown(text))).transpose()?;
    let formula = match kind.name {
        "value" => return value(trace, step, named, unit),
        "table" => {
            return table::look_up(trace, step, name, named, names, source(step, Source::of("таблица пользователя")));
        }
        "cases" => case(trace, step, name, names)?,
        _ => step,
    };
    let coherent = format!("{name}/coherent");
    let labels = [named, label(&coherent).symbol(&symbol).detail(&title)];
    trace
        .own_formula(labels, formula.text(&FORMULA).unwrap_or(""), names, unit, source(step, OWN))
        .map_err(|error| formula.blame(&FORMULA, error))
}

/// Tests the conditions in order, and returns the case that applies.
fn case<'a>(trace: &mut Trace, step: &'a Fields, name: &str, names: &Names) -> Result<&'a Fields> {
    for (case, number) in step.list(&CASES).iter().zip(1_usize..) {
        let Some(condition) = case.text(&IF) else { return Ok(case) };
        let (id, title) = (format!("{name}/if_{number}"), format!("Условие выбора формулы для {name}"));
        if trace
            .own_branch(label(&id).detail(&title), condition, names, source(step, OWN))
            .map_err(|error| case.blame(&IF, error))?
        {
            return Ok(case);
        }
    }
    Err(Error::refused(format!("не выполнено ни одно из условий для {name}")).hint("добавьте последним случай без if"))
}

fn value(trace: &mut Trace, step: &Fields, label: Label, wanted: Option<own::Named>) -> Result<Val> {
    let (quantity, typed, origin) = match step.values.get(VALUE.name) {
        Some(Given::Signed(quantity, is_degrees)) => (*quantity, if *is_degrees { own::DEGREES } else { "" }, None),
        Some(Given::From { step: id, times }) => {
            let origin = step.origin(trace, &VALUE, id)?;
            (origin.quantity(), trace.unit_of(origin), Some((origin, *times, id)))
        }
        _ => return Err(step.missing(&VALUE)),
    };
    let own = if typed.is_empty() {
        system::name_of(quantity.unit)
    } else {
        Some(own::Named { unit: quantity.unit, name: typed })
    };
    // A bare number takes the unit that stands beside it.
    let is_bare = origin.is_none() && own.is_some_and(|own| own.name.is_empty());
    let mismatch = || Error::refused("единица значения не подходит").hint("проверьте value и unit");
    let named = wanted
        .or(own)
        .filter(|named| is_bare || (named.name == own::DEGREES) == (typed == own::DEGREES))
        .ok_or_else(mismatch)?;
    let figure = if is_bare { quantity.value } else { number::clean(quantity.to(named.unit).ok_or_else(mismatch)?) };
    let term = Term::new("", "", named.name);
    let Some((origin, times, id)) = origin else {
        return trace.input(label, &term, figure, source(step, Source::ASSIGNMENT), None);
    };
    let val = if times == 1.0 {
        trace.input(label, &term, figure, Source::ASSIGNMENT, Some(origin))?
    } else {
        trace.scaled(label, &term, times, origin, Source::ASSIGNMENT)?
    };
    trace.annotate(|| format!("из расчёта элемента {}", id.split('/').next().unwrap_or(id)));
    Ok(val)
}
