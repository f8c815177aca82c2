//! The anchor bolts at one end of a pair of traverses, and the plate that they pull down on them.

use super::Site;
use super::pins::{COMMON, Pins};
use crate::calc::{Error, Ground, Result, Trace, Val, formulas, label, number};
use crate::catalog::plates;
use crate::design::input::Shape;
use crate::design::pieces::Piece;
use crate::design::select;
use crate::design::sizes::{self, mm};
use crate::norms::anchors;
use crate::norms::steel::{Owner, Product};

formulas! {
    ANCHOR_AREA_REQUIRED: "Требуемая площадь сечения одного болта нетто", "A_bn.тр = F/(n*R_ba)", "F кН, n, R_ba кН/см² -> см²", Ground::TEXTBOOK;
    ANCHOR_CAPACITY: "Несущая способность одного болта", "N_ba = R_ba*A_bn", "R_ba кН/см², A_bn см² -> кН", Ground::TEXTBOOK;
    ANCHOR_TENSION: "Прочность анкерных болтов", "F/(n*N_ba) <= 1", "F кН, n, N_ba кН", Ground::TEXTBOOK;
    ANCHOR_LEVER: "Расстояние от оси болта до оси траверсы", "e = max(d + t/2, d/2 + 30 + t)", "!d мм, t мм -> мм", anchors::PLATE_TABLE;
    ANCHOR_BETWEEN_TRAVERSES: "Размещение болта между траверсами", "2*e <= l", "e мм, l мм -> мм", Ground::CONSTRUCTIVE;
    ANCHORS_BETWEEN_TRAVERSES: "Размещение двух болтов между траверсами", "2*e + 2.5*d <= l", "e мм, d мм, l мм -> мм", Ground::CONSTRUCTIVE;
    ANCHOR_PLATE_MIDDLE_MOMENT: "Изгибающий момент в плитке", "M_a = N_ba*l/4", "N_ba кН, l см -> кН·см", Ground::MECHANICS;
    ANCHOR_PLATE_MOMENT: "Изгибающий момент в плитке", "M_a = N_ba*e", "N_ba кН, e см -> кН·см", Ground::MECHANICS;
    ANCHOR_HOLE: "Диаметр отверстия в плитке", "d_0 = d + 8", "!d мм -> мм", Ground::guide("1.24", "");
    ANCHOR_PLATE_BENDING: "Прочность анкерной плитки по ослабленному сечению",
        "6*M/((b - d_0)*t^2*R_y*γ_c) <= 1", "M кН·см, b см, d_0 см, t см, R_y кН/см², γ_c", Ground::TEXTBOOK;
    ANCHOR_PLATE_CLEARS: "Размещение анкерной плитки за гранью колонны", "b/2 <= c", "b мм, c мм -> мм", Ground::CONSTRUCTIVE;
    ANCHOR_PLATE_HOLDS_HOLE: "Ширина анкерной плитки по сторонам отверстия", "3*d_0 <= b", "d_0 мм, b мм -> мм", Ground::CONSTRUCTIVE;
    ANCHOR_REACH: "Расстояние от грани колонны до болтов", "c_a = z - h/2", "z мм, h мм -> мм", Ground::GEOMETRY;
    ANCHOR_TRAVERSE_LENGTH: "Длина траверс", "l_т = max(L, 2*z + b)", "L мм, z мм, b мм -> мм", Ground::GEOMETRY;
}

/// Bolts that no combination stretches are still this thick, in mm.
const THINNEST: f64 = 24.0;

/// Where the anchors of one base may stand.
#[derive(Debug, Clone, Copy)]
pub(super) struct Place {
    /// Of the plate, along the traverses.
    pub length: Val,
    /// Of the column, along the traverses.
    pub depth: Val,
    /// The width of a web that juts out beyond that depth.
    pub jutting: Option<Val>,
    /// The clear distance between the traverses, and their thickness.
    pub traverses: [Val; 2],
    /// The numbers of bolts to try at each end.
    pub counts: &'static [f64],
}

#[derive(Debug, Clone)]
pub(super) struct Anchors {
    /// The pull at one end; none if no combination lifts the base.
    pub force: Option<Val>,
    /// From the face of the column to the bolts.
    pub reach: Val,
    pub traverse_length: Val,
    pub piece: Piece,
    /// For a figure: the offset, diameter and number of the bolts, and the width, thickness and length of the plate.
    pub drawn: [Val; 6],
    /// From the axis of the traverses to each bolt, in mm.
    pub across: Vec<f64>,
}

impl Site<'_> {
    /// Designs the anchors in the scope `anchors`. `pull` derives the force at one end for an offset of the bolts.
    pub(super) fn anchors(
        &self,
        trace: &mut Trace,
        pins: &Pins,
        place: Place,
        pull: impl Fn(&mut Trace, Val) -> Result<Option<Val>>,
    ) -> Result<Anchors> {
        let beyond = [100.0, 150.0, 200.0].map(|beyond| number::step_up(place.length.mm() / 2.0 + beyond, 5.0));
        let (offsets, counts) = (
            select::options(pins.anchor_offset, beyond),
            select::options(pins.anchor_count, place.counts.iter().copied()),
        );
        let ways = offsets.iter().flat_map(|offset| counts.iter().map(move |count| (*offset, *count)));
        trace.scope("anchors", |trace| {
            select::settle(trace, ways, |trace, (offset, count)| {
                let offset = select::adopt(trace, pins.anchor_offset, &COMMON.anchor_offset.sized(), offset, &[])?;
                if 2.0 * offset.mm() <= place.jutting.unwrap_or(place.depth).mm() {
                    return Err(Error::refused("анкерные болты попадают в сечение колонны")
                        .hint("расстояние отсчитывается от центра плиты; увеличьте его")
                        .at(pins.keys.anchor_offset.name)
                        .fatal());
                }
                let force = pull(trace, offset)?;
                let count = select::adopt(trace, pins.anchor_count, &COMMON.anchor_count.sized(), count, &[])?;
                let bolt = self.bolts(trace, pins, force, count)?;
                if 2.0 * offset.mm() < place.length.mm() + bolt[0].mm() {
                    trace
                        .not_covered("ослабление опорной плиты отверстиями для анкерных болтов, проходящих сквозь неё");
                }
                self.anchor_plate(trace, pins, place, force, [offset, count], bolt)
            })
        })
    }

    /// Returns the diameter and the capacity of the thinnest bolt that holds.
    fn bolts(&self, trace: &mut Trace, pins: &Pins, force: Option<Val>, count: Val) -> Result<[Val; 2]> {
        let diameters =
            select::options(pins.anchor_diameter, anchors::DIAMETERS.into_iter().filter(|d| *d >= THINNEST));
        select::settle(trace, diameters, |trace, diameter| {
            let diameter = select::adopt(trace, pins.anchor_diameter, &COMMON.anchor_diameter.sized(), diameter, &[])?;
            let [strength, area] = anchors::bolt(trace, diameter, self.anchor_steel, self.plating.is_guide)
                .map_err(|error| error.at(pins.keys.anchor_diameter.name))?;
            if let Some(force) = force.filter(|_| trace.is_recording()) {
                trace.eval("A_required", &ANCHOR_AREA_REQUIRED, [force, count, strength])?;
            }
            let capacity = trace.eval("capacity", &ANCHOR_CAPACITY, [strength, area])?;
            if let Some(force) = force {
                trace.check("tension", &ANCHOR_TENSION, [force, count, capacity])?;
            }
            Ok([diameter, capacity])
        })
    }

    /// The plate is a beam on the two traverses under the full capacity of its bolts.
    fn anchor_plate(
        &self,
        trace: &mut Trace,
        pins: &Pins,
        place: Place,
        force: Option<Val>,
        [offset, count]: [Val; 2],
        [diameter, capacity]: [Val; 2],
    ) -> Result<Anchors> {
        let [clear, traverse] = place.traverses;
        let span =
            sizes::derive(trace, mm("l", "Расстояние между осями траверс", "l_a"), &sizes::PLUS, [clear, traverse])?;
        let lever = trace.eval("e", &ANCHOR_LEVER, [diameter, traverse])?;
        let (half, e) = (span.mm() / 2.0, lever.mm());
        let has_room = 2.0 * e + 2.5 * diameter.mm() <= span.mm();
        let across = match count.value() {
            1.0 => vec![0.0],
            2.0 if has_room => vec![e - half, half - e],
            2.0 => vec![-half - e, half + e],
            _ => vec![-half - e, e - half, half - e, half + e],
        };
        trace.remark("anchor_plate_method", || {
            vec![("count", across.len().to_string().into()), ("inside", has_room.into())]
        });
        let moment = if across.len() == 1 {
            trace.require("room", &ANCHOR_BETWEEN_TRAVERSES, [lever, span])?;
            trace.eval("M", &ANCHOR_PLATE_MIDDLE_MOMENT, [capacity, span])?
        } else {
            if across.len() == 4 {
                trace.require("room", &ANCHORS_BETWEEN_TRAVERSES, [lever, diameter, span])?;
            }
            trace.eval("M", &ANCHOR_PLATE_MOMENT, [capacity, lever])?
        };
        let hole = match anchors::plate_of(diameter.mm()).filter(|_| self.plating.is_guide) {
            Some([hole, _]) => trace.lookup("d0", &anchors::HOLE, hole, &anchors::PLATE_TABLE)?,
            None => trace.eval("d0", &ANCHOR_HOLE, [diameter])?,
        };
        let reach = trace.eval("reach", &ANCHOR_REACH, [offset, place.depth])?;
        let name = label("room_to_web").symbol("c_w").title("Расстояние от кромки стенки до болтов");
        let room = place.jutting.map_or(Ok(reach), |width| trace.eval(name, &ANCHOR_REACH, [offset, width]))?;
        let (plate, grade) =
            trace.scope("plate", |trace| self.anchor_plate_section(trace, pins, [moment, hole, room]))?;
        let outermost = across.last().copied().unwrap_or(0.0);
        let length = number::step_up(2.0 * (half + traverse.mm() + 10.0).max(outermost + 1.5 * hole.mm()), 10.0);
        let length = sizes::fixed(trace, mm("plate/l", "Длина анкерной плитки", "l"), length)?;
        let traverse_length = trace.folded(true, |trace| {
            trace.eval("l_traverse", &ANCHOR_TRAVERSE_LENGTH, [place.length, offset, plate[0]])
        })?;
        let piece = Piece::plate("Анкерная плитка", plate, length, 2.0, grade);
        Ok(Anchors {
            force,
            reach,
            traverse_length,
            piece,
            drawn: [offset, diameter, count, plate[0], plate[1], length],
            across,
        })
    }

    /// The lightest section that leaves a hole's width of steel on each side. Wide plates, and slabs, which take
    /// a stronger grade, come last.
    fn anchor_plate_section(
        &self,
        trace: &mut Trace,
        pins: &Pins,
        [moment, hole, room]: [Val; 3],
    ) -> Result<([Val; 2], String)> {
        let narrowest = number::step_up((3.0 * hole.mm()).max(120.0), 20.0);
        let (detail, mut sections) = (self.basis.as_detail(), Vec::new());
        for thickness in plates::with_slabs(20.0) {
            let Ok(steel) = trace.trial(|trace| detail.steel(trace, Product::Plate, thickness, Owner::MAIN)) else {
                continue;
            };
            // From кН·см and МПа to mm.
            let net =
                6e4 * moment.value() / (thickness * thickness * steel.value.ry.value() * self.basis.gamma_c.value());
            sections.push([number::step_up(net + hole.mm(), 20.0).max(narrowest), thickness]);
        }
        let mut sections = select::plate_options(pins.anchor_plate, sections);
        sections.sort_by_key(|[width, thickness]| *thickness > 40.0 || *width > narrowest + 80.0);
        let Shape::Size(names) = COMMON.anchor_plate.shape else {
            return Err(Error::internal("плитка без размеров"));
        };
        select::settle(trace, sections, |trace, section| {
            let [width, thickness] = select::adopt_plate(trace, pins.anchor_plate, names, section, &[])?;
            if width.mm() <= hole.mm() {
                return Err(Error::refused("анкерная плитка не шире отверстия для болта")
                    .hint("первый размер плитки — её ширина")
                    .at(pins.keys.anchor_plate.name));
            }
            trace.folded(true, |trace| trace.require("holds_hole", &ANCHOR_PLATE_HOLDS_HOLE, [hole, width]))?;
            trace.require("clears", &ANCHOR_PLATE_CLEARS, [width, room])?;
            let steel = detail.steel(trace, Product::Plate, section[1], Owner::ANCHOR_PLATES)?;
            trace.check(
                label("bending"),
                &ANCHOR_PLATE_BENDING,
                [moment, width, hole, thickness, steel.ry, self.basis.gamma_c],
            )?;
            Ok(([width, thickness], self.basis.grade_of(&steel)))
        })
    }
}
