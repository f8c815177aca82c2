//! A cap with ribs or a diaphragm by the design office's guide: its clauses 1.7 to 1.11.

use super::guide::{Guide, PAD};
use super::{CAP_BEARING_LENGTH, Cap, HEIGHT, PLATE, THICKNESS};
use crate::calc::{Cell, Ground, Result, Term, Trace, Val, formulas, label, number};
use crate::catalog::plates;
use crate::design::beam::strength::FLANGE_MOMENT;
use crate::design::column::outline::Form;
use crate::design::girder::seams::{SEAM_FLOW, SEAM_SHEAR};
use crate::design::pieces::Piece;
use crate::design::select;
use crate::design::sizes::{self, mm};
use crate::design::weld::Height;
use crate::design::welded::Welded;
use crate::norms::bending;
use crate::norms::steel::{Owner, Product, Steel};

const RIBS: Ground = Ground::guide("1.7", "");
const SEAMS: Ground = Ground::guide("1.10", "");
const WEB: Ground = Ground::guide("1.11", "");
const FLANGE_SHARE: &str = "Часть опорного давления, приходящаяся на полку";

formulas! {
    UNEVEN_FORCE: "Опорное давление с учётом неравномерности его передачи", "F_1 = 1.5*N", "N кН -> кН", RIBS;
    CAP_SHEARED_WIDTH: "Ширина, на которой срезается плита", "b_1 = min(b, B)", "b мм, B мм -> мм", Ground::guide("1.8", "");
    CAP_PLATE_THICKNESS: "Требуемая суммарная толщина плиты и опорной планки",
        "t_тр = F/(R_s*γ_c*b)", "F кН, R_s кН/см², γ_c, b см -> см", Ground::guide("1.8", "3");
    CAP_PLATE_SHEAR: "Прочность плиты оголовка на срез",
        "F/(Σ(t)*b*R_s*γ_c) <= 1", "F кН, t см, b см, R_s кН/см², γ_c", Ground::guide("1.8", "3");
    SNIPED_RIBS_LENGTH: "Длина торцов рёбер за вычетом стенки и двух скосов", "l_p = l_ef - t_w - 30", "!l_ef мм, t_w мм -> мм", Ground::guide("1.7", "1");
    SNIPED_DIAPHRAGM_LENGTH: "Длина торца диафрагмы за вычетом двух скосов", "l_p = l_ef - 30", "!l_ef мм -> мм", RIBS;
    UNEVEN_RIB_THICKNESS: "Толщина, требуемая по смятию", "t_тр = F/(l_p*R_p*γ_c)", "F кН, l_p см, R_p кН/см², γ_c -> см", Ground::guide("1.7", "1");
    UNEVEN_RIB_BEARING: "Прочность торца на смятие", "F/(l_p*t*R_p*γ_c) <= 1", "F кН, l_p см, t см, R_p кН/см², γ_c", Ground::guide("1.7", "1");
    UNEVEN_RIB_HEIGHT: "Высота, требуемая по срезу", "h_s = F/(2*t*R_s*γ_c)", "F кН, t см, R_s кН/см², γ_c -> см", Ground::guide("1.7", "2");
    UNEVEN_RIB_SHEAR: "Прочность на срез", "F/(2*t*h*R_s*γ_c) <= 1", "F кН, t см, h см, R_s кН/см², γ_c", Ground::guide("1.7", "2");
    UNEVEN_WEB_HEIGHT: "Высота, требуемая по срезу стенки колонны", "h_к = F/(n*t*R_s*γ_c)", "F кН, n, t см, R_s кН/см², γ_c -> см", WEB;
    UNEVEN_WEB_SHEAR: "Прочность стенки колонны на срез", "F/(n*t*h*R_s*γ_c) <= 1", "F кН, n, t см, h см, R_s кН/см², γ_c", WEB;

    CAP_MOMENT: "Момент от внецентренного приложения давления", "M = F*e", "F кН, e см -> кН·см", SEAMS;
    CAP_LOAD_IS_ON_WEB: "Размещение рёбер на стенке колонны с зазором до полки для сварки", "e + t/2 + 60 <= h_w/2", "!e мм, t мм, h_w мм -> мм", Ground::CONSTRUCTIVE;
    CAP_FLANGE_FORCE: FLANGE_SHARE, "F_f = F*b_f*t_f/A", "F кН, b_f см, t_f см, A см² -> кН", Ground::guide("1.10", "4");
    CAP_ECCENTRIC_FLANGE_FORCE: FLANGE_SHARE,
        "F_f = F*b_f*t_f/A + M*(I - I_w)/(I*h_w)", "F кН, b_f см, t_f см, A см², M кН·см, I см⁴, I_w см⁴, h_w см -> кН", Ground::guide("1.10", "5");
    CAP_SEAM_HEIGHT: "Высота, требуемая по срезу стенки у полки", "h_f = F_f/(t*R_s*γ_c)", "F_f кН, t см, R_s кН/см², γ_c -> см", WEB;
    CAP_SHEARED_SEAM_HEIGHT: "Высота, требуемая по срезу стенки у полки", "h_f = F_f/(t*R_s*γ_c - T)", "F_f кН, t см, R_s кН/см², γ_c, T кН/см -> см", WEB;
    CAP_SEAM_SHEAR: "Сдвигающее усилие на единицу длины полки в пределах оголовка", "T_f = F_f/h", "F_f кН, h см -> кН/см", SEAMS;
    CAP_SEAM_TOTAL_SHEAR: "Сдвигающее усилие на единицу длины полки в пределах оголовка", "T_f = F_f/h + T", "F_f кН, h см, T кН/см -> кН/см", SEAMS;
    CAP_WEB_AT_FLANGE: "Прочность стенки колонны на срез у полки", "T/(t*R_s*γ_c) <= 1", "T кН/см, t см, R_s кН/см², γ_c", WEB;
}

/// The plate, with the pad on it and the ribs under it.
struct Top {
    plate: Val,
    pad: Option<(Val, Steel)>,
    steel: Steel,
    /// The width of a rib, that of both with the web, and the clear distance of the column.
    ribs: [Val; 3],
}

/// What the web of an I-section passes to its more loaded flange.
#[derive(Clone, Copy)]
struct Flange {
    force: Val,
    /// From the shear of the column, per unit of length.
    flow: Option<Val>,
}

/// A cap whose ribs are still open.
struct Task<'a> {
    cap: &'a Cap,
    guide: &'a Guide,
    top: Top,
    /// With the factor 1.5.
    force: Val,
    /// The design load on the web, and the length that it bears on.
    web_load: Option<[Val; 2]>,
    flange: Option<Flange>,
}

impl Cap {
    pub(super) fn over_ribs_by_guide(&self, trace: &mut Trace, guide: &Guide) -> Result<(Vec<Piece>, String)> {
        let is_solid = self.column.is_solid();
        trace.remark("cap_method", || vec![("solid", is_solid.into())]);
        trace.say("cap_guide_method");
        let force = trace.eval("F_uneven", &UNEVEN_FORCE, [self.force])?;
        let top =
            select::settle(trace, tops(self.plate, guide.pad), |trace, sizes| self.top(trace, guide, force, sizes))?;
        let [width, overall, clear] = top.ribs;
        let spread = trace.eval("l_ef", &CAP_BEARING_LENGTH, [self.bearing[0], top.plate, overall])?;
        trace.not_covered("горизонтальные рёбра, окаймляющие низ рёбер или диафрагмы");
        let mut pieces = vec![self.plate_piece(
            trace,
            (top.plate, Some(top.steel)),
            [0.0, overall.mm().max(self.bearing[0].mm())],
        )?];
        if let Some((thickness, steel)) = &top.pad {
            let [width, length] = [
                (mm("pad_b", "Ширина опорной планки", "b_3"), 2.0 * self.bearing[1].mm() + 80.0),
                (mm("pad_l", "Длина опорной планки", "l_3"), self.bearing[0].mm() + 20.0),
            ]
            .map(|(size, least)| select::adopt(trace, None, &size, number::step_up(least, 10.0), &[]));
            pieces.push(Piece::plate("Опорная планка", [width?, *thickness], length?, 1.0, self.basis.grade_of(steel)));
        }
        let on_web = |trace: &mut Trace, [load, bearing]: [Val; 2]| {
            trace.not_covered("местная устойчивость стенки колонны под подстропильными фермами");
            let title = "Размещение опорного ребра подстропильной фермы над колонной";
            sizes::fits(trace, "web_bearing_room", title, [bearing, self.column.depth])?;
            let name = label("web_l_ef").symbol("l_loc").title("Длина участка стенки под подстропильными фермами");
            let length = trace.eval(name, &CAP_BEARING_LENGTH, [bearing, top.plate, clear])?;
            Ok([self.basis.with_importance(trace, "web_load_design", "F_2.d", load)?, length])
        };
        let web_load = guide.web_load.map(|given| on_web(trace, given)).transpose()?;
        let flange = is_solid.then(|| self.flange(trace, guide, web_load.map(|[load, _]| load), clear)).transpose()?;
        let words =
            self.ribbed_words(top.plate) + if top.pad.is_some() { " с опорной планкой" } else { "" };
        let task = Task { cap: self, guide, top, force, web_load, flange };
        let thicknesses = plates::with_slabs(14.0);
        pieces.extend(select::settle(trace, select::options(self.thickness, thicknesses), |trace, thickness| {
            let inserts = self.inserts(plates::between(self.column.web.mm() + 1.0, 40.0));
            select::settle(trace, inserts, |trace, insert| task.check(trace, [width, spread], thickness, insert))
        })?);
        Ok((pieces, words))
    }

    /// Formula (3).
    fn top(&self, trace: &mut Trace, guide: &Guide, force: Val, (plate, pad): (f64, Option<f64>)) -> Result<Top> {
        trace.heading("cap_plate");
        trace.remark("cap_plate_shear", || vec![("pad", pad.is_some().into())]);
        let plate = select::adopt(trace, self.plate, &PLATE.sized(), plate, &[])?;
        let (steel, mut rs) = trace.scope("plate", |trace| {
            let steel = self.basis.plate(trace, plate)?;
            Ok((steel, steel.shear(trace)?))
        })?;
        let ribs = self.rib_widths(trace, plate)?;
        let width = trace.eval("b_shear", &CAP_SHEARED_WIDTH, [self.bearing[0], ribs[1]])?;
        let own = |trace: &mut Trace, size: f64| {
            let steel = self.basis.as_detail().steel(trace, Product::Plate, size, Owner::PAD)?;
            Ok((size, steel, steel.shear(trace)?))
        };
        let pad = pad.map(|size| trace.scope("pad", |trace| own(trace, size))).transpose()?;
        rs = pad.map(|(.., own)| own).filter(|own| own.value() < rs.value()).unwrap_or(rs);
        let gamma_c = self.basis.gamma_c;
        let adopt = |(size, steel, _): (f64, Steel, Val)| {
            let needed = trace.eval("plate_t_required", &CAP_PLATE_THICKNESS, [force, rs, gamma_c, width])?;
            Ok((select::adopt(trace, guide.pad, &PAD.sized(), size, &[needed])?, steel))
        };
        let pad = pad.map(adopt).transpose()?;
        let both: Vec<Val> = [plate].into_iter().chain(pad.map(|(thickness, _)| thickness)).collect();
        let used = trace.check_lists(
            label("plate_shear"),
            &CAP_PLATE_SHEAR,
            &[&[force], &both, &[width], &[rs], &[gamma_c]],
        )?;
        if !number::at_most(used.value(), 1.0) && self.plate.or(guide.pad).is_none() {
            trace.warn(|| {
                "плита оголовка не проходит на срез и с самой толстой планкой: нужно более широкое опорное ребро балки \
                 (bearing, а в площадке — girder.bearing_stiffener) или опирание support: flanges либо side"
                    .to_owned()
            });
        }
        Ok(Top { plate, pad, steel, ribs })
    }

    /// Formulas (4) and (5). An insert and the fillets of a rolled section are left out, which gives the flange more.
    fn flange(&self, trace: &mut Trace, guide: &Guide, web_load: Option<Val>, clear: Val) -> Result<Flange> {
        let column = &self.column;
        trace.heading("cap_flange_share");
        trace.scope("flange", |trace| {
            let term = Term::new("Суммарное опорное давление на оголовок", "F_Σ", "кН");
            let total = web_load.map_or(Ok(self.force), |load| trace.sum("F", &term, &[self.force, load], &SEAMS))?;
            let (web, flange) = ([clear, column.web], [column.width, column.flange]);
            let section = trace.folded(true, |trace| {
                let known = [column.depth, crate::design::welded::web_inertia(trace, web)?];
                Welded::with_flange(trace, web, flange, known, "")
            })?;
            let (area, inertia) = (section.area(trace)?, section.inertia);
            let force = match guide.eccentricity {
                Some(eccentricity) => {
                    let moment = trace.eval("M", &CAP_MOMENT, [total, eccentricity])?;
                    let operands = [total, flange[0], flange[1], area, moment, inertia, section.web_inertia, clear];
                    trace.eval("Ff", &CAP_ECCENTRIC_FLANGE_FORCE, operands)?
                }
                None => trace.eval("Ff", &CAP_FLANGE_FORCE, [total, flange[0], flange[1], area])?,
            };
            let flow = |shear: Val| {
                let shear = self.basis.with_importance(trace, "Q_design", "Q_d", shear)?;
                let moment = trace.eval("Sf", &FLANGE_MOMENT, [flange[0], flange[1], column.depth])?;
                trace.eval(label("T").detail("от поперечной силы"), &SEAM_SHEAR, [shear, moment, inertia])
            };
            Ok(Flange { force, flow: guide.shear.map(flow).transpose()? })
        })
    }
}

/// The plate alone while one will do, and then with a pad, by their thickness together.
fn tops(plate: Option<Val>, pad: Option<Val>) -> Vec<(f64, Option<f64>)> {
    let plates = select::options(plate, plates::between(20.0, 40.0));
    let pads = select::options(pad, plates::with_slabs(20.0));
    let mut padded: Vec<(f64, f64)> = pads.iter().flat_map(|pad| plates.iter().map(|plate| (*plate, *pad))).collect();
    padded.sort_by(|one, other| (one.0 + one.1).total_cmp(&(other.0 + other.1)));
    let alone = plates.iter().filter(|_| pad.is_none()).map(|plate| (*plate, None));
    alone.chain(padded.into_iter().map(|(plate, pad)| (plate, Some(pad)))).collect()
}

impl Task<'_> {
    /// Formulas (1) and (2), the welds, and the web of the column along them.
    fn check(
        &self,
        trace: &mut Trace,
        [width, spread]: [Val; 2],
        size: f64,
        insert: Option<f64>,
    ) -> Result<Vec<Piece>> {
        let (cap, force) = (self.cap, self.force);
        let (is_solid, gamma_c) = (cap.column.is_solid(), cap.basis.gamma_c);
        trace.heading(if is_solid { "cap_ribs" } else { "cap_diaphragm" });
        let (wall, wall_steel) = cap.web(trace, insert)?;
        let steel = cap.basis.steel(trace, Product::Plate, size, Owner::MAIN)?;
        let (rp, rs) = (steel.bearing(trace)?, steel.shear(trace)?);
        let length = match is_solid {
            true => trace.eval("l_p", &SNIPED_RIBS_LENGTH, [spread, wall])?,
            false => trace.eval("l_p", &SNIPED_DIAPHRAGM_LENGTH, [spread])?,
        };
        let needed = trace.eval("t_required", &UNEVEN_RIB_THICKNESS, [force, length, rp, gamma_c])?;
        let [title, height_title, shear_title] = match is_solid {
            true => ["Толщина рёбер", "Высота рёбер", "Прочность рёбер на срез"],
            false => ["Толщина диафрагмы", "Высота диафрагмы", "Прочность диафрагмы на срез"],
        };
        let thickness = select::adopt(trace, cap.thickness, &mm(THICKNESS.step, title, "t_r"), size, &[needed])?;
        trace.check("bearing", &UNEVEN_RIB_BEARING, [force, length, thickness, rp, gamma_c])?;
        cap.require_stable(trace, [width, thickness], &steel)?;
        if let Some(eccentricity) = self.guide.eccentricity {
            trace.require("eccentricity_room", &CAP_LOAD_IS_ON_WEB, [eccentricity, thickness, self.top.ribs[2]])?;
        }

        let for_shear = trace.eval("h_shear", &UNEVEN_RIB_HEIGHT, [force, thickness, rs, gamma_c])?;
        let (planes, wall_rs) = cap.web_in_shear(trace, &wall_steel, insert.is_some())?;
        let for_web = trace.eval("h_web", &UNEVEN_WEB_HEIGHT, [force, planes, wall, wall_rs, gamma_c])?;
        let for_flange = self.flange.map(|flange| flange.height(trace, [wall, wall_rs, gamma_c])).transpose()?;
        let of_web = [for_web].into_iter().chain(for_flange.flatten());
        let at_least: Vec<Val> =
            [for_shear].into_iter().chain(of_web.filter(|height| super::is_weldable(*height, wall))).collect();
        let joint = cap.welding.tee(steel.weaker(&wall_steel), [thickness, wall], gamma_c, cap.leg);
        let size = mm(HEIGHT.step, height_title, "h_r");
        let wanted = Height { pinned: cap.height, size: &size, at_least: &at_least };
        let (_, height) = trace.scope("weld", |trace| joint.for_force(trace, force, 4.0, wanted))?;
        trace.check(label("shear").title(shear_title), &UNEVEN_RIB_SHEAR, [force, thickness, height, rs, gamma_c])?;
        trace.check("web_shear", &UNEVEN_WEB_SHEAR, [force, planes, wall, height, wall_rs, gamma_c])?;
        if let Some(flange) = self.flange {
            let is_welded = insert.is_some() || matches!(cap.column.form, Form::Welded);
            trace.heading("cap_web");
            self.check_web(trace, flange, [wall, wall_rs, height], (&wall_steel, is_welded))?;
        }
        trace.figure("cap_top", || {
            let sizes = [self.top.plate, width, thickness, height, cap.bearing[0]];
            let own = vec![
                ("sizes", Cell::from(&sizes[..])),
                ("insert", insert.map(|_| wall).into()),
                ("eccentricity", self.guide.eccentricity.into()),
                ("pad", self.top.pad.map(|(thickness, _)| thickness).into()),
            ];
            [cap.column.drawn(), own].concat()
        });
        let insert = insert.map(|_| (wall, wall_steel));
        cap.rib_pieces(trace, ([width, thickness], &steel), insert, [height, self.top.ribs[2]])
    }

    /// Clauses 1.9 to 1.11: the web under the trusses that stand along it, and its joint with the flanges.
    fn check_web(
        &self,
        trace: &mut Trace,
        flange: Flange,
        [wall, rs, height]: [Val; 3],
        (steel, is_welded): (&Steel, bool),
    ) -> Result<()> {
        let (cap, gamma_c) = (self.cap, self.cap.basis.gamma_c);
        if let Some([load, length]) = self.web_load {
            let stress = trace.eval("sigma_loc", &bending::LOCAL_STRESS, [load, length, wall])?;
            let name = label("web_local").title("Прочность стенки колонны под подстропильными фермами");
            trace.check(name, &bending::LOCAL_STRENGTH, [stress, steel.ry, gamma_c])?;
        }
        trace.scope("seam", |trace| {
            let along = match flange.flow {
                Some(flow) => trace.eval("T", &CAP_SEAM_TOTAL_SHEAR, [flange.force, height, flow])?,
                None => trace.eval("T", &CAP_SEAM_SHEAR, [flange.force, height])?,
            };
            trace.check("web_shear", &CAP_WEB_AT_FLANGE, [along, wall, rs, gamma_c])?;
            if !is_welded {
                return trace.exempt("weld", "Поясные швы в пределах оголовка", "колонна прокатная", &SEAMS);
            }
            trace.say("cap_seams");
            let flow = trace.eval("T_w", &SEAM_FLOW, [along])?;
            // A seam beside ribs is not welded in the flat position, so it takes the cap's process.
            let joint = cap.welding.tee(steel.weaker(&cap.column_steel), [wall, cap.column.flange], gamma_c, None);
            joint.named("(поясные швы)").for_flow(trace, flow).map(drop)
        })
    }
}

impl Flange {
    /// The height over which a web of this thickness, `Rs` and γc passes the force; none if the shear alone exhausts it.
    fn height(&self, trace: &mut Trace, [wall, rs, gamma_c]: [Val; 3]) -> Result<Option<Val>> {
        let Some(flow) = self.flow else {
            return trace.eval("h_flange", &CAP_SEAM_HEIGHT, [self.force, wall, rs, gamma_c]).map(Some);
        };
        let capacity = wall.mm() * rs.to(crate::calc::unit::Unit::MPA) * gamma_c.value() / 100.0;
        let operands = [self.force, wall, rs, gamma_c, flow];
        (flow.value() < 0.99 * capacity).then(|| trace.eval("h_flange", &CAP_SHEARED_SEAM_HEIGHT, operands)).transpose()
    }
}
