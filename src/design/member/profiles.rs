//! The sections that catalogues give: one profile, a pair of angles, or half an I-beam.

use super::section::{
    CUT_TEE_CENTROID, CUT_TEE_INERTIA, Form, HALF_AREA, HALF_INERTIA, HALF_SIZE, Section, TWICE_AREA, TWICE_INERTIA,
    TWO_ANGLES_INERTIA, gyration,
};
use crate::calc::{Ground, Result, Source, Term, Trace, Val, label};
use crate::catalog::angles::Angle;
use crate::catalog::stock::Item;
use crate::catalog::{Catalog, Profile};
use crate::design::{rolled, sizes};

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

impl Section {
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
}
