//! The steel of the whole platform. Edge beams and columns have the sections of the inner ones.

use super::Platform;
use super::floor::{Floor, Tier};
use super::frame::{Carrier, Supports};
use crate::calc::{Ground, Result, Term, Trace, Val, formulas, label};
use crate::design::pieces::{Bill, Item};
use crate::structures::takeoff::{self, Lot};

formulas! {
    PLATFORM_AREA: "Площадь площадки", "A = n_L*L*n_B*B", "n_L, L м, n_B, B м -> м²", Ground::GEOMETRY;
    MASS_OF_CELL: "Масса настила одной ячейки", "G = m*L*B", "m кг/м², L м, B м -> кг", Ground::GEOMETRY;
}

impl Platform<'_> {
    /// Records `floor_mass` and the take-off; returns the total mass.
    pub(super) fn take_off(
        &self,
        trace: &mut Trace,
        floor: &Floor,
        carrier: &Carrier,
        supports: &Supports,
    ) -> Result<Val> {
        let [along, across] = self.cells.map(Val::value);
        trace.chapter("platform_steel");
        trace.heading("platform_take_off");
        trace.say("platform_steel_method");
        let tiers = [Some(&floor.deck_beams), floor.secondary.as_ref()];
        let masses: Vec<Val> =
            floor.deck.items.iter().map(|item| item.mass).chain(tiers.iter().flatten().map(|tier| tier.mass)).collect();
        trace.sum(
            "floor_mass",
            &Term::new("Расход стали на настил и прокатные балки", "m_п", "кг/м²"),
            &masses,
            &Ground::GEOMETRY,
        )?;
        let area = trace.eval("area", &PLATFORM_AREA, [self.cells[0], self.span, self.cells[1], self.spacing])?;

        let mut decks = Vec::new();
        for (item, (name, title)) in floor
            .deck
            .items
            .iter()
            .zip([("deck_mass", "Настил одной ячейки"), ("ribs_mass", "Рёбра настила одной ячейки")])
        {
            let mass = trace.folded(true, |trace| {
                trace.eval(label(name).title(title), &MASS_OF_CELL, [item.mass, self.span, self.spacing])
            })?;
            decks.push((title, Bill { mass, items: vec![Item { mass, ..item.clone() }] }));
        }
        let bill = |tier: &Tier| tier.beam.section.bill(tier.beam.grade.clone(), tier.beam.mass);
        let (lowest, deck_beam, secondary) =
            (floor.lowest(), bill(&floor.deck_beams), floor.secondary.as_ref().map(bill));
        let on_girders = lowest.line.row.count_over(along) * across;
        let deck_beams = floor
            .secondary
            .as_ref()
            .map_or(on_girders, |tier| floor.deck_beams.line.row.count_over(across) * tier.line.row.count() * along);
        let (girders, columns) = (along * (across + 1.0), (along + 1.0) * (across + 1.0));
        let parts = [
            ("Балка настила", deck_beams, Some(&deck_beam)),
            ("Вспомогательная балка", on_girders, secondary.as_ref()),
            ("Главная балка", girders, Some(&carrier.girder.bill)),
            ("Узел сопряжения балок", 2.0 * on_girders, carrier.joint.as_ref()),
            ("Монтажный стык", girders, carrier.splice.as_ref()),
            ("Стержень колонны", columns, Some(&supports.column)),
            ("Оголовок", columns, Some(&supports.cap)),
            ("База", columns, Some(&supports.base)),
        ];
        let decks = decks.iter().map(|(title, bill)| Lot { title, count: along * across, bill });
        let lots: Vec<Lot> = decks
            .chain(parts.into_iter().filter_map(|(title, count, bill)| Some(Lot { title, count, bill: bill? })))
            .collect();
        trace.not_covered("связи между колоннами, которые обеспечивают неизменяемость площадки");
        trace.not_covered("внецентренное сжатие крайних и угловых колонн");
        if along == 1.0 {
            trace.warn(|| "при одной ячейке вдоль главных балок все колонны крайние: они рассчитаны на двойную силу, но без эксцентриситета".to_owned());
        }
        trace.not_covered("загружение части площадки");
        if lowest.line.row.on_supports {
            trace.not_covered("опирание балок, стоящих по осям колонн");
        }
        takeoff::record(trace, &lots, area)
    }
}
