//! Two angles back to back, with a gusset between them.

use super::options::figures;
use crate::calc::{Cell, Error, Ground, Result, Source, Term, Trace, Val, formulas, number};
use crate::catalog::angles::{self, Angle};
use crate::catalog::stock::Item;
use crate::design::basis::Basis;
use crate::norms::steel::{Owner, Product, Steel};

formulas! {
    TRUSS_PAIR_AREA: "Площадь сечения", "A = 2*A_1", "A_1 см² -> см²", Ground::GEOMETRY;
    TRUSS_PAIR_GYRATION: "Радиус инерции из плоскости фермы",
        "i_y = sqrt(i_1^2 + (z + t/2)^2)", "i_1 см, z см, t см -> см", Ground::GEOMETRY;
}

/// The code has such steel designed by its ultimate strength, which no check of a truss does.
pub fn refuse_high_strength(steel: &Steel, key: &str) -> Result<()> {
    if !steel.is_high_strength() {
        return Ok(());
    }
    let error = Error::refused("ферма из стали с пределом текучести выше 440 МПа не рассчитывается");
    Err(error.hint("примите менее прочную сталь, например С345").at(key).fatal())
}

/// Two angles with a gusset between them.
#[derive(Debug, Clone, Copy)]
pub struct Pair {
    pub angle: &'static Angle,
    /// Whether the short legs are together.
    pub is_turned: bool,
}

impl PartialEq for Pair {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.angle, other.angle) && self.is_turned == other.is_turned
    }
}

impl Pair {
    /// Every way to pair an angle of either catalogue, lightest first.
    pub fn all() -> Vec<Self> {
        let ways = |angle: &'static Angle| {
            let turns = [false, true].into_iter().take(if angle.h_mm == angle.b_mm { 1 } else { 2 });
            turns.map(move |is_turned| Self { angle, is_turned })
        };
        let mut all: Vec<Self> = angles::EQUAL.iter().chain(angles::UNEQUAL.iter()).flat_map(ways).collect();
        all.sort_by(|one, other| one.angle.mass_kg_m.total_cmp(&other.angle.mass_kg_m));
        all
    }

    /// Whether selection may take it: of the main range, and no less than 50×5.
    pub fn is_usual(&self) -> bool {
        !self.angle.on_request && self.angle.b_mm >= 50.0 && self.angle.t_mm >= 5.0
    }

    /// `100x8`, or `100x160x10` with the leg on the gusset first.
    pub fn parse(text: &str) -> Option<Self> {
        let text = text.trim_start_matches(['L', '∟', '└', ' ']);
        let wanted = figures::<3>(text).or_else(|| figures(text).map(|[leg, thickness]| [leg, leg, thickness]))?;
        Self::all().into_iter().find(|pair| pair.sizes() == wanted)
    }

    fn turned(self, [first, second]: [f64; 2]) -> [f64; 2] {
        if self.is_turned { [second, first] } else { [first, second] }
    }

    /// The leg on the gusset, the other leg and the thickness, in mm.
    pub fn sizes(self) -> [f64; 3] {
        let [on_gusset, outstanding] = self.turned([self.angle.h_mm, self.angle.b_mm]);
        [on_gusset, outstanding, self.angle.t_mm]
    }

    /// The text that [`Pair::parse`] reads.
    pub fn key(self) -> String {
        let sizes = self.sizes().map(number::ascii);
        sizes[usize::from(sizes[0] == sizes[1])..].join("x")
    }

    /// «уголок 100×8 по ГОСТ 8509-93», whichever legs are together.
    pub fn profile(self) -> String {
        Item::Angle(self.angle).describe()
    }

    /// As the tables print it, with the leg on the gusset first.
    pub fn name(self) -> String {
        self.key().replace('x', "×").replace('.', ",")
    }

    /// «два уголка 160×100×10 по ГОСТ 8510-86 узкими полками вместе».
    pub fn describe(self) -> String {
        let way = match (self.angle.h_mm == self.angle.b_mm, self.is_turned) {
            (true, _) => "",
            (_, true) => " узкими полками вместе",
            _ => " широкими полками вместе",
        };
        let item = Item::Angle(self.angle);
        format!("два уголка\u{a0}{} по {}{way}", item.name(), item.range().standard())
    }
}

/// x is across the plane of the truss, and y lies in the gusset.
#[derive(Debug, Clone, Copy)]
pub struct Section {
    pub pair: Pair,
    /// The leg on the gusset and the other one.
    pub legs: [Val; 2],
    pub thickness: Val,
    /// From the heel to the axis, along the gusset.
    pub centroid: Val,
    pub area: Val,
    pub gyration: [Val; 2],
    /// Of one angle, about its own y.
    pub own_gyration: Val,
    /// Of one angle.
    pub mass: Val,
    pub steel: Steel,
    pub radius: Val,
}

/// The one of two sections with the greater measure.
pub fn most(sections: [&Section; 2], measure: impl Fn(&Section) -> f64) -> &Section {
    sections[usize::from(measure(sections[1]) > measure(sections[0]))]
}

impl Section {
    pub fn record(trace: &mut Trace, pair: Pair, gusset: Val, basis: &Basis) -> Result<Self> {
        let (angle, [on_gusset, outstanding, thickness]) = (pair.angle, pair.sizes());
        let ground = Ground::all(Source::of(Item::Angle(angle).range().standard()));
        let mut listed = |name: &str, title: &'static str, symbol: &'static str, unit: &'static str, value: f64| {
            trace.lookup(name, &Term::new(title, symbol, unit), value, &ground)
        };
        let ([down, aside], [across, own]) =
            (pair.turned([angle.y0_cm, angle.x0_cm]), pair.turned([angle.gyration_x_cm, angle.gyration_y_cm]));
        let legs = [
            listed("b", "Ширина полки, прилегающей к фасонке", "b", "мм", on_gusset)?,
            listed("b_1", "Ширина выступающей полки", "b_1", "мм", outstanding)?,
        ];
        let thickness = listed("t", "Толщина уголка", "t", "мм", thickness)?;
        let radius = listed("r", "Радиус внутреннего закругления", "r", "мм", angle.r_root_mm)?;
        let one = listed("A_1", "Площадь сечения уголка", "A_1", "см²", angle.area_cm2)?;
        let across = listed("ix", "Радиус инерции в плоскости фермы", "i_x", "см", across)?;
        let own = listed("iy_1", "Радиус инерции уголка относительно оси, параллельной фасонке", "i_y1", "см", own)?;
        let centroid = listed("z0", "Расстояние от обушка до оси стержня", "z_0", "см", down)?;
        let aside = listed("z1", "Расстояние от фасонки до центра тяжести уголка", "z_1", "см", aside)?;
        let mass = listed("m", "Масса одного метра уголка", "m", "кг/м", angle.mass_kg_m)?;
        trace.remark("section_properties", || {
            vec![(
                "values",
                Cell::from(&[legs[0], legs[1], thickness, radius, one, across, own, centroid, aside, mass][..]),
            )]
        });
        if angle.is_corrected() {
            trace.warn(|| {
                format!("{}: в сортаменте исправлена опечатка; сверьте характеристики со стандартом", angle.describe())
            });
        }
        let steel = basis.steel(trace, Product::Shape, angle.t_mm, Owner::MAIN)?;
        refuse_high_strength(&steel, "steel")?;
        Ok(Self {
            steel,
            area: trace.eval("A", &TRUSS_PAIR_AREA, [one])?,
            gyration: [across, trace.eval("iy", &TRUSS_PAIR_GYRATION, [own, aside, gusset])?],
            own_gyration: own,
            pair,
            legs,
            thickness,
            centroid,
            mass,
            radius,
        })
    }
}
