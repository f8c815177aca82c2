//! A beam whose web is bolted to a rib of the girder, with its top flange cut away.

use super::{GIRDER_FLANGE, Joint};
use crate::calc::{Cell, Error, Ground, Result, Summary, Term, Trace, Val, formulas, label, number};
use crate::catalog::plates;
use crate::design::input::{Fields, Key, Shape};
use crate::design::pieces::{Bill, Piece};
use crate::design::select;
use crate::design::sizes::{self, mm};
use crate::norms::steel::Steel;
use crate::norms::{bending, bolts};

const METHOD: Ground = Ground::TEXTBOOK;

formulas! {
    BOLTS_FOR_REACTION: "Требуемое число болтов", "n_тр = 1.2*F/min(N_bs, N_bp)", "F кН, N_bs кН, N_bp кН", METHOD;
    BOLTS_HOLD: "Прочность болтового соединения", "n_тр/n <= 1", "n_тр, n", METHOD;
    LONG_ROW_HOLDS: "Прочность болтового соединения", "n_тр/(β*n) <= 1", "n_тр, β, n", METHOD;
    BOLT_ROW_FITS: "Размещение болтов по высоте стенки", "(n - 1)*s + 2*k_e*d_0 <= h", "n, s мм, k_e, d_0 мм, h мм -> мм", Ground::sp("", "").table("40").snip_as_2011();
    BOLT_EDGE_FITS: "Расстояние от болтов до края ребра", "e + 1.5*d_0 <= b", "e мм, d_0 мм, b мм -> мм", Ground::sp("", "").table("40").snip_as_2011();
    NET_SHEAR: "Прочность на срез по сечению с отверстиями", "F/((h - n*d_0)*t*R_s*γ_c) <= 1", "F кН, h см, n, d_0 см, t см, R_s кН/см², γ_c", METHOD;
    COPE_MOMENT: "Изгибающий момент у конца выреза", "M = F*max((b - t)/2 + c - e, c)", "F кН, b см, t см, c см, e см -> кН·см", Ground::MECHANICS;
    COPE_SHARE: "Доля оставшейся половины нижней полки в площади сечения", "k = b*t_f/(b*t_f + 2*h*t_w)", "b см, t_f см, h см, t_w см", Ground::GEOMETRY;
    COPE_MODULUS: "Момент сопротивления сечения у выреза",
        "W = t_w*h*(h^2/3 + k*(h - t_f)^2)/(2*(h + k*(h - t_f)))", "t_w см, h см, k, t_f см -> см³", Ground::GEOMETRY;
}

pub const DIAMETER: Key = Key::size("bolt_diameter", bolts::DIAMETER, 16.0, 30.0).step("d");
pub const CLASS: Key = Key::new("bolt_class", "Класс прочности болтов", Shape::Choice(&bolts::CLASSES))
    .or("auto")
    .about("по умолчанию подбирается: 5.8 или 8.8");
pub const COUNT: Key = Key::size("bolts", Term::new("Число болтов", "n", ""), 2.0, 12.0).step("n");

/// From the girder's web to the bolts, in mm.
const ECCENTRICITY: f64 = 70.0;
/// The cope goes this far below the girder's flange, in mm.
const COPE_CLEARANCE: f64 = 30.0;

/// What is known of the beam's end before bolts are chosen.
struct End {
    depth: Val,
    steel: Steel,
    rs: Val,
    eccentricity: Val,
    diameter: Option<Val>,
    count: Option<Val>,
}

impl Joint {
    pub(super) fn bolted(&self, trace: &mut Trace, fields: &Fields) -> Result<(Bill, Summary)> {
        let flange = fields.size(trace, &GIRDER_FLANGE)?;
        let (diameter, count) = (fields.quantity(trace, &DIAMETER)?, fields.whole(trace, &COUNT, 2.0)?);
        let class = fields.chosen(&CLASS).map(|_| fields.choice(trace, &CLASS, "")).transpose()?;
        trace.heading("joint_beam");
        trace.remark("joint_bolted_method", || vec![("beam", Cell::from(&[self.beam.depth, self.beam.web][..]))]);
        let steel = self.pick.steel(trace, &self.beam_basis, self.beam.profile)?;
        let cope = sizes::fixed(
            trace,
            mm("cope", "Глубина выреза", "h_в"),
            flange.map_or(30.0, |flange| flange[1].mm()) + COPE_CLEARANCE,
        )?;
        if cope.mm() >= self.beam.depth.mm() {
            return Err(Error::refused("вырез под полку главной балки глубже самой балки")
                .hint("примите балку выше или этажное сопряжение"));
        }
        let end = End {
            depth: sizes::derive(
                trace,
                mm("h_1", "Высота балки у выреза", "h_1"),
                &sizes::LESS,
                [self.beam.depth, cope],
            )?,
            rs: steel.shear(trace)?,
            eccentricity: sizes::fixed(
                trace,
                mm("e", "Расстояние от стенки главной балки до оси болтов", "e"),
                ECCENTRICITY,
            )?,
            steel,
            diameter,
            count,
        };
        match flange {
            Some([width, _]) => self.check_cope(trace, &end, width)?,
            None => trace.not_covered("изгиб балки в сечении у выреза"),
        }
        let classes = class.map_or(vec!["5.8", "8.8"], |class| vec![class]);
        let diameters = select::options(diameter, [16.0, 20.0, 24.0, 27.0]);
        let bolts: Vec<(&str, f64)> =
            classes.into_iter().flat_map(|class| diameters.iter().map(move |diameter| (class, *diameter))).collect();
        let ribs = select::plate_options(
            self.rib,
            plates::between(self.beam.web.mm().clamp(8.0, 20.0), 20.0).take(5).map(|thickness| [120.0, thickness]),
        );
        let options = ribs.iter().flat_map(|rib| bolts.iter().map(|bolt| (*rib, *bolt)));
        select::settle(trace, options, |trace, (rib, bolt)| self.check_bolted(trace, &end, rib, bolt))
    }

    /// The web with half of the bottom flange, where the top flange ends.
    fn check_cope(&self, trace: &mut Trace, end: &End, flange: Val) -> Result<()> {
        let beam = &self.beam;
        let gap = sizes::fixed(trace, mm("gap", "Зазор между полками балок", "c"), 10.0)?;
        let moment =
            trace.eval("M_cope", &COPE_MOMENT, [self.force, flange, self.girder_web[1], gap, end.eccentricity])?;
        let share = trace.eval("k_cope", &COPE_SHARE, [beam.width, beam.flange, end.depth, beam.web])?;
        let modulus = trace.eval("W_cope", &COPE_MODULUS, [beam.web, end.depth, share, beam.flange])?;
        trace
            .check(
                label("cope_bending").title("Прочность балки у выреза при изгибе"),
                &bending::ELASTIC_BENDING,
                [moment, modulus, end.steel.ry, self.basis.gamma_c],
            )
            .map(drop)
    }

    fn check_bolted(
        &self,
        trace: &mut Trace,
        end: &End,
        rib: [f64; 2],
        (class, diameter): (&str, f64),
    ) -> Result<(Bill, Summary)> {
        let (beam, gamma_c) = (&self.beam, self.basis.gamma_c);
        trace.heading("joint_bolts");
        let (rib, steel) = self.adopt_rib(trace, rib)?;
        let diameter = select::adopt(trace, end.diameter, &DIAMETER.sized(), diameter, &[])?;
        trace.pin(CLASS.name, || vec![class.to_owned()]);
        trace.remark("joint_bolt_class", || vec![("class", class.into())]);
        let hole = trace.eval("d0", &bolts::HOLE, [diameter])?;
        let thinner = if rib[1].mm() < beam.web.mm() { rib[1] } else { beam.web };
        let [shear, bearing] = bolts::bearing_bolt(trace, class, [diameter, thinner], [&end.steel, &steel], gamma_c)?;
        let needed = trace.eval("n_required", &BOLTS_FOR_REACTION, [self.force, shear, bearing])?;
        let count = select::adopt(trace, end.count, &COUNT.sized(), needed.value().ceil().max(2.0), &[needed])?;
        let [least_pitch, least_end] = bolts::spacing(trace, &end.steel)?;
        let pitch = select::adopt(
            trace,
            None,
            &mm("s", "Шаг болтов", "s"),
            number::step_up(least_pitch.value() * hole.mm(), 5.0),
            &[],
        )?;
        if (count.value() - 1.0) * pitch.mm() > 16.0 * hole.mm() {
            let factor = trace.eval("beta", &bolts::LONG_JOINT, [count, pitch, hole])?;
            trace.check("bolts", &LONG_ROW_HOLDS, [needed, factor, count])?;
        } else {
            trace.check("bolts", &BOLTS_HOLD, [needed, count])?;
        }
        trace.require("pitch_min", &bolts::PITCH_NOT_TOO_SMALL, [least_pitch, hole, pitch])?;
        trace.require("pitch_max", &bolts::PITCH_NOT_TOO_LARGE, [pitch, hole, thinner])?;
        trace.require("edge", &BOLT_EDGE_FITS, [end.eccentricity, hole, rib[0]])?;
        let has_room = trace.require("room", &BOLT_ROW_FITS, [count, pitch, least_end, hole, end.depth])?;
        if has_room {
            trace.check(
                label("net_shear").detail("(балка)"),
                &NET_SHEAR,
                [self.force, end.depth, count, hole, beam.web, end.rs, gamma_c],
            )?;
        }
        let height = self.weld_rib(trace, (rib[1], &steel), end.eccentricity, beam.depth.mm(), self.girder_web[0])?;
        if has_room && sizes::fits(trace, "rib_reach", "Высота ребра, необходимая для болтов", [end.depth, height])?
        {
            let rs = trace.scope("rib", |trace| steel.shear(trace))?;
            trace.check(
                label("rib/net_shear").detail("(ребро)"),
                &NET_SHEAR,
                [self.force, height, count, hole, rib[1], rs, gamma_c],
            )?;
        }
        trace.figure("joint_bolted", || {
            vec![
                (
                    "sizes",
                    Cell::from(&[beam.depth, end.depth, rib[0], rib[1], height, end.eccentricity, pitch, diameter][..]),
                ),
                ("count", count.into()),
            ]
        });
        let bill = Bill::weigh(trace, &[Piece::plate("Ребро", rib, height, 1.0, self.basis.grade_of(&steel))])?;
        let words = format!(
            "ребро {}\u{a0}мм и болты М{} класса {class} ({}\u{a0}шт.)",
            sizes::plate_name(rib),
            diameter.mm(),
            count.value()
        );
        let summary = bill.summary(None, words);
        Ok((bill, summary))
    }
}
