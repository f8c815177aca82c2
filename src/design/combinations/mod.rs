//! Design combinations from the forces of each load case.

pub mod cases;
pub mod table;

pub use cases::Cases;

use super::ElementType;
use super::input::{Fields, Given, Key, Shape};
use super::names::{Names, subscript};
use crate::calc::{Error, Result, Source, Summary, Term, Trace, Val, label};
use table::Section;

const COMPONENTS: [&Key; 3] = [
    &Key::signed("N", Term::new("Продольная сила", "N", "кН"), 1e5).about("растяжение положительно"),
    &Key::signed("Q", Term::new("Поперечная сила", "Q", "кН"), 1e5),
    &Key::signed("M", Term::new("Изгибающий момент", "M", "кН·м"), 1e5),
];
const FORCES: Key = Key::new("forces", "Расчётные усилия по сечениям", Shape::Named(&Shape::Map(&[&COMPONENTS])))
    .about("например: 1-1: {M: -297 кН·м, N: -317 кН}")
    .required();
const CASES: Key = Key::new("cases", "Загружения", Shape::Maps(&[cases::KEYS, &[&FORCES]])).required();
const ANCHORS: Key = Key::new("anchors", "Сечения, для которых нужны сочетания на анкерные болты", Shape::Texts);

const MOST_SECTIONS: usize = 200;

pub static TYPE: ElementType = ElementType {
    name: "combinations",
    title: "Сочетания усилий",
    keys: &[&[&CASES, &ANCHORS, &cases::DEAD_FACTOR]],
    run,
};

/// The sections of the first case, which every other must repeat.
fn section_names<'a>(cases: &Cases<'a>) -> Result<Names<'a>> {
    let (mut names, first) = (Names::new("сечения"), &cases.items[0]);
    let at = |case: &Fields, name: &str, error: Error| error.at(format!("{}{}/{name}", case.path, FORCES.name));
    if !(1..=MOST_SECTIONS).contains(&first.named(&FORCES).len()) {
        return Err(first.refusal(&FORCES, format!("сечений должно быть от 1 до {MOST_SECTIONS}"), FORCES.about));
    }
    for (name, _) in first.named(&FORCES) {
        names.add(name).map_err(|error| at(first, name, error))?;
    }
    for case in cases.items {
        let given = case.named(&FORCES);
        given.iter().try_for_each(|(name, _)| names.find(name).map(drop).map_err(|error| at(case, name, error)))?;
        if let Some(name) = names.all.iter().find(|name| given.iter().all(|(other, _)| other != *name)) {
            let hint = format!("если усилий в нём нет, напишите {name}: {{}}");
            return Err(case.refusal(&FORCES, format!("в загружении нет сечения «{name}»"), hint));
        }
    }
    Ok(names)
}

/// Records N, Q and M of one case in one section. One that is left out is zero.
fn given_forces(trace: &mut Trace, case: &Fields, name: &str, section: &str) -> Result<[Val; 3]> {
    let Some((_, Given::Map(fields))) = case.named(&FORCES).iter().find(|(other, _)| other == section) else {
        return Err(Error::internal("нет сечения"));
    };
    let (index, detail) = (subscript(name), format!("от загружения {name}"));
    let [axial, shear, moment] = COMPONENTS.map(|key| {
        let named = label(key.step).index(&index).detail(&detail);
        let given = fields.quantity_as(trace, key, named, &key.term)?;
        given.map_or_else(|| trace.input(named, &key.term, 0.0, Source::ASSIGNMENT, None), Ok)
    });
    Ok([axial?, shear?, moment?])
}

fn run(trace: &mut Trace, fields: &Fields) -> Result<Summary> {
    let mut cases = Cases::read(trace, fields, &CASES)?;
    let names = section_names(&cases)?;
    let anchored = names.listed(fields, &ANCHORS)?;
    trace.heading("combination_cases");
    cases.state_rules(trace, fields, !anchored.is_empty())?;
    let mut sections = Vec::new();
    for (place, section) in names.all.iter().enumerate() {
        let of_case = |(case, name): (&Fields, &&str)| {
            let read = |trace: &mut Trace| given_forces(trace, case, name, section);
            trace.folded(true, |trace| trace.scope(&format!("cases/{name}/{section}"), read))
        };
        let forces = cases.items.iter().zip(&cases.names.all).map(of_case).collect::<Result<_>>()?;
        let name = (*section).to_owned();
        sections.push(Section {
            path: format!("sections/{name}"),
            name,
            forces,
            is_anchored: anchored.contains(&place),
        });
    }
    trace.table("case_forces", || table::by_case(&cases, &sections));
    trace.heading("combination_table");
    table::tabulate(trace, &cases, &sections)?;
    Ok(Summary {
        description: Some("таблица расчётных сочетаний".to_owned()), ..Summary::default()
    })
}
