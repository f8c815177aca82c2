//! A plane frame, a continuous beam or a truss: its forces under each case, their combinations, and its bars' checks.

pub mod bars;
mod doubts;
pub mod keys;
pub mod loads;
pub mod model;
pub mod results;
pub mod sections;

use super::ElementType;
use super::combinations::table::{self, Section};
use super::combinations::{Cases, cases};
use super::input::Fields;
use crate::calc::{Cell, Result, Summary, Term, Trace, Val};
use crate::statics::frame::Load;
use keys::{BARS, CASES, COMBINE, NODES, SHARED, SUPPORTS};
use loads::Applied;
use model::Model;
use results::Answer;

pub static TYPE: ElementType = ElementType {
    name: "frame",
    title: "Стержневая система",
    keys: &[&[&NODES, &SUPPORTS, &BARS, &CASES, &COMBINE, &cases::DEAD_FACTOR], SHARED],
    run,
};

/// Of bars times cases: the most that the note shows one by one, and the most that are solved.
const MOST_LISTED: usize = 2000;
const MOST_SOLVED: usize = 400_000;
/// The most bars whose combinations are tabulated unasked.
const MOST_COMBINED: usize = 30;

/// Records the loads of each case and the step that its results stand on, and solves all the cases.
fn solve<'a>(
    trace: &mut Trace,
    model: &Model,
    cases: &Cases<'a>,
    whole: Val,
    is_named: bool,
) -> Result<Vec<(Vec<Applied>, Val, Answer<'a>)>> {
    let mut loaded = Vec::new();
    for (case, name) in cases.items.iter().zip(&cases.names.all) {
        loaded.push(trace.scope(name, |trace| {
            let applied = loads::read(trace, model, case)?;
            let given: Vec<Val> = [whole].into_iter().chain(applied.iter().flat_map(Applied::given)).collect();
            let ground = trace.solved(
                "loads",
                &Term::new("Число нагрузок загружения", "n", ""),
                applied.len() as f64,
                &given,
            )?;
            Ok((applied, ground))
        })?);
    }
    let loads: Vec<Vec<Load>> =
        loaded.iter().map(|(applied, _)| applied.iter().map(|load| load.load).collect()).collect();
    let solutions = model.frame.solve(&loads).map_err(|fault| model.refusal(fault))?;
    let answered =
        loaded.into_iter().zip(solutions).zip(&cases.names.all).map(|(((applied, ground), solution), name)| {
            let answer = Answer::new(model, name, &applied, solution, ground, is_named);
            (applied, ground, answer)
        });
    Ok(answered.collect())
}

/// A frame with its cases solved.
pub struct Analysis<'a> {
    pub model: Model<'a>,
    pub cases: Cases<'a>,
    pub answers: Vec<Answer<'a>>,
    /// The step that each case stands on.
    grounds: Vec<Val>,
    /// The bars whose combinations are to be tabulated.
    combined: Vec<usize>,
}

fn has_members(model: &Model) -> bool {
    model.rods.iter().any(|rod| rod.member.is_some())
}

/// Records the model, the answer to each case, and the check of equilibrium.
pub fn analyse<'a>(trace: &mut Trace, fields: &'a Fields) -> Result<Analysis<'a>> {
    let cases = Cases::read(trace, fields, &CASES)?;
    let size = fields.list(&BARS).len() * cases.items.len();
    if size > MOST_SOLVED {
        let message = "произведение числа стержней на число загружений больше 400 000";
        return Err(fields.refusal(&CASES, message, "разделите загружения между несколькими файлами"));
    }
    trace.heading("frame_model");
    let model = Model::read(trace, fields)?;
    let has_members = has_members(&model);
    if let Some(key) = SHARED.iter().find(|key| !has_members && fields.has(key)) {
        trace.warn(|| format!("ключ {} ни на что не влияет: ни у одного стержня нет сечения", key.name));
    }
    let mut combined = model.bars.listed(fields, &COMBINE)?;
    if !fields.has(&COMBINE) && cases.has_kinds() && cases.items.len() > 1 && model.rods.len() <= MOST_COMBINED {
        combined.extend(0..model.rods.len());
    }
    combined.sort_unstable();
    combined.dedup();
    let (is_listed, is_combined) = (model.is_shown() && size <= MOST_LISTED, has_members || !combined.is_empty());
    let whole = model.describe(trace)?;
    let solved = trace.folded(true, |trace| solve(trace, &model, &cases, whole, is_listed || is_combined))?;

    doubts::of_model(trace, &model, &cases, solved.iter().map(|(_, _, answer)| answer));

    let (mut sums, mut extremes) = (Vec::new(), Vec::new());
    for (case, (applied, _, answer)) in solved.iter().enumerate() {
        trace.scope(answer.name, |trace| {
            let recorded = trace.folded(true, |trace| answer.record(trace, &model))?;
            if is_listed {
                trace.heading_of("frame_case_heading", &cases.caption(case));
                recorded.show(trace, &model, answer.name, applied);
            } else {
                extremes.extend(recorded.extremes(&model, answer.name));
            }
            let figures = loads::balance(trace, &model, &[applied, &recorded.reactions], is_listed)?.map(Val::figure);
            sums.push([&[Cell::from(answer.name)][..], &figures].concat());
            Ok(())
        })?;
    }
    if !is_listed {
        trace.heading("frame_results");
        trace.table("frame_extremes", || extremes);
    }
    trace.heading("frame_balance");
    trace.table("frame_sums", || sums);

    let (grounds, answers) = solved.into_iter().map(|(_, ground, answer)| (ground, answer)).unzip();
    Ok(Analysis { model, cases, answers, grounds, combined })
}

fn run(trace: &mut Trace, fields: &Fields) -> Result<Summary> {
    let Analysis { model, mut cases, answers, grounds, combined } = analyse(trace, fields)?;
    let has_members = has_members(&model);
    if has_members || !combined.is_empty() {
        if cases.items.len() > 1 || cases.rules.actions[0].variants.len() > 1 {
            trace.heading("combination_table");
            let is_anchored = |bar: &usize| sections::anchored(&model, *bar).contains(&true);
            cases.state_rules(trace, fields, has_members || combined.iter().any(is_anchored))?;
        }
        let of_bar = |bar: &usize| trace.folded(true, |trace| sections::of_bar(trace, &model, &cases, &answers, *bar));
        let sections: Vec<Section> =
            combined.iter().map(of_bar).collect::<Result<Vec<_>>>()?.into_iter().flatten().collect();
        let is_inner = |section: &&Section| !section.path.ends_with("/start") && !section.path.ends_with("/end");
        let middles: Vec<Section> = sections.iter().filter(is_inner).cloned().collect();
        if !middles.is_empty() {
            trace.table("frame_middles", || table::by_case(&cases, &middles));
        }
        table::tabulate(trace, &cases, &sections)?;
    }
    if has_members {
        bars::check(trace, fields, &model, &cases, &answers, &grounds)?;
    } else {
        trace.not_covered("несущая способность стержней; устойчивость рамы; предельные перемещения");
    }
    Ok(Summary {
        description: Some("плоская стержневая система".to_owned()), ..Summary::default()
    })
}
