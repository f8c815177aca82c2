//! How one step reads: its lead-in, its formula, its legend and its verdict.

use std::collections::{BTreeMap, BTreeSet};

use tera::Context;

use super::markup::{anchor, escape, spans};
use super::math::{self, Atom};
use super::model::{Block, Span};
use super::page::Pages;
use super::visibility::Visibility;
use crate::calc::{Expr, Ground, Kind, Line, Result, Source, Step, Trace, lowered, number};
use crate::project::Project;

/// Writes steps into the note and remembers what the reader has been told.
pub struct Narrator<'a> {
    pub pages: Pages,
    pub project: &'a Project,
    pub trace: &'a Trace,
    pub visibility: Visibility<'a>,
    /// Whether each step's value has been printed.
    pub is_shown: Vec<bool>,
    /// The symbols that have been explained, with their meanings.
    explained: BTreeSet<(&'a str, &'a str)>,
    /// The symbols whose values the current chapter has given, with their meanings and those values.
    pub stated: BTreeMap<(&'a str, &'a str, &'a str), usize>,
    /// The earlier equal step that stands for one that is not given itself.
    twins: BTreeMap<usize, usize>,
    last_source: Option<Source>,
}

impl<'a> Narrator<'a> {
    pub fn new(pages: Pages, project: &'a Project) -> Self {
        let trace = &project.trace;
        let (visibility, is_shown) = (Visibility::find(trace, project.settings.detail), vec![false; trace.steps.len()]);
        Self {
            pages,
            trace,
            visibility,
            is_shown,
            explained: BTreeSet::new(),
            stated: BTreeMap::new(),
            twins: BTreeMap::new(),
            project,
            last_source: None,
        }
    }

    /// Notes that the reader has seen both the value and the meaning of a step.
    pub fn introduce(&mut self, place: usize) {
        let step = &self.trace.steps[place];
        self.is_shown[place] = true;
        self.explained.insert((&step.symbol, &step.title));
        self.stated.entry((&step.symbol, &step.title, &step.printed)).or_insert(place);
    }

    /// `240 МПа = 24 кН/см²`, in markup.
    pub fn value(&self, place: usize) -> String {
        let also =
            self.visibility.also[place].iter().map(|(value, unit)| format!(" =~{}~{unit}", number::russian(*value)));
        anchor(place) + &escape(&self.trace.steps[place].with_unit()) + &also.collect::<String>()
    }

    /// `$R_y$ = 240 МПа`, in markup. A length is not repeated in other units.
    pub fn statement(&self, place: usize) -> String {
        let step = &self.trace.steps[place];
        let value = if ["мм", "м"].contains(&step.unit) {
            anchor(place) + &escape(&step.with_unit())
        } else {
            self.value(place)
        };
        if step.symbol.is_empty() { value } else { format!("${}$~=~{value}", step.symbol) }
    }

    /// What the phrases of steps may use.
    fn context(&mut self, place: usize) -> Context {
        let step = &self.trace.steps[place];
        // A ground with no clause is named once for a run of steps, and geometry needs no naming.
        let is_general = step.source == Source::of(step.source.document);
        let is_obvious =
            Ground::GEOMETRY.0[0] == Some(step.source) || (is_general && self.last_source == Some(step.source));
        self.last_source = Some(step.source);
        let mut context = self.facts(place);
        context.insert("source", &if is_obvious { String::new() } else { step.source.citation() });
        context
    }

    fn facts(&self, place: usize) -> Context {
        let step = &self.trace.steps[place];
        let mut context = Context::new();
        context.insert("title", &step.title);
        context.insert("name", &lowered(&step.title));
        context.insert("printed", &step.printed);
        context.insert("note", step.note.as_deref().unwrap_or(""));
        context.insert("source", &step.source.citation());
        context.insert("statement", &self.statement(place));
        context
    }

    /// Prints a step that is not an input of a table. A plain look-up waits for the legend of its first use.
    pub fn step(&mut self, place: usize) -> Result<()> {
        let step = &self.trace.steps[place];
        let key = match (&step.line, step.kind) {
            (Some(line), _) => return self.derive(place, line),
            (None, Kind::Lookup) => return Ok(()),
            (None, Kind::Branch) => "exempt",
            (None, Kind::Choice) if step.number().is_none() => "adopt",
            (None, Kind::Choice) if step.symbol == "x" => "section_place",
            (None, Kind::Choice) => "choice",
            (None, _) => "stated",
        };
        for used in step.uses.iter().filter(|used| !self.is_shown[**used]).copied().collect::<Vec<_>>() {
            self.state(used, "stated")?;
        }
        self.state(place, key)
    }

    /// Prints a step as one sentence.
    pub fn state(&mut self, place: usize, key: &str) -> Result<()> {
        let sentence = self.pages.wording.say(key, &self.facts(place))?;
        self.pages.sentence(spans(&sentence));
        self.introduce(place);
        Ok(())
    }

    fn derive(&mut self, place: usize, line: &Line) -> Result<()> {
        let step = &self.trace.steps[place];
        let mut context = self.context(place);
        let own =
            self.pages.wording.has(step.wording).then(|| self.pages.wording.say(step.wording, &context)).transpose()?;
        context.insert("lead", &own.unwrap_or_else(|| escape(&step.title)));
        let argument = step.uses.first().filter(|_| step.kind == Kind::Lookup);
        context.insert("argument", &argument.map_or_else(String::new, |argument| self.statement(*argument)));
        context.insert("aside", step.note.as_deref().filter(|_| step.kind == Kind::Formula).unwrap_or(""));
        let lead = spans(&self.pages.wording.say("lead_in", &context)?);
        let legend = self.legend(step)?;
        let shown_as = |step: usize| self.twins.get(&step).copied().unwrap_or(step);
        let mut atoms = math::equation(step, line, &self.trace.steps, &self.visibility.also[place], &shown_as);
        self.introduce(place);

        let is_bare = |expr: &Expr| matches!(expr, Expr::Operand(_) | Expr::Number(_));
        let is_short = line.limit.as_ref().is_some_and(|(_, limit, _)| is_bare(&line.expr) && is_bare(limit));
        if is_short && legend.is_empty() {
            self.pages.sentence(
                [
                    lead,
                    vec![
                        Span::Plain(" ".to_owned()),
                        Span::Anchor(place),
                        Span::Math(atoms),
                        Span::Plain(".".to_owned()),
                    ],
                ]
                .concat(),
            );
        } else {
            self.pages.push(Block::LeadIn(lead));
            atoms.push(Atom::Mark(if legend.is_empty() { "." } else { "," }));
            self.pages.equation(atoms, place);
            if !legend.is_empty() {
                self.pages.push(Block::Legend(legend));
            }
        }
        self.verdict(step, &context)
    }

    fn verdict(&mut self, step: &Step, context: &Context) -> Result<()> {
        let own = format!("{}.holds", step.wording);
        let key = match step.kind {
            Kind::Check if step.fails() => "check_fails",
            Kind::Check | Kind::Branch if step.holds == Some(true) && self.pages.wording.has(&own) => &own,
            Kind::Check => "check_holds",
            Kind::Branch if step.note.is_some() => "way_taken",
            _ => return Ok(()),
        };
        let sentence = self.pages.wording.say(key, context)?;
        self.pages.sentence(spans(&sentence));
        Ok(())
    }

    /// The operands whose value or meaning the reader has not seen yet.
    fn legend(&mut self, step: &Step) -> Result<Vec<Vec<Span>>> {
        let mut lines = Vec::new();
        for &used in &step.uses {
            let operand = &self.trace.steps[used];
            // A constant that two parts of a calculation each look up is given once.
            let twin = self.stated.get(&(&*operand.symbol, &*operand.title, operand.printed.as_str()));
            if let Some(twin) =
                twin.filter(|_| !self.is_shown[used] && operand.note.is_none() && operand.line.is_none())
            {
                self.twins.insert(used, *twin);
                self.is_shown[used] = true;
            }
            let (is_shown, is_explained) =
                (self.is_shown[used], self.explained.contains(&(&*operand.symbol, &*operand.title)));
            if !(is_shown && is_explained) {
                let mut context = self.facts(used);
                context.insert("symbol", &operand.symbol);
                context.insert("solved", &(operand.kind == Kind::Solved));
                lines.push(self.pages.wording.say(if is_shown { "legend_meaning" } else { "legend_value" }, &context)?);
                self.introduce(used);
            }
        }
        let count = lines.len();
        Ok(lines
            .into_iter()
            .enumerate()
            .map(|(line, text)| spans(&(text + if line + 1 == count { "." } else { ";" })))
            .collect())
    }
}
