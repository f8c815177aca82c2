//! A flat steel deck welded to its beams: a long plate in bending with thrust.
//!
//! Loads and forces are per unit of width.

pub mod ribs;

use super::ElementType;
use super::basis::{self, Basis};
use super::input::{Fields, Key, Shape};
use super::select;
use super::weld::{self, Welding};
use crate::calc::{Ground, Result, Summary, Term, Trace, Val, formulas, number};
use crate::catalog::plates;
use crate::norms::loads;
use crate::norms::steel;

const METHOD: Ground = Ground::TEXTBOOK;

formulas! {
    DECK_MASS: "Масса одного квадратного метра настила", "m_н = ρ*t", "ρ кг/м³, t м -> кг/м²", Ground::GEOMETRY;
    AREA_WEIGHT: "Нормативная нагрузка от веса настила", "g_н = m*g", "m кг/м², g кН/кг -> кПа", METHOD;
    DECK_SERVICE_LOAD: "Нормативная нагрузка для расчёта по прогибу", "q_n = γ_n*Σ(p)", "γ_n, p кПа -> кПа", Ground::LOADS;
    DECK_DESIGN_LOAD: "Расчётная нагрузка", "q = γ_n*Σ(γ_f*p)", "γ_n, γ_f, p кПа -> кПа", Ground::LOADS;
    PLATE_MODULUS: "Модуль упругости при цилиндрическом изгибе", "E_1 = E/(1 - ν^2)", "E кН/см², ν -> кН/см²", METHOD;
    DECK_SPAN_LIMIT: "Наибольший пролёт настила",
        "l_max = 4*n_0*t/15*(1 + 72*E_1/(n_0^4*q_n))", "n_0, t см, E_1 кН/см², q_n кН/см² -> см", METHOD;
    DECK_SPAN: "Предельный пролёт настила", "l/l_max <= 1", "l см, l_max см", METHOD;
    DECK_FREE_DEFLECTION: "Прогиб полосы без учёта распора",
        "f_0 = 5*q_n*l^4/(32*E_1*t^3)", "q_n кН/см², l см, E_1 кН/см², t см -> см", METHOD;
    THRUST_TERM: "Правая часть уравнения", "k = 3*(f_0/t)^2", "f_0 см, t см", METHOD;
    /// Cardano's solution of α·(1 + α)² = k, in two lines.
    THRUST_ROOT: "Вспомогательная величина формулы Кардано", "u = cbrt(1 + 13.5*k + sqrt(13.5*k*(2 + 13.5*k)))", "k", METHOD;
    THRUST_RATIO: "Отношение распора к эйлеровой силе", "α = (u - 1)^2/(3*u)", "u", METHOD;
    DECK_DEFLECTION: "Прогиб настила с учётом распора", "f = f_0/(1 + α)", "f_0 см, α -> см", METHOD;
    THRUST: "Распор", "H = π^2*q*E_1*t/(4*q_n*n_0^2)", "q кН/см², q_n кН/см², E_1 кН/см², t см, n_0 -> кН/см", METHOD;
    DECK_MOMENT: "Изгибающий момент с учётом распора", "M = q*l^2/(8*(1 + α))", "q кН/см², l см, α -> кН·см/см", METHOD;
    DECK_STRESS: "Напряжение от растяжения с изгибом", "σ = H/t + 6*M/t^2", "H кН/см, t см, M кН·см/см -> кН/см²", METHOD;
    DECK_STRENGTH: "Прочность настила", "σ/(R_y*γ_c) <= 1", "σ кН/см², R_y кН/см², γ_c", METHOD;
}

pub const LOAD: Key =
    Key::quantity("load", Term::new("Нормативная нагрузка на настил", "p_n", "кПа"), 0.5, 100.0).required();
pub const THICKNESS: Key = Key::size("thickness", Term::new("Толщина настила", "t", "мм"), 4.0, 300.0);
pub const SPAN: Key = Key::size("span", Term::new("Пролёт настила", "l", "м"), 0.2, 4.0)
    .about("шаг балок или рёбер; по умолчанию наибольший, кратный 50 мм");
pub const SELF_WEIGHT: Key = Key::new("self_weight", "Вес настила добавляется к заданной нагрузке", Shape::Flag)
    .about("по умолчанию false: он считается входящим в load");
pub const FLANGE: Key =
    Key::quantity("flange_thickness", Term::new("Толщина полки балки под настилом", "t_f", "мм"), 4.0, 60.0)
        .about("нужна для пределов катета шва; по умолчанию равна толщине настила");
const WELD_LEG: Key = weld::leg_key("weld_leg", "weld/kf", "Катет шва");

/// The keys that a deck keeps as a part of a platform.
pub static PART_KEYS: &[&Key] = &[&THICKNESS, &SPAN, &basis::DEFLECTION_LIMIT, &SELF_WEIGHT, &WELD_LEG, &ribs::RIB];

pub static TYPE: ElementType = ElementType {
    name: "deck",
    title: "Стальной настил",
    keys: &[&[&LOAD, &basis::GAMMA_F, &FLANGE, &ribs::SPAN], PART_KEYS, basis::KEYS, weld::KEYS],
    run: |trace, fields| Ok(design(trace, fields, None)?.1),
};

/// A deck whose thickness and span may be still open.
#[derive(Debug, Clone)]
struct Deck {
    basis: Basis,
    load: Val,
    gamma_f: Val,
    self_weight: bool,
    thickness: Option<Val>,
    span: Option<Val>,
    limit: Option<Val>,
    flange: Option<Val>,
    welding: Welding,
    leg: Option<Val>,
    /// The span of the ribs of a panel, and their pinned size.
    ribs: Option<(Val, Option<[Val; 2]>)>,
}

/// A designed deck.
#[derive(Debug, Clone)]
pub struct Plate {
    pub thickness: Val,
    pub grade: String,
    /// The masses of the plate and of its ribs, in кг/м², each with its thickness.
    pub masses: Vec<[Val; 2]>,
    /// The weight of the plate, if it is among the deck's own loads.
    pub weight: Option<Val>,
}

pub fn design(trace: &mut Trace, fields: &Fields, parent: Option<&Basis>) -> Result<(Plate, Summary)> {
    let load = fields.required(trace, &LOAD)?;
    if !fields.has(&ribs::SPAN) {
        fields.refuse(&[&ribs::RIB], "у настила нет рёбер")?;
    }
    let deck = Deck {
        load,
        gamma_f: basis::read_live_factor(trace, fields, load)?,
        self_weight: fields.flag(trace, &SELF_WEIGHT, false)?,
        span: fields.quantity(trace, &SPAN)?,
        thickness: fields.quantity(trace, &THICKNESS)?,
        limit: fields.quantity(trace, &basis::DEFLECTION_LIMIT)?,
        basis: Basis::read(trace, fields, parent)?,
        flange: fields.quantity(trace, &FLANGE)?,
        welding: Welding::read(trace, fields)?,
        leg: fields.quantity(trace, &WELD_LEG)?,
        ribs: fields.quantity(trace, &ribs::SPAN)?.zip(Some(fields.size(trace, &ribs::RIB)?)),
    };
    let plate = deck.design(trace)?;
    let ribs = if plate.masses.len() > 1 { " с рёбрами" } else { "" };
    let summary = Summary {
        section: Some(number::ascii(plate.thickness.mm())),
        description: Some(format!(
            "лист толщиной {}\u{a0}мм по {}{ribs}",
            number::russian(plate.thickness.mm()),
            plates::STANDARD
        )),
        steel: Some(plate.grade.clone()),
        ..Summary::default()
    };
    Ok((plate, summary))
}

impl Deck {
    /// Checks the deck, taking the thinnest plate and then the longest span that pass.
    fn design(&self, trace: &mut Trace) -> Result<Plate> {
        let with_thickness = |trace: &mut Trace, thickness: f64| {
            let span = match self.span {
                Some(span) => span.m(),
                None => {
                    // The plate of a panel works as a long one only between ribs at most half their span apart.
                    let longest = self.ribs.map_or(4.0, |(length, _)| (length.m() / 2.0).max(0.2));
                    let spans = (4..=80)
                        .rev()
                        .map(|steps| f64::from(steps) / 20.0)
                        .filter(|span| number::at_most(*span, longest));
                    select::first_passing(trace, spans, |trace, span| self.check(trace, thickness, span))?.choice
                }
            };
            self.check(trace, thickness, span)
        };
        if let Some(thickness) = self.thickness {
            return with_thickness(trace, thickness.mm());
        }
        let selection = select::first_passing(trace, plates::THICKNESSES.iter().copied(), with_thickness)?;
        let plate = with_thickness(trace, selection.choice)?;
        selection.explain(
            trace,
            |thickness| format!("лист толщиной {}\u{a0}мм", number::russian(thickness)),
            with_thickness,
        );
        Ok(plate)
    }

    fn check(&self, trace: &mut Trace, thickness: f64, span: f64) -> Result<Plate> {
        trace.heading("deck_scheme");
        trace.say("deck_method");
        let thickness = self.thickness.map_or_else(
            || {
                trace.choose(
                    THICKNESS.step,
                    &THICKNESS.term,
                    thickness,
                    "как наименьшую по сортаменту, при которой выполняются все проверки",
                    &[],
                )
            },
            Ok,
        )?;
        let span = self.span.map_or_else(
            || {
                trace.choose(
                    SPAN.step,
                    &SPAN.term,
                    span,
                    "как наибольший кратный 50\u{a0}мм, при котором выполняются все проверки",
                    &[],
                )
            },
            Ok,
        )?;
        trace.figure("deck", || vec![("span", span.into()), ("thickness", thickness.into())]);
        let steel = self.basis.plate(trace, thickness)?;
        let density = steel::density(trace)?;
        let mass = trace.eval("mass", &DECK_MASS, [density, thickness])?;
        let ([service, design], weight) = self.loads(trace, mass)?;

        trace.heading("deck_stiffness");
        let poisson = steel::poisson(trace)?;
        let modulus = trace.eval("E1", &PLATE_MODULUS, [steel.e, poisson])?;
        let divisor = self.limit.map_or_else(|| loads::deflection_divisor(trace, span), Ok)?;
        let greatest = trace.eval("span_max", &DECK_SPAN_LIMIT, [divisor, thickness, modulus, service])?;
        trace.check("span_limit", &DECK_SPAN, [span, greatest])?;
        let free = trace.eval("f0", &DECK_FREE_DEFLECTION, [service, span, modulus, thickness])?;
        let term = trace.eval("k", &THRUST_TERM, [free, thickness])?;
        let root = trace.eval("u", &THRUST_ROOT, [term])?;
        let alpha = trace.eval("alpha", &THRUST_RATIO, [root])?;
        let deflection = trace.eval("f", &DECK_DEFLECTION, [free, alpha])?;
        loads::check_deflection(trace, deflection, span, divisor, self.limit.is_none())?;

        trace.heading("deck_strength");
        let thrust = trace.eval("H", &THRUST, [design, service, modulus, thickness, divisor])?;
        let moment = trace.eval("M", &DECK_MOMENT, [design, span, alpha])?;
        let stress = trace.eval("sigma", &DECK_STRESS, [thrust, thickness, moment])?;
        trace.check("strength", &DECK_STRENGTH, [stress, steel.ry, self.basis.gamma_c])?;

        trace.heading("deck_weld");
        trace.say("deck_weld_method");
        let assumed = |trace: &mut Trace| {
            trace.input(FLANGE.step, &FLANGE.term, thickness.mm(), crate::calc::Source::DEFAULT, None)
        };
        let flange = self.flange.map_or_else(|| assumed(trace), Ok)?;
        let joint = self.welding.tee(&steel, [thickness, flange], self.basis.gamma_c, self.leg).lapped();
        trace.scope("weld", |trace| joint.for_flow(trace, thrust))?;
        trace.not_covered("действие сосредоточенных нагрузок на настил");
        trace.not_covered("восприятие распора настила крайними балками");
        let mut plate =
            Plate { thickness, grade: self.basis.grade_of(&steel), masses: vec![[mass, thickness]], weight };
        if let Some((length, pinned)) = self.ribs {
            let panel =
                ribs::Panel { deck: self, steel, thickness, pitch: span, length, loads: [service, design], density };
            let ([_, rib], mass) = trace.scope("rib", |trace| panel.design(trace, pinned))?;
            plate.masses.push([mass, rib]);
        }
        Ok(plate)
    }

    /// The service and the design load, and the weight of the plate if they hold it.
    fn loads(&self, trace: &mut Trace, mass: Val) -> Result<([Val; 2], Option<Val>)> {
        let (mut pressures, mut factors) = (vec![self.load], vec![self.gamma_f]);
        if self.self_weight {
            let gravity = loads::gravity(trace)?;
            pressures.push(trace.eval("weight", &AREA_WEIGHT, [mass, gravity])?);
            factors.push(loads::own_weight_factor(trace)?);
        }
        let importance = loads::service_importance(trace, self.basis.gamma_n)?;
        let loads = [
            trace.eval_lists("qn", &DECK_SERVICE_LOAD, &[&[importance], &pressures])?,
            trace.eval_lists("q", &DECK_DESIGN_LOAD, &[&[self.basis.gamma_n], &factors, &pressures])?,
        ];
        Ok((loads, pressures.get(1).copied()))
    }
}
