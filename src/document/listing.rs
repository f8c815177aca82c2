//! The table of the members that come from a table of forces.

use tera::Context;

use super::markup::{anchor, escape};
use super::steps::Narrator;
use crate::calc::{Element, Result, number};
use crate::project::settings::Detail;

impl Narrator<'_> {
    /// Whether the note gives this element only a row of a table.
    pub fn skips(&self, element: &Element) -> bool {
        element.is_only_listed() && self.project.settings.detail != Detail::Full
    }

    /// Lists the members of the element at this place.
    pub fn listing(&mut self, whole: usize) -> Result<()> {
        let trace = self.trace;
        let row = |element: &Element| {
            let (listing, governing) =
                (element.listing.as_deref()?, element.governing.as_deref().and_then(|id| trace.place_of(id)));
            let check = governing.map(|place| &trace.steps[place]).map_or_else(String::new, |step| {
                let citation = step.source.citation();
                let place = citation.split_once(", ").map_or(citation.as_str(), |(_, place)| place);
                format!("{} ({place})", step.title)
            });
            let ratio = number::fixed(element.utilisation, 3);
            let link = governing.filter(|_| self.skips(element)).map_or_else(String::new, anchor);
            let section = element.description.as_deref().unwrap_or("").split(" по ГОСТ").next().unwrap_or("");
            let section = if section.contains('(') { format!("{section})") } else { section.to_owned() };
            Some(vec![
                escape(element.mark()),
                escape(&listing.group),
                escape(&format!("{section}, {}", element.steel.as_deref().unwrap_or(""))),
                listing.row.to_string(),
                escape(&check),
                link + &if element.ok { ratio } else { format!("*{ratio}~>~1*") },
            ])
        };
        let rows: Vec<Vec<String>> = trace.elements[whole + 1..].iter().map_while(row).collect();
        self.pages.table("members", Context::new(), &rows)
    }
}
