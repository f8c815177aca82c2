//! The numbers in the cells of a table, and whether its points and commas can be read in two ways.

use super::{Fault, fault};
use crate::calc::unit;
use crate::project::shorten;

/// The number that a cell starts with, and the rest. Analysis programs also print `5,` and `1.e-003`.
pub fn split(text: &str) -> Option<(f64, &str)> {
    let mut digits = [0; 32];
    if let Some(plain) = digits.get_mut(..text.len()) {
        plain.iter_mut().zip(text.bytes()).for_each(|(to, from)| *to = if from == b',' { b'.' } else { from });
        let value = std::str::from_utf8(plain).ok().and_then(|plain| plain.parse().ok());
        if let Some(value) = value.filter(|value: &f64| value.is_finite()) {
            return Some((value, ""));
        }
    }
    unit::split_number(text)
}

/// `1,234` is a fraction in a table of decimal commas and a thousand in one of decimal points.
#[derive(Default)]
pub struct Separators {
    /// Whether the point, and the comma, is known to start a fraction.
    is_decimal: [bool; 2],
    /// The first cell in which each could also group thousands, after its place.
    doubts: [Option<String>; 2],
}

impl Separators {
    pub fn note(&mut self, text: &str, line: u32, title: &str) {
        let Some(at) = text.bytes().position(|sign| sign == b'.' || sign == b',') else { return };
        let kind = usize::from(text.as_bytes()[at] == b',');
        if self.is_decimal[kind] {
            return;
        }
        let (whole, fraction) = (text[..at].trim_start_matches(['-', '−', '–', '+']), &text[at + 1..]);
        let may_group = (1..=3).contains(&whole.len())
            && !whole.starts_with('0')
            && fraction.bytes().take_while(u8::is_ascii_digit).count() == 3
            && !fraction[3..].starts_with(['e', 'E']);
        if may_group {
            self.doubts[kind].get_or_insert_with(|| format!("строка {line}, графа «{title}»: «{}»", shorten(text, 40)));
        } else {
            self.is_decimal[kind] = true;
        }
    }

    /// Asks about a sign that never surely starts a fraction, in a table whose fractions start with the other one.
    pub fn settle(&self, delimiter: u8) -> Result<(), Fault> {
        let is_used = |kind: usize| self.is_decimal[kind] || self.doubts[kind].is_some();
        let has_rival = [is_used(1), is_used(0) || delimiter == b','];
        let doubt = (0..2).filter(|kind| has_rival[*kind] && !self.is_decimal[*kind]);
        doubt.filter_map(|kind| self.doubts[kind].as_ref()).next().map_or(Ok(()), |cell| {
            Err(fault(
                format!("{cell} — непонятно, отделена здесь дробная часть или тысячи"),
                "сохраните числа без разделителя тысяч и с одним десятичным знаком во всей таблице",
            ))
        })
    }
}
