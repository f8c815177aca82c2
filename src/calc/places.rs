//! The places of steps by their ids, without a second copy of each id.

use std::hash::{DefaultHasher, Hasher};

use hashbrown::HashTable;

use super::step::Step;

/// Pairs of a hash and a place. It is never iterated, so its order cannot reach an output.
#[derive(Debug, Clone, Default)]
pub struct Places(HashTable<(u64, usize)>);

fn hash(id: &str) -> u64 {
    let mut hasher = DefaultHasher::new();
    hasher.write(id.as_bytes());
    hasher.finish()
}

impl Places {
    pub fn find(&self, id: &str, steps: &[Step]) -> Option<usize> {
        self.0.find(hash(id), |(_, place)| steps[*place].id == id).map(|(_, place)| *place)
    }

    /// Forgets all steps but the first `count`.
    pub fn truncate(&mut self, count: usize) {
        self.0.retain(|(_, place)| *place < count);
    }

    /// Adds the id of the step that will follow `steps`, and tells whether it is new.
    pub fn add(&mut self, id: &str, steps: &[Step]) -> bool {
        let own = hash(id);
        let entry = self.0.entry(own, |(hash, place)| *hash == own && steps[*place].id == id, |(hash, _)| *hash);
        entry.or_insert((own, steps.len())).get().1 == steps.len()
    }
}
