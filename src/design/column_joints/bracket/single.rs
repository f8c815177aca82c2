//! A bracket with one wall: a welded I on the flange of a solid column, or on the web of a branch.

use super::column::{BRACKET_PANEL_IN_SHEAR, BRACKET_THRUST, Branch, Form, Panel, Solid};
use super::keys::RIB_WIDTH;
use super::wall::{self, Load, Wall};
use super::{Bracket, Built};
use crate::calc::{Cell, Ground, Result, Term, Trace, Val, formulas, label, number};
use crate::catalog::plates;
use crate::design::girder::seams::{PRESSED_SEAM_FLOW, SEAM_FLOW, SEAM_PRESSURE};
use crate::design::girder::stiffeners::Ribbed;
use crate::design::pieces::Piece;
use crate::design::select;
use crate::design::sizes::{self, mm};
use crate::design::weld::{Height, Joint};
use crate::design::welded::{FLANGE_SIZES, WEB_SIZES, Welded};
use crate::norms::steel::Steel;
use crate::norms::web;

const RIBS: Ground = Ground::guide("1.15", "");

formulas! {
    BRACKET_FLANGE_WELDS: "Расчётная длина швов одной полки: по всей ширине снаружи и по свесам изнутри",
        "l_w = 2*b_f - t_w - 3", "!b_f см, t_w см -> см", Ground::GEOMETRY;
    BRACKET_FLANGE_FLOW: "Усилие на единицу длины шва", "T = H/l_w", "H кН, l_w см -> кН/см", Ground::guide("1.14", "");
    BRACKET_BRANCH_TOE: "Длина примыкания полки консоли к полке ветви",
        "l_1 = (b - t_w)/2 - r", "b мм, t_w мм, r мм -> мм", Ground::GEOMETRY;
    BRACKET_TOE_SHEAR: "Прочность на срез вдоль швов", "H/(n*l*t*R_s*γ_c) <= 1", "H кН, n, l см, t см, R_s кН/см², γ_c", Ground::MECHANICS;
    BRACKET_SEAM_SHEAR: "Сдвигающее усилие на единицу длины пояса", "T = F/h_1", "F кН, h_1 см -> кН/см", Ground::MECHANICS;
    BRACKET_RIBS: "Прочность рёбер колонны", "H/(2*b*t*R_y*γ_c) <= 1", "H кН, b см, t см, R_y кН/см², γ_c", RIBS;
    BRACKET_TIE_FLOW: "Сдвигающее усилие на единицу длины кромки стенки", "T = τ*t_w", "τ кН/см², t_w см -> кН/см", Ground::MECHANICS;
    BRACKET_TIE_SHEAR: "Поперечная сила во вставке", "Q_вс = T*h_1", "T кН/см, h_1 см -> кН", Ground::MECHANICS;
}

/// The gap that a flange may leave between the flanges of a branch, in mm.
const FIT: f64 = 4.0;

/// In mm: the web, a flange, and the thickness of an insert in the column's web.
#[derive(Debug, Clone, Copy)]
pub(super) struct Sizes {
    pub web: [f64; 2],
    pub flange: [f64; 2],
    pub insert: Option<f64>,
}

/// Designs so many welds of a given length under a force, in the scope `name`.
fn welds(trace: &mut Trace, name: &str, joint: Joint, force: Val, count: f64, length: Val) -> Result<Val> {
    let height = Height { pinned: Some(length), size: &WEB_SIZES[0], at_least: &[] };
    Ok(trace.scope(name, |trace| joint.for_force(trace, force, count, height))?.0)
}

impl Bracket<'_> {
    pub(super) fn check_single(&self, trace: &mut Trace, moment: Val, sizes: Sizes) -> Result<Built> {
        let (wall, outstand) = self.welded_wall(trace, sizes)?;
        let load =
            Load { force: self.force, moment, shear: self.force, reaction: self.pins.reaction.unwrap_or(self.force) };
        let spread = self.strength(trace, &wall, load)?;
        trace.heading("bracket_stability");
        let slenderness = self.stability(trace, &wall, [wall.web[0], outstand])?;

        trace.heading("bracket_welds");
        let thrust = trace.eval("H", &BRACKET_THRUST, [self.force, self.arm, wall.lever])?;
        let legs = self.root_welds(trace, &wall, thrust)?;
        trace.heading("bracket_seams");
        trace.scope("seam", |trace| {
            let along = trace.eval("T", &BRACKET_SEAM_SHEAR, [self.force, wall.lever])?;
            let across = trace.eval("V", &SEAM_PRESSURE, [self.force, spread])?;
            let flow = trace.eval("T_w", &PRESSED_SEAM_FLOW, [along, across])?;
            let joint = self.joint(&wall.steel, [wall.web[1], wall.flange[1]], self.pins.seam_leg);
            joint.named("(поясные швы консоли)").for_flow(trace, flow)
        })?;
        let (stiffener, steel) = self.stiffeners(trace, &wall, [slenderness, outstand])?;

        let grade = || self.basis.grade_of(&wall.steel);
        let mut pieces = vec![
            Piece::plate("Стенка консоли", wall.web, self.length, 1.0, grade()),
            Piece::plate("Полка консоли", wall.flange, self.length, 2.0, grade()),
            Piece::plate("Ребро консоли", stiffener, wall.web[0], 2.0, self.basis.grade_of(&steel)),
        ];
        let mut drawn = vec![("stiffener", Cell::from(&stiffener[..])), ("legs", Cell::from(&legs[..]))];
        match &self.column.form {
            Form::Solid(solid) => {
                let panel = self.column_web(trace, solid, (wall.lever, true), sizes.insert)?;
                let insert = self.insert_piece(trace, solid, &panel, wall.depth)?;
                let rib = [self.ribs(trace, solid, &panel, &wall, thrust)?, wall.flange[1]];
                drawn.push(("rib", Cell::from(&rib[..])));
                drawn.extend(insert.as_ref().map(|piece| ("insert", Cell::from(&[panel.thickness, piece.length][..]))));
                pieces.push(Piece::plate("Ребро колонны", rib, solid.web[0], 4.0, grade()));
                pieces.extend(insert);
            }
            Form::Laced(branch) => {
                let length = self.tie(trace, branch, &wall)?;
                self.branches(trace, [branch.web, wall.web[0]], wall.lever, None)?;
                pieces.push(Piece::plate("Стенка вставки", wall.web, length, 1.0, grade()));
                pieces.push(Piece::plate("Полка вставки", wall.flange, length, 2.0, grade()));
            }
        }
        self.draw(trace, &wall, drawn);
        let [web, flange] = [wall.web, wall.flange].map(sizes::plate_name);
        Ok(Built {
            pieces,
            section: format!("{web}+{flange}").replace('×', "x").replace(',', "."),
            words: format!("консоль из сварного двутавра со стенкой {web} и полками {flange}\u{a0}мм"),
        })
    }

    fn joint<'a>(&self, steel: &'a Steel, parts: [Val; 2], leg: Option<Val>) -> Joint<'a> {
        self.welding.tee(steel, parts, self.basis.gamma_c, leg)
    }

    /// Adopts the plates, and returns the wall with the outstand of its flange.
    fn welded_wall(&self, trace: &mut Trace, sizes: Sizes) -> Result<(Wall, Val)> {
        let is_free = self.pins.web.is_none() || self.pins.flange.is_none();
        trace.heading(if is_free { "section_selection" } else { "section_given" });
        if is_free {
            trace.say("bracket_choice");
        }
        let web = select::adopt_plate(trace, self.pins.web, &WEB_SIZES, sizes.web, &[])?;
        let flange = select::adopt_plate(trace, self.pins.flange, &FLANGE_SIZES, sizes.flange, &[])?;
        let steel = self.basis.plate(trace, if web[1].mm() > flange[1].mm() { web[1] } else { flange[1] })?;
        let (rs, section) = (steel.shear(trace)?, Welded::of(trace, web, flange)?);
        let (depth, lever) = (section.depth, wall::lever(trace, section.depth, flange[1])?);
        self.fits_height(trace, depth)?;
        match &self.column.form {
            Form::Solid(solid) => {
                sizes::fits(
                    trace,
                    "flange_fits",
                    "Размещение полки консоли на полке колонны",
                    [flange[0], solid.flange[0]],
                )?;
            }
            Form::Laced(branch) => {
                let size = mm("clear", "Расстояние между полками ветви в свету", "b_0");
                let clear = sizes::derive(trace, size, &sizes::LESS_TWICE, [branch.depth, branch.flange[1]])?;
                sizes::fits(trace, "flange_fits", "Размещение полки консоли между полками ветви", [flange[0], clear])?;
                let gap = sizes::fixed(trace, mm("gap", "Наибольший суммарный зазор под сварку", "δ"), FIT)?;
                let size = mm("bf_min", "Наименьшая ширина полки консоли", "b_f.min");
                let least = sizes::derive(trace, size, &sizes::LESS, [clear, gap])?;
                sizes::fits(trace, "flange_reaches", "Примыкание полки консоли к полкам ветви", [least, flange[0]])?;
            }
        }
        let wall = Wall { web, flange, depth, lever, inertia: section.inertia, steel, rs };
        Ok((wall, trace.folded(true, |trace| section.outstand(trace))?))
    }

    pub(super) fn fits_height(&self, trace: &mut Trace, depth: Val) -> Result<()> {
        let Some(most) = self.pins.max_depth else { return Ok(()) };
        sizes::fits(trace, "depth_fits", "Размещение консоли по высоте", [depth, most]).map(drop)
    }

    /// The welds of the flanges under H and of the web under F. Returns their legs.
    fn root_welds(&self, trace: &mut Trace, wall: &Wall, thrust: Val) -> Result<[Val; 2]> {
        let steel = wall.steel.weaker(&self.column.steel);
        let of_flange =
            |other: Val| self.joint(steel, [wall.flange[1], other], self.pins.flange_leg).named("(полки консоли)");
        trace.remark("bracket_flange_welds", || vec![("laced", self.column.branch().is_some().into())]);
        let (flange_leg, face) = match &self.column.form {
            Form::Solid(solid) => trace.scope("flange_weld", |trace| {
                trace.not_covered("слоистое разрушение полки колонны");
                let length = trace.eval("lw", &BRACKET_FLANGE_WELDS, [wall.flange[0], wall.web[1]])?;
                let flow = trace.eval("T", &BRACKET_FLANGE_FLOW, [thrust, length])?;
                Ok((of_flange(solid.flange[1]).for_flow(trace, flow)?, solid.flange[1]))
            })?,
            Form::Laced(branch) => {
                let length = trace.eval("toe", &BRACKET_BRANCH_TOE, [branch.flange[0], branch.web, branch.radius])?;
                let leg = welds(trace, "flange_weld", of_flange(branch.flange[1]), thrust, 4.0, length)?;
                self.check_toes(trace, wall, branch, [thrust, length])?;
                (leg, branch.web)
            }
        };
        trace.say("bracket_web_welds");
        let joint = self.joint(steel, [wall.web[1], face], self.pins.web_leg).named("(стенка консоли)");
        Ok([flange_leg, welds(trace, "web_weld", joint, self.force, 2.0, wall.web[0])?])
    }

    /// A flange of the bracket and those of the branch, in shear under H along welds of this length.
    fn check_toes(&self, trace: &mut Trace, wall: &Wall, branch: &Branch, [thrust, length]: [Val; 2]) -> Result<()> {
        let (term, gamma_c) = (Term::new("Число срезов", "n_s", ""), self.basis.gamma_c);
        let mut check = |name: &str, title: &'static str, planes: f64, [thickness, rs]: [Val; 2]| {
            let planes =
                trace.folded(true, |trace| trace.lookup(&*format!("{name}/n"), &term, planes, &Ground::GEOMETRY))?;
            trace.check(label(name).title(title), &BRACKET_TOE_SHEAR, [thrust, planes, length, thickness, rs, gamma_c])
        };
        check("toe_shear", "Прочность полки консоли на срез вдоль швов", 2.0, [wall.flange[1], wall.rs])?;
        let own = [branch.flange[1], self.column.rs];
        check("branch_toe_shear", "Прочность полок ветви на срез вдоль швов", 4.0, own).map(drop)
    }

    /// The pair of stiffeners under the girders.
    fn stiffeners(&self, trace: &mut Trace, wall: &Wall, [slenderness, room]: [Val; 2]) -> Result<([Val; 2], Steel)> {
        trace.heading("bracket_stiffeners");
        trace.say("bracket_stiffeners_method");
        let ([depth, thickness], gamma_c) = (wall.web, self.basis.gamma_c);
        let web = web::Web { depth, thickness, slenderness, steel: wall.steel, rs: wall.rs, gamma_c };
        let ribbed = Ribbed { web: &web, basis: &self.basis.as_detail(), welding: self.welding };
        trace.scope("stiffener", |trace| {
            let least =
                trace.eval("b_min", if trace.is_snip() { &web::SNIP_PAIR_WIDTH } else { &web::PAIR_WIDTH }, [depth])?;
            let widths = sizes::steps(least.mm(), room.mm().min(150.0), 10.0);
            let flats = widths.flat_map(|width| plates::between(6.0, 14.0).map(move |thickness| [width, thickness]));
            select::settle(trace, select::plate_options(self.pins.stiffener, flats), |trace, sizes| {
                let (flat, steel) = ribbed.flat(trace, self.pins.stiffener, sizes, least)?;
                sizes::fits(trace, "fits", "Размещение ребра под полкой консоли", [flat[0], room])?;
                ribbed.pair_as_strut(trace, self.force, flat, &steel, false)?;
                ribbed.rib_welds(trace, self.force, (flat[1], 4.0), &steel, None, "(рёбра консоли)")?;
                Ok((flat, steel))
            })
        })
    }

    /// The ribs that carry H from the flanges of the bracket into the web of the column. Returns their width.
    fn ribs(&self, trace: &mut Trace, solid: &Solid, panel: &Panel, wall: &Wall, thrust: Val) -> Result<Val> {
        trace.heading("bracket_ribs");
        trace.say("bracket_ribs_method");
        let (thickness, steel) = (wall.flange[1], &wall.steel);
        trace.scope("rib", |trace| {
            let size = mm("room", "Свес полки колонны", "b_ef.к");
            let room = sizes::derive(trace, size, &sizes::HALF_OF_REST, [solid.flange[0], panel.thickness])?;
            let snipe = sizes::fixed(trace, mm("snipe", "Скос ребра для пропуска поясного шва", "c_с"), 15.0)?;
            let widest = number::step_down(room.mm(), 5.0).max(40.0);
            let first = ((wall.flange[0].mm() - panel.thickness.mm()) / 2.0).clamp(40.0, widest);
            let width = select::settle(
                trace,
                select::options(self.pins.rib_width, sizes::steps(first, widest, 5.0)),
                |trace, width| {
                    let width = select::adopt(trace, self.pins.rib_width, &RIB_WIDTH.sized(), width, &[])?;
                    sizes::fits(trace, "fits", "Размещение ребра в пределах свеса полки колонны", [width, room])?;
                    trace.require("thickness", &web::RIB_THICK_ENOUGH, [width, steel.ry, steel.e, thickness])?;
                    let net =
                        sizes::derive(trace, mm("b_n", "Ширина торца ребра", "b_n"), &sizes::LESS, [width, snipe])?;
                    trace.check("strength", &BRACKET_RIBS, [thrust, net, thickness, steel.ry, self.basis.gamma_c])?;
                    trace.say("bracket_rib_ends");
                    let joint = self.joint(steel.weaker(&self.column.steel), [thickness, solid.flange[1]], None);
                    welds(trace, "end_weld", joint.named("(рёбра у полки колонны)"), thrust, 4.0, net)?;
                    Ok(width)
                },
            )?;
            trace.say("bracket_rib_sides");
            let size = mm("l_n", "Длина примыкания ребра к стенке", "l_n");
            let length = sizes::derive(trace, size, &sizes::LESS_TWICE, [solid.web[0], snipe])?;
            let joint = self.joint(steel.weaker(&panel.steel), [thickness, panel.thickness], None);
            welds(trace, "side_weld", joint.named("(рёбра у стенки колонны)"), thrust, 4.0, length)?;
            Ok(width)
        })
    }

    /// The rigid insert between the branches, of the bracket's own section. Returns its length.
    fn tie(&self, trace: &mut Trace, branch: &Branch, wall: &Wall) -> Result<Val> {
        trace.heading("bracket_tie");
        trace.say("bracket_tie_method");
        trace.scope("tie", |trace| {
            let size = mm("l", "Длина вставки между стенками ветвей", "l_вс");
            let length = sizes::derive(trace, size, &sizes::LESS, [self.column.depth, branch.web])?;
            let row = self.rows.worst(trace, "напряжение в стенке вставки", |row| {
                self.panel_force(row, wall.lever)
            })?;
            let tau = self.panel_shear(trace, row, wall.lever, [length, wall.web[1]])?;
            trace.check(
                label("shear").title("Прочность стенки вставки на срез"),
                &BRACKET_PANEL_IN_SHEAR,
                [tau, wall.rs, self.basis.gamma_c],
            )?;
            let flow = trace.eval("T", &BRACKET_TIE_FLOW, [tau, wall.web[1]])?;
            let force = trace.eval("Q", &BRACKET_TIE_SHEAR, [flow, wall.lever])?;
            trace.say("bracket_tie_welds");
            let joint = self.joint(wall.steel.weaker(&self.column.steel), [wall.web[1], branch.web], None);
            welds(trace, "web_weld", joint.named("(стенка вставки)"), force, 2.0, wall.web[0])?;
            trace.say("bracket_tie_seams");
            trace.scope("seam", |trace| {
                let flow = trace.eval("T_w", &SEAM_FLOW, [flow])?;
                let joint = self.joint(&wall.steel, [wall.web[1], wall.flange[1]], None);
                joint.named("(поясные швы вставки)").for_flow(trace, flow)
            })?;
            Ok(length)
        })
    }
}
