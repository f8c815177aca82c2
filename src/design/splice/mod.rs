//! The field splice of a welded girder: on high-strength bolts, or butt-welded.

pub mod bolted;

use super::ElementType;
use super::basis::{self, Basis};
use super::beam::strength::{EDGE_SHEAR, EDGE_STRESS, FLANGE_MOMENT};
use super::input::{Fields, Key, Measure, Shape};
use super::pieces::Bill;
use super::sizes::{self, mm};
use super::welded::{self, Welded};
use crate::calc::unit::Unit;
use crate::calc::{Cell, Ground, Result, Summary, Term, Trace, Val, formulas, label};
use crate::norms::steel::{Owner, Product, Steel};
use crate::norms::{bending, web, welds};

const BUTT: Ground = Ground::sp("14.1.14", "").snip_as_textbook();

formulas! {
    SPLICE_STRESS: "Напряжение в растянутой полке", "σ = M/W", "M кН·см, W см³ -> кН/см²", Ground::MECHANICS;
    BUTT_NEEDS_NO_CONTROL: "Условие, при котором прямой шов допустим без физического контроля", "σ <= R_wy*γ_c", "σ кН/см², R_wy кН/см², γ_c -> кН/см²", BUTT;
    STRAIGHT_BUTT: "Прочность прямого стыкового шва полки", "σ/(R_wy*γ_c) <= 1", "σ кН/см², R_wy кН/см², γ_c", BUTT;
    /// 0.75 is sin² 60°.
    OBLIQUE_BUTT: "Прочность косого стыкового шва полки", "0.75*σ/(R_wy*γ_c) <= 1", "σ кН/см², R_wy кН/см², γ_c", BUTT;
}

pub const KIND: Key =
    Key::new("fastening", "Тип стыка", Shape::Choice(&[("bolted", "на высокопрочных болтах"), ("welded", "сварной")]))
        .or("auto")
        .about("по умолчанию на болтах, а если они не размещаются — сварной");
pub const MOMENT: Key =
    Key::quantity("M", Term::new("Расчётный изгибающий момент в стыке", "M", "кН·м"), 10.0, 50_000.0).required();
const SHEAR: Key = Key::measured(
    "Q",
    Term::new("Расчётная поперечная сила в стыке", "Q", "кН"),
    Measure { zero: true, ..Measure::usual(0.0, 10_000.0) },
)
.about("по умолчанию 0");
const WEB: Key = Key { blank: None, ..welded::WEB.about("в мм, например 1640x12").required() };
const FLANGE: Key = Key { blank: None, ..welded::FLANGE.about("в мм, например 500x30").required() };
pub const TO_BEAM: Key =
    Key::quantity("to_beam", Term::new("Расстояние от стыка до балки на верхнем поясе", "c_б", "мм"), 50.0, 5000.0)
        .about("ограничивает длину накладок");
pub const TO_STIFFENER: Key =
    Key::quantity("to_stiffener", Term::new("Расстояние от стыка до ближайшего ребра", "c_r", "мм"), 50.0, 20_000.0)
        .about("ограничивает длину накладок и место сварного стыка");

/// The keys that a splice keeps as a part of a platform.
pub static PART_KEYS: &[&Key] = &[
    &KIND,
    &bolted::DIAMETER,
    &bolted::SURFACE,
    &bolted::COVER,
    &bolted::WEB_COVER,
    &bolted::WEB_SPAN,
    &bolted::WEB_ROWS,
];

pub static TYPE: ElementType = ElementType {
    name: "splice",
    title: "Монтажный стык балки",
    keys: &[&[&MOMENT, &SHEAR, &WEB, &FLANGE, &TO_BEAM, &TO_STIFFENER], PART_KEYS, basis::KEYS],
    run: |trace, fields| design(trace, fields, None).map(|(_, summary)| summary),
};

struct Splice {
    basis: Basis,
    moment: Val,
    shear: Val,
    section: Welded,
    flange_steel: Steel,
    web_steel: Steel,
    to_beam: Option<Val>,
    to_stiffener: Option<Val>,
}

/// Designs the splice, and returns its cover plates if it has any.
pub fn design(trace: &mut Trace, fields: &Fields, parent: Option<&Basis>) -> Result<(Option<Bill>, Summary)> {
    let (moment, shear) = (fields.required(trace, &MOMENT)?, fields.quantity_or(trace, &SHEAR, 0.0)?);
    let (web, flange) = (fields.required_size(trace, &WEB)?, fields.required_size(trace, &FLANGE)?);
    let basis = Basis::read(trace, fields, parent)?;
    let (to_beam, to_stiffener) = (fields.quantity(trace, &TO_BEAM)?, fields.quantity(trace, &TO_STIFFENER)?);
    let kind = fields.chosen(&KIND).map(|_| fields.choice(trace, &KIND, "")).transpose()?;
    let has_bolt_keys = PART_KEYS[1..].iter().any(|key| fields.is_set(key));
    if kind == Some("welded") {
        fields.refuse(&PART_KEYS[1..], "стык сварной")?;
    }
    let pins = bolted::Pins::read(trace, fields)?;
    trace.heading("splice_section");
    let splice = Splice {
        moment: basis.with_importance(trace, "M_design", "M_d", moment)?,
        shear: basis.with_importance(trace, "Q_design", "Q_d", shear)?,
        flange_steel: basis.plate(trace, flange[1])?,
        web_steel: trace.scope("web", |trace| basis.steel(trace, Product::Plate, web[1].mm(), Owner::WEB))?,
        section: Welded::of(trace, web, flange)?,
        basis,
        to_beam,
        to_stiffener,
    };
    if parent.is_none() {
        splice.check_section(trace)?;
    }
    let is_bolted = match kind {
        Some(kind) => kind == "bolted",
        None if has_bolt_keys => true,
        None => {
            let fits = matches!(trace.passing(|trace| splice.bolted(trace, &pins)), Ok(Some(_)));
            if !fits {
                trace.say("splice_bolts_do_not_fit");
            }
            fits
        }
    };
    trace.pin(KIND.name, || vec![if is_bolted { "bolted" } else { "welded" }.to_owned()]);
    if is_bolted {
        splice.bolted(trace, &pins).map(|(bill, summary)| (Some(bill), summary))
    } else {
        Ok((None, splice.welded(trace)?))
    }
}

impl Splice {
    /// Checks the girder's own section, elastically. In a platform the girder's design has done so.
    fn check_section(&self, trace: &mut Trace) -> Result<()> {
        let (section, gamma_c) = (&self.section, self.basis.gamma_c);
        trace.scope("section", |trace| {
            let modulus = trace.eval("Wx", &welded::WELDED_MODULUS, [section.inertia, section.depth])?;
            trace.check("bending", &bending::ELASTIC_BENDING, [self.moment, modulus, self.flange_steel.ry, gamma_c])?;
            if self.shear.value() == 0.0 {
                return Ok(());
            }
            let rs = self.web_steel.shear(trace)?;
            let flange = trace.eval("Sf", &FLANGE_MOMENT, [section.flange[0], section.flange[1], section.depth])?;
            let half = trace.eval("Sx", &welded::HALF_SECTION_MOMENT, [flange, section.web[1], section.web[0]])?;
            trace.check(
                label("shear").title("Прочность стенки на срез"),
                &bending::ELASTIC_SHEAR,
                [self.shear, half, section.inertia, section.web[1], rs, gamma_c],
            )?;
            let sigma =
                trace.eval("sigma", &EDGE_STRESS, [self.moment, section.depth, section.flange[1], section.inertia])?;
            let tau = trace.eval("tau", &EDGE_SHEAR, [self.shear, flange, section.inertia, section.web[1]])?;
            bending::reduced_stress(trace, [sigma, tau], None, [self.web_steel.ry, gamma_c], "")
        })
    }

    fn welded(&self, trace: &mut Trace) -> Result<Summary> {
        let section = &self.section;
        trace.heading("splice_welded");
        trace.say("splice_welded_method");
        let modulus = trace.eval("Wx", &welded::WELDED_MODULUS, [section.inertia, section.depth])?;
        let stress = trace.eval("sigma", &SPLICE_STRESS, [self.moment, modulus])?;
        let is_plastic =
            self.basis.is_part && stress.to(Unit::MPA) > self.flange_steel.ry.value() * self.basis.gamma_c.value();
        if is_plastic {
            trace.finding("splice_is_plastic", Vec::new);
        }
        let is_straight = is_plastic || self.check_butts(trace, stress)?;
        if let Some(distance) = self.to_stiffener {
            let least =
                sizes::fixed(trace, mm("clear", "Наименьшее расстояние от сварного стыка до ребра", "c_min"), 400.0)?;
            sizes::fits(trace, "room", "Удаление рёбер от сварного стыка", [least, distance])?;
        }
        trace.figure("splice_welded.figure", || {
            vec![("sizes", Cell::from(&[section.depth, section.flange[0]][..])), ("straight", is_straight.into())]
        });
        let words = format!("сварной стык с {} швом растянутой полки", if is_straight { "прямым" } else { "косым" });
        Ok(Summary { description: Some(words), ..Summary::default() })
    }

    /// Checks the stretched welds, and returns whether that of the flange may be straight.
    fn check_butts(&self, trace: &mut Trace, stress: Val) -> Result<bool> {
        let (section, gamma_c) = (&self.section, self.basis.gamma_c);
        let strength = trace.eval("Rwy", &welds::BUTT_STRENGTH, [self.flange_steel.ry])?;
        let ways = [
            "Стык растянутой полки выполняем прямым швом",
            "Стык растянутой полки выполняем косым швом под углом 60° к оси балки",
        ];
        let is_straight = trace.branch("straight", &BUTT_NEEDS_NO_CONTROL, [stress, strength, gamma_c], ways)?;
        trace.check("flange", if is_straight { &STRAIGHT_BUTT } else { &OBLIQUE_BUTT }, [stress, strength, gamma_c])?;
        trace.scope("web", |trace| {
            let stress = trace.eval(
                label("sigma").index("w").title("Напряжение у растянутого края стенки"),
                &web::PANEL_STRESS,
                [self.moment, section.web[0], section.inertia],
            )?;
            let mut strength = trace.eval(label("Rwy").index("w"), &welds::BUTT_STRENGTH, [self.web_steel.ry])?;
            let ways = [
                "Физический контроль шва стенки не требуется",
                "Растянутую часть шва стенки необходимо проверить физическими методами; тогда шов равнопрочен стенке",
            ];
            if !trace.branch("control", &BUTT_NEEDS_NO_CONTROL, [stress, strength, gamma_c], ways)? {
                strength = self.web_steel.ry;
                trace.finding("splice_needs_control", Vec::new);
            }
            if self.shear.value() > 0.0 {
                let tau = trace.eval("tau", &web::PANEL_SHEAR, [self.shear, section.web[1], section.web[0]])?;
                bending::reduced_stress(trace, [stress, tau], None, [strength, gamma_c], "в стыке")?;
            }
            Ok(())
        })?;
        Ok(is_straight)
    }
}
