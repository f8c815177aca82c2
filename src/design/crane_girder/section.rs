//! The section of a crane girder: its plates, their properties, and the forces with its own weight.

use super::Girder;
use super::brake::{Chosen, Sideways};
use super::keys::FLANGE_SIZES;
use super::loads::Loads;
use crate::calc::{Cell, Ground, Result, Term, Trace, Val, formulas, label};
use crate::design::girder::bearing::PROJECTION;
use crate::design::pieces::{Bill, Piece};
use crate::design::sizes::{self, mm};
use crate::design::{select, welded};
use crate::norms::steel::{self, Owner, Product, Steel};
use crate::norms::web::Web;
use crate::norms::{ASSUMED, bending};

const GEOMETRY: Ground = Ground::GEOMETRY;
/// What stiffeners and fastenings add to the weight of the three plates.
pub(super) const DETAILS: f64 = 1.2;

formulas! {
    RUNWAY_DEPTH: "Высота сечения", "h = h_w + t_1 + t_2", "h_w мм, t_1 мм, t_2 мм -> мм", GEOMETRY;
    RUNWAY_AREA: "Площадь сечения", "A = b_1*t_1 + h_w*t_w + b_2*t_2", "b_1 см, t_1 см, h_w см, t_w см, b_2 см, t_2 см -> см²", GEOMETRY;
    RUNWAY_CENTROID: "Расстояние от верхнего края стенки до нейтральной оси",
        "h_c = (t_w*h_w^2/2 + b_2*t_2*(h_w + t_2/2) - b_1*t_1^2/2)/A", "t_w см, h_w см, b_2 см, t_2 см, b_1 см, t_1 см, A см² -> см", GEOMETRY;
    RUNWAY_TOP_ARM: "Расстояние от нейтральной оси до оси верхнего пояса", "h_1 = h_c + t_1/2", "h_c см, t_1 см -> см", GEOMETRY;
    RUNWAY_BOTTOM_ARM: "Расстояние от нейтральной оси до оси нижнего пояса", "h_2 = h_w - h_c + t_2/2", "h_w см, h_c см, t_2 см -> см", GEOMETRY;
    RUNWAY_INERTIA: "Момент инерции сечения",
        "I_x = t_w*(h_c^3 + (h_w - h_c)^3)/3 + b_1*t_1*h_1^2 + b_2*t_2*h_2^2",
        "t_w см, h_c см, h_w см, b_1 см, t_1 см, h_1 см, b_2 см, t_2 см, h_2 см -> см⁴", GEOMETRY;
    RUNWAY_SHIFT: "Смещение нейтральной оси от двух отверстий в верхнем поясе", "e = 2*d*t_1*h_1/(A - 2*d*t_1)", "d см, t_1 см, h_1 см, A см² -> см", GEOMETRY;
    RUNWAY_NET_INERTIA: "Момент инерции сечения нетто", "I_xn = I_x - 2*d*t_1*h_1*(h_1 + e)", "I_x см⁴, d см, t_1 см, h_1 см, e см -> см⁴", GEOMETRY;
    RUNWAY_TOP_MODULUS: "Момент сопротивления нетто для верхнего пояса", "W_x1 = I/(h_1 + t_1/2 + e)", "I см⁴, h_1 см, t_1 см, e см -> см³", GEOMETRY;
    RUNWAY_BOTTOM_MODULUS: "Момент сопротивления нетто для нижнего пояса", "W_x2 = I/(h_2 + t_2/2 - e)", "I см⁴, h_2 см, t_2 см, e см -> см³", GEOMETRY;
    RUNWAY_MODULUS: "Момент сопротивления", "W_x = I/(h + t/2)", "I см⁴, h см, t см -> см³", GEOMETRY;
    RUNWAY_FLANGE_MOMENT: "Статический момент верхнего пояса", "S_f = b_1*t_1*h_1", "b_1 см, t_1 см, h_1 см -> см³", GEOMETRY;
    RUNWAY_OWN_WEIGHT: "Нормативная нагрузка от веса балки и того, что на ней лежит",
        "q_n = (k*ρ*A + Σ(m))*g", "k, ρ кг/м³, A м², m кг/м, g кН/кг -> кН/м", Ground::MECHANICS;
    RUNWAY_LINE_LOAD: "Расчётная погонная нагрузка", "q = γ_n*Σ(γ_f*q_n)", "γ_n, γ_f, q_n кН/м -> кН/м", Ground::LOADS;
    RUNWAY_FULL_MOMENT: "Расчётный момент в вертикальной плоскости", "M_x = M_F + q*l^2/8", "M_F кН·м, q кН/м, l м -> кН·м", Ground::MECHANICS;
    RUNWAY_FULL_SHEAR: "Расчётная поперечная сила на опоре", "Q_x = Q_F + q*l/2", "Q_F кН, q кН/м, l м -> кН", Ground::MECHANICS;
    RUNWAY_MOMENT_AT: "Наибольший момент в этом сечении", "M = F*y + q*x*(l - x)/2", "F кН, y м, q кН/м, x м, l м -> кН·м", Ground::MECHANICS;
    RUNWAY_SHEAR_AT: "Наибольшая поперечная сила в этом сечении", "Q = F*y + q*(l/2 - x)", "F кН, y, q кН/м, l м, x м -> кН", Ground::MECHANICS;
    RUNWAY_PITCH: "Шаг поперечных рёбер", "a = l/n", "l мм, n -> мм", GEOMETRY;
    RUNWAY_PANEL_IN_TABLE: "Наименьшая длина отсека в таблицах критических напряжений",
        "0.5*h_w <= a", "h_w мм, a мм -> мм", Ground::sp("8.5.5", "").table("14").snip_as_textbook();
    RUNWAY_WHOLE_WEIGHT: "Расчётный вес одного пролёта с рельсом", "G_b = γ_n*γ_f*(G + m*l)*g", "γ_n, γ_f, G кг, m кг/м, l м, g кН/кг -> кН", Ground::LOADS;
}

/// A candidate, in mm: the web, and the top flange with the bottom one.
#[derive(Debug, Clone, Copy)]
pub(super) struct Sizes {
    pub web: [f64; 2],
    pub flanges: [[f64; 2]; 2],
}

/// Whether no more than half of the web is compressed, as the checks of stability assume.
pub(super) fn is_top_heavy(top: [f64; 2], bottom: [f64; 2]) -> bool {
    bottom[0] <= top[0] && bottom[1] <= top[1]
}

/// A girder with its section, under its final loads. Pairs are for the top flange and the bottom one.
pub(super) struct Member<'a> {
    pub girder: &'a Girder,
    pub loads: &'a Loads,
    pub web: Web,
    pub flanges: [[Val; 2]; 2],
    /// Of both flanges, by the thicker.
    pub steel: Steel,
    pub depth: Val,
    /// The compressed depth of the web.
    pub compressed: Val,
    /// From the neutral axis to the axes of the flanges.
    pub arms: [Val; 2],
    pub inertia: Val,
    /// Of the net section.
    pub moduli: [Val; 2],
    pub flange_moment: Val,
    pub sideways: Sideways,
    /// The normative weight of a metre, and the design load on it.
    pub line_loads: [Val; 2],
    pub moment: Val,
    pub shear: Val,
}

impl Girder {
    /// Records the steel of the web or of the flanges, for a thickness in mm.
    pub(super) fn steel(&self, trace: &mut Trace, is_web: bool, thickness: f64) -> Result<Steel> {
        match is_web {
            true => trace.scope("web", |trace| self.basis.steel(trace, Product::Plate, thickness, Owner::WEB)),
            false => self.basis.steel(trace, Product::Plate, thickness, Owner::MAIN),
        }
    }

    /// Records the net moduli from the area, the inertia, and the arms and the thicknesses of the flanges.
    fn net_moduli(
        &self,
        trace: &mut Trace,
        [area, inertia]: [Val; 2],
        arms: [Val; 2],
        [top, bottom]: [Val; 2],
    ) -> Result<[Val; 2]> {
        let Some(holes) = self.holes else {
            let [first, second] = [("Wx1", "W_x1", "для верхнего пояса"), ("Wx2", "W_x2", "для нижнего пояса")]
                .map(|(name, symbol, detail)| label(name).symbol(symbol).detail(detail));
            let first = trace.eval(first, &RUNWAY_MODULUS, [inertia, arms[0], top])?;
            return Ok([first, trace.eval(second, &RUNWAY_MODULUS, [inertia, arms[1], bottom])?]);
        };
        let shift = trace.eval("e", &RUNWAY_SHIFT, [holes, top, arms[0], area])?;
        let net = trace.eval("Ixn", &RUNWAY_NET_INERTIA, [inertia, holes, top, arms[0], shift])?;
        Ok([
            trace.eval("Wx1", &RUNWAY_TOP_MODULUS, [net, arms[0], top, shift])?,
            trace.eval("Wx2", &RUNWAY_BOTTOM_MODULUS, [net, arms[1], bottom, shift])?,
        ])
    }
}

impl<'a> Member<'a> {
    pub fn compose(
        trace: &mut Trace,
        girder: &'a Girder,
        loads: &'a Loads,
        sizes: Sizes,
        brake: Option<Chosen>,
    ) -> Result<Self> {
        let (basis, span) = (&girder.basis, girder.span);
        trace.heading("crane_girder_section");
        let (steel, web_steel) =
            (girder.steel(trace, false, sizes.flanges[0][1])?, girder.steel(trace, true, sizes.web[1])?);
        let rs = trace.scope("web", |trace| web_steel.shear(trace))?;
        let is_free = girder.web.is_none() || girder.flanges.iter().any(Option::is_none);
        if is_free && trace.is_recording() {
            let name = label("W_required").detail("по одному давлению колёс");
            trace.eval(name, &bending::REQUIRED_MODULUS, [loads.moments[0], steel.ry, basis.gamma_c])?;
            trace.remark("crane_girder_choice", || vec![("brake", brake.is_some().into())]);
        }
        let [hw, tw] = select::adopt_plate(trace, girder.web, &welded::WEB_SIZES, sizes.web, &[])?;
        let mut flange = |side: usize| {
            select::adopt_plate(trace, girder.flanges[side], &FLANGE_SIZES[side], sizes.flanges[side], &[])
        };
        let flanges @ [[b1, t1], [b2, t2]] = [flange(0)?, flange(1)?];
        let depth = trace.eval("h", &RUNWAY_DEPTH, [hw, t1, t2])?;
        if let Some(limit) = girder.max_depth {
            sizes::fits(trace, "depth", "Высота балки", [depth, limit])?;
        }
        let area = trace.eval("A", &RUNWAY_AREA, [b1, t1, hw, tw, b2, t2])?;
        let compressed = trace.eval("hc", &RUNWAY_CENTROID, [tw, hw, b2, t2, b1, t1, area])?;
        let arms = [
            trace.eval("h1", &RUNWAY_TOP_ARM, [compressed, t1])?,
            trace.eval("h2", &RUNWAY_BOTTOM_ARM, [hw, compressed, t2])?,
        ];
        let inertia = trace.eval("Ix", &RUNWAY_INERTIA, [tw, compressed, hw, b1, t1, arms[0], b2, t2, arms[1]])?;
        let moduli = girder.net_moduli(trace, [area, inertia], arms, [t1, t2])?;
        let flange_moment = trace.eval("Sf", &RUNWAY_FLANGE_MOMENT, [b1, t1, arms[0]])?;
        let slenderness =
            trace.eval("lambda_bar_w", &bending::BEAM_WEB_SLENDERNESS, [hw, tw, web_steel.ry, web_steel.e])?;
        let density = steel::density(trace)?;
        let sideways = Sideways::compose(trace, girder, flanges[0], brake, density)?;
        trace.figure("crane_girder_section.figure", || {
            let mut arguments = sideways.figure();
            arguments.extend([
                ("sizes", Cell::from(&[hw, tw, b1, t1, b2, t2, compressed, girder.rail.height, girder.rail.foot][..])),
                ("rail", girder.rail.name.into()),
            ]);
            arguments
        });

        trace.heading("crane_girder_forces");
        let term = Term::new("Коэффициент, учитывающий вес рёбер и креплений", "k_с", "");
        let details = trace.lookup("k_details", &term, DETAILS, &ASSUMED)?;
        let (carried, live) = sideways.on_girder();
        let masses: Vec<Val> = [girder.rail.mass].into_iter().chain(carried).collect();
        let own = trace.eval_lists(
            "q_n",
            &RUNWAY_OWN_WEIGHT,
            &[&[details], &[density], &[area], &masses, &[loads.gravity]],
        )?;
        let (factors, parts): (Vec<Val>, Vec<Val>) = [(loads.own_weight_factor, own)].into_iter().chain(live).unzip();
        let line = trace.eval_lists("q", &RUNWAY_LINE_LOAD, &[&[basis.gamma_n], &factors, &parts])?;
        Ok(Self {
            girder,
            loads,
            web: Web { depth: hw, thickness: tw, slenderness, steel: web_steel, rs, gamma_c: basis.gamma_c },
            flanges,
            steel,
            depth,
            compressed,
            arms,
            inertia,
            moduli,
            flange_moment,
            sideways,
            line_loads: [own, line],
            moment: trace.eval("Mx", &RUNWAY_FULL_MOMENT, [loads.moments[0], line, span])?,
            shear: trace.eval("Qx", &RUNWAY_FULL_SHEAR, [loads.shears[0], line, span])?,
        })
    }

    /// Records a place in the left half, given in м, and the envelopes of the moment and the shear there.
    pub fn forces_at(&self, trace: &mut Trace, place: f64) -> Result<[Val; 3]> {
        let (span, wheel, line) = (self.girder.span, self.loads.wheel[0], self.line_loads[1]);
        let term = Term::new("Расстояние от опоры до расчётного сечения", "x", "м");
        let x = trace.choose("x", &term, (place * 1000.0).round() / 1000.0, "", &[])?;
        let [moment, shear] = self.loads.envelope(x.m());
        let [moment, shear] = trace.folded(true, |trace| {
            let term =
                Term::new("Наибольшая для этого сечения сумма ординат линии влияния момента с учётом ψ", "η_M", "м");
            let moment = trace.solved("eta_M", &term, moment, &[x, span])?;
            let term = Term::new("Наибольшая сумма ординат линии влияния поперечной силы с учётом ψ", "η_Q", "");
            Ok([moment, trace.solved("eta_Q", &term, shear, &[x, span])?])
        })?;
        Ok([
            x,
            trace.eval("M", &RUNWAY_MOMENT_AT, [wheel, moment, line, x, span])?,
            trace.eval("Q", &RUNWAY_SHEAR_AT, [wheel, shear, line, span, x])?,
        ])
    }

    pub fn plates(&self) -> Vec<Piece> {
        let (span, basis) = (self.girder.span, &self.girder.basis);
        vec![
            Piece::plate("Стенка", [self.web.depth, self.web.thickness], span, 1.0, basis.grade_of(&self.web.steel)),
            Piece::plate("Верхний пояс", self.flanges[0], span, 1.0, basis.grade_of(&self.steel)),
            Piece::plate("Нижний пояс", self.flanges[1], span, 1.0, basis.grade_of(&self.steel)),
        ]
    }

    pub fn whole_weight(&self, trace: &mut Trace, bill: &Bill) -> Result<Val> {
        let (girder, loads) = (self.girder, self.loads);
        let operands =
            [girder.basis.gamma_n, loads.own_weight_factor, bill.mass, girder.rail.mass, girder.span, loads.gravity];
        trace.eval("weight", &RUNWAY_WHOLE_WEIGHT, operands)
    }

    pub fn depth_on_support(&self, trace: &mut Trace) -> Result<Val> {
        let projection = sizes::fixed(trace, mm("projection", "Выступ опорного ребра ниже пояса", "a_h"), PROJECTION)?;
        sizes::derive(trace, mm("hb", "Высота балки на опоре", "h_b"), &sizes::PLUS, [self.depth, projection])
    }
}
