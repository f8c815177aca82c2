//! `zapiska sections` and `zapiska formulas`.

use super::{error, report};
use crate::calc::{Formula, number};
use crate::catalog::{Catalog, Profile};
use crate::project;

const HEAD: [&str; 18] = [
    "Профиль",
    "Сортамент",
    "h, мм",
    "b, мм",
    "tw, мм",
    "tf, мм",
    "r, мм",
    "r1, мм",
    "A, см²",
    "m, кг/м",
    "Ix, см⁴",
    "Wx, см³",
    "ix, см",
    "Sx, см³",
    "Iy, см⁴",
    "Wy, см³",
    "iy, см",
    "z0, см",
];

fn row(catalog: Catalog, profile: &Profile) -> Vec<String> {
    let sizes = [
        profile.h_mm,
        profile.b_mm,
        profile.tw_mm,
        profile.tf_mm,
        profile.r_root_mm,
        profile.r_toe_mm,
        profile.area_cm2,
        profile.mass_kg_m,
    ];
    let about_x = [profile.inertia_x_cm4, profile.modulus_x_cm3, profile.gyration_x_cm, profile.half_moment_x_cm3];
    let about_y = [profile.inertia_y_cm4, profile.modulus_y_cm3, profile.gyration_y_cm];
    let figures = sizes
        .into_iter()
        .chain(about_x)
        .chain(about_y)
        .chain(profile.z0_cm)
        .map(|value| number::russian(value).replace('\u{a0}', ""));
    [profile.name(), format!("{} ({})", catalog.standard(), catalog.key())].into_iter().chain(figures).collect()
}

/// The profiles that match every word of the query by name, series or catalogue.
pub fn sections(query: &str) -> Result<String, String> {
    let matches = |catalog: Catalog, profile: &Profile, word: &str| {
        let (name, lower) = (Catalog::spelling(word), word.to_lowercase());
        let is_named = profile
            .designation
            .to_uppercase()
            .strip_prefix(&name)
            .is_some_and(|rest| !name.ends_with(char::is_numeric) || !rest.starts_with(char::is_numeric));
        let is_of_catalog = word.chars().count() > 3
            && format!("{} {}", catalog.key(), catalog.describe(profile)).to_lowercase().contains(&lower);
        is_named || is_of_catalog || profile.series == name
    };
    let mut rows = vec![HEAD.map(str::to_owned).to_vec()];
    for catalog in Catalog::ALL {
        let found = catalog
            .profiles()
            .iter()
            .filter(|profile| query.split_whitespace().all(|word| matches(catalog, profile, word)));
        rows.extend(found.map(|profile| row(catalog, profile)));
    }
    if rows.len() == 1 {
        return Err(error(
            &format!("по запросу «{query}» профилей не найдено"),
            "укажите профиль, серию или сортамент: 30Б1, К, gost-8239",
        ));
    }
    Ok(report::table(&rows))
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
pub fn formulas(query: &str) -> Result<String, String> {
    let plain = |text: &str| text.to_lowercase().replace('ё', "е");
    let query = plain(query);
    let mut found: Vec<&Formula> = project::formulas()
        .filter(|formula| query.split_whitespace().all(|word| plain(&entry(formula)).contains(word)))
        .collect();
    if found.is_empty() {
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
    Ok(found.into_iter().map(entry).collect::<Vec<_>>().join("\n"))
}
