//! A splice of a chord on a gusset, with two covers on the outstanding legs.
//!
//! A shop splice stands clear of the web bars, in the panel of the lighter section, and so carries that panel's force.
//! The field joint is at the centre of its node, and its gusset carries the diagonal's force as well.
//!
//! The force is shared by the lever rule between the covers and a strip of the gusset that is centred on the toes.
//! That is a state of equilibrium with no bending in either, so it is a lower bound of the strength.

use super::fillet::{Fillet, Flanks, LARGEST_LEG, Run};
use super::geometry::{Node, Role};
use super::joints::{Joints, plate_steel, usual_plates};
use super::layout::SPLICE_GAP;
use super::options::{adopt, text_of};
use super::pair::Section;
use crate::calc::{Cell, Ground, Result, Trace, Val, formulas, label, number};
use crate::design::pieces::Piece;
use crate::design::select;
use crate::design::sizes::{self, mm};
use crate::norms::ASSUMED;
use crate::norms::steel::{Owner, Steel};

formulas! {
    TRUSS_SPLICE_FORCE: "Расчётное усилие в стыке с запасом на нечёткость его работы", "N_ст = 1.2*abs(N)", "N кН -> кН", ASSUMED;
    TRUSS_COVER_FORCE: "Усилие в накладках", "N_н = N*(b - z)/b", "N кН, b см, z см -> кН", Ground::MECHANICS;
    TRUSS_COVER_AREA: "Требуемая площадь сечения одной накладки",
        "A_н.тр = N/(2*R_y*γ_c)", "N кН, R_y кН/см², γ_c -> см²", Ground::MECHANICS;
    TRUSS_COVER_STRENGTH: "Прочность накладок",
        "N/(2*b*t*R_y*γ_c) <= 1", "N кН, b см, t см, R_y кН/см², γ_c", Ground::MECHANICS;
    TRUSS_COVER_OVERHANG: "Наибольшая ширина накладки", "b <= b_1 + 60", "!b мм, b_1 мм -> мм", Ground::CONSTRUCTIVE;
    TRUSS_STRIP_FORCE: "Усилие в фасонке", "N_ф = N*(z + t/2)/(b + t/2)", "N кН, z см, t см, b см -> кН", Ground::MECHANICS;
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
    /// The width and the thickness.
    pub cover: [Val; 2],
    pub length: Val,
    pub gap: Val,
    steel: Steel,
    /// Of the covers and of the gusset.
    checks: [Val; 2],
    weld: Run,
    /// The welds of the lighter section of a shop splice to the gusset.
    pub past: Option<Run>,
}

/// The place of a splice among all of them, and among the shop splices.
pub type Rows = (usize, Option<usize>);

impl Splice {
    /// For its figure.
    pub fn notes(&self) -> Vec<String> {
        let weld = |run: Run| [run.leg, run.length].map(|size| number::russian(size.mm())).join("–");
        let (cover, length) = (sizes::plate_name(self.cover), number::russian(self.length.mm()));
        let past = self.past.map(|run| format!("Швы меньшего сечения с фасонкой {}", weld(run)));
        past.into_iter().chain([format!("Две накладки {cover}×{length}, швы {}", weld(self.weld))]).collect()
    }

    /// How far the gusset goes on past the heavier section, in mm.
    pub fn extension(&self) -> f64 {
        self.past.map_or(0.0, |run| self.gap.mm() + run.length.mm())
    }
}

/// The one of two sections with the greater measure.
fn most(sections: [&Section; 2], measure: impl Fn(&Section) -> f64) -> &Section {
    sections[usize::from(measure(sections[1]) > measure(sections[0]))]
}

impl Joints<'_> {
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
        let (pinned, outstanding) =
            (self.options.covers.get(row), most(sections, |section| section.legs[1].mm()).legs[1]);
        let widths = sizes::steps(outstanding.mm(), outstanding.mm() + 60.0, 20.0);
        let thin = most(sections, |section| -section.thickness.mm());
        // No thinner than the greatest leg that the angles allow, since the welds run along its edges too.
        let thinnest = (0.9 * thin.thickness.mm()).clamp(10.0, LARGEST_LEG);
        let free = widths.flat_map(|width| usual_plates(thinnest, 40.0).map(move |thickness| [width, thickness]));
        let candidates = pinned.map_or_else(|| select::plate_options(None, free), |cover| vec![cover]);
        let (cover, steel, check) = trace.scope("cover", |trace| {
            select::settle(trace, candidates, |trace, [width, thickness]| {
                let size = mm("t", "Толщина накладки", "t_н");
                let unrecorded = trace.trial(|trace| adopt(trace, &size, None, thickness, &[]))?.value;
                let steel = plate_steel(trace, self.options, unrecorded, Owner::COVERS)?;
                let needed = trace.eval("A_required", &TRUSS_COVER_AREA, [cover_force, steel.ry, self.gamma_c])?;
                let width = adopt(trace, &mm("b", "Ширина накладки", "b_н"), pinned.map(|_| width), width, &[needed])?;
                let thickness = adopt(trace, &size, pinned.map(|_| thickness), thickness, &[needed])?;
                trace.folded(true, |trace| {
                    let name = label("b_min").title("Наименьшая ширина накладки").detail(&what);
                    trace.require(name, &sizes::FITS, [outstanding, width])?;
                    trace.require(label("b_max").detail(&what), &TRUSS_COVER_OVERHANG, [width, outstanding])
                })?;
                let operands = [cover_force, width, thickness, steel.ry, self.gamma_c];
                Ok((
                    [width, thickness],
                    steel,
                    trace.check(label("strength").detail(&what), &TRUSS_COVER_STRENGTH, operands)?,
                ))
            })
        })?;

        let of_welds = format!("(накладки в узле\u{a0}{})", self.scheme.number(node));
        let fillet = Fillet {
            steels: [sections[0].steel.weaker(&sections[1].steel), &steel],
            parts: [thin.thickness, cover[1]],
            ..self.fillet(thin, true, node.panel == self.scheme.half(), &of_welds)
        };
        let pinned = self.options.cover_welds.get(row);
        let flanks = Flanks { force: cover_force, moment: None, count: 4.0, pinned, handy_length: 300.0 };
        trace.say("truss_cover_welds");
        let (weld, ()) = trace.scope("cover/weld", |trace| {
            fillet.flanks(trace, &flanks, |_, _| Ok(())).and_then(|found| {
                let name = label("leg_on_edge").title("Катет шва вдоль кромки накладки").detail(&what);
                trace.folded(true, |trace| trace.require(name, &sizes::FITS, [found.0.leg, cover[1]])).map(|_| found)
            })
        })?;
        let gap = sizes::fixed(trace, mm("gap", "Зазор между торцами поясов", "c"), SPLICE_GAP)?;
        let length = trace.eval("cover/l", &TRUSS_COVER_LENGTH, [weld.length, gap])?;

        let deep = most(sections, |section| {
            (section.centroid.mm() + cover[1].mm() / 2.0) / (section.legs[0].mm() + cover[1].mm() / 2.0)
        });
        let gusset_force = trace.eval("strip/N", &TRUSS_STRIP_FORCE, [force, deep.centroid, cover[1], deep.legs[0]])?;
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
        Ok(Splice {
            past,
            node,
            force,
            cover_force,
            gusset_force,
            cover,
            length,
            gap,
            steel,
            checks: [check, strip],
            weld,
        })
    }

    /// Tabulates the splices and returns their covers.
    pub fn close_splices(&self, trace: &mut Trace, splices: &[&Splice]) -> Result<Vec<Piece>> {
        self.options.covers.close(trace, splices.iter().map(|splice| text_of(&splice.cover)).collect())?;
        let welds = splices.iter().map(|splice| text_of(&[splice.weld.leg, splice.weld.length]));
        self.options.cover_welds.close(trace, welds.collect())?;
        let past = splices.iter().filter_map(|splice| splice.past).map(|run| text_of(&[run.leg, run.length]));
        self.options.splice_welds.close(trace, past.collect())?;
        let rows = |figures: &dyn Fn(&Splice) -> Vec<Val>| -> Vec<Vec<Cell>> {
            let row = |splice: &&Splice| {
                let number = Cell::from(self.scheme.number(splice.node).to_string());
                [number].into_iter().chain(figures(splice).into_iter().map(Val::figure)).collect()
            };
            splices.iter().map(row).collect()
        };
        trace.table("truss_splice_checks", || {
            rows(&|splice| {
                [&[splice.force, splice.cover_force, splice.gusset_force][..], &splice.cover, &splice.checks].concat()
            })
        });
        trace.table("truss_splice_welds", || {
            rows(&|Splice { weld, length, past, .. }| {
                let past = past.iter().flat_map(|run| [run.leg, run.length, run.check]);
                [*length, weld.leg, weld.length, weld.check].into_iter().chain(past).collect()
            })
        });
        let piece = |splice: &&Splice| {
            let title = format!("Накладка узла\u{a0}{}", self.scheme.number(splice.node));
            self.plate(title, splice.cover, splice.length, 2.0 * self.count(splice.node), &splice.steel)
        };
        Ok(splices.iter().map(piece).collect())
    }
}
