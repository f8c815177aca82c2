//! The layouts that a platform may have: the type of its grid, the pitch of its beams, and how they meet the girders.

use super::{DECK, DECK_BEAM, Platform, SECONDARY_BEAM};
use crate::calc::{Cell, Error, Ground, Result, Source, Term, Trace, Val, formulas, label, number};
use crate::design::input::{Fields, Key, Shape};
use crate::design::spacing::Row;
use crate::design::{beam, deck, sizes};

formulas! {
    EQUAL_PITCH: "Шаг балок", "a = l/n", "l м, n -> м", Ground::GEOMETRY;
}

pub const LAYOUT: Key =
    Key::new("layout", "Тип балочной клетки", Shape::Choice(&[("normal", "нормальный"), ("complex", "усложнённый")]))
        .or("auto")
        .about("по умолчанию выбирается сравнением");
pub const CONNECTION: Key = Key::new(
    "connection",
    "Сопряжение балок",
    Shape::Choice(&[("stacked", "этажное"), ("flush", "в одном уровне"), ("lowered", "пониженное")]),
)
.or("auto")
.about("flush — для нормального типа, lowered — для усложнённого; по умолчанию выбирается сравнением");
const PITCH: Key = Key::size("spacing", Term::new("Шаг балок настила", "a", "м"), 0.4, 4.0).step("a");
const SECONDARY_PITCH: Key =
    Key::size("secondary_spacing", Term::new("Шаг вспомогательных балок", "b", "м"), 1.5, 6.0).step("b");
pub const VARIANTS: Key = Key::new(
    "variants",
    "Сравниваемые варианты компоновки",
    Shape::List(&[&LAYOUT, &CONNECTION, &PITCH, &SECONDARY_PITCH]),
)
.about("что в варианте не задано, подбирается; по умолчанию варианты выбирает программа");

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Pitch {
    /// So many equal bays.
    Equal(u32),
    /// In м; the bays at the supports are then shorter.
    Given(f64),
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) struct Plan {
    pub deck_beams: Pitch,
    /// Absent in the normal type.
    pub secondary: Option<Pitch>,
    /// Whether the beams stand on the girder rather than meet its side.
    pub is_stacked: bool,
}

/// A row of beams along the member that carries it.
#[derive(Debug, Clone)]
pub(super) struct Line {
    pub pitch: Val,
    pub row: Row,
}

/// A plan with its pitches recorded.
#[derive(Debug, Clone)]
pub(super) struct Grid {
    pub deck_beams: Line,
    pub secondary: Option<Line>,
    pub is_stacked: bool,
}

impl Plan {
    /// «нормальный тип, этажное сопряжение».
    pub fn words(&self) -> &'static str {
        match (self.secondary.is_some(), self.is_stacked) {
            (false, true) => "нормальный тип, этажное сопряжение",
            (false, false) => "нормальный тип, сопряжение в одном уровне",
            (true, true) => "усложнённый тип, этажное сопряжение",
            (true, false) => "усложнённый тип, пониженное сопряжение",
        }
    }
}

impl Grid {
    /// Keeps the places of the beams for the drawing sheets.
    pub fn keep(&self, trace: &mut Trace) {
        trace.for_sheets("grid", || vec![("stacked", self.is_stacked.into())]);
        for (key, line) in [("deck_beams", Some(&self.deck_beams)), ("secondary_beams", self.secondary.as_ref())] {
            let Some(Line { row, .. }) = line else { continue };
            trace.for_sheets(key, || {
                let inner = Cell::Places(row.inner.clone());
                vec![("inner", inner), ("on_supports", row.on_supports.into()), ("bounded", row.is_bounded.into())]
            });
        }
    }

    /// The rolled beams of one cell.
    pub fn pieces(&self) -> f64 {
        self.secondary
            .as_ref()
            .map_or(self.deck_beams.row.count(), |line| line.row.count() * (self.deck_beams.row.count() + 1.0))
    }
}

/// Every division of `length` into two or more equal bays within a range of pitches, or else the nearest one.
fn divisions(length: f64, (least, greatest): (f64, f64)) -> Vec<Pitch> {
    let fewest = (number::step_up(length / greatest, 1.0) as u32).clamp(2, 100);
    (fewest..=((length / least + 1e-9) as u32).clamp(fewest, 100)).map(Pitch::Equal).collect()
}

impl Platform<'_> {
    /// The plans that agree with a listed variant, if there is one, and with the platform's own keys.
    pub(super) fn plans(&self, trace: &mut Trace, variant: Option<&Fields>) -> Result<Vec<Plan>> {
        let chosen = |key: &Key| variant.and_then(|variant| variant.chosen(key)).or(self.fields.chosen(key));
        let deck_span = (self.deck_kind != "ribbed").then(|| (self.fields.map(&DECK), &deck::SPAN));
        let pitch = pinned_pitch(
            trace,
            [Some((self.fields.map(&DECK_BEAM), &beam::SPACING)), deck_span, variant.map(|variant| (variant, &PITCH))],
        )?;
        let secondary = pinned_pitch(
            trace,
            [
                Some((self.fields.map(&SECONDARY_BEAM), &beam::SPACING)),
                None,
                variant.map(|variant| (variant, &SECONDARY_PITCH)),
            ],
        )?;
        let range = match self.deck_kind {
            "steel" => (0.6, 1.6),
            "ribbed" => (1.5, 3.0),
            _ => (2.0, 3.0),
        };
        let options = |pinned: Option<f64>, length: Val, range| {
            pinned.map_or_else(
                || divisions(length.m(), range),
                |pitch| if pitch <= length.m() / 2.0 + 1e-6 { vec![Pitch::Given(pitch)] } else { Vec::new() },
            )
        };
        let (layout, connection) = (chosen(&LAYOUT), chosen(&CONNECTION));
        let has_secondary_pitch = variant.is_some_and(|variant| variant.is_set(&SECONDARY_PITCH));
        let mut plans = Vec::new();
        for is_stacked in [true, false]
            .into_iter()
            .filter(|is_stacked| connection.is_none_or(|name| (name == "stacked") == *is_stacked))
        {
            if layout != Some("complex") && connection != Some("lowered") && !has_secondary_pitch {
                plans.extend(options(pitch, self.span, range).into_iter().map(|deck_beams| Plan {
                    deck_beams,
                    secondary: None,
                    is_stacked,
                }));
            }
            if layout != Some("normal") && connection != Some("flush") {
                for secondary in options(secondary, self.span, (2.0, 5.0)) {
                    plans.extend(options(pitch, self.spacing, range).into_iter().map(|deck_beams| Plan {
                        deck_beams,
                        secondary: Some(secondary),
                        is_stacked,
                    }));
                }
            }
        }
        if plans.is_empty() {
            let error = Error::refused("заданные тип клетки, сопряжение и шаги балок несовместимы")
                .hint("flush бывает только при layout: normal, lowered и вспомогательные балки — только при complex; шаг балок — не более половины пролёта");
            return Err(variant.unwrap_or(self.fields).blame(&CONNECTION, error));
        }
        Ok(plans)
    }

    /// Records the pitches of a plan.
    pub(super) fn lay_out(&self, trace: &mut Trace, plan: &Plan) -> Result<Grid> {
        trace.remark("platform_plan", || vec![("words", plan.words().into())]);
        let mut line = |pitch: Pitch, length: Val, key: &Key, bays: sizes::Size| {
            let pitch = match pitch {
                Pitch::Given(pitch) => trace.input(key.step, &key.term, pitch, Source::ASSIGNMENT, None)?,
                Pitch::Equal(count) => {
                    let count = sizes::fixed(trace, bays, f64::from(count))?;
                    trace.eval(
                        label(key.step).title(key.term.title).symbol(key.term.symbol),
                        &EQUAL_PITCH,
                        [length, count],
                    )?
                }
            };
            Ok(Line { pitch, row: Row::new(length.mm(), pitch.mm()) })
        };
        let secondary = plan
            .secondary
            .map(|pitch| {
                line(
                    pitch,
                    self.span,
                    &SECONDARY_PITCH,
                    sizes::count("n_b", "Число шагов вспомогательных балок в пролёте", "n_b"),
                )
            })
            .transpose()?;
        let length = if secondary.is_some() { self.spacing } else { self.span };
        let mut deck_beams =
            line(plan.deck_beams, length, &PITCH, sizes::count("n_a", "Число шагов балок настила в ячейке", "n_a"))?;
        if secondary.is_some() && !plan.is_stacked {
            deck_beams.row = deck_beams.row.bounded();
        }
        let one = |text: &str| vec![text.to_owned()];
        trace.pin(LAYOUT.name, || one(if secondary.is_some() { "complex" } else { "normal" }));
        trace.pin(CONNECTION.name, || {
            one(if plan.is_stacked {
                "stacked"
            } else if secondary.is_some() {
                "lowered"
            } else {
                "flush"
            })
        });
        for (key, line) in [("deck_beam/spacing", Some(&deck_beams)), ("secondary_beam/spacing", secondary.as_ref())] {
            line.into_iter().for_each(|line| trace.pin(key, || vec![format!("{} м", line.pitch.m())]));
        }
        Ok(Grid { deck_beams, secondary, is_stacked: plan.is_stacked })
    }

    /// Draws one cell of a variant.
    pub(super) fn draw(&self, trace: &mut Trace, number: &str, plan: &Plan, grid: &Grid) {
        let places = |line: &Line, length: Val| {
            Cell::Places(
                [line.row.inner.clone(), if line.row.on_supports { vec![0.0, length.mm()] } else { Vec::new() }]
                    .concat(),
            )
        };
        trace.figure("platform_cell", || {
            let (across, along) = match &grid.secondary {
                Some(secondary) => (places(secondary, self.span), places(&grid.deck_beams, self.spacing)),
                None => (places(&grid.deck_beams, self.span), Cell::Empty),
            };
            vec![
                ("variant", number.into()),
                ("words", plan.words().into()),
                ("sizes", Cell::from(&[self.span, self.spacing][..])),
                ("across", across),
                (
                    "pitches",
                    Cell::Places(grid.secondary.iter().chain([&grid.deck_beams]).map(|line| line.pitch.mm()).collect()),
                ),
                ("along", along),
                ("complex", grid.secondary.is_some().into()),
            ]
        });
    }
}

/// The one pitch, in м, that any of these keys gives.
fn pinned_pitch(trace: &mut Trace, keys: [Option<(&Fields, &Key)>; 3]) -> Result<Option<f64>> {
    let mut pinned: Option<f64> = None;
    for (fields, key) in keys.into_iter().flatten() {
        let Some(pitch) = trace.trial(|trace| fields.quantity(trace, key))?.value.map(Val::m) else { continue };
        if pitch < 0.2 || pinned.is_some_and(|other| (other - pitch).abs() > 1e-6) {
            let message = if pitch < 0.2 {
                "шаг балок меньше 0,2 м"
            } else {
                "шаг балок задан дважды, и значения различаются"
            };
            return Err(fields
                .blame(key, Error::refused(message).hint("задайте шаг один раз: в spacing балки или в вариантах")));
        }
        pinned = Some(pitch);
    }
    Ok(pinned)
}
