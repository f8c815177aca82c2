//! A crane girder under one crane: its deflections and its fatigue.

use super::Girder;
use super::loads::Loads;
use super::section::Member;
use super::strength::{Local, RUNWAY_CENTRED_TORQUE, RUNWAY_NET_STRESS};
use crate::calc::{Ground, Result, Term, Trace, Val, formulas, label};
use crate::norms::{bending, crane_loads, fatigue, loads, web};

const RULE: Ground = Ground::sp("12.2", "");
/// Of table К.1: metal beside a stiffener on fillet welds, and metal at a bolt hole under one cover.
const GROUP: usize = 5;
/// Rv of the compressed top of a welded web, in МПа.
pub(super) const WEB_STRENGTH: f64 = 75.0;

formulas! {
    RUNWAY_DEFLECTION: "Прогиб", "f = γ_n*F*Δ/(E*I)", "γ_n, F кН, Δ см³, E кН/см², I см⁴ -> см", Ground::MECHANICS;
    RUNWAY_REDUCED_WHEEL: "Пониженное значение давления колеса", "F_v = γ_n*k_v*F_n", "γ_n, k_v, F_n кН -> кН", Ground::LOADS;
    RUNWAY_REDUCED_LOCAL: "Пониженное давление колеса для расчёта на его местное действие", "F_v.loc = γ_f1*F_v", "γ_f1, F_v кН -> кН", Ground::LOADS;
    RUNWAY_REDUCED_MOMENT: "Момент от одного крана", "M_v = F*y", "F кН, y м -> кН·м", Ground::MECHANICS;
    RUNWAY_REDUCED_SHEAR: "Поперечная сила от одного крана", "Q_v = F*y", "F кН, y -> кН", Ground::MECHANICS;
    RUNWAY_DEAD_MOMENT: "Момент от собственного веса", "M_g = γ_n*q*l^2/8", "γ_n, q кН/м, l м -> кН·м", Ground::MECHANICS;
    RUNWAY_ASYMMETRY: "Коэффициент асимметрии напряжений", "ρ = M_g/(M_g + M_v)", "M_g кН·м, M_v кН·м", Ground::sp("12.1.2", "");
    RUNWAY_CYCLE_STRESS: "Наибольшее напряжение цикла", "σ_max = (M_g + M_v)/W", "M_g кН·см, M_v кН·см, W см³ -> кН/см²", Ground::MECHANICS;
}

impl Girder {
    /// Checks the deflection under the braking of one crane, from γn, the unit deflection, E and the inertia.
    pub(super) fn side_deflection(
        &self,
        trace: &mut Trace,
        loads: &Loads,
        [importance, unit, e, inertia]: [Val; 4],
    ) -> Result<()> {
        let name = label("f_y").index("y").title("Горизонтальный прогиб от торможения тележки");
        let deflection = trace.eval(name, &RUNWAY_DEFLECTION, [importance, loads.normative[1], unit, e, inertia])?;
        let [_, divisor] = crane_loads::girder_deflection_divisors(self.duty);
        let name = label("n_y").symbol("n_y").detail("в горизонтальной плоскости");
        let divisor = trace.lookup(name, &loads::DEFLECTION_DIVISOR, divisor, &Ground::LOADS)?;
        let limit = trace.eval(label("f_u_y").index("y"), &loads::DEFLECTION_LIMIT, [self.span, divisor])?;
        trace
            .check(
                label("horizontal").title("Жёсткость в горизонтальной плоскости"),
                &loads::DEFLECTION,
                [deflection, limit],
            )
            .map(drop)
    }
}

impl Member<'_> {
    pub fn deflections(&self, trace: &mut Trace) -> Result<()> {
        let (girder, e) = (self.girder, self.steel.e);
        trace.heading("crane_girder_deflections");
        trace.say("crane_girder_one_crane");
        trace.scope("deflection", |trace| {
            let unit = self.loads.unit_deflection(trace, girder.span)?;
            let importance = loads::service_importance(trace, girder.basis.gamma_n)?;
            let name = label("f").title("Вертикальный прогиб");
            let deflection =
                trace.eval(name, &RUNWAY_DEFLECTION, [importance, self.loads.normative[0], unit, e, self.inertia])?;
            let [divisor, _] = crane_loads::girder_deflection_divisors(girder.duty);
            let listed = |trace: &mut Trace| {
                trace.lookup(label("n").symbol("n_x"), &loads::DEFLECTION_DIVISOR, divisor, &Ground::LOADS)
            };
            let divisor = girder.limit.map_or_else(|| listed(trace), Ok)?;
            let limit = trace.eval("f_u", &loads::DEFLECTION_LIMIT, [girder.span, divisor])?;
            trace.check(
                label("vertical").title("Жёсткость в вертикальной плоскости"),
                &loads::DEFLECTION,
                [deflection, limit],
            )?;
            girder.side_deflection(trace, self.loads, [importance, unit, e, self.sideways.inertia])
        })
    }

    /// Checks the top of the web and both flanges, for stiffeners at this pitch.
    pub fn fatigue(&self, trace: &mut Trace, local: Local, pitch: Val) -> Result<()> {
        let (girder, loads, web) = (self.girder, self.loads, &self.web);
        trace.heading("crane_girder_fatigue");
        trace.say("crane_girder_fatigue_method");
        trace.snip_as_2011(|trace| {
            trace.scope("fatigue", |trace| {
                let wheel = trace.eval(
                    "F",
                    &RUNWAY_REDUCED_WHEEL,
                    [girder.basis.gamma_n, loads.reduced_share, loads.normative[0]],
                )?;
                let [bending, shearing] = trace.folded(true, |trace| {
                    let term =
                        Term::new("Наибольшая сумма ординат линии влияния момента под одним краном", "η_M1", "м");
                    let bending = trace.solved("eta_M", &term, loads.lone.0, &[girder.span])?;
                    let term = Term::new("То же для опорной реакции", "η_Q1", "");
                    Ok([bending, trace.solved("eta_Q", &term, loads.lone.1, &[girder.span])?])
                })?;
                let moment = trace.eval("M", &RUNWAY_REDUCED_MOMENT, [wheel, bending])?;
                let shear = trace.eval("Q", &RUNWAY_REDUCED_SHEAR, [wheel, shearing])?;

                trace.say("crane_girder_web_fatigue");
                let sigma = trace.eval("sigma_x", &RUNWAY_NET_STRESS, [moment, self.moduli[0]])?;
                let tau = trace.eval("tau", &web::PANEL_SHEAR, [shear, web.thickness, web.depth])?;
                let force = trace.eval("F_loc", &RUNWAY_REDUCED_LOCAL, [loads.local_factor, wheel])?;
                let pressure = trace.eval("sigma_loc", &bending::LOCAL_STRESS, [force, local.length, web.thickness])?;
                let torque = trace.eval("Mt", &RUNWAY_CENTRED_TORQUE, [force, girder.rail.foot])?;
                let flexure = self.web_flexure(trace, torque, pitch)?;
                let term = Term::new("Расчётное сопротивление усталости верхней зоны стенки", "R_v.w", "МПа");
                let strength = trace.lookup("Rv_web", &term, WEB_STRENGTH, &RULE)?;
                trace.check("web", &fatigue::CRANE_WEB_FATIGUE, [sigma, tau, pressure, flexure, strength])?;
                self.flange_fatigue(trace, moment)
            })
        })
    }

    fn flange_fatigue(&self, trace: &mut Trace, moment: Val) -> Result<()> {
        let girder = self.girder;
        trace.say("crane_girder_flange_fatigue");
        let dead = trace.eval("M_g", &RUNWAY_DEAD_MOMENT, [girder.basis.gamma_n, self.line_loads[0], girder.span])?;
        let asymmetry = trace.eval(label("rho").symbol("ρ_v"), &RUNWAY_ASYMMETRY, [dead, moment])?;
        let term = Term::new(fatigue::SMOOTH_CYCLES.title, "α", "");
        let alpha = trace.lookup("alpha", &term, if girder.is_heavy { 0.77 } else { 1.1 }, &RULE)?;
        let term = Term::new("Расчётное сопротивление усталости", "R_v", "МПа");
        let strength = trace.lookup("Rv", &term, fatigue::strength(GROUP, 0.0).unwrap_or(0.0), &fatigue::STRENGTHS)?;
        let [ultimate, factor] = self.steel.ultimate(trace)?;
        let tension = if asymmetry.value() <= 0.8 { &fatigue::PULSING_TENSION } else { &fatigue::STEADY_TENSION };
        let flanges =
            [("bottom", "нижнего пояса", 1, tension), ("top", "верхнего пояса", 0, &fatigue::PULSING_COMPRESSION)];
        flanges.into_iter().try_for_each(|(name, whose, side, formula)| {
            trace.scope(name, |trace| {
                let stress = trace.eval(
                    label("sigma").detail(whose),
                    &RUNWAY_CYCLE_STRESS,
                    [dead, moment, self.moduli[side]],
                )?;
                let gamma = trace.eval("gamma_v", formula, [asymmetry])?;
                let operands = [stress, alpha, strength, gamma, ultimate, factor];
                trace.check(label("fatigue").detail(whose), &fatigue::FATIGUE, operands).map(drop)
            })
        })
    }
}
