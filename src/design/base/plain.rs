//! A base with no traverses: a thick plate under the milled end of an I-section.

use super::plating::{self, Slab};
use super::{Base, Plan};
use crate::calc::{Cell, Error, Ground, Result, Term, Trace, Val, formulas, label, number};
use crate::design::pieces::Piece;
use crate::design::sizes::{self, mm};
use crate::norms::footing::Panel;
use crate::norms::steel::Steel;

const METHOD: Ground = Ground::TEXTBOOK;

formulas! {
    PLATE_IS_COMPACT: "Условие малости свесов плиты", "max(L/h, B/b) <= 2", "L мм, h мм, B мм, b мм", METHOD;
    /// The pressure on a trapezium times its arm, over the side of the column.
    TRAPEZIUM_MOMENT: "Изгибающий момент у кромки колонны на единицу её длины", "M = q*c^2*(2*B + b)/(6*b)", "q кН/см², c см, B см, b см -> кН·см/см", METHOD;
    RADIUS_RATIO: "Отношение радиусов равновеликих кругов колонны и плиты", "γ = sqrt(h*b/(L*B))", "h мм, b мм, L мм, B мм", METHOD;
    ROUND_PLATE_MOMENT: "Изгибающий момент в круглой пластинке", "M = k*N", "k, N кН -> кН·см/см", METHOD;
    ROUND_PLATE_SHEAR: "Касательное напряжение по контуру колонны", "τ = N/(2*t*sqrt(π*h*b))", "N кН, t см, h см, b см -> кН/см²", METHOD;
    ROUND_PLATE_STRENGTH: "Прочность плиты по приведённым напряжениям",
        "sqrt(36*(M_r^2 + M_t^2 - M_r*M_t)/t^4 + 3*τ^2)/(R_y*γ_c) <= 1", "M_r кН·см/см, M_t кН·см/см, t см, τ кН/см², R_y кН/см², γ_c", METHOD;
    WELDS_AROUND_I: "Суммарная длина швов по контуру сечения", "L_w = 2*(b - 1) + 2*(b - t_w - 2) + 2*(h_w - 1)", "!b см, t_w см, h_w см -> см", METHOD;
    WELDS_OF_FLANGES: "Суммарная длина швов полок", "L_w = 2*(b - 1) + 2*(b - t_w - 2)", "!b см, t_w см -> см", METHOD;
}

const RADIAL: [(f64, f64); 4] = [(0.3, 0.0815), (0.4, 0.0517), (0.5, 0.0331), (0.6, 0.02)];
const TANGENTIAL: [(f64, f64); 4] = [(0.3, 0.102), (0.4, 0.0752), (0.5, 0.0541), (0.6, 0.0377)];

impl Base {
    /// A plate with nearly equal overhangs all round.
    pub(super) fn plain(&self, trace: &mut Trace) -> Result<Vec<Piece>> {
        let column = &self.column;
        if !column.is_solid() {
            return Err(Error::refused(
                "по учебной методике база без траверс предусмотрена только для двутавровой колонны",
            )
            .hint("примите kind: traverses или, для двух швеллеров, method: design_guide"));
        }
        let difference = self.along.mm() - self.across.mm();
        let even = f64::midpoint((difference.powi(2) + 400.0 * self.required_area.value()).sqrt(), -difference);
        let sizes = self.plan_for(trace, number::step_up(even.max(self.across.mm() + 80.0), 10.0));
        let plan = self.adopt_plan(trace, sizes)?;
        trace.heading("base_plate");
        trace.figure("base_plain", || {
            [column.drawn(), vec![("sizes", Cell::from(&[plan.length, plan.width][..])), ("guide", false.into())]]
                .concat()
        });
        let clear = column.clear(trace)?;
        let reach = sizes::derive(
            trace,
            mm("a", "Расстояние от стенки колонны до края плиты", "a"),
            &sizes::HALF_OF_REST,
            [plan.width, column.web],
        )?;
        let between = Panel::ThreeEdges([clear, reach]).moment(trace, "1", plan.pressure)?;
        let ways = [
            "Свесы рассчитываем как консоли, нагруженные с площади трапеции",
            "Плиту рассчитываем как круглую пластинку",
        ];
        // The round plate stands only for a nearly square one. The trapezia are on the safe side for any other.
        let is_square = |one: Val, other: Val| (1.0 / 1.2..=1.2).contains(&(one.mm() / other.mm()));
        let may_be_round = is_square(plan.length, plan.width) && is_square(self.along, self.across);
        if !may_be_round {
            trace.say("base_trapezia");
        }
        let (thickness, steel) = if !may_be_round
            || trace.branch("compact", &PLATE_IS_COMPACT, [plan.length, self.along, plan.width, self.across], ways)?
        {
            let moments = self.trapezia(trace, &plan)?;
            self.plating
                .thickness(trace, &self.basis, self.thickness, &[between, moments[0], moments[1]], |_, _| Ok(()))?
        } else {
            let [radial, tangential] = self.round_plate(trace, &plan)?;
            let cantilever = Panel::Cantilever(plan.overhang).moment(trace, "2", plan.pressure)?;
            let reduced = |trace: &mut Trace, &Slab { thickness, steel, factor }: &Slab| {
                let tau = trace.eval("tau", &ROUND_PLATE_SHEAR, [self.force, thickness, self.along, self.across])?;
                trace
                    .check("reduced", &ROUND_PLATE_STRENGTH, [radial, tangential, thickness, tau, steel.ry, factor])
                    .map(drop)
            };
            self.plating.thickness(trace, &self.basis, self.thickness, &[between, tangential, cantilever], reduced)?
        };
        self.weld_i(trace, clear, thickness, steel.weaker(&self.column_steel), true)?;
        Ok(vec![plating::piece(&self.basis, [plan.length, plan.width], thickness, &steel)])
    }

    /// Opens the section on the welds of a base with no traverses.
    pub(super) fn say_welds(&self, trace: &mut Trace, is_milled: bool) {
        trace.heading("base_welds");
        trace.remark("base_welds_method", || {
            vec![("all", false.into()), ("plain", true.into()), ("milled", is_milled.into())]
        });
    }

    /// Designs the welds of an I-section to a plate so thick. Only a milled end may leave the web's out of the count.
    pub(super) fn weld_i(
        &self,
        trace: &mut Trace,
        clear: Val,
        plate: Val,
        steel: &Steel,
        is_milled: bool,
    ) -> Result<()> {
        let column = &self.column;
        self.say_welds(trace, is_milled);
        trace.scope("plate_weld", |trace| {
            let ways = [true, false].into_iter().filter(|with_web| *with_web || is_milled);
            crate::design::select::settle(trace, ways, |trace, with_web| {
                let length = if with_web {
                    trace.eval("lw", &WELDS_AROUND_I, [column.width, column.web, clear])?
                } else {
                    trace.eval("lw", &WELDS_OF_FLANGES, [column.width, column.web])?
                };
                self.weld_to_plate(
                    trace,
                    length,
                    [if with_web { column.web } else { column.flange }, plate],
                    steel,
                    is_milled,
                )
            })
        })
    }

    fn trapezia(&self, trace: &mut Trace, plan: &Plan) -> Result<[Val; 2]> {
        let side = sizes::derive(
            trace,
            mm("c_side", "Свес плиты вдоль её ширины", "c_2"),
            &sizes::HALF_OF_REST,
            [plan.width, self.across],
        )?;
        Ok([
            trace.eval(
                label("panel_2/M").index("2").detail("(участок\u{a0}2)"),
                &TRAPEZIUM_MOMENT,
                [plan.pressure, plan.overhang, plan.width, self.across],
            )?,
            trace.eval(
                label("panel_3/M").index("3").detail("(участок\u{a0}3)"),
                &TRAPEZIUM_MOMENT,
                [plan.pressure, side, plan.length, self.along],
            )?,
        ])
    }

    /// The radial and the tangential moment. Past the table's end the moments only fall, so its last column holds.
    fn round_plate(&self, trace: &mut Trace, plan: &Plan) -> Result<[Val; 2]> {
        let ratio = trace.eval("radius_ratio", &RADIUS_RATIO, [self.along, self.across, plan.length, plan.width])?;
        let mut moment = |index: &str, words: &str, nodes: &[(f64, f64)]| {
            let (name, term) = (format!("k_{index}"), Term::new("Коэффициент момента", "k", ""));
            let factor = label(&name).index(index).detail(words);
            let factor = if ratio.value() > 0.6 {
                trace.interpolate_held(factor, &term, nodes, ratio, &METHOD)?
            } else {
                trace.interpolate(factor, &term, nodes, ratio, &METHOD)?
            };
            trace.eval(
                label(&format!("M_{index}")).index(index).detail(words),
                &ROUND_PLATE_MOMENT,
                [factor, self.force],
            )
        };
        Ok([
            moment("r", "в радиальном направлении", &RADIAL)?,
            moment("t", "в тангенциальном направлении", &TANGENTIAL)?,
        ])
    }
}
