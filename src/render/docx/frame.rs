//! The frame and the title blocks in the headers of a Word note: forms 5 and 6 of ГОСТ Р 21.101, or 2 and 2а of
//! ГОСТ 2.104. Sizes are in mm from the bottom left corner of the block, y up.

use super::body::{field, paragraph, styled, styled_run};
use super::shapes::{self, Rectangle, Shapes};
use super::twips;
use crate::document::{Document, Run};
use crate::drawing::{Pen, Point};
use crate::project::settings::Frame;
use crate::render::{MM_IN_POINT, fonts};

/// How much taller the first block is than the later ones.
pub const FIRST_BLOCK_EXCESS: f64 = 25.0;
/// From the bottom of the sheet to that of the footer.
pub const FOOTER: f64 = 10.0;
/// The part of the sheet that the frame with its side strip covers, with y down.
const AREA: Rectangle = ((8.0, 5.0), (197.0, 287.0));

/// A cell as x, y, width and height.
type Cell = [f64; 4];

struct Sheet {
    is_machine: bool,
    shapes: Shapes,
    /// Thick and thin.
    rules: [Vec<Vec<Point>>; 2],
    texts: String,
}

/// The height in mm that text so many points high takes in a cell so wide.
fn text_height(text: &str, width: f64, points: f64) -> f64 {
    let (em, room) = (points * MM_IN_POINT, width - 1.0);
    let length = fonts::width(text) * em;
    (if length <= room { 1.0 } else { (1.25 * length / room).ceil() }) * 1.15 * em
}

/// The size in points, at most `greatest`, at which the text fits a cell.
fn fitting(text: &str, [.., width, height]: Cell, greatest: f64) -> f64 {
    let sizes = (8..=(2.0 * greatest) as u32).rev().map(|halves| f64::from(halves) / 2.0);
    sizes.into_iter().find(|points| text_height(text, width, *points) <= height).unwrap_or(4.0)
}

/// The cell without the blank above text that is centred in it.
fn centred([x, y, width, height]: Cell, text: &str, points: f64) -> Cell {
    [x, y, width, height.midpoint(text_height(text, width, points)).min(height)]
}

impl Sheet {
    fn new(is_machine: bool, first_id: usize) -> Self {
        let mut sheet =
            Self { is_machine, shapes: Shapes(first_id), rules: [Vec::new(), Vec::new()], texts: String::new() };
        for (from, by) in [
            ((-12.0, 0.0), (197.0, 0.0)),
            ((0.0, 287.0), (185.0, 0.0)),
            ((0.0, 0.0), (0.0, 287.0)),
            ((185.0, 0.0), (0.0, 287.0)),
        ] {
            sheet.rule(from, by, true);
        }
        let graphs = [
            (0.0, 25.0, "Инв. № подл."),
            (25.0, 60.0, "Подп. и дата"),
            (60.0, 85.0, "Взам. инв. №"),
            (85.0, 110.0, "Инв. № дубл."),
            (110.0, 145.0, "Подп. и дата"),
        ];
        for (from, to, name) in graphs.into_iter().take(if is_machine { 5 } else { 3 }) {
            sheet.rule((-12.0, to), (12.0, 0.0), true);
            [-12.0, -7.0].into_iter().for_each(|x| sheet.rule((x, from), (0.0, to - from), true));
            sheet.put([-11.2, from, 4.0, to - from], &styled_run(&Run::plain(name), Some(8.0)), "center", true);
        }
        sheet.caption([140.0, -4.5, 30.0, 4.0], "Формат А4");
        sheet
    }

    fn rule(&mut self, (x, y): Point, (across, up): Point, is_thick: bool) {
        let place = |x: f64, y: f64| (x + 12.0, 287.0 - y);
        self.rules[usize::from(!is_thick)].push(vec![place(x, y), place(x + across, y + up)]);
    }

    /// A paragraph in a frame of its own. LibreOffice misplaces text boxes in the header of a first page.
    fn put(&mut self, [x, y, width, height]: Cell, runs: &str, side: &str, is_upright: bool) {
        let [left, top, width, height] = [20.0 + x, 292.0 - y - height, width, height].map(twips);
        let direction = if is_upright { "<w:textDirection w:val=\"btLr\"/>" } else { "" };
        let properties = format!(
            "<w:framePr w:w=\"{width}\" w:h=\"{height}\" w:hRule=\"exact\" w:wrap=\"around\" w:vAnchor=\"page\" \
             w:hAnchor=\"page\" w:x=\"{left}\" w:y=\"{top}\"/><w:jc w:val=\"{side}\"/>{direction}"
        );
        self.texts += &styled("Stamp", &properties, runs);
    }

    /// The name of a graph, which may be a little wider than the graph is.
    fn caption(&mut self, [x, y, width, height]: Cell, name: &str) {
        self.graph([x - 2.5, y, width + 5.0, height], name, 8.0, "center");
    }

    fn graph(&mut self, cell: Cell, text: &str, greatest: f64, side: &str) {
        if !text.is_empty() {
            let points = fitting(text, cell, greatest);
            let [x, y, width, height] = centred(cell, text, points);
            self.put([x + 0.5, y, width - 1.0, height], &styled_run(&Run::plain(text), Some(points)), side, false);
        }
    }

    fn number(&mut self, cell: Cell, instruction: &str, shown: usize) {
        let field = field(instruction, &shown.to_string(), "<w:rPr><w:sz w:val=\"20\"/></w:rPr>");
        self.put(centred(cell, "0", 10.0), &field, "center", false);
    }

    /// The left part of a block so high, whose captions stand at the height `row`.
    fn changes(&mut self, height: u32, row: u32) {
        let columns: &[(f64, &str)] = if self.is_machine {
            &[(7.0, "Изм."), (17.0, "Лист"), (40.0, "№ докум."), (55.0, "Подп."), (65.0, "Дата")]
        } else {
            &[(10.0, "Изм."), (20.0, "Кол.уч."), (30.0, "Лист"), (40.0, "№ док."), (55.0, "Подп."), (65.0, "Дата")]
        };
        self.rule((0.0, height.into()), (185.0, 0.0), true);
        (5..height).step_by(5).for_each(|y| self.rule((0.0, y.into()), (65.0, 0.0), y == row || y == row + 5));
        let mut from = 0.0;
        for (to, name) in columns {
            let start = if [7.0, 10.0, 30.0].contains(to) { row } else { 0 };
            self.rule((*to, start.into()), (0.0, (height - start).into()), true);
            self.caption([from, row.into(), to - from, 5.0], name);
            from = *to;
        }
    }

    fn finish(mut self) -> String {
        let drawn = |(rules, pen): (&Vec<Vec<Point>>, Pen)| {
            self.shapes.on_sheet(AREA, |place| shapes::lines(place, rules, pen, None))
        };
        let rules: String = self.rules.iter().zip([Pen::Thick, Pen::Thin]).map(drawn).collect();
        self.texts + &paragraph("Stamp", &rules)
    }
}

/// The header of the first framed page, and that of the later ones.
pub fn headers(document: &Document) -> [String; 2] {
    let (settings, block) = (document.settings, &document.title_block);
    if settings.frame == Frame::None {
        return [paragraph("Stamp", ""), paragraph("Stamp", "")];
    }
    let is_machine = settings.frame == Frame::Machine;
    let mut first = Sheet::new(is_machine, 1_000_000);
    first.changes(40, 25);
    let split = if is_machine { 17.0 } else { 20.0 };
    for (row, y) in block.stamp.iter().zip([20.0, 15.0, 10.0, 5.0, 0.0]) {
        first.graph([0.0, y, split, 5.0], &row.role, 8.0, "left");
        first.graph([split, y, 40.0 - split, 5.0], &row.name, 8.0, "left");
        first.graph([55.0, y, 10.0, 5.0], &row.date, 6.0, "center");
    }
    for (from, by) in [
        ((65.0, 25.0), (120.0, 0.0)),
        ((135.0, 0.0), (0.0, 25.0)),
        ((135.0, 15.0), (50.0, 0.0)),
        ((135.0, 20.0), (50.0, 0.0)),
        ((150.0, 15.0), (0.0, 10.0)),
        ((165.0, 15.0), (0.0, 10.0)),
    ] {
        first.rule(from, by, true);
    }
    [140.0, 145.0].into_iter().filter(|_| is_machine).for_each(|x| first.rule((x, 15.0), (0.0, 5.0), false));
    first.graph([65.0, 25.0, 120.0, 15.0], &settings.designation, 16.0, "center");
    first.graph([65.0, 8.0, 70.0, 17.0], &block.title, 12.0, "center");
    first.graph([65.0, 0.0, 70.0, 8.0], &block.kind, 9.0, "center");
    first.graph([135.0, 0.0, 50.0, 15.0], &settings.organization, 10.0, "center");
    for (x, width, name) in
        [(135.0, 15.0, if is_machine { "Лит." } else { "Стадия" }), (150.0, 15.0, "Лист"), (165.0, 20.0, "Листов")]
    {
        first.caption([x, 20.0, width, 5.0], name);
    }
    first.graph([135.0, 15.0, 15.0, 5.0], &block.stage, 10.0, "center");
    first.number([150.0, 15.0, 15.0, 5.0], "PAGE", 2);
    first.number([165.0, 15.0, 20.0, 5.0], "NUMPAGES", super::paging::pages(document).last().copied().unwrap_or(2));

    let mut later = Sheet::new(is_machine, 2_000_000);
    later.changes(15, 0);
    later.rule((175.0, 0.0), (0.0, 15.0), true);
    later.rule((175.0, 8.0), (10.0, 0.0), true);
    later.graph([65.0, 0.0, 110.0, 15.0], &settings.designation, 16.0, "center");
    later.caption([175.0, 8.0, 10.0, 7.0], "Лист");
    later.number([175.0, 0.0, 10.0, 8.0], "PAGE", 3);
    [first.finish(), later.finish()]
}

/// With a frame, the first footer is as tall as the first block, to keep the text off it. Without one, footers number the pages.
pub fn footers(document: &Document) -> [String; 2] {
    if document.settings.frame == Frame::None {
        return [2, 3].map(|page: u32| paragraph("Footer", &field("PAGE", &page.to_string(), "")));
    }
    let height = twips(document.settings.margins[3] + FIRST_BLOCK_EXCESS - FOOTER);
    [
        format!(
            "<w:p><w:pPr><w:pStyle w:val=\"Stamp\"/><w:spacing w:line=\"{height}\" w:lineRule=\"exact\"/></w:pPr></w:p>"
        ),
        paragraph("Stamp", ""),
    ]
}
