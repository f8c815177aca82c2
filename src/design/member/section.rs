//! A solid section of any shape, as steps. x is horizontal and y is the vertical axis of symmetry.

use super::keys::{BOTTOM_FLANGE, FLANGE, WEB};
use crate::calc::{Cell, Formula, Ground, Kind, Result, Source, Term, Trace, Val, formulas, label};
use crate::catalog::angles::Angle;
use crate::catalog::stock::Item;
use crate::catalog::{Catalog, Profile};
use crate::design::input::Fields;
use crate::design::welded::{self, Welded};
use crate::design::{rolled, sizes};
use crate::norms::axial::{Axis, Curve};
use crate::norms::{Code, steel};

const GEOMETRY: Ground = Ground::GEOMETRY;

formulas! {
    FIBRE_MODULUS: "Момент сопротивления", "W = I/y", "I см⁴, y см -> см³", GEOMETRY;
    SIDE_MODULUS: "Момент сопротивления", "W = 2*I/b", "I см⁴, b см -> см³", GEOMETRY;
    PLATE_AREA: "Площадь", "A = b*t", "b см, t см -> см²", GEOMETRY;
    PLATES_AREA: "Площадь сечения", "A = Σ(b*t)", "b см, t см -> см²", GEOMETRY;
    PLATE_LEVEL: "Расстояние от верха сечения до середины", "y = Σ(a) + t/2", "a см, t см -> см", GEOMETRY;
    PLATES_CENTROID: "Расстояние от верха сечения до центра тяжести", "y_c = Σ(b*t*y)/A", "b см, t см, y см, A см² -> см", GEOMETRY;
    PLATES_INERTIA: "Момент инерции относительно оси x", "I_x = Σ(b*t*(t^2/12 + (y - y_c)^2))", "b см, t см, y см, y_c см -> см⁴", GEOMETRY;
    PLATES_WEAK_INERTIA: "Момент инерции относительно оси y", "I_y = Σ(t*b^3)/12", "t см, b см -> см⁴", GEOMETRY;
    UPPER_HALF_MOMENT: "Статический момент части сечения над осью x",
        "S_x = b*t_f*(y_c - t_f/2) + t_w*max(y_c - t_f, 0)^2/2", "b см, t_f см, y_c см, t_w см -> см³", GEOMETRY;
    BOX_WEAK_INERTIA: "Момент инерции относительно оси y",
        "I_y = t_f*b^3/6 + h_w*t_w*(t_w^2/6 + (b - t_w)^2/2)", "t_f см, b см, h_w см, t_w см -> см⁴", GEOMETRY;
    FLANGE_HALF_MOMENT: "Статический момент полусечения", "S_x = b*t_f*(h_w + t_f)/2 + t_w*h_w^2/8", "b см, t_f см, h_w см, t_w см -> см³", GEOMETRY;
    TWICE_SIZE: "Удвоенный размер", "l = 2*a", "a мм -> мм", GEOMETRY;
    HALF_SIZE: "Половина размера", "l = a/2", "a мм -> мм", GEOMETRY;
    TWICE_AREA: "Площадь сечения", "A = 2*A_1", "A_1 см² -> см²", GEOMETRY;
    HALF_AREA: "Площадь сечения тавра", "A = A_1/2", "A_1 см² -> см²", GEOMETRY;
    TWICE_INERTIA: "Момент инерции относительно оси x", "I_x = 2*I_1", "I_1 см⁴ -> см⁴", GEOMETRY;
    HALF_INERTIA: "Момент инерции тавра относительно оси y", "I_y = I_1/2", "I_1 см⁴ -> см⁴", GEOMETRY;
    TWO_ANGLES_INERTIA: "Момент инерции относительно оси y", "I_y = 2*(I_1 + A_1*(z + t_g/2)^2)", "I_1 см⁴, A_1 см², z см, t_g см -> см⁴", GEOMETRY;
    CUT_TEE_CENTROID: "Расстояние от верха тавра до центра тяжести", "y_c = h - S/A", "h см, S см³, A см² -> см", GEOMETRY;
    CUT_TEE_INERTIA: "Момент инерции тавра относительно оси x", "I_x = I_1/2 - S^2/A", "I_1 см⁴, S см³, A см² -> см⁴", GEOMETRY;
    MASS_OF_AREA: "Масса одного метра", "m = ρ*A", "ρ кг/м³, A м² -> кг/м", GEOMETRY;
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Form {
    I,
    /// An I-section whose flanges differ.
    Unequal,
    /// With its back on the left.
    Channel,
    Tee,
    /// Two angles that make a tee.
    Pair,
    Angle,
    Box,
    Tube,
}

#[derive(Debug, Clone, Copy)]
pub struct Section {
    pub form: Form,
    pub item: Option<Item<'static>>,
    pub depth: Val,
    /// Width and thickness of the top flange and of the bottom one. For a pair, of one angle's horizontal leg.
    pub flanges: [[Val; 2]; 2],
    /// The thickness of one web, wall or vertical leg.
    pub web: Val,
    /// Of the root, or the outer one of a hollow section.
    pub radius: Option<Val>,
    /// The clear depth of a welded web.
    pub web_depth: Option<Val>,
    pub area: Val,
    pub inertia: [Val; 2],
    /// Both are the least one for a single angle.
    pub gyration: [Val; 2],
    /// From the top to the centroid; for a channel, from its back.
    pub centroid: Option<Val>,
    /// What the catalogue gives of `Wx`, `Wy` and `Sx`.
    pub listed: [Option<Val>; 3],
    pub gap: Option<Val>,
}

/// The web, the flange, and the bottom flange if it is another.
pub type Plates = ([Val; 2], [Val; 2], Option<[Val; 2]>);

/// Records properties from a catalogue, under names with this ending.
struct Page<'a>(&'a mut Trace, Ground, &'static str);

impl Page<'_> {
    fn put(
        &mut self,
        name: &str,
        title: &'static str,
        symbol: &'static str,
        unit: &'static str,
        value: f64,
    ) -> Result<Val> {
        let Self(trace, ground, ending) = self;
        let (name, detail) = ([name, ending].concat(), if ending.is_empty() { "" } else { "одного профиля" });
        let label = label(&name).index(ending.trim_start_matches('_')).detail(detail);
        trace.folded(true, |trace| trace.lookup(label, &Term::new(title, symbol, unit), value, ground))
    }

    fn size(&mut self, name: &str, title: &'static str, symbol: &'static str, value: f64) -> Result<Val> {
        self.put(name, title, symbol, "мм", value)
    }

    fn area(&mut self, value: f64) -> Result<Val> {
        self.put("A", "Площадь сечения", "A", "см²", value)
    }

    fn inertia(&mut self, [x, y]: [f64; 2]) -> Result<[Val; 2]> {
        Ok([
            self.put("Ix", "Момент инерции относительно оси x", "I_x", "см⁴", x)?,
            self.put("Iy", "Момент инерции относительно оси y", "I_y", "см⁴", y)?,
        ])
    }

    fn gyration(&mut self, [x, y]: [f64; 2]) -> Result<[Val; 2]> {
        Ok([
            self.put("ix", "Радиус инерции относительно оси x", "i_x", "см", x)?,
            self.put("iy", "Радиус инерции относительно оси y", "i_y", "см", y)?,
        ])
    }

    fn listed(&mut self, [x, y]: [f64; 2], half: Option<f64>) -> Result<[Option<Val>; 3]> {
        Ok([
            Some(self.put("Wx", "Момент сопротивления относительно оси x", "W_x", "см³", x)?),
            Some(self.put("Wy", "Момент сопротивления относительно оси y", "W_y", "см³", y)?),
            half.map(|half| self.put("Sx", "Статический момент полусечения", "S_x", "см³", half)).transpose()?,
        ])
    }
}

fn page<'a>(trace: &'a mut Trace, item: Item, ending: &'static str) -> Page<'a> {
    Page(trace, Ground::all(Source::of(item.range().standard())), ending)
}

fn gyration(trace: &mut Trace, [x, y]: [Val; 2], area: Val) -> Result<[Val; 2]> {
    Ok([
        trace.eval(label("ix").index("x").detail(Axis::X.words), &welded::GYRATION, [x, area])?,
        trace.eval(label("iy").index("y").detail(Axis::Y.words), &welded::GYRATION, [y, area])?,
    ])
}

impl Section {
    /// A section with no centroid, gap or listed moduli. `sizes` are its depth, width, web and flange.
    fn plain(
        form: Form,
        [depth, width, web, flange]: [Val; 4],
        area: Val,
        inertia: [Val; 2],
        gyration: [Val; 2],
    ) -> Self {
        let flanges = [[width, flange]; 2];
        Self {
            form,
            item: None,
            depth,
            flanges,
            web,
            radius: None,
            web_depth: None,
            area,
            inertia,
            gyration,
            centroid: None,
            listed: [None; 3],
            gap: None,
        }
    }

    /// One profile of a catalogue.
    pub fn single(trace: &mut Trace, item: Item<'static>) -> Result<Self> {
        let section = match item {
            Item::Rolled(catalog, profile) => Self::rolled(trace, catalog, profile)?,
            Item::Angle(angle) => {
                let [depth, width, thickness, radius] = Self::legs(trace, angle, false)?;
                let mut page = page(trace, item, "");
                let (area, inertia) =
                    (page.area(angle.area_cm2)?, page.inertia([angle.inertia_x_cm4, angle.inertia_y_cm4])?);
                let least = page.put("i_min", "Наименьший радиус инерции", "i_min", "см", angle.gyration_min_cm)?;
                Self {
                    radius: Some(radius),
                    ..Self::plain(Form::Angle, [depth, width, thickness, thickness], area, inertia, [least; 2])
                }
            }
            Item::Hollow(row) => {
                let mut page = page(trace, item, "");
                let (depth, width) = (
                    page.size("h", "Высота сечения", "h", row.h_mm)?,
                    page.size("bf", "Ширина сечения", "b", row.b_mm)?,
                );
                let (wall, radius) = (
                    page.size("t", "Толщина стенки", "t", row.t_mm)?,
                    page.size("r", "Наружный радиус закругления", "r", row.r_outer_mm)?,
                );
                let (area, inertia) = (page.area(row.area_cm2)?, page.inertia([row.inertia_x_cm4, row.inertia_y_cm4])?);
                let plain = Self::plain(
                    Form::Box,
                    [depth, width, wall, wall],
                    area,
                    inertia,
                    page.gyration([row.gyration_x_cm, row.gyration_y_cm])?,
                );
                Self {
                    radius: Some(radius),
                    listed: page.listed([row.modulus_x_cm3, row.modulus_y_cm3], Some(row.half_moment_x_cm3))?,
                    ..plain
                }
            }
            Item::Tube(row) => {
                let mut page = page(trace, item, "");
                let (diameter, wall) = (
                    page.size("D", "Наружный диаметр", "D", row.d_mm)?,
                    page.size("t", "Толщина стенки", "t", row.t_mm)?,
                );
                let (area, inertia) =
                    (page.area(row.area_cm2)?, page.put("I", "Момент инерции", "I", "см⁴", row.inertia_cm4)?);
                let (radius, modulus) = (
                    page.put("i", "Радиус инерции", "i", "см", row.gyration_cm)?,
                    page.put("W", "Момент сопротивления", "W", "см³", row.modulus_cm3)?,
                );
                Self {
                    listed: [Some(modulus), Some(modulus), None],
                    ..Self::plain(Form::Tube, [diameter, diameter, wall, wall], area, [inertia; 2], [radius; 2])
                }
            }
        };
        Ok(Self { item: Some(item), ..section })
    }

    fn rolled(trace: &mut Trace, catalog: Catalog, profile: &'static Profile) -> Result<Self> {
        let own = rolled::Section::adopt(trace, catalog, profile, false)?;
        let weak = page(trace, Item::Rolled(catalog, profile), "").put(
            "Wy",
            "Момент сопротивления относительно оси y",
            "W_y",
            "см³",
            profile.modulus_y_cm3,
        )?;
        let form = if catalog.is_channel() { Form::Channel } else { Form::I };
        Ok(Self {
            radius: Some(own.radius),
            centroid: trace.folded(true, |trace| own.centroid(trace))?,
            listed: [Some(own.modulus_x), Some(weak), Some(own.half_moment)],
            ..Self::plain(
                form,
                [own.depth, own.width, own.web, own.flange],
                own.area,
                [own.inertia_x, own.inertia_y],
                [own.gyration_x, own.gyration_y],
            )
        })
    }

    /// The vertical leg, the horizontal one, the thickness and the radius.
    fn legs(trace: &mut Trace, angle: &'static Angle, is_turned: bool) -> Result<[Val; 4]> {
        if angle.is_corrected() {
            trace.warn(|| {
                format!(
                    "{}: одна из характеристик исправлена по геометрии сечения: в копиях стандарта опечатка",
                    angle.describe()
                )
            });
        }
        let [upright, flat] = if is_turned { [angle.b_mm, angle.h_mm] } else { [angle.h_mm, angle.b_mm] };
        let mut page = page(trace, Item::Angle(angle), "");
        Ok([
            page.size("h", "Ширина вертикальной полки уголка", "h", upright)?,
            page.size("bf", "Ширина горизонтальной полки уголка", "b", flat)?,
            page.size("t", "Толщина уголка", "t", angle.t_mm)?,
            page.size("r", "Радиус внутреннего закругления", "r", angle.r_root_mm)?,
        ])
    }

    /// Two angles back to back; `is_turned` puts their short legs together.
    pub fn pair(trace: &mut Trace, angle: &'static Angle, gap: Val, is_turned: bool) -> Result<Self> {
        let [depth, width, thickness, radius] = Self::legs(trace, angle, is_turned)?;
        let turned = |[x, y]: [f64; 2]| if is_turned { [y, x] } else { [x, y] };
        let mut page = page(trace, Item::Angle(angle), "_1");
        let (one, own) =
            (page.area(angle.area_cm2)?, page.inertia(turned([angle.inertia_x_cm4, angle.inertia_y_cm4]))?);
        let [down, aside] = turned([angle.y0_cm, angle.x0_cm]);
        page.2 = "";
        let centroid = page.put("y_c", "Расстояние от верха сечения до центра тяжести", "y_c", "см", down)?;
        let aside =
            page.put("z0", "Расстояние от обушка до центра тяжести уголка по горизонтали", "z_0", "см", aside)?;
        let area = trace.eval("A", &TWICE_AREA, [one])?;
        let inertia = [
            trace.eval("Ix", &TWICE_INERTIA, [own[0]])?,
            trace.eval("Iy", &TWO_ANGLES_INERTIA, [own[1], one, aside, gap])?,
        ];
        let plain = Self::plain(
            Form::Pair,
            [depth, width, thickness, thickness],
            area,
            inertia,
            gyration(trace, inertia, area)?,
        );
        Ok(Self {
            item: Some(Item::Angle(angle)),
            radius: Some(radius),
            centroid: Some(centroid),
            gap: Some(gap),
            ..plain
        })
    }

    /// Half of a rolled I-section.
    pub fn cut_tee(trace: &mut Trace, catalog: Catalog, profile: &'static Profile) -> Result<Self> {
        let whole = trace.scope("whole", |trace| rolled::Section::adopt(trace, catalog, profile, false))?;
        let depth = sizes::derive(trace, sizes::mm("h", "Высота тавра", "h_т"), &HALF_SIZE, [whole.depth])?;
        let area = trace.eval(label("A").index("т"), &HALF_AREA, [whole.area])?;
        let centroid = trace.eval("y_c", &CUT_TEE_CENTROID, [depth, whole.half_moment, area])?;
        let inertia = [
            trace.eval(label("Ix").index("т"), &CUT_TEE_INERTIA, [whole.inertia_x, whole.half_moment, area])?,
            trace.eval(label("Iy").index("т"), &HALF_INERTIA, [whole.inertia_y])?,
        ];
        let plain = Self::plain(
            Form::Tee,
            [depth, whole.width, whole.web, whole.flange],
            area,
            inertia,
            gyration(trace, inertia, area)?,
        );
        Ok(Self {
            item: Some(Item::Rolled(catalog, profile)),
            radius: Some(whole.radius),
            centroid: Some(centroid),
            ..plain
        })
    }

    /// The plates of a welded section as they are given: web, flange and another bottom flange.
    pub fn plates(trace: &mut Trace, fields: &Fields) -> Result<Plates> {
        let (web, flange) = (fields.required_size(trace, &WEB)?, fields.required_size(trace, &FLANGE)?);
        let bottom = fields.size(trace, &BOTTOM_FLANGE)?.filter(|bottom| bottom.map(Val::mm) != flange.map(Val::mm));
        let is_flat = |[width, thickness]: [Val; 2]| width.mm() > 2.0 * thickness.mm().max(web[1].mm());
        if ![web, flange, bottom.unwrap_or(flange)].into_iter().all(is_flat) {
            return Err(fields.refusal(
                &WEB,
                "такие листы не составляют сечения",
                "у каждого листа сначала пишется ширина, затем толщина: 468x10",
            ));
        }
        Ok((web, flange, bottom))
    }

    /// A welded I-section with equal flanges, or a box whose webs stand at the edges of its flanges.
    pub fn symmetric(trace: &mut Trace, form: Form, web: [Val; 2], flange: [Val; 2]) -> Result<Self> {
        let webs = if form == Form::Box { sizes::derive(trace, BOTH_WEBS, &TWICE_SIZE, [web[1]])? } else { web[1] };
        let whole = Welded::of(trace, [web[0], webs], flange)?;
        let area = whole.area(trace)?;
        let weak = if form == Form::Box {
            trace.eval("Iy", &BOX_WEAK_INERTIA, [flange[1], flange[0], web[0], web[1]])?
        } else {
            whole.weak_inertia(trace)?
        };
        let half =
            trace.folded(true, |trace| trace.eval("Sx", &FLANGE_HALF_MOMENT, [flange[0], flange[1], web[0], webs]))?;
        let inertia = [whole.inertia, weak];
        let plain = Self::plain(
            form,
            [whole.depth, flange[0], web[1], flange[1]],
            area,
            inertia,
            gyration(trace, inertia, area)?,
        );
        Ok(Self { web_depth: Some(web[0]), listed: [None, None, Some(half)], ..plain })
    }

    /// A welded tee, or an I-section with another bottom flange.
    pub fn stacked(trace: &mut Trace, web: [Val; 2], flange: [Val; 2], bottom: Option<[Val; 2]>) -> Result<Self> {
        let widths: Vec<Val> = [flange[0], web[1]].into_iter().chain(bottom.map(|plate| plate[0])).collect();
        let heights: Vec<Val> = [flange[1], web[0]].into_iter().chain(bottom.map(|plate| plate[1])).collect();
        let depth = trace.sum("h", &Term::new("Высота сечения", "h", "мм"), &heights, &GEOMETRY)?;
        let area = trace.eval_lists("A", &PLATES_AREA, &[&widths, &heights])?;
        let mut level = |(place, (name, index)): (usize, (&str, &str))| {
            let name = label(name).index(index).detail(["верхней полки", "стенки", "нижней полки"][place]);
            trace.eval_lists(name, &PLATE_LEVEL, &[&heights[..place], &heights[place..=place]])
        };
        let names = [("y_1", "1"), ("y_2", "2"), ("y_3", "3")].into_iter().take(heights.len());
        let levels = names.enumerate().map(&mut level).collect::<Result<Vec<Val>>>()?;
        let centroid = trace.eval_lists("y_c", &PLATES_CENTROID, &[&widths, &heights, &levels, &[area]])?;
        let inertia = [
            trace.eval_lists("Ix", &PLATES_INERTIA, &[&widths, &heights, &levels, &[centroid]])?,
            trace.eval_lists("Iy", &PLATES_WEAK_INERTIA, &[&heights, &widths])?,
        ];
        let half = trace
            .folded(true, |trace| trace.eval("Sx", &UPPER_HALF_MOMENT, [flange[0], flange[1], centroid, web[1]]))?;
        let form = if bottom.is_some() { Form::Unequal } else { Form::Tee };
        let plain =
            Self::plain(form, [depth, flange[0], web[1], flange[1]], area, inertia, gyration(trace, inertia, area)?);
        let flanges = [flange, bottom.unwrap_or(flange)];
        Ok(Self {
            flanges,
            web_depth: Some(web[0]),
            centroid: Some(centroid),
            listed: [None, None, Some(half)],
            ..plain
        })
    }

    pub fn is_tee(&self) -> bool {
        matches!(self.form, Form::Tee | Form::Pair)
    }

    pub fn is_closed(&self) -> bool {
        matches!(self.form, Form::Box | Form::Tube)
    }

    /// About the least moduli about x and y in см³, with no steps. For decisions only.
    pub fn rough_moduli(&self) -> [f64; 2] {
        let (depth, width) = (self.depth.mm(), self.flanges[0][0].mm().max(self.flanges[1][0].mm()));
        let arms = match self.form {
            Form::Angle => [0.7 * depth, 0.7 * width],
            form => [
                self.centroid.map_or(depth / 2.0, |top| top.mm().max(depth - top.mm())),
                if form == Form::Pair { width + self.gap.map_or(0.0, Val::mm) / 2.0 } else { width / 2.0 },
            ],
        };
        [0, 1].map(|axis| self.listed[axis].map_or(10.0 * self.inertia[axis].value() / arms[axis], Val::value))
    }

    /// The curve of table 7. Where the 2011 figures are lost, those of 2017 stand.
    pub fn curve(&self, code: Code, axis: usize) -> Curve {
        match (self.form, axis) {
            (Form::Tube, _) => Curve::A,
            (Form::Box, _) if self.item.is_some() => Curve::A,
            (Form::Box | Form::Angle, _) => Curve::B,
            (Form::I, 0) => Curve::of_i_strong(self.item.map(|_| self.depth.mm())),
            (Form::I, _) => Curve::of_i_weak(code),
            (Form::Unequal | Form::Channel | Form::Tee | Form::Pair, _) => Curve::C,
        }
    }

    /// Records the mass of one metre.
    pub fn mass(trace: &mut Trace, area: Val) -> Result<Val> {
        let density = steel::density(trace)?;
        trace.eval("mass_per_metre", &MASS_OF_AREA, [density, area])
    }

    /// Lists what the catalogue gives, and draws the section; as a branch, within the `overall` depth and width.
    pub fn show(&self, trace: &mut Trace, name: &str, overall: Option<[Val; 2]>) {
        if !trace.is_recording() {
            return;
        }
        let [[width, flange], bottom] = self.flanges;
        let sizes = [self.depth, width, self.web, flange, bottom[0], bottom[1]];
        let mut listed: Vec<Val> =
            [&sizes[..4], self.radius.as_slice(), &[self.area], &self.inertia, &self.gyration].concat();
        listed.retain(|val| trace.kind_of(*val) == Some(Kind::Lookup));
        if !listed.is_empty() {
            trace.remark("section_properties", || vec![("values", Cell::distinct(&listed))]);
        }
        trace.figure("member_section", || {
            let form = Cell::Text(format!("{:?}", self.form));
            let caption = match name.contains("сечение") {
                true => name.chars().take(1).flat_map(char::to_uppercase).chain(name.chars().skip(1)).collect(),
                false => format!("Сечение: {name}"),
            };
            vec![
                ("caption", caption.into()),
                ("form", form),
                ("sizes", sizes[..].into()),
                ("centroid", self.centroid.into()),
                ("gap", self.gap.into()),
                ("overall", overall.as_ref().map(|sizes| &sizes[..]).into()),
            ]
        });
    }
}

pub const BOTH_WEBS: sizes::Size = sizes::mm("t_webs", "Суммарная толщина стенок", "t_Σ");

/// A formula under a name, a title and a symbol of its own.
pub fn derived<const N: usize>(
    trace: &mut Trace,
    [name, title, symbol]: [&'static str; 3],
    formula: &Formula,
    operands: [Val; N],
) -> Result<Val> {
    trace.eval(label(name).title(title).symbol(symbol), formula, operands)
}
