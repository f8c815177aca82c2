//! A fillet weld in any joint: its materials, the limits of its leg, and the least leg that holds.

use super::input::{Fields, Key, Shape};
use super::select;
use super::sizes::{self, Size};
use crate::calc::{Result, Term, Trace, Val, label, number, unit::Unit};
use crate::norms::steel::Steel;
use crate::norms::welds::{self, Process};

pub const LEG: Term = Term::new("Катет шва", "k_f", "мм");

const COUNT: Size = sizes::count("n", "Число швов", "n");

pub const WELDING: Key = Key::new("welding", "Сварка", Shape::Choice(&Process::NAMES)).about("по умолчанию mechanized");
pub const CONSUMABLE: Key = Key::new("consumable", "Электроды или сварочная проволока", Shape::Text)
    .about("например Э42 или Св-08Г2С; по умолчанию — по стали");

pub static KEYS: &[&Key] = &[&WELDING, &CONSUMABLE];

#[derive(Debug, Clone, Copy)]
pub struct Welding {
    pub process: Process,
    pub consumable: Option<&'static str>,
}

impl Welding {
    pub fn read(trace: &mut Trace, fields: &Fields) -> Result<Self> {
        let process = Process::from_key(fields.choice(trace, &WELDING, "mechanized")?).unwrap_or(Process::Mechanized);
        let named = fields.text(&CONSUMABLE).map(|name| welds::consumable(name, process));
        let consumable = named.transpose().map_err(|error| fields.blame(&CONSUMABLE, error.fatal()))?;
        if let Some(name) = consumable {
            fields.record(trace, &CONSUMABLE, name, name)?;
        }
        Ok(Self { process, consumable })
    }

    /// Machine welding in the flat position, as long seams of a welded section get it.
    pub const SEAM: Self = Self { process: Process::Automatic, consumable: None };

    /// A tee joint of two parts.
    pub fn tee<'a>(self, steel: &'a Steel, parts: [Val; 2], gamma_c: Val, pinned: Option<Val>) -> Joint<'a> {
        Joint { welding: self, steel, parts, edge: Edge::None, name: "", gamma_c, pinned }
    }
}

/// The key that pins a leg. `step` is the leg's step in its weld's scope.
pub const fn leg_key(name: &'static str, step: &'static str, title: &'static str) -> Key {
    Key::size(name, Term { title, ..LEG }, 3.0, 20.0).step(step)
}

/// The height of a part whose welds carry a force along it.
#[derive(Debug, Clone, Copy)]
pub struct Height<'a> {
    pub pinned: Option<Val>,
    pub size: &'a Size,
    /// What other checks of the part need.
    pub at_least: &'a [Val],
}

/// The edge that a weld runs along, which limits its leg.
#[derive(Debug, Clone, Copy)]
enum Edge {
    None,
    OfPlate,
    /// Of the part at this place.
    Rolled(usize),
}

/// Two parts to be welded.
#[derive(Debug, Clone, Copy)]
pub struct Joint<'a> {
    pub welding: Welding,
    /// The weaker of the two steels.
    pub steel: &'a Steel,
    /// The two thicknesses. In a lap joint the first is that of the part along whose edge the weld runs.
    pub parts: [Val; 2],
    edge: Edge,
    name: &'static str,
    pub gamma_c: Val,
    pub pinned: Option<Val>,
}

/// The strengths of a weld whose leg is in a known range.
#[derive(Debug, Clone, Copy)]
pub struct Strengths {
    pub beta_f: Val,
    pub beta_z: Val,
    pub rwf: Val,
    pub rwz: Val,
    /// The lesser of βf·Rwf and βz·Rwz.
    pub governing: Val,
}

impl Joint<'_> {
    /// Designs the weld in the current scope and returns its leg with the result of `check`.
    ///
    /// `required` derives the leg that the note shows before adopting one; `check` decides.
    pub fn design<T>(
        &self,
        trace: &mut Trace,
        required: impl Fn(&mut Trace, &Strengths) -> Result<Option<Val>>,
        check: impl Fn(&mut Trace, &Strengths, Val) -> Result<T>,
    ) -> Result<(Val, T)> {
        let process = self.welding.process;
        let yield_strength = self.steel.ryn.to(Unit::MPA);
        let rwf = welds::metal_strength(trace, self.welding.consumable.unwrap_or(process.consumable(yield_strength)))?;
        let rwz = trace.eval("Rwz", &welds::BOUNDARY_STRENGTH, [self.steel.run()?])?;
        let [first, second] = self.parts;
        let (thin, thick) = if first.mm() <= second.mm() { (first, second) } else { (second, first) };
        let least = welds::least_leg(trace, process, yield_strength, [thin.mm(), thick.mm()])?;
        let greatest = match self.edge {
            Edge::None => trace.eval("kf_max", &welds::GREATEST_LEG, [thin])?,
            Edge::OfPlate => trace.eval("kf_max", &welds::GREATEST_LAP_LEG, self.parts)?,
            Edge::Rolled(part) => {
                trace.eval("kf_max", &welds::GREATEST_TOE_LEG, [self.parts[part], self.parts[1 - part]])?
            }
        };
        let with_leg = |trace: &mut Trace, size: f64| {
            let [beta_f, beta_z] = welds::penetration(trace, process, size)?;
            let governing = trace
                .folded(true, |trace| trace.eval("beta_Rw", &welds::GOVERNING_STRENGTH, [beta_f, rwf, beta_z, rwz]))?;
            let strengths = Strengths { beta_f, beta_z, rwf, rwz, governing };
            let needed = if trace.is_recording() { required(trace, &strengths)? } else { None };
            let because: Vec<Val> = needed.into_iter().chain([least]).collect();
            let leg = self.pinned.map_or_else(|| trace.choose("kf", &LEG, size, "", &because), Ok)?;
            trace.folded(self.pinned.is_none(), |trace| {
                trace.require("leg_min", &welds::LEG_NOT_TOO_SMALL, [least, leg])
            })?;
            trace.require("leg_max", &welds::LEG_NOT_TOO_LARGE, [leg, greatest])?;
            Ok((leg, check(trace, &strengths, leg)?))
        };
        let size = match self.pinned {
            Some(leg) => leg.mm(),
            None => {
                let first = number::step_up(least.mm(), 1.0);
                let legs = (0..30)
                    .map(|more| first + f64::from(more))
                    .take_while(|size| *size == first || number::at_most(*size, greatest.mm()));
                select::first_passing(trace, legs, with_leg)?.choice
            }
        };
        with_leg(trace, size)
    }

    /// Checks both failure sections under a force per unit of length.
    pub fn check(&self, trace: &mut Trace, weld: &Strengths, leg: Val, flow: Val) -> Result<()> {
        let named = |name: &'static str| label(name).detail(self.name);
        trace.check(named("metal"), &welds::FLOW_METAL, [flow, weld.beta_f, leg, weld.rwf, self.gamma_c])?;
        trace
            .check(named("boundary"), &welds::FLOW_BOUNDARY, [flow, weld.beta_z, leg, weld.rwz, self.gamma_c])
            .map(drop)
    }

    /// Designs a continuous weld that carries a force per unit of its length.
    pub fn for_flow(&self, trace: &mut Trace, flow: Val) -> Result<Val> {
        let required = |trace: &mut Trace, weld: &Strengths| {
            trace.eval("kf_required", &welds::LEG_FOR_FLOW, [flow, weld.governing, self.gamma_c]).map(Some)
        };
        Ok(self.design(trace, required, |trace, weld, leg| self.check(trace, weld, leg, flow))?.0)
    }

    /// Designs `count` flank welds that share a force, and returns their leg and the height of the part.
    pub fn for_force(&self, trace: &mut Trace, force: Val, count: f64, height: Height) -> Result<(Val, Val)> {
        let count = sizes::fixed(trace, COUNT, count)?;
        let required = |trace: &mut Trace, weld: &Strengths| {
            trace
                .eval("kf_required", &welds::LEG_FOR_LONGEST, [force, count, weld.beta_f, weld.governing, self.gamma_c])
                .map(Some)
        };
        self.design(trace, required, |trace, weld, leg| {
            let needed = trace.folded(height.pinned.is_some(), |trace| {
                trace.eval("h_required", &welds::HEIGHT_FOR_WELDS, [force, count, leg, weld.governing, self.gamma_c])
            })?;
            let because = [&[needed], height.at_least].concat();
            let least = because.iter().map(|size| size.mm()).fold((4.0 * leg.mm()).max(40.0) + 10.0, f64::max);
            // The hair's breadth covers the rounding of the required value.
            let height =
                select::adopt(trace, height.pinned, height.size, number::step_up(least * 1.001, 10.0), &because)?;
            let length = trace.eval("lw", &welds::FLANK_LENGTH, [height, weld.beta_f, leg])?;
            check_length(trace, leg, length)?;
            let flow = trace.eval("T", &welds::FLOW_OF_FORCE, [force, count, length])?;
            self.check(trace, weld, leg, flow).map(|()| height)
        })
    }

    /// Designs `count` welds of a given height under a force along them and a moment in their plane.
    pub fn for_moment(&self, trace: &mut Trace, [force, moment]: [Val; 2], count: f64, height: Val) -> Result<Val> {
        let count = sizes::fixed(trace, COUNT, count)?;
        let check = |trace: &mut Trace, weld: &Strengths, leg: Val| {
            let is_long = height.mm() - 10.0 > 85.0 * weld.beta_f.value() * leg.mm();
            let length = if is_long {
                trace.eval("lw", &welds::FLANK_LENGTH, [height, weld.beta_f, leg])?
            } else {
                trace.eval("lw", &welds::FULL_LENGTH, [height])?
            };
            check_length(trace, leg, length)?;
            let flow = trace.eval("T", &welds::FLOW_OF_FORCE_AND_MOMENT, [force, count, length, moment])?;
            self.check(trace, weld, leg, flow)
        };
        Ok(self.design(trace, |_, _| Ok(None), check)?.0)
    }

    /// Says which weld this is in the titles of its checks: «(рёбра)».
    pub fn named(self, name: &'static str) -> Self {
        Self { name, ..self }
    }

    /// Makes it a lap joint along the toe or the flange edge of the first or the second part.
    pub fn along_rolled_edge(self, part: usize) -> Self {
        Self { edge: Edge::Rolled(part), ..self }
    }

    /// Makes it a lap joint along the edge of the first part.
    pub fn lapped(self) -> Self {
        Self { edge: Edge::OfPlate, ..self }
    }
}

/// The least length is worth a line of the note only for a weld that comes near it.
fn check_length(trace: &mut Trace, leg: Val, length: Val) -> Result<bool> {
    trace.folded(length.mm() > 100.0, |trace| trace.require("length_min", &welds::WELD_NOT_TOO_SHORT, [leg, length]))
}
