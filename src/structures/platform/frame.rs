//! What carries the floor: the girder with its joints and splice, and the column with its cap and base.

use super::floor::Floor;
use super::plan::Grid;
use super::{BASE, CAP, COLUMN, GIRDER, JOINT, LEVEL, Platform, SPLICE};
use crate::calc::unit::Unit;
use crate::calc::{Error, Ground, Quantity, Result, Term, Trace, Val, formulas};
use crate::design::input::Given;
use crate::design::pieces::Bill;
use crate::design::sizes::{self, mm};
use crate::design::{base, beam, cap, column, girder, joint, splice, welded};
use crate::structures;

formulas! {
    COLUMN_LOAD: "Нагрузка на среднюю колонну", "N = 2*Q + Σ(F)", "Q кН, F кН -> кН", Ground::TEXTBOOK;
    COLUMN_LENGTH: "Длина колонны", "l = H - h_кон - Σ(a) + h_з", "H мм, h_кон мм, a мм, h_з мм -> мм", Ground::TEXTBOOK;
}

/// The longest girder, in м, that is shipped in one piece.
const SHIPPING_LENGTH: f64 = 12.0;

/// A girder with what is fixed to it, and what it asks of a column.
pub(super) struct Carrier {
    pub girder: girder::Designed,
    pub joint: Option<Bill>,
    pub splice: Option<Bill>,
    force: Val,
    length: Val,
}

pub(super) struct Supports {
    pub column: Bill,
    pub cap: Bill,
    pub base: Bill,
}

fn length(mm: f64) -> Given {
    Given::Quantity(Quantity::new(mm.round().max(1.0), Unit::MM))
}

impl Platform<'_> {
    fn is_spliced(&self) -> bool {
        self.span.m() > SHIPPING_LENGTH || self.fields.has(&SPLICE)
    }

    /// Designs the joint of a beam whose top is `drop` below the girder's. Before there is a girder, a usual one stands in.
    pub(super) fn joint(
        &self,
        trace: &mut Trace,
        beam: &beam::Designed,
        drop: Option<Val>,
        girder: Option<&girder::Designed>,
    ) -> Result<Bill> {
        let usual = [Given::Size([3000.0, 10.0]), Given::Size([(self.span.mm() / 36.0).max(250.0), 30.0])];
        let [web, flange] = girder.map_or(usual, |girder| [girder.section.web.into(), girder.section.flange.into()]);
        let fields = beam
            .section
            .pass(self.keys_of(&JOINT))
            .with(&joint::KIND, Given::Choice(if drop.is_some() { "seat" } else { "bolted" }));
        let fields = fields
            .with(&joint::REACTION, beam.reaction)
            .with(&joint::BEAM_STEEL, Given::Text(beam.grade.clone()))
            .with_some(&joint::DROP, drop);
        let fields =
            fields.with(&joint::GIRDER_WEB, web).with_some(&joint::GIRDER_FLANGE, drop.is_none().then_some(flange));
        let parent = self.basis.of_part(self.fields.map(&GIRDER));
        let fields = fields.with(&joint::GIRDER_STEEL, Given::Text(parent.grade.clone()));
        structures::part(trace, &JOINT, &joint::TYPE, |trace| {
            let designed = joint::design(trace, &fields, Some(&parent))?;
            trace.finding("platform_joint", Vec::new);
            Ok(designed)
        })
    }

    /// The joint and the splice of a girder.
    fn girder_details(
        &self,
        trace: &mut Trace,
        grid: &Grid,
        floor: &Floor,
        girder: &girder::Designed,
    ) -> Result<[Option<Bill>; 2]> {
        let (lowest, drop) = (floor.lowest(), floor.secondary.as_ref().map(|_| floor.deck_beams.beam.section.depth));
        let joint = (!grid.is_stacked).then(|| self.joint(trace, &lowest.beam, drop, Some(girder))).transpose()?;
        if !self.is_spliced() {
            return Ok([joint, None]);
        }
        let to_beam =
            lowest.line.pitch.mm() / 2.0 - if grid.is_stacked { lowest.beam.section.width.mm() / 2.0 } else { 20.0 };
        let half = self.span.mm() / 2.0;
        let clear = girder.stiffeners.iter().map(|place| (place - half).abs()).fold(half, f64::min);
        // A rib of a side joint stands on the web as a stiffener does.
        let to_stiffener = if grid.is_stacked { clear } else { clear.min(lowest.line.pitch.mm() / 2.0) };
        let fields = self
            .fields
            .map(&SPLICE)
            .clone()
            .with(&splice::MOMENT, girder.moment)
            .with(&welded::WEB, girder.section.web)
            .with(&welded::FLANGE, girder.section.flange);
        let fields = fields.with(&splice::TO_BEAM, length(to_beam)).with(&splice::TO_STIFFENER, length(to_stiffener));
        let splice = structures::part(trace, &SPLICE, &splice::TYPE, |trace| {
            splice::design(trace, &fields, Some(&self.basis.of_part(self.fields.map(&GIRDER))))
        })?;
        Ok([joint, splice])
    }

    pub(super) fn carrier(&self, trace: &mut Trace, grid: &Grid, floor: &Floor) -> Result<Carrier> {
        let lowest = floor.lowest();
        let fields = lowest
            .load(self.keys_of(&GIRDER), self.spacing, grid.is_stacked)
            .with(&beam::SPAN, self.span)
            .with(&girder::BEAM_PITCH, lowest.line.pitch);
        let fields = fields
            .with_some(&girder::MAX_DEPTH, floor.room)
            .with_some(&girder::SPLICED, self.is_spliced().then_some(Given::Flag(true)));
        let fields = fields.with_some(&girder::SIDE_JOINTS, (!grid.is_stacked).then_some(Given::Flag(true)));
        let details =
            |trace: &mut Trace, girder: &girder::Designed| self.girder_details(trace, grid, floor, girder).map(drop);
        let (girder, [force, length]) = structures::part(trace, &GIRDER, &girder::TYPE, |trace| {
            let (girder, summary) = girder::design(trace, &fields, Some(&self.basis), &self.search, &details)?;
            trace.heading("platform_to_column");
            let handed = trace.scope("handover", |trace| self.hand_to_column(trace, floor, &girder))?;
            Ok(((girder, handed), summary))
        })?;
        let [joint, splice] = self.girder_details(trace, grid, floor, &girder)?;
        Ok(Carrier { girder, joint, splice, force, length })
    }

    fn is_on_seats(&self) -> bool {
        self.fields.map(&CAP).chosen(&cap::KIND) == Some("side")
    }

    /// Records the force on a column and its length.
    fn hand_to_column(&self, trace: &mut Trace, floor: &Floor, girder: &girder::Designed) -> Result<[Val; 2]> {
        let on_axis = floor.lowest().over_support();
        let force = trace.eval_lists("N", &COLUMN_LOAD, &[&[girder.reaction], on_axis.as_slice()])?;
        let layers = [&floor.stack[..], &[girder.section.depth]].concat();
        let depth = trace.sum(
            "depth",
            &Term::new("Конструктивная высота перекрытия", "h_кон", "мм"),
            &layers,
            &Ground::GEOMETRY,
        )?;
        let length = if self.is_on_seats() {
            trace.say("platform_side_seats");
            let above = trace.sum(
                "above",
                &Term::new("Высота конструкций над главной балкой", "h_в", "мм"),
                &floor.stack,
                &Ground::GEOMETRY,
            )?;
            trace.eval_lists("l", &COLUMN_LENGTH, &[&[self.level], &[above], &[], &[self.base_depth]])?
        } else {
            let projection = girder
                .bearing
                .1
                .then(|| sizes::fixed(trace, mm("a", "Выступ опорного ребра", "a"), girder::bearing::PROJECTION))
                .transpose()?;
            trace.eval_lists(
                "l",
                &COLUMN_LENGTH,
                &[&[self.level], &[depth], projection.as_slice(), &[self.base_depth]],
            )?
        };
        if depth.mm() + 500.0 > self.level.mm() {
            return Err(Error::refused("под перекрытием не остаётся высоты для колонн")
                .hint("увеличьте deck_level или ограничьте max_depth")
                .at(LEVEL.name)
                .in_whole());
        }
        Ok([force, length])
    }

    pub(super) fn supports(&self, trace: &mut Trace, carrier: &Carrier) -> Result<Supports> {
        let (bearing, is_end) = carrier.girder.bearing;
        let own = self.fields.map(&CAP);
        if own.chosen(&cap::KIND).is_some_and(|kind| (kind == "flanges") == is_end) {
            let error = Error::refused("тип оголовка не соответствует опорному ребру главной балки");
            return Err(
                own.blame(&cap::KIND, error.hint("торцевому ребру подходят top и side, внутренним рёбрам — flanges"))
            );
        }
        let ends = |trace: &mut Trace, column: &column::Designed| {
            let fields = |part| column.outline.pass(self.keys_of(part), &column.grade);
            let top = fields(&CAP)
                .with(&cap::FORCE, carrier.force)
                .with(&cap::BEARING, bearing)
                .with(&cap::KIND, Given::Choice(if is_end { "top" } else { "flanges" }));
            let cap = structures::part(trace, &CAP, &cap::TYPE, |trace| cap::design(trace, &top, Some(&self.basis)))?;
            let foot = fields(&BASE)
                .with(&base::FORCE, column.force)
                .with_some(&base::CONCRETE, self.fields.values.get(base::CONCRETE.name).cloned());
            Ok([
                cap,
                structures::part(trace, &BASE, &base::TYPE, |trace| base::design(trace, &foot, Some(&self.basis)))?,
            ])
        };
        let fields = self
            .keys_of(&COLUMN)
            .with(&column::FORCE, carrier.force)
            .with(&column::LENGTH, carrier.length)
            .with(&column::SELF_WEIGHT, Given::Flag(true));
        let column = structures::part(trace, &COLUMN, &column::TYPE, |trace| {
            let column = column::design(trace, &fields, Some(&self.basis), self.catalog, &|trace, column| {
                ends(trace, column).map(drop)
            })?;
            let summary = column.summary.clone();
            Ok((column, summary))
        })?;
        let [cap, base] = ends(trace, &column)?;
        Ok(Supports { column: column.bill, cap, base })
    }
}
