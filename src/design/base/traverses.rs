//! A base with two traverses along the plate, and with a rib on each overhang where that pays.

use super::plating::Relief;
use super::{Base, Plan, weight};
use crate::calc::{Cell, Error, Ground, Result, Term, Trace, Val, formulas, label, number};
use crate::catalog::plates;
use crate::design::column::outline::Form;
use crate::design::input::{Fields, Key, Shape};
use crate::design::pieces::Piece;
use crate::design::select;
use crate::design::sizes::{self, mm};
use crate::design::weld::{self, Height};
use crate::norms::ASSUMED;
use crate::norms::footing::Panel;
use crate::norms::steel::{Owner, Product, Steel};

const METHOD: Ground = Ground::TEXTBOOK;
/// The textbooks check the mean shear; the code checks that at the axis, half as much again in a rectangle.
const PEAK: Ground = Ground::sp("8.2.1", "42").snip("");

formulas! {
    SIDE_CANTILEVER: "Вылет консоли плиты", "c = (B - b)/2 - t", "B мм, b мм, t мм -> мм", Ground::GEOMETRY;
    TRAVERSE_LOAD: "Погонная нагрузка", "q_т = q*B/2", "q кН/см², B см -> кН/см", METHOD;
    OVERHANG_MOMENT: "Изгибающий момент у грани колонны", "M_1 = q*c^2/2", "q кН/см, c см -> кН·см", METHOD;
    TRAVERSE_SPAN_MOMENT: "Изгибающий момент в середине траверсы", "M_2 = abs(q*l^2/8 - M_1)", "q кН/см, l см, M_1 кН·см -> кН·см", METHOD;
    TRAVERSE_SHEAR: "Поперечная сила", "Q = q*L/2", "q кН/см, L см -> кН", METHOD;
    OVERHANG_SHEAR: "Поперечная сила у грани колонны", "Q = q*c", "q кН/см, c см -> кН", METHOD;
    TRAVERSE_HEIGHT: "Высота, требуемая по прочности", "h_п = max(sqrt(6*M/(t*R_y*γ_c)), Q/(t*R_s*γ_c))", "M кН·см, t см, R_y кН/см², γ_c, Q кН, R_s кН/см² -> см", METHOD;
    TRAVERSE_BENDING: "Прочность при изгибе", "6*M/(t*h^2*R_y*γ_c) <= 1", "M кН·см, t см, h см, R_y кН/см², γ_c", METHOD;
    TRAVERSE_IN_SHEAR: "Прочность на срез", "Q/(t*h*R_s*γ_c) <= 1", "Q кН, t см, h см, R_s кН/см², γ_c", METHOD;
    TRAVERSE_GREATEST_SHEAR: "Наибольшая поперечная сила по одну сторону от шва", "Q_1 = q*max(c, l/2)", "q кН/см, c см, l см -> кН", Ground::MECHANICS;
    HEIGHT_FOR_PEAK_SHEAR: "Высота, требуемая по наибольшим касательным напряжениям",
        "h_s = 1.5*Q/(t*R_s*γ_c)", "Q кН, t см, R_s кН/см², γ_c -> см", PEAK;
    UPRIGHT_PEAK_SHEAR: "Прочность на срез по наибольшим касательным напряжениям",
        "1.5*Q/(t*h*R_s*γ_c) <= 1", "Q кН, t см, h см, R_s кН/см², γ_c", PEAK;
    BASE_TRAVERSE_STOCKY: "Ограничение высоты траверсы по её устойчивости", "h <= 50*t", "h мм, t мм -> мм", ASSUMED;
    HEIGHT_FOR_FLANGES: "Высота, требуемая по срезу полок колонны", "h_к = N/(4*t_f*R_s*γ_c)", "N кН, t_f см, R_s кН/см², γ_c -> см", METHOD;
    FLANGES_IN_SHEAR: "Прочность полок колонны на срез вдоль швов", "N/(4*t_f*h*R_s*γ_c) <= 1", "N кН, t_f см, h см, R_s кН/см², γ_c", METHOD;
    WELDS_OF_TRAVERSES: "Суммарная длина швов траверс", "L_w = 2*(L - 1) + 4*(c - 1)", "!L см, c см -> см", METHOD;
    WELDS_OF_BRANCHES: "Суммарная длина швов траверс и стенок ветвей", "L_w = 2*(L - 1) + 4*(c - 1) + 2*(h - 1)", "!L см, c см, h см -> см", METHOD;
    WELDS_OF_I: "Суммарная длина швов траверс и стержня",
        "L_w = 2*(L - 1) + 4*(c - 1) + 2*(b - 1) + 4*(a - 1) + 2*(h_w - 1)", "!L см, c см, b см, a см, h_w см -> см", METHOD;
}

pub const THICKNESS: Key =
    Key::size("traverse_thickness", Term::new("Толщина траверс", "t_т", "мм"), 8.0, 30.0).step("traverse/t");
pub const HEIGHT: Key =
    Key::size("traverse_height", Term::new("Высота траверс", "h_т", "мм"), 100.0, 1500.0).step("traverse/weld/h");
pub const LEG: Key = weld::leg_key("traverse_leg", "traverse/weld/kf", "Катет швов крепления траверс к колонне");
pub const RIBS: Key = Key::new("ribs", "Рёбра на свесах плиты", Shape::Flag)
    .or("auto")
    .about("только для двутавра; по умолчанию ставятся, если с ними база легче");

pub(super) struct Pins {
    thickness: Option<Val>,
    height: Option<Val>,
    leg: Option<Val>,
    ribs: Option<bool>,
}

impl Pins {
    pub fn read(trace: &mut Trace, fields: &Fields) -> Result<Self> {
        Ok(Self {
            thickness: fields.quantity(trace, &THICKNESS)?,
            height: fields.quantity(trace, &HEIGHT)?,
            leg: fields.quantity(trace, &LEG)?,
            ribs: fields.is_set(&RIBS).then(|| fields.flag(trace, &RIBS, false)).transpose()?,
        })
    }
}

/// The thickness of the traverses and the plan of the plate in mm, and whether there are ribs.
type Sizes = (f64, [f64; 2], bool);

/// Which welds pass the force to the plate.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Path {
    All,
    Traverses,
    MilledEnd,
}

impl Base {
    /// The lightest base with the thinnest traverses that allow one. A trial takes the first that passes.
    pub(super) fn with_traverses(&self, trace: &mut Trace, pins: &Pins) -> Result<Vec<Piece>> {
        if pins.ribs == Some(true) && !self.column.is_solid() {
            return Err(Error::refused("рёбра на свесах плиты предусмотрены только для двутавровой колонны")
                .hint("уберите ключ ribs")
                .at(RIBS.name));
        }
        let ribs = pins.ribs.map_or_else(
            || if self.column.is_solid() && self.plate.is_none() { vec![false, true] } else { vec![false] },
            |ribs| vec![ribs],
        );
        let mut tried: Vec<Sizes> = Vec::new();
        for thickness in
            select::options(pins.thickness, plates::between(10.0, 25.0).filter(|thickness| *thickness != 11.0))
        {
            let inner = self.across.mm() + 2.0 * thickness;
            let widths =
                select::options(self.plate.map(|plate| plate[1]), sizes::steps(inner + 80.0, inner + 400.0, 20.0));
            let mut best: Option<(f64, Sizes)> = None;
            for width in widths {
                let plan = self.plan_for(trace, width);
                // Beyond two I-beams a longer plate may be thinner: from half of its free edge a panel is no cantilever.
                let longer = if let (Form::Beams(branch), None) = (self.column.form, self.plate) {
                    number::step_up(self.along.mm() - branch.mm() + self.column.web.mm() + self.across.mm() + 1.0, 10.0)
                } else {
                    0.0
                };
                let longer = (longer > plan[0]).then_some((thickness, [longer, width], false));
                for sizes in ribs.iter().map(|ribs| (thickness, plan, *ribs)).chain(longer) {
                    match trace.passing(|trace| self.check_traverses(trace, pins, sizes)) {
                        Ok(Some(pieces)) if trace.is_quick() => return Ok(pieces),
                        Ok(Some(pieces)) if best.is_none_or(|(least, _)| weight(&pieces) < least) => {
                            best = Some((weight(&pieces), sizes))
                        }
                        Err(error) if error.is_fatal() => return Err(error),
                        _ => tried.push(sizes),
                    }
                }
                // A wider plate can be no shorter.
                if plan[0] < self.along.mm() + 2.0 * self.least_overhang() + 10.0 && best.is_some() {
                    break;
                }
            }
            if let Some((_, sizes)) = best {
                return self.check_traverses(trace, pins, sizes);
            }
        }
        trace.give_up_if_quick()?;
        select::settle(trace, tried.iter().copied().step_by(tried.len() / 12 + 1), |trace, sizes| {
            self.check_traverses(trace, pins, sizes)
        })
    }

    fn check_traverses(
        &self,
        trace: &mut Trace,
        pins: &Pins,
        (thickness, plan, has_ribs): Sizes,
    ) -> Result<Vec<Piece>> {
        let column = &self.column;
        let traverse = trace
            .scope("traverse", |trace| select::adopt(trace, pins.thickness, &THICKNESS.sized(), thickness, &[]))?;
        let plan = self.adopt_plan(trace, plan)?;
        let inner = self.across.mm() + 2.0 * thickness;
        if plan.width.mm() <= inner {
            return Err(Error::refused("траверсы не помещаются на плите")
                .hint("увеличьте ширину плиты")
                .at(super::PLATE.name));
        }

        trace.pin(RIBS.name, || vec![has_ribs.to_string()]);
        trace.heading("base_plate");
        self.plating.announce(trace);
        let side = trace.eval("c_side", &SIDE_CANTILEVER, [plan.width, self.across, traverse])?;
        let clear = column.clear(trace)?;
        let (mut free, mut reach, mut other) = (self.across, plan.overhang, self.across);
        if column.is_solid() {
            other = sizes::derive(
                trace,
                mm("a", "Расстояние от стенки колонны до траверсы", "a"),
                &sizes::HALF_OF_REST,
                [column.width, column.web],
            )?;
        } else if let Form::Beams(_) = column.form {
            reach = sizes::derive(
                trace,
                mm("c_web", "Свес плиты за стенку ветви", "c_2"),
                &SIDE_CANTILEVER,
                [plan.length, clear, column.web],
            )?;
        }
        if has_ribs {
            free = sizes::derive(
                trace,
                mm("a_rib", "Расстояние от ребра до траверсы", "a_1"),
                &sizes::HALF_OF_REST,
                [self.across, traverse],
            )?;
            let name = label("anchor_room_across").title("Размещение анкерного болта между ребром и траверсой");
            trace.require(name, &super::ANCHOR_FITS, [self.anchor, free])?;
        }
        trace.figure("base_traverses", || {
            [
                column.drawn(),
                vec![("sizes", Cell::from(&[plan.length, plan.width, traverse][..])), ("ribs", has_ribs.into())],
            ]
            .concat()
        });
        let relief = |is_halved: bool| if is_halved { Relief::TwoSpans(side) } else { Relief::OneSpan(side) };
        let panels = [
            ("1", (Panel::Cantilever(side), Relief::None)),
            ("2", (Panel::FourEdges([clear, other]), relief(column.is_solid()))),
            ("3", (Panel::ThreeEdges([free, reach]), relief(has_ribs))),
        ];
        let moments = panels
            .into_iter()
            .map(|(number, panel)| self.plating.moment(trace, number, panel, plan.pressure))
            .collect::<Result<Vec<Val>>>()?;
        let (plate, plate_thickness, plate_steel) =
            self.plating.plate(trace, &self.basis, self.thickness, [plan.length, plan.width], &moments)?;

        let (height, steel) = trace.scope("traverse", |trace| self.traverse(trace, pins, &plan, traverse))?;
        let mut pieces =
            vec![plate, Piece::plate("Траверса", [height, traverse], plan.length, 2.0, self.basis.grade_of(&steel))];
        if has_ribs {
            let height = trace.scope("rib", |trace| self.rib(trace, &plan, (traverse, &steel), height))?;
            pieces.push(Piece::plate("Ребро", [height, traverse], plan.overhang, 2.0, self.basis.grade_of(&steel)));
        }

        trace.heading("base_welds");
        let steel = steel.weaker(&plate_steel).weaker(&self.column_steel);
        let thinnest = if column.web.mm() < thickness { column.web } else { traverse };
        trace.scope("plate_weld", |trace| {
            // The guide's plate is planed for a milled end, and only for one.
            let is_open = |path: &Path| !self.plating.is_guide || (*path == Path::MilledEnd) == self.plating.is_planed;
            select::settle(
                trace,
                [Path::All, Path::Traverses, Path::MilledEnd].into_iter().filter(is_open),
                |trace, path| {
                    trace.remark("base_welds_method", || {
                        vec![
                            ("all", (path == Path::All).into()),
                            ("plain", false.into()),
                            ("milled", (path == Path::MilledEnd).into()),
                        ]
                    });
                    let length = match path {
                        Path::All if column.is_solid() => {
                            trace.eval("lw", &WELDS_OF_I, [plan.length, plan.overhang, column.width, other, clear])?
                        }
                        Path::All => {
                            trace.eval("lw", &WELDS_OF_BRANCHES, [plan.length, plan.overhang, column.depth])?
                        }
                        _ => trace.eval("lw", &WELDS_OF_TRAVERSES, [plan.length, plan.overhang])?,
                    };
                    self.weld_to_plate(
                        trace,
                        length,
                        [if path == Path::All { thinnest } else { traverse }, plate_thickness],
                        steel,
                        path == Path::MilledEnd,
                    )
                },
            )
        })?;
        Ok(pieces)
    }

    /// A traverse as a beam with two overhangs under half of the pressure; returns its height.
    fn traverse(&self, trace: &mut Trace, pins: &Pins, plan: &Plan, thickness: Val) -> Result<(Val, Steel)> {
        let gamma_c = self.basis.gamma_c;
        trace.heading("base_traverse");
        trace.say("base_traverse_method");
        let steel = self.basis.steel(trace, Product::Plate, thickness.mm(), Owner::TRAVERSES)?;
        let rs = steel.shear(trace)?;
        let load = trace.eval("q", &TRAVERSE_LOAD, [plan.pressure, plan.width])?;
        let at_face = trace.eval(label("M_face").index("т"), &OVERHANG_MOMENT, [load, plan.overhang])?;
        let in_span = trace.eval(label("M_span").index("т"), &TRAVERSE_SPAN_MOMENT, [load, self.along, at_face])?;
        let (moment, shear) = (
            if in_span.value() > at_face.value() { in_span } else { at_face },
            trace.eval("Q", &TRAVERSE_SHEAR, [load, plan.length])?,
        );
        let needed = trace.eval("h_strength", &TRAVERSE_HEIGHT, [moment, thickness, steel.ry, gamma_c, shear, rs])?;
        let greatest = trace.eval("Q_peak", &TRAVERSE_GREATEST_SHEAR, [load, plan.overhang, self.along])?;
        let for_peak = trace.eval("h_peak", &HEIGHT_FOR_PEAK_SHEAR, [greatest, thickness, rs, gamma_c])?;
        let joint = self
            .welding
            .tee(steel.weaker(&self.column_steel), [thickness, self.column.flange], gamma_c, pins.leg)
            .named("(траверсы)");
        let joint = if let Form::Beams(_) = self.column.form { joint.along_rolled_edge(1) } else { joint };
        let column_rs = trace.scope("column", |trace| self.column_steel.shear(trace))?;
        let for_flanges =
            trace.eval("h_flanges", &HEIGHT_FOR_FLANGES, [self.force, self.column.flange, column_rs, gamma_c])?;
        let size = HEIGHT.sized();
        let (_, height) = trace.scope("weld", |trace| {
            joint.for_force(
                trace,
                self.force,
                4.0,
                Height { pinned: pins.height, size: &size, at_least: &[needed, for_peak, for_flanges] },
            )
        })?;
        trace.check(
            label("bending").title("Прочность траверсы при изгибе"),
            &TRAVERSE_BENDING,
            [moment, thickness, height, steel.ry, gamma_c],
        )?;
        trace.check(
            label("shear").title("Прочность траверсы на срез"),
            &TRAVERSE_IN_SHEAR,
            [shear, thickness, height, rs, gamma_c],
        )?;
        let name = label("peak_shear").detail("(траверса)");
        trace.check(name, &UPRIGHT_PEAK_SHEAR, [greatest, thickness, height, rs, gamma_c])?;
        trace.check("flanges", &FLANGES_IN_SHEAR, [self.force, self.column.flange, height, column_rs, gamma_c])?;
        trace.require("stability", &BASE_TRAVERSE_STOCKY, [height, thickness])?;
        trace.figure("base_side", || vec![("sizes", Cell::from(&[plan.length, self.along, height][..]))]);
        Ok((height, steel))
    }

    /// A rib as a cantilever from the column's flange, no higher than the traverses; returns its height.
    fn rib(&self, trace: &mut Trace, plan: &Plan, (thickness, steel): (Val, &Steel), highest: Val) -> Result<Val> {
        let gamma_c = self.basis.gamma_c;
        trace.heading("base_rib");
        trace.say("base_rib_method");
        trace.not_covered("швы крепления рёбер к плите");
        let rs = steel.shear(trace)?;
        let load = trace.eval(label("q").symbol("q_r"), &TRAVERSE_LOAD, [plan.pressure, self.across])?;
        let forces = [
            trace.eval(label("Q").index("r"), &OVERHANG_SHEAR, [load, plan.overhang])?,
            trace.eval(label("M").symbol("M_r"), &OVERHANG_MOMENT, [load, plan.overhang])?,
        ];
        let joint = self
            .welding
            .tee(steel.weaker(&self.column_steel), [thickness, self.column.flange], gamma_c, None)
            .named("(рёбра)");
        select::settle(trace, sizes::steps(100.0, highest.mm(), 50.0), |trace, height| {
            let height = select::adopt(trace, None, &mm("h", "Высота рёбер", "h_r"), height, &[])?;
            trace.check(
                label("bending").title("Прочность ребра при изгибе"),
                &TRAVERSE_BENDING,
                [forces[1], thickness, height, steel.ry, gamma_c],
            )?;
            trace.check(
                "shear",
                &crate::design::joint::seat::SEAT_RIB_SHEAR,
                [forces[0], height, thickness, rs, gamma_c],
            )?;
            trace.scope("weld", |trace| joint.for_moment(trace, forces, 2.0, height)).map(|_| height)
        })
    }
}
