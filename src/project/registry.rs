//! The element types that a project may use, and every built-in formula.

use crate::calc::Formula;
use crate::design::{self, ElementType};
use crate::{norms, statics, structures};

/// Each type with a commented project that builds as it is.
pub static TYPES: &[(&ElementType, &str)] = &[
    (&design::deck::TYPE, include_str!("../../examples/deck.yaml")),
    (&design::beam::TYPE, include_str!("../../examples/beam.yaml")),
    (&design::column::TYPE, include_str!("../../examples/column.yaml")),
    (&design::girder::TYPE, include_str!("../../examples/girder.yaml")),
    (&design::crane_girder::TYPE, include_str!("../../examples/crane_girder.yaml")),
    (&design::joint::TYPE, include_str!("../../examples/joint.yaml")),
    (&design::splice::TYPE, include_str!("../../examples/splice.yaml")),
    (&design::cap::TYPE, include_str!("../../examples/cap.yaml")),
    (&design::base::TYPE, include_str!("../../examples/base.yaml")),
    (&design::base::plate::TYPE, include_str!("../../examples/base_plate.yaml")),
    (&design::column_joints::step::TYPE, include_str!("../../examples/step_joint.yaml")),
    (&design::column_joints::bracket::TYPE, include_str!("../../examples/bracket.yaml")),
    (&design::column_joints::walkway::TYPE, include_str!("../../examples/walkway.yaml")),
    (&design::column_joints::base::TYPE, include_str!("../../examples/frame_base.yaml")),
    (&structures::platform::TYPE, include_str!("../../examples/platform.yaml")),
    (&design::loads::roof::TYPE, include_str!("../../examples/roof_load.yaml")),
    (&design::loads::snow::TYPE, include_str!("../../examples/snow.yaml")),
    (&design::loads::wind::TYPE, include_str!("../../examples/wind.yaml")),
    (&design::loads::crane::TYPE, include_str!("../../examples/crane_load.yaml")),
    (&design::member::TYPE, include_str!("../../examples/member.yaml")),
    (&design::member::many::TYPE, include_str!("../../examples/members.yaml")),
    (&design::checks::length::TYPE, include_str!("../../examples/effective_length.yaml")),
    (&design::checks::weld::TYPE, include_str!("../../examples/weld.yaml")),
    (&design::checks::bolts::TYPE, include_str!("../../examples/bolts.yaml")),
    (&design::checks::fatigue::TYPE, include_str!("../../examples/fatigue.yaml")),
    (&design::checks::lamellar::TYPE, include_str!("../../examples/lamellar.yaml")),
    (&design::checks::shell::TYPE, include_str!("../../examples/shell.yaml")),
    (&design::checks::tube_joint::TYPE, include_str!("../../examples/tube_joint.yaml")),
    (&design::frame::TYPE, include_str!("../../examples/frame.yaml")),
    (&design::combinations::TYPE, include_str!("../../examples/combinations.yaml")),
    (&structures::building::TYPE, include_str!("../../examples/crane-building.yaml")),
    (&design::truss::TYPE, include_str!("../../examples/truss.yaml")),
    (&design::stepped::upper::TYPE, include_str!("../../examples/upper_column.yaml")),
    (&design::stepped::lower::TYPE, include_str!("../../examples/lower_column.yaml")),
    (&design::stepped::constant::TYPE, include_str!("../../examples/constant_column.yaml")),
    (&design::bracing::TYPE, include_str!("../../examples/bracing.yaml")),
    (&design::wall::post::TYPE, include_str!("../../examples/wall_post.yaml")),
    (&design::wall::girt::TYPE, include_str!("../../examples/girt.yaml")),
    (&design::wall::seat::TYPE, include_str!("../../examples/panel_seat.yaml")),
    (&design::capacity::TYPE, include_str!("../../examples/capacity_table.yaml")),
    (&design::custom::TYPE, include_str!("../../examples/custom.yaml")),
];

/// Projects beyond the one of each type, by the names that `zapiska new` takes.
pub static EXAMPLES: [(&str, &str); 4] = [
    ("floor", include_str!("../../examples/floor.yaml")),
    ("audit", include_str!("../../examples/audit.yaml")),
    ("light-crane-building", include_str!("../../examples/light-crane-building.yaml")),
    ("column-details", include_str!("../../examples/column-details.yaml")),
];

pub fn formulas() -> impl Iterator<Item = &'static Formula> {
    [
        norms::FORMULAS,
        statics::FORMULAS,
        design::FORMULAS,
        design::capacity::FORMULAS,
        design::member::FORMULAS,
        design::stepped::FORMULAS,
        design::checks::FORMULAS,
        design::truss::FORMULAS,
        design::column_joints::FORMULAS,
        structures::FORMULAS,
    ]
    .into_iter()
    .flatten()
    .copied()
    .flatten()
    .copied()
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    #[test]
    fn every_formula_parses_and_has_the_right_dimensions() {
        let faults: Vec<String> = super::formulas()
            .filter_map(|formula| formula.parsed().err())
            .map(|error| error.message().to_owned())
            .collect();
        assert_eq!(faults, Vec::<String>::new());
    }

    #[test]
    fn formula_names_are_unique_because_they_key_the_wording() {
        let mut names = BTreeSet::new();
        for formula in super::formulas() {
            assert!(names.insert(formula.name), "{}", formula.name);
        }
    }
}
