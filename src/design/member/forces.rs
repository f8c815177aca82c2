//! Rows of forces, and one of them as steps.

use std::sync::Arc;

use super::keys::{BIMOMENT, COMPONENTS, END_RATIO, MIDDLE_MOMENT};
use crate::calc::{Ground, Result, Source, Trace, Val, formulas, label};
use crate::design::basis::Basis;
use crate::design::input::Fields;

formulas! {
    FORCE_SIZE: "Абсолютное значение силы", "N = abs(N)", "N кН -> кН", Ground::MECHANICS;
    MOMENT_SIZE: "Абсолютное значение момента", "M = abs(M)", "M кН·м -> кН·м", Ground::MECHANICS;
    BIMOMENT_SIZE: "Абсолютное значение бимомента", "B = abs(B)", "B кН·м² -> кН·м²", Ground::MECHANICS;
    IMPORTANT_FORCE_SIZE: "Сила с учётом ответственности сооружения", "N = γ_n*abs(N)", "γ_n, N кН -> кН", Ground::LOADS;
    IMPORTANT_MOMENT_SIZE: "Момент с учётом ответственности сооружения", "M = γ_n*abs(M)", "γ_n, M кН·м -> кН·м", Ground::LOADS;
    IMPORTANT_BIMOMENT_SIZE: "Бимомент с учётом ответственности сооружения", "B = γ_n*abs(B)", "γ_n, B кН·м² -> кН·м²", Ground::LOADS;
}

/// Smaller forces, in кН and кН·м, are the numerical noise of an analysis.
pub const NOISE: f64 = 1e-6;

/// N, Mx, My, Qx and Qy in кН and кН·м, from a row of a table or of a list.
#[derive(Debug, Clone, Copy)]
pub struct Row {
    pub values: [f64; 5],
    /// Counted from 1.
    pub number: u32,
}

/// The members of a table of forces, in the order of their first rows.
#[derive(Debug, Default)]
pub struct ForceTable {
    pub name: String,
    pub sha256: String,
    /// Which column gave each force, in words.
    pub reading: String,
    pub members: Vec<Listed>,
}

#[derive(Debug)]
pub struct Listed {
    pub id: String,
    /// Members that have the same keys share them.
    pub fields: Arc<Fields>,
    pub rows: Vec<Row>,
}

/// The size of a force, and its sign.
#[derive(Debug, Clone, Copy)]
pub struct Force {
    pub size: Val,
    pub is_negative: bool,
}

impl Force {
    /// The side of the section that this moment compresses: 0 for the top or the right.
    pub fn side(self) -> usize {
        usize::from(self.is_negative)
    }
}

/// Records the size of a given force times γn, unless that is the force itself.
pub fn size(trace: &mut Trace, name: &str, symbol: &str, given: Val, basis: &Basis) -> Result<Force> {
    let (named, kind) = (label(name).symbol(symbol), given.quantity().unit.dimension.0[1].clamp(0, 2) as usize);
    let size = match basis.gamma_n.value() == 1.0 {
        true if given.value() >= 0.0 => given,
        true => trace.eval(named, [&FORCE_SIZE, &MOMENT_SIZE, &BIMOMENT_SIZE][kind], [given])?,
        false => trace.eval(
            named,
            [&IMPORTANT_FORCE_SIZE, &IMPORTANT_MOMENT_SIZE, &IMPORTANT_BIMOMENT_SIZE][kind],
            [basis.gamma_n, given],
        )?,
    };
    Ok(Force { size, is_negative: given.value() < 0.0 })
}

/// The forces of one row. One that is zero is absent.
#[derive(Debug, Clone, Copy, Default)]
pub struct Forces {
    pub axial: Option<Force>,
    /// About x and about y.
    pub moments: [Option<Force>; 2],
    /// With the moment about x, and with that about y.
    pub shears: [Option<Val>; 2],
    pub bimoment: Option<Val>,
    pub middle_moment: Option<Val>,
    pub end_ratio: Option<Val>,
    /// Whether the one shear force has no moment in its plane, and so is taken to act both ways.
    pub is_shear_doubled: bool,
}

impl Forces {
    pub fn compression(&self) -> Option<Val> {
        self.axial.filter(|force| force.is_negative).map(|force| force.size)
    }

    pub fn is_bent(&self) -> bool {
        self.moments.iter().any(Option::is_some) || self.bimoment.is_some()
    }

    /// Records a row. `fields` are its keys, if it comes from the project's own list.
    pub fn record(
        trace: &mut Trace,
        row: &Row,
        fields: Option<&Fields>,
        basis: &Basis,
        is_axial_only: bool,
    ) -> Result<Self> {
        let mut given = [None; 8];
        for (place, key) in COMPONENTS.into_iter().enumerate().filter(|(place, _)| row.values[*place].abs() >= NOISE) {
            given[place] = match fields {
                Some(fields) => fields.quantity(trace, key)?,
                None => Some(trace.input(key.step, &key.term, row.values[place], Source::ASSIGNMENT, None)?),
            };
        }
        if let Some(fields) = fields {
            [given[5], given[6], given[7]] = [
                fields.nonzero(trace, &BIMOMENT)?,
                fields.quantity(trace, &MIDDLE_MOMENT)?,
                fields.quantity(trace, &END_RATIO)?,
            ];
            if given[7].is_some_and(|ratio| ratio.value().abs() > 1.0) {
                return Err(fields.refusal(
                    &END_RATIO,
                    "отношение моментов по модулю больше единицы",
                    "в Mx задайте больший из моментов",
                ));
            }
        }
        if let Some(fields) =
            fields.filter(|_| given[6].is_some_and(|middle| middle.value().abs() > row.values[1].abs()))
        {
            let hint = "в Mx задайте наибольший момент по длине элемента";
            return Err(fields.refusal(&MIDDLE_MOMENT, "момент в средней трети больше момента Mx", hint));
        }
        if is_axial_only {
            given[1..].fill(None);
        }
        let mut size = |place: usize, name: &str, symbol: &str| {
            given[place].map(|val| size(trace, name, symbol, val, basis)).transpose()
        };
        let bare = |force: Option<Force>| force.map(|force| force.size);
        let mut forces = Self {
            axial: size(0, "N_d", "N_d")?,
            moments: [size(1, "Mx_d", "M_xd")?, size(2, "My_d", "M_yd")?],
            shears: [bare(size(3, "Qx_d", "Q_xd")?), bare(size(4, "Qy_d", "Q_yd")?)],
            bimoment: bare(size(5, "B_d", "B_d")?),
            middle_moment: bare(size(6, "Mx_middle_d", "M_1d")?),
            end_ratio: given[7],
            is_shear_doubled: false,
        };
        // Many call the shear along y Qy, and at a support there is no moment to tell it by.
        if let ([_, None], [None, shear @ Some(_)]) | ([None, Some(_)], [shear @ Some(_), None]) =
            (forces.moments, forces.shears)
        {
            (forces.shears, forces.is_shear_doubled) = ([shear; 2], true);
        }
        Ok(forces)
    }
}
