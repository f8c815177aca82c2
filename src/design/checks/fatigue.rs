//! The fatigue of a detail, or of the top of a crane beam's web.

use super::size;
use crate::calc::unit::Unit;
use crate::calc::{Ground, Result, Summary, Term, Trace, Val};
use crate::design::ElementType;
use crate::design::basis::{self, Basis};
use crate::design::input::{Fields, Key, Measure, Shape};
use crate::norms::fatigue;
use crate::norms::steel::{Owner, Product, Steel};

const fn stress(name: &'static str, title: &'static str, symbol: &'static str) -> Key {
    Key::signed(name, Term::new(title, symbol, "МПа"), 700.0)
}

const fn amplitude(name: &'static str, title: &'static str, symbol: &'static str) -> Key {
    Key::measured(name, Term::new(title, symbol, "МПа"), Measure { zero: true, ..Measure::usual(0.0, 500.0) })
        .required()
}

const THICKNESS: Key =
    size("thickness", "Толщина проката", "t", 100.0).about("обязательна, если от неё зависит результат; иначе 10 мм");
const GREATEST: Key = stress("sigma_max", "Наибольшее по модулю напряжение цикла (растяжение положительно)", "σ_max");
const LEAST: Key = stress("sigma_min", "Другое крайнее напряжение цикла", "σ_min");
const CYCLES: Key = Key::quantity("cycles", Term::new("Число циклов нагружения", "n", ""), 1e4, 1e10);
const CRANE: Key = Key::new(
    "crane",
    "Режим работы крана",
    Shape::Choice(&[("heavy", "7К в цехах металлургических производств или 8К"), ("other", "прочие")]),
)
.about("для балки кранового пути, вместо cycles");
const GROUP: Key = Key::quantity("group", Term::new("Группа элементов и соединений", "", ""), 1.0, 8.0)
    .about("от 1 до 8, вместо detail");
const DETAIL: Key = Key::new("detail", "Расчётное место", Shape::Choice(&fatigue::DETAILS));
const WEB_STRESSES: [&Key; 4] = [
    &amplitude("sigma_x", "Нормальное напряжение от изгиба балки", "σ_x"),
    &amplitude("tau", "Касательное напряжение", "τ_xy"),
    &amplitude("sigma_loc", "Местное напряжение под колесом", "σ_loc"),
    &amplitude("sigma_fy", "Напряжение от местного изгиба стенки", "σ_fy"),
];
const FRICTION: Key = Key::new("friction", "Поясные соединения фрикционные", Shape::Flag).about("по умолчанию false");
const STRETCHED: Key = Key::new("stretched", "Верхняя зона стенки растянута", Shape::Flag).about("по умолчанию false");
const WEB: Key = Key::new(
    "crane_web",
    "Напряжения в верхней зоне стенки балки кранового пути",
    Shape::Map(&[&WEB_STRESSES, &[&FRICTION, &STRETCHED]]),
);
/// In mm: they sample the ranges of the tables of steels.
const THICKNESSES: [f64; 10] = [4.0, 16.0, 20.0, 30.0, 40.0, 50.0, 60.0, 80.0, 100.0, 160.0];
const STRENGTH: Term = Term::new("Расчётное сопротивление усталости", "R_v", "МПа");

pub static TYPE: ElementType = ElementType {
    name: "fatigue",
    title: "Расчёт на усталость",
    keys: &[&[&basis::STEEL, &THICKNESS, &GREATEST, &LEAST, &CYCLES, &CRANE, &GROUP, &DETAIL, &WEB]],
    run,
};

fn run(trace: &mut Trace, fields: &Fields) -> Result<Summary> {
    trace.needs_sp()?;
    let has_detail =
        !fields.has(&WEB) || [&GREATEST, &LEAST, &CYCLES, &GROUP, &DETAIL].iter().any(|key| fields.has(key));
    if !has_detail {
        fields.refuse(&[&basis::STEEL, &THICKNESS, &CRANE], "проверка верхней зоны стенки от него не зависит")?;
    }
    let grade = has_detail.then(|| detail(trace, fields)).transpose()?;
    if fields.has(&WEB) {
        trace.scope("web", |trace| crane_web(trace, fields.map(&WEB)))?;
    }
    trace.not_covered("прочность и устойчивость при статической нагрузке");
    Ok(Summary { steel: grade, ..Summary::default() })
}

fn group(trace: &mut Trace, fields: &Fields) -> Result<Val> {
    if !fields.has(&DETAIL) {
        let group = fields.whole(trace, &GROUP, 1.0)?.filter(|group| group.value() <= 8.0);
        return group.ok_or_else(|| {
            fields.refusal(
                &GROUP,
                "не задана группа от 1 до 8",
                "задайте group по таблице К.1 или расчётное место в ключе detail",
            )
        });
    }
    fields.refuse(&[&GROUP], "группа следует из ключа detail")?;
    let name = fields.choice(trace, &DETAIL, "")?;
    let group = fatigue::DETAILS
        .iter()
        .zip(fatigue::DETAIL_GROUPS)
        .find(|((known, _), _)| *known == name)
        .map_or(f64::NAN, |(_, group)| group.into());
    trace.folded(true, |trace| trace.lookup("group", &GROUP.term, group, &fatigue::GROUPS))
}

/// Reads the cycle and the detail, and checks it. Returns the grade.
fn detail(trace: &mut Trace, fields: &Fields) -> Result<String> {
    let basis = Basis::of_steel(trace, fields)?;
    let thickness = fields.quantity_or(trace, &THICKNESS, 10.0)?;
    let (greatest, least) = (fields.required(trace, &GREATEST)?, fields.required(trace, &LEAST)?);
    if least.value().abs() > greatest.value().abs() || least.value() == greatest.value() {
        return Err(fields.refusal(
            &LEAST,
            "sigma_min по модулю больше sigma_max или равно ему",
            "в sigma_max задайте большее по модулю из двух разных напряжений",
        ));
    }
    let crane = fields.has(&CRANE).then(|| fields.choice(trace, &CRANE, "")).transpose()?;
    fields.refuse(
        if crane.is_some() { &[&CYCLES] } else { &[] },
        "для балки кранового пути число циклов учитывает ключ crane",
    )?;
    let cycles = crane.is_none().then(|| fields.required(trace, &CYCLES)).transpose()?;
    let group = group(trace, fields)?;
    trace.heading("fatigue_check");
    if fields.has(&DETAIL) {
        let source = trace.source(&fatigue::GROUPS, GROUP.term.title)?.citation();
        trace.remark("fatigue_group", || vec![("group", group.figure()), ("source", source.into())]);
    }
    let check = |trace: &mut Trace, thickness: f64| {
        let steel = basis.steel(trace, Product::Plate, thickness, Owner::MAIN)?;
        endurance(trace, fields, &steel, group, cycles, [greatest, least]).map(|()| basis.grade_of(&steel))
    };
    if !fields.has(&THICKNESS) {
        let mut ratio =
            |thickness: f64| trace.trial(|trace| check(trace, thickness)).ok().map(|found| found.utilisation);
        if let Some(assumed) = ratio(thickness.mm())
            && THICKNESSES.into_iter().filter_map(ratio).any(|other| other > assumed)
        {
            return Err(fields.refusal(
                &THICKNESS,
                "не задан ключ thickness, а результат зависит от прочности стали",
                "задайте толщину проката в расчётном месте",
            ));
        }
    }
    check(trace, thickness.mm())
}

/// Formula (170). A crane beam has no `cycles`.
fn endurance(
    trace: &mut Trace,
    fields: &Fields,
    steel: &Steel,
    group: Val,
    cycles: Option<Val>,
    [greatest, least]: [Val; 2],
) -> Result<()> {
    let crane = fields.chosen(&CRANE);
    let strength = fatigue::strength(group.value() as usize, steel.run()?.to(Unit::MPA)).ok_or_else(|| {
        fields.refusal(
            &basis::STEEL,
            "для групп 1 и 2 таблица 35 не охватывает стали с временным сопротивлением выше 675 МПа",
            "в запас задайте group: 3",
        )
    })?;
    let strength = trace.lookup("Rv", &STRENGTH, strength, &fatigue::STRENGTHS)?;
    trace.annotate(|| format!("для группы {}", group.value()));
    let term = Term::new(fatigue::SMOOTH_CYCLES.title, "α", "");
    let alpha = match cycles {
        Some(cycles) if cycles.value() < 3.9e6 => trace.eval(
            "alpha",
            if group.value() <= 2.0 { &fatigue::SMOOTH_CYCLES } else { &fatigue::NOTCHED_CYCLES },
            [cycles],
        )?,
        Some(_) => trace.lookup("alpha", &term, 0.77, &Ground::sp("12.1.2", ""))?,
        None => {
            trace.lookup("alpha", &term, if crane == Some("heavy") { 0.77 } else { 1.1 }, &Ground::sp("12.2", ""))?
        }
    };
    if cycles.is_some_and(|cycles| cycles.value() < 1e5) {
        trace.not_covered("малоцикловая усталость (п. 12.1.3)");
    }
    let asymmetry = trace.eval("rho", &fatigue::CYCLE_ASYMMETRY, [least, greatest])?;
    if asymmetry.value() >= 1.0 {
        return Err(fields.refusal(
            &LEAST,
            "напряжение за цикл почти не меняется",
            "расчёт на усталость здесь не нужен",
        ));
    }
    let formula = match asymmetry.value() {
        _ if greatest.value() < 0.0 => &fatigue::PULSING_COMPRESSION,
        ..=0.0 => &fatigue::REVERSED_TENSION,
        ..=0.8 => &fatigue::PULSING_TENSION,
        _ => &fatigue::STEADY_TENSION,
    };
    let (gamma, [ultimate, factor]) = (trace.eval("gamma_v", formula, [asymmetry])?, steel.ultimate(trace)?);
    trace.check("fatigue", &fatigue::FATIGUE, [greatest, alpha, strength, gamma, ultimate, factor]).map(drop)
}

/// Formula (173).
fn crane_web(trace: &mut Trace, fields: &Fields) -> Result<()> {
    trace.heading("fatigue_web");
    let [along, shear, local, flexure] = WEB_STRESSES.map(|key| fields.required(trace, key));
    let (is_friction, is_stretched) = (fields.flag(trace, &FRICTION, false)?, fields.flag(trace, &STRETCHED, false)?);
    let value = [[75.0, 96.0], [65.0, 89.0]][usize::from(is_stretched)][usize::from(is_friction)];
    let strength = trace.lookup("Rv", &STRENGTH, value, &Ground::sp("12.2", ""))?;
    trace.check("fatigue", &fatigue::CRANE_WEB_FATIGUE, [along?, shear?, local?, flexure?, strength]).map(drop)
}
