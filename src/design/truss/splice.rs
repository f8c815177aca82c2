//! A splice of a chord on a gusset, with two covers on the outstanding legs.
//!
//! A shop splice stands clear of the web bars, in the panel of the lighter section, and so carries that panel's force.
//! The field joint is at the centre of its node, and its gusset carries the diagonal's force as well.
//!
//! The force is shared by the lever rule between the covers and a strip of the gusset that is centred on the toes.
//! That is a state of equilibrium with no bending in either, so it is a lower bound of the strength.

use super::cover::Cover;
use super::fillet::{Flanks, Run};
use super::geometry::{Node, Role};
use super::joints::Joints;
use super::layout::SPLICE_GAP;
use super::options::text_of;
use super::pair::{Section, most};
use super::shim::Fitted;
use crate::calc::{Cell, Ground, Result, Trace, Val, formulas, label, number};
use crate::design::pieces::Piece;
use crate::design::select;
use crate::design::sizes::{self, mm};
use crate::norms::{ASSUMED, trusses};

formulas! {
    TRUSS_SPLICE_FORCE: "Расчётное усилие в стыке с запасом на нечёткость его работы", "N_ст = 1.2*abs(N)", "N кН -> кН", ASSUMED;
    TRUSS_COVER_FORCE: "Усилие в накладках", "N_н = N*(b - z)/b", "N кН, b см, z см -> кН", Ground::MECHANICS;
    TRUSS_STRIP_FORCE: "Усилие в фасонке", "N_ф = N*(z + t/2)/(b + t/2)", "N кН, z см, t см, b см -> кН", Ground::MECHANICS;
    TRUSS_SHIMMED_STRIP_FORCE: "Усилие в фасонке",
        "N_ф = N*(z + t_1 + t/2)/(b + t_1 + t/2)", "N кН, z см, t_1 см, t см, b см -> кН", Ground::MECHANICS;
    /// Measured on the outer face of the covers, which are bent over the ridge.
    TRUSS_HEEL_GAP: "Зазор между торцами по обушкам", "c_об = c + 2*(z + t)*i", "c мм, z мм, t мм, i -> мм", Ground::GEOMETRY;
    TRUSS_STRIP_STRENGTH: "Прочность фасонки в стыке",
        "(N + Σ(abs(N_d)))/(2*b*t*R_y*γ_c) <= 1", "N кН, N_d кН, b см, t см, R_y кН/см², γ_c", ASSUMED;
    TRUSS_COVER_LENGTH: "Длина накладки", "l_н = 2*l + c", "l мм, c мм -> мм", Ground::GEOMETRY;
}

#[derive(Debug, Clone, Copy)]
pub struct Splice {
    node: Node,
    force: Val,
    cover_force: Val,
    pub gusset_force: Val,
    pub cover: Cover,
    /// Of a cover.
    pub length: Val,
    /// Between the ends of the chord, on its axis and at its heels. They differ at a ridge.
    pub axis_gap: Val,
    pub gap: Val,
    strip: Val,
    /// The welds of the lighter section of a shop splice to the gusset.
    pub past: Option<Run>,
}

/// The place of a splice among all of them, and among the shop splices.
pub type Rows = (usize, Option<usize>);

impl Splice {
    /// For its figure.
    pub fn notes(&self) -> Vec<String> {
        let weld = |run: Run| [run.leg, run.length].map(|size| number::russian(size.mm())).join("–");
        let (cover, length) = (sizes::plate_name(self.cover.plate), number::russian(self.length.mm()));
        let past = self.past.map(|run| format!("Швы меньшего сечения с фасонкой {}", weld(run)));
        let [offset, gap] = [self.cover.offset, self.axis_gap].map(|size| number::russian(size.mm()));
        let cover = format!("Две накладки {cover}×{length} в {offset} мм от фасонки, швы {}", weld(self.cover.weld));
        let shims = self.cover.shim.map(|Fitted { shim, width, length, weld: run }| {
            let plate = sizes::plate_name([width, shim.thickness]);
            format!("Две подкладки {plate}×{}, швы {}", number::russian(length.mm()), weld(run))
        });
        past.into_iter().chain([cover]).chain(shims).chain([format!("Зазор между торцами по оси {gap}")]).collect()
    }

    /// How far the gusset goes on past the heavier section, in mm.
    pub fn extension(&self) -> f64 {
        self.past.map_or(0.0, |run| self.gap.mm() + run.length.mm())
    }
}

impl Joints<'_> {
    /// Records the gap on the axis and at the heels. Square ends close up towards their toes under a ridge.
    fn gaps(&self, trace: &mut Trace, node: Node, section: &Section, cover: Val) -> Result<[Val; 2]> {
        let size = mm("gap", "Зазор между торцами поясов", "c");
        let Some(slope) = self.scheme.geometry.slope.filter(|_| node.is_top && node.panel == self.scheme.half()) else {
            return Ok([sizes::fixed(trace, size, SPLICE_GAP)?; 2]);
        };
        let needed =
            trace.eval("gap_required", &trusses::TRUSS_RIDGE_GAP, [slope, section.legs[0], section.centroid])?;
        let gap = select::adopt(trace, None, &size, number::step_up(needed.mm(), 5.0), &[needed])?;
        trace.folded(true, |trace| sizes::fits(trace, "gap_min", "Зазор между торцами в коньке", [needed, gap]))?;
        let heels = trace.eval("gap_heels_least", &TRUSS_HEEL_GAP, [gap, section.centroid, cover, slope])?;
        let size = mm("gap_heels", "Длина участка накладки без швов", "c_н");
        Ok([gap, select::adopt(trace, None, &size, number::step_up(heels.mm(), 10.0), &[heels])?])
    }

    /// Records the force in the strip of the gusset, for the section that gives it the most.
    fn strip_force(trace: &mut Trace, sections: [&Section; 2], cover: &Cover, force: Val) -> Result<Val> {
        let shim = |side: usize| cover.shim.filter(|each| each.shim.side == side).map(|each| each.shim.thickness);
        let share = |side: usize| {
            let lift = cover.plate[1].mm() / 2.0 + shim(side).map_or(0.0, Val::mm);
            (sections[side].centroid.mm() + lift) / (sections[side].legs[0].mm() + lift)
        };
        let side = usize::from(share(1) > share(0));
        let (centroid, leg, thickness) = (sections[side].centroid, sections[side].legs[0], cover.plate[1]);
        match shim(side) {
            Some(shim) => trace.eval("strip/N", &TRUSS_SHIMMED_STRIP_FORCE, [force, centroid, shim, thickness, leg]),
            None => trace.eval("strip/N", &TRUSS_STRIP_FORCE, [force, centroid, thickness, leg]),
        }
    }

    /// `cut` is the panel that holds the splice. Each check takes the section that is worse for it.
    pub fn splice(
        &self,
        trace: &mut Trace,
        node: Node,
        panels: [usize; 2],
        cut: usize,
        (row, shop_row): Rows,
    ) -> Result<Splice> {
        let (sections, what) = (panels.map(|place| &self.bars[place].section), self.what(node));
        let force = trace.eval("N", &TRUSS_SPLICE_FORCE, [self.forces.bars[cut].greatest])?;
        let flat = most(sections, |section| -section.centroid.mm() / section.legs[0].mm());
        let cover_force = trace.eval("cover/N", &TRUSS_COVER_FORCE, [force, flat.legs[0], flat.centroid])?;
        let cover = self.cover(trace, node, row, sections, cover_force)?;
        let [axis_gap, gap] = self.gaps(trace, node, sections[0], cover.plate[1])?;
        let length = trace.eval("cover/l", &TRUSS_COVER_LENGTH, [cover.weld.length, gap])?;

        let gusset_force = Self::strip_force(trace, sections, &cover, force)?;
        let narrow = most(sections, |section| -section.legs[0].mm()).legs[0];
        let diagonals = self.scheme.bars_at(node).filter(|place| self.scheme.bars[*place].role == Role::Diagonal);
        let crossing =
            self.forces.greatest(diagonals).filter(|force| node.panel == self.scheme.half() && force.value() != 0.0);
        if crossing.is_some() {
            trace.say("truss_diagonal_crosses");
        }
        let lists =
            [&[gusset_force][..], crossing.as_slice(), &[narrow], &[self.gusset], &[self.steel.ry], &[self.gamma_c]];
        let strip = trace.check_lists(label("strip/strength").detail(&what), &TRUSS_STRIP_STRENGTH, &lists)?;
        trace.say("truss_spliced_chord_welds");
        let past = shop_row.map(|row| {
            let what = format!("(меньшее сечение в узле\u{a0}{})", self.scheme.number(node));
            let pinned = self.options.splice_welds.get(row);
            let flanks = Flanks { force: gusset_force, moment: None, count: 2.0, pinned, handy_length: 200.0 };
            trace.say("truss_lighter_side");
            let fillet = self.fillet(&self.bars[cut].section, true, false, &what);
            let (run, ()) = trace.scope("past", |trace| fillet.flanks(trace, &flanks, |_, _| Ok(())))?;
            trace.say("truss_heavier_side");
            Ok(run)
        });
        let past = past.transpose()?;
        Ok(Splice { node, force, cover_force, gusset_force, cover, length, axis_gap, gap, strip, past })
    }

    /// Tabulates the splices and returns their covers and packings.
    pub fn close_splices(&self, trace: &mut Trace, splices: &[&Splice]) -> Result<Vec<Piece>> {
        self.options.covers.close(trace, splices.iter().map(|splice| text_of(&splice.cover.plate)).collect())?;
        let welds = splices.iter().map(|splice| text_of(&[splice.cover.weld.leg, splice.cover.weld.length]));
        self.options.cover_welds.close(trace, welds.collect())?;
        let past = splices.iter().filter_map(|splice| splice.past).map(|run| text_of(&[run.leg, run.length]));
        self.options.splice_welds.close(trace, past.collect())?;
        let rows = |figures: &dyn Fn(&Splice) -> Vec<Val>| -> Vec<Vec<Cell>> {
            let row = |splice: &&Splice| {
                let number = Cell::from(self.scheme.number(splice.node).to_string());
                [number].into_iter().chain(figures(splice).into_iter().map(Val::figure)).collect()
            };
            splices.iter().filter(|splice| !figures(splice).is_empty()).map(row).collect()
        };
        trace.table("truss_splice_checks", || {
            rows(&|splice| {
                let Cover { offset, plate: [width, thickness], check, .. } = splice.cover;
                vec![
                    splice.force,
                    splice.cover_force,
                    splice.gusset_force,
                    offset,
                    width,
                    thickness,
                    check,
                    splice.strip,
                ]
            })
        });
        trace.table("truss_splice_welds", || {
            rows(&|Splice { cover: Cover { weld, .. }, length, past, .. }| {
                let past = past.iter().flat_map(|run| [run.leg, run.length, run.check]);
                [*length, weld.leg, weld.length, weld.check].into_iter().chain(past).collect()
            })
        });
        if splices.iter().any(|splice| splice.cover.shim.is_some()) {
            let figures = |Fitted { shim, width, length, weld }| {
                vec![shim.step, shim.thickness, width, length, weld.leg, weld.length, weld.check]
            };
            trace.table("truss_shims", || rows(&|splice| splice.cover.shim.map_or_else(Vec::new, figures)));
        }
        let mut pieces = Vec::new();
        for Splice { node, cover, length, .. } in splices {
            let (number, count) = (self.scheme.number(*node), 2.0 * self.count(*node));
            pieces.push(self.plate(format!("Накладка узла\u{a0}{number}"), cover.plate, *length, count, &cover.steel));
            pieces.extend(cover.shim.map(|Fitted { shim, width, length, .. }| {
                self.plate(format!("Подкладка узла\u{a0}{number}"), [width, shim.thickness], length, count, &shim.steel)
            }));
        }
        Ok(pieces)
    }
}
