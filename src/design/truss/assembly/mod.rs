//! The truss as it is built: every part in its place, with its welds and holes. The sheets draw nothing else.
//!
//! Sizes are in mm. x runs along the span from the left support, y up from the axis of the bottom chord, and z out of
//! the middle plane of the gussets, about which the truss is symmetric.

mod placing;
mod plane;
#[cfg(test)]
pub mod tests;

pub use super::geometry::Role;
pub use super::layout::Point;
pub use plane::{distance, dot, exit, gap, moved, range, rectangle, way};

/// What a solid leaves the shop with.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Shipment {
    /// The left half, with the gussets and the post of midspan.
    Left,
    Right,
    /// A cover of the field joint.
    Loose,
    Column,
}

impl Shipment {
    pub const ALL: [Self; 4] = [Self::Left, Self::Right, Self::Loose, Self::Column];
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Angles(Role),
    Gusset,
    Packing,
    Cover,
    /// The packing under a cover.
    Shim,
    Flange,
    Seat,
}

/// A row of the note's bill of pieces.
#[derive(Debug, Clone)]
pub struct Part {
    /// The legs and the thickness of an angle, the greater leg first; the width and the thickness of a plate.
    pub section: Vec<f64>,
    pub length: f64,
    pub count: usize,
    pub grade: String,
    /// Of all of them, in кг.
    pub mass: f64,
}

/// A convex outline drawn out over a range of z.
#[derive(Debug, Clone)]
pub struct Prism {
    pub outline: Vec<Point>,
    pub across: [f64; 2],
}

/// One plate in the middle plane, or two like parts on either side of it.
#[derive(Debug, Clone)]
pub struct Solid {
    pub part: usize,
    pub kind: Kind,
    pub shipment: Shipment,
    /// Of an angle: the leg on the gusset, along its heel and back along its toe, and then the outstanding leg.
    /// Of a bent cover: its halves.
    pub prisms: Vec<Prism>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Edge {
    Heel,
    Toe,
    /// Of a plate.
    Plain,
}

/// A fillet weld, and its like beyond the middle plane.
#[derive(Debug, Clone)]
pub struct Seam {
    pub ends: [Point; 2],
    pub z: f64,
    pub leg: f64,
    pub edge: Edge,
    /// The solid that is laid on, and the one under it.
    pub joins: [usize; 2],
    pub is_field: bool,
}

/// A node of the left half.
#[derive(Debug, Clone, Copy)]
pub struct Joint {
    pub at: Point,
    pub is_top: bool,
    /// The way of its gusset's length.
    pub along: Point,
    /// The places of its solids.
    pub gusset: usize,
    pub cover: Option<usize>,
    pub shim: Option<usize>,
}

/// A bar of the left half.
#[derive(Debug, Clone)]
pub struct Member {
    pub mark: String,
    pub role: Role,
    pub joints: [usize; 2],
    pub length: f64,
    /// The greatest tension and compression, in кН.
    pub forces: [Option<f64>; 2],
    /// The solid that it is, or is a stretch of.
    pub angles: usize,
}

/// The holes of a flange at the left support: two in a row.
#[derive(Debug, Clone)]
pub struct Drilling {
    pub flange: usize,
    pub levels: Vec<f64>,
    pub gauge: f64,
    pub hole: f64,
    pub bolt: f64,
}

/// What the shop and the site have to be told.
#[derive(Debug, Clone)]
pub struct Terms {
    pub is_manual: bool,
    /// In the shop and on site.
    pub consumables: [&'static str; 2],
    pub has_reduced_legs: bool,
    pub is_pulled: bool,
    /// Under the nuts of the top flanges of a hinged truss.
    pub play: Option<f64>,
    pub camber: Option<f64>,
    /// Between the braces of the top chord and of the bottom one.
    pub restraints: [f64; 2],
    /// The leg and the length.
    pub seat_weld: [f64; 2],
}

#[derive(Debug, Clone)]
pub struct Assembly {
    /// Between the supports.
    pub span: f64,
    /// From the grid line to a support.
    pub offset: f64,
    pub parts: Vec<Part>,
    /// Of the whole truss; those of the right half come last.
    pub solids: Vec<Solid>,
    pub seams: Vec<Seam>,
    /// In the order of their numbers.
    pub joints: Vec<Joint>,
    pub members: Vec<Member>,
    /// The bottom flange and the top one.
    pub drillings: Vec<Drilling>,
    pub terms: Terms,
    /// Of the bill, in кг.
    pub mass: f64,
}

impl Solid {
    /// How many parts it stands for.
    pub fn count(&self) -> usize {
        if self.prisms[0].across[0] > 0.0 { 2 } else { 1 }
    }

    pub fn outline(&self) -> &[Point] {
        &self.prisms[0].outline
    }

    /// The first four corners, which are all that any solid but a gusset has.
    pub fn corners(&self) -> [Point; 4] {
        std::array::from_fn(|corner| self.outline().get(corner).copied().unwrap_or_default())
    }

    pub fn is_rectangular(&self) -> bool {
        let [first, second, third, fourth] = self.corners();
        self.outline().len() == 4 && (distance(first, third) - distance(second, fourth)).abs() < 1e-6
    }
}

impl Seam {
    pub fn length(&self) -> f64 {
        distance(self.ends[0], self.ends[1])
    }
}
