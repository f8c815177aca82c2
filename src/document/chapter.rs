//! The chapters of the elements: the trace, entry by entry.

use tera::Context;

use super::markup::{anchor, escape};
use super::model::Picture;
use super::steps::Narrator;
use super::visibility::places;
use crate::calc::{Cell, Element, Entry, Error, Kind, Mark, MarkKind, Result, Source, Step, number};
use crate::drawing;
use crate::project::assets::picture_shape;
use crate::project::settings::Detail;

/// The fewest inputs in a row that make a table.
const TABLE_OF_INPUTS: usize = 3;
/// In mm.
const TALLEST_PICTURE: f64 = 180.0;

/// Whether the steel of an element is that of the parts it joins, and not its own.
pub fn is_joint(element: &Element) -> bool {
    ["weld", "bolts"].contains(&element.kind)
}

/// «Балка настила Б1». A part of a structure has no mark of its own.
pub fn name(element: &Element) -> String {
    if element.id.contains('/') { element.title.clone() } else { format!("{} {}", element.title, element.id) }
}

impl Narrator<'_> {
    pub fn chapters(&mut self) -> Result<()> {
        let trace = self.trace;
        // The open elements, each with the checks that are its own.
        let mut open: Vec<(&Element, Vec<&Step>)> = Vec::new();
        let (mut inputs, mut waiting, mut is_fresh) = (Vec::new(), Vec::new(), false);
        let mut findings = Vec::new();
        let (mut last_opened, mut is_skipping) = (0, false);
        for entry in &trace.entries {
            match entry {
                Entry::Open(place) => (last_opened, is_skipping) = (*place, self.skips(&trace.elements[*place])),
                Entry::Close if std::mem::take(&mut is_skipping) => continue,
                _ => {}
            }
            if is_skipping {
                continue;
            }
            if let Entry::Step(place) = *entry {
                let step = &trace.steps[place];
                // A folded check that passes has its row in the table of its like, and here too if it governs.
                let governs = open.last().is_some_and(|(element, _)| element.governing.as_ref() == Some(&step.id));
                let is_own_row = governs || self.visibility.is_printed[place] || !self.visibility.is_tabulated[place];
                if let Some((_, checks)) = open.last_mut().filter(|_| step.kind == Kind::Check && is_own_row) {
                    checks.push(step);
                }
                if !self.visibility.is_printed[place] {
                    continue;
                }
                if step.kind == Kind::Input || step.source == Source::ASSIGNMENT {
                    inputs.push(place);
                    continue;
                }
            }
            if !inputs.is_empty() {
                self.inputs(&std::mem::take(&mut inputs), is_fresh)?;
            }
            is_fresh = matches!(entry, Entry::Open(_));
            match entry {
                Entry::Step(place) => {
                    self.step(*place)?;
                    waiting.push(*place);
                }
                Entry::Mark(mark) if matches!(mark.kind, MarkKind::Finding) => findings.push(&**mark),
                Entry::Mark(mark) if matches!(mark.kind, MarkKind::Members) => self.listing(last_opened)?,
                Entry::Mark(mark) => self.mark(mark)?,
                Entry::Open(place) => {
                    self.state_unshown(&mut waiting)?;
                    self.pages.chapter(name(&trace.elements[*place]));
                    self.stated.clear();
                    self.own_prose(&trace.elements[*place], 0);
                    open.push((&trace.elements[*place], Vec::new()));
                }
                Entry::Close => {
                    self.state_unshown(&mut waiting)?;
                    if let Some((element, checks)) = open.pop() {
                        let has_parts = trace.elements[last_opened].id != element.id;
                        self.results(element, &checks, &std::mem::take(&mut findings), has_parts)?;
                        self.own_prose(element, 1);
                    }
                }
            }
        }
        Ok(())
    }

    /// The user's paragraphs before (0) or after (1) the chapter of an element.
    fn own_prose(&mut self, element: &Element, side: usize) {
        if let Some(texts) = self.project.prose.get(&element.id) {
            self.pages.own_prose(&texts[side]);
        }
    }

    /// A picture of the given width, made smaller if the page cannot hold it.
    fn picture(&self, path: &str, width: f64) -> Result<Picture> {
        let assets = &self.project.assets;
        let found = assets.pictures.get(path).and_then(|file| Some((file, picture_shape(assets.files.get(file)?)?)));
        let (file, (aspect, is_png)) = found.ok_or_else(|| {
            Error::refused(format!("нет файла рисунка «{path}»"))
                .hint("рисунки читаются из папки проекта, поэтому проект должен быть файлом")
        })?;
        let width = width.min(self.project.settings.text_width()).min(TALLEST_PICTURE * aspect);
        Ok(Picture { file: file.clone(), is_png, width, height: width / aspect })
    }

    /// Prints the look-ups that no legend took.
    fn state_unshown(&mut self, waiting: &mut Vec<usize>) -> Result<()> {
        waiting.drain(..).try_for_each(|place| if self.is_shown[place] { Ok(()) } else { self.state(place, "stated") })
    }

    fn inputs(&mut self, inputs: &[usize], opens_chapter: bool) -> Result<()> {
        if opens_chapter {
            self.pages.section("inputs_heading")?;
        }
        if inputs.len() < TABLE_OF_INPUTS {
            return inputs.iter().try_for_each(|place| match self.trace.steps[*place].line {
                Some(_) => self.step(*place),
                None => self.state(*place, "stated"),
            });
        }
        let rows: Vec<Vec<String>> = inputs.iter().map(|place| self.input_row(*place)).collect();
        inputs.iter().for_each(|place| self.introduce(*place));
        self.pages.table("inputs", Context::new(), &rows)
    }

    fn input_row(&self, place: usize) -> Vec<String> {
        let (steps, step) = (&self.trace.steps, &self.trace.steps[place]);
        let symbol = if step.symbol.is_empty() { String::new() } else { format!("${}$", step.symbol) };
        // A value taken from another element shows which one, and its multiplier.
        let origin = step.uses.first().map(|used| &steps[*used]);
        let product = step.line.as_ref().map(|line| {
            line.expr.text(&|_| line.operands.first().map_or_else(String::new, |operand| number::ascii(operand.value)))
        });
        let product =
            product.map_or_else(String::new, |product| format!("{} =~", product.replace('*', "·").replace('.', ",")));
        let ground = match (origin, &step.note) {
            (Some(origin), Some(note)) => format!("${}$ {}", origin.symbol, escape(note)),
            (None, Some(note)) => format!("{}; {}", step.source.document, escape(note)),
            _ => step.source.document.to_owned(),
        };
        vec![escape(&step.title), symbol, product + &self.value(place), ground]
    }

    pub(super) fn cell(&self, cell: &Cell) -> String {
        match cell {
            Cell::Empty | Cell::Flag(_) | Cell::Places(_) => String::new(),
            Cell::Figure(place) => anchor(*place) + &self.trace.steps[*place].printed,
            Cell::Text(text) => escape(text),
            Cell::Symbols(markup) => markup.clone(),
            Cell::Ratio(ratio) => number::fixed(number::round_utilisation(*ratio), 3),
            Cell::Step(_) | Cell::Steps(_) => {
                places(cell).iter().map(|place| self.statement(*place)).collect::<Vec<_>>().join("; ")
            }
        }
    }

    fn mark(&mut self, mark: &Mark) -> Result<()> {
        let mut context = Context::new();
        for (name, cell) in &mark.arguments {
            match cell {
                // A phrase that explains a family of symbols spares each of them its legend.
                _ if *name == "explained" => places(cell).iter().for_each(|place| self.introduce(*place)),
                Cell::Flag(flag) => context.insert(*name, flag),
                Cell::Text(text) => context.insert(*name, text),
                _ => context.insert(*name, &self.cell(cell)),
            }
        }
        match &mark.kind {
            MarkKind::Chapter => self.pages.wording.plain(mark.key, &[]).map(|title| self.pages.chapter(title)),
            MarkKind::Heading => match mark.arguments.first() {
                Some((_, Cell::Text(title))) => {
                    self.pages.wording.plain(mark.key, &[("text", title)]).map(|title| self.pages.titled_section(title))
                }
                _ => self.pages.section(mark.key),
            },
            // The prose of a method speaks of derivations that a brief note leaves out.
            MarkKind::Remark
                if self.project.settings.detail == Detail::Brief
                    && !["own_text", "steel_moved", "members_file", "members_source"].contains(&mark.key)
                    && !mark.key.starts_with("capacity_")
                    && mark.arguments.iter().all(|(_, cell)| places(cell).is_empty()) =>
            {
                Ok(())
            }
            MarkKind::Members => Ok(()),
            MarkKind::Wide(table) => self.wide_table(mark.key, table),
            MarkKind::Picture(path, width) => self.pages.picture(mark.key, context, self.picture(path, *width)?),
            MarkKind::OwnTable(rows) => self.own_table(mark, context, rows),
            MarkKind::Remark | MarkKind::Finding => {
                mark.arguments.iter().flat_map(|(_, cell)| places(cell)).for_each(|place| self.is_shown[*place] = true);
                self.pages.phrase(mark.key, &context)
            }
            MarkKind::Figure => {
                let drawing =
                    drawing::draw(self.trace, mark).ok_or_else(|| Error::internal(format!("рисунок {}", mark.key)))?;
                self.pages.figure(mark.key, context, drawing)
            }
            MarkKind::Table(rows) => {
                for cell in rows.iter().flatten() {
                    // A bare number does not show its symbol, so a later legend still has to.
                    places(cell).iter().for_each(|place| {
                        if matches!(cell, Cell::Figure(_)) {
                            self.is_shown[*place] = true
                        } else {
                            self.introduce(*place)
                        }
                    });
                }
                let rows: Vec<Vec<String>> =
                    rows.iter().map(|row| row.iter().map(|cell| self.cell(cell)).collect()).collect();
                self.pages.table(mark.key, context, &rows)
            }
        }
    }

    /// The first cell of a row is its argument; with two arguments the first row holds the values of the second.
    fn own_table(&mut self, mark: &Mark, mut context: Context, rows: &[Vec<Cell>]) -> Result<()> {
        let head = |place: &usize, value: &str| {
            let step = &self.trace.steps[*place];
            match (value, step.unit) {
                ("", "") => format!("1 ${}$", step.symbol),
                ("", unit) => format!("1 ${}$, {unit}", step.symbol),
                (_, unit) => format!("1 ${}$~= {value} {unit}", step.symbol),
            }
        };
        let mut rows: Vec<Vec<String>> =
            rows.iter().map(|row| row.iter().map(|cell| self.cell(cell)).collect()).collect();
        let heads: Vec<String> = match mark.arguments.first().map_or(&[][..], |(_, cell)| places(cell)) {
            [first, second] => [head(first, "")]
                .into_iter()
                .chain(rows.remove(0).iter().skip(1).map(|value| head(second, value)))
                .collect(),
            others => others.iter().map(|place| head(place, "")).collect(),
        };
        context.insert("single", &(heads.len() == 1));
        context.insert("heads", &heads.join(" | "));
        self.pages.table(mark.key, context, &rows)
    }

    /// Every check of the element in one table, so that none can be lost in the prose.
    fn results(&mut self, element: &Element, checks: &[&Step], findings: &[&Mark], has_parts: bool) -> Result<()> {
        if checks.is_empty() && element.not_covered.is_empty() && findings.is_empty() {
            return Ok(());
        }
        self.pages.section("results_heading")?;
        let row = |check: &&Step| {
            let verdict = self.pages.wording.with(if check.fails() { "cell_fails" } else { "cell_holds" }, &[])?;
            Ok(vec![
                escape(&check.title),
                escape(&check.source.citation()),
                self.trace.place_of(&check.id).map_or_else(String::new, anchor) + &check.printed,
                verdict,
            ])
        };
        let rows = checks.iter().map(row).collect::<Result<Vec<_>>>()?;
        if !rows.is_empty() {
            self.pages.table("results", Context::new(), &rows)?;
        }
        findings.iter().try_for_each(|finding| self.mark(finding))?;
        let mut context = Context::new();
        context.insert("ok", &element.ok);
        context.insert("has_parts", &has_parts);
        context.insert("has_checks", &!rows.is_empty());
        context.insert("section", element.description.as_deref().unwrap_or(""));
        context.insert("steel", element.steel.as_deref().unwrap_or(""));
        context.insert("joint", &is_joint(element));
        context.insert("utilisation", &number::fixed(element.utilisation, 3));
        context.insert("not_covered", &element.not_covered);
        self.pages.phrase("element_verdict", &context)
    }
}
