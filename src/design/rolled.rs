//! A rolled section in a design: which profiles may be used, and the properties of one as steps.

use super::basis::Basis;
use super::input::{Fields, Given, Key, Shape};
use super::pieces::{Bill, Item, Stock};
use super::select::{self, Selection};
use crate::calc::nearest;
use crate::calc::{Cell, Error, Ground, Kind, Result, Source, Summary, Term, Trace, Val, formulas};
use crate::catalog::angles::{self, Angle};
use crate::catalog::{Catalog, Profile};
use crate::norms::Code;
use crate::norms::steel::{Owner, Product, Steel};

formulas! {
    ROLLED_WEB_DEPTH: "Расчётная высота стенки",
        "h_ef = h - 2*(t_f + r)", "h см, t_f см, r см -> см", Ground::sp("7.3.1", "").snip("");
    I_OUTSTAND: "Расчётная ширина свеса полки",
        "b_ef = (b - t_w)/2 - r", "b см, t_w см, r см -> см", Ground::sp("7.3.7", "").snip("7.22");
    CHANNEL_OUTSTAND: "Расчётная ширина свеса полки",
        "b_ef = b - t_w - r", "b см, t_w см, r см -> см", Ground::sp("7.3.7", "").snip("7.22");
    MEMBER_MASS: "Масса элемента", "G = m*l", "m кг/м, l м -> кг", Ground::GEOMETRY;
}

pub const CATALOG: Key = Key::new("catalog", "Сортамент", Shape::Choice(&Catalog::NAMES))
    .about("по умолчанию gost-r-57837 для СП 16.13330.2017 и gost-26020 для прежних норм");
pub const SECTION: Key =
    Key::new("section", "Сечение", Shape::Text).or("auto").about("номер профиля; по умолчанию подбирается");
pub const SERIES: Key =
    Key::new("series", "Серии профилей для подбора", Shape::Texts).about("например Б или [Ш, К]; по умолчанию все");

pub static KEYS: &[&Key] = &[&CATALOG, &SECTION, &SERIES];

/// The profiles that an element may have.
#[derive(Debug, Clone)]
pub struct Pick {
    pub catalog: Catalog,
    pub pinned: Option<&'static Profile>,
    series: Vec<String>,
}

/// The catalogue of I-beams that goes with an edition.
pub fn usual_catalog(code: Code) -> Catalog {
    if code == Code::Sp2017 { Catalog::GostR57837 } else { Catalog::Gost26020 }
}

impl Pick {
    /// Reads the keys. A named section that `default` lacks is looked for in the other catalogues.
    pub fn read(trace: &mut Trace, fields: &Fields, default: Catalog) -> Result<Self> {
        let name = fields.text(&SECTION);
        let holder = name
            .and_then(|name| [default].into_iter().chain(Catalog::ALL).find(|catalog| catalog.find(name).is_some()));
        let catalog =
            Catalog::from_key(fields.choice(trace, &CATALOG, holder.unwrap_or(default).key())?).unwrap_or(default);
        let pinned = name
            .map(|name| catalog.find(name).ok_or_else(|| fields.blame(&SECTION, unknown(catalog, name, holder))))
            .transpose()?;
        if let Some(profile) = pinned {
            fields.record(trace, &SECTION, &profile.designation, &profile.name())?;
        }
        let series: Vec<String> = fields.texts(&SERIES).iter().map(|name| Catalog::spelling(name)).collect();
        if let Some(unknown) =
            series.iter().find(|name| !catalog.profiles().iter().any(|profile| profile.series == **name))
        {
            let mut known: Vec<&str> = catalog
                .profiles()
                .iter()
                .map(|profile| profile.series.as_str())
                .filter(|name| !name.is_empty())
                .collect();
            known.sort_unstable();
            known.dedup();
            let hint = if known.is_empty() {
                "в нём нет серий: уберите ключ series".to_owned()
            } else {
                format!("есть серии {}", known.join(", "))
            };
            return Err(fields.blame(
                &SERIES,
                Error::refused(format!("в {} нет серии «{unknown}»", catalog.standard())).hint(hint).fatal(),
            ));
        }
        if !series.is_empty() {
            fields.record(trace, &SERIES, &series.join(","), &series.join(", "))?;
        }
        Ok(Self { catalog, pinned, series })
    }

    /// Any profile of a catalogue.
    pub fn any(catalog: Catalog) -> Self {
        Self { catalog, pinned: None, series: Vec::new() }
    }

    /// The profiles to try, lightest first.
    pub fn candidates(&self) -> impl Iterator<Item = &'static Profile> + Clone + '_ {
        let profiles = self.pinned.map_or(self.catalog.profiles(), std::slice::from_ref);
        profiles
            .iter()
            .filter(|profile| self.pinned.is_some() || self.series.is_empty() || self.series.contains(&profile.series))
    }

    /// Runs `check` on the pinned profile, or on the lightest that passes it; tells `check` when it was selected.
    pub fn design<T>(
        &self,
        trace: &mut Trace,
        check: impl Fn(&mut Trace, &'static Profile, bool) -> Result<T>,
    ) -> Result<T> {
        if let Some(profile) = self.pinned {
            return check(trace, profile, false);
        }
        let trial = |trace: &mut Trace, profile| check(trace, profile, false);
        let selection: Selection<_> = select::first_passing(trace, self.candidates(), trial)?;
        let is_recording = trace.is_recording();
        let result = check(trace, selection.choice, is_recording)?;
        selection.explain(
            trace,
            |profile| {
                format!("профиль {} ({}\u{a0}кг/м)", profile.name(), crate::calc::number::russian(profile.mass_kg_m))
            },
            trial,
        );
        Ok(result)
    }

    pub fn steel(&self, trace: &mut Trace, basis: &Basis, profile: &Profile) -> Result<Steel> {
        let product = if self.catalog.has_parallel_flange_i() { Product::ParallelI } else { Product::Shape };
        basis.steel(trace, product, profile.tf_mm, Owner::MAIN)
    }
}

fn unknown(catalog: Catalog, name: &str, holder: Option<Catalog>) -> Error {
    let near = nearest(&Catalog::spelling(name), catalog.profiles().iter().map(|profile| profile.designation.as_str()));
    let hint = match (holder, near) {
        (Some(holder), _) => format!("такой профиль есть в {}: catalog: {}", holder.standard(), holder.key()),
        (None, Some(near)) => {
            format!("возможно, имеется в виду {near}; список профилей выводит команда zapiska sections")
        }
        (None, None) => "список профилей выводит команда zapiska sections".to_owned(),
    };
    Error::refused(format!("в {} нет профиля «{name}»", catalog.standard())).hint(hint).fatal()
}

/// The properties of a profile as steps of the current scope.
#[derive(Debug, Clone, Copy)]
pub struct Section {
    pub catalog: Catalog,
    pub profile: &'static Profile,
    pub depth: Val,
    pub width: Val,
    pub web: Val,
    pub flange: Val,
    pub radius: Val,
    pub area: Val,
    pub mass: Val,
    pub inertia_x: Val,
    pub modulus_x: Val,
    pub half_moment: Val,
    pub gyration_x: Val,
    pub inertia_y: Val,
    pub gyration_y: Val,
}

/// Records the properties of an angle: its leg, thickness, area, inertia, least radius, centroid and mass.
pub fn angle(trace: &mut Trace, angle: &Angle) -> Result<[Val; 7]> {
    let ground = Ground::all(Source::of(angles::STANDARD));
    trace.named(
        "angle",
        Kind::Choice,
        "Уголок",
        &angle.designation,
        &angle.describe(),
        Source::of(angles::STANDARD),
    )?;
    trace.folded(true, |trace| {
        let mut property = |name: &str, title, symbol, unit, value: f64| {
            trace.lookup(name, &Term::new(title, symbol, unit), value, &ground)
        };
        Ok([
            property("angle_b", "Ширина полки уголка", "b_у", "мм", angle.b_mm)?,
            property("angle_t", "Толщина уголка", "t_у", "мм", angle.t_mm)?,
            property("angle_A", "Площадь сечения уголка", "A_у", "см²", angle.area_cm2)?,
            property("angle_I", "Момент инерции уголка", "I_у", "см⁴", angle.inertia_x_cm4)?,
            property("angle_i", "Наименьший радиус инерции уголка", "i_min", "см", angle.gyration_min_cm)?,
            property("angle_z0", "Расстояние от обушка до центра тяжести уголка", "z_0", "см", angle.x0_cm)?,
            property("angle_m", "Масса одного метра уголка", "m_у", "кг/м", angle.mass_kg_m)?,
        ])
    })
}

/// The angles to try: the one of the given size, or all from 40×5 up.
pub fn angle_options(size: Option<[Val; 2]>) -> Result<Vec<&'static Angle>> {
    let fits = |angle: &&Angle| {
        size.map_or(angle.b_mm >= 40.0 && angle.t_mm >= 5.0, |[leg, thickness]| {
            angle.b_mm == leg.mm() && angle.t_mm == thickness.mm()
        })
    };
    let options: Vec<&Angle> =
        angles::EQUAL.iter().filter(|angle| !angle.on_request && !angle.is_corrected()).filter(fits).collect();
    if options.is_empty() {
        return Err(Error::refused(format!("в основном сортаменте {} нет такого уголка", angles::STANDARD))
            .hint("задайте ширину полки и толщину, например 50x5")
            .fatal());
    }
    Ok(options)
}

impl Section {
    /// Records the properties, after the choice of the profile if it was `selected`.
    pub fn adopt(trace: &mut Trace, catalog: Catalog, profile: &'static Profile, selected: bool) -> Result<Self> {
        Self::record(trace, catalog, profile, selected, false)
    }

    /// As [`Section::adopt`], for one of two branches, whose own area and weak axis are told from the whole's.
    pub fn adopt_branch(
        trace: &mut Trace,
        catalog: Catalog,
        profile: &'static Profile,
        selected: bool,
    ) -> Result<Self> {
        Self::record(trace, catalog, profile, selected, true)
    }

    fn record(
        trace: &mut Trace,
        catalog: Catalog,
        profile: &'static Profile,
        selected: bool,
        is_branch: bool,
    ) -> Result<Self> {
        let source = Source::of(catalog.standard());
        if selected {
            trace.pin(CATALOG.name, || vec![catalog.key().to_owned()]);
            trace.pin(SECTION.name, || vec![profile.designation.clone()]);
            trace.named(
                "section",
                Kind::Choice,
                "Сечение",
                &profile.designation,
                &catalog.describe(profile),
                source,
            )?;
        }
        let doubt = match (profile.status.as_str(), profile.sources) {
            ("corrected", _) => {
                Some("одна из характеристик исправлена по геометрии сечения: в копиях стандарта опечатка")
            }
            (_, 1) if catalog == Catalog::GostR57837 => Some(
                "найден лишь в одной копии стандарта; его характеристики проверены по геометрии, а наличие в сортаменте не подтверждено",
            ),
            _ => None,
        };
        if let Some(doubt) = doubt {
            trace.warn(|| format!("{}: {doubt}", catalog.describe(profile)));
        }
        trace.folded(true, |trace| {
            let mut property =
                |name: &str, title: &'static str, symbol: &'static str, unit: &'static str, value: f64| {
                    let (name, title, symbol) = match name {
                        "A" if is_branch => ("A_b", "Площадь сечения ветви", "A_b"),
                        "Iy" if is_branch => ("I_b", "Момент инерции ветви относительно собственной оси", "I_b"),
                        "iy" if is_branch => ("i_b", "Радиус инерции ветви относительно собственной оси", "i_b"),
                        _ => (name, title, symbol),
                    };
                    trace.lookup(name, &Term::new(title, symbol, unit), value, &Ground::all(source))
                };
            Ok(Self {
                catalog,
                profile,
                depth: property("h", "Высота сечения", "h", "мм", profile.h_mm)?,
                width: property("bf", "Ширина полки", "b_f", "мм", profile.b_mm)?,
                web: property("tw", "Толщина стенки", "t_w", "мм", profile.tw_mm)?,
                flange: property("tf", "Толщина полки", "t_f", "мм", profile.tf_mm)?,
                radius: property("r", "Радиус внутреннего закругления", "r", "мм", profile.r_root_mm)?,
                area: property("A", "Площадь сечения", "A", "см²", profile.area_cm2)?,
                mass: property("m", "Масса одного метра", "m", "кг/м", profile.mass_kg_m)?,
                inertia_x: property("Ix", "Момент инерции относительно оси x", "I_x", "см⁴", profile.inertia_x_cm4)?,
                modulus_x: property(
                    "Wx",
                    "Момент сопротивления относительно оси x",
                    "W_x",
                    "см³",
                    profile.modulus_x_cm3,
                )?,
                half_moment: property("Sx", "Статический момент полусечения", "S_x", "см³", profile.half_moment_x_cm3)?,
                gyration_x: property("ix", "Радиус инерции относительно оси x", "i_x", "см", profile.gyration_x_cm)?,
                inertia_y: property("Iy", "Момент инерции относительно оси y", "I_y", "см⁴", profile.inertia_y_cm4)?,
                gyration_y: property("iy", "Радиус инерции относительно оси y", "i_y", "см", profile.gyration_y_cm)?,
            })
        })
    }

    /// The keys that name this profile to another element.
    pub fn pass(&self, fields: Fields) -> Fields {
        fields
            .with(&CATALOG, Given::Choice(self.catalog.key()))
            .with(&SECTION, Given::Text(self.profile.designation.clone()))
    }

    /// Reads a profile that must be named, for a joint or a detail of its member.
    pub fn read(trace: &mut Trace, fields: &Fields, default: Catalog) -> Result<(Pick, Self)> {
        let pick = Pick::read(trace, fields, default)?;
        let section = Self::adopt(trace, pick.catalog, pick.pinned.ok_or_else(|| fields.missing(&SECTION))?, false)?;
        Ok((pick, section))
    }

    /// Lists the sizes and the given properties in the note, and draws the section.
    pub fn show(&self, trace: &mut Trace, properties: &[Val]) {
        let sizes = [self.depth, self.width, self.web, self.flange, self.radius];
        let name = || ("name", Cell::Text(self.catalog.describe(self.profile)));
        trace.remark("section_properties", || {
            vec![name(), ("values", Cell::from(&[&sizes, properties, &[self.mass]].concat()[..]))]
        });
        trace.figure("rolled_section", || {
            let centroid = self.profile.z0_cm.map(|z0| Cell::Ratio(z0 * 10.0 / self.profile.b_mm));
            vec![name(), ("sizes", Cell::from(&sizes[..])), ("centroid", centroid.into())]
        });
    }

    /// Records the depth of the web and the outstand of the flange, both between root fillets.
    pub fn plates(&self, trace: &mut Trace) -> Result<[Val; 2]> {
        let outstand = if self.catalog.is_channel() { &CHANNEL_OUTSTAND } else { &I_OUTSTAND };
        Ok([
            trace.eval("h_ef", &ROLLED_WEB_DEPTH, [self.depth, self.flange, self.radius])?,
            trace.eval("b_ef", outstand, [self.width, self.web, self.radius])?,
        ])
    }

    /// Records the distance from the back of a channel to its centroid.
    pub fn centroid(&self, trace: &mut Trace) -> Result<Option<Val>> {
        let term = Term::new("Расстояние от наружной грани стенки до оси швеллера", "z_0", "см");
        self.profile
            .z0_cm
            .map(|z0| trace.lookup("z0", &term, z0, &Ground::all(Source::of(self.catalog.standard()))))
            .transpose()
    }

    /// The steel of a member that is this profile alone.
    pub fn bill(&self, grade: String, mass: Val) -> Bill {
        Bill {
            mass,
            items: vec![Item::new(&Stock::Rolled(self.catalog.describe(self.profile), self.mass), grade, mass)],
        }
    }

    pub fn summary(&self, grade: String, mass: Val) -> Summary {
        Summary {
            section: Some(self.profile.designation.clone()),
            catalog: Some(self.catalog.key()),
            description: Some(self.catalog.describe(self.profile)),
            steel: Some(grade),
            mass: Some(mass),
            listing: None,
        }
    }
}
