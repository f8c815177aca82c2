//! The technical notes of a sheet.

use super::part::Part;
use crate::drawing::draft::Album;

/// The notes that open every list: the code, the units, the welding, and what the calculation leaves out.
pub(super) fn general(part: Part, own: impl IntoIterator<Item = String>) -> Vec<String> {
    let steps = &part.trace.steps[part.element.steps.clone()];
    let mut welding: Vec<&str> =
        steps.iter().filter(|step| step.id.ends_with("/welding")).map(|step| step.printed.as_str()).collect();
    welding.sort_unstable();
    welding.dedup();
    let opening = format!(
        "Конструкции рассчитаны по {}; расчёт приведён в пояснительной записке (элемент {}). Размеры даны в миллиметрах, отметки — в метрах.",
        part.trace.code().document(),
        part.element.id
    );
    let welding =
        (!welding.is_empty()).then(|| format!("Сварка {}. Число после знака ◺ — катет шва.", welding.join("; ")));
    [opening].into_iter().chain(welding).chain(own).chain(left_out(part)).collect()
}

pub(super) fn left_out(part: Part) -> Option<String> {
    let left_out = &part.element.not_covered;
    (!left_out.is_empty()).then(|| format!("Расчётом не охвачены: {}.", left_out.join("; ")))
}

/// A sheet of a design that fails must not pass for one that holds.
pub(super) fn warn_of_failure(album: &mut Album) {
    album.name = format!("НЕ ДЛЯ ИЗГОТОВЛЕНИЯ. {}", album.name);
    album
        .notes
        .insert(0, "ЧАСТЬ ПРОВЕРОК НЕ ВЫПОЛНЕНА (см. пояснительную записку). Чертёж не для изготовления.".to_owned());
}
