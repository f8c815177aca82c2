//! Steps that no formula computes: given, looked up, chosen, solved, or set by the user.

use std::borrow::Cow;

use super::error::{Error, Result};
use super::ground::{Ground, Source};
use super::number;
use super::step::{Kind, Step, Value};
use super::trace::{Trace, Val};
use super::unit::{Quantity, Unit};

/// What a value is, when no formula defines it.
#[derive(Debug, Clone, Copy)]
pub struct Term {
    pub title: &'static str,
    pub symbol: &'static str,
    pub unit: &'static str,
}

impl Term {
    pub const fn new(title: &'static str, symbol: &'static str, unit: &'static str) -> Self {
        Self { title, symbol, unit }
    }
}

/// The name of a step, and what this use changes in the symbol and title of its formula or term.
#[derive(Debug, Clone, Copy)]
pub struct Label<'a> {
    name: &'a str,
    symbol: Option<&'a str>,
    index: Option<&'a str>,
    pub(super) title: Option<&'static str>,
    detail: Option<&'a str>,
}

/// The label of the step `name`.
pub fn label(name: &str) -> Label<'_> {
    Label { name, symbol: None, index: None, title: None, detail: None }
}

impl<'a> From<&'a str> for Label<'a> {
    fn from(name: &'a str) -> Self {
        label(name)
    }
}

impl<'a> Label<'a> {
    /// The same symbol and words under the name of `other`.
    pub fn renamed(self, other: Self) -> Self {
        Self { name: other.name, ..self }
    }

    pub fn symbol(self, symbol: &'a str) -> Self {
        Self { symbol: Some(symbol), ..self }
    }

    /// Adds to the subscript: `λ` becomes `λ_x`, `l_ef` becomes `l_ef.x`.
    pub fn index(self, index: &'a str) -> Self {
        Self { index: Some(index).filter(|index| !index.is_empty()), ..self }
    }

    pub fn title(self, title: &'static str) -> Self {
        Self { title: Some(title), ..self }
    }

    /// Adds words after the title: «относительно оси x».
    pub fn detail(self, detail: &'a str) -> Self {
        Self { detail: Some(detail).filter(|detail| !detail.is_empty()), ..self }
    }
}

impl Trace {
    /// The source of a rule in the edition in use.
    ///
    /// # Errors
    /// If that edition does not give the rule.
    pub fn source(&self, ground: &Ground, title: &str) -> Result<Source> {
        ground.0.get(self.edition).copied().flatten().ok_or_else(|| {
            Error::refused(format!("«{title}»: для выбранной редакции норм этот расчёт в программе не реализован"))
                .hint("выберите другую редакцию в ключе code")
        })
    }

    /// A value of the assignment, or a default. `origin` is the step that it is taken from.
    pub fn input<'a>(
        &mut self,
        label: impl Into<Label<'a>>,
        term: &Term,
        value: f64,
        source: Source,
        origin: Option<Val>,
    ) -> Result<Val> {
        self.plain(label.into(), Kind::Input, term, value, source, |step| step.uses.extend(origin.map(|val| val.step)))
    }

    /// A cell of a table or a constant of a code, never rounded.
    pub fn lookup<'a>(&mut self, label: impl Into<Label<'a>>, term: &Term, value: f64, ground: &Ground) -> Result<Val> {
        let source = self.source(ground, term.title)?;
        self.plain(label.into(), Kind::Lookup, term, value, source, |_| {})
    }

    /// A size that the design adopts, with the required values that led to it.
    pub fn choose<'a>(
        &mut self,
        label: impl Into<Label<'a>>,
        term: &Term,
        value: f64,
        reason: &'static str,
        because: &[Val],
    ) -> Result<Val> {
        let source = self.source(&Ground::CONSTRUCTIVE, term.title)?;
        self.plain(label.into(), Kind::Choice, term, value, source, |step| {
            step.note = Some(reason.to_owned()).filter(|reason| !reason.is_empty());
            step.uses.extend(because.iter().map(|val| val.step));
        })
    }

    /// A value that a solver found from `because`.
    pub fn solved<'a>(&mut self, label: impl Into<Label<'a>>, term: &Term, value: f64, because: &[Val]) -> Result<Val> {
        let source = self.source(&Ground::MECHANICS, term.title)?;
        self.plain(label.into(), Kind::Solved, term, number::round_result(value), source, |step| {
            step.uses.extend(because.iter().map(|val| val.step));
        })
    }

    /// What a trial found for one cell of a table, whose cells are too many to keep their steps.
    pub fn tabulated(&mut self, name: &str, term: &Term, value: f64, ground: &Ground) -> Result<Val> {
        let source = self.source(ground, term.title)?;
        self.refuse_override(label(name))?;
        self.folded(true, |trace| trace.plain(label(name), Kind::Solved, term, value, source, |_| {}))
    }

    /// A step whose value is a name. `printed` is the name in words.
    pub fn named(
        &mut self,
        name: &str,
        kind: Kind,
        title: &'static str,
        value: &str,
        printed: &str,
        source: Source,
    ) -> Result<()> {
        if self.is_recording() {
            let mut step = self.draft(label(name), kind, &Term::new(title, "", ""), 0.0, source);
            step.value = Value::Text(value.to_owned());
            step.printed = printed.to_owned();
            self.push(step)?;
        }
        Ok(())
    }

    /// Records that a check of the code is not needed, and why.
    pub fn exempt(&mut self, name: &str, title: &'static str, reason: &'static str, ground: &Ground) -> Result<()> {
        let source = self.source(ground, title)?;
        self.named(name, Kind::Branch, title, "exempt", "проверка не требуется", source)?;
        self.annotate(|| reason.to_owned());
        Ok(())
    }

    /// Adds words to the titles of the checks from the step `first` on, to tell them from those of a like part.
    pub fn qualify_checks(&mut self, first: usize, words: &str) {
        for step in self.steps.iter_mut().skip(first).filter(|step| step.kind == Kind::Check) {
            step.title = format!("{} {words}", step.title).into();
        }
    }

    /// Adds a note to the step just recorded, unless the user set that step.
    pub fn annotate(&mut self, note: impl FnOnce() -> String) {
        let recording = self.is_recording();
        if let Some(step) = self.steps.last_mut().filter(|step| recording && step.source != Source::OVERRIDE) {
            step.note = Some(note());
        }
    }

    pub(super) fn plain(
        &mut self,
        label: Label,
        kind: Kind,
        term: &Term,
        value: f64,
        source: Source,
        finish: impl FnOnce(&mut Step),
    ) -> Result<Val> {
        if let Some(val) = self.replaced(label, term)? {
            return Ok(val);
        }
        if !value.is_finite() {
            return Err(Error::refused(format!("«{}»: значение не определено", term.title))
                .hint("проверьте порядок исходных величин"));
        }
        let step = self.commit(|trace| {
            let mut step = trace.draft(label, kind, term, value, source);
            finish(&mut step);
            step
        })?;
        Ok(Val { quantity: Quantity::new(value, Unit::of(term.unit)), step })
    }

    /// The user's value for this step, recorded in its place.
    pub(super) fn replaced(&mut self, label: Label, term: &Term) -> Result<Option<Val>> {
        if self.overrides.is_empty() {
            return Ok(None);
        }
        let (id, recording) = (format!("{}{}", self.path, label.name), self.is_recording());
        let Some(entry) = self.overrides.get_mut(&id) else { return Ok(None) };
        entry.used |= recording;
        let unit = Unit::of(term.unit);
        let value = entry.quantity.to(unit).map(number::clean).ok_or_else(|| {
            let wanted = if term.unit.is_empty() {
                "число без единицы".to_owned()
            } else {
                format!("значение в {}", term.unit)
            };
            Error::refused(format!("у значения, заданного для шага «{}», неверная единица", label.name))
                .hint(format!("«{}» — это {wanted}", term.title))
                .at(format!("override/{id}"))
                .fatal()
        })?;
        let step = self.commit(|trace| trace.draft(label, Kind::Input, term, value, Source::OVERRIDE))?;
        Ok(Some(Val { quantity: Quantity::new(value, unit), step }))
    }

    pub(super) fn refuse_override(&self, label: Label) -> Result<()> {
        if !self.is_overridden(label.name) {
            return Ok(());
        }
        Err(Error::refused(format!("шаг «{}» — проверка или условие, его результат задать нельзя", label.name))
            .hint("задайте величины, которые в него входят")
            .at(format!("override/{}{}", self.path, label.name))
            .fatal())
    }

    pub(super) fn commit(&mut self, step: impl FnOnce(&Self) -> Step) -> Result<usize> {
        if self.is_recording() { self.push(step(self)) } else { Ok(Val::UNRECORDED) }
    }

    pub(super) fn draft(&self, label: Label, kind: Kind, term: &Term, value: f64, source: Source) -> Step {
        let mut symbol = label.symbol.map_or(Cow::Borrowed(term.symbol), |symbol| symbol.to_owned().into());
        if let Some(index) = label.index.filter(|_| !symbol.is_empty()) {
            symbol = format!("{symbol}{}{index}", if symbol.contains('_') { '.' } else { '_' }).into();
        }
        let title = label.title.unwrap_or(term.title);
        Step {
            id: [&self.path, label.name].concat(),
            kind,
            title: label
                .detail
                .map_or(title.into(), |detail| format!("{title} {detail}").trim_start().to_owned().into()),
            symbol,
            value: Value::Number(number::clean(value)),
            unit: term.unit,
            printed: number::russian(value),
            uses: Vec::new(),
            source,
            holds: None,
            note: None,
            line: None,
            wording: "",
            folded: self.folded,
        }
    }
}
