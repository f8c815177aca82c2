//! A beam that rests on a seat: a plate on a rib welded to the girder's web.

use super::{DROP, Joint};
use crate::calc::{Cell, Ground, Result, Summary, Term, Trace, formulas, label, number};
use crate::catalog::plates;
use crate::design::beam::support::check_bare_web;
use crate::design::input::{Fields, Key};
use crate::design::pieces::{Bill, Piece};
use crate::design::select;
use crate::design::sizes::{self, mm};
use crate::norms::bending;

formulas! {
    SEAT_ECCENTRICITY: "Эксцентриситет реакции при треугольной эпюре давления", "e = c + 2*l/3", "c мм, l мм -> мм", Ground::TEXTBOOK;
    ROOM_UNDER_SEAT: "Высота стенки главной балки под столиком", "h_св = h_w - Δh - h - t", "h_w мм, Δh мм, h мм, t мм -> мм", Ground::GEOMETRY;
    SEAT_RIB_SHEAR: "Прочность ребра на срез", "1.5*F/(h*t*R_s*γ_c) <= 1", "F кН, h см, t см, R_s кН/см², γ_c", Ground::sp("8.2.1", "42").snip("");
}

pub const LENGTH: Key =
    Key::size("seat_length", Term::new("Длина опирания балки на столик", "l_оп", "мм"), 60.0, 400.0).step("l_seat");

impl Joint {
    pub(super) fn seat(&self, trace: &mut Trace, fields: &Fields) -> Result<(Bill, Summary)> {
        let (beam, gamma_c) = (&self.beam, self.basis.gamma_c);
        let (pinned, drop) = (fields.quantity(trace, &LENGTH)?, fields.quantity_or(trace, &DROP, 0.0)?);
        trace.heading("joint_seat");
        trace.remark("joint_seat_method", || vec![("beam", Cell::from(&[beam.depth, beam.width, beam.web][..]))]);
        let beam_steel = self.pick.steel(trace, &self.beam_basis, beam.profile)?;
        let gap = sizes::fixed(trace, mm("gap", "Зазор между торцом балки и стенкой главной балки", "c"), 20.0)?;
        let plate = sizes::fixed(trace, mm("seat_t", "Толщина столика", "t_ст"), 20.0)?;
        let room = trace.eval("h_free", &ROOM_UNDER_SEAT, [self.girder_web[0], drop, beam.depth, plate])?;
        if room.mm() <= 0.0 {
            return Err(crate::calc::Error::refused("под балкой на стенке главной балки нет места для столика")
                .hint("примите главную балку выше или этажное сопряжение"));
        }
        let longest = self.rib.map_or(300.0, |[width, _]| width.mm() - gap.mm());
        let lengths = select::options(pinned, sizes::steps(longest.min(130.0), longest, 10.0));
        let length = select::settle(trace, lengths, |trace, length| {
            let length = select::adopt(trace, pinned, &LENGTH.sized(), length, &[])?;
            let spread = trace.eval(
                label("beam/l_ef").symbol("l_loc"),
                &bending::END_SPREAD,
                [length, beam.flange, beam.radius],
            )?;
            let stress = trace.eval("beam/sigma_loc", &bending::LOCAL_STRESS, [self.force, spread, beam.web])?;
            trace.check(
                label("beam/local").title("Прочность стенки балки над столиком"),
                &bending::LOCAL_STRENGTH,
                [stress, beam_steel.ry, gamma_c],
            )?;
            Ok(length)
        })?;
        trace.scope("beam", |trace| check_bare_web(trace, beam, &beam_steel, [self.force, length, gamma_c], true))?;
        let reach = sizes::derive(trace, mm("reach", "Вылет столика", "b_ст"), &sizes::PLUS, [gap, length])?;
        let spread = sizes::derive(
            trace,
            mm("l_ef", "Условная длина распределения нагрузки по ребру", "l_ef"),
            &sizes::PLUS,
            [length, plate],
        )?;
        let eccentricity = trace.eval("e", &SEAT_ECCENTRICITY, [gap, length])?;
        let ribs = select::plate_options(self.rib, plates::between(8.0, 32.0).map(|thickness| [reach.mm(), thickness]));
        select::settle(trace, ribs, |trace, rib| {
            let (rib, steel) = self.adopt_rib(trace, rib)?;
            sizes::fits(trace, "rib_reach", "Ширина ребра под столиком", [reach, rib[0]])?;
            let stress = trace.eval(
                label("sigma_loc").title("Местное напряжение в ребре"),
                &bending::LOCAL_STRESS,
                [self.force, spread, rib[1]],
            )?;
            trace.check(
                label("local").title("Прочность ребра под столиком"),
                &bending::LOCAL_STRENGTH,
                [stress, steel.ry, gamma_c],
            )?;
            let rs = trace.scope("rib", |trace| steel.shear(trace))?;
            let for_shear = 150.0 * self.force.value() / (rib[1].mm() / 10.0 * rs.value() * gamma_c.value());
            let height = self.weld_rib(
                trace,
                (rib[1], &steel),
                eccentricity,
                for_shear.max(beam.depth.mm().min(room.mm() - 50.0)).max(150.0),
                room,
            )?;
            trace.check("rib/shear", &SEAT_RIB_SHEAR, [self.force, height, rib[1], rs, gamma_c])?;
            let width = select::adopt(
                trace,
                None,
                &mm("seat_b", "Ширина столика", "B_ст"),
                number::step_up(beam.width.mm() + 30.0, 10.0),
                &[],
            )?;
            trace.figure("joint_seat.figure", || {
                vec![("sizes", Cell::from(&[beam.depth, rib[0], rib[1], height, length, plate, eccentricity][..]))]
            });
            let grade = trace.folded(true, |trace| trace.scope("seat", |trace| self.basis.plate(trace, plate)))?;
            let pieces = [
                Piece::plate("Ребро", rib, height, 1.0, self.basis.grade_of(&steel)),
                Piece::plate("Столик", [width, plate], reach, 1.0, self.basis.grade_of(&grade)),
            ];
            let bill = Bill::weigh(trace, &pieces)?;
            let summary = bill.summary(None, format!("опорный столик на ребре {}\u{a0}мм", sizes::plate_name(rib)));
            Ok((bill, summary))
        })
    }
}
