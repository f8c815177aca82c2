//! Few profiles for many bars, at the least mass that a greedy search finds.

/// `masses[group][profile]` is the mass of a group of bars in that profile, infinite if it fails in it.
/// Returns the profile of each group.
///
/// Two profiles give way to one until no more than `most` are left, each time in the way that adds the least mass.
/// Then one profile is exchanged for another for as long as that saves any.
pub fn unify(masses: &[Vec<f64>], most: usize) -> Vec<usize> {
    let count = masses.first().map_or(0, Vec::len);
    let best_of = |profiles: &[usize]| -> Vec<usize> {
        let best = |row: &Vec<f64>| profiles.iter().copied().min_by(|one, other| row[*one].total_cmp(&row[*other]));
        masses.iter().filter_map(best).collect()
    };
    let mut chosen = best_of(&(0..count).collect::<Vec<usize>>());
    loop {
        let mut used = chosen.clone();
        used.sort_unstable();
        used.dedup();
        let must_drop = used.len() > most;
        let present: f64 = masses.iter().zip(&chosen).map(|(row, profile)| row[*profile]).sum();
        let mut best = (None, if must_drop { f64::INFINITY } else { present - 1e-6 });
        let pairs = used.iter().flat_map(|one| used.iter().map(move |other| [*one, *other]));
        for gone in pairs.filter(|[one, other]| if must_drop { one < other } else { one == other }) {
            let kept: Vec<usize> = used.iter().copied().filter(|profile| !gone.contains(profile)).collect();
            let least = |row: &Vec<f64>| kept.iter().map(|profile| row[*profile]).fold(f64::INFINITY, f64::min);
            let without: Vec<f64> = masses.iter().map(least).collect();
            for added in 0..count {
                let mass = masses.iter().zip(&without).map(|(row, least)| row[added].min(*least)).sum();
                if mass < best.1 {
                    best = (Some([&kept[..], &[added]].concat()), mass);
                }
            }
        }
        match best.0 {
            Some(profiles) => chosen = best_of(&profiles),
            None => return chosen,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const NO: f64 = f64::INFINITY;

    #[test]
    fn the_cheapest_profile_to_lose_goes_first() {
        let masses = [vec![1.0, 2.0, 9.0], vec![NO, 10.0, 30.0], vec![NO, NO, 5.0]];
        assert_eq!([3, 2, 1].map(|most| unify(&masses, most)), [vec![0, 1, 2], vec![1, 1, 2], vec![2, 2, 2]]);
    }

    #[test]
    fn profiles_that_nothing_can_replace_stay() {
        assert_eq!(unify(&[vec![1.0, NO], vec![NO, 1.0]], 1), [0, 1]);
    }
}
