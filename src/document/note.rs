//! The whole note: what stands before and after the chapters of the elements.

use std::collections::BTreeSet;

use tera::Context;

use super::chapter::{is_joint, name};
use super::markup::{escape, spans};
use super::model::{Block, Document, TitleBlock};
use super::page::Pages;
use super::steps::Narrator;
use super::wording::Wording;
use crate::calc::{Element, Result, Source, Trace, lowered, number};
use crate::norms;
use crate::project::settings::{Frame, Settings, Signature};
use crate::project::{Expectation, Project};

/// The types that find loads or forces, and check nothing themselves.
const ANALYSING: &[&str] = &["roof_load", "snow", "wind", "crane_load", "frame", "combinations"];
/// The types that check strength under given forces, and know nothing of loads or deflections.
const TAKING_FORCES: &[&str] = &[
    "member",
    "members",
    "weld",
    "bolts",
    "fatigue",
    "shell",
    "lamellar",
    "tube_joint",
    "effective_length",
    "custom",
    "cap",
    "base",
    "base_plate",
    "bracket",
    "walkway",
    "step_joint",
    "frame_base",
];

/// The types that find capacities, and check no particular member.
const TABULATING: &[&str] = &["capacity_table"];

/// The note of a project.
///
/// # Errors
/// If a template of the user's is faulty or a picture is missing.
pub fn compose(project: &Project) -> Result<Document<'_>> {
    let mut pages = Pages::new(Wording::new(&project.assets)?);
    let context = facts(project);
    opening(&mut pages, &context, project)?;
    let mut narrator = Narrator::new(pages, project);
    narrator.chapters()?;
    let mut pages = narrator.pages;
    comparison(&mut pages, project)?;
    conclusion(&mut pages, &context, &project.trace)?;
    pages.own_prose(&project.settings.prose[1]);
    references(&mut pages, &project.trace)?;
    let title_block = title_block(&pages.wording, &project.settings)?;
    Ok(Document { project, settings: &project.settings, title_block, blocks: pages.blocks })
}

fn governing(trace: &Trace, element: &Element) -> String {
    element.governing.as_deref().and_then(|id| trace.find(id)).map_or_else(String::new, |step| step.title.to_string())
}

/// The elements that have no parts of their own, and a chapter.
fn leaves(trace: &Trace) -> impl Iterator<Item = &Element> {
    let has_parts = |place: usize, element: &Element| {
        trace.elements.get(place + 1).is_some_and(|next| next.id.starts_with(&format!("{}/", element.id)))
    };
    trace
        .elements
        .iter()
        .enumerate()
        .filter(move |(place, element)| !has_parts(*place, element) && !element.is_only_listed())
        .map(|(_, element)| element)
}

/// What the phrases of the opening and of the conclusion may use.
fn facts(project: &Project) -> Context {
    let trace = &project.trace;
    let failure = |element: &Element| {
        let checks = trace.steps[element.steps.clone()].iter().filter(|step| step.fails());
        let checks: Vec<String> = checks.map(|step| format!("{} ({})", lowered(&step.title), step.printed)).collect();
        format!("{}: {}", name(element), checks.join(", "))
    };
    let overrides = trace.steps.iter().filter(|step| step.source == Source::OVERRIDE);
    let mut context = Context::new();
    context.insert("ok", &trace.passes());
    context.insert("submittal", &project.settings.is_submittal);
    let failures = leaves(trace).filter(|element| !element.ok).map(failure);
    context.insert("failures", &failures.chain(super::listing::unlisted_failures(trace)).collect::<Vec<_>>());
    super::listing::count_members(trace, &mut context);
    let own = trace.elements.iter().filter(|element| element.kind == "custom");
    context.insert("own", &own.clone().map(|element| element.id.as_str()).collect::<Vec<_>>().join(", "));
    context.insert("only_own", &(own.count() == trace.elements.len()));
    let has = |kinds: &[&str]| trace.elements.iter().any(|element| kinds.contains(&element.kind));
    let has_only = |kinds: &[&str]| trace.elements.iter().all(|element| kinds.contains(&element.kind));
    context.insert("has_fatigue", &has(&["fatigue"]));
    context.insert("has_analysis", &has(ANALYSING));
    context.insert("has_cases", &has(&["frame", "combinations", "truss", "crane_building"]));
    context.insert("only_analysis", &has_only(ANALYSING));
    context.insert("only_forces", &has_only(&[ANALYSING, TAKING_FORCES, TABULATING].concat()));
    context.insert("only_tables", &has_only(TABULATING));
    context.insert("has_checks", &trace.elements.iter().any(|element| element.governing.is_some()));
    context.insert("warnings", &trace.warnings);
    context.insert(
        "overrides",
        &overrides
            .map(|step| format!("{} — {}, {}", step.id, lowered(&step.title), step.with_unit()))
            .collect::<Vec<_>>(),
    );
    context.insert("code", &Source::of(trace.code().document()).designation());
    context.insert("code_key", trace.code().key());
    context.insert("code_given", &project.is_code_given);
    context.insert("loads_code", &Source::of(trace.code().loads_document()).designation());
    context.insert("program", &project.program);
    context.insert("checksum", &project.sha256);
    context
}

fn opening(pages: &mut Pages, context: &Context, project: &Project) -> Result<()> {
    let trace = &project.trace;
    let title = pages.wording.plain("opening_title", &[])?;
    pages.chapter(title);
    pages.phrase("failure_notice", context)?;
    pages.section("task_heading")?;
    pages.own_prose(&project.settings.prose[0]);
    pages.phrase("task", context)?;
    let row = |element: &Element| {
        let mark = if element.id.contains('/') { "" } else { &element.id };
        vec![escape(mark), escape(&element.title), escape(element.steel.as_deref().unwrap_or(""))]
    };
    pages.table(
        "elements",
        Context::new(),
        &trace.elements.iter().filter(|element| element.listing.is_none()).map(row).collect::<Vec<_>>(),
    )?;
    pages.section("assumptions_heading")?;
    pages.phrase("assumptions", context)?;
    pages.phrase("disclosures", context)
}

/// Someone else's numbers against the trace's, if the project has any.
fn comparison(pages: &mut Pages, project: &Project) -> Result<()> {
    let Some(first) = project.expectations.first() else { return Ok(()) };
    let title = pages.wording.plain("comparison_title", &[])?;
    pages.chapter(title);
    let row = |expectation: &Expectation| {
        let step = &project.trace.steps[expectation.step];
        let [theirs, ours, deviation] = expectation.cells(&project.trace).map(|cell| escape(&cell));
        let verdict = pages.wording.with(if expectation.agrees { "cell_agrees" } else { "cell_differs" }, &[])?;
        let symbol = if step.symbol.is_empty() { String::new() } else { format!(" ${}$", step.symbol) };
        let scope = step.id.rsplit_once('/').map_or("", |(scope, _)| scope);
        Ok(vec![format!("{}{symbol} ({})", escape(&step.title), escape(scope)), theirs, ours, deviation, verdict])
    };
    let rows = project.expectations.iter().map(row).collect::<Result<Vec<_>>>()?;
    pages.table("comparison", Context::new(), &rows)?;
    let mut context = Context::new();
    context.insert("count", &project.expectations.iter().filter(|expectation| !expectation.agrees).count());
    context.insert("first", &project.trace.steps[first.step].id);
    pages.phrase("comparison_verdict", &context)
}

fn conclusion(pages: &mut Pages, context: &Context, trace: &Trace) -> Result<()> {
    let title = pages.wording.plain("conclusion_title", &[])?;
    pages.chapter(title);
    pages.phrase("failure_notice", context)?;
    let of_parts = format!(" {} ", pages.wording.plain("steel_of_parts", &[])?);
    let row = |element: &Element| {
        let words: Vec<String> = [element.description.clone(), element.steel.clone()].into_iter().flatten().collect();
        let section = words.join(if is_joint(element) { &of_parts } else { ", " });
        let utilisation =
            element.governing.as_ref().map_or_else(String::new, |_| number::fixed(element.utilisation, 3));
        let utilisation = if element.ok { utilisation } else { format!("*{utilisation}~>~1*") };
        let mass = element.mass_kg.map_or_else(String::new, number::russian);
        vec![escape(&name(element)), escape(&section), escape(&governing(trace, element)), utilisation, mass]
    };
    let rows: Vec<Vec<String>> = leaves(trace)
        .filter(|element| ![ANALYSING, TABULATING].concat().contains(&element.kind) || !element.ok)
        .map(row)
        .collect();
    if !rows.is_empty() {
        pages.table("summary", Context::new(), &rows)?;
    }
    pages.phrase("conclusion", context)
}

/// The documents that the note cites, in the order of first mention.
fn references(pages: &mut Pages, trace: &Trace) -> Result<()> {
    let title = pages.wording.plain("references_title", &[])?;
    pages.push(Block::Chapter { number: None, title });
    let described = |designation: &str| {
        trace.elements.iter().any(|element| element.description.as_ref().is_some_and(|text| text.contains(designation)))
    };
    let in_descriptions =
        norms::documents().iter().map(|(designation, _)| *designation).filter(|designation| described(designation));
    let is_analysis = trace.elements.iter().all(|element| ANALYSING.contains(&element.kind));
    let cited = [trace.code().document(), trace.code().loads_document()]
        .into_iter()
        .skip(usize::from(is_analysis))
        .chain(trace.steps.iter().map(|step| step.source.document));
    let mut seen = BTreeSet::new();
    let documents = cited.chain(in_descriptions).filter(|designation| seen.insert(*designation));
    let documents =
        documents.filter_map(|designation| norms::documents().iter().find(|(known, _)| *known == designation));
    for ((designation, title), number) in documents.zip(1_usize..) {
        pages.push(Block::Item {
            marker: number.to_string(),
            text: spans(&escape(&format!("{designation}. {title}."))),
        });
    }
    Ok(())
}

pub(super) fn title_block(wording: &Wording, settings: &Settings) -> Result<TitleBlock> {
    let profile = if settings.is_submittal { "submittal" } else { "course" };
    let phrase = |key: &str| wording.plain(&format!("{key}.{profile}"), &[]);
    let or_phrase = |given: &str, key: &str| if given.is_empty() { phrase(key) } else { Ok(given.to_owned()) };
    let roles = |text: String| {
        let blank = text.split(';').map(|role| Signature { role: role.trim().to_owned(), ..Signature::default() });
        if settings.signatures.is_empty() { blank.collect() } else { settings.signatures.clone() }
    };
    let stamp = if settings.frame == Frame::Machine {
        wording.plain("stamp_roles.machine", &[])?
    } else {
        phrase("stamp_roles")?
    };
    Ok(TitleBlock {
        title: or_phrase(&settings.title, "default_title")?,
        kind: or_phrase(&settings.kind, "default_kind")?,
        stage: or_phrase(&settings.stage, "default_stage")?,
        contents: wording.plain("contents_title", &[])?,
        stamp: roles(stamp),
        signatures: roles(phrase("title_roles")?),
    })
}
