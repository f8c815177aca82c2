//! The КМ sheets of a working platform. The girders run along x, and y = 0 is the floor.

mod details;
mod scheme;

use super::base::Base;
use super::cap::Cap;
use super::column::Column;
use super::girder::Girder;
use super::joint::Joint;
use super::part::{Part, short_name};
use super::profile::Profile;
use super::schedule::{self, Listed};
use super::shaft::Shaft;
use super::splice::Splice;
use super::steel::{self, Family};
use super::{Cuts, notes};
use crate::calc::{Error, Result};
use crate::drawing::draft::{Album, Kind, Table};
use crate::drawing::size;

/// The most cells in one direction that a plan shows.
const MOST_CELLS: f64 = 30.0;

const FAMILIES: [Family; 4] = [
    ("Колонны", &["колонн", "оголов", "база"]),
    ("Главные балки", &["главная", "узел", "стык"]),
    ("Прокатные балки", &["балка"]),
    ("Настил", &[]),
];

/// A row of rolled beams.
struct Tier<'a> {
    part: Part<'a>,
    mark: &'static str,
    profile: Profile,
    name: String,
    /// Within one cell.
    inner: Vec<f64>,
    /// Over the whole platform.
    places: Vec<f64>,
    /// The level of its underside.
    bottom: f64,
}

impl<'a> Tier<'a> {
    /// The row of a part that is spread over so many cells of this length.
    fn read(platform: Part<'a>, name: &str, mark: &'static str, (cells, length): (u32, f64)) -> Option<Self> {
        let (part, row) = (platform.part(name)?, platform.records(&format!("{name}s")).next()?);
        let ((profile, name), inner) = (Profile::rolled(part)?, row.places("inner").to_vec());
        let has_beam = |axis: &u32| row.flag("on_supports") || (!row.flag("bounded") && axis.is_multiple_of(cells));
        let within = (0..cells).flat_map(|cell| inner.iter().map(move |place| f64::from(cell) * length + place));
        let mut places: Vec<f64> =
            within.chain((0..=cells).filter(has_beam).map(|axis| f64::from(axis) * length)).collect();
        places.sort_by(f64::total_cmp);
        Some(Self { part, mark, profile, name, inner, places, bottom: 0.0 })
    }

    fn top(&self) -> f64 {
        self.bottom + self.profile.depth
    }

    fn listed(&self) -> Listed {
        let (sketch, parts) = (Some(self.profile.sketch(false)), vec![self.name.clone()]);
        let remark = self.part.element.title.to_lowercase();
        Listed {
            mark: self.mark.to_owned(),
            sketch,
            parts,
            forces: [self.part.value("Q", "кН"), None, None],
            grade: self.part.grade(),
            remark,
        }
    }
}

struct Platform<'a> {
    part: Part<'a>,
    /// The span of the girders and their spacing, each with the number of cells.
    grid: [(u32, f64); 2],
    level: f64,
    girder: Girder<'a>,
    /// The level of the girders' underside.
    soffit: f64,
    column: Column<'a>,
    /// The beams that the girders carry, which run across them.
    cross_beams: Tier<'a>,
    /// The deck beams of a complex layout, which run along the girders.
    upper_beams: Option<Tier<'a>>,
    joint: Option<Joint<'a>>,
    splice: Option<Splice<'a>>,
}

impl<'a> Platform<'a> {
    fn read(part: Part<'a>, cells: [u32; 2]) -> Option<Self> {
        let grid = [(cells[0], part.mm("L")?), (cells[1], part.mm("B")?)];
        let (level, foot, mut girder) =
            (part.mm("deck_level")?, -part.mm("base_depth")?, Girder::read(part.part("girder")?)?);
        let soffit = level - part.mm("girder/handover/depth")?;
        let (shaft, mut cap) = (Shaft::read(part.part("column")?)?, Cap::read(part.part("cap")?));
        let top = foot + part.mm("column/l")?;
        cap.seat_drop = top - soffit + girder.projection.unwrap_or(0.0);
        girder.setback = if cap.has_seats() { shaft.section.along / 2.0 } else { 0.0 };
        girder.bearing_at = shaft.section.wall();
        let ends = Some((cap, Base::read(part.part("base")?)?));
        let column = Column { part: part.part("column")?, shaft, ends, levels: [foot, top] };
        let (mut cross_beams, mut upper_beams) = match Tier::read(part, "secondary_beam", "Б2", grid[0]) {
            Some(secondary) => (secondary, Some(Tier::read(part, "deck_beam", "Б3", grid[1])?)),
            None => (Tier::read(part, "deck_beam", "Б2", grid[0])?, None),
        };
        let sunk = cross_beams.profile.depth + upper_beams.as_ref().map_or(0.0, |tier| tier.profile.depth);
        cross_beams.bottom =
            soffit + girder.profile.depth - if part.records("grid").next()?.flag("stacked") { 0.0 } else { sunk };
        upper_beams.iter_mut().for_each(|tier| tier.bottom = cross_beams.top());
        let joint = part.part("joint").and_then(|joint| Joint::read(joint, cross_beams.profile));
        let splice = part.part("splice").map(|splice| Splice::read(splice, girder.profile));
        Some(Self { part, grid, level, girder, soffit, column, cross_beams, upper_beams, joint, splice })
    }

    /// The level of the deck's underside.
    fn under_deck(&self) -> f64 {
        self.upper_beams.as_ref().unwrap_or(&self.cross_beams).top()
    }

    fn elements(&self) -> Option<Table> {
        let (girder, deck, shaft) = (self.part.part("girder")?, self.part.part("deck"), &self.column.shaft);
        let column = Listed {
            mark: "К1".to_owned(),
            sketch: Some(shaft.sketch()),
            parts: shaft.parts.clone(),
            forces: [None, self.part.value("base/N", "кН").map(|force| -force), None],
            grade: self.column.part.grade(),
            remark: "колонна".to_owned(),
        };
        let girder = Listed {
            mark: "Б1".to_owned(),
            sketch: Some(self.girder.profile.sketch(true)),
            parts: self.girder.profile.parts(),
            forces: [girder.value("Q", "кН"), None, None],
            grade: girder.grade(),
            remark: ["главная балка".to_owned(), self.girder.remark()].join("; ").trim_end_matches("; ").to_owned(),
        };
        let thickness = size(self.level - self.under_deck());
        let is_steel = deck.is_some_and(|deck| deck.element.steel.is_some());
        let ribs = self.part.records("stock").find(|record| record.text("lot").starts_with("Рёбра настила"));
        let deck = Listed {
            mark: "Н1".to_owned(),
            parts: vec![format!("t{thickness}")],
            grade: deck.filter(|_| is_steel).map_or_else(|| "железобетон".to_owned(), Part::grade),
            remark: ribs.map_or_else(
                || "настил".to_owned(),
                |ribs| format!("настил с рёбрами {}", short_name(ribs.text("profile"))),
            ),
            ..Listed::default()
        };
        let beams = [&self.cross_beams].into_iter().chain(&self.upper_beams).map(Tier::listed);
        Some(schedule::elements([column, girder].into_iter().chain(beams).chain([deck]).collect()))
    }

    fn albums(&self) -> Option<Vec<Album>> {
        let mut cuts = Cuts::default();
        let load = self
            .part
            .step("live_load")
            .map(|load| format!("Нормативная временная нагрузка на площадку {}.", load.with_unit()));
        let weld = self
            .part
            .mm("deck/weld/kf")
            .map(|leg| format!("Настил приварить к балкам сплошными швами с катетом {}\u{a0}мм.", size(leg)));
        let same = "Крайние балки и колонны имеют сечения средних. За отметку 0,000 принят уровень пола.".to_owned();
        let schemes = Album {
            kind: Kind::General,
            name: format!("Площадка {}", self.part.element.id),
            is_single: false,
            groups: self.schemes(&mut cuts),
            tables: vec![steel::specification(self.part, &FAMILIES)?, self.elements()?],
            notes: notes::general(self.part, load.into_iter().chain([same]).chain(weld)),
        };
        let (cap, base) = self.column.ends.as_ref()?;
        let joints = self.joint.as_ref().map(|joint| (joint, &self.cross_beams.inner[..]));
        let girder =
            self.girder.groups("Балка Б1", (self.splice.as_ref(), joints), [(400.0, 85.0), (50.0, 110.0)], &mut cuts);
        let column = self.column.groups("Колонна К1", [(50.0, 280.0), (60.0, 55.0)], &mut cuts);
        let mut groups: Vec<_> = [column, girder].into_iter().flatten().collect();
        groups.swap(1, 2);
        groups.push(self.cap_detail(cap, &mut cuts));
        groups.push(base.group("Узел 2", &self.column.shaft, Some(self.column.levels[0]), (80.0, 90.0), &mut cuts));
        groups.push(self.joint_detail());
        groups.extend(self.splice.as_ref().and_then(|splice| splice.group("Узел 4", &mut cuts)));
        let own = self
            .girder
            .notes()
            .into_iter()
            .chain(self.splice.iter().map(Splice::note))
            .chain([cap.note()])
            .chain(base.notes());
        let notes = ["Узлы замаркированы на схемах площадки; там же общие указания.".to_owned()]
            .into_iter()
            .chain(own)
            .collect();
        let details = Album {
            groups,
            tables: Vec::new(),
            notes,
            name: schemes.name.clone(),
            kind: Kind::General,
            is_single: false,
        };
        Some(vec![schemes, details])
    }
}

pub(super) fn albums(part: Part) -> Result<Option<Vec<Album>>> {
    let cells = ["cells_along", "cells_across"].map(|name| part.value(name, "").unwrap_or(1.0));
    if cells.iter().any(|count| *count > MOST_CELLS) {
        return Err(Error::refused(format!(
            "план площадки {} длиннее {MOST_CELLS} ячеек не читался бы на листе",
            part.element.id
        ))
        .hint("рассчитайте один температурный блок: уменьшите cells"));
    }
    Ok(Platform::read(part, cells.map(|count| count.max(1.0) as u32)).and_then(|platform| platform.albums()))
}
