//! The bearing stiffener of a girder: a plate on its end, or a pair of ribs inside it.

use super::stiffeners::Ribbed;
use crate::calc::{Cell, Ground, Result, Trace, Val, formulas, label};
use crate::catalog::plates;
use crate::design::input::{Fields, Key, Shape};
use crate::design::pieces::Piece;
use crate::design::sizes::{self, Size, mm};
use crate::design::{select, weld};
use crate::norms::steel::{Owner, Product, Steel};
use crate::norms::web;

const RULE: Ground = Ground::sp("8.5.17", "").snip("7.12");

formulas! {
    REQUIRED_BEARING_AREA: "Требуемая площадь торца ребра", "A_тр = Q/(R_p*γ_c)", "Q кН, R_p кН/см², γ_c -> см²", RULE;
    END_PLATE_BEARING: "Прочность торца опорного ребра", "Q/(b*t*R_p*γ_c) <= 1", "Q кН, b см, t см, R_p кН/см², γ_c", RULE;
    PROJECTION_IS_SHORT: "Условие работы выступающей части на смятие", "a <= 1.5*t", "a мм, t мм -> мм", RULE;
    END_STRUT_AREA: "Площадь условной стойки", "A_r = b*t + c_w*t_w", "b см, t см, c_w см, t_w см -> см²", RULE;
    END_STRUT_INERTIA: "Момент инерции ребра", "I_r = t*b^3/12", "t см, b см -> см⁴", Ground::GEOMETRY;
}

/// How far an end plate projects below the girder, in mm.
pub const PROJECTION: f64 = 20.0;

const SIZES: [Size; 2] =
    [mm("bearing/b", "Ширина опорного ребра", "b_h"), mm("bearing/t", "Толщина опорного ребра", "t_h")];
pub const KIND: Key =
    Key::new("bearing_type", "Опорное ребро", Shape::Choice(&[("end", "торцевое"), ("inner", "внутреннее парное")]))
        .about("по умолчанию end");
pub const SIZE: Key =
    Key::plate("bearing_stiffener", "Опорное ребро (одно из двух внутренних): ширина и толщина", &SIZES);
pub const LEG: Key = weld::leg_key("bearing_leg", "bearing/weld/kf", "Катет швов опорного ребра");

#[derive(Debug, Clone, Copy)]
pub struct Bearing {
    pub is_end: bool,
    pinned: Option<[Val; 2]>,
    leg: Option<Val>,
}

impl Bearing {
    pub fn read(trace: &mut Trace, fields: &Fields) -> Result<Self> {
        Ok(Self {
            is_end: fields.choice(trace, &KIND, "end")? == "end",
            pinned: fields.size(trace, &SIZE)?,
            leg: fields.quantity(trace, &LEG)?,
        })
    }
}

/// The end of a girder.
#[derive(Debug, Clone, Copy)]
pub struct Support {
    pub reaction: Val,
    /// The bottom flange.
    pub flange: [Val; 2],
    pub depth: Val,
    /// Whether the top flange is the same, as the figure of the support shows it.
    pub is_symmetric: bool,
}

impl Ribbed<'_> {
    /// Returns the overall width and the thickness of the lightest stiffener that passes, and its pieces.
    pub fn bearing(&self, trace: &mut Trace, bearing: Bearing, support: &Support) -> Result<([Val; 2], Piece)> {
        let (Bearing { is_end, pinned, .. }, flange) = (bearing, support.flange[0].mm());
        let (widths, least) = if is_end {
            (sizes::steps(180.0, flange, 10.0), 16.0)
        } else {
            (sizes::steps(80.0, (flange - self.web.thickness.mm()) / 2.0, 10.0), 10.0)
        };
        let flats = widths.flat_map(|width| plates::between(least, 40.0).map(move |thickness| [width, thickness]));
        trace.heading("girder_bearing");
        trace.scope("bearing", |trace| {
            select::settle(trace, select::plate_options(pinned, flats), |trace, sizes| {
                self.check_bearing(trace, bearing, support, sizes)
            })
        })
    }

    fn check_bearing(
        &self,
        trace: &mut Trace,
        bearing: Bearing,
        support: &Support,
        sizes: [f64; 2],
    ) -> Result<([Val; 2], Piece)> {
        let (Bearing { is_end, pinned, leg }, basis) = (bearing, self.basis);
        let (force, web) = (support.reaction, [self.web.depth, self.web.thickness]);
        trace.remark("girder_bearing_method", || vec![("end", is_end.into())]);
        let steel = basis.steel(trace, Product::Plate, sizes[1], Owner::BEARING_RIB)?;
        let rp = steel.bearing(trace)?;
        let needed = trace.eval("A_required", &REQUIRED_BEARING_AREA, [force, rp, basis.gamma_c])?;
        let [width, thickness] = select::adopt_plate(trace, pinned, &SIZES, sizes, &[needed])?;
        if support.is_symmetric {
            trace.figure("girder_bearing.figure", || {
                vec![
                    ("sizes", Cell::from(&[web, support.flange, [width, thickness]].concat()[..])),
                    ("end", is_end.into()),
                ]
            });
        }
        let (overall, length) = if is_end {
            let projection = sizes::fixed(trace, mm("a", "Выступ ребра ниже пояса", "a"), PROJECTION)?;
            let is_short = trace.branch(
                "projection",
                &PROJECTION_IS_SHORT,
                [projection, thickness],
                ["Торец проверяем на смятие", "Торец проверяем на сжатие"],
            )?;
            trace.check(
                "bearing",
                &END_PLATE_BEARING,
                [force, width, thickness, if is_short { rp } else { steel.ry }, basis.gamma_c],
            )?;
            let outstand = sizes::derive(
                trace,
                mm("b_ef", "Свес опорного ребра", "b_r"),
                &sizes::HALF_OF_REST,
                [width, self.web.thickness],
            )?;
            check_outstand(trace, [outstand, thickness], &steel)?;
            let strip = self.web_strip(trace)?;
            let area = trace.eval("A", &END_STRUT_AREA, [width, thickness, strip, self.web.thickness])?;
            let inertia = trace.eval("I", &END_STRUT_INERTIA, [thickness, width])?;
            self.strut(trace, [force, area, inertia], &steel, "опорной части")?;
            (
                width,
                trace.folded(true, |trace| {
                    sizes::derive(
                        trace,
                        mm("l", "Длина опорного ребра", "l_h"),
                        &sizes::PLUS,
                        [support.depth, projection],
                    )
                })?,
            )
        } else {
            let overall = sizes::derive(
                trace,
                mm("B", "Общая ширина рёбер", "B_h"),
                &sizes::PLUS_TWICE,
                [self.web.thickness, width],
            )?;
            sizes::fits(trace, "room", "Размещение опорных рёбер в пределах полки", [overall, support.flange[0]])?;
            self.check_rib_ends(trace, force, [width, thickness], rp, "опорных рёбер")?;
            check_outstand(trace, [width, thickness], &steel)?;
            self.pair_as_strut(trace, force, [width, thickness], &steel, true)?;
            (overall, self.web.depth)
        };
        let count = if is_end { 2.0 } else { 4.0 };
        self.rib_welds(trace, force, (thickness, count), &steel, leg, "(опорное ребро)")?;
        Ok((
            [overall, thickness],
            Piece::plate("Опорное ребро", [width, thickness], length, count, basis.grade_of(&steel)),
        ))
    }
}

fn check_outstand(trace: &mut Trace, [outstand, thickness]: [Val; 2], steel: &Steel) -> Result<()> {
    let formula = if trace.is_snip() { &web::RIB_THICK_ENOUGH } else { &web::BEARING_RIB_THICK_ENOUGH };
    trace.require(label("thickness"), formula, [outstand, steel.ry, steel.e, thickness]).map(drop)
}
