//! Anchor bolts: their design strength and their net area.

use super::bolts;
use crate::calc::{Error, Ground, Result, Source, Term, Trace, Val, number};

/// The keys of the steels in a project file, and their names.
pub const STEELS: [(&str, &str); 2] = [("st3", "Ст3"), ("09g2s", "09Г2С")];

/// Diameters in mm, rising.
pub const DIAMETERS: [f64; 15] =
    [20.0, 24.0, 30.0, 36.0, 42.0, 48.0, 56.0, 64.0, 72.0, 80.0, 90.0, 100.0, 110.0, 125.0, 140.0];

/// Table Г.7: up to this diameter, Rba in МПа for each of [`STEELS`].
const STRENGTHS: [(f64, [f64; 2]); 7] = [
    (20.0, [200.0, 265.0]),
    (30.0, [190.0, 245.0]),
    (36.0, [190.0, 230.0]),
    (56.0, [180.0, 230.0]),
    (80.0, [180.0, 220.0]),
    (100.0, [180.0, 210.0]),
    (140.0, [165.0, 210.0]),
];

/// Beyond table Г.9, the design guide's areas in см², which are those at the root of the thread.
const LARGE_AREAS: [(f64, f64); 9] = [
    (56.0, 18.74),
    (64.0, 25.12),
    (72.0, 32.23),
    (80.0, 40.87),
    (90.0, 53.68),
    (100.0, 67.32),
    (110.0, 82.67),
    (125.0, 108.56),
    (140.0, 138.01),
];

/// «Руководство по подбору сечений элементов строительных стальных конструкций», part 3.
pub const GUIDE: Ground = Ground::all(Source::of("руководство по проектированию колонн"));

/// Records Rba and the net area. `is_alloyed` means 09Г2С, whose strength under the СНиП is not at hand.
pub fn bolt(trace: &mut Trace, diameter: Val, is_alloyed: bool) -> Result<[Val; 2]> {
    let size = diameter.mm();
    let row = STRENGTHS.iter().find(|(most, _)| size <= *most).filter(|_| DIAMETERS.contains(&size));
    let (_, strengths) = row.ok_or_else(|| {
        Error::refused(format!("нет фундаментных болтов диаметром {} мм", number::russian(size)))
            .hint(format!("есть диаметры {} мм", DIAMETERS.map(number::russian).join(", ")))
            .fatal()
    })?;
    let term = Term::new("Расчётное сопротивление растяжению фундаментных болтов", "R_ba", "МПа");
    let (strength, steel) = match (trace.is_snip(), is_alloyed) {
        (true, true) => {
            let error = Error::refused("по СНиП II-23-81* есть данные только для болтов из стали ВСт3кп2");
            return Err(error.hint("уберите anchor_steel или выберите СП 16").at("anchor_steel").fatal());
        }
        (true, false) => (145.0, "ВСт3кп2"),
        (false, _) => (strengths[usize::from(is_alloyed)], STEELS[usize::from(is_alloyed)].1),
    };
    let strength = trace.lookup("Rba", &term, strength, &Ground::as_2011("6.6", "").table("Г.7").snip_as_textbook())?;
    trace.annotate(|| format!("из стали {steel}"));
    let (area, ground) = match LARGE_AREAS.iter().find(|(known, _)| *known == size) {
        Some((_, area)) => (*area, GUIDE),
        None => (bolts::areas(diameter)?.1, bolts::AREA_TABLE),
    };
    Ok([strength, trace.lookup("Abn", &Term::new("Площадь сечения болта нетто", "A_bn", "см²"), area, &ground)?])
}
