//! The deck of a platform: steel plate, ribbed panels, or a concrete slab that is only a load.

use super::floor::AreaLoad;
use super::{DECK, Platform};
use crate::calc::unit::Unit;
use crate::calc::{Error, Ground, Quantity, Result, Summary, Term, Trace, Val, formulas, number};
use crate::design::input::{Given, Key, Shape};
use crate::design::pieces::Item;
use crate::design::{basis, deck};
use crate::norms::loads;
use crate::structures;

formulas! {
    SLAB_WEIGHT: "Нормативная нагрузка от веса плиты", "g_н = γ*t", "γ кН/м³, t м -> кПа", Ground::GEOMETRY;
}

const KINDS: [(&str, &str); 3] =
    [("steel", "стальной плоский"), ("ribbed", "стальной щитовой с рёбрами"), ("concrete", "железобетонная плита")];
pub const KIND: Key = Key::new("kind", "Настил", Shape::Choice(&KINDS)).step("deck_kind").about("по умолчанию steel");
pub const UNIT_WEIGHT: Key =
    Key::quantity("unit_weight", Term::new("Удельный вес железобетона", "γ", "кН/м³"), 15.0, 28.0)
        .about("по умолчанию 25 кН/м³");

/// The greatest span in м, and the thickness in mm under live loads of up to 20, 25, 30 and 35 кПа.
const SLABS: [(f64, [f64; 4]); 3] =
    [(2.0, [100.0, 120.0, 120.0, 140.0]), (2.5, [120.0, 120.0, 140.0, 160.0]), (3.0, [140.0, 140.0, 160.0, 180.0])];

pub(super) struct Deck {
    pub thickness: Val,
    pub load: AreaLoad,
    /// Its steel, in кг/м².
    pub items: Vec<Item>,
}

impl Platform<'_> {
    /// Designs the deck on beams so far apart, whose flange is `flange` mm thick if that is known.
    pub(super) fn deck(&self, trace: &mut Trace, pitch: Val, flange: Option<f64>) -> Result<Deck> {
        structures::part(trace, &DECK, &deck::TYPE, |trace| {
            if self.deck_kind == "concrete" { self.slab(trace, pitch) } else { self.steel_deck(trace, pitch, flange) }
        })
    }

    fn steel_deck(&self, trace: &mut Trace, pitch: Val, flange: Option<f64>) -> Result<(Deck, Summary)> {
        let fields = self
            .keys_of(&DECK)
            .with(&deck::LOAD, self.live_load)
            .with(&basis::GAMMA_F, self.gamma_f)
            .with(&deck::SELF_WEIGHT, Given::Flag(true));
        let fields = fields.with(if self.deck_kind == "ribbed" { &deck::ribs::SPAN } else { &deck::SPAN }, pitch);
        let fields =
            fields.with_some(&deck::FLANGE, flange.map(|flange| Given::Quantity(Quantity::new(flange, Unit::MM))));
        fields.refuse(&[&UNIT_WEIGHT], "настил стальной")?;
        let (plate, summary) = deck::design(trace, &fields, Some(&self.basis))?;
        let items: Vec<Item> =
            plate.masses.iter().map(|[mass, thickness]| Item::plate(*thickness, plate.grade.clone(), *mass)).collect();
        let masses: Vec<Val> = items.iter().map(|item| item.mass).collect();
        let weight = match (plate.weight, &masses[..]) {
            (Some(weight), [_]) => weight,
            _ => trace.scope("handover", |trace| {
                trace.heading("platform_handover");
                let mass = if let [mass] = masses[..] {
                    mass
                } else {
                    trace.sum("mass", &Term::new("Масса щита с рёбрами", "m_щ", "кг/м²"), &masses, &Ground::GEOMETRY)?
                };
                let gravity = loads::gravity(trace)?;
                trace.eval("weight", &deck::AREA_WEIGHT, [mass, gravity])
            })?,
        };
        let load = AreaLoad::of_steel(trace, "Вес настила", weight)?;
        Ok((Deck { thickness: plate.thickness, load, items }, summary))
    }

    fn slab(&self, trace: &mut Trace, pitch: Val) -> Result<(Deck, Summary)> {
        let fields = self.fields.map(&DECK);
        let foreign: Vec<&Key> = [&deck::PART_KEYS[2..], basis::PART_KEYS, crate::design::weld::KEYS].concat();
        fields.refuse(&foreign, "плита учитывается только как нагрузка")?;
        let (pinned, unit_weight) =
            (fields.quantity(trace, &deck::THICKNESS)?, fields.quantity_or(trace, &UNIT_WEIGHT, 25.0)?);
        trace.heading("platform_slab");
        let look_up = |trace: &mut Trace| {
            let row = SLABS.iter().find(|(span, _)| number::at_most(pitch.m(), *span));
            let column =
                [20.0, 25.0, 30.0, 35.0].iter().position(|load| number::at_most(self.live_load.value(), *load));
            let outside = || {
                Error::refused("таблица толщин плиты дана для пролётов до 3 м и нагрузок до 35 кПа")
                    .hint("задайте толщину: deck: {kind: concrete, thickness: 200 мм}")
                    .fatal()
            };
            let thickness = row.zip(column).map(|((_, cells), column)| cells[column]).ok_or_else(outside)?;
            trace.remark("platform_slab_method", || vec![("span", pitch.into()), ("load", self.live_load.into())]);
            trace.lookup(deck::THICKNESS.step, &Term::new("Толщина плиты", "t", "мм"), thickness, &Ground::TEXTBOOK)
        };
        let thickness = pinned.map_or_else(|| look_up(trace), Ok)?;
        let normative = trace.eval("weight", &SLAB_WEIGHT, [unit_weight, thickness])?;
        let factor = trace.lookup(
            "gamma_f_slab",
            &Term::new("Коэффициент надёжности по нагрузке для веса железобетона", "γ_f.b", ""),
            1.1,
            &Ground::LOADS,
        )?;
        trace.not_covered("прочность и армирование плиты, её связь с балками");
        let summary = Summary {
            description: Some(format!("железобетонная плита толщиной {}\u{a0}мм", number::russian(thickness.mm()))),
            ..Summary::default()
        };
        Ok((Deck { thickness, load: AreaLoad { name: "Вес плиты", normative, factor }, items: Vec::new() }, summary))
    }
}
