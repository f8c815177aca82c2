//! Appends blocks to the note and numbers its chapters, sections, formulas, tables and figures.

use tera::Context;

use super::markup::{escape, spans};
use super::math::Atom;
use super::model::{Block, Column, Picture, Span, Table, Text};
use super::wording::Wording;
use crate::calc::Result;
use crate::drawing::Drawing;

#[derive(Debug, Clone, Copy)]
enum Counter {
    Section,
    Equation,
    Table,
    Figure,
}

pub struct Pages {
    pub wording: Wording,
    pub blocks: Vec<Block>,
    chapter: usize,
    counts: [usize; 4],
    /// Whether the last block is a paragraph that the next short sentence may join.
    is_open: bool,
}

impl Pages {
    pub fn new(wording: Wording) -> Self {
        Self { wording, blocks: Vec::new(), chapter: 0, counts: [0; 4], is_open: false }
    }

    fn next(&mut self, counter: Counter) -> String {
        self.counts[counter as usize] += 1;
        format!("{}.{}", self.chapter, self.counts[counter as usize])
    }

    pub fn push(&mut self, block: Block) {
        self.blocks.push(block);
        self.is_open = false;
    }

    pub fn chapter(&mut self, title: String) {
        self.drop_empty_section();
        self.chapter += 1;
        self.counts = [0; 4];
        self.push(Block::Chapter { number: Some(self.chapter.to_string()), title });
    }

    pub fn section(&mut self, key: &str) -> Result<()> {
        self.wording.plain(key, &[]).map(|title| self.titled_section(title))
    }

    pub fn titled_section(&mut self, title: String) {
        self.drop_empty_section();
        let number = self.next(Counter::Section);
        self.push(Block::Section { number, title });
    }

    fn drop_empty_section(&mut self) {
        if self.blocks.pop_if(|block| matches!(block, Block::Section { .. })).is_some() {
            self.counts[Counter::Section as usize] -= 1;
        }
    }

    /// The user's paragraphs, each line as one.
    pub fn own_prose(&mut self, texts: &[String]) {
        texts.iter().flat_map(|text| text.lines()).for_each(|line| self.prose(&escape(line)));
    }

    /// Each line of markup is a paragraph, or an item of a list if it starts with a dash.
    pub fn prose(&mut self, markup: &str) {
        for line in markup.lines().map(str::trim).filter(|line| !line.is_empty()) {
            self.push(match line.strip_prefix("- ") {
                Some(item) => Block::Item { marker: "–".to_owned(), text: spans(item) },
                None if line.ends_with(':') => Block::LeadIn(spans(line)),
                None => Block::Paragraph(spans(line)),
            });
        }
    }

    pub fn phrase(&mut self, key: &str, context: &Context) -> Result<()> {
        let markup = self.wording.say(key, context)?;
        self.prose(&markup);
        Ok(())
    }

    /// A short sentence, which shares a paragraph with those next to it.
    pub fn sentence(&mut self, mut text: Vec<Span>) {
        match self.blocks.last_mut() {
            Some(Block::Paragraph(paragraph)) if self.is_open => {
                paragraph.push(Span::Plain(" ".to_owned()));
                paragraph.append(&mut text);
            }
            _ => self.blocks.push(Block::Paragraph(text)),
        }
        self.is_open = true;
    }

    pub fn equation(&mut self, atoms: Vec<Atom>, step: usize) {
        let number = self.next(Counter::Equation);
        self.push(Block::Equation { atoms, number, step });
    }

    /// The lines of a table's or a figure's phrase, after the first, which mentions it and is printed here.
    fn mention(&mut self, key: &str, mut context: Context, number: &str) -> Result<Vec<String>> {
        context.insert("number", number);
        let phrase = self.wording.say(key, &context)?;
        let mut lines = phrase.lines().map(str::to_owned);
        self.sentence(spans(&lines.next().unwrap_or_default()));
        Ok(lines.collect())
    }

    /// The phrase has three lines: the mention, the caption, and the heads as `3< Words | 1 Figures`,
    /// each after its share of the width. A column with nothing in it is left out.
    pub fn table(&mut self, key: &str, context: Context, rows: &[Vec<String>]) -> Result<()> {
        let number = self.next(Counter::Table);
        let [caption, heads] = &self.mention(key, context, &number)?[..] else {
            return Err(self.wording.fault(key, "у таблицы должно быть три строки: упоминание, название и головка"));
        };
        let is_used = |place: usize| rows.iter().any(|row| row.get(place).is_some_and(|cell| !cell.is_empty()));
        let heads: Vec<(usize, &str)> = heads.split(" | ").enumerate().filter(|(place, _)| is_used(*place)).collect();
        let columns = heads.iter().map(|(_, head)| {
            let (layout, head) = head.split_once(' ').unwrap_or(("1", head));
            Column {
                head: spans(head),
                weight: layout.trim_end_matches('<').parse().unwrap_or(1_u32).clamp(1, 1000),
                is_words: layout.ends_with('<'),
            }
        });
        if heads.is_empty() {
            return Err(self.wording.fault(key, "в головке таблицы не хватает граф"));
        }
        let cell = |row: &[String], place: usize| {
            spans(row.get(place).filter(|cell| !cell.is_empty()).map_or("—", String::as_str))
        };
        self.push(Block::Table(Table {
            caption: spans(&format!("{} {caption}", self.wording.with("table_caption", &[("number", &number)])?)),
            continued: self.wording.plain("table_continued", &[("number", &number)])?,
            columns: columns.collect(),
            rows: rows.iter().map(|row| heads.iter().map(|(place, _)| cell(row, *place)).collect()).collect(),
        }));
        Ok(())
    }

    /// Mentions a figure and returns its caption. The phrase has two lines: the mention and the caption.
    fn caption(&mut self, key: &str, context: Context) -> Result<Text> {
        let number = self.next(Counter::Figure);
        let title = self.mention(key, context, &number)?.concat();
        let caption = format!("{} {title}", self.wording.with("figure_caption", &[("number", &number)])?);
        Ok(spans(caption.trim_end_matches([' ', '~', '—'])))
    }

    pub fn figure(&mut self, key: &str, context: Context, drawing: Drawing) -> Result<()> {
        self.caption(key, context).map(|caption| self.push(Block::Figure { caption, drawing }))
    }

    pub fn picture(&mut self, key: &str, context: Context, picture: Picture) -> Result<()> {
        self.caption(key, context).map(|caption| self.push(Block::Picture { caption, picture }))
    }
}
