//! The transverse frame and its load cases, as the keys of a `frame`.
//!
//! x counts from the axis of the left upper part, and y from the bases. The truss is a bar between the inner faces of the
//! columns, on rigid arms, so its end moments are those of its supports and a hinged truss loads the column off its axis.

use super::layout::Layout;
use super::loads::Loads;
use crate::calc::{Ground, Result, Source, Term, Trace, Val, formulas, label};
use crate::design::combinations::cases;
use crate::design::frame::keys::*;
use crate::design::frame::model::BAR_BENDING;
use crate::design::input::{Fields, Given, Key};
use crate::design::sizes::{self, mm};

formulas! {
    SCHEME_SPAN: "Расстояние между осями верхних частей колонн", "l = L + 2*a - h_v", "L м, a м, h_v м -> м", Ground::GEOMETRY;
    SCHEME_SHIFT: "Смещение оси нижней части колонны внутрь здания", "e_0 = y_0 - h_v/2", "y_0 мм, h_v мм -> мм", Ground::GEOMETRY;
}

/// From the base up: the base, the step, the brake structure, the top; of the left column and of the right.
const NODE_NAMES: [[&str; 4]; 2] = [["A", "B", "C", "D"], ["E", "F", "G", "H"]];
const BAR_NAMES: [[&str; 3]; 2] = [["Л1", "Л2", "Л3"], ["П1", "П2", "П3"]];
const GIRDER_NAME: &str = "Р";

/// Places among the nodes, the bars and the cases.
pub const BRAKE_NODE: usize = 2;
pub const TOP_NODES: [usize; 2] = [3, 7];
pub const GIRDER_BAR: usize = 6;
pub const DEAD_CASE: usize = 0;
pub const SNOW_CASE: usize = 1;
pub const CRANE_CASES: [usize; 2] = [2, 3];

/// The coordinates of the frame.
#[derive(Debug, Clone, Copy)]
pub struct Scheme {
    zero: Val,
    span: Val,
    /// Of the lower axis and of the truss's support from the upper axis; for the left column and for the right.
    shifts: [Val; 2],
    arms: [Val; 2],
    right_base: Val,
    /// Of the step, the brake structure and the top.
    levels: [Val; 3],
    is_rigid: bool,
}

/// Records steps that only turn a value round, each under its own name.
pub struct Signs<'a>(pub &'a mut Trace, pub usize);

impl Signs<'_> {
    /// The value, against its axis if `is_turned`.
    pub fn turned(&mut self, is_turned: bool, val: Val, key: &Key) -> Result<Val> {
        if !is_turned {
            return Ok(val);
        }
        self.1 += 1;
        let name = format!("turned/{}", self.1);
        self.0.folded(true, |trace| trace.scaled(&*name, &key.term, -1.0, val, Source::PASSED))
    }

    /// A load with these parts, each given with whether it points against its axis.
    fn load(&mut self, place: Fields, parts: &[(&Key, Option<Val>, bool)]) -> Result<Fields> {
        parts.iter().try_fold(place, |load, (key, val, is_turned)| {
            Ok(load.with_some(key, val.map(|val| self.turned(*is_turned, val, key)).transpose()?))
        })
    }
}

fn text(text: &str) -> Given {
    Given::Text(text.to_owned())
}

fn on_node(side: usize, level: usize) -> Fields {
    Fields::default().with(&NODE, text(NODE_NAMES[side][level]))
}

fn on_bar(name: &str) -> Fields {
    Fields::default().with(&BAR, text(name))
}

/// A force to the right at the node with this place.
pub fn push(node: usize, force: Val) -> Fields {
    on_node(node / 4, node % 4).with(POINT[0], force)
}

impl Scheme {
    pub fn record(trace: &mut Trace, span: Val, layout: &Layout, centroid: Val, is_rigid: bool) -> Result<Self> {
        let ([upper_depth, _], [_, step]) = (layout.depths, layout.lengths);
        let span = trace.eval("span", &SCHEME_SPAN, [span, layout.face, upper_depth])?;
        let shift = match layout.bracket_arm {
            Some(_) => sizes::fixed(trace, mm("e0", "Смещение оси нижней части колонны", "e_0"), 0.0)?,
            None => trace.eval("e0", &SCHEME_SHIFT, [centroid, upper_depth])?,
        };
        let brake = mm("brake_level", "Высота от базы до тормозной конструкции", "H_т");
        let brake = sizes::derive(trace, brake, &sizes::PLUS, [step, layout.girder_depth])?;
        trace.folded(true, |trace| {
            let zero = sizes::fixed(trace, mm("zero", "Начало координат", "x_0"), 0.0)?;
            let mut scaled = |name: &str, times: f64, val: Val| {
                trace.scaled(name, &mm("", "Длина жёсткой вставки", "e").1, times, val, Source::PASSED)
            };
            let shifts = [shift, scaled("e0_right", -1.0, shift)?];
            let arms = [scaled("arm_left", 0.5, upper_depth)?, scaled("arm_right", -0.5, upper_depth)?];
            let right_base =
                sizes::derive(trace, mm("right_base", "Абсцисса правой базы", "x"), &sizes::LESS, [span, shift])?;
            Ok(Self { zero, span, shifts, arms, right_base, levels: [step, brake, layout.height], is_rigid })
        })
    }

    /// Records EI of the upper part, the lower part and the truss.
    pub fn stiffnesses(trace: &mut Trace, inertias: [Val; 3], is_constant: bool) -> Result<[Val; 3]> {
        let modulus = crate::norms::steel::modulus(trace)?;
        let mut of = |part: usize, [name, index, words]: [&str; 3]| {
            trace.eval(label(name).index(index).detail(words), &BAR_BENDING, [modulus, inertias[part]])
        };
        let [upper, lower] = match is_constant {
            true => [of(0, ["EI_column", "к", "колонны"])?; 2],
            false => {
                [of(0, ["EI_upper", "v", "верхней части колонны"])?, of(1, ["EI_lower", "n", "нижней части колонны"])?]
            }
        };
        Ok([upper, lower, of(2, ["EI_truss", "r", "ригеля"])?])
    }

    /// The keys of the frame with these stiffnesses and cases.
    pub fn keys(&self, [upper, lower, truss]: [Val; 3], cases: Vec<Fields>) -> Fields {
        let bar = |name: &str, [from, to]: [&str; 2], stiffness: Val| {
            Fields::default()
                .with(&ID, text(name))
                .with(&FROM, text(from))
                .with(&TO, text(to))
                .with(&BENDING, stiffness)
        };
        let (mut nodes, mut bars) = (Vec::new(), Vec::new());
        for (side, names) in NODE_NAMES.iter().enumerate() {
            let base = [[self.shifts[0], self.right_base][side], self.zero];
            let points = [base].into_iter().chain(self.levels.map(|level| [[self.zero, self.span][side], level]));
            nodes.extend(names.iter().zip(points).map(|(name, point)| ((*name).to_owned(), point.into())));
            let part = |part: usize, stiffness| bar(BAR_NAMES[side][part], [names[part], names[part + 1]], stiffness);
            bars.extend([
                part(0, lower)
                    .with_some(OFFSETS[1], (self.shifts[0].value() != 0.0).then_some([self.shifts[side], self.zero])),
                part(1, upper),
                part(2, upper),
            ]);
        }
        let girder = bar(GIRDER_NAME, NODE_NAMES.map(|names| names[3]), truss)
            .with(OFFSETS[0], [self.arms[0], self.zero])
            .with(OFFSETS[1], [self.arms[1], self.zero]);
        bars.push(girder.with_some(&HINGE, (!self.is_rigid).then_some(Given::Choice("both"))));
        let supports = NODE_NAMES.map(|names| (names[0].to_owned(), Given::Choice("fixed")));
        let numbered = cases
            .into_iter()
            .zip(1..)
            .map(|(case, number): (Fields, u32)| case.with(&cases::ID, text(&number.to_string())));
        Fields::default()
            .with(&NODES, Given::Named(nodes))
            .with(&SUPPORTS, Given::Named(supports.into()))
            .with(&BARS, Given::List(bars))
            .with(&CASES, Given::List(numbered.collect()))
    }

    fn at_step(&self, side: usize) -> Fields {
        on_bar(BAR_NAMES[side][0]).with(&AT, self.levels[0])
    }

    /// The loads of the cranes with their trolleys on this side.
    pub fn crane_loads(&self, signs: &mut Signs, loads: &Loads, near: usize) -> Result<Vec<Fields>> {
        let column = |side: usize| {
            let place = usize::from(side != near);
            let (force, moment) = (loads.crane.pressures[place], loads.crane.moments.map(|moments| moments[place]));
            signs.load(self.at_step(side), &[(POINT[1], Some(force), true), (POINT[2], moment, side == 0)])
        };
        let mut all = (0..2).map(column).collect::<Result<Vec<Fields>>>()?;
        if loads.walkway.is_some() {
            all.push(signs.load(self.at_step(near), &[(POINT[1], loads.walkway, true)])?);
        }
        Ok(all)
    }

    /// The loads of the wind that blows on this side.
    pub fn wind_loads(signs: &mut Signs, loads: &Loads, windward: usize) -> Result<Vec<Fields>> {
        let mut all = Vec::new();
        for (side, names) in BAR_NAMES.iter().enumerate() {
            let wind = if side == windward { loads.wind.windward } else { loads.wind.leeward };
            let line = signs.turned(windward == 1, wind.line, UNIFORM[0])?;
            all.extend(names.map(|name| on_bar(name).with(UNIFORM[0], line)));
            all.push(signs.load(on_node(side, 3), &[(POINT[0], Some(wind.force), windward == 1)])?);
        }
        Ok(all)
    }

    /// The eight cases. `held` is what the roof's disc holds the frame with, against the left-hand crane case and
    /// against braking, where the frames work together.
    pub fn cases(&self, signs: &mut Signs, loads: &Loads, held: Option<[Val; 2]>) -> Result<Vec<Fields>> {
        let roof = |signs: &mut Signs, line: Val| signs.load(on_bar(GIRDER_NAME), &[(UNIFORM[1], Some(line), true)]);
        let (mut dead, mut snow) =
            (vec![roof(signs, loads.roof.line.design)?], vec![roof(signs, loads.snow.line.design)?]);
        for side in 0..2 {
            let [top, step] = loads.dead.forces.map(Some);
            dead.push(
                signs.load(on_node(side, 3), &[(POINT[1], top, true), (POINT[2], loads.dead.top_moment, side == 1)])?,
            );
            dead.push(signs.load(
                self.at_step(side),
                &[(POINT[1], step, true), (POINT[2], Some(loads.dead.step_moment), side == 0)],
            )?);
            snow.push(signs.load(on_node(side, 3), &[(POINT[1], Some(loads.snow_on_column), true)])?);
        }
        let mut all = vec![("Постоянная нагрузка", "dead", dead), ("Снег", "snow", snow)];
        let disc = |signs: &mut Signs, side: usize, place: usize, is_turned: bool| {
            held.map(|held| signs.load(on_node(side, 3), &[(POINT[0], Some(held[place]), is_turned)])).transpose()
        };
        for (side, title) in ["Краны, тележки слева", "Краны, тележки справа"].into_iter().enumerate()
        {
            let mut own = self.crane_loads(signs, loads, side)?;
            own.extend(disc(signs, side, 0, side == 0)?);
            all.push((title, "crane", own));
        }
        for (side, title) in ["Торможение на левую колонну", "Торможение на правую колонну"].into_iter().enumerate()
        {
            let own = [push(4 * side + BRAKE_NODE, loads.crane.braking)].into_iter().chain(disc(signs, side, 1, true)?);
            all.push((title, "braking", own.collect()));
        }
        for (side, title) in ["Ветер слева", "Ветер справа"].into_iter().enumerate() {
            all.push((title, "wind", Self::wind_loads(signs, loads, side)?));
        }
        let case = |(title, kind, loads): (&str, &'static str, Vec<Fields>)| {
            case(loads).with(&cases::TITLE, text(title)).with(&cases::KIND, Given::Choice(kind))
        };
        Ok(all.into_iter().map(case).collect())
    }

    /// How far these nodes move to the right under each list of loads, in мм. Nothing is recorded.
    pub fn sways<const N: usize>(
        &self,
        trace: &mut Trace,
        stiffnesses: [Val; 3],
        loads: [Vec<Fields>; N],
        nodes: [usize; 2],
    ) -> Result<[[f64; 2]; N]> {
        let keys = self.keys(stiffnesses, loads.into_iter().map(case).collect());
        let answers = trace.trial(|trace| crate::design::frame::analyse(trace, &keys))?.value.answers;
        Ok(std::array::from_fn(|case| nodes.map(|node| 1e3 * answers[case].solution.displacements[node][0])))
    }
}

fn case(loads: Vec<Fields>) -> Fields {
    Fields::default().with(&LOADS, Given::List(loads))
}

pub const SWAY: Term = Term::new("Перемещение", "Δ", "мм");
