//! A base plate whose panels the user lists, each by a scheme of the design office's guide.

use super::THICKNESS;
use super::plating::{MILLED, Plating};
use crate::calc::{Cell, Result, Summary, Term, Trace, Val, label, number};
use crate::design::ElementType;
use crate::design::basis::{self, Basis};
use crate::design::input::{Fields, Key, Shape};
use crate::norms::base_plates::Scheme;

const MOST_PANELS: usize = 9;

const SCHEMES: [(&str, &str); 10] = [
    ("1", "схема 1: четыре защемлённые кромки"),
    ("2", "схема 2: четыре шарнирно опёртые кромки"),
    ("3", "схема 3: три защемлённые кромки"),
    ("4", "схема 4: три шарнирно опёртые кромки"),
    ("5", "схема 5: две смежные защемлённые кромки"),
    ("6", "схема 6: трапеция снаружи замкнутого сечения"),
    ("7", "схема 7: консоль"),
    ("8", "схема 8: один пролёт с консолями"),
    ("9", "схема 9: два пролёта с консолями"),
    ("6-inside", "схема 6: трапеция внутри замкнутого сечения"),
];
const SCHEME: Key = Key::new("scheme", "Расчётная схема участка", Shape::Choice(&SCHEMES)).required();
const A: Key = Key::quantity("a", Term::new("Размер участка", "a", "мм"), 20.0, 2000.0)
    .about("сторона в схемах 1, 2 и 5; свободная кромка в схемах 3 и 4; пролёт в схемах 8 и 9");
const B: Key = Key::quantity("b", Term::new("Размер участка", "b", "мм"), 20.0, 3000.0)
    .about("другая сторона в схемах 1–5; сторона сечения в схеме 6");
const C: Key = Key::quantity("c", Term::new("Вылет консоли участка", "c", "мм"), 10.0, 600.0).about("в схемах 6–9");
const PANELS: Key = Key::new("panels", "Участки плиты", Shape::List(&[&SCHEME, &A, &B, &C])).required();
const PRESSURE: Key = Key::quantity("pressure", Term::new("Расчётное давление под плитой", "q", "МПа"), 1.0, 40.0)
    .step("q")
    .about("наибольшее, с учётом коэффициента надёжности по ответственности")
    .required();

pub static TYPE: ElementType = ElementType {
    name: "base_plate",
    title: "Опорная плита",
    keys: &[&[&PRESSURE, &PANELS, &THICKNESS, &MILLED], basis::PART_KEYS],
    run,
};

/// Records one panel; returns it with its two sizes.
fn read(trace: &mut Trace, fields: &Fields, number: &str) -> Result<(Scheme, [Val; 2])> {
    let name = fields.chosen(&SCHEME).ok_or_else(|| fields.missing(&SCHEME))?;
    let (used, unused): (&[&Key], &[&Key]) = match name {
        "6" | "6-inside" => (&[&B, &C], &[&A]),
        "7" => (&[&C], &[&A, &B]),
        "8" | "9" => (&[&A, &C], &[&B]),
        _ => (&[&A, &B], &[&C]),
    };
    fields.refuse(unused, "в этой схеме нет такого размера")?;
    let mut size = |key: &&Key| {
        let given = fields.quantity_as(trace, key, label(key.step).index(number).detail(number), &key.term)?;
        given.ok_or_else(|| fields.missing(key))
    };
    let first = size(&used[0])?;
    let second = used.get(1).map_or(Ok(first), size)?;
    if name == "6-inside" && 2.0 * second.mm() > first.mm() {
        return Err(fields.refusal(&C, "трапеция выходит за середину сечения", "задайте c не больше b/2"));
    }
    let scheme = match name {
        "1" | "2" => Scheme::FourEdges { sides: [first, second], is_clamped: name == "1" },
        "3" | "4" => Scheme::ThreeEdges { free: first, depth: second, is_clamped: name == "3" },
        "5" => Scheme::Corner([first, second]),
        "7" => Scheme::Cantilever(first),
        "8" | "9" => Scheme::Beam { span: first, overhang: second, has_two_spans: name == "9" },
        _ => Scheme::Trapezium { side: first, reach: second, is_inside: name != "6" },
    };
    Ok((scheme, [first, second]))
}

fn run(trace: &mut Trace, fields: &Fields) -> Result<Summary> {
    let pressure = fields.required(trace, &PRESSURE)?;
    let basis = Basis::without_importance(trace, fields)?;
    let plating = Plating { is_guide: true, is_planed: fields.flag(trace, &MILLED, true)? };
    let (pinned, listed) = (fields.quantity(trace, &THICKNESS)?, fields.list(&PANELS));
    if !(1..=MOST_PANELS).contains(&listed.len()) {
        let hint = format!("перечислите от 1 до {MOST_PANELS} участков; одинаковые повторять не нужно");
        return Err(fields.refusal(&PANELS, "такое число участков не предусмотрено", hint));
    }
    let (mut panels, mut sizes) = (Vec::new(), Vec::new());
    for (panel, number) in listed.iter().zip(1_usize..) {
        let (scope, number) = (format!("panel_{number}"), number.to_string());
        let (scheme, own) = trace.scope(&scope, |trace| read(trace, panel, &number))?;
        panels.push((scope, number, scheme));
        sizes.extend(own);
    }
    trace.heading("base_plate");
    trace.figure("plate_panels", || {
        let schemes: Vec<&str> = listed.iter().filter_map(|panel| panel.chosen(&SCHEME)).collect();
        vec![("schemes", schemes.join(" ").into()), ("sizes", Cell::from(&sizes[..]))]
    });
    let moments =
        panels.iter().map(|(scope, number, scheme)| trace.scope(scope, |trace| scheme.moment(trace, number, pressure)));
    let moments = moments.collect::<Result<Vec<Val>>>()?;
    let (thickness, steel) = plating.thickness(trace, &basis, pinned, &moments, |_, _| Ok(()))?;
    trace.not_covered("бетон под плитой, траверсы, рёбра и швы");
    if listed.iter().any(|panel| matches!(panel.chosen(&SCHEME), Some("1" | "3" | "5"))) {
        trace.not_covered("защемление кромок, принятое в заданных схемах участков");
    }
    Ok(Summary {
        description: Some(format!("опорный лист толщиной {}\u{a0}мм", number::russian(thickness.mm()))),
        steel: Some(basis.grade_of(&steel)),
        ..Summary::default()
    })
}
