//! The pieces that an element is made of, and their masses.

use std::borrow::Cow;

use super::sizes;
use crate::calc::{Cell, Ground, Result, Summary, Term, Trace, Val, formulas, label, number};
use crate::catalog::plates;
use crate::norms::steel;

formulas! {
    PLATE_MASS: "Масса деталей", "G = n*ρ*b*t*l", "n, ρ кг/м³, b м, t м, l м -> кг", Ground::GEOMETRY;
    BAR_MASS: "Масса деталей", "G = n*m*l", "n, m кг/м, l м -> кг", Ground::GEOMETRY;
}

/// Of steel, in кг/мм³, for searches.
pub const DENSITY: f64 = 7.85e-6;

/// What a piece is cut from.
#[derive(Debug, Clone)]
pub enum Stock {
    /// Width and thickness.
    Plate([Val; 2]),
    /// The profile in words, and its mass per metre.
    Rolled(String, Val),
}

/// So many equal pieces.
#[derive(Debug, Clone)]
pub struct Piece {
    pub title: Cow<'static, str>,
    pub stock: Stock,
    pub length: Val,
    pub count: f64,
    pub grade: String,
}

impl Piece {
    /// The mass in кг, not recorded: for comparing candidates.
    pub fn weight(&self) -> f64 {
        let per_metre = match self.stock {
            Stock::Plate([width, thickness]) => width.mm() * thickness.mm() * 1000.0 * DENSITY,
            Stock::Rolled(_, mass) => mass.value(),
        };
        per_metre * self.length.m() * self.count
    }

    /// The piece as the drawing sheets read it.
    pub fn facts(&self, mass: Val) -> Vec<(&'static str, Cell)> {
        let stock = match &self.stock {
            Stock::Plate(section) => ("plate", section[..].into()),
            Stock::Rolled(profile, _) => ("profile", profile.as_str().into()),
        };
        let (count, grade) = (Cell::Ratio(self.count), self.grade.as_str().into());
        vec![
            ("title", (*self.title).into()),
            stock,
            ("length", self.length.into()),
            ("count", count),
            ("grade", grade),
            ("mass", mass.into()),
        ]
    }

    pub fn plate(title: &'static str, section: [Val; 2], length: Val, count: f64, grade: String) -> Self {
        Self { title: title.into(), stock: Stock::Plate(section), length, count, grade }
    }
}

/// A mass of one profile and grade.
#[derive(Debug, Clone)]
pub struct Item {
    pub profile: String,
    /// The thickness of a plate in mm, and zero for a rolled profile: the order of a take-off.
    pub thickness: f64,
    pub grade: String,
    pub mass: Val,
}

impl Item {
    pub fn new(stock: &Stock, grade: String, mass: Val) -> Self {
        match stock {
            Stock::Plate([_, thickness]) => Self::plate(*thickness, grade, mass),
            Stock::Rolled(profile, _) => Self { profile: profile.clone(), thickness: 0.0, grade, mass },
        }
    }

    pub fn plate(thickness: Val, grade: String, mass: Val) -> Self {
        let profile = format!("лист толщиной {}\u{a0}мм по {}", number::russian(thickness.mm()), plates::STANDARD);
        Self { profile, thickness: thickness.mm(), grade, mass }
    }
}

/// The steel of one element.
#[derive(Debug, Clone)]
pub struct Bill {
    pub mass: Val,
    /// In the order of the pieces.
    pub items: Vec<Item>,
}

impl Bill {
    /// Records the mass of each piece and their sum `mass`, and lists them in a table.
    pub fn weigh(trace: &mut Trace, pieces: &[Piece]) -> Result<Self> {
        let (mass, masses) = trace.folded(true, |trace| {
            let density = trace.scope("pieces", steel::density)?;
            let weigh = |(piece, number): (&Piece, usize)| {
                let index = number.to_string();
                trace.scope(&format!("pieces/{index}"), |trace| {
                    let count = sizes::fixed(trace, sizes::count("n", "Число деталей", "n"), piece.count)?;
                    let name = label("mass").index(&index).detail(&index);
                    match piece.stock {
                        Stock::Plate([width, thickness]) => {
                            trace.eval(name, &PLATE_MASS, [count, density, width, thickness, piece.length])
                        }
                        Stock::Rolled(_, mass) => trace.eval(name, &BAR_MASS, [count, mass, piece.length]),
                    }
                })
            };
            let masses = pieces.iter().zip(1..).map(weigh).collect::<Result<Vec<Val>>>()?;
            Ok((trace.sum("mass", &Term::new("Масса элемента", "G", "кг"), &masses, &Ground::GEOMETRY)?, masses))
        })?;
        trace.heading("pieces_heading");
        trace.table("pieces", || {
            let row = |(piece, mass): (&Piece, &Val)| {
                let section = match &piece.stock {
                    Stock::Plate(section) => sizes::plate_name(*section),
                    Stock::Rolled(name, _) => name.clone(),
                };
                let [length, count] = [piece.length.mm(), piece.count].map(|figure| number::russian(figure).into());
                vec![(*piece.title).into(), section.into(), length, count, piece.grade.as_str().into(), mass.figure()]
            };
            let total = vec!["Итого".into(), Cell::Empty, Cell::Empty, Cell::Empty, Cell::Empty, mass.figure()];
            pieces.iter().zip(&masses).map(row).chain([total]).collect()
        });
        pieces.iter().zip(&masses).for_each(|(piece, mass)| trace.for_sheets("piece", || piece.facts(*mass)));
        let items = pieces.iter().zip(masses).map(|(piece, mass)| Item::new(&piece.stock, piece.grade.clone(), mass));
        Ok(Self { mass, items: items.collect() })
    }

    /// The summary of an element made of these pieces, with every grade among them.
    pub fn summary(&self, section: Option<String>, description: String) -> Summary {
        let mut grades: Vec<&str> = self.items.iter().map(|item| item.grade.as_str()).collect();
        grades.sort_unstable();
        grades.dedup();
        Summary {
            section,
            catalog: None,
            description: Some(description),
            steel: Some(grades.join(", ")),
            mass: Some(self.mass),
            listing: None,
        }
    }
}
