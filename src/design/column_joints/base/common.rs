//! One plate under a solid welded I. Traverses lie along the edges of the flanges, a cross rib joins them on each
//! overhang, and the anchors stand at their ends.

use super::super::lower::Solid;
use super::super::{greatest, thicknesses};
use super::anchors::{Anchors, Place};
use super::beams::{self, Flanges, Loads, Upright};
use super::pins::{self, Pins};
use super::{Built, Site};
use crate::calc::{Cell, Error, Ground, Result, Term, Trace, Val, formulas, label, number};
use crate::design::base::plating::Relief;
use crate::design::base::traverses::{self, SIDE_CANTILEVER, TRAVERSE_LOAD, TRAVERSE_SHEAR};
use crate::design::basis::Basis;
use crate::design::input::{Fields, Key, Measure, Shape};
use crate::design::pieces::Piece;
use crate::design::sizes::{self, mm};
use crate::design::{base, select, welded};
use crate::norms::footing::Panel;
use crate::norms::steel::{Owner, Product, Steel};

const METHOD: Ground = Ground::TEXTBOOK;

formulas! {
    BASE_REQUIRED_LENGTH: "Требуемая длина плиты",
        "L_тр = abs(N)/(2*B*φ_b*R_b) + sqrt((N/(2*B*φ_b*R_b))^2 + 6*abs(M)/(B*φ_b*R_b))", "N кН, B см, φ_b, R_b кН/см², M кН·см -> см", METHOD;
    BASE_EDGE_PRESSURE: "Наибольшее давление под плитой", "q_max = abs(N)/(B*L) + 6*abs(M)/(B*L^2)", "N кН, B см, L см, M кН·см -> кН/см²", METHOD;
    BASE_EDGE_TENSION: "Условное растяжение у противоположного края", "q_t = 6*abs(M)/(B*L^2) - abs(N)/(B*L)", "M кН·см, B см, L см, N кН -> кН/см²", METHOD;
    BASE_INNER_PRESSURE: "Давление", "q = abs(N)/(B*L) + 6*abs(M)*l/(B*L^3)", "N кН, B см, L см, M кН·см, l см -> кН/см²", METHOD;
    BASE_PRESSED_LENGTH: "Длина сжатой зоны", "c = L*q_max/(q_max + q_t)", "L см, q_max кН/см², q_t кН/см² -> см", METHOD;
    BASE_PRESSURE_ARM: "Расстояние от оси колонны до центра тяжести эпюры сжатия", "a = L/2 - c/3", "L см, c см -> см", METHOD;
    BASE_ANCHOR_FORCE: "Усилие в анкерных болтах одной стороны", "F = max(abs(M) - abs(N)*a, 0)/(a + z)", "!M кН·см, N кН, a см, z см -> кН", METHOD;
    BASE_FLANGES_FORCE: "Удвоенное усилие более сжатой полки, на которое рассчитываем четыре шва траверс",
        "N_w = abs(N) + 2*abs(M)/(h_w + t_f)", "N кН, M кН·см, h_w см, t_f см -> кН", Ground::MECHANICS;
    BASE_TRAVERSE_STRIP: "Ширина грузовой полосы траверсы между полками", "b_т = c + t + a/2", "c мм, t мм, a мм -> мм", METHOD;
    BASE_RIB_STRIP: "Ширина грузовой полосы ребра", "b_r = c + t + s/2", "c мм, t мм, s мм -> мм", METHOD;
    BASE_INSIDE_SHEAR: "Поперечная сила у полки со стороны пролёта", "Q_т = q*l/2 + M/l", "q кН/см, l см, M кН·см -> кН", Ground::MECHANICS;
    BASE_SPAN_WITH_ANCHORS: "Изгибающий момент в середине пролёта", "M_т = q*l^2/8 + M_a/2", "q кН/см, l см, M_a кН·см -> кН·см", Ground::MECHANICS;
    BASE_RIB_PITCH: "Шаг рёбер у стенки", "d = h_w/(n + 1)", "h_w мм, n -> мм", Ground::GEOMETRY;
}

const LAYOUTS: [(&str, &str); 2] =
    [("through", "две сквозные траверсы"), ("cantilevers", "четыре консольные траверсы и рёбра у стенки")];
pub const LAYOUT: Key =
    Key::new("traverses", "Траверсы общей базы", Shape::Choice(&LAYOUTS)).about("по умолчанию through");
pub const END_PANEL: Key =
    Key::size("end_panel", Term::new("Расстояние в свету от полки до поперечного ребра", "s", "мм"), 60.0, 800.0)
        .step("s");
pub const WEB_RIBS: Key = Key::measured(
    "web_ribs",
    Term::new("Число рёбер с каждой стороны стенки", "n_r", ""),
    Measure { zero: true, ..Measure::usual(0.0, 8.0) },
)
.or("auto")
.about("только при traverses: cantilevers; по умолчанию — с шагом до 350 мм");

pub(super) struct Given {
    column: Solid,
    pins: Pins,
    is_through: bool,
    end_panel: Option<Val>,
    web_ribs: Option<Val>,
}

struct Common<'a> {
    site: &'a Site<'a>,
    given: &'a Given,
    depth: Val,
    steel: Steel,
    /// The force of the four welds of through traverses.
    weld_force: Option<Val>,
}

/// The plan of the plate, with the greatest pressure at its edge, at the cross rib and between the flanges.
#[derive(Debug, Clone, Copy)]
struct Plan {
    length: Val,
    width: Val,
    traverse: Val,
    overhang: Val,
    /// From the flange to the cross rib, and from that to the edge.
    ends: [Val; 2],
    side: Val,
    /// From the web to a through traverse, or else to the edge.
    inner: Val,
    /// The number and the pitch of the ribs at the web.
    ribs: Option<[Val; 2]>,
    pressures: [Val; 3],
}

impl Given {
    pub fn read(trace: &mut Trace, fields: &Fields, basis: &Basis) -> Result<Self> {
        let column = Solid::read(trace, fields, basis)?;
        let is_through = fields.choice(trace, &LAYOUT, "through")? == "through";
        if is_through {
            fields.refuse(&[&WEB_RIBS], "при сквозных траверсах рёбер у стенки нет")?;
        }
        let (end_panel, web_ribs) = (fields.quantity(trace, &END_PANEL)?, fields.whole(trace, &WEB_RIBS, 0.0)?);
        Ok(Self { column, pins: Pins::read(trace, fields, pins::COMMON)?, is_through, end_panel, web_ribs })
    }

    pub fn design(&self, trace: &mut Trace, site: &Site) -> Result<Built> {
        trace.heading("base_plan");
        trace.remark("frame_base_common_method", || vec![("guide", site.plating.is_guide.into())]);
        site.plating.announce(trace);
        let ([web, _], [_, flange]) = (self.column.web, self.column.flange);
        let steel = trace.scope("column", |trace| self.column.steel(trace))?;
        let depth = welded::depth(trace, web, flange)?;
        let weld_force = |trace: &mut Trace| {
            let measure = |[n, m, _]: [f64; 3]| 2.0 * m.abs() / (web.m() + flange.m()) - n;
            let [n, m, _] = site.rows.worst(trace, "усилие в полке колонны", measure)?;
            trace.eval("N", &BASE_FLANGES_FORCE, [n, m, web, flange])
        };
        let weld_force = self.is_through.then(|| trace.scope("flanges", weld_force)).transpose()?;
        let common = Common { site, given: self, depth, steel, weld_force };
        let thicknesses = select::options(self.pins.traverse_thickness, thicknesses(10.0));
        super::lightest(
            trace,
            &thicknesses,
            |thickness| common.plans(thickness),
            |trace, sizes| common.check(trace, sizes),
        )
    }
}

impl Common<'_> {
    /// The length in m that the concrete needs under one row, for a width in m.
    fn length_for(&self, width: f64, [n, m, _]: [f64; 3]) -> f64 {
        let importance = if self.site.basis.is_part { 1.0 } else { self.site.basis.gamma_n.value() };
        let strip = 1000.0 * width * self.site.phi_b.value() * self.site.rb.value() / importance;
        -n / (2.0 * strip) + libm::sqrt((n / (2.0 * strip)).powi(2) + 6.0 * m.abs() / strip)
    }

    /// For each width, the shortest plate that the concrete bears, until a wider one can be no shorter.
    fn plans(&self, traverse: f64) -> Vec<[f64; 2]> {
        if let Some(plate) = self.given.pins.plate {
            return vec![plate.map(Val::mm)];
        }
        let narrowest = self.given.column.flange[0].mm() + 2.0 * traverse + 80.0;
        let shortest = self.depth.mm() + 2.0 * (self.given.end_panel.map_or(100.0, Val::mm) + traverse + 40.0);
        let mut plans = Vec::new();
        for width in sizes::steps(narrowest, narrowest + 360.0, 20.0).step_by(3) {
            let needed = 1001.0 * self.site.rows.greatest(|row| self.length_for(width / 1000.0, row)).1;
            plans.push([number::step_up(needed.max(shortest), 20.0), width]);
            if needed <= shortest {
                break;
            }
        }
        plans
    }

    fn check(&self, trace: &mut Trace, (thickness, sizes): (f64, [f64; 2])) -> Result<Built> {
        let (site, pins, [flange, _]) = (self.site, &self.given.pins, self.given.column.flange);
        let plan = self.plan(trace, thickness, sizes)?;
        let moments = self.panels(trace, &plan)?;
        let (plate, plate_thickness, _) =
            site.plating.plate(trace, &site.basis, pins.thickness, [plan.length, plan.width], &moments)?;

        trace.heading("frame_base_anchors");
        let place = Place {
            length: plan.length,
            depth: self.depth,
            jutting: None,
            traverses: [flange, plan.traverse],
            counts: &[2.0, 4.0],
        };
        let anchors = site.anchors(trace, pins, place, |trace, offset| self.pull(trace, &plan, offset))?;

        trace.heading("base_traverse");
        let (upright, height) = trace.scope("traverse", |trace| self.traverse(trace, &plan, &anchors))?;
        super::draw_side(
            trace,
            [plan.length, plate_thickness, self.depth, height],
            place.traverses,
            &anchors,
            !self.given.is_through,
        );
        let piece = |title, height, length, count| {
            Piece::plate(title, [height, plan.traverse], length, count, site.basis.grade_of(&upright.steel))
        };
        let mut pieces = vec![plate];
        if self.given.is_through {
            pieces.push(piece("Траверса", height, anchors.traverse_length, 2.0));
        } else {
            let size = mm("l_cantilever", "Длина консольной траверсы", "l");
            let length = trace.folded(true, |trace| {
                sizes::derive(trace, size, &sizes::HALF_OF_REST, [anchors.traverse_length, self.given.column.web[0]])
            })?;
            pieces.push(piece("Траверса", height, length, 4.0));
        }

        trace.heading("base_rib");
        let rib = trace.scope("end_rib", |trace| self.end_rib(trace, &plan, upright, height))?;
        pieces.push(piece("Поперечное ребро", rib, flange, 2.0));
        if let Some([count, pitch]) = plan.ribs.filter(|[count, _]| count.value() > 0.0) {
            let rib = trace.scope("web_rib", |trace| self.web_rib(trace, &plan, upright, pitch))?;
            pieces.push(piece("Ребро у стенки", rib, plan.inner, 2.0 * count.value()));
        }
        pieces.push(anchors.piece);
        Ok(Built { pieces, plate: [plan.length, plan.width, plate_thickness] })
    }

    fn plan(&self, trace: &mut Trace, thickness: f64, sizes: [f64; 2]) -> Result<Plan> {
        let (site, given, pins) = (self.site, self.given, &self.given.pins);
        let ([web_depth, web], [flange, _]) = (given.column.web, given.column.flange);
        let traverse = trace.scope("traverse", |trace| {
            select::adopt(trace, pins.traverse_thickness, &traverses::THICKNESS.sized(), thickness, &[])
        })?;
        let room = (sizes[0] - self.depth.mm()) / 2.0 - thickness;
        // The panel on four edges takes what a cantilever as strong as the other panels leaves.
        let beyond = (0.3 * room).clamp(40.0, (0.4 * flange.mm()).max(40.0));
        let end = given.end_panel.map_or(number::step_down(room - beyond, 5.0), Val::mm);
        if end <= 0.0 || end >= room || sizes[1] <= flange.mm() + 2.0 * thickness {
            return Err(Error::refused("колонна с траверсами и рёбрами не помещается на плите")
                .hint("первый размер plate — вдоль стенки колонны; увеличьте плиту или уменьшите end_panel")
                .at(pins.keys.plate.name));
        }
        let pinned = |part: usize| pins.plate.map(|plate| plate[part]);
        let width = select::adopt(trace, pinned(1), &base::PLATE_SIZES[1], sizes[1], &[])?;
        let needed = trace.scope("length", |trace| {
            let [n, m, _] = site
                .rows
                .worst(trace, "требуемую длину плиты", |row| self.length_for(width.m(), row))?;
            trace.eval("L_required", &BASE_REQUIRED_LENGTH, [n, width, site.phi_b, site.rb, m])
        })?;
        let length = select::adopt(trace, pinned(0), &base::PLATE_SIZES[0], sizes[0], &[needed])?;
        // The pressure at two points so far apart about the centre, times the area of the plate.
        let pressed = |apart: f64| move |[n, m, _]: [f64; 3]| 6.0 * m.abs() * apart / length.m().powi(2) - n;
        let edge = trace.scope("edge", |trace| {
            let [n, m, _] = site.rows.worst(trace, "давление у края плиты", pressed(length.m()))?;
            trace.eval("q", &BASE_EDGE_PRESSURE, [n, width, length, m])
        })?;
        site.concrete(trace, edge, [length, width])?;

        trace.heading("base_plate");
        let size = mm("c_end", "Свес плиты за полку колонны", "c");
        let overhang = sizes::derive(trace, size, &sizes::HALF_OF_REST, [length, self.depth])?;
        let end = select::adopt(trace, given.end_panel, &END_PANEL.sized(), end, &[])?;
        let size = mm("c_rib", "Свес плиты за поперечное ребро", "c_1");
        let beyond = sizes::derive(trace, size, &sizes::LESS_BOTH, [overhang, end, traverse])?;
        let side = trace.eval(label("c_side").index("4"), &SIDE_CANTILEVER, [width, flange, traverse])?;
        let (inner, ribs) = if given.is_through {
            let size = mm("a", "Расстояние от стенки до траверсы", "a_3");
            (sizes::derive(trace, size, &sizes::HALF_OF_REST, [flange, web])?, None)
        } else {
            let count =
                select::adopt(trace, given.web_ribs, &WEB_RIBS.sized(), (web_depth.mm() / 350.0).ceil() - 1.0, &[])?;
            let pitch = trace.eval("pitch", &BASE_RIB_PITCH, [web_depth, count])?;
            let size = mm("a", "Расстояние от стенки до края плиты", "a_3");
            (sizes::derive(trace, size, &sizes::HALF_OF_REST, [width, web])?, Some([count, pitch]))
        };
        let size = mm("l_ribs", "Расстояние между поперечными рёбрами в свету", "l_2");
        let between_ribs = sizes::derive(trace, size, &sizes::PLUS_TWICE, [self.depth, end])?;
        let mut inside = |name: &str, apart: Val, what: &'static str, [index, place]: [&str; 2]| {
            trace.scope(name, |trace| {
                let [n, m, _] = site.rows.worst(trace, what, pressed(apart.m()))?;
                trace.eval(label("q").index(index).detail(place), &BASE_INNER_PRESSURE, [n, width, length, m, apart])
            })
        };
        let pressures = [
            edge,
            inside("at_rib", between_ribs, "давление у поперечного ребра", ["2", "у поперечного ребра"])?,
            inside("at_flange", web_depth, "давление у полки", ["3", "у внутренней грани полки"])?,
        ];
        Ok(Plan { length, width, traverse, overhang, ends: [end, beyond], side, inner, ribs, pressures })
    }

    /// Records the moment of every panel under the greatest pressure on it.
    fn panels(&self, trace: &mut Trace, plan: &Plan) -> Result<Vec<Val>> {
        let column = &self.given.column;
        trace.figure("frame_base_common", || {
            vec![
                ("sizes", Cell::from(&[plan.length, plan.width, plan.traverse, plan.ends[0]][..])),
                ("column", Cell::from(&[column.web, column.flange].concat()[..])),
                ("ribs", Cell::from(&Vec::from_iter(plan.ribs.map(|[count, _]| count))[..])),
            ]
        });
        let [edge, at_rib, at_flange] = plan.pressures;
        let (flange, beside) = (column.flange[0], Relief::OneSpan(plan.side));
        let middle = match plan.ribs {
            Some([_, pitch]) => (Panel::ThreeEdges([pitch, plan.inner]), Relief::None),
            None => (Panel::FourEdges([column.web[0], plan.inner]), Relief::TwoSpans(plan.side)),
        };
        let panels = [
            ("1", (Panel::ThreeEdges([flange, plan.ends[1]]), beside), edge),
            ("2", (Panel::FourEdges([plan.ends[0], flange]), beside), at_rib),
            ("3", middle, at_flange),
            ("4", (Panel::Cantilever(plan.side), Relief::None), edge),
        ];
        let plating = self.site.plating;
        panels.into_iter().map(|(number, panel, pressure)| plating.moment(trace, number, panel, pressure)).collect()
    }

    /// The force in the anchors of one side: the moment about the centroid of the compressed part of the linear
    /// diagram, over their distance from it.
    fn pull(&self, trace: &mut Trace, plan: &Plan, offset: Val) -> Result<Option<Val>> {
        let length = plan.length.m();
        let (place, force) = self.site.rows.greatest(|[n, m, _]| {
            let bending = 6.0 * m.abs() / length;
            if bending <= -n {
                return 0.0;
            }
            let arm = length / 2.0 - length * (bending - n) / (6.0 * bending);
            (m.abs() + n * arm) / (arm + offset.m())
        });
        trace.remark("frame_base_common_anchors", || vec![("lifted", (force > 0.0).into())]);
        if force <= 0.0 {
            return Ok(None);
        }
        let [n, m, _] = self.site.rows.record(trace, place, "усилие в болтах")?;
        let pressure = trace.eval(
            label("q_max").title("Давление у сжатого края"),
            &BASE_EDGE_PRESSURE,
            [n, plan.width, plan.length, m],
        )?;
        let tension = trace.eval("q_tension", &BASE_EDGE_TENSION, [m, plan.width, plan.length, n])?;
        let pressed = trace.eval("c", &BASE_PRESSED_LENGTH, [plan.length, pressure, tension])?;
        let arm = trace.eval("a", &BASE_PRESSURE_ARM, [plan.length, pressed])?;
        trace.eval("F", &BASE_ANCHOR_FORCE, [m, n, arm, offset]).map(Some)
    }

    /// Returns the plate of the traverses and their height.
    fn traverse(&self, trace: &mut Trace, plan: &Plan, anchors: &Anchors) -> Result<(Upright, Val)> {
        let (site, column) = (self.site, &self.given.column);
        trace.remark("frame_base_common_traverse", || vec![("through", self.given.is_through.into())]);
        let steel = site.basis.steel(trace, Product::Plate, plan.traverse.mm(), Owner::TRAVERSES)?;
        let load = trace.eval(
            label("q").symbol("q_c").detail("на консоль"),
            &TRAVERSE_LOAD,
            [plan.pressures[0], plan.width],
        )?;
        let pressed = beams::cantilever(trace, load, plan.overhang, "c")?;
        let pulled = beams::from_anchors(trace, anchors)?;
        let mut face = [0, 1].map(|part| greatest(pressed[part], pulled.map(|forces| forces[part])));
        let mut span = None;
        if self.given.is_through {
            let strip = trace.eval("strip", &BASE_TRAVERSE_STRIP, [plan.side, plan.traverse, plan.inner])?;
            let name = label("q_span").symbol("q_т").detail("в пролёте");
            let load = trace.eval(name, &beams::BASE_STRIP_LOAD, [plan.pressures[2], strip])?;
            face[0] = greatest(face[0], [trace.eval("Q_span", &BASE_INSIDE_SHEAR, [load, column.web[0], face[1]])?]);
            span = Some(match pulled {
                Some([_, moment]) => trace.eval("M_span", &BASE_SPAN_WITH_ANCHORS, [load, column.web[0], moment])?,
                None => trace.eval(label("M_span").index("т"), &beams::BASE_SPAN_MOMENT, [load, column.web[0]])?,
            });
        } else {
            trace.not_covered("местный изгиб полок колонны у консольных траверс");
        }
        let upright = Upright { thickness: plan.traverse, steel };
        let flanges = Flanges { plate: Upright { thickness: column.flange[1], steel: self.steel }, is_rolled: false };
        let loads = Loads { face, span, force: self.weld_force, at_least: &[] };
        Ok((upright, site.traverse(trace, &self.given.pins, upright, flanges, loads)?))
    }

    /// The cross rib as a beam between the traverses; returns its height.
    fn end_rib(&self, trace: &mut Trace, plan: &Plan, plate: Upright, highest: Val) -> Result<Val> {
        let (site, span) = (self.site, self.given.column.flange[0]);
        trace.say("frame_base_end_rib");
        let strip = trace.eval("strip", &BASE_RIB_STRIP, [plan.ends[1], plan.traverse, plan.ends[0]])?;
        let load = trace.eval("q", &beams::BASE_STRIP_LOAD, [plan.pressures[0], strip])?;
        let forces = [
            trace.eval(label("Q").index("r"), &TRAVERSE_SHEAR, [load, span])?,
            trace.eval(label("M").index("r"), &beams::BASE_SPAN_MOMENT, [load, span])?,
        ];
        let joint =
            site.welding.tee(&plate.steel, [plate.thickness; 2], site.basis.gamma_c, None).named("(поперечные рёбра)");
        site.rib(trace, forces, plate, joint, false, highest.mm())
    }

    /// A rib as a cantilever from the web; returns its height.
    fn web_rib(&self, trace: &mut Trace, plan: &Plan, plate: Upright, pitch: Val) -> Result<Val> {
        let (site, web) = (self.site, self.given.column.web[1]);
        trace.say("frame_base_web_rib");
        let load = trace.eval("q", &beams::BASE_STRIP_LOAD, [plan.pressures[2], pitch])?;
        let forces = beams::cantilever(trace, load, plan.inner, "r")?;
        let joint = site.welding.tee(plate.steel.weaker(&self.steel), [plate.thickness, web], site.basis.gamma_c, None);
        let height =
            site.rib(trace, forces, plate, joint.named("(рёбра у стенки)"), true, 50.0 * plate.thickness.mm())?;
        let rs = trace.scope("column", |trace| self.steel.shear(trace))?;
        // The ribs of both sides load two sections of the web.
        let name = label("web_shear").title("Прочность стенки колонны на срез вдоль рёбер");
        trace.check(name, &traverses::TRAVERSE_IN_SHEAR, [forces[0], web, height, rs, site.basis.gamma_c])?;
        Ok(height)
    }
}
