//! The keys of an element. One table of keys drives reading, the schema and the input steps.

use crate::calc::Term;

/// Names that a key accepts, each with its meaning in words.
pub type Choices = &'static [(&'static str, &'static str)];

#[derive(Debug, Clone, Copy)]
pub struct Key {
    pub name: &'static str,
    /// The name of the step that the value becomes.
    pub step: &'static str,
    pub term: Term,
    /// What the title leaves unsaid, the default above all.
    pub about: &'static str,
    pub shape: Shape,
    pub required: bool,
    /// A word that means the same as leaving the key out: `auto`, `continuous`.
    pub blank: Option<&'static str>,
}

#[derive(Debug, Clone, Copy)]
pub enum Shape {
    Quantity(Measure),
    /// A list of quantities.
    Quantities(Measure),
    /// Two figures such as `500x30`, with the step and the term of each.
    Size(&'static [(&'static str, Term); 2]),
    /// A quantity of any dimension and either sign.
    Signed,
    /// Rows of such quantities, or one row.
    Rows,
    Flag,
    Text,
    /// One text or a list of them.
    Texts,
    Choice(Choices),
    List(&'static [&'static Key]),
    Map(&'static [&'static [&'static Key]]),
    /// A long list of maps whose keys come from several tables.
    Maps(&'static [&'static [&'static Key]]),
    /// A map from the user's own names to values of this shape.
    Named(&'static Shape),
    /// A text, or else a value of this shape.
    TextOr(&'static Shape),
    /// The keys of a part of a structure, which may also have an `override`.
    Part(&'static [&'static [&'static Key]]),
}

/// What a quantity may be. It is positive unless `zero` lets it be zero.
#[derive(Debug, Clone, Copy)]
pub struct Measure {
    /// The range outside which a value draws a warning, in the unit of the key's term.
    pub usual: (f64, f64),
    /// Further units, of other dimensions, with their usual ranges.
    pub others: &'static [(&'static str, (f64, f64))],
    pub zero: bool,
    /// Whether it may be negative; `usual` is then the range of its size.
    pub signed: bool,
    /// Whether it is the divisor of a fraction, which may be written `l/200`.
    pub divisor: bool,
}

impl Measure {
    pub const fn usual(from: f64, to: f64) -> Self {
        Self { usual: (from, to), others: &[], zero: false, signed: false, divisor: false }
    }
}

impl Key {
    pub const fn new(name: &'static str, title: &'static str, shape: Shape) -> Self {
        Self { name, step: name, term: Term::new(title, "", ""), about: "", shape, required: false, blank: None }
    }

    pub const fn measured(name: &'static str, term: Term, measure: Measure) -> Self {
        Self { term, ..Self::new(name, term.title, Shape::Quantity(measure)) }
    }

    pub const fn quantity(name: &'static str, term: Term, from: f64, to: f64) -> Self {
        Self::measured(name, term, Measure::usual(from, to))
    }

    /// A quantity of either sign, usually no larger than `most`.
    pub const fn signed(name: &'static str, term: Term, most: f64) -> Self {
        Self::measured(name, term, Measure { zero: true, signed: true, ..Measure::usual(0.0, most) })
    }

    /// A size that the design selects unless it is given.
    pub const fn size(name: &'static str, term: Term, from: f64, to: f64) -> Self {
        Self::quantity(name, term, from, to).or("auto").about("по умолчанию подбирается")
    }

    /// A plate that the design selects unless it is given as `500x30`, in mm.
    pub const fn plate(name: &'static str, title: &'static str, sizes: &'static [(&'static str, Term); 2]) -> Self {
        Self::new(name, title, Shape::Size(sizes))
            .or("auto")
            .about("два размера в мм, например 500x30; по умолчанию подбираются")
    }

    /// A part of a structure, with the keys that it keeps.
    pub const fn part(name: &'static str, title: &'static str, keys: &'static [&'static [&'static Key]]) -> Self {
        Self::new(name, title, Shape::Part(keys))
    }

    /// The step of this key's size, for adopting it.
    pub const fn sized(&self) -> (&'static str, Term) {
        (self.step, self.term)
    }

    pub const fn step(self, step: &'static str) -> Self {
        Self { step, ..self }
    }

    pub const fn about(self, about: &'static str) -> Self {
        Self { about, ..self }
    }

    pub const fn required(self) -> Self {
        Self { required: true, ..self }
    }

    pub const fn or(self, blank: &'static str) -> Self {
        Self { blank: Some(blank), ..self }
    }
}
