//! Loads that can be calculated but are probably not what was meant. A structure's own loads raise none of these.

use super::geometry::Scheme;
use super::keys::{DEAD, SNOW, USUAL_DEAD, USUAL_SNOW};
use super::loads::{FrameForces, GivenLoads};
use crate::calc::unit::Unit;
use crate::calc::{Trace, Val, number};

fn warn_of_frame(trace: &mut Trace, given: &GivenLoads) {
    let rows = &given.frame;
    let moments = || rows.iter().flat_map(|row| row.ends).map(Val::value);
    let is_loaded = moments().any(|moment| moment != 0.0) || rows.iter().any(|row| row.thrust.is_some());
    if is_loaded && given.snow.is_some() && rows.iter().all(|row| row.snow.is_some()) {
        trace.warn(|| {
            "в frame_forces нет сочетания без снега, а именно оно сжимает нижний пояс; добавьте строку с psi_snow: 0"
                .to_owned()
        });
        trace.not_covered("сжатие нижнего пояса от воздействий рамы в сочетании без снега");
    }
    let sags = |row: &FrameForces| row.snow.is_some() && row.ends.iter().all(|moment| moment.value() > 0.0);
    let doubt = match rows.iter().position(sags) {
        _ if moments().any(|moment| moment > 0.0) && moments().all(|moment| moment >= 0.0) => {
            "в frame_forces нет ни одного отрицательного момента".to_owned()
        }
        Some(row) => format!("в сочетании М{} со снегом оба опорных момента положительны", row + 1),
        None => return,
    };
    trace.warn(|| format!("{doubt}; проверьте знаки: момент, растягивающий верхний пояс, задаётся отрицательным"));
}

fn warn_of_spacing(trace: &mut Trace, given: &GivenLoads, scheme: &Scheme) {
    let Some(spacing) = given.spacing else { return };
    let loads = [(DEAD.name, Some(given.dead), USUAL_DEAD), (SNOW.name, given.snow, USUAL_SNOW)];
    let (mut is_used, mut readings) = (false, Vec::new());
    for (name, load, (least, greatest)) in loads {
        let Some([load, _]) = load else { continue };
        if !load.to(Unit::MPA).is_nan() {
            is_used = true;
            continue;
        }
        let length = if load.to(Unit::KN).is_nan() { 1.0 } else { scheme.panel.m() };
        let pressure = number::round_result(load.value() / length / spacing.m());
        let reading = format!("{name} соответствует {}\u{a0}кПа", number::russian(pressure));
        if !(least..=greatest).contains(&pressure) {
            let [least, greatest] = [least, greatest].map(number::russian);
            trace.warn(|| {
                format!(
                    "при заданном шаге ферм нагрузка {reading}, что неправдоподобно \
                     (обычно от {least} до {greatest}\u{a0}кПа); проверьте число и единицу"
                )
            });
        }
        readings.push(reading);
    }
    if !is_used {
        trace.warn(|| {
            format!(
                "шаг spacing не использован: нагрузки заданы не в кПа и на него не умножаются ({}); \
                 проверьте единицы или уберите spacing",
                readings.join(", ")
            )
        });
    }
}

pub fn warn(trace: &mut Trace, given: &GivenLoads, scheme: &Scheme) {
    warn_of_frame(trace, given);
    warn_of_spacing(trace, given, scheme);
}
