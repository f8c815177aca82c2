//! A fillet weld of a truss: the legs that it may have, and flank welds that share a force.

use super::options::adopt;
use crate::calc::unit::Unit;
use crate::calc::{Result, Trace, Val, label, number};
use crate::design::select;
use crate::design::sizes::{self, Size};
use crate::design::weld::{LEG, Welding};
use crate::norms::steel::Steel;
use crate::norms::trusses;
use crate::norms::welds::{self, Process};

/// The step that shows a weld to need the code's relief from the least leg.
pub const REDUCED_LEG: &str = "kf_reduced";
const LENGTH: Size = sizes::mm("l", "Длина шва", "l_ш");
/// Selection goes no further, in mm.
pub const LARGEST_LEG: f64 = 16.0;

/// A way of welding with the strength of its metal, and that of its small legs on the gussets.
#[derive(Debug, Clone, Copy)]
pub struct Metal {
    pub process: Process,
    pub consumable: &'static str,
    rwf: Val,
    /// `Run` of the gussets in МПа, and its `Rwz`.
    boundary: (f64, Val),
    /// βf and βz, and the strength with them.
    usual: ([Val; 2], Val),
}

impl Metal {
    /// `rwz` is that of `steel`.
    pub fn record(trace: &mut Trace, welding: Welding, steel: &Steel, rwz: Val, words: &str) -> Result<Self> {
        let process = welding.process;
        let consumable = welding.consumable.unwrap_or(process.consumable(steel.ryn.to(Unit::MPA)));
        let rwf = welds::metal_strength(trace, consumable)?;
        let factors @ [beta_f, beta_z] = welds::penetration(trace, process, 4.0)?;
        let strength =
            trace.eval(label("beta_Rw").detail(words), &welds::GOVERNING_STRENGTH, [beta_f, rwf, beta_z, rwz])?;
        Ok(Self { process, consumable, rwf, boundary: (steel.run()?.value(), rwz), usual: (factors, strength) })
    }

    /// βf and the strength of a leg on this steel. They are recorded only where they are not the usual ones.
    fn strength(&self, trace: &mut Trace, steel: &Steel, leg: f64) -> Result<[Val; 2]> {
        let (run, (usual, strength)) = (steel.run()?, self.usual);
        let is_same_steel = run.value() == self.boundary.0;
        let factors = trace.trial(|trace| welds::penetration(trace, self.process, leg))?.value;
        if is_same_steel && factors.map(Val::value) == usual.map(Val::value) {
            return Ok([usual[0], strength]);
        }
        let rwz = if is_same_steel { self.boundary.1 } else { trace.eval("Rwz", &welds::BOUNDARY_STRENGTH, [run])? };
        let [beta_f, beta_z] = welds::penetration(trace, self.process, leg)?;
        Ok([beta_f, trace.eval("beta_Rw", &welds::GOVERNING_STRENGTH, [beta_f, self.rwf, beta_z, rwz])?])
    }
}

#[derive(Debug, Clone, Copy)]
pub struct Fillet<'a> {
    pub metal: Metal,
    pub steels: [&'a Steel; 2],
    /// The two thicknesses.
    pub parts: [Val; 2],
    /// Whether it runs along the toe of the first part, an angle.
    pub is_on_toe: bool,
    /// Whether the note derives its greatest leg.
    pub shows_limits: bool,
    pub gamma_c: Val,
    /// What follows the titles of its checks.
    pub what: &'a str,
}

/// A leg with the strength that goes with it.
#[derive(Debug, Clone, Copy)]
pub struct Leg {
    pub size: Val,
    least: Val,
    pub beta_f: Val,
    /// The lesser of βf·Rwf and βz·Rwz.
    pub strength: Val,
}

/// What equal flank welds carry together.
#[derive(Debug, Clone, Copy)]
pub struct Flanks {
    pub force: Val,
    /// In their plane.
    pub moment: Option<Val>,
    pub count: f64,
    /// The leg and the length in mm.
    pub pinned: Option<[f64; 2]>,
    /// The length in mm above which a greater leg is taken.
    pub handy_length: f64,
}

#[derive(Debug, Clone, Copy)]
pub struct Run {
    pub least_leg: Val,
    pub leg: Val,
    pub length: Val,
    pub check: Val,
}

impl Fillet<'_> {
    /// The least and the greatest leg.
    fn limits(&self, trace: &mut Trace) -> Result<[Val; 2]> {
        let [first, second] = self.parts;
        let (thin, thick) = if first.mm() <= second.mm() { (first, second) } else { (second, first) };
        let greatest = trace.folded(!self.shows_limits, |trace| match self.is_on_toe {
            true => trace.eval("kf_max", &welds::GREATEST_TOE_LEG, self.parts),
            false => trace.eval("kf_max", &welds::GREATEST_LEG, [thin]),
        })?;
        let strength = self.steels[0].ryn.to(Unit::MPA).max(self.steels[1].ryn.to(Unit::MPA));
        let tabled = |trace: &mut Trace| welds::least_leg(trace, self.metal.process, strength, [thin.mm(), thick.mm()]);
        if trace.trial(tabled)?.value.mm() <= greatest.mm().max(4.0) {
            return Ok([tabled(trace)?, greatest]);
        }
        Ok([trusses::reduced_leg(trace, REDUCED_LEG)?, greatest])
    }

    /// The legs to try, in mm: the pinned one, or the even ones from 4 mm that the limits allow. Never empty.
    pub fn legs(&self, trace: &mut Trace, pinned: Option<f64>) -> Result<Vec<f64>> {
        if let Some(leg) = pinned {
            return Ok(vec![leg]);
        }
        let [least, greatest] = trace.trial(|trace| self.limits(trace))?.value.map(Val::mm);
        let top = number::step_down(greatest.min(LARGEST_LEG), 1.0).max(least);
        let legs = sizes::steps(least.max(4.0).min(top), top, 1.0);
        Ok(legs.filter(|leg| leg % 2.0 == 0.0 || *leg == top).collect())
    }

    /// Records a leg with its limits and its strength.
    pub fn leg(&self, trace: &mut Trace, size: f64, is_pinned: bool) -> Result<Leg> {
        let [least, greatest] = self.limits(trace)?;
        let leg = adopt(trace, &("kf", LEG), Some(size).filter(|_| is_pinned), size, &[least])?;
        let named = |name: &'static str| label(name).detail(self.what);
        trace.folded(!is_pinned, |trace| {
            trace.require(named("leg_min"), &welds::LEG_NOT_TOO_SMALL, [least, leg])?;
            trace.require(named("leg_max"), &welds::LEG_NOT_TOO_LARGE, [leg, greatest])
        })?;
        let [beta_f, strength] = self.metal.strength(trace, self.steels[0].weaker(self.steels[1]), leg.mm())?;
        Ok(Leg { size: leg, least, beta_f, strength })
    }

    /// Records the design length of a weld so long.
    pub fn design_length(&self, trace: &mut Trace, leg: &Leg, length: Val) -> Result<Val> {
        let design = trace.eval("lw", &welds::FLANK_LENGTH, [length, leg.beta_f, leg.size])?;
        if design.mm() <= 0.0 {
            let error = crate::calc::Error::refused(format!("шов {} не длиннее 10 мм", self.what));
            return Err(error.hint("длина шва должна быть не менее 50 мм"));
        }
        trace.folded(true, |trace| {
            trace.require(label("length_min").detail(self.what), &welds::WELD_NOT_TOO_SHORT, [leg.size, design])
        })?;
        Ok(design)
    }

    /// Checks the force on a unit of length of one weld.
    pub fn check_flow(&self, trace: &mut Trace, leg: &Leg, flow: Val) -> Result<Val> {
        let operands = [flow, leg.size, leg.strength, self.gamma_c];
        trace.check(label("strength").detail(self.what), &trusses::TRUSS_WELD_FLOW, operands)
    }

    fn needed(&self, trace: &mut Trace, flanks: &Flanks, leg: &Leg) -> Result<[Val; 2]> {
        let count = sizes::fixed(trace, sizes::count("n", "Число швов", "n_w"), flanks.count)?;
        let name = label("l_required").symbol("l_тр").title("Требуемая длина шва с добавкой 1\u{a0}см на непровар");
        let operands = [flanks.force, count, leg.size, leg.strength, self.gamma_c];
        Ok([count, trace.eval(name, &welds::HEIGHT_FOR_WELDS, operands)?])
    }

    /// Designs flank welds in the current scope. `more` makes the further checks that their length has to pass.
    pub fn flanks<T>(
        &self,
        trace: &mut Trace,
        flanks: &Flanks,
        more: impl Fn(&mut Trace, Val) -> Result<T>,
    ) -> Result<(Run, T)> {
        self.flanks_up_to(trace, flanks, LARGEST_LEG, more)
    }

    /// As [`Fillet::flanks`], selecting no leg above `largest` mm unless the least one is.
    pub fn flanks_up_to<T>(
        &self,
        trace: &mut Trace,
        flanks: &Flanks,
        largest: f64,
        more: impl Fn(&mut Trace, Val) -> Result<T>,
    ) -> Result<(Run, T)> {
        let mut candidates: Vec<[f64; 2]> = flanks.pinned.into_iter().collect();
        let mut legs = if flanks.pinned.is_some() { Vec::new() } else { self.legs(trace, None)? };
        legs.truncate(legs.partition_point(|leg| *leg <= largest).max(1));
        for &size in &legs {
            let needed = trace.trial(|trace| {
                let leg = self.leg(trace, size, false)?;
                Ok(self.needed(trace, flanks, &leg)?[1].mm().clamp(50.0, 2000.0))
            })?;
            let longest = if legs.last() == Some(&size) { needed.value + 500.0 } else { flanks.handy_length };
            let lengths = sizes::steps(needed.value, longest, 10.0).filter(|length| *length <= longest);
            candidates.extend(lengths.map(|length| [size, length]));
        }
        let thin = if self.parts[0].mm() <= self.parts[1].mm() { self.parts[0] } else { self.parts[1] };
        select::settle(trace, candidates, |trace, [size, length]| {
            let leg = self.leg(trace, size, flanks.pinned.is_some())?;
            let [count, needed] = self.needed(trace, flanks, &leg)?;
            let length = adopt(trace, &LENGTH, flanks.pinned.map(|_| length), length, &[needed])?;
            trace.folded(true, |trace| {
                trace.require(label("lap").detail(self.what), &trusses::TRUSS_LAP, [thin, length])
            })?;
            let design = self.design_length(trace, &leg, length)?;
            let check = match flanks.moment {
                Some(moment) => {
                    let flow =
                        trace.eval("T", &welds::FLOW_OF_FORCE_AND_MOMENT, [flanks.force, count, design, moment])?;
                    self.check_flow(trace, &leg, flow)?
                }
                None => {
                    let operands = [flanks.force, count, leg.size, design, leg.strength, self.gamma_c];
                    trace.check(label("strength").detail(self.what), &trusses::TRUSS_FLANK_WELDS, operands)?
                }
            };
            Ok((Run { least_leg: leg.least, leg: leg.size, length, check }, more(trace, length)?))
        })
    }
}
