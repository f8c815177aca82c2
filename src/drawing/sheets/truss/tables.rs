//! The specification of a truss and the list of its shipping marks.

use super::items::{Item, Product};
use crate::calc::number;
use crate::design::truss::assembly::{Kind, Shipment};
use crate::drawing::draft::{Entry, Head, Table};

/// The weld metal of a half, as a share of its parts.
const WELD_METAL: f64 = 0.01;
const TITLES: [&str; 4] = [
    "Полуферма со средними фасонками и стойкой",
    "Полуферма, зеркальная к первой, без них",
    "Комплект накладок монтажного стыка",
    "Комплект опорных столиков (приварить к колоннам)",
];

/// To the tenth of a kilogram that the tables print, so that their columns add up.
fn tenths(mass: f64) -> f64 {
    (mass * 10.0).round() / 10.0
}

fn kilograms(mass: f64) -> Entry {
    number::fixed(mass, 1).into()
}

impl Item<'_> {
    fn mass_in(&self, shipment: Shipment) -> f64 {
        tenths(self.mass() * self.counts[shipment as usize] as f64)
    }

    /// `L100×8`, `L160×100×10` or `—450×14`.
    fn section(&self) -> String {
        let sizes: Vec<String> = self.part.section.iter().map(|size| number::russian(*size)).collect();
        match self.solid.kind {
            Kind::Angles(_) => format!("L{}", sizes[usize::from(sizes[0] == sizes[1])..].join("×")),
            _ => format!("—{}", sizes.join("×")),
        }
    }

    fn remark(&self) -> &'static str {
        match self.solid.kind {
            Kind::Angles(_) if self.part.section[0] == self.part.section[1] => "",
            Kind::Angles(_)
                if self.solid.prisms[1].across[1] - self.solid.prisms[1].across[0] > self.part.section[1] + 0.5 =>
            {
                "Узкой полкой к фасонке"
            }
            Kind::Angles(_) => "Широкой полкой к фасонке",
            Kind::Gusset if self.is_shaped() => "Косой рез",
            Kind::Cover if self.solid.prisms.len() > 1 => "Гнуть",
            Kind::Flange if self.solid.outline()[0][1] < 0.0 => "Отв.; торец строгать",
            Kind::Flange => "Отв.",
            Kind::Seat => "Торец строгать",
            _ => "",
        }
    }
}

impl Product<'_> {
    /// The mass of the parts of a mark, and of its shop welds.
    pub fn masses(&self, shipment: Shipment) -> [f64; 2] {
        let parts: f64 = self.items.iter().map(|item| item.mass_in(shipment)).sum();
        let is_welded = matches!(shipment, Shipment::Left | Shipment::Right);
        [parts, if is_welded { tenths(WELD_METAL * parts) } else { 0.0 }]
    }

    /// The cells from the number to the remark, but for the mass of the mark.
    fn rows(&self, shipment: Shipment) -> Vec<(Vec<Entry>, [Entry; 2])> {
        let wide = |words: String, mass: f64| {
            let cells = [Entry::Left(words)].into_iter().chain(vec![Entry::Across; 5]).chain([kilograms(mass)]);
            (cells.collect(), ["".into(), "".into()])
        };
        let common = if shipment == Shipment::Right { self.items.partition_point(Item::is_common) } else { 0 };
        let mut rows = Vec::new();
        if common > 0 {
            let mass = self.items[..common].iter().map(|item| item.mass_in(shipment)).sum();
            rows.push(wide(format!("Детали 1–{common} по марке {}", self.mark(Shipment::Left)), mass));
        }
        for (item, number) in self.items.iter().zip(1_usize..).skip(common) {
            let count = item.counts[shipment as usize];
            let texts = [
                number.to_string(),
                count.to_string(),
                "—".to_owned(),
                item.section(),
                number::russian(item.part.length),
            ];
            let cells = texts.map(Entry::from).into_iter().chain([item.mass(), item.mass_in(shipment)].map(kilograms));
            rows.extend(
                (count > 0).then(|| (cells.collect(), [item.part.grade.as_str().into(), item.remark().into()])),
            );
        }
        let [_, welds] = self.masses(shipment);
        rows.extend((welds > 0.0).then(|| wide("Наплавленный металл, 1 %".to_owned(), welds)));
        rows
    }

    pub fn specification(&self) -> Table {
        let heads = vec![
            Head::new(15.0, "Марка элемента"),
            Head::new(10.0, "№ детали"),
            Head::under("Кол-во, шт.", 7.5, "т"),
            Head::under("Кол-во, шт.", 7.5, "н"),
            Head::new(28.0, "Сечение"),
            Head::new(16.0, "Длина, мм"),
            Head::under("Масса, кг", 15.0, "одной детали"),
            Head::under("Масса, кг", 15.0, "всех"),
            Head::under("Масса, кг", 16.0, "элемента"),
            Head::new(15.0, "Марка стали"),
            Head::new(40.0, "Примечание"),
        ];
        let mut rows: Vec<Vec<Entry>> = Vec::new();
        for shipment in Shipment::ALL {
            for (place, (cells, last)) in self.rows(shipment).into_iter().enumerate() {
                let [mark, mass] = match place {
                    0 => [self.mark(shipment).into(), kilograms(self.masses(shipment).iter().sum())],
                    _ => [Entry::Down, Entry::Down],
                };
                rows.push([mark].into_iter().chain(cells).chain([mass]).chain(last).collect());
            }
        }
        let total = [Entry::Left("Всего деталей на ферму, без наплавленного металла".to_owned())];
        let figures = [number::russian(self.truss.mass).into(), "".into(), "".into(), "".into()];
        rows.push(total.into_iter().chain(vec![Entry::Across; 6]).chain(figures).collect());
        Table { title: "Спецификация".to_owned(), heads, rows }
    }

    /// For so many trusses.
    pub fn shipping_list(&self, count: f64) -> Table {
        let heads = vec![
            Head::new(20.0, "Марка элемента"),
            Head::new(100.0, "Наименование"),
            Head::new(20.0, "Кол-во, шт."),
            Head::under("Масса, кг", 25.0, "одного элемента"),
            Head::under("Масса, кг", 20.0, "всех"),
        ];
        let masses = Shipment::ALL.map(|shipment| self.masses(shipment).iter().sum::<f64>());
        let row = |(shipment, mass): (Shipment, f64)| {
            let title = Entry::Left(TITLES[shipment as usize].to_owned());
            vec![
                self.mark(shipment).into(),
                title,
                number::russian(count).into(),
                kilograms(mass),
                kilograms(count * mass),
            ]
        };
        let total = [Entry::Left("Итого:".to_owned())].into_iter().chain(vec![Entry::Across; 3]);
        let total = total.chain([kilograms(count * masses.iter().sum::<f64>())]).collect();
        let rows = Shipment::ALL.into_iter().zip(masses).map(row).chain([total]).collect();
        Table { title: "Ведомость отправочных элементов".to_owned(), heads, rows }
    }
}
