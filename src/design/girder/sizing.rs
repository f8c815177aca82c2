//! The textbook's way to the sizes of a girder, and the properties of the sections adopted.

use super::strength::Stage;
use super::{CHANGE_AT, Cut, END_WIDTH, Girder, Member, Sizes};
use crate::calc::{Error, Ground, Result, Term, Trace, Val, formulas, label};
use crate::design::beam::loads::Actions;
use crate::design::beam::strength::FLANGE_MOMENT;
use crate::design::welded::{self, FLANGE_SIZES, WEB_SIZES, Welded};
use crate::design::{select, sizes};
use crate::norms::steel::{self, Owner, Product, Steel};
use crate::norms::web::{self, Web};
use crate::norms::{bending, loads, welds};

const METHOD: Ground = Ground::TEXTBOOK;

formulas! {
    GIRDER_MODULUS: "Требуемый момент сопротивления", "W_тр = k_g*M/(c*R_y*γ_c)", "k_g, M кН·см, c, R_y кН/см², γ_c -> см³", METHOD;
    OPTIMAL_DEPTH: "Оптимальная высота балки", "h_opt = 1.15*sqrt(W/t_w)", "W см³, t_w см -> см", METHOD;
    LEAST_DEPTH: "Наименьшая высота балки по жёсткости",
        "h_min = 5*c*R_y*γ_c*l*n_0*Q_n/(24*E*Q)", "c, R_y кН/см², γ_c, l см, n_0, Q_n кН, E кН/см², Q кН -> см", METHOD;
    WEB_FOR_SHEAR: "Толщина стенки, необходимая по срезу", "t_w.s = k*k_g*Q/(h_w*R_s*γ_c)", "k, k_g, Q кН, h_w см, R_s кН/см², γ_c -> см", METHOD;
    WEB_FOR_STABILITY: "Толщина стенки, при которой не требуется продольное ребро",
        "t_w.λ = h_w/5.5*sqrt(R_y/E)", "h_w см, R_y кН/см², E кН/см² -> см", METHOD;
    FLANGE_FOR_MODULUS: "Требуемая ширина полки",
        "b_f.тр = (W*h - 2*I_w)/(t_f*(h - t_f)^2)", "W см³, h см, I_w см⁴, t_f см -> см", METHOD;
    MASS_PER_METRE: "Масса одного метра балки", "m = ρ*A", "ρ кг/м³, A м² -> кг/м", Ground::GEOMETRY;
    BUTT_WELD: "Прочность стыкового шва растянутой полки",
        "M/(W*R_wy*γ_c) <= 1", "M кН·см, W см³, R_wy кН/см², γ_c", Ground::sp("14.1.14", "").snip_as_textbook();
}

/// The first pass, without the girder's own weight.
struct Estimate {
    modulus: Val,
    shear: Val,
    allowance: Val,
    depths: [Val; 2],
}

impl Cut {
    fn of(trace: &mut Trace, plates: Welded, index: &str) -> Result<Self> {
        let [width, thickness] = plates.flange;
        Ok(Self {
            plates,
            modulus: trace.eval(label("Wx").index(index), &welded::WELDED_MODULUS, [plates.inertia, plates.depth])?,
            flange_moment: trace.eval(label("Sf").index(index), &FLANGE_MOMENT, [width, thickness, plates.depth])?,
        })
    }
}

/// Records the flange width that a modulus needs, unless the web alone has that modulus.
fn required_width(trace: &mut Trace, modulus: Val, [depth, web_inertia]: [Val; 2], flange: Val) -> Result<Option<Val>> {
    let is_needed = trace.is_recording() && modulus.value() * depth.mm() / 10.0 > 2.0 * web_inertia.value();
    is_needed.then(|| trace.eval("bf_required", &FLANGE_FOR_MODULUS, [modulus, depth, web_inertia, flange])).transpose()
}

impl Girder {
    /// Adopts the sections and checks their strength.
    pub(super) fn compose(&self, trace: &mut Trace, sizes: Sizes) -> Result<(Member<'_>, Stage)> {
        trace.heading("girder_sizing");
        trace.say("girder_method");
        let flange_steel = self.basis.steel(trace, Product::Plate, sizes.flange[1], Owner::MAIN)?;
        let web_steel =
            trace.scope("web", |trace| self.basis.steel(trace, Product::Plate, sizes.web[1], Owner::WEB))?;
        let rs = trace.scope("web", |trace| web_steel.shear(trace))?;
        let ry = if web_steel.ry.value() < flange_steel.ry.value() { web_steel.ry } else { flange_steel.ry };
        let divisor = self.limit.map_or_else(|| loads::deflection_divisor(trace, self.span), Ok)?;

        let thickness = select::adopt(trace, self.web.map(|web| web[1]), &WEB_SIZES[1], sizes.web[1], &[])?;
        let estimate =
            trace.is_recording().then(|| self.estimate(trace, [thickness, ry, divisor], &flange_steel)).transpose()?;
        let because: Vec<Val> = estimate.iter().flat_map(|estimate| estimate.depths).chain(self.max_depth).collect();
        let web_depth = select::adopt(trace, self.web.map(|web| web[0]), &WEB_SIZES[0], sizes.web[0], &because)?;
        if let Some(estimate) = &estimate {
            let term = Term::new("Коэффициент неравномерности касательных напряжений у опоры", "k", "");
            let factor = trace.lookup("k_shear", &term, if self.bearing.is_end { 1.5 } else { 1.2 }, &METHOD)?;
            trace.eval(
                "tw_shear",
                &WEB_FOR_SHEAR,
                [factor, estimate.allowance, estimate.shear, web_depth, rs, self.basis.gamma_c],
            )?;
            trace.eval("tw_stability", &WEB_FOR_STABILITY, [web_depth, web_steel.ry, web_steel.e])?;
        }
        let flange = select::adopt(trace, self.flange.map(|flange| flange[1]), &FLANGE_SIZES[1], sizes.flange[1], &[])?;
        let depth = welded::depth(trace, web_depth, flange)?;
        if let Some(greatest) = self.max_depth {
            sizes::fits(trace, "depth", "Размещение балки в габарите перекрытия", [depth, greatest])?;
        }
        let known = [depth, welded::web_inertia(trace, [web_depth, thickness])?];
        let needed =
            estimate.map(|estimate| required_width(trace, estimate.modulus, known, flange)).transpose()?.flatten();
        let width = select::adopt(
            trace,
            self.flange.map(|flange| flange[0]),
            &FLANGE_SIZES[0],
            sizes.flange[0],
            needed.as_slice(),
        )?;
        let plates = Welded::with_flange(trace, [web_depth, thickness], [width, flange], known, "")?;
        let middle = Cut::of(trace, plates, "")?;
        let area = plates.area(trace)?;
        plates.draw(trace);
        let slenderness = trace.eval(
            "lambda_bar_w",
            &bending::BEAM_WEB_SLENDERNESS,
            [web_depth, thickness, web_steel.ry, web_steel.e],
        )?;
        trace.require("web_slenderness", &web::NO_LONGITUDINAL_STIFFENER, [slenderness])?;

        let actions = self.final_actions(trace, area)?;
        let web = Web { depth: web_depth, thickness, slenderness, steel: web_steel, rs, gamma_c: self.basis.gamma_c };
        let mut member = Member { girder: self, middle, end: None, flange_steel, ry, web, actions };
        let stage = member.bending(trace, divisor)?;
        if sizes.end != sizes.flange[0] {
            member.end = Some(member.narrow(trace, sizes.end, &stage)?);
        }
        member.web_strength(trace, &stage)?;
        Ok((member, stage))
    }

    fn estimate(&self, trace: &mut Trace, [thickness, ry, divisor]: [Val; 3], steel: &Steel) -> Result<Estimate> {
        let (actions, service) = trace.scope("first", |trace| {
            let actions = self.table.actions(trace, self.span, None, "0")?;
            let service = actions.service.reaction(trace, "Qn")?;
            Ok((actions, service))
        })?;
        let term = Term::new("Коэффициент, учитывающий собственный вес балки", "k_g", "");
        let allowance = trace.lookup("k_weight", &term, if self.self_weight { 1.02 } else { 1.0 }, &METHOD)?;
        let term = Term::new(
            "Предварительное значение коэффициента, учитывающего развитие пластических деформаций",
            "c_0",
            "",
        );
        let reserve = trace.lookup("c_trial", &term, if self.may_be_plastic() { 1.1 } else { 1.0 }, &METHOD)?;
        let (shear, gamma_c) = (actions.forces.shear, self.basis.gamma_c);
        let modulus =
            trace.eval("W_required", &GIRDER_MODULUS, [allowance, actions.forces.moment, reserve, ry, gamma_c])?;
        let depths = [
            trace.eval("h_opt", &OPTIMAL_DEPTH, [modulus, thickness])?,
            trace.eval("h_min", &LEAST_DEPTH, [reserve, ry, gamma_c, self.span, divisor, service, steel.e, shear])?,
        ];
        if self.web.is_none() {
            trace.remark("girder_choice", || vec![("limit", self.max_depth.into())]);
        }
        Ok(Estimate { modulus, shear, allowance, depths })
    }

    fn final_actions(&self, trace: &mut Trace, area: Val) -> Result<Actions> {
        trace.heading("beam_forces");
        let weigh = |trace: &mut Trace| {
            let density = steel::density(trace)?;
            trace.eval("m", &MASS_PER_METRE, [density, area])
        };
        let mass = self.self_weight.then(|| weigh(trace)).transpose()?;
        let actions = self.table.actions(trace, self.span, mass, "")?;
        actions.draw(trace);
        Ok(actions)
    }
}

impl Member<'_> {
    /// Adopts the narrower flanges and checks the section where they begin.
    fn narrow(&self, trace: &mut Trace, width: f64, stage: &Stage) -> Result<(Val, Cut)> {
        let (girder, middle) = (self.girder, self.middle.plates);
        let change = girder.change.ok_or_else(|| Error::internal("изменение сечения не задано"))?;
        if width > middle.flange[0].mm() {
            return Err(Error::refused("полка у опор шире, чем в середине пролёта")
                .hint("уменьшите end_width")
                .at(END_WIDTH.name));
        }
        trace.heading("girder_change");
        trace.remark("girder_change_method", || vec![("controlled", change.is_controlled.into())]);
        let at = select::adopt(trace, change.at, &CHANGE_AT.sized(), girder.change_place / 1000.0, &[])?;
        let forces = trace.scope("change", |trace| self.actions.at(trace, at, "1"))?;
        let strength =
            if change.is_controlled { self.ry } else { trace.eval("Rwy", &welds::BUTT_STRENGTH, [self.ry])? };
        let known = [middle.depth, middle.web_inertia];
        let needed = trace.scope("change", |trace| {
            let modulus = trace.eval(
                label("W_required").index("1"),
                &bending::REQUIRED_MODULUS,
                [forces[0], strength, self.web.gamma_c],
            )?;
            required_width(trace, modulus, known, middle.flange[1])
        })?;
        let width = select::adopt(trace, change.width, &END_WIDTH.sized(), width, needed.as_slice())?;
        let cut = trace.scope("change", |trace| {
            let plates = Welded::with_flange(trace, middle.web, [width, middle.flange[1]], known, "1")?;
            Cut::of(trace, plates, "1")
        })?;
        let check = |trace: &mut Trace, forces: [Val; 2]| {
            trace.check("butt", &BUTT_WELD, [forces[0], cut.modulus, strength, self.web.gamma_c])?;
            self.reduced_stress(trace, &cut, forces, stage.pressure, "в месте изменения сечения")
        };
        trace.scope("change", |trace| check(trace, forces))?;
        let peak = self.actions.design.diagram().peak();
        if peak.min(girder.span.m() - peak) < at.m() {
            let check = label("change/bending").title("Прочность уменьшенного сечения при наибольшем моменте");
            trace.check(
                check,
                &bending::ELASTIC_BENDING,
                [self.actions.forces.moment, cut.modulus, self.ry, self.web.gamma_c],
            )?;
        }
        if !girder.is_symmetric() {
            trace.scope("right_change", |trace| {
                trace.say("girder_right_change");
                let [_, moment, shear] = self.forces_at(trace, girder.span.mm() - at.mm())?;
                check(trace, [moment, shear])
            })?;
        }
        Ok((at, cut))
    }
}
