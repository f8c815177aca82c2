//! Reading a table between its nodes, with the interpolation shown.

use serde::Deserialize;

use super::error::{Error, Result};
use super::expr::{Expr, Operator};
use super::ground::Ground;
use super::number;
use super::record::{Label, Term, label};
use super::step::{Kind, Line, Operand};
use super::trace::{Trace, Val};

/// A table with two arguments: rising rows, each of rising `(argument, value)` nodes.
#[derive(Debug)]
pub struct Grid {
    rows: Vec<(f64, Vec<(f64, f64)>)>,
    doubts: Vec<Doubt>,
}

/// A row, a column, a value, and why that value is in doubt, if it is.
#[derive(Deserialize)]
struct Cell(f64, f64, f64, #[serde(default)] String);

/// A doubtful cell, which has a share in every reading strictly between its neighbours.
#[derive(Debug)]
struct Doubt {
    neighbours: [[f64; 2]; 2],
    value: f64,
    reason: String,
}

/// The nodes on both sides of `node`. An end node holds beyond the table.
fn neighbours(nodes: impl Iterator<Item = f64>, node: f64) -> [f64; 2] {
    nodes.fold([f64::NEG_INFINITY, f64::INFINITY], |[below, above], other| {
        [if other < node { below.max(other) } else { below }, if other > node { above.min(other) } else { above }]
    })
}

impl Grid {
    /// Reads an embedded CSV of `row,column,value` and an optional `doubt`, sorted by row and then by column.
    pub fn read(text: &'static str) -> Self {
        let cells: Vec<Cell> = super::data::rows(text);
        let doubt = |cell: &Cell| Doubt {
            neighbours: [
                neighbours(cells.iter().map(|other| other.0), cell.0),
                neighbours(cells.iter().filter(|other| other.0 == cell.0).map(|other| other.1), cell.1),
            ],
            value: cell.2,
            reason: cell.3.clone(),
        };
        let rows = cells.chunk_by(|one, other| one.0 == other.0);
        Self {
            rows: rows.map(|cells| (cells[0].0, cells.iter().map(|cell| (cell.1, cell.2)).collect())).collect(),
            doubts: cells.iter().filter(|cell| !cell.3.is_empty()).map(doubt).collect(),
        }
    }

    pub fn last_row(&self) -> f64 {
        self.rows.last().map_or(0.0, |(node, _)| *node)
    }

    /// The value at a row and a column, held beyond the edges. For the bounds of a search: it is not recorded.
    pub fn rough(&self, row: f64, column: f64) -> f64 {
        let above = self.rows.partition_point(|(node, _)| *node < row).min(self.rows.len() - 1);
        let ends = [above.saturating_sub(1), above].map(|place| &self.rows[place]);
        Self::rough_along(&ends.map(|(node, cells)| (*node, Self::rough_along(cells, column))), row)
    }

    /// As [`Grid::rough`], along one row of nodes.
    pub fn rough_along(nodes: &[(f64, f64)], x: f64) -> f64 {
        let above = nodes.partition_point(|(node, _)| *node < x);
        match (above.checked_sub(1).map(|below| nodes[below]), nodes.get(above)) {
            (Some((x1, y1)), Some((x2, y2))) => y1 + (y2 - y1) * (x - x1) / (x2 - x1),
            (below, above) => below.or(above.copied()).map_or(f64::NAN, |(_, value)| value),
        }
    }

    /// The last column that the rows on both sides of `row` have.
    pub fn last_column(&self, row: f64) -> f64 {
        let above = self.rows.iter().position(|(node, _)| number::at_most(row, *node)).unwrap_or(self.rows.len() - 1);
        self.rows[above].1.last().map_or(0.0, |(node, _)| *node)
    }
}

impl Trace {
    /// The value of a table at `argument`. Nodes are `(argument, value)`, rising, in the unit of that step.
    ///
    /// # Errors
    /// Outside the nodes. A caller whose table holds beyond its ends says so with [`Trace::interpolate_held`].
    pub fn interpolate<'a>(
        &mut self,
        label: impl Into<Label<'a>>,
        term: &Term,
        nodes: &[(f64, f64)],
        argument: Val,
        ground: &Ground,
    ) -> Result<Val> {
        let (x, source) = (argument.value(), self.source(ground, term.title)?);
        if let Some((_, value)) = nodes.iter().find(|(node, _)| number::at_most(x, *node) && number::at_most(*node, x))
        {
            return self.plain(label.into(), Kind::Lookup, term, *value, source, |step| step.uses.push(argument.step));
        }
        let Some(&[(x1, y1), (x2, y2)]) = nodes.windows(2).find(|pair| pair[0].0 < x && x < pair[1].0) else {
            let message =
                format!("«{}»: аргумент {} вне таблицы ({})", term.title, number::russian(x), source.citation());
            return Err(Error::refused(message).hint("измените размеры или задайте это значение в override"));
        };
        let difference = |from: Expr, less: f64| Expr::binary(Operator::Subtract, from, Expr::Number(less));
        let rise = Expr::binary(Operator::Multiply, difference(Expr::Number(y2), y1), difference(Expr::Operand(0), x1));
        let part = Expr::binary(Operator::Divide, rise, difference(Expr::Number(x2), x1));
        let expr = Expr::binary(Operator::Add, Expr::Number(y1), part);
        let value = number::round_result(expr.value(&[x]));
        let unit = self.steps.get(argument.step).map_or("", |step| step.unit);
        self.plain(label.into(), Kind::Lookup, term, value, source, |step| {
            step.uses.push(argument.step);
            step.line = Some(Box::new(Line {
                expr,
                operands: vec![Operand { step: argument.step, value: x, unit }],
                limit: None,
            }));
        })
    }

    /// The value of a table with two arguments, held beyond its ends: along the two nearest rows, then between them.
    pub fn interpolate_grid(
        &mut self,
        name: &str,
        term: &Term,
        grid: &Grid,
        [row, column]: [Val; 2],
        ground: &Ground,
    ) -> Result<Val> {
        self.warn_of_doubts(name, grid, [row, column], self.source(ground, term.title)?.table);
        let above =
            grid.rows.iter().position(|(node, _)| number::at_most(row.value(), *node)).unwrap_or(grid.rows.len() - 1);
        let is_between = above > 0 && !number::at_most(grid.rows[above].0, row.value());
        if !is_between {
            return self.interpolate_held(name, term, &grid.rows[above].1, column, ground);
        }
        let mut along = |place: usize, side: &str, index: &str| {
            let (node, cells) = &grid.rows[place];
            let detail = match self.steps.get(row.step).filter(|_| self.is_recording()) {
                Some(argument) => {
                    let (stem, node) = (argument.symbol.split('_').next().unwrap_or_default(), number::russian(*node));
                    format!("в строке таблицы для {stem}\u{a0}=\u{a0}{node}")
                }
                None => String::new(),
            };
            let val = self.interpolate_held(
                label(&format!("{name}_{side}")).index(index).detail(&detail),
                term,
                cells,
                column,
                ground,
            )?;
            Ok((*node, val))
        };
        let ends = [along(above - 1, "low", "a")?, along(above, "high", "b")?];
        self.interpolate_between(label(name), term, ends, row, ground)
    }

    fn warn_of_doubts(&mut self, name: &str, grid: &Grid, arguments: [Val; 2], table: Option<&str>) {
        for Doubt { neighbours, value, reason } in &grid.doubts {
            let is_between = |([below, above], at): (&[f64; 2], Val)| *below < at.value() && at.value() < *above;
            if neighbours.iter().zip(arguments).all(is_between) && !self.is_overridden(name) {
                self.warn(|| {
                    let (value, table) = (number::russian(*value), table.unwrap_or("норм"));
                    format!(
                        "использовано сомнительное значение {value} таблицы {table}: {reason}; сверьте его с нормами"
                    )
                });
            }
        }
    }

    /// The value at `row` between two that were read along the rows at the given nodes.
    pub fn interpolate_between(
        &mut self,
        label: Label,
        term: &Term,
        ends: [(f64, Val); 2],
        row: Val,
        ground: &Ground,
    ) -> Result<Val> {
        let val = self.interpolate(label, term, &ends.map(|(node, val)| (node, val.value())), row, ground)?;
        if let Some(step) = self.steps.get_mut(val.step).filter(|step| step.line.is_some()) {
            step.uses.extend(ends.map(|(_, val)| val.step));
        }
        Ok(val)
    }

    /// As [`Trace::interpolate`], for a table whose end values hold beyond its ends.
    pub fn interpolate_held<'a>(
        &mut self,
        label: impl Into<Label<'a>>,
        term: &Term,
        nodes: &[(f64, f64)],
        argument: Val,
        ground: &Ground,
    ) -> Result<Val> {
        let x = argument.value();
        let end = nodes.first().filter(|first| x < first.0).or(nodes.last().filter(|last| x > last.0));
        let Some((node, value)) = end else { return self.interpolate(label, term, nodes, argument, ground) };
        let val = self.interpolate(label, term, &[(x, *value)], argument, ground)?;
        self.annotate(|| format!("по крайнему значению аргумента {}", number::russian(*node)));
        Ok(val)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::calc::Source;

    const TERM: Term = Term::new("Коэффициент", "c", "");
    const NODES: [(f64, f64); 2] = [(0.5, 1.12), (1.0, 1.07)];

    #[test]
    fn interpolation_is_shown_and_never_extrapolates() {
        let mut trace = Trace::new(0);
        let inside = trace.input("x", &TERM, 0.758, Source::ASSIGNMENT, None).unwrap();
        let outside = trace.input("far", &TERM, 3.0, Source::ASSIGNMENT, None).unwrap();
        assert_eq!(trace.interpolate("c", &TERM, &NODES, inside, &Ground::TEXTBOOK).unwrap().value(), 1.094);
        let line = trace.find("c").unwrap().line.as_ref().unwrap();
        assert_eq!(line.expr.substitution(&[0.758]), "1.12 + (1.07 - 1.12)*(0.758 - 0.5)/(1 - 0.5)");
        assert!(trace.interpolate("d", &TERM, &NODES, outside, &Ground::TEXTBOOK).is_err());
        assert_eq!(trace.interpolate_held("e", &TERM, &NODES, outside, &Ground::TEXTBOOK).unwrap().value(), 1.07);
    }
}
