//! The КМ sheets of a crane building. y is the level over the floor.

mod bracing;
mod column;
mod foot;
mod head;
mod lower;
mod runway;
mod section;

use super::part::Part;
use super::schedule::{self, Listed};
use super::steel::{self, Family};
use super::{Cuts, notes};
use crate::drawing::draft::{Album, Group, Kind, Table};
use column::Column;
use runway::Runway;

const FAMILIES: [Family; 5] = [
    ("Связи", &["связ", "распорк"]),
    ("Фахверк", &["фахверк", "ригел", "стойк"]),
    ("Подкрановые балки", &["подкрановая балка"]),
    ("Фермы", &["стропильн"]),
    ("Колонны", &[]),
];

struct Building<'a> {
    part: Part<'a>,
    span: f64,
    /// From a grid line out to the face of the column, and in to the rail.
    offsets: [f64; 2],
    /// The level of the rail, the crane's height over it, and its overhang beyond it.
    crane: [f64; 3],
    column: Column<'a>,
    runway: Runway<'a>,
}

impl<'a> Building<'a> {
    fn read(part: Part<'a>) -> Option<Self> {
        let section = part.figure("building_section")?;
        let ([span, clear, rail, upper, lower, _, face, _, reach], [truss, _, crane, overhang]) =
            (section.sizes("sizes")?, section.sizes("roof")?);
        let column = Column::read(part, [clear - upper - lower, clear - upper, clear, clear + truss], [face, reach])?;
        let runway = Runway::read(part.part("crane_girder")?)?;
        Some(Self { part, span, offsets: [face, reach - face], crane: [rail, crane, overhang], column, runway })
    }

    fn elements(&self) -> Option<Table> {
        let (column, truss, base) =
            (&self.column, self.part.part("truss")?, self.part.part("base")?.records("forces").next()?);
        let &[axial, moment, shear] = base.places("greatest") else { return None };
        let lower = Listed {
            mark: "К1".to_owned(),
            sketch: Some(column.lower.sketch()),
            parts: column.lower.parts(),
            forces: [Some(shear), Some(-axial), Some(moment)],
            grade: column.parts[1].grade(),
            remark: format!("{}усилия — наибольшие в заделке", if column.is_stepped() { "нижняя часть; " } else { "" }),
        };
        let upper = column.is_stepped().then(|| Listed {
            mark: "К1".to_owned(),
            sketch: Some(column.upper.sketch(true)),
            parts: column.upper.parts(),
            grade: column.parts[0].grade(),
            remark: "верхняя часть".to_owned(),
            ..Listed::default()
        });
        let truss = Listed {
            mark: "Ф1".to_owned(),
            parts: vec!["см. чертежи КМД".to_owned()],
            forces: [truss.value("support/reaction/N_max", "кН"), truss.value("support/bottom/H", "кН"), None],
            grade: truss.grade(),
            remark: "стропильная ферма; N — в нижнем узле".to_owned(),
            ..Listed::default()
        };
        let listed =
            [lower].into_iter().chain(upper).chain([truss]).chain(self.runway.listed()).chain(self.bracing_listed());
        Some(schedule::elements(listed.collect()))
    }

    fn albums(&self) -> Option<Vec<Album>> {
        let (mut cuts, name) = (Cuts::default(), format!("Каркас {}", self.part.element.id));
        let album = |groups: Vec<Group>, tables: Vec<Table>, notes: Vec<String>| Album {
            kind: Kind::General,
            name: name.clone(),
            is_single: false,
            groups,
            tables,
            notes,
        };
        let schemes = self.schemes(&mut cuts)?;
        let own = [
            "Торцевые рамы имеют сечения рядовых. За отметку 0,000 принят уровень пола.",
            "Связи крепить на усилие N обоих знаков.",
        ]
        .map(str::to_owned)
        .into_iter()
        .chain(self.blocks_note());
        let first = album(schemes, vec![self.elements()?], notes::general(self.part, own));
        let details = [self.column.head_detail(|view| self.runway.cut(view))];
        let groups = self
            .column
            .groups(&mut cuts)
            .into_iter()
            .chain(details)
            .chain([self.column.base_detail(&mut cuts)])
            .collect();
        let base = self.part.part("base")?;
        let concrete = base.step("concrete").map(|class| format!("Бетон фундаментов класса {}.", class.printed));
        let anchors = base.step("anchor_steel").map(|steel| {
            format!("Анкерные болты из стали {}; глубину их заделки назначают в проекте фундаментов.", steel.printed)
        });
        let notes = [
            "Общие указания и ведомость элементов — на листе схем.",
            "Торцы колонны у базы фрезеровать, плиты строгать; их толщина дана после строжки.",
        ];
        let notes = notes.map(str::to_owned).into_iter().chain(concrete).chain(anchors).collect();
        Some(vec![first, album(groups, vec![steel::specification(self.part, &FAMILIES)?], notes)])
    }
}

pub(super) fn albums(part: Part) -> Option<Vec<Album>> {
    Building::read(part)?.albums()
}
