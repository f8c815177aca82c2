//! A bracket that carries crane girders on a column: one welded wall, or two channels on either side of the shaft.

pub mod column;
pub mod double;
pub mod keys;
mod search;
pub mod single;
pub mod wall;

use super::rows::{self, Rows};
use crate::calc::{Cell, Ground, Result, Summary, Trace, Val, formulas, label, number};
use crate::design::ElementType;
use crate::design::basis::{self, Basis};
use crate::design::input::Fields;
use crate::design::pieces::{Bill, Piece};
use crate::design::sizes::{self, mm};
use crate::design::weld::{self, Welding};
use column::Column;
use keys::*;

formulas! {
    BRACKET_MOMENT: "Момент в опорном сечении консоли", "M = F*l", "F кН, l см -> кН·см", Ground::guide("1.14", "");
    BRACKET_LENGTH: "Вылет консоли", "l_к = l + b/2 + c", "l мм, b мм, c мм -> мм", Ground::CONSTRUCTIVE;
    BRACKET_HAS_ROOM: "Размещение опорного ребра подкрановой балки с зазором для шва", "b/2 + 20 <= l", "!b мм, l мм -> мм", Ground::CONSTRUCTIVE;
    BRACKET_CLEARS_BRANCH: "Размещение опорного ребра подкрановой балки с зазором для шва", "(b + b_1)/2 + 20 <= l", "!b мм, b_1 мм, l мм -> мм", Ground::CONSTRUCTIVE;
}

pub static TYPE: ElementType = ElementType {
    name: "bracket",
    title: "Подкрановая консоль",
    keys: &[
        &[&KIND, &COLUMN, &FORCES, &ARM, &BEARING_WIDTH, &COLUMN_STEEL],
        SOLID_KEYS,
        LACED_KEYS,
        &[&CHANNEL],
        PART_KEYS,
        basis::KEYS,
        weld::KEYS,
    ],
    run: |trace, fields| design(trace, fields, None).map(|(_, summary)| summary),
};

/// A bracket whose section is still open.
struct Bracket<'a> {
    basis: Basis,
    welding: Welding,
    /// N, M and Q of the column above the bracket, and F.
    rows: Rows<'a, 4>,
    column: Column,
    pins: Pins,
    /// The greatest F.
    force: Val,
    arm: Val,
    /// The width of the girders' bearing stiffeners.
    bearing: Val,
    /// From where the arm starts to the tip.
    length: Val,
}

/// A checked bracket.
struct Built {
    pieces: Vec<Piece>,
    /// As the JSON names it, and in words.
    section: String,
    words: String,
}

pub fn design(trace: &mut Trace, fields: &Fields, parent: Option<&Basis>) -> Result<(Bill, Summary)> {
    let is_double = fields.choice(trace, &KIND, "single")? == "double";
    let is_laced = fields.choice(trace, &COLUMN, "solid")? == "laced";
    let basis = Basis::read(trace, fields, parent)?;
    let rows = read_rows(trace, fields, &basis)?;
    let (arm, bearing) = (fields.required(trace, &ARM)?, fields.required(trace, &BEARING_WIDTH)?);
    let shaft = column::Given::read(trace, fields, &basis, is_laced)?;
    let (mut pins, welding) = (Pins::read(trace, fields, [is_double, is_laced])?, Welding::read(trace, fields)?);

    trace.heading("bracket_forces");
    trace.remark("bracket_method", || vec![("double", is_double.into()), ("laced", is_laced.into())]);
    let [.., force] = trace.scope("load", |trace| rows.worst(trace, "давление на консоль", |[.., force]| force))?;
    pins.reaction =
        pins.reaction.map(|given| basis.own_with_importance(trace, "R_design", "R_d", given)).transpose()?;
    if pins.reaction.is_some_and(|reaction| !number::at_most(force.value(), 2.0 * reaction.value())) {
        let hint = "задайте большую из реакций двух балок или уберите ключ";
        return Err(fields.refusal(&REACTION, "реакция одной балки меньше половины давления F", hint));
    }
    let column = trace.scope("column", |trace| shaft.record(trace, arm))?;
    match column.branch() {
        Some(branch) => trace.require("room", &BRACKET_CLEARS_BRANCH, [bearing, branch.flange[0], arm])?,
        None => trace.require("room", &BRACKET_HAS_ROOM, [bearing, arm])?,
    };
    let tip = sizes::fixed(trace, mm("tip", "Свес консоли за опорное ребро балки", "c_к"), 50.0)?;
    let length = trace.eval("length", &BRACKET_LENGTH, [arm, bearing, tip])?;

    let bracket = Bracket { basis, welding, rows, column, pins, force, arm, bearing, length };
    let built = if is_double { bracket.double(trace)? } else { bracket.single(trace)? };
    if parent.is_none() {
        trace.not_covered("прочность и устойчивость стержня колонны вне узла");
    }
    trace.not_covered("усталость консоли и её швов; крепление подкрановых балок");
    trace.not_covered("тормозные силы: их передают на колонну и связи, минуя консоль");
    let bill = Bill::weigh(trace, &built.pieces)?;
    let has_insert = built.pieces.iter().any(|piece| piece.title == column::INSERT_PIECE);
    let words = built.words + if has_insert { ", со вставкой в стенке колонны" } else { "" };
    let summary = bill.summary(Some(built.section), words);
    Ok((bill, summary))
}

/// A force that is left out is zero, which would flatter the column; so N is demanded, and M and Q are asked for.
fn read_rows<'a>(trace: &mut Trace, fields: &'a Fields, basis: &Basis) -> Result<Rows<'a, 4>> {
    let rows = Rows::read_all(trace, fields, &FORCES, [&rows::N, &rows::M, &Q, &F], basis)?;
    if rows.greatest(|[.., force]| force).1 <= 0.0 {
        let hint = "задайте F в сочетаниях с крановой нагрузкой";
        return Err(fields.refusal(&FORCES, "ни в одном сочетании нет давления на консоль", hint));
    }
    if let Some(row) = fields.list(&FORCES).iter().find(|row| !row.has(&rows::N)) {
        let hint = "задайте N над консолью со знаком минус: от неё зависит прочность стенки колонны";
        return Err(row.refusal(&rows::N, "не задана продольная сила в колонне", hint));
    }
    if fields.list(&FORCES).iter().any(|row| !row.has(&rows::M) || !row.has(&Q)) {
        trace.warn(|| "не во всех сочетаниях заданы M и Q в колонне; пропущенные приняты равными нулю".to_owned());
    }
    Ok(rows)
}

impl Bracket<'_> {
    fn moment(&self, trace: &mut Trace, force: Val) -> Result<Val> {
        trace.eval(label("M").index("к"), &BRACKET_MOMENT, [force, self.arm])
    }

    /// `own` are the arguments that one kind of bracket adds to its figure.
    fn draw(&self, trace: &mut Trace, wall: &wall::Wall, own: Vec<(&'static str, Cell)>) {
        trace.figure("bracket", || {
            let sizes = [self.arm, self.length, self.bearing, wall.depth];
            let shared = [
                ("sizes", Cell::from(&sizes[..])),
                ("section", Cell::from(&[wall.web, wall.flange].concat()[..])),
                ("column", Cell::from(&self.column.sizes()[..])),
                ("laced", self.column.branch().is_some().into()),
            ];
            shared.into_iter().chain(own).collect()
        });
    }
}
