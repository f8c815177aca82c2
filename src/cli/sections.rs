//! `zapiska sections`.

use super::{error, report};
use crate::calc::number;
use crate::catalog::Catalog;
use crate::catalog::stock::{Item, Range};

/// The headings of the item's columns, each with its figure.
fn figures(item: Item) -> Vec<(&'static str, Option<f64>)> {
    let columns = match item {
        Item::Rolled(_, profile) => vec![
            ("h, мм", profile.h_mm),
            ("b, мм", profile.b_mm),
            ("tw, мм", profile.tw_mm),
            ("tf, мм", profile.tf_mm),
            ("r, мм", profile.r_root_mm),
            ("r1, мм", profile.r_toe_mm),
            ("A, см²", profile.area_cm2),
            ("m, кг/м", profile.mass_kg_m),
            ("Ix, см⁴", profile.inertia_x_cm4),
            ("Wx, см³", profile.modulus_x_cm3),
            ("ix, см", profile.gyration_x_cm),
            ("Sx, см³", profile.half_moment_x_cm3),
            ("Iy, см⁴", profile.inertia_y_cm4),
            ("Wy, см³", profile.modulus_y_cm3),
            ("iy, см", profile.gyration_y_cm),
        ],
        Item::Angle(angle) => vec![
            ("h, мм", angle.h_mm),
            ("b, мм", angle.b_mm),
            ("t, мм", angle.t_mm),
            ("r, мм", angle.r_root_mm),
            ("r1, мм", angle.r_toe_mm),
            ("A, см²", angle.area_cm2),
            ("m, кг/м", angle.mass_kg_m),
            ("Ix, см⁴", angle.inertia_x_cm4),
            ("ix, см", angle.gyration_x_cm),
            ("Iy, см⁴", angle.inertia_y_cm4),
            ("iy, см", angle.gyration_y_cm),
            ("imin, см", angle.gyration_min_cm),
            ("x0, см", angle.x0_cm),
            ("y0, см", angle.y0_cm),
        ],
        Item::Hollow(hollow) => vec![
            ("h, мм", hollow.h_mm),
            ("b, мм", hollow.b_mm),
            ("t, мм", hollow.t_mm),
            ("R, мм", hollow.r_outer_mm),
            ("A, см²", hollow.area_cm2),
            ("m, кг/м", hollow.mass_kg_m),
            ("Ix, см⁴", hollow.inertia_x_cm4),
            ("Wx, см³", hollow.modulus_x_cm3),
            ("ix, см", hollow.gyration_x_cm),
            ("Sx, см³", hollow.half_moment_x_cm3),
            ("Iy, см⁴", hollow.inertia_y_cm4),
            ("Wy, см³", hollow.modulus_y_cm3),
            ("iy, см", hollow.gyration_y_cm),
        ],
        Item::Tube(tube) => vec![
            ("D, мм", tube.d_mm),
            ("t, мм", tube.t_mm),
            ("A, см²", tube.area_cm2),
            ("m, кг/м", tube.mass_kg_m),
            ("I, см⁴", tube.inertia_cm4),
            ("W, см³", tube.modulus_cm3),
            ("i, см", tube.gyration_cm),
        ],
    };
    let centroid = if let Item::Rolled(_, profile) = item { Some(("z0, см", profile.z0_cm)) } else { None };
    columns.into_iter().map(|(heading, value)| (heading, Some(value))).chain(centroid).collect()
}

/// Items of one shape under their headings.
fn table(items: &[Item]) -> String {
    let headings = items.iter().take(1).flat_map(|item| figures(*item)).map(|(heading, _)| heading);
    let head = ["Профиль", "Сортамент"].into_iter().chain(headings).map(str::to_owned).collect();
    let row = |item: &Item| {
        let names = [item.name(), format!("{} ({})", item.range().standard(), item.range().key())];
        let figures = figures(*item).into_iter().filter_map(|(_, value)| value);
        names.into_iter().chain(figures.map(|value| number::russian(value).replace('\u{a0}', ""))).collect()
    };
    report::table(&std::iter::once(head).chain(items.iter().map(row)).collect::<Vec<_>>())
}

/// Whether the word gives the item's sizes or the first of them. A sign before them narrows the shape: `L100`.
fn has_sizes(item: Item, word: &str) -> bool {
    let signs: &[char] = match item {
        Item::Angle(_) => &['L', 'l', '∟', '└'],
        Item::Hollow(_) => &['□'],
        _ => &['Ø', 'ø', '⌀'],
    };
    let bare = if matches!(item, Item::Hollow(_)) { word.trim_start_matches("Гн") } else { word };
    let typed = bare.trim_start_matches(signs).replace(['X', 'х', 'Х', '×', '*'], "x").replace(',', ".");
    let typed = typed.trim_end_matches('x');
    let [long, short, thickness] = item.sizes();
    // Equal sides are written once or twice.
    let other_ways = [format!("{long}x{short}x{thickness}"), format!("{long}x{thickness}")];
    typed.is_empty() && word.starts_with(signs)
        || item.designation().strip_prefix(typed).is_some_and(|rest| rest.is_empty() || rest.starts_with('x'))
        || (long == short && !matches!(item, Item::Tube(_)) && other_ways.iter().any(|way| way == typed))
}

/// What engineers call the item, beside the name that its standard gives.
fn kinds(item: Item) -> &'static [&'static str] {
    let [long, short, _] = item.sizes();
    match item {
        Item::Rolled(..) => &[],
        Item::Angle(_) if long == short => &["уголки", "равнополочный"],
        Item::Angle(_) => &["уголки", "неравнополочный"],
        Item::Hollow(_) if long == short => &["труба", "трубы", "профильная", "квадратная"],
        Item::Hollow(_) => &["труба", "трубы", "профильная", "прямоугольная"],
        Item::Tube(_) => &["трубы", "круглая"],
    }
}

fn matches(item: Item, word: &str) -> bool {
    let is_named = if let Item::Rolled(_, profile) = item {
        let name = Catalog::spelling(word);
        let is_whole = |rest: &str| !name.ends_with(char::is_numeric) || !rest.starts_with(char::is_numeric);
        profile.designation.to_uppercase().strip_prefix(&name).is_some_and(is_whole) || profile.series == name
    } else {
        has_sizes(item, word)
    };
    // Without the name, in which «40×4» would find 140×40×3.
    let origin = || format!("{} {}", item.range().key(), item.describe().replacen(&item.name(), "", 1)).to_lowercase();
    let lower = word.to_lowercase();
    let is_of_kind = || kinds(item).iter().any(|kind| kind.starts_with(&lower));
    is_named || (word.chars().count() > 3 && (is_of_kind() || origin().contains(&lower)))
}

/// The profiles that match every word of the query by name, series or catalogue, in a table for each shape.
pub fn find(query: &str) -> Result<String, String> {
    let items = Range::ALL.into_iter().flat_map(Range::items);
    let found: Vec<Item> = items.filter(|item| query.split_whitespace().all(|word| matches(*item, word))).collect();
    if found.is_empty() {
        return Err(error(
            &format!("по запросу «{query}» профилей не найдено"),
            "укажите профиль, серию или сортамент: 30Б1, К, L100x8, 159x4,5, gost-8239",
        ));
    }
    let shapes = found.chunk_by(|one, other| std::mem::discriminant(one) == std::mem::discriminant(other));
    Ok(shapes.map(table).collect::<Vec<_>>().join("\n"))
}
