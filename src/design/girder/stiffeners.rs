//! The stiffeners between the supports of a girder: their size, and their work as struts under a load.

use super::Member;
use crate::calc::{Ground, Result, Term, Trace, Val, formulas, label, number};
use crate::catalog::plates;
use crate::design::basis::Basis;
use crate::design::input::{Fields, Key, Shape};
use crate::design::pieces::{DENSITY, Piece, Stock};
use crate::design::sizes::{self, Size, mm};
use crate::design::spacing::{TOLERANCE, is_among};
use crate::design::weld::{Height, Welding};
use crate::design::{rolled, select, welded};
use crate::norms::axial::{self, Axis, Curve};
use crate::norms::steel::{Owner, Product, Steel};
use crate::norms::web;

formulas! {
    PAIR_INERTIA: "Момент инерции парного ребра", "I_r = t_r*(2*b_r + t_w)^3/12", "t_r см, b_r см, t_w см -> см⁴", Ground::GEOMETRY;
    PAIR_AREA: "Площадь условной стойки", "A_r = 2*b_r*t_r + 2*c_w*t_w", "b_r см, t_r см, c_w см, t_w см -> см²", Ground::sp("8.5.10", "").snip("7.12");
    BEARING_PAIR_AREA: "Площадь условной стойки (стенка за опорой в запас не учтена)",
        "A_r = 2*b_r*t_r + c_w*t_w", "b_r см, t_r см, c_w см, t_w см -> см²", Ground::sp("8.5.17", "").snip("7.12");
    RIB_ENDS_BEARING: "Прочность на смятие торцов",
        "F/(2*(b - c)*t*R_p*γ_c) <= 1", "F кН, b см, c см, t см, R_p кН/см², γ_c", Ground::sp("8.5.17", "").snip("7.12");
    ANGLE_INERTIA: "Момент инерции уголка относительно грани стенки",
        "I_0 = I + A*(b - z_0)^2", "I см⁴, A см², b см, z_0 см -> см⁴", Ground::GEOMETRY;
    ANGLE_IS_STIFF: "Жёсткость ребра из уголка", "I_r/I_0 <= 1", "I_r см⁴, I_0 см⁴", Ground::sp("8.5.9", "").snip("7.10");
}

const SIZES: [Size; 2] = [mm("stiffener/b", "Ширина ребра", "b_r"), mm("stiffener/t", "Толщина ребра", "t_r")];
pub const KIND: Key = Key::new(
    "stiffener_type",
    "Поперечные рёбра",
    Shape::Choice(&[("pair", "парные"), ("one_sided", "односторонние"), ("angle", "односторонние из уголка")]),
)
.about("по умолчанию pair");
pub const SIZE: Key = Key::plate("stiffener", "Поперечное ребро или уголок: ширина и толщина", &SIZES);

#[derive(Debug, Clone, Copy)]
pub(super) struct Stiffeners {
    kind: &'static str,
    pinned: Option<[Val; 2]>,
    is_snip: bool,
}

impl Stiffeners {
    pub fn read(trace: &mut Trace, fields: &Fields) -> Result<Self> {
        let stiffeners = Self {
            kind: fields.choice(trace, &KIND, "pair")?,
            pinned: fields.size(trace, &SIZE)?,
            is_snip: trace.is_snip(),
        };
        if stiffeners.kind == "angle" {
            rolled::angle_options(stiffeners.pinned).map_err(|error| fields.blame(&SIZE, error))?;
        }
        Ok(stiffeners)
    }

    /// A lower bound of the mass in кг of the stiffeners at one place of a web so deep.
    pub fn least_weight(&self, depth: f64) -> f64 {
        let width = number::step_up(depth / 30.0 + if self.is_snip { 40.0 } else { 25.0 }, 10.0);
        let area = match (self.kind, self.pinned) {
            ("pair", None) => 2.0 * width * (0.064 * width).ceil().max(6.0),
            (_, None) => width * 4.0,
            (_, Some([width, thickness])) => width.mm() * thickness.mm(),
        };
        area * depth * DENSITY
    }
}

/// A web that is to be given ribs.
#[derive(Debug, Clone, Copy)]
pub struct Ribbed<'a> {
    pub web: &'a web::Web,
    pub basis: &'a Basis,
    pub welding: Welding,
}

impl Member<'_> {
    pub(super) fn ribbed(&self) -> Ribbed<'_> {
        Ribbed { web: &self.web, basis: &self.girder.basis, welding: self.girder.welding }
    }

    /// Designs the stiffeners that stand at `places`, if there are any.
    pub(super) fn stiffener(&self, trace: &mut Trace, places: &[f64]) -> Result<Option<Piece>> {
        if places.is_empty() {
            return Ok(None);
        }
        let (girder, Stiffeners { kind, pinned, .. }) = (self.girder, self.girder.stiffeners);
        let is_under_beam = girder.beams.is_empty() || places.iter().any(|place| is_among(*place, &girder.beams));
        let (count, depth) = (places.len() as f64, self.web.depth);
        trace.heading("girder_stiffeners");
        let point = trace.scope("stiffener", |trace| self.greatest_point_load(trace))?;
        let smeared = girder.local.filter(|_| is_under_beam).map(|local| local.force);
        let force = point.into_iter().chain(smeared).max_by(|one, other| one.value().total_cmp(&other.value()));
        if force.is_some() && kind != "pair" {
            trace.not_covered(
                "внецентренное сжатие односторонних рёбер под сосредоточенными силами, смятие их торцов и их швы",
            );
            trace.warn(|| "односторонние рёбра под нагрузкой не проверены как внецентренно сжатые стойки; проверьте их или примите парные".to_owned());
        }
        trace.scope("stiffener", |trace| {
            let formula = match (trace.is_snip(), kind == "one_sided") {
                (true, true) => &web::SNIP_SINGLE_WIDTH,
                (true, false) => &web::SNIP_PAIR_WIDTH,
                (false, true) => &web::SINGLE_WIDTH,
                (false, false) => &web::PAIR_WIDTH,
            };
            let least = trace.eval("b_min", formula, [depth])?;
            if kind == "angle" {
                return self.angle(trace, least, count).map(Some);
            }
            let widths = (0..16).map(|more| number::step_up(least.mm(), 10.0) + 10.0 * f64::from(more));
            let flats =
                widths.flat_map(|width| plates::between(width / 17.0, 25.0).map(move |thickness| [width, thickness]));
            select::settle(trace, select::plate_options(pinned, flats), |trace, sizes| {
                let (flat, steel) = self.ribbed().flat(trace, pinned, sizes, least)?;
                if let Some(force) = force.filter(|_| kind == "pair") {
                    trace.say("girder_stiffener_strut");
                    self.ribbed().pair_as_strut(trace, force, flat, &steel, false)?;
                    if let Some(point) = point.filter(|_| !girder.has_side_joints) {
                        trace.say("girder_stiffener_ends");
                        let rp = steel.bearing(trace)?;
                        self.ribbed().check_rib_ends(trace, point, flat, rp, "поперечных рёбер")?;
                    }
                    if point.is_some() {
                        self.ribbed().rib_welds(trace, force, (flat[1], 4.0), &steel, None, "(поперечные рёбра)")?;
                    }
                }
                Ok(Some(Piece::plate(
                    "Поперечное ребро",
                    flat,
                    depth,
                    if kind == "pair" { 2.0 * count } else { count },
                    girder.basis.grade_of(&steel),
                )))
            })
        })
    }

    /// The greatest force at one place, where several loads may stand together.
    fn greatest_point_load(&self, trace: &mut Trace) -> Result<Option<Val>> {
        let groups = self.girder.table.points.chunk_by(|one, other| other.at.mm() - one.at.mm() < TOLERANCE);
        let groups = groups.map(|group| group.iter().map(|point| point.design).collect::<Vec<Val>>());
        let total = |forces: &[Val]| forces.iter().map(|force| force.value()).sum::<f64>();
        match groups.reduce(|best, next| if total(&next) > total(&best) { next } else { best }).as_deref() {
            None => Ok(None),
            Some([force]) => Ok(Some(*force)),
            Some(forces) => trace
                .sum("F", &Term::new("Сумма сил, приложенных в одном месте", "F", "кН"), forces, &Ground::MECHANICS)
                .map(Some),
        }
    }

    /// An angle welded by its toe, as stiff as the least pair of flats.
    fn angle(&self, trace: &mut Trace, least: Val, count: f64) -> Result<Piece> {
        trace.say("girder_stiffener_angle");
        let width = number::step_up(least.mm(), 10.0);
        let pair = trace.scope("pair", |trace| {
            let [width, thickness] = select::settle(trace, plates::between(6.0, 25.0), |trace, thickness| {
                self.ribbed().flat(trace, None, [width, thickness], least)
            })?
            .0;
            trace.eval("I", &PAIR_INERTIA, [thickness, width, self.web.thickness])
        })?;
        select::settle(trace, rolled::angle_options(self.girder.stiffeners.pinned)?, |trace, angle| {
            trace.pin(SIZE.name, || vec![angle.designation.clone()]);
            let [leg, _, area, inertia, _, centroid, mass] = rolled::angle(trace, angle)?;
            let own = trace.eval("I", &ANGLE_INERTIA, [inertia, area, leg, centroid])?;
            trace.check("stiffness", &ANGLE_IS_STIFF, [pair, own])?;
            Ok(Piece {
                title: "Поперечное ребро".into(),
                stock: Stock::Rolled(angle.describe(), mass),
                length: self.web.depth,
                count,
                grade: self.girder.basis.grade.clone(),
            })
        })
    }
}

impl Ribbed<'_> {
    /// Checks the fitted ends of a pair of ribs in bearing.
    pub(super) fn check_rib_ends(
        &self,
        trace: &mut Trace,
        force: Val,
        [width, thickness]: [Val; 2],
        rp: Val,
        whose: &str,
    ) -> Result<()> {
        let snipe = sizes::fixed(trace, mm("snipe", "Скос ребра для пропуска поясного шва", "c_с"), 40.0)?;
        trace
            .check(
                label("bearing").detail(whose),
                &RIB_ENDS_BEARING,
                [force, width, snipe, thickness, rp, self.web.gamma_c],
            )
            .map(drop)
    }

    /// Adopts a flat that is at least so wide, and thick enough not to buckle.
    pub fn flat(
        &self,
        trace: &mut Trace,
        pinned: Option<[Val; 2]>,
        sizes: [f64; 2],
        least: Val,
    ) -> Result<([Val; 2], Steel)> {
        let [width, thickness] = select::adopt_plate(trace, pinned, &SIZES, sizes, &[least])?;
        let steel = self.basis.steel(trace, Product::Plate, thickness.mm(), Owner::RIB)?;
        trace.require("width", &web::RIB_WIDE_ENOUGH, [least, width])?;
        trace.require("thickness", &web::RIB_THICK_ENOUGH, [width, steel.ry, steel.e, thickness])?;
        Ok(([width, thickness], steel))
    }

    /// Checks a pair of flats with the web beside it as a strut.
    pub fn pair_as_strut(
        &self,
        trace: &mut Trace,
        force: Val,
        [width, thickness]: [Val; 2],
        steel: &Steel,
        at_support: bool,
    ) -> Result<()> {
        let strip = self.web_strip(trace)?;
        let (formula, name) =
            if at_support { (&BEARING_PAIR_AREA, "опорной части") } else { (&PAIR_AREA, "ребра") };
        let area = trace.eval("A", formula, [width, thickness, strip, self.web.thickness])?;
        let inertia = trace.eval("I", &PAIR_INERTIA, [thickness, width, self.web.thickness])?;
        self.strut(trace, [force, area, inertia], steel, name)
    }

    pub(super) fn web_strip(&self, trace: &mut Trace) -> Result<Val> {
        trace.eval("c", &web::WEB_STRIP, [self.web.thickness, self.web.steel.e, self.web.steel.ry])
    }

    /// Checks a strut as long as the web is deep against buckling out of the web's plane.
    pub(super) fn strut(
        &self,
        trace: &mut Trace,
        [force, area, inertia]: [Val; 3],
        steel: &Steel,
        name: &str,
    ) -> Result<()> {
        let steel = if steel.ry.value() <= self.web.steel.ry.value() { steel } else { &self.web.steel };
        let gyration = trace.eval("i", &welded::GYRATION, [inertia, area])?;
        let slenderness = trace.eval("lambda", &axial::SLENDERNESS, [self.web.depth, gyration])?;
        let stability = axial::stability(trace, Axis::SOLE, slenderness, steel, Curve::C)?;
        trace
            .check(
                label("buckling").detail(name),
                &axial::BUCKLING,
                [force, stability.phi, area, steel.ry, self.web.gamma_c],
            )
            .map(drop)
    }

    /// Designs so many welds that pass a force from a rib of the given thickness to the web.
    pub fn rib_welds(
        &self,
        trace: &mut Trace,
        force: Val,
        (thickness, count): (Val, f64),
        steel: &Steel,
        leg: Option<Val>,
        name: &'static str,
    ) -> Result<()> {
        let joint = self
            .welding
            .tee(steel.weaker(&self.web.steel), [thickness, self.web.thickness], self.web.gamma_c, leg)
            .named(name);
        let height = Height { pinned: Some(self.web.depth), size: &welded::WEB_SIZES[0], at_least: &[] };
        trace.scope("weld", |trace| joint.for_force(trace, force, count, height)).map(drop)
    }
}
