//! The geometry of figures and sheets, drawn from the steps of a trace. Knows nothing of file formats.

mod bases;
mod beam;
mod block;
mod bracing;
mod bracket;
mod building;
mod canvas;
mod checks;
mod column;
mod column_details;
mod column_joints;
mod crane_girder;
mod cremona;
mod deck;
mod diagram;
pub mod draft;
mod frame;
mod girder;
mod joint;
mod lettering;
mod loads;
mod member;
mod platform;
mod section;
mod shaft;
pub mod sheets;
mod splice;
mod stepped;
mod support;
mod truss;
mod view;
mod wall;

pub use canvas::{Anchor, Drawing, LETTER, Pen, Point};

use crate::calc::unit::Unit;
use crate::calc::{Cell, Mark, Quantity, Step, Trace, number};

/// Draws the figure that a mark names; `None` if there is no such figure or an argument is missing.
pub fn draw(trace: &Trace, mark: &Mark) -> Option<Drawing> {
    let figure = match mark.key {
        "beam_scheme" => beam::scheme,
        "column_scheme" => column::scheme,
        "deck" => deck::section,
        "rolled_section" => section::rolled,
        "deck_rib" => deck::ribs,
        "welded_section" => girder::section,
        "girder_elevation" => girder::elevation,
        "girder_bearing.figure" => girder::bearing,
        "crane_girder_wheels" => crane_girder::wheels,
        "crane_girder_section.figure" => crane_girder::section,
        "crane_girder_elevation" => crane_girder::elevation,
        "splice_bolted" => splice::bolted,
        "splice_welded.figure" => splice::welded,
        "joint_bolted" => joint::bolted,
        "joint_seat.figure" => joint::seat,
        "built_up_column" => support::built_up,
        "laced_section" => stepped::section,
        "laced_elevation" => stepped::elevation,
        "cap_top" => support::cap_on_top,
        "cap_flanges" => support::cap_over_flanges,
        "cap_seats" => support::cap_on_seats,
        "cap_guide_seats" => column_details::seat,
        "walkway" => column_details::walkway,
        "base_traverses" => support::base_with_traverses,
        "base_plain" => support::plain_base,
        "plate_panels" => bases::panels,
        "base_side" => support::traverse,
        "step_joint" => column_joints::step,
        "bracket" => bracket::views,
        "frame_base_branch" => column_joints::branch_plan,
        "frame_base_common" => column_joints::common_plan,
        "frame_base_side" => column_joints::base_side,
        "snow_schemes" => loads::snow,
        "wind_scheme" => loads::wind,
        "crane_influence_line" => loads::influence_line,
        "member_section" => member::section,
        "weld_group" => checks::welds,
        "bolt_group" => checks::bolts,
        "tube_joint" => checks::tube_joint,
        "frame_scheme" => frame::scheme,
        "frame_case" | "frame_view" => frame::case,
        "building_section" => building::section,
        "building_roof_bracing" => building::roof_bracing,
        "building_column_bracing" => building::column_bracing,
        "bracing_scheme" => bracing::scheme,
        "bracing_end" => bracing::end,
        "roof_bracing_scheme" => bracing::roof,
        "wall_post_scheme" => wall::post,
        "girt_scheme" => wall::girt,
        "panel_seat" => wall::seat,
        "truss_scheme.figure" => truss::scheme,
        "truss_cremona_loads" | "truss_cremona_moment" => cremona::diagram,
        "truss_section" => truss::section,
        "truss_node" | "truss_splice" | "truss_field_joint" | "truss_support" => truss::joint,
        "platform_cell" => platform::cell,
        _ => return None,
    };
    figure(&Arguments { trace, mark })
}

/// The arguments of a figure's mark.
struct Arguments<'a> {
    trace: &'a Trace,
    mark: &'a Mark,
}

impl Arguments<'_> {
    fn cell(&self, name: &str) -> Option<&Cell> {
        self.mark.arguments.iter().find(|(known, _)| *known == name).map(|(_, cell)| cell)
    }

    fn steps(&self, name: &str) -> Vec<&Step> {
        let places = match self.cell(name) {
            Some(Cell::Step(place)) => std::slice::from_ref(place),
            Some(Cell::Steps(places)) => places,
            _ => &[],
        };
        places.iter().filter_map(|place| self.trace.steps.get(*place)).collect()
    }

    fn step(&self, name: &str) -> Option<&Step> {
        self.steps(name).first().copied()
    }

    fn mm(&self, name: &str) -> Option<f64> {
        self.step(name).map(mm)
    }

    fn sizes<const N: usize>(&self, name: &str) -> Option<[f64; N]> {
        self.steps(name).into_iter().map(mm).collect::<Vec<f64>>().try_into().ok()
    }

    /// Sizes in mm and counts, in one list.
    fn figures<const N: usize>(&self, name: &str) -> Option<[f64; N]> {
        let figure =
            |step: &Step| if step.unit.is_empty() { step.number().unwrap_or(0.0).min(200.0) } else { mm(step) };
        self.steps(name).into_iter().map(figure).collect::<Vec<f64>>().try_into().ok()
    }

    fn places(&self, name: &str) -> &[f64] {
        if let Some(Cell::Places(places)) = self.cell(name) { places } else { &[] }
    }

    /// Places that come in pairs.
    fn points(&self, name: &str) -> Vec<Point> {
        self.places(name).chunks_exact(2).map(|pair| (pair[0], pair[1])).collect()
    }

    fn text(&self, name: &str) -> &str {
        if let Some(Cell::Text(text)) = self.cell(name) { text } else { "" }
    }

    fn flag(&self, name: &str) -> bool {
        matches!(self.cell(name), Some(Cell::Flag(true)))
    }

    fn count(&self, name: &str) -> Option<u32> {
        self.step(name)?.number().map(|count| count.clamp(0.0, 200.0) as u32)
    }

    fn ratio(&self, name: &str) -> Option<f64> {
        if let Cell::Ratio(ratio) = self.cell(name)? { Some(*ratio) } else { None }
    }
}

fn value_in(step: &Step, unit: &'static str) -> f64 {
    step.number().and_then(|value| Quantity::new(value, Unit::of(step.unit)).to(Unit::of(unit))).unwrap_or(0.0)
}

fn mm(step: &Step) -> f64 {
    value_in(step, "мм")
}

/// `$q$ = 26,14 кН/м`.
fn statement(step: &Step) -> String {
    format!("${}$ = {}", step.symbol, step.with_unit())
}

/// A size in mm as a drawing prints it.
fn size(value: f64) -> String {
    number::russian((value * 10.0).round() / 10.0)
}
