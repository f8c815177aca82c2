//! The sections of the two branches: a rolled I-beam under the crane girder, and a channel at the outer face.

use super::{Part, pinning, plate};
use crate::calc::{Cell, Error, Ground, Kind, Result, Source, Term, Trace, Val, formulas, label, number};
use crate::catalog::{Catalog, Profile, plates};
use crate::design::girder::seams::{SEAM_FLOW, SEAM_SHEAR};
use crate::design::input::{Fields, Given, Key, Shape};
use crate::design::pieces::{Piece, Stock};
use crate::design::rolled::{self, Pick, Section};
use crate::design::sizes::{self, Size, mm};
use crate::design::weld::Welding;
use crate::design::{select, welded};
use crate::norms::axial::{self, Contour, Curve, Plates};
use crate::norms::built_up;
use crate::norms::steel::{Owner, Product, Steel};

const GEOMETRY: Ground = Ground::GEOMETRY;

formulas! {
    BRANCH_ESTIMATE: "Требуемая площадь ветви в первом приближении",
        "A_тр = (abs(N)/2 + abs(M)/h)/(0.8*R_y*γ_c)", "N кН, M кН·см, h см, R_y кН/см², γ_c -> см²", Ground::TEXTBOOK;
    CHANNEL_CENTROID: "Расстояние от наружной грани до центра тяжести ветви",
        "z_0 = (h_w*t_w^2/2 + 2*b_f*t_f*(t_w + b_f/2))/A", "h_w см, t_w см, b_f см, t_f см, A см² -> см", GEOMETRY;
    CHANNEL_OWN_INERTIA: "Момент инерции ветви в плоскости рамы",
        "I_x = h_w*t_w*(z_0 - t_w/2)^2 + t_f*b_f^3/6 + 2*b_f*t_f*(t_w + b_f/2 - z_0)^2", "h_w см, t_w см, z_0 см, t_f см, b_f см -> см⁴", GEOMETRY;
    CHANNEL_CROSS_INERTIA: "Момент инерции ветви из плоскости рамы",
        "I_y = t_w*h_w^3/12 + b_f*t_f*s^2/2", "t_w см, h_w см, b_f см, t_f см, s см -> см⁴", GEOMETRY;
    CHANNEL_FLANGE_MOMENT: "Статический момент полки", "S_f = b_f*t_f*s/2", "b_f см, t_f см, s см -> см³", GEOMETRY;
    SEAMS_FIT_WEB: "Размещение поясных швов на стенке ветви", "h + 20 <= h_w", "!h мм, h_w мм -> мм", Ground::CONSTRUCTIVE;
}

const OUTER_KINDS: [(&str, &str); 3] =
    [("rolled", "прокатный швеллер"), ("welded", "швеллер из трёх листов"), ("auto", "более лёгкий из швеллеров")];
pub const OUTER: Key = Key::new("outer_branch", "Наружная ветвь", Shape::Choice(&OUTER_KINDS))
    .about("по умолчанию следует из заданных размеров, иначе auto");
pub const OUTER_SECTION: Key = Key::new("outer_section", "Швеллер наружной ветви", Shape::Text)
    .or("auto")
    .about("номер по ГОСТ 8240-97; по умолчанию подбирается");
const WEB_SIZES: [Size; 2] =
    [mm("outer/hw", "Ширина стенки наружной ветви", "h_w.2"), mm("outer/tw", "Толщина стенки наружной ветви", "t_w.2")];
const FLANGE_SIZES: [Size; 2] =
    [mm("outer/bf", "Ширина полки наружной ветви", "b_f.2"), mm("outer/tf", "Толщина полки наружной ветви", "t_f.2")];
pub const OUTER_WEB: Key = Key::plate("outer_web", "Стенка наружной ветви: ширина и толщина", &WEB_SIZES);
pub const OUTER_FLANGE: Key = Key::plate("outer_flange", "Полка наружной ветви: ширина и толщина", &FLANGE_SIZES);
pub const FLANGE_SPACING: Key = Key::quantity(
    "outer_flange_spacing",
    Term::new("Расстояние между осями полок наружной ветви", "s", "мм"),
    150.0,
    1100.0,
)
.step("outer/s")
.about("по умолчанию их наружные грани лежат в одной плоскости с гранями подкрановой ветви");

/// How far the depths of the branches may differ, in mm, for one lacing to lie on both.
pub(super) const MISMATCH: f64 = 15.0;

/// One branch. Its web lies across the frame and its flanges along it.
#[derive(Debug, Clone)]
pub struct Branch {
    /// Absent for a channel of three plates.
    pub rolled: Option<Section>,
    /// Across the frame, over the outer faces of the flanges.
    pub depth: Val,
    /// The width and the thickness of the web. A plate is wider than `depth`; a profile's width is `depth`.
    pub web: [Val; 2],
    /// The width and the thickness of a flange. A plate stands on the web; a profile's width takes the web in.
    pub flange: [Val; 2],
    pub area: Val,
    /// From the back of a channel to its centroid; absent for the I-beam.
    pub back: Option<Val>,
    pub grade: String,
    pub(super) steel: Steel,
    /// In the plane of the frame and out of it.
    pub(super) gyration: [Val; 2],
    /// Of a channel of plates: the distance between the axes of its flanges, and its inertia out of the frame's plane.
    plated: Option<[Val; 2]>,
}

/// A candidate for the outer branch: a profile, or a web and a flange in mm.
#[derive(Debug, Clone, Copy)]
pub(super) enum Outer {
    Rolled(&'static Profile),
    Welded([f64; 2], [f64; 2]),
}

pub(super) struct Pins {
    pub crane: Pick,
    /// The channels to try; none if the outer branch is welded.
    pub channels: &'static [Profile],
    /// Whether the user names the series of the crane branch, so that its unconfirmed profiles are tried too.
    pub has_series: bool,
    pub may_weld: bool,
    pub web: Option<[Val; 2]>,
    pub flange: Option<[Val; 2]>,
    pub spacing: Option<Val>,
}

impl Pins {
    pub fn read(trace: &mut Trace, fields: &Fields) -> Result<Self> {
        let crane = Pick::read(trace, fields, rolled::usual_catalog(trace.code()))?;
        if crane.catalog.is_channel() {
            let key = if fields.has(&rolled::CATALOG) { &rolled::CATALOG } else { &rolled::SECTION };
            let hint = "section и catalog относятся к подкрановой ветви; швеллер наружной задаёт outer_section";
            return Err(fields.refusal(key, "подкрановая ветвь должна быть двутавром", hint));
        }
        let plates = [&OUTER_WEB, &OUTER_FLANGE, &FLANGE_SPACING];
        let implied = match fields.text(&OUTER_SECTION) {
            Some(_) => "rolled",
            None if plates.iter().any(|key| fields.is_set(key)) => "welded",
            None => "auto",
        };
        let kind = Some(fields.choice(trace, &OUTER, implied)?).filter(|kind| *kind != "auto").unwrap_or(implied);
        fields.refuse(if kind == "rolled" { &plates } else { &[&OUTER_SECTION] }, "наружная ветвь другого вида")?;
        let channels = match fields.text(&OUTER_SECTION) {
            Some(name) => {
                let profile = Catalog::Gost8240.find(name).ok_or_else(|| {
                    let message = format!("в {} нет швеллера «{name}»", Catalog::Gost8240.standard());
                    fields.refusal(&OUTER_SECTION, message, "список профилей выводит команда zapiska sections")
                })?;
                fields.record(trace, &OUTER_SECTION, &profile.designation, &profile.name())?;
                std::slice::from_ref(profile)
            }
            None if kind == "welded" => &[],
            None => Catalog::Gost8240.profiles(),
        };
        Ok(Self {
            crane,
            channels,
            has_series: fields.is_set(&rolled::SERIES),
            may_weld: kind != "rolled",
            web: fields.size(trace, &OUTER_WEB)?,
            flange: fields.size(trace, &OUTER_FLANGE)?,
            spacing: fields.quantity(trace, &FLANGE_SPACING)?,
        })
    }

    /// The webs to try beside a crane branch so deep: the narrowest flat that leaves room for the seams.
    pub fn webs(&self, depth: f64) -> Vec<[f64; 2]> {
        let least = self.spacing.map_or(depth, |_| depth + MISMATCH) + 30.0;
        let width = plates::FLATS.iter().copied().find(|width| *width >= least);
        let width = width.unwrap_or_else(|| number::step_up(least, 50.0));
        // A more slender web would need stiffeners.
        let thicknesses = plates::between((depth / 55.0).max(8.0), 32.0);
        select::plate_options(self.web, thicknesses.map(|thickness| [width, thickness]))
    }

    pub fn product(&self) -> Product {
        if self.crane.catalog.has_parallel_flange_i() { Product::ParallelI } else { Product::Shape }
    }
}

/// The guide's first step, at the end whose forces compress the branch most. A positive moment has this `sign` there.
fn estimate(trace: &mut Trace, part: &Part, steel: &Steel, sign: f64) -> Result<()> {
    let case = part.rows.greatest_end(|[force, moment]| sign * moment / part.depth.m() - force / 2.0);
    let [force, moment] = part.rows.end(case);
    if !trace.is_recording() || force > 0.0 || sign * moment < 0.0 {
        return Ok(());
    }
    trace.scope("required", |trace| {
        let [force, moment] = part.rows.record_end(trace, case)?;
        trace.eval("A", &BRANCH_ESTIMATE, [force, moment, part.depth, steel.ry, part.basis.gamma_c]).map(drop)
    })
}

impl Branch {
    /// Records the crane branch in the current scope.
    pub(super) fn crane(trace: &mut Trace, part: &Part, pins: &Pins, profile: &'static Profile) -> Result<Self> {
        let steel = part.basis.steel(trace, pins.product(), profile.tf_mm, Owner::CRANE_BRANCH)?;
        let is_free = pins.crane.pinned.is_none();
        if is_free {
            estimate(trace, part, &steel, -1.0)?;
        }
        let section = Section::adopt(trace, pins.crane.catalog, profile, is_free)?;
        Self::of_profile(trace, part, section, steel, "1")
    }

    /// Records the outer branch in the current scope. `depth` is that of the crane branch.
    pub(super) fn outer(trace: &mut Trace, part: &Part, pins: &Pins, outer: Outer, depth: Val) -> Result<Self> {
        let (product, thickness, is_free) = match outer {
            Outer::Rolled(profile) => (Product::Shape, profile.tf_mm, pins.channels.len() > 1),
            Outer::Welded(web, flange) => {
                (Product::Plate, web[1].max(flange[1]), pins.web.is_none() || pins.flange.is_none())
            }
        };
        let steel = part.basis.steel(trace, product, thickness, Owner::OUTER_BRANCH)?;
        if is_free {
            estimate(trace, part, &steel, 1.0)?;
        }
        match outer {
            Outer::Rolled(profile) => {
                let catalog = Catalog::Gost8240;
                if is_free {
                    trace.pin(OUTER_SECTION.name, || vec![profile.designation.clone()]);
                    let (words, source) = (catalog.describe(profile), Source::of(catalog.standard()));
                    trace.named("section", Kind::Choice, "Сечение", &profile.designation, &words, source)?;
                }
                let section = Section::adopt(trace, catalog, profile, false)?;
                Self::of_profile(trace, part, section, steel, "2")
            }
            Outer::Welded(web, flange) => {
                trace.say("stepped_welded_channel");
                let web = select::adopt_plate(trace, pins.web, &WEB_SIZES, web, &[])?;
                let flange = select::adopt_plate(trace, pins.flange, &FLANGE_SIZES, flange, &[])?;
                Self::of_plates(trace, part, [web, flange], steel, (pins.spacing, depth))
            }
        }
    }

    /// The axes of a catalogue are turned against those of the column, so its figures are given under new symbols.
    fn of_profile(trace: &mut Trace, part: &Part, section: Section, steel: Steel, index: &str) -> Result<Self> {
        let (profile, ground) = (section.profile, Ground::all(Source::of(section.catalog.standard())));
        let mut property = |name: &str, term: Term, value: f64| {
            trace.folded(true, |trace| trace.lookup(label(name).index(index), &term, value, &ground))
        };
        let area = property("A_b", Term::new("Площадь сечения ветви", "A", "см²"), profile.area_cm2)?;
        let gyration = [
            property("i_x", Term::new("Радиус инерции ветви в плоскости рамы", "i_x", "см"), profile.gyration_y_cm)?,
            property("i_y", Term::new("Радиус инерции ветви из плоскости рамы", "i_y", "см"), profile.gyration_x_cm)?,
        ];
        let Section { depth, width, web, flange, radius, mass, .. } = section;
        let back = section.centroid(trace)?;
        trace.remark("stepped_profile", || {
            let values = [&[depth, width, web, flange, radius, area], &gyration[..], back.as_slice(), &[mass]].concat();
            vec![("name", section.catalog.describe(profile).into()), ("values", Cell::from(&values[..]))]
        });
        let (web, flange, grade) = ([depth, web], [width, flange], part.basis.grade_of(&steel));
        Ok(Self { rolled: Some(section), depth, web, flange, area, back, grade, steel, gyration, plated: None })
    }

    fn of_plates(
        trace: &mut Trace,
        part: &Part,
        [web, flange]: [[Val; 2]; 2],
        steel: Steel,
        (spacing, beside): (Option<Val>, Val),
    ) -> Result<Self> {
        let (spacing, depth) = match spacing {
            Some(spacing) => {
                let size = mm("h", "Высота ветви по наружным граням полок", "h_2");
                (spacing, sizes::derive(trace, size, &sizes::PLUS, [spacing, flange[1]])?)
            }
            None => (sizes::derive(trace, ("s", FLANGE_SPACING.term), &sizes::LESS, [beside, flange[1]])?, beside),
        };
        if spacing.mm() <= flange[1].mm() {
            return Err(Error::refused("между полками наружной ветви не остаётся просвета")
                .hint("полка задаётся в мм, шириной и толщиной, например 180x14")
                .at(OUTER_FLANGE.name));
        }
        trace.require("seam_room", &SEAMS_FIT_WEB, [depth, web[0]])?;
        let name = label("A_b").index("2").detail("ветви");
        let area = trace.eval(name, &welded::WELDED_AREA, [web[0], web[1], flange[0], flange[1]])?;
        let back = trace.eval("z0", &CHANNEL_CENTROID, [web[0], web[1], flange[0], flange[1], area])?;
        let inertia = [
            trace.eval(label("Ix").index("2"), &CHANNEL_OWN_INERTIA, [web[0], web[1], back, flange[1], flange[0]])?,
            trace.eval(
                label("Iy").index("2"),
                &CHANNEL_CROSS_INERTIA,
                [web[1], web[0], flange[0], flange[1], spacing],
            )?,
        ];
        let mut radius = |name: &str, words: &str, inertia: Val| {
            trace.eval(label(name).symbol(name).index("2").detail(words), &welded::GYRATION, [inertia, area])
        };
        let gyration = [
            radius("i_x", "ветви в плоскости рамы", inertia[0])?,
            radius("i_y", "ветви из плоскости рамы", inertia[1])?,
        ];
        let (grade, plated) = (part.basis.grade_of(&steel), Some([spacing, inertia[1]]));
        Ok(Self { rolled: None, depth, web, flange, area, back: Some(back), grade, steel, gyration, plated })
    }

    /// How far the branch reaches from its place in the column, the outer face or the axis of the rail, towards the other.
    pub(super) fn reach(&self) -> f64 {
        match (self.back, self.rolled) {
            (None, _) => self.flange[0].mm() / 2.0,
            (_, Some(_)) => self.flange[0].mm(),
            (_, None) => self.flange[0].mm() + self.web[1].mm(),
        }
    }

    /// In the plane of the frame and out of it.
    pub(super) fn curves(&self, trace: &Trace) -> [Curve; 2] {
        match self.back {
            Some(_) => [Curve::C; 2],
            None => [Curve::of_i_weak(trace.code()), Curve::of_i_strong(Some(self.depth.mm()))],
        }
    }

    /// Checks the flange and the web, and returns the area that resists buckling.
    pub(super) fn local_stability(&self, trace: &mut Trace, conditional: Val) -> Result<Val> {
        let [web_depth, outstand] = match self.rolled {
            Some(section) => section.plates(trace)?,
            None => {
                let size = mm("h_ef", "Расчётная высота стенки между полками", "h_ef");
                [sizes::derive(trace, size, &sizes::LESS_TWICE, [self.depth, self.flange[1]])?, self.flange[0]]
            }
        };
        let plates = Plates {
            web_depth,
            web_thickness: self.web[1],
            outstand,
            flange_thickness: self.flange[1],
            contour: match (self.back, self.rolled) {
                (None, _) => Contour::I,
                (_, Some(_)) => Contour::RolledChannel,
                (_, None) => Contour::PlateChannel,
            },
        };
        axial::local_stability(trace, &plates, self.area, conditional, &self.steel)
    }

    /// Designs the seams of a channel of plates under the notional shear of its force and φ out of the frame's plane.
    pub(super) fn seams(&self, trace: &mut Trace, part: &Part, [force, phi]: [Val; 2]) -> Result<()> {
        let Some([spacing, inertia]) = self.plated else { return Ok(()) };
        trace.heading("stepped_branch_seams");
        trace.say("column_seams");
        let shear = trace.eval("Qfic", &built_up::NOTIONAL_SHEAR, [self.steel.e, self.steel.ry, force, phi])?;
        let moment = trace.eval("Sf", &CHANNEL_FLANGE_MOMENT, [self.flange[0], self.flange[1], spacing])?;
        let along = trace.eval("T", &SEAM_SHEAR, [shear, moment, inertia])?;
        let flow = trace.eval("T_w", &SEAM_FLOW, [along])?;
        let joint = Welding::SEAM.tee(&self.steel, [self.flange[1], self.web[1]], part.weld_factor, None);
        joint.named("(поясные швы)").for_flow(trace, flow).map(drop)
    }

    pub(super) fn pieces(&self, length: Val) -> Vec<Piece> {
        let grade = self.grade.clone();
        let Some(section) = self.rolled else {
            return vec![
                Piece::plate("Стенка наружной ветви", self.web, length, 1.0, grade.clone()),
                Piece::plate("Полка наружной ветви", self.flange, length, 2.0, grade),
            ];
        };
        let title =
            if self.back.is_some() { "Наружная ветвь" } else { "Подкрановая ветвь" };
        let stock = Stock::Rolled(section.catalog.describe(section.profile), section.mass);
        vec![Piece { title: title.into(), stock, length, count: 1.0, grade }]
    }

    /// The keys that pin the branch.
    pub(super) fn sizes(&self) -> Fields {
        let Some(section) = self.rolled else {
            let mut sizes = pinning([
                (&OUTER, Given::Choice("welded")),
                (&OUTER_WEB, plate(self.web)),
                (&OUTER_FLANGE, plate(self.flange)),
            ]);
            sizes
                .values
                .extend(self.plated.map(|[spacing, _]| (FLANGE_SPACING.name, Given::Quantity(spacing.quantity()))));
            return sizes;
        };
        let name = Given::Text(section.profile.designation.clone());
        if self.back.is_some() {
            return pinning([(&OUTER, Given::Choice("rolled")), (&OUTER_SECTION, name)]);
        }
        pinning([(&rolled::CATALOG, Given::Choice(section.catalog.key())), (&rolled::SECTION, name)])
    }

    /// The section as a project names it, and in words.
    pub(super) fn names(&self) -> [String; 2] {
        if let Some(section) = self.rolled {
            return [section.profile.designation.clone(), section.catalog.describe(section.profile)];
        }
        let both = [self.web, self.flange];
        let [web, flange] = both.map(sizes::plate_name);
        [
            both.map(|plate| plate.map(|size| number::ascii(size.mm())).join("x")).join("+"),
            format!("сварной швеллер со стенкой {web} и полками {flange}\u{a0}мм"),
        ]
    }
}
