//! Repeats the design until what it assumes agrees with what it gives.

use super::layout::{Layout, UPPER_SIZES};
use super::parts::Girder;
use super::{Building, constant};
use crate::calc::unit::Unit;
use crate::calc::{Error, Result, Trace, number};

/// In кПа: the most that the guide gives for the bracing of a roof.
const USUAL_BRACING: f64 = 0.06;
const MOST_PASSES: usize = 30;
/// The passes with one layout after which the best is taken: if one of them holds, and if none does.
const ENOUGH_SETTLING: usize = 4;
const MOST_SETTLING: usize = 9;
/// By how many steps of 250 mm the lower part may be deepened.
const MOST_DEEPENING: usize = 4;
/// The difference in the ratios of stiffness that ends the search.
const AGREED: f64 = 0.05;
/// A guessed weight is this much over the last found, and is kept while it is at most `SPARE` over.
const MARGIN: f64 = 1.08;
const SPARE: f64 = 1.25;

/// A shift of the axis, as a share of the depth, that a late guess follows only halfway.
const FAR_SHIFT: f64 = 0.04;
/// What late guesses try in turn: a factor on the inertia of a part, and a shift of the axis as a share of the depth.
const OVERSHOOTS: [(f64, f64); 6] =
    [(1.04, 0.0), (1.08, 0.01), (1.08, -0.01), (1.04, 0.025), (1.04, -0.025), (1.11, 0.0)];

/// What a pass starts from.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Guess {
    /// How many sizes over the least the upper and the lower part are.
    pub levels: [usize; 2],
    /// The depth of the crane girder and the height of its rail, in мм.
    pub girder: [f64; 2],
    /// In кПа.
    pub truss_weight: f64,
    pub bracing_weight: f64,
    /// Of the upper and the lower part, in кг.
    pub masses: [f64; 2],
    /// From the outer face to the axis of the lower part, as a share of its depth.
    pub centroid: f64,
    /// Of the upper part, the lower part and the truss, in см⁴.
    pub inertias: [f64; 3],
    /// Whether the centroid and the inertias are the real ones, which then outrank any that the user assumes.
    pub is_exact: bool,
}

/// What a pass shows of its guess.
#[derive(Clone, Copy)]
struct Verdict {
    guess: Guess,
    next: Guess,
    /// 1 at the limit of agreement that ends the search.
    gap: f64,
    /// The utilisations of the upper part, the lower part, the sway, and the checks of the assumptions.
    used: [f64; 4],
    /// Those of the two parts in the frame with its real stiffnesses.
    rechecked: [f64; 2],
}

fn fails(utilisation: f64) -> bool {
    !number::at_most(utilisation, 1.0)
}

impl Verdict {
    fn worst(&self) -> f64 {
        self.used.into_iter().chain(self.rechecked).fold(0.0, f64::max)
    }

    /// Passing comes first. Among failures, those of the structure come before those of the guess.
    fn rank(&self) -> f64 {
        match (fails(self.worst()), fails(self.used[3])) {
            (false, _) => self.gap,
            (true, false) => 1e3 + self.worst(),
            (true, true) => 1e6 + self.gap,
        }
    }

    /// The guess to try next. Sections come in steps and can send a guess to and fro, so a late one moves only halfway,
    /// or else past its mark, to draw more of the moment to a part that fails in the real frame.
    fn successor(&self, count: usize) -> Guess {
        let (last, mut next) = (self.guess, self.next);
        let Some(late) = count.checked_sub(3) else { return next };
        next.truss_weight = next.truss_weight.max(last.truss_weight);
        next.masses = [0, 1].map(|part| next.masses[part].max(last.masses[part]));
        if self.rechecked.into_iter().any(fails) {
            let (stiffer, shift) = OVERSHOOTS[late % OVERSHOOTS.len()];
            for part in (0..2).filter(|part| fails(self.rechecked[*part])) {
                next.inertias[part] = three_digits(next.inertias[part] * stiffer);
            }
            if (next.centroid - last.centroid).abs() > FAR_SHIFT {
                next.centroid = f64::midpoint(next.centroid, last.centroid);
            }
            next.centroid += if fails(self.rechecked[1]) { shift } else { 0.0 };
            return next;
        }
        next.centroid = f64::midpoint(next.centroid, last.centroid);
        next.inertias = [0, 1, 2].map(|part| three_digits((next.inertias[part] * last.inertias[part]).sqrt()));
        next
    }
}

fn three_digits(value: f64) -> f64 {
    number::step_up(value, number::shift(1.0, libm::log10(value).floor() as i32 - 2))
}

impl Building<'_> {
    /// The guide's ratios of stiffness for light and heavy cranes and for short and long spans, and usual weights.
    fn first_guess(&self) -> Guess {
        let [lower, truss] = match (self.crane.capacity.value() >= 50.0, self.span.m() >= 30.0) {
            (false, false) => [3.0, 15.0],
            (true, false) => [8.0, 20.0],
            (false, true) => [5.0, 30.0],
            (true, true) => [10.0, 40.0],
        };
        let lower = if self.is_constant { 1.0 } else { lower };
        Guess {
            levels: [0; 2],
            girder: [number::step_up(self.bay.mm() / 9.0, 10.0), 150.0],
            truss_weight: 0.25,
            bracing_weight: USUAL_BRACING,
            masses: [1000.0, 3000.0],
            centroid: 0.5,
            inertias: [1.0, lower, truss].map(|ratio| ratio * 1e5),
            is_exact: false,
        }
    }

    /// The layout that holds its own crane girder. A girder depends only on the reach of the rail, so `known` keeps it.
    fn fit_girder(
        &self,
        trace: &mut Trace,
        guess: &mut Guess,
        known: &mut Vec<(f64, Girder)>,
    ) -> Result<(Layout, Girder)> {
        let mut round = 0;
        loop {
            let layout = self.lay_out(trace, guess)?;
            let place = known.iter().position(|(depth, _)| *depth == layout.reach.mm()).unwrap_or(known.len());
            if place == known.len() {
                known.push((layout.reach.mm(), self.crane_girder(trace, &layout)?));
            }
            let girder = &known[place].1;
            let sizes = [girder.depth.mm(), girder.rail_height.mm()];
            // Where two layouts ask for each other's girder, the deeper one serves.
            if sizes == guess.girder || (round > 2 && sizes[0] <= guess.girder[0]) || round > 6 {
                return Ok((layout, girder.clone()));
            }
            (guess.girder, round) = (sizes, round + 1);
        }
    }

    /// Makes one pass, and checks its column again in the frame that it really makes.
    fn judge(&self, trace: &mut Trace, guess: &Guess, layout: &Layout, girder: &Girder) -> Result<Verdict> {
        let setting = (layout, self.divide(trace)?, girder);
        let (pass, members) = self.pass(trace, guess, setting, Self::members)?;
        let found = self.found(trace, layout, &members)?;
        let assumptions = trace.trial(|trace| self.compare(trace, layout, girder, &pass, &members))?;
        let sway = trace
            .trial(|trace| self.check_sway(trace, (layout, &pass.loads), &pass.scheme, pass.disc, members.inertias))?;
        let (centroid, inertias) =
            (found.centroid.mm() / layout.depths[1].mm(), members.inertias.map(|inertia| inertia.to(Unit::of("см⁴"))));
        let real = Guess { centroid, inertias, is_exact: true, ..*guess };
        let (_, rechecked) = self.pass(trace, &real, setting, |_, trace, setting, forces, _| {
            self.recheck(trace, setting, forces, &members)
        })?;

        let drift = |part: usize| {
            let assumed = pass.inertias[part].value() / pass.inertias[0].value();
            let is_free = self.pinned.inertias[part].is_none() || self.pinned.inertias[0].is_none();
            if is_free { (inertias[part] / inertias[0] / assumed - 1.0).abs() / AGREED } else { 0.0 }
        };
        let weights = [
            (self.pinned.truss_weight, guess.truss_weight, found.truss_weight.value(), 0.01),
            (self.pinned.masses[0], guess.masses[0], found.masses[0].value(), 10.0),
            (self.pinned.masses[1], guess.masses[1], found.masses[1].value(), 10.0),
        ];
        let spare = weights
            .iter()
            .filter(|(pinned, ..)| pinned.is_none())
            .map(|(_, assumed, actual, _)| (assumed / actual - 1.0) / (SPARE - 1.0));
        let is_fixed = self.is_constant || self.pinned.centroid.is_some();
        let shift = if is_fixed { 0.0 } else { (centroid - guess.centroid).abs() / 0.02 };
        let gap =
            [drift(1), if self.is_rigid { drift(2) } else { 0.0 }, shift].into_iter().chain(spare).fold(0.0, f64::max);
        let [truss_weight, upper, lower] = weights.map(|(_, _, actual, step)| number::step_up(MARGIN * actual, step));
        let next =
            Guess { truss_weight, masses: [upper, lower], centroid, inertias: inertias.map(three_digits), ..*guess };
        let [upper, lower] = members.utilisations;
        Ok(Verdict {
            guess: *guess,
            next,
            gap,
            used: [upper, lower, sway.utilisation, assumptions.utilisation],
            rechecked,
        })
    }

    /// The part to deepen against the failures of a pass, if any may be. A layout that `is_stuck` has found no guess that
    /// holds in the real frame.
    fn to_deepen(&self, layout: &Layout, verdict: &Verdict, is_stuck: bool) -> Option<usize> {
        let (levels, [upper, lower, sway, _]) = (verdict.guess.levels, verdict.used.map(fails));
        let is_fixed = self.pinned.rail_offset.is_some() || self.crane.span.is_some();
        let may = [
            self.pinned.upper_depth.is_none()
                && levels[0] + 1 < UPPER_SIZES.len()
                && UPPER_SIZES.iter().any(|[_, depth]| *depth > layout.depths[0].mm()),
            !is_fixed && levels[1] < MOST_DEEPENING,
        ];
        let may = match self.is_constant {
            true => [self.pinned.upper_depth.is_none() && layout.depths[0].mm() < constant::DEEPEST, false],
            false => may,
        };
        let by_turns = if levels[1] <= levels[0] { [1, 0] } else { [0, 1] };
        let wanted = [upper.then_some(0), lower.then_some(1)].into_iter().flatten();
        wanted
            .chain(by_turns.into_iter().filter(|_| sway || (is_stuck && verdict.rechecked.into_iter().any(fails))))
            .find(|part| may[*part])
    }

    fn try_guesses(&self, trace: &mut Trace, mut guess: Guess, may_deepen: bool) -> Result<Vec<Verdict>> {
        let (mut girders, mut tried) = (Vec::new(), Vec::<Verdict>::new());
        while tried.len() < MOST_PASSES {
            let judged = self
                .fit_girder(trace, &mut guess, &mut girders)
                .and_then(|(layout, girder)| Ok((self.judge(trace, &guess, &layout, &girder)?, layout)));
            let (verdict, layout) = match judged {
                // A layout that the search itself has deepened may be past what can be built.
                Err(_) if guess.levels != [0; 2] => break,
                judged => judged?,
            };
            tried.push(verdict);
            let own = || tried.iter().filter(|other| other.guess.levels == guess.levels);
            let (count, best) = (own().count(), own().map(Verdict::rank).fold(f64::MAX, f64::min));
            let has_passed = own().any(|other| !fails(other.worst()));
            // The first pass with a layout may fail only because its guess is far out.
            let is_stuck = count >= MOST_SETTLING;
            if let Some(part) =
                self.to_deepen(&layout, &verdict, is_stuck).filter(|_| may_deepen && count > 1 && !has_passed)
            {
                guess = verdict.next;
                guess.levels[part] += 1;
                continue;
            }
            guess = verdict.successor(count);
            if best <= 1.0 || (has_passed && count >= ENOUGH_SETTLING) || is_stuck || guess == verdict.guess {
                break;
            }
        }
        Ok(tried)
    }

    /// The guess to record the design from, and the utilisations of its column in the real frame. If nothing passes, it is
    /// the best with the least layout. A guess that is `near` is tried first, and gives the weight of the bracing.
    pub(super) fn search(&self, trace: &mut Trace, near: Option<Guess>) -> Result<(Guess, [f64; 2])> {
        let first = self.first_guess();
        let first = Guess { bracing_weight: near.unwrap_or(first).bracing_weight, ..first };
        let mut attempt = |guess: Guess, may_deepen: bool| {
            trace.trial(|trace| self.try_guesses(trace, guess, may_deepen)).map(|outcome| outcome.value)
        };
        let all_fail = |tried: &[Verdict]| tried.iter().all(|verdict| fails(verdict.worst()));
        let mut tried = near.map_or(Ok(Vec::new()), |near| attempt(near, false))?;
        if all_fail(&tried) {
            tried = attempt(first, true)?;
        }
        if all_fail(&tried) && tried.iter().any(|verdict| verdict.guess.levels != [0; 2]) {
            tried = attempt(first, false)?;
        }
        let best = tried.into_iter().min_by(|one, other| one.rank().total_cmp(&other.rank()));
        best.map(|best| (best.guess, best.rechecked)).ok_or_else(|| Error::internal("нет приближений"))
    }
}
