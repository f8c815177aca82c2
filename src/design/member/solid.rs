//! A member of one solid section: what its rows of forces share, found when one of them first needs it.

use std::cell::Cell;

use super::buckling::Buckling;
use super::forces::Forces;
use super::section::{self, FIBRE_MODULUS, Form, PLATE_AREA, SIDE_MODULUS, Section, derived};
use super::spec::Spec;
use crate::calc::{Formula, Ground, Label, Result, Trace, Val, formulas, label};
use crate::design::{method, rolled, sizes};
use crate::norms::axial::{self, Axis, Stability};
use crate::norms::bending;
use crate::norms::steel::Steel;

formulas! {
    STEM_DEPTH: "Расчётная высота стенки", "h_ef = h - t_f - r", "h см, t_f см, r см -> см", Ground::sp("7.3.1", "");
    FLAT_OF_WALL: "Расчётная ширина стенки между закруглениями", "h_ef = h - 2*r", "h см, r см -> см", Ground::sp("7.3.1", "");
    TOP_FLANGE_MODULUS: "Момент сопротивления верхнего пояса, на который передаётся горизонтальный момент",
        "W_yf = t*b^2/6", "t см, b см -> см³", Ground::sp("8.4.3", "");
    TWICE_PLATE_AREA: "Площадь", "A = 2*b*t", "b см, t см -> см²", Ground::GEOMETRY;
}

/// A value that is recorded once.
pub struct Lazy<T: Copy>(Cell<Option<T>>);

impl<T: Copy> Default for Lazy<T> {
    fn default() -> Self {
        Self(Cell::new(None))
    }
}

impl<T: Copy> Lazy<T> {
    pub fn get(&self, make: impl FnOnce() -> Result<T>) -> Result<T> {
        if let Some(value) = self.0.get() {
            return Ok(value);
        }
        make().inspect(|value| self.0.set(Some(*value)))
    }

    /// As [`Lazy::get`], for a value that is absent when a check has failed. That check is made anew for each row.
    pub fn get_some(&self, make: impl FnOnce() -> Result<Option<T>>) -> Result<Option<T>> {
        if self.0.get().is_none() {
            self.0.set(make()?);
        }
        Ok(self.0.get())
    }
}

/// A web or a flange for local stability.
#[derive(Debug, Clone, Copy)]
pub struct Plate {
    pub width: Val,
    pub thickness: Val,
    pub slenderness: Val,
}

#[derive(Default)]
pub(super) struct Known {
    stability: [Lazy<Stability>; 2],
    slenderness: [Lazy<Val>; 2],
    moduli: [[Lazy<Val>; 2]; 2],
    pub(super) net_moduli: [[Lazy<Val>; 2]; 2],
    bottom_reach: Lazy<Val>,
    pub(super) holes: Lazy<[Option<Val>; 2]>,
    pub(super) shifts: [Lazy<Val>; 2],
    pub(super) walls: [Lazy<[Val; 4]>; 2],
    pub(super) net_area: Lazy<Val>,
    pub(super) net_inertia: [Lazy<Val>; 2],
    web_width: Lazy<Val>,
    web: Lazy<Plate>,
    flanges: [Lazy<Plate>; 2],
    webs: Lazy<Val>,
    areas: Lazy<[Val; 2]>,
    ratio: Lazy<Val>,
    rs: Lazy<Val>,
    ultimate: Lazy<[Val; 2]>,
    pub(super) both_flanges: Lazy<Val>,
    pub(super) reserves: [Lazy<Val>; 2],
    pub(super) torsion: Lazy<Val>,
    pub(super) unequal: Lazy<crate::norms::unequal::Unequal>,
    pub(super) braced_phi_b: [Lazy<Val>; 2],
    pub(super) phi_b: [Lazy<Val>; 2],
    pub(super) exemption: [Lazy<Option<crate::norms::lateral::Exemption>>; 2],
    pub(super) warping: Lazy<Val>,
    pub(super) twist: Lazy<crate::norms::twisting::Twist>,
    pub(super) channel: Lazy<[Val; 3]>,
    pub(super) twisting_phi: Lazy<Val>,
    pub(super) central_limits: [Lazy<Val>; 3],
    pub(super) edge_arms: [Lazy<Val>; 2],
    pub(super) local: Lazy<[Val; 2]>,
}

pub struct Solid<'a> {
    pub spec: &'a Spec<'a>,
    pub section: Section,
    pub steel: Steel,
    /// Another than `steel` in a beam of two steels.
    pub web_steel: Steel,
    /// Effective, about x and y.
    pub lengths: [Option<Val>; 2],
    /// A branch of a built-up member has no limit of slenderness of its own.
    pub is_branch: bool,
    /// Which branch is being checked, as the title of a check says it.
    pub(super) part: Cell<&'static str>,
    pub(super) known: Known,
}

pub const AXES: [Axis; 2] = [Axis::X, Axis::Y];

impl<'a> Solid<'a> {
    pub fn new(spec: &'a Spec<'a>, section: Section, steel: Steel) -> Self {
        Self {
            spec,
            section,
            steel,
            web_steel: steel,
            lengths: spec.lengths,
            is_branch: false,
            part: Cell::new(""),
            known: Known::default(),
        }
    }

    /// How the steps of a direction are named. Those of a branch must differ from those of its member.
    pub(super) fn axis(&self, axis: usize) -> Axis {
        let (index, words) = [("x1", "относительно оси x (ветвь)"), ("y1", "относительно оси y (ветвь)")][axis];
        if self.is_branch { Axis { index, words, ..AXES[axis] } } else { AXES[axis] }
    }

    /// The label of a check, which says whether it is that of a branch.
    pub(super) fn label<'b>(&self, name: &'b str) -> Label<'b> {
        label(name).detail(self.part.get())
    }

    /// Makes every check that these forces call for.
    pub fn check(&self, trace: &mut Trace, forces: &Forces) -> Result<Option<Buckling>> {
        self.refuse_unsupported(forces)?;
        let is_plastic = self.strength(trace, forces)?;
        let buckling = forces.compression().map(|force| self.buckling(trace, forces, force)).transpose()?;
        if let Some(buckling) = buckling.filter(|_| self.spec.is_guide && self.section.item.is_none()) {
            method::require_whole(trace, self.section.area, buckling.area)?;
        }
        let is_beam = buckling.is_none_or(|buckling| buckling.is_beam);
        let reason = buckling.and_then(|buckling| buckling.lateral_reason).filter(|_| !is_beam);
        if forces.is_bent() && !is_plastic && (is_beam || reason.is_some()) {
            self.lateral(trace, forces, reason)?;
        }
        if is_beam && !is_plastic && (forces.is_bent() || forces.shears[0].is_some() || self.spec.local.is_some()) {
            self.beam_plates(trace, forces)?;
        }
        if self.section.item.is_none() {
            trace.not_covered("поясные швы");
        }
        if self.spec.action != "static" || self.spec.has_wheel() {
            trace.not_covered("усталость");
        }
        if self.is_branch {
            return Ok(buckling);
        }
        let slenderness = |trace: &mut Trace| Ok([self.slenderness(trace, 0)?, self.slenderness(trace, 1)?]);
        self.spec.limit_slenderness(
            trace,
            forces,
            buckling.map(|buckling| (buckling.used, buckling.is_beam)),
            slenderness,
        )?;
        self.packings(trace, forces).map(|()| buckling)
    }

    fn refuse_unsupported(&self, forces: &Forces) -> Result<()> {
        let refused = |message: &str, hint: &str| Err(crate::calc::Error::refused(message).hint(hint).fatal());
        match self.section.form {
            Form::Angle if forces.is_bent() || forces.shears.iter().any(Option::is_some) => refused(
                "одиночный уголок рассчитывается только на продольную силу, а в усилиях есть изгиб",
                "если моменты в узлах допустимо не учитывать, задайте axial_only: true",
            ),
            form if form != Form::I && forces.bimoment.is_some() => refused(
                "бимомент учитывается только для двутавра с равными полками",
                "уберите B или выберите такое сечение",
            ),
            _ if self.spec.web_grade.is_some() && (forces.axial.is_some() || forces.bimoment.is_some()) => refused(
                "бистальная балка рассчитывается без продольной силы и бимомента",
                "уберите web_steel и задайте сталь стенки для всего сечения",
            ),
            _ => Ok(()),
        }
    }

    pub fn slenderness(&self, trace: &mut Trace, axis: usize) -> Result<Val> {
        self.known.slenderness[axis].get(|| {
            // Only two branches have an effective length of the member, that about x.
            let is_own = self.is_branch && (axis == 1 || self.section.form == Form::Angle);
            let length =
                self.lengths[axis].filter(|_| is_own).map_or_else(|| self.spec.effective_length(trace, axis), Ok)?;
            self.axis(axis).eval(trace, "lambda", &axial::SLENDERNESS, [length, self.section.gyration[axis]])
        })
    }

    pub fn stability(&self, trace: &mut Trace, axis: usize) -> Result<Stability> {
        self.known.stability[axis].get(|| {
            let slenderness = self.slenderness(trace, axis)?;
            axial::stability(trace, self.axis(axis), slenderness, &self.steel, self.section.curve(trace.code(), axis))
        })
    }

    /// From the centroid to the top (0) or the bottom of a section that is not symmetric about x.
    pub fn reach(&self, trace: &mut Trace, side: usize) -> Result<Option<Val>> {
        let Some(top) = self.section.centroid.filter(|_| self.section.form != Form::Channel) else { return Ok(None) };
        let names = ["y_bottom", "Расстояние от центра тяжести до низа сечения", "y_н"];
        let bottom = |trace: &mut Trace| derived(trace, names, &sizes::LESS, [self.section.depth, top]);
        if side == 0 { Ok(Some(top)) } else { self.known.bottom_reach.get(|| bottom(trace)).map(Some) }
    }

    /// Whether the two sides of this axis have different moduli. For a tee and for unequal flanges, the sides of y are
    /// the tips at the top and at the bottom.
    pub(super) fn has_sides(&self, axis: usize) -> bool {
        match self.section.form {
            Form::Channel => axis == 1,
            form => matches!(form, Form::Unequal | Form::Tee | Form::Pair),
        }
    }

    /// The gross modulus about an axis, for the top (0) or the bottom; for a channel about y, its toes (0) or its back.
    pub fn modulus(&self, trace: &mut Trace, axis: usize, side: usize) -> Result<Val> {
        let (section, side) = (&self.section, if self.has_sides(axis) { side } else { 0 });
        let (inertia, [width, _]) = (section.inertia[axis], section.flanges[side]);
        let named = |trace: &mut Trace, names: [&'static str; 3], formula: &Formula, size: Val| {
            derived(trace, names, formula, [inertia, size])
        };
        self.known.moduli[axis][side].get(|| match (section.listed[axis], section.centroid, axis, side) {
            (.., 1, 0) if self.spec.has_wheel() => {
                trace.eval("Wyf", &TOP_FLANGE_MODULUS, [section.flanges[0][1], width])
            }
            (Some(listed), _, _, 0) => Ok(listed),
            (Some(_), Some(back), ..) => named(
                trace,
                ["Wy_back", "Момент сопротивления для наружной грани стенки", "W_y.2"],
                &FIBRE_MODULUS,
                back,
            ),
            (_, None, 0, _) => {
                named(trace, ["Wx", "Момент сопротивления относительно оси x", "W_x"], &SIDE_MODULUS, section.depth)
            }
            (_, Some(top), 0, 0) => {
                named(trace, ["Wx_top", "Момент сопротивления для верхнего волокна", "W_x.в"], &FIBRE_MODULUS, top)
            }
            (_, Some(top), 0, _) => {
                let reach = self.reach(trace, 1)?.unwrap_or(top);
                named(trace, ["Wx_bottom", "Момент сопротивления для нижнего волокна", "W_x.н"], &FIBRE_MODULUS, reach)
            }
            _ => {
                let own = if side == 1 && section.is_tee() { section.web } else { width };
                let names =
                    [["width_top", "Ширина сечения поверху", "B_в"], ["width_bottom", "Ширина сечения понизу", "B_н"]]
                        [side];
                let width = section.gap.map_or(Ok(own), |gap| derived(trace, names, &sizes::PLUS_TWICE, [gap, own]))?;
                let names = [
                    ["Wy", "Момент сопротивления относительно оси y", "W_y"],
                    ["Wy_bottom", "Момент сопротивления относительно оси y для низа сечения", "W_y.н"],
                ];
                named(trace, names[side], &SIDE_MODULUS, width)
            }
        })
    }

    /// The modulus about y of the fibre that a moment of this side compresses most.
    pub fn compressed_modulus(&self, trace: &mut Trace, axis: usize, side: usize) -> Result<Val> {
        let [top, bottom] = self.section.flanges.map(|[width, _]| width.mm());
        let widest = usize::from(bottom > top && !self.spec.has_wheel());
        let side = if axis == 0 || self.section.form == Form::Channel { side } else { widest };
        self.modulus(trace, axis, side)
    }

    /// `h_ef` of the web, the stem or the vertical leg.
    pub fn web_width(&self, trace: &mut Trace) -> Result<Val> {
        let Section { form, depth, flanges: [[_, flange], _], radius, web_depth, .. } = self.section;
        self.known.web_width.get(|| match (web_depth, radius, form) {
            (Some(clear), ..) => Ok(clear),
            (_, Some(radius), Form::Box) => trace.eval("h_ef", &FLAT_OF_WALL, [depth, radius]),
            (_, Some(radius), Form::I | Form::Channel) => {
                trace.eval("h_ef", &rolled::ROLLED_WEB_DEPTH, [depth, flange, radius])
            }
            (_, Some(radius), Form::Angle | Form::Pair) => {
                let name = label("h_ef").title("Расчётная ширина вертикальной полки");
                trace.eval(name, &STEM_DEPTH, [depth, flange, radius])
            }
            (_, Some(radius), _) => trace.eval("h_ef", &STEM_DEPTH, [depth, flange, radius]),
            _ => Ok(depth),
        })
    }

    pub fn web(&self, trace: &mut Trace) -> Result<Plate> {
        self.known.web.get(|| {
            let (width, thickness, steel) = (self.web_width(trace)?, self.section.web, &self.web_steel);
            let is_leg = matches!(self.section.form, Form::Angle | Form::Pair);
            let title = if is_leg {
                "Условная гибкость вертикальной полки"
            } else {
                axial::WEB_SLENDERNESS.title
            };
            Ok(Plate {
                width,
                thickness,
                slenderness: trace.eval(
                    label("lambda_bar_w").title(title),
                    &axial::WEB_SLENDERNESS,
                    [width, thickness, steel.ry, steel.e],
                )?,
            })
        })
    }

    /// The outstand of the top (0) or the bottom flange; for a box, the plate between its webs.
    pub fn flange(&self, trace: &mut Trace, side: usize) -> Result<Plate> {
        let Section { form, flanges, web, radius, .. } = self.section;
        let side = if form == Form::Unequal { side } else { 0 };
        self.known.flanges[side].get(|| {
            let ([whole, thickness], index) = (flanges[side], ["", "2"][side]);
            let name = label(["b_ef", "b_ef_2"][side]).symbol("b_ef").index(index);
            let width = match (form, radius) {
                (Form::Box, Some(radius)) => trace.eval(name, &FLAT_OF_WALL, [whole, radius])?,
                (Form::Box, None) => {
                    trace.eval(name.title("Ширина поясного листа между стенками"), &sizes::LESS_TWICE, [whole, web])?
                }
                (_, None) => trace.eval(name.title("Свес полки"), &sizes::HALF_OF_REST, [whole, web])?,
                (Form::I | Form::Tee, Some(radius)) => trace.eval(name, &rolled::I_OUTSTAND, [whole, web, radius])?,
                (_, Some(radius)) => trace.eval(name, &rolled::CHANNEL_OUTSTAND, [whole, web, radius])?,
            };
            let name = label(["lambda_bar_f", "lambda_bar_f_2"][side]).index(index);
            let name = if form == Form::Box {
                name.title("Условная гибкость поясного листа")
            } else {
                name
            };
            Ok(Plate {
                width,
                thickness,
                slenderness: trace.eval(
                    name,
                    &axial::FLANGE_SLENDERNESS,
                    [width, thickness, self.steel.ry, self.steel.e],
                )?,
            })
        })
    }

    /// The side whose flange is the more slender.
    pub fn slender_side(&self) -> usize {
        let [top, bottom] =
            self.section.flanges.map(|[width, thickness]| (width.mm() - self.section.web.mm()) / thickness.mm());
        usize::from(bottom > top)
    }

    /// The thickness of all webs together.
    pub fn webs(&self, trace: &mut Trace) -> Result<Val> {
        if !matches!(self.section.form, Form::Box | Form::Pair) {
            return Ok(self.section.web);
        }
        let (_, term) = section::BOTH_WEBS;
        self.known.webs.get(|| {
            trace.folded(true, |trace| sizes::derive(trace, ("t_all", term), &section::TWICE_SIZE, [self.section.web]))
        })
    }

    /// The side of the larger flange.
    pub fn larger_side(&self) -> usize {
        let [top, bottom] = self.section.flanges.map(|[width, thickness]| thickness.mm() * width.mm().powi(3));
        usize::from(bottom > top)
    }

    /// The areas of one flange (the larger) and of all webs.
    pub fn areas(&self, trace: &mut Trace) -> Result<[Val; 2]> {
        let section = &self.section;
        self.known.areas.get(|| {
            let (flange, webs) = (section.flanges[self.larger_side()], self.webs(trace)?);
            let names = ["h_w", "Высота стенки", "h_w"];
            let clear = match (section.web_depth, section.form) {
                (Some(clear), _) => clear,
                // Table Д.2 counts each leg of an angle, and each wall of a hollow section, over its whole width.
                (_, Form::Pair | Form::Box) => section.depth,
                (_, Form::Tee) => derived(trace, names, &sizes::LESS, [section.depth, flange[1]])?,
                _ => derived(trace, names, &sizes::LESS_TWICE, [section.depth, flange[1]])?,
            };
            let formula = if section.form == Form::Pair { &TWICE_PLATE_AREA } else { &PLATE_AREA };
            Ok([
                derived(trace, ["Af", "Площадь полки", "A_f"], formula, flange)?,
                derived(trace, ["Aw", "Площадь стенки", "A_w"], &PLATE_AREA, [clear, webs])?,
            ])
        })
    }

    /// `Af/Aw`.
    pub fn area_ratio(&self, trace: &mut Trace) -> Result<Val> {
        self.known.ratio.get(|| {
            let areas = self.areas(trace)?;
            trace.eval("alpha_f", &bending::AREA_RATIO, areas)
        })
    }

    pub fn rs(&self, trace: &mut Trace) -> Result<Val> {
        self.known.rs.get(|| self.web_steel.shear(trace))
    }

    /// `Ru` and `γu`.
    pub fn ultimate(&self, trace: &mut Trace) -> Result<[Val; 2]> {
        self.known.ultimate.get(|| self.steel.ultimate(trace))
    }
}
