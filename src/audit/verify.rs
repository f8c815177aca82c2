//! `verify`: recomputes the lines of a saved trace, calculates its project afresh, and compares the two.

use std::collections::BTreeMap;

use base64::Engine;
use base64::engine::general_purpose::STANDARD as BASE64;

use super::saved::{Saved, Step};
use super::{Report, replay};
use crate::calc::Result;
use crate::project::assets::Files;
use crate::project::{self, Project, shorten};

const MOST_SHOWN: usize = 10;

/// How a saved step differs from the fresh one of the same id.
fn difference(saved: &Step, fresh: &Step) -> Option<String> {
    let line = |step: &Step| step.substitution.clone().or(step.condition.clone()).unwrap_or_default();
    match () {
        () if saved == fresh => None,
        () if (&saved.value, &saved.unit, &saved.printed) != (&fresh.value, &fresh.unit, &fresh.printed) => {
            Some(format!("в файле {}, по расчёту {}", saved.with_unit(), fresh.with_unit()))
        }
        () if line(saved) != line(fresh) => {
            Some(format!("в файле подстановка {}, по расчёту {}", line(saved), line(fresh)))
        }
        () if saved.source != fresh.source => {
            Some(format!("в файле основание «{}», по расчёту «{}»", saved.citation(), fresh.citation()))
        }
        () if (saved.ok, saved.holds) != (fresh.ok, fresh.holds) => Some("вывод противоположен расчётному".to_owned()),
        () => Some("изменены формула, название, пояснение или ссылки на другие шаги".to_owned()),
    }
}

/// The steps that do not hold or that differ, by their place in the saved trace.
fn step_faults(saved: &Saved, fresh: Option<&Saved>) -> Vec<String> {
    let named = |step: &Step, fault: &str| format!("{} ({}): {fault}", step.id, step.title);
    let mut faults: Vec<(usize, String)> = replay::faults(&saved.steps)
        .into_iter()
        .map(|(place, fault)| (place, named(&saved.steps[place], &fault)))
        .collect();
    if let Some(fresh) = fresh {
        let by_id = |trace: &'_ Saved| {
            trace
                .steps
                .iter()
                .enumerate()
                .map(|(place, step)| (step.id.clone(), place))
                .collect::<BTreeMap<String, usize>>()
        };
        let (saved_places, fresh_places) = (by_id(saved), by_id(fresh));
        for (place, step) in saved.steps.iter().enumerate() {
            let fault = fresh_places.get(&step.id).map_or_else(
                || Some("в расчёте такого шага нет".to_owned()),
                |twin| difference(step, &fresh.steps[*twin]),
            );
            faults.extend(fault.map(|fault| (place, named(step, &fault))));
        }
        let mut next = 0;
        for step in &fresh.steps {
            match saved_places.get(&step.id) {
                Some(place) => next = place + 1,
                None => faults.push((next, named(step, "в файле этого шага нет"))),
            }
        }
    }
    faults.sort_by_key(|(place, _)| *place);
    faults.dedup_by(|one, other| one.0 == other.0 && one.1.split(' ').next() == other.1.split(' ').next());
    faults.into_iter().map(|(_, fault)| fault).collect()
}

/// What differs outside the steps.
fn other_faults(saved: &Saved, fresh: &Saved) -> Vec<String> {
    let element = (0..saved.elements.len().max(fresh.elements.len()))
        .find(|place| saved.elements.get(*place) != fresh.elements.get(*place));
    let element = element
        .and_then(|place| saved.elements.get(place).or(fresh.elements.get(place)))
        .map(|element| format!("Итог элемента {} не совпадает с расчётным.", element.id));
    let fields = [
        (saved.ok != fresh.ok, "Общий вывод противоположен расчётному."),
        (saved.code != fresh.code, "Указана не та редакция норм, по которой ведётся расчёт."),
        (saved.warnings != fresh.warnings, "Замечания не совпадают с расчётными."),
        (saved.expectations != fresh.expectations, "Результаты сверки не совпадают с расчётными."),
    ];
    element
        .into_iter()
        .chain(fields.into_iter().filter(|(differs, _)| *differs).map(|(_, words)| words.to_owned()))
        .collect()
}

/// Verifies a trace; `pdf` is the file that carried it, whose pages are then compared too.
pub fn verify(saved: &Saved, pdf: Option<&[u8]>) -> Result<Report> {
    let (mut notes, mut faults) = (Vec::new(), Vec::new());
    if saved.program != crate::PROGRAM {
        notes.push(format!("Файл записан другой версией программы: {}; проверяет {}. Расхождения могут быть вызваны исправлениями в ней.", saved.program, crate::PROGRAM));
    }
    if project::sha256(&saved.project) != saved.input_sha256 {
        faults.push("Контрольная сумма не соответствует тексту проекта: он изменён после расчёта.".to_owned());
    }
    let mut attached = saved.attached.clone();
    let mut text = saved.project.clone().into_bytes();
    if let Some(own) = attached.remove(crate::render::PROJECT_FILE).filter(|own| *own != text) {
        faults.push("Вложенный проект не совпадает с тем, по которому составлен ход расчёта.".to_owned());
        text = own;
    }
    let tables =
        saved.tables.iter().filter_map(|(path, text)| Some((path.clone(), BASE64.decode(text).ok()?))).collect();
    let project = project::run("проект", &text, Files::Attached(&attached, &tables)).inspect_err(|errors| {
        faults.extend(
            errors
                .errors()
                .first()
                .map(|error| format!("Проект не удалось рассчитать заново: строка {}: {}", error.line, error.message)),
        );
    });
    let project = project.ok().map(|project| Project { program: saved.program.clone(), ..project });
    let fresh = project.as_ref().map(Saved::of).transpose()?;
    let steps = step_faults(saved, fresh.as_ref());
    if let Some((first, rest)) = steps.split_first() {
        faults.push(format!("Первое расхождение — шаг {first}"));
        faults.extend(rest.iter().take(MOST_SHOWN).map(|fault| format!("    {fault}")));
        faults.push(format!("Всего расходится шагов: {}.", steps.len()));
    }
    faults.extend(fresh.iter().flat_map(|fresh| other_faults(saved, fresh)));
    if let Some((pdf, project)) = pdf.zip(project.as_ref()) {
        compare_pages(pdf, project, &mut notes, &mut faults);
    }
    let holds = faults.is_empty();
    if holds {
        let lines = saved.steps.iter().filter(|step| step.substitution.is_some() || step.condition.is_some()).count();
        notes.push(format!(
            "Расхождений нет: пересчитано строк — {lines}, повторный расчёт проекта дал те же шаги{}.",
            if pdf.is_some() { " и те же страницы" } else { "" }
        ));
    }
    let verdict = fresh.map(|fresh| {
        format!(
            "По расчёту {}.",
            if fresh.ok {
                "все проверки выполнены"
            } else {
                "есть невыполненные проверки"
            }
        )
    });
    Ok(Report {
        text: notes.into_iter().chain(faults).chain(verdict).map(|line| shorten(&line, 600) + "\n").collect(),
        holds,
    })
}

#[cfg(feature = "pdf")]
fn compare_pages(pdf: &[u8], project: &Project, notes: &mut Vec<String>, faults: &mut Vec<String>) {
    use crate::render::{pdf::note, typst};

    let phrases = crate::document::changed_phrases(&project.assets).unwrap_or_default();
    let templates = typst::changed_templates(&project.assets);
    if !phrases.is_empty() || !templates.is_empty() {
        notes.push("ВНИМАНИЕ: записка свёрстана по шаблонам автора, и её страницы сверены с ними же. Шаблон может напечатать не то, что рассчитано; чтобы исключить это, соберите вложенный проект без шаблонов.".to_owned());
        notes.extend(templates.iter().map(|name| format!("    изменён шаблон страницы {name}")));
        notes.extend(phrases.iter().map(|phrase| format!("    изменена фраза {}: {}", phrase.key, phrase.text)));
    }
    match crate::document::compose(project).and_then(|document| note(typst::source(&document, false), project)) {
        Ok(fresh) => faults.extend(super::pages::first_difference(pdf, &fresh)),
        Err(error) => faults.push(format!("Записку не удалось сверстать заново: {}", error.message())),
    }
}

/// No PDF is ever opened without the feature.
#[cfg(not(feature = "pdf"))]
fn compare_pages(_: &[u8], _: &Project, _: &mut Vec<String>, faults: &mut Vec<String>) {
    faults.push("Программа собрана без поддержки PDF.".to_owned());
}
