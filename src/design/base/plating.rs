//! A base plate by either method: the moments of its panels, and its thickness.

use super::THICKNESS;
use crate::calc::{Error, Result, Trace, Val, formulas};
use crate::catalog::plates;
use crate::design::basis::Basis;
use crate::design::input::{Key, Shape};
use crate::design::pieces::Piece;
use crate::design::select;
use crate::norms::ASSUMED;
use crate::norms::base_plates::{self, Scheme};
use crate::norms::footing::{self, Panel};
use crate::norms::steel::{Owner, Product, Steel};

formulas! {
    PANEL_IS_LONG: "Условие работы участка по балочной схеме", "2*a < b", "a мм, b мм -> мм", base_plates::RULE;
    /// The guide does not say which overhang is small. From this one on, a strip's support moment exceeds its span moment.
    OVERHANG_CLAMPS_SPAN: "Условие защемления участка консолями", "0.354*a <= c", "a мм, c мм -> мм", ASSUMED;
    /// From this overhang on, the outer supports of two spans take the whole clamping moment.
    OVERHANG_CLAMPS_TWO_SPANS: "Условие защемления участка консолями", "0.408*a <= c", "a мм, c мм -> мм", ASSUMED;
}

pub const MILLED: Key = Key::new("milled", "Торец колонны фрезерован, плита строгана", Shape::Flag)
    .about("по умолчанию true: из толщины плиты вычитается припуск на строжку");

/// How a plate is designed.
#[derive(Debug, Clone, Copy)]
pub struct Plating {
    pub is_guide: bool,
    /// Whether its thickness is that of a blank, which planing lessens.
    pub is_planed: bool,
}

/// The overhangs on both sides of the plate, beyond the traverses, that bend a panel between them back.
#[derive(Debug, Clone, Copy)]
pub enum Relief {
    None,
    OneSpan(Val),
    /// A web or a rib halves the distance between the traverses.
    TwoSpans(Val),
}

/// A plate of a known thickness.
#[derive(Debug, Clone, Copy)]
pub struct Slab {
    /// What is left after planing.
    pub thickness: Val,
    pub steel: Steel,
    /// Its γc.
    pub factor: Val,
}

impl Slab {
    /// Records the overhang that the plate holds as a cantilever under this pressure.
    pub fn overhang(&self, trace: &mut Trace, pressure: Val) -> Result<Val> {
        trace.eval("c_limit", &base_plates::LIMITING_OVERHANG, [self.thickness, self.steel.ry, self.factor, pressure])
    }
}

/// Records the steel and γc of a plate so many mm thick.
fn material(trace: &mut Trace, basis: &Basis, blank: f64) -> Result<(Steel, Val)> {
    let steel = basis.steel(trace, Product::Plate, blank, Owner::MAIN)?;
    Ok((steel, trace.scope("plate", |trace| footing::plate_factor(trace, &steel, blank, basis.gamma_c))?))
}

impl Plating {
    /// The guide asks for one hole to each square metre of plate, which lets the air out from under it during grouting.
    pub fn ask_for_vents(&self, trace: &mut Trace, plan: [Val; 2]) {
        let count = (plan[0].m() * plan[1].m()).floor();
        if self.is_guide && count >= 1.0 {
            trace.finding("base_vents", || {
                vec![("plate", crate::design::sizes::plate_name(plan).into()), ("count", count.to_string().into())]
            });
        }
    }

    /// The thicknesses to try, in mm.
    pub fn thicknesses(self, pinned: Option<Val>) -> Vec<f64> {
        let heavy = base_plates::HEAVY_SLABS.into_iter().filter(|_| self.is_guide);
        select::options(pinned, plates::with_slabs(20.0).chain(heavy))
    }

    /// Says that the panels follow the guide, if they do.
    pub fn announce(self, trace: &mut Trace) {
        if self.is_guide {
            trace.say("base_guide_method");
        }
    }

    fn working(self, trace: &mut Trace, blank: Val) -> Result<Val> {
        if self.is_planed { base_plates::planed(trace, blank) } else { Ok(blank) }
    }

    pub fn slab(self, trace: &mut Trace, basis: &Basis, blank: Val) -> Result<Slab> {
        let (steel, factor) = material(trace, basis, blank.mm())?;
        Ok(Slab { thickness: self.working(trace, blank)?, steel, factor })
    }

    /// Records the moment of the panel with this number on the figure. The second side of a panel on four edges, and
    /// the free edge of one on three, run from one relieving overhang to the other.
    pub fn moment(
        self,
        trace: &mut Trace,
        number: &str,
        (panel, relief): (Panel, Relief),
        pressure: Val,
    ) -> Result<Val> {
        if !self.is_guide {
            return panel.moment(trace, number, pressure);
        }
        trace.scope(&format!("panel_{number}"), |trace| scheme(trace, panel, relief)?.moment(trace, number, pressure))
    }

    /// Takes the thinnest plate, from 20 mm, that bears the greatest of `moments` and passes `more`.
    pub fn thickness(
        self,
        trace: &mut Trace,
        basis: &Basis,
        pinned: Option<Val>,
        moments: &[Val],
        more: impl Fn(&mut Trace, &Slab) -> Result<()>,
    ) -> Result<(Val, Steel)> {
        let moment = moments
            .iter()
            .copied()
            .max_by(|one, other| one.value().total_cmp(&other.value()))
            .ok_or_else(|| Error::internal("у плиты нет участков"))?;
        select::settle(trace, self.thicknesses(pinned), |trace, blank| {
            let (steel, factor) = material(trace, basis, blank)?;
            let needed = trace.eval("t_required", &footing::REQUIRED_PLATE_THICKNESS, [moment, steel.ry, factor])?;
            if self.is_planed {
                trace.say("plate_is_planed");
            }
            let blank = select::adopt(trace, pinned, &THICKNESS.sized(), blank, &[needed])?;
            let thickness = self.working(trace, blank)?;
            trace.check("plate", &footing::PLATE_BENDING, [moment, thickness, steel.ry, factor])?;
            if pinned.is_none() && needed.mm() > thickness.mm() {
                trace.warn(|| "более толстой плиты из этой стали в таблицах норм и в сортаменте нет; задайте другую сталь, бетон или тип базы".to_owned());
            }
            more(trace, &Slab { thickness, steel, factor })?;
            Ok((blank, steel))
        })
    }

    /// As [`Plating::thickness`], for a plate of a known plan that needs nothing more.
    pub fn plate(
        self,
        trace: &mut Trace,
        basis: &Basis,
        pinned: Option<Val>,
        plan: [Val; 2],
        moments: &[Val],
    ) -> Result<(Piece, Val, Steel)> {
        let (thickness, steel) = self.thickness(trace, basis, pinned, moments, |_, _| Ok(()))?;
        Ok((piece(basis, plan, thickness, &steel), thickness, steel))
    }
}

pub fn piece(basis: &Basis, [length, width]: [Val; 2], thickness: Val, steel: &Steel) -> Piece {
    Piece::plate("Плита", [width, thickness], length, 1.0, basis.grade_of(steel))
}

/// The scheme of the guide that a panel works by. Overhangs relieve it only across its short side.
fn scheme(trace: &mut Trace, panel: Panel, relief: Relief) -> Result<Scheme> {
    let overhang = match relief {
        Relief::None => None,
        Relief::OneSpan(overhang) => Some((overhang, false)),
        Relief::TwoSpans(overhang) => Some((overhang, true)),
    };
    let clamps = |trace: &mut Trace, span: Val| {
        let Some((overhang, has_two_spans)) = overhang else { return Ok(false) };
        let formula = if has_two_spans { &OVERHANG_CLAMPS_TWO_SPANS } else { &OVERHANG_CLAMPS_SPAN };
        let ways = ["Кромки участка считаем защемлёнными", "Вылет мал, и кромки участка считаем шарнирно опёртыми"];
        trace.branch("relief", formula, [span, overhang], ways)
    };
    Ok(match panel {
        Panel::Cantilever(reach) => Scheme::Cantilever(reach),
        Panel::ThreeEdges([free, depth]) => Scheme::ThreeEdges { free, depth, is_clamped: clamps(trace, free)? },
        Panel::FourEdges(sides @ [along, span]) => {
            let Some((overhang, has_two_spans)) = overhang.filter(|_| span.mm() <= along.mm()) else {
                return Ok(Scheme::FourEdges { sides, is_clamped: false });
            };
            let ways = ["Участок рассчитываем как балку с консолями", "Участок работает как опёртый по контуру"];
            match trace.branch("long", &PANEL_IS_LONG, [span, along], ways)? {
                true => Scheme::Beam { span, overhang, has_two_spans },
                false => Scheme::FourEdges { sides, is_clamped: clamps(trace, span)? },
            }
        }
    })
}
