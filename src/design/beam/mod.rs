//! A simply supported rolled beam.

pub mod loads;
mod stability;
pub mod strength;
pub mod support;

use super::basis::{self, Basis};
use super::input::{Fields, Key, Measure, Shape};
use super::rolled::{self, Pick, Section};
use super::{ElementType, Feedback, feed_back};
use crate::calc::unit::Unit;
use crate::calc::{Cell, Error, Ground, Result, Summary, Term, Trace, Val, formulas, number};
use crate::catalog::{Catalog, Profile};
use crate::norms::steel::Steel;
use crate::norms::{bending, loads as limits};
use loads::{Actions, Table};

formulas! {
    REQUIRED_INERTIA: "Требуемый момент инерции",
        "I_тр = 5*q_n*l^3*n_0/(384*E)", "q_n кН/см, l см, n_0, E кН/см² -> см⁴", Ground::MECHANICS;
}

pub const SPAN: Key = Key::quantity("span", Term::new("Пролёт", "l", "м"), 0.3, 36.0).step("l").required();
pub const SPACING: Key =
    Key::quantity("spacing", Term::new("Шаг балок (ширина грузовой площади)", "a", "м"), 0.1, 24.0)
        .about("нужен для нагрузок в кПа");
pub const SELF_WEIGHT: Key = Key::new("self_weight", "Учёт собственного веса", Shape::Flag).about("по умолчанию true");
pub const RESTRAINT: Key = Key::quantity(
    "restraint",
    Term::new("Шаг закреплений сжатого пояса", "l_ef", "м"),
    0.1,
    36.0,
)
.or("continuous")
.about("continuous (по умолчанию) — жёсткий настил, приваренный по всей длине; для балки без закреплений — её пролёт");
pub const PLASTIC: Key = Key::new("plastic", "Учёт пластических деформаций, где его допускают нормы", Shape::Flag)
    .about("по умолчанию true; при динамической нагрузке задайте false");
pub const SUPPORT_LENGTH: Key =
    Key::quantity("support_length", Term::new("Длина площадки опирания", "b_оп", "мм"), 20.0, 600.0)
        .about("для балки, которая опирается нижней полкой без ребра: включает проверку стенки на опоре");
pub const LOCAL_FORCE: Key =
    Key::quantity("value", Term::new("Расчётное давление вышележащей балки", "F", "кН"), 0.1, 5000.0)
        .step("F_loc")
        .required();
pub const LOCAL_BEARING: Key =
    Key::measured("bearing", loads::BEARING.term, Measure::usual(20.0, 600.0)).step("b_loc").required();
pub const LOCAL_LOAD: Key = Key::new(
    "local_load",
    "Местное давление, уже учтённое в распределённой нагрузке",
    Shape::Map(&[&[&LOCAL_FORCE, &LOCAL_BEARING]]),
)
.about("для проверки стенки под часто расположенными балками");

/// The keys that a beam keeps as a part of a platform.
pub static PART_KEYS: &[&Key] =
    &[&SPACING, &SELF_WEIGHT, &RESTRAINT, &PLASTIC, &basis::DEFLECTION_LIMIT, &SUPPORT_LENGTH];

pub static TYPE: ElementType = ElementType {
    name: "beam",
    title: "Прокатная балка",
    keys: &[&[&SPAN, &loads::LOADS, &LOCAL_LOAD], PART_KEYS, basis::KEYS, rolled::KEYS],
    run: |trace, fields| Ok(design(trace, fields, None, rolled::usual_catalog(trace.code()), &|_, _| Ok(()))?.1),
};

/// A force that presses on the top flange, and the length that it stands on.
#[derive(Debug, Clone, Copy)]
pub struct Pressure {
    pub force: Val,
    pub bearing: Val,
}

/// A beam and all that acts on it.
#[derive(Debug, Clone)]
pub struct Beam {
    pub basis: Basis,
    pub pick: Pick,
    pub span: Val,
    pub table: Table,
    pub self_weight: bool,
    /// The distance between restraints of the compressed flange; `None` under a rigid deck.
    pub restraint: Option<Val>,
    pub plastic: bool,
    pub limit: Option<Val>,
    /// A beam above whose weight is smeared into the uniform load.
    pub local: Option<Pressure>,
    pub support_length: Option<Val>,
}

/// A designed beam.
#[derive(Debug, Clone)]
pub struct Designed {
    pub section: Section,
    pub grade: String,
    /// The greater design reaction.
    pub reaction: Val,
    pub mass: Val,
}

/// Designs a beam. Selection also wants `joints` to pass; `catalog` is the default one.
pub fn design(
    trace: &mut Trace,
    fields: &Fields,
    parent: Option<&Basis>,
    catalog: Catalog,
    joints: Feedback<Designed>,
) -> Result<(Designed, Summary)> {
    let span = fields.required(trace, &SPAN)?;
    let spacing = fields.quantity(trace, &SPACING)?;
    let basis = Basis::read(trace, fields, parent)?;
    let pick = Pick::read(trace, fields, catalog)?;
    let self_weight = fields.flag(trace, &SELF_WEIGHT, true)?;
    let restraint = read_restraint(trace, fields, span, spacing.is_some())?;
    let plastic = fields.flag(trace, &PLASTIC, true)?;
    let limit = fields.quantity(trace, &basis::DEFLECTION_LIMIT)?;
    let local = read_local(trace, fields, &basis)?;
    if local.is_some() && !fields.has(&RESTRAINT) {
        let error = Error::refused("на балке лежат другие балки, а шаг закреплений сжатого пояса не задан");
        return Err(fields.blame(&LOCAL_LOAD, error.hint("добавьте restraint: шаг этих балок или continuous")));
    }
    let support_length = fields.quantity(trace, &SUPPORT_LENGTH)?;
    let loads = loads::read(trace, fields, span)?;
    let table = Table::build(trace, &loads, spacing, basis.gamma_n).map_err(|error| fields.blame(&SPACING, error))?;
    let beam = Beam { basis, pick, span, table, self_weight, restraint, plastic, limit, local, support_length };
    let designed = beam.design(trace, joints)?;
    if parent.is_none() {
        trace.not_covered("опорные узлы балки");
    }
    let summary = designed.section.summary(designed.grade.clone(), designed.mass);
    Ok((designed, summary))
}

/// Records how the compressed flange is held; warns of a rigid deck assumed where nothing suggests one.
pub fn read_restraint(trace: &mut Trace, fields: &Fields, span: Val, carries_floor: bool) -> Result<Option<Val>> {
    let restraint = fields.quantity(trace, &RESTRAINT)?;
    match restraint {
        Some(length) if !number::at_most(length.m(), span.m()) => {
            let error = Error::refused("шаг закреплений больше пролёта")
                .hint("для балки без закреплений в пролёте задайте restraint равным span");
            return Err(fields.blame(&RESTRAINT, error));
        }
        Some(_) => {}
        None => fields.record(trace, &RESTRAINT, "continuous", "непрерывно, настилом")?,
    }
    if !fields.has(&RESTRAINT) && !carries_floor {
        trace.warn(|| "принято, что сжатый пояс непрерывно раскреплён жёстким настилом; если это не так, задайте шаг закреплений в ключе restraint".to_owned());
    }
    Ok(restraint)
}

/// A force that is given as a design one may already hold γn, so only a factor above 1 is applied to it.
pub fn read_local(trace: &mut Trace, fields: &Fields, basis: &Basis) -> Result<Option<Pressure>> {
    if !fields.has(&LOCAL_LOAD) {
        return Ok(None);
    }
    let local = fields.map(&LOCAL_LOAD);
    let (given, bearing) = (local.required(trace, &LOCAL_FORCE)?, local.required(trace, &LOCAL_BEARING)?);
    let force = if basis.gamma_n.value() > 1.0 {
        trace.folded(true, |trace| basis.with_importance(trace, "F_loc_design", "F_d", given))?
    } else {
        given
    };
    Ok(Some(Pressure { force, bearing }))
}

impl Beam {
    /// Checks the pinned section, or selects the lightest.
    fn design(&self, trace: &mut Trace, joints: Feedback<Designed>) -> Result<Designed> {
        let known = if self.self_weight { None } else { Some(self.final_actions(trace, None)?) };
        let least = self.least_modulus(trace);
        self.pick.design(trace, |trace, profile, selected| {
            if profile.modulus_x_cm3 < least {
                trace.give_up_if_quick()?;
            }
            let designed = self.check(trace, known.as_ref(), profile, selected)?;
            feed_back(trace, joints, designed)
        })
    }

    /// A modulus in см³ below which no profile is worth a trial: with the greatest plastic reserve, and a fifth to spare
    /// for a stronger row of the steel's table.
    fn least_modulus(&self, trace: &mut Trace) -> f64 {
        let found = trace.trial(|trace| {
            let profile = self.pick.candidates().next().ok_or(Error::Rejected)?;
            let strength =
                self.pick.steel(trace, &self.basis, profile)?.ry.to(Unit::of("кН/см²")) * self.basis.gamma_c.value();
            Ok(self.table.actions(trace, self.span, None, "")?.forces.moment.to(Unit::of("кН·см"))
                / (1.2 * bending::greatest_reserve(0.0) * strength))
        });
        found.ok().filter(|_| !trace.has_overrides()).map_or(0.0, |outcome| outcome.value)
    }

    fn final_actions(&self, trace: &mut Trace, mass: Option<Val>) -> Result<Actions> {
        trace.heading("beam_forces");
        let actions = self.table.actions(trace, self.span, mass, "")?;
        actions.draw(trace);
        // For `from`: the beam below takes the normative reaction with a load factor of its own.
        trace.folded(true, |trace| actions.service.reaction(trace, "Qn"))?;
        Ok(actions)
    }

    /// `known` holds the actions when they do not depend on the section.
    fn check(
        &self,
        trace: &mut Trace,
        known: Option<&Actions>,
        profile: &'static Profile,
        selected: bool,
    ) -> Result<Designed> {
        trace.heading(if selected { "section_selection" } else { "section_given" });
        let steel = self.pick.steel(trace, &self.basis, profile)?;
        let divisor = self.limit.map_or_else(|| limits::deflection_divisor(trace, self.span), Ok)?;
        if selected {
            self.requirements(trace, known, &steel, divisor)?;
        }
        let section = Section::adopt(trace, self.pick.catalog, profile, selected)?;
        section.show(trace, &[section.inertia_x, section.modulus_x]);
        let mass = trace.eval("mass", &rolled::MEMBER_MASS, [section.mass, self.span])?;
        let weighed;
        let actions = match known {
            Some(actions) => actions,
            None => {
                weighed = self.final_actions(trace, Some(section.mass))?;
                &weighed
            }
        };
        let member = Member { beam: self, section, steel, actions };

        trace.heading("beam_local_stability");
        let plates = member.local_stability(trace)?;
        trace.heading("beam_strength");
        let stage = member.strength(trace, plates)?;
        trace.heading("beam_deflection");
        let deflection = actions.service.deflection(trace, steel.e, section.inertia_x)?;
        limits::check_deflection(trace, deflection, self.span, divisor, self.limit.is_none())?;
        trace.heading("beam_lateral");
        member.lateral(trace, stage)?;
        Ok(Designed { section, grade: self.basis.grade_of(&steel), reaction: actions.forces.shear, mass })
    }

    /// The textbook's way to a section: the modulus and the inertia that it needs, without its own weight.
    fn requirements(&self, trace: &mut Trace, known: Option<&Actions>, steel: &Steel, divisor: Val) -> Result<()> {
        let actions = match known {
            Some(actions) => actions.clone(),
            None => {
                trace.say("beam_first_pass");
                trace.scope("first", |trace| self.table.actions(trace, self.span, None, "0"))?
            }
        };
        let (moment, gamma_c) = (actions.forces.moment, self.basis.gamma_c);
        let may_be_plastic = self.plastic && !self.pick.catalog.is_channel();
        if may_be_plastic {
            let term = Term::new(
                "Предварительное значение коэффициента, учитывающего развитие пластических деформаций",
                "c_0",
                "",
            );
            let reserve = trace.lookup("c_trial", &term, 1.1, &Ground::TEXTBOOK)?;
            trace.eval("W_required", &bending::REQUIRED_PLASTIC_MODULUS, [moment, reserve, steel.ry, gamma_c])?;
        } else {
            trace.eval("W_required", &bending::REQUIRED_MODULUS, [moment, steel.ry, gamma_c])?;
        }
        if let (Some(load), true) = (actions.service.uniform, actions.service.forces.is_empty()) {
            trace.eval("I_required", &REQUIRED_INERTIA, [load, self.span, divisor, steel.e])?;
        }
        trace.remark("beam_choice", || vec![("restrained", Cell::Flag(self.restraint.is_none()))]);
        Ok(())
    }
}

/// A beam with a section, under its final loads.
struct Member<'a> {
    beam: &'a Beam,
    section: Section,
    steel: Steel,
    actions: &'a Actions,
}
