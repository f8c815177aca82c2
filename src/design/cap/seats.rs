//! Side seats by the design office's guide: its clause 1.13 and table 2.

use super::guide::Guide;
use super::{Cap, HEIGHT, LEG, THICKNESS};
use crate::calc::{Cell, Ground, Kind, Result, Term, Trace, Val, formulas, label, number};
use crate::design::input::{Fields, Key, Shape};
use crate::design::pieces::Piece;
use crate::design::select;
use crate::design::sizes::{self, mm};
use crate::design::weld::{self, Strengths};
use crate::norms::steel::{Owner, Product, Steel};
use crate::norms::welds;

const SEATS: Ground = Ground::guide("1.13", "");
const TABLE: Ground = SEATS.tables(["2"; 3]);

formulas! {
    UNEVEN_SEAT_FORCE: "Усилие на столик с учётом неравномерности", "F_ст = 1.5*F", "F кН -> кН", SEATS;
    SEAT_MOMENT: "Момент в швах от реакции, приложенной у наружной грани столика", "M = F*t", "F кН, t см -> кН·см", SEATS;
    SEAT_END_BEARING: "Прочность торца столика на смятие", "F/(b*t*R_p*γ_c) <= 1", "F кН, b см, t см, R_p кН/см², γ_c", SEATS;
    SEAT_WELD_FLOW: "Равнодействующее усилие на единицу длины шва",
        "T = sqrt((F/(2*l_w + l_b))^2 + (3*M/l_w^2)^2)", "F кН, l_w см, l_b см, M кН·см -> кН/см", SEATS;
    SEAT_WALL_SHEAR: "Прочность колонны на срез вдоль швов столика",
        "F/(2*t*h*R_s*γ_c) <= 1", "F кН, t см, h см, R_s кН/см², γ_c", Ground::guide("1.11", "");
    SEAT_LISTED_CAPACITY: "Несущая способность типового столика", "F/(F_u*γ_c) <= 1", "F кН, F_u кН, γ_c", TABLE;
}

/// The plain seats of table 2, lightest first: the height, the width and the leg in mm, and the capacity in кН on a
/// column of ВСт3, the lower of the two that are printed.
const LISTED: [(&str, [f64; 4]); 9] = [
    ("П6", [270.0, 250.0, 10.0, 539.0]),
    ("П7", [270.0, 250.0, 12.0, 637.0]),
    ("П8", [270.0, 250.0, 16.0, 834.0]),
    ("П9", [400.0, 320.0, 10.0, 981.0]),
    ("П10", [400.0, 320.0, 12.0, 1177.0]),
    ("П11", [400.0, 320.0, 16.0, 1422.0]),
    ("П12", [500.0, 350.0, 10.0, 1270.0]),
    ("П13", [500.0, 350.0, 12.0, 1520.0]),
    ("П14", [500.0, 350.0, 16.0, 1860.0]),
];
const LISTED_THICKNESS: f64 = 40.0;
const ANY: &str = "table";

const MARKS: [(&str, &str); 10] = {
    let mut marks = [(ANY, "самый лёгкий из типовых"); 10];
    let mut place = 0;
    while place < LISTED.len() {
        marks[place + 1] = (LISTED[place].0, LISTED[place].0);
        place += 1;
    }
    marks
};
pub const MARK: Key = Key::new("seat", "Типовой столик", Shape::Choice(&MARKS))
    .about("при design_guide: марка по таблице 2 руководства или table; по умолчанию размеры столика подбираются");

pub(super) fn read_mark(trace: &mut Trace, fields: &Fields) -> Result<Option<&'static str>> {
    if !fields.has(&MARK) {
        return Ok(None);
    }
    fields.refuse(&[&THICKNESS, &HEIGHT, &LEG], "размеры типового столика заданы его маркой")?;
    fields.choice(trace, &MARK, ANY).map(Some)
}

/// A seat whose height and leg may be still open.
struct Seat {
    /// Width and thickness.
    plate: [Val; 2],
    height: Option<Val>,
    leg: Option<Val>,
}

impl Cap {
    pub(super) fn on_seats_by_guide(&self, trace: &mut Trace, guide: &Guide) -> Result<(Vec<Piece>, String)> {
        trace.say("cap_guide_seats_method");
        let reaction = guide.reaction(trace, &self.basis, self.force)?;
        let force = trace.eval("F", &UNEVEN_SEAT_FORCE, [reaction])?;
        let wall = self.face_steel(trace)?;
        trace.not_covered("передача усилия со столика на остальное сечение колонны");
        let Some(mark) = guide.seat else {
            let plate = self.adopt_seat(trace)?;
            return self.check_seat(trace, &Seat { plate, height: self.height, leg: self.leg }, force, &wall);
        };
        let listed = LISTED.iter().filter(|(name, _)| mark == ANY || mark == *name);
        select::settle(trace, listed, |trace, (name, [height, width, leg, capacity])| {
            trace.pin(MARK.name, || vec![(*name).to_owned()]);
            if mark == ANY {
                trace.named(
                    "mark",
                    Kind::Choice,
                    "Марка столика",
                    name,
                    &format!("столик марки {name}"),
                    trace.source(&TABLE, "")?,
                )?;
            }
            let mut listed = |(name, term): sizes::Size, value: f64| trace.lookup(name, &term, value, &TABLE);
            let seat = Seat {
                plate: [
                    listed(mm("b_seat", "Ширина столика", "b_ст"), *width)?,
                    listed(mm("t", "Толщина столика", "t_ст"), LISTED_THICKNESS)?,
                ],
                height: Some(listed(mm("weld/h", "Высота столика", "h_ст"), *height)?),
                leg: Some(listed(("weld/kf", weld::LEG), *leg)?),
            };
            let capacity = listed(("capacity", Term::new("Несущая способность столика", "F_u", "кН")), *capacity)?;
            trace.check("listed", &SEAT_LISTED_CAPACITY, [reaction, capacity, self.basis.gamma_c])?;
            let title = "Опирание ребра балки на столик всей шириной";
            sizes::fits(trace, "seat_width", title, [self.bearing[0], seat.plate[0]])?;
            self.require_seat_thickness(trace, seat.plate[1])?;
            let (pieces, words) = self.check_seat(trace, &seat, force, &wall)?;
            Ok((pieces, format!("{words} марки {name}")))
        })
    }

    /// Takes the least leg, and with it the lowest seat.
    fn check_seat(
        &self,
        trace: &mut Trace,
        seat: &Seat,
        force: Val,
        wall_steel: &Steel,
    ) -> Result<(Vec<Piece>, String)> {
        let ([width, thickness], [face, wall], gamma_c) = (seat.plate, self.face(), self.basis.gamma_c);
        let steel = self.basis.steel(trace, Product::Plate, thickness.mm(), Owner::MAIN)?;
        let rp = steel.bearing(trace)?;
        trace.check("bearing", &SEAT_END_BEARING, [force, self.bearing[0], self.bearing[1], rp, gamma_c])?;
        let moment = trace.eval("M", &SEAT_MOMENT, [force, thickness])?;
        let rs = trace.scope("wall", |trace| wall_steel.shear(trace))?;
        let joint = self.welding.tee(steel.weaker(wall_steel), [thickness, wall], gamma_c, seat.leg).lapped();
        let size = mm(HEIGHT.step, "Высота столика", "h_ст");
        let check = |trace: &mut Trace, weld: &Strengths, leg: Val| {
            let name = label("l_b").symbol("l_b").title("Расчётная длина нижнего шва");
            let bottom = trace.eval(name, &welds::FULL_LENGTH, [width])?;
            let heights = select::options(seat.height, sizes::steps(120.0, 1500.0, 10.0));
            select::settle(trace, heights, |trace, height| {
                let height = select::adopt(trace, seat.height, &size, height, &[])?;
                let length = trace.eval("lw", &welds::FLANK_LENGTH, [height, weld.beta_f, leg])?;
                let flow = trace.eval("T", &SEAT_WELD_FLOW, [force, length, bottom, moment])?;
                joint.check(trace, weld, leg, flow)?;
                trace.check("wall_shear", &SEAT_WALL_SHEAR, [force, wall, height, rs, gamma_c]).map(|_| height)
            })
        };
        let (leg, height) = trace.scope("weld", |trace| joint.design(trace, |_, _| Ok(None), check))?;
        self.require_seat_room(trace, width, leg)?;
        trace.figure("cap_guide_seats", || {
            let sizes = [face, wall, width, thickness, height, leg, self.bearing[0], self.bearing[1]];
            [self.column.drawn(), vec![("sizes", Cell::from(&sizes[..]))]].concat()
        });
        let words =
            format!("опорные столики {}×{}\u{a0}мм", number::russian(height.mm()), sizes::plate_name(seat.plate));
        Ok((vec![Piece::plate("Столик", seat.plate, height, 2.0, self.basis.grade_of(&steel))], words))
    }
}
