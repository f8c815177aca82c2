//! The bracing of one temperature block: the plans of both chords, and the elevation along a row of columns.

use super::Building;
use crate::drawing::draft::Group;
use crate::drawing::sheets::Cuts;
use crate::drawing::sheets::schedule::Listed;

impl Building<'_> {
    pub(super) fn bracing_listed(&self) -> Vec<Listed> {
        Vec::new()
    }

    pub(super) fn blocks_note(&self) -> Option<String> {
        let count = self.part.value("layout/blocks", "").filter(|count| *count > 1.0)?;
        Some(format!(
            "Температурных блоков в здании: {count}. Показан наибольший из них; спецификация дана на всё здание."
        ))
    }

    pub(super) fn schemes(&self, cuts: &mut Cuts) -> Option<Vec<Group>> {
        let across = format!("Разрез {}", cuts.next().1);
        Some(vec![Group::new(&across, (330.0, 220.0), vec![vec![self.cross_section(&across)?]])])
    }
}
