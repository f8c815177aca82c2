//! Where the designed bracing stands in the longest block: the figures that the sheets repeat.

use super::Building;
use super::blocks::Blocks;
use super::layout::Layout;
use crate::calc::{Cell, Trace};
use crate::design::bracing::Designed;

impl Building<'_> {
    /// `cells` is the number of panels of a transverse bracing; `tiers` are below the crane girders and above them.
    pub(super) fn show_bracing(
        &self,
        trace: &mut Trace,
        (layout, blocks): (&Layout, Blocks),
        cells: f64,
        tiers: [&Designed; 2],
    ) {
        trace.chapter("building_bracing_schemes");
        let block = |is_bottom: bool| {
            let [upper, lower] = layout.lengths;
            let sizes = [self.span, self.bay, lower, upper, layout.girder_depth, layout.truss_depth];
            let counts = [blocks.longest() as f64, cells, self.vertical_webs(), self.ridge_bracings()];
            vec![
                ("sizes", Cell::from(&sizes[..])),
                ("counts", Cell::Places([&counts[..], &tiers.map(|tier| tier.tiers)].concat())),
                ("across", Cell::Places(blocks.across_places())),
                ("braced", Cell::Places(blocks.places.map(|bay| bay as f64).into())),
                ("lower", Cell::Places(tiers[0].diagonals.clone())),
                ("upper", Cell::Places(tiers[1].diagonals.clone())),
                ("longitudinal", blocks.has_longitudinal.into()),
                ("cold", self.is_cold.into()),
                ("bottom", is_bottom.into()),
            ]
        };
        for is_bottom in [false, true] {
            trace.figure("building_roof_bracing", || block(is_bottom));
        }
        trace.figure("building_column_bracing", || block(false));
    }
}
