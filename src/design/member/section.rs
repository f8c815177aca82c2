//! A solid section of any shape, as steps. x is horizontal and y is the vertical axis of symmetry.

use super::keys::{BOTTOM_FLANGE, FLANGE, WEB};
use crate::calc::{Cell, Formula, Ground, Kind, Result, Term, Trace, Val, formulas, label};
use crate::catalog::stock::Item;
use crate::design::input::Fields;
use crate::design::sizes;
use crate::design::welded::{self, Welded};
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

pub(super) fn gyration(trace: &mut Trace, [x, y]: [Val; 2], area: Val) -> Result<[Val; 2]> {
    Ok([
        trace.eval(label("ix").index("x").detail(Axis::X.words), &welded::GYRATION, [x, area])?,
        trace.eval(label("iy").index("y").detail(Axis::Y.words), &welded::GYRATION, [y, area])?,
    ])
}

impl Section {
    /// A section with no centroid, gap or listed moduli. `sizes` are its depth, width, web and flange.
    pub(super) fn plain(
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
