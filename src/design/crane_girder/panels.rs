//! The stiffeners of a crane girder, at an even pitch, and the stability of the web between them.

use super::Girder;
use super::keys::PANELS;
use super::section::{Member, RUNWAY_PANEL_IN_TABLE, RUNWAY_PITCH};
use super::strength::{Local, RUNWAY_EDGE_STRESS, RUNWAY_NET_STRESS};
use crate::calc::{Cell, Ground, Result, Term, Trace, Val, label, number};
use crate::catalog::plates;
use crate::design::girder::stiffeners::Ribbed;
use crate::design::pieces::{DENSITY, Piece};
use crate::design::select;
use crate::design::sizes::{self, mm};
use crate::norms::{bending, stiffened, web};

/// The least outstand of a stiffener of a crane girder, in mm.
const LEAST_WIDTH: f64 = 90.0;
/// The least pitch that selection goes down to, in mm.
const LEAST_PITCH: f64 = 1000.0;

impl Girder {
    /// The numbers of panels to try for a web so many mm deep, rising. Round pitches are preferred.
    pub(super) fn panel_counts(&self, depth: f64) -> Vec<f64> {
        let span = self.span.mm();
        let fewest = (span / (2.5 * depth)).ceil().max(2.0);
        let most = (span / LEAST_PITCH.max(depth / 2.0)).floor().max((span / (2.0 * depth)).ceil());
        let all: Vec<f64> = sizes::steps(fewest, most.min(60.0), 1.0).collect();
        let is_wanted = |count: &f64| (span / count) % 50.0 == 0.0 || Some(count) == all.last();
        let round: Vec<f64> = all.iter().copied().filter(is_wanted).collect();
        select::options(self.panels, if round.len() > 1 { round } else { all })
    }

    /// A lower bound of the mass of a pair of stiffeners on a web so many mm deep, in кг.
    pub(super) fn least_pair(&self, depth: f64) -> f64 {
        let width = number::step_up(depth / 30.0 + 25.0, 10.0).max(LEAST_WIDTH);
        let free = [width, (0.064 * width).ceil()];
        let [width, thickness] = self.stiffener.map_or(free, |plate| plate.map(Val::mm));
        2.0 * width * thickness * depth * DENSITY
    }
}

/// The middle, in м, of the square at the near (0) or the far (1) end of a panel, mirrored into the left half.
pub(super) fn square_middle([span, depth]: [f64; 2], count: usize, panel: usize, end: usize) -> f64 {
    let pitch = span / count as f64;
    let place = (panel + end) as f64 * pitch + depth.min(pitch) * if end == 0 { 0.5 } else { -0.5 };
    place.min(span - place)
}

impl Member<'_> {
    /// Designs the stiffeners and makes the checks that depend on their pitch. A quick trial has `room` кг for them.
    pub fn stiffen(&self, trace: &mut Trace, ribbed: &Ribbed, local: Local, room: f64) -> Result<Piece> {
        let (girder, web) = (self.girder, &self.web);
        trace.heading("girder_stiffeners");
        let pair = trace.scope("stiffener", |trace| self.stiffener(trace, ribbed))?;
        let counts = girder.panel_counts(web.depth.mm());
        let worthwhile = counts.iter().copied().filter(|count| (count - 1.0) * pair.weight() < room);
        select::settle(trace, worthwhile, |trace, count| {
            trace.heading("girder_panels");
            let formula =
                if web.slenderness.value() >= 3.2 { &web::PITCH_OF_SLENDER_WEB } else { &web::PITCH_OF_STOCKY_WEB };
            let longest = trace.eval("a_max", formula, [web.depth])?;
            let count = select::adopt(trace, girder.panels, &PANELS.sized(), count, &[longest])?;
            let pitch = trace.eval("a", &RUNWAY_PITCH, [girder.span, count])?;
            trace.require("stiffener_pitch", &web::PITCH_ALLOWED, [pitch, longest])?;
            trace.figure("crane_girder_elevation", || {
                vec![("sizes", Cell::from(&[girder.span, self.depth, pitch][..])), ("panels", count.into())]
            });
            self.panels(trace, local, pitch, count.value() as usize)?;
            if girder.is_heavy {
                self.twisted_web(trace, local, pitch)?;
            }
            self.fatigue(trace, local, pitch)?;
            Ok(Piece { count: 2.0 * (count.value() - 1.0), ..pair.clone() })
        })
    }

    /// The lightest pair of flats that carries a wheel.
    fn stiffener(&self, trace: &mut Trace, ribbed: &Ribbed) -> Result<Piece> {
        let (girder, web) = (self.girder, &self.web);
        trace.remark("crane_girder_stiffeners", || vec![("planed", (girder.duty >= 7).into())]);
        let formula = if trace.is_snip() { &web::SNIP_PAIR_WIDTH } else { &web::PAIR_WIDTH };
        let mut least = trace.eval("b_min", formula, [web.depth])?;
        if least.mm() < LEAST_WIDTH {
            let term = Term::new("Наименьшая ширина ребра балки кранового пути", "b_r.0", "мм");
            least = trace.lookup("b_least", &term, LEAST_WIDTH, &Ground::sp("15.6.3", "").snip_as_2011())?;
        }
        let widths = (0..6).map(|more| number::step_up(least.mm(), 10.0) + 10.0 * f64::from(more));
        let flats =
            widths.flat_map(|width| plates::between(width / 16.0, 20.0).map(move |thickness| [width, thickness]));
        select::settle(trace, select::plate_options(girder.stiffener, flats), |trace, sizes| {
            let (flat, steel) = ribbed.flat(trace, girder.stiffener, sizes, least)?;
            let size = mm("B", "Общая ширина рёбер", "B_r");
            let overall = sizes::derive(trace, size, &sizes::PLUS_TWICE, [web.thickness, flat[0]])?;
            sizes::fits(trace, "room", "Размещение рёбер в пределах верхнего пояса", [overall, self.flanges[0][0]])?;
            trace.say("girder_stiffener_strut");
            ribbed.pair_as_strut(trace, self.loads.local[0], flat, &steel, false)?;
            Ok(Piece::plate("Поперечное ребро", flat, web.depth, 2.0, girder.basis.grade_of(&steel)))
        })
    }

    /// Checks the panels of half the span: derives the worst one, and tabulates them all.
    fn panels(&self, trace: &mut Trace, local: Local, pitch: Val, count: usize) -> Result<()> {
        let (web, span) = (&self.web, self.girder.span.m());
        let ways = ["Устойчивость стенки обеспечена", "Проверяем устойчивость отсеков"];
        if trace.branch("web_stability", &bending::STOCKY_WEB_LOCAL, [web.slenderness], ways)? {
            return Ok(());
        }
        trace.require("shortest_panel", &RUNWAY_PANEL_IN_TABLE, [web.depth, pitch])?;
        if web.slenderness.value() > 5.5 {
            let stress =
                trace.eval(label("sigma_flange").symbol("σ_c"), &RUNWAY_NET_STRESS, [self.moment, self.moduli[0]])?;
            let operands = [web.slenderness, web.steel.ry, stress];
            trace.snip_as_2011(|trace| trace.require("no_rib", &stiffened::NEEDS_NO_LONGITUDINAL, operands))?;
        }
        let stress = if self.loads.local[1].value() == self.loads.local[0].value() {
            local.stress
        } else {
            let name = label("sigma_loc_web").index("w").detail("для проверки её устойчивости");
            trace.eval(name, &bending::LOCAL_STRESS, [self.loads.local[1], local.length, web.thickness])?
        };
        let is_unequal = self.compressed.mm() < 0.499 * web.depth.mm();
        trace.remark("crane_girder_panels", || vec![("unequal", is_unequal.into())]);
        let check = |trace: &mut Trace, panel: usize, end: usize| {
            let place = square_middle([span, web.depth.m()], count, panel, end);
            self.check_panel(trace, panel + 1, place, pitch, [stress, local.length])
        };
        let panels = 0..count.div_ceil(2);
        if !trace.is_recording() {
            let ends = if pitch.m() > web.depth.m() { 2 } else { 1 };
            return (0..ends)
                .try_for_each(|end| panels.clone().rev().try_for_each(|panel| check(trace, panel, end).map(drop)));
        }
        let ends = panels.clone().map(|panel| trace.worst(2, |trace, end| check(trace, panel, end)));
        let ends = ends.collect::<Result<Vec<usize>>>()?;
        let worst = trace.worst(ends.len(), |trace, panel| check(trace, panel, ends[panel]))?;
        let rows = panels.map(|panel| trace.folded(panel != worst, |trace| check(trace, panel, ends[panel])));
        let rows = rows.collect::<Result<Vec<Vec<Cell>>>>()?;
        if rows.len() > 1 {
            trace.table("girder_panels.table", || rows);
        }
        Ok(())
    }

    /// Checks a panel in the section at `place` м, and returns its row of the table.
    fn check_panel(
        &self,
        trace: &mut Trace,
        panel: usize,
        place: f64,
        length: Val,
        local: [Val; 2],
    ) -> Result<Vec<Cell>> {
        let web = &self.web;
        let name = if trace.is_recording() { format!("(отсек\u{a0}{panel})") } else { String::new() };
        trace.scope(&format!("panel_{panel}"), |trace| {
            trace.remark("crane_girder_panel", || vec![("panel", panel.to_string().into())]);
            let [x, moment, shear] = self.forces_at(trace, place)?;
            let sigma = trace.eval("sigma", &RUNWAY_EDGE_STRESS, [moment, self.compressed, self.inertia])?;
            let tau = trace.eval("tau", &web::PANEL_SHEAR, [shear, web.thickness, web.depth])?;
            let section = web::Panel { name: &name, length, flange: self.flanges[0], sigma, tau, local: Some(local) };
            let ratio = web.check_fixed(trace, &section, &web::RAILED_FLANGE_FIXITY)?;
            let figures = [length, x, moment, sigma, tau, local[0], ratio].map(Val::figure);
            Ok([panel.to_string().into()].into_iter().chain(figures).collect())
        })
    }
}
