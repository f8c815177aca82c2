//! The list of elements of КМ, and the list of pieces of one element.

use super::part::Part;
use crate::drawing::draft::{Entry, Head, Table, View};
use crate::drawing::size;

/// One element of the list.
#[derive(Default)]
pub(super) struct Listed {
    pub mark: String,
    pub sketch: Option<View>,
    /// What its section is made of. Several parts are numbered.
    pub parts: Vec<String>,
    /// The reaction A and the axial force N in кН, and the moment M in кН·м, that its connections take.
    pub forces: [Option<f64>; 3],
    pub grade: String,
    pub remark: String,
}

/// A force rounded away from zero, as connections are designed for it.
fn force(force: Option<f64>) -> String {
    force.map_or_else(
        || "—".to_owned(),
        |force| format!("{}{}", if force < 0.0 { "−" } else { "" }, (force.abs() - 1e-9).ceil().abs()),
    )
}

pub(super) fn elements(listed: Vec<Listed>) -> Table {
    const FORCES: &str = "Усилие для прикрепления";
    let mut rows = Vec::new();
    for Listed { mark, sketch, parts, forces, grade, remark } in listed {
        let before = [mark.into(), sketch.map_or("—".into(), Entry::Sketch)];
        let after: Vec<Entry> =
            forces.map(force).into_iter().chain([grade]).map(Entry::from).chain([Entry::Left(remark)]).collect();
        for (part, number) in parts.iter().zip(1_usize..) {
            let shared =
                |entries: &[Entry]| if number == 1 { entries.to_vec() } else { vec![Entry::Down; entries.len()] };
            let position = if parts.len() > 1 { number.to_string() } else { "—".to_owned() };
            rows.push([shared(&before), vec![position.into(), part.into()], shared(&after)].concat());
        }
    }
    let heads = vec![
        Head::new(20.0, "Марка элемента"),
        Head::under("Сечение", 25.0, "эскиз"),
        Head::under("Сечение", 10.0, "поз."),
        Head::under("Сечение", 30.0, "состав"),
        Head::under(FORCES, 15.0, "A, кН"),
        Head::under(FORCES, 15.0, "N, кН"),
        Head::under(FORCES, 15.0, "M, кН·м"),
        Head::new(25.0, "Наименование или марка металла"),
        Head::new(30.0, "Примечание"),
    ];
    Table { title: "Ведомость элементов".to_owned(), heads, rows }
}

/// The pieces of one element as the note lists them, with its mass.
pub(super) fn pieces(part: Part) -> Table {
    let mut rows: Vec<Vec<Entry>> = Vec::new();
    for piece in part.pieces() {
        let figures = [piece.section, size(piece.length.round()), size(piece.count), piece.grade, piece.mass];
        rows.push([Entry::Left(piece.title)].into_iter().chain(figures.map(Entry::from)).collect());
    }
    let mass = part.step("mass").map_or_else(String::new, |mass| mass.printed.clone());
    if rows.is_empty() {
        let section = super::part::short_name(part.element.description.as_deref().unwrap_or_default());
        let figures =
            [section, part.mm("l").map_or_else(String::new, size), "1".to_owned(), part.grade(), mass.clone()];
        rows.push([Entry::Left("Стержень".to_owned())].into_iter().chain(figures.map(Entry::from)).collect());
    }
    rows.push([vec![Entry::Left("Итого".to_owned())], vec![Entry::Across; 4], vec![mass.into()]].concat());
    let heads = [
        (60.0, "Деталь"),
        (35.0, "Сечение"),
        (22.0, "Длина, мм"),
        (16.0, "Кол."),
        (27.0, "Марка стали"),
        (25.0, "Масса всех, кг"),
    ];
    Table {
        title: "Спецификация".to_owned(), heads: heads.map(|(width, words)| Head::new(width, words)).into(), rows
    }
}
