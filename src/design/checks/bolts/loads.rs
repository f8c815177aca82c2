//! The forces in the most loaded bolts of a rectangular group.

use super::{Joint, PACKED};
use crate::calc::{Cell, Ground, Result, Trace, Val, formulas, label};
use crate::design::checks::forces;
use crate::design::checks::group::{FORCES, Group};
use crate::norms::connections;

formulas! {
    BOLTS_COUNT: "Число болтов", "n = n_x*n_y", "n_x, n_y", Ground::GEOMETRY;
    BOLTS_SPREAD: "Сумма квадратов расстояний болтов от оси", "J = n*s^2*(n_1^2 - 1)/12", "n, s см, n_1 -> см²", Ground::GEOMETRY;
    BOLTS_POLAR: "Сумма квадратов расстояний болтов от центра", "J_p = Σ(J)", "J см² -> см²", Ground::GEOMETRY;
    SHARE_OF_FORCE: "Усилие в болте от силы", "N = F/n", "F кН, n -> кН", Ground::sp("14.2.10", "");
    SHARE_OF_MOMENT: "Усилие в болте от момента", "N = M*y/J", "M кН·см, y см, J см² -> кН", Ground::sp("14.2.11", "");
    BOLT_RESULTANT: "Равнодействующее сдвигающее усилие в болте", "N_s = sqrt(N_x^2 + N_y^2)", "N_x кН, N_y кН -> кН", Ground::sp("14.2.12", "");
}

#[derive(Default)]
pub(super) struct Loads {
    /// The greatest of each. They may fall on different bolts, and are checked as if on one.
    pub shear: Option<Val>,
    pub tension: Option<Val>,
    /// Whether the shear has parts along both axes.
    pub is_oblique: bool,
    /// The axis of a shear that is not oblique.
    pub axis: Option<usize>,
    pub count: f64,
    /// The count and the pitch of the longest row that a force acts along.
    pub row: Option<[Val; 2]>,
}

impl Joint<'_> {
    pub(super) fn loads(&self, trace: &mut Trace, counts: [Val; 2]) -> Result<Loads> {
        let is_packed = self.fields.has(&PACKED) && self.fields.flag(trace, &PACKED, false)?;
        let given = forces(trace, self.fields, &self.basis, FORCES)?;
        trace.heading("bolt_forces");
        let count = trace.eval("n", &BOLTS_COUNT, counts)?;
        let has_moment = Group::has_moment(&given);
        let [about_y, about_x] = [0, 1].map(|axis| {
            let named = label(["Jy", "Jx"][axis]).index(["y", "x"][axis]).detail(["y", "x"][axis]);
            self.pitches[axis]
                .filter(|_| has_moment)
                .map(|pitch| trace.eval(named, &BOLTS_SPREAD, [count, pitch, counts[axis]]))
                .transpose()
        });
        let spreads: Vec<Val> = [about_x.clone()?, about_y.clone()?].into_iter().flatten().collect();
        let polar = (given[2].is_some() && !spreads.is_empty())
            .then(|| trace.eval_lists("Jp", &BOLTS_POLAR, &[&spreads]))
            .transpose()?;
        let group =
            Group { forces: given, divisors: [Some(count), Some(count), polar, Some(count), about_x?, about_y?] };
        if let Some(place) = (0..6).find(|place| given[*place].is_some() && group.divisors[*place].is_none()) {
            return Err(self.fields.refusal(
                FORCES[place],
                "у болтов нет плеча для этого момента: они стоят на его оси",
                "добавьте ряды болтов в rows или columns",
            ));
        }
        let half = [0, 1].map(|axis| self.pitches[axis].map_or(0.0, Val::mm) * (counts[axis].value() - 1.0) / 2.0);
        let corners =
            [[1.0, 1.0], [1.0, -1.0], [-1.0, 1.0], [-1.0, -1.0]].map(|[x, y]: [f64; 2]| [x * half[0], y * half[1]]);
        let sheared = Group::worst(&corners, |point| group.squared(2, point));
        let stretched = Group::worst(&corners, |point| group.total(2, point));
        if count.value() > 1.0 {
            let worst = if given[2].is_some() { Some(sheared) } else { has_moment.then_some(stretched) };
            trace.figure("bolt_group", || {
                let pitches = self.pitches.map(|pitch| pitch.map_or(0.0, Val::mm));
                vec![
                    ("counts", counts[..].into()),
                    ("pitches", Cell::Places(pitches.to_vec())),
                    ("hole", self.hole.into()),
                    ("point", Cell::Places(worst.map_or_else(Vec::new, Vec::from))),
                    group.senses(),
                ]
            });
        }
        let arms = has_moment.then(|| Group::point(trace, "bolt_point", half, &counts)).transpose()?;
        let mut part = |direction: usize, point: [f64; 2]| {
            group.record(trace, direction, point, false, |trace, label, [force, divisor], arm| match arm.zip(arms) {
                Some((axis, arms)) => trace.eval(label, &SHARE_OF_MOMENT, [force, arms[axis], divisor]),
                None => trace.eval(label, &SHARE_OF_FORCE, [force, divisor]),
            })
        };
        let (along, across) = (part(0, sheared)?, part(1, sheared)?);
        let tension = if group.total(2, stretched) > 0.0 { part(2, stretched)? } else { None };
        let mut shear = along
            .zip(across)
            .map_or(Ok(along.or(across)), |(x, y)| trace.eval("Ns", &BOLT_RESULTANT, [x, y]).map(Some))?;
        if is_packed {
            shear = shear.map(|shear| trace.eval("Ns_packed", &connections::PACKED_BOLT_FORCE, [shear])).transpose()?;
        }
        if shear.is_none() && tension.is_none() {
            return Err(self.fields.refusal(
                FORCES[0],
                "усилия не срезают и не растягивают болты",
                "задайте N, Q, M или отрывающую силу Nz",
            ));
        }
        let loaded = (0..2).filter(|axis| given[*axis].is_some());
        let longest = loaded.max_by(|one, other| half[*one].total_cmp(&half[*other]));
        let row = longest.and_then(|axis| Some([counts[axis], self.pitches[axis]?]));
        let is_oblique = along.is_some() && across.is_some();
        let axis = [along, across].iter().position(Option::is_some).filter(|_| !is_oblique);
        Ok(Loads { shear, tension, is_oblique, axis, count: count.value(), row })
    }
}
