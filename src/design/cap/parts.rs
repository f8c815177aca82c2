//! The parts of a cap that both methods size alike.

use super::{BEARING_IS_SUPPORTED, CAP_RIB_WIDTH, Cap, DIAPHRAGM_THICK_ENOUGH, INSERT, PLATE, RIB_WIDTH, THICKNESS};
use crate::calc::{Result, Trace, Val, number};
use crate::catalog::plates;
use crate::design::column::outline::Form;
use crate::design::pieces::Piece;
use crate::design::select;
use crate::design::sizes::{self, mm};
use crate::norms::steel::{Owner, Product, Steel};
use crate::norms::web;

impl Cap {
    pub(super) fn adopt_plate(&self, trace: &mut Trace) -> Result<Val> {
        select::adopt(trace, self.plate, &PLATE.sized(), 25.0, &[])
    }

    /// The plate, which overhangs the column and parts so long and so wide by 15 mm or more. Its steel is looked up unless it is known.
    pub(super) fn plate_piece(
        &self,
        trace: &mut Trace,
        (thickness, steel): (Val, Option<Steel>),
        [longest, widest]: [f64; 2],
    ) -> Result<Piece> {
        let length = select::adopt(
            trace,
            None,
            &mm("plate_l", "Длина плиты", "L_пл"),
            number::step_up(self.column.depth.mm().max(longest) + 30.0, 10.0),
            &[],
        )?;
        let width = select::adopt(
            trace,
            None,
            &mm("plate_b", "Ширина плиты", "B_пл"),
            number::step_up(self.column.width.mm().max(widest) + 30.0, 10.0),
            &[],
        )?;
        let look_up = |trace: &mut Trace| trace.scope("plate", |trace| self.basis.plate(trace, thickness));
        let steel = steel.map_or_else(|| trace.folded(true, look_up), Ok)?;
        Ok(Piece::plate("Плита", [width, thickness], length, 1.0, self.basis.grade_of(&steel)))
    }

    /// The length and the width that the stiffeners of the girders take on the plate when they stand over the walls.
    pub(super) fn over_walls(&self) -> [f64; 2] {
        if self.column.is_solid() { [0.0, self.bearing[0].mm()] } else { [self.bearing[0].mm(), 0.0] }
    }

    /// The width of a rib, that of both ribs with the web, and the clear distance of the column, which a diaphragm fills.
    pub(super) fn rib_widths(&self, trace: &mut Trace, plate: Val) -> Result<[Val; 3]> {
        let (column, is_solid) = (&self.column, self.column.is_solid());
        let clear = column.clear(trace)?;
        let (width, overall) = if is_solid {
            let needed = trace.eval("b_required", &CAP_RIB_WIDTH, [self.bearing[0], plate, column.web])?;
            let width = select::adopt(
                trace,
                self.rib_width,
                &RIB_WIDTH.sized(),
                number::step_up(needed.mm(), 10.0)
                    .min(number::step_down((column.width.mm() - column.web.mm()) / 2.0, 5.0)),
                &[needed],
            )?;
            (
                width,
                sizes::derive(trace, mm("B", "Общая ширина рёбер", "B_r"), &sizes::PLUS_TWICE, [column.web, width])?,
            )
        } else {
            (clear, clear)
        };
        if is_solid {
            sizes::fits(trace, "ribs_room", "Размещение рёбер в пределах сечения колонны", [overall, column.width])?;
        }
        trace.require(
            "bearing_room",
            &BEARING_IS_SUPPORTED,
            [self.bearing[0], if is_solid { overall } else { column.width }, plate],
        )?;
        Ok([width, overall, clear])
    }

    pub(super) fn require_stable(&self, trace: &mut Trace, [width, thickness]: [Val; 2], steel: &Steel) -> Result<()> {
        let formula = if self.column.is_solid() { &web::RIB_THICK_ENOUGH } else { &DIAPHRAGM_THICK_ENOUGH };
        trace.require("stability", formula, [width, steel.ry, steel.e, thickness]).map(drop)
    }

    pub(super) fn ribbed_words(&self, plate: Val) -> String {
        let under = if self.column.is_solid() { "двух рёбрах" } else { "диафрагме" };
        format!("оголовок с плитой толщиной {}\u{a0}мм на {under}", number::russian(plate.mm()))
    }

    /// The inserts to try: the pinned one, or else none and then each of `thicker`.
    pub(super) fn inserts(&self, thicker: impl Iterator<Item = f64>) -> Vec<Option<f64>> {
        self.insert.map_or_else(|| [None].into_iter().chain(thicker.map(Some)).collect(), |size| vec![Some(size.mm())])
    }

    /// The thickness and the steel of an insert that replaces `wall`.
    pub(super) fn adopt_insert(&self, trace: &mut Trace, size: f64, wall: Val) -> Result<(Val, Steel)> {
        let thickness = select::adopt(trace, self.insert, &INSERT.sized(), size, &[])?;
        let steel = trace.scope("insert", |trace| self.basis.steel(trace, Product::Plate, size, Owner::INSERT))?;
        if self.insert.is_some() {
            sizes::fits(trace, "insert_room", "Толщина вставки не меньше толщины стенки", [wall, thickness])?;
        }
        Ok((thickness, steel))
    }

    /// The web of the column within the cap.
    pub(super) fn web(&self, trace: &mut Trace, insert: Option<f64>) -> Result<(Val, Steel)> {
        let Some(size) = insert else { return Ok((self.column.web, self.column_steel)) };
        trace.remark("cap_insert", || vec![("given", self.insert.is_some().into())]);
        self.adopt_insert(trace, size, self.column.web)
    }

    /// The number of planes in which that web is sheared, and its `Rs`.
    pub(super) fn web_in_shear(&self, trace: &mut Trace, steel: &Steel, is_insert: bool) -> Result<(Val, Val)> {
        let count = if self.column.is_solid() { 2.0 } else { 4.0 };
        let planes = sizes::fixed(trace, sizes::count("planes", "Число срезов стенки", "n_s"), count)?;
        Ok((planes, trace.scope(if is_insert { "insert" } else { "column" }, |trace| steel.shear(trace))?))
    }

    pub(super) fn rib_pieces(
        &self,
        trace: &mut Trace,
        (rib, steel): ([Val; 2], &Steel),
        insert: Option<(Val, Steel)>,
        [height, clear]: [Val; 2],
    ) -> Result<Vec<Piece>> {
        let (column, is_solid) = (&self.column, self.column.is_solid());
        let (title, count) = if is_solid { ("Ребро", 2.0) } else { ("Диафрагма", 1.0) };
        let mut pieces = vec![Piece::plate(title, rib, height, count, self.basis.grade_of(steel))];
        if let Some((wall, wall_steel)) = insert {
            trace.not_covered("стыковые швы вставки");
            let width = if is_solid {
                clear
            } else {
                trace.folded(true, |trace| {
                    sizes::derive(
                        trace,
                        mm("insert_b", "Ширина вставки", "b_вс"),
                        &sizes::LESS_TWICE,
                        [column.depth, column.flange],
                    )
                })?
            };
            pieces.push(Piece::plate("Вставка", [width, wall], height, 3.0 - count, self.basis.grade_of(&wall_steel)));
        }
        Ok(pieces)
    }

    /// The width and the thickness of the wall that faces a girder: a flange of an I-section, or the web of a branch.
    pub(super) fn face(&self) -> [Val; 2] {
        let column = &self.column;
        if column.is_solid() { [column.width, column.flange] } else { [column.depth, column.web] }
    }

    pub(super) fn face_steel(&self, trace: &mut Trace) -> Result<Steel> {
        if !matches!(self.column.form, Form::Welded) {
            return Ok(self.column_steel);
        }
        trace.scope("flange", |trace| self.column_basis.plate(trace, self.column.flange))
    }

    /// The width and the thickness of a seat.
    pub(super) fn adopt_seat(&self, trace: &mut Trace) -> Result<[Val; 2]> {
        let thicknesses = plates::THICKNESSES.iter().chain(plates::SLABS.iter()).copied();
        let thickness = thicknesses.clone().find(|thickness| *thickness >= self.bearing[1].mm() + 10.0).unwrap_or(60.0);
        let thickness =
            select::adopt(trace, self.thickness, &mm(THICKNESS.step, "Толщина столика", "t_ст"), thickness, &[])?;
        self.require_seat_thickness(trace, thickness)?;
        let width = select::adopt(
            trace,
            None,
            &mm("b_seat", "Ширина столика", "b_ст"),
            number::step_up(self.bearing[0].mm() + 20.0, 10.0),
            &[],
        )?;
        Ok([width, thickness])
    }

    pub(super) fn require_seat_thickness(&self, trace: &mut Trace, thickness: Val) -> Result<bool> {
        sizes::fits(
            trace,
            "seat_thickness",
            "Опирание ребра балки на столик всей толщиной",
            [self.bearing[1], thickness],
        )
    }

    pub(super) fn require_seat_room(&self, trace: &mut Trace, width: Val, leg: Val) -> Result<bool> {
        let needed =
            sizes::derive(trace, mm("B", "Ширина столика со швами", "B_ст"), &sizes::PLUS_TWICE, [width, leg])?;
        sizes::fits(trace, "room", "Размещение столика на грани колонны", [needed, self.face()[0]])
    }
}
