//! The lightest bracket with one wall, its ribs and any insert counted. Sizes are in mm, forces in Н.

use std::collections::BTreeMap;

use super::column::{Form, INSERT_MARGIN};
use super::single::Sizes;
use super::{Bracket, Built};
use crate::calc::{Result, Trace, Val};
use crate::catalog::plates;
use crate::design::pieces::{DENSITY, Piece};
use crate::design::select;
use crate::design::sizes::{self, mm};
use crate::design::stepped::bounds::{MARGIN, Metals};
use crate::norms::steel::Product;

/// Widths of flanges below those of wide flats; they are cut from plate.
const NARROW: [f64; 2] = [160.0, 180.0];
/// No `Rs/Ry` of any edition is greater.
const SHEAR_SHARE: f64 = 0.6;

/// Whether a trial passes; a refusal that another size may escape counts as a failure.
fn passes<T>(trace: &mut Trace, work: impl FnOnce(&mut Trace) -> Result<T>) -> Result<Option<T>> {
    trace.passing(work).or_else(|error| if error.is_fatal() { Err(error) } else { Ok(None) })
}

impl Bracket<'_> {
    pub(super) fn single(&self, trace: &mut Trace) -> Result<Built> {
        let moment = self.moment(trace, self.force)?;
        let check = |trace: &mut Trace, sizes: Sizes| self.check_single(trace, moment, sizes);
        let (all, inserts) = (self.sections(), self.inserts());
        let (mut best, mut needed) = (None::<(f64, Sizes)>, BTreeMap::new());
        for (least, sizes) in self.within_bounds(trace, &all) {
            let is_lighter = |weight: f64| best.is_none_or(|(lightest, _)| weight < lightest);
            if !is_lighter(least) {
                break;
            }
            let depths = (sizes.web[0].to_bits(), sizes.flange[1].to_bits());
            let first = match needed.get(&depths) {
                Some(first) => *first,
                None => *needed.entry(depths).or_insert(self.first_insert(trace, sizes, &inserts)?),
            };
            // A thicker insert than the column's web needs may still let the ribs be welded.
            for sizes in inserts.iter().skip(first).take(2).map(|insert| Sizes { insert: *insert, ..sizes }) {
                if is_lighter(least + self.insert_weight(sizes))
                    && let Some(built) = passes(trace, |trace| check(trace, sizes))?
                {
                    let weight: f64 = built.pieces.iter().map(Piece::weight).sum();
                    best = best.filter(|(lightest, _)| *lightest <= weight).or(Some((weight, sizes)));
                    break;
                }
            }
        }
        if let Some((_, sizes)) = best {
            return check(trace, sizes);
        }
        trace.give_up_if_quick()?;
        let few = all.iter().rev().step_by(all.len() / 40 + 1);
        let few = few.flat_map(|sizes| inserts.iter().step_by(3).map(|insert| Sizes { insert: *insert, ..*sizes }));
        let selection = select::first_passing(trace, few, check)?;
        if !selection.passes && all.len() > 1 {
            trace.finding("stepped_nothing_passes", Vec::new);
        }
        check(trace, selection.choice)
    }

    /// Every section in usual proportions; a pinned plate is exempt from them.
    fn sections(&self) -> Vec<Sizes> {
        let widths: Vec<f64> = match &self.column.form {
            Form::Solid(solid) => {
                let widest = solid.flange[0].mm();
                let listed =
                    NARROW.iter().chain(plates::FLATS.iter()).copied().filter(|width| *width < widest.min(500.0));
                listed.chain([widest.min(500.0)]).collect()
            }
            Form::Laced(branch) => vec![(branch.depth.mm() - 2.0 * branch.flange[1].mm() - 2.0).floor()],
        };
        let flanges = widths.iter().flat_map(|width| plates::between(10.0, 40.0).map(|thickness| [*width, thickness]));
        let flanges = select::plate_options(self.pins.flange, flanges);
        let deepest = self.pins.max_depth.map_or(1200.0, |most| (most.mm() - 20.0).min(1200.0));
        let webs = sizes::steps(200.0, deepest, 50.0)
            .flat_map(|depth| plates::between(8.0, 25.0).map(move |thickness| [depth, thickness]));
        let is_pinned = self.pins.web.or(self.pins.flange).is_some();
        select::plate_options(self.pins.web, webs)
            .into_iter()
            .flat_map(|web| flanges.iter().map(move |flange| Sizes { web, flange: *flange, insert: None }))
            .filter(|Sizes { web, flange, .. }| is_pinned || (web[1]..=3.0 * web[1]).contains(&flange[1]))
            .collect()
    }

    /// The sections that formulas (6)–(8) and the limits of their plates may pass, by a lower bound of their mass in кг.
    fn within_bounds(&self, trace: &mut Trace, all: &[Sizes]) -> Vec<(f64, Sizes)> {
        let thickest = |sizes: &Sizes| sizes.web[1].max(sizes.flange[1]);
        let metals = Metals::of(trace, &self.basis, Product::Plate, all.iter().map(thickest));
        let [force, reaction] = [self.force, self.pins.reaction.unwrap_or(self.force)].map(|force| 1e3 * force.value());
        let ([arm, bearing, length], is_free) =
            ([self.arm, self.bearing, self.length].map(Val::mm), !trace.has_overrides());
        let weigh = |sizes: &Sizes| {
            let ([depth, web], [width, flange], metal) = (sizes.web, sizes.flange, metals.at(thickest(sizes))?);
            let strength = MARGIN * metal.ry * self.basis.gamma_c.value();
            let may_hold = force * arm / ((depth + flange) * width * flange) <= strength
                && (force / (depth * web)).max(reaction / (bearing * flange)) <= SHEAR_SHARE * strength
                && 1.1 * force / (web * (bearing + 2.0 * flange)) <= strength
                && depth / web * metal.root <= MARGIN * 2.5
                && (width - web) / (2.0 * flange) * metal.root <= MARGIN * 0.5
                && 2.0 * arm / width * metal.root <= MARGIN * 0.35;
            let area = depth * web + 2.0 * width * flange;
            let inside = match &self.column.form {
                Form::Solid(solid) => {
                    let rib = self.pins.rib_width.map_or((width - 50.0) / 2.0, Val::mm);
                    4.0 * rib * flange * solid.web[0].mm()
                }
                Form::Laced(branch) => area * (self.column.depth.mm() - branch.web.mm()),
            };
            (may_hold || !is_free).then_some((DENSITY * (area * length + inside + 2.0 * 30.0 * 6.0 * depth), *sizes))
        };
        let mut found: Vec<(f64, Sizes)> = all.iter().filter_map(weigh).collect();
        found.sort_by(|one, other| one.0.total_cmp(&other.0));
        found
    }

    /// The place of the first insert with which the column holds a bracket so deep; past the end if there is none.
    fn first_insert(&self, trace: &mut Trace, sizes: Sizes, inserts: &[Option<f64>]) -> Result<usize> {
        for (place, insert) in inserts.iter().enumerate() {
            let holds = passes(trace, |trace| {
                let depth = sizes::fixed(trace, mm("hw", "", ""), sizes.web[0])?;
                let lever = sizes::fixed(trace, mm("h1", "", ""), sizes.web[0] + sizes.flange[1])?;
                match &self.column.form {
                    Form::Solid(solid) => self.column_web(trace, solid, (lever, true), *insert).map(drop),
                    Form::Laced(branch) => self.branches(trace, [branch.web, depth], lever, None),
                }
            })?;
            if holds.is_some() {
                return Ok(place);
            }
        }
        Ok(inserts.len())
    }

    fn insert_weight(&self, sizes: Sizes) -> f64 {
        let (Form::Solid(solid), Some(insert)) = (&self.column.form, sizes.insert) else { return 0.0 };
        DENSITY * solid.web[0].mm() * insert * (sizes.web[0] + 2.0 * (sizes.flange[1] + INSERT_MARGIN))
    }
}
