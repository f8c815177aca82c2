//! The part numbers and the shipping marks of a truss.

use crate::design::truss::assembly::{Assembly, Kind, Part, Shipment, Solid};

/// Equal parts under one number.
pub(super) struct Item<'a> {
    /// The rows of the note's bill that it stands for.
    rows: Vec<usize>,
    pub part: &'a Part,
    /// One of them, in the left half.
    pub solid: &'a Solid,
    /// In each of [`Shipment::ALL`].
    pub counts: [usize; 4],
}

impl Item<'_> {
    /// Whether both halves have as many.
    pub fn is_common(&self) -> bool {
        self.counts[0] > 0 && self.counts[0] == self.counts[1]
    }

    /// Of one part, in кг.
    pub fn mass(&self) -> f64 {
        self.part.mass / self.part.count as f64
    }

    pub fn is_shaped(&self) -> bool {
        self.solid.kind == Kind::Gusset && !self.solid.is_rectangular()
    }

    /// Whether a section and a length say all about it.
    fn is_plain(&self) -> bool {
        matches!(self.solid.kind, Kind::Angles(_) | Kind::Gusset) && !self.is_shaped()
    }

    fn is_like(&self, other: &Self) -> bool {
        let [one, two] = [self, other].map(|item| (&item.part.section, item.part.length, &item.part.grade));
        self.is_plain() && other.is_plain() && one == two
    }
}

/// A truss with the names that its sheets give to its parts.
pub(super) struct Product<'a> {
    pub truss: &'a Assembly,
    pub name: &'a str,
    /// In the order of their numbers: those that the halves have in common come first.
    pub items: Vec<Item<'a>>,
}

impl<'a> Product<'a> {
    pub fn new(truss: &'a Assembly, name: &'a str) -> Self {
        let mut items: Vec<Item> = Vec::new();
        for (row, part) in truss.parts.iter().enumerate() {
            let solids = truss.solids.iter().filter(|solid| solid.part == row);
            let count = |shipment| solids.clone().filter(|solid| solid.shipment == shipment).map(Solid::count).sum();
            let Some(solid) = solids.clone().next() else { continue };
            let item = Item { rows: vec![row], part, solid, counts: Shipment::ALL.map(count) };
            match items.iter_mut().find(|known| known.is_like(&item)) {
                Some(known) => {
                    known.rows.push(row);
                    known.counts = std::array::from_fn(|place| known.counts[place] + item.counts[place]);
                }
                None => items.push(item),
            }
        }
        items.sort_by_key(|item| (item.solid.shipment as usize, !item.is_common()));
        Self { truss, name, items }
    }

    pub fn ordinal(&self, solid: &Solid) -> usize {
        self.items.iter().position(|item| item.rows.contains(&solid.part)).map_or(0, |place| place + 1)
    }

    pub fn number(&self, solid: &Solid) -> String {
        self.ordinal(solid).to_string()
    }

    /// `Ф1-2`.
    pub fn mark(&self, shipment: Shipment) -> String {
        format!("{}-{}", self.name, shipment as usize + 1)
    }
}
