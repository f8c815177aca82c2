//! The cap of a column: girders on top of it, over ribs or over its flanges, or girders on side seats.

pub mod guide;
mod parts;
pub mod ribs;
pub mod seats;

use super::basis::{self, Basis};
use super::column::outline::{self, Form, Outline};
use super::input::{Fields, Key, Shape};
use super::pieces::{Bill, Piece};
use super::sizes::{self, Size, mm};
use super::weld::{self, Height, Welding};
use super::{ElementType, method, select};
use crate::calc::{Cell, Error, Ground, Result, Summary, Term, Trace, Val, formulas, label, number};
use crate::catalog::plates;
use crate::norms::steel::{Owner, Product, Steel};
use guide::Guide;

const METHOD: Ground = Ground::TEXTBOOK;

formulas! {
    CAP_BEARING_LENGTH: "Длина сминаемой поверхности", "l_ef = min(b + 2*t, B)", "b мм, t мм, B мм -> мм", METHOD;
    BEARING_IS_SUPPORTED: "Опирание ребра балки на оголовок всей шириной", "b <= B + 2*t", "b мм, B мм, t мм -> мм", Ground::CONSTRUCTIVE;
    HEIGHT_FOR_WEB: "Высота, требуемая по срезу стенки колонны", "h_к = N/(n*t*R_s*γ_c)", "N кН, n, t см, R_s кН/см², γ_c -> см", METHOD;
    CAP_RIB_WIDTH: "Требуемая ширина ребра", "b_r.тр = b/2 + t - t_w/2", "b мм, t мм, t_w мм -> мм", METHOD;
    CAP_RIB_THICKNESS: "Толщина, требуемая по смятию", "t_тр = N/(l_ef*R_p*γ_c)", "N кН, l_ef см, R_p кН/см², γ_c -> см", METHOD;
    CAP_BEARING: "Прочность торца на смятие", "N/(l_ef*t*R_p*γ_c) <= 1", "N кН, l_ef см, t см, R_p кН/см², γ_c", METHOD;
    FLANGES_BEARING: "Прочность полок или стенок колонны под опорными рёбрами", "N/(2*l_ef*t*R_y*γ_c) <= 1", "N кН, l_ef см, t см, R_y кН/см², γ_c", METHOD;
    DIAPHRAGM_THICK_ENOUGH: "Толщина диафрагмы по условию её устойчивости", "b*sqrt(R_y/E) <= t", "b мм, R_y кН/см², E кН/см², t мм -> мм", METHOD;
    HEIGHT_FOR_SHEAR: "Высота, требуемая по срезу", "h_s = k*N/(2*t*R_s*γ_c)", "k, N кН, t см, R_s кН/см², γ_c -> см", METHOD;
    CAP_RIB_SHEAR: "Прочность на срез", "k*N/(2*t*h*R_s*γ_c) <= 1", "k, N кН, t см, h см, R_s кН/см², γ_c", METHOD;
    CAP_WEB_SHEAR: "Прочность стенки колонны на срез", "N/(n*t*h*R_s*γ_c) <= 1", "N кН, n, t см, h см, R_s кН/см², γ_c", METHOD;
    SEAT_FORCE: "Усилие в швах одного столика с учётом неравномерности", "F = 1.3*N/2", "N кН -> кН", METHOD;
}

const KINDS: [(&str, &str); 3] = [
    ("top", "сверху, через рёбра оголовка"),
    ("flanges", "сверху, над полками или ветвями"),
    ("side", "сбоку, на столики"),
];
pub const KIND: Key = Key::new("support", "Опирание балок", Shape::Choice(&KINDS))
    .about("по умолчанию top; flanges — для балок с внутренними опорными рёбрами");
pub const FORCE: Key =
    Key::quantity("N", Term::new("Сумма расчётных реакций двух балок", "N", "кН"), 10.0, 30_000.0).required();
const BEARING_SIZES: [Size; 2] =
    [mm("bearing_b", "Ширина опорного ребра балки", "b_h"), mm("bearing_t", "Толщина опорного ребра балки", "t_h")];
pub const BEARING: Key = Key::new("bearing", "Опорное ребро балки: ширина и толщина", Shape::Size(&BEARING_SIZES))
    .about("в мм, например 250x18")
    .required();
const PLATE: Key = Key::size("plate_thickness", Term::new("Толщина плиты оголовка", "t_пл", "мм"), 16.0, 60.0)
    .step("plate_t")
    .about("по умолчанию 25 мм");
const THICKNESS: Key =
    Key::size("thickness", Term::new("Толщина рёбер, диафрагмы или столика", "t_r", "мм"), 8.0, 60.0).step("t");
const RIB_WIDTH: Key = Key::size("rib_width", Term::new("Ширина ребра", "b_r", "мм"), 60.0, 500.0).step("b_r");
const HEIGHT: Key =
    Key::size("height", Term::new("Высота рёбер, диафрагмы или столика", "h_r", "мм"), 100.0, 2000.0).step("weld/h");
const INSERT: Key =
    Key::size("insert", Term::new("Толщина вставки в стенку колонны", "t_вс", "мм"), 6.0, 60.0).step("insert_t");
const SHEAR_PEAK: Key = Key::new("shear_peak", "Срез рёбер по наибольшим, а не средним напряжениям", Shape::Flag)
    .about("вводит коэффициент 1,5; по умолчанию false");
const LEG: Key = weld::leg_key("weld_leg", "weld/kf", "Катет швов");

/// The keys that a cap keeps as a part of a platform.
pub static PART_KEYS: &[&Key] = &[
    &KIND,
    &PLATE,
    &THICKNESS,
    &RIB_WIDTH,
    &HEIGHT,
    &INSERT,
    &SHEAR_PEAK,
    &LEG,
    &method::KEY,
    &guide::PAD,
    &seats::MARK,
];

pub static TYPE: ElementType = ElementType {
    name: "cap",
    title: "Оголовок колонны",
    keys: &[&[&FORCE, &BEARING], outline::KEYS, PART_KEYS, guide::LOAD_KEYS, basis::KEYS, weld::KEYS],
    run: |trace, fields| design(trace, fields, None).map(|(_, summary)| summary),
};

struct Cap {
    basis: Basis,
    force: Val,
    bearing: [Val; 2],
    column: Outline,
    column_basis: Basis,
    column_steel: Steel,
    plate: Option<Val>,
    thickness: Option<Val>,
    rib_width: Option<Val>,
    height: Option<Val>,
    insert: Option<Val>,
    has_peak: bool,
    welding: Welding,
    leg: Option<Val>,
}

pub fn design(trace: &mut Trace, fields: &Fields, parent: Option<&Basis>) -> Result<(Bill, Summary)> {
    let kind = fields.choice(trace, &KIND, "top")?;
    let given = fields.required(trace, &FORCE)?;
    let basis = Basis::read(trace, fields, parent)?;
    let (column, column_basis) = Outline::read(trace, fields, &basis)?;
    let guide = Guide::read(trace, fields, (kind, column.is_solid()), given)?;
    let unused: &[&Key] = match kind {
        "side" => &[&PLATE, &RIB_WIDTH, &INSERT, &SHEAR_PEAK],
        "flanges" if guide.is_some() => &[&THICKNESS, &RIB_WIDTH, &HEIGHT, &LEG],
        "flanges" => &[&THICKNESS, &RIB_WIDTH, &HEIGHT, &INSERT, &SHEAR_PEAK, &LEG],
        _ if column.is_solid() => &[],
        _ => &[&RIB_WIDTH],
    };
    // In a platform the column's shape may be still open, so another shape must get its turn.
    fields
        .refuse(unused, "в оголовке этого типа нет такой детали")
        .map_err(|error| if kind == "top" { error.escapable() } else { error })?;
    let cap = Cap {
        bearing: fields.required_size(trace, &BEARING)?,
        plate: fields.quantity(trace, &PLATE)?,
        thickness: fields.quantity(trace, &THICKNESS)?,
        rib_width: fields.quantity(trace, &RIB_WIDTH)?,
        height: fields.quantity(trace, &HEIGHT)?,
        insert: fields.quantity(trace, &INSERT)?,
        has_peak: fields.has(&SHEAR_PEAK) && fields.flag(trace, &SHEAR_PEAK, false)?,
        welding: Welding::read(trace, fields)?,
        leg: fields.quantity(trace, &LEG)?,
        column_steel: {
            trace.heading("cap_layout");
            column.steel(trace, &column_basis)?
        },
        force: basis.with_importance(trace, "N_design", "N_d", given)?,
        basis,
        column,
        column_basis,
    };
    if kind == "side" && matches!(column.form, Form::Beams(_)) {
        return Err(Error::refused("столики на колонне из двух двутавров не предусмотрены: их полки мешают балкам")
            .hint("примите support: top или другое сечение колонны")
            .at(KIND.name));
    }
    let (pieces, words) = match (kind, &guide) {
        ("side", None) => cap.on_seats(trace)?,
        ("side", Some(guide)) => cap.on_seats_by_guide(trace, guide)?,
        ("flanges", None) => cap.over_flanges(trace)?,
        ("flanges", Some(guide)) => cap.over_flanges_by_guide(trace, guide)?,
        (_, None) => cap.over_ribs(trace)?,
        (_, Some(guide)) => cap.over_ribs_by_guide(trace, guide)?,
    };
    if parent.is_none() {
        trace.not_covered("прочность и устойчивость стержня колонны");
    }
    trace.not_covered("внецентренное сжатие колонны при неравных реакциях балок");
    let bill = Bill::weigh(trace, &pieces)?;
    let has_insert = pieces.iter().any(|piece| piece.title == "Вставка");
    let summary = bill.summary(None, words + if has_insert { ", со вставкой в стержне колонны" } else { "" });
    Ok((bill, summary))
}

/// Whether a web helps over this height. It does only along the welds, which count for 85·βf·kf: about 60 legs of up to
/// 1.2 thicknesses.
fn is_weldable(height: Val, wall: Val) -> bool {
    height.mm() <= 60.0 * (1.2 * wall.mm()).floor()
}

impl Cap {
    fn draw(&self, trace: &mut Trace, key: &'static str, sizes: &[Val], insert: Option<Val>) {
        trace.figure(key, || {
            [self.column.drawn(), vec![("sizes", Cell::from(sizes)), ("insert", insert.into())]].concat()
        });
    }

    /// Two ribs on the web of an I-section, or a diaphragm between two branches.
    fn over_ribs(&self, trace: &mut Trace) -> Result<(Vec<Piece>, String)> {
        let (column, is_solid, gamma_c) = (&self.column, self.column.is_solid(), self.basis.gamma_c);
        trace.remark("cap_method", || vec![("solid", is_solid.into())]);
        let plate = self.adopt_plate(trace)?;
        let [width, overall, clear] = self.rib_widths(trace, plate)?;
        let length = trace.eval("l_ef", &CAP_BEARING_LENGTH, [self.bearing[0], plate, overall])?;
        trace.not_covered("горизонтальные рёбра, окаймляющие низ рёбер или диафрагмы");
        let plate_piece = self.plate_piece(trace, (plate, None), [0.0, overall.mm().max(self.bearing[0].mm())])?;
        let mut pieces =
            select::settle(trace, select::options(self.thickness, plates::with_slabs(14.0)), |trace, thickness| {
                trace.heading(if is_solid { "cap_ribs" } else { "cap_diaphragm" });
                let steel = self.basis.steel(trace, Product::Plate, thickness, Owner::MAIN)?;
                let rp = steel.bearing(trace)?;
                let needed = trace.eval("t_required", &CAP_RIB_THICKNESS, [self.force, length, rp, gamma_c])?;
                let title = if is_solid { "Толщина рёбер" } else { "Толщина диафрагмы" };
                let thickness =
                    select::adopt(trace, self.thickness, &mm(THICKNESS.step, title, "t_r"), thickness, &[needed])?;
                trace.check("bearing", &CAP_BEARING, [self.force, length, thickness, rp, gamma_c])?;
                self.require_stable(trace, [width, thickness], &steel)?;
                let inserts = self.inserts(plates::between(column.web.mm() + 1.0, 40.0));
                select::settle(trace, inserts, |trace, insert| {
                    self.pass_to_web(trace, ([width, thickness], &steel), insert, [plate, clear])
                })
            })?;
        pieces.insert(0, plate_piece);
        Ok((pieces, self.ribbed_words(plate)))
    }

    /// Designs the welds and the height of the ribs, and checks them and the column's web in shear.
    fn pass_to_web(
        &self,
        trace: &mut Trace,
        (rib, steel): ([Val; 2], &Steel),
        insert: Option<f64>,
        [plate, clear]: [Val; 2],
    ) -> Result<Vec<Piece>> {
        let (is_solid, gamma_c) = (self.column.is_solid(), self.basis.gamma_c);
        let rs = steel.shear(trace)?;
        let peak = trace.lookup(
            "k_shear",
            &Term::new("Отношение расчётного касательного напряжения к среднему", "k", ""),
            if self.has_peak { 1.5 } else { 1.0 },
            &METHOD,
        )?;
        let for_shear = trace.eval("h_shear", &HEIGHT_FOR_SHEAR, [peak, self.force, rib[1], rs, gamma_c])?;
        let (wall, wall_steel) = self.web(trace, insert)?;
        let (planes, wall_rs) = self.web_in_shear(trace, &wall_steel, insert.is_some())?;
        let for_web = trace.eval("h_web", &HEIGHT_FOR_WEB, [self.force, planes, wall, wall_rs, gamma_c])?;
        let at_least: Vec<Val> =
            [for_shear].into_iter().chain(Some(for_web).filter(|height| is_weldable(*height, wall))).collect();
        let joint = self.welding.tee(steel.weaker(&wall_steel), [rib[1], wall], gamma_c, self.leg);
        let size = mm(HEIGHT.step, if is_solid { "Высота рёбер" } else { "Высота диафрагмы" }, "h_r");
        let (_, height) = trace.scope("weld", |trace| {
            joint.for_force(trace, self.force, 4.0, Height { pinned: self.height, size: &size, at_least: &at_least })
        })?;
        trace.check(
            label("shear").title(if is_solid {
                "Прочность рёбер на срез"
            } else {
                "Прочность диафрагмы на срез"
            }),
            &CAP_RIB_SHEAR,
            [peak, self.force, rib[1], height, rs, gamma_c],
        )?;
        trace.check("web_shear", &CAP_WEB_SHEAR, [self.force, planes, wall, height, wall_rs, gamma_c])?;
        self.draw(trace, "cap_top", &[plate, rib[0], rib[1], height, self.bearing[0]], insert.map(|_| wall));
        self.rib_pieces(trace, (rib, steel), insert.map(|_| (wall, wall_steel)), [height, clear])
    }

    /// The inner stiffeners of the girders stand over the flanges of an I-section, or over the webs of two branches.
    fn over_flanges(&self, trace: &mut Trace) -> Result<(Vec<Piece>, String)> {
        let column = &self.column;
        trace.remark("cap_flanges_method", || vec![("solid", column.is_solid().into())]);
        let plate = self.adopt_plate(trace)?;
        let [face, wall] = self.face();
        let length = trace.eval("l_ef", &CAP_BEARING_LENGTH, [self.bearing[0], plate, face])?;
        trace.require("bearing_room", &BEARING_IS_SUPPORTED, [self.bearing[0], face, plate])?;
        let steel = self.face_steel(trace)?;
        trace.check("bearing", &FLANGES_BEARING, [self.force, length, wall, steel.ry, self.basis.gamma_c])?;
        let piece = self.plate_piece(trace, (plate, None), self.over_walls())?;
        self.draw(trace, "cap_flanges", &[plate], None);
        Ok((vec![piece], format!("оголовок с плитой толщиной {}\u{a0}мм без рёбер", number::russian(plate.mm()))))
    }

    /// A thick plate under each end plate, welded along its two sides.
    fn on_seats(&self, trace: &mut Trace) -> Result<(Vec<Piece>, String)> {
        trace.say("cap_seats_method");
        let [_, wall] = self.face();
        let [width, thickness] = self.adopt_seat(trace)?;
        let steel = self.basis.plate(trace, thickness)?;
        let force = trace.eval("F", &SEAT_FORCE, [self.force])?;
        let joint = self
            .welding
            .tee(steel.weaker(&self.column_steel), [thickness, wall], self.basis.gamma_c, self.leg)
            .lapped();
        let size = mm(HEIGHT.step, "Высота столика", "h_ст");
        let (leg, height) = trace.scope("weld", |trace| {
            joint.for_force(trace, force, 2.0, Height { pinned: self.height, size: &size, at_least: &[] })
        })?;
        self.require_seat_room(trace, width, leg)?;
        self.draw(trace, "cap_seats", &[thickness, height], None);
        let words = format!("опорные столики {}\u{a0}мм", sizes::plate_name([width, thickness]));
        Ok((vec![Piece::plate("Столик", [width, thickness], height, 2.0, self.basis.grade_of(&steel))], words))
    }
}
