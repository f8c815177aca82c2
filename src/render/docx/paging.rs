//! An estimate of the page on which each block of a Word note starts, for the contents. Only Word knows the true one.

use super::frame::FIRST_BLOCK_EXCESS;
use super::styles::{INDENT, small};
use crate::document::math::Atom;
use crate::document::{Block, Document, Span};
use crate::project::settings::Frame;
use crate::render::{MM_IN_POINT, breaking, fonts};

/// The lines that text takes in a column so many em wide.
fn lines(text: &[Span], width: f64, indent: f64) -> f64 {
    let span = |span: &Span| match span {
        Span::Plain(words) | Span::Strong(words) => fonts::width(words),
        Span::Math(atoms) => breaking::width(atoms),
        Span::Anchor(_) => 0.0,
    };
    ((text.iter().map(span).sum::<f64>() + indent) / (width - 0.5).max(1.0) - 0.04).ceil().max(1.0)
}

/// In mm.
fn height(document: &Document, block: &Block) -> f64 {
    let settings = document.settings;
    let (em, width) = (settings.font_size * MM_IN_POINT, settings.text_width());
    let prose = |text: &[Span]| lines(text, width / em, INDENT / em) * 1.15 * settings.line_spacing * em;
    let caption = |text: &[Span]| lines(text, width / em, 0.0) * 1.15 * em + 12.0 * MM_IN_POINT;
    match block {
        Block::Chapter { .. } => 1.3 * em + 12.0 * MM_IN_POINT,
        Block::Section { .. } => 1.15 * em + 30.0 * MM_IN_POINT,
        Block::Paragraph(text) | Block::LeadIn(text) | Block::Item { text, .. } => prose(text),
        Block::Legend(texts) => texts.iter().map(|text| prose(text)).sum(),
        Block::Equation { atoms, number, .. } => {
            let line = |line: &Vec<Atom>| if breaking::is_tall(line) { 2.4 * em } else { 1.2 * em };
            breaking::lines(atoms, breaking::room(settings, number)).iter().map(line).sum::<f64>() + 12.0 * MM_IN_POINT
        }
        Block::Table(table) => {
            let (em, total) = (
                small(settings) * MM_IN_POINT,
                table.columns.iter().map(|column| f64::from(column.weight)).sum::<f64>(),
            );
            let row = |cells: &mut dyn Iterator<Item = &Vec<Span>>| {
                let most = cells
                    .zip(&table.columns)
                    .map(|(cell, column)| lines(cell, (width * f64::from(column.weight) / total - 3.0) / em, 0.0))
                    .fold(1.0, f64::max);
                most * 1.15 * em + 6.5 * MM_IN_POINT
            };
            caption(&table.caption)
                + row(&mut table.columns.iter().map(|column| &column.head))
                + table.rows.iter().map(|cells| row(&mut cells.iter())).sum::<f64>()
                + 3.0
        }
        Block::Figure { caption: text, drawing } => drawing.bounds().1.1 - drawing.bounds().0.1 + 6.0 + caption(text),
        Block::Picture { caption: text, picture } => picture.height + 4.0 + caption(text),
    }
}

pub fn pages(document: &Document) -> Vec<usize> {
    let settings = document.settings;
    let room = 297.0 - settings.margins[2] - settings.margins[3];
    let entries = document.blocks.iter().filter_map(Block::heading).count() as f64 + 1.2;
    let contents = entries * 1.15 * settings.line_spacing * settings.font_size * MM_IN_POINT
        + if settings.frame == Frame::None { 0.0 } else { FIRST_BLOCK_EXCESS };
    let (mut page, mut filled, mut kept) = (1 + (contents / room).ceil() as usize, 0.0, 0.0);
    let mut pages = Vec::new();
    for block in &document.blocks {
        let height = height(document, block);
        let is_breakable = matches!(block, Block::Paragraph(_) | Block::Table(_) | Block::Legend(_));
        if matches!(block, Block::Chapter { .. }) {
            (page, filled) = (page + 1, 0.0);
        } else if filled + height > room && !is_breakable {
            // What must stay with this block moves to the next page with it.
            (page, filled) = (page + 1, kept);
        }
        pages.push(page);
        filled += height;
        while filled > room {
            (page, filled) = (page + 1, filled - room + 5.0);
        }
        kept = if matches!(block, Block::LeadIn(_) | Block::Section { .. }) { kept + height } else { 0.0 };
    }
    pages
}
