//! The sizes that a girder may have: real plates, within the textbook's proportions.

use std::ops::Range;

use super::bounds::Bounds;
use super::{Girder, Sizes};
use crate::calc::{Error, Result, Val};
use crate::catalog::plates;
use crate::design::select;

impl Sizes {
    pub fn depth(self) -> f64 {
        self.web[0] + 2.0 * self.flange[1]
    }

    /// In мм⁴, with flanges so wide.
    pub fn inertia(self, width: f64) -> f64 {
        let ([depth, web], [_, flange]) = (self.web, self.flange);
        web * depth.powi(3) / 12.0 + width * flange.powi(3) / 6.0 + width * flange * (depth + flange).powi(2) / 2.0
    }
}

pub(super) struct Candidates<'a> {
    girder: &'a Girder,
    /// Both lightest first.
    webs: Vec<[f64; 2]>,
    flanges: Vec<[f64; 2]>,
    greatest_depth: f64,
}

impl<'a> Candidates<'a> {
    pub fn new(girder: &'a Girder) -> Self {
        let depths = plates::WIDTHS
            .iter()
            .copied()
            .filter(|depth| (600.0..=(girder.span.mm() / 5.0).clamp(600.0, 3000.0)).contains(depth));
        let webs = depths.flat_map(|depth| plates::between(8.0, 25.0).map(move |thickness| [depth, thickness]));
        let flanges = plates::FLATS
            .iter()
            .flat_map(|width| plates::between(width / 30.0, 40.0).map(|thickness| [*width, thickness]));
        let greatest_depth = girder.max_depth.map_or(f64::INFINITY, Val::mm);
        Self {
            girder,
            webs: select::plate_options(girder.web, webs),
            flanges: select::plate_options(girder.flange, flanges),
            greatest_depth,
        }
    }

    /// Those whose mass, as far as it is known before a trial, lies in `band`; lightest first, each with that mass.
    pub fn within(&self, band: Range<f64>, bounds: Option<&Bounds>) -> Vec<(f64, Sizes)> {
        let girder = self.girder;
        let pinned_end = girder.change.and_then(|change| change.width).map(Val::mm);
        let mut found = Vec::new();
        for web in &self.webs {
            let Some(stiffeners) = bounds.map_or(Some(0.0), |bounds| bounds.stiffeners(girder, *web)) else { continue };
            let least = |sizes: Sizes| girder.plates_weight(sizes) + stiffeners;
            let narrowest = |width: f64| {
                if girder.change.is_none() {
                    width
                } else if pinned_end.is_some() {
                    0.0
                } else {
                    width / 2.0
                }
            };
            let middles =
                self.flanges.iter().map(|flange| Sizes { web: *web, flange: *flange, end: narrowest(flange[0]) });
            for middle in middles.take_while(|sizes| least(*sizes) < band.end) {
                if middle.depth() > self.greatest_depth
                    || !self.is_in_proportion(middle)
                    || bounds.is_some_and(|bounds| !bounds.allows_middle(girder, middle))
                {
                    continue;
                }
                let (width, is_free) = (middle.flange[0], girder.change.is_some() && pinned_end.is_none());
                let narrower = plates::FLATS
                    .iter()
                    .copied()
                    .filter(|end| is_free && ((middle.depth() / 6.0).max(width / 2.0)..width).contains(end));
                let all = narrower.chain([pinned_end.unwrap_or(width)]).map(|end| Sizes { end, ..middle });
                let allowed = all.filter(|sizes| bounds.is_none_or(|bounds| bounds.allows_ends(girder, *sizes)));
                found.extend(allowed.map(|sizes| (least(sizes), sizes)).filter(|(least, _)| band.contains(least)));
            }
        }
        found.sort_by(|one, other| one.0.total_cmp(&other.0));
        found
    }

    /// A pinned flange is free of the proportions, but for those that the web's thickness can still keep.
    fn is_in_proportion(&self, sizes: Sizes) -> bool {
        let ([_, web], [width, flange]) = (sizes.web, sizes.flange);
        match (self.girder.flange, self.girder.web) {
            (Some(_), Some(_)) => true,
            (Some(_), None) => flange <= 3.0 * web,
            (None, _) => {
                (web..=3.0 * web).contains(&flange) && (sizes.depth() / 5.0..=sizes.depth() / 3.0).contains(&width)
            }
        }
    }

    /// The strongest section that the depth allows; if none fits, the shallowest, which then fails on its depth.
    pub fn last_resort(&self) -> Result<Sizes> {
        let pinned_end = self.girder.change.and_then(|change| change.width).map(Val::mm);
        let all = self.webs.iter().flat_map(|web| {
            self.flanges.iter().map(|flange| Sizes { web: *web, flange: *flange, end: pinned_end.unwrap_or(flange[0]) })
        });
        let merit = |sizes: &Sizes| {
            if sizes.depth() <= self.greatest_depth {
                sizes.inertia(sizes.flange[0]) / sizes.depth()
            } else {
                -sizes.depth()
            }
        };
        all.filter(|sizes| self.is_in_proportion(*sizes))
            .max_by(|one, other| merit(one).total_cmp(&merit(other)))
            .ok_or_else(|| {
                Error::refused(
                    "к заданным размерам нельзя подобрать остальные в пределах обычных пропорций сварной балки",
                )
                .hint("задайте и стенку (web), и полки (flange)")
            })
    }
}
