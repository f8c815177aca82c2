//! The frame of a sheet and its title block: forms 3 and 4 of ГОСТ Р 21.101.

use super::geometry::Rect;
use super::paper::{Layer, Paper, Stroke};
use super::table::COLUMN;
use super::text::{LARGE, MEDIUM, SMALL, Text, fitted};
use crate::drawing::Point;

/// A landscape sheet by ГОСТ 2.301.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Format {
    A0,
    A1,
    A2,
    A3,
}

impl Format {
    pub fn size(self) -> Point {
        [(1189.0, 841.0), (841.0, 594.0), (594.0, 420.0), (420.0, 297.0)][self as usize]
    }

    /// Inside the frame.
    pub fn field(self) -> Rect {
        Rect::between([20.0, self.size().0 - 5.0], [5.0, self.size().1 - 5.0])
    }

    pub fn title_block(self) -> Rect {
        Rect::between([self.field().high.0 - COLUMN, self.field().high.0], [5.0, 60.0])
    }
}

/// What the title blocks of a project's sheets have in common.
#[derive(Debug, Clone, Default)]
pub struct Stamp {
    pub object: String,
    pub title: String,
    pub stage: String,
    pub organization: String,
    /// The role, the name and the date of each row.
    pub signatures: Vec<[String; 3]>,
}

/// What differs from sheet to sheet.
pub(super) struct Graphs<'a> {
    pub designation: &'a str,
    pub contents: &'a str,
    pub number: usize,
    pub count: usize,
    /// The material, the mass and the scales of a product drawing, which has form 4.
    pub product: Option<[&'a str; 3]>,
}

/// Draws from the bottom left corner of the title block.
struct Block(Paper);

impl Block {
    fn cell(&mut self, [x, y, width, height]: [f64; 4], words: &str, letters: f64) {
        let cell = Rect::between([x, x + width], [y, y + height]);
        self.0.outline(Layer::Frame, Stroke::Heavy, cell);
        self.0.write(Layer::Frame, fitted(cell, words, letters, true));
    }

    fn changes_and_signatures(&mut self, stamp: &Stamp) {
        self.cell([0.0, 0.0, 65.0, 55.0], "", SMALL);
        for y in (1..11).map(|row| 5.0 * f64::from(row)) {
            self.0.line(Layer::Frame, Stroke::Thin, [(0.0, y), (65.0, y)]);
        }
        let edges = [0.0, 10.0, 20.0, 30.0, 40.0, 55.0, 65.0];
        for (pair, caption) in edges.windows(2).zip(["Изм.", "Кол.уч.", "Лист", "№ док.", "Подп.", "Дата"])
        {
            self.cell([pair[0], 30.0, pair[1] - pair[0], 5.0], caption, SMALL);
            let foot = if [10.0, 30.0].contains(&pair[1]) { 30.0 } else { 0.0 };
            self.0.line(Layer::Frame, Stroke::Heavy, [(pair[1], foot), (pair[1], 55.0)]);
        }
        for (signature, row) in stamp.signatures.iter().zip(0..6) {
            let up = [25.0, 30.0].map(|y| y - 5.0 * f64::from(row));
            for (words, across) in signature.iter().zip([[0.0, 20.0], [20.0, 40.0], [55.0, 65.0]]) {
                self.0.write(Layer::Frame, fitted(Rect::between(across, up), words, SMALL, across[0] > 50.0));
            }
        }
    }

    fn graphs(&mut self, stamp: &Stamp, graphs: &Graphs) {
        let number = if graphs.count > 1 { graphs.number.to_string() } else { String::new() };
        let count = if graphs.number == 1 { graphs.count.to_string() } else { String::new() };
        self.cell([135.0, 0.0, 50.0, 15.0], &stamp.organization, MEDIUM);
        let Some([material, mass, scales]) = graphs.product else {
            self.cell([65.0, 45.0, 120.0, 10.0], graphs.designation, LARGE);
            self.cell([65.0, 30.0, 120.0, 15.0], &stamp.object, MEDIUM);
            self.cell([65.0, 15.0, 70.0, 15.0], &stamp.title, MEDIUM);
            self.cell([65.0, 0.0, 70.0, 15.0], graphs.contents, MEDIUM);
            for (x, width, caption, value) in
                [(135.0, 15.0, "Стадия", &stamp.stage), (150.0, 15.0, "Лист", &number), (165.0, 20.0, "Листов", &count)]
            {
                self.cell([x, 25.0, width, 5.0], caption, SMALL);
                self.cell([x, 15.0, width, 10.0], value, MEDIUM);
            }
            return;
        };
        self.cell([65.0, 40.0, 120.0, 15.0], graphs.designation, LARGE);
        self.cell([65.0, 15.0, 70.0, 25.0], graphs.contents, LARGE);
        self.cell([65.0, 0.0, 70.0, 15.0], material, MEDIUM);
        for (x, width, caption, value) in [
            (135.0, 15.0, "Стадия", stamp.stage.as_str()),
            (150.0, 15.0, "Масса", mass),
            (165.0, 20.0, "Масштаб", scales),
        ] {
            self.cell([x, 35.0, width, 5.0], caption, SMALL);
            self.cell([x, 20.0, width, 15.0], value, MEDIUM);
        }
        self.cell([135.0, 15.0, 20.0, 5.0], &format!("Лист {number}"), SMALL);
        self.cell([155.0, 15.0, 30.0, 5.0], &format!("Листов {count}"), SMALL);
    }
}

pub(super) fn frame(format: Format, stamp: &Stamp, graphs: &Graphs) -> Paper {
    let (mut paper, field) = (Paper::default(), format.field());
    paper.outline(Layer::Frame, Stroke::Heavy, field);
    for (up, caption) in [([5.0, 30.0], "Инв. № подл."), ([30.0, 65.0], "Подп. и дата"), ([65.0, 90.0], "Взам. инв. №")]
    {
        let strip = Rect::between([8.0, 13.0], up);
        [strip, Rect::between([13.0, 20.0], up)]
            .into_iter()
            .for_each(|cell| paper.outline(Layer::Frame, Stroke::Heavy, cell));
        paper.write(Layer::Frame, [Text::new(strip.centre(), SMALL, caption).turned((0.0, 1.0))]);
    }
    paper.write(
        Layer::Frame,
        [Text::from_left((field.high.0 - 40.0, 2.7), SMALL, &format!("Формат А{}", format as usize))],
    );
    let mut block = Block(Paper::default());
    block.changes_and_signatures(stamp);
    block.graphs(stamp, graphs);
    paper.add(block.0, format.title_block().low);
    paper
}
