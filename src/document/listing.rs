//! The table of the members that come from a table of forces.

use tera::Context;

use super::markup::{anchor, escape};
use super::steps::Narrator;
use crate::calc::{Element, Result, Trace, number};
use crate::project::settings::Detail;

/// The most rows of the table, some 300 pages. The spreadsheet has no such limit.
const MOST_LISTED: usize = 5000;
/// In a project of more elements, even `detail: full` gives a chapter only to the derived members.
const MOST_IN_FULL: usize = 300;
/// The most failing members that the notice of failure names without their checks.
const MOST_NAMED: usize = 50;

/// Names or counts the failing members that have no chapter.
pub fn unlisted_failures(trace: &Trace) -> Option<String> {
    let failing: Vec<&Element> = trace.elements.iter().filter(|one| one.is_only_listed() && !one.ok).collect();
    let named =
        failing.iter().take(MOST_NAMED).map(|one| format!("{} ({})", one.mark(), number::fixed(one.utilisation, 3)));
    let named = named.collect::<Vec<String>>().join(", ");
    let rest = if failing.len() > MOST_NAMED { " и другие" } else { "" };
    (!failing.is_empty())
        .then(|| format!("элементы, расчёт которых не приведён (всего {}): {named}{rest}", failing.len()))
}

/// Gives the phrases of the note the counts of members: all, failing, and those with no chapter.
pub fn count_members(trace: &Trace, context: &mut Context) {
    let members = || trace.elements.iter().filter(|element| element.listing.is_some());
    context.insert("members", &members().count());
    context.insert("failing_members", &members().filter(|member| !member.ok).count());
    context.insert("listed_members", &members().filter(|member| member.is_only_listed()).count());
}

impl Narrator<'_> {
    /// Whether the note gives this element only a row of a table.
    pub fn skips(&self, element: &Element) -> bool {
        element.is_only_listed()
            && (self.project.settings.detail != Detail::Full || self.trace.elements.len() > MOST_IN_FULL)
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
            let [section, steel] = [&element.description, &element.steel].map(|text| text.as_deref().unwrap_or(""));
            Some(vec![
                escape(element.mark()),
                escape(&listing.group),
                escape(&format!("{section}, {steel}")),
                listing.row.to_string(),
                escape(&check),
                link + &if element.ok { ratio } else { format!("*{ratio}~>~1*") },
            ])
        };
        let members = trace.elements[whole + 1..].iter().take_while(|element| element.listing.is_some());
        let members: Vec<&Element> = members.collect();
        let shown = Element::foremost(&members, MOST_LISTED);
        let mut context = Context::new();
        context.insert("total", &members.len());
        context.insert("shown", &shown.len());
        self.pages.table("members", context, &shown.into_iter().filter_map(row).collect::<Vec<_>>())
    }
}
