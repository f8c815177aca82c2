//! What joins the two branches of a column: battens, or a triangular lacing of single angles.

use super::Column;
use super::built_up::{Branches, WIDTH};
use crate::calc::{Cell, Ground, Result, Term, Trace, Val, formulas, label, number};
use crate::design::input::{Fields, Key};
use crate::design::pieces::{Piece, Stock};
use crate::design::sizes::{self, Size, mm};
use crate::design::weld::{self, Height};
use crate::design::{rolled, select};
use crate::norms::axial::{self, Axis, Curve, Stability};
use crate::norms::steel::{Owner, Product};
use crate::norms::{built_up, few_panels};

formulas! {
    BATTEN_INERTIA: "Момент инерции планки", "I_s = t*d^3/12", "t см, d см -> см⁴", Ground::GEOMETRY;
    BATTEN_BENDING: "Прочность планки при изгибе", "6*M/(t*d^2*R_y*γ_c) <= 1", "M кН·см, t см, d см, R_y кН/см², γ_c", Ground::sp("8.2.1", "41").snip_as_textbook();
    BATTEN_IN_SHEAR: "Прочность планки на срез", "1.5*F/(t*d*R_s*γ_c) <= 1", "F кН, t см, d см, R_s кН/см², γ_c", Ground::sp("8.2.1", "42").snip("");
    DIAGONAL_LENGTH: "Длина раскоса", "d = sqrt(b^2 + l^2)", "b мм, l мм -> мм", Ground::GEOMETRY;
    LACED_BRANCH_SLENDERNESS: "Гибкость ветви между узлами решётки", "λ_b = 2*l/i", "l см, i см", Ground::GEOMETRY;
    HEEL_FORCE: "Усилие в шве по обушку", "N_об = 0.7*N", "N кН -> кН", Ground::TEXTBOOK;
    WELD_FITS_FLANGE: "Размещение шва на полке ветви", "l <= b_f*d/b", "l мм, b_f мм, d мм, b мм -> мм", Ground::CONSTRUCTIVE;
}

const BATTEN_SIZES: [Size; 2] = [mm("batten_d", "Высота планки", "d_s"), mm("batten_t", "Толщина планки", "t_s")];
pub const BATTEN: Key = Key::plate("batten", "Планка: высота и толщина", &BATTEN_SIZES);
pub const BATTEN_SPACING: Key =
    Key::size("batten_spacing", Term::new("Расстояние между планками в свету", "l_0", "мм"), 200.0, 3000.0).step("l_0");
const ANGLE_SIZES: [Size; 2] =
    [mm("diagonal_b", "Ширина полки раскоса", "b_у"), mm("diagonal_t", "Толщина раскоса", "t_у")];
pub const DIAGONAL: Key = Key::plate("diagonal", "Уголок раскоса: ширина полки и толщина", &ANGLE_SIZES);
pub const PANEL: Key =
    Key::size("lacing_panel", Term::new("Проекция раскоса на ось колонны", "l_b", "мм"), 150.0, 2000.0).step("l_b");
pub const LEG: Key = weld::leg_key("weld_leg", "lattice/weld/kf", "Катет швов планок или раскосов");

/// The least that a batten laps each branch, in mm. The lap is also five times the thinner part.
const LAP: f64 = 30.0;

#[derive(Debug, Clone, Copy)]
pub(super) struct Pins {
    pub width: Option<Val>,
    batten: Option<[Val; 2]>,
    spacing: Option<Val>,
    diagonal: Option<[Val; 2]>,
    panel: Option<Val>,
    leg: Option<Val>,
}

impl Pins {
    pub fn read(trace: &mut Trace, fields: &Fields) -> Result<Self> {
        let pins = Self {
            width: fields.quantity(trace, &WIDTH)?,
            batten: fields.size(trace, &BATTEN)?,
            spacing: fields.quantity(trace, &BATTEN_SPACING)?,
            diagonal: fields.size(trace, &DIAGONAL)?,
            panel: fields.quantity(trace, &PANEL)?,
            leg: fields.quantity(trace, &LEG)?,
        };
        rolled::angle_options(pins.diagonal).map_err(|error| fields.blame(&DIAGONAL, error)).map(|_| pins)
    }
}

/// Two branches at their distance.
pub(super) struct Frame<'a> {
    pub column: &'a Column<'a>,
    pub branches: &'a Branches,
    pub pins: &'a Pins,
    pub width: Val,
    pub gap: Val,
    pub axes: Val,
    /// About the free axis, with a rigid lattice.
    pub slenderness: Val,
}

impl Frame<'_> {
    /// Whether it is laced by the guide, which allows for few panels.
    fn has_few_panels(&self) -> bool {
        self.column.is_guide && self.branches.aim.is_none()
    }

    /// Records φ about the free axis and the notional shear on one face.
    fn shear(&self, trace: &mut Trace, reduced: Val, panel: Val) -> Result<(Stability, Val)> {
        let steel = &self.branches.steel;
        if self.has_few_panels() {
            trace.require("panels", &few_panels::FOUR_PANELS, [panel, self.column.length])?;
        } else if !trace.is_snip() {
            trace.require("panels", &built_up::ENOUGH_PANELS, [panel, self.column.length])?;
        }
        let free = axial::stability(trace, Axis::Y, reduced, steel, Curve::B)?;
        trace.heading("column_lattice");
        let shear =
            trace.eval("Qfic", &built_up::NOTIONAL_SHEAR, [steel.e, steel.ry, self.branches.force, free.phi])?;
        Ok((free, trace.eval("Qs", &built_up::FACE_SHEAR, [shear])?))
    }

    fn draw(&self, trace: &mut Trace, panel: Val, batten: Option<Val>) {
        let section = &self.branches.section;
        trace.figure("built_up_column", || {
            let sizes = [section.depth, section.width, section.web, section.flange, self.width, self.axes, panel];
            vec![
                ("sizes", Cell::from(&sizes[..])),
                ("channels", section.catalog.is_channel().into()),
                ("batten", batten.into()),
            ]
        });
    }

    /// Designs battens of half to three quarters of the width; returns the stability about the free axis.
    pub fn battens(&self, trace: &mut Trace) -> Result<(Stability, Piece)> {
        let depths = sizes::steps(self.width.mm() / 2.0, 0.75 * self.width.mm(), 10.0).step_by(2);
        let flats = depths.flat_map(|depth| [6.0, 8.0, 10.0, 12.0].map(|thickness| [depth, thickness]));
        select::settle(trace, select::plate_options(self.pins.batten, flats), |trace, sizes| {
            self.check_battens(trace, sizes)
        })
    }

    fn check_battens(&self, trace: &mut Trace, sizes: [f64; 2]) -> Result<(Stability, Piece)> {
        let (Branches { section, steel, aim, .. }, column) = (self.branches, self.column);
        let gamma_c = column.basis.gamma_c;
        let [depth, thickness] = select::adopt_plate(trace, self.pins.batten, &BATTEN_SIZES, sizes, &[])?;
        let clear = (aim.map_or(30.0, Val::value) * section.gyration_y.mm()).min(column.length.mm() / 6.0 - sizes[0]);
        let clear = select::adopt(
            trace,
            self.pins.spacing,
            &BATTEN_SPACING.sized(),
            number::step_down(clear, 10.0).max(100.0),
            &[],
        )?;
        let panel =
            sizes::derive(trace, mm("l_b", "Расстояние между осями планок", "l_b"), &sizes::PLUS, [clear, depth])?;
        self.draw(trace, panel, Some(depth));
        let branch = Axis::BRANCH.eval(trace, "lambda", &axial::SLENDERNESS, [clear, section.gyration_y])?;
        if trace.is_snip() {
            trace.require("branch", &built_up::SNIP_BATTENED_BRANCH, [branch])?;
        } else {
            trace.require("branch", &built_up::BATTENED_BRANCH, [branch, steel.ry, steel.e])?;
        }
        let inertia = trace.eval("Is", &BATTEN_INERTIA, [thickness, depth])?;
        let ratio = trace.eval("n", &built_up::BATTEN_FLEXIBILITY, [section.inertia_y, self.axes, inertia, panel])?;
        let reduced = if trace.is_snip()
            && trace.branch(
                "rigid",
                &built_up::BATTENS_ARE_RIGID,
                [ratio],
                ["Деформации планок не учитываем", "Учитываем деформации планок"],
            )? {
            trace.eval("lambda_ef", &built_up::RIGIDLY_BATTENED_SLENDERNESS, [self.slenderness, branch])?
        } else {
            trace.eval("lambda_ef", &built_up::BATTENED_SLENDERNESS, [self.slenderness, ratio, branch])?
        };
        let (free, shear) = self.shear(trace, reduced, panel)?;
        trace.scope("lattice", |trace| {
            let forces = [
                trace.eval("F", &built_up::BATTEN_SHEAR, [shear, panel, self.axes])?,
                trace.eval("M", &built_up::BATTEN_MOMENT, [shear, panel])?,
            ];
            let own = column.basis.as_detail().steel(trace, Product::Plate, sizes[1], Owner::BATTENS)?;
            trace.check("bending", &BATTEN_BENDING, [forces[1], thickness, depth, own.ry, gamma_c])?;
            let rs = own.shear(trace)?;
            trace.check("shear", &BATTEN_IN_SHEAR, [forces[0], thickness, depth, rs, gamma_c])?;
            let joint = column
                .welding
                .tee(own.weaker(steel), [thickness, section.flange], gamma_c, self.pins.leg)
                .lapped()
                .named("(планки)");
            trace.scope("weld", |trace| joint.for_moment(trace, forces, 1.0, depth))?;
            let lap = sizes::fixed(
                trace,
                mm("lap", "Нахлёстка планки на ветвь", "c_н"),
                number::step_up(5.0 * sizes[1].min(section.flange.mm()), 5.0).max(LAP),
            )?;
            trace.folded(true, |trace| {
                sizes::fits(trace, "lap_room", "Размещение нахлёстки планки на полке ветви", [lap, section.width])
            })?;
            trace.not_covered("концевые планки, которые делают выше промежуточных");
            if !(0.5..=0.75).contains(&(sizes[0] / self.width.mm())) {
                trace.warn(|| "высота планок вне рекомендуемых пределов: от 0,5 до 0,75 ширины колонны".to_owned());
            }
            let length = trace.folded(true, |trace| {
                sizes::derive(trace, mm("l", "Длина планки", "l_s"), &sizes::PLUS_TWICE, [self.gap, lap])
            })?;
            let count = 2.0 * ((column.length.mm() / panel.mm()).ceil() + 1.0);
            Ok((free, Piece::plate("Планка", [depth, thickness], length, count, column.basis.grade_of(&own))))
        })
    }

    /// Designs diagonals at about 45°; returns the stability about the free axis.
    pub fn lacing(&self, trace: &mut Trace) -> Result<(Stability, Piece)> {
        let fewest = if self.has_few_panels() { 4.0 } else { 6.0 };
        let panel = number::step_down(self.axes.mm().min(self.column.length.mm() / fewest), 10.0).max(50.0);
        let panel = select::adopt(trace, self.pins.panel, &PANEL.sized(), panel, &[])?;
        let length = trace.eval("d", &DIAGONAL_LENGTH, [self.axes, panel])?;
        if !(0.6..=1.5).contains(&(panel.mm() / self.axes.mm())) {
            trace.warn(|| "наклон раскосов далёк от рекомендуемого: от 45 до 55° к оси ветви".to_owned());
        }
        self.draw(trace, panel, None);
        let angles = rolled::angle_options(self.pins.diagonal)?;
        select::settle(trace, angles.into_iter().take(20), |trace, angle| {
            self.check_lacing(trace, angle, [panel, length])
        })
    }

    fn check_lacing(
        &self,
        trace: &mut Trace,
        angle: &crate::catalog::angles::Angle,
        [panel, length]: [Val; 2],
    ) -> Result<(Stability, Piece)> {
        let (Branches { section, steel, area, force, .. }, column) = (self.branches, self.column);
        trace.pin(DIAGONAL.name, || vec![angle.designation.clone()]);
        let [_, thickness, angle_area, _, gyration, _, mass] = rolled::angle(trace, angle)?;
        let factor = trace.eval("alpha_lacing", &built_up::LACING_FACTOR, [length, self.axes, panel])?;
        let reduced =
            trace.eval("lambda_ef", &built_up::LACED_SLENDERNESS, [self.slenderness, factor, *area, angle_area])?;
        let branch = trace.eval("lambda_b", &LACED_BRANCH_SLENDERNESS, [panel, section.gyration_y])?;
        if trace.is_snip() && !column.is_guide {
            trace.require("branch", &built_up::SNIP_LACED_BRANCH, [branch, reduced])?;
        } else if !column.is_guide {
            trace.require("branch", &built_up::LACED_BRANCH, [branch, steel.e, steel.ry, reduced])?;
        }
        let curve = if section.catalog.is_channel() { Curve::C } else { column.weak_curve };
        let Stability { phi, conditional, .. } = axial::stability(trace, Axis::BRANCH, branch, steel, curve)?;
        trace.check(
            "branch_buckling",
            &built_up::BRANCH_BUCKLING,
            [*force, phi, section.area, steel.ry, column.basis.gamma_c],
        )?;
        let mut lowered = None;
        if column.is_guide
            && let Some(factor) = few_panels::factor(trace, few_panels::Branch { conditional, steel, curve })?
        {
            let phi = few_panels::reduce(trace, factor, reduced, steel)?.whole.phi;
            lowered = Some(trace.eval("few_panels/phi_y", &few_panels::INTERACTING_PHI, [factor, phi])?);
        }
        let (free, shear) = self.shear(trace, reduced, panel)?;
        let free = Stability { phi: lowered.unwrap_or(free.phi), ..free };
        trace.scope("lattice", |trace| {
            let force = trace.eval("N", &built_up::DIAGONAL_FORCE, [shear, length, self.axes])?;
            let own = column.basis.as_detail().steel(trace, Product::Shape, thickness.mm(), Owner::DIAGONALS)?;
            let term =
                Term::new("Коэффициент условий работы одиночного уголка, прикреплённого одной полкой", "γ_c.d", "");
            let factor = trace.lookup("gamma_c", &term, 0.75, &Ground::sp("", "").snip("").tables(["1", "1", "6"]))?;
            let axis = Axis { words: "раскоса", ..Axis::SOLE };
            let slenderness = axis.eval(trace, "lambda", &axial::SLENDERNESS, [length, gyration])?;
            let phi = axial::stability(trace, axis, slenderness, &own, Curve::C)?.phi;
            trace.check(axis.label("buckling"), &axial::BUCKLING, [force, phi, angle_area, own.ry, factor])?;
            let term = Term::new("Предельная гибкость полностью загруженного элемента решётки", "λ_u", "");
            let limit = trace.lookup("lambda_u", &term, 150.0, &axial::SECONDARY_COLUMN_LIMIT.ground)?;
            trace.check(
                label("slenderness").title("Предельная гибкость раскоса"),
                &axial::LIMITING_SLENDERNESS,
                [slenderness, limit],
            )?;
            let heel = trace.eval("N_heel", &HEEL_FORCE, [force])?;
            let joint = column
                .welding
                .tee(own.weaker(steel), [thickness, section.flange], column.basis.gamma_c, self.pins.leg)
                .along_rolled_edge(0)
                .named("(раскосы)");
            let size = mm("l", "Длина швов по обушку и по перу", "l_ш");
            let (_, weld) = trace.scope("weld", |trace| {
                joint.for_force(trace, heel, 1.0, Height { pinned: None, size: &size, at_least: &[] })
            })?;
            trace.require(label("room"), &WELD_FITS_FLANGE, [weld, section.width, length, self.axes])?;
            let count = 2.0 * (column.length.mm() / panel.mm()).ceil();
            Ok((
                free,
                Piece {
                    title: "Раскос".into(),
                    stock: Stock::Rolled(angle.describe(), mass),
                    length,
                    count,
                    grade: column.basis.grade_of(&own),
                },
            ))
        })
    }
}
