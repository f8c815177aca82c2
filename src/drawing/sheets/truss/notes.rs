//! The notes of a truss's sheets: what its calculation counts on and no view shows.

use std::collections::{BTreeMap, BTreeSet};

use super::items::Product;
use crate::calc::number::russian;
use crate::catalog::{angles, plates};
use crate::design::truss::assembly::{Kind, Shipment};
use crate::norms::trusses::BOLT_CLASS;

fn millimetres(size: f64) -> String {
    format!("{}\u{a0}мм", russian(size.round()))
}

impl Product<'_> {
    fn stock(&self) -> String {
        let standards = self.items.iter().filter_map(|item| match item.part.section[..] {
            [one, other, _] => Some(if one == other { angles::STANDARD } else { angles::UNEQUAL_STANDARD }),
            _ => None,
        });
        let standards: Vec<&str> = standards.collect::<BTreeSet<_>>().into_iter().collect();
        format!(
            "Уголки — по {}, лист — по {}. Размеры и масса фасонок даны по заготовкам.",
            standards.join(" и "),
            plates::STANDARD
        )
    }

    fn welding(&self) -> String {
        let [shop, field] = self.truss.terms.consumables;
        let way = if self.truss.terms.is_manual {
            "ручная, электродами"
        } else {
            "механизированная, проволокой"
        };
        format!(
            "Заводская сварка — {way} {shop}; монтажная — ручная, электродами {field}. У швов указаны катет и длина; \
             швы второго уголка такие же, а неподписанные швы по перу пояса равны швам по обушку. Швы решётки вывести на торцы уголков на 20\u{a0}мм."
        )
    }

    fn packings(&self) -> String {
        let (truss, mut by_leg) = (self.truss, BTreeMap::<u32, BTreeSet<usize>>::new());
        for seam in truss.seams.iter().filter(|seam| truss.solids[seam.joins[1]].kind == Kind::Packing) {
            by_leg.entry(seam.leg as u32).or_default().insert(self.ordinal(&truss.solids[seam.joins[0]]));
        }
        let words = |(leg, numbers): (&u32, &BTreeSet<usize>)| {
            let numbers: Vec<String> = numbers.iter().map(usize::to_string).collect();
            let parts =
                if by_leg.len() > 1 { format!(" (к дет.\u{a0}{})", numbers.join(", ")) } else { String::new() };
            format!("{leg}\u{a0}мм{parts}")
        };
        format!(
            "Прокладки ставить на равных расстояниях между узловыми швами стержня, с равными выступами за обушок и перо, и приваривать с обеих сторон катетом {}.",
            by_leg.iter().map(words).collect::<Vec<String>>().join(", ")
        )
    }

    fn bolts(&self) -> Option<String> {
        let (drillings, terms) = (&self.truss.drillings, &self.truss.terms);
        let count: usize = drillings.iter().map(|drilling| 4 * drilling.levels.len()).sum();
        let play = terms.play.map(|play| {
            let play = millimetres(play);
            format!(" Гайки верхних фланцев не затягивать: оставить под ними зазор {play} и застопорить контргайками.")
        });
        let pulled = terms.is_pulled.then_some(
            " Фланцы, работающие на отрыв, — из проката с относительным сужением по толщине не менее 25\u{a0}%.",
        );
        Some(format!(
            "Отверстия — диаметром {}; болты М{} класса прочности {BOLT_CLASS}, {count}\u{a0}шт. на ферму.{}{}",
            millimetres(drillings.first()?.hole),
            russian(drillings.first()?.bolt),
            play.unwrap_or_default(),
            pulled.unwrap_or_default()
        ))
    }

    pub fn notes(&self) -> Vec<String> {
        let (terms, [left, right, loose, _]) = (&self.truss.terms, Shipment::ALL.map(|shipment| self.mark(shipment)));
        let [top, bottom] = terms.restraints.map(|spacing| russian((spacing / 10.0).round() / 100.0));
        let notes = [
            Some(self.stock()),
            Some(self.welding()),
            terms.has_reduced_legs.then(|| {
                "Швы с катетом 4\u{a0}мм вдоль тонких кромок выполнять с повышенным проваром и дополнительным контролем."
                    .to_owned()
            }),
            Some(self.packings()),
            self.bolts(),
            Some(format!(
                "Марка {right} зеркальна марке {left} и не имеет средних фасонок и средней стойки. Свободные концы её \
                 поясов и раскоса раскрепить на время перевозки; их и накладки {loose} приварить при укрупнении."
            )),
            terms.camber.map(|camber| {
                format!(
                    "Строительный подъём в середине пролёта по расчёту — {}. В размерах он не учтён: до резки поднять \
                     узлы на плазе и уточнить длины раскосов.",
                    millimetres(camber)
                )
            }),
            Some(format!(
                "Пояса закрепить из плоскости связями с шагом не более {top}\u{a0}м (верхний) и {bottom}\u{a0}м (нижний). \
                 Детали крепления связей и прогонов не показаны; отверстия в поясах расчётом не учтены."
            )),
        ];
        notes.into_iter().flatten().collect()
    }
}
