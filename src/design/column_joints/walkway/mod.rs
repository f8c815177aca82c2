//! The opening for a walkway in the web of the upper part of a crane column: clauses 1.20 and 1.21 of the design
//! office's guide. Plates along its edges make an I-section of each limb that is left.

pub mod limb;
pub mod lining;

use super::base::Q;
use super::rows::{self, Rows};
use super::step::{UPPER_FLANGE, UPPER_STEEL, UPPER_WEB};
use crate::calc::{Cell, Ground, Result, Summary, Term, Trace, Val, formulas, label, number};
use crate::catalog::plates;
use crate::design::basis::{self, Basis};
use crate::design::input::{Fields, Key, Shape};
use crate::design::loadings::NAME;
use crate::design::pieces::{Bill, Piece};
use crate::design::sizes::{self, Size, mm};
use crate::design::weld::{self, Welding};
use crate::design::{ElementType, select};
use crate::norms::steel::{Owner, Product, Steel};

const OPENING: Ground = Ground::guide("1.20", "");

formulas! {
    WALKWAY_IS_WIDE: "Ширина прохода", "400 <= b", "b мм -> мм", OPENING;
    WALKWAY_IS_HIGH: "Высота прохода", "1800 <= h", "h мм -> мм", OPENING;
    WALKWAY_FITS_DEPTH: "Размещение проёма и двух ветвей в высоте сечения колонны",
        "b + 2*(t_f + b_0 + t_1) <= h", "b мм, t_f мм, b_0 мм, t_1 мм, h мм -> мм", Ground::CONSTRUCTIVE;
    WALKWAY_FITS_LENGTH: "Размещение проёма по длине надкрановой части", "s + h <= l", "s мм, h мм, l мм -> мм", Ground::CONSTRUCTIVE;
    LIMB_MOMENT: "Изгибающий момент в ветви", "M_b = abs(Q)*h_1/4", "Q кН, h_1 см -> кН·см", Ground::guide("1.21", "14");
    LIMB_SHEAR: "Поперечная сила в ветви", "Q_b = abs(Q)/2", "Q кН -> кН", Ground::MECHANICS;
}

/// The least opening, in mm.
pub const LEAST: [f64; 2] = [400.0, 1800.0];
/// The least web between a flange and a plate that leaves room for welding, and the thinnest plate, in mm.
const LEAST_STUB: f64 = 100.0;
const THINNEST: f64 = 10.0;

pub const FORCES: Key =
    Key::new("forces", "Сочетания усилий в надкрановой части", Shape::List(&[&NAME, &rows::N, &rows::M, &Q]))
        .about("с наибольшими по длине этой части моментом и поперечной силой")
        .required();
pub const LENGTH_Y: Key =
    Key { required: true, ..crate::design::stepped::LENGTH_Y }.about("та же, что у надкрановой части");
pub const LENGTH: Key = Key::quantity("length", Term::new("Длина надкрановой части", "H_v", "мм"), 2000.0, 12_000.0)
    .about("вместе с sill; нужна, чтобы проверить размещение усиления");
pub const SILL: Key = Key::quantity("sill", Term::new("Расстояние от уступа до низа проёма", "s", "мм"), 300.0, 3000.0)
    .about("вместе с length; обычно равно высоте подкрановой балки");
pub const WIDTH: Key =
    Key::quantity("width", Term::new("Ширина проёма в свету", "b_п", "мм"), 300.0, 1000.0).about("по умолчанию 400 мм");
pub const HEIGHT: Key = Key::quantity("height", Term::new("Высота проёма в свету", "h_1", "мм"), 1500.0, 2600.0)
    .about("по умолчанию 1800 мм");
const PLATE_SIZES: [Size; 2] = [mm("b1", "Ширина усиления", "b_1"), mm("t1", "Толщина листа усиления", "t_1")];
const PLATE: Key = Key::plate("plate", "Усиление одной кромки проёма: полная ширина и толщина", &PLATE_SIZES);
const WEB_INSERT: Key = Key::size("web_insert", Term::new("Толщина вставки в стенку", "t_w.вс", "мм"), 8.0, 40.0)
    .step("web_insert/t")
    .about("по умолчанию ставится при необходимости");
const FLANGE_INSERT: Key = Key::size("flange_insert", Term::new("Толщина вставок в полки", "t_f.вс", "мм"), 10.0, 60.0)
    .step("flange_insert/t")
    .about("по умолчанию ставятся при необходимости");

/// The keys that the opening keeps as a part of a structure.
pub static PART_KEYS: &[&Key] = &[&WIDTH, &HEIGHT, &PLATE, &WEB_INSERT, &FLANGE_INSERT, &lining::OVERLAP, &lining::LEG];

pub static TYPE: ElementType = ElementType {
    name: "walkway",
    title: "Проём для прохода в стенке колонны",
    keys: &[
        &[&FORCES, &UPPER_WEB, &UPPER_FLANGE, &UPPER_STEEL, &LENGTH_Y, &LENGTH, &SILL],
        PART_KEYS,
        basis::KEYS,
        weld::KEYS,
    ],
    run: |trace, fields| design(trace, fields, None).map(|(_, summary)| summary),
};

/// A plate of a limb: its width and thickness, and its steel.
#[derive(Debug, Clone, Copy)]
struct Plate {
    sizes: [Val; 2],
    steel: Steel,
}

struct Pins {
    plate: Option<[Val; 2]>,
    /// Of the web and of the flanges.
    inserts: [Option<Val>; 2],
    overlap: Option<Val>,
    leg: Option<Val>,
}

/// The inserts of the web and of the flanges, and the plate, in mm.
type Candidate = ([Option<f64>; 2], [f64; 2]);

/// An opening whose plates are still open.
struct Walkway<'a> {
    basis: Basis,
    welding: Welding,
    rows: Rows<'a>,
    pins: Pins,
    /// The web and a flange of the column.
    column: [Plate; 2],
    depth: Val,
    /// Its width and height.
    opening: [Val; 2],
    length_y: Val,
    /// The length of column below the opening and above it.
    room: Option<[Val; 2]>,
    limb_depth: Val,
    least_stub: Val,
    /// The moment and the shear of a limb.
    bending: [Val; 2],
}

/// Designs the reinforcement. There is no bill if the opening does not fit the column.
pub fn design(trace: &mut Trace, fields: &Fields, parent: Option<&Basis>) -> Result<(Option<Bill>, Summary)> {
    let basis = Basis::read(trace, fields, parent)?;
    let rows = Rows::read(trace, fields, &FORCES, &Q, &basis)?;
    if rows.greatest(|[.., q]| q.abs()).1 <= 0.0 || rows.greatest(|[n, ..]| -n).1 <= 0.0 {
        let hint = "задайте N и Q: поперечная сила изгибает ветви по сторонам проёма";
        return Err(fields.refusal(&FORCES, "ни в одном сочетании нет продольной или поперечной силы", hint));
    }
    if fields.list(&FORCES).iter().any(|row| !row.has(&rows::M)) {
        trace.warn(|| "не во всех сочетаниях задан момент M; пропущенный принят равным нулю".to_owned());
    }
    let (web, flange) = (fields.required_size(trace, &UPPER_WEB)?, fields.required_size(trace, &UPPER_FLANGE)?);
    if web[1].mm() >= flange[0].mm() || flange[1].mm() >= flange[0].mm() {
        let hint = "полка задаётся шириной и толщиной в мм, например 300x14";
        return Err(fields.refusal(&UPPER_FLANGE, "из таких листов не получается двутавр", hint));
    }
    let column_basis = basis.of_neighbour(trace, fields, &UPPER_STEEL)?;
    let length_y = fields.required(trace, &LENGTH_Y)?;
    let opening = [fields.quantity_or(trace, &WIDTH, LEAST[0])?, fields.quantity_or(trace, &HEIGHT, LEAST[1])?];
    if length_y.mm() < opening[1].mm() {
        let hint = "задайте расстояние между закреплениями надкрановой части из плоскости рамы";
        return Err(fields.refusal(&LENGTH_Y, "расчётная длина ветвей меньше высоты проёма", hint));
    }
    let place = match fields.has(&SILL) || fields.has(&LENGTH) {
        true => Some([fields.required(trace, &SILL)?, fields.required(trace, &LENGTH)?]),
        false => None,
    };
    let pins = Pins {
        plate: fields.size(trace, &PLATE)?,
        inserts: [fields.quantity(trace, &WEB_INSERT)?, fields.quantity(trace, &FLANGE_INSERT)?],
        overlap: fields.quantity(trace, &lining::OVERLAP)?,
        leg: fields.quantity(trace, &lining::LEG)?,
    };
    let welding = Welding::read(trace, fields)?;

    trace.heading("walkway_layout");
    trace.say("walkway_method");
    let steel = trace
        .scope("upper", |trace| column_basis.weakest(trace, Product::Plate, [web[1], flange[1]], Owner::UPPER_PART))
        .map_err(|error| super::lower::at_own_key(error, &UPPER_STEEL))?;
    let size = mm("hv", "Высота сечения надкрановой части", "h_v");
    let depth = sizes::derive(trace, size, &sizes::PLUS_TWICE, [web[0], flange[1]])?;
    trace.require("width_min", &WALKWAY_IS_WIDE, [opening[0]])?;
    trace.require("height_min", &WALKWAY_IS_HIGH, [opening[1]])?;
    let size = mm("b0_min", "Наименьшая ширина стенки ветви, доступная для сварки", "b_0.min");
    let least_stub = sizes::fixed(trace, size, LEAST_STUB)?;
    let thinnest = match pins.plate {
        Some([_, thickness]) => thickness,
        None => sizes::fixed(trace, mm("t1_min", "Наименьшая толщина листа усиления", "t_1.min"), THINNEST)?,
    };
    let operands = [opening[0], pins.inserts[1].unwrap_or(flange[1]), least_stub, thinnest, depth];
    let mut fits = trace.require("room", &WALKWAY_FITS_DEPTH, operands)?;
    if let Some([sill, length]) = place {
        fits &= trace.require("length_room", &WALKWAY_FITS_LENGTH, [sill, opening[1], length])?;
    } else {
        trace.not_covered("размещение усиления по длине надкрановой части");
    }
    if !fits {
        trace.finding("walkway_does_not_fit", Vec::new);
        return Ok((None, Summary { description: Some("проём не размещается".to_owned()), ..Summary::default() }));
    }
    let above = |[sill, length]: [Val; 2]| {
        let size = mm("above", "Длина колонны над проёмом", "s_в");
        Ok([sill, sizes::derive(trace, size, &sizes::LESS_BOTH, [length, sill, opening[1]])?])
    };
    let room = place.map(above).transpose()?;
    let limb_depth =
        sizes::derive(trace, mm("d", "Высота сечения ветви", "d"), &sizes::HALF_OF_REST, [depth, opening[0]])?;
    let bending = trace.scope("bending", |trace| {
        let [.., shear] = rows.worst(trace, "изгиб ветвей", |[.., q]| q.abs())?;
        Ok([trace.eval("M_b", &LIMB_MOMENT, [shear, opening[1]])?, trace.eval("Q_b", &LIMB_SHEAR, [shear])?])
    })?;

    let column = [web, flange].map(|sizes| Plate { sizes, steel });
    let basis = basis.as_detail();
    let walkway =
        Walkway { basis, welding, rows, pins, column, depth, opening, length_y, room, limb_depth, least_stub, bending };
    let (pieces, plate) = select::settle(trace, walkway.candidates(), |trace, sizes| walkway.check(trace, sizes))?;
    trace.not_covered("влияние проёма на общую устойчивость и жёсткость колонны; усталость");
    let bill = Bill::weigh(trace, &pieces)?;
    let words =
        format!("проём {}\u{a0}мм с усилением {}\u{a0}мм", sizes::plate_name(opening), sizes::plate_name(plate));
    let has_inserts = pieces.iter().any(|piece| piece.title.starts_with("Вставка"));
    let summary = bill.summary(None, words + if has_inserts { " и вставками" } else { "" });
    Ok((Some(bill), summary))
}

impl Walkway<'_> {
    /// The lightest plates first, with no inserts; then with one in the web, and then with those in the flanges.
    fn candidates(&self) -> Vec<Candidate> {
        let [web, flange] = self.column.map(|plate| plate.sizes.map(Val::mm));
        let room = self.limb_depth.mm() - LEAST_STUB;
        let inserts = |pinned: Option<Val>, own: f64, most: f64| -> Vec<Option<f64>> {
            let thicker = [1.25, 1.5, 2.0, 3.0].map(|ratio| plates::between(ratio * own, most).next());
            let mut sizes: Vec<Option<f64>> =
                [None].into_iter().chain(thicker.into_iter().filter(Option::is_some)).collect();
            sizes.dedup();
            pinned.map_or(sizes, |size| vec![Some(size.mm())])
        };
        let webs = inserts(self.pins.inserts[0], web[1], 32.0);
        let flanges = inserts(self.pins.inserts[1], flange[1], 40.0_f64.min(room - THINNEST));
        let widths = [0.6, 0.8, 1.0, 1.2, 1.4].map(|share| number::step_up(share * flange[0], 20.0));
        let flats = widths.into_iter().flat_map(|width| super::thicknesses(THINNEST).map(move |size| [width, size]));
        let plates = select::plate_options(self.pins.plate, flats);
        let inserts = flanges.iter().flat_map(|flange| webs.iter().map(move |web| [*web, *flange]));
        let all = inserts.flat_map(|inserts| plates.iter().map(move |plate| (inserts, *plate)));
        all.filter(|([_, insert], plate)| number::at_most(insert.unwrap_or(flange[1]) + plate[1], room)).collect()
    }

    /// The web (0) or a flange (1) beside the opening: the column's own, or an insert.
    fn plate(&self, trace: &mut Trace, part: usize, insert: Option<f64>) -> Result<Plate> {
        let (own, key) = (self.column[part], [&WEB_INSERT, &FLANGE_INSERT][part]);
        let Some(size) = insert else { return Ok(own) };
        trace.remark("walkway_insert", || vec![("web", (part == 0).into())]);
        trace.scope(key.name, |trace| {
            let thickness = select::adopt(trace, self.pins.inserts[part], &key.sized(), size, &[])?;
            let title = "Вставка не тоньше листа, который она заменяет";
            trace.folded(true, |trace| sizes::fits(trace, "thick_enough", title, [own.sizes[1], thickness]))?;
            let steel = self.basis.steel(trace, Product::Plate, size, Owner::INSERT)?;
            Ok(Plate { sizes: [own.sizes[0], thickness], steel })
        })
    }

    /// Returns the pieces and the section of the reinforcement.
    fn check(&self, trace: &mut Trace, (inserts, plate): Candidate) -> Result<(Vec<Piece>, [Val; 2])> {
        trace.heading("walkway_section");
        let (web, flange) = (self.plate(trace, 0, inserts[0])?, self.plate(trace, 1, inserts[1])?);
        if self.pins.plate.is_none() {
            trace.say("walkway_choice");
        }
        let sizes = select::adopt_plate(trace, self.pins.plate, &PLATE_SIZES, plate, &[])?;
        let lining = Plate { sizes, steel: self.basis.steel(trace, Product::Plate, plate[1], Owner::LINING)? };
        trace.folded(true, |trace| {
            let name = label("plate_width").title("Усиление шире стенки");
            let least = sizes::derive(
                trace,
                mm("b1_min", "Наименьшая ширина усиления", "b_1.min"),
                &sizes::PLUS_TWICE,
                [web.sizes[1], sizes[1]],
            )?;
            trace.require(name, &sizes::FITS, [least, sizes[0]])
        })?;
        let limb = limb::Limb::new(trace, self, [flange, web, lining])?;
        let is_double = limb.is_lined_in_two(trace)?;
        let rs = limb.check(trace)?;
        let overlap = limb.weld(trace, is_double, rs)?;
        trace.figure("walkway", || {
            let [width, height] = self.opening;
            let all = [
                self.depth,
                width,
                height,
                overlap,
                flange.sizes[0],
                flange.sizes[1],
                web.sizes[1],
                sizes[0],
                sizes[1],
            ];
            vec![("sizes", Cell::from(&all[..])), ("axes", limb.distance.into()), ("double", is_double.into())]
        });
        Ok((limb.pieces(trace, overlap, is_double, inserts.map(|insert| insert.is_some()))?, sizes))
    }
}
