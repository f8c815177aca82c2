//! The parts of the frame. Each is designed by the function behind its own element type; this only fills in its keys.

use super::forces::{ABOVE_STEP, BASE as FOOT, BELOW_STEP, BRAKE, Forces, TOP};
use super::layout::Layout;
use super::loads::Loads;
use super::{Building, constant, lengths};
use crate::calc::unit::Unit;
use crate::calc::{Quantity, Result, Summary, Term, Trace, Val, number};
use crate::design::column_joints::{base, lower as seen, rows, step};
use crate::design::combinations::table::{M, N, Q};
use crate::design::crane_girder::{self, brake, keys as girder};
use crate::design::girder::bearing::PROJECTION;
use crate::design::input::{Fields, Given, Key};
use crate::design::pieces::Bill;
use crate::design::stepped::{self, Form, forces as column, lower, upper};
use crate::design::welded::Welded;
use crate::design::{ElementType, base::CONCRETE, basis, truss, weld};
use crate::structures::{keys_of, part};

pub use crane_girder::Designed as Girder;

pub static CRANE_GIRDER: Key =
    Key::part("crane_girder", "Подкрановая балка", &[girder::PART_KEYS, basis::PART_KEYS, weld::KEYS]);
pub static TRUSS: Key = Key::part(
    "truss",
    "Стропильная ферма",
    &[truss::keys::SCHEME_KEYS.split_at(4).0, truss::keys::PART_KEYS, basis::PART_KEYS, weld::KEYS],
);
pub static UPPER_COLUMN: Key =
    Key::part("upper_column", "Верхняя часть колонны", &[&[&OWN_X, &stepped::LENGTH_Y], upper::PART_KEYS]);
pub static LOWER_COLUMN: Key =
    Key::part("lower_column", "Нижняя часть колонны", &[&[&OWN_X, &stepped::LENGTH_Y], lower::PART_KEYS]);
pub static STEP_JOINT: Key =
    Key::part("step_joint", "Узел сопряжения частей колонны", &[step::PART_KEYS, basis::PART_KEYS, weld::KEYS]);
pub static BASE: Key = Key::part("base", "База колонны", &[base::PART_KEYS, basis::PART_KEYS, weld::KEYS]);
pub(super) const OWN_X: Key = Key { required: false, ..stepped::LENGTH_X };

/// The members that the frame's forces size. A constant column is both `upper` and `lower`, and its bracket is `step`.
pub struct Members {
    pub truss: Bill,
    pub upper: stepped::Designed,
    pub lower: stepped::Designed,
    pub step: Bill,
    pub walkway: Option<Bill>,
    /// No assumption depends on it, so a trial leaves it out.
    pub base: Option<Bill>,
    /// Of the upper part, the lower part and the truss.
    pub inertias: [Val; 3],
    /// In a trial, those of the upper and of the lower part.
    pub utilisations: [f64; 2],
}

/// The layout, the loads and the crane girder.
pub type Setting<'a> = (&'a Layout, &'a Loads, &'a Girder);

pub(super) fn grade(grade: &str) -> Given {
    Given::Text(grade.to_owned())
}

/// Runs a part, and in a trial also gives its utilisation.
pub(super) fn judged<T>(
    trace: &mut Trace,
    key: &Key,
    kind: &ElementType,
    work: impl FnOnce(&mut Trace) -> Result<(T, Summary)>,
) -> Result<(T, f64)> {
    if trace.is_recording() {
        return Ok((part(trace, key, kind, work)?, 0.0));
    }
    trace.trial(|trace| part(trace, key, kind, work)).map(|outcome| (outcome.value, outcome.utilisation))
}

pub fn solid(part: &stepped::Designed) -> Option<(&Welded, &str)> {
    if let Form::Solid { section, grade } = &part.form { Some((section, grade)) } else { None }
}

/// The keys by which the step and the base know the lower part.
fn describe(trace: &mut Trace, lower: &stepped::Designed) -> Result<Fields> {
    let branches = match &lower.form {
        Form::Solid { section, grade: steel } => {
            let fields = Fields::default().with(&seen::WEB, section.web).with(&seen::FLANGE, section.flange);
            return Ok(fields.with(&seen::STEEL, grade(steel)));
        }
        Form::Laced(branches) => branches,
    };
    let (crane, outer) = (&branches.crane, &branches.outer);
    let width = match outer.rolled {
        Some(_) => outer.flange[0],
        None => {
            let (term, plates) =
                (Term::new("Ширина сечения наружной ветви", "b_2", "мм"), [outer.flange[0], outer.web[1]]);
            trace.folded(true, |trace| trace.solved("outer_width", &term, plates[0].mm() + plates[1].mm(), &plates))?
        }
    };
    Ok(Fields::default()
        .with(&seen::STEEL, grade(&crane.grade))
        .with(&seen::INNER_SIZE, [crane.depth, crane.flange[0]])
        .with(&seen::INNER_WEB, crane.web[1])
        .with(&seen::INNER_FLANGE, crane.flange[1])
        .with(&seen::OUTER_STEEL, grade(&outer.grade))
        .with(&seen::OUTER_SHAPE, Given::Choice(if outer.rolled.is_some() { "rolled" } else { "welded" }))
        .with(&seen::OUTER_SIZE, [outer.depth, width])
        .with(&seen::OUTER_WEB, outer.web[1])
        .with(&seen::OUTER_WEB_WIDTH, outer.web[0])
        .with(&seen::OUTER_FLANGE, outer.flange[1]))
}

impl Building<'_> {
    pub(super) fn crane_girder(&self, trace: &mut Trace, layout: &Layout) -> Result<Girder> {
        let room =
            self.pinned.girder_depth.map(|depth| Given::Quantity(Quantity::new(depth.mm() - PROJECTION, Unit::MM)));
        let fields = keys_of(self.fields, &CRANE_GIRDER)
            .with(&girder::SPAN, self.bay)
            .with(&brake::WIDTH, layout.reach)
            .with_some(&girder::MAX_DEPTH, room);
        part(trace, &CRANE_GIRDER, &crane_girder::TYPE, |trace| {
            crane_girder::design_under(trace, &fields, Some(&self.basis), &self.crane)
        })
    }

    /// Whether the cranes call for the stricter limits of slenderness in tension: duty 8К, or 7К in a steelworks.
    pub(super) fn has_heavy_cranes(&self) -> Given {
        let steelworks = self.fields.map(&CRANE_GIRDER).values.get(girder::STEELWORKS.name);
        Given::Flag(self.crane.duty == 8 || (self.crane.duty == 7 && !matches!(steelworks, Some(Given::Flag(false)))))
    }

    fn truss_keys(&self, layout: &Layout, loads: &Loads) -> Fields {
        keys_of(self.fields, &TRUSS)
            .with(&truss::keys::SPAN, self.span)
            .with(&truss::keys::OFFSET, layout.truss_offset)
            .with(&truss::keys::DEAD, loads.roof.line.design)
            .with(&truss::keys::DEAD_FACTOR, loads.factors[0])
            .with(&truss::keys::SNOW, loads.snow.line.design)
            .with(&truss::keys::SNOW_FACTOR, loads.factors[1])
            .with(&truss::keys::HEAVY_CRANES, self.has_heavy_cranes())
    }

    /// The keys of the upper and the lower part. `inertias` are those that the frame was solved with.
    fn column_keys(
        &self,
        trace: &mut Trace,
        (layout, _, girder): Setting,
        forces: &Forces,
        inertias: [Val; 3],
    ) -> Result<[Fields; 2]> {
        let lengths =
            lengths::find(trace, (layout, self.span), forces, inertias, [self.is_rigid, girder.live.is_some()])?;
        let stub = if self.is_rigid { forces.stub_shears(trace, layout.lever)? } else { Vec::new() };
        let above = forces.rows(trace, &forces.design, |each| {
            [
                (&column::N, forces.combined(each, ABOVE_STEP, N)),
                (&column::M_TOP, forces.combined(each, TOP, M)),
                (&column::M_BOTTOM, forces.combined(each, ABOVE_STEP, M)),
                (&column::M_BRAKE, forces.combined(each, BRAKE, M)),
                (&column::Q, forces.shear(each, &[TOP, BRAKE, ABOVE_STEP], &stub)),
            ]
        });
        let below = forces.rows(trace, &forces.design, |each| {
            [
                (&column::N_TOP, forces.combined(each, BELOW_STEP, N)),
                (&column::M_TOP, forces.combined(each, BELOW_STEP, M)),
                (&column::N_BOTTOM, forces.combined(each, FOOT, N)),
                (&column::M_BOTTOM, forces.combined(each, FOOT, M)),
                (&column::Q, forces.shear(each, &[BELOW_STEP, FOOT], &[])),
            ]
        });
        let mut sized = |fields: Fields, part: usize| {
            let found = [&stepped::LENGTH_X, &stepped::LENGTH_Y].into_iter().zip(lengths[part]);
            found.fold(fields.with(&stepped::LENGTH, layout.lengths[part]), |fields, (key, length)| {
                if matches!(fields.values.get(key.name), Some(Given::Quantity(own)) if own.to(Unit::M) < Some(length.m())) {
                    let (path, length) = (&fields.path, number::russian(length.m()));
                    trace.warn(|| format!("заданная длина {path}{} меньше найденной по схеме рамы, {length} м", key.name));
                }
                fields.with(key, length)
            })
        };
        Ok([
            sized(self.fields.map(&UPPER_COLUMN).clone(), 0)
                .with(&upper::DEPTH, layout.depths[0])
                .with(&upper::FORCES, above),
            sized(keys_of(self.fields, if self.is_constant { &constant::COLUMN } else { &LOWER_COLUMN }), 1)
                .with(&lower::DEPTH, layout.depths[1])
                .with(&lower::FORCES, below),
        ])
    }

    fn column(&self, trace: &mut Trace, keys @ [above, below]: &[Fields; 2]) -> Result<[(stepped::Designed, f64); 2]> {
        if self.is_constant {
            let design =
                |trace: &mut Trace| stepped::constant::design(trace, &constant::column_keys(keys), Some(&self.basis));
            let whole = judged(trace, &constant::COLUMN, &stepped::constant::TYPE, design)?;
            return Ok([whole.clone(), whole]);
        }
        Ok([
            judged(trace, &UPPER_COLUMN, &upper::TYPE, |trace| upper::design(trace, above, Some(&self.basis)))?,
            judged(trace, &LOWER_COLUMN, &lower::TYPE, |trace| lower::design(trace, below, Some(&self.basis)))?,
        ])
    }

    /// The utilisations of the column of `members` under other forces. For trials only.
    pub(super) fn recheck(
        &self,
        trace: &mut Trace,
        setting: Setting,
        forces: &Forces,
        members: &Members,
    ) -> Result<[f64; 2]> {
        let mut keys = self.column_keys(trace, setting, forces, members.inertias)?;
        for (keys, part) in keys.iter_mut().zip([&members.upper, &members.lower]) {
            keys.values.extend(part.sizes.values.clone());
        }
        Ok(self.column(trace, &keys)?.map(|(_, utilisation)| utilisation))
    }

    pub(super) fn members(
        &self,
        trace: &mut Trace,
        setting: Setting,
        forces: &Forces,
        inertias: [Val; 3],
    ) -> Result<Members> {
        let (layout, loads, _) = setting;
        trace.chapter("building_handover");
        let keys = self.column_keys(trace, setting, forces, inertias)?;
        let roof = self.truss_keys(layout, loads);
        let influences = trace.scope(TRUSS.name, |trace| truss::influences(trace, &roof));
        let influences = influences.map_err(|error| error.in_part(TRUSS.name, TRUSS.term.title))?;
        let on_truss = forces.on_truss(trace, &influences, loads.snow.line.design.value());

        let [(upper, above), (lower, below)] = self.column(trace, &keys)?;
        let (walkway, opening) = self.walkway(trace, (layout, forces), &upper, &keys[0])?;
        let known = describe(trace, &lower)?;
        let (step, bracket) = match layout.bracket_arm {
            Some(arm) => self.bracket(trace, setting, forces, (&lower, arm))?,
            None => (self.step(trace, setting, forces, self.joint_keys(&STEP_JOINT, &known), [&upper, &lower])?, 0.0),
        };
        // A deeper column has a shorter bracket.
        let above = above.max(bracket);
        let base = trace
            .is_recording()
            .then(|| self.base(trace, loads, forces, self.joint_keys(&BASE, &known), &lower))
            .transpose()?;
        let flange = solid(&upper).map(|(section, _)| section.flange[1]);
        let fields = roof.with_some(&truss::keys::FRAME, on_truss).with_some(&truss::keys::COLUMN_FLANGE, flange);
        let (truss, _) = judged(trace, &TRUSS, &truss::TYPE, |trace| truss::design(trace, &fields, Some(&self.basis)))?;
        let inertias = [upper.inertia, lower.inertia, truss.inertia];
        Ok(Members {
            truss: truss.bill,
            upper,
            lower,
            step,
            walkway,
            base,
            inertias,
            utilisations: [above.max(opening), below],
        })
    }

    /// The user's keys of a joint, with those that describe the lower part.
    fn joint_keys(&self, joint: &Key, known: &Fields) -> Fields {
        let keys = seen::LACED_KEYS.iter().chain(seen::SOLID_KEYS).chain(&[&seen::STEEL]);
        keys.fold(keys_of(self.fields, joint), |own, key| own.with_some(key, known.values.get(key.name).cloned()))
    }

    fn step(
        &self,
        trace: &mut Trace,
        (layout, loads, girder): Setting,
        forces: &Forces,
        fields: Fields,
        [upper, lower]: [&stepped::Designed; 2],
    ) -> Result<Bill> {
        let rows = forces.rows(trace, &forces.design, |each| {
            [
                (&rows::N, forces.combined(each, ABOVE_STEP, N)),
                (&rows::M, forces.combined(each, ABOVE_STEP, M)),
                (&step::D, forces.on_step(each, loads)),
            ]
        });
        let above = solid(upper);
        let fields = fields
            .with(&step::KIND, Given::Choice(if solid(lower).is_some() { "solid" } else { "laced" }))
            .with(&step::FORCES, rows)
            .with_some(&step::UPPER_WEB, above.map(|(section, _)| section.web))
            .with_some(&step::UPPER_FLANGE, above.map(|(section, _)| section.flange))
            .with_some(&step::UPPER_STEEL, above.map(|(_, steel)| grade(steel)))
            .with(&step::LOWER_DEPTH, layout.depths[1])
            .with(&step::BEARING_WIDTH, girder.bearing[0]);
        Ok(judged(trace, &STEP_JOINT, &step::TYPE, |trace| step::design(trace, &fields, Some(&self.basis)))?.0.bill)
    }

    fn base(
        &self,
        trace: &mut Trace,
        loads: &Loads,
        forces: &Forces,
        fields: Fields,
        lower: &stepped::Designed,
    ) -> Result<Bill> {
        let keys = [(&rows::N, N), (&rows::M, M), (&base::Q, Q)];
        let at_foot =
            |all| forces.rows(trace, all, |each| keys.map(|(key, kind)| (key, forces.combined(each, FOOT, kind))));
        let mut fields = fields
            .with(&base::KIND, Given::Choice(if solid(lower).is_some() { "common" } else { "separate" }))
            .with(&base::FORCES, at_foot(&forces.design))
            .with(&base::ANCHOR_FORCES, at_foot(&forces.relieved))
            .with_some(&CONCRETE, self.fields.values.get(CONCRETE.name).cloned());
        if let Form::Laced(branches) = &lower.form {
            // The moments are about the axis that the frame was solved with.
            fields = fields
                .with(&base::separate::DISTANCE, branches.distance)
                .with(&base::separate::CENTROID, loads.arm)
                .with_some(&base::separate::OUTER_CENTROID, branches.outer.back);
        }
        Ok(part(trace, &BASE, &base::TYPE, |trace| base::design(trace, &fields, Some(&self.basis)))?.bill)
    }
}
