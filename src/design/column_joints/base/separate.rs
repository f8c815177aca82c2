//! A base under each branch of a laced column. The traverses lie along the branch's web, at equal distances from its
//! centroid, and the anchors stand at their ends on the axis of the branch.

use super::super::lower::{Branch, OUTER_WEB_WIDTH};
use super::super::{greatest, thicknesses};
use super::anchors::Place;
use super::beams::{self, Flanges, Loads, Upright};
use super::pins::{self, Pins};
use super::{Built, Site};
use crate::calc::{Cell, Error, Ground, Result, Term, Trace, Val, formulas, label, number};
use crate::design::base::plating::Relief;
use crate::design::base::traverses::{self, SIDE_CANTILEVER, TRAVERSE_LOAD, TRAVERSE_SHEAR, TRAVERSE_SPAN_MOMENT};
use crate::design::basis::Basis;
use crate::design::input::{Fields, Key};
use crate::design::pieces::Piece;
use crate::design::sizes::{self, mm};
use crate::design::{base, select};
use crate::norms::footing::{self, Panel};
use crate::norms::steel::{Owner, Product, Steel};

const METHOD: Ground = Ground::TEXTBOOK;

formulas! {
    BASE_BRANCH_SUM: "Усилие в ветви", "N_в = abs(N*y + M)/h_0", "N кН, y см, M кН·см, h_0 см -> кН", METHOD;
    BASE_BRANCH_DIFFERENCE: "Усилие в ветви", "N_в = abs(N*y - M)/h_0", "N кН, y см, M кН·см, h_0 см -> кН", METHOD;
    BASE_END_PULL: "Усилие в болтах у одного конца траверс", "F = F_a/2", "F_a кН -> кН", Ground::MECHANICS;
    BASE_TRAVERSE_GAP: "Расстояние между траверсами в свету", "b_т = 2*(b - z_0)", "b мм, z_0 мм -> мм", METHOD;
    BASE_WELD_SHARE: "Усилие, передаваемое одним ребром", "Q_r = N/4", "N кН -> кН", Ground::MECHANICS;
    BASE_PLATES_APART: "Плиты ветвей не перекрывают друг друга", "(B_1 + B_2)/2 <= h_0", "B_1 мм, B_2 мм, h_0 мм -> мм", Ground::CONSTRUCTIVE;
}

pub const DISTANCE: Key =
    Key::quantity("branch_distance", Term::new("Расстояние между центрами тяжести ветвей", "h_0", "мм"), 600.0, 3000.0);
pub const CENTROID: Key = Key::quantity(
    "centroid",
    Term::new("Расстояние от центра тяжести колонны до оси подкрановой ветви", "y_1", "мм"),
    150.0,
    2500.0,
);
pub const OUTER_CENTROID: Key = Key::quantity(
    "outer_centroid",
    Term::new("Расстояние от наружной грани до центра тяжести наружной ветви", "z_0", "мм"),
    10.0,
    200.0,
);
pub static KEYS: &[&Key] = &[&DISTANCE, &CENTROID, &OUTER_CENTROID];

pub(super) struct Given {
    branches: [Branch; 2],
    pins: [Pins; 2],
    distance: Val,
    centroid: Val,
    outer_centroid: Val,
    outer_web_width: Option<Val>,
}

/// The base of one branch, before its sizes are chosen.
struct Foot<'a> {
    site: &'a Site<'a>,
    branch: &'a Branch,
    pins: &'a Pins,
    steel: Steel,
    compression: Option<Val>,
    tension: Option<Val>,
    required_area: Option<Val>,
    /// The clear distances between the traverses and between the flanges.
    gap: Val,
    clear: Val,
    /// From the web to the traverse at the edges of the flanges, and for a channel to the one behind it.
    front: Val,
    back: Option<Val>,
    /// The width of a web that juts out beyond the flanges.
    jutting: Option<Val>,
}

impl Given {
    pub fn read(trace: &mut Trace, fields: &Fields, basis: &Basis) -> Result<Self> {
        let branches = Branch::read_both(trace, fields, basis)?;
        let (distance, centroid) = (fields.required(trace, &DISTANCE)?, fields.required(trace, &CENTROID)?);
        let outer_centroid = fields.required(trace, &OUTER_CENTROID)?;
        if centroid.mm() >= distance.mm() {
            let hint = "centroid должно быть меньше branch_distance";
            return Err(fields.refusal(&CENTROID, "центр тяжести колонны лежит не между ветвями", hint));
        }
        if 2.0 * outer_centroid.mm() >= branches[1].width.mm() {
            let hint = "у швеллера он ближе к стенке, чем к кромкам полок";
            return Err(fields.refusal(&OUTER_CENTROID, "центр тяжести наружной ветви задан неверно", hint));
        }
        let outer_web_width = fields.quantity(trace, &OUTER_WEB_WIDTH)?;
        if outer_web_width.is_some_and(|width| width.mm() < branches[1].depth.mm()) {
            let hint = "это ширина листа стенки; она не меньше первого размера outer_size";
            return Err(fields.refusal(&OUTER_WEB_WIDTH, "стенка наружной ветви не доходит до её полок", hint));
        }
        let pins = [Pins::read(trace, fields, pins::INNER)?, Pins::read(trace, fields, pins::OUTER)?];
        Ok(Self { branches, pins, distance, centroid, outer_centroid, outer_web_width })
    }

    pub fn design(&self, trace: &mut Trace, site: &Site) -> Result<Vec<Built>> {
        trace.heading("frame_base_branches");
        trace.remark("frame_base_separate_method", || vec![("guide", site.plating.is_guide.into())]);
        site.plating.announce(trace);
        let size = mm("y2", "Расстояние от центра тяжести колонны до оси наружной ветви", "y_2");
        let arms = [sizes::derive(trace, size, &sizes::LESS, [self.distance, self.centroid])?, self.centroid];
        let mut built = Vec::new();
        for (side, name) in ["inner", "outer"].into_iter().enumerate() {
            let first = trace.steps.len();
            let mut one = trace.scope(name, |trace| {
                trace.heading(["frame_base_inner", "frame_base_outer"][side]);
                let foot = self.foot(trace, site, side, arms[side])?;
                let thicknesses = select::options(foot.pins.traverse_thickness, thicknesses(10.0));
                let check = |trace: &mut Trace, sizes| trace.without_headings(|trace| foot.check(trace, sizes));
                super::lightest(trace, &thicknesses, |thickness| foot.plans(thickness), check)
            })?;
            trace.qualify_checks(first, ["в базе подкрановой ветви", "в базе наружной ветви"][side]);
            one.pieces[0].title = ["Плита подкрановой ветви", "Плита наружной ветви"][side].into();
            built.push(one);
        }
        let sizes = [built[0].plate[1], built[1].plate[1], self.distance];
        trace.folded(true, |trace| trace.require("plates_apart", &BASE_PLATES_APART, sizes))?;
        Ok(built)
    }

    /// Records the forces and the geometry of the crane branch (`side` 0) or the outer one. `arm` is the distance from
    /// the centroid to the other branch.
    fn foot<'a>(&'a self, trace: &mut Trace, site: &'a Site, side: usize, arm: Val) -> Result<Foot<'a>> {
        let (branch, is_outer) = (&self.branches[side], side == 1);
        let (turn, formula) = if is_outer { (-1.0, &BASE_BRANCH_DIFFERENCE) } else { (1.0, &BASE_BRANCH_SUM) };
        let force = |trace: &mut Trace, name: &str, sign: f64, what: &'static str, size: sizes::Size| {
            let (place, most) = site.rows.greatest(|[n, m, _]| sign * (n * arm.m() + turn * m));
            let derive = |trace: &mut Trace| {
                let [n, m, _] = site.rows.record(trace, place, what)?;
                sizes::derive(trace, size, formula, [n, arm, m, self.distance])
            };
            (most > 1e-9).then(|| trace.scope(name, derive)).transpose()
        };
        let term = |name, title, symbol| (name, Term::new(title, symbol, "кН"));
        let compression =
            force(trace, "compression", -1.0, "сжатие ветви", term("N", "Сжимающее усилие в ветви", "N_в"))?;
        let tension =
            force(trace, "tension", 1.0, "растяжение ветви", term("F", "Усилие в анкерных болтах ветви", "F_a"))?;
        let owner = if is_outer { Owner::OUTER_BRANCH } else { Owner::CRANE_BRANCH };
        let steel = trace.scope("branch", |trace| branch.steel(trace, owner))?;
        let required_area = compression
            .map(|force| trace.eval("A_required", &footing::REQUIRED_PLATE_AREA, [force, site.phi_b, site.rb]))
            .transpose()?;
        let size = mm("h_clear", "Расстояние между полками ветви в свету", "h_w");
        let clear = sizes::derive(trace, size, &sizes::LESS_TWICE, [branch.depth, branch.flange])?;
        let size = mm("a", "Расстояние от стенки до траверсы у кромок полок", "a_1");
        let (gap, front, back) = if is_outer {
            let gap = trace.eval("gap", &BASE_TRAVERSE_GAP, [branch.width, self.outer_centroid])?;
            let front = sizes::derive(trace, size, &sizes::LESS, [branch.width, branch.web])?;
            let size = mm("a_back", "Расстояние от стенки до наружной траверсы", "a_2");
            (gap, front, Some(sizes::derive(trace, size, &sizes::LESS, [gap, branch.width])?))
        } else {
            (branch.width, sizes::derive(trace, size, &sizes::HALF_OF_REST, [branch.width, branch.web])?, None)
        };
        Ok(Foot {
            site,
            branch,
            pins: &self.pins[side],
            steel,
            compression,
            tension,
            required_area,
            gap,
            clear,
            front,
            back,
            jutting: self.outer_web_width.filter(|width| is_outer && width.mm() > branch.depth.mm()),
        })
    }
}

impl Foot<'_> {
    /// For each length, the narrowest plate that the concrete bears, until a longer one can be no narrower.
    fn plans(&self, traverse: f64) -> Vec<[f64; 2]> {
        if let Some(plate) = self.pins.plate {
            return vec![plate.map(Val::mm)];
        }
        let narrowest = number::step_up(self.gap.mm() + 2.0 * traverse + 80.0, 10.0);
        let area = 100.2 * self.required_area.map_or(0.0, Val::value);
        let mut plans = Vec::new();
        let shortest = (self.branch.depth.mm() + 80.0).max(self.jutting.map_or(0.0, |width| width.mm() + 20.0));
        for length in sizes::steps(shortest, shortest + 820.0, 10.0).step_by(6) {
            plans.push([length, number::step_up(area / length, 10.0).max(narrowest)]);
            if area / length <= narrowest {
                break;
            }
        }
        plans
    }

    fn check(&self, trace: &mut Trace, (thickness, plan): (f64, [f64; 2])) -> Result<Built> {
        let (site, branch, pins) = (self.site, self.branch, self.pins);
        let traverse = trace.scope("traverse", |trace| {
            select::adopt(trace, pins.traverse_thickness, &traverses::THICKNESS.sized(), thickness, &[])
        })?;
        let [length, width] =
            select::adopt_plate(trace, pins.plate, &base::PLATE_SIZES, plan, self.required_area.as_slice())?;
        if length.mm() <= self.jutting.unwrap_or(branch.depth).mm() || width.mm() <= self.gap.mm() + 2.0 * thickness {
            return Err(Error::refused("ветвь с траверсами не помещается на плите")
                .hint("первый размер плиты — вдоль стенки ветви")
                .at(pins.keys.plate.name));
        }
        let size = mm("c_end", "Свес плиты за полку ветви", "c_2");
        let overhang = sizes::derive(trace, size, &sizes::HALF_OF_REST, [length, branch.depth])?;
        let side = trace.eval(label("c_side").index("1"), &SIDE_CANTILEVER, [width, self.gap, traverse])?;
        let force = match self.compression {
            Some(force) => force,
            None => sizes::fixed(trace, ("N", Term::new("Сжимающее усилие в ветви", "N_в", "кН")), 0.0)?,
        };
        let pressure = trace.eval("q", &footing::PLATE_PRESSURE, [force, length, width])?;
        site.concrete(trace, pressure, [length, width])?;
        let sizes = [length, width, traverse, self.gap];
        trace.figure("frame_base_branch", || {
            vec![
                ("sizes", Cell::from(&sizes[..])),
                ("branch", Cell::from(&[branch.depth, branch.width, branch.web, branch.flange][..])),
                ("channel", self.back.is_some().into()),
            ]
        });
        // The two spans under a channel are unequal, which no scheme with overhangs covers.
        let between = if self.back.is_some() { Relief::None } else { Relief::TwoSpans(side) };
        let panels = [
            (Panel::Cantilever(side), Relief::None),
            (Panel::ThreeEdges([self.gap, overhang]), Relief::OneSpan(side)),
            (Panel::FourEdges([self.clear, self.front]), between),
        ];
        let panels = panels.into_iter().chain(self.back.map(|back| (Panel::FourEdges([self.clear, back]), between)));
        let moments =
            panels.zip(["1", "2", "3", "4"]).map(|(panel, number)| site.plating.moment(trace, number, panel, pressure));
        let moments = moments.collect::<Result<Vec<Val>>>()?;
        let (plate, plate_thickness, _) =
            site.plating.plate(trace, &site.basis, pins.thickness, [length, width], &moments)?;

        trace.remark("frame_base_branch_anchors", || vec![("lifted", self.tension.is_some().into())]);
        let place = Place {
            length,
            depth: branch.depth,
            jutting: self.jutting,
            traverses: [self.gap, traverse],
            counts: &[1.0, 2.0],
        };
        let pull =
            |trace: &mut Trace, _| self.tension.map(|force| trace.eval("F", &BASE_END_PULL, [force])).transpose();
        let anchors = site.anchors(trace, pins, place, pull)?;

        let passed = greatest(force, self.tension);
        let extension =
            self.back.map(|back| trace.scope("rib", |trace| self.extension(trace, passed, back))).transpose()?;
        let (height, steel) = trace.scope("traverse", |trace| {
            trace.say("frame_base_branch_traverse");
            let steel = site.basis.steel(trace, Product::Plate, thickness, Owner::TRAVERSES)?;
            let load = trace.eval("q", &TRAVERSE_LOAD, [pressure, width])?;
            let [shear, moment] = beams::cantilever(trace, load, overhang, "c")?;
            let inside =
                trace.eval(label("Q_span").index("т").detail("в пролёте"), &TRAVERSE_SHEAR, [load, branch.depth])?;
            let span =
                trace.eval(label("M_span").symbol("M_т"), &TRAVERSE_SPAN_MOMENT, [load, branch.depth, moment])?;
            let pulled = beams::from_anchors(trace, &anchors)?;
            let face = [
                greatest(greatest(shear, [inside]), pulled.map(|forces| forces[0])),
                greatest(moment, pulled.map(|forces| forces[1])),
            ];
            let at_least = Vec::from_iter(extension.map(|(_, needed)| needed));
            let loads = Loads { face, span: Some(span), force: Some(passed), at_least: &at_least };
            let flanges = Flanges { plate: self.flange(), is_rolled: branch.is_rolled() };
            Ok((site.traverse(trace, pins, Upright { thickness: traverse, steel }, flanges, loads)?, steel))
        })?;
        let grade = site.basis.grade_of(&steel);
        let mut pieces = vec![plate, Piece::plate("Траверса", [height, traverse], anchors.traverse_length, 2.0, grade)];
        if let (Some(back), Some((forces, _))) = (self.back, extension) {
            pieces.push(trace.scope("rib", |trace| {
                site.stress(trace, forces, self.flange(), height, "(ребро)")?;
                let thickness = thicknesses(branch.flange.mm()).next().unwrap_or(branch.flange.mm());
                let thickness = select::adopt(trace, None, &mm("t", "Толщина рёбер", "t_r"), thickness, &[])?;
                Ok(Piece::plate("Ребро", [height, thickness], back, 2.0, site.basis.grade_of(&self.steel)))
            })?);
        }
        super::draw_side(trace, [length, plate_thickness, branch.depth, height], place.traverses, &anchors, false);
        pieces.push(anchors.piece);
        Ok(Built { pieces, plate: [length, width, plate_thickness] })
    }

    fn flange(&self) -> Upright {
        Upright { thickness: self.branch.flange, steel: self.steel }
    }

    /// A rib that prolongs a flange of a channel to the traverse behind its web: its forces and the height it needs.
    fn extension(&self, trace: &mut Trace, force: Val, reach: Val) -> Result<([Val; 2], Val)> {
        trace.say("frame_base_extension");
        let shear = trace.eval("Q", &BASE_WELD_SHARE, [force])?;
        let forces = [shear, trace.eval(label("M").index("r"), &beams::BASE_LEVER_MOMENT, [shear, reach])?];
        Ok((forces, self.site.height_for(trace, forces, self.flange())?))
    }
}
