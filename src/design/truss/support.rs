//! The joints at a column: each chord ends in a gusset with a flange, and the bottom flange stands on a seat.

use super::assembly::rectangle;
use super::fillet::{Fillet, Flanks, Run};
use super::flange::{Bolting, Flange, Pressure};
use super::geometry::Role;
use super::gusset::Gusset;
use super::joints::{Joints, plate_steel};
use super::keys::BOLTS;
use super::layout::{Extras, Layout};
use super::options::{DIAMETERS, text_of};
use crate::calc::{Ground, Result, Trace, Val, formulas, label, number};
use crate::design::pieces::Piece;
use crate::design::select;
use crate::design::sizes::{self, mm};
use crate::norms::steel::Owner;

const MECHANICS: Ground = Ground::MECHANICS;

formulas! {
    TRUSS_SIZE_OF_FORCE: "Сила", "V = abs(N)", "N кН -> кН", MECHANICS;
    TRUSS_SUPPORT_FORCE: "Опорное давление, в которое в запас включена нагрузка крайнего узла",
        "V = abs(N) + (Σ(F))/2", "N кН, F кН -> кН", MECHANICS;
    TRUSS_RISE_OF_FORCE: "Вертикальная составляющая усилия в поясе", "V = i*N", "i, N кН -> кН", MECHANICS;
    TRUSS_FLANGE_ARM: "Расстояние от оси пояса до середины фасонки", "e = abs(h/2 - c)", "h мм, c мм -> мм", Ground::GEOMETRY;
    TRUSS_FLANGE_FLOW: "Равнодействующее усилие на единицу длины одного шва",
        "T = sqrt(V^2 + (H*(1 + 6*e/l_w))^2)/(2*l_w)", "V кН, H кН, e см, l_w см -> кН/см", MECHANICS;
    TRUSS_CENTRED_FLOW: "Равнодействующее усилие на единицу длины одного шва",
        "T = sqrt(V^2 + H^2)/(2*l_w)", "V кН, H кН, l_w см -> кН/см", MECHANICS;
    TRUSS_PLAIN_FLOW: "Усилие на единицу длины одного шва", "T = N/(2*l_w)", "N кН, l_w см -> кН/см", MECHANICS;
    TRUSS_ECCENTRIC_STRESS: "Наибольшее нормальное напряжение в фасонке у фланца",
        "σ = H/(t*h)*(1 + 6*e/h)", "H кН, t см, h см, e см -> кН/см²", MECHANICS;
    TRUSS_MEAN_STRESS: "Нормальное напряжение в фасонке у фланца", "σ = N/(t*h)", "N кН, t см, h см -> кН/см²", MECHANICS;
    TRUSS_GUSSET_HOLDS: "Прочность фасонки у фланца",
        "sqrt(σ^2 + 3*τ^2)/(R_y*γ_c) <= 1", "σ кН/см², τ кН/см², R_y кН/см², γ_c", MECHANICS;
    /// Each half of the gusset is a cantilever from the chord, loaded evenly by the flange.
    TRUSS_GUSSET_SPREADS: "Прочность фасонки при изгибе в её плоскости",
        "0.75*H*h/(t*l^2*R_y*γ_c) <= 1", "H кН, h см, t см, l см, R_y кН/см², γ_c", MECHANICS;
    TRUSS_GUSSET_SECTION: "Прочность фасонки у фланца", "N/(t*h*R*γ_c) <= 1", "N кН, t см, h см, R кН/см², γ_c", MECHANICS;
    /// The factor is that of the design office's guide to columns.
    TRUSS_SEAT_FORCE: "Усилие в швах столика с учётом неравномерности", "V_ст = 1.5*V", "V кН -> кН", Ground::TEXTBOOK;
    TRUSS_SEAT_MOMENT: "Момент в швах столика", "M_ст = V*t/2", "V кН, t см -> кН·см", MECHANICS;
}

/// How far the planed end of the bottom flange is below its gusset, in mm: under 1.5 thicknesses, so it works in bearing.
pub const NOSE: f64 = 20.0;

pub struct Supports {
    pub bolting: Bolting,
    /// The bottom one and the top one.
    pub joints: [Support; 2],
    pub seat: Seat,
    /// The bottom flange, the top one and the seat.
    pub pieces: Vec<Piece>,
}

#[derive(Clone, Copy)]
pub struct Seat {
    pub width: Val,
    pub thickness: Val,
    /// As long as it is high.
    pub weld: Run,
}

/// The greatest forces at one joint, which are taken to act together.
#[derive(Clone, Copy)]
struct Actions {
    vertical: Option<Val>,
    horizontal: Option<Val>,
    pressure: Pressure,
}

pub struct Support {
    pub gusset: Gusset,
    pub flange: Flange,
    vertical: Option<Val>,
    /// Under the nuts of a joint that slides.
    pub play: Option<Val>,
}

impl Support {
    /// The lower and the upper edge of the gusset, in mm above the node.
    pub fn heights(&self) -> [f64; 2] {
        let [outer, inner] = self.gusset.ranges()[1];
        if self.gusset.node.is_top { [-inner, -outer] } else { [outer, inner] }
    }

    /// The heights of the rows of bolts, to a whole mm from the gusset's edge.
    pub fn bolt_levels(&self, bolting: &Bolting) -> Vec<f64> {
        let rows = 0..self.flange.rows.value().clamp(1.0, 20.0) as u32;
        rows.map(|row| self.heights()[0] + (bolting.edge.mm() + self.flange.pitch.mm() * f64::from(row)).round())
            .collect()
    }
}

impl Joints<'_> {
    fn actions(&self, trace: &mut Trace, side: usize) -> Result<Actions> {
        let nonzero = |force: Val| Some(force).filter(|force| force.value() != 0.0);
        let mut size = |name: &str, title: &'static str, symbol: &str, force: Option<Val>| {
            force
                .map(|force| trace.eval(label(name).title(title).symbol(symbol), &TRUSS_SIZE_OF_FORCE, [force]))
                .transpose()
        };
        let forces = if side == 0 { &self.forces.pull } else { &self.forces.bars[self.scheme.find(Role::Top, 1)] };
        let horizontal = size("H", "Наибольшая горизонтальная сила в узле", "H", nonzero(forces.greatest))?;
        let pull = match forces.tension() {
            Some(force) if force.value() == forces.greatest.value() => horizontal,
            other => size("H_pull", "Сила, отрывающая фланец от колонны", "H_t", other)?,
        };
        let pressure = Pressure { pull, eccentricity: None, shear: None, bearing: None };
        if side == 1 {
            let rise = self.scheme.geometry.slope.zip(horizontal);
            let shear = rise.map(|(slope, force)| trace.eval("V", &TRUSS_RISE_OF_FORCE, [slope, force])).transpose()?;
            return Ok(Actions { vertical: shear, horizontal, pressure: Pressure { shear, ..pressure } });
        }
        let reaction = &self.forces.reaction;
        let shear = size("V_uplift", "Сила, отрывающая ферму от столика", "V_t", reaction.compression())?;
        let lists = [&[reaction.greatest][..], &self.forces.loads.vertical()];
        let vertical = Some(trace.eval_lists("V", &TRUSS_SUPPORT_FORCE, &lists)?);
        Ok(Actions { vertical, horizontal, pressure: Pressure { shear, bearing: vertical, ..pressure } })
    }

    fn check_gusset(&self, trace: &mut Trace, actions: &Actions, height: Val, what: &str) -> Result<()> {
        let (named, thickness) = (label("strength").detail(what), self.gusset);
        let mut plain = |force: Val, strength: Val| {
            trace.check(named, &TRUSS_GUSSET_SECTION, [force, thickness, height, strength, self.gamma_c])
        };
        let (across, along) = match (actions.horizontal, actions.vertical) {
            (Some(across), Some(along)) => (across, along),
            (Some(across), None) => return plain(across, self.steel.ry).map(drop),
            (None, Some(along)) => return plain(along, self.shear).map(drop),
            (None, None) => return Ok(()),
        };
        let normal = match actions.pressure.eccentricity {
            Some(arm) => trace.eval("sigma", &TRUSS_ECCENTRIC_STRESS, [across, thickness, height, arm])?,
            None => trace.eval("sigma", &TRUSS_MEAN_STRESS, [across, thickness, height])?,
        };
        let name = label("tau").symbol("τ").title("Среднее касательное напряжение в фасонке у фланца");
        let shear = trace.eval(name, &TRUSS_MEAN_STRESS, [along, thickness, height])?;
        trace.check(named, &TRUSS_GUSSET_HOLDS, [normal, shear, self.steel.ry, self.gamma_c]).map(drop)
    }

    fn flange_weld(
        &self,
        trace: &mut Trace,
        side: usize,
        flange: &Flange,
        actions: &Actions,
        height: Val,
    ) -> Result<Val> {
        let fillet = Fillet {
            metal: self.metal(false),
            steels: [&self.steel, &flange.steel],
            parts: [self.gusset, flange.thickness],
            is_on_toe: false,
            shows_limits: false,
            gamma_c: self.gamma_c,
            what: ["(нижний фланец)", "(верхний фланец)"][side],
        };
        let pinned = self.options.flange_welds.get(side).map(|[leg]| leg);
        let legs = fillet.legs(trace, pinned)?;
        let is_idle = actions.vertical.or(actions.horizontal).is_none();
        trace.remark("truss_flange_welds", || vec![("idle", is_idle.into())]);
        select::settle(trace, legs, |trace, size| {
            let leg = trace.folded(is_idle, |trace| fillet.leg(trace, size, pinned.is_some()))?;
            let Some(force) = actions.vertical.or(actions.horizontal) else { return Ok(leg.size) };
            let length = fillet.design_length(trace, &leg, height)?;
            let flow = match (actions.vertical.and(actions.horizontal), actions.pressure.eccentricity) {
                (Some(other), Some(arm)) => trace.eval("T", &TRUSS_FLANGE_FLOW, [force, other, arm, length])?,
                (Some(other), None) => trace.eval("T", &TRUSS_CENTRED_FLOW, [force, other, length])?,
                _ => trace.eval("T", &TRUSS_PLAIN_FLOW, [force, length])?,
            };
            fillet.check_flow(trace, &leg, flow).map(|_| leg.size)
        })
    }

    /// The top gusset is centred on its chord. The bottom one grows downward until it is.
    fn support(&self, trace: &mut Trace, bolting: &Bolting, layout: &Layout) -> Result<Support> {
        let (node, side, [outer, inner]) = (layout.node, usize::from(layout.node.is_top), layout.depths);
        trace.heading(["truss_bottom_support", "truss_top_support"][side]);
        trace.remark(["truss_bottom_support_method", "truss_top_support_method"][side], || {
            vec![
                ("node", self.scheme.number(node).to_string().into()),
                ("rigid", self.forces.loads.is_rigid.into()),
                ("framed", (!self.forces.loads.frame.is_empty()).into()),
            ]
        });
        let actions = self.actions(trace, side)?;
        let play = (node.is_top && !self.forces.loads.is_rigid).then(|| self.play(trace)).transpose()?;
        let needed = [layout.across[1], if node.is_top { 2.0 * inner.max(-outer) } else { inner - outer }];
        let needed = needed.map(|size| number::step_up(size, 5.0));
        let is_pinned = self.options.gussets.get(self.scheme.number(node) - 1).is_some();
        let least = needed[1].max(bolting.width.mm());
        let heights = sizes::steps(least, if is_pinned { 0.0 } else { least + 600.0 }, 50.0);
        select::settle(trace, heights, |trace, height| {
            let spread = actions.horizontal.filter(|_| node.is_top);
            let length = number::step_up(needed[0].max(spread.map_or(0.0, |_| 0.65 * height)), 50.0);
            let sizes = self.gusset_sizes(trace, node, needed, [length, height])?;
            let (height, mut actions) = (sizes[1], actions);
            let below = (height.mm() - inner).min(height.mm() / 2.0).max(0.0);
            let below = if node.is_top { height.mm() / 2.0 } else { below };
            if !node.is_top && actions.horizontal.is_some() && below < height.mm() / 2.0 {
                let below = sizes::fixed(trace, mm("c", "Расстояние от оси пояса до низа фасонки", "c_ф"), below)?;
                actions.pressure.eccentricity = Some(trace.eval("e", &TRUSS_FLANGE_ARM, [height, below])?);
            }
            self.check_gusset(trace, &actions, height, &self.what(node))?;
            if let Some(force) = spread {
                let operands = [force, height, self.gusset, sizes[0], self.steel.ry, self.gamma_c];
                trace.check(label("spread").detail(&self.what(node)), &TRUSS_GUSSET_SPREADS, operands)?;
            }
            let flange = self.flange(trace, bolting, side, height, &actions.pressure)?;
            let leg = trace.scope("weld", |trace| self.flange_weld(trace, side, &flange, &actions, height))?;
            // Its checks count on the whole blank, so no corner is cut.
            let gusset = Gusset { node, sizes, corner: [0.0, -below], kept: height.mm() - below, leg, splice: None };
            Ok(Support { gusset, flange, vertical: actions.vertical, play })
        })
    }

    fn seat(&self, trace: &mut Trace, bolting: &Bolting, support: &Support) -> Result<(Piece, Seat)> {
        let flange = support.flange.thickness;
        trace.heading("truss_seat");
        trace.say("truss_seat_method");
        let thickness = if flange.mm() <= 20.0 { 30.0 } else { 40.0 };
        let thickness = select::adopt(trace, None, &mm("t", "Толщина столика", "t_ст"), thickness, &[flange])?;
        let width = select::adopt(
            trace,
            None,
            &mm("b", "Ширина столика", "b_ст"),
            bolting.width.mm() + 40.0,
            &[bolting.width],
        )?;
        trace.folded(true, |trace| {
            sizes::fits(trace, "reach", "Опирание фланца на столик всей толщиной", [flange, thickness])
        })?;
        let steel = plate_steel(trace, self.options, thickness, Owner::SEAT)?;
        let force = trace.eval("V", &TRUSS_SEAT_FORCE, [support.vertical.unwrap_or(self.forces.reaction.max)])?;
        let moment = Some(trace.eval("M", &TRUSS_SEAT_MOMENT, [force, flange])?);
        let fillet = Fillet {
            metal: self.metal(false),
            steels: [&steel, &self.steel],
            parts: [self.options.column_flange, thickness],
            is_on_toe: false,
            shows_limits: false,
            gamma_c: self.gamma_c,
            what: "(столик)",
        };
        let flanks = Flanks { force, moment, count: 2.0, pinned: self.options.seat_welds.get(0), handy_length: 350.0 };
        let (run, ()) = trace.scope("weld", |trace| fillet.flanks(trace, &flanks, |_, _| Ok(())))?;
        self.options.seat_welds.close(trace, vec![text_of(&[run.leg, run.length])])?;
        let piece = self.plate("Опорный столик".to_owned(), [width, thickness], run.length, 2.0, &steel);
        Ok((piece, Seat { width, thickness, weld: run }))
    }

    fn draw_support(
        &self,
        trace: &mut Trace,
        layout: &Layout,
        bolting: &Bolting,
        support: &Support,
        seat: Option<Seat>,
    ) {
        trace.figure("truss_support", || {
            let ([low, high], flange) = (support.heights(), &support.flange);
            let (thickness, column) = (flange.thickness.mm(), self.options.column_flange.mm());
            let foot = low - seat.map_or(0.0, |_| NOSE);
            let lowest = foot - seat.map_or(0.0, |seat| seat.weld.length.mm());
            let plates = vec![
                rectangle([-thickness - column, -thickness], [lowest - 40.0, high + 40.0]),
                rectangle([-thickness, 0.0], [foot, high]),
            ];
            let mut extras = Extras { plates, ..Extras::default() };
            let levels = support.bolt_levels(bolting);
            extras.bolts = levels.iter().map(|level| [[-thickness - column - 25.0, *level], [25.0, *level]]).collect();
            let [diameter, leg] = [bolting.diameter, support.gusset.leg].map(|size| number::russian(size.mm()));
            let name = format!("фланец {}, $k_f$ = {leg}", sizes::plate_name([bolting.width, flange.thickness]));
            extras.leaders.push(([-thickness / 2.0, high - 10.0], [-12.0, 9.0], name));
            extras.leaders.push((
                extras.bolts[0][0],
                [-8.0, 3.0],
                format!("болты М{diameter}, {} шт.", 2 * levels.len()),
            ));
            extras.notes.extend(
                support.play.map(|play| format!("Зазор под гайками {}, гайки застопорить", number::russian(play.mm()))),
            );
            if let Some([seat, leg, length]) =
                seat.map(|seat| [seat.thickness, seat.weld.leg, seat.weld.length].map(Val::mm))
            {
                extras.plates.push(rectangle([-thickness, seat - thickness], [lowest, foot]));
                let name = format!("столик, швы {}–{}", number::russian(leg), number::russian(length));
                extras.leaders.push(([seat / 2.0 - thickness, lowest + 0.3 * length], [-14.0, -4.0], name));
            }
            self.joint_figure(layout, &support.gusset, &extras)
        });
    }

    pub fn supports(&self, trace: &mut Trace, layouts: &[Layout]) -> Result<Supports> {
        let mut layouts: Vec<&Layout> = layouts.iter().filter(|layout| layout.node.panel == 0).collect();
        layouts.reverse();
        let top = &self.forces.bars[self.scheme.find(Role::Top, 1)];
        let is_pulled = top.tension().or(self.forces.pull.tension()).is_some();
        trace.heading("truss_supports");
        trace.remark("truss_supports_method", || vec![("pulled", is_pulled.into())]);
        if is_pulled {
            trace.finding("truss_pulled_flanges", Vec::new);
        }
        trace.scope("support", |trace| {
            let (bolting, [bottom, top]) =
                select::settle(trace, select::options(self.options.bolts, DIAMETERS), |trace, size| {
                    let diameter = select::adopt(trace, self.options.bolts, &BOLTS.sized(), size, &[])?;
                    let bolting = Bolting::record(trace, diameter, self.gamma_c, is_pulled)?;
                    let top = trace.scope("top", |trace| self.support(trace, &bolting, layouts[1]))?;
                    self.draw_support(trace, layouts[1], &bolting, &top, None);
                    Ok((bolting, [trace.scope("bottom", |trace| self.support(trace, &bolting, layouts[0]))?, top]))
                })?;
            let (piece, seat) = trace.scope("seat", |trace| self.seat(trace, &bolting, &bottom))?;
            self.draw_support(trace, layouts[0], &bolting, &bottom, Some(seat));
            self.options.flange_welds.close(trace, vec![text_of(&[bottom.gusset.leg]), text_of(&[top.gusset.leg])])?;
            let length = trace.folded(true, |trace| {
                let reach = bottom.heights()[1] - top.heights()[0];
                let reach =
                    sizes::fixed(trace, mm("reach", "Высота, занятая фланцами между осями поясов", "h_фл"), reach)?;
                sizes::fits(
                    trace,
                    "flanges_fit",
                    "Размещение фланцев по высоте фермы",
                    [reach, self.scheme.geometry.depth],
                )?;
                let nose = sizes::fixed(trace, mm("nose", "Выступ фланца ниже фасонки", "a_фл"), NOSE)?;
                sizes::derive(
                    trace,
                    mm("bottom/l_flange", "Длина фланца", "l_фл"),
                    &sizes::PLUS,
                    [bottom.gusset.sizes[1], nose],
                )
            })?;
            let flange = |title: &str, flange: &Flange, length: Val| {
                self.plate(title.to_owned(), [bolting.width, flange.thickness], length, 2.0, &flange.steel)
            };
            let pieces = vec![
                flange("Нижний фланец", &bottom.flange, length),
                flange("Верхний фланец", &top.flange, top.gusset.sizes[1]),
                piece,
            ];
            Ok(Supports { bolting, joints: [bottom, top], seat, pieces })
        })
    }
}
