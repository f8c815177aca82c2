//! The angles as they are cut, and the packing plates that tie each pair.

use super::ends::End;
use super::geometry::Role;
use super::gusset::Gusset;
use super::joints::Joints;
use super::layout::{Arm, Layout};
use crate::calc::{Cell, Ground, Result, Term, Trace, Val, formulas, label};
use crate::design::pieces::{Piece, Stock};
use crate::design::sizes::{self, mm};
use crate::norms::trusses;

formulas! {
    TRUSS_PACKING_LENGTH: "Длина прокладки", "l_пр = b + 30", "!b мм -> мм", Ground::CONSTRUCTIVE;
    TRUSS_PACKINGS_FIT: "Размещение прокладок между фасонками", "n*b <= l", "n, b мм, l мм -> мм", Ground::CONSTRUCTIVE;
    TRUSS_SLOPING_STRETCH: "Длина участка пояса между центрами узлов",
        "l = (Σ(d))*sqrt(1 + i^2)", "d мм, i -> мм", Ground::GEOMETRY;
    TRUSS_WELDS_FIT: "Размещение швов по длине", "2*l_ш <= l", "l_ш мм, l мм -> мм", Ground::CONSTRUCTIVE;
}

/// A longer angle, in м, is likely to need a splice that its force does not call for.
const LONGEST_ANGLE: f64 = 12.1;

/// The layouts and the gussets, in the order of the nodes.
type Nodes<'a> = (&'a [Layout], &'a [Gusset]);

/// A pair of angles from end to end: a web bar, or a stretch of a chord.
#[derive(Debug, Clone)]
pub struct Rod {
    /// Its bars in the scheme.
    pub places: Vec<usize>,
    /// From the centres of its first and its last node to its ends, in mm; negative where it runs past a node.
    pub setbacks: [f64; 2],
}

/// The packing plates of one bar.
#[derive(Debug, Clone, Copy)]
pub struct Packings {
    /// The place of their size among those of all packing plates.
    pub size: usize,
    pub count: Val,
    pub leg: Val,
    /// How far from the centres of its nodes the bar leaves their gussets, in mm.
    pub exits: [f64; 2],
}

impl Joints<'_> {
    /// What `measure` gives for a bar in its first (0) or its last node.
    fn at_end(
        &self,
        (layouts, gussets): Nodes,
        [place, end]: [usize; 2],
        measure: impl Fn(&Layout, &Gusset, &Arm) -> f64,
    ) -> f64 {
        let node = self.scheme.number(self.scheme.bars[place].nodes[end]) - 1;
        let arm = layouts[node].arms.iter().find(|arm| arm.place == place);
        arm.map_or(0.0, |arm| measure(&layouts[node], &gussets[node], arm))
    }

    /// Records the packing plates of every bar, and returns them by bar and by size.
    pub fn packings(&self, trace: &mut Trace, nodes: Nodes) -> Result<(Vec<Packings>, Vec<Piece>)> {
        trace.heading("truss_packings");
        let width = sizes::fixed(trace, mm("packing_b", "Ширина прокладки", "b_пр"), 80.0)?;
        let bars = &self.scheme.bars;
        let shown = self.scheme.find(Role::Diagonal, 1);
        trace.remark("truss_packings_method", || vec![("width", width.into())]);
        let (mut rows, mut packings, mut pieces) = (Vec::new(), Vec::new(), Vec::<Piece>::new());
        for (place, bar) in bars.iter().enumerate() {
            let section = &self.bars[place].section;
            let (words, times, least) =
                match self.forces.bars[place].tension().filter(|_| self.bars[place].buckling.is_none()) {
                    None => ("для сжатого стержня", 40.0, 2.0),
                    Some(_) => ("для растянутого стержня", 80.0, 1.0),
                };
            let exits = [0, 1].map(|end| {
                self.at_end(nodes, [place, end], |layout, gusset, arm| {
                    arm.edges.iter().map(|edge| gusset.exit(layout, *edge, arm.along)).fold(0.0, f64::max)
                })
            });
            let figures @ [_, _, count, length, leg] = trace.scope(&format!("{}/packings", bar.id()), |trace| {
                trace.folded(place != shown, |trace| {
                    let term = Term::new("Коэффициент", "k", "");
                    let times = trace.lookup(label("k").detail(words), &term, times, &trusses::PACKING)?;
                    let pitch = trace.eval("s", &trusses::TRUSS_PACKING_PITCH, [times, section.own_gyration])?;
                    let least =
                        sizes::fixed(trace, sizes::count("n_min", "Наименьшее число прокладок", "n_min"), least)?;
                    let needed = trace.eval("n_required", &trusses::TRUSS_PACKINGS, [bar.length, pitch, least])?;
                    let count = trace.choose(
                        "n",
                        &Term::new("Число прокладок", "n_пр", ""),
                        needed.value().ceil(),
                        "",
                        &[needed],
                    )?;
                    // A bar that its gussets cover whole still has a length to compare with.
                    let free = (bar.length.mm() - exits[0] - exits[1]).floor().max(1.0);
                    let free = sizes::fixed(trace, mm("l_free", "Длина стержня между фасонками", "l_св"), free)?;
                    trace.folded(true, |trace| {
                        trace.require(label("fit").detail(&bar.what()), &TRUSS_PACKINGS_FIT, [count, width, free])
                    })?;
                    let leg = self.fillet(section, true, false, "").legs(trace, None)?[0];
                    let leg = sizes::fixed(trace, mm("kf", "Катет швов прокладки", "k_f"), leg)?;
                    Ok([times, pitch, count, trace.eval("l", &TRUSS_PACKING_LENGTH, [section.legs[0]])?, leg])
                })
            })?;
            let figures = [section.own_gyration].into_iter().chain(figures).map(Val::figure);
            rows.push([Cell::from(bar.mark())].into_iter().chain(figures).collect());
            let size = pieces.iter().position(|piece| piece.length.mm() == length.mm()).unwrap_or_else(|| {
                pieces.push(self.plate("Прокладка".to_owned(), [width, self.gusset], length, 0.0, &self.steel));
                pieces.len() - 1
            });
            pieces[size].count += count.value() * self.scheme.count(bar);
            packings.push(Packings { size, count, leg, exits });
        }
        trace.table("truss_packing_table", || rows);
        Ok((packings, pieces))
    }

    /// Where a rod ends in its first (0) or its last node. A spliced chord ends at its side of the gap.
    fn setback(&self, nodes: Nodes, places: &[usize], end: usize) -> f64 {
        let place = places[end * (places.len() - 1)];
        self.at_end(nodes, [place, end], |_, gusset, arm| match gusset.splice {
            Some((splice, cut)) if self.scheme.bars[place].role.is_chord() => {
                splice.axis_gap.mm() / 2.0 + [cut, -cut][end]
            }
            _ => arm.setback,
        })
    }

    /// The length of a rod between the centres of its nodes.
    fn axis_length(&self, trace: &mut Trace, places: &[usize]) -> Result<Val> {
        let (scheme, first) = (self.scheme, &self.scheme.bars[places[0]]);
        if places.len() == 1 {
            return Ok(first.length);
        }
        if let Some(slope) = scheme.geometry.slope.filter(|_| first.role == Role::Top) {
            let width = |place: &usize| if scheme.bars[*place].number == 1 { scheme.end_panel } else { scheme.panel };
            let widths: Vec<Val> = places.iter().map(width).collect();
            return trace.eval_lists("l_axis", &TRUSS_SLOPING_STRETCH, &[&widths, &[slope]]);
        }
        let lengths: Vec<Val> = places.iter().map(|place| scheme.bars[*place].length).collect();
        trace.sum("l_axis", &Term::new(TRUSS_SLOPING_STRETCH.title, "l", "мм"), &lengths, &Ground::GEOMETRY)
    }

    /// A rod is as long as its ends in the two joints leave it.
    fn cut_length(&self, trace: &mut Trace, rod: &Rod, ends: &[End]) -> Result<Val> {
        let (place, axis) = (rod.places[0], self.axis_length(trace, &rod.places)?);
        let bar = &self.scheme.bars[place];
        let mut setback = |end: usize| {
            let name = ["c_1", "c_2"][end];
            sizes::fixed(trace, mm(name, "Расстояние от центра узла до торца стержня", name), rod.setbacks[end])
        };
        let operands = [axis, setback(0)?, setback(1)?];
        let length = sizes::derive(trace, mm("l_cut", "Длина уголка", "l_уг"), &sizes::LESS_BOTH, operands)?;
        if length.mm() <= 0.0 {
            let error = crate::calc::Error::refused(format!("стержень {} не помещается между поясами", bar.mark()));
            return Err(error.hint("увеличьте высоту фермы или уменьшите нагрузку").at("depth"));
        }
        let welds = ends.iter().filter(|end| end.place == place).flat_map(|end| end.runs.map(|run| run.length));
        if let Some(longest) = welds.max_by(|one, other| one.mm().total_cmp(&other.mm())) {
            trace.require(label("welds_fit").detail(&bar.what()), &TRUSS_WELDS_FIT, [longest, length])?;
        }
        Ok(length)
    }

    /// Cuts the angles, and returns each rod with its piece.
    pub fn angles(&self, trace: &mut Trace, nodes: Nodes, ends: &[End]) -> Result<(Vec<Rod>, Vec<Piece>)> {
        let (bars, mut rods, mut pieces) = (&self.scheme.bars, Vec::new(), Vec::new());
        let places: Vec<usize> = (0..bars.len()).collect();
        let continues = |one: &usize, next: &usize| {
            let is_same = self.bars[*one].section.pair == self.bars[*next].section.pair;
            is_same && bars[*one].role.is_chord() && bars[*one].role == bars[*next].role
        };
        for places in places.chunk_by(continues) {
            let (first, last, section) =
                (&bars[places[0]], &bars[places[places.len() - 1]], &self.bars[places[0]].section);
            let rod = Rod { places: places.to_vec(), setbacks: [0, 1].map(|end| self.setback(nodes, places, end)) };
            let length =
                trace.folded(true, |trace| trace.scope(&first.id(), |trace| self.cut_length(trace, &rod, ends)))?;
            rods.push(rod);
            if length.m() > LONGEST_ANGLE {
                trace.not_covered("заводские стыки поясных уголков длиннее 12\u{a0}м");
            }
            let kind = ["Верхний пояс", "Нижний пояс", "Раскос", "Стойка"][first.role as usize];
            let marks = if places.len() == 1 { first.mark() } else { format!("{}–{}", first.mark(), last.mark()) };
            pieces.push(Piece {
                title: format!("{kind} {marks}").into(),
                stock: Stock::Rolled(section.pair.profile(), section.mass),
                length,
                count: 2.0 * self.scheme.count(first),
                grade: self.options.basis.grade_of(&section.steel),
            });
        }
        Ok((rods, pieces))
    }
}
