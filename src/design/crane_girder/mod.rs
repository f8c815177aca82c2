//! A simply supported welded crane girder, with a brake beam or with a top flange wide enough to need none.

mod bounds;
pub mod brake;
pub mod keys;
pub mod loads;
mod panels;
mod search;
pub mod section;
pub mod service;
pub mod strength;

pub use keys::PART_KEYS;

use super::basis::{self, Basis};
use super::girder::bearing::{Bearing, Support};
use super::girder::stiffeners::{self, Ribbed};
use super::input::Fields;
use super::loads::passport::{CRANE, Crane};
use super::pieces::{Bill, Piece};
use super::weld::{self, Welding};
use super::{ElementType, sizes, welded};
use crate::calc::{Result, Summary, Trace, Val, number};
use brake::{Brake, Chosen};
use keys::Rail;
use loads::Loads;
use section::{Member, Sizes};

/// The weakest grade that table В.1 allows in structures of group 1, and those below it.
const LEAST_GRADE: &str = "С255";
const UNFIT_GRADES: [&str; 2] = ["С235", "С245"];

pub static TYPE: ElementType = ElementType {
    name: "crane_girder",
    title: "Подкрановая балка",
    keys: &[&[&keys::SPAN, &CRANE, &keys::BUILDING_SPAN], PART_KEYS, basis::KEYS, weld::KEYS],
    run: |trace, fields| Ok(design(trace, fields, None)?.1),
};

/// A designed crane girder.
#[derive(Debug, Clone)]
pub struct Designed {
    /// On the support: from the top flange to the foot of the bearing stiffener.
    pub depth: Val,
    pub rail_height: Val,
    /// The width and the thickness of the bearing stiffener, a plate on the end of the girder.
    pub bearing: [Val; 2],
    /// The design weight of one span with its rail and its brake beam. It holds γn and γf.
    pub weight: Val,
    /// With a brake beam: the factor of the live load on its sheet, and the half of that load that a metre of the girder takes.
    pub live: Option<(Val, Val)>,
    /// Of one span with its brake beam, without the rail.
    pub bill: Bill,
}

/// A girder whose sizes may be still open.
struct Girder {
    basis: Basis,
    span: Val,
    duty: u8,
    /// Whether the crane is of group 8К, or of group 7К in a steelworks.
    is_heavy: bool,
    rail: Rail,
    /// The diameter of the two holes in the top flange that the rail is fastened through.
    holes: Option<Val>,
    brake: Option<Brake>,
    max_depth: Option<Val>,
    limit: Option<Val>,
    web: Option<[Val; 2]>,
    /// The top one and the bottom one.
    flanges: [Option<[Val; 2]>; 2],
    panels: Option<Val>,
    stiffener: Option<[Val; 2]>,
    bearing: Bearing,
    welding: Welding,
    seam_leg: Option<Val>,
}

/// Designs a crane girder for the crane of its own keys.
pub fn design(trace: &mut Trace, fields: &Fields, parent: Option<&Basis>) -> Result<(Designed, Summary)> {
    let building_span = fields.quantity(trace, &keys::BUILDING_SPAN)?;
    // The girder's defaults depend on the crane, but its inputs come before the catalogue's figures in the note.
    let crane = trace.trial(|trace| Crane::read(trace, fields, building_span))?.value;
    let girder = Girder::read(trace, fields, parent, &crane)?;
    let crane = Crane::read(trace, fields, building_span)?;
    complete(trace, &girder, &crane)
}

/// As [`design`], for a crane that is already read. The keys `crane` and `building_span` are then not used.
pub fn design_under(
    trace: &mut Trace,
    fields: &Fields,
    parent: Option<&Basis>,
    crane: &Crane,
) -> Result<(Designed, Summary)> {
    let girder = Girder::read(trace, fields, parent, crane)?;
    complete(trace, &girder, crane)
}

fn complete(trace: &mut Trace, girder: &Girder, crane: &Crane) -> Result<(Designed, Summary)> {
    let loads = Loads::find(trace, girder, crane)?;
    let brake = girder.brake.as_ref().map(|brake| brake.select(trace, girder, &loads)).transpose()?;
    let sizes = search::lightest(trace, girder, &loads, brake)?;
    let (member, pieces, bearing) = girder.check(trace, &loads, sizes, brake, f64::INFINITY)?;
    let bill = Bill::weigh(trace, &pieces)?;
    let (weight, depth) = (member.whole_weight(trace, &bill)?, member.depth_on_support(trace)?);
    trace.finding("crane_girder_result", || {
        vec![("depth", depth.into()), ("rail", girder.rail.name.into()), ("weight", weight.into())]
    });
    trace.not_covered("крепления балки, рельса и тормозной конструкции; стыки листов; удар крана об упор");
    trace.not_covered("усталостная прочность угловых швов");
    let summary = summary(&member, &bill);
    let (_, live) = member.sideways.on_girder();
    Ok((Designed { depth, rail_height: girder.rail.height, bearing, weight, live, bill }, summary))
}

fn summary(member: &Member, bill: &Bill) -> Summary {
    let plates = [[member.web.depth, member.web.thickness], member.flanges[0], member.flanges[1]];
    let [web, top, bottom] = plates.map(sizes::plate_name);
    let flanges = if top == bottom {
        format!(" и поясами {top}")
    } else {
        format!(", верхним поясом {top} и нижним {bottom}")
    };
    let brake = member.sideways.channel.map_or_else(String::new, |channel| {
        format!(", с тормозной балкой из листа и швеллера\u{a0}{}", channel.name())
    });
    let section = plates.map(|plate| plate.map(|size| number::ascii(size.mm())).join("x")).join("+");
    bill.summary(Some(section), format!("сварной двутавр со стенкой {web}{flanges}\u{a0}мм{brake}"))
}

fn read_basis(trace: &mut Trace, fields: &Fields, parent: Option<&Basis>) -> Result<Basis> {
    let mut basis = Basis::read_or(trace, fields, parent, LEAST_GRADE)?;
    if !UNFIT_GRADES.contains(&basis.grade.as_str()) {
        return Ok(basis);
    }
    if fields.is_set(&basis::STEEL) {
        trace.warn(|| {
            let grade = &basis.grade;
            format!("по таблице В.1 СП 16.13330.2011 сталь {grade} не следует применять в подкрановых балках; задайте steel: {LEAST_GRADE}")
        });
    } else {
        trace.remark("crane_girder_steel", || vec![("from", basis.grade.as_str().into()), ("to", LEAST_GRADE.into())]);
        LEAST_GRADE.clone_into(&mut basis.grade);
    }
    Ok(basis)
}

impl Girder {
    fn read(trace: &mut Trace, fields: &Fields, parent: Option<&Basis>, crane: &Crane) -> Result<Self> {
        let span = fields.required(trace, &keys::SPAN)?;
        if !(2.0..=36.0).contains(&span.m()) {
            return Err(fields.refusal(
                &keys::SPAN,
                "пролёт подкрановой балки вне пределов 2–36 м",
                "задайте шаг колонн",
            ));
        }
        if crane.duty != 7 {
            fields.refuse(&[&keys::STEELWORKS], "он различает только краны группы 7К")?;
        }
        let girder = Self {
            span,
            duty: crane.duty,
            is_heavy: crane.duty == 8 || (crane.duty == 7 && fields.flag(trace, &keys::STEELWORKS, true)?),
            basis: read_basis(trace, fields, parent)?,
            rail: Rail::read(trace, fields, crane)?,
            holes: Some(fields.quantity_or(trace, &keys::HOLES, keys::USUAL_HOLES)?).filter(|holes| holes.mm() > 0.0),
            brake: Brake::read(trace, fields, span, crane)?,
            max_depth: fields.quantity(trace, &keys::MAX_DEPTH)?,
            limit: fields.quantity(trace, &keys::DEFLECTION_LIMIT)?,
            web: fields.size(trace, &welded::WEB)?,
            flanges: [fields.size(trace, &keys::TOP)?, fields.size(trace, &keys::BOTTOM)?],
            panels: fields.whole(trace, &keys::PANELS, 2.0)?,
            stiffener: fields.size(trace, &stiffeners::SIZE)?,
            bearing: Bearing::read(trace, fields)?,
            welding: Welding::read(trace, fields)?,
            seam_leg: fields.quantity(trace, &keys::FLANGE_LEG)?,
        };
        girder.refuse_misfits(fields)?;
        Ok(girder)
    }

    fn refuse_misfits(&self, fields: &Fields) -> Result<()> {
        if self.holes.is_some_and(|holes| holes.mm() > 40.0) {
            return Err(fields.refusal(
                &keys::HOLES,
                "отверстия шире 40 мм",
                "задайте диаметр под болт, например 23 мм",
            ));
        }
        if self.panels.is_some_and(|count| count.value() > 60.0) {
            return Err(fields.refusal(&keys::PANELS, "отсеков больше 60", "задайте число отсеков, а не шаг рёбер"));
        }
        if self.flanges[0].is_some_and(|[width, _]| width.mm() < self.rail.foot.mm() + 2.0 * keys::CLAMP) {
            let hint = format!("нужна ширина не менее {} мм", number::russian(self.least_top_width()));
            return Err(fields.refusal(&keys::TOP, "на верхнем поясе не размещаются рельс и его крепления", hint));
        }
        if let [Some(top), Some(bottom)] = self.flanges.map(|flange| flange.map(|flange| flange.map(Val::mm)))
            && !section::is_top_heavy(top, bottom)
        {
            let hint = "нижний пояс должен быть не шире и не толще верхнего";
            return Err(fields.refusal(&keys::BOTTOM, "нижний пояс развит сильнее верхнего", hint));
        }
        Ok(())
    }

    /// In mm: the rail with its clamps, and the lap of the brake sheet.
    fn least_top_width(&self) -> f64 {
        self.rail.foot.mm() + 2.0 * (keys::CLAMP + if self.brake.is_some() { brake::LAP } else { 0.0 })
    }

    /// Makes every check, and returns the pieces with the sizes of the bearing stiffener. The first four pieces are
    /// the plates and the stiffeners; a quick trial in which they would weigh `ceiling` кг is given up.
    fn check<'a>(
        &'a self,
        trace: &mut Trace,
        loads: &'a Loads,
        sizes: Sizes,
        brake: Option<Chosen>,
        ceiling: f64,
    ) -> Result<(Member<'a>, Vec<Piece>, [Val; 2])> {
        let member = Member::compose(trace, self, loads, sizes, brake)?;
        member.bending(trace)?;
        member.lateral(trace)?;
        let local = member.web_strength(trace)?;
        member.deflections(trace)?;
        let brake = member.sideways.check(trace, self, loads)?;
        let mut pieces = member.plates();
        let room = ceiling - pieces.iter().map(Piece::weight).sum::<f64>();
        let ribbed = Ribbed { web: &member.web, basis: &self.basis, welding: self.welding };
        let stiffeners = member.stiffen(trace, &ribbed, local, room)?;
        let support = Support {
            reaction: member.shear,
            flange: member.flanges[1],
            depth: member.depth,
            is_symmetric: sizes.flanges[0] == sizes.flanges[1],
        };
        member.seams(trace, local)?;
        let (bearing, end_plates) = ribbed.bearing(trace, self.bearing, &support)?;
        let ribs = member.sideways.ribs(trace, self, stiffeners.count / 2.0 + 2.0)?;
        pieces.extend([stiffeners, end_plates].into_iter().chain(brake).chain(ribs));
        Ok((member, pieces, bearing))
    }
}
