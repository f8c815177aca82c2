//! Runs the elements of a project in the order of their dependencies.

use std::collections::{BTreeMap, BTreeSet};

use sha2::{Digest, Sha256};

use super::assets::{Assets, Files};
use super::diagnostic::{Diagnostic, Diagnostics, shorten};
use super::expect::Expectation;
use super::file::{self, Entry};
use super::read;
use super::settings::Settings;
use crate::calc::nearest;
use crate::calc::{Error, Kind, Quantity, Step, Trace};
use crate::design::input::Given;
use crate::design::{custom, member};

/// A calculated project.
#[derive(Debug)]
pub struct Project {
    pub text: String,
    pub sha256: String,
    pub settings: Settings,
    pub is_code_given: bool,
    pub trace: Trace,
    /// Disagreements first, each group in the order of the trace.
    pub expectations: Vec<Expectation>,
    /// The user's paragraphs before and after a chapter, by the id of its element.
    pub prose: BTreeMap<String, [Vec<String>; 2]>,
    pub assets: Assets,
    /// The program and its version, as the outputs name it.
    pub program: String,
}

/// The checksum of a project's text or of a table.
pub fn sha256(bytes: impl AsRef<[u8]>) -> String {
    Sha256::digest(bytes).iter().map(|byte| format!("{byte:02x}")).collect()
}

/// Reads and calculates a project. `name` is the file's name in error messages.
pub fn run(name: &str, bytes: &[u8], files: Files) -> Result<Project, Diagnostics> {
    let text = super::decode(bytes).map_err(|error| Diagnostics::new(name, "", vec![error]))?;
    let locate = |errors: Vec<Diagnostic>| Diagnostics::new(name, &text, errors);
    let mut file = file::read(&text).map_err(locate)?;
    let needs = dependencies(&file.entries);
    let order = order(&file.entries, &needs).map_err(|error| locate(vec![error]))?;

    let mut trace = Trace::new(file.code as usize);
    trace.warnings = file.warnings;
    let (mut errors, mut is_refused) = (Vec::new(), vec![false; order.len()]);
    let (mut assets, mut expectations) = (Assets::new(files), Vec::new());
    errors.extend(
        assets
            .add_templates(files, &file.settings.templates)
            .err()
            .map(|(message, hint)| file.templates_place.error(message, hint)),
    );
    for place in order {
        if needs[place].iter().any(|need| is_refused[*need]) {
            is_refused[place] = true;
            continue;
        }
        let loaded = load_table(&mut file.entries[place], &mut assets, files, &mut trace.warnings);
        let (count, entry) = (errors.len(), &file.entries[place]);
        let found = loaded.map_or_else(|error| vec![error], |()| calculate(&mut trace, entry, &mut expectations));
        errors.extend(found.into_iter().map(|error| place_of(entry, error, &text)));
        is_refused[place] = errors.len() > count;
        for (step, path) in
            entry.fields.list(&custom::STEPS).iter().filter_map(|step| Some((step, step.text(&custom::PICTURE)?)))
        {
            let fault = assets.add_picture(files, path).err();
            errors.extend(fault.map(|(message, hint)| {
                place_of(entry, step.blame(&custom::PICTURE, Error::refused(message).hint(hint)), &text)
            }));
        }
    }
    if !errors.is_empty() {
        return Err(locate(errors));
    }
    expectations.sort_by_key(|expectation| (expectation.agrees, expectation.step));
    let prose = file.entries.into_iter().flat_map(|entry| entry.prose).collect();
    let program = crate::PROGRAM.to_owned();
    Ok(Project {
        sha256: sha256(&text),
        text,
        settings: file.settings,
        is_code_given: file.is_code_given,
        trace,
        expectations,
        prose,
        assets,
        program,
    })
}

/// Puts the table of forces that an element names in the place of its name.
fn load_table(entry: &mut Entry, assets: &mut Assets, files: Files, warnings: &mut Vec<String>) -> Result<(), Error> {
    let (key, is_single) = match entry.kind.name {
        "member" => (&member::keys::FORCES, true),
        "members" => (&member::many::TABLE, false),
        _ => return Ok(()),
    };
    let Some(path) = entry.fields.text(key) else {
        return entry.fields.refuse(member::many::READING, "усилия заданы списком, а не файлом");
    };
    let refusal = |message: String, hint: &str| entry.fields.refusal(key, message, hint);
    // A text of several lines is the table itself.
    let (path, bytes) = match path.trim_end().contains('\n') {
        true => (key.name, path.as_bytes()),
        false => (path, assets.table(files, path).map_err(|(message, hint)| refusal(message, hint))?),
    };
    let (table, found) =
        super::table::read(path, bytes, &entry.fields, is_single).map_err(|(message, hint)| refusal(message, &hint))?;
    warnings.extend(found);
    entry.fields.values.insert(key.name, Given::Table(table.into()));
    Ok(())
}

fn calculate(trace: &mut Trace, entry: &Entry, expectations: &mut Vec<Expectation>) -> Vec<Error> {
    let first = trace.steps.len();
    let title = entry.fields.text(&file::TITLE).unwrap_or(entry.kind.title);
    let result = set_overrides(trace, entry).and_then(|()| {
        trace.element(&entry.id, entry.kind.name, title, |trace| Ok(((), (entry.kind.run)(trace, &entry.fields)?)))
    });
    let unused = trace.take_unused_overrides();
    if let Err(error) = result {
        return vec![error];
    }
    if let Some(step) = reduced_twice(trace, entry) {
        let error = Error::refused(format!(
            "значение {step} уже умножено на понижающий коэффициент γn, и здесь он был бы учтён повторно"
        ));
        return vec![error.hint("задайте для этого элемента gamma_n: 1").at("gamma_n")];
    }
    let mut errors: Vec<Error> =
        unused.iter().map(|id| no_such_step(&trace.steps[first..], entry, id).at(format!("override/{id}"))).collect();
    for expected in &entry.expected {
        let place =
            trace.place_of(&expected.step).ok_or_else(|| no_such_step(&trace.steps[first..], entry, &expected.step));
        match place.and_then(|place| expected.compare(trace, place)) {
            Ok(expectation) => expectations.push(expectation),
            Err(error) => errors.push(error.at(format!("expect/{}", expected.step))),
        }
    }
    errors
}

fn no_such_step(steps: &[Step], entry: &Entry, id: &str) -> Error {
    let own = |id: &'_ str| id.get(entry.id.len() + 1..).unwrap_or("").to_owned();
    let (name, names) = (
        own(id),
        steps.iter().filter(|step| step.number().is_some()).map(|step| own(&step.id)).collect::<Vec<String>>(),
    );
    let nested = names.iter().find(|known| known.ends_with(&format!("/{name}"))).map(String::as_str);
    let hint = nested.or_else(|| nearest(&name, names.iter().map(String::as_str))).map_or_else(
        || "имена шагов выводит команда zapiska check --json".to_owned(),
        |near| format!("возможно, имеется в виду {near}"),
    );
    Error::refused(format!("в расчёте нет числового шага «{}»", shorten(&name, 60))).hint(hint)
}

/// A step taken `from` another element that already holds an importance factor below 1, if this element has one too.
fn reduced_twice<'a>(trace: &Trace, entry: &'a Entry) -> Option<&'a str> {
    let lowers = |step: &Step| step.id.ends_with("/gamma_n") && step.number() < Some(1.0);
    let scope = format!("{}/", entry.id);
    trace.steps.iter().rev().take_while(|step| step.id.starts_with(&scope)).find(|step| lowers(step))?;
    let holds_factor = |id: &&str| {
        let (mut stack, mut seen) = (Vec::from_iter(trace.find(id)), BTreeSet::new());
        while let Some(step) = stack.pop() {
            if lowers(step) && step.id != **id {
                return true;
            }
            // A size or a span does not carry the factor on, whatever it was chosen for.
            stack.extend(
                step.uses
                    .iter()
                    .filter(|used| step.kind != Kind::Choice && seen.insert(**used))
                    .map(|used| &trace.steps[*used]),
            );
        }
        false
    };
    entry.references.iter().map(|(id, _)| id.as_str()).find(holds_factor)
}

fn set_overrides(trace: &mut Trace, entry: &Entry) -> Result<(), Error> {
    for (id, given) in &entry.overrides {
        let quantity = match given {
            Given::Quantity(quantity) => *quantity,
            Given::From { step, times } => {
                let missing = || Error::refused(format!("нет числового шага {step}")).at(format!("override/{id}"));
                let origin = trace.val(step).ok_or_else(missing)?.quantity();
                if origin.value * times < 0.0 {
                    let error = Error::refused(format!("значение, взятое из {step}, отрицательно"));
                    return Err(error
                        .hint("в override задаются неотрицательные значения")
                        .at(format!("override/{id}")));
                }
                Quantity::new(origin.value * times, origin.unit)
            }
            _ => continue,
        };
        trace.set_override(id.clone(), quantity);
    }
    Ok(())
}

/// Places a refusal at its key, or at the nearest enclosing key that the file has.
fn place_of(entry: &Entry, error: Error, text: &str) -> Diagnostic {
    let mut message = format!("{}: {}", entry.id, error.message());
    let (key, hint, spot) = match error {
        Error::Refused(refusal) => (refusal.key, refusal.hint, refusal.spot),
        Error::Rejected => (None, None, None),
    };
    let key = key.map(|key| if spot.is_some() { format!("{key}/{}", read::VALUE) } else { key });
    let mut paths = std::iter::successors(key.as_deref(), |path| path.rsplit_once('/').map(|(parent, _)| parent));
    let mut place = *paths.find_map(|path| entry.places.get(path)).unwrap_or(&entry.place);
    if let Some((before, after)) = spot.as_ref().and_then(|(formula, offset)| formula.split_at_checked(*offset)) {
        let tail: String = before.chars().rev().take(40).collect::<Vec<char>>().into_iter().rev().collect();
        message += &format!("; место отмечено стрелкой: {tail}►{}", shorten(after, 40));
        // Only a formula that stands on one line as it was typed has its columns.
        let line: String = text.lines().nth(place.line - 1).unwrap_or("").chars().skip(place.column - 1).collect();
        let quotes = usize::from(line.starts_with(['"', '\'']));
        if line[quotes..].starts_with(before) {
            place.column += quotes + before.chars().count();
        }
    }
    place.error(message, hint.unwrap_or_else(|| "проверьте исходные данные элемента".to_owned()))
}

/// For each element, the places of those that it takes values from, in the order of its references.
fn dependencies(entries: &[Entry]) -> Vec<Vec<usize>> {
    let places: BTreeMap<&str, usize> =
        entries.iter().enumerate().map(|(place, entry)| (entry.id.as_str(), place)).collect();
    let owner = |step: &str| places.get(step.split('/').next()?).copied();
    entries.iter().map(|entry| entry.references.iter().filter_map(|(step, _)| owner(step)).collect()).collect()
}

/// The order of the file, with each element moved after those that it needs.
fn order(entries: &[Entry], needs: &[Vec<usize>]) -> Result<Vec<usize>, Diagnostic> {
    let (mut order, mut is_met, mut is_done) = (Vec::new(), vec![false; needs.len()], vec![false; needs.len()]);
    for start in 0..needs.len() {
        // An explicit stack of (element, next dependency): a chain may be 10,000 long.
        let mut stack = if is_met[start] { Vec::new() } else { vec![(start, 0)] };
        while let Some((place, next)) = stack.pop() {
            is_met[place] = true;
            let Some(&need) = needs[place].get(next) else {
                is_done[place] = true;
                order.push(place);
                continue;
            };
            stack.push((place, next + 1));
            if !is_met[need] {
                stack.push((need, 0));
            } else if !is_done[need] {
                let ring = stack.iter().map(|(place, _)| *place).skip_while(|place| *place != need).chain([need]);
                let ids: Vec<&str> = ring.map(|place| entries[place].id.as_str()).collect();
                let at = entries[place].references.get(next).map_or(entries[place].place, |(_, at)| *at);
                return Err(at.error(
                    format!("ссылки from образуют цикл: {}", ids.join(" → ")),
                    "задайте одну из этих величин числом",
                ));
            }
        }
    }
    Ok(order)
}
