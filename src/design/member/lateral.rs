//! A member as a beam: its lateral buckling.

use super::forces::{Force, Forces};
use super::keys::{BRACE_FORCE, LOAD};
use super::section::{Form, Section, derived};
use super::solid::Solid;
use super::stresses::Stresses;
use crate::calc::{Error, Ground, Result, Term, Trace, Val, formulas, label};
use crate::design::sizes;
use crate::norms::axial::{self, Axis, Curve};
use crate::norms::lateral::{self, Bracing, Exemption, Loading, Segment, Stiffness};
use crate::norms::unequal::{self, Span, Unequal};
use crate::norms::{ASSUMED, Code, built_up, sections};

formulas! {
    PLATES_TORSION: "Момент инерции при свободном кручении", "I_t = k*Σ(b*t^3)/3", "k, b см, t см -> см⁴", Ground::sp("приложение Д", "");
    PAIR_TORSION: "Момент инерции двух уголков при свободном кручении", "I_t = 2*(h + b - t)*t^3/3", "h см, b см, t см -> см⁴", Ground::sp("приложение Д", "");
    FLANGE_INERTIA: "Момент инерции пояса относительно оси y", "I = t*b^3/12", "t см, b см -> см⁴", Ground::GEOMETRY;
    TO_FLANGE_AXIS: "Расстояние до оси пояса", "h = y - t/2", "y см, t см -> см", Ground::GEOMETRY;
    FLANGE_SLENDERNESS_ASIDE: "Гибкость сжатого пояса в горизонтальной плоскости", "λ = l*sqrt(12)/b", "l см, b см", Ground::sp("8.4.5", "");
}

impl Solid<'_> {
    /// The axis of the greater stiffness.
    pub fn strong_axis(&self) -> usize {
        usize::from(self.section.inertia[1].value() > self.section.inertia[0].value())
    }

    fn segment(&self, trace: &mut Trace, side: usize, moment: Force, bracing: Bracing) -> Result<Segment> {
        let length = self.spec.unbraced(trace, moment, self.lengths[1])?;
        let [width, flange] = self.section.flanges[side];
        Ok(Segment { length, bracing, depth: self.section.depth, width, flange })
    }

    /// The two sides of table 11, for an I-section whose compressed flange is not the smaller one.
    pub(super) fn exemption(&self, trace: &mut Trace, side: usize, moment: Force) -> Result<Option<Exemption>> {
        let [own, other] = [side, 1 - side].map(|side| self.section.flanges[side][0].mm());
        let is_listed = self.section.form == Form::I
            || (self.section.form == Form::Unequal && side == self.larger_side() && other >= 0.75 * own);
        if !is_listed {
            return Ok(None);
        }
        self.known.exemption[moment.side()].get(|| {
            let (bracing, loading) = (self.spec.bracing_under(trace, moment)?, self.spec.loading(trace, moment)?);
            let segment = self.segment(trace, side, moment, bracing)?;
            Exemption::under(trace, &segment, loading, &self.steel)
        })
    }

    pub(super) fn exempt_from_lateral(&self, trace: &mut Trace) -> Result<()> {
        if !self.section.is_closed() {
            return lateral::exempt_under_deck(trace);
        }
        if self.section.depth.mm() > 4.0 * self.section.flanges[0][0].mm() {
            trace.warn(|| "коробчатое сечение более чем вчетверо выше своей ширины; коэффициента φb для него в нормах нет, и общую устойчивость нужно проверить отдельно".to_owned());
        }
        trace.exempt("lateral", lateral::LATERAL_BUCKLING.title, "замкнутое сечение жёстко при кручении", &ASSUMED)
    }

    pub(super) fn torsion(&self, trace: &mut Trace) -> Result<Val> {
        let Section { form, depth, flanges: [top, bottom], web, web_depth, .. } = self.section;
        self.known.torsion.get(|| {
            let name = label("I_torsion");
            if form == Form::Pair {
                return trace.eval(name, &PAIR_TORSION, [depth, top[0], web]);
            }
            let factor = match form {
                _ if trace.code() == Code::Sp2011 => 1.0,
                Form::I => 1.29,
                Form::Unequal => 1.25,
                Form::Tee => 1.2,
                _ => 1.12,
            };
            let factor = trace.lookup(
                "k_torsion",
                &Term::new("Коэффициент формы сечения", "k_t", ""),
                factor,
                &PLATES_TORSION.ground,
            )?;
            let formula = if form == Form::Tee { &sizes::LESS } else { &sizes::LESS_TWICE };
            let clear = web_depth.map_or_else(
                || derived(trace, ["h_clear", "Высота стенки между полками", "h_w"], formula, [depth, top[1]]),
                Ok,
            )?;
            let count = if form == Form::Tee { 2 } else { 3 };
            trace.eval_lists(
                name,
                &PLATES_TORSION,
                &[&[factor], &[top[0], clear, bottom[0]][..count], &[top[1], web, bottom[1]][..count]],
            )
        })
    }

    /// What appendices Д and Ж need of a tee or of unequal flanges.
    pub(super) fn unequal(&self, trace: &mut Trace) -> Result<Unequal> {
        let (section, large) = (&self.section, self.larger_side());
        self.known.unequal.get(|| {
            let mut arm = |side: usize, names: [&'static str; 3]| {
                let reach = self.reach(trace, side)?.unwrap_or(section.depth);
                if side == 1 && section.is_tee() {
                    Ok(reach)
                } else {
                    derived(trace, names, &TO_FLANGE_AXIS, [reach, section.flanges[side][1]])
                }
            };
            let arms = [
                arm(large, ["h_1", "Расстояние от центра тяжести до оси большего пояса", "h_1"])?,
                arm(1 - large, ["h_2", "Расстояние от центра тяжести до оси меньшего пояса", "h_2"])?,
            ];
            let depth =
                trace.sum("h_axes", &Term::new("Расчётная высота сечения", "h_0", "см"), &arms, &Ground::GEOMETRY)?;
            let ([own, _], [narrow, _]) = (section.flanges[large], section.flanges[1 - large]);
            let width = section.gap.map_or(Ok(own), |_| {
                derived(trace, ["b_1", "Ширина полки тавра", "b_1"], &super::section::TWICE_SIZE, [own])
            })?;
            let mut inertia = |side: usize, name: &str, index: &str| {
                trace.eval(
                    label(name).index(index),
                    &FLANGE_INERTIA,
                    [section.flanges[side][1], section.flanges[side][0]],
                )
            };
            let smaller = if section.is_tee() {
                None
            } else {
                Some([narrow, inertia(large, "I_1", "1")?, inertia(1 - large, "I_2", "2")?])
            };
            let share = match smaller {
                Some([_, first, second]) => trace.eval("n_flanges", &unequal::FLANGE_SHARE, [first, second])?,
                None => trace.lookup(
                    "n_flanges",
                    &Term::new("Доля пояса в жёсткости для тавра", "n", ""),
                    1.0,
                    &Ground::sp("", "").table("Ж.5"),
                )?,
            };
            let asymmetry = trace.eval("beta_flanges", &unequal::ASYMMETRY, [share, width, depth])?;
            Ok(Unequal {
                depth,
                arms,
                width,
                smaller,
                share,
                asymmetry,
                torsion: self.torsion(trace)?,
                inertia: section.inertia,
            })
        })
    }

    /// Records φb with this side compressed. Past the end of its table there is a failed check instead.
    pub(super) fn phi_b(
        &self,
        trace: &mut Trace,
        side: usize,
        moment: Force,
        bracing: Bracing,
        loading: Loading,
    ) -> Result<Option<Val>> {
        let (section, segment) = (&self.section, self.segment(trace, side, moment, bracing)?);
        if bracing == Bracing::Cantilever && section.form != Form::I {
            return Err(Error::refused("коэффициент φb для консоли нормы дают только при двутавре с равными полками")
                .hint("задайте bracing: none и restraint, равный удвоенному вылету, либо раскрепите пояс")
                .at("bracing"));
        }
        if bracing == Bracing::Cantilever && loading == Loading::PureBending {
            let hint = "задайте bracing: none и restraint, равный удвоенному вылету";
            return Err(self.spec.fields.refusal(
                &LOAD,
                "для консоли при чистом изгибе нормы не дают коэффициента φb",
                hint,
            ));
        }
        if !matches!(section.form, Form::I | Form::Channel) {
            let span = Span { length: segment.length, bracing, loading, compresses_larger: side == self.larger_side() };
            return self.unequal(trace)?.phi_b(trace, &span, &self.steel);
        }
        let stiffness = Stiffness {
            web: section.web,
            inertia_x: section.inertia[0],
            inertia_y: section.inertia[1],
            is_channel: section.form == Form::Channel,
        };
        let find = if section.item.is_some() { lateral::rolled_phi_b } else { lateral::welded_phi_b };
        find(trace, &segment, &stiffness, loading, &self.steel)
    }

    /// Formulas (69) and (70). A column comes with the phrase that gives the `reason` for them.
    pub(super) fn lateral(&self, trace: &mut Trace, forces: &Forces, reason: Option<&'static str>) -> Result<()> {
        let strong = self.strong_axis();
        if !self.section.is_closed() && forces.moments[strong].is_none() && forces.moments[1 - strong].is_some() {
            trace.heading("member_lateral");
            let reason = "элемент изогнут в плоскости наименьшей жёсткости";
            return trace.exempt("lateral", lateral::LATERAL_BUCKLING.title, reason, &Ground::MECHANICS);
        }
        if strong == 1 && !self.section.is_closed() && forces.moments[1].is_some() {
            trace.warn(|| "элемент изогнут относительно оси y, в плоскости наибольшей жёсткости; коэффициента φb для этого случая в нормах нет, и общую устойчивость нужно проверить отдельно".to_owned());
        }
        let Some(moment) = forces.moments[0].filter(|_| strong == 0 || self.section.is_closed()) else {
            return Ok(());
        };
        trace.heading("member_lateral");
        if let Some(reason) = reason {
            trace.say(reason);
        }
        let side =
            if self.section.centroid.is_some() && self.section.form != Form::Channel { moment.side() } else { 0 };
        self.brace_force(trace, side, moment)?;
        if self.section.is_closed() || self.spec.deck_holds(moment) {
            return self.exempt_from_lateral(trace);
        }
        let is_plain = forces.moments[1].is_none() && forces.bimoment.is_none();
        if is_plain && self.exemption(trace, side, moment)?.map_or(Ok(false), |exemption| exemption.holds(trace))? {
            return Ok(());
        }
        let (bracing, loading) = (self.spec.bracing_under(trace, moment)?, self.spec.loading(trace, moment)?);
        // Appendix Ж lacks these cantilevers. That of a column has an effective length, over which it is taken as a span.
        let is_unlisted =
            bracing == Bracing::Cantilever && (self.section.form != Form::I || loading == Loading::PureBending);
        let bracing = if is_unlisted && reason.is_some() && self.spec.spans_effective_length(moment) {
            Bracing::Ends
        } else {
            bracing
        };
        let find = |trace: &mut Trace| self.phi_b(trace, side, moment, bracing, loading);
        let known = &self.known.phi_b[moment.side()];
        // The factor c may already have taken these names for a φb of its own.
        let is_taken = ["phi_b", "alpha", "psi_a"].into_iter().any(|name| trace.has_step(name));
        let Some(phi) = known.get_some(|| if is_taken { trace.scope("as_beam", find) } else { find(trace) })? else {
            return Ok(());
        };
        let (modulus, ry, gamma_c) = (self.modulus(trace, 0, side)?, self.steel.ry, self.spec.basis.gamma_c);
        if is_plain {
            return trace
                .check(self.label("lateral"), &lateral::LATERAL_BUCKLING, [moment.size, phi, modulus, ry, gamma_c])
                .map(drop);
        }
        let weak =
            forces.moments[1].map(|moment| Ok([moment.size, self.compressed_modulus(trace, 1, 0)?])).transpose()?;
        let aside = trace.scope("aside", |trace| {
            let mut stresses = Stresses::default();
            if let Some(operands) = weak {
                stresses.add(trace.eval(label("sigma_My").symbol("σ_My"), &sections::BENDING_STRESS, operands)?, true);
            }
            if let Some(bimoment) = forces.bimoment {
                stresses.add(self.warping_stress(trace, bimoment)?, true);
            }
            stresses.size(trace, ["sigma", "Напряжение в сжатом поясе от бокового изгиба и кручения", "σ_y"])
        })?;
        trace
            .check(self.label("lateral"), &sections::BIAXIAL_LATERAL, [moment.size, phi, modulus, ry, gamma_c, aside])
            .map(drop)
    }

    /// Clause 8.4.5.
    fn brace_force(&self, trace: &mut Trace, side: usize, moment: Force) -> Result<()> {
        if !trace.is_recording() || !self.spec.fields.is_true(&BRACE_FORCE) {
            return Ok(());
        }
        let ([flange, web], steel) = (self.areas(trace)?, &self.steel);
        trace.scope("braces", |trace| {
            let ratio = trace.eval("r", &sections::STEEL_RATIO, [steel.ry, self.web_steel.ry])?;
            let force = trace.eval("N", &lateral::BRACED_FLANGE_FORCE, [flange, ratio, web, self.web_steel.ry])?;
            if self.spec.deck_holds(moment) {
                let one = trace.lookup(
                    "phi",
                    &Term::new("Коэффициент устойчивости при непрерывном закреплении", "φ", ""),
                    1.0,
                    &Ground::sp("8.4.5", ""),
                )?;
                let shear = trace.eval("Qfic", &built_up::NOTIONAL_SHEAR, [steel.e, steel.ry, force, one])?;
                let span = self.spec.length.or(self.lengths[0]).ok_or_else(|| self.spec.missing_length(0))?;
                return trace.eval("q_fic", &lateral::CONTINUOUS_BRACE_LOAD, [shear, span]).map(drop);
            }
            let segment = self.segment(trace, side, moment, Bracing::Several)?;
            let slenderness = trace.eval("lambda", &FLANGE_SLENDERNESS_ASIDE, [segment.length, segment.width])?;
            let phi = axial::stability(trace, Axis::SOLE, slenderness, steel, Curve::B)?.phi;
            trace.eval("Qfic", &built_up::NOTIONAL_SHEAR, [steel.e, steel.ry, force, phi]).map(drop)
        })
    }
}
