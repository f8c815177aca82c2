//! The buckling of shells and panels: clause 11.2.

use super::{
    CANTILEVER_LENGTH, CONE_GYRATION, Case, END_THRUST, LENGTH, RING_GYRATION, SHELL_BENDING, SHELL_SHEAR, STRUT,
    Shell, Wall,
};
use crate::calc::{Ground, Result, Term, Trace, Val, label, number};
use crate::norms::steel::Steel;
use crate::norms::{axial, shells};

impl Wall<'_> {
    fn thinness(&self, trace: &mut Trace, radius: Val) -> Result<Val> {
        trace.heading("shell_stability");
        trace.eval("k_t", &shells::THINNESS, [radius, self.thickness])
    }

    /// Clause 11.2.2: a slender tube buckles as a bar, which is the work of `member`.
    pub(super) fn refuse_strut(&self, trace: &mut Trace) -> Result<()> {
        let Shell { fields, radius, small_radius, length, effective_length, .. } = *self.shell;
        if self.shell.axial.is_none_or(|force| !force.is_negative) {
            return Ok(());
        }
        trace.remark("shell_strut", || vec![("assumed", effective_length.is_none().into())]);
        let (key, effective) = match effective_length {
            Some(given) => (&STRUT, given),
            None => {
                (&LENGTH, trace.eval("l_ef", &CANTILEVER_LENGTH, [length.ok_or_else(|| fields.missing(&LENGTH))?])?)
            }
        };
        let gyration = match small_radius {
            Some(small) => trace.eval("i", &CONE_GYRATION, [small, radius])?,
            None => trace.eval("i", &RING_GYRATION, [radius])?,
        };
        let slenderness = trace.eval("lambda", &axial::SLENDERNESS, [effective, gyration])?;
        let conditional =
            trace.eval("lambda_bar", &axial::CONDITIONAL_SLENDERNESS, [slenderness, self.steel.ry, self.steel.e])?;
        if trace.branch("stocky", &shells::SHELL_IS_NO_STRUT, [conditional], ["Расчёт как стержня не требуется", ""])?
        {
            return Ok(());
        }
        let message = format!(
            "при расчётной длине {} м условная гибкость {} не меньше 0,65: это сжатый стержень (п. 11.2.2)",
            number::russian(effective.m()),
            number::russian(conditional.value())
        );
        Err(fields.refusal(key, message, "рассчитайте трубу элементом member или уточните effective_length"))
    }

    /// The code has no check of buckling in shear, so τ is held to what clause 11.2.1 neglects. Says whether it is.
    fn limit_shear(&self, trace: &mut Trace, thinness: Val) -> Result<bool> {
        let Some(shear) = self.shell.shear else { return Ok(true) };
        trace.say("shell_shear");
        let stress = trace.eval("tau", &SHELL_SHEAR, [shear, self.shell.radius, self.thickness])?;
        let is_low = trace.require("low_shear", &shells::SHELL_SHEAR_IS_LOW, [stress, self.steel.e, thinness])?;
        if !is_low {
            trace.warn(|| {
                "при таком сдвиге устойчивость оболочки не подтверждена; утолщите стенку, а трубу рассчитайте элементом member"
                    .to_owned()
            });
        }
        Ok(is_low)
    }

    pub(super) fn sphere(&self, trace: &mut Trace) -> Result<()> {
        let Some(pressure) = self.shell.pressures[1] else { return Ok(()) };
        let thinness = self.thinness(trace, self.shell.radius)?;
        trace.require("range", &shells::SPHERE_IN_RANGE, [thinness])?;
        let stress = trace.eval("sigma", &shells::SPHERE_STRESS, [pressure, self.shell.radius, self.thickness])?;
        let critical = trace.eval("sigma_cr", &shells::SPHERE_CRITICAL, [self.steel.e, thinness, self.steel.ry])?;
        trace.check("stability", &shells::SPHERE_EXTERNAL, [stress, critical, self.shell.gamma_c]).map(drop)
    }

    /// An internal pressure may be absent when the forces act, so it never steadies the shell.
    pub(super) fn cylinder(&self, trace: &mut Trace) -> Result<()> {
        let (Shell { radius, gamma_c, moment, pressures: [_, external], .. }, e) = (*self.shell, self.steel.e);
        if [external, moment, self.shell.shear].iter().all(Option::is_none)
            && self.shell.axial.is_none_or(|force| !force.is_negative)
        {
            return Ok(());
        }
        let thinness = self.thinness(trace, radius)?;
        let is_low = self.limit_shear(trace, thinness)?;
        let [tension, mut compression] = self.meridional(trace, &Case::external(self.shell))?;
        let bending =
            moment.map(|moment| trace.eval("sigma_M", &SHELL_BENDING, [moment, radius, self.thickness])).transpose()?;
        let total = |list: &[Val]| list.iter().map(|stress| stress.value()).sum::<f64>();
        let (uniform, mut axial) = (compression.clone(), None);
        compression.extend(bending);
        if total(&compression) > total(&tension) {
            let named = label("sigma_1").title("Наибольшее сжимающее меридиональное напряжение");
            let stress = Self::signed_sum(trace, named, &compression, &tension)?;
            let mut critical = shells::axial_critical(trace, thinness, &self.steel)?;
            // Past pure bending the code gives no further gain.
            if let Some(bending) = bending.filter(|_| is_low && total(&uniform) >= total(&tension)) {
                let named = label("sigma_1_least")
                    .title("Наименьшее меридиональное напряжение (сжатие положительно)")
                    .index("min");
                let least = Self::signed_sum(trace, named, &uniform, &[&tension[..], &[bending]].concat())?;
                critical = trace.eval("sigma_cr1_bent", &shells::BENT_SHELL_CRITICAL, [critical, least, stress])?;
            }
            trace.check("axial", &shells::SHELL_AXIAL, [stress, critical, gamma_c])?;
            axial = Some([stress, critical]);
        }
        let Some((pressure, length)) = external.zip(self.shell.length) else { return Ok(()) };
        trace.not_covered("устойчивость кольцевых рёбер (п. 11.2.4)");
        let (stress, ratio) = (
            trace.eval("sigma_2", &shells::CYLINDER_RING, [pressure, radius, self.thickness])?,
            trace.eval("k_l", &shells::SHELL_LENGTH, [length, radius])?,
        );
        let critical = match ratio.value() {
            ..=10.0 => trace.eval("sigma_cr2", &shells::SHORT_SHELL_HOOP, [e, ratio, thinness])?,
            20.0.. => trace.eval("sigma_cr2", &shells::LONG_SHELL_HOOP, [e, thinness])?,
            _ => {
                let short = trace.eval(
                    label("sigma_cr2_short").index("10"),
                    &shells::SHORT_SHELL_HOOP,
                    [e, ratio, thinness],
                )?;
                let long = trace.eval(label("sigma_cr2_long").index("20"), &shells::LONG_SHELL_HOOP, [e, thinness])?;
                let term = Term::new(shells::LONG_SHELL_HOOP.title, "σ_cr.2", "кН/см²");
                trace.interpolate_between(
                    label("sigma_cr2"),
                    &term,
                    [(10.0, short), (20.0, long)],
                    ratio,
                    &Ground::sp("11.2.4", ""),
                )?
            }
        };
        trace.check("external", &shells::SHELL_EXTERNAL, [stress, critical, gamma_c])?;
        axial.map_or(Ok(()), |[first, limit]| {
            trace.check("combined", &shells::SHELL_COMBINED, [first, limit, stress, critical, gamma_c]).map(drop)
        })
    }

    pub(super) fn cone(&self, trace: &mut Trace, angle: Val) -> Result<()> {
        let Shell { radius, gamma_c, pressures: [_, external], axial, is_closed, .. } = *self.shell;
        let compression = axial.filter(|force| force.is_negative).map(|force| force.size);
        let Some((small, height)) =
            self.shell.small_radius.zip(self.shell.length).filter(|_| compression.is_some() || external.is_some())
        else {
            return Ok(());
        };
        trace.heading("shell_stability");
        trace.require("angle", &shells::CONE_IS_STEEP, [angle])?;
        let mean = trace.eval("r_m", &shells::CONE_RADIUS, [radius, small, angle])?;
        let thinness = trace.eval("k_t", &shells::THINNESS, [mean, self.thickness])?;
        let force = external
            .filter(|_| is_closed)
            .map(|pressure| trace.eval_lists("N_total", &END_THRUST, &[compression.as_slice(), &[pressure], &[radius]]))
            .transpose()?;
        let mut first = None;
        if let Some(force) = force.or(compression) {
            let stress = shells::axial_critical(trace, thinness, &self.steel)?;
            let critical = trace.eval("N_cr", &shells::CONE_CRITICAL_FORCE, [self.thickness, stress, mean, angle])?;
            trace.check("axial", &shells::CONE_AXIAL, [force, critical, gamma_c])?;
            first = Some([force, critical]);
        }
        let Some(pressure) = external else { return Ok(()) };
        let stress = trace.eval("sigma_2", &shells::CYLINDER_RING, [pressure, mean, self.thickness])?;
        let critical = trace.eval("sigma_cr2", &shells::CONE_HOOP, [self.steel.e, mean, height, thinness])?;
        trace.check("external", &shells::CONE_EXTERNAL, [stress, critical, gamma_c])?;
        first.map_or(Ok(()), |[force, limit]| {
            trace.check("combined", &shells::CONE_COMBINED, [force, limit, stress, critical, gamma_c]).map(drop)
        })
    }

    /// Clause 11.2.3.
    pub(super) fn panel(&self, trace: &mut Trace, [width, stress]: [Val; 2]) -> Result<()> {
        let (Steel { e, ry, .. }, Shell { radius, gamma_c, .. }) = (self.steel, *self.shell);
        trace.check("strength", &shells::PANEL_STRENGTH, [stress, ry, gamma_c])?;
        let thinness = self.thinness(trace, radius)?;
        if !trace.branch(
            "flat",
            &shells::PANEL_IS_FLAT,
            [width, radius, self.thickness],
            ["Панель рассчитываем как пластинку", "Панель рассчитываем как оболочку"],
        )? {
            let critical = shells::axial_critical(trace, thinness, &self.steel)?;
            return trace.check("stability", &shells::SHELL_AXIAL, [stress, critical, gamma_c]).map(drop);
        }
        let mut limit = trace.eval("k_u", &shells::ELASTIC_PANEL_LIMIT, [e, stress, ry])?;
        if stress.value() > 0.8 * ry.value() {
            let nodes = [
                (number::clean(0.8 * ry.value()), limit.value()),
                (ry.value(), trace.eval("k_y", &shells::YIELDED_PANEL_LIMIT, [ry, e])?.value()),
            ];
            let term = Term::new("Наибольшее отношение при этом напряжении", "k_u.σ", "");
            limit = trace.interpolate_held("k_between", &term, &nodes, stress, &Ground::sp("11.2.3", ""))?;
        }
        trace.check("stability", &shells::FLAT_PANEL, [width, self.thickness, limit]).map(drop)
    }
}
