//! Bolts without controlled tension: shear, bearing and tension, clause 14.2.

use super::{CLASS, Joint, Loads};
use crate::calc::unit::Unit;
use crate::calc::{Ground, Result, Term, Trace, Val};
use crate::norms::connections::{self, BOLT_FACTORS};
use crate::norms::steel::Steel;
use crate::norms::{Code, bolts};

impl Joint<'_> {
    /// β of clause 14.2.10.
    fn long_joint(&self, trace: &mut Trace, loads: &Loads) -> Result<Val> {
        match loads.row.filter(|[count, pitch]| (count.value() - 1.0) * pitch.mm() > 16.0 * self.hole.mm()) {
            Some([count, pitch]) => trace.eval("beta", &bolts::LONG_JOINT, [count, pitch, self.hole]),
            None => trace.lookup(
                "beta",
                &Term::new("Коэффициент для соединения длиной до 16 диаметров", "β", ""),
                1.0,
                &bolts::LONG_JOINT.ground,
            ),
        }
    }

    /// The pitch along the force, if it is under the 2.5 diameters of table 40. Table 41 knows no other pitch.
    pub(super) fn close_pitch(&self, loads: &Loads) -> Option<Val> {
        self.pitches[loads.axis?].filter(|pitch| pitch.mm() < 2.5 * self.hole.mm())
    }

    /// Whether the bolts stand closer than table 40 asks, where table 41 of 2011 allows it at the price of γb.
    pub(super) fn stands_close(&self, trace: &Trace, steel: &Steel, loads: &Loads) -> bool {
        let is_close = self.close_pitch(loads).is_some() || self.end_along(loads).mm() < 2.0 * self.hole.mm();
        is_close && trace.code() == Code::Sp2011 && steel.ryn.to(Unit::MPA) <= 375.0
    }

    pub(super) fn bearing(
        &self,
        trace: &mut Trace,
        steel: &Steel,
        class: &str,
        is_precise: bool,
        loads: &Loads,
    ) -> Result<()> {
        let Loads { shear, tension, count, .. } = *loads;
        let ((rbs, rbt), gamma_c) = (connections::bolt_strengths(trace.code(), class), self.basis.gamma_c);
        let (strengths, areas) = (Ground::sp("6.5", "").table("5"), self.areas);
        let mut sheared = None;
        if let Some(shear) = shear {
            let strength = trace.lookup(
                "Rbs",
                &Term::new("Расчётное сопротивление болта срезу", "R_bs", "МПа"),
                rbs,
                &strengths,
            )?;
            let area =
                trace.lookup("Ab", &Term::new("Площадь сечения болта", "A_b", "см²"), areas.0, &bolts::AREA_TABLE)?;
            let is_loose = !is_precise && count > 1.0;
            // Note 1 of table 41 treats high-strength bolts without tension as those of accuracy В.
            let is_lowered = is_loose || (count > 1.0 && ["10.9", "12.9"].contains(&class));
            let factor = trace.lookup(
                "gamma_b",
                &Term::new("Коэффициент условий работы соединения", "γ_b", ""),
                if is_lowered { 0.9 } else { 1.0 },
                &BOLT_FACTORS,
            )?;
            let (capacity, beta) = (
                trace.eval("Nbs", &connections::PLANES_SHEAR, [strength, area, self.planes, factor, gamma_c])?,
                self.long_joint(trace, loads)?,
            );
            trace.check("shear", &connections::BOLT_SHEAR_CHECK, [shear, beta, capacity])?;
            sheared = Some([shear, beta, capacity]);

            let most = if is_loose {
                375.0
            } else if trace.code() == Code::Sp2017 {
                450.0
            } else {
                440.0
            };
            if steel.ryn.to(Unit::MPA) > most {
                let most = trace.lookup(
                    "Ryn_max",
                    &Term::new("Наибольший предел текучести для таких болтов", "R_max", "МПа"),
                    most,
                    &if is_loose { Ground::sp("14.2.3", "") } else { strengths },
                )?;
                trace.require("steel_limit", &connections::BEARING_YIELD, [steel.ryn, most])?;
            }
            let [ultimate, _] = trace.folded(true, |trace| steel.ultimate(trace))?;
            let strength = trace.eval(
                "Rbp",
                if is_precise {
                    &connections::PRECISE_BEARING_STRENGTH
                } else {
                    &connections::ORDINARY_BEARING_STRENGTH
                },
                [ultimate],
            )?;
            let factor = self.bearing_factor(trace, steel, loads, factor)?;
            let capacity =
                trace.eval("Nbp", &bolts::BOLT_BEARING, [strength, self.diameter, self.thickness, factor, gamma_c])?;
            trace.check("bearing", &connections::BOLT_BEARING_CHECK, [shear, beta, capacity])?;
        }
        let Some(tension) = tension else { return Ok(()) };
        let rbt = rbt.ok_or_else(|| {
            self.fields.refusal(
                &CLASS,
                format!("для болтов класса {class} нормы не дают сопротивления растяжению"),
                "выберите класс 5.6, 8.8 или 10.9",
            )
        })?;
        let strength = trace.lookup(
            "Rbt",
            &Term::new("Расчётное сопротивление болта растяжению", "R_bt", "МПа"),
            rbt,
            &strengths,
        )?;
        let area = trace.lookup(
            "Abn",
            &Term::new("Площадь сечения болта нетто", "A_bn", "см²"),
            areas.1,
            &bolts::AREA_TABLE,
        )?;
        let capacity = trace.eval("Nbt", &connections::BOLT_TENSION, [strength, area, gamma_c])?;
        trace.check("tension", &connections::BOLT_TENSION_CHECK, [tension, capacity])?;
        sheared.map_or(Ok(()), |[shear, beta, own]| {
            trace.check("combined", &connections::BOLT_COMBINED, [shear, beta, own, tension, capacity]).map(drop)
        })
    }

    /// γb in bearing, lowered for bolts that stand close to the end or to each other.
    fn bearing_factor(&self, trace: &mut Trace, steel: &Steel, loads: &Loads, factor: Val) -> Result<Val> {
        if !self.stands_close(trace, steel, loads) {
            return Ok(factor);
        }
        let is_mild = steel.ryn.to(Unit::MPA) <= 285.0;
        let end = trace.eval(
            "gamma_end",
            if is_mild { &connections::END_FACTOR_MILD } else { &connections::END_FACTOR_STRONG },
            [self.end_along(loads), self.hole],
        )?;
        // Under two diameters the pitch fails by itself, and the table has no factor for it.
        let Some(pitch) = self.close_pitch(loads).filter(|pitch| pitch.mm() >= 2.0 * self.hole.mm()) else {
            return trace.eval("gamma_bp", &connections::NEAR_END_FACTOR, [factor, end]);
        };
        let between = trace.eval(
            "gamma_pitch",
            if is_mild { &connections::PITCH_FACTOR_MILD } else { &connections::PITCH_FACTOR_STRONG },
            [pitch, self.hole],
        )?;
        trace.eval("gamma_bp", &connections::CLOSE_BOLTS_FACTOR, [factor, end, between])
    }
}
