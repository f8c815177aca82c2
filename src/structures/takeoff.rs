//! The steel of a structure: by element, and by profile and grade.

use crate::calc::{Cell, Ground, Result, Term, Trace, Val, formulas, label};
use crate::design::pieces::{Bill, Item};
use crate::design::sizes;

formulas! {
    MASS_OF_ALL: "Масса", "G = Σ(n*G_1)", "n, G_1 кг -> кг", Ground::GEOMETRY;
    MASS_PER_AREA: "Расход стали на один квадратный метр", "m = G/A", "G кг, A м² -> кг/м²", Ground::GEOMETRY;
}

/// So many equal elements.
pub struct Lot<'a> {
    pub title: &'static str,
    pub count: f64,
    pub bill: &'a Bill,
}

/// The kind of a profile and its first size, so that 80×6 comes before 200×14.
fn order(profile: &str) -> (&str, Option<u32>) {
    let (kind, sizes) = profile.split_at(profile.find(|sign: char| sign.is_ascii_digit()).unwrap_or(0));
    (kind, sizes.split(|sign: char| !sign.is_ascii_digit()).next().and_then(|size| size.parse().ok()))
}

/// Records `total_mass` and `total_mass_per_area`, with both tables.
pub fn record(trace: &mut Trace, lots: &[Lot], area: Val) -> Result<Val> {
    let (mut rows, mut masses, mut items) = (Vec::new(), Vec::new(), Vec::<(Val, &Item)>::new());
    for (lot, number) in lots.iter().zip(1_usize..) {
        let index = number.to_string();
        let (count, mass) = trace.folded(true, |trace| {
            trace.scope(&format!("takeoff/element_{index}"), |trace| {
                let count = sizes::fixed(trace, sizes::count("n", "Число элементов", "n"), lot.count)?;
                Ok((
                    count,
                    trace.eval(label("mass").index(&index).detail(&index), &MASS_OF_ALL, [count, lot.bill.mass])?,
                ))
            })
        })?;
        rows.push(vec![index.into(), lot.title.into(), count.figure(), lot.bill.mass.figure(), mass.figure()]);
        masses.push(mass);
        for item in &lot.bill.items {
            trace.for_sheets("stock", || {
                let (profile, grade) = (item.profile.as_str().into(), item.grade.as_str().into());
                vec![
                    ("lot", lot.title.into()),
                    ("count", count.into()),
                    ("profile", profile),
                    ("grade", grade),
                    ("mass", item.mass.into()),
                ]
            });
        }
        items.extend(lot.bill.items.iter().map(|item| (count, item)));
    }
    trace.table("takeoff_elements", || rows);
    let total = trace.sum(
        "total_mass",
        &Term::new("Общая масса стальных конструкций", "G", "кг"),
        &masses,
        &Ground::GEOMETRY,
    )?;
    trace.eval("total_mass_per_area", &MASS_PER_AREA, [total, area])?;

    items.sort_by(|(_, one), (_, other)| {
        let by_name = || {
            (order(&one.profile), &one.profile, &one.grade).cmp(&(order(&other.profile), &other.profile, &other.grade))
        };
        one.thickness.total_cmp(&other.thickness).then_with(by_name)
    });
    let mut rows: Vec<Vec<Cell>> = Vec::new();
    for (group, number) in items
        .chunk_by(|(_, one), (_, other)| (&one.profile, &one.grade) == (&other.profile, &other.grade))
        .zip(1_usize..)
    {
        let (counts, masses): (Vec<Val>, Vec<Val>) = group.iter().map(|(count, item)| (*count, item.mass)).unzip();
        let (name, item) = (format!("takeoff/profile_{number}"), group[0].1);
        let detail = format!("({}, {})", item.profile, item.grade);
        let mass = trace
            .folded(true, |trace| trace.eval_lists(label(&name).detail(&detail), &MASS_OF_ALL, &[&counts, &masses]))?;
        rows.push(vec![item.profile.as_str().into(), item.grade.as_str().into(), mass.figure()]);
    }
    trace.table("takeoff_profiles", || rows);
    Ok(total)
}
