//! Design forces: from each load, and the extremes of their combinations.

use super::geometry::{Bar, Role, Scheme};
use super::loads::Loads;
use super::units::Units;
use crate::calc::{Cell, Ground, Result, Trace, Val, formulas, label, number};

const MECHANICS: Ground = Ground::MECHANICS;

formulas! {
    TRUSS_LOAD_EFFECT: "Усилие", "N = N̄*F", "N̄, F кН -> кН", MECHANICS;
    TRUSS_FRAME_EFFECT: "Усилие от воздействия рамы",
        "N_м = N̄_1*H_1 + N̄_2*H_2 + Σ(H)", "N̄_1, H_1 кН, N̄_2, H_2 кН, H кН -> кН", MECHANICS;
    TRUSS_COMBINATION: "Усилие при сочетании",
        "N = Σ(N_g) + Σ(k*N_h) + Σ(N_s) + Σ(ψ*N_t) + Σ(N_м)", "N_g кН, k, N_h кН, N_s кН, ψ, N_t кН, N_м кН -> кН", Ground::LOADS;
    TRUSS_FORCE_STEP: "Разность усилий в смежных панелях пояса", "ΔN = abs(N_1 - N_2)", "N_1 кН, N_2 кН -> кН", MECHANICS;
}

/// The step, the subscript and the words of each case of snow, and its mark in a combination.
const SNOW: [[&str; 4]; 3] = [
    ["N_snow", "s", "от снега на всём пролёте", "С"],
    ["N_snow_left", "s.л", "от снега на левой половине", "Сл"],
    ["N_snow_right", "s.п", "от снега на правой половине", "Сп"],
];

/// The dead load with a case of snow and a case of the frame.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
struct Combination {
    /// Whether the dead load is reduced.
    is_light: bool,
    snow: Option<usize>,
    frame: Option<usize>,
}

impl Combination {
    /// What it is to the bars of the right half.
    fn mirrored(self) -> Self {
        Self { snow: self.snow.map(|snow| [0, 2, 1][snow]), frame: self.frame.map(|place| place ^ 1), ..self }
    }
}

/// The force from each load.
#[derive(Debug, Clone)]
struct Effects {
    dead: Val,
    /// In the order of [`SNOW`]; empty without snow.
    snow: Vec<Val>,
    /// Absent where a hinged truss does not feel the frame.
    frame: Vec<Option<Val>>,
}

/// The forces in one bar, or at a support.
#[derive(Debug, Clone)]
pub struct Envelope {
    effects: Effects,
    pub max: Val,
    pub min: Val,
    /// The one of them that is greater in size, with its sign.
    pub greatest: Val,
    governing: [Combination; 2],
}

impl Envelope {
    pub fn tension(&self) -> Option<Val> {
        Some(self.max).filter(|force| force.value() > 0.0)
    }

    pub fn compression(&self) -> Option<Val> {
        Some(self.min).filter(|force| force.value() < 0.0)
    }
}

#[derive(Debug, Clone)]
pub struct Forces {
    /// Of [`Scheme::bars`].
    pub bars: Vec<Envelope>,
    /// What the bottom support joint passes down to its seat, without the load of the end node.
    pub reaction: Envelope,
    /// What pulls that joint from the column.
    pub pull: Envelope,
    pub loads: Loads,
    pub units: Units,
}

impl Loads {
    /// The moments of a frame go with snow on the whole span. For a web bar, which feels only their difference,
    /// they are added to snow on either half as well; for a chord that would be no real state.
    fn combinations(&self, is_web: bool) -> Vec<Combination> {
        let patterns = |count: usize| (0..count).filter(|_| self.snow.is_some()).map(Some);
        let mut all: Vec<Combination> =
            patterns(3).chain([None]).map(|snow| Combination { snow, ..Combination::default() }).collect();
        for (place, case) in self.frame.iter().enumerate() {
            let with = |snow| Combination { is_light: false, snow, frame: Some(place) };
            match case.snow.and(self.snow) {
                Some(_) => all.extend(patterns(if is_web { 3 } else { 1 }).map(with)),
                None => all.push(with(None)),
            }
        }
        let light = all.clone().into_iter().map(|each| Combination { is_light: true, ..each });
        all.extend(light.filter(|_| self.relief.is_some()));
        all
    }

    /// The factors of the dead load and of the snow, where they are not 1.
    fn factors(&self, combination: Combination) -> [Option<Val>; 2] {
        let snow = combination.frame.and_then(|place| self.frame[place].snow);
        [
            self.relief.filter(|_| combination.is_light),
            snow.filter(|snow| combination.snow.is_some() && snow.value() != 1.0),
        ]
    }

    /// `П+0,9С+М1′`.
    fn name(&self, combination: Combination) -> String {
        let [dead, share] = self
            .factors(combination)
            .map(|factor| factor.map_or_else(String::new, |factor| number::russian(factor.value())));
        let snow = combination.snow.map(|snow| format!("{share}{}", SNOW[snow][3]));
        let frame = combination.frame.map(|place| format!("М{}{}", place / 2 + 1, ["", "′"][place % 2]));
        [Some(dead + "П"), snow, frame].into_iter().flatten().collect::<Vec<_>>().join("+")
    }

    fn combine(&self, trace: &mut Trace, name: [&str; 2], effects: &Effects, combination: Combination) -> Result<Val> {
        // An effect stands either bare or after its factor.
        let term = |effect: Option<Val>, factor: Option<Val>| {
            [effect.filter(|_| factor.is_none()), factor, factor.and(effect)]
        };
        let [dead, snow] = self.factors(combination);
        let terms = [term(Some(effects.dead), dead), term(combination.snow.map(|snow| effects.snow[snow]), snow)];
        let frame = combination.frame.and_then(|place| effects.frame[place]);
        let lists: Vec<&[Val]> = terms.iter().flatten().chain([&frame]).map(Option::as_slice).collect();
        let words = if trace.is_recording() { self.name(combination) } else { String::new() };
        trace.eval_lists(label(name[0]).index(name[1]).detail(&words), &TRUSS_COMBINATION, &lists)
    }

    /// Records the force from each load. Those that `shown` takes are derived in the note.
    fn effects(
        &self,
        trace: &mut Trace,
        units: &[Val],
        has_thrust: bool,
        shown: Option<Combination>,
    ) -> Result<Effects> {
        let mut effect = |is_shown: bool, [name, index, words]: [&str; 3], operands: [Val; 2]| {
            trace.folded(!is_shown, |trace| {
                trace.eval(label(name).index(index).detail(words), &TRUSS_LOAD_EFFECT, operands)
            })
        };
        let dead = effect(shown.is_some(), ["N_dead", "g", "от постоянной нагрузки"], [units[0], self.dead])?;
        let mut snow = Vec::new();
        for (place, [name, index, words, _]) in SNOW.into_iter().enumerate() {
            let is_shown = shown.is_some_and(|shown| shown.snow == Some(place));
            snow.extend(
                self.snow.map(|load| effect(is_shown, [name, index, words], [units[place], load])).transpose()?,
            );
        }
        let mut frame = Vec::new();
        for (place, case) in self.frame.iter().enumerate() {
            let name = format!("N_frame_{}{}", place / 2 + 1, ["", "_mirrored"][place % 2]);
            let thrust = case.thrust.filter(|_| has_thrust);
            if !self.is_rigid {
                frame.push(thrust);
                continue;
            }
            let lists = [&units[3..4], &case.ends[..1], &units[4..], &case.ends[1..], thrust.as_slice()];
            let is_shown = shown.is_some_and(|shown| shown.frame == Some(place));
            frame.push(Some(trace.folded(!is_shown, |trace| trace.eval_lists(&*name, &TRUSS_FRAME_EFFECT, &lists))?));
        }
        Ok(Effects { dead, snow, frame })
    }

    /// Records the greatest force `N_max` and the least `N_min`, which `is_shown` derives.
    fn envelope(&self, trace: &mut Trace, units: &[Val], role: Role, is_shown: bool) -> Result<Envelope> {
        let (all, has_thrust) = (self.combinations(!role.is_chord()), role == Role::Bottom);
        let values = trace.trial(|trace| {
            let effects = self.effects(trace, units, has_thrust, None)?;
            all.iter()
                .map(|each| Ok(self.combine(trace, ["", ""], &effects, *each)?.value()))
                .collect::<Result<Vec<f64>>>()
        })?;
        let extreme = |sign: f64| {
            let further = |best: usize, next: usize| {
                if sign * values.value[next] > sign * values.value[best] { next } else { best }
            };
            all[(0..all.len()).fold(0, further)]
        };
        let governing = [extreme(1.0), extreme(-1.0)];
        let effects = self.effects(trace, units, has_thrust, is_shown.then_some(governing[1]))?;
        let min = trace.folded(!is_shown, |trace| self.combine(trace, ["N_min", "min"], &effects, governing[1]))?;
        let max = trace.folded(true, |trace| self.combine(trace, ["N_max", "max"], &effects, governing[0]))?;
        let greatest = if -min.value() > max.value() { min } else { max };
        Ok(Envelope { effects, max, min, greatest, governing })
    }
}

impl Forces {
    pub fn find(trace: &mut Trace, scheme: &Scheme, loads: Loads) -> Result<Self> {
        let (is_rigid, is_framed) = (loads.is_rigid, !loads.frame.is_empty());
        let units = Units::find(trace, scheme, is_rigid)?;
        trace.heading("truss_design_forces");
        let shown = scheme.find(if is_framed { Role::Bottom } else { Role::Diagonal }, 1);
        trace.remark("truss_combinations", || {
            let flags =
                [("rigid", is_rigid.into()), ("snow", loads.snow.is_some().into()), ("relief", loads.relief.into())];
            [("bar", scheme.bars[shown].mark().into()), ("framed", is_framed.into())].into_iter().chain(flags).collect()
        });
        let mut bars = Vec::new();
        for (place, bar) in scheme.bars.iter().enumerate() {
            bars.push(
                trace.scope(&bar.id(), |trace| loads.envelope(trace, &units.bars[place], bar.role, place == shown))?,
            );
        }
        let reaction =
            trace.scope("support/reaction", |trace| loads.envelope(trace, &units.reaction, Role::Post, false))?;
        let pull = trace.scope("support/pull", |trace| loads.envelope(trace, &units.pull, Role::Bottom, false))?;
        let forces = Self { bars, reaction, pull, loads, units };
        forces.tabulate(trace, scheme);
        Ok(forces)
    }

    fn tabulate(&self, trace: &mut Trace, scheme: &Scheme) {
        let rows = |cells: &dyn Fn(&Envelope) -> Vec<Cell>, count: usize| -> Vec<Vec<Cell>> {
            let marks = scheme.bars.iter().map(Bar::mark).chain(["Опора V".to_owned(), "Опора H".to_owned()]);
            let row = |(mark, envelope): (String, &Envelope)| [vec![mark.into()], cells(envelope)].concat();
            marks.zip(self.bars.iter().chain([&self.reaction, &self.pull].into_iter().take(count))).map(row).collect()
        };
        let effects = |bar: &Envelope| {
            [&[bar.effects.dead][..], &bar.effects.snow].concat().into_iter().map(Val::figure).collect()
        };
        trace.table("truss_effects", || rows(&effects, 1));
        let extremes = |bar: &Envelope| {
            let side = |(force, combination): (Option<Val>, Combination)| {
                let frame = force.and(combination.frame).and_then(|place| bar.effects.frame[place]).map(Val::figure);
                [force.map(|_| self.loads.name(combination)).into(), frame.into(), force.map(Val::figure).into()]
            };
            [bar.tension(), bar.compression()].into_iter().zip(bar.governing).flat_map(side).collect()
        };
        let is_framed = !self.loads.frame.is_empty();
        trace.table_of("truss_forces", || {
            (vec![("framed", is_framed.into())], rows(&extremes, 1 + usize::from(is_framed)))
        });
    }

    /// The greater in size of the forces in these bars.
    pub fn greatest(&self, places: impl IntoIterator<Item = usize>) -> Option<Val> {
        let forces = places.into_iter().map(|place| self.bars[place].greatest);
        forces.reduce(|most, next| if next.value().abs() > most.value().abs() { next } else { most })
    }

    /// Records the greatest difference of the forces in two panels of a chord under one combination.
    /// At midspan both are the same bar, and the second stands for its like in the right half.
    pub fn step(&self, trace: &mut Trace, panels: [usize; 2]) -> Result<Val> {
        let under = |trace: &mut Trace, combination: Combination| {
            let [one, other] = panels.map(|place| &self.bars[place].effects);
            let beyond = if panels[0] == panels[1] { combination.mirrored() } else { combination };
            let one = self.loads.combine(trace, ["N_1", "1"], one, combination)?;
            let other = self.loads.combine(trace, ["N_2", "2"], other, beyond)?;
            trace.eval("dN", &TRUSS_FORCE_STEP, [one, other])
        };
        let mut worst = (Combination::default(), -1.0);
        for combination in self.loads.combinations(true) {
            let step = trace.trial(|trace| under(trace, combination))?.value.value();
            if step > worst.1 {
                worst = (combination, step);
            }
        }
        under(trace, worst.0)
    }
}
