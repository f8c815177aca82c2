//! Fills a table by trials, derives one of its cells for the record, and keeps each value as a step.

use crate::calc::unit::Unit;
use crate::calc::{Cell, Error, Ground, Notices, Result, Term, Trace, Val, WideTable, number};

/// The most rows that one warning names.
const MOST_NAMED: usize = 5;

/// What a table holds. Both methods run with recording off for every cell, and with it on for one.
pub(super) trait Table {
    type Row;
    /// What all the cells of a row share.
    type Shared;

    fn prepare(&self, trace: &mut Trace, row: &Self::Row) -> Result<(Self::Shared, Vec<Fact>)>;

    /// The values of one cell, one for each of the [`Layout::results`].
    fn cell(&self, trace: &mut Trace, shared: &Self::Shared, argument: f64) -> Result<Vec<Val>>;
}

/// What a row says of itself before its cells.
pub(super) enum Fact {
    Text(String),
    /// The name of its step, and what it is.
    Value(&'static str, Term, Val),
}

pub(super) struct Row<R> {
    /// Its part of the ids of steps.
    pub id: String,
    pub labels: Vec<String>,
    pub row: R,
}

/// One quantity that the cells give. Each makes a table of its own.
pub(super) struct Quantity {
    /// The scope of its steps.
    pub id: &'static str,
    pub term: Term,
    pub ground: Ground,
    pub caption: String,
}

pub(super) struct Layout<'a> {
    /// The scope of the steps of the facts.
    pub id: &'static str,
    /// Of the labels, then of the facts.
    pub heads: &'a [&'a str],
    /// Each with its part of the ids of steps, and its head.
    pub arguments: Vec<(f64, String, String)>,
    pub results: Vec<Quantity>,
}

/// Arguments that are numbers.
pub(super) fn numbers(values: &[f64]) -> Vec<(f64, String, String)> {
    values.iter().map(|value| (*value, number::ascii(*value), number::russian(*value))).collect()
}

/// A row with at least one value.
struct Filled<'a, R> {
    row: &'a Row<R>,
    facts: Vec<Fact>,
    cells: Vec<Option<Vec<Val>>>,
}

/// A table whose cells are known, and not yet recorded.
pub(super) struct Computed<'a, T: Table> {
    table: &'a T,
    layout: &'a Layout<'a>,
    rows: Vec<Filled<'a, T::Row>>,
    left_out: usize,
    notices: Notices,
}

/// The value of a trial; `None` if a check fails or it is refused. The first such refusal is kept.
fn attempt<V>(
    trace: &mut Trace,
    refusal: &mut Option<Error>,
    work: impl FnOnce(&mut Trace) -> Result<V>,
) -> Result<Option<V>> {
    match trace.passing(work) {
        Err(error) if !error.is_fatal() => {
            refusal.get_or_insert(error);
            Ok(None)
        }
        result => result,
    }
}

impl<'a, T: Table> Computed<'a, T> {
    /// # Errors
    /// If no cell has a value.
    pub fn new(trace: &mut Trace, table: &'a T, layout: &'a Layout, rows: &'a [Row<T::Row>]) -> Result<Self> {
        let (mut filled, mut refusal) = (Vec::new(), None);
        let fill = |trace: &mut Trace| {
            for row in rows {
                let Some((shared, facts)) = attempt(trace, &mut refusal, |trace| table.prepare(trace, &row.row))?
                else {
                    continue;
                };
                let cell = |(argument, ..): &(f64, String, String)| {
                    attempt(trace, &mut refusal, |trace| table.cell(trace, &shared, *argument))
                };
                let cells = layout.arguments.iter().map(cell).collect::<Result<Vec<_>>>()?;
                if cells.iter().any(Option::is_some) {
                    filled.push(Filled { row, facts, cells });
                }
            }
            Ok(())
        };
        let ((), notices) = trace.listening(fill)?;
        if filled.is_empty() {
            return Err(refusal.unwrap_or_else(|| {
                Error::refused("в таблице нет ни одного значения: во всех ячейках нарушены ограничения норм")
                    .hint("уменьшите длины или выберите другие профили")
            }));
        }
        Ok(Self { table, layout, left_out: rows.len() - filled.len(), rows: filled, notices })
    }

    /// Derives the middle cell of the middle row in full.
    pub fn derive_one(&self, trace: &mut Trace) -> Result<()> {
        let Filled { row, cells, .. } = &self.rows[(self.rows.len() - 1) / 2];
        let arguments: Vec<_> = self.layout.arguments.iter().zip(cells).filter(|(_, cell)| cell.is_some()).collect();
        let ((argument, _, head), _) = arguments[(arguments.len() - 1) / 2];
        trace.heading("capacity_sample");
        trace.remark("capacity_sample_cell", || {
            vec![("row", row.labels.join(", ").into()), ("column", head.as_str().into())]
        });
        // Its warnings are among those of all the cells.
        let earlier = trace.warnings.len();
        let (shared, _) = self.table.prepare(trace, &row.row)?;
        self.table.cell(trace, &shared, *argument)?;
        trace.warnings.truncate(earlier);
        Ok(())
    }

    /// Records every value as a step that only its table shows.
    pub fn record(&self, trace: &mut Trace) -> Result<()> {
        let fronts = self.rows.iter().map(|filled| self.front(trace, filled)).collect::<Result<Vec<Vec<Cell>>>>()?;
        for (part, quantity) in self.layout.results.iter().enumerate() {
            let mut rows = fronts.clone();
            for (Filled { row, cells, .. }, written) in self.rows.iter().zip(&mut rows) {
                for ((_, id, _), values) in self.layout.arguments.iter().zip(cells) {
                    let keep = |values: &Vec<Val>| {
                        keep(
                            trace,
                            &[quantity.id, &row.id, id].join("/"),
                            &quantity.term,
                            values[part],
                            &quantity.ground,
                        )
                    };
                    written.push(values.as_ref().map(keep).transpose()?.into());
                }
            }
            let heads = self.layout.heads.iter().map(|head| (*head).to_owned());
            trace.wide_table(WideTable {
                caption: quantity.caption.clone(),
                heads: heads.chain(self.layout.arguments.iter().map(|(.., head)| head.clone())).collect(),
                repeated: self.layout.heads.len(),
                rows,
            });
        }
        if self.left_out > 0 {
            trace.remark("capacity_rows_left_out", || vec![("count", self.left_out.to_string().into())]);
        }
        trace.tell(&Notices {
            warnings: gathered(&self.notices.warnings),
            not_covered: self.notices.not_covered.clone(),
        });
        Ok(())
    }

    /// The labels and the facts of a row.
    fn front(&self, trace: &mut Trace, Filled { row, facts, .. }: &Filled<T::Row>) -> Result<Vec<Cell>> {
        let fact = |fact: &Fact| match fact {
            Fact::Text(text) => Ok(text.as_str().into()),
            Fact::Value(name, term, val) => {
                keep(trace, &[self.layout.id, &row.id, name].join("/"), term, *val, &self.layout.results[0].ground)
            }
        };
        row.labels.iter().map(|text| Ok(text.as_str().into())).chain(facts.iter().map(fact)).collect()
    }
}

fn keep(trace: &mut Trace, name: &str, term: &Term, val: Val, ground: &Ground) -> Result<Cell> {
    trace.tabulated(name, term, val.to(Unit::of(term.unit)), ground).map(Val::figure)
}

/// One warning for all that differ only in what they start with, before the first colon.
fn gathered(warnings: &[String]) -> Vec<String> {
    let mut groups: Vec<(&str, Vec<&str>)> = Vec::new();
    for warning in warnings {
        let (subject, text) = warning.split_at(warning.find(": ").unwrap_or(0));
        match groups.iter_mut().find(|(known, _)| *known == text) {
            Some((_, subjects)) => subjects.push(subject),
            None => groups.push((text, vec![subject])),
        }
    }
    let write = |(text, subjects): (&str, Vec<&str>)| match subjects.len() {
        ..=MOST_NAMED => format!("{}{text}", subjects.join(", ")),
        count => format!("{} и другие (всего {count}){text}", subjects[..MOST_NAMED].join(", ")),
    };
    groups.into_iter().map(write).collect()
}

/// Computes a table, derives one cell, and records the rest.
pub(super) fn tabulate<T: Table>(trace: &mut Trace, table: &T, layout: &Layout, rows: &[Row<T::Row>]) -> Result<()> {
    let computed = Computed::new(trace, table, layout, rows)?;
    computed.derive_one(trace)?;
    trace.heading("capacity_values");
    computed.record(trace)
}
