//! The fixed base of a frame column: one base under each branch of a laced column, or a common one under a solid I.

pub mod anchors;
pub mod beams;
pub mod common;
mod pins;
pub mod separate;

use super::lower;
use super::rows::{self, Rows};
use crate::calc::{Cell, Error, Ground, Result, Summary, Term, Trace, Val, formulas, label};
use crate::design::base::CONCRETE;
use crate::design::base::plating::Plating;
use crate::design::basis::{self, Basis};
use crate::design::input::{Fields, Key, Shape};
use crate::design::loadings::NAME;
use crate::design::pieces::{Bill, Piece};
use crate::design::weld::{self, Welding};
use crate::design::{ElementType, method, select};
use crate::norms::{self, footing};

formulas! {
    BASE_LEAST_FOOTING: "Наименьшая площадь обреза фундамента, при которой справедлив принятый коэффициент",
        "A_f = φ_b^3*L*B", "φ_b, L м, B м -> м²", Ground::TEXTBOOK;
    BASE_SHEAR: "Сдвигающая сила", "Q_max = abs(Q)", "Q кН -> кН", Ground::MECHANICS;
    BASE_FRICTION: "Передача поперечной силы трением", "abs(Q)/(μ*abs(N)) <= 1", "Q кН, μ, N кН", Ground::MECHANICS;
}

const KINDS: [(&str, &str); 2] =
    [("separate", "раздельная, под ветви сквозной колонны"), ("common", "общая, под сплошную колонну")];
pub const KIND: Key = Key::new("kind", "Тип базы", Shape::Choice(&KINDS)).about("по умолчанию separate");
pub const Q: Key = Key::signed("Q", Term::new("Поперечная сила", "Q", "кН"), 3000.0);
const ROW: Shape = Shape::List(&[&NAME, &rows::N, &rows::M, &Q]);
pub const FORCES: Key =
    Key::new("forces", "Сочетания усилий на уровне базы", ROW).about("относительно центра тяжести сечения").required();
pub const ANCHOR_FORCES: Key = Key::new("anchor_forces", "Сочетания усилий для анкерных болтов", ROW)
    .about("с пониженной постоянной нагрузкой; проверяются вместе с forces");
const BEARING_FACTOR: Key =
    Key::quantity("phi_b", Term::new("Коэффициент повышения прочности бетона при местном сжатии", "φ_b", ""), 1.0, 1.5)
        .about("от 1 до 2,5; по умолчанию 1,2");
const FRICTION: Key = Key::quantity("friction", Term::new("Коэффициент трения плиты по бетону", "μ", ""), 0.1, 0.45)
    .about("если не задан, поперечную силу передают упоры, которые не рассчитываются");
const ANCHOR_STEEL: Key =
    Key::new("anchor_steel", "Сталь анкерных болтов", Shape::Choice(&norms::anchors::STEELS)).about("по умолчанию st3");

const OWN_KEYS: [&Key; 7] =
    [&method::KEY, &BEARING_FACTOR, &FRICTION, &ANCHOR_STEEL, &common::LAYOUT, &common::END_PANEL, &common::WEB_RIBS];

/// The keys that the base keeps as a part of a structure.
pub static PART_KEYS: &[&Key] = &pins::with_all::<{ OWN_KEYS.len() + 3 * pins::COUNT }>(&OWN_KEYS);

pub static TYPE: ElementType = ElementType {
    name: "frame_base",
    title: "База колонны",
    keys: &[
        &[&KIND, &FORCES, &ANCHOR_FORCES, &CONCRETE, &lower::STEEL],
        lower::LACED_KEYS,
        separate::KEYS,
        lower::SOLID_KEYS,
        PART_KEYS,
        basis::KEYS,
        weld::KEYS,
    ],
    run: |trace, fields| design(trace, fields, None).map(|(_, summary)| summary),
};

#[derive(Debug, Clone)]
pub struct Designed {
    /// Of the whole base: for a separate one, under both branches. It has the anchor plates but not the bolts.
    pub bill: Bill,
}

/// What every base stands on and is made of.
struct Site<'a> {
    basis: Basis,
    welding: Welding,
    rows: Rows<'a>,
    rb: Val,
    phi_b: Val,
    plating: Plating,
    /// The place of the anchors' steel among [`norms::anchors::STEELS`].
    anchor_steel: usize,
}

/// One plate with all that stands on it.
struct Built {
    pieces: Vec<Piece>,
    /// Its length, width and thickness.
    plate: [Val; 3],
}

pub fn design(trace: &mut Trace, fields: &Fields, parent: Option<&Basis>) -> Result<(Designed, Summary)> {
    let is_common = fields.choice(trace, &KIND, "separate")? == "common";
    let is_guide = method::is_guide(trace, fields)?;
    let plating = Plating { is_guide, is_planed: is_guide };
    let basis = Basis::read(trace, fields, parent)?;
    for key in [&FORCES, &ANCHOR_FORCES].into_iter().filter(|key| key.required || fields.has(key)) {
        Rows::read(trace, fields, key, &Q, &basis)?;
    }
    let joined = Rows::joined(fields, [&FORCES, &ANCHOR_FORCES]);
    let rows = Rows::read(trace, &joined, &FORCES, &Q, &basis)?;
    if rows.greatest(|[n, ..]| -n).1 <= 0.0 {
        return Err(fields.refusal(&FORCES, "ни в одном сочетании колонна не сжата", "задайте N со знаком минус"));
    }
    if let Some(place) = fields.list(&ANCHOR_FORCES).iter().position(|row| !row.has(&rows::M)) {
        trace.warn(|| {
            format!(
                "в строке {} списка anchor_forces не задан момент M, и она не растягивает анкерные болты",
                place + 1
            )
        });
    }
    let (class, strength) =
        footing::concrete(fields.text(&CONCRETE).unwrap_or("В15")).map_err(|error| fields.blame(&CONCRETE, error))?;
    fields.record(trace, &CONCRETE, class, class)?;
    let phi_b = fields.quantity_or(trace, &BEARING_FACTOR, 1.2)?;
    if !(1.0..=2.5).contains(&phi_b.value()) {
        return Err(fields.refusal(
            &BEARING_FACTOR,
            "коэффициент phi_b вне допустимых пределов",
            "задайте от 1 до 2,5",
        ));
    }
    let anchor_steel = fields.choice(trace, &ANCHOR_STEEL, "st3")?;
    let anchor_steel = norms::anchors::STEELS.iter().position(|(key, _)| *key == anchor_steel).unwrap_or(0);
    let (friction, welding) = (fields.quantity(trace, &FRICTION)?, Welding::read(trace, fields)?);
    let site = |trace: &mut Trace| {
        let term = Term::new("Расчётное сопротивление бетона осевому сжатию", "R_b", "МПа");
        let rb = trace.lookup("Rb", &term, strength, &Ground::TEXTBOOK)?;
        Ok(Site { basis: basis.clone(), welding, rows, rb, phi_b, plating, anchor_steel })
    };
    let (site, built) = if is_common {
        fields.refuse(&[separate::KEYS, &pins::INNER.all(), &pins::OUTER.all()].concat(), "база общая")?;
        let given = common::Given::read(trace, fields, &basis)?;
        let site: Result<Site> = site(trace);
        site.and_then(|site| given.design(trace, &site).map(|built| (site, vec![built])))?
    } else {
        fields.refuse(&[&OWN_KEYS[4..], &pins::COMMON.all()].concat(), "база раздельная")?;
        let given = separate::Given::read(trace, fields, &basis)?;
        site(trace).and_then(|site| given.design(trace, &site).map(|built| (site, built)))?
    };
    site.shear(trace, friction).map_err(|error| fields.blame(&FRICTION, error))?;
    trace.for_sheets("forces", || {
        let greatest = (0..3).map(|kind| site.rows.greatest(|forces| forces[kind].abs()).1);
        vec![("greatest", Cell::Places(greatest.collect()))]
    });

    built.iter().for_each(|one| plating.ask_for_vents(trace, [one.plate[0], one.plate[1]]));
    if parent.is_none() {
        trace.not_covered("прочность и устойчивость стержня колонны");
    }
    trace.not_covered(
        "фундамент; заделка, затяжка и выносливость анкерных болтов, расстояния между ними и до грани фундамента",
    );
    trace.not_covered("швы у плиты, назначаемые конструктивно, и усилия от вертикальных связей");
    let names: Vec<String> =
        built.iter().map(|one| one.plate.map(|size| crate::calc::number::russian(size.mm())).join("×")).collect();
    let pieces: Vec<Piece> = built.into_iter().flat_map(|one| one.pieces).collect();
    let bill = Bill::weigh(trace, &pieces)?;
    let words = if is_common { "опорный лист" } else { "опорные листы" };
    let summary =
        bill.summary(None, format!("{words} {}\u{a0}мм с траверсами и анкерными плитками", names.join(" и ")));
    Ok((Designed { bill }, summary))
}

impl Site<'_> {
    /// Checks the concrete under the greatest pressure of a plate.
    fn concrete(&self, trace: &mut Trace, pressure: Val, [length, width]: [Val; 2]) -> Result<()> {
        trace.check("concrete_bearing", &footing::CONCRETE_BEARING, [pressure, self.phi_b, self.rb])?;
        trace.eval("A_footing", &BASE_LEAST_FOOTING, [self.phi_b, length, width]).map(drop)
    }

    /// The shear goes to friction if the user gives its coefficient, and otherwise to shear keys.
    fn shear(&self, trace: &mut Trace, friction: Option<Val>) -> Result<()> {
        if self.rows.greatest(|[.., q]| q.abs()).1 == 0.0 {
            trace.not_covered("передача поперечной силы на фундамент");
            return Ok(());
        }
        trace.heading("frame_base_shear");
        trace.remark("frame_base_shear_method", || vec![("friction", friction.is_some().into())]);
        trace.scope("shear", |trace| {
            let Some(friction) = friction else {
                trace.not_covered("упоры, передающие поперечную силу на фундамент");
                let [.., q] = self.rows.worst(trace, "поперечную силу", |[.., q]| q.abs())?;
                return trace.eval("Q", &BASE_SHEAR, [q]).map(drop);
            };
            let (place, ratio) = self.rows.greatest(|[n, _, q]| if q == 0.0 { 0.0 } else { (q / n).abs() });
            if ratio.is_infinite() {
                return Err(Error::refused("в одном из сочетаний есть поперечная сила, но нет сжатия")
                    .hint("уберите friction: такую силу передают упоры")
                    .fatal());
            }
            let [n, _, q] = self.rows.record(trace, place, "отношение поперечной силы к продольной")?;
            trace.check(label("friction"), &BASE_FRICTION, [q, friction, n]).map(drop)
        })
    }
}

/// How many thicknesses of the traverses are compared, from the thinnest with which any plan passes.
const COMPARED: usize = 3;

/// Runs `check` for the record on the lightest passing pair of a thickness of the traverses and a plan, or on one
/// that comes near.
fn lightest<P: Copy>(
    trace: &mut Trace,
    thicknesses: &[f64],
    plans: impl Fn(f64) -> Vec<P>,
    check: impl Fn(&mut Trace, (f64, P)) -> Result<Built>,
) -> Result<Built> {
    let (mut best, mut compared) = (None::<(f64, (f64, P))>, 0);
    let mut failed = Vec::new();
    for thickness in thicknesses {
        for candidate in plans(*thickness).into_iter().map(|plan| (*thickness, plan)) {
            match trace.passing(|trace| check(trace, candidate)) {
                Ok(Some(built)) => {
                    let weight: f64 = built.pieces.iter().map(Piece::weight).sum();
                    best = best.filter(|(least, _)| *least <= weight).or(Some((weight, candidate)));
                }
                Err(error) if error.is_fatal() => return Err(error),
                _ => failed.push(candidate),
            }
        }
        compared += usize::from(best.is_some());
        if compared == COMPARED {
            break;
        }
    }
    match best {
        Some((_, candidate)) => check(trace, candidate),
        None => {
            trace.give_up_if_quick()?;
            select::settle(trace, failed.iter().copied().rev().step_by(failed.len() / 12 + 1), check)
        }
    }
}

/// Draws a base from the side and across its anchors. The sizes are the length and the thickness of the plate, the
/// depth of the column and the height of the traverses.
fn draw_side(trace: &mut Trace, sizes: [Val; 4], traverses: [Val; 2], anchors: &anchors::Anchors, is_cut: bool) {
    trace.figure("frame_base_side", || {
        vec![
            ("sizes", Cell::from(&sizes[..])),
            ("traverses", Cell::from(&traverses[..])),
            ("anchors", Cell::from(&anchors.drawn[..])),
            ("across", Cell::Places(anchors.across.clone())),
            ("cut", is_cut.into()),
        ]
    });
}
