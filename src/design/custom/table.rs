//! A user's table of one or two arguments, read by linear interpolation and never beyond its ends.

use crate::calc::own::Names;
use crate::calc::unit::Unit;
use crate::calc::{Cell, Error, Ground, Label, Quantity, Result, Source, Term, Trace, Val, label, number, system};
use crate::design::input::{Fields, Given, Key, Shape};

pub const TABLE: Key =
    Key::new("table", "Таблица", Shape::Rows).about("строки вида [аргумент, значение] по возрастанию аргумента");
pub const COLUMNS: Key = Key::new("columns", "Значения второго аргумента по столбцам", Shape::Rows)
    .about("тогда в строке после аргумента столько же значений");
pub const AT: Key = Key::new("at", "Аргументы таблицы", Shape::Texts).about("имя величины или два имени");

fn rows<'a>(step: &'a Fields, key: &Key) -> &'a [Vec<Quantity>] {
    if let Some(Given::Rows(rows)) = step.values.get(key.name) { rows } else { &[] }
}

fn converted(cells: impl Iterator<Item = Quantity>, unit: Unit) -> Result<Vec<f64>> {
    let cells = cells.map(|cell| cell.to(unit).map(number::clean)).collect::<Option<Vec<f64>>>();
    cells.ok_or_else(|| {
        Error::refused("размерности в таблице не согласуются между собой или с аргументом")
            .hint("пишите единицу у каждого размерного числа")
    })
}

fn nodes(cells: impl Iterator<Item = Quantity>, argument: Val) -> Result<Vec<f64>> {
    let nodes = converted(cells, argument.quantity().unit)?;
    if nodes.len() < 2 || !nodes.is_sorted_by(|one, other| one < other) {
        return Err(Error::refused("аргументы таблицы должны возрастать, и их должно быть не меньше двух")
            .hint("проверьте порядок строк и столбцов"));
    }
    if !number::at_most(nodes[0], argument.value()) || !number::at_most(argument.value(), nodes[nodes.len() - 1]) {
        let [value, first, last] = [argument.value(), nodes[0], nodes[nodes.len() - 1]].map(number::russian);
        return Err(Error::refused(format!("аргумент {value} вне таблицы: она задана от {first} до {last}"))
            .hint("дополните таблицу"));
    }
    Ok(nodes)
}

pub(super) fn look_up(
    trace: &mut Trace,
    step: &Fields,
    name: &str,
    named: Label,
    names: &Names,
    source: Source,
) -> Result<Val> {
    let unknown = |name: &String| {
        step.blame(
            &AT,
            Error::refused(format!("неизвестное имя «{name}»"))
                .hint("задайте эту величину в одном из предыдущих шагов"),
        )
    };
    let arguments = step
        .texts(&AT)
        .iter()
        .map(|name| names.get(name).map(|(val, _)| *val).ok_or_else(|| unknown(name)))
        .collect::<Result<Vec<Val>>>()?;
    let (table, columns) = (rows(step, &TABLE), rows(step, &COLUMNS).concat());
    let width = columns.len().max(1);
    if arguments.len() != 1 + usize::from(!columns.is_empty())
        || table.is_empty()
        || table.iter().any(|row| row.len() != width + 1)
    {
        let hint = "пример: table: [[0.5, 1.12], [1, 1.07]], at: x; для двух аргументов добавьте columns и at: [x, y]";
        return Err(Error::refused("число аргументов или чисел в строках таблицы не сходится").hint(hint));
    }
    let unit = system::name_of(table[0][1].unit).ok_or_else(|| Error::refused("необычная единица в таблице"))?;
    let (term, ground) = (Term::new("", "", unit.name), Ground::all(source));
    let heads = nodes(table.iter().map(|row| row[0]), arguments[0])?;
    let cells =
        table.iter().map(|row| converted(row[1..].iter().copied(), unit.unit)).collect::<Result<Vec<Vec<f64>>>>()?;
    let across = arguments.get(1).map(|argument| nodes(columns.iter().copied(), *argument)).transpose()?;
    let figures = |first: Cell, row: &[f64]| {
        [first].into_iter().chain(row.iter().map(|cell| number::russian(*cell).into())).collect()
    };
    trace.own_table(
        &arguments,
        unit.name,
        across
            .iter()
            .map(|across| figures(Cell::Empty, across))
            .chain(heads.iter().zip(&cells).map(|(head, row)| figures(number::russian(*head).into(), row)))
            .collect(),
    );
    let Some(across) = across else {
        let nodes: Vec<(f64, f64)> = heads.into_iter().zip(cells.iter().map(|row| row[0])).collect();
        return trace.interpolate(named, &term, &nodes, arguments[0], &ground);
    };
    let first = heads.iter().rposition(|head| *head < arguments[0].value()).unwrap_or(0).min(heads.len() - 2);
    let mut ends = Vec::new();
    for (row, index) in [(first, "a"), (first + 1, "b")] {
        let (id, title) =
            (format!("{name}/row_{}", row + 1), format!("Значение в строке {} таблицы", number::russian(heads[row])));
        let nodes: Vec<(f64, f64)> = across.iter().copied().zip(cells[row].iter().copied()).collect();
        ends.push((
            heads[row],
            trace.interpolate(
                named.renamed(label(&id)).index(index).detail(&title),
                &term,
                &nodes,
                arguments[1],
                &ground,
            )?,
        ));
    }
    trace.interpolate_between(named, &term, [ends[0], ends[1]], arguments[0], &ground)
}
