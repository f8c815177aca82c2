//! What the drawing sheets show. Every size comes from the steps and the figures of the note.

mod base;
mod building;
mod cap;
mod column;
mod girder;
mod joint;
mod notes;
mod part;
mod platform;
mod profile;
mod schedule;
mod shaft;
mod splice;
mod steel;
mod truss;

use super::draft::{Album, Group, Kind};
use crate::calc::{Error, Result, Trace};
use part::Part;

/// The hint for a project with nothing to draw.
pub const DRAWN_TYPES: &str =
    "чертежи выпускаются для типов platform, crane_building, truss, girder, column, cap и base";

/// The albums of every element that has any, in the order of the note.
///
/// # Errors
/// If an element that passes its checks lacks a size that its sheets need.
pub fn albums(trace: &Trace) -> Result<Vec<Album>> {
    let mut albums = Vec::new();
    for part in (0..trace.elements.len())
        .filter(|place| !trace.elements[*place].id.contains('/'))
        .filter_map(|place| Part::new(trace, place))
    {
        let alone = |album: Option<Album>| album.map(|album| vec![album]);
        let own = match part.element.kind {
            "platform" => platform::albums(part)?,
            "crane_building" => building::albums(part).zip(truss::album_in(part)).map(|(mut albums, truss)| {
                albums.push(truss);
                albums
            }),
            "truss" => alone(truss::album(part, 1.0)),
            "girder" => alone(girder::album(part)),
            "column" => alone(column::album(part)),
            "cap" => alone(cap::album(part)),
            "base" => alone(base::album(part)),
            _ => continue,
        };
        let mut own = own.ok_or_else(|| {
            Error::refused(format!("расчёт элемента {} не дал всех размеров, нужных для чертежа", part.element.id))
                .hint("добейтесь выполнения его проверок: их выводит команда zapiska check")
        })?;
        if !part.element.ok {
            own.iter_mut().for_each(notes::warn_of_failure);
        }
        albums.append(&mut own);
    }
    Ok(albums)
}

/// The album of an element that stands alone: its views, its pieces and its notes.
fn single(part: Part, groups: Vec<Group>, notes: Vec<String>) -> Album {
    let (tables, notes) = (vec![schedule::pieces(part)], notes::general(part, notes));
    Album { kind: Kind::General, name: String::new(), is_single: true, groups, tables, notes }
}

/// Numbers the sections of a set of sheets.
#[derive(Default)]
struct Cuts(u32);

impl Cuts {
    /// The number on the marks of the next section, and the title of its view.
    fn next(&mut self) -> (String, String) {
        self.0 += 1;
        (self.0.to_string(), format!("{0}-{0}", self.0))
    }
}

const SIDES: [f64; 2] = [-1.0, 1.0];

/// The letter of a grid line by ГОСТ Р 21.101, counted from zero: А, Б, … Я, АА, ББ.
fn axis_letter(order: usize) -> String {
    let letters: Vec<char> = "АБВГДЕЖИКЛМНПРСТУФШЭЮЯ".chars().collect();
    letters[order % letters.len()].to_string().repeat(order / letters.len() + 1)
}
