//! `zapiska formulas`.

use super::{error, report};
use crate::calc::Formula;
use crate::norms::coverage;
use crate::project;

/// Every numbered formula of СП 16: implemented and tested, or not covered and why.
pub fn coverage() -> String {
    let state = |gap: Option<coverage::Reason>| {
        gap.map_or_else(|| "реализовано и проверено тестами".to_owned(), |[reason, _]| format!("не охвачено: {reason}"))
    };
    let mut rows = vec![vec!["Формулы".to_owned(), "Состояние".to_owned()]];
    rows.extend(coverage::runs().iter().map(|run| vec![run.name(), state(run.gap)]));
    rows.extend(
        coverage::NEW_IN_2017.map(|(number, reason)| vec![format!("({number}) ред. 2017"), state(Some(reason))]),
    );
    let [covered, all] = coverage::count();
    let mut caveats = vec![vec!["Формулы".to_owned(), "Оговорка".to_owned()]];
    caveats.extend(coverage::CAVEATS.map(|(numbers, [caveat, _])| vec![numbers.to_owned(), caveat.to_owned()]));
    format!(
        "Охват формул СП 16.13330 (номера по редакции 2011 года): {covered} из {all}\n\n{}\n{}",
        report::table(&rows),
        report::table(&caveats)
    )
}

/// Why the formula is not covered, if the query is the number of such a one: `40`, `(л.13)`, `формула 7а`.
fn gap(query: &str) -> Option<String> {
    let asked = query.trim_start_matches("формула").trim_matches(['(', ')', ' ']);
    let runs = coverage::runs();
    let old = runs.iter().flat_map(|run| run.numbers().filter_map(|number| Some((number, "", run.gap?))));
    let new = coverage::NEW_IN_2017.map(|(number, reason)| (number.to_owned(), ".2017", reason));
    let (number, edition, [reason, _]) = old.chain(new).find(|(number, ..)| number.to_lowercase() == asked)?;
    Some(format!("Формула ({number}) СП 16.13330{edition} не охвачена: {reason}\n"))
}

fn entry(formula: &Formula) -> String {
    let mut citations: Vec<String> =
        formula.ground.0.iter().flatten().map(|source| source.citation().replace('\u{a0}', " ")).collect();
    citations.dedup();
    format!(
        "{}\n    {}\n    {}\n",
        formula.title,
        formula.text.replace('*', "·").replace("<=", "≤"),
        citations.join("; ")
    )
}

/// The formulas whose title, text or citation holds every word of the query, in the order of their clauses.
/// With no query, all of them and then their [`coverage()`].
pub fn formulas(query: &str) -> Result<String, String> {
    let plain = |text: &str| text.to_lowercase().replace('ё', "е");
    let query = plain(query);
    let mut found: Vec<&Formula> = project::formulas()
        .filter(|formula| query.split_whitespace().all(|word| plain(&entry(formula)).contains(word)))
        .collect();
    let gap = gap(&query);
    if found.is_empty() && gap.is_none() {
        return Err(error(
            &format!("по запросу «{query}» формул не найдено"),
            "укажите пункт норм или слово из названия: 8.2.3, устойчивость",
        ));
    }
    found.sort_by_cached_key(|formula| {
        let source = formula.ground.0.into_iter().flatten().next();
        let clause = source.and_then(|source| source.clause).unwrap_or("");
        let numbers: Vec<u32> =
            clause.split('.').map(|part| part.trim_end_matches('*').parse().unwrap_or(u32::MAX)).collect();
        (formula.ground.0[..2].iter().all(Option::is_none), numbers, source.map(|source| source.document))
    });
    let table = query.trim().is_empty().then(coverage);
    Ok(gap.into_iter().chain(found.into_iter().map(entry)).chain(table).collect::<Vec<_>>().join("\n"))
}
