//! What a trace holds: steps, the marks between them, and the elements they belong to.

use std::borrow::Cow;
use std::ops::Range;

use serde::Serialize;

use super::expr::{Expr, Relation};
use super::ground::Source;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Kind {
    Input,
    Lookup,
    Formula,
    Choice,
    Branch,
    Check,
    Solved,
}

/// A number in the step's unit, or a name such as a grade of steel.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(untagged)]
pub enum Value {
    Number(f64),
    Text(String),
}

/// One number of the calculation and how it came about. A large frame has a million, so it is kept small.
#[derive(Debug, Clone)]
pub struct Step {
    pub id: String,
    pub kind: Kind,
    pub title: Cow<'static, str>,
    pub symbol: Cow<'static, str>,
    pub value: Value,
    pub unit: &'static str,
    pub printed: String,
    /// Places of the earlier steps that it stands on.
    pub uses: Vec<usize>,
    pub source: Source,
    /// Whether a check passes, or a branch's condition holds.
    pub holds: Option<bool>,
    /// The reason of a choice, the way taken at a branch, the row of a table.
    pub note: Option<String>,
    pub line: Option<Box<Line>>,
    /// The key of the step's own wording, if it may have one.
    pub wording: &'static str,
    /// Whether the note shows it in a table or not at all, rather than deriving it.
    pub folded: bool,
}

/// The arithmetic of a step.
#[derive(Debug, Clone)]
pub struct Line {
    pub expr: Expr,
    pub operands: Vec<Operand>,
    /// The right side of a condition, with its rounded value.
    pub limit: Option<(Relation, Expr, f64)>,
}

/// An earlier step as one line uses it.
#[derive(Debug, Clone, Copy)]
pub struct Operand {
    pub step: usize,
    pub value: f64,
    pub unit: &'static str,
}

/// The trace in reading order.
#[derive(Debug, Clone)]
pub enum Entry {
    Step(usize),
    Mark(Box<Mark>),
    /// The element with this place in the list of elements begins.
    Open(usize),
    Close,
}

/// A place for prose, a figure or a table. The key names its wording.
#[derive(Debug, Clone)]
pub struct Mark {
    pub kind: MarkKind,
    pub key: &'static str,
    pub arguments: Vec<(&'static str, Cell)>,
}

#[derive(Debug, Clone)]
pub enum MarkKind {
    Chapter,
    Heading,
    Remark,
    /// A remark that is printed with the results of its element.
    Finding,
    /// Drawn from the steps that the arguments name.
    Figure,
    Table(Vec<Vec<Cell>>),
    Wide(Box<WideTable>),
    /// The table of the members that follow.
    Members,
    /// A table of the user's. With two arguments its first row holds the second one's values.
    OwnTable(Vec<Vec<Cell>>),
    /// A file of the user's, and its width in mm.
    Picture(String, f64),
}

/// A table that may be too wide for a page, and is also a sheet of the spreadsheet.
#[derive(Debug, Clone)]
pub struct WideTable {
    /// Like the heads, the program's own words, with symbols between dollar signs.
    pub caption: String,
    pub heads: Vec<String>,
    /// How many columns, from the first, describe the row.
    pub repeated: usize,
    pub rows: Vec<Vec<Cell>>,
}

/// An argument of a mark, or a cell of a table.
#[derive(Debug, Clone)]
pub enum Cell {
    Empty,
    Flag(bool),
    Text(String),
    /// The program's own words, with symbols between dollar signs.
    Symbols(String),
    Step(usize),
    /// A step as its bare number, under a head that names the unit.
    Figure(usize),
    /// Places along a member that a figure needs, in mm.
    Places(Vec<f64>),
    /// The utilisation that a trial found.
    Ratio(f64),
    /// Steps that the prose lists as `symbol = value`.
    Steps(Vec<usize>),
}

/// The result of one element.
#[derive(Debug, Clone, Serialize)]
pub struct Element {
    pub id: String,
    #[serde(rename = "type")]
    pub kind: &'static str,
    pub title: String,
    pub ok: bool,
    pub utilisation: f64,
    pub governing: Option<String>,
    pub section: Option<String>,
    pub catalog: Option<&'static str>,
    /// The section in words, with its standard.
    pub description: Option<String>,
    pub steel: Option<String>,
    pub mass_kg: Option<f64>,
    /// What the codes ask for and this calculation leaves to the engineer.
    pub not_covered: Vec<&'static str>,
    #[serde(flatten)]
    pub listing: Option<Box<Listing>>,
    #[serde(skip)]
    pub steps: Range<usize>,
    /// The keys that pin what was selected, beyond the sizes that their own steps give.
    #[serde(skip)]
    pub pins: Vec<(&'static str, Vec<String>)>,
    /// What its drawing sheets need beyond the figures of the note.
    #[serde(skip)]
    pub records: Vec<Mark>,
}

/// What a member from a table of forces adds to its result.
#[derive(Debug, Clone, Serialize)]
pub struct Listing {
    pub group: String,
    /// The governing row of the table, counted as its editor counts it.
    pub row: u32,
    /// N, Mx, My, Qx and Qy of that row, in кН and кН·м.
    #[serde(serialize_with = "cleaned")]
    pub forces: [f64; 5],
    /// Whether it has a chapter in a note of normal detail.
    #[serde(rename = "derived")]
    pub is_derived: bool,
}

fn cleaned<S: serde::Serializer>(values: &[f64; 5], out: S) -> Result<S::Ok, S::Error> {
    values.map(super::number::clean).serialize(out)
}

impl Element {
    /// The id; of a member of a table, its mark there.
    pub fn mark(&self) -> &str {
        self.id.split_once('/').filter(|_| self.listing.is_some()).map_or(&self.id, |(_, mark)| mark)
    }

    /// At most `most` of these members, in their own order: the derived ones, then the most used.
    pub fn foremost<'a>(members: &[&'a Self], most: usize) -> Vec<&'a Self> {
        let mut ranked: Vec<(usize, &Self)> = members.iter().copied().enumerate().collect();
        ranked.sort_by(|(_, one), (_, other)| {
            one.is_only_listed().cmp(&other.is_only_listed()).then(other.utilisation.total_cmp(&one.utilisation))
        });
        ranked.truncate(most);
        ranked.sort_by_key(|(place, _)| *place);
        ranked.into_iter().map(|(_, member)| member).collect()
    }

    /// Whether it stands only in the table of its like.
    pub fn is_only_listed(&self) -> bool {
        self.listing.as_ref().is_some_and(|listing| !listing.is_derived)
    }
}

impl Step {
    pub fn number(&self) -> Option<f64> {
        match self.value {
            Value::Number(value) => Some(value),
            Value::Text(_) => None,
        }
    }

    pub fn fails(&self) -> bool {
        self.kind == Kind::Check && self.holds != Some(true)
    }

    /// `117,6 кН·м`.
    pub fn with_unit(&self) -> String {
        let space = if self.unit.is_empty() || self.unit == "°" { "" } else { "\u{a0}" };
        format!("{}{space}{}", self.printed, self.unit)
    }
}

impl From<&str> for Cell {
    fn from(text: &str) -> Self {
        Self::Text(text.to_owned())
    }
}

impl From<String> for Cell {
    fn from(text: String) -> Self {
        Self::Text(text)
    }
}

impl From<bool> for Cell {
    fn from(flag: bool) -> Self {
        Self::Flag(flag)
    }
}

impl<T: Into<Cell>> From<Option<T>> for Cell {
    fn from(cell: Option<T>) -> Self {
        cell.map_or(Self::Empty, Into::into)
    }
}
