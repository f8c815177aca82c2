//! Which shapes a column may have, and the comparison that picks the lightest.

use super::built_up::WIDTH;
use super::lattice::{self, BATTEN, BATTEN_SPACING, DIAGONAL, LEG, PANEL};
use super::{Column, Designed, shaft};
use crate::calc::{Cell, Error, Kind, Result, Term, Trace, label};
use crate::catalog::Catalog;
use crate::design::input::{Fields, Key, Shape};
use crate::design::rolled::{CATALOG, Pick, SECTION, SERIES};
use crate::design::welded::{FLANGE, WEB};

const NAMES: [(&str, &str); 5] = [
    ("rolled", "прокатный двутавр"),
    ("welded", "сварной двутавр"),
    ("battened", "две ветви на планках"),
    ("laced", "две ветви с раскосной решёткой"),
    ("auto", "самое лёгкое из возможных"),
];
pub const SHAPE: Key = Key::new("shape", "Тип сечения", Shape::Choice(&NAMES))
    .about("по умолчанию следует из заданных размеров, иначе rolled, а в площадке — auto");

/// The keys that only some shapes have, each with those shapes.
const OWN_KEYS: [(&Key, &[&str]); 11] = [
    (&WEB, &["welded"]),
    (&FLANGE, &["welded"]),
    (&BATTEN, &["battened"]),
    (&BATTEN_SPACING, &["battened"]),
    (&DIAGONAL, &["laced"]),
    (&PANEL, &["laced"]),
    (&WIDTH, &["battened", "laced"]),
    (&LEG, &["battened", "laced"]),
    (&SECTION, &["rolled", "battened", "laced"]),
    (&SERIES, &["rolled", "battened", "laced"]),
    (&CATALOG, &["rolled", "welded", "battened", "laced"]),
];

pub struct Shapes {
    /// Each shape with its profiles, if it is made of them.
    options: Vec<(&'static str, Option<Pick>)>,
    plates: shaft::Pins,
    lattice: lattice::Pins,
}

impl Shapes {
    /// `beams` is the default catalogue of I-beams.
    pub(super) fn read(trace: &mut Trace, fields: &Fields, beams: Catalog, is_part: bool) -> Result<Self> {
        let allows = |shape: &&str| OWN_KEYS.iter().all(|(key, shapes)| !fields.is_set(key) || shapes.contains(shape));
        let mut shapes: Vec<&str> = NAMES[..4].iter().map(|(name, _)| *name).filter(allows).collect();
        let default = shapes
            .first()
            .filter(|_| !is_part || fields.is_set(&SECTION) || shapes.len() == 1)
            .copied()
            .unwrap_or("auto");
        let wants_channels = fields.chosen(&CATALOG) == Some(Catalog::Gost8240.key());
        let shape = fields.choice(
            trace,
            &SHAPE,
            if is_part && wants_channels && default == "rolled" { "auto" } else { default },
        )?;
        if shape != "auto" || shapes.is_empty() {
            shapes = vec![if shape == "auto" { "rolled" } else { shape }];
            let foreign: Vec<&Key> =
                OWN_KEYS.iter().filter(|(_, owners)| !owners.contains(&shapes[0])).map(|(key, _)| *key).collect();
            fields.refuse(&foreign, "у сечения этого типа нет такого размера")?;
        }
        let is_named = [&CATALOG, &SECTION, &SERIES].iter().any(|key| fields.is_set(key));
        let has_branches = |shape: &str| ["battened", "laced"].contains(&shape);
        let default = if shapes.iter().all(|shape| has_branches(shape)) && !fields.is_set(&SERIES) {
            Catalog::Gost8240
        } else {
            beams
        };
        let named = (shapes != ["welded"] && (is_named || shapes == ["rolled"]))
            .then(|| Pick::read(trace, fields, default))
            .transpose()?;
        let mut options = Vec::new();
        for shape in shapes {
            let picks = match &named {
                _ if shape == "welded" => vec![None],
                Some(pick) => vec![Some(pick.clone())],
                None if has_branches(shape) => vec![Some(Pick::any(Catalog::Gost8240)), Some(Pick::any(beams))],
                None => vec![Some(Pick::any(beams))],
            };
            let is_lone_channel =
                |pick: &Option<Pick>| shape == "rolled" && pick.as_ref().is_some_and(|pick| pick.catalog.is_channel());
            options.extend(picks.into_iter().filter(|pick| !is_lone_channel(pick)).map(|pick| (shape, pick)));
        }
        if options.is_empty() {
            let error = Error::refused(
                "колонна из одиночного швеллера не поддерживается: для неё нужен расчёт на изгибно-крутильную форму потери устойчивости",
            );
            return Err(fields
                .blame(&CATALOG, error.hint("выберите сортамент двутавров или две ветви: shape: battened").fatal()));
        }
        Ok(Self {
            options,
            plates: [fields.size(trace, &WEB)?, fields.size(trace, &FLANGE)?],
            lattice: lattice::Pins::read(trace, fields)?,
        })
    }

    pub(super) fn has_lattice(&self) -> bool {
        self.options.iter().any(|(shape, _)| ["battened", "laced"].contains(shape))
    }

    fn design_one(&self, trace: &mut Trace, column: &Column, option: usize) -> Result<Designed> {
        trace.pin(SHAPE.name, || vec![self.options[option].0.to_owned()]);
        match &self.options[option] {
            ("rolled", Some(pick)) => column.design_rolled(trace, pick),
            (shape, Some(pick)) => column.design_built_up(trace, pick, &self.lattice, *shape == "laced"),
            (_, None) => column.design_welded(trace, self.plates),
        }
    }

    fn words(&self, option: usize) -> String {
        let (shape, pick) = &self.options[option];
        let words = NAMES.iter().find(|(name, _)| name == shape).map_or("", |(_, words)| words);
        let branches = if pick.as_ref().is_some_and(|pick| pick.catalog.is_channel()) {
            "два швеллера"
        } else {
            "два двутавра"
        };
        words.replace("две ветви", branches)
    }

    /// Designs the only shape, or compares them all and designs the lightest. If none passes, it is the welded one.
    pub(super) fn design(&self, trace: &mut Trace, column: &Column) -> Result<Designed> {
        if self.options.len() == 1 {
            return self.design_one(trace, column, 0);
        }
        let mut found = Vec::new();
        for option in 0..self.options.len() {
            found.push(match trace.passing(|trace| self.design_one(trace, column, option)) {
                Err(error) if error.is_fatal() => return Err(error),
                result => result.ok().flatten(),
            });
        }
        let masses = found
            .iter()
            .enumerate()
            .filter_map(|(option, designed)| Some((option, designed.as_ref()?.bill.mass.value())));
        let lightest = masses.min_by(|one, other| one.1.total_cmp(&other.1)).map(|(option, _)| option);
        trace.heading("column_shapes");
        let mut rows = Vec::new();
        for (option, designed) in found.iter().enumerate() {
            let (number, term) = ((option + 1).to_string(), Term::new("Масса стержня по варианту", "G", "кг"));
            let weigh = |designed: &Designed| {
                trace.folded(true, |trace| {
                    trace.solved(
                        label(&format!("shape_{number}/mass")).index(&number),
                        &term,
                        designed.bill.mass.value(),
                        &[column.force],
                    )
                })
            };
            let mass: Cell = designed.as_ref().map(weigh).transpose()?.map(crate::calc::Val::figure).into();
            let section = designed.as_ref().and_then(|designed| designed.summary.description.clone());
            rows.push(vec![
                self.words(option).into(),
                section.unwrap_or_else(|| "подходящего сечения нет".to_owned()).into(),
                mass,
            ]);
        }
        trace.table("column_shapes.table", || rows);
        let option = lightest
            .or(self.options.iter().position(|(shape, _)| *shape == "welded"))
            .unwrap_or(self.options.len() - 1);
        let source = trace.source(&crate::calc::Ground::CONSTRUCTIVE, SHAPE.term.title)?;
        trace.named(
            "shape_adopted",
            Kind::Choice,
            SHAPE.term.title,
            self.options[option].0,
            &self.words(option),
            source,
        )?;
        self.design_one(trace, column, option)
    }
}
