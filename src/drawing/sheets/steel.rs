//! The specification of rolled steel: the note's take-off by profile, grade and kind of element.

use std::collections::BTreeMap;

use super::part::{Part, split_profile};
use crate::calc::number;
use crate::drawing::draft::{Entry, Head, Table};
use crate::drawing::value_in;

/// A kind of element: the head of its column, and the words by which the take-off's lots are told to be of it.
/// A lot that has none of them is of the last kind.
pub(super) type Family = (&'static str, &'static [&'static str]);

/// The profile with its standard, the grade, the size as numbers to sort by, and the size.
type Stock = (String, String, Vec<u32>, String);

/// The masses in кг of each stock, by family.
fn masses(part: Part, families: &[Family]) -> Option<BTreeMap<Stock, Vec<f64>>> {
    let mut masses: BTreeMap<Stock, Vec<f64>> = BTreeMap::new();
    for record in part.records("stock") {
        let ([kind, size, standard], lot) = (split_profile(record.text("profile")), record.text("lot").to_lowercase());
        let (kind, size) =
            if kind.starts_with("лист") { ("лист", format!("t{size}")) } else { (kind, size.to_owned()) };
        let name: String = kind.chars().take(1).flat_map(char::to_uppercase).chain(kind.chars().skip(1)).collect();
        let order = size.split(|sign: char| !sign.is_ascii_digit()).filter_map(|figure| figure.parse().ok()).collect();
        let stock =
            (format!("{name}\n{}", standard.replace(' ', "\u{a0}")), record.text("grade").to_owned(), order, size);
        let family = families.iter().position(|(_, words)| words.iter().any(|word| lot.contains(word)));
        let mass = record.step("count")?.number()? * value_in(record.step("mass")?, "кг");
        *masses
            .entry(stock)
            .or_insert_with(|| vec![0.0; families.len()])
            .get_mut(family.unwrap_or(families.len() - 1))? += mass;
    }
    Some(masses)
}

/// Rounds masses to whole кг that add up to `total`. The note rounds each element's mass before it multiplies, so the
/// two sums differ by some кг; those go to the cells by the largest remainder.
fn apportion(mut cells: Vec<&mut f64>, total: f64) {
    let share = total / cells.iter().map(|cell| **cell).sum::<f64>();
    cells.iter_mut().for_each(|cell| **cell *= share);
    let spare = (total - cells.iter().map(|cell| cell.floor()).sum::<f64>()).round() as usize;
    cells.sort_by(|one, other| other.fract().total_cmp(&one.fract()));
    cells.into_iter().enumerate().for_each(|(place, cell)| *cell = cell.floor() + f64::from(place < spare));
}

pub(super) fn specification(part: Part, families: &[Family]) -> Option<Table> {
    let mut masses = masses(part, families)?;
    apportion(
        masses.values_mut().flatten().filter(|mass| **mass > 0.0).collect(),
        part.value("total_mass", "кг")?.round(),
    );
    let stocks: Vec<(&Stock, &Vec<f64>)> = masses.iter().collect();
    let used: Vec<usize> =
        (0..families.len()).filter(|family| stocks.iter().any(|(_, masses)| masses[*family] > 0.0)).collect();
    let mut rows: Vec<Vec<Entry>> = Vec::new();
    let mut add = |words: [Entry; 3], stocks: &[(&Stock, &Vec<f64>)]| {
        let sums: Vec<f64> = used.iter().map(|family| stocks.iter().map(|(_, masses)| masses[*family]).sum()).collect();
        let tonnes = |mass: f64| if mass > 0.0 { number::fixed(mass / 1000.0, 3) } else { "—".to_owned() };
        let figures = [(rows.len() + 1).to_string()]
            .into_iter()
            .chain(sums.iter().copied().chain([sums.iter().sum()]).map(tonnes));
        rows.push(words.into_iter().chain(figures.map(Entry::from)).collect());
    };
    let total = |words: String| [Entry::Left(words), Entry::Across, Entry::Across];
    let first_or_down = |is_first: bool, words: &str| if is_first { Entry::from(words) } else { Entry::Down };
    for profile in stocks.chunk_by(|one, next| one.0.0 == next.0.0) {
        for (order, grade) in profile.chunk_by(|one, next| one.0.1 == next.0.1).enumerate() {
            for (place, stock @ ((name, steel, _, size), _)) in grade.iter().enumerate() {
                add(
                    [first_or_down(order + place == 0, name), first_or_down(place == 0, steel), size.into()],
                    &[*stock],
                );
            }
            if grade.len() > 1 && grade.len() < profile.len() {
                add([Entry::Down, Entry::Left("Итого".to_owned()), Entry::Across], grade);
            }
        }
        add(total("Всего профиля".to_owned()), profile);
    }
    add(total("Всего масса металла".to_owned()), &stocks);
    let mut by_grade = stocks.clone();
    by_grade.sort_by_key(|(stock, _)| &stock.1);
    for (place, grade) in by_grade.chunk_by(|one, next| one.0.1 == next.0.1).enumerate() {
        add([first_or_down(place == 0, "В том числе по маркам"), grade[0].0.1.as_str().into(), Entry::Across], grade);
    }
    let width = 80.0 / used.len() as f64;
    let kinds =
        used.iter().map(|family| Head::under("Масса металла по элементам конструкций, т", width, families[*family].0));
    let before = [
        (32.0, "Наименование профиля, ГОСТ, ТУ"),
        (23.0, "Наименование или марка металла"),
        (22.0, "Номер или размеры профиля, мм"),
        (9.0, "№ п.п."),
    ];
    let heads = before
        .into_iter()
        .map(|(width, words)| Head::new(width, words))
        .chain(kinds)
        .chain([Head::new(19.0, "Общая масса, т")]);
    Some(Table {
        title: "Спецификация металлопроката".to_owned(), heads: heads.collect(), rows
    })
}
