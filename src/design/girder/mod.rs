//! A simply supported welded girder of symmetric I-section, with flanges that may be narrower near the supports.

pub mod bearing;
mod bounds;
mod candidates;
mod lateral;
mod layout;
mod panels;
pub mod seams;
mod search;
pub mod sizing;
pub mod stiffeners;
pub mod strength;

pub use search::{METHOD as SEARCH, Search};

use super::basis::{self, Basis};
use super::beam::loads::{self, Actions, Table};
use super::beam::{self, Pressure};
use super::input::{Fields, Key, Measure, Shape};
use super::pieces::{Bill, DENSITY, Piece};
use super::sizes::{self, mm};
use super::spacing::{Row, TOLERANCE};
use super::weld::{self, Welding};
use super::welded::{self, Welded};
use super::{ElementType, Feedback, feed_back};
use crate::calc::{Cell, Error, Ground, Result, Summary, Term, Trace, Val};
use crate::norms::steel::Steel;
use crate::norms::web::Web;

/// The shortest span, in м, at which narrower ends pay for their welds.
const SPAN_WITH_CHANGE: f64 = 10.0;

pub const MAX_DEPTH: Key =
    Key::quantity("max_depth", Term::new("Наибольшая высота балки", "h_max", "мм"), 400.0, 4000.0)
        .about("по умолчанию не ограничена");
pub const BEAM_PITCH: Key =
    Key::quantity("beam_pitch", Term::new("Шаг балок, опирающихся на главную", "a_б", "м"), 0.3, 6.0)
        .about("балки стоят симметрично, и в середине пролёта балки нет; рёбра ставятся под ними");
pub const SPLICED: Key = Key::new("spliced", "Монтажный стык в середине пролёта", Shape::Flag)
    .about("тогда там нет ребра; по умолчанию false");
pub const SIDE_JOINTS: Key = Key::new("side_joints", "Балки примыкают к стенке сбоку", Shape::Flag)
    .about("по умолчанию false: они стоят на верхнем поясе");
const CHANGE: Key = Key::new("flange_change", "Уменьшение ширины полок у опор", Shape::Flag)
    .about("по умолчанию true при пролёте от 10 м");
const END_WIDTH: Key = Key::size("end_width", Term::new("Ширина полки у опор", "b_f.1", "мм"), 150.0, 1000.0);
const CHANGE_AT: Key =
    Key::size("change_at", Term::new("Расстояние от опоры до места изменения сечения", "x_1", "м"), 0.5, 12.0)
        .about("по умолчанию шестая часть пролёта");
const BUTT_CONTROL: Key =
    Key::new("butt_control", "Физический контроль стыковых швов полок", Shape::Flag).about("по умолчанию false");
const STIFFENERS_AT: Key = Key {
    term: Term::new("Места поперечных рёбер", "", "м"),
    ..Key::new("stiffeners_at", "", Shape::Quantities(Measure::usual(0.1, 18.0)))
        .or("auto")
        .about("расстояния от опоры до середины пролёта; вторая половина симметрична")
};
const FLANGE_LEG: Key = weld::leg_key("flange_leg", "seam/kf", "Катет поясных швов");

/// The keys that a girder keeps as a part of a platform.
pub static PART_KEYS: &[&Key] = &[
    &beam::SELF_WEIGHT,
    &beam::PLASTIC,
    &basis::DEFLECTION_LIMIT,
    &welded::WEB,
    &welded::FLANGE,
    &CHANGE,
    &END_WIDTH,
    &CHANGE_AT,
    &BUTT_CONTROL,
    &STIFFENERS_AT,
    &stiffeners::KIND,
    &stiffeners::SIZE,
    &bearing::KIND,
    &bearing::SIZE,
    &bearing::LEG,
    &FLANGE_LEG,
];

pub static TYPE: ElementType = ElementType {
    name: "girder",
    title: "Сварная балка",
    keys: &[
        &[
            &beam::SPAN,
            &beam::SPACING,
            &loads::LOADS,
            &beam::LOCAL_LOAD,
            &BEAM_PITCH,
            &beam::RESTRAINT,
            &MAX_DEPTH,
            &SPLICED,
            &SIDE_JOINTS,
            &search::METHOD,
        ],
        PART_KEYS,
        basis::KEYS,
        weld::KEYS,
    ],
    run: |trace, fields| {
        let search = Search::read(trace, fields)?;
        Ok(design(trace, fields, None, &search, &|_, _| Ok(()))?.1)
    },
};

/// A girder whose sizes may be still open.
struct Girder {
    basis: Basis,
    span: Val,
    table: Table,
    self_weight: bool,
    restraint: Option<Val>,
    plastic: bool,
    limit: Option<Val>,
    max_depth: Option<Val>,
    /// A beam on the top flange whose weight is smeared into the uniform load.
    local: Option<Pressure>,
    /// The places of the beams that the girder carries, in mm; empty if they are not known.
    beams: Vec<f64>,
    is_spliced: bool,
    has_side_joints: bool,
    web: Option<[Val; 2]>,
    flange: Option<[Val; 2]>,
    /// Absent for a girder of one section.
    change: Option<Change>,
    /// The span, and from a support to the change of section, in mm: the search asks for them very often.
    length: f64,
    change_place: f64,
    stiffeners: stiffeners::Stiffeners,
    stiffeners_at: Option<Vec<f64>>,
    bearing: bearing::Bearing,
    welding: Welding,
    seam_leg: Option<Val>,
    /// Where a web panel last failed, in mm. The next trial looks there first.
    weak_place: std::cell::Cell<f64>,
    /// What the last trial cost beyond the checks of strength, in such checks.
    effort: std::cell::Cell<u32>,
}

/// What is pinned about the narrower ends.
#[derive(Debug, Clone, Copy)]
struct Change {
    width: Option<Val>,
    at: Option<Val>,
    is_controlled: bool,
}

/// A candidate, in mm. The ends are as wide as the middle in a girder of one section.
#[derive(Debug, Clone, Copy)]
struct Sizes {
    web: [f64; 2],
    flange: [f64; 2],
    end: f64,
}

/// A cross-section with what the checks need of it.
#[derive(Debug, Clone, Copy)]
struct Cut {
    plates: Welded,
    modulus: Val,
    flange_moment: Val,
}

/// A girder with its sections, under its final loads.
struct Member<'a> {
    girder: &'a Girder,
    middle: Cut,
    /// The distance from a support to the change, and the section up to it.
    end: Option<(Val, Cut)>,
    flange_steel: Steel,
    /// The lesser Ry of the web and the flanges.
    ry: Val,
    web: Web,
    actions: Actions,
}

/// A designed girder.
#[derive(Debug, Clone)]
pub struct Designed {
    pub section: Welded,
    pub moment: Val,
    pub reaction: Val,
    /// The width and the thickness of what bears on the column, and whether that is an end plate.
    pub bearing: ([Val; 2], bool),
    /// From the left support, in mm.
    pub stiffeners: Vec<f64>,
    is_constant: bool,
    pub bill: Bill,
}

/// Designs a girder. Selection also wants `joints` to pass.
pub fn design(
    trace: &mut Trace,
    fields: &Fields,
    parent: Option<&Basis>,
    search: &Search,
    joints: Feedback<Designed>,
) -> Result<(Designed, Summary)> {
    let girder = Girder::read(trace, fields, parent)?;
    let check = |trace: &mut Trace, sizes: Sizes, ceiling: f64| {
        let (designed, weight) = girder.check(trace, sizes, ceiling)?;
        Ok((feed_back(trace, joints, designed).inspect_err(|_| girder.effort.set(search::COST_OF_JOINTS))?, weight))
    };
    let designed = search.run(trace, &girder, check)?;
    if girder.is_symmetric() {
        let half = designed.stiffeners.iter().filter(|place| **place <= girder.length / 2.0);
        trace.pin(STIFFENERS_AT.name, || half.map(|place| format!("{place} мм")).collect());
    }
    if girder.change.is_some() && designed.is_constant {
        trace.pin(END_WIDTH.name, || vec![format!("{} мм", designed.section.flange[0].mm())]);
    }
    if parent.is_none() {
        trace.not_covered("монтажный стык и крепление примыкающих балок");
    }
    let summary = designed.section.summary(&designed.bill);
    Ok((designed, summary))
}

impl Girder {
    fn read(trace: &mut Trace, fields: &Fields, parent: Option<&Basis>) -> Result<Self> {
        let span = fields.required(trace, &beam::SPAN)?;
        let spacing = fields.quantity(trace, &beam::SPACING)?;
        let basis = Basis::read(trace, fields, parent)?;
        let self_weight = fields.flag(trace, &beam::SELF_WEIGHT, true)?;
        let pitch = fields.quantity(trace, &BEAM_PITCH)?;
        let local = beam::read_local(trace, fields, &basis)?;
        let has_side_joints = fields.has(&SIDE_JOINTS) && fields.flag(trace, &SIDE_JOINTS, false)?;
        let restraint = match pitch {
            Some(pitch) if !fields.has(&beam::RESTRAINT) && pitch.m() <= span.m() => Some(pitch),
            _ => beam::read_restraint(trace, fields, span, spacing.is_some() && local.is_none())?,
        };
        let is_pinned = fields.is_set(&END_WIDTH) || fields.is_set(&CHANGE_AT);
        let change = if fields.flag(trace, &CHANGE, is_pinned || span.m() >= SPAN_WITH_CHANGE)? {
            Some(Change {
                width: fields.quantity(trace, &END_WIDTH)?,
                at: fields.quantity(trace, &CHANGE_AT)?,
                is_controlled: fields.flag(trace, &BUTT_CONTROL, false)?,
            })
        } else {
            fields.refuse(&[&END_WIDTH, &CHANGE_AT, &BUTT_CONTROL], "ширина полок постоянна")?;
            None
        };
        let outside = |key: &Key| {
            fields.blame(
                key,
                Error::refused(format!("{}: место дальше середины пролёта", key.name))
                    .hint("расстояния отсчитываются от ближайшей опоры")
                    .fatal(),
            )
        };
        if change.and_then(|change| change.at).is_some_and(|at| at.m() >= span.m() / 2.0) {
            return Err(outside(&CHANGE_AT));
        }
        let stiffeners_at = fields
            .quantities(&STIFFENERS_AT)
            .map(|places| places.into_iter().map(|place| (place * 1000.0).round()).collect::<Vec<f64>>());
        if stiffeners_at.iter().flatten().any(|place| *place > span.mm() / 2.0 + TOLERANCE) {
            return Err(outside(&STIFFENERS_AT));
        }
        let girder = Self {
            has_side_joints,
            effort: 0.into(),
            span,
            self_weight,
            restraint,
            local,
            change,
            stiffeners_at,
            beams: pitch.map_or_else(Vec::new, |pitch| Row::new(span.mm(), pitch.mm()).inner),
            plastic: fields.flag(trace, &beam::PLASTIC, true)?,
            limit: fields.quantity(trace, &basis::DEFLECTION_LIMIT)?,
            max_depth: fields.quantity(trace, &MAX_DEPTH)?,
            is_spliced: fields.has(&SPLICED) && fields.flag(trace, &SPLICED, false)?,
            web: fields.size(trace, &welded::WEB)?,
            flange: fields.size(trace, &welded::FLANGE)?,
            stiffeners: stiffeners::Stiffeners::read(trace, fields)?,
            bearing: bearing::Bearing::read(trace, fields)?,
            welding: Welding::read(trace, fields)?,
            weak_place: 0.0.into(),
            length: span.mm(),
            change_place: change.and_then(|change| change.at).map_or((span.mm() / 60.0).round() * 10.0, Val::mm),
            seam_leg: fields.quantity(trace, &FLANGE_LEG)?,
            table: {
                let loads = loads::read(trace, fields, span)?;
                Table::build(trace, &loads, spacing, basis.gamma_n)
                    .map_err(|error| fields.blame(&beam::SPACING, error.fatal()))?
            },
            basis,
        };
        if pitch.is_some() && local.is_none() && !has_side_joints && girder.table.points.is_empty() {
            let error = Error::refused("шаг балок задан, а их давление на верхний пояс — нет");
            return Err(fields.blame(
                &BEAM_PITCH,
                error.hint("добавьте local_load или, если балки примыкают сбоку, side_joints: true").fatal(),
            ));
        }
        Ok(girder)
    }

    /// The places of the point loads in mm, rising and distinct.
    fn point_places(&self) -> Vec<f64> {
        let mut places: Vec<f64> = self.table.points.iter().map(|point| point.at.mm()).collect();
        places.dedup_by(|one, other| (*one - *other).abs() < TOLERANCE);
        places
    }

    /// Whether the right half mirrors the left one.
    fn is_symmetric(&self) -> bool {
        let points = &self.table.points;
        points.iter().zip(points.iter().rev()).all(|(one, other)| {
            (one.at.mm() + other.at.mm() - self.span.mm()).abs() < TOLERANCE
                && one.design.value() == other.design.value()
        })
    }

    /// The mass of the web and the flanges in кг, for the search alone.
    fn plates_weight(&self, Sizes { web, flange, end }: Sizes) -> f64 {
        let volume = (web[0] * web[1] + 2.0 * flange[0] * flange[1]) * self.length
            - 4.0 * (flange[0] - end) * flange[1] * self.change_place;
        volume * DENSITY
    }

    /// Makes every check. Also returns the mass of the plates with the stiffeners between the supports;
    /// a trial in which that mass would reach `ceiling` is given up.
    fn check(&self, trace: &mut Trace, sizes: Sizes, ceiling: f64) -> Result<(Designed, f64)> {
        let (member, stage) = self.compose(trace, sizes)?;
        member.deflection(trace, &stage)?;
        member.lateral(trace, &stage)?;
        let plates = self.plates_weight(sizes);
        let most = (ceiling - plates) / self.stiffeners.least_weight(sizes.web[0]);
        self.effort.set(search::COST_OF_PANELS);
        let places = member.stiffen(trace, &stage, most)?;
        let stiffener = member.stiffener(trace, &places)?;
        let weight = plates + stiffener.as_ref().map_or(0.0, Piece::weight);
        if weight >= ceiling {
            trace.give_up_if_quick()?;
        }
        let Welded { flange, depth, .. } = member.end_cut().plates;
        let support = bearing::Support { reaction: member.actions.forces.shear, flange, depth, is_symmetric: true };
        let (bearing, piece) = member.ribbed().bearing(trace, self.bearing, &support)?;
        member.seams(trace, &stage, &places)?;

        let mut pieces = member.plates(trace)?;
        let plate_count = pieces.len();
        pieces.extend(stiffener.into_iter().chain([piece]));
        let bill = Bill::weigh(trace, &pieces)?;
        let masses: Vec<Val> = bill.items[..plate_count].iter().map(|item| item.mass).collect();
        let plates_mass = trace.folded(true, |trace| {
            trace.sum("plates_mass", &Term::new("Масса стенки и полок", "G_п", "кг"), &masses, &Ground::GEOMETRY)
        })?;
        trace.remark("girder_plates", || vec![("mass", plates_mass.into())]);
        let designed = Designed {
            section: member.middle.plates,
            moment: member.actions.forces.moment,
            reaction: member.actions.forces.shear,
            bearing: (bearing, self.bearing.is_end),
            stiffeners: places,
            is_constant: member.end.is_none(),
            bill,
        };
        Ok((designed, weight))
    }
}

impl Member<'_> {
    /// The section at the supports.
    fn end_cut(&self) -> &Cut {
        self.end.as_ref().map_or(&self.middle, |(_, cut)| cut)
    }

    /// The section at a place in mm; at the change itself, the narrow one.
    fn cut_at(&self, place: f64) -> &Cut {
        let from_support = place.min(self.girder.span.mm() - place);
        self.end.as_ref().filter(|(at, _)| from_support <= at.mm() + 0.5).map_or(&self.middle, |(_, cut)| cut)
    }

    /// Records a place given in mm.
    fn place(trace: &mut Trace, place: f64) -> Result<Val> {
        let term = Term::new("Расстояние от левой опоры до расчётного сечения", "x", "м");
        trace.choose("x", &term, place.round() / 1000.0, "", &[])
    }

    /// Records a place given in mm, and the moment and the shear there.
    fn forces_at(&self, trace: &mut Trace, place: f64) -> Result<[Val; 3]> {
        let x = Self::place(trace, place)?;
        let [moment, shear] = self.actions.at(trace, x, "x")?;
        Ok([x, moment, shear])
    }

    fn plates(&self, trace: &mut Trace) -> Result<Vec<Piece>> {
        let (span, basis, section) = (self.girder.span, &self.girder.basis, &self.middle.plates);
        let flange = |title, cut: &Cut, length, count| {
            Piece::plate(title, cut.plates.flange, length, count, basis.grade_of(&self.flange_steel))
        };
        let web = Piece::plate("Стенка", section.web, span, 1.0, basis.grade_of(&self.web.steel));
        let Some((at, end)) = &self.end else { return Ok(vec![web, flange("Полка", &self.middle, span, 2.0)]) };
        let middle = trace.folded(true, |trace| {
            sizes::derive(trace, mm("l_middle", "Длина средней части", "l_с"), &sizes::LESS_TWICE, [span, *at])
        })?;
        Ok(vec![web, flange("Полка в середине", &self.middle, middle, 2.0), flange("Полка у опоры", end, *at, 4.0)])
    }

    /// Draws the girder with its stiffeners at `places`.
    fn draw(&self, trace: &mut Trace, places: &[f64]) {
        let girder = self.girder;
        trace.figure("girder_elevation", || {
            let beams = if girder.table.points.is_empty() { girder.beams.clone() } else { girder.point_places() };
            vec![
                (
                    "sizes",
                    Cell::from(
                        &[
                            girder.span,
                            self.middle.plates.depth,
                            self.middle.plates.flange[0],
                            self.end_cut().plates.flange[0],
                        ][..],
                    ),
                ),
                ("change", self.end.map(|(at, _)| at).into()),
                ("stiffeners", Cell::Places(places.to_vec())),
                ("beams", Cell::Places(beams)),
                ("spliced", girder.is_spliced.into()),
                ("symmetric", girder.is_symmetric().into()),
            ]
        });
    }
}
