//! Chooses the scales of views and their places on sheets. What does not fit goes to another sheet.

use std::collections::BTreeMap;

use super::frame::{Format, Graphs, Stamp, frame};
use super::geometry::{Rect, minus};
use super::paper::Paper;
use super::table::{self, COLUMN, Table};
use super::text::{MEDIUM, SMALL};
use super::view::View;
use crate::calc::{Error, Result, number};
use crate::drawing::Point;

/// The reductions of ГОСТ 2.302.
const SCALES: [f64; 18] =
    [1.0, 2.0, 2.5, 4.0, 5.0, 10.0, 15.0, 20.0, 25.0, 40.0, 50.0, 75.0, 100.0, 200.0, 400.0, 500.0, 800.0, 1000.0];
/// Between the views of a group, between groups, and from a group to the frame.
const GAPS: [f64; 3] = [8.0, 10.0, 4.0];
/// How high the tables of a product drawing are, so that they stand under its main view.
const UNDER_PRODUCT: f64 = 240.0;

/// Views at one scale that stay together. Those of a row share their y, and the first of each row their x.
#[derive(Debug, Clone)]
pub struct Group {
    /// What the title block calls it; empty if it goes without saying.
    pub name: String,
    pub rows: Vec<Vec<View>>,
    /// The room in mm that the parts of the first view may take on an А1 sheet, or on the А3 of a single element.
    pub room: Point,
    /// The scale that it keeps on any sheet that can hold it, whatever its room.
    fixed: Option<f64>,
}

impl Group {
    pub fn new(name: impl Into<String>, room: Point, rows: Vec<Vec<View>>) -> Self {
        Self { name: name.into(), rows, room, fixed: None }
    }

    pub fn at_scale(name: impl Into<String>, scale: f64, rows: Vec<Vec<View>>) -> Self {
        Self { fixed: Some(scale), ..Self::new(name, (1.0, 1.0), rows) }
    }

    /// The place in [`SCALES`] of the largest scale at which the first view fits so many times its room.
    fn scale(&self, zoom: f64) -> usize {
        let real = self.rows.iter().flatten().next().map_or((0.0, 0.0), |view| view.extent().size());
        let least = self.fixed.unwrap_or((real.0 / self.room.0).max(real.1 / self.room.1) / zoom);
        SCALES.iter().position(|scale| *scale >= least).unwrap_or(SCALES.len() - 1)
    }

    fn plot(&self, scale: f64, shows_scale: bool) -> Paper {
        let suffix = if shows_scale { format!(" (1:{})", number::russian(scale)) } else { String::new() };
        let mut whole = Paper::default();
        for (place, views) in self.rows.iter().enumerate() {
            let mut row = Paper::default();
            for (place, view) in views.iter().enumerate() {
                let paper = view.plot(scale, &suffix);
                let shift = if place == 0 { 0.0 } else { row.bounds().high.0 + GAPS[0] - paper.bounds().low.0 };
                row.add(paper, (shift, 0.0));
            }
            let shift = if place == 0 { 0.0 } else { whole.bounds().low.1 - GAPS[0] - row.bounds().high.1 };
            whole.add(row, (0.0, shift));
        }
        whole
    }
}

#[derive(Debug, Clone)]
pub enum Kind {
    /// КМ, with no scales printed.
    General,
    /// КМД, with the material and the mass of the product for its title block.
    Shop { material: String, mass: String },
}

/// What starts on a sheet of its own.
#[derive(Debug, Clone)]
pub struct Album {
    pub kind: Kind,
    /// Opens the list of a sheet's contents.
    pub name: String,
    /// Whether it shows one element, which takes an А3 sheet unless the project names a format.
    pub is_single: bool,
    pub groups: Vec<Group>,
    pub tables: Vec<Table>,
    pub notes: Vec<String>,
}

#[derive(Debug, Clone)]
pub struct Sheet {
    pub format: Format,
    /// The designation, the number and the contents.
    pub name: String,
    pub paper: Paper,
    /// The bounds of its groups, tables and notes.
    #[cfg_attr(not(test), expect(dead_code, reason = "the tests check that no two overlap"))]
    pub blocks: Vec<Rect>,
}

/// A plotted group, table or text. Only a group has a scale, and the others keep to the column over the title block.
#[derive(Clone)]
struct Block {
    name: String,
    scale: Option<f64>,
    /// Whether it is the main view of a product, which opens the first sheet.
    leads: bool,
    bounds: Rect,
    paper: std::rc::Rc<Paper>,
}

impl Block {
    fn new(name: &str, scale: Option<f64>, paper: Paper) -> Self {
        Self { name: name.to_owned(), scale, leads: false, bounds: paper.bounds(), paper: paper.into() }
    }
}

#[derive(Default)]
struct Page(Vec<(Rect, Block)>);

impl Page {
    fn taken(&self, format: Format) -> Vec<Rect> {
        self.0.iter().map(|(place, _)| *place).chain([format.title_block()]).collect()
    }

    /// The highest free place, and of those the leftmost; for a table, the lowest one in the rightmost column.
    fn find(&self, format: Format, block: &Block) -> Option<Rect> {
        let (taken, (width, height)) = (self.taken(format), block.bounds.size());
        let place = |x: f64, y: f64| Rect::between([x, x + width], [y, y + height]);
        let is_group = block.scale.is_some();
        let (field, gap) = if is_group { (format.field().grown(-GAPS[2]), GAPS[1]) } else { (format.field(), GAPS[2]) };
        let places: Vec<Rect> = if is_group {
            let lefts: Vec<f64> = taken.iter().map(|rect| rect.high.0 + gap).chain([field.low.0]).collect();
            let tops = taken.iter().map(|rect| rect.low.1 - gap).chain([field.high.1]);
            tops.flat_map(|top| lefts.iter().map(move |left| place(*left, top - height))).collect()
        } else {
            let rights: Vec<f64> = taken.iter().map(|rect| rect.low.0 - gap).chain([field.high.0]).collect();
            let bottoms = taken.iter().map(|rect| rect.high.1 + gap).chain([field.low.1 + gap]);
            bottoms
                .flat_map(|bottom| rights.iter().map(move |right| place(right - width.max(COLUMN - 3.0), bottom)))
                .collect()
        };
        let is_free = |rect: &Rect| {
            field.grown(1e-6).holds(*rect) && !taken.iter().any(|other| other.grown(gap - 0.01).meets(*rect))
        };
        let order = |rect: &Rect| if is_group { (-rect.high.1, rect.low.0) } else { (-rect.low.0, rect.low.1) };
        places
            .into_iter()
            .filter(is_free)
            .min_by(|one, other| order(one).partial_cmp(&order(other)).unwrap_or(std::cmp::Ordering::Equal))
    }

    /// Moves each group, again and again, to the middle between its neighbours, so that the gaps come out even.
    fn spread(&mut self, format: Format) {
        let turns = (0..40).flat_map(|pass| (0..self.0.len()).rev().map(move |place| (place, pass % 2 == 0)));
        for (place, is_across) in turns.collect::<Vec<_>>() {
            let flip = |rect: Rect| {
                if is_across { rect } else { Rect { low: (rect.low.1, rect.low.0), high: (rect.high.1, rect.high.0) } }
            };
            let (own, field) = (flip(self.0[place].0), flip(format.field()));
            let others = self.taken(format).into_iter().map(flip).filter(|other| *other != own);
            let (mut before, mut after) = (field.low.0, field.high.0);
            for other in others.filter(|other| other.low.1 < own.high.1 + GAPS[2] && own.low.1 < other.high.1 + GAPS[2])
            {
                if other.centre().0 < own.centre().0 {
                    before = before.max(other.high.0)
                } else {
                    after = after.min(other.low.0)
                }
            }
            if self.0[place].1.scale.is_some() && after - before > own.size().0 {
                self.0[place].0 = flip(own.moved((f64::midpoint(before, after) - own.centre().0, 0.0)));
            }
        }
    }
}

impl Album {
    fn is_shop(&self) -> bool {
        matches!(self.kind, Kind::Shop { .. })
    }

    /// The notes and the tables, in parts that fit a sheet.
    fn texts(&self, format: Format) -> Vec<Block> {
        let views = self.groups.iter().flat_map(|group| group.rows.iter().flatten());
        let notes =
            table::notes(&self.notes, views, if matches!(format, Format::A2 | Format::A3) { SMALL } else { MEDIUM });
        let room = (format.field().size().1 - 65.0).min(if self.is_shop() { UNDER_PRODUCT } else { f64::MAX });
        let tables = self
            .tables
            .iter()
            .flat_map(|table| table.plot(room).into_iter().map(|part| Block::new(&table.title, None, part)));
        [Block::new("", None, notes)].into_iter().chain(tables).collect()
    }

    /// As few pages as the smallest legible scales need. On those pages the groups then grow in turn, a standard scale at
    /// a time, for as long as they fit.
    fn pages(&self, given: Option<Format>) -> Result<(Format, Vec<Page>)> {
        let format = given.unwrap_or(if self.is_single { Format::A3 } else { Format::A1 });
        // The least, the usual and the greatest size of a group, in its own room.
        let zooms: [f64; 3] = match (self.is_single, format) {
            (true, Format::A3) => [0.6, 1.0, 1.6],
            (true, _) => [1.0, 2.0, 3.5],
            (_, Format::A0) => [1.1, 1.5, 2.2],
            (_, Format::A1) => [0.85, 1.1, 1.5],
            (_, Format::A2) => [0.7, 0.9, 1.2],
            (_, Format::A3) => [0.55, 0.75, 1.0],
        };
        let (texts, mut plotted) = (self.texts(format), BTreeMap::new());
        let mut block = |group: usize, scale: usize| {
            let (own, reduction) = (&self.groups[group], SCALES[scale]);
            let plot = || Block {
                leads: group == 0 && self.is_shop(),
                ..Block::new(&own.name, Some(reduction), own.plot(reduction, self.is_shop()))
            };
            plotted.entry((group, scale)).or_insert_with(plot).clone()
        };
        let (mut scales, mut groups) = (Vec::new(), Vec::new());
        for (place, group) in self.groups.iter().enumerate() {
            let fits = |scale: &usize| Page::default().find(format, &block(place, *scale)).is_some();
            let scale = (group.scale(zooms[0])..SCALES.len()).find(fits).ok_or_else(|| too_large(&self.name))?;
            scales.push(scale);
            groups.push(block(place, scale));
        }
        let mut pages = pack(format, &texts, &groups).ok_or_else(|| too_large(&self.name))?;
        for zoom in &zooms[1..] {
            for place in 0..groups.len() {
                while scales[place] > self.groups[place].scale(*zoom) {
                    let before = std::mem::replace(&mut groups[place], block(place, scales[place] - 1));
                    let Some(grown) = pack(format, &texts, &groups).filter(|grown| grown.len() <= pages.len()) else {
                        groups[place] = before;
                        break;
                    };
                    (pages, scales[place]) = (grown, scales[place] - 1);
                }
            }
        }
        Ok((format, pages))
    }
}

fn too_large(name: &str) -> Error {
    Error::refused(format!("чертёж «{name}» не помещается на лист ни в одном стандартном масштабе"))
        .hint("задайте лист больше, например document: {sheet_format: A0}, или разделите сооружение на блоки")
}

/// The fewest pages of three orders: as given; the tallest groups first; the tables after the groups.
fn pack(format: Format, texts: &[Block], groups: &[Block]) -> Option<Vec<Page>> {
    let (first, groups) = groups.split_at(groups.iter().take_while(|group| group.leads).count());
    let mut tallest = groups.to_vec();
    tallest.sort_by(|one, other| other.bounds.size().1.total_cmp(&one.bounds.size().1));
    let (notes, tables) = texts.split_at(1);
    let orders = [[texts, groups, &[]], [texts, &tallest, &[]], [notes, groups, tables]];
    orders.into_iter().filter_map(|order| fill(format, [first, &order.concat()].concat())).min_by_key(Vec::len)
}

/// Puts each block on the first page that has room for it.
fn fill(format: Format, blocks: Vec<Block>) -> Option<Vec<Page>> {
    let mut pages: Vec<Page> = Vec::new();
    for block in blocks {
        if !pages.iter().any(|page| page.find(format, &block).is_some()) {
            pages.push(Page::default());
        }
        let (place, page) = pages.iter_mut().find_map(|page| Some((page.find(format, &block)?, page)))?;
        page.0.push((place, block));
    }
    Some(pages)
}

/// «Колонна К1. Узлы 1, 2»: numbered views of one kind share their word.
fn contents(names: &[&str]) -> String {
    let mut phrases: Vec<String> = Vec::new();
    for (one, many) in [("", ""), ("Разрез ", "Разрезы "), ("Узел ", "Узлы ")] {
        let is_numbered = |name: &str| name.starts_with("Разрез ") || name.starts_with("Узел ");
        let own = names.iter().filter(|name| is_numbered(name) != one.is_empty());
        let mut own: Vec<&str> = own.filter_map(|name| name.strip_prefix(one)).collect();
        if one.is_empty() {
            phrases.extend(own.into_iter().map(str::to_owned));
        } else if !own.is_empty() {
            own.sort_unstable();
            phrases.push(format!("{}{}", if own.len() > 1 { many } else { one }, own.join(", ")));
        }
    }
    phrases.join(". ")
}

/// The sheets of all the albums: those of КМ, then those of КМД. Each set has its designation and its own numbers.
pub fn lay_out(albums: &[Album], given: Option<Format>, stamp: &Stamp, designations: [&str; 2]) -> Result<Vec<Sheet>> {
    let mut sheets = Vec::new();
    for (is_shop, designation) in [false, true].into_iter().zip(designations) {
        let mut pages = Vec::new();
        for album in albums.iter().filter(|album| album.is_shop() == is_shop) {
            let (format, own) = album.pages(given)?;
            pages.extend(own.into_iter().map(|page| (album, format, page)));
        }
        let count = pages.len();
        for ((album, format, mut page), number) in pages.into_iter().zip(1..) {
            page.spread(format);
            let (groups, texts): (Vec<&Block>, Vec<&Block>) =
                page.0.iter().map(|(_, block)| block).partition(|block| block.scale.is_some());
            let listed = if groups.is_empty() { &texts } else { &groups };
            let mut names: Vec<&str> =
                [album.name.as_str()].into_iter().chain(listed.iter().map(|block| block.name.as_str())).collect();
            names.retain(|name| !name.is_empty());
            names.dedup();
            let scales = groups.iter().find_map(|block| block.scale);
            let (contents, scales) =
                (contents(&names), scales.map_or_else(String::new, |scale| format!("1:{}", number::russian(scale))));
            let product = match &album.kind {
                Kind::Shop { material, mass } => Some([material.as_str(), mass, &scales]),
                Kind::General => None,
            };
            let mut paper = frame(format, stamp, &Graphs { designation, contents: &contents, number, count, product });
            for (place, block) in &page.0 {
                paper.add(Paper::clone(&block.paper), minus(place.low, block.bounds.low));
            }
            let blocks = page.0.iter().map(|(place, _)| *place).collect();
            sheets.push(Sheet { format, name: format!("{designation}, лист {number}. {contents}"), paper, blocks });
        }
    }
    Ok(sheets)
}
