//! The steel of the whole frame. The end frames have the sections of the inner ones.

use super::Building;
use super::blocks::Blocks;
use super::layout::Layout;
use super::lengthwise::Lengthwise;
use super::parts::{Girder, Members, solid};
use crate::calc::{Ground, Result, Trace, Val, formulas};
use crate::design::pieces::{Bill, Piece};
use crate::structures::takeoff::{self, Lot};

formulas! {
    BUILDING_AREA: "Площадь здания", "A = L*l", "L м, l м -> м²", Ground::GEOMETRY;
}

impl Building<'_> {
    /// Records the take-off, and returns the total mass.
    pub(super) fn take_off(
        &self,
        trace: &mut Trace,
        (layout, blocks): (&Layout, Blocks),
        girder: &Girder,
        members: &Members,
        lengthwise: &Lengthwise,
    ) -> Result<Val> {
        trace.chapter("platform_steel");
        let stub = solid(&members.upper).map(|(section, grade)| {
            let plates = [
                ("Стенка колонны в пределах фермы", section.web, 1.0),
                ("Полка колонны в пределах фермы", section.flange, 2.0),
            ];
            let pieces = plates
                .map(|(title, plate, count)| Piece::plate(title, plate, layout.truss_depth, count, grade.to_owned()));
            trace.scope("stub", |trace| Bill::weigh(trace, &pieces))
        });
        let stub = stub.transpose()?;
        trace.heading("platform_take_off");
        trace.say("building_steel_method");
        let area = trace.eval("area", &BUILDING_AREA, [self.span, self.length])?;
        let frames = (blocks.bays + blocks.count) as f64;
        let [upper, lower, joint] = match self.is_constant {
            true => ["Колонна", "", "Подкрановая консоль"],
            false => ["Верхняя часть колонны", "Нижняя часть колонны", "Узел сопряжения частей колонны"],
        };
        let parts = [
            ("Подкрановая балка с тормозной конструкцией", 2.0 * blocks.bays as f64, Some(&girder.bill)),
            ("Стропильная ферма", frames, Some(&members.truss)),
            (upper, 2.0 * frames, Some(&members.upper.bill)),
            ("Её продолжение на высоту фермы", 2.0 * frames, stub.as_ref()),
            ("Усиление проёма для прохода", 2.0 * frames, members.walkway.as_ref()),
            (lower, 2.0 * frames, (!self.is_constant).then_some(&members.lower.bill)),
            (joint, 2.0 * frames, Some(&members.step)),
            ("База колонны", 2.0 * frames, members.base.as_ref()),
        ];
        let lots: Vec<Lot> = parts
            .into_iter()
            .filter_map(|(title, count, bill)| Some(Lot { title, count, bill: bill? }))
            .chain(lengthwise.lots())
            .collect();
        trace.not_covered("фундаменты и их податливость; температурные воздействия");
        trace.not_covered("категория стали по ударной вязкости");
        takeoff::record(trace, &lots, area)
    }
}
