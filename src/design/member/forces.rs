//! Rows of forces, and one of them as steps.

use std::sync::Arc;

use super::keys::{BIMOMENT, COMPONENTS, END_RATIO, MIDDLE_MOMENT};
use super::spec::Spec;
use crate::calc::{Ground, Result, Source, Trace, Val, formulas, label, number};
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

/// A force below this share of another is not what the member is there to carry.
pub const SLIGHT: f64 = 0.01;
/// How far `Mx_middle` may be off a straight diagram, as a share of `Mx`.
const DIAGRAM_TOLERANCE: f64 = 0.02;

/// N, Mx, My, Qx and Qy in кН and кН·м, from a row of a table or of a list.
#[derive(Debug, Clone, Copy)]
pub struct Row {
    pub values: [f64; 5],
    /// Counted from 1.
    pub number: u32,
}

/// What all the rows of a member come to.
#[derive(Debug, Clone, Copy, Default)]
pub struct Envelope {
    /// The greatest size of each force of a [`Row`].
    greatest: [f64; 5],
    pub is_compressed: bool,
}

impl Envelope {
    pub fn of(rows: &[Row]) -> Self {
        rows.iter().fold(Self::default(), |so_far, row| Self {
            greatest: std::array::from_fn(|place| so_far.greatest[place].max(row.values[place].abs())),
            is_compressed: so_far.is_compressed || row.values[0] < 0.0,
        })
    }

    /// As the checks take it: times γn, and without the forces that are dropped.
    fn designed(mut self, spec: &Spec) -> Self {
        self.greatest = self.greatest.map(|size| if size < NOISE { 0.0 } else { size * spec.basis.gamma_n.value() });
        if spec.is_axial_only {
            self.greatest[1..].fill(0.0);
        }
        self
    }

    pub fn has_axial(&self) -> bool {
        self.greatest[0] > 0.0
    }

    pub fn has_bending(&self) -> bool {
        self.greatest[1..].iter().any(|size| *size > 0.0)
    }

    pub fn moments(&self) -> [f64; 2] {
        [self.greatest[1], self.greatest[2]]
    }

    pub fn shear(&self, axis: usize) -> f64 {
        self.greatest[3 + axis]
    }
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
    /// The sizes of the moments that `axial_only` has dropped, in кН·м.
    pub dropped: [f64; 2],
    pub envelope: Envelope,
    /// Whether the axial force is slight beside the greatest moment of the member, which so stays a beam.
    pub is_axial_slight: bool,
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
        spec: &Spec,
        envelope: Envelope,
    ) -> Result<Self> {
        let (basis, is_axial_only) = (&spec.basis, spec.is_axial_only);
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
            refuse_odd_diagram(fields, spec, row.values[1], [given[6], given[7]])?;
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
            dropped: [1, 2]
                .map(|place| if is_axial_only { row.values[place].abs() * basis.gamma_n.value() } else { 0.0 }),
            envelope: envelope.designed(spec),
            ..Self::default()
        };
        // Many call the shear along y Qy, and at a support there is no moment to tell it by.
        if let ([_, None], [None, shear @ Some(_)]) | ([None, Some(_)], [shear @ Some(_), None]) =
            (marked(forces.moments.map(bare)), marked(forces.shears))
        {
            (forces.shears, forces.is_shear_doubled) = ([shear; 2], true);
            trace.warn(|| "в плоскости поперечной силы нет момента (с Mx действует Qx, с My — Qy), поэтому в запас она учтена в обеих плоскостях".to_owned());
        }
        Ok(forces)
    }
}

/// These two forces, without one that is slight beside the other.
fn marked(pair: [Option<Val>; 2]) -> [Option<Val>; 2] {
    let greater = pair.into_iter().flatten().map(Val::value).fold(0.0, f64::max);
    pair.map(|force| force.filter(|force| force.value() >= SLIGHT * greater))
}

/// Refuses an `Mx_middle` and an `end_ratio` that this member cannot have under this `moment`.
fn refuse_odd_diagram(fields: &Fields, spec: &Spec, moment: f64, [middle, ratio]: [Option<Val>; 2]) -> Result<()> {
    let given = [(&MIDDLE_MOMENT, middle), (&END_RATIO, ratio)].into_iter().find(|(_, val)| val.is_some());
    if let Some((key, _)) = given.filter(|_| spec.is_cantilever()) {
        let message =
            format!("ключ {} не применяется: консоль рассчитывается на момент в заделке (пп. 9.2.3 и 9.2.6)", key.name);
        return Err(fields.refusal(key, message, "уберите его, а в Mx задайте наибольший момент"));
    }
    if ratio.is_some_and(|ratio| ratio.value().abs() > 1.0) {
        return Err(fields.refusal(
            &END_RATIO,
            "отношение моментов по модулю больше единицы",
            "в Mx задайте больший из моментов",
        ));
    }
    let (Some(middle), moment) = (middle.map(|middle| middle.value().abs()), moment.abs()) else { return Ok(()) };
    if middle > moment {
        let hint = "в Mx задайте наибольший момент по длине элемента";
        return Err(fields.refusal(&MIDDLE_MOMENT, "момент в средней трети больше момента Mx", hint));
    }
    let Some(share) = ratio.map(|ratio| (2.0 + ratio.value()) / 3.0) else { return Ok(()) };
    // Clause 9.2.6 takes at least half of the moment, which the user may have done already.
    if (moment * (share - DIAGRAM_TOLERANCE)..=moment * (share.max(0.5) + DIAGRAM_TOLERANCE)).contains(&middle) {
        return Ok(());
    }
    let linear = number::russian(number::round_result(share * moment));
    Err(fields.refusal(
        &MIDDLE_MOMENT,
        format!("при линейной эпюре с таким end_ratio момент в средней трети равен {linear} кН·м"),
        "проверьте знак end_ratio (1 — постоянный момент); при поперечной нагрузке на стержень уберите end_ratio",
    ))
}
