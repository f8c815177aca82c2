//! A post of wall framing: pinned at its foot, and held at its top by a leaf hinge that passes it no vertical load.

use super::{DEFLECTION_LIMIT, Designed, GAMMA_F, SECTION, Strip, WALL_LOAD, WIND};
use crate::calc::{Cell, Ground, Result, Term, Trace, Val, formulas, label};
use crate::catalog::plates;
use crate::catalog::stock::Range;
use crate::design::basis::{self, Basis};
use crate::design::input::{Fields, Key, Measure, Shape};
use crate::design::member::forces::{Force, Forces};
use crate::design::member::part::{self, Options, Part, Profile};
use crate::design::pieces::{Bill, Piece};
use crate::design::weld::{self, Height, Welding};
use crate::design::{ElementType, rolled, select, sizes};
use crate::norms::axial::{self, Axis, Curve};
use crate::norms::steel::{Owner, Product};
use crate::norms::{ASSUMED, eccentric, loads, trusses};

const MECHANICS: Ground = Ground::MECHANICS;
const REACTION: &str = "Реакция верхней опоры, принимаемая и за поперечную силу";

formulas! {
    POST_LENGTH: "Полная длина стойки", "L = H + c", "H м, c м -> м", Ground::GEOMETRY;
    POST_EFFECTIVE_LENGTH: "Расчётная длина из плоскости стены с учётом консоли", "l_x = H + 2*c", "H м, c м -> м", ASSUMED;
    POST_WALL_WEIGHT: "Расчётный вес стены", "G_ст = γ_n*w*s*L", "γ_n, w кПа, s м, L м -> кН", Ground::LOADS;
    POST_WIND_MOMENT: "Момент от ветра", "M_w = q*H^2/8", "q кН/м, H м -> кН·м", MECHANICS;
    POST_OVERHUNG_MOMENT: "Момент от ветра в пролёте или у основания консоли", "M_w = q*max(H^2/8, c^2/2)", "q кН/м, H м, c м -> кН·м", MECHANICS;
    POST_ECCENTRICITY: "Эксцентриситет веса стены", "e = h/2 + e_0", "h м, e_0 м -> м", Ground::GEOMETRY;
    POST_MOMENT: "Расчётный момент", "M = M_w + G*e", "M_w кН·м, G кН, e м -> кН·м", MECHANICS;
    POST_COMPRESSION: "Продольная сила у базы", "N = q_g*L + Σ(G)", "q_g кН/м, L м, G кН -> кН", MECHANICS;
    POST_REACTION: REACTION, "R = q*L^2/(2*H)", "q кН/м, L м, H м -> кН", MECHANICS;
    POST_ECCENTRIC_REACTION: REACTION, "R = q*L^2/(2*H) + G*e/H", "q кН/м, L м, H м, G кН, e м -> кН", MECHANICS;
    POST_TIP_DEFLECTION: "Прогиб конца консоли",
        "f_c = q*c*abs(3*c^3 + 4*c^2*H - H^3)/(24*E*I)", "q кН/см, c см, H см, E кН/см², I см⁴ -> см", MECHANICS;
    POST_TIP_LIMIT: "Предельный прогиб консоли, по её удвоенному вылету", "f_u.c = 2*c/n_0", "c см, n_0 -> см", Ground::LOADS;
    HINGE_SLENDERNESS: "Гибкость листа", "λ = l*sqrt(12)/t", "l см, t см", Ground::GEOMETRY;
    HINGE_BUCKLING: "Устойчивость листового шарнира",
        "R/(φ*b*t*R_y*γ_c) <= 1", "R кН, φ, b см, t см, R_y кН/см², γ_c", Ground::sp("7.1.3", "7");
}

const fn optional(name: &'static str, term: Term, most: f64) -> Key {
    Key::measured(name, term, Measure { zero: true, ..Measure::usual(0.0, most) })
}

pub const HEIGHT: Key =
    Key::quantity("height", Term::new("Высота стойки от базы до верхней опоры", "H", "м"), 2.0, 32.0).required();
pub const SPACING: Key = Key::quantity("spacing", Term::new("Шаг стоек", "s", "м"), 1.0, 12.0).required();
pub const OVERHANG: Key =
    optional("overhang", Term::new("Высота стойки над верхней опорой", "c", "м"), 6.0).about("по умолчанию 0");
pub const RESTRAINT: Key =
    Key::quantity("restraint", Term::new("Шаг закреплений обеих полок в плоскости стены", "l_y", "м"), 0.6, 32.0)
        .about("ригелями с подкосами; по умолчанию закреплений нет");
const WALL_OFFSET: Key =
    optional("wall_offset", Term::new("Расстояние от грани стойки до середины стены", "e_0", "мм"), 600.0)
        .about("по умолчанию 200 мм");
const FORCE: Key = optional("force", Term::new("Расчётная технологическая сила по оси стойки", "F", "кН"), 2000.0)
    .about("от перекрытий, трубопроводов; по умолчанию нет");
const CATALOGS: [(&str, &str); 4] = [Range::NAMES[0], Range::NAMES[1], Range::NAMES[2], Range::NAMES[6]];
const CATALOG: Key = Key::new("catalog", "Сортамент", Shape::Choice(&CATALOGS))
    .about("по умолчанию двутавры с параллельными гранями полок");
const HINGE: Key =
    Key::size("hinge_thickness", Term::new("Толщина листового шарнира", "t_ш", "мм"), 6.0, 25.0).step("hinge/t");
const HINGE_LENGTH: Key =
    Key::quantity("hinge_length", Term::new("Свободная длина листового шарнира", "l_ш", "мм"), 150.0, 800.0)
        .about("по умолчанию 400 мм");

pub static PART_KEYS: &[&Key] =
    &[&RESTRAINT, &WALL_OFFSET, &FORCE, &DEFLECTION_LIMIT, &CATALOG, &SECTION, &HINGE, &HINGE_LENGTH];

pub static TYPE: ElementType = ElementType {
    name: "wall_post",
    title: "Стойка фахверка",
    keys: &[&[&HEIGHT, &SPACING, &OVERHANG, &WIND, &GAMMA_F, &WALL_LOAD], PART_KEYS, basis::KEYS, weld::KEYS],
    run: |trace, fields| design(trace, fields, None, true).map(|(_, summary)| summary),
};

/// The note derives the checks of the section if `is_derived`, and those of the hinge only for a post on its own.
pub fn design(trace: &mut Trace, fields: &Fields, parent: Option<&Basis>, is_derived: bool) -> Result<Designed> {
    let (height, spacing) = (fields.required(trace, &HEIGHT)?, fields.required(trace, &SPACING)?);
    let (overhang, restraint) = (fields.nonzero(trace, &OVERHANG)?, fields.quantity(trace, &RESTRAINT)?);
    if overhang.is_some_and(|overhang| overhang.m() > height.m()) {
        return Err(fields.refusal(&OVERHANG, "консоль стойки длиннее её пролёта", "поднимите верхнюю опору"));
    }
    let strip = Strip::read(trace, fields, parent, spacing)?;
    let offset = strip.weight.map(|_| fields.quantity_or(trace, &WALL_OFFSET, 200.0)).transpose()?;
    let (force, basis) = (fields.nonzero(trace, &FORCE)?, &strip.basis);
    let usual = rolled::usual_catalog(trace.code());
    let range = Range::from_key(fields.choice(trace, &CATALOG, usual.key())?).unwrap_or(Range::Rolled(usual));
    let options = Options::read(fields, &SECTION, range, |_| true)?;
    let hinge = Hinge {
        pinned: fields.quantity(trace, &HINGE)?,
        length: fields.quantity_or(trace, &HINGE_LENGTH, 400.0)?,
        welding: Welding::read(trace, fields)?,
        basis: basis.as_detail(),
    };

    trace.heading("wall_loads");
    trace.remark("wall_post_method", || vec![("walls", offset.is_some().into())]);
    let [wind, service] = strip.wind(trace)?;
    trace.figure("wall_post_scheme", || {
        vec![
            ("height", height.into()),
            ("overhang", overhang.into()),
            ("restraint", restraint.into()),
            ("load", wind.into()),
        ]
    });
    let [length, effective, bending] = match overhang {
        None => [height, height, trace.eval("M_wind", &POST_WIND_MOMENT, [wind, height])?],
        Some(overhang) => [
            trace.eval("L", &POST_LENGTH, [height, overhang])?,
            trace.eval("lx", &POST_EFFECTIVE_LENGTH, [height, overhang])?,
            trace.eval("M_wind", &POST_OVERHUNG_MOMENT, [wind, height, overhang])?,
        ],
    };
    let weigh = |weight| trace.eval("G_wall", &POST_WALL_WEIGHT, [basis.gamma_n, weight, spacing, length]);
    let wall = strip.weight.map(weigh).transpose()?;
    let force = force.map(|force| basis.own_with_importance(trace, "F_d", "F_d", force)).transpose()?;
    let weights: Vec<Val> = wall.into_iter().chain(force).collect();

    part::state_edition(trace);
    let part = Part {
        basis,
        options: &options,
        gap: None,
        role: "secondary",
        action: "static",
        lengths: [effective, restraint.unwrap_or(effective)],
        is_loaded_across: true,
        second_row: "",
    };
    let reaction = std::cell::Cell::new(wind);
    let forces = |trace: &mut Trace, profile: &Profile| {
        let weight = part::own_weight(trace, basis, profile)?;
        let axial = trace.eval_lists("N", &POST_COMPRESSION, &[&[weight], &[length], &weights])?;
        let arm = offset.map(|offset| trace.eval("e", &POST_ECCENTRICITY, [profile.depth, offset])).transpose()?;
        let moment =
            wall.zip(arm).map_or(Ok(bending), |(wall, arm)| trace.eval("M", &POST_MOMENT, [bending, wall, arm]))?;
        reaction.set(match wall.zip(arm) {
            Some((wall, arm)) => trace.eval("R", &POST_ECCENTRIC_REACTION, [wind, length, height, wall, arm])?,
            None => trace.eval("R", &POST_REACTION, [wind, length, height])?,
        });
        Ok(vec![Forces {
            axial: Some(Force { size: axial, is_negative: true }),
            moments: [Some(Force { size: moment, is_negative: false }), None],
            shears: [Some(reaction.get()), None],
            ..Forces::default()
        }])
    };
    let (profile, plate) = trace.folded(!is_derived, |trace| {
        trace.heading("wall_section");
        part.design(trace, forces, |trace, profile| {
            trace.heading("wall_deflection");
            strip.check_deflection(trace, profile, 0, [service, height])?;
            // A stub only turns with the span, and its tip moves less than a third as far.
            if let Some(overhang) = overhang.filter(|overhang| 10.0 * overhang.m() > height.m()) {
                let operands = [service, overhang, height, profile.steel.e, profile.inertia[0]];
                let tip = [
                    trace.eval("f_tip", &POST_TIP_DEFLECTION, operands)?,
                    trace.eval("f_u_tip", &POST_TIP_LIMIT, [overhang, strip.divisor])?,
                ];
                trace.check(label("tip_deflection").detail("конца консоли"), &loads::DEFLECTION, tip)?;
            }
            let work = |trace: &mut Trace| hinge.design(trace, profile, reaction.get());
            trace.folded(parent.is_some(), |trace| trace.scope("hinge", work))
        })
    })?;
    let bill = Bill::weigh(trace, &[profile.piece("Стойка", length, 1.0), plate])?;
    trace.finding("wall_post_detailing", || vec![("restraint", restraint.map_or(Cell::Empty, Cell::from))]);
    trace.not_covered("база стойки; изгиб листового шарнира при прогибе каркаса; пиковое и внутреннее давление ветра");
    let summary = profile.summary(&bill);
    Ok((bill, summary))
}

/// A horizontal plate as wide as the flange, which bends freely as the roof sags.
struct Hinge {
    pinned: Option<Val>,
    length: Val,
    welding: Welding,
    basis: Basis,
}

impl Hinge {
    fn design(&self, trace: &mut Trace, post: &Profile, force: Val) -> Result<Piece> {
        trace.heading("wall_hinge");
        trace.say("wall_hinge_method");
        let ([width, flange], gamma_c) = (post.flange, self.basis.gamma_c);
        select::settle(trace, select::options(self.pinned, plates::between(6.0, 25.0)), |trace, thickness| {
            let thickness = select::adopt(trace, self.pinned, &HINGE.sized(), thickness, &[])?;
            let steel = self.basis.steel(trace, Product::Plate, thickness.mm(), Owner::HINGE)?;
            let slenderness = trace.eval(label("lambda").index("ш"), &HINGE_SLENDERNESS, [self.length, thickness])?;
            let limit = trace.folded(true, trusses::idle_limit)?;
            trace.require(
                label("slenderness").detail("листового шарнира"),
                &eccentric::COMPRESSED_SLENDERNESS,
                [slenderness, limit],
            )?;
            let axis = Axis { suffix: "", index: "ш", words: "листа" };
            let phi = axial::stability(trace, axis, slenderness, &steel, Curve::C)?.phi;
            trace.check("buckling", &HINGE_BUCKLING, [force, phi, width, thickness, steel.ry, gamma_c])?;
            let joint = self.welding.tee(post.steel.weaker(&steel), [thickness, flange], gamma_c, None).lapped();
            let height = Height {
                pinned: None, size: &sizes::mm("lap", "Длина нахлёстки", "l_н"), at_least: &[]
            };
            let (_, lap) = joint.named("(шарнир)").for_force(trace, force, 2.0, height)?;
            let whole = sizes::mm("l", "Длина листа", "L_ш");
            let whole =
                trace.folded(true, |trace| sizes::derive(trace, whole, &sizes::PLUS_TWICE, [self.length, lap]))?;
            Ok(Piece::plate("Листовой шарнир", [width, thickness], whole, 1.0, self.basis.grade_of(&steel)))
        })
    }
}
