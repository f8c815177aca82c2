//! The stiffener layout of a girder and the stability of every panel of its web.

use super::layout::{self, Needs};
use super::strength::Stage;
use super::{Member, STIFFENERS_AT};
use crate::calc::{Cell, Error, Result, Trace, Val, label, number};
use crate::design::select;
use crate::design::sizes::{self, mm};
use crate::design::spacing::{TOLERANCE, is_among};
use crate::norms::{bending, web};

/// A section of a panel to be checked, at a place in mm.
#[derive(Debug, Clone, Copy)]
struct Case {
    panel: usize,
    ends: [f64; 2],
    place: f64,
    is_plastic: bool,
    is_pressed: bool,
}

impl Member<'_> {
    /// Places the stiffeners, fewer than `most`, and checks the web between them.
    pub(super) fn stiffen(&self, trace: &mut Trace, stage: &Stage, most: f64) -> Result<Vec<f64>> {
        let (girder, span) = (self.girder, self.girder.span.mm());
        trace.heading("girder_panels");
        let fixed = self.fixed_stiffeners(stage);
        let pinned = girder.stiffeners_at.as_ref().map(|half| layout::mirrored(span, half));
        if let Some(bare) = pinned.as_ref().and_then(|pinned| fixed.iter().find(|place| !is_among(**place, pinned))) {
            let message = format!("нет ребра под нагрузкой в {} м от левой опоры", number::russian(bare / 1000.0));
            let hint = "рёбра нужны под сосредоточенными силами и под балками в зоне пластических деформаций; добавьте это место или уберите ключ";
            return Err(Error::refused(message).hint(hint).at(STIFFENERS_AT.name));
        }
        let bare_limit = if stage.pressure.is_some() { &bending::STOCKY_WEB_LOCAL } else { &bending::STOCKY_WEB };
        if stage.plastic.is_none()
            && trace.branch(
                "web",
                bare_limit,
                [self.web.slenderness],
                ["", "Стенку укрепляем поперечными рёбрами и проверяем её устойчивость"],
            )?
        {
            let places = pinned.unwrap_or(fixed);
            self.draw(trace, &places);
            return Ok(places);
        }
        let longest = trace.eval(
            "a_max",
            if self.web.slenderness.value() > 3.2 { &web::PITCH_OF_SLENDER_WEB } else { &web::PITCH_OF_STOCKY_WEB },
            [self.web.depth],
        )?;
        let needs =
            Needs { span, fixed: &fixed, beams: &girder.beams, longest: longest.mm(), is_spliced: girder.is_spliced };
        let layouts = pinned.map_or_else(|| needs.layouts(), |places| vec![places]);
        let worthwhile = layouts.iter().filter(|places| (places.len() as f64) < most);
        let mut known: Vec<([f64; 2], bool)> = Vec::new();
        select::settle(trace, worthwhile, |trace, places| {
            trace.remark("girder_layout", || {
                vec![
                    ("plastic", (stage.plastic.is_some() && stage.pressure.is_some()).into()),
                    ("symmetric", girder.is_symmetric().into()),
                ]
            });
            self.draw(trace, places);
            let mut panels = layout::panels(span, places);
            let greatest = panels.iter().map(|[from, to]| to - from).fold(0.0, f64::max);
            let greatest = sizes::fixed(trace, mm("a_longest", "Длина наибольшего отсека", "a"), greatest.round())?;
            trace.require("stiffener_pitch", &web::PITCH_ALLOWED, [greatest, longest])?;
            if girder.is_symmetric() {
                panels.retain(|[from, _]| *from < span / 2.0 - TOLERANCE);
            }
            if trace.is_quick() {
                self.try_panels(trace, stage, &panels, &mut known)?
            } else {
                self.check_panels(trace, stage, &panels)?
            }
            Ok(places.clone())
        })
    }

    /// The checks of [`Member::check_panels`] for a quick trial. `known` keeps the verdicts of panels that layouts share.
    fn try_panels(
        &self,
        trace: &mut Trace,
        stage: &Stage,
        panels: &[[f64; 2]],
        known: &mut Vec<([f64; 2], bool)>,
    ) -> Result<()> {
        if panels.iter().any(|ends| known.contains(&(*ends, false))) {
            return Err(Error::Rejected);
        }
        let weak = &self.girder.weak_place;
        let first = panels.iter().position(|[_, to]| weak.get() <= *to).unwrap_or(0);
        for (place, ends) in panels.iter().enumerate().cycle().skip(first).take(panels.len()) {
            if known.contains(&(*ends, true)) {
                continue;
            }
            let mut cases = self.cases(stage, place + 1, *ends);
            cases.sort_by(|one, other| (one.place - weak.get()).abs().total_cmp(&(other.place - weak.get()).abs()));
            let verdict = cases.iter().try_for_each(|case| {
                self.check_case(trace, stage, case).map(drop).inspect_err(|_| weak.set(case.place))
            });
            known.push((*ends, verdict.is_ok()));
            verdict?;
        }
        Ok(())
    }

    /// Stiffeners stand under point loads, and under beams as far as the first one past the plastic zone.
    fn fixed_stiffeners(&self, stage: &Stage) -> Vec<f64> {
        let (girder, half) = (self.girder, self.girder.span.mm() / 2.0);
        let mut places = girder.point_places();
        if let (Some([_, zone]), Some(_)) = (stage.plastic, stage.pressure) {
            let outer = girder.beams.iter().copied().rfind(|place| *place <= half - zone.mm() / 2.0).unwrap_or(0.0);
            places.extend(girder.beams.iter().filter(|place| (*place - half).abs() < half - outer + TOLERANCE));
        }
        places
    }

    /// The sections of a panel that may govern: the middles of its end squares and of the square before a change
    /// of section, the beams nearest to them, and in the plastic zone the section of the greatest moment.
    fn cases(&self, stage: &Stage, panel: usize, ends: [f64; 2]) -> Vec<Case> {
        let ([from, to], span, beams) = (ends, self.girder.span.mm(), &self.girder.beams);
        let reach = self.web.depth.mm().min(to - from) / 2.0;
        let mut places = vec![from + reach, to - reach];
        if let Some((at, _)) = self.end {
            let narrow = [(at.mm(), -reach), (span - at.mm(), reach)]
                .into_iter()
                .filter(|(change, _)| from < *change && *change < to);
            places.extend(
                narrow.map(|(change, shift)| (change + shift).clamp(from + reach, (to - reach).max(from + reach))),
            );
        }
        let peak = self.actions.design.diagram();
        places.extend(
            (peak.shear_after(from / 1000.0) > 0.0 && peak.shear_after(to / 1000.0 - 1e-3) < 0.0)
                .then(|| peak.peak() * 1000.0),
        );
        let pressing = || beams.iter().copied().filter(|place| from + TOLERANCE < *place && *place < to - TOLERANCE);
        let is_pressed = stage.pressure.is_some() && (beams.is_empty() || pressing().next().is_some());
        if is_pressed {
            let nearest =
                |place: &f64| pressing().min_by(|one, other| (one - place).abs().total_cmp(&(other - place).abs()));
            places.extend(places.iter().filter_map(nearest).collect::<Vec<f64>>());
        }
        let in_zone = |place: f64| stage.plastic.is_some_and(|[_, zone]| (place - span / 2.0).abs() < zone.mm() / 2.0);
        let innermost = (span / 2.0).clamp(from, to);
        places.extend(in_zone(innermost).then_some(innermost));
        places.sort_by(f64::total_cmp);
        places.dedup_by(|one, other| (*one - *other).abs() < TOLERANCE);
        places.into_iter().map(|place| Case { panel, ends, place, is_plastic: in_zone(place), is_pressed }).collect()
    }

    /// Derives the worst elastic panel and the worst plastic one, and tabulates them all.
    fn check_panels(&self, trace: &mut Trace, stage: &Stage, panels: &[[f64; 2]]) -> Result<()> {
        let cases: Vec<Vec<Case>> =
            panels.iter().zip(1..).map(|(ends, panel)| self.cases(stage, panel, *ends)).collect();
        if !trace.is_recording() {
            return cases.iter().flatten().try_for_each(|case| self.check_case(trace, stage, case).map(drop));
        }
        let mut governing = Vec::new();
        for cases in &cases {
            let case = cases[trace.worst(cases.len(), |trace, case| self.check_case(trace, stage, &cases[case]))?];
            governing.push((case, trace.trial(|trace| self.check_case(trace, stage, &case))?.utilisation));
        }
        let worst_of = |is_plastic: bool| {
            let kind = governing.iter().filter(|(case, _)| case.is_plastic == is_plastic);
            kind.max_by(|one, other| one.1.total_cmp(&other.1)).map(|(case, _)| case.panel)
        };
        let mut rows = Vec::new();
        for (case, utilisation) in &governing {
            let is_shown = worst_of(case.is_plastic) == Some(case.panel) || *utilisation > 1.0;
            rows.push(trace.folded(!is_shown, |trace| self.check_case(trace, stage, case))?);
        }
        trace.table("girder_panels.table", || rows);
        Ok(())
    }

    /// Checks one section of a panel, and returns its row of the table.
    fn check_case(&self, trace: &mut Trace, stage: &Stage, case: &Case) -> Result<Vec<Cell>> {
        let (web, section) = (&self.web, self.cut_at(case.place).plates);
        let name = if trace.is_recording() { format!("(отсек\u{a0}{})", case.panel) } else { String::new() };
        trace.scope(&format!("panel_{}", case.panel), |trace| {
            trace.remark("girder_panel", || {
                vec![
                    ("panel", case.panel.to_string().into()),
                    ("plastic", case.is_plastic.into()),
                    ("pressed", case.is_pressed.into()),
                ]
            });
            let length = sizes::fixed(trace, mm("a", "Длина отсека", "a"), (case.ends[1] - case.ends[0]).round())?;
            let [x, moment, shear] = self.forces_at(trace, case.place)?;
            let tau = trace.eval("tau", &web::PANEL_SHEAR, [shear, web.thickness, web.depth])?;
            let local = stage.pressure.filter(|_| case.is_pressed);
            let (sigma, ratio) = match stage.plastic.filter(|_| case.is_plastic) {
                Some([areas, _]) => {
                    let share = trace.eval("k_tau", &web::SHEAR_SHARE, [tau, web.rs])?;
                    trace.require("shear_share", &web::SHARE_IN_TABLE, [share])?;
                    let alpha = web.plastic_share(trace, share)?;
                    // The textbook puts in the web's Ry, and СП 16 that of the flanges.
                    let ry = if trace.is_snip() { web.steel.ry } else { self.ry };
                    (
                        None,
                        trace.check(
                            label("stability").detail(&name),
                            &web::PLASTIC_PANEL_STABILITY,
                            [moment, ry, web.gamma_c, web.depth, web.thickness, areas, alpha],
                        )?,
                    )
                }
                None => {
                    let sigma = trace.eval("sigma", &web::PANEL_STRESS, [moment, web.depth, section.inertia])?;
                    (
                        Some(sigma),
                        web.check(
                            trace,
                            &web::Panel { name: &name, length, flange: section.flange, sigma, tau, local },
                        )?,
                    )
                }
            };
            if !trace.is_recording() {
                return Ok(Vec::new());
            }
            let figures =
                [Some(length), Some(x), Some(moment), sigma, Some(tau), local.map(|[stress, _]| stress), Some(ratio)];
            Ok([case.panel.to_string().into()]
                .into_iter()
                .chain(figures.map(|val| val.map(Val::figure).into()))
                .collect())
        })
    }
}
