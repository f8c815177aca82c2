//! Temperature blocks, and where their bracing stands.

use super::Building;
use crate::calc::{Ground, Result, Term, Trace, Val, label, number};
use crate::design::loads::wind::POST_SPACING;
use crate::norms::building;

/// In м: the block past which the roof needs more transverse bracing, and how often it then stands.
const LONG_BLOCK: f64 = 144.0;
const ROOF_PITCH: f64 = 60.0;

/// The bays of the building, block by block.
#[derive(Debug, Clone, Copy)]
pub struct Blocks {
    pub bays: usize,
    pub count: usize,
    /// The bays of one block with vertical bracing below the crane girders, and above them.
    pub braced: [usize; 2],
    /// Those with transverse bracing in the roof.
    pub across: usize,
    pub has_longitudinal: bool,
    /// The first and the last bay of the longest block with bracing below the crane girders.
    pub places: [usize; 2],
    /// The stretches between its transverse bracings.
    parts: usize,
}

/// The bays that divide a block into so many stretches.
fn spread(bays: usize, parts: usize) -> Vec<f64> {
    (0..=parts).map(|part| ((bays - 1) * part / parts) as f64).collect()
}

/// The bays of a block that hold vertical bracing, if its ends can be near enough to them. The limits are in bays.
fn braced(bays: usize, [_, reach, apart]: [f64; 3]) -> Option<[usize; 2]> {
    let placed = |gap: usize| [(bays - 1 - gap) / 2, (bays - 1 - gap) / 2 + gap];
    let widest = (apart.floor() as usize).min(bays - 1);
    // Two bracings stand as nearly symmetrically as they can.
    let gaps = [0].into_iter().chain((1..=widest).filter(|gap| (bays - 1 - gap).is_multiple_of(2))).chain([widest]);
    gaps.map(placed).find(|[_, last]| number::at_most((bays - last) as f64 - 0.5, reach))
}

impl Blocks {
    /// The bays of the longest block.
    pub fn longest(self) -> usize {
        self.bays.div_ceil(self.count)
    }

    /// Those of them with transverse bracing in the roof.
    pub fn across_places(self) -> Vec<f64> {
        spread(self.longest(), self.parts)
    }

    /// The frames of the shortest block.
    pub fn frames(self) -> usize {
        self.bays / self.count + 1
    }
}

impl Building<'_> {
    pub(super) fn divide(&self, trace: &mut Trace) -> Result<Blocks> {
        trace.scope("layout", |trace| {
            trace.heading("building_blocks");
            let limits = trace.folded(true, |trace| building::block_limits(trace, self.is_heated, self.is_cold))?;
            let (bay, in_bays) = (self.bay.m(), limits.map(|limit| limit.m() / self.bay.m()));
            let divided = |count: usize| {
                let longest = self.bays.div_ceil(count);
                let places = braced(longest, in_bays).filter(|_| number::at_most(longest as f64, in_bays[0]))?;
                Some((count, longest, places))
            };
            let (count, longest, [first, last]) = (1..=self.bays).find_map(divided).unwrap_or((self.bays, 1, [0; 2]));
            let term = Term::new("Число температурных блоков", "n_t", "");
            trace.choose("blocks", &term, count as f64, "", &[self.length])?;
            let mut limited = |name: &str, [title, symbol, check]: [&'static str; 3], bays: f64, limit: Val| {
                let length = trace.scaled(
                    name,
                    &Term::new(title, symbol, "м"),
                    bays,
                    self.bay,
                    trace.source(&Ground::GEOMETRY, title)?,
                )?;
                trace.require(
                    label(&format!("{name}_fits")).title(check),
                    &building::WITHIN_BLOCK_LIMIT,
                    [length, limit],
                )
            };
            let words = ["Длина наибольшего блока", "l_t", "Расстояние между температурными швами"];
            limited("block_length", words, longest as f64, limits[0])?;
            let words =
                ["Расстояние от торца блока до ближайшей вертикальной связи", "l_1", "Положение связей в блоке"];
            limited("reach", words, (longest - last) as f64 - 0.5, limits[1])?;
            if last > first {
                let words = ["Расстояние между вертикальными связями", "l_2", "Взаимное положение связей"];
                limited("apart", words, (last - first) as f64, limits[2])?;
            }

            let is_heavy = self.crane.capacity.value() >= 50.0;
            let length = longest as f64 * bay;
            let parts =
                if length > LONG_BLOCK || is_heavy { (length / ROOF_PITCH).round().max(1.0) as usize } else { 1 };
            let across = spread(longest, parts);
            let has_longitudinal =
                self.crane.capacity.value() >= 10.0 || self.is_spatial || self.fields.has(&POST_SPACING);
            trace.heading("building_bracing");
            trace.remark("building_bracing_rules", || {
                vec![
                    ("intermediate", (parts > 1).into()),
                    ("longitudinal", has_longitudinal.into()),
                    ("pair", (last > first).into()),
                    ("cold", self.is_cold.into()),
                    ("constant", self.is_constant.into()),
                    ("several", (count > 1).into()),
                ]
            });
            let bays = |has: &dyn Fn(usize) -> bool| (0..longest).filter(|bay| has(*bay)).count();
            let (is_braced, is_across) = (|bay| bay == first || bay == last, |bay| across.contains(&(bay as f64)));
            let braced = [bays(&is_braced), bays(&|bay| is_braced(bay) || is_across(bay))];
            Ok(Blocks {
                bays: self.bays,
                count,
                braced,
                across: bays(&is_across),
                has_longitudinal,
                places: [first, last],
                parts,
            })
        })
    }
}

#[cfg(test)]
mod tests {
    use super::braced;

    #[test]
    fn one_bracing_stands_in_the_middle_and_two_where_one_is_too_far_from_the_ends() {
        let limits = [230.0 / 12.0, 90.0 / 12.0, 50.0 / 12.0];
        assert_eq!(braced(1, limits), Some([0, 0]));
        // 7.5 bays are exactly 90 m.
        assert_eq!(braced(15, limits), Some([7, 7]));
        assert_eq!(braced(16, limits), Some([7, 8]));
        assert_eq!(braced(19, limits), Some([7, 11]));
        assert_eq!(braced(20, limits), None);
    }
}
