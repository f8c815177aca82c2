//! The shop drawings (КМД) of a roof truss, from the assembly that its design has kept.

mod half;
mod items;
mod joints;
mod notes;
mod plates;
mod scheme;
mod solids;
mod tables;
#[cfg(test)]
mod tests;

use super::part::Part;
use crate::calc::number;
use crate::design::truss::assembly::Assembly;
use crate::drawing::draft::{Album, Kind};
use items::Product;

/// The mark of a truss whose id is too long to be one.
const MARK: &str = "Ф1";

fn product(part: Part<'_>) -> Option<Product<'_>> {
    let (id, mut kept) = (part.element.id.as_str(), part.trace.models::<Assembly>());
    let (_, truss) = kept.find(|(element, _)| element.id == id)?;
    Some(Product::new(truss, if id.chars().count() <= 4 { id } else { MARK }))
}

/// The album of so many trusses.
pub(super) fn album(part: Part, count: f64) -> Option<Album> {
    let product = product(part)?;
    let opening = format!(
        "Ферма рассчитана по {}; расчёт — в пояснительной записке (элемент {}). Размеры даны в миллиметрах.",
        part.trace.code().document(),
        part.element.id
    );
    Some(Album {
        kind: Kind::Shop { material: part.grade(), mass: number::russian(product.truss.mass) },
        name: format!("Ферма {}", product.name),
        is_single: false,
        groups: [vec![product.half(), product.scheme()], product.joints(), product.plates()].concat(),
        tables: vec![product.shipping_list(count), product.specification()],
        notes: [opening].into_iter().chain(product.notes()).chain(super::notes::left_out(part)).collect(),
    })
}

/// The album of the truss of a crane building, for all its frames.
pub(super) fn album_in(building: Part) -> Option<Album> {
    let lot = building.records("stock").find(|record| record.text("lot") == "Стропильная ферма")?;
    album(building.part("truss")?, lot.step("count")?.number()?)
}
