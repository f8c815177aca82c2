//! The trace: the steps of a calculation in order, grouped into elements.

use std::any::Any;
use std::collections::BTreeMap;

use super::error::{Error, Result};
use super::notices::{Notices, add_once};
use super::number;
use super::places::Places;
use super::step::{Cell, Element, Entry, Kind, Listing, Mark, MarkKind, Step};
use super::text::lowered;
use super::trial::Trial;
use super::unit::{Quantity, Unit};

/// A value and the step that produced it. Formulas take nothing else, so every number has a step.
#[derive(Debug, Clone, Copy)]
pub struct Val {
    pub(super) quantity: Quantity,
    pub(super) step: usize,
}

impl Val {
    /// The step of a value found in a trial, which records nothing.
    pub(super) const UNRECORDED: usize = usize::MAX;

    /// The number in the step's own unit. For decisions and searches, never for a printed value.
    pub fn value(self) -> f64 {
        self.quantity.value
    }

    /// The number in the given unit; NaN if the dimension differs, which no formula accepts.
    pub fn to(self, unit: Unit) -> f64 {
        self.quantity.to(unit).unwrap_or(f64::NAN)
    }

    pub fn mm(self) -> f64 {
        self.to(Unit::MM)
    }

    pub fn m(self) -> f64 {
        self.to(Unit::M)
    }

    /// The value as a cell that shows only its number.
    pub fn figure(self) -> Cell {
        Cell::Figure(self.step)
    }

    pub fn quantity(self) -> Quantity {
        self.quantity
    }
}

impl From<Val> for Cell {
    fn from(val: Val) -> Self {
        Self::Step(val.step)
    }
}

impl Cell {
    /// Each of these steps once.
    pub fn distinct(vals: &[Val]) -> Self {
        let is_first = |(place, val): &(usize, &Val)| vals[..*place].iter().all(|other| other.step != val.step);
        Self::Steps(vals.iter().enumerate().filter(is_first).map(|(_, val)| val.step).collect())
    }
}

impl From<&[Val]> for Cell {
    fn from(vals: &[Val]) -> Self {
        Self::Steps(vals.iter().map(|val| val.step).collect())
    }
}

/// What an element reports about its section.
#[derive(Debug, Clone, Default)]
pub struct Summary {
    pub section: Option<String>,
    pub catalog: Option<&'static str>,
    pub description: Option<String>,
    pub steel: Option<String>,
    pub mass: Option<Val>,
    pub listing: Option<Box<Listing>>,
}

/// A value that the user put in place of a step's own.
#[derive(Debug, Clone, Copy)]
pub(super) struct Override {
    pub quantity: Quantity,
    pub used: bool,
}

/// A calculation in progress, and its result.
#[derive(Debug, Default)]
pub struct Trace {
    pub steps: Vec<Step>,
    pub entries: Vec<Entry>,
    pub elements: Vec<Element>,
    pub warnings: Vec<String>,
    /// Which source of a [`Ground`](super::Ground) applies.
    pub(crate) edition: usize,
    pub(super) places: Places,
    pub(super) overrides: BTreeMap<String, Override>,
    /// The id prefix of new steps, with its closing slash.
    pub(super) path: String,
    pub(super) folded: bool,
    pub(super) hides_headings: bool,
    /// The running trial; while there is one, nothing is recorded.
    pub(super) trial: Option<Trial>,
    /// The notices of trials, while they are listened to.
    pub(super) heard: Option<Notices>,
    open: Vec<usize>,
    /// What designs leave for their sheets, each with the place of its element.
    models: Vec<(usize, Box<dyn Any + Send + Sync>)>,
}

/// How much a trace had recorded, and the element that was open.
pub struct Checkpoint {
    counts: [usize; 5],
    element: Option<(usize, Element)>,
}

impl Trace {
    pub fn new(edition: usize) -> Self {
        Self { edition, ..Self::default() }
    }

    /// Whether every check passes.
    pub fn passes(&self) -> bool {
        !self.steps.iter().any(Step::fails)
    }

    pub fn is_recording(&self) -> bool {
        self.trial.is_none()
    }

    pub fn find(&self, id: &str) -> Option<&Step> {
        self.place_of(id).map(|place| &self.steps[place])
    }

    /// The id of the step `name` of the current scope.
    pub fn full_id(&self, name: &str) -> String {
        [&self.path, name].concat()
    }

    /// Whether the current scope has this step.
    pub fn has_step(&self, name: &str) -> bool {
        self.place_of(&self.full_id(name)).is_some()
    }

    pub fn place_of(&self, id: &str) -> Option<usize> {
        self.places.find(id, &self.steps)
    }

    /// The name of the unit that a recorded value has.
    pub fn unit_of(&self, val: Val) -> &'static str {
        self.steps.get(val.step).map_or("", |step| step.unit)
    }

    pub fn kind_of(&self, val: Val) -> Option<Kind> {
        self.steps.get(val.step).map(|step| step.kind)
    }

    /// The value of a recorded step, if it is a number.
    pub fn val(&self, id: &str) -> Option<Val> {
        let step = self.place_of(id)?;
        let quantity = Quantity::new(self.steps[step].number()?, Unit::of(self.steps[step].unit));
        Some(Val { quantity, step })
    }

    /// Makes the step `id`, when it comes, take this value.
    pub fn set_override(&mut self, id: String, quantity: Quantity) {
        self.overrides.insert(id, Override { quantity, used: false });
    }

    /// Forgets the overrides, and returns the ids of those that no step took.
    pub fn take_unused_overrides(&mut self) -> Vec<String> {
        std::mem::take(&mut self.overrides).into_iter().filter(|(_, entry)| !entry.used).map(|(id, _)| id).collect()
    }

    /// Whether the user sets any step of the current scope.
    pub fn has_overrides(&self) -> bool {
        self.overrides.keys().any(|id| id.starts_with(&self.path))
    }

    /// Whether the user sets the step `name` of the current scope.
    pub fn is_overridden(&self, name: &str) -> bool {
        !self.overrides.is_empty() && self.overrides.contains_key(&self.full_id(name))
    }

    /// The id that the step `name` of the current scope has in its element's `override`.
    pub fn own_id(&self, name: &str) -> String {
        format!("{}{name}", self.path.split_once('/').map_or("", |(_, rest)| rest))
    }

    /// Runs `work` with `name/` added to the ids of its steps.
    pub fn scope<T>(&mut self, name: &str, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let length = self.path.len();
        self.path.push_str(name);
        self.path.push('/');
        let result = work(self);
        self.path.truncate(length);
        result
    }

    /// Runs `work` in the scope that holds the current one, where a part's neighbours are.
    pub fn beside<T>(&mut self, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let parent = self.path.trim_end_matches('/').rfind('/').map_or(0, |slash| slash + 1);
        let own = self.path.split_off(parent);
        let result = work(self);
        self.path.push_str(&own);
        result
    }

    /// Runs `work` with its steps left out of the note's derivation, if `fold` says so.
    /// A failed check, an assumption and an override are printed all the same.
    pub fn folded<T>(&mut self, fold: bool, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let before = self.folded;
        self.folded |= fold;
        let result = work(self);
        self.folded = before;
        result
    }

    /// Runs `work` as an element: a chapter of the note and a row of the results.
    pub fn element<T>(
        &mut self,
        name: &str,
        kind: &'static str,
        title: &str,
        work: impl FnOnce(&mut Self) -> Result<(T, Summary)>,
    ) -> Result<T> {
        if !self.is_recording() {
            return Ok(self.scope(name, work)?.0);
        }
        let (place, first) = (self.elements.len(), self.steps.len());
        self.elements.push(Element {
            id: format!("{}{name}", self.path),
            kind,
            title: title.to_owned(),
            ok: false,
            utilisation: 0.0,
            governing: None,
            section: None,
            catalog: None,
            description: None,
            steel: None,
            mass_kg: None,
            not_covered: Vec::new(),
            listing: None,
            steps: first..first,
            pins: Vec::new(),
            records: Vec::new(),
        });
        self.entries.push(Entry::Open(place));
        self.open.push(place);
        let result = self.scope(name, work);
        self.open.pop();
        self.entries.push(Entry::Close);
        let (value, summary) = result?;
        self.close(place, summary);
        Ok(value)
    }

    fn close(&mut self, place: usize, summary: Summary) {
        let element = &mut self.elements[place];
        element.steps.end = self.steps.len();
        let steps = &self.steps[element.steps.clone()];
        let checks = steps.iter().filter(|step| step.kind == Kind::Check);
        let governing = number::greatest(checks, |step| step.number());
        element.ok = !steps.iter().any(Step::fails);
        element.utilisation = governing.and_then(Step::number).unwrap_or(0.0);
        element.governing = governing.map(|step| step.id.clone());
        element.section = summary.section;
        element.catalog = summary.catalog;
        element.description = summary.description;
        element.steel = summary.steel;
        element.listing = summary.listing;
        element.mass_kg = summary.mass.map(|mass| mass.to(Unit::KG));
    }

    /// Whether a check of the running trial, or of the current element, has failed.
    pub fn has_failed(&self) -> bool {
        match (&self.trial, self.open.last()) {
            (Some(trial), _) => trial.has_failed(),
            (None, Some(place)) => self.steps[self.elements[*place].steps.start..].iter().any(Step::fails),
            (None, None) => !self.passes(),
        }
    }

    /// Keeps the geometry of the current element for its sheets. It is built only when it is recorded.
    pub fn keep_model<T: Any + Send + Sync>(&mut self, model: impl FnOnce() -> T) {
        if let Some(place) = self.open.last().filter(|_| self.is_recording()) {
            self.models.push((*place, Box::new(model())));
        }
    }

    /// Every kept model of this type, with its element.
    pub fn models<T: Any>(&self) -> impl Iterator<Item = (&Element, &T)> {
        self.models.iter().filter_map(|(place, model)| Some((&self.elements[*place], model.downcast_ref()?)))
    }

    /// The present state of the record, for [`Self::rewind`].
    pub fn checkpoint(&self) -> Checkpoint {
        Checkpoint {
            counts: [self.steps.len(), self.entries.len(), self.elements.len(), self.warnings.len(), self.models.len()],
            element: self.open.last().map(|place| (*place, self.elements[*place].clone())),
        }
    }

    /// Forgets all that was recorded since a checkpoint of the current element. Values found since then are void.
    pub fn rewind(
        &mut self,
        Checkpoint { counts: [steps, entries, elements, warnings, models], element }: &Checkpoint,
    ) {
        self.places.truncate(*steps);
        self.steps.truncate(*steps);
        self.entries.truncate(*entries);
        self.elements.truncate(*elements);
        self.warnings.truncate(*warnings);
        self.models.truncate(*models);
        if let Some((place, element)) = element {
            self.elements[*place].clone_from(element);
        }
    }

    pub(super) fn push(&mut self, step: Step) -> Result<usize> {
        let place = self.steps.len();
        if step.uses.contains(&Val::UNRECORDED) {
            return Err(Error::internal(format!("шаг {} использует значение из пробного расчёта", step.id)));
        }
        if !self.places.add(&step.id, &self.steps) {
            return Err(Error::internal(format!("шаг {} записан дважды", step.id)));
        }
        self.steps.push(step);
        self.entries.push(Entry::Step(place));
        Ok(place)
    }

    /// Warns about the current element. The text is built only when it is recorded or listened to.
    pub fn warn(&mut self, text: impl FnOnce() -> String) {
        if let Some(heard) = self.heard.as_mut().filter(|_| self.trial.is_some()) {
            return add_once(&mut heard.warnings, text());
        }
        let Some(place) = self.open.last().filter(|_| self.is_recording()) else { return };
        let (element, text) = (&self.elements[*place], text());
        let (owner, part) = element
            .id
            .split_once('/')
            .map_or((element.id.as_str(), None), |(owner, _)| (owner, Some(lowered(&element.title))));
        let warning = format!("{owner}{}: {text}", part.map_or_else(String::new, |part| format!(", {part}")));
        let is_told = |earlier: &String| earlier.ends_with(&text) && earlier.split([',', ':']).next() == Some(owner);
        if !self.warnings.iter().rev().take(32).any(is_told) {
            self.warnings.push(warning);
        }
    }

    /// Lists a requirement that this calculation does not check.
    pub fn not_covered(&mut self, what: &'static str) {
        if let Some(place) = self.open.last().filter(|_| self.is_recording()) {
            add_once(&mut self.elements[*place].not_covered, what);
        } else if let Some(heard) = &mut self.heard {
            add_once(&mut heard.not_covered, what);
        }
    }

    /// Keeps facts for the drawing sheets with the current element. The note does not print them.
    pub fn for_sheets(&mut self, key: &'static str, arguments: impl FnOnce() -> Vec<(&'static str, Cell)>) {
        if let Some(place) = self.open.last().filter(|_| self.is_recording()) {
            self.elements[*place].records.push(Mark { kind: MarkKind::Figure, key, arguments: arguments() });
        }
    }

    /// Notes the text that a key of the current element needs to repeat a selection. Several texts make a list.
    pub fn pin(&mut self, key: &'static str, texts: impl FnOnce() -> Vec<String>) {
        if let Some(place) = self.open.last().filter(|_| self.is_recording()) {
            self.elements[*place].pins.push((key, texts()));
        }
    }
}
