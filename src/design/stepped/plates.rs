//! The flanges, the web, the stiffeners and the seams of a welded part.

use super::solid::{STIFFENER_SIZES, Shaft};
use crate::calc::{Ground, Result, Term, Trace, Val, formulas, label, number};
use crate::catalog::plates::between;
use crate::design::beam::strength::FLANGE_MOMENT;
use crate::design::girder::seams::{SEAM_FLOW, SEAM_SHEAR};
use crate::design::pieces::Piece;
use crate::design::weld::Welding;
use crate::design::{method, select, sizes, welded};
use crate::norms::axial::{self, Stability};
use crate::norms::steel::{Owner, Product};
use crate::norms::{ASSUMED, bending, built_up, eccentric, plates, web};

const RIBS: Ground = Ground::sp("7.3.3", "").snip_as_2011();

formulas! {
    BEAM_FLANGE_LIMIT: "Местная устойчивость полки при работе на изгиб", "λ̄_f <= 0.5", "λ̄_f", Ground::sp("8.5.18", "").snip_as_2011();
    NEAR_EDGE_STRESS: "Наибольшее сжимающее напряжение у края стенки",
        "σ_1 = N/A + M*h_w/(2*I)", "N кН, A см², M кН·см, h_w см, I см⁴ -> кН/см²", Ground::MECHANICS;
    FAR_EDGE_STRESS: "Напряжение у противоположного края стенки (сжатие положительно)",
        "σ_2 = N/A - M*h_w/(2*I)", "N кН, A см², M кН·см, h_w см, I см⁴ -> кН/см²", Ground::MECHANICS;
    MEAN_WEB_SHEAR: "Среднее касательное напряжение", "τ = abs(Q)/(t_w*h_w)", "Q кН, t_w см, h_w см -> кН/см²", Ground::MECHANICS;
    WEB_IS_OF_FIRST_TYPE: "Сравнение коэффициентов устойчивости в плоскости рамы и из неё", "φ_e < c*φ_y", "φ_e, c, φ_y", plates::WEBS;
    WEB_DESIGN_SHEAR: "Большая из фактической и условной поперечных сил", "Q_max = max(abs(Q), Q_fic)", "Q кН, Q_fic кН -> кН", ASSUMED;
    COLUMN_RIB_WIDTH: "Наименьшая ширина парного ребра", "b_r.min = h_w/30 + 40", "!h_w мм -> мм", RIBS;
    COLUMN_RIB_THICKNESS: "Наименьшая толщина ребра", "t_r.min = 2*b_r*sqrt(R_y/E)", "b_r мм, R_y кН/см², E кН/см² -> мм", RIBS;
    COLUMN_RIB_PITCH: "Наибольший шаг рёбер", "a_max = 3*h_w", "h_w мм -> мм", RIBS;
}

const LIMIT: Term = Term::new("Предельная условная гибкость стенки", "λ̄_uw", "");

/// No limit of tables 9 and 22 for an I-section is lower.
const ALWAYS_STABLE: f64 = 1.3;

impl Shaft<'_> {
    /// The direction with the lesser φ.
    fn governing(&self) -> Stability {
        self.axes[usize::from(self.axes[1].phi.value() < self.axes[0].phi.value())]
    }

    /// Table 23; under the СНиП, the guide's limit by the slenderness in the plane of the frame.
    pub fn check_flange(&self, trace: &mut Trace, eccentricity: Val) -> Result<()> {
        let slenderness = self.axes[0].conditional;
        if trace.is_snip() {
            let limit = trace.eval("lambda_bar_uf", &axial::I_FLANGE_LIMIT_AT_END, [slenderness])?;
            return trace.require("flange", &plates::FLANGE_HOLDS, [self.flange, limit]).map(drop);
        }
        let name = label("lambda_bar_ufc").symbol("λ̄_ufc").detail("при центральном сжатии");
        let central = trace.eval(name, &axial::I_FLANGE_LIMIT_AT_END, [self.governing().conditional])?;
        let mut limit =
            trace.eval("lambda_bar_uf", &plates::BENT_FLANGE_LIMIT, [central, slenderness, eccentricity])?;
        if eccentricity.value() > 5.0 {
            let term = Term::new("Предельная условная гибкость свеса при большом эксцентриситете", "λ̄_uf.m", "");
            let nodes = [(5.0, limit.value()), (20.0, 0.5)];
            limit = trace.interpolate_held("lambda_bar_uf_far", &term, &nodes, eccentricity, &plates::FLANGES)?;
        }
        trace.require("flange", &plates::BENT_FLANGE_HOLDS, [self.flange, limit]).map(drop)
    }

    /// Formula (97) at the full stress.
    pub fn check_beam_flange(&self, trace: &mut Trace) -> Result<()> {
        trace.require("flange", &BEAM_FLANGE_LIMIT, [self.flange]).map(drop)
    }

    fn central_limit(&self, trace: &mut Trace) -> Result<Val> {
        let slenderness = self.governing().conditional;
        let formula = if slenderness.value() <= 2.0 { &axial::I_WEB_LIMIT_STOCKY } else { &axial::I_WEB_LIMIT_SLENDER };
        trace.eval(label("lambda_bar_uwc").symbol("λ̄_uwc").detail("при центральном сжатии"), formula, [slenderness])
    }

    /// Formulas (125) and (126), and below m = 1 the line towards `central`, the limit in axial compression.
    fn first_limit(&self, trace: &mut Trace, eccentricity: Val, central: Option<Val>) -> Result<Val> {
        let (name, slenderness) = ("lambda_bar_uw1", self.axes[0].conditional);
        let limit = match slenderness.value() {
            ..2.0 if trace.is_snip() => trace.eval(name, &axial::I_WEB_LIMIT_STOCKY, [slenderness])?,
            ..2.0 => trace.eval(name, &plates::BENT_WEB_STOCKY, [slenderness])?,
            _ => trace.snip_as_2011(|trace| trace.eval(name, &plates::BENT_WEB_SLENDER, [slenderness]))?,
        };
        let Some(central) = central.filter(|_| eccentricity.value() < 1.0) else { return Ok(limit) };
        let (name, ends) = (label("lambda_bar_uw1_near").index("m"), [(0.0, central), (1.0, limit)]);
        trace.snip_as_2011(|trace| trace.interpolate_between(name, &LIMIT, ends, eccentricity, &plates::WEBS))
    }

    /// The limit for the check in the plane of the frame: type 1 of table 22.
    pub fn web_limit(&self, trace: &mut Trace, eccentricity: Val) -> Result<Val> {
        let central = (eccentricity.value() < 1.0).then(|| self.central_limit(trace)).transpose()?;
        self.first_limit(trace, eccentricity, central)
    }

    /// The area that resists buckling when the web has this limit.
    pub fn working_area(&self, trace: &mut Trace, limit: Val, eccentricity: Val) -> Result<Val> {
        let ways = ["Устойчивость стенки обеспечена", "Стенка включается в расчёт не полностью"];
        if trace.branch("web", &axial::WEB_IS_STABLE, [self.web, limit], ways)? {
            return Ok(self.area);
        }
        let is_allowed = if eccentricity.value() >= 1.0 {
            let term = Term::new("Наибольшее допускаемое превышение предельной гибкости", "k", "");
            let most = trace.lookup("k_web", &term, 2.5, &ASSUMED)?;
            trace.require("web_limit", &plates::BENT_WEB_REDUCIBLE, [self.web, most, limit])?
        } else {
            trace.require("web_limit", &axial::WEB_REDUCIBLE, [self.web, limit])?
        };
        if !is_allowed {
            return Ok(self.area);
        }
        let ([depth, thickness], steel) = (self.section.web, &self.steel);
        let operands = [thickness, limit, self.web, self.axes[0].conditional, steel.e, steel.ry];
        let stable = trace.eval("h_d", &axial::I_WEB_EFFECTIVE, operands)?;
        let working = trace.eval("A_d", &axial::REDUCED_AREA, [self.area, depth, stable, thickness])?;
        if self.part.is_guide {
            method::require_whole(trace, self.area, working)?;
        }
        Ok(working)
    }

    /// Records the greater stress at an edge of the web, and the gradient α if that stress is a compression.
    fn gradient(&self, trace: &mut Trace, [force, moment]: [Val; 2]) -> Result<Option<[Val; 2]>> {
        let operands = [force, self.area, moment, self.section.web[0], self.section.inertia];
        let near = trace.eval("sigma_1", &NEAR_EDGE_STRESS, operands)?;
        if near.value() <= 0.0 {
            return Ok(None);
        }
        let far = trace.eval("sigma_2", &FAR_EDGE_STRESS, operands)?;
        Ok(Some([near, trace.snip_as_2011(|trace| trace.eval("alpha", &plates::STRESS_GRADIENT, [near, far]))?]))
    }

    /// Records m and the limit of a web that is compressed almost evenly: note 2 of table 22.
    fn even_limit(&self, trace: &mut Trace, [force, moment]: [Val; 2]) -> Result<[Val; 2]> {
        let eccentricity = trace.eval("m", &eccentric::ECCENTRICITY, [moment, self.area, force, self.modulus])?;
        let central = self.central_limit(trace)?;
        let first = self.first_limit(trace, eccentricity, Some(central))?;
        Ok([if first.value() < central.value() { first } else { central }, eccentricity])
    }

    fn even_area(&self, trace: &mut Trace, forces: [Val; 2]) -> Result<Val> {
        let [limit, eccentricity] = self.even_limit(trace, forces)?;
        self.working_area(trace, limit, eccentricity)
    }

    /// Formula (127), for α of 1 and more.
    fn second_limit(&self, trace: &mut Trace, [stress, alpha]: [Val; 2], shear: Val) -> Result<Val> {
        trace.snip_as_2011(|trace| {
            let factor = trace.interpolate(
                "c_cr",
                &web::C_CR_TERM,
                &plates::C_CR_BY_GRADIENT,
                alpha,
                &plates::GRADIENT_TABLE,
            )?;
            let tau = trace.eval("tau", &MEAN_WEB_SHEAR, [shear, self.section.web[1], self.section.web[0]])?;
            let beta = trace.eval("beta", &plates::SHEAR_INFLUENCE, [factor, tau, stress])?;
            let operands = [factor, self.steel.ry, self.part.basis.gamma_c, stress, alpha, beta];
            trace.eval("lambda_bar_uw2", &plates::GRADIENT_WEB_LIMIT, operands)
        })
    }

    fn require_web(&self, trace: &mut Trace, limit: Val) -> Result<()> {
        trace.snip_as_2011(|trace| trace.require("stability", &plates::BENT_WEB_HOLDS, [self.web, limit])).map(drop)
    }

    /// The web of a part that is bent and not compressed, whose gradient is 2.
    pub fn check_stretched_web(&self, trace: &mut Trace, [force, moment, shear]: [Val; 3]) -> Result<()> {
        let Some(stresses) = self.gradient(trace, [force, moment])? else { return Ok(()) };
        let limit = self.second_limit(trace, stresses, shear)?;
        self.require_web(trace, limit)
    }

    /// The area for formula (111) alone, with no check of a web under a steep gradient.
    pub fn area_if_even(&self, trace: &mut Trace, forces: [Val; 2]) -> Result<Val> {
        match trace.folded(true, |trace| self.gradient(trace, forces))? {
            Some([_, alpha]) if alpha.value() <= 0.5 => self.even_area(trace, forces),
            _ => Ok(self.area),
        }
    }

    /// Checks the web as type 2 of table 22 and returns the area for formula (111), which clause 9.4.6 lets be reduced
    /// only up to α = 0.5. `in_plane` records φe, by which a web above the limit may still be of type 1.
    pub fn area_out_of_plane(
        &self,
        trace: &mut Trace,
        [force, moment, shear]: [Val; 3],
        [twist, phi]: [Val; 2],
        in_plane: impl FnOnce(&mut Trace) -> Result<Option<Val>>,
    ) -> Result<Val> {
        if self.web.value() <= ALWAYS_STABLE {
            return Ok(self.area);
        }
        trace.say("stepped_web_by_stresses");
        let Some([stress, alpha]) = self.gradient(trace, [force, moment])? else { return Ok(self.area) };
        let limit = match alpha.value() {
            ..=0.5 => return self.even_area(trace, [force, moment]),
            1.0.. => self.second_limit(trace, [stress, alpha], shear)?,
            _ => {
                let [even, _] = self.even_limit(trace, [force, moment])?;
                let term = Term::new("Коэффициент неравномерности на границе интервала", "α_1", "");
                trace.snip_as_2011(|trace| {
                    let border = trace.lookup("alpha_1", &term, 1.0, &plates::WEBS)?;
                    let ends = [(0.5, even), (1.0, self.second_limit(trace, [stress, border], shear)?)];
                    trace.interpolate_between(label("lambda_bar_uw").index("α"), &LIMIT, ends, alpha, &plates::WEBS)
                })?
            }
        };
        if !number::at_most(self.web.value(), limit.value())
            && let Some(phi_e) = trace.scope("in_plane", in_plane)?
        {
            let ways = ["Определяющей является проверка в плоскости рамы, где стенка учтена не полностью", ""];
            if trace.snip_as_2011(|trace| trace.branch("type", &WEB_IS_OF_FIRST_TYPE, [phi_e, twist, phi], ways))? {
                return Ok(self.area);
            }
        }
        self.require_web(trace, limit).map(|()| self.area)
    }

    /// Formula (44) at the edge of the web, with the mean shear stress, which is above the one there.
    pub fn check_reduced_stress(&self, trace: &mut Trace) -> Result<()> {
        let ([depth, thickness], inertia, rows) = (self.section.web, self.section.inertia, self.part.rows);
        let place = rows.greatest(|row| {
            let normal = row.force() / self.area.value() + 5.0 * row.moment() * depth.mm() / inertia.value();
            normal.powi(2) + 3.0 * (100.0 * row.shear / (depth.mm() * thickness.mm())).powi(2)
        });
        trace.say("stepped_reduced_stress");
        trace.scope("reduced", |trace| {
            let row = rows.record(trace, place)?;
            let operands = [row.force(trace)?, self.area, row.moment(trace)?, depth, inertia];
            let sigma =
                trace.eval(label("sigma").title("Нормальное напряжение у края стенки"), &NEAR_EDGE_STRESS, operands)?;
            let tau = trace.eval("tau", &MEAN_WEB_SHEAR, [row.shear, thickness, depth])?;
            let formula = if trace.is_snip() { &bending::SNIP_REDUCED_STRESS } else { &bending::REDUCED_STRESS };
            trace.check("check", formula, [sigma, tau, self.steel.ry, self.part.basis.gamma_c]).map(drop)
        })
    }

    /// The web and the flange seams under the greatest shear.
    pub fn check_shear(&self, trace: &mut Trace) -> Result<()> {
        let (part, section, steel) = (self.part, &self.section, &self.steel);
        let ([depth, thickness], gamma_c) = (section.web, part.basis.gamma_c);
        trace.heading("stepped_shear");
        let (real, force) = (part.rows.greatest_shear(trace)?, part.rows.greatest_compression(trace)?);
        let notional = trace.eval("Qfic", &built_up::NOTIONAL_SHEAR, [steel.e, steel.ry, force, self.axes[0].phi])?;
        let shear = trace.eval("Q_max", &WEB_DESIGN_SHEAR, [real, notional])?;
        let flange = trace.eval("Sf", &FLANGE_MOMENT, [section.flange[0], section.flange[1], section.depth])?;
        let half = trace.eval("Sx", &welded::HALF_SECTION_MOMENT, [flange, thickness, depth])?;
        let strength = steel.shear(trace)?;
        trace.check(
            label("shear").title("Прочность стенки на срез"),
            &bending::ELASTIC_SHEAR,
            [shear, half, section.inertia, thickness, strength, gamma_c],
        )?;
        if self.web.value() > 3.2 {
            let tau = trace.eval("tau", &web::PANEL_SHEAR, [shear, thickness, depth])?;
            trace.check("web_shear", &plates::REDUCED_WEB_SHEAR, [tau, self.web, strength, gamma_c])?;
        }
        trace.scope("seam", |trace| {
            trace.say("stepped_seams");
            let along = trace.eval("T", &SEAM_SHEAR, [shear, flange, section.inertia])?;
            let flow = trace.eval("T_w", &SEAM_FLOW, [along])?;
            let joint = Welding::SEAM.tee(steel, [thickness, section.flange[1]], part.weld_factor, None);
            joint.named("(поясные швы)").for_flow(trace, flow).map(drop)
        })
    }

    /// Clauses 9.4.4 and 7.3.3, with the closer pitch of 8.5.9 for the slender web of a beam.
    /// Returns their width and thickness too.
    pub fn stiffeners(
        &self,
        trace: &mut Trace,
        pinned: Option<[Val; 2]>,
        is_beam: bool,
        length: Val,
    ) -> Result<Option<([Val; 2], Piece)>> {
        trace.heading("stepped_stiffeners");
        let ways = ["Поперечные рёбра по расчёту не требуются", "Стенку укрепляем парными поперечными рёбрами"];
        if trace.branch("no_stiffeners", &axial::NEEDS_NO_STIFFENERS, [self.web], ways)? && pinned.is_none() {
            return Ok(None);
        }
        let (depth, basis) = (self.section.web[0], self.part.basis.as_detail());
        trace.scope("stiffener", |trace| {
            let least = trace.eval("b_min", &COLUMN_RIB_WIDTH, [depth])?;
            let [width, thickness] = [0, 1].map(|place| pinned.map(|sizes| sizes[place]));
            let width = select::adopt(trace, width, &STIFFENER_SIZES[0], number::step_up(least.mm(), 5.0), &[least])?;
            let plate = select::settle(trace, select::options(thickness, between(6.0, 16.0)), |trace, size| {
                let steel = basis.steel(trace, Product::Plate, size, Owner::RIB)?;
                let thinnest = trace.eval("t_min", &COLUMN_RIB_THICKNESS, [width, steel.ry, steel.e])?;
                let thickness = select::adopt(trace, thickness, &STIFFENER_SIZES[1], size, &[thinnest])?;
                trace.folded(pinned.is_none(), |trace| {
                    sizes::fits(trace, "width", "Ширина ребра", [least, width])?;
                    sizes::fits(trace, "thickness", "Толщина ребра", [thinnest, thickness])
                })?;
                Ok((thickness, basis.grade_of(&steel)))
            })?;
            let formula =
                if is_beam && self.web.value() >= 3.2 { &web::PITCH_OF_SLENDER_WEB } else { &COLUMN_RIB_PITCH };
            let pitch = trace.eval("a_max", formula, [depth])?;
            let pairs = super::count_between(trace, &Term::new("Число пар рёбер", "n", ""), length, pitch)?;
            let sizes = [width, plate.0];
            Ok(Some((sizes, Piece::plate("Поперечное ребро", sizes, depth, 2.0 * pairs.value(), plate.1))))
        })
    }
}
