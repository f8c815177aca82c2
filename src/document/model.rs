//! The blocks that every output format sets.

use super::math::Atom;
use crate::drawing::Drawing;
use crate::project::Project;
use crate::project::settings::{Settings, Signature};

#[derive(Debug, Clone)]
pub enum Span {
    Plain(String),
    Strong(String),
    Math(Vec<Atom>),
    /// The step at this place of the trace is given here.
    Anchor(usize),
}

pub type Text = Vec<Span>;

#[derive(Debug, Clone)]
pub enum Block {
    /// A chapter on a new page. One with no number is centred.
    Chapter {
        number: Option<String>,
        title: String,
    },
    Section {
        number: String,
        title: String,
    },
    Paragraph(Text),
    /// A paragraph that stays on the page of what follows it.
    LeadIn(Text),
    /// A display formula with its closing punctuation.
    Equation {
        atoms: Vec<Atom>,
        number: String,
        /// The place of its step in the trace.
        step: usize,
    },
    /// The lines after «где».
    Legend(Vec<Text>),
    /// An item of a list, with its dash or number.
    Item {
        marker: String,
        text: Text,
    },
    Table(Table),
    Figure {
        caption: Text,
        drawing: Drawing,
    },
    Picture {
        caption: Text,
        picture: Picture,
    },
}

impl Block {
    /// The level of a heading, and its title with its number.
    pub fn heading(&self) -> Option<(u8, String)> {
        match self {
            Self::Chapter { number: None, title } => Some((1, title.clone())),
            Self::Chapter { number: Some(number), title } => Some((1, format!("{number} {title}"))),
            Self::Section { number, title } => Some((2, format!("{number} {title}"))),
            _ => None,
        }
    }
}

/// A file of the project's assets, and its size on the page in mm.
#[derive(Debug, Clone)]
pub struct Picture {
    pub file: String,
    pub is_png: bool,
    pub width: f64,
    pub height: f64,
}

#[derive(Debug, Clone)]
pub struct Table {
    pub caption: Text,
    /// «Продолжение таблицы 2.1».
    pub continued: String,
    pub columns: Vec<Column>,
    pub rows: Vec<Vec<Text>>,
}

#[derive(Debug, Clone)]
pub struct Column {
    pub head: Text,
    /// Its share of the width.
    pub weight: u32,
    /// Whether it holds words, set flush left, rather than centred figures.
    pub is_words: bool,
}

/// What the title page and the title blocks say, with defaults filled in.
#[derive(Debug, Clone)]
pub struct TitleBlock {
    pub title: String,
    pub kind: String,
    pub stage: String,
    pub contents: String,
    /// The rows of the block in the frame.
    pub stamp: Vec<Signature>,
    /// The lines on the title page.
    pub signatures: Vec<Signature>,
}

#[derive(Debug, Clone)]
pub struct Document<'a> {
    pub project: &'a Project,
    pub settings: &'a Settings,
    pub title_block: TitleBlock,
    pub blocks: Vec<Block>,
}
