//! The cross-section of an axially loaded column, for figures and sheets alike.

use super::Arguments;
use super::canvas::CUT;
use super::view::{View, about};

/// A column's section about its centre. The web of an I-section lies along x, and so do the flanges of two branches.
#[derive(Debug, Clone, Copy)]
pub(super) struct Section {
    pub along: f64,
    pub across: f64,
    pub web: f64,
    pub flange: f64,
    /// The flange width of each of two branches, and whether they are channels.
    pub branch: Option<(f64, bool)>,
}

impl Section {
    pub fn read(arguments: &Arguments) -> Option<Self> {
        let [depth, width, web, flange] = arguments.sizes("column")?;
        if arguments.flag("solid") {
            return Some(Self { along: depth, across: width, web, flange, branch: None });
        }
        // A channel's flange enters no calculation here, so it is drawn in the usual proportion.
        let channel = if arguments.flag("closed") { width / 2.0 } else { depth.min(width) * 0.3 };
        let branch = arguments.mm("branch").map_or((channel, true), |branch| (branch, false));
        Some(Self { along: width, across: depth, web, flange, branch: Some(branch) })
    }

    /// From the centre to the middle of a flange of an I-section, or of the web of a branch.
    pub fn wall(&self) -> f64 {
        match self.branch {
            None => (self.along - self.flange) / 2.0,
            Some((_, true)) => (self.along - self.web) / 2.0,
            Some((width, false)) => (self.along - width) / 2.0,
        }
    }

    /// Its webs and flanges, each as a range along x and one along y.
    pub fn plates(&self) -> Vec<[[f64; 2]; 2]> {
        let thickness = if self.branch.is_some() { self.web } else { self.flange };
        let mut plates = if self.branch.is_none() { vec![[about(self.along), about(self.web)]] } else { Vec::new() };
        for side in [-1.0, 1.0] {
            plates.push([about(thickness).map(|edge| edge + side * self.wall()), about(self.across)]);
            for (edge, (width, _)) in [-1.0, 1.0].into_iter().filter_map(|edge| Some((edge, self.branch?))) {
                plates.push([
                    [self.along / 2.0 - width, self.along / 2.0].map(|x| x * side),
                    [self.across / 2.0 - self.flange, self.across / 2.0].map(|y| y * edge),
                ]);
            }
        }
        plates
    }

    pub fn draw(&self, view: &mut View) {
        self.plates().into_iter().for_each(|[along, across]| view.plate(CUT, along, across));
    }
}
