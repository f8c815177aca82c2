//! The warnings and omissions of trials, for a calculation that records only one of its cases.

use super::error::Result;
use super::trace::Trace;

/// Each is kept once, in the order in which it first came.
#[derive(Debug, Clone, Default)]
pub struct Notices {
    pub warnings: Vec<String>,
    pub not_covered: Vec<&'static str>,
}

pub(super) fn add_once<T: PartialEq>(list: &mut Vec<T>, item: T) {
    if !list.contains(&item) {
        list.push(item);
    }
}

impl Notices {
    pub fn merge(&mut self, other: Self) {
        other.warnings.into_iter().for_each(|text| add_once(&mut self.warnings, text));
        other.not_covered.into_iter().for_each(|what| add_once(&mut self.not_covered, what));
    }
}

impl Trace {
    /// Runs `work`, and keeps the notices of its trials.
    pub fn listening<T>(&mut self, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<(T, Notices)> {
        let outer = self.heard.replace(Notices::default());
        let result = work(self);
        let heard = std::mem::replace(&mut self.heard, outer).unwrap_or_default();
        Ok((result?, heard))
    }

    /// Gives these notices to the current element.
    pub fn tell(&mut self, notices: &Notices) {
        notices.warnings.iter().for_each(|text| self.warn(|| text.clone()));
        notices.not_covered.iter().for_each(|what| self.not_covered(what));
    }
}
