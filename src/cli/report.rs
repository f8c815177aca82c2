//! Tables for a terminal.

use std::collections::BTreeSet;
use std::io::IsTerminal;

use crate::calc::{Element, number};
use crate::project::{Expectation, Project};

/// The most members of tables that the summary shows.
const MOST_SHOWN: usize = 300;

/// The longest line of a cell of the summary in a terminal, which keeps its rows within about 120 columns.
const CELL_WIDTH: usize = 30;

/// Rows with their columns lined up.
pub fn table(rows: &[Vec<String>]) -> String {
    let width = |column: usize| {
        rows.iter().filter_map(|row| row.get(column)).map(|cell| cell.chars().count()).max().unwrap_or(0)
    };
    let widths: Vec<usize> = (0..rows.first().map_or(0, Vec::len)).map(width).collect();
    let line = |row: &Vec<String>| {
        let cells: Vec<String> = row.iter().zip(&widths).map(|(cell, width)| format!("{cell:width$}")).collect();
        cells.join("  ").replace(|sign: char| sign.is_control() || sign == '\u{a0}', " ").trim_end().to_owned() + "\n"
    };
    rows.iter().map(line).collect()
}

/// A row as several, with no cell longer than `width`.
fn wrapped(row: &[String], width: usize) -> Vec<Vec<String>> {
    let options = textwrap::Options::new(width).break_words(false).word_splitter(textwrap::WordSplitter::NoHyphenation);
    let cells: Vec<_> = row.iter().map(|cell| textwrap::wrap(cell, &options)).collect();
    let line = |place: usize| cells.iter().map(|lines| lines.get(place).map_or("", AsRef::as_ref).to_owned()).collect();
    (0..cells.iter().map(Vec::len).max().unwrap_or(0)).map(line).collect()
}

/// The elements with their sections and utilisations, and the verdict.
pub fn summary(project: &Project) -> String {
    let trace = &project.trace;
    let row = |element: &Element| {
        let governing = element.governing.as_deref().and_then(|id| trace.find(id));
        vec![
            element.id.clone(),
            element.description.clone().unwrap_or_else(|| element.title.clone()),
            element.steel.clone().unwrap_or_default(),
            governing.map_or_else(String::new, |_| number::fixed(element.utilisation, 3)),
            governing.map_or_else(String::new, |step| step.title.to_string()),
            match (element.ok, governing) {
                (false, _) => "НЕ ПРОХОДИТ",
                (true, Some(_)) => "проходит",
                (true, None) => "рассчитан",
            }
            .to_owned(),
        ]
    };
    let head =
        ["Элемент", "Сечение", "Сталь", "Использование", "Определяющая проверка", "Вывод"].map(str::to_owned).to_vec();
    let verdict = match (trace.passes(), trace.elements.iter().any(|element| element.governing.is_some())) {
        (false, _) => "Есть невыполненные проверки.\n",
        (true, true) => "Все проверки выполнены.\n",
        (true, false) => "Расчёт выполнен; несущая способность в нём не проверяется.\n",
    };
    let members: Vec<&Element> = trace.elements.iter().filter(|element| element.listing.is_some()).collect();
    let shown: BTreeSet<&str> =
        Element::foremost(&members, MOST_SHOWN).into_iter().map(|member| member.id.as_str()).collect();
    let is_shown = |element: &&Element| element.listing.is_none() || shown.contains(element.id.as_str());
    let count = match (members.len(), members.iter().filter(|member| !member.ok).count()) {
        (0, _) => String::new(),
        (all, failing) if all <= MOST_SHOWN => format!("Элементов в таблицах усилий: {all}, не проходят: {failing}.\n"),
        (all, failing) => format!(
            "Элементов в таблицах усилий: {all}, не проходят: {failing}. Показаны {MOST_SHOWN} определяющих и наиболее \
             нагруженных; все элементы записывает zapiska build --format xlsx.\n"
        ),
    };
    let mut rows: Vec<_> = [head].into_iter().chain(trace.elements.iter().filter(is_shown).map(row)).collect();
    // A script that reads the output gets one line to an element.
    if std::io::stdout().is_terminal() {
        rows = rows.iter().flat_map(|row| wrapped(row, CELL_WIDTH)).collect();
    }
    table(&rows) + &count + verdict + &comparison(project)
}

/// The numbers under `expect` against the program's, the earliest disagreement first.
fn comparison(project: &Project) -> String {
    let Some(first) = project.expectations.first() else { return String::new() };
    let steps = &project.trace.steps;
    let row = |expectation: &Expectation| {
        let (step, verdict) = (&steps[expectation.step], if expectation.agrees { "совпадает" } else { "РАСХОДИТСЯ" });
        [
            vec![step.id.clone(), step.title.to_string()],
            expectation.cells(&project.trace).to_vec(),
            vec![verdict.to_owned()],
        ]
        .concat()
    };
    let head = ["Шаг", "Величина", "Проверяемое", "По расчёту", "Отклонение", "Вывод"].map(str::to_owned).to_vec();
    let verdict = match project.expectations.iter().filter(|expectation| !expectation.agrees).count() {
        0 => "Все значения совпадают в пределах допуска.".to_owned(),
        count => format!(
            "Расхождений: {count}. Самое раннее — в шаге {}; последующие могут быть его следствием.",
            steps[first.step].id
        ),
    };
    format!(
        "\n{}{verdict}\n",
        table(&[head].into_iter().chain(project.expectations.iter().map(row)).collect::<Vec<_>>())
    )
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_long_cell_runs_on_below_its_row() {
        let row = ["Б1", "сварной двутавр со стенкой", "проходит"].map(str::to_owned);
        assert_eq!(super::table(&super::wrapped(&row, 15)), "Б1  сварной двутавр  проходит\n    со стенкой\n");
    }
}
