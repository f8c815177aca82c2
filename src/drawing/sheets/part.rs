//! One element of the trace, as the sheets read it.

use crate::calc::{Element, Entry, Step, Trace};
use crate::drawing::{Arguments, mm, size, value_in};

#[derive(Clone, Copy)]
pub(super) struct Part<'a> {
    pub trace: &'a Trace,
    pub element: &'a Element,
    /// Its own entries and those of its parts.
    entries: &'a [Entry],
}

/// So many equal pieces of an element, from the table of pieces in the note.
pub(super) struct Piece {
    pub title: String,
    /// The width and the thickness of a plate.
    pub plate: Option<[f64; 2]>,
    /// `—480×18`, `I 40Б1` or `∟50×5`.
    pub section: String,
    pub length: f64,
    pub count: f64,
    pub grade: String,
    /// Of them all, as the note prints it.
    pub mass: String,
}

impl Piece {
    /// The width and the thickness of a plate, or the leg and the thickness of an angle.
    pub fn sizes(&self) -> [f64; 2] {
        let figures = self.section.split(|sign: char| !sign.is_ascii_digit() && sign != ',');
        let mut figures = figures.filter_map(|figure| figure.replace(',', ".").parse().ok());
        self.plate.unwrap_or_else(|| [figures.next(), figures.next_back()].map(Option::unwrap_or_default))
    }

    /// `—480×18×2670`.
    pub fn with_length(&self) -> String {
        format!("{}×{}", self.section, size(self.length.round()))
    }
}

/// `—480×18`.
pub(super) fn flat([width, thickness]: [f64; 2]) -> String {
    format!("—{}×{}", size(width), size(thickness))
}

/// Splits «двутавр 40Б1 по ГОСТ 26020-83» into the kind, the size and the standard.
pub(super) fn split_profile(profile: &str) -> [&str; 3] {
    let (name, standard) = profile.split_once(" по ").unwrap_or((profile, ""));
    let (kind, sizes) = name.split_at(name.find(|sign: char| sign.is_ascii_digit()).unwrap_or(name.len()));
    [kind.trim(), sizes.trim_end_matches("мм").trim(), standard]
}

/// A profile's size after the sign of its kind.
pub(super) fn short_name(profile: &str) -> String {
    let [kind, sizes, _] = split_profile(profile);
    let signs = [
        ("двутавр", "I\u{a0}"),
        ("швеллер", "[\u{a0}"),
        ("угол", "∟"),
        ("лист", "t"),
        ("квадрат", "□"),
        ("прямоуг", "□"),
        ("труб", "⌀"),
    ];
    let sign = signs.into_iter().find(|(word, _)| kind.contains(word)).map_or("□", |(_, sign)| sign);
    format!("{}{sign}{sizes}", if kind.starts_with("два") { "2\u{a0}" } else { "" })
}

impl<'a> Part<'a> {
    /// The element at this place in the list of elements.
    pub fn new(trace: &'a Trace, place: usize) -> Option<Self> {
        let first = trace.entries.iter().position(|entry| matches!(entry, Entry::Open(own) if *own == place))?;
        let mut depth = 0;
        let length = trace.entries[first..].iter().position(|entry| {
            depth += i32::from(matches!(entry, Entry::Open(_))) - i32::from(matches!(entry, Entry::Close));
            depth == 0
        })?;
        Some(Self { trace, element: &trace.elements[place], entries: &trace.entries[first..first + length] })
    }

    pub fn part(self, name: &str) -> Option<Self> {
        let id = format!("{}/{name}", self.element.id);
        Self::new(self.trace, self.trace.elements.iter().position(|element| element.id == id)?)
    }

    pub fn step(self, name: &str) -> Option<&'a Step> {
        self.trace.find(&format!("{}/{name}", self.element.id))
    }

    pub fn mm(self, name: &str) -> Option<f64> {
        self.step(name).map(mm)
    }

    pub fn value(self, name: &str, unit: &'static str) -> Option<f64> {
        self.step(name).map(|step| value_in(step, unit))
    }

    /// The figures of the note that have this key, in order.
    pub fn figures(self, key: &str) -> impl Iterator<Item = Arguments<'a>> {
        self.entries.iter().filter_map(move |entry| match entry {
            Entry::Mark(mark) if mark.key == key => Some(Arguments { trace: self.trace, mark }),
            _ => None,
        })
    }

    /// The last of them, which shows the adopted sizes.
    pub fn figure(self, key: &str) -> Option<Arguments<'a>> {
        self.figures(key).last()
    }

    /// What the design kept under this key with [`Trace::for_sheets`].
    pub fn records(self, key: &str) -> impl Iterator<Item = Arguments<'a>> {
        let marks = self.element.records.iter().filter(move |mark| mark.key == key);
        marks.map(move |mark| Arguments { trace: self.trace, mark })
    }

    pub fn pieces(self) -> Vec<Piece> {
        let piece = |record: Arguments| {
            let plate = record.sizes("plate");
            Some(Piece {
                title: record.text("title").to_owned(),
                plate,
                section: plate.map_or_else(|| short_name(record.text("profile")), flat),
                length: record.mm("length")?,
                count: record.ratio("count")?,
                grade: record.text("grade").to_owned(),
                mass: record.step("mass")?.printed.clone(),
            })
        };
        self.records("piece").filter_map(piece).collect()
    }

    /// The first piece whose title starts so.
    pub fn piece(self, title: &str) -> Option<Piece> {
        self.pieces().into_iter().find(|piece| piece.title.starts_with(title))
    }

    /// The label of a fillet weld whose leg is this step: `◺6`.
    pub fn leg(self, name: &str) -> Option<String> {
        self.mm(name).map(|leg| format!("◺{}", size(leg)))
    }

    pub fn grade(self) -> String {
        self.element.steel.clone().unwrap_or_default()
    }
}
