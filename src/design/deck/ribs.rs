//! The ribs of a deck panel: flats under the plate, each a simply supported tee with a strip of the plate.

use super::Deck;
use crate::calc::{Cell, Ground, Result, Term, Trace, Val, formulas, label};
use crate::catalog::plates;
use crate::design::input::Key;
use crate::design::select;
use crate::design::sizes::{self, Size, mm};
use crate::norms::steel::Steel;
use crate::norms::{bending, loads};
use crate::statics::beam::Loading;

const METHOD: Ground = Ground::TEXTBOOK;

formulas! {
    RIB_MASS: "Масса рёбер на один квадратный метр", "m_р = ρ*h*t/a", "ρ кг/м³, h м, t м, a м -> кг/м²", Ground::GEOMETRY;
    RIB_LOAD: "Погонная нагрузка на ребро", "q = (p + γ_n*γ_f*m*g)*a", "p кПа, γ_n, γ_f, m кг/м², g кН/кг, a м -> кН/м", METHOD;
    RIB_SERVICE_LOAD: "Нормативная погонная нагрузка на ребро", "q_n = (p + γ_n*m*g)*a", "p кПа, γ_n, m кг/м², g кН/кг, a м -> кН/м", METHOD;
    DECK_STRIP: "Площадь полосы настила, работающей вместе с ребром",
        "A_н = t*min(t*sqrt(E/R_y), a)", "t см, E кН/см², R_y кН/см², a см -> см²", METHOD;
    TEE_CENTROID: "Расстояние от нижней кромки ребра до центра тяжести",
        "y = h/2 + A_н*(h + t)/(2*(A_н + h*t_r))", "h см, A_н см², t см, t_r см -> см", Ground::GEOMETRY;
    TEE_INERTIA: "Момент инерции ребра с полосой настила",
        "I = t_r*h^3/12 + h*t_r*(y - h/2)^2 + A_н*(h + t/2 - y)^2", "t_r см, h см, y см, A_н см², t см -> см⁴", Ground::GEOMETRY;
    TEE_MODULUS: "Наименьший момент сопротивления", "W_min = I/y", "I см⁴, y см -> см³", Ground::GEOMETRY;
    TEE_HALF_MOMENT: "Статический момент части ребра ниже центра тяжести", "S = t_r*y^2/2", "t_r см, y см -> см³", Ground::GEOMETRY;
    RIB_FLOW: "Сдвигающее усилие на единицу длины одного шва",
        "T = Q*A_н*(h + t/2 - y)/(2*I)", "Q кН, A_н см², h см, t см, y см, I см⁴ -> кН/см", METHOD;
    PLATE_IS_LONG: "Работа листа между рёбрами как длинной пластины", "2*a <= l", "a м, l м -> м", METHOD;
}

const SIZES: [Size; 2] = [mm("rib/h", "Высота ребра", "h_r"), mm("rib/t", "Толщина ребра", "t_r")];
pub const RIB: Key = Key::plate("rib", "Ребро щита: высота и толщина", &SIZES);
pub const SPAN: Key = Key::quantity("rib_span", Term::new("Пролёт рёбер щита", "l_r", "м"), 0.8, 4.0)
    .about("шаг балок под щитовым настилом; тогда span — шаг рёбер");

/// A panel whose plate is designed.
pub(super) struct Panel<'a> {
    pub deck: &'a Deck,
    pub steel: Steel,
    pub thickness: Val,
    pub pitch: Val,
    pub length: Val,
    /// The service and the design pressure.
    pub loads: [Val; 2],
    pub density: Val,
}

impl Panel<'_> {
    /// Returns the section of the lightest rib that passes, and the mass of the ribs per unit of area.
    pub fn design(&self, trace: &mut Trace, pinned: Option<[Val; 2]>) -> Result<([Val; 2], Val)> {
        let flats = plates::between(6.0, 14.0)
            .flat_map(|thickness| sizes::steps(40.0, 20.0 * thickness, 10.0).map(move |depth| [depth, thickness]));
        select::settle(trace, select::plate_options(pinned, flats), |trace, sizes| self.check(trace, pinned, sizes))
    }

    fn check(&self, trace: &mut Trace, pinned: Option<[Val; 2]>, sizes: [f64; 2]) -> Result<([Val; 2], Val)> {
        let (basis, plate) = (&self.deck.basis, self.thickness);
        trace.heading("deck_ribs");
        trace.say("deck_ribs_method");
        trace.require("long_plate", &PLATE_IS_LONG, [self.pitch, self.length])?;
        let [depth, web] = select::adopt_plate(trace, pinned, &SIZES, sizes, &[])?;
        let own = basis.plate(trace, web)?;
        let mass = trace.eval("mass", &RIB_MASS, [self.density, depth, web, self.pitch])?;
        let (gravity, factor) = (loads::gravity(trace)?, loads::own_weight_factor(trace)?);
        let importance = loads::service_importance(trace, basis.gamma_n)?;
        let service = trace.eval(
            label("qn").index("r"),
            &RIB_SERVICE_LOAD,
            [self.loads[0], importance, mass, gravity, self.pitch],
        )?;
        let design = trace.eval(
            label("q").index("r"),
            &RIB_LOAD,
            [self.loads[1], basis.gamma_n, factor, mass, gravity, self.pitch],
        )?;
        let loading =
            |load: Val| Loading { span: self.length, uniform: Some(load), forces: Vec::new(), places: Vec::new() };
        let forces = loading(design).forces(trace, "r")?;
        let strip = trace.eval("A_strip", &DECK_STRIP, [plate, self.steel.e, self.steel.ry, self.pitch])?;
        trace.figure("deck_rib", || vec![("sizes", Cell::from(&[depth, web, plate, self.pitch][..]))]);
        let centroid = trace.eval("y", &TEE_CENTROID, [depth, strip, plate, web])?;
        let inertia = trace.eval("I", &TEE_INERTIA, [web, depth, centroid, strip, plate])?;
        let modulus = trace.eval("W", &TEE_MODULUS, [inertia, centroid])?;
        trace.check(
            label("bending").title("Прочность ребра при изгибе"),
            &bending::ELASTIC_BENDING,
            [forces.moment, modulus, own.ry, basis.gamma_c],
        )?;
        let (half, rs) = (trace.eval("S", &TEE_HALF_MOMENT, [web, centroid])?, own.shear(trace)?);
        trace.check(
            label("shear").title("Прочность ребра на срез"),
            &bending::ELASTIC_SHEAR,
            [forces.shear, half, inertia, web, rs, basis.gamma_c],
        )?;
        let deflection = loading(service).deflection(trace, own.e, inertia)?;
        let divisor = self.deck.limit.map_or_else(|| loads::deflection_divisor(trace, self.length), Ok)?;
        loads::check_deflection(trace, deflection, self.length, divisor, self.deck.limit.is_none())?;
        let flow = trace.eval("T", &RIB_FLOW, [forces.shear, strip, depth, plate, centroid, inertia])?;
        let joint = self.deck.welding.tee(own.weaker(&self.steel), [web, plate], basis.gamma_c, None).named("(рёбра)");
        trace.scope("weld", |trace| joint.for_flow(trace, flow))?;
        trace.not_covered("опирание рёбер щита на балки");
        Ok(([depth, web], mass))
    }
}
