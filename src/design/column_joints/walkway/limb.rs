//! A limb beside the opening: an I-section with unequal flanges in compression with bending.
//!
//! Its moment changes sign along the opening, so each flange is the compressed one somewhere. One case stands for both:
//! the lesser modulus, with the shape factor of the larger flange and the factor `c` of the smaller.

use super::{Plate, Walkway};
use crate::calc::{Ground, Result, Term, Trace, Val, formulas, label};
use crate::design::sizes::{self, mm};
use crate::design::welded;
use crate::norms::axial::{self, Axis, Curve, Stability};
use crate::norms::eccentric::{self, Loaded};
use crate::norms::steel::Steel;
use crate::norms::{ASSUMED, bending, plates, sections, shape_factor, twisting};

const GEOMETRY: Ground = Ground::GEOMETRY;

formulas! {
    LIMB_AREA: "Площадь сечения ветви", "A_b = b_f*t_f + b_0*t_w + A_1", "b_f см, t_f см, b_0 см, t_w см, A_1 см² -> см²", GEOMETRY;
    LINING_AREA: "Площадь усиления", "A_1 = b*t", "b см, t см -> см²", GEOMETRY;
    LIMB_CENTROID: "Расстояние от наружной грани полки до оси ветви",
        "y = (b_f*t_f^2/2 + b_0*t_w*(t_f + b_0/2) + A_1*(d - t_1/2))/A", "b_f см, t_f см, b_0 см, t_w см, A_1 см², d см, t_1 см, A см² -> см", GEOMETRY;
    LIMB_INERTIA: "Момент инерции ветви в плоскости рамы",
        "I_x = b_f*t_f*(y - t_f/2)^2 + t_w*b_0^3/12 + b_0*t_w*(t_f + b_0/2 - y)^2 + A_1*(d - t_1/2 - y)^2",
        "b_f см, t_f см, y см, t_w см, b_0 см, A_1 см², d см, t_1 см -> см⁴", GEOMETRY;
    LIMB_PLATE_INERTIA: "Момент инерции", "I = t*b^3/12", "t см, b см -> см⁴", GEOMETRY;
    LIMB_MODULUS: "Меньший момент сопротивления ветви", "W = I/max(y, d - y)", "I см⁴, y см, d см -> см³", GEOMETRY;
    LIMB_FORCE: "Продольная сила в ветви", "N_b = abs(N)/2 + abs(M)/a", "N кН, M кН·см, a см -> кН", Ground::guide("1.21", "13");
    LIMB_AREA_RATIO: "Отношение площадей большей полки и стенки ветви", "α_f = max(b_f*t_f, A_1)/(b_0*t_w)", "b_f см, t_f см, A_1 см², b_0 см, t_w см", GEOMETRY;
    LIMB_INERTIA_RATIO: "Отношение моментов инерции меньшей и большей полок ветви", "k = min(I_1, I_2)/max(I_1, I_2)", "I_1 см⁴, I_2 см⁴", GEOMETRY;
    /// Beyond it `c` is capped by an elastic value that is not worked out here.
    LIMB_IS_STOCKY: "Условная гибкость ветви из плоскости рамы", "λ̄ <= 3.14", "λ̄", ASSUMED;
    LIMB_HALF_MOMENT: "Статический момент части сечения до оси ветви", "S = b_f*t_f*(y - t_f/2) + t_w*(y - t_f)^2/2", "b_f см, t_f см, y см, t_w см -> см³", GEOMETRY;
}

const IN_PLANE: Axis = Axis { words: "ветви в плоскости рамы", ..Axis::X };
const OUT_OF_PLANE: Axis = Axis { words: "ветви из плоскости рамы", ..Axis::Y };

pub(super) struct Limb<'a> {
    pub walkway: &'a Walkway<'a>,
    pub flange: Plate,
    pub web: Plate,
    pub lining: Plate,
    /// The clear width of its web.
    pub stub: Val,
    pub lining_area: Val,
    area: Val,
    /// From the outer face of the flange.
    pub centroid: Val,
    pub inertia: Val,
    /// Between the axes of the two limbs.
    pub distance: Val,
}

impl<'a> Limb<'a> {
    pub fn new(trace: &mut Trace, walkway: &'a Walkway, [flange, web, lining]: [Plate; 3]) -> Result<Self> {
        let ([width, thickness], wall, plate, depth) =
            (flange.sizes, web.sizes[1], lining.sizes[1], walkway.limb_depth);
        let size = mm("b0", "Ширина стенки ветви между полкой и усилением", "b_0");
        let stub = sizes::derive(trace, size, &sizes::LESS_BOTH, [depth, thickness, plate])?;
        trace.folded(true, |trace| {
            sizes::fits(trace, "stub_room", "Доступность швов ветви", [walkway.least_stub, stub])
        })?;
        let lining_area = trace.eval("A1", &LINING_AREA, lining.sizes)?;
        let area = trace.eval("A", &LIMB_AREA, [width, thickness, stub, wall, lining_area])?;
        let centroid =
            trace.eval("y", &LIMB_CENTROID, [width, thickness, stub, wall, lining_area, depth, plate, area])?;
        let operands = [width, thickness, centroid, wall, stub, lining_area, depth, plate];
        let inertia = trace.eval("Ix", &LIMB_INERTIA, operands)?;
        let size = mm("a", "Расстояние между осями ветвей", "a");
        let distance = sizes::derive(trace, size, &sizes::LESS_TWICE, [walkway.depth, centroid])?;
        Ok(Self { walkway, flange, web, lining, stub, lining_area, area, centroid, inertia, distance })
    }

    /// The weakest of its three steels.
    fn steel(&self) -> Steel {
        let weaker = |one: Steel, other: Steel| if other.ry.value() < one.ry.value() { other } else { one };
        weaker(weaker(self.flange.steel, self.web.steel), self.lining.steel)
    }

    /// Checks the limb under the greatest force with the greatest moment, and returns `Rs` of its web.
    pub fn check(&self, trace: &mut Trace) -> Result<Val> {
        let (walkway, steel, distance) = (self.walkway, self.steel(), self.distance);
        let (moment, gamma_c) = (walkway.bending[0], walkway.basis.gamma_c);
        let modulus = trace.eval("W", &LIMB_MODULUS, [self.inertia, self.centroid, walkway.limb_depth])?;
        trace.heading("walkway_strength");
        let force = trace.scope("axial", |trace| {
            let measure = |[n, m, _]: [f64; 3]| n.abs() / 2.0 + m.abs() / distance.m();
            let [n, m, _] = walkway.rows.worst(trace, "продольную силу в ветви", measure)?;
            trace.eval("N_b", &LIMB_FORCE, [n, m, distance])
        })?;
        let stresses = [
            trace.eval("sigma_N", &sections::AXIAL_STRESS, [force, self.area])?,
            trace.eval("sigma_M", &sections::BENDING_STRESS, [moment, modulus])?,
        ];
        let term = Term::new("Напряжение в крайнем волокне", "σ", "кН/см²");
        let stress = trace.sum("sigma", &term, &stresses, &Ground::MECHANICS)?;
        let name = label("strength").title("Прочность ветви");
        trace.snip_as_2011(|trace| trace.check(name, &sections::ELASTIC_COMBINED, [stress, steel.ry, gamma_c]))?;
        let rs = self.check_shear(trace, stress)?;

        trace.heading("walkway_stability");
        trace.say("walkway_stability_method");
        let eccentricity = trace.eval("m", &eccentric::ECCENTRICITY, [moment, self.area, force, modulus])?;
        let (strong, in_plane) = self.in_plane(trace, [force, eccentricity], &steel)?;
        let (weak, out_of_plane) = self.out_of_plane(trace, [force, eccentricity], &steel)?;
        let slenderest = if weak.slenderness.value() > strong.slenderness.value() { weak } else { strong };
        let share = in_plane.worse(out_of_plane).share(trace)?;
        let limit = trace.eval("lambda_u", &axial::MAIN_COLUMN_LIMIT, [share])?;
        trace.check("slenderness", &axial::LIMITING_SLENDERNESS, [slenderest.slenderness, limit])?;
        trace.heading("walkway_plates");
        self.check_plates(trace, [slenderest.conditional, strong.conditional], eccentricity).map(|()| rs)
    }

    /// The greatest shear stress is paired with the greatest normal one, though they are at different fibres.
    fn check_shear(&self, trace: &mut Trace, normal: Val) -> Result<Val> {
        let ([width, thickness], wall, steel) = (self.flange.sizes, self.web.sizes[1], &self.web.steel);
        let (shear, gamma_c) = (self.walkway.bending[1], self.walkway.basis.gamma_c);
        let half = trace.eval("S", &LIMB_HALF_MOMENT, [width, thickness, self.centroid, wall])?;
        let rs = trace.scope("web", |trace| steel.shear(trace))?;
        let tau = trace.snip_as_2011(|trace| {
            let tau = trace.eval("tau", &sections::WEB_SHEAR_STRESS, [shear, half, self.inertia, wall])?;
            let name = label("shear").title("Прочность стенки ветви на срез");
            trace.check(name, &sections::SHEAR_STRESS_CHECK, [tau, rs, gamma_c]).map(|_| tau)
        })?;
        let formula = if trace.is_snip() { &bending::SNIP_REDUCED_STRESS } else { &bending::REDUCED_STRESS };
        trace.check("reduced", formula, [normal, tau, steel.ry, gamma_c]).map(|_| rs)
    }

    fn about(&self, trace: &mut Trace, axis: Axis, [length, inertia]: [Val; 2], steel: &Steel) -> Result<Stability> {
        let gyration = axis.eval(trace, "i", &welded::GYRATION, [inertia, self.area])?;
        let slenderness = axis.eval(trace, "lambda", &axial::SLENDERNESS, [length, gyration])?;
        axial::stability(trace, axis, slenderness, steel, Curve::C)
    }

    fn in_plane(
        &self,
        trace: &mut Trace,
        [force, eccentricity]: [Val; 2],
        steel: &Steel,
    ) -> Result<(Stability, Loaded)> {
        let axial = self.about(trace, IN_PLANE, [self.walkway.opening[1], self.inertia], steel)?;
        let [width, thickness] = self.flange.sizes;
        let ratio = trace.eval(
            "alpha_f",
            &LIMB_AREA_RATIO,
            [width, thickness, self.lining_area, self.stub, self.web.sizes[1]],
        )?;
        let eta = trace.snip_as_2011(|trace| {
            shape_factor::STRONG_I.eta(trace, "eta", Axis::SOLE, Some(ratio), [eccentricity, axial.conditional])
        })?;
        let reduced = trace.eval("m_ef", &eccentric::REDUCED_ECCENTRICITY, [eta, eccentricity])?;
        let phi = trace.snip_as_2011(|trace| {
            let is_column = eccentric::is_column(trace, Axis::SOLE, reduced)?;
            is_column.then(|| eccentric::phi_e(trace, "phi_e", Axis::SOLE, false, &axial, reduced)).transpose()
        })?;
        let formula = if phi.is_some() { &eccentric::IN_PLANE } else { &axial::BUCKLING };
        let operands = [force, phi.unwrap_or(axial.phi), self.area, steel.ry, self.walkway.basis.gamma_c];
        let name = label("buckling_x").title("Устойчивость ветви в плоскости рамы");
        Ok((axial, Loaded::check(trace, name, formula, operands)?))
    }

    fn out_of_plane(
        &self,
        trace: &mut Trace,
        [force, eccentricity]: [Val; 2],
        steel: &Steel,
    ) -> Result<(Stability, Loaded)> {
        let mut own = |name: &str, index: &str, detail: &str, Plate { sizes: [width, thickness], .. }: Plate| {
            trace.eval(label(name).index(index).detail(detail), &LIMB_PLATE_INERTIA, [thickness, width])
        };
        let both = [own("Iy_flange", "f", "полки", self.flange)?, own("Iy_plate", "1", "усиления", self.lining)?];
        let term = Term::new("Момент инерции ветви из плоскости рамы", "I_y", "см⁴");
        let inertia = trace.sum("Iy", &term, &both, &GEOMETRY)?;
        let axial = self.about(trace, OUT_OF_PLANE, [self.walkway.length_y, inertia], steel)?;
        trace.require("stocky", &LIMB_IS_STOCKY, [axial.conditional])?;
        let factor = if eccentricity.value() <= 5.0 {
            let ratio = trace.eval("k", &LIMB_INERTIA_RATIO, both)?;
            let alpha = trace.eval("alpha_c", &twisting::TWIST_ALPHA_SMALL_FLANGE, [eccentricity, ratio])?;
            let term = Term::new(twisting::TWIST_BETA.title, "β", "");
            let beta = trace.lookup("beta_c", &term, 1.0, &twisting::TWIST_ALPHA.ground)?;
            trace.eval("c", &twisting::C_NEAR, [beta, alpha, eccentricity])?
        } else {
            trace.eval("c", &twisting::C_LINEAR, [eccentricity])?
        };
        let operands = [force, axial.phi, self.area, steel.ry, self.walkway.basis.gamma_c];
        let name = label("buckling_y").title("Устойчивость ветви из плоскости рамы");
        Ok((axial, Loaded::out_of_plane(trace, name, factor, operands)?))
    }

    /// The web as one in axial compression, and both outstands by table 23.
    fn check_plates(&self, trace: &mut Trace, [greatest, in_plane]: [Val; 2], eccentricity: Val) -> Result<()> {
        let (wall, steel) = (self.web.sizes[1], &self.web.steel);
        let name = label("lambda_bar_ufc").symbol("λ̄_ufc").detail("при центральном сжатии");
        let central = trace.eval(name, &axial::I_FLANGE_LIMIT_AT_END, [greatest])?;
        let limit = trace.snip_as_2011(|trace| {
            trace.eval("lambda_bar_uf", &plates::BENT_FLANGE_LIMIT, [central, in_plane, eccentricity])
        })?;
        let outstands = [
            ("flange", "f", "полки", "Местная устойчивость полки", self.flange),
            ("plate", "1", "усиления", "Местная устойчивость усиления", self.lining),
        ];
        for (scope, index, words, title, Plate { sizes: [width, thickness], steel }) in outstands {
            trace.scope(scope, |trace| {
                let name = label("b_ef").symbol("b_ef").index(index).title("Свес").detail(words);
                let outstand = trace.eval(name, &sizes::HALF_OF_REST, [width, wall])?;
                let name = label("lambda_bar").symbol("λ̄").index(index).title("Условная гибкость свеса").detail(words);
                let own = trace.eval(name, &axial::FLANGE_SLENDERNESS, [outstand, thickness, steel.ry, steel.e])?;
                trace.snip_as_2011(|trace| {
                    trace.require(label("stability").title(title), &plates::BENT_FLANGE_HOLDS, [own, limit])
                })
            })?;
        }
        let own = trace.eval("lambda_bar_w", &axial::WEB_SLENDERNESS, [self.stub, wall, steel.ry, steel.e])?;
        let formula = if in_plane.value() <= 2.0 { &axial::I_WEB_LIMIT_STOCKY } else { &axial::I_WEB_LIMIT_SLENDER };
        let limit = trace.eval("lambda_bar_uw", formula, [in_plane])?;
        trace.snip_as_2011(|trace| trace.require("web/stability", &plates::WEB_HOLDS, [own, limit])).map(drop)
    }
}
