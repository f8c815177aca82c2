//! The section of a column as its cap and its base see it.

use crate::calc::{Error, Result, Term, Trace, Val};
use crate::design::basis::Basis;
use crate::design::input::{Fields, Given, Key, Shape};
use crate::design::sizes::{self, Size, mm};
use crate::norms::steel::{Owner, Product, Steel};

const FORMS: [(&str, &str); 4] = [
    ("welded", "сварной двутавр"),
    ("rolled", "прокатный двутавр"),
    ("channels", "два швеллера полками внутрь"),
    ("beams", "два двутавра"),
];
const FORM: Key = Key::new("column_shape", "Сечение колонны", Shape::Choice(&FORMS)).about("по умолчанию welded");
const CLOSED: (&str, &str) = ("closed", "замкнутое прямоугольное");
/// A base also takes a closed section, which it sees as two channels whose flanges meet.
const BASE_FORM: Key = Key { shape: Shape::Choice(&[FORMS[0], FORMS[1], FORMS[2], FORMS[3], CLOSED]), ..FORM };
const SIZES: [Size; 2] = [mm("column_h", "Высота сечения колонны", "h"), mm("column_b", "Ширина сечения колонны", "b")];
const SIZE: Key = Key::new("column_size", "Габарит сечения колонны", Shape::Size(&SIZES))
    .about("высота двутавра или ветви и полная ширина, в мм: 442x410")
    .required();
const WEB: Key = Key::quantity("column_web", Term::new("Толщина стенки колонны", "t_w", "мм"), 4.0, 60.0).required();
const FLANGE: Key =
    Key::quantity("column_flange", Term::new("Толщина полки колонны", "t_f", "мм"), 4.0, 80.0).required();
const BRANCH: Key = Key::quantity("branch_width", Term::new("Ширина полки ветви", "b_f", "мм"), 40.0, 500.0)
    .about("нужна для двух двутавров");
const STEEL: Key = Key::new("column_steel", "Сталь колонны", Shape::Text).about("по умолчанию та же, что steel");

pub static KEYS: &[&Key] = &[&FORM, &SIZE, &WEB, &FLANGE, &BRANCH, &STEEL];

pub static BASE_KEYS: &[&Key] = &[&BASE_FORM, &SIZE, &WEB, &FLANGE, &BRANCH, &STEEL];

/// Whether the keys of a base describe a closed section.
pub fn is_closed(fields: &Fields) -> bool {
    fields.chosen(&BASE_FORM) == Some(CLOSED.0)
}

#[derive(Debug, Clone, Copy)]
pub enum Form {
    Welded,
    Rolled,
    Channels,
    /// With the flange width of a branch.
    Beams(Val),
}

#[derive(Debug, Clone, Copy)]
pub struct Outline {
    pub form: Form,
    /// Of the I-section, or of one branch.
    pub depth: Val,
    /// Of the flange, or over both branches.
    pub width: Val,
    pub web: Val,
    pub flange: Val,
}

impl Outline {
    /// Reads the section, and the basis with the column's grade.
    pub fn read(trace: &mut Trace, fields: &Fields, basis: &Basis) -> Result<(Self, Basis)> {
        let form = match fields.choice(trace, &BASE_FORM, "welded")? {
            "beams" => Form::Beams(fields.required(trace, &BRANCH)?),
            other => {
                fields.refuse(&[&BRANCH], "колонна не из двух двутавров")?;
                match other {
                    "rolled" => Form::Rolled,
                    "channels" | "closed" => Form::Channels,
                    _ => Form::Welded,
                }
            }
        };
        let [depth, width] = fields.required_size(trace, &SIZE)?;
        let outline =
            Self { form, depth, width, web: fields.required(trace, &WEB)?, flange: fields.required(trace, &FLANGE)? };
        let branch = if let Form::Beams(branch) = form { branch } else { outline.web };
        if depth.mm() <= 2.0 * outline.flange.mm() || width.mm() <= 2.0 * branch.mm() {
            return Err(fields.blame(
                &SIZE,
                Error::refused("полки и стенки не помещаются в габарит сечения колонны")
                    .hint("размеры задаются в мм")
                    .fatal(),
            ));
        }
        Ok((outline, basis.of_neighbour(trace, fields, &STEEL)?))
    }

    /// The keys that describe this section to a cap or a base.
    pub fn pass(&self, fields: Fields, grade: &str) -> Fields {
        let (form, branch) = match self.form {
            Form::Welded => (0, None),
            Form::Rolled => (1, None),
            Form::Channels => (2, None),
            Form::Beams(branch) => (3, Some(branch)),
        };
        let fields = fields.with(&FORM, Given::Choice(FORMS[form].0)).with(&SIZE, [self.depth, self.width]);
        fields
            .with(&WEB, self.web)
            .with(&FLANGE, self.flange)
            .with_some(&BRANCH, branch)
            .with(&STEEL, Given::Text(grade.to_owned()))
    }

    pub fn is_solid(&self) -> bool {
        matches!(self.form, Form::Welded | Form::Rolled)
    }

    /// Records the strengths of the column's weakest part in the scope `column`.
    pub fn steel(&self, trace: &mut Trace, basis: &Basis) -> Result<Steel> {
        trace.scope("column", |trace| match self.form {
            Form::Welded => basis.weakest(trace, Product::Plate, [self.web, self.flange], Owner::COLUMN),
            _ => basis.steel(trace, Product::ParallelI, self.flange.mm(), Owner::COLUMN),
        })
    }

    /// Records the clear distance between the flanges of an I-section, or between the webs of two branches.
    pub fn clear(&self, trace: &mut Trace) -> Result<Val> {
        let between_webs = mm("clear", "Расстояние между стенками ветвей в свету", "b_0");
        match self.form {
            Form::Welded | Form::Rolled => sizes::derive(
                trace,
                mm("clear", "Расстояние между полками в свету", "h_w"),
                &sizes::LESS_TWICE,
                [self.depth, self.flange],
            ),
            Form::Channels => sizes::derive(trace, between_webs, &sizes::LESS_TWICE, [self.width, self.web]),
            Form::Beams(branch) => {
                sizes::derive(trace, between_webs, &sizes::LESS_BOTH, [self.width, branch, self.web])
            }
        }
    }

    /// The arguments by which a figure draws the section.
    pub fn drawn(&self) -> Vec<(&'static str, crate::calc::Cell)> {
        let branch = if let Form::Beams(branch) = self.form { Some(branch) } else { None };
        vec![
            ("column", (&[self.depth, self.width, self.web, self.flange][..]).into()),
            ("solid", self.is_solid().into()),
            ("branch", branch.into()),
        ]
    }
}
