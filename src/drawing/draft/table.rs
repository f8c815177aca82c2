//! Ruled tables, the notes of a sheet, and the key to its signs.

use std::collections::BTreeSet;

use super::geometry::{Rect, along, minus};
use super::paper::{Layer, Paper, Stroke};
use super::text::{LARGE, LEADING, MEDIUM, SMALL, Text, fitted, wrap};
use super::view::{Part, View};

/// The width of the title block, and so of what stands above it.
pub const COLUMN: f64 = 185.0;
const ROW: f64 = 8.0;
const SKETCH_ROW: f64 = 10.0;
/// The height of a head of one tier, and of two.
const HEADS: [f64; 2] = [10.0, 18.0];
const LETTERS: f64 = 3.0;

/// The head of a column. Neighbours with the same `over` share it as an upper tier.
#[derive(Debug, Clone)]
pub struct Head {
    pub width: f64,
    pub over: &'static str,
    pub words: String,
}

impl Head {
    pub fn new(width: f64, words: impl Into<String>) -> Self {
        Self { width, over: "", words: words.into() }
    }

    pub fn under(over: &'static str, width: f64, words: impl Into<String>) -> Self {
        Self { width, over, words: words.into() }
    }
}

#[derive(Debug, Clone)]
pub enum Entry {
    Centred(String),
    Left(String),
    /// The cell above goes on.
    Down,
    /// The cell on the left goes on.
    Across,
    /// Drawn as large as the cell allows.
    Sketch(View),
}

impl<T: Into<String>> From<T> for Entry {
    fn from(words: T) -> Self {
        Self::Centred(words.into())
    }
}

#[derive(Debug, Clone)]
pub struct Table {
    pub title: String,
    pub heads: Vec<Head>,
    pub rows: Vec<Vec<Entry>>,
}

impl Table {
    fn head_height(&self) -> f64 {
        HEADS[usize::from(self.heads.iter().any(|head| !head.over.is_empty()))]
    }

    /// The left and right edges of the cell that starts in this column.
    fn span(&self, row: &[Entry], column: usize) -> [f64; 2] {
        let more = row.iter().skip(column + 1).take_while(|entry| matches!(entry, Entry::Across)).count();
        [column, column + 1 + more].map(|count| self.heads.iter().take(count).map(|head| head.width).sum())
    }

    fn height(&self, place: usize) -> f64 {
        let row = &self.rows[place];
        let needed = |(column, entry): (usize, &Entry)| match entry {
            Entry::Sketch(_) => SKETCH_ROW,
            Entry::Centred(words) | Entry::Left(words) => {
                let [left, right] = self.span(row, column);
                let below =
                    self.rows[place + 1..].iter().take_while(|next| matches!(next.get(column), Some(Entry::Down)));
                wrap(words, SMALL, right - left - 2.0).len().min(6) as f64 * LEADING * SMALL
                    - ROW * below.count() as f64
            }
            Entry::Down | Entry::Across => 0.0,
        };
        row.iter().enumerate().map(needed).fold(ROW, f64::max)
    }

    /// The table in parts no higher than `room`, each with the head.
    pub(super) fn plot(&self, room: f64) -> Vec<Paper> {
        let heights: Vec<f64> = (0..self.rows.len()).map(|row| self.height(row)).collect();
        let (mut parts, mut first) = (Vec::new(), 0);
        while first < heights.len() {
            let sums = heights[first..].iter().scan(self.head_height() + 3.0 * LARGE, |sum, height| {
                Some(std::mem::replace(sum, *sum + height) + height)
            });
            let end = first + sums.take_while(|sum| *sum <= room).count().max(1);
            parts.push(self.part(first, &heights[first..end]));
            first = end;
        }
        parts
    }

    fn head(&self, paper: &mut Paper, bottom: f64) {
        let mut left = 0.0;
        for tier in self.heads.chunk_by(|one, next| !one.over.is_empty() && one.over == next.over) {
            let (whole, top) = (
                tier.iter().map(|head| head.width).sum::<f64>(),
                if tier[0].over.is_empty() { self.head_height() } else { 9.0 },
            );
            if top < self.head_height() {
                paper.line(Layer::Text, Stroke::Outline, [(left, top), (left + whole, top)]);
                paper.write(
                    Layer::Text,
                    fitted(Rect::between([left, left + whole], [top, self.head_height()]), tier[0].over, SMALL, true),
                );
            }
            for (place, head) in tier.iter().enumerate() {
                paper.line(
                    Layer::Text,
                    Stroke::Outline,
                    [(left, 0.0), (left, if place == 0 { self.head_height() } else { top })],
                );
                paper.write(
                    Layer::Text,
                    fitted(Rect::between([left, left + head.width], [0.0, top]), &head.words, SMALL, true),
                );
                left += head.width;
            }
        }
        paper.line(Layer::Text, Stroke::Heavy, [(0.0, 0.0), (left, 0.0)]);
        paper.outline(Layer::Text, Stroke::Heavy, Rect::between([0.0, left], [bottom, self.head_height()]));
    }

    fn part(&self, first: usize, heights: &[f64]) -> Paper {
        let mut paper = Paper::default();
        let level = |rows: usize| -heights.iter().take(rows).sum::<f64>();
        self.head(&mut paper, level(heights.len()));
        let title = format!("{}{}", self.title, if first > 0 { " (продолжение)" } else { "" });
        let across = [0.0, self.heads.iter().map(|head| head.width).sum()];
        paper.write(
            Layer::Text,
            fitted(Rect::between(across, [self.head_height() + 1.0, self.head_height() + 10.0]), &title, LARGE, true),
        );
        let rows = &self.rows[first..first + heights.len()];
        for (place, row) in rows.iter().enumerate() {
            for (column, entry) in row.iter().enumerate().filter(|(_, entry)| !matches!(entry, Entry::Across)) {
                let goes_on = |row: &&Vec<Entry>| matches!(row.get(column), Some(Entry::Down));
                // A cell that goes on from the part before is written again.
                let source =
                    self.rows[..=first + place].iter().rev().find(|row| !goes_on(row)).and_then(|row| row.get(column));
                if matches!(entry, Entry::Down) && place > 0 {
                    continue;
                }
                let below = rows[place + 1..].iter().take_while(goes_on).count();
                let cell = Rect::between(self.span(row, column), [level(place), level(place + 1 + below)]);
                paper.line(Layer::Text, Stroke::Outline, [cell.low, (cell.low.0, cell.high.1)]);
                paper.line(Layer::Text, Stroke::Thin, [cell.low, (cell.high.0, cell.low.1)]);
                match source {
                    Some(Entry::Centred(words)) => paper.write(Layer::Text, fitted(cell, words, LETTERS, true)),
                    Some(Entry::Left(words)) => paper.write(Layer::Text, fitted(cell, words, LETTERS, false)),
                    Some(Entry::Sketch(view)) => {
                        let (real, room) = (view.extent().size(), (cell.size().0 - 8.0, cell.size().1.min(20.0) - 5.0));
                        let sketch = view.plot((real.0 / room.0).max(real.1 / room.1).max(0.1), "");
                        let shift = minus(cell.centre(), sketch.bounds().centre());
                        paper.add(sketch, shift);
                    }
                    _ => {}
                }
            }
        }
        paper
    }
}

/// Numbered notes, under a key to the welds and bolts that these views use.
pub(super) fn notes<'a>(notes: &[String], views: impl Iterator<Item = &'a View>, height: f64) -> Paper {
    let (mut welds, mut bolts) = (BTreeSet::new(), BTreeSet::new());
    for part in views.flat_map(|view| &view.parts) {
        match part {
            Part::Weld(weld, ..) => welds.extend([*weld]),
            Part::Bolt(bolt, _) => bolts.extend([*bolt]),
            _ => {}
        }
    }
    let mut paper = Paper::default();
    let count = welds.len() + bolts.len();
    if count > 0 {
        paper.write(Layer::Text, [Text::from_left((0.0, 0.0), height.max(MEDIUM), "Условные обозначения")]);
    }
    let place = |order: usize| ((order % 2) as f64 * COLUMN / 2.0, -6.0 * (1 + order / 2) as f64);
    for (order, weld) in welds.iter().enumerate() {
        let ends = [place(order), along(place(order), (1.0, 0.0), 14.0)];
        paper.line(Layer::Steel, Stroke::Outline, ends);
        paper.shapes.extend(weld.marks(ends[0], ends[1]));
    }
    for (order, bolt) in bolts.iter().enumerate() {
        paper.shapes.extend(bolt.marks(along(place(welds.len() + order), (1.0, 0.0), 7.0)));
    }
    for (order, words) in welds.iter().map(|weld| weld.words()).chain(bolts.iter().map(|bolt| bolt.words())).enumerate()
    {
        paper.write(
            Layer::Text,
            [Text::from_left(along(place(order), (1.0, 0.0), 17.0), height, &format!("— {words}"))],
        );
    }
    let mut y = -6.0 * count.div_ceil(2) as f64 - 8.0;
    for (note, number) in notes.iter().zip(1_usize..) {
        paper.write(Layer::Text, [Text::from_left((0.0, y), height, &number.to_string())]);
        for line in wrap(note, height, COLUMN - 12.0) {
            paper.write(Layer::Text, [Text::from_left((2.0 * height, y), height, &line)]);
            y -= LEADING * height;
        }
    }
    paper
}
