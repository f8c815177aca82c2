//! Anchor bolts: their design strength and their net area.

use super::bolts;
use crate::calc::{Error, Ground, Result, Term, Trace, Val, number};

/// The keys of the steels in a project file, and their names.
pub const STEELS: [(&str, &str); 3] = [("st3", "Ст3"), ("09g2s", "09Г2С"), ("10g2s1", "10Г2С1")];

/// Diameters in mm, rising.
pub const DIAMETERS: [f64; 15] =
    [20.0, 24.0, 30.0, 36.0, 42.0, 48.0, 56.0, 64.0, 72.0, 80.0, 90.0, 100.0, 110.0, 125.0, 140.0];

/// Table Г.7: up to this diameter, Rba in МПа for the first two of [`STEELS`].
const STRENGTHS: [(f64, [f64; 2]); 7] = [
    (20.0, [200.0, 265.0]),
    (30.0, [190.0, 245.0]),
    (36.0, [190.0, 230.0]),
    (56.0, [180.0, 230.0]),
    (80.0, [180.0, 220.0]),
    (100.0, [180.0, 210.0]),
    (140.0, [165.0, 210.0]),
];

/// The same for all of them under the СНиП: what the guide's capacities imply, rounded down to 5 МПа.
const GUIDE_STRENGTHS: [(f64, [Option<f64>; 3]); 5] = [
    (30.0, [Some(145.0), Some(185.0), Some(190.0)]),
    (56.0, [Some(145.0), Some(180.0), Some(180.0)]),
    (72.0, [Some(145.0), Some(175.0), Some(170.0)]),
    (90.0, [Some(145.0), Some(170.0), Some(170.0)]),
    (140.0, [Some(145.0), Some(170.0), None]),
];

/// The design guide's areas in см² for each of [`DIAMETERS`], which are those at the root of the thread.
const ROOT_AREAS: [f64; 15] =
    [2.25, 3.24, 5.19, 7.59, 10.34, 13.8, 18.74, 25.12, 32.23, 40.87, 53.68, 67.32, 82.67, 108.56, 138.01];

/// Table Г.9 ends at this diameter, in mm.
const LARGEST_IN_CODE: f64 = 48.0;

/// The guide's anchor plates for the first of [`DIAMETERS`]: the hole and the width in mm.
const PLATES: [[f64; 2]; 11] = [
    [28.0, 120.0],
    [32.0, 120.0],
    [38.0, 160.0],
    [44.0, 200.0],
    [50.0, 200.0],
    [56.0, 240.0],
    [68.0, 240.0],
    [78.0, 280.0],
    [83.0, 320.0],
    [93.0, 360.0],
    [103.0, 450.0],
];

pub const BOLT_TABLE: Ground = Ground::guide("приложение 3", "").tables(["3"; 3]);
pub const PLATE_TABLE: Ground = BOLT_TABLE.tables(["4"; 3]);
pub const HOLE: Term = Term::new("Диаметр отверстия в плитке", "d_0", "мм");
pub const STRENGTH: Term = Term::new("Расчётное сопротивление растяжению фундаментных болтов", "R_ba", "МПа");
pub const AREA: Term = Term::new("Площадь сечения болта нетто", "A_bn", "см²");

/// The hole and the width in mm of the guide's anchor plate for a bolt.
pub fn plate_of(diameter: f64) -> Option<[f64; 2]> {
    DIAMETERS.into_iter().zip(PLATES).find(|(known, _)| *known == diameter).map(|(_, plate)| plate)
}

/// Rba in МПа and its ground, if they are at hand for this diameter and this place among [`STEELS`].
pub fn strength(trace: &Trace, diameter: f64, steel: usize, is_guide: bool) -> Option<(f64, Ground)> {
    let table = Ground::as_2011("6.6", "").table("Г.7").snip_as_textbook();
    if !trace.is_snip() {
        return Some((*STRENGTHS.iter().find(|(most, _)| diameter <= *most)?.1.get(steel)?, table));
    }
    let strength = (*GUIDE_STRENGTHS.iter().find(|(most, _)| diameter <= *most)?.1.get(steel)?)?;
    if is_guide { Some((strength, BOLT_TABLE)) } else { (steel == 0).then_some((strength, table)) }
}

/// The name that the edition in use gives the steel at this place among [`STEELS`].
pub fn steel_name(trace: &Trace, steel: usize) -> &'static str {
    if trace.is_snip() && steel == 0 { "ВСт3кп2" } else { STEELS[steel].1 }
}

/// Records Rba and the net area. The guide's method takes its smaller areas for all diameters.
pub fn bolt(trace: &mut Trace, diameter: Val, steel: usize, is_guide: bool) -> Result<[Val; 2]> {
    let size = diameter.mm();
    let place = DIAMETERS.iter().position(|known| *known == size).ok_or_else(|| {
        Error::refused(format!("нет фундаментных болтов диаметром {} мм", number::russian(size)))
            .hint(format!("есть диаметры {} мм", DIAMETERS.map(number::russian).join(", ")))
            .fatal()
    })?;
    let name = steel_name(trace, steel);
    let Some((value, ground)) = strength(trace, size, steel, is_guide) else {
        let error = match (trace.is_snip(), is_guide) {
            (true, true) => {
                let error = Error::refused(format!("нет данных для болтов из стали {name} диаметром более 90 мм"));
                return Err(error.hint("выберите anchor_steel: 09g2s").at("anchor_steel"));
            }
            (true, false) => Error::refused("по СНиП II-23-81* есть данные только для болтов из стали ВСт3кп2")
                .hint("уберите anchor_steel, выберите СП 16 или method: design_guide"),
            (false, _) => Error::refused(format!("по СП 16 нет данных для болтов из стали {name}"))
                .hint("выберите anchor_steel: st3 или 09g2s"),
        };
        return Err(error.at("anchor_steel").fatal());
    };
    let strength = trace.lookup("Rba", &STRENGTH, value, &ground)?;
    trace.annotate(|| format!("из стали {name}"));
    let (area, ground) = match is_guide || size > LARGEST_IN_CODE {
        true => (ROOT_AREAS[place], BOLT_TABLE),
        false => (bolts::areas(diameter)?.1, bolts::AREA_TABLE),
    };
    Ok([strength, trace.lookup("Abn", &AREA, area, &ground)?])
}
