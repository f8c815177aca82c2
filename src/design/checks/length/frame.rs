//! A column of a frame with rigid joints.

use super::{
    BASE, BEAM, BOTTOM_BEAMS, INERTIA, RELIEF, RELIEF_KEYS, SPANS, STOREY, TOP_BEAMS, UNEVEN, UNEVEN_KEYS, all, chosen,
};
use crate::calc::{Formula, Result, Term, Trace, Val, label};
use crate::design::input::{Fields, Key};
use crate::norms::lengths;

/// Table 31, with clauses 10.3.6 and 10.3.8.
pub(super) fn factor(trace: &mut Trace, fields: &Fields, length: Val, is_sway: bool) -> Result<Val> {
    let inertia = fields.required(trace, &INERTIA)?;
    let (has_floor, is_tall) = (fields.has(&BOTTOM_BEAMS), fields.has(&BOTTOM_BEAMS) || fields.has(&STOREY));
    fields.refuse(if has_floor { &[&BASE] } else { &[] }, "низ колонны закреплён ригелями bottom_beams")?;
    fields.refuse(if is_tall { &[&UNEVEN] } else { &[] }, "он относится к одноэтажной раме")?;
    let storey = is_tall.then(|| fields.choice(trace, &STOREY, "middle")).transpose()?;
    if !has_floor && storey.is_some_and(|storey| storey != "bottom") {
        return Err(fields.missing(&BOTTOM_BEAMS));
    }
    let base = (!has_floor).then(|| chosen(trace, fields, &BASE)).transpose()?;
    let is_inner = is_sway && [&TOP_BEAMS, &BOTTOM_BEAMS].iter().any(|key| fields.list(key).len() == 2);
    fields.refuse(if is_inner { &[] } else { &[&SPANS] }, "крайняя колонна рассчитывается как в однопролётной раме")?;
    if is_tall && is_sway {
        trace.not_covered("общая устойчивость рамы, высота которой не меньше шести её ширин (п. 10.3.5)");
    }
    let spans = is_inner
        .then(|| fields.whole(trace, &SPANS, 2.0)?.map_or_else(|| fields.quantity_or(trace, &SPANS, 2.0), Ok))
        .transpose()?;
    let mut restraint = |key: &Key, symbol: &'static str, is_doubled: bool| {
        let beams = fields.list(key);
        if !(1..=2).contains(&beams.len()) {
            return Err(fields.refusal(
                key,
                "у конца колонны должен быть один ригель или два",
                "например: top_beams: [{I: 20000 см4, span: 6 м}]",
            ));
        }
        let (symbols, end) = if symbol == "n" {
            (["I_s", "l_s"], "у верхнего конца")
        } else {
            (["I_i", "l_i"], "у нижнего конца")
        };
        let read = |(beam, number): (&Fields, usize)| {
            let (index, words) = (number.to_string(), format!("{number} {end}"));
            trace.scope(&format!("{}_{number}", key.name), |trace| {
                let [inertia, span] = [0, 1].map(|part| {
                    let (key, named) = (BEAM[part], label(BEAM[part].step).symbol(symbols[part]));
                    beam.quantity_as(trace, key, named.index(&index).detail(&words), &key.term)?
                        .ok_or_else(|| beam.missing(key))
                });
                Ok([inertia?, span?])
            })
        };
        let (inertias, lengths): (Vec<Val>, Vec<Val>) = beams
            .iter()
            .zip(1..)
            .map(read)
            .collect::<Result<Vec<[Val; 2]>>>()?
            .into_iter()
            .map(<(Val, Val)>::from)
            .unzip();
        let sum = trace.eval_lists(
            label(&format!("{symbol}_0")).symbol(symbol).index("0"),
            &lengths::BEAM_RESTRAINT,
            &[&inertias, &[length], &[inertia], &lengths],
        )?;
        let times =
            if is_doubled { 2.0 } else { 1.0 } * if is_tall && (!is_sway || beams.len() == 1) { 0.5 } else { 1.0 };
        let times = trace.lookup(
            &*format!("{symbol}_times"),
            &Term::new("Множитель, зависящий от этажа и вида рамы", "j", ""),
            times,
            &lengths::BEAM_RESTRAINT.ground,
        )?;
        match spans.filter(|_| beams.len() == 2) {
            Some(spans) => trace.eval(label(symbol).symbol(symbol), &lengths::INNER_RESTRAINT, [times, spans, sum]),
            None => trace.eval(label(symbol).symbol(symbol), &lengths::SCALED_RESTRAINT, [times, sum]),
        }
    };
    let top = restraint(&TOP_BEAMS, "n", storey == Some("top"))?;
    let is_stiff = usize::from(top.value() > 0.2);
    let mut factor = match base.map(|base| usize::from(base == "fixed")) {
        None => {
            let bottom = restraint(&BOTTOM_BEAMS, "p", storey == Some("bottom"))?;
            let formula = if is_sway {
                [&lengths::SWAY_WEAK_TOP, &lengths::SWAY_STIFF_TOP][is_stiff]
            } else {
                &lengths::BRACED_FRAME
            };
            trace.eval("mu", formula, [bottom, top])?
        }
        Some(base) => {
            let formulas: [&Formula; 2] = match (is_sway, is_tall) {
                (false, _) => [&lengths::BRACED_PINNED, &lengths::BRACED_FIXED],
                (true, false) => [&lengths::SWAY_PINNED, &lengths::SWAY_FIXED],
                (true, true) => [
                    [&lengths::GROUND_PINNED_WEAK, &lengths::GROUND_FIXED_WEAK],
                    [&lengths::GROUND_PINNED_STIFF, &lengths::GROUND_FIXED_STIFF],
                ][is_stiff],
            };
            trace.remark("length_frame", || vec![("tall", is_tall.into())]);
            trace.eval("mu", formulas[base], [top])?
        }
    };
    if fields.has(&UNEVEN) {
        fields.refuse(&[&RELIEF], "он допустим только без жёсткого диска покрытия")?;
        let [force, forces, inertias] = all(trace, fields.map(&UNEVEN), UNEVEN_KEYS)?;
        if forces.value() < force.value() || inertias.value() < inertia.value() {
            let hint = "в N_sum и I_sum входят все колонны этой рамы и четырёх соседних";
            return Err(fields.refusal(&UNEVEN, "сумма по колоннам меньше значения для одной колонны", hint));
        }
        factor = trace.eval("mu_ef", &lengths::UNEVEN_LOADS, [factor, inertia, forces, force, inertias])?;
    }
    if fields.has(&RELIEF) {
        let [moment, braced, slenderness, eccentricity] = all(trace, fields.map(&RELIEF), RELIEF_KEYS)?;
        let share = trace.eval("beta", &lengths::SWAY_SHARE, [braced, moment])?;
        if !(0.0..=0.2).contains(&share.value()) {
            return Err(fields.refusal(
                &RELIEF,
                "снижение допустимо, только если M_braced составляет от 80 до 100 % момента M",
                "уберите relief",
            ));
        }
        let (alpha, omega) = (
            trace.eval("alpha", &lengths::SWAY_RELIEF_ALPHA, [share])?,
            trace.eval("omega", &lengths::SWAY_RELIEF_OMEGA, [slenderness, eccentricity])?,
        );
        factor = trace.eval("mu_ef", &lengths::SWAY_RELIEF, [factor, alpha, omega])?;
    }
    Ok(factor)
}
