//! Columns of constant section with brackets, for light cranes. The frame is that of stepped columns whose two parts
//! have one section and one axis.

use super::Building;
use super::forces::{ABOVE_STEP, BELOW_STEP, Forces};
use super::keys::*;
use super::layout::{Layout, at_least};
use super::parts::{Setting, grade, judged, solid};
use crate::calc::{Ground, Result, Term, Trace, Val, formulas, number};
use crate::design::column_joints::{bracket, rows};
use crate::design::combinations::table::{M, N};
use crate::design::input::{Fields, Given, Key};
use crate::design::loads::passport::Crane;
use crate::design::pieces::Bill;
use crate::design::sizes::{self, mm};
use crate::design::stepped::{self, constant};
use crate::design::{basis, weld};
use crate::structures::keys_of;

const DEPTH_RULE: Ground = Ground::guide("1.2", "");
const OFFSET_RULE: Ground = Ground::guide("1.3", "");

formulas! {
    CONSTANT_LEAST_DEPTH: "Наименьшая высота сечения колонны по условию жёсткости", "h_min = H/20", "H мм -> мм", DEPTH_RULE;
    CONSTANT_AXIS: "Расстояние от наружной грани до оси колонны", "y_0 = h/2", "h мм -> мм", Ground::GEOMETRY;
    CONSTANT_UPPER_MASS: "Масса верхней части вместе с её продолжением на высоту фермы",
        "m_v.1 = G*(H_v + h_ф)/H", "G кг, H_v м, h_ф м, H м -> кг", Ground::GEOMETRY;
    CONSTANT_LOWER_MASS: "Масса нижней части вместе с консолью", "m_n.1 = G*H_n/H + G_к", "G кг, H_n м, H м, G_к кг -> кг", Ground::GEOMETRY;
}

pub static COLUMN: Key =
    Key::part("column", "Колонна", &[&[&super::parts::OWN_X, &constant::LENGTH_Y], constant::PART_KEYS]);
pub static BRACKET: Key =
    Key::part("bracket", "Подкрановая консоль", &[bracket::keys::PART_KEYS, basis::PART_KEYS, weld::KEYS]);

/// Above this capacity in tonnes the guide turns to stepped columns.
const HEAVIEST: f64 = 20.0;

/// The offsets of the outer face and the depths that go together, in мм. The guide's offsets of 250 and 500 mm and its
/// rail 750 mm from the grid line leave the crane no room beside a deeper column.
const SIZES: [[f64; 2]; 8] = [
    [250.0, 450.0],
    [250.0, 500.0],
    [250.0, 550.0],
    [250.0, 600.0],
    [250.0, 650.0],
    [500.0, 700.0],
    [500.0, 800.0],
    [500.0, DEEPEST],
];
pub const DEEPEST: f64 = 900.0;
/// From the grid line to the crane's end, less its overhang, in мм: the usual offset of the rail without the gap.
const ROOM: f64 = 750.0 - 75.0;
/// The least distance from the grid line to the inner face, where the truss bears, in мм.
const LEAST_INSIDE: f64 = 200.0;

/// Records the kind of columns, refuses the keys of the other kind, and returns whether they are constant.
pub fn read(trace: &mut Trace, fields: &Fields) -> Result<bool> {
    let is_constant = fields.choice(trace, &COLUMNS, "stepped")? == "constant";
    if is_constant {
        let stepped = [&UPPER_COLUMN, &LOWER_COLUMN, &STEP_JOINT, &UPPER_DEPTH, &CENTROID, &INERTIAS[0], &INERTIAS[1]];
        fields.refuse(&stepped, "колонны постоянного сечения описывают column, bracket, column_depth и I_column")?;
    } else {
        fields.refuse(&[&COLUMN, &BRACKET, &COLUMN_DEPTH, &COLUMN_INERTIA], "он нужен только при columns: constant")?;
    }
    Ok(is_constant)
}

pub fn refuse_heavy_crane(fields: &Fields, crane: &Crane) -> Result<()> {
    let message = if crane.capacity.value() > HEAVIEST {
        format!("колонны постоянного сечения с консолями применяют при кранах до {HEAVIEST} т")
    } else if crane.duty >= 7 {
        "краны групп 7К и 8К требуют прохода вдоль пути и расчёта консолей на усталость".to_owned()
    } else {
        return Ok(());
    };
    Err(fields.refusal(&COLUMNS, message, "задайте columns: stepped"))
}

/// The keys of the column, from those that its two parts would have in a stepped one.
pub fn column_keys([above, below]: &[Fields; 2]) -> Fields {
    let own = [
        (&constant::UPPER_LENGTH, &stepped::LENGTH),
        (&constant::UPPER_LENGTH_Y, &stepped::LENGTH_Y),
        (&constant::UPPER_FORCES, &stepped::upper::FORCES),
    ];
    own.into_iter().fold(below.clone(), |keys, (key, from)| keys.with_some(key, above.values.get(from.name).cloned()))
}

/// Records the masses of the parts above the bracket and below it.
pub fn masses(trace: &mut Trace, layout: &Layout, [column, bracket]: [Val; 2]) -> Result<[Val; 2]> {
    let [upper, lower] = layout.lengths;
    Ok([
        trace.eval("whole_upper", &CONSTANT_UPPER_MASS, [column, upper, layout.truss_depth, layout.height])?,
        trace.eval("whole_lower", &CONSTANT_LOWER_MASS, [column, lower, layout.height, bracket])?,
    ])
}

impl Building<'_> {
    /// a and h, so many sizes above the least.
    pub(super) fn constant_sizes(
        &self,
        trace: &mut Trace,
        [height, overhang]: [Val; 2],
        level: usize,
    ) -> Result<[Val; 2]> {
        trace.say("building_constant_depth");
        let stiff = trace.eval("h_min", &CONSTANT_LEAST_DEPTH, [height])?;
        if !number::at_most(stiff.mm(), DEEPEST) {
            let (height, most) = (number::russian(height.m()), number::russian(20.0 * DEEPEST / 1000.0));
            let message =
                format!("колонна высотой {height} м выше {most} м и при постоянном сечении не оставляет места крану");
            return Err(self.fields.refusal(&COLUMNS, message, "задайте columns: stepped или уменьшите rail_level"));
        }
        let inside = (ROOM - overhang.mm()).max(LEAST_INSIDE);
        let suits = |[face, depth]: &&[f64; 2]| *depth >= stiff.mm() && (depth - face <= inside || *face == 500.0);
        let [mut face, depth] = SIZES.iter().filter(suits).take(level + 1).last().copied().unwrap_or([500.0, DEEPEST]);
        if let Some(pinned) = self.pinned.upper_depth {
            face = if pinned.mm() >= 500.0 + LEAST_INSIDE { 500.0 } else { 250.0 };
        }
        let least =
            trace.lookup("a_min", &mm("", "Наименьшая привязка наружной грани", "a_min").1, 250.0, &OFFSET_RULE)?;
        let reason = if face > least.mm() { "по высоте сечения колонны" } else { "" };
        let face = at_least(trace, self.pinned.face, &FACE, face, least, reason)?;
        let term = Term::new("Привязка опоры типовой фермы", "a_ф", "мм");
        let operands = [face, trace.lookup("truss_offset", &term, LEAST_INSIDE, &Ground::TEXTBOOK)?];
        let size = mm("h_truss", "Наименьшая высота сечения колонны по опиранию фермы", "h_min.ф");
        let least = sizes::derive(trace, size, &sizes::PLUS, operands)?;
        let least = if stiff.mm() > least.mm() { stiff } else { least };
        let reason = if depth > number::step_up(least.mm(), 50.0) {
            "по условиям жёсткости и устойчивости"
        } else {
            ""
        };
        Ok([face, at_least(trace, self.pinned.upper_depth, &COLUMN_DEPTH, depth.max(least.mm()), least, reason)?])
    }

    /// Designs the bracket, and in a trial also gives its utilisation.
    pub(super) fn bracket(
        &self,
        trace: &mut Trace,
        (_, loads, girder): Setting,
        forces: &Forces,
        (column, arm): (&stepped::Designed, Val),
    ) -> Result<(Bill, f64)> {
        let rows = forces.rows(trace, &forces.design, |each| {
            [
                (&rows::N, forces.combined(each, ABOVE_STEP, N)),
                (&rows::M, forces.combined(each, ABOVE_STEP, M)),
                (&bracket::keys::Q, forces.shear(each, &[ABOVE_STEP, BELOW_STEP], &[])),
                (&bracket::keys::F, forces.on_step(each, loads)),
            ]
        });
        trace.not_covered("кручение колонны от продольных сил в подкрановых балках, лежащих на консолях");
        let shaft = solid(column);
        let fields = keys_of(self.fields, &BRACKET)
            .with(&bracket::keys::KIND, Given::Choice("single"))
            .with(&bracket::keys::COLUMN, Given::Choice("solid"))
            .with(&bracket::keys::FORCES, rows)
            .with(&bracket::keys::ARM, arm)
            .with(&bracket::keys::BEARING_WIDTH, girder.bearing[0])
            .with_some(&bracket::keys::COLUMN_WEB, shaft.map(|(section, _)| section.web))
            .with_some(&bracket::keys::COLUMN_FLANGE, shaft.map(|(section, _)| section.flange))
            .with_some(&bracket::keys::COLUMN_STEEL, shaft.map(|(_, steel)| grade(steel)));
        judged(trace, &BRACKET, &bracket::TYPE, |trace| bracket::design(trace, &fields, Some(&self.basis)))
    }
}
