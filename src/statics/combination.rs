//! Basic combinations of load cases: the worst one for an aim, or all of them.

use std::cmp::Ordering;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Duration {
    Dead,
    Long,
    Short,
    /// Of a kind that is not stated: it may act or not, is never reduced, and reduces no other.
    Unknown,
}

/// A load case, and whether it acts against its stated direction.
pub type Part = (usize, bool);

/// One load, of whose variants at most one acts. A dead load has one variant, which always acts.
#[derive(Debug, Clone)]
pub struct Action {
    pub duration: Duration,
    pub variants: Vec<Vec<Part>>,
}

/// Which factor a load takes.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Weight {
    Whole,
    /// That of a dead load which relieves.
    Relieving,
    Long,
    Short,
    /// That of a third or later short-term load.
    Minor,
}

/// Cases with their factors, in the order of the cases.
pub type Combination = Vec<(Part, Weight)>;

/// The first group has at most one temporary load, and the second has several.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Group {
    First,
    Second,
}

#[derive(Debug, Clone)]
pub struct Rules {
    pub actions: Vec<Action>,
    /// Whether the loads of each duration take their factors by the rank of their effect, rather than all alike.
    pub is_ranked: bool,
}

type Chosen<'a> = (Duration, &'a [Part]);

fn is_counted(duration: Duration) -> bool {
    matches!(duration, Duration::Long | Duration::Short)
}

fn order(one: [f64; 2], other: [f64; 2]) -> Ordering {
    one.partial_cmp(&other).unwrap_or(Ordering::Equal)
}

impl Rules {
    /// The combination of these loads, which stand in the order of their rank.
    fn weighed(&self, chosen: &[Chosen], dead: Weight) -> Combination {
        let is_alone = chosen.iter().filter(|(duration, _)| is_counted(*duration)).count() < 2;
        let weight = |place: usize, duration: Duration| {
            let rank = chosen[..place].iter().filter(|(other, _)| *other == duration).count();
            match duration {
                Duration::Dead => dead,
                Duration::Unknown => Weight::Whole,
                _ if is_alone || (self.is_ranked && rank == 0) => Weight::Whole,
                Duration::Long => Weight::Long,
                Duration::Short if self.is_ranked && rank > 1 => Weight::Minor,
                Duration::Short => Weight::Short,
            }
        };
        let weighed = chosen.iter().enumerate().map(|(place, (duration, parts))| (parts, weight(place, *duration)));
        let mut parts: Combination =
            weighed.flat_map(|(parts, weight)| parts.iter().map(move |part| (*part, weight))).collect();
        parts.sort_unstable();
        parts
    }

    /// The combination of a group with the greatest effect; `None` if the group has none.
    /// `effect` gives that of a case, and a second one that settles ties.
    pub fn worst(&self, group: Group, dead: Weight, effect: impl Fn(usize) -> [f64; 2]) -> Option<Combination> {
        let of_variant = |parts: &[Part]| {
            [0, 1].map(|aim| {
                parts.iter().map(|(case, is_reversed)| effect(*case)[aim] * if *is_reversed { -1.0 } else { 1.0 }).sum()
            })
        };
        let mut ranked: Vec<(Chosen, [f64; 2])> = Vec::new();
        for action in &self.actions {
            let variants = action.variants.iter().map(|parts| ((action.duration, parts.as_slice()), of_variant(parts)));
            ranked.extend(variants.reduce(|best, next| if order(next.1, best.1).is_gt() { next } else { best }));
        }
        ranked.sort_by(|one, other| order(other.1, one.1));
        let (mut chosen, mut count) = (Vec::new(), 0);
        for (load, effect) in ranked {
            let adds = order(effect, [0.0; 2]).is_gt();
            let acts = match (load.0, group) {
                (Duration::Dead, _) => true,
                (Duration::Unknown, _) => adds,
                (_, Group::First) => adds && count == 0,
                (_, Group::Second) => adds || count < 2,
            };
            if acts {
                count += usize::from(is_counted(load.0));
                chosen.push(load);
            }
        }
        (!chosen.is_empty() && (group == Group::First || count > 1)).then(|| self.weighed(&chosen, dead))
    }

    /// Every combination, in every order of ranks that changes its factors; `None` if there are more than `most`.
    pub fn all(&self, dead: Weight, most: usize) -> Option<Vec<Combination>> {
        let mut sets: Vec<Vec<Chosen>> = vec![Vec::new()];
        for action in &self.actions {
            let absent = (action.duration != Duration::Dead).then_some(None);
            let options: Vec<Option<Chosen>> = absent
                .into_iter()
                .chain(action.variants.iter().map(|parts| Some((action.duration, &parts[..]))))
                .collect();
            if sets.len() * options.len() > most + 1 {
                return None;
            }
            sets =
                sets.iter().flat_map(|set| options.iter().map(move |load| [set, load.as_slice()].concat())).collect();
        }
        let mut all = Vec::new();
        for set in sets.into_iter().filter(|set| !set.is_empty()) {
            let leaders = if self.is_ranked {
                &[(Duration::Long, 0), (Duration::Short, 0), (Duration::Short, 1)][..]
            } else {
                &[]
            };
            let orders = leaders.iter().fold(vec![set], |orders, (duration, rank)| {
                orders.iter().flat_map(|set| promoted(set, *duration, *rank)).collect()
            });
            all.extend(orders.iter().map(|set| self.weighed(set, dead)));
            if all.len() > most {
                return None;
            }
        }
        Some(all)
    }
}

/// The set with each load of this duration, in turn, at this rank.
fn promoted<'a>(set: &[Chosen<'a>], duration: Duration, rank: usize) -> Vec<Vec<Chosen<'a>>> {
    let places: Vec<usize> = (0..set.len()).filter(|place| set[*place].0 == duration).skip(rank).collect();
    let swapped = |place: &usize| {
        let mut order = set.to_vec();
        order.swap(places[0], *place);
        order
    };
    if places.is_empty() { vec![set.to_vec()] } else { places.iter().map(swapped).collect() }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    /// Dead load, snow, two cranes with two reversible brakings, two winds, and then long-term loads.
    fn crane_frame(is_ranked: bool, long: usize) -> Rules {
        let short = |variants: Vec<Vec<Part>>| Action { duration: Duration::Short, variants };
        let brakings = [None, Some((4, false)), Some((4, true)), Some((5, false)), Some((5, true))];
        let cranes = [2, 3]
            .iter()
            .flat_map(|crane| brakings.map(|braking| [(*crane, false)].into_iter().chain(braking).collect()));
        let mut actions = vec![
            Action { duration: Duration::Dead, variants: vec![vec![(0, false)]] },
            short(vec![vec![(1, false)]]),
            short(cranes.collect()),
            short(vec![vec![(6, false)], vec![(7, false)]]),
        ];
        actions
            .extend((0..long).map(|case| Action { duration: Duration::Long, variants: vec![vec![(8 + case, false)]] }));
        Rules { actions, is_ranked }
    }

    #[test]
    fn the_textbook_frame_has_13_and_52_combinations_besides_the_dead_load() {
        let all = crane_frame(false, 0).all(Weight::Whole, 1000).unwrap();
        let second = all.iter().filter(|parts| parts.iter().any(|(_, weight)| *weight == Weight::Short)).count();
        assert_eq!((all.len() - second, second), (1 + 13, 52));
        // 32 pairs in two orders, and 20 triples in six.
        assert_eq!(crane_frame(true, 0).all(Weight::Whole, 1000).unwrap().len(), 1 + 13 + 32 * 2 + 20 * 6);
        assert!(crane_frame(true, 0).all(Weight::Whole, 100).is_none());
    }

    proptest! {
        #![proptest_config(ProptestConfig { cases: 60, rng_seed: RngSeed::Fixed(6), failure_persistence: None, ..ProptestConfig::default() })]

        #[test]
        fn the_worst_combination_is_the_worst_of_all(effects in prop::array::uniform10(-100.0..100.0f64), is_ranked: bool) {
            let rules = crane_frame(is_ranked, 2);
            let total = |parts: &Combination| -> f64 {
                let factor = |weight: Weight| [1.0, 0.8, 0.95, 0.9, 0.7][weight as usize];
                parts.iter().map(|((case, back), weight)| effects[*case] * factor(*weight) * if *back { -1.0 } else { 1.0 }).sum()
            };
            let all = rules.all(Weight::Whole, 10_000).unwrap();
            let found = [Group::First, Group::Second].map(|group| rules.worst(group, Weight::Whole, |case| [effects[case], 0.0]).unwrap());
            prop_assert!(found.iter().all(|parts| all.contains(parts)));
            let greatest = all.iter().map(total).fold(f64::MIN, f64::max);
            prop_assert!((found.iter().map(total).fold(f64::MIN, f64::max) - greatest).abs() < 1e-9);
        }
    }
}
