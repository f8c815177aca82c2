//! The risk that a plate stressed through its thickness tears along its layers.

use super::{size, summary};
use crate::calc::{Ground, Result, Summary, Term, Trace, label};
use crate::design::input::{Fields, Key, Shape};
use crate::design::{ElementType, select};
use crate::norms::fatigue::{self, RISKS};

const THICKNESS: Key = size("thickness", "Толщина листа, работающего по толщине", "t", 200.0).required();
const LEG: Key = size("leg", "Катет шва", "k_f", 60.0).required();
const JOINTS: [(&str, &str); 7] = [
    ("unstressed", "без напряжений по толщине"),
    ("symmetric_corner", "угловое с симметрично расположенным швом"),
    ("buttered", "с промежуточным наплавленным слоем"),
    ("tee", "тавровое с угловыми швами"),
    ("penetrated_tee", "тавровое с полным или частичным проваром"),
    ("near_edge", "с угловыми швами вблизи свободного торца"),
    ("penetrated_corner", "угловое с полным проваром"),
];
const JOINT: Key = Key::new("joint", "Соединение", Shape::Choice(&JOINTS)).required();
const RESTRAINT: Key = Key::new(
    "restraint",
    "Жёсткость соединения",
    Shape::Choice(&[("low", "низкая"), ("medium", "средняя"), ("high", "высокая")]),
)
.about("по умолчанию high");
const ACTION: Key = Key::new(
    "action",
    "Нагрузка по толщине",
    Shape::Choice(&[
        ("tension", "статическое растяжение"),
        ("compression", "статическое сжатие"),
        ("dynamic", "динамическая"),
    ]),
)
.about("по умолчанию tension");
/// Each with what it takes off the risk.
const MEASURES: [(&Key, f64); 3] = [
    (&Key::new("multipass", "Шов в несколько проходов", Shape::Flag).about("по умолчанию false"), -2.0),
    (
        &Key::new("alternating", "Швы накладываются попеременно с двух сторон", Shape::Flag)
            .about("по умолчанию false"),
        -2.0,
    ),
    (&Key::new("preheated", "Сварка с подогревом", Shape::Flag).about("по умолчанию false"), -8.0),
];
const QUALITY: Key = Key::size("quality", Term::new("Нормируемое значение фактора риска", "ψ_zн", ""), 15.0, 35.0)
    .about("15, 25 или 35 для групп Z15, Z25, Z35; по умолчанию подбирается");

pub static TYPE: ElementType = ElementType {
    name: "lamellar",
    title: "Проверка на слоистое разрушение",
    keys: &[&[&THICKNESS, &LEG, &JOINT, &RESTRAINT, &ACTION, MEASURES[0].0, MEASURES[1].0, MEASURES[2].0, &QUALITY]],
    run,
};

/// Why clause 13.3 sees no risk, if it sees none. It is read as covering a penetrated weld at any thickness.
fn exemption(joint: &str, thickness: f64) -> Option<&'static str> {
    match joint {
        "unstressed" => Some("лист не растянут по толщине"),
        "penetrated_tee" | "penetrated_corner" => None,
        _ => (thickness < 25.0).then_some("лист тоньше 25\u{a0}мм, а швы выполняются без полного проплавления"),
    }
}

fn run(trace: &mut Trace, fields: &Fields) -> Result<Summary> {
    trace.needs_sp()?;
    let (thickness, leg, pinned) =
        (fields.required(trace, &THICKNESS)?, fields.required(trace, &LEG)?, fields.quantity(trace, &QUALITY)?);
    if pinned.is_some_and(|quality| ![15.0, 25.0, 35.0].contains(&quality.value())) {
        return Err(fields.refusal(&QUALITY, "такой группы качества нет", "задайте 15, 25 или 35"));
    }
    let (joint, restraint, action) = (
        fields.choice(trace, &JOINT, "")?,
        fields.choice(trace, &RESTRAINT, "high")?,
        fields.choice(trace, &ACTION, "tension")?,
    );
    let relief = MEASURES
        .iter()
        .map(|(key, value)| Ok(if fields.flag(trace, key, false)? { *value } else { 0.0 }))
        .sum::<Result<f64>>()?;
    trace.heading("lamellar_check");
    if let Some(reason) = exemption(joint, thickness.mm()).filter(|_| pinned.is_none()) {
        trace.exempt("tearing", fatigue::LAMELLAR_TEARING.title, reason, &Ground::sp("13.3", ""))?;
        return Ok(summary("прокат без требований к группе качества".to_owned(), None));
    }
    let form = JOINTS
        .iter()
        .zip([-25.0, -10.0, -5.0, 0.0, 3.0, 5.0, 8.0])
        .find(|((name, _), _)| *name == joint)
        .map_or(f64::NAN, |(_, value)| value);
    let stiffness =
        [("low", 0.0), ("medium", 3.0)].iter().find(|(name, _)| *name == restraint).map_or(5.0, |(_, value)| *value);
    let mut risk = |name: &str, cause: &str, symbol: &'static str, value: f64| {
        trace.lookup(label(name).detail(cause), &Term::new("Фактор риска", symbol, ""), value, &RISKS)
    };
    let (form, stiffness, relief) = (
        risk("psi_joint", "от формы соединения", "ψ_zф", form)?,
        risk("psi_restraint", "от жёсткости соединения", "ψ_zж", stiffness)?,
        risk("psi_welding", "от технологии сварки", "ψ_zс", relief)?,
    );
    let (thickness, leg) = (
        trace.eval("psi_thickness", &fatigue::THICKNESS_RISK, [thickness])?,
        trace.eval("psi_leg", &fatigue::LEG_RISK, [leg])?,
    );
    let total = trace.eval("psi_sum", &fatigue::TOTAL_RISK, [form, thickness, leg, stiffness, relief])?;
    let factor = [("compression", 0.5), ("dynamic", 1.1)]
        .iter()
        .find(|(name, _)| *name == action)
        .map_or(1.0, |(_, value)| *value);
    let factor = trace.lookup(
        "k",
        &Term::new("Коэффициент, учитывающий характер нагрузки", "k", ""),
        factor,
        &Ground::sp("13.5", ""),
    )?;
    let total = trace.eval("psi", &fatigue::LOADED_RISK, [factor, total])?;
    let quality = select::settle(trace, select::options(pinned, [15.0, 25.0, 35.0]), |trace, value| {
        let quality = select::adopt(trace, pinned, &QUALITY.sized(), value, &[total])?;
        trace.check("tearing", &fatigue::LAMELLAR_TEARING, [total, quality]).map(|_| value)
    })?;
    Ok(summary(format!("прокат группы качества Z{quality}"), None))
}
