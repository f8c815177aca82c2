//! The angles as they are cut, and the packing plates that tie each pair.

use super::ends::End;
use super::joints::Joints;
use super::layout::Layout;
use crate::calc::{Cell, Ground, Result, Term, Trace, Val, formulas, label};
use crate::design::pieces::{Piece, Stock};
use crate::design::sizes::{self, mm};
use crate::norms::trusses;

formulas! {
    TRUSS_PACKING_LENGTH: "Длина прокладки", "l_пр = b + 30", "!b мм -> мм", Ground::CONSTRUCTIVE;
    TRUSS_WELDS_FIT: "Размещение швов по длине", "2*l_ш <= l", "l_ш мм, l мм -> мм", Ground::CONSTRUCTIVE;
}

/// A longer angle, in м, is likely to need a splice that its force does not call for.
const LONGEST_ANGLE: f64 = 12.1;

impl Joints<'_> {
    /// Records the packing plates of every bar, and returns them by size.
    pub fn packings(&self, trace: &mut Trace) -> Result<Vec<Piece>> {
        trace.heading("truss_packings");
        let width = sizes::fixed(trace, mm("packing_b", "Ширина прокладки", "b_пр"), 80.0)?;
        let bars = &self.scheme.bars;
        let shown = self.scheme.find(super::geometry::Role::Diagonal, 1);
        trace.remark("truss_packings_method", || vec![("width", width.into())]);
        let (mut rows, mut pieces) = (Vec::new(), Vec::<Piece>::new());
        for (place, bar) in bars.iter().enumerate() {
            let section = &self.bars[place].section;
            let (words, times, least) =
                match self.forces.bars[place].tension().filter(|_| self.bars[place].buckling.is_none()) {
                    None => ("для сжатого стержня", 40.0, 2.0),
                    Some(_) => ("для растянутого стержня", 80.0, 1.0),
                };
            let [times, pitch, count, length] = trace.scope(&format!("{}/packings", bar.id()), |trace| {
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
                    Ok([times, pitch, count, trace.eval("l", &TRUSS_PACKING_LENGTH, [section.legs[0]])?])
                })
            })?;
            let figures = [section.own_gyration, times, pitch, count, length].map(Val::figure);
            rows.push([Cell::from(bar.mark())].into_iter().chain(figures).collect());
            let count = count.value() * self.scheme.count(bar);
            match pieces.iter_mut().find(|piece| piece.length.mm() == length.mm()) {
                Some(piece) => piece.count += count,
                None => {
                    pieces.push(self.plate("Прокладка".to_owned(), [width, self.gusset], length, count, &self.steel))
                }
            }
        }
        trace.table("truss_packing_table", || rows);
        Ok(pieces)
    }

    /// A web bar is as long as its ends in the two joints leave it.
    fn cut_length(&self, trace: &mut Trace, place: usize, layouts: &[Layout], ends: &[End]) -> Result<Val> {
        let bar = &self.scheme.bars[place];
        let mut setback = |end: usize| {
            let arms = layouts.iter().filter(|layout| layout.node == bar.nodes[end]).flat_map(|layout| &layout.arms);
            let setback = arms.filter(|arm| arm.place == place).map(|arm| arm.setback).fold(0.0, f64::max);
            let (name, symbol) = [("c_1", "c_1"), ("c_2", "c_2")][end];
            sizes::fixed(trace, mm(name, "Расстояние от центра узла до торца стержня", symbol), setback)
        };
        let operands = [bar.length, setback(0)?, setback(1)?];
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

    /// A chord is measured between the centres of the nodes where it ends.
    pub fn angles(&self, trace: &mut Trace, layouts: &[Layout], ends: &[End]) -> Result<Vec<Piece>> {
        let (bars, mut pieces) = (&self.scheme.bars, Vec::new());
        let places: Vec<usize> = (0..bars.len()).collect();
        let continues = |one: &usize, next: &usize| {
            let is_same = self.bars[*one].section.pair == self.bars[*next].section.pair;
            is_same && bars[*one].role.is_chord() && bars[*one].role == bars[*next].role
        };
        for places in places.chunk_by(continues) {
            let (first, last, section) =
                (&bars[places[0]], &bars[places[places.len() - 1]], &self.bars[places[0]].section);
            let length = trace.folded(true, |trace| {
                trace.scope(&first.id(), |trace| {
                    if !first.role.is_chord() {
                        return self.cut_length(trace, places[0], layouts, ends);
                    }
                    let lengths: Vec<Val> = places.iter().map(|place| bars[*place].length).collect();
                    trace.sum("l_cut", &Term::new("Длина уголка", "l_уг", "мм"), &lengths, &Ground::GEOMETRY)
                })
            })?;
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
        Ok(pieces)
    }
}
