//! The sum of the normal stresses at one point of a section.

use crate::calc::{Result, Trace, Val, label};
use crate::norms::sections;

/// Stresses at one point, each with whether it is a compression.
#[derive(Default, Clone)]
pub struct Stresses(Vec<(Val, bool)>);

impl Stresses {
    pub fn add(&mut self, stress: Val, is_compression: bool) {
        self.0.push((stress, is_compression));
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The same stresses with the last of the other sign.
    pub fn with_last_reversed(mut self) -> Self {
        if let Some((_, is_compression)) = self.0.last_mut() {
            *is_compression = !*is_compression;
        }
        self
    }

    /// Compression is positive.
    pub fn total(&self) -> f64 {
        self.0
            .iter()
            .map(|(stress, is_compression)| if *is_compression { stress.value() } else { -stress.value() })
            .sum()
    }

    /// Records the sum, with compression positive if `is_compression`, and else tension.
    pub fn record(&self, trace: &mut Trace, names: [&'static str; 3], is_compression: bool) -> Result<Val> {
        let of =
            |sign: bool| self.0.iter().filter(|(_, own)| *own == sign).map(|(stress, _)| *stress).collect::<Vec<Val>>();
        match (&of(is_compression)[..], &of(!is_compression)[..]) {
            ([only], []) => Ok(*only),
            (plus, minus) => trace.eval_lists(
                label(names[0]).title(names[1]).symbol(names[2]),
                &sections::STRESS_SUM,
                &[plus, minus],
            ),
        }
    }

    /// Records the size of the sum.
    pub fn size(&self, trace: &mut Trace, names: [&'static str; 3]) -> Result<Val> {
        self.record(trace, names, self.total() >= 0.0)
    }
}
